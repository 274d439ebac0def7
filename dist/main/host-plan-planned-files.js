"use strict";
exports.id = 734;
exports.ids = [734];
exports.modules = {

/***/ 37272:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ MAX_DIFF_BYTES),
/* harmony export */   Pz: () => (/* binding */ describeContentChange),
/* harmony export */   Wn: () => (/* binding */ isPrivateFile)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42219);
/* harmony import */ var _events_secrets_in_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38132);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14870);
/* harmony import */ var _line_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20612);
// Describes how a file's content would change, without showing a secret or the value that a secret replaces.





const MAX_DIFF_BYTES = 256 * 1024;
const OTHERS_READ = 0o004;
const PRIVATE_NAME = /(?:^|[/._-])env(?:rc|ironment)?(?:[._-][^/]*)?$|^\/etc\/(?:default|sysconfig|environment\.d)\/|(?:secret|credential|passw(?:or)?d|shadow|token)[^/]*$|(?:\.(?:pem|key|npmrc|netrc|pgpass|pypirc)|\/id_\w+)$|\/\.?secrets?\//i;
const ASSIGNMENT = /^[ \t]*(?:export )?([A-Za-z_]\w{0,63})=('[^']*'|"(?:\\[^]|[^"\\])*"|(?!["'=]).*)[ \t\r]*$/gm;
/** `before` is `undefined` for a new file. */
async function describeContentChange({ paths, isInPrivateDirectory }, before, after, cache) {
    const [oldText, newText] = [before ? textOf(before) : '', textOf(after)];
    const hasPrivateName = paths.some((path) => PRIVATE_NAME.test(path));
    const isPrivate = hasPrivateName || isInPrivateDirectory || isPrivateFile(before) || isPrivateFile(after);
    if (oldText === undefined || newText === undefined)
        return { note: isPrivate ? _events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .HIDDEN_CONTENT_NOTE */ .w7 : summarize(before, after) };
    // A list of variables is private whatever its name and mode.
    const keys = describeKeys(oldText, newText, hasPrivateName);
    if (keys !== undefined)
        return { note: keys };
    if (isPrivate || [oldText, newText].some((text) => text.includes('PRIVATE KEY')))
        return { note: _events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .HIDDEN_CONTENT_NOTE */ .w7 };
    const found = await (0,_line_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .diffLines */ .P)(oldText, newText, cache);
    if (!found)
        return { note: `too many lines have moved to show; ${sizes(before, after)}` };
    return (0,_events_secrets_in_text_js__WEBPACK_IMPORTED_MODULE_2__/* .indexOfLikelySecret */ .g)(found.diff) < 0 ? found : { note: _events_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .HIDDEN_CONTENT_NOTE */ .w7, lines: found.lines };
}
function isPrivateFile(file) {
    return file?.mode !== undefined && (file.mode & OTHERS_READ) === 0;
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
    return [before, after].flatMap((version) => (version ? (0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSize */ .Xq)(version.size) : [])).join(' to ');
}
/** Names the keys that differ, if both texts are lists of variables. */
function describeKeys(oldText, newText, mayBeLowerCase) {
    const [before, after] = [
        parseAssignments(oldText, mayBeLowerCase),
        parseAssignments(newText, mayBeLowerCase),
    ];
    if (!before || !after)
        return undefined;
    const lists = {
        adds: [...after.keys()].filter((key) => !before.has(key)),
        changes: [...after.keys()].filter((key) => before.has(key) && before.get(key) !== after.get(key)),
        removes: [...before.keys()].filter((key) => !after.has(key)),
    };
    const parts = Object.entries(lists).flatMap(([verb, keys]) => keys.length > 0 ? `${verb} ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatList */ .ki)(keys, 30)}` : []);
    return parts.length > 0 ? parts.join('; ') : undefined;
}
/** Returns `undefined` if a name could be part of a secret, such as base64 that ends in `=`. */
function parseAssignments(text, mayBeLowerCase) {
    if (/^[ \t]*[^\s#]/m.test(text.replace(ASSIGNMENT, '')))
        return undefined;
    const pairs = [...text.matchAll(ASSIGNMENT)].map(([, name = '', value = '']) => [name, value]);
    const isName = ([name, value]) => value.trim() === '' ? /^[A-Z_]+$/.test(name) && pairs.length > 1 : mayBeLowerCase || !/[a-z]/.test(name);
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
/* harmony import */ var _command_execute_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91698);
// A plan may be in a directory, or act as a user, that only a step which was not run would create.


/** Returns a scope in which the plan can look at absolute paths. */
function inspectionScope(plan, scope) {
    return { ...scope, directory: undefined, user: isMissingUser(plan, scope) ? undefined : scope.user };
}
/** Whether the user of `h.sudo` does not exist yet, and an earlier step could have created it. Such a user has no home. */
function isMissingUser(plan, { user, hostState }) {
    const mayBeCreated = user !== undefined && user !== 'root' && plan.run.stateOf(hostState.name).hasChanges;
    return mayBeCreated && !hostState.homes.has(user);
}
/** Whether the directory is missing, and an earlier step could have created it. */
async function isMissingDirectory(plan, scope, directory) {
    const { hasChanges, realDirectories } = plan.run.stateOf(scope.hostState.name);
    if (directory === undefined || !hasChanges || scope.hostState.shell === 'none')
        return false;
    const key = `${scope.user ?? ''} ${directory}`;
    const exists = realDirectories.get(key) ?? probe(inspectionScope(plan, scope), `[ -d ${(0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .quotePath */ .WG)(directory)} ]`);
    realDirectories.set(key, exists);
    return !(await exists);
}
/** Runs one of our own tests, and returns whether it passed. */
async function probe(scope, text) {
    const options = { check: false, echo: false };
    return (await (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g)(scope, { text, options, readOnly: true, builtIn: { title: text, text } })).ok;
}


/***/ }),

