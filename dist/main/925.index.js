"use strict";
exports.id = 925;
exports.ids = [925];
exports.modules = {

/***/ 1899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ openOutlets)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var _report_log_colours_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(330);
/* harmony import */ var _terminal_foreground_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5155);
/* harmony import */ var _text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7088);




/** This process's stdout and stderr, with a board and a prompter if a person is there. Only then is their code loaded. */
async function openOutlets(wishes) {
    const [out, err] = [directWriter(process.stdout), directWriter(process.stderr)];
    const colours = (0,_report_log_colours_js__WEBPACK_IMPORTED_MODULE_1__/* .wantsColours */ .rZ)((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && !(0,_text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__/* .isCi */ .Xt)());
    const mayAsk = (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(0) && ((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) || (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(2));
    const wantsBoard = wishes.wantsBoard && (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && process.env.TERM !== 'dumb';
    if (!(mayAsk || wantsBoard) || (0,_text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__/* .isCi */ .Xt)() || !(0,_terminal_foreground_js__WEBPACK_IMPORTED_MODULE_2__/* .isInForeground */ .f)())
        return { out, err, colours, dismissQuestions: () => undefined, close: () => undefined };
    const { openTerminal } = await __webpack_require__.e(/* import() */ 825).then(__webpack_require__.bind(__webpack_require__, 825));
    return openTerminal({ ...wishes, out, err, colours, mayAsk, wantsBoard });
}
function directWriter(stream) {
    // A slow reader then holds the run back rather than filling memory, and no line is lost at exit.
    stream._handle?.setBlocking?.(true);
    // A reader that has gone is no reason to break off a deploy.
    stream.on('error', () => undefined);
    return stream.write.bind(stream);
}


/***/ }),

/***/ 2925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exitStatusOf: () => (/* binding */ exitStatusOf),
/* harmony export */   runInOwnProcess: () => (/* binding */ runInOwnProcess)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(892);
/* harmony import */ var _report_log_runner_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4329);
/* harmony import */ var _text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7088);
/* harmony import */ var _outlets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1899);
/* harmony import */ var _recipe_guard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5459);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37);







// npx passes on a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const SAME_SIGNAL_MS = 500;
// The Actions runner allows a cancelled step 7.5 s, and the reports need some of that.
const UNATTENDED_PATIENCE_MS = 5500;
/** A run that has the process to itself, and sees to it that nothing in a recipe can skip the reports. */
async function runInOwnProcess(parsed, action) {
    // In case the process ends in a way that is not foreseen here.
    process.exitCode = 1;
    const { log, quiet, dryRun } = parsed.settings;
    const outlets = await (0,_outlets_js__WEBPACK_IMPORTED_MODULE_4__/* .openOutlets */ .L)({
        wantsBoard: log === 'auto' && !quiet && !dryRun,
        onSecret: (text) => {
            run.bus.masker.add(text);
        },
        onCancelKey: (key) => {
            if (!run.control.cancelledByUser)
                cancel(run, key);
            else if (key === 'Ctrl-C')
                run.control.abandon();
        },
    });
    const { out, err, colours, board, prompter } = outlets;
    const run = new _run_js__WEBPACK_IMPORTED_MODULE_6__.Run(parsed, {
        out,
        err,
        colours,
        board,
        prompter,
        jobSummary: action?.jobSummary,
        keepsExecOutput: action !== undefined,
        windDown: (passing) => guard.windDown(passing),
        // Not for the command line, whose output may be piped to a file rather than read by the runner.
        onSecretLine: action &&
            ((line) => {
                out((0,_report_log_runner_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .workflowCommand */ .N)('add-mask', line));
            }),
    });
    cancelOnSignals(run);
    (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .onAbort */ .u7)(run.control.cancelled, outlets.dismissQuestions);
    const guard = new _recipe_guard_js__WEBPACK_IMPORTED_MODULE_5__/* .RecipeGuard */ .y(run.control, run.bus);
    try {
        return await run.execute();
    }
    finally {
        guard.release();
        outlets.close();
    }
}
function exitStatusOf({ status, error }) {
    if (status === 'failed')
        return error?.kind === 'usage' ? 2 : 1;
    return status === 'passed' ? 0 : 130;
}
function cancelOnSignals(run) {
    let firstAt = -Infinity;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => {
            if (!run.control.cancelledByUser) {
                firstAt = performance.now();
                cancel(run, signal);
            }
            else if (performance.now() - firstAt > SAME_SIGNAL_MS) {
                run.control.abandon();
            }
        });
    }
}
function cancel({ control, bus }, cause) {
    bus.note('info', `Cancelling on ${cause}: stopping the commands that are running.`);
    control.cancel();
    if ((0,_text_surroundings_js__WEBPACK_IMPORTED_MODULE_3__/* .isCi */ .Xt)() || !((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(0) || (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)))
        setTimeout(control.abandon.bind(control), UNATTENDED_PATIENCE_MS).unref();
}


/***/ }),

