import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dist, projectFolder, runnerNode, startNode, type ProjectFixture } from '../support/program.js';
import { deployKey, startSshd } from '../support/sshd.js';

const server = await startSshd();
const web = JSON.stringify({
  hosts: [server.address],
  key: deployKey.path,
  knownHosts: server.knownHosts,
  quiet: true,
});

/** Runs `body` in a new Node program, checks that it exits with 0, and returns the body's value. */
async function program(body: string, project: ProjectFixture = {}) {
  const source = `import * as salticid from '${join(dist, 'index.js')}';
    const { run, task, secret } = salticid, web = ${web};
    console.error(JSON.stringify(await (async () => { ${body} })()));`;
  const cwd = projectFolder({ ...project, files: { ...project.files, 'main.mjs': source } });
  const { status, stderr } = await startNode(['main.mjs'], cwd, project).ended;
  expect(status, stderr).toBe(0);
  return JSON.parse(stderr);
}

test('the library exports exactly its public API', async () => {
  const names =
    'CommandError ConnectionError UsageError after afterRun before beforeRun connect environment gateway group host load parseScpUrl readUrl role run secret sequence set task'.split(
      ' ',
    );
  expect(await program('return Object.keys(salticid);')).toEqual(names);
});

test('run resolves to the report of a failed run, and leaves the process alone', async () => {
  const report = await program("return run({ ...web, exec: 'exit 3' });");
  expect(report).toMatchObject({ status: 'failed', hosts: [{ error: { exitCode: 3 } }] });
});

test('a program can declare its own tasks and secrets', async () => {
  const body = `const word = secret('hush-1'); task('say', async (h) => (await h.$\`echo a \${word}\`).stdout);
    return (await run({ ...web, task: 'say' })).hosts[0].tasks[0].value;`;
  expect(await program(body)).toBe('a ***');
});

test.each([
  ['{ ...web, exce: "true" }', 'There is no setting "exce". Did you mean "exec"?'],
  ['{ ...web, hosts: undefined, exec: "true" }', 'given but empty'],
  ['{ ...web, task: {} }', 'as a string or an array'],
])('run(%s) rejects', async (settings, message) => {
  const body = `return run(${settings}).catch((error) => [error instanceof salticid.UsageError, error.message]);`;
  expect(await program(body)).toEqual([true, expect.stringContaining(message)]);
});

test('a printed CommandError shows no secret', async () => {
  const body = `const { inspect } = await import('node:util'); let shown;
    task('fail', (h) => h.$\`echo \${secret('hush-2')}; false\`.catch((error) => { shown = inspect(error); }));
    await run({ ...web, task: 'fail' }); return shown;`;
  const shown = await program(body);
  expect(shown).toContain('`echo ***; false` exited with 1');
  expect(shown).not.toContain('hush-2');
});

test('a signal cancels a run', async () => {
  const body = `const controller = new AbortController();
    task('wait', (h) => { const running = h.$\`sleep 200\`; controller.abort(); return running; });
    return (await run({ ...web, task: 'wait', signal: controller.signal })).status;`;
  expect(await program(body)).toBe('cancelled');
});

test.each([process.execPath, runnerNode])('two runs in one process share no state (%#)', async (node) => {
  const recipe = (
    own: string,
  ) => `import { secret, task } from 'salticid-ci'; import { next } from './shared';
    secret('${own}-word'); task('test', () => [next(), 'a-word', 'b-word']);`;
  const shared =
    'let count = 0; await new Promise((done) => setTimeout(done, 20)); export const next = () => ++count;';
  const body = `const reports = await Promise.all(['a.ts', 'b.ts'].map((recipes) => run({ ...web, recipes, task: 'test' })));
    const after = await run({ ...web, task: 'test' }).catch((error) => error.name);
    return [...reports.map((report) => report.hosts[0].tasks[0].value), after];`;
  expect(
    await program(body, { node, files: { 'a.ts': recipe('a'), 'b.ts': recipe('b'), 'shared.ts': shared } }),
  ).toEqual([[1, '***', 'b-word'], [1, 'a-word', '***'], 'UsageError']);
});

/** Program code that declares `address` and `login`, the two arguments of `connect`. */
const login = `const { hosts: [address], quiet, ...login } = web;`;

test('connect gives an h to a plain program, which ends once it is closed', async () => {
  const body = `${login} const h = await salticid.connect(address, { ...login, env: { A: 'a' }, vars: { b: 'b' } });
    const other = await salticid.connect(address, login);
    const greet = task('greet', (h, word) => h.sh.echo(word, h.vars.b));
    h.cd('/usr');
    const seen = { output: (await h.$\`echo $PWD $A\`).stdout, task: await greet(h, 'hi'), exitCode: await h.$\`exit 3\`.catch((error) => error.exitCode),
      directories: await other.within('/etc', () => Promise.all([h.sh.pwd(), other.sh.pwd()])) };
    other.$\`exit 4\`;
    await h.close();
    return { ...seen, unawaitedExitCode: await other.close().catch((error) => error.exitCode), afterClose: await h.$\`true\`.catch((error) => error.message) };`;
  expect(await program(body)).toEqual({
    output: '/usr a',
    task: 'hi b',
    exitCode: 3,
    directories: ['/usr', '/etc'],
    unawaitedExitCode: 4,
    afterClose: expect.stringContaining('is closed'),
  });
});

test('connect rejects for a host that it cannot trust, and for an option that it would ignore', async () => {
  const body = `${login} return Promise.all([{ key: login.key }, { ...login, batch: 1 }, { ...login, usr: 'x' }].map((options) =>
    salticid.connect(address, options).catch((error) => [error instanceof salticid.ConnectionError, error.message])));`;
  expect(await program(body)).toEqual([
    [true, expect.stringContaining('the host key is not known')],
    [false, expect.stringContaining('does not take batch')],
    [false, expect.stringContaining('Did you mean "user"?')],
  ]);
});
