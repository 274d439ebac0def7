import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Why the file or folder at `path` may not be that of one of `ownCommits`, or nothing if it is. */
export function doubtAbout(path: string, ownCommits: readonly string[]): string | undefined {
  // Whoever wrote a link chose its target, so both count.
  const places = new Set([join(realpathSync(dirname(path)), basename(path)), realpathSync(path)]);
  return [...places].map((place) => doubtAboutPlace(place, ownCommits)).find(Boolean);
}

function doubtAboutPlace(path: string, ownCommits: readonly string[]): string | undefined {
  const root = checkoutOf(dirname(path));
  if (root === undefined) return 'it is in no git checkout';
  try {
    const head = git(root, 'rev-parse', 'HEAD');
    if (!ownCommits.includes(head))
      return `the commit that is checked out, ${head.slice(0, 7)}, is not the base branch's`;
    if (git(root, 'ls-files', '--others', '--', path) !== '') return 'it is not committed';
    // A recipe imports other files, so a change to any of them counts.
    const changed = git(root, 'status', '--porcelain', '--untracked-files=no');
    return changed === '' ? undefined : 'files of the checkout were changed after it was made';
  } catch {
    return 'git could not tell which commit it belongs to';
  }
}

/** Not left to git, which would also accept a bare repository that a fork committed, and obey its configuration. */
function checkoutOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : checkoutOf(dirname(folder));
}

function git(root: string, ...args: string[]): string {
  const place = ['-C', root, `--git-dir=${join(root, '.git')}`, `--work-tree=${root}`];
  return execFileSync('git', [...place, '--literal-pathspecs', '-c', 'core.fsmonitor=', ...args], {
    // Windows looks for a program in the working directory first.
    cwd: dirname(process.execPath),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 60_000,
  }).trim();
}
