import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { declareHosts, hostStatuses, recipeWaitForFile, startCli } from '../support/program.js';
import { startRelay } from '../support/relay.js';
import { schemaErrors } from '../support/reports.js';
import { read } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();

/** Runs a gated task on hosts a to d. `done` lists, in order, what the body recorded with `did(h, what)`. */
function start(body: string, settings = {}, target: Parameters<typeof settingsFor>[0] = server) {
  const recipe = `import { drain, release } from 'salticid-ci/recipes';
    ${declareHosts(target, 'a', 'b', 'c', 'd')} const did = (h, what) => console.log('<' + h.name + ' ' + what + '>');
    task('test', { gated: true, batch: [1, 2] }, async (h) => { ${body} });`;
  const all = { ...settingsFor(target), hosts: '*', task: 'test', junit: 'junit.xml' };
  const started = startCli({ ...all, ...settings }, { recipe });
  const ended = started.ended.then((result) => ({
    ...result,
    done: [...result.log.matchAll(/- <(.*)>$/gm)].map(([, what]) => what),
    statuses: hostStatuses(result.report),
    batches: result.report.batches?.map(({ hosts }) => hosts.join('')),
  }));
  return { ...started, ended };
}

const each = (names: string, what: string) => Array.from(names, (name) => `${name} ${what}`);

test('all hosts prepare a release, beyond parallel, then one migrates, and they switch batch by batch', async () => {
  const { status, done, batches, report, log } = await start(
    `const prepare = async () => { await h.barrier('before'); did(h, 'prepare'); };
    const restart = async () => { await h.once('migrate', () => did(h, 'migrate')); did(h, 'restart'); };
    await release(h, { path: '~/gate-' + h.name, prepare, restart });
    await h.barrier('after');
    await h.gate();`,
    { parallel: '1', pause: '10ms' },
  ).ended;
  expect(status, log).toBe(0);
  expect(done.slice(0, 4).sort()).toEqual(each('abcd', 'prepare'));
  expect(done.slice(4)).toEqual(['a migrate', ...each('abcd', 'restart')]);
  expect(batches).toEqual(['a', 'bc', 'd']);
  expect(report.hosts.map(({ tasks }) => tasks[0].batch)).toEqual([1, 2, 2, 3]);
  expect(log.match(/Pausing for/g)).toHaveLength(2);
});

test.each([
  ['a command', 'await h.$`[ ${h.name} != d ]`'],
  ['a check', "await h.check('built', () => h.name !== 'd')"],
])('%s that fails before the gate lets no host pass, even through a catch', async (_, build) => {
  const { status, done, statuses, batches, report, cwd } = await start(
    `h.undo(() => did(h, 'undo')); ${build}; await h.gate().catch(() => {}); await h.$\`true\`; did(h, 'switch');`,
  ).ended;
  expect(status).toBe(1);
  expect(done.toSorted()).toEqual(each('abcd', 'undo'));
  expect(statuses).toEqual([...each('abc', 'rolled-back, rollback done'), 'd failed, rollback done']);
  expect(batches).toBeUndefined();
  expect(report.hosts[0].tasks[0]).toMatchObject({
    status: 'skipped',
    reason: 'stopped at the gate, as the run halted after a failure in test',
  });
  expect(schemaErrors(read(cwd, 'junit.xml'))).toBe('');
});

test('a gate that is not awaited fails each host before its next command, even through a catch', async () => {
  const { status, statuses, report, log } = await start(
    "h.gate(); await h.within('.', () => h.$`echo switched`).catch(() => {}); await h.$`echo switched`;",
  ).ended;
  expect(status).toBe(1);
  expect(log).not.toContain('switched');
  expect(statuses).toEqual(each('abcd', 'failed'));
  expect(report.hosts[0].error).toMatchObject({
    message: expect.stringContaining('h.gate() was not awaited'),
    file: 'salticid.config.ts',
  });
});

test('a command may run beside a gate that is awaited', async () => {
  const { status, batches, log } = await start('await Promise.all([h.gate(), h.$`echo beside`]);').ended;
  expect(status, log).toBe(0);
  expect(log.match(/\| beside/g)).toHaveLength(4);
  expect(batches).toEqual(['a', 'bc', 'd']);
});

test('within max-failures, the canary is the first host that reached the gate', async () => {
  const { statuses, batches } = await start('await h.$`[ ${h.name} != a ]`; await h.gate();', {
    'max-failures': '1',
  }).ended;
  expect(statuses).toEqual(['a failed', ...each('bcd', 'passed')]);
  expect(batches).toEqual(['b', 'cd']);
});

test('drain waits at the gate, and after a halt the hosts that passed it are rolled back first', async () => {
  const { done, statuses, batches } = await start(
    `const balancer = { takeOut: async () => did(h, 'out'), putBack: async () => did(h, 'in') };
    h.undo(() => did(h, 'undo'));
    await drain(h, balancer, () => h.$\`[ \${h.name} != b ]\`);`,
    { rollback: 'all', serial: 'true' },
  ).ended;
  expect(done.join()).toBe('a out,a in,b out,b out,b undo,b in,a out,a undo,a in,d undo,c undo');
  expect(statuses[1]).toBe('b failed, rollback done');
  expect(batches).toEqual(['a', 'b']);
});

test('a cancel ends the hosts at the gate, and runs their undo steps', async () => {
  const { child, printed, ended } = start(
    "h.undo(() => did(h, 'undo')); await h.gate(); did(h, 'switch'); await h.$`echo hanging; sleep 200`;",
  );
  await expect.poll(() => printed.stdout).toContain('| hanging');
  child.kill('SIGTERM');
  const { status, done, statuses } = await ended;
  expect(status).toBe(130);
  expect(done.toSorted()).toEqual(['a switch', ...each('abcd', 'undo')]);
  expect(statuses).toEqual(each('abcd', 'cancelled, rollback done'));
});

test('a host whose connection is cut at the gate connects again, and takes its lock again', async () => {
  const relay = await startRelay(server);
  const { cwd, printed, ended } = start(
    `await h.$\`true\`; await h.gate(); did(h, 'passed'); ${recipeWaitForFile('go')} await h.until(() => h.$\`true\`, { interval: '50ms' });`,
    { hosts: 'a b', lock: 'gate' },
    relay,
  );
  await expect.poll(() => printed.stdout).toContain('<a passed>');
  relay.cut();
  writeFileSync(join(cwd, 'go'), '');
  const { statuses, log } = await ended;
  expect(statuses, log).toEqual(each('ab', 'passed'));
});

test.each(['plan', 'dry-run'])('a %s goes through the gate in the same batches', async (mode) => {
  const { status, batches, log } = await start('await h.$`build`; await h.gate(); await h.$`switch`;', {
    [mode]: 'true',
  }).ended;
  expect([status, batches]).toEqual([0, ['a', 'bc', 'd']]);
  expect(log).toMatch(/build[^]*Batch 1 of 3[^]*switch/);
});

test.each([
  ["await h.once('x', () => h.gate());", 1, 'reach the gate inside once("x")'],
  ['h.aroundRollback({ after: () => {} });', 1, 'Put await h.gate() before it'],
  ['await h.gate(() => {});', 1, 'h.gate takes no arguments'],
  ['', 0, 'no host reached h.gate()'],
])('%j in a gated task gets advice', async (body, expected, message) => {
  const { status, log } = await start(body, { hosts: 'a b' }).ended;
  expect([status, log]).toEqual([expected, expect.stringContaining(message)]);
});
