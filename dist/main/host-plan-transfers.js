"use strict";
exports.id = 847;
exports.ids = [847,2742];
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
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98219);
/* harmony import */ var _command_build_script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29525);
/* harmony import */ var _command_log_line_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66267);
/* harmony import */ var _command_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8477);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96370);
// Commands in a plan: one that is marked as read-only runs, and any other is only recorded.







const RESTRICTS_MODE = /\b(?:chmod|install)\b.*\s(?:-m)?(?:0?[0-7]{2}0|[ug]*o[ug]*[-=]\w*)\s/;
/** `execute` sends a read-only command to the host, and only logs any other. */
async function planCommand(plan, scope, command, execute) {
    const { options, builtIn, local } = command;
    const label = builtIn?.title ?? command.text.trim();
    const state = plan.run.stateOf(scope.target.name);
    const writesFile = options.to !== undefined && options.to !== '/dev/null';
    if (!(options.readOnly ?? command.readOnly) || writesFile || options.detach) {
        const result = await execute(scope, { ...command, options: { ...options, readOnly: false } });
        if (local)
            plan.run.hasSkippedLocalStep = true;
        else
            state.hasSkippedCommand = true;
        if (!builtIn && RESTRICTS_MODE.test(label))
            plan.hideContent((file) => label.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)));
        plan.add(scope, { action: 'run', subject: label, note: (0,_command_log_line_js__WEBPACK_IMPORTED_MODULE_5__/* .describePlace */ .d)(scope, command) });
        return watchedResult(plan, scope, command, result);
    }
    if (builtIn)
        return execute(scope, command);
    if (local ? plan.run.hasSkippedLocalStep : state.hasChanges)
        addStaleAnswer(plan, scope, label);
    if (local)
        return execute(scope, command);
    if ((0,_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .isMissingUser */ .Uv)(plan, scope) || (await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .isMissingDirectory */ .EQ)(plan, scope, scope.directory, execute))) {
        // Nothing exists yet in that directory, so a test there is false.
        const ok = options.check !== false;
        return { stdout: '', stderr: '', exitCode: ok ? 0 : 1, signal: null, ok, durationMs: 0 };
    }
    if (!(0,_command_build_script_js__WEBPACK_IMPORTED_MODULE_2__/* .mayNeedSudoPassword */ .IM)(scope, command))
        return execute(scope, command);
    return askWithOwnSudo(plan, scope, command, execute);
}
/** Notes that a question was answered by the host as it is, and not as the earlier steps would leave it. */
function addStaleAnswer(plan, scope, question) {
    plan.recordStep(question);
    const subject = scope.log.stepTitles.at(-1) ?? (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLineSummary */ .RP)(scope.log.masker.clean(question));
    plan.addUnknown(scope, 'whether steps that were not run would change the answer', subject);
}
/** Makes a simulated result note in the plan when the recipe reads it. */
function watchedResult(plan, scope, { text, options, isResultUnused }, result) {
    const names = options.check === false ? ['stdout', 'ok', 'exitCode'] : ['stdout'];
    for (const name of isResultUnused?.() ? [] : names) {
        const value = result[name];
        const get = () => {
            const subject = (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLineSummary */ .RP)(scope.log.masker.clean(text));
            if (!scope.execution.ended)
                plan.addUnknown(scope, 'the result, and takes it as empty and ok', subject);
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
async function askWithOwnSudo(plan, scope, command, execute) {
    const refuse = () => {
        throw plan.markAsCertain(new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('A plan cannot give the password to a sudo inside a command, because that needs files on the host. ' +
            'Take sudo out of the command, and put the command in h.sudo(() => …).'));
    };
    const hidesErrors = /[2&]>/.test(command.text);
    if (hidesErrors && !(await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .probe */ .dy)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .inspectionScope */ .PB)(plan, scope), 'sudo -n true', execute)))
        refuse();
    const result = await execute(scope, command).catch((error) => {
        const { stderr = '' } = error;
        if (_command_result_js__WEBPACK_IMPORTED_MODULE_3__/* .SUDO_LACKS_PASSWORD */ .vO.test(stderr))
            refuse();
        throw error;
    });
    return _command_result_js__WEBPACK_IMPORTED_MODULE_3__/* .SUDO_LACKS_PASSWORD */ .vO.test(result.stderr) ? refuse() : result;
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
/* harmony import */ var _transfer_entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5577);
/* harmony import */ var _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26329);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7604);
/* harmony import */ var _transfer_access_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46346);
/* harmony import */ var _file_diff_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37272);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96370);








