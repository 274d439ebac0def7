// Waits for the open requests of a port that gets no new ones.
import type { HostContext } from 'salticid-ci';
import { toMilliseconds } from '../duration.js';
import { PROBE, QUIET } from '../probe.js';
import type { AppOptions } from './options.js';
import { findConnections } from './sockets.js';

const LOOK_INTERVAL_SECONDS = 0.25;
/** The host reports back this often, so that a wait does not look like a stuck command. */
const MAX_LOOKS = 60;
const IDLE = 'idle:';

/** When a drain that starts now must end, as a time of `performance.now()`. */
export function drainDeadline({ drainTimeout }: Pick<AppOptions, 'drainTimeout'>): number {
  return performance.now() + toMilliseconds(drainTimeout ?? '30s');
}

/** Resolves to whether the port became idle before `deadline`, which is a time of `performance.now()`. */
export async function waitUntilIdle(h: HostContext, port: number, deadline: number): Promise<boolean> {
  return (await runWhenIdle(h, port, deadline, ':')) !== undefined;
}

/** Runs shell code as soon as the port is idle. Resolves to its output, or to `undefined` if `deadline` came first. */
export async function runWhenIdle(
  h: HostContext,
  port: number,
  deadline: number,
  action: string,
): Promise<string | undefined> {
  do {
    const looks = Math.ceil((deadline - performance.now()) / 1000 / LOOK_INTERVAL_SECONDS);
    // Look twice, because the proxy may have chosen this port for a request, and not have connected yet.
    const script = `looks=${Math.min(looks, MAX_LOOKS)} quiet=0
while :; do
  if [ -z "$(${findConnections(port)})" ]; then quiet=$((quiet + 1)); else quiet=0; fi
  [ $quiet -lt 2 ] || { printf ${IDLE}; ${action}; break; }
  [ $((looks -= 1)) -ge 0 ] || [ $quiet -gt 0 ] || break
  sleep ${LOOK_INTERVAL_SECONDS}
done`;
    const { stdout } = await h.exec(script, QUIET);
    if (stdout.startsWith(IDLE)) return stdout.slice(IDLE.length);
  } while (performance.now() < deadline);
  return undefined;
}

/** Says what stopping the process will cut. More time would help a request, but not a stream that never ends. */
export async function cutConnections(h: HostContext, port: number): Promise<void> {
  const { stdout } = await h.exec(`ss -tinH state established dst 127.0.0.1:${port}`, {
    ...PROBE,
    check: false,
  });
  // `ss` follows each connection with an indented line of figures. A stream has had the start of its answer.
  const connections = stdout.split(/\n(?=\S)/).filter(Boolean);
  if (connections.length > 0 && connections.every((connection) => /\bbytes_received:[1-9]/.test(connection)))
    h.log(`closing the open streams on port ${port}, such as WebSockets: ${connections.length}`);
  else
    h.warn(
      `Port ${port} still has open requests, which will now be cut. To wait longer, raise drainTimeout.`,
    );
}
