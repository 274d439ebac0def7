import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { formatValues } from '../../src/events/failure.js';
import { displayScript, quote } from '../../src/shell/quote.js';
import { oneLineSummary, truncateEnd, truncateStart } from '../../src/text/truncate.js';

test('no cut falls inside a word, and the result fits', () => {
  const words = fc.array(fc.stringMatching(/^[\w.,=/-]{1,90}$/, { size: 'max' }), { minLength: 1 });
  fc.assert(
    fc.property(words, fc.integer({ min: 25, max: 200 }), (all, length) => {
      for (const cut of [truncateEnd, truncateStart, oneLineSummary]) {
        const text = cut(all.join(' '), length);
        expect(text.length).toBeLessThanOrEqual(length);
        const kept = text.replace(/\[.*cut\]|…/, '').match(/\S+/g) ?? [];
        expect(all).toEqual(expect.arrayContaining(kept));
      }
    }),
    { seed: 13, numRuns: 300 },
  );
});

test.each([
  ['curl -H "Authorization: Bearer abc def" example.com', 'curl -H …'],
  ["mysql -p'correct horse battery staple' shop", 'mysql …'],
  ["it can't be reached from here, so try later", "it can't be reached from …"],
])('a summary keeps quoted text whole or drops it: %s', (line, summary) => {
  expect(oneLineSummary(line, 30)).toBe(summary);
});

test('long data without spaces is cut at a comma', () => {
  const json = JSON.stringify(Array.from({ length: 1000 }, () => 'token'));
  expect(truncateEnd(json, 2000)).toMatch(/^\[("token",){200,}"token" \[cut\]$/);
  expect(truncateStart(json, 2000)).toMatch(/cut\]\n("token",){200,}"token"\]$/);
});

test('a quoted value is in the summary of its command whole, or not at all', () => {
  const value = `Zq' Zq $Zq" Zq' Zq`;
  const command = displayScript(`psql 'a b' ${quote(value)} shop`);
  for (let length = 5; length <= command.length; length++)
    expect(oneLineSummary(command, length).replace(value, '')).not.toContain('Zq');
});

test.each(['Zq Zq Zq Zq', `Zq\\Zq'Zq"Zq\`Zq`, JSON.stringify(Array(300).fill('Zq'))])(
  'a value from the environment is neither cut nor escaped: %#',
  (value) => {
    vi.stubEnv('DEPLOY_PHRASE', value);
    onTestFinished(() => void vi.unstubAllEnvs());
    const text = formatValues(['the login with', { value }, 'was refused by the server']).replaceAll(
      '\n',
      '',
    );
    expect(text).toContain(value);
    for (let length = 25; length < text.length; length += length < 80 ? 1 : 100)
      for (const cut of [truncateEnd, truncateStart, oneLineSummary])
        expect(cut(text, length).replace(value, '')).not.toContain('Zq');
  },
);
