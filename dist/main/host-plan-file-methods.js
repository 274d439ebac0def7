"use strict";
exports.id = 8085;
exports.ids = [8085];
exports.modules = {

/***/ 12742:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addStaleAnswer: () => (/* binding */ addStaleAnswer),
/* harmony export */   planCommand: () => (/* binding */ planCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92969);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59468);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98219);
/* harmony import */ var _command_build_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24314);
/* harmony import */ var _command_execute_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91698);
/* harmony import */ var _command_log_line_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66267);
/* harmony import */ var _command_result_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8477);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96370);
// Commands in a plan: one that is marked as read-only runs, and any other is only recorded.









const RESTRICTS_MODE = /\b(?:chmod|install)\b.*\s(?:-m)?(?:0?[0-7]{2}0|[ug]*o[ug]*[-=]\w*)\s/;
async function planCommand(plan, scope, command) {
    const { options, builtIn, local } = command;
    const label = builtIn?.title ?? (0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .displayScript */ .uF)(command.text).trim();
    const state = plan.run.stateOf(scope.hostState.name);
    const writesFile = options.to !== undefined && options.to !== '/dev/null';
    if (!(options.readOnly ?? command.readOnly) || writesFile || options.detach) {
        const result = await (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, { ...command, options: { ...options, readOnly: false } });
        if (!builtIn && RESTRICTS_MODE.test(label))
            plan.hideContent((file) => label.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)));
        const note = (0,_command_log_line_js__WEBPACK_IMPORTED_MODULE_7__/* .describePlace */ .d)(scope, command);
        plan.recordChange(scope, { action: 'run', subject: label, note, affects: local ? 'local' : 'host' });
        return watchedResult(plan, scope, command, result);
    }
    if (builtIn)
        return (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command);
    if (local ? plan.run.hasSkippedLocalStep : state.hasChanges)
        addStaleAnswer(plan, scope, label);
    if (local)
        return (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command);
    if ((0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .isMissingUser */ .Uv)(plan, scope) || (await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .isMissingDirectory */ .EQ)(plan, scope, scope.directory))) {
        // Nothing exists yet in that directory, so a test there is false.
        const ok = options.check !== false;
        return { stdout: '', stderr: '', exitCode: ok ? 0 : 1, signal: null, ok, durationMs: 0 };
    }
    if (!(0,_command_build_script_js__WEBPACK_IMPORTED_MODULE_3__/* .mayNeedSudoPassword */ .IM)(scope, command))
        return (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command);
    return askWithOwnSudo(plan, scope, command);
}
/**
 * Notes that a question was answered by the host as it is, and not as the earlier steps would leave it. A step
 * that declares itself a read is written for plans, so its questions are not listed.
 */
function addStaleAnswer(plan, scope, question) {
    plan.recordStep(question);
    if (scope.isReadOnly)
        return;
    const subject = scope.log.stepTitles.at(-1) ?? (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLineSummary */ .RP)(scope.log.masker.clean(question));
    plan.recordUnknown(scope, 'whether steps that were not run would change the answer', subject);
}
/** Watches a simulated result. If the recipe reads it, the plan records that the real result is unknown. */
function watchedResult(plan, scope, { text, options, isResultUnused }, result) {
    const names = options.check === false ? ['stdout', 'ok', 'exitCode'] : ['stdout'];
    for (const name of isResultUnused?.() ? [] : names) {
        const value = result[name];
        const get = () => {
            const subject = (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLineSummary */ .RP)(scope.log.masker.clean((0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .displayScript */ .uF)(text)));
            if (!scope.execution.ended)
                plan.recordUnknown(scope, 'the result, and takes it as empty and ok', subject);
            return value;
        };
        Object.defineProperty(result, name, { get });
    }
    return result;
}
/**
 * In a real run, a script's own sudo gets the password from files in the home. A plan writes none, so it must
 * not take sudo's refusal for the answer.
 */
async function askWithOwnSudo(plan, scope, command) {
    const refuse = () => {
        throw plan.markAsCertain(new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('A plan cannot give the password to a sudo inside a command, because that needs files on the host. ' +
            'Take sudo out of the command, and put the command in h.sudo(() => …).'));
    };
    const hidesErrors = /[2&]>/.test(command.text);
    if (hidesErrors && !(await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .probe */ .dy)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .inspectionScope */ .PB)(plan, scope), 'sudo -n true')))
        refuse();
    const result = await (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command).catch((error) => {
        const { stderr = '' } = error;
        if (_command_result_js__WEBPACK_IMPORTED_MODULE_5__/* .SUDO_LACKS_PASSWORD */ .vO.test(stderr))
            refuse();
        throw error;
    });
    return _command_result_js__WEBPACK_IMPORTED_MODULE_5__/* .SUDO_LACKS_PASSWORD */ .vO.test(result.stderr) ? refuse() : result;
}


/***/ }),

/***/ 74516:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bx: () => (/* binding */ baseOf),
/* harmony export */   qz: () => (/* binding */ compareFile),
/* harmony export */   vQ: () => (/* binding */ describeMode)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _shell_files_replacement_mode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88926);
/* harmony import */ var _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26329);
/* harmony import */ var _transfer_access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46346);
/* harmony import */ var _file_diff_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37272);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96370);







