// A recipe can call `connect()`, `readUrl()` and `run()`, which have settings of their own. During a dry run
// or a plan they must change no host either, so they look up here whether their caller belongs to one.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { HostBackend } from '../host/backend/host-backend.js';
import { HostConnection } from '../host/host-connection.js';
import { RunPlan, HostPlan } from '../host/plan/host-plan.js';
import { currentScope, type Scope } from '../host/scope.js';
import type { HostState } from '../host/host-state.js';
import { createDryRunBackend } from '../host/backend/dry-run-backend.js';

/** A dry run or a plan. */
export interface DryRun {
  /** Writes a line to its log. */
  writeLine?: (text: string) => void;
  /** Set in a plan. It records what the calling code would change. */
  plan?: HostPlan | undefined;
}

interface DryRunSettings {
  dryRun: boolean;
  plan: boolean;
}

const storage = new AsyncLocalStorage<DryRun>();
const dryRunHosts = new WeakSet<HostState>();
let ofWholeProcess: DryRun | undefined;

/** Returns `undefined` for a real run. */
export function createDryRun(
  { dryRun, plan }: DryRunSettings,
  writeLine: (text: string) => void,
): DryRun | undefined {
  if (dryRun) return { writeLine };
  return plan ? { writeLine, plan: new RunPlan().outsideTasks } : undefined;
}

/** Runs `work`, and all that it starts, as part of the dry run. */
export function asDryRun<T>(dryRun: DryRun, work: () => T): T {
  return storage.run(dryRun, work);
}

/** For a process that has only one run. It also covers callbacks that have lost their async context. */
export function treatProcessAsDryRun(dryRun: DryRun): void {
  ofWholeProcess = dryRun;
}

export function enclosingDryRun(): DryRun | undefined {
  const connection = currentScope(({ hostState }) => dryRunHosts.has(hostState));
  const dryRun = storage.getStore() ?? ofWholeProcess ?? (connection && {});
  const backend = callingTaskScope()?.hostState.backend;
  return dryRun?.plan && backend instanceof HostPlan ? { ...dryRun, plan: backend } : dryRun;
}

/** Returns the settings that override those of a nested call. A dry run inside a plan stays a dry run. */
export function dryRunSettings(own: { dryRun?: boolean | undefined }): Partial<DryRunSettings> {
  const dryRun = enclosingDryRun();
  if (!dryRun) return {};
  const isPlan = dryRun.plan !== undefined && own.dryRun !== true;
  return { dryRun: !isPlan, plan: isPlan };
}

/** Logs a command of `connect()` for the dry run that the caller belongs to, if there is one. */
export function logInDryRun(host: string, command: string): void {
  const [scope, dryRun] = [callingTaskScope(), enclosingDryRun()];
  if (scope && dryRun) scope.log.write('command', `[on ${host}] ${command}`);
  else dryRun?.writeLine?.(`$ [on ${host}] ${command}`);
}

/**
 * Returns the state to use for a host of `connect()`. A program may connect first, and later use that host
 * in a task of a dry run or a plan, so the backend depends on who calls.
 */
export function hostStateOfConnection(own: HostState): HostState {
  const hostState = {
    ...own,
    get backend(): HostBackend {
      const dryRun = enclosingDryRun();
      if (!dryRun) return own.backend;
      const caller = callingTaskScope()?.hostState.backend;
      // A host that was opened in a dry run has no connection, which a plan would need.
      if (own.backend.isOffline && !caller?.isOffline) return own.backend;
      return caller ?? dryRun.plan ?? createDryRunBackend();
    },
    get connection(): HostConnection {
      return this.backend.isOffline ? new HostConnection() : own.connection;
    },
  };
  if (own.backend.isOffline) dryRunHosts.add(hostState);
  return hostState;
}

function callingTaskScope(): Scope | undefined {
  return currentScope(({ execution, hostState }) => !execution.isOpenEnded && hostState.backend.isDryRun);
}
