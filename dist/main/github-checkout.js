"use strict";
exports.id = 3309;
exports.ids = [3309];
exports.modules = {

/***/ 13309:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ checkedOutCommit),
/* harmony export */   untrustedReason: () => (/* binding */ untrustedReason)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77423);




/**
 * Checks that the file or folder at `path` comes unchanged from one of `ownCommits`. Returns the reason why
 * it may not, or `undefined` if it does.
 */
function untrustedReason(path, ownCommits) {
    // Check both a symlink and its target, because the author of the link chose the target.
    const realPaths = new Set([(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)), (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path)]);
    return [...realPaths].map((realPath) => untrustedReasonForRealPath(realPath, ownCommits)).find(Boolean);
}
/** Returns the commit that is checked out in the working directory, if git can tell. */
function checkedOutCommit() {
    try {
        const root = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckoutRoot */ .wu)(process.cwd());
        return root && git(root, 'rev-parse', 'HEAD');
    }
    catch {
        return undefined;
    }
}
function untrustedReasonForRealPath(path, ownCommits) {
    const root = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckoutRoot */ .wu)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
    if (root === undefined)
        return 'it is in no git checkout';
    try {
        const head = git(root, 'rev-parse', 'HEAD');
        if (!ownCommits.includes(head))
            return `the commit that is checked out, ${head.slice(0, 7)}, is not the base branch's`;
        if (git(root, 'ls-files', '--others', '--', path) !== '')
            return 'it is not committed';
        // A recipe can import other files, so a change to any tracked file matters.
        const changed = git(root, 'status', '--porcelain', '--untracked-files=no');
        return changed === '' ? undefined : 'files of the checkout were changed after it was made';
    }
    catch {
        return 'git could not tell which commit it belongs to';
    }
}
function git(root, ...args) {
    const repositoryArgs = ['-C', root, `--git-dir=${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, '.git')}`, `--work-tree=${root}`];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...repositoryArgs, '--literal-pathspecs', '-c', 'core.fsmonitor=', ...args], {
        // Run git outside the checkout, because Windows looks for programs in the working directory first.
        cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(process.execPath),
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'ignore'],
        timeout: 60_000,
    }).trim();
}


/***/ })

};
;