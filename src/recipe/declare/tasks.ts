import {
  HOOK,
  isScalar,
  nameOf,
  oneOrMany,
  PAUSE,
  RECORD,
  reference,
  TEXT,
  type Rule,
} from '../../errors/check-options.js';
import { recipeLocation } from '../../errors/location.js';
import { UsageError } from '../../errors/usage-error.js';
import { handleOf } from '../../host/create-context.js';
import type { HostContext } from '../../host/types/context.js';
import type { Hook, TaskName } from '../../host/types/flow.js';
import { ALLOWANCE_FORMS, BATCH_FORMS, parseAmount, parseBatch } from '../../text/amounts.js';
import { isLockName, LOCK_FORMS } from '../../text/names.js';
import { openDeclarations, type Owner } from '../declarations.js';
import type { DeclareTask, Sequence, Task, TaskBody, TaskOptions } from '../types.js';
import { checkName, record } from './record.js';

type Body = TaskBody<unknown[], unknown>;

const TASK_OPTIONS: Record<keyof TaskOptions, Rule> = {
  description: TEXT,
  on: oneOrMany(reference('host', 'group', 'role')),
  before: oneOrMany(HOOK),
  after: oneOrMany(HOOK),
  vars: RECORD,
  batch: [BATCH_FORMS, (value) => parseBatch(value) !== undefined],
  maxFailures: [ALLOWANCE_FORMS, (value) => isScalar(value) && parseAmount(value) !== undefined],
  pause: PAUSE,
  rollback: [
    "'failed', 'all' or 'none'",
    (value) => value === 'failed' || value === 'all' || value === 'none',
  ],
  lock: [LOCK_FORMS, isLockName],
};

/**
 * Declares a task, which a run names and which runs once on each host.
 * @example task('migrate', { on: 'db1' }, (h) => h.$`bin/migrate`);
 */
export const task: DeclareTask = taskDeclarer(undefined);

export function taskDeclarer(owner: Owner | undefined): DeclareTask {
  return (name: string, second: TaskOptions | Body, third?: Body) =>
    typeof second === 'function' && third === undefined
      ? declareTask(owner, name, {}, second)
      : declareTask(owner, name, second as TaskOptions, third);
}

function declareTask(
  owner: Owner | undefined,
  shortName: string,
  options: TaskOptions,
  body: Body | undefined,
): Task<unknown[]> {
  const { tasks } = openDeclarations();
  if (typeof body !== 'function') {
    throw new UsageError(
      "A task's last argument must be its function: task('name', { …options }, async (h) => { … }).",
    );
  }
  checkName('task', shortName);
  const name = owner ? `${owner.name}.${shortName}` : shortName;
  const earlier = tasks.get(name);
  const declared = record('task', earlier, name, options, TASK_OPTIONS);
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

  const call = (h: HostContext, ...args: unknown[]): Promise<unknown> => {
    handleOf(h, `the task "${name}"`);
    return h.call(name, ...args);
  };
  return Object.assign(Object.defineProperty(call, 'name', { value: name }), { kind: 'task' as const });
}

/** Adds a hook to a task. A function gets the task's arguments, and another task gets none. */
export interface DeclareHook {
  /** For a task that is given as its function, so that the hook's arguments are typed. */
  <Args extends unknown[]>(task: Task<Args>, hook: Hook<NoInfer<Args>>): void;
  /** For a task that is given by name. */
  (task: TaskName, hook: Hook): void;
}

/**
 * Runs a hook before every call of a task.
 * @example before(deploy, (h) => h.$`bin/backup`);
 */
export const before: DeclareHook = (task: TaskName, hook: Hook) => {
  addHook('before', nameOf('task', task, 'before()'), hook);
};

/**
 * Runs a hook after every call of a task that succeeds.
 * @example after(deploy, 'warm-cache');
 */
export const after: DeclareHook = (task: TaskName, hook: Hook) => {
  addHook('after', nameOf('task', task, 'after()'), hook);
};

function addHook(when: 'before' | 'after', name: string, hook: Hook): void {
  if (!HOOK[1](hook)) throw new UsageError(`${when}() takes a task, and then ${HOOK[0]}.`);
  const { hooks } = openDeclarations();
  const isKnown = hooks.some((other) => other.when === when && other.task === name && other.hook === hook);
  if (!isKnown) hooks.push({ when, task: name, hook, location: recipeLocation() });
}

/**
 * Names tasks that run in order, each on its own hosts. Declaring a name again adds to it.
 * @example sequence('release', [migrate, 'web.deploy']);
 */
export function sequence(
  name: string,
  tasks: readonly (TaskName | Sequence)[],
  options: { description?: string | undefined } = {},
): Sequence {
  const { sequences } = openDeclarations();
  const earlier = sequences.get(name);
  const declared = record('sequence', earlier, name, options, { description: TEXT });
  const [expected, accepts] = reference('task', 'sequence');
  const given: unknown = tasks;
  if (!Array.isArray(given) || tasks.length === 0 || !tasks.every(accepts))
    throw new UsageError(`The sequence "${name}" takes an array that is not empty, each entry ${expected}.`);
  const names = tasks.map((step) => (typeof step === 'string' ? step : step.name));
  sequences.set(name, { ...declared, steps: [...(earlier?.steps ?? []), ...names] });
  return { kind: 'sequence', name };
}
