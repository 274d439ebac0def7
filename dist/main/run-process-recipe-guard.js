"use strict";
exports.id = 6644;
exports.ids = [6644,26];
exports.modules = {

/***/ 4665:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ describeWait),
/* harmony export */   j: () => (/* binding */ describePosition)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14870);
/* harmony import */ var _call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3586);


const MAX_WAITS_SHOWN = 3;
/** Says what a running task is waiting for, as the object of "waits for". */
function describeWait(execution) {
    const { runningCommands, pendingCalls, hostState } = execution;
    const calls = [...pendingCalls].filter(({ hasEnteredBlock }) => !hasEnteredBlock);
    const commands = [...runningCommands].map(({ label }) => hostState.log.headline(label));
    if (commands.length > 0) {
        const site = calls.length === 1 && calls[0] ? (0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSite */ .xd)(calls[0].site) : '';
        return (0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(commands, MAX_WAITS_SHOWN) + site;
    }
    const waits = calls.map((call) => `${(0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .waitsForOtherHosts */ .Bm)(call) ? 'other hosts in ' : ''}${(0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCall */ .GC)(call)}`);
    if (waits.length > 0)
        return (0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(waits, MAX_WAITS_SHOWN);
    if (execution.commands.isBusy)
        return 'a command or a transfer';
    return `a promise in the recipe's own code${describePosition(execution)}`;
}
/** Says where in the recipe a task is, going by its calls of `h`. */
function describePosition({ pendingCalls, lastCall }) {
    if (!lastCall)
        return '';
    return `, ${pendingCalls.has(lastCall) ? 'inside' : 'after'} ${(0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCall */ .GC)(lastCall)}`;
}


/***/ }),

/***/ 5394:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ RunControl)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9657);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52121);



/** Lets code outside the tasks cancel, abandon or fail a run. */
class RunControl {
    #cancel = new AbortController();
    #abandon = new AbortController();
    /** Aborted when running commands must stop, and no new ones may start. */
    cancelled = this.#cancel.signal;
    /** Aborted when the run must write its reports now, without waiting for anything. */
    abandoned = this.#abandon.signal;
    #runError;
    #cancelledByUser = false;
    constructor() {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.cancelled);
    }
    /** The first error that does not belong to a host. It fails the run, and later tasks are skipped. */
    get runError() {
        return this.#runError;
    }
    /** True only if the user cancelled the run, and false if an error stopped it. */
    get cancelledByUser() {
        return this.#cancelledByUser;
    }
    cancel() {
        this.#cancelledByUser = true;
        this.#cancel.abort(new _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c());
    }
    abandon() {
        this.#cancel.abort(new _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c());
        this.#abandon.abort(new _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c());
    }
    fail(error, kind) {
        this.#runError ??= (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .toFailure */ .w2)(error, kind);
    }
}


/***/ }),

/***/ 41869:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ openProcessIO)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var _ci_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8837);
/* harmony import */ var _report_log_colours_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23552);
/* harmony import */ var _terminal_foreground_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47293);




/**
 * Opens stdout and stderr. On an interactive terminal it adds the live board and the prompter, whose code is
 * loaded only in that case.
 */
async function openProcessIO(options) {
    const [out, err] = [blockingWriter(process.stdout), blockingWriter(process.stderr)];
    const colours = (0,_report_log_colours_js__WEBPACK_IMPORTED_MODULE_2__/* .shouldUseColours */ .O9)((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && !(0,_ci_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .isCi */ .Xt)());
    const canPrompt = (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(0) && ((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) || (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(2));
    const showBoard = options.showBoard && (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1) && process.env.TERM !== 'dumb';
    if (!(canPrompt || showBoard) || (0,_ci_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .isCi */ .Xt)() || !(0,_terminal_foreground_js__WEBPACK_IMPORTED_MODULE_3__/* .isInForeground */ .f)())
        return { out, err, colours, dismissQuestions: () => undefined, close: () => undefined };
    const { openTerminal } = await __webpack_require__.e(/* import() */ 6777).then(__webpack_require__.bind(__webpack_require__, 96777));
    return openTerminal({ ...options, out, err, colours, canPrompt, showBoard });
}
function blockingWriter(stream) {
    // With blocking writes, a slow reader slows the run instead of filling memory, and no line is lost at exit.
    stream._handle?.setBlocking?.(true);
    // Ignore write errors: a closed pipe must not interrupt a deploy.
    stream.on('error', () => undefined);
    return stream.write.bind(stream);
}


/***/ }),

/***/ 63845:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RecipeGuard)
});

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/events/line-buffer.js
var line_buffer = __webpack_require__(40868);
// EXTERNAL MODULE: ./.build/release/src/host/mistakes/warn.js
var warn = __webpack_require__(90978);
// EXTERNAL MODULE: ./.build/release/src/host/run-task.js
var run_task = __webpack_require__(14363);
// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(16698);
;// CONCATENATED MODULE: ./.build/release/src/run/process/exit-code-watch.js

