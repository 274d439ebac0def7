"use strict";
exports.id = 5739;
exports.ids = [5739];
exports.modules = {

/***/ 15739:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createGlobMatcher: () => (/* binding */ createGlobMatcher),
/* harmony export */   expandGlob: () => (/* binding */ expandGlob),
/* harmony export */   isGlob: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14006);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77423);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5577);
/* harmony import */ var _exclude_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1439);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36652);






function isGlob(text) {
    return splitGlob(text).glob !== '';
}
/**
 * Returns a test for a pattern that is relative to the working directory. A trailing slash matches only
 * directories.
 */
function createGlobMatcher(pattern) {
    const { base, glob } = splitGlob(pattern);
    const start = (0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .withForwardSlashes */ .To)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveLocalPath */ .HR)(base));
    if (glob === '')
        return ({ source }) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .withForwardSlashes */ .To)(source) === start;
    const bare = glob.replace(/\/+$/, '');
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_4__(bare, { dot: true });
    return ({ source, kind }) => {
        const path = (0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .withForwardSlashes */ .To)(source);
        const isWanted = kind === 'directory' || bare === glob;
        return isWanted && path.startsWith(`${start}/`) && matches(path.slice(start.length + 1));
    };
}
/**
 * Yields a glob's matches, their parent directories, and all contents of each matching directory. Paths are
 * relative to the glob's fixed prefix. A glob library cannot do this: they either follow symlinks or drop
 * them. `onHidden` gets each entry that is left out only because a name starts with a dot.
 */
function* expandGlob(pattern, isExcluded, onHidden) {
    const { base, glob } = splitGlob(pattern);
    const start = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveLocalPath */ .HR)(base);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(start, { throwIfNoEntry: false });
    if (!stats?.isDirectory())
        return;
    const bare = glob.replace(/\/+$/, '');
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_4__(bare);
    const matchesWithDots = picomatch__WEBPACK_IMPORTED_MODULE_4__(bare, { dot: true });
    const mayLeadToMatch = createPrefixMatcher(bare);
    const included = new Set();
    const shouldVisit = (entry) => {
        if (isExcluded(entry))
            return false;
        const isDirectory = entry.kind === 'directory';
        const mayMatch = isDirectory || bare === glob;
        if ((mayMatch && matches(entry.path)) || included.has((0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .parentPath */ .yl)(entry.path)))
            included.add(entry.path);
        else if (mayMatch && matchesWithDots(entry.path))
            onHidden(entry);
        return included.has(entry.path) || (isDirectory && mayLeadToMatch(entry.path));
    };
    let pendingAncestors = [];
    for (const entry of (0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walkLocalTree */ .Fb)((0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .toLocalEntry */ .dm)(start, '', stats), shouldVisit)) {
        pendingAncestors = pendingAncestors.filter(({ path }) => entry.path.startsWith(`${path}/`));
        pendingAncestors.push(entry);
        if (included.has(entry.path))
            yield* pendingAncestors.splice(0);
    }
}
/** Splits a pattern into its fixed prefix, as a path, and the remaining glob. */
function splitGlob(pattern) {
    const { base, glob } = picomatch__WEBPACK_IMPORTED_MODULE_4__.scan((0,_exclude_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeLiteralParentheses */ .b)((0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .withForwardSlashes */ .To)(pattern)));
    return { base: base.replace(/\\(.)/gs, '$1'), glob };
}
/** Returns a test of whether a directory can contain matches, so that the walk can skip the others. */
function createPrefixMatcher(glob) {
    if (/[{(][^})]*\//.test(glob))
        return () => true;
    const parts = glob.split(/\/+/);
    const globstarIndex = parts.findIndex((part) => part.includes('**'));
    const tests = parts.slice(0, globstarIndex < 0 ? -1 : globstarIndex).map((part) => picomatch__WEBPACK_IMPORTED_MODULE_4__(part));
    return (path) => path.split('/').every((name, depth) => tests[depth]?.(name) ?? globstarIndex >= 0);
}


/***/ })

};
;