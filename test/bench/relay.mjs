// A TCP proxy that simulates a network: it delays each direction by half the round trip. The `limited` routes
// also share one link of limited bandwidth. It answers any message with the bytes and round trips that it has
// counted. After the message `lock-step`, the next connections count round trips instead of delaying.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { createLockStep } from '../support/lock-step.mjs';
import { threadsIn } from './cgroup.mjs';

const { routes, roundTripMs, megabits, cgroups } = JSON.parse(process.argv[2]);
// Well over what any client keeps in flight, so that the relay is never the limit.
const MAX_IN_FLIGHT = 32 * 1024 * 1024;
let carried = 0;
let lockStep;

/** Returns one direction of a link: a function that calls `deliver` when `bytes` would have arrived. */
function createLink(bytesPerMs) {
  const queue = [];
  let freeAt = 0;
  const drain = () => {
    while (queue[0]?.dueAt <= performance.now()) queue.shift().deliver();
    if (queue.length > 0) setTimeout(drain, queue[0].dueAt - performance.now());
  };
  return (bytes, deliver) => {
    freeAt = Math.max(freeAt, performance.now()) + bytes / bytesPerMs;
    if (queue.push({ dueAt: freeAt + roundTripMs / 2, deliver }) === 1) drain();
  };
}

function forward(from, to, link) {
  let inFlight = 0;
  from.on('data', (chunk) => {
    carried += chunk.length;
    if ((inFlight += chunk.length) > MAX_IN_FLIGHT) from.pause();
    const sent = () => (inFlight -= chunk.length) <= MAX_IN_FLIGHT && from.resume();
    link(chunk.length, () => to.write(chunk, sent));
  });
  from.on('end', () => link(0, () => to.end()));
  from.on('error', () => to.destroy());
}

const [fast, slow] = [Infinity, megabits * 125].map((rate) => [createLink(rate), createLink(rate)]);
for (const { from, to, limited } of routes) {
  const [up, down] = limited ? slow : fast;
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const upstream = connect({ ...to, noDelay: true, allowHalfOpen: true });
    forward(client, upstream, lockStep?.toServer ?? up);
    forward(upstream, client, lockStep?.toClient ?? down);
  });
  await once(server.listen(from), 'listening');
}
process.on('message', (message) => {
  process.send({ bytes: carried, roundTrips: lockStep?.roundTrips() });
  lockStep = message === 'lock-step' ? createLockStep(() => cgroups.flatMap(threadsIn)) : undefined;
});
console.error('listening');
