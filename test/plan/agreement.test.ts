// A plan must refuse what the run refuses, name what the run changes, and give the answers that the run gives.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cli, declareHosts } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { giveToUser } from '../transfer/delta/support.js';
import { treeOf } from '../transfer/support.js';

const server = await startSshd({ config: ['Subsystem sftp internal-sftp'] });

// So few names make the paths collide.
const path = fc.constantFrom('a', 'b', 'c', 'a/a', 'a/b', 'b/a');
const text = fc.constantFrom('one\n', 'two\n');
const mode = fc.constantFrom(0o644, 0o755, 0o744, 0o600, 0o640);
const file = fc.record({ text, mode });
const link = fc.record({ link: fc.constantFrom('a', 'b', 'c', 'missing') });
const tree = fc.array(fc.tuple(path, fc.oneof(file, file, link, fc.constant({}))), {
  minLength: 1,
  maxLength: 4,
});
const options = fc.record({ via: fc.constantFrom('shell', 'shell', 'sftp'), inPlace: fc.boolean() });
const root = fc.constantFrom('.', '.', '.', 'a', 'c');
const step = fc.oneof(
  fc.record({ method: fc.constant('upload'), tree, path: root, options }),
  fc.record({
    method: fc.constant('sync'),
    tree,
    path: root,
    options: fc.record({ delete: fc.boolean(), allowEmpty: fc.constant(true) }),
  }),
  fc.record({ method: fc.constant('upload'), file, path, options }),
  fc.record({ method: fc.constantFrom('write', 'append'), path, value: text }),
  fc.record({ method: fc.constant('chmod'), path, value: fc.constantFrom(0o755, 0o700) }),
);
const scenario = fc.record({
  host: tree,
  steps: fc.array(step, { minLength: 1, maxLength: 2 }),
  asked: path,
});

type Entry = { text?: string; mode?: number; link?: string };

/** An entry whose place is taken is left out. */
function makeTree(entries: [string, Entry][]) {
  const folder = scratch();
  for (const [name, { text, mode, link }] of entries) {
    const place = join(folder, name);
    const parent = fs.lstatSync(dirname(place), { throwIfNoEntry: false });
    if ((parent && !parent.isDirectory()) || fs.lstatSync(place, { throwIfNoEntry: false })) continue;
    fs.mkdirSync(text === undefined && link === undefined ? place : dirname(place), { recursive: true });
    if (link !== undefined) fs.symlinkSync(link, place);
    if (text !== undefined) fs.writeFileSync(place, text, { mode });
  }
  return folder;
}

// Each step is followed by a picture of the folder. In a plan, its items stand for the changes.
const RECIPE = `${declareHosts(server, 'web')}
  import { execFileSync } from 'node:child_process';
  import scenarios from './scenarios.ts';
  const picture = (folder) => execFileSync('sh', ['-c', 'find . -printf "%P %y %m %l " ! -type f -printf "\\\\n" -o -exec sh -c "cksum <\\\\$0" {} ";"'], { cwd: folder, encoding: 'utf8' });
  task('test', (h) => Promise.all(scenarios.map(({ folder, steps, asked }, number) => h.within(folder, async () => {
    const pictures = [picture(folder)];
    for (const [index, { method, args }] of steps.entries()) {
      try { await h.step(number + '.' + index, () => h[method](...args)); } catch { return { pictures }; }
      pictures.push(picture(folder));
    }
    const isFile = await h.isFile(asked);
    return { pictures, answers: [await h.fileType(asked), await h.exists(asked), isFile && [await h.read(asked), await h.mode(asked)]] };
  }))));`;

/** Returns the paths whose lines differ between two pictures. */
function changedPaths(before: string, after: string) {
  const [old, now] = [before.split('\n'), after.split('\n')];
  const lines = [...old.filter((line) => !now.includes(line)), ...now.filter((line) => !old.includes(line))];
  return [...new Set(lines.map((line) => line.split(' ')[0]))];
}

test('a plan and its run agree, with symlinks, modes and conflicts', async () => {
  const samples = fc.sample(scenario, {
    seed: Number(process.env.PLAN_SEED ?? 1),
    numRuns: Number(process.env.PLAN_RUNS ?? 40),
  });
  samples.push({
    host: [['a', { text: 'one\n', mode: 0o755 }]],
    steps: [
      {
        method: 'upload',
        tree: [['a', { text: 'one\n', mode: 0o744 }]],
        path: '.',
        options: { via: 'shell', inPlace: false },
      },
    ],
    asked: 'a',
  });
  const scenarios = samples.map(({ host, steps, asked }) => {
    const folder = makeTree(host);
    giveToUser(folder);
    const argsOf = (one) => {
      if (!one.options) return [one.path, one.value];
      return [one.tree ? makeTree(one.tree) : join(makeTree([['a', one.file]]), 'a'), one.path, one.options];
    };
    return { folder, asked, steps: steps.map((one) => ({ method: one.method, args: argsOf(one) })) };
  });
  const project = {
    recipe: RECIPE,
    files: { 'scenarios.ts': `export default ${JSON.stringify(scenarios)};` },
  };
  const settings = { ...settingsFor(server), hosts: 'web', task: 'test', quiet: 'true' };
  const before = scenarios.map(({ folder }) => treeOf(folder));
  const plan = await cli({ ...settings, plan: 'true' }, project);
  expect(plan.report.plan, plan.log).toEqual({ hasChanges: true, isComplete: true });
  expect(scenarios.map(({ folder }) => treeOf(folder))).toEqual(before);
  const run = await cli(settings, project);

  let refusals = 0;
  for (const [number, sample] of samples.entries()) {
    const [planned, { pictures, answers }] = [plan, run].map(({ host }) => host.tasks[0].value[number]);
    const about = JSON.stringify(sample);
    expect.soft([planned.pictures.length, planned.answers], about).toEqual([pictures.length, answers]);
    if (!answers) refusals++;
    for (let index = 0; index < Math.min(pictures.length, planned.pictures.length) - 1; index++) {
      const changed = changedPaths(pictures[index], pictures[index + 1]);
      // A new directory is not named if something in it is.
      const isNamed = (name: string) =>
        pictures[index].includes(`\n${name} `) || !changed.some((other) => other.startsWith(`${name}/`));
      const items = plan.host.plan.filter(({ steps }) => steps?.[0] === `${number}.${index}`);
      expect.soft(items.length, `step ${index} of ${about}`).toBe(changed.filter(isNamed).length);
    }
  }
  expect(refusals).toBeGreaterThan(5);
  expect(refusals).toBeLessThan(samples.length * 0.7);
});
