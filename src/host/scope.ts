import { AsyncLocalStorage } from 'node:async_hooks';
import type { Activity } from './activity.js';
import type { PendingWork } from './pending-work.js';
import type { HostTarget } from './target.js';
import type { Hook } from './types/flow.js';

export interface HookEntry {
  when: 'before' | 'after';
  task: string;
  hook: Hook;
}

/** One call of a task. */
export interface Frame {
  /** The full name of the task whose body runs. */
  task: string;
  caller: Frame | undefined;
  vars: Readonly<Record<string, unknown>>;
  /** Those that `h.before` and `h.after` have added. */
  hooks: HookEntry[];
  runningHook?: HookEntry;
}

/** Where, as whom and for what a block runs its commands. It follows the block through every `await`. */
export interface Scope {
  readonly target: HostTarget;
  readonly activity: Activity;
  readonly frame: Frame;
  /** Set by `cd`. It is absolute wherever the host has told us its login's directory. */
  directory?: string | undefined;
  /** Set by `sudo`. */
  readonly user?: string | undefined;
  readonly env: Readonly<Record<string, string>>;
  /** Set by `withExclude`: absolute paths that uploads of trees leave alone. */
  readonly excluded?: readonly string[] | undefined;
  /** The name of the `once` block that this is inside. */
  readonly once?: string | undefined;
  /** What the `once`, check or hook around this block has started. */
  readonly started?: PendingWork | undefined;
}

// A program may use one host's `h` inside a block of another's, so the scopes form a chain.
interface Chain {
  scope: Scope;
  outer: Chain | undefined;
}

const current = new AsyncLocalStorage<Chain>();

export function currentScope(isWanted: (scope: Scope) => boolean): Scope | undefined {
  let link = current.getStore();
  while (link && !isWanted(link.scope)) link = link.outer;
  return link?.scope;
}

export function inScope<T>(scope: Scope, block: () => T): T {
  const outer = current.getStore();
  return current.run({ scope, outer: outer?.scope.target === scope.target ? outer.outer : outer }, block);
}
