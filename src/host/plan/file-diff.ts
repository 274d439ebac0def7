// Describes how a file's content would change, without showing a secret or the value that a secret replaces.
import { isUtf8 } from 'node:buffer';
import { hasSecret, HIDDEN_CONTENT_NOTE } from '../../events/mask-plan.js';
import type { Masker } from '../../events/masker.js';
import { formatList, formatSize } from '../../text/format.js';
import { localSecrets } from './local-secrets.js';

export const MAX_DIFF_BYTES = 256 * 1024;
const MAX_EDITS = 2000;
const OTHERS_READ = 0o004;
const GROUP_AND_OTHERS_SEARCH = 0o011;

const ENV_FILE =
  /(?:^|[/._-])env(?:rc|ironment)?(?:[._-][^/]*)?$|^\/etc\/(?:default|sysconfig|environment\.d)\//i;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|md|html|css)$/;
const KEY_FILE =
  /(?:secret|credential|passw(?:or)?d|shadow|token)[^/]*$|(?:\.(?:pem|key|npmrc|netrc|pgpass|pypirc)|\/id_\w+)$|\/\.?secrets?\//i;
// A value of four characters or more after a name such as `password`, unless it is a path.
const SECRET_SETTING =
  /(?:passw(?:or)?d|passphrase|secret|token|credential|authorization|requirepass|(?:api|access|private|auth|license)[_-]?key|(?:(?<![a-z])(?:pass|pwd|salt|psk)|_key)(?=["']?\s*[=:,]))[\w-]{0,40}["']?[ \t=:>,]+["']?(?!true|false|null|none|\/)[^\s"';]{4}/i;
const SECRET_TEXT = /PRIVATE KEY|:\/\/[^\s/:@]*:[^\s/@]+@/;
const ASSIGNMENT =
  /^[ \t]*(?:export )?([A-Za-z_]\w{0,63})=('[^']*'|"(?:\\[^]|[^"\\])*"|(?!["'=]).*)[ \t\r]*$/gm;

/** One side of a comparison. `content` is missing if the file is large or cannot be read. */
export interface FileVersion {
  size: number;
  mode: number | undefined;
  content: Buffer | undefined;
  /** The mode of the directory that holds it. */
  folderMode?: number | undefined;
}

/** `before` is `undefined` for a new file. */
export async function describeContentChange(
  path: string,
  before: FileVersion | undefined,
  after: FileVersion,
  masker: Masker,
): Promise<{ note?: string; diff?: string }> {
  const [oldText, newText] = [before ? textOf(before) : '', textOf(after)];
  const isEnvFile = ENV_FILE.test(path) && !SOURCE_FILE.test(path);
  const isPrivate =
    isEnvFile ||
    (KEY_FILE.test(path) && !SOURCE_FILE.test(path)) ||
    [before?.mode, after.mode].some(isPrivateMode) ||
    ((after.folderMode ?? GROUP_AND_OTHERS_SEARCH) & GROUP_AND_OTHERS_SEARCH) === 0;
  if (oldText === undefined || newText === undefined)
    return { note: isPrivate ? HIDDEN_CONTENT_NOTE : summarize(before, after) };

  const hidden = { note: describeKeys(oldText, newText, isEnvFile) ?? HIDDEN_CONTENT_NOTE };
  if (isPrivate || [oldText, newText].some((text) => holdsSecret(text, masker))) return hidden;
  const { structuredPatch } = await import('diff');
  const patch = structuredPatch('', '', oldText, newText, '', '', { context: 2, maxEditLength: MAX_EDITS });
  if (!patch) return { note: `too many lines differ to show; ${sizes(before, after)}` };
  const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: body }) => [
    `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newStart},${newLines} @@`,
    // A carriage return would start a new line in a log, and hide a change of line endings.
    ...body.map((line) => line.replaceAll('\r', '␍')),
  ]);
  return lines.some((line) => SECRET_SETTING.test(line)) ? hidden : { diff: lines.join('\n') };
}

export function isPrivateMode(mode: number | undefined): boolean {
  return mode !== undefined && (mode & OTHERS_READ) === 0;
}

function textOf({ content }: FileVersion): string | undefined {
  return content && isUtf8(content) && !content.includes(0) ? content.toString() : undefined;
}

function summarize(before: FileVersion | undefined, after: FileVersion): string {
  const isLarge = Math.max(before?.size ?? 0, after.size) > MAX_DIFF_BYTES;
  const kind = isLarge ? 'large' : before && !before.content ? 'not readable' : 'binary';
  return `${kind}; ${sizes(before, after)}`;
}

function sizes(before: FileVersion | undefined, after: FileVersion): string {
  return [before, after].flatMap((version) => (version ? formatSize(version.size) : [])).join(' to ');
}

function holdsSecret(text: string, masker: Masker): boolean {
  return (
    SECRET_TEXT.test(text) || hasSecret(text, masker) || localSecrets().some((value) => text.includes(value))
  );
}

/** Names the keys that differ, if both texts are lists of variables. */
function describeKeys(oldText: string, newText: string, isEnvFile: boolean): string | undefined {
  const [before, after] = [parseAssignments(oldText, isEnvFile), parseAssignments(newText, isEnvFile)];
  if (!before || !after) return undefined;
  const lists = {
    adds: [...after.keys()].filter((key) => !before.has(key)),
    changes: [...after.keys()].filter((key) => before.has(key) && before.get(key) !== after.get(key)),
    removes: [...before.keys()].filter((key) => !after.has(key)),
  };
  const parts = Object.entries(lists).flatMap(([verb, keys]) =>
    keys.length > 0 ? `${verb} ${formatList(keys, 30)}` : [],
  );
  return parts.length > 0 ? parts.join('; ') : undefined;
}

/** Returns `undefined` if a name could be part of a secret, such as base64 that ends in `=`. */
function parseAssignments(text: string, isEnvFile: boolean): Map<string, string> | undefined {
  if (/^[ \t]*[^\s#]/m.test(text.replace(ASSIGNMENT, ''))) return undefined;
  const pairs = [...text.matchAll(ASSIGNMENT)].map(([, name = '', value = '']) => [name, value] as const);
  const isName = ([name, value]: readonly [string, string]): boolean =>
    value.trim() === '' ? /^[A-Z_]+$/.test(name) && pairs.length > 1 : isEnvFile || !/[a-z]/.test(name);
  return pairs.every(isName) ? new Map(pairs) : undefined;
}
