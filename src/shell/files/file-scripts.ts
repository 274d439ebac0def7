// Builds the scripts for the file helpers, such as `h.write`. They use only options that the GNU, BusyBox and
// BSD tools share, or they detect which form the host supports.
import { warningScript, PRINT_WARNINGS } from './file-warnings.js';
import {
  ABOUT_FUNCTION,
  HAS_LOST_ACCESS,
  keepAccessFunctions,
  octalScript,
  overwriteFunction,
} from './keep-access.js';
import { mayDropExecuteBits, replacementModeRule, type ModeRequest } from './replacement-mode.js';
import { quotePath } from '../paths.js';
import { quote } from '../quote.js';

export function octalMode(mode: number): string {
  // GNU chmod keeps a directory's setuid and setgid bits unless the mode has five digits.
  return mode.toString(8).padStart(5, '0');
}

/** Prints the type of the file, without following a link. Prints nothing if the path does not exist. */
export function fileTypeScript(path: string): string {
  const tests = { L: 'symlink', f: 'file', d: 'directory', S: 'socket', p: 'fifo', e: 'device' };
  const branches = Object.entries(tests).map(([flag, type]) => `[ -${flag} "$file" ]; then echo ${type}`);
  return `file=${quotePath(path)}\nif ${branches.join('\nelif ')}\nfi`;
}

/**
 * Sets `$file` to the path. A relative path gets `./` in front, so that it always contains a slash and no
 * command mistakes it for an option.
 */
export function fileVariableScript(path: string): string {
  return `file=${quotePath(path)}\ncase $file in /*) ;; *) file=./$file;; esac`;
}

/**
 * Sets `$file` to the path, and follows it for as long as it is a symbolic link, up to 40 times. The final
 * target need not exist. Also defines the shell function `follow`, which does the same for a new `$file`.
 */
export function followLinksScript(path: string): string {
  return `follow() {
  links=0
  while [ -L "$file" ] && [ $((links += 1)) -le 40 ]; do
    link=$(readlink "$file")
    case $link in /*) file=$link;; *) file=\${file%/*}/$link;; esac
  done
}
${fileVariableScript(path.replace(/(?<=.)\/+$/s, ''))}
follow`;
}

/**
 * Sets `$file` to the regular file to write, and creates its parent directories. If the path is a directory,
 * the file is `name` inside it. Exits with an error if the result is not a regular file or a free name.
 */
export function targetFileScript(path: string, name: string | undefined): string {
  const isDirectory = path.endsWith('/') ? 'true' : '[ -d "$file" ]';
  const enter = name === undefined ? 'file=$file/.' : `file=\${file%/}/${quote(name)}; follow`;
  return `${followLinksScript(path)}
if ${isDirectory}; then ${enter}; fi
if [ "\${file##*/}" = . ] || [ -L "$file" ] || { [ -e "$file" ] && [ ! -f "$file" ]; }; then
  printf '%s\\n' "\${file%/.} is not a regular file" >&2; exit 1
fi
mkdir -p "\${file%/*}/"`;
}

/**
 * Turns signals into a normal exit, so that an EXIT trap still runs when the script is stopped or prints to a
 * closed connection.
 */
export const EXIT_ON_SIGNAL = "trap 'exit 143' HUP INT TERM PIPE";

/** Formats seconds since 1970 as `YYYYMMDDhhmm.ss`, for `TZ=UTC0 touch -t`. */
export function touchTimestamp(seconds: number): string {
  return new Date(seconds * 1000)
    .toISOString()
    .replace(/[-T]|:(?=\d\d:)|\..*/g, '')
    .replace(':', '.');
}

/**
 * Sets `$stage` to a new private directory in `parent`. If this user may not write there and `mayUseTmp` holds,
 * it is made in the host's temporary directory instead. Both arguments are shell code.
 */
export function stageScript(parent: string, mayUseTmp?: string): string {
  const make = (directory: string): string => `stage=$(mktemp -d ${directory}/.salticid-XXXXXX)`;
  const elsewhere = `if [ ! -w ${parent}/ ] && ${mayUseTmp ?? ''}; then ${make(parent)} || ${make('"${TMPDIR:-/tmp}"')}; fi 2>/dev/null`;
  return `stage=
${mayUseTmp === undefined ? '' : `${elsewhere} || :\n`}[ -n "$stage" ] || ${make(parent)}
[ -x "$stage" ] || chmod u+rwx "$stage"`;
}

