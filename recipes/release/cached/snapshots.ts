// The shell code that keeps snapshots in `.cached/SLOT/KEY/`. A slot is one call of `cached`, and a key is the
// checksum of all that its result depends on. A snapshot has `files/`, and `release` with the ID of the last release
// that used it. It is valid only while it has that file.
//
// The scripts run where `cached` was called. `$slot` is the slot's folder, `$id` the new release, and `"$@"` the paths.
import { SHA256_FUNCTION } from '../../sha256.js';

export const CACHE_DIR = '.cached';

/** An empty file from just before the install. */
const STAMP = '".salticid-stamp-${slot##*/}"';

const REMOVE_FUNCTION = 'remove_snapshot() { rm -f "$1/release" && { chmod -R u+w "$1"; rm -rf "$1"; }; }';

// A package manager takes long to say its version, so its file's size and time stand for that.
const DESCRIBE_TOOLS = `describe_tools() {
  uname -sm
  for file in /etc/os-release .npmrc .yarnrc.yml .bundle/config; do [ ! -f $file ] || cat $file; done
  for tool in node ruby python3 php; do
    if command -v $tool; then $tool --version 2>&1 || echo failed; fi
  done
  for tool in npm yarn pnpm bun bundle composer; do
    if place=$(command -v $tool); then stat -L -c '%s %Z' "$place" 2>/dev/null || stat -L -f '%z %c' "$place"; fi
  done
  env | awk '/^(NODE_ENV|RAILS_ENV|npm_config_|NPM_CONFIG_|YARN_|BUNDLE_|COMPOSER_)/' | LC_ALL=C sort
}`;

/** Lists the files outside the paths that are newer than the stamp. */
const listNewer = (skip: string): string =>
  `newer=$(find . ${skip} ! -type d ! -name '.salticid-*' -newer ${STAMP} -print); printf '%s\\n' "$newer" | sed -n 's/^\\.\\//newer=/p'`;

interface Words {
  /** The quoted key files. */
  key: string;
  /** Arguments of `find` that skip the paths. */
  skip: string;
}

/**
 * Prints `existing=` for a path that is already there. Otherwise it prints `key=`, and then either copies the
 * snapshot and prints `restored=yes`, or notes the time for `saveScript`.
 */
export function restoreScript({ key, skip }: Words, identity: string): string {
  return `${[SHA256_FUNCTION, REMOVE_FUNCTION, DESCRIBE_TOOLS].join('\n')}
for file in ${key}; do [ -e "$file" ] || { printf 'missing=%s\\n' "$file"; exit 0; }; done
for place; do if [ -e "$place" ] || [ -L "$place" ]; then printf 'existing=%s\\n' "$place"; exit 0; fi; done
files=$(find -L ${key} -type f); files=$(printf '%s\\n' "$files" | LC_ALL=C sort)
sums=$(printf '%s\\n' "$files" | while IFS= read -r file; do [ -z "$file" ] || { echo "$file"; sha256 <"$file"; } || exit; done)
tools=$(describe_tools)
key=$(printf '%s\\n' ${identity} "$sums" "$tools" | sha256); echo "key=$key"
snapshot=$slot/$key
copy() { for place; do mkdir -p "\${place%/*}" && cp -a "$snapshot/files/$place" "$place" || return; done; }
if [ -f "$snapshot/release" ]; then
  if copy "$@" && [ -f "$snapshot/release" ] && echo $id >"$snapshot/release"; then echo restored=yes; exit 0; fi
  rm -rf "$@"; remove_snapshot "$snapshot"; echo damaged=yes
fi
touch ${STAMP}
${listNewer(skip)}`;
}

/** Prints what would make a snapshot wrong: `newer=` files, a `venv=`, a `link=` into the release, an `absent=` path. */
export function inspectScript({ skip }: Words): string {
  return `${listNewer(skip)}
rm ${STAMP}
for place; do [ -e "$place" ] || { printf 'absent=%s\\n' "$place"; exit 0; }; done
venv=$(find "$@" -maxdepth 2 -name pyvenv.cfg); printf 'venv=%s\\n' "$venv"
links=$(find "$@" -type l -exec ls -ld {} +)
printf '%s\\n' "$links" | awk -v id="/$id" '/ -> \\// && index($0, id) && !seen++ { print "link=" substr($0, index($0, "./")) }'`;
}

/** Makes the snapshot `$key`. Of the slot's other snapshots, only the one that was used last is kept. */
export const SAVE_SCRIPT = `${REMOVE_FUNCTION}
mkdir -p "$slot"
others=$(find "$slot" -mindepth 1 -maxdepth 1 -type d)
last=$(find "$slot" -mindepth 2 -maxdepth 2 -name release -exec ls -t {} +); last=$(printf '%s\\n' "$last" | sed -n '1s|/release$||p')
printf '%s\\n' "$others" | while IFS= read -r other; do [ "$other" = "$last" ] || [ -z "$other" ] || remove_snapshot "$other"; done
snapshot=$slot/$key
[ ! -e "$snapshot" ] || exit 0
copy() { for place; do mkdir -p "$snapshot/files/\${place%/*}" && cp -a "$place" "$snapshot/files/$place" || return; done; }
mkdir -m 700 "$snapshot"
copy "$@" && echo $id >"$snapshot/release" || { remove_snapshot "$snapshot"; exit 1; }`;

/** Removes the snapshots that no release which is still there has used. It runs in the deploy directory. */
export const PRUNE_SNAPSHOTS_FUNCTION = `${REMOVE_FUNCTION}
prune_snapshots() {
  [ -d ${CACHE_DIR} ] || return 0
  snapshots=$(find ${CACHE_DIR} -mindepth 2 -maxdepth 2 -type d) || return
  printf '%s\\n' "$snapshots" | while IFS= read -r snapshot; do
    user=none; [ ! -s "$snapshot/release" ] || read -r user <"$snapshot/release"
    [ -z "$snapshot" ] || [ -d "releases/$user" ] || remove_snapshot "$snapshot" || exit
  done
}`;
