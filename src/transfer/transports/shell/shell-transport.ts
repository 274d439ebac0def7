import type { TransferCommandRunner, TransferContext } from '../../context.js';
import type { FileTransport } from '../transport.js';
import { getViaShell } from './get.js';
import { listViaShell } from './list.js';
import { putFileViaShell } from './put-file.js';
import { putTreeViaShell } from './put-tree.js';

/**
 * The default transport. It runs shell scripts, and streams a file as plain bytes and a tree as a tar
 * archive.
 */
export function shellTransport(context: TransferContext, run: TransferCommandRunner): FileTransport {
  return {
    putFile: (file, destination) => putFileViaShell(run, context, file, destination),
    putTree: (change, destination) => putTreeViaShell(run, context, change, destination),
    get: (path, validator) => getViaShell(run, context, path, validator),
    list: (destination, entries, options) => listViaShell(run, context, destination, entries, options),
  };
}
