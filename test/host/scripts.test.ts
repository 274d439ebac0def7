import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, runTask, shellWaitForFile } from '../support/program.js';
import { testWithRemotePty } from '../support/remote-pty.js';
import { action } from '../support/runner.js';
import { read, scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const web = settingsFor(await startSshd());

/** Runs each script, and returns its stdout or the first line of its error, under the script's text. */
async function outcomesOf(scripts: string[], settings = {}, options = {}) {
  const body = `const { default: scripts } = await import('./scripts.json'); const seen = {};
    for (const script of scripts) seen[script] = await h.exec(script, ${JSON.stringify(options)})
      .then(({ stdout }) => stdout, ({ message }) => message.split('\\n')[0]);
    return seen;`;
  const files = { 'scripts.json': JSON.stringify(scripts) };
  const { value, log } = await runTask({ ...web, ...settings }, body, { files });
  expect(value, log).toBeDefined();
  return { value, log };
}

const failure = (text: string, line: number, code = 1) =>
  `\`${text}\` on line ${line} of the script exited with ${code}`;

test.each([{}, { stdin: '' }])('a failure names its line, with the options %o', async (options) => {
  const folder = scratch();
  const cases = {
    'echo starting\ntest -f ledger.lock\necho finished': failure('test -f ledger.lock', 2),
    'false\ntrue': failure('false', 1),
    'true\nfalse && true\n# the end\n': failure('false && true', 2),
    'true\nf() {\n  true\n  (exit 3)\n}\nf': failure('(exit 3)', 4, 3),
    'true || exit 1\nfalse || { echo no >&2; exit 1; }\nexit 1': failure(
      'false || { echo no >&2; exit 1; }',
      2,
    ),
    'case $(echo a) in\n  exit) exit 4;;\n  (a|b) exit 5;;\nesac': failure('(a|b) exit 5;;', 3, 5),
    'sh -c "exit 6" ||\n  exit\ntrue': failure('exit', 2, 6),
    'true\nls \\\n  /no \\\n  /such\ntrue': failure('ls \\', 2, 2),
    'true\nfalse |\n  cat\ntrue': failure('false |', 2),
    'true\n(exit 3) | sed p\ntrue': failure('(exit 3) | sed p', 2, 3),
    'true\necho a |\n  grep -q b\ntrue': failure('echo a |', 2),
    'true\nv=$(\n  false\n)\ntrue': failure('v=$(', 2),
    'set +e\nfalse\nset -e\n(exit 1) || true\n[[ a = b ]]\ntrue': failure('[[ a = b ]]', 5),
    "trap 'false' EXIT\ntest a = b\ntrue": failure('test a = b', 2),
    [`echo 'true; false' >${folder}/lib\ntrue\n. ${folder}/lib\ntrue`]: failure(`. ${folder}/lib`, 3),
    [`exec >>${folder}/log 2>&1\necho logged\nfalse\ntrue`]: failure('false', 3),
    [`f() { exit 7; }\nf >>${folder}/log 2>&1`]: failure('f() { exit 7; }', 1, 7),
    'set -u\necho $NOT_SET\ntrue': expect.stringContaining('`echo $NOT_SET` on line 2'),
    'true\nexit 0\nfalse': '',
    'trap "" EXIT\ntrue': '',
    'set +e\nfalse word\necho $_': 'word',
    'set -a\nf() { exit; }\nbash -c f': '',
    'exec 2>&-\ntrue\nexit': '',
    'set +o pipefail\n(exit 4) | cat\nexit ${PIPESTATUS[0]}': expect.stringContaining('exited with 4'),
    'set +e\ntrue | (exit 4)\necho ${PIPESTATUS[*]}': '0 4',
    'set +e\nfalse': expect.stringContaining('exited with 1'),
  };
  expect((await outcomesOf(Object.keys(cases), {}, options)).value).toEqual(cases);
  expect(read(folder, 'log')).toBe('logged\n');
});

test('finding the line adds nothing to a trace, and runs no trap of the script twice', async () => {
  const body = `return Promise.all(['set -x\\nfalse', 'set -x\\nexit 3', 'trap "echo undo >&2" ERR\\nf() { (false); }\\n(f)']
    .map(async (script) => (await h.exec(script, { check: false })).stderr));`;
  expect((await runTask(web, body)).value).toEqual([
    expect.stringMatching(/^\++ false$/),
    expect.stringMatching(/^\++ exit 3$/),
    'undo',
  ]);
});

test.each(['#!/usr/bin/env bash', '# no interpreter'])(
  'the failing line of an exec-file that starts with %s is annotated',
  async (first) => {
    const files = { 'deploy.sh': `${first}\necho starting\ntest -f ledger.lock\necho finished\n` };
    const { errors, summary, report } = await action({ ...web, 'exec-file': 'deploy.sh' }, { files });
    expect(errors).toMatchObject([
      {
        properties: expect.stringContaining('file=deploy.sh,line=3'),
        data: expect.stringContaining(failure('test -f ledger.lock', 3)),
      },
    ]);
    expect(summary).toContain('on line 3');
    expect(report.hosts[0].error.scriptLine).toBe(3);
  },
);

test.each(['auto', 'zsh'])(
  'under the shell %s, a reader that stops early does not change a condition',
  async (shell) => {
    const cases = {
      'if seq 300000 | grep -q 7; then echo yes; else echo no; fi': 'yes',
      'if seq 300000 | grep -q x; then echo yes; else echo no; fi': 'no',
      'if ! yes | cat |\n  grep -Fq y\nthen echo no; else echo yes; fi': 'yes',
      'v=$(seq 99999); echo "$v" | grep -q 7 && echo yes': 'yes',
      'echo "$(yes | grep --quiet y && echo yes || echo no)"': 'yes',
      'is_up() { (trap "" PIPE; seq 300000) | grep -q 7; }\nuntil is_up; do exit 9; done; echo yes': 'yes',
      '(echo inactive; sleep 0.1; echo more; exit 3) | grep -q active || echo no': 'no',
      'echo "`yes | grep -q y && echo yes || echo no`"': 'yes',
      'if v=`yes | head -n 1`; then echo $v; fi': 'y',
      'v=$(yes | head -n 1) || v=none; echo $v': 'y',
      '# pipefail is on\nif yes | grep -q y; then echo yes ${PIPESTATUS+}; fi': 'yes',
      'set -eo pipefail; yes | grep -q y || echo $?': '141',
      'if for i in 1 2; do yes; done | grep -q y; then echo yes; fi': 'yes',
      'if v=$(yes | head -n 1); then echo $v; fi': 'y',
      'yes | grep -m 1 y || echo no': 'y',
      'yes | grep -q y; echo passed': 'passed',
      'v=$(yes | head -n 1); echo $v': 'y',
      'yes | while read -r v; do echo $v; break; done': 'y',
      'curl -s file:///usr/bin/bash | grep -qa ELF && echo yes': 'yes',
      'if cat <<EOF | grep -q b; then echo yes; fi\na | grep -q b\nEOF': 'yes',
      "echo 'a | grep -q b' && case head in a|head) echo c;; esac # | grep -q": 'a | grep -q b\nc',
      'if false | head -n 1; then echo yes; else echo no; fi': 'no',
      '(exit 3) | sed p; echo on': expect.stringContaining('exited with 3'),
      'f() { false; echo on; }; f | sed p | head; echo on': expect.stringContaining('exited with 1'),
      'echo a | grep b; echo on': expect.stringContaining('exited with 1'),
      '(echo a; exit 3) | grep -q a': expect.stringContaining('exited with 3'),
    };
    expect((await outcomesOf(Object.keys(cases), { shell })).value).toEqual(cases);
  },
);

test('a plain POSIX shell can read a pipeline that is first in its parentheses', async () => {
  const cases = { 'v=$(echo a|grep -q a && echo yes); (echo a | grep -q a) && echo $v': 'yes' };
  expect((await outcomesOf(Object.keys(cases), { shell: 'dash' })).value).toEqual(cases);
});

test('without stop-on-error, only the final status counts', async () => {
  const script = 'false\necho "status $?"\nfalse | cat';
  const [plain, withInterpreter, failing, misplaced, { value }] = await Promise.all([
    cli({ ...web, 'stop-on-error': 'false', exec: script }),
    cli({ ...web, 'stop-on-error': 'false', exec: `#!/bin/bash\n${script}` }),
    cli({ ...web, 'stop-on-error': 'false', exec: 'false\nsh -c "exit 4"' }),
    runTask({ ...web, 'stop-on-error': 'false' }, ''),
    outcomesOf([script], {}, { stopOnError: false }),
  ]);
  for (const run of [plain, withInterpreter])
    expect(run).toMatchObject({ status: 0, log: expect.stringContaining('| status 1') });
  expect(failing.host.error).toMatchObject({ exitCode: 4, scriptLine: 2 });
  expect(misplaced).toMatchObject({ status: 2, log: expect.stringContaining('stopOnError: false') });
  expect(value).toEqual({ [script]: 'status 1' });
});

test('a here-document that would swallow the script is refused, and a doubtful one gets a warning', async () => {
  const refused = expect.stringContaining('Line 3 of the script does not end its here-document');
  const cases = {
    'cat <<EOF\n  a\n  EOF\necho after': refused,
    "cat <<-'EOF'\n  a\n  EOF\necho after": refused,
    'cat <<EOF\na\nEOF \necho after': refused,
    'cat <<-EOF\n\ta\n\tEOF\necho $((1 << 2))': 'a\n4',
    'cat <<A\n  cat <<A\n  A\nA': '  cat <<A\n  A',
    'cat <<EOF\na\n EOF': 'a\n EOF',
    'cat <<EOF\n EOF\ncat <<EOF\nEOF': ' EOF\ncat <<EOF',
    'cat <<EOF\na\nEND': 'a\nEND',
  };
  const { value, log } = await outcomesOf(Object.keys(cases));
  expect(value).toEqual(cases);
  expect(log.match(/warning: (Line \d|The here-document on line \d)/g)).toEqual([
    'warning: Line 3',
    'warning: Line 2',
    'warning: The here-document on line 1',
  ]);
  expect(await cli({ ...web, exec: Object.keys(cases)[0] })).toMatchObject({ status: 2, stderr: refused });
});

async function expectWorkersToSurvive(settings: object) {
  const folder = scratch();
  writeFileSync(
    join(folder, 'worker'),
    `${shellWaitForFile(`${folder}/go`)}; set -e; echo a; echo b >&2; sleep 0.1; echo c; echo d >&2; touch $1`,
  );
  const names = ['plain', 'redirected', 'resets'];
  await outcomesOf(
    [
      `cd ${folder}; nohup sh worker plain &`,
      `cd ${folder}; nohup sh worker redirected >/dev/null 2>&1 &`,
      // As Node does, this worker undoes what nohup did to SIGHUP.
      `cd ${folder}; nohup perl -e '$SIG{HUP} = "DEFAULT"; open F, ">up"; exec qw(sh worker resets)' & ${shellWaitForFile('up')}`,
    ],
    settings,
  );
  writeFileSync(join(folder, 'go'), '');
  await expect.poll(() => names.filter((name) => existsSync(join(folder, name)))).toEqual(names);
}

test('a process under nohup survives the run, and can still print', () => expectWorkersToSurvive({}));
testWithRemotePty('a process under nohup survives its terminal', () =>
  expectWorkersToSurvive({ pty: 'true' }),
);

testWithRemotePty('nothing waits for a person, with or without a terminal', async () => {
  const git = 'git -c user.name=a -c user.email=a@example.com -c core.pager=less';
  const start = `cd $(mktemp -d -p ${scratch()}); git init -q; ${git} commit -q --allow-empty -m first`;
  const shared = {
    [`${start}; ${git} log -1 --format=%s`]: 'first',
    [`${start}; ${git} commit --allow-empty >/dev/null 2>&1 || echo no editor`]: 'no editor',
    'echo url=https://example.com | git credential fill >/dev/null 2>&1 || echo no prompt': 'no prompt',
    'read -n 1 -p "Go on? " key || true; [ "$key" = y ] || echo not confirmed':
      expect.stringContaining('not confirmed'),
    'bash --norc\nPS1="\\e[1m❯ \\e[0m" bash --norc\necho after': expect.stringMatching(/after$/),
    'echo $DEBIAN_FRONTEND; read answer || echo no answer': 'noninteractive\nno answer',
  };
  const onTerminal = { ...shared, 'seq 500 | less': expect.stringContaining('waits for a key in a pager') };
  const [without, withTerminal] = await Promise.all([
    outcomesOf(Object.keys(shared)),
    outcomesOf(Object.keys(onTerminal), { pty: 'true' }),
  ]);
  expect(without.value).toEqual(shared);
  expect(withTerminal.value).toEqual(onTerminal);
});
