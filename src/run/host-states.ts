import { randomUUID } from 'node:crypto';
import type { EventBus } from '../events/event-bus.js';
import type { NoteKind } from '../events/events.js';
import { REAL_BACKEND } from '../host/backend/real-backend.js';
import { LostCommands } from '../host/command/lost-commands.js';
import { SudoPassword } from '../host/command/sudo-password.js';
import { HostConnection } from '../host/host-connection.js';
import { HostLog } from '../host/host-log.js';
import type { HostPlan } from '../host/plan/host-plan.js';
import type { HostState, SharedRunState, VisitedHost } from '../host/host-state.js';
import { HostVars } from '../host/vars.js';
import type { Schedule, ScheduledHost } from '../inventory/schedule.js';
import type { Prompter } from '../prompter.js';
import type { Settings } from '../settings/parse.js';
import type { ConnectionManager } from '../ssh/connection-manager.js';
import type { Endpoint } from '../ssh/endpoint.js';
import { SshRemote } from '../ssh/ssh-remote.js';
import { createDryRunBackend } from '../host/backend/dry-run-backend.js';

// Starting a shell takes two round trips and a command takes one, so with three spares a series of commands
// never waits.
const SPARE_SHELLS = 3;

export interface RunDependencies {
  settings: Settings;
  bus: EventBus;
  atEnd: SharedRunState['atEnd'];
  prompter?: Prompter | undefined;
  openTerminalSession?: SharedRunState['openTerminalSession'];
  /** Set in a plan. Returns where a host's items go. */
  planFor?: ((host: string) => HostPlan) | undefined;
}

type WriteNote = (kind: NoteKind, text: string) => void;

/** Loads the keys and prepares the connection manager. It opens no connection yet. */
export async function openConnectionManager(
  endpoints: Endpoint[],
  { settings, bus, atEnd, prompter }: RunDependencies,
): Promise<ConnectionManager> {
  const { ConnectionManager } = await import('../ssh/connection-manager.js');
  const listener = { log: bus.note.bind(bus), onSecret: bus.masker.add.bind(bus.masker), prompter };
  const connections = await ConnectionManager.open(endpoints, settings, listener);
  atEnd(connections.close.bind(connections));
  return connections;
}

/**
 * Creates the backend, log and variables of each scheduled host. A dry run reads no keys and opens no connection.
 */
export async function createHostStates(
  schedule: Schedule,
  dependencies: RunDependencies,
): Promise<{ hostState: HostState; locks: string[] }[]> {
  const endpoints = schedule.hosts.map(({ endpoint }) => endpoint);
  const connections = dependencies.settings.dryRun
    ? undefined
    : await openConnectionManager(endpoints, dependencies);
  const hostStates = new RunHostStates(schedule, dependencies, connections);
  return schedule.hosts.map((host, index) => {
    const hostState = hostStates.add(host, index);
    return { hostState, locks: host.resolveLocks(hostState) };
  });
}

/** The state of each host that a run uses: the scheduled hosts, and those that `h.on` visits. */
class RunHostStates {
  readonly #run: SharedRunState;
  readonly #hosts = new Map<string, { host: ScheduledHost; state: VisitedHost }>();
  #typedPassword: Promise<string> | undefined;

  constructor(
    private readonly schedule: Schedule,
    private readonly dependencies: RunDependencies,
    private readonly connections: ConnectionManager | undefined,
  ) {
    const { atEnd, openTerminalSession } = dependencies;
    this.#run = { id: randomUUID(), atEnd, openTerminalSession, visit: (name) => this.#visit(name) };
  }

  add(host: ScheduledHost, index: number): HostState {
    const log = new HostLog(this.dependencies.bus, index);
    const hostState = {
      ...this.#createState(host, log.write.bind(log)),
      log,
      lostCommands: new LostCommands(log),
    };
    this.#hosts.set(host.name, { host, state: hostState });
    return hostState;
  }

  #visit(name: string): VisitedHost {
    const note = this.dependencies.bus.notesAbout(name);
    let entry = this.#hosts.get(name);
    if (!entry) {
      const host = this.schedule.hostToVisit(name);
      entry = { host, state: this.#createState(host, note) };
    } else if (entry.state.connection.isSpent) {
      // Each endpoint object has one connection, so a new connection needs a copy.
      const host = { ...entry.host, endpoint: { ...entry.host.endpoint } };
      entry = { host, state: { ...entry.state, connection: this.#createConnection(host, note) } };
    }
    this.#hosts.set(name, entry);
    entry.state.isVisited = true;
    return entry.state;
  }

  #createState(host: ScheduledHost, note: WriteNote): VisitedHost {
    const { settings, prompter, planFor } = this.dependencies;
    const { name, endpoint, options, env, recipe } = host;
    const askForPassword =
      prompter && (() => (this.#typedPassword ??= prompter.secret('The sudo password: ')));
    return {
      name,
      user: endpoint.user,
      backend: settings.dryRun ? createDryRunBackend() : (planFor?.(name) ?? REAL_BACKEND),
      connection: this.#createConnection(host, note),
      env,
      vars: new HostVars(options.vars ?? {}, settings.var),
      recipe,
      shell: options.shell ?? settings.shell,
      loginShell: settings.loginShell,
      pty: settings.pty,
      timeoutMs: settings.timeout,
      sudoPassword: new SudoPassword(options.sudoPassword ?? settings.sudoPassword, askForPassword),
      facts: new Map(),
      homes: new Map(),
      run: this.#run,
    };
  }

  #createConnection({ endpoint, options }: ScheduledHost, note: WriteNote): HostConnection {
    const { connections, schedule } = this;
    const { settings } = this.dependencies;
    if (!connections) return new HostConnection();
    const remote = new SshRemote(
      connections.connection(endpoint, note),
      () => connections.connection({ ...endpoint }, note),
      {
        spareShells: schedule.hasTasks ? SPARE_SHELLS : schedule.steps.length - 1,
        startTimeoutMs: settings.connectTimeout,
        wantsShell: (options.shell ?? settings.shell) !== 'none',
      },
    );
    return new HostConnection(remote);
  }
}
