import { UsageError } from '../errors/usage-error.js';
import { formatValues } from '../events/failure.js';
import { createHostInfo } from './host-info.js';
import { commandMethods } from './methods/commands.js';
import { fileMethods } from './methods/files.js';
import { flowMethods } from './methods/flow.js';
import { reportingMethods } from './methods/reporting.js';
import { rolloutMethods } from './methods/rollout.js';
import { scopeMethods } from './methods/scopes.js';
import { storedValue } from './methods/store.js';
import { transferMethods } from './methods/transfers.js';
import { visitMethod } from './methods/visit.js';
import { watchCalls } from './mistakes/watch-calls.js';
import { HostPlan } from './plan/host-plan.js';
import { ScopeRunner } from './scope-runner.js';
import type { Scope } from './scope.js';
import type { HostContext } from './types/context.js';

const runners = new WeakMap<object, ScopeRunner>();

/** Builds the `h` that a task receives. */
export function createHostContext(root: Scope): HostContext {
  const { hostState } = root;
  const runner = new ScopeRunner(root);
  const h: HostContext = {
    ...createHostInfo(hostState, () => runner.scope.frame.vars),
    get user() {
      return runner.scope.user ?? hostState.user;
    },
    hosts: root.coordinator.hosts,
    runId: hostState.run.id,
    dryRun: hostState.backend.isDryRun,
    plan: hostState.backend instanceof HostPlan,
    store: (key, create, options = {}) => storedValue(runner.scope, key, create, options),
    log: (...values) => {
      hostState.log.write('info', formatValues(values));
    },
    warn: (...values) => {
      hostState.log.write('warning', formatValues(values));
    },
    on: visitMethod(runner, createHostContext),
    ...commandMethods(runner),
    ...scopeMethods(runner),
    ...fileMethods(runner),
    ...transferMethods(runner),
    ...flowMethods(runner, () => h),
    ...rolloutMethods(runner),
    ...reportingMethods(runner),
  };
  watchCalls(h, runner);
  runners.set(h, runner);
  return h;
}

/** Returns the `ScopeRunner` behind `h`. If `h` is something else, it throws an error that names `caller`. */
export function scopeRunnerOf(h: HostContext, caller = 'a task'): ScopeRunner {
  const runner = runners.get(h);
  if (runner) return runner;
  throw new UsageError(`Call ${caller} from inside another, with that task's h as its first argument.`);
}