/** Adds to the plan how writing `file` to the absolute path `destination` would change the host. */
async function compareFile(files, file, destination) {
    const { plan, scope, state } = files;
    const path = destination.replace(/(?<=.)\/$/, '');
    const target = await files.find(path, file);
    const base = target.entry ? path : await baseOf(files, path);
    const compared = base === path ? target : await files.find(base, file);
    const isNewFolder = scope.directory === path || scope.reusable?.some(({ to }) => to === path);
    const isFolder = compared.entry?.kind === 'directory' || path !== destination || isNewFolder;
    if (file.name !== undefined && isFolder)
        return compareFile(files, { ...file, name: undefined }, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(path, file.name));
    if (target.obstacle)
        throw new _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`${target.obstacle}.\n${_transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .WRITE_ADVICE */ .VS}`);
    if (path !== destination || (target.entry && target.entry.kind !== 'file'))
        throw new _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`${path} is not a regular file.\nMove it away, or write to another path.`);
    await files.assertWritable([file.inPlace && target.entry ? target.path : target.directory]);
    const old = compared.entry?.kind === 'file' ? compared.entry : undefined;
    const isSame = old?.size === file.size && old.hash && hashOf(file, old.hash.algorithm).startsWith(old.hash.hex);
    const mode = old ? (0,_shell_files_replacement_mode_js__WEBPACK_IMPORTED_MODULE_2__/* .replacementMode */ .qG)(old.mode, file) : (file.mode ?? file.sourceMode);
    const hasChanged = !isSame || mode !== old.mode;
    if (!hasChanged && base === path)
        return;
    const before = old && { ...old, content: isSame ? undefined : await files.read(compared.path, old.size) };
    // The file of a stream is removed when its upload ends, so it cannot be read later.
    const content = file.size <= _file_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_DIFF_BYTES */ .J ? Buffer.concat([...file.read(0, file.size)]) : undefined;
    const [{ size }, sha256] = [file, hashOf(file, 'sha256')];
    state.set(target.path, {
        kind: 'file',
        mode,
        content: { size, sha256: () => sha256, read: content && (() => content) },
    });
    if (!hasChanged)
        return;
    const place = {
        paths: [path, target.path, compared.path],
        isInPrivateDirectory: target.isInPrivateDirectory || compared.isInPrivateDirectory,
    };
    const change = isSame
        ? {}
        : await (0,_file_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .describeContentChange */ .Pz)(place, before, { size, mode, content }, plan.run.diffs);
    const note = [describeMode(old?.mode, old ? mode : file.mode), change.note].filter(Boolean).join('; ');
    plan.recordChange(scope, {
        ...change,
        action: old ? 'change' : 'add',
        subject: path,
        note,
        realPath: target.path,
    });
}
/** Returns the path to compare with. For a new release, that is in the live one, which `h.withReuse` names. */
async function baseOf({ plan, scope }, path) {
    const folder = scope.reusable?.find(({ to }) => `${path}/`.startsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(to, '/')))?.to;
    const isNew = await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .isMissingDirectory */ .EQ)(plan, scope, folder);
    return (isNew ? (0,_transfer_access_js__WEBPACK_IMPORTED_MODULE_4__.reusablePath)(scope, path) : undefined) ?? path;
}
function describeMode(before, after) {
    if (after === undefined || after === before)
        return undefined;
    return `mode ${before === undefined ? '' : `${before.toString(8)} to `}${after.toString(8)}`;
}
function hashOf({ read, size }, algorithm) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for (const chunk of read(0, size))
        hash.update(chunk);
    return hash.digest('hex');
}


/***/ }),

/***/ 98085:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planFileMethod: () => (/* binding */ planFileMethod)
/* harmony export */ });
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88140);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39563);
/* harmony import */ var _host_state_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(86488);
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
    const remote = (0,_host_state_js__WEBPACK_IMPORTED_MODULE_12__/* .remoteFor */ .K)(scope.hostState, 'read');
    // Without a shell, this gives the same error as in a real run.
    if (!remote || scope.hostState.shell === 'none')
        return (await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .runBuiltIn */ .P)(scope, script)).stdout;
    const files = new _planned_files_js__WEBPACK_IMPORTED_MODULE_11__.PlannedFiles(plan, scope, remote, script.title);
    // A final slash makes the run refuse to write.
    const destination = /.\/$/.test(call.path) ? `${path}/` : path;
    if (method === 'write')
        await planWrite(files, destination, given);
    else if (method === 'append')
        await planAppend(files, script, destination, given);
    else if (method === 'chmod')
        await planChmod(files, script, path, given);
    else
        return answer(files, call, path);
    return '';
}
/** The host answers, unless the plan has changed what the path leads to. */
async function answer(files, { method, scriptFor }, path) {
    const { plan, scope, state, title } = files;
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
async function planWrite({ scope, title }, path, { content = Buffer.alloc(0), mode, inPlace = false }) {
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
    await planWrite(files, path, { content: Buffer.concat([old, added]), inPlace: true });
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
        plan.recordChange(scope, { action: 'change', subject: path, note: (0,_compare_file_js__WEBPACK_IMPORTED_MODULE_7__/* .describeMode */ .vQ)(entry.mode, mode) });
        return;
    }
    const allHaveMode = `others=$(find -H ${(0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .quotePath */ .WG)(realPath)} ! -type l ! -perm ${mode.toString(8)}) && [ -z "$others" ]`;
    const isDone = exists && !state.get(realPath) && (await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .probe */ .dy)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .inspectionScope */ .PB)(plan, scope), allHaveMode));
    if (!isDone)
        await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_1__/* .runBuiltIn */ .P)(scope, script);
}


/***/ })

};
;