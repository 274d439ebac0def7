import type { HostContext } from 'salticid-ci';
import type { EnsureResult } from '../ensure/result.js';
import { changeStep } from '../scripts.js';
import { findLostEdits } from './edits.js';
import { runSiteScript, TAKE_LOCK, wildcardName, type HostSite } from './host-site.js';
import { announceReload, serverFunctions } from './load-site.js';
import { PORT_LINKS, siteFiles } from './site-files.js';
import { forgetSiteState, type SiteState } from './site-state.js';
import { surveyServer } from './survey.js';

interface Removal {
  /** Keeps the marker files, because a wildcard site now reads them. */
  keepsMarkers?: boolean;
  /** Shell code that runs under the host's lock. If it succeeds, the site stays. */
  unless?: string;
}

/** Removes the site's file and its state. The server stays, with its other sites. */
export async function removeSite(
  h: HostContext,
  site: HostSite,
  state: SiteState,
  removal: Removal = {},
): Promise<EnsureResult> {
  const { kind, name } = site;
  const { current, loaded, wanted } = state;
  if (state.isKnown && !current && loaded === undefined && !state.hasLeftovers) return { changed: false };

  const versions = current && { loaded: loaded ?? wanted, current: current.text, wanted: loaded ?? wanted };
  const hasEdits = versions && !state.isUnfinished && findLostEdits(kind, versions).length > 0;
  const backup = hasEdits ? `/var/backups/salticid-${name}-${kind.name}.conf` : undefined;
  forgetSiteState(h, site);
  if (state.isRunning && (current || loaded !== undefined || state.wasInterrupted)) {
    await surveyServer(h, site);
    announceReload(h, site, state);
  }
  await changeStep(h, `remove the site ${name} from ${kind.name}`, async () => {
    const { ok, messages } = await runSiteScript(h, site, removeScript(site, backup, removal));
    if (!ok)
      throw new Error(
        `${kind.name} could not reload without ${name}, which answers 503 until it has. Correct what it reports, and run this again.\n${messages}`,
      );
    if (backup) h.warn(`The file of ${name} had been edited on the host, so a copy of it is in ${backup}.`);
  });
  return { changed: true };
}

/** Shell code that takes an instance out of its app's wildcard site, and deletes the files that name its ports. */
export function unlinkScript({ kind, name, app, files }: HostSite): string {
  if (app?.instance === undefined) return ':';
  const { folder } = siteFiles(kind.name, wildcardName(app));
  const portFiles = Object.values(PORT_LINKS).map((link) => `${files.folder}/${link}*`);
  return `{ [ ! -d ${folder} ] || find ${folder} -lname ../${name} -delete; } && rm -f ${portFiles.join(' ')}`;
}

/**
 * Until the server has reloaded, the site is closed, because another app may get its ports. The markers go
 * only if the other server has no site of this name, and `loaded` goes last, so that a killed run is noticed.
 */
function removeScript(site: HostSite, backup: string | undefined, { keepsMarkers, unless }: Removal): string {
  const { kind, files } = site;
  return `${serverFunctions(site)}
${TAKE_LOCK}
${unless ? `! ${unless} || exit 0` : ''}
is_shared=${keepsMarkers ? 'yes' : `$(ls "$folder" 2>/dev/null | grep .-loaded | grep -vx ${kind.name}-loaded)`}
[ -n "$is_shared" ] || [ ! -d "$folder" ] || touch ${files.noRelease} || exit
${backup ? `mkdir -p /var/backups && cp -p "$file" ${backup} || exit` : ''}
if [ -e "$file" ] || [ -e ${files.loaded} ] || [ -e ${files.previous} ]; then
  rm -f "$file" && update_shared || exit
  ! is_running || { check >&2 && load; } || problem refused
fi
[ -n "$is_shared" ] || { ${unlinkScript(site)} && rm -f ${files.secondPort('*')} ${files.maintenance} ${files.noRelease}; } || exit
rm -f ${files.staged} ${files.previous} ${files.broken} "$folder/main-previous" ${files.loaded} || exit
rmdir "$folder" 2>/dev/null || true`;
}
