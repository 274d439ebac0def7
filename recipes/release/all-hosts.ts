// Lets one host read the deploy directory of all the task's hosts, and make one decision for them all.
import { posix } from 'node:path';
import { UsageError, type HostContext } from 'salticid-ci';
import { pathOn, readLayout, type DeployLayout } from './layout.js';
import { onceForEachCall } from './run-state.js';
import type { ReleaseOptions } from './types.js';

/** One host's deploy directory, and the way to reach it. */
export interface HostLayout {
  name: string;
  layout: DeployLayout;
  /** The user of the enclosing `h.sudo` block. */
  sudoUser: string | undefined;
}

export interface AllHosts {
  hosts: HostLayout[];
  /** The names of the hosts that could not be read. */
  unread: string[];
}

/**
 * Reads `path` on all the task's hosts, in all batches, and calls `decide` on one of them. Every host that
 * calls this gets the same result. `layout` is what the calling host has just read itself.
 */
export async function decideForAllHosts<T>(
  h: HostContext,
  path: ReleaseOptions['path'],
  layout: DeployLayout,
  decide: (allHosts: AllHosts) => T,
): Promise<Awaited<T>> {
  if (h.hosts.length === 1 || !h.hosts.includes(h.name))
    return await decide({ hosts: [{ name: h.name, layout, sudoUser: undefined }], unread: [] });
  const login = await h.on(h.name, ({ user, cwd }) => ({ user, directory: cwd() }));
  const own = { name: h.name, layout, sudoUser: h.user === login.user ? undefined : h.user };
  const start = await portableDirectory(h, login.directory);
  const { hosts, unread, isIncomplete } = await onceForEachCall(h, 'read the releases of all hosts', () =>
    readOthers(h, path, start, own),
  );
  hosts.set(h.name, own);
  // A recipe may compute a different path for each host. Then only that host can read its directory.
  if (isIncomplete && typeof path === 'string') await waitForBatch(h);
  return onceForEachCall(h, 'compare the releases of all hosts', () =>
    decide({
      hosts: h.hosts.flatMap((name) => hosts.get(name) ?? []),
      unread: unread.filter((name) => !hosts.has(name)),
    }),
  );
}

/** Runs `block` on one of the hosts, as the user who read its deploy directory. */
export async function visit<T>(
  h: HostContext,
  { name, sudoUser }: Omit<HostLayout, 'layout'>,
  block: (h: HostContext) => Promise<T>,
): Promise<T> {
  if (name === h.name) return block(h);
  return h.on(name, (other) =>
    sudoUser === undefined ? block(other) : other.sudo(sudoUser, () => block(other)),
  );
}

/** Returns the current directory in a form that also fits a host whose login has another home. */
async function portableDirectory(h: HostContext, loginDirectory: string): Promise<string> {
  const [directory, home] = [h.cwd(), await h.homedir()];
  if (directory === loginDirectory) return '.';
  return `${directory}/`.startsWith(`${home}/`) ? posix.join('~', directory.slice(home.length)) : directory;
}

/** Reads the other hosts. A relative `path` starts at `start`. */
async function readOthers(
  h: HostContext,
  path: ReleaseOptions['path'],
  start: string,
  own: HostLayout,
): Promise<{ hosts: Map<string, HostLayout>; unread: string[]; isIncomplete: boolean }> {
  const { sudoUser } = own;
  const hosts = new Map([[own.name, own]]);
  const unread: string[] = [];
  const readOther = async (name: string): Promise<void> => {
    const layout = await visit(h, { name, sudoUser }, (other) => {
      const otherPath = pathOn(other, path);
      return readLayout(other, /^[/~]/.test(otherPath) ? otherPath : `${start}/${otherPath}`);
    }).catch(() => undefined);
    // The host's own task fails with the reason, when its turn comes.
    if (!layout) unread.push(name);
    else if (layout.live && layout.location !== own.layout.location)
      hosts.set(name, { name, layout, sudoUser });
  };
  await Promise.all(h.hosts.filter((name) => name !== h.name).map(readOther));
  return { hosts, unread, isIncomplete: hosts.size + unread.length < h.hosts.length };
}

async function waitForBatch(h: HostContext): Promise<void> {
  await h.barrier('releases read').catch((error: unknown) => {
    // Inside `h.once`, no other host can arrive.
    if (!(error instanceof UsageError)) throw error;
  });
}

/** Lists hosts by a value that they have, as in "20260131093000 on web1, web2; 20260130170000 on web3". */
export function listByValue(
  hosts: readonly Omit<HostLayout, 'sudoUser'>[],
  valueOf: (layout: DeployLayout) => string,
): string {
  const namesByValue = new Map<string, string[]>();
  for (const { name, layout } of hosts) {
    const value = valueOf(layout);
    namesByValue.set(value, [...(namesByValue.get(value) ?? []), name]);
  }
  return [...namesByValue].map(([value, names]) => `${value} on ${listHosts(names)}`).join('; ');
}

export function listHosts(names: readonly string[]): string {
  return names.slice(0, 10).join(', ') + (names.length > 10 ? ` and ${names.length - 10} more` : '');
}