export interface ReplaceFileOptions extends ModeRequest {
  size: number;
  /** The file name to use if the path is a directory. */
  name?: string | undefined;
  times?: { mtime: number; atime: number } | undefined;
  /** If true, a file that does not exist yet gets the owner and group of its directory. */
  inheritsDirectoryOwner?: boolean;
  /** If true, an existing file keeps its inode: the content is copied into it once all has arrived. */
  inPlace?: boolean | undefined;
  /** Shell code that writes the content to the temporary file `$new`. By default it copies stdin. */
  receive?: string;
}

/**
 * Replaces a file atomically: writes it in a private directory beside its place, and then renames it. That
 * directory passes on the group, default ACL and SELinux label of its parent. The new file keeps the old one's
 * ACL, its mode unless `mode` is given, and its owner and group where the user may set them.
 *
 * The script fails unless exactly `size` bytes arrive, because a lost connection looks like a normal end of
 * input.
 */
export function replaceFileScript(path: string, options: ReplaceFileOptions): string {
  const { size, name, times, inPlace, receive = 'cat >"$new"' } = options;
  const touch = (flag: string, seconds: number): string =>
    `TZ=UTC0 touch ${flag} -t ${touchTimestamp(seconds)} "$new"\n`;
  const rule = replacementModeRule(options);
  const replace = inPlace
    ? `${overwriteFunction(rule, times !== undefined)}\noverwrite "$file" "$new"`
    : `${keepAccessFunctions(rule)}\nkeep_access "$file" "$new"
if ${HAS_LOST_ACCESS}; then ${warningScript('owner', '"$file"')}; fi
mv -f "$new" "$file"`;
  return `${targetFileScript(path, name)}
${stageScript('"${file%/*}"', inPlace ? '[ -e "$file" ]' : undefined)}
new=$stage/new; trap 'rm -rf "$stage"' EXIT; ${EXIT_ON_SIGNAL}
: >"$new"
${receive}
size=$(wc -c <"$new")
if [ $((size)) -ne ${size} ]; then echo "only a part of the content arrived" >&2; exit 1; fi
${times ? touch('', times.atime) + touch('-m', times.mtime) : ''}${ABOUT_FUNCTION}
if [ -e "$file" ]; then
${mayDropExecuteBits(options) ? warningOfLostExecuteBits(replace) : replace}
else
${newFileScript(options)}
mv -f "$new" "$file"
fi
${PRINT_WARNINGS}`;
}

/** Wraps the code that replaces `$file`. Only a file that was executable costs any processes. */
function warningOfLostExecuteBits(replace: string): string {
  return `before=; [ ! -x "$file" ] || before=$(about "$file")
${replace}
if [ -n "$before" ]; then after=$(about "$file")
  [ $((0\${before%% *} & ~0\${after%% *} & 0111)) = 0 ] || ${warningScript('execute', '"$file"')}
fi`;
}

/**
 * Sets the owner and mode of a file that replaces none. An empty probe shows which bits the umask or the
 * directory's default ACL allow. The umask does not limit the bits of a source file.
 */
function newFileScript({ mode, sourceMode, inheritsDirectoryOwner }: ReplaceFileOptions): string {
  const owner = inheritsDirectoryOwner
    ? 'facts=$(about "${file%/*}/"); set -- $facts; chown "$2:$3" "$new"\n'
    : '';
  if (mode !== undefined) return `${owner}chmod ${octalMode(mode)} "$new"`;
  const probe = sourceMode === undefined ? ': >"$stage/probe"' : '(umask 0; mkdir "$stage/probe")';
  return `${owner}${probe}; facts=$(about "$stage/probe"); mode=$((0\${facts%% *} & ${sourceMode ?? 0o666}))
chmod ${octalScript('mode')} "$new"`;
}

/**
 * Appends stdin to the file. With `unique`, awk appends only the lines that the file does not have yet, after
 * adding a newline if the file's last line has none.
 */
export function appendScript(path: string, unique: boolean): string {
  const start = `${fileVariableScript(path)}\nmkdir -p "\${file%/*}/"`;
  if (!unique) return `${start}\ncat >>"$file"`;
  return `${start}
: >>"$file"
last=$(tail -c 1 "$file")
file=$file unfinished=\${last:+yes} awk '
  BEGIN { while ((getline line < ENVIRON["file"]) > 0) present[line] = 1 }
  !($0 in present) { if (ENVIRON["unfinished"] != "" && !added++) print ""; print }
' >>"$file"`;
}
