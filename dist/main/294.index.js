"use strict";
exports.id = 294;
exports.ids = [294];
exports.modules = {

/***/ 4592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Av: () => (/* binding */ refusePassword),
/* harmony export */   RO: () => (/* binding */ isUserName),
/* harmony export */   is: () => (/* binding */ looksLikeAddress),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8238);
/* harmony import */ var _text_port_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5740);



const HOST_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,252}$/u;
const USER_NAME = /^[^\s:\p{Cc}-][^\s:\p{Cc}]*$/u;
/** Reads `host`, `user@host:port`, `[::1]:22`, `::1` and `ssh://…`. */
function parseAddress(text, { label, location }) {
    refusePassword(text, { label, location });
    const bare = text.trim().replace(/^ssh:\/\/(.*?)\/?$/i, '$1');
    const at = bare.lastIndexOf('@');
    const user = at < 0 ? undefined : bare.slice(0, at);
    const place = bare.slice(at + 1);
    const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d{1,5}))?$/.exec(place) ?? [];
    const host = (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(place) ? place : (bracketed ?? plain ?? '');
    const isValid = (HOST_NAME.test(host) || (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(host)) &&
        (user === undefined || USER_NAME.test(user)) &&
        (port === undefined || (0,_text_port_js__WEBPACK_IMPORTED_MODULE_2__/* .isPort */ .s)(Number(port)));
    if (isValid)
        return { host, user, port: port === undefined ? undefined : Number(port) };
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${text}" in ${label} is not an address. Write it as host, user@host:port or [::1]:22.`, location);
}
/** Whether `text` may be sent to a server as the name of an account. */
function isUserName(text) {
    return USER_NAME.test(text);
}
/** Comes before any error that would repeat the text. */
function refusePassword(text, { label, location }) {
    if (!/:.*@/.test(text.replace(/^\s*\w+:\/\//, '')))
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`An address in ${label} holds a password. Move it to the password setting or option.`, location);
}
/** In a recipe, a bare word must have been declared: a typo should not become a name to look up. */
function looksLikeAddress(text) {
    return /[@.:]/.test(text) || text === 'localhost';
}


/***/ }),

/***/ 5914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* binding */ expandHosts),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   cr: () => (/* binding */ undeclared)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7256);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3225);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4592);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1752);





function entriesOf(given) {
    return [given ?? []].flat().map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
}
/** A host's name counts before a group's or a role's, and those before an address. */
function expandHosts(entries, origin, names) {
    const { declared } = names;
    const hostsOf = (entry) => {
        const isHost = declared.has(entry.name) && (entry.kind ?? 'host') === 'host';
        const members = isHost ? [entry.name] : names.membersOf(entry);
        if (members)
            return members;
        return (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .expandRanges */ .h)(entry.name, origin).flatMap((name) => {
            if (declared.has(name))
                return [name];
            if (name.includes('*'))
                return matching(name, [...declared.keys()], origin);
            if (!names.mayBeAddress(entry.name))
                throw undeclared('host', name, origin, (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, [...declared.keys(), ...names.otherNames]));
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(name, origin);
            return [name];
        });
    };
    // Before any error that would repeat a part of the list.
    for (const { name } of entries)
        if (!declared.has(name))
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .refusePassword */ .Av)(name, origin);
    const hosts = new Set();
    for (const entry of entries) {
        for (const name of hostsOf(entry))
            hosts.add(name);
        (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .checkHostCount */ .w)(hosts.size, origin);
    }
    return hosts;
}
function undeclared(kind, name, { label, location }, guess) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${kind} "${name}" in ${label} is not declared.${guess || ` Declare it: ${kind}('${name}').`}`, location);
}
function matching(pattern, declared, { label, location }) {
    const form = (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .wildcard */ .XQ)(pattern);
    const matches = declared.filter((name) => form.test(name));
    if (matches.length > 0)
        return matches;
    const advice = declared.length > 0
        ? `Choose among ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(declared)}.`
        : 'Declare hosts in the recipe, or give addresses.';
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${pattern}" in ${label} matches no declared host. ${advice}`, location);
}


/***/ }),

/***/ 1752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ expandRanges),
/* harmony export */   w: () => (/* binding */ checkHostCount)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8238);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3225);



