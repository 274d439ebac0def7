// How a run treats a command that fails or is misused. None of this depends on the kind of server.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, runTask } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
const web = settingsFor(server);

test('a variable that the shell cannot set is refused before anything runs', async () => {
  expect(await cli({ ...web, exec: 'true', env: 'UID=1000' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('APP_UID'),
  });
});

test('a failure throws a CommandError that a recipe can catch', async () => {
  const body = `try { await h.$\`echo out; echo err >&2; exit 9\`; }
    catch (error) { const { host, command, stdout, stderr, exitCode, signal } = error;
      return { is: error instanceof CommandError, host, command, stdout, stderr, exitCode, signal }; }`;
  const { value, status } = await runTask(web, body);
  expect(status).toBe(0);
  expect(value).toEqual({
    is: true,
    host: server.address,
    command: 'echo out; echo err >&2; exit 9',
    stdout: 'out',
    stderr: 'err',
    exitCode: 9,
    signal: null,
  });
});

test('hidden stdout stays out of a failure too', async () => {
  const { log, host } = await runTask(
    web,
    'await h.$({ echo: false })`echo $((6 * 7))x; echo why >&2; false`;',
  );
  // The script computes its output, so that the logged command does not contain it.
  expect(log).not.toContain('42x');
  expect(host.error.output).toBe('why');
});

test('a failure shows the last lines, and says that there were more', async () => {
  const { host } = await cli({ ...web, exec: 'seq 100; false' });
  expect(host.error.output).toMatch(/^\[earlier output cut\]\n71\n[^]*\n100$/);
});

test('exit 127 gets a hint', async () => {
  expect((await cli({ ...web, exec: 'no-such-tool' })).host.error.message).toContain(
    'A command was not found.',
  );
});

test('output past the limit is an error only for a recipe that reads it', async () => {
  const body = `const result = await h.$({ echo: false })\`head -c 70000000 /dev/zero\`; h.log('exit', result.exitCode);
    return result.stdout.length;`;
  const { log, host } = await runTask(web, body);
  expect(log).toContain('- exit 0');
  expect(host.error).toMatchObject({ message: expect.stringContaining('over the 64 MiB'), line: 3 });
});

test('a task that has thrown sends no more commands from its other branches', async () => {
  const body = 'await Promise.all([h.$`exit 4`, (async () => { for (;;) await h.$`sleep 0.1`; })()]);';
  expect((await runTask(web, body)).host.error.exitCode).toBe(4);
});

describe('a forgotten await', () => {
  test('is waited for', async () => {
    const folder = scratch();
    const { status } = await runTask(web, `h.$\`sleep 0.2; touch ${folder}/done\`;`);
    expect(status).toBe(0);
    expect(existsSync(join(folder, 'done'))).toBe(true);
  });

  test.each([
    ['a command', 'h.$`exit 4`;'],
    ['a chain', 'h.$`true`.then(() => h.$`exit 4`);'],
    ['a helper that waits', '(async () => { await h.$`true`; await h.sleep(1.2); await h.$`exit 4`; })();'],
    ['a helper', '(async () => { await h.$`true`; await h.$`exit 4`; })();'],
  ])('of %s still fails the host', async (_, body) => {
    const { status, host } = await runTask(web, body);
    expect(status).toBe(1);
    expect(host.error).toMatchObject({ exitCode: 4, line: 2 });
  });

  test('of other work fails the run when its command comes too late', async () => {
    // The timer fires long after the task has returned, but within the second that a run waits at its end.
    const { status, report } = await runTask(web, 'setTimeout(() => h.$`true`, 800);');
    expect(status).toBe(1);
    expect(report.status).toBe('failed');
    expect(report.error).toMatchObject({
      message: expect.stringContaining('Add the missing await'),
      line: 2,
    });
  });

  test('of the loser of a race is a warning', async () => {
    const { status, log } = await runTask(web, 'await Promise.race([h.$`exit 4`, 1]);');
    expect(status).toBe(0);
    expect(log).toContain('warning: after the task had returned, `exit 4` exited with 4');
  });

  test('is no failure once the recipe has handled it', async () => {
    const body = 'const early = h.$`exit 4`; await h.$`sleep 0.2`; return early.catch(() => "handled");';
    expect(await runTask(web, body)).toMatchObject({ status: 0, value: 'handled' });
  });
});

test.each([
  ['h.$`echo "${h.name}"`', 'write echo ${value}'],
  ['h.$`rm -r /srv/${process.env.UNSET}`', 'Value 1 of this command is undefined'],
  ["h.$('uptime')", 'For a string, use h.exec'],
  ['h.exec`uptime`', 'For a template, use h.$'],
  ["h.exec('true', { timout: 1 })", 'Did you mean "timeout"?'],
  ["h.exec('true', { env: { 'a;b': '' } })", 'cannot name a variable'],
])('%s runs nothing and shows the right form', async (call, message) => {
  const { host, log } = await runTask(web, `await ${call};`);
  expect(host.error).toMatchObject({ kind: 'recipe', message: expect.stringContaining(message), line: 2 });
  expect(log).not.toMatch(/^\S+ \$ /m);
});
