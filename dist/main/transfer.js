"use strict";
exports.id = 7234;
exports.ids = [7234,9537];
exports.modules = {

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


/***/ }),

/***/ 85473:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ProgressReporter: () => (/* binding */ ProgressReporter)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14870);

const TICK_MS = 200;
const TICKS_PER_LINE = 25;
/**
 * Reports a transfer's progress: five times a second to the live display, and every five seconds to the log.
 */
class ProgressReporter {
    log;
    name;
    progress;
    #startedAt = performance.now();
    #timer;
    #ticks = 0;
    constructor(log, name, progress) {
        this.log = log;
        this.name = name;
        this.progress = progress;
        this.#timer = setInterval(this.#tick.bind(this), TICK_MS);
    }
    stop() {
        clearInterval(this.#timer);
        const { total } = this.progress;
        if (this.#ticks > 0)
            this.log.emit({ type: 'progress', name: this.name, sent: total, total });
    }
    summarize() {
        const { files, sent } = this.progress;
        const duration = (0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(performance.now() - this.#startedAt);
        this.log.write('info', `copied ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files, 'file')} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(sent)}) in ${duration}`);
    }
    #tick() {
        const { sent, total } = this.progress;
        if (sent < total)
            this.log.emit({ type: 'progress', name: this.name, sent, total });
        if (++this.#ticks % TICKS_PER_LINE !== 0 || total === 0)
            return;
        const percent = Math.floor((100 * sent) / total);
        this.log.write('info', `${this.name}: ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(sent)} of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(total)} (${percent}%)`);
    }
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


/***/ }),

/***/ 19537:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MissingSourceError: () => (/* reexport */ sources/* MissingSourceError */.O),
  ProgressTracker: () => (/* reexport */ progress_tracker/* ProgressTracker */.s),
  SharedTransferState: () => (/* reexport */ shared_state/* SharedTransferState */.o),
  TransferError: () => (/* reexport */ transfer_error/* TransferError */.aG),
  assertSafeToDeleteIn: () => (/* reexport */ assertSafeToDeleteIn),
  downloadToDisk: () => (/* reexport */ download/* downloadToDisk */.h),
  downloadToMemory: () => (/* reexport */ download/* downloadToMemory */.L),
  findSources: () => (/* reexport */ sources/* findSources */.I),
  sync: () => (/* reexport */ sync),
  uploadBytes: () => (/* reexport */ uploadBytes),
  uploadPaths: () => (/* reexport */ uploadPaths),
  uploadStream: () => (/* reexport */ uploadStream)
});

// EXTERNAL MODULE: ./.build/release/src/transfer/download.js + 4 modules
var download = __webpack_require__(20170);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/sources.js + 3 modules
var sources = __webpack_require__(51255);
// EXTERNAL MODULE: ./.build/release/src/transfer/progress-tracker.js
var progress_tracker = __webpack_require__(59695);
// EXTERNAL MODULE: ./.build/release/src/transfer/shared-state.js + 2 modules
var shared_state = __webpack_require__(1171);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/transfer/compare.js
var compare = __webpack_require__(9102);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/transfer/exclude.js
var exclude = __webpack_require__(1439);
;// CONCATENATED MODULE: ./.build/release/src/transfer/local/tree.js


/** Returns the change that uploads the whole tree, with the modes that the entries must have on the host. */
function fullTreeChange({ host }, { top, entries }, { preserve, mode, inPlace }) {
    const special = entries.filter(({ kind }) => kind === 'other').map(({ path }) => path);
    if (special.length > 0)
        host.log('warning', `left out sockets, pipes or devices: ${(0,format/* formatList */.ki)(special)}`);
    const modeOf = (entry) => (entry.kind === 'file' ? mode : undefined) ?? (preserve ? entry.mode : entry.mode & 0o777);
    const send = entries
        .filter(({ kind }) => kind !== 'other')
        .map((entry) => (modeOf(entry) === entry.mode ? entry : { ...entry, mode: modeOf(entry) }));
    const adjust = preserve
        ? [...(top ? [top] : []), ...send].filter(({ kind }) => kind === 'directory')
        : send.filter(entry/* isRestrictedDirectory */.JR);
    const setsModes = preserve || mode !== undefined;
    return { send, remove: [], adjust: adjust.reverse(), preserve, setsModes, inPlace };
}

// EXTERNAL MODULE: ./.build/release/src/transfer/transports/choose-transport.js
var choose_transport = __webpack_require__(9331);
;// CONCATENATED MODULE: ./.build/release/src/transfer/sync.js








const OTHERS_READ = 0o004;
const GROUP_AND_OTHERS_RW = 0o066;
/** Lists the destination, compares it with the local directory, and transfers only the differences. */
async function sync(context, local, destination, params) {
    const fullTree = fullTreeChange(context, await findSyncSource(context, local, params), params);
    if (params.deletes && !params.allowEmpty && fullTree.send.every(({ kind }) => kind === 'directory')) {
        throw new usage_error/* UsageError */.e(`"${local}" holds no files, so delete would empty ${destination}. Check the build, or pass allowEmpty: true if that is meant.`);
    }
    const isExcluded = (0,exclude/* compileExcludes */.p)(params.exclude);
    const alsoWanted = params.deletes ? (entry) => !isExcluded(entry) : undefined;
    return (0,choose_transport/* withTransport */.q)(context, params.via, async (transport) => {
        const listing = await (0,compare/* listWhileHashing */.SF)(context, fullTree.send, (onAlgorithm) => transport.list(destination, fullTree.send, { alsoWanted, onAlgorithm }));
        if (params.deletes)
            assertSafeToDeleteIn(listing);
        const change = await (0,compare/* diffTree */.WJ)(context, fullTree, listing, params.deletes ? (0,compare/* findExtraneous */.e9)(fullTree, listing, isExcluded) : []);
        if (!change)
            return { sent: [], deleted: [] };
        context.progress.reset((0,entry/* totalSize */.UT)(change.send));
        await transport.putTree(change, destination);
        if (!fullTree.setsModes)
            warnOfOpenedFiles(context, fullTree.send, listing);
        return {
            sent: change.send.flatMap(({ path, kind }) => (kind === 'directory' ? [] : [path])).sort(),
            deleted: change.remove.map(({ path }) => path).sort(),
        };
    });
}
/** Throws if the destination is `/`, a home directory, or a directory that contains a home directory. */
function assertSafeToDeleteIn({ realPath, homes }) {
    if (realPath === undefined)
        return;
    if (realPath !== '/' && !homes.some((home) => `${home}/`.startsWith(`${realPath}/`)))
        return;
    const what = realPath === '/' ? 'the root' : homes.includes(realPath) ? 'a home' : 'above a home';
    throw new usage_error/* UsageError */.e(`Sync does not delete in ${realPath}, which is ${what}. Use a directory of its own, or leave delete out.`);
}
/** Warns of files that not everyone could read on the host, and that the source's mode opens to more people. */
function warnOfOpenedFiles({ host }, local, listing) {
    const opened = local.flatMap(({ path, kind, mode }) => {
        const old = listing.entries.get(path);
        if (kind !== 'file' || old?.kind !== 'file')
            return [];
        const isOpened = (old.mode & OTHERS_READ) === 0 && (mode & ~old.mode & GROUP_AND_OTHERS_RW) !== 0;
        return isOpened ? [`${path} (${old.mode.toString(8)} to ${mode.toString(8)})`] : [];
    });
    if (opened.length === 0)
        return;
    host.log('warning', `sync copies modes, and has opened private files to more people: ${(0,format/* formatList */.ki)(opened)}. Restore their modes, and then exclude them or change their modes in the source.`);
}
async function findSyncSource(context, local, { exclude, allowEmpty }) {
    const source = await context.shared.walks.find([local], exclude).catch((error) => {
        if (error instanceof sources/* MissingSourceError */.O && allowEmpty)
            return { top: undefined, entries: [] };
        throw error;
    });
    if (source.top?.kind !== 'file')
        return source;
    throw new usage_error/* UsageError */.e(`h.sync takes a directory, and "${local}" is a file. Use h.upload.`);
}

// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/shell/files/replacement-mode.js
var replacement_mode = __webpack_require__(88926);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/read-file.js
var read_file = __webpack_require__(85108);
;// CONCATENATED MODULE: ./.build/release/src/transfer/upload.js










async function uploadPaths(context, patterns, destination, params) {
    const source = await context.shared.walks.find(patterns, params.exclude);
    const { top } = source;
    if (top?.kind === 'file') {
        if (source.entries.length === 0)
            throw new usage_error/* UsageError */.e(`"${patterns.join()}" is excluded, which leaves nothing to upload.`);
        return uploadSingleFile(context, destination, params, {
            name: (0,external_node_path_.basename)(top.source),
            size: top.size,
            read: read_file/* readFileChunks */.N.bind(undefined, top, context.chunkSize),
            sourceMode: top.mode & 0o777,
            // On Windows, a source has no execute bits to follow.
            ...(process.platform !== 'win32' && { keptBits: replacement_mode/* KEPT_BITS */.i5.file }),
            ...(params.preserve && { mode: params.mode ?? top.mode, times: top }),
        });
    }
    if (params.whyOnlyFile)
        throw new usage_error/* UsageError */.e(`"${patterns.join(', ')}" is not one file. ${params.whyOnlyFile}`);
    for (const warning of source.warnings ?? [])
        context.host.log('warning', warning);
    const change = fullTreeChange(context, source, params);
    await (0,choose_transport/* withTransport */.q)(context, params.via, (transport) => {
        context.progress.reset((0,entry/* totalSize */.UT)(change.send));
        return transport.putTree(change, destination);
    });
}
function uploadBytes(context, bytes, destination, params) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    function* read(start, end) {
        for (let offset = start; offset < end; offset += context.chunkSize)
            yield buffer.subarray(offset, Math.min(end, offset + context.chunkSize));
    }
    return uploadSingleFile(context, destination, params, { size: buffer.length, read });
}
/**
 * Saves the stream to a temporary file, and uploads that. The size must be known in advance, so that the host
 * can check that everything arrived.
 */
async function uploadStream(context, stream, destination, params) {
    const source = context.shared.temporaryPath();
    const { cancelSignal } = context.host;
    try {
        await (0,abort/* raceWithAbort */.k)((0,promises_.pipeline)(stream, (0,external_node_fs_.createWriteStream)(source), { signal: cancelSignal }), cancelSignal);
        const { size } = (0,external_node_fs_.statSync)(source);
        await uploadSingleFile(context, destination, params, {
            size,
            read: read_file/* readFileChunks */.N.bind(undefined, { source, size }, context.chunkSize),
        });
    }
    finally {
        (0,external_node_fs_.rmSync)(source, { force: true });
    }
}
function uploadSingleFile(context, destination, { via, mode, inheritsDirectoryOwner, inPlace }, content) {
    const label = content.name ?? external_node_path_.posix.basename(destination);
    const file = {
        name: undefined,
        times: undefined,
        label,
        mode,
        inheritsDirectoryOwner,
        inPlace,
        ...content,
    };
    return (0,choose_transport/* withTransport */.q)(context, via, (transport) => {
        context.progress.reset(file.size);
        return transport.putFile(file, destination);
    });
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/index.js
// The entry point of the transfer code. It is loaded on demand, when a run first transfers something.









/***/ })

};
;