import { expect, test } from 'vitest';
import { cli, declareHosts, hostStatuses } from '../support/program.js';
import { tryConnect } from '../support/network.js';
import { scratch } from '../support/scratch.js';
import { deployKey, settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
const ENDLESS = '/dev/zero';

test.each([
  [{ inventory: ENDLESS }, 32],
  [{ 'exec-file': ENDLESS, exec: undefined }, 64],
  [{ 'retry-failed': ENDLESS }, 256],
])('a file with no end is refused: %j', async (settings, megabytes) => {
  const { status, log } = await cli({ ...settingsFor(server), exec: 'true', ...settings });
  expect(log).toContain(`it is over ${megabytes} MB`);
  expect(status).toBe(2);
});

test.each([
  [{ key: ENDLESS }, 1],
  [{ certificate: ENDLESS }, 1],
  [{ knownHosts: ENDLESS }, 64],
  [{ sshConfig: ENDLESS }, 64],
  [{ sshConfig: `UserKnownHostsFile ${ENDLESS}\n` }, 64],
  [{ sshConfig: `RevokedHostKeys ${ENDLESS}\n` }, 64],
])('no login is made with %j', async (typed, megabytes) => {
  const message = await tryConnect(server.address, {
    key: deployKey.text,
    knownHosts: server.knownHosts,
    ...typed,
  });
  expect(message).toContain(`it is over ${megabytes} MB`);
});

test('files of ssh_config that include each other many times are refused', async () => {
  const hosts = scratch({ config: 'Host other\n'.repeat(2000) });
  const folder = scratch({ config: `Include ${hosts}/config\n`.repeat(1000) });
  expect(await tryConnect(server.address, { sshConfig: `${folder}/config` })).toContain(
    'over 100,000 blocks',
  );
});

test('a function that calls itself fails its host, and an endless value is left out', async () => {
  const recipe = `${declareHosts(server, 'visit', 'step', 'branch', 'value', 'loop')}
    const visit = (h) => h.on('value', visit);
    const branch = (h) => Promise.all([h.on('value', branch), h.on('value', branch)]);
    task('test', { maxFailures: 5 }, async (h) => {
      const step = () => h.step('again', async () => { await 0; await step(); });
      if (h.name === 'loop') for (let count = 0; count < 600; count++) await h.on('value', () => 1);
      if (h.name !== 'value') return { visit, step, branch }[h.name]?.(h);
      let value = [];
      for (let level = 0; level < 40; level++) value = [value, value];
      return value; });`;
  const settings = { hosts: 'visit,step,branch,value,loop', task: 'test', quiet: 'true' };
  const { report, log } = await cli({ ...settingsFor(server), ...settings }, { recipe });
  expect(hostStatuses(report), log).toEqual([
    'visit failed',
    'step failed',
    'branch failed',
    'value passed',
    'loop passed',
  ]);
  for (const { error } of report.hosts.slice(0, 3)) expect(error.message).toContain('calls itself');
  expect(report.hosts[3].tasks[0].value).toContain('left out');
});

test('one file that becomes a target named like a directory gets a warning', async () => {
  const [folder, files] = [scratch(), { 'app.jar': '' }];
  const upload = (target: string) => cli({ ...settingsFor(server), source: 'app.jar', target }, { files });
  const runs = await Promise.all([`${folder}/app`, `${folder}/new.jar`, folder].map(upload));
  expect(runs.map(({ status, log }) => [status, log.includes('If you meant a directory')])).toEqual([
    [0, true],
    [0, false],
    [0, false],
  ]);
});
