import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { runnerNode } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';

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

async function tarball() {
  const folder = scratch();
  await run('.', 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** The files of this checkout as they are now, committed to a repository elsewhere. */
async function gitUrl() {
  const folder = scratch();
  const files = await run(
    '.',
    'git',
    '-c',
    'safe.directory=*',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0').filter((path) => existsSync(path))) cpSync(file, join(folder, file));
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
  const manual = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ]
    .map((path) => read(path))
    .join('\n');
  const examples = [...manual.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
  expect(examples.length).toBeGreaterThan(2);
  const files = [...examples, read('test/package/type-tests.txt')].map((code, index) => {
    writeFileSync(join(project, `${index}.ts`), code);
    return `${index}.ts`;
  });
  const options = [
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    resolve('node_modules/@types'),
  ];
  const errors = await run(project, resolve('node_modules/.bin/tsc'), ...options, ...files).catch(
    (error: unknown) => error,
  );
  expect(errors).toBe('');
});

test('every public member has a doc comment', () => {
  const entries = ['dist/types/index.d.ts', 'dist/recipes/index.d.ts'];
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

test('the lockfile names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});

test('the runner is Node 24', async ({ skip }) => {
  skip(process.platform !== 'linux', 'Node 24 is fetched on Linux only');
  expect(await run('.', runnerNode, '--version')).toMatch(/^v24\./);
});
