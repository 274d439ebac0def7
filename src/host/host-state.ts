import type { SshRemote } from '../ssh/ssh-remote.js';
import type { OpenTerminalSession } from '../user-terminal.js';
import type { HostBackend, OperationEffect } from './backend/host-backend.js';
import type { LostCommands } from './command/lost-commands.js';
import type { SudoPassword } from './command/sudo-password.js';
import type { HostConnection } from './host-connection.js';
import type { HostLog } from './host-log.js';
import type { ScopeState } from './scope-state.js';
import type { HostContext } from './types/context.js';
import type { HostVars } from './vars.js';

/** The declared tasks, roles and groups, as they apply to one host. */
export interface RecipeView {
  /** Runs a task that the run requested. `scope` is the one that `runTask` created. */
  start(h: HostContext, scope: ScopeState, task: string): Promise<unknown>;
  /** Runs a task from inside another task. */
  call: (h: HostContext, task: string, args: unknown[]) => Promise<unknown>;
  /** Throws unless there is such a task. */
  checkExists: (task: string) => void;
  /** Throws unless there is such a role or group. */
  isMember: (kind: 'role' | 'group', name: string) => boolean;
  hostsOf: HostContext['hostsOf'];
  environment?: string | undefined;
}

/** The settings and state of one host during a run. */
export interface HostState {
  name: string;
  /** The account that is logged in. */
  user: string;
  backend: HostBackend;
  connection: HostConnection;
  log: HostLog;
  lostCommands: LostCommands;
  env: Readonly<Record<string, string>>;
  vars: HostVars;
  recipe: RecipeView;
  shell: string;
  loginShell: boolean;
  pty: boolean;
  timeoutMs: number | undefined;
  sudoPassword: SudoPassword;
  /** What `h.record` has recorded, not yet masked. */
  facts: Map<string, string>;
  /** Caches the home directories of other users. */
  homes: Map<string, string>;
  /**
   * Makes sure that the run's locks are held. Returns shell code that keeps them held while a command runs.
   */
  lockGuard?: (() => Promise<string>) | undefined;
  /** Set once `h.on` has visited this host. Its connection then stays open until the run ends. */
  isVisited?: boolean;
  /** Set on the copy that a visit uses: the name of the host whose task called `h.on`. */
  visitedFrom?: string;
  /** The same object for all hosts of a run, so it can be the key for data that they share. */
  run: SharedRunState;
}

/** A host that `h.on` visits. Its commands are logged and tracked by the caller. */
export type VisitedHost = Omit<HostState, 'log' | 'lostCommands'>;

export interface SharedRunState {
  id: string;
  /** Returns a declared host or an address for `h.on`. All callers share its connection. */
  visit: (name: string) => VisitedHost;
  /** Set if the run has a terminal, for `interactive` commands. */
  openTerminalSession?: OpenTerminalSession | undefined;
  /** Registers a clean-up to run when the run ends. */
  atEnd: (cleanUp: () => void | Promise<void>) => void;
}

/** Returns the connection for an operation, or `undefined` if the operation must not run. */
export function remoteFor(
  { backend, connection }: HostState,
  effect: OperationEffect,
): SshRemote | undefined {
  return backend.runs(effect) ? connection.remote : undefined;
}
