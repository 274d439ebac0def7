import { fileVariableScript } from '../../../shell/files/file-scripts.js';
import type { TransferCommandRunner, TransferContext } from '../../context.js';
import { entryFromStats, type TreeEntry } from '../../entry.js';
import type { DownloadValidator } from '../../receive/download-validator.js';
import { invalidResponseError, READ_ADVICE } from '../../transfer-error.js';
import { requirePrograms, runStreamingCommand } from '../commands.js';
import { downloadInParts, MIN_MULTIPART_BYTES } from './get-parts.js';

const MAX_LINE_BYTES = 200;

// GNU tar exits with 1 if a file grew while it was read, as logs do. That is accepted, and its message on
// stderr becomes a warning. BSD tar is told to use the GNU format: in its default format it would convert
// names between locales and pack sparse files.
const SEND_TREE = `${requirePrograms('tar')}
echo tree; cd "$file"; unset TAR_OPTIONS
case $(tar --version 2>&1) in
  *'GNU tar'*) tar --hard-dereference -cf - . || [ $? -eq 1 ];;
  *bsdtar*) COPYFILE_DISABLE=1 tar --format gnutar -cf - .;;
  *) tar -cf - .;;
esac`;

const STAT_LINE = /^([\da-f]{1,6}) (\d{1,15}) (-?\d{1,12}) (-?\d{1,12}) (\d{1,20})$/i;

/**
 * Downloads a file or a directory. For a directory, the script prints the line "tree" and a tar archive. For
 * a file, it prints a line of `stat` output and the content. A large file's content is left out, and is then
 * downloaded in parallel parts.
 */
export async function getViaShell(
  run: TransferCommandRunner,
  context: TransferContext,
  path: string,
  validator: DownloadValidator,
): Promise<void> {
  const { isSudo, hostCount } = context.host;
  // Do not use parts under sudo, where each would need its own sudo call, or with many hosts, which already
  // use all the bandwidth.
  const multipartThreshold = isSudo || hostCount > 2 ? Number.MAX_SAFE_INTEGER : MIN_MULTIPART_BYTES;
  const text = `${fileVariableScript(path)}
if ${validator.request.recursive ? '[ -d "$file" ]' : 'false'}; then ${SEND_TREE}
else
  if stat -c %f / >/dev/null 2>&1; then about=$(stat -L -c '%f %s %Y %X %i' "$file")
  else about=$(stat -L -f '%Xp %z %m %a %i' "$file"); fi
  echo "$about"; set -- $about
  if [ -f "$file" ] && [ "$2" -lt ${multipartThreshold} ]; then cat "$file"; fi
fi`;
  let downloadParts: (() => Promise<void>) | undefined;
  const { stderr } = await runStreamingCommand(run, {
    text,
    advice: READ_ADVICE,
    read: async (reader) => {
      const line = await reader.readLine(MAX_LINE_BYTES);
      if (line === 'tree' && validator.request.recursive)
        return (await import('../../tar/unpack.js')).unpackTar(reader, validator);
      const { entry, inode } = parseStatLine(line);
      if (entry.size >= multipartThreshold)
        downloadParts = () => validator.receive(entry, downloadInParts(run, path, entry.size, inode));
      // Read to the end instead of `size` bytes: a log may grow, and a file in /proc reports no size.
      else await validator.receive(entry, reader.stream(Infinity));
    },
  });
  if (stderr !== '') context.host.log('warning', stderr);
  await downloadParts?.();
}

function parseStatLine(line: string): { entry: TreeEntry; inode: string } {
  const [, bits = '', size, mtime, atime, inode] = STAT_LINE.exec(line) ?? [];
  if (inode === undefined) throw invalidResponseError('a description of the file that cannot be read');
  const stats = { mode: parseInt(bits, 16), size: Number(size), mtime: Number(mtime), atime: Number(atime) };
  return { inode, entry: entryFromStats('', stats) };
}
