import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { addAccount, isRoot } from '../support/accounts.js';
import { isAlive } from '../support/processes.js';
import { cli, runTask } from '../support/program.js';
import { testWithRemotePty } from '../support/remote-pty.js';
import { fakeCommands, read, scratch, which } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { withGrowingTimeout } from '../support/time-limits.js';

const server = await startSshd();
const web = settingsFor(server);
const tools = fakeCommands({ 'managed-tool': 'echo found' });

testWithRemotePty(
  'pty gives a terminal, and leaves text, status and the end of input as they are',
  async () => {
    const body = (seconds: number) => `const long = 'x'.repeat(10_000);
    const { stdout, exitCode } = await h.$({ check: false })\`[ -t 0 ] && [ -t 1 ]; cat; cat; echo a; echo b >&2; exit 3\`;
    return { stdout, exitCode,
      longLineIsIntact: (await h.sh.echo(long)) === long,
      hasTerminalWithoutPty: await h.test({ pty: false })\`[ -t 1 ]\`,
      readFromTty: (await h.$({ pty: true, stdin: 'yes\\n' })\`read answer </dev/tty; echo got $answer\`).stdout,
      controlCharacters: await h.sh.cat({ stdin: '\\x04\\r' }),
      timedOutChild: await h.$({ timeout: ${seconds} })\`sleep 200 & echo $!; wait\`.catch((error) => error.stdout) };`;
    const { value, log } = await withGrowingTimeout(
      (seconds) => runTask({ ...web, pty: 'true' }, body(seconds)),
      (result) => result.value?.timedOutChild !== '',
    );
    expect(value, log).toEqual({
      stdout: 'a\nb',
      exitCode: 3,
      longLineIsIntact: true,
      hasTerminalWithoutPty: false,
      readFromTty: 'got yes',
      controlCharacters: '\x04\r',
      timedOutChild: expect.stringMatching(/^\d+$/),
    });
    expect(isAlive(value.timedOutChild)).toBe(false);
  },
);

test('a server that gives no terminal is named as the cause', async () => {
  const { host } = await cli({
    ...settingsFor(await startSshd({ config: ['PermitTTY no'] })),
    pty: 'true',
    exec: 'true',
  });
  expect(host.error.message).toContain('the server refused a terminal');
});

test.for([
  ['bash', '.bashrc', `case $- in *i*) ;; *) return;; esac\nalias echo=false\nPATH=${tools}:$PATH`],
  ['bash', '.bash_profile', `export PATH=${tools}:$PATH`],
  ['dash', '.profile', `export PATH=${tools}:$PATH`],
  ['zsh', '.zshrc', `PATH=${tools}:$PATH`],
  ['fish', '.config/fish/config.fish', `if status is-interactive; set -x PATH ${tools} $PATH; end`],
  ['tcsh', '.login', `setenv PATH ${tools}:$PATH`],
])(
  'login-shell finds what %s puts on the PATH in %s, and exit 127 hints at it',
  async ([shell, file, text], { skip }) => {
    skip(!isRoot, 'needs root, to make an account with this login shell');
    const own = await startSshd();
    mkdirSync(join(own.home, '.config/fish'), { recursive: true });
    writeFileSync(join(own.home, file), `${text}\nprintf noise\ncd /usr\n`);
    const { name, home } = addAccount(inject('root'), which(shell));
    const settings = { ...settingsFor(own), hosts: `${name}@127.0.0.1:${own.port}` };
    const body =
      'return [(await h.$`managed-tool; echo $PWD`).stdout, await h.$({ timeout: 1 })`sleep 200`.catch((error) => error.signal)];';
    const [without, { value, log }] = await Promise.all([
      runTask(settings, body),
      runTask({ ...settings, 'login-shell': 'true' }, body),
    ]);
    expect(without.host.error.message).toContain('set login-shell');
    // Fish reads its config for every command, so the `cd` in it also moves the login directory.
    expect(value, log).toEqual([`found\n${shell === 'fish' ? '/usr' : home}`, 'SIGTERM']);
  },
);

test('a profile that takes over the session is named as the cause', async () => {
  const own = await startSshd();
  writeFileSync(join(own.home, '.bash_profile'), 'echo goodbye; exit');
  const { host } = await cli({ ...settingsFor(own), 'login-shell': 'true', exec: 'true' });
  expect(host.error.message).toMatch(/did not get through its profile: .*goodbye/s);
});

