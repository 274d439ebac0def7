// Remembers which services a run has started on each host, so that a health check can tell that one has crashed.
import type { CommandResult, HostContext } from 'salticid-ci';
import { LOG_LINES } from '../log-on-failure.js';
import { PROBE } from '../probe.js';
import { parseValues, probeValues } from '../scripts.js';
import { journalCommand, systemctl, type Unit } from './unit.js';

export interface StartedService extends Unit {
  /** The user that started it. The login user may not be allowed to read the journal. */
  startedBy: string;
  /** How often systemd had restarted it by then. */
  restarts: number;
  /** When it was started, in the host's local time. Older lines of the journal are about another process. */
  since: string | undefined;
}

const STARTED = Symbol('started services');

const servicesOn = (h: HostContext): Map<string, StartedService> =>
  h.store(STARTED, () => new Map<string, StartedService>());
const unitKey = (unit: Unit): string => `${systemctl(unit)} ${unit.name}`;

/**
 * Runs the script that starts a service, and reads its state in the same round trip. `service` is `undefined` for
 * a oneshot, which is meant to exit.
 */
export async function startAndRemember(
  h: HostContext,
  unit: Unit,
  script: string,
): Promise<{ result: CommandResult; service: StartedService | undefined }> {
  const withState = await h.exec(`${script}\n${stateCommand(h, unit)}`, { pty: false });
  const result = { ...withState, stdout: withState.stdout.replace(/\n?^\w+=.*/gm, '') };
  const { Type, NRestarts = 0, InactiveExitTimestamp = '' } = parseValues(withState.stdout);
  if (Type === 'oneshot') return { result, service: undefined };
  const since = /[\d-]+ [\d:]+/.exec(InactiveExitTimestamp)?.[0];
  const service = { ...unit, startedBy: h.user, restarts: Number(NRestarts), since };
  servicesOn(h).set(unitKey(unit), service);
  return { result, service };
}

export function forgetStart(h: HostContext, unit: Unit): void {
  servicesOn(h).delete(unitKey(unit));
}

/** The services that this run has started on the host, and has not stopped or seen crash. */
export function startedServices(h: HostContext): StartedService[] {
  return [...servicesOn(h).values()];
}

/**
 * Returns an error with the journal if the service has exited since it was started. A service that is merely
 * inactive may have been stopped on purpose, so that counts only with `mustBeActive`.
 */
export async function findCrash(
  h: HostContext,
  service: StartedService,
  { mustBeActive = false } = {},
): Promise<Error | undefined> {
  const { ActiveState, SubState, NRestarts } = await h.sudo(service.startedBy, () =>
    probeValues(h, stateCommand(h, service)),
  );
  const hasCrashed =
    Number(NRestarts) > service.restarts ||
    SubState === 'auto-restart' ||
    ActiveState === 'failed' ||
    (mustBeActive && (ActiveState === 'inactive' || ActiveState === 'deactivating'));
  if (!hasCrashed) return undefined;
  forgetStart(h, service);
  return new Error(
    `The service ${service.name} exited after it was started. Correct what its journal shows.\n${await readJournal(h, service)}`,
  );
}

export async function readJournal(h: HostContext, service: StartedService): Promise<string> {
  const since = service.since === undefined ? '' : ` --since ${h.quote(service.since)}`;
  const { stdout, stderr } = await h.sudo(service.startedBy, () =>
    h.exec(journalCommand(h, [service], LOG_LINES) + since, { ...PROBE, check: false }),
  );
  return stdout || stderr;
}

function stateCommand(h: HostContext, unit: Unit): string {
  return `${systemctl(unit)} show -p Type -p ActiveState -p SubState -p NRestarts -p InactiveExitTimestamp ${h.quote(unit.name)}`;
}
