"use strict";
exports.id = 1200;
exports.ids = [1200];
exports.modules = {

/***/ 46910:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ backoffMs)
/* harmony export */ });
/**
 * Returns the delay before a retry: `firstMs` for attempt 0, multiplied by `factor` for each later attempt, up
 * to `maxMs`. It adds no jitter.
 */
function backoffMs(attempt, { firstMs, factor = 2, maxMs }) {
    return Math.min(firstMs * factor ** attempt, maxMs);
}


/***/ }),

/***/ 21200:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ runScript)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./.build/release/src/async/backoff.js
var backoff = __webpack_require__(46910);
// EXTERNAL MODULE: ./.build/release/src/shell/preludes/watcher.js
var watcher = __webpack_require__(84647);
// EXTERNAL MODULE: ./.build/release/src/shell/stop.js
var stop = __webpack_require__(93350);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/shell/preludes/notes.js
var notes = __webpack_require__(21398);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/shell-switch.js
var shell_switch = __webpack_require__(39086);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/wait-for-exit.js + 2 modules
var wait_for_exit = __webpack_require__(15711);
;// CONCATENATED MODULE: ./.build/release/src/shell-protocol/send-ahead.js
// Sends a script together with its switch to another user, which saves a round trip. That is safe because
// `sudo -n` never reads its input, and starts our own shell, which runs no rc file.




// How long a stop waits for the script's start, which may already be on its way to us.
const START_WAIT_ON_STOP_MS = 1000;
// How a lock's guard or sudo ends when it starts nothing. A sudo that was killed may have lost output instead.
const REFUSAL_EXIT_CODES = [1, 126, 127];
const MAX_KEPT_LENGTH = 32 * 1024;
const READY_LINE = /salticid-(?:in=.*|ready \d+)\n/g;
/** Sends the script and waits for it to end. Throws a `ShellSwitchError` only if it has certainly not run. */
async function sendAhead({ channel, connectionLost }, { line, describeFailure }, request, { timeoutMs, onNote, onStart, kill }) {
    const [started, givenUp] = [new AbortController(), new AbortController()];
    const giveUpAfter = (ms, reason) => {
        const timer = setTimeout(() => {
            channel.close();
            givenUp.abort(new Error(reason()));
        }, ms);
        for (const { signal } of [started, givenUp])
            (0,abort/* onAbort */.u)(signal, clearTimeout.bind(undefined, timer));
    };
    // Until a stream's start note has come, its output is from sudo. That is kept for error messages.
    const startedStreams = new Set();
    const fromSudo = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
    const receive = (stream, chunk) => {
        if (!startedStreams.has(stream))
            fromSudo[stream] = Buffer.concat([fromSudo[stream], chunk]).subarray(-MAX_KEPT_LENGTH);
        else if (stream === 'stderr')
            request.onStderr(chunk);
        else
            return request.onStdout(chunk);
        return undefined;
    };
    const printed = () => [fromSudo.stdout, fromSudo.stderr].join('').replace(READY_LINE, '').trim();
    const reason = (prefix = '') => describeFailure(`${prefix}${printed()}`.trim()).replace(/\.$/, '');
    const watchForStart = (kind, value, stream) => {
        if (kind !== 'start')
            onNote(kind, value, stream);
        else if (startedStreams.add(stream).size === 1)
            request.onSent(channel);
        else {
            started.abort();
            onStart(Number(value));
        }
    };
    const { nonce, line: scriptLine } = request.script;
    const startNote = (0,notes/* printNote */.cN)(nonce, 'start', '$$');
    // If the client has closed the channel, printing fails and the script does not start.
    channel.write(`${line}\n${startNote} && ${startNote} >&2 || exit; ${scriptLine}`);
    giveUpAfter(timeoutMs, () => reason('no answer within the connect-timeout. '));
    const stopListening = (0,abort/* onAbort */.u)(connectionLost, () => {
        givenUp.abort(connectionLost.reason);
    });
    const killOnceStarted = async () => {
        giveUpAfter(START_WAIT_ON_STOP_MS, () => 'it was stopped while its shell was starting');
        await new Promise((resolve) => (0,abort/* onAbort */.u)(started.signal, resolve.bind(undefined, undefined)));
        return kill();
    };
    const outcome = await (0,wait_for_exit/* waitForExit */.z)({ channel, connectionLost: givenUp.signal }, {
        ...request,
        onSent: () => undefined,
        onStdout: (chunk) => receive('stdout', chunk),
        onStderr: (chunk) => void receive('stderr', chunk),
    }, killOnceStarted, { nonce, onNote: watchForStart });
    stopListening();
    givenUp.abort();
    if (started.signal.aborted)
        return outcome;
    if (startedStreams.size === 0) {
        if (outcome.kind !== 'unknown' && REFUSAL_EXIT_CODES.includes(outcome.exitCode))
            throw new shell_switch/* ShellSwitchError */.z(describeFailure(printed()), outcome.exitCode);
        request.onSent(channel);
    }
    return outcome.kind === 'unknown' ? outcome : { kind: 'unknown', reason: reason() };
}

