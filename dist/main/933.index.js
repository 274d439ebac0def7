"use strict";
exports.id = 933;
exports.ids = [933];
exports.modules = {

/***/ 408:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ TEMPORARY_PREFIX),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   UK: () => (/* binding */ lastName),
/* harmony export */   UT: () => (/* binding */ totalSize),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   fu: () => (/* binding */ OWNER_ACCESS),
/* harmony export */   ln: () => (/* binding */ isLocked),
/* harmony export */   yl: () => (/* binding */ parentPath)
/* harmony export */ });
/** Starts the name of everything that is written beside a file and then swapped in. */
const TEMPORARY_PREFIX = '.salticid-';
/** What a directory's owner needs in order to fill it. */
const OWNER_ACCESS = 0o700;
const KINDS = { 0o10: 'file', 0o04: 'directory', 0o12: 'symlink' };
/** Reads the type bits of a `stat` mode. */
function kindOf(mode) {
    return KINDS[mode >> 12] ?? 'other';
}
function childPath(parent, name) {
    return parent === '' ? name : `${parent}/${name}`;
}
function parentPath(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function lastName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
function isLocked({ kind, mode }) {
    return kind === 'directory' && (mode & OWNER_ACCESS) !== OWNER_ACCESS;
}
function totalSize(entries) {
    return entries.reduce((sum, { size }) => sum + size, 0);
}


/***/ }),

/***/ 6941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  KD: () => (/* binding */ checked),
  cv: () => (/* binding */ exchange),
  eN: () => (/* binding */ needs)
});

// EXTERNAL MODULE: ./.build/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(8555);
;// CONCATENATED MODULE: ./.build/src/transfer/incoming/inbox.js

const MOST_HELD = 1024 * 1024;
/** A host's output, for one reader who asks for lines and runs of bytes. A slow reader holds the host back. */
class Inbox {
    #chunks = [];
    #held = 0;
    #ended = false;
    #wakeReader;
    #room;
    #makeRoom;
    push = (chunk) => {
        if (this.#ended || chunk.length === 0)
            return undefined;
        this.#chunks.push(chunk);
        this.#held += chunk.length;
        this.#wakeReader?.();
        return this.#held > MOST_HELD
            ? (this.#room ??= new Promise((wake) => (this.#makeRoom = wake)))
            : undefined;
    };
    /** What has come can still be read. What comes later is dropped. */
    end() {
        this.#ended = true;
        this.#wakeReader?.();
        this.#makeRoom?.();
    }
    async isAtEnd() {
        return (await this.#peek()) === undefined;
    }
    /** Exactly `length` bytes, or with `Infinity` all up to the end. */
    async *stream(length) {
        for (let left = length; left > 0;) {
            const chunk = await this.#peek();
            if (!chunk && length === Infinity)
                return;
            if (!chunk)
                throw new transfer_error/* EndedEarly */.AY();
            const piece = this.#take(chunk, Math.min(left, chunk.length));
            left -= piece.length;
            yield piece;
        }
    }
    async bytes(length) {
        const pieces = [];
        for await (const piece of this.stream(length))
            pieces.push(piece);
        return Buffer.concat(pieces);
    }
    /** Without its line end. */
    async line(longest) {
        const pieces = [];
        for (let length = 0;;) {
            const chunk = await this.#peek();
            if (!chunk)
                throw new transfer_error/* EndedEarly */.AY();
            const end = chunk.indexOf('\n');
            length += end < 0 ? chunk.length : end;
            if (length > longest)
                throw (0,transfer_error/* refusal */.x5)(`a line of more than ${longest} bytes`);
            pieces.push(this.#take(chunk, end < 0 ? chunk.length : end + 1));
            if (end >= 0)
                return Buffer.concat(pieces).toString('utf8', 0, length);
        }
    }
    async #peek() {
        while (this.#chunks.length === 0 && !this.#ended)
            await new Promise((wake) => (this.#wakeReader = wake));
        return this.#chunks[0];
    }
    #take(chunk, length) {
        if (length === chunk.length)
            this.#chunks.shift();
        else
            this.#chunks[0] = chunk.subarray(length);
        this.#held -= length;
        if (this.#held <= MOST_HELD / 2) {
            this.#makeRoom?.();
            this.#room = this.#makeRoom = undefined;
        }
        return chunk.subarray(0, length);
    }
}

;// CONCATENATED MODULE: ./.build/src/transfer/exchange.js


const MISSING_PROGRAM = 96;
const MOST_REASONS = 5;
/** A line of script that ends it, before it has changed anything, unless the host has these programs. */
function needs(...programs) {
    return `for program in ${programs.join(' ')}; do command -v $program >/dev/null || { echo $program >&2; exit ${MISSING_PROGRAM}; }; done`;
}
/** Throws with the host's own reason unless the command passed. */
function checked(result, advice) {
    if (result.ok)
        return result;
    if (result.exitCode === MISSING_PROGRAM)
        throw new transfer_error/* MissingProgram */.n1(`the host has no ${result.stderr}.\nInstall it, or choose another transport with via.`, result);
    const reasons = result.stderr.trim().split('\n').slice(0, MOST_REASONS).join('\n');
    const ending = result.signal ? `was killed by ${result.signal}` : `exited with ${String(result.exitCode)}`;
    throw new transfer_error/* TransferError */.aG(`${reasons || `the host's side ${ending}.`}\n${advice}`, result);
}
/** Runs a command and reads its output as it comes. Of two failures, it throws the one that caused the other. */
async function exchange(run, { text, stdin, advice, read, windUp }) {
    const inbox = new Inbox();
    const stop = new AbortController();
    const running = run({ text, stdin, onBytes: inbox.push, signal: stop.signal }).finally(() => {
        inbox.end();
    });
    running.catch(() => undefined);
    try {
        await read(inbox);
    }
    catch (error) {
        inbox.end();
        if (error instanceof transfer_error/* EndedEarly */.AY)
            checked(await running, advice);
        else if (windUp)
            windUp();
        else
            stop.abort();
        await running.catch((ending) => {
            // A command that a cancel or the timeout stops may complain as it dies.
            if (windUp && !(ending instanceof transfer_error/* TransferError */.aG))
                throw ending;
        });
        throw error;
    }
    inbox.end();
    return checked(await running, advice);
}


/***/ }),

/***/ 3467:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ withPlainParentheses),
/* harmony export */   a: () => (/* binding */ exclusionOf)
/* harmony export */ });
/** picomatch would read `report (1)` or `app/(shop)` as a group, and so miss the name. `@(a)` and `(a|b)` stay. */
function withPlainParentheses(glob) {
    return glob.replace(/(?<![?*+@!\\])\(([^()|]*)(?<!\\)\)/g, String.raw `\($1\)`);
}
/** As in .gitignore: a bare name counts at any depth, a path from the top, and a final slash means a directory. */
async function exclusionOf(patterns) {
    if (patterns.length === 0)
        return () => false;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 6).then(__webpack_require__.t.bind(__webpack_require__, 4006, 19));
    const rules = patterns.map((pattern) => {
        const bare = pattern.replace(/\/+$/, '');
        const glob = bare.includes('/') ? bare.replace(/^\.?\/+/, '') : `**/${bare}`;
        return {
            onlyDirectories: bare !== pattern,
            matches: picomatch(withPlainParentheses(glob), { dot: true, flags: 's' }),
        };
    });
    return ({ path, kind }) => rules.some(({ onlyDirectories, matches }) => (kind === 'directory' || !onlyDirectories) && matches(path));
}


/***/ }),

/***/ 9698:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel)
/* harmony export */ });
/** Works through `items`, some at a time. After a failure it starts no more, and throws once the rest have ended. */
async function inParallel(items, most, work) {
    const failure = new AbortController();
    const queue = items.values();
    const worker = async () => {
        for (const item of queue) {
            if (failure.signal.aborted)
                return;
            await work(item, failure.signal).catch((error) => {
                failure.abort(error);
            });
        }
    };
    await Promise.all(Array.from({ length: Math.min(most, items.length) }, worker));
    failure.signal.throwIfAborted();
}


/***/ }),

/***/ 1960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ checkPath),
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   N8: () => (/* binding */ checkLocalName)
/* harmony export */ });
/* unused harmony export DEEPEST */
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8555);

const DEEPEST = 128;
const LONGEST_PATH = 4096;
// Separators, drives and streams, what Windows trims from the end of a name, and its devices.
const UNSAFE_ON_WINDOWS = /[\\:<>"|?*\p{Cc}]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/iu;
/** Throws unless `name` can only mean one thing inside its directory. */
function checkName(name) {
    if (name === '' || name === '.' || name === '..' || /[/\0]/.test(name))
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`the name ${(0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .shown */ .SP)(name)}`);
}
/** Throws unless `path` stays below the directory that it starts from. */
function checkPath(path) {
    if (path.length > LONGEST_PATH)
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`a path of more than ${LONGEST_PATH} characters`);
    const names = path.split('/');
    if (names.length > DEEPEST)
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`a tree more than ${DEEPEST} levels deep`);
    if (names.some((name) => name === '' || name === '.' || name === '..' || name.includes('\0')))
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`the path ${(0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .shown */ .SP)(path)}`);
}
/** Throws unless a file here can have exactly this name. */
function checkLocalName(name, platform = process.platform) {
    const problem = name.includes('\ufffd')
        ? 'is not UTF-8'
        : platform === 'win32' && UNSAFE_ON_WINDOWS.test(name) && 'is not allowed on Windows';
    if (problem)
        throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TransferError */ .aG(`the name ${(0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .shown */ .SP)(name)} ${problem}.\nRename it on the host, or exclude it.`);
}


/***/ }),

/***/ 3933:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MissingSource: () => (/* reexport */ MissingSource),
  Progress: () => (/* reexport */ Progress),
  SharedWork: () => (/* reexport */ SharedWork),
  TransferError: () => (/* reexport */ transfer_error/* TransferError */.aG),
  downloadToDisk: () => (/* reexport */ downloadToDisk),
  downloadToMemory: () => (/* reexport */ downloadToMemory),
  findSources: () => (/* reexport */ findSources),
  refuseToEmpty: () => (/* reexport */ refuseToEmpty),
  sync: () => (/* reexport */ sync),
  uploadBytes: () => (/* reexport */ uploadBytes),
  uploadPaths: () => (/* reexport */ uploadPaths),
  uploadStream: () => (/* reexport */ uploadStream)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(8555);
// EXTERNAL MODULE: ./.build/src/transfer/via-shell/index.js + 3 modules
var via_shell = __webpack_require__(6117);
;// CONCATENATED MODULE: ./.build/src/transfer/choose-transport.js



/** Does `work` with the transport that `via` means on this host. */
async function withTransport(job, via, work) {
    const { runScript, isSudo, note } = job.host;
    if (runScript && (via === 'auto' || via === 'shell')) {
        try {
            return await work((0,via_shell/* shellTransport */.i)(job, runScript));
        }
        catch (error) {
            if (!(error instanceof transfer_error/* MissingProgram */.n1) || via === 'shell' || isSudo)
                throw error;
            note('info', `the host has no ${error.result?.stderr ?? ''}, so SFTP is used.`);
        }
    }
    if (runScript && via === 'scp')
        return work((await __webpack_require__.e(/* import() */ 409).then(__webpack_require__.bind(__webpack_require__, 2409))).stagedScpTransport(job, runScript));
    if (!runScript && (via === 'shell' || isSudo)) {
        const need = isSudo ? 'A transfer under sudo' : "via: 'shell'";
        throw new usage_error/* UsageError */.e(`${need} needs a POSIX shell, and this host has none. Leave it out.`);
    }
    if (isSudo)
        throw new usage_error/* UsageError */.e("SFTP cannot run under sudo. Leave via out, or make it 'scp'.");
    if (via === 'scp')
        return work((await __webpack_require__.e(/* import() */ 851).then(__webpack_require__.bind(__webpack_require__, 8851))).plainScpTransport(job));
    return work((await __webpack_require__.e(/* import() */ 602).then(__webpack_require__.bind(__webpack_require__, 7602))).sftpTransport(job));
}

