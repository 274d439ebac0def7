// Runs the benchmark. docs/benchmark.md has the options, the method and the figures.
import { cpus, loadavg, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CASES } from './cases.mjs';
import { publish, withoutTimes } from './publish.mjs';
import { installPeers, ROUND_TRIP_MS, startRig } from './rig.mjs';
import { runCase } from './run-case.mjs';

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    megabits: { type: 'string', default: '100' },
    'no-round-trips': { type: 'boolean' },
    'no-times': { type: 'boolean' },
    write: { type: 'boolean' },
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
    `As root, on Debian or Ubuntu: npm run bench -- [--rounds N] [--megabits N] [--no-round-trips] [--write [--no-times]] [--cli FILE] [${Object.keys(CASES).join(' ')}]`,
  );
  process.exit(2);
}

if (values.write && (values.megabits !== '100' || values['no-round-trips'])) {
  console.error(
    'The page shows 100 Mbit/s and round trips. Leave out --write, or the option that changes them.',
  );
  process.exit(2);
}

const stops = [];
process.on('exit', () => {
  for (const stop of stops.reverse()) stop();
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

const machine = `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB and Node ${process.versions.node}`;
console.log(`${installPeers()}on ${machine}`);
console.log(
  `Load ${loadavg()[0].toFixed(1)}, round trip ${ROUND_TRIP_MS} ms, ${values.megabits} Mbit/s where limited`,
);
const rig = await startRig(stops, { cli: resolve(values.cli), megabits: Number(values.megabits) });
const options = { rounds: Number(values.rounds), countsRoundTrips: !values['no-round-trips'] };
const failed = [];
for (const name of names) {
  const stopsOfRig = stops.length;
  try {
    const result = await runCase(name, rig, options);
    if (values.write) await publish(name, values['no-times'] ? withoutTimes(result) : result, machine);
  } catch (error) {
    console.error(`\nThe case ${name} failed:`, error);
    failed.push(name);
  }
  for (const stop of stops.splice(stopsOfRig).reverse()) stop();
}
if (failed.length > 0) console.error(`\nFailed: ${failed.join(' ')}`);
process.exit(failed.length > 0 ? 1 : 0);
