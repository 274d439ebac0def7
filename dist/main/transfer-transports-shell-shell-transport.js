"use strict";
exports.id = 164;
exports.ids = [164];
exports.modules = {

/***/ 51123:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel)
/* harmony export */ });
/**
 * Calls `work` for each item, at most `concurrency` at a time. After a failure it starts no more calls,
 * aborts the signal of the running ones, waits for them, and throws the first error.
 */
async function inParallel(items, concurrency, work) {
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
    await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, worker));
    failure.signal.throwIfAborted();
}


/***/ }),

/***/ 42924:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Semaphore)
/* harmony export */ });
/** Limits how many callers work at the same time. Waiting callers are served in order. */
class Semaphore {
    available;
    #queue = new Set();
    constructor(available) {
        this.available = available;
    }
    /** Waits for a permit, and returns the function that releases it. Releasing it twice has no effect. */
    async acquire() {
        if (this.available > 0)
            this.available--;
        else
            await new Promise((resolve) => this.#queue.add(resolve));
        let held = true;
        return () => {
            if (!held)
                return;
            held = false;
            const [next] = this.#queue;
            if (next && this.#queue.delete(next))
                next();
            else
                this.available++;
        };
    }
    async withPermit(work) {
        const release = await this.acquire();
        try {
            return await work();
        }
        finally {
            release();
        }
    }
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
    return ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(errno ?? 0)?.[1] ??
        code ??
        (error instanceof RangeError ? error.message : String(error)));
}


/***/ }),

/***/ 88235:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ByteReader)
/* harmony export */ });
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26329);

const MAX_BUFFERED_BYTES = 1024 * 1024;
/**
 * Buffers a host's output, so that a single consumer can read it as lines or as a given number of bytes. When
 * the buffer is full, `push` returns a promise, which pauses the host's output (backpressure).
 */
class ByteReader {
    #chunks = [];
    #bufferedBytes = 0;
    #ended = false;
    #wakeReader;
    #drained;
    #resolveDrained;
    push = (chunk) => {
        if (this.#ended || chunk.length === 0)
            return undefined;
        this.#chunks.push(chunk);
        this.#bufferedBytes += chunk.length;
        this.#wakeReader?.();
        return this.#bufferedBytes > MAX_BUFFERED_BYTES
            ? (this.#drained ??= new Promise((wake) => (this.#resolveDrained = wake)))
            : undefined;
    };
    /** Ends the input. Buffered data can still be read, and data pushed later is dropped. */
    end() {
        this.#ended = true;
        this.#wakeReader?.();
        this.#resolveDrained?.();
    }
    async isAtEnd() {
        return (await this.#peek()) === undefined;
    }
    /** Yields exactly `length` bytes. With `Infinity`, yields everything until the input ends. */
    async *stream(length) {
        for (let remaining = length; remaining > 0;) {
            const chunk = await this.#peek();
            if (!chunk && length === Infinity)
                return;
            if (!chunk)
                throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UnexpectedEndError */ .r8();
            const piece = this.#take(chunk, Math.min(remaining, chunk.length));
            remaining -= piece.length;
            yield piece;
        }
    }
    async readBytes(length) {
        const pieces = [];
        for await (const piece of this.stream(length))
            pieces.push(piece);
        return Buffer.concat(pieces);
    }
    /** Reads one line, and returns it without the newline. */
    async readLine(maxLength) {
        const pieces = [];
        for (let length = 0;;) {
            const chunk = await this.#peek();
            if (!chunk)
                throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UnexpectedEndError */ .r8();
            const end = chunk.indexOf('\n');
            length += end < 0 ? chunk.length : end;
            if (length > maxLength)
                throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidResponseError */ .Le)(`a line of more than ${maxLength} bytes`);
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
        this.#bufferedBytes -= length;
        if (this.#bufferedBytes <= MAX_BUFFERED_BYTES / 2) {
            this.#resolveDrained?.();
            this.#drained = this.#resolveDrained = undefined;
        }
        return chunk.subarray(0, length);
    }
}


/***/ }),

/***/ 71759:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ WORK_DIRECTORY),
/* harmony export */   Qb: () => (/* binding */ FINISH_SCRIPT),
/* harmony export */   bc: () => (/* binding */ extraFile),
/* harmony export */   eh: () => (/* binding */ receiveArchiveStep),
/* harmony export */   k5: () => (/* binding */ Exchange),
/* harmony export */   qW: () => (/* binding */ isPlainPath),
/* harmony export */   yh: () => (/* binding */ unreadableAnswerError),
/* harmony export */   zi: () => (/* binding */ exchangeScript)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var _shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18545);
/* harmony import */ var _byte_reader_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88235);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26329);
/* harmony import */ var _transports_shell_choose_hasher_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99938);
/* harmony import */ var _transports_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10290);
// An exchange is the series of questions and answers that reuse needs. It all happens in the one script that
// receives the upload. So that script's trap removes whatever was prepared, and one channel is enough.









/** The script's directory for its own files, inside the private directory that it runs in. */
const WORK_DIRECTORY = 'reuse';
/** The last archive has this script, which completes the upload. */
const FINISH_SCRIPT = `${WORK_DIRECTORY}/finish`;
/** The script's exit code if it gave up before it changed anything. */
const EXIT_GAVE_UP = 95;
const MAX_LINE_BYTES = 200;
const MAX_ANSWER_BYTES = 64 * 1024 * 1024;
// `answer` prints the length of its compressed input, and then that input. A newline follows, so that the
// client does not hold back the last byte as the possible start of a note.
const START = `mkdir -m 700 ${WORK_DIRECTORY} || exit
export LC_ALL=C; unset TAR_OPTIONS GZIP
${_transports_shell_choose_hasher_js__WEBPACK_IMPORTED_MODULE_7__/* .CHOOSE_HASHER */ .i}
[ -n "$hasher" ] && command -v gzip >/dev/null || exit
if command -v zstd >/dev/null; then echo "has zstd $hasher"; else echo "has gzip $hasher"; fi
answer() { gzip -1 >${WORK_DIRECTORY}/answer && wc -c <${WORK_DIRECTORY}/answer && cat ${WORK_DIRECTORY}/answer && echo; }`;
/** Wraps `steps` in the code that every exchange needs. It must run in the private directory `$stage`. */
function exchangeScript(steps) {
    // A directory that was copied by mistake may have a mode that would stop the clean-up.
    const giveUp = `chmod -R u+rwx "$stage" 2>/dev/null || :; exit ${EXIT_GAVE_UP}`;
    return `(trap '[ $? -eq 0 ] || { ${giveUp}; }' EXIT; ${_shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT_ON_SIGNAL */ .mm}\n${[START, ...steps].join('\n')}\n)`;
}
/** The step that unpacks the last archive, and checks that its end has arrived. */
function receiveArchiveStep(untar) {
    return `read -r decompress && $decompress | ${untar} && [ -f ${_transports_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_8__/* .END_MARKER */ .$7} ] || exit`;
}
/** The client's side of a running exchange. */
class Exchange {
    #input = new node_stream__WEBPACK_IMPORTED_MODULE_1__.PassThrough().on('error', () => undefined);
    #output = new _byte_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .ByteReader */ .k();
    #programs;
    /**
     * Runs `text`, which holds an `exchangeScript`. `talk` asks its questions, and returns the last
     * archive, or undefined to give up. Resolves to undefined if either side gave up. Nothing has then changed on
     * the host, and the caller sends everything.
     */
    static async run(run, { log }, text, talk) {
        const exchange = new Exchange();
        const [input, output] = [exchange.#input, exchange.#output];
        const running = run({ text, stdin: input, onBytes: output.push }).finally(() => {
            output.end();
        });
        running.catch(() => undefined);
        let rest;
        try {
            rest = await talk(exchange);
        }
        catch (error) {
            // If the error is about a local file, the full upload that follows will report it.
            if (error instanceof _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__/* .TransferError */ .aG)
                log('debug', `cannot reuse files: ${error.message}`);
            else
                input.destroy(error);
        }
        // An error of the input stops the script, and rejects `running`.
        if (rest) {
            exchange.send(`${rest.codec ? `${rest.codec.program} -dc` : 'cat'}\n`);
            void (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(rest.open(rest.codec), input).catch(() => undefined);
        }
        else
            input.end();
        output.end();
        const result = await running;
        if (result.exitCode !== EXIT_GAVE_UP)
            return result;
        if (result.stderr !== '')
            log('debug', `cannot reuse files: ${result.stderr}`);
        return undefined;
    }
    send(bytes) {
        this.#input.write(bytes);
    }
    programs() {
        return (this.#programs ??= this.#readLine(/^has (?:zstd|gzip) /).then((line) => ({
            algorithm: (0,_transports_shell_choose_hasher_js__WEBPACK_IMPORTED_MODULE_7__/* .algorithmOfHasher */ .M)(line.slice('has zstd '.length)),
            hasZstd: line.startsWith('has zstd'),
        })));
    }
    /** Reads the lines that the script has passed to `answer`. */
    async readAnswer() {
        await this.programs();
        const length = Number(await this.#readLine(/^ *\d{1,8}$/));
        const compressed = (await this.#output.readBytes(length + 1)).subarray(0, length);
        try {
            return (0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.gunzipSync)(compressed, { maxOutputLength: MAX_ANSWER_BYTES })
                .toString()
                .split('\n')
                .slice(0, -1);
        }
        catch {
            throw unreadableAnswerError();
        }
    }
    async #readLine(expected) {
        const line = await this.#output.readLine(MAX_LINE_BYTES);
        if (!expected.test(line))
            throw unreadableAnswerError();
        return line;
    }
}
function unreadableAnswerError() {
    return new _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__/* .TransferError */ .aG("the host's answer cannot be read.");
}
/** Whether a path can be passed as a line, to every `tar`, `read` and hash program alike. */
function isPlainPath(path) {
    return !/[\p{Cc}\\]|\s$/u.test(path);
}
function extraFile(path, content) {
    const bytes = Buffer.from(content);
    const cacheKey = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(bytes).digest('hex');
    return { path, size: bytes.length, read: (start, end) => [bytes.subarray(start, end)], cacheKey };
}


/***/ }),

/***/ 14659:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Py: () => (/* binding */ DESCRIBE_BLOCKS),
  YK: () => (/* binding */ MIN_PATCH_BYTES),
  YV: () => (/* binding */ findPatches)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/transfer/delta/exchange.js
