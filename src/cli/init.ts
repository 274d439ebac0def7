import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../errors/usage-error.js';
import { distPath } from '../installation.js';
import { didYouMean } from '../text/matching.js';
import { describeSystemError } from '../text/system-error.js';
import { findComposeFile, fitPreviewRecipe } from './preview-project.js';

/** The description of each template, by the name of its folder in recipes/templates/. */
export const TEMPLATES = new Map([
  ['minimal', 'One task to fill in'],
  ['static', 'A static site, with its web server'],
  ['node', 'A Node service under systemd'],
  ['python', 'Django, or another Python service, under Gunicorn'],
  ['php', 'Laravel, or another PHP site, under PHP-FPM'],
  ['compose', 'A Docker Compose project'],
  ['rails', 'A Rails application'],
  ['preview', 'Production, and a site for each pull request'],
]);

const RECIPE = 'salticid.config.ts';

const NEXT_STEPS = `
Next:
  1. Put your hosts in the recipe, and preview a deploy:
       npx salticid-ci -g production --dry-run deploy
  2. Leave out --dry-run to deploy from this machine.
  3. To deploy from GitHub, give the workflow a key and the hosts' own keys:
       gh secret set DEPLOY_KEY < path/to/private-key
       npx salticid-ci --keyscan -g production | gh variable set KNOWN_HOSTS

salticid/action@v1 is not published yet. Do not use that name: whoever holds it would get your key.
Push a copy of salticid-ci to your own account, and name it in the workflow:
  uses: YOUR_ACCOUNT/YOUR_COPY@main

The npm package is not published either. Before you use npx, install it from your clone, which also gives
your editor the types:
  npm install --save-dev git+file:///path/to/your/clone
`;

/** `--init`: writes the template's files that do not exist yet, and returns the message for the user. */
export async function init(given?: string): Promise<string> {
  const composeFile = given === undefined ? findComposeFile() : undefined;
  const template = given ?? (composeFile === undefined ? 'minimal' : 'compose');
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
  const lines =
    composeFile === undefined
      ? []
      : [`Found ${composeFile}, so this is the compose template. For another, name it: --init minimal\n`];
  for (const { source, path, existing } of files) {
    if (existing === undefined) write(path, await contentOf(template, source), lines);
    lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
  }
  if (isInRepositorySubfolder())
    lines.push(
      'GitHub reads workflows only at the top of a repository: move .github there, and set its recipes input.\n',
    );
  return lines.join('') + NEXT_STEPS;
}

/** The recipe comes first. Every other file of a template is a workflow. */
function filesOf(template: string): { source: string; path: string; alternatives: string[] }[] {
  const workflows = readdirSync(distPath(`templates/${template}`)).filter((name) => name !== RECIPE);
  return [
    // Look for other extensions too, because a new .ts recipe would be loaded instead of the existing one.
    {
      source: RECIPE,
      path: RECIPE,
      alternatives: ['mts', 'js', 'mjs'].map((end) => RECIPE.replace(/ts$/, end)),
    },
    ...workflows.map((source) => {
      const path = `.github/workflows/${source}`;
      return { source, path, alternatives: [path.replace(/yml$/, 'yaml')] };
    }),
  ];
}

async function contentOf(template: string, source: string): Promise<string> {
  const text = readFileSync(distPath(`templates/${template}/${source}`), 'utf8');
  return template === 'preview' && source === RECIPE ? fitPreviewRecipe(text) : text;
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

function isInRepositorySubfolder(): boolean {
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, '.git'))) return folder !== process.cwd();
  return false;
}
