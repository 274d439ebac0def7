export type Write = (data: string | Uint8Array) => void;

// The runner compares text by culture, where invisible characters may count for nothing.
const INVISIBLE = '\\p{Cf}\\p{M}';
const COMMAND_START = new RegExp(`^[\\t\\p{Zs}${INVISIBLE}]*(?=:[${INVISIBLE}]*:)`, 'gmu');
// Azure Pipelines and TeamCity put a word before the bracket. Their commands can set the result of a job.
const OLD_COMMAND_START = new RegExp(`#[${INVISIBLE}]*#[${INVISIBLE}]*(?=(?:vso|teamcity)?\\[)`, 'giu');

/** Lines of a log that no CI runner takes for commands: `::` first on a line, or `##[` and its like anywhere. */
export function inert(text: string): string {
  return `${withoutOldCommands(text.includes(':') ? text.replace(COMMAND_START, '$&\\') : text)}\n`;
}

/** A line that is a command to the Actions runner. */
export function workflowCommand(
  name: string,
  data = '',
  properties: Record<string, string | number | undefined> = {},
): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${key}=${withoutOldCommands(String(value)).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    );
  const text = name === 'add-mask' ? data : withoutOldCommands(data);
  return `::${name}${pairs.length > 0 ? ` ${pairs.join(',')}` : ''}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

function withoutOldCommands(text: string): string {
  return text.includes('#') ? text.replace(OLD_COMMAND_START, '$&\\') : text;
}
