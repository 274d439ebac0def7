import { UsageError, type Duration, type Host, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import { PROBE } from '../probe.js';
import { checkDuration, toMilliseconds } from '../duration.js';
import { changeStep } from '../scripts.js';
import type { Balancer } from './drain.js';
import { readServers, setServerState, type ServerStat } from './haproxy-socket.js';

/** Options for `haproxy`. */
export interface HaproxyOptions {
  /** The host or hosts where HAProxy runs: declared, or addresses. The default is the drained host itself. */
  on?: Host | string | readonly (Host | string)[] | undefined;
  /**
   * HAProxy's `stats socket` with `level admin`: a path or `'address:port'`. The default is
   * `/run/haproxy/admin.sock`. If the login user may not write to it, sudo is used.
   */
  socket?: string | undefined;
  /** The name of the backend. */
  backend: string;
  /** This host's name in the backend, or a function that returns it. The default is `h.name`. */
  server?: string | ((h: HostContext) => string) | undefined;
  /** How long to wait for open requests, and for HAProxy to see the server as up. The default is 30 seconds. */
  timeout?: Duration | undefined;
}

/** One server in one HAProxy. */
interface ServerAddress {
  socket: string;
  backend: string;
  server: string;
  timeout: Duration;
}

const NAME = /^[\w.:-]+$/;

/**
 * Returns HAProxy as a balancer for `drain` or `app`. It changes a server's state through the runtime API, and
 * does not touch HAProxy's configuration.
 * @example const balancer = haproxy({ on: 'deploy@lb.example.com', backend: 'web' });
 */
export function haproxy(options: HaproxyOptions): Balancer {
  checkHaproxyOptions(options);
  const { on, backend, server, socket = '/run/haproxy/admin.sock', timeout = '30s' } = options;
  const onEach = (verb: string, action: typeof takeOut) => async (h: HostContext) => {
    const name: unknown = typeof server === 'function' ? server(h) : (server ?? h.name);
    if (typeof name !== 'string' || !NAME.test(name))
      throw new UsageError(
        `"${String(name)}" cannot be a server's name in HAProxy. Set the server option of haproxy.`,
      );
    const run = async (lb: HostContext): Promise<void> => {
      const target = { socket, backend, server: name, timeout };
      const look = async (): Promise<{ user: string; own: ServerStat }> => {
        const needsRoot = socket.startsWith('/') && !(await lb.test(PROBE)`[ -w ${socket} ]`);
        const user = needsRoot ? 'root' : lb.user;
        return { user, own: await lb.sudo(user, () => readOwn(lb, target)) };
      };
      const found = await lb.step(`check ${backend}/${name}`, look, { effect: 'check' });
      await changeStep(lb, `${verb} ${backend}/${name} in HAProxy`, async () => {
        if (found) await lb.sudo(found.user, () => action(lb, target, found.own));
      });
    };
    if (on === undefined) await run(h);
    else await Promise.all([on].flat().map((host) => h.on(host, run)));
  };
  return {
    // Before the gate of a gated task, all hosts would leave the balancer at once.
    takeOut: (h) => h.gate().then(() => onEach('drain', takeOut)(h)),
    putBack: onEach('enable', putBack),
  };
}

function checkHaproxyOptions(options: HaproxyOptions): void {
  if (typeof options !== 'object' || typeof options.backend !== 'string' || !NAME.test(options.backend))
    throw new UsageError("haproxy needs the name of a backend: haproxy({ on: 'lb', backend: 'web' }).");
  checkOptionNames('haproxy', options, ['on', 'socket', 'backend', 'server', 'timeout']);
  checkDuration('The timeout option of haproxy', options.timeout);
  if (options.socket !== undefined && !/^(?:\/.+|\w[\w.-]*:\d+)$/.test(options.socket))
    throw new UsageError("The socket option of haproxy is an absolute path, or 'address:port'.");
  if (Array.isArray(options.on) && options.on.length === 0)
    throw new UsageError('The on option of haproxy is empty. Name the hosts where HAProxy runs.');
}

/**
 * `drain` comes first, because with `on-marked-down shutdown-sessions`, `maint` would cut open requests. `maint`
 * follows, because a draining server still gets the requests of sticky sessions.
 */
async function takeOut(lb: HostContext, target: ServerAddress, own: ServerStat): Promise<void> {
  const { socket, backend, server, timeout } = target;
  const path = `${backend}/${server}`;
  const isIdle = async (): Promise<boolean> => (await readOwn(lb, target)).openRequests === 0;
  const waitUntilIdle = (): Promise<boolean> => waitAtMost(lb, timeout, isIdle);

  let wasIdle = true;
  if (!own.status.startsWith('MAINT')) {
    await setServerState(lb, socket, path, 'drain');
    const servers = await readServers(lb, socket, backend);
    if (!servers.some(({ status }) => /^(?:UP|no check)/.test(status)))
      lb.warn(`No other server of the backend ${backend} is up, so requests fail until ${server} is back.`);
    wasIdle = await waitUntilIdle();
  }
  await setServerState(lb, socket, path, 'maint');
  if (!wasIdle || !(await waitUntilIdle()))
    lb.warn(
      `${path} still has open requests, which may now be cut. To wait longer, raise the timeout of haproxy.`,
    );
}

async function putBack(lb: HostContext, target: ServerAddress, own: ServerStat): Promise<void> {
  const { socket, backend, server, timeout } = target;
  let { status } = own;
  await setServerState(lb, socket, `${backend}/${server}`, 'ready');
  const isUp = async (): Promise<boolean> => {
    ({ status } = await readOwn(lb, target));
    return status === 'UP' || status === 'no check';
  };
  if (!(await waitAtMost(lb, timeout, isUp)))
    throw new Error(
      `HAProxy sees ${backend}/${server} as ${status} after it was put back. Check HAProxy's health check and its log.`,
    );
}

/** Resolves to whether `condition` held in time. Unlike `h.until`, it logs no attempts, and an error ends the wait. */
async function waitAtMost(
  h: HostContext,
  timeout: Duration,
  condition: () => Promise<boolean>,
): Promise<boolean> {
  const deadline = performance.now() + toMilliseconds(timeout);
  while (!(await condition())) {
    if (performance.now() > deadline) return false;
    await h.sleep('250ms');
  }
  return true;
}

async function readOwn(lb: HostContext, { socket, backend, server }: ServerAddress): Promise<ServerStat> {
  const servers = await readServers(lb, socket, backend);
  const own = servers.find(({ name }) => name === server);
  if (own) return own;
  const names = servers.map(({ name }) => name).join(', ');
  const advice = names ? `Set the server option to one of ${names}.` : 'Check the backend option.';
  throw new UsageError(`HAProxy has no server ${server} in the backend ${backend}. ${advice}`);
}
