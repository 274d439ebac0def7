"use strict";
exports.id = 783;
exports.ids = [783];
exports.modules = {

/***/ 3959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ EventBus)
/* harmony export */ });
/* harmony import */ var _mask_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8412);

/** The one way from a run to its consumers. Everything that passes is masked and rid of control codes. */
class EventBus {
    masker;
    consumer;
    #ended = false;
    constructor(masker, consumer) {
        this.masker = masker;
        this.consumer = consumer;
    }
    emit(event) {
        // Work that a cancel abandoned may still speak after the verdict.
        if (this.#ended)
            return;
        this.#ended = event.type === 'run-end';
        this.consumer(this.#masked(event));
    }
    note(kind, text) {
        this.emit({ type: 'note', kind, text });
    }
    #masked(event) {
        const clean = (text) => this.masker.clean(text);
        switch (event.type) {
            case 'run-start':
                return { ...event, hosts: event.hosts.map(clean), tasks: event.tasks.map(clean) };
            case 'note':
            case 'lines':
                return { ...event, text: clean(event.text) };
            case 'task-start':
            case 'batch-start':
                return { ...event, task: clean(event.task) };
            case 'task-end':
                return {
                    ...event,
                    task: clean(event.task),
                    failure: event.failure && (0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskFailure */ .V0)(event.failure, this.masker),
                };
            case 'section-start':
            case 'progress':
                return { ...event, name: clean(event.name) };
            case 'section-end':
                return {
                    ...event,
                    name: clean(event.name),
                    failure: event.failure && (0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskFailure */ .V0)(event.failure, this.masker),
                };
            case 'rollback-end':
                return { ...event, failures: event.failures.map((failure) => (0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskFailure */ .V0)(failure, this.masker)) };
            case 'rollback-start':
            case 'host-end':
                return event;
            case 'run-end':
                return { ...event, report: (0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskNames */ .n6)((0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskReport */ .f4)(event.report, this.masker), this.masker) };
        }
    }
}


/***/ }),

/***/ 8412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V0: () => (/* binding */ maskFailure),
/* harmony export */   f4: () => (/* binding */ maskReport),
/* harmony export */   n6: () => (/* binding */ maskNames)
/* harmony export */ });
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4317);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9627);


const LONGEST_TEXT = 4000;
const LAST_LINES = 30;
/** The report for programs. Names stay whole, so that a later step can pick hosts by them. */
function maskReport(report, masker) {
    return {
        ...withMaskedError(report, masker),
        hosts: report.hosts.map((host) => ({
            ...withMaskedError(host, masker),
            ...(host.rollbackErrors && {
                rollbackErrors: host.rollbackErrors.map((failure) => maskFailure(failure, masker)),
            }),
            ...(host.slowest && {
                slowest: host.slowest.map((time) => ({ ...time, command: (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(masker.clean(time.command)) })),
            }),
            tasks: host.tasks.map((task) => maskTask(task, masker)),
        })),
    };
}
function maskTask(task, masker) {
    const { value, reason, checks } = task;
    return {
        ...task,
        ...(value !== undefined && { value: maskValue(value, masker) }),
        ...(reason !== undefined && { reason: (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .clipEnd */ .Oq)(masker.clean(reason), LONGEST_TEXT) }),
        ...(checks && {
            checks: checks.map((check) => ({ ...withMaskedError(check, masker), name: masker.clean(check.name) })),
        }),
    };
}
/** The report for people, in which names are masked too. */
function maskNames(report, masker) {
    const hosts = report.hosts.map((host) => ({
        ...host,
        name: masker.clean(host.name),
        tasks: host.tasks.map((task) => ({ ...task, name: masker.clean(task.name) })),
    }));
    const batches = report.batches?.map((batch) => ({
        ...batch,
        task: masker.clean(batch.task),
        hosts: batch.hosts.map((name) => masker.clean(name)),
    }));
    return { ...report, hosts, ...(batches && { batches }) };
}
function maskFailure(failure, masker) {
    const { message, command, signal, output, file } = failure;
    const shown = (text) => (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .clipEnd */ .Oq)(masker.clean(text), LONGEST_TEXT);
    return {
        ...failure,
        message: shown(message),
        command: command && shown(command),
        signal: signal && shown(signal),
        ...(output !== undefined && {
            output: (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .clipStart */ .rh)((0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLines */ .w$)(masker.clean(output), LAST_LINES), LONGEST_TEXT),
        }),
        ...(file !== undefined && { file: shown(file) }),
    };
}
function withMaskedError(subject, masker) {
    return subject.error ? { ...subject, error: maskFailure(subject.error, masker) } : subject;
}
function maskValue(value, masker) {
    try {
        return JSON.parse(JSON.stringify(value, withBytesAsText), (_, part) => maskPart(part, masker));
    }
    catch {
        // Cycles and functions have no JSON form, and that is no reason to lose the report.
        return masker.mask((0,_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .showValue */ .vp)(value));
    }
}
/** Bytes written as numbers would carry a secret past the masker. */
function withBytesAsText(key, value) {
    const original = this[key];
    if (original instanceof Uint8Array)
        return Buffer.from(original).toString();
    return typeof value === 'bigint' ? String(value) : value;
}
function maskPart(part, masker) {
    if (typeof part === 'string')
        return masker.mask(part);
    if (typeof part === 'number')
        return masker.mask(String(part)) === String(part) ? part : masker.mask(String(part));
    if (typeof part !== 'object' || part === null || Array.isArray(part))
        return part;
    return Object.fromEntries(Object.entries(part).map(([key, entry]) => [masker.mask(key), entry]));
}


/***/ }),

/***/ 6602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Masker)
/* harmony export */ });
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7529);
/* harmony import */ var _secret_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6301);


const MASK = '***';
/** Knows a run's secrets, and hides them in text. */
class Masker {
    #secrets = new Set();
    #patterns = new Map();
    #onSecretLine;
    /** `onSecretLine` lets a CI system mask the same text in later steps. */
    constructor(onSecretLine) {
        this.#onSecretLine = onSecretLine;
    }
    add(secret) {
        if (secret === undefined || this.#secrets.has(secret))
            return;
        this.#secrets.add(secret);
        for (const source of (0,_secret_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .secretPatterns */ .cc)(secret))
            this.#patterns.set(source, new RegExp(source, 'g'));
        for (const line of (0,_secret_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .secretLines */ ._o)(secret))
            this.#onSecretLine?.(line);
    }
    /** Masks variables whose names say that they are secret. */
    addSensitive(variables) {
        for (const [name, value] of Object.entries(variables)) {
            if (/token|passw(?:or)?d|passphrase|secret|key/i.test(name))
                this.add(value);
        }
    }
    /** Text that is fit to show: no control codes and no secrets. Codes go first, since one may split a secret. */
    clean(text) {
        return this.#hide((0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .w)(text));
    }
    /** Text for a program to read: unchanged unless it holds a secret. */
    mask(text) {
        const masked = this.#hide(text);
        const plain = (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .w)(masked);
        if (plain === masked)
            return masked;
        const cleaned = this.clean(text);
        return cleaned === plain ? masked : cleaned;
    }
    /** The last place at or before `limit` where plain text can be cut without cutting a secret. */
    safeCut(text, limit) {
        const straddling = this.#spans(text).find(([start, end]) => start < limit && limit < end);
        if (straddling === undefined)
            return limit;
        return straddling[0] > 0 ? straddling[0] : straddling[1];
    }
    #hide(text) {
        let hidden = '';
        let shownFrom = 0;
        for (const [start, end] of this.#spans(text)) {
            hidden += text.slice(shownFrom, start) + MASK;
            shownFrom = end;
        }
        return hidden + text.slice(shownFrom);
    }
    /** Overlapping matches are merged: replacing one by one would leave the rest of the other showing. */
    #spans(text) {
        const matches = [];
        for (const pattern of this.#patterns.values()) {
            for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
                matches.push([match.index, pattern.lastIndex]);
                pattern.lastIndex = match.index + 1;
            }
        }
        const spans = [];
        for (const [start, end] of matches.sort(([a], [b]) => a - b)) {
            const last = spans.at(-1);
            if (last && start <= last[1])
                last[1] = Math.max(last[1], end);
            else
                spans.push([start, end]);
        }
        return spans;
    }
}


/***/ }),

/***/ 2139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8084);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7096);


