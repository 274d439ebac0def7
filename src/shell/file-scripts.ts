// Scripts for the file helpers. They use only what GNU, BusyBox and BSD share, or try one and then the other.
import { pathWord } from './paths.js';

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

/** Swaps the script's input in as the file, if exactly `size` bytes come: a cut connection also ends the input. */
export function replaceFileScript(path: string, size: number, mode: number | undefined): string {
  return `file=${pathWord(path)}
case $file in /*) ;; *) file=./$file;; esac
links=0
while [ -L "$file" ] && [ $((links += 1)) -le 40 ]; do
  link=$(readlink "$file")
  case $link in /*) file=$link;; *) file=\${file%/*}/$link;; esac
done
if [ -L "$file" ] || { [ -e "$file" ] && [ ! -f "$file" ]; }; then echo "$file is not a regular file" >&2; exit 1; fi
mkdir -p "\${file%/*}/"
new=$(mktemp "\${file%/*}/.salticid-XXXXXX")
trap 'rm -f "$new"' EXIT; trap 'exit 143' HUP INT TERM
cat >"$new"
if [ $(($(wc -c <"$new"))) -ne ${size} ]; then echo "only a part of the content arrived" >&2; exit 1; fi
mode==rw
if [ -e "$file" ]; then
  old=$(${statScript('"$file"')})
  mode=\${old% *}
  chown "\${old#* }" "$new" 2>/dev/null || chgrp "\${old#*:}" "$new" 2>/dev/null || true
fi
chmod ${mode === undefined ? '"$mode"' : octal(mode)} "$new"
mv -f "$new" "$file"`;
}

/** Adds the script's input to the file. With `unique`, only the lines that it lacks, each on a line of its own. */
export function appendScript(path: string, unique: boolean): string {
  const start = `file=${pathWord(path)}\ncase $file in /*) ;; *) file=./$file;; esac\nmkdir -p "\${file%/*}/"`;
  if (!unique) return `${start}\ncat >>"$file"`;
  return `${start}
: >>"$file"
last=$(tail -c 1 "$file")
file=$file unfinished=\${last:+yes} awk '
  BEGIN { while ((getline line < ENVIRON["file"]) > 0) present[line] = 1 }
  !($0 in present) { if (ENVIRON["unfinished"] != "" && !added++) print ""; print }
' >>"$file"`;
}
