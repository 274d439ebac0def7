"use strict";
exports.id = 62;
exports.ids = [62];
exports.modules = {

/***/ 2062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localRunner: () => (/* binding */ localRunner)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4619);
/* harmony import */ var _shell_protocol_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6508);
/* harmony import */ var _ssh_run_script_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9539);
/* harmony import */ var _ssh_start_shell_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6201);






const START_TIMEOUT_MS = 30_000;
const OWN_CREDENTIAL = /^(?:INPUT|SALTICID)_(?:.*[-_])?(?:KEY|PASSPHRASE|PASSWORD|TOKEN|SECRETS)$/;
/** Runs scripts on this machine just as on a host, so that they end, fail and stop in the same way. */
const localRunner = {
    run: async (request) => (0,_ssh_run_script_js__WEBPACK_IMPORTED_MODULE_4__/* .runScript */ .j)(await startLocalShell(), request, START_TIMEOUT_MS, startLocalShell),
};
async function startLocalShell() {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('sh', ['-c', _shell_protocol_js__WEBPACK_IMPORTED_MODULE_3__/* .START_COMMAND */ .TL], {
        // A build that runs here has no business with the deploy key.
        env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !OWN_CREDENTIAL.test(name))),
        // A process group of its own, as sshd gives.
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const channel = new node_stream__WEBPACK_IMPORTED_MODULE_1__.Duplex({
        emitClose: false,
        read: () => child.stdout.resume(),
        write: (chunk, _, done) => child.stdin.write(chunk, () => {
            done();
        }),
        final: (done) => {
            child.stdin.end();
            done();
        },
    });
    for (const stream of [child.stdin, channel])
        stream.on('error', () => undefined);
    child.stdout.on('data', (chunk) => channel.push(chunk) || child.stdout.pause());
    child.stdout.on('close', () => channel.push(null));
    const exited = new Promise((resolve) => {
        child.on('error', resolve).on('exit', (code, signal) => {
            resolve(channel.emit('exit', code, signal));
        });
    });
    channel.on('end', () => void exited.then(() => channel.emit('close')));
    const close = () => {
        for (const stream of [child.stdin, child.stdout, child.stderr])
            stream.destroy();
    };
    const shell = Object.assign(channel, { stderr: child.stderr, close });
    return (0,_ssh_start_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .firstGreeting */ .yn)(shell, new AbortController().signal, false, START_TIMEOUT_MS).catch(() => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e("h.local needs sh on this machine's PATH. On Windows, add the bin folder of Git.");
    });
}


/***/ }),

/***/ 6096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ stopLine),
/* harmony export */   s: () => (/* binding */ STOP_GRACE_SECONDS)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7726);

/** How long a stopped command has between TERM and KILL. */
const STOP_GRACE_SECONDS = 2;
// Each line gives a process's id, state, parent and group.
const PROCESS_TABLE = 'if [ -r /proc/self/stat ]; then cat /proc/[0-9]*/stat; else ps -A -o pid= -o state= -o ppid= -o pgid=; fi';
// Prints the live processes that descend from the known ones or share their groups, or else "none".
const FIND_FAMILY = [
    '{ sub(/ [(].*[)]/, "") }',
    '(NF == 4 || NF > 20) && $2 !~ /^Z/ { parent[$1] = $3; group[$1] = $4 }',
    'END { split(known, ids, " "); for (i in ids) family[ids[i]] = 1; own[me] = 1;',
    'do { grew = 0; for (p in parent) {',
    'if (!(p in own) && (parent[p] in own)) { own[p] = 1; grew = 1 }',
    'if (!(p in family) && ((parent[p] in family) || (group[p] in family))) { family[p] = 1; grew = 1 }',
    '} } while (grew);',
    'for (p in family) if ((p in parent) && !(p in own)) found = found " " p;',
    'if (me in parent) print (found == "" ? "none" : found) }',
].join(' ');
/**
 * A line that ends these shells and all that they started, also what has left their process group. It runs
 * until they are gone. On a host without awk it reaches the group alone.
 */