var delta_exchange = __webpack_require__(71759);
;// CONCATENATED MODULE: ./.build/release/src/transfer/delta/rolling-checksum.js
// The CRC of the POSIX `cksum` program, which every host has. Unlike a hash, it can be moved along a file one
// byte at a time, so it finds a block at any offset.
const POLYNOMIAL = 0x04c11db7;
const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++)
        crc = crc < 0 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
    return crc;
});
/** Searches for blocks of one size, given the checksums that `cksum` printed for them. */
class RollingChecksum {
    blockSize;
    /** For each byte, what it still contributes to the CRC when it has just left the window. */
    #outgoing = new Int32Array(256);
    #wanted;
    /** Marks the low bits of the wanted CRCs, which rules out most offsets faster than the set does. */
    #filter = new Uint8Array(1 << 18);
    constructor(blockSize, checksums) {
        this.blockSize = blockSize;
        for (let bit = 1; bit < 256; bit *= 2) {
            let crc = append(0, bit);
            for (let count = 0; count < blockSize; count++)
                crc = append(crc, 0);
            for (let rest = 0; rest < bit; rest++)
                this.#outgoing[bit + rest] = crc ^ (this.#outgoing[rest] ?? 0);
        }
        this.#wanted = new Set(checksums.map((checksum) => withoutLength(checksum, blockSize)));
        for (const crc of this.#wanted)
            this.#filter[crc & (this.#filter.length - 1)] = 1;
    }
    /** Returns the first offsets in `bytes`, at most `limit`, where a block has one of the checksums. */
    find(bytes, limit) {
        const [{ blockSize }, outgoing, filter] = [this, this.#outgoing, this.#filter];
        const offsets = [];
        let crc = 0;
        for (let index = 0; index < bytes.length; index++) {
            crc = append(crc, bytes[index] ?? 0);
            if (index >= blockSize)
                crc ^= outgoing[bytes[index - blockSize] ?? 0] ?? 0;
            if (filter[crc & (filter.length - 1)] === 0 || index + 1 < blockSize || !this.#wanted.has(crc))
                continue;
            if (offsets.push(index + 1 - blockSize) === limit)
                break;
        }
        return offsets;
    }
}
function append(crc, byte) {
    return (crc << 8) ^ (TABLE[(crc >>> 24) ^ byte] ?? 0);
}
/** Undoes the last steps of `cksum`: it appends the length, lowest byte first, and inverts the result. */
function withoutLength(checksum, length) {
    const lengthBytes = [];
    for (let rest = length; rest > 0; rest >>>= 8)
        lengthBytes.unshift(rest & 0xff);
    let crc = ~checksum;
    for (const byte of lengthBytes) {
        for (let bit = 0; bit < 8; bit++)
            crc = crc & 1 ? ((crc ^ POLYNOMIAL) >>> 1) | (1 << 31) : crc >>> 1;
        crc ^= byte << 24;
    }
    return crc;
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/delta/match-blocks.js



/** How much of a block's hash is compared. The host also checks the hash of the whole file. */
const BLOCK_HASH_DIGITS = 16;
const BLOCKS_PER_YIELD = 32;
const MAX_CANDIDATES = 4;
// Searching at every offset is slow. In a long stretch of new content, only some of the blocks are searched.
const MISSES_BEFORE_SKIPPING = 32;
const SEARCH_INTERVAL = 8;
/** Divides a file into the blocks that the host already has, wherever they now are, and the ranges between. */
async function matchBlocks(file, blocks, algorithm, signal) {
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!first || !last)
        return [{ start: 0, end: file.size }];
    const read = (start, end) => Buffer.concat([...file.read(start, end)]);
    const pathByHash = new Map(blocks.map(({ hash, path }) => [hash, path]));
    const matchAt = (start, size) => {
        const hash = (0,external_node_crypto_.createHash)(algorithm).update(read(start, start + size));
        const block = pathByHash.get(hash.digest('hex').slice(0, BLOCK_HASH_DIGITS));
        return block === undefined ? undefined : { start, end: start + size, block };
    };
    const { size } = first;
    const rolling = new RollingChecksum(size, blocks.map(({ checksum }) => checksum));
    // A last block that is shorter than the others is looked for only at the end.
    const tail = last.size < size && last.size <= file.size ? matchAt(file.size - last.size, last.size) : undefined;
    const limit = tail?.start ?? file.size;
    const searchFrom = (start) => rolling
        .find(read(start, Math.min(limit, start + 2 * size - 1)), MAX_CANDIDATES)
        .reduce((found, offset) => found ?? matchAt(start + offset, size), undefined);
    const matches = [];
    for (let position = 0, misses = 0, step = 0; position + size <= limit; step++) {
        if (step % BLOCKS_PER_YIELD === 0)
            await (0,promises_.setImmediate)();
        signal.throwIfAborted();
        const shouldSearch = misses < MISSES_BEFORE_SKIPPING || misses % SEARCH_INTERVAL === 0;
        const match = (misses === 0 ? matchAt(position, size) : undefined) ??
            (shouldSearch ? searchFrom(position) : undefined);
        if (match)
            matches.push(match);
        position = match?.end ?? position + size;
        misses = match ? 0 : misses + 1;
    }
    return withGaps(tail ? [...matches, tail] : matches, file.size);
}
function withGaps(matches, size) {
    return [...matches, { start: size, end: size }]
        .flatMap((match, index) => [{ start: matches[index - 1]?.end ?? 0, end: match.start }, match])
        .filter(({ start, end }) => start < end);
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/delta/patch.js
// Sends only the changed parts of a large file. The host cuts its old file into blocks, which are private
// copies that nothing else can change, and describes them. It later joins the blocks that are still in use
// with the parts that were sent, and checks the hash of the result.




/** The smallest file to patch. Reuse costs a round trip or two, which a smaller file would not win back. */
const MIN_PATCH_BYTES = 1024 * 1024;
// If less than this share of a file can be reused, sending the whole file is faster.
const MIN_REUSED_SHARE = 0.1;
/**
 * The script's step that describes old files. It reads one request on each line, until an empty line. At most
 * `limit` bytes are read, because the old file may have been replaced by anything.
 */
const DESCRIBE_BLOCKS = `describe() {
  [ -f "$old" ] && mkdir ${delta_exchange/* WORK_DIRECTORY */.GG}/$id && cd ${delta_exchange/* WORK_DIRECTORY */.GG}/$id || return
  head -c $limit <"$old" | split -a 4 -b $size || :
  printf '%s\\n' x* | xargs cksum && printf '%s\\n' x* | xargs $hasher | cut -c 1-${BLOCK_HASH_DIGITS}
}
while read -r id size limit old && [ -n "$id" ]; do
  { (describe) 2>/dev/null || :; } | answer || exit
done`;
/** Does the client's side of `DESCRIBE_BLOCKS`. Returns a patch for each file that is worth one. */
async function findPatches(exchange, files, signal) {
    const requests = files
        .flatMap((file) => file.oldPaths.filter(delta_exchange/* isPlainPath */.qW).map((path) => ({ file, path })))
        .map((request, id) => ({ ...request, id }));
    const lines = requests.map(({ id, file, path }) => `${id} ${blockSize(file.size)} ${2 * file.size} ${path}\n`);
    exchange.send(`${lines.join('')}\n`);
    const patches = new Map();
    for (const { id, file } of requests) {
        const directory = `${delta_exchange/* WORK_DIRECTORY */.GG}/${id}`;
        const blocks = parseBlocks(await exchange.readAnswer(), directory, blockSize(file.size));
        if (blocks.length === 0 || patches.has(file))
            continue;
        const patch = await createPatch(file, blocks, directory, (await exchange.programs()).algorithm, signal);
        if (patch)
            patches.set(file, patch);
    }
    return patches;
}
/** Small blocks make the host's answer long, and large ones resend more. The square root balances the two. */
function blockSize(fileSize) {
    return 2 ** Math.ceil(Math.log2(4 * Math.sqrt(fileSize)));
}
/**
 * The first half of the lines is from `cksum`, and the second has the hashes. Without `cksum`, there are
 * none.
 */
function parseBlocks(lines, directory, maxSize) {
    const count = Math.floor(lines.length / 2);
    return lines.slice(0, count).map((line, index) => {
        const [, checksum, size, name] = /^(\d{1,10}) (\d{1,10}) (x[a-z]{4})$/.exec(line) ?? [];
        const isRightSize = Number(size) === maxSize || (index === count - 1 && Number(size) < maxSize);
        if (name === undefined || !isRightSize || Number(size) === 0)
            throw (0,delta_exchange/* unreadableAnswerError */.yh)();
        const hash = lines[count + index] ?? '';
        return { path: `${directory}/${name}`, size: Number(size), checksum: Number(checksum), hash };
    });
}
async function createPatch(file, blocks, directory, algorithm, signal) {
    const parts = await matchBlocks(file, blocks, algorithm, signal);
    const newParts = parts
        .filter(({ block }) => block === undefined)
        .map(({ start, end }) => ({
        path: `${directory}/${start}`,
        size: end - start,
        read: (from, to) => file.read(start + from, start + to),
    }));
    const reusedBytes = newParts.reduce((rest, { size }) => rest - size, file.size);
    if (reusedBytes < MIN_REUSED_SHARE * file.size)
        return undefined;
    const hash = (0,external_node_crypto_.createHash)(algorithm);
    for (const chunk of file.read(0, file.size)) {
        hash.update(chunk);
        await (0,promises_.setImmediate)();
        signal.throwIfAborted();
    }
    const digest = hash.digest('hex');
    const list = parts.map(({ start, block }) => `${block ?? `${directory}/${start}`}\n`).join('');
    const print = `xargs cat <${directory}/parts`;
    return {
        reusedBytes,
        extras: [
            ...newParts.map((part) => ({ ...part, cacheKey: digest })),
            (0,delta_exchange/* extraFile */.bc)(`${directory}/parts`, list),
        ],
        verify: `case $(${print} | $hasher) in ${digest}*) ;; *) exit 1;; esac`,
        print,
    };
}


/***/ }),

/***/ 20170:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ downloadToDisk),
  L: () => (/* binding */ downloadToMemory)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/transfer/exclude.js
var exclude = __webpack_require__(1439);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var transfer_entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/read-file.js
var read_file = __webpack_require__(85108);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/transfer/receive/path-checks.js
var path_checks = __webpack_require__(408);
;// CONCATENATED MODULE: ./.build/release/src/transfer/receive/local-destination.js







/**
 * Returns the real local path for the root of a download, and creates its parent directories. Pass `name` if
 * the download is a single file.
 */
function prepareLocalDestination(destination, name, shared) {
    return (0,transfer_error/* withLocalFileErrors */.dM)('write', destination, () => {
        const path = resolveLocalSymlinks((0,local_paths/* resolveLocalPath */.HR)(destination), shared, { links: 0 });
        const wantsDirectory = destination.endsWith('/') || destination.endsWith(external_node_path_.sep);
        const isInside = name !== undefined && (wantsDirectory || (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory());
        const directory = isInside || name === undefined ? path : (0,external_node_path_.dirname)(path);
        (0,external_node_fs_.mkdirSync)(directory, { recursive: true });
        if (!isInside)
            return (0,external_node_path_.join)((0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path));
        (0,path_checks/* checkEntryName */._$)(name);
        (0,path_checks/* checkLocalName */.N8)(name);
        return (0,external_node_path_.join)((0,external_node_fs_.realpathSync)(directory), name);
    });
}
/** Records that `host` downloads to this path. Throws if another host has already done so. */
function claimLocalPath(path, host, shared) {
    const other = shared.downloaders.get(path) ?? host;
    shared.downloaders.set(path, other);
    if (other === host)
        return;
    throw new usage_error/* UsageError */.e(`Both ${other} and ${host} download to ${path}. Give each host a path of its own, as in \`logs/\${h.name}/\`.`);
}
/**
 * Resolves the symlinks in a path, even if their targets do not exist yet. Throws on a symlink that a
 * download created, because a host chose its target.
 */
function resolveLocalSymlinks(path, shared, count) {
    if ((0,external_node_path_.dirname)(path) === path)
        return path;
    const current = (0,external_node_path_.join)(resolveLocalSymlinks((0,external_node_path_.dirname)(path), shared, count), (0,external_node_path_.basename)(path));
    if (!(0,external_node_fs_.lstatSync)(current, { throwIfNoEntry: false })?.isSymbolicLink())
        return current;
    if (shared.downloadedLinks.has(current))
        throw new transfer_error/* TransferError */.aG(`${current} is a symlink that came from a host, and is not followed.\nChoose another path.`);
    if (++count.links > transfer_entry/* MAX_SYMLINK_DEPTH */.jU)
        throw new transfer_error/* TransferError */.aG(`${current} is a loop of symlinks.\nRemove it.`);
    return resolveLocalSymlinks((0,external_node_path_.resolve)((0,external_node_path_.dirname)(current), (0,external_node_fs_.readlinkSync)(current)), shared, count);
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/receive/disk-sink.js







/**
 * Saves a download to disk. Each file is first written to a temporary file next to its target. No file is
 * replaced until `commit`, which is called after the host has reported success.
 */
class DiskSink {
    destination;
    request;
    context;
    #staged = new Map();
    #directories = [];
    #prefix = `${transfer_entry/* TEMPORARY_PREFIX */.F8}${(0,external_node_crypto_.randomBytes)(6).toString('hex')}-`;
    #count = 0;
    #root = '';
    constructor(destination, request, context) {
        this.destination = destination;
        this.request = request;
        this.context = context;
    }
    directory(entry) {
        const target = this.#targetPath(entry);
        (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => {
            const existing = external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
            if (existing && !existing.isDirectory())
                throw localConflictError(target, existing.isSymbolicLink() ? 'a symlink, which a download does not write through' : 'a file');
            if (!existing)
                external_node_fs_.mkdirSync(target, transfer_entry/* OWNER_RWX */.gs);
            const shouldSetMode = this.request.preserve || (entry.path !== '' && (!existing || (0,transfer_entry/* isRestrictedDirectory */.JR)(entry)));
            if (!shouldSetMode)
                return;
            external_node_fs_.chmodSync(target, entry.mode | transfer_entry/* OWNER_RWX */.gs);
            this.#directories.push({ target, entry });
        });
    }
    async file(entry, content) {
        const { temporary, target, existing } = this.#stage(entry);
        const { mode, preserve } = this.request;
        const replaced = entry.path === '' && existing?.isFile() ? existing : undefined;
        const file = (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => external_node_fs_.openSync(temporary, 'wx', 0o600));
        try {
            for await (const chunk of content) {
                (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => {
                    external_node_fs_.writeFileSync(file, chunk);
                });
            }
            (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => {
                if (replaced)
                    tryPreserveOwner(file, replaced);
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
        const { temporary, target } = this.#stage(entry);
        try {
            (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => {
                external_node_fs_.symlinkSync(entry.link ?? '', temporary);
            });
        }
        catch (error) {
            if (process.platform !== 'win32')
                throw error;
            this.#staged.delete(entry.path);
            this.context.host.log('warning', `left out the symlink ${entry.path}: Windows did not allow it.`);
        }
    }
    reread(path) {
        const staged = this.#staged.get(path);
        if (staged?.entry.kind !== 'file')
            return undefined;
        const { size } = staged.entry;
        return { size, content: (0,read_file/* readFileChunks */.N)({ source: staged.temporary, size }, this.context.chunkSize) };
    }
    commit() {
        for (const [path, { temporary, target, entry }] of this.#staged) {
            (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => {
                external_node_fs_.renameSync(temporary, target);
            });
            this.#staged.delete(path);
            this.context.shared.downloadedLinks[entry.kind === 'symlink' ? 'add' : 'delete'](target);
        }
        for (const { target, entry } of this.#directories.toReversed()) {
            (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => {
                external_node_fs_.chmodSync(target, entry.mode);
                if (this.request.preserve)
                    external_node_fs_.utimesSync(target, entry.atime, entry.mtime);
            });
        }
    }
    /** Removes the temporary files that were not committed. */
    discard() {
        for (const { temporary } of this.#staged.values())
            external_node_fs_.rmSync(temporary, { force: true });
    }
    #stage(entry) {
        const target = this.#targetPath(entry);
        const existing = (0,transfer_error/* withLocalFileErrors */.dM)('write', target, () => external_node_fs_.lstatSync(target, { throwIfNoEntry: false }));
        if (existing && !existing.isFile() && !existing.isSymbolicLink())
            throw localConflictError(target, existing.isDirectory() ? 'a directory' : 'not a regular file');
        const temporary = (0,external_node_path_.join)((0,external_node_path_.dirname)(target), `${this.#prefix}${this.#count++}`);
        this.#staged.set(entry.path, { temporary, target, entry });
        return { temporary, target, existing };
    }
    #targetPath({ path, kind }) {
        const { shared, host } = this.context;
        if (path === '')
            this.#root = prepareLocalDestination(this.destination, kind === 'file' ? this.request.name : undefined, shared);
        const target = (0,external_node_path_.join)(this.#root, path);
        if (path === '' || kind !== 'directory')
            claimLocalPath(target, host.name, shared);
        return target;
    }
}
function localConflictError(target, what) {
    return new transfer_error/* TransferError */.aG(`${target} on this machine is ${what}.\nRemove it, or download to another path.`);
}
function tryPreserveOwner(file, { uid, gid }) {
    try {
        external_node_fs_.fchownSync(file, uid, gid);
    }
    catch {
        // Only root may change a file's owner.
    }
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./.build/release/src/transfer/receive/download-validator.js





/**
 * Checks each entry that a host sends, and passes the accepted ones to the sink. The host is not trusted, so
 * every transport must download through this class.
 */
class DownloadValidator {
    request;
    sink;
    context;
    #seen = new Map();
    constructor(request, sink, context) {
        this.request = request;
        this.sink = sink;
        this.context = context;
    }
    get isEmpty() {
        return this.#seen.size === 0;
    }
    get isTree() {
        return this.#seen.get('') === 'directory';
    }
    /** Validates and stores an entry. It consumes all of `content`, even if the entry is skipped. */
    async receive(entry, content = []) {
        if (this.validate(entry))
            return this.store(entry, content);
        await (0,promises_.finished)(external_node_stream_.Readable.from(content).resume());
    }
    /** Validates a hard link, and stores it as a copy of the file `original`. */
    async receiveHardLink(entry, original) {
        if (!this.validate(entry))
            return;
        const copy = this.sink.reread(original);
        if (copy)
            return this.store({ ...entry, size: copy.size }, copy.content);
        if (this.#seen.get(original) !== 'excluded')
            throw (0,transfer_error/* invalidResponseError */.Le)(`a hard link to ${(0,transfer_error/* quoteUntrusted */.X0)(original)}`);
        throw new transfer_error/* TransferError */.aG(`${(0,transfer_error/* quoteUntrusted */.X0)(entry.path)} is a hard link to ${(0,transfer_error/* quoteUntrusted */.X0)(original)}, which is excluded.\nExclude both, or pass via: 'sftp'.`);
    }
    /** Throws if the entry is unsafe or was not requested. Returns false if it must be skipped. */
    validate(entry) {
        const { path, kind } = entry;
        if (this.#seen.has(path))
            throw (0,transfer_error/* invalidResponseError */.Le)(path === '' ? 'more than was asked for' : `${(0,transfer_error/* quoteUntrusted */.X0)(path)} twice`);
        if (path === '') {
            if (kind !== 'file' && (kind !== 'directory' || !this.request.recursive))
                throw notAFileError(kind);
            this.#seen.set(path, kind);
            return true;
        }
        (0,path_checks/* checkEntryPath */.iX)(path);
        const parent = this.#seen.get((0,transfer_entry/* parentPath */.yl)(path));
        if (parent !== 'directory' && parent !== 'excluded')
            throw (0,transfer_error/* invalidResponseError */.Le)(`${(0,transfer_error/* quoteUntrusted */.X0)(path)}, which is ${parent === 'symlink' ? 'behind a symlink' : 'in no directory that it sent'}`);
        const isExcluded = parent === 'excluded' || this.request.isExcluded(entry);
        this.#seen.set(path, isExcluded ? 'excluded' : kind);
        if (isExcluded)
            return false;
        if (kind === 'other')
            this.context.host.log('warning', `left out ${(0,transfer_error/* quoteUntrusted */.X0)(path)}: it is a socket, pipe or device.`);
        else
            (0,path_checks/* checkLocalName */.N8)((0,transfer_entry/* baseName */.Fl)(path));
        return kind !== 'other';
    }
    /** Passes an entry to the sink. Call it only after `validate` has returned true. */
    async store(received, content = []) {
        const entry = { ...received, mode: received.mode & 0o777 };
        if (entry.kind === 'file')
            await this.sink.file(entry, this.#withProgress(entry, content));
        else if (entry.kind === 'directory')
            this.sink.directory(entry);
        else if (entry.link && !entry.link.includes('\0'))
            this.sink.symlink(entry);
        else
            throw (0,transfer_error/* invalidResponseError */.Le)(`the symlink ${(0,transfer_error/* quoteUntrusted */.X0)(entry.path)}, which leads nowhere`);
    }
    async *#withProgress({ path, size }, content) {
        const progress = this.context.progress.startFile(path || this.request.name, size);
        for await (const chunk of content) {
            yield chunk;
            progress.advance(chunk.length);
        }
        progress.finish();
    }
}
function notAFileError(kind) {
    return new transfer_error/* TransferError */.aG(kind === 'directory'
        ? 'it is a directory, and a file was asked for.\nFor a directory, give a local path and leave recursive on.'
        : 'it is neither a file nor a directory.\nRead it with a command.');
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/receive/memory-sink.js

/** Keeps one file in memory. For a non-recursive request, `DownloadValidator` accepts nothing else. */
class MemorySink {
    maxBytes;
    #chunks = [];
    constructor(maxBytes) {
        this.maxBytes = maxBytes;
    }
    get bytes() {
        return Buffer.concat(this.#chunks);
    }
    async file({ size }, content) {
        this.#checkSize(size);
        let length = 0;
        for await (const chunk of content) {
            this.#checkSize((length += chunk.length));
            this.#chunks.push(chunk);
        }
    }
    directory = () => undefined;
    symlink = () => undefined;
    reread = () => undefined;
    #checkSize(length) {
        if (length <= this.maxBytes)
            return;
        throw new transfer_error/* TransferError */.aG(`it has more than ${this.maxBytes.toLocaleString('en-US')} bytes, the most that is kept in memory.\n` +
            'Download it to a local path, or raise maxBytes.');
    }
}

// EXTERNAL MODULE: ./.build/release/src/transfer/transports/choose-transport.js
var choose_transport = __webpack_require__(9331);
;// CONCATENATED MODULE: ./.build/release/src/transfer/download.js







async function downloadToDisk(context, path, destination, params) {
    const request = { ...params, name: external_node_path_.posix.basename(path), isExcluded: (0,exclude/* compileExcludes */.p)(params.exclude) };
    const sink = new DiskSink(destination, request, context);
    try {
        await downloadToSink(context, params.via, path, request, sink);
        sink.commit();
    }
    finally {
        sink.discard();
    }
}
async function downloadToMemory(context, path, via, maxBytes) {
    const request = { name: external_node_path_.posix.basename(path), recursive: false, preserve: false, isExcluded: () => false };
    const sink = new MemorySink(maxBytes);
    await downloadToSink(context, via, path, request, sink);
    return sink.bytes;
}
async function downloadToSink(context, via, path, request, sink) {
    const validator = new DownloadValidator(request, sink, context);
    await (0,choose_transport/* withTransport */.q)(context, via, (transport) => transport.get(path, validator));
    if (validator.isEmpty)
        throw new transfer_error/* UnexpectedEndError */.r8();
}


/***/ }),

/***/ 5577:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ TEMPORARY_PREFIX),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   JR: () => (/* binding */ isRestrictedDirectory),
/* harmony export */   UT: () => (/* binding */ totalSize),
/* harmony export */   YS: () => (/* binding */ entryKindFromMode),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   gs: () => (/* binding */ OWNER_RWX),
/* harmony export */   jU: () => (/* binding */ MAX_SYMLINK_DEPTH),
/* harmony export */   pq: () => (/* binding */ VERSION_FIELDS),
/* harmony export */   uZ: () => (/* binding */ entryFromStats),
/* harmony export */   yl: () => (/* binding */ parentPath)
/* harmony export */ });
/** The name prefix of temporary files, which are written next to their target and then renamed. */
const TEMPORARY_PREFIX = '.salticid-';
/** The permissions that a directory's owner needs to create files in it. */
const OWNER_RWX = 0o700;
/** How many symlinks a path may lead through, as on Linux. */
const MAX_SYMLINK_DEPTH = 40;
const KINDS = { 0o10: 'file', 0o04: 'directory', 0o12: 'symlink' };
/** Reads the type bits of a `stat` mode. */
function entryKindFromMode(mode) {
    return KINDS[mode >> 12] ?? 'other';
}
/** Turns the result of a `stat` on the host into an entry. An SFTP server may leave out any field. */
function entryFromStats(path, { mode = 0, size = 0, mtime = 0, atime = mtime, }) {
    const kind = entryKindFromMode(mode);
    return { path, kind, mode: mode & 0o7777, size: kind === 'file' ? size : 0, mtime, atime };
}
/** If one of these fields differs, a local file may have changed. With its path, they are the key of our caches. */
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
function totalSize(entries) {
    let total = 0;
    for (const { size } of entries)
        total += size;
    return total;
}


/***/ }),

/***/ 1439:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ escapeLiteralParentheses),
/* harmony export */   p: () => (/* binding */ compileExcludes)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);

/**
 * Escapes literal parentheses. picomatch would read those in `report (1)` or `app/(shop)` as a group, and the
 * name would not match. `@(a)` and `(a|b)` keep their glob meaning.
 */
function escapeLiteralParentheses(glob) {
    return glob.replace(/(?<![?*+@!\\])\(([^()|]*)(?<!\\)\)/g, String.raw `\($1\)`);
}
/**
 * Compiles patterns with the rules of .gitignore: a bare name matches at any depth, a path matches from the
 * root, and a trailing slash matches only directories.
 */
function compileExcludes(patterns) {
    const rules = patterns.map((pattern) => {
        const bare = pattern.replace(/\/+$/, '');
        const glob = bare.includes('/') ? bare.replace(/^\.?\/+/, '') : `**/${bare}`;
        return {
            onlyDirectories: bare !== pattern,
            matches: picomatch__WEBPACK_IMPORTED_MODULE_0__(escapeLiteralParentheses(glob), { dot: true, flags: 's' }),
        };
    });
    return ({ path, kind }) => rules.some(({ onlyDirectories, matches }) => (kind === 'directory' || !onlyDirectories) && matches(path));
}


/***/ }),

