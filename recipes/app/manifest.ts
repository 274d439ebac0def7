// Each release has a manifest, which says what it runs on this host and how it is checked. A rollback gets it back
// with the code. Every later version must be able to read it.
import type { HostContext } from 'salticid-ci';
import type { AppHealth } from './options.js';
import type { ReleaseProcesses, ReleaseRef } from './runtime.js';

export const MANIFEST_FILE = '.salticid-app.json';
const FORMAT = 1;

export type HealthRequest = Pick<AppHealth, 'path' | 'status' | 'body' | 'headers'>;

export interface Manifest extends ReleaseProcesses {
  /** `undefined` for a release that was made without a manifest. The recipe's settings then apply. */
  health: HealthRequest | undefined;
}

interface Stored extends ReleaseProcesses {
  format: number;
  health: Omit<HealthRequest, 'body'> & { body?: string | { source: string; flags: string } | undefined };
}

/** What a release runs if it has a start file and no manifest. */
export const WEB_ONLY: Manifest = { hasWeb: true, processes: [], health: undefined };

export async function writeManifest(
  h: HostContext,
  release: ReleaseRef,
  processes: ReleaseProcesses,
  { path, status, body, headers }: AppHealth = {},
): Promise<Manifest> {
  const storedBody = body instanceof RegExp ? { source: body.source, flags: body.flags } : body;
  const stored: Stored = {
    format: FORMAT,
    ...processes,
    health: { path, status, body: storedBody, headers },
  };
  const write = () =>
    h.write(`${release.folder}/${MANIFEST_FILE}`, `${JSON.stringify(stored)}\n`, { mode: 0o600 });
  await h.step(`record what release ${release.id} runs`, write, { effect: 'change' });
  return { ...processes, health: { path, status, body, headers } };
}

export function parseManifest(release: ReleaseRef, text: string): Manifest {
  const stored = parseJson(text) as Partial<Stored> | undefined;
  const file = `${release.folder}/${MANIFEST_FILE}`;
  if (typeof stored?.format === 'number' && stored.format > FORMAT)
    throw new Error(`${file} was written by a newer salticid-ci. Use that version, or deploy again.`);
  if (stored?.format !== FORMAT || !Array.isArray(stored.processes) || !stored.health)
    throw new Error(`${file} is damaged. Deploy again, or roll back to another release.`);
  const { body } = stored.health;
  return {
    hasWeb: stored.hasWeb === true,
    processes: stored.processes,
    health: { ...stored.health, body: typeof body === 'object' ? new RegExp(body.source, body.flags) : body },
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