/***/ 5459:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ RecipeGuard)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _events_line_buffer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8170);
/* harmony import */ var _host_perform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2053);



const LONGEST_WIND_DOWN_MS = 1000;
/** Takes over what a recipe can do to the process: end it, crash it, stall it, or print past the masker. */
class RecipeGuard {
    control;
    bus;
    #undos = [];
    #consoleOutsideTasks;
    #onIdle;
    constructor(control, bus) {
        this.control = control;
        this.bus = bus;
        this.#consoleOutsideTasks = new _events_line_buffer_js__WEBPACK_IMPORTED_MODULE_1__/* .LineBuffer */ .F(bus.masker, bus.note.bind(bus, 'info'));
        this.#onIdle = () => {
            control.fail(new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('The recipe awaits a promise that can never settle. Resolve or reject it.'), 'recipe');
            control.abandon();
        };
        this.#listen('beforeExit', () => {
            this.#onIdle();
        });
        this.#listen('uncaughtException', this.#escaped);
        this.#listen('unhandledRejection', this.#escaped);
        this.#refuseExit();
        this.#divert(process.stdout);
        this.#divert(process.stderr);
    }
    /** Before a pass, gives work that a task forgot to await a moment in which to show itself. */
    async windDown(passing) {
        if (passing && !(await this.#becomesIdle()) && !this.control.fault) {
            this.bus.note('warning', 'The recipe still has a timer or other work pending, which is dropped. Check it for a missing await.');
        }
        this.#consoleOutsideTasks.end();
    }
    release() {
        for (const undo of this.#undos)
            undo();
    }
    /** An error that escapes a task fails its host. One that belongs to no task fails the run. */
    #escaped = (error) => {
        const task = (0,_host_perform_js__WEBPACK_IMPORTED_MODULE_2__/* .currentActivity */ .T)();
        if (task)
            task.fail(error);
        else
            this.control.fail(error, 'recipe');
    };
    #becomesIdle() {
        return new Promise((resolve) => {
            setTimeout(resolve, LONGEST_WIND_DOWN_MS, false).unref();
            this.#onIdle = () => {
                resolve(true);
            };
        });
    }
    #listen(event, listener) {
        process.on(event, listener);
        this.#undos.push(() => process.off(event, listener));
    }
    #refuseExit() {
        const exit = process.exit.bind(process);
        this.#undos.push(() => (process.exit = exit));
        process.exit = () => {
            const error = new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('The recipe called process.exit(). Return to end a task, or throw an Error to fail it.');
            this.#escaped(error);
            throw error;
        };
    }
    /** Sends `console.log` through the masker, and into the log of the host that it is about. */
    #divert(stream) {
        const write = stream.write.bind(stream);
        this.#undos.push(() => (stream.write = write));
        stream.write = (data, ...rest) => {
            ((0,_host_perform_js__WEBPACK_IMPORTED_MODULE_2__/* .currentActivity */ .T)()?.console ?? this.#consoleOutsideTasks).write(Buffer.from(data));
            const done = rest.find((argument) => typeof argument === 'function');
            if (done)
                process.nextTick(done);
            return true;
        };
    }
}


/***/ }),

/***/ 5155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ isInForeground)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);


/** False for a shell's background job, which the system stops if it touches the keyboard. */
function isInForeground() {
    if (process.platform === 'win32')
        return true;
    try {
        const [own, terminals = 0] = processGroups().map(Number);
        // Without a controlling terminal there are no jobs, as under `su -c`.
        return terminals <= 0 || own === terminals;
    }
    catch {
        return false;
    }
}
/** This process's group, and the one that has its terminal. */
function processGroups() {
    if (process.platform === 'linux') {
        const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)('/proc/self/stat', 'utf8');
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return [fields[2], fields[5]];
    }
    const args = ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('ps', args, { encoding: 'utf8', stdio: 'pipe' }).trim().split(/\s+/);
}


/***/ })

};
;