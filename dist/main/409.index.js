"use strict";
exports.id = 409;
exports.ids = [409];
exports.modules = {

/***/ 8664:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ fetchFrom),
  u: () => (/* binding */ sendTo)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: ./.build/src/shell/paths.js
var paths = __webpack_require__(1302);
// EXTERNAL MODULE: ./.build/src/transfer/exchange.js + 1 modules
var exchange = __webpack_require__(6941);
// EXTERNAL MODULE: ./.build/src/transfer/transfer-error.js
var transfer_error = __webpack_require__(8555);
;// CONCATENATED MODULE: ./.build/src/transfer/via-scp/directives.js

function formatDirective(directive) {
    if (directive.type === 'E')
        return 'E';
    if (directive.type === 'T')
        return `T${directive.mtime} 0 ${directive.atime} 0`;
    const { type, mode, size, name } = directive;
    if (name.includes('\n'))
        throw new transfer_error/* TransferError */.aG(`SCP cannot carry the name ${(0,transfer_error/* shown */.SP)(name)}.\nRename it, or choose another transport with via.`);
    return `${type}${mode.toString(8).padStart(4, '0')} ${size} ${name}`;
}
/** `line` is without its line end. Whether a name is safe is not decided here. */
function parseDirective(line) {
    if (line === 'E')
        return { type: 'E' };
    const [, mtime, atime] = /^T(\d{1,12}) \d{1,6} (\d{1,12}) \d{1,6}$/.exec(line) ?? [];
    if (mtime !== undefined)
        return { type: 'T', mtime: Number(mtime), atime: Number(atime) };
    const [, type, mode = '', size, name = ''] = /^([CD])([0-7]{4}) (\d{1,15}) ([^\n]+)$/.exec(line) ?? [];
    if (type === 'C' || type === 'D')
        return { type, mode: parseInt(mode, 8), size: Number(size), name };
    throw (0,transfer_error/* refusal */.x5)(`${(0,transfer_error/* shown */.SP)(line)}, which is not SCP (do its rc files print something?)`);
}

;// CONCATENATED MODULE: ./.build/src/transfer/via-scp/peer.js


