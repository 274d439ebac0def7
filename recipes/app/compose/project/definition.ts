// Collects the local files that Compose reads. The host's own Compose then says what they mean.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { UsageError } from 'salticid-ci';
import type { HostApp } from '../../host-app.js';
import { formatModel } from '../model.js';
import { composeOptions, CONTAINER_SERVICE } from '../options.js';

export const DEFAULT_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];

/** A release keeps this, so that `configure` needs no checkout. Paths start at the project's directory. */
export interface Definition {
  /** The files for `-f`. */
  files: string[];
  /** The text of those, of the files that they include or extend, and of the env files that the checkout has. */
  texts: Record<string, string>;
  /** The env files that they name. A path may have variables. */
  envFiles: string[];
  /** Whether the files name the project. */
  hasName: boolean;
  profiles: readonly string[];
}

/** The project on this machine. */
export interface Checkout {
  /** The project's directory, which is that of the first file. */
  directory: string;
  /** The way to it from the working directory, or `.` if it is not below that. */
  subfolder: string;
  definition: Definition;
}

export async function readCheckout(app: HostApp): Promise<Checkout> {
  if (app.container) return { directory: process.cwd(), subfolder: '.', definition: defineContainer(app) };
  const { files: given = findDefaultFiles(), profiles = [] } = composeOptions(app);
  const paths = [given].flat().map((file) => resolve(file));
  const directory = dirname(paths[0] ?? '');
  const files = paths.map((path) => relativePath(directory, path));
  const definition: Definition = { files, texts: {}, envFiles: ['.env'], hasName: false, profiles };
  for (const file of files) {
    const document = await addFile(definition, directory, file, '.');
    definition.hasName ||= memberOf(document, 'name') !== undefined;
  }
  definition.hasName ||= /^(?:export )?COMPOSE_PROJECT_NAME=./m.test(readLocalFile(directory, '.env') ?? '');
  const subfolder = relativePath(process.cwd(), directory) || '.';
  const isBelow = !subfolder.startsWith('..') && !isAbsolute(subfolder);
  return { directory, subfolder: isBelow ? subfolder : '.', definition };
}

/** Returns the text of a local file of the project, or `undefined` if it is not there. */
export function readLocalFile(directory: string, file: string): string | undefined {
  const path = resolve(directory, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

function findDefaultFiles(): string[] {
  const main = DEFAULT_FILES.find((file) => existsSync(file));
  if (main === undefined)
    throw new UsageError(
      `There is no Compose file in ${process.cwd()}. Check out the repository first, or name the files in the compose option.`,
    );
  const overrides = ['yml', 'yaml'].map((end) => main.replace(/ya?ml$/, `override.${end}`));
  return [main, ...overrides.filter((file) => existsSync(file)).slice(0, 1)];
}

/** Adds a Compose file and those that it names. Its relative paths start at `base`. */
async function addFile(
  definition: Definition,
  directory: string,
  file: string,
  base: string,
): Promise<unknown> {
  const text = readLocalFile(directory, file);
  if (text === undefined)
    throw new UsageError(
      `The Compose file ${resolve(directory, file)} does not exist. Check the path, and that the repository is checked out.`,
    );
  definition.texts[file] = text;
  const document = await parseYaml(text);
  const at = (path: string): string => (/^[/~]/.test(path) ? path : posix.join(base, path));
  const follow = async (path: string, from = posix.dirname(at(path))): Promise<void> => {
    // Compose fetches a remote file itself, and names one that is missing.
    if (!(at(path) in definition.texts) && !isAbsolute(path) && existsSync(resolve(directory, at(path))))
      await addFile(definition, directory, at(path), from);
  };
  const addEnvFiles = (paths: string[]): void => {
    definition.envFiles = [...new Set([...definition.envFiles, ...paths])];
  };

  for (const include of [memberOf(document, 'include') ?? []].flat()) {
    const paths = pathsIn(include);
    const from = at(pathsIn(memberOf(include, 'project_directory'))[0] ?? posix.dirname(paths[0] ?? '.'));
    addEnvFiles([posix.join(from, '.env'), ...pathsIn(memberOf(include, 'env_file')).map(at)]);
    for (const path of paths) await follow(path, from);
  }
  for (const service of Object.values(memberOf(document, 'services') ?? {})) {
    addEnvFiles(['env_file', 'label_file'].flatMap((key) => pathsIn(memberOf(service, key))).map(at));
    for (const path of pathsIn(memberOf(memberOf(service, 'extends'), 'file'))) await follow(path);
  }
  return document;
}

/** Gives `undefined` for text that is not YAML, since Compose explains that better. */
async function parseYaml(text: string): Promise<unknown> {
  const { parse } = await import('yaml');
  try {
    return parse(text, { merge: true, logLevel: 'error', maxAliasCount: -1 }) as unknown;
  } catch {
    return undefined;
  }
}

function memberOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

/** Compose takes a path, `{ path }`, or a list of either. */
function pathsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(pathsIn);
  return value ? pathsIn(memberOf(value, 'path')) : [];
}

function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

function defineContainer({ container = {} }: HostApp): Definition {
  const { image, build, volumes = [] } = container;
  const named = volumes.flatMap((volume) => /^\w[\w.-]*(?=:)/.exec(volume) ?? []);
  const context = build === undefined ? undefined : relativePath(process.cwd(), resolve(build)) || '.';
  const text = formatModel({
    services: {
      [CONTAINER_SERVICE]: { image, build: context, volumes, init: true, restart: 'unless-stopped' },
    },
    volumes: Object.fromEntries(named.map((name) => [name, {}])),
  });
  const file = 'salticid-container.json';
  return { files: [file], texts: { [file]: text }, envFiles: [], hasName: false, profiles: [] };
}
