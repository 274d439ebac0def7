"use strict";
exports.id = 3369;
exports.ids = [3369];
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

/***/ 73369:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planTransfer: () => (/* binding */ planTransfer)
});

// EXTERNAL MODULE: ./.build/release/src/transfer/local/sources.js + 3 modules
var sources = __webpack_require__(51255);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./.build/release/src/host/paths.js
var paths = __webpack_require__(52612);
// EXTERNAL MODULE: ./.build/release/src/host/plan/commands.js
var commands = __webpack_require__(12742);
// EXTERNAL MODULE: ./.build/release/src/host/plan/compare-file.js
var compare_file = __webpack_require__(74516);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/shell/files/replacement-mode.js
var replacement_mode = __webpack_require__(88926);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/transfer/compare.js
var compare = __webpack_require__(9102);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/host/plan/file-diff.js
var file_diff = __webpack_require__(37272);
// EXTERNAL MODULE: ./.build/release/src/host/plan/planned-files.js
var planned_files = __webpack_require__(40734);
;// CONCATENATED MODULE: ./.build/release/src/host/plan/compare-tree.js










const MAX_DIFFS = 20;
const MAX_ITEMS_PER_ACTION = 1000;
/** Adds to the plan the files that `change` would add, change and delete in the absolute path `root`. */
async function compareTree(files, change, root) {
    const { plan, scope, state, context } = files;
    const [target, base] = [await files.find(root), await (0,compare_file/* baseOf */.bx)(files, root)];
    if (target.obstacle || (target.entry && target.entry.kind !== 'directory'))
        throw new transfer_error/* TransferError */.aG(`${target.obstacle ?? `${root} is not a directory`}.\n${transfer_error/* WRITE_ADVICE */.VS}`);
    const isNewRelease = base !== root;
    const compared = isNewRelease ? await files.find(base) : target;
    const wanted = [...change.send, ...change.adjust].filter(({ path }) => path !== '');
    const { entries } = await files.list(compared, wanted, isNewRelease ? { alsoWanted: () => true } : {});
    const replaced = isNewRelease
        ? new Map()
        : await checkTree(files, change, target, entries);
    const nameOf = ({ path, kind }) => external_node_path_.posix.join(root, path, kind === 'directory' ? '/' : '');
    const realPathOf = ({ path }) => external_node_path_.posix.join(target.path, path);
    const sent = new Map(change.send.map((entry) => [entry.path, entry]));
    const parents = new Set(change.send.map(({ path }) => (0,entry/* parentPath */.yl)(path)));
    const isInPrivateDirectory = (path) => {
        if (path === '')
            return target.isInPrivateDirectory || compared.isInPrivateDirectory;
        const parent = (0,entry/* parentPath */.yl)(path);
        const versions = [entries.get(parent), sent.get(parent)];
        return versions.some((entry) => entry && (0,planned_files/* isPrivateDirectory */.f)(entry)) || isInPrivateDirectory(parent);
    };
    let diffs = 0;
    const describeContent = async (entry, old) => {
        if (old.kind !== entry.kind)
            return { note: `a ${entry.kind} in place of a ${old.kind}` };
        if (entry.kind === 'symlink')
            return { note: `links to ${entry.link ?? ''}` };
        if (++diffs > MAX_DIFFS)
            return {};
        const [oldPath, realPath] = [external_node_path_.posix.join(compared.path, entry.path), realPathOf(entry)];
        const before = { ...old, content: await files.read(oldPath, old.size) };
        const after = { ...entry, content: entry.size > file_diff/* MAX_DIFF_BYTES */.J ? undefined : (0,external_node_fs_.readFileSync)(entry.source) };
        const place = {
            paths: [nameOf(entry), realPath, oldPath],
            isInPrivateDirectory: isInPrivateDirectory(entry.path),
        };
        return { ...(await (0,file_diff/* describeContentChange */.Pz)(place, before, after, plan.run.diffs)), realPath };
    };
    const items = [];
    if (!compared.entry && !parents.has(''))
        items.push({ action: 'add', subject: external_node_path_.posix.join(root, '/') });
    if (!target.entry)
        state.set(target.path, { kind: 'directory' });
    for (const entry of change.remove.toReversed()) {
        state.set(realPathOf(entry), { kind: 'deleted' });
        if (!sent.has(entry.path))
            items.push({ action: 'delete', subject: nameOf(entry) });
    }
    for (const entry of change.send) {
        scope.cancel.throwIfAborted();
        const { path, kind, link, size, source } = entry;
        const [old, oldMode] = [entries.get(path), replaced.get(path)?.mode];
        const isSame = old !== undefined && (await (0,compare/* hasSameContent */.q1)(context, entry, old));
        const mode = oldMode === undefined ? entry.mode : (0,replacement_mode/* replacementMode */.qG)(oldMode, (0,replacement_mode/* treeModeRequest */.J$)(change, entry.mode));
        const modeNote = (0,compare_file/* describeMode */.vQ)(oldMode ?? mode, mode);
        if (isSame && !modeNote && !isNewRelease)
            continue;
        const details = old && !isSame ? await describeContent(entry, old) : {};
        const content = {
            size,
            sha256: () => context.shared.hashes.sha256.of(entry),
            read: () => (0,external_node_fs_.readFileSync)(source),
        };
        if (kind !== 'other')
            state.set(realPathOf(entry), { kind, mode, link, ...(kind === 'file' && { content }) });
        const note = [modeNote, details.note].filter(Boolean).join('; ');
        if (!old && !parents.has(path))
            items.push({ action: 'add', subject: nameOf(entry) });
        if (old && (!isSame || modeNote))
            items.push({ ...details, action: 'change', subject: nameOf(entry), note });
    }
    for (const entry of change.adjust) {
        const old = entries.get(entry.path);
        const note = old?.kind === entry.kind ? (0,compare_file/* describeMode */.vQ)(old.mode, entry.mode) : undefined;
        if (note)
            items.push({ action: 'change', subject: nameOf(entry), note });
        if (note || !old)
            state.setMode(realPathOf(entry), entry.kind, entry.mode);
    }
    for (const entry of isNewRelease ? onlyInOldRelease(files, change, entries, root, target) : [])
        items.push({ action: 'delete', subject: nameOf(entry), note: 'unless another step makes it' });
    for (const item of limited(items, root))
        plan.recordChange(scope, item);
}
/**
 * Throws if the run would refuse the change. Returns, by path, the files whose modes pass to the files that
 * replace them. For a symlink, that is the file to which it leads.
 */
