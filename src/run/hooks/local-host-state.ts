import { randomUUID } from 'node:crypto';
import { EventBus } from '../../events/event-bus.js';
import { LostCommands } from '../../host/command/lost-commands.js';
import { SudoPassword } from '../../host/command/sudo-password.js';
import { HostConnection } from '../../host/host-connection.js';
import { HostLog } from '../../host/host-log.js';
import type { HostPlan } from '../../host/plan/host-plan.js';
import type { HostState } from '../../host/host-state.js';
import { HostVars } from '../../host/vars.js';
import { formatHostEvent } from '../../report/log/host-lines.js';
import type { Settings } from '../../settings/parse.js';
import { indent } from '../../text/format.js';
import { createDryRunBackend } from '../../host/backend/dry-run-backend.js';
import { REAL_BACKEND } from '../../host/backend/real-backend.js';

/** Creates the state of a host that can only run local commands. Its log lines become notes that start with `name`. */
export function createLocalHostState(
  name: string,
  vars: Record<string, unknown>,
  settings: Settings,
  bus: EventBus,
  plan: HostPlan | undefined,
): HostState {
  const asNotes = new EventBus(bus.masker, (event) => {
    if (event.type !== 'lines') return;
    if (event.kind === 'warning') bus.note('warning', `${name}: ${event.text}`);
    else
      bus.note(event.kind === 'debug' ? 'debug' : 'info', indent(formatHostEvent(event) ?? '', `${name} `));
  });
  const log = new HostLog(asNotes, 0);
  const unavailable = (): never => {
    throw new Error(`${name} has no host.`);
  };
  return {
    name,
    user: '',
    backend: plan ?? (settings.dryRun ? createDryRunBackend() : REAL_BACKEND),
    connection: new HostConnection(),
    log,
    lostCommands: new LostCommands(log),
    env: {},
    vars: new HostVars(vars, settings.var),
    recipe: {
      start: unavailable,
      call: unavailable,
      checkExists: unavailable,
      isMember: unavailable,
      hostsOf: unavailable,
    },
    shell: 'auto',
    loginShell: false,
    pty: false,
    timeoutMs: settings.timeout,
    sudoPassword: new SudoPassword(),
    facts: new Map(),
    homes: new Map(),
    run: { id: randomUUID(), visit: unavailable, atEnd: unavailable },
  };
}
