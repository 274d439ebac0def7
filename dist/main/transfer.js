"use strict";
exports.id = 1380;
exports.ids = [1380];
exports.modules = {

/***/ 11380:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MissingSourceError: () => (/* reexport */ sources/* MissingSourceError */.O),
  ProgressTracker: () => (/* reexport */ progress_tracker/* ProgressTracker */.s),
  SharedTransferState: () => (/* reexport */ SharedTransferState),
  TransferError: () => (/* reexport */ transfer_error/* TransferError */.aG),
  assertSafeToDeleteIn: () => (/* reexport */ assertSafeToDeleteIn),
  downloadToDisk: () => (/* reexport */ download/* downloadToDisk */.h),
  downloadToMemory: () => (/* reexport */ download/* downloadToMemory */.L),
  findSources: () => (/* reexport */ sources/* findSources */.I),
  prepareUpload: () => (/* reexport */ prepareUpload),
  sync: () => (/* reexport */ sync),
  uploadBytes: () => (/* reexport */ uploadBytes),
  uploadPaths: () => (/* reexport */ uploadPaths),
  uploadStream: () => (/* reexport */ uploadStream)
});

// EXTERNAL MODULE: ./.build/release/src/transfer/download.js + 4 modules
var download = __webpack_require__(20170);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/sources.js + 1 modules
var sources = __webpack_require__(2925);
// EXTERNAL MODULE: ./.build/release/src/transfer/progress-tracker.js
var progress_tracker = __webpack_require__(59695);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/hashes.js
var hashes = __webpack_require__(33269);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./.build/release/src/transfer/local/shared-walks.js


// How long the result of a walk that was started ahead may be used.
const MAX_AHEAD_AGE_MS = 1000;
/** Runs `findSources`, and shares the result between hosts that ask for the same files at the same time. */
class SharedWalks {
    #byKey = new Map();
    /** A caller joins only a walk that has not started yet, as a running one could miss files that it has just built. */
    async find(patterns, exclude) {
        const walks = this.#walksFor(patterns, exclude);
        const ahead = await walks.ahead;
        if (ahead && performance.now() - ahead.endedAt < MAX_AHEAD_AGE_MS)
            return ahead.source;
        walks.ahead = undefined;
        if (!walks.waiting) {
            walks.waiting = Promise.all([walks.last, (0,promises_.setImmediate)()]).then(() => {
                walks.waiting = undefined;
                return (0,sources/* findSources */.I)(patterns, exclude);
            });
            walks.last = Promise.allSettled([walks.waiting]).then(() => undefined);
        }
        return walks.waiting;
    }
    /**
     * Starts a walk for the calls of `find` that follow soon. The caller must know that the run will not change
     * these files. If the walk fails, `find` tries again and reports the error.
     */
    async findAhead(patterns, exclude) {
        const walks = this.#walksFor(patterns, exclude);
        walks.ahead = (0,sources/* findSources */.I)(patterns, exclude).then((source) => ({ source, endedAt: performance.now() }), () => undefined);
        return (await walks.ahead)?.source;
    }
    #walksFor(patterns, exclude) {
        const key = JSON.stringify([process.cwd(), patterns, exclude]);
        const walks = this.#byKey.get(key) ?? {};
        this.#byKey.set(key, walks);
        return walks;
    }
}

// EXTERNAL MODULE: ./.build/release/src/transfer/tar/codecs.js
var codecs = __webpack_require__(47642);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
;// CONCATENATED MODULE: ./.build/release/src/transfer/tar/spool.js


/**
 * Lets several readers consume one stream, each at its own speed. The fastest reader causes each block to be
 * produced, and a file stores it for the others.
 */