async function checkTree(files, change, target, entries) {
    const removed = new Set(change.remove.map(({ path }) => path));
    // The run makes these writable for as long as it needs to.
    const opened = new Set(change.adjust.filter(entry/* isRestrictedDirectory */.JR).map(({ path }) => path));
    const written = new Set(target.entry ? [] : [target.directory]);
    const replaced = new Map();
    for (const { path, kind } of change.send) {
        const [realPath, parent] = [external_node_path_.posix.join(target.path, path), (0,entry/* parentPath */.yl)(path)];
        const old = removed.has(path) ? undefined : entries.get(path);
        if (old?.kind === 'directory') {
            if (kind === 'directory')
                continue;
            throw (0,transfer_error/* conflictError */.jU)(realPath, 'directory', 'file');
        }
        const linked = old?.kind === 'symlink' && kind !== 'symlink' ? (await files.find(realPath)).entry : old;
        if (kind === 'directory' && linked?.kind === 'directory')
            throw (0,transfer_error/* conflictError */.jU)(realPath, 'symlink', 'directory');
        if (kind === 'file' && linked?.kind === 'file')
            replaced.set(path, linked);
        if (change.inPlace && kind === 'file' && old?.kind === 'file')
            written.add(realPath);
        else if (entries.get(parent)?.kind === 'directory' && !opened.has(parent))
            written.add(external_node_path_.posix.dirname(realPath));
    }
    await files.assertWritable(written);
    return replaced;
}
/** Returns the topmost paths that the new release would lack. `release` itself writes `REVISION`. */
function onlyInOldRelease({ state, scope }, { send }, entries, root, target) {
    const sent = new Set(['', ...send.map(({ path }) => path)]);
    const isMade = (path) => state.get(external_node_path_.posix.join(target.path, path)) !== undefined ||
        (scope.excluded ?? []).some((link) => `${link}/`.startsWith(external_node_path_.posix.join(root, path, '/')));
    return [...entries.values()]
        .filter(({ path }) => !sent.has(path) && sent.has((0,entry/* parentPath */.yl)(path)) && !isMade(path))
        .filter(({ path }) => path !== 'REVISION' && !path.startsWith(entry/* TEMPORARY_PREFIX */.F8))
        .sort((a, b) => (a.path < b.path ? -1 : 1));
}
function limited(items, root) {
    return ['change', 'add', 'delete'].flatMap((action) => {
        const all = items.filter((item) => item.action === action);
        const rest = all.length - MAX_ITEMS_PER_ACTION;
        const others = { action, subject: external_node_path_.posix.join(root, '/'), note: `${(0,format/* plural */.LS)(rest, 'more file')} in it` };
        return rest > 0 ? [...all.slice(0, MAX_ITEMS_PER_ACTION), others] : all;
    });
}

