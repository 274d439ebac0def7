// Builds the script that installs an uploaded tree. Each file must end as if it had been written in its own
// directory, and nothing may change before everything has arrived. The script takes these steps:
//
// 1. `receive` runs in the private directory `$stage`, and fills `tree/` there with the source's modes. How it
//    gets the files does not matter to the later steps. `$stage` is inside the destination, or in the host's
//    temporary directory if this user may write only to subdirectories. The end marker shows that all arrived.
// 2. The entries to remove are deleted.
// 3. `check` looks for conflicts, and for directories that may not be written. It also finds the directories
//    that would give a new file another group, ACL, SELinux label or file system than `$stage` did.
// 4. `prepare` copies the entries for such a directory to a private directory inside it. It then gives each file
//    that replaces another the old one's owner, group, ACL and mode (see shell/files/keep-access.ts).
// 5. `place` renames the entries into place, and a new directory as a whole. Then times and modes are set.
//
// Steps 3 to 5 each walk the part of the tree whose directories exist on the host, so a new directory costs
// nothing however large it is. They use shell built-ins, and start processes only for batches of paths.
import { groupBy } from '../../../maps.js';
import { warningScript, PRINT_WARNINGS } from '../../../shell/files/file-warnings.js';
import {
  EXIT_ON_SIGNAL,
  followLinksScript,
  octalMode,
  stageScript,
  touchTimestamp,
} from '../../../shell/files/file-scripts.js';
import { ABOUT_FUNCTION, keepAccessFunctions, overwriteFunction } from '../../../shell/files/keep-access.js';
import { replacementModeRule, treeModeRequest } from '../../../shell/files/replacement-mode.js';
import { quote } from '../../../shell/quote.js';
import { isRestrictedDirectory, type TreeEntry } from '../../entry.js';
import type { TreeChange } from '../transport.js';
import { ACCESS_BATCH_FUNCTIONS } from './access-batches.js';
import { directoryFunctions, NEUTRALIZE_STAGE } from './own-directory.js';

/** Names inside the staging directory: the directory that holds the tree, and the file that is sent last. */
export const STAGED_TREE = 'tree';
export const END_MARKER = 'whole';

/** The script's exit code when a path exists on the host with a conflicting file type. */
export const EXIT_CONFLICT = 97;

const PATHS_PER_COMMAND = 100;

// `walk DIRECTORY` enters each staged directory that exists on the host, and calls `$step DIRECTORY NAME...` for
// all other entries, in batches. A symlink to a directory is a conflict: following it could write anywhere, and
// replacing it could break a path such as /lib.
const WALK = `clash() { printf '%s\\n' "$PWD\${old#.} is $1 on the host, and $2 here." >&2; exit ${EXIT_CONFLICT}; }
walk() {
  for new in "$tree/$1"/* "$tree/$1"/.[!.]* "$tree/$1"/..?*; do old=\${new#"$tree/"}
    if [ -f "$new" ] || [ -L "$new" ]; then [ ! -d "$old" ] || [ -L "$old" ] || clash 'a directory' 'a file'
    elif [ ! -d "$new" ]; then continue
    elif [ -d "$old" ]; then [ ! -L "$old" ] || clash 'a symlink' 'a directory'; walk "$old"; continue
    fi
    set -- "$@" "./\${old#"$1/"}"
    if [ $# -gt ${PATHS_PER_COMMAND} ]; then $step "$@"; set -- "$1"; fi
  done
  [ $# = 1 ] || $step "$@"
}
is_replaced() { [ -f "$into/$1" ] && [ -f "$from/$1" ] && [ ! -L "$from/$1" ]; }`;

// Starts a step: sets `$into` to the directory on the host, and `$from` to where its new entries are.
const START_STEP = 'into=$1 from=$tree/$1; shift; [ ! -d "$into/$own" ] || from=$into/$own';

// BusyBox's `-w` ignores ACLs, so if that test fails, a real write decides, and its error gives the reason.
const CHECK = `check() {
  [ -w "$1/" ] || [ -d "$1/$own" ] || make_own "$1"
  compare_later "$1"
}`;

const PREPARE = `prepare() {
  ${START_STEP}
  [ "$from" != "$into/$own" ] || copy_entries "$tree/$into" "$from" "$@"
  for name; do
    name=\${name#./}
    if [ -L "$into/$name" ] && [ ! -L "$from/$name" ]; then ${warningScript('link', '"$into/$name"')}; fi
    if is_replaced "$name"; then replaces "$into/$name" "$from/$name"; fi
  done
  [ $count -lt ${PATHS_PER_COMMAND} ] || keep_batch
}`;

const PLACE = `place() {
  ${START_STEP}
  for name; do
    if [ -d "$from/$name" ] && [ ! -L "$from/$name" ] && { [ -e "$into/$name" ] || [ -L "$into/$name" ]; }; then
      rm -f "$into/$name"
    fi
  done
  cd "$from"; mv -f "$@" "$top/$into/"; cd "$top"
}`;

