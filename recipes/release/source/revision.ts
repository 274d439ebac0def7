// Finds the revision, and writes `REVISION` as Capistrano does.
import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { HostContext } from 'salticid-ci';
import { runState } from '../run-state.js';
import type { Checkout } from '../types.js';
import { jobCommit } from './ci.js';

/** Returns the commit of the CI job, or else that of the checkout, with `-dirty` for uncommitted changes. */
export async function defaultRevision(h: HostContext): Promise<string | undefined> {
  return revisionOf(jobCommit(), await (runState(h).checkout ??= readCheckout()));
}

export function revisionOf(ofJob: string | undefined, checkout: Checkout | undefined): string | undefined {
  if (checkout === undefined || (ofJob !== undefined && ofJob !== checkout.commit)) return ofJob;
  // A job starts from a clean checkout, so its new files are what it has built.
  const isDirty = checkout.hasChangedFiles || (checkout.hasNewFiles && ofJob === undefined);
  return isDirty ? `${checkout.commit}-dirty` : checkout.commit;
}

async function readCheckout(): Promise<Checkout | undefined> {
  // Starting a process blocks for some milliseconds, so a command that is about to be sent goes first.
  await nextTurn();
  const status = await git('status', '--porcelain=v2', '--branch', '--untracked-files=normal');
  const commit = /^# branch\.oid (\w+)$/m.exec(status)?.[1];
  if (commit === undefined) return undefined;
  return { commit, hasChangedFiles: /^[12u] /m.test(status), hasNewFiles: /^\? /m.test(status) };
}

/** Gives no output if there is no git or no checkout. */
function git(...args: string[]): Promise<string> {
  // Run git outside the checkout, because Windows looks for programs in the working directory first.
  const options = { cwd: dirname(process.execPath), timeout: 30_000, maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile('git', ['-C', process.cwd(), '--no-optional-locks', ...args], options, (error, stdout) => {
      resolve(error ? '' : stdout);
    });
  });
}

/**
 * Returns shell code that gives a release a `REVISION` file unless it has one, and prints that file's first
 * line. A release that cannot take the file, because `prepare` gave it to another user, still goes live.
 */
export function writeRevisionScript(h: HostContext, id: string, revision: string | undefined): string {
  const file = `releases/${id}/REVISION`;
  const print = `revision=; [ ! -f ${file} ] || read -r revision <${file} || true; printf '%s\\n' "$revision"`;
  if (revision === undefined) return print;
  const write = `printf '%s\\n' ${h.quote(revision)} >${file} || rm -f ${file} || true`;
  return `[ -e ${file} ] || [ -L ${file} ] || ${write}\n${print}`;
}