;// CONCATENATED MODULE: ./.build/release/src/host/plan/transfers.js







/** Calls `work`, which is the real transfer, so that its changes go into the plan. */
async function planTransfer(files, context, work) {
    const { plan, scope, title } = files;
    try {
        return await work(comparingContext(files, context));
    }
    catch (error) {
        if (!(error instanceof sources/* MissingSourceError */.O))
            throw error;
        if (!plan.run.hasSkippedLocalStep)
            throw plan.markAsCertain(error);
        plan.recordChange(scope, { action: 'run', subject: title, affects: 'host' });
        plan.recordUnknown(scope, 'the files of a source that is not built yet. Build it in beforeRun', title);
        return undefined;
    }
}
/** Returns a context with which a transfer cannot change the host. Only `files` has a way to reach it. */
function comparingContext(files, context) {
    const { plan, scope, state, title } = files;
    const absolute = (path) => (0,paths/* resolveRemotePath */.g)(scope, path);
    const compareIfPossible = async (compare) => {
        if (files.canList) {
            return compare().catch((error) => {
                throw error instanceof transfer_error/* TransferError */.aG && files.isExact ? plan.markAsCertain(error) : error;
            });
        }
        plan.recordChange(scope, {
            action: 'run',
            subject: title,
            note: 'SCP alone cannot compare files',
            affects: 'host',
        });
    };
    const unreachable = () => {
        throw new Error('A transfer tried to reach the host past the transport of the plan.');
    };
    return {
        ...context,
        host: { ...files.context.host, runScript: unreachable, runExec: unreachable, withSession: unreachable },
        transport: {
            list: async (destination, ...rest) => files.list(await files.find(absolute(destination)), ...rest),
            get: (path, validator) => {
                if (state.hasSkippedCommand || state.get(absolute(path)))
                    (0,commands.addStaleAnswer)(plan, scope, title);
                return files.get(absolute(path), validator);
            },
            putFile: (file, destination) => compareIfPossible(() => (0,compare_file/* compareFile */.qz)(files, file, absolute(destination) + (/.\/$/.test(destination) ? '/' : ''))),
            putTree: (change, destination) => compareIfPossible(() => compareTree(files, change, absolute(destination))),
        },
    };
}


/***/ }),

/***/ 9102:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SF: () => (/* binding */ listWhileHashing),
/* harmony export */   WJ: () => (/* binding */ diffTree),
/* harmony export */   e9: () => (/* binding */ findExtraneous),
/* harmony export */   q1: () => (/* binding */ hasSameContent)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5577);
/* harmony import */ var _local_hashes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33269);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26329);




