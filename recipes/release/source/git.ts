// Fills a release from a git repository, which the host fetches.
import { secret, UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../../options.js';
import { PROBE } from '../../probe.js';
import { onceForEachCall } from '../run-state.js';
import type { GitSource } from '../types.js';
import { jobBranch } from './ci.js';
import { UNPACK_SCRIPT } from './git-script.js';
import type { Source } from './source.js';

const SWITCHES = ['submodules', 'lfs', 'exportIgnore'] as const;
const NO_GIT = 'no git';
const MAX_NAMED_FILES = 5;

/** Validates the `git` option, and masks a password or token in its URL. */
export function checkGitSource(caller: string, git: GitSource): void {
  if (typeof git !== 'object' || (git as unknown) === null)
    throw new UsageError(`The git option of ${caller} is an object: { url, ref }.`);
  checkOptionNames(`the git option of ${caller}`, git, ['url', 'ref', ...SWITCHES]);
  const notBoolean = SWITCHES.find((name) => !['undefined', 'boolean'].includes(typeof git[name]));
  if (notBoolean) throw new UsageError(`${notBoolean} in the git option of ${caller} is true or false.`);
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

/** `revision` is the option of that name, which comes before the commit. */
export async function gitSource(
  h: HostContext,
  git: GitSource,
  revision: string | undefined,
): Promise<Source> {
  const { url, ref, submodules = true, lfs = true, exportIgnore } = git;
  const commit = await resolveCommit(h, git);
  const options = `submodules=${submodules}; lfs=${lfs}; export_ignore=${exportIgnore ?? true}`;
  return {
    description: ' from git',
    branch: ref ?? jobBranch(),
    revision: revision ?? commit ?? ref,
    commands: [`url=${h.quote(url)}; commit=${h.quote(commit ?? '')}; ${options}`, UNPACK_SCRIPT],
    readOutput: (stdout) => {
      const ignored = stdout.match(/(?<=^ignored=).+/gm);
      if (ignored && exportIgnore === undefined) warnOfIgnoredFiles(h, ignored);
      return revision ?? /^commit=(\w+)$/m.exec(stdout)?.[1];
    },
  };
}

/**
 * Finds the commit that the ref names. One host asks, so that a push during the rollout changes nothing. It gives
 * `undefined` in a dry run, and if that host has no git.
 */
async function resolveCommit(h: HostContext, { url, ref = 'HEAD' }: GitSource): Promise<string | undefined> {
  if (/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(ref)) return ref;
  const findCommit = async (): Promise<string | undefined> => {
    const script = `command -v git >/dev/null || { echo ${NO_GIT}; exit 0; }
GIT_TERMINAL_PROMPT=0 git ls-remote ${[url, ref, `${ref}^{}`].map(h.quote).join(' ')}`;
    const { stdout } = await h.exec(script, PROBE);
    // A plan may have left out the installation of git. A real run fails at the next step.
    if (stdout === NO_GIT) return undefined;
    const commits = new Map(stdout.split('\n').map((line) => [line.split('\t')[1], line.split('\t')[0]]));
    // This is git's own order. `^{}` is the commit that an annotated tag points to.
    const [exact, short, tag, branch] = ['', 'refs/', 'refs/tags/', 'refs/heads/'].map(
      (prefix) => commits.get(`${prefix}${ref}^{}`) ?? commits.get(prefix + ref),
    );
    if (!exact && !short && tag && branch && tag !== branch)
      throw new Error(
        `${url} has both a tag and a branch "${ref}", at different commits. Set the ref to refs/tags/${ref} or refs/heads/${ref}.`,
      );
    // A short commit ID can be resolved only in the mirror. It means the same commit on every host.
    const commit = exact ?? short ?? tag ?? branch ?? /^[0-9a-f]{7,}$/.exec(ref)?.[0];
    if (commit !== undefined) return commit;
    throw new Error(`${url} has no branch or tag "${ref}". Check the name, and that it was pushed.`);
  };
  const title = `find ${ref} in ${url}`;
  return h.step(title, () => onceForEachCall(h, title, findCommit), { effect: 'read' });
}

function warnOfIgnoredFiles(h: HostContext, files: string[]): void {
  const more = files.length > MAX_NAMED_FILES ? ` and ${files.length - MAX_NAMED_FILES} more` : '';
  h.warn(
    `The release lacks files that .gitattributes marks with export-ignore: ${files.slice(0, MAX_NAMED_FILES).join(', ')}${more}. ` +
      'To deploy them, add exportIgnore: false to the git option. If they should be left out, add exportIgnore: true.',
  );
}
