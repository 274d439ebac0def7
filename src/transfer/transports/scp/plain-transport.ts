import { posix } from 'node:path';
import { UsageError } from '../../../errors/usage-error.js';
import { quotePath } from '../../../shell/paths.js';
import { formatList } from '../../../text/format.js';
import type { TransferContext } from '../../context.js';
import type { FileTransport } from '../transport.js';
import { runScpDownload, runScpUpload } from './run-scp.js';

/**
 * The SCP transport for a host that can run nothing but `scp`. It overwrites files in place, and does not
 * create parent directories.
 */
export function plainScpTransport(context: TransferContext): FileTransport {
  const { runExec, resolvePath, log } = context.host;
  return {
    putFile: async (file, destination) => {
      const { name, label, size, times, mode, sourceMode } = file;
      const text = `scp ${mode === undefined ? '' : '-p '}-t ${quotePath(await resolvePath(destination))}`;
      const item = { name: name ?? posix.basename(destination), mode: mode ?? sourceMode ?? 0o644, times };
      await runScpUpload(runExec, context, text, (sender) =>
        sender.sendFile(item, size, file.read(0, size), label),
      );
    },
    putTree: async ({ send, adjust, preserve }, destination) => {
      const links = send.filter(({ kind }) => kind === 'symlink').map(({ path }) => path);
      if (links.length > 0)
        log('warning', `SCP cannot carry symlinks, so these were left out: ${formatList(links)}`);
      const entries = send.filter(({ kind }) => kind !== 'symlink');
      // Sending to the parent directory gives the same tree whether or not the destination exists.
      const path = posix.normalize(await resolvePath(destination));
      const name = posix.basename(path);
      const hasName = !['', '.', '..'].includes(name);
      const root = adjust.find((entry) => entry.path === '');
      const text = `scp -r ${preserve ? '-p ' : ''}-t ${quotePath(hasName ? posix.dirname(path) : path)}`;
      await runScpUpload(runExec, context, text, (sender) => {
        const sendContents = (): Promise<void> => sender.sendTree(entries, preserve);
        return hasName
          ? sender.sendDirectory({ name, mode: root?.mode ?? 0o755, times: root }, sendContents)
          : sendContents();
      });
    },
    get: async (path, validator) => runScpDownload(runExec, context, '', await resolvePath(path), validator),
    list: () => {
      throw new UsageError('h.sync cannot compare files over SCP alone. Leave via out, or use h.upload.');
    },
  };
}