/***/ 33269:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kq: () => (/* binding */ LocalHashes),
/* harmony export */   Lf: () => (/* binding */ isQuickToHash),
/* harmony export */   _O: () => (/* binding */ HASH_DIGITS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5577);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85108);




/** 128 bits of a hash are enough to compare. That keeps a host's answers short, and saves memory here. */
const HASH_DIGITS = 32;
// All files are read into this one buffer, so its content must be used before any `await`.
const BUFFER = Buffer.allocUnsafeSlow(1024 * 1024);
function chunksOf(file) {
    return (0,_read_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileChunks */ .N)(file, BUFFER.length, 0, file.size, BUFFER);
}
function shortDigest(hash) {
    return hash.digest().toString('hex', 0, HASH_DIGITS / 2);
}
/** Hashes local files with one algorithm, and each version of a file only once. */
class LocalHashes {
    algorithm;
    #known = new Map();
    constructor(algorithm) {
        this.algorithm = algorithm;
    }
    /** Returns the hash's first digits. For a small file they come at once, as a promise would cost more. */
    of(file) {
        const known = this.#known.get(file.source);
        if (known && _entry_js__WEBPACK_IMPORTED_MODULE_2__/* .VERSION_FIELDS */ .pq.every((field) => known.file[field] === file[field]))
            return known.hash;
        const hash = isQuickToHash(file) ? this.#hashSmall(file) : this.#hashLarge(file);
        this.#known.set(file.source, { file, hash });
        return hash;
    }
    #hashSmall(file) {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(this.algorithm);
        for (const chunk of chunksOf(file))
            hash.update(chunk);
        return shortDigest(hash);
    }
    async #hashLarge(file) {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(this.algorithm);
        for (const chunk of chunksOf(file)) {
            hash.update(chunk);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
        }
        return shortDigest(hash);
    }
}
/** Whether `LocalHashes` gives this entry's hash at once. */
function isQuickToHash({ kind, size }) {
    return kind === 'file' && size < BUFFER.length;
}


/***/ }),

/***/ 85108:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readSmallFile),
/* harmony export */   N: () => (/* binding */ readFileChunks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26329);


/**
 * Reads a byte range of a file, and throws if the file no longer has the given size. The calls are
 * synchronous, because using the thread pool costs more than reading a small file. With `buffer`, each
 * chunk overwrites the one before.
 */
function* readFileChunks({ source, size }, chunkSize, start = 0, end = size, buffer) {
    const file = (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .withLocalFileErrors */ .dM)('read', source, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(source, 'r'));
    try {
        for (let position = start; position < end;) {
            const wanted = Math.min(chunkSize, end - position);
            const chunk = buffer ?? Buffer.allocUnsafe(wanted);
            const length = (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .withLocalFileErrors */ .dM)('read', source, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, chunk, 0, wanted, position));
            position += length;
            // Check before yielding the last chunk, so that the host never receives what looks like a complete
            // file.
            if (length === 0 || (position === end && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size !== size))
                throw changedError(source);
            yield chunk.subarray(0, length);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** Reads a whole file, and throws if it no longer has the given size. */
function readSmallFile({ source, size }) {
    const content = (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .withLocalFileErrors */ .dM)('read', source, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(source));
    if (content.length !== size)
        throw changedError(source);
    return content;
}
function changedError(source) {
    return new _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferError */ .aG(`${source} changed while it was being read.\nFinish writing it before the transfer starts.`);
}


/***/ }),

/***/ 51255:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ MissingSourceError),
  I: () => (/* binding */ findSources)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/transfer/exclude.js
var transfer_exclude = __webpack_require__(1439);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var transfer_entry = __webpack_require__(5577);
;// CONCATENATED MODULE: ./.build/release/src/transfer/local/walk.js




// File timestamps have a limited resolution. A file that changed less than one tick ago can change again and
// keep the same timestamps, so it must never look unchanged.
const TICK_MS = 25;
const COARSE_TICK_MS = 2000;
/**
 * Yields everything below the root of a tree, each directory right before its contents. Symlinks are not followed.
 */
function* walkLocalTree(directory, shouldVisit) {
    const rootLength = prefixOf(directory).length;
    // A slice shares the memory of its string, which counts in a large tree.
    const pathOf = (source) => withForwardSlashes(source.slice(rootLength));
    // One loop is faster than nested generators, which pass each entry up through every level.
    const open = [openDirectory(directory)];
    for (let current = open.at(-1); current; current = open.at(-1)) {
        const name = current.names.pop();
        if (name === undefined) {
            open.pop();
            continue;
        }
        const source = current.prefix + name;
        const entry = readEntry(source, pathOf(source));
        if (!shouldVisit(entry))
            continue;
        yield entry;
        if (entry.kind === 'directory')
            open.push(openDirectory(entry));
    }
}
/** `names` has the first name last. */
function openDirectory(directory) {
    const names = (0,transfer_error/* withLocalFileErrors */.dM)('read', directory.source, () => (0,external_node_fs_.readdirSync)(directory.source));
    return { names: names.sort().reverse(), prefix: prefixOf(directory) };
}
function prefixOf({ source }) {
    return source.endsWith(external_node_path_.sep) ? source : source + external_node_path_.sep;
}
function withForwardSlashes(path) {
    return external_node_path_.sep === '/' ? path : path.replaceAll(external_node_path_.sep, '/');
}
function readEntry(source, path) {
    if (path.includes('\ufffd') && !(0,external_node_fs_.lstatSync)(source, { throwIfNoEntry: false }))
        throw new transfer_error/* TransferError */.aG(`the name of ${source} is not UTF-8.\nRename it.`);
    return (0,transfer_error/* withLocalFileErrors */.dM)('read', source, () => toLocalEntry(source, path, (0,external_node_fs_.lstatSync)(source)));
}
function toLocalEntry(source, path, stats) {
    const kind = (0,transfer_entry/* entryKindFromMode */.YS)(stats.mode);
    const tick = stats.ctimeMs % 1000 === 0 ? COARSE_TICK_MS : TICK_MS;
    const isFresh = Math.abs(Date.now() - stats.ctimeMs) < tick;
    // Windows has no Unix permission bits, and reports everything as writable by all.
    const mode = process.platform === 'win32' ? (kind === 'directory' ? 0o755 : 0o644) : stats.mode & 0o7777;
    return {
        source,
        path,
        kind,
        mode,
        size: kind === 'file' ? stats.size : 0,
        mtime: Math.max(0, Math.floor(stats.mtimeMs / 1000)),
        atime: Math.max(0, Math.floor(stats.atimeMs / 1000)),
        link: kind === 'symlink' ? withForwardSlashes((0,external_node_fs_.readlinkSync)(source)) : undefined,
        inode: stats.ino,
        modifiedAt: stats.mtimeMs,
        changedAt: isFresh ? Math.random() : stats.ctimeMs,
    };
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/local/glob.js






function isGlob(text) {
    return splitGlob(text).glob !== '';
}
/**
 * Returns a test for a pattern that is relative to the working directory. A trailing slash matches only
 * directories.
 */
function createGlobMatcher(pattern) {
    const { base, glob } = splitGlob(pattern);
    const start = withForwardSlashes((0,local_paths/* resolveLocalPath */.HR)(base));
    if (glob === '')
        return ({ source }) => withForwardSlashes(source) === start;
    const bare = glob.replace(/\/+$/, '');
    const matches = picomatch(bare, { dot: true });
    return ({ source, kind }) => {
        const path = withForwardSlashes(source);
        const isWanted = kind === 'directory' || bare === glob;
        return isWanted && path.startsWith(`${start}/`) && matches(path.slice(start.length + 1));
    };
}
/**
 * Yields a glob's matches, their parent directories, and all contents of each matching directory. Paths are
 * relative to the glob's fixed prefix. A glob library cannot do this: they either follow symlinks or drop
 * them. `onHidden` gets each entry that is left out only because a name starts with a dot.
 */
function* expandGlob(pattern, isExcluded, onHidden) {
    const { base, glob } = splitGlob(pattern);
    const start = (0,local_paths/* resolveLocalPath */.HR)(base);
    const stats = (0,external_node_fs_.statSync)(start, { throwIfNoEntry: false });
    if (!stats?.isDirectory())
        return;
    const bare = glob.replace(/\/+$/, '');
    const matches = picomatch(bare);
    const matchesWithDots = picomatch(bare, { dot: true });
    const mayLeadToMatch = createPrefixMatcher(bare);
    const included = new Set();
    const shouldVisit = (entry) => {
        if (isExcluded(entry))
            return false;
        const isDirectory = entry.kind === 'directory';
        const mayMatch = isDirectory || bare === glob;
        if ((mayMatch && matches(entry.path)) || included.has((0,transfer_entry/* parentPath */.yl)(entry.path)))
            included.add(entry.path);
        else if (mayMatch && matchesWithDots(entry.path))
            onHidden(entry);
        return included.has(entry.path) || (isDirectory && mayLeadToMatch(entry.path));
    };
    let pendingAncestors = [];
    for (const entry of walkLocalTree(toLocalEntry(start, '', stats), shouldVisit)) {
        pendingAncestors = pendingAncestors.filter(({ path }) => entry.path.startsWith(`${path}/`));
        pendingAncestors.push(entry);
        if (included.has(entry.path))
            yield* pendingAncestors.splice(0);
    }
}
/** Splits a pattern into its fixed prefix, as a path, and the remaining glob. */
function splitGlob(pattern) {
    const { base, glob } = picomatch.scan((0,transfer_exclude/* escapeLiteralParentheses */.b)(withForwardSlashes(pattern)));
    return { base: base.replace(/\\(.)/gs, '$1'), glob };
}
/** Returns a test of whether a directory can contain matches, so that the walk can skip the others. */
function createPrefixMatcher(glob) {
    if (/[{(][^})]*\//.test(glob))
        return () => true;
    const parts = glob.split(/\/+/);
    const globstarIndex = parts.findIndex((part) => part.includes('**'));
    const tests = parts.slice(0, globstarIndex < 0 ? -1 : globstarIndex).map((part) => picomatch(part));
    return (path) => path.split('/').every((name, depth) => tests[depth]?.(name) ?? globstarIndex >= 0);
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
;// CONCATENATED MODULE: ./.build/release/src/transfer/local/source-warnings.js

/**
 * Warns of hidden files that a glob skipped, unless another source sends them. For a hidden directory, it
 * names only the directory. `.git` is not mentioned, because it is rarely wanted.
 */
function hiddenWarning(hidden, found) {
    const sent = new Set(hidden.length > 0 ? found.map(({ source }) => source) : []);
    const names = hidden
        .filter(({ source }) => !sent.has(source))
        .map(({ path }) => /^(?:.*?\/)??\.[^/]*/s.exec(path)?.[0] ?? path)
        .filter((path) => !/(?:^|\/)\.git$/.test(path));
    if (names.length === 0)
        return [];
    return [
        `a glob skips names that start with a dot, so these were left out: ${(0,format/* formatList */.ki)([...new Set(names)])}. To send them, name their folder with no glob. If they should stay out, exclude them.`,
    ];
}
/**
 * Warns if several sources write to one directory. There is no warning for the destination itself if each
 * source ends with a slash. As in rsync, that slash asks for a directory's contents.
 */
function mergeWarning(directories, merged) {
    if (directories.length > 1 && !directories.every((path) => /[/\\]$/.test(path))) {
        return [
            `the contents of ${(0,format/* formatList */.ki)(directories)} are merged in the destination, and those folders are not made. To keep them apart, upload each to its own path. If the merge is meant, end each with a slash.`,
        ];
    }
    if (merged.size === 0)
        return [];
    return [
        `several sources write to ${(0,format/* formatList */.ki)([...merged])}, where their contents are merged. To keep them apart, upload each to its own path.`,
    ];
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/local/sources.js










/** A path does not exist, or a glob matches nothing. */
class MissingSourceError extends usage_error/* UsageError */.e {
}
const ENTRIES_PER_YIELD = 500;
/**
 * Expands local paths and globs. A pattern that starts with `!` excludes its matches. A path that exists is
 * never treated as a pattern.
 */
async function findSources(patterns, exclude) {
    const named = patterns.map((pattern) => ({ pattern, top: statSource(pattern) }));
    const negated = named.filter(({ pattern, top }) => !top && pattern.startsWith('!'));
    const wanted = named.filter((one) => !negated.includes(one));
    if (wanted.length === 0)
        throw new usage_error/* UsageError */.e('There is nothing to upload. Name a file, a directory or a glob.');
    const negations = negated.map(({ pattern }) => ({ pattern, matches: createGlobMatcher(pattern.slice(1)) }));
    const unusedNegations = new Set(negations);
    const isNegated = (entry) => {
        const matching = negations.filter(({ matches }) => matches(entry));
        for (const negation of matching)
            unusedNegations.delete(negation);
        return matching.length > 0;
    };
    const isExcluded = (0,transfer_exclude/* compileExcludes */.p)(exclude);
    const shouldSkip = (entry) => isExcluded(entry) || isNegated(entry);
    const entries = [];
    const byPath = new Map();
    const hidden = [];
    const merged = new Set();
    let count = 0;
    for (const { pattern, top } of wanted) {
        if (!top && !isGlob(pattern))
            throw missingSourceError(`There is no "${pattern}"`);
        const before = count;
        const found = top
            ? listEntries(top, shouldSkip)
            : expandGlob(pattern, shouldSkip, (entry) => hidden.push(entry));
        for (const entry of found) {
            // One source cannot give a path twice.
            if (wanted.length === 1 || isNewEntry(byPath, merged, entry))
                entries.push(entry);
            if (++count % ENTRIES_PER_YIELD === 0)
                await (0,promises_.setImmediate)();
        }
        if (!top && count === before)
            throw missingSourceError(`Nothing matches "${pattern}"`);
    }
    for (const { pattern } of unusedNegations)
        checkUnusedNegation(pattern, entries);
    // The slash must sort before every other character, to keep a directory's contents together.
    const order = ({ path }) => path.replaceAll('/', '\0');
    if (wanted.length > 1)
        entries.sort((a, b) => (order(a) < order(b) ? -1 : 1));
    const directories = wanted.filter(({ top }) => top?.kind === 'directory').map(({ pattern }) => pattern);
    const warnings = [...hiddenWarning(hidden, entries), ...mergeWarning(directories, merged)];
    return { top: wanted.length === 1 ? wanted[0]?.top : undefined, entries, warnings };
}
function missingSourceError(problem) {
    return new MissingSourceError(`${problem} in ${process.cwd()}. Check the path, and that it is checked out or built before the upload.`);
}
/**
 * Throws if a negation matched nothing but was probably meant to. For example, `dist` with `!.env` does not
 * exclude `dist/.env`, which may hold secrets.
 */
function checkUnusedNegation(negation, entries) {
    const matchesAsExclude = (0,transfer_exclude/* compileExcludes */.p)([negation.slice(1)].filter(Boolean));
    const missed = entries.find((entry) => matchesAsExclude(entry) && entry.source !== (0,external_node_path_.resolve)(entry.path));
    if (!missed)
        return;
    throw new usage_error/* UsageError */.e(`"${negation}" starts at the working directory, so ${missed.source} would still be uploaded. ` +
        `Write its whole path, or "!**/${negation.replace(/^!(?:\.?\/)?/, '')}" for any depth.`);
}
function statSource(pattern) {
    const source = (0,local_paths/* resolveLocalPath */.HR)(pattern);
    const stats = (0,transfer_error/* withLocalFileErrors */.dM)('read', source, () => {
        try {
            return (0,external_node_fs_.statSync)(source, { throwIfNoEntry: false });
        }
        catch (error) {
            // A glob may be too long to be a valid file name.
            if (['ENOTDIR', 'ENAMETOOLONG'].includes(error.code ?? ''))
                return undefined;
            throw error;
        }
    });
    const top = stats && toLocalEntry(source, '', stats);
    if (top?.kind !== 'other')
        return top;
    throw new usage_error/* UsageError */.e(`"${pattern}" is neither a file nor a directory. To upload what it gives, pass a stream.`);
}
function listEntries(top, shouldSkip) {
    if (top.kind === 'directory')
        return walkLocalTree(top, (entry) => !shouldSkip(entry));
    return [{ ...top, path: (0,external_node_path_.basename)(top.source) }].filter((file) => !shouldSkip(file));
}
/** Adds the entry to `byPath` if its path is new. Throws if another source has a file at that path. */
function isNewEntry(byPath, merged, entry) {
    const other = byPath.get(entry.path);
    if (!other)
        byPath.set(entry.path, entry);
    else if (other.source === entry.source)
        return false;
    else if (other.kind === 'directory' && entry.kind === 'directory')
        merged.add(entry.path);
    else {
        throw new usage_error/* UsageError */.e(`Both ${other.source} and ${entry.source} would land at ${entry.path}. Upload them to different places.`);
    }
    return !other;
}


/***/ }),

/***/ 59695:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ ProgressTracker)
/* harmony export */ });
/** Counts the files and bytes of one transfer, and reports each file's progress to the recipe. */
class ProgressTracker {
    listener;
    maxStepBytes;
    files = 0;
    sent = 0;
    #announced = 0;
    #expected = 0;
    constructor(listener, maxStepBytes = Infinity) {
        this.listener = listener;
        this.maxStepBytes = maxStepBytes;
    }
    /** The total in bytes. It grows during a download, where sizes become known one file at a time. */
    get total() {
        return Math.max(this.#expected, this.#announced, this.sent);
    }
    /** Sets the expected total and resets the counters. It is called again after a fallback to SFTP. */
    reset(bytes) {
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
                    sent = Math.min(end, sent + this.maxStepBytes);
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


/***/ }),

/***/ 408:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N8: () => (/* binding */ checkLocalName),
/* harmony export */   _$: () => (/* binding */ checkEntryName),
/* harmony export */   iX: () => (/* binding */ checkEntryPath)
/* harmony export */ });
/* unused harmony export MAX_TREE_DEPTH */
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26329);

