// Lists and hashes what the checkout has at a mounted path.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, readlink, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';

/** These only make git keep an empty folder. */
const PLACEHOLDERS = ['.gitkeep', '.keep', '.gitignore'];

export interface LocalFiles {
  isFolder: boolean;
  /** The SHA-256 of each file, by its path in the folder, or by its own name. A symbolic link has its target. */
  hashes: Record<string, string>;
  executables: string[];
  /** The files that git does not track. Outside a repository, those are all. */
  untracked: string[];
  /** The paths in the folder that are left out. */
  skipped: string[];
  /** Whether git ignores the path, or all files below it. */
  isIgnored: boolean;
}

/** Returns `undefined` if there is nothing at `path`. */
export async function listLocalFiles(
  path: string,
  { skipIgnored }: { skipIgnored: boolean },
): Promise<LocalFiles | undefined> {
  const top = await stat(path).catch(() => undefined);
  if (!top || !(top.isDirectory() || top.isFile())) return undefined;
  const isFolder = top.isDirectory();
  const [parent, name] = [dirname(path), basename(path)];
  const isIgnored = (await git(parent, ['check-ignore', '--', name])) !== '';
  const listed: LocalFiles = { isFolder, hashes: {}, executables: [], untracked: [], skipped: [], isIgnored };
  if (skipIgnored && isIgnored) return listed;
  const ignored = isFolder
    ? (
        await git(path, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'])
      ).split('\0')
    : [];

  const addFile = async (file: string, key: string): Promise<void> => {
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(file)) hash.update(chunk as Buffer);
    listed.hashes[key] = hash.digest('hex');
    if ((await stat(file)).mode & 0o100) listed.executables.push(key);
  };
  const addFolder = async (prefix: string): Promise<void> => {
    const entries = await readdir(join(path, prefix), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const key = prefix + entry.name;
      if (/[\r\n]/.test(key))
        throw new Error(
          `${JSON.stringify(join(path, key))} is mounted, and has a line break in its name. Rename it.`,
        );
      if (entry.name === '.git' || (skipIgnored && ignored.includes(entry.isDirectory() ? `${key}/` : key)))
        listed.skipped.push(key);
      else if (entry.isDirectory()) await addFolder(`${key}/`);
      else if (entry.isSymbolicLink()) listed.hashes[key] = `link:${await readlink(join(path, key))}`;
      else if (entry.isFile()) await addFile(join(path, key), key);
      else listed.skipped.push(key);
    }
  };
  await (isFolder ? addFolder('') : addFile(path, name));
  const content = Object.keys(listed.hashes).filter((key) => !PLACEHOLDERS.includes(basename(key)));
  if (content.length === 0) return { ...listed, hashes: {} };
  const isBelowIgnored = (key: string): boolean =>
    ignored.some((entry) => key === entry || (entry.endsWith('/') && key.startsWith(entry)));
  const tracked = new Set(isFolder ? (await git(path, ['ls-files', '-z'])).split('\0') : [name]);
  const untracked = Object.keys(listed.hashes).filter((key) => !tracked.has(key));
  return { ...listed, untracked, isIgnored: isIgnored || content.every(isBelowIgnored) };
}

/** Outside a repository, and without git, nothing is ignored. */
async function git(directory: string, words: string[]): Promise<string> {
  const result = await promisify(execFile)('git', words, { cwd: directory, maxBuffer: Infinity }).catch(
    () => undefined,
  );
  return result?.stdout ?? '';
}
