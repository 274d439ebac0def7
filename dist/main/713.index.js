"use strict";
exports.id = 713;
exports.ids = [713,4,929];
exports.modules = {

/***/ 2066:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: ./.build/run/own-process.js + 1 modules
var own_process = __webpack_require__(2929);
// EXTERNAL MODULE: ./.build/text/files.js
var files = __webpack_require__(2167);
// EXTERNAL MODULE: ./.build/errors/usage-error.js
var usage_error = __webpack_require__(7360);
// EXTERNAL MODULE: ./.build/settings/parse.js
var parse = __webpack_require__(6613);
// EXTERNAL MODULE: ./.build/settings/table.js + 5 modules
var table = __webpack_require__(9661);
// EXTERNAL MODULE: ./.build/text/matching.js
var matching = __webpack_require__(4773);
;// CONCATENATED MODULE: ./.build/action/inputs.js




const PREFIX = 'INPUT_';
/** The runner only warns of an input that `action.yml` lacks. A misspelt one must not go unnoticed. */
function settingsFromInputs(environment) {
    const typed = {};
    const strangers = [];
    for (const [variable, value] of Object.entries(environment)) {
        if (!variable.startsWith(PREFIX))
            continue;
        const setting = table/* SETTINGS */.yy.find(({ name }) => PREFIX + name.toUpperCase() === variable);
        if (!setting)
            strangers.push(variable);
        else if (value !== table/* NOT_GIVEN */.y8)
            typed[setting.key] = value;
    }
    const parsed = (0,parse/* parseSettings */.P)(typed, environment);
    const forwarded = { ...parsed.settings.env, ...parsed.settings.secrets };
    const unknown = strangers.find((variable) => !(variable in forwarded));
    return unknown === undefined ? parsed : { ...parsed, problem: unknownInput(unknown) };
}
function unknownInput(variable) {
    const name = variable.slice(PREFIX.length).toLowerCase();
    const names = table/* SETTINGS */.yy.map((setting) => setting.name);
    const advice = (0,matching/* didYouMean */.au)(name, names) || ` Remove it. If ${variable} is a variable of your own, rename it.`;
    return new usage_error/* UsageError */.e(`There is no input "${name}".${advice} The inputs are listed in docs/settings.md.`);
}

// EXTERNAL MODULE: ./.build/text/clip.js
var clip = __webpack_require__(2048);
;// CONCATENATED MODULE: ./.build/action/outputs.js

// A job's outputs may take 1 MB in all, counted as UTF-16. These add up to 900 kB.
const LONGEST = { hosts: 50_000, results: 200_000, stdout: 150_000 };
/** The outputs, and the names of those that had to be cut. */
function outputsOf({ report, execOutputs }, junit) {
    const cut = [];
    const hostList = (output, statuses) => {
        const names = report.hosts.filter(({ status }) => statuses.includes(status)).map(({ name }) => name);
        const kept = leading(names, LONGEST.hosts);
        if (kept.length < names.length)
            cut.push(output);
        return JSON.stringify(kept);
    };
    const note = '\n[cut to fit the limit on outputs]';
    const firstIncomplete = execOutputs.findIndex(({ complete }) => !complete);
    const printed = execOutputs
        .slice(0, firstIncomplete + 1 || undefined)
        .map(({ text }) => text)
        .join('\n');
    const stdout = (0,clip/* clipEnd */.Oq)(firstIncomplete < 0 ? printed : printed + note, LONGEST.stdout, note);
    if (stdout !== printed)
        cut.push('stdout');
    const whole = JSON.stringify(report);
    if (whole.length > LONGEST.results)
        cut.push('results');
    const outputs = {
        status: report.status,
        'passed-hosts': hostList('passed-hosts', ['passed']),
        'failed-hosts': hostList('failed-hosts', ['failed', 'unreachable']),
        stdout,
        results: whole.length > LONGEST.results ? JSON.stringify(shortened(report)) : whole,
        junit,
    };
    return { outputs, cut };
}
/** Still a valid report: first without the bulky fields, and then without some hosts, passed ones first. */
function shortened(report) {
    const lean = report.hosts.map((host) => ({
        ...host,
        error: host.error && {
            ...host.error,
            output: undefined,
            message: (0,clip/* clipEnd */.Oq)(host.error.message, 200),
            command: host.error.command && (0,clip/* clipEnd */.Oq)(host.error.command, 200),
        },
        tasks: host.tasks.map((task) => ({ ...task, value: undefined })),
    }));
    const room = LONGEST.results - JSON.stringify({ ...report, hosts: [] }).length - 200;
    const passedLast = lean.toSorted((a, b) => Number(a.status === 'passed') - Number(b.status === 'passed'));
    const kept = new Set(leading(passedLast, room));
    const left = lean.length - kept.size;
    const cut = `task values, command output${left > 0 ? ` and ${left} hosts` : ''} were cut to fit the limit on outputs`;
    return { ...report, hosts: lean.filter((host) => kept.has(host)), cut };
}
/** As many of the first items as fit in a JSON array of that length. */
function leading(items, length) {
    let used = 1;
    return items.filter((item) => (used += JSON.stringify(item).length + 1) <= length);
}

;// CONCATENATED MODULE: ./.build/action/main.js








async function main() {
    const { settings, problem } = settingsFromInputs(process.env);
    // A name of its own, so that several steps of a job keep their files.
    const junit = (0,files/* localPath */.$S)(settings.junit ?? (0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), `salticid-${(0,external_node_crypto_.randomUUID)()}.xml`));
    const jobSummary = process.env.GITHUB_STEP_SUMMARY;
    const outcome = await (0,own_process.runInOwnProcess)({ settings: { ...settings, junit }, problem }, { jobSummary });
    const { outputs, cut } = outputsOf(outcome, junit);
    try {
        for (const [name, value] of Object.entries(outputs))
            (0,core/* setOutput */.uH)(name, value);
    }
    catch (error) {
        (0,core/* warning */.$e)(`Cannot write the outputs: ${(0,files/* systemReason */.uc)(error)}. Check the runner's disk.`);
    }
    if (cut.length > 0)
        (0,core/* warning */.$e)(`These outputs were cut to fit GitHub's limit: ${cut.join(', ')}. The log has all that was printed, and the json setting writes the whole report.`);
    process.exit((0,own_process.exitStatusOf)(outcome.report));
}


/***/ }),

/***/ 9004:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ distPath),
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


// The bundle is CommonJS, one folder below dist/. The spread keeps ncc from copying the file as an asset.
function distPath(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(...[__dirname, '..', name]);
}
function version() {
    return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(distPath('package.json'), 'utf8')).version;
}


/***/ }),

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