// EXTERNAL MODULE: ./.build/src/transfer/exclusion.js
var exclusion = __webpack_require__(3467);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/src/transfer/entry.js
var transfer_entry = __webpack_require__(408);
// EXTERNAL MODULE: ./.build/src/transfer/local/read-file.js
var read_file = __webpack_require__(6298);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
// EXTERNAL MODULE: ./.build/src/transfer/incoming/names.js
var names = __webpack_require__(1960);
;// CONCATENATED MODULE: ./.build/src/transfer/incoming/local-destination.js






const MOST_LINKS = 40;
/** The real path that a download's top is to have. Its parents are made. `name` is given for a file. */
function localDestination(given, name, shared) {
    return (0,transfer_error/* locally */.Lm)('write', given, () => {
        const path = followed((0,files/* localPath */.$S)(given), shared, { links: 0 });
        const wantsDirectory = given.endsWith('/') || given.endsWith(external_node_path_.sep);
        const isInside = name !== undefined && (wantsDirectory || (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory());
        const folder = isInside || name === undefined ? path : (0,external_node_path_.dirname)(path);
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        if (!isInside)
            return (0,external_node_path_.join)((0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path));
        (0,names/* checkName */.I3)(name);
        (0,names/* checkLocalName */.N8)(name);
        return (0,external_node_path_.join)((0,external_node_fs_.realpathSync)(folder), name);
    });
}
/** Throws if another host has downloaded to this path. */
function claim(path, host, shared) {
    const other = shared.downloaders.get(path) ?? host;
    shared.downloaders.set(path, other);
    if (other === host)
        return;
    throw new usage_error/* UsageError */.e(`Both ${other} and ${host} download to ${path}. Give each host a path of its own, as in \`logs/\${h.name}/\`.`);
}
/** Follows links, also to what does not exist yet, but none that a host has put there. */
function followed(path, shared, count) {
    if ((0,external_node_path_.dirname)(path) === path)
        return path;
    const here = (0,external_node_path_.join)(followed((0,external_node_path_.dirname)(path), shared, count), (0,external_node_path_.basename)(path));
    if (!(0,external_node_fs_.lstatSync)(here, { throwIfNoEntry: false })?.isSymbolicLink())
        return here;
    if (shared.downloadedLinks.has(here))
        throw new transfer_error/* TransferError */.aG(`${here} is a symlink that came from a host, and is not followed.\nChoose another path.`);
    if (++count.links > MOST_LINKS)
        throw new transfer_error/* TransferError */.aG(`${here} is a loop of symlinks.\nRemove it.`);
    return followed((0,external_node_path_.resolve)((0,external_node_path_.dirname)(here), (0,external_node_fs_.readlinkSync)(here)), shared, count);
}

;// CONCATENATED MODULE: ./.build/src/transfer/incoming/disk-landing.js







/** Writes each file beside its place. Only `commit` replaces anything, once the host has said that all is well. */
class DiskLanding {
    destination;
    request;
    job;
    #staged = new Map();
    #directories = [];
    #prefix = `${transfer_entry/* TEMPORARY_PREFIX */.F8}${(0,external_node_crypto_.randomBytes)(6).toString('hex')}-`;
    #count = 0;
    #top = '';
    constructor(destination, request, job) {
        this.destination = destination;
        this.request = request;
        this.job = job;
    }
    directory(entry) {
        const place = this.#placeOf(entry);
        (0,transfer_error/* locally */.Lm)('write', place, () => {
            const old = external_node_fs_.lstatSync(place, { throwIfNoEntry: false });
            if (old && !old.isDirectory())
                throw clash(place, old.isSymbolicLink() ? 'a symlink, which a download does not write through' : 'a file');
            if (!old)
                external_node_fs_.mkdirSync(place, transfer_entry/* OWNER_ACCESS */.fu);
            const getsMode = this.request.preserve || (entry.path !== '' && (!old || (0,transfer_entry/* isLocked */.ln)(entry)));
            if (!getsMode)
                return;
            external_node_fs_.chmodSync(place, entry.mode | transfer_entry/* OWNER_ACCESS */.fu);
            this.#directories.push({ place, entry });
        });
    }
    async file(entry, content) {
        const { temporary, place, old } = this.#stage(entry);
        const { mode, preserve } = this.request;
        const replaced = entry.path === '' && old?.isFile() ? old : undefined;
        const file = (0,transfer_error/* locally */.Lm)('write', place, () => external_node_fs_.openSync(temporary, 'wx', 0o600));
        try {
            for await (const chunk of content) {
                (0,transfer_error/* locally */.Lm)('write', place, () => {
                    external_node_fs_.writeFileSync(file, chunk);
                });
            }
            (0,transfer_error/* locally */.Lm)('write', place, () => {
                if (replaced)
                    keepOwner(file, replaced);
                external_node_fs_.fchmodSync(file, mode ?? (replaced && !preserve ? replaced.mode & 0o777 : entry.mode));
                if (preserve)
                    external_node_fs_.futimesSync(file, entry.atime, entry.mtime);
            });
        }
        finally {
            external_node_fs_.closeSync(file);
        }
    }
    symlink(entry) {
        const { temporary, place } = this.#stage(entry);
        try {
            (0,transfer_error/* locally */.Lm)('write', place, () => {
                external_node_fs_.symlinkSync(entry.link ?? '', temporary);
            });
        }
        catch (error) {
            if (process.platform !== 'win32')
                throw error;
            this.#staged.delete(entry.path);
            this.job.host.note('warning', `left out the symlink ${entry.path}: Windows did not allow it.`);
        }
    }
    reread(path) {
        const staged = this.#staged.get(path);
        if (staged?.entry.kind !== 'file')
            return undefined;
        const { size } = staged.entry;
        return { size, content: (0,read_file/* readFile */.T)({ source: staged.temporary, size }, this.job.chunkSize) };
    }
    commit() {
        for (const [path, { temporary, place, entry }] of this.#staged) {
            (0,transfer_error/* locally */.Lm)('write', place, () => {
                external_node_fs_.renameSync(temporary, place);
            });
            this.#staged.delete(path);
            this.job.shared.downloadedLinks[entry.kind === 'symlink' ? 'add' : 'delete'](place);
        }
        for (const { place, entry } of this.#directories.toReversed()) {
            (0,transfer_error/* locally */.Lm)('write', place, () => {
                external_node_fs_.chmodSync(place, entry.mode);
                if (this.request.preserve)
                    external_node_fs_.utimesSync(place, entry.atime, entry.mtime);
            });
        }
    }
    /** Removes what was not committed. */
    discard() {
        for (const { temporary } of this.#staged.values())
            external_node_fs_.rmSync(temporary, { force: true });
    }
    #stage(entry) {
        const place = this.#placeOf(entry);
        const old = (0,transfer_error/* locally */.Lm)('write', place, () => external_node_fs_.lstatSync(place, { throwIfNoEntry: false }));
        if (old && !old.isFile() && !old.isSymbolicLink())
            throw clash(place, old.isDirectory() ? 'a directory' : 'not a regular file');
        const temporary = (0,external_node_path_.join)((0,external_node_path_.dirname)(place), `${this.#prefix}${this.#count++}`);
        this.#staged.set(entry.path, { temporary, place, entry });
        return { temporary, place, old };
    }
    #placeOf({ path, kind }) {
        const { shared, host } = this.job;
        if (path === '')
            this.#top = localDestination(this.destination, kind === 'file' ? this.request.name : undefined, shared);
        const place = (0,external_node_path_.join)(this.#top, path);
        if (path === '' || kind !== 'directory')
            claim(place, host.name, shared);
        return place;
    }
}
function clash(place, what) {
    return new transfer_error/* TransferError */.aG(`${place} on this machine is ${what}.\nRemove it, or download to another path.`);
}
function keepOwner(file, { uid, gid }) {
    try {
        external_node_fs_.fchownSync(file, uid, gid);
    }
    catch {
        // Only root may give a file away.
    }
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
;// CONCATENATED MODULE: ./.build/src/transfer/incoming/intake.js





/** Stands between every transport and this machine: the host is not trusted. */
class Intake {
    request;
    landing;
    job;
    #seen = new Map();
    constructor(request, landing, job) {
        this.request = request;
        this.landing = landing;
        this.job = job;
    }
    get isEmpty() {
        return this.#seen.size === 0;
    }
    get isTree() {
        return this.#seen.get('') === 'directory';
    }
    /** Reads `content` to its end, even for an entry that is left out. */
    async take(entry, content = []) {
        if (this.admit(entry))
            return this.land(entry, content);
        await (0,promises_.finished)(external_node_stream_.Readable.from(content).resume());
    }
    /** A hard link becomes a copy. */
    async takeCopy(entry, original) {
        if (!this.admit(entry))
            return;
        const copy = this.landing.reread(original);
        if (copy)
            return this.land({ ...entry, size: copy.size }, copy.content);
        if (this.#seen.get(original) !== 'excluded')
            throw (0,transfer_error/* refusal */.x5)(`a hard link to ${(0,transfer_error/* shown */.SP)(original)}`);
        throw new transfer_error/* TransferError */.aG(`${(0,transfer_error/* shown */.SP)(entry.path)} is a hard link to ${(0,transfer_error/* shown */.SP)(original)}, which is excluded.\nExclude both, or pass via: 'sftp'.`);
    }
    /** Throws if the entry is unsafe or was not asked for. False if it is to be left out. */
    admit(entry) {
        const { path, kind } = entry;
        if (this.#seen.has(path))
            throw (0,transfer_error/* refusal */.x5)(path === '' ? 'more than was asked for' : `${(0,transfer_error/* shown */.SP)(path)} twice`);
        if (path === '') {
            if (kind !== 'file' && (kind !== 'directory' || !this.request.recursive))
                throw notAFile(kind);
            this.#seen.set(path, kind);
            return true;
        }
        (0,names/* checkPath */.Cg)(path);
        const parent = this.#seen.get((0,transfer_entry/* parentPath */.yl)(path));
        if (parent !== 'directory' && parent !== 'excluded')
            throw (0,transfer_error/* refusal */.x5)(`${(0,transfer_error/* shown */.SP)(path)}, which is ${parent === 'symlink' ? 'behind a symlink' : 'in no directory that it sent'}`);
        const isExcluded = parent === 'excluded' || this.request.isExcluded(entry);
        this.#seen.set(path, isExcluded ? 'excluded' : kind);
        if (isExcluded)
            return false;
        if (kind === 'other')
            this.job.host.note('warning', `left out ${(0,transfer_error/* shown */.SP)(path)}: it is a socket, pipe or device.`);
        else
            (0,names/* checkLocalName */.N8)((0,transfer_entry/* lastName */.UK)(path));
        return kind !== 'other';
    }
    /** For an entry that was admitted. */
    async land(given, content = []) {
        const entry = { ...given, mode: given.mode & 0o777 };
        if (entry.kind === 'file')
            await this.landing.file(entry, this.#counted(entry, content));
        else if (entry.kind === 'directory')
            this.landing.directory(entry);
        else if (entry.link && !entry.link.includes('\0'))
            this.landing.symlink(entry);
        else
            throw (0,transfer_error/* refusal */.x5)(`the symlink ${(0,transfer_error/* shown */.SP)(entry.path)}, which leads nowhere`);
    }
    async *#counted({ path, size }, content) {
        const progress = this.job.progress.startFile(path || this.request.name, size);
        for await (const chunk of content) {
            yield chunk;
            progress.advance(chunk.length);
        }
        progress.finish();
    }
}
function notAFile(kind) {
    return new transfer_error/* TransferError */.aG(kind === 'directory'
        ? 'it is a directory, and a file was asked for.\nFor a directory, give a local path and leave recursive on.'
        : 'it is neither a file nor a directory.\nRead it with a command.');
}

;// CONCATENATED MODULE: ./.build/src/transfer/incoming/memory-landing.js

/** Keeps one file. `Intake` lets nothing else through when the request is not recursive. */
class MemoryLanding {
    maxBytes;
    #chunks = [];
    constructor(maxBytes) {
        this.maxBytes = maxBytes;
    }
    get bytes() {
        return Buffer.concat(this.#chunks);
    }
    async file({ size }, content) {
        this.#allow(size);
        let length = 0;
        for await (const chunk of content) {
            this.#allow((length += chunk.length));
            this.#chunks.push(chunk);
        }
    }
    directory = () => undefined;
    symlink = () => undefined;
    reread = () => undefined;
    #allow(length) {
        if (length <= this.maxBytes)
            return;
        throw new transfer_error/* TransferError */.aG(`it has more than ${this.maxBytes.toLocaleString('en-US')} bytes, the most that is kept in memory.\n` +
            'Download it to a local path, or raise maxBytes.');
    }
}

;// CONCATENATED MODULE: ./.build/src/transfer/download.js







async function downloadToDisk(job, path, destination, plan) {
    const request = { ...plan, name: external_node_path_.posix.basename(path), isExcluded: await (0,exclusion/* exclusionOf */.a)(plan.exclude) };
    const landing = new DiskLanding(destination, request, job);
    try {
        await fetch(job, plan.via, path, request, landing);
        landing.commit();
    }
    finally {
        landing.discard();
    }
}
async function downloadToMemory(job, path, via, maxBytes) {
    const request = { name: external_node_path_.posix.basename(path), recursive: false, preserve: false, isExcluded: () => false };
    const landing = new MemoryLanding(maxBytes);
    await fetch(job, via, path, request, landing);
    return landing.bytes;
}
async function fetch(job, via, path, request, landing) {
    const intake = new Intake(request, landing, job);
    await withTransport(job, via, (transport) => transport.get(path, intake));
    if (intake.isEmpty)
        throw new transfer_error/* EndedEarly */.AY();
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./.build/src/transfer/local/walk.js
var walk = __webpack_require__(6750);
;// CONCATENATED MODULE: ./.build/src/transfer/local/sources.js








/** A path does not exist, or a glob matches nothing. */
class MissingSource extends usage_error/* UsageError */.e {
}
const ENTRIES_PER_TURN = 2000;
/** A pattern that starts with `!` leaves out what it matches. A path that exists is never read as a pattern. */
async function findSources(patterns, exclude) {
    const named = patterns.map((pattern) => ({ pattern, top: topOf(pattern) }));
    const negated = named.filter(({ pattern, top }) => !top && pattern.startsWith('!'));
    const wanted = named.filter((one) => !negated.includes(one));
    if (wanted.length === 0)
        throw new usage_error/* UsageError */.e('There is nothing to upload. Name a file, a directory or a glob.');
    const globs = named.every(({ top }) => top) ? undefined : await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(417)]).then(__webpack_require__.bind(__webpack_require__, 417));
    const negations = negated.map(({ pattern }) => ({ pattern, matches: globs?.matcherOf(pattern.slice(1)) }));
    const idle = new Set(negations);
    const isNegated = (entry) => {
        const matching = negations.filter(({ matches }) => matches?.(entry));
        for (const negation of matching)
            idle.delete(negation);
        return matching.length > 0;
    };
    const isExcluded = await (0,exclusion/* exclusionOf */.a)(exclude);
    const isLeftOut = (entry) => isExcluded(entry) || isNegated(entry);
    const found = new Map();
    let count = 0;
    for (const { pattern, top } of wanted) {
        const isGlob = !top && globs?.isGlob(pattern);
        const before = count;
        const entries = top ? contentsOf(top, isLeftOut) : isGlob ? globs?.expand(pattern, isLeftOut) : [];
        for (const entry of entries ?? []) {
            add(found, entry);
            if (++count % ENTRIES_PER_TURN === 0)
                await (0,external_node_timers_promises_.setImmediate)();
        }
        if (!top && count === before) {
            throw new MissingSource(`${isGlob ? `Nothing matches "${pattern}"` : `There is no "${pattern}"`} in ${process.cwd()}. ` +
                'Check the path, and that it is checked out or built before the upload.');
        }
    }
    const entries = [...found.values()];
    for (const { pattern } of idle)
        await refuseNearMiss(pattern, entries);
    // The slash must sort before every other character, to keep a directory's contents together.
    const order = ({ path }) => path.replaceAll('/', '\0');
    if (wanted.length > 1)
        entries.sort((a, b) => (order(a) < order(b) ? -1 : 1));
    return { top: wanted.length === 1 ? wanted[0]?.top : undefined, entries };
}
/** `dist` with `!.env` leaves out nothing. That was hardly meant if `dist/.env` exists, and it may be a secret. */
async function refuseNearMiss(negation, entries) {
    const looksMeant = await (0,exclusion/* exclusionOf */.a)([negation.slice(1)].filter(Boolean));
    const missed = entries.find((entry) => looksMeant(entry) && entry.source !== (0,external_node_path_.resolve)(entry.path));
    if (!missed)
        return;
    throw new usage_error/* UsageError */.e(`"${negation}" starts at the working directory, so ${missed.source} would still be uploaded. ` +
        `Write its whole path, or "!**/${negation.replace(/^!(?:\.?\/)?/, '')}" for any depth.`);
}
function topOf(pattern) {
    const source = (0,files/* localPath */.$S)(pattern);
    const stats = (0,transfer_error/* locally */.Lm)('read', source, () => {
        try {
            return (0,external_node_fs_.statSync)(source, { throwIfNoEntry: false });
        }
        catch (error) {
            // A long glob is no valid name.
            if (['ENOTDIR', 'ENAMETOOLONG'].includes(error.code ?? ''))
                return undefined;
            throw error;
        }
    });
    const top = stats && (0,walk/* entryOf */.M)(source, '', stats);
    if (top?.kind !== 'other')
        return top;
    throw new usage_error/* UsageError */.e(`"${pattern}" is neither a file nor a directory. To upload what it gives, pass a stream.`);
}
function contentsOf(top, isLeftOut) {
    if (top.kind === 'directory')
        return (0,walk/* walk */.G)(top, (entry) => !isLeftOut(entry));
    return [{ ...top, path: (0,external_node_path_.basename)(top.source) }].filter((file) => !isLeftOut(file));
}
function add(found, entry) {
    const other = found.get(entry.path);
    if (!other)
        found.set(entry.path, entry);
    else if (other.source !== entry.source && (other.kind !== 'directory' || entry.kind !== 'directory')) {
        throw new usage_error/* UsageError */.e(`Both ${other.source} and ${entry.source} would land at ${entry.path}. Upload them to different places.`);
    }
}

;// CONCATENATED MODULE: ./.build/src/transfer/progress.js
/** Counts one transfer's files and bytes, and tells the recipe of each file's. */
class Progress {
    listener;
    longestStep;
    files = 0;
    sent = 0;
    #announced = 0;
    #expected = 0;
    constructor(listener, longestStep = Infinity) {
        this.listener = listener;
        this.longestStep = longestStep;
    }
    /** A download learns its total file by file. */
    get total() {
        return Math.max(this.#expected, this.#announced, this.sent);
    }
    /** Starts the count, or starts it again for another transport. */
    expect(bytes) {
        this.files = this.sent = this.#announced = 0;
        this.#expected = bytes;
    }
    startFile(name, size) {
        let sent = 0;
        this.files++;
        this.#announced += size;
        this.listener?.({ name, sent, total: size });
        return {
            advance: (bytes) => {
                this.sent += bytes;
                for (const end = sent + bytes; sent < end;) {
                    sent = Math.min(end, sent + this.longestStep);
                    this.listener?.({ name, sent, total: Math.max(size, sent) });
                }
            },
            finish: () => {
                if (sent < size)
                    this.listener?.({ name, sent, total: sent });
            },
        };
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./.build/src/transfer/tar/spool.js


/** Lets many readers go through one stream at their own pace. The fastest makes each block, and a file keeps it. */
class Spool {
    source;
    path;
    #file;
    #blocks = [];
    #making;
    constructor(source, path) {
        this.source = source;
        this.path = path;
        this.#file = (0,transfer_error/* locally */.Lm)('write', path, () => (0,external_node_fs_.openSync)(path, 'ax+'));
    }
    async *read() {
        for (let index = 0, position = 0;;) {
            const block = this.#blocks[index];
            if (block) {
                const bytes = Buffer.allocUnsafe(block.length);
                position += (0,transfer_error/* locally */.Lm)('read', this.path, () => (0,external_node_fs_.readSync)(this.#file, bytes, 0, bytes.length, position));
                index++;
                yield { bytes, rawLength: block.rawLength };
            }
            else if (!(await (this.#making ??= this.#makeBlock()))) {
                return;
            }
        }
    }
    async close() {
        await this.source.return(undefined);
        (0,external_node_fs_.closeSync)(this.#file);
    }
    /** The end, or a failure, stays in `#making` for every later reader. */
    async #makeBlock() {
        const next = await this.source.next();
        if (next.done)
            return false;
        const { bytes, rawLength } = next.value;
        (0,transfer_error/* locally */.Lm)('write', this.path, () => {
            (0,external_node_fs_.writeFileSync)(this.#file, bytes);
        });
        this.#blocks.push({ length: bytes.length, rawLength });
        this.#making = undefined;
        return true;
    }
}

;// CONCATENATED MODULE: ./.build/src/transfer/shared-work.js






const ofRuns = new WeakMap();
/** What the transfers of one run do once for all hosts, or must know of each other. */
class SharedWork {
    /** By an entry's stamp. */
    hashes = new Map();
    /** Which host has downloaded to a local path. */
    downloaders = new Map();
    /** The local links that downloads have made. */
    downloadedLinks = new Set();
    #spools = new Map();
    #walks = new Map();
    #folder;
    #files = 0;
    static of(run) {
        const shared = ofRuns.get(run) ?? new SharedWork(run);
        ofRuns.set(run, shared);
        return shared;
    }
    constructor(run) {
        run.atEnd(async () => {
            for (const spool of this.#spools.values())
                await spool.close();
            if (this.#folder)
                (0,external_node_fs_.rmSync)(this.#folder, { recursive: true, force: true });
        });
    }
    /** Callers share a walk that has not begun yet. One that has could miss what they have just built. */
    walk(key, start) {
        const walks = this.#walks.get(key) ?? {};
        this.#walks.set(key, walks);
        if (!walks.waiting) {
            walks.waiting = Promise.all([walks.last, (0,external_node_timers_promises_.setImmediate)()]).then(() => {
                walks.waiting = undefined;
                return start();
            });
            walks.last = Promise.allSettled([walks.waiting]).then(() => undefined);
        }
        return walks.waiting;
    }
    /** The blocks that `make` gives, made for the first caller with this key and kept on disk for the others. */
    spooled(key, make) {
        const spool = this.#spools.get(key) ?? new Spool(make(), this.temporaryPath());
        this.#spools.set(key, spool);
        return spool.read();
    }
    /** A new path in a private folder that ends with the run. */
    temporaryPath() {
        this.#folder ??= (0,transfer_error/* locally */.Lm)('write', (0,external_node_os_.tmpdir)(), () => (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'salticid-transfer-')));
        return (0,external_node_path_.join)(this.#folder, String(this.#files++));
    }
}

;// CONCATENATED MODULE: ./.build/src/transfer/compare.js




const FILES_PER_TURN = 100;
const LARGEST_HASHED_AHEAD = 1024 * 1024;
/** Hashes small files for as long as the host takes to answer. */
async function hashingMeanwhile(job, entries, answer) {
    const answered = new AbortController();
    void Promise.allSettled([answer]).then(() => {
        answered.abort();
    });
    const small = entries.filter(({ kind, size }) => kind === 'file' && size < LARGEST_HASHED_AHEAD);
    for (const [index, file] of small.entries()) {
        if (index % FILES_PER_TURN === 0)
            await (0,external_node_timers_promises_.setImmediate)();
        if (answered.signal.aborted)
            break;
        // A failure shows when the hash is needed.
        await hashOf(job, file).catch(() => undefined);
    }
    return answer;
}
/** The part of `whole` that the host lacks. Nothing, if it has all of it. */
async function difference(job, whole, survey, remove) {
    const { preserve } = whole;
    const present = new Set(survey.entries.has('') ? [''] : []);
    const needed = new Set();
    const drifted = [];
    const hasDrifted = ({ path, mode, mtime }) => {
        const theirs = survey.entries.get(path);
        return theirs?.mode !== mode || (preserve && theirs.mtime !== mtime);
    };
    for (const [index, entry] of whole.send.entries()) {
        if (index % FILES_PER_TURN === 0)
            await (0,external_node_timers_promises_.setImmediate)();
        job.host.cancel.throwIfAborted();
        // What was seen through a symlink is not in the tree.
        const theirs = present.has((0,transfer_entry/* parentPath */.yl)(entry.path)) ? survey.entries.get(entry.path) : undefined;
        if (theirs && (await isSame(job, entry, theirs))) {
            present.add(entry.path);
            if (entry.kind === 'file' && hasDrifted(entry))
                drifted.push(entry);
        }
        else {
            for (let path = entry.path; path !== '' && !needed.has(path); path = (0,transfer_entry/* parentPath */.yl)(path))
                needed.add(path);
        }
    }
    const isCurrent = present.has('') && needed.size + remove.length + drifted.length === 0 && !whole.adjust.some(hasDrifted);
    if (isCurrent)
        return undefined;
    const send = whole.send.filter(({ path }) => needed.has(path));
    return { send, remove, adjust: [...drifted, ...whole.adjust], preserve };
}
/** What the host has and the tree has not, contents first. What is excluded stays, and so do its directories. */
function surplus(whole, survey, isExcluded) {
    const ours = new Map(whole.send.map(({ path, kind }) => [path, kind]));
    const open = new Set(['']);
    const doomed = new Map();
    for (const entry of [...survey.entries.values()].sort((a, b) => (a.path < b.path ? -1 : 1))) {
        const { path, kind } = entry;
        if (path === '' || !open.has((0,transfer_entry/* parentPath */.yl)(path)))
            continue;
        // Another transfer may be at work in the same directory.
        if (isExcluded(entry) || (0,transfer_entry/* lastName */.UK)(path).startsWith(transfer_entry/* TEMPORARY_PREFIX */.F8)) {
            for (let above = (0,transfer_entry/* parentPath */.yl)(path); above !== ''; above = (0,transfer_entry/* parentPath */.yl)(above))
                doomed.delete(above);
            continue;
        }
        if (kind === 'directory')
            open.add(path);
        if (ours.has(path) && (ours.get(path) === 'directory') === (kind === 'directory'))
            continue;
        if (path.includes('\ufffd'))
            throw new transfer_error/* TransferError */.aG(`the name ${(0,transfer_error/* shown */.SP)(path)} on the host is not UTF-8.\nRemove it there, or exclude it.`);
        doomed.set(path, entry);
    }
    return [...doomed.values()].reverse();
}
async function isSame(job, ours, theirs) {
    if (ours.kind !== theirs.kind)
        return false;
    if (ours.kind !== 'file')
        return ours.link === theirs.link;
    if (ours.size !== theirs.size || theirs.sha256 === undefined)
        return false;
    return (await hashOf(job, ours)) === theirs.sha256;
}
function hashOf({ shared }, file) {
    const hash = shared.hashes.get(file.stamp) ?? (0,read_file/* sha256Of */.B)(file);
    shared.hashes.set(file.stamp, hash);
    return hash;
}

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
;// CONCATENATED MODULE: ./.build/src/transfer/local/tree.js



function sharedSources({ shared }, patterns, exclude) {
    return shared.walk(JSON.stringify([process.cwd(), patterns, exclude]), () => findSources(patterns, exclude));
}
/** What it takes to make the whole tree on a host, with the modes that it is to have there. */
function wholeTree({ host }, { top, entries }, { preserve, mode }) {
    const special = entries.filter(({ kind }) => kind === 'other').map(({ path }) => path);
    if (special.length > 0)
        host.note('warning', `left out sockets, pipes or devices: ${(0,phrases/* listOf */.c3)(special)}`);
    const modeOf = (entry) => (entry.kind === 'file' ? mode : undefined) ?? (preserve ? entry.mode : entry.mode & 0o777);
    const send = entries
        .filter(({ kind }) => kind !== 'other')
        .map((entry) => ({ ...entry, mode: modeOf(entry) }));
    const adjust = preserve
        ? [...(top ? [top] : []), ...send].filter(({ kind }) => kind === 'directory')
        : send.filter(transfer_entry/* isLocked */.ln);
    return { send, remove: [], adjust: adjust.reverse(), preserve };
}

;// CONCATENATED MODULE: ./.build/src/transfer/sync.js







async function sync(job, local, destination, plan) {
    const whole = wholeTree(job, await sourceOf(job, local, plan), plan);
    if (plan.deletes && !plan.allowEmpty && whole.send.every(({ kind }) => kind === 'directory')) {
        throw new usage_error/* UsageError */.e(`"${local}" holds no files, so delete would empty ${destination}. Check the build, or pass allowEmpty: true if that is meant.`);
    }
    const isExcluded = await (0,exclusion/* exclusionOf */.a)(plan.exclude);
    const alsoWanted = plan.deletes ? (entry) => !isExcluded(entry) : undefined;
    return withTransport(job, plan.via, async (transport) => {
        const survey = await hashingMeanwhile(job, whole.send, transport.survey(destination, whole.send, alsoWanted));
        if (plan.deletes)
            refuseToEmpty(survey);
        const change = await difference(job, whole, survey, plan.deletes ? surplus(whole, survey, isExcluded) : []);
        if (!change)
            return { sent: [], deleted: [] };
        job.progress.expect((0,transfer_entry/* totalSize */.UT)(change.send));
        await transport.putTree(change, destination);
        return {
            sent: change.send.flatMap(({ path, kind }) => (kind === 'directory' ? [] : [path])).sort(),
            deleted: change.remove.map(({ path }) => path).sort(),
        };
    });
}
/** Throws if the destination is the root, a home, or above a home. */
function refuseToEmpty({ realPath, homes }) {
    if (realPath === undefined)
        return;
    if (realPath !== '/' && !homes.some((home) => `${home}/`.startsWith(`${realPath}/`)))
        return;
    const what = realPath === '/' ? 'the root' : homes.includes(realPath) ? 'a home' : 'above a home';
    throw new usage_error/* UsageError */.e(`h.sync does not delete in ${realPath}, which is ${what}. Sync to a directory of its own.`);
}
async function sourceOf(job, local, { exclude, allowEmpty }) {
    const source = await sharedSources(job, [local], exclude).catch((error) => {
        if (error instanceof MissingSource && allowEmpty)
            return { top: undefined, entries: [] };
        throw error;
    });
    if (source.top?.kind !== 'file')
        return source;
    throw new usage_error/* UsageError */.e(`h.sync takes a directory, and "${local}" is a file. Use h.upload.`);
}

// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
;// CONCATENATED MODULE: ./.build/src/transfer/upload.js









async function uploadPaths(job, patterns, destination, plan) {
    const source = await sharedSources(job, patterns, plan.exclude);
    const { top } = source;
    if (top?.kind === 'file') {
        if (source.entries.length === 0)
            throw new usage_error/* UsageError */.e(`"${patterns.join()}" is excluded, which leaves nothing to upload.`);
        return uploadFile(job, destination, plan, {
            name: (0,external_node_path_.basename)(top.source),
            size: top.size,
            read: read_file/* readFile */.T.bind(undefined, top, job.chunkSize),
            modeIfNew: top.mode & 0o777,
            ...(plan.preserve && { mode: plan.mode ?? top.mode, times: top }),
        });
    }
    if (plan.whyOnlyFile)
        throw new usage_error/* UsageError */.e(`"${patterns.join(', ')}" is not one file. ${plan.whyOnlyFile}`);
    const change = wholeTree(job, source, plan);
    await withTransport(job, plan.via, (transport) => {
        job.progress.expect((0,transfer_entry/* totalSize */.UT)(change.send));
        return transport.putTree(change, destination);
    });
}
function uploadBytes(job, bytes, destination, plan) {
    const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    function* read(start, end) {
        for (let at = start; at < end; at += job.chunkSize)
            yield whole.subarray(at, Math.min(end, at + job.chunkSize));
    }
    return uploadFile(job, destination, plan, { size: whole.length, read });
}
/** The stream goes to a temporary file first: only a size that is known beforehand shows that all has arrived. */
async function uploadStream(job, stream, destination, plan) {
    const source = job.shared.temporaryPath();
    const { cancel } = job.host;
    try {
        await (0,cancellation/* unlessAborted */.Wh)((0,promises_.pipeline)(stream, (0,external_node_fs_.createWriteStream)(source), { signal: cancel }), cancel);
        const { size } = (0,external_node_fs_.statSync)(source);
        await uploadFile(job, destination, plan, {
            size,
            read: read_file/* readFile */.T.bind(undefined, { source, size }, job.chunkSize),
        });
    }
    finally {
        (0,external_node_fs_.rmSync)(source, { force: true });
    }
}
function uploadFile(job, destination, { via, mode, takesFolderOwner }, content) {
    const label = content.name ?? external_node_path_.posix.basename(destination);
    const file = {
        name: undefined,
        modeIfNew: undefined,
        times: undefined,
        label,
        mode,
        takesFolderOwner,
        ...content,
    };
    return withTransport(job, via, (transport) => {
        job.progress.expect(file.size);
        return transport.putFile(file, destination);
    });
}

;// CONCATENATED MODULE: ./.build/src/transfer/index.js









/***/ }),

/***/ 6298:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ sha256Of),
/* harmony export */   T: () => (/* binding */ readFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8555);




const HASH_CHUNK = 1024 * 1024;
/**
 * Reads a part of a file whose size is known, and throws if that has changed. The calls are synchronous,
 * as a trip through the thread pool costs more than reading a small file does.
 */
function* readFile({ source, size }, chunkSize, start = 0, end = size) {
    const file = (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .locally */ .Lm)('read', source, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(source, 'r'));
    try {
        for (let position = start; position < end;) {
            const chunk = Buffer.allocUnsafe(Math.min(chunkSize, end - position));
            const length = (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .locally */ .Lm)('read', source, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, chunk, 0, chunk.length, position));
            position += length;
            // Before the last chunk, so that the host never has what looks like the whole file.
            if (length === 0 || (position === end && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(file).size !== size)) {
                throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`${source} changed while it was being read.\nFinish writing it before the transfer starts.`);
            }
            yield chunk.subarray(0, length);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
async function sha256Of(entry) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const chunk of readFile(entry, HASH_CHUNK)) {
        hash.update(chunk);
        if (chunk.length === HASH_CHUNK)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
    }
    return hash.digest('hex');
}


/***/ }),

/***/ 6750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ walk),
/* harmony export */   M: () => (/* binding */ entryOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(408);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8555);





// File times move in ticks, so a file this fresh can change again and keep its times.
const TICK_MS = 25;
const COARSE_TICK_MS = 2000;
/** Gives what is below a directory, each directory right before its contents. Links are not followed. */
function* walk(directory, enters) {
    for (const name of (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_4__/* .locally */ .Lm)('read', directory.source, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(directory.source)).sort()) {
        const source = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory.source, name);
        if (name.includes('\ufffd') && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(source, { throwIfNoEntry: false }))
            throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_4__/* .TransferError */ .aG(`the name of ${source} is not UTF-8.\nRename it.`);
        const path = (0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(directory.path, name);
        const entry = (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_4__/* .locally */ .Lm)('read', source, () => entryOf(source, path, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(source)));
        if (!enters(entry))
            continue;
        yield entry;
        if (entry.kind === 'directory')
            yield* walk(entry, enters);
    }
}
function entryOf(source, path, stats) {
    const kind = (0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(stats.mode);
    const tick = stats.ctimeMs % 1000 === 0 ? COARSE_TICK_MS : TICK_MS;
    const isFresh = Math.abs(Date.now() - stats.ctimeMs) < tick;
    // Windows has no such bits, and calls everything writable by all.
    const mode = process.platform === 'win32' ? (kind === 'directory' ? 0o755 : 0o644) : stats.mode & 0o7777;
    return {
        source,
        path,
        kind,
        mode,
        size: kind === 'file' ? stats.size : 0,
        mtime: Math.max(0, Math.floor(stats.mtimeMs / 1000)),
        atime: Math.max(0, Math.floor(stats.atimeMs / 1000)),
        link: kind === 'symlink' ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(source).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/') : undefined,
        stamp: isFresh ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)() : [source, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join(' '),
    };
}


/***/ }),

/***/ 5051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ blocksOf),
/* harmony export */   a: () => (/* binding */ compressionPays)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);


const SMALLEST_WORTHWHILE = 64 * 1024;
const SAMPLES = 16;
const SAMPLE_SIZE = 4096;
const WORST_RATIO = 0.8;
const BLOCKS_AHEAD = 2;
const FAST = { level: 2, chunkSize: 128 * 1024 };
/** Tries pieces from all over the content. `padding` is how many bytes travel with it that shrink to nothing. */
function compressionPays(files, padding, chunkSize) {
    const total = files.reduce((sum, { size }) => sum + size, 0);
    if (Math.min(total + padding, chunkSize) < SMALLEST_WORTHWHILE)
        return false;
    const pieces = [];
    let next = 0;
    for (const { size, read } of files) {
        for (; next < size; next += Math.max(SAMPLE_SIZE, Math.ceil(total / SAMPLES)))
            pieces.push(...read(next, Math.min(size, next + SAMPLE_SIZE)));
        next -= size;
    }
    const sample = Buffer.concat(pieces);
    const ratio = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateRawSync)(sample, FAST).length / Math.max(1, sample.length);
    return ratio * total < WORST_RATIO * (total + padding);
}
/** Each chunk becomes a gzip member of its own, so that several threads can work and progress can be told. */
async function* blocksOf(chunks, compress) {
    const pending = [];
    for (const chunk of chunks) {
        const rawLength = chunk.length;
        if (!compress)
            yield { bytes: chunk, rawLength };
        else
            pending.push((0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzip)(chunk, FAST).then((bytes) => ({ bytes, rawLength })));
        for (const oldest of pending.splice(0, pending.length - BLOCKS_AHEAD))
            yield await oldest;
    }
    for (const block of pending)
        yield await block;
}


/***/ }),

/***/ 634:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   Td: () => (/* binding */ Archive)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6532);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(408);
/* harmony import */ var _local_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6298);



