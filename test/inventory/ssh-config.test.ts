import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInventory } from '../../src/inventory/files/index.js';
import { routeOf } from '../../src/ssh/endpoint.js';
import { endpointsFor } from '../support/network.js';
import { scratch } from '../support/scratch.js';

const included = scratch({
  'conf.d/10-db': 'Host db*\n  Port 5022\nHost db2\n  Port 1\n  User second',
  'conf.d/20-db': 'Host db1\n  User first\n  Port 2',
  inner: 'Port 7022\nHost deep\n  User deeper\nHost *\n  HostKeyAlias within',
});
const CONFIG = `# All that a real file has
SomethingNew "not closed
Include ${included}/conf.d/* ${included}/none

Host web1 web2 "quoted"
\tHostName %h.example.com # a comment
\tUser=deploy
  IdentityFile "/keys/with space"
Host web? !web2
  PORT = 2201
  User late
  IdentityFile /keys/second
  IdentitiesOnly yes
  UserKnownHostsFile /trust/%h_%p /trust/%r
  ProxyJump ci@edge:2200,[::1]:22
Host deep shallow
  Include ${included}/inner
  HostName 10.0.0.7
Host piped
  ProxyCommand sh -c 'nc  -x a=b "proxy" #1'
  ProxyJump ignored
Host direct
  ProxyJump none
Host six
  HostName fe80::1%%eth0
Match host *.EXAMPLE.com !user root
  HostKeyAlias fleet
Match originalhost db1,direct exec "test %p = 5022"
  HostName exec.example.net
Match user root
  Port 2022
Match final host 10.0.0.*
  IdentitiesOnly yes
Host 10.0.0.7
  User final
Host direct Upper
  ProxyJump late
`;
// ssh rejects a malformed line even if it does not know the keyword, so its copy leaves that line out.
const forSsh = join(scratch({ config: CONFIG.replace(/SomethingNew.*/, '') }), 'config');

test.each(
  'web1 web2 web3 root@web1 quoted db1 db2 db3 deep shallow piped direct six Upper upper root@other other'.split(
    ' ',
  ),
)('%s resolves as it does with ssh -G', async (name) => {
  const printed = execFileSync('ssh', ['-GT', '-F', forSsh, name], { encoding: 'utf8' });
  const all = (keyword: string) =>
    [...printed.matchAll(new RegExp(`^${keyword} (.*)`, 'gm'))].map(([, value]) => value);
  const ownOnly = (paths: string[]) => paths.filter((path) => !path.includes('/.ssh/'));

  const saved = Buffer.from(`\ufeff${CONFIG.replaceAll('\n', '\r\n')}`, 'utf16le');
  const endpoint = (await endpointsFor({}, { files: { '.ssh/config': saved } })).endpoints.host(name);
  const { address, port, user, config = {} } = endpoint;
  const hops = routeOf(endpoint).slice(0, -1);
  expect({
    place: [address.toLowerCase(), String(port), user],
    identityFiles: config.identityFiles ?? [],
    identitiesOnly: config.identitiesOnly,
    knownHostsFiles: config.knownHostsFiles ?? [],
    hostKeyAlias: config.hostKeyAlias,
    proxyCommand: config.proxyCommand,
    proxyJump: hops.map((hop) => hop.name).join(','),
  }).toEqual({
    place: ['hostname', 'port', 'user'].flatMap(all),
    identityFiles: ownOnly(all('identityfile')),
    identitiesOnly: all('identitiesonly')[0] === 'yes',
    knownHostsFiles: ownOnly(all('userknownhostsfile')[0].split(' ')),
    hostKeyAlias: all('hostkeyalias')[0],
    proxyCommand: all('proxycommand')[0],
    proxyJump: all('proxyjump').join(''),
  });
});

async function routeTo(name: string, typed: object, config: string, declared = {}) {
  const files = { '.ssh/config': config, '.ssh/more': 'Host *\nPort 9' };
  const { endpoints } = await endpointsFor(typed, { files, declared });
  return routeOf(endpoints.host(name))
    .map(({ user, address, port }) => `${user}@${address}:${port}`)
    .join(' ');
}

const JUMPING = 'Host edge\nUser jumper\nHost *\nUser file\nPort 2\nProxyJump edge';

test.each([
  ['web', {}, JUMPING, 'jumper@edge:2 file@web:2'],
  ['web', { user: 'set', port: '22' }, JUMPING, 'jumper@edge:2 set@web:22'],
  [
    'own@web:4',
    { user: 'set', port: '3', gateway: 'edge,next:5' },
    JUMPING,
    'jumper@edge:2 file@next:5 own@web:4',
  ],
  ['web', { user: 'set', sshConfig: 'none' }, JUMPING, 'set@web:22'],
  ['web', { user: 'set' }, 'Include more', 'set@web:9'],
])('%s with %j: the address beats the settings, which beat the file', async (name, typed, config, route) => {
  expect(await routeTo(name, typed, config)).toBe(route);
});

test("a host's gateway option may be an alias", async () => {
  const declared = { web: { address: '10.0.0.1', gateway: 'edge' } };
  expect(await routeTo('web', {}, JUMPING, declared)).toBe('jumper@edge:2 file@10.0.0.1:2');
});

test.each([
  ['Host web\nPort ssh', 2, 'is not a port'],
  ['Host web\n\nUser "open', 3, 'a quote that is not closed'],
  ['Include config', 1, 'leads back to its own file'],
  ['IdentityFile %z', 1, 'has the token %z'],
  ['IdentityFile ${NOT_SET_ANYWHERE}', 1, 'which is not set'],
  ['Match weather fine\nPort 1', 1, 'cannot be checked here'],
  ['Match localnetwork 10.0.0.0/33\nPort 1', 1, 'is not a network'],
  ['Host web\nInclude ../.ssh/%h/../config', 2, 'leads back to its own file'],
  ['HostName a/b', 1, 'is not an address'],
  ['Host web b\nProxyJump a\nHost a\nProxyJump b', undefined, 'circle: a → b → a'],
])('%j is refused at its line', async (config, line, message) => {
  const error = await routeTo('web', {}, config).catch((thrown: unknown) => thrown);
  expect(error).toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining(message),
    location: line && { line },
  });
});

test('a file that was named must be there', async () => {
  await expect(endpointsFor({ sshConfig: 'no/config' })).rejects.toThrow(
    'Cannot read the ssh_config file no/config',
  );
});

test('an error in an inventory stops only its own host, and a setting can replace a Jinja template', async () => {
  const text = `local ansible_connection=local\nweb ansible_user="{{ who }}" ansible_ssh_common_args="-J a,b.lan"`;
  const { hosts } = await readInventory(join(scratch({ hosts: text }), 'hosts'));
  const declared = Object.fromEntries(hosts.map(({ name, options }) => [name, options]));
  expect(await routeTo('web', { user: 'ci' }, '', declared)).toBe('ci@a:22 ci@b.lan:22 ci@web:22');
  await expect(routeTo('web', {}, '', declared)).rejects.toThrow('Give the user setting');
  await expect(routeTo('local', { user: 'ci' }, '', declared)).rejects.toThrow('only SSH is supported');
});
