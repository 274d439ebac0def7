import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findCheckoutRoot } from '../fs/local-paths.js';

/**
 * Checks that the file or folder at `path` comes unchanged from one of `ownCommits`. Returns the reason why
 * it may not, or `undefined` if it does.
 */
export function untrustedReason(path: string, ownCommits: readonly string[]): string | undefined {
  // Check both a symlink and its target, because the author of the link chose the target.
  const realPaths = new Set([join(realpathSync(dirname(path)), basename(path)), realpathSync(path)]);
  return [...realPaths].map((realPath) => untrustedReasonForRealPath(realPath, ownCommits)).find(Boolean);
}

/** Returns the commit that is checked out in the working directory, if git can tell. */
export function checkedOutCommit(): string | undefined {
  try {
    const root = findCheckoutRoot(process.cwd());
    return root && git(root, 'rev-parse', 'HEAD');
  } catch {
    return undefined;
  }
}

function untrustedReasonForRealPath(path: string, ownCommits: readonly string[]): string | undefined {
  const root = findCheckoutRoot(dirname(path));
  if (root === undefined) return 'it is in no git checkout';
  try {
    const head = git(root, 'rev-parse', 'HEAD');
    if (!ownCommits.includes(head))
      return `the commit that is checked out, ${head.slice(0, 7)}, is not the base branch's`;
    if (git(root, 'ls-files', '--others', '--', path) !== '') return 'it is not committed';
    // A recipe can import other files, so a change to any tracked file matters.
    const changed = git(root, 'status', '--porcelain', '--untracked-files=no');
    return changed === '' ? undefined : 'files of the checkout were changed after it was made';
  } catch {
    return 'git could not tell which commit it belongs to';
  }
}

function git(root: string, ...args: string[]): string {
  const repositoryArgs = ['-C', root, `--git-dir=${join(root, '.git')}`, `--work-tree=${root}`];
  return execFileSync('git', [...repositoryArgs, '--literal-pathspecs', '-c', 'core.fsmonitor=', ...args], {
    // Run git outside the checkout, because Windows looks for programs in the working directory first.
    cwd: dirname(process.execPath),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 60_000,
  }).trim();
}