const BLOCK = 512;
const LONGEST_IN_HEADER = 99;
const ZEROS = Buffer.alloc(2 * BLOCK);
const TYPES = {
    file: 'File',
    directory: 'Directory',
    symlink: 'SymbolicLink',
    other: 'Unsupported',
};
function paddingAfter(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
}
/** An archive of `entries` below `folder`, with the empty file `lastFile` to show that all of it came. */
class Archive {
    entries;
    folder;
    lastFile;
    constructor(entries, folder, lastFile) {
        this.entries = entries;
        this.folder = folder;
        this.lastFile = lastFile;
    }
    /** Where each file's content starts, and the archive's whole length. */
    layout() {
        const files = [];
        let length = 0;
        for (const entry of this.entries) {
            length += BLOCK + longTextLength(`${this.folder}/${entry.path}`) + longTextLength(entry.link ?? '');
            if (entry.kind === 'file')
                files.push({ entry, start: length });
            length += entry.size + paddingAfter(entry.size);
        }
        return { files, length: length + BLOCK + ZEROS.length };
    }
    /** Small pieces are joined, as each write to a channel costs a packet. */
    *chunks(chunkSize) {
        let held = [];
        let length = 0;
        for (const piece of this.#pieces(chunkSize)) {
            held.push(piece);
            length += piece.length;
            if (length < chunkSize)
                continue;
            yield held.length === 1 ? piece : Buffer.concat(held, length);
            [held, length] = [[], 0];
        }
        if (length > 0)
            yield Buffer.concat(held, length);
    }
    *#pieces(chunkSize) {
        for (const entry of this.entries) {
            const { kind, size, link = '' } = entry;
            const path = `${this.folder}/${entry.path}`;
            const mode = kind === 'directory' ? entry.mode | _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .OWNER_ACCESS */ .fu : entry.mode;
            const linkpath = yield* fitted(link, 'NextFileHasLongLinkpath');
            const name = yield* fitted(path, 'NextFileHasLongPath');
            yield header({
                path: name,
                linkpath,
                type: TYPES[kind],
                mode,
                size,
                mtime: new Date(entry.mtime * 1000),
            });
            if (kind === 'file')
                yield* (0,_local_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readFile */ .T)(entry, chunkSize);
            yield ZEROS.subarray(0, paddingAfter(size));
        }
        yield header({ path: this.lastFile, type: 'File', size: 0 });
        yield ZEROS;
    }
}
/** GNU's long names are plain bytes to every tar. A pax header would be converted to the host's locale. */
function* fitted(text, type) {
    const length = longTextLength(text);
    if (length === 0)
        return text;
    yield header({ path: '././@LongLink', type, size: Buffer.byteLength(text) + 1 });
    const body = Buffer.alloc(length - BLOCK);
    body.write(text);
    yield body;
    return 'long';
}
function longTextLength(text) {
    const length = Buffer.byteLength(text);
    return length <= LONGEST_IN_HEADER ? 0 : BLOCK + length + 1 + paddingAfter(length + 1);
}
function header(fields) {
    const block = Buffer.alloc(BLOCK);
    new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y({ mode: 0o600, uid: 0, gid: 0, mtime: new Date(1e12), ...fields }).encode(block);
    return block;
}


