// A CI system masks a secret only where it stands whole, and commands are logged. So quoting goes around a
// value, and never puts a backslash inside it. The one exception is undone for the log.
import { UsageError } from '../errors/usage-error.js';

// An apostrophe inside single quotes. The empty string in the middle tells it from one that a person wrote.
const ESCAPED_APOSTROPHE = `'\\'""'`;
const CHANGED_VALUE = /'((?:[^']*'\\'""')+[^']*)'/g;

/** Quotes `text` as one word, which a POSIX shell reads back unchanged. */
export function quote(text: string): string {
  if (text.includes('\0')) {
    throw new UsageError(
      'A shell cannot carry a NUL character. Encode the value first, for example as base64.',
    );
  }
  if (/^[\w%+./:@-]+$/.test(text)) return text;
  if (text.includes("'") && !/["$`\\!]/.test(text)) return `"${text}"`;
  return `'${text.replaceAll("'", ESCAPED_APOSTROPHE)}'`;
}

/** Returns a script for people to read. A value that quoting has changed stands as it was given, between « and ». */
export function displayScript(script: string): string {
  if (!script.includes(ESCAPED_APOSTROPHE)) return script;
  const shown = script.replace(
    CHANGED_VALUE,
    (_, text: string) => `«${text.replaceAll(ESCAPED_APOSTROPHE, "'")}»`,
  );
  // A quoted command may have been quoted again, as for `sh -c`.
  return shown === script ? shown : displayScript(shown);
}

/** Splits a script, to be quoted piece by piece. The time that bash takes for a word grows with its square. */
export function splitLongText(text: string): string[] {
  return text.match(/[^]{1,8192}/gu) ?? [''];
}
