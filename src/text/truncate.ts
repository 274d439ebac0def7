// Always mask secrets before truncating text. A secret that is cut in half no longer matches, so it would
// leak. The CI system masks secrets that we do not know, also only whole, so no cut falls inside a word
// or a value from the environment.
import { environmentLines } from './environment-values.js';

const TRUNCATION_NOTE = '[earlier output cut]\n';
// A longer run without white space is data such as minified JSON, and may be cut at a comma.
const MAX_WORD_LENGTH = 1000;
// Text in quotes, which may have no end. An apostrophe as in "can't" starts none.
const QUOTED = /«(?:.*»|.*)|"(?:\\.|[^"\\])*"?|'(?!(?<=\w')(?:s|t|d|re|ve|ll)\s)[^']*'?/g;

/**
 * Keeps the first words of `text`, and adds `note` if it was cut. The result has at most `length` UTF-16 code
 * units.
 */
export function truncateEnd(text: string, length: number, note = ' [cut]'): string {
  if (text.length <= length) return text;
  return text.slice(0, cutBefore(text, Math.max(0, length - note.length))) + note;
}

/** Keeps the last words of `text`, after a note if it was cut. The result has at most `length` code units. */
export function truncateStart(text: string, length: number): string {
  if (text.length <= length) return text;
  const limit = text.length - Math.max(0, length - TRUNCATION_NOTE.length);
  return TRUNCATION_NOTE + text.slice(cutAfter(text, limit));
}

export function firstLine(text: string): string {
  return text.replace(/\n.*/s, '');
}

export function lastLines(text: string, count: number): string {
  const lines = text.split('\n');
  return lines.length <= count ? text : TRUNCATION_NOTE + lines.slice(-count).join('\n');
}

/**
 * Shortens a script or message to its first line, with `…` if anything was left out. Text in quotes counts as
 * one word, as it does for a shell.
 */
export function oneLineSummary(text: string, length = 100): string {
  const [first = '', ...rest] = text.trim().split('\n', 2);
  const line = rest.length > 0 ? `${first} …` : first;
  if (line.length <= length) return line;
  const words = joinValues(line).slice(0, length).replace(QUOTED, asOneWord);
  return `${line.slice(0, cutBefore(words, length - 2))} …`.trimStart();
}

/** Returns the last index at or before `limit` at which a word ends, or 0. */
export function cutBefore(given: string, limit: number): number {
  const text = joinValues(given);
  let index = limit;
  while (index > 0 && !/\s/.test(text.charAt(index))) index--;
  return limit - index > MAX_WORD_LENGTH ? Math.max(index, text.lastIndexOf(',', limit)) : index;
}

/** Returns the first index at or after `limit` at which a word starts, or the length of the text. */
export function cutAfter(given: string, limit: number): number {
  const text = joinValues(given);
  let index = limit;
  while (index < text.length && !/\s/.test(text.charAt(index - 1))) index++;
  const afterComma = text.indexOf(',', limit) + 1;
  return index - limit > MAX_WORD_LENGTH && afterComma > 0 ? Math.min(index, afterComma) : index;
}

/** Returns a text of the same length, in which each value from the environment has no place to cut. */
function joinValues(text: string): string {
  const values = environmentLines(/[\s,]/).sort((a, b) => b.length - a.length);
  return values.reduce((joined, value) => joined.replaceAll(value, asOneWord), text);
}

function asOneWord(text: string): string {
  return 'x'.repeat(text.length);
}
