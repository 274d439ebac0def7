import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readInventory } from '../../src/inventory/files/index.js';
import { scratch } from '../support/scratch.js';

function inventory(text: string | Buffer, beside = {}) {
  return readInventory(join(scratch({ hosts: text, ...beside }), 'hosts'));
}

async function optionsOf(text: string, beside = {}) {
  return (await inventory(text, beside)).hosts[0].options;
}

const INI = `# The fleet
lone.example.com:2200

[web] ; the front
web[01:02] colour='light blue' workers=4 # two of them

[db]
db1 ansible_host=fd00::5 ansible_user=postgres ansible_become_pass="a #1"

[prod:children]
web
db

[prod:vars]
ansible_user = deploy
ansible_ssh_common_args='-o StrictHostKeyChecking=no -o ProxyJump=ci@edge:22,inner'
zones=['a', "b"]

[all:vars]
ansible_user=nobody
tls=True
`;
const YAML = `# The fleet
all:
  hosts:
    lone.example.com:2200:
  vars: { ansible_user: nobody, tls: yes }
web:
  hosts:
    web[01:02]:
      <<: &look { colour: light blue }
      workers: 4
db:
  hosts:
    db1:
      ansible_host: fd00::5
      ansible_user: postgres
      ansible_become_pass: 'a #1'
prod:
  children:
    web:
    db:
  vars:
    ansible_user: deploy
    ansible_ssh_common_args: -J ci@edge:22,inner
    zones: [a, b]
`;
const webVars = { colour: 'light blue', workers: 4 };
const LISTED = JSON.stringify(
  {
    _meta: {
      hostvars: {
        db1: {
          ansible_host: 'fd00::5',
          ansible_user: 'postgres',
          ansible_become_pass: { __ansible_unsafe: 'a #1' },
        },
        'lone.example.com': { ansible_port: 2200 },
        web01: webVars,
        web02: webVars,
      },
    },
    all: { hosts: ['lone.example.com'], vars: { ansible_user: 'nobody', tls: true } },
    web: ['web01', 'web02'],
    db: { hosts: ['db1'] },
    prod: {
      children: ['web', 'db'],
      vars: { ansible_user: 'deploy', ansible_ssh_extra_args: '-Jci@edge:22,inner', zones: ['a', 'b'] },
    },
  },
  null,
  4,
);

const gateway = 'ci@edge:22,ssh://inner';
const FLEET = {
  hosts: [
    { name: 'lone.example.com', options: { user: 'nobody', port: 2200 }, vars: {} },
    { name: 'web01', options: { user: 'deploy', gateway }, vars: webVars },
    { name: 'web02', options: { user: 'deploy', gateway }, vars: webVars },
    {
      name: 'db1',
      options: { address: 'fd00::5', user: 'postgres', sudoPassword: 'a #1', gateway },
      vars: {},
    },
  ],
  groups: [
    {
      name: 'all',
      hosts: ['lone.example.com', 'web01', 'web02', 'db1'],
      groups: ['prod', 'ungrouped'],
      vars: { tls: true },
    },
    { name: 'web', hosts: ['web01', 'web02'], groups: [], vars: {} },
    { name: 'db', hosts: ['db1'], groups: [], vars: {} },
    { name: 'prod', hosts: [], groups: ['web', 'db'], vars: { zones: ['a', 'b'] } },
    { name: 'ungrouped', hosts: ['lone.example.com'], groups: [], vars: {} },
  ],
};

test.each(Object.entries({ INI, YAML, LISTED }))(
  '%s reads the same however it was saved',
  async (_, text) => {
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const utf16 = () => Buffer.from(windows, 'utf16le');
    for (const saved of [text, windows, utf16(), utf16().swap16(), utf16().subarray(2)])
      expect(await inventory(saved)).toEqual(FLEET);
  },
);

test.each([
  ['# pssh\nweb1:22 deploy\nweb1:23\n\nci@[::1]:22 # six\n[::2]\nn[1-2], n3\n'],
  ['["deploy@web1:22", "web1:23", "ci@[::1]:22", "[::2]", "n[1-3]"]'],
  ['- deploy@web1:22\n- web1:23\n- ci@[::1]:22\n- "[::2]"\n- n[1:3]'],
])('%j is a list, whose hosts are named as they are written', async (text) => {
  const names = ['deploy@web1:22', 'web1:23', 'ci@[::1]:22', '[::2]', 'n1', 'n2', 'n3'];
  expect(await inventory(text)).toEqual({
    hosts: names.map((name) => ({ name, options: {}, vars: {} })),
    groups: [{ name: 'all', hosts: names, groups: [], vars: {} }],
  });
});

test('of two groups the deeper wins, then the higher priority, then the later name', async () => {
  const both = '[b]\nh\n[a]\nh\n[b:vars]\nansible_user=b\n[a:vars]\nansible_user=a\n';
  expect((await optionsOf(both)).user).toBe('b');
  expect((await optionsOf(`${both}ansible_group_priority=2`)).user).toBe('a');
  expect((await optionsOf(`${both}[outer:children]\na`)).user).toBe('a');
});

test('group_vars and host_vars count, and a vault among them is skipped', async () => {
  const { hosts, groups } = await inventory('[web]\nh ansible_port=1\n[web:vars]\nansible_user=file', {
    'group_vars/all.yml': 'ansible_user: folder\nansible_port: 2',
    'group_vars/web/main.yaml':
      'since: 2024-01-02\nanswer: n\ndb: { name: app, pass: !vault x }\ntoken: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  00',
    'group_vars/web/vault.yml': '$ANSIBLE_VAULT;1.1;AES256\n00',
    'host_vars/h': 'ansible_port: 3',
  });
  expect(hosts[0].options).toEqual({ user: 'folder', port: 3 });
  expect(groups[1].vars).toEqual({ since: '2024-01-02', answer: 'n', db: { name: 'app' } });
});

