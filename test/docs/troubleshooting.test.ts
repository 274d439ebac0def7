import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from '../support/scratch.js';

test('every message that the troubleshooting page quotes is in one file of the source', () => {
  const sources = ['src', 'recipes'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => read(folder, path).replaceAll('\\`', '`')),
  );
  const firstCells = read('docs/troubleshooting.md').match(/^\| `[^|]*/gm) ?? [];
  const messages = firstCells.flatMap((cell) =>
    [...cell.matchAll(/`([^`]+)`/g)].map(([, message]) => message),
  );
  const isIn = (source: string, message: string) =>
    message.split('…').every((part) => source.includes(part.trim()));

  expect(messages.length).toBeGreaterThan(50);
  expect(messages.filter((message) => !sources.some((source) => isIn(source, message)))).toEqual([]);
});