const MAX_TREE_DEPTH = 128;
const MAX_PATH_LENGTH = 4096;
// An empty segment, `.`, `..` or a NUL.
const UNSAFE_SEGMENT = /(?:^|\/)\.{0,2}(?:\/|$)|\0/;
// Matches path separators, drive and stream syntax, the characters that Windows trims from the end of a name,
// and its device names.
const UNSAFE_ON_WINDOWS = /[\\:<>"|?*\p{Cc}]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/iu;
/** Throws unless `name` is a single path segment that stays inside its directory. */
function checkEntryName(name) {
    if (name === '' || name === '.' || name === '..' || /[/\0]/.test(name))
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidResponseError */ .Le)(`the name ${(0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteUntrusted */ .X0)(name)}`);
}
/** Throws unless `path` stays below the directory that it starts from. */
function checkEntryPath(path) {
    if (path.length > MAX_PATH_LENGTH)
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidResponseError */ .Le)(`a path of more than ${MAX_PATH_LENGTH} characters`);
    if (path.length > MAX_TREE_DEPTH && path.split('/').length > MAX_TREE_DEPTH)
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidResponseError */ .Le)(`a tree more than ${MAX_TREE_DEPTH} levels deep`);
    if (UNSAFE_SEGMENT.test(path))
        throw (0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidResponseError */ .Le)(`the path ${(0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteUntrusted */ .X0)(path)}`);
}
/** Throws unless this machine can create a file with exactly this name. */
function checkLocalName(name, platform = process.platform) {
    const problem = name.includes('\ufffd')
        ? 'is not UTF-8'
        : platform === 'win32' && UNSAFE_ON_WINDOWS.test(name) && 'is not allowed on Windows';
    if (problem)
        throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TransferError */ .aG(`the name ${(0,_transfer_error_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteUntrusted */ .X0)(name)} ${problem}.\nRename it on the host, or exclude it.`);
}


/***/ }),

/***/ 1171:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ SharedTransferState)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/hashes.js
var hashes = __webpack_require__(33269);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/sources.js + 3 modules
var sources = __webpack_require__(51255);
;// CONCATENATED MODULE: ./.build/release/src/transfer/local/shared-walks.js


/** Runs `findSources`, and shares the result between hosts that ask for the same files at the same time. */
class SharedWalks {
    #byKey = new Map();
    /**
     * A caller shares only a walk that has not started yet. A running walk could miss the caller's newest
     * files.
     */
    find(patterns, exclude) {
        const key = JSON.stringify([process.cwd(), patterns, exclude]);
        const walks = this.#byKey.get(key) ?? {};
        this.#byKey.set(key, walks);
        if (!walks.waiting) {
            walks.waiting = Promise.all([walks.last, (0,promises_.setImmediate)()]).then(() => {
                walks.waiting = undefined;
                return (0,sources/* findSources */.I)(patterns, exclude);
            });
            walks.last = Promise.allSettled([walks.waiting]).then(() => undefined);
        }
        return walks.waiting;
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
        return (0,maps/* getOrCreate */.I)(stateByRun, run, () => new SharedTransferState(run));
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
        return (0,maps/* getOrCreate */.I)(this.#spools, key, () => new Spool(make(), this.temporaryPath())).read();
    }
    /** Returns zstd, if this machine has it. */
    zstd() {
        return (this.#zstd ??= (0,codecs/* findLocalZstd */.U)());
    }
    /** Returns a new path in a private directory, which is removed when the run ends. */
    temporaryPath() {
        this.#temporaryDirectory ??= (0,transfer_error/* withLocalFileErrors */.dM)('write', (0,external_node_os_.tmpdir)(), () => (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'salticid-transfer-')));
        return (0,external_node_path_.join)(this.#temporaryDirectory, String(this.#fileCount++));
    }
}


/***/ }),

/***/ 54688:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ createArchiveStream)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5577);
/* harmony import */ var _local_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85108);
/* harmony import */ var _transports_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10290);
/* harmony import */ var _choose_codec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35367);
/* harmony import */ var _compress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73657);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38532);







// An uncompressed archive is cached for other hosts only if its files are smaller than this on average.
// Larger files are read as fast from their source as from the cache.
const SMALL_FILE_BYTES = 64 * 1024;
/** Packs entries for the script that installs a tree. Hosts that are sent the same archive share the work. */
async function createArchiveStream(context, entries, { extras = [], hostHasZstd } = {}) {
    const { chunkSize, host, shared } = context;
    const archive = new _pack_js__WEBPACK_IMPORTED_MODULE_6__/* .TarArchive */ ._J(entries, _transports_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_3__/* .STAGED_TREE */ .uG, _transports_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_3__/* .END_MARKER */ .$7, extras);
    const size = (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .totalSize */ .UT)(entries) + (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .totalSize */ .UT)(extras);
    const sample = () => (0,_choose_codec_js__WEBPACK_IMPORTED_MODULE_4__/* .takeSample */ .o)([...entries, ...extras], size, (file, start, end) => 'read' in file ? file.read(start, end) : (0,_local_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileChunks */ .N)(file, chunkSize, start, end));
    const codec = await (0,_choose_codec_js__WEBPACK_IMPORTED_MODULE_4__/* .chooseCodec */ .y)(context, { size, padding: archive.length() - size, sample }, hostHasZstd);
    const hasSmallFiles = size < entries.length * SMALL_FILE_BYTES;
    const open = (used) => {
        host.log('debug', `sending a tar stream${used ? `, compressed with ${used.program}` : ''}`);
        const pack = () => (0,_compress_js__WEBPACK_IMPORTED_MODULE_5__/* .toBlocks */ .i)(archive.chunks(chunkSize), used);
        const isShared = host.hostCount > 1 && (used !== undefined || hasSmallFiles);
        return (0,_compress_js__WEBPACK_IMPORTED_MODULE_5__/* .blocksToStream */ .W)(isShared ? shared.spooled(archiveCacheKey(entries, extras, [used?.program, chunkSize]), pack) : pack(), trackFileProgress(archive.files(), context.progress));
    };
    return { codec, open };
}
function archiveCacheKey(entries, extras, settings) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(settings.join());
    for (const entry of entries)
        hash.update(['', entry.path, entry.mode, entry.source, ..._entry_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_FIELDS */ .pq.map((field) => entry[field])].join('\0'));
    for (const { path, size, cacheKey } of extras)
        hash.update(`\0\0${path}\0${size}\0${cacheKey}`);
    return hash.digest('hex');
}
/** Returns a callback that converts progress through the archive into progress for each file. */
function trackFileProgress(files, progress) {
    let [file, position] = [files.next().value, 0];
    let current;
    return (bytes) => {
        const from = position;
        position += bytes;
        for (; file && file.start <= position; file = files.next().value) {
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

/***/ 35367:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ takeSample),
/* harmony export */   y: () => (/* binding */ chooseCodec)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _codecs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47642);


const MIN_COMPRESS_BYTES = 64 * 1024;
/** Below this size, zstd saves less time than it takes to ask the host for it. */
const MIN_ZSTD_BYTES = 4 * 1024 * 1024;
const SAMPLE_COUNT = 16;
const SAMPLE_SIZE = 4096;
const MAX_COMPRESSION_RATIO = 0.8;
/**
 * Chooses how to compress content, or returns undefined if its sample shows that it would not shrink. Unless
 * `hostHasZstd` is false, the result may be zstd, which the host may lack.
 */
async function chooseCodec({ shared, chunkSize }, { size, padding, sample }, hostHasZstd = true) {
    if (Math.min(size + padding, chunkSize) < MIN_COMPRESS_BYTES)
        return undefined;
    const bytes = sample();
    const ratio = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(bytes, { level: 2 }).length / Math.max(1, bytes.length);
    if (ratio * size >= MAX_COMPRESSION_RATIO * (size + padding))
        return undefined;
    if (size < MIN_ZSTD_BYTES || !hostHasZstd)
        return _codecs_js__WEBPACK_IMPORTED_MODULE_1__/* .GZIP */ .P;
    return (await shared.zstd()) ?? _codecs_js__WEBPACK_IMPORTED_MODULE_1__/* .GZIP */ .P;
}
/** Joins a few short pieces from across files whose sizes add up to `total`. */
function takeSample(files, total, read) {
    const pieces = [];
    let next = 0;
    for (const file of files) {
        for (; next < file.size; next += Math.max(SAMPLE_SIZE, Math.ceil(total / SAMPLE_COUNT)))
            pieces.push(...read(file, next, Math.min(file.size, next + SAMPLE_SIZE)));
        next -= file.size;
    }
    return Buffer.concat(pieces);
}


/***/ }),

/***/ 47642:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ GZIP),
/* harmony export */   U: () => (/* binding */ findLocalZstd)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var _async_semaphore_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42924);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26329);





const GZIP_LEVEL = 4;
const ZSTD_LEVEL = 3;
const ZSTD_WINDOW_LOG = 23;
const GZIP = {
    program: 'gzip',
    frameBytes: 256 * 1024,
    turns: new _async_semaphore_js__WEBPACK_IMPORTED_MODULE_4__/* .Semaphore */ .j(8),
    compress: (frame) => (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzip)(frame, { level: GZIP_LEVEL, chunkSize: 128 * 1024 }),
};
/** Returns zstd if Node has it built in, or else if this machine has the program. */
async function findLocalZstd() {
    const { zstdCompress, constants } = node_zlib__WEBPACK_IMPORTED_MODULE_2__;
    const format = { program: 'zstd', frameBytes: 2 ** ZSTD_WINDOW_LOG, turns: new _async_semaphore_js__WEBPACK_IMPORTED_MODULE_4__/* .Semaphore */ .j(2) };
    if (zstdCompress) {
        const compress = (frame) => (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(zstdCompress)(frame, {
            chunkSize: 1024 * 1024,
            params: {
                [constants.ZSTD_c_compressionLevel]: ZSTD_LEVEL,
                [constants.ZSTD_c_windowLog]: ZSTD_WINDOW_LOG,
            },
        });
        return { ...format, compress };
    }
    // Windows would look for the program in the working directory first.
    if (process.platform === 'win32')
        return undefined;
    return compressWithProgram(Buffer.alloc(1)).then(() => ({ ...format, compress: compressWithProgram }), () => undefined);
}
async function compressWithProgram(frame) {
    const running = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('zstd', ['-cq', `-${ZSTD_LEVEL}`, '--single-thread', `--zstd=wlog=${ZSTD_WINDOW_LOG}`], { encoding: 'buffer', maxBuffer: Infinity, env: { PATH: process.env.PATH } });
    // If the program ends early, its exit status reports that.
    running.child.stdin?.on('error', () => undefined).end(frame);
    try {
        return (await running).stdout;
    }
    catch (error) {
        throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`zstd failed on this machine: ${error.message.trim()}\nCheck that it has enough memory, or take zstd off its PATH.`);
    }
}


/***/ }),

/***/ 73657:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ blocksToStream),
/* harmony export */   i: () => (/* binding */ toBlocks)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var _join_chunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74184);


// The first frames are smaller, so that sending starts soon.
const FIRST_FRAME_BYTES = 1024 * 1024;
const FRAMES_PER_STREAM = 3;
const MAX_BLOCK_BYTES = 256 * 1024;
/** Turns chunks into blocks. With a codec, several frames are compressed at once. */
async function* toBlocks(chunks, codec) {
    if (!codec) {
        for (const bytes of chunks)
            yield { bytes, rawLength: bytes.length };
        return;
    }
    const frames = (0,_join_chunks_js__WEBPACK_IMPORTED_MODULE_1__/* .joinChunks */ .d)(chunks, Math.min(FIRST_FRAME_BYTES, codec.frameBytes), codec.frameBytes);
    const compressNext = async () => {
        const frame = frames.next().value;
        return frame && { bytes: await codec.compress(frame), rawLength: frame.length };
    };
    const pending = [];
    try {
        for (;;) {
            while (pending.length < FRAMES_PER_STREAM) {
                const endTurn = await codec.turns.acquire();
                const compressing = compressNext();
                compressing.then(endTurn, endTurn);
                pending.push(compressing);
            }
            const compressed = await pending.shift();
            if (!compressed)
                return;
            yield* splitFrame(compressed);
        }
    }
    finally {
        frames.return(undefined);
    }
}
/** Yields a frame in small blocks, which keeps the progress even. */
function* splitFrame({ bytes, rawLength }) {
    const rawOffset = (offset) => Math.floor(rawLength * (offset / bytes.length));
    for (let start = 0; start < bytes.length; start += MAX_BLOCK_BYTES) {
        const end = Math.min(bytes.length, start + MAX_BLOCK_BYTES);
        yield { bytes: bytes.subarray(start, end), rawLength: rawOffset(end) - rawOffset(start) };
    }
}
/** Turns blocks into a byte stream, and calls `count` with the uncompressed length of each block. */
function blocksToStream(blocks, count) {
    async function* counted() {
        for await (const { bytes, rawLength } of blocks) {
            count(rawLength);
            yield bytes;
        }
    }
    return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(counted(), { objectMode: false });
}


/***/ }),