/** Reads the runner's variables and the event's payload. Whatever is missing from those is unknown. */
function readEvent(env = process.env) {
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const text = (path) => {
        const value = valueAt(payload, path);
        return typeof value === 'string' ? value : undefined;
    };
    const has = (path) => (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(valueAt(payload, path));
    const isOwn = (name) => name !== undefined && name.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase();
    const isComment = has('issue.pull_request');
    const pullRequest = [
        valueAt(payload, isComment ? 'issue.number' : 'pull_request.number'),
        ownPullRequestOfRun(payload),
    ].find((value) => typeof value === 'number');
    // A fork that was deleted has no name.
    const head = text('pull_request.head.repo.full_name') ?? text('workflow_run.head_repository.full_name');
    const hasHead = has('pull_request') || has('workflow_run');
    return {
        commit: isComment
            ? undefined
            : (text('pull_request.head.sha') ?? text('workflow_run.head_sha') ?? env.GITHUB_SHA),
        pullRequest,
        isForPullRequest: isComment || has('pull_request') || (text('workflow_run.event')?.startsWith('pull_request') ?? false),
        origin: hasHead ? (isOwn(head) ? 'own' : 'fork') : 'unknown',
        ownCommits: [env.GITHUB_SHA, text('pull_request.base.sha')].filter((sha) => sha !== undefined),
    };
}
/** A run lists every open pull request of its branch, also those into other repositories, and also for a push. */
function ownPullRequestOfRun(payload) {
    const listed = valueAt(payload, 'workflow_run.pull_requests');
    if (!Array.isArray(listed) || !String(valueAt(payload, 'workflow_run.event')).startsWith('pull_request'))
        return undefined;
    const isOwn = (entry) => valueAt(entry, 'base.repo.id') === valueAt(payload, 'repository.id');
    return valueAt(listed.find(isOwn), 'number');
}
function readPayload(path) {
    try {
        return path && JSON.parse((0,_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextFile */ .Gu)(path));
    }
    catch {
        return undefined;
    }
}
function valueAt(value, path) {
    return path.split('.').reduce((parent, name) => ((0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(parent) ? parent[name] : undefined), value);
}


/***/ }),

/***/ 2053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ currentActivity),
  y: () => (/* binding */ perform)
});

// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/events/failure.js
var failure = __webpack_require__(9627);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/host/pending-work.js
var pending_work = __webpack_require__(7015);
;// CONCATENATED MODULE: ./.build/src/host/activity.js



/** A requested task or an undo step at work on a host, with all that it has started. */
class Activity {
    target;
    assignment;
    commands = new pending_work/* PendingWork */.R();
    blocks = new pending_work/* PendingWork */.R();
    /** Takes what the recipe writes to the process's own streams. */
    console;
    /** An activity that has ended takes neither output nor blame. */
    ended = false;
    failedChecks = 0;
    #interrupt = new AbortController();
    constructor(target, assignment) {
        this.target = target;
        this.assignment = assignment;
        (0,external_node_events_.setMaxListeners)(0, this.interrupted);
        this.console = target.log.buffer('info');
    }
    /** Aborted at the first failure. The reason is `{ error }`, as the error may be `undefined`. */
    get interrupted() {
        return this.#interrupt.signal;
    }
    /** Ends the body early, though not the commands that it has started. */
    fail(error) {
        this.#interrupt.abort({ error });
    }
    /** Starts work that the activity then waits for. */
    start(kind, work) {
        if (this.assignment.isOpenEnded && (this.ended || this.interrupted.aborted))
            return Promise.reject(new usage_error/* UsageError */.e(`The connection to ${this.target.name} is closed. Connect again.`));
        // Nothing waits for an interrupted task. An error here would only feed a retry loop in it.
        if (this.interrupted.aborted)
            return new Promise(() => undefined);
        this.checkNotEnded();
        return this[kind].track(work());
    }
    checkNotEnded() {
        if (!this.ended || this.interrupted.aborted)
            return;
        throw new usage_error/* UsageError */.e(`This ran after its task had ended on ${this.target.name}. Add the missing await.`);
    }
}

// EXTERNAL MODULE: ./.build/src/host/create-context.js + 13 modules
var create_context = __webpack_require__(3277);
// EXTERNAL MODULE: ./.build/src/host/scope.js
var host_scope = __webpack_require__(1658);
;// CONCATENATED MODULE: ./.build/src/host/perform.js





const REMINDER_MS = 1000;
/** The task that the calling code belongs to, for code that has no `h`. What `connect` gives is no task. */
function currentActivity() {
    const activity = (0,host_scope/* currentScope */.A)((scope) => !scope.activity.assignment.isOpenEnded)?.activity;
    return activity?.ended ? undefined : activity;
}
/** Runs `body` on a host, and ends only when every command that it started has ended. */
async function perform(target, assignment, body) {
    const activity = new Activity(target, assignment);
    const { commands, blocks, interrupted } = activity;
    const frame = { task: '', caller: undefined, vars: {}, hooks: [] };
    const scope = { env: {}, frame, ...assignment.undoing, started: undefined, target, activity };
    const stopListening = (0,cancellation/* onAbort */.u7)(assignment.cancel, () => {
        activity.fail(assignment.cancel.reason);
    });
    const run = async () => {
        const returned = await body((0,create_context/* createContext */.q)(scope), scope);
        await blocks.settled();
        commands.onHandledFailure = (error) => {
            // The loser of a `Promise.race` counts as handled, though nothing acts on its failure.
            target.log.write('warning', `after the task had returned, ${(0,failure/* failureOf */.g5)(error, 'recipe').message}`);
        };
        // Work that was not awaited may go on from a command to a block, and back.
        while (commands.isBusy || blocks.isBusy)
            await Promise.all([commands.settled(), blocks.settled()]);
        return returned;
    };
    let value;
    try {
        if (!interrupted.aborted)
            value = await (0,cancellation/* unlessAborted */.Wh)((0,host_scope/* inScope */.S)(scope, run), interrupted);
    }
    catch (error) {
        // A task that has failed starts nothing more, not even from a branch of it that is still running.
        activity.fail(error);
    }
    const reminder = setTimeout(() => {
        const { message } = (0,failure/* failureOf */.g5)(interrupted.reason?.error, 'recipe');
        if (interrupted.aborted && !assignment.cancel.aborted)
            target.log.write('warning', `the task has failed, and waits for its other commands to end: ${message}`);
    }, REMINDER_MS);
    await commands.settled();
    clearTimeout(reminder);
    activity.ended = true;
    activity.console.end();
    stopListening();
    if (interrupted.aborted) {
        const { error } = interrupted.reason;
        throw error instanceof cancellation/* CancelledError */.cc ? (commands.cancellation ?? error) : error;
    }
    commands.throwIfForgotten();
    blocks.throwIfForgotten();
    return value;
}


/***/ }),

/***/ 330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ painter),
/* harmony export */   Nu: () => (/* binding */ styleOfLine),
/* harmony export */   aV: () => (/* binding */ paintLines),
/* harmony export */   rZ: () => (/* binding */ wantsColours)
/* harmony export */ });
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const STYLE_OF_MARK = [
    ['$ ', 'bold'],
    ['> ', 'cyan'],
    ['✓ ', 'green'],
    ['✗ ', 'red'],
    ['- warning: ', 'yellow'],
    ['. ', 'dim'],
];
/** Whether to use colours. As in Node itself, FORCE_COLOR beats NO_COLOR. */
function wantsColours(isWatched) {
    const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
    if (FORCE_COLOR)
        return !/^(?:0|false)$/i.test(FORCE_COLOR);
    return isWatched && !NO_COLOR && TERM !== 'dumb';
}
function painter(colours) {
    return (style, text) => (colours && style && text !== '' ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}
/** The style of a line of a host's log, by the mark that starts it. */
function styleOfLine(line) {
    return STYLE_OF_MARK.find(([mark]) => line.startsWith(mark))?.[1];
}
/** Colours lines of a host's log, and leaves the commands' own output as it is. */
function paintLines(text, paint) {
    if (text.startsWith('| ') || text.startsWith('! '))
        return text;
    return text.replace(/.+/g, (line) => paint(styleOfLine(line), line));
}


/***/ }),

/***/ 2431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ hostLines)
/* harmony export */ });
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3225);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2327);


