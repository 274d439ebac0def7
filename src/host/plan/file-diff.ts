// Describes how a file's content would change, without showing a secret or the value that a secret replaces.
import { isUtf8 } from 'node:buffer';
import { HIDDEN_CONTENT_NOTE } from '../../events/mask-plan.js';
import type { PlanItem } from '../../events/plan.js';
import { indexOfLikelySecret } from '../../events/secrets/in-text.js';
import { formatList, formatSize } from '../../text/format.js';
import { diffLines, type DiffCache } from './line-diff.js';

export const MAX_DIFF_BYTES = 256 * 1024;
const OTHERS_READ = 0o004;

const PRIVATE_NAME =
  /(?:^|[/._-])env(?:rc|ironment)?(?:[._-][^/]*)?$|^\/etc\/(?:default|sysconfig|environment\.d)\/|(?:secret|credential|passw(?:or)?d|shadow|token)[^/]*$|(?:\.(?:pem|key|npmrc|netrc|pgpass|pypirc)|\/id_\w+)$|\/\.?secrets?\//i;
const ASSIGNMENT =
  /^[ \t]*(?:export )?([A-Za-z_]\w{0,63})=('[^']*'|"(?:\\[^]|[^"\\])*"|(?!["'=]).*)[ \t\r]*$/gm;

/** One side of a comparison. `content` is missing if the file is large or cannot be read. */
export interface FileVersion {
  size: number;
  mode: number | undefined;
  content: Buffer | undefined;
}

interface FilePlace {
  /** The path as it was given, and what it leads to through symlinks. */
  paths: string[];
  isInPrivateDirectory: boolean;
}

/** `before` is `undefined` for a new file. */
export async function describeContentChange(
  { paths, isInPrivateDirectory }: FilePlace,
  before: FileVersion | undefined,
  after: FileVersion,
  cache: DiffCache,
): Promise<Pick<PlanItem, 'note' | 'diff' | 'lines'>> {
  const [oldText, newText] = [before ? textOf(before) : '', textOf(after)];
  const hasPrivateName = paths.some((path) => PRIVATE_NAME.test(path));
  const isPrivate = hasPrivateName || isInPrivateDirectory || isPrivateFile(before) || isPrivateFile(after);
  if (oldText === undefined || newText === undefined)
    return { note: isPrivate ? HIDDEN_CONTENT_NOTE : summarize(before, after) };

  // A list of variables is private whatever its name and mode.
  const keys = describeKeys(oldText, newText, hasPrivateName);
  if (keys !== undefined) return { note: keys };
  if (isPrivate || [oldText, newText].some((text) => text.includes('PRIVATE KEY')))
    return { note: HIDDEN_CONTENT_NOTE };
  const found = await diffLines(oldText, newText, cache);
  if (!found) return { note: `too many lines have moved to show; ${sizes(before, after)}` };
  return indexOfLikelySecret(found.diff) < 0 ? found : { note: HIDDEN_CONTENT_NOTE, lines: found.lines };
}

export function isPrivateFile(file: Pick<FileVersion, 'mode'> | undefined): boolean {
  return file?.mode !== undefined && (file.mode & OTHERS_READ) === 0;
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

/** Names the keys that differ, if both texts are lists of variables. */
function describeKeys(oldText: string, newText: string, mayBeLowerCase: boolean): string | undefined {
  const [before, after] = [
    parseAssignments(oldText, mayBeLowerCase),
    parseAssignments(newText, mayBeLowerCase),
  ];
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
function parseAssignments(text: string, mayBeLowerCase: boolean): Map<string, string> | undefined {
  if (/^[ \t]*[^\s#]/m.test(text.replace(ASSIGNMENT, ''))) return undefined;
  const pairs = [...text.matchAll(ASSIGNMENT)].map(([, name = '', value = '']) => [name, value] as const);
  const isName = ([name, value]: readonly [string, string]): boolean =>
    value.trim() === '' ? /^[A-Z_]+$/.test(name) && pairs.length > 1 : mayBeLowerCase || !/[a-z]/.test(name);
  return pairs.every(isName) ? new Map(pairs) : undefined;
}
