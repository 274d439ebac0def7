import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { before, group, host, role, sequence, set, task } from '../../src/index.js';
import { parseSettings } from '../../src/settings/parse.js';
import { noop, schedule } from '../support/scheduling.js';
import { scratch } from '../support/scratch.js';

function declareExampleFleet() {
  group('everywhere', { groups: ['staging', 'production'] });
  const web = role('web');
  group('staging', { hosts: ['s[1-2]', 'sdb'] });
  group('production', {
    hosts: [group('front', { hosts: 'p[1-3]', roles: web }), host('pdb', { roles: 'db' })],
  });
  role('web', { hosts: 's[1-2]' });
  role('db', { hosts: host('sdb') }).task('migrate', noop);
  web.task('deploy', noop);
  group('staging').task('reset', noop);
  host('sdb').task('backup', noop);
  task('uptime', noop);
  sequence('ship', ['db.migrate', sequence('rest', ['web.deploy'])]);
}

/** Plans a run, and lists the hosts of each task, with ` | ` between tasks. */
const hostsOf = async (...args: Parameters<typeof schedule>) =>
  (await schedule(...args)).steps.map(({ hosts }) => [...hosts].join(' ')).join(' | ');

test.each([
  [{ task: 'web.deploy' }, 's1 s2 p1 p2 p3'],
  [{ task: 'staging.reset backup sdb.backup' }, 's1 s2 sdb | sdb | sdb'],
  [{ task: 'uptime', group: 'everywhere' }, 's1 s2 sdb p1 p2 p3 pdb'],
  [{ task: 'uptime', group: 'staging', role: 'web' }, 's1 s2'],
  [{ task: 'uptime', role: 'db' }, 'sdb pdb'],
  [{ task: 'uptime', hosts: 'db front', group: 'staging' }, 'sdb pdb p1 p2 p3 s1 s2'],
  [{ task: 'uptime', hosts: '["p1", "p[2,3]"]' }, 'p1 p2 p3'],
  [{ task: 'uptime', hosts: '', group: 'front', role: '' }, 'p1 p2 p3'],
  [{ task: 'ship', group: 'production' }, 'pdb | p1 p2 p3'],
  [{ task: 'web.deploy ship', hosts: 'staging 10.0.0.9' }, 's1 s2 10.0.0.9 | sdb | s1 s2'],
  [{ task: 'ship', limit: 'p* !p2' }, 'pdb | p1 p3'],
  [{ task: 'web.deploy', limit: '!staging' }, 'p1 p2 p3'],
  [{ task: 'uptime', hosts: 'me@a1:2222 me@a2 me@b1', limit: 'a* !a2' }, 'me@a1:2222'],
  [
    { task: 'uptime', hosts: 'me@[::1]:2222 ssh://me@a1 me@a2', limit: '::1 a1' },
    'me@[::1]:2222 ssh://me@a1',
  ],
  [{ task: 'uptime', hosts: 'p1 me@p1', limit: 'p1' }, 'p1'],
  [{ task: 'web.deploy', shard: '2/2' }, 's1 p2'],
])('%o runs on %s', async (typed, expected) => {
  expect(await hostsOf(typed, declareExampleFleet)).toBe(expected);
});

test.each([
  [{ task: 'uptime', group: '', role: 'web' }, 'The group setting is given but empty'],
  [{ task: 'uptime', group: 'stagign' }, 'Did you mean "staging"?'],
  [{ task: 'uptime', group: 'front', role: 'db' }, 'None of p1, p2, p3 has the role db'],
  [{ task: 'ship', group: 'front' }, 'The task "db.migrate" runs on sdb, pdb'],
  [{ task: 'backup', hosts: '10.0.0.9' }, 'selects none of them'],
  [{ task: 'deploy' }, 'Did you mean "web.deploy"?'],
  [{ task: 'web.deploy', limit: 'pdb' }, 'leaves no host'],
  [{ task: 'web.deploy', limit: '!p9' }, '"!p9" in the limit setting matches no host'],
  [{ task: 'web.deploy', serial: 'true', batch: '2' }, 'either serial or batch'],
])('%o is refused', async (typed, message) => {
  await expect(schedule(typed, declareExampleFleet)).rejects.toThrow(message);
});

test('a selector flag discards all the selector variables, but not the limit', () => {
  const { settings } = parseSettings({ role: 'web' }, { SALTICID_GROUP: 'production', SALTICID_LIMIT: 'a' });
  expect(settings).toMatchObject({ role: ['web'], group: [], limit: ['a'] });
});

test('a task that limit or retry-failed leaves without hosts is skipped with a note', async () => {
  const { steps, notes } = await schedule({ task: 'ship', limit: 'p1' }, declareExampleFleet);
  expect(steps.length).toBe(1);
  expect(notes).toEqual(['db.migrate is skipped: limit left it no host.']);
  expect(await hostsOf({ task: 'ship', retryFailed: 'x' }, declareExampleFleet, ['p2', 's1'])).toBe('p2 s1');
  expect(
    await hostsOf({ task: 'ship', retryFailed: 'x', group: 'staging' }, declareExampleFleet, ['p2', 's1']),
  ).toBe('s1');
  await expect(schedule({ exec: 'true', retryFailed: 'x' }, declareExampleFleet, ['a b'])).rejects.toThrow(
    'in the retry-failed report',
  );
  expect(await hostsOf({ exec: 'true', retryFailed: 'x' }, declareExampleFleet, [])).toBe('');
});

