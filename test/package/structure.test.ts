import { dirname, join, resolve } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { filesUnder, read } from '../../.ci/build/files.mjs';

const sources = ['src', 'recipes'].flatMap((top) => filesUnder(top).map((path) => join(top, path)));

/** The source files that `path` imports, for types or with `import()` too. */
function importsOf(path: string) {
  return ts
    .preProcessFile(read(path))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(path), fileName.replace(/\.js$/, '.ts')));
}

test('no files import each other in a circle', () => {
  const circles: string[] = [];
  const visited = new Set<string>();
  const visit = (path: string, trail: string[]) => {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    if (visited.has(path)) return;
    visited.add(path);
    for (const imported of importsOf(path)) visit(imported, [...trail, path]);
  };
  for (const path of sources.filter((name) => name.endsWith('.ts'))) visit(path, []);
  expect(visited.size).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});

test.each([
  ["import '../ssh/endpoint.js';", 1],
  ["export * from '../ssh/endpoint.js';", 1],
  ["await import('../ssh/endpoint.js');", 1],
  ["export type Ssh = typeof import('ssh2');", 1],
  ["await import('../events/report.js');", 0],
])('in report/, the linter finds in %s %i forbidden imports', async (code, count) => {
  const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });
  const [{ messages }] = await eslint.lintText(code, { filePath: resolve('src/report/example.ts') });
  expect(messages.filter(({ ruleId }) => ruleId === 'no-restricted-syntax')).toHaveLength(count);
});
