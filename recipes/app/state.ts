// Reads what an app has on a host, with one command.
import type { HostContext } from 'salticid-ci';
import { hostState } from '../release/run-state.js';
import { probeValues } from '../scripts.js';
import type { AppContext } from './choose-runtime.js';
import { ENV_FILE } from './env.js';
import { MANIFEST_FILE, parseManifest, WEB_ONLY, type Manifest } from './manifest.js';
import { checkOwner, ownerProbe } from './owner.js';
import type { Found, ProcessState, ReleaseRef, WebSlot } from './runtime.js';
import { START_FILE } from './systemd/start-files.js';

const SKIPPED_SETUPS = Symbol('skipped setups');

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
  /** False in a dry run, which sees a host where nothing runs. */
  wasRead: boolean;
  /** Whether `current` is really so on the host, and does not come from a dry run or from a step that a plan skipped. */
  isReal: boolean;
  /** Returns `undefined` for a release that another recipe made. */
  manifestOf: (release: ReleaseRef) => Manifest | undefined;
}

/** The names of the apps whose `setup` had work to do, which this plan or dry run has only described. */
export function skippedSetups(h: HostContext): Set<string> {
  return h.store(SKIPPED_SETUPS, () => new Set<string>());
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
  const [answer, livePort] = (await h.step(`check ${app.name}`, read, { effect: 'read' })) ?? [];
  const [found, wasRead] = [answer ?? {}, answer !== undefined];
  checkOwner(h, app, found);
  const { notSetUp, slots, processes } = runtime.parseState(found, wasRead);
  if (notSetUp !== undefined && wasRead && !skippedSetups(h).has(app.name)) throw new Error(notSetUp);

  const slotOn = (port: number): WebSlot =>
    slots.find((slot) => slot.port === port) ?? {
      ...{ port, release: undefined, startsAtBoot: false },
      ...{ state: 'inactive', restarts: 0, uptime: undefined },
    };
  const [first, second] = [slotOn(app.ports[0]), slotOn(app.ports[1])];
  const [live, idle] = livePort === second.port ? [second, first] : [first, second];
  const skippedLink = hostState(h).skippedLinks.get(app.root);
  const current = skippedLink ?? found.current;
  return {
    ...{ live, idle, processes },
    current:
      current === undefined ? undefined : releaseRef(app, current.replace(/\/+$/, '').replace(/^.*\//, '')),
    ...{ found, wasRead, isReal: wasRead && skippedLink === undefined },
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
