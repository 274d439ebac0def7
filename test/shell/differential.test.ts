// Runs generated scripts through the whole exchange with a local shell, and through plain bash, and compares them.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildScript } from '../../src/host/command/build-script.js';
import { runLocally } from '../../src/host/command/local-runner.js';
import type { Scope } from '../../src/host/scope.js';
import { parseScript } from '../../src/shell/syntax/parse.js';
import { renderTemplate } from '../../src/shell/template.js';
import { read, scratch } from '../support/scratch.js';

// For a longer run, set DIFFERENTIAL_RUNS. For other scripts, set DIFFERENTIAL_SEED.
const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 100);
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);

const folder = scratch();
writeFileSync(join(folder, 'job'), 'exec sleep 5');
writeFileSync(join(folder, 'library'), `trap 'echo "library $?" >>log' ERR`);
const scope = { env: {}, hostState: { shell: 'auto', backend: {} } } as Scope;

interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

async function withUs(text: string, stopOnError: boolean): Promise<Outcome> {
  const printed = { stdout: '', stderr: '' };
  const outcome = await runLocally({
    ...buildScript(scope, { text, local: true, options: { stopOnError } }, undefined),
    onTerminal: false,
    stopSignal: new AbortController().signal,
    onSent: () => undefined,
    onStdout: (chunk) => void (printed.stdout += chunk.toString()),
    onStderr: (chunk) => void (printed.stderr += chunk.toString()),
  });
  return { status: outcome.kind === 'exited' ? outcome.exitCode : null, ...printed };
}

function withBash(text: string, stopOnError: boolean): Outcome {
  const file = join(folder, 'script');
  writeFileSync(file, text);
  const flags = stopOnError ? ['-O', 'inherit_errexit', '-eo', 'pipefail'] : [];
  const { status, stdout, stderr } = spawnSync('bash', [...flags, file], { encoding: 'utf8', input: '' });
  return { status, stdout, stderr };
}

/** Gives the script a file `log` of its own for side effects. Lines that processes write at once are sorted. */
async function observe(run: typeof withUs | typeof withBash, script: string, stopOnError: boolean) {
  const name = randomUUID();
  const start = `cd ${folder}; mkdir ${name}; cd ${name}; : >log; `;
  const { status, stdout, stderr } = await run(start + script, stopOnError);
  // The shell's own messages name the file, or bash.
  const errors = stderr.replace(/^.*line \d+: /gm, '');
  const sorted = (text: string) => text.split('\n').sort();
  return { status, stdout, stderr: sorted(errors), log: sorted(read(folder, `${name}/log`)) };
}

async function expectSameAsBash(script: string, stopOnError: boolean) {
  expect(await observe(withUs, script, stopOnError), `stopOnError: ${stopOnError}\n${script}`).toEqual(
    await observe(withBash, script, stopOnError),
  );
}

test.each([
  "m() { timeout 0.1 sh -f ../job | sed 's/^/db: /'; }; m",
  'curl -s -o /dev/full -w ok file:///etc/passwd | grep -q ok',
  `bye() { echo "ended with $?" | sed p; }; trap bye EXIT\nexit 3`,
  'restore() { echo restore; }\ntrap restore ERR; false',
  `set -E; trap 'echo restore >>log' ERR\nf() { false | sed p; }; f`,
  '. ../library\nf() { false; }\nf || :; false && true',
  `x='a}b'; x=\${x%'}'*}; echo 'a | grep -q b\nexit 1' $x`,
  'main() { echo main; false | cat; echo on; }\nif [[ ${BASH_SOURCE[0]} == "$0" ]]; then main; fi',
  'f() { yes | true; }; f | sed p',
  '(echo a; exit 141) | grep a',
  'seq 300000 | true',
  // A stage that is no reader has dropped its input, whatever follows it and whatever its words are.
  "seq 300000 | echo restored | sed 's/^/db: /'",
  'seq 300000 | cat | echo restored | while read -r line; do echo "$line"; done',
  "seq 300000 | echo read-replica head.sql 'sed p'",
  'false | cat | cat | sed p',
  'set +e; (exit 3) | cat | sed p; echo ${PIPESTATUS[*]}',
  'ls missing | cat |& sed s/^/piped:/',
  'sleep 0.1 | sed p & cat /proc/$!/task/$!/children; wait',
  'set +e; true | (exit 4); echo ${PIPESTATUS[*]} | sed p; : word; echo $_ | sed p',
])('%j means what it means to bash', async (script) => {
  for (const stopOnError of [true, false]) await expectSameAsBash(script, stopOnError);
});

test('each writer before a reader that has its answer is forgiven, unless it failed by itself', async () => {
  const answered = await withUs('yes | tr y n | cat | head -n 1 | cat | sed p', true);
  expect(answered).toEqual({ status: 0, stdout: 'n\nn\n', stderr: '' });
  expect((await withUs('{ yes || exit 3; } | cat | read -r line', true)).status).toBe(3);
});

