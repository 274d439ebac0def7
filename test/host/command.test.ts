import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isAlive } from '../support/processes.js';
import { cli, runTask, shellWaitForFile } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { withGrowingTimeout } from '../support/time-limits.js';

const server = await startSshd();
const web = settingsFor(server);

async function resultsOf(...scripts: string[]) {
  const body = `const results = [];
    for (const script of ${JSON.stringify(scripts)}) results.push(await h.exec(script, { check: false, echo: false }));
    return results;`;
  const { value, log } = await runTask(web, body);
  expect(value, log).toHaveLength(scripts.length);
  return value;
}

test('stdout, stderr, exit code and signal come separately and exactly', async () => {
  const cases = {
    'printf out1; printf err2 >&2; exit 7': {
      stdout: 'out1',
      stderr: 'err2',
      exitCode: 7,
      signal: null,
      ok: false,
    },
    'printf "a\\r\\n\\n\\n"': { stdout: 'a\r\n\n', stderr: '', exitCode: 0, ok: true },
    'printf "\\036\\0\\033[1m\\036"': { stdout: '\x1e\0\x1b[1m\x1e' },
    'echo salticid-ready 1': { stdout: 'salticid-ready 1' },
    'echo last; kill -TERM $$': { stdout: 'last', exitCode: null, signal: 'SIGTERM', ok: false },
    'kill -KILL 0': { exitCode: null, signal: 'SIGKILL', ok: false },
    'exit 143': { exitCode: 143, signal: null },
    'exec sh -c "echo replaced; exit 4"': { stdout: 'replaced', exitCode: 4 },
    'trap "echo bye" EXIT; echo hi': { stdout: 'hi\nbye', exitCode: 0 },
    'exec >&- 2>&-; exit 5': { exitCode: 5 },
    'true & wait; echo "$# waited"': { stdout: '0 waited' },
    'cat; echo stdin is closed': { stdout: 'stdin is closed' },
    'false\necho went on': { stdout: '', exitCode: 1 },
    'v=$(false; echo went on); echo $v': { stdout: '', exitCode: 1 },
    'exec > >(while read l; do sleep 0.02; echo "<$l"; done) 2>&1; seq 3; exit 6': {
      stdout: '<1\n<2\n<3',
      exitCode: 6,
    },
    'set -x; true': { stderr: '+++ true' },
    'false | cat': { exitCode: 1 },
    'if then': { exitCode: 2, stderr: expect.stringContaining('syntax error') },
    '': { exitCode: 0 },
  };
  expect(await resultsOf(...Object.keys(cases))).toMatchObject(Object.values(cases));
});

test('no output is lost when the exit status arrives before it', async () => {
  const body = `const { stdout, stderr } = await h.$({ echo: false })\`seq 1000000; seq 500000 >&2\`;
    return [stdout, stderr].map((text) => text.split('\\n').filter((line, index) => line === String(index + 1)).length);`;
  expect((await runTask(web, body)).value).toEqual([1_000_000, 500_000]);
});

test.each([':', "trap 'echo bye >&2' EXIT"])(
  'after %s, a command ends with its script, though a background process holds its output open',
  async (start) => {
    const gate = scratch();
    const [{ stdout }] = await resultsOf(
      `${start}; (${shellWaitForFile(`${gate}/open`)}) & echo $!; seq 50000`,
    );
    const lines = stdout.split('\n');
    expect(lines.length).toBe(50_001);
    expect(isAlive(lines[0])).toBe(true);
    writeFileSync(join(gate, 'open'), '');
    await expect.poll(() => isAlive(lines[0])).toBe(false);
  },
);

test('a background process that never stops printing does not hold the command, and the log says so', async () => {
  const { status, log } = await cli({ ...web, exec: 'while echo tick; do sleep 0.05; done &' });
  expect(status).toBe(0);
  expect(log).toContain('a background process still holds the output');
});