function stopLine(pids, { fromAside = false } = {}) {
    const roots = pids.join(' ');
    const groups = pids.map((pid) => `-${pid}`).join(' ');
    const script = [
        "exec </dev/null 2>/dev/null; trap '' HUP INT TERM",
        `look() { left=$(${PROCESS_TABLE} | awk -v me=$$ -v known="${roots} $left" ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .h)(FIND_FAMILY)}); [ "$left" = none ]; }`,
        'send() { for p in $2; do kill -$1 $p; done; }',
        // Another connection may have led to another machine, where the id is a stranger's.
        ...(fromAside ? [`[ ! -r /proc/self/cmdline ] || { ${isOurs(pids.at(-1))}; }`] : []),
        'left=; look && exit',
        // The shells go first, so that none takes the end of a child for its cue to run the next line.
        `first=; rest=; for p in $left; do case " ${roots} " in *" $p "*) first="$first $p";; *) rest="$rest $p";; esac; done`,
        `send TERM "\${left:+$first $rest}"; [ -n "$left" ] || send TERM "${groups} ${roots}"`,
        `sleep ${STOP_GRACE_SECONDS} >/dev/null & timer=$!`,
        'while kill -0 $timer; do if look; then kill -KILL $timer; exit; fi; sleep 0.1 || sleep 1; done',
        `look && exit; send KILL "\${left:-${groups} ${roots}}"`,
        // What is left belongs to another user, through a sudo in the script itself.
        'sleep 0.2; look || sudo -n kill -KILL $left',
    ];
    return `exec sh -c ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .h)(script.join('; '))}\n`;
}
function isOurs(pid) {
    return `line=; read -r line </proc/${String(pid)}/cmdline; case $line in *salticid-ready*) ;; *) exit;; esac`;
}


/***/ }),

/***/ 6257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ follow)
/* harmony export */ });
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(892);
/* harmony import */ var _shell_stop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6096);


// Past the KILL, and still inside the 7.5 s that the Actions runner allows a cancelled step.
const STOP_PATIENCE_MS = (_shell_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .STOP_GRACE_SECONDS */ .s + 2) * 1000;
// After the script's own output, a `tee` that it started may still be writing. A daemon would never finish.
const LINGER_QUIET_MS = 300;
const LINGER_MOST_MS = 3000;
/**
 * Follows a command that was sent to its end: usually the close of the channel, as the exit status can
 * overtake output. If a background process holds the channel, the end marks stand in.
 * `kill` resolves when it has done what it can.
 */
function follow({ channel, lost }, request, output, kill) {
    const cleanUps = [];
    const timers = [];
    let quiet;
    let exit;
    let killing;
    return new Promise((resolve) => {
        const isComplete = () => exit !== undefined && output.sawEnd;
        const end = (outputHeld, whyNoExit = '') => {
            if (!exit)
                resolve({ how: 'unknown', reason: whyNoExit });
            else if (output.sawFault)
                resolve({ how: 'not started', ...exit });
            // With its marks and without a signal, a script ended by itself before the stop reached it.
            else if (killing && (!isComplete() || exit.signal !== null))
                resolve({ how: 'stopped', ...exit });
            else
                resolve({ how: 'exited', outputHeld, ...exit });
        };
        const lingerIfComplete = () => {
            if (quiet)
                quiet.refresh();
            else if (isComplete() && !killing)
                timers.push((quiet = setTimeout(end, LINGER_QUIET_MS, true)), setTimeout(end, LINGER_MOST_MS, true));
        };
        let openEnds = 2;
        for (const [source, write, lastEvent] of [
            [channel, output.stdout, 'close'],
            [channel.stderr, output.stderr, 'end'],
        ]) {
            const onData = (chunk) => {
                const busy = write(chunk);
                if (busy && !killing) {
                    source.pause();
                    void busy.catch(() => undefined).then(() => source.resume());
                }
                lingerIfComplete();
            };
            source.on('data', onData).once(lastEvent, () => {
                const close = end.bind(undefined, false, 'the host closed the channel without an exit status');
                if (--openEnds > 0)
                    return;
                if (killing)
                    void killing.then(close);
                else
                    close();
            });
            cleanUps.push(() => source.off('data', onData).resume());
        }
        channel.once('exit', (exitCode, signal) => {
            exit = { exitCode, signal: signal ?? null };
            request.stdin?.unpipe(channel);
            // OpenSSH closes the watcher's stdin by itself. Other servers may not.
            channel.end();
            lingerIfComplete();
        });
        request.onSent();
        // The end of a terminal's input would hang it up.
        request.stdin?.pipe(channel, { end: !request.onTerminal });
        cleanUps.push((0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(lost, () => {
            // An exit status alone is not enough: a recipe must not go on with part of the output.
            if (isComplete())
                end(false);
            else
                resolve({ how: 'unknown', reason: lost.reason.message });
        }), (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(request.stop, () => {
            request.stdin?.unpipe(channel);
            channel.resume();
            if (exit === undefined)
                killing = kill().catch(() => undefined);
            timers.push(setTimeout(end, STOP_PATIENCE_MS, true, 'the host did not confirm that it had stopped'));
        }));
    }).finally(() => {
        timers.forEach(clearTimeout);
        for (const cleanUp of cleanUps)
            cleanUp();
        request.stdin?.unpipe(channel);
        output.flush();
        if (!lost.aborted)
            channel.close();
    });
}


/***/ }),

