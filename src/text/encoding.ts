/** Decodes UTF-8 or UTF-16 text. Removes byte-order marks and converts line endings to `\n`. */
export function decodeText(bytes: Buffer): string {
  // Concatenated files have a byte-order mark at the start of each part.
  return toUnixLineEndings(new TextDecoder(detectEncoding(bytes)).decode(bytes)).replace(/^\ufeff+/gm, '');
}

/** Detects the encoding from the first two bytes: a byte-order mark, or the zero byte of ASCII in UTF-16. */
export function detectEncoding([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

export function toUnixLineEndings(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Returns `undefined` if the text is not JSON. The parser's error is dropped, because it quotes the text. */
export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
