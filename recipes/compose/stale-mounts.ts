// Finds containers that still see an older version of a mounted file or folder. A mount stays on what its path
// led to when the container started, and Compose compares only the paths' text.
import type { HostContext } from 'salticid-ci';
import type { Container } from '../docker/containers.js';
import { PROBE } from '../probe.js';
import type { Project } from './project.js';

export interface StaleContainer {
  container: Container;
  /** A writable mount that is now empty or missing. What the container has there is its data. */
  dataPath: string | undefined;
  /** Whether any other mount is stale. */
  needsRestart: boolean;
}

export async function findStaleMounts(
  h: HostContext,
  { directory, release }: Project,
  containers: readonly Container[],
): Promise<StaleContainer[]> {
  const running = containers.filter(({ state }) => state.Status === 'running');
  const mounts = running.flatMap((container) =>
    container.mounts
      .filter(
        ({ Type, Source }) => Type === 'bind' && `${Source}/`.startsWith(`${release?.root ?? directory}/`),
      )
      .map((mount) => ({ container, ...mount })),
  );
  if (mounts.length === 0) return [];
  const script = mounts.map(
    ({ container, Source }) => `path=${h.quote(Source)}; echo ---; readlink -f "$path" || echo "$path"
if [ -d "$path" ]; then [ ! -r "$path" ] || [ -n "$(ls "$path")" ]; else [ -s "$path" ]; fi && echo filled || echo empty
cat /proc/${container.state.Pid}/mountinfo 2>/dev/null || true`,
  );
  const { stdout } = await h.exec(['cat /proc/self/mountinfo', ...script].join('\n'), PROBE);
  const [hostMounts = '', ...answers] = stdout.split('\n---\n');

  const stale = new Map<Container, StaleContainer>();
  for (const [index, { container, Source, Destination, RW }] of mounts.entries()) {
    const [realPath = '', content, ...mountinfo] = answers[index]?.split('\n') ?? [];
    // With `hidepid`, other users' mounts cannot be read. A path in a release is then taken as changed.
    const isCurrent =
      mountinfo.length > 0
        ? isMounted(realPath, hostMounts, mountinfo.join('\n'))
        : !release || !realPath.startsWith(`${release.root}/releases/`);
    if (isCurrent || (await hasSameFile(h, container, Source, Destination))) continue;
    const found = stale.get(container) ?? { container, dataPath: undefined, needsRestart: false };
    stale.set(container, {
      ...found,
      ...(RW && content === 'empty' ? { dataPath: Source } : { needsRestart: true }),
    });
  }
  return [...stale.values()];
}

/** Whether a container has mounted what is at `realPath` now, by the mountinfo files of the host and the container. */
export function isMounted(realPath: string, hostMountinfo: string, containerMountinfo: string): boolean {
  const within = (folder: string): string => folder.replace(/\/$/, '');
  // Of several mounts on the way to the path, the deepest and latest is the one that shows.
  const holder = parseMountinfo(hostMountinfo)
    .filter(({ mountPoint }) => `${realPath}/`.startsWith(`${within(mountPoint)}/`))
    .sort((a, b) => a.mountPoint.length - b.mountPoint.length)
    .at(-1);
  if (!holder) return true;
  const expected = within(holder.root) + realPath.slice(within(holder.mountPoint).length);
  return parseMountinfo(containerMountinfo).some(
    ({ device, root }) => device === holder.device && within(root) === expected,
  );
}

function parseMountinfo(text: string): { device: string; root: string; mountPoint: string }[] {
  const unescape = (field: string): string =>
    field.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));
  return text.split('\n').map((line) => {
    const [, , device = '', root = '', mountPoint = ''] = line.split(' ').map(unescape);
    return { device, root, mountPoint };
  });
}

/** A mounted file outlives its release, unlike a folder's content. So an equal one needs no restart. */
function hasSameFile(
  h: HostContext,
  { id }: Container,
  source: string,
  destination: string,
): Promise<boolean> {
  return h.test(
    PROBE,
  )`[ -f ${source} ] && seen=$(docker exec --user 0 ${id} cat ${destination} | cksum) && [ "$seen" = "$(cksum <${source})" ]`;
}
