import { stripControlCodes } from '../text/control-codes.js';
import { plural } from '../text/format.js';
import { truncateEnd } from '../text/truncate.js';
import type { Masker } from './masker.js';
import type { PlanItem } from './plan.js';
import { indexOfLikelySecret } from './secrets/in-text.js';

const MAX_TEXT_LENGTH = 4000;
const MAX_DIFF_LINES = 200;
const MAX_DIFF_LINE_LENGTH = 400;
const HIDDEN_REST = '[the rest may hold a secret]';

export const HIDDEN_CONTENT_NOTE = 'the content is not shown, as it may hold a secret';

/**
 * Masks and shortens the items of a plan. A diff with a secret is dropped whole, because its other lines may
 * show the value that the secret replaces. A command is cut where something that looks like a secret starts.
 */
export function maskPlanItems(items: readonly PlanItem[], masker: Masker): PlanItem[] {
  const clean = (text: string): string => truncateEnd(masker.clean(text), MAX_TEXT_LENGTH);
  return items.map((given) => {
    const hasSecret = given.diff !== undefined && masker.clean(given.diff) !== stripControlCodes(given.diff);
    const item = hasSecret ? withoutDiff(given) : given;
    const subject = masker.clean(item.subject);
    const secretAt = mayBeCommand(item) ? indexOfLikelySecret(subject) : -1;
    return {
      ...item,
      subject: truncateEnd(
        secretAt < 0 ? subject : subject.slice(0, secretAt) + HIDDEN_REST,
        MAX_TEXT_LENGTH,
      ),
      task: clean(item.task),
      ...(item.steps && { steps: item.steps.map(clean) }),
      ...(item.on !== undefined && { on: clean(item.on) }),
      ...(item.note !== undefined && { note: clean(item.note) }),
      ...(item.diff !== undefined && { diff: shortenDiff(stripControlCodes(item.diff)) }),
    };
  });
}

export function withoutDiff(item: PlanItem): PlanItem {
  const hidden = { ...item, note: [item.note, HIDDEN_CONTENT_NOTE].filter(Boolean).join('; ') };
  delete hidden.diff;
  return hidden;
}

function mayBeCommand({ action, isStep }: PlanItem): boolean {
  return action === 'unknown' || (action === 'run' && !isStep);
}

function shortenDiff(diff: string): string {
  const lines = diff.split('\n');
  const rest = lines.length - MAX_DIFF_LINES;
  const shown = lines
    .slice(0, MAX_DIFF_LINES)
    .map((line) => line.slice(0, 1) + truncateEnd(line.slice(1), MAX_DIFF_LINE_LENGTH));
  return [...shown, ...(rest > 1 ? [`[${plural(rest, 'more line')}]`] : lines.slice(MAX_DIFF_LINES))].join(
    '\n',
  );
}