test('options and variables come from set, role, outer group, inner group and host, weakest first', async () => {
  const upTo = (last: number, value: string) =>
    Object.fromEntries(['a', 'b', 'c', 'd', 'e'].slice(last).map((name) => [name, value]));
  const { hosts } = await schedule({ exec: 'true', group: 'outer' }, () => {
    host('one', { vars: upTo(4, 'host'), port: 1 });
    group('inner', {
      hosts: ['one', 'own@10.0.0.2:3'],
      vars: upTo(3, 'inner'),
      user: 'inner',
      env: { A: 'inner' },
    });
    group('outer', {
      groups: 'inner',
      vars: upTo(2, 'outer'),
      user: 'outer',
      port: 2,
      password: 'pw',
      env: { B: 'outer' },
    });
    role('r', { hosts: 'outer', vars: upTo(1, 'role') });
    set(upTo(0, 'set'));
  });
  expect(hosts[0].options.vars).toEqual({ a: 'set', b: 'role', c: 'outer', d: 'inner', e: 'host' });
  expect(hosts).toMatchObject([
    { endpoint: { user: 'inner', port: 1, password: 'pw' }, env: { A: 'inner', B: 'outer' } },
    { endpoint: { user: 'own', port: 3, password: 'pw' } },
  ]);
});

test('a recipe that declares no host one by one may list bare names', async () => {
  expect(await hostsOf({ exec: 'true', group: 'g' }, () => group('g', { hosts: ['a', 'b'] }))).toBe('a b');
});

describe('before anything runs', () => {
  test.each([
    [() => [group('a', { groups: 'b' }), group('b', { hosts: 'a' })], 'groups lead in a circle: a → b → a'],
    [
      () => [task('a', { before: 'b' }, noop), task('b', { after: 'a' }, noop)],
      'hooks lead in a circle: a → b → a',
    ],
    [() => [sequence('a', ['b']), sequence('b', ['a'])], 'sequences lead in a circle: a → b → a'],
    [() => group('a', { groups: 'b' }), 'The group "b" in the group "a" is not declared'],
    [() => [host('web1'), group('a', { hosts: 'wbe1' })], 'Did you mean "web1"?'],
    [() => host('a', { roles: 'web' }), 'The role "web" in the roles of "a" is not declared'],
    [before.bind(undefined, 'deploy', noop), 'The task "deploy" in before() is not declared'],
    [() => task('a', { after: 'b' }, noop), 'The task "b" in a hook of "a" is not declared'],
    [() => sequence('a', ['b']), 'The task "b" in the sequence "a" is not declared'],
    [() => [task('a', noop), sequence('a', ['a'])], 'names both a task and a sequence'],
    [
      () => [group('a', { hosts: 'x.y' }), role('a'), task('t', { on: 'a' }, noop)],
      'names both a group and a role',
    ],
    [() => task('a', { batch: [1, '0%'] }, noop), 'The batch option of the task "a" must be'],
    [() => task('a', { lock: '../x' }, noop), 'The lock option'],
  ])('invalid declaration %# is refused', async (declare, message) => {
    await expect(schedule({ exec: 'true', hosts: 'h.example' }, declare)).rejects.toThrow(message);
  });
});

test("an inventory declares hosts and groups, to which a recipe's own add", async () => {
  const ini =
    '[web]\nw[1:2] ansible_user=ops color=red\n[win]\nw9 ansible_connection=winrm\n[web:vars]\ncolor=blue\nsize=2\n';
  const inventory = join(scratch({ hosts: ini }), 'hosts');
  const declare = () => [host('w2', { user: 'own' }), group('web', { roles: role('app') })];
  const { hosts } = await schedule({ inventory, exec: 'true', role: 'app' }, declare);
  expect(hosts.map(({ endpoint, options }) => [endpoint.user, options.vars])).toEqual([
    ['ops', { color: 'red', size: expect.anything() }],
    ['own', { color: 'red', size: expect.anything() }],
  ]);
  await expect(schedule({ inventory, exec: 'true' })).rejects.toThrow('set group to all');
  await expect(schedule({ inventory, exec: 'true', group: 'all' })).rejects.toThrow('winrm');
});

test('a task does not run on an address that only another task names', async () => {
  const declare = () => [
    task('migrate', { on: 'db.example' }, noop),
    task('deploy', { on: 'web.example' }, noop),
  ];
  expect(await hostsOf({ task: 'migrate deploy', hosts: 'db.example web.example' }, declare)).toBe(
    'db.example | web.example',
  );
});

test("a host's override cannot have rollout options that would be ignored", async () => {
  const declare = () => [task('t', noop), host('a').task('t', { rollback: 'none' }, noop)];
  await expect(schedule({ task: 't', hosts: 'a' }, declare)).rejects.toThrow('Move the option there');
});

test('shards share a digest only if they have the same hosts, tasks and commit', async () => {
  const digest = async (typed) =>
    (await schedule({ task: 'uptime', group: 'staging', shard: '1/2', ...typed }, declareExampleFleet)).shard
      ?.fleet;
  const digests = [await digest({}), await digest({ task: 'staging.reset' }), await digest({ limit: '!s1' })];
  expect(await digest({ shard: '2/2' })).toBe(digests[0]);
  vi.stubEnv('GITHUB_SHA', 'another');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(new Set([...digests, await digest({})]).size).toBe(4);
});
