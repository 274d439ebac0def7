import { UsageError } from '../errors/usage-error.js';
import { quote, splitLongText } from './quote.js';

export function isPosixShell(shell: string): boolean {
  return /^auto$|(?:^|\/)(?:ba|da|a|z|m?k|ya)?sh$/.test(shell);
}

/** Whether a command line from `parseShebang` starts a POSIX shell. */
export function startsPosixShell(interpreter: string): boolean {
  return interpreter.split(' ').some(isPosixShell);
}

/**
 * Whether a script asks bash how it was started, as `[[ ${BASH_SOURCE[0]} == "$0" ]] && main` does. That works only
 * in a file. A script that only looks for its own folder gets the current one, which serves it better than /tmp.
 */
export function needsOwnFile(script: string): boolean {
  return script.includes('BASH_SOURCE') && /^(?!.*(?:dirname|%\/)).*BASH_SOURCE/m.test(script);
}

/** Quotes text for a shell whose quoting rules are unknown. Throws unless the text is safe in every shell. */
export function portableQuote(text: string): string {
  if (!/[\\'"`$!&|<>^%;()\p{Cc}]/u.test(text)) return /^[\w./:=@+,-]+$/.test(text) ? text : `"${text}"`;
  throw new UsageError(
    'A value of this command holds punctuation that can be quoted only for a POSIX shell. ' +
      'Quote it yourself for the shell in use, and run the text with h.exec.',
  );
}

/**
 * Builds a script that writes `text` to a private temporary file, runs `interpreter` on the file, and removes
 * it afterwards. Using a file keeps the text out of the output of `ps`.
 */
export function interpreterScript(interpreter: string, text: string): string {
  return [
    'salticid_file=$(mktemp) || exit',
    `trap 'rm -f "$salticid_file"' EXIT; trap 'exit 143' HUP INT TERM`,
    `printf %s ${splitLongText(text).map(quote).join(' ')} >"$salticid_file" || exit`,
    `${interpreter} "$salticid_file"`,
  ].join('\n');
}

/**
 * Returns the command in a script's `#!` line, or undefined if there is none. Its arguments are split into
 * words, so `env perl -w` works on every system. With `stopOnError`, a POSIX shell also gets `-e`, and
 * `pipefail` where it has that option. Without them, a failing line would go unnoticed.
 */
export function parseShebang(script: string, stopOnError: boolean): string | undefined {
  const words = /^#![ \t]*(\S.*)/.exec(script)?.[1]?.trim().split(/\s+/);
  if (!words) return undefined;
  const shell = words.findIndex(isPosixShell);
  const strictFlags =
    shell < 0 || !stopOnError
      ? []
      : /(?:ba|z|k)sh$/.test(words[shell] ?? '')
        ? ['-e', '-o', 'pipefail']
        : ['-e'];
  // Our flags go last, because bash needs its long options first. A lone `-` or `--` is removed, because it
  // would end the options before our flags.
  return [...words.filter((word) => shell < 0 || !/^--?$/.test(word)), ...strictFlags].map(quote).join(' ');
}
