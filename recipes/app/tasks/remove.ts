import { UsageError, type HostContext } from 'salticid-ci';
import type { EnsureResult } from '../../ensure/result.js';
import { CACHE_DIR } from '../../release/cached/snapshots.js';
import { recordFacts } from '../../release/facts.js';
import { HISTORY_FILE } from '../../release/history/entry.js';
import { REJECTED_DIR } from '../../release/layout.js';
import { RUNTIMES_DIR } from '../../runtimes/node.js';
import { changeStep, runOrExplain, tryReadStep } from '../../scripts.js';
import type { AppContext } from '../choose-runtime.js';
import { dropClaims, INSTANCE_FILE } from '../claims.js';
import type { HostApp } from '../host-app.js';
import { usesContainers } from '../options.js';
import { checkOwner, OWNER_FILE, ownerProbe } from '../owner.js';
import { START_FILE } from '../systemd/start-files.js';
import { UNIT_DIR, webDirectoryLine, webUnit } from '../systemd/unit-files.js';
import { choiceVar, textVar } from './vars.js';

/** What deploys put into the deploy directory, besides `shared`. Anything else there is the user's. */
const OWN_PATHS = `current releases revisions.log ${HISTORY_FILE} ${CACHE_DIR} ${REJECTED_DIR} .rollback.*`;
/** In a Compose project's directory, these names may be those of data folders. */
const PROCESS_PATHS = `ports ${RUNTIMES_DIR}`;

export async function removeApp(context: AppContext): Promise<EnsureResult> {
  const { h, app } = context;
  const { name, role, instance } = app;
  const deleteData = choiceVar(h, 'data', ['keep', 'delete']) === 'delete' || instance !== undefined;
  // A preview's workflow that has lost its environment or its variable ends up here.
  if (instance === undefined && app.canHaveInstances && textVar(h, 'confirm') !== role)
    throw new UsageError(
      `This run names no instance, so it would remove ${role} itself. If you mean that, add --var confirm=${role}.`,
    );
  const answer = await tryReadStep(h, `check ${app.root}`, evidenceProbe(h, app));
  const found = answer ?? {};
  checkOwner(h, app, found);
  const isOurs = instance === undefined ? (found.hasOwner ?? found.isOurs) : app.claims?.hasName;
  const changed = Boolean(isOurs) || answer === undefined;
  if (changed) await removeFromHost(context, deleteData);
  if (h.dryRun) return { changed };
  recordFacts(h, app.root, { site: 'removed', url: undefined });
  if (!changed) h.log(`${name} is not on this host: nothing changed`);
  else
    h.log(`${name} is removed${deleteData ? '' : `. Its data is kept: --var data=delete removes that too`}`);
  return { changed };
}

/** An app that is older than the owner file is known by its unit or its releases. */
function evidenceProbe(h: HostContext, app: HostApp): string {
  return `${ownerProbe(h, app)}
for file in ${h.quote(app.root)}/releases/*/${START_FILE}; do [ ! -f "$file" ] || echo isOurs=yes; done
! grep -qsxF ${h.quote(webDirectoryLine(app))} ${UNIT_DIR}/${webUnit(app, '')} || echo isOurs=yes`;
}

/** Each part is safe to repeat, and an instance's marker goes last, so a later run finishes an interrupted one. */
export async function removeFromHost({ h, app, runtime }: AppContext, deleteData: boolean): Promise<void> {
  const { name, root, declaredProxy: proxy, balancer } = app;
  if (balancer) await h.step('take out of the balancer', () => balancer.takeOut(h));
  if (proxy?.remove) await proxy.remove(h, app);
  else if (proxy)
    h.warn(`The proxy of ${app.role} has no remove method. Take ${name} out of its configuration yourself.`);
  await runtime.remove({ deleteData });
  await dropClaims(h, app);

  const removeAll = (selection: string): string =>
    `find . -mindepth 1 -maxdepth 1 ${selection} -exec rm -rf --one-file-system {} +`;
  const own = [
    OWN_PATHS,
    usesContainers(app) ? '' : PROCESS_PATHS,
    app.git ? 'repo' : '',
    deleteData ? 'shared' : '',
  ];
  // The owner file stays with the data, so that a later run can delete that.
  const paths =
    app.instance === undefined
      ? `rm -rf --one-file-system ${own.join(' ')}; ${removeAll(`-name '.salticid-*' ! -name ${OWNER_FILE}`)}${deleteData ? `; rm -f ${OWNER_FILE}` : ''}`
      : `${removeAll(`! -name ${INSTANCE_FILE}`)}; rm -f ${INSTANCE_FILE}`;
  const script = `[ -d ${h.quote(root)} ] || exit 0; cd ${h.quote(root)}\n${paths}\ncd /; [ -n "$(ls -A ${h.quote(root)})" ] || rmdir ${h.quote(root)}`;
  const remove = () => runOrExplain(h, script, `${root} could not be removed.`);
  // Only root can remove what another account or a container wrote, or a directory in /srv.
  await changeStep(h, `remove ${root}${deleteData ? ', with its data' : ', except for its data'}`, () =>
    remove().catch(() => h.sudo(remove)),
  );
}
