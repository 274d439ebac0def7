// The private interface between an app's tasks and whatever runs its code: systemd, or a container engine.
//
// An app is a list of processes. The web process has two slots, one for each port, so that two releases can run
// side by side. Every other process is replaced in place.
import type { CommandOptions, CommandResult } from 'salticid-ci';
import type { EnsureResult } from '../ensure/result.js';
import type { Release } from '../release/types.js';

/** A release on the host. */
export type ReleaseRef = Pick<Release, 'id' | 'folder'>;

/**
 * What a process depends on, by the word that a plan gives as the reason for replacing it, such as `image`,
 * `settings` or `release`. The values are only compared, and must hold no secret.
 */
export type Fingerprint = Readonly<Record<string, string>>;

/** A process that a release wants, other than the web process. It is stored in the release as JSON. */
export interface ProcessSpec {
  name: string;
  fingerprint: Fingerprint;
  /** Whether the others need it, as they need a database. It is updated first, and `restart` leaves it alone. */
  isDependency: boolean;
  /** What the runtime needs to start it, such as a job's times. */
  settings?: Readonly<Record<string, string | number | readonly string[]>> | undefined;
}

/** How something runs now. */
export interface Condition {
  /** `active` if it is as it should be. Otherwise a word for the user, such as `failed` or `inactive`. */
  state: string;
  /** How often it has been restarted after a crash. */
  restarts: number;
  /** How long ago it was last started, in seconds. */
  uptime: number | undefined;
}

/** A process that is on the host, other than the web process. */
export interface ProcessState extends Condition {
  name: string;
  /** `undefined` if something else started it. */
  fingerprint: Fingerprint | undefined;
  /** More for `status` to show, such as a job's last result. */
  detail?: string | undefined;
  /** Something that `status` should warn of, such as a job whose last run failed. */
  warning?: string | undefined;
}

/** The web process on one of the two ports. With nothing there, its state is `inactive`. */
export interface WebSlot extends Condition {
  port: number;
  /** The ID of the release that it runs, or last ran. */
  release: string | undefined;
  startsAtBoot: boolean;
}

export interface ProcessChange {
  name: string;
  action: 'create' | 'replace' | 'start' | 'remove';
  /** Such as "its image changed". */
  reason?: string | undefined;
  /** What the release wants. A removal has none. */
  spec?: ProcessSpec | undefined;
}

/** What `inspect` finds. */
export interface RuntimeState {
  /** Why a deploy cannot start here, with what to do. A plan ignores it if it has left out `setup`. */
  notSetUp: string | undefined;
  /** The slots that exist. */
  slots: WebSlot[];
  processes: ProcessState[];
}

/** What a release runs on this host. */
export interface ReleaseProcesses {
  /** Whether it has a web process that takes a slot. */
  hasWeb: boolean;
  processes: ProcessSpec[];
}

export interface LogsRequest {
  /** One process, or `undefined` for all. The web process is `web`. */
  process: string | undefined;
  lines: number;
  follow: boolean;
  /** As the user gave it: a duration such as `2h`, or a time such as `2026-01-31 09:30`. */
  since: string | undefined;
}

/** Where the health check asks, and how it learns about the process that should answer. */
export interface HealthTarget {
  /** Such as `http://127.0.0.1:3000`. */
  origin: string;
  /** A whole URL to ask, in place of the origin and the health path. */
  url?: string | undefined;
  /** Shell code that prints a reason, if the process has crashed or what listens there is not ours. */
  faultScript: string;
  /** Resolves to text for the error of a failed check: where the process does listen, and the end of its log. */
  explain: () => Promise<string>;
}

/** The values that a script printed as `name=value` lines. */
export type Found = Partial<Record<string, string>>;

/**
 * Runs one app on one host. The methods from `startWeb` to `update` are called inside a step that a dry run
 * and a plan only describe, so they never ask what kind of run this is. All must be safe to repeat.
 */
export interface Runtime {
  /** Runs `block` as the account that may inspect and control the processes. */
  asManager: <T>(block: () => Promise<T>) => Promise<T>;
  /** Installs what the runtime needs, and creates the deploy directory. */
  setup: () => Promise<EnsureResult>;
  /** Shell code that prints `name=value` lines for `parseState`. It changes nothing, and runs as the manager. */
  stateScript: () => string;
  /** A dry run has not read the host, and `found` is then empty. */
  parseState: (found: Found, wasRead: boolean) => RuntimeState;

  /** Brings the code or the images into a new release, which is the current directory. */
  upload: (release: Release, env: Record<string, string>) => Promise<void>;
  /**
   * Writes into a release how it runs with these variables. It follows `upload`. The `configure` task calls
   * it without `upload`, in a copy of the live release.
   */
  configure: (release: ReleaseRef, env: Record<string, string>) => Promise<ReleaseProcesses>;
  /** More variables for `prepare` and `migrate`, such as the `PATH` of the app's own Node. It follows `configure`. */
  toolsEnv?: () => Record<string, string>;
  /** Throws if this host cannot run the new release, which is the current directory. It has `prepare`'s variables. */
  checkRelease?: () => Promise<void>;
  /** Runs a shell command in a release as the app would. Without one, it opens a shell. */
  run: (release: ReleaseRef, command: string | undefined, options: CommandOptions) => Promise<CommandResult>;

  /** Starts the web process in a slot, in place of what was there. Throws if another program has the port. */
  startWeb: (release: ReleaseRef, port: number) => Promise<void>;
  /** Makes the slot start at boot. */
  enableWeb: (port: number) => Promise<void>;
  /**
   * Resolves to whether the slot's open requests ended before `deadline`, which is a time of `performance.now()`.
   * `stopWeb` always follows, so this may begin to stop a slot that is idle.
   */
  drainWeb: (port: number, deadline: number) => Promise<boolean>;
  /** Stops the slot, also for the next boot. */
  stopWeb: (port: number) => Promise<void>;
  /**
   * Makes these changes, and waits until the processes have stayed up for a moment. `release` is `undefined`
   * when all are removed. A failure names the process and shows its log.
   */
  update: (release: ReleaseRef | undefined, changes: ProcessChange[]) => Promise<void>;
  /** Undoes a first release, in place of stopping all that runs. It can put back what ran here before. */
  undoFirstRelease?: (release: ReleaseRef) => Promise<void>;

  /** `port` is `undefined` for a release with no slot. Resolves to `undefined` if there is nothing to ask. */
  healthTarget: (release: ReleaseRef, port: number | undefined) => Promise<HealthTarget | undefined>;
  logs: (request: LogsRequest) => Promise<void>;
  /** Removes what only pruned releases needed, such as images. It runs when a deploy has passed. */
  prune?: () => Promise<void>;
  /** Removes all that the runtime made for the app, except the deploy directory. */
  remove: (options: { deleteData: boolean }) => Promise<void>;
}
