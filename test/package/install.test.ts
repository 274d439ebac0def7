import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { beforeAll, expect, inject, test } from 'vitest';
import { filesUnder, writeFiles } from '../../.ci/build/files.mjs';
import { codeBlocksOf, writtenPages } from '../docs/markdown.js';
import { requirePrograms } from '../support/installed.js';
import { runnerNode } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';

requirePrograms('git', runnerNode);

/** Offline and with an empty cache, so that an install that needs any download fails. */
async function run(cwd: string, command: string, ...args: string[]) {
  const env = {
    PATH: process.env.PATH,
    HOME: scratch(),
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

const checkout = join(inject('root'), 'checkout');

// A copy of this checkout as it is now. Its dist/ is built anew, unless the tests are run on the committed one.
beforeAll(async () => {
  const list = ['-c', 'safe.directory=*', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', list, { encoding: 'utf8' }).split('\0');
  for (const file of files.filter((path) => existsSync(path))) cpSync(file, join(checkout, file));
  if (process.env.TEST_DIST) return;
  rmSync(join(checkout, 'dist'), { recursive: true });
  const { releaseFiles } = await import('../../.ci/build/release.mjs');
  writeFiles(join(checkout, 'dist'), await releaseFiles());
}, 600_000);

async function tarball() {
  const folder = scratch();
  await run(checkout, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

async function gitUrl() {
  const folder = scratch();
  cpSync(checkout, folder, { recursive: true });
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'test',
  );
  return `git+file://${folder}`;
}

async function install(source: string) {
  const project = scratch({ 'package.json': '{ "type": "module" }' });
  await run(project, 'npm', 'install', '--no-audit', source);
  return project;
}

test.each([
  ['the tarball', tarball],
  ['a git URL', gitUrl],
])('%s installs by itself, and both commands run the demo', async (_, source) => {
  const project = await install(await source());
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'salticid-ci',
  ]);
  expect(await run(project, 'npx', 'salticid-ci', '--demo')).toContain('Passed: 3 passed');
  expect(await run(project, runnerNode, 'node_modules/.bin/salticid', '--demo')).toContain(
    'Passed: 3 passed',
  );
});

test("the shipped types check the manual's examples, and refuse wrong calls", async () => {
  const project = await install(await tarball());
  const examples = writtenPages
    .flatMap(codeBlocksOf)
    .filter(({ language }) => language === 'ts')
    .map(({ text }) => text);
  expect(examples.length).toBeGreaterThan(2);
  const files = [...examples, read('test/package/type-tests.txt')].map((code, index) => {
    writeFileSync(join(project, `${index}.ts`), code);
    return `${index}.ts`;
  });
  // Copies, so that nothing else in our node_modules is within reach, as in a user's new project.
  for (const name of ['@types/node', 'undici-types'])
    cpSync(join('node_modules', name), join(project, 'node_modules', name), { recursive: true });
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
  const errors = await run(project, resolve('node_modules/.bin/tsc'), ...options, ...files).catch(
    (error: unknown) => error,
  );
  expect(errors).toBe('');
});

test('every public member has a doc comment', () => {
  const entries = ['dist/types/index.d.ts', 'dist/recipes/index.d.ts'].map((path) => join(checkout, path));
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exported = entries
    .flatMap((entry) =>
      checker.getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node) as ts.Symbol,
      ),
    )
    .map((symbol) => checker.getAliasedSymbol(symbol));
  const isOurs = (symbol: ts.Symbol) =>
    symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
  const bare = exported.flatMap((symbol) =>
    [symbol, ...checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).filter(isOurs)]
      .filter(
        (member) => !member.name.startsWith('#') && member.getDocumentationComment(checker).length === 0,
      )
      .map((member) => `${symbol.name}.${member.name}`),
  );
  expect(exported.length).toBeGreaterThan(50);
  expect(bare).toEqual([]);
});

test('only the public types are shipped', () => {
  const internal = /^(?:ssh|shell|shell-protocol|transfer|rollout|run|inventory|report)\/|^host\/(?!types\/)/;
  const shipped = filesUnder(join(checkout, 'dist/types'));
  expect(shipped).toContain('index.d.ts');
  expect(shipped.filter((path) => internal.test(path))).toEqual([]);
});

test('the licence notices cover what is bundled, and what those packages have built in', () => {
  const notices = read(checkout, 'dist/main/licenses.txt');
  for (const name of ['ssh2', 'fastest-levenshtein', 'xmlbuilder', 'minizlib', 'string-width'])
    expect(notices).toContain(`=== ${name} `);
  expect(read(checkout, 'dist/hooks/licenses.txt')).toContain('=== sucrase ');
});

test('chunks have names, not numbers', () => {
  const chunks = readdirSync(join(checkout, 'dist/main'));
  expect(chunks).toContain('ssh2.js');
  expect(chunks.filter((name) => /^\d/.test(name))).toEqual([]);
});

test("the Action loads no HTTP client when it has nothing to send to GitHub's API", async () => {
  const folder = scratch({
    'list.cjs': `process.on('exit', () => require('fs').writeFileSync('loaded', Object.keys(require.cache).join('\\n')));`,
    outputs: '',
  });
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    INPUT_DEMO: 'true',
    GITHUB_OUTPUT: join(folder, 'outputs'),
  };
  const args = ['--require', './list.cjs', join(checkout, 'dist/action.js')];
  await promisify(execFile)(runnerNode, args, { cwd: folder, env });
  expect(read(folder, 'outputs')).toContain('passed-hosts');
  const loaded = read(folder, 'loaded').split('\n');
  expect(loaded.map((path) => basename(path))).toContain('ssh2.js');
  expect(loaded.filter((path) => read(path).includes('class UndiciError'))).toEqual([]);
  expect(read(checkout, 'dist/main/actions-github.js')).toContain('class UndiciError');
});

test('the lockfile names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});

test('the runner is Node 24', async ({ skip }) => {
  skip(process.platform !== 'linux', 'Node 24 is fetched on Linux only');
  expect(await run('.', runnerNode, '--version')).toMatch(/^v24\./);
});
