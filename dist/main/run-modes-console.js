"use strict";
exports.id = 2379;
exports.ids = [2379];
exports.modules = {

/***/ 12379:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openConsole: () => (/* binding */ openConsole)
});

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __webpack_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/ssh/channels/open-channel.js
var open_channel = __webpack_require__(3883);
;// CONCATENATED MODULE: ./.build/release/src/ssh/channels/login-shell.js




function openLoginShell(session, terminal, output, program) {
    const { client, ended } = session;
    const pty = terminal ? { term: terminal.term, cols: terminal.columns, rows: terminal.rows } : false;
    return (0,open_channel/* requestChannel */.Xv)(session, (done) => (program ? client.exec(program.command, { pty }, done) : client.shell(pty, done)), shellRefusedError, (channel) => {
        const wrap = () => wrapChannel(session, channel, output);
        return program?.start?.(channel, ended, terminal !== undefined).then(wrap) ?? wrap();
    });
}
function wrapChannel(session, channel, { out, err }) {
    let status;
    channel.on('data', out);
    channel.stderr.on('data', err);
    channel.on('exit', (code, signal) => {
        const numbers = external_node_os_.constants.signals;
        status = code ?? 128 + (numbers[signal ?? ''] ?? 127);
    });
    const closed = new Promise((resolve) => channel.on('close', resolve));
    const exitStatus = (0,abort/* raceWithAbort */.k)(closed, session.ended)
        .catch(() => undefined)
        .then(() => {
        if (status !== undefined)
            return status;
        const cause = session.ended.reason?.message ?? 'the shell ended without an exit status';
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
function shellRefusedError() {
    return new connection_error/* ConnectionError */.R("the server refused a terminal or a shell.\nAllow them with PermitTTY and in the key's options.");
}

// EXTERNAL MODULE: ./.build/release/src/terminal/mode-tracker.js
var mode_tracker = __webpack_require__(19390);
// EXTERNAL MODULE: ./.build/release/src/terminal/raw-mode.js
var raw_mode = __webpack_require__(28970);
// EXTERNAL MODULE: ./.build/release/src/terminal/window.js
var terminal_window = __webpack_require__(31480);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/run/host-states.js + 5 modules
var host_states = __webpack_require__(2365);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/host/command/build-script.js + 7 modules
var build_script = __webpack_require__(24314);
// EXTERNAL MODULE: ./.build/release/src/host/command/sudo-password.js
var sudo_password = __webpack_require__(54379);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/shell-switch.js
var shell_switch = __webpack_require__(39086);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/wait-for-shell.js
var wait_for_shell = __webpack_require__(49399);
// EXTERNAL MODULE: ./.build/release/src/shell/variable-names.js
var variable_names = __webpack_require__(3791);
// EXTERNAL MODULE: ./.build/release/src/shell/wait-for-script.js
var wait_for_script = __webpack_require__(38885);
;// CONCATENATED MODULE: ./.build/release/src/shell/console-line.js


/**
 * Builds the line that makes a waiting shell run a script for a person. The script keeps the channel's input,
 * and the line prints no notes.
 */
function consoleLine(text, env, stopOnError) {
    const steps = [
        'unset salticid_line',
        // A waiting shell has put the terminal in raw mode.
        '[ ! -t 0 ] || stty sane',
        // Ctrl-C reaches this shell too. It must not end while the script's program handles the key.
        'trap : INT',
        ...Object.entries(env).map(([name, value]) => `export ${(0,variable_names/* validateVariableName */.c)(name)}=${(0,wait_for_script/* quoteOnOneLine */.Wu)(value)}`),
        ...(stopOnError ? ['set -e'] : []),
        `eval ${(0,wait_for_script/* quoteOnOneLine */.Wu)(text)}`,
    ];
    return `${steps.join('; ')}\n`;
}

// EXTERNAL MODULE: ./.build/release/src/shell/dialects.js
var dialects = __webpack_require__(95045);
;// CONCATENATED MODULE: ./.build/release/src/run/modes/console-script.js










/**
 * Returns how `--console` starts the `exec` script. As in a run, the script and its variables go to a waiting
 * shell, so that neither `ps` nor the account's login shell sees them.
 */
function consoleScript(text, host, { settings, prompter }) {
    const { loginShell, sudo, stopOnError, connectTimeout: timeoutMs } = settings;
    const shell = host.options.shell ?? settings.shell;
    const user = sudo && host.endpoint.user !== 'root' ? 'root' : undefined;
    if (shell === 'none') {
        if (user === undefined && !loginShell && Object.keys(host.env).length === 0)
            return { command: text };
        throw new usage_error/* UsageError */.e('env, secrets, sudo and login-shell need a POSIX shell, and shell is none. Leave them out.');
    }
    const interpreter = (0,dialects/* parseShebang */.Ah)(text, stopOnError) ?? ((0,dialects/* isPosixShell */.mJ)(shell) ? undefined : shell);
    const line = consoleLine(interpreter ? (0,dialects/* interpreterScript */.IU)(interpreter, text) : text, host.env, stopOnError);
    const askForPassword = prompter && (() => prompter.secret('The sudo password: '));
    const sudoPassword = new sudo_password/* SudoPassword */.r(host.options.sudoPassword ?? settings.sudoPassword, askForPassword);
    const switches = (0,build_script/* shellSwitchesFor */.kd)({ hostState: { shell, loginShell, sudoPassword }, user }, false, (0,external_node_crypto_.randomUUID)());
    return {
        command: wait_for_script/* EXEC_WAITING_SHELL */.vl,
        start: async (channel, connectionLost, onTerminal) => {
            let waiting = await (0,wait_for_shell/* waitForShell */.nk)(channel, connectionLost, onTerminal, timeoutMs);
            try {
                for (const shellSwitch of switches)
                    waiting = await (0,shell_switch/* switchShell */.H)(waiting, shellSwitch, { timeoutMs });
            }
            catch (error) {
                throw error instanceof shell_switch/* ShellSwitchError */.z ? new connection_error/* ConnectionError */.R(error.message) : error;
            }
            channel.write(line);
        },
    };
}

// EXTERNAL MODULE: ./.build/release/src/run/modes/mode-hosts.js
var mode_hosts = __webpack_require__(53155);
;// CONCATENATED MODULE: ./.build/release/src/run/modes/console.js











/** `--console`: opens an interactive shell on one host, or runs `exec` there. Resolves to its exit status. */
async function openConsole(context) {
    const { bus, unmasked, atEnd } = context;
    const hosts = await (0,mode_hosts/* hostsForMode */.E)('console', context);
    const [host] = hosts;
    if (!host || hosts.length > 1) {
        const names = (0,format/* formatList */.ki)(hosts.map(({ name }) => name));
        throw new usage_error/* UsageError */.e(`--console opens one host, but ${hosts.length} are selected: ${names}. Name one with -h.`);
    }
    const { exec } = context.settings;
    const program = exec === undefined ? undefined : consoleScript(exec, host, context);
    const network = await (0,host_states/* openConnectionManager */.Q)([host.endpoint], context);
    const connection = network.connection(host.endpoint, bus.notesAbout(host.name));
    const terminal = (0,external_node_tty_.isatty)(0) ? { term: process.env.TERM ?? 'xterm', ...(0,terminal_window/* windowSize */.o)() } : undefined;
    const modes = new mode_tracker/* TerminalModeTracker */.s();
    const out = (data) => {
        if (terminal && (0,external_node_tty_.isatty)(1))
            modes.watch(data);
        unmasked.out(data);
    };
    const resetModes = () => {
        unmasked.out(modes.takeResetSequence());
    };
    let restoreTerminal;
    atEnd(() => restoreTerminal?.());
    try {
        const shell = await openLoginShell(await connection.session(), terminal, { out, err: unmasked.err }, program);
        restoreTerminal = terminal && (0,raw_mode/* enterRawMode */.y)(shell.resize, resetModes);
        process.stdin.on('error', () => shell.input.end()).pipe(shell.input);
        return await shell.exitStatus;
    }
    catch (error) {
        restoreTerminal?.();
        if (!(error instanceof connection_error/* ConnectionError */.R))
            throw error;
        throw new connection_error/* ConnectionError */.R(`${host.name}: ${(0,format/* indent */.pZ)(error.message).trimStart()}`);
    }
}


/***/ }),

/***/ 53155:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ hostsForMode)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _inventory_schedule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29122);


