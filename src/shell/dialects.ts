import { UsageError } from '../errors/usage-error.js';
import { quote } from './quote.js';

export function isPosixShell(shell: string): boolean {
  return /^auto$|(?:^|\/)(?:ba|da|a|z|m?k|ya)?sh$/.test(shell);
}

/** Quoting for a shell whose rules are not known. It takes only text that is harmless under any of them. */
export function portableQuote(text: string): string {
  if (!/[\\'"`$!&|<>^%;()\p{Cc}]/u.test(text)) return /^[\w./:=@+,-]+$/.test(text) ? text : `"${text}"`;
  throw new UsageError(
    'A value of this command holds punctuation that can be quoted only for a POSIX shell. ' +
      'Quote it yourself for the shell in use, and run the text with h.exec.',
  );
}

/** A script that has `interpreter` run `text` from a private file, so that `ps` does not show it. */
export function throughInterpreter(interpreter: string, text: string): string {
  return [
    'salticid_file=$(mktemp)',
    `trap 'rm -f "$salticid_file"' EXIT; trap 'exit 143' HUP INT TERM`,
    `printf %s ${quote(text)} >"$salticid_file"`,
    `${interpreter} "$salticid_file"`,
  ].join('\n');
}

/**
 * The command of a script's `#!` line, if it has one. Arguments are split, so `env perl -w` works anywhere.
 * A POSIX shell is made as strict as ours, or a failing line would go unnoticed.
 */
export function interpreterOf(script: string): string | undefined {
  const words = /^#![ \t]*(\S.*)/.exec(script)?.[1]?.trim().split(/\s+/);
  if (!words) return undefined;
  const shell = words.findIndex(isPosixShell);
  const strictness =
    shell < 0 ? [] : /(?:ba|z|k)sh$/.test(words[shell] ?? '') ? ['-e', '-o', 'pipefail'] : ['-e'];
  // Bash wants its long options first, and a lone dash ends the options.
  return [...words.filter((word) => shell < 0 || !/^--?$/.test(word)), ...strictness].map(quote).join(' ');
}
