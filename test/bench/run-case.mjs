import { CASES } from './cases.mjs';
import { measure, median } from './measure.mjs';

/** Runs a case and prints its figures. Returns its title, and the medians of each tool. */
export async function runCase(name, defaultRig, options) {
  const definition = await CASES[name](defaultRig);
  const { title, rig = defaultRig, tools, nextRound, reset, check } = definition;
  const { targets = [], roundsFactor = 1, warmUps = 0, countsRoundTrips = true } = definition;

  // The tools take turns, so that a change in the machine's speed affects all of them equally.
  const runRound = async (mode) => {
    await nextRound?.();
    const round = {};
    for (const [tool, command] of Object.entries(tools)) {
      await reset?.(tool);
      const run = await measure(rig, command, mode);
      const { figures } = (await check(tool, run)) ?? {};
      round[tool] = { ...run, ...figures };
    }
    return round;
  };
  const rounds = [];
  for (let count = 0; count < warmUps; count++) await runRound();
  const counted = countsRoundTrips && options.countsRoundTrips ? await runRound('lock-step') : undefined;
  while (rounds.length < options.rounds * roundsFactor) rounds.push(await runRound());

  console.log(`\n${name}: ${title}`);
  const figures = {};
  for (const tool of Object.keys(tools)) {
    const runs = rounds.map((round) => round[tool]);
    figures[tool] = { ...mediansOf(runs), roundTrips: counted?.[tool].roundTrips };
    console.log(`  ${tool.padEnd(10)} ${describeRuns(figures[tool], runs)}`);
  }
  for (const target of targets) console.log(`  ${judge(target, figures)}`);
  return { title, rounds: rounds.length, figures };
}

function mediansOf(runs) {
  const names = ['wall', 'exit', 'cpu', 'hostCpu', 'megabytes', 'wire', 'firstRequest'];
  return Object.fromEntries(
    names
      .filter((name) => name in runs[0])
      .map((name) => [name, Number(median(runs.map((run) => run[name])).toFixed(3))]),
  );
}

function describeRuns({ wall, exit, roundTrips, cpu, hostCpu, megabytes, wire, firstRequest }, runs) {
  const range = [Math.min, Math.max].map((pick) => pick(...runs.map((run) => run.wall)).toFixed(2));
  return [
    `${wall.toFixed(2)} s (${range.join(' to ')})`,
    `exits after ${exit.toFixed(2)} s`,
    roundTrips && `${roundTrips} round trips`,
    `CPU ${cpu.toFixed(2)} s here and ${hostCpu.toFixed(2)} s on the hosts`,
    `${megabytes.toFixed(0)} MB`,
    `${wire.toFixed(2)} MB on the wire`,
    firstRequest && `first request after ${firstRequest.toFixed(2)} s`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A target limits a figure itself, its ratio to the best of `peers` or to a `floor`, or its excess `over` a tool's. */
function judge({ measure: name, max, tool = 'salticid', peers, floor, over }, figures) {
  const of = (who) => figures[who][name];
  if (of(tool) === undefined) return `${name}: not measured`;
  const best = peers?.toSorted((a, b) => of(a) - of(b))[0];
  const [figure, unit] = best
    ? [of(tool) / of(best), ` of ${best}`]
    : floor
      ? [of(tool) / floor, ` of the floor of ${floor}`]
      : over
        ? [of(tool) - of(over), ` more than ${over}`]
        : [of(tool), ''];
  const verdict = figure <= max ? 'met' : 'MISSED';
  return `${name} of ${tool}: ${Number(figure.toPrecision(3))}${unit}; the target is ${max}: ${verdict}`;
}
