import { chmodSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  cli,
  declareHosts,
  hostStatuses,
  recipeWaitForFile,
  runTask,
  shellWaitForFile,
  startCli,
  startTask,
} from '../support/program.js';
import { startRelay } from '../support/relay.js';
import { busyboxTools, read, scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const [one, two] = [
  await startSshd(),
  await startSshd({ env: `PATH=${busyboxTools()}`, config: ['MaxSessions 1'] }),
];
const bootId = '/proc/sys/kernel/random/boot_id';
const machine = existsSync(bootId) ? read(bootId).trim() : hostname();
// This gives a lock a lease of 9 s. With a shorter one, a busy machine can lose the connection.
const KEEPALIVE = '2s';
const holding = `await h.$\`true\`; h.log('holding'); ${recipeWaitForFile('go')} await h.$\`true\`;`;
const tryLock = (server, lock: string, more = {}) =>
  cli({ ...settingsFor(server), lock, exec: 'true', ...more });

/** Starts a run, and waits until it has its lock. `finish` lets it go on, and returns its result. */
async function startLockHolder(settings, body = holding, env = {}) {
  const holder = startTask(settings, body, { env });
  await expect.poll(() => holder.printed.stdout).toMatch(/[-|] holding/);
  const finish = () => {
    writeFileSync(join(holder.cwd, 'go'), '');
    return holder.ended;
  };
  return { ...holder, finish };
}

test.each([
  ['bash', one],
  ['BusyBox and one channel', two],
])(
  'on a host with %s, a lock names its holder, keeps others out, and ends with the run',
  async (_, server) => {
    const env = { GITHUB_ACTOR: 'octocat', GITHUB_REPOSITORY: 'o/r', GITHUB_RUN_ID: '7' };
    const holder = await startLockHolder({ ...settingsFor(server), lock: 'app' }, holding, env);
    const [refused, other] = await Promise.all([
      tryLock(server, 'app', { exec: 'touch ~/ran' }),
      tryLock(server, 'other'),
    ]);
    expect(refused.status).toBe(1);
    expect(other.status).toBe(0);
    expect(existsSync(join(server.home, 'ran'))).toBe(false);
    expect(refused.host.error).toMatchObject({
      kind: 'lock',
      message: expect.stringMatching(
        /"app" is held by octocat since 20\S+Z in https:\/\/github.com\/o\/r\/actions\/runs\/7/,
      ),
    });

    const waiter = startCli({ ...settingsFor(server), lock: 'app', exec: 'true', 'lock-wait': '2m' });
    await expect.poll(() => waiter.printed.stdout).toContain('Waiting for the lock "app"');
    expect((await holder.finish()).status).toBe(0);
    expect((await waiter.ended).status).toBe(0);
    expect(readdirSync(join(server.home, '.salticid/locks', machine, 'app'))).toEqual(['holder']);
  },
);

test("a task's lock is taken before any task starts, and two names of one host do not block each other", async () => {
  const recipe = `${declareHosts(one, 'a', 'b')} task('first', (h) => h.$\`touch ~/first\`); task('test', { lock: 'early' }, () => {});`;
  const run = () =>
    cli({ ...settingsFor(one), hosts: '*', task: 'first test', 'max-failures': '5' }, { recipe });
  const holder = await startLockHolder({ ...settingsFor(one), lock: 'early' });
  expect(hostStatuses((await run()).report)).toEqual(['a failed', 'b failed']);
  expect(existsSync(join(one.home, 'first'))).toBe(false);
  await holder.finish();
  expect((await run()).status).toBe(0);
});

test('runs that want the same hosts in opposite orders never overlap and never deadlock', async () => {
  const folder = scratch();
  const body = `await h.once('in', () => h.$\`mkdir ${folder}/inside; sleep 0.2\`); await h.barrier('b'); await h.once('out', () => h.$\`rmdir ${folder}/inside\`);`;
  const orders = [settingsFor(one, two), settingsFor(two, one), settingsFor(one, two), settingsFor(two)];
  const results = await Promise.all(
    orders.map((hosts) => runTask({ ...hosts, lock: 'busy', 'lock-wait': '2m', parallel: '1' }, body)),
  );
  expect(
    results.map(({ status }) => status),
    results.map(({ log }) => log).join('\n'),
  ).toEqual([0, 0, 0, 0]);
});

test('the lock of a killed run frees itself, but not before its command has ended', async () => {
  const folder = scratch();
  const holder = await startLockHolder(
    { ...settingsFor(one), lock: 'killed' },
    `await h.$\`echo holding; ${shellWaitForFile(`${folder}/end`)}; echo old >> ${folder}/log\`;`,
  );
  holder.child.kill('SIGKILL');
  await holder.ended;
  expect((await tryLock(one, 'killed')).status).toBe(1);
  writeFileSync(join(folder, 'end'), '');
  expect(
    (await tryLock(one, 'killed', { 'lock-wait': '2m', exec: `echo new >> ${folder}/log` })).status,
  ).toBe(0);
  expect(read(folder, 'log')).toBe('old\nnew\n');
});

test('the lock of a run that is cut off expires, and that run halts if another run took it meanwhile', async () => {
  const relay = await startRelay(one);
  const body = `h.log('holding'); ${recipeWaitForFile('go')} await h.retry(() => h.$\`touch ~/too-late\`, { delay: 0 }).catch(() => {});`;
  const holder = await startLockHolder({ ...settingsFor(relay), lock: 'silent', keepalive: KEEPALIVE }, body);
  relay.toServer.hold();
  expect((await tryLock(one, 'silent', { 'lock-wait': '2m' })).status).toBe(0);
  const { status, report } = await holder.finish();
  expect(status).toBe(1);
  expect(existsSync(join(one.home, 'too-late'))).toBe(false);
  expect(report.error).toMatchObject({ kind: 'lock', message: expect.stringContaining('was taken by') });
});

test.runIf(process.platform === 'linux')(
  'stored locks are read: a live entry holds, and one whose process id was reused does not',
  async () => {
    const server = await startSshd();
    // Field 22 is the start time of the process. The split drops the first two fields, its id and name.
    const started = read('/proc/self/stat').split(') ')[1].split(' ')[19];
    for (const [name, stamp] of [
      ['live', started],
      ['stale', '1'],
    ]) {
      const folder = join(server.home, '.salticid/locks', machine, name);
      mkdirSync(folder, { recursive: true });
      chmodSync(folder, 0o777);
      writeFileSync(
        join(folder, 'holder'),
        '{"version":1,"run":"abc123","who":"a run","since":"2026-01-01T00:00:00Z"}\n',
      );
      writeFileSync(join(folder, `abc123.${process.pid}.${stamp}`), '');
    }
    const [live, stale] = await Promise.all([tryLock(server, 'live'), tryLock(server, 'stale')]);
    expect(live.host.error.message).toContain('held by a run since 2026-01-01T00:00:00Z');
    expect(stale.status).toBe(0);
  },
);

test('a run that blocks its own process past the lease takes its lock again', async () => {
  const body = "(await import('node:child_process')).execSync('sleep 12'); await h.$`true`;";
  expect((await runTask({ ...settingsFor(one), lock: 'blocked', keepalive: KEEPALIVE }, body)).status).toBe(
    0,
  );
});

const LOCK_FOR_EACH_SITE = `import { beforeRun, environment } from 'salticid-ci';
  environment('preview', { hosts: '${one.address}' });
  beforeRun(({ vars }) => void (vars.site = 'pr-' + vars.pr));
  const lock = (h) => [h.vars.app, h.environment, h.vars.site].join('-');
  const inner = task('inner', { lock }, () => {});
  task('test', { lock, vars: { app: 'shop' } }, async (h) => {
    await inner(h);
    if (h.vars.hold) { ${holding} }
    if (h.vars.change) { h.vars.site = 'other'; await inner(h); }
  });
  task('misnamed', { lock: (h) => h.vars.missing }, () => {});
  task('connects', { lock: (h) => h.read('name') }, () => {});`;

test('a lock function gives each site its own lock, and cannot leave a task without one', async () => {
  const start = (task: string, vars: string) =>
    startCli({ ...settingsFor(one), task, var: vars }, { recipe: LOCK_FOR_EACH_SITE });
  const holder = start('test', 'pr=7\nhold=yes');
  await expect.poll(() => holder.printed.stdout).toContain('- holding');
  const [same, changed, misnamed, connects] = await Promise.all([
    start('test', 'pr=7').ended,
    start('test', 'pr=8\nchange=yes').ended,
    start('misnamed', 'pr=8').ended,
    start('connects', 'pr=8').ended,
  ]);
  writeFileSync(join(holder.cwd, 'go'), '');
  expect((await holder.ended).status).toBe(0);
  expect(same.host.error.message).toContain('"shop-preview-pr-7" is held');
  expect(changed.host.error.message).toContain('needs the lock "shop-preview-other"');
  expect(misnamed).toMatchObject({ status: 2, log: expect.stringContaining('gave undefined') });
  expect(connects).toMatchObject({ status: 2, log: expect.stringContaining('before any connection') });
});
