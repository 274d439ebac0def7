// Finds out how the project in the current folder runs, for `--init preview`.
import { existsSync, readFileSync } from 'node:fs';
import { UsageError } from 'salticid-ci';
import { DEFAULT_FILES } from '../app/compose/project/definition.js';
import { isObject } from '../options.js';

const USUAL_PORT = 3000;

const NODE_OPTIONS = `source: '.',
  exclude: ['/node_modules', '/.github', '.env*'],
  node: '24',
  user: 'app',
  prepare: (h) => h.$\`npm ci && npm run build --if-present\`,
  start: 'npm start',`;

export function findComposeFile(): string | undefined {
  return DEFAULT_FILES.find((file) => existsSync(file));
}

/** Puts the options for this project into the template's recipe. */
export async function fitPreviewRecipe(recipe: string): Promise<string> {
  const options = await projectOptions();
  return recipe.replace(/compose: .*/, () => options);
}

async function projectOptions(): Promise<string> {
  const composeFile = findComposeFile();
  if (composeFile !== undefined) {
    const { service, port } = (await findWebService(readFileSync(composeFile, 'utf8'))) ?? {};
    if (service === undefined)
      throw new UsageError(`No service was found in ${composeFile}. Check it with: docker compose config`);
    return `// The service that answers requests, and its port inside the container.\n  compose: { service: '${service}', port: ${port} },`;
  }
  if (existsSync('Dockerfile')) {
    const port = /^\s*EXPOSE\s+(\d+)/im.exec(readFileSync('Dockerfile', 'utf8'))?.[1] ?? USUAL_PORT;
    return `// The port is the one that the image listens on.\n  container: { build: '.', port: ${port} },`;
  }
  if (existsSync('package.json')) return NODE_OPTIONS;
  throw new UsageError(
    'This folder has no Compose file, Dockerfile or package.json. Start from another template, and add previews as docs/guides/previews.md shows.',
  );
}

/** A guess for the user to check: a service with a port, and preferably one that the project builds. */
async function findWebService(text: string): Promise<{ service: string; port: number } | undefined> {
  const { parseDocument } = await import('yaml');
  const document = parseDocument(text, { merge: true });
  const project: unknown = document.errors.length > 0 ? undefined : document.toJS();
  const services = Object.entries(isObject(project) && isObject(project.services) ? project.services : {});
  const candidates = services.flatMap(([service, settings]) => {
    if (!isObject(settings) || !/^[\w.-]+$/.test(service)) return [];
    const [first]: unknown[] = [settings.ports ?? [], settings.expose ?? []].flat();
    const port = Number(/(\d+)\}?(?:\/tcp)?$/.exec(String(isObject(first) ? first.target : first))?.[1]);
    return { service, port: port || USUAL_PORT, score: (settings.build ? 2 : 0) + (port ? 1 : 0) };
  });
  return candidates.sort((a, b) => b.score - a.score)[0];
}
