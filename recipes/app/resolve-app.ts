// Works out what an app is on one host: which instance, in which directory, on which ports, with which processes.
import { UsageError, type HostContext, type HostInfo } from 'salticid-ci';
import { checkPorts } from './check-options.js';
import { findClaims } from './claims.js';
import { withInstance, type DeclaredApp, type HostApp } from './host-app.js';
import { usesContainers } from './options.js';

const DEFAULT_PORTS = [3000, 3001] as const;
const MAX_ACCOUNT_LENGTH = 32;

/** Returns the name of the instance that this run is about. It runs no command. */
export function instanceOf(h: HostInfo, { role, options }: DeclaredApp): string | undefined {
  const instance: unknown = options.instance?.(h);
  if (instance === undefined) return undefined;
  // `String(undefined)` and an empty pull request number are slips in a workflow, and not names.
  if (typeof instance === 'string' && isInstanceName(instance) && !['undefined', 'null'].includes(instance))
    return instance;
  throw new UsageError(
    `${JSON.stringify(instance)} cannot name an instance of ${role}. Use up to 30 lowercase letters, digits and inner dashes, such as pr-7. If it comes from a variable, check that it is set.`,
  );
}

export function isInstanceName(name: string): boolean {
  return /^[a-z\d](?:[a-z\d-]{0,28}[a-z\d])?$/.test(name);
}

export async function resolveApp(
  h: HostContext,
  { role, options }: DeclaredApp,
  instance: string | undefined,
): Promise<HostApp> {
  const name = withInstance(role, instance);
  const root = withInstance(await h.expandPath(options.path), instance);
  const isAuto = options.ports === 'auto' || (instance !== undefined && typeof options.ports !== 'function');
  const claims =
    isAuto || instance !== undefined
      ? await findClaims(h, { role, instance, name, root }, isAuto)
      : undefined;
  const given = typeof options.ports === 'function' ? options.ports(h) : options.ports;
  const ports = claims?.ports ?? (given === undefined || given === 'auto' ? DEFAULT_PORTS : given);
  checkPorts(name, ports);

  const isHere = (place: string | undefined): boolean => hostsIn(h, role, place).includes(h.name);
  const jobHosts = new Map(
    Object.entries(options.schedule ?? {}).map(([job, { on }]) => [job, hostsIn(h, role, on)[0]]),
  );
  const runsWeb = isHere(options.webOn) && (options.start !== undefined || usesContainers(options));
  return {
    ...options,
    ...{ role, instance, name, root, ports, claims, runsWeb },
    declaredProcesses: Object.keys({ ...options.workers, ...options.schedule }),
    canHaveInstances: options.instance !== undefined,
    declaredProxy: options.proxy,
    healthPath: options.health?.path,
    user: options.user && accountName(withInstance(options.user, instance)),
    proxy: runsWeb ? options.proxy : undefined,
    balancer: runsWeb && instance === undefined ? options.balancer : undefined,
    workers: pick(options.workers, ({ on }) => isHere(on)),
    schedule: pick(options.schedule, (_, job) => jobHosts.get(job) === h.name),
    jobHosts,
  };
}

/** The app's hosts in a role or group, whichever of them this run works on. */
function hostsIn(h: HostContext, role: string, place: string | undefined): [string, ...string[]] {
  const declared = h.hostsOf(role);
  // An address that the recipe does not declare is in no role. It was typed on purpose, and runs everything.
  const isDeclared = declared.includes(h.name);
  const inPlace = place === undefined ? declared : h.hostsOf(place);
  const [first, ...rest] = isDeclared ? declared.filter((name) => inPlace.includes(name)) : h.hosts;
  if (first !== undefined) return [first, ...rest];
  const where = h.environment === undefined ? '' : ` in ${h.environment}`;
  throw new UsageError(
    `No host of ${role}${where} is in ${place}, so a part of the app would run nowhere. Give a host that role or group.`,
  );
}

function accountName(name: string): string {
  if (name.length <= MAX_ACCOUNT_LENGTH) return name;
  throw new UsageError(
    `The account ${name} would have more than ${MAX_ACCOUNT_LENGTH} characters. Shorten the app's user, or the instance's name.`,
  );
}

function pick<T>(
  all: Readonly<Record<string, T>> = {},
  isWanted: (value: T, name: string) => boolean,
): Record<string, T> {
  return Object.fromEntries(Object.entries(all).filter(([name, value]) => isWanted(value, name)));
}
