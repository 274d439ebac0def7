"use strict";
exports.id = 9111;
exports.ids = [9111];
exports.modules = {

/***/ 19111:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exitStatusOf: () => (/* binding */ exitStatusOf),
/* harmony export */   runAsMain: () => (/* binding */ runAsMain)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12960);
/* harmony import */ var _ci_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8837);
/* harmony import */ var _report_log_ci_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68064);
/* harmony import */ var _dry_run_context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56876);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54964);
/* harmony import */ var _process_io_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41869);
/* harmony import */ var _recipe_guard_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63845);








// npx forwards a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const DUPLICATE_SIGNAL_WINDOW_MS = 500;
// How long a cancelled run may take to stop when nobody can press Ctrl-C again. The Actions runner gives a
// cancelled step 7.5 s, and writing the reports needs part of that.
const UNATTENDED_CANCEL_TIMEOUT_MS = 5500;
/**
 * Executes a run as the main job of this process, for the command line and the Action. Takes over the
 * signals, stdout, stderr and `process.exit`, so that nothing a recipe does can prevent the reports.
 */
async function runAsMain(parsed, action) {
    // Fail by default, in case the process ends in an unexpected way.
    process.exitCode = 1;
    const { log, quiet, dryRun } = parsed.settings;
    const io = await (0,_process_io_js__WEBPACK_IMPORTED_MODULE_5__/* .openProcessIO */ .u)({
        showBoard: log === 'auto' && !quiet && !dryRun,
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
    const run = new _run_js__WEBPACK_IMPORTED_MODULE_4__.Run(parsed, {
        ...io,
        jobSummary: action?.jobSummary,
        hiddenScript: action && parsed.settings.exec,
        keepsExecOutput: action !== undefined,
        waitForPendingWork: (passing) => guard.waitForPendingWork(passing),
        // Only the Action prints `add-mask` commands. They contain the secret, and the command line's output may
        // go to a file instead of the runner.
        onSecretLine: action &&
            ((line) => {
                io.out((0,_report_log_ci_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .workflowCommand */ .N)('add-mask', line));
            }),
    });
    if (run.dryRun)
        (0,_dry_run_context_js__WEBPACK_IMPORTED_MODULE_3__/* .treatProcessAsDryRun */ .I2)(run.dryRun);
    cancelOnSignals(run);
    (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_7__/* .onAbort */ .u)(run.control.cancelled, io.dismissQuestions);
    const guard = new _recipe_guard_js__WEBPACK_IMPORTED_MODULE_6__/* .RecipeGuard */ .y(run.control, run.bus);
    if (parsed.settings.task.length > 0)
        guard.watchExitCode();
    try {
        return await run.execute();
    }
    finally {
        guard.release();
        io.close();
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
            else if (performance.now() - firstAt > DUPLICATE_SIGNAL_WINDOW_MS) {
                run.control.abandon();
            }
        });
    }
}
function cancel({ control, bus }, cause) {
    bus.note('info', `Cancelling on ${cause}: stopping the commands that are running.`);
    control.cancel();
    if ((0,_ci_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .isCi */ .Xt)() || !((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(0) || (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)))
        setTimeout(control.abandon.bind(control), UNATTENDED_CANCEL_TIMEOUT_MS).unref();
}


/***/ })

};
;