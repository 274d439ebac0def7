// Builds the shell functions that give a staged file the owner, group, ACL and mode of the file it replaces.
import type { ModeRule } from './replacement-mode.js';

/** Defines `about PATH...`, which prints the octal mode, uid and gid of each path. It follows symlinks. */
export const ABOUT_FUNCTION = `if stat -c %a / >/dev/null 2>&1; then about() { stat -L -c '%a %u %g' "$@"; }
else about() { stat -L -f '%Mp%Lp %u %g' "$@"; }; fi`;

// `compare OLD NEW` reads the mode, owner and group of both files.
const COMPARE = `compare() { facts=$(about "$1" "$2"); set -- $facts; old=0$1 uid=$2 gid=$3 now=0$4 new_uid=$5 new_gid=$6; }`;

// For a host without getfacl. `ls` marks a file that has an ACL with "+".
const HAS_ACL = `has_acl() { listing=$(echo .; ls -ldL "$@") || exit; case $listing in *'
'??????????+*) return 0;; esac; return 1; }`;

// Only root may give a file away, but any member of a group may give a file to that group.
const COPY_OWNER = `if [ $uid:$gid != $new_uid:$new_gid ]; then
    stale=1; chown $uid:$gid "$@" 2>/dev/null || chgrp $gid "$@" 2>/dev/null || :
  fi`;

// Sets `$acl` to the old file's ACL, or to "lost" if it cannot be copied. An ACL that the new file inherited from
// its directory is replaced too, because it could let more people in. Without getfacl, `cp -p` copies an ACL.
const COPY_ACL = `if acl=$(getfacl --skip-base -ap "$original" "$1" 2>/dev/null); then
    if [ -n "$acl" ]; then stale=1; acl=$(getfacl -acnpE "$original"); echo "$acl" | setfacl --set-file=- "$@"; fi
  elif has_acl "$original" "$1"; then
    stale=1 acl=
    for staged; do
      cp -p "$original" "$stage/acl" 2>/dev/null || { acl=lost; break; }
      chmod u+w "$stage/acl"; cat "$staged" >"$stage/acl"; touch -r "$staged" "$stage/acl"; mv -f "$stage/acl" "$staged"
    done
  fi`;

// The group's bits must not pass to another group, nor the bits of a lost ACL's mask to the group. In those
// cases the group and the others get only what both had before.
const NARROW_MODE = `[ $uid:$gid = $new_uid:$new_gid ] || mode=$((mode & 0777))
  if [ $gid != $new_gid ] || [ "$acl" = lost ]; then
    case $acl in
      *mask*) setfacl -n -m group::--- "$@";;
      *) both=$((mode >> 3 & mode & 7)); mode=$((mode & 0700 | both << 3 | both));;
    esac
  fi`;

/**
 * A condition for after `keep_access`. Someone has lost access if a class that had more rights than the others
 * now has different members.
 */
export const HAS_LOST_ACCESS = `[ "$acl" = lost ] || { [ $gid != $new_gid ] && [ $((old >> 3 & ~old & 6)) != 0 ]; } || { [ $uid != $new_uid ] && [ $((old & 044)) = 0 ]; }`;

/**
 * Defines `keep_access OLD NEW...`, which gives the access of OLD to new files that are all alike in theirs. Also
 * defines `has_acl PATH...`. They need `about`, and a private directory in `$stage`.
 */
export function keepAccessFunctions({ expression, isExact }: ModeRule): string {
  return `${COMPARE}
${HAS_ACL}
keep_access() {
  original=$1 stale=; shift
  compare "$original" "$1"; mode=$((${expression}))
  ${COPY_OWNER}
  ${COPY_ACL}
  [ -z "$stale" ] || compare "$original" "$1"
  ${isExact ? '' : NARROW_MODE}
  [ $mode = $((now)) ] || chmod ${octalScript('mode')} "$@"
}`;
}

/**
 * Defines `overwrite OLD NEW`, which copies the staged file's content into the old file, so that it keeps its
 * inode. Signals are ignored meanwhile, so that a cancel cannot leave half a file. Only a file's owner may
 * change its mode, so that is an error only if the user asked for the mode.
 */
export function overwriteFunction({ expression, isExact }: ModeRule, copiesTimes: boolean): string {
  return `overwrite() {
  facts=$(about "$1" "$2"); set -- "$1" "$2" $facts; old=0$3 now=0$6; mode=$((${expression}))
  ${isExact ? `[ $((old & ~mode & 077)) = 0 ] || chmod ${octalScript('(old & (mode | 0700))')} "$1"` : ''}
  (trap '' HUP INT TERM PIPE; cat "$2" >"$1")
  [ $mode = $((old)) ] && [ $mode -le 511 ] || chmod ${octalScript('mode')} "$1"${isExact ? '' : ' 2>/dev/null || :'}
  ${copiesTimes ? 'touch -r "$2" "$1"' : ''}
}`;
}

/** Returns shell text that expands to the four octal digits of an arithmetic value. It starts no process. */
export function octalScript(value: string): string {
  return [9, 6, 3, 0].map((shift) => `$((${value} >> ${shift} & 7))`).join('');
}
