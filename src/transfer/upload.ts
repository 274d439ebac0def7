import { createWriteStream, rmSync, statSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { raceWithAbort } from '../async/abort.js';
import { UsageError } from '../errors/usage-error.js';
import { KEPT_BITS } from '../shell/files/replacement-mode.js';
import type { TransferContext } from './context.js';
import { totalSize, type ReadableContent } from './entry.js';
import { readFileChunks } from './local/read-file.js';
import { fullTreeChange, type ModeOptions } from './local/tree.js';
import { withTransport, type TransportChoice } from './transports/choose-transport.js';
import type { UploadFile } from './transports/transport.js';

export interface UploadParams extends ModeOptions {
  via: TransportChoice;
  exclude: readonly string[];
  /** Set if the source must be a single file. The text is added to the error when it is not. */
  whyOnlyFile: string | undefined;
  inheritsDirectoryOwner: boolean;
}

type FileContent = ReadableContent & Partial<UploadFile>;

export async function uploadPaths(
  context: TransferContext,
  patterns: readonly string[],
  destination: string,
  params: UploadParams,
): Promise<void> {
  const source = await context.shared.walks.find(patterns, params.exclude);
  const { top } = source;
  if (top?.kind === 'file') {
    if (source.entries.length === 0)
      throw new UsageError(`"${patterns.join()}" is excluded, which leaves nothing to upload.`);
    return uploadSingleFile(context, destination, params, {
      name: basename(top.source),
      size: top.size,
      read: readFileChunks.bind(undefined, top, context.chunkSize),
      sourceMode: top.mode & 0o777,
      // On Windows, a source has no execute bits to follow.
      ...(process.platform !== 'win32' && { keptBits: KEPT_BITS.file }),
      ...(params.preserve && { mode: params.mode ?? top.mode, times: top }),
    });
  }
  if (params.whyOnlyFile)
    throw new UsageError(`"${patterns.join(', ')}" is not one file. ${params.whyOnlyFile}`);
  for (const warning of source.warnings ?? []) context.host.log('warning', warning);
  const change = fullTreeChange(context, source, params);
  await withTransport(context, params.via, (transport) => {
    context.progress.reset(totalSize(change.send));
    return transport.putTree(change, destination);
  });
}

export function uploadBytes(
  context: TransferContext,
  bytes: Uint8Array,
  destination: string,
  params: UploadParams,
): Promise<void> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  function* read(start: number, end: number): Generator<Buffer> {
    for (let offset = start; offset < end; offset += context.chunkSize)
      yield buffer.subarray(offset, Math.min(end, offset + context.chunkSize));
  }
  return uploadSingleFile(context, destination, params, { size: buffer.length, read });
}

/**
 * Saves the stream to a temporary file, and uploads that. The size must be known in advance, so that the host
 * can check that everything arrived.
 */
export async function uploadStream(
  context: TransferContext,
  stream: AsyncIterable<unknown>,
  destination: string,
  params: UploadParams,
): Promise<void> {
  const source = context.shared.temporaryPath();
  const { cancelSignal } = context.host;
  try {
    await raceWithAbort(pipeline(stream, createWriteStream(source), { signal: cancelSignal }), cancelSignal);
    const { size } = statSync(source);
    await uploadSingleFile(context, destination, params, {
      size,
      read: readFileChunks.bind(undefined, { source, size }, context.chunkSize),
    });
  } finally {
    rmSync(source, { force: true });
  }
}

function uploadSingleFile(
  context: TransferContext,
  destination: string,
  { via, mode, inheritsDirectoryOwner, inPlace }: UploadParams,
  content: FileContent,
): Promise<void> {
  const label = content.name ?? posix.basename(destination);
  const file: UploadFile = {
    name: undefined,
    times: undefined,
    label,
    mode,
    inheritsDirectoryOwner,
    inPlace,
    ...content,
  };
  return withTransport(context, via, (transport) => {
    context.progress.reset(file.size);
    return transport.putFile(file, destination);
  });
}
