import { existsSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { UsageError } from '../../errors/usage-error.js';
import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { EXCLUDE_RULE } from '../../host/transfer/options.js';
import type { BuiltInStep } from '../../inventory/steps.js';
import type { Settings } from '../../settings/parse.js';
import type { UploadSource } from '../../transfer/local/sources.js';

/**
 * Creates the step for the `source`, `target`, `exclude` and `delete` settings. Checks the sources now, so that a
 * mistake is found before connecting to any host.
 */
export async function uploadStep(settings: Settings): Promise<BuiltInStep | undefined> {
  const { source, target, exclude, delete: deletes } = settings;
  if (source.length === 0 && (deletes || exclude.length > 0)) {
    const name = deletes ? 'delete' : 'exclude';
    throw new UsageError(
      `The ${name} setting is for source and target, and there is no source. Name what to upload, or leave ${name} out.`,
    );
  }
  if (source.length === 0 && (target === undefined || settings.compose.length > 0)) return undefined;
  if (source.length === 0)
    throw new UsageError('There is a target, and no source. Name what to upload, or leave target out.');
  if (target === undefined)
    throw new UsageError(
      'There is a source, and no target. Name the path on the hosts, or "." for the home.',
    );
  checkHostPath('target', target);
  for (const pattern of exclude) checkExclude(pattern, source, target);
  if (deletes) {
    const directory = await checkMirrorSource(source, exclude, target);
    return {
      name: 'upload',
      run: async (h) => {
        await h.sync(directory, target, { delete: true, exclude });
      },
    };
  }
  // Skip the check for a single existing path: it cannot conflict with another source, and walking a large
  // tree twice is slow.
  if (source.length > 1 || !source.every((path) => existsSync(resolveLocalPath(path))))
    await checkSources(source, exclude);
  return {
    name: 'upload',
    run: async (h) => {
      // On a host without a shell, `h.exists` fails. The warning is then left out.
      const isNew = mayMeanDirectory(source, target) && !(await h.exists(target).catch(() => true));
      await h.upload(source, target, { exclude });
      if (isNew) {
        h.warn(
          `${target} did not exist, so ${source.join()} becomes a file of that name. If you meant a directory, write the target as ${target}/ and remove that file.`,
        );
      }
    },
  };
}

export function checkHostPath(setting: string, path: string): void {
  const variable = /(?<=^|\/)\$(?:[A-Z_][A-Z\d_]*(?=\/|$)|\{\w+\})/.exec(path)?.[0];
  if (variable) {
    throw new UsageError(
      `No shell reads the ${setting}, so ${variable} would become a name on the hosts. Write the path out, with ~ for the home.`,
    );
  }
}

/** Whether one file with an extension goes to a name without it, as `app.jar` to `/srv/app`. */
function mayMeanDirectory([file = '', ...others]: string[], target: string): boolean {
  const isNamedLikeFile = posix.extname(target) === extname(file) || posix.basename(target).startsWith('.');
  const isOneFile = others.length === 0 && isFile(resolveLocalPath(file));
  return isOneFile && extname(file) !== '' && !isNamedLikeFile && !target.endsWith('/');
}

/** Refuses a pattern that starts with the source or the target. It would match nothing, and so protect nothing. */
function checkExclude(pattern: string, source: string[], target: string): void {
  const [expected, isValid] = EXCLUDE_RULE;
  if (!isValid(pattern))
    throw new UsageError(`The exclude setting has "${pattern}". Make each entry ${expected}.`);
  const trim = (path: string): string => path.replace(/^\.?\/+|\/+$/g, '');
  const withoutGlob = (path: string): string => path.replace(/(?:^|\/)[^/]*\*.*/, '');
  const roots = source.map(withoutGlob);
  for (const prefix of [...roots, ...(/^[/~]/.test(target) ? [target] : [])].map(trim)) {
    const isAlsoInside = roots.some((root) => existsSync(resolveLocalPath(`${root || '.'}/${prefix}`)));
    if (!trim(pattern).startsWith(`${prefix}/`) || isAlsoInside) continue;
    throw new UsageError(
      `The exclude setting starts inside source and target, so "${pattern}" would match nothing. Write "${pattern.slice(pattern.indexOf(prefix) + prefix.length)}".`,
    );
  }
}

/** Returns the one directory that `delete` mirrors. Throws if it is anything else, or holds no files. */
async function checkMirrorSource(source: string[], exclude: string[], target: string): Promise<string> {
  const { top, entries } = await checkSources(source, exclude);
  const [directory, ...others] = source;
  if (directory === undefined || others.length > 0 || top?.kind !== 'directory') {
    throw new UsageError(
      `With delete, source must be one directory, and it is "${source.join(', ')}". Name the directory with no glob, and list what to leave out in exclude.`,
    );
  }
  if (entries.every(({ kind }) => kind === 'directory'))
    throw new UsageError(
      `"${directory}" holds no files, so delete would empty ${target}. Check the build, and what exclude leaves out.`,
    );
  return directory;
}

async function checkSources(source: string[], exclude: string[]): Promise<UploadSource> {
  const { findSources, TransferError } = await import(
    /* webpackChunkName: "transfer" */ '../../transfer/index.js'
  );
  try {
    return await findSources(source, exclude);
  } catch (error) {
    throw error instanceof TransferError
      ? new UsageError(`The source cannot be uploaded: ${error.message}`)
      : error;
  }
}
