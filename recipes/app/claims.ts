// What an app reserves on a host: automatic ports, and for an instance, its name.
//
// /etc/salticid/.ports has a symlink for each reserved port, whose target is the app's name. Creating one is atomic,
// so that two runs never get the same port. An instance's directory has a marker file. `setup` writes it first, and
// `remove` deletes it last. No task touches an instance without it, so that `shop` with the instance `api` can never
// reach an app that is really called `shop-api`.
import { createHash } from 'node:crypto';
import type { HostContext } from 'salticid-ci';
import { QUIET } from '../probe.js';
import { changeStep, runOrExplain, tryReadStep } from '../scripts.js';
import { deployDirectoryProbe, ensureDeployDirectory } from './deploy-directory.js';
import type { Claims, HostApp } from './host-app.js';
import type { Found } from './runtime.js';
import { listListeners, parseListeners } from './sockets.js';
import { PORTS_PREFIX, UNIT_DIR } from './systemd/unit-files.js';

export const INSTANCE_FILE = '.salticid-instance';
const PORTS_DIR = '/etc/salticid/.ports';
/** Automatic ports lie below those that Linux gives to outgoing connections. */
const AUTO_PORTS = { first: 20_000, count: 10_000 };
const MAX_PORT_ATTEMPTS = 50;
const DEFAULT_MAX_INSTANCES = 10;

type Claimant = Pick<HostApp, 'role' | 'instance' | 'name' | 'root'>;

const CLAIMS = Symbol('claims');

/** Remembered for the run, so that a plan's later tasks see what its `setup` would have reserved. */
const known = (h: HostContext): Map<string, Claims> => h.store(CLAIMS, () => new Map<string, Claims>());

export async function findClaims(h: HostContext, app: Claimant, isAuto: boolean): Promise<Claims> {
  const remembered = known(h).get(app.name);
  if (remembered) return remembered;
  const answer = await tryReadStep(h, `find ${app.name}`, claimsProbe(h, app));
  const found = answer ?? {};
  const hasName = app.instance === undefined || found.marker === markerOf(app);
  if (!hasName && found.other)
    throw new Error(
      `${found.other} is not of an instance of ${app.role}, so nothing was changed. Give the instance ${app.instance} another name.`,
    );
  const own = portsIn(found.unitPorts ?? found.reserved);
  const [first = 0, second = 0] = [...own, ...freePorts(h, app, found)];
  const claims: Claims = {
    ports: isAuto ? [first, second] : undefined,
    hasPorts: !isAuto || own.length >= 2,
    hasName,
    wasRead: answer !== undefined,
    found,
  };
  known(h).set(app.name, claims);
  return claims;
}

/** Reserves what is missing. Resolves to `app` itself if nothing was, and otherwise to a copy with the claims. */
export async function makeClaims(h: HostContext, app: HostApp): Promise<HostApp> {
  const { claims: before } = app;
  if (!before || (before.hasName && before.hasPorts)) return app;
  if (!before.hasName) await claimName(h, app, before.found);
  const reserve = () => claimPorts(h, app, before);
  const reserved = before.hasPorts ? undefined : await changeStep(h, 'reserve two ports', reserve);
  const claims = { ...before, ports: reserved ?? before.ports, hasName: true, hasPorts: true };
  known(h).set(app.name, claims);
  return { ...app, claims, ports: claims.ports ?? app.ports };
}

/** Notes an instance's address in its marker, for the `instances` task. */
export async function noteUrl(h: HostContext, app: HostApp, url: string | undefined): Promise<void> {
  if (app.instance === undefined || !app.claims || app.claims.found.url === url) return;
  const content = [markerOf(app), url ?? ''].join('\n');
  await changeStep(h, `note the address of ${app.name}`, () =>
    h.write(`${app.root}/${INSTANCE_FILE}`, `${content}\n`),
  );
  app.claims.found.url = url;
}

/** Frees the ports. The marker goes with the deploy directory. */
export async function dropClaims(h: HostContext, app: HostApp): Promise<void> {
  known(h).delete(app.name);
  if (!app.claims?.ports) return;
  const script = `${forOwnPorts(app, 'rm -f "$link"')}\nrmdir ${PORTS_DIR} /etc/salticid 2>/dev/null || true`;
  await changeStep(h, `free the ports of ${app.name}`, () => h.sudo(() => h.exec(script)));
}

/** The first line of an instance's marker. The second has its address. */
export function markerOf({ role, instance }: Pick<Claimant, 'role' | 'instance'>): string {
  return `instance ${instance ?? ''} of ${role}`;
}

