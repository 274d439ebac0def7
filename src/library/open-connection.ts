import { setMaxListeners } from 'node:events';
import { onAbort, raceWithAbort } from '../async/abort.js';
import { CancelledError } from '../errors/cancelled-error.js';
import { UsageError } from '../errors/usage-error.js';
import { EventBus } from '../events/event-bus.js';
import { Masker } from '../events/masker.js';
import type { HostPlan } from '../host/plan/host-plan.js';
import { runTask } from '../host/run-task.js';
import { singleHostCoordinator } from '../host/single-host-coordinator.js';
import type { HostContext } from '../host/types/context.js';
import { scheduleHostsFor } from '../inventory/schedule.js';
import { withDeclarations } from '../recipe/declarations.js';
import { host, HOST_OPTION_NAMES } from '../recipe/declare/hosts.js';
import { createLog } from '../report/log/create-log.js';
import { CleanupStack } from '../run/cleanup-stack.js';
import {
  enclosingDryRun,
  logInDryRun,
  dryRunSettings,
  hostStateOfConnection,
} from '../run/dry-run-context.js';
import { finalizeFleet, maskSettings } from '../run/project.js';
import { createHostStates } from '../run/host-states.js';
import { settingsFromLibrary } from '../settings/from-library.js';
import { SETTINGS } from '../settings/table.js';
import type { ConnectedHost, ConnectOptions } from './types.js';

// Settings in these sections select hosts or tasks, or report on a run. Most do not apply to `connect()`.
const RUN_SECTIONS = ['What to run', 'Hosts', 'Rollouts', 'Logs and reports', 'GitHub'];
const ALLOWED_RUN_SETTINGS = ['env', 'secrets', 'var', 'inventory', 'dryRun', 'quiet', 'verbose'];

/** Implements `connect()` as one task that stays running until the caller calls `close()`. */
export function connectTo(address: string, options: ConnectOptions): Promise<ConnectedHost> {
  // `env` and `gateway` are settings too, which take text or a list.
  const isHostOption = ([name, value]: [string, unknown]): boolean =>
    name === 'env' || name === 'gateway'
      ? typeof value === 'object' && !Array.isArray(value)
      : HOST_OPTION_NAMES.includes(name);
  const entries = Object.entries(options);
  const others = entries.filter((entry) => !isHostOption(entry));
  const { settings, problem } = settingsFromLibrary({
    ...Object.fromEntries(others),
    ...dryRunSettings(options),
  });
  const outerPlan = settings.plan ? enclosingDryRun()?.plan : undefined;
  const planFor = outerPlan && ((): HostPlan => outerPlan);
  if (problem) throw problem;
  const misplaced = SETTINGS.find(
    ({ key, section }) =>
      key in options && RUN_SECTIONS.includes(section) && !ALLOWED_RUN_SETTINGS.includes(key),
  );
  if (misplaced) throw new UsageError(`connect() does not take ${misplaced.key}. Use run() for that.`);

  const isSilent = options.quiet !== false && !settings.verbose;
  const out = (data: string | Uint8Array): void => void process.stdout.write(data);
  const log = createLog({ ...settings, log: 'stream', quiet: isSilent }, { out, err: out });
  const bus = new EventBus(new Masker(), (event) => {
    if (isSilent && event.type === 'lines' && event.kind === 'command') logInDryRun(address, event.text);
    log(event);
  });
  maskSettings(settings, bus.masker);
  const cleanUps = new CleanupStack();
  const cancel = new AbortController();
  setMaxListeners(0, cancel.signal);
  if (options.signal) cleanUps.add(onAbort(options.signal, cancel.abort.bind(cancel, new CancelledError())));

  return new Promise((resolve, reject) => {
    const running = withDeclarations(bus.masker.add.bind(bus.masker), async (declarations) => {
      host(address, Object.fromEntries(entries.filter(isHostOption)));
      const fleet = await finalizeFleet(declarations, settings, bus.masker);
      const schedule = await scheduleHostsFor('connect', fleet, { ...settings, hosts: [address] });
      bus.emit({ type: 'run-start', hosts: [address], tasks: ['commands'], dryRun: settings.dryRun });
      const atEnd = cleanUps.add;
      const hosts = await createHostStates(
        { ...schedule, hasTasks: true },
        { settings, bus, atEnd, planFor },
      );
      for (const { hostState } of hosts) {
        await raceWithAbort(hostState.connection.connect(), cancel.signal);
        await runTask(
          hostStateOfConnection(hostState),
          { coordinator: singleHostCoordinator(address), cancel: cancel.signal, isOpenEnded: true },
          untilClosed,
        );
      }
    }).finally(() => cleanUps.run());
    running.catch(reject);

    function untilClosed(h: HostContext): Promise<void> {
      return new Promise((end) => {
        const close = async (): Promise<void> => {
          end();
          await running.catch((error: unknown) => {
            if (!cancel.signal.aborted) throw error;
          });
        };
        resolve(Object.assign(h, { close }));
      });
    }
  });
}