/** Returns the selected hosts for a mode that connects to them. Throws if there are none. */
async function hostsForMode(mode, { fleet, settings }) {
    const conflict = (settings.dryRun && 'dry-run') ||
        (settings.plan && 'plan') ||
        (settings.demo && 'demo') ||
        (settings.retryFailed && 'retry-failed');
    if (conflict)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`--${mode} does not go with ${conflict}. Leave one out.`);
    const { hosts } = await (0,_inventory_schedule_js__WEBPACK_IMPORTED_MODULE_1__/* .scheduleHostsFor */ .O)(`--${mode} flag`, fleet, settings, mode === 'keyscan');
    if (hosts.length === 0)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`No host is left for --${mode}. Check limit and shard.`);
    return hosts;
}


/***/ }),

/***/ 19390:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ TerminalModeTracker)
/* harmony export */ });
// eslint-disable-next-line no-control-regex -- modes are set by control codes
const MODE_CHANGE = /\x1b\[\?([\d;]{1,40})([hl])/g;
const MAX_MODE_CHANGE_LENGTH = 44;
/** The modes that are normally on: line wrapping and the visible cursor. */
const MODES_ON_BY_DEFAULT = [7, 25];
/**
 * The modes that are normally off: cursor keys, alternate screen, mouse and focus reports, bracketed paste.
 */
const MODES_OFF_BY_DEFAULT = [1, 47, 1047, 1049, 1000, 1002, 1003, 1004, 1005, 1006, 1015, 2004];
/**
 * Tracks the modes that remote programs set on the local terminal, so that they can be reset. A program that
 * is disconnected cannot reset them itself.
 */
class TerminalModeTracker {
    #isOn = new Map();
    #tail = '';
    /** Records the mode changes in data that is being written to the terminal. */
    watch(data) {
        // An escape sequence may be split between chunks, so keep the previous tail. Seeing one twice is
        // harmless.
        const text = this.#tail + Buffer.from(data).toString('latin1');
        this.#tail = text.slice(-MAX_MODE_CHANGE_LENGTH);
        for (const [, modes = '', letter] of text.matchAll(MODE_CHANGE))
            for (const mode of modes.split(';'))
                this.#isOn.set(Number(mode), letter === 'h');
    }
    /**
     * Returns the escape sequences that undo the recorded changes, and clears the record. It resets no other
     * modes, because leaving the alternate screen when it is not active moves the cursor.
     */
    takeResetSequence() {
        const codes = [
            ...MODES_OFF_BY_DEFAULT.filter((mode) => this.#isOn.get(mode) === true).map((mode) => `\x1b[?${mode}l`),
            ...MODES_ON_BY_DEFAULT.filter((mode) => this.#isOn.get(mode) === false).map((mode) => `\x1b[?${mode}h`),
        ];
        this.#isOn.clear();
        return codes.join('');
    }
}


/***/ }),

/***/ 28970:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ enterRawMode)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31480);


