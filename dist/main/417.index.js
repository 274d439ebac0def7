"use strict";
exports.id = 417;
exports.ids = [417];
exports.modules = {

/***/ 417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   expand: () => (/* binding */ expand),
/* harmony export */   isGlob: () => (/* binding */ isGlob),
/* harmony export */   matcherOf: () => (/* binding */ matcherOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7096);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(408);
/* harmony import */ var _exclusion_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3467);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6750);






function isGlob(text) {
    return partsOf(text).glob !== '';
}
/** Tests an entry against a pattern that is written from the working directory. A final slash means a directory. */
function matcherOf(pattern) {
    const { base, glob } = partsOf(pattern);
    const start = withSlashes((0,_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .localPath */ .$S)(base));
    if (glob === '')
        return ({ source }) => withSlashes(source) === start;
    const bare = glob.replace(/\/+$/, '');
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_4__(bare, { dot: true });
    return ({ source, kind }) => {
        const path = withSlashes(source);
        const isWanted = kind === 'directory' || bare === glob;
        return isWanted && path.startsWith(`${start}/`) && matches(path.slice(start.length + 1));
    };
}
/**
 * Gives a glob's matches with their paths below its fixed part, the directories that lead to them, and the
 * whole of each directory that matches. Glob libraries either follow symlinks or drop them.
 */
function* expand(pattern, isLeftOut) {
    const { base, glob } = partsOf(pattern);
    const start = (0,_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .localPath */ .$S)(base);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(start, { throwIfNoEntry: false });
    if (!stats?.isDirectory())
        return;
    const bare = glob.replace(/\/+$/, '');
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_4__(bare);
    const mayLeadToMatch = prefixTest(bare);
    const taken = new Set();
    const enters = (entry) => {
        if (isLeftOut(entry))
            return false;
        const isDirectory = entry.kind === 'directory';
        const isMatch = matches(entry.path) && (isDirectory || bare === glob);
        if (isMatch || taken.has((0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .parentPath */ .yl)(entry.path)))
            taken.add(entry.path);
        return taken.has(entry.path) || (isDirectory && mayLeadToMatch(entry.path));
    };
    let above = [];
    for (const entry of (0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .G)((0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .M)(start, '', stats), enters)) {
        above = above.filter(({ path }) => entry.path.startsWith(`${path}/`));
        above.push(entry);
        if (taken.has(entry.path))
            yield* above.splice(0);
    }
}
/** A pattern's fixed part, as a path, and the rest. */
function partsOf(pattern) {
    const { base, glob } = picomatch__WEBPACK_IMPORTED_MODULE_4__.scan((0,_exclusion_js__WEBPACK_IMPORTED_MODULE_5__/* .withPlainParentheses */ .R)(withSlashes(pattern)));
    return { base: base.replace(/\\(.)/gs, '$1'), glob };
}
function prefixTest(glob) {
    if (/[{(][^})]*\//.test(glob))
        return () => true;
    const parts = glob.split(/\/+/);
    const open = parts.findIndex((part) => part.includes('**'));
    const tests = parts.slice(0, open < 0 ? -1 : open).map((part) => picomatch__WEBPACK_IMPORTED_MODULE_4__(part));
    return (path) => path.split('/').every((name, depth) => tests[depth]?.(name) ?? open >= 0);
}
function withSlashes(path) {
    return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}


/***/ })

};
;