test('an exported TMOUT neither ends the output nor disables the timeout', async () => {
  const hardened = settingsFor(await startSshd({ env: 'TMOUT=1' }));
  const { host } = await withGrowingTimeout(
    (seconds) => cli({ ...hardened, exec: 'sleep 1.5; echo late; sleep 200', timeout: `${2 + seconds}s` }),
    (result) => result.host.error.output === 'late',
  );
  expect(host.error).toMatchObject({ output: 'late', signal: 'SIGTERM' });
});

test('any text arrives byte for byte, as a value and as a variable', async () => {
  const unit = fc.oneof(
    fc.constantFrom(...Array.from('\'"\\$`!*~#;| \t\n\r\x01\x7f\x1e')),
    fc.string({ unit: 'grapheme', maxLength: 1 }),
  );
  const texts = [
    ...fc.sample(fc.string({ unit, maxLength: 30 }), { seed: 5, numRuns: 100 }),
    'long\n'.repeat(20_000),
  ];
  const body = `const { default: texts } = await import('./texts.json'); const seen = [];
    for (const text of texts) seen.push((await h.$({ env: { v: text } })\`printf '%s\\0' \${text} "$v"\`).stdout);
    return seen;`;
  const { value } = await runTask({ ...web, quiet: 'true' }, body, {
    files: { 'texts.json': JSON.stringify(texts) },
  });
  expect(value).toEqual(texts.map((text) => `${text}\0${text}\0`));
});

test('ps on the host shows neither the script nor its variables', async () => {
  const { value } = await runTask(
    { ...web, env: 'PLAIN=v4lue' },
    'return (await h.$`: scr1pt; ps -A -ww -o args; true`).stdout;',
  );
  expect(value).toContain('salticid-ready');
  expect(value).not.toMatch(/scr1pt|v4lue|PLAIN/);
});

describe('a timeout', () => {
  test('kills the command and its children, also when they ignore TERM', async () => {
    const folder = scratch();
    const exec = `trap '' TERM; sleep 200 & echo $$ $! > ${folder}/pids; echo ready; wait`;
    const { status, host, seconds } = await withGrowingTimeout(
      async (limit) => ({ ...(await cli({ ...web, timeout: `${limit}s`, exec })), seconds: limit }),
      (result) => result.host.error.output === 'ready',
    );
    expect(status).toBe(1);
    expect(host.error.signal).toBe('SIGKILL');
    expect(host.error.message).toContain(`was stopped at its timeout of ${seconds}s`);
    expect(read(folder, 'pids').trim().split(' ').map(isAlive)).toEqual([false, false]);
  });

  test('runs no later line of a script that ignores failures, and waits for a child that ignores TERM', async () => {
    const folder = scratch({ stubborn: 'trap "" TERM; echo $$ > "$1"; sleep 200' });
    const body = (
      seconds: number,
    ) => `await h.$({ timeout: ${seconds}, check: false })\`sh ${folder}/stubborn ${folder}/pid & sleep 200 || true; touch ${folder}/later\`.catch(() => {});
      return h.test\`ps -o stat= -p $(cat ${folder}/pid) | grep -v Z\`;`;
    const { value: childIsAlive } = await withGrowingTimeout(
      (seconds) => runTask(web, body(seconds)),
      () => existsSync(join(folder, 'pid')),
    );
    expect(childIsAlive).toBe(false);
    expect(existsSync(join(folder, 'later'))).toBe(false);
  });

  test('fails a command that then exits with 0, even with check: false', async () => {
    const body = (seconds: number) =>
      `await h.$({ timeout: ${seconds}, check: false })\`trap 'exit 0' TERM; sleep 200 & echo ready; wait\`;`;
    const { host } = await withGrowingTimeout(
      (seconds) => runTask(web, body(seconds)),
      ({ log }) => log.includes('| ready'),
    );
    expect(host).toMatchObject({ status: 'failed', error: { exitCode: 0 } });
  });
});
