"use strict";
exports.id = 848;
exports.ids = [848];
exports.modules = {

/***/ 80848:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   init: () => (/* binding */ init),
/* harmony export */   loadTemplates: () => (/* binding */ loadTemplates)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77423);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50345);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81138);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25719);







function loadTemplates() {
    return (0,_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .importFromDist */ .k3)('recipes/init.js');
}
/** `--init`: writes the template's files that do not exist yet, and returns the message for the user. */
async function init(given) {
    const { TEMPLATES, NEXT_STEPS, defaultTemplate, filesOf } = await loadTemplates();
    const { name: template, note } = given === undefined ? defaultTemplate() : { name: given, note: '' };
    if (!TEMPLATES.has(template)) {
        const list = [...TEMPLATES].map(([name, description]) => `\n  ${name.padEnd(9)}${description}`).join('');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`There is no template "${template}".${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .au)(template, TEMPLATES.keys())} Name one of these:${list}`);
    }
    const files = filesOf(template).map((file) => ({
        ...file,
        existing: [file.path, ...file.alternatives].find(pathExists),
    }));
    if (files.every(({ existing }) => existing)) {
        const names = files.map(({ existing }) => existing).join(' and ');
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${names} are already here, and --init overwrites nothing. Move them away to start again.`);
    }
    const lines = [note];
    for (const { path, content, existing } of files) {
        if (existing === undefined)
            write(path, await content(), lines);
        lines.push(existing === undefined ? `Wrote ${path}\n` : `Kept ${existing}, which was already here\n`);
    }
    const root = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckoutRoot */ .wu)(process.cwd());
    if (root !== undefined && root !== process.cwd())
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
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`Cannot write ${path}: ${(0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_6__/* .describeSystemError */ .Z)(error)}. Mend that, and run --init again.\n${done.join('')}`.trim());
    }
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