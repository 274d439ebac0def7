import { setImmediate as nextTurn } from 'node:timers/promises';
import { blame, locationOf } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';
import { PendingWork } from './pending-work.js';
import { LoopCutOff, Preview } from './preview.js';
import { currentScope, inScope, type Scope } from './scope.js';

/** What the members of one `h` are built on. */
export class Handle {
  /** `root` serves callbacks that have lost their scope. */
  constructor(private readonly root: Scope) {}

  get scope(): Scope {
    return currentScope(({ target }) => target === this.root.target) ?? this.root;
  }

  /**
   * Starts work on the host, in the scope as it is now. The task waits for it even after a failure, and an
   * error points at the recipe's line. The work must end soon after the assignment's `cancel` is aborted.
   */
  act<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
    return this.#start('commands', work);
  }

  /** Runs recipe code, which gets a scope of its own through `enter`. */
  block<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
    return this.#start('blocks', work);
  }

  #start<T>(kind: 'commands' | 'blocks', work: (scope: Scope) => Promise<T>): Promise<T> {
    const scope = { ...this.scope };
    const { activity } = scope;
    const callSite = new Error();
    const tracked = activity.start(kind, async () => {
      try {
        return await work(scope);
      } catch (error) {
        // The reason of a cancel is one object, shared by all hosts.
        if (error instanceof Error && error !== activity.assignment.cancel.reason) locate(error, callSite);
        if (error instanceof LoopCutOff) activity.fail(error);
        // A loop that retries a command which fails without I/O must still let signals and other hosts in.
        await nextTurn();
        throw error;
      }
    });
    return scope.started ? scope.started.track(tracked) : tracked;
  }
}

/** An error that names a line of the recipe keeps it. */
function locate(error: Error, callSite: Error): void {
  try {
    if (!locationOf(error)) blame(error, callSite);
  } catch {
    // A recipe may throw an error that can be neither read nor changed.
  }
}

/** Runs a block of the recipe in a scope that ends with it. */
export async function enter<T>(scope: Scope, block: () => T): Promise<Awaited<T>> {
  return await inScope(scope, checkedBlock(block));
}

/** The same where something hangs on the outcome, which then includes that of a command that was not awaited. */
export async function finished(scope: Scope, block: () => unknown): Promise<unknown> {
  const started = new PendingWork();
  const value = await enter({ ...scope, started }, block);
  await started.settled();
  started.throwIfForgotten();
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

/** True in a dry run, where `step` is then to be skipped. */
export function isPretended({ target }: Scope, step: string): boolean {
  if (!(target.remote instanceof Preview)) return false;
  if (!target.remote.allows(step)) throw new LoopCutOff();
  return true;
}