/***/ }),

/***/ 8555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ EndedEarly),
/* harmony export */   Lm: () => (/* binding */ locally),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   VS: () => (/* binding */ WRITE_ADVICE),
/* harmony export */   aG: () => (/* binding */ TransferError),
/* harmony export */   k_: () => (/* binding */ READ_ADVICE),
/* harmony export */   n1: () => (/* binding */ MissingProgram),
/* harmony export */   vQ: () => (/* binding */ CLASH_ADVICE),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7096);

/** Why a transfer failed, and on a further line what to do. The caller adds which transfer it was. */
class TransferError extends Error {
    result;
    constructor(message, 
    /** The script that failed, if one did. */
    result) {
        super(message);
        this.result = result;
    }
}
/** The host lacks a program, and nothing was changed. */
class MissingProgram extends TransferError {
}
/** The host stopped sending too soon. Its exit status or its stderr usually says why. */
class EndedEarly extends TransferError {
    constructor() {
        super("the host's answer ended too soon.\nRun again with verbose, and check the host.");
    }
}
const WRITE_ADVICE = 'Check the path, that this user may write there, and that the disk has room.';
const READ_ADVICE = 'Check that the path exists, and that this user may read all of it.';
const CLASH_ADVICE = 'Remove it first, or use h.sync with delete.';
/** For what no honest host sends. */
function refusal(what) {
    return new TransferError(`refused what the host sent: ${what}.\nCheck the host: it is faulty, or not to be trusted.`);
}
/** Shows text that a host chose, with its control characters spelt out. */
function shown(text) {
    return JSON.stringify(text);
}
/** Runs calls to this machine's file system, and says which path a failure is about. */
function locally(verb, path, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof Error && 'syscall' in error))
            throw error;
        const advice = verb === 'read' ? READ_ADVICE : WRITE_ADVICE;
        throw new TransferError(`cannot ${verb} ${path} on this machine: ${(0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .systemReason */ .uc)(error)}.\n${advice}`);
    }
}


