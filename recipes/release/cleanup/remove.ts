// Removes old releases. Freeing the disk blocks of many files can take longer than the rest of a deploy, so large
// releases are only moved to a private `.removing-…` directory, which is emptied in the background. That is done
// only if nothing shows that it could fail. If it is interrupted, the next deploy removes what is left.
import type { HostContext } from 'salticid-ci';
import { changeStep } from '../../scripts.js';
import { PRUNE_SNAPSHOTS_FUNCTION } from '../cached/snapshots.js';
import { REJECTED_DIR } from '../layout.js';

const TRASH_PREFIX = '.removing-';
const MAX_FOREGROUND_FILES = 2000;
const FAILED = 'kept';
const IN_USE = 'in-use';
// zsh splits the output of a command into words, but not a variable.
const [FOLDERS, MARKERS] = ['$(echo $folders)', '$(echo $markers)'];

// Removing files mostly waits for the disk, so four `rm` share the work. The last one reports what is left.
const REMOVE_FUNCTION = `remove() {
  { rm -rf "$@" | rm -rf "$@" | rm -rf "$@" | rm -rf "$@"; } 2>/dev/null || :
  rm -rf "$@"
}`;

// The hard link shows that `mv` will rename. Between file systems, it would copy.
const MOVE_FUNCTION = `move_to_trash() {
  [ "$(find "$@" | head -n ${MAX_FOREGROUND_FILES + 1} | wc -l)" -gt ${MAX_FOREGROUND_FILES} ] || return 0
  me=$(id -u)
  [ "$me" = 0 ] || [ -z "$(find "$@" -type d \\( ! -user "$me" -o ! -perm -700 \\))" ] || return 0
  trash=$(mktemp -d ${TRASH_PREFIX}XXXXXX) || return 0
  if touch $trash/probe && ln $trash/probe releases/$trash && rm releases/$trash; then
    mv "$@" $trash/; echo $trash
  else rm -rf $trash; fi
} 2>/dev/null`;

/** Like `removalCommands`, but the disk space is free when they end. */
export function freeSpaceCommands(ids: readonly string[]): string[] {
  return [
    REMOVE_FUNCTION,
    findUnusedScript(ids),
    `[ -z "$folders" ] || { remove ${FOLDERS} && rm -f ${MARKERS}; } || echo ${FAILED}`,
  ];
}

/** Returns shell commands that remove these releases and their snapshots. Pass the output to `finishRemoval`. */
export function removalCommands(ids: readonly string[]): string[] {
  // What is left shows that this host may end background work, so then none is started.
  const removeAll = `{ [ -n "$left" ] || move_to_trash ${FOLDERS} || :; } && remove ${FOLDERS}`;
  return [
    REMOVE_FUNCTION,
    `left=$(find . -maxdepth 1 -name '${TRASH_PREFIX}*'); [ -z "$left" ] || remove ${TRASH_PREFIX}* || echo ${FAILED}`,
    // Reject a release before removing it, so that a half-removed one is never a rollback's target.
    ...(ids.length > 0
      ? [
          MOVE_FUNCTION,
          findUnusedScript(ids),
          `[ -z "$folders" ] || { touch ${MARKERS} && ${removeAll} && rm -f ${MARKERS}; } || echo ${FAILED}`,
        ]
      : []),
    PRUNE_SNAPSHOTS_FUNCTION,
    `prune_snapshots || echo ${FAILED}`,
  ];
}

/**
 * Returns shell code that sets `$folders` and `$markers` to the paths of those releases that are no process's
 * working directory. A rollback may have left a worker in a failed one. It sees only this account's processes,
 * and only on Linux.
 */
function findUnusedScript(ids: readonly string[]): string {
  return `folders=; markers=
directories=$(ls -l /proc/[0-9]*/cwd 2>/dev/null) || :
parent=$(cd releases 2>/dev/null && pwd -P) || parent=none
for old in ${ids.join(' ')}; do
  case $directories in
    *"/cwd -> $parent/$old"*)
      process=\${directories%%"/cwd -> $parent/$old"*}; echo "${IN_USE} $old \${process##*/}";;
    *) folders="$folders releases/$old"; markers="$markers ${REJECTED_DIR}/$old";;
  esac
done`;
}

/** Warns if something could not be removed, and starts the work that is left for the background. */
export async function finishRemoval(h: HostContext, root: string, output: string): Promise<void> {
  const lines = output.split('\n');
  if (lines.includes(FAILED))
    h.warn(`Old releases in ${root} could not be removed. Check who owns their files.`);
  for (const [, id = '', pid = ''] of lines
    .map((line) => line.split(' '))
    .filter(([word]) => word === IN_USE))
    h.warn(
      `${root}/releases/${id} is kept, because the process ${pid} still runs in it. Restart or stop that process, and the next deploy removes the folder.`,
    );
  const trash = lines.find((line) => line.startsWith(TRASH_PREFIX));
  if (trash === undefined) return;
  const path = `${root}/${trash}`;
  await changeStep(h, `start to remove ${path} in the background`, () =>
    h.exec(`${REMOVE_FUNCTION}\nremove ${h.quote(path)}`, { detach: true, pty: false }),
  );
}
