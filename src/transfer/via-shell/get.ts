import { fileVariable } from '../../shell/file-scripts.js';
import { kindOf, type Entry } from '../entry.js';
import { exchange, needs } from '../exchange.js';
import type { Intake } from '../incoming/intake.js';
import { READ_ADVICE, refusal } from '../transfer-error.js';
import type { Job, RunCommand } from '../transport.js';
import { inPieces, SMALLEST_IN_PIECES } from './get-pieces.js';

const LONGEST_LINE = 200;

// GNU tar exits with 1 when a file grew as it was read, as logs do. It says so on stderr, which becomes a warning.
// In its own format, BSD's tar would convert names between locales and pack sparse files.
const SEND_TREE = `${needs('tar')}
echo tree; cd "$file"; unset TAR_OPTIONS
case $(tar --version 2>&1) in
  *'GNU tar'*) tar --hard-dereference -cf - . || [ $? -eq 1 ];;
  *bsdtar*) COPYFILE_DISABLE=1 tar --format gnutar -cf - .;;
  *) tar -cf - .;;
esac`;

const DESCRIPTION = /^([\da-f]{1,6}) (\d{1,15}) (-?\d{1,12}) (-?\d{1,12}) (\d{1,20})$/i;

/**
 * The host answers with the word "tree" and an archive, or with a line that describes the path and then a
 * file's bytes. Those of a large file are asked for afterwards.
 */
export async function get(run: RunCommand, job: Job, path: string, intake: Intake): Promise<void> {
  const { isSudo, hostCount } = job.host;
  // Each piece would cost a sudo, and many hosts at once fill the line without help.
  const large = isSudo || hostCount > 2 ? Number.MAX_SAFE_INTEGER : SMALLEST_IN_PIECES;
  const text = `${fileVariable(path)}
if ${intake.request.recursive ? '[ -d "$file" ]' : 'false'}; then ${SEND_TREE}
else
  if stat -c %f / >/dev/null 2>&1; then about=$(stat -L -c '%f %s %Y %X %i' "$file")
  else about=$(stat -L -f '%Xp %z %m %a %i' "$file"); fi
  echo "$about"; set -- $about
  if [ -f "$file" ] && [ "$2" -lt ${large} ]; then cat "$file"; fi
fi`;
  let later: (() => Promise<void>) | undefined;
  const { stderr } = await exchange(run, {
    text,
    advice: READ_ADVICE,
    read: async (inbox) => {
      const line = await inbox.line(LONGEST_LINE);
      if (line === 'tree' && intake.request.recursive)
        return (await import('../tar/unpack.js')).unpack(inbox, intake);
      const { entry, inode } = described(line);
      if (entry.size >= large) later = () => intake.take(entry, inPieces(run, path, entry.size, inode));
      // To the end, not to the size: a log grows, and a file in /proc has none.
      else await intake.take(entry, inbox.stream(Infinity));
    },
  });
  if (stderr !== '') job.host.note('warning', stderr);
  await later?.();
}

function described(line: string): { entry: Entry; inode: string } {
  const [, bits = '', size, mtime, atime, inode] = DESCRIPTION.exec(line) ?? [];
  if (inode === undefined) throw refusal('a description of the file that cannot be read');
  const mode = parseInt(bits, 16);
  const times = { mtime: Number(mtime), atime: Number(atime) };
  return { inode, entry: { path: '', kind: kindOf(mode), mode, size: Number(size), ...times } };
}
