// The part of the tree script that runs `keep_access` (shell/files/keep-access.ts) once for each group of files
// that are alike, instead of once for each file. Paths stay in numbered variables, so `eval` never sees them.
import { warningScript } from '../../../shell/files/file-warnings.js';
import { HAS_LOST_ACCESS } from '../../../shell/files/keep-access.js';

const REPLACES = `count=0 olds= news= pairs=
replaces() {
  count=$((count + 1)); eval "old$count=\\$1 new$count=\\$2 acls$count="
  olds="$olds \\"\\$old$count\\"" news="$news \\"\\$new$count\\"" pairs="$pairs \\"\\$old$count\\" \\"\\$new$count\\""
}`;

// If any file has an ACL, sets $acls1, $acls2… to the ACLs of each pair. Without getfacl, no two pairs are alike.
const READ_ACLS = `read_acls() {
  i=0
  if acls=$(getfacl --skip-base -ap "$@" 2>/dev/null); then
    [ -n "$acls" ] || return 0
    acls=$(getfacl -acnpE "$@")
    for entry in $acls; do
      eval "acls$((i / 2 + 1))=\\$acls$((i / 2 + 1)),\\$entry"
      case $entry in other::*) i=$((i + 1));; esac
    done
  elif has_acl "$@"; then
    acls=unknown
    while [ $((i += 1)) -le $count ]; do eval "acls$i=$i"; done
  fi
}`;

// Sets $group1, $group2… to the numbers of the pairs that have the same modes, owners and ACLs.
const FIND_GROUPS = `find_groups() {
  facts=$(about "$@"); set -- $facts; i=0 groups=0 known=
  while [ $# -gt 0 ]; do
    eval "kind=\\"$1 $2 $3 $4 $5 $6 \\$acls$((i += 1))\\""; shift 6
    case $known in
      *"|$kind="*) g=\${known#*"|$kind="}; g=\${g%%|*};;
      *) g=$((groups += 1)); known="$known|$kind=$g"; eval "group$g=";;
    esac
    eval "group$g=\\"\\$group$g $i\\""
  done
}`;

const KEEP_GROUP = `keep_group() {
  members=; for i; do members="$members \\"\\$new$i\\""; done
  eval "keep_access \\"\\$old$1\\" $members"
  if ${HAS_LOST_ACCESS}; then for i; do eval "name=\\$old$i"; ${warningScript('owner', '"$name"')}; done; fi
}`;

// Most batches need nothing: each staged file has the mode and owner of the old one, and none has an ACL.
const KEEP_BATCH = `keep_batch() {
  [ $count -gt 0 ] || return 0
  eval "read_acls $pairs"
  facts=$(eval "about $olds"); new_facts=$(eval "about $news")
  if [ -n "$acls" ] || [ "$facts" != "$new_facts" ] || [ $count = 1 ]; then
    eval "find_groups $pairs"
    while [ $groups -gt 0 ]; do eval "keep_group \\$group$groups"; groups=$((groups - 1)); done
  fi
  count=0 olds= news= pairs=
}`;

/**
 * Defines `replaces OLD NEW`, which adds a pair of files to the batch, and `keep_batch`, which works through the
 * batch and empties it. `$count` is the size of the batch.
 */
export const ACCESS_BATCH_FUNCTIONS = [REPLACES, READ_ACLS, FIND_GROUPS, KEEP_GROUP, KEEP_BATCH].join('\n');
