import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { CommandError, UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../../options.js';
import { PROBE, QUIET } from '../../probe.js';
import { changeStep } from '../../scripts.js';
import { hostState } from '../run-state.js';
import { findInstallScript, manifestToCheck } from './install-scripts.js';
import { CACHE_DIR, inspectScript, restoreScript, SAVE_SCRIPT } from './snapshots.js';

/** Options for `cached`. All paths start at the current directory, and must be inside it. */
export interface CachedOptions {
  /** The files or folders that the install makes, such as `node_modules`. */
  paths: string | readonly string[];
  /** The files or folders that decide what it makes, such as `package.json` and its lockfile. */
  key: string | readonly string[];
}

/** The values of the `name=value` lines that a script printed, by name. */
type Printed = (name: string) => string[];

/**
 * Inside `prepare`, runs `install` only if the `key` files, the host's tools or the code of `install` have
 * changed. Otherwise it copies `paths` from a snapshot, which was made right after an earlier `install`. If it
 * sees that a snapshot would be wrong, it makes none, and warns.
 * @example
 * await cached(h, { paths: 'node_modules', key: ['package.json', 'package-lock.json'] }, () => h.$`npm ci`);
 */
export async function cached(
  h: HostContext,
  options: CachedOptions,
  install: () => unknown,
): Promise<{ reused: boolean }> {
  const { paths, key } = parseArguments(options, install);
  const names = paths.join(', ');
  const { run, words } = scriptsFor(h, paths, key);
  const warn = (problem: string): void => {
    h.warn(`${names} is not cached: ${problem}`);
  };

  const identity = checksum([h.user, String(install)]);
  const before = await changeStep(h, `copy ${names} from a snapshot, if there is one for this key`, () =>
    run(restoreScript(words, identity)),
  );
  const [missing] = before?.('missing') ?? [];
  if (missing !== undefined)
    throw new Error(
      `The key file ${missing} is not in the release. Check its name, and upload it before cached.`,
    );
  if (before?.('restored').length) {
    h.log(`${names} is a copy of an earlier install with the same key`);
    return { reused: true };
  }
  if (before?.('damaged').length) h.warn(`The snapshot of ${names} could not be copied, so it was removed.`);

  await h.complete(install);
  if (before === undefined) return { reused: false };
  const [existing] = before('existing');
  if (existing !== undefined) {
    warn(`${existing} was there before the install. Keep it out of the upload, and out of shared.`);
    return { reused: false };
  }
  await h.step(`keep a snapshot of ${names}`, async () => {
    const [after, scriptProblem] = await Promise.all([
      run(inspectScript(words)),
      checkScripts(h, key, install),
    ]);
    const problem = scriptProblem ?? findProblem(before, after);
    if (problem !== undefined) {
      warn(problem);
      return;
    }
    await run(`key=${before('key').join('')}\n${SAVE_SCRIPT}`).catch((error: unknown) => {
      if (!(error instanceof CommandError)) throw error;
      warn(`its snapshot could not be written. Check the free disk space.\n${error.stderr}`);
    });
  });
  return { reused: false };
}

function parseArguments(options: CachedOptions, install: unknown): { paths: string[]; key: string[] } {
  checkOptionNames('cached', options, ['paths', 'key']);
  if (typeof install !== 'function')
    throw new UsageError('cached takes h, options, and then a function: () => h.$`npm ci`.');
  const [paths, key] = [parsePaths('paths', options.paths), parsePaths('key', options.key)];
  const inner = [...paths, ...key].find((path, index) =>
    paths.some((outer, other) => other !== index && `${path}/`.startsWith(`${outer}/`)),
  );
  if (inner !== undefined)
    throw new UsageError(`"${inner}" is inside one of the paths of cached. Leave it out.`);
  return { paths, key };
}

function parsePaths(option: string, value: unknown): string[] {
  const paths = [value].flat().map((path) => (typeof path === 'string' ? posix.normalize(path) : '.'));
  if (paths.length === 0 || paths.some((path) => /^[/~]|^\.\/?$|^\.\.(?:\/|$)|\n/.test(path)))
    throw new UsageError(
      `The ${option} option of cached is one or more relative paths inside the current directory.`,
    );
  return [...new Set(paths.map((path) => path.replace(/\/$/, '')))];
}

/** Returns a function that runs a script of `snapshots.ts` with the variables that it needs. */
function scriptsFor(h: HostContext, paths: string[], key: string[]) {
  const directory = h.cwd();
  const preparing = [...hostState(h).preparing];
  const [root, release] = preparing.find(([, { folder }]) => `${directory}/`.startsWith(`${folder}/`)) ?? [];
  if (root === undefined || release === undefined)
    throw new UsageError('cached works only in a new release. Call it inside the prepare of release or app.');
  const slot = `${root}/${CACHE_DIR}/${checksum([posix.relative(release.folder, directory), ...paths])}`;
  const quoteAll = (list: string[]): string => list.map((path) => h.quote(`./${path}`)).join(' ');
  const skip = paths.map((path) => `-path ${h.quote(`./${path.replace(/[\\*?[]/g, '\\$&')}`)} -prune -o`);
  const run = async (script: string): Promise<Printed> => {
    const opening = `slot=${h.quote(slot)}; id=${release.id}; set -- ${quoteAll(paths)}`;
    const { stdout } = await h.exec(`${opening}\n${script}`, QUIET);
    const lines = stdout.split('\n');
    return (name) => lines.flatMap((line) => new RegExp(`^${name}=(?:\\./)?(.+)`).exec(line)?.[1] ?? []);
  };
  return { run, words: { key: quoteAll(key), skip: skip.join(' ') } };
}

async function checkScripts(h: HostContext, key: string[], install: unknown): Promise<string | undefined> {
  const manifest = manifestToCheck(key, String(install));
  if (manifest === undefined) return undefined;
  const { stdout } = await h.exec(`[ ! -f ${manifest.file} ] || cat ${manifest.file}`, PROBE);
  return findInstallScript(manifest, stdout);
}

function findProblem(before: Printed, after: Printed): string | undefined {
  // An uploaded file can be dated in the future.
  const wereNewer = new Set(before('newer'));
  const stray = after('newer').find((file) => !wereNewer.has(file));
  const [[absent], [venv], [link]] = [after('absent'), after('venv'), after('link')];
  if (absent) return `the install did not make ${absent}. Check the paths option.`;
  if (venv) return 'a virtual environment holds its own path, so it cannot be moved. Make it without cached.';
  if (link) return `the link ${link} points into this release. Install without cached.`;
  return stray && `the install also wrote ${stray}. Add that to paths, or move its step out of cached.`;
}

function checksum(values: string[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 16);
}
