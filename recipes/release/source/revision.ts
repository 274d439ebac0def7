// Finds the revision and the deployer, and writes `REVISION` and `revisions.log` as Capistrano does.
import { execFile } from 'node:child_process';
import { hostname, userInfo } from 'node:os';
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { HostContext } from 'salticid-ci';
import { runState } from '../run-state.js';

// GitHub, GitLab, Bitbucket, CircleCI, Buildkite, Azure Pipelines and Jenkins.
const COMMIT_VARIABLES = [
  'GITHUB_SHA',
  'CI_COMMIT_SHA',
  'BITBUCKET_COMMIT',
  'CIRCLE_SHA1',
  'BUILDKITE_COMMIT',
  'BUILD_SOURCEVERSION',
  'GIT_COMMIT',
];

/** Prints the last line of `revisions.log` that deployed the live release. */
export const DEPLOY_LINE_PROBE = String.raw`live=$(readlink current) || exit 0
printf 'found/%s\n' "$(grep -F " as release $(basename "$live") by " revisions.log 2>/dev/null | tail -n 1)"`;

export function deployerIn(logLine: string | undefined): string | undefined {
  return / as release \S+ by (.+)$/.exec(logLine ?? '')?.[1];
}

/** Returns the commit of the CI job, or else that of the checkout in the working directory. */
export async function defaultRevision(h: HostContext): Promise<string | undefined> {
  return firstVariable(...COMMIT_VARIABLES) ?? (runState(h).checkoutRevision ??= checkoutRevision());
}

async function checkoutRevision(): Promise<string | undefined> {
  // Starting a process blocks for some milliseconds, so a command that is about to be sent goes first.
  await nextTurn();
  const args = ['-C', process.cwd(), 'rev-parse', '--verify', 'HEAD'];
  return new Promise((resolve) => {
    // Run git outside the checkout, because Windows looks for programs in the working directory first.
    execFile('git', args, { cwd: dirname(process.execPath), timeout: 10_000 }, (error, stdout) => {
      resolve(error ? undefined : stdout.trim());
    });
  });
}

/**
 * Returns shell code that gives a release a `REVISION` file unless it has one, and sets `$revision` from that
 * file. A release that cannot take the file, because `prepare` gave it to another user, still goes live.
 */
export function writeRevisionScript(h: HostContext, id: string, revision: string | undefined): string {
  const file = `releases/${id}/REVISION`;
  const read = `revision=; [ ! -f ${file} ] || read -r revision <${file} || true`;
  if (revision === undefined) return read;
  const write = `printf '%s\\n' ${h.quote(revision)} >${file} || rm -f ${file} || true`;
  return `[ -e ${file} ] || [ -L ${file} ] || ${write}\n${read}`;
}

/** Returns shell code that logs a deploy. It needs `$revision` from `writeRevisionScript`. */
export function logDeployScript(h: HostContext, id: string, ref: string | undefined): string {
  const branch = h.quote(ref ?? firstVariable('GITHUB_REF_NAME', 'CI_COMMIT_REF_NAME') ?? 'HEAD');
  const values = `${branch} "\${revision:-unknown}" ${id} ${h.quote(deployer())}`;
  return `printf 'Branch %s (at %s) deployed as release %s by %s\\n' ${values} >>revisions.log`;
}

export function logRollbackScript(h: HostContext, id: string): string {
  return `printf '%s rolled back to release %s\\n' ${h.quote(deployer())} ${h.quote(id)} >>revisions.log`;
}

function deployer(): string {
  try {
    return firstVariable('GITHUB_ACTOR', 'GITLAB_USER_LOGIN') ?? `${userInfo().username}@${hostname()}`;
  } catch {
    // In a container, the user may have no name.
    return hostname();
  }
}

function firstVariable(...names: string[]): string | undefined {
  return names.map((name) => process.env[name]).find(Boolean);
}
