import { expect, test } from 'vitest';
import { cli, declareHosts, runnerNode, runTask } from '../support/program.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
const web = settingsFor(server);

/** Runs each body as the task of its own host. Body `n` is on line `n + 2` of the recipe. */
async function runEach(bodies: string[], node = process.execPath) {
  const names = bodies.map((_, index) => `h${index}`);
  const tasks = bodies.map((body, index) => `host('h${index}').task('t', async (h) => { ${body} });\n`);
  const recipe = `${tasks.join('')}${declareHosts(server, ...names)}
    import { exit } from 'node:process';
    const setFailed = (text) => { process.exitCode = 1; process.stdout.write('::error::' + text + '\\n'); };`;
  return cli({ ...web, hosts: names.join(), task: 't', 'max-failures': '100%' }, { recipe, node });
}

test('a call that can only be a mistake fails its own host, at its line', async () => {
  const unread = (method: string) => `Nothing read the answer of h.${method}.`;
  const cases = [
    ['if (!h.test`false`) throw new Error();', unread('test')],
    ['if (!h.test({ timeout: 60 })`false`) throw new Error();', unread('test')],
    ["const { exists } = h; if (exists('/missing')) await h.$`true`;", unread('exists')],
    ["if (h.read('/etc/passwd') === '') return;", unread('read')],
    ["if (!h.within('/', () => h.withEnv({}, () => h.isDir('missing')))) return;", unread('within')],
    ["if (!h.withReuse('/old', () => h.isDir('missing'))) return;", unread('withReuse')],
    ["if (!h.complete(() => h.isDir('missing'))) return;", unread('complete')],
    ['await h.mask({}, () => h.$`true`);', 'use h.withEnv'],
    ["await h.check('up', () => { h.test`false`; });", unread('test')],
    ['h.$({ check: false }); await h.$`true`;', 'was given no command'],
    ['await h.local({ env: { A: String(1) } });', 'was given no command'],
    ['await h.sh.reboot;', 'h.sh.reboot was not called'],
    ["await h.cd('/', () => h.$`true`);", 'use h.within'],
    ["await h.barrier('b', () => h.$`true`);", 'would never call the function'],
    ['if (await h.$`echo up`.stdout) return;', 'reads stdout from a promise'],
    ["return new Error('no release');", 'no release'],
    ["await h.check('up', () => 'down'.match(/up/));", 'it gave null'],
    ["await h.check('up', () => h.test);", 'it gave a function'],
    ["await h.check('up', () => new Error('down'));", 'it gave an error (down)'],
    ['exit(0);', 'called process.exit()'],
  ];
  const { report, log } = await runEach(cases.map(([body]) => body));
  expect(
    report.hosts.map(({ status, error }) => [status, error?.message, error?.line]),
    log,
  ).toEqual(cases.map(([, message], index) => ['failed', expect.stringContaining(message), index + 2]));
});

test.each([process.execPath, runnerNode])(
  'process.exitCode fails the host that set it, at the end of its task (%#)',
  async (node) => {
    const { report, status, log } = await runEach(
      [
        "await h.barrier('b'); process.exitCode = 3; await h.$`echo still-runs`;",
        "await h.barrier('b'); await h.$`true`;",
        "await h.barrier('b'); setFailed('not 100%25 up');",
        "await h.barrier('b'); await h.$`true`; process.exitCode = 0;",
        "await h.barrier('b'); await new Promise((end) => setTimeout(() => { end(); process.exitCode = 1; }));",
      ],
      node,
    );
    expect(
      report.hosts.map(({ error }) => error?.message),
      log,
    ).toEqual([
      expect.stringContaining('set process.exitCode to 3'),
      undefined,
      'not 100% up',
      undefined,
      expect.stringContaining('set process.exitCode to 1'),
    ]);
    expect(log).toContain('| still-runs');
    expect(status).toBe(1);
  },
);