class Spool {
    source;
    path;
    #file;
    #blocks = [];
    #pendingBlock;
    constructor(source, path) {
        this.source = source;
        this.path = path;
        this.#file = (0,transfer_error/* withLocalFileErrors */.dM)('write', path, () => (0,external_node_fs_.openSync)(path, 'ax+'));
    }
    async *read() {
        for (let index = 0, position = 0;;) {
            const block = this.#blocks[index];
            if (block) {
                const bytes = Buffer.allocUnsafe(block.length);
                position += (0,transfer_error/* withLocalFileErrors */.dM)('read', this.path, () => (0,external_node_fs_.readSync)(this.#file, bytes, 0, bytes.length, position));
                index++;
                yield { bytes, rawLength: block.rawLength };
            }
            else if (!(await (this.#pendingBlock ??= this.#appendNextBlock()))) {
                return;
            }
        }
    }
    async close() {
        await this.source.return(undefined);
        (0,external_node_fs_.closeSync)(this.#file);
    }
    /**
     * Appends the next block to the file, or returns false at the end. After the end or an error, the promise
     * stays in `#pendingBlock`, so every later reader gets the same outcome.
     */
    async #appendNextBlock() {
        const next = await this.source.next();
        if (next.done)
            return false;
        const { bytes, rawLength } = next.value;
        (0,transfer_error/* withLocalFileErrors */.dM)('write', this.path, () => {
            (0,external_node_fs_.writeFileSync)(this.#file, bytes);
        });
        this.#blocks.push({ length: bytes.length, rawLength });
        this.#pendingBlock = undefined;
        return true;
    }
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/shared-state.js








const stateByRun = new WeakMap();
/**
 * State shared by all transfers of one run. It caches work that is the same for every host (directory walks,
 * hashes, archives), and records downloads so that conflicts between them are detected.
 */
class SharedTransferState {
    walks = new SharedWalks();
    /** The hashes of local files, for each algorithm that a host may use. */
    hashes = { sha256: new hashes/* LocalHashes */.Kq('sha256'), blake2b512: new hashes/* LocalHashes */.Kq('blake2b512') };
    /** Maps a local path to the host that downloaded to it. */
    downloaders = new Map();
    /** The local symlinks that downloads have created. */
    downloadedLinks = new Set();
    #spools = new Map();
    #temporaryDirectory;
    #fileCount = 0;
    #zstd;
    static of(run) {
        const shared = stateByRun.get(run) ?? new SharedTransferState(run);
        stateByRun.set(run, shared);
        return shared;
    }
    constructor(run) {
        run.atEnd(async () => {
            for (const spool of this.#spools.values())
                await spool.close();
            if (this.#temporaryDirectory)
                (0,external_node_fs_.rmSync)(this.#temporaryDirectory, { recursive: true, force: true });
        });
    }
    /**
     * Returns the blocks from `make`. They are produced once for each key, and cached on disk for later
     * callers.
     */
    spooled(key, make) {
        const spool = this.#spools.get(key) ?? new Spool(make(), this.temporaryPath());
        this.#spools.set(key, spool);
        return spool.read();
    }
    /** Returns zstd, if this machine has it. */
    zstd() {
        return (this.#zstd ??= (0,codecs/* findLocalZstd */.U2)());
    }
    /** Returns a new path in a private directory, which is removed when the run ends. */
    temporaryPath() {
        this.#temporaryDirectory ??= (0,transfer_error/* withLocalFileErrors */.dM)('write', (0,external_node_os_.tmpdir)(), () => (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'salticid-transfer-')));
        return (0,external_node_path_.join)(this.#temporaryDirectory, String(this.#fileCount++));
    }
}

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
    const isExcluded = await (0,exclude/* compileExcludes */.p)(params.exclude);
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

// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/read-file.js
var read_file = __webpack_require__(85108);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/choose-codec.js
var choose_codec = __webpack_require__(35367);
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
            modeIfNew: top.mode & 0o777,
            // On Windows, a source has no execute bits to follow.
            ...(process.platform !== 'win32' && { keptBits: 0o7666 }),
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
/** Does an upload's first local work while the host is still connecting. See `SharedWalks.findAhead`. */
async function prepareUpload(shared, patterns, exclude) {
    const source = await shared.walks.findAhead(patterns, exclude);
    if (source && (0,entry/* totalSize */.UT)(source.entries) >= choose_codec/* MIN_ZSTD_BYTES */.T_)
        await shared.zstd();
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
        await (0,abort/* raceWithAbort */.k)((0,external_node_stream_promises_.pipeline)(stream, (0,external_node_fs_.createWriteStream)(source), { signal: cancelSignal }), cancelSignal);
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
        modeIfNew: undefined,
        keptBits: 0o7777,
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