/**
 * Notices when recipe code sets `process.exitCode`, as `core.setFailed` does. Node does not allow a setter
 * for it. So it is read whenever a promise or timer is created and after each callback, while the async
 * context is still that of the code that set it.
 */
class ExitCodeWatch {
    onSet;
    #original = process.exitCode;
    #hook = (0,external_node_async_hooks_.createHook)({ init: this.#check.bind(this), after: this.#check.bind(this) });
    constructor(onSet) {
        this.onSet = onSet;
        process.exitCode = 0;
        process.on('exit', failByDefault);
    }
    /** Starts the checks. They cost a little on every promise, so a run without a recipe leaves them off. */
    enable() {
        this.#hook.enable();
    }
    /** Returns the exit code if it has been set, and clears it. */
    take() {
        const { exitCode } = process;
        if (!Number(exitCode ?? 0))
            return undefined;
        process.exitCode = 0;
        return String(exitCode);
    }
    stop() {
        this.#hook.disable();
        process.off('exit', failByDefault);
        process.exitCode = this.#original;
    }
    #check() {
        const exitCode = this.take();
        if (exitCode !== undefined)
            this.onSet(exitCode);
    }
}
/** A process that ends in the middle of a run must not report success. */
function failByDefault() {
    process.exitCode = 1;
}

// EXTERNAL MODULE: ./.build/release/src/host/task-execution.js + 1 modules
var task_execution = __webpack_require__(67335);
// EXTERNAL MODULE: ./.build/release/src/host/waiting/call.js
var waiting_call = __webpack_require__(3586);
// EXTERNAL MODULE: ./.build/release/src/host/waiting/describe-wait.js
var describe_wait = __webpack_require__(4665);
;// CONCATENATED MODULE: ./.build/release/src/host/waiting/stuck-tasks.js




/** Whether tasks are running, and each waits only for the recipe's own code or for other hosts. */
function allTasksWaitForRecipe() {
    const executions = [...task_execution/* runningExecutions */.Z];
    return executions.some(({ isOpenEnded }) => !isOpenEnded) && executions.every(waitsForRecipe);
}
/**
 * Fails the tasks that can never continue. A task that waits for other hosts is spared, because the failure
 * of those hosts releases it.
 */
function failStuckTasks() {
    const tasks = [...task_execution/* runningExecutions */.Z].filter(({ isOpenEnded }) => !isOpenEnded);
    const causes = tasks.filter(({ pendingCalls }) => ![...pendingCalls].some(waiting_call/* waitsForOtherHosts */.Bm));
    for (const task of causes.length > 0 ? causes : tasks) {
        task.fail(new usage_error/* UsageError */.e(`The task awaits a promise that can never settle${(0,describe_wait/* describePosition */.j)(task)}. Resolve or reject it.`));
    }
}
function waitsForRecipe({ commands, pendingCalls }) {
    return (!commands.isBusy && [...pendingCalls].every((call) => call.hasEnteredBlock || (0,waiting_call/* waitsForOtherHosts */.Bm)(call)));
}

// EXTERNAL MODULE: ./.build/release/src/ssh/ssh-session.js
var ssh_session = __webpack_require__(37963);
// EXTERNAL MODULE: ./.build/release/src/errors/source-location.js
var source_location = __webpack_require__(32542);
;// CONCATENATED MODULE: ./.build/release/src/run/process/background-waits.js


// The signals that a recipe can wait for. The usual others cancel the run.
const SIGNALS = ['SIGUSR1', 'SIGUSR2', 'SIGALRM'];
// The innermost frame that is neither in Node nor in a package that the recipe uses.
const CALLER_FRAME = /file:\/\/(?!\S*\/node_modules\/(?!\S*salticid-ci))\S+/;
/**
 * Knows what could still settle a recipe's promise without keeping Node alive: a signal, or a timer such as
 * that of `AbortSignal.timeout`.
 */
