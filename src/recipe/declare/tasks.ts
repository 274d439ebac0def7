import { currentRecipeLocation } from '../../errors/source-location.js';
import { UsageError } from '../../errors/usage-error.js';
import { scopeRunnerOf } from '../../host/create-context.js';
import type { Hook, HostContext } from '../../host/types/context.js';
import type { TaskReference } from '../../host/types/task-reference.js';
import {
  BOOLEAN_RULE,
  choiceRule,
  HOOK_RULE,
  isStringOrNumber,
  OBJECT_RULE,
  oneOrMany,
  PAUSE_RULE,
  referencedName,
  referenceRule,
  STRING_RULE,
  type OptionRule,
} from '../../options/check-options.js';
import {
  EXPECTED_BATCH_SIZES,
  EXPECTED_MAX_FAILURES,
  parseBatchSizes,
  parseHostAmount,
} from '../../options/host-amounts.js';
import { EXPECTED_LOCK_NAME, isLockName } from '../../options/names.js';
import { writableDeclarations } from '../declarations.js';
import type { DeclareTask, Sequence, Task, TaskBody, TaskOptions, TaskOwnerIdentity } from '../types.js';
import { checkDeclarationName, mergeDeclaration } from './merge.js';

type AnyTaskBody = TaskBody<unknown[], unknown>;

const TASK_OPTION_RULES: Record<keyof TaskOptions, OptionRule> = {
  description: STRING_RULE,
  on: oneOrMany(referenceRule('host', 'group', 'role')),
  before: oneOrMany(HOOK_RULE),
  after: oneOrMany(HOOK_RULE),
  vars: OBJECT_RULE,
  batch: [EXPECTED_BATCH_SIZES, (value) => parseBatchSizes(value) !== undefined],
  gated: BOOLEAN_RULE,
  maxFailures: [
    EXPECTED_MAX_FAILURES,
    (value) => isStringOrNumber(value) && parseHostAmount(value) !== undefined,
  ],
  pause: PAUSE_RULE,
  fallback: BOOLEAN_RULE,
  rollback: choiceRule('failed', 'all', 'none'),
  lock: [
    `${EXPECTED_LOCK_NAME}, or a function that gives one`,
    (value) => typeof value === 'function' || isLockName(value),
  ],
};

/**
 * Declares a task. When you run it by name, `body` is called once for each host, and the host fails if it
 * throws. Returns a function that other tasks can call. Declaring the same name again merges the options and
 * replaces the body.
 * @example task('migrate', { on: 'db1' }, (h) => h.$`bin/migrate`);
 */
export const task: DeclareTask = createTaskDeclarer(undefined);

/** Creates the `.task()` method of a host, group or role. Without an owner, creates the global `task()`. */
export function createTaskDeclarer(owner: TaskOwnerIdentity | undefined): DeclareTask {
  return (name: string, optionsOrBody: TaskOptions | AnyTaskBody, body?: AnyTaskBody) =>
    typeof optionsOrBody === 'function' && body === undefined
      ? declareTask(owner, name, {}, optionsOrBody)
      : declareTask(owner, name, optionsOrBody as TaskOptions, body);
}

function declareTask(
  owner: TaskOwnerIdentity | undefined,
  shortName: string,
  options: TaskOptions,
  body: AnyTaskBody | undefined,
): Task<unknown[]> {
  const { tasks } = writableDeclarations();
  if (typeof body !== 'function') {
    throw new UsageError(
      "A task's last argument must be its function: task('name', { …options }, async (h) => { … }).",
    );
  }
  checkDeclarationName('task', shortName);
  const name = owner ? `${owner.name}.${shortName}` : shortName;
  const earlier = tasks.get(name)?.options.fallback ? undefined : tasks.get(name);
  const declared = mergeDeclaration('task', earlier, name, options, TASK_OPTION_RULES);
  if (earlier && options.fallback) return callerOf(name);
  if ('on' in options && options.on === undefined) {
    throw new UsageError(
      `The on option of the task "${name}" is undefined, which would let it run anywhere. Name its hosts.`,
    );
  }
  if (owner && earlier?.owner && earlier.owner.kind !== owner.kind)
    throw new UsageError(`A ${earlier.owner.kind} and a ${owner.kind} both declare "${name}". Rename one.`);
  tasks.set(name, { ...declared, body, owner: owner ?? earlier?.owner });
  for (const when of ['before', 'after'] as const)
    for (const hook of [options[when] ?? []].flat()) addHook(when, name, hook);
  return callerOf(name);
}

