"use strict";
exports.id = 0;
exports.ids = [0];
exports.modules = {

/***/ 6000:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exitStatusOf: () => (/* binding */ exitStatusOf),
/* harmony export */   runInOwnProcess: () => (/* binding */ runInOwnProcess)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7360);
/* harmony import */ var _events_line_buffer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5113);
/* harmony import */ var _host_perform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5840);
/* harmony import */ var _report_log_runner_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7438);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5987);





// npx passes on a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const SAME_SIGNAL_MS = 500;
/** A run that has the process to itself, and sees to it that nothing in a recipe can skip the reports. */
async function runInOwnProcess(parsed, action) {
    // In case the process ends in a way that is not foreseen here.
    process.exitCode = 1;
    const out = directWriter(process.stdout);
    const run = new _run_js__WEBPACK_IMPORTED_MODULE_4__.Run(parsed, {
        out,
        err: directWriter(process.stderr),
        jobSummary: action?.jobSummary,
        // Not for the command line, whose output may be piped to a file rather than read by the runner.
        onSecretLine: action &&
            ((line) => {
                out((0,_report_log_runner_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .workflowCommand */ .N)('add-mask', line));
            }),
    });
    cancelOnSignals(run);
    const undos = [catchEscapes(run), divert(process.stdout, run), divert(process.stderr, run)];
    const outcome = await run.execute();
    for (const undo of undos)
        undo();
    return outcome;
}
function exitStatusOf({ status, error }) {
    if (status === 'failed')
        return error?.kind === 'usage' ? 2 : 1;
    return status === 'passed' ? 0 : 130;
}
function directWriter(stream) {
    // A slow reader then holds the run back rather than filling memory, and no line is lost at exit.
    stream._handle?.setBlocking?.(true);
    // A reader that has gone is no reason to break off a deploy.
    stream.on('error', () => undefined);
    return stream.write.bind(stream);
}
function cancelOnSignals({ control, bus }) {
    let firstAt;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => {
            if (firstAt === undefined) {
                firstAt = performance.now();
                bus.note('info', `Cancelling on ${signal}: stopping the commands that are running.`);
                control.cancel();
            }
            else if (performance.now() - firstAt > SAME_SIGNAL_MS) {
                control.abandon();
            }
        });
    }
}
/** An error that escapes a task fails its host. One that belongs to no task fails the run. */
function catchEscapes({ control }) {
    const escaped = (error) => {
        const task = (0,_host_perform_js__WEBPACK_IMPORTED_MODULE_2__/* .currentPerformance */ .E5)();
        if (task)
            task.fail(error);
        else
            control.fail(error, 'recipe');
    };
    process.on('uncaughtException', escaped);
    process.on('unhandledRejection', escaped);
    process.once('beforeExit', () => {
        control.fail(new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('The recipe awaits a promise that can never settle. Resolve or reject it.'), 'recipe');
        control.abandon();
    });
    const exit = process.exit.bind(process);
    process.exit = () => {
        const error = new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('The recipe called process.exit(). Return to end a task, or throw an Error to fail it.');
        escaped(error);
        throw error;
    };
    return () => {
        process.exit = exit;
    };
}
/** Sends a recipe's `console.log` through the masker, and into the log of the host that it is working on. */
function divert(stream, { bus }) {
    const outsideTasks = new _events_line_buffer_js__WEBPACK_IMPORTED_MODULE_1__/* .LineBuffer */ .F(bus.masker, (text) => {
        bus.note('info', text);
    });
    const write = stream.write.bind(stream);
    stream.write = (data, ...rest) => {
        ((0,_host_perform_js__WEBPACK_IMPORTED_MODULE_2__/* .currentPerformance */ .E5)()?.console ?? outsideTasks).write(Buffer.from(data));
        const done = rest.find((argument) => typeof argument === 'function');
        if (done)
            process.nextTick(done);
        return true;
    };
    return () => {
        stream.write = write;
    };
}


/***/ })

};
;