/***/ }),

/***/ 6117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ shellTransport)
});

// EXTERNAL MODULE: ./.build/src/shell/file-scripts.js
var file_scripts = __webpack_require__(9943);
// EXTERNAL MODULE: ./.build/src/transfer/entry.js
var entry = __webpack_require__(408);
// EXTERNAL MODULE: ./.build/src/transfer/exchange.js + 1 modules
var exchange = __webpack_require__(6941);
// EXTERNAL MODULE: ./.build/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(8555);
;// CONCATENATED MODULE: ./.build/src/transfer/via-shell/get-pieces.js



const MEBIBYTE = 1024 * 1024;
const PIECE = 6 * MEBIBYTE;
const PIECES_AT_ONCE = 4;
/** From this size on, several channels make up for the round trip that starts them. */
const SMALLEST_IN_PIECES = 2 * PIECE;
/** Reads a large file over several channels, as one carries only 2 MB per round trip. */
async function* inPieces(run, path, size, inode) {
    const pending = [];
    try {
        for (let start = 0; start < size || pending.length > 0;) {
            for (; start < size && pending.length < PIECES_AT_ONCE; start += PIECE) {
                const piece = readPiece(run, path, inode, start, Math.min(PIECE, size - start));
                piece.catch(() => undefined);
                pending.push(piece);
            }
            yield* (await pending.shift()) ?? [];
        }
    }
    finally {
        await Promise.allSettled(pending);
    }
}
async function readPiece(run, path, inode, start, length) {
    // A file that was swapped in meanwhile has another inode, and gives no bytes.
    const text = `${(0,file_scripts/* fileVariable */.pT)(path)}
exec <"$file"
set -f; set -- $(ls -diL "$file")
[ "$1" = ${inode} ] || exit 0
{ report=$(dd bs=${MEBIBYTE} skip=${start / MEBIBYTE} count=${PIECE / MEBIBYTE} 2>&1 >&3); } 3>&1 || { echo "$report" >&2; exit 1; }`;
    const chunks = [];
    try {
        await (0,exchange/* exchange */.cv)(run, {
            text,
            advice: transfer_error/* READ_ADVICE */.k_,
            read: async (inbox) => {
                for await (const chunk of inbox.stream(length))
                    chunks.push(chunk);
                // What a growing file has gained is dropped.
                let total = length;
                for await (const chunk of inbox.stream(Infinity)) {
                    if ((total += chunk.length) > PIECE)
                        throw (0,transfer_error/* refusal */.x5)('more than was asked for');
                }
            },
        });
    }
    catch (error) {
        if (!(error instanceof transfer_error/* EndedEarly */.AY))
            throw error;
        throw new transfer_error/* TransferError */.aG(`${path} changed while it was being read.\nDownload it again, or a copy of it.`);
    }
    return chunks;
}

;// CONCATENATED MODULE: ./.build/src/transfer/via-shell/get.js





const LONGEST_LINE = 200;
// GNU tar exits with 1 when a file grew as it was read, as logs do. It says so on stderr, which becomes a warning.
// In its own format, BSD's tar would convert names between locales and pack sparse files.
const SEND_TREE = `${(0,exchange/* needs */.eN)('tar')}
echo tree; cd "$file"; unset TAR_OPTIONS
case $(tar --version 2>&1) in
  *'GNU tar'*) tar --hard-dereference -cf - . || [ $? -eq 1 ];;
  *bsdtar*) COPYFILE_DISABLE=1 tar --format gnutar -cf - .;;
  *) tar -cf - .;;
esac`;
const DESCRIPTION = /^([\da-f]{1,6}) (\d{1,15}) (-?\d{1,12}) (-?\d{1,12}) (\d{1,20})$/i;
/**
 * The host answers with the word "tree" and an archive, or with a line that describes the path and then a
 * file's bytes. Those of a large file are asked for afterwards.
 */
async function get(run, job, path, intake) {
    const { isSudo, hostCount } = job.host;
    // Each piece would cost a sudo, and many hosts at once fill the line without help.
    const large = isSudo || hostCount > 2 ? Number.MAX_SAFE_INTEGER : SMALLEST_IN_PIECES;
    const text = `${(0,file_scripts/* fileVariable */.pT)(path)}
if ${intake.request.recursive ? '[ -d "$file" ]' : 'false'}; then ${SEND_TREE}
else
  if stat -c %f / >/dev/null 2>&1; then about=$(stat -L -c '%f %s %Y %X %i' "$file")
  else about=$(stat -L -f '%Xp %z %m %a %i' "$file"); fi
  echo "$about"; set -- $about
  if [ -f "$file" ] && [ "$2" -lt ${large} ]; then cat "$file"; fi
fi`;
    let later;
    const { stderr } = await (0,exchange/* exchange */.cv)(run, {
        text,
        advice: transfer_error/* READ_ADVICE */.k_,
        read: async (inbox) => {
            const line = await inbox.line(LONGEST_LINE);
            if (line === 'tree' && intake.request.recursive)
                return (await __webpack_require__.e(/* import() */ 177).then(__webpack_require__.bind(__webpack_require__, 1177))).unpack(inbox, intake);
            const { entry, inode } = described(line);
            if (entry.size >= large)
                later = () => intake.take(entry, inPieces(run, path, entry.size, inode));
            // To the end, not to the size: a log grows, and a file in /proc has none.
            else
                await intake.take(entry, inbox.stream(Infinity));
        },
    });
    if (stderr !== '')
        job.host.note('warning', stderr);
    await later?.();
}
function described(line) {
    const [, bits = '', size, mtime, atime, inode] = DESCRIPTION.exec(line) ?? [];
    if (inode === undefined)
        throw (0,transfer_error/* refusal */.x5)('a description of the file that cannot be read');
    const mode = parseInt(bits, 16);
    const times = { mtime: Number(mtime), atime: Number(atime) };
    return { inode, entry: { path: '', kind: (0,entry/* kindOf */.I)(mode), mode, size: Number(size), ...times } };
}