/***/ 49236:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ encodeHeader),
/* harmony export */   a: () => (/* binding */ TAR_BLOCK_SIZE)
/* harmony export */ });
// Encodes tar headers. The tar package's encoder would add a tenth to the time of an upload of small files.
const TAR_BLOCK_SIZE = 512;
const TYPE_FLAGS = { file: '0', symlink: '2', directory: '5', longName: 'L', longLink: 'K' };
const CHECKSUM_OFFSET = 148;
const TEMPLATE = Buffer.alloc(TAR_BLOCK_SIZE);
// The owner, the group and the device numbers are zero. The checksum counts as spaces while it is computed.
for (const offset of [108, 116, 329, 337])
    writeNumber(TEMPLATE, offset, 8, 0);
TEMPLATE.fill(' ', CHECKSUM_OFFSET, CHECKSUM_OFFSET + 8).write('ustar\x0000', 257);
function encodeHeader({ name, link = '', type, size, mode = 0o600, mtime = 1e9, }) {
    const block = Buffer.from(TEMPLATE);
    block.write(name, 0);
    writeNumber(block, 100, 8, mode);
    writeNumber(block, 124, 12, size);
    writeNumber(block, 136, 12, mtime);
    block.write(TYPE_FLAGS[type] + link, 156);
    let checksum = 0;
    for (let index = 0; index < TAR_BLOCK_SIZE; index++)
        checksum += block[index] ?? 0;
    writeNumber(block, CHECKSUM_OFFSET, 7, checksum);
    return block;
}
/** Writes octal digits and a NUL. A number that is too large for that is written in GNU's binary form. */
function writeNumber(block, offset, length, value) {
    const digits = value.toString(8).padStart(length - 1, '0');
    if (digits.length < length)
        block.write(`${digits}\0`, offset);
    else
        block.fill(0x80, offset, offset + 1).writeBigUInt64BE(BigInt(value), offset + length - 8);
}


/***/ }),

/***/ 74184:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ joinChunks)
/* harmony export */ });
/**
 * Joins pieces until they have at least `size` bytes. With `maxSize`, the size doubles after each chunk, up to
 * that limit. A piece that is large enough by itself is not copied.
 */
function* joinChunks(pieces, size, maxSize = size) {
    const held = [];
    let length = 0;
    for (const piece of pieces) {
        held.push(piece);
        length += piece.length;
        if (length < size)
            continue;
        yield held.length === 1 ? piece : Buffer.concat(held);
        held.length = length = 0;
        size = Math.min(2 * size, maxSize);
    }
    if (length > 0)
        yield Buffer.concat(held);
}


/***/ }),

/***/ 38532:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   WY: () => (/* binding */ encodeEntryHeader),
/* harmony export */   _J: () => (/* binding */ TarArchive)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5577);
/* harmony import */ var _local_read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85108);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49236);
/* harmony import */ var _join_chunks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74184);




const MAX_HEADER_NAME_BYTES = 99;
const END_LENGTH = 2 * _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a;
function paddingAfter(size) {
    return (_header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a - (size % _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a)) % _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a;
}
/**
 * A tar archive with `entries` inside `directory`, and then `extras`. It ends with the empty file `endMarker`,
 * so the host can check that the whole archive arrived.
 */
class TarArchive {
    entries;
    directory;
    endMarker;
    extras;
    constructor(entries, directory, endMarker, extras = []) {
        this.entries = entries;
        this.directory = directory;
        this.endMarker = endMarker;
        this.extras = extras;
    }
    /** Yields the offset of each file's content. */
    *files() {
        let offset = 0;
        for (const entry of this.entries) {
            offset += this.#headerLength(entry);
            if (entry.kind === 'file')
                yield { entry, start: offset };
            offset += entry.size + paddingAfter(entry.size);
        }
    }
    length() {
        let length = _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a + END_LENGTH;
        for (const entry of this.entries)
            length += this.#headerLength(entry) + entry.size + paddingAfter(entry.size);
        for (const { size } of this.extras)
            length += _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a + size + paddingAfter(size);
        return length;
    }
    /** Yields the archive's bytes. Small pieces are joined, because each write to a channel costs a packet. */
    chunks(chunkSize) {
        return (0,_join_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .joinChunks */ .d)(this.#pieces(chunkSize), chunkSize);
    }
    *#pieces(chunkSize) {
        for (const entry of this.entries) {
            yield encodeEntryHeader(entry, this.directory);
            if (entry.kind !== 'file')
                continue;
            yield* entry.size < chunkSize ? [(0,_local_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readSmallFile */ .E)(entry)] : (0,_local_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileChunks */ .N)(entry, chunkSize);
            yield Buffer.alloc(paddingAfter(entry.size));
        }
        for (const { path, size, read } of this.extras) {
            yield (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeHeader */ .Y)({ name: path, type: 'file', size });
            yield* read(0, size);
            yield Buffer.alloc(paddingAfter(size));
        }
        yield (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeHeader */ .Y)({ name: this.endMarker, type: 'file', size: 0 });
        yield Buffer.alloc(END_LENGTH);
    }
    #headerLength({ path, link = '' }) {
        return _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a + longNameRecordLength(`${this.directory}/${path}`) + longNameRecordLength(link);
    }
}
/** Returns all that comes before an entry's content. */
function encodeEntryHeader(entry, directory) {
    const { kind, size, link = '' } = entry;
    const name = `${directory}/${entry.path}`;
    const mode = kind === 'directory' ? entry.mode | _entry_js__WEBPACK_IMPORTED_MODULE_0__/* .OWNER_RWX */ .gs : entry.mode;
    if (kind === 'other')
        throw new Error(`${name} cannot be put in an archive.`);
    const longLink = encodeLongName(link, 'longLink');
    const longName = encodeLongName(name, 'longName');
    const header = (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeHeader */ .Y)({
        name: longName ? 'long' : name,
        link: longLink ? 'long' : link,
        type: kind,
        mode,
        size,
        mtime: entry.mtime,
    });
    if (!longLink && !longName)
        return header;
    return Buffer.concat([longLink, longName, header].filter((record) => record !== undefined));
}
/**
 * Returns a GNU long-name record if `text` does not fit in a header. Every tar reads GNU long names as plain
 * bytes, while a pax header would be converted to the host's locale.
 */
function encodeLongName(text, type) {
    const length = longNameRecordLength(text);
    if (length === 0)
        return undefined;
    const record = Buffer.alloc(length);
    record.set((0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeHeader */ .Y)({ name: '././@LongLink', type, size: Buffer.byteLength(text) + 1 }));
    record.write(text, _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a);
    return record;
}
function longNameRecordLength(text) {
    const length = Buffer.byteLength(text);
    return length <= MAX_HEADER_NAME_BYTES ? 0 : _header_js__WEBPACK_IMPORTED_MODULE_2__/* .TAR_BLOCK_SIZE */ .a + length + 1 + paddingAfter(length + 1);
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
/* harmony export */   jU: () => (/* binding */ conflictError),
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
/** Creates the error for an entry of a tree that cannot replace what the host has. */
function conflictError(path, onHost, here) {
    return new TransferError(`${path} is a ${onHost} on the host, and a ${here} here.\n${CONFLICT_ADVICE}`);
}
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


/***/ }),

/***/ 9331:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ withTransport)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26329);
/* harmony import */ var _shell_shell_transport_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69322);



/**
 * Chooses the transport for `via` on this host, and calls `work` with it. 'auto' prefers the shell, and uses
 * SFTP if the host has no POSIX shell or lacks a needed program. So `work` may be called twice.
 */
async function withTransport(context, via, work) {
    if (context.transport)
        return work(context.transport);
    const { runScript, isSudo, log } = context.host;
    if (runScript && (via === 'auto' || via === 'shell')) {
        try {
            return await work((0,_shell_shell_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .shellTransport */ .i)(context, runScript));
        }
        catch (error) {
            if (!(error instanceof _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MissingProgramError */ .Vu) || via === 'shell' || isSudo)
                throw error;
            log('info', `the host has no ${error.result?.stderr ?? ''}, so SFTP is used.`);
        }
    }
    if (runScript && via === 'scp')
        return work((await __webpack_require__.e(/* import() */ 6875).then(__webpack_require__.bind(__webpack_require__, 86875))).stagedScpTransport(context, runScript));
    if (!runScript && (via === 'shell' || isSudo)) {
        const need = isSudo ? 'A transfer under sudo' : "via: 'shell'";
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`${need} needs a POSIX shell, and this host has none. Leave it out.`);
    }
    if (isSudo)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e("SFTP cannot run under sudo. Leave via out, or make it 'scp'.");
    if (via === 'scp')
        return work((await __webpack_require__.e(/* import() */ 1281).then(__webpack_require__.bind(__webpack_require__, 91281))).plainScpTransport(context));
    return work((await __webpack_require__.e(/* import() */ 8794).then(__webpack_require__.bind(__webpack_require__, 38794))).sftpTransport(context));
}


/***/ }),

/***/ 88776:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pt: () => (/* binding */ requirePrograms),
/* harmony export */   R7: () => (/* binding */ runStreamingCommand),
/* harmony export */   Xn: () => (/* binding */ checkTransferResult)
/* harmony export */ });
/* harmony import */ var _shell_protocol_script_runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93559);
/* harmony import */ var _byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88235);
/* harmony import */ var _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26329);



const EXIT_MISSING_PROGRAM = 96;
const MAX_STDERR_LINES = 5;
const INSTALL_ADVICE = 'Install it on the host.';
const MOUNT_ADVICE = 'A file that is a mount point cannot be replaced. Pass inPlace: true to write into it.';
/**
 * Returns a script line that exits with a special code if the host lacks one of these programs. Put it before
 * any line that changes something.
 */
function requirePrograms(...programs) {
    return `for program in ${programs.join(' ')}; do command -v $program >/dev/null || { echo $program >&2; exit ${EXIT_MISSING_PROGRAM}; }; done`;
}
/** Returns the result of a successful command. Otherwise throws with the host's stderr and `advice`. */
function checkTransferResult(result, advice) {
    if (result.ok)
        return result;
    if (result.exitCode === EXIT_MISSING_PROGRAM)
        throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MissingProgramError */ .Vu(`the host has no ${result.stderr}.\n${INSTALL_ADVICE}`, result);
    const reasons = result.stderr.trim().split('\n').slice(0, MAX_STDERR_LINES).join('\n');
    const isMountPoint = /^mv: .*resource busy/im.test(reasons);
    throw new _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferError */ .aG(`${reasons || `the host's side ${(0,_shell_protocol_script_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .K)(result)}.`}\n${isMountPoint ? MOUNT_ADVICE : result.exitCode === 127 ? INSTALL_ADVICE : advice}`, result);
}
/**
 * Runs a command and reads its output as it arrives. If both the command and `read` fail, it throws the error
 * that caused the other one.
 */
async function runStreamingCommand(run, { text, stdin, advice, read, stopGracefully }) {
    const reader = new _byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k();
    const controller = new AbortController();
    const running = run({ text, stdin, onBytes: reader.push, signal: controller.signal }).finally(() => {
        reader.end();
    });
    running.catch(() => undefined);
    try {
        await read(reader);
    }
    catch (error) {
        reader.end();
        if (error instanceof _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UnexpectedEndError */ .r8)
            checkTransferResult(await running, advice);
        else if (stopGracefully)
            stopGracefully();
        else
            controller.abort();
        await running.catch((commandError) => {
            // Prefer a cancellation or timeout to the error message that the stopped command may have printed.
            if (stopGracefully && !(commandError instanceof _transfer_error_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferError */ .aG))
                throw commandError;
        });
        throw error;
    }
    reader.end();
    return checkTransferResult(await running, advice);
}


/***/ }),

/***/ 99938:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ algorithmOfHasher),
/* harmony export */   i: () => (/* binding */ CHOOSE_HASHER)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

// BLAKE2 takes about half the time of SHA-256 on a processor that has no instructions for the latter.
const SHA256_HASHERS = ['sha256sum', "'shasum -a 256'", "'sha256 -r'", "'openssl dgst -sha256 -r'"];
const BLAKE2_HASHERS = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.getHashes)().includes('blake2b512') ? ['b2sum'] : [];
/** Sets `$hasher` to the host's fastest command that prints hashes and names, or to nothing if it has none. */
const CHOOSE_HASHER = `for hasher in ${[...BLAKE2_HASHERS, ...SHA256_HASHERS].join(' ')} ''; do
  if command -v "\${hasher%% *}" >/dev/null; then break; fi
done`;
function algorithmOfHasher(hasher) {
    return hasher === 'b2sum' ? 'blake2b512' : 'sha256';
}


/***/ }),

/***/ 6353:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ DECOMPRESS),
/* harmony export */   k: () => (/* binding */ runWithInput)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var _byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88235);
/* harmony import */ var _tar_codecs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47642);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88776);




/** Shell code that decompresses the input of a script that `runWithInput` runs with a codec. */
const DECOMPRESS = '"$codec" -dc';
const MAX_LINE_BYTES = 200;
const CHOOSE_CODEC = `if zstd -V >/dev/null 2>&1; then codec=zstd; else codec=gzip; ${(0,_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .requirePrograms */ .Pt)('gzip')}; fi
echo $codec`;
/**
 * Runs a script with `input` on its stdin. If the input's codec is zstd, the script first says whether the host
 * has it, and gets gzip if not. That is faster than a command of its own, which would need another shell.
 */
function runWithInput(run, { text, signal }, input) {
    const { codec } = input;
    if (codec?.program !== 'zstd') {
        const prelude = codec ? `codec=${codec.program}; ${(0,_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .requirePrograms */ .Pt)(codec.program)}\n` : '';
        return run({ text: prelude + text, signal, stdin: input.open(codec) });
    }
    const output = new _byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k();
    async function* sendOnceAnswered() {
        const program = await output.readLine(MAX_LINE_BYTES).catch(() => undefined);
        output.end();
        // Without an answer, the script has failed, and its result says why.
        if (program === 'zstd' || program === 'gzip')
            yield* input.open(program === 'zstd' ? codec : _tar_codecs_js__WEBPACK_IMPORTED_MODULE_2__/* .GZIP */ .P);
    }
    const stdin = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(sendOnceAnswered(), { objectMode: false });
    return run({ text: `${CHOOSE_CODEC}\n${text}`, signal, stdin, onBytes: output.push }).finally(() => {
        output.end();
    });
}


/***/ }),

/***/ 23740:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ checkTreeResult),
  C: () => (/* binding */ putTreeViaShell)
});

// EXTERNAL MODULE: ./.build/release/src/shell/files/file-warnings.js
var file_warnings = __webpack_require__(31628);
// EXTERNAL MODULE: ./.build/release/src/shell/files/file-scripts.js
var file_scripts = __webpack_require__(18545);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/read-file.js
var read_file = __webpack_require__(85108);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/archive-stream.js
var archive_stream = __webpack_require__(54688);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/header.js
var tar_header = __webpack_require__(49236);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/pack.js
var pack = __webpack_require__(38532);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/tree-script.js + 2 modules
var tree_script = __webpack_require__(10290);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/shell/quote.js
var quote = __webpack_require__(59468);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/hashes.js
var hashes = __webpack_require__(33269);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/codecs.js
var codecs = __webpack_require__(47642);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/compress.js
var compress = __webpack_require__(73657);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/size-filter.js
var size_filter = __webpack_require__(28427);
// EXTERNAL MODULE: ./.build/release/src/transfer/delta/exchange.js
var delta_exchange = __webpack_require__(71759);
;// CONCATENATED MODULE: ./.build/release/src/transfer/delta/copy-files.js
// Reuses whole files. The host copies them from the older directory into the staged tree, and hashes the
// copies. Nothing about the older directory is trusted or recorded: a copy stays only if its own hash is right,
// and any other is overwritten by the file that is then sent.











const FILES_PER_YIELD = 100;
const CHUNK_BYTES = 1024 * 1024;
// Creating a file costs the host about as much as copying this many bytes.
const FILE_COST_BYTES = 16 * 1024;
// From this total cost on, the host copies the files in two lanes, which run in parallel.
const MIN_PARALLEL_BYTES = 32 * 1024 * 1024;
// `copy LIST MODE` copies with tar, which creates files exactly as it does for a full upload. Only GNU tar
// can set the mode. With another tar, a file is reused only if it already has that mode, and only if tar has
// not made the copy a hard link. `find` selects regular files, both before the copy and after it.
const copyFunction = (untar, sizes) => `version=$(tar --version 2>&1) || :
copy() {
  list=${delta_exchange/* WORK_DIRECTORY */.GG}/$1; export older hasher only="-perm $2" flags= blocking= COPYFILE_DISABLE=1
  case $version in
    *'GNU tar'*) only= blocking='-b 128' flags="--no-recursion --hard-dereference --mode=$2";;
    *bsdtar*) flags='--no-recursion --format gnutar';;
  esac
  tr '\\n' '\\000' <$list | (cd "$older" && xargs -0 sh -c 'find "$@" -prune -type f $only ${sizes} -print0' sh) >$list.found || :
  { [ ! -s $list.found ] || xargs -0 sh -c '
    (cd "$older" && tar -cf - $blocking $flags "$@") | (cd ${tree_script/* STAGED_TREE */.uG} && ${untar} $blocking) || exit 255
    cd ${tree_script/* STAGED_TREE */.uG} && find "$@" -prune -type f $only -links 1 -exec $hasher {} + || :' sh <$list.found
  } >$list.sums
} 2>/dev/null`;
// Prints a line for each listed file, in order: its copy's hash, or nothing. Fails if tar made anything else.
const PRINT_HASHES = `awk 'FILENAME ~ /sums$/ { hash[substr($0, index($0, "./"))] = substr($0, 1, ${hashes/* HASH_DIGITS */._O}); next }
  FILENAME !~ /staged$/ { listed[$0] = 1; print hash[$0]; next }
  !($0 in listed) { exit 1 }'`;