const TERMINATING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'];
/**
 * Puts the terminal in raw mode, so that all keys and output pass unchanged to and from a remote terminal.
 * Returns a function that restores the terminal and calls `onRestore`. A signal that ends the process also
 * restores it.
 */
function enterRawMode(onResize, onRestore) {
    const reportSize = () => {
        onResize((0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .windowSize */ .o)());
    };
    (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalStream */ .d)().on('resize', reportSize);
    process.stdin.on('error', () => undefined).setRawMode(true);
    // Node's raw mode still translates LF to CRLF, which misplaces the text of full-screen programs.
    if (process.platform !== 'win32')
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('stty', ['-opost'], { stdio: ['inherit', 'ignore', 'ignore'] });
    const restore = () => {
        for (const signal of TERMINATING_SIGNALS)
            process.off(signal, restoreAndExit);
        (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalStream */ .d)().off('resize', reportSize);
        onRestore();
        process.stdin.setRawMode(false);
    };
    const restoreAndExit = (signal) => {
        restore();
        // Windows cannot send SIGHUP.
        process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
    };
    for (const signal of TERMINATING_SIGNALS)
        process.on(signal, restoreAndExit);
    return restore;
}


/***/ }),

/***/ 31480:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ terminalStream),
/* harmony export */   o: () => (/* binding */ windowSize)
/* harmony export */ });
/** Returns stdout if it is a terminal, and otherwise stderr. */
function terminalStream() {
    return process.stdout.isTTY ? process.stdout : process.stderr;
}
/** Returns the terminal's size. A terminal whose size was never set reports zero, and counts as 80 by 24. */
function windowSize() {
    const { columns, rows } = terminalStream();
    return { columns: columns || 80, rows: rows || 24 };
}


/***/ })

};
;