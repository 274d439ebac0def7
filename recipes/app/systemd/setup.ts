// Installs what an app's processes need: packages, the account, the deploy directory and the web unit.
import type { HostContext } from 'salticid-ci';
import { ensurePackages } from '../../ensure/packages.js';
import type { EnsureResult } from '../../ensure/result.js';
import { HTTP_CLIENT_PROBE } from '../../http/request.js';
import { ensureNode, nodeProbe } from '../../runtimes/node.js';
import { changeStep, readStep } from '../../scripts.js';
import { ensureLinger, lingerProbe } from '../../systemd/linger.js';
import { systemd } from '../../systemd/service.js';
import { deployDirectoryProbe, ensureDeployDirectory } from '../deploy-directory.js';
import type { HostApp } from '../host-app.js';
import type { Found } from '../runtime.js';
import { accountProbe, ensureAccount, grantAccess } from './account.js';
import { PORTS_PREFIX, UNIT_DIR, webUnit, webUnitText } from './unit-files.js';

export async function setUpProcesses(h: HostContext, app: HostApp): Promise<EnsureResult> {
  const { root, user = h.user } = app;
  const unitText = webUnitText(app, user);
  const [own, asRoot] = await Promise.all([
    readStep(h, 'check the programs', programsProbe(h, app)),
    h.sudo(() => readStep(h, 'check the units', `${unitsProbe(h, app, unitText)}\n${lingerProbe(h, user)}`)),
  ]);
  const found = { ...own, ...asRoot };
  checkForConflicts(app, found);

  const changes = [
    (await h.sudo(() => ensurePackages(h, packagesFor(app, found)))).changed,
    await ensureDeployDirectory(h, root, found),
    await ensureAccount(h, app, found),
    app.node !== undefined && !found.hasNode && (await ensureNode(h, root, app.node)).changed,
    // The app's own account never logs in, so no logout can harm it.
    app.user === undefined && !found.isFine && (await h.sudo(() => ensureLinger(h, user))).changed,
    app.runsWeb && !found.hasUnit && (await installWebUnit(h, app, unitText, found)).changed,
  ];
  return { changed: changes.includes(true) };
}

/** A release that is live gets the new unit at its next crash or reboot, so a new account must be able to run it. */
async function installWebUnit(
  h: HostContext,
  app: HostApp,
  text: string,
  found: Found,
): Promise<EnsureResult> {
  const { name, root, user } = app;
  const login = h.user;
  if (user !== undefined && found.runningPort !== undefined) {
    const live = { id: '', folder: `${root}/ports/${found.runningPort}/` };
    await changeStep(h, `let ${user} read the live release`, () => grantAccess(h, app, login, live));
  }
  return h.sudo(() => systemd(h, `${name}@`).install(text));
}

function packagesFor(app: HostApp, found: Found): string[] {
  const { packages, start = '', workers, schedule, git, node } = app;
  const commands = [
    start,
    ...Object.values(workers).map((worker) => worker.start),
    ...Object.values(schedule).map((job) => job.run),
  ];
  const runsNode = commands.some((command) => /^\s*(?:exec\s+)?(?:node|npm|npx)\s/.test(command));
  const wanted = packages ?? (runsNode && !found.node && node === undefined ? ['nodejs', 'npm'] : []);
  return [
    ...wanted,
    ...(found.lacksHttpClient ? ['curl'] : []),
    ...(git && found.lacksGit ? ['git'] : []),
    ...(found.lacksSetfacl ? ['acl'] : []),
  ];
}

/** Looks at what the login user can run, and whether it can create the deploy directory by itself. */
function programsProbe(h: HostContext, app: HostApp): string {
  return `echo "node=$(command -v node)"; command -v git >/dev/null || echo lacksGit=yes
${HTTP_CLIENT_PROBE}
${accountProbe(app)}
${app.node === undefined ? '' : nodeProbe(h, app.root, app.node)}
${deployDirectoryProbe(h, app.root)}`;
}

function unitsProbe(h: HostContext, app: HostApp, unitText: string): string {
  const { name, ports } = app;
  const ownFile = `${UNIT_DIR}/${webUnit(app, '')}`;
  return `[ -d /run/systemd/system ] || { echo noSystemd=yes; exit 0; }
echo "unitFile=$(systemctl cat ${webUnit(app, '')} 2>/dev/null | sed -n '1s/^# //p')"
ports=$(sed -n '1s/^${PORTS_PREFIX}//p' ${ownFile} 2>/dev/null || true); echo "ports=$ports"
for port in $ports; do if systemctl is-active --quiet ${name}@$port; then echo "runningPort=$port"; fi; done
echo "rival=$(grep -Els '^${PORTS_PREFIX}([0-9]+ )?(${ports.join('|')})( |$)' ${UNIT_DIR}/*@.service | grep -vxF ${ownFile})"
if [ "$(cat ${ownFile} 2>/dev/null)" = ${h.quote(unitText.trimEnd())} ] &&
  [ -z "$(systemctl show -p NeedDaemonReload '${name}@*.service' | grep =yes)" ]; then echo hasUnit=yes; fi`;
}

function checkForConflicts(app: HostApp, { noSystemd, unitFile, ports, runningPort, rival }: Found): void {
  const { name } = app;
  if (noSystemd)
    throw new Error(`The app ${name} needs systemd, which this host does not run. Use release instead.`);
  if (!app.runsWeb) return;
  if (unitFile && !ports)
    throw new Error(`The unit ${unitFile} belongs to something else. Give the app ${name} another name.`);
  if (rival)
    throw new Error(
      `The app of ${rival} has one of the ports ${app.ports.join(' and ')}. Give ${name} other ports.`,
    );
  if (runningPort && ports !== app.ports.join(' '))
    throw new Error(
      `${name} is running on port ${runningPort}, and its ports cannot change without a gap. Stop it, and then set up and deploy:\n` +
        `sudo systemctl disable --now ${name}@${runningPort}`,
    );
}
