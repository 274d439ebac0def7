// Runs an app's commands as systemd services.
import type { HostContext } from 'salticid-ci';
import { checkRuntimes } from '../../runtimes/check.js';
import { changeStep, runOrExplain } from '../../scripts.js';
import type { HostApp } from '../host-app.js';
import type { Found, ReleaseRef, Runtime } from '../runtime.js';
import { grantAccess, removeAccountScript } from './account.js';
import { showJournal } from './journal.js';
import {
  jobSpecs,
  parseProcessUnits,
  processUnitPatterns,
  processUnitsScript,
  removeProcessUnitsScript,
  updateProcessUnits,
  workerSpecs,
  type CommandLines,
} from './process-units.js';
import { setUpProcesses } from './setup.js';
import { runInRelease, startFileOf, writeStartFiles } from './start-files.js';
import { commandLines, escapePath, PORTS_PREFIX, UNIT_DIR, webDirectoryLine, webUnit } from './unit-files.js';
import {
  drainSlot,
  enableSlot,
  parseSlots,
  slotHealthTarget,
  slotsScript,
  startSlot,
  stopSlot,
  type Start,
} from './web-slots.js';

export function systemdRuntime(h: HostContext, app: HostApp): Runtime {
  const login = h.user;
  let path: string | undefined;
  const starts = new Map<number, Start>();
  /** The ports whose drain has stopped the process too. */
  const stopped = new Set<number>();
  const lines: CommandLines = ({ folder }, process) =>
    commandLines(app, app.user ?? login, escapePath(folder), startFileOf(process));
  const grant = (release: ReleaseRef): Promise<void> => grantAccess(h, app, login, release);
  return {
    asManager: (block) => h.sudo(block),
    setup: () => setUpProcesses(h, app),
    stateScript: () => [setUpScript(h, app), slotsScript(h, app), processUnitsScript(app)].join('\n'),
    parseState: (found) => {
      const slots = parseSlots(app, found);
      for (const { port, restarts } of slots) starts.set(port, { restarts });
      return { notSetUp: findMissingSetup(app, found), slots, processes: parseProcessUnits(app, found) };
    },
    upload: async () => {
      const { source, exclude = [] } = app;
      if (source !== undefined) await h.upload(source, '.', { exclude: ['.git', exclude].flat() });
    },
    configure: async (release, env) => {
      path = await writeStartFiles(h, app, release, env);
      return { hasWeb: app.runsWeb, processes: [...workerSpecs(app, release), ...jobSpecs(app, release)] };
    },
    toolsEnv: (): Record<string, string> =>
      app.node === undefined || path === undefined ? {} : { PATH: path },
    checkRelease: () => checkRuntimes(h),
    run: async (release, command, options) => {
      if (app.user !== undefined)
        await changeStep(h, `let ${app.user} read release ${release.id}`, () => grant(release));
      return runInRelease(h, app, release, command, options);
    },
    startWeb: async (release, port) => {
      stopped.delete(port);
      await grant(release);
      starts.set(port, await h.sudo(() => startSlot(h, app, release, port)));
    },
    enableWeb: (port) => h.sudo(() => enableSlot(h, app, port)),
    drainWeb: async (port, deadline) => {
      const outcome = await h.sudo(() => drainSlot(h, app, port, deadline));
      if (outcome === 'stopped') stopped.add(port);
      return outcome !== 'busy';
    },
    stopWeb: async (port) => {
      if (!stopped.delete(port)) await h.sudo(() => stopSlot(h, app, port));
    },
    update: async (release, changes) => {
      if (release && changes.some(({ spec }) => spec)) await grant(release);
      await h.sudo(() => updateProcessUnits(h, app, release, changes, lines));
    },
    healthTarget: (_, port) =>
      Promise.resolve(
        port === undefined ? undefined : slotHealthTarget(h, app, port, starts.get(port) ?? { restarts: 0 }),
      ),
    logs: (request) => {
      const { process } = request;
      const web =
        process === undefined || process === 'web' ? app.ports.map((port) => webUnit(app, port)) : [];
      const named = [...Object.keys(app.workers), ...Object.keys(app.schedule)];
      const others = process === undefined ? named : process === 'web' ? [] : [process];
      const units = [...web, ...others.flatMap((name) => processUnitPatterns(app, name))];
      return h.sudo(() => showJournal(h, units.length > 0 ? units : processUnitPatterns(app), request));
    },
    remove: async ({ deleteData }) => {
      const script = removeScript(h, app, deleteData);
      await changeStep(h, `remove the units of ${app.name}`, () =>
        h.sudo(() => runOrExplain(h, script, `The units of ${app.name} could not be removed.`)),
      );
    },
  };
}

function setUpScript(h: HostContext, app: HostApp): string {
  const unit = `${UNIT_DIR}/${webUnit(app, '')}`;
  return `[ -d /run/systemd/system ] || exit 0
[ ! -f ${unit} ] || sed -n -e '1s/^/header=/p' -e 's/^User=/unitUser=/p' -e 's/^WorkingDirectory=/unitDirectory=&/p' ${unit}
[ ! -d ${h.quote(app.root)} ] || echo hasRoot=yes
${app.user === undefined ? '' : `echo "account=$(getent passwd ${app.user})"`}`;
}

function findMissingSetup(app: HostApp, found: Found): string | undefined {
  const { name, role, root, ports, user, runsWeb } = app;
  const notSetUp = (what: string): string =>
    `${name} is not set up on this host${what}. Run ${role}.setup first.`;
  if (runsWeb && found.header !== PORTS_PREFIX + ports.join(' '))
    return notSetUp(` for the ports ${ports.join(' and ')}`);
  if (runsWeb && found.unitDirectory !== webDirectoryLine(app)) return notSetUp(` for the path ${root}`);
  if (user !== undefined && (!found.account || (runsWeb && found.unitUser !== user)))
    return notSetUp(` for the user ${user}`);
  return runsWeb || found.hasRoot ? undefined : notSetUp('');
}

/** The ports are read from the unit, because the recipe may have others by now. Drop-ins are the user's, and stay. */
function removeScript(h: HostContext, app: HostApp, deleteData: boolean): string {
  const template = `${UNIT_DIR}/${webUnit(app, '')}`;
  return `[ -d /run/systemd/system ] || exit 0
ports=$(sed -n '1s/^${PORTS_PREFIX}//p' ${template} 2>/dev/null || true)
for port in $ports; do
  unit=${app.name}@$port.service
  systemctl disable --quiet --no-reload $unit; systemctl stop $unit; systemctl reset-failed $unit 2>/dev/null || true
done
${removeProcessUnitsScript(app)}
[ -z "$ports" ] || rm -f ${template}
systemctl daemon-reload
${deleteData ? removeAccountScript(h, app) : ''}`;
}
