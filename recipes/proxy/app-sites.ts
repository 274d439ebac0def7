// Sets up and removes the sites of an app: its own, and the wildcard site that its instances share.
//
// The app's own setup writes the wildcard site, so an instance only has to add a symlink. On a host that does not
// run the app itself, the instances write it. It is removed with the last site or instance that needs it.
import type { HostContext } from 'salticid-ci';
import type { EnsureResult } from '../ensure/result.js';
import { changeStep } from '../scripts.js';
import {
  resolveSite,
  resolveWildcard,
  runSiteScript,
  TAKE_LOCK,
  taskOf,
  type HostSite,
} from './host-site.js';
import { installSite } from './install-site.js';
import { FOLDER_SCRIPT } from './load-site.js';
import { removeSite, unlinkScript } from './remove-site.js';
import type { ServerKind } from './server-kind.js';
import { PORT_LINKS, siteFiles } from './site-files.js';
import { knownSiteState, readSiteState, type SiteState } from './site-state.js';
import type { ProxiedApp, WebServerOptions } from './types.js';
import { findMissedVisit } from './visits.js';

const UNCHANGED: EnsureResult = { changed: false };

export async function setUpAppSites(
  h: HostContext,
  site: HostSite,
  options: WebServerOptions,
  app: ProxiedApp,
): Promise<EnsureResult> {
  if (site.wildcard) return joinWildcard(h, site, site.wildcard, app);
  const own = await installSite(h, site);
  if (app.instance !== undefined) return own;
  const shared = options.instances
    ? await installSite(h, resolveWildcard(h, site.kind, options, app))
    : await removeUnusedWildcard(h, site.kind, app, await knownSiteState(h, site));
  return { changed: own.changed || shared.changed };
}

/** The options are left out, because a sweep may not have the variables that their functions read. */
export async function removeAppSites(
  h: HostContext,
  kind: ServerKind,
  app: ProxiedApp,
): Promise<EnsureResult> {
  const site = resolveSite(h, kind, {}, app);
  const state = await readSiteState(h, site);
  const own = await removeSite(h, site, state);
  const shared = await removeUnusedWildcard(h, kind, app, state);
  return { changed: own.changed || shared.changed };
}

/** The symlink comes first, so that no other run removes the wildcard site after this one has found it. */
async function joinWildcard(
  h: HostContext,
  site: HostSite,
  wildcard: NonNullable<HostSite['wildcard']>,
  app: ProxiedApp,
): Promise<EnsureResult> {
  const { kind, name, settings } = site;
  const found = await readSiteState(h, site);
  const hasOwnSite = found.ownSites.includes(name);
  const needsLink = !found.isLinked || !found.hasOpenFolder;
  if (needsLink) {
    const script = linkScript(site, wildcard, app, app.hasRelease === false && !hasOwnSite);
    await changeStep(h, `point ${settings.domains.join()} at ${name}`, () => runSiteScript(h, site, script));
  }

  // Where the app itself runs, an instance leaves the shared site alone. Otherwise the recipe of any pull request
  // could reload the server, and change the other instances.
  const isServed = found.isRunning && found.current !== undefined && found.loaded !== undefined;
  const belongsToApp = isServed && found.ownSites.includes(app.role ?? name);
  const shared = belongsToApp ? UNCHANGED : await installSite(h, wildcard.site);
  if (belongsToApp && found.loaded !== found.wanted)
    h.warn(
      `The site that ${name} shares with the other instances differs from this recipe, and was left as it is. Changes to the options of ${kind.name}() reach it when ${taskOf(site, 'setup')} runs for the app itself.`,
    );
  if (hasOwnSite) {
    const own = resolveSite(h, kind, {}, { ...app, instance: undefined });
    await removeSite(h, own, await readSiteState(h, own), { keepsMarkers: true });
  }

  const changed = needsLink || shared.changed || hasOwnSite;
  if (changed && h.dryRun) found.isPlanned = true;
  else if (changed) {
    // This first visit also makes Caddy get the certificate.
    const missed = findMissedVisit(site, (await readSiteState(h, site, { visit: true })).visits);
    if (missed) throw new Error(missed);
  }
  return { changed };
}

function linkScript(
  site: HostSite,
  wildcard: NonNullable<HostSite['wildcard']>,
  { ports }: ProxiedApp,
  startsClosed: boolean,
): string {
  const { name, files } = site;
  const { folder } = wildcard.site.files;
  const namePort = (link: string, port: number): string =>
    `touch ${link}-${port} && ln -s ${link}-${port} ${link}`;
  return `${TAKE_LOCK}
${FOLDER_SCRIPT}
${unlinkScript(site)} && cd "$folder" || exit
${startsClosed ? `touch ${files.noRelease} || exit` : ''}
find . -name 'use-port-*' ! -name use-port-${ports[1]} -delete &&
  ${namePort(PORT_LINKS.first, ports[0])} && ${namePort(PORT_LINKS.second, ports[1])} &&
  ln -s use-port-${ports[1]} ${PORT_LINKS.usesSecond} &&
  mkdir -p ${folder} && chmod 755 ${folder} && ln -sT ../${name} ${wildcard.link}`;
}

/** Removes the wildcard site, unless the app's own site or an instance other than `leaving` needs it. */
async function removeUnusedWildcard(
  h: HostContext,
  kind: ServerKind,
  leaving: ProxiedApp,
  { hasWildcard }: SiteState,
): Promise<EnsureResult> {
  if (!hasWildcard) return UNCHANGED;
  const site = resolveWildcard(h, kind, {}, leaving);
  const { name, role = name } = leaving;
  const ownSite = name === role ? 'false' : `[ -e ${siteFiles(kind.name, role).loaded} ]`;
  const isUsed = `{ ${ownSite} || find ${site.files.folder} -type l ! -lname ../${name} | grep -q .; }`;
  const look = () => runSiteScript(h, site, `! ${isUsed} || echo used=`);
  const found = await h.step(`see whether ${site.name} is still needed`, look, { effect: 'read' });
  if (found?.has('used')) return UNCHANGED;
  return removeSite(h, site, { ...(await readSiteState(h, site)), hasLeftovers: true }, { unless: isUsed });
}