function callerOf(name: string): Task<unknown[]> {
  const call = (h: HostContext, ...args: unknown[]): Promise<unknown> => {
    // Throws if the first argument is not the `h` of a task.
    scopeRunnerOf(h, `the task "${name}"`);
    return h.call(name, ...args);
  };
  return Object.assign(Object.defineProperty(call, 'name', { value: name }), { kind: 'task' as const });
}

/**
 * The type of `before()` and `after()`. A hook that is a function receives `h` and the task's arguments. A
 * hook that is another task is called without arguments.
 */
export interface DeclareHook {
  /**
   * Adds a hook to every call of `task`: `before()` runs it first, and `after()` runs it when the task
   * succeeds. The hook is another task, the name of one, or a function that receives `h` and the task's
   * arguments.
   * @example before(deploy, (h) => h.$`bin/backup`);
   */
  <Args extends unknown[]>(task: Task<Args>, hook: Hook<NoInfer<Args>>): void;
  /**
   * Adds a hook to every call of the named task: `before()` runs it first, and `after()` runs it when the
   * task succeeds. The hook is another task, the name of one, or a function that receives `h`. To get the
   * task's arguments with types, pass the task itself instead of its name.
   * @example after('deploy', 'warm-cache');
   */
  (task: TaskReference, hook: Hook): void;
}

/**
 * Adds a hook that runs before every call of a task. The hook is another task, the name of one, or a function
 * that receives `h` and the task's arguments. If the hook fails, the task does not run.
 * @example before(deploy, (h) => h.$`bin/backup`);
 */
export const before: DeclareHook = (task: TaskReference, hook: Hook) => {
  addHook('before', referencedName('task', task, 'before()'), hook);
};

/**
 * Adds a hook that runs after every successful call of a task. The hook is another task, the name of one, or
 * a function that receives `h` and the task's arguments.
 * @example after(deploy, 'warm-cache');
 */
export const after: DeclareHook = (task: TaskReference, hook: Hook) => {
  addHook('after', referencedName('task', task, 'after()'), hook);
};

function addHook(when: 'before' | 'after', name: string, hook: Hook): void {
  if (!HOOK_RULE[1](hook)) throw new UsageError(`${when}() takes a task, and then ${HOOK_RULE[0]}.`);
  const { hooks } = writableDeclarations();
  const isDuplicate = hooks.some(
    (other) => other.when === when && other.task === name && other.hook === hook,
  );
  if (!isDuplicate) hooks.push({ when, task: name, hook, location: currentRecipeLocation() });
}

/**
 * Declares a name for a list of tasks or other sequences. Running it runs them in order, each on the hosts
 * that it is declared for. Declaring the same name again appends to the list.
 * @example sequence('release', [migrate, 'web.deploy']);
 */
export function sequence(
  name: string,
  tasks: readonly (TaskReference | Sequence)[],
  options: { description?: string | undefined } = {},
): Sequence {
  const { sequences } = writableDeclarations();
  const earlier = sequences.get(name);
  const declared = mergeDeclaration('sequence', earlier, name, options, { description: STRING_RULE });
  const [expected, accepts] = referenceRule('task', 'sequence');
  const given: unknown = tasks;
  if (!Array.isArray(given) || tasks.length === 0 || !tasks.every(accepts))
    throw new UsageError(`The sequence "${name}" takes an array that is not empty, each entry ${expected}.`);
  const names = tasks.map((step) => (typeof step === 'string' ? step : step.name));
  sequences.set(name, { ...declared, steps: [...(earlier?.steps ?? []), ...names] });
  return { kind: 'sequence', name };
}
