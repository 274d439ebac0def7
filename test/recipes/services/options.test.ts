import { expect, test } from 'vitest';
import { cli, runTask } from '../../support/program.js';
import { busyboxTools, fakeCommands, read } from '../../support/scratch.js';
import { settingsFor, startSshd } from '../../support/sshd.js';

const imports = "import * as recipes from 'salticid-ci/recipes';";

test('bad options are refused with advice, before anything connects', async () => {
  const shop = (options: string) =>
    `app('shop', { path: '/srv/shop', source: 'dist', start: 'run', ${options} })`;
  const cases = {
    "app('my shop', {})": 'needs a name of letters',
    [shop('start: undefined')]: 'needs a start command',
    [shop("git: { url: 'x' }")]: 'has both source and git',
    [shop('source: undefined')]: 'has no code',
    [shop('proxy: nginx')]: 'with the parentheses',
    [shop('ports: [3000, 3000]')]: 'two different numbers',
    [shop("health: '/up'")]: 'needs an object as its health',
    [shop("health: { path: 'up' }")]: 'starts with a slash',
    [shop("drainTimeout: 'long'")]: 'is a duration',
    [shop("packages: ['nginx-']")]: 'is not a package name',
    [shop('env: Promise.resolve({})')]: 'or a function that returns one',
    [shop('port: 80')]: 'There is no option "port" for app',
    "nginx({ domain: 'a.com; include /etc/shadow' })": 'is a name such as',
    "nginx({ trustedProxies: '10.0.0.0/33' })": 'is an IP address or a range',
    "caddy({ listen: 'http://x' })": "is a port or 'address:port'",
    "haproxy({ backend: 'web; disable frontend main' })": 'needs the name of a backend',
  };
  const recipe = `${imports} const { app, caddy, haproxy, nginx } = recipes;
    const messages = [${Object.keys(cases).map((call) => `() => ${call}`)}].map((call) => { try { call(); } catch (error) { return error.message; } });
    task('test', () => messages);`;
  const { host, log } = await cli({ hosts: 'web1.example.com', task: 'test', 'dry-run': 'true' }, { recipe });
  expect(host?.tasks[0].value, log).toEqual(
    Object.values(cases).map((part) => expect.stringContaining(part)),
  );
});

test("an app's env function may return the host's vars, but not a Map, whose entries would be lost", async () => {
  const deploy = (env: string) =>
    cli(
      { task: 'shop.deploy', 'dry-run': 'true' },
      {
        recipe: `${imports} host('web1', { roles: 'shop', vars: { MODE: 'live' } });
          recipes.app('shop', { path: '/srv/shop', git: { url: 'https://git.example.com/shop' }, start: 'run', env: (h) => ${env} });`,
      },
    );
  const [vars, map] = await Promise.all([deploy('h.vars'), deploy("new Map([['MODE', 'live']])")]);
  expect(vars.status, vars.log).toBe(0);
  expect(map.host.error?.message, map.log).toContain('must return an object');
});

test('every task of an app gets to its end in a dry run', async () => {
  const recipe = `${imports} group('web', { hosts: 'web[1-2].example.com', roles: 'shop' });
    recipes.app('shop', { path: '/srv/shop', git: { url: 'https://git.example.com/shop' }, start: 'run',
      proxy: recipes.nginx(), balancer: recipes.haproxy({ on: 'lb.example.com', backend: 'web' }) });`;
  const { status, log } = await cli(
    { task: 'shop.setup shop.deploy shop.restart shop.logs', 'dry-run': 'true' },
    { recipe },
  );
  expect(status, log).toBe(0);
  expect(log).not.toMatch(/warning|needs real results/i);
  for (const step of [
    'install nginx',
    'would drain web/web1.example.com in HAProxy',
    'switch the proxy to port 3001',
    'would enable web/web1.example.com in HAProxy',
    'journalctl',
  ])
    expect(log).toContain(step);
});

test.each([
  [
    'dnf',
    {
      rpm: '[ "$3" = curl ] || grep -qw nginx ~/calls && [ "$3" != skipped ] && [ $# = 3 ]',
      dnf: 'echo "$*" >> ~/calls',
    },
    'install -y nginx\n',
  ],
  [
    'apk',
    {
      apk: 'if [ $1 = info ]; then [ "$3" = curl ] || grep -qw nginx ~/calls && [ "$3" != skipped ]; else echo "$*" >> ~/calls; fi',
    },
    'add --update-cache --wait 600 nginx\n',
  ],
])('ensurePackages installs what is missing with a stand-in for %s', async (_, scripts, calls) => {
  const server = await startSshd({
    env: `PATH=${fakeCommands({ ...scripts, id: 'echo 0' })}:${busyboxTools()}`,
  });
  const body =
    "return [await recipes.ensurePackages(h, ['curl']), await recipes.ensurePackages(h, ['curl', 'nginx']), await recipes.ensurePackages(h, ['skipped']).catch((error) => error.stderr)];";
  const { value, log } = await runTask(settingsFor(server), body, { recipe: imports });
  expect(value, log).toEqual([
    { changed: false },
    { changed: true },
    expect.stringContaining('no package named skipped'),
  ]);
  expect(read(server.home, 'calls')).toBe(calls + calls.replace('nginx', 'skipped'));
});
