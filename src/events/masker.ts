import { stripControlCodes } from '../text/control-codes.js';
import { isLikelySecret, isTrivial } from './secrets/guess.js';
import { innerSecrets } from './secrets/inner-secrets.js';
import { PatternIndex } from './secrets/pattern-index.js';
import { secretLines, secretPatterns, type Span } from './secrets/patterns.js';
import { spansAcrossWraps } from './secrets/wrapped-base64.js';

const MASK = '***';

const IS_EMPTY =
  'is empty. If it should have a value, check its name: GitHub gives an empty one for a secret that does not exist, or that belongs to another environment.';
const IS_SHORT =
  'is so short or common that masking it also hides ordinary output, and GitHub drops job outputs that contain it. Use a longer value, or pass it in env if it is no secret.';

/** Collects a run's secrets, and replaces them with `***` in text. */
export class Masker {
  /** Receives the warnings about empty and very short secrets. */
  onWarning: ((text: string) => void) | undefined;
  readonly #secrets = new Set<string>();
  readonly #patterns = new PatternIndex();
  readonly #warnings = new Set<string>();

  /**
   * `onSecretLine` is called with each line of a new secret, so that a CI system can mask it in later steps.
   */
  constructor(private readonly onSecretLine?: (line: string) => void) {}

  get hasSecrets(): boolean {
    return this.#patterns.size > 0;
  }

  /**
   * Masks a secret, and the secrets inside it, from now on. `name` is what a warning calls it. An empty secret
   * gets a warning only if it has a name.
   */
  add(secret: string | undefined, name?: string): void {
    if (secret === '' && name !== undefined) this.#warnOnce(`${name} ${IS_EMPTY}`);
    if (secret === undefined || this.#secrets.has(secret)) return;
    this.#secrets.add(secret);
    const lines = secretLines(secret);
    this.#addLines(secret, lines, true);
    for (const { value, isNamed } of innerSecrets(secret)) {
      // The Actions runner drops an output that has masked text, so tell it only of values that are surely secret.
      const innerLines = secretLines(value).filter((line) => !isTrivial(line));
      this.#addLines(value, innerLines, isNamed);
    }
    if (lines.length > 0 && isTrivial(secret))
      this.#warnOnce(`${name ?? 'A password or secret'} ${IS_SHORT}`);
  }

  /** Adds the values of variables that are likely to be secrets, such as `API_TOKEN`. */
  addSensitiveVariables(variables: Readonly<Record<string, string>>): void {
    for (const [name, value] of Object.entries(variables)) if (isLikelySecret(name, value)) this.add(value);
  }

  /**
   * Prepares text for display by removing control codes and masking secrets. Control codes are removed first,
   * because one in the middle of a secret would prevent a match.
   */
  clean(text: string): string {
    return this.#replaceSecrets(stripControlCodes(text));
  }

  /** Masks text that a program will read. Text without a secret is unchanged, control codes included. */
  mask(text: string): string {
    const masked = this.#replaceSecrets(text);
    const plain = stripControlCodes(masked);
    if (plain === masked) return masked;
    const cleaned = this.clean(text);
    return cleaned === plain ? masked : cleaned;
  }

  /**
   * Returns the last index at or before `limit` where plain text can be cut without splitting a secret. If
   * that would be the very start of the text, it returns the end of the secret instead.
   */
  safeCutIndex(text: string, limit: number): number {
    const straddling = this.#secretSpans(text).find(([start, end]) => start < limit && limit < end);
    if (straddling === undefined) return limit;
    return straddling[0] > 0 ? straddling[0] : straddling[1];
  }

  #addLines(secret: string, lines: string[], tellsCi: boolean): void {
    for (const pattern of secretPatterns(secret, lines)) this.#patterns.add(pattern);
    if (tellsCi) for (const line of lines) this.onSecretLine?.(line);
  }

  #warnOnce(text: string): void {
    if (this.#warnings.has(text)) return;
    this.#warnings.add(text);
    this.onWarning?.(text);
  }

  #replaceSecrets(text: string): string {
    let hidden = '';
    let shownFrom = 0;
    for (const [start, end] of this.#secretSpans(text)) {
      hidden += text.slice(shownFrom, start) + MASK;
      shownFrom = end;
    }
    return hidden + text.slice(shownFrom);
  }

  /**
   * Returns the ranges of `text` that hold secrets. Overlapping matches are merged, because replacing one
   * match at a time would leave part of the other visible.
   */
  #secretSpans(text: string): Span[] {
    if (!this.hasSecrets) return [];
    const find = (part: string): Span[] => this.#patterns.find(part);
    const matches = find(text).concat(spansAcrossWraps(text, find));
    const spans: Span[] = [];
    for (const [start, end] of matches.sort(([a], [b]) => a - b)) {
      const last = spans.at(-1);
      if (last && start <= last[1]) last[1] = Math.max(last[1], end);
      else spans.push([start, end]);
    }
    return spans;
  }
}
