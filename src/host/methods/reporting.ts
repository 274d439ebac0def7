import { onAbort } from '../../async/abort.js';
import { CancelledError } from '../../errors/cancelled-error.js';
import { UsageError } from '../../errors/usage-error.js';
import type { Status } from '../../events/report.js';
import { checkOptions, choiceRule, ENV_RULE, isRecord } from '../../options/check-options.js';
import { checkedBlock, checkedLabel, runBlockToCompletion, type ScopeRunner } from '../scope-runner.js';
import { callDepthOf } from '../scope-state.js';
import type { Scope } from '../scope.js';
import { StepLog } from '../step-log.js';
import type { ReportingMethods, StepOptions } from '../types/reporting.js';

export function reportingMethods(runner: ScopeRunner): ReportingMethods {
  return {
    step: (title: string, block: () => unknown, options: StepOptions = {}) =>
      runner.runRecipeCode((scope) =>
        step(scope, checkedLabel(title, 'h.step'), checkedBlock(block), options),
      ),
    mask: (env) => {
      if (!ENV_RULE[1](env)) throw new UsageError(`h.mask takes ${ENV_RULE[0]}.`);
      runner.scope.log.masker.addSensitiveVariables(env);
    },
    redact: (text) => {
      if (typeof text !== 'string') throw new UsageError('h.redact takes text: h.redact(error.message).');
      return runner.scope.log.masker.clean(text);
    },
    record: (facts) => {
      const { hostState, execution } = runner.scope;
      execution.checkNotEnded();
      for (const [name, text] of checkedFacts(facts)) {
        if (text === undefined) hostState.facts.delete(name);
        else hostState.facts.set(name, text);
      }
    },
  };
}

async function step(
  scope: Scope,
  title: string,
  block: () => unknown,
  options: StepOptions,
): Promise<unknown> {
  checkOptions('h.step', options, { effect: choiceRule('change', 'read', 'check') });
  const { effect } = options;
  if (effect === undefined) return runStep(scope, title, block);
  const { backend, name, visitedFrom } = scope.hostState;
  if (backend.runsStep(effect, name))
    return runStep({ ...scope, isReadOnly: effect !== 'change' }, title, block);
  backend.recordStep(`step ${title} on ${name}`);
  if (effect !== 'change') return undefined;
  scope.log.write('command', `${visitedFrom === undefined ? '' : `[on ${name}] `}would ${title}`);
  backend.recordChange(scope, { action: 'run', subject: title, isStep: true, affects: 'host' });
  return undefined;
}

async function runStep(scope: Scope, title: string, block: () => unknown): Promise<unknown> {
  const { log, hostState, execution, cancel } = scope;
  const section = { name: title, depth: Math.max(1, callDepthOf(scope.frame)), isStep: true };
  const stepLog = new StepLog(log, title);
  // A dry run has only its commands to show. A plan lists them at its end.
  const isFolded = !hostState.backend.isOffline;
  const startedAt = performance.now();
  log.emit({ type: 'section-start', ...section, ...(isFolded && { fold: 'folded' }) });
  if (!isFolded) stepLog.unfold();

  let hasEnded = false;
  const end = (status: Status): void => {
    if (hasEnded) return;
    hasEnded = true;
    if (status !== 'passed') stepLog.unfold();
    const durationMs = Math.round(performance.now() - startedAt);
    log.recordDuration(title, durationMs);
    const name = finalTitle(title, stepLog);
    log.emit({ type: 'section-end', ...section, name, status, durationMs });
  };
  // The block of an interrupted task may never settle, so the step ends here.
  const stopListening = onAbort(execution.interrupted, () => {
    end(cancel.aborted ? 'cancelled' : 'failed');
  });
  try {
    const value = await runBlockToCompletion({ ...scope, log: stepLog }, block);
    end('passed');
    return value;
  } catch (error) {
    end(error instanceof CancelledError ? 'cancelled' : 'failed');
    throw error;
  } finally {
    stopListening();
  }
}

/** The title of a step that has ended. In a plan, it says what was left out. */
function finalTitle(title: string, { planned }: StepLog): string {
  if (planned.has('command')) return `would run: ${title}`;
  if (!planned.has('file')) return title;
  return title.startsWith('write ') ? `would ${title}` : `would change files: ${title}`;
}

/** Returns each fact's name and text. The text is `undefined` for a fact to remove. */
function checkedFacts(facts: unknown): [string, string | undefined][] {
  if (!isRecord(facts) || facts instanceof Promise || facts instanceof Map)
    throw new UsageError("h.record takes an object: h.record({ release: 'v42' }).");
  return Object.entries(facts).map(([name, value]) => {
    if (name.trim() === '') throw new UsageError('A fact of h.record has an empty name. Give it one.');
    if (value === undefined || value === null) return [name, undefined];
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      return [name, String(value)];
    const advice = value instanceof Promise ? 'Add the missing await.' : 'For a command, pass its stdout.';
    throw new UsageError(`The fact "${name}" of h.record must be text, a number or a boolean. ${advice}`);
  });
}
