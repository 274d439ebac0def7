import { describe, expect, test } from 'vitest';
import { cli, runnerNode } from '../support/program.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
const web = { ...settingsFor(server), task: 'test' };
const declaring = (value: string) => `import { task } from 'salticid-ci';\ntask('test', () => ${value});`;

describe.each([
  [`Node ${process.versions.node}`, process.execPath],
  ['the Node of the runner', runnerNode],
])('on %s', (_, node) => {
  test('a recipe may use TypeScript, top-level await, its own files and packages', async () => {
    const files = {
      'salticid.config.ts': `import { basename } from 'node:path';
        import { task, type HostContext } from 'salticid-ci';
        import { slow, Shape } from './lib/slow';
        import { typed } from './lib/typed.js';
        import folder from './lib';
        import old from './old.js';
        import data from './data.json';
        import cjs from 'cjs-package';
        import esm from 'esm-package';
        enum Colour { Red = 'red' }
        const late = await import('./late.mjs');
        task('test', (h: HostContext) => [Colour.Red, slow, typed, folder, old, data.a, cjs, esm, late.default, import.meta.dirname, basename(import.meta.filename)]);`,
      'lib/slow.ts': `import { host } from 'salticid-ci'; export interface Shape {}
        export const slow = await new Promise((done) => setTimeout(done, 10, 'slow')); host('late');`,
      'lib/typed.ts': "export const typed: string = 'typed';",
      'lib/index.mts': "export default 'index';",
      'old.js': "module.exports = 'commonjs';",
      'late.mjs': "export default 'late';",
      'data.json': '{ "a": "json" }',
      'node_modules/cjs-package/index.js': "module.exports = require('./inner');",
      'node_modules/cjs-package/inner.js': "module.exports = 'cjs';",
      'node_modules/esm-package/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
      'node_modules/esm-package/main.js': "export default 'esm';",
      'node_modules/salticid-ci/index.js': "throw new Error('not the running copy');",
    };
    const { host, cwd, log, stderr } = await cli(web, { files, node });
    expect(host?.tasks[0].value, log).toEqual([
      'red',
      'slow',
      'typed',
      'index',
      'commonjs',
      'json',
      'cjs',
      'esm',
      'late',
      cwd,
      'salticid.config.ts',
    ]);
    expect(log + stderr).not.toContain('Warning');
  });

  test.each([
    ['a syntax error', 'const a = 1;\nconst = 2;', 'syntax error', 'lib.ts:2'],
    ['a name declared twice', 'let a;\n\nlet a;', "'a' has already been declared", 'lib.ts:3'],
    ['a missing file', "\nimport './nowhere';", 'cannot find "./nowhere". Check the path.', 'lib.ts:2'],
    ['a missing package', "\nimport 'left-pad';", 'install the package', 'lib.ts:2'],
    ['a missing export', "\nimport { tsak } from 'salticid-ci';\ntsak();", "export named 'tsak'", 'lib.ts:2'],
    ['a legacy code page', Buffer.from('\n"café";', 'latin1'), 'Save the file as UTF-8', 'lib.ts:2'],
    ['a throw', 'interface A {\n}\nthrow new Error("no config");', 'no config', 'lib.ts:3'],
    ['a thrown string', 'throw "oops";', "threw 'oops'", 'salticid.config.ts:1'],
    ['an unhandled rejection', '\nPromise.reject(new Error("stray"));', 'stray', 'lib.ts:2'],
    ['process.exit(0)', '\nprocess.exit(0);', 'called process.exit()', 'lib.ts:2'],
    [
      'an unknown option',
      "import { host } from 'salticid-ci';\nhost('a', { usr: 'x' });",
      'Did you mean "user"?',
      'lib.ts:2',
    ],
    [
      'an unset secret',
      "import { secret } from 'salticid-ci';\nsecret(process.env.UNSET);",
      'check that it is set',
      'lib.ts:2',
    ],
  ])('%s exits 2 with its file and line, before anything connects', async (_, source, message, place) => {
    const before = server.count('Connection from');
    const { status, stderr, report } = await cli(web, {
      recipe: "import './lib'; task('test', () => {});",
      files: { 'lib.ts': source },
      node,
    });
    expect(stderr).toContain(message);
    expect(stderr).toContain(`(${place})`);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
    expect(report.status).toBe('failed');
    expect(server.count('Connection from') - before).toBe(0);
  });

  test.each([
    ['no types', "const value = ['plain'].at(0);", 'plain'],
    ['a type as an import', "import { HostContext } from 'salticid-ci'; const value = 'import';", 'import'],
    // As JavaScript, this compares a function with a number, and gives false.
    ['a type argument', 'const [N, same] = [1, (x) => x]; const value = same<N>(7);', 7],
  ])('a single recipe with %s runs once, as TypeScript', async (_, code, value) => {
    const recipe = `${code} globalThis.runs = (globalThis.runs ?? 0) + 1; task('test', () => [value, globalThis.runs]);`;
    const { host, log } = await cli(web, { recipe, node });
    expect(host?.tasks[0].value, log).toEqual([value, 1]);
  });

  test('an error in a recipe without types has its file and line', async () => {
    const files = { 'salticid.config.ts': declaring('{\n  throw new Error("no");\n}') };
    const { host } = await cli(web, { files, node });
    expect(host.error).toMatchObject({ file: 'salticid.config.ts', line: 3 });
  });

  test('a recipe may make its own require', async () => {
    const recipe = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);
      task('test', () => [require('./a.json'), require('./b.cjs')]);`;
    const { host, log } = await cli(web, {
      recipe,
      files: { 'a.json': '1', 'b.cjs': 'module.exports = 2;' },
      node,
    });
    expect(host?.tasks[0].value, log).toEqual([1, 2]);
  });

  test('a recipe that never finishes loading exits 2', async () => {
    const { status, stderr } = await cli(web, { recipe: 'await new Promise(() => {});', node });
    expect(status).toBe(2);
    expect(stderr).toContain('can never settle');
  });
});

test.each([
  [
    'a .js file in a CommonJS project',
    { 'salticid.config.js': declaring('1'), 'package.json': '{ "type": "commonjs" }' },
  ],
  ['a byte-order mark and CRLF', { 'salticid.config.ts': `\ufeff${declaring('1').replace('\n', '\r\n')}` }],
  ['UTF-16', { 'salticid.config.ts': Buffer.from(`\ufeff${declaring('1')}`, 'utf16le') }],
])('%s loads', async (_, files) => {
  expect((await cli(web, { files })).host.tasks[0].value).toBe(1);
});

test('an extension in capitals loads', async () => {
  const { host } = await cli(
    { ...web, recipes: 'DEPLOY.TS' },
    { files: { 'DEPLOY.TS': declaring('1 as number') } },
  );
  expect(host.tasks[0].value).toBe(1);
});

test('an imported JSON file with its extension in capitals loads', async () => {
  const recipe = "import data from './DATA.JSON'; task('test', () => data.a);";
  expect((await cli(web, { recipe, files: { 'DATA.JSON': '{ "a": 1 }' } })).host?.tasks[0].value).toBe(1);
});

test('the recipes setting takes globs, in sorted order, and odd file names', async () => {
  const files = {
    'my deploy/b #1.ts': declaring('h.nope'),
    'my deploy/a.ts': declaring('1'),
    'my deploy/z.ts': 'throw 1',
  };
  const { host } = await cli({ ...web, recipes: 'my deploy/*.ts, !**/z.ts' }, { files });
  expect(host.error).toMatchObject({ file: 'my deploy/b #1.ts', line: 2 });
});

test.each([
  [
    { task: 'deplyo' },
    "task('deploy', { description: 'Ship it' }, () => {});",
    /Did you mean "deploy"\?\n.*\n +deploy: Ship it/,
  ],
  [{ task: undefined }, "task('deploy', () => {});", /nothing to run[^]*deploy/],
  [{ task: undefined }, '', /nothing to run.*--init.*--help/],
  [{ hosts: undefined }, "task('test', () => {});", /has no hosts.*\(salticid.config.ts:2\)/],
  [{}, undefined, /there is no salticid.config.ts/],
  [{ recipes: 'none/*.ts' }, undefined, /No recipe file matches "none\/\*.ts"/],
  [{ junit: 'salticid.config.ts/junit.xml' }, "task('test', () => {});", /Cannot write the junit report/],
])('%o exits 2', async (settings, recipe, message) => {
  expect(await cli({ ...web, ...settings }, { recipe })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