test('plain placeholders are filled in', async () => {
  vi.stubEnv('INVENTORY_PASSWORD', '{{ $& }}');
  const line = `h zone=lan ansible_host='{{inventory_hostname}}.{{ zone }}' ansible_password="{{ lookup('env', 'INVENTORY_PASSWORD') }}"`;
  expect(await optionsOf(line)).toEqual({ address: 'h.lan', password: '{{ $& }}' });
});

test('a ProxyCommand that only jumps is a gateway', async () => {
  const line = `h ansible_ssh_common_args='-o ProxyCommand="ssh -W %h:%p -q -p 2222 ci@edge"'`;
  expect(await optionsOf(line)).toEqual({ gateway: 'ci@edge:2222' });
});

test.each([
  ['h ansible_connection=local', 'The ansible_connection of "h" is "local"', undefined],
  ['h ansible_host="{{ ips | first }}"', 'is a Jinja template', undefined],
  ['h ansible_user="{{ ansible_user }}"', 'Give the user setting', 'user'],
  ['all: { hosts: { h: { ansible_password: !vault x } } }', 'is encrypted with Ansible Vault', 'password'],
  [`h ansible_ssh_common_args='-o "ProxyCommand nc %h %p"'`, 'more than a jump host', 'gateway'],
])('%s is an error only for that host', async (text, message, unless) => {
  const [refusal, ...others] = (await optionsOf(text)).deferredErrors ?? [];
  expect(refusal.error.message).toContain(message);
  expect(refusal.error.location?.line).toBe(1);
  expect(refusal.unless).toEqual(unless);
  expect(others).toEqual([]);
});

test.each([
  ['# nothing\n[web]\n', 1, 'has no hosts'],
  ['web1\nweb2 web3', 2, 'could be a user or a host'],
  ['web1\nci:hunter2@web2', 2, 'holds a password'],
  ['web1\nweb/2', 2, 'is not an address'],
  ['[web]\nh ansible_password=my hunter2', 2, 'is not name=value'],
  ['[web]\nh ansible_password="hunter2', 2, 'is not closed'],
  ['[web]\nh\nansible_password=hunter2', 3, 'Move it to a [web:vars] section'],
  ['[web]\nh\n[web:var]', 3, 'is not a kind of section'],
  ['[web]\nh\n[wbe:vars]\na=1', 3, 'Did you mean "web"?'],
  ['[a:children]\nb\n[b:children]\na', 4, 'would contain itself'],
  ['[web]\nh:1\nh:2', 3, 'with two ports'],
  ['[web]\nh\n[web:vars]\nansible_port=ssh', 4, 'is not a port'],
  ['[web]\nh\n[web:vars]\nansible_user=ci # ours', 4, 'is not a user name'],
  ['[web]\na[1:6000]\nb[1:6000]', 3, 'over 10,000 hosts'],
  [Buffer.from('# caf\xe9\nh name=caf\xe9', 'latin1'), 2, 'is not UTF-8'],
  ['web:\n  hosts:\n    h:\n  host:\n    i:', 4, 'has an entry "host"'],
  ['web:\n  hosts:\n    h:\n  hosts:\n    i:', 4, 'a key is there twice'],
  ['web:\n  hosts:\n    h:\n      a: hunter2: x', 4, 'not valid YAML'],
  ['web:\n  hosts:\n    - h: { a: 1 }', 2, 'other than names'],
  ['{\n"web": {\n"vars": 1 } }', 3, '"web.vars" is not a mapping'],
  ['[web]\nh\n[web:vars]\nANSIBLE_USER=deploy', 4, 'Write it as ansible_user'],
  ['\n```yaml\nweb:\n  hosts:\n    h:\n```', 2, 'Markdown fence'],
  ['// hosts\n{ "web": ["h"] }', 1, '// comment'],
  ['plugin: amazon.aws.aws_ec2', 1, 'ansible-inventory -i FILE --list'],
  ['#!/usr/bin/env python3\nprint(1)', 1, 'is a program'],
])('%j is refused at line %i', async (text, line, message) => {
  const error = await inventory(text).catch((thrown: unknown) => thrown);
  expect(error).toMatchObject({ name: 'UsageError', message: expect.stringContaining(message) });
  expect(error).toMatchObject({ location: { file: expect.stringMatching(/hosts$/), line } });
  expect(String(error)).not.toContain('hunter2');
});

test('a missing file, a folder without an inventory and a huge file are refused', async () => {
  const folder = scratch({ huge: '' });
  truncateSync(join(folder, 'huge'), 33 * 2 ** 20);
  await expect(readInventory(join(folder, 'none'))).rejects.toThrow('no such file');
  await expect(readInventory(scratch({ 'hosts.txt': 'web1' }))).rejects.toThrow('in a folder are not read');
  await expect(readInventory(join(folder, 'huge'))).rejects.toThrow('it is over 32 MB');
});

test('the maximum of 10,000 hosts can be listed one by one', async () => {
  const lines = Array.from({ length: 10_000 }, (_, n) => `    n${n}: { ansible_port: ${n + 1} }`);
  const { hosts } = await inventory(`web:\n  hosts:\n${lines.join('\n')}`);
  expect(hosts.at(-1)).toEqual({ name: 'n9999', options: { port: 10_000 }, vars: {} });
});