// Each is one word, and would make a careless scanner lose its place.
const WORDS = [
  ...['"$?"', "'a | grep -q b'", '"; exit 9"', "\\'", '\\"', 'a#b', "$'it\\'s'", '"it\'s"', '\\\\', '${#x}'],
  ...["${x%'}'*}", '"${x%\'}\'*}"', '"${x:-\'a\'}"', '"${x:-"}"}"', "${x#\\'}", '${x:-{}', '$((1 << 2 | 1))'],
  ...['$[1<<2]', '"$(echo ")")"', '"$(case a in a) echo \\";; esac)"', '"$(echo do case)"', '$(echo a)#b'],
  ...['`echo "\'"`', '"`echo a | sed p`"', "$(: # it's\n)", 'a\\\n#b', 'a\u00a0#b', '$( (echo a) | sed p)'],
  ...['"$(cat <<E\nit\'s )\nE\n)"', "'\nexit 8\n'"],
];
const words = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
const oneOf = (...texts: string[]) => fc.constantFrom(...texts);

/** Generates the text of a template, with a sample of each arbitrary in its place. */
const sh = (texts: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((samples) => String.raw({ raw: texts }, ...samples));

// Each reader reads to the end, so no writer is cut off, which is where we differ from bash on purpose.
const reader = oneOf(
  ...[
    'sed p',
    'grep a',
    'grep -c a >>log',
    'cat',
    'cat | cat | sed p',
    'awk "{ print $? }"',
    "awk 'END { exit 5 }'",
    'head -n 999',
  ],
  ...[
    'while read -r l; do echo "$? $l"; done',
    '{ read -rd "" || echo "$?"; false; echo on; }',
    '{ cat; echo "$?"; } | sed -n p',
  ],
);
const simple = fc.oneof(
  sh`echo ${words}`,
  sh`echo "$?" ${oneOf('', '>>log', '>&2', '2>&1', '&>>log', '>/dev/full', '<missing')}`,
  oneOf('true', 'false', '(exit 141)', 'sh -c "echo a; exit 23"', 'f', 'g', 'x=$(false)', '(( 0 | 0 ))'),
);
const { list } = fc.letrec<Record<'list' | 'command' | 'pipeline' | 'statement', string>>((tie) => ({
  command: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'script' },
    { arbitrary: simple, weight: 8 },
    sh`{ ${tie('list')}\n}`,
    sh`( ${tie('list')}\n)`,
    sh`echo "$( ${tie('list')}\n)"`,
    sh`if ${tie('pipeline')}; then echo "yes $?"; else echo "no $?"; fi`,
    sh`for i in 1 2; do ${tie('list')}\ndone`,
    sh`case a in b|head) :;; (a) ${tie('list')}\n;; esac`,
  ),
  pipeline: fc.oneof(tie('command'), sh`${tie('command')} ${oneOf('|', '|', '|\n')} ${reader}`),
  statement: fc.oneof(
    { arbitrary: tie('pipeline'), weight: 5 },
    sh`${tie('pipeline')} ${oneOf('&&', '||')} ${fc.oneof(tie('pipeline'), oneOf('exit', 'exit 3'))}`,
    sh`! ${simple} | ${reader}`,
    sh`cat <<${oneOf('E', "'E'", '-E')} | ${reader}\nit's $? | grep -q a\nexit 7\nE\n:`,
    oneOf('set +e', 'exit $?', "x='a}b' # it's | grep -q a", 'a[1<<1]=b', '[[ a =~ a|b ]]'),
  ),
  list: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n')),
}));
const traps = fc.subarray([
  `trap 'echo "error $?" >>log' ERR`,
  'bye() { echo "ended with $?" | sed p; }; trap bye EXIT',
  'set +e',
]);
const functions = 'f() { echo "f $?"; false; echo on; }; g() { f | sed p; }';

test('generated scripts give the output, status and side effects that bash gives', async () => {
  const scripts = sh`${traps.map((all) => all.join('\n'))}\n${oneOf('', '', '', 'set -E', '. ../library')}\n${list}`;
  for (const [index, script] of fc.sample(scripts, { seed, numRuns }).entries())
    await expectSameAsBash(`${functions}\n${script}`, index % 4 > 0);
}, 600_000);

test('a value that a template accepts stays one word, and one in quotes is never accepted', () => {
  const value = `$(echo ran >&2) '"; echo ran >&2 #`;
  const lines = fc.sample(words, { seed, numRuns: numRuns * 3 }).map((before) => {
    for (const mark of ['"', "'", '`'])
      expect(() => renderTemplate([`: ${before} ${mark}`, mark], [value]), before).toThrow('stands inside');
    return renderTemplate([`: ${before}; echo `, ''], [value]);
  });
  expect(withBash(lines.join('\n'), true)).toEqual({
    status: 0,
    stdout: `${value}\n`.repeat(lines.length),
    stderr: '',
  });
});

test('a script of 100,000 lines arrives whole, and is scanned only once', async () => {
  const lines = (index: number) => (index % 100 ? `n+='😀'` : `[ "$n" ] || [ ${index} = 0 ] || exit 1; n=`);
  const script = `${Array.from({ length: 100_000 }, (_, index) => lines(index)).join('\n')}\necho "$n" | sed p`;
  const parsed = parseScript(script);
  expect(await withUs(script, true)).toEqual(withBash(script, true));
  expect(parseScript(script)).toBe(parsed);
});
