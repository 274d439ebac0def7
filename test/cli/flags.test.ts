import { expect, test } from 'vitest';
import { parseCommandLine } from '../../src/cli/flags.js';
import { SETTINGS } from '../../src/settings/table.js';
import { cli } from '../support/program.js';
import { read } from '../support/scratch.js';

test('words are tasks, list flags repeat, and short flags join', () => {
  expect(
    parseCommandLine(['help', '-h', 'a', '--host=b', '-qv', 'init', '--load', 'x.ts', '-e', '']).typed,
  ).toEqual({
    task: 'help\ninit',
    hosts: 'a\nb',
    quiet: 'true',
    verbose: 'true',
    recipes: 'x.ts',
    exec: '',
  });
});

test.each([
  [['--json', '--show', 'web1'], { format: 'json', subject: 'web1' }],
  [['-s', '--json', 'web1'], { format: 'json', subject: 'web1' }],
  [['--json', 'out.json', 'list'], { format: 'text', typed: { json: 'out.json', task: 'list' } }],
])('--json takes a path only in a run: %j', (args, line) => {
  expect(parseCommandLine(args)).toMatchObject({ ...line, problem: undefined });
});

test('a key may be given as its text, dashes and all', () => {
  expect(parseCommandLine(['--key', '-----BEGIN X-----']).typed.key).toBe('-----BEGIN X-----');
});

test.each([
  [['--hots', 'a'], 'There is no --hots flag. Did you mean "--hosts"?'],
  [['--password=hunter2'], 'Set SALTICID_PASSWORD instead.'],
  [['deploy', '-h'], '-h needs a value'],
  [['--hosts', '--quiet'], '--hosts needs a value'],
  [['-e', 'a', '-e', 'b'], '--exec is given twice'],
  [['--console', 'web1'], '--console runs no task. Name its hosts with -h.'],
  [['--keyscan', '-e', 'true'], '--keyscan runs no script'],
  [['--init', 'node', 'rails'], '--init takes one name'],
  [['--list', '--json', 'out.json'], '--json takes no path'],
  [['--json'], '--json needs a value'],
])('%j is refused', (args, message) => {
  expect(parseCommandLine(args).problem?.message).toContain(message);
});

test.each(['--help', '-h'])('%s shows every setting within 80 columns', async (flag) => {
  const { stdout, status } = await cli({}, { args: [flag] });
  expect(status).toBe(0);
  for (const { name, variable, hasFlag } of SETTINGS)
    expect(stdout).toContain(hasFlag ? `--${name}` : variable);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test("--version is the package's", async () => {
  expect((await cli({}, { args: ['--version'] })).stdout).toBe(
    `${JSON.parse(read('package.json')).version}\n`,
  );
});

test('the value after a refused password flag is not shown', async () => {
  const { log, status } = await cli({}, { args: ['--password', 'hunter2'] });
  expect(status).toBe(2);
  expect(log).not.toContain('hunter2');
});
