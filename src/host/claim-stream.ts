import { Readable } from 'node:stream';
import { UsageError } from '../errors/usage-error.js';

const claimed = new WeakSet<object>();

/** A stream can be read once. A second host or attempt would get nothing, and take that for the content. */
export function claimStream(source: unknown): void {
  const isReadOnce =
    source instanceof Readable || source instanceof ReadableStream || 'next' in Object(source);
  if (!isReadOnce) return;
  if (claimed.has(source as object) || (source instanceof Readable && source.readableEnded))
    throw new UsageError(
      'This stream has already been read. Open one for each host and each attempt, or pass bytes.',
    );
  claimed.add(source as object);
}