/***/ 1781:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ OutputMarks)
});

;// CONCATENATED MODULE: ./.build/src/ssh/marked-stream.js
/** Passes on a stream's bytes without its end mark, which may come split between chunks. */
class MarkedStream {
    mark;
    onData;
    #held = Buffer.alloc(0);
    #sawMark = false;
    constructor(mark, onData) {
        this.mark = mark;
        this.onData = onData;
    }
    get sawMark() {
        return this.#sawMark;
    }
    write(chunk) {
        const data = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
        const found = data.indexOf(this.mark);
        this.#sawMark ||= found >= 0;
        const output = found < 0 ? data : Buffer.concat([data.subarray(0, found), data.subarray(found + this.mark.length)]);
        const end = this.#sawMark ? output.length : this.#startOfPartialMark(output);
        this.#held = output.subarray(end);
        if (end > 0)
            this.onData(output.subarray(0, end));
    }
    /** What looked like the start of the mark was output after all. */
    flush() {
        if (this.#held.length > 0)
            this.onData(this.#held);
        this.#held = Buffer.alloc(0);
    }
    #startOfPartialMark(data) {
        for (let start = Math.max(0, data.length - this.mark.length + 1); start < data.length; start++) {
            if (data.compare(this.mark, 0, data.length - start, start) === 0)
                return start;
        }
        return data.length;
    }
}

;// CONCATENATED MODULE: ./.build/src/ssh/output-marks.js

/** Passes a command's two streams on without our marks, and says which marks have come. */
class OutputMarks {
    stdout;
    stderr;
    #ends = [];
    #faults = [];
    /** A plain exec has no `script`, and so no marks. */
    constructor({ onStdout, onStderr, onTerminal }, script) {
        const strip = (mark, seen, next) => {
            if (mark === undefined)
                return next;
            const stream = new MarkedStream(Buffer.from(mark), next);
            seen.push(stream);
            return stream.write.bind(stream);
        };
        const stripBoth = (next) => strip(script?.endMark, this.#ends, strip(script?.faultMark, this.#faults, next));
        let busy;
        const passStdout = (chunk) => {
            busy = onStdout(chunk);
        };
        const writeStdout = onTerminal ? stripBoth(passStdout) : strip(script?.endMark, this.#ends, passStdout);
        const writeStderr = onTerminal ? onStderr : stripBoth(onStderr);
        this.stdout = (chunk) => {
            writeStdout(chunk);
            return busy;
        };
        this.stderr = (chunk) => {
            writeStderr(chunk);
        };
    }
    get sawEnd() {
        return this.#ends.length > 0 && this.#ends.every(({ sawMark }) => sawMark);
    }
    get sawFault() {
        return this.#faults.some(({ sawMark }) => sawMark);
    }
    flush() {
        for (const stream of [...this.#ends, ...this.#faults])
            stream.flush();
    }
}


/***/ }),

/***/ 9539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var _shell_stop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6096);
/* harmony import */ var _follow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6257);
/* harmony import */ var _hop_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4185);
/* harmony import */ var _output_marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1781);





/**
 * Hands a script to a waiting shell, and follows it to its end. A script without a
 * watcher is stopped from `anotherShell`, which takes the same hops so that it may signal the same processes.
 */
async function runScript(first, request, timeoutMs, anotherShell) {
    const hopFrom = async (start, stop) => {
        let shell = start;
        for (const hop of request.hops)
            shell = await (0,_hop_js__WEBPACK_IMPORTED_MODULE_3__/* .takeHop */ .X)(shell, hop, { timeoutMs, stop });
        return shell;
    };
    const shell = request.hops.length > 0 ? await hopFrom(first, request.stop) : first;
    shell.channel.write(request.script.line);
    return (0,_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .follow */ .e)(shell, request, new _output_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .OutputMarks */ .g(request, request.script), async () => {
        if (request.script.watched)
            return shell.channel.write((0,_shell_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .stopLine */ .R)(shell.pids));
        const { channel } = await hopFrom(await anotherShell());
        return (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(channel.end((0,_shell_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .stopLine */ .R)(shell.pids, { fromAside: true })), 'close');
    });
}


/***/ })

};
;