import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatWithOptions } from 'node:util';
import { checkOptions, SWITCH, VARIABLES, type Rule } from '../errors/check-options.js';
import type { CommandResult } from '../errors/command-error.js';
import { blame } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';
import { WHOLE_STRINGS } from '../events/failure.js';
import { quote } from '../shell/quote.js';
import { renderTemplate } from '../shell/template.js';
import { DURATION_FORMS, parseDuration } from '../text/duration.js';
import { runCommand, type CommandTarget } from './command.js';
import type { CommandOptions, CommandTag, HostContext } from './context.js';

/** Starts work on behalf of a task, which then waits for it. */
export type Start = <T>(work: () => Promise<T>) => Promise<T>;

const COMMAND_OPTIONS: Record<keyof CommandOptions, Rule> = {
  check: SWITCH,
  echo: SWITCH,
  capture: SWITCH,
  env: VARIABLES,
  timeout: [
    DURATION_FORMS,
    (value) => (typeof value === 'string' || typeof value === 'number') && !!parseDuration(value),
  ],
};

export function createContext(target: CommandTarget, start: Start): HostContext {
  const run = (script: () => string, options: CommandOptions): Promise<CommandResult> => {
    const callSite = new Error();
    return start(async () => {
      try {
        checkOptions('a command', options, COMMAND_OPTIONS);
        return await runCommand(target, script(), options);
      } catch (error) {
        // A loop that retries a command which fails without I/O must still let signals and other hosts in.
        await nextTurn();
        // The reason of a cancel is one object, shared by all hosts.
        throw error instanceof Error && error !== target.cancel.reason ? blame(error, callSite) : error;
      }
    });
  };

  const tag = (options: CommandOptions): CommandTag =>
    ((first: TemplateStringsArray | CommandOptions, ...values: unknown[]) => {
      if (isTemplate(first)) return run(() => renderTemplate(first.raw, values), options);
      if (typeof first === 'string') {
        throw new UsageError(
          'h.$ takes a template, without parentheses: h.$`uptime`. For a string, use h.exec(script).',
        );
      }
      checkOptions('a command', first, COMMAND_OPTIONS);
      return tag({ ...options, ...first, env: { ...options.env, ...first.env } });
    }) as CommandTag;

  return {
    name: target.name,
    user: target.user,
    $: tag({}),
    exec: (script, options = {}) => run(() => checkedText(script, 'h.exec'), options),
    quote: (text) => quote(checkedText(text, 'h.quote')),
    log: (...values) => {
      target.log.write('info', formatWithOptions(WHOLE_STRINGS, ...values));
    },
    warn: (...values) => {
      target.log.write('warning', formatWithOptions(WHOLE_STRINGS, ...values));
    },
  };
}

function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && 'raw' in value;
}

function checkedText(value: unknown, member: string): string {
  if (typeof value === 'string') return value;
  const advice = isTemplate(value)
    ? 'For a template, use h.$`…`.'
    : `It was given ${value === null ? 'null' : typeof value}.`;
  throw new UsageError(`${member} takes a string. ${advice}`);
}