/** Adds to the plan how writing `file` to the absolute path `destination` would change the host. */
async function compareFile(comparison, file, destination) {
    const { plan, scope, reader } = comparison;
    const state = plan.run.stateOf(scope.target.name);
    const path = destination.replace(/(?<=.)\/$/, '');
    const base = await baseOf(comparison, path);
    const planned = state.get(path);
    const { entry: real, folderMode } = await reader.stat(base, file.size);
    const isFolder = real?.kind === 'directory' || planned?.kind === 'directory' || path !== destination;
    const isNewFolder = scope.directory === path || scope.reusable?.some(({ to }) => to === path);
    if (file.name !== undefined && (isFolder || isNewFolder))
        return compareFile(comparison, { ...file, name: undefined }, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(path, file.name));
    if (isFolder || (real && real.kind !== 'file'))
        throw new _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`${path} is not a regular file.\nMove it away, or write to another path.`);
    const whole = () => Buffer.concat([...file.read(0, file.size)]);
    const content = file.size <= _file_diff_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_DIFF_BYTES */ .J ? whole() : undefined;
    let before;
    let isSame = false;
    if (planned?.read) {
        const old = planned.read();
        before = {
            size: old.length,
            mode: planned.mode,
            content: old.length <= _file_diff_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_DIFF_BYTES */ .J ? old : undefined,
        };
        isSame = old.length === file.size && old.equals(whole());
    }
    else if (real && planned?.kind !== 'deleted') {
        isSame = real.size === file.size && real.hash !== undefined && hasHash(file, real.hash);
        const old = isSame ? undefined : await reader.read(base, real.size);
        before = { size: real.size, mode: planned?.mode ?? real.mode, content: old };
    }
    const mode = file.mode ?? modeAfterUpload(before?.mode, file);
    const hasChanged = !isSame || mode !== before?.mode;
    // The file of a stream is removed when its upload ends, so only content that was read is kept.
    if (hasChanged || base !== path)
        state.set(path, { kind: 'file', mode, read: content && (() => content) });
    if (!hasChanged)
        return;
    const after = { size: file.size, mode, content, folderMode };
    const { note, diff } = isSame ? {} : await (0,_file_diff_js__WEBPACK_IMPORTED_MODULE_6__/* .describeContentChange */ .Pz)(path, before, after, scope.log.masker);
    const notes = [describeMode(before?.mode, before ? mode : file.mode), note].filter(Boolean);
    plan.add(scope, { action: before ? 'change' : 'add', subject: path, note: notes.join('; '), diff });
}
/** Returns the path to compare with. For a new release, that is in the live one, which `h.withReuse` names. */
async function baseOf({ plan, scope }, path) {
    const folder = scope.reusable?.find(({ to }) => `${path}/`.startsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(to, '/')))?.to;
    const isNew = await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_7__/* .isMissingDirectory */ .EQ)(plan, scope, folder, _command_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d);
    return (isNew ? (0,_transfer_access_js__WEBPACK_IMPORTED_MODULE_5__.reusablePath)(scope, path) : undefined) ?? path;
}
function describeMode(before, after) {
    if (after === undefined || after === before)
        return undefined;
    return `mode ${before === undefined ? '' : `${before.toString(8)} to `}${after.toString(8)}`;
}
function modeAfterUpload(old, { modeIfNew, keptBits = 0o7777 }) {
    return old === undefined ? modeIfNew : (0,_transfer_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .modeAfterReplacing */ .H4)(old, modeIfNew ?? 0, keptBits);
}
function hasHash({ read, size }, { algorithm, hex }) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for (const chunk of read(0, size))
        hash.update(chunk);
    return hash.digest('hex').startsWith(hex);
}


