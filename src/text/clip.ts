// Mask before clipping: half a secret no longer matches.

/** The start of `text`, in at most `length` UTF-16 units with the note that says it was cut. */
export function clipEnd(text: string, length: number, note = ' [cut]'): string {
  if (text.length <= length) return text;
  return text.slice(0, Math.max(0, length - note.length)).replace(/[\ud800-\udbff]$/, '') + note;
}

/** The end of `text`, likewise. */
export function clipStart(text: string, length: number, note = '[earlier output cut]\n'): string {
  if (text.length <= length) return text;
  return note + text.slice(text.length - Math.max(0, length - note.length)).replace(/^[\udc00-\udfff]/, '');
}

/** One short line that stands for a script or a message. */
export function headline(text: string, length = 100): string {
  const [first = '', ...rest] = text.trim().split('\n', 2);
  return clipEnd(rest.length > 0 ? `${first} …` : first, length, '…');
}
