"use strict";
exports.id = 848;
exports.ids = [848];
exports.modules = {

/***/ 80848:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TEMPLATES: () => (/* binding */ TEMPLATES),
/* harmony export */   init: () => (/* binding */ init)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50345);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81138);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25719);






/** The description of each template, by the name of its folder in recipes/templates/. */
const TEMPLATES = new Map([
    ['minimal', 'One task to fill in'],
    ['static', 'A static site, with its web server'],
    ['node', 'A Node service under systemd'],
    ['python', 'A Python service under Gunicorn'],
    ['php', 'A PHP site under PHP-FPM'],
    ['compose', 'A Docker Compose project'],
    ['rails', 'A Rails application'],
]);
const RECIPE = 'salticid.config.ts';
const WORKFLOW = '.github/workflows/deploy.yml';
const FILES = [
    // Look for other extensions too, because a new .ts recipe would be loaded instead of the existing one.
    {
        source: RECIPE,
        path: RECIPE,
        alternatives: ['mts', 'js', 'mjs'].map((end) => RECIPE.replace(/ts$/, end)),
    },
    { source: 'deploy.yml', path: WORKFLOW, alternatives: [WORKFLOW.replace(/yml$/, 'yaml')] },
];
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
function init(template = 'minimal') {
    if (!TEMPLATES.has(template)) {
        const list = [...TEMPLATES].map(([name, description]) => `\n  ${name.padEnd(9)}${description}`).join('');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`There is no template "${template}".${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(template, TEMPLATES.keys())} Name one of these:${list}`);
    }
    const files = FILES.map((file) => ({
        ...file,
        existing: [file.path, ...file.alternatives].find(pathExists),
    }));
    if (files.every(({ existing }) => existing)) {
        const names = files.map(({ existing }) => existing).join(' and ');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${names} are already here, and --init overwrites nothing. Move them away to start again.`);
    }
    const lines = [];
    for (const { source, path, existing } of files) {
        if (existing === undefined)
            write(path, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_installation_js__WEBPACK_IMPORTED_MODULE_3__/* .distPath */ .eJ)(`templates/${template}/${source}`)), lines);
        lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
    }
    if (isInRepositorySubfolder())
        lines.push('GitHub reads workflows only at the top of a repository: move .github there, and set its recipes input.\n');
    return lines.join('') + NEXT_STEPS;
}
/** Whether anything exists at `path`, including a broken symbolic link. */
function pathExists(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
        return true;
    }
    catch {
        return false;
    }
}
function write(path, content, done) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content, { flag: 'wx' });
    }
    catch (error) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`Cannot write ${path}: ${(0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_5__/* .describeSystemError */ .Z)(error)}. Mend that, and run --init again.\n${done.join('')}`.trim());
    }
}
function isInRepositorySubfolder() {
    for (let folder = process.cwd(); folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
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
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(errno ?? 0)?.[1] ?? code ?? String(error);
}


/***/ })

};
;