function createCopyStep(context, entries, older, untar) {
    const lanes = splitIntoLanes(entries).map(toBatches);
    const batches = lanes.flat();
    const files = batches.flatMap((batch) => batch.files);
    const buildRequest = () => {
        const lists = batches.map(({ name, files }) => (0,delta_exchange/* extraFile */.bc)(`${delta_exchange/* WORK_DIRECTORY */.GG}/${name}`, files.map(({ path }) => `./${path}\n`).join('')));
        const directories = entries.filter(({ kind }) => kind === 'directory');
        const archive = new pack/* TarArchive */._J(directories, tree_script/* STAGED_TREE */.uG, `${delta_exchange/* WORK_DIRECTORY */.GG}/end`, lists);
        return (0,consumers_.buffer)((0,compress/* blocksToStream */.W)((0,compress/* toBlocks */.i)(archive.chunks(CHUNK_BYTES), codecs/* GZIP */.P), () => undefined));
    };
    const [first, second] = lanes.map((lane) => [':', ...lane.map(({ name, mode }) => `copy ${name} ${mode.toString(8)}`)].join(' && '));
    const paths = (suffix) => batches.map(({ name }) => `${delta_exchange/* WORK_DIRECTORY */.GG}/${name}${suffix}`).join(' ');
    const step = `older=${(0,quote/* quote */.hD)(older)}
${copyFunction(untar, (0,size_filter/* sizeFilter */.w)(entries))}
read -r length && head -c $length | gzip -dc | ${untar} && [ -f ${delta_exchange/* WORK_DIRECTORY */.GG}/end ] || exit
{ ${second ?? ''}; } & failed=
${first ?? ''} || failed=yes
wait $! && [ -z "$failed" ] && (cd ${tree_script/* STAGED_TREE */.uG} && find . ! -type d) >${delta_exchange/* WORK_DIRECTORY */.GG}/staged || exit
${PRINT_HASHES} ${paths('.sums')} ${paths('')} ${delta_exchange/* WORK_DIRECTORY */.GG}/staged >${delta_exchange/* WORK_DIRECTORY */.GG}/hashes || exit
answer <${delta_exchange/* WORK_DIRECTORY */.GG}/hashes || exit`;
    return {
        step,
        run: async (exchange) => {
            // The script goes out first, so that the host starts it while the request is built.
            await (0,promises_.setImmediate)();
            const request = await buildRequest();
            exchange.send(`${request.length}\n`);
            exchange.send(request);
            return findEqualFiles(context, exchange, files);
        },
    };
}
/** Setuid, setgid and sticky files are never copied, and nor are those with unusual names. */
function splitIntoLanes(entries) {
    const files = entries.filter(({ kind, mode, path }) => kind === 'file' && mode <= 0o777 && (0,delta_exchange/* isPlainPath */.qW)(path));
    const totalCost = files.reduce((sum, { size }) => sum + size + FILE_COST_BYTES, 0);
    if (totalCost < MIN_PARALLEL_BYTES)
        return [files, []];
    let cost = 0;
    const end = 1 + files.findIndex(({ size }) => (cost += size + FILE_COST_BYTES) >= totalCost / 2);
    return [files.slice(0, end), files.slice(end)];
}
function toBatches(files, lane) {
    const byMode = (0,maps/* groupBy */.$)(files, ({ mode }) => `list-${lane}-${mode}`);
    return Array.from(byMode, ([name, same]) => ({ name, mode: same[0].mode, files: same }));
}
/** Hashes local files while the host works, reads its hash for each, and returns the files that are equal. */
async function findEqualFiles({ shared, host }, exchange, files) {
    const hashes = shared.hashes[(await exchange.programs()).algorithm];
    const answering = exchange.readAnswer();
    let answer;
    answering.then((lines) => (answer = lines), () => (answer = []));
    const ours = [];
    for (const [index, file] of files.entries()) {
        if (index % FILES_PER_YIELD === 0)
            await (0,promises_.setImmediate)();
        host.cancelSignal.throwIfAborted();
        // There is no need to hash a file that the host is known to lack.
        ours.push(answer && !answer[index] ? undefined : await hashes.of(file));
    }
    const theirs = await answering;
    if (theirs.length !== files.length)
        throw (0,delta_exchange/* unreadableAnswerError */.yh)();
    return new Set(files.filter((_, index) => ours[index] === theirs[index]));
}

// EXTERNAL MODULE: ./.build/release/src/transfer/delta/patch.js + 2 modules
var patch = __webpack_require__(14659);
;// CONCATENATED MODULE: ./.build/release/src/transfer/delta/reuse-tree.js











// A smaller tree is sent, compressed, in less time than the host needs to look for its files.
const MIN_TREE_BYTES = 1024 * 1024;
/** Whether to look for a tree's content in the directory `older`, or in the files that the tree replaces. */
function isWorthReusing({ send, outdated }, older) {
    if (older !== undefined)
        return (0,entry/* totalSize */.UT)(send) >= MIN_TREE_BYTES;
    return send.some(({ path, size }) => size >= patch/* MIN_PATCH_BYTES */.YK && outdated?.has(path));
}
/**
 * Installs a tree like `putTreeViaShell`, but takes what it can from the directory `older` on the host, and
 * from the large files that it replaces. Resolves to undefined if that failed, which has changed nothing.
 */
async function putTreeWithReuse(run, context, change, destination, older) {
    const { host, progress, chunkSize } = context;
    const { send, outdated } = change;
    const untar = (0,tree_script/* untarCommand */.Op)(change);
    const root = await host.resolvePath(destination);
    const copies = older === undefined ? undefined : createCopyStep(context, send, older, untar);
    const receive = (0,delta_exchange/* exchangeScript */.zi)([
        copies?.step ?? '',
        patch/* DESCRIBE_BLOCKS */.Py,
        (0,delta_exchange/* receiveArchiveStep */.eh)(untar),
        `. ./${delta_exchange/* FINISH_SCRIPT */.Qb}`,
    ]);
    let summary = '';
    const result = await delta_exchange/* Exchange */.k5.run(run, host, (0,tree_script/* installTreeScript */.xx)(destination, change, receive), async (exchange) => {
        const copied = (await copies?.run(exchange)) ?? new Set();
        const requests = send
            .filter((entry) => entry.size >= patch/* MIN_PATCH_BYTES */.YK && !copied.has(entry))
            .map((entry) => ({
            entry,
            size: entry.size,
            read: read_file/* readFileChunks */.N.bind(undefined, entry, chunkSize),
            oldPaths: [outdated?.has(entry.path) ? root : older].flatMap((top) => top ? `${top}/${entry.path}` : []),
        }));
        const found = await (0,patch/* findPatches */.YV)(exchange, requests, host.cancelSignal);
        const patches = new Map([...found].map(([{ entry }, patch]) => [entry, patch]));
        const rest = send.filter((entry) => !copied.has(entry) && !patches.has(entry) && !(copies && entry.kind === 'directory'));
        for (const { path, size } of [...copied, ...patches.keys()])
            progress.startFile(path, size).advance(size);
        summary = describeReuse(send, copied, patches);
        const extras = finishingFiles(change.preserve ? [...copied] : [], patches, untar);
        return (0,archive_stream/* createArchiveStream */.R)(context, rest, { extras, hostHasZstd: (await exchange.programs()).hasZstd });
    });
    if (result?.ok)
        host.log('info', `${summary}${older === undefined ? '' : ` from ${older}`}`);
    return result;
}
/**
 * Returns the script that completes the staged tree, and the files that it needs. A patched file goes through
 * tar like any other, between the header and the padding that it would have had in the archive.
 */
function finishingFiles(needTimes, patches, untar) {
    const files = [];
    const commands = [];
    for (const [entry, { extras, verify, print }] of patches) {
        const header = (0,delta_exchange/* extraFile */.bc)(`${delta_exchange/* WORK_DIRECTORY */.GG}/header-${commands.length}`, (0,pack/* encodeEntryHeader */.WY)(entry, tree_script/* STAGED_TREE */.uG));
        const padding = `head -c ${(0,pack/* paddingAfter */.OQ)(entry.size) + 2 * tar_header/* TAR_BLOCK_SIZE */.a} /dev/zero`;
        files.push(...extras, header);
        commands.push(verify, `{ cat ${header.path} && ${print} && ${padding}; } | ${untar}`);
    }
    const touches = (0,tree_script/* batchCommands */.LL)(needTimes, ({ mtime }) => `TZ=UTC0 touch -c -m -t ${(0,file_scripts/* touchTimestamp */.mA)(mtime)}`);
    const script = [...commands, `cd ${tree_script/* STAGED_TREE */.uG}`, ...touches].map((line) => `${line} || exit\n`).join('');
    return [...files, (0,delta_exchange/* extraFile */.bc)(delta_exchange/* FINISH_SCRIPT */.Qb, script)];
}
function describeReuse(entries, copied, patches) {
    const whole = entries.filter(({ kind }) => kind === 'file').length - copied.size - patches.size;
    const reusedBytes = [...patches.values()].reduce((sum, patch) => sum + patch.reusedBytes, (0,entry/* totalSize */.UT)(copied));
    const count = (files, bytes) => {
        const parts = patches.size > 0 ? [`parts of ${(0,format/* plural */.LS)(patches.size, 'file')}`] : [];
        const names = files > 0 || patches.size === 0 ? [(0,format/* plural */.LS)(files, 'file'), ...parts] : parts;
        return `${names.join(' and ')} (${(0,format/* formatSize */.Xq)(bytes)})`;
    };
    return `sent ${count(whole, (0,entry/* totalSize */.UT)(entries) - reusedBytes)}, and reused ${count(copied.size, reusedBytes)}`;
}

// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/commands.js
var commands = __webpack_require__(88776);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/compressed-input.js
var compressed_input = __webpack_require__(6353);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/put-tree.js








// On a full disk, GNU tar reports only a short write. One more write makes the system report the cause.
const PROBE_DISK = "printf %65536s '' 2>/dev/null | cat >probe";
async function putTreeViaShell(run, context, change, destination) {
    const older = context.host.reusablePath(destination);
    if (isWorthReusing(change, older)) {
        const result = await putTreeWithReuse(run, context, change, destination, older);
        if (result) {
            checkTreeResult(context, result);
            return;
        }
        context.host.log('info', 'the files on the host could not be reused, so everything is sent.');
        context.progress.reset((0,entry/* totalSize */.UT)(change.send));
    }
    const archive = await (0,archive_stream/* createArchiveStream */.R)(context, change.send);
    const receive = `unset TAR_OPTIONS; ${archive.codec ? `${compressed_input/* DECOMPRESS */.c} | ` : ''}${(0,tree_script/* untarCommand */.Op)(change)} || { ${PROBE_DISK}; exit 1; }`;
    const text = `${(0,commands/* requirePrograms */.Pt)('tar', 'ls')}\n${(0,tree_script/* installTreeScript */.xx)(destination, change, receive)}`;
    checkTreeResult(context, await (0,compressed_input/* runWithInput */.k)(run, { text }, archive));
}
/** Throws if the script that installs files has failed, and otherwise logs its warnings. */
function checkTreeResult({ host }, result) {
    (0,commands/* checkTransferResult */.Xn)(result, result.exitCode === tree_script/* EXIT_CONFLICT */.Ev ? transfer_error/* CONFLICT_ADVICE */.kt : transfer_error/* WRITE_ADVICE */.VS);
    (0,file_warnings/* logScriptWarnings */.tP)(result.stderr, host.log);
    return result;
}


/***/ }),

/***/ 69322:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ shellTransport)
});

// EXTERNAL MODULE: ./.build/release/src/shell/files/file-scripts.js
var file_scripts = __webpack_require__(18545);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/commands.js
var commands = __webpack_require__(88776);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/get-parts.js



const MEBIBYTE = 1024 * 1024;
const PART_BYTES = 6 * MEBIBYTE;
const MAX_CONCURRENT_PARTS = 4;
/** From this size on, parallel channels save more time than the extra round trip to start them costs. */
const MIN_MULTIPART_BYTES = 2 * PART_BYTES;
/**
 * Downloads a large file in parts over several channels, because one channel carries only 2 MB per round
 * trip.
 */
