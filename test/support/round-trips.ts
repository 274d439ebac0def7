import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { createLockStep } from './lock-step.mjs';
import { childrenOf, threadsOf } from './processes.js';

const MAX_RECOUNTS = 6;

/**
 * Puts a relay in front of any test host, which counts the round trips of one run, with TCP's own. Give the run
 * the `address` and `knownHosts` of the result in place of the host's. It needs Linux.
 *
 * A host's script that polls with `sleep` counts as one round trip. It must not wait for the client.
 */
export async function startRoundTripCounter(host: { address: string; knownHosts: string }) {
  const hostPort = Number(host.address.split(':').at(-1));
  const link = createLockStep(() => threadsBelow(process.pid));
  const relay = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port: hostPort, noDelay: true });
    for (const [from, to, send] of [
      [client, upstream, link.toServer],
      [upstream, client, link.toClient],
    ] as const) {
      from.on('data', (chunk) => {
        send(chunk.length, () => to.write(chunk));
      });
      from.on('close', () => {
        send(0, () => to.end());
      });
      from.on('error', () => undefined);
    }
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void relay.close());
  await once(relay, 'listening');
  const { port } = relay.address() as AddressInfo;
  const atRelay = (text: string) => text.replace(`:${hostPort}`, `:${port}`);
  return {
    address: atRelay(host.address),
    knownHosts: atRelay(host.knownHosts),
    roundTrips: link.roundTrips,
  };
}

/**
 * Counts with `count` until it gives at most `limit`, a few times at most, and returns the last result. On an
 * overloaded machine a count is sometimes off by one, whereas a real extra round trip shows every time.
 */
export async function recountAbove(limit: number, count: () => Promise<number>) {
  let result = await count();
  for (let recounts = 0; result > limit && recounts < MAX_RECOUNTS; recounts++) result = await count();
  return result;
}

/** The threads of all the processes below this one: the program, the hosts, and what they start. */
function threadsBelow(pid: number | string): string[] {
  return childrenOf(pid).flatMap((child) => [...threadsOf(child), ...threadsBelow(child)]);
}
