import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import { changeStep, readStep } from '../scripts.js';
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

/**
 * Creates a directory and its parents if they are missing, and corrects the directory's mode, owner and group.
 * It does not change the parents or what is inside, and does not use sudo by itself.
 * @example await h.sudo(() => ensureDirectory(h, '/srv/app', { owner: 'deploy', mode: 0o755 }));
 */
export async function ensureDirectory(
  h: HostContext,
  path: string,
  options: FileAttributes = {},
): Promise<EnsureResult> {
  checkOptionNames('ensureDirectory', options, ATTRIBUTE_NAMES);
  checkAttributes('ensureDirectory', options);
  const directory = await h.expandPath(path);
  const quoted = h.quote(directory);
  const { attributes, obstacle } = await readStep(
    h,
    `check ${path}`,
    `if [ -d ${quoted} ]; then ${printAttributes(quoted)}
elif [ -e ${quoted} ] || [ -L ${quoted} ]; then echo obstacle=yes; fi`,
  );
  if (obstacle) throw new Error(`${directory} exists, but is not a directory. Move it away first.`);

  const differing = differingAttributes(attributes, options);
  const description = describeAttributes(differing);
  if (attributes && description === '') return { changed: false };
  const title = attributes
    ? `give ${path} ${description}`
    : `create ${path}${description && ` with ${description}`}`;
  await changeStep(h, title, async () => {
    // An owner or a mode is of no use below new parents that the umask has closed.
    const parents = description && `(umask go+rx; mkdir -p ${h.quote(posix.dirname(directory))}); `;
    if (!attributes) await h.exec(`${parents}mkdir -p ${quoted}`);
    await setAttributes(h, directory, { ...differing, mode: options.mode });
  });
  return { changed: true };
}
