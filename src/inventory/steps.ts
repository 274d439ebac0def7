import { UsageError } from '../errors/usage-error.js';
import type { Scope } from '../host/scope.js';
import type { HostContext } from '../host/types/context.js';
import { parseBatchSizes, parseHostAmount, type HostAmount } from '../options/host-amounts.js';
import type { Declarations, DeclaredTask } from '../recipe/declarations.js';
import type { TaskOptions } from '../recipe/types.js';
import type { Settings } from '../settings/parse.js';
import { parsePause } from '../text/duration.js';
import { plural } from '../text/format.js';
import { didYouMean } from '../text/matching.js';

const MAX_TASKS_LISTED = 30;
const MAX_REQUESTED_TASKS = 100_000;
// Other tools have these as subcommands.
const FLAG_WORDS = [
  'help',
  'version',
  'list',
  'show',
  'init',
  'console',
  'keyscan',
  'completion',
  'demo',
  'plan',
  'dry-run',
  'exec',
];

/** A step that is defined by settings and needs no recipe, such as the `exec` script. */
export interface BuiltInStep {
  name: string;
  run: (h: HostContext, scope: Scope) => Promise<unknown>;
}

/** How a step is rolled out. */
export interface RolloutPolicy {
  batch: HostAmount[] | undefined;
  isGated: boolean;
  maxFailures: HostAmount;
  pauseMs: number;
  /** `undefined` if neither the task nor a setting gives a value. */
  rollback: TaskOptions['rollback'];
}

/** A requested task or a built-in step, with the hosts it runs on. */
export interface ScheduledStep extends BuiltInStep {
  hosts: ReadonlySet<string>;
  policy: RolloutPolicy;
}

/** A task that the user asked to run, directly or through a sequence. */
export interface TaskRequest {
  name: string;
  /** The global task with this name, if there is one, followed by the overrides for single hosts. */
  variants: DeclaredTask[];
  inSequence: boolean;
}

/** Looks up the named tasks, in order. A sequence is replaced by the tasks in it. */
export function resolveTaskRequests(
  names: readonly string[],
  declarations: Declarations,
  hasRecipe: boolean,
): TaskRequest[] {
  const requests: TaskRequest[] = [];
  const stack = names.map((name) => ({ name, inSequence: false })).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const steps = declarations.sequences.get(next.name)?.steps;
    if (steps) {
      for (const name of steps.toReversed()) stack.push({ name, inSequence: true });
      continue;
    }
    const variants = declarations.taskAndOverrides(next.name);
    if (variants.length === 0) throw unknownTaskError(next.name, declarations, hasRecipe);
    if (requests.push({ ...next, variants }) > MAX_REQUESTED_TASKS)
      throw new UsageError(
        `The sequences expand to over ${plural(MAX_REQUESTED_TASKS, 'task')}. Run fewer at a time.`,
      );
  }
  return requests;
}

/** Combines a task's rollout options with the settings. The settings take precedence. */
export function resolveRolloutPolicy(options: TaskOptions, settings: Settings): RolloutPolicy {
  if (settings.serial && settings.batch)
    throw new UsageError('serial is a batch of 1. Leave out either serial or batch.');
  return {
    batch: settings.batch ?? parseBatchSizes(settings.serial ? 1 : options.batch),
    isGated: options.gated ?? false,
    maxFailures: settings.maxFailures ??
      parseHostAmount(options.maxFailures) ?? { value: 0, isPercent: false },
    pauseMs: settings.pause ?? parsePause(options.pause ?? 0) ?? 0,
    rollback: settings.rollback ?? options.rollback,
  };
}

const START_HINT = 'To start a new recipe, run salticid-ci --init. For all flags, run salticid-ci --help.';

export function nothingToRunError(declarations: Declarations): UsageError {
  const next = taskList(declarations) || ` ${START_HINT}`;
  return new UsageError(
    `There is nothing to run. Name a task, or give a script with exec or files with source.${next}`,
  );
}

function unknownTaskError(name: string, declarations: Declarations, hasRecipe: boolean): UsageError {
  const otherMeaning = otherMeaningOf(name, declarations);
  if (otherMeaning)
    return new UsageError(`There is no task "${name}". ${otherMeaning}${taskList(declarations)}`);
  if (!hasRecipe && declarations.tasks.size === 0) {
    return new UsageError(
      `There is no task "${name}", because there is no salticid.config.ts in ${process.cwd()}. ` +
        `Check out the repository first, or point the recipes setting at your recipe. ${START_HINT}`,
    );
  }
  const tasks =
    taskList(declarations) || " The recipe declares none. Add one: task('name', async (h) => { … }).";
  const names = [...declarations.tasks.keys(), ...declarations.sequences.keys()];
  return new UsageError(`There is no task "${name}".${didYouMean(name, names)}${tasks}`);
}

/** Returns advice for a word that is not a task, but is a flag, group, role, host or variable. */
function otherMeaningOf(word: string, { groups, roles, hosts }: Declarations): string | undefined {
  if (groups.has(word)) return `That is a group: select it with -g ${word}, or the group setting.`;
  if (roles.has(word)) return `That is a role: select it with -r ${word}, or the role setting.`;
  if (hosts.has(word) || word.includes('@'))
    return 'That is a host: select it with -h, or the hosts setting.';
  if (FLAG_WORDS.includes(word)) return `Did you mean the flag --${word}?`;
  if (word === 'run') return 'Name the task alone, without "run" before it.';
  return /^\w+=/.test(word) ? 'To set a variable, put --var before it, or use the var setting.' : undefined;
}

function taskList({ tasks, sequences }: Declarations): string {
  const lines = [...tasks.values(), ...sequences.values()].map(({ name, options }) =>
    [name, options.description].filter(Boolean).join(': '),
  );
  const rest = lines.length - MAX_TASKS_LISTED;
  const shown = [...lines.slice(0, MAX_TASKS_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])];
  return lines.length > 0 ? `\nThe tasks are:\n  ${shown.join('\n  ')}` : '';
}
