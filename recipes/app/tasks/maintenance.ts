import { readFile } from 'node:fs/promises';
import { UsageError } from 'salticid-ci';
import { recordFacts } from '../../release/facts.js';
import type { AppContext } from '../choose-runtime.js';
import { liveRelease } from '../current.js';
import { verifyThroughProxy } from '../health.js';
import { WEB_ONLY } from '../manifest.js';
import { readAppState } from '../state.js';

const DEFAULT_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Down for maintenance</title>
<h1>Down for maintenance</h1>
<p>Please try again in a few minutes.</p>
</html>
`;

export async function startMaintenance(context: AppContext): Promise<void> {
  const { h, app } = context;
  const file = app.maintenance;
  const page =
    file === undefined
      ? DEFAULT_PAGE
      : await readFile(file, 'utf8').catch((cause: unknown) => {
          const { code } = cause as NodeJS.ErrnoException;
          throw new UsageError(
            `The maintenance page ${file} cannot be read (${code}). Give its path from where you run this.`,
          );
        });
  if (!(await showPage(context, page)) || h.dryRun) return;
  recordFacts(h, app.root, { site: 'in maintenance' });
  h.log(`visitors get the maintenance page until you run ${app.role}.live`);
}

export async function endMaintenance(context: AppContext): Promise<void> {
  const { h, app } = context;
  if (!(await showPage(context, undefined))) return;
  const verify = async (): Promise<void> => {
    const state = await readAppState(context);
    const release = liveRelease(context, state);
    if (!release)
      throw new Error(`${app.root} has no live release for visitors to get. Run ${app.role}.deploy.`);
    await verifyThroughProxy(
      context,
      { release, manifest: state.manifestOf(release) ?? WEB_ONLY },
      state.live.port,
    );
  };
  await h.step('ask through the proxy, as a visitor does', verify, { effect: 'check' });
  if (!h.dryRun) recordFacts(h, app.root, { site: 'live' });
}

/** Resolves to `false` on a host that has no visitors. */
async function showPage({ h, app }: AppContext, page: string | undefined): Promise<boolean> {
  const { proxy, role } = app;
  if (!app.runsWeb && app.webOn !== undefined) return false;
  if (!proxy)
    throw new UsageError(`The app ${role} has no proxy to show a maintenance page. Add nginx() or caddy().`);
  if (!proxy.maintenance)
    throw new UsageError(
      `The proxy of ${role} cannot show a maintenance page. Give it a maintenance method.`,
    );
  await proxy.maintenance(h, app, page);
  return true;
}
