"use strict";
exports.id = 479;
exports.ids = [479];
exports.modules = {

/***/ 3479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openConsole: () => (/* binding */ openConsole)
});

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./.build/src/errors/connection-error.js
var connection_error = __webpack_require__(5056);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/ssh/open-channel.js
var open_channel = __webpack_require__(7562);
;// CONCATENATED MODULE: ./.build/src/ssh/login-shell.js




function openLoginShell(link, terminal, output) {
    link.ended.throwIfAborted();
    const opening = new Promise((resolve, reject) => {
        const window = terminal ? { term: terminal.term, cols: terminal.columns, rows: terminal.rows } : false;
        link.client.shell(window, (error, channel) => {
            if (error)
                reject('reason' in error ? new open_channel/* ChannelRefused */.mu() : refusal());
            else
                resolve(adopt(link, channel, output));
        });
    });
    return (0,cancellation/* unlessAborted */.Wh)(opening, link.ended);
}
function adopt(link, channel, { out, err }) {
    let status;
    channel.on('error', () => undefined).on('data', out);
    channel.stderr.on('data', err);
    channel.on('exit', (code, signal) => {
        const numbers = external_node_os_.constants.signals;
        status = code ?? 128 + (numbers[signal ?? ''] ?? 127);
    });
    const closed = new Promise((resolve) => channel.on('close', resolve));
    const exitStatus = (0,cancellation/* unlessAborted */.Wh)(closed, link.ended)
        .catch(() => undefined)
        .then(() => {
        if (status !== undefined)
            return status;
        const cause = link.ended.reason?.message ?? 'the shell ended without an exit status';
        throw new connection_error/* ConnectionError */.R(`${cause}.\nCheck the host, and open the console again.`);
    });
    return {
        input: channel,
        resize: ({ rows, columns }) => {
            channel.setWindow(rows, columns, 0, 0);
        },
        exitStatus,
    };
}
function refusal() {
    return new connection_error/* ConnectionError */.R("the server refused a terminal or a shell.\nAllow them with PermitTTY and in the key's options.");
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./.build/src/terminal/window.js
var terminal_window = __webpack_require__(1138);
;// CONCATENATED MODULE: ./.build/src/terminal/hand-over.js


const ENDING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'];
/**
 * Lets every key and every byte through unchanged, for a terminal on a host. Returns what undoes that,
 * which also calls `onTakenBack`. A signal that ends the process undoes it too.
 */
function handOverTerminal(onResize, onTakenBack) {
    const resized = () => {
        onResize((0,terminal_window/* windowSize */.o)());
    };
    (0,terminal_window/* terminalStream */.d)().on('resize', resized);
    process.stdin.on('error', () => undefined).setRawMode(true);
    // Node's raw mode still turns a line feed into a new line, which misplaces the text of full-screen programs.
    if (process.platform !== 'win32')
        (0,external_node_child_process_.spawnSync)('stty', ['-opost'], { stdio: ['inherit', 'ignore', 'ignore'] });
    const takeBack = () => {
        for (const signal of ENDING_SIGNALS)
            process.off(signal, leave);
        (0,terminal_window/* terminalStream */.d)().off('resize', resized);
        onTakenBack();
        process.stdin.setRawMode(false);
    };
    const leave = (signal) => {
        takeBack();
        // Windows cannot raise a SIGHUP.
        process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
    };
    for (const signal of ENDING_SIGNALS)
        process.on(signal, leave);
    return takeBack;
}

;// CONCATENATED MODULE: ./.build/src/terminal/modes.js
// eslint-disable-next-line no-control-regex -- modes are set by control codes
const MODE_CHANGE = /\x1b\[\?([\d;]{1,40})([hl])/g;
const LONGEST_CHANGE = 44;
/** Line wrapping and the cursor. */
const USUALLY_ON = [7, 25];
/** Cursor keys, the second screen, mouse and focus reports, and bracketed paste. */
const USUALLY_OFF = [1, 47, 1047, 1049, 1000, 1002, 1003, 1004, 1005, 1006, 1015, 2004];
/** The modes that a host's programs have changed on our terminal. One that is cut off cannot put them back. */
class Modes {
    #isOn = new Map();
    #tail = '';
    /** Takes note of bytes on their way to the terminal. */
    watch(data) {
        // A code may be split between chunks. To see a whole one twice does no harm.
        const text = this.#tail + Buffer.from(data).toString('latin1');
        this.#tail = text.slice(-LONGEST_CHANGE);
        for (const [, modes = '', letter] of text.matchAll(MODE_CHANGE))
            for (const mode of modes.split(';'))
                this.#isOn.set(Number(mode), letter === 'h');
    }
    /** The codes that undo the changes, and no others: to leave a second screen that is not shown moves the cursor. */
    takeUndoing() {
        const codes = [
            ...USUALLY_OFF.filter((mode) => this.#isOn.get(mode) === true).map((mode) => `\x1b[?${mode}l`),
            ...USUALLY_ON.filter((mode) => this.#isOn.get(mode) === false).map((mode) => `\x1b[?${mode}h`),
        ];
        this.#isOn.clear();
        return codes.join('');
    }
}

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
// EXTERNAL MODULE: ./.build/src/run/targets.js + 7 modules
var targets = __webpack_require__(9311);
// EXTERNAL MODULE: ./.build/src/run/tool-hosts.js
var tool_hosts = __webpack_require__(2653);
;// CONCATENATED MODULE: ./.build/src/run/console.js










/** `--console`: a shell on one host. Resolves to that shell's exit status. */
async function openConsole(context) {
    const { bus, unmasked, atEnd } = context;
    const hosts = await (0,tool_hosts/* hostsFor */.z)('console', context);
    const [host] = hosts;
    if (!host || hosts.length > 1) {
        const names = (0,phrases/* listOf */.c3)(hosts.map(({ name }) => name));
        throw new usage_error/* UsageError */.e(`--console opens one host, but ${hosts.length} are selected: ${names}. Name one with -h.`);
    }
    const network = await (0,targets/* openNetwork */.X)([host.endpoint], context);
    const connection = network.connection(host.endpoint, (kind, text) => {
        bus.note(kind, `${host.name}: ${text}`);
    });
    const terminal = (0,external_node_tty_.isatty)(0) ? { term: process.env.TERM ?? 'xterm', ...(0,terminal_window/* windowSize */.o)() } : undefined;
    const modes = new Modes();
    const out = (data) => {
        if (terminal && (0,external_node_tty_.isatty)(1))
            modes.watch(data);
        unmasked.out(data);
    };
    const undoModes = () => {
        unmasked.out(modes.takeUndoing());
    };
    let takeBack;
    atEnd(() => takeBack?.());
    try {
        const shell = await openLoginShell(await connection.link(), terminal, { out, err: unmasked.err });
        takeBack = terminal && handOverTerminal(shell.resize, undoModes);
        process.stdin.on('error', () => shell.input.end()).pipe(shell.input);
        return await shell.exitStatus;
    }
    catch (error) {
        takeBack?.();
        if (!(error instanceof connection_error/* ConnectionError */.R))
            throw error;
        throw new connection_error/* ConnectionError */.R(`${host.name}: ${(0,phrases/* indent */.pZ)(error.message).trimStart()}`);
    }
}


/***/ }),

/***/ 2653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ hostsFor)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _inventory_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4016);


/** The hosts that the settings select, for a mode that connects to them. Never none. */
async function hostsFor(mode, { fleet, settings }) {
    const conflict = (settings.dryRun && 'dry-run') || (settings.demo && 'demo') || (settings.retryFailed && 'retry-failed');
    if (conflict)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`--${mode} does not go with ${conflict}. Leave one out.`);
    const step = { name: `--${mode} flag`, run: () => Promise.resolve() };
    const { hosts } = await (0,_inventory_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .makePlan */ .C)(fleet, { ...settings, task: [] }, { hasRecipe: false, plainSteps: [step] });
    if (hosts.length === 0)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`No host is left for --${mode}. Check limit and shard.`);
    return hosts;
}


/***/ }),

/***/ 1138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ terminalStream),
/* harmony export */   o: () => (/* binding */ windowSize)
/* harmony export */ });
/** The stream that leads to the terminal. */
function terminalStream() {
    return process.stdout.isTTY ? process.stdout : process.stderr;
}
/** A terminal that nobody has given a size says that it has none. */
function windowSize() {
    const { columns, rows } = terminalStream();
    return { columns: columns || 80, rows: rows || 24 };
}


/***/ })

};
;