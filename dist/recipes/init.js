// recipes/init/index.ts
import { readdirSync, readFileSync as readFileSync2 } from "node:fs";

// recipes/init/preview-project.ts
import { existsSync, readFileSync } from "node:fs";
import { UsageError as UsageError4 } from "../index.js";

// recipes/app/compose/project/definition.ts
import { UsageError as UsageError3 } from "../index.js";

// recipes/options.ts
import { UsageError } from "../index.js";
function isObject(value) {
  return ["[object Object]", "[object Module]"].includes(Object.prototype.toString.call(value));
}

// recipes/proxy/options.ts
import { UsageError as UsageError2 } from "../index.js";

// recipes/app/compose/project/definition.ts
var DEFAULT_FILES = ["compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml"];

// recipes/init/preview-project.ts
var USUAL_PORT = 3e3;
var NODE_OPTIONS = `source: '.',
  exclude: ['/node_modules', '/.github', '.env*'],
  node: '24',
  user: 'app',
  prepare: (h) => h.$\`npm ci && npm run build --if-present\`,
  start: 'npm start',`;
function findComposeFile() {
  return DEFAULT_FILES.find((file) => existsSync(file));
}
async function fitPreviewRecipe(recipe) {
  const options = await projectOptions();
  return recipe.replace(/compose: .*/, () => options);
}
async function projectOptions() {
  const composeFile = findComposeFile();
  if (composeFile !== void 0) {
    const { service, port } = await findWebService(readFileSync(composeFile, "utf8")) ?? {};
    if (service === void 0)
      throw new UsageError4(`No service was found in ${composeFile}. Check it with: docker compose config`);
    return `// The service that answers requests, and its port inside the container.
  compose: { service: '${service}', port: ${port} },`;
  }
  if (existsSync("Dockerfile")) {
    const port = /^\s*EXPOSE\s+(\d+)/im.exec(readFileSync("Dockerfile", "utf8"))?.[1] ?? USUAL_PORT;
    return `// The port is the one that the image listens on.
  container: { build: '.', port: ${port} },`;
  }
  if (existsSync("package.json")) return NODE_OPTIONS;
  throw new UsageError4(
    "This folder has no Compose file, Dockerfile or package.json. Start from another template, and add previews as docs/guides/previews.md shows."
  );
}
async function findWebService(text) {
  const { parseDocument } = await import("./yaml.js");
  const document = parseDocument(text, { merge: true });
  const project = document.errors.length > 0 ? void 0 : document.toJS();
  const services = Object.entries(isObject(project) && isObject(project.services) ? project.services : {});
  const candidates = services.flatMap(([service, settings]) => {
    if (!isObject(settings) || !/^[\w.-]+$/.test(service)) return [];
    const [first] = [settings.ports ?? [], settings.expose ?? []].flat();
    const port = Number(/(\d+)\}?(?:\/tcp)?$/.exec(String(isObject(first) ? first.target : first))?.[1]);
    return { service, port: port || USUAL_PORT, score: (settings.build ? 2 : 0) + (port ? 1 : 0) };
  });
  return candidates.sort((a, b) => b.score - a.score)[0];
}

// recipes/init/index.ts
var TEMPLATES = /* @__PURE__ */ new Map([
  ["minimal", "One task to fill in"],
  ["static", "A static site, with its web server"],
  ["node", "A Node service under systemd"],
  ["python", "Django, or another Python service, under Gunicorn"],
  ["php", "Laravel, or another PHP site, under PHP-FPM"],
  ["compose", "A Docker Compose project"],
  ["rails", "A Rails application"],
  ["preview", "Production, and a site for each pull request"]
]);
var RECIPE = "salticid.config.ts";
var NEXT_STEPS = `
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
function defaultTemplate() {
  const composeFile = findComposeFile();
  if (composeFile === void 0) return { name: "minimal", note: "" };
  const note = `Found ${composeFile}, so this is the compose template. For another, name it: --init minimal
`;
  return { name: "compose", note };
}
function filesOf(template) {
  const folder = new URL(`../templates/${template}/`, import.meta.url);
  const read = (name) => readFileSync2(new URL(name, folder), "utf8");
  const recipe = {
    path: RECIPE,
    // A new .ts recipe would be loaded instead of an existing one with another extension.
    alternatives: ["mts", "js", "mjs"].map((end) => RECIPE.replace(/ts$/, end)),
    content: () => template === "preview" ? fitPreviewRecipe(read(RECIPE)) : read(RECIPE)
  };
  const workflows = readdirSync(folder).filter((name) => name !== RECIPE).map((name) => {
    const path = `.github/workflows/${name}`;
    return { path, alternatives: [path.replace(/yml$/, "yaml")], content: () => read(name) };
  });
  return [recipe, ...workflows];
}
export {
  NEXT_STEPS,
  TEMPLATES,
  defaultTemplate,
  filesOf
};
