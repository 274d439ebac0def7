import { expect, test } from 'vitest';
import { DECLARATIONS } from '../../../recipes/runtimes/declarations.js';

const engines = (range: unknown) => ['package.json', JSON.stringify({ engines: { node: range } })];
const python = (range: string) => [
  'pyproject.toml',
  `[tool.x]\nrequires-python = "<1"\n[project]\nauthors = [\n]\nrequires-python = '${range}' # note\n`,
];

// The file, its content, the versions that meet it, and those that do not.
test.each([
  [...engines('>=20.9.0'), '20.9.0 24.0.0', '18.19.0 20.8.9'],
  [...engines('^18.18 || >= 22'), '18.20.4 22.0.0', '18.17.0 20.11.0'],
  [...engines('20.x'), '20.0.0 20.19.1', '21.0.0'],
  [...engines('>18 <=22'), '19.0.0 22.9.0', '18.20.0 23.0.0'],
  [...engines('~20.11.1'), '20.11.5', '20.11.0 20.12.0'],
  [...engines('18 - 20.1'), '18.0.0 20.1.9', '20.2.0'],
  [...engines('v20.11.1'), '20.11.1', '20.11.2'],
  [...engines('^0.10.3'), '0.10.48', '0.12.0'],
  [...engines('*'), '18.0.0', ''],
  [...engines(''), '18.0.0', ''],
  [...engines('latest'), '18.0.0', ''],
  [...engines(24), '18.0.0', ''],
  ['package.json', '{ broken', '18.0.0', ''],
  ['.nvmrc', '24\n', '24.0.0 24.11.0', '18.19.0 25.0.0'],
  ['.nvmrc', '# for 18\nv20.11.1\r\n', '20.11.0 20.19.0', '20.10.0 22.0.0'],
  ['.nvmrc', 'lts/jod', '22.1.0', '20.0.0'],
  ['.nvmrc', 'lts/*', '18.0.0', ''],
  ['.ruby-version', 'ruby-3.1.4\n', '3.1.2 3.1.7', '3.0.7 3.2.0'],
  ['.ruby-version', 'jruby-9.4.8.0', '3.1.2', ''],
  [...python('>=3.12'), '3.12.0 3.14.1', '3.11.2 3.9.2'],
  [...python('>= 3.9, < 3.12, != 3.10.*'), '3.9.0 3.11.2', '3.10.4 3.12.0'],
  [...python('~=3.10'), '3.13.0', '3.9.2 4.0.0'],
  [...python('~=3.10.2'), '3.10.9', '3.10.1 3.11.0'],
  [...python('==3.11.*'), '3.11.2', '3.12.0'],
  [...python('>3.11'), '3.11.2', '3.11.0'],
  ['pyproject.toml', '[tool.black]\n', '3.11.2', ''],
])('%s with %j takes %s, and refuses "%s"', (name, content, good, bad) => {
  const versions = `${good} ${bad}`.trim().split(' ');
  const refused = DECLARATIONS.filter(({ file }) => file === name).flatMap(({ read, isMet }) => {
    const declared = read(content);
    return versions.filter((version) => declared !== undefined && isMet(version, declared) === false);
  });
  expect(refused.join(' ')).toBe(bad);
});
