import { unlessAborted } from '../errors/cancellation.js';
import type { EventBus } from '../events/bus.js';
import type { HostReport } from '../events/report.js';
import { HostLog } from '../host/host-log.js';
import type { Plan, Step } from '../inventory/plan.js';
import type { Settings } from '../settings/parse.js';
import type { Network } from '../ssh/network.js';
import { Remote } from '../ssh/remote.js';
import type { RunControl } from './control.js';
import { HostRun, type ExecOutput } from './host-run.js';

export interface RolloutContext {
  settings: Pick<Settings, 'parallel' | 'timeout' | 'connectTimeout'>;
  network: Network;
  bus: EventBus;
  control: RunControl;
}

export interface RolloutResult {
  hosts: HostReport[];
  execOutputs: ExecOutput[];
}

// A new shell takes two round trips and a command one, so three keep ahead of a series of commands.
const SPARE_SHELLS = 3;

/** Runs each step on all its hosts before the next. A failure lets the step's other hosts finish, then halts. */
export async function rollOut(plan: Plan, context: RolloutContext): Promise<RolloutResult> {
  const { bus, control, settings } = context;
  bus.emit({
    type: 'run-start',
    hosts: plan.hosts.map(({ name }) => name),
    tasks: plan.steps.map(({ name }) => name),
  });
  const hosts = hostRuns(plan, context);

  let whySkipped = 'the run was cancelled';
  for (const step of plan.steps) {
    await unlessAborted(runStep(step, hosts, settings.parallel, control), control.abandoned).catch(
      (error: unknown) => {
        if (!control.abandoned.aborted) control.fail(error, 'internal');
      },
    );
    if (control.cancelled.aborted) break;
    if (control.fault ?? hosts.some(({ hasFailed }) => hasFailed)) {
      whySkipped = `the run halted after a failure in ${step.name}`;
      break;
    }
  }
  for (const host of hosts) host.finish(whySkipped);
  return {
    hosts: hosts.map((host) => host.report()),
    execOutputs: hosts.flatMap((host) => host.execOutput ?? []),
  };
}

function hostRuns(plan: Plan, { network, bus, control, settings }: RolloutContext): HostRun[] {
  return plan.hosts.map(({ name, endpoint, env }, index) => {
    const steps = plan.steps.filter(({ hosts }) => hosts.has(name));
    const log = new HostLog(bus, index);
    const spareShells = steps.some(({ work }) => 'task' in work) ? SPARE_SHELLS : 0;
    const remote = new Remote(network.connection(endpoint, log.write.bind(log)), {
      spareShells,
      startTimeoutMs: settings.connectTimeout,
    });
    const target = {
      name,
      user: endpoint.user,
      remote,
      log,
      env,
      timeoutMs: settings.timeout,
      cancel: control.cancelled,
    };
    return new HostRun(index, steps, target, bus);
  });
}

async function runStep(step: Step, hosts: HostRun[], parallel: number, control: RunControl): Promise<void> {
  const due = hosts.filter(({ nextStep }) => nextStep === step);
  const queue = due.values();
  const worker = async (): Promise<void> => {
    for (const host of queue) {
      if (control.cancelled.aborted || host.nextStep !== step) return;
      await host.run(step);
    }
  };
  await Promise.all(Array.from({ length: Math.min(parallel, due.length) }, worker));
}