/***/ }),

/***/ 37272:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ MAX_DIFF_BYTES),
/* harmony export */   NX: () => (/* binding */ isPrivateMode),
/* harmony export */   Pz: () => (/* binding */ describeContentChange)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42219);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14870);
/* harmony import */ var _local_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61421);
// Describes how a file's content would change, without showing a secret or the value that a secret replaces.




const MAX_DIFF_BYTES = 256 * 1024;
const MAX_EDITS = 2000;
const OTHERS_READ = 0o004;
const GROUP_AND_OTHERS_SEARCH = 0o011;
const ENV_FILE = /(?:^|[/._-])env(?:rc|ironment)?(?:[._-][^/]*)?$|^\/etc\/(?:default|sysconfig|environment\.d)\//i;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|md|html|css)$/;
const KEY_FILE = /(?:secret|credential|passw(?:or)?d|shadow|token)[^/]*$|(?:\.(?:pem|key|npmrc|netrc|pgpass|pypirc)|\/id_\w+)$|\/\.?secrets?\//i;
// A value of four characters or more after a name such as `password`, unless it is a path.
const SECRET_SETTING = /(?:passw(?:or)?d|passphrase|secret|token|credential|authorization|requirepass|(?:api|access|private|auth|license)[_-]?key|(?:(?<![a-z])(?:pass|pwd|salt|psk)|_key)(?=["']?\s*[=:,]))[\w-]{0,40}["']?[ \t=:>,]+["']?(?!true|false|null|none|\/)[^\s"';]{4}/i;
const SECRET_TEXT = /PRIVATE KEY|:\/\/[^\s/:@]*:[^\s/@]+@/;
const ASSIGNMENT = /^[ \t]*(?:export )?([A-Za-z_]\w{0,63})=('[^']*'|"(?:\\[^]|[^"\\])*"|(?!["'=]).*)[ \t\r]*$/gm;
/** `before` is `undefined` for a new file. */
async function describeContentChange(path, before, after, masker) {
    const [oldText, newText] = [before ? textOf(before) : '', textOf(after)];
    const isEnvFile = ENV_FILE.test(path) && !SOURCE_FILE.test(path);
    const isPrivate = isEnvFile ||
        (KEY_FILE.test(path) && !SOURCE_FILE.test(path)) ||
        [before?.mode, after.mode].some(isPrivateMode) ||
        ((after.folderMode ?? GROUP_AND_OTHERS_SEARCH) & GROUP_AND_OTHERS_SEARCH) === 0;
    if (oldText === undefined || newText === undefined)
        return { note: isPrivate ? _events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .HIDDEN_CONTENT_NOTE */ .w7 : summarize(before, after) };
    const hidden = { note: describeKeys(oldText, newText, isEnvFile) ?? _events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .HIDDEN_CONTENT_NOTE */ .w7 };
    if (isPrivate || [oldText, newText].some((text) => holdsSecret(text, masker)))
        return hidden;
    const { structuredPatch } = await __webpack_require__.e(/* import() */ 4023).then(__webpack_require__.bind(__webpack_require__, 44023));
    const patch = structuredPatch('', '', oldText, newText, '', '', { context: 2, maxEditLength: MAX_EDITS });
    if (!patch)
        return { note: `too many lines differ to show; ${sizes(before, after)}` };
    const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: body }) => [
        `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newStart},${newLines} @@`,
        // A carriage return would start a new line in a log, and hide a change of line endings.
        ...body.map((line) => line.replaceAll('\r', '␍')),
    ]);
    return lines.some((line) => SECRET_SETTING.test(line)) ? hidden : { diff: lines.join('\n') };
}
function isPrivateMode(mode) {
    return mode !== undefined && (mode & OTHERS_READ) === 0;
}
function textOf({ content }) {
    return content && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(content) && !content.includes(0) ? content.toString() : undefined;
}
function summarize(before, after) {
    const isLarge = Math.max(before?.size ?? 0, after.size) > MAX_DIFF_BYTES;
    const kind = isLarge ? 'large' : before && !before.content ? 'not readable' : 'binary';
    return `${kind}; ${sizes(before, after)}`;
}
function sizes(before, after) {
    return [before, after].flatMap((version) => (version ? (0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(version.size) : [])).join(' to ');
}
function holdsSecret(text, masker) {
    return (SECRET_TEXT.test(text) || (0,_events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .hasSecret */ .TA)(text, masker) || (0,_local_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .localSecrets */ .F)().some((value) => text.includes(value)));
}
/** Names the keys that differ, if both texts are lists of variables. */
function describeKeys(oldText, newText, isEnvFile) {
    const [before, after] = [parseAssignments(oldText, isEnvFile), parseAssignments(newText, isEnvFile)];
    if (!before || !after)
        return undefined;
    const lists = {
        adds: [...after.keys()].filter((key) => !before.has(key)),
        changes: [...after.keys()].filter((key) => before.has(key) && before.get(key) !== after.get(key)),
        removes: [...before.keys()].filter((key) => !after.has(key)),
    };
    const parts = Object.entries(lists).flatMap(([verb, keys]) => keys.length > 0 ? `${verb} ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(keys, 30)}` : []);
    return parts.length > 0 ? parts.join('; ') : undefined;
}
/** Returns `undefined` if a name could be part of a secret, such as base64 that ends in `=`. */
function parseAssignments(text, isEnvFile) {
    if (/^[ \t]*[^\s#]/m.test(text.replace(ASSIGNMENT, '')))
        return undefined;
    const pairs = [...text.matchAll(ASSIGNMENT)].map(([, name = '', value = '']) => [name, value]);
    const isName = ([name, value]) => value.trim() === '' ? /^[A-Z_]+$/.test(name) && pairs.length > 1 : isEnvFile || !/[a-z]/.test(name);
    return pairs.every(isName) ? new Map(pairs) : undefined;
}


/***/ }),

/***/ 96370:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ isMissingDirectory),
/* harmony export */   PB: () => (/* binding */ inspectionScope),
/* harmony export */   Uv: () => (/* binding */ isMissingUser),
/* harmony export */   dy: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88140);