const MOST_HOSTS = 10_000;
const LONGEST_PATTERN = 1000;
/** `web[01-03]` is web01, web02 and web03. Also `web[1,4-6]`, `db-[a-c]`, and Ansible's `web[01:09:2]`. */
function expandRanges(text, origin) {
    const range = text.length > LONGEST_PATTERN ? null : _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .RANGE */ .AY.exec(text);
    if (!range)
        return [text];
    const before = text.slice(0, range.index);
    const endings = expandRanges(text.slice(range.index + range[0].length), origin);
    const values = [];
    for (const span of range[0].slice(1, -1).split(',')) {
        values.push(...spanValues(span.trim(), text, origin));
        checkHostCount(values.length * endings.length, origin);
    }
    return values.flatMap((value) => endings.map((ending) => before + value + ending));
}
function checkHostCount(count, { label, location }) {
    if (count <= MOST_HOSTS)
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`There are over ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(MOST_HOSTS, 'host')} in ${label}. Split them between several runs.`, location);
}
function spanValues(span, text, origin) {
    const refuse = (problem) => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The range in "${text}" in ${origin.label} ${problem}`, origin.location);
    };
    const [first = '', last = first, stride = '1'] = span.split(/[-:]/);
    const isNumber = /^\d/.test(first);
    const rank = (end) => (isNumber ? Number(end) : end.charCodeAt(0));
    const [start, step] = [rank(first), Number(stride)];
    if (rank(last) < start)
        refuse('runs backwards. Put the lower end first.');
    if (step === 0)
        refuse('has a step of 0. Make it 1 or more.');
    if (!isNumber && first < 'a' !== last < 'a')
        refuse('mixes capitals and small letters. Use one kind.');
    if (!Number.isSafeInteger(start))
        refuse('has too large a number. Put its fixed digits before the bracket.');
    const length = Math.floor((rank(last) - start) / step) + 1;
    checkHostCount(length, origin);
    return Array.from({ length }, (_, index) => start + index * step).map((value) => isNumber ? String(value).padStart(first.length, '0') : String.fromCharCode(value));
}


/***/ }),

/***/ 2580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ RunControl)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(892);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9627);



/** The ways in which a run is ended from outside its tasks. */
class RunControl {
    #cancel = new AbortController();
    #abandon = new AbortController();
    #fault;
    #cancelledByUser = false;
    constructor() {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.cancelled);
    }
    /** Commands are to be stopped, and no more started. */
    get cancelled() {
        return this.#cancel.signal;
    }
    /** The reports are to be written now, without waiting for anything. */
    get abandoned() {
        return this.#abandon.signal;
    }
    /** The first error that belongs to no host. It fails the run, and later tasks are skipped. */
    get fault() {
        return this.#fault;
    }
    /** False when it was a fault that stopped the run. */
    get cancelledByUser() {
        return this.#cancelledByUser;
    }
    cancel() {
        this.#cancelledByUser = true;
        this.#cancel.abort(new _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc());
    }
    abandon() {
        this.#cancel.abort(new _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc());
        this.#abandon.abort(new _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc());
    }
    fail(error, kind) {
        this.#fault ??= (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(error, kind);
    }
}


/***/ }),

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

/***/ 6731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runTool: () => (/* binding */ runTool)
/* harmony export */ });
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(892);
/* harmony import */ var _events_bus_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3959);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9627);
/* harmony import */ var _events_masker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6602);
/* harmony import */ var _recipe_declarations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1881);
/* harmony import */ var _report_failures_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2327);
/* harmony import */ var _report_log_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1967);
/* harmony import */ var _rollout_control_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2580);
/* harmony import */ var _clean_ups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8095);
/* harmony import */ var _outlets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1899);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8802);
/* harmony import */ var _recipe_guard_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5459);












/** Loads the project for a mode that is not a run, such as `--list`. Resolves to the exit status. */
async function runTool({ settings, problem }, tool) {
    const [masker, control] = [new _events_masker_js__WEBPACK_IMPORTED_MODULE_3__/* .Masker */ .G(), new _rollout_control_js__WEBPACK_IMPORTED_MODULE_6__/* .RunControl */ .j()];
    const { out, err, prompter, dismissQuestions, close } = await (0,_outlets_js__WEBPACK_IMPORTED_MODULE_7__/* .openOutlets */ .L)({
        wantsBoard: false,
        onSecret: masker.add.bind(masker),
        onCancelKey: control.cancel.bind(control),
    });
    (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(control.cancelled, dismissQuestions);
    const bus = new _events_bus_js__WEBPACK_IMPORTED_MODULE_1__/* .EventBus */ .l(masker, (0,_report_log_index_js__WEBPACK_IMPORTED_MODULE_5__/* .createLog */ .h)({ ...settings, log: 'stream' }, { out: err, err }));
    (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .maskSettings */ .AR)(settings, masker);
    const guard = new _recipe_guard_js__WEBPACK_IMPORTED_MODULE_9__/* .RecipeGuard */ .y(control, bus);
    const cleanUps = new _clean_ups_js__WEBPACK_IMPORTED_MODULE_10__/* .CleanUps */ .A();
    try {
        if (problem)
            throw problem;
        return await (0,_recipe_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .withDeclarations */ .mO)(masker.add.bind(masker), async (declarations) => {
            const { fleet } = await (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .loadProject */ .gi)(declarations, settings, masker, control.cancelled);
            if (control.fault)
                throw new Error();
            const print = (text) => {
                out(masker.clean(text));
            };
            const atEnd = cleanUps.add;
            const status = tool({ settings, bus, fleet, print, unmasked: { out, err }, prompter, atEnd });
            return (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(Promise.resolve(status), control.cancelled);
        });
    }
    catch (error) {
        if (control.cancelledByUser)
            return 130;
        const failure = control.fault ?? (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(error, 'internal');
        err(`salticid: ${masker.clean((0,_report_failures_js__WEBPACK_IMPORTED_MODULE_11__/* .failureText */ .kY)(failure))}\n`);
        return failure.kind === 'usage' || failure.kind === 'recipe' ? 2 : 1;
    }
    finally {
        await cleanUps.run();
        guard.release();
        close();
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