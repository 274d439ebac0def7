import { fileVariable } from '../../shell/file-scripts.js';
import { kindOf } from '../entry.js';
import { exchange, needs } from '../exchange.js';
import type { Intake } from '../incoming/intake.js';
import { READ_ADVICE, refusal } from '../transfer-error.js';
import type { Job, RunCommand } from '../transport.js';

const LONGEST_LINE = 200;

// GNU tar exits with 1 when a file grew as it was read, as logs do. It says so on stderr, which becomes a warning.
const SEND_TREE = `${needs('tar')}
echo tree; cd "$file"; unset TAR_OPTIONS
case $(tar --version 2>&1) in
  *'GNU tar'*) tar --hard-dereference -cf - . || [ $? -eq 1 ];;
  *) COPYFILE_DISABLE=1 tar -cf - .;;
esac`;

/** A line that describes the path and then a file's bytes, or the word "tree" and then an archive. */
export async function get(run: RunCommand, job: Job, path: string, intake: Intake): Promise<void> {
  const text = `${fileVariable(path)}
if ${intake.request.recursive ? '[ -d "$file" ]' : 'false'}; then ${SEND_TREE}
else
  if stat -c %f / >/dev/null 2>&1; then stat -L -c '%f %s %Y %X' "$file"; else stat -L -f '%Xp %z %m %a' "$file"; fi
  if [ -f "$file" ]; then cat "$file"; fi
fi`;
  const { stderr } = await exchange(run, {
    text,
    advice: READ_ADVICE,
    read: async (inbox) => {
      const line = await inbox.line(LONGEST_LINE);
      if (line === 'tree' && intake.request.recursive)
        return (await import('../tar/unpack.js')).unpack(inbox, intake);
      const [, bits, size, mtime, atime] =
        /^([\da-f]{1,6}) (\d{1,15}) (-?\d{1,12}) (-?\d{1,12})$/i.exec(line) ?? [];
      if (bits === undefined) throw refusal('a description of the file that cannot be read');
      const mode = parseInt(bits, 16);
      const entry = {
        path: '',
        kind: kindOf(mode),
        mode,
        size: Number(size),
        mtime: Number(mtime),
        atime: Number(atime),
      };
      // To the end, not to the size: a log grows, and a file in /proc has none.
      await intake.take(entry, inbox.stream(Infinity));
    },
  });
  if (stderr !== '') job.host.note('warning', stderr);
}
