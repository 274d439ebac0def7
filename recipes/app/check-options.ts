// Checks every option of `app` when the recipe loads, so that no deploy fails half-way for one.
import { UsageError } from 'salticid-ci';
import { isBalancer } from '../balancer/drain.js';
import { checkDuration } from '../duration.js';
import { parsePackageNames } from '../ensure/packages.js';
import { checkRequestOptions } from '../http/expectation.js';
import { checkOptionNames, isLine, isObject } from '../options.js';
import { checkSiteName, isPort } from '../proxy/options.js';
import type { ReverseProxy } from '../proxy/types.js';
import { checkCallbacks } from '../release/callbacks.js';
import { checkKeepSharedAndGit } from '../release/options.js';
import { toCalendarEvents } from './calendar.js';
import { checkContainerOptions } from './compose/options.js';
import { checkEnv } from './env.js';
import { usesContainers, type AppOptions } from './options.js';

type Demand = (holds: boolean, problem: string) => void;

const OPTION_NAMES = Object.keys({
  ...{ path: 0, source: 0, exclude: 0, git: 0, shared: 0, keep: 0, compose: 0, container: 0, packages: 0 },
  ...{ node: 0, user: 0, prepare: 0, migrate: 0, prepareFirst: 0, env: 0, start: 0, webOn: 0, workers: 0 },
  ...{ schedule: 0, assets: 0, ports: 0, instance: 0, maxInstances: 0, health: 0, proxy: 0, maintenance: 0 },
  ...{ balancer: 0, drainTimeout: 0, batch: 0 },
} satisfies Record<keyof AppOptions, 0>);

const MAX_WORKER_COUNT = 100;

export function checkAppOptions(name: string, options: AppOptions): void {
  checkSiteName('app', name);
  if (!isObject(options))
    throw new UsageError("app takes a name, and then options: app('shop', { path, start }).");
  checkOptionNames('app', options, OPTION_NAMES);
  const demand: Demand = (holds, problem) => {
    if (!holds) throw new UsageError(`The app ${name} ${problem}.`);
  };
  const {
    path,
    env = {},
    ports,
    prepare,
    migrate,
    instance,
    maxInstances = 1,
    prepareFirst = false,
  } = options;
  demand(isLine(path), "needs a path on the hosts, such as '/srv/shop'");
  checkCode(options, demand);
  checkProcesses(name, options, demand);
  checkTraffic(options, demand);
  demand(
    typeof env === 'function' || isObject(env),
    'needs an object as its env, or a function that returns one',
  );
  demand(typeof prepareFirst === 'boolean', 'needs true or false as its prepareFirst');
  demand(isCount(maxInstances), 'needs a whole number of 1 or more as its maxInstances');
  checkCallbacks('app', { prepare, migrate, instance });
  checkKeepSharedAndGit('app', options);
  parsePackageNames('the packages option of app', options.packages ?? []);
  if (ports !== undefined && ports !== 'auto' && typeof ports !== 'function') checkPorts(name, ports);
  // A value that is not set yet may be a secret that only a deploy gets.
  if (typeof env !== 'function')
    checkEnv({ ...options, name }, Object.fromEntries(Object.keys(env).map((variable) => [variable, ''])));
}

function checkCode(options: AppOptions, demand: Demand): void {
  const { source, exclude = [], git, prepare, compose, container, node, user, assets = [] } = options;
  demand(source === undefined || git === undefined, 'has both source and git. Keep one');
  demand(compose === undefined || container === undefined, 'has both compose and container. Keep one');
  demand(areLines(source ?? []), "needs a path or an array of paths as its source, such as 'dist'");
  demand(areLines(exclude), "needs a pattern or an array of patterns as its exclude, such as '*.map'");
  if (usesContainers(options)) {
    for (const option of ['node', 'user', 'assets'] as const)
      demand(
        options[option] === undefined,
        `runs in containers, whose images decide its ${option}. Leave that out`,
      );
    checkContainerOptions(options, demand);
    return;
  }
  demand((source ?? git ?? prepare) !== undefined, "has no code. Give it a source, such as 'dist', or git");
  demand(
    node === undefined || (typeof node === 'string' && /^\d+(?:\.\d+){0,2}$/.test(node)),
    "needs a version in quotes as its node, such as '24' or '24.11.0'",
  );
  demand(
    user === undefined ||
      (typeof user === 'string' && /^[a-z_][a-z\d_-]{0,31}$/.test(user) && user !== 'root'),
    "needs the name of an account of its own as its user, such as 'shop'",
  );
  demand(
    areLines(assets) &&
      [assets].flat().every((folder) => !/^[/~-]|(?:^|\/)\.\.(?:\/|$)|^\.\/?$/.test(folder)),
    "needs folders inside the release as its assets, such as 'public/assets'",
  );
}

