"use strict";
exports.id = 8085;
exports.ids = [8085,2742];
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

/***/ 98085:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planFileMethod: () => (/* binding */ planFileMethod)
/* harmony export */ });
/* harmony import */ var _shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18545);
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88140);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7604);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52612);
/* harmony import */ var _transfer_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15788);
/* harmony import */ var _transfer_run_transfer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61495);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12742);
/* harmony import */ var _compare_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74516);
/* harmony import */ var _file_diff_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37272);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96370);
// The file methods of `h` in a plan. A question about a file that an earlier step would write is answered from
// the plan, so that the recipe takes the branch that it would take in the run.










/** Returns what the method's script would print. */
async function planFileMethod(plan, scope, call) {
    const { method, given } = call;
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveRemotePath */ .g)(scope, call.path);
    const script = call.scriptFor(path);
    const state = plan.run.stateOf(scope.target.name);
    // Without a shell, this gives the same error as in a real run.
    if (scope.target.shell === 'none')
        return (await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)(scope, script)).stdout;
    if (method === 'write')
        await planWrite(scope, script.title, path, given);
    else if (method === 'append')
        await planAppend(plan, scope, script, path, given);
    else if (method === 'chmod')
        await planChmod(plan, scope, script, path, given);
    else {
        const planned = state.get(path);
        const answer = planned && answerFrom(planned, method);
        if (state.hasSkippedCommand || (planned && answer === undefined))
            (0,_commands_js__WEBPACK_IMPORTED_MODULE_6__.addStaleAnswer)(plan, scope, script.title);
        return answer ?? (await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .inspectionScope */ .PB)(plan, scope), script)).stdout;
    }
    return '';
}
/** Returns `undefined` if the plan does not know. The tests print "no" for false, and nothing for true. */
function answerFrom({ kind, mode, read }, method) {
    if (method === 'fileType')
        return kind === 'deleted' ? '' : kind;
    if (method === 'mode')
        return mode?.toString(8);
    if (method === 'read')
        return read?.().toString();
    if (kind === 'symlink')
        return undefined;
    const holds = method === 'exists' ? kind !== 'deleted' : kind === (method === 'isDir' ? 'directory' : 'file');
    return holds ? '' : 'no';
}
async function planWrite(scope, title, path, { content = Buffer.alloc(0), mode }) {
    const params = { ...(0,_transfer_options_js__WEBPACK_IMPORTED_MODULE_4__/* .withTransferDefaults */ .gL)({ mode }), whyOnlyFile: undefined, inheritsDirectoryOwner: false };
    await (0,_transfer_run_transfer_js__WEBPACK_IMPORTED_MODULE_5__/* .runTransfer */ .v)(scope, { title, options: {} }, (transfer, context) => transfer.uploadBytes(context, content, path, params));
}
/** An append to a small text file is planned as a write of the whole. */
async function planAppend(plan, scope, script, path, { content = Buffer.alloc(0), unique }) {
    const old = await readSmallFile(plan, scope, path);
    if (!old) {
        await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)(scope, script);
        return;
    }
    let added = Buffer.from(content);
    if (unique) {
        const linesOf = (bytes) => bytes.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
        const withEnd = (line) => line.replace(/\n?$/, '\n');
        const present = new Set(linesOf(old).map(withEnd));
        const lines = linesOf(added)
            .map(withEnd)
            .filter((line) => !present.has(line));
        const separator = lines.length > 0 && old.length > 0 && old.at(-1) !== 0x0a ? '\n' : '';
        added = Buffer.from(separator + lines.join(''), 'latin1');
    }
    await planWrite(scope, script.title, path, { content: Buffer.concat([old, added]) });
}
/** A missing file is empty. Returns `undefined` for one that is large, unreadable or not a regular file. */
async function readSmallFile(plan, scope, path) {
    const planned = plan.run.stateOf(scope.target.name).get(path);
    if (planned?.kind === 'deleted')
        return Buffer.alloc(0);
    if (planned?.read)
        return planned.read();
    const chunks = [];
    const { ok } = await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .inspectionScope */ .PB)(plan, scope), {
        title: `read ${path}`,
        text: `file=${(0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .quotePath */ .WG)(path)}; [ ! -e "$file" ] || { [ -f "$file" ] && head -c ${_file_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_DIFF_BYTES */ .J + 1} "$file"; }`,
        readOnly: true,
        options: { check: false },
        onBytes: (chunk) => void chunks.push(chunk),
    });
    const content = Buffer.concat(chunks);
    return ok && content.length <= _file_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_DIFF_BYTES */ .J ? content : undefined;
}
async function planChmod(plan, scope, script, path, { mode = 0, recursive }) {
    const state = plan.run.stateOf(scope.target.name);
    const [inspecting, quoted, planned] = [(0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .inspectionScope */ .PB)(plan, scope), (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .quotePath */ .WG)(path), state.get(path)];
    if ((0,_file_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .isPrivateMode */ .NX)(mode))
        plan.hideContent((file) => `${file}/`.startsWith(`${path}/`));
    if (recursive) {
        const allHaveMode = `others=$(find -H ${quoted} ! -type l ! -perm ${mode.toString(8)}) && [ -z "$others" ]`;
        if (planned || !(await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .probe */ .dy)(inspecting, allHaveMode, _command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d)))
            await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)(scope, script);
        return;
    }
    const text = `${(0,_shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .statScript */ .kX)(quoted)} && { [ ! -d ${quoted} ] || echo directory; }`;
    const real = await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)(inspecting, {
        title: `mode ${path}`,
        text,
        readOnly: true,
        options: { check: false },
    });
    const old = planned?.mode ?? (real.ok ? parseInt(real.stdout, 8) : undefined);
    if (old === mode)
        return;
    if (!real.ok && !planned) {
        await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)(scope, script);
        return;
    }
    state.set(path, { kind: real.stdout.endsWith('directory') ? 'directory' : 'file', ...planned, mode });
    plan.add(scope, { action: 'change', subject: path, note: (0,_compare_file_js__WEBPACK_IMPORTED_MODULE_7__/* .describeMode */ .vQ)(old, mode) });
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


