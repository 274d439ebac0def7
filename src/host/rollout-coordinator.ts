import type { CheckReport } from '../events/report.js';
import type { ScopeState } from './scope-state.js';
import type { HostContext } from './types/context.js';

/** What a task on one host needs from the rollout: to wait for other hosts, and to add steps and checks. */
export interface RolloutCoordinator {
  hosts: readonly string[];
  /** Identifies the requested task. It is the same object for all of its hosts. */
  requestedTask: object;
  isSharded: boolean;
  once: (name: string, block: () => Promise<unknown>) => Promise<unknown>;
  /** Called before an operation that may change something, with the name of the enclosing `once` block. */
  noteChange?: (once: string | undefined) => void;
  barrier: (name: string) => Promise<void>;
  /** Set in a gated task, but not in its undo and finalize steps. */
  gate?: Gate | undefined;
  addUndo: (step: DeferredStep) => void;
  addFinalize: (step: DeferredStep) => void;
  addCheck: (check: CheckReport) => void;
}

/** One host's view of the gate of a gated task. */
export interface Gate {
  /** Whether the host has yet to be let through. */
  isAhead: () => boolean;
  /** Resolves when the host's batch begins. Rejects with `GateClosedError` if the run halts first. */
  pass: () => Promise<void>;
}

/** Ends the task of a host that may not pass the gate. Its message is the reason. */
export class GateClosedError extends Error {}

/** A function passed to `h.undo` or `h.finalize`, with the scope and coordinator of that call. */
export interface DeferredStep {
  run: (h: HostContext) => unknown;
  scope: ScopeState;
  coordinator: RolloutCoordinator;
  /** Set for the steps of `h.aroundRollback`, which run only if the host has other undo steps to run. */
  when?: 'before' | 'after';
}