/** Returns a scope in which the plan can look at absolute paths. */
function inspectionScope(plan, scope) {
    return { ...scope, directory: undefined, user: isMissingUser(plan, scope) ? undefined : scope.user };
}
/** `h.sudo` has looked up the home of each user who exists. */
function isMissingUser(plan, { user, target }) {
    const mayBeCreated = user !== undefined && user !== 'root' && plan.run.stateOf(target.name).hasChanges;
    return mayBeCreated && !target.homes.has(user);
}
/** Whether the directory is missing, and an earlier step could have created it. */
async function isMissingDirectory(plan, scope, directory, run) {
    const { hasChanges, realDirectories } = plan.run.stateOf(scope.target.name);
    if (directory === undefined || !hasChanges || scope.target.shell === 'none')
        return false;
    const key = `${scope.user ?? ''} ${directory}`;
    const exists = realDirectories.get(key) ?? probe(inspectionScope(plan, scope), `[ -d ${(0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .quotePath */ .WG)(directory)} ]`, run);
    realDirectories.set(key, exists);
    return !(await exists);
}
/** Runs one of our own tests, and returns whether it passed. */
async function probe(scope, text, run) {
    const options = { check: false, echo: false };
    return (await run(scope, { text, options, readOnly: true, builtIn: { title: text, text } })).ok;
}