// EXTERNAL MODULE: ./.build/src/transfer/via-shell/put-file.js
var put_file = __webpack_require__(2905);
// EXTERNAL MODULE: ./.build/src/transfer/via-shell/put-tree.js
var put_tree = __webpack_require__(4111);
// EXTERNAL MODULE: ./.build/src/shell/quote.js
var quote = __webpack_require__(7726);
// EXTERNAL MODULE: ./.build/src/transfer/incoming/names.js
var names = __webpack_require__(1960);
;// CONCATENATED MODULE: ./.build/src/transfer/via-shell/survey.js






const LONGEST_ANSWER = 256 * 1024 * 1024;
// The answer is sections that end with NUL and start with a letter. Two slashes end a path, as none holds them.
const describe = (paths) => `printf S; find ${paths} -exec stat $flag "$format" {} + 2>/dev/null || :; printf '\\0'`;
const EXAMINE = `printf H; find "$@" -prune -type f -exec $hasher {} +; printf '\\0'
find "$@" -prune -type l -exec sh -c 'for link; do printf L%s// "$link"; readlink "$link"; printf "\\0"; done' sh {} +
exit 0`;
/** One round trip: the host hashes just the paths that it is sent. What it cannot read counts as different. */
async function surveyByScript(run, destination, entries, { everything, loginHome }) {
    const text = `${(0,exchange/* needs */.eN)('find', 'xargs', 'stat')}
for hasher in sha256sum 'shasum -a 256' 'sha256 -r' 'openssl dgst -sha256 -r' ''; do
  if command -v "\${hasher%% *}" >/dev/null; then break; fi
done
[ -n "$hasher" ] || ${(0,exchange/* needs */.eN)('sha256sum')}
if stat -c %f / >/dev/null 2>&1; then flag=-c format='%f %s %Y %n//'; else flag=-f format='%Xp %z %m %N//'; fi
for home in ~ ${(0,quote/* quote */.h)(loginHome ?? '/')}; do (cd -P "$home" 2>/dev/null && printf 'U%s\\0' "$PWD") || :; done
${(0,file_scripts/* fileVariable */.pT)(destination)}
if [ ! -d "$file" ]; then cat >/dev/null; exit 0; fi
cd -P "$file"; printf 'R%s\\0' "$PWD"
export hasher flag format LC_ALL=C
${everything ? describe('.') : ''}
xargs -0 sh -c ${(0,quote/* quote */.h)(`exec 2>/dev/null\n${everything ? '' : describe('"$@" -prune')}\n${EXAMINE}`)} sh`;
    const stdin = Buffer.from(['.', ...entries.map(({ path }) => `./${path}`), ''].join('\0'));
    const chunks = [];
    await (0,exchange/* exchange */.cv)(run, {
        text,
        stdin,
        advice: transfer_error/* READ_ADVICE */.k_,
        read: async (inbox) => {
            let length = 0;
            for await (const chunk of inbox.stream(Infinity)) {
                if ((length += chunk.length) > LONGEST_ANSWER)
                    throw (0,transfer_error/* refusal */.x5)(`a listing of more than ${LONGEST_ANSWER} bytes`);
                chunks.push(chunk);
            }
        },
    });
    return parseSurvey(Buffer.concat(chunks).toString());
}
function parseSurvey(answer) {
    const survey = { entries: new Map(), realPath: undefined, homes: [] };
    const { entries } = survey;
    for (const section of answer.split('\0')) {
        const body = section.slice(1);
        if (section.startsWith('U'))
            survey.homes.push(body);
        else if (section.startsWith('R'))
            survey.realPath = body;
        else if (section.startsWith('S')) {
            for (const entry of body.split('//\n').slice(0, -1).map(entryOf))
                entries.set(entry.path, entry);
        }
        else if (section.startsWith('H')) {
            for (const [, escaped, sha256, name = ''] of body.matchAll(/(?<=^|\n)(\\?)([\da-f]{64}) [ *]?\.\/([^\n]*)/g)) {
                const entry = entries.get(escaped ? unescaped(name) : name);
                if (entry)
                    entry.sha256 = sha256;
            }
        }
        else {
            const [, path, link] = /^L\.\/(.*?)\/\/(.*)\n$/s.exec(section) ?? [];
            const entry = path === undefined ? undefined : entries.get(path);
            if (entry)
                entry.link = link;
        }
    }
    return survey;
}
function entryOf(record) {
    const [, bits, size, time, path = ''] = /^([\da-f]+) (\d+) (-?\d+) \.(?:\/(.+))?$/is.exec(record) ?? [];
    if (bits === undefined)
        throw (0,transfer_error/* refusal */.x5)('a listing that cannot be read');
    if (path !== '')
        (0,names/* checkPath */.Cg)(path);
    const mode = parseInt(bits, 16);
    return {
        path,
        kind: (0,entry/* kindOf */.I)(mode),
        mode: mode & 0o7777,
        size: Number(size),
        mtime: Number(time),
        atime: Number(time),
    };
}
function unescaped(name) {
    return name.replace(/\\(.)/g, (_, letter) => ({ n: '\n', r: '\r' })[letter] ?? letter);
}

;// CONCATENATED MODULE: ./.build/src/transfer/via-shell/index.js




/** A plain stream for a file and a tar stream for a tree, through the host's shell. */
function shellTransport(job, run) {
    return {
        putFile: (file, destination) => (0,put_file/* putFile */.U)(run, job, file, destination),
        putTree: (change, destination) => (0,put_tree/* putTree */._)(run, job, change, destination),
        get: (path, intake) => get(run, job, path, intake),
        survey: (destination, entries, alsoWanted) => surveyByScript(run, destination, entries, {
            everything: alsoWanted !== undefined,
            loginHome: job.host.loginHome,
        }),
    };
}


/***/ }),

/***/ 2905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ putFile),
/* harmony export */   m: () => (/* binding */ streamOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);
/* harmony import */ var _shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9943);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(408);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6941);
/* harmony import */ var _in_parallel_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9698);
/* harmony import */ var _tar_compress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5051);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8555);








const MEBIBYTE = 1024 * 1024;
const SMALLEST_STRIPE = 4 * MEBIBYTE;
// A channel carries 2 MB per round trip. Many hosts at once fill the line without help.
const MOST_STRIPES = 4;
const MOST_CHANNELS = 8;
/** `count` hears how much of the content each block stands for. */
function streamOf(blocks, count) {
    async function* counted() {
        for await (const { bytes, rawLength } of blocks) {
            count(rawLength);
            yield bytes;
        }
    }
    return node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable.from(counted(), { objectMode: false });
}
async function putFile(run, job, file, destination) {
    const { size } = file;
    const { isSudo, hostCount } = job.host;
    const compress = (0,_tar_compress_js__WEBPACK_IMPORTED_MODULE_5__/* .compressionPays */ .a)([file], 0, job.chunkSize);
    const start = compress ? `${(0,_exchange_js__WEBPACK_IMPORTED_MODULE_4__/* .needs */ .eN)('gzip')}\n` : '';
    const { advance } = job.progress.startFile(file.label, size);
    const part = (from, to) => streamOf((0,_tar_compress_js__WEBPACK_IMPORTED_MODULE_5__/* .blocksOf */ .S)(file.read(from, to), compress), advance);
    const replace = async (receive, stdin) => {
        const text = start + (0,_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceFileScript */ .Ac)(destination, { ...file, receive });
        (0,_exchange_js__WEBPACK_IMPORTED_MODULE_4__/* .checked */ .KD)(await run({ text, stdin }), _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_ADVICE */ .VS);
    };
    // Stripes open their file by name again and again, which root should not do in another user's directory.
    const stripes = isSudo
        ? 1
        : Math.floor(Math.min(size / SMALLEST_STRIPE, MOST_STRIPES, MOST_CHANNELS / hostCount));
    if (stripes <= 1)
        return replace(`${compress ? 'gzip -dc' : 'cat'} >"$new"`, part(0, size));
    const locate = (0,_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .locateFile */ .pM)(destination, file.name);
    const whole = `"\${file%/*}/${_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPORARY_PREFIX */ .F8}${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}"`;
    const length = Math.ceil(size / stripes / MEBIBYTE) * MEBIBYTE;
    const offsets = Array.from({ length: Math.ceil(size / length) }, (_, index) => index * length);
    try {
        await (0,_in_parallel_js__WEBPACK_IMPORTED_MODULE_7__/* .inParallel */ .H)(offsets, stripes, async (from, signal) => {
            const to = Math.min(size, from + length);
            // A cut connection looks like the end of the input, and only the count that dd reports tells them apart.
            const text = `${start}${locate}
trap 'rm -f ${whole}' EXIT; ${_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .ON_SIGNAL_EXIT */ .eB}; umask 077
report=$(${compress ? 'gzip -dc | ' : ''}LC_ALL=C dd of=${whole} bs=${MEBIBYTE} seek=${from / MEBIBYTE} conv=notrunc 2>&1) || { echo "$report" | head -n 1 >&2; exit 1; }
case $report in *'${to - from} bytes'*) ;; *' bytes'*) echo 'only a part of the content arrived' >&2; exit 1;; esac
trap - EXIT`;
            (0,_exchange_js__WEBPACK_IMPORTED_MODULE_4__/* .checked */ .KD)(await run({ text, stdin: part(from, to), signal }), _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_ADVICE */ .VS);
        });
    }
    catch (error) {
        await run({ text: `${locate}\nrm -f ${whole}` }).catch(() => undefined);
        throw error;
    }
    await replace(`mv -f ${whole} "$new"`);
}


/***/ }),

/***/ 4111:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ putTree),
/* harmony export */   i: () => (/* binding */ checkedTree)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(408);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6941);
/* harmony import */ var _local_read_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6298);
/* harmony import */ var _tar_compress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5051);
/* harmony import */ var _tar_pack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(634);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8555);
/* harmony import */ var _put_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2905);
/* harmony import */ var _tree_script_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75);









