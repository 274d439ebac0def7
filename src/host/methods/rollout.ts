import { raceWithAbort } from '../../async/abort.js';
import { CancelledError } from '../../errors/cancelled-error.js';
import { attachCallSite } from '../../errors/source-location.js';
import { UsageError } from '../../errors/usage-error.js';
import { toFailure } from '../../events/failure.js';
import type { Failure } from '../../events/report.js';
import { BOOLEAN_RULE, checkOptions, FUNCTION_RULE } from '../../options/check-options.js';
import { describeFailedValue } from '../mistakes/returned-value.js';
import { warnAt } from '../mistakes/warn.js';
import { isObserved } from '../pending-work.js';
import { GateClosedError, type DeferredStep } from '../rollout-coordinator.js';
import { checkedBlock, checkedLabel, runBlockToCompletion, type ScopeRunner } from '../scope-runner.js';
import type { Scope } from '../scope.js';
import type { RolloutMethods } from '../types/context.js';
import { markAsReplayed } from './retry.js';

export function rolloutMethods(runner: ScopeRunner): RolloutMethods {
  return {
    once: <T>(name: string, block: () => T, options = {}) =>
      runner.runRecipeCode((scope) => once(scope, checkedLabel(name, 'h.once'), block, options)) as Promise<
        Awaited<T>
      >,
    barrier: (name) =>
      runner.runRecipeCode(async ({ once: enclosingOnce, coordinator }) => {
        if (enclosingOnce !== undefined)
          throw new UsageError(
            `No other host can reach a barrier inside once("${enclosingOnce}"). Move it out.`,
          );
        await coordinator.barrier(checkedLabel(name, 'h.barrier'));
      }),
    gate: (...args: unknown[]) => {
      if (args.length > 0)
        throw new UsageError('h.gate takes no arguments. Await it, and put the code after it.');
      const { coordinator, execution } = runner.scope;
      if (coordinator.gate?.isAhead()) {
        const error = new UsageError(
          'h.gate() was not awaited, so all hosts would go on at once. Put await before it.',
        );
        execution.checkBeforeMoreWork(() => {
          if (!isObserved(passing)) execution.fail(error);
        });
      }
      const passing = runner.runRecipeCode(passGate);
      return passing;
    },
    undo: (run) => {
      runner.scope.coordinator.addUndo(deferredStep(runner.scope, run));
    },
    aroundRollback: (steps) => {
      checkOptions('h.aroundRollback', steps, { before: FUNCTION_RULE, after: FUNCTION_RULE });
      if (steps.after && runner.scope.coordinator.gate?.isAhead())
        throw new UsageError(
          'An after step of h.aroundRollback is for a host that leaves service, and before the gate all hosts would do so at once. Put await h.gate() before it.',
        );
      for (const when of ['before', 'after'] as const) {
        const run = steps[when];
        if (run) runner.scope.coordinator.addUndo({ ...deferredStep(runner.scope, run), when });
      }
    },
    finalize: (run) => {
      runner.scope.coordinator.addFinalize(deferredStep(runner.scope, run));
    },
    check: (name, block) => {
      const callSite = new Error();
      return runner.runRecipeCode((scope) =>
        check(scope, checkedLabel(name, 'h.check'), checkedBlock(block), callSite),
      );
    },
  };
}

async function passGate({ coordinator: { gate }, execution, once: enclosingOnce }: Scope): Promise<void> {
  if (!gate) return;
  if (gate.isAhead() && enclosingOnce !== undefined)
    throw new UsageError(
      `No other host can reach the gate inside once("${enclosingOnce}"). Put await h.gate() before the h.once.`,
    );
  try {
    // A failure that would only count at the end of the task must halt the run before any host has passed.
    if (gate.isAhead() && execution.failedChecks > 0)
      throw execution.lateFailure ?? new GateClosedError('a check failed');
    await gate.pass();
  } catch (error) {
    // Interrupt the task, so that a `catch` in the recipe cannot take it past the gate.
    execution.fail(error);
    throw error;
  }
}

function deferredStep(scope: Scope, run: DeferredStep['run']): DeferredStep {
  scope.execution.checkNotEnded();
  return { run: checkedBlock(run), scope: { ...scope }, coordinator: scope.coordinator };
}

function once(
  scope: Scope,
  name: string,
  block: () => unknown,
  options: { perShard?: boolean },
): Promise<unknown> {
  const { coordinator, hostState, execution } = scope;
  const { interrupted, onceNames } = execution;
  checkedBlock(block);
  checkOptions('h.once', options, { perShard: BOOLEAN_RULE });
  if (scope.once === name) throw new UsageError(`once("${name}") waits for itself. Rename the inner one.`);
  if (coordinator.isSharded && !options.perShard) {
    throw new UsageError(
      `Every shard would run once("${name}"). Run it in a job before the shards, or pass { perShard: true } if that is meant.`,
    );
  }
  if (onceNames.has(name))
    warnAt(
      scope,
      new Error(),
      `one host reached once("${name}") again, and got the first result. If the block should run again, give each call its own name.`,
    );
  onceNames.add(name);
  // The block of an interrupted task never settles, and the other hosts must not wait for it.
  const runHere = (): Promise<unknown> =>
    raceWithAbort(runBlockToCompletion({ ...scope, once: name }, block), interrupted).catch(
      (error: unknown) => {
        throw interrupted.aborted && error === interrupted.reason ? execution.error : error;
      },
    );
  return hostState.backend
    .watchOnce(name, () => coordinator.once(name, runHere))
    .catch((error: unknown) => {
      throw markAsReplayed(error, name);
    });
}

async function check(scope: Scope, name: string, block: () => unknown, callSite: Error): Promise<boolean> {
  const { hostState, execution, coordinator } = scope;
  const startedAt = performance.now();
  let failure: Failure | undefined;
  try {
    const value = await runBlockToCompletion(scope, block);
    const problem = describeCheckValue(value);
    if (problem !== undefined) throw attachCallSite(new Error(problem), callSite);
  } catch (error) {
    if (error instanceof CancelledError) throw error;
    const { backend } = hostState;
    if (backend.isOffline || backend.mayExplain(error)) {
      hostState.log.write('info', `the check "${name}" needs real results`);
      backend.recordUnknown(scope, 'whether a check would pass', name);
    } else failure = toFailure(error, 'recipe');
  }
  if (failure) execution.failedChecks++;
  const durationMs = Math.round(performance.now() - startedAt);
  const result = { name, status: failure ? ('failed' as const) : ('passed' as const), durationMs };
  coordinator.addCheck({ ...result, ...(failure && { error: failure }) });
  hostState.log.emit({ type: 'section-end', ...result, name: `check ${name}`, depth: 1, failure });
  return !failure;
}

/** Returns why a check with this value fails, or `undefined` if it passes. */
function describeCheckValue(value: unknown): string | undefined {
  if (value === null) return 'it gave null.';
  if (typeof value === 'function') return 'it gave a function, and did not call it.';
  const problem = describeFailedValue(value);
  if (problem === undefined) return undefined;
  return value === false || value instanceof Error ? `it ${problem}.` : 'its result is not ok.';
}