async function* downloadInParts(run, path, size, inode) {
    const pending = [];
    try {
        for (let start = 0; start < size || pending.length > 0;) {
            for (; start < size && pending.length < MAX_CONCURRENT_PARTS; start += PART_BYTES) {
                const part = readPart(run, path, inode, start, Math.min(PART_BYTES, size - start));
                part.catch(() => undefined);
                pending.push(part);
            }
            yield* (await pending.shift()) ?? [];
        }
    }
    finally {
        await Promise.allSettled(pending);
    }
}
async function readPart(run, path, inode, start, length) {
    // If the file was replaced in the meantime, its inode differs and the script prints nothing.
    const text = `${(0,file_scripts/* fileVariableScript */.W8)(path)}
exec <"$file"
listing=$(ls -diL "$file"); set -f; set -- $listing
[ "$1" = ${inode} ] || exit 0
{ report=$(dd bs=${MEBIBYTE} skip=${start / MEBIBYTE} count=${PART_BYTES / MEBIBYTE} 2>&1 >&3); } 3>&1 || { echo "$report" >&2; exit 1; }`;
    const chunks = [];
    try {
        await (0,commands/* runStreamingCommand */.R7)(run, {
            text,
            advice: transfer_error/* READ_ADVICE */.k_,
            read: async (reader) => {
                for await (const chunk of reader.stream(length))
                    chunks.push(chunk);
                // If the file has grown, drop the extra bytes.
                let total = length;
                for await (const chunk of reader.stream(Infinity)) {
                    if ((total += chunk.length) > PART_BYTES)
                        throw (0,transfer_error/* invalidResponseError */.Le)('more than was asked for');
                }
            },
        });
    }
    catch (error) {
        if (!(error instanceof transfer_error/* UnexpectedEndError */.r8))
            throw error;
        throw new transfer_error/* TransferError */.aG(`${path} changed while it was being read.\nDownload it again, or a copy of it.`);
    }
    return chunks;
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/get.js





const MAX_LINE_BYTES = 200;
// GNU tar exits with 1 if a file grew while it was read, as logs do. That is accepted, and its message on
// stderr becomes a warning. BSD tar is told to use the GNU format: in its default format it would convert
// names between locales and pack sparse files.
const SEND_TREE = `${(0,commands/* requirePrograms */.Pt)('tar')}
echo tree; cd "$file"; unset TAR_OPTIONS
case $(tar --version 2>&1) in
  *'GNU tar'*) tar --hard-dereference -cf - . || [ $? -eq 1 ];;
  *bsdtar*) COPYFILE_DISABLE=1 tar --format gnutar -cf - .;;
  *) tar -cf - .;;
esac`;
const STAT_LINE = /^([\da-f]{1,6}) (\d{1,15}) (-?\d{1,12}) (-?\d{1,12}) (\d{1,20})$/i;
/**
 * Downloads a file or a directory. For a directory, the script prints the line "tree" and a tar archive. For
 * a file, it prints a line of `stat` output and the content. A large file's content is left out, and is then
 * downloaded in parallel parts.
 */
async function getViaShell(run, context, path, validator) {
    const { isSudo, hostCount } = context.host;
    // Do not use parts under sudo, where each would need its own sudo call, or with many hosts, which already
    // use all the bandwidth.
    const multipartThreshold = isSudo || hostCount > 2 ? Number.MAX_SAFE_INTEGER : MIN_MULTIPART_BYTES;
    const text = `${(0,file_scripts/* fileVariableScript */.W8)(path)}
if ${validator.request.recursive ? '[ -d "$file" ]' : 'false'}; then ${SEND_TREE}
else
  if stat -c %f / >/dev/null 2>&1; then about=$(stat -L -c '%f %s %Y %X %i' "$file")
  else about=$(stat -L -f '%Xp %z %m %a %i' "$file"); fi
  echo "$about"; set -- $about
  if [ -f "$file" ] && [ "$2" -lt ${multipartThreshold} ]; then cat "$file"; fi
fi`;
    let downloadParts;
    const { stderr } = await (0,commands/* runStreamingCommand */.R7)(run, {
        text,
        advice: transfer_error/* READ_ADVICE */.k_,
        read: async (reader) => {
            const line = await reader.readLine(MAX_LINE_BYTES);
            if (line === 'tree' && validator.request.recursive)
                return (await __webpack_require__.e(/* import() */ 8608).then(__webpack_require__.bind(__webpack_require__, 88608))).unpackTar(reader, validator);
            const { entry, inode } = parseStatLine(line);
            if (entry.size >= multipartThreshold)
                downloadParts = () => validator.receive(entry, downloadInParts(run, path, entry.size, inode));
            // Read to the end instead of `size` bytes: a log may grow, and a file in /proc reports no size.
            else
                await validator.receive(entry, reader.stream(Infinity));
        },
    });
    if (stderr !== '')
        context.host.log('warning', stderr);
    await downloadParts?.();
}
function parseStatLine(line) {
    const [, bits = '', size, mtime, atime, inode] = STAT_LINE.exec(line) ?? [];
    if (inode === undefined)
        throw (0,transfer_error/* invalidResponseError */.Le)('a description of the file that cannot be read');
    const stats = { mode: parseInt(bits, 16), size: Number(size), mtime: Number(mtime), atime: Number(atime) };
    return { inode, entry: (0,entry/* entryFromStats */.uZ)('', stats) };
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./.build/release/src/shell/quote.js
var quote = __webpack_require__(59468);
// EXTERNAL MODULE: ./.build/release/src/transfer/local/hashes.js
var hashes = __webpack_require__(33269);
// EXTERNAL MODULE: ./.build/release/src/transfer/receive/path-checks.js
var path_checks = __webpack_require__(408);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/choose-hasher.js
var choose_hasher = __webpack_require__(99938);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/size-filter.js
var size_filter = __webpack_require__(28427);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/list.js










const MAX_LISTING_BYTES = 256 * 1024 * 1024;
// From this many entries on, the listing is compressed. gzip also joins the lines of `stat` into fewer
// packets.
const MIN_COMPRESSED_ENTRIES = 100;
const MAX_HASHER_BYTES = 200;
const COMPRESSED_SECTION = '\0Z\0';
// The output is a line that names the hasher, and then a series of sections. Each ends with NUL and starts
// with a letter: U (home directory), R (real path), S (stat records), H (hashes) or L (symlink). In S and L,
// `//` ends a path, because no path contains it. After a section Z, the rest is compressed.
const statSection = (paths) => `printf S; find ${paths} -exec stat $flag "$format" {} + 2>/dev/null || :; printf '\\0'`;
const LINK_SECTIONS = `find "$@" -prune -type l -exec sh -c 'for link; do printf L%s// "$link"; readlink "$link"; printf "\\0"; done' sh {} +`;
// BLAKE2's hashes have 128 digits. One more is kept for a line that starts with a backslash.
const SHORTEN_HASHES = `shorten() { if [ "$hasher" = b2sum ]; then cut -c 1-${hashes/* HASH_DIGITS */._O + 1},129-; else cat; fi; }`;
const HASH_LINE = new RegExp(String.raw `(?<=^|\n)(\\?)([\da-f]{${hashes/* HASH_DIGITS */._O}})[\da-f]* [ *]?\./([^\n]*)`, 'g');
// The pipe lets the host hash while it prints the other sections, and keeps the hashes for last.
const batchScript = (entries, listAll) => `exec 2>/dev/null
${SHORTEN_HASHES}
{ printf H; find "$@" -prune -type f ${(0,size_filter/* sizeFilter */.w)(entries)} -exec $hasher {} + | shorten; printf '\\0'; } | {
  { ${listAll ? ':' : statSection('"$@" -prune')}; ${LINK_SECTIONS}; } </dev/null; cat
}
exit 0`;
/**
 * Lists the destination in one round trip. The host hashes only the paths of `entries`, which it reads from
 * stdin. A file that is unreadable, or large and of another size, gets no hash, and so counts as different.
 */
async function listViaShell(run, { host }, destination, entries, { alsoWanted, onAlgorithm } = {}) {
    const listAll = alsoWanted !== undefined;
    const paths = Buffer.from(['.', ...entries.map(({ path }) => `./${path}`), ''].join('\0'));
    const compress = entries.length >= MIN_COMPRESSED_ENTRIES;
    const list = `${listAll ? `${statSection('.')}; ` : ''}xargs -0 sh -c ${(0,quote/* quote */.hD)(batchScript(entries, listAll))} sh`;
    const text = `${(0,commands/* requirePrograms */.Pt)('find', 'xargs', 'stat', ...(compress ? ['gzip'] : []))}
${choose_hasher/* CHOOSE_HASHER */.i}
[ -n "$hasher" ] || ${(0,commands/* requirePrograms */.Pt)('sha256sum')}
echo "$hasher"
if stat -c %f / >/dev/null 2>&1; then flag=-c format='%f %s %Y %n//'; else flag=-f format='%Xp %z %m %N//'; fi
for home in ~ ${(0,quote/* quote */.hD)(host.loginHome ?? '/')}; do (cd -P "$home" 2>/dev/null && printf 'U%s\\0' "$PWD") || :; done
${(0,file_scripts/* fileVariableScript */.W8)(destination)}
if [ ! -d "$file" ]; then cat >/dev/null; exit 0; fi
cd -P "$file"; printf 'R%s\\0' "$PWD"
export hasher flag format LC_ALL=C
${compress ? `printf 'Z\\0'; gzip -dc | { ${list}; } | gzip -1` : list}`;
    const chunks = [];
    let algorithm = 'sha256';
    await (0,commands/* runStreamingCommand */.R7)(run, {
        text,
        stdin: compress ? (0,external_node_zlib_.gzipSync)(paths) : paths,
        advice: transfer_error/* READ_ADVICE */.k_,
        read: async (reader) => {
            algorithm = (0,choose_hasher/* algorithmOfHasher */.M)(await reader.readLine(MAX_HASHER_BYTES));
            onAlgorithm?.(algorithm);
            let length = 0;
            for await (const chunk of reader.stream(Infinity)) {
                if ((length += chunk.length) > MAX_LISTING_BYTES)
                    throw (0,transfer_error/* invalidResponseError */.Le)(`a listing of more than ${MAX_LISTING_BYTES} bytes`);
                chunks.push(chunk);
            }
        },
    });
    return parseListing(decompress(Buffer.concat(chunks)), algorithm);
}
function decompress(output) {
    const index = output.indexOf(COMPRESSED_SECTION);
    if (index < 0)
        return output.toString();
    try {
        const rest = (0,external_node_zlib_.gunzipSync)(output.subarray(index + COMPRESSED_SECTION.length), {
            maxOutputLength: MAX_LISTING_BYTES,
        });
        return `${output.toString('utf8', 0, index)}\0${rest.toString()}`;
    }
    catch {
        throw (0,transfer_error/* invalidResponseError */.Le)('a listing that cannot be read');
    }
}
function parseListing(output, algorithm) {
    const listing = { entries: new Map(), realPath: undefined, homes: [] };
    const { entries } = listing;
    for (const section of output.split('\0')) {
        const body = section.slice(1);
        if (section.startsWith('U'))
            listing.homes.push(body);
        else if (section.startsWith('R'))
            listing.realPath = body;
        else if (section.startsWith('S')) {
            for (const entry of body.split('//\n').slice(0, -1).map(parseStatRecord))
                entries.set(entry.path, entry);
        }
        else if (section.startsWith('H')) {
            for (const [, escaped, hex = '', name = ''] of body.matchAll(HASH_LINE)) {
                const entry = entries.get(escaped ? unescapeName(name) : name);
                if (entry)
                    entry.hash = { algorithm, hex };
            }
        }
        else {
            const [, path, link] = /^L\.\/(.*?)\/\/(.*)\n$/s.exec(section) ?? [];
            const entry = path === undefined ? undefined : entries.get(path);
            if (entry)
                entry.link = link;
        }
    }
    return listing;
}
function parseStatRecord(record) {
    const [, bits, size, time, path = ''] = /^([\da-f]+) (\d+) (-?\d+) \.(?:\/(.+))?$/is.exec(record) ?? [];
    if (bits === undefined)
        throw (0,transfer_error/* invalidResponseError */.Le)('a listing that cannot be read');
    if (path !== '')
        (0,path_checks/* checkEntryPath */.iX)(path);
    return (0,entry/* entryFromStats */.uZ)(path, { mode: parseInt(bits, 16), size: Number(size), mtime: Number(time) });
}
function unescapeName(name) {
    return name.replace(/\\(.)/g, (_, letter) => ({ n: '\n', r: '\r' })[letter] ?? letter);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/async/in-parallel.js
var in_parallel = __webpack_require__(51123);
// EXTERNAL MODULE: ./.build/release/src/shell/files/file-warnings.js
var file_warnings = __webpack_require__(31628);
// EXTERNAL MODULE: ./.build/release/src/transfer/delta/patch.js + 2 modules
var delta_patch = __webpack_require__(14659);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/archive-stream.js
var archive_stream = __webpack_require__(54688);
// EXTERNAL MODULE: ./.build/release/src/transfer/delta/exchange.js
var delta_exchange = __webpack_require__(71759);
;// CONCATENATED MODULE: ./.build/release/src/transfer/delta/reuse-file.js





/**
 * Uploads a file like `putFileViaShell`, but sends only the parts that its older version on the host lacks.
 * `older` is that file or its directory. Resolves to undefined if that failed, which has changed nothing.
 */
async function putFileWithReuse(run, context, file, destination, older) {
    const { host, progress } = context;
    const steps = [delta_patch/* DESCRIBE_BLOCKS */.Py, (0,delta_exchange/* receiveArchiveStep */.eh)('tar -xomf -'), `. ./${delta_exchange/* FINISH_SCRIPT */.Qb}`];
    const receive = `(exec 4>"$new"; cd "$stage"; ${(0,delta_exchange/* exchangeScript */.zi)(steps)})`;
    const request = { ...file, oldPaths: file.name === undefined ? [older] : [older, `${older}/${file.name}`] };
    let reusedBytes = 0;
    const result = await delta_exchange/* Exchange */.k5.run(run, host, (0,file_scripts/* replaceFileScript */.Ac)(destination, { ...file, receive }), async (exchange) => {
        const patch = (await (0,delta_patch/* findPatches */.YV)(exchange, [request], host.cancelSignal)).get(request);
        if (!patch)
            return undefined;
        reusedBytes = patch.reusedBytes;
        const extras = [...patch.extras, (0,delta_exchange/* extraFile */.bc)(delta_exchange/* FINISH_SCRIPT */.Qb, `${patch.verify}\n${patch.print} >&4\n`)];
        return (0,archive_stream/* createArchiveStream */.R)(context, [], { extras, hostHasZstd: (await exchange.programs()).hasZstd });
    });
    if (!result?.ok)
        return result;
    progress.startFile(file.label, file.size).advance(file.size);
    host.log('info', `sent ${(0,format/* formatSize */.Xq)(file.size - reusedBytes)}, and reused ${(0,format/* formatSize */.Xq)(reusedBytes)} from ${older}`);
    return result;
}

// EXTERNAL MODULE: ./.build/release/src/transfer/tar/choose-codec.js
var choose_codec = __webpack_require__(35367);
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/compress.js
var compress = __webpack_require__(73657);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/compressed-input.js
var compressed_input = __webpack_require__(6353);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/put-file.js












const put_file_MEBIBYTE = 1024 * 1024;
const MIN_STRIPE_BYTES = 4 * put_file_MEBIBYTE;
// A large file is split into stripes that upload in parallel, because one channel carries only 2 MB per round
// trip. The channel limit is for all hosts together: many hosts already use all the bandwidth.
const MAX_STRIPES = 4;
const MAX_TOTAL_CHANNELS = 8;
async function putFileViaShell(run, context, file, destination) {
    const { size } = file;
    const { isSudo, hostCount } = context.host;
    const check = (result) => {
        (0,file_warnings/* logScriptWarnings */.tP)((0,commands/* checkTransferResult */.Xn)(result, transfer_error/* WRITE_ADVICE */.VS).stderr, context.host.log);
    };
    const older = size >= delta_patch/* MIN_PATCH_BYTES */.YK ? context.host.reusablePath(destination) : undefined;
    const reused = older !== undefined && (await putFileWithReuse(run, context, file, destination, older));
    if (reused) {
        check(reused);
        return;
    }
    const sample = () => (0,choose_codec/* takeSample */.o)([file], size, (_, start, end) => file.read(start, end));
    const codec = await (0,choose_codec/* chooseCodec */.y)(context, { size, padding: 0, sample });
    const { advance } = context.progress.startFile(file.label, size);
    const part = (from, to) => ({
        codec,
        open: (used) => (0,compress/* blocksToStream */.W)((0,compress/* toBlocks */.i)(file.read(from, to), used), advance),
    });
    const replace = async (receive, input) => {
        const text = (0,file_scripts/* replaceFileScript */.Ac)(destination, { ...file, receive });
        check(await (input ? (0,compressed_input/* runWithInput */.k)(run, { text }, input) : run({ text })));
    };
    // No stripes under sudo: each one reopens the file by name, which is unsafe for root in another user's
    // directory. Nor with `inPlace`, where the directory need not be writable.
    const stripes = isSudo || file.inPlace
        ? 1
        : Math.floor(Math.min(size / MIN_STRIPE_BYTES, MAX_STRIPES, MAX_TOTAL_CHANNELS / hostCount));
    if (stripes <= 1)
        return replace(`${codec ? compressed_input/* DECOMPRESS */.c : 'cat'} >"$new"`, part(0, size));
    const locate = (0,file_scripts/* targetFileScript */.ZE)(destination, file.name);
    const temporaryFile = `"\${file%/*}/${entry/* TEMPORARY_PREFIX */.F8}${(0,external_node_crypto_.randomBytes)(8).toString('hex')}"`;
    const length = Math.ceil(size / stripes / put_file_MEBIBYTE) * put_file_MEBIBYTE;
    const offsets = Array.from({ length: Math.ceil(size / length) }, (_, index) => index * length);
    try {
        await (0,in_parallel/* inParallel */.H)(offsets, stripes, async (from, signal) => {
            const to = Math.min(size, from + length);
            // A lost connection looks like the end of the input, so the script checks the byte count that dd
            // reports.
            const text = `${locate}
trap 'rm -f ${temporaryFile}' EXIT; ${file_scripts/* EXIT_ON_SIGNAL */.mm}; umask 077
report=$(${codec ? `${compressed_input/* DECOMPRESS */.c} | ` : ''}LC_ALL=C dd of=${temporaryFile} bs=${put_file_MEBIBYTE} seek=${from / put_file_MEBIBYTE} conv=notrunc 2>&1) || { echo "$report" | head -n 1 >&2; exit 1; }
case $report in *'${to - from} bytes'*) ;; *' bytes'*) echo 'only a part of the content arrived' >&2; exit 1;; esac
trap - EXIT`;
            (0,commands/* checkTransferResult */.Xn)(await (0,compressed_input/* runWithInput */.k)(run, { text, signal }, part(from, to)), transfer_error/* WRITE_ADVICE */.VS);
        });
    }
    catch (error) {
        await run({ text: `${locate}\nrm -f ${temporaryFile}` }).catch(() => undefined);
        throw error;
    }
    await replace(`mv -f ${temporaryFile} "$new"`);
}

// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/put-tree.js + 2 modules
var put_tree = __webpack_require__(23740);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/shell-transport.js




/**
 * The default transport. It runs shell scripts, and streams a file as plain bytes and a tree as a tar
 * archive.
 */
function shellTransport(context, run) {
    return {
        putFile: (file, destination) => putFileViaShell(run, context, file, destination),
        putTree: (change, destination) => (0,put_tree/* putTreeViaShell */.C)(run, context, change, destination),
        get: (path, validator) => getViaShell(run, context, path, validator),
        list: (destination, entries, options) => listViaShell(run, context, destination, entries, options),
    };
}


/***/ }),

/***/ 28427:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ sizeFilter)
/* harmony export */ });
const MIN_LARGE_BYTES = 1024 * 1024;
const MAX_SIZES = 200;
/**
 * Returns tests for `find` that skip a large file if none of `entries` has its size. Such a file cannot equal
 * any of them, so the host need not read it.
 */
function sizeFilter(entries) {
    const sizes = new Set(entries.filter(({ size }) => size >= MIN_LARGE_BYTES).map(({ size }) => size));
    if (sizes.size > MAX_SIZES)
        return '';
    return `\\( -size -${MIN_LARGE_BYTES}c${[...sizes].map((size) => ` -o -size ${size}c`).join('')} \\)`;
}


/***/ }),

/***/ 10290:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $7: () => (/* binding */ END_MARKER),
  Ev: () => (/* binding */ EXIT_CONFLICT),
  uG: () => (/* binding */ STAGED_TREE),
  LL: () => (/* binding */ batchCommands),
  xx: () => (/* binding */ installTreeScript),
  Op: () => (/* binding */ untarCommand)
});

// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/shell/files/file-warnings.js
var file_warnings = __webpack_require__(31628);
// EXTERNAL MODULE: ./.build/release/src/shell/files/file-scripts.js
var file_scripts = __webpack_require__(18545);
// EXTERNAL MODULE: ./.build/release/src/shell/files/keep-access.js
var keep_access = __webpack_require__(7886);
// EXTERNAL MODULE: ./.build/release/src/shell/files/replacement-mode.js
var replacement_mode = __webpack_require__(88926);
// EXTERNAL MODULE: ./.build/release/src/shell/quote.js
var quote = __webpack_require__(59468);
// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var entry = __webpack_require__(5577);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/access-batches.js
// The part of the tree script that runs `keep_access` (shell/files/keep-access.ts) once for each group of files
// that are alike, instead of once for each file. Paths stay in numbered variables, so `eval` never sees them.


