// An estimate of what terminals do. The screen turns wrapping off, so a wrong guess cannot shift a line.
const NARROW_ONLY = /^[ -~]*$/;
const NO_WIDTH = /[\p{M}\p{Cf}]/u;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

/** How many of a terminal's cells a text takes. */
export function widthOf(text: string): number {
  if (NARROW_ONLY.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += cellsOf(character);
  return width;
}

/** One line of exactly `width` cells: padded, or cut with an ellipsis. */
export function fit(text: string, width: number): string {
  if (width <= 0) return '';
  const line = text.slice(0, 4 * width).replace(/[\t\n]/g, ' ');
  const shown = widthOf(line) <= width ? line : `${width > 1 ? (wrap(line, width - 1)[0] ?? '') : ''}…`;
  return shown + ' '.repeat(Math.max(0, width - widthOf(shown)));
}

/** Likewise, cut in the middle: names differ at their start (`web2.example.com`) or at their end (`me@10.0.0.2`). */
export function fitName(name: string, width: number): string {
  const end = Math.floor(width / 3);
  if (name.length <= width || end === 0 || !NARROW_ONLY.test(name)) return fit(name, width);
  return fit(name, width - end) + name.slice(-end);
}

/** A line in pieces of at most `width` cells. There is always one. */
export function wrap(line: string, width: number): string[] {
  if (line.length <= width && NARROW_ONLY.test(line)) return [line];
  const pieces: string[] = [];
  let [start, end, used] = [0, 0, 0];
  for (const character of line) {
    const cells = cellsOf(character);
    if (used + cells > width && used > 0) {
      pieces.push(line.slice(start, end));
      [start, used] = [end, 0];
    }
    end += character.length;
    used += cells;
  }
  return [...pieces, line.slice(start)];
}

/** Likewise, broken between words where that can be. */
export function wrapWords(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(/(?<= )/)) {
    if (line !== '' && widthOf(line + word) > width) {
      lines.push(line);
      line = '';
    }
    line += word;
  }
  return [...lines, line].flatMap((each) => wrap(each, width));
}

function cellsOf(character: string): number {
  if (character < '\u0300') return 1;
  if (NO_WIDTH.test(character)) return 0;
  return WIDE.test(character) ? 2 : 1;
}
