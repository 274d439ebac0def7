"use strict";
exports.id = 8085;
exports.ids = [8085];
exports.modules = {

/***/ 98085:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planFileMethod: () => (/* binding */ planFileMethod)
/* harmony export */ });
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88140);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43789);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52612);
/* harmony import */ var _transfer_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15788);
/* harmony import */ var _transfer_run_transfer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61495);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92969);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12742);
/* harmony import */ var _compare_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74516);
/* harmony import */ var _file_diff_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37272);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96370);
/* harmony import */ var _line_diff_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(20612);
/* harmony import */ var _planned_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(40734);
// The file methods of `h` in a plan. A question about a file that an earlier step would write is answered from
// the plan, so that the recipe takes the branch that it would take in the run.












/** Returns what the method's script would print. */
async function planFileMethod(plan, scope, call) {
    const { method, given } = call;
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveRemotePath */ .g)(scope, call.path);
    const script = call.scriptFor(path);
    const remote = scope.hostState.backend.remoteFor('read');
    // Without a shell, this gives the same error as in a real run.
    if (!remote || scope.hostState.shell === 'none')
        return (await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .runBuiltIn */ .P)(scope, script)).stdout;
    const files = new _planned_files_js__WEBPACK_IMPORTED_MODULE_11__/* .PlannedFiles */ .e(plan, scope, remote, script.title);
    // A final slash makes the run refuse to write.
    const destination = /.\/$/.test(call.path) ? `${path}/` : path;
    if (method === 'write')
        await planWrite(scope, script.title, destination, given);
    else if (method === 'append')
        await planAppend(files, script, destination, given);
    else if (method === 'chmod')
        await planChmod(files, script, path, given);
    else
        return answer(files, call, path, script.title);
    return '';
}
/** The host answers, unless the plan has changed what the path leads to. */
async function answer(files, { method, scriptFor }, path, title) {
    const { plan, scope, state } = files;
    const found = state.hasPlannedPaths
        ? await files.find(path, { keepsLink: method === 'fileType' })
        : undefined;
    const planned = found && state.get(found.path);
    const isPlanned = found && (planned ? method !== 'read' || planned.content || !found.entry : !found.isOnHost);
    const known = isPlanned ? answerFrom(method, found.entry, planned?.content?.read) : undefined;
    if (state.hasSkippedCommand || (isPlanned && known === undefined))
        (0,_commands_js__WEBPACK_IMPORTED_MODULE_6__.addStaleAnswer)(plan, scope, title);
    return known ?? (await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .runBuiltIn */ .P)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .inspectionScope */ .PB)(plan, scope), scriptFor(found?.path ?? path))).stdout;
}
/** Returns `undefined` if the plan does not know. The tests print "no" for false, and nothing for true. */
function answerFrom(method, entry, read) {
    if (method === 'mode')
        return entry?.mode.toString(8);
    if (method === 'read')
        return read?.().toString();
    if (method === 'fileType')
        return entry?.kind === 'other' ? undefined : (entry?.kind ?? '');
    // A path that still ends in a symlink is a loop.
    const { kind = 'symlink' } = entry ?? {};
    const holds = method === 'exists' ? kind !== 'symlink' : kind === (method === 'isDir' ? 'directory' : 'file');
    return holds ? '' : 'no';
}
async function planWrite(scope, title, path, { content = Buffer.alloc(0), mode, inPlace = false }) {
    const params = {
        ...(0,_transfer_options_js__WEBPACK_IMPORTED_MODULE_3__/* .withTransferDefaults */ .gL)({ mode, inPlace }),
        whyOnlyFile: undefined,
        inheritsDirectoryOwner: false,
    };
    await (0,_transfer_run_transfer_js__WEBPACK_IMPORTED_MODULE_4__/* .runTransfer */ .v)(scope, { title, options: {} }, (transfer, context) => transfer.uploadBytes(context, content, path, params));
}
/** An append to a small file is planned as a write of the whole. */
async function planAppend(files, script, path, { content = Buffer.alloc(0), unique }) {
    const { path: realPath, entry } = await files.find(path);
    const old = entry?.kind === 'file' ? await files.read(realPath, entry.size) : Buffer.alloc(0);
    if (!old || entry?.kind === 'other') {
        await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .runBuiltIn */ .P)(files.scope, script);
        return;
    }
    let added = Buffer.from(content);
    if (unique) {
        const linesOf = (bytes) => (0,_line_diff_js__WEBPACK_IMPORTED_MODULE_10__/* .splitLines */ .u)(bytes.toString('latin1')).map((line) => line.replace(/\n?$/, '\n'));
        const present = new Set(linesOf(old));
        const lines = linesOf(added).filter((line) => !present.has(line));
        const separator = lines.length > 0 && old.length > 0 && old.at(-1) !== 0x0a ? '\n' : '';
        added = Buffer.from(separator + lines.join(''), 'latin1');
    }
    await planWrite(files.scope, script.title, path, { content: Buffer.concat([old, added]), inPlace: true });
}
async function planChmod(files, script, path, { mode = 0, recursive }) {
    const { plan, scope, state } = files;
    const { path: realPath, entry } = await files.find(path);
    const exists = entry && entry.kind !== 'symlink';
    if (!exists && files.isExact)
        throw plan.markAsCertain(new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`\`${script.title}\` would fail: there is no ${path}. Check the path.`));
    const closesDirectory = entry?.kind === 'directory' && (0,_planned_files_js__WEBPACK_IMPORTED_MODULE_11__/* .isPrivateDirectory */ .f)({ mode });
    if (closesDirectory || (0,_file_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .isPrivateFile */ .Wn)({ mode }))
        plan.hideContent((file) => `${file}/`.startsWith(`${realPath}/`));
    if (exists && !recursive) {
        if (entry.mode === mode)
            return;
        state.setMode(realPath, entry.kind, mode);
        plan.add(scope, { action: 'change', subject: path, note: (0,_compare_file_js__WEBPACK_IMPORTED_MODULE_7__/* .describeMode */ .vQ)(entry.mode, mode) });
        return;
    }
    const allHaveMode = `others=$(find -H ${(0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .quotePath */ .WG)(realPath)} ! -type l ! -perm ${mode.toString(8)}) && [ -z "$others" ]`;
    const isDone = exists && !state.get(realPath) && (await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .probe */ .dy)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .inspectionScope */ .PB)(plan, scope), allHaveMode, _command_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .runCommand */ .d));
    if (!isDone)
        await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .runBuiltIn */ .P)(scope, script);
}


/***/ })

};
;