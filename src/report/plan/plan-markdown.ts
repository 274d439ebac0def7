import type { Report } from '../../events/report.js';
import { plural } from '../../text/format.js';
import { blocksByteLength, escapeHtml, htmlNameList, renderWithinBudget } from '../markdown/html.js';
import { groupPlanItems, type PlanGroup } from './plan-groups.js';
import { planLines } from './plan-lines.js';

const MAX_GROUPS = 30;
const MAX_OPEN_GROUPS = 5;
// For the tags around a group's lines, and the note about what was cut.
const RESERVED_BYTES = 200;

/** Renders a plan in about `budget` bytes, with a block for each group of hosts. */
export function planBlocks(report: Report, budget: number, showsContent: boolean): string[] {
  const groups = groupPlanItems(report);
  const shown = groups.slice(0, MAX_GROUPS);
  const blocks: string[] = [];
  for (const [index, group] of shown.entries()) {
    // Half of what is left stays for the later groups.
    const share = (budget - blocksByteLength(blocks)) / (index === shown.length - 1 ? 1 : 2);
    if (share < 5 * RESERVED_BYTES) break;
    blocks.push(groupBlock(group, index < MAX_OPEN_GROUPS, share, showsContent));
  }
  const rest = groups.length - blocks.length;
  const note = `_${plural(rest, 'more group')} of hosts cut to fit GitHub's limit. The log has the whole plan._`;
  return rest > 0 ? [...blocks, note] : blocks;
}

function groupBlock(
  { hosts, items }: PlanGroup,
  isOpen: boolean,
  budget: number,
  showsContent: boolean,
): string {
  const title = hosts.length > 0 ? `On ${htmlNameList(hosts, 8)}` : 'Outside the tasks';
  const room = budget - Buffer.byteLength(title) - RESERVED_BYTES;
  const render = (lines: string[]): string[] =>
    renderWithinBudget(lines, (line) => escapeHtml(`${line}\n`), room);
  const whole = planLines(items, showsContent);
  // What would change matters more than how, so the diffs are the first to go.
  const lines = render(whole).length === whole.length ? whole : planLines(items, false);
  const kept = render(lines);
  const cut = kept.length < lines.length ? plural(lines.length - kept.length, 'more line') : undefined;
  const missing = [(!showsContent || lines !== whole) && 'the diffs and commands', cut]
    .filter(Boolean)
    .join(', and ');
  const note = missing === '' ? '' : `<p>See the log for ${missing}.</p>`;
  return `<details${isOpen ? ' open' : ''}><summary>${title}</summary><pre lang="diff">${kept.join('')}</pre>${note}</details>`;
}