const LONGEST_LINE = 8192;
const [OK, ERROR, FATAL] = [0, 1, 2];
/** The host's scp, at the other end of a channel. */
class Peer {
    inbox;
    input;
    trace;
    advice;
    constructor(inbox, input, trace, 
    /** Goes with an error that the host reports. */
    advice) {
        this.inbox = inbox;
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
    /** Once the host has gone, this drops the bytes: the next read then gives its last words. */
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
    get isGone() {
        return this.input.destroyed;
    }
    async expectOk() {
        const first = await this.inbox.bytes(1);
        if (first[0] === OK) {
            this.trace('scp < 0');
            return;
        }
        const line = await this.#lineAfter(first.toString('latin1'));
        throw (0,transfer_error/* refusal */.x5)(`${(0,transfer_error/* shown */.SP)(line)}, which is not SCP (do its rc files print something?)`);
    }
    /** Nothing, once the host has sent all. */
    async next() {
        return (await this.inbox.isAtEnd()) ? undefined : parseDirective(await this.#lineAfter(''));
    }
    /** A file's bytes, which are good only if the host says so after them. */
    async *content(size) {
        yield* this.inbox.stream(size);
        await this.expectOk();
    }
    /** The host goes on after a reply of 1, and ends after 2. Either way a file is missing, so both are failures. */
    async #lineAfter(start) {
        const line = start + (await this.inbox.line(LONGEST_LINE));
        const code = line.charCodeAt(0);
        const isComplaint = code === ERROR || code === FATAL;
        this.trace(`scp < ${isComplaint ? `${code} ${line.slice(1)}` : line}`);
        if (isComplaint)
            throw new transfer_error/* TransferError */.aG(`${line.slice(1)}\n${this.advice}`);
        return line;
    }
}

// EXTERNAL MODULE: ./.build/src/transfer/entry.js
var transfer_entry = __webpack_require__(408);
// EXTERNAL MODULE: ./.build/src/transfer/incoming/names.js
var names = __webpack_require__(1960);
;// CONCATENATED MODULE: ./.build/src/transfer/via-scp/receiver.js



/** Our side of `scp -f`. The host must send one file or directory, and call it `askedName`. */
async function receive(peer, askedName, intake) {
    const open = [];
    let times;
    for (;;) {
        await peer.sendOk();
        const directive = await peer.next();
        if (!directive)
            break;
        if (times && (directive.type === 'T' || directive.type === 'E'))
            throw (0,transfer_error/* refusal */.x5)('times that belong to no file');
        if (directive.type === 'T') {
            times = directive;
        }
        else if (directive.type === 'E') {
            if (open.pop() === undefined)
                throw (0,transfer_error/* refusal */.x5)('the end of a directory that it had not started');
        }
        else {
            const { type, name, mode, size } = directive;
            const parent = open.at(-1);
            if (parent !== undefined)
                (0,names/* checkName */.I3)(name);
            else if (name !== askedName)
                throw (0,transfer_error/* refusal */.x5)(`${(0,transfer_error/* shown */.SP)(name)}, when ${(0,transfer_error/* shown */.SP)(askedName)} was asked for`);
            const path = parent === undefined ? '' : (0,transfer_entry/* childPath */.cm)(parent, name);
            const now = Math.floor(Date.now() / 1000);
            const entry = { path, mode, mtime: times?.mtime ?? now, atime: times?.atime ?? now };
            times = undefined;
            if (type === 'D')
                open.push(path);
            if (type === 'D')
                await intake.take({ ...entry, kind: 'directory', size: 0 });
            else
                await intake.take({ ...entry, kind: 'file', size }, accepted(peer, size));
        }
    }
    if (open.length > 0 || times || intake.isEmpty)
        throw new transfer_error/* EndedEarly */.AY();
}
/** The host is told to go on only when the content is first read, and so after every check. */
async function* accepted(peer, size) {
    await peer.sendOk();
    yield* peer.content(size);
}

// EXTERNAL MODULE: ./.build/src/transfer/local/read-file.js
var read_file = __webpack_require__(6298);
;// CONCATENATED MODULE: ./.build/src/transfer/via-scp/sender.js



/**
 * Our side of `scp -t`. It waits for replies only where it must: after a refused C or D, the host would take
 * the content for directives, or put it in the wrong directory. So a file costs one round trip.
 */
class Sender {
    peer;
    job;
    // The host speaks first.
    #unanswered = 1;
    constructor(peer, job) {
        this.peer = peer;
        this.job = job;
    }
    /** Progress is told if there is a `label`. */
    async file(item, size, content, label) {
        await this.#announce('C', item, size);
        const progress = label === undefined ? undefined : this.job.progress.startFile(label, size);
        this.#unanswered++;
        for (const chunk of content) {
            if (this.peer.isGone) {
                await this.settle();
                throw new transfer_error/* EndedEarly */.AY();
            }
            progress?.advance(chunk.length);
            await this.peer.write(chunk);
        }
        await this.peer.sendOk();
    }
    async directory(item, fill) {
        await this.#announce('D', item, 0);
        await fill();
        await this.#send({ type: 'E' });
    }
    /** Files and directories, each directory right before its contents. */
    async tree(entries, preserve) {
        let index = 0;
        const sendInside = async (parent) => {
            for (let next = entries[index]; next && (0,transfer_entry/* parentPath */.yl)(next.path) === parent; next = entries[index]) {
                const { path, kind, size } = next;
                const item = { name: (0,transfer_entry/* lastName */.UK)(path), mode: next.mode, times: preserve ? next : undefined };
                index++;
                if (kind === 'directory')
                    await this.directory(item, () => sendInside(path));
                else
                    await this.file(item, size, (0,read_file/* readFile */.T)(next, this.job.chunkSize), path);
            }
        };
        await sendInside('');
    }
    /** Waits for every reply that is due. */
    async settle() {
        for (; this.#unanswered > 0; this.#unanswered--)
            await this.peer.expectOk();
    }
    async #announce(type, { name, mode, times }, size) {
        if (times)
            await this.#send({ type: 'T', mtime: times.mtime, atime: times.atime });
        await this.#send({ type, mode, size, name });
        await this.settle();
    }
    async #send(directive) {
        await this.peer.send(directive);
        this.#unanswered++;
    }
}

;// CONCATENATED MODULE: ./.build/src/transfer/via-scp/session.js