// With `inPlace`, the files that exist on the host are left out of steps 3 to 5, and are overwritten instead.
const IN_PLACE = `keeps_inode() { is_replaced "$1" && [ ! -L "$into/$1" ]; }
others() {
  into=$1 from=$tree/$1; shift
  for name; do shift; if keeps_inode "$name"; then $existing "$into/\${name#./}" "$from/$name"; else set -- "$@" "$name"; fi; done
  [ $# = 0 ] || $next "$into" "$@"
}
may_write() { [ -w "$1" ] || true >>"$1"; }`;

/**
 * Returns a script that runs `receive` to fill a staging directory, and then puts the files in place. That
 * starts only after all have arrived, so a full disk or a lost connection changes nothing.
 */
export function installTreeScript(destination: string, change: TreeChange, receive: string): string {
  const { remove, adjust, preserve } = change;
  return [
    followLinksScript(destination),
    'if [ -e "$file" ] && [ ! -d "$file" ]; then printf \'%s\\n\' "$file is not a directory" >&2; exit 1; fi',
    '[ -d "$file" ] || mkdir -p "$file"; cd -P "$file"; top=$PWD',
    ...adjust
      .filter(isRestrictedDirectory)
      .toReversed()
      .map((entry) => `[ -L ${quotedPath(entry)} ] || chmod u+rwx ${quotedPath(entry)} 2>/dev/null || :`),
    stageScript('"$top"', 'true'),
    `tree=$stage/${STAGED_TREE}`,
    `trap 'rm -rf "$stage"' EXIT; ${EXIT_ON_SIGNAL}`,
    NEUTRALIZE_STAGE,
    `mkdir "$tree"; (cd "$stage"; umask 0; ${receive})`,
    `if [ ! -f "$stage/${END_MARKER}" ]; then echo 'only a part of the tree arrived' >&2; exit 1; fi`,
    ...batchCommands(
      remove.filter(({ kind }) => kind !== 'directory'),
      () => 'rm -f',
    ),
    ...batchCommands(
      remove.filter(({ kind }) => kind === 'directory'),
      () => 'rmdir',
    ),
    `export top stage tree same; sh -ec ${quote(placeScript(change))}; trap - EXIT`,
    ...batchCommands(preserve ? adjust : [], ({ mtime }) => `TZ=UTC0 touch -c -t ${touchTimestamp(mtime)}`),
    ...batchCommands(adjust, ({ mode }) => `chmod ${octalMode(mode)}`),
  ].join('\n');
}

/**
 * Returns the script for steps 3 to 5, which also removes `$stage`. It runs in `sh`, because that is often dash,
 * which takes a third of bash's time for each file. It holds no path, so it may show in `ps`.
 */
function placeScript(change: TreeChange): string {
  const { preserve, inPlace } = change;
  const rule = replacementModeRule(treeModeRequest(change, 'now' as const));
  const walk = (step: string, existing: string): string =>
    `${inPlace ? `step=others existing=${existing} next=` : 'step='}${step}; walk .`;
  return [
    ABOUT_FUNCTION,
    directoryFunctions(change),
    `trap clean_up EXIT; ${EXIT_ON_SIGNAL}`,
    'inherit_group "$stage"',
    keepAccessFunctions(rule),
    ...[ACCESS_BATCH_FUNCTIONS, WALK, CHECK, PREPARE, PLACE],
    ...(inPlace ? [IN_PLACE, overwriteFunction(rule, preserve)] : []),
    `${walk('check', 'may_write')}; compare_directories`,
    `${walk('prepare', ':')}; keep_batch`,
    walk('place', 'overwrite'),
    `${PRINT_WARNINGS}; clean_up; trap - EXIT`,
  ].join('\n');
}

/** Returns the command that unpacks an archive of the change's entries from stdin. */
export function untarCommand({ send, preserve }: TreeChange): string {
  // Pass -p only if needed: without it, a new directory inherits the setgid bit of a shared parent.
  const hasSpecialBits = send.some(({ mode }) => mode > 0o777);
  return `tar -xo${preserve ? '' : 'm'}${hasSpecialBits ? 'p' : ''}f -`;
}

/** Groups paths into as few commands as possible, because each command starts a process. */
export function batchCommands(
  entries: readonly TreeEntry[],
  commandFor: (entry: TreeEntry) => string,
): string[] {
  const lines: string[] = [];
  for (const [command, same] of groupBy(entries, commandFor)) {
    const words = same.map(quotedPath);
    while (words.length > 0) lines.push(`${command} ${words.splice(0, PATHS_PER_COMMAND).join(' ')}`);
  }
  return lines;
}

function quotedPath({ path }: TreeEntry): string {
  return quote(`./${path}`);
}
