import { environmentLines } from '../../text/environment-values.js';

export type WriteOutput = (data: string | Uint8Array) => void;

// The Actions runner uses culture-sensitive string comparison, which may ignore invisible characters.
const INVISIBLE = '\\p{Cf}\\p{M}';
const COMMAND_START = new RegExp(`^[\\t\\p{Zs}${INVISIBLE}]*(?=:[${INVISIBLE}]*:)`, 'gmu');
// Azure Pipelines and TeamCity use `##vso[` and `##teamcity[`. Their commands can set the result of a job.
const BRACKET_COMMAND_START = new RegExp(`#[${INVISIBLE}]*#[${INVISIBLE}]*(?=(?:vso|teamcity)?\\[)`, 'giu');

/**
 * Escapes log text so that no CI runner treats it as a command, and adds a newline. The command syntaxes are
 * `::` at the start of a line, and `##[` or its variants anywhere in a line.
 */
export function escapeCiCommands(text: string): string {
  return `${escapeBracketCommands(text.includes(':') ? text.replace(COMMAND_START, '$&\\') : text)}\n`;
}

/** Formats a workflow command for the Actions runner. */
export function workflowCommand(
  name: string,
  data = '',
  properties: Record<string, string | number | undefined> = {},
): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${key}=${escapeBracketCommands(String(value)).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    );
  const text = name === 'add-mask' ? data : escapeBracketCommands(data);
  return `::${name}${pairs.length > 0 ? ` ${pairs.join(',')}` : ''}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

/**
 * Puts a backslash into `##[`. If that is part of a value from the environment, the whole value is hidden
 * instead. It may be a secret, and the runner would not recognise it with a backslash inside.
 */
function escapeBracketCommands(text: string): string {
  if (!text.includes('#') || text.search(BRACKET_COMMAND_START) < 0) return text;
  return environmentLines(/#/)
    .filter((value) => value.search(BRACKET_COMMAND_START) >= 0)
    .reduce((rest, value) => rest.replaceAll(value, '***'), text)
    .replace(BRACKET_COMMAND_START, '$&\\');
}
