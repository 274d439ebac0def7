import { UsageError } from '../errors/usage-error.js';
import { inspectValue } from '../events/failure.js';
import { createHostInfo } from '../host/host-info.js';
import type { HostState } from '../host/host-state.js';
import type { TaskFrame } from '../host/scope-state.js';
import type { Scope } from '../host/scope.js';
import { EXPECTED_LOCK_NAME, isLockName } from '../options/names.js';
import type { DeclaredTask } from '../recipe/declarations.js';

/** The names of the locks that a run takes on one host. */
export class TaskLocks {
  #names: string[] = [];

  /** `tasks` are those that the run starts on the host. The `lock` setting replaces their locks. */
  constructor(
    private readonly tasks: readonly DeclaredTask[],
    private readonly setting: string | undefined,
  ) {}

  /** Call it after `beforeRun`, which may assign the variables that a lock function reads. */
  readonly resolve = (host: HostState): string[] => {
    const { setting, tasks } = this;
    const names = setting === undefined ? tasks.flatMap((task) => lockNameOf(task, host) ?? []) : [setting];
    return (this.#names = [...new Set(names)]);
  };

  /** Throws if a task that is about to start needs another lock than those that the run has taken. */
  readonly check = (task: DeclaredTask, { hostState, frame }: Scope): void => {
    const lock = this.setting === undefined ? lockNameOf(task, hostState, frame.vars) : undefined;
    if (lock === undefined || this.#names.includes(lock)) return;
    const advice = this.tasks.includes(task)
      ? 'Its name has changed since the run began. Assign the variables that it depends on in beforeRun.'
      : 'Give the requested task the same lock.';
    throw new UsageError(
      `The task "${task.name}" needs the lock "${lock}", which this run does not hold. ${advice}`,
    );
  };
}

/** Returns the name of a task's lock on one host, or `undefined` if the task has no lock. */
function lockNameOf(
  { name, options: { lock, vars }, location }: DeclaredTask,
  host: HostState,
  callerVars: TaskFrame['vars'] = {},
): string | undefined {
  if (typeof lock !== 'function') return lock;
  const subject = `The lock function of the task "${name}"`;
  let value: unknown;
  try {
    value = lock(createHostInfo(host, () => ({ ...callerVars, ...vars })));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `${subject} failed for ${host.name}: ${error instanceof Error ? error.message : String(error)}\n` +
        'It runs before any connection, so its h has only name, vars, environment, hasRole, inGroup and hostsOf.',
      location,
    );
  }
  if (typeof value === 'string' && isLockName(value)) return value;
  throw new UsageError(
    `${subject} gave ${inspectValue(value)} for ${host.name}. It must give ${EXPECTED_LOCK_NAME}.`,
    location,
  );
}
