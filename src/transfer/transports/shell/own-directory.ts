// The part of the tree script that makes new entries inherit from the directory they go into. A renamed file
// keeps the group, ACL and SELinux label that it got in `$stage`. That is correct if its directory gives new
// files the same ones as `$stage`. Any other directory gets a private subdirectory named `$own`, and the
// entries are copied there before they are renamed.
import { requirePrograms } from '../commands.js';
import type { TreeChange } from '../transport.js';

const DIRECTORIES_PER_BATCH = 100;

// `describe DIRECTORY...` prints what new files inherit from each: its file system, its SELinux label, its
// group if it is setgid, and its default ACL. Without getfacl, a directory that `ls` marks with "+" counts as
// different from all others. Without stat, every directory does.
const DESCRIBE = `describe() {
  { stat -c '%A %g %d %C' "$@" || stat -c %d / >/dev/null || stat -f '%Sp %g %d' "$@" || printf '? ? %s\\n' "$@"; } 2>/dev/null |
    while read -r bits group rest; do case $bits in ??????[sS]*) echo "$group $rest";; *) echo "$rest";; esac; done
  getfacl --default -cnpE "$@" 2>/dev/null || ls -ld "$@" |
    while read -r bits rest; do case $bits in *+) echo "$rest";; esac; done
}`;

// Directories are compared with `$stage` in batches, and one by one only in a batch that shows a difference.
const COMPARE = `waiting=0 directories= stages=
compare_later() {
  [ "$1" != "$same" ] || return 0
  eval "directory$((waiting += 1))=\\$1"; directories="$directories \\"\\$directory$waiting\\"" stages="$stages "'"$stage"'
  [ $waiting -lt ${DIRECTORIES_PER_BATCH} ] || compare_directories
}
compare_directories() {
  eval "set -- $directories"
  if [ $# -gt 0 ] && [ "$(describe "$@")" != "$(eval "describe $stages")" ]; then
    usual=$(describe "$stage")
    for directory; do
      [ -d "$directory/$own" ] || [ "$(describe "$directory")" = "$usual" ] || make_own "$directory"
    done
  fi
  waiting=0 directories= stages=
}`;

const OWN_DIRECTORIES = `own=\${stage##*/}.own made=0 owns=
make_own() {
  eval "own$((made += 1))=\\$top/\\\${1#./}/\\$own"; owns="$owns \\"\\$own$made\\""
  (umask 077; mkdir "$1/$own"); chmod go-rwx "$1/$own"
}
clean_up() { eval "rm -rf \\"\\$stage\\" $owns"; }`;

// `tar -p` and `scp -p` clear the setgid bit that a new directory inherits, so it is set again, with the group.
// Setuid and setgid files are skipped, because chgrp would clear those bits. Errors are ignored, because only a
// member of the group may assign it.
const INHERIT_GROUP = `inherit_group() {
  [ -g "$1" ] || return 0
  ${requirePrograms('find')}
  facts=$(about "$1"); set -- "$1" $facts
  { find "$1" ! -group "$4" \\( -type d -o ! -perm -4000 ! -perm -2000 \\) -exec chgrp -h "$4" {} + || :
    find "$1" -type d -group "$4" ! -perm -2000 -exec chmod g+s {} + || :; } 2>/dev/null
}`;

/**
 * Removes the default ACL of `$stage` if it limits the mode of new files. Files for a directory without that
 * ACL must not be limited, and scp and root's tar would ignore it anyway. Sets `$same` to `.` if new files
 * inherit the same from `$stage` as from the destination.
 */
export const NEUTRALIZE_STAGE = `same=; [ "\${stage%/*}" != "$top" ] || same=.
case $(getfacl --default -cnpE "$stage" 2>/dev/null) in '' | *other::r?x*) ;; *) setfacl -k "$stage"; same=;; esac`;

/**
 * Defines `compare_later` and `compare_directories`, which find the directories that differ from `$stage`;
 * `make_own`; `copy_entries FROM TO NAME...`; `inherit_group`; and `clean_up`.
 */
export function directoryFunctions({ setsModes }: TreeChange): string {
  // `sh` may have no pipefail, so a file shows that the first tar failed.
  const copyWithTar = `{ tar -cf - "$@" || : >"$stage/failed"; } | (cd "$to"; tar -xopf -); [ ! -e "$stage/failed" ] || exit 1`;
  // `cp -p` would bring the staged ACL along, so exact modes and times travel through tar if there is one.
  const copy = setsModes
    ? `if command -v tar >/dev/null; then unset TAR_OPTIONS; ${copyWithTar}; else cp -RPp "$@" "$to/"; fi; inherit_group "$to"`
    : 'cp -RP "$@" "$to/"';
  return `${DESCRIBE}
${COMPARE}
${OWN_DIRECTORIES}
${INHERIT_GROUP}
copy_entries() (cd "$1"; to=$top/$2; shift 2; umask 0; ${copy})`;
}
