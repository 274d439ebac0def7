import { Readable } from 'node:stream';
import { UsageError } from '../errors/usage-error.js';

const claimed = new WeakSet<object>();

/**
 * Throws if `source` is a stream that was already used. A stream can be read only once, so a second host or
 * attempt would silently get empty content.
 */
export function claimStream(source: unknown): void {
  // The first use of `ReadableStream` makes Node load its web streams.
  if (typeof source !== 'object' || source instanceof Uint8Array) return;
  const isReadOnce =
    source instanceof Readable || source instanceof ReadableStream || 'next' in Object(source);
  if (!isReadOnce) return;
  if (claimed.has(source as object) || (source instanceof Readable && source.readableEnded))
    throw new UsageError(
      'This stream has already been read. Open one for each host and each attempt, or pass bytes.',
    );
  claimed.add(source as object);
}

export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value);
}
