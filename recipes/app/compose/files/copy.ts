// Copies a release's files into a mounted path that may also hold data. A file of the host's is replaced or removed
// only if it is as some release had it, or as the host's own clone has it committed. So nothing that a container or
// a person has written is lost.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { runOrExplain } from '../../../scripts.js';
import { isInside } from '../model.js';
import { readIfPresent } from '../records.js';
import { findCommitted, folderOf, hashOnHost } from './host-files.js';
import { storedFolder, type MountedFiles } from './mounts.js';

/** The hashes that each copied file has had, by its absolute path. */
type Known = Record<string, string[]>;

export interface CopyActions {
  copy: string[];
  remove: string[];
  /** Files whose new version does not arrive, because the host's was changed. */
  blocked: string[];
}

export interface Copies extends CopyActions {
  mount: MountedFiles;
  /** The files to copy that the host lacks. */
  added: string[];
  /** The files to copy over a version that the host's own clone has committed. */
  committed: string[];
}

/** All names are paths in the folder. */
export function decideCopy(
  { hashes: wanted, untracked }: Pick<MountedFiles, 'hashes' | 'untracked'>,
  onHost: Map<string, string>,
  known: Known,
): CopyActions {
  const isOurs = (name: string): boolean => known[name]?.includes(onHost.get(name) ?? '') ?? false;
  const differing = Object.keys(wanted).filter((name) => onHost.get(name) !== wanted[name]);
  const changedOnHost = new Set(differing.filter((name) => onHost.has(name) && !isOurs(name)));
  // Untracked files that clash with the host's may be a developer's own database, and no part of that may mix in.
  const strangers = untracked.filter((name) => !(name in known));
  const withheld = new Set(strangers.some((name) => changedOnHost.has(name)) ? strangers : []);
  const isNewVersion = (name: string): boolean => !known[name]?.includes(wanted[name] ?? '');
  return {
    copy: differing.filter((name) => !changedOnHost.has(name) && !withheld.has(name)),
    remove: [...onHost.keys()].filter((name) => !(name in wanted) && isOurs(name)),
    blocked: [...new Set([...[...changedOnHost].filter(isNewVersion), ...withheld])],
  };
}

/** Works out the copies for each mount, and warns of the files that do not arrive. It changes nothing. */
export async function checkCopies(h: HostContext, root: string, mounts: MountedFiles[]): Promise<Copies[]> {
  const copies: Copies[] = [];
  for (const mount of mounts.filter(({ mode }) => mode === 'copied')) {
    const actions = await findCopies(h, mount, await readKnown(h, root));
    const { blocked } = actions;
    copies.push(actions);
    const [first] = blocked.map((name) => posix.join(folderOf(mount), name));
    if (first !== undefined)
      h.warn(
        `${first} was changed on the host, so it is kept as data. The checkout's version of it${blocked.length > 1 ? `, and of ${blocked.length - 1} more,` : ''} is not used. ` +
          "To use that, remove the host's file, or mount it with :ro.",
      );
  }
  return copies;
}

/** Undoes the copies of a first deploy, which has no earlier release to copy from. What was changed since stays. */
export async function undoCopies(h: HostContext, copies: Copies[]): Promise<void> {
  for (const { mount, added, committed } of copies) {
    const folder = folderOf(mount);
    const onHost = await hashOnHost(h, folder, [...added, ...committed]);
    const stdin = [...onHost]
      .filter(([name, hash]) => hash === mount.hashes[name])
      .map(([name]) => `${added.includes(name) ? '-' : '+'}${name}\n`)
      .join('');
    const script = `cd ${h.quote(folder)}
while IFS= read -r line; do
  case $line in
    -*) rm -f "./\${line#?}";;
    +*) git --literal-pathspecs checkout --quiet HEAD -- "./\${line#?}" </dev/null;;
  esac
done`;
    if (stdin) await runOrExplain(h, script, `The files in ${mount.path} could not be put back.`, stdin);
  }
}

export async function copyFiles(h: HostContext, root: string, mounts: MountedFiles[]): Promise<void> {
  for (const mount of mounts.filter(({ mode }) => mode === 'copied')) {
    const known = await readKnown(h, root);
    const { copy, remove, blocked } = await findCopies(h, mount, known);
    const folder = folderOf(mount);
    const before = JSON.stringify(known);
    for (const [name, hash] of Object.entries(mount.hashes).filter(([file]) => !blocked.includes(file))) {
      const path = posix.join(folder, name);
      known[path] = [...new Set([...(known[path] ?? []), hash])];
    }
    // This comes first, so that a killed run leaves no file of ours that looks like data.
    if (JSON.stringify(known) !== before)
      await h.write(knownPath(root), JSON.stringify(known), { mode: 0o600 });
    if (copy.length + remove.length === 0) continue;
    const stdin = [...remove.map((name) => `-${name}\n`), ...copy.map((name) => `+${name}\n`)].join('');
    await runOrExplain(
      h,
      copyScript(h, storedFolder(root, mount.digest), folder),
      `The files for ${mount.path} could not be copied. Let ${h.user} write there, or mount them with :ro.`,
      stdin,
    );
  }
}

async function findCopies(h: HostContext, mount: MountedFiles, known: Known): Promise<Copies> {
  const folder = folderOf(mount);
  const own = Object.entries(known)
    .filter(([path]) => isInside(mount.path, path))
    .map(([path, hashes]) => [posix.relative(folder, path), hashes] as const);
  const names = new Set([...Object.keys(mount.hashes), ...own.map(([name]) => name)]);
  const onHost = await hashOnHost(h, folder, [...names]);
  const replaceable: Known = Object.fromEntries(own);
  const others = [...onHost].filter(
    ([name, hash]) =>
      name in mount.hashes && hash !== mount.hashes[name] && !replaceable[name]?.includes(hash),
  );
  const committed = await findCommitted(
    h,
    folder,
    others.map(([name]) => name),
  );
  for (const name of committed) replaceable[name] = [...(replaceable[name] ?? []), onHost.get(name) ?? ''];
  const actions = decideCopy(mount, onHost, replaceable);
  return { ...actions, mount, committed, added: actions.copy.filter((name) => !onHost.has(name)) };
}

function copyScript(h: HostContext, from: string, to: string): string {
  return `mkdir -p ${h.quote(to)}; cd ${h.quote(to)}
while IFS= read -r line; do
  name=./\${line#?}; part=\${name%/*}/.salticid-part
  case $line in
    -*) rm -f "$name";;
    +*) [ -d "\${name%/*}" ] || (umask 022; mkdir -p "\${name%/*}"); rm -f "$part"; cp -Pp ${h.quote(from)}/"$name" "$part"; mv -f "$part" "$name";;
  esac
done`;
}

function knownPath(root: string): string {
  return `${root}/shared/.salticid-copied.json`;
}

async function readKnown(h: HostContext, root: string): Promise<Known> {
  return JSON.parse((await readIfPresent(h, knownPath(root))) || '{}') as Known;
}
