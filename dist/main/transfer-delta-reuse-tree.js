"use strict";
exports.id = 1289;
exports.ids = [1289];
exports.modules = {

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
/* harmony import */ var _transports_shell_compressed_input_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6353);
/* harmony import */ var _transports_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10290);
// Reuse takes several questions and answers, all within the one script that receives an upload. So the
// script's own trap removes whatever was prepared, and a server that allows one channel is enough.










/** The script's directory for its own files, inside the private directory that it runs in. */
const WORK_DIRECTORY = 'reuse';
/** The last archive has this script, which completes the upload. */
const FINISH_SCRIPT = `${WORK_DIRECTORY}/finish`;
/** The script's exit code if it gave up before it changed anything. */
const EXIT_GAVE_UP = 95;
const MAX_LINE_BYTES = 200;
const MAX_ANSWER_BYTES = 64 * 1024 * 1024;
// `answer` sends its input compressed, after its length. The line end at the end makes sure that no byte is
// held back as the possible start of a marker.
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
    return `read -r decompress && $decompress | ${untar} && [ -f ${_transports_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_9__/* .END_MARKER */ .$7} ] || exit`;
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
            // The full upload reports such an error again if it was about a local file.
            if (error instanceof _transfer_error_js__WEBPACK_IMPORTED_MODULE_6__/* .TransferError */ .aG)
                log('debug', `cannot reuse files: ${error.message}`);
            else
                input.destroy(error);
        }
        // An error of the input stops the script, and rejects `running`.
        if (rest) {
            exchange.send(`${rest.codec ? `${rest.codec.program} -dc` : 'cat'}\n`);
            void (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)((0,_transports_shell_compressed_input_js__WEBPACK_IMPORTED_MODULE_8__/* .openInput */ .lt)(rest, rest.codec), input).catch(() => undefined);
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
  P: () => (/* binding */ DESCRIBE_BLOCKS),
  Y: () => (/* binding */ findPatches)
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




// A file that is almost all new goes faster without the detour through parts.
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
/** Grows with the root of the size, which balances the cost of describing blocks with that of resending one. */
function blockSize(fileSize) {
    return 2 ** Math.ceil(Math.log2(4 * Math.sqrt(fileSize)));
}
/** The first half of the lines is from `cksum`, and the second has the hashes. A host without it gives none. */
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

/***/ 22379:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   putFileWithReuse: () => (/* binding */ putFileWithReuse)
/* harmony export */ });
/* harmony import */ var _shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18545);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14870);
/* harmony import */ var _tar_archive_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54688);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71759);
/* harmony import */ var _patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14659);





/**
 * Uploads a file like `putFileViaShell`, but sends only the parts that its older version on the host lacks.
 * `older` is that file or its directory. Resolves to undefined if that failed, which has changed nothing.
 */
async function putFileWithReuse(run, context, file, destination, older) {
    const { host, progress } = context;
    const steps = [_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .DESCRIBE_BLOCKS */ .P, (0,_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .receiveArchiveStep */ .eh)('tar -xomf -'), `. ./${_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .FINISH_SCRIPT */ .Qb}`];
    const receive = `(exec 4>"$new"; cd "$stage"; ${(0,_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .exchangeScript */ .zi)(steps)})`;
    const request = { ...file, oldPaths: file.name === undefined ? [older] : [older, `${older}/${file.name}`] };
    let reusedBytes = 0;
    const result = await _exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .Exchange */ .k5.run(run, host, (0,_shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceFileScript */ .Ac)(destination, { ...file, receive }), async (exchange) => {
        const patch = (await (0,_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .findPatches */ .Y)(exchange, [request], host.cancelSignal)).get(request);
        if (!patch)
            return undefined;
        reusedBytes = patch.reusedBytes;
        const extras = [...patch.extras, (0,_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .extraFile */ .bc)(_exchange_js__WEBPACK_IMPORTED_MODULE_2__/* .FINISH_SCRIPT */ .Qb, `${patch.verify}\n${patch.print} >&4\n`)];
        return (0,_tar_archive_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .createArchiveStream */ .R)(context, [], { extras, hostHasZstd: (await exchange.programs()).hasZstd });
    });
    if (!result?.ok)
        return result;
    progress.startFile(file.label, file.size).advance(file.size);
    host.log('info', `sent ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSize */ .Xq)(file.size - reusedBytes)}, and reused ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSize */ .Xq)(reusedBytes)} from ${older}`);
    return result;
}


/***/ }),

