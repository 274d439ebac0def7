import { AsyncLocalStorage } from 'node:async_hooks';
import type { ScopeLog } from './host-log.js';
import type { PendingWork } from './pending-work.js';
import type { RolloutCoordinator } from './rollout-coordinator.js';
import type { ScopeState } from './scope-state.js';
import type { HostState } from './host-state.js';
import type { TaskExecution } from './task-execution.js';

/** The host, task, directory and user that a block's commands run with. It stays active across `await`. */
export interface Scope extends ScopeState {
  readonly hostState: HostState;
  /** The log for commands and their output. Inside `h.step` it folds them, unlike `hostState.log`. */
  readonly log: ScopeLog;
  readonly execution: TaskExecution;
  readonly coordinator: RolloutCoordinator;
  /** Aborts when running commands must be stopped. */
  readonly cancel: AbortSignal;
  /** True in an undo or finalize step. */
  readonly isUndoStep: boolean;
  /** True in an `h.step` that only reads, whose commands count as read-only. */
  readonly isReadOnly: boolean;
  /** Tracks the work started inside the enclosing `runBlockToCompletion`, such as a `once`, check or hook. */
  readonly started?: PendingWork | undefined;
}

// A program may use one host's `h` inside a block of another host, so the active scopes form a linked list.
interface ScopeChain {
  scope: Scope;
  outer: ScopeChain | undefined;
  depth: number;
}

const scopeStorage = new AsyncLocalStorage<ScopeChain>();

export function currentScope(matches: (scope: Scope) => boolean): Scope | undefined {
  let entry = scopeStorage.getStore();
  while (entry && !matches(entry.scope)) entry = entry.outer;
  return entry?.scope;
}

/** Returns how many blocks enclose the running code, on all hosts together. */
export function scopeDepth(): number {
  return scopeStorage.getStore()?.depth ?? 0;
}

export function runInScope<T>(scope: Scope, block: () => T): T {
  const outer = scopeStorage.getStore();
  return scopeStorage.run(
    {
      scope,
      outer: outer?.scope.hostState === scope.hostState ? outer.outer : outer,
      depth: scopeDepth() + 1,
    },
    block,
  );
}
