"use strict";
exports.id = 719;
exports.ids = [719];
exports.modules = {

/***/ 1719:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   doubtAbout: () => (/* binding */ doubtAbout)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



/** Why the file or folder at `path` may not be that of one of `ownCommits`, or nothing if it is. */
function doubtAbout(path, ownCommits) {
    // Whoever wrote a link chose its target, so both count.
    const places = new Set([(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)), (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path)]);
    return [...places].map((place) => doubtAboutPlace(place, ownCommits)).find(Boolean);
}
function doubtAboutPlace(path, ownCommits) {
    const root = checkoutOf((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
    if (root === undefined)
        return 'it is in no git checkout';
    try {
        const head = git(root, 'rev-parse', 'HEAD');
        if (!ownCommits.includes(head))
            return `the commit that is checked out, ${head.slice(0, 7)}, is not the base branch's`;
        if (git(root, 'ls-files', '--others', '--', path) !== '')
            return 'it is not committed';
        // A recipe imports other files, so a change to any of them counts.
        const changed = git(root, 'status', '--porcelain', '--untracked-files=no');
        return changed === '' ? undefined : 'files of the checkout were changed after it was made';
    }
    catch {
        return 'git could not tell which commit it belongs to';
    }
}
/** Not left to git, which would also accept a bare repository that a fork committed, and obey its configuration. */
function checkoutOf(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.git')))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder) === folder ? undefined : checkoutOf((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder));
}
function git(root, ...args) {
    const place = ['-C', root, `--git-dir=${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, '.git')}`, `--work-tree=${root}`];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...place, '--literal-pathspecs', '-c', 'core.fsmonitor=', ...args], {
        // Windows looks for a program in the working directory first.
        cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(process.execPath),
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'ignore'],
        timeout: 60_000,
    }).trim();
}


/***/ })

};
;