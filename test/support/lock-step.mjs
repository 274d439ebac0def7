// Counts round trips without a clock, so that a busy machine hardly changes the count. It needs Linux.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 4;

/**
 * Returns the two directions of a link that holds all traffic back until both sides can do no more without it.
 * So each answer that it delivers is a round trip that the client had to wait for. `listThreads` gives the
 * thread ids of the client and the server.
 */
export function createLockStep(listThreads) {
  const [toServer, toClient] = [[], []];
  let answers = 0;
  let isRunning = false;
  // Connecting asks for the server's greeting.
  let hasAsked = true;
  /** Delivers what is queued, and returns whether that had any data. */
  const flush = (queue) => {
    const held = queue.splice(0);
    for (const { deliver } of held) deliver();
    return held.some(({ bytes }) => bytes > 0);
  };
  const run = async () => {
    isRunning = true;
    while (toServer.length + toClient.length > 0) {
      await waitUntilIdle(listThreads);
      if (flush(toServer)) hasAsked = true;
      await waitUntilIdle(listThreads, isShortSleep);
      // More output of a command that is still running is no new round trip.
      if (flush(toClient) && hasAsked) [answers, hasAsked] = [answers + 1, false];
    }
    isRunning = false;
  };
  const direction = (queue) => (bytes, deliver) => {
    queue.push({ bytes, deliver });
    if (!isRunning) void run();
  };
  // One more for TCP's handshake, which a relay does not see.
  return { toServer: direction(toServer), toClient: direction(toClient), roundTrips: () => answers + 1 };
}

/** Waits until all these threads sleep, and none of them has woken between two looks. `isAtWork` can overrule that. */
export async function waitUntilIdle(listThreads, isAtWork = () => false) {
  for (let previous; ;) {
    const threads = listThreads();
    // This comes before the second look, so that a `sleep` which ends meanwhile shows as a change.
    const hasWork = threads.some(isAtWork);
    const current = threads.map(schedulerState).join();
    if (!hasWork && current === previous && !/State:\s+[RD]/.test(current)) return;
    previous = current;
    await sleep(POLL_MS);
  }
}

/** A script that polls on the host is still at work while it sleeps. The timer of a lock sleeps longer. */
function isShortSleep(thread) {
  try {
    const [program, seconds] = readFileSync(`/proc/${thread}/cmdline`, 'utf8').split('\0');
    return program === 'sleep' && Number(seconds) <= 2;
  } catch {
    return false;
  }
}

function schedulerState(thread) {
  try {
    return readFileSync(`/proc/${thread}/status`, 'utf8').match(/^(?:State|\w+_ctxt_switches):.*/gm);
  } catch {
    return 'ended';
  }
}
