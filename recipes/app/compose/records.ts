// What we store on a host: a record in each release, and one for the project, which lasts as long as its data.
import type { HostContext } from 'salticid-ci';
import { PROBE } from '../../probe.js';
import type { Fingerprint, ReleaseRef } from '../runtime.js';
import type { MountedFiles } from './files/mounts.js';
import type { Images } from './images/image.js';
import { variablesOf, type Model } from './model.js';
import type { Definition } from './project/definition.js';
import type { Location } from './project/location.js';
import type { Web } from './project/services.js';

const FORMAT = 1;
export const RELEASE_RECORD = '.salticid-compose.json';
/** The pinned model of a release, for `docker compose -f`. */
export const PINNED_FILE = 'compose.json';

/** How one service of a release runs. */
export interface ServiceRecord {
  fingerprint: Fingerprint;
  /** The services that must be ready before it starts. */
  needs: string[];
  /** A `server` must stay up, and others wait for the end of a `job`. An `unknown` one may do either. */
  kind: 'server' | 'job' | 'unknown';
  /** The paths on the host that it mounts, as the files name them. */
  hostPaths: string[];
}

export interface ReleaseRecord {
  id: string;
  location: Location;
  definition: Definition;
  /** It has no variable and no build, and its images and mounted files never change. */
  model: Model;
  services: Record<string, ServiceRecord>;
  images: Images;
  mounts: MountedFiles[];
  web: Web | undefined;
  /** The values of the secrets and configs that Compose takes from its own environment. */
  composeEnv: Record<string, string>;
  /** What to ask for a release with no slot: a URL, the web service, or nothing. */
  health: { url: string | undefined } | undefined;
}

export interface ProjectRecord {
  location: Location;
  /** Each service that we have deployed. If its containers were started by hand, what those run. */
  services: Record<string, { ids: string[]; fingerprint: Fingerprint } | null>;
}

export function projectRecordPath(root: string): string {
  return `${root}/shared/.salticid-project.json`;
}

export function writeRecord(
  h: HostContext,
  path: string,
  record: ReleaseRecord | ProjectRecord,
): Promise<void> {
  return h.write(path, `${JSON.stringify({ format: FORMAT, ...record })}\n`, { mode: 0o600 });
}

export async function readProjectRecord(h: HostContext, root: string): Promise<ProjectRecord | undefined> {
  const path = projectRecordPath(root);
  return parseRecord(path, await readIfPresent(h, path)) as ProjectRecord | undefined;
}

/** Also masks the release's secrets, which its logs may show. */
export async function readReleaseRecord(
  h: HostContext,
  { folder }: Pick<ReleaseRef, 'folder'>,
): Promise<ReleaseRecord | undefined> {
  const path = `${folder}/${RELEASE_RECORD}`;
  const record = parseRecord(path, await readIfPresent(h, path)) as ReleaseRecord | undefined;
  if (record) maskModel(h, record.model, record.composeEnv);
  return record;
}

export function maskModel(h: HostContext, model: Model, composeEnv: Record<string, string>): void {
  h.mask(composeEnv);
  for (const [name, value] of Object.values(model.services).flatMap(variablesOf)) h.mask({ [name]: value });
}

export function parseRecord(path: string, text: string | undefined): object | undefined {
  if (!text?.trim()) return undefined;
  const format = /^\s*\{"format":(\d+),.*\}$/.exec(text.trimEnd())?.[1];
  if (format === undefined) throw new Error(`${path} is damaged. Remove it, and deploy again.`);
  if (Number(format) > FORMAT)
    throw new Error(`${path} was written by a newer salticid-ci. Use that version.`);
  return JSON.parse(text) as object;
}

export async function readIfPresent(h: HostContext, path: string): Promise<string> {
  const { stdout } = await h.within('/', () => h.$(PROBE)`[ ! -e ${path} ] || cat ${path}`);
  return stdout;
}
