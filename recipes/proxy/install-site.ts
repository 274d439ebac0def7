import type { HostContext } from 'salticid-ci';
import { ensurePackages } from '../ensure/packages.js';
import type { EnsureResult } from '../ensure/result.js';
import { changeStep } from '../scripts.js';
import { findLostEdits } from './edits.js';
import { runSiteScript, TAKE_LOCK, type HostSite } from './host-site.js';
import { announceReload, FOLDER_SCRIPT, loadSite } from './load-site.js';
import { STATE_DIRECTORY, WILDCARD_SUFFIX } from './site-files.js';
import { readSiteState, type SiteState } from './site-state.js';
import { surveyServer } from './survey.js';
import { findMissedVisit } from './visits.js';

/** Makes the server serve the site, and sees that it does. If nothing has to change, it takes one round trip. */
export async function installSite(h: HostContext, site: HostSite): Promise<EnsureResult> {
  const { kind, name, app } = site;
  const found = await readSiteState(h, site, { visit: true });
  const ignored = app && kind.findIgnored?.(site.settings.extra);
  if (ignored) h.warn(ignored);
  const hasEdits = checkEdits(h, site, found);
  checkPorts(site, found);

  const hadPrograms = found.isInstalled && found.hasCurl;
  const state = hadPrograms ? found : await installPrograms(h, site, found);
  const isLoaded = state.current && !state.wasInterrupted && state.loaded === state.wanted;
  const needsLoad = !isLoaded || !state.isRunning || !state.isPrepared;
  const needsTidying = !state.hasOpenFolder || !state.isEnabled;

  if (needsLoad) await updateSite(h, site, state, hasEdits);
  else if (needsTidying)
    await changeStep(h, `enable ${kind.name}, and update ${site.files.folder}`, () =>
      runSiteScript(h, site, `${FOLDER_SCRIPT}\nsystemctl enable --quiet ${kind.name}`),
    );
  const missed = !state.isPlanned && findMissedVisit(site, state.visits);
  if (missed) throw new Error(missed);
  const isWildcard = name.endsWith(WILDCARD_SUFFIX);
  if (needsLoad && !isWildcard && state.visits.some(({ lacksCertificate }) => lacksCertificate))
    h.log(`${kind.name} is getting a certificate for ${name}`);
  return { changed: !hadPrograms || needsLoad || needsTidying };
}

/** Returns whether the file has edits to keep. Throws if the file would have to be replaced all the same. */
function checkEdits(h: HostContext, { kind, files }: HostSite, state: SiteState): boolean {
  const { current, loaded, wanted } = state;
  if (!current || state.isUnfinished) return false;
  const edits = findLostEdits(kind, { loaded, current: current.text, wanted });
  if (edits.length === 0) return false;
  const start = `${current.file} was edited on the host (${edits.join(', ')})`;
  const advice =
    loaded === undefined
      ? `Copy what you need into the extra option of ${kind.name}(), and delete the file.`
      : `Copy the edits into the extra option of ${kind.name}(), or undo them. See them with: diff -w ${files.loaded} ${current.file}`;
  if (loaded !== wanted)
    throw new Error(`${start}, and updating it would lose that, so nothing was changed. ${advice}`);
  h.warn(`${start}. That stays, but the next change to the site will be refused. ${advice}`);
  return true;
}

/** A server that is enabled beside another program would fight with it for the port at the next boot. */
function checkPorts({ kind, name, settings }: HostSite, state: SiteState): void {
  if (state.hasOwnPorts && settings.listen === undefined) return;
  const ports = state.isInstalled ? [settings.listen?.port ?? kind.ports(settings)[0]] : kind.ports(settings);
  const own = settings.listen?.address;
  for (const socket of state.sockets) {
    const [, address = '', port] = /^(?:\S+\s+){3}(\S+):(\d+)\s/.exec(socket) ?? [];
    const program = /"([^"]+)"/.exec(socket)?.[1] ?? 'Another program';
    const overlaps = own === undefined || [own, '*', '0.0.0.0', '[::]'].includes(address);
    // Another run may be starting the server at this moment.
    if (!ports.includes(Number(port)) || !overlaps || (state.isInstalled && program === kind.name)) continue;
    const fight = state.isEnabled
      ? `\n${kind.name} is enabled, and may take the port at the next boot. To prevent that: sudo systemctl disable ${kind.name}`
      : '';
    throw new Error(
      `${program} already listens on ${address}:${port}, so ${kind.name} cannot serve ${name} there. Nothing was changed. Stop that program, or give ${kind.name}() another port as its listen option, and have the program pass requests to it.${fight}`,
    );
  }
}

/** Debian starts and enables a server when it installs it. That is taken back until a site has been loaded. */
async function installPrograms(h: HostContext, site: HostSite, state: SiteState): Promise<SiteState> {
  const { name } = site.kind;
  const missing = [...(state.isInstalled ? [] : [name]), ...(state.hasCurl ? [] : ['curl'])];
  await h.sudo(() => ensurePackages(h, missing));
  const script = `${TAKE_LOCK}
ls ${STATE_DIRECTORY}/*/${name}-loaded >/dev/null 2>&1 && exit 0
systemctl disable --quiet --now ${name} && { systemctl reset-failed ${name} 2>/dev/null || true; }`;
  if (!state.isInstalled)
    await h.step(`keep ${name} off until it has a site`, () => runSiteScript(h, site, script), {
      effect: 'change',
    });
  return readSiteState(h, site, { visit: true });
}

async function updateSite(
  h: HostContext,
  site: HostSite,
  state: SiteState,
  hasEdits: boolean,
): Promise<void> {
  const { kind, name, settings, files } = site;
  const { current, wanted } = state;
  const warn = (message: string): void => {
    h.warn(message);
  };
  const text = hasEdits ? current?.text : current && kind.keepAdditions?.(wanted, current.text, warn);
  const output = state.isInstalled ? await surveyServer(h, site) : '';
  const others = kind.findOtherSites({ name, settings, output, wanted: text ?? wanted, current });
  if (others.conflict?.isNew) throw new Error(`${others.conflict.message} Nothing was changed.`);
  if (others.conflict) h.warn(others.conflict.message);

  // It is written apart from the step, so that a plan shows the difference.
  if (!hasEdits)
    await h.step(`stage the site ${name}`, () =>
      h.sudo(() => h.write(files.staged, text ?? wanted, { mode: 0o644 })),
    );
  announceReload(h, site, state);
  const file = current?.file ?? others.file ?? kind.configFiles(name)[0];
  const isDone = await changeStep(
    h,
    `${state.isRunning ? 'reload' : 'start'} ${kind.name} with ${file}`,
    async () => {
      await loadSite(h, site, state, { file, replacesFile: !hasEdits, otherNames: others.names });
      return true;
    },
  );
  state.isPlanned = !isDone;
}
