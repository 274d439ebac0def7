import type { Remote } from '../ssh/remote.js';
import type { SudoPassword } from './command/sudo-password.js';
import type { HostLog } from './host-log.js';
import type { Preview } from './preview.js';
import type { Scope } from './scope.js';
import type { HostContext } from './types/context.js';
import type { HostVars } from './vars.js';

/** What recipes have declared, as one host sees it. */
export interface RecipeView {
  start: (h: HostContext, scope: Scope, task: string) => Promise<unknown>;
  call: (h: HostContext, task: string, args: unknown[]) => Promise<unknown>;
  /** Throws unless there is such a task. */
  checkExists: (task: string) => void;
  /** Throws unless there is such a role or group. */
  isMember: (kind: 'role' | 'group', name: string) => boolean;
}

/** One host, for the length of a run. */
export interface HostTarget {
  name: string;
  /** The account that is logged in. */
  user: string;
  /** A dry run has a `Preview`, and no connection. */
  remote: Remote | Preview;
  log: HostLog;
  env: Readonly<Record<string, string>>;
  vars: HostVars;
  recipe: RecipeView;
  shell: string;
  loginShell: boolean;
  pty: boolean;
  timeoutMs: number | undefined;
  sudoPassword: SudoPassword;
  /** The homes of other users, as they become known. */
  homes: Map<string, string>;
  /** Sees to it that the run's locks are held, and gives the shell code that ties a command to them. */
  lockGuard?: (() => Promise<string>) | undefined;
  /** One object for all the hosts of a run, as a key for what they share. */
  run: RunShare;
}

export interface RunShare {
  id: string;
  /** Adds something to do when the run ends. */
  atEnd: (cleanUp: () => void | Promise<void>) => void;
}