/***/ }),

/***/ 83228:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planTransfer: () => (/* binding */ planTransfer)
});

// EXTERNAL MODULE: ./.build/release/src/transfer/local/sources.js + 1 modules
var sources = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/release/src/transfer/compare.js
var compare = __webpack_require__(9102);
// EXTERNAL MODULE: ./.build/release/src/transfer/progress-tracker.js
var progress_tracker = __webpack_require__(59695);
// EXTERNAL MODULE: ./.build/release/src/host/paths.js
var paths = __webpack_require__(52612);
// EXTERNAL MODULE: ./.build/release/src/host/transfer/access.js
var access = __webpack_require__(46346);
// EXTERNAL MODULE: ./.build/release/src/host/plan/commands.js
var commands = __webpack_require__(12742);
// EXTERNAL MODULE: ./.build/release/src/host/plan/compare-file.js
var compare_file = __webpack_require__(74516);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var transfer_entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/host/plan/file-diff.js
var file_diff = __webpack_require__(37272);
;// CONCATENATED MODULE: ./.build/release/src/host/plan/compare-tree.js






const MAX_DIFFS = 20;
const MAX_ITEMS_PER_ACTION = 1000;
/** Adds to the plan the files that `change` would add, change and delete in the absolute path `root`. */
async function compareTree(comparison, change, root) {
    const { plan, scope, reader, hasSameContent } = comparison;
    const base = await (0,compare_file/* baseOf */.bx)(comparison, root);
    const wanted = [...change.send, ...change.adjust].filter(({ path }) => path !== '');
    const listing = await reader.list(base, wanted, base === root ? {} : { alsoWanted: () => true });
    const nameOf = ({ path, kind }) => external_node_path_.posix.join(root, path, kind === 'directory' ? '/' : '');
    const parents = new Set(change.send.map(({ path }) => (0,transfer_entry/* parentPath */.yl)(path)));
    const items = [];
    let diffs = 0;
    const describeContent = async (entry, old) => {
        if (old.kind !== entry.kind)
            return { note: `a ${entry.kind} in place of a ${old.kind}` };
        if (entry.kind === 'symlink')
            return { note: `links to ${entry.link ?? ''}` };
        if (++diffs > MAX_DIFFS)
            return {};
        const before = { ...old, content: await reader.read(external_node_path_.posix.join(base, entry.path), old.size) };
        const content = entry.size > file_diff/* MAX_DIFF_BYTES */.J ? undefined : (0,external_node_fs_.readFileSync)(entry.source);
        const after = { ...entry, content, folderMode: listing.entries.get((0,transfer_entry/* parentPath */.yl)(entry.path))?.mode };
        return (0,file_diff/* describeContentChange */.Pz)(nameOf(entry), before, after, scope.log.masker);
    };
    const state = plan.run.stateOf(scope.target.name);
    for (const entry of change.send) {
        scope.cancel.throwIfAborted();
        const { path, kind, source } = entry;
        const old = listing.entries.get(path);
        const isSame = old !== undefined && (await hasSameContent(entry, old));
        const mode = old && kind === 'file' && base === root ? modeAfter(change, entry, old) : entry.mode;
        const modeNote = kind === 'file' && base === root ? (0,compare_file/* describeMode */.vQ)(old?.mode ?? mode, mode) : undefined;
        const read = kind === 'file' ? () => (0,external_node_fs_.readFileSync)(source) : undefined;
        if (kind !== 'other' && (!isSame || modeNote || base !== root))
            state.set(external_node_path_.posix.join(root, path), { kind, mode, read });
        if (!old && !parents.has(path))
            items.push({ action: 'add', subject: nameOf(entry) });
        if (!old || (isSame && !modeNote))
            continue;
        const { note, diff } = isSame ? {} : await describeContent(entry, old);
        items.push({
            action: 'change',
            subject: nameOf(entry),
            note: [modeNote, note].filter(Boolean).join('; '),
            diff,
        });
    }
    for (const entry of change.adjust) {
        const old = listing.entries.get(entry.path);
        const note = old && (0,compare_file/* describeMode */.vQ)(old.mode, entry.mode);
        if (note)
            items.push({ action: 'change', subject: nameOf(entry), note });
    }
    for (const entry of change.remove.toReversed()) {
        const path = external_node_path_.posix.join(root, entry.path);
        if (!change.send.some((sent) => sent.path === entry.path))
            state.set(path, { kind: 'deleted' });
        items.push({ action: 'delete', subject: nameOf(entry) });
    }
    for (const entry of base === root ? [] : onlyInOldRelease(comparison, change, listing, root))
        items.push({ action: 'delete', subject: nameOf(entry), note: 'unless another step makes it' });
    for (const item of limited(items, root))
        plan.add(scope, item);
}
/** Unless the change sets modes, a replaced file takes only the source's execute bits. */
function modeAfter({ setsModes }, source, old) {
    if (setsModes || old.kind !== 'file')
        return source.mode;
    if ((source.mode & 0o111) === 0)
        return old.mode & ~0o111;
    return old.mode | ((old.mode >> 2) & source.mode & 0o111);
}
/** Returns the topmost paths that the new release would lack. `release` itself writes `REVISION`. */
function onlyInOldRelease({ plan, scope }, { send }, { entries }, root) {
    const state = plan.run.stateOf(scope.target.name);
    const sent = new Set(['', ...send.map(({ path }) => path)]);
    const isMade = (path) => state.get(path) !== undefined || (scope.excluded ?? []).some((link) => `${link}/`.startsWith(`${path}/`));
    return [...entries.values()]
        .filter(({ path }) => !sent.has(path) && sent.has((0,transfer_entry/* parentPath */.yl)(path)) && !isMade(external_node_path_.posix.join(root, path)))
        .filter(({ path }) => path !== 'REVISION' && !path.startsWith(transfer_entry/* TEMPORARY_PREFIX */.F8))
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

// EXTERNAL MODULE: ./.build/release/src/transfer/download.js + 4 modules
var download = __webpack_require__(20170);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/choose-transport.js
var choose_transport = __webpack_require__(9331);
;// CONCATENATED MODULE: ./.build/release/src/host/plan/file-reader.js





const MAX_LINKS = 40;
/** Reads a host's files for a plan, with the transport that the run would use. Paths are absolute. */
class RemoteFileReader {
    context;
    via;
    constructor(context, via) {
        this.context = context;
        this.via = via;
    }
    /** A host that can run nothing but `scp` cannot list its files. */
    get canList() {
        return this.via !== 'scp' || this.context.host.runScript !== undefined;
    }
    list(...args) {
        return (0,choose_transport/* withTransport */.q)(this.context, this.via, (transport) => transport.list(...args));
    }
    get(...args) {
        return (0,choose_transport/* withTransport */.q)(this.context, this.via, (transport) => transport.get(...args));
    }
    /** Returns what is at a path, after following symlinks. SFTP hashes a file only if it has this `size`. */
    async stat(path, size, links = 0) {
        const [folder, name] = [external_node_path_.posix.dirname(path), external_node_path_.posix.basename(path)];
        const wanted = { path: name, kind: 'file', size, mode: 0, mtime: 0, atime: 0 };
        if (['', '~'].includes(name))
            return { entry: { ...wanted, kind: 'directory' } };
        const { entries, realPath = folder } = await this.list(folder, [wanted]);
        const entry = entries.get(name);
        const found = { entry, folderMode: entries.get('')?.mode };
        if (entry?.kind !== 'symlink' || links > MAX_LINKS)
            return found;
        const link = entry.link ?? (await this.list(folder, [entry])).entries.get(name)?.link;
        return link === undefined ? found : this.stat(external_node_path_.posix.resolve(realPath, link), size, links + 1);
    }
    /** Returns `undefined` for a file that is too large for a diff, or that cannot be read. */
    async read(path, size, maxBytes = file_diff/* MAX_DIFF_BYTES */.J) {
        if (size > maxBytes)
            return undefined;
        return (0,download/* downloadToMemory */.L)(this.context, path, this.via, maxBytes).catch((error) => {
            if (error instanceof transfer_error/* TransferError */.aG)
                return undefined;
            throw error;
        });
    }
}

// EXTERNAL MODULE: ./.build/release/src/host/plan/inspect.js
var inspect = __webpack_require__(96370);
;// CONCATENATED MODULE: ./.build/release/src/host/plan/transfers.js










/** Calls `work`, which is the real transfer, so that its changes go into the plan. */
async function planTransfer(transfer, context, work) {
    const { plan, scope, title } = transfer;
    try {
        return await work(comparingContext(transfer, context));
    }
    catch (error) {
        if (!(error instanceof sources/* MissingSourceError */.O))
            throw error;
        if (!plan.run.hasSkippedLocalStep)
            throw plan.markAsCertain(error);
        plan.run.stateOf(scope.target.name).hasSkippedCommand = true;
        plan.add(scope, { action: 'run', subject: title });
        plan.addUnknown(scope, 'the files of a source that is not built yet. Build it in beforeRun', title);
        return undefined;
    }
}
/** Returns a context with which a transfer cannot change the host. Only the reader has a way to reach it. */
function comparingContext(transfer, context) {
    const { plan, scope, remote, title, via } = transfer;
    const host = (0,access.createHostAccess)((0,inspect/* inspectionScope */.PB)(plan, scope), remote, title, 'read');
    const progress = new progress_tracker/* ProgressTracker */.s(undefined, undefined);
    const reader = new RemoteFileReader({ ...context, host, progress }, via);
    const comparison = { plan, scope, reader, hasSameContent: compare/* hasSameContent */.q1.bind(undefined, context) };
    const absolute = (path) => (0,paths/* resolveRemotePath */.g)(scope, path);
    const state = plan.run.stateOf(scope.target.name);
    const compareIfPossible = async (compare) => {
        if (reader.canList)
            return compare();
        state.hasSkippedCommand = true;
        plan.add(scope, { action: 'run', subject: title, note: 'SCP alone cannot compare files' });
    };
    const unreachable = () => {
        throw new Error('A transfer tried to reach the host past the transport of the plan.');
    };
    return {
        ...context,
        host: { ...host, runScript: unreachable, runExec: unreachable, withSession: unreachable },
        transport: {
            list: (destination, ...rest) => reader.list(absolute(destination), ...rest),
            get: (path, validator) => {
                if (state.hasSkippedCommand || state.get(absolute(path)))
                    (0,commands.addStaleAnswer)(plan, scope, title);
                return reader.get(absolute(path), validator);
            },
            putFile: (file, destination) => compareIfPossible(() => (0,compare_file/* compareFile */.qz)(comparison, file, absolute(destination) + (/.\/$/.test(destination) ? '/' : ''))),
            putTree: (change, destination) => compareIfPossible(() => compareTree(comparison, change, absolute(destination))),
        },
    };
}


/***/ }),

