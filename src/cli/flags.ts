import { parseArgs } from 'node:util';
import { UsageError } from '../errors/usage-error.js';
import { flagsOf } from '../settings/help.js';
import { takesMany } from '../settings/kinds.js';
import type { Typed } from '../settings/parse.js';
import { SETTINGS, type Setting } from '../settings/table.js';
import { didYouMean } from '../text/matching.js';

type Mode = 'help' | 'version' | 'list' | 'show';

const MODES = new Map<string, Mode>([
  ['--help', 'help'],
  ['--version', 'version'],
  ['--list', 'list'],
  ['-t', 'list'],
  ['--show', 'show'],
  ['-s', 'show'],
]);

export interface CommandLine {
  mode: 'run' | Mode;
  /** The word that some modes take: `--show web1`. */
  subject: string | undefined;
  format: 'text' | 'json';
  typed: Typed;
  problem: UsageError | undefined;
}

const BY_FLAG = new Map(
  SETTINGS.flatMap((setting) => flagsOf(setting).map((flag) => [flag, setting] as const)),
);

/** Reads on past a mistake, so that a report that is asked for later in the line is still written. */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const line: CommandLine = {
    mode: 'run',
    subject: undefined,
    format: 'text',
    typed: {},
    problem: undefined,
  };
  const complain = (message: string): void => {
    line.problem ??= new UsageError(message);
  };
  const add = ({ key, name, kind }: Pick<Setting, 'key' | 'name' | 'kind'>, value: string): void => {
    const earlier = line.typed[key];
    if (earlier === undefined || kind === 'switch') line.typed[key] = value;
    else if (takesMany(kind)) line.typed[key] = `${earlier}\n${value}`;
    else complain(`--${name} is given twice. Give it once.`);
  };

  for (const token of tokensOf(args)) {
    if (token.kind === 'positional') add({ key: 'task', name: 'task', kind: 'names' }, token.value);
    if (token.kind !== 'option') continue;
    const { rawName: flag, value } = token;
    const setting = BY_FLAG.get(flag);
    const mode = flag === '-h' && args.length === 1 ? 'help' : MODES.get(flag);
    if (mode) {
      if (line.mode !== 'run' && line.mode !== mode)
        complain(`--${line.mode} and --${mode} do not go together. Give one.`);
      if (line.mode !== 'help') [line.mode, line.subject] = [mode, value];
    } else if (flag === '--format') {
      if (value === 'text' || value === 'json') line.format = value;
      else complain('--format takes text or json.');
    } else if (!setting) complain(unknownFlag(flag));
    else if (setting.kind === 'switch') add(setting, value ?? 'true');
    // `deploy -h $UNSET` must fail, where help would exit with 0 and look like a deploy.
    else if (value === undefined || (!token.inlineValue && /^--?[a-z][a-z-]*(?:=|$)/.test(value)))
      complain(`${flag} needs a value after it. See --help.`);
    else add(setting, value);
  }
  if (line.mode === 'show') line.subject ??= line.typed.task;
  else if (line.mode === 'run' && line.format === 'json')
    complain('--format is for --list and --show. For the report of a run, give --json a path.');
  return line;
}

function tokensOf(args: readonly string[]): NonNullable<ReturnType<typeof parseArgs>['tokens']> {
  const options = SETTINGS.flatMap(({ name, alias, short, kind }) => {
    const type = kind === 'switch' ? 'boolean' : 'string';
    return [
      [name, { type, ...(short && { short }) }] as const,
      ...(alias ? [[alias, { type }] as const] : []),
    ];
  });
  return parseArgs({
    args: [...args],
    options: { ...Object.fromEntries(options), format: { type: 'string' } },
    strict: false,
    tokens: true,
  }).tokens;
}

function unknownFlag(flag: string): string {
  const flagless = SETTINGS.find(({ name }) => `--${name}` === flag);
  if (flagless)
    return `There is no ${flag} flag, because ps would show its value. Set ${flagless.variable} instead.`;
  const longFlags = [...BY_FLAG.keys(), ...MODES.keys(), '--format'].filter((known) =>
    known.startsWith('--'),
  );
  return `There is no ${flag} flag.${didYouMean(flag, longFlags)} See --help.`;
}
