import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../errors/usage-error.js';
import { findCheckoutRoot } from '../fs/local-paths.js';
import { importFromDist } from '../installation.js';
import { didYouMean } from '../text/matching.js';
import { describeSystemError } from '../text/system-error.js';

/** The exports of recipes/init/. They are built on this package, so their types cannot be imported. */
interface Templates {
  TEMPLATES: ReadonlyMap<string, string>;
  NEXT_STEPS: string;
  defaultTemplate: () => { name: string; note: string };
  filesOf: (
    template: string,
  ) => { path: string; alternatives: string[]; content: () => string | Promise<string> }[];
}

export function loadTemplates(): Promise<Templates> {
  return importFromDist('recipes/init.js') as Promise<Templates>;
}

/** `--init`: writes the template's files that do not exist yet, and returns the message for the user. */
export async function init(given?: string): Promise<string> {
  const { TEMPLATES, NEXT_STEPS, defaultTemplate, filesOf } = await loadTemplates();
  const { name: template, note } = given === undefined ? defaultTemplate() : { name: given, note: '' };
  if (!TEMPLATES.has(template)) {
    const list = [...TEMPLATES].map(([name, description]) => `\n  ${name.padEnd(9)}${description}`).join('');
    throw new UsageError(
      `There is no template "${template}".${didYouMean(template, TEMPLATES.keys())} Name one of these:${list}`,
    );
  }
  const files = filesOf(template).map((file) => ({
    ...file,
    existing: [file.path, ...file.alternatives].find(pathExists),
  }));
  if (files.every(({ existing }) => existing)) {
    const names = files.map(({ existing }) => existing).join(' and ');
    throw new UsageError(
      `${names} are already here, and --init overwrites nothing. Move them away to start again.`,
    );
  }
  const lines = [note];
  for (const { path, content, existing } of files) {
    if (existing === undefined) write(path, await content(), lines);
    lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
  }
  const root = findCheckoutRoot(process.cwd());
  if (root !== undefined && root !== process.cwd())
    lines.push(
      'GitHub reads workflows only at the top of a repository: move .github there, and set its recipes input.\n',
    );
  return lines.join('') + NEXT_STEPS;
}

/** Whether anything exists at `path`, including a broken symbolic link. */
function pathExists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

function write(path: string, content: string, done: string[]): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (error) {
    throw new UsageError(
      `Cannot write ${path}: ${describeSystemError(error)}. Mend that, and run --init again.\n${done.join('')}`.trim(),
    );
  }
}
