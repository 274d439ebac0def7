// The parts of `h` that work on the runner, and so do not depend on the kind of server.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isAlive } from '../support/processes.js';
import { runTask, shellWaitForFile, startTask } from '../support/program.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { withGrowingTimeout } from '../support/time-limits.js';

const server = await startSshd();
const web = settingsFor(server);

test('a local command is like a remote one, without the credentials', async () => {
  const body = (
    seconds: number,
  ) => `h.cd('/usr'); const failed = await h.local\`echo out; echo err >&2; false | cat\`.catch((error) => error);
    return { output: (await h.local({ stdin: 'in', env: { A: 'a' } })\`echo $PWD \${'x y'} $A \\\${SALTICID_KEY-none}; cat\`).stdout,
      failed: { isCommandError: failed instanceof CommandError, stdout: failed.stdout, stderr: failed.stderr, exitCode: failed.exitCode },
      timedOutChild: await h.local({ timeout: ${seconds} })\`sleep 200 & echo $!; wait\`.catch((error) => error.stdout) };`;
  const { value, cwd, log } = await withGrowingTimeout(
    (seconds) => runTask(web, body(seconds)),
    (result) => result.value?.timedOutChild !== '',
  );
  expect(value, log).toEqual({
    output: `${cwd} x y a none\nin`,
    failed: { isCommandError: true, stdout: 'out', stderr: 'err', exitCode: 1 },
    timedOutChild: expect.stringMatching(/^\d+$/),
  });
  expect(isAlive(value.timedOutChild)).toBe(false);
  expect(log).toContain('$ [local] echo out');
});

test('retry runs a block again until it works, or gives its last error', async () => {
  const body = `let tries = 0;
    return { passingAttempt: await h.retry((attempt) => h.$\`[ \${attempt} = 3 ]\`.then(() => attempt), { delay: 0 }),
      lastAttempt: await h.retry({ attempts: 2, delay: '1ms' }, (attempt) => h.$\`exit \${attempt}\`).catch((error) => error.exitCode),
      exitCodeAtTimeout: await h.retry(() => h.$\`exit 7\`, { timeout: '100ms', delay: '20ms' }).catch((error) => error.exitCode),
      triesOfUsageError: await h.retry(() => (tries++, h.$\`echo \${undefined}\`)).catch(() => tries) };`;
  expect((await runTask(web, body)).value).toEqual({
    passingAttempt: 3,
    lastAttempt: 2,
    exitCodeAtTimeout: 7,
    triesOfUsageError: 1,
  });
});

test('a stream that was read is refused rather than sent as empty', async () => {
  const body = `const { Readable } = await import('node:stream'), stream = Readable.from(['whole']), why = (error) => error.message;
    await h.upload(stream, '~/once');
    return [await h.upload(stream, '~/once').catch(why), await h.sh.cat({ stdin: stream }).catch(why), await h.read('~/once')];`;
  const refused = expect.stringContaining('already been read');
  expect((await runTask(web, body)).value).toEqual([refused, refused, 'whole']);
});

test('a task that has failed says what it waits for', async () => {
  const body = `h.$\`${shellWaitForFile('~/enough')}\`; await h.$\`exit 8\`;`;
  const { printed, ended } = startTask(web, body);
  await expect.poll(() => printed.stdout).toContain('waits for its other commands to end: `exit 8`');
  writeFileSync(join(server.home, 'enough'), '');
  expect((await ended).host.error.exitCode).toBe(8);
});

test('a connection that a task opens writes to the log of that task', async () => {
  const body = `const { connect } = await import('salticid-ci');
    const other = await connect('${server.address}', { key: process.env.SALTICID_KEY, knownHosts: process.env.SALTICID_KNOWN_HOSTS, quiet: false });
    await other.within('/usr', () => other.$\`pwd\`); await other.close();`;
  expect(await runTask(web, body)).toMatchObject({
    status: 0,
    log: expect.stringContaining(`- ${server.address} | /usr`),
  });
});
