import type { SecretPattern, Span } from './patterns.js';

// Up to this many patterns, running each is faster than reading the text for their keys.
const MAX_UNINDEXED_PATTERNS = 192;
const MAX_KEY_LENGTH = 6;

/**
 * Finds the matches of many patterns. The time depends on the text's length, not on the number of patterns. Each
 * pattern is filed under a key: a few letters or digits that all its matches have. It runs only near the
 * places where the text has that key.
 */
export class PatternIndex {
  readonly #known = new Set<string>();
  readonly #unindexed: SecretPattern[] = [];
  readonly #byKey = new Map<number, SecretPattern[]>();
  /** Bit `n` is set if a key has `n` characters. */
  #keyLengths = 0;

  get size(): number {
    return this.#known.size;
  }

  add(pattern: SecretPattern): void {
    const id = `${String(pattern.isBase64)} ${pattern.text}`;
    if (this.#known.has(id)) return;
    this.#known.add(id);
    if (this.size === MAX_UNINDEXED_PATTERNS) for (const each of this.#unindexed.splice(0)) this.#file(each);
    if (this.size >= MAX_UNINDEXED_PATTERNS) this.#file(pattern);
    else this.#unindexed.push(pattern);
  }

  /** Returns every match, in no order. */
  find(text: string): Span[] {
    const spans: Span[] = [];
    for (const pattern of this.#unindexed) pattern.collect(text, 0, spans);
    if (this.#byKey.size === 0) return spans;
    for (const [pattern, ranges] of this.#rangesToSearch(text))
      for (const [start, end] of ranges) pattern.collect(text.slice(start, end), start, spans);
    return spans;
  }

  /** Files a pattern under a long key that few others have, since passwords often share a prefix. */
  #file(pattern: SecretPattern): void {
    let best: { key: number; length: number; cost: number } | undefined;
    for (const word of pattern.words) {
      const length = Math.min(word.length, MAX_KEY_LENGTH);
      const lowestCost = 1 / length ** 2;
      for (let start = 0; start + length <= word.length && lowestCost < (best?.cost ?? Infinity); start++) {
        let key = 0;
        for (let index = start; index < start + length; index++) key = extendKey(key, word.charCodeAt(index));
        const cost = ((this.#byKey.get(key)?.length ?? 0) + 1) * lowestCost;
        if (cost < (best?.cost ?? Infinity)) best = { key, length, cost };
      }
    }
    if (!best) {
      this.#unindexed.push(pattern);
      return;
    }
    this.#keyLengths |= 1 << best.length;
    this.#byKey.set(best.key, [...(this.#byKey.get(best.key) ?? []), pattern]);
  }

  #rangesToSearch(text: string): Map<SecretPattern, Span[]> {
    const ranges = new Map<SecretPattern, Span[]>();
    for (let start = 0; start < text.length; start++) {
      for (let length = 1, key = 0; length <= MAX_KEY_LENGTH && start + length <= text.length; length++) {
        const code = text.charCodeAt(start + length - 1);
        // Only the characters from `0` to `z` can be part of a key.
        if (code < 48 || code > 122) break;
        key = extendKey(key, code);
        const patterns = this.#keyLengths & (1 << length) ? this.#byKey.get(key) : undefined;
        if (patterns) for (const pattern of patterns) addRange(ranges, pattern, start);
      }
    }
    return ranges;
  }
}

/** Hashes one more character into a key. Two keys with the same hash only cost a needless search. */
function extendKey(key: number, code: number): number {
  return (Math.imul(key, 131) + code) & 0x3fffffff;
}

/** Adds the text around `position` to a pattern's ranges, and joins ranges that overlap. */
function addRange(ranges: Map<SecretPattern, Span[]>, pattern: SecretPattern, position: number): void {
  const [start, end] = [Math.max(0, position - pattern.maxLength), position + pattern.maxLength];
  const own = ranges.get(pattern) ?? [];
  const last = own.at(-1);
  if (last && start <= last[1]) last[1] = end;
  else own.push([start, end]);
  ranges.set(pattern, own);
}
