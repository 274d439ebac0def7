// Mask before clipping: half a secret no longer matches.

const EARLIER_CUT = '[earlier output cut]\n';

/** The start of `text`, in at most `length` UTF-16 units with the note that says it was cut. */
export function clipEnd(text: string, length: number, note = ' [cut]'): string {
  if (text.length <= length) return text;
  return text.slice(0, Math.max(0, length - note.length)).replace(/[\ud800-\udbff]$/, '') + note;
}

/** The end of `text`, likewise. */
export function clipStart(text: string, length: number): string {
  if (text.length <= length) return text;
  return (
    EARLIER_CUT +
    text.slice(text.length - Math.max(0, length - EARLIER_CUT.length)).replace(/^[\udc00-\udfff]/, '')
  );
}

export function firstLine(text: string): string {
  return text.replace(/\n.*/s, '');
}

export function lastLines(text: string, count: number): string {
  const lines = text.split('\n');
  return lines.length <= count ? text : EARLIER_CUT + lines.slice(-count).join('\n');
}

/** One short line that stands for a script or a message. */
export function headline(text: string, length = 100): string {
  const [first = '', ...rest] = text.trim().split('\n', 2);
  return clipEnd(rest.length > 0 ? `${first} …` : first, length, '…');
}
