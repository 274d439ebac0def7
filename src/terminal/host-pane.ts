import { styleOfLine, type TextStyle } from '../report/log/colours.js';
import type { RenderArea } from './host-rows.js';
import type { HostState } from './host-state.js';
import { wrapLine } from './text-width.js';

const LOG_TRUNCATED_NOTE = '[earlier lines are in the log of all hosts]';

interface PaneRow {
  text: string;
  style: TextStyle | undefined;
  /** The row's offset in the host's full log. It does not change when lines are added or dropped. */
  offset: number;
}

/** A scrollable view of one host's log. It follows new lines until the user scrolls up. */
export class HostPane {
  #topOffset: number | undefined;
  #rows: PaneRow[] = [];
  #rowsCacheKey = '';
  #height = 1;

  constructor(readonly host: HostState) {}

  /** True while the pane shows the latest lines. */
  get isFollowing(): boolean {
    return this.#topOffset === undefined;
  }

  /** Renders exactly `height` lines. */
  lines({ width, height, paint }: RenderArea): string[] {
    const { text, dropped } = this.host.log;
    const cacheKey = `${width} ${dropped + text.length}`;
    if (cacheKey !== this.#rowsCacheKey) [this.#rows, this.#rowsCacheKey] = [this.#wrapRows(width), cacheKey];
    this.#height = height;
    const top = this.#topIndex();
    return Array.from({ length: height }, (_, index) => {
      const row = this.#rows[top + index];
      return row ? paint(row.style, row.text) : '';
    });
  }

  /** Scrolls down by a number of pages, or up if the number is negative. */
  scroll(pages: number): void {
    const top = Math.max(0, this.#topIndex() + pages * Math.max(1, this.#height - 1));
    this.#topOffset = top < this.#rows.length - this.#height ? this.#rows[top]?.offset : undefined;
  }

  #topIndex(): number {
    const last = Math.max(0, this.#rows.length - this.#height);
    const topOffset = this.#topOffset;
    if (topOffset === undefined) return last;
    const index = this.#rows.findLastIndex(({ offset }) => offset <= topOffset);
    return Math.min(last, Math.max(0, index));
  }

  #wrapRows(width: number): PaneRow[] {
    const { text, dropped } = this.host.log;
    const rows: PaneRow[] =
      dropped > 0 ? [{ text: wrapLine(LOG_TRUNCATED_NOTE, width)[0] ?? '', style: 'dim', offset: -1 }] : [];
    let offset = dropped;
    for (const line of text.split('\n').slice(0, -1)) {
      const style = styleOfLine(line);
      // Spread the offsets over the line's original length. Expanded tabs make the text longer, and an offset
      // must not pass the start of the next line.
      const pieces = wrapLine(line.replaceAll('\t', '    '), width);
      for (const [index, piece] of pieces.entries())
        rows.push({ text: piece, style, offset: offset + Math.floor((line.length * index) / pieces.length) });
      offset += line.length + 1;
    }
    return rows;
  }
}