function claimsProbe(h: HostContext, app: Claimant): string {
  const [root, unit] = [h.quote(app.root), `${UNIT_DIR}/${app.name}@.service`];
  // A `setup` or a `remove` that was killed can leave the directory with no file in it.
  return `if [ -f ${root}/${INSTANCE_FILE} ]; then sed -e '1s/^/marker=/' -e '2s/^/url=/' ${root}/${INSTANCE_FILE}
elif [ -e ${root} ] && [ -n "$(find ${root}/ ! -type d 2>&1 | sed -n 1p)" ]; then echo other=${root}; fi
[ ! -f ${root}/${INSTANCE_FILE} ] || echo other=${root}
for path in ${unit} /etc/salticid/${app.name}; do [ ! -e $path ] || echo "other=$path"; done
[ ! -f ${unit} ] || echo "unitPorts=$(sed -n '1s/^${PORTS_PREFIX}//p' ${unit})"
echo "reserved=$(${forOwnPorts(app, 'printf "%s " "${link##*/}"')})"
echo "taken=$({ ls ${PORTS_DIR}; sed -n 's/^${PORTS_PREFIX}//p' ${UNIT_DIR}/*@.service; true; } 2>/dev/null | tr '\\n' ' ' || true)"
echo "listeners=$(${listListeners()} | cut -c 1-50 | tr '\\n' '|')"
${deployDirectoryProbe(h, app.root)}`;
}

function forOwnPorts({ name }: Pick<Claimant, 'name'>, command: string): string {
  return `for link in ${PORTS_DIR}/*; do if [ -L "$link" ] && [ "$(readlink "$link")" = ${name} ]; then ${command}; fi; done`;
}

function portsIn(text = ''): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}

/** Some ports that nothing uses or has reserved. Each app starts elsewhere, so that two rarely try the same. */
function freePorts(h: HostContext, { name }: Claimant, { taken, listeners = '' }: Found): number[] {
  const listening = parseListeners(listeners.replaceAll('|', '\n')).map(({ port }) => port);
  const used = new Set([...portsIn(taken), ...listening]);
  const { first, count } = AUTO_PORTS;
  const start = createHash('sha256').update(`${h.name} ${name}`).digest().readUInt16BE();
  const all = Array.from({ length: count }, (_, index) => first + ((start + index) % count));
  return all.filter((port) => !used.has(port)).slice(0, MAX_PORT_ATTEMPTS);
}

async function claimPorts(h: HostContext, app: HostApp, { found }: Claims): Promise<[number, number]> {
  const count = `$(${forOwnPorts(app, 'echo')} | wc -l)`;
  const script = `umask 022; mkdir -p ${PORTS_DIR}
for port in ${freePorts(h, app, found).join(' ')}; do
  [ ${count} -lt 2 ] || break
  ln -s ${app.name} ${PORTS_DIR}/$port 2>/dev/null || true
done
${forOwnPorts(app, 'echo "${link##*/}"')}`;
  const { stdout } = await h.sudo(() => h.exec(script, QUIET));
  const [first, second] = portsIn(stdout);
  if (first !== undefined && second !== undefined) return [first, second];
  throw new Error(`No ports could be reserved in ${PORTS_DIR}. Check the free disk space, or set ports.`);
}

/** Counts after it has written the marker, so that two runs at once cannot both take the last place. */
async function claimName(h: HostContext, app: HostApp, found: Found): Promise<void> {
  const { role, root, instance = '', maxInstances = DEFAULT_MAX_INSTANCES } = app;
  const base = h.quote(root.slice(0, -instance.length));
  const script = `echo ${h.quote(markerOf(app))} >${h.quote(`${root}/${INSTANCE_FILE}`)}
[ "$(grep -lx 'instance .* of ${role}' ${base}*/${INSTANCE_FILE} | wc -l)" -le ${maxInstances} ] || echo full`;
  await ensureDeployDirectory(h, root, found);
  await changeStep(h, `register the instance ${instance}`, async () => {
    if ((await h.exec(script, QUIET)).stdout !== 'full') return;
    const undo = () =>
      runOrExplain(
        h,
        `cd ${h.quote(root)}; rm ${INSTANCE_FILE}; rmdir shared "$PWD"`,
        `${root} was not removed.`,
      );
    await (found.canWrite ? undo() : h.sudo(undo));
    throw new Error(
      `This host has ${maxInstances} instances of ${role} already, so ${instance} was not made. Remove one with ${role}.remove or ${role}.instances, or raise maxInstances.`,
    );
  });
}
