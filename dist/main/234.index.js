"use strict";
exports.id = 234;
exports.ids = [234];
exports.modules = {

/***/ 9371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   accessTo: () => (/* binding */ accessTo)
/* harmony export */ });
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(892);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5056);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4619);
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1302);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3225);
/* harmony import */ var _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8555);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7420);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5862);








const LONGEST_STDERR = 4096;
/** The host as the transports see it. `title` stands for their scripts in logs and errors. */
function accessTo(scope, remote, title) {
    const { target } = scope;
    const { cancel, team } = scope.activity.assignment;
    // Any further channel would run the forced command again.
    if (remote.noShell?.ranForcedCommand)
        throw remote.noShell;
    const hasShell = target.shell !== 'none' && !remote.noShell;
    const runScript = ({ text, stdin, onBytes, signal }) => (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runBuiltIn */ .P)(scope, { title, text, onBytes, options: { stdin, signal, check: false, capture: true } });
    const plainScope = {
        ...scope,
        directory: undefined,
        env: {},
        target: { ...target, shell: 'none', env: {}, loginShell: false },
    };
    return {
        name: target.name,
        runScript: hasShell ? runScript : undefined,
        runPlain: async ({ text, stdin, onBytes, signal }) => {
            await holdLocks(scope, cancel);
            let stderr = '';
            const onStderr = (line) => {
                if (stderr.length < LONGEST_STDERR)
                    stderr += `${line}\n`;
            };
            const options = { stdin, signal, onStderr, check: false, echo: false, capture: false, pty: false };
            return { ...(await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d)(plainScope, { text, options, onBytes })), stderr: stderr.trimEnd() };
        },
        withLink: async (use) => {
            const stop = new AbortController();
            const stopListening = (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(cancel, () => {
                stop.abort(cancel.reason);
            });
            const { timeoutMs } = target;
            const timer = timeoutMs &&
                setTimeout(() => {
                    stop.abort(new _transfer_transfer_error_js__WEBPACK_IMPORTED_MODULE_3__/* .TransferError */ .aG(`it was stopped at its timeout of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a3)(timeoutMs)}.\nRaise the timeout if it needs longer.`));
                }, timeoutMs);
            try {
                await holdLocks(scope, stop.signal);
                return await remote.withRoom(stop.signal, (link) => use(link, stop.signal));
            }
            catch (error) {
                if (!(error instanceof _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__/* .ConnectionError */ .R))
                    throw error;
                const name = target.log.masker.clean(title);
                throw new _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__/* .ConnectionError */ .R(`\`${name}\` did not finish: ${error.message}\nNo file is left half written, so it is safe to retry.`);
            }
            finally {
                clearTimeout(timer);
                stopListening();
            }
        },
        locate: (path) => locate(scope, path, hasShell),
        hasMoved: scope.directory !== undefined,
        loginHome: remote.whereabouts?.home,
        isSudo: scope.user !== undefined,
        hostCount: team.hosts.length,
        cancel,
        note: target.log.write.bind(target.log),
    };
}
async function holdLocks({ target }, stop) {
    if (target.lockGuard)
        await (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(target.lockGuard(), stop);
}
async function locate(scope, path, hasShell) {
    const owner = (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .splitHome */ ._Y)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .resolvePath */ .o)(scope, path)).home?.slice(1);
    if (owner && hasShell)
        await (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUpHome */ .G)(scope, owner);
    const { home, rest } = (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .splitHome */ ._Y)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .resolvePath */ .o)(scope, path));
    if (home !== undefined && home !== '~')
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The home ${home} is not known on this host. Write the path from the root.`);
    const located = home === undefined ? rest : rest.slice(1) || '.';
    return path.endsWith('/') && !located.endsWith('/') ? `${located}/` : located;
}


/***/ }),

/***/ 4925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Meter: () => (/* binding */ Meter)
/* harmony export */ });
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3225);

const TICK_MS = 200;
const TICKS_PER_LINE = 25;
/** Shows a transfer's progress: often on a live display, and every few seconds in the log. */
class Meter {
    log;
    name;
    progress;
    #startedAt = performance.now();
    #timer;
    #ticks = 0;
    constructor(log, name, progress) {
        this.log = log;
        this.name = name;
        this.progress = progress;
        this.#timer = setInterval(this.#tick.bind(this), TICK_MS);
    }
    stop() {
        clearInterval(this.#timer);
        const { total } = this.progress;
        if (this.#ticks > 0)
            this.log.emit({ type: 'progress', name: this.name, sent: total, total });
    }
    summarize() {
        const { files, sent } = this.progress;
        const duration = (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(performance.now() - this.#startedAt);
        this.log.write('info', `copied ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files, 'file')} (${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(sent)}) in ${duration}`);
    }
    #tick() {
        const { sent, total } = this.progress;
        if (sent < total)
            this.log.emit({ type: 'progress', name: this.name, sent, total });
        if (++this.#ticks % TICKS_PER_LINE !== 0 || total === 0)
            return;
        const share = Math.floor((100 * sent) / total);
        this.log.write('info', `${this.name}: ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(sent)} of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(total)} (${share}%)`);
    }
}


/***/ })

};
;