/***/ 20612:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ diffLines),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92634);


// The time to find a diff grows with the square of the number of moved lines, so that number has a limit.
const MAX_MOVED_LINES = 400;
/** Returns the hunks of a unified diff without context, or `undefined` if too many lines have moved. */
function diffLines(before, after, cache) {
    const key = [before, after].map((text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64')).join();
    return (0,_maps_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .I)(cache, key, () => compare(splitLines(before), splitLines(after)));
}
async function compare(before, after) {
    const matches = await matchLines(before, after);
    if (!matches)
        return undefined;
    const hunks = [];
    let [oldStart, newStart] = [0, 0];
    for (const [oldEnd, newEnd] of [...matches, [before.length, after.length]]) {
        const [removed, added] = [before.slice(oldStart, oldEnd), after.slice(newStart, newEnd)];
        if (removed.length + added.length > 0) {
            const header = `@@ -${range(oldStart, removed)} +${range(newStart, added)} @@`;
            hunks.push([header, ...marked('-', removed), ...marked('+', added)].join('\n'));
        }
        [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
    }
    const lines = { added: after.length - matches.length, removed: before.length - matches.length };
    return { diff: hunks.join('\n'), lines };
}
/**
 * Returns the old and the new index of each line that stays. A line that only one side has cannot stay, so it
 * is left out of the search. That makes a rewritten file cheap.
 */
async function matchLines(before, after) {
    const { diffArrays } = await __webpack_require__.e(/* import() */ 7622).then(__webpack_require__.bind(__webpack_require__, 27622));
    const shared = (lines, others) => [...lines.entries()].filter(([, line]) => others.has(line));
    const [old, now] = [shared(before, new Set(after)), shared(after, new Set(before))];
    const parts = diffArrays(old, now, { comparator: (a, b) => a[1] === b[1], maxEditLength: MAX_MOVED_LINES });
    let position = 0;
    return parts?.flatMap(({ added, removed, value }) => {
        const start = position;
        if (!added)
            position += value.length;
        return added || removed
            ? []
            : value.map(([index], offset) => [old[start + offset]?.[0] ?? 0, index]);
    });
}
/** Splits text into lines. Each keeps its line end. */
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function range(start, { length }) {
    return `${length === 0 ? start : start + 1},${length}`;
}
/** A carriage return would start a new line in a log, and hide a change of line endings. */
function marked(mark, lines) {
    const ended = (line) => line.endsWith('\n') ? line.slice(0, -1) : `${line}\n\\ No newline at end of file`;
    return lines.map((line) => mark + ended(line).replaceAll('\r', '␍'));
}


/***/ }),

/***/ 40734:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PlannedFiles: () => (/* binding */ PlannedFiles),
/* harmony export */   f: () => (/* binding */ isPrivateDirectory)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88140);
/* harmony import */ var _transfer_download_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20170);
/* harmony import */ var _transfer_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5577);
/* harmony import */ var _transfer_progress_tracker_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(59695);
/* harmony import */ var _transfer_shared_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1171);
/* harmony import */ var _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26329);
/* harmony import */ var _transfer_transports_choose_transport_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9331);
/* harmony import */ var _transfer_access_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46346);
/* harmony import */ var _file_diff_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37272);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96370);
// A host's files as the run would find them at this point: the real ones, with the planned changes laid over.











