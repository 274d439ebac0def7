import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { raceWithAbort } from '../../async/abort.js';
import type { EventBus } from '../../events/event-bus.js';
import { toFailure } from '../../events/failure.js';
import type { Failure, Report } from '../../events/report.js';
import { RunPlan } from '../../host/plan/host-plan.js';
import { runTask } from '../../host/run-task.js';
import { singleHostCoordinator } from '../../host/single-host-coordinator.js';
import { varNamesRead } from '../../host/vars.js';
import type { Schedule } from '../../inventory/schedule.js';
import type { Declarations } from '../../recipe/declarations.js';
import type { BeforeRunHook, RunContext } from '../../recipe/run-hook-types.js';
import { failureText } from '../../report/failures.js';
import type { RunControl } from '../../rollout/run-control.js';
import type { Settings } from '../../settings/parse.js';
import { AfterRunDeadline } from './after-run-deadline.js';
import { createLocalHostState } from './local-host-state.js';

const STOP_TIMEOUT_MS = 300;

const insideHook = new AsyncLocalStorage<true>();

/** Calls the `beforeRun` and `afterRun` functions of one run. Create it inside `withDeclarations`. */
export class RunHooks {
  /** Keeps the run's async context for `afterRun`, so that `secret()` still finds the run. */
  readonly #asyncContext = new AsyncResource('salticid-run-hooks');
  /** A run that a hook starts loads the same recipes. It would never end if it called their hooks again. */
  readonly #isNested = insideHook.getStore() ?? false;
  #names: Pick<RunContext, 'tasks' | 'hosts'>;

  constructor(
    private readonly declarations: Declarations,
    private readonly settings: Settings,
    private readonly control: RunControl,
  ) {
    this.#names = { tasks: settings.task, hosts: [] };
  }

  /** Returns the failure of the first function that fails. */
  async runBefore({ steps, hosts }: Schedule, bus: EventBus): Promise<Failure | undefined> {
    const { cancelled, abandoned } = this.control;
    this.#names = { tasks: steps.map(({ name }) => name), hosts: hosts.map(({ name }) => name) };
    for (const hook of this.#isNested ? [] : this.declarations.beforeRun) {
      const failure = await raceWithAbort(this.#call('beforeRun', hook, bus, cancelled), abandoned).catch(
        (error: unknown) => toFailure(error, 'internal'),
      );
      if (failure) return { ...failure, message: `in beforeRun, ${failure.message}` };
    }
    return undefined;
  }

  /** Never rejects: a function that fails is a warning, and the next one still runs. */
  async runAfter(report: Report, bus: EventBus): Promise<void> {
    const hooks = this.#isNested ? [] : this.declarations.afterRun;
    for (const hook of hooks) {
      const deadline = new AfterRunDeadline(this.control);
      const withReport: BeforeRunHook = (context) => hook(structuredClone(report), context);
      const running = this.#call('afterRun', withReport, bus, deadline.signal);
      try {
        const failure = await raceWithAbort(running, deadline.signal);
        if (failure) bus.note('warning', `afterRun failed: ${failureText(failure)}`);
      } catch (error) {
        bus.note('warning', `afterRun was stopped: ${(error as Error).message}`);
        await Promise.race([running, sleep(STOP_TIMEOUT_MS)]);
        if (this.control.cancelledByUser) return;
      } finally {
        deadline.dispose();
      }
    }
  }

  async #call(
    name: string,
    hook: BeforeRunHook,
    bus: EventBus,
    cancel: AbortSignal,
  ): Promise<Failure | undefined> {
    const { plan } = this.settings;
    const dryRun = this.settings.dryRun || plan;
    const { tasks, hosts } = this.#names;
    // A plan lets `beforeRun` build. `afterRun` comes after the report, so its commands are only logged.
    const unreported = plan && name === 'afterRun' ? new RunPlan().outsideTasks : undefined;
    const hostState = createLocalHostState(name, this.declarations.vars, this.settings, bus, unreported);
    const run = (): Promise<unknown> =>
      runTask(
        hostState,
        { coordinator: singleHostCoordinator(name), cancel },
        async ({ local, log, vars }) => {
          await hook({
            local,
            log,
            vars: this.#sharing(vars),
            tasks: [...tasks],
            hosts: [...hosts],
            dryRun,
            plan,
          });
        },
      );
    try {
      await this.#asyncContext.runInAsyncScope(() => insideHook.run(true, run));
      return undefined;
    } catch (error) {
      const failure = toFailure(error, 'recipe');
      if (!hostState.backend.hasSimulatedResults || cancel.aborted) return failure;
      bus.note('warning', `${name} is not previewable past this point: ${failureText(failure)}`);
      return undefined;
    }
  }

  /** Makes an assignment change the run's `var` setting, from which every host reads. */
  #sharing(vars: RunContext['vars']): RunContext['vars'] {
    const set = (_: unknown, name: string | symbol, value: unknown): boolean => {
      varNamesRead(this.settings.var).add(String(name));
      return Reflect.set(this.settings.var, name, value);
    };
    return new Proxy<RunContext['vars']>(vars, { set });
  }
}
