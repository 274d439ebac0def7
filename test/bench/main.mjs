// npm run bench -- [--rounds N] [--megabits N] [--cli FILE] [case...]. docs/benchmark.md has the method and
// the figures. `--megabits` is the bandwidth in the release cases, and `--cli` names another build.
import { mkdirSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join, resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import { parseArgs } from 'node:util';
import { CASES } from './cases.mjs';
import { measure, median } from './measure.mjs';
import { installPeers, ROUND_TRIP_MS, startRig } from './rig.mjs';

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    megabits: { type: 'string', default: '100' },
    cli: { type: 'string', default: join(import.meta.dirname, '../../dist/cli.js') },
  },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(CASES);
if (
  process.getuid() !== 0 ||
  !(values.rounds >= 1 && values.megabits > 0) ||
  names.some((name) => !(name in CASES))
) {
  console.error(
    `As root, on Debian or Ubuntu: npm run bench -- [--rounds N] [--megabits N] [--cli FILE] [${Object.keys(CASES).join(' ')}]`,
  );
  process.exit(2);
}

const stops = [];
process.on('exit', () => {
  for (const stop of stops.reverse()) stop();
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

console.log(`${installPeers()}Node ${process.version}`);
console.log(
  `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, round trip ${ROUND_TRIP_MS} ms, ${values.megabits} Mbit/s where limited`,
);
const rig = await startRig(stops, { cli: resolve(values.cli), megabits: Number(values.megabits) });
mkdirSync(rig.path('client'));
for (const name of names) await runCase(CASES[name](rig));
process.exit();

async function runCase({
  title,
  tools,
  nextRound,
  reset,
  settle,
  check,
  targets,
  roundsFactor = 1,
  warmUps = 0,
}) {
  const runs = Object.fromEntries(Object.keys(tools).map((tool) => [tool, []]));
  // The tools take turns, so that a change in the machine's speed affects all of them equally.
  for (let round = -warmUps; round < values.rounds * roundsFactor; round++) {
    nextRound?.();
    for (const [tool, command] of Object.entries(tools)) {
      reset?.(tool);
      const run = await measure(rig, command);
      const endedAt = performance.now();
      const wasBusy = settle?.();
      run.background = wasBusy ? (performance.now() - endedAt) / 1000 : 0;
      check(tool, run);
      if (round >= 0) runs[tool].push(run);
    }
  }
  const all = (tool, what) => runs[tool].map((run) => run[what]);
  const medianOf = (tool, what) => median(all(tool, what));
  console.log(`\n${title}`);
  for (const tool of Object.keys(tools)) {
    const [wall, min, max, cpu] = [
      medianOf(tool, 'wall'),
      Math.min(...all(tool, 'wall')),
      Math.max(...all(tool, 'wall')),
      medianOf(tool, 'cpu'),
    ].map((seconds) => seconds.toFixed(2));
    const background = medianOf(tool, 'background');
    console.log(
      `  ${tool.padEnd(10)} ${wall} s (${min} to ${max}), CPU ${cpu} s, ${medianOf(tool, 'megabytes').toFixed(0)} MB, ${medianOf(tool, 'wire').toFixed(2)} MB on the wire${background > 0 ? `, then ${background.toFixed(2)} s in the background` : ''}`,
    );
  }
  for (const { measure: what, peers, max, tool = 'salticid' } of targets) {
    const best = peers?.toSorted((a, b) => medianOf(a, what) - medianOf(b, what))[0];
    const figure = best ? medianOf(tool, what) / medianOf(best, what) : Math.max(...all(tool, what));
    const subject = best ? `${figure.toFixed(2)} of ${best}` : `${Number(figure.toPrecision(3))} at most`;
    console.log(`  ${what}: ${subject}; the target is ${max}: ${figure <= max ? 'met' : 'MISSED'}`);
  }
}