/***/ 54514:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  putTreeWithReuse: () => (/* binding */ putTreeWithReuse)
});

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
// EXTERNAL MODULE: ./.build/release/src/transfer/tar/pack.js + 1 modules
var pack = __webpack_require__(65261);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/shell/tree-script.js + 2 modules
var tree_script = __webpack_require__(10290);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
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
// The work for one file, besides its content, is about that for this many bytes.
const FILE_COST_BYTES = 16 * 1024;
// From this size on, the host works on two halves at once.
const MIN_PARALLEL_BYTES = 32 * 1024 * 1024;
// `copy LIST MODE` copies with tar, which creates files exactly as it does for a full upload. Only GNU tar can
// be given the mode. With any other, only files that already have it are reused, and it may link two copies
// if their originals are linked. `find` leaves out all but regular files, before the copy and after it.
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
function planCopies(context, entries, older, untar) {
    const batches = toBatches(entries);
    const buildRequest = () => {
        const lists = batches.map(({ name, files }) => (0,delta_exchange/* extraFile */.bc)(`${delta_exchange/* WORK_DIRECTORY */.GG}/${name}`, files.map(({ path }) => `./${path}\n`).join('')));
        const directories = entries.filter(({ kind }) => kind === 'directory');
        const archive = new pack/* TarArchive */._J(directories, tree_script/* STAGED_TREE */.uG, `${delta_exchange/* WORK_DIRECTORY */.GG}/end`, lists);
        return (0,consumers_.buffer)((0,compress/* blocksToStream */.W)((0,compress/* toBlocks */.i)(archive.chunks(CHUNK_BYTES), codecs/* GZIP */.P), () => undefined));
    };
    const [first, second] = [0, 1].map((number) => [
        ':',
        ...batches
            .filter(({ lane }) => lane === number)
            .map(({ name, mode }) => `copy ${name} ${mode.toString(8)}`),
    ].join(' && '));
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
            return findEqualFiles(context, exchange, batches.flatMap(({ files }) => files));
        },
    };
}
/** Setuid, setgid and sticky files are never copied, and nor are those with unusual names. */
function toBatches(entries) {
    const files = entries.filter(({ kind, mode, path }) => kind === 'file' && mode <= 0o777 && (0,delta_exchange/* isPlainPath */.qW)(path));
    const totalCost = files.reduce((sum, { size }) => sum + size + FILE_COST_BYTES, 0);
    const batches = new Map();
    let cost = 0;
    for (const file of files) {
        const lane = totalCost >= MIN_PARALLEL_BYTES && cost >= totalCost / 2 ? 1 : 0;
        cost += file.size + FILE_COST_BYTES;
        const name = `list-${lane}-${file.mode}`;
        const batch = batches.get(name) ?? { name, lane, mode: file.mode, files: [] };
        batches.set(name, batch);
        batch.files.push(file);
    }
    return [...batches.values()];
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
        const hash = answer && !answer[index] ? undefined : hashes.of(file);
        ours.push(hash instanceof Promise ? await hash : hash);
    }
    const theirs = await answering;
    if (theirs.length !== files.length)
        throw (0,delta_exchange/* unreadableAnswerError */.yh)();
    return new Set(files.filter((_, index) => ours[index] === theirs[index]));
}

// EXTERNAL MODULE: ./.build/release/src/transfer/delta/patch.js + 2 modules
var patch = __webpack_require__(14659);
// EXTERNAL MODULE: ./.build/release/src/transfer/delta/thresholds.js
var thresholds = __webpack_require__(24898);
;// CONCATENATED MODULE: ./.build/release/src/transfer/delta/reuse-tree.js












/**
 * Installs a tree like `putTreeViaShell`, but takes what it can from the directory `older` on the host, and
 * from the large files that it replaces. Resolves to undefined if that failed, which has changed nothing.
 */
async function putTreeWithReuse(run, context, change, destination, older) {
    const { host, progress, chunkSize } = context;
    const { send, outdated } = change;
    const untar = (0,tree_script/* untarCommand */.Op)(change);
    const root = await host.resolvePath(destination);
    const copies = older === undefined ? undefined : planCopies(context, send, older, untar);
    const receive = (0,delta_exchange/* exchangeScript */.zi)([
        copies?.step ?? '',
        patch/* DESCRIBE_BLOCKS */.P,
        (0,delta_exchange/* receiveArchiveStep */.eh)(untar),
        `. ./${delta_exchange/* FINISH_SCRIPT */.Qb}`,
    ]);
    let summary = '';
    const result = await delta_exchange/* Exchange */.k5.run(run, host, (0,tree_script/* installTreeScript */.xx)(destination, change, receive), async (exchange) => {
        const copied = (await copies?.run(exchange)) ?? new Set();
        const requests = send
            .filter((entry) => entry.size >= thresholds/* MIN_PATCH_BYTES */.Y && !copied.has(entry))
            .map((entry) => ({
            entry,
            size: entry.size,
            read: read_file/* readFileChunks */.N.bind(undefined, entry, chunkSize),
            oldPaths: [outdated?.has(entry.path) ? root : older].flatMap((top) => top ? `${top}/${entry.path}` : []),
        }));
        const found = await (0,patch/* findPatches */.Y)(exchange, requests, host.cancelSignal);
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


/***/ })

};
;