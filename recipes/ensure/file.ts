import { posix } from 'node:path';
import { UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import { changeStep, readStep, runOrExplain } from '../scripts.js';
import {
  ATTRIBUTE_NAMES,
  checkAttributes,
  describeAttributes,
  differingAttributes,
  printAttributes,
  setAttributes,
  type FileAttributes,
} from './attributes.js';
import type { EnsureResult } from './result.js';

/** Options for `ensureFile`. */
export interface EnsureFileOptions extends FileAttributes {
  /**
   * A command that must accept the new content before it replaces the old, such as `visudo -cf %s`. `%s`
   * stands for the quoted path of a temporary copy. Without `%s`, that path is added as the last argument.
   */
  validate?: string | undefined;
}

/**
 * Gives a file this content, mode, owner and group, and changes only what differs. The file is replaced
 * atomically, and missing parent directories are created. It does not use sudo by itself.
 * @example
 * const { changed } = await ensureFile(h, '/etc/haproxy/haproxy.cfg', text, { validate: 'haproxy -c -f %s' });
 * if (changed) await systemd(h, 'haproxy').reload();
 */
export async function ensureFile(
  h: HostContext,
  path: string,
  content: string | Uint8Array,
  options: EnsureFileOptions = {},
): Promise<EnsureResult> {
  checkFileArguments(content, options);
  const { mode, validate } = options;
  const file = await h.expandPath(path);
  const { attributes, same, obstacle } = await readStep(h, `check ${path}`, inspectScript(h, file), content);
  if (obstacle) throw new Error(`${file} exists, but is not a regular file. Move it away first.`);

  const differing = differingAttributes(attributes, options);
  // `toSet` may add the mode, which a change of owner can alter.
  const give = async (wanted: FileAttributes, toSet = wanted): Promise<void> => {
    const description = describeAttributes(wanted);
    if (description) await changeStep(h, `give ${path} ${description}`, () => setAttributes(h, file, toSet));
  };
  if (same) {
    await give(differing, { ...differing, mode });
    return { changed: Object.keys(differing).length > 0 };
  }
  await h.step(`write ${path}`, async () => {
    if (validate !== undefined)
      await changeStep(h, `validate the new ${path}`, () => validateContent(h, file, content, validate));
    // An existing file changes hands first, so that its old owner never sees the new content.
    const ownership = { ...differing, mode: undefined };
    if (attributes) await give(ownership);
    await h.write(file, content, { mode });
    if (!attributes) await give(ownership, differing);
  });
  return { changed: true };
}

function checkFileArguments(content: unknown, options: EnsureFileOptions): void {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw new UsageError('ensureFile takes h, a path, and then the content as text or bytes.');
  checkOptionNames('ensureFile', options, [...ATTRIBUTE_NAMES, 'validate']);
  checkAttributes('ensureFile', options);
  const { validate } = options;
  if (validate !== undefined && (typeof validate !== 'string' || validate.trim() === ''))
    throw new UsageError("The validate option of ensureFile is a command, such as 'visudo -cf %s'.");
}

/** The content is compared on the host, so that no checksum of a secret appears in a command. */
function inspectScript(h: HostContext, file: string): string {
  const quoted = h.quote(file);
  return `if [ -f ${quoted} ]; then
  ${printAttributes(quoted)}
  if command -v cmp >/dev/null; then cmp -s - ${quoted}; else sum=$(sha256sum) && [ "$sum" = "$(sha256sum < ${quoted})" ]; fi && echo same=yes
elif [ -e ${quoted} ]; then echo obstacle=yes; fi
cat >/dev/null`;
}

/**
 * The copy is a hidden file beside the real one, with the same extension. Relative includes in it then work,
 * and a pattern such as `conf.d/*` does not pick it up.
 */
function validateContent(
  h: HostContext,
  file: string,
  content: string | Uint8Array,
  validate: string,
): Promise<void> {
  const command = validate.includes('%s')
    ? validate.replaceAll('%s', '"$copy"')
    : `${validate.trim()} "$copy"`;
  const script = `# validate the new file
folder=${h.quote(posix.dirname(file))}; [ -d "$folder" ] || folder=\${TMPDIR:-/tmp}
copy=$folder/.salticid-$$-${h.quote(posix.basename(file))}
trap 'rm -f "$copy"' EXIT
(umask 077; set -C; cat > "$copy")
PATH=$PATH:/usr/sbin:/sbin
(${command}
)`;
  const problem = `The new ${file} did not pass validation, so nothing was changed. Correct it, and run this again.`;
  return runOrExplain(h, script, problem, content);
}
