"use strict";
exports.id = 6875;
exports.ids = [6875];
exports.modules = {

/***/ 15328:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ runScpDownload),
  B: () => (/* binding */ runScpUpload)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./.build/release/src/shell/paths.js
var paths = __webpack_require__(88140);
// EXTERNAL MODULE: ./.build/release/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(26329);
// EXTERNAL MODULE: ./.build/release/src/transfer/transports/commands.js
var commands = __webpack_require__(88776);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/scp/directives.js

function formatDirective(directive) {
    if (directive.type === 'E')
        return 'E';
    if (directive.type === 'T')
        return `T${directive.mtime} 0 ${directive.atime} 0`;
    const { type, mode, size, name } = directive;
    if (name.includes('\n'))
        throw new transfer_error/* TransferError */.aG(`SCP cannot carry the name ${(0,transfer_error/* quoteUntrusted */.X0)(name)}.\nRename it, or choose another transport with via.`);
    return `${type}${mode.toString(8).padStart(4, '0')} ${size} ${name}`;
}
/** Parses a line that has no trailing newline. It does not check whether the name is safe. */
function parseDirective(line) {
    if (line === 'E')
        return { type: 'E' };
    const [, mtime, atime] = /^T(\d{1,12}) \d{1,6} (\d{1,12}) \d{1,6}$/.exec(line) ?? [];
    if (mtime !== undefined)
        return { type: 'T', mtime: Number(mtime), atime: Number(atime) };
    const [, type, mode = '', size, name = ''] = /^([CD])([0-7]{4}) (\d{1,15}) ([^\n]+)$/.exec(line) ?? [];
    if (type === 'C' || type === 'D')
        return { type, mode: parseInt(mode, 8), size: Number(size), name };
    throw notScpError(line);
}
function notScpError(line) {
    return (0,transfer_error/* invalidResponseError */.Le)(`${(0,transfer_error/* quoteUntrusted */.X0)(line)}, which is not SCP (do its rc files print something?)`);
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/scp/peer.js


const MAX_LINE_BYTES = 8192;
const [OK, ERROR, FATAL] = [0, 1, 2];
/** Exchanges SCP messages with the `scp` process on the host. */
class ScpPeer {
    reader;
    input;
    trace;
    advice;
    constructor(reader, input, trace, 
    /** The advice to add to an error that the host reports. */
    advice) {
        this.reader = reader;
        this.input = input;
        this.trace = trace;
        this.advice = advice;
    }
    async send(directive) {
        const line = formatDirective(directive);
        this.trace(`scp > ${line}`);
        await this.write(Buffer.from(`${line}\n`));
    }
    async sendOk() {
        this.trace('scp > 0');
        await this.write(Buffer.of(OK));
    }
    /**
     * Writes bytes to the host. If its input has closed, they are dropped, and the next read gets its error.
     */
    async write(bytes) {
        const { input } = this;
        if (input.destroyed || input.write(bytes))
            return;
        await new Promise((resolve) => {
            const wake = () => {
                input.off('drain', wake).off('close', wake);
                resolve();
            };
            input.on('drain', wake).on('close', wake);
        });
    }
    get isClosed() {
        return this.input.destroyed;
    }
    async expectOk() {
        const first = await this.reader.readBytes(1);
        if (first[0] === OK) {
            this.trace('scp < 0');
            return;
        }
        throw notScpError(await this.#readRestOfLine(first.toString('latin1')));
    }
    /** Reads the next directive. Returns undefined when the host has sent everything. */
    async next() {
        return (await this.reader.isAtEnd()) ? undefined : parseDirective(await this.#readRestOfLine(''));
    }
    /** Yields a file's bytes, and then throws unless the host confirms that they are valid. */
    async *content(size) {
        yield* this.reader.stream(size);
        await this.expectOk();
    }
    /**
     * Reads the rest of a line, and throws if it is an error reply. The host continues after code 1 and exits
     * after code 2, but in both cases a file is missing, so both are failures.
     */
    async #readRestOfLine(start) {
        const line = start + (await this.reader.readLine(MAX_LINE_BYTES));
        const code = line.charCodeAt(0);
        const isError = code === ERROR || code === FATAL;
        this.trace(`scp < ${isError ? `${code} ${line.slice(1)}` : line}`);
        if (isError)
            throw new transfer_error/* TransferError */.aG(`${line.slice(1)}\n${this.advice}`);
        return line;
    }
}

// EXTERNAL MODULE: ./.build/release/src/transfer/entry.js
var transfer_entry = __webpack_require__(5577);
// EXTERNAL MODULE: ./.build/release/src/transfer/receive/path-checks.js
var path_checks = __webpack_require__(408);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/scp/receiver.js



/** Receives from `scp -f`. The host must send exactly one file or directory, named `requestedName`. */
async function receiveScp(peer, requestedName, validator) {
    const openDirectories = [];
    let times;
    for (;;) {
        await peer.sendOk();
        const directive = await peer.next();
        if (!directive)
            break;
        if (times && (directive.type === 'T' || directive.type === 'E'))
            throw (0,transfer_error/* invalidResponseError */.Le)('times that belong to no file');
        if (directive.type === 'T') {
            times = directive;
        }
        else if (directive.type === 'E') {
            if (openDirectories.pop() === undefined)
                throw (0,transfer_error/* invalidResponseError */.Le)('the end of a directory that it had not started');
        }
        else {
            const { type, name, mode, size } = directive;
            const parent = openDirectories.at(-1);
            if (parent !== undefined)
                (0,path_checks/* checkEntryName */._$)(name);
            else if (name !== requestedName)
                throw (0,transfer_error/* invalidResponseError */.Le)(`${(0,transfer_error/* quoteUntrusted */.X0)(name)}, when ${(0,transfer_error/* quoteUntrusted */.X0)(requestedName)} was asked for`);
            const path = parent === undefined ? '' : (0,transfer_entry/* childPath */.cm)(parent, name);
            const now = Math.floor(Date.now() / 1000);
            const entry = { path, mode, mtime: times?.mtime ?? now, atime: times?.atime ?? now };
            times = undefined;
            if (type === 'D')
                openDirectories.push(path);
            if (type === 'D')
                await validator.receive({ ...entry, kind: 'directory', size: 0 });
            else
                await validator.receive({ ...entry, kind: 'file', size }, acknowledgeAndRead(peer, size));
        }
    }
    if (openDirectories.length > 0 || times || validator.isEmpty)
        throw new transfer_error/* UnexpectedEndError */.r8();
}
/**
 * Acknowledges a file and yields its content. A generator starts at its first read, so the host is told to
 * send only after the entry has passed every check.
 */
async function* acknowledgeAndRead(peer, size) {
    await peer.sendOk();
    yield* peer.content(size);
}

// EXTERNAL MODULE: ./.build/release/src/transfer/local/read-file.js
var read_file = __webpack_require__(85108);
;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/scp/sender.js



/**
 * Sends files to `scp -t`. It waits for replies only after a C (file) or D (directory) directive, so each
 * file costs one round trip. That wait is required: if the host refused the directive, it would parse the
 * content as directives, or write it to the wrong directory.
 */
class ScpSender {
    peer;
    context;
    // Starts at 1, because the host sends an OK before it receives anything.
    #pendingReplies = 1;
    constructor(peer, context) {
        this.peer = peer;
        this.context = context;
    }
    /** Sends one file. Progress is reported only if `label` is given. */
    async sendFile(item, size, content, label) {
        await this.#sendHeader('C', item, size);
        const progress = label === undefined ? undefined : this.context.progress.startFile(label, size);
        this.#pendingReplies++;
        for (const chunk of content) {
            if (this.peer.isClosed) {
                await this.waitForReplies();
                throw new transfer_error/* UnexpectedEndError */.r8();
            }
            progress?.advance(chunk.length);
            await this.peer.write(chunk);
        }
        await this.peer.sendOk();
    }
    async sendDirectory(item, sendContents) {
        await this.#sendHeader('D', item, 0);
        await sendContents();
        await this.#send({ type: 'E' });
    }
    /** Sends files and directories. In `entries`, each directory must come right before its contents. */
    async sendTree(entries, preserve) {
        let index = 0;
        const sendInside = async (parent) => {
            for (let next = entries[index]; next && (0,transfer_entry/* parentPath */.yl)(next.path) === parent; next = entries[index]) {
                const { path, kind, size } = next;
                const item = { name: (0,transfer_entry/* baseName */.Fl)(path), mode: next.mode, times: preserve ? next : undefined };
                index++;
                if (kind === 'directory')
                    await this.sendDirectory(item, () => sendInside(path));
                else
                    await this.sendFile(item, size, (0,read_file/* readFileChunks */.N)(next, this.context.chunkSize), path);
            }
        };
        await sendInside('');
    }
    /** Waits for all outstanding replies. */
    async waitForReplies() {
        for (; this.#pendingReplies > 0; this.#pendingReplies--)
            await this.peer.expectOk();
    }
    async #sendHeader(type, { name, mode, times }, size) {
        if (times)
            await this.#send({ type: 'T', mtime: times.mtime, atime: times.atime });
        await this.#send({ type, mode, size, name });
        await this.waitForReplies();
    }
    async #send(directive) {
        await this.peer.send(directive);
        this.#pendingReplies++;
    }
}

;// CONCATENATED MODULE: ./.build/release/src/transfer/transports/scp/run-scp.js








/** Runs the command `text`, which must start `scp -t`, and calls `send` to send the files. */
async function runScpUpload(run, context, text, send) {
    const stdin = new external_node_stream_.PassThrough();
    const closeInput = () => void stdin.end();
    await (0,commands/* runStreamingCommand */.R7)(run, {
        text,
        stdin,
        stopGracefully: closeInput,
        advice: transfer_error/* WRITE_ADVICE */.VS,
        read: async (reader) => {
            const sender = new ScpSender(new ScpPeer(reader, stdin, context.host.log.bind(undefined, 'debug'), transfer_error/* WRITE_ADVICE */.VS), context);
            await send(sender);
            await sender.waitForReplies();
            closeInput();
        },
    });
}
/** Downloads a path with `scp -f`. The script lines in `prelude` run first. */
async function runScpDownload(run, context, prelude, path, validator) {
    const { recursive, preserve } = validator.request;
    // The host names its reply after the last segment of the path. For a home directory or `/` we cannot
    // predict that name, so we ask for `.` inside it.
    const bare = path.replace(/\/+$/, '');
    const requested = (0,paths/* splitHome */._Y)(bare).rest === '' ? `${bare}/.` : bare;
    const stdin = new external_node_stream_.PassThrough();
    await (0,commands/* runStreamingCommand */.R7)(run, {
        text: `${prelude}scp ${recursive ? '-r ' : ''}${preserve ? '-p ' : ''}-f ${(0,paths/* quotePath */.WG)(requested)}`,
        stdin,
        advice: transfer_error/* READ_ADVICE */.k_,
        read: (reader) => receiveScp(new ScpPeer(reader, stdin, context.host.log.bind(undefined, 'debug'), transfer_error/* READ_ADVICE */.k_), external_node_path_.posix.basename(requested), validator),
    });
    if (validator.isTree)
        context.host.log('info', 'SCP cannot carry symlinks: any in this tree arrived as copies.');
}


/***/ }),

