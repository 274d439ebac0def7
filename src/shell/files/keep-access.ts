// Builds the shell functions that give a staged file the owner, group, ACL and mode of the file it replaces.
// They work on a batch of files, and start one process for each distinct change, never one for each file.
import { noteScript } from './file-notes.js';
import type { ModeRule } from './replacement-mode.js';

/** Defines `about PATH...`, which prints the octal mode, uid and gid of each path. It follows symlinks. */
export const ABOUT_FUNCTION = `if stat -c %a / >/dev/null 2>&1; then about() { stat -L -c '%a %u %g' "$@"; }
else about() { stat -L -f '%Mp%Lp %u %g' "$@"; }; fi`;

// `queue COMMAND` adds file number $i to the arguments of COMMAND, and `run_queue` runs each command once.
// Commands hold only numbers from `stat` and `getfacl -n`. Paths stay in variables, so `eval` never sees them.
const QUEUE = `queued=0 known=
queue() {
  case $known in
    *"|$1="*) q=\${known#*"|$1="}; q=\${q%%|*};;
    *) q=$((queued += 1)); known="$known|$1=$q"; eval "command$q=\\$1";;
  esac
  eval "command$q=\\"\\$command$q \\"'\\"\\$new$i\\"'"
}
run_queue() {
  while [ $queued -gt 0 ]; do eval "q=\\$command$queued"; eval "$q"; queued=$((queued - 1)) stale=1; done; known=
}`;

// Only root may give a file away, but any member of a group may give a file to that group.
const SET_OWNER = `set_owner() { q=$1; shift; chown "$q" "$@" 2>/dev/null || chgrp "\${q#*:}" "$@" 2>/dev/null || :; }`;

// Sets $acl1, $acl2… to each old file's ACL, to "lost" if it cannot be copied, or else to nothing. An ACL that
// the new file inherited from its directory is replaced too, because it could let more people in. Without
// getfacl, `ls` marks a file that has an ACL with "+", and `cp -p` copies it.
const COPY_ACLS = `has_acl() { case $(echo .; ls -ldLq "$@") in *'
'??????????+*) return 0;; esac; return 1; }
copy_acls() {
  i=0
  if acls=$(getfacl --skip-base -ap "$@" 2>/dev/null); then
    [ -n "$acls" ] || return 0
    acls=$(eval "getfacl -acnpE $olds")
    for entry in $acls; do
      case $entry in user::*) acl=$entry;; *) acl=$acl,$entry;; esac
      case $entry in other::*) i=$((i + 1)); eval "acl$i=\\$acl"; queue "setfacl --set $acl";; esac
    done
    run_queue
  elif has_acl "$@"; then
    while [ $# -gt 0 ]; do
      i=$((i + 1)) stale=1
      if ! has_acl "$1" "$2"; then :
      elif cp -p "$1" "$stage/acl" 2>/dev/null; then
        chmod u+w "$stage/acl"; cat "$2" >"$stage/acl"; touch -r "$2" "$stage/acl"; mv -f "$stage/acl" "$2"
      else eval "acl$i=lost"; fi
      shift 2
    done
  fi
}`;

// Most batches need nothing: each staged file has the mode and owner of the old one, and none has an ACL. A
// batch of one is not checked, because the mode of a single staged file is not that of its source.
const IS_ALIKE = `is_alike() {
  [ $count -gt 1 ] && facts=$(eval "about $olds") && [ "$facts" = "$(eval "about $news")" ] || return 1
  if acls=$(eval "getfacl --skip-base -ap $pairs" 2>/dev/null); then [ -z "$acls" ]; else ! eval "has_acl $pairs"; fi
}`;

// The group's bits must not pass to another group, nor the bits of a lost ACL's mask to the group. In those
// cases the group and the others get only what both had before.
const narrowScript = (isExact: boolean): string =>
  isExact
    ? ':'
    : `if [ $2:$3 != $5:$6 ]; then mode=$((mode & 0777)); fi
    if [ $3 != $6 ] || [ "$acl" = lost ]; then
      case $acl in
        *mask*) queue 'setfacl -n -m group::---';;
        *) both=$((mode >> 3 & mode & 7)); mode=$((mode & 0700 | both << 3 | both));;
      esac
    fi`;

// Someone has lost access if a class that had more rights than the others now has different members.
const HAS_LOST_ACCESS = `[ "$acl" = lost ] || { [ $3 != $6 ] && [ $((0$1 >> 3 & ~0$1 & 6)) != 0 ]; } || { [ $2 != $5 ] && [ $((0$1 & 044)) = 0 ]; }`;

/**
 * Defines `replaces OLD NEW`, which adds a pair of files to the batch, and `keep_access`, which works through
 * the batch and empties it. `$count` is the size of the batch. They need `about`, and a private directory in
 * `$stage`.
 */
export function keepAccessFunctions({ expression, isExact }: ModeRule): string {
  return `${QUEUE}
${SET_OWNER}
${COPY_ACLS}
${IS_ALIKE}
count=0 olds= news= pairs=
replaces() {
  count=$((count + 1)); eval "old$count=\\$1 new$count=\\$2 acl$count="
  olds="$olds \\"\\$old$count\\"" news="$news \\"\\$new$count\\"" pairs="$pairs \\"\\$old$count\\" \\"\\$new$count\\""
}
keep_access() {
  [ $count = 0 ] || is_alike || copy_access
  count=0 olds= news= pairs=
}
copy_access() {
  facts=$(eval "about $pairs"); set -- $facts; i=0 stale=
  while [ $# -gt 0 ]; do
    i=$((i + 1)) old=0$1 now=0$4; eval "mode$i=$((${expression}))"
    [ $2:$3 = $5:$6 ] || queue "set_owner $2:$3"
    shift 6
  done
  run_queue; eval "copy_acls $pairs"
  [ -z "$stale" ] || facts=$(eval "about $pairs"); set -- $facts; i=0
  while [ $# -gt 0 ]; do
    i=$((i + 1)); eval "mode=\\$mode$i acl=\\$acl$i old=\\$old$i"
    ${narrowScript(isExact)}
    if ${HAS_LOST_ACCESS}; then ${noteScript('owner', '"$old"')}; fi
    [ $mode = $((0$4)) ] || queue "chmod ${octalScript('mode')}"
    shift 6
  done
  run_queue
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