;// CONCATENATED MODULE: ./.build/release/src/shell-protocol/stop-lost-script.js



const CONFIRM_TIMEOUT_MS = (stop/* STOP_GRACE_SECONDS */.s9 + 28) * 1000;
/**
 * Stops a script whose channel was lost, from a new shell. `pids` are those of the script's shells, and
 * `sentAt` is when it was sent, by `performance.now()`. Rejects unless the host confirms that it has ended.
 */
async function stopLostScript(pids, sentAt, openShell) {
    // Measure before the new shell starts, so that the script's shell is at least this much older.
    const minAgeMs = performance.now() - sentAt;
    const { channel, connectionLost } = await openShell();
    let exitCode = null;
    channel.once('exit', (code) => (exitCode = code));
    channel.stderr.resume();
    const closed = (0,external_node_events_.once)(channel.resume().end((0,stop/* stopLostLine */.F_)(pids, minAgeMs)), 'close', {
        signal: AbortSignal.timeout(CONFIRM_TIMEOUT_MS),
    });
    await (0,abort/* raceWithAbort */.k)(closed, connectionLost).catch(() => undefined);
    if (exitCode !== 0)
        throw new Error('the host did not confirm that it had stopped.');
}

// EXTERNAL MODULE: ./.build/release/src/shell/preludes/sudo-askpass.js
var sudo_askpass = __webpack_require__(58683);
// EXTERNAL MODULE: ./.build/release/src/shell/switch-lines.js
var switch_lines = __webpack_require__(70508);
;// CONCATENATED MODULE: ./.build/release/src/shell-protocol/sudo-requests.js




/**
 * Returns a function that answers each request of a script's own sudo for the password. The answer goes
 * through a control shell, because the script's channel may carry its input.
 */
function answerSudoRequests(password, nonce, openControlShell, waitOptions) {
    const answered = new Set();
    // Sudo does not tell an askpass that its answer was right, so the password is tried on `sudo -v` first.
    const check = async (offer) => {
        const prompt = `salticid-password-${nonce}`;
        let wasAsked = false;
        const shellSwitch = {
            line: (0,switch_lines/* sudoCheckLine */.Us)(prompt),
            describeFailure: (printed) => `sudo did not accept the password: ${printed}`,
            password: { prompt, offer },
        };
        const options = { ...waitOptions, onPrompt: () => (wasAsked = true) };
        await (0,shell_switch/* switchShell */.H)(await openControlShell(), shellSwitch, options).then(({ channel }) => channel.end().resume(), (error) => {
            // Under requiretty, sudo asks nothing here, and the password stays untried.
            if (wasAsked || !(error instanceof shell_switch/* ShellSwitchError */.z))
                throw error;
        });
    };
    return async (request) => {
        const [, askpassPid, sudoPid] = /^(\d+) (\d+)$/.exec(request) ?? [];
        if (sudoPid === undefined)
            return;
        // The same sudo asks again only after a wrong answer.
        if (answered.has(sudoPid))
            password.markWrong();
        answered.add(sudoPid);
        const text = await password.verified(check);
        const { channel } = await openControlShell();
        await (0,external_node_events_.once)(channel.end(`${(0,sudo_askpass/* answerAskpassLine */.h)(nonce, Number(askpassPid))}${text}\n`).resume(), 'close');
    };
}

