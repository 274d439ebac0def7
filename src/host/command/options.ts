import {
  BOOLEAN_RULE,
  checkOptions,
  DURATION_RULE,
  ENV_RULE,
  FUNCTION_RULE,
  type OptionRule,
} from '../../options/check-options.js';
import { isStream } from '../claim-stream.js';
import type { CommandOptions } from '../types/commands.js';

const PATH: OptionRule = ['a path', (value) => typeof value === 'string' && value !== ''];

const RULES: Record<keyof CommandOptions, OptionRule> = {
  check: BOOLEAN_RULE,
  echo: BOOLEAN_RULE,
  capture: BOOLEAN_RULE,
  env: ENV_RULE,
  timeout: DURATION_RULE,
  stdin: [
    'text, bytes or a stream',
    (value) => typeof value === 'string' || value instanceof Uint8Array || isStream(value),
  ],
  to: PATH,
  from: PATH,
  onStdout: FUNCTION_RULE,
  onStderr: FUNCTION_RULE,
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  pty: BOOLEAN_RULE,
  interactive: BOOLEAN_RULE,
  detach: BOOLEAN_RULE,
  stopOnError: BOOLEAN_RULE,
  readOnly: BOOLEAN_RULE,
};

/** Validates the options, and drops those that are `undefined` so that they do not override defaults. */
export function checkCommandOptions(options: unknown): CommandOptions {
  checkOptions('a command', options, RULES);
  return Object.fromEntries(Object.entries(options as object).filter(([, value]) => value !== undefined));
}
