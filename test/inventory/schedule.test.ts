import { describe, expect, test } from 'vitest';
import { gateway, host, task } from '../../src/index.js';
import { routeOf } from '../../src/ssh/endpoint.js';
import { noop, schedule } from '../support/scheduling.js';

function fleet() {
  for (const name of ['web1', 'web2', 'db1']) host(name);
  task('anywhere', noop);
  task('restart', { on: 'web*' }, noop);
  task('migrate', { on: host('db1') }, noop);
}

test.each([
  ['web1', ['me', 'web1', 22]],
  ['ci@web1.example.com:2222', ['ci', 'web1.example.com', 2222]],
  ['ci@corp@web1', ['ci@corp', 'web1', 22]],
  ['ssh://ci@web1:2222/', ['ci', 'web1', 2222]],
  ['[::1]:2222', ['me', '::1', 2222]],
  ['ci@::1', ['ci', '::1', 22]],
])('%s is an address', async (hosts, expected) => {
  const [{ name, endpoint }] = (await schedule({ hosts, exec: 'true' })).hosts;
  expect([name, endpoint.user, endpoint.address, endpoint.port]).toEqual([hosts, ...expected]);
});

test.each([
  ['web1:99999', 'is not an address'],
  ['https://web1', 'is not an address'],
  ['-oProxyCommand=x', 'is not an address'],
  ['ci:hunter2@web1', /^An address in the hosts setting holds a password/],
  ['ci:hun*ter[9-1]@web1', /^An address in the hosts setting holds a password/],
  ['web[9-1]', 'runs backwards'],
  ['web[1-999999999]', 'over 10,000 hosts'],
  ['web*', 'matches no declared host'],
])('%s is refused', async (hosts, message) => {
  await expect(schedule({ hosts, exec: 'true' })).rejects.toThrow(message);
});

describe('which hosts', () => {
  test.each([
    [{ task: 'restart migrate' }, [['web1', 'web2'], ['db1']]],
    [{ task: 'restart anywhere', hosts: 'db1 web2' }, [['web2'], ['db1', 'web2']]],
    [{ task: 'migrate', hosts: 'ci@10.0.0.9' }, [['ci@10.0.0.9']]],
    [{ task: 'anywhere', hosts: 'web1 web* web[1-2]' }, [['web1', 'web2']]],
    [
      { task: 'migrate', exec: 'true', hosts: 'n[08-10] db1' },
      [
        ['n08', 'n09', 'n10', 'db1'],
        ['n08', 'n09', 'n10', 'db1'],
      ],
    ],
  ])('%o', async (typed, expected) => {
    expect((await schedule(typed, fleet)).steps.map(({ hosts }) => [...hosts])).toEqual(expected);
  });

  test('a selected host with nothing to do is no part of the run', async () => {
    expect((await schedule({ task: 'migrate', hosts: '*' }, fleet)).hosts.map(({ name }) => name)).toEqual([
      'db1',
    ]);
  });

  test.each([
    [{ task: 'anywhere' }, 'The task "anywhere" has no hosts'],
    [{ exec: 'true' }, 'The exec script has no hosts'],
    [{ task: 'migrate', hosts: 'web1' }, 'runs on db1, and this run selects none'],
  ])('%o never means all hosts, or none', async (typed, message) => {
    await expect(schedule(typed, fleet)).rejects.toThrow(message);
  });

  test('a misspelt name in a recipe is an error', async () => {
    const declare = () => [host('web1'), task('deploy', { on: 'wbe1' }, noop)];
    await expect(schedule({ task: 'deploy' }, declare)).rejects.toThrow(
      'is not declared. Did you mean "web1"?',
    );
  });
});

test("a host's own options beat the settings, and declaring it again adds to them", async () => {
  const { hosts } = await schedule(
    { hosts: 'web1', exec: 'true', port: '1', password: 'setting', key: 'shared', env: 'B=setting' },
    () => {
      host('web1', { address: 'ci@10.0.0.1:2222', env: { A: 'own' }, password: 'own' });
      host('web1', { key: 'own', env: { B: 'own' }, password: undefined });
    },
  );
  expect(hosts[0].endpoint).toMatchObject({
    user: 'ci',
    port: 2222,
    password: 'own',
    keys: [{ textOrPath: 'own' }, { textOrPath: 'shared' }],
  });
  expect(hosts[0].env).toEqual({ A: 'own', B: 'setting' });
});

describe('gateways', () => {
  test('hosts share them, in hop order, unless they name their own', async () => {
    const { hosts } = await schedule({ hosts: 'a b c', exec: 'true', gateway: 'outer,inner' }, () => {
      host('c', { gateway: 'private' });
      gateway('private', { gateway: 'ci@edge.example.com' });
    });
    expect(hosts.map(({ endpoint }) => routeOf(endpoint).map(({ name }) => name))).toEqual([
      ['outer', 'inner', 'a'],
      ['outer', 'inner', 'b'],
      ['ci@edge.example.com', 'private', 'c'],
    ]);
    expect(hosts[0].endpoint.gateway).toBe(hosts[1].endpoint.gateway);
  });

  test("a gateway uses the hosts' keys, but never their password or port", async () => {
    const { hosts } = await schedule({
      hosts: 'a',
      exec: 'true',
      gateway: 'g',
      key: 'k',
      password: 'p',
      port: '2222',
    });
    expect(hosts[0].endpoint.gateway).toMatchObject({
      keys: [{ textOrPath: 'k' }],
      password: undefined,
      port: 22,
    });
  });

  test('a circle is an error', async () => {
    const declare = () => [gateway('a', { gateway: 'b' }), gateway('b', { gateway: 'a' })];
    await expect(schedule({ hosts: 'web1', exec: 'true' }, declare)).rejects.toThrow('circle: b → a → b');
  });
});