function checkProcesses(name: string, options: AppOptions, demand: Demand): void {
  const { start, webOn, workers = {}, schedule = {} } = options;
  demand(isObject(workers), "needs its workers by name: { mail: { start: 'node mail.js' } }");
  demand(
    isObject(schedule),
    "needs its schedule by name: { report: { run: 'bin/report', at: '0 3 * * *' } }",
  );
  const names = [...Object.keys(workers), ...Object.keys(schedule)];
  demand(
    start === undefined ? names.length > 0 || usesContainers(options) : isCommand(start),
    "needs a start command, such as 'node server.js'",
  );
  const isPlace = (on: unknown): boolean => on === undefined || isLine(on);
  demand(isPlace(webOn), 'needs the name of a role or group as its webOn');
  for (const [index, process] of names.entries()) {
    demand(
      /^[a-z][a-z\d_-]{0,31}$/i.test(process),
      `cannot name a process "${process}". Use letters, digits and dashes`,
    );
    demand(
      process !== 'web' && names.indexOf(process) === index,
      `has two processes named ${process}. Rename one`,
    );
  }
  for (const [process, worker] of Object.entries(workers)) {
    demand(
      isObject(worker) && isCommand(worker.start),
      `needs a command for its worker: ${process}: { start: '…' }`,
    );
    checkOptionNames(`the worker ${process}`, worker, ['start', 'count', 'on', 'stopTimeout']);
    const { count = 1 } = worker;
    demand(
      isCount(count) && count <= MAX_WORKER_COUNT,
      `needs a number from 1 to ${MAX_WORKER_COUNT} as the count of ${process}`,
    );
    demand(isPlace(worker.on), `needs the name of a role or group as the on of ${process}`);
    checkDuration(`The stopTimeout of the worker ${process}`, worker.stopTimeout);
  }
  for (const [process, job] of Object.entries(schedule)) {
    demand(
      isObject(job) && isCommand(job.run),
      `needs a command for its job: ${process}: { run: '…', at: '…' }`,
    );
    checkOptionNames(`the job ${process}`, job, ['run', 'at', 'on', 'timeout']);
    demand(isPlace(job.on), `needs the name of a role or group as the on of ${process}`);
    checkDuration(`The timeout of the job ${process}`, job.timeout);
    toCalendarEvents(`The job ${process} of the app ${name}`, job.at);
  }
}

function checkTraffic(options: AppOptions, demand: Demand): void {
  const { start, health = {}, proxy, balancer, maintenance } = options;
  demand(isObject(health), "needs an object as its health: { path: '/health' }");
  checkOptionNames('the health option of app', health, [
    'url',
    'path',
    'timeout',
    'watch',
    'status',
    'body',
    'headers',
  ]);
  demand(
    /^\/\S*$/.test(health.path ?? '/'),
    "needs a health path that starts with a slash, such as '/health'",
  );
  demand(
    health.url === undefined || (options.compose !== undefined && !proxy && health.path === undefined),
    'can have a health url only with compose, and with no proxy and no health path. Give it a path alone',
  );
  demand(
    /^https?:\/\/\S+$/i.test(health.url ?? 'http://host'),
    'needs a health url that starts with http:// or https://',
  );
  checkRequestOptions('the health option of app', health);
  checkDuration('The health timeout of app', health.timeout);
  checkDuration('The health watch of app', health.watch);
  checkDuration('The drainTimeout option of app', options.drainTimeout);
  demand(
    proxy === undefined || isProxy(proxy),
    'needs a proxy such as nginx() or caddy(), with the parentheses',
  );
  demand(balancer === undefined || isBalancer(balancer), 'needs a balancer such as haproxy({ on, backend })');
  demand(
    (proxy ?? balancer) === undefined || start !== undefined || usesContainers(options),
    'needs a start command to pass requests to',
  );
  demand(
    maintenance === undefined || isLine(maintenance),
    'needs the path of an HTML file as its maintenance',
  );
}

export function checkPorts(name: string, ports: unknown): void {
  if (!Array.isArray(ports) || ports.length !== 2 || !ports.every(isPort) || ports[0] === ports[1])
    throw new UsageError(
      `The app ${name} needs two different numbers as its ports, such as [3000, 3001], or 'auto'.`,
    );
}

const areLines = (value: unknown): boolean => [value].flat().every(isLine);
const isCommand = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isCount = (value: number): boolean => Number.isInteger(value) && value >= 1;

function isProxy(value: unknown): boolean {
  const { setup, livePort, switchTo } = (value ?? {}) as Partial<ReverseProxy>;
  return [setup, livePort, switchTo].every((method) => typeof method === 'function');
}
