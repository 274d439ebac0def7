import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInventory } from '../../src/inventory/files/index.js';
import { routeOf } from '../../src/ssh/endpoint.js';
import { schedule } from '../support/scheduling.js';
import { cli } from '../support/program.js';
import { makeKey, scratch } from '../support/scratch.js';
import { deployKey, startSshd, user } from '../support/sshd.js';

const yard = join(
  scratch({
    'yard.cfg':
      'Host web\nHostName 10.1.0.1\nUser yard\nHost far\nProxyJump hop\nHost hop\nHostName 10.1.0.9',
  }),
  'yard.cfg',
);

/** Returns the route to a host with these variables. Nothing connects. */
async function routeWith(vars: object, typed = {}, name = 'web') {
  const inventory = join(scratch({ hosts: JSON.stringify({ all: { hosts: { [name]: vars } } }) }), 'hosts');
  const { hosts } = await schedule({ inventory, hosts: name, exec: 'true', user: undefined, ...typed });
  return routeOf(hosts[0].endpoint)
    .map(({ user, address, port }) => `${user}@${address}:${port}`)
    .join(' ');
}

test.each([
  [`-F ${yard}`, {}, 'yard@10.1.0.1:22'],
  [`-F ${yard} -J hop`, { user: 'me' }, 'me@10.1.0.9:22 me@10.1.0.1:22'],
  [`-F ${yard} -o "ProxyCommand ssh -W %h:%p hop"`, { user: 'me' }, 'me@hop:22 me@10.1.0.1:22'],
  [`-l a -o 'ProxyCommand=ssh -F ${yard} -W %h:%p b@hop'`, {}, 'b@10.1.0.9:22 a@web:22'],
  ['-o HostName=10.2.0.1 -Cp2200 -l ops', { user: 'me', port: '1' }, 'ops@10.2.0.1:2200'],
  ['-oPort=5 -o "User ops" -p 6', {}, 'ops@web:5'],
  ['-o ProxyJump=none', { user: 'me', sshConfig: 'ProxyJump edge\n' }, 'me@web:22'],
  ['-F none', { user: 'me', sshConfig: 'Port 9\n' }, 'me@web:22'],
  ['-F missing.cfg', { user: 'me', sshConfig: 'Port 9\n' }, 'me@web:9'],
  ['-o ProxyCommand="ssh -J a -o Port=7 b nc %h %p"', { user: 'me' }, 'me@a:22 me@b:7 me@web:22'],
  ['-o ProxyCommand="ssh -i hop.pem -W %h:%p a@hop"', { user: 'me', gateway: 'set' }, 'me@set:22 me@web:22'],
  ['-o ProxyCommand="ssh -o IdentityFile=$KEYS/hop -W %h:%p a@hop"', { user: 'me' }, 'a@hop:22 me@web:22'],
  ['-o ProxyCommand="ssh -q -W %h:%p a@hop"', { user: 'me', gateway: 'set' }, 'a@hop:22 me@web:22'],
])('%s with %j leads to %s', async (args, typed, route) => {
  expect(await routeWith({ ansible_ssh_common_args: args }, typed)).toBe(route);
});

test("the file of -F also describes its own jump hosts, and arguments keep Ansible's order", async () => {
  expect(await routeWith({ ansible_ssh_args: `-F ${yard}` }, { user: 'me' }, 'far')).toBe(
    'me@10.1.0.9:22 me@far:22',
  );
  const vars = {
    ansible_ssh_args: '-l first',
    ansible_user: 'second',
    ansible_port: 1,
    ansible_ssh_common_args: '-p 2 -J c@common',
    ansible_ssh_extra_args: '-J e@extra',
  };
  expect(await routeWith(vars)).toBe('c@common:22 first@web:1');
});

test.each([
  ['-F missing.cfg', 'there is no such file'],
  ['-J', 'is not a list of ssh options'],
  ['other.example.com', 'is not a list of ssh options'],
  ['-o ProxyCommand="ssh -W %h:%p $HOP"', 'more than a jump host'],
  ['-o ProxyCommand="ssh -W other:22 hop"', 'more than a jump host'],
  [`-o ProxyCommand="ssh -W %h:%p -o 'ProxyCommand touch x' hop"`, 'more than a jump host'],
])('%s is refused', async (args, message) => {
  await expect(routeWith({ ansible_ssh_common_args: args }, { sshConfig: undefined })).rejects.toThrow(
    message,
  );
});

test.each([{ hosts: 'here' }, { hosts: 'ci@here' }, { hosts: 'web', gateway: 'here' }])(
  'a local host is not dialled with %j',
  async (typed) => {
    const inventory = scratch({ a: 'here\nweb', 'host_vars/here.yml': 'ansible_connection: local' });
    await expect(schedule({ inventory, exec: 'true', ...typed })).rejects.toThrow('"here" is "local"');
  },
);

test('a folder is one inventory', async () => {
  const folder = scratch({
    '10-web': '[web]\nweb1 ansible_port=1',
    '20-cloud/db.yml': 'db: { hosts: { db1: , web1: { ansible_port: 2 } } }',
    '30-groups.ini': '[production:children]\nweb\ndb\n[web:vars]\nansible_user=file',
    'group_vars/db.yml': 'ansible_user: folder',
    empty: '',
    ...Object.fromEntries(
      ['README.md', '.hidden', 'old~', 'ansible.cfg', 'site.retry'].map((name) => [name, 'stray']),
    ),
  });
  symlinkSync(folder, join(folder, 'loop'));
  const { hosts, groups } = await readInventory(folder);
  expect(hosts.map(({ name, options }) => [name, options])).toEqual([
    ['web1', { user: 'folder', port: 2 }],
    ['db1', { user: 'folder' }],
  ]);
  expect(groups.at(-1)).toMatchObject({ name: 'production', groups: ['web', 'db'] });

  const broken = scratch({ a: '\nweb ansible_port=x', b: 'db' });
  await expect(readInventory(broken)).rejects.toMatchObject({
    location: { file: join(broken, 'a'), line: 2 },
  });
});

test('the key in a ProxyCommand opens the gateway', async () => {
  const hopKey = makeKey();
  const [gateway, host] = await Promise.all([startSshd({ authorized: [hopKey.public] }), startSshd()]);
  const proxy = `ssh -i ${hopKey.path} -o UserKnownHostsFile=/dev/null -W %h:%p -p ${gateway.port} ${user}@127.0.0.1`;
  const inventory = scratch({
    hosts: `web ansible_host=127.0.0.1 ansible_ssh_common_args='-p ${host.port} -o ProxyCommand="${proxy}"'`,
  });
  const trust = `${gateway.knownHosts}\n${host.knownHosts}`;
  const { report, log } = await cli({
    inventory,
    group: 'all',
    user,
    key: deployKey.text,
    'known-hosts': trust,
    exec: 'true',
  });
  expect(report.hosts[0].status, log).toBe('passed');
  expect([gateway.count('Accepted publickey'), gateway.count('Failed publickey')]).toEqual([1, 0]);
});
