"use strict";
exports.id = 3350;
exports.ids = [3350];
exports.modules = {

/***/ 70969:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TEMPLATES: () => (/* binding */ TEMPLATES),
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/installation.js
var installation = __webpack_require__(50345);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __webpack_require__(34095);
;// CONCATENATED MODULE: ./.build/release/src/cli/preview-project.js
// Finds out how the project in the current folder runs, for `--init preview`.



const COMPOSE_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const USUAL_PORT = 3000;
const NODE_OPTIONS = `source: '.',
  exclude: ['/node_modules', '/.github', '.env*'],
  node: '24',
  user: 'app',
  prepare: (h) => h.$\`npm ci && npm run build --if-present\`,
  start: 'npm start',`;
function findComposeFile() {
    return COMPOSE_FILES.find((file) => (0,external_node_fs_.existsSync)(file));
}
/** Puts the options for this project into the template's recipe. */
async function fitPreviewRecipe(recipe) {
    const options = await projectOptions();
    return recipe.replace(/compose: .*/, () => options);
}
async function projectOptions() {
    const composeFile = findComposeFile();
    if (composeFile !== undefined) {
        const { service, port } = (await findWebService((0,external_node_fs_.readFileSync)(composeFile, 'utf8'))) ?? {};
        if (service === undefined)
            throw new usage_error/* UsageError */.e(`No service was found in ${composeFile}. Check it with: docker compose config`);
        return `// The service that answers requests, and its port inside the container.\n  compose: { service: '${service}', port: ${port} },`;
    }
    if ((0,external_node_fs_.existsSync)('Dockerfile')) {
        const port = /^\s*EXPOSE\s+(\d+)/im.exec((0,external_node_fs_.readFileSync)('Dockerfile', 'utf8'))?.[1] ?? USUAL_PORT;
        return `// The port is the one that the image listens on.\n  container: { build: '.', port: ${port} },`;
    }
    if ((0,external_node_fs_.existsSync)('package.json'))
        return NODE_OPTIONS;
    throw new usage_error/* UsageError */.e('This folder has no Compose file, Dockerfile or package.json. Start from another template, and add previews as docs/guides/previews.md shows.');
}
/** A guess for the user to check: a service with a port, and preferably one that the project builds. */
async function findWebService(text) {
    const { parseDocument } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    const document = parseDocument(text, { merge: true });
    const project = document.errors.length > 0 ? undefined : document.toJS();
    const services = Object.entries((0,check_options/* isRecord */.u4)(project) && (0,check_options/* isRecord */.u4)(project.services) ? project.services : {});
    const candidates = services.flatMap(([service, settings]) => {
        if (!(0,check_options/* isRecord */.u4)(settings) || !/^[\w.-]+$/.test(service))
            return [];
        const [first] = [settings.ports ?? [], settings.expose ?? []].flat();
        const port = Number(/(\d+)\}?(?:\/tcp)?$/.exec(String((0,check_options/* isRecord */.u4)(first) ? first.target : first))?.[1]);
        return { service, port: port || USUAL_PORT, score: (settings.build ? 2 : 0) + (port ? 1 : 0) };
    });
    return candidates.sort((a, b) => b.score - a.score)[0];
}

;// CONCATENATED MODULE: ./.build/release/src/cli/init.js







/** The description of each template, by the name of its folder in recipes/templates/. */
const TEMPLATES = new Map([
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
async function init(given) {
    const composeFile = given === undefined ? findComposeFile() : undefined;
    const template = given ?? (composeFile === undefined ? 'minimal' : 'compose');
    if (!TEMPLATES.has(template)) {
        const list = [...TEMPLATES].map(([name, description]) => `\n  ${name.padEnd(9)}${description}`).join('');
        throw new usage_error/* UsageError */.e(`There is no template "${template}".${(0,matching/* didYouMean */.au)(template, TEMPLATES.keys())} Name one of these:${list}`);
    }
    const files = filesOf(template).map((file) => ({
        ...file,
        existing: [file.path, ...file.alternatives].find(pathExists),
    }));
    if (files.every(({ existing }) => existing)) {
        const names = files.map(({ existing }) => existing).join(' and ');
        throw new usage_error/* UsageError */.e(`${names} are already here, and --init overwrites nothing. Move them away to start again.`);
    }
    const lines = composeFile === undefined
        ? []
        : [`Found ${composeFile}, so this is the compose template. For another, name it: --init minimal\n`];
    for (const { source, path, existing } of files) {
        if (existing === undefined)
            write(path, await contentOf(template, source), lines);
        lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
    }
    if (isInRepositorySubfolder())
        lines.push('GitHub reads workflows only at the top of a repository: move .github there, and set its recipes input.\n');
    return lines.join('') + NEXT_STEPS;
}
/** The recipe comes first. Every other file of a template is a workflow. */
function filesOf(template) {
    const workflows = (0,external_node_fs_.readdirSync)((0,installation/* distPath */.eJ)(`templates/${template}`)).filter((name) => name !== RECIPE);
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
async function contentOf(template, source) {
    const text = (0,external_node_fs_.readFileSync)((0,installation/* distPath */.eJ)(`templates/${template}/${source}`), 'utf8');
    return template === 'preview' && source === RECIPE ? fitPreviewRecipe(text) : text;
}
/** Whether anything exists at `path`, including a broken symbolic link. */
function pathExists(path) {
    try {
        (0,external_node_fs_.lstatSync)(path);
        return true;
    }
    catch {
        return false;
    }
}
function write(path, content, done) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, content, { flag: 'wx' });
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot write ${path}: ${(0,system_error/* describeSystemError */.Z)(error)}. Mend that, and run --init again.\n${done.join('')}`.trim());
    }
}
function isInRepositorySubfolder() {
    for (let folder = process.cwd(); folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder))
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
            return folder !== process.cwd();
    return false;
}


/***/ }),

/***/ 25719:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ describeSystemError)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Describes why a system call failed. Unlike Node's message, it omits the path, which may be a secret. */
function describeSystemError(error) {
    const { errno, code } = error;
    return ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(errno ?? 0)?.[1] ??
        code ??
        (error instanceof RangeError ? error.message : String(error)));
}


/***/ })

};
;