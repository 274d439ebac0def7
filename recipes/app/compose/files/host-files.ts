// Reads what the host has at a mounted path.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { PROBE } from '../../../probe.js';

/** `has more` means files that the checkout lacks. */
export type Comparison = 'missing' | 'same' | 'differs' | 'has more';

interface Mounted {
  path: string;
  isFolder: boolean;
  hashes: Record<string, string>;
}

/** The folder on the host that the keys of `hashes` start at. */
export function folderOf({ path, isFolder }: Mounted): string {
  return isFolder ? path : posix.dirname(path);
}

export async function compareWithHost(
  h: HostContext,
  mounted: Mounted,
  { countOthers = true } = {},
): Promise<Comparison> {
  const { path, isFolder, hashes } = mounted;
  const names = Object.keys(hashes);
  // A folder that cannot be read shows as one more name.
  const list = () =>
    h.$({
      ...PROBE,
      stopOnError: false,
    })`[ -d ${path} ] || exit 0; { cd ${path} && find . ! -type d ! -name '.git*' ! -name .keep; } 2>&1 | head -n ${names.length + 1}`;
  const [found, listed] = await Promise.all([
    hashOnHost(h, folderOf(mounted), names),
    isFolder && countOthers ? list() : undefined,
  ]);
  if (listed?.stdout.split('\n').some((line) => line !== '' && !(line.slice(2) in hashes))) return 'has more';
  if (found.size === 0) return 'missing';
  return names.every((name) => found.get(name) === hashes[name]) ? 'same' : 'differs';
}

/** Returns the hashes of those of the files that exist. One that cannot be read has an empty hash. */
export async function hashOnHost(
  h: HostContext,
  folder: string,
  names: string[],
): Promise<Map<string, string>> {
  const stdin = names.map((name) => `${name}\n`).join('');
  const { stdout } = await h.$({ ...PROBE, stopOnError: false, stdin })`[ -d ${folder} ] || exit 0
cd ${folder} 2>/dev/null || { sed 's|^|  ./|'; exit 0; }
exec 3>&1
while IFS= read -r name; do
  if [ -L "./$name" ]; then printf 'link:%s  ./%s\n' "$(readlink "./$name")" "$name" >&3
  elif [ -f "./$name" ] && [ -r "./$name" ]; then printf './%s\0' "$name"
  elif [ -e "./$name" ]; then printf '  ./%s\n' "$name" >&3; fi
done | { hashes=$(xargs -0 -r sha256sum); printf '%s\n' "$hashes"; }`;
  // sha256sum starts a line with a backslash if it has doubled those in the name.
  const lines = [...stdout.matchAll(/^(\\?)(.*?) {2}\.\/(.+)$/gm)];
  return new Map(
    lines.map(([, isEscaped, hash = '', name = '']) => [
      isEscaped ? name.replaceAll('\\\\', '\\') : name,
      hash,
    ]),
  );
}

/** Returns those of the files that are as committed, if the folder is in a clone. `git status` can be told to miss a change. */
export async function findCommitted(h: HostContext, folder: string, names: string[]): Promise<string[]> {
  if (names.length === 0) return [];
  const stdin = names.map((name) => `${name}\n`).join('');
  const { stdout } = await h.$({ ...PROBE, check: false, stdin })`cd ${folder}; git rev-parse HEAD >/dev/null
while IFS= read -r name; do
  if blob=$(git rev-parse --quiet --verify "HEAD:./$name") && [ "$blob" = "$(git hash-object "./$name")" ]; then
    printf '%s\n' "$name"
  fi
done`;
  return stdout.split('\n').filter((name) => names.includes(name));
}
