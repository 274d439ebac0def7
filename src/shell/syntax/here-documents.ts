import { parseScript } from './parse.js';
import type { HereDocumentBody } from './scanner.js';

export interface HereDocumentProblem {
  message: string;
  /** The line of the script that the message is about. */
  line: number;
  /** True if the rest of the script is certain to be taken for text. Otherwise the script may work. */
  swallowsScript: boolean;
}

/** Finds the first here-document that does not end where its author seems to have meant it to. */
export function findHereDocumentProblem(script: string): HereDocumentProblem | undefined {
  if (!script.includes('<<')) return undefined;
  const { hereDocuments, unsureAt = Infinity, lineAt } = parseScript(script);
  return hereDocuments
    .filter(({ end }) => end <= unsureAt)
    .map((body) => problemOf(script, body, lineAt(body.start)))
    .find((problem) => problem !== undefined);
}

function problemOf(
  script: string,
  body: HereDocumentBody,
  firstLine: number,
): HereDocumentProblem | undefined {
  const { delimiter, start, end, isClosed } = body;
  if (!/^[^\d\s]/.test(delimiter)) return undefined;
  const lines = script.slice(start, end).split('\n');
  const meant = lines.findIndex((line) => line.trim() === delimiter);
  if (meant < 0) {
    if (isClosed) return undefined;
    const message = `The here-document on line ${firstLine - 1} of the script has no end, so all that follows it is text. End it with a line that holds only its end word.`;
    return { message, line: firstLine - 1, swallowsScript: false };
  }
  const rest = lines.slice(meant + 1).join('\n');
  // A closed body may hold the text of another script, with a here-document of its own.
  if (isClosed && (rest === '' || lines.slice(0, meant).some((line) => line.includes('<<'))))
    return undefined;
  const line = firstLine + meant;
  const message =
    `Line ${line} of the script does not end its here-document, because the end word has white space around it. ` +
    'The shell takes that line, and those after it, for text. Put the end word alone at the very start of its line.';
  return { message, line, swallowsScript: !isClosed && /^\s*[^\s#]/m.test(rest) };
}
