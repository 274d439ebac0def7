import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NoteFilter } from '../../src/shell-protocol/note-filter.js';

const PREFIX = '\x1end';

test('exactly the bytes around the notes come through, however they are split', () => {
  const output = fc.string({ unit: fc.constantFrom('\x1e', '\x1en', 'n', 'x', ';', '\n') });
  const notes = fc.array(fc.constantFrom('end=', 'status=0', 'sudo=12 34'), { maxLength: 3 });
  fc.assert(
    fc.property(output, fc.integer({ min: 1, max: 7 }), notes, (text, size, sent) => {
      const seen: Buffer[] = [];
      const noted: string[] = [];
      const stream = new NoteFilter(
        Buffer.from(PREFIX),
        (note) => noted.push(note),
        (chunk) => seen.push(chunk),
      );
      const bytes = Buffer.from(text + sent.map((note) => `${PREFIX}${note};${text}`).join(''));
      for (let at = 0; at < bytes.length; at += size) stream.write(bytes.subarray(at, at + size));
      stream.flush();
      expect(Buffer.concat(seen).toString()).toEqual(text.repeat(sent.length + 1));
      expect(noted).toEqual(sent);
    }),
    { seed: 4, numRuns: 500 },
  );
});