/***/ }),

/***/ 5577:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ TEMPORARY_PREFIX),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   H4: () => (/* binding */ modeAfterReplacing),
/* harmony export */   JR: () => (/* binding */ isRestrictedDirectory),
/* harmony export */   UT: () => (/* binding */ totalSize),
/* harmony export */   YS: () => (/* binding */ entryKindFromMode),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   gs: () => (/* binding */ OWNER_RWX),
/* harmony export */   pq: () => (/* binding */ VERSION_FIELDS),
/* harmony export */   yl: () => (/* binding */ parentPath)
/* harmony export */ });
/** The name prefix of temporary files, which are written next to their target and then renamed. */
const TEMPORARY_PREFIX = '.salticid-';
/** The permissions that a directory's owner needs to create files in it. */
const OWNER_RWX = 0o700;
const KINDS = { 0o10: 'file', 0o04: 'directory', 0o12: 'symlink' };
/** Reads the type bits of a `stat` mode. */
function entryKindFromMode(mode) {
    return KINDS[mode >> 12] ?? 'other';
}
/** What shows that a local file may have changed. Hashes and archives are cached by these and by its path. */
const VERSION_FIELDS = ['inode', 'size', 'modifiedAt', 'changedAt'];
function childPath(parent, name) {
    return parent === '' ? name : `${parent}/${name}`;
}
function parentPath(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** Whether the entry is a directory whose mode stops its owner from creating files in it. */
function isRestrictedDirectory({ kind, mode }) {
    return kind === 'directory' && (mode & OWNER_RWX) !== OWNER_RWX;
}
/** Returns the mode of a replaced file: the old mode's `keptBits`, and the source's execute bits for its users. */
function modeAfterReplacing(old, sourceMode, keptBits) {
    return (old & keptBits) | (sourceMode & 0o111 & (old | (old >> 2)));
}
function totalSize(entries) {
    let total = 0;
    for (const { size } of entries)
        total += size;
    return total;
}


/***/ }),

/***/ 26329:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Le: () => (/* binding */ invalidResponseError),
/* harmony export */   VS: () => (/* binding */ WRITE_ADVICE),
/* harmony export */   Vu: () => (/* binding */ MissingProgramError),
/* harmony export */   X0: () => (/* binding */ quoteUntrusted),
/* harmony export */   aG: () => (/* binding */ TransferError),
/* harmony export */   dM: () => (/* binding */ withLocalFileErrors),
/* harmony export */   k_: () => (/* binding */ READ_ADVICE),
/* harmony export */   kt: () => (/* binding */ CONFLICT_ADVICE),
/* harmony export */   r8: () => (/* binding */ UnexpectedEndError)
/* harmony export */ });
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25719);

/**
 * A failed transfer. The message gives the reason, and then advice on a new line. The caller adds which
 * transfer it was.
 */
class TransferError extends Error {
    result;
    constructor(message, 
    /** The result of the script that failed, if there is one. */
    result) {
        super(message);
        this.result = result;
    }
}
/** The host lacks a program, and nothing was changed. */
class MissingProgramError extends TransferError {
}
/** The host stopped sending too soon. Its exit status or its stderr usually says why. */
class UnexpectedEndError extends TransferError {
    constructor() {
        super("the host's answer ended too soon.\nRun again with verbose, and check the host.");
    }
}
const WRITE_ADVICE = 'Check the path, that this user may write there, and that the disk has room.';
const READ_ADVICE = 'Check that the path exists, and that this user may read all of it.';
const CONFLICT_ADVICE = 'Remove it first, or use the delete setting, or h.sync with delete.';
/** Creates the error for data that a correctly working host would never send. */
function invalidResponseError(what) {
    return new TransferError(`refused what the host sent: ${what}.\nCheck the host: it is faulty, or not to be trusted.`);
}
/** Quotes text that came from a host for use in a message, with control characters escaped. */
function quoteUntrusted(text) {
    return JSON.stringify(text);
}
/** Runs local file system calls, and turns a system error into a `TransferError` that names `path`. */
function withLocalFileErrors(verb, path, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof Error && 'syscall' in error))
            throw error;
        const advice = verb === 'read' ? READ_ADVICE : WRITE_ADVICE;
        throw new TransferError(`cannot ${verb} ${path} on this machine: ${(0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSystemError */ .Z)(error)}.\n${advice}`);
    }
}


/***/ })

};
;