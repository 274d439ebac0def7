import { invalidResponseError, quoteUntrusted, TransferError } from '../transfer-error.js';

export const MAX_TREE_DEPTH = 128;
const MAX_PATH_LENGTH = 4096;

// An empty segment, `.`, `..` or a NUL.
const UNSAFE_SEGMENT = /(?:^|\/)\.{0,2}(?:\/|$)|\0/;

// Matches path separators, drive and stream syntax, the characters that Windows trims from the end of a name,
// and its device names.
const UNSAFE_ON_WINDOWS = /[\\:<>"|?*\p{Cc}]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/iu;

/** Throws unless `name` is a single path segment that stays inside its directory. */
export function checkEntryName(name: string): void {
  if (name === '' || name === '.' || name === '..' || /[/\0]/.test(name))
    throw invalidResponseError(`the name ${quoteUntrusted(name)}`);
}

/** Throws unless `path` stays below the directory that it starts from. */
export function checkEntryPath(path: string): void {
  if (path.length > MAX_PATH_LENGTH)
    throw invalidResponseError(`a path of more than ${MAX_PATH_LENGTH} characters`);
  if (path.length > MAX_TREE_DEPTH && path.split('/').length > MAX_TREE_DEPTH)
    throw invalidResponseError(`a tree more than ${MAX_TREE_DEPTH} levels deep`);
  if (UNSAFE_SEGMENT.test(path)) throw invalidResponseError(`the path ${quoteUntrusted(path)}`);
}

/** Throws unless this machine can create a file with exactly this name. */
export function checkLocalName(name: string, platform: string = process.platform): void {
  const problem = name.includes('\ufffd')
    ? 'is not UTF-8'
    : platform === 'win32' && UNSAFE_ON_WINDOWS.test(name) && 'is not allowed on Windows';
  if (problem)
    throw new TransferError(
      `the name ${quoteUntrusted(name)} ${problem}.\nRename it on the host, or exclude it.`,
    );
}
