"use strict";
exports.id = 929;
exports.ids = [929];
exports.modules = {

/***/ 2929:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  exitStatusOf: () => (/* binding */ exitStatusOf),
  runInOwnProcess: () => (/* binding */ runInOwnProcess)
});

// EXTERNAL MODULE: ./.build/report/log/runner-syntax.js
var runner_syntax = __webpack_require__(7438);
// EXTERNAL MODULE: ./.build/errors/usage-error.js
var usage_error = __webpack_require__(7360);
// EXTERNAL MODULE: ./.build/events/line-buffer.js + 1 modules
var line_buffer = __webpack_require__(5113);
// EXTERNAL MODULE: ./.build/host/perform.js + 6 modules
var perform = __webpack_require__(5840);
;// CONCATENATED MODULE: ./.build/run/recipe-guard.js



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
        this.#consoleOutsideTasks = new line_buffer/* LineBuffer */.F(bus.masker, bus.note.bind(bus, 'info'));
        this.#onIdle = () => {
            control.fail(new usage_error/* UsageError */.e('The recipe awaits a promise that can never settle. Resolve or reject it.'), 'recipe');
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
        const task = (0,perform/* currentPerformance */.E5)();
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
            const error = new usage_error/* UsageError */.e('The recipe called process.exit(). Return to end a task, or throw an Error to fail it.');
            this.#escaped(error);
            throw error;
        };
    }
    /** Sends `console.log` through the masker, and into the log of the host that it is about. */
    #divert(stream) {
        const write = stream.write.bind(stream);
        this.#undos.push(() => (stream.write = write));
        stream.write = (data, ...rest) => {
            ((0,perform/* currentPerformance */.E5)()?.console ?? this.#consoleOutsideTasks).write(Buffer.from(data));
            const done = rest.find((argument) => typeof argument === 'function');
            if (done)
                process.nextTick(done);
            return true;
        };
    }
}

// EXTERNAL MODULE: ./.build/run/run.js + 43 modules
var run_run = __webpack_require__(5987);
;// CONCATENATED MODULE: ./.build/run/own-process.js



// npx passes on a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const SAME_SIGNAL_MS = 500;
/** A run that has the process to itself, and sees to it that nothing in a recipe can skip the reports. */
async function runInOwnProcess(parsed, action) {
    // In case the process ends in a way that is not foreseen here.
    process.exitCode = 1;
    const out = directWriter(process.stdout);
    const run = new run_run.Run(parsed, {
        out,
        err: directWriter(process.stderr),
        jobSummary: action?.jobSummary,
        windDown: (passing) => guard.windDown(passing),
        // Not for the command line, whose output may be piped to a file rather than read by the runner.
        onSecretLine: action &&
            ((line) => {
                out((0,runner_syntax/* workflowCommand */.N)('add-mask', line));
            }),
    });
    cancelOnSignals(run);
    const guard = new RecipeGuard(run.control, run.bus);
    try {
        return await run.execute();
    }
    finally {
        guard.release();
    }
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


/***/ })

};
;