import { UsageError } from '../errors/usage-error.js';
import {
  EXPECTED_BATCH_SIZES,
  EXPECTED_MAX_FAILURES,
  parseBatchSizes,
  parseHostAmount,
} from '../options/host-amounts.js';
import { EXPECTED_LOCK_NAME, EXPECTED_SHELL, isLockName, isShellName } from '../options/names.js';
import { EXPECTED_PORT, parsePort } from '../options/port.js';
import { EXPECTED_DURATION, EXPECTED_PAUSE, parseDuration, parsePause } from '../text/duration.js';
import { toUnixLineEndings } from '../text/encoding.js';
import { splitHostList } from '../text/host-list.js';
import { parseAssignments, parseVariables, type Environment } from './variables.js';

interface NamedSetting {
  name: string;
  choices?: readonly string[];
}

/** The parser for each kind of setting. Each takes the text that the user gave. */
export const SETTING_PARSERS = {
  text: (text: string): string => text.trim(),
  script: (text: string): string => toUnixLineEndings(text),
  // Spaces may be part of a password, but a final newline comes from pasting it.
  password: (text: string): string => text.replace(/[\r\n]+$/, ''),
  names: (text: string): string[] => text.split(/[\s,]+/).filter(Boolean),
  hosts: splitHostList,
  // Do not split on a comma inside braces, which is part of a glob.
  list: (text: string): string[] =>
    text
      .split(/[\r\n]|,(?![^{}\r\n]*\})/)
      .map((entry) => entry.trim())
      .filter(Boolean),
  variables: (text: string, { name }: NamedSetting, localEnv: Environment): Record<string, string> =>
    parseVariables(text, name, localEnv),
  assignments: (text: string, { name }: NamedSetting): Record<string, string> => parseAssignments(text, name),
  switch: expecting('true or false', parseSwitch),
  count: expecting('a whole number of 1 or more', parsePositiveInteger),
  port: expecting(EXPECTED_PORT, parsePort),
  duration: expecting(EXPECTED_DURATION, parseDuration),
  pause: expecting(EXPECTED_PAUSE, parsePause),
  batch: expecting(EXPECTED_BATCH_SIZES, parseBatchSizes),
  allowance: expecting(EXPECTED_MAX_FAILURES, parseHostAmount),
  shard: expecting('a slice from 1/N to N/N, such as 2/8', parseShard),
  shell: expecting(EXPECTED_SHELL, (text) => (isShellName(text) ? text : undefined)),
  lock: expecting(EXPECTED_LOCK_NAME, (text) => (isLockName(text) ? text : undefined)),
  choice: (text: string, setting: NamedSetting): string =>
    setting.choices?.find((choice) => choice === text.trim().toLowerCase()) ??
    throwInvalidSetting(setting, text, `one of ${String(setting.choices?.join(', '))}`),
};

export type SettingKind = keyof typeof SETTING_PARSERS;

const LIST_KINDS = ['names', 'hosts', 'list', 'variables', 'assignments'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

export function isListKind(kind: SettingKind): boolean {
  return LIST_KINDS.includes(kind as ListKind);
}

/** Returns a parser that trims the text, and throws if `parse` gives `undefined` for it. */
function expecting<Value>(
  expected: string,
  parse: (text: string) => Value | undefined,
): (text: string, setting: NamedSetting) => Value {
  return (text, setting) => parse(text.trim()) ?? throwInvalidSetting(setting, text, expected);
}

function parseSwitch(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

function parseShard(text: string): { index: number; count: number } | undefined {
  const [index, count, ...rest] = text.split('/').map(parsePositiveInteger);
  return index && count && index <= count && rest.length === 0 ? { index, count } : undefined;
}

function parsePositiveInteger(text: string): number | undefined {
  const value = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
  return value >= 1 && Number.isSafeInteger(value) ? value : undefined;
}

function throwInvalidSetting({ name }: NamedSetting, text: string, expected: string): never {
  throw new UsageError(`The ${name} setting is "${text.trim()}". Make it ${expected}.`);
}