const BLANK = { path: '', kind: 'file', size: 0, mode: 0, mtime: 0, atime: 0 };
const OTHERS_SEARCH = 0o001;
/** Looks at a host's files with the transport that the run would use. All paths are absolute. */
class PlannedFiles {
    plan;
    scope;
    title;
    via;
    state;
    context;
    constructor(plan, scope, remote, title, via = 'auto') {
        this.plan = plan;
        this.scope = scope;
        this.title = title;
        this.via = via;
        this.state = plan.run.stateOf(scope.hostState.name);
        this.context = {
            host: (0,_transfer_access_js__WEBPACK_IMPORTED_MODULE_7__.createHostAccess)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__/* .inspectionScope */ .PB)(plan, scope), remote, title, 'read'),
            progress: new _transfer_progress_tracker_js__WEBPACK_IMPORTED_MODULE_10__/* .ProgressTracker */ .s(undefined, undefined),
            chunkSize: _file_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_DIFF_BYTES */ .J,
            shared: _transfer_shared_state_js__WEBPACK_IMPORTED_MODULE_4__/* .SharedTransferState */ .o.of(scope.hostState.run),
        };
    }
    /** A host that can run nothing but `scp` cannot list its files. */
    get canList() {
        return this.via !== 'scp' || this.context.host.runScript !== undefined;
    }
    /** Whether no step was left out that could have changed the files in ways that the plan cannot see. */
    get isExact() {
        const { hasSkippedLocalStep, simulatedOnceBlocks } = this.plan.run;
        return !this.state.hasSkippedCommand && !hasSkippedLocalStep && simulatedOnceBlocks.size === 0;
    }
    /** Resolves a path as the kernel would. It takes one round trip, and more for each symlink on the way. */
    async find(path, options = {}, links = []) {
        const [start = '', ...rest] = path.split('/');
        const [root, names] = [start || '/', rest.filter(Boolean)];
        const wanted = names.map((_, index) => ({
            ...BLANK,
            path: names.slice(0, index + 1).join('/'),
            size: options.size ?? 0,
        }));
        const { entries, realPath = root } = await this.#listReal(root, wanted, { namedOnly: true });
        // The root is `~` if the home was not known.
        if (start !== '' && realPath.startsWith('/'))
            return this.find(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(realPath, ...names), options, links);
        const entry = entries.get('') ?? { ...BLANK, kind: 'directory', mode: 0o755 };
        let found = {
            path: root,
            entry,
            directory: root,
            isInPrivateDirectory: false,
            isOnHost: true,
        };
        for (const [index, { path: relative }] of wanted.entries()) {
            const { entry: parent, path: parentsPath } = found;
            if (parent && parent.kind !== 'directory')
                return blocked(found, path);
            const here = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(root, relative);
            const real = found.isOnHost ? entries.get(relative) : undefined;
            found = {
                path: here,
                entry: await this.#overlay(here, relative, real),
                directory: parent ? parentsPath : found.directory,
                isInPrivateDirectory: found.isInPrivateDirectory || (parent !== undefined && isPrivateDirectory(parent)),
                isOnHost: found.isOnHost && (!real || real.kind === 'directory' || !this.state.get(here)),
            };
            const below = names.slice(index + 1);
            if (found.entry?.kind !== 'symlink' || (below.length === 0 && options.keepsLink))
                continue;
            const { link } = found.entry;
            if (link === undefined || links.includes(here) || links.length === _transfer_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_SYMLINK_DEPTH */ .jU)
                return below.length === 0 ? found : blocked(found, path);
            const linked = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve(parentsPath, link);
            const target = await this.find(linked, below.length === 0 ? options : {}, [...links, here]);
            if (below.length === 0)
                return target;
            if (target.entry?.kind !== 'directory')
                return blocked(found, path);
            return this.find(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(target.path, ...below), options, links);
        }
        return found;
    }
    /** Lists a directory that `find` has found, as a transport does. */
    async list(root, wanted, options = {}) {
        const none = { entries: new Map(), realPath: undefined, homes: [] };
        if (root.entry?.kind !== 'directory')
            return none;
        const real = root.isOnHost ? await this.#listReal(root.path, wanted, options) : none;
        // The host follows a symlink in the middle of a wanted path, and an upload does not.
        const isReached = (path) => path === '' ||
            ((real.entries.get((0,_transfer_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .parentPath */ .yl)(path))?.kind ?? 'directory') === 'directory' &&
                isReached((0,_transfer_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .parentPath */ .yl)(path)));
        const planned = options.alsoWanted ? this.state.below(root.path) : wanted.map(({ path }) => path);
        const entries = new Map();
        for (const path of new Set(['', ...real.entries.keys(), ...planned])) {
            const onHost = isReached(path) ? real.entries.get(path) : undefined;
            const entry = await this.#overlay(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(root.path, path), path, onHost);
            if (entry)
                entries.set(path, entry);
        }
        return { ...real, entries, realPath: root.path };
    }
    get(...args) {
        return (0,_transfer_transports_choose_transport_js__WEBPACK_IMPORTED_MODULE_6__/* .withTransport */ .q)(this.context, this.via, (transport) => transport.get(...args));
    }
    /** Returns `undefined` for a file that is too large for a diff, or that cannot be read. */
    async read(realPath, size) {
        if (size > _file_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_DIFF_BYTES */ .J)
            return undefined;
        const planned = this.state.get(realPath)?.content;
        if (planned)
            return planned.read?.();
        return (0,_transfer_download_js__WEBPACK_IMPORTED_MODULE_2__/* .downloadToMemory */ .L)(this.context, realPath, this.via, _file_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_DIFF_BYTES */ .J).catch((error) => {
            if (error instanceof _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_5__/* .TransferError */ .aG)
                return undefined;
            throw error;
        });
    }
    /** Throws if this user may not write to one of these real paths. Only a shell can tell. */
    async assertWritable(paths) {
        const { runScript } = this.context.host;
        const unchanged = [...paths].filter((path) => this.state.get(path)?.mode === undefined);
        if (!runScript || !this.isExact || unchanged.length === 0)
            return;
        const { stdout } = await runScript({
            text: `for path in ${unchanged.map((path) => (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .quotePath */ .WG)(path)).join(' ')}; do
  [ -w "$path" ] || [ ! -e "$path" ] || { printf %s "$path"; break; }
done`,
        });
        if (stdout !== '')
            throw new _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_5__/* .TransferError */ .aG(`this user may not write to ${stdout}.\n${_transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_5__/* .WRITE_ADVICE */ .VS}`);
    }
    #listReal(...args) {
        return (0,_transfer_transports_choose_transport_js__WEBPACK_IMPORTED_MODULE_6__/* .withTransport */ .q)(this.context, this.via, (transport) => transport.list(...args));
    }
    /** Applies the planned change to a real entry. For a new path with no planned mode, it assumes the umask 022. */
    async #overlay(realPath, path, real) {
        const planned = this.state.get(realPath);
        if (!planned)
            return real;
        const { kind, mode, link, content } = planned;
        if (kind === 'deleted')
            return undefined;
        const base = real?.kind === kind ? real : { ...BLANK, mode: kind === 'directory' ? 0o755 : 0o644 };
        const hash = content && { algorithm: 'sha256', hex: await content.sha256() };
        return {
            ...base,
            path,
            kind,
            link,
            mode: mode ?? base.mode,
            ...(content && { size: content.size, hash }),
        };
    }
}
function isPrivateDirectory({ mode }) {
    return (mode & OTHERS_SEARCH) === 0;
}
function blocked(above, path) {
    return { ...above, path, entry: undefined, isOnHost: false, obstacle: `${above.path} is not a directory` };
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
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12960);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64662);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92969);
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88140);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14870);
/* harmony import */ var _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26329);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39563);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52612);