test('what a recipe could have meant passes with a warning', async () => {
  const cases = [
    ['return h.test`false`;', 'the task gave false'],
    ['return h.$({ check: false })`exit 4`;', 'not ok (exit code 4)'],
    ['return h.$`exit 5`.catch((error) => error);', 'the task gave an error'],
    ['return () => h.$`true`;', 'returned a function'],
    ['await h.test`false`;', 'config.ts:6: h.test gave false, and nothing uses its answer'],
    ["console.assert(1 === 2, 'odd');", 'config.ts:7: console.assert failed'],
    ["h.sleep('1ms');", 'h.sleep at salticid.config.ts:8 was not awaited'],
    ['await h.retry(() => h.test`false`);', 'config.ts:9: the function of h.retry gave false'],
    [
      "for (const n of [1, 2]) await h.once('each', () => n);",
      'config.ts:10: one host reached once("each") again',
    ],
    ["await h.write('~/mode', '', { mode: 600 });", 'config.ts:11: the mode 600 is a decimal number'],
    ["await h.write('~/mode2', ''); await h.chmod('~/mode2', 755);", 'Write 0o755.'],
    ['h.log(`at ${await h.$`pwd`}`);', "config.ts:13: a command's result is an object"],
    ["h.log('at ' + h.sh.pwd());", 'the result of h.sh.pwd is a promise'],
    ['await h.$`cd ${"/"}`;', 'cd has no effect on later commands'],
    [
      "await h.retry(() => h.once('bad', () => h.$`false`), { attempts: 1e6, delay: 0 }).catch(() => {});",
      'once("bad") failed and is not tried again',
    ],
  ];
  const { status, log } = await runEach(cases.map(([body]) => body));
  for (const [, message] of cases) expect(log).toContain(message);
  expect(log).toContain('h0, h1, h2, h3, h4, h5, h6, h7 and 7 more are the same account');
  expect(log).not.toContain('there will be another');
  expect(status).toBe(0);
});

test('correct code gets no warning', async () => {
  const body = `const later = h.exists('/'), unused = h.$({ echo: false }), { rm } = h.sh;
    h.$\`cd / && true\`; h.check('empty', () => h.sh.true()); h.check('up', () => h.test\`true\`);
    await Promise.all(['/', '/missing'].map(h.isDir));
    const isUp =
      await h.test\`false\`;
    await h.test\`false\` || h.log(h.vars.used, 'PATH' in h.vars);
    for (const mode of [0o600, 0o644, 0o755, 0o777, 0o770, 0o2775, 0o1777, 0o4755]) await h.write('~/ok', '', { mode });
    let attempts = 0;
    await h.once('flaky', () => h.retry(() => h.$\`exit \${attempts++ ? 0 : 1}\`, { delay: 0 }));
    await h.retry((n) => h.once('try' + n, () => h.$\`exit \${2 - n}\`), { delay: 0 });
    console.assert(true);
    return later;`;
  const { status, log } = await runTask({ ...web, var: 'used=1' }, body);
  expect(log).not.toMatch(/warning/i);
  expect(status, log).toBe(0);
});

test('a var that nothing reads gets a warning', async () => {
  const { status, log } = await runTask(
    { ...web, 'dry-run': 'true', var: 'verison=2\nother=1' },
    'h.log(h.vars.version);',
  );
  expect(log).toContain('Nothing read the var "verison". Did you mean "version"?');
  expect(log).toContain('Nothing read the var "other". A task reads it as h.vars.other.');
  expect(status).toBe(0);
});

test.each([
  [['-g', 'prod', 'deploy'], 'Did you mean "production"?'],
  [['-g', 'web', 'deploy'], 'That is a role'],
  [['production', 'deploy'], 'select it with -g production'],
  [['init'], 'Did you mean the flag --init?'],
])('the command line %j gets advice', async (args, advice) => {
  const recipe = "group('production', { hosts: 'a.example.com' }); role('web'); task('deploy', () => {});";
  const { status, stderr } = await cli({}, { args, recipe });
  expect(stderr).toContain(advice);
  expect(status).toBe(2);
});
