// Reads what an app has on a host, with one command.
import { cannotLook, getPlanned } from '../planned.js';
import { probeValues } from '../scripts.js';
import type { AppContext } from './choose-runtime.js';
import { ENV_FILE } from './env.js';
import { MANIFEST_FILE, parseManifest, WEB_ONLY, type Manifest } from './manifest.js';
import { checkOwner, ownerProbe } from './owner.js';
import type { Found, ProcessState, ReleaseRef, WebSlot } from './runtime.js';
import { START_FILE } from './systemd/start-files.js';

/** What runs on the host. */
export interface Running {
  /** The slot that gets the requests. */
  live: WebSlot;
  idle: WebSlot;
  processes: ProcessState[];
}

export interface AppState extends Running {
  /** The release that `current` points at. */
  current: ReleaseRef | undefined;
  found: Found;
  /** Returns `undefined` for a release that another recipe made. */
  manifestOf: (release: ReleaseRef) => Manifest | undefined;
}

/** Throws if `setup` has not been run. */
export async function readAppState(context: AppContext): Promise<AppState> {
  const { h, app, runtime } = context;
  const read = async () => {
    // `h.sudo` first looks up root's home. Two calls at once would both do that, and one would then wait for a shell.
    if (app.proxy) await h.homedir('root');
    const probe = () => probeValues(h, stateScript(context));
    return Promise.all([runtime.asManager(probe), app.proxy?.livePort(h, app)]);
  };
  const [found = {}, livePort] = (await h.step(`check ${app.name}`, read, { effect: 'read' })) ?? [];
  checkOwner(h, app, found);
  const { notSetUp, slots, processes } = runtime.parseState(found);
  if (notSetUp !== undefined && !cannotLook(h) && !getPlanned(h, 'app', app.name)) throw new Error(notSetUp);

  const slotOn = (port: number): WebSlot =>
    slots.find((slot) => slot.port === port) ?? {
      ...{ port, release: undefined, startsAtBoot: false },
      ...{ state: 'inactive', restarts: 0, uptime: undefined },
    };
  const [first, second] = [slotOn(app.ports[0]), slotOn(app.ports[1])];
  const [live, idle] = livePort === second.port ? [second, first] : [first, second];
  const current = getPlanned(h, 'current', app.root) ?? found.current;
  return {
    ...{ live, idle, processes },
    current:
      current === undefined ? undefined : releaseRef(app, current.replace(/\/+$/, '').replace(/^.*\//, '')),
    found,
    manifestOf: (release) => {
      const manifest = manifestIn(found, release);
      // A host that has left `webOn` has no proxy for an older release's web process.
      return manifest && (app.runsWeb || app.webOn === undefined ? manifest : { ...manifest, hasWeb: false });
    },
  };
}

export function releaseRef({ root }: { root: string }, id: string): ReleaseRef {
  return { id, folder: `${root}/releases/${id}` };
}

function manifestIn(found: Found, release: ReleaseRef): Manifest | undefined {
  const text = found[`manifest-${release.id}`];
  return text === 'none' ? WEB_ONLY : text === undefined ? undefined : parseManifest(release, text);
}

function stateScript({ h, app, runtime }: AppContext): string {
  const root = h.quote(app.root);
  return `if [ -L ${root}/current ] && [ -d ${root}/current ]; then link=$(readlink ${root}/current); echo "current=$link"; fi
for folder in ${root}/releases/*; do
  if [ -f "$folder/${MANIFEST_FILE}" ]; then printf 'manifest-%s= %s\\n' "\${folder##*/}" "$(cat "$folder/${MANIFEST_FILE}")"
  elif [ -f "$folder/${START_FILE}" ] && [ -f "$folder/${ENV_FILE}" ]; then echo "manifest-\${folder##*/}=none"; fi
done
${ownerProbe(h, app)}
${runtime.stateScript()}`;
}
