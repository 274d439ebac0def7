// What `--init` writes. It is built as a file of its own for the command line, and is not part of the public
// interface.
import { readdirSync, readFileSync } from 'node:fs';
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

export const NEXT_STEPS = `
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

/** Chooses the template for an `--init` that names none. `note` tells the user why. */
export function defaultTemplate(): { name: string; note: string } {
  const composeFile = findComposeFile();
  if (composeFile === undefined) return { name: 'minimal', note: '' };
  const note = `Found ${composeFile}, so this is the compose template. For another, name it: --init minimal\n`;
  return { name: 'compose', note };
}

/** Returns a template's recipe, and then its workflows. A file at one of the `alternatives` takes a file's place. */
export function filesOf(
  template: string,
): { path: string; alternatives: string[]; content: () => string | Promise<string> }[] {
  const folder = new URL(`../templates/${template}/`, import.meta.url);
  const read = (name: string): string => readFileSync(new URL(name, folder), 'utf8');
  const recipe = {
    path: RECIPE,
    // A new .ts recipe would be loaded instead of an existing one with another extension.
    alternatives: ['mts', 'js', 'mjs'].map((end) => RECIPE.replace(/ts$/, end)),
    content: () => (template === 'preview' ? fitPreviewRecipe(read(RECIPE)) : read(RECIPE)),
  };
  const workflows = readdirSync(folder)
    .filter((name) => name !== RECIPE)
    .map((name) => {
      const path = `.github/workflows/${name}`;
      return { path, alternatives: [path.replace(/yml$/, 'yaml')], content: () => read(name) };
    });
  return [recipe, ...workflows];
}