const MAX_STDERR_LENGTH = 4096;
/**
 * Builds the interface that transports use to reach the host. Logs and errors show `title` for its scripts.
 */
function createHostAccess(scope, remote, title, effect = 'change') {
    const readOnly = effect === 'read';
    const { hostState, cancel, coordinator } = scope;
    if (remote.noShellError?.rulesOutTransfers)
        throw remote.noShellError;
    const hasShell = hostState.shell !== 'none' && !remote.noShellError;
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
        hostState: { ...hostState, shell: 'none', env: {}, loginShell: false },
    };
    return {
        name: hostState.name,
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
            const overdue = new AbortController();
            const stop = AbortSignal.any([cancel, overdue.signal]);
            const { timeoutMs } = hostState;
            const problem = `it was stopped at its timeout of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a3)(timeoutMs ?? 0)}.\nRaise the timeout if it needs longer.`;
            const timer = timeoutMs &&
                setTimeout(() => {
                    overdue.abort(new _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(problem));
                }, timeoutMs);
            try {
                await ensureLocksHeld(scope, stop);
                return await remote.withChannel(stop, (session) => use(session, stop));
            }
            catch (error) {
                if (!(error instanceof _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__/* .ConnectionError */ .R))
                    throw error;
                const name = hostState.log.masker.clean(title);
                throw new _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__/* .ConnectionError */ .R(`\`${name}\` did not finish: ${error.message}\nNo file is left half written, so it is safe to retry.`);
            }
            finally {
                clearTimeout(timer);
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
async function ensureLocksHeld({ hostState }, stop) {
    if (hostState.lockGuard)
        await (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_8__/* .raceWithAbort */ .k)(hostState.lockGuard(), stop);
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