/***/ 46346:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createHostAccess: () => (/* binding */ createHostAccess),
/* harmony export */   reusablePath: () => (/* binding */ reusablePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12960);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64662);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92969);
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88140);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14870);
/* harmony import */ var _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26329);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7604);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52612);









const MAX_STDERR_LENGTH = 4096;
/**
 * Builds the interface that transports use to reach the host. Logs and errors show `title` for its scripts.
 */
function createHostAccess(scope, remote, title, effect = 'change') {
    const readOnly = effect === 'read';
    const { target, cancel, coordinator } = scope;
    if (remote.noShellError?.rulesOutTransfers)
        throw remote.noShellError;
    const hasShell = target.shell !== 'none' && !remote.noShellError;
    const runScript = ({ text, stdin, onBytes, signal }) => (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runBuiltIn */ .P)(scope, {
        title,
        text,
        readOnly,
        onBytes,
        options: { stdin, signal, check: false, capture: true },
    });
    const plainScope = {
        ...scope,
        directory: undefined,
        env: {},
        target: { ...target, shell: 'none', env: {}, loginShell: false },
    };
    return {
        name: target.name,
        runScript: hasShell ? runScript : undefined,
        runExec: async ({ text, stdin, onBytes, signal }) => {
            await ensureLocksHeld(scope, cancel);
            let stderr = '';
            const onStderr = (line) => {
                if (stderr.length < MAX_STDERR_LENGTH)
                    stderr += `${line}\n`;
            };
            const options = { stdin, signal, onStderr, check: false, echo: false, capture: false, pty: false };
            return {
                ...(await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d)(plainScope, { text, options, readOnly, onBytes })),
                stderr: stderr.trimEnd(),
            };
        },
        withSession: async (use) => {
            const stop = new AbortController();
            const stopListening = (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_6__/* .onAbort */ .u)(cancel, () => {
                stop.abort(cancel.reason);
            });
            const { timeoutMs } = target;
            const timer = timeoutMs &&
                setTimeout(() => {
                    stop.abort(new _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`it was stopped at its timeout of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDuration */ .a3)(timeoutMs)}.\nRaise the timeout if it needs longer.`));
                }, timeoutMs);
            try {
                await ensureLocksHeld(scope, stop.signal);
                return await remote.withChannel(stop.signal, (session) => use(session, stop.signal));
            }
            catch (error) {
                if (!(error instanceof _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_8__/* .ConnectionError */ .R))
                    throw error;
                const name = target.log.masker.clean(title);
                throw new _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_8__/* .ConnectionError */ .R(`\`${name}\` did not finish: ${error.message}\nNo file is left half written, so it is safe to retry.`);
            }
            finally {
                clearTimeout(timer);
                stopListening();
            }
        },
        resolvePath: (path) => locate(scope, path, hasShell),
        reusablePath: (destination) => reusablePath(scope, destination),
        hasChangedDirectory: scope.directory !== undefined,
        loginHome: remote.shellInfo?.home,
        isSudo: scope.user !== undefined,
        hostCount: coordinator.hosts.length,
        cancelSignal: cancel,
        log: scope.log.write.bind(scope.log),
    };
}
async function ensureLocksHeld({ target }, stop) {
    if (target.lockGuard)
        await (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_6__/* .raceWithAbort */ .k)(target.lockGuard(), stop);
}
function reusablePath(scope, destination) {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveRemotePath */ .g)(scope, destination);
    const found = scope.reusable?.find(({ to }) => `${path}/`.startsWith(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(to, '/')));
    return found && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(found.from, `.${path.slice(found.to.replace(/\/$/, '').length)}`);
}
async function locate(scope, path, hasShell) {
    const owner = (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .splitHome */ ._Y)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveRemotePath */ .g)(scope, path)).home?.slice(1);
    if (owner && hasShell)
        await (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUpHome */ .G)(scope, owner);
    const { home, rest } = (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .splitHome */ ._Y)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveRemotePath */ .g)(scope, path));
    if (home !== undefined && home !== '~')
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The home ${home} is not known on this host. Write the path from the root.`);
    const located = home === undefined ? rest : rest.slice(1) || '.';
    return path.endsWith('/') && !located.endsWith('/') ? `${located}/` : located;
}


/***/ })

};
;