import { UsageError } from '../errors/usage-error.js';
import { scopeRunnerOf } from '../host/create-context.js';
import { checkReturnedValue } from '../host/mistakes/returned-value.js';
import { runBlock, runBlockToCompletion } from '../host/scope-runner.js';
import { callDepthOf, type HookEntry, type TaskFrame } from '../host/scope-state.js';
import type { Scope } from '../host/scope.js';
import type { HostContext } from '../host/types/context.js';
import { didYouMean } from '../text/matching.js';
import { hookTaskName, shortNameOf, type Declarations, type DeclaredTask } from './declarations.js';

const MAX_CALL_DEPTH = 100;

/** Runs tasks on one host, with their hooks. */
export class TaskInvoker {
  /** `checkCall` throws if the task may not be called on this host, and `checkLock` if its lock is not held. */
  constructor(
    private readonly declarations: Declarations,
    private readonly host: string,
    private readonly checkCall: (task: DeclaredTask) => void,
    private readonly checkLock: (task: DeclaredTask, scope: Scope) => void,
  ) {}

  /** Runs a top-level task: one that the run was asked to start. */
  async start(h: HostContext, scope: Scope, name: string): Promise<unknown> {
    return this.#run(h, scope, this.#find(name, scope.frame), []);
  }

  /** Runs a task that another task calls. The call gets its own section in the log. */
  call(h: HostContext, name: string, args: unknown[]): Promise<unknown> {
    return scopeRunnerOf(h).runRecipeCode(async (scope) => {
      const { log } = scope;
      const task = this.#find(name, scope.frame);
      this.checkCall(task);
      const section = { name: task.name, depth: callDepthOf(scope.frame) };
      if (section.depth > MAX_CALL_DEPTH)
        throw new UsageError(
          `Tasks call each other over ${MAX_CALL_DEPTH} deep at "${name}". End the recursion.`,
        );
      const startedAt = performance.now();
      let status: 'passed' | 'failed' = 'failed';
      log.emit({ type: 'section-start', ...section });
      try {
        const value = await this.#run(h, scope, task, args);
        status = 'passed';
        return value;
      } finally {
        log.emit({ type: 'section-end', ...section, status, durationMs: performance.now() - startedAt });
      }
    });
  }

  checkExists(name: string): void {
    this.#find(name, undefined);
  }

  #find(name: string, caller: TaskFrame | undefined): DeclaredTask {
    const { declarations, host } = this;
    const override = declarations.findOverride(name, host);
    // When a host's override calls the task that it overrides, it gets the original task and not itself.
    const task =
      (override?.name === caller?.task ? undefined : override) ?? declarations.task(name) ?? override;
    if (task) return task;
    throw new UsageError(
      declarations.sequences.has(name)
        ? `"${name}" is a sequence, whose tasks run on their own hosts. Call those tasks one by one.`
        : `There is no task "${name}" to call.${didYouMean(name, declarations.tasks.keys()) || ' Declare it.'}`,
    );
  }

  async #run(h: HostContext, scope: Scope, task: DeclaredTask, args: unknown[]): Promise<unknown> {
    this.checkLock(task, scope);
    const caller = scope.frame;
    const hooks = this.#hooksOf(task, caller);
    const frame: TaskFrame = {
      task: task.name,
      caller,
      vars: { ...caller.vars, ...task.options.vars },
      hooks: [],
    };
    const runHooks = async (when: HookEntry['when']): Promise<void> => {
      for (const entry of hooks.filter((each) => each.when === when)) {
        const { hook } = entry;
        const name = hookTaskName(hook);
        // Clear the task name. A hook is not part of an override's body, so overrides apply to its calls.
        const value = await runBlockToCompletion(
          { ...scope, frame: { ...frame, task: '', runningHook: entry } },
          () => (name === undefined ? (hook as DeclaredTask['body'])(h, ...args) : this.call(h, name, [])),
        );
        checkReturnedValue(scope.hostState, `a hook of "${task.name}"`, value);
      }
    };
    // Without hooks, start the body synchronously, as a plain function call would.
    if (hooks.length === 0) return runBlock({ ...scope, frame }, () => task.body(h, ...args));
    const { failedChecks } = scope.execution;
    await runHooks('before');
    const value = await runBlockToCompletion({ ...scope, frame }, () => task.body(h, ...args));
    if (scope.execution.failedChecks === failedChecks) await runHooks('after');
    return value;
  }

  /**
   * Returns the hooks for one call of a task, in the order that they run: the callers' `h.before` hooks
   * (outermost caller first), the declared hooks, and the callers' `h.after` hooks (innermost caller first).
   */
  #hooksOf(task: DeclaredTask, caller: TaskFrame): HookEntry[] {
    const override = this.declarations.findOverride(task.name, this.host);
    if (override?.name === caller.task) return [];
    const names = [task.name, task.owner?.kind === 'host' ? shortNameOf(task) : undefined];
    const frames = callStackOf(caller);
    const scoped = (when: HookEntry['when'], order: TaskFrame[]): HookEntry[] =>
      order.flatMap(({ hooks }) => hooks.filter((entry) => entry.when === when));
    const hooks = [
      ...scoped('before', frames.toReversed()),
      ...this.declarations.hooks,
      ...scoped('after', frames),
    ].filter((entry) => names.includes(entry.task));
    if (frames.some(({ runningHook }) => runningHook && hooks.includes(runningHook)))
      throw new UsageError(
        `A hook of "${task.name}" calls that task again, which would never end. Remove the call.`,
      );
    return hooks;
  }
}

/** Returns the call stack, innermost frame first. */
function callStackOf(frame: TaskFrame | undefined): TaskFrame[] {
  return frame ? [frame, ...callStackOf(frame.caller)] : [];
}
