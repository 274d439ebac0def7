// Fills a release from a git mirror on the host. The mirror is in `repo/`, where Capistrano keeps its own.
import { secret, UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../../options.js';
import { cannotLook, getPlanned } from '../../planned.js';
import { PROBE } from '../../probe.js';
import { onceForEachCall } from '../run-state.js';
import type { GitSource } from '../types.js';

// The URL is not saved in the mirror, because it may hold a token. The archive goes through a file, because
// without pipefail a failed `git archive` would go unnoticed.
const FILL_SCRIPT = `[ -f repo/HEAD ] || git init --quiet --bare repo
mirror() { GIT_TERMINAL_PROMPT=0 git --git-dir=repo "$@"; }
has_commit() { mirror cat-file -e "$commit^{commit}" 2>/dev/null; }
has_commit || mirror fetch --quiet --prune "$url" '+refs/heads/*:refs/heads/*' '+refs/tags/*:refs/tags/*'
has_commit || mirror fetch --quiet "$url" "$commit" ||
  { echo "The repository has no commit $commit. Check that it was pushed." >&2; exit 1; }
mirror -c tar.umask=user archive -o "$folder.tar" "$commit" && tar -xf "$folder.tar" -C "$folder" ||
  { rm -f "$folder.tar"; exit 1; }
rm -f "$folder.tar"
mirror rev-parse "$commit^{commit}"
[ ! -s "$folder/.gitmodules" ] || echo submodules`;

/** Validates the `git` option, and masks a password or token in its URL. */
export function checkGitSource(caller: string, git: GitSource): void {
  if (typeof git !== 'object' || (git as unknown) === null)
    throw new UsageError(`The git option of ${caller} is an object: { url, ref }.`);
  checkOptionNames(`the git option of ${caller}`, git, ['url', 'ref']);
  const { url, ref = 'HEAD' } = git;
  if (typeof url !== 'string' || !/^[^\s-]/.test(url))
    throw new UsageError(`The git option of ${caller} needs a url, such as 'git@github.com:acme/shop.git'.`);
  if (typeof ref !== 'string' || !/^(?!-)[^\s~^:?*[\\]+$/.test(ref))
    throw new UsageError(`The git ref of ${caller} is the name of a branch, tag or commit, such as 'main'.`);
  const [, user, password] = /^https?:\/\/([^/:]*)(?::([^/]*))?@/i.exec(url) ?? [];
  // GitHub also takes a token as the user name.
  const token = password || (user !== undefined && user.length >= 20 ? user : undefined);
  if (token) secret(token);
}

/** Finds the commit that the ref names. One host asks, so that a push during the rollout changes nothing. */
export function resolveCommit(h: HostContext, { url, ref = 'HEAD' }: GitSource): Promise<string> {
  if (/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(ref)) return Promise.resolve(ref);
  if (getPlanned(h, 'package', 'git')) return Promise.resolve(ref);
  const findCommit = async (): Promise<string> => {
    // This is git's own order. `^{}` is the commit that an annotated tag points to.
    const names = [ref, `refs/${ref}`, `refs/tags/${ref}`, `refs/heads/${ref}`].flatMap((name) => [
      `${name}^{}`,
      name,
    ]);
    const probe = h.$({ ...PROBE, env: { GIT_TERMINAL_PROMPT: '0' } });
    const { stdout } = await probe`git ls-remote ${url} ${ref} ${`${ref}^{}`}`;
    const refs = stdout.split('\n').map((line) => line.split('\t'));
    const commit = names.map((name) => refs.find((entry) => entry[1] === name)?.[0]).find(Boolean);
    if (commit !== undefined) return commit;
    // A short commit ID can be resolved only in the mirror. It means the same commit on every host.
    if (/^[0-9a-f]{7,}$/.test(ref) || cannotLook(h)) return ref;
    throw new Error(`${url} has no branch or tag "${ref}". Check the name, and that it was pushed.`);
  };
  const title = `find ${ref} in ${url}`;
  return h.step(title, () => onceForEachCall(h, title, findCommit));
}

/** Returns shell commands that fetch the commit if the mirror lacks it, and unpack it into the release. */
export function fillCommands(h: HostContext, { url }: GitSource, commit: string, id: string): string[] {
  return [`url=${h.quote(url)}; commit=${h.quote(commit)}; folder=releases/${id}`, FILL_SCRIPT];
}

/** Returns the full ID of the commit that `fillCommands` unpacked, and warns if it has submodules. */
export function readFillOutput(h: HostContext, stdout: string): string | undefined {
  const [fullCommit, hasSubmodules] = stdout.split('\n');
  if (hasSubmodules)
    h.warn('The repository has submodules, which the git option leaves empty. Fetch them in prepare.');
  return fullCommit === '' ? undefined : fullCommit;
}
