import { expect, test } from 'vitest';
import { cli } from '../support/program.js';
import { makeKey } from '../support/scratch.js';
import { freePort, settingsFor, startSshd } from '../support/sshd.js';
import { SHORT_CONNECT_TIMEOUT } from '../support/time-limits.js';

const hostKeys = [makeKey(), makeKey({ type: 'ecdsa' })];
const [web1, web2, bastion] = await Promise.all([startSshd({ hostKeys }), startSshd(), startSshd()]);

test("--keyscan prints each line once, the gateway's too, and a run can use them", async () => {
  const settings = {
    ...settingsFor(bastion),
    hosts: `${web1.address},${web2.address}`,
    gateway: bastion.address,
  };
  const { status, stdout, stderr } = await cli(settings, { args: ['--keyscan'] });
  const lines = [
    bastion.knownHosts,
    web1.knownHosts,
    `[127.0.0.1]:${web1.port} ${hostKeys[1].public}`,
    web2.knownHosts,
  ];
  expect(status).toBe(0);
  expect(stdout).toBe(`${lines.join('\n')}\n`);
  expect(stderr).toBe('');
  expect(web1.count('Accepted')).toBe(0);
  expect((await cli({ ...settings, 'known-hosts': stdout, exec: 'true' })).status).toBe(0);
});

test('--keyscan prints what it got, and exits with 1 if a host could not be scanned', async () => {
  const dead = `127.0.0.1:${await freePort()}`;
  const recipe = `console.log('noise'); host('behind', { address: '${web1.address}', gateway: '${bastion.address}' });`;
  const settings = { hosts: `${dead},${web2.address},behind`, 'connect-timeout': SHORT_CONNECT_TIMEOUT };
  const { status, stdout, stderr } = await cli(settings, { args: ['--keyscan'], recipe });
  expect(status).toBe(1);
  expect(stdout).toBe(`${web2.knownHosts}\n${bastion.knownHosts}\n`);
  expect(stderr).toMatch(new RegExp(`^${dead}: .*refused[^]*^behind: at the gateway .* is not known`, 'm'));
});

const recipe = `console.log('noise'); secret('null'); secret('hush-1');
  group('staging', { hosts: ['web1.invalid'], user: 'deploy', password: 'hunter2', vars: { tier: 'gold' } });
  task('deploy', { description: 'Ship "it" hush-1', on: 'staging' }, () => {});
  sequence('all', ['deploy']);`;

test('--list gives JSON alone on stdout, masked', async () => {
  const { status, stdout } = await cli({}, { args: ['--list', '--json'], recipe });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    tasks: [{ name: 'deploy', description: 'Ship "it" ***', hosts: ['web1.invalid'], before: [], after: [] }],
    sequences: [{ name: 'all', description: null, tasks: ['deploy'] }],
  });
});

test('--show gives JSON with no credential or value in it', async () => {
  const { stdout } = await cli({}, { args: ['--show', '--format', 'json'], recipe });
  expect(JSON.parse(stdout)).toMatchObject({
    hosts: [{ name: 'web1.invalid', address: 'deploy@web1.invalid:22', groups: ['staging'], vars: ['tier'] }],
    groups: [{ name: 'staging', hosts: ['web1.invalid'] }],
    roles: [],
  });
  expect(stdout).not.toMatch(/hunter2|gold/);
});

test('a host in two environments needs one for a run, is shown as in the one named, and is scanned without', async () => {
  const { address } = await startSshd();
  const recipe = `import { environment } from 'salticid-ci';
    for (const name of ['staging', 'live']) environment(name, { hosts: '${address}', vars: { [name]: 1 } });`;
  const [run, show, scan] = await Promise.all([
    cli({}, { recipe, args: ['-h', address, '-e', 'true'] }),
    cli({}, { recipe, args: ['--show', address, '-g', 'staging', '--json'] }),
    cli({}, { recipe, args: ['--keyscan', '-h', address] }),
  ]);
  expect(run).toMatchObject({ status: 2, log: expect.stringContaining('does not say which it means') });
  expect(JSON.parse(show.stdout).hosts).toMatchObject([{ groups: ['staging'], vars: ['staging'] }]);
  expect(scan).toMatchObject({ status: 0, stdout: expect.stringContaining('ssh-ed25519') });
});