/***/ 86875:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stagedScpTransport: () => (/* binding */ stagedScpTransport)
/* harmony export */ });
/* harmony import */ var _shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18545);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59468);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5577);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88776);
/* harmony import */ var _shell_put_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23740);
/* harmony import */ var _shell_shell_transport_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69322);
/* harmony import */ var _shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10290);
/* harmony import */ var _run_scp_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15328);








const PRELUDE = `${(0,_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .requirePrograms */ .Pt)('scp')}\n`;
/**
 * The SCP transport for a host with a shell. `scp` overwrites files in place, so it runs inside a script that
 * gives it a temporary location and then renames the result into place.
 */
function stagedScpTransport(context, run) {
    const runChecked = async (command) => (0,_shell_put_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .checkTreeResult */ .w)(context, await run(command));
    return {
        ...(0,_shell_shell_transport_js__WEBPACK_IMPORTED_MODULE_5__/* .shellTransport */ .i)(context, run),
        putFile: (file, destination) => {
            const text = PRELUDE + (0,_shell_files_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceFileScript */ .Ac)(destination, { ...file, receive: 'scp -t "$new"' });
            return (0,_run_scp_js__WEBPACK_IMPORTED_MODULE_7__/* .runScpUpload */ .B)(runChecked, context, text, (sender) => sender.sendFile({ name: 'file', mode: 0o600 }, file.size, file.read(0, file.size), file.label));
        },
        putTree: (change, destination) => {
            const links = change.send.flatMap(({ path, link }) => link === undefined ? [] : [`ln -s -- ${(0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(link)} ${(0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(`${_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .STAGED_TREE */ .uG}/${path}`)}`]);
            const entries = change.send
                .filter(({ kind }) => kind !== 'symlink')
                .map((entry) => (entry.kind === 'directory' ? { ...entry, mode: entry.mode | _entry_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_RWX */ .gs } : entry));
            const text = PRELUDE + (0,_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .installTreeScript */ .xx)(destination, change, ['scp -r -p -t .', ...links].join('\n'));
            return (0,_run_scp_js__WEBPACK_IMPORTED_MODULE_7__/* .runScpUpload */ .B)(runChecked, context, text, async (sender) => {
                await sender.sendDirectory({ name: _shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .STAGED_TREE */ .uG, mode: _entry_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_RWX */ .gs }, () => sender.sendTree(entries, change.preserve));
                // Send the end marker only after the host has confirmed every file.
                await sender.waitForReplies();
                await sender.sendFile({ name: _shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .END_MARKER */ .$7, mode: 0o600 }, 0, []);
            });
        },
        get: (path, validator) => (0,_run_scp_js__WEBPACK_IMPORTED_MODULE_7__/* .runScpDownload */ .y)(run, context, PRELUDE, path, validator),
    };
}


/***/ })

};
;