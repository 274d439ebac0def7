// A page that was opened before a deploy still asks for its own release's scripts. So before a release starts, it gets
// copies of the fingerprinted files of the other kept releases.
import { QUIET } from '../probe.js';
import { DEFAULT_KEEP, REJECTED_DIR } from '../release/layout.js';
import { changeStep } from '../scripts.js';
import type { AppContext } from './choose-runtime.js';
import type { ReleaseRef } from './runtime.js';

/** Lists a release's own files. Only these are passed on, so that none outlives its release. */
const OWN_LIST = '.salticid-assets';
const COPIED_LIST = '.salticid-assets-copied';

export async function keepOlderAssets({ h, app }: AppContext, { id }: ReleaseRef): Promise<void> {
  const folders = [app.assets ?? []].flat().map((folder) => h.quote(folder.replace(/^\.\/|\/+$/g, '')));
  if (folders.length === 0) return;
  // Hidden files are left out, because a build's manifest, such as that of Sprockets, is one. A newer release that
  // was rolled back has had visitors too.
  const script = `cd ${h.quote(app.root)}/releases; export LC_ALL=C
list() {
  [ ! -f $1/${OWN_LIST} ] || return 0
  (cd $1; for folder in ${folders.join(' ')}; do [ ! -d "$folder" ] || find "$folder" -type f ! -name '.*'; done) | sort >$1/${OWN_LIST}.new
  mv $1/${OWN_LIST}.new $1/${OWN_LIST}
}
for folder in ${folders.join(' ')}; do [ -d ${id}/"$folder" ] || echo "$folder"; done
list ${id}; touch ${id}/${COPIED_LIST}
work=$(mktemp -d); trap 'rm -rf "$work"' EXIT; : >"$work/wanted"
places=${Math.max((app.keep ?? DEFAULT_KEEP) - 1, 1)}
for other in $(ls -r | grep -E '^[0-9]{14}$'); do
  if [ $other = ${id} ]; then continue
  elif [ -e ../${REJECTED_DIR}/$other ]; then [ $other -gt ${id} ] && [ -f $other/${OWN_LIST} ] || continue
  elif [ $((places -= 1)) -lt 0 ]; then continue; fi
  list $other
  sort -u ${id}/${OWN_LIST} "$work/wanted" | comm -13 - $other/${OWN_LIST} >"$work/new"
  cat "$work/new" >>"$work/wanted"; cat "$work/new" >>${id}/${COPIED_LIST}
  (cd $other; while IFS= read -r file; do [ -e ../${id}/"$file" ] || [ ! -f "$file" ] || printf '%s\\0' "$file"; done <"$work/new" |
    xargs -0r cp -p --parents -t ../${id} --)
done
cd ${id}; sort -o "$work/wanted" "$work/wanted"
sort -u ${COPIED_LIST} | comm -23 - "$work/wanted" | tr '\\n' '\\0' | xargs -0r rm -f --
cat "$work/wanted" >${COPIED_LIST}`;
  const title = `copy the assets of the kept releases into release ${id}`;
  const missing = (await changeStep(h, title, () => h.exec(script, QUIET)))?.stdout;
  if (missing)
    h.warn(
      `Release ${id} has no folder ${missing.replaceAll('\n', ' or ')}. Build it in prepare, or correct assets.`,
    );
}
