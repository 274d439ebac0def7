// Checks the options of `release`. `app` passes some of them on, and checks those when the recipe loads.
import { UsageError } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import { checkCallbacks } from './callbacks.js';
import { parseSharedPaths } from './shared-paths.js';
import { checkGitSource } from './source/git.js';
import type { ReleaseOptions } from './types.js';

export function checkReleaseOptions(options: ReleaseOptions): void {
  checkOptionNames('release', options, ['path', 'git', 'revision', 'prepare', 'restart', 'shared', 'keep']);
  const { revision, prepare, restart } = options;
  if (revision !== undefined && (typeof revision !== 'string' || !/^.+$/.test(revision.trim())))
    throw new UsageError("The revision option of release is one line of text, such as a commit or 'v1.2.0'.");
  checkCallbacks('release', { prepare, restart });
  checkKeepSharedAndGit('release', options);
}

/** Needs no host. `caller` is the function that the messages name. */
export function checkKeepSharedAndGit(
  caller: string,
  { keep, shared, git }: Pick<ReleaseOptions, 'keep' | 'shared' | 'git'>,
): void {
  if (keep !== undefined && (!Number.isInteger(keep) || keep < 1))
    throw new UsageError(`The keep option of ${caller} is a whole number of 1 or more.`);
  parseSharedPaths(caller, shared ?? []);
  if (git !== undefined) checkGitSource(caller, git);
}
