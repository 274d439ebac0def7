const WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/y;
const QUOTED = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/g;

/** Splits a line as a shell would, up to a `#` comment. Gives nothing if a quote is left open. */
export function shellWords(line: string): string[] | undefined {
  const words: string[] = [];
  for (let rest = line.trim(); rest !== '' && !rest.startsWith('#');) {
    WORD.lastIndex = 0;
    const word = WORD.exec(rest)?.[0];
    if (word === undefined) return undefined;
    words.push(word.replace(QUOTED, unquote));
    rest = rest.slice(word.length).trimStart();
  }
  return words;
}

function unquote(_: string, escaped?: string, double?: string, single?: string): string {
  return escaped ?? double?.replace(/\\(["\\])/g, '$1') ?? single ?? '';
}