;// CONCATENATED MODULE: ./.build/release/src/shell-protocol/run-script.js









const PROBE_BACKOFF = { firstMs: 20, maxMs: 1000 };
// The new shell may read the script one byte at a time. For a longer one, that takes more than a round trip.
const MAX_AHEAD_LENGTH = 32 * 1024;
/** For each connection, whether a sudo that has worked asked for a password. The key is its `aheadLine`. */
const passwordNeeds = new WeakMap();
/**
 * Performs the request's shell switches, sends the script, and waits for it to end. Each switch takes a round
 * trip, except for a lone sudo that has worked without a password: that is sent together with the script.
 *
 * To stop the script, a stop line is sent to its watcher. If it has no watcher, the line runs in a second
 * shell from `openControlShell`. That shell makes the same switches, so it is allowed to signal the same
 * processes.
 */
async function runScript(first, request, timeoutMs, openControlShell) {
    const { script, shellSwitches, stopSignal } = request;
    const context = { timeoutMs, openControlShell };
    const needsPassword = passwordNeeds.get(first.connectionLost) ?? new Map();
    passwordNeeds.set(first.connectionLost, needsPassword);
    let shell = first;
    const [only, another] = shellSwitches;
    // A script without a watcher has input or a terminal. Those must wait for its shell in any case.
    const mayGoAhead = !another && script.hasWatcher && script.line.length <= MAX_AHEAD_LENGTH;
    if (mayGoAhead && only?.aheadLine !== undefined && needsPassword.get(only.aheadLine) === false) {
        const { guard = '', aheadLine, describeFailure, password } = only;
        try {
            const outcome = await sendScript(shell, request, context, { line: guard + aheadLine, describeFailure });
            if (outcome.kind === 'unknown')
                needsPassword.delete(aheadLine);
            return outcome;
        }
        catch (error) {
            needsPassword.delete(aheadLine);
            if (!password || !(error instanceof shell_switch/* ShellSwitchError */.z) || stopSignal.aborted)
                throw error;
            // The script has not run. Sudo may have begun to want the password, so go on in the way that can give it.
            shell = await openControlShell();
        }
    }
    for (const shellSwitch of shellSwitches) {
        const { guard = '', line, aheadLine } = shellSwitch;
        const onPrompt = () => {
            if (aheadLine !== undefined)
                needsPassword.set(aheadLine, true);
        };
        shell = await (0,shell_switch/* switchShell */.H)(shell, { ...shellSwitch, line: guard + line }, { timeoutMs, stopSignal, onPrompt });
        // A sudo that has asked once will ask again when its time stamp expires.
        if (aheadLine !== undefined && !needsPassword.has(aheadLine))
            needsPassword.set(aheadLine, false);
    }
    return sendScript(shell, request, context);
}
/** Sends the script to a shell, after the switch `ahead` if that is still to be made, and waits for it to end. */
async function sendScript(shell, request, { timeoutMs, openControlShell }, ahead) {
    const { script, shellSwitches, sudo, stopSignal } = request;
    const openSwitchedShell = async () => {
        let control = await openControlShell();
        for (const each of shellSwitches)
            control = await (0,shell_switch/* switchShell */.H)(control, each, { timeoutMs });
        return control;
    };
    const { channel } = shell;
    let { pids } = shell;
    const answerSudo = sudo && answerSudoRequests(sudo.password, script.nonce, openControlShell, { timeoutMs, stopSignal });
    const onNote = (kind, value) => {
        if (kind === 'sudo')
            void answerSudo?.(value).catch(sudo?.onFailure);
    };
    const kill = async () => {
        if (script.hasWatcher)
            return channel.write((0,stop/* stopLine */.RF)(pids));
        const control = await openSwitchedShell();
        return (0,external_node_events_.once)(control.channel.end((0,stop/* stopLine */.RF)(pids, { fromControlShell: true })), 'close');
    };
    let sentAt = performance.now();
    let stopProbing;
    const onStart = (pid) => {
        if (pid !== undefined)
            [pids, sentAt] = [[...new Set([...pids, pid])], performance.now()];
        if (script.hasWatcher)
            stopProbing = probeWatcher(channel, stopSignal);
    };
    if (!ahead) {
        channel.write(script.line);
        onStart();
    }
    const ended = ahead
        ? sendAhead(shell, ahead, request, { timeoutMs, onNote, onStart, kill })
        : (0,wait_for_exit/* waitForExit */.z)(shell, request, kill, { nonce: script.nonce, onNote });
    const outcome = await ended.finally(() => stopProbing?.());
    if (outcome.kind !== 'unknown')
        return outcome;
    return { ...outcome, stop: () => stopLostScript(pids, sentAt, openSwitchedShell) };
}
/** Asks the watcher, less and less often, whether the script has ended. Returns a function that stops asking. */
function probeWatcher(channel, stopSignal) {
    let count = 0;
    const probe = () => {
        if (stopSignal.aborted || !channel.writable)
            return;
        channel.write(watcher/* WATCHER_PROBE */.A);
        timer = setTimeout(probe, (0,backoff/* backoffMs */.j)(++count, PROBE_BACKOFF));
    };
    let timer = setTimeout(probe, PROBE_BACKOFF.firstMs);
    return () => {
        clearTimeout(timer);
    };
}


