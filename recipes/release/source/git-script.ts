// The shell code that unpacks a commit from the mirror in `repo/`, where Capistrano keeps its own. No URL is saved
// there, because it may hold a token. Submodules use the same mirror, under refs of their own.
//
// The functions work on one repository, which `$url`, `$commit`, `$refs` and `$folder` describe. `$lfs`,
// `$submodules` and `$export_ignore` are the options, as `true` or `false`.

const BASICS = String.raw`mirror() { GIT_TERMINAL_PROMPT=0 git --git-dir=repo "$@"; }
refuse() { printf '%s\n' "$*" >&2; exit 1; }
search() { mirror grep "$@" || [ $? = 1 ]; }
find_attribute() { search -l -F "$1" "$commit" -- ':(glob)**/.gitattributes'; }`;

// A fetch that was interrupted can leave a commit without its files. Only what a ref leads to is known to be whole.
const FETCH = String.raw`has_commit() { mirror rev-list --quiet --objects "$commit^{commit}" --not --all -- 2>/dev/null; }
fetch_commit() {
  if has_commit; then return; fi
  mirror fetch --quiet --prune --no-tags -- "$url" "+refs/heads/*:$refs/heads/*" "+refs/tags/*:$refs/tags/*" ||
    refuse "This host could not fetch $name. Check its URL, and that the host has access to it.$advice"
  has_commit || mirror fetch --quiet --no-tags -- "$url" "$commit" ||
    refuse "There is no commit $commit in $name. Check that it was pushed."
}`;

// git-lfs reads `.lfsconfig` only from HEAD, and writes the URL to the logs of its errors.
const LFS = String.raw`fetch_lfs() {
  uses_lfs=
  [ "$lfs" = true ] || return 0
  found=$(find_attribute filter=lfs)
  [ -z "$found" ] || uses_lfs=$(search -l '^version https://git-lfs.github.com/spec/v1$' "$commit")
  [ -n "$uses_lfs" ] || return 0
  mirror lfs version >/dev/null 2>&1 ||
    refuse "There are Git LFS files in $name. Install git-lfs on this host. If the release does not need them, add lfs: false to the git option."
  server=$(mirror config --blob "$commit:.lfsconfig" lfs.url 2>/dev/null) || server=
  case $url in /*) set -- -c "remote.salticid.url=file://$url";; *) set -- -c "remote.salticid.url=$url";; esac
  [ -z "$server" ] || set -- "$@" -c "lfs.url=$server"
  mirror "$@" -c lfs.fetchinclude= -c lfs.fetchexclude= lfs fetch salticid "$commit" >/dev/null ||
    { rm -rf repo/lfs/logs; refuse "This host could not fetch the Git LFS files of $name. Check that they were pushed."; }
}
with_filters() {
  if [ -z "$uses_lfs" ]; then mirror -c filter.lfs.process= -c filter.lfs.smudge= -c filter.lfs.required=false "$@"
  else GIT_LFS_SKIP_SMUDGE=0 mirror -c 'filter.lfs.process=git-lfs filter-process' -c filter.lfs.required=true -c lfs.fetchinclude= -c lfs.fetchexclude= "$@"; fi
}`;

// The archive goes through a file, because without pipefail a failed `git archive` would go unnoticed.
const UNPACK_FILES = String.raw`unpack_files() {
  with_filters -c tar.umask=user archive -o "$folder/.salticid-archive" "$commit"
  tar -xf "$folder/.salticid-archive" -C "$folder"
  rm "$folder/.salticid-archive"
  found=$(find_attribute export-ignore)
  [ -n "$found" ] || return 0
  ( export GIT_INDEX_FILE="$PWD/$folder/.salticid-index"
    mirror read-tree "$commit"
    missing=$(mirror --work-tree="$folder" ls-files --deleted)
    if [ -z "$missing" ]; then :
    elif [ "$export_ignore" = false ]; then printf '%s\n' "$missing" | with_filters --work-tree="$folder" checkout-index --stdin
    else printf '%s\n' "$missing" | while IFS= read -r file; do printf 'ignored=%s\n' "$prefix$file"; done; fi
    rm "$GIT_INDEX_FILE" )
}`;

// As in git, a submodule may be on the host's own disk only if its parent is.
const SUBMODULES = `resolve_url() {
  base=\${url%/}; url=$1; separator=/
  case $url in ./* | ../*) ;; *) return 0;; esac
  while :; do
    case $url in
      ./*) url=\${url#./};;
      ../*) url=\${url#../}; case $base in */*) base=\${base%/*};; *) base=\${base%:*}; separator=:;; esac;;
      *) break;;
    esac
  done
  url=$base$separator$url
}
unpack_submodule() {
  setting() { mirror config --blob "$commit:.gitmodules" "$@"; }
  place=$(setting "$1.path")
  entry=$(mirror ls-tree "$commit" -- "$place")
  case $entry in 160000*) ;; *) return 0;; esac
  [ -d "$folder/$place" ] || return 0
  [ "$(setting "$1.update")" != none ] || return 0
  name="the submodule $prefix$place"; advice=' To leave submodules empty, add submodules: false to the git option.'
  link=$(setting "$1.url") || refuse "There is no url for $name in .gitmodules."
  case $url in /* | file://*) ;; *) export GIT_PROTOCOL_FROM_USER=0;; esac
  resolve_url "$link"
  commit=$(mirror rev-parse "$commit:$place"); folder=$folder/$place; prefix=$prefix$place/
  refs=refs/submodules/$(printf %s "$prefix" | mirror hash-object --stdin)
  unpack
}
unpack_submodules() {
  [ "$submodules" = true ] || return 0
  mirror cat-file -e "$commit:.gitmodules" 2>/dev/null || return 0
  keys=$(mirror config --blob "$commit:.gitmodules" --name-only --get-regexp '^submodule[.].*[.]path$') || [ $? = 1 ]
  [ -z "$keys" ] || printf '%s\\n' "$keys" | while IFS= read -r key; do (unpack_submodule "\${key%.path}") </dev/null; done
}`;

/** Prints `commit=` with the full ID, and `ignored=` for each file that `export-ignore` has left out. */
export const UNPACK_SCRIPT = `${[BASICS, FETCH, LFS, UNPACK_FILES, SUBMODULES].join('\n')}
unpack() { fetch_commit; fetch_lfs; unpack_files; unpack_submodules; }
command -v git >/dev/null || refuse 'The git option needs git on this host. Install it.'
[ -n "$commit" ] || refuse 'The host that looked the ref up has no git. Install it there.'
[ -f repo/HEAD ] || git init --quiet --bare repo
refs=refs; prefix=; name='the repository'; advice=
unpack
commit=$(mirror rev-parse "$commit^{commit}"); echo "commit=$commit"`;
