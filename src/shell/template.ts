import { UsageError } from '../errors/usage-error.js';
import { quote } from './quote.js';
import { parseScript } from './syntax/parse.js';
import { PLACEHOLDER, type QuotingContext } from './syntax/scanner.js';

const ADVICE_FOR_QUOTES =
  'Values are quoted for you: write echo ${value}, or echo "text "${value}, not echo "${value}".';
const ADVICE_TO_USE_VARIABLE = 'Assign it first (v=${value}) and use "$v" there.';

const ADVICE_BY_CONTEXT: Record<Exclude<QuotingContext, 'code'>, string> = {
  'single quotes': ADVICE_FOR_QUOTES,
  'double quotes': ADVICE_FOR_QUOTES,
  backticks: 'Write $(command ${value}) instead.',
  'a comment': 'Take it out of the comment.',
  'a here-document': 'Assign it before the here-document (v=${value}) and write $v inside.',
  'a parameter expansion': ADVICE_TO_USE_VARIABLE,
  arithmetic: 'Pass a whole number.',
  'an array index': ADVICE_TO_USE_VARIABLE,
  'an escape': 'Remove the \\ or $ before it.',
};

/**
 * Builds a script from a tagged template. Each value is quoted, so that the shell never reads it as code.
 * Throws if a value is in a position where quoting cannot protect it.
 */
export function renderTemplate(
  raw: readonly string[],
  values: readonly unknown[],
  quoteWord = quote,
): string {
  const texts = raw.map((text) => text.replace(/\\(`|\$\{|[^])/g, unescapeTemplateSyntax));
  const words = values.map((value, index) => valueToWords(value, index + 1).map((text) => quoteWord(text)));
  checkPositions(texts, values, words);
  return words.reduce((script, own, index) => {
    const [before = '', following = ''] = [texts[index], texts[index + 1]];
    const separator = own.length > 0 && wouldMergeWithNeighbour(before, following) ? "''" : '';
    return script + separator + own.join(' ') + following;
  }, texts[0] ?? '');
}

/** Scans the script without its values, so that their size costs nothing. */
function checkPositions(texts: string[], values: readonly unknown[], words: string[][]): void {
  const present = words.flatMap((own, index) => (own.length > 0 ? [index] : []));
  if (present.length === 0) return;
  const script = texts.map((text, index) => text + (words[index]?.length ? PLACEHOLDER : '')).join('');
  const { contexts, unsureAt, lineAt } = parseScript(script);
  for (const [position, index] of present.entries()) {
    const context = contexts[position] ?? 'code';
    const takesNumber = context === 'arithmetic' || context === 'an array index';
    if (context === 'code' || (takesNumber && Number.isInteger(values[index]))) continue;
    throw new UsageError(
      `Value ${index + 1} of this command stands inside ${context}, where quoting cannot protect it. ${ADVICE_BY_CONTEXT[context]}`,
    );
  }
  if (unsureAt !== undefined && script.includes(PLACEHOLDER, unsureAt)) {
    throw new UsageError(
      `Line ${lineAt(unsureAt)} of this command has a quote or bracket that is not closed, or syntax that shells read differently, so the values after it cannot be quoted safely. ` +
        'Mend that line, or assign the values at the start (v=${value}) and use "$v".',
    );
  }
}

function unescapeTemplateSyntax(escape: string, escaped: string): string {
  return escaped === '`' || escaped === '${' ? escaped : escape;
}

/**
 * Whether an unquoted word here would merge with its neighbour: it would extend a `$name` before it, or
 * become the file descriptor of a redirection after it.
 */
function wouldMergeWithNeighbour(before: string, following: string): boolean {
  return /\$[A-Za-z_]\w*$/.test(before) || /^[<>]/.test(following);
}

/** Converts a template value to unquoted words. `position` counts from 1, and is for the error message. */
export function valueToWords(value: unknown, position: number): string[] {
  if (Array.isArray(value)) return Array.from(value).flatMap((entry) => valueToWords(entry, position));
  if (typeof value === 'string') return [value];
  if (typeof value === 'boolean' || typeof value === 'bigint') return [String(value)];
  if (typeof value === 'number' && Number.isFinite(value)) return [String(value)];
  if (isCommandResult(value)) return [value.stdout];
  throw new UsageError(`Value ${position} of this command is ${describeInvalidValue(value)}`);
}

function isCommandResult(value: unknown): value is { stdout: string } {
  return typeof value === 'object' && value !== null && 'exitCode' in value && 'stdout' in value
    ? typeof value.stdout === 'string'
    : false;
}

function describeInvalidValue(value: unknown): string {
  if (value instanceof Promise) return 'a promise. Put await before it.';
  const isMissing = value === undefined || value === null || typeof value === 'number';
  const kind = isMissing ? String(value) : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
  return `${kind}. Pass a string, a number, a command's result or an array of them.`;
}
