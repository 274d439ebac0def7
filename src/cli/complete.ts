import {
  declaredNames,
  type CompletionCandidate,
  type DeclaredNameKind,
} from '../run/modes/declared-names.js';
import { runMode } from '../run/modes/run-mode.js';
import { describeSetting } from '../settings/help.js';
import { parseSettings } from '../settings/parse.js';
import type { SettingKey } from '../settings/table.js';
import { oneLineSummary } from '../text/truncate.js';
import { COMPLETION_SCRIPTS } from './completion-scripts.js';
import { LONG_FLAGS, parseCommandLine, SETTINGS_BY_FLAG } from './flags.js';
import { loadTemplates } from './init.js';

const COMPLETE_FILES_STATUS = 3;

const HOST_SELECTOR_KINDS: DeclaredNameKind[] = ['host', 'group', 'role'];
const NAME_KINDS_BY_SETTING: Partial<Record<SettingKey, DeclaredNameKind[]>> = {
  task: ['task'],
  hosts: HOST_SELECTOR_KINDS,
  limit: HOST_SELECTOR_KINDS,
  group: ['group'],
  role: ['role'],
  gateway: ['gateway'],
};
const PATH_PLACEHOLDER = /FILE|PATH|FOLDER|REPORT|GLOB|KEY/;

type CompletionSource = { words: CompletionCandidate[] } | { kinds: DeclaredNameKind[] } | 'files';

/** Prints the completions of the last word in `typed`. Resolves to the exit status. */
export async function complete(typed: readonly string[]): Promise<number> {
  // Bash and zsh pass words with their quotes.
  const words = typed.map((word) => word.replace(/["']/g, ''));
  const word = words.pop() ?? '';
  const joinedFlag = /^(--[\w-]+)=/.exec(word)?.[1];
  const line = parseCommandLine(words);
  const source =
    joinedFlag === undefined && word.startsWith('-')
      ? { words: LONG_FLAGS.map(flagCandidate) }
      : (flagValueCompletions(joinedFlag ?? words.at(-1) ?? '') ?? (await positionalCompletions(line.mode)));
  if (source === 'files') return COMPLETE_FILES_STATUS;

  // The part of the word that is not completed: `--flag=`, earlier entries of a list, and the `!` of a limit.
  const prefix = /^(?:--[\w-]+=)?(?:.*,)?!?/.exec(word)?.[0] ?? '';
  const linesOf = (candidates: CompletionCandidate[]): string =>
    candidates
      .filter(({ name }) => (prefix + name).startsWith(word) && !/\s/.test(name))
      .map(
        ({ name, description }) =>
          `${prefix}${name}${description ? `\t${oneLineSummary(description)}` : ''}\n`,
      )
      .join('');
  if ('words' in source) {
    await new Promise((resolve) => process.stdout.on('error', resolve).write(linesOf(source.words), resolve));
    return 0;
  }
  const { settings } = parseSettings(line.typed, process.env);
  return runMode({ settings, problem: undefined }, ({ fleet, print }) => {
    print(linesOf(source.kinds.flatMap((kind) => declaredNames(fleet, kind))));
    return 0;
  });
}

function flagCandidate(name: string): CompletionCandidate {
  const setting = SETTINGS_BY_FLAG.get(name);
  return { name, description: setting && describeSetting(setting).replace(/\.(?: .*|$)/, '') };
}

/** Returns the completions for a flag's value, or `undefined` if the flag takes no value. */
function flagValueCompletions(flag: string): CompletionSource | undefined {
  if (flag === '--format') return oneOf(['text', 'json']);
  const setting = SETTINGS_BY_FLAG.get(flag);
  if (!setting || setting.kind === 'switch') return undefined;
  const kinds = NAME_KINDS_BY_SETTING[setting.key];
  if (kinds) return { kinds };
  return PATH_PLACEHOLDER.test(setting.placeholder ?? '') ? 'files' : oneOf(setting.choices ?? []);
}

async function positionalCompletions(mode: string): Promise<CompletionSource> {
  if (mode === 'init') {
    const { TEMPLATES } = await loadTemplates();
    return { words: [...TEMPLATES].map(([name, description]) => ({ name, description })) };
  }
  if (mode === 'completion') return oneOf([...COMPLETION_SCRIPTS.keys()]);
  if (mode === 'show') return { kinds: [...HOST_SELECTOR_KINDS, 'task'] };
  return mode === 'run' ? { kinds: ['task'] } : oneOf([]);
}

function oneOf(names: readonly string[]): CompletionSource {
  return { words: names.map((name) => ({ name })) };
}
