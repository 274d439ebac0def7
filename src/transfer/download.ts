import { posix } from 'node:path';
import type { TransferContext } from './context.js';
import { compileExcludes } from './exclude.js';
import type { ModeOptions } from './local/tree.js';
import { DiskSink } from './receive/disk-sink.js';
import { DownloadValidator, type DownloadRequest, type DownloadSink } from './receive/download-validator.js';
import { MemorySink } from './receive/memory-sink.js';
import { UnexpectedEndError } from './transfer-error.js';
import { withTransport, type TransportChoice } from './transports/choose-transport.js';

export interface DownloadParams extends ModeOptions {
  via: TransportChoice;
  exclude: readonly string[];
  recursive: boolean;
}

export async function downloadToDisk(
  context: TransferContext,
  path: string,
  destination: string,
  params: DownloadParams,
): Promise<void> {
  const request = { ...params, name: posix.basename(path), isExcluded: compileExcludes(params.exclude) };
  const sink = new DiskSink(destination, request, context);
  try {
    await downloadToSink(context, params.via, path, request, sink);
    sink.commit();
  } finally {
    sink.discard();
  }
}

export async function downloadToMemory(
  context: TransferContext,
  path: string,
  via: TransportChoice,
  maxBytes: number,
): Promise<Buffer> {
  const request = { name: posix.basename(path), recursive: false, preserve: false, isExcluded: () => false };
  const sink = new MemorySink(maxBytes);
  await downloadToSink(context, via, path, request, sink);
  return sink.bytes;
}

async function downloadToSink(
  context: TransferContext,
  via: TransportChoice,
  path: string,
  request: DownloadRequest,
  sink: DownloadSink,
): Promise<void> {
  const validator = new DownloadValidator(request, sink, context);
  await withTransport(context, via, (transport) => transport.get(path, validator));
  if (validator.isEmpty) throw new UnexpectedEndError();
}