test('the shell option selects the shell, and a POSIX one stops at the first failure', async () => {
  const recipe = `for (const shell of ['zsh', 'dash', 'fish', 'nosuchsh', '/no/bash']) host(shell, { address: '${server.address}', shell });
    task('test', async (h) => (await h.exec(h.name === 'fish' ? 'echo (count a b)' : 'echo \${ZSH_NAME-\${BASH-other}}; false; echo on',
      { check: h.name === 'nosuchsh' })).stdout);`;
  const { report } = await cli({ ...web, hosts: '*', task: 'test' }, { recipe });
  expect(report.hosts.map(({ tasks, error }) => tasks[0].value ?? error.message)).toEqual([
    'zsh',
    'other',
    '2',
    expect.stringContaining('not found'),
    expect.stringContaining('the shell /no/bash did not start'),
  ]);
});

test('shell none sends the text itself, once, to a forced command', async () => {
  const folder = scratch();
  const forced = await startSshd({
    config: [`ForceCommand echo "$SSH_ORIGINAL_COMMAND" >> ${folder}/seen; cat; exit 4`, 'MaxSessions 2'],
  });
  const body = `const results = await Promise.all([1, 2, 3, 4, 5, 6].map((n) => h.$({ stdin: 'in' + n, check: false })\`deploy \${'v ' + n}\`));
    const refused = await Promise.allSettled([h.within('/', () => h.$\`x\`), h.sudo(() => h.$\`x\`), h.$({ env: { A: '' } })\`x\`, h.exists('x'), h.$\`x \${'a & b'}\`]);
    return { results: results.map(({ stdout, exitCode }) => ({ stdout, exitCode })), refusals: refused.map(({ reason }) => reason.message) };`;
  const { value, log } = await runTask({ ...settingsFor(forced), shell: 'none' }, body);
  expect(value, log).toEqual({
    results: [1, 2, 3, 4, 5, 6].map((n) => ({ stdout: `in${n}`, exitCode: 4 })),
    refusals: Array(5).fill(expect.stringContaining('POSIX shell')),
  });
  expect(read(folder, 'seen').trim().split('\n').sort()).toEqual(
    [1, 2, 3, 4, 5, 6].map((n) => `deploy "v ${n}"`),
  );
});

test('shell none can still be stopped where the server takes signals', async () => {
  const { host } = await withGrowingTimeout(
    (seconds) => cli({ ...web, shell: 'none', timeout: `${seconds}s`, exec: 'echo started; exec sleep 200' }),
    (result) => result.host.error.output === 'started',
  );
  expect(host.error).toMatchObject({ signal: 'SIGTERM', message: expect.stringContaining('at its timeout') });
});

test('the exit codes of SIGKILL (137) and SIGPIPE (141) get a hint', async () => {
  const body = `return Promise.all(["sh -c 'kill -KILL $$'; :", 'yes | true'].map((script) => h.exec(script).catch((error) => error.message)));`;
  expect((await runTask(web, body)).value).toEqual([
    expect.stringContaining('out of memory'),
    expect.stringContaining('SIGPIPE'),
  ]);
});

test.each([
  ['plain, with a BOM and CRLF', '\ufeffecho "é $A"\r\nfalse\r\necho on\r\n'],
  ['UTF-16', Buffer.from('\ufeffecho "é $A"\nfalse\necho on', 'utf16le')],
  ['for bash', '#!/usr/bin/env bash\r\necho "é $A"\nfalse | cat\necho on'],
  ['for perl', '#! /usr/bin/env perl -w\nprint "é $ENV{A}\\n"; exit 1;'],
])('an exec-file %s runs, and fails at its failing line', async (_, script) => {
  const { host } = await cli({ ...web, 'exec-file': 'script', env: 'A=a' }, { files: { script } });
  expect(host.error).toMatchObject({ exitCode: 1, output: 'é a' });
});

test.each([
  [{ 'exec-file': 'missing' }, 'Cannot read the exec-file missing'],
  [{ 'exec-file': 'empty' }, 'is empty'],
  [{ 'exec-file': 'empty', exec: 'true' }, 'Both exec and exec-file'],
])('%o is refused', async (settings, message) => {
  expect(await cli({ ...web, ...settings }, { files: { empty: '\n' } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('variables that a shell treats specially arrive exactly, or are refused', async () => {
  const env = 'GROUPS=admin\nRANDOM=r\nSECONDS=s\nUSERNAME=u';
  const body = 'return (await h.$`echo $GROUPS $RANDOM $SECONDS; printenv GROUPS USERNAME`).stdout;';
  const [bash, zsh] = await Promise.all([
    runTask({ ...web, env }, body),
    runTask({ ...web, env, shell: 'zsh' }, body),
  ]);
  expect(bash.value).toBe('admin r s\nadmin\nu');
  expect(zsh.host.error.message).toContain('APP_USERNAME');
});
