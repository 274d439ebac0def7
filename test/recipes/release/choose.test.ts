import { expect, test } from 'vitest';
import { failedReleases, oldReleases } from '../../../recipes/release/cleanup/choose.js';
import type { DeployLayout } from '../../../recipes/release/layout.js';

/** In `words`, `*` marks the live release, `!` a rejected one, `?` one being prepared, and `4=1` a copy of 1. */
function layoutOf(words: string, more: Partial<DeployLayout> = {}) {
  const marked = (mark: string) => words.split(' ').flatMap((word) => (word.includes(mark) ? word[0] : []));
  return {
    releases: marked(''),
    rejected: [...marked('!'), ...marked('?')],
    claimed: marked('?'),
    live: marked('*').map((id) => ({ id, link: id }))[0],
    origins: new Map([...words.matchAll(/(\d)=(\d)/g)].map(([, copy, origin]) => [copy, origin])),
    ...more,
  } as DeployLayout;
}

test.each([
  ['1 2 3*', '', '1 2'],
  ['1! 2!', '1 2', ''],
  ['1 2! 3* 4! 5?', '2 4', '1'],
  ['1 2! 3! 4!*', '2', '3'],
  ['1 2=1 3=1*', '', '2'],
  ['1! 2=1*', '', ''],
  ['1 2=1 3*', '', '1 2'],
])('of %s, a deploy that keeps 2 removes "%s" first, and "%s" when it has passed', (words, first, last) => {
  const layout = layoutOf(words);
  expect([failedReleases(layout).join(' '), oldReleases(layout, 2).join(' ')]).toEqual([first, last]);
});

test('the release that an unfinished rollback has left may still run, so it stays at first', () => {
  expect(failedReleases(layoutOf('1* 2! 3!', { rollback: { to: '1', from: '3' } }))).toEqual(['2']);
});