/** Runs `text`, which starts `scp -t`, and sends it what `send` does. */
async function sendTo(run, job, text, send) {
    const stdin = new external_node_stream_.PassThrough();
    const windUp = () => void stdin.end();
    await (0,exchange/* exchange */.cv)(run, {
        text,
        stdin,
        windUp,
        advice: transfer_error/* WRITE_ADVICE */.VS,
        read: async (inbox) => {
            const sender = new Sender(new Peer(inbox, stdin, tracer(job), transfer_error/* WRITE_ADVICE */.VS), job);
            await send(sender);
            await sender.settle();
            windUp();
        },
    });
}
/** Runs `scp -f` for a path, after the lines of `prelude`. */
async function fetchFrom(run, job, prelude, path, intake) {
    const { recursive, preserve } = intake.request;
    // The host calls its answer by the last part of the path, which for a home or the root we would not know.
    const bare = path.replace(/\/+$/, '');
    const asked = (0,paths/* splitHome */._Y)(bare).rest === '' ? `${bare}/.` : bare;
    const stdin = new external_node_stream_.PassThrough();
    await (0,exchange/* exchange */.cv)(run, {
        text: `${prelude}scp ${recursive ? '-r ' : ''}${preserve ? '-p ' : ''}-f ${(0,paths/* pathWord */.Um)(asked)}`,
        stdin,
        advice: transfer_error/* READ_ADVICE */.k_,
        read: (inbox) => receive(new Peer(inbox, stdin, tracer(job), transfer_error/* READ_ADVICE */.k_), external_node_path_.posix.basename(asked), intake),
    });
    if (intake.isTree)
        job.host.note('info', 'SCP cannot carry symlinks: any in this tree arrived as copies.');
}
function tracer({ host }) {
    return host.note.bind(undefined, 'debug');
}


/***/ }),

/***/ 2409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stagedScpTransport: () => (/* binding */ stagedScpTransport)
/* harmony export */ });
/* harmony import */ var _shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9943);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7726);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(408);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6941);
/* harmony import */ var _via_shell_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6117);
/* harmony import */ var _via_shell_put_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4111);
/* harmony import */ var _via_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8664);








const PRELUDE = `${(0,_exchange_js__WEBPACK_IMPORTED_MODULE_3__/* .needs */ .eN)('scp')}\n`;
/** SCP inside our own scripts. It writes in place, so they give it a temporary place and swap the result in. */
function stagedScpTransport(job, run) {
    return {
        ...(0,_via_shell_index_js__WEBPACK_IMPORTED_MODULE_4__/* .shellTransport */ .i)(job, run),
        putFile: (file, destination) => {
            const text = PRELUDE + (0,_shell_file_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceFileScript */ .Ac)(destination, { ...file, receive: 'scp -t "$new"' });
            return (0,_session_js__WEBPACK_IMPORTED_MODULE_7__/* .sendTo */ .u)(run, job, text, (sender) => sender.file({ name: 'file', mode: 0o600 }, file.size, file.read(0, file.size), file.label));
        },
        putTree: (change, destination) => {
            const links = change.send.flatMap(({ path, link }) => link === undefined ? [] : [`ln -s -- ${(0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(link)} ${(0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(`${_via_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .STAGED_TREE */ .uG}/${path}`)}`]);
            const carried = change.send
                .filter(({ kind }) => kind !== 'symlink')
                .map((entry) => (entry.kind === 'directory' ? { ...entry, mode: entry.mode | _entry_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_ACCESS */ .fu } : entry));
            const text = PRELUDE + (0,_via_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .treeScript */ .CZ)(destination, change, ['scp -r -p -t .', ...links].join('\n'));
            const runTree = async (command) => (0,_via_shell_put_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedTree */ .i)(await run(command));
            return (0,_session_js__WEBPACK_IMPORTED_MODULE_7__/* .sendTo */ .u)(runTree, job, text, async (sender) => {
                await sender.directory({ name: _via_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .STAGED_TREE */ .uG, mode: _entry_js__WEBPACK_IMPORTED_MODULE_2__/* .OWNER_ACCESS */ .fu }, () => sender.tree(carried, change.preserve));
                // Only when the host has confirmed every file.
                await sender.settle();
                await sender.file({ name: _via_shell_tree_script_js__WEBPACK_IMPORTED_MODULE_6__/* .LAST_FILE */ .eS, mode: 0o600 }, 0, []);
            });
        },
        get: (path, intake) => (0,_session_js__WEBPACK_IMPORTED_MODULE_7__/* .fetchFrom */ .p)(run, job, PRELUDE, path, intake),
    };
}


/***/ })

};
;