const MARKS = {
    command: '$ ',
    stdout: '| ',
    stderr: '! ',
    info: '- ',
    warning: '- warning: ',
    debug: '. ',
};
/** An event as lines of a host's log, if it has any. Each starts with a mark, so output cannot pass for our own words. */
function hostLines(event) {
    switch (event.type) {
        case 'task-start':
            return `> ${event.task}${event.batch ? ` (batch ${event.batch.number} of ${event.batch.count})` : ''}`;
        case 'task-end':
            return outcome(event.task, event.status, event.durationMs, event.failure ? [event.failure] : []);
        case 'section-start':
            return `> ${nested(event)}`;
        case 'section-end':
            return outcome(nested(event), event.status, event.durationMs, event.failure ? [event.failure] : []);
        case 'rollback-start':
            return '> rollback';
        case 'rollback-end':
            return outcome('rollback', event.failures.length > 0 ? 'failed' : 'done', event.durationMs, event.failures);
        case 'lines':
            return (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(event.text, MARKS[event.kind]);
        case 'progress':
        case 'host-end':
            return undefined;
    }
}
function nested({ name, depth }) {
    return '  '.repeat(Math.min(depth, 10)) + name;
}
function outcome(subject, status, durationMs, failures) {
    const summary = `${subject} ${status} (${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(durationMs)})`;
    if (status === 'passed' || status === 'done')
        return `✓ ${summary}`;
    return (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(failures.length > 0 ? `${summary}: ${failures.map(_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failureText */ .kY).join('\n')}` : summary, '✗ ');
}


/***/ }),

/***/ 1967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ createLog)
});

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __webpack_require__(4317);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
// EXTERNAL MODULE: ./.build/src/report/failures.js
var report_failures = __webpack_require__(2327);
// EXTERNAL MODULE: ./.build/src/report/log/runner-syntax.js
var runner_syntax = __webpack_require__(4329);
;// CONCATENATED MODULE: ./.build/src/report/log/annotations.js






// The runner keeps 10 annotations of each level for a step, and 4,096 characters of each.
const MOST_ANNOTATIONS = 10;
const LONGEST_PART = 2000;
/** Commands that put each failure beside its line of the recipe. */
function errorAnnotations(report, workspace) {
    const groups = (0,report_failures/* groupFailures */.BR)(report);
    const shown = groups.length > MOST_ANNOTATIONS ? groups.slice(0, MOST_ANNOTATIONS - 1) : groups;
    const commands = shown.map(({ hosts, failure }) => annotation(hosts, failure, workspace));
    const rest = groups.length - shown.length;
    if (rest > 0)
        commands.push((0,runner_syntax/* workflowCommand */.N)('error', `${(0,phrases/* plural */.LS)(rest, 'more failure')} did not fit here. See the log or the summary.`));
    return commands.join('');
}
function warningAnnotation(text) {
    return (0,runner_syntax/* workflowCommand */.N)('warning', (0,clip/* clipEnd */.Oq)(text, 2 * LONGEST_PART));
}
function annotation(hosts, { message, output, file, line }, workspace) {
    const subject = (0,clip/* clipEnd */.Oq)((0,phrases/* listOf */.c3)(hosts, 4), 200);
    const text = (0,clip/* clipEnd */.Oq)(subject === '' ? message : `${subject}: ${message}`, LONGEST_PART);
    return (0,runner_syntax/* workflowCommand */.N)('error', output ? `${text}\n${(0,clip/* clipStart */.rh)(output, LONGEST_PART)}` : text, {
        title: subject || 'salticid',
        file: file && (0,files/* displayPath */.Gt)((0,external_node_path_.resolve)(file), workspace),
        line,
    });
}

// EXTERNAL MODULE: ./.build/src/report/log/colours.js
var colours = __webpack_require__(330);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/src/report/log/host-lines.js
var host_lines = __webpack_require__(2431);
// EXTERNAL MODULE: ./.build/src/report/log/recent-lines.js
var recent_lines = __webpack_require__(6470);
;// CONCATENATED MODULE: ./.build/src/report/log/folded-output.js





const KEPT_LENGTH = 16 * 1024;
const CUT_NOTE = '[earlier output cut; log-dir keeps it all]\n';
/** Prints what `exec` printed where it passed, once for all the hosts that printed the same. */
function foldedOutput(write, paint) {
    let names = [];
    const running = new Map();
    const digests = [];
    const texts = new Map();
    return (event) => {
        if (event.type === 'run-start') {
            names = event.hosts;
        }
        else if (event.type === 'task-start' && event.task === 'exec' && names.length > 1) {
            const hashes = { stdout: (0,external_node_crypto_.createHash)('sha256'), stderr: (0,external_node_crypto_.createHash)('sha256') };
            if (!digests[event.host])
                running.set(event.host, { shown: new recent_lines/* RecentLines */.B(KEPT_LENGTH), hashes });
        }
        else if (event.type === 'lines' && (event.kind === 'stdout' || event.kind === 'stderr')) {
            const output = running.get(event.host);
            output?.hashes[event.kind].update(`${event.text}\n`);
            output?.shown.add((0,host_lines/* hostLines */.g)(event) ?? '');
        }
        else if (event.type === 'task-end') {
            const output = running.get(event.host);
            running.delete(event.host);
            if (!output || event.status !== 'passed')
                return;
            const { hashes, shown } = output;
            const digest = (digests[event.host] = hashes.stdout.digest('hex') + hashes.stderr.digest('hex'));
            texts.set(digest, (shown.dropped > 0 ? CUT_NOTE : '') + shown.text.slice(0, -1));
        }
        else if (event.type === 'run-end' && [...texts.values()].some(Boolean)) {
            for (const digest of new Set(digests.filter((each) => each !== undefined))) {
                const hosts = names.filter((_, host) => digests[host] === digest);
                const text = texts.get(digest);
                write((0,runner_syntax/* inert */.t)(`${paint('cyan', `${(0,phrases/* listOf */.c3)(hosts, 50)}:`)}${text ? `\n${(0,phrases/* indent */.pZ)(text)}` : ' no output'}`));
            }
        }
    };
}

;// CONCATENATED MODULE: ./.build/src/report/log/folds.js