// Larger files that do not compress are read as fast from where they are as from a copy.
const SMALL_FILE = 64 * 1024;
// GNU tar says only that it wrote too little. One more write makes the system say why.
const PROBE_DISK = "printf %65536s '' 2>/dev/null | cat >probe";
async function putTree(run, job, change, destination) {
    const { chunkSize, host, shared } = job;
    const { send, preserve } = change;
    const archive = new _tar_pack_js__WEBPACK_IMPORTED_MODULE_5__/* .Archive */ .Td(send, _tree_script_js__WEBPACK_IMPORTED_MODULE_8__/* .STAGED_TREE */ .uG, _tree_script_js__WEBPACK_IMPORTED_MODULE_8__/* .LAST_FILE */ .eS);
    const { files, length } = archive.layout();
    const size = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .totalSize */ .UT)(send);
    const samples = files.map(({ entry }) => ({
        size: entry.size,
        read: _local_read_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .T.bind(undefined, entry, chunkSize),
    }));
    const compress = (0,_tar_compress_js__WEBPACK_IMPORTED_MODULE_4__/* .compressionPays */ .a)(samples, length - size, chunkSize);
    const pack = () => (0,_tar_compress_js__WEBPACK_IMPORTED_MODULE_4__/* .blocksOf */ .S)(archive.chunks(chunkSize), compress);
    const isWorthKeeping = host.hostCount > 1 && (compress || size < files.length * SMALL_FILE);
    const blocks = isWorthKeeping ? shared.spooled(fingerprint(send, [compress, chunkSize]), pack) : pack();
    // Without -p, a new directory inherits the setgid bit of a shared one.
    const hasSpecialBits = send.some(({ mode }) => mode > 0o777);
    const tar = `tar -xo${preserve ? '' : 'm'}${hasSpecialBits ? 'p' : ''}f -`;
    const receive = `unset TAR_OPTIONS; ${compress ? 'gzip -dc | ' : ''}${tar} || { ${PROBE_DISK}; exit 1; }`;
    const text = `${compress ? (0,_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .eN)('tar', 'gzip') : (0,_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .eN)('tar')}\n${(0,_tree_script_js__WEBPACK_IMPORTED_MODULE_8__/* .treeScript */ .CZ)(destination, change, receive)}`;
    host.note('debug', `sending a tar stream${compress ? ', compressed' : ''}`);
    checkedTree(await run({ text, stdin: (0,_put_file_js__WEBPACK_IMPORTED_MODULE_7__/* .streamOf */ .m)(blocks, follower(files, job.progress)) }));
}
function checkedTree(result) {
    return (0,_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .checked */ .KD)(result, result.exitCode === _tree_script_js__WEBPACK_IMPORTED_MODULE_8__/* .CLASH */ .mB ? _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__/* .CLASH_ADVICE */ .vQ : _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_ADVICE */ .VS);
}
function fingerprint(entries, settings) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(settings.join());
    for (const { path, mode, stamp } of entries)
        hash.update(`\0${path}\0${mode}\0${stamp}`);
    return hash.digest('hex');
}
/** Turns progress through the archive into progress through each of its files. */
function follower(files, progress) {
    let [index, position] = [0, 0];
    let current;
    return (bytes) => {
        const from = position;
        position += bytes;
        for (let file = files[index]; file && file.start <= position; file = files[++index]) {
            const end = file.start + file.entry.size;
            current ??= progress.startFile(file.entry.path, file.entry.size);
            current.advance(Math.min(end, position) - Math.max(file.start, from));
            if (end > position)
                return;
            current = undefined;
        }
    };
}


/***/ }),

/***/ 75:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CZ: () => (/* binding */ treeScript),
/* harmony export */   eS: () => (/* binding */ LAST_FILE),
/* harmony export */   mB: () => (/* binding */ CLASH),
/* harmony export */   uG: () => (/* binding */ STAGED_TREE)
/* harmony export */ });
/* harmony import */ var _shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9943);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7726);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(408);



/** Inside the staging directory: what holds the tree, and the file that is sent last. */
const STAGED_TREE = 'tree';
const LAST_FILE = 'whole';
/** The script's exit code when something of another kind is in the way. */
const CLASH = 97;
const PATHS_PER_COMMAND = 100;
const EACH_STAGED = 'for new in "$tree$1"/* "$tree$1"/.[!.]* "$tree$1"/..?*; do old=.${new#"$tree"}';
// A link to a directory is neither followed, which could write anywhere, nor replaced, which could be /lib.
// BusyBox's -w knows nothing of ACLs, so a real write has the last word, and gives the reason.
const CHECK = `clash() { printf '%s\\n' "$PWD\${old#.} is $1 on the host, and $2 here." >&2; exit ${CLASH}; }
check() {
  ${EACH_STAGED}
    if [ ! -d "$old" ]; then
      [ -w ".$1/" ] || { [ ! -e "$new" ] && [ ! -L "$new" ]; } || { mkdir ".$1/\${stage#./}" && rmdir ".$1/$stage"; } || exit 1
      continue
    fi
    if [ -L "$new" ] || [ -f "$new" ]; then [ -L "$old" ] || clash 'a directory' 'a file'
    elif [ -d "$new" ]; then [ ! -L "$old" ] || clash 'a symlink' 'a directory'; check "\${old#.}"
    fi
  done
}`;
// What is made in a setgid directory takes its group, but what is moved there does not. A file with a set-id
// bit would lose that to chgrp, and only a member of the group may give it.
const ADOPT = `adopt() {
  group=$(${(0,_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .statScript */ .kX)('"$into"')}); group=\${group#*:}
  find "$@" ! -group "$group" \\( -type d -o ! -perm -4000 ! -perm -2000 \\) -exec chgrp -h "$group" {} +
  find "$@" -type d -group "$group" ! -perm -2000 -exec chmod g+s {} +
}`;
// A directory that is new moves whole. The arguments after the first gather what one mv is to move.
const MERGE = `move() {
  into=.$1/; shift
  [ $# -gt 0 ] || return 0
  [ ! -g "$into" ] || adopt "$@" 2>/dev/null || :
  mv -f "$@" "$into"
}
merge() {
  ${EACH_STAGED}
    if [ -f "$new" ] || [ -L "$new" ]; then :
    elif [ ! -d "$new" ]; then continue
    elif [ -d "$old" ]; then merge "\${old#.}"; continue
    elif [ -e "$old" ] || [ -L "$old" ]; then rm -f "$old"
    fi
    set -- "$@" "$new"
    if [ $# -gt ${PATHS_PER_COMMAND} ]; then move "$@"; set -- "$1"; fi
  done
  move "$@"
}`;
/**
 * Lets `receive` fill a staging directory inside the destination, and renames its files into place only when
 * all have come. So a full disk or a cut connection changes nothing.
 */
function treeScript(destination, change, receive) {
    const { remove, adjust, preserve } = change;
    return [
        (0,_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .followLinks */ .n1)(destination),
        'if [ -e "$file" ] && [ ! -d "$file" ]; then printf \'%s\\n\' "$file is not a directory" >&2; exit 1; fi',
        'mkdir -p "$file"; cd -P "$file"',
        ...adjust
            .filter(_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .isLocked */ .ln)
            .toReversed()
            .map((entry) => `[ -L ${wordOf(entry)} ] || chmod u+rwx ${wordOf(entry)} 2>/dev/null || :`),
        `stage=$(mktemp -d "$PWD/${_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .TEMPORARY_PREFIX */ .F8}XXXXXX"); stage=./\${stage##*/}; tree=$stage/${STAGED_TREE}`,
        `trap 'rm -rf "$stage"' EXIT; ${_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .ON_SIGNAL_EXIT */ .eB}`,
        `mkdir "$tree"; (cd "$stage"; umask 0; ${receive})`,
        `if [ ! -f "$stage/${LAST_FILE}" ]; then echo 'only a part of the tree arrived' >&2; exit 1; fi`,
        ...commands(remove.filter(({ kind }) => kind !== 'directory'), () => 'rm -f'),
        ...commands(remove.filter(({ kind }) => kind === 'directory'), () => 'rmdir'),
        CHECK,
        ADOPT,
        MERGE,
        'check ""; merge ""; rm -rf "$stage"; trap - EXIT',
        ...commands(preserve ? adjust : [], ({ mtime }) => `TZ=UTC0 touch -c -t ${(0,_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .touchStamp */ .hH)(mtime)}`),
        ...commands(adjust, ({ mode }) => `chmod ${(0,_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .octal */ .Wo)(mode)}`),
    ].join('\n');
}
/** As few commands as will do, since each is a process. */
function commands(entries, commandFor) {
    const groups = new Map();
    for (const entry of entries) {
        const command = commandFor(entry);
        if (!groups.has(command))
            groups.set(command, []);
        groups.get(command)?.push(wordOf(entry));
    }
    const lines = [];
    for (const [command, words] of groups) {
        while (words.length > 0)
            lines.push(`${command} ${words.splice(0, PATHS_PER_COMMAND).join(' ')}`);
    }
    return lines;
}
function wordOf({ path }) {
    return (0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(`./${path}`);
}


/***/ }),

/***/ 6532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ Header)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/large-numbers.js
// Tar can encode large and negative numbers using a leading byte of
// 0xff for negative, and 0x80 for positive.
const encode = (num, buf) => {
    if (!Number.isSafeInteger(num)) {
        // The number is so large that javascript cannot represent it with integer
        // precision.
        throw Error('cannot encode number outside of javascript safe integer range');
    }
    else if (num < 0) {
        encodeNegative(num, buf);
    }
    else {
        encodePositive(num, buf);
    }
    return buf;
};
const encodePositive = (num, buf) => {
    buf[0] = 0x80;
    for (var i = buf.length; i > 1; i--) {
        buf[i - 1] = num & 0xff;
        num = Math.floor(num / 0x100);
    }
};
const encodeNegative = (num, buf) => {
    buf[0] = 0xff;
    var flipped = false;
    num = num * -1;
    for (var i = buf.length; i > 1; i--) {
        var byte = num & 0xff;
        num = Math.floor(num / 0x100);
        if (flipped) {
            buf[i - 1] = onesComp(byte);
        }
        else if (byte === 0) {
            buf[i - 1] = 0;
        }
        else {
            flipped = true;
            buf[i - 1] = twosComp(byte);
        }
    }
};
const parse = (buf) => {
    const pre = buf[0];
    const value = pre === 0x80 ? pos(buf.subarray(1, buf.length))
        : pre === 0xff ? twos(buf)
            : null;
    if (value === null) {
        throw Error('invalid base256 encoding');
    }
    if (!Number.isSafeInteger(value)) {
        // The number is so large that javascript cannot represent it with integer
        // precision.
        throw Error('parsed number outside of javascript safe integer range');
    }
    return value;
};
const twos = (buf) => {
    var len = buf.length;
    var sum = 0;
    var flipped = false;
    for (var i = len - 1; i > -1; i--) {
        var byte = Number(buf[i]);
        var f;
        if (flipped) {
            f = onesComp(byte);
        }
        else if (byte === 0) {
            f = byte;
        }
        else {
            flipped = true;
            f = twosComp(byte);
        }
        if (f !== 0) {
            sum -= f * Math.pow(256, len - i - 1);
        }
    }
    return sum;
};
const pos = (buf) => {
    var len = buf.length;
    var sum = 0;
    for (var i = len - 1; i > -1; i--) {
        var byte = Number(buf[i]);
        if (byte !== 0) {
            sum += byte * Math.pow(256, len - i - 1);
        }
    }
    return sum;
};
const onesComp = (byte) => (0xff ^ byte) & 0xff;
const twosComp = (byte) => ((0xff ^ byte) + 1) & 0xff;
//# sourceMappingURL=large-numbers.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/types.js
const isCode = (c) => types_name.has(c);
const isName = (c) => code.has(c);
/**
 * types that are a normal file system entry, not metadata.
 *
 * These can be the subject of extended/globalExtended headers, long path
 * names, long linkpath names, etc.
 *
 * Any other types are meta, and cannot be targetted by extended PAX headers.
 */
const normalFsTypes = new Set([
    '0',
    '',
    '1',
    '2',
    '3',
    '4',
    '5',
    '6',
    '7',
    'D',
]);
// map types from key to human-friendly name
const types_name = new Map([
    ['0', 'File'],
    // same as File
    ['', 'OldFile'],
    ['1', 'Link'],
    ['2', 'SymbolicLink'],
    // Devices and FIFOs aren't fully supported
    // they are parsed, but skipped when unpacking
    ['3', 'CharacterDevice'],
    ['4', 'BlockDevice'],
    ['5', 'Directory'],
    ['6', 'FIFO'],
    // same as File
    ['7', 'ContiguousFile'],
    // pax headers
    ['g', 'GlobalExtendedHeader'],
    ['x', 'ExtendedHeader'],
    // vendor-specific stuff
    // skip
    ['A', 'SolarisACL'],
    // like 5, but with data, which should be skipped
    ['D', 'GNUDumpDir'],
    // metadata only, skip
    ['I', 'Inode'],
    // data = link path of next file
    ['K', 'NextFileHasLongLinkpath'],
    // data = path of next file
    ['L', 'NextFileHasLongPath'],
    // skip
    ['M', 'ContinuationFile'],
    // like L
    ['N', 'OldGnuLongPath'],
    // skip
    ['S', 'SparseFile'],
    // skip
    ['V', 'TapeVolumeHeader'],
    // like x
    ['X', 'OldExtendedHeader'],
]);
// map the other direction
const code = new Map(Array.from(types_name).map(kv => [kv[1], kv[0]]));
//# sourceMappingURL=types.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/header.js
// parse a 512-byte header block to a data object, or vice-versa
// encode returns `true` if a pax extended header is needed, because
// the data could not be faithfully encoded in a simple header.
// (Also, check header.needPax to see if it needs a pax header.)



