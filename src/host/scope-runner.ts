import { setImmediate as nextTurn } from 'node:timers/promises';
import { attachCallSite, recipeLocationOf } from '../errors/source-location.js';
import { UsageError } from '../errors/usage-error.js';
import { DryRunLoopError } from './backend/loop-guard.js';
import { PendingWork } from './pending-work.js';
import { currentScope, runInScope, scopeDepth, type Scope } from './scope.js';
import type { HostState } from './host-state.js';

// A function that calls itself through a block would otherwise run until the memory is full.
const MAX_BLOCK_DEPTH = 500;
const MAX_OPEN = { blocks: 20_000, 'visits inside visits': 1000 };

const failedHosts = new WeakMap<Error, HostState>();

/**
 * Runs the methods of one `h` in the right scope.
 *
 * A task has a single `h`, but its directory, user and environment differ from block to block, and blocks can
 * run concurrently. So that state is not stored on `h`. It is in a `Scope`, which AsyncLocalStorage carries
 * across `await`. Each call copies the current scope, so a later `h.cd` does not affect it. The call is also
 * registered with the `TaskExecution`, which notices a failure that nobody awaited. Its errors get the
 * recipe's file and line.
 */
export class ScopeRunner {
  /** `root` is the fallback for callbacks that run outside any scope of this host. */
  constructor(private readonly root: Scope) {}

  get scope(): Scope {
    return currentScope(({ hostState }) => hostState === this.root.hostState) ?? this.root;
  }

  /**
   * Starts an operation on the host, such as a command or a transfer. The task waits for it even after a
   * failure, so `work` must end soon after `scope.cancel` aborts.
   */
  runOperation<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
    return this.#start('commands', work);
  }

  /** Starts work that runs recipe code, usually with `runBlock`. A failed task does not wait for it. */
  runRecipeCode<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
    return this.#start('blocks', work);
  }

  #start<T>(kind: 'commands' | 'blocks', work: (scope: Scope) => Promise<T>): Promise<T> {
    const scope = { ...this.scope };
    const { execution, cancel } = scope;
    const callSite = new Error();
    const tracked = execution.start(kind, cancel, async () => {
      try {
        return await work(scope);
      } catch (error) {
        // All hosts share the one error object of a cancel, so it must not get a call site.
        if (error instanceof Error && error !== cancel.reason) attachCallSiteIfMissing(error, callSite);
        if (error instanceof Error && kind === 'commands') failedHosts.set(error, scope.hostState);
        if (error instanceof DryRunLoopError) execution.fail(error);
        // Yield to the event loop, or retrying a command that fails without I/O would block signals and other
        // hosts.
        await nextTurn();
        throw error;
      }
    });
    return scope.started ? scope.started.track(tracked) : tracked;
  }
}

/** Returns the host on which an operation threw this error. An error of recipe code has none. */
export function failedHostOf(error: Error): HostState | undefined {
  return failedHosts.get(error);
}

/** Attaches `callSite` to the error, unless the error already points at a line of the recipe. */
function attachCallSiteIfMissing(error: Error, callSite: Error): void {
  try {
    if (!recipeLocationOf(error)) attachCallSite(error, callSite);
  } catch {
    // A recipe may throw an object that cannot be read or changed.
  }
}

/** Runs a recipe callback with `scope` as the current scope. */
export async function runBlock<T>(scope: Scope, block: () => T): Promise<Awaited<T>> {
  if (scopeDepth() >= MAX_BLOCK_DEPTH) stopRecursion(scope, `Blocks are over ${MAX_BLOCK_DEPTH} deep`);
  return await limitOpen(scope, 'blocks', () => runInScope(scope, checkedBlock(block)));
}

/** Runs `work`, unless the task has too many of its kind that have not ended. */
export async function limitOpen<T>(
  scope: Scope,
  kind: keyof typeof MAX_OPEN,
  work: () => T,
): Promise<Awaited<T>> {
  const { open } = scope.execution;
  if (open[kind] >= MAX_OPEN[kind]) stopRecursion(scope, `Over ${MAX_OPEN[kind]} ${kind} run at once`);
  open[kind]++;
  try {
    return await work();
  } finally {
    open[kind]--;
  }
}

/** Fails the whole task, because other branches of the recursion would take the place of this one. */
function stopRecursion({ execution }: Scope, problem: string): never {
  const error = new UsageError(`${problem}. Look for a function that calls itself, and use a loop instead.`);
  execution.fail(error);
  throw error;
}

/** Like `runBlock`, but also waits for work that `block` did not await, and throws if any of it failed. */
export async function runBlockToCompletion<T>(scope: Scope, block: () => T): Promise<Awaited<T>> {
  const started = new PendingWork();
  const value = await runBlock({ ...scope, started }, block);
  await started.settled();
  started.throwIfUnhandled();
  return value;
}

export function checkedBlock<Block>(block: Block): Block {
  if (typeof block === 'function') return block;
  throw new UsageError(
    block instanceof Promise
      ? 'This takes a function, and was given a command that has already started. Put () => before it.'
      : 'This takes a function: () => h.$`…`.',
  );
}

export function checkedLabel(name: unknown, method: string): string {
  if (typeof name === 'string' && name.trim() !== '') return name;
  throw new UsageError(
    `${method} takes a name first: ${method}('name'${method === 'h.barrier' ? '' : ', () => …'}).`,
  );
}
