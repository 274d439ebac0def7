import type { HostContext } from 'salticid-ci';
import { changeStep } from '../scripts.js';
import { runSiteScript, SHARE_LOCK, TAKE_LOCK, type HostSite, type ScriptOutput } from './host-site.js';
import { siteFiles, STATE_DIRECTORY } from './site-files.js';

/**
 * Resolves to the server's whole configuration, or to empty text if it is not valid. A server loads all its
 * sites or none, so the broken file of another of our sites is put back first, where that is safe.
 */
export async function surveyServer(h: HostContext, site: HostSite): Promise<string> {
  const { kind } = site;
  const script = `${SHARE_LOCK}
output=$(${kind.scripts.survey}) || problem broken
printf '%s\\n' "$output" | send survey`;
  const read = (): Promise<ScriptOutput | undefined> =>
    h.step(`read the other sites of ${kind.name}`, () => runSiteScript(h, site, script), { effect: 'read' });
  const found = await read();
  if (!found || found.ok) return found?.text('survey') ?? '';

  const mending = await changeStep(h, `put back the files of other apps that ${kind.name} cannot load`, () =>
    runSiteScript(h, site, mendScript(site)),
  );
  for (const [name = '', file = ''] of mending?.values('mended').map((line) => line.split(' ')) ?? [])
    h.warn(
      `${file} kept ${kind.name} from loading any site, so it was put back as it was last loaded. The broken file is now ${siteFiles(kind.name, name).broken}.`,
    );
  return (mending?.ok && (await read())?.text('survey')) || '';
}

/**
 * A file may go back after a killed change, or if it has at most one new line, which must then be the broken
 * one. Further edits may be live, and may be all that protects a page.
 *
 * A server's message may name the wrong file. So all those files go back, and each one that the server then
 * accepts returns.
 */
function mendScript({ kind, name }: HostSite): string {
  const { loaded, staged, previous, broken } = siteFiles(kind.name, '$name');
  return `${TAKE_LOCK}
is_valid() { (${kind.scripts.survey}) >/dev/null 2>&1; }
same() { [ "$(sha256sum < "$1")" = "$(sha256sum < "$2")" ]; }
find_file() { for file in ${kind.configFiles('$name').join(' ')}; do [ ! -e "$file" ] || return 0; done; return 1; }
! is_valid || exit 0
trap '' HUP INT PIPE TERM
suspects=
for name in $(ls ${STATE_DIRECTORY} | grep -vx ${name}); do
  find_file || continue
  if [ -e ${previous} ] && same ${staged} $file; then good=${previous}
  elif [ -s ${loaded} ] && ! same ${loaded} $file && [ "$(grep -vxFf ${loaded} $file | grep -c .)" -le 1 ]; then good=${loaded}
  else continue; fi
  cp -p $file ${broken} && cp $good ${broken}.good && cat $good > $file && suspects="$suspects $name"
done
is_valid && mended=yes || mended=
for name in $suspects; do
  find_file; cat ${broken} > $file || exit
  if [ -z "$mended" ] || is_valid; then rm ${broken} ${broken}.good; continue; fi
  cat ${broken}.good > $file; rm -f ${broken}.good ${previous}; [ -s $file ] || rm $file
  echo "mended=$name $file"
done
[ -n "$mended" ] || problem broken`;
}
