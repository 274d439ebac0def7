import { spawn, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { stopLostLine } from '../../src/shell/stop.js';
import { isRoot } from '../support/accounts.js';
import { isAlive } from '../support/processes.js';
import {
  declareHosts,
  hostStatuses,
  recipeWaitForFile,
  shellWaitForFile,
  startCli,
  startTask,
} from '../support/program.js';
import { startRelay } from '../support/relay.js';
import { read, scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';

const server = await startSshd();

test('a command whose connection was cut has ended before the undo runs, or the rollback is not done', async () => {
  const [relay, folder] = [await startRelay(server), scratch()];
  const script = (name: string) =>
    `echo $$ > ${folder}/${name}.pid; echo ready; ${shellWaitForFile(`${folder}/go`)}`;
  const commands = {
    plain: `h.exec(${JSON.stringify(script('plain'))})`,
    stubborn: `h.exec(${JSON.stringify(`trap '' TERM; ${script('stubborn')}`)})`,
    replaced: `h.exec(${JSON.stringify(`exec sh -c '${script('replaced')}'`)})`,
    orphan: `h.exec(${JSON.stringify(`sh -c '${script('orphan')}' & while sleep 0.05; do echo; done`)})`,
    terminal: `h.exec(${JSON.stringify(`trap '' HUP; ${script('terminal')}`)}, { pty: true })`,
    caller: `h.on('other', (other) => other.exec(${JSON.stringify(script('caller'))}))`,
    bare: `h.exec(${JSON.stringify(script('bare'))})`,
  };
  const names = Object.keys(commands);
  const recipe = `${declareHosts(relay, ...names, 'other')} host('bare', { shell: 'none' }); task('test', async (h) => {
    h.undo(() => h.exec(\`ps -o stat= -p $(cat ${folder}/\${h.name}.pid) | grep -v Z | wc -l > ${folder}/\${h.name}.alive || true\`));
    await ({ ${Object.entries(commands)
      .map(([name, code]) => `${name}: () => ${code}`)
      .join()} })[h.name](); });`;
  onTestFinished(() => {
    writeFileSync(join(folder, 'go'), '');
  });
  const { printed, ended } = startCli(
    { ...settingsFor(relay), hosts: names.join(), task: 'test' },
    { recipe },
  );
  await expect.poll(() => printed.stdout.match(/\| ready/g)?.length).toBe(names.length);
  relay.cut();
  const { report, log } = await ended;
  expect(hostStatuses(report), log).toEqual(
    names.map((name) => `${name} failed, rollback ${name === 'bare' ? 'failed' : 'done'}`),
  );
  expect(names.filter((name) => read(folder, `${name}.alive`).trim() !== '0')).toEqual(['bare']);
  expect(report.hosts.at(-1).rollbackErrors[0].message).toContain('may still be running on bare');
});

test.skipIf(!isRoot).each([{}, { lock: 'lost' }])(
  'a lost command that runs as root is stopped as root before the undo step, with %j',
  async (lock) => {
    // All accounts of a test server share one home, and the first to take a lock owns the folder of the locks.
    const own = await startSshd();
    const [relay, account] = [await startRelay(own), addSudoer(own, { defaults: ['use_pty'] })];
    const { printed, ended } = startTask(
      { ...settingsFor(relay), ...lock, hosts: relay.address.replace(/^[^@]*/, account.name) },
      `let pid; const onStdout = (line) => (pid = line.split(' ')[1]);
      h.undo(() => h.sudo(() => h.$\`if ps -o state= -p \${pid} | grep -v Z; then exit 1; fi\`));
      await h.sudo(() => h.$({ onStdout })\`echo ready $$; sleep 200; true\`);`,
    );
    await expect.poll(() => printed.stdout).toMatch(/\| ready \d+\n/);
    relay.cut();
    const { host, stdout } = await ended;
    expect(host.rollback, stdout).toBe('done');
    expect(isAlive(/\| ready (\d+)/.exec(stdout)?.[1] ?? '')).toBe(false);
  },
);

test('a lost command in a named shell is stopped, although the holder of its lock has gone too', async () => {
  const relay = await startRelay(server);
  const { printed, ended } = startTask(
    { ...settingsFor(relay), lock: 'named', shell: 'bash' },
    'h.undo(() => h.$`true`); await h.$`echo ready $$; sleep 200; true`;',
  );
  await expect.poll(() => printed.stdout).toMatch(/\| ready \d+\n/);
  relay.cut();
  const { host, stdout } = await ended;
  expect(host.rollback, stdout).toBe('done');
  expect(isAlive(/\| ready (\d+)/.exec(stdout)?.[1] ?? '')).toBe(false);
});

test('a command whose lock has gone does not start its shell, and blames the lock', async () => {
  const { host } = await startTask(
    { ...settingsFor(server), lock: 'removed', shell: 'bash' },
    'await h.$`rm ~/.salticid/locks/*/removed/*.*.*`; await h.$`true`;',
  ).ended;
  expect(host.error.message).toBe(
    '`true` did not run: This run no longer holds its lock here. Run it again.',
  );
});

test('a process that only has the id of a lost command is left alone', () => {
  const start = (env: NodeJS.ProcessEnv) => {
    const child = spawn('sleep', ['200'], { env: { PATH: process.env.PATH, ...env } });
    onTestFinished(() => void child.kill());
    return child.pid ?? NaN;
  };
  const stop = (pid: number, minAgeMs: number) =>
    spawnSync('sh', ['-c', stopLostLine([pid], minAgeMs)]).status;
  const [younger, unrelated] = [start({ SSH_CONNECTION: 'a later login' }), start({})];
  expect([stop(younger, 30_000), stop(unrelated, 0)]).toEqual([0, 1]);
  expect([younger, unrelated].map((pid) => isAlive(String(pid)))).toEqual([true, true]);
});

test('idle connections that died silently are replaced before an undo, a finalize step or the next task', async () => {
  const [relay, folder] = [await startRelay(server), scratch()];
  const recipe = `${declareHosts(relay, 'canary', 'lb', 'kept', 'later')} ${declareHosts(server, 'last')}
    const bastion = gateway('bastion', { address: '${relay.address}' });
    host('behind', { address: '${server.address}', gateway: bastion });
    const write = (h) => h.$\`echo \${h.name} >> ${folder}/log\`;
    task('lock', { on: 'canary', lock: 'x' }, () => {});
    task('first', { on: ['canary', 'behind', 'kept', 'later'] }, async (h) => {
      if (h.name === 'kept') h.finalize(write);
      else if (h.name !== 'later') h.undo(write);
      if (h.name === 'canary') await h.on('lb', (lb) => lb.undo(write));
    });
    task('wait', { on: 'last' }, async (h) => { h.log('waiting'); ${recipeWaitForFile('frozen')} await h.sleep(1.1); });
    task('next', { on: 'later' }, write);
    task('fail', { on: 'last', rollback: 'all' }, (h) => h.$\`false\`);`;
  const { cwd, printed, ended } = startCli(
    { ...settingsFor(relay, server), hosts: undefined, task: 'lock,first,wait,next,fail' },
    { recipe },
  );
  await expect.poll(() => printed.stdout).toContain('waiting');
  relay.toServer.hold();
  relay.toClient.hold();
  writeFileSync(join(cwd, 'frozen'), '');
  const { report, log } = await ended;
  expect(hostStatuses(report), log).toEqual([
    'canary rolled-back, rollback done',
    'behind rolled-back, rollback done',
    'kept passed',
    'later passed',
    'last failed',
  ]);
  expect(read(folder, 'log').split('\n').sort()).toEqual(['', 'behind', 'canary', 'kept', 'later', 'lb']);
});
