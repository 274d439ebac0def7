import type { HostContext } from 'salticid-ci';
import { changeStep } from '../scripts.js';
import { runSiteScript, taskOf, type HostSite } from './host-site.js';
import { knownSiteState } from './site-state.js';
import { checkArrival, notRunning, visitScript } from './verify-arrival.js';

/** Shows the page to all visitors, or with `undefined` lets them through again. It does not reload the server. */
export async function setMaintenance(
  h: HostContext,
  site: HostSite,
  page: string | undefined,
): Promise<void> {
  const { kind, name, files } = site;
  const state = await knownSiteState(h, site);
  if (page === undefined) {
    await changeStep(h, `end the maintenance of ${name}`, () =>
      runSiteScript(h, site, `rm -f ${files.maintenance}`),
    );
    state.isInMaintenance = false;
    return;
  }
  if (state.isKnown && !state.isPlanned) {
    if (state.loaded === undefined || !state.isLinked) throw new Error(notRunning(site));
    if (!state.loaded.includes(files.checkPath))
      throw new Error(
        `The configuration of ${kind.name} for ${name} is too old to show a maintenance page. Run ${taskOf(site, 'setup')} first.`,
      );
  }
  await changeStep(h, `show the maintenance page of ${name}`, async () => {
    await h.sudo(() => h.write(files.maintenance, page, { mode: 0o644 }));
    const ask = `echo "status=$(ask "$scheme" "$address" "$port" "$name" / -o /dev/null -w '%{http_code}')"`;
    const output = await runSiteScript(h, site, `${visitScript(site)}\n${ask}`);
    checkArrival(h, site, output);
    const [status = '503'] = output.values('status');
    // A password or a list of addresses may keep this request out.
    if (!['503', '401', '403'].includes(status))
      throw new Error(
        `${kind.name} answers / with HTTP ${status}, and not with the maintenance page. Look for a rule in its extra option that comes first.`,
      );
  });
  state.isInMaintenance = true;
}
