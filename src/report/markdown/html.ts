// HTML helpers for the Markdown reports. All untrusted text is escaped and placed in HTML blocks that have no
// blank lines, because GitHub does not parse Markdown inside such blocks.
import type { Status } from '../../events/report.js';
import { plural } from '../../text/format.js';
import { oneLineSummary } from '../../text/truncate.js';

// Any valid host name fits. A longer name is left out, because text is never cut inside a word.
const MAX_NAME_LENGTH = 300;
const XML_ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

export const STATUS_ICONS: Record<Status, string> = {
  passed: '✅',
  failed: '❌',
  unreachable: '🔌',
  cancelled: '🛑',
  skipped: '⏭️',
  'rolled-back': '↩️',
};

/** GitHub does not turn mentions or issue numbers into links inside `<code>` or `<pre>`. */
export function htmlCode(text: string): string {
  return `<code>${escapeHtml(text)}</code>`;
}

export function htmlPre(text: string): string {
  return `<pre>${escapeHtml(text)}</pre>`;
}

/** Renders a name as plain text. If GitHub could link it as a mention or an issue, it is set as code. */
export function htmlLabel(text: string): string {
  return (/[@#]/.test(text) ? htmlCode : escapeHtml)(oneLineSummary(text, MAX_NAME_LENGTH));
}

/** Renders at most `max` names, such as "a, b and 3 more". */
export function htmlNameList(names: readonly string[], max: number): string {
  const rest = names.length - max;
  const shown = names.slice(0, max).map((name) => htmlCode(oneLineSummary(name, MAX_NAME_LENGTH)));
  return shown.join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '');
}

/**
 * The Actions runner finds a secret as it is, or with all five characters of XML escaped, but not with only
 * some of them. So quotes are escaped whenever anything else is.
 */
export function escapeHtml(text: string): string {
  const escaped = /[&<>]/.test(text) ? text.replace(/[&<>"']/g, (char) => XML_ENTITIES[char] ?? char) : text;
  return escaped.replace(/\r\n?|\n/g, '&#10;');
}

export function htmlRow(cells: readonly string[], tag: 'td' | 'th' = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}

export function htmlTable(header: readonly string[], rows: readonly string[]): string {
  return ['<table>', htmlRow(header, 'th'), ...rows, '</table>'].join('\n');
}

export function htmlDetails(title: string, body: string): string {
  return `<details><summary>${title}</summary>${body}</details>`;
}

export function blocksByteLength(blocks: readonly string[]): number {
  return blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + 2, 0);
}

/** Renders items in order, and stops at the first one that does not fit in `budget` bytes. */
export function renderWithinBudget<T>(
  items: readonly T[],
  render: (item: T) => string,
  budget: number,
): string[] {
  const parts: string[] = [];
  let remainingBytes = budget;
  for (const item of items) {
    const part = render(item);
    remainingBytes -= blocksByteLength([part]);
    if (remainingBytes < 0) break;
    parts.push(part);
  }
  return parts;
}

export function truncationNote(count: number, noun: string): string[] {
  return count > 0
    ? [`_${plural(count, noun)} cut to fit GitHub's limit. The log and the JUnit file have them all._`]
    : [];
}