const HEADINGS = { open: ({ title }) => (0,runner_syntax/* inert */.t)(`\n${title}`), close: () => '' };
const ACTIONS_GROUPS = {
    open: ({ title }) => (0,runner_syntax/* workflowCommand */.N)('group', title),
    close: () => (0,runner_syntax/* workflowCommand */.N)('endgroup'),
};
/** GitLab must be told at a section's start whether to collapse it, so a live one stays open. */
const GITLAB_SECTIONS = {
    open: (fold) => marker('start', fold.firstAt, fold, fold.hasPassed ? '[collapsed=true]' : '') + (0,runner_syntax/* inert */.t)(fold.title),
    close: (fold) => `${marker('end', fold.lastAt, fold, '')}\n`,
};
function marker(edge, at, { number }, options) {
    // The process's id keeps apart the sections of two runs in one job.
    const name = `salticid_${process.pid}_${number}`;
    return `\x1b[0Ksection_${edge}:${Math.floor((at ?? Date.now()) / 1000)}:${name}${options}\r\x1b[0K`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./.build/src/report/log/spool.js





const BLOCK_SIZE = 64 * 1024;
/** Holds a host's log until its turn: in memory while it is short, and then in a temporary file. */
class Spool {
    #recent = '';
    #file;
    #loss;
    add(text) {
        this.#recent += text;
        if (this.#recent.length < BLOCK_SIZE)
            return;
        try {
            const flag = this.#file === undefined ? 'wx' : 'a';
            this.#file ??= (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `salticid-log-${(0,external_node_crypto_.randomUUID)()}`);
            if (this.#loss === undefined)
                (0,external_node_fs_.appendFileSync)(this.#file, this.#recent, { flag, mode: 0o600 });
        }
        catch (error) {
            // A full disk here is no reason to break off a deploy.
            this.#loss = (0,files/* systemReason */.uc)(error);
        }
        this.#recent = '';
    }
    /** Writes out all that it holds, and removes its file. */
    drain(write) {
        if (this.#file !== undefined)
            this.#replay(this.#file, write);
        if (this.#loss !== undefined)
            write(`\n- part of this log was lost (${this.#loss}). Make room in the temp folder, or set log to stream.\n`);
        write(this.#recent);
        this.#recent = '';
    }
    #replay(file, write) {
        let descriptor;
        try {
            descriptor = (0,external_node_fs_.openSync)(file, 'r');
            for (;;) {
                const block = Buffer.allocUnsafe(BLOCK_SIZE);
                const size = (0,external_node_fs_.readSync)(descriptor, block);
                if (size === 0)
                    break;
                write(block.subarray(0, size));
            }
        }
        catch (error) {
            this.#loss ??= (0,files/* systemReason */.uc)(error);
        }
        if (descriptor === undefined)
            return;
        (0,external_node_fs_.closeSync)(descriptor);
        (0,external_node_fs_.rmSync)(file, { force: true });
    }
}

;// CONCATENATED MODULE: ./.build/src/report/log/grouped-log.js




/**
 * Prints one group for each host, in the order of the plan. The open one is live, and the rest wait.
 * A host that is rolled back after its group has closed gets another.
 */
function groupedLog(write, syntax, paint) {
    let names = [];
    const groups = [];
    const positions = [];
    let live = 0;
    let isOpen = false;
    const add = (host, title) => {
        const times = { firstAt: undefined, lastAt: undefined };
        const group = {
            number: groups.length,
            title,
            ...times,
            hasPassed: false,
            spool: new Spool(),
            ended: false,
        };
        positions[host] = groups.push(group) - 1;
        return group;
    };
    const advance = () => {
        for (let group = groups[live]; group; group = groups[++live]) {
            if (!isOpen)
                write(syntax.open(group));
            if (!isOpen)
                group.spool.drain(write);
            isOpen = !group.ended;
            if (isOpen)
                return;
            write(syntax.close(group));
        }
    };
    return (event) => {
        if (event.type === 'run-start') {
            names = event.hosts;
            names.forEach((name, host) => add(host, name));
        }
        else if (event.type === 'run-end') {
            for (const group of groups)
                group.ended = true;
        }
        else if ('host' in event) {
            const lines = (0,host_lines/* hostLines */.g)(event);
            const text = lines && (0,colours/* paintLines */.aV)(lines, paint);
            const position = positions[event.host] ?? -1;
            let group = groups[position];
            if (text !== undefined && position < live)
                group = add(event.host, `${names[event.host] ?? ''} (rollback)`);
            if (!group)
                return;
            group.lastAt = Date.now();
            group.firstAt ??= group.lastAt;
            if (event.type === 'host-end')
                group.hasPassed = event.status === 'passed';
            if (text !== undefined && isOpen && group === groups[live])
                write((0,runner_syntax/* inert */.t)(text));
            else if (text !== undefined)
                group.spool.add((0,runner_syntax/* inert */.t)(text));
            if (event.type !== 'progress')
                group.ended = event.type === 'host-end';
        }
        advance();
    };
}

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
;// CONCATENATED MODULE: ./.build/src/report/log/log-dir.js






const LONGEST_NAME = 100;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
/**
 * Writes each host's whole log to a file of its own, and holds no file open.
 * A folder that cannot be written is a `UsageError` at `run-start`, when nothing has run.
 */
function logDir(given, warn) {
    // Fixed now, since a recipe may change the working directory.
    const folder = (0,files/* localPath */.$S)(given);
    let paths = [];
    let hasWarned = false;
    const append = (host, text) => {
        const path = paths[host];
        if (path === undefined || text === undefined)
            return;
        try {
            (0,external_node_fs_.appendFileSync)(path, `${text}\n`);
        }
        catch (error) {
            // A full disk here is no reason to break off a deploy. A log that stops is truer than one with a hole.
            paths[host] = undefined;
            if (!hasWarned)
                warn(`Logs in the log-dir are cut short: ${(0,files/* systemReason */.uc)(error)}. Check the folder and its disk.`);
            hasWarned = true;
        }
    };
    return (event) => {
        if (event.type === 'run-start')
            paths = emptyFiles(folder, fileNames(event.hosts));
        else if ('host' in event)
            append(event.host, (0,host_lines/* hostLines */.g)(event));
        else if (event.type === 'run-end')
            for (const [host, report] of event.report.hosts.entries())
                append(host, ending(report));
    };
}
function emptyFiles(folder, names) {
    const paths = names.map((name) => (0,external_node_path_.join)(folder, name));
    try {
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        for (const path of paths)
            (0,external_node_fs_.writeFileSync)(path, '');
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot write logs to ${folder}: ${(0,files/* systemReason */.uc)(error)}. Set log-dir to a folder that can be written.`);
    }
    return paths;
}
/** Names that every file system takes, and tells apart even if it ignores case. */
function fileNames(hosts) {
    const taken = new Set();
    return hosts.map((host) => {
        const safe = host.replace(/^[.-]|[^\w.@-]/g, '_').slice(0, LONGEST_NAME);
        const stem = WINDOWS_DEVICE.test(safe) ? `_${safe}` : safe;
        let name = stem;
        for (let count = 2; taken.has(name.toLowerCase()); count++)
            name = `${stem}~${count}`;
        taken.add(name.toLowerCase());
        return `${name}.log`;
    });
}
function ending({ name, status, error }) {
    return `\n${name}: ${status}${error?.output ? `, with this last output:\n${(0,phrases/* indent */.pZ)(error.output)}` : ''}`;
}

// EXTERNAL MODULE: ./.build/src/report/verdict.js
var verdict = __webpack_require__(2747);
;// CONCATENATED MODULE: ./.build/src/report/log/recap.js



const VERDICT_STYLES = {
    passed: 'green',
    failed: 'red',
    cancelled: 'yellow',
};
/** False for a run that bad input, or a cancel, stopped before it had hosts. */
function hasStarted({ hosts, status }) {
    return hosts.length > 0 || status === 'passed';
}
/** The counts, the failures where no group hides them, and the verdict. A board has shown the counts itself. */
function recapText(report, paint, followsBoard) {
    const failures = (0,report_failures/* groupFailures */.BR)(report).map(({ hosts, failure }) => {
        const text = [(0,report_failures/* failureText */.kY)(failure), failure.output].filter(Boolean).join('\n');
        const subject = hosts.length > 0 ? (0,phrases/* listOf */.c3)(hosts, 50) : 'salticid';
        return `${paint('red', `${subject}:`)} ${(0,phrases/* indent */.pZ)(text).trimStart()}`;
    });
    const wantsCounts = failures.length > 0 && report.hosts.length > 1 && !followsBoard;
    const paragraphs = [
        wantsCounts ? paint('bold', `Recap: ${(0,verdict/* tally */.N4)(report.hosts.map(({ status }) => status))}`) : '',
        ...failures,
        (0,verdict/* fatesOf */.vD)(report)
            .map(([label, names]) => `${label}: ${(0,phrases/* listOf */.c3)(names, 50)}`)
            .join('\n'),
        hasStarted(report) ? paint(VERDICT_STYLES[report.status], (0,verdict/* verdictLine */.MT)(report)) : '',
    ];
    return (hasStarted(report) ? '\n' : '') + paragraphs.filter(Boolean).join('\n\n');
}

;// CONCATENATED MODULE: ./.build/src/report/log/status-line.js



const INTERVAL_MS = 20_000;
/** Shows that a run is alive while most of its hosts wait for their turn in the log. */
function statusLine(write) {
    let states = [];
    let timer;
    return (event) => {
        if (event.type === 'run-start') {
            const startedAt = performance.now();
            states = event.hosts.map(() => 'waiting');
            timer = setInterval(() => {
                write((0,runner_syntax/* inert */.t)(`[all hosts after ${(0,phrases/* formatDuration */.a3)(performance.now() - startedAt)}: ${(0,verdict/* tally */.N4)(states)}]`));
            }, INTERVAL_MS).unref();
        }
        else if (event.type === 'task-start' || event.type === 'task-end') {
            states[event.host] = event.type === 'task-start' ? 'running' : 'waiting';
        }
        else if (event.type === 'rollback-start') {
            states[event.host] = 'running';
        }
        else if (event.type === 'host-end') {
            states[event.host] = event.status;
        }
        else if (event.type === 'run-end') {
            clearInterval(timer);
        }
    };
}

;// CONCATENATED MODULE: ./.build/src/report/log/stream-log.js




const WIDEST_PREFIX = 32;
/** Prints every line as it comes, after its host's name. */
function streamLog(write, paint) {
    let prefixes = [];
    return (event) => {
        if (event.type === 'run-start') {
            const width = Math.min(WIDEST_PREFIX, Math.max(...event.hosts.map((name) => name.length)));
            prefixes = event.hosts.map((name) => `${paint('dim', name.padEnd(width))} `);
        }
        else if ('host' in event) {
            const text = (0,host_lines/* hostLines */.g)(event);
            if (text !== undefined)
                write((0,runner_syntax/* inert */.t)((0,phrases/* indent */.pZ)((0,colours/* paintLines */.aV)(text, paint), prefixes[event.host])));
        }
    };
}

;// CONCATENATED MODULE: ./.build/src/report/log/index.js











/** The consumer that prints a run, in the style that the settings and the surroundings ask for. */
function createLog(settings, streams) {
    const { log, quiet, verbose } = settings;
    const { out, board } = streams;
    const paint = (0,colours/* painter */.C2)(streams.colours ?? false);
    const inActions = process.env.GITHUB_ACTIONS === 'true';
    const folds = inActions ? ACTIONS_GROUPS : process.env.GITLAB_CI === 'true' ? GITLAB_SECTIONS : undefined;
    const grouped = !quiet && (log === 'grouped' || (log === 'auto' && folds !== undefined));
    const ownLines = runLines(streams, inActions, quiet, paint);
    const warn = (text) => {
        ownLines({ type: 'note', kind: 'warning', text });
    };
    const ofAllEvents = [
        ...(settings.logDir === undefined ? [] : [logDir(settings.logDir, warn)]),
        ...(quiet && (settings.exec ?? settings.execFile) !== undefined ? [foldedOutput(out, paint)] : []),
    ];
    const ofShownEvents = [
        ...(board ? [board] : []),
        ownLines,
        grouped ? groupedLog(out, folds ?? HEADINGS, paint) : streamLog(out, paint),
        ...(grouped || (inActions && !quiet) ? [statusLine(out)] : []),
        recap(streams, inActions, paint),
    ];
    const isShown = (event) => {
        if ('kind' in event)
            return event.kind === 'debug' ? verbose && !quiet : event.kind === 'warning' || !quiet;
        return !quiet || !('host' in event);
    };
    return (event) => {
        for (const consume of ofAllEvents)
            consume(event);
        if (isShown(event))
            for (const consume of ofShownEvents)
                consume(event);
    };
}
function runLines({ out }, inActions, quiet, paint) {
    let names = [];
    return (event) => {
        if (event.type === 'run-start' && !quiet) {
            names = event.hosts;
            out((0,runner_syntax/* inert */.t)(`${event.dryRun ? 'Dry run of' : 'Running'} ${(0,phrases/* listOf */.c3)(event.tasks)} on ${(0,phrases/* plural */.LS)(names.length, 'host')}`));
        }
        else if (event.type === 'batch-start' && !quiet) {
            const { task, batch, hosts } = event;
            out((0,runner_syntax/* inert */.t)(`Batch ${batch.number} of ${batch.count} of ${task}: ${(0,phrases/* listOf */.c3)(hosts.map((host) => names[host] ?? ''))}`));
        }
        else if (event.type === 'note' && event.kind === 'warning') {
            out(inActions ? warningAnnotation(event.text) : (0,runner_syntax/* inert */.t)(`${paint('yellow', 'Warning:')} ${event.text}`));
        }
        else if (event.type === 'note') {
            out((0,runner_syntax/* inert */.t)(event.text));
        }
    };
}
function recap({ out, err, board }, inActions, paint) {
    return (event) => {
        if (event.type !== 'run-end')
            return;
        const { report } = event;
        // The runner reads the two streams in no order.
        if (hasStarted(report) || inActions)
            out((0,runner_syntax/* inert */.t)(recapText(report, paint, board !== undefined)));
        else
            err((0,runner_syntax/* inert */.t)(recapText(report, (0,colours/* painter */.C2)(false), false)));
        if (inActions)
            out(errorAnnotations(report, process.env.GITHUB_WORKSPACE));
    };
}


/***/ }),

/***/ 6470:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ RecentLines)
/* harmony export */ });
/** The last lines of a text that may grow without end: from `length` characters to twice as many. */
class RecentLines {
    length;
    #text = '';
    #dropped = 0;
    constructor(length) {
        this.length = length;
    }
    /** What is kept, with a line end after each line. */
    get text() {
        return this.#text;
    }
    /** How many characters came before `text`. */
    get dropped() {
        return this.#dropped;
    }
    /** Takes one or more lines, masked and without the last line end. */
    add(lines) {
        this.#text += `${lines}\n`;
        if (this.#text.length <= 2 * this.length)
            return;
        const limit = this.#text.length - this.length;
        const nextLine = this.#text.indexOf('\n', limit) + 1;
        const start = nextLine < this.#text.length ? nextLine : limit;
        this.#dropped += start;
        // A copy, because a slice would keep the whole of its source in memory.
        this.#text = Buffer.from(this.#text.slice(start)).toString();
    }
}


/***/ }),

/***/ 4329:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ workflowCommand),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
// The runner compares text by culture, where invisible characters may count for nothing.
const INVISIBLE = '\\p{Cf}\\p{M}';
const COMMAND_START = new RegExp(`^[\\t\\p{Zs}${INVISIBLE}]*(?=:[${INVISIBLE}]*:)`, 'gmu');
// Azure Pipelines and TeamCity put a word before the bracket. Their commands can set the result of a job.
const OLD_COMMAND_START = new RegExp(`#[${INVISIBLE}]*#[${INVISIBLE}]*(?=(?:vso|teamcity)?\\[)`, 'giu');
/** Lines of a log that no CI runner takes for commands: `::` first on a line, or `##[` and its like anywhere. */
function inert(text) {
    return `${withoutOldCommands(text.includes(':') ? text.replace(COMMAND_START, '$&\\') : text)}\n`;
}
/** A line that is a command to the Actions runner. */
function workflowCommand(name, data = '', properties = {}) {
    const pairs = Object.entries(properties)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${withoutOldCommands(String(value)).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
    const text = name === 'add-mask' ? data : withoutOldCommands(data);
    return `::${name}${pairs.length > 0 ? ` ${pairs.join(',')}` : ''}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
function withoutOldCommands(text) {
    return text.includes('#') ? text.replace(OLD_COMMAND_START, '$&\\') : text;
}


/***/ }),

/***/ 2747:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   cF: () => (/* binding */ urgency),
/* harmony export */   vD: () => (/* binding */ fatesOf)
/* harmony export */ });
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3225);

const ORDER = [
    'failed',
    'unreachable',
    'cancelled',
    'running',
    'waiting',
    'rolled-back',
    'skipped',
    'passed',
];
const VERDICTS = {
    passed: 'Passed',
    failed: 'Failed',
    cancelled: 'Cancelled',
};
/** Sorts what needs attention first. */
function urgency(state) {
    return ORDER.indexOf(state);
}
/** "1 failed, 2 passed" */
function tally(states) {
    return ORDER.map((state) => ({ state, count: states.filter((each) => each === state).length }))
        .filter(({ count }) => count > 0)
        .map(({ state, count }) => `${count} ${state}`)
        .join(', ');
}
function counts({ hosts, durationMs }) {
    if (hosts.length === 0)
        return 'nothing ran';
    return `${tally(hosts.map(({ status }) => status))} (${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(hosts.length, 'host')} in ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(durationMs)})`;
}
function verdictLine(report) {
    const verdict = VERDICTS[report.status];
    return `${report.dryRun ? `Dry run ${verdict.toLowerCase()}` : verdict}: ${counts(report)}`;
}
/** The hosts that a failure elsewhere left in a state worth knowing, by that state. */
function fatesOf({ hosts }) {
    const fates = [
        ['Failed to roll back', ({ rollback }) => rollback === 'failed'],
        ['Rolled back', ({ rollback }) => rollback === 'done'],
        ['Skipped', ({ status }) => status === 'skipped'],
    ];
    return fates
        .map(([label, applies]) => [label, hosts.filter(applies).map(({ name }) => name)])
        .filter(([, names]) => names.length > 0);
}


/***/ }),

/***/ 8095:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ CleanUps)
/* harmony export */ });
/** What is to be done when a run, a connection or a mode ends. */
class CleanUps {
    #steps = [];
    add = (step) => {
        this.#steps.push(step);
    };
    /** Last first, as a later step may need what an earlier one takes away. */
    async run() {
        for (const step of this.#steps.reverse())
            await step();
    }
}


/***/ }),

/***/ 8802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zH: () => (/* binding */ closeFleet),
  gi: () => (/* binding */ loadProject),
  AR: () => (/* binding */ maskSettings)
});

// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/recipe/declare/record.js
var record = __webpack_require__(7826);
;// CONCATENATED MODULE: ./.build/src/inventory/declare-inventory.js

/** Adds an inventory's hosts and groups to those of the recipes, whose own options win. */
function declareInventory(inventory, declarations) {
    const add = (all, name, options) => {
        const own = all.get(name);
        all.set(name, {
            name,
            options: own ? (0,record/* addOptions */.s6)(options, own.options) : options,
            location: own?.location,
        });
    };
    for (const { name, options, vars } of inventory.hosts)
        add(declarations.hosts, name, { ...options, vars });
    for (const { name, hosts, groups, vars } of inventory.groups)
        add(declarations.groups, name, { hosts, groups, vars });
}

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/text/matching.js
var matching = __webpack_require__(7256);
// EXTERNAL MODULE: ./.build/src/recipe/declarations.js
var recipe_declarations = __webpack_require__(1881);
;// CONCATENATED MODULE: ./.build/src/recipe/check-tasks.js



/** Finds names that were never declared, and hooks or sequences that lead in a circle. */
function checkTasks(declarations) {
    const { tasks, sequences, hooks } = declarations;
    const mustExist = (name, place, location) => {
        if (declarations.variantsOf(name).length > 0)
            return;
        const advice = sequences.has(name)
            ? ' That is a sequence: name one of its tasks.'
            : (0,matching/* didYouMean */.au)(name, [...tasks.keys(), ...sequences.keys()]) || ' Declare it.';
        throw new usage_error/* UsageError */.e(`The task "${name}" in ${place} is not declared.${advice}`, location);
    };
    const hookEdges = new Map();
    for (const { when, task, hook, location } of hooks) {
        mustExist(task, `${when}()`, location);
        const to = (0,recipe_declarations/* hookName */.FE)(hook);
        if (to === undefined)
            continue;
        mustExist(to, `a hook of "${task}"`, location);
        hookEdges.set(task, [...(hookEdges.get(task) ?? []), { to, location }]);
    }
    refuseCircles('hooks', hookEdges);
    for (const task of tasks.values()) {
        const option = ['batch', 'maxFailures', 'pause', 'rollback'].find((name) => name in task.options);
        if (option && task.owner?.kind === 'host' && tasks.has((0,recipe_declarations/* shortNameOf */.PI)(task))) {
            throw new usage_error/* UsageError */.e(`"${task.name}" overrides a task, whose ${option} holds for all its hosts. Move the option there.`, task.location);
        }
    }
    for (const { name, steps, location } of sequences.values()) {
        if (declarations.variantsOf(name).length > 0)
            throw new usage_error/* UsageError */.e(`"${name}" names both a task and a sequence. Rename one.`, location);
        for (const step of steps)
            if (!sequences.has(step))
                mustExist(step, `the sequence "${name}"`, location);
    }
    refuseCircles('sequences', new Map([...sequences].map(([name, { steps, location }]) => [name, steps.map((to) => ({ to, location }))])));
}
function refuseCircles(kinds, edges) {
    const cleared = new Set();
    const visit = (name, path) => {
        if (cleared.has(name))
            return;
        for (const { to, location } of edges.get(name) ?? []) {
            if (path.includes(to)) {
                const circle = [...path.slice(path.indexOf(to)), to].join(' → ');
                throw new usage_error/* UsageError */.e(`These ${kinds} lead in a circle: ${circle}. Remove one link.`, location);
            }
            visit(to, [...path, to]);
        }
        cleared.add(name);
    };
    for (const name of edges.keys())
        visit(name, [name]);
}

// EXTERNAL MODULE: ./.build/src/inventory/address.js
var address = __webpack_require__(4592);
// EXTERNAL MODULE: ./.build/src/inventory/expand.js
var expand = __webpack_require__(5914);
;// CONCATENATED MODULE: ./.build/src/inventory/fleet.js






/** Every declared host, and who belongs to which group and role. */
class Fleet {
    declarations;
    hosts = new Map();
    groups = new Map();
    roles = new Map();
    /** The groups directly inside each group. */
    children = new Map();
    constructor(declarations) {
        this.declarations = declarations;
        for (const declared of declarations.hosts.values())
            this.#add(declared);
        this.#resolveGroups();
        this.#resolveRoles();
        for (const host of this.hosts.values())
            host.options = this.#optionsOf(host);
    }
    /** The hosts that names, patterns, ranges and addresses stand for, each once, in order. */
    expand(entries, origin, mayBeAddress) {
        return (0,expand/* expandHosts */.GK)(entries, origin, {
            declared: this.hosts,
            membersOf: (entry) => this.#membersOf(entry, origin),
            mayBeAddress,
            otherNames: [...this.groups.keys(), ...this.roles.keys()],
        });
    }
    members(kind, name, origin) {
        const sets = kind === 'group' ? this.groups : this.roles;
        const members = sets.get(name);
        if (members)
            return members;
        throw (0,expand/* undeclared */.cr)(kind, name, origin, (0,matching/* didYouMean */.au)(name, sets.keys()));
    }
    #membersOf({ kind, name }, origin) {
        if (kind === 'group' || kind === 'role')
            return this.members(kind, name, origin);
        const [group, role] = [this.groups.get(name), this.roles.get(name)];
        if (!group || !role || (group.size === role.size && [...group].every((host) => role.has(host))))
            return group ?? role;
        throw new usage_error/* UsageError */.e(`"${name}" in ${origin.label} names both a group and a role. Use the group or role setting, or in a recipe the declared object.`, origin.location);
    }
    #add({ name, options, location }) {
        if (!this.hosts.has(name))
            this.hosts.set(name, { name, options, location, groups: [], roles: [] });
    }
    /** A list of hosts also declares them. But where others are declared one by one, a bare word is likely a typo. */
    #enlist(entries, origin, among, membersOf) {
        const hosts = (0,expand/* expandHosts */.GK)(entries, origin, {
            declared: among,
            membersOf,
            mayBeAddress: (text) => this.declarations.hosts.size === 0 || (0,address/* looksLikeAddress */.is)(text) || text.includes('['),
            otherNames: [],
        });
        for (const name of hosts)
            this.#add({ name, options: {}, location: origin.location });
        return hosts;
    }
    #resolveGroups() {
        const { groups, hosts } = this.declarations;
        const isGroup = (owner, { kind, name }) => kind === 'group' || (kind === undefined && name !== owner && groups.has(name) && !hosts.has(name));
        const originOf = ({ name, location }) => ({
            label: `the group "${name}"`,
            location,
        });
        for (const group of groups.values()) {
            const listed = (0,expand/* entriesOf */.Mc)(group.options.hosts).filter((entry) => isGroup(group.name, entry));
            const children = [...listed, ...(0,expand/* entriesOf */.Mc)(group.options.groups)].map(({ name }) => name);
            const stranger = children.find((child) => !groups.has(child));
            if (stranger !== undefined)
                throw (0,expand/* undeclared */.cr)('group', stranger, originOf(group), (0,matching/* didYouMean */.au)(stranger, groups.keys()));
            this.children.set(group.name, children);
        }
        const edges = [...this.children].map(([name, children]) => [name, children.map((to) => ({ to, location: groups.get(name)?.location }))]);
        refuseCircles('groups', new Map(edges));
        // In the order of the lists, since the first host is the canary.
        const resolved = new Map();
        const resolve = (name) => {
            const group = groups.get(name);
            if (!group || resolved.has(name))
                return resolved.get(name) ?? new Set();
            const entries = [
                ...(0,expand/* entriesOf */.Mc)(group.options.hosts).map((entry) => isGroup(name, entry) ? { ...entry, kind: 'group' } : entry),
                ...(0,expand/* entriesOf */.Mc)(group.options.groups).map((entry) => ({ ...entry, kind: 'group' })),
            ];
            const members = this.#enlist(entries, originOf(group), hosts, (entry) => entry.kind === 'group' ? resolve(entry.name) : undefined);
            resolved.set(name, members);
            return members;
        };
        for (const name of groups.keys())
            this.groups.set(name, resolve(name));
        for (const name of this.#outermostFirst())
            for (const member of this.groups.get(name) ?? [])
                this.hosts.get(member)?.groups.push(name);
    }
    #outermostFirst() {
        const depths = new Map();
        const deepen = (name, depth) => {
            if ((depths.get(name) ?? -1) >= depth)
                return;
            depths.set(name, depth);
            for (const child of this.children.get(name) ?? [])
                deepen(child, depth + 1);
        };
        for (const name of this.groups.keys())
            deepen(name, 0);
        return [...this.groups.keys()].sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
    }
    #resolveRoles() {
        const { roles, groups, hosts } = this.declarations;
        for (const { name, options, location } of roles.values())
            this.roles.set(name, this.#enlist((0,expand/* entriesOf */.Mc)(options.hosts), { label: `the role "${name}"`, location }, this.hosts, (entry) => this.groups.get(entry.name)));
        const grant = ({ name, options, location }, members) => {
            for (const role of (0,expand/* entriesOf */.Mc)(options.roles)) {
                this.members('role', role.name, { label: `the roles of "${name}"`, location });
                for (const member of members)
                    this.roles.get(role.name)?.add(member);
            }
        };
        for (const host of hosts.values())
            grant(host, [host.name]);
        for (const group of groups.values())
            grant(group, this.groups.get(group.name) ?? []);
        for (const [name, members] of this.roles)
            for (const member of members)
                this.hosts.get(member)?.roles.push(name);
    }
    #optionsOf({ name, options, location, groups, roles }) {
        const { declarations } = this;
        let inherited = { vars: declarations.vars };
        for (const role of roles)
            inherited = (0,record/* addOptions */.s6)(inherited, { vars: declarations.roles.get(role)?.options.vars });
        for (const group of groups) {
            const lists = { hosts: undefined, groups: undefined };
            inherited = (0,record/* addOptions */.s6)(inherited, { ...declarations.groups.get(group)?.options, ...lists });
        }
        if (inherited.user !== undefined || inherited.port !== undefined) {
            // A user or a port in the host's address is its own.
            const { user, port } = (0,address/* parseAddress */.or)(options.address ?? name, { label: `the host "${name}"`, location });
            inherited = (0,record/* addOptions */.s6)(inherited, { user, port });
        }
        return (0,record/* addOptions */.s6)(inherited, options);
    }
}

// EXTERNAL MODULE: ./.build/src/recipe/find-files.js
var find_files = __webpack_require__(9437);
// EXTERNAL MODULE: ./.build/src/recipe/load.js + 2 modules
var load = __webpack_require__(951);
// EXTERNAL MODULE: ./.build/src/settings/table.js + 8 modules
var table = __webpack_require__(3628);
// EXTERNAL MODULE: ./.build/src/ssh/keyring.js
var keyring = __webpack_require__(4751);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/github/event.js
var github_event = __webpack_require__(2139);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
;// CONCATENATED MODULE: ./.build/src/run/fork-guard.js






/** These two events run with the repository's secrets on behalf of a fork. Call this before anything is loaded. */
async function refuseForkCode(settings) {
    const event = process.env.GITHUB_EVENT_NAME;
    if (event !== 'pull_request_target' && event !== 'workflow_run')
        return;
    const { origin, ownCommits } = (0,github_event/* readEvent */.j)();
    if (origin === 'own' || settings.allowForkCode || settings.demo)
        return;
    const { doubtAbout } = await __webpack_require__.e(/* import() */ 719).then(__webpack_require__.bind(__webpack_require__, 1719));
    for (const path of await decidingFiles(settings)) {
        const doubt = doubtAbout(path, ownCommits);
        if (doubt === undefined)
            continue;
        throw new usage_error/* UsageError */.e(`Refusing to load ${(0,files/* displayPath */.Gt)(path)}: ${doubt}. This ${event} run has your secrets, and ${origin === 'fork' ? 'is' : 'may be'} for a fork, whose files could take them.\n` +
            'Use the files of actions/checkout without a ref. If a maintainer approves each commit before this job runs, you can set allow-fork-code.');
    }
}
/** The files that decide what runs, or where the keys go. */
async function decidingFiles(settings) {
    const { recipes, execFile, inventory, sshConfig, knownHosts } = settings;
    const pathsOf = (...named) => named.flatMap((path) => (path === undefined ? [] : (0,files/* localPath */.$S)(path)));
    const variables = pathsOf(inventory).flatMap((path) => ['group_vars', 'host_vars'].map((folder) => (0,external_node_path_.join)((0,external_node_path_.dirname)(path), folder)));
    // No checkout lands in ~/.ssh, and workflows often write these two there.
    const forSsh = pathsOf(sshConfig, knownHosts).filter((path) => !path.startsWith((0,files/* localPath */.$S)('~/.ssh') + external_node_path_.sep));
    const all = [...(await (0,find_files/* findRecipes */.r)(recipes)), ...pathsOf(execFile, inventory), ...variables, ...forSsh];
    return all.filter((path) => (0,external_node_fs_.existsSync)(path));
}

;// CONCATENATED MODULE: ./.build/src/run/project.js









/** Loads the recipes and the inventory, and closes the declarations. */
async function loadProject(declarations, settings, masker, cancel) {
    await refuseForkCode(settings);
    const recipes = await (0,find_files/* findRecipes */.r)(settings.recipes);
    await (0,cancellation/* unlessAborted */.Wh)((0,load/* loadRecipes */.Q)(recipes, declarations), cancel);
    // Also those that a recipe did not await, and any that they start in turn.
    for (const loading of declarations.loads)
        await (0,cancellation/* unlessAborted */.Wh)(loading, cancel);
    // A rejection that the recipe left unhandled is noticed only after this turn.
    await new Promise(setImmediate);
    return { fleet: await closeFleet(declarations, settings, masker), hasRecipe: recipes.length > 0 };
}
async function closeFleet(declarations, settings, masker) {
    declarations.isClosed = true;
    if (settings.inventory !== undefined) {
        const { readInventory } = await __webpack_require__.e(/* import() */ 843).then(__webpack_require__.bind(__webpack_require__, 843));
        declareInventory(await readInventory(settings.inventory), declarations);
    }
    checkTasks(declarations);
    const fleet = new Fleet(declarations);
    for (const { options } of fleet.hosts.values()) {
        masker.addSensitive(options.env ?? {});
        for (const text of [options.password, options.sudoPassword, options.key && (0,keyring/* keyMaterial */.v)(options.key)])
            masker.add(text);
    }
    return fleet;
}
function maskSettings(settings, masker) {
    for (const { key } of table/* SETTINGS */.yy.filter(({ kind }) => kind === 'password'))
        masker.add(settings[key]);
    for (const text of Object.values(settings.secrets))
        masker.add(text);
    for (const text of [settings.key, settings.gatewayKey])
        masker.add(text && (0,keyring/* keyMaterial */.v)(text));
    masker.addSensitive(settings.env);
}


/***/ }),

/***/ 4751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Keyring),
/* harmony export */   v: () => (/* binding */ keyMaterial)
/* harmony export */ });
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7096);
/* harmony import */ var _keys_agent_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2820);
/* harmony import */ var _keys_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6208);



const DEFAULT_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
// With the default files, these fill the six attempts that a stock sshd allows.
const FEW_AGENT_KEYS = 3;
/** Reads each private key once: a passphrase costs a quarter of a second every time. Loads ssh2 only to do so. */
class Keyring {
    options;
    #named = new Map();
    #files = new Map();
    #agents = new Map();
    #defaultFiles;
    #lastAccepted;
    constructor(options) {
        this.options = options;
    }
    /** The keys of a setting or an option of `endpoint`. Rejects with a `UsageError` if one cannot be used. */
    keysOf(source, endpoint) {
        return remembered(this.#named, [source.textOrPath, ...source.passphrases].join('\0'), async () => {
            const { openNamedKeys } = await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(735)]).then(__webpack_require__.bind(__webpack_require__, 4735));
            return openNamedKeys(source, {
                ...this.options,
                inAgent: async () => (await this.agentKeys(endpoint)) ?? [],
            });
        });
    }
    /** The keys of the endpoint's agent, or nothing if there is no agent that answers. */
    async agentKeys(endpoint) {
        const path = (0,_keys_agent_path_js__WEBPACK_IMPORTED_MODULE_2__/* .agentPath */ .f)(endpoint);
        if (path === undefined)
            return undefined;
        return remembered(this.#agents, path, async () => (await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(254)]).then(__webpack_require__.bind(__webpack_require__, 3254))).agentIdentities(path).catch(() => undefined));
    }
    /** The keys that `ssh` would try, with those that need a question last, and why others cannot be tried. */
    async keysAtHand(endpoint) {
        const { identityFiles, identitiesOnly = false } = endpoint.config ?? {};
        const isConfigured = identityFiles !== undefined;
        this.#defaultFiles ??= DEFAULT_FILES.filter((path) => (0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)((0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .localPath */ .$S)(path)));
        const files = await Promise.all((identityFiles ?? this.#defaultFiles).map((path) => this.#file(path)));
        const agentKeys = await this.agentKeys(endpoint);
        const inAgent = agentKeys ?? [];
        const problems = [];
        const fromFiles = files.flatMap((file) => {
            const key = file.key(inAgent, this.options.questions);
            if (!key)
                problems.push(`The key ${file.path} ${file.problem ?? ''}`);
            return key ?? [];
        });
        if (!agentKeys && (endpoint.config?.identityAgent ?? process.env.SSH_AUTH_SOCK) && (0,_keys_agent_path_js__WEBPACK_IMPORTED_MODULE_2__/* .agentPath */ .f)(endpoint))
            problems.push('The SSH agent does not answer.');
        const fromAgent = identitiesOnly ? [] : inAgent;
        const filesFirst = isConfigured || fromAgent.length > FEW_AGENT_KEYS;
        const keys = filesFirst ? [...fromFiles, ...fromAgent] : [...fromAgent, ...fromFiles];
        const rank = (key) => {
            if (key.holder === 'locked')
                return 3;
            if (isConfigured && fromFiles.includes(key))
                return 0;
            return key.name === this.#lastAccepted ? 1 : 2;
        };
        return { keys: keys.sort((a, b) => rank(a) - rank(b)), problems };
    }
    /** The key that one host took is likely to be the one that the next host takes. */
    accepted(name) {
        this.#lastAccepted = name;
    }
    #file(path) {
        return remembered(this.#files, path, async () => {
            const { KeyFile } = await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(835)]).then(__webpack_require__.bind(__webpack_require__, 3835));
            return new KeyFile(path, this.options.passphrases, this.options.onSecret);
        });
    }
}
/** The part of a key setting to mask: nothing of a path, and not the BEGIN and END lines that every key has. */
function keyMaterial(textOrPath) {
    return (0,_keys_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isShowablePath */ .Tk)(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}
function remembered(cache, id, make) {
    const value = cache.get(id) ?? make();
    cache.set(id, value);
    return value;
}


/***/ }),

/***/ 2820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ agentPath)
/* harmony export */ });
const WINDOWS_AGENT = String.raw `\\.\pipe\openssh-ssh-agent`;
/** Where the endpoint's agent listens, if it has one. Windows' own agent sets no variable. */
function agentPath({ config }) {
    const path = config?.identityAgent ?? process.env.SSH_AUTH_SOCK;
    if (path === 'none')
        return undefined;
    if (path)
        return path;
    return process.platform === 'win32' ? WINDOWS_AGENT : undefined;
}


/***/ }),

/***/ 6208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   JZ: () => (/* binding */ WHOLE_FILE),
/* harmony export */   MO: () => (/* binding */ keyBlocks),
/* harmony export */   Tk: () => (/* binding */ isShowablePath),
/* harmony export */   bn: () => (/* binding */ whyNoKey),
/* harmony export */   lP: () => (/* binding */ isKeyText)
/* harmony export */ });
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7096);

const WHOLE_FILE = 'Give the whole private key file, from its BEGIN line to its END line, or the path to it.';
// Word processors and chat programs turn hyphens into dashes.
const DASHES = String.raw `[-\u2010-\u2015\u2212]`;
const BEGIN = new RegExp(String.raw `BEGIN\s*(OPENSSH|RSA|EC|DSA|ENCRYPTED|)\s*PRIVATE\s*KEY\s*${DASHES}*`);
const END = new RegExp(String.raw `${DASHES}\s*END\s*[A-Z]*\s*PRIVATE\s*KEY`);
const CIPHER = /Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*(DES[\w-]*,[\dA-F]{16}|[\w-]+,[\dA-F]{32})/i;
const PUBLIC_KEY = /^["']?(?:ssh-|ecdsa-|sk-)\S+ AAAA|BEGIN [A-Z\d ]*PUBLIC KEY|^AAAA[\w+/]{60}/;
// How the base64 of an OpenSSH key, and of the DER sequence of any other, begins.
const BARE_BODY = /^(?:b3BlbnNzaC1rZXktdjE|M[C-I])[A-Za-z\d+/]{60,}=*$/;
const OTHER_FORMATS = [
    [/PuTTY-User-Key/, "is in PuTTY's format. Convert it: puttygen key.ppk -O private-openssh -o key"],
    [
        /BEGIN SSH2 ENCRYPTED/,
        "is in ssh.com's format. Take off its passphrase, and convert it: ssh-keygen -i -f key > new_key",
    ],
    [/BEGIN PGP/, 'is a PGP key. Make an SSH key: ssh-keygen -t ed25519'],
    [
        /BEGIN CERTIFICATE|-cert-v01@/,
        'is a certificate, and logging in with one is not supported. Give a private key.',
    ],
    [PUBLIC_KEY, 'is a public key. Give the private key: the file without .pub.'],
    [/END [A-Z ]*PRIVATE KEY/, `is cut off: it has no BEGIN line. ${WHOLE_FILE}`],
];
/** Finds the private keys in text that may be quoted, escaped, indented, on one line or in base64. */
function keyBlocks(given) {
    const text = unwrapped(given);
    const [, ...parts] = text.split(BEGIN);
    const blocks = [];
    for (let index = 0; index < parts.length; index += 2) {
        const [content = '', after] = (parts[index + 1] ?? '').split(END);
        const bytes = Buffer.from(content.replace(CIPHER, '').replace(/[^A-Za-z\d+/]/g, ''), 'base64');
        blocks.push({
            label: parts[index],
            bytes,
            cipher: CIPHER.exec(content)?.[1],
            ended: after !== undefined,
        });
    }
    const bare = text.replace(/[\s"']/g, '');
    if (blocks.length > 0 || !BARE_BODY.test(bare))
        return blocks;
    const label = bare.startsWith('M') ? undefined : 'OPENSSH';
    return [{ label, bytes: Buffer.from(bare, 'base64'), cipher: undefined, ended: false }];
}
/** The base64 lines of a key, as its file has them. */
function bodyOf({ label, bytes }) {
    return bytes.toString('base64').replace(label === 'OPENSSH' ? /.{70}(?!$)/g : /.{64}(?!$)/g, '$&\n');
}
/** Ends the sentence "The key in … " for text in which `keyBlocks` found nothing. */
function whyNoKey(given) {
    const text = unwrapped(given).trim();
    return OTHER_FORMATS.find(([form]) => form.test(text))?.[1] ?? `holds no private key. ${WHOLE_FILE}`;
}
/** Whether a key setting holds the key itself rather than a path. */
function isKeyText(value) {
    if (/\n|-----/.test(value) || keyBlocks(value).length > 0)
        return true;
    const text = unwrapped(value);
    return OTHER_FORMATS.some(([form]) => form.test(text));
}
/** A mangled key can look like a path, but it is long, and has none of a file name's punctuation. */
function isShowablePath(value) {
    if (value.length >= 260 || /[A-Za-z\d+]{48}/.test(value) || isKeyText(value))
        return false;
    return value.length < 20 || /[._\\-]|^[~/]/.test(value);
}
function unwrapped(given) {
    const text = given
        .replace(/\\+[nrt]|`[nr]|<br\s*\/?>|&#(?:1[03]|x[ad]);/gi, '\n')
        .replace(/%([\da-f]{2})|\\u00([\da-f]{2})/gi, (_, url, json) => String.fromCharCode(parseInt(url ?? json ?? '', 16)));
    if (!/^[\s"']*[\w+/-][\w\s+/=-]{60,}["']?\s*$/.test(text) || /BEGIN\s/.test(text))
        return text;
    const decoded = (0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(Buffer.from(text.replace(/[\s"']/g, ''), 'base64'));
    return /BEGIN |^PuTTY|^\S+ AAAA/.test(decoded) ? unwrapped(decoded) : text;
}


/***/ })

};
;