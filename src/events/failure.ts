import { formatWithOptions, inspect } from 'node:util';
import { CancelledError } from '../errors/cancelled-error.js';
import { CommandError } from '../errors/command-error.js';
import { ConnectionError } from '../errors/connection-error.js';
import { LockError } from '../errors/lock-error.js';
import { recipeLocationOf } from '../errors/source-location.js';
import { UsageError } from '../errors/usage-error.js';
import { displayPath } from '../fs/local-paths.js';
import { environmentLines } from '../text/environment-values.js';
import type { Failure } from './report.js';

interface CommandDetails extends Pick<Failure, 'scriptLine' | 'file' | 'line'> {
  command: string;
  output: string;
}

const commandDetails = new WeakMap<Error, CommandDetails>();

/** Records which command an error interrupted, so that the reports can show it. */
export function attachCommand<E extends Error>(error: E, details: CommandDetails): E {
  commandDetails.set(error, details);
  return error;
}

/**
 * Converts any thrown value to a `Failure`. `fallbackKind` is used for errors that are not of our own types.
 */
export function toFailure(thrown: unknown, fallbackKind: 'recipe' | 'internal'): Failure {
  try {
    return describeThrown(thrown, fallbackKind);
  } catch {
    return plainFailure(fallbackKind, 'the recipe threw something that cannot be read. Throw a plain Error.');
  }
}

/** Returns a failure that belongs to no command. */
export function plainFailure(kind: Failure['kind'], message: string): Failure {
  return { kind, message, command: null, exitCode: null, signal: null };
}

function describeThrown(thrown: unknown, fallbackKind: 'recipe' | 'internal'): Failure {
  if (!(thrown instanceof Error)) {
    const message = `the recipe threw ${inspectValue(thrown)}. Throw an Error, so that its line is known.`;
    return plainFailure(fallbackKind, message);
  }
  const kind = failureKindOf(thrown, fallbackKind);
  const location = (thrown instanceof UsageError ? thrown.location : undefined) ?? recipeLocationOf(thrown);
  return {
    ...plainFailure(kind, kind === 'internal' ? bugReport(thrown) : formatErrorMessage(thrown)),
    ...commandDetails.get(thrown),
    ...(thrown instanceof CommandError && { exitCode: thrown.exitCode, signal: thrown.signal }),
    ...(location && { file: displayPath(location.file), line: location.line }),
  };
}

// By default `inspect` cuts long strings, and the masker would not recognise half of a secret.
const FULL_STRINGS = { maxStringLength: null };

export function inspectValue(value: unknown): string {
  return unescapeValues(inspect(value, { ...FULL_STRINGS, customInspect: false }));
}

/** Formats values as `console.log` does. */
export function formatValues(values: unknown[]): string {
  const text = formatWithOptions(FULL_STRINGS, ...values);
  return values.every((value) => typeof value === 'string') ? text : unescapeValues(text);
}

/** Undoes the escapes of `inspect` in values from the environment. */
function unescapeValues(text: string): string {
  if (!text.includes('\\')) return text;
  return environmentLines(/[\\'\t]/).reduce((result, value) => {
    const escaped = value.replaceAll('\\', '\\\\').replaceAll('\t', '\\t');
    return result.replaceAll(escaped.replaceAll("'", "\\'"), () => value).replaceAll(escaped, () => value);
  }, text);
}

export function formatErrorMessage(error: Error): string {
  // Errors are often built from an API's response, so `message` may not be a string.
  const rawMessage: unknown = error.message;
  const message = typeof rawMessage === 'string' ? rawMessage : inspectValue(rawMessage);
  const omitsName =
    failureKindOf(error, 'internal') !== 'internal' || (error.name === 'Error' && message !== '');
  const named = omitsName ? message : `${error.name}: ${message}`;
  return error.cause instanceof Error ? `${named}\nCaused by: ${error.cause.message}` : named;
}

function failureKindOf(error: Error, fallbackKind: 'recipe' | 'internal'): Failure['kind'] {
  if (error instanceof CommandError) return 'command';
  if (error instanceof ConnectionError) return 'connection';
  if (error instanceof LockError) return 'lock';
  if (error instanceof CancelledError) return 'cancelled';
  return error instanceof UsageError && fallbackKind === 'internal' ? 'usage' : fallbackKind;
}

function bugReport(error: Error): string {
  return `This is a bug in salticid-ci. Please report it with this trace:\n${error.stack ?? error.message}`;
}
