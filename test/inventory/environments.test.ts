import { describe, expect, test } from 'vitest';
import { environment, group, host, role, set, task } from '../../src/index.js';
import { noop, schedule } from '../support/scheduling.js';

/** `shared` is in both environments, `p2` and `s2` are in one each, and `lb` is in none. */
function project(declare = environment) {
  for (const name of ['shared', 'p2', 's2', 'lb']) host(name);
  set({ level: 'default' });
  const [web, db] = [role('web'), role('db', { vars: { pool: 5 } })];
  declare('staging', { hosts: ['s2', 'shared'], roles: web, user: 'stage', vars: { domain: 'staging' } });
  declare('production', {
    hosts: 'p2',
    groups: group('primary', { hosts: 'shared', roles: db, vars: { backups: true } }),
    roles: web,
    user: 'prod',
    env: { TOKEN: 'live' },
    vars: { domain: 'live' },
    protected: true,
  });
  group('paid', { groups: 'production', vars: { level: 'paid' } });
  web.task('deploy', noop);
  db.task('backup', noop);
  task('anywhere', noop);
}

test('a shared host gets nothing of the other environment, nor of the groups inside and around that', async () => {
  const shared = async (name: string) =>
    (await schedule({ group: name, limit: 'shared', task: 'web.deploy' }, project)).hosts[0];
  const [staging, production] = [await shared('staging'), await shared('production')];
  expect([staging.endpoint.user, staging.env, staging.options.vars]).toEqual([
    'stage',
    {},
    { level: 'default', domain: 'staging' },
  ]);
  expect([production.endpoint.user, production.env, production.options.vars]).toEqual([
    'prod',
    { TOKEN: 'live' },
    { level: 'paid', domain: 'live', backups: true, pool: 5 },
  ]);
  expect([staging, production].map(({ recipe }) => recipe.isMember('role', 'db'))).toEqual([false, true]);
  expect(staging.recipe.isMember('group', 'production')).toBe(false);
});

test.each([
  [{ group: 'staging' }, ['s2 staging', 'shared staging']],
  [{ hosts: 'staging' }, ['s2 staging', 'shared staging']],
  [{ group: 'primary' }, ['shared production']],
  [{ group: 'production', role: 'db' }, ['shared production']],
  [{ hosts: 'p2' }, ['p2 production']],
  [{ hosts: 's2 lb' }, ['s2 staging', 'lb undefined']],
  [{ hosts: 'ci@10.0.0.9' }, ['ci@10.0.0.9 undefined']],
])('%o selects %j', async (typed, expected) => {
  const { hosts, notes } = await schedule({ task: 'anywhere', ...typed }, project);
  expect(hosts.map(({ name, recipe }) => `${name} ${recipe.environment}`)).toEqual(expected);
  expect(notes).toEqual([]);
});

test.each([
  [{ task: 'web.deploy' }, 'does not say which'],
  [{ task: 'web.deploy', limit: 's2' }, 'does not say which'],
  [{ task: 'db.backup' }, 'does not say which'],
  [{ exec: 'true', hosts: 'shared' }, 'does not say which'],
  [{ exec: 'true', hosts: 'shared' }, 'as in -g staging'],
  [{ exec: 'true', hosts: 's2 p2' }, 'does not say which'],
  [{ exec: 'true', role: 'web' }, 'does not say which'],
  [{ exec: 'true', group: 'staging production' }, 'selects staging, production'],
  [{ exec: 'true', group: 'staging primary' }, 'selects staging, production'],
  [{ exec: 'true', group: 'staging', hosts: 'p2' }, 'p2 is only in production'],
  [{ task: 'db.backup', group: 'staging' }, 'has no hosts'],
])('%o is refused', async (typed, message) => {
  await expect(schedule(typed, project)).rejects.toThrow(message);
});

test('a protected environment must be named even if it is the only one', async () => {
  const declare = () => environment('live', { hosts: 'a.example.com', protected: true }).task('t', noop);
  await expect(schedule({ task: 'live.t' }, declare)).rejects.toThrow('the protected group "live"');
});

test('an environment cannot contain another', async () => {
  const declare = () => environment('a', { groups: group('between', { groups: environment('b') }) });
  await expect(schedule({ hosts: 'x', exec: 'true' }, declare)).rejects.toThrow(
    'contains the environment "b"',
  );
});

test('h.on gives a host the options of its own environment, and refuses to guess among several', async () => {
  const fromStaging = await schedule({ hosts: 's2', task: 'anywhere' }, project);
  expect(['shared', 'p2'].map((name) => fromStaging.hostToVisit(name).endpoint.user)).toEqual([
    'stage',
    'prod',
  ]);
  const fromNone = await schedule({ hosts: 'lb', task: 'anywhere' }, project);
  expect(() => fromNone.hostToVisit('shared')).toThrow('h.on cannot visit shared');
});

test.each([
  { group: 'staging' },
  { group: 'staging', limit: 'shared' },
  { group: 'staging', shard: '2/2' },
  { hosts: 's2' },
])('h.hostsOf gives the declared hosts of the environment, in order, under %o', async (typed) => {
  const { hostsOf } = (await schedule({ task: 'web.deploy', ...typed }, project)).hosts[0].recipe;
  expect([hostsOf('web'), hostsOf({ kind: 'role', name: 'db' }), hostsOf(['production', 's2'])]).toEqual([
    ['s2', 'shared'],
    [],
    ['s2'],
  ]);
  expect(() => hostsOf('webb')).toThrow('Did you mean "web"?');
  expect(() => hostsOf(undefined as never)).toThrow('h.hostsOf takes');
});

describe('with plain groups, a protected group that is not selected', () => {
  const notesOf = async (typed: Record<string, string>) =>
    (await schedule(typed, project.bind(undefined, group))).notes;

  test('is named with the values and tasks that it gives, and with the cure', async () => {
    const [note, ...others] = await notesOf({ group: 'staging', task: 'web.deploy db.backup' });
    expect(note).toContain(
      '"production" is not selected, but gives shared the var level, the var domain, the option user, the task db.backup.',
    );
    expect(note).toContain('environment()');
    expect(others).toEqual([]);
  });

  test.each([
    { group: 'production' },
    { group: 'staging production' },
    { group: 'primary' },
    { group: 'paid' },
    { group: 'staging', limit: 's2' },
    { hosts: 'shared' },
  ])('is no cause for a warning under %o', async (typed) => {
    expect(await notesOf({ task: 'web.deploy', ...typed })).toEqual([]);
  });
});
