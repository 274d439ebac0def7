import { recipeLocationOf } from '../../errors/source-location.js';
import { UsageError } from '../../errors/usage-error.js';
import { isObserved } from '../pending-work.js';
import { describeSite, type Call } from '../waiting/call.js';
import { isDiscarded } from './source-checks.js';

/** Finds the calls of one task that had no effect, because the recipe never used their result. */
export class UnreadCalls {
  /** The results of `h.$(options)` and `h.sh.name` that have not been called. */
  readonly unusedTags = new Set<{ call: Pick<Call, 'method' | 'site'>; wasAwaited: boolean }>();
  readonly #promises = new Map<Call, Promise<unknown>>();

  add(call: Call, promise: Promise<unknown>): void {
    this.#promises.set(call, promise);
    // Forget the usual call, which is awaited at once, so that a long task does not keep every result.
    queueMicrotask(() => {
      queueMicrotask(() => isObserved(promise) && this.#promises.delete(call));
    });
  }

  /** Call this when the task has ended. Throws for a certain mistake, and warns about a likely one. */
  check(warn: (text: string) => void): void {
    const unread = [...this.#promises].flatMap(([call, promise]) => (isObserved(promise) ? [] : [call]));
    for (const { method, site } of unread.filter(({ traits }) => traits.isWait))
      warn(
        `h.${method}${describeSite(site)} was not awaited, so the code after it did not wait. Put await before it.`,
      );
    const question = unread.find(({ isQuestion }) => isQuestion);
    if (question) {
      throw new UsageError(
        `Nothing read the answer of h.${question.method}. It is a promise, which always counts as true. Put await before it.`,
        recipeLocationOf(question.site),
      );
    }
    for (const { call, wasAwaited } of this.unusedTags) {
      if (!wasAwaited && !isDiscarded('tag', call.site)) continue;
      throw new UsageError(
        call.method.startsWith('sh.')
          ? `h.${call.method} was not called, so it ran nothing. Add the parentheses: h.${call.method}().`
          : `h.${call.method}({ … }) was given no command, so it ran nothing. Its options apply only to the template after it: h.${call.method}({ … })\`command\`.`,
        recipeLocationOf(call.site),
      );
    }
  }
}
