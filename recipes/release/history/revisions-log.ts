// `revisions.log` has Capistrano's lines. As there, a line is added only when a deploy or rollback has passed.
import type { HostContext } from 'salticid-ci';
import type { Version } from '../facts.js';
import { timeOfRelease } from '../layout.js';
import { appendScript } from '../run-step.js';
import { deployer } from '../source/ci.js';
import type { HistoryEntry } from './entry.js';

export const REVISIONS_FILE = 'revisions.log';

export function logDeployScript(h: HostContext, { id, revision }: Version, branch = 'HEAD'): string {
  const line = `Branch ${branch} (at ${revision ?? 'unknown'}) deployed as release ${id} by ${deployer()}`;
  return appendScript(h, REVISIONS_FILE, line);
}

export function logRollbackScript(h: HostContext, id: string): string {
  return appendScript(h, REVISIONS_FILE, `${deployer()} rolled back to release ${id}`);
}

/** Returns the deploys among these lines. The line of a rollback has no time, so it has no place in a history. */
export function parseDeployLines(lines: readonly string[]): HistoryEntry[] {
  return lines.flatMap((line) => {
    const [, revision, release = '', by = ''] =
      /^Branch .* \(at (.*)\) deployed as release (\d{14}) by (.+)$/.exec(line) ?? [];
    const at = timeOfRelease(release);
    return at ? [{ id: release, at, action: 'deploy', outcome: 'logged', by, release, revision }] : [];
  });
}