class BackgroundWaits {
    #timers = new Map();
    /** Records each new timer while it is enabled. */
    hook = (0,external_node_async_hooks_.createHook)({
        init: (_id, type, _trigger, resource) => {
            if (type === 'Timeout')
                this.#timers.set(resource, new Error());
        },
    });
    forgetEndedTimers() {
        for (const timer of this.#timers.keys())
            if (timer._destroyed)
                this.#timers.delete(timer);
    }
    get exist() {
        this.forgetEndedTimers();
        return (SIGNALS.some((signal) => process.listenerCount(signal) > 0) ||
            [...this.#timers.values()].some(isMadeByRecipe));
    }
}
function isMadeByRecipe({ stack = '' }) {
    // The first frame is the hook's own.
    const callers = stack.split('\n').slice(2).join('\n');
    return CALLER_FRAME.exec(callers)?.[0].includes(`?${source_location/* RECIPE_QUERY */.sh}=`) ?? false;
}

;// CONCATENATED MODULE: ./.build/release/src/run/process/stuck-task-probe.js




const PROBE_INTERVAL_MS = 1000;
// A promise may wait for a socket or a process that does not keep Node alive, so give those some time.
const MIN_IDLE_MS = 30_000;
/**
 * Finds tasks that await a promise which can never settle.
 *
 * Node emits `beforeExit` when nothing is left that could settle a promise, but open SSH connections always
 * prevent that. So while every task waits for the recipe's own code, the connections are briefly set not to
 * keep the process alive. If `beforeExit` follows, the tasks are stuck.
 */
class StuckTaskProbe {
    #timer = setInterval(this.#probe.bind(this), PROBE_INTERVAL_MS).unref();
    #backgroundWaits = new BackgroundWaits();
    #isProbing = false;
    /** Call this before any recipe is loaded. */
    watchTimers() {
        this.#backgroundWaits.hook.enable();
    }
    /** Call this on `beforeExit`. Returns whether the probe caused it, in which case the run continues. */
    handleIdle() {
        if (!this.#isProbing)
            return false;
        this.#endProbe();
        if (isIdle())
            failStuckTasks();
        // Keep the event loop alive for one more turn, so that `beforeExit` is emitted again if nothing follows.
        setImmediate(() => undefined);
        return true;
    }
    stop() {
        clearInterval(this.#timer);
        this.#backgroundWaits.hook.disable();
        this.#endProbe();
    }
    #probe() {
        this.#backgroundWaits.forgetEndedTimers();
        if (!isIdle() || this.#backgroundWaits.exist)
            return;
        this.#isProbing = true;
        (0,ssh_session/* setSessionsKeepProcessAlive */.l)(false);
        setTimeout(this.#endProbe.bind(this), PROBE_INTERVAL_MS / 10).unref();
    }
    #endProbe() {
        if (this.#isProbing)
            (0,ssh_session/* setSessionsKeepProcessAlive */.l)(true);
        this.#isProbing = false;
    }
}
function isIdle() {
    const since = performance.now() - MIN_IDLE_MS;
    return ([...task_execution/* runningExecutions */.Z].every(({ hostState }) => hostState.log.lastShownAt < since) &&
        allTasksWaitForRecipe());
}

;// CONCATENATED MODULE: ./.build/release/src/run/process/recipe-guard.js







const PENDING_WORK_TIMEOUT_MS = 1000;
/**
 * Protects the process from recipe code. It intercepts `process.exit()`, `process.exitCode`, uncaught errors, promises that can
 * never settle, and writes to stdout and stderr that would bypass the masker.
 */
class RecipeGuard {
    control;
    bus;
    #restorers = [];
    #consoleOutsideTasks;
    #exitCode = new ExitCodeWatch(this.#onExitCode.bind(this));
    #probe = new StuckTaskProbe();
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
            if (!this.#probe.handleIdle())
                this.#onIdle();
        });
        this.#listen('uncaughtException', this.#onUncaughtError);
        this.#listen('unhandledRejection', this.#onUncaughtError);
        this.#interceptExit();
        this.#interceptAssert();
        // Recipes may import these by name, as in `import { exit } from 'node:process'`.
        (0,external_node_module_.syncBuiltinESMExports)();
        this.#redirectWrites(process.stdout);
        this.#redirectWrites(process.stderr);
    }
    /** Call this before any recipe is loaded. */
    watchExitCode() {
        this.#exitCode.enable();
        this.#probe.watchTimers();
    }
    /**
     * If the run is about to pass, waits briefly for work that a task did not await, so that its errors count.
     */
    async waitForPendingWork(passing) {
        if (passing && !(await this.#becomesIdle()) && !this.control.runError) {
            this.bus.note('warning', 'The recipe still has a timer or other work pending, which is dropped. Check it for a missing await.');
        }
        this.#consoleOutsideTasks.end();
    }
    release() {
        for (const restore of this.#restorers)
            restore();
        (0,external_node_module_.syncBuiltinESMExports)();
        this.#exitCode.stop();
        this.#probe.stop();
    }
    /** Fails the host whose task caused an uncaught error. Fails the run if the error came from no task. */
    #onUncaughtError = (error) => {
        const task = (0,run_task/* currentTaskExecution */.N)();
        if (task)
            task.fail(error);
        else
            this.control.fail(error, 'recipe');
    };
    /** `printed` is the text that the recipe wrote right after it set the exit code. */
    #onExitCode(exitCode, printed = '') {
        // `core.setFailed` sets the exit code, and then prints its message as a workflow command.
        const message = /^::error.*?::(.*)/.exec(printed)?.[1]?.replace(/%(?:0A|0D|25)/g, decodeURIComponent);
        const error = new usage_error/* UsageError */.e(message ??
            `The recipe set process.exitCode to ${exitCode}. Throw an Error instead, to say what failed and where.`);
        const task = (0,run_task/* currentTaskExecution */.N)();
        if (task)
            task.failAtEnd(error);
        else
            this.control.fail(error, 'recipe');
    }
    /** A failed `console.assert` only prints, and recipes may rely on that. So it gets a warning. */
    #interceptAssert() {
        const assert = console.assert.bind(console);
        this.#restorers.push(() => (console.assert = assert));
        console.assert = (condition, ...details) => {
            assert(Boolean(condition), ...details);
            if (condition)
                return;
            const text = 'console.assert failed, which does not fail the host. To fail it, use node:assert or h.check.';
            const task = (0,run_task/* currentTaskExecution */.N)();
            if (task)
                (0,warn/* warnAt */.e)(task, new Error(), text);
            else
                this.bus.note('warning', text);
        };
    }
    #becomesIdle() {
        return new Promise((resolve) => {
            setTimeout(resolve, PENDING_WORK_TIMEOUT_MS, false).unref();
            this.#onIdle = () => {
                resolve(true);
            };
        });
    }
    #listen(event, listener) {
        process.on(event, listener);
        this.#restorers.push(() => process.off(event, listener));
    }
    #interceptExit() {
        const exit = process.exit.bind(process);
        this.#restorers.push(() => (process.exit = exit));
        process.exit = () => {
            const error = new usage_error/* UsageError */.e('The recipe called process.exit(). Return to end a task, or throw an Error to fail it.');
            this.#onUncaughtError(error);
            throw error;
        };
    }
    /**
     * Redirects writes, such as `console.log`, through the masker and into the log of the current task's host.
     */
    #redirectWrites(stream) {
        const write = stream.write.bind(stream);
        this.#restorers.push(() => (stream.write = write));
        stream.write = (data, ...rest) => {
            const exitCode = this.#exitCode.take();
            if (exitCode !== undefined)
                this.#onExitCode(exitCode, Buffer.from(data).toString());
            ((0,run_task/* currentTaskExecution */.N)()?.console ?? this.#consoleOutsideTasks).write(Buffer.from(data));
            const done = rest.find((argument) => typeof argument === 'function');
            if (done)
                process.nextTick(done);
            return true;
        };
    }
}


