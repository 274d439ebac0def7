import type { AppJob, AppOptions, AppWorker } from './options.js';
import type { Found } from './runtime.js';

/** An app as the recipe declared it. */
export interface DeclaredApp {
  /** The name that was passed to `app`. The tasks' names start with it. */
  role: string;
  options: AppOptions;
}

/** An app, or one instance of it, on one host. `proxy` and `balancer` are set only if it `runsWeb`. */
export interface HostApp extends Omit<AppOptions, 'ports' | 'instance' | 'workers' | 'schedule'> {
  role: string;
  instance: string | undefined;
  /** The role's name, followed by the instance's. It names the units, the project and the proxy's file. */
  name: string;
  /** The absolute path of the deploy directory. */
  root: string;
  ports: readonly [number, number];
  /** Whether this host runs the web process. */
  runsWeb: boolean;
  /** The workers and the jobs that this host runs. */
  workers: Readonly<Record<string, AppWorker>>;
  schedule: Readonly<Record<string, AppJob>>;
  /** The names of all workers and jobs, also those of other hosts. */
  declaredProcesses: string[];
  /** The one host of each job. */
  jobHosts: ReadonlyMap<string, string>;
  canHaveInstances: boolean;
  /** The recipe's proxy, also on a host that no longer runs the web process. */
  declaredProxy: AppOptions['proxy'];
  /** For the proxy. */
  healthPath: string | undefined;
  /** What `setup` reserves for an instance, or for `ports: 'auto'`. Other apps have no claims. */
  claims: Claims | undefined;
}

export interface Claims {
  /** The automatic ports. They are only a guess until `hasPorts`. */
  ports: readonly [number, number] | undefined;
  hasPorts: boolean;
  /** Whether the instance's marker is there. It is `true` for an app that is not an instance. */
  hasName: boolean;
  /** False in a dry run, which cannot know what is reserved. */
  wasRead: boolean;
  found: Found;
}

/** Gives a name or a path the suffix of an instance. */
export function withInstance(text: string, instance: string | undefined): string {
  return instance === undefined ? text : `${text.replace(/\/+$/, '')}-${instance}`;
}