/***/ }),

/***/ 15711:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ waitForExit)
});

// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/shell/stop.js
var stop = __webpack_require__(93350);
// EXTERNAL MODULE: ./.build/release/src/shell/preludes/notes.js
var notes = __webpack_require__(21398);
;// CONCATENATED MODULE: ./.build/release/src/shell-protocol/note-filter.js

const MAX_NOTE_LENGTH = 64;
/**
 * Removes the notes of a script's shell from a stream of bytes. A note may be split between chunks, so bytes
 * that could be its start are held back until the next chunk.
 */
class NoteFilter {
    prefix;
    onNote;
    onData;
    #heldBack = Buffer.alloc(0);
    constructor(prefix, onNote, onData) {
        this.prefix = prefix;
        this.onNote = onNote;
        this.onData = onData;
    }
    write(chunk) {
        let data = this.#heldBack.length > 0 ? Buffer.concat([this.#heldBack, chunk]) : chunk;
        for (;;) {
            const found = data.indexOf(this.prefix);
            const start = found < 0 ? startOfPartialPrefix(data, this.prefix) : found;
            if (start > 0)
                this.onData(data.subarray(0, start));
            data = data.subarray(start);
            const end = data.indexOf(notes/* NOTE_END */.nA, this.prefix.length);
            if (end < 0)
                break;
            this.onNote(data.toString('latin1', this.prefix.length, end));
            data = data.subarray(end + notes/* NOTE_END */.nA.length);
        }
        this.#heldBack = data;
        if (data.length > this.prefix.length + MAX_NOTE_LENGTH)
            this.flush();
    }
    /** Passes on the bytes that were held back. Call it when the stream has ended. */
    flush() {
        if (this.#heldBack.length > 0)
            this.onData(this.#heldBack);
        this.#heldBack = Buffer.alloc(0);
    }
}
/** Returns the index from which the end of `data` could be the start of `prefix`, or else its length. */
function startOfPartialPrefix(data, prefix) {
    for (let start = Math.max(0, data.length - prefix.length + 1); start < data.length; start++) {
        if (data.compare(prefix, 0, data.length - start, start) === 0)
            return start;
    }
    return data.length;
}

;// CONCATENATED MODULE: ./.build/release/src/shell-protocol/output-filter.js


/** Forwards a command's stdout and stderr without our notes, and records the notes. */
class ScriptOutputFilter {
    request;
    #filters = new Map();
    #values = new Map();
    #endedStreams = new Set();
    #backpressure;
    sawSetupFailure = false;
    /** `listener` is undefined for a plain SSH exec, which prints no notes. */
    constructor(request, listener) {
        this.request = request;
        if (!listener)
            return;
        const prefix = Buffer.from((0,notes/* notePrefix */.j3)(listener.nonce));
        // On a terminal, both streams arrive as stdout.
        const streams = request.onTerminal ? ['stdout'] : ['stdout', 'stderr'];
        for (const stream of streams) {
            const onNote = (note) => {
                const [kind, value = ''] = note.split('=');
                if (kind === 'end')
                    this.#endedStreams.add(stream);
                else if (kind === 'setup-failed')
                    this.sawSetupFailure = true;
                else if (/^\d+$/.test(value))
                    this.#values.set(kind, Number(value));
                listener.onNote(kind, value, stream);
            };
            this.#filters.set(stream, new NoteFilter(prefix, onNote, this.#forward.bind(this, stream)));
        }
    }
    /** Takes a chunk from the channel. If it returns a promise, the caller should pause until that settles. */
    write(stream, chunk) {
        const filter = this.#filters.get(stream);
        if (filter)
            filter.write(chunk);
        else
            this.#forward(stream, chunk);
        return stream === 'stdout' ? this.#backpressure : undefined;
    }
    /** Whether the end note has come on every stream. */
    get sawEnd() {
        return this.#filters.size > 0 && this.#endedStreams.size === this.#filters.size;
    }
    /** Returns the exit code or the failing line that the script's shell has reported, if it has. */
    noted(kind) {
        return this.#values.get(kind);
    }
    flush() {
        for (const filter of this.#filters.values())
            filter.flush();
    }
    #forward(stream, chunk) {
        if (stream === 'stdout')
            this.#backpressure = this.request.onStdout(chunk);
        else
            this.request.onStderr(chunk);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/shell-protocol/wait-for-exit.js
// Decides when a command that was sent has ended, and how. The exit status is not enough for that, because it
// can arrive before the last output. The cases are:
//
// - Normally, the command has ended when the channel has closed and stderr has ended.
// - If a background process keeps the channel open, the exit status and the end notes together show that
//   the script is done. Output is then read for a short time longer.
// - Some servers, such as Tailscale SSH, send no exit status while a background process holds the output. The
//   status that the script's shell has noted is then used. Without such a note, the outcome is unknown.
// - If a stop is requested, the command is killed, and the host has a limited time to confirm that.
// - If the connection is lost, the outcome is unknown, unless the status and the end notes had both arrived.



// Long enough for SIGKILL to be sent, but within the 7.5 s that the Actions runner gives a cancelled step.
const STOP_TIMEOUT_MS = (stop/* STOP_GRACE_SECONDS */.s9 + 2) * 1000;
// A process that the script started, such as `tee`, may still be writing after the script ends. Its output is
// read until it pauses, but only up to a limit, because a daemon would never finish.
const DRAIN_IDLE_MS = 300;
const MAX_DRAIN_MS = 3000;
// How long the server's exit status may follow the end notes, with and without a noted one to fall back on.
const STATUS_WAIT_MS = { noted: 2000, missing: 10_000 };
const STATUS_HELD_BACK = 'the script has ended, but this server sends no exit status while a background process holds the output. ' +
    'Redirect the output of that process';
/**
 * Streams the input and output of a command that was sent, and resolves to its outcome. `kill` is called if
 * the request is stopped, and must resolve when it has done all it can to end the command.
 */
function waitForExit({ channel, connectionLost }, request, kill, listener) {
    const output = new ScriptOutputFilter(request, listener);
    const cleanUps = [];
    const timers = [];
    let idleTimer;
    let statusTimer;
    let exit;
    let killing;
    return new Promise((resolve) => {
        const isComplete = () => exit !== undefined && output.sawEnd;
        const finish = (outputLeftOpen, unknownReason = '') => {
            if (!exit)
                resolve({ kind: 'unknown', reason: unknownReason });
            else if (output.sawSetupFailure)
                resolve({ kind: 'not started', ...exit });
            // If the end notes arrived and there was no signal, the script ended before the stop reached it.
            else if (killing && (!isComplete() || exit.signal !== null))
                resolve({ kind: 'stopped', ...exit });
            else
                resolve({ kind: 'exited', outputLeftOpen, failedLine: output.noted('line'), ...exit });
        };
        const finishWithoutStatus = () => {
            // With both streams at their end, nothing holds the status back.
            if (exit || killing || (channel.readableEnded && channel.stderr.readableEnded))
                return;
            const exitCode = output.noted('status');
            if (exitCode !== undefined)
                exit = { exitCode, signal: null };
            finish(true, STATUS_HELD_BACK);
        };
        const drainIfComplete = () => {
            if (!exit && !statusTimer && output.sawEnd) {
                const waitMs = STATUS_WAIT_MS[output.noted('status') === undefined ? 'missing' : 'noted'];
                timers.push((statusTimer = setTimeout(finishWithoutStatus, waitMs)));
            }
            if (idleTimer)
                idleTimer.refresh();
            else if (isComplete() && !killing)
                timers.push((idleTimer = setTimeout(finish, DRAIN_IDLE_MS, true)), setTimeout(finish, MAX_DRAIN_MS, true));
        };
        let openStreams = 2;
        for (const [source, stream, lastEvent] of [
            [channel, 'stdout', 'close'],
            [channel.stderr, 'stderr', 'end'],
        ]) {
            const onData = (chunk) => {
                const backpressure = output.write(stream, chunk);
                if (backpressure && !killing) {
                    source.pause();
                    void backpressure.catch(() => undefined).then(() => source.resume());
                }
                drainIfComplete();
            };
            source.on('data', onData).once(lastEvent, () => {
                const close = finish.bind(undefined, false, 'the host closed the channel without an exit status');
                if (--openStreams > 0)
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
            // The watcher prints the end note when its input closes. OpenSSH closes it, but other servers may
            // not.
            channel.end();
            drainIfComplete();
        });
        request.onSent(channel);
        // Closing the input of a terminal would hang it up.
        request.stdin?.pipe(channel, { end: !request.onTerminal });
        cleanUps.push((0,abort/* onAbort */.u)(connectionLost, () => {
            // The exit status alone is not enough: a recipe must not continue with incomplete output.
            if (isComplete())
                finish(false);
            else
                resolve({ kind: 'unknown', reason: connectionLost.reason.message });
        }), (0,abort/* onAbort */.u)(request.stopSignal, () => {
            request.stdin?.unpipe(channel);
            channel.resume();
            if (exit === undefined)
                killing = kill().catch(() => undefined);
            timers.push(setTimeout(finish, STOP_TIMEOUT_MS, true, 'the host did not confirm that it had stopped'));
        }));
    }).finally(() => {
        timers.forEach(clearTimeout);
        for (const cleanUp of cleanUps)
            cleanUp();
        request.stdin?.unpipe(channel);
        output.flush();
        if (!connectionLost.aborted)
            channel.close();
    });
}


/***/ }),

/***/ 93350:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ stopLostLine),
/* harmony export */   RF: () => (/* binding */ stopLine),
/* harmony export */   s9: () => (/* binding */ STOP_GRACE_SECONDS)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59468);

/** The time between SIGTERM and SIGKILL when a command is stopped. */
const STOP_GRACE_SECONDS = 2;
// Prints one line for each process, with its id, state, parent id and process group.
const PROCESS_TABLE = 'if [ -r /proc/self/stat ]; then cat /proc/[0-9]*/stat; else ps -A -o pid= -o state= -o ppid= -o pgid=; fi';
// An awk program that reads the process table. It prints the ids of the live processes that are in `known`,
// descend from one, or are in the process group of one. If there are none, it prints "none". It leaves out
// the stop script (`me`) and its children, and prints nothing if even `me` is missing from the table.
const FIND_PROCESS_TREE = [
    // Remove the command name from a /proc line, since it may contain spaces. Then skip zombies.
    '{ sub(/ [(].*[)]/, "") }',
    '(NF == 4 || NF > 20) && $2 !~ /^Z/ { parent[$1] = $3; group[$1] = $4 }',
    'END { split(known, ids, " "); for (i in ids) family[ids[i]] = 1; own[me] = 1;',
    // Add children and group members to the sets until they stop growing.
    'do { grew = 0; for (p in parent) {',
    'if (!(p in own) && (parent[p] in own)) { own[p] = 1; grew = 1 }',
    'if (!(p in family) && ((parent[p] in family) || (group[p] in family))) { family[p] = 1; grew = 1 }',
    '} } while (grew);',
    'for (p in family) if ((p in parent) && !(p in own)) found = found " " p;',
    'if (me in parent) print (found == "" ? "none" : found) }',
].join(' ');
/**
 * Builds a line that stops these shells and every process that they started, even one that has left their
 * process group. It sends SIGTERM, then SIGKILL after the grace period, and runs until the processes are
 * gone. It exits with 0 only if it has seen that they are. On a host without awk, it can signal only the shells and their process groups.
 *
 * Set `fromControlShell` if the line runs in a separate shell, and not in the script's watcher.
 */
function stopLine(pids, { fromControlShell = false } = {}) {
    const roots = pids.join(' ');
    const groups = pids.map((pid) => `-${pid}`).join(' ');
    const script = [
        "exec </dev/null 2>/dev/null; trap '' HUP INT TERM",
        // `look` sets $left to the processes that are still alive, and succeeds if there are none.
        `look() { left=$(${PROCESS_TABLE} | awk -v me=$$ -v known="${roots} $left" ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(FIND_PROCESS_TREE)}); [ "$left" = none ]; }`,
        'send() { for p in $2; do kill -$1 $p; done; }',
        // A second connection may reach a different machine, where the same id belongs to an unrelated process.
        ...(fromControlShell
            ? [`[ ! -r /proc/self/cmdline ] || { ${exitUnlessWaitingShell(pids.at(-1))}; }`]
            : []),
        'left=; look && exit',
        // Signal the shells before their children. Otherwise a shell could see its child end and run the next
        // line.
        `first=; rest=; for p in $left; do case " ${roots} " in *" $p "*) first="$first $p";; *) rest="$rest $p";; esac; done`,
        `send TERM "\${left:+$first $rest}"; [ -n "$left" ] || send TERM "${groups} ${roots}"`,
        // Poll until all have ended or the grace period is over. Not every `sleep` accepts a fraction.
        `sleep ${STOP_GRACE_SECONDS} >/dev/null & timer=$!`,
        'while kill -0 $timer; do if look; then kill -KILL $timer; exit 0; fi; sleep 0.1 || sleep 1; done',
        `look && exit; send KILL "\${left:-${groups} ${roots}}"`,
        // Any process that survives SIGKILL belongs to another user, because the script itself called sudo.
        'sleep 0.2; look || { sudo -n kill -KILL $left && sleep 0.2; look; }',
    ];
    return `exec sh -c ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(script.join('; '))}\n`;
}
/**
 * Builds a line that stops a script whose connection was lost, and exits with 0 only if it has ended. The
 * script's shell started at least `minAgeMs` before the shell that runs this line.
 *
 * The host may have restarted since, or reused the id, so the line first checks whose process that is.
 */
function stopLostLine(pids, minAgeMs) {
    const pid = String(pids.at(-1));
    // /proc counts in hundredths of a second. The margin allows for clocks that run at different speeds.
    const minAge = Math.max(0, Math.floor(minAgeMs * 0.09) - 5);
    const withProc = [
        // `started PID` sets $at to the start time of the process, and fails if there is no such process.
        'started() { at=; { read -r stat </proc/$1/stat; } 2>/dev/null && set -- ${stat##*) } && [ "$1" != Z ] && at=${20}; }',
        `started $$ || exit; latest=$((at - ${minAge}))`,
        // If the machine, or the process with this id, started after the script was sent, the script has ended.
        'started 1; [ "${at:-0}" -le $latest ] || exit 0',
        `if started ${pid}; then [ $at -le $latest ] || exit 0`,
        // After `exec`, only its environment shows that a process came from an SSH session.
        `cat /proc/${pid}/cmdline /proc/${pid}/environ | tr '\\0' ' ' | grep -q -e salticid-ready -e SSH_CONNECTION= || ! started ${pid} || exit 1; fi`,
    ].join('; ');
    const withPs = `case $(ps -ww -o args= -p ${pid}) in '' | *salticid-ready*) ;; *) exit 1;; esac`;
    return `if [ -r /proc/self/stat ]; then ${withProc}; else ${withPs}; fi; ${stopLine(pids)}`;
}
/** Builds shell code that exits unless the command line of this process is that of a waiting shell. */
function exitUnlessWaitingShell(pid) {
    return `line=; read -r line </proc/${String(pid)}/cmdline; case $line in *salticid-ready*) ;; *) exit;; esac`;
}


/***/ })

};
;