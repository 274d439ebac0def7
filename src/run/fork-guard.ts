import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { UsageError } from '../errors/usage-error.js';
import { displayPath, isFolder, resolveLocalPath } from '../fs/local-paths.js';
import { readWorkflowEvent } from '../github/workflow-event.js';
import { findRecipes } from '../recipe/find-files.js';
import type { Settings } from '../settings/parse.js';

/**
 * Throws if the run would load files that may come from a fork. `pull_request_target` and `workflow_run` jobs
 * have the repository's secrets even when a fork triggers them. Call this before loading anything, and
 * again with `files` for those that a loaded file names.
 */
export async function assertNoForkCode(settings: Settings, files?: string[]): Promise<void> {
  const event = process.env.GITHUB_EVENT_NAME;
  if (event !== 'pull_request_target' && event !== 'workflow_run') return;
  const { origin, ownCommits } = readWorkflowEvent();
  if (origin === 'own' || settings.allowForkCode || settings.demo) return;

  const { untrustedReason } = await import('../github/checkout.js');
  for (const path of files
    ? outsideSshFolder(files.map(resolveLocalPath)).filter((file) => existsSync(file))
    : await sensitiveFiles(settings)) {
    const doubt = untrustedReason(path, ownCommits);
    if (doubt === undefined) continue;
    throw new UsageError(
      `Refusing to load ${displayPath(path)}: ${doubt}. This ${event} run has your secrets, and ${origin === 'fork' ? 'is' : 'may be'} for a fork, whose files could take them.\n` +
        'Use the files of actions/checkout without a ref. If a maintainer approves each commit before this job runs, you can set allow-fork-code.',
    );
  }
}

/** Returns the existing files that control what runs, or which servers receive the credentials. */
async function sensitiveFiles(settings: Settings): Promise<string[]> {
  const { recipes, execFile, compose, inventory, sshConfig, knownHosts } = settings;
  const pathsOf = (...named: (string | undefined)[]): string[] =>
    named.flatMap((path) => (path === undefined ? [] : resolveLocalPath(path)));
  const variables = pathsOf(inventory)
    .filter((path) => !isFolder(path))
    .flatMap((path) => ['group_vars', 'host_vars'].map((folder) => join(dirname(path), folder)));
  const forSsh = outsideSshFolder(pathsOf(sshConfig, knownHosts));
  const all = [
    ...(await findRecipes(recipes)),
    ...pathsOf(execFile, inventory, ...compose),
    ...variables,
    ...forSsh,
  ];
  return all.filter((path) => existsSync(path));
}

/** Files in ~/.ssh are trusted: no checkout goes there, and workflows often write them. */
function outsideSshFolder(paths: string[]): string[] {
  return paths.filter((path) => !path.startsWith(resolveLocalPath('~/.ssh') + sep));
}
