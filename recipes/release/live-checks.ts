// Lets a recipe that serves a folder have its check run when a release in that folder goes live.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';

type Check = (h: HostContext) => Promise<void>;

const CHECKS = Symbol('checks by the folder that they concern');

const checksOn = (h: HostContext): Map<string, Check> => h.store(CHECKS, () => new Map<string, Check>());

/** The check holds for the rest of the run. */
export function checkWhenLive(h: HostContext, folder: string, check: Check): void {
  checksOn(h).set(posix.join(folder, '/'), check);
}

/** Runs the checks of the folders in `root`'s live release. */
export async function runLiveChecks(h: HostContext, root: string): Promise<void> {
  for (const [folder, check] of checksOn(h))
    if (folder.startsWith(posix.join(root, 'current/'))) await check(h);
}