const notNegative = (n) => n === undefined || n < 0 ? undefined : n;
class Header {
    cksumValid = false;
    needPax = false;
    nullBlock = false;
    block;
    path;
    mode;
    uid;
    gid;
    size;
    cksum;
    #type = 'Unsupported';
    linkpath;
    uname;
    gname;
    devmaj = 0;
    devmin = 0;
    atime;
    ctime;
    mtime;
    charset;
    comment;
    constructor(data, off = 0, ex, gex) {
        if (Buffer.isBuffer(data)) {
            this.decode(data, off || 0, ex, gex);
        }
        else if (data) {
            this.#slurp(data);
        }
    }
    decode(buf, off, ex, gex) {
        if (!off) {
            off = 0;
        }
        if (!buf || !(buf.length >= off + 512)) {
            throw new Error('need 512 bytes for header');
        }
        // Decode the typeflag (independent of any pending PAX/GNU extended header)
        // up front so we can tell whether THIS block is itself an intermediary
        // extension header (PAX `x`/`g`, GNU long-name `L`, GNU long-link `K`).
        // Per POSIX pax, a PAX extended header describes the *next file entry*, not
        // the extension headers that may sit between it and that file. Applying the
        // pending PAX overrides (notably `size`) to an intervening `L`/`K`/`x`/`g`
        // header desynchronizes the stream relative to other tar implementations
        // and enables tar interpretation-conflict / file-smuggling attacks.
        const t = decString(buf, off + 156, 1);
        const isNormalFS = normalFsTypes.has(t);
        const exForFields = isNormalFS ? ex : undefined;
        const gexForFields = isNormalFS ? gex : undefined;
        this.path = exForFields?.path ?? decString(buf, off, 100);
        this.mode =
            exForFields?.mode ??
                gexForFields?.mode ??
                decNumber(buf, off + 100, 8);
        this.uid =
            exForFields?.uid ?? gexForFields?.uid ?? decNumber(buf, off + 108, 8);
        this.gid =
            exForFields?.gid ?? gexForFields?.gid ?? decNumber(buf, off + 116, 8);
        this.size = notNegative(exForFields?.size ??
            gexForFields?.size ??
            decNumber(buf, off + 124, 12));
        this.mtime =
            exForFields?.mtime ??
                gexForFields?.mtime ??
                decDate(buf, off + 136, 12);
        this.cksum = decNumber(buf, off + 148, 12);
        // if we have extended or global extended headers, apply them now
        // See https://github.com/npm/node-tar/pull/187
        // Apply global before local, so it overrides. Never slurp the pending
        // extended-header fields onto an intermediary extension header.
        if (gexForFields)
            this.#slurp(gexForFields, true);
        if (exForFields)
            this.#slurp(exForFields);
        // old tar versions marked dirs as a file with a trailing /
        if (isCode(t)) {
            this.#type = t || '0';
        }
        if (this.#type === '0' && this.path.slice(-1) === '/') {
            this.#type = '5';
        }
        // tar implementations sometimes incorrectly put the stat(dir).size
        // as the size in the tarball, even though Directory entries are
        // not able to have any body at all.  In the very rare chance that
        // it actually DOES have a body, we weren't going to do anything with
        // it anyway, and it'll just be a warning about an invalid header.
        if (this.#type === '5') {
            this.size = 0;
        }
        this.linkpath = decString(buf, off + 157, 100);
        if (buf.subarray(off + 257, off + 265).toString() === 'ustar\u000000') {
            /* c8 ignore start */
            this.uname =
                exForFields?.uname ??
                    gexForFields?.uname ??
                    decString(buf, off + 265, 32);
            this.gname =
                exForFields?.gname ??
                    gexForFields?.gname ??
                    decString(buf, off + 297, 32);
            this.devmaj =
                exForFields?.devmaj ??
                    gexForFields?.devmaj ??
                    decNumber(buf, off + 329, 8) ??
                    0;
            this.devmin =
                exForFields?.devmin ??
                    gexForFields?.devmin ??
                    decNumber(buf, off + 337, 8) ??
                    0;
            /* c8 ignore stop */
            if (buf[off + 475] !== 0) {
                // definitely a prefix, definitely >130 chars.
                const prefix = decString(buf, off + 345, 155);
                this.path = prefix + '/' + this.path;
            }
            else {
                const prefix = decString(buf, off + 345, 130);
                if (prefix) {
                    this.path = prefix + '/' + this.path;
                }
                /* c8 ignore start */
                this.atime = ex?.atime ?? gex?.atime ?? decDate(buf, off + 476, 12);
                this.ctime = ex?.ctime ?? gex?.ctime ?? decDate(buf, off + 488, 12);
                /* c8 ignore stop */
            }
        }
        let sum = 8 * 0x20;
        for (let i = off; i < off + 148; i++) {
            sum += buf[i];
        }
        for (let i = off + 156; i < off + 512; i++) {
            sum += buf[i];
        }
        this.cksumValid = sum === this.cksum;
        if (this.cksum === undefined && sum === 8 * 0x20) {
            this.nullBlock = true;
        }
    }
    #slurp(ex, gex = false) {
        Object.assign(this, Object.fromEntries(Object.entries(ex).filter(([k, v]) => {
            // we slurp in everything except for the path attribute in
            // a global extended header, because that's weird. Also, any
            // null/undefined values are ignored.
            return !(v === null ||
                v === undefined ||
                (k === 'size' && Number(v) < 0) ||
                (k === 'path' && gex) ||
                (k === 'linkpath' && gex) ||
                k === 'global');
        })));
    }
    encode(buf, off = 0) {
        if (!buf) {
            buf = this.block = Buffer.alloc(512);
        }
        if (this.#type === 'Unsupported') {
            this.#type = '0';
        }
        if (!(buf.length >= off + 512)) {
            throw new Error('need 512 bytes for header');
        }
        const prefixSize = this.ctime || this.atime ? 130 : 155;
        const split = splitPrefix(this.path || '', prefixSize);
        const path = split[0];
        const prefix = split[1];
        this.needPax = !!split[2];
        this.needPax = encString(buf, off, 100, path) || this.needPax;
        this.needPax = encNumber(buf, off + 100, 8, this.mode) || this.needPax;
        this.needPax = encNumber(buf, off + 108, 8, this.uid) || this.needPax;
        this.needPax = encNumber(buf, off + 116, 8, this.gid) || this.needPax;
        this.needPax = encNumber(buf, off + 124, 12, this.size) || this.needPax;
        this.needPax = encDate(buf, off + 136, 12, this.mtime) || this.needPax;
        buf[off + 156] = Number(this.#type.codePointAt(0));
        this.needPax =
            encString(buf, off + 157, 100, this.linkpath) || this.needPax;
        buf.write('ustar\u000000', off + 257, 8);
        this.needPax =
            encString(buf, off + 265, 32, this.uname) || this.needPax;
        this.needPax =
            encString(buf, off + 297, 32, this.gname) || this.needPax;
        this.needPax =
            encNumber(buf, off + 329, 8, this.devmaj) || this.needPax;
        this.needPax =
            encNumber(buf, off + 337, 8, this.devmin) || this.needPax;
        this.needPax =
            encString(buf, off + 345, prefixSize, prefix) || this.needPax;
        if (buf[off + 475] !== 0) {
            this.needPax = encString(buf, off + 345, 155, prefix) || this.needPax;
        }
        else {
            this.needPax = encString(buf, off + 345, 130, prefix) || this.needPax;
            this.needPax =
                encDate(buf, off + 476, 12, this.atime) || this.needPax;
            this.needPax =
                encDate(buf, off + 488, 12, this.ctime) || this.needPax;
        }
        let sum = 8 * 0x20;
        for (let i = off; i < off + 148; i++) {
            sum += buf[i];
        }
        for (let i = off + 156; i < off + 512; i++) {
            sum += buf[i];
        }
        this.cksum = sum;
        encNumber(buf, off + 148, 8, this.cksum);
        this.cksumValid = true;
        return this.needPax;
    }
    get type() {
        return (this.#type === 'Unsupported' ?
            this.#type
            : types_name.get(this.#type));
    }
    get typeKey() {
        return this.#type;
    }
    set type(type) {
        const c = String(code.get(type));
        if (isCode(c) || c === 'Unsupported') {
            this.#type = c;
        }
        else if (isCode(type)) {
            this.#type = type;
        }
        else {
            throw new TypeError('invalid entry type: ' + type);
        }
    }
}
const splitPrefix = (p, prefixSize) => {
    const pathSize = 100;
    let pp = p;
    let prefix = '';
    let ret = undefined;
    const root = external_node_path_.posix.parse(p).root || '.';
    if (Buffer.byteLength(pp) < pathSize) {
        ret = [pp, prefix, false];
    }
    else {
        // first set prefix to the dir, and path to the base
        prefix = external_node_path_.posix.dirname(pp);
        pp = external_node_path_.posix.basename(pp);
        do {
            if (Buffer.byteLength(pp) <= pathSize &&
                Buffer.byteLength(prefix) <= prefixSize) {
                // both fit!
                ret = [pp, prefix, false];
            }
            else if (Buffer.byteLength(pp) > pathSize &&
                Buffer.byteLength(prefix) <= prefixSize) {
                // prefix fits in prefix, but path doesn't fit in path
                ret = [pp.slice(0, pathSize - 1), prefix, true];
            }
            else {
                // make path take a bit from prefix
                pp = external_node_path_.posix.join(external_node_path_.posix.basename(prefix), pp);
                prefix = external_node_path_.posix.dirname(prefix);
            }
        } while (prefix !== root && ret === undefined);
        // at this point, found no resolution, just truncate
        if (!ret) {
            ret = [p.slice(0, pathSize - 1), '', true];
        }
    }
    return ret;
};
const decString = (buf, off, size) => buf
    .subarray(off, off + size)
    .toString('utf8')
    .replace(/\0.*/, '');
const decDate = (buf, off, size) => numToDate(decNumber(buf, off, size));
const numToDate = (num) => num === undefined ? undefined : new Date(num * 1000);
const decNumber = (buf, off, size) => Number(buf[off]) & 0x80 ?
    parse(buf.subarray(off, off + size))
    : decSmallNumber(buf, off, size);
const nanUndef = (value) => (isNaN(value) ? undefined : value);
const decSmallNumber = (buf, off, size) => nanUndef(parseInt(buf
    .subarray(off, off + size)
    .toString('utf8')
    .replace(/\0.*$/, '')
    .trim(), 8));
// the maximum encodable as a null-terminated octal, by field size
const MAXNUM = {
    12: 0o77777777777,
    8: 0o7777777,
};
const encNumber = (buf, off, size, num) => num === undefined ? false
    : num > MAXNUM[size] || num < 0 ?
        (encode(num, buf.subarray(off, off + size)), true)
        : (encSmallNumber(buf, off, size, num), false);
const encSmallNumber = (buf, off, size, num) => buf.write(octalString(num, size), off, size, 'ascii');
const octalString = (num, size) => padOctal(Math.floor(num).toString(8), size);
const padOctal = (str, size) => (str.length === size - 1 ?
    str
    : new Array(size - str.length - 1).join('0') + str + ' ') + '\0';
const encDate = (buf, off, size, date) => date === undefined ? false : (encNumber(buf, off, size, date.getTime() / 1000));
// enough to fill the longest string we've got
const NULLS = new Array(156).join('\0');
// pad with nulls, return true if it's longer or non-ascii
const encString = (buf, off, size, str) => str === undefined ? false : ((buf.write(str + NULLS, off, size, 'utf8'),
    str.length !== Buffer.byteLength(str) || str.length > size));
//# sourceMappingURL=header.js.map

/***/ })

};
;