// The warnings of an upload or `h.write` about files that it replaced. A script collects them in its staging
// directory, and prints them on stderr once it has succeeded. SCP needs stdout for its protocol.
import { formatList } from '../../text/format.js';

const MARKER = 'salticid-warning';

const MESSAGES = {
  link: (paths: string) =>
    `replaced a symlink on the host, and left what it pointed to unchanged: ${paths}. To keep such a link, exclude it, or upload that one file by itself.`,
  owner: (paths: string) =>
    `this user may not keep the owner, group or ACL of ${paths}, so others may have lost access. Write as root, or pass inPlace: true.`,
  execute: (paths: string) =>
    `${paths} has lost execute bits, because its source lacks them. To keep them, run chmod a+x on the source, or pass mode: 0o755. A CI artifact loses its execute bits.`,
  acl: (paths: string) =>
    `SFTP cannot see or copy an ACL, so if ${paths} had one, it is lost. To keep it, pass inPlace: true.`,
};

export type FileWarningKind = keyof typeof MESSAGES;

type Warn = (kind: 'warning', text: string) => void;

/** Records a warning about a path. The caller quotes the path. */
export function warningScript(kind: FileWarningKind, quotedPath: string): string {
  return `printf '${MARKER} ${kind} %s\\n' ${quotedPath} >>"$stage/warnings"`;
}

export const PRINT_WARNINGS = '[ ! -f "$stage/warnings" ] || cat "$stage/warnings" >&2';

/** Logs the warnings that a script printed. */
export function logScriptWarnings(stderr: string, log: Warn): void {
  for (const kind of Object.keys(MESSAGES) as FileWarningKind[]) {
    const lines = stderr.matchAll(new RegExp(`^${MARKER} ${kind} (?:\\./)?(.+)`, 'gm'));
    const paths = Array.from(lines, ([, path = '']) => path);
    logFileWarning(kind, paths, log);
  }
}

/** Logs one warning for all of `paths`, if there are any. */
export function logFileWarning(kind: FileWarningKind, paths: readonly string[], log: Warn): void {
  if (paths.length > 0) log('warning', MESSAGES[kind](formatList(paths)));
}
