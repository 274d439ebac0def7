"use strict";
exports.id = 8794;
exports.ids = [8794];
exports.modules = {

/***/ 3883:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M9: () => (/* binding */ RequestRefusedError),
/* harmony export */   Xv: () => (/* binding */ requestChannel),
/* harmony export */   ay: () => (/* binding */ openChannel),
/* harmony export */   cY: () => (/* binding */ ChannelRefusedError)
/* harmony export */ });
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12960);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64662);


const PTY_OPTIONS = { term: 'dumb', cols: 200, rows: 50 };
/** The server refused to open another channel. Nothing ran, so it is safe to retry. */
class ChannelRefusedError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ConnectionError */ .R {
    constructor() {
        super('the server refused to open a session.\nCheck MaxSessions in its sshd_config.');
    }
}
/** The server opened a channel, but refused to give it a terminal or to run a command on it. */
class RequestRefusedError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ConnectionError */ .R {
}
/**
 * Asks for a channel with one of ssh2's methods. `onOpen` is called before the channel emits any event.
 * `refusedError` builds the error for a server that opened the channel, but refused to start anything on it.
 */
function requestChannel(session, request, refusedError, onOpen) {
    session.ended.throwIfAborted();
    const opening = new Promise((resolve, reject) => {
        request((error, channel) => {
            // A lost connection also fails the request. Reject one tick later, so that the caller gets the
            // connection's error, which explains more.
            if (error)
                setImmediate(reject, 'reason' in error ? new ChannelRefusedError() : refusedError(error));
            else
                resolve(onOpen(channel.on('error', () => undefined)));
        });
    });
    return (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_1__/* .raceWithAbort */ .k)(opening, session.ended);
}
/** Opens a channel that runs a command line. */
function openChannel(session, command, { onTerminal, pty = PTY_OPTIONS }, onOpen) {
    return requestChannel(session, (done) => session.client.exec(command, onTerminal ? { pty } : {}, done), () => requestRefusedError(onTerminal), onOpen);
}
function requestRefusedError(onTerminal) {
    return new RequestRefusedError(onTerminal
        ? "the server refused a terminal.\nAllow it with PermitTTY and in the key's options. If the command needs none, leave pty off."
        : 'the server refused to run a command.\nUse an account that may run commands.');
}


/***/ }),

/***/ 38794:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sftpTransport: () => (/* binding */ sftpTransport)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var transfer_entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./.build/release/src/async/in-parallel.js
var in_parallel = __webpack_require__(51123);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/concurrency.js

const MAX_CONCURRENT_REQUESTS = 64;
const MAX_CONCURRENT_SMALL_FILES = 96;
const LARGE_FILE_BYTES = 256 * 1024;
const MAX_CONCURRENT_LARGE_FILES = 4;
/**
 * Calls `work` for each file. Many small files run at once, to hide the round trips, but only a few large
 * ones, to limit memory use.
 */
async function forEachFile(entries, work) {
    const small = entries.filter(({ size }) => size < LARGE_FILE_BYTES);
    const large = entries.filter(({ size }) => size >= LARGE_FILE_BYTES);
    await (0,in_parallel/* inParallel */.H)(small, MAX_CONCURRENT_SMALL_FILES, work);
    await (0,in_parallel/* inParallel */.H)(large, MAX_CONCURRENT_LARGE_FILES, work);
}
/** Calls `work` for each entry, one depth after another. Entries of the same depth run in parallel. */
async function forEachByDepth(entries, order, work) {
    const levels = [];
    for (const entry of entries)
        (levels[entry.path === '' ? 0 : entry.path.split('/').length] ??= []).push(entry);
    for (const level of order === 'top first' ? levels : levels.toReversed())
        await (0,in_parallel/* inParallel */.H)(level ?? [], MAX_CONCURRENT_REQUESTS, work);
}

// EXTERNAL MODULE: ./.build/release/src/shell/files/file-warnings.js
var file_warnings = __webpack_require__(31628);
// EXTERNAL MODULE: ./.build/release/src/shell/files/replacement-mode.js
var replacement_mode = __webpack_require__(88926);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/read-file.js
var read_file = __webpack_require__(85108);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __webpack_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/ssh/channels/open-channel.js
var open_channel = __webpack_require__(3883);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/sftp-session.js




const SFTP_STATUS = { endOfFile: 1, noSuchFile: 2, permissionDenied: 3, failure: 4, unsupported: 8 };
// How long the host has after a cancellation to answer the requests that remove temporary files.
const CLEANUP_GRACE_MS = 3000;
/** The server answered a request with an error. */
class SftpError extends transfer_error/* TransferError */.aG {
    path;
    status;
    constructor(path, reason, status, advice) {
        super(`${path}: ${reason}\n${advice}`);
        this.path = path;
        this.status = status;
    }
}
function hasSftpStatus(error, status) {
    return error instanceof SftpError && error.status === status;
}
/**
 * A promise-based wrapper of one SFTP channel. When the channel closes, all pending requests are rejected.
 */
class SftpSession {
    sftp;
    signal;
    advice;
    #pending = new Set();
    #closeReason;
    /** Opens an SFTP channel, calls `work` with it, and closes it afterwards. */
    static async use(sshSession, signal, advice, work) {
        const opening = (0,open_channel/* requestChannel */.Xv)(sshSession, (done) => sshSession.client.sftp(done), noSftpError, (channel) => {
            // After a cancellation, nobody waits for this channel.
            if (signal.aborted)
                channel.end();
            return channel;
        });
        const sftp = await (0,abort/* raceWithAbort */.k)(opening, signal);
        const session = new SftpSession(sftp, signal, advice);
        let graceTimer;
        const endFor = ({ reason }) => {
            session.#end(reason);
        };
        const cleanUps = [
            (0,abort/* onAbort */.u)(sshSession.ended, endFor.bind(undefined, sshSession.ended)),
            (0,abort/* onAbort */.u)(signal, () => (graceTimer = setTimeout(endFor, CLEANUP_GRACE_MS, signal))),
        ];
        try {
            return await work(session);
        }
        finally {
            clearTimeout(graceTimer);
            for (const cleanUp of cleanUps)
                cleanUp();
            if (!sshSession.ended.aborted)
                sftp.end();
        }
    }
    constructor(sftp, signal, advice) {
        this.sftp = sftp;
        this.signal = signal;
        this.advice = advice;
        sftp.on('error', (error) => {
            this.#end(new connection_error/* ConnectionError */.R(`the SFTP session broke (${error.message})`));
        });
        for (const event of ['end', 'close']) {
            sftp.on(event, () => {
                this.#end(new connection_error/* ConnectionError */.R('the host ended the SFTP session'));
            });
        }
    }
    supportsExtension(extension) {
        return extension in this.sftp._extensions;
    }
    /** Sends a request. An error names `shownPath`, which by default is the first argument. */
    async request(method, args, shownPath) {
        this.signal.throwIfAborted();
        return this.#send(method, args, shownPath ?? String(args[0]));
    }
    /** Sends a clean-up request. It is sent even after a cancellation, and its errors are ignored. */
    async requestCleanup(method, args) {
        await this.#send(method, args, '').catch(() => undefined);
    }
    /** Returns the stats of a path, or undefined if it does not exist. */
    async statIfExists(path, method) {
        try {
            return await this.request(method, [path]);
        }
        catch (error) {
            if (hasSftpStatus(error, SFTP_STATUS.noSuchFile))
                return undefined;
            throw error;
        }
    }
    #send(method, args, path) {
        return new Promise((resolve, reject) => {
            if (this.#closeReason)
                throw this.#closeReason;
            const done = (error, value) => {
                const status = error?.code;
                const fail = () => {
                    this.#pending.delete(reject);
                    reject(new SftpError(path, error?.message ?? '', status, this.advice));
                };
                // ssh2 fails pending requests just before it reports that the channel closed. Wait one turn of the
                // event loop, so that the more useful "closed" error is the one thrown.
                if (error && status === undefined)
                    setImmediate(fail);
                else if (error)
                    fail();
                else if (this.#pending.delete(reject))
                    resolve(value);
            };
            this.sftp[method](...args, done);
            this.#pending.add(reject);
        });
    }
    #end(reason) {
        this.#closeReason ??= reason;
        for (const reject of this.#pending)
            reject(this.#closeReason);
    }
}
function noSftpError({ message }) {
    const advice = message.startsWith('Unable to start subsystem')
        ? "Turn on its sftp subsystem. A recipe can also pass via: 'scp'."
        : 'SFTP is turned on, but it ended at once. Log in with ssh to see why: the password may have expired. An account without a shell needs internal-sftp as the subsystem.';
    return new transfer_error/* TransferError */.aG(`the host gives no SFTP (${message}).\n${advice}`);
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/remote-file.js

// ssh2 splits a longer write into pieces, and waits for the reply to each one.
const MAX_WRITE_BYTES = 31 * 1024;
// Together, these writes are slightly larger than the SSH channel's window.
const MAX_CONCURRENT_WRITES = 96;
const OPEN_FLAGS = { read: 0x01, write: 0x02, create: 0x02 | 0x08 | 0x10 | 0x20 };
/**
 * A file that is open on the host. A server may handle requests in any order, so wait for one before sending
 * another that depends on it.
 */
class RemoteFile {
    session;
    path;
    handle;
    /** Opens `path`. Errors name `shownPath`. `mode` is for a file that is created. */
    static async open(session, path, purpose, { shownPath = path, mode } = {}) {
        const attributes = mode === undefined ? {} : { mode };
        const handle = await session.request('open', [path, OPEN_FLAGS[purpose], attributes], shownPath);
        return new RemoteFile(session, shownPath, handle);
    }
    constructor(session, path, handle) {
        this.session = session;
        this.path = path;
        this.handle = handle;
    }
    /** Calls `work`, and then closes the file. */
    async use(work) {
        const result = await work(this).catch(async (error) => {
            await this.session.requestCleanup('close', [this.handle]);
            throw error;
        });
        await this.session.request('close', [this.handle], this.path);
        return result;
    }
    /** Writes from the start of the file, with many requests in flight. Resolves when all are confirmed. */
    async write(content, advance) {
        const pending = [];
        let position = 0;
        for (const chunk of content) {
            for (let offset = 0; offset < chunk.length; offset += MAX_WRITE_BYTES) {
                if (pending.length >= MAX_CONCURRENT_WRITES)
                    await pending.shift();
                const length = Math.min(MAX_WRITE_BYTES, chunk.length - offset);
                const request = this.session.request('write', [this.handle, chunk, offset, length, position + offset], this.path);
                request.catch(() => undefined);
                pending.push(request);
            }
            position += chunk.length;
            advance?.(chunk.length);
        }
        await Promise.all(pending);
    }
    /** Has the server copy `source` into this file, from `offset` to its end. It needs the copy-data extension. */
    copyFrom(source, offset) {
        return this.session.request('ext_copy_data', [source.handle, offset, 0, this.handle, offset], this.path);
    }
    stat() {
        return this.session.request('fstat', [this.handle], this.path);
    }
    setAttributes(attributes) {
        return this.session.request('fsetstat', [this.handle, attributes], this.path);
    }
}
/** Ignores the server's refusal of a request. Rethrows any other failure, such as a lost connection. */
function ignoreRefusal(error) {
    if (!(error instanceof SftpError))
        throw error;
}
/** Resolves to false if the server refuses the request. */
async function succeeds(request) {
    return (await request.then(() => true, ignoreRefusal)) ?? false;
}
/** Rethrows any error but "unsupported". Servers backed by object stores cannot set modes or times. */
function ignoreUnsupported(error) {
    if (!hasSftpStatus(error, SFTP_STATUS.unsupported))
        throw error;
}

// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __webpack_require__(34095);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/temporary-file.js






/** Calls `use` with a free name beside `path`. If `use` fails, whatever it made there is removed. */
async function withTemporary(session, path, use) {
    const temporary = temporarySibling(path);
    try {
        await use(temporary);
    }
    catch (error) {
        const reason = await detectFullDisk(session, error);
        await removeQuietly(session, temporary);
        throw reason;
    }
}
function removeQuietly(session, path) {
    return session.requestCleanup('unlink', [path]);
}
async function renameOver(session, temporary, path) {
    const canReplace = session.supportsExtension('posix-rename@openssh.com');
    try {
        await session.request(canReplace ? 'ext_openssh_rename' : 'rename', [temporary, path], path);
    }
    catch (error) {
        const existing = error instanceof SftpError ? await session.statIfExists(path, 'lstat') : undefined;
        if (existing?.isDirectory())
            throw (0,transfer_error/* conflictError */.jU)(path, 'directory', 'file');
        if (canReplace || !existing)
            throw error;
        // A standard SFTP rename cannot overwrite. Keep the old file as a backup until the new one is in place.
        const backup = temporarySibling(path);
        await session.request('rename', [path, backup]);
        await session.request('rename', [temporary, path], path).catch(async (failure) => {
            await session.requestCleanup('rename', [backup, path]);
            throw failure;
        });
        await removeQuietly(session, backup);
    }
}
/**
 * Replaces a generic failure with "No space left on device" if the disk is full. SFTP has no status for that.
 */
async function detectFullDisk(session, error) {
    if (!hasSftpStatus(error, SFTP_STATUS.failure))
        return error;
    const { path } = error;
    const disk = await session
        .request('ext_openssh_statvfs', [external_node_path_.posix.dirname(path)])
        .catch(() => undefined);
    return (0,check_options/* isRecord */.u4)(disk) && disk.f_bavail === 0
        ? new SftpError(path, 'No space left on device', error.status, session.advice)
        : error;
}
function temporarySibling(path) {
    return `${external_node_path_.posix.dirname(path)}/${transfer_entry/* TEMPORARY_PREFIX */.F8}${(0,external_node_crypto_.randomBytes)(8).toString('hex')}`;
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/symlink.js

const isSwappedBySession = new WeakMap();
/** Makes `path` a symlink to `target`, replacing a file or symlink that is there. */
async function writeSftpSymlink(session, path, target) {
    const probe = isSwappedBySession.get(session) ?? areArgumentsSwapped(session, path);
    isSwappedBySession.set(session, probe);
    const isSwapped = await probe;
    await withTemporary(session, path, async (temporary) => {
        await session.request('symlink', isSwapped ? [temporary, target] : [target, temporary], path);
        await renameOver(session, temporary, path);
    });
}
/**
 * Servers disagree on the order of the two paths in a symlink request, and ssh2 guesses it from the server's
 * name. This makes a link from two free names beside `path`, which is harmless in either order, and looks which
 * of them now exists.
 */
async function areArgumentsSwapped(session, path) {
    const [target, link] = [temporarySibling(path), temporarySibling(path)];
    try {
        await session.request('symlink', [target, link], path);
        return (await session.statIfExists(target, 'lstat')) !== undefined;
    }
    finally {
        await Promise.all([removeQuietly(session, target), removeQuietly(session, link)]);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/access.js

/** Gives `file` the owner and group of `old`. Only root may give a file away, but a member may set the group. */
async function keepOwner(file, { uid, gid }) {
    if (await succeeds(file.setAttributes({ uid, gid })))
        return { user: true, group: true };
    let now = { uid, gid };
    await succeeds(file.stat().then((stats) => (now = stats)));
    const group = now.gid === gid || (await succeeds(file.setAttributes({ uid: now.uid, gid })));
    return { user: now.uid === uid, group };
}
/** Removes the bits of `mode` that would give rights to other people, if the owner or group has changed. */
function narrowMode(mode, kept) {
    if (kept.group)
        return kept.user ? mode : mode & 0o777;
    const both = (mode >> 3) & mode & 0o7;
    return (mode & 0o700) | (both << 3) | both;
}
/** Whether the old owner or group had more rights than everyone else, and was not kept. */
function hasLostAccess({ mode }, kept) {
    return (!kept.group && ((mode >> 3) & ~mode & 0o6) !== 0) || (!kept.user && (mode & 0o044) === 0);
}
/**
 * Whether `old` may have an ACL. SFTP cannot read one, but an ACL's mask appears in the group's bits. So we
 * suspect an ACL if the group has more rights than others, and either others cannot read the file, or the
 * source does not give the group those rights.
 */
function mayHaveAcl({ mode }, sourceMode = 0) {
    const extra = (mode >> 3) & ~mode & 0o6;
    return (mode & 0o004) === 0 ? extra !== 0 : (extra & ~(sourceMode >> 3)) !== 0;
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/overwrite.js



const OWNER_WRITE = 0o200;
/** Whether the server can rewrite a file's inode so that a lost connection never leaves half a file. */
function canOverwriteSafely(session) {
    return ['copy-data', 'hardlink@openssh.com'].some((name) => session.supportsExtension(name));
}
/** Opens an existing file for writing, even a read-only one if this user owns it. */
async function openToOverwrite(session, path, old) {
    const chmod = (mode) => succeeds(session.request('setstat', [path, { mode: mode & 0o7777 }]));
    const isUnlocked = (old.mode & OWNER_WRITE) === 0 && (await chmod(old.mode | OWNER_WRITE));
    try {
        return await RemoteFile.open(session, path, 'write');
    }
    finally {
        if (isUnlocked)
            await chmod(old.mode);
    }
}
/**
 * Gives the open file `target` the content that has arrived at `staged`, and removes `staged`. The file keeps
 * its inode, and so its owner, group and ACL.
 */
async function overwrite(session, target, { path, staged, old }, options) {
    const { size, times, inPlace } = options;
    const mode = (0,replacement_mode/* replacementMode */.qG)(old.mode, options);
    const fill = (copy) => target.use(async () => {
        // If the new mode takes rights away, set it before the new content can be read.
        if ((old.mode & ~mode & 0o066) !== 0)
            await succeeds(target.setAttributes({ mode: old.mode & (mode | 0o700) & 0o777 }));
        await copy();
        if (size < old.size)
            await target.setAttributes({ size });
        // Only the owner may set these. A write clears the setuid and setgid bits.
        if (mode !== (old.mode & 0o777))
            await succeeds(target.setAttributes({ mode }));
        if (times)
            await target.setAttributes({ atime: times.atime, mtime: times.mtime }).catch(ignoreUnsupported);
    });
    // Filling takes several requests. Meanwhile the staged copy is at `path`, so a lost connection leaves a
    // whole file.
    const fillSafely = async (copy) => {
        if (inPlace || !(await whileStandingIn(session, path, staged, () => fill(copy))))
            await fill(copy);
    };
    if (session.supportsExtension('copy-data')) {
        // Open it before it is renamed: OpenSSH does not copy between two files that were opened by one name.
        const source = await RemoteFile.open(session, staged, 'read');
        await source.use(() => fillSafely(() => copyOnServer(source, target, old, size)));
    }
    else {
        await fillSafely(() => target.write(options.read()));
    }
    await removeQuietly(session, staged);
}
/**
 * Puts `staged` at `path` while `work` writes to the old inode, which has a temporary name for that time.
 * Returns false, and does nothing, if the file system has no hard links.
 */
async function whileStandingIn(session, path, staged, work) {
    const aside = temporarySibling(path);
    if (!(await succeeds(session.request('ext_openssh_hardlink', [path, aside]))))
        return false;
    try {
        await renameOver(session, staged, path);
        await work();
        await renameOver(session, aside, path);
    }
    catch (error) {
        await removeQuietly(session, aside);
        throw error;
    }
    return true;
}
/** Copies the part that makes the file longer first, so that a full disk leaves the old content whole. */
async function copyOnServer(source, target, old, size) {
    try {
        if (size > old.size)
            await target.copyFrom(source, old.size);
    }
    catch (error) {
        await succeeds(target.setAttributes({ size: old.size }));
        throw error;
    }
    await target.copyFrom(source, 0);
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/write-file.js






/**
 * Writes a temporary file next to `path`, and then renames it to `path`. With `inPlace`, or if the old file
 * may have an ACL, the content is copied into the old file instead.
 */
async function writeSftpFile(session, path, options) {
    const write = (beside) => withTemporary(session, beside, async (staged) => {
        const isPrivate = (options.mode ?? options.sourceMode ?? (await options.old)) !== undefined;
        const [file, old] = await Promise.all([
            RemoteFile.open(session, staged, 'create', { shownPath: path, mode: isPrivate ? 0o600 : 0o666 }),
            options.old,
        ]);
        const target = old && !options.isLink?.() ? await openIfKept(session, path, old, options) : undefined;
        if (old && target) {
            await file.use(() => fillStandIn(file, old, options));
            return overwrite(session, target, { path, staged, old }, options);
        }
        await file.use(() => (old ? fillReplacement(file, old, options) : fillNew(file, options)));
        return renameOver(session, staged, path);
    });
    try {
        await write(path);
    }
    catch (error) {
        // A file that is written in place needs no writable directory.
        const mayUseTmp = options.inPlace && hasSftpStatus(error, SFTP_STATUS.permissionDenied);
        if (!mayUseTmp || !(await options.old) || options.isLink?.() || !(await succeeds(write('/tmp/file'))))
            throw error;
    }
}
/**
 * Opens the old file if its inode must be kept. Without `inPlace`, a file that we may not write is replaced.
 */
async function openIfKept(session, path, old, options) {
    const { inPlace, mode, sourceMode, times } = options;
    if (!inPlace && !(mayHaveAcl(old, sourceMode) && canOverwriteSafely(session)))
        return undefined;
    try {
        // Setting the same mode again shows whether this user may change the mode and the times.
        const wanted = mode ?? (inPlace ? undefined : (0,replacement_mode/* replacementMode */.qG)(old.mode, options));
        if (times || (wanted !== undefined && wanted !== (old.mode & 0o7777)))
            await session.request('setstat', [path, { mode: old.mode & 0o7777 }]);
        return await openToOverwrite(session, path, old);
    }
    catch (error) {
        if (inPlace || !(error instanceof SftpError))
            throw error;
        return undefined;
    }
}
async function fillNew(file, options) {
    const mode = options.mode ?? options.sourceMode;
    const writing = file.write(options.read(), options.progress.advance);
    // A later write would change the time, or clear the setuid bit. Other modes can be set during the writes.
    if (options.times || (mode ?? 0) > 0o777)
        await writing;
    await Promise.all([writing, setModeAndTimes(file, mode, options.times)]);
}
async function fillReplacement(file, old, options) {
    const [kept] = await Promise.all([
        keepOwner(file, old),
        file.write(options.read(), options.progress.advance),
    ]);
    if (hasLostAccess(old, kept))
        options.warn('owner');
    else if (mayHaveAcl(old, options.sourceMode) && !options.isLink?.())
        options.warn('acl');
    await setModeAndTimes(file, options.mode ?? narrowMode((0,replacement_mode/* replacementMode */.qG)(old.mode, options), kept), options.times);
}
/**
 * Fills the staged copy for `overwrite`. It may be at the old file's path for a moment, so its mode is
 * narrowed.
 */
async function fillStandIn(file, old, options) {
    await file.write(options.read(), options.progress.advance);
    if (options.inPlace)
        return;
    const mode = narrowMode((0,replacement_mode/* replacementMode */.qG)(old.mode, options), { user: false, group: false });
    await setModeAndTimes(file, mode | 0o400, undefined);
}
async function setModeAndTimes(file, mode, times) {
    if (mode === undefined)
        return;
    await file
        .setAttributes({ mode, ...(times && { atime: times.atime, mtime: times.mtime }) })
        .catch(ignoreUnsupported);
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/put-entry.js






/** Writes one file or symlink of a tree. */
async function putEntry(session, context, change, entry, { path, mayExist, warn }) {
    if (entry.link !== undefined) {
        return writeSftpSymlink(session, path, entry.link).catch((error) => {
            if (!hasSftpStatus(error, SFTP_STATUS.unsupported))
                throw error;
            context.host.log('warning', `left out the symlink ${entry.path}: this SFTP server makes none.`);
        });
    }
    let isLink = false;
    // Both can be refused: to an account that may only write, or for a symlink to a path that it may not read.
    const stat = (method) => session.statIfExists(path, method).catch(ignoreRefusal);
    const findOld = async () => {
        const found = mayExist ? await stat('lstat') : undefined;
        isLink = found?.isSymbolicLink() ?? false;
        const stats = isLink ? await stat('stat') : found;
        return stats?.isFile() ? stats : undefined;
    };
    await writeSftpFile(session, path, {
        size: entry.size,
        read: () => (0,read_file/* readFileChunks */.N)(entry, context.chunkSize),
        progress: context.progress.startFile(entry.path, entry.size),
        ...(0,replacement_mode/* treeModeRequest */.J$)(change, entry.mode),
        times: change.preserve ? entry : undefined,
        inPlace: change.inPlace,
        old: findOld(),
        isLink: () => isLink,
        warn,
    });
    if (isLink)
        warn('link');
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/put.js










const SETGID = 0o2000;
async function putFileViaSftp(session, context, file, destination) {
    let { path, stats } = await resolveRemoteSymlinks(session, destination);
    if (file.name !== undefined && (destination.endsWith('/') || stats?.isDirectory()))
        ({ path, stats } = await resolveRemoteSymlinks(session, `${path}/${file.name}`));
    if (stats && !stats.isFile())
        throw new transfer_error/* TransferError */.aG(`${path} is not a regular file\n${session.advice}`);
    if (!stats)
        await makeDirectories(session, external_node_path_.posix.dirname(path));
    await writeSftpFile(session, path, {
        ...file,
        read: () => file.read(0, file.size),
        progress: context.progress.startFile(file.label, file.size),
        old: Promise.resolve(stats),
        warn: (kind) => {
            (0,file_warnings/* logFileWarning */.P$)(kind, [path], context.host.log);
        },
    });
    if (!stats || !(0,replacement_mode/* mayDropExecuteBits */.ah)(file, stats.mode))
        return;
    // A file that was written in place keeps its mode if this user does not own it.
    const now = await session.statIfExists(path, 'stat');
    if (now && (stats.mode & 0o111 & ~now.mode) !== 0)
        (0,file_warnings/* logFileWarning */.P$)('execute', [path], context.host.log);
}
async function putTreeViaSftp(session, context, change, destination) {
    const { send, remove, adjust, preserve } = change;
    const warnings = { link: [], owner: [], execute: [], acl: [] };
    const { path: root, stats: rootStats } = await resolveRemoteSymlinks(session, destination);
    const targetPath = ({ path }) => (path === '' ? root : `${root}/${path}`);
    const setAttributes = (entry, attributes) => session.request('setstat', [targetPath(entry), attributes]).catch(ignoreUnsupported);
    // A new directory inherits its parent's setgid bit. Track the bit, so that setting the mode keeps it.
    const setgidOf = new Map([['', (await makeDirectories(session, root)).mode & SETGID]]);
    await (0,in_parallel/* inParallel */.H)(adjust.filter(transfer_entry/* isRestrictedDirectory */.JR), MAX_CONCURRENT_REQUESTS, async (entry) => {
        const existing = await session.statIfExists(targetPath(entry), 'lstat');
        if (existing?.isDirectory())
            await setAttributes(entry, { mode: entry.mode | transfer_entry/* OWNER_RWX */.gs });
    });
    // Entries that conflict with new ones are removed first, and the rest only after everything has arrived.
    // Names are compared without case: on Windows and macOS, Logo.png and logo.png are the same file, so
    // removing the old name last would remove the new file.
    const foldCase = (path) => path.normalize().toLowerCase();
    const sent = new Set(send.map(({ path }) => foldCase(path)));
    const conflicts = (path) => path !== '' && (replaced.has(path) || conflicts((0,transfer_entry/* parentPath */.yl)(path)));
    const replaced = new Set(remove.map(({ path }) => path).filter((path) => sent.has(foldCase(path))));
    const removeAll = (entries) => forEachByDepth(entries, 'deepest first', (entry) => session.request(entry.kind === 'directory' ? 'rmdir' : 'unlink', [targetPath(entry)]));
    await removeAll(remove.filter(({ path }) => conflicts(path)));
    const existingDirectories = new Set(rootStats ? [''] : []);
    await forEachByDepth(send.filter(({ kind }) => kind === 'directory'), 'top first', async (entry) => {
        const existing = await ensureSftpDirectory(session, targetPath(entry), () => warnings.link.push(entry.path));
        if (existing)
            existingDirectories.add(entry.path);
        const setgid = existing ? existing.mode & SETGID : (setgidOf.get((0,transfer_entry/* parentPath */.yl)(entry.path)) ?? 0);
        setgidOf.set(entry.path, setgid);
        if (!existing)
            await setAttributes(entry, { mode: entry.mode | transfer_entry/* OWNER_RWX */.gs | setgid });
    });
    await forEachFile(send.filter(({ kind }) => kind !== 'directory'), (entry) => putEntry(session, context, change, entry, {
        path: targetPath(entry),
        mayExist: existingDirectories.has((0,transfer_entry/* parentPath */.yl)(entry.path)),
        warn: (kind) => warnings[kind].push(entry.path),
    }));
    await removeAll(remove.filter(({ path }) => !conflicts(path)));
    await forEachByDepth(adjust, 'deepest first', (entry) => setAttributes(entry, { mode: entry.mode, ...(preserve && { atime: entry.atime, mtime: entry.mtime }) }));
    for (const kind of ['link', 'owner', 'acl'])
        (0,file_warnings/* logFileWarning */.P$)(kind, warnings[kind].sort(), context.host.log);
}
/** Creates a directory, replacing a file at that path. If the directory already exists, returns its stats. */
async function ensureSftpDirectory(session, path, onLink) {
    const existing = await session.statIfExists(path, 'lstat');
    if (existing?.isDirectory())
        return existing;
    if (existing?.isSymbolicLink() && (await session.statIfExists(path, 'stat'))?.isDirectory())
        throw (0,transfer_error/* conflictError */.jU)(path, 'symlink', 'directory');
    if (existing?.isSymbolicLink())
        onLink();
    if (existing)
        await session.request('unlink', [path]);
    await session.request('mkdir', [path, { mode: transfer_entry/* OWNER_RWX */.gs }]);
    return undefined;
}
/**
 * Creates a directory and its parents, like `mkdir -p`. Returns the mode of the nearest existing directory.
 */
async function makeDirectories(session, path) {
    const existing = await session.statIfExists(path, 'stat');
    if (existing?.isDirectory())
        return existing;
    if (existing)
        throw new transfer_error/* TransferError */.aG(`${path} is not a directory\n${session.advice}`);
    const parent = external_node_path_.posix.dirname(path);
    const nearest = parent === path ? { mode: 0 } : await makeDirectories(session, parent);
    await session.request('mkdir', [path, {}]).catch(async (error) => {
        // Another transfer may have just created it.
        if (!(await session.statIfExists(path, 'stat'))?.isDirectory())
            throw error;
    });
    return nearest;
}
/** Follows symlinks in the last segment of a path. Returns the final path, and its stats if it exists. */
async function resolveRemoteSymlinks(session, start) {
    let path = start.replace(/(?<=.)\/+$/s, '');
    for (let links = 0;; links++) {
        const stats = await session.statIfExists(path, 'lstat');
        if (!stats?.isSymbolicLink() || links === transfer_entry/* MAX_SYMLINK_DEPTH */.jU)
            return { path, stats };
        const link = await session.request('readlink', [path]);
        path = link.startsWith('/') ? link : `${external_node_path_.posix.dirname(path)}/${link}`;
    }
}

// EXTERNAL MODULE: ./.build/release/src/transfer/receive/path-checks.js
var path_checks = __webpack_require__(408);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/read.js






const MAX_READ_BYTES = 31 * 1024;
const MAX_CONCURRENT_READS = 96;
const MAX_ENTRIES = 2_000_000;
/**
 * Calls `visit` for each entry below `root`, breadth first. It enters a directory only if `visit` returns
 * true.
 */
async function walkSftpTree(session, root, visit) {
    let count = 0;
    for (let level = ['']; level.length > 0;) {
        const next = [];
        await (0,in_parallel/* inParallel */.H)(level, MAX_CONCURRENT_REQUESTS, async (parent) => {
            for await (const { filename, attrs } of readDirectory(session, `${root}/${parent}`)) {
                if (++count > MAX_ENTRIES)
                    throw (0,transfer_error/* invalidResponseError */.Le)(`a tree of more than ${MAX_ENTRIES} entries`);
                if (filename === '.' || filename === '..')
                    continue;
                (0,path_checks/* checkEntryName */._$)(filename);
                const entry = (0,transfer_entry/* entryFromStats */.uZ)((0,transfer_entry/* childPath */.cm)(parent, filename), attrs);
                (0,path_checks/* checkEntryPath */.iX)(entry.path);
                if ((await visit(entry)) && entry.kind === 'directory')
                    next.push(entry.path);
            }
        });
        level = next;
    }
}
/**
 * Yields a remote file's content. Reads run in parallel up to the expected `size`, and then one at a time
 * until the real end of the file.
 */
async function* readSftpFile(session, path, size, chunkSize) {
    const handle = await session.request('open', [path, 'r', {}]);
    const length = Math.min(chunkSize, MAX_READ_BYTES);
    const readAt = async (position) => {
        const chunk = Buffer.allocUnsafe(length);
        // A server may return fewer bytes than requested. Only an empty read means the end of the file.
        for (let filled = 0; filled < length;) {
            const bytesRead = await session.request('read', [handle, chunk, filled, length - filled, position + filled], path);
            if (bytesRead === 0)
                return chunk.subarray(0, filled);
            filled += bytesRead;
        }
        return chunk;
    };
    const pending = [];
    try {
        for (let position = 0;;) {
            while (pending.length === 0 || (pending.length < MAX_CONCURRENT_READS && position <= size)) {
                const reading = readAt(position);
                reading.catch(() => undefined);
                pending.push(reading);
                position += length;
            }
            const chunk = (await pending.shift()) ?? Buffer.alloc(0);
            yield chunk;
            if (chunk.length < length)
                return;
        }
    }
    finally {
        void session.requestCleanup('close', [handle]);
    }
}
async function* readDirectory(session, path) {
    const handle = await session.request('opendir', [path]);
    try {
        for (;;)
            yield* await session.request('readdir', [handle], path);
    }
    catch (error) {
        if (!hasSftpStatus(error, SFTP_STATUS.endOfFile))
            throw error;
    }
    finally {
        void session.requestCleanup('close', [handle]);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/sftp/sftp-transport.js









/** The SFTP transport, for SFTP-only accounts and for hosts without a POSIX shell. */
function sftpTransport(context) {
    const withSftp = async (remotePath, advice, work) => {
        const path = await context.host.resolvePath(remotePath);
        const directory = context.host.hasChangedDirectory ? await context.host.resolvePath('.') : undefined;
        return context.host.withSession((sshSession, signal) => SftpSession.use(sshSession, signal, advice, async (session) => {
            // A missing working directory is an error, as it is for a command. Do not create it as a parent.
            if (directory !== undefined && !(await session.statIfExists(directory, 'stat'))?.isDirectory())
                throw new transfer_error/* TransferError */.aG(`there is no directory ${directory}.\nCheck the path given to h.cd or h.within.`);
            return work(session, path);
        }));
    };
    return {
        putFile: (file, destination) => withSftp(destination, transfer_error/* WRITE_ADVICE */.VS, (session, path) => putFileViaSftp(session, context, file, path)),
        putTree: (change, destination) => withSftp(destination, transfer_error/* WRITE_ADVICE */.VS, (session, path) => putTreeViaSftp(session, context, change, path)),
        get: (source, validator) => withSftp(source, transfer_error/* READ_ADVICE */.k_, (session, path) => getViaSftp(session, context, path, validator)),
        list: (destination, entries, options) => withSftp(destination, transfer_error/* READ_ADVICE */.k_, (session, path) => listViaSftp(session, context, path, entries, options)),
    };
}
async function getViaSftp(session, { chunkSize }, root, validator) {
    const rootEntry = (0,transfer_entry/* entryFromStats */.uZ)('', await session.request('stat', [root]));
    await validator.receive(rootEntry, readSftpFile(session, root, rootEntry.size, chunkSize));
    if (rootEntry.kind !== 'directory')
        return;
    const leaves = [];
    await walkSftpTree(session, root, async (entry) => {
        if (!validator.validate(entry))
            return false;
        if (entry.kind === 'directory')
            await validator.store(entry);
        else
            leaves.push(entry);
        return true;
    });
    await forEachFile(leaves, async (entry) => {
        const path = `${root}/${entry.path}`;
        if (entry.kind === 'symlink')
            await validator.store({ ...entry, link: await session.request('readlink', [path]) });
        else
            await validator.store(entry, readSftpFile(session, path, entry.size, chunkSize));
    });
}
/**
 * Lists the destination. SFTP cannot hash, so each file with the same size as the local one is downloaded and
 * hashed here.
 */
async function listViaSftp(session, { chunkSize }, root, local, { alsoWanted, namedOnly, onAlgorithm } = {}) {
    onAlgorithm?.('sha256');
    const resolve = (path) => session.request('realpath', [path]);
    const entries = new Map();
    const stats = await session.statIfExists(root, 'stat');
    if (!stats?.isDirectory())
        return { entries, realPath: undefined, homes: [] };
    const [realPath, home] = await Promise.all([resolve(root), resolve('.')]);
    const localByPath = new Map(local.map((entry) => [entry.path, entry]));
    entries.set('', (0,transfer_entry/* entryFromStats */.uZ)('', stats));
    if (namedOnly) {
        await forEachFile(local, async ({ path }) => {
            const found = await session.statIfExists(external_node_path_.posix.join(root, path), 'lstat').catch(ignoreRefusal);
            if (found)
                entries.set(path, (0,transfer_entry/* entryFromStats */.uZ)(path, found));
        });
    }
    else {
        await walkSftpTree(session, root, (entry) => {
            entries.set(entry.path, entry);
            return Promise.resolve(alsoWanted?.(entry) ?? localByPath.has(entry.path));
        });
    }
    const candidates = [...entries.values()].filter(({ path, kind, size }) => kind === 'file' ? localByPath.get(path)?.size === size : kind === 'symlink' && localByPath.has(path));
    await forEachFile(candidates, async (entry) => {
        const path = external_node_path_.posix.join(root, entry.path);
        try {
            if (entry.kind === 'symlink')
                entry.link = await session.request('readlink', [path]);
            else
                entry.hash = await hashStream(readSftpFile(session, path, entry.size, chunkSize));
        }
        catch (error) {
            // An unreadable entry counts as different.
            ignoreRefusal(error);
        }
    });
    return { entries, realPath, homes: [home] };
}
async function hashStream(content) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for await (const chunk of content)
        hash.update(chunk);
    return { algorithm: 'sha256', hex: hash.digest('hex') };
}


/***/ })

};
;