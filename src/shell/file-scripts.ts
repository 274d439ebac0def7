// Scripts for the file helpers. They use only what GNU, BusyBox and BSD share, or try one and then the other.
import { pathWord } from './paths.js';
import { quote } from './quote.js';

export function octal(mode: number): string {
  // GNU chmod keeps a directory's setuid and setgid bits unless the mode has five digits.
  return mode.toString(8).padStart(5, '0');
}

export function fileTypeScript(path: string): string {
  const tests = { L: 'symlink', f: 'file', d: 'directory', S: 'socket', p: 'fifo', e: 'device' };
  const branches = Object.entries(tests).map(([flag, type]) => `[ -${flag} "$file" ]; then echo ${type}`);
  return `file=${pathWord(path)}\nif ${branches.join('\nelif ')}\nfi`;
}

/** Prints the octal mode, and then the owner and group as `uid:gid`. `word` is already quoted. */
export function statScript(word: string): string {
  return `if stat -c %a / >/dev/null 2>&1; then stat -L -c '%a %u:%g' ${word}; else stat -L -f '%Mp%Lp %u:%g' ${word}; fi`;
}

/** Sets `$file` to the path, in a form that holds a slash and that no command takes for an option. */
export function fileVariable(path: string): string {
  return `file=${pathWord(path)}\ncase $file in /*) ;; *) file=./$file;; esac`;
}

/** Sets `$file` to where the path's own links lead, whether or not anything is there. */
export function followLinks(path: string): string {
  return `follow() {
  links=0
  while [ -L "$file" ] && [ $((links += 1)) -le 40 ]; do
    link=$(readlink "$file")
    case $link in /*) file=$link;; *) file=\${file%/*}/$link;; esac
  done
}
${fileVariable(path.replace(/(?<=.)\/+$/s, ''))}
follow`;
}

/** Sets `$file` to the regular file that is to be written, and makes its parents. A directory gets `name` inside it. */
export function locateFile(path: string, name: string | undefined): string {
  const isDirectory = path.endsWith('/') ? 'true' : '[ -d "$file" ]';
  const enter = name === undefined ? 'file=$file/.' : `file=\${file%/}/${quote(name)}; follow`;
  return `${followLinks(path)}
if ${isDirectory}; then ${enter}; fi
if [ "\${file##*/}" = . ] || [ -L "$file" ] || { [ -e "$file" ] && [ ! -f "$file" ]; }; then
  printf '%s\\n' "\${file%/.} is not a regular file" >&2; exit 1
fi
mkdir -p "\${file%/*}/"`;
}

/** Lets an EXIT trap run when the script is stopped, or prints to a connection that has gone. */
export const ON_SIGNAL_EXIT = "trap 'exit 143' HUP INT TERM PIPE";

/** A time in seconds since 1970, for `TZ=UTC0 touch -t`. */
export function touchStamp(seconds: number): string {
  return new Date(seconds * 1000)
    .toISOString()
    .replace(/[-T]|:(?=\d\d:)|\..*/g, '')
    .replace(':', '.');
}

export interface Replacement {
  size: number;
  mode?: number | undefined;
  /** For a file that replaces none. Without it, the umask decides. */
  modeIfNew?: number | undefined;
  /** The file's name, should the path be a directory. */
  name?: string | undefined;
  times?: { mtime: number; atime: number } | undefined;
  /** Whether a file that replaces none goes to the owner of its directory. */
  takesFolderOwner?: boolean;
  /** Fills `$new`. By default with the script's input. */
  receive?: string;
}

/** Swaps the content in as the file, if exactly `size` bytes come: a cut connection also ends the input. */
export function replaceFileScript(path: string, replacement: Replacement): string {
  const { size, mode, modeIfNew, name, times, takesFolderOwner, receive = 'cat >"$new"' } = replacement;
  const touch = (flag: string, seconds: number): string =>
    `TZ=UTC0 touch ${flag} -t ${touchStamp(seconds)} "$new"\n`;
  return `${locateFile(path, name)}
new=$(mktemp "\${file%/*}/.salticid-XXXXXX")
trap 'rm -f "$new"' EXIT; ${ON_SIGNAL_EXIT}
${receive}
if [ $(($(wc -c <"$new"))) -ne ${size} ]; then echo "only a part of the content arrived" >&2; exit 1; fi
${times ? touch('', times.atime) + touch('-m', times.mtime) : ''}mode=${modeIfNew === undefined ? '=rw' : octal(modeIfNew)}
if [ -e "$file" ]; then
  old=$(${statScript('"$file"')})
  mode=\${old% *}
  chown "\${old#* }" "$new" 2>/dev/null || chgrp "\${old#*:}" "$new" 2>/dev/null || true
${takesFolderOwner ? `else old=$(${statScript('"${file%/*}/"')}); chown "\${old#* }" "$new"\n` : ''}fi
chmod ${mode === undefined ? '"$mode"' : octal(mode)} "$new"
mv -f "$new" "$file"`;
}

/** Adds the script's input to the file. With `unique`, only the lines that it lacks, each on a line of its own. */
export function appendScript(path: string, unique: boolean): string {
  const start = `${fileVariable(path)}\nmkdir -p "\${file%/*}/"`;
  if (!unique) return `${start}\ncat >>"$file"`;
  return `${start}
: >>"$file"
last=$(tail -c 1 "$file")
file=$file unfinished=\${last:+yes} awk '
  BEGIN { while ((getline line < ENVIRON["file"]) > 0) present[line] = 1 }
  !($0 in present) { if (ENVIRON["unfinished"] != "" && !added++) print ""; print }
' >>"$file"`;
}