/***/ }),

/***/ 37963:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ setSessionsKeepProcessAlive),
/* harmony export */   v: () => (/* binding */ SshSession)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12960);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64662);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25719);
/* harmony import */ var _transport_internals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71224);





// Longer than a few lost packets take, and short enough to leave time for a rollback after a cancel.
const ANSWER_TIMEOUT_MS = 2500;
const MAX_UNANSWERED_KEEPALIVES = 3;
// A socket through a gateway has no `ref` or `unref`. The gateway's own socket keeps the process alive.
const openSockets = new Set();
/** Sets whether the open sessions keep the process from exiting, as they do by default. */
function setSessionsKeepProcessAlive(keepAlive) {
    for (const socket of openSockets)
        socket[keepAlive ? 'ref' : 'unref']?.();
}
/** One authenticated SSH connection, from login until it ends. Reconnecting creates a new session. */
class SshSession {
    name;
    client;
    socket;
    mayOverlapChannels;
    channels;
    #endController = new AbortController();
    #interruptController = new AbortController();
    /** Aborted with a `ConnectionError` as soon as the session is lost or closed. */
    ended = this.#endController.signal;
    /** Like `ended`, but not aborted if `isUsedUp`. All output has then arrived, and can still be read. */
    interrupted = this.#interruptController.signal;
    #stopWatchingGateway;
    #checking;
    constructor(name, client, socket, gateway, keepaliveMs, 
    /** Whether a channel may open while another command runs. */
    mayOverlapChannels) {
        this.name = name;
        this.client = client;
        this.socket = socket;
        this.mayOverlapChannels = mayOverlapChannels;
        this.channels = (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .countChannels */ .kN)(client);
        openSockets.add(socket);
        this.#sendKeepalives(keepaliveMs);
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.ended, this.interrupted);
        client.on('error', (error) => {
            const cause = 'errno' in error ? (0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_1__/* .describeSystemError */ .Z)(error) : error.message;
            this.#end(`the connection was lost (${cause})`);
        });
        for (const event of ['end', 'close']) {
            socket.on(event, () => {
                this.#end('the connection was lost (the other side closed it)');
            });
        }
        this.#stopWatchingGateway =
            gateway &&
                (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_3__/* .onAbort */ .u)(gateway.ended, () => {
                    this.#end(`the connection to the gateway ${gateway.name} was lost`);
                });
    }
    /** Whether the session has ended because its only channel closed. tinysshd ends every session that way. */
    get isUsedUp() {
        return this.ended.aborted && this.channels.opened === 1 && this.channels.closed === 1;
    }
    /** Asks the server for a reply, and ends the session if no data arrives in time. */
    endIfSilent() {
        if (this.ended.aborted)
            return Promise.resolve();
        return (this.#checking ??= this.#receivesData().then((isAlive) => {
            this.#checking = undefined;
            if (!isAlive)
                this.#end('the connection was lost (it stopped answering)');
        }));
    }
    close() {
        if (!this.ended.aborted)
            this.client.end();
        this.#end('the connection was closed');
    }
    /** Replaces ssh2's keepalives, whose timer would keep the process alive. */
    #sendKeepalives(intervalMs) {
        let unanswered = 0;
        const timer = setInterval(() => {
            if (++unanswered > MAX_UNANSWERED_KEEPALIVES)
                this.#end('the connection was lost (it stopped answering)');
            else
                (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .sendKeepalive */ .r2)(this.client);
        }, intervalMs).unref();
        (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .onServerAnswer */ .DV)(this.client, () => {
            unanswered = 0;
            if (!this.ended.aborted)
                timer.refresh();
        });
        (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_3__/* .onAbort */ .u)(this.ended, clearInterval.bind(undefined, timer));
    }
    #receivesData() {
        return new Promise((resolve) => {
            const finish = (isAlive) => {
                clearTimeout(timer);
                stopListening();
                this.socket.off('data', onData);
                resolve(isAlive);
            };
            const onData = finish.bind(undefined, true);
            // Wait one more turn, because a busy event loop runs timers before it reads the reply.
            const timer = setTimeout(() => setImmediate(finish, false), ANSWER_TIMEOUT_MS);
            const stopListening = (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_3__/* .onAbort */ .u)(this.ended, finish.bind(undefined, false));
            this.socket.on('data', onData);
            (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .sendKeepalive */ .r2)(this.client);
        });
    }
    #end(reason) {
        if (this.ended.aborted)
            return;
        this.#endController.abort(new _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_4__/* .ConnectionError */ .R(reason));
        if (!this.isUsedUp)
            this.#interruptController.abort(this.ended.reason);
        this.#stopWatchingGateway?.();
        openSockets.delete(this.socket);
        // A dead peer never answers a graceful close, and an open socket would keep the process alive.
        this.socket.destroy();
    }
}


/***/ }),

/***/ 47293:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ isInForeground)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);


/** Returns false for a shell's background job. The system stops such a job if it reads the keyboard. */
function isInForeground() {
    if (process.platform === 'win32')
        return true;
    try {
        const [ownGroup, foregroundGroup = 0] = processGroups().map(Number);
        // Without a controlling terminal, as under `su -c`, there is no job control.
        return foregroundGroup <= 0 || ownGroup === foregroundGroup;
    }
    catch {
        return false;
    }
}
/** Returns this process's group id, and the id of its terminal's foreground process group. */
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