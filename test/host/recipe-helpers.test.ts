import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, declareHosts, runTask } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
const settings = settingsFor(server);

test('h.complete waits for commands that were not awaited, and h.mask hides secrets without setting them', async () => {
  const file = `${scratch()}/late`;
  const { value, log, status } = await runTask(
    settings,
    `const result = await h.complete(() => { void h.$\`sleep 0.2; touch ${file}\`; return 7; });
    const isDone = await h.exists('${file}');
    const failure = await h.complete(() => void h.$\`exit 3\`).catch((error) => error.exitCode);
    h.mask({ API_TOKEN: 'tok-' + 'abcdef123', COLOUR: 'turquoise' });
    h.log('tok-' + 'abcdef123', 'turquoise');
    let refusal; try { h.mask({ A: 1 }); } catch (error) { refusal = error.message; }
    return [result, isDone, failure, await h.test\`[ -z "$API_TOKEN" ]\`, refusal];`,
  );
  expect(value).toEqual([7, true, 3, true, expect.stringContaining('h.mask takes an object')]);
  expect(log).toContain('- *** turquoise');
  expect(status).toBe(0);
});

test('h.store keeps a value for each host, for each requested task, or for the run', async () => {
  const recipe = `${declareHosts(server, 'a', 'b')} const KEY = Symbol();
    const count = (h, scope) => ++h.store(KEY, () => ({ calls: 0 }), { scope }).calls;
    const inner = task('inner', (h) => count(h, 'task'));
    task('count', { batch: 1 }, async (h) => {
      h.finalize(() => h.log('finalize', count(h, 'task')));
      return [count(h), await h.on('b', count), count(h, 'task'), await inner(h), count(h, 'run')];
    });
    task('wrong', (h) => [['key', () => 1], [KEY, () => 1, { scope: 'all' }]].map((args) => {
      try { h.store(...args); } catch (error) { return error.message; } }));`;
  const { report, log } = await cli({ ...settings, hosts: 'a b', task: 'count count wrong' }, { recipe });
  const [a, b] = report.hosts.map(({ tasks }) => tasks.map(({ value }) => value));
  expect([a[0], b[0], a[1], b[1]]).toEqual([
    [1, 1, 1, 2, 1],
    [2, 3, 1, 2, 2],
    [2, 4, 1, 2, 3],
    [5, 6, 1, 2, 4],
  ]);
  expect(log.match(/finalize 3/g)).toHaveLength(4);
  expect(a[2]).toEqual([
    expect.stringContaining('takes a symbol'),
    expect.stringContaining("'task' or 'run'"),
  ]);
});

test.each([
  ['run', ['checked', 'read', 'changed', 'read', 'checked']],
  ['plan', ['checked', 'read', null, 'read', null]],
  ['dry-run', [null, null, null, null, null]],
])('in a %s, the effect of a step decides whether it runs', async (mode, expected) => {
  const file = `${scratch()}/changed`;
  const isReal = mode === 'run';
  const { value, log, host, status } = await runTask(
    { ...settings, ...(!isReal && { [mode]: 'true' }) },
    `const look = (effect, word) => h.step(effect, () => h.sh.echo(word), { effect });
    const change = () => h.step('touch the file', () => h.$\`touch ${file}; echo changed\`.then(({ stdout }) => stdout), { effect: 'change' });
    const values = [await look('check', 'checked'), await look('read', 'read'), await change(), await look('read', 'read'), await look('check', 'checked')];
    return [values, await look('write').catch((error) => error.message)];`,
  );
  expect(value).toEqual([expected, expect.stringContaining("must be 'change', 'read' or 'check'")]);
  expect([status, existsSync(file), log.includes('would touch the file')]).toEqual([0, isReal, !isReal]);
  if (mode === 'plan')
    expect(host.plan[0]).toMatchObject({ action: 'run', subject: 'touch the file', isStep: true });
});
