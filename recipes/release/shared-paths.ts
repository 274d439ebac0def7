import { posix } from 'node:path';
import { UsageError, type HostContext } from 'salticid-ci';

export interface SharedPath {
  path: string;
  /** Whether to create the path as a directory if it is missing. */
  isFolder: boolean;
}

/** Validates and normalises the `shared` option. */
export function parseSharedPaths(caller: string, entries: readonly string[]): SharedPath[] {
  if (!Array.isArray(entries))
    throw new UsageError(`The shared option of ${caller} is an array: ['log/', '.env'].`);
  const paths = entries.map((entry: unknown) => {
    const path = typeof entry === 'string' ? posix.normalize(entry).replace(/\/$/, '') : '';
    if (/^(?:$|\.$|\.\.(?:\/|$)|\/)/.test(path))
      throw new UsageError(
        `The shared path "${String(entry)}" is not inside the release. Make it relative, without "..".`,
      );
    return { path, isFolder: String(entry).endsWith('/') || !posix.basename(path).includes('.') };
  });
  // Reject nested paths. Linking the inner one would go through the outer link and delete the shared data.
  const inner = paths.find(({ path }) => paths.some((outer) => path.startsWith(`${outer.path}/`)));
  if (inner) throw new UsageError(`The shared path "${inner.path}" is inside another. Leave it out.`);
  return paths;
}

/**
 * Returns a probe that prints the index of each shared folder that is in use. The others are new: missing, or
 * empty and not linked from the live release, as after a failed first deploy.
 */
export function usedFoldersProbe(h: HostContext, shared: SharedPath[]): string {
  const probes = shared.map(({ path, isFolder }, index) => {
    const [folder, link] = [h.quote(`shared/${path}`), h.quote(`current/${path}`)];
    const isUsed = `[ -L ${link} ] || [ ! -w ${folder} ] || [ -n "$({ ls -A ${folder}/ | head -n 1; } 2>&1)" ]`;
    return isFolder ? `if [ -e ${folder} ] && { ${isUsed}; }; then echo found/${index}; fi` : '';
  });
  return probes.join('\n');
}

/** Returns the new shared folders, given the output of `usedFoldersProbe`. */
export function newFolders(shared: SharedPath[], found: string[]): SharedPath[] {
  return shared.filter(({ isFolder }, index) => isFolder && !found.includes(String(index)));
}

/** Returns shell commands that symlink each shared path into a release, replacing whatever is there. */
export function linkSharedCommands(
  h: HostContext,
  root: string,
  folder: string,
  shared: SharedPath[],
): string[] {
  return shared.map(({ path, isFolder }) => {
    const [sharedPath, link] = [`${root}/shared/${path}`, `${folder}/${path}`];
    const directoryToCreate = h.quote(isFolder ? sharedPath : posix.dirname(sharedPath));
    return (
      `[ -e ${h.quote(sharedPath)} ] || mkdir -p ${directoryToCreate}; mkdir -p ${h.quote(posix.dirname(link))}; ` +
      `rm -rf ${h.quote(link)}; ln -s ${h.quote(sharedPath)} ${h.quote(link)}`
    );
  });
}

/**
 * Returns shell commands that create each new shared folder, and an ordinary folder with the same permissions
 * in the release, for `prepare` to fill.
 */
export function createFolderCommands(
  h: HostContext,
  root: string,
  folder: string,
  added: SharedPath[],
): string[] {
  return added.map(({ path }) => {
    const [sharedPath, own] = [h.quote(`${root}/shared/${path}`), h.quote(`${folder}/${path}`)];
    return `mkdir -p ${sharedPath} ${h.quote(posix.dirname(`${folder}/${path}`))}; [ -d ${own} ] || { rm -f ${own}; cp -Rp ${sharedPath}/. ${own} || mkdir -p ${own}; }`;
  });
}

/**
 * Returns shell commands that move the release's own folders to `shared/`. They copy the files instead if the
 * shared folder must stay: it is a mount point or a symlink, has another owner or group, or is no longer
 * empty.
 */
export function seedFolderCommands(
  h: HostContext,
  root: string,
  folder: string,
  added: SharedPath[],
): string[] {
  return added.map(({ path }) => {
    const [sharedPath, own] = [h.quote(`${root}/shared/${path}`), h.quote(`${folder}/${path}`)];
    return (
      `if [ -L ${own} ] || [ ! -d ${own} ]; then :; ` +
      `elif [ -O ${sharedPath} ] && [ -G ${sharedPath} ] && rmdir ${sharedPath} 2>/dev/null; then mv ${own} ${sharedPath}; ` +
      `else cp -RP ${own}/. ${sharedPath}/; fi`
    );
  });
}

/** Returns shell commands that fail if a shared file is missing. */
export function checkSharedCommands(h: HostContext, root: string, shared: SharedPath[]): string[] {
  return shared
    .filter(({ isFolder }) => !isFolder)
    .map(({ path }) => {
      const sharedPath = `${root}/shared/${path}`;
      const message = `The shared file ${sharedPath} is missing. Create it, or end its name with / if it is a folder.`;
      return `[ -e ${h.quote(sharedPath)} ] || { echo ${h.quote(message)} >&2; exit 1; }`;
    });
}