const REPLACES = `count=0 olds= news= pairs=
replaces() {
  count=$((count + 1)); eval "old$count=\\$1 new$count=\\$2 acls$count="
  olds="$olds \\"\\$old$count\\"" news="$news \\"\\$new$count\\"" pairs="$pairs \\"\\$old$count\\" \\"\\$new$count\\""
}`;
// If any file has an ACL, sets $acls1, $acls2… to the ACLs of each pair. Without getfacl, no two pairs are alike.
const READ_ACLS = `read_acls() {
  i=0
  if acls=$(getfacl --skip-base -ap "$@" 2>/dev/null); then
    [ -n "$acls" ] || return 0
    acls=$(getfacl -acnpE "$@")
    for entry in $acls; do
      eval "acls$((i / 2 + 1))=\\$acls$((i / 2 + 1)),\\$entry"
      case $entry in other::*) i=$((i + 1));; esac
    done
  elif has_acl "$@"; then
    acls=unknown
    while [ $((i += 1)) -le $count ]; do eval "acls$i=$i"; done
  fi
}`;
// Sets $group1, $group2… to the numbers of the pairs that have the same modes, owners and ACLs.
const FIND_GROUPS = `find_groups() {
  facts=$(about "$@"); set -- $facts; i=0 groups=0 known=
  while [ $# -gt 0 ]; do
    eval "kind=\\"$1 $2 $3 $4 $5 $6 \\$acls$((i += 1))\\""; shift 6
    case $known in
      *"|$kind="*) g=\${known#*"|$kind="}; g=\${g%%|*};;
      *) g=$((groups += 1)); known="$known|$kind=$g"; eval "group$g=";;
    esac
    eval "group$g=\\"\\$group$g $i\\""
  done
}`;
const KEEP_GROUP = `keep_group() {
  members=; for i; do members="$members \\"\\$new$i\\""; done
  eval "keep_access \\"\\$old$1\\" $members"
  if ${keep_access/* HAS_LOST_ACCESS */.bT}; then for i; do eval "name=\\$old$i"; ${(0,file_warnings/* warningScript */.Oi)('owner', '"$name"')}; done; fi
}`;
// Most batches need nothing: each staged file has the mode and owner of the old one, and none has an ACL.
const KEEP_BATCH = `keep_batch() {
  [ $count -gt 0 ] || return 0
  eval "read_acls $pairs"
  facts=$(eval "about $olds"); new_facts=$(eval "about $news")
  if [ -n "$acls" ] || [ "$facts" != "$new_facts" ] || [ $count = 1 ]; then
    eval "find_groups $pairs"
    while [ $groups -gt 0 ]; do eval "keep_group \\$group$groups"; groups=$((groups - 1)); done
  fi
  count=0 olds= news= pairs=
}`;
/**
 * Defines `replaces OLD NEW`, which adds a pair of files to the batch, and `keep_batch`, which works through the
 * batch and empties it. `$count` is the size of the batch.
 */
const ACCESS_BATCH_FUNCTIONS = [REPLACES, READ_ACLS, FIND_GROUPS, KEEP_GROUP, KEEP_BATCH].join('\n');

// EXTERNAL MODULE: ./.build/release/src/transfer/transports/commands.js
var commands = __webpack_require__(88776);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/own-directory.js
// The part of the tree script that makes new entries inherit from the directory they go into. A renamed file
// keeps the group, ACL and SELinux label that it got in `$stage`. That is correct if its directory gives new
// files the same ones as `$stage`. Any other directory gets a private subdirectory named `$own`, and the
// entries are copied there before they are renamed.

const DIRECTORIES_PER_BATCH = 100;
// `describe DIRECTORY...` prints what new files inherit from each: its file system, its SELinux label, its
// group if it is setgid, and its default ACL. Without getfacl, a directory that `ls` marks with "+" counts as
// different from all others. Without stat, every directory does.
const DESCRIBE = `describe() {
  { stat -c '%A %g %d %C' "$@" || stat -c %d / >/dev/null || stat -f '%Sp %g %d' "$@" || printf '? ? %s\\n' "$@"; } 2>/dev/null |
    while read -r bits group rest; do case $bits in ??????[sS]*) echo "$group $rest";; *) echo "$rest";; esac; done
  getfacl --default -cnpE "$@" 2>/dev/null || ls -ld "$@" |
    while read -r bits rest; do case $bits in *+) echo "$rest";; esac; done
}`;
// Directories are compared with `$stage` in batches, and one by one only in a batch that shows a difference.
const COMPARE = `waiting=0 directories= stages=
compare_later() {
  [ "$1" != "$same" ] || return 0
  eval "directory$((waiting += 1))=\\$1"; directories="$directories \\"\\$directory$waiting\\"" stages="$stages "'"$stage"'
  [ $waiting -lt ${DIRECTORIES_PER_BATCH} ] || compare_directories
}
compare_directories() {
  eval "set -- $directories"
  if [ $# -gt 0 ] && [ "$(describe "$@")" != "$(eval "describe $stages")" ]; then
    usual=$(describe "$stage")
    for directory; do
      [ -d "$directory/$own" ] || [ "$(describe "$directory")" = "$usual" ] || make_own "$directory"
    done
  fi
  waiting=0 directories= stages=
}`;
const OWN_DIRECTORIES = `own=\${stage##*/}.own made=0 owns=
make_own() {
  eval "own$((made += 1))=\\$top/\\\${1#./}/\\$own"; owns="$owns \\"\\$own$made\\""
  (umask 077; mkdir "$1/$own"); chmod go-rwx "$1/$own"
}
clean_up() { eval "rm -rf \\"\\$stage\\" $owns"; }`;
// `tar -p` and `scp -p` clear the setgid bit that a new directory inherits, so it is set again, with the group.
// Setuid and setgid files are skipped, because chgrp would clear those bits. Errors are ignored, because only a
// member of the group may assign it.
const INHERIT_GROUP = `inherit_group() {
  [ -g "$1" ] || return 0
  ${(0,commands/* requirePrograms */.Pt)('find')}
  facts=$(about "$1"); set -- "$1" $facts
  { find "$1" ! -group "$4" \\( -type d -o ! -perm -4000 ! -perm -2000 \\) -exec chgrp -h "$4" {} + || :
    find "$1" -type d -group "$4" ! -perm -2000 -exec chmod g+s {} + || :; } 2>/dev/null
}`;
/**
 * Removes the default ACL of `$stage` if it limits the mode of new files. Files for a directory without that
 * ACL must not be limited, and scp and root's tar would ignore it anyway. Sets `$same` to `.` if new files
 * inherit the same from `$stage` as from the destination.
 */
const NEUTRALIZE_STAGE = `same=; [ "\${stage%/*}" != "$top" ] || same=.
case $(getfacl --default -cnpE "$stage" 2>/dev/null) in '' | *other::r?x*) ;; *) setfacl -k "$stage"; same=;; esac`;
/**
 * Defines `compare_later` and `compare_directories`, which find the directories that differ from `$stage`;
 * `make_own`; `copy_entries FROM TO NAME...`; `inherit_group`; and `clean_up`.
 */
function directoryFunctions({ setsModes }) {
    // `sh` may have no pipefail, so a file shows that the first tar failed.
    const copyWithTar = `{ tar -cf - "$@" || : >"$stage/failed"; } | (cd "$to"; tar -xopf -); [ ! -e "$stage/failed" ] || exit 1`;
    // `cp -p` would bring the staged ACL along, so exact modes and times travel through tar if there is one.
    const copy = setsModes
        ? `if command -v tar >/dev/null; then unset TAR_OPTIONS; ${copyWithTar}; else cp -RPp "$@" "$to/"; fi; inherit_group "$to"`
        : 'cp -RP "$@" "$to/"';
    return `${DESCRIBE}
${COMPARE}
${OWN_DIRECTORIES}
${INHERIT_GROUP}
copy_entries() (cd "$1"; to=$top/$2; shift 2; umask 0; ${copy})`;
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/shell/tree-script.js
// Builds the script that installs an uploaded tree. Each file must end as if it had been written in its own
// directory, and nothing may change before everything has arrived. The script takes these steps:
//
// 1. `receive` runs in the private directory `$stage`, and fills `tree/` there with the source's modes. How it
//    gets the files does not matter to the later steps. `$stage` is inside the destination, or in the host's
//    temporary directory if this user may write only to subdirectories. The end marker shows that all arrived.
// 2. The entries to remove are deleted.
// 3. `check` looks for conflicts, and for directories that may not be written. It also finds the directories
//    that would give a new file another group, ACL, SELinux label or file system than `$stage` did.
// 4. `prepare` copies the entries for such a directory to a private directory inside it. It then gives each file
//    that replaces another the old one's owner, group, ACL and mode (see shell/files/keep-access.ts).
// 5. `place` renames the entries into place, and a new directory as a whole. Then times and modes are set.
//
// Steps 3 to 5 each walk the part of the tree whose directories exist on the host, so a new directory costs
// nothing however large it is. They use shell built-ins, and start processes only for batches of paths.









/** Names inside the staging directory: the directory that holds the tree, and the file that is sent last. */
const STAGED_TREE = 'tree';
const END_MARKER = 'whole';
/** The script's exit code when a path exists on the host with a conflicting file type. */
const EXIT_CONFLICT = 97;
const PATHS_PER_COMMAND = 100;
// `walk DIRECTORY` enters each staged directory that exists on the host, and calls `$step DIRECTORY NAME...` for
// all other entries, in batches. A symlink to a directory is a conflict: following it could write anywhere, and
// replacing it could break a path such as /lib.
const WALK = `clash() { printf '%s\\n' "$PWD\${old#.} is $1 on the host, and $2 here." >&2; exit ${EXIT_CONFLICT}; }
walk() {
  for new in "$tree/$1"/* "$tree/$1"/.[!.]* "$tree/$1"/..?*; do old=\${new#"$tree/"}
    if [ -f "$new" ] || [ -L "$new" ]; then [ ! -d "$old" ] || [ -L "$old" ] || clash 'a directory' 'a file'
    elif [ ! -d "$new" ]; then continue
    elif [ -d "$old" ]; then [ ! -L "$old" ] || clash 'a symlink' 'a directory'; walk "$old"; continue
    fi
    set -- "$@" "./\${old#"$1/"}"
    if [ $# -gt ${PATHS_PER_COMMAND} ]; then $step "$@"; set -- "$1"; fi
  done
  [ $# = 1 ] || $step "$@"
}
is_replaced() { [ -f "$into/$1" ] && [ -f "$from/$1" ] && [ ! -L "$from/$1" ]; }`;
// Starts a step: sets `$into` to the directory on the host, and `$from` to where its new entries are.
const START_STEP = 'into=$1 from=$tree/$1; shift; [ ! -d "$into/$own" ] || from=$into/$own';
// BusyBox's `-w` ignores ACLs, so if that test fails, a real write decides, and its error gives the reason.
const CHECK = `check() {
  [ -w "$1/" ] || [ -d "$1/$own" ] || make_own "$1"
  compare_later "$1"
}`;
const PREPARE = `prepare() {
  ${START_STEP}
  [ "$from" != "$into/$own" ] || copy_entries "$tree/$into" "$from" "$@"
  for name; do
    name=\${name#./}
    if [ -L "$into/$name" ] && [ ! -L "$from/$name" ]; then ${(0,file_warnings/* warningScript */.Oi)('link', '"$into/$name"')}; fi
    if is_replaced "$name"; then replaces "$into/$name" "$from/$name"; fi
  done
  [ $count -lt ${PATHS_PER_COMMAND} ] || keep_batch
}`;
const PLACE = `place() {
  ${START_STEP}
  for name; do
    if [ -d "$from/$name" ] && [ ! -L "$from/$name" ] && { [ -e "$into/$name" ] || [ -L "$into/$name" ]; }; then
      rm -f "$into/$name"
    fi
  done
  cd "$from"; mv -f "$@" "$top/$into/"; cd "$top"
}`;
// With `inPlace`, the files that exist on the host are left out of steps 3 to 5, and are overwritten instead.
const IN_PLACE = `keeps_inode() { is_replaced "$1" && [ ! -L "$into/$1" ]; }
others() {
  into=$1 from=$tree/$1; shift
  for name; do shift; if keeps_inode "$name"; then $existing "$into/\${name#./}" "$from/$name"; else set -- "$@" "$name"; fi; done
  [ $# = 0 ] || $next "$into" "$@"
}
may_write() { [ -w "$1" ] || true >>"$1"; }`;
/**
 * Returns a script that runs `receive` to fill a staging directory, and then puts the files in place. That
 * starts only after all have arrived, so a full disk or a lost connection changes nothing.
 */
function installTreeScript(destination, change, receive) {
    const { remove, adjust, preserve } = change;
    return [
        (0,file_scripts/* followLinksScript */.ws)(destination),
        'if [ -e "$file" ] && [ ! -d "$file" ]; then printf \'%s\\n\' "$file is not a directory" >&2; exit 1; fi',
        '[ -d "$file" ] || mkdir -p "$file"; cd -P "$file"; top=$PWD',
        ...adjust
            .filter(entry/* isRestrictedDirectory */.JR)
            .toReversed()
            .map((entry) => `[ -L ${quotedPath(entry)} ] || chmod u+rwx ${quotedPath(entry)} 2>/dev/null || :`),
        (0,file_scripts/* stageScript */.IU)('"$top"', 'true'),
        `tree=$stage/${STAGED_TREE}`,
        `trap 'rm -rf "$stage"' EXIT; ${file_scripts/* EXIT_ON_SIGNAL */.mm}`,
        NEUTRALIZE_STAGE,
        `mkdir "$tree"; (cd "$stage"; umask 0; ${receive})`,
        `if [ ! -f "$stage/${END_MARKER}" ]; then echo 'only a part of the tree arrived' >&2; exit 1; fi`,
        ...batchCommands(remove.filter(({ kind }) => kind !== 'directory'), () => 'rm -f'),
        ...batchCommands(remove.filter(({ kind }) => kind === 'directory'), () => 'rmdir'),
        `export top stage tree same; sh -ec ${(0,quote/* quote */.hD)(placeScript(change))}; trap - EXIT`,
        ...batchCommands(preserve ? adjust : [], ({ mtime }) => `TZ=UTC0 touch -c -t ${(0,file_scripts/* touchTimestamp */.mA)(mtime)}`),
        ...batchCommands(adjust, ({ mode }) => `chmod ${(0,file_scripts/* octalMode */.j_)(mode)}`),
    ].join('\n');
}
/**
 * Returns the script for steps 3 to 5, which also removes `$stage`. It runs in `sh`, because that is often dash,
 * which takes a third of bash's time for each file. It holds no path, so it may show in `ps`.
 */
function placeScript(change) {
    const { preserve, inPlace } = change;
    const rule = (0,replacement_mode/* replacementModeRule */.a$)((0,replacement_mode/* treeModeRequest */.J$)(change, 'now'));
    const walk = (step, existing) => `${inPlace ? `step=others existing=${existing} next=` : 'step='}${step}; walk .`;
    return [
        keep_access/* ABOUT_FUNCTION */.Rv,
        directoryFunctions(change),
        `trap clean_up EXIT; ${file_scripts/* EXIT_ON_SIGNAL */.mm}`,
        'inherit_group "$stage"',
        (0,keep_access/* keepAccessFunctions */.dR)(rule),
        ...[ACCESS_BATCH_FUNCTIONS, WALK, CHECK, PREPARE, PLACE],
        ...(inPlace ? [IN_PLACE, (0,keep_access/* overwriteFunction */.Ox)(rule, preserve)] : []),
        `${walk('check', 'may_write')}; compare_directories`,
        `${walk('prepare', ':')}; keep_batch`,
        walk('place', 'overwrite'),
        `${file_warnings/* PRINT_WARNINGS */.Mb}; clean_up; trap - EXIT`,
    ].join('\n');
}
/** Returns the command that unpacks an archive of the change's entries from stdin. */
function untarCommand({ send, preserve }) {
    // Pass -p only if needed: without it, a new directory inherits the setgid bit of a shared parent.
    const hasSpecialBits = send.some(({ mode }) => mode > 0o777);
    return `tar -xo${preserve ? '' : 'm'}${hasSpecialBits ? 'p' : ''}f -`;
}
/** Groups paths into as few commands as possible, because each command starts a process. */
function batchCommands(entries, commandFor) {
    const lines = [];
    for (const [command, same] of (0,maps/* groupBy */.$)(entries, commandFor)) {
        const words = same.map(quotedPath);
        while (words.length > 0)
            lines.push(`${command} ${words.splice(0, PATHS_PER_COMMAND).join(' ')}`);
    }
    return lines;
}
function quotedPath({ path }) {
    return (0,quote/* quote */.hD)(`./${path}`);
}


/***/ })

};
;