const FILES_PER_YIELD = 100;
/** Asks for the host's listing, and uses the waiting time to hash small local files. */
async function listWhileHashing({ shared }, entries, list) {
    let isWaiting = true;
    const hashAll = async (algorithm) => {
        for (const [index, file] of entries.filter(_local_hashes_js__WEBPACK_IMPORTED_MODULE_2__/* .isQuickToHash */ .Lf).entries()) {
            if (index % FILES_PER_YIELD === 0)
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            if (!isWaiting)
                return;
            void shared.hashes[algorithm].of(file);
        }
    };
    try {
        // An error comes again if that file's hash is needed.
        return await list((algorithm) => void hashAll(algorithm).catch(() => undefined));
    }
    finally {
        isWaiting = false;
    }
}
/** Reduces `fullTree` to the changes that the host needs. Returns undefined if the host is up to date. */
async function diffTree(context, fullTree, listing, remove) {
    const { preserve } = fullTree;
    const present = new Set(listing.entries.has('') ? [''] : []);
    const needed = new Set();
    const outdated = new Set();
    const metadataChanged = [];
    const hasMetadataChanged = ({ path, mode, mtime }) => {
        const remote = listing.entries.get(path);
        return remote?.mode !== mode || (preserve && remote.mtime !== mtime);
    };
    for (const [index, entry] of fullTree.send.entries()) {
        if (index % FILES_PER_YIELD === 0)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        context.host.cancelSignal.throwIfAborted();
        // If the parent is no directory on the host, it may be a symlink, and the listed entry is from elsewhere.
        const remote = present.has((0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .parentPath */ .yl)(entry.path)) ? listing.entries.get(entry.path) : undefined;
        if (remote !== undefined && (await hasSameContent(context, entry, remote))) {
            present.add(entry.path);
            if (entry.kind === 'file' && hasMetadataChanged(entry))
                metadataChanged.push(entry);
        }
        else {
            if (remote?.kind === 'file')
                outdated.add(entry.path);
            for (let path = entry.path; path !== '' && !needed.has(path); path = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .parentPath */ .yl)(path))
                needed.add(path);
        }
    }
    const isUpToDate = present.has('') &&
        needed.size + remove.length + metadataChanged.length === 0 &&
        !fullTree.adjust.some(hasMetadataChanged);
    if (isUpToDate)
        return undefined;
    const send = fullTree.send.filter(({ path }) => needed.has(path));
    return {
        ...fullTree,
        send,
        outdated,
        remove,
        adjust: [...metadataChanged, ...fullTree.adjust],
        setsModes: true,
    };
}
/**
 * Returns the entries that exist only on the host, or that are a directory on only one side. Contents come
 * before their directory. Excluded entries are kept on the host, and so are their parent directories.
 */
function findExtraneous(fullTree, listing, isExcluded) {
    const local = new Map(fullTree.send.map(({ path, kind }) => [path, kind]));
    const visitedDirectories = new Set(['']);
    const toDelete = new Map();
    for (const entry of [...listing.entries.values()].sort((a, b) => (a.path < b.path ? -1 : 1))) {
        const { path, kind } = entry;
        if (path === '' || !visitedDirectories.has((0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .parentPath */ .yl)(path)))
            continue;
        // Keep temporary files too: another transfer may be running in the same directory.
        if (isExcluded(entry) || (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path).startsWith(_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .TEMPORARY_PREFIX */ .F8)) {
            for (let ancestor = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .parentPath */ .yl)(path); ancestor !== ''; ancestor = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .parentPath */ .yl)(ancestor))
                toDelete.delete(ancestor);
            continue;
        }
        if (kind === 'directory')
            visitedDirectories.add(path);
        if (local.has(path) && (local.get(path) === 'directory') === (kind === 'directory'))
            continue;
        if (path.includes('\ufffd'))
            throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`the name ${(0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .quoteUntrusted */ .X0)(path)} on the host is not UTF-8.\nRemove it there, or exclude it.`);
        toDelete.set(path, entry);
    }
    return [...toDelete.values()].reverse();
}
async function hasSameContent({ shared }, local, { kind, link, size, hash: theirs }) {
    if (local.kind !== kind)
        return false;
    if (kind !== 'file')
        return local.link === link;
    if (local.size !== size || !theirs)
        return false;
    return theirs.hex.startsWith(await shared.hashes[theirs.algorithm].of(local));
}


/***/ })

};
;