"use strict";
exports.id = 602;
exports.ids = [602];
exports.modules = {

/***/ 7602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sftpTransport: () => (/* binding */ sftpTransport)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(8555);
// EXTERNAL MODULE: ./.build/src/transfer/in-parallel.js
var in_parallel = __webpack_require__(9698);
;// CONCATENATED MODULE: ./.build/src/transfer/via-sftp/pacing.js

const REQUESTS_AT_ONCE = 64;
const LARGE_FILE = 256 * 1024;
const LARGE_FILES_AT_ONCE = 4;
/** Many small files at once, to hide the round trips, but few large ones, to bound the memory. */
async function eachFile(entries, work) {
    await (0,in_parallel/* inParallel */.H)(entries.filter(({ size }) => size < LARGE_FILE), REQUESTS_AT_ONCE, work);
    await (0,in_parallel/* inParallel */.H)(entries.filter(({ size }) => size >= LARGE_FILE), LARGE_FILES_AT_ONCE, work);
}
/** All the entries of one depth at once. */
async function byLevel(entries, order, work) {
    const levels = [];
    for (const entry of entries)
        (levels[entry.path === '' ? 0 : entry.path.split('/').length] ??= []).push(entry);
    for (const level of order === 'top first' ? levels : levels.toReversed())
        await (0,in_parallel/* inParallel */.H)(level ?? [], REQUESTS_AT_ONCE, work);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/transfer/entry.js
var transfer_entry = __webpack_require__(408);
// EXTERNAL MODULE: ./.build/src/transfer/local/read-file.js
var read_file = __webpack_require__(6298);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/errors/connection-error.js
var connection_error = __webpack_require__(5056);
// EXTERNAL MODULE: ./.build/src/ssh/open-channel.js
var open_channel = __webpack_require__(7562);
;// CONCATENATED MODULE: ./.build/src/transfer/via-sftp/session.js




const STATUS = { endOfFile: 1, noSuchFile: 2, failure: 4, unsupported: 8 };
// After a cancel, how long the host has to answer while temporary files are removed.
const WIND_UP_MS = 3000;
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
function hasStatus(error, status) {
    return error instanceof SftpError && error.status === status;
}
/** One SFTP channel, whose requests all end when it does. */
class Session {
    sftp;
    stop;
    advice;
    #pending = new Set();
    #ended;
    static async use(link, stop, advice, work) {
        const opening = session_open(link);
        const sftp = await (0,cancellation/* unlessAborted */.Wh)((0,cancellation/* unlessAborted */.Wh)(opening, link.ended), stop).catch((error) => {
            opening.then((late) => {
                late.end();
            }, () => undefined);
            throw error;
        });
        const session = new Session(sftp, stop, advice);
        let windUp;
        const cleanUps = [
            (0,cancellation/* onAbort */.u7)(link.ended, () => {
                session.#end(link.ended.reason);
            }),
            (0,cancellation/* onAbort */.u7)(stop, () => (windUp = setTimeout(() => {
                session.#end(stop.reason);
            }, WIND_UP_MS))),
        ];
        try {
            return await work(session);
        }
        finally {
            clearTimeout(windUp);
            for (const cleanUp of cleanUps)
                cleanUp();
            if (!link.ended.aborted)
                sftp.end();
        }
    }
    constructor(sftp, stop, advice) {
        this.sftp = sftp;
        this.stop = stop;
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
    offers(extension) {
        return extension in this.sftp._extensions;
    }
    /** `path` is for the error. */
    async ask(path, request) {
        this.stop.throwIfAborted();
        return this.#send(path, request);
    }
    /** For cleaning up: it is tried even after a cancel, and may fail. */
    async attempt(request) {
        await this.#send('', request).catch(() => undefined);
    }
    /** Nothing, if nothing is there. */
    async look(path, how) {
        try {
            return await this.ask(path, (sftp, done) => {
                sftp[how](path, done);
            });
        }
        catch (error) {
            if (hasStatus(error, STATUS.noSuchFile))
                return undefined;
            throw error;
        }
    }
    #send(path, request) {
        return new Promise((resolve, reject) => {
            if (this.#ended)
                throw this.#ended;
            request(this.sftp, (error, value) => {
                const status = error?.code;
                const fail = () => {
                    this.#pending.delete(reject);
                    reject(new SftpError(path, error?.message ?? '', status, this.advice));
                };
                // ssh2 fails its requests just before it says that the channel has ended, which is the better reason.
                if (error && status === undefined)
                    setImmediate(fail);
                else if (error)
                    fail();
                else if (this.#pending.delete(reject))
                    resolve(value);
            });
            this.#pending.add(reject);
        });
    }
    #end(reason) {
        this.#ended ??= reason;
        for (const reject of this.#pending)
            reject(this.#ended);
    }
}
function session_open(link) {
    return new Promise((resolve, reject) => {
        link.ended.throwIfAborted();
        link.client.sftp((error, sftp) => {
            if (!error)
                resolve(sftp.on('error', () => undefined));
            else if ('reason' in error)
                reject(new open_channel/* ChannelRefused */.mu());
            else
                reject(new transfer_error/* TransferError */.aG(`the host gives no SFTP (${error.message}).\nTurn on its sftp subsystem, or pass via: 'scp'.`));
        });
    });
}

;// CONCATENATED MODULE: ./.build/src/transfer/via-sftp/write-file.js





// ssh2 sends a longer write in pieces, and waits for the answer to each.
const LONGEST_WRITE = 31 * 1024;
// A little more than the channel's window.
const WRITES_AT_ONCE = 96;
/** Writes beside `path`, with many requests under way, and then swaps the file in. */
function writeFile(session, path, writing) {
    const { mode, times, owner } = writing;
    return replace(session, path, async (temporary) => {
        const handle = await session.ask(path, (sftp, done) => {
            sftp.open(temporary, 'wx', mode === undefined ? 0o666 : 0o600, done);
        });
        const set = (attributes) => session.ask(path, (sftp, done) => {
            sftp.fsetstat(handle, attributes, done);
        });
        const pending = [];
        const start = (request) => {
            request.catch(() => undefined);
            pending.push(request);
        };
        try {
            let position = 0;
            for (const chunk of writing.content) {
                for (let offset = 0; offset < chunk.length; offset += LONGEST_WRITE) {
                    if (pending.length >= WRITES_AT_ONCE)
                        await pending.shift();
                    const length = Math.min(LONGEST_WRITE, chunk.length - offset);
                    start(session.ask(path, (sftp, done) => {
                        sftp.write(handle, chunk, offset, length, position + offset, done);
                    }));
                }
                position += chunk.length;
                writing.progress.advance(chunk.length);
            }
            // Only root may give a file away, but its owner may change its group.
            if (owner)
                await set(owner).catch(() => keepGroup(session, handle, owner.gid));
            // A server takes the requests for one file in order.
            if (mode !== undefined)
                start(set({ mode, ...(times && { atime: times.atime, mtime: times.mtime }) }).catch(unlessUnsupported));
        }
        finally {
            start(session.ask(path, (sftp, done) => {
                sftp.close(handle, done);
            }));
        }
        await Promise.all(pending);
    });
}
/** Lets `make` create something under a temporary name, and renames that to `path`. */
async function replace(session, path, make) {
    const temporary = besides(path);
    try {
        await make(temporary).catch(async (error) => {
            throw await explained(session, error);
        });
        await renameOver(session, temporary, path);
    }
    catch (error) {
        await session.attempt((sftp, done) => {
            sftp.unlink(temporary, done);
        });
        throw error;
    }
}
/** Servers in front of object stores have no modes or times to set. */
function unlessUnsupported(error) {
    if (!hasStatus(error, STATUS.unsupported))
        throw error;
}
async function keepGroup(session, handle, gid) {
    await session.attempt((sftp, done) => {
        sftp.fstat(handle, (error, stats) => {
            if (error)
                done(error);
            else
                sftp.fsetstat(handle, { uid: stats.uid, gid }, done);
        });
    });
}
async function renameOver(session, temporary, path) {
    const rename = (from, to, how = 'rename') => session.ask(path, (sftp, done) => {
        sftp[how](from, to, done);
    });
    const canReplace = session.offers('posix-rename@openssh.com');
    try {
        await rename(temporary, path, canReplace ? 'ext_openssh_rename' : 'rename');
    }
    catch (error) {
        const old = error instanceof SftpError ? await session.look(path, 'lstat') : undefined;
        if (old?.isDirectory())
            throw new transfer_error/* TransferError */.aG(`${path} is a directory on the host, and a file here.\n${transfer_error/* CLASH_ADVICE */.vQ}`);
        if (canReplace || !old)
            throw error;
        // Plain SFTP renames onto nothing. The old file is kept until the new one has its place.
        const aside = besides(path);
        await rename(path, aside);
        await rename(temporary, path).catch(async (failure) => {
            await session.attempt((sftp, done) => {
                sftp.rename(aside, path, done);
            });
            throw failure;
        });
        await session.attempt((sftp, done) => {
            sftp.unlink(aside, done);
        });
    }
}
/** SFTP has no status for a full disk. */
async function explained(session, error) {
    if (!hasStatus(error, STATUS.failure))
        return error;
    const { path } = error;
    const disk = await session
        .ask(path, (sftp, done) => {
        sftp.ext_openssh_statvfs(external_node_path_.posix.dirname(path), done);
    })
        .catch(() => undefined);
    return disk?.f_bavail === 0
        ? new SftpError(path, 'No space left on device', error.status, session.advice)
        : error;
}
function besides(path) {
    return `${external_node_path_.posix.dirname(path)}/${transfer_entry/* TEMPORARY_PREFIX */.F8}${(0,external_node_crypto_.randomBytes)(8).toString('hex')}`;
}

;// CONCATENATED MODULE: ./.build/src/transfer/via-sftp/put.js








const MOST_LINKS = 40;
const SETGID = 0o2000;
async function putFile(session, job, file, destination) {
    let { path, stats } = await followed(session, destination);
    if (file.name !== undefined && (destination.endsWith('/') || stats?.isDirectory()))
        ({ path, stats } = await followed(session, `${path}/${file.name}`));
    if (stats && !stats.isFile())
        throw new transfer_error/* TransferError */.aG(`${path} is not a regular file\n${session.advice}`);
    if (!stats)
        await makeDirectories(session, external_node_path_.posix.dirname(path));
    await writeFile(session, path, {
        content: file.read(0, file.size),
        progress: job.progress.startFile(file.label, file.size),
        mode: file.mode ?? (stats ? stats.mode & 0o7777 : file.modeIfNew),
        times: file.times,
        owner: stats && { uid: stats.uid, gid: stats.gid },
    });
}
async function putTree(session, job, change, destination) {
    const { send, remove, adjust, preserve } = change;
    const { path: top } = await followed(session, destination);
    const placeOf = ({ path }) => (path === '' ? top : `${top}/${path}`);
    const set = (entry, attributes) => session
        .ask(placeOf(entry), (sftp, done) => {
        sftp.setstat(placeOf(entry), attributes, done);
    })
        .catch(unlessUnsupported);
    // A new directory inherits the setgid bit, and setting its mode must not take that away.
    const setgidOf = new Map([['', (await makeDirectories(session, top)).mode & SETGID]]);
    await (0,in_parallel/* inParallel */.H)(adjust.filter(transfer_entry/* isLocked */.ln), REQUESTS_AT_ONCE, async (entry) => {
        const old = await session.look(placeOf(entry), 'lstat');
        if (old?.isDirectory())
            await set(entry, { mode: entry.mode | transfer_entry/* OWNER_ACCESS */.fu });
    });
    // What is in the way goes first, and the rest only when all has arrived.
    // To Windows and macOS, Logo.png is logo.png: to remove the old name last would remove the new file.
    const folded = (path) => path.normalize().toLowerCase();
    const sent = new Set(send.map(({ path }) => folded(path)));
    const isInTheWay = (path) => path !== '' && (replaced.has(path) || isInTheWay((0,transfer_entry/* parentPath */.yl)(path)));
    const replaced = new Set(remove.map(({ path }) => path).filter((path) => sent.has(folded(path))));
    const removeAll = (entries) => byLevel(entries, 'deepest first', (entry) => session.ask(placeOf(entry), (sftp, done) => {
        sftp[entry.kind === 'directory' ? 'rmdir' : 'unlink'](placeOf(entry), done);
    }));
    await removeAll(remove.filter(({ path }) => isInTheWay(path)));
    await byLevel(send.filter(({ kind }) => kind === 'directory'), 'top first', async (entry) => {
        const old = await makeRoomForDirectory(session, placeOf(entry));
        const setgid = old ? old.mode & SETGID : (setgidOf.get((0,transfer_entry/* parentPath */.yl)(entry.path)) ?? 0);
        setgidOf.set(entry.path, setgid);
        if (!old)
            await set(entry, { mode: entry.mode | transfer_entry/* OWNER_ACCESS */.fu | setgid });
    });
    await eachFile(send.filter(({ kind }) => kind !== 'directory'), (entry) => putLeaf(session, job, entry, placeOf(entry), preserve));
    await removeAll(remove.filter(({ path }) => !isInTheWay(path)));
    await byLevel(adjust, 'deepest first', (entry) => set(entry, { mode: entry.mode, ...(preserve && { atime: entry.atime, mtime: entry.mtime }) }));
}
async function putLeaf(session, job, entry, place, preserve) {
    const { link, path, size, mode } = entry;
    if (link === undefined) {
        const progress = job.progress.startFile(path, size);
        const content = (0,read_file/* readFile */.T)(entry, job.chunkSize);
        return writeFile(session, place, { content, progress, mode, times: preserve ? entry : undefined });
    }
    try {
        await replace(session, place, (temporary) => session.ask(place, (sftp, done) => {
            sftp.symlink(link, temporary, done);
        }));
    }
    catch (error) {
        if (!hasStatus(error, STATUS.unsupported))
            throw error;
        job.host.note('warning', `left out the symlink ${path}: this SFTP server makes none.`);
    }
}
/** Gives the directory that was there, or nothing if it had to be made. */
async function makeRoomForDirectory(session, path) {
    const old = await session.look(path, 'lstat');
    if (old?.isDirectory())
        return old;
    if (old?.isSymbolicLink() && (await session.look(path, 'stat'))?.isDirectory())
        throw new transfer_error/* TransferError */.aG(`${path} is a symlink on the host, and a directory here.\n${transfer_error/* CLASH_ADVICE */.vQ}`);
    if (old)
        await session.ask(path, (sftp, done) => {
            sftp.unlink(path, done);
        });
    await session.ask(path, (sftp, done) => {
        sftp.mkdir(path, { mode: transfer_entry/* OWNER_ACCESS */.fu }, done);
    });
    return undefined;
}
/** Gives the mode of the nearest directory that was there. */
async function makeDirectories(session, path) {
    const old = await session.look(path, 'stat');
    if (old?.isDirectory())
        return old;
    if (old)
        throw new transfer_error/* TransferError */.aG(`${path} is not a directory\n${session.advice}`);
    const parent = external_node_path_.posix.dirname(path);
    const nearest = parent === path ? { mode: 0 } : await makeDirectories(session, parent);
    await session
        .ask(path, (sftp, done) => {
        sftp.mkdir(path, done);
    })
        .catch(async (error) => {
        // Another transfer may have been quicker.
        if (!(await session.look(path, 'stat'))?.isDirectory())
            throw error;
    });
    return nearest;
}
/** Where a path's own links lead, and what is there. */
async function followed(session, start) {
    let path = start.replace(/(?<=.)\/+$/s, '');
    for (let links = 0;; links++) {
        const stats = await session.look(path, 'lstat');
        if (!stats?.isSymbolicLink() || links === MOST_LINKS)
            return { path, stats };
        const link = await session.ask(path, (sftp, done) => {
            sftp.readlink(path, done);
        });
        path = link.startsWith('/') ? link : `${external_node_path_.posix.dirname(path)}/${link}`;
    }
}

// EXTERNAL MODULE: ./.build/src/transfer/incoming/names.js
var names = __webpack_require__(1960);
;// CONCATENATED MODULE: ./.build/src/transfer/via-sftp/read.js






const LONGEST_READ = 31 * 1024;
const READS_AT_ONCE = 96;
const MOST_ENTRIES = 2_000_000;
function entryOf(path, attributes) {
    const { mode = 0, size = 0, mtime = 0, atime = 0 } = attributes;
    const kind = (0,transfer_entry/* kindOf */.I)(mode);
    return { path, kind, mode: mode & 0o7777, size: kind === 'file' ? size : 0, mtime, atime };
}
/** Shows `visit` all that is below `top`, a level at a time. It says whether it wants a directory's contents. */
async function walk(session, top, visit) {
    let count = 0;
    for (let level = ['']; level.length > 0;) {
        const next = [];
        await (0,in_parallel/* inParallel */.H)(level, REQUESTS_AT_ONCE, async (parent) => {
            for await (const { filename, attrs } of list(session, `${top}/${parent}`)) {
                if (++count > MOST_ENTRIES)
                    throw (0,transfer_error/* refusal */.x5)(`a tree of more than ${MOST_ENTRIES} entries`);
                if (filename === '.' || filename === '..')
                    continue;
                (0,names/* checkName */.I3)(filename);
                const entry = entryOf((0,transfer_entry/* childPath */.cm)(parent, filename), attrs);
                (0,names/* checkPath */.Cg)(entry.path);
                if ((await visit(entry)) && entry.kind === 'directory')
                    next.push(entry.path);
            }
        });
        level = next;
    }
}
function readLink(session, path) {
    return session.ask(path, (sftp, done) => {
        sftp.readlink(path, done);
    });
}
/** Reads ahead as far as `size`, and then goes on to the real end. */
async function* readFile(session, path, size, chunkSize) {
    const handle = await session.ask(path, (sftp, done) => {
        sftp.open(path, 'r', done);
    });
    const length = Math.min(chunkSize, LONGEST_READ);
    const readAt = async (position) => {
        const chunk = Buffer.allocUnsafe(length);
        // A server may give less than was asked for, and only nothing means the end.
        for (let filled = 0; filled < length;) {
            const got = await session.ask(path, (sftp, done) => {
                sftp.read(handle, chunk, filled, length - filled, position + filled, done);
            });
            if (got === 0)
                return chunk.subarray(0, filled);
            filled += got;
        }
        return chunk;
    };
    const pending = [];
    try {
        for (let position = 0;;) {
            for (; pending.length === 0 || (pending.length < READS_AT_ONCE && position <= size); position += length) {
                const reading = readAt(position);
                reading.catch(() => undefined);
                pending.push(reading);
            }
            const chunk = (await pending.shift()) ?? Buffer.alloc(0);
            yield chunk;
            if (chunk.length < length)
                return;
        }
    }
    finally {
        void session.attempt((sftp, done) => {
            sftp.close(handle, done);
        });
    }
}
async function* list(session, path) {
    const handle = await session.ask(path, (sftp, done) => {
        sftp.opendir(path, done);
    });
    try {
        for (;;)
            yield* await session.ask(path, (sftp, done) => {
                sftp.readdir(handle, done);
            });
    }
    catch (error) {
        if (!hasStatus(error, STATUS.endOfFile))
            throw error;
    }
    finally {
        void session.attempt((sftp, done) => {
            sftp.close(handle, done);
        });
    }
}

;// CONCATENATED MODULE: ./.build/src/transfer/via-sftp/index.js






/** For accounts that have only SFTP, and hosts without a POSIX shell. */
function sftpTransport(job) {
    const at = async (given, advice, work) => {
        const path = await job.host.locate(given);
        const directory = job.host.hasMoved ? await job.host.locate('.') : undefined;
        return job.host.withLink((link, stop) => Session.use(link, stop, advice, async (session) => {
            // As with a command, a missing directory is a mistake rather than a parent to make.
            if (directory !== undefined && !(await session.look(directory, 'stat'))?.isDirectory())
                throw new transfer_error/* TransferError */.aG(`there is no directory ${directory}.\nCheck the path given to h.cd or h.within.`);
            return work(session, path);
        }));
    };
    return {
        putFile: (file, destination) => at(destination, transfer_error/* WRITE_ADVICE */.VS, (session, path) => putFile(session, job, file, path)),
        putTree: (change, destination) => at(destination, transfer_error/* WRITE_ADVICE */.VS, (session, path) => putTree(session, job, change, path)),
        get: (source, intake) => at(source, transfer_error/* READ_ADVICE */.k_, (session, path) => get(session, job, path, intake)),
        survey: (destination, entries, wanted) => at(destination, transfer_error/* READ_ADVICE */.k_, (session, path) => survey(session, job, path, entries, wanted)),
    };
}
async function get(session, { chunkSize }, top, intake) {
    const first = entryOf('', await session.ask(top, (sftp, done) => {
        sftp.stat(top, done);
    }));
    await intake.take(first, readFile(session, top, first.size, chunkSize));
    if (first.kind !== 'directory')
        return;
    const leaves = [];
    await walk(session, top, async (entry) => {
        if (!intake.admit(entry))
            return false;
        if (entry.kind === 'directory')
            await intake.land(entry);
        else
            leaves.push(entry);
        return true;
    });
    await eachFile(leaves, async (entry) => {
        const path = `${top}/${entry.path}`;
        if (entry.kind === 'symlink')
            await intake.land({ ...entry, link: await readLink(session, path) });
        else
            await intake.land(entry, readFile(session, path, entry.size, chunkSize));
    });
}
/** SFTP cannot hash, so files of the right size are read back. */
async function survey(session, { chunkSize }, top, local, alsoWanted) {
    const resolve = (path) => session.ask(path, (sftp, done) => {
        sftp.realpath(path, done);
    });
    const entries = new Map();
    const stats = await session.look(top, 'stat');
    if (!stats?.isDirectory())
        return { entries, realPath: undefined, homes: [] };
    const [realPath, home] = await Promise.all([resolve(top), resolve('.')]);
    const ours = new Map(local.map((entry) => [entry.path, entry]));
    entries.set('', entryOf('', stats));
    await walk(session, top, (entry) => {
        entries.set(entry.path, entry);
        return Promise.resolve(alsoWanted?.(entry) ?? ours.has(entry.path));
    });
    const alike = [...entries.values()].filter(({ path, kind, size }) => kind !== 'directory' && ours.get(path)?.kind === kind && ours.get(path)?.size === size);
    await eachFile(alike, async (entry) => {
        const path = `${top}/${entry.path}`;
        try {
            if (entry.kind === 'symlink')
                entry.link = await readLink(session, path);
            else
                entry.sha256 = await sha256Of(readFile(session, path, entry.size, chunkSize));
        }
        catch (error) {
            // What cannot be read counts as different.
            if (!(error instanceof SftpError))
                throw error;
        }
    });
    return { entries, realPath, homes: [home] };
}
async function sha256Of(content) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for await (const chunk of content)
        hash.update(chunk);
    return hash.digest('hex');
}


/***/ })

};
;