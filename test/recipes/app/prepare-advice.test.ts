import { expect, onTestFinished, test, vi } from 'vitest';
import { adviseOnPrepare } from '../../../recipes/app/prepare-advice.js';

const ADVICE =
  'Each batch of shop takes 15s to upload and prepare. With prepareFirst: true, all hosts do that at once.';

test.each([
  ['three slow batches get it once', [1, 1, 2], 15, {}, [ADVICE]],
  ['one batch would gain nothing', [3], 15, {}, []],
  ['quick batches would gain little', [1, 1], 2, {}, []],
  ['a recipe that has chosen is left alone', [1, 1], 15, { prepareFirst: false }, []],
])('the advice to set prepareFirst: %s', async (_, batches, seconds, options, expected) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let stored: unknown;
  const warnings: string[] = [];
  const h = {
    store: (_key: symbol, create: () => unknown) => (stored ??= create()),
    warn: (text: string) => warnings.push(text),
  };
  const context = { h, app: { role: 'shop', ...options } } as never;
  const prepare = () => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  for (const size of batches) {
    const hosts = Array.from({ length: size }, () => adviseOnPrepare(context, prepare));
    await Promise.all([...hosts, vi.runAllTimersAsync()]);
  }
  expect(warnings).toEqual(expected);
});
