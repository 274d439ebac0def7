import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { declareHosts, hostStatuses, runnerNode, shellWaitForFile, startCli } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
// Recipe code that makes the program's clock run fast, so that 30 seconds of silence pass in one.
const FAST_CLOCK = 'const now = performance.now.bind(performance); performance.now = () => now() * 30;';

test.each([{ log: 'stream' }, { log: 'grouped' }, { quiet: 'true' }])(
  'with %j, silent hosts say what they wait for, and only a task that can never continue fails',
  async (style) => {
    const flag = join(scratch(), 'go');
    const recipe = `const never = new Promise(() => {});
      host('busy').task('t', (h) => h.step('wait', () => h.exec(${JSON.stringify(shellWaitForFile(flag))})));
      host('stuck').task('t', async (h) => { h.undo(() => h.$\`true\`); await h.$\`true\`; await never; });
      host('held').task('t', (h) => h.barrier('all'));
      ${declareHosts(server, 'busy', 'stuck', 'held')} ${FAST_CLOCK}`;
    const settings = { ...settingsFor(server), ...style, hosts: 'busy,stuck,held', task: 't' };
    const { printed, ended } = startCli(settings, {
      recipe,
      node: style.log === 'grouped' ? runnerNode : process.execPath,
    });
    for (const line of [
      /\[busy: no output for .*, waiting for `for i in .*` at salticid.config.ts:3\]/,
      /\[stuck: .* a promise in the recipe's own code, after h.\$ at salticid.config.ts:4\]/,
      /\[held: .* other hosts in h.barrier\("all"\) at salticid.config.ts:5\]/,
    ])
      await expect.poll(() => printed.stdout).toMatch(line);
    writeFileSync(flag, '');

    const { report, status, log } = await ended;
    expect(hostStatuses(report), log).toEqual(['busy passed', 'stuck failed, rollback done', 'held passed']);
    expect(report.hosts[1].error.message).toContain('can never settle, after h.$ at salticid.config.ts:4');
    expect(status).toBe(1);
  },
);

test('a task that waits for its own input is not taken for stuck', async () => {
  const recipe = `${FAST_CLOCK} task('t', async (h) => {
    await new Promise((end) => process.stdin.once('data', end)); process.stdin.destroy(); return h.sh.echo('done'); });`;
  const { child, printed, ended } = startCli({ ...settingsFor(server), task: 't' }, { recipe });
  await expect.poll(() => printed.stdout.match(/own code/g)?.length).toBeGreaterThan(1);
  child.stdin.write('go');
  const { host, status } = await ended;
  expect([status, host.tasks[0].value]).toEqual([0, 'done']);
});

test.each([
  ['a signal', "process.once('SIGUSR2', end)"],
  [
    'a timer that does not keep Node alive',
    'const timer = setInterval(() => existsSync(flag) && end(clearInterval(timer)), 50).unref()',
  ],
])('a task that waits for %s is not taken for stuck', async (_, wait) => {
  const flag = join(scratch(), 'go');
  const recipe = `import { existsSync } from 'node:fs'; const flag = ${JSON.stringify(flag)}; ${FAST_CLOCK}
    task('t', async (h) => { await new Promise((end) => { ${wait}; }); return h.sh.echo('done'); });`;
  const { child, printed, ended } = startCli({ ...settingsFor(server), task: 't' }, { recipe });
  await expect.poll(() => printed.stdout.match(/own code/g)?.length).toBeGreaterThan(1);
  if (wait.includes('SIGUSR2')) child.kill('SIGUSR2');
  else writeFileSync(flag, '');
  const { host, status } = await ended;
  expect([status, host.tasks[0].value]).toEqual([0, 'done']);
});

test('a task that can never continue fails inside any block', async () => {
  const blocks = { withReuse: "h.withReuse('/old', never)", complete: 'h.complete(never)' };
  const names = Object.keys(blocks);
  const recipe = `${FAST_CLOCK} ${declareHosts(server, ...names)} const never = () => new Promise(() => {});
    ${Object.entries(blocks)
      .map(([name, call]) => `host('${name}').task('t', (h) => ${call});`)
      .join('')}`;
  const { report } = await startCli({ ...settingsFor(server), hosts: names.join(), task: 't' }, { recipe })
    .ended;
  expect(report.hosts.map(({ error }) => error.message)).toEqual(
    names.map((name) => expect.stringContaining(`can never settle, inside h.${name} at`)),
  );
});

test('a task that can never continue fails also behind a ProxyCommand, and with a lock', async () => {
  const files = { config: `ProxyCommand ${process.execPath} ${resolve('test/portable/pipe.mjs')} %p` };
  const recipe = `${FAST_CLOCK} task('t', { lock: 'stuck' }, (h) => h.within('/', () => new Promise(() => {})));`;
  const { host, status } = await startCli(
    { ...settingsFor(server), task: 't', 'ssh-config': 'config' },
    { recipe, files },
  ).ended;
  expect(host.error.message).toContain('can never settle, inside h.within at salticid.config.ts:2');
  expect(status).toBe(1);
});
