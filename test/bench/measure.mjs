import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { waitUntilIdle } from '../support/lock-step.mjs';
import { cpuSecondsIn, threadsIn } from './cgroup.mjs';

// A run that hangs is killed, so that it fails only its own case.
const RUN_TIMEOUT_MS = 10 * 60_000;

/**
 * Runs a whole process, and waits for the work that it leaves running on the hosts. Gives the time until both have
 * ended as `wall`, the CPU time of each side, the peak memory, and as `wire` the megabytes that the relay carried.
 * In the mode `lock-step`, it gives the round trips, and its times mean nothing.
 */
export async function measure(rig, command, mode = 'delay') {
  const { client, hostCgroups } = rig;
  const hostCpu = () => hostCgroups.reduce((sum, path) => sum + cpuSecondsIn(path), 0);
  const usage = rig.path('usage');
  const env = { PATH: '/usr/bin:/bin', HOME: rig.path('client'), LANG: 'C.UTF-8' };
  const before = { ...(await rig.askRelay(mode)), cpu: cpuSecondsIn(client.path), hostCpu: hostCpu() };
  const [program, ...args] = client.enter(['/usr/bin/time', '-o', usage, '-f', '%M', ...command]);
  const startedAt = performance.now();
  const child = spawn(program, args, {
    env,
    cwd: rig.path('client'),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let [printed, tail] = [0, ''];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      printed += chunk.length;
      tail = (tail + chunk.subarray(-2000).toString()).slice(-2000);
    });
  }
  const limit = setTimeout(() => void client.empty(), RUN_TIMEOUT_MS);
  const [status, signal] = await once(child, 'close');
  clearTimeout(limit);
  const exit = (performance.now() - startedAt) / 1000;
  const { bytes, roundTrips } = await rig.askRelay('delay');
  if (status !== 0)
    throw new Error(`${command.slice(0, 3).join(' ')} ended with ${status ?? signal}:\n${tail}`);
  await waitUntilIdle(() => hostCgroups.flatMap(threadsIn));
  const wall = (performance.now() - startedAt) / 1000;
  // A ControlMaster that is still there would save the next run its login.
  await client.empty();
  return {
    wall,
    exit,
    roundTrips,
    wire: (bytes - before.bytes) / 1e6,
    cpu: cpuSecondsIn(client.path) - before.cpu,
    hostCpu: hostCpu() - before.hostCpu,
    megabytes: (Number(readFileSync(usage, 'utf8')) * 1024) / 1e6,
    printed,
    tail,
  };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
