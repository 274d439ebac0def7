import { UsageError, type Duration, type HostContext, type TaskOptions } from 'salticid-ci';
import { isBalancer, type Balancer } from '../balancer/drain.js';
import { parsePackageNames } from '../ensure/packages.js';
import { checkOptionNames } from '../options.js';
import { checkSiteName, isPort } from '../proxy/options.js';
import type { ReverseProxy } from '../proxy/types.js';
import { checkCallbacks } from '../release/callbacks.js';
import type { Release, ReleaseOptions } from '../release/types.js';
import { checkDuration } from '../duration.js';
import type { HttpOptions } from '../wait.js';

/** Environment variables, by name. */
export type AppEnv = Readonly<Record<string, string | number | boolean>>;

/** How `app` decides that a release works. */
export interface AppHealth extends Pick<HttpOptions, 'status' | 'body'> {
  /** The path to request. The default is `/`. */
  path?: string | undefined;
  /** How long a release may take to become healthy. The default is 60 seconds. */
  timeout?: Duration | undefined;
}

/** Options for `app`. */
export interface AppOptions extends Pick<ReleaseOptions, 'git' | 'shared' | 'keep'> {
  /** The deploy directory on each host, such as `/srv/shop`. */
  path: string;
  /** The local directory or files to upload into each release, as for `h.upload`. Use this or `git`. */
  source?: string | readonly string[] | undefined;
  /** Glob patterns for paths of `source` to leave out. `.git` is always left out. */
  exclude?: string | readonly string[] | undefined;
  /**
   * The system packages that `setup` installs. By default it installs Node and npm if `start` runs one of them
   * and the host has no Node.
   */
  packages?: readonly string[] | undefined;
  /** Builds the release on each host. It runs in the release, with `env`, after the code has arrived. */
  prepare?: ((h: HostContext, release: Release) => unknown) | undefined;
  /** Runs after `prepare`, in the same way, but on only one host. A rollback does not revert it. */
  migrate?: ((h: HostContext, release: Release) => unknown) | undefined;
  /**
   * The application's environment variables. Each release keeps the values that it was deployed with. Use a
   * function for secrets, so that only a deploy needs them.
   */
  env?: AppEnv | ((h: HostContext) => AppEnv | Promise<AppEnv>) | undefined;
  /** The shell command that runs in the release, stays in the foreground, and listens on `$PORT`. */
  start: string;
  /**
   * The two ports that take turns, or a function that returns them for each host. The default is
   * `[3000, 3001]`. Without `proxy`, only the first is used.
   */
  ports?: readonly [number, number] | ((h: HostContext) => readonly [number, number]) | undefined;
  /** The request that a release must answer before it gets others. By default, `/` must give a 2xx status. */
  health?: AppHealth | undefined;
  /** The proxy on each host, such as `caddy()` or `nginx()`. Without one, a deploy restarts the application. */
  proxy?: ReverseProxy | undefined;
  /** A load balancer, such as `haproxy()`, that each host is taken out of while it changes its release. */
  balancer?: Balancer | undefined;
  /** How long the old process may take to finish its open requests after the switch. The default is 30 seconds. */
  drainTimeout?: Duration | undefined;
  /** The batches of `deploy`, `rollback` and `restart`. The default is one host, and then half at a time. */
  batch?: TaskOptions['batch'];
}

/** An app on one host. */
export interface HostApp extends Omit<AppOptions, 'ports'> {
  name: string;
  ports: readonly [number, number];
  /** The absolute form of `path`. */
  root: string;
}

const OPTION_NAMES = [
  ...['path', 'source', 'exclude', 'git', 'shared', 'keep', 'packages', 'prepare', 'migrate', 'env', 'start'],
  ...['ports', 'health', 'proxy', 'balancer', 'drainTimeout', 'batch'],
];

export function checkAppOptions(name: string, options: AppOptions): void {
  checkSiteName('app', name);
  if (!isObject(options))
    throw new UsageError("app takes a name, and then options: app('shop', { path, start }).");
  checkOptionNames('app', options, OPTION_NAMES);
  const {
    path,
    start,
    source,
    git,
    prepare,
    migrate,
    env = {},
    ports,
    health = {},
    proxy,
    balancer,
  } = options;
  const demand = (holds: boolean, problem: string): void => {
    if (!holds) throw new UsageError(`The app ${name} ${problem}.`);
  };
  demand(typeof path === 'string' && /^.+$/.test(path), "needs a path on the hosts, such as '/srv/shop'");
  demand(typeof start === 'string' && start.trim() !== '', "needs a start command, such as 'node server.js'");
  demand(source === undefined || git === undefined, 'has both source and git. Keep one');
  demand((source ?? git ?? prepare) !== undefined, "has no code. Give it a source, such as 'dist', or git");
  demand(
    typeof env === 'function' || isObject(env),
    'needs an object as its env, or a function that returns one',
  );
  demand(isObject(health), "needs an object as its health: { path: '/health' }");
  demand(
    /^\/\S*$/.test(health.path ?? '/'),
    "needs a health path that starts with a slash, such as '/health'",
  );
  demand(
    proxy === undefined || isProxy(proxy),
    'needs a proxy such as nginx() or caddy(), with the parentheses',
  );
  demand(balancer === undefined || isBalancer(balancer), 'needs a balancer such as haproxy({ on, backend })');
  checkCallbacks('app', { prepare, migrate });
  checkOptionNames('the health option of app', health, ['path', 'timeout', 'status', 'body']);
  checkDuration('The health timeout of app', health.timeout);
  checkDuration('The drainTimeout option of app', options.drainTimeout);
  parsePackageNames('the packages option of app', options.packages ?? []);
  if (ports !== undefined && typeof ports !== 'function') checkPorts(name, ports);
}

export async function resolveApp(h: HostContext, name: string, options: AppOptions): Promise<HostApp> {
  const ports = typeof options.ports === 'function' ? options.ports(h) : (options.ports ?? [3000, 3001]);
  checkPorts(name, ports);
  return { ...options, name, ports, root: await h.expandPath(options.path) };
}

function checkPorts(name: string, ports: unknown): void {
  if (!Array.isArray(ports) || ports.length !== 2 || !ports.every(isPort) || ports[0] === ports[1])
    throw new UsageError(`The app ${name} needs two different numbers as its ports, such as [3000, 3001].`);
}

export function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isProxy({ setup, livePort, switchTo }: ReverseProxy): boolean {
  return [setup, livePort, switchTo].every((method) => typeof method === 'function');
}
