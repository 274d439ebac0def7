// Reads the state of a deploy directory. docs/releases.md describes its files. Every later version must be
// able to read them.
import { UsageError, type HostContext } from 'salticid-ci';
import { PROBE } from '../probe.js';
import type { ReleaseOptions } from './types.js';

/** The state of the deploy directory on one host. */
export interface DeployLayout {
  /** The absolute path of the deploy directory. */
  root: string;
  /** False in a dry run, which cannot look at the host. The rest then describes an empty directory. */
  wasRead: boolean;
  /** The machine's name and the real path. Two hosts have the same value if they read the same directory. */
  location: string | undefined;
  /** The live release. `link` is the target of the `current` symlink, exactly as it is stored. */
  live: { id: string; link: string } | undefined;
  /** The IDs of the releases in `releases/`, oldest first. */
  releases: string[];
  /** The IDs of releases whose run has not passed on this host, or that were rolled back. */
  rejected: string[];
  /** The IDs of releases that a run is preparing, or was when it was killed. */
  claimed: string[];
  /** For each release that is a copy, the ID of the release that was built. */
  origins: Map<string, string>;
  /** The first line of each release's `REVISION` file, by ID. */
  revisions: Map<string, string>;
  /** A rollback that was started on this host and has not passed. */
  rollback: UnfinishedRollback | undefined;
  /** The lines that the caller's own probe printed after `found/`. */
  found: string[];
}

export interface UnfinishedRollback {
  to: string;
  /** The release that the application ran when the rollback started. */
  from: string;
}

/**
 * This directory has an empty file for each release that is not good. The markers are kept outside the
 * releases, so that `prepare` cannot remove them.
 */
export const REJECTED_DIR = '.rejected';

/** How many releases are kept without the `keep` option. */
export const DEFAULT_KEEP = 5;

/** Finds the empty `.rollback.TO.FROM` file. Its name holds the data, so that it fits on a full disk. */
export const FIND_ROLLBACK_MARKER = "find . -maxdepth 1 -name '.rollback.*'";

/** Ends the name of a claim in `REJECTED_DIR`. `claim.ts` explains claims. */
export const CLAIM_SUFFIX = '.claim';

/** In a copy of a release, this file has the ID of the release that was built. */
export const ORIGIN_FILE = '.salticid-origin';

/** Sets `$link` to the target of `current`, or to nothing. */
export const READ_LINK = 'link=; [ ! -L current ] || link=$(readlink current)';

// A command's failure is lost inside the arguments of another, and in a pipeline without pipefail.
const READ_SCRIPT = String.raw`machine=$(uname -n); printf 'location/%s %s\n' "$machine" "$(pwd -P)"
${READ_LINK}
if [ -n "$link" ]; then printf 'live/%s\n' "$link"; elif [ -e current ]; then echo obstacle/; fi
first_line() { line=; [ ! -f "$1" ] || read -r line <"$1" || true; }
for folder in releases ${REJECTED_DIR}; do
  [ -e $folder ] || continue
  entries=$(find -H $folder -maxdepth 1)
  printf '%s\n' "$entries" | while read -r entry; do
    first_line "$entry/REVISION"; printf '%s/%s\n' "$entry" "$line"
    first_line "$entry/${ORIGIN_FILE}"; [ -z "$line" ] || printf 'origin/%s/%s\n' "$entry" "$line"
  done
done
${FIND_ROLLBACK_MARKER}`;

/** Runs `readLayout` as a named step. */
export async function readReleases(
  h: HostContext,
  path: ReleaseOptions['path'],
  probe = '',
): Promise<DeployLayout> {
  const layout = await h.step('read the releases', () => readLayout(h, path, probe), { effect: 'read' });
  return layout ?? { ...parseLayout(await h.expandPath(pathOn(h, path)), ''), wasRead: false };
}

/** Reads the deploy directory with one command. `probe` is more shell code to run there, if it exists. */
export async function readLayout(
  h: HostContext,
  path: ReleaseOptions['path'],
  probe = '',
): Promise<DeployLayout> {
  const root = await h.expandPath(pathOn(h, path));
  const quoted = h.quote(root);
  const { stdout } = await h.exec(
    `# read the releases\n[ -e ${quoted} ] || exit 0; cd ${quoted}\n${READ_SCRIPT}\n${probe}`,
    PROBE,
  );
  return parseLayout(root, stdout);
}

export function parseLayout(root: string, stdout: string): DeployLayout {
  const after = (prefix: string): string[] =>
    stdout.split('\n').flatMap((line) => (line.startsWith(prefix) ? [line.slice(prefix.length)] : []));
  if (after('obstacle/').length > 0)
    throw new Error(
      `${root}/current is not a symbolic link. Move it away, as releases are switched by that link.`,
    );
  const idsAndValues = (folder: string): [string, string][] =>
    after(`${folder}/`).flatMap((entry) =>
      /^\d{14}\//.test(entry) ? [[entry.slice(0, 14), cleanRevision(entry.slice(15))]] : [],
    );
  const releases = idsAndValues('releases');
  const [link] = after('live/');
  const live = link === undefined ? undefined : { link, id: link.replace(/\/+$/, '').replace(/^.*\//, '') };
  const [to = '', from = ''] = after('./.rollback.')[0]?.split('.') ?? [];
  return {
    root,
    wasRead: true,
    location: after('location/')[0],
    live,
    releases: releases.map(([id]) => id).sort(),
    rejected: idsAndValues(REJECTED_DIR).map(([id]) => id),
    claimed: after(`${REJECTED_DIR}/`).flatMap((entry) =>
      entry.endsWith(`${CLAIM_SUFFIX}/`) ? entry.slice(0, 14) : [],
    ),
    origins: new Map(idsAndValues('origin/releases')),
    revisions: new Map(releases.filter(([, revision]) => revision !== '')),
    // The marker is out of date if another tool has switched `current` since.
    rollback: live && [to, from].includes(live.id) ? { to, from } : undefined,
    found: after('found/'),
  };
}

/** Cleans the first line of a `REVISION` file, which Windows may have written in UTF-16 and with CRLF. */
export function cleanRevision(line: string): string {
  return line.replace(/[\0\uFFFD]/g, '').trim();
}

export function pathOn(h: HostContext, path: ReleaseOptions['path']): string {
  const resolved: unknown = typeof path === 'function' ? path(h) : path;
  if (typeof resolved === 'string' && resolved !== '') return resolved;
  throw new UsageError("The path option is the deploy directory, as in { path: '/srv/app' }.");
}

/** Returns the IDs of the releases that a rollback may choose, oldest first. */
export function goodReleases({ releases, rejected }: DeployLayout): string[] {
  return releases.filter((id) => !rejected.includes(id));
}

/** Returns the release that the application may still run, if a rollback switched it but did not finish. */
export function runningRelease({ rollback, live }: DeployLayout): string {
  return rollback?.from ?? live?.id ?? '';
}

/** Returns when a release was created, in ISO 8601, or `undefined` if its ID is not a time. */
export function timeOfRelease(id: string): string | undefined {
  const time = id.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3T$4:$5:$6Z');
  return time === id || Number.isNaN(Date.parse(time)) ? undefined : time;
}
