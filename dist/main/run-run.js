"use strict";
exports.id = 4964;
exports.ids = [4964];
exports.modules = {

/***/ 9061:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ isHttpUrl)
/* harmony export */ });
const MAX_URL_LENGTH = 2000;
function isHttpUrl(text) {
    return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) && text.length <= MAX_URL_LENGTH;
}


/***/ }),

/***/ 1450:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ explainWithheldSecrets),
/* harmony export */   T: () => (/* binding */ restrictedRunKind)
/* harmony export */ });
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52121);
/* harmony import */ var _workflow_event_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81325);


/** Detects the runs that GitHub gives no secrets and a read-only token: those of forks and of Dependabot. */
function restrictedRunKind() {
    const { GITHUB_EVENT_NAME: event = '', GITHUB_ACTOR: actor } = process.env;
    if (/^pull_request(?:_review|_review_comment)?$/.test(event) && (0,_workflow_event_js__WEBPACK_IMPORTED_MODULE_1__/* .readWorkflowEvent */ .m)().origin === 'fork')
        return 'fork';
    return actor === 'dependabot[bot]' && event !== 'workflow_run' ? 'dependabot' : undefined;
}
const WITHHELD_SECRETS_MESSAGES = {
    fork: 'The key setting is empty because this pull request comes from a fork, and GitHub gives such a run no secrets. ' +
        'Skip the job with `if: github.event.pull_request.head.repo.full_name == github.repository`, or push the commits to a branch of this repository.',
    dependabot: "The key setting is empty because Dependabot started this run, and GitHub gives such a run only Dependabot's secrets. " +
        "Skip the job with `if: github.actor != 'dependabot[bot]'`, or add the key to Dependabot's secrets.",
};
/**
 * Adds to the report's error why the `key` setting is empty, if GitHub withheld the secrets. This applies
 * only to a failed run that logged in to no host. A run that did log in had a key from somewhere else.
 */
function explainWithheldSecrets(report, { key, password, demo }) {
    const loggedIn = report.hosts.some(({ status }) => status !== 'unreachable' && status !== 'skipped');
    const isDryRun = report.dryRun && !report.plan;
    if (report.status !== 'failed' || isDryRun || loggedIn || demo || (key ?? password))
        return report;
    const restriction = restrictedRunKind();
    if (restriction === undefined)
        return report;
    const message = [report.error?.message, WITHHELD_SECRETS_MESSAGES[restriction]].filter(Boolean).join('\n');
    return { ...report, error: { ...(report.error ?? (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .plainFailure */ .dN)('connection', '')), message } };
}


/***/ }),

/***/ 86046:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ singleHostCoordinator)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92634);


/** The coordinator for code that runs outside a rollout. */
function singleHostCoordinator(name) {
    const onceResults = new Map();
    const unsupported = (method) => () => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`${method} belongs to a rollout, which connect() does not have. Use run().`);
    };
    return {
        hosts: [name],
        requestedTask: {},
        isSharded: false,
        once: (label, block) => (0,_maps_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .I)(onceResults, label, block),
        barrier: () => Promise.resolve(),
        addUndo: unsupported('h.undo'),
        addFinalize: unsupported('h.finalize'),
        addCheck: unsupported('h.check'),
    };
}


/***/ }),

/***/ 33999:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ htmlNameList),
/* harmony export */   I: () => (/* binding */ STATUS_ICONS),
/* harmony export */   I$: () => (/* binding */ htmlTable),
/* harmony export */   M6: () => (/* binding */ htmlDetails),
/* harmony export */   Tn: () => (/* binding */ blocksByteLength),
/* harmony export */   Yh: () => (/* binding */ htmlRow),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   fr: () => (/* binding */ htmlPre),
/* harmony export */   h8: () => (/* binding */ htmlCode),
/* harmony export */   nc: () => (/* binding */ renderWithinBudget),
/* harmony export */   wM: () => (/* binding */ htmlLabel),
/* harmony export */   yr: () => (/* binding */ truncationNote)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14870);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98219);


// Any valid host name fits. A longer name is left out, because text is never cut inside a word.
const MAX_NAME_LENGTH = 300;
const XML_ENTITIES = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
    "'": '&apos;',
};
const STATUS_ICONS = {
    passed: '✅',
    failed: '❌',
    unreachable: '🔌',
    cancelled: '🛑',
    skipped: '⏭️',
    'rolled-back': '↩️',
};
/** GitHub does not turn mentions or issue numbers into links inside `<code>` or `<pre>`. */
function htmlCode(text) {
    return `<code>${escapeHtml(text)}</code>`;
}
function htmlPre(text) {
    return `<pre>${escapeHtml(text)}</pre>`;
}
/** Renders a name as plain text. If GitHub could link it as a mention or an issue, it is set as code. */
function htmlLabel(text) {
    return (/[@#]/.test(text) ? htmlCode : escapeHtml)((0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLineSummary */ .RP)(text, MAX_NAME_LENGTH));
}
/** Renders at most `max` names, such as "a, b and 3 more". */
function htmlNameList(names, max) {
    const rest = names.length - max;
    const shown = names.slice(0, max).map((name) => htmlCode((0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLineSummary */ .RP)(name, MAX_NAME_LENGTH)));
    return shown.join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '');
}
/**
 * The Actions runner finds a secret as it is, or with all five characters of XML escaped, but not with only
 * some of them. So quotes are escaped whenever anything else is.
 */
function escapeHtml(text) {
    const escaped = /[&<>]/.test(text) ? text.replace(/[&<>"']/g, (char) => XML_ENTITIES[char] ?? char) : text;
    return escaped.replace(/\r\n?|\n/g, '&#10;');
}
function htmlRow(cells, tag = 'td') {
    return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}
function htmlTable(header, rows) {
    return ['<table>', htmlRow(header, 'th'), ...rows, '</table>'].join('\n');
}
function htmlDetails(title, body) {
    return `<details><summary>${title}</summary>${body}</details>`;
}
function blocksByteLength(blocks) {
    return blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + 2, 0);
}
/** Renders items in order, and stops at the first one that does not fit in `budget` bytes. */
function renderWithinBudget(items, render, budget) {
    const parts = [];
    let remainingBytes = budget;
    for (const item of items) {
        const part = render(item);
        remainingBytes -= blocksByteLength([part]);
        if (remainingBytes < 0)
            break;
        parts.push(part);
    }
    return parts;
}
function truncationNote(count, noun) {
    return count > 0
        ? [`_${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count, noun)} cut to fit GitHub's limit. The log and the JUnit file have them all._`]
        : [];
}


/***/ }),

/***/ 23553:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ unfinishedHosts),
/* harmony export */   t: () => (/* binding */ readReport)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77423);
/* harmony import */ var _fs_text_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23648);
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34095);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54052);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25719);






/** Reads a JSON report that an earlier run wrote. `setting` is the name of the setting to show in errors. */
function readReport(path, setting) {
    const reportError = (problem) => new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${setting} report ${path} ${problem}`);
    let text;
    try {
        text = (0,_fs_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFile */ .Gu)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveLocalPath */ .HR)(path), 'report');
    }
    catch (error) {
        throw reportError(`cannot be read: ${(0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_4__/* .describeSystemError */ .Z)(error)}. Check the path.`);
    }
    if (text.trim() === '')
        throw reportError('is empty. The run that wrote it may have been killed. Run that one again.');
    const report = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .tryParseJson */ .Bl)(text);
    if ((0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(report) && typeof report.version === 'number' && report.version > 1)
        throw reportError('was written by a later version of salticid-ci. Use that version.');
    if (!isReport(report))
        throw reportError('is not a JSON report. Give a file that the json setting wrote.');
    return report;
}
/** Returns the hosts that did not pass in the report at `path`, for `retry-failed`. */
function unfinishedHosts(path) {
    const { hosts, status, dryRun, error } = readReport(path, 'retry-failed');
    if (dryRun || (hosts.length === 0 && status !== 'passed'))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`Nothing ran in the run that wrote ${path}. Run again without retry-failed.`);
    const names = hosts.filter((host) => host.status !== 'passed').map(({ name }) => name);
    if (error?.kind !== 'merge' && (names.length > 0 || status === 'passed'))
        return names;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`${path} does not say which hosts its failure concerns. Run again without retry-failed.`);
}
function isReport(value) {
    const isNamed = (entry) => (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(entry) && typeof entry.name === 'string' && typeof entry.status === 'string';
    const isHost = (host) => isNamed(host) && Array.isArray(host.tasks) && host.tasks.every(isNamed);
    return (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) && value.version === 1 && Array.isArray(value.hosts) && value.hosts.every(isHost);
}


/***/ }),

/***/ 99493:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cc: () => (/* binding */ resultBlocks),
  hn: () => (/* binding */ summaryHeading),
  eH: () => (/* binding */ summaryMarkdown)
});

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
// EXTERNAL MODULE: ./.build/release/src/report/markdown/html.js
var html = __webpack_require__(33999);
;// CONCATENATED MODULE: ./.build/release/src/report/markdown/check-table.js



const MAX_VISIBLE_CHECKS = 15;
/** Renders a row for each `h.check`, with the hosts on which it failed. A dry run has no such table. */
function checkTable({ hosts, dryRun }, budget) {
    const checks = new Map();
    for (const host of dryRun ? [] : hosts) {
        for (const { name, status } of host.tasks.flatMap((task) => task.checks ?? [])) {
            const check = checks.get(name) ?? { passed: new Set(), failed: new Set() };
            check[status === 'passed' ? 'passed' : 'failed'].add(host.name);
            checks.set(name, check);
        }
    }
    if (checks.size === 0)
        return [];
    const rows = (0,html/* renderWithinBudget */.nc)([...checks].sort(([, a], [, b]) => b.failed.size - a.failed.size), ([name, { passed, failed }]) => (0,html/* htmlRow */.Yh)([
        `${failed.size > 0 ? html/* STATUS_ICONS */.I.failed : html/* STATUS_ICONS */.I.passed} ${(0,html/* htmlCode */.h8)((0,truncate/* oneLineSummary */.RP)(name))}`,
        (0,format/* plural */.LS)(passed.size, 'host'),
        (0,html/* htmlNameList */.$6)([...failed], 4),
    ]), budget);
    const header = ['Check', 'Passed on', 'Failed on'];
    const rest = rows.slice(MAX_VISIBLE_CHECKS);
    return [
        (0,html/* htmlTable */.I$)(header, rows.slice(0, MAX_VISIBLE_CHECKS)),
        ...(rest.length > 0 ? [(0,html/* htmlDetails */.M6)((0,format/* plural */.LS)(rest.length, 'more check'), (0,html/* htmlTable */.I$)(header, rest))] : []),
        ...(0,html/* truncationNote */.yr)(checks.size - rows.length, 'more check'),
    ];
}

// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/report/failures.js
var failures = __webpack_require__(46573);
;// CONCATENATED MODULE: ./.build/release/src/report/markdown/failure-details.js





const MAX_VISIBLE_ERRORS = 10;
const MAX_HOSTS_IN_TITLE = 4;
// The bytes to reserve for the `<details>` markup around the other hosts' output for one error.
const DETAILS_MARKUP_BYTES = 120;
/**
 * Renders each distinct error once, with its hosts. The first is unfolded. The byte budget first goes to one
 * example of every error. What is left goes to the output of the other hosts.
 */
function failureDetails(report, budget) {
    const groups = (0,failures/* groupFailures */.BR)(report);
    const all = groupByCause(groups);
    const render = (error, others) => error === all[0] ? unfoldedError(error, others) : foldedError(error, others);
    const firstExamples = (0,html/* renderWithinBudget */.nc)(all, (error) => render(error, []), budget);
    let remainingBytes = budget - (0,html/* blocksByteLength */.Tn)(firstExamples);
    let shown = firstExamples.length;
    const blocks = all.slice(0, firstExamples.length).map((error) => {
        const others = (0,html/* renderWithinBudget */.nc)(error.others, (group) => (0,html/* htmlDetails */.M6)(failureTitle(group), failureBody(group)), remainingBytes - DETAILS_MARKUP_BYTES);
        if (others.length > 0)
            remainingBytes -= (0,html/* blocksByteLength */.Tn)(others) + DETAILS_MARKUP_BYTES;
        shown += others.length;
        return render(error, others);
    });
    const rest = blocks.splice(MAX_VISIBLE_ERRORS);
    return [
        ...blocks,
        ...(rest.length > 0 ? [(0,html/* htmlDetails */.M6)((0,format/* plural */.LS)(rest.length, 'more error'), rest.join('\n'))] : []),
        ...(0,html/* truncationNote */.yr)(groups.length - shown, 'more failure'),
    ];
}
function groupByCause(groups) {
    return [...(0,maps/* groupBy */.$)(groups, causeKey).values()].map(([first, ...others]) => {
        const hosts = [...new Set([first, ...others].flatMap((group) => group.hosts))];
        return { hosts, first, others };
    });
}
function causeKey({ hosts: [host], failure: { kind, message, exitCode, file, line } }) {
    if (host === undefined)
        return '';
    const text = (0,truncate/* firstLine */.TM)(message).replaceAll(host, '*');
    // Ignore addresses, fingerprints and times, which differ from host to host.
    return JSON.stringify([
        kind,
        kind === 'connection' ? text.replace(/\S*[\d*]\S*|\S+\.\w\S*/g, '*') : text,
        exitCode,
        file,
        line,
    ]);
}
/** Renders the message and the output in full view. The command is folded, unless the message has all of it. */
function unfoldedError({ hosts, first }, others) {
    const { failure } = first;
    const command = failure.command?.trim() ?? '';
    const subject = hosts.length > 0 ? `on ${(0,html/* htmlNameList */.$6)(hosts, MAX_HOSTS_IN_TITLE)}` : 'in the run';
    const example = hosts.length > first.hosts.length ? ` on ${(0,html/* htmlNameList */.$6)(first.hosts, 1)}` : '';
    // Unlike `<pre>`, this wraps, so that the end of a long message stays in view.
    const message = (0,failures/* failureText */.kY)(failure).split('\n').map(html/* htmlCode */.h8).join('<br>');
    const output = failure.output ? `<p>Last output${example}:</p>${(0,html/* htmlPre */.fr)(failure.output)}` : '';
    const blocks = [
        `<h3>First cause, ${subject}</h3><p>${message}</p>${output}`,
        !failure.message.includes(command) && (0,html/* htmlDetails */.M6)('The whole command', (0,html/* htmlPre */.fr)(command)),
        hosts.length > MAX_HOSTS_IN_TITLE && (0,html/* htmlDetails */.M6)('Its hosts', (0,html/* htmlPre */.fr)((0,format/* formatList */.ki)(hosts, 200))),
        others.length > 0 && (0,html/* htmlDetails */.M6)('On the other hosts', others.join('\n')),
    ];
    return blocks.filter(Boolean).join('\n\n');
}
function foldedError({ hosts, first }, others) {
    const parts = [
        hosts.length > MAX_HOSTS_IN_TITLE && `<p>Hosts:</p>${(0,html/* htmlPre */.fr)((0,format/* formatList */.ki)(hosts, 200))}`,
        hosts.length > first.hosts.length && `<p>On ${(0,html/* htmlNameList */.$6)(first.hosts, MAX_HOSTS_IN_TITLE)}:</p>`,
        failureBody(first),
        others.length > 0 && (0,html/* htmlDetails */.M6)('On the other hosts', others.join('\n')),
    ];
    return (0,html/* htmlDetails */.M6)(failureTitle({ hosts, failure: first.failure }), parts.filter(Boolean).join(''));
}
function failureTitle({ hosts, failure }) {
    const subject = hosts.length > 0 ? (0,html/* htmlNameList */.$6)(hosts, MAX_HOSTS_IN_TITLE) : 'The run';
    return `${subject}: ${(0,html/* htmlCode */.h8)((0,truncate/* oneLineSummary */.RP)((0,truncate/* firstLine */.TM)(failure.message), 160))}`;
}
function failureBody({ failure }) {
    const facts = (0,failures/* failedCommandFields */.eS)(failure).map(([name, text]) => name === 'Exit code' || name === 'Signal'
        ? `<p>${name}: ${(0,html/* htmlCode */.h8)(text)}</p>`
        : `<p>${name}:</p>${(0,html/* htmlPre */.fr)(text)}`);
    return (0,html/* htmlPre */.fr)((0,failures/* failureText */.kY)(failure)) + facts.join('');
}

// EXTERNAL MODULE: ./.build/release/src/report/facts.js
var report_facts = __webpack_require__(37639);
// EXTERNAL MODULE: ./.build/release/src/report/plan/plan-groups.js
var plan_groups = __webpack_require__(91504);
// EXTERNAL MODULE: ./.build/release/src/report/verdict.js
var verdict = __webpack_require__(65213);
;// CONCATENATED MODULE: ./.build/release/src/report/markdown/host-table.js






// A longer table would push everything else off the screen, so all but its first rows are collapsed.
const MAX_UNCOLLAPSED_ROWS = 25;
const VISIBLE_ROWS_WHEN_COLLAPSED = 10;
const MAX_OVERVIEW_ROWS = 5;
/** Renders a row for each host, with a column for each fact and each task. Hosts with problems come first. */
function hostTable(report, budget) {
    const { hosts, dryRun } = report;
    if (hosts.length === 0)
        return [];
    const columns = taskColumns(hosts);
    const facts = (0,report_facts/* factNames */.hO)(report);
    const header = ['Host', 'Result', ...[...facts, ...columns].map(html/* htmlLabel */.wM)];
    const overview = hosts.length > MAX_UNCOLLAPSED_ROWS ? factOverview(report) : [];
    const hostRow = (host) => {
        const names = taskNames(host);
        const cells = columns.map((name) => taskCell(host.tasks[names.indexOf(name)], dryRun));
        return (0,html/* htmlRow */.Yh)([
            (0,html/* htmlCode */.h8)(host.name),
            resultCell(host, dryRun),
            ...facts.map((name) => factCell(host, name)),
            ...cells,
        ]);
    };
    const urgentFirst = hosts.toSorted((a, b) => (0,verdict/* urgencyRank */._3)(a.status) - (0,verdict/* urgencyRank */._3)(b.status));
    const rows = (0,html/* renderWithinBudget */.nc)(urgentFirst, hostRow, budget - 2 * (0,html/* blocksByteLength */.Tn)([(0,html/* htmlTable */.I$)(header, [])]) - (0,html/* blocksByteLength */.Tn)(overview));
    const visibleCount = rows.length > MAX_UNCOLLAPSED_ROWS ? VISIBLE_ROWS_WHEN_COLLAPSED : rows.length;
    const rest = urgentFirst.slice(visibleCount, rows.length).map(({ status }) => status);
    const title = (0,format/* plural */.LS)(rest.length, 'more host') + (dryRun ? '' : `: ${(0,verdict/* formatStateCounts */.XM)(rest)}`);
    return [
        ...overview,
        ...(visibleCount > 0 ? [(0,html/* htmlTable */.I$)(header, rows.slice(0, visibleCount))] : []),
        ...(rest.length > 0 ? [(0,html/* htmlDetails */.M6)(title, (0,html/* htmlTable */.I$)(header, rows.slice(visibleCount)))] : []),
        ...(0,html/* truncationNote */.yr)(hosts.length - rows.length, 'more host'),
    ];
}
/** Renders a row for each set of facts, so that folded rows do not hide a host that differs. */
function factOverview(report) {
    const groups = (0,report_facts/* groupByFacts */.yK)(report);
    if (groups.length === 0 || groups.length > MAX_OVERVIEW_ROWS)
        return [];
    const rows = groups.map(({ hosts, values }) => (0,html/* htmlRow */.Yh)([(0,html/* htmlNameList */.$6)(hosts, 2), ...values.map((value) => value && (0,html/* htmlCode */.h8)(value))]));
    return [(0,html/* htmlTable */.I$)(['Hosts', ...(0,report_facts/* factNames */.hO)(report).map(html/* htmlLabel */.wM)], rows)];
}
/**
 * Merges the hosts' task lists into one order of columns. Each host lists only its own tasks, so a new task
 * is inserted before the task that follows it on that host.
 */
function taskColumns(hosts) {
    const columns = [];
    for (const names of hosts.map(taskNames)) {
        for (const [index, name] of names.entries()) {
            if (columns.includes(name))
                continue;
            const next = names.slice(index).find((later) => columns.includes(later));
            columns.splice(next === undefined ? columns.length : columns.indexOf(next), 0, name);
        }
    }
    return columns;
}
function taskNames({ tasks }) {
    return (0,failures/* numberDuplicates */.iF)(tasks.map(({ name }) => name));
}
function resultCell(host, dryRun) {
    const { status, rollback, plan } = host;
    if (plan && status === 'passed')
        return (0,plan_groups/* wouldChange */.ev)(host) ? 'would change' : 'no changes';
    if (dryRun && status === 'passed')
        return 'not changed';
    if (rollback === 'failed')
        return `${html/* STATUS_ICONS */.I[status]} ${status}, ⚠️ rollback failed`;
    if (status === 'rolled-back')
        return `${html/* STATUS_ICONS */.I[status]} rolled back`;
    return `${html/* STATUS_ICONS */.I[status]} ${status}${rollback === 'done' ? ', rolled back' : ''}`;
}
function factCell(host, name) {
    const fact = (0,report_facts/* factOf */.yD)(host, name);
    if (fact !== undefined)
        return fact && (0,html/* htmlCode */.h8)(fact);
    const isUntouched = host.tasks.every(({ status }) => status === 'skipped' || status === 'unreachable');
    return isUntouched ? 'as before' : '';
}
function taskCell(task, dryRun) {
    if (!task)
        return '';
    const { status, durationMs, reason, batch } = task;
    const batchSuffix = batch === undefined ? '' : ` · batch ${batch}`;
    if (dryRun && status === 'passed')
        return `${reason === undefined ? 'previewed' : 'partly previewed'}${batchSuffix}`;
    return `${html/* STATUS_ICONS */.I[status]} ${status === 'skipped' ? 'skipped' : (0,format/* formatDuration */.a3)(durationMs)}${batchSuffix}`;
}

;// CONCATENATED MODULE: ./.build/release/src/report/markdown/time-axis.js
const MAX_TICKS = 8;
const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const UNITS = [
    ['millisecond', 1, [10, 20, 50, 100, 200, 500]],
    ['second', SECOND, [1, 2, 5, 10, 15, 30]],
    ['minute', MINUTE, [1, 2, 5, 10, 15, 30]],
    ['hour', HOUR, [1, 2, 3, 6, 12]],
    ['day', DAY, [1]],
];
/**
 * Returns the axis settings of a Gantt chart that ends at `endMs`. Left to itself, Mermaid may draw ticks
 * finer than their labels, which then repeat.
 */
function timeAxis(endMs) {
    const ticks = UNITS.flatMap(([name, ms, counts]) => counts.map((count) => ({ name, count, ms: ms * count })));
    const tick = ticks.find(({ ms }) => endMs / ms <= MAX_TICKS) ?? { name: 'week', count: 1, ms: 7 * DAY };
    return [`axisFormat ${labelFormat(tick.ms, endMs)}`, `tickInterval ${tick.count}${tick.name}`];
}
function labelFormat(tickMs, endMs) {
    if (tickMs < SECOND)
        return '%-S.%Ls';
    if (endMs < MINUTE)
        return '%-Ss';
    if (endMs < HOUR)
        return '%-M:%S';
    return endMs < DAY ? '%-Hh%M' : 'day %-j %-Hh';
}

;// CONCATENATED MODULE: ./.build/release/src/report/markdown/timeline.js




// With more batches than this, neighbouring batches share one bar.
const MAX_BARS = 24;
const MAX_ROLLBACK_BARS = 6;
const CHART_EPOCH_MS = Date.UTC(2001, 0, 1);
/**
 * Renders a Mermaid Gantt chart of the batches, with a section for each task, or for each shard in a merged
 * report, and one for the rollback. Returns nothing if there would be only one bar.
 */
function timelineChart({ batches = [], hosts }) {
    const rollbacks = groupRollbacks(hosts);
    if (batches.length + rollbacks.length < 2)
        return [];
    const hostsByName = new Map(hosts.map((host) => [host.name, host]));
    const statusesOf = ({ hosts: names, task }) => names.flatMap((name) => hostsByName.get(name)?.tasks.find((own) => own.name === task)?.status ?? []);
    const sections = chartSections(batches);
    const perSection = Math.max(1, Math.floor(MAX_BARS / sections.length));
    const lines = sections.flatMap(([title, own]) => [
        `section ${title}`,
        ...splitEvenly(own, batches.length > MAX_BARS ? perSection : own.length).map((part) => batchBar(part, part.flatMap(statusesOf))),
    ]);
    if (rollbacks.length > 0)
        lines.push('section rollback', ...splitEvenly(rollbacks, MAX_ROLLBACK_BARS).map((part) => rollbackBar(part.flat())));
    const [, endMs] = timeSpan([...batches, ...rollbacks.flat()]);
    const settings = ['dateFormat YYYY-MM-DD HH:mm:ss.SSS', ...timeAxis(endMs), 'todayMarker off'];
    return [['```mermaid', 'gantt', ...settings, ...lines, '```'].join('\n')];
}
function chartSections(batches) {
    const titleOf = ({ shard, task }) => sanitizeLabel(shard === undefined ? task : `shard ${shard}`);
    return splitEvenly([...(0,maps/* groupBy */.$)(batches, titleOf)], MAX_BARS).map((part) => [
        formatRange(part.map(([title]) => title)),
        part.flatMap(([, own]) => own),
    ]);
}
function batchBar(batches, statuses) {
    const count = new Set(batches.flatMap(({ hosts }) => hosts)).size;
    const failed = statuses.filter((status) => status === 'failed' || status === 'unreachable').length;
    const [first] = batches;
    const isOneTask = batches.every(({ task, shard }) => task === first?.task && shard === first.shard);
    const task = first?.shard === undefined ? '' : ` of ${sanitizeLabel(first.task)}`;
    const numbers = formatRange(batches.map(({ number }) => String(number)));
    const name = isOneTask ? `batch ${numbers}${task}` : `all ${batches.length} batches`;
    const style = failed > 0 ? 'crit' : statuses.every((status) => status === 'passed') ? 'active' : 'done';
    return ganttBar([name, (0,format/* plural */.LS)(count, 'host')], failed, style, batches);
}
/** Groups the hosts' rollbacks that overlap in time, earliest first. */
function groupRollbacks(hosts) {
    const all = hosts.flatMap(({ rollbackTime, rollback }) => rollbackTime ? [{ ...rollbackTime, hasFailed: rollback === 'failed' }] : []);
    const groups = [];
    let endMs = -Infinity;
    for (const rollback of all.sort((a, b) => a.startMs - b.startMs)) {
        if (rollback.startMs < endMs)
            groups.at(-1)?.push(rollback);
        else
            groups.push([rollback]);
        endMs = Math.max(endMs, rollback.startMs + rollback.durationMs);
    }
    return groups;
}
function rollbackBar(rollbacks) {
    const failed = rollbacks.filter(({ hasFailed }) => hasFailed).length;
    return ganttBar(['undo', (0,format/* plural */.LS)(rollbacks.length, 'host')], failed, failed > 0 ? 'crit' : 'active', rollbacks);
}
/**
 * Renders one bar. Its label must start with a fixed word, because Mermaid treats a line that starts with
 * `title` or `click` as a directive.
 */
function ganttBar(label, failed, style, periods) {
    const [start, end] = timeSpan(periods);
    const facts = [...label, ...(failed > 0 ? [`${failed} failed`] : []), (0,format/* formatDuration */.a3)(end - start)];
    return `${facts.join(' · ')} :${style}, ${ganttTimestamp(start)}, ${ganttTimestamp(end)}`;
}
function timeSpan(periods) {
    const start = periods.reduce((first, { startMs }) => Math.min(first, startMs), Infinity);
    return [start, periods.reduce((last, each) => Math.max(last, each.startMs + each.durationMs), start + 1)];
}
/** Formats a time without a time zone, so that the axis starts at zero in every reader's zone. */
function ganttTimestamp(ms) {
    return new Date(CHART_EPOCH_MS + ms).toISOString().replace('T', ' ').replace('Z', '');
}
function formatRange(names) {
    return names.length === 1 ? names.join() : `${names[0] ?? ''} to ${names.at(-1) ?? ''}`;
}
/** Removes special characters, because Mermaid has no escape that works everywhere in a Gantt chart. */
function sanitizeLabel(name) {
    return (0,truncate/* oneLineSummary */.RP)(name.replace(/[^\p{L}\p{N}_.*-]+/gu, ' '), 60) || 'task';
}
function splitEvenly(items, maxParts) {
    const size = Math.ceil(items.length / maxParts);
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}

;// CONCATENATED MODULE: ./.build/release/src/report/markdown/timing.js




const MAX_RANKING_ROWS = 5;
const BAR_LENGTH = 12;
/** Renders the folded "Where the time went" section. A dry run has none, because its times are meaningless. */
function timingSection(report) {
    if (report.dryRun)
        return [];
    const activeHosts = report.hosts.filter(({ durationMs }) => durationMs > 0);
    const hosts = activeHosts.map(({ name, durationMs }) => ({
        cells: [(0,html/* htmlNameList */.$6)([name], 1)],
        durationMs,
    }));
    const blocks = [
        ...timelineChart(report),
        ...rankingTable(['Slowest commands', 'On'], commandTimes(activeHosts)),
        ...(hosts.length > 1 ? rankingTable(['Slowest hosts'], hosts) : []),
    ];
    return blocks.length > 0
        ? ['<details><summary>Where the time went</summary>', ...blocks, '</details>']
        : [];
}
/** Lists each command once, with the host on which it took longest. */
function commandTimes(hosts) {
    const times = new Map();
    for (const { name, slowest = [] } of hosts) {
        for (const { command, durationMs } of slowest) {
            if (durationMs > (times.get(command)?.durationMs ?? -1))
                times.set(command, {
                    cells: [(0,html/* htmlCode */.h8)((0,truncate/* oneLineSummary */.RP)(command)), (0,html/* htmlNameList */.$6)([name], 1)],
                    durationMs,
                });
        }
    }
    return [...times.values()];
}
function rankingTable(header, times) {
    const slowest = times.toSorted((a, b) => b.durationMs - a.durationMs).slice(0, MAX_RANKING_ROWS);
    const longest = Math.max(1, slowest[0]?.durationMs ?? 0);
    const rows = slowest.map(({ cells, durationMs }) => {
        const bar = '█'.repeat(Math.round((BAR_LENGTH * durationMs) / longest)) || '▏';
        return (0,html/* htmlRow */.Yh)([...cells, `${bar} ${(0,format/* formatDuration */.a3)(durationMs)}`]);
    });
    return rows.length > 0 ? [(0,html/* htmlTable */.I$)([...header, 'Time'], rows)] : [];
}

// EXTERNAL MODULE: ./.build/release/src/report/plan/plan-lines.js
var plan_lines = __webpack_require__(87041);
;// CONCATENATED MODULE: ./.build/release/src/report/plan/plan-markdown.js




const MAX_GROUPS = 30;
const MAX_OPEN_GROUPS = 5;
// For the tags around a group's lines, and the note about what was cut.
const RESERVED_BYTES = 200;
/** Renders a plan in about `budget` bytes, with a block for each group of hosts. */
function planBlocks(report, budget, showsContent) {
    const groups = (0,plan_groups/* groupPlanItems */.$n)(report);
    const shown = groups.slice(0, MAX_GROUPS);
    const blocks = [];
    for (const [index, group] of shown.entries()) {
        // Half of what is left stays for the later groups.
        const share = (budget - (0,html/* blocksByteLength */.Tn)(blocks)) / (index === shown.length - 1 ? 1 : 2);
        if (share < 5 * RESERVED_BYTES)
            break;
        blocks.push(groupBlock(group, index < MAX_OPEN_GROUPS, share, showsContent));
    }
    const rest = groups.length - blocks.length;
    const note = `_${(0,format/* plural */.LS)(rest, 'more group')} of hosts cut to fit GitHub's limit. The log has the whole plan._`;
    return rest > 0 ? [...blocks, note] : blocks;
}
function groupBlock({ hosts, items }, isOpen, budget, showsContent) {
    const title = hosts.length > 0 ? `On ${(0,html/* htmlNameList */.$6)(hosts, 8)}` : 'Outside the tasks';
    const room = budget - Buffer.byteLength(title) - RESERVED_BYTES;
    const render = (lines) => (0,html/* renderWithinBudget */.nc)(lines, (line) => (0,html/* escapeHtml */.ZD)(`${line}\n`), room);
    const whole = (0,plan_lines/* planLines */.H)(items, showsContent);
    // What would change matters more than how, so the diffs are the first to go.
    const lines = render(whole).length === whole.length ? whole : (0,plan_lines/* planLines */.H)(items, false);
    const kept = render(lines);
    const cut = kept.length < lines.length ? (0,format/* plural */.LS)(lines.length - kept.length, 'more line') : undefined;
    const missing = [(!showsContent || lines !== whole) && 'the diffs and commands', cut]
        .filter(Boolean)
        .join(', and ');
    const note = missing === '' ? '' : `<p>See the log for ${missing}.</p>`;
    return `<details${isOpen ? ' open' : ''}><summary>${title}</summary><pre lang="diff">${kept.join('')}</pre>${note}</details>`;
}

;// CONCATENATED MODULE: ./.build/release/src/report/summary.js








// GitHub drops the whole summary if it exceeds 1 MiB. The difference is reserved for the heading, the timing
// section and the notes about what was cut.
const MAX_SUMMARY_BYTES = 1_000_000;
const MAX_ONCE_BLOCKS = 8;
/** Renders the job summary. */
function summaryMarkdown(report) {
    return `${[summaryHeading(report), ...resultBlocks(report, MAX_SUMMARY_BYTES), ...timingSection(report)].join('\n\n')}\n`;
}
function summaryHeading(report) {
    const { status, dryRun, hosts, durationMs } = report;
    if (report.plan && status === 'passed')
        return `## ${report.plan.isComplete ? '🔍' : '⚠️'} ${(0,verdict/* verdictLine */.MT)(report)}`;
    return dryRun && status === 'passed'
        ? `## 🔍 Dry run: ${(0,format/* plural */.LS)(hosts.length, 'host')} previewed in ${(0,format/* formatDuration */.a3)(durationMs)}`
        : `## ${html/* STATUS_ICONS */.I[status]} ${(0,verdict/* verdictLine */.MT)(report)}`;
}
/**
 * Renders the results in about `budget` bytes, in the order in which a reader needs them: the first cause,
 * what is on the hosts now, and then the rest. Failures get space first.
 */
function resultBlocks(report, budget, showsPlanContent = true) {
    const notes = [...dryRunAndShardNotes(report), ...rollbackAndSkipNotes(report)];
    const failures = failureDetails(report, budget / 2);
    const checks = checkTable(report, budget / 10);
    const once = onceNotes(report);
    const plan = planBlocks(report, 0.9 * budget - (0,html/* blocksByteLength */.Tn)(failures), showsPlanContent);
    const hosts = hostTable(report, budget - (0,html/* blocksByteLength */.Tn)([...notes, ...failures, ...plan, ...once, ...checks]));
    return [...notes, ...failures.slice(0, 1), ...plan, ...hosts, ...once, ...failures.slice(1), ...checks];
}
function dryRunAndShardNotes({ dryRun, plan, shard }) {
    return [
        ...(plan ? ['**Nothing was changed.** This is what the run would do.'] : []),
        ...(dryRun && !plan
            ? ['**Nothing was deployed.** No host was contacted. The log has the commands that would run.']
            : []),
        ...(shard
            ? [`This is shard ${shard.index} of ${shard.count}. The other hosts are in the other shards.`]
            : []),
    ];
}
function rollbackAndSkipNotes(report) {
    const lines = (0,verdict/* rolledBackAndSkippedHosts */.gO)(report).map(([label, names]) => `<b>${label}:</b> ${(0,html/* htmlNameList */.$6)(names, 8)}`);
    return paragraph(lines);
}
function onceNotes(report) {
    const lines = (0,verdict/* onceBlocksByOutcome */.Dz)(report).map(([label, blocks]) => {
        const names = blocks.map(({ name, host }) => `${(0,html/* htmlNameList */.$6)([name], 1)} on ${(0,html/* htmlNameList */.$6)([host], 1)}`);
        return `<b>${label}:</b> ${(0,format/* formatList */.ki)(names, MAX_ONCE_BLOCKS)}`;
    });
    return paragraph(lines);
}
function paragraph(lines) {
    return lines.length > 0 ? [`<p>${lines.join('<br>')}</p>`] : [];
}


/***/ }),

/***/ 54964:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Run: () => (/* binding */ Run)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/events/event-bus.js
var event_bus = __webpack_require__(80256);
// EXTERNAL MODULE: ./.build/release/src/events/failure.js
var events_failure = __webpack_require__(52121);
// EXTERNAL MODULE: ./.build/release/src/events/mask-report.js
var mask_report = __webpack_require__(85102);
// EXTERNAL MODULE: ./.build/release/src/events/masker.js + 2 modules
var events_masker = __webpack_require__(55477);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
;// CONCATENATED MODULE: ./.build/release/src/github/deadline.js

const AFTER_VERDICT_MS = 15_000;
// The Actions runner gives a cancelled step 7.5 s. The rollout may use 5.5 s of that, and the outputs still
// have to be written after these requests.
const AFTER_CANCEL_MS = 6800;
const AFTER_ABANDON_MS = 1300;
/** Aborts `signal` when the run can wait for GitHub no longer. */
class GitHubDeadline {
    #abort = new AbortController();
    signal = this.#abort.signal;
    constructor(cancellation) {
        const shortenTo = (ms) => () => {
            if (cancellation.cancelledByUser)
                this.#abortAfter(ms);
        };
        (0,abort/* onAbort */.u)(cancellation.cancelled, shortenTo(AFTER_CANCEL_MS));
        (0,abort/* onAbort */.u)(cancellation.abandoned, shortenTo(AFTER_ABANDON_MS));
    }
    /** Starts the time limit for the last requests. Call it when the run's result is known. */
    startCountdown() {
        this.#abortAfter(AFTER_VERDICT_MS);
    }
    #abortAfter(ms) {
        setTimeout(this.#abort.abort.bind(this.#abort), ms).unref();
    }
}

// EXTERNAL MODULE: ./.build/release/src/github/http-url.js
var http_url = __webpack_require__(9061);
;// CONCATENATED MODULE: ./.build/release/src/github/publisher.js




// The same time that the run waits for a recipe's unawaited work to appear.
const MAX_IDLE_WAIT_MS = 1000;
/**
 * Reports a run to GitHub, if the settings ask for that. Errors in doing so never change the run's result.
 * The API client is loaded only when it is needed.
 */
class GitHubPublisher {
    settings;
    context;
    #deadline;
    #reporter;
    #started;
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
        this.#deadline = new GitHubDeadline(context.control);
        // Mask the tokens now, because a recipe could print them before the first request to GitHub.
        for (const token of [process.env.GITHUB_TOKEN, process.env.GH_TOKEN])
            context.masker.add(token);
    }
    /** Throws a `UsageError` if the deployment settings are invalid. */
    check() {
        const { deployment, deploymentUrl, teardown } = this.settings;
        if (teardown && deployment === undefined)
            throw new usage_error/* UsageError */.e('The teardown setting needs an environment. Name it in the deployment setting.');
        if (deploymentUrl !== undefined && !(0,http_url/* isHttpUrl */.q)(deploymentUrl))
            throw new usage_error/* UsageError */.e('The deployment-url setting is not a web address. Make it one such as https://example.com.');
    }
    /**
     * Starts creating the Deployment in the background. Call it just before hosts are changed, or in a merge,
     * where the shards have already changed them.
     */
    start() {
        this.#started = this.#loadReporter()?.then((reporter) => reporter?.start());
    }
    /** Waits a short time for the requests of `start` to end. Resolves to true if none is still open. */
    async waitUntilIdle() {
        if (!this.#started)
            return true;
        return Promise.race([this.#started.then(() => true), (0,promises_.setTimeout)(MAX_IDLE_WAIT_MS, false, { ref: false })]);
    }
    /**
     * Publishes the result, and resolves to the Deployment's id if there is one. The names in `report` must
     * already be masked.
     */
    async finish(report) {
        const reporter = report.dryRun && !report.plan ? undefined : await this.#loadReporter();
        if (!reporter)
            return undefined;
        this.#deadline.startCountdown();
        return reporter.finish(report);
    }
    #loadReporter() {
        const { deployment, comment, dryRun, demo, deploymentUrl } = this.settings;
        if ((deployment === undefined && !comment) || dryRun || demo)
            return undefined;
        // Drop an invalid URL here, because the comment is also written for a run that `check` rejected.
        const settings = {
            ...this.settings,
            deploymentUrl: (0,http_url/* isHttpUrl */.q)(deploymentUrl ?? '') ? deploymentUrl : undefined,
        };
        return (this.#reporter ??= Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(3076)]).then(__webpack_require__.bind(__webpack_require__, 3076))
            .then(({ createGitHubReporter }) => createGitHubReporter(settings, this.context, this.#deadline.signal))
            .catch((error) => {
            this.context.note('warning', `GitHub is not told of this run: ${String(error)}. Check the GITHUB_ variables and the file of GITHUB_EVENT_PATH.`);
            return undefined;
        }));
    }
}

// EXTERNAL MODULE: ./.build/release/src/github/withheld-secrets.js
var withheld_secrets = __webpack_require__(1450);
// EXTERNAL MODULE: ./.build/release/src/host/plan/host-plan.js + 2 modules
var host_plan = __webpack_require__(76045);
// EXTERNAL MODULE: ./.build/release/src/inventory/schedule.js + 4 modules
var inventory_schedule = __webpack_require__(29122);
// EXTERNAL MODULE: ./.build/release/src/recipe/declarations.js
var declarations = __webpack_require__(13107);
// EXTERNAL MODULE: ./.build/release/src/report/hide-exec.js
var hide_exec = __webpack_require__(22446);
// EXTERNAL MODULE: ./.build/release/src/report/log/create-log.js + 11 modules
var create_log = __webpack_require__(62008);
// EXTERNAL MODULE: ./.build/release/src/report/read-report.js
var read_report = __webpack_require__(23553);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
// EXTERNAL MODULE: ./.build/release/src/report/summary.js + 7 modules
var summary = __webpack_require__(99493);
;// CONCATENATED MODULE: ./.build/release/src/report/report-files.js






/** Checks and writes a run's report files. */
class ReportFiles {
    #targets;
    /** The report that `retry-failed` reads. Only a real run that has selected hosts may overwrite it. */
    #retryReportPath;
    /** Resolves the paths now, because a recipe may change the working directory. */
    constructor(paths, jobSummary) {
        this.#retryReportPath = paths.retryFailed && (0,local_paths/* resolveLocalPath */.HR)(paths.retryFailed);
        this.#targets = ['json', 'summary', 'junit'].flatMap((format) => {
            const path = paths[format];
            return path === undefined ? [] : [{ format, path: (0,local_paths/* resolveLocalPath */.HR)(path) }];
        });
        if (jobSummary !== undefined &&
            !this.#targets.some(({ path }) => path === (0,local_paths/* resolveLocalPath */.HR)(jobSummary))) {
            this.#targets.unshift({ format: 'summary', path: jobSummary, append: true });
        }
    }
    /** The files that will be written. */
    get paths() {
        return this.#targets.map(({ path }) => path);
    }
    /** Removes `path` from the files to write, because it holds the only record of another run. */
    exclude(path) {
        this.#targets = this.#targets.filter((target) => target.path !== path);
    }
    /**
     * Checks before the deploy that each file can be written. It also empties old reports, so that a run that
     * is killed does not leave an earlier pass behind.
     */
    prepare() {
        for (const { format, path } of this.#targets.filter(({ append }) => !append)) {
            const duplicate = this.#targets.find((other) => other.path === path && other.format !== format);
            if (duplicate)
                throw new usage_error/* UsageError */.e(`The ${format} and ${duplicate.format} settings name the same file. Give each its own.`);
            try {
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
                (0,external_node_fs_.writeFileSync)(path, '', { flag: path === this.#retryReportPath ? 'a' : 'w' });
            }
            catch (error) {
                throw new usage_error/* UsageError */.e(cannotWriteMessage(format, path, error));
            }
        }
    }
    /**
     * Writes every file that it can, and returns a message for each one that it cannot. `displayReport` is
     * `report` with host and task names masked too. Only `jobSummaryReport` may hold what the runner must mask.
     */
    async write(report, displayReport, jobSummaryReport) {
        const problems = [];
        for (const { format, path, append } of this.#targets) {
            if (path === this.#retryReportPath && (report.dryRun || report.hosts.length === 0))
                continue;
            try {
                const text = await renderReport(format, report, append ? jobSummaryReport : displayReport);
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
                (0,external_node_fs_.writeFileSync)(path, text, { flag: append ? 'a' : 'w' });
            }
            catch (error) {
                problems.push(cannotWriteMessage(format, path, error));
            }
        }
        return problems;
    }
}
async function renderReport(format, report, displayReport) {
    if (format === 'json')
        return `${JSON.stringify(report, undefined, 2)}\n`;
    // The XML builder is large, so it is loaded only when JUnit is needed.
    return format === 'summary'
        ? (0,summary/* summaryMarkdown */.eH)(displayReport)
        : (await Promise.all(/* import() */[__webpack_require__.e(8004), __webpack_require__.e(1368)]).then(__webpack_require__.bind(__webpack_require__, 61368))).junitXml(displayReport);
}
function cannotWriteMessage(format, path, error) {
    return `Cannot write the ${format} report to ${path}: ${(0,system_error/* describeSystemError */.Z)(error)}. Set ${format} to a file that can be written.`;
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
;// CONCATENATED MODULE: ./.build/release/src/rollout/batch-sizes.js
/** Converts an amount to a number of hosts. It rounds down, so that a percentage is never exceeded. */
function toHostCount({ value, isPercent }, total) {
    return isPercent ? Math.floor((total * value) / 100) : value;
}
/**
 * Splits items into batches of the given sizes. The last size repeats, and each batch has at least one item.
 */
function splitIntoBatches(items, sizes) {
    const batches = [];
    for (let start = 0; start < items.length;) {
        const size = sizes?.[batches.length] ?? sizes?.at(-1);
        const end = start + Math.max(1, size ? toHostCount(size, items.length) : items.length);
        batches.push(items.slice(start, end));
        start = end;
    }
    return batches;
}

// EXTERNAL MODULE: ./.build/release/src/async/semaphore.js
var async_semaphore = __webpack_require__(42924);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./.build/release/src/host/run-task.js
var run_task = __webpack_require__(14363);
;// CONCATENATED MODULE: ./.build/release/src/rollout/deferred-step.js




const PHASES = {
    undo: { step: 'an undo step', once: 'in the rollback' },
    finalize: { step: 'a finalize step', once: 'in a finalize step' },
};
/** Runs one undo or finalize step. Returns its failure, if it has one. */
async function runDeferredStep(hostState, { run, scope, coordinator }, phase) {
    const options = {
        coordinator: adaptCoordinator(coordinator, phase),
        cancel: neverAborted(),
        savedScope: scope,
    };
    await hostState.connection.check();
    try {
        await (0,run_task/* runTask */.Z)(hostState, options, (h) => run(h));
        return undefined;
    }
    catch (error) {
        return (0,events_failure/* toFailure */.w2)(error, 'recipe');
    }
}
/** The commands of these steps are never cancelled, because a half-finished undo is worse than none. */
function neverAborted() {
    const { signal } = new AbortController();
    (0,external_node_events_.setMaxListeners)(0, signal);
    return signal;
}
/** Hosts run these steps at different times, so barriers and the gate do not wait. */
function adaptCoordinator(coordinator, phase) {
    const ignore = () => undefined;
    return {
        ...coordinator,
        once: (name, block) => coordinator.once(`${name}, ${PHASES[phase].once}`, block),
        barrier: () => Promise.resolve(),
        gate: undefined,
        // Ignore new undo steps: the step may call the task that registered it.
        addUndo: ignore,
        addFinalize: phase === 'undo' ? ignore : coordinator.addFinalize,
        addCheck: ({ name, error }) => {
            if (error)
                throw new usage_error/* UsageError */.e(`The check "${name}" of ${PHASES[phase].step} failed: ${error.message}`);
        },
    };
}

;// CONCATENATED MODULE: ./.build/release/src/rollout/finalize.js




/**
 * Runs the `h.finalize` steps of the hosts that passed. A step that was added inside `h.once` runs only if
 * every host passed. A failure is a warning, and does not stop the other steps.
 */
async function finalizeHosts(hosts, { settings, bus, control }) {
    const allPassed = hosts.every(({ hasPassed }) => hasPassed);
    const unfinished = new Set(hosts.filter((host) => host.hasPassed && host.finalizeSteps.length > 0));
    const semaphore = new async_semaphore/* Semaphore */.j(settings.parallel);
    const finalize = async (host) => {
        const { hostState, finalizeSteps } = host;
        // A step may add further steps.
        for (let step = finalizeSteps.shift(); step; step = finalizeSteps.shift()) {
            if (control.abandoned.aborted)
                return;
            if (step.scope.once !== undefined && !allPassed)
                continue;
            hostState.backend.startTask('finalize');
            const failure = await runDeferredStep(hostState, step, 'finalize');
            if (failure)
                hostState.backend.recordGap();
            const problem = hostState.backend.hasSimulatedResults ? 'needs real results' : 'failed';
            if (failure)
                bus.note('warning', `${hostState.name}: a finalize step ${problem}: ${describeFinalizeFailure(failure)}`);
        }
        unfinished.delete(host);
        hostState.log.emit({ type: 'host-end', status: 'passed' });
    };
    const finalizing = Promise.all([...unfinished].map((host) => semaphore.withPermit(() => finalize(host))));
    await (0,abort/* raceWithAbort */.k)(finalizing, control.abandoned).catch((error) => {
        if (!control.abandoned.aborted)
            throw error;
    });
    if (unfinished.size === 0)
        return;
    const names = (0,format/* formatList */.ki)([...unfinished].map(({ hostState }) => hostState.name));
    bus.note('warning', `The run ended before the finalize steps of ${names} did. Check those hosts.`);
}
function describeFinalizeFailure({ message, file, line }) {
    return file === undefined ? message : `${message}\nat ${file}:${line ?? 1}`;
}

// EXTERNAL MODULE: ./.build/release/src/errors/lock-error.js
var lock_error = __webpack_require__(59241);
// EXTERNAL MODULE: ./.build/release/src/host/backend/loop-guard.js
var loop_guard = __webpack_require__(58021);
// EXTERNAL MODULE: ./.build/release/src/host/rollout-coordinator.js
var rollout_coordinator = __webpack_require__(75306);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/wait-for-shell.js
var wait_for_shell = __webpack_require__(49399);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
// EXTERNAL MODULE: ./.build/release/src/errors/cancelled-error.js
var cancelled_error = __webpack_require__(9657);
;// CONCATENATED MODULE: ./.build/release/src/rollout/undo-runner.js



/** Runs one host's undo steps in reverse order. A failing step does not stop the others. */
class UndoRunner {
    hostState;
    failures = [];
    /** From the start of the host's first rollback to the end of its last, by `performance.now()`. */
    period;
    #remaining = 0;
    #abandoned = false;
    #startedAt = 0;
    #hasRun = false;
    constructor(hostState) {
        this.hostState = hostState;
    }
    get outcome() {
        return this.failures.length > 0 ? 'failed' : this.#hasRun ? 'done' : 'none';
    }
    async run(steps) {
        if (steps.length === 0 || this.#abandoned)
            return;
        const { hostState } = this;
        const earlierFailures = this.failures.length;
        [this.#hasRun, this.#remaining, this.#startedAt] = [true, steps.length, performance.now()];
        hostState.log.emit({ type: 'rollback-start' });
        const stillRunning = await hostState.lostCommands.stopAll();
        if (this.#remaining === 0)
            return;
        this.failures.push(...stillRunning);
        for (const step of steps.toReversed()) {
            const isSkipped = step.when === 'after' && this.failures.length > 0;
            const failure = isSkipped ? undefined : await runDeferredStep(hostState, step, 'undo');
            if (this.#remaining === 0)
                return;
            if (failure)
                this.failures.push(failure);
            this.#remaining--;
        }
        this.#end(earlierFailures);
    }
    /**
     * Records an unfinished rollback as failed when the run ends. `waiting` counts due steps not yet passed to
     * `run`.
     */
    abandon(waiting) {
        this.#abandoned = true;
        if (this.#remaining === 0 && waiting === 0)
            return;
        const unstarted = Math.max(0, this.#remaining - 1) + waiting;
        const message = [
            this.#remaining > 0
                ? 'the run ended during an undo step, whose outcome is unknown. Its command was not stopped.'
                : 'the run ended before the rollback of this host began.',
            `${unstarted > 0 ? `Undo steps that did not run: ${unstarted}. ` : ''}Check the host, and finish the rollback by hand.`,
        ];
        this.failures.push((0,events_failure/* toFailure */.w2)(new cancelled_error/* CancelledError */.c(message.join('\n')), 'internal'));
        if (this.#remaining === 0)
            this.#startedAt = performance.now();
        this.#remaining = 0;
        this.#end(this.failures.length - 1);
    }
    #end(firstFailure) {
        const end = performance.now();
        this.period = { start: this.period?.start ?? this.#startedAt, end };
        const failures = this.failures.slice(firstFailure);
        this.hostState.log.emit({ type: 'rollback-end', durationMs: end - this.#startedAt, failures });
    }
}

;// CONCATENATED MODULE: ./.build/release/src/rollout/host-run.js









// A connection that has been idle for longer is checked before the next task uses it.
const MAX_UNCHECKED_IDLE_MS = 1000;
/** Runs the steps of a run on one host, and records their results. The host ends with exactly one status. */
class HostRun {
    index;
    hostState;
    steps;
    locks;
    cancel;
    /** The undo steps that have not run yet, oldest first. */
    undoSteps = [];
    /** The steps of `h.aroundRollback` that have not run yet, oldest first. */
    stepsAroundRollback = [];
    /** The finalize steps that have not run yet, oldest first. */
    finalizeSteps = [];
    /** Keeps the connection open after the host's last step, because the rollout may still need it. */
    keepConnected = false;
    /** Whether the run halted while the host waited at a gate, so that its task was left half done. */
    wasStoppedAtGate = false;
    #taskReports = [];
    #undoRunner;
    #current;
    #failure;
    #lastUsedAt = Infinity;
    #emittedStatus;
    constructor(index, hostState, steps, locks, cancel) {
        this.index = index;
        this.hostState = hostState;
        this.steps = steps;
        this.locks = locks;
        this.cancel = cancel;
        this.#undoRunner = new UndoRunner(hostState);
    }
    get nextStep() {
        return this.steps[this.#taskReports.length];
    }
    get hasFailed() {
        return this.#failure !== undefined;
    }
    /** Whether all its steps have passed, and none was rolled back. */
    get hasPassed() {
        return !this.nextStep && this.#status() === 'passed';
    }
    get isRunning() {
        return this.#current !== undefined;
    }
    /** Whether any task has run on it. */
    get hasRunTask() {
        return (this.wasStoppedAtGate ||
            this.#taskReports.some(({ status }) => status !== 'skipped' && status !== 'unreachable'));
    }
    get rollback() {
        return this.#undoRunner.outcome;
    }
    /** Connects to the host. Later calls share the first attempt. */
    async connect() {
        const { connection } = this.hostState;
        this.cancel.throwIfAborted();
        if (performance.now() - this.#lastUsedAt > MAX_UNCHECKED_IDLE_MS)
            await (0,abort/* raceWithAbort */.k)(connection.check(), this.cancel);
        await (0,abort/* raceWithAbort */.k)(connection.connect(), this.cancel);
        this.#lastUsedAt = performance.now();
    }
    /** Runs one step. Never throws: any error is recorded as this host's failure. */
    async run({ step, batch, coordinator }) {
        const { hostState, cancel } = this;
        const checks = [];
        this.#current = { startedAt: performance.now(), batch: batch?.number, checks };
        hostState.log.emit({ type: 'task-start', task: step.name, batch });
        hostState.backend.startTask(step.name);
        let connected = false;
        try {
            // Connect even if the task sends no command, so that an unreachable host never passes.
            await this.connect();
            connected = true;
            const addCheck = (check) => void checks.push(check);
            const addFinalize = (finalizeStep) => void this.finalizeSteps.push(finalizeStep);
            const options = { coordinator: { ...coordinator, addCheck, addFinalize }, cancel };
            const value = await (0,run_task/* runTask */.Z)(hostState, options, step.run);
            const failure = failureOfChecks(checks);
            this.#endStep(step, failure ? 'failed' : 'passed', { value, failure });
        }
        catch (error) {
            if (error instanceof rollout_coordinator/* GateClosedError */.U) {
                this.#endAtGate(step, error.message, failureOfChecks(checks));
                return;
            }
            const failure = (0,events_failure/* toFailure */.w2)(error, connected ? 'recipe' : 'internal');
            const wasReached = connected && !(error instanceof wait_for_shell/* NoShellError */.q1);
            if (failure.kind === 'cancelled' && cancel.aborted)
                this.#endStep(step, 'cancelled', { failure });
            else if (hostState.backend.mayExplain(error))
                this.#endSimulatedStep(step, error, failure);
            else
                this.#endStep(step, wasReached ? 'failed' : 'unreachable', { failure });
        }
    }
    /** Notes that the connection is idle from now on, so that `connect` checks it after a long wait. */
    reachGate() {
        this.#lastUsedAt = performance.now();
    }
    /** Records the batch in which the host passes the gate. */
    joinBatch(batch) {
        if (this.#current)
            this.#current.batch = batch?.number;
    }
    /** Fails the next step without running it, because the host could not be reached or locked. */
    failBeforeStart(error) {
        const step = this.nextStep;
        if (!step || this.hasFailed)
            return;
        const failure = (0,events_failure/* toFailure */.w2)(error, 'internal');
        this.#endStep(step, error instanceof lock_error/* LockError */.K ? 'failed' : 'unreachable', { failure });
        this.endIfDone();
    }
    /** Runs the given undo steps. By default it runs the host's own, and removes them from `undoSteps`. */
    async rollBack(steps = this.undoSteps.splice(0)) {
        if (steps.length === 0 || this.hostState.backend.isDryRun)
            return;
        this.#emittedStatus = undefined;
        const around = this.stepsAroundRollback.splice(0);
        const stepsThatRun = (when) => around.filter((step) => step.when === when);
        // The list runs in reverse.
        await this.#undoRunner.run([...stepsThatRun('after'), ...steps, ...stepsThatRun('before')]);
    }
    /**
     * Call this after a step and its rollback. It skips the remaining steps after a failure. If no step is
     * left, it emits `host-end`, and closes the connection unless that is still needed.
     */
    endIfDone() {
        const failed = this.#taskReports.find(({ status }) => status !== 'passed');
        if (failed)
            this.#skipRest(`${failed.name} did not pass on this host`);
        if (this.nextStep || this.#emittedStatus === this.#status())
            return;
        const hasStepsLeft = this.undoSteps.length > 0 || (this.hasPassed && this.finalizeSteps.length > 0);
        const isNeeded = this.keepConnected || this.locks.length > 0 || hasStepsLeft;
        if (!isNeeded && !this.hostState.isVisited)
            this.hostState.connection.close();
        this.hostState.log.emit({ type: 'host-end', status: (this.#emittedStatus = this.#status()) });
    }
    /**
     * Called when the run ends. Gives a status to every step and rollback that is running or has not started.
     */
    finish(whySkipped, isRollbackDue) {
        const step = this.nextStep;
        if (step && this.#current) {
            const message = 'the run ended before this task did, so its outcome is unknown.\nCheck the host before you retry.';
            this.#endStep(step, 'cancelled', { failure: (0,events_failure/* plainFailure */.dN)('cancelled', message) });
        }
        this.#undoRunner.abandon(isRollbackDue && !this.hostState.backend.isDryRun ? this.undoSteps.splice(0).length : 0);
        if (!this.hasFailed)
            this.#skipRest(whySkipped);
        this.endIfDone();
    }
    /** `whyRolledBack` is the reason shown for tasks that passed and were then rolled back. */
    report(whyRolledBack, runStartedAt) {
        const { failures, period } = this.#undoRunner;
        const rollbackTime = period && {
            startMs: Math.round(period.start - runStartedAt),
            durationMs: Math.round(period.end - period.start),
        };
        const error = this.#failure ?? failures[0];
        const { facts, log, backend } = this.hostState;
        const { slowest } = log;
        const undone = (task) => {
            if (task.status !== 'passed' || this.rollback === 'none' || this.hasFailed)
                return task;
            return { ...task, status: 'rolled-back', reason: `rolled back, as ${whyRolledBack}` };
        };
        return {
            name: this.hostState.name,
            status: this.#status(),
            rollback: this.rollback,
            durationMs: this.#taskReports.reduce((sum, { durationMs }) => sum + durationMs, 0),
            ...(error && { error }),
            ...(failures.length > 0 && { rollbackErrors: failures }),
            ...(facts.size > 0 && { facts: Object.fromEntries(facts) }),
            ...(backend.items && { plan: [...backend.items] }),
            ...(slowest.length > 0 && { slowest }),
            tasks: this.#taskReports.map(undone),
            ...(rollbackTime && { rollbackTime }),
        };
    }
    #endAtGate(step, cause, failure) {
        if (failure) {
            this.#endStep(step, 'failed', { failure });
            return;
        }
        const reason = `stopped at the gate, as ${cause}`;
        this.wasStoppedAtGate = true;
        this.hostState.log.write('info', reason);
        this.#endStep(step, 'skipped', { reason });
    }
    #endSimulatedStep(step, error, { message, file, line }) {
        const cause = error instanceof loop_guard/* DryRunLoopError */.r ? message : `it needs real results (${(0,truncate/* firstLine */.TM)(message)})`;
        const place = file === undefined ? 'this point' : `${file}:${line ?? 1}`;
        const reason = `not previewable past ${place}: ${cause}`;
        const { hostState } = this;
        hostState.log.write('warning', `${step.name} is ${reason}`);
        hostState.backend.recordUnknown({ hostState, log: hostState.log }, 'the rest of the task, past', `${place}: ${cause}`);
        this.#endStep(step, 'passed', { reason });
    }
    #endStep(step, status, { value, reason, failure }) {
        // An abandoned step may end after `finish` has already recorded its status.
        if (step !== this.nextStep)
            return;
        const { startedAt = performance.now(), batch, checks = [] } = this.#current ?? {};
        const durationMs = Math.round(performance.now() - startedAt);
        [this.#current, this.#failure, this.#lastUsedAt] = [undefined, failure, performance.now()];
        this.#taskReports.push({
            name: step.name,
            status,
            durationMs,
            ...(value !== undefined && { value }),
            ...(reason !== undefined && { reason }),
            ...(batch !== undefined && { batch }),
            ...(checks.length > 0 && { checks }),
        });
        this.hostState.log.emit({ type: 'task-end', task: step.name, status, durationMs, failure });
    }
    #skipRest(reason) {
        for (const { name } of this.steps.slice(this.#taskReports.length)) {
            this.#taskReports.push({ name, status: 'skipped', durationMs: 0, reason });
            this.hostState.log.write('info', `${name} skipped: ${reason}`);
            this.#emittedStatus = undefined;
        }
    }
    #status() {
        if (!this.hasFailed && this.rollback !== 'none')
            return this.rollback === 'done' ? 'rolled-back' : 'failed';
        return this.#taskReports.find(({ status }) => status !== 'passed')?.status ?? 'passed';
    }
}
function failureOfChecks(checks) {
    const [first, ...others] = checks.filter(({ error }) => error);
    if (!first?.error)
        return undefined;
    const more = others.length > 0 ? `\nThese checks failed too: ${others.map(({ name }) => name).join(', ')}.` : '';
    return {
        ...first.error,
        kind: 'check',
        message: `the check "${first.name}" failed: ${first.error.message}${more}`,
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/async/backoff.js
var backoff = __webpack_require__(46910);
// EXTERNAL MODULE: ./.build/release/src/ci-environment.js
var ci_environment = __webpack_require__(8837);
// EXTERNAL MODULE: ./.build/release/src/host/host-state.js
var host_state = __webpack_require__(86488);
// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __webpack_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/shell/lock.js
var lock = __webpack_require__(60357);
// EXTERNAL MODULE: ./.build/release/src/text/encoding.js
var encoding = __webpack_require__(54052);
;// CONCATENATED MODULE: ./.build/release/src/rollout/host-lock.js
// The client's side of a lock on one host. shell/lock.ts has the shell code, and describes the lock's files.
//
// To take the lock, we open a control shell on the host and make it the holder. The lock lasts as long as
// that shell, or any command that started under the lock. We send the holder heartbeats, and it exits if they
// stop for a whole lease, so a client that has crashed or lost its network does not keep the lock.
//
// The lock can therefore be lost during a run, for example when the host reboots. `guard()` takes it again
// before the next command, and fails if another run has held it in the meantime.







const RELEASE_TIMEOUT_MS = 1000;
const MAX_REACQUIRE_ATTEMPTS = 10;
/** One named lock on one host. */
class HostLock {
    name;
    remote;
    holder;
    heartbeatMs;
    #held;
    #lastHolder = {};
    #reacquiring;
    constructor(name, remote, holder, heartbeatMs) {
        this.name = name;
        this.remote = remote;
        this.holder = holder;
        this.heartbeatMs = heartbeatMs;
    }
    /** Tries once to take the lock. Returns undefined on success, and the conflict if another run has it. */
    async tryAcquire() {
        const session = await this.remote.session();
        const shell = await this.remote.openControlShell();
        const closed = new Promise((resolve) => {
            shell.channel.once('close', resolve);
            (0,abort/* onAbort */.u)(shell.connectionLost, resolve.bind(undefined, undefined));
        });
        const leaseSeconds = Math.max(3, Math.floor((this.heartbeatMs * 4.5) / 1000));
        const line = (0,lock/* lockHolderLine */.s2)(this.name, this.holder.run, JSON.stringify(this.holder), leaseSeconds);
        const [folder = '', entry = '', conflict = '', holderText = ''] = await this.#startHolder(shell, line, closed);
        this.#lastHolder = { ...(0,encoding/* tryParseJson */.Bl)(holderText) };
        if (conflict !== '') {
            const [run, pid] = conflict.split('.');
            const isConfirmed = run === this.#lastHolder.run;
            const who = isConfirmed ? describeHolder(this.#lastHolder) : 'a run that is starting';
            return { isConfirmed, description: `${who} (process ${String(pid)} there)` };
        }
        const held = {
            shell,
            session,
            guard: (0,lock/* lockGuardScript */.sB)(folder, entry),
            closed,
            isAlive: true,
            safeUntil: 0,
        };
        this.#held = held;
        const renew = () => {
            // Rely on only 80% of the lease, as a safety margin.
            held.safeUntil = performance.now() + leaseSeconds * 800;
        };
        renew();
        const heartbeat = setInterval(() => {
            if (!shell.channel.writable || performance.now() > held.safeUntil)
                return;
            shell.channel.write('\n');
            renew();
        }, this.heartbeatMs).unref();
        void closed.then(() => {
            held.isAlive = false;
            clearInterval(heartbeat);
        });
        return undefined;
    }
    /** Records this run in the host's `holder` file. Call it when the run has all of its locks. */
    confirm() {
        this.#held?.shell.channel.write(lock/* LOCK_CONFIRM_LINE */.wd);
    }
    /**
     * Returns the shell code to run before a command under this lock. First retakes the lock if it was lost.
     */
    async guard() {
        const session = await this.remote.session();
        // On a server that allows one channel for each connection, a new session does not mean a lost one.
        const hasReconnected = this.#held?.session !== session && !this.#held?.session.isUsedUp;
        if (!this.#held?.isAlive || hasReconnected || performance.now() > this.#held.safeUntil) {
            await (this.#reacquiring ??= this.#reacquire().then(() => (this.#reacquiring = undefined), (error) => {
                // After other errors, such as a host that is still rebooting, the next call tries again. A
                // `LockError` is final: the lock stays lost once another run has held it.
                if (!(error instanceof lock_error/* LockError */.K))
                    this.#reacquiring = undefined;
                throw error;
            }));
        }
        return this.#held?.guard ?? 'false';
    }
    async release() {
        const held = this.#held;
        this.#held = undefined;
        if (!held?.isAlive)
            return;
        held.shell.channel.end();
        await Promise.race([held.closed, (0,promises_.setTimeout)(RELEASE_TIMEOUT_MS, undefined, { ref: false })]);
    }
    async #reacquire() {
        // No other run has held the lock if the `holder` file names this run, is unchanged, or is missing.
        const expectedRuns = [this.holder.run, this.#lastHolder.run, undefined];
        await this.release();
        let conflict = await this.tryAcquire();
        for (let attempt = 1; conflict && !conflict.isConfirmed && attempt < MAX_REACQUIRE_ATTEMPTS; attempt++) {
            await (0,promises_.setTimeout)(Math.random() * 300);
            conflict = await this.tryAcquire();
        }
        if (!conflict && expectedRuns.includes(this.#lastHolder.run)) {
            this.confirm();
            return;
        }
        await this.release();
        throw new lock_error/* LockError */.K(`while this run was cut off, the lock "${this.name}" was taken by ${conflict?.description ?? describeHolder(this.#lastHolder)}.\n` +
            'See what that run has changed, and then run this one again.');
    }
    /** Sends the line that makes the shell a holder, and returns the lines of its reply. */
    async #startHolder({ channel, connectionLost }, line, closed) {
        let [reply, stderr] = ['', ''];
        const replied = new Promise((resolve) => {
            channel.on('data', (chunk) => {
                if ((reply += chunk.toString()).includes(lock/* LOCK_REPLY_END */.Te))
                    resolve(true);
            });
        });
        channel.stderr.on('data', (chunk) => (stderr = (0,truncate/* truncateStart */.fl)(stderr + chunk.toString(), 1000)));
        channel.write(line);
        await Promise.race([replied, closed]);
        if (reply.includes(lock/* LOCK_REPLY_END */.Te))
            return reply.split('\n');
        if (connectionLost.aborted)
            throw new connection_error/* ConnectionError */.R(connectionLost.reason.message);
        const advice = stderr.includes(lock/* NO_PROCESS_TABLE */.ZH)
            ? 'Mount /proc on the host, or install a ps that has -o lstart.'
            : 'Check that the account can write to ~/.salticid, and that the disk has room.';
        throw new lock_error/* LockError */.K(`the lock "${this.name}" cannot be taken: ${stderr.trim()}\n${advice}`);
    }
}
function describeHolder({ who = 'another run', since, url }) {
    return [who, since && `since ${since}`, url && `in ${url}`].filter(Boolean).join(' ');
}

;// CONCATENATED MODULE: ./.build/release/src/rollout/locks.js











const MAX_HEARTBEAT_INTERVAL_MS = 10_000;
const MAX_TIES = 12;
const RETRY_BACKOFF = { firstMs: 100, factor: 1.5, maxMs: 2000 };
/**
 * Acquires and releases all the locks of a run, on all its hosts.
 *
 * A run holds all of its locks or none, so two runs cannot deadlock. It tries to acquire them in parallel. If
 * one is refused, it releases the others, pauses for a random time, and tries again. When it has them all, it
 * marks them as confirmed.
 *
 * A refusal by a confirmed holder means that another run is deploying: this run waits until `lock-wait` is
 * over. A refusal by an unconfirmed holder is a tie between two runs that are both still acquiring: this run
 * retries up to `MAX_TIES` more times, even without `lock-wait`.
 *
 * Each locked host gets a `lockGuard`, which commands and transfers call first to make sure that the locks
 * are still held. `HostLock` implements one lock on one host.
 */
class RunLocks {
    context;
    #claims = [];
    #holder = {
        version: 1,
        run: (0,external_node_crypto_.randomBytes)(12).toString('hex'),
        who: (0,ci_environment/* currentActor */.H)(),
        since: '',
        url: (0,ci_environment/* ciJobUrl */.N2)(),
    };
    constructor(hosts, context) {
        this.context = context;
        const heartbeatMs = Math.min(context.settings.keepalive, MAX_HEARTBEAT_INTERVAL_MS);
        for (const host of hosts) {
            const { hostState } = host;
            const remote = (0,host_state/* remoteFor */.K)(hostState, 'change');
            if (host.locks.length > 0 && hostState.shell === 'none')
                throw new usage_error/* UsageError */.e(`A lock needs a POSIX shell, and shell is none for ${hostState.name}. Leave one out.`);
            if (host.locks.length === 0 || !remote)
                continue;
            const locks = host.locks.map((name) => new HostLock(name, remote, this.#holder, heartbeatMs));
            this.#claims.push(...locks.map((lock) => ({ host, lock })));
            hostState.lockGuard = () => this.#guard(locks);
        }
    }
    /**
     * Returns false if another run holds a lock, or on a cancel. A host that cannot be reached or locked is
     * marked as failed, and the others continue.
     */
    async acquire() {
        const { settings, control, bus } = this.context;
        const deadline = performance.now() + (settings.lockWait ?? 0);
        let ties = 0;
        let blockedOn;
        for (let round = 0; this.#claims.length > 0; round++) {
            this.#holder.since = new Date().toISOString().replace(/\.\d+Z/, 'Z');
            // While waiting, try the refused lock first, so that this run does not block others on the rest.
            let refusals = blockedOn ? await this.#tryAcquire([blockedOn]) : [];
            if (refusals.length === 0)
                refusals = await this.#tryAcquire(this.#claims.filter((claim) => claim !== blockedOn));
            if (control.cancelled.aborted)
                return false;
            const [first] = refusals;
            if (!first)
                break;
            await this.release();
            const isHeld = refusals.some(({ conflict }) => conflict.isConfirmed);
            const remainingMs = deadline - performance.now();
            if (remainingMs <= 0 && (isHeld || ++ties > MAX_TIES)) {
                for (const { claim, conflict } of refusals)
                    claim.host.failBeforeStart(this.#lockHeldError(claim, conflict));
                return false;
            }
            if (isHeld && !blockedOn)
                bus.note('info', `Waiting for the lock "${first.claim.lock.name}" on ${first.claim.host.hostState.name}, held by ${first.conflict.description}.`);
            blockedOn = isHeld ? first.claim : undefined;
            const pause = (0,backoff/* backoffMs */.j)(round, RETRY_BACKOFF) * (isHeld ? 0.5 + Math.random() : Math.random());
            await (0,promises_.setTimeout)(isHeld ? Math.min(pause, remainingMs) : pause, undefined, {
                signal: control.cancelled,
            }).catch(() => undefined);
        }
        for (const { lock } of this.#claims)
            lock.confirm();
        return true;
    }
    async release() {
        await Promise.all(this.#claims.map(({ lock }) => lock.release()));
    }
    async #tryAcquire(claims) {
        const { settings, control } = this.context;
        const semaphore = new async_semaphore/* Semaphore */.j(settings.parallel);
        const attempts = claims.map((claim) => semaphore.withPermit(async () => {
            try {
                await claim.host.connect();
                const conflict = await (0,abort/* raceWithAbort */.k)(claim.lock.tryAcquire(), control.cancelled);
                return conflict ? [{ claim, conflict }] : [];
            }
            catch (error) {
                if (!control.cancelled.aborted)
                    claim.host.failBeforeStart(error);
                return [];
            }
        }));
        const refusals = (await Promise.all(attempts)).flat();
        this.#claims = this.#claims.filter(({ host }) => !host.hasFailed);
        return refusals;
    }
    async #guard(locks) {
        try {
            const guards = await Promise.all(locks.map((lock) => lock.guard()));
            return guards.map((guard) => `{ ${guard}; }`).join(' && ');
        }
        catch (error) {
            // A lost lock must fail the run, even if the recipe catches the error.
            if (error instanceof lock_error/* LockError */.K)
                this.context.control.fail(error, 'recipe');
            throw error;
        }
    }
    #lockHeldError({ lock }, { description }) {
        const { lockWait } = this.context.settings;
        return new lock_error/* LockError */.K(`the lock "${lock.name}" is held by ${description}.\n` +
            `It frees itself when that run and its commands have ended. Try again then, or ${lockWait ? `raise lock-wait from ${(0,format/* formatDuration */.a3)(lockWait)}` : 'set lock-wait'}.`);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/rollout/once-records.js

/** Records what became of each `h.once` block, for the report. */
class OnceRecords {
    #records = [];
    /** Runs a block and records it. A block that never ends stays `cancelled`. */
    async run(host, task, name, block) {
        const record = {
            name,
            task,
            host,
            status: 'cancelled',
            hasChanged: false,
            hasUndoRun: false,
        };
        this.#records.push(record);
        try {
            const value = await block();
            record.status = 'passed';
            return value;
        }
        catch (error) {
            if (!(error instanceof cancelled_error/* CancelledError */.c))
                record.status = 'failed';
            throw error;
        }
    }
    /** Notes that a command or a transfer inside the block may have changed something. */
    noteChange(name) {
        const record = this.#find(name);
        if (record)
            record.hasChanged = true;
    }
    /** If the undo step was added inside a block, returns one that also records that it has run. */
    watchUndo(step) {
        const record = this.#find(step.scope.once);
        // A step of `h.aroundRollback` undoes nothing by itself.
        if (!record || step.when !== undefined)
            return step;
        record.hasChanged = true;
        const run = (h) => {
            record.hasUndoRun = true;
            return step.run(h);
        };
        return { ...step, run };
    }
    /** Leaves out blocks that left nothing behind: those that only read something, and all in a dry run. */
    report() {
        return this.#records
            .filter(({ hasChanged, host }) => hasChanged && !host.hostState.backend.isDryRun)
            .map(({ name, task, host, status, hasUndoRun }) => ({
            name,
            task,
            host: host.hostState.name,
            status,
            rollback: hasUndoRun ? host.rollback : 'none',
        }));
    }
    #find(name) {
        return name === undefined ? undefined : this.#records.findLast((record) => record.name === name);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/rollout/rollback-scheduler.js

/** Decides which hosts are rolled back, and when. */
class RollbackScheduler {
    hosts;
    context;
    /** Undo steps that were registered inside `h.once`. They run only if every affected host is rolled back. */
    #onceUndoSteps = [];
    #running = new Map();
    /** The hosts of each batch that has started. */
    #startedBatches = [];
    #latestBatches = new Map();
    /** For each host with steps around its rollback, the batch in which it registered them. */
    #turnBatches = new Map();
    /** Those batches are rolled back in turns, one after another. This is the latest turn. */
    #turn;
    #mode = 'failed';
    #anyStepUsedAll = false;
    #isHalted = false;
    constructor(hosts, context) {
        this.hosts = hosts;
        this.context = context;
    }
    /**
     * Sets the rollback mode for a step. A step that has none inherits `all` from any earlier step, so that a
     * failing `verify` task undoes the `deploy` task before it.
     */
    startStep({ policy }) {
        this.#anyStepUsedAll ||= policy.rollback === 'all';
        this.#mode = policy.rollback ?? (this.#anyStepUsedAll ? 'all' : 'failed');
    }
    startBatch(hosts) {
        this.#startedBatches.push(hosts);
        for (const host of hosts)
            this.#latestBatches.set(host, hosts);
    }
    addUndoStep(host, step) {
        if (this.#mode === 'none')
            return;
        if (step.when !== undefined) {
            host.stepsAroundRollback.push(step);
            this.#turnBatches.set(host, this.#latestBatches.get(host));
        }
        else if (step.scope.once === undefined) {
            host.undoSteps.push(step);
        }
        else {
            this.#onceUndoSteps.push({ host, step });
            host.keepConnected = true;
        }
    }
    /** Whether the host's undo steps would have to run if the run ended now. */
    isDue(host) {
        const isUnfinished = host.hasFailed || host.isRunning || host.wasStoppedAtGate;
        return this.#mode !== 'none' && (isUnfinished || (this.#isHalted && this.#mode === 'all'));
    }
    /** Rolls a host back if that is due. Later calls wait for the same rollback. */
    rollBackIfDue(host) {
        if (!this.#running.has(host) && !host.isRunning && this.isDue(host) && host.undoSteps.length > 0)
            this.#running.set(host, this.#rollBackInTurn(host));
        return this.#running.get(host) ?? Promise.resolve();
    }
    /**
     * Handles a cancel. Only seconds remain, so idle hosts roll back at once, without waiting for other hosts
     * or for the `parallel` limit. Hosts that take turns are left to `finish`.
     */
    rollBackIdleHosts() {
        this.#isHalted = true;
        for (const host of this.hosts)
            if (!this.#turnBatches.has(host))
                void this.rollBackIfDue(host);
    }
    /**
     * Rolls back the hosts that are still due, batch by batch in reverse order, so that they are not all restarted
     * at the same time. Then runs the undo steps of `once` blocks, if every affected host was rolled back.
     */
    async finish(isHalted) {
        this.#isHalted ||= isHalted;
        const semaphore = new async_semaphore/* Semaphore */.j(this.context.settings.parallel);
        for (const batch of this.#startedBatches.toReversed())
            await Promise.all(batch.map((host) => semaphore.withPermit(() => this.rollBackIfDue(host))));
        if (this.#onceUndoSteps.length === 0)
            return;
        const isUndone = (host) => !host.hasRunTask || (this.isDue(host) && host.undoSteps.length === 0 && host.rollback !== 'failed');
        if (this.hosts.every(isUndone)) {
            for (let last = this.#onceUndoSteps.pop(); last; last = this.#onceUndoSteps.pop())
                await last.host.rollBack([last.step]);
        }
        else if (this.hosts.some((host) => host.rollback !== 'none')) {
            this.context.bus.note('warning', 'The undo steps of once blocks were not run, because not every host was rolled back.');
        }
        this.#onceUndoSteps.length = 0;
    }
    /**
     * Called when the run ends. Moves any `once` undo steps that are due but have not run to their hosts, which
     * then report them as not run.
     */
    abandon() {
        if (this.#onceUndoSteps.length === 0 || !this.hosts.every((host) => !host.hasRunTask || this.isDue(host)))
            return;
        for (const { host, step } of this.#onceUndoSteps.splice(0))
            host.undoSteps.unshift(step);
    }
    /**
     * Steps around a rollback take the host out of service. So such hosts are rolled back together only if they
     * were changed together, whichever batch of a later task they are in.
     */
    #rollBackInTurn(host) {
        const batch = this.#turnBatches.get(host);
        if (batch === undefined)
            return host.rollBack();
        if (this.#turn?.batch !== batch)
            this.#turn = { batch, start: Promise.allSettled(this.#turn?.rollbacks ?? []), rollbacks: [] };
        const rollback = this.#turn.start.then(() => host.rollBack());
        this.#turn.rollbacks.push(rollback);
        return rollback;
    }
}

// EXTERNAL MODULE: ./.build/release/src/host/task-execution.js + 1 modules
var task_execution = __webpack_require__(67335);
// EXTERNAL MODULE: ./.build/release/src/host/waiting/describe-wait.js
var describe_wait = __webpack_require__(4665);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
;// CONCATENATED MODULE: ./.build/release/src/rollout/silence-watch.js




const CHECK_INTERVAL_MS = 1000;
const MIN_SILENCE_MS = 30_000;
const MAX_REPORT_INTERVAL_MS = 300_000;
const MAX_LINES = 10;
/**
 * Logs what each host is waiting for once it has been silent for 30 seconds, and again at growing intervals.
 * Returns the function that stops this.
 */
function watchForSilence(hosts, bus) {
    let reportedAt = -Infinity;
    const timer = setInterval(() => {
        const now = performance.now();
        const commands = [...task_execution/* runningExecutions */.Z].flatMap(({ runningCommands }) => [...runningCommands]);
        // The run waits for the user, who knows that.
        if (commands.some(({ isInteractive }) => isInteractive))
            reportedAt = now;
        const executions = new Map([...task_execution/* runningExecutions */.Z].map((execution) => [execution.hostState, execution]));
        const silent = hosts
            .filter(({ isRunning, hostState }) => isRunning || executions.has(hostState))
            .map(({ hostState }) => ({ hostState, silentMs: now - hostState.log.lastShownAt }))
            .filter(({ silentMs }) => silentMs >= MIN_SILENCE_MS);
        const intervalMs = silent.reduce((ms, { silentMs }) => Math.min(ms, silentMs / 2), MAX_REPORT_INTERVAL_MS);
        if (silent.length === 0 || now - reportedAt < Math.max(MIN_SILENCE_MS, intervalMs))
            return;
        reportedAt = now;
        const waitOf = ({ hostState }) => {
            const execution = executions.get(hostState);
            return execution ? (0,describe_wait/* describeWait */.N)(execution) : 'the connection';
        };
        const lines = [...(0,maps/* groupBy */.$)(silent, waitOf)].map(([wait, same]) => {
            const names = (0,format/* formatList */.ki)(same.map(({ hostState }) => hostState.name));
            const seconds = Math.floor(Math.min(...same.map(({ silentMs }) => silentMs)) / 1000);
            return `[${names}: no output for ${(0,format/* formatDuration */.a3)(seconds * 1000)}, waiting for ${wait}]`;
        });
        const rest = lines.splice(MAX_LINES).length;
        if (rest > 0)
            lines.push(`[and ${(0,format/* plural */.LS)(rest, 'other wait')}]`);
        bus.emit({ type: 'note', kind: 'waiting', text: lines.join('\n') });
    }, CHECK_INTERVAL_MS).unref();
    return clearInterval.bind(undefined, timer);
}

// EXTERNAL MODULE: ./.build/release/src/host/scope.js
var scope = __webpack_require__(32304);
;// CONCATENATED MODULE: ./.build/release/src/rollout/barriers.js



/** Implements `h.barrier()` for the hosts of one batch. */
class BatchBarriers {
    #activeHosts;
    #pending = new Map();
    constructor(hosts) {
        this.#activeHosts = new Set(hosts);
    }
    /** Resolves when every active host has arrived at this barrier. The name can then be used again. */
    arrive(host, name) {
        const barrier = (0,maps/* getOrCreate */.I)(this.#pending, name, (newBarrier));
        if (this.#activeHosts.has(host))
            barrier.arrived.add(host);
        this.#openOrFail();
        return barrier.opened;
    }
    /** Removes a host that has finished or failed, so that the others no longer wait for it. */
    leave(host) {
        this.#activeHosts.delete(host);
        for (const { arrived } of this.#pending.values())
            arrived.delete(host);
        this.#openOrFail();
    }
    /**
     * Opens each barrier that all active hosts have reached. If all hosts are waiting, but at different
     * barriers, that is a deadlock, and those barriers fail.
     */
    #openOrFail() {
        for (const [name, barrier] of this.#pending) {
            if (barrier.arrived.size < this.#activeHosts.size)
                continue;
            this.#pending.delete(name);
            barrier.open();
        }
        if (this.#pending.size < 2)
            return;
        const waiting = new Set([...this.#pending.values()].flatMap(({ arrived }) => [...arrived]));
        if (waiting.size < this.#activeHosts.size)
            return;
        const message = `The hosts wait for each other at different barriers: ${(0,format/* formatList */.ki)([...this.#pending.keys()])}. Have all of them pass the same barriers in the same order.`;
        for (const barrier of this.#pending.values())
            barrier.fail(new usage_error/* UsageError */.e(message));
        this.#pending.clear();
    }
}
function newBarrier() {
    let open = () => undefined;
    let fail = open;
    const opened = new Promise((resolve, reject) => ([open, fail] = [resolve, reject]));
    return { arrived: new Set(), opened, open, fail };
}

;// CONCATENATED MODULE: ./.build/release/src/rollout/step-runner.js




/** Runs one step on its hosts, and rolls back those on which it fails. The caller decides on the batches. */
class StepRunner {
    step;
    onceRecords;
    rollback;
    context;
    #hostNames;
    #semaphore;
    /** For each `h.once` name, the host that runs the block and the block's result. */
    #onceBlocks = new Map();
    #atGate = new Map();
    constructor(step, onceRecords, rollback, context) {
        this.step = step;
        this.onceRecords = onceRecords;
        this.rollback = rollback;
        this.context = context;
        this.#hostNames = Object.freeze([...step.hosts]);
        this.#semaphore = new async_semaphore/* Semaphore */.j(context.settings.parallel);
    }
    /** Starts a gated task on all hosts. When each has reached the gate or ended, returns those at the gate. */
    async runToGate(hosts) {
        const batch = { number: undefined, barriers: new BatchBarriers(hosts) };
        const runHost = (host) => new Promise((resolve, reject) => {
            const waitAtGate = () => new Promise((open, close) => {
                this.#atGate.set(host, { open, close, ended });
                resolve();
            });
            const ended = this.#runHost(host, batch, waitAtGate);
            ended.then(resolve, reject);
        });
        await Promise.all(hosts.map(runHost));
        return hosts.filter((host) => this.#atGate.has(host) && host.isRunning);
    }
    /** Runs the step on a batch. Hosts that wait at the gate go on from there. */
    async runBatch(hosts, number) {
        const batch = { number, barriers: new BatchBarriers(hosts.filter(({ hasFailed }) => !hasFailed)) };
        await Promise.all(hosts.map((host) => {
            const atGate = this.#atGate.get(host);
            atGate?.open(batch);
            return atGate?.ended ?? this.#runHost(host, batch);
        }));
    }
    /** Stops the task on the hosts that still wait at the gate, and waits until it has ended on all. */
    async end(haltReason) {
        const hosts = [...this.#atGate.values()];
        if (haltReason !== undefined)
            for (const { close } of hosts)
                close(new rollout_coordinator/* GateClosedError */.U(haltReason));
        await Promise.all(hosts.map(({ ended }) => ended));
    }
    async #runHost(host, firstBatch, waitAtGate) {
        const { step, rollback, onceRecords } = this;
        const { settings, control } = this.context;
        let batch = firstBatch;
        let passingGate;
        let releasePermit = await this.#semaphore.acquire();
        // A waiting host has no permit, so that hosts beyond the `parallel` limit can get to the same point.
        const withoutPermit = async (wait) => {
            releasePermit();
            await wait();
            const releaseNewPermit = await this.#semaphore.acquire();
            releasePermit();
            releasePermit = releaseNewPermit;
            if (!host.isRunning)
                releaseNewPermit();
        };
        const passGate = async (wait) => {
            host.reachGate();
            batch.barriers.leave(host);
            await withoutPermit(async () => {
                batch = await wait();
                host.joinBatch(batch.number);
            });
            // The connection may have died unnoticed during the wait.
            if (host.isRunning)
                await host.connect();
        };
        const coordinator = {
            hosts: this.#hostNames,
            requestedTask: step,
            isSharded: settings.shard !== undefined && settings.shard.count > 1,
            addUndo: (undo) => {
                rollback.addUndoStep(host, onceRecords.watchUndo(undo));
            },
            noteChange: onceRecords.noteChange.bind(onceRecords),
            once: (name, block) => this.#once(host, name, block),
            barrier: (name) => withoutPermit(() => batch.barriers.arrive(host, name)),
            gate: waitAtGate && {
                isAhead: () => batch === firstBatch,
                pass: () => (passingGate ??= passGate(waitAtGate)),
            },
        };
        if (!control.cancelled.aborted && host.nextStep === step)
            await host.run({ step, batch: batch.number, coordinator });
        batch.barriers.leave(host);
        // Hosts that have passed the gate serve the bad change, so their rollback comes first.
        if (!host.wasStoppedAtGate)
            await rollback.rollBackIfDue(host);
        host.endIfDone();
        releasePermit();
    }
    #once(host, name, block) {
        const first = this.#onceBlocks.get(name);
        // Inside `h.step`, the scope's log folds the line.
        const log = (0,scope/* currentScope */.Aq)(({ hostState }) => hostState === host.hostState)?.log ?? host.hostState.log;
        if (first)
            log.write('info', `once("${name}") is left to ${first.host.hostState.name}`);
        // Start the block only after it is recorded, because it may call `once` again before its first await.
        const entry = first ?? {
            host,
            outcome: Promise.resolve().then(() => this.onceRecords.run(host, this.step.name, name, block)),
        };
        this.#onceBlocks.set(name, entry);
        return entry.outcome;
    }
}

;// CONCATENATED MODULE: ./.build/release/src/rollout/rollout.js











const CANCELLED_REASON = 'the run was cancelled';
/**
 * Runs the steps in order. Each step runs on all its hosts, batch by batch, before the next step starts. The
 * rollout halts when more hosts have failed than the step allows.
 */
class Rollout {
    steps;
    context;
    #hosts;
    #byName;
    #rollback;
    #locks;
    #batches = [];
    #onceRecords = new OnceRecords();
    #haltReason;
    #failedAtLastCheck = 0;
    constructor(steps, hostStates, context) {
        this.steps = steps;
        this.context = context;
        this.#hosts = hostStates.map(({ hostState, locks }, index) => {
            const hostSteps = steps.filter(({ hosts }) => hosts.has(hostState.name));
            return new HostRun(index, hostState, hostSteps, locks, context.control.cancelled);
        });
        this.#byName = new Map(this.#hosts.map((host) => [host.hostState.name, host]));
        this.#rollback = new RollbackScheduler(this.#hosts, context);
        this.#locks = new RunLocks(this.#hosts, context);
    }
    async run() {
        const { bus, control, settings } = this.context;
        const hosts = this.#hosts;
        const tasks = this.steps.map(({ name }) => name);
        const { dryRun, plan } = settings;
        bus.emit({ type: 'run-start', hosts: [...this.#byName.keys()], tasks, dryRun, plan });
        if (dryRun)
            for (const step of this.steps)
                bus.note('info', this.#describeStep(step));
        const stopWatching = watchForSilence(hosts, bus);
        await (0,abort/* raceWithAbort */.k)(this.#runSteps(), control.abandoned).catch((error) => {
            if (!control.abandoned.aborted)
                control.fail(error, 'internal');
        });
        const reason = this.#haltReason ?? CANCELLED_REASON;
        this.#rollback.abandon();
        for (const host of hosts)
            host.finish(reason, this.#rollback.isDue(host));
        await finalizeHosts(hosts, this.context);
        const released = this.#locks.release();
        if (!control.abandoned.aborted)
            await released;
        stopWatching();
        return {
            hosts: hosts.map((host) => host.report(reason, this.context.startedAt)),
            batches: this.#batches,
            once: this.#onceRecords.report(),
        };
    }
    async #runSteps() {
        const { cancelled } = this.context.control;
        const stopListening = (0,abort/* onAbort */.u)(cancelled, this.#rollback.rollBackIdleHosts.bind(this.#rollback));
        const [first] = this.steps;
        if (!(await this.#locks.acquire()))
            this.#haltReason = cancelled.aborted ? CANCELLED_REASON : 'another run holds the lock';
        else if (first)
            this.#haltIfNeeded(first);
        for (const step of this.steps)
            if (this.#haltReason === undefined)
                await this.#runStep(step);
        // Once all steps have run without a halt, a cancel must not start a rollback.
        if (this.#haltReason === undefined)
            stopListening();
        await this.#rollback.finish(this.#haltReason !== undefined);
        stopListening();
    }
    async #runStep(step) {
        const runner = new StepRunner(step, this.#onceRecords, this.#rollback, this.context);
        const remainingHosts = [...step.hosts]
            .flatMap((name) => this.#byName.get(name) ?? [])
            .filter((host) => !host.hasFailed);
        this.#rollback.startStep(step);
        const hosts = step.policy.isGated ? await this.#runToGate(step, runner, remainingHosts) : remainingHosts;
        const batches = splitIntoBatches(hosts, step.policy.batch);
        for (const [index, batch] of batches.entries()) {
            if (index > 0)
                await this.#pause(step);
            if (this.#haltReason !== undefined)
                break;
            await this.#runBatch(step, runner, batch, { number: index + 1, count: batches.length });
        }
        await runner.end(this.#haltReason);
    }
    /** Returns the hosts that wait at the gate. The batches are made of these, so that one of them is the canary. */
    async #runToGate(step, runner, hosts) {
        // Even hosts that never pass the gate are rolled back batch by batch.
        const batches = splitIntoBatches(hosts, step.policy.batch);
        for (const batch of batches)
            this.#rollback.startBatch(batch);
        const waiting = await runner.runToGate(hosts);
        this.#haltIfNeeded(step);
        const wasCutShort = hosts.some(({ hostState }) => hostState.backend.hasSimulatedResults);
        if (waiting.length === 0 && batches.length > 1 && this.#haltReason === undefined && !wasCutShort)
            this.context.bus.note('warning', `${step.name} is gated, but no host reached h.gate(), so it ran on all hosts at once. Call h.gate() where the batches begin, or leave gated out.`);
        return waiting;
    }
    async #runBatch(step, runner, hosts, number) {
        const { bus, startedAt } = this.context;
        const batch = number.count > 1 ? number : undefined;
        const start = performance.now();
        const report = {
            task: step.name,
            ...number,
            hosts: hosts.map(({ hostState }) => hostState.name),
            startMs: Math.round(start - startedAt),
            durationMs: 0,
        };
        this.#batches.push(report);
        if (batch)
            bus.emit({ type: 'batch-start', task: step.name, batch, hosts: hosts.map((host) => host.index) });
        this.#rollback.startBatch(hosts);
        await runner.runBatch(hosts, batch);
        report.durationMs = Math.round(performance.now() - start);
        this.#haltIfNeeded(step);
    }
    async #pause(step) {
        const { bus, control, settings } = this.context;
        const { pauseMs } = step.policy;
        if (pauseMs === 0 || settings.dryRun || settings.plan || this.#haltReason !== undefined)
            return;
        bus.note('info', `Pausing for ${(0,format/* formatDuration */.a3)(pauseMs)} before the next batch.`);
        await (0,promises_.setTimeout)(pauseMs, undefined, { signal: control.cancelled }).catch(() => undefined);
        this.#haltIfNeeded(step);
    }
    /**
     * Halts the run after a cancel, a run error, or too many failed hosts. The limit is checked only after a
     * new failure, so failures that an earlier task allowed do not halt a stricter task.
     */
    #haltIfNeeded({ name, policy, hosts }) {
        const { cancelled, runError } = this.context.control;
        const failedBefore = this.#failedAtLastCheck;
        const failed = (this.#failedAtLastCheck = this.#hosts.filter(({ hasFailed }) => hasFailed).length);
        if (cancelled.aborted)
            this.#haltReason = CANCELLED_REASON;
        else if (runError ?? (failed > failedBefore && failed > toHostCount(policy.maxFailures, hosts.size)))
            this.#haltReason = `the run halted after a failure in ${name}`;
    }
    #describeStep({ name, hosts, policy }) {
        const batches = splitIntoBatches([...hosts], policy.batch);
        const locks = new Set([...hosts].flatMap((host) => this.#byName.get(host)?.locks ?? []));
        const allowed = toHostCount(policy.maxFailures, hosts.size);
        const details = [
            policy.isGated && 'all at once up to the gate',
            allowed > 0 && `${(0,format/* plural */.LS)(allowed, 'failure')} allowed`,
            policy.pauseMs > 0 && `pause ${(0,format/* formatDuration */.a3)(policy.pauseMs)}`,
            policy.rollback && `rollback ${policy.rollback}`,
            locks.size > 0 && `lock ${(0,format/* formatList */.ki)([...locks])}`,
        ].filter(Boolean);
        const where = batches.map((batch) => (0,format/* formatList */.ki)(batch, 20)).join('; then ');
        return `Would run ${name} on ${where}${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
    }
}

// EXTERNAL MODULE: ./.build/release/src/rollout/run-control.js
var run_control = __webpack_require__(5394);
// EXTERNAL MODULE: ./.build/release/src/run/cleanup-stack.js
var cleanup_stack = __webpack_require__(16374);
// EXTERNAL MODULE: ./.build/release/src/run/dry-run-context.js
var dry_run_context = __webpack_require__(56876);
// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(16698);
// EXTERNAL MODULE: ./.build/release/src/host/single-host-coordinator.js
var single_host_coordinator = __webpack_require__(86046);
// EXTERNAL MODULE: ./.build/release/src/host/vars.js
var host_vars = __webpack_require__(15508);
// EXTERNAL MODULE: ./.build/release/src/report/failures.js
var failures = __webpack_require__(46573);
;// CONCATENATED MODULE: ./.build/release/src/run/hooks/after-run-deadline.js



const after_run_deadline_AFTER_CANCEL_MS = 5000;
// In CI a cancelled run is abandoned after 5.5 s, and the Actions runner ends the step after 7.5 s.
const after_run_deadline_AFTER_ABANDON_MS = 900;
/** Aborts `signal` when the run can wait for `afterRun` no longer. Without a cancel there is no time limit. */
class AfterRunDeadline {
    #controller = new AbortController();
    signal = this.#controller.signal;
    #cleanUps = [];
    constructor({ cancelled, abandoned }) {
        (0,external_node_events_.setMaxListeners)(0, this.signal);
        const abortAfter = (ms) => () => {
            const timer = setTimeout(this.#abort('a run that is cancelled has only seconds left.'), ms);
            this.#cleanUps.push(clearTimeout.bind(undefined, timer));
        };
        const onIdle = this.#abort('it awaits a promise that can never settle. Resolve or reject it.');
        // Node emits `beforeExit` again only if the event loop has had another turn.
        setImmediate(() => undefined);
        process.once('beforeExit', onIdle);
        this.#cleanUps.push(() => process.off('beforeExit', onIdle), (0,abort/* onAbort */.u)(cancelled, abortAfter(after_run_deadline_AFTER_CANCEL_MS)), (0,abort/* onAbort */.u)(abandoned, abortAfter(after_run_deadline_AFTER_ABANDON_MS)));
    }
    dispose() {
        for (const cleanUp of this.#cleanUps)
            cleanUp();
    }
    #abort(reason) {
        return () => {
            this.#controller.abort(new cancelled_error/* CancelledError */.c(reason));
        };
    }
}

// EXTERNAL MODULE: ./.build/release/src/host/command/lost-commands.js
var lost_commands = __webpack_require__(83025);
// EXTERNAL MODULE: ./.build/release/src/host/command/sudo-password.js
var sudo_password = __webpack_require__(54379);
// EXTERNAL MODULE: ./.build/release/src/host/host-connection.js
var host_connection = __webpack_require__(71029);
// EXTERNAL MODULE: ./.build/release/src/host/host-log.js
var host_log = __webpack_require__(12459);
// EXTERNAL MODULE: ./.build/release/src/report/log/host-lines.js
var host_lines = __webpack_require__(59677);
// EXTERNAL MODULE: ./.build/release/src/host/backend/dry-run-backend.js
var dry_run_backend = __webpack_require__(60123);
// EXTERNAL MODULE: ./.build/release/src/host/backend/real-backend.js
var real_backend = __webpack_require__(48418);
;// CONCATENATED MODULE: ./.build/release/src/run/hooks/local-host-state.js











/** Creates the state of a host that can only run local commands. Its log lines become notes that start with `name`. */
function createLocalHostState(name, vars, settings, bus, plan) {
    const asNotes = new event_bus/* EventBus */.l(bus.masker, (event) => {
        if (event.type !== 'lines')
            return;
        if (event.kind === 'warning')
            bus.note('warning', `${name}: ${event.text}`);
        else
            bus.note(event.kind === 'debug' ? 'debug' : 'info', (0,format/* indent */.pZ)((0,host_lines/* formatHostEvent */.Q)(event) ?? '', `${name} `));
    });
    const log = new host_log/* HostLog */.f(asNotes, 0);
    const unavailable = () => {
        throw new Error(`${name} has no host.`);
    };
    return {
        name,
        user: '',
        backend: plan ?? (settings.dryRun ? (0,dry_run_backend/* createDryRunBackend */.H)() : real_backend/* REAL_BACKEND */.S),
        connection: new host_connection/* HostConnection */.F(),
        log,
        lostCommands: new lost_commands/* LostCommands */.D(log),
        env: {},
        vars: new host_vars/* HostVars */.P(vars, settings.var),
        recipe: {
            start: unavailable,
            call: unavailable,
            checkExists: unavailable,
            isMember: unavailable,
            hostsOf: unavailable,
        },
        shell: 'auto',
        loginShell: false,
        pty: false,
        timeoutMs: settings.timeout,
        sudoPassword: new sudo_password/* SudoPassword */.r(),
        facts: new Map(),
        homes: new Map(),
        run: { id: (0,external_node_crypto_.randomUUID)(), visit: unavailable, atEnd: unavailable },
    };
}

;// CONCATENATED MODULE: ./.build/release/src/run/hooks/run-hooks.js











const STOP_TIMEOUT_MS = 300;
const insideHook = new external_node_async_hooks_.AsyncLocalStorage();
/** Calls the `beforeRun` and `afterRun` functions of one run. Create it inside `withDeclarations`. */
class RunHooks {
    declarations;
    settings;
    control;
    /** Keeps the run's async context for `afterRun`, so that `secret()` still finds the run. */
    #asyncContext = new external_node_async_hooks_.AsyncResource('salticid-run-hooks');
    /** A run that a hook starts loads the same recipes. It would never end if it called their hooks again. */
    #isNested = insideHook.getStore() ?? false;
    #names;
    constructor(declarations, settings, control) {
        this.declarations = declarations;
        this.settings = settings;
        this.control = control;
        this.#names = { tasks: settings.task, hosts: [] };
    }
    /** Returns the failure of the first function that fails. */
    async runBefore({ steps, hosts }, bus) {
        const { cancelled, abandoned } = this.control;
        this.#names = { tasks: steps.map(({ name }) => name), hosts: hosts.map(({ name }) => name) };
        for (const hook of this.#isNested ? [] : this.declarations.beforeRun) {
            const failure = await (0,abort/* raceWithAbort */.k)(this.#call('beforeRun', hook, bus, cancelled), abandoned).catch((error) => (0,events_failure/* toFailure */.w2)(error, 'internal'));
            if (failure)
                return { ...failure, message: `in beforeRun, ${failure.message}` };
        }
        return undefined;
    }
    /** Never rejects: a function that fails is a warning, and the next one still runs. */
    async runAfter(report, bus) {
        const hooks = this.#isNested ? [] : this.declarations.afterRun;
        for (const hook of hooks) {
            const deadline = new AfterRunDeadline(this.control);
            const withReport = (context) => hook(structuredClone(report), context);
            const running = this.#call('afterRun', withReport, bus, deadline.signal);
            try {
                const failure = await (0,abort/* raceWithAbort */.k)(running, deadline.signal);
                if (failure)
                    bus.note('warning', `afterRun failed: ${(0,failures/* failureText */.kY)(failure)}`);
            }
            catch (error) {
                bus.note('warning', `afterRun was stopped: ${error.message}`);
                await Promise.race([running, (0,promises_.setTimeout)(STOP_TIMEOUT_MS)]);
                if (this.control.cancelledByUser)
                    return;
            }
            finally {
                deadline.dispose();
            }
        }
    }
    async #call(name, hook, bus, cancel) {
        const { plan } = this.settings;
        const dryRun = this.settings.dryRun || plan;
        const { tasks, hosts } = this.#names;
        // A plan lets `beforeRun` build. `afterRun` comes after the report, so its commands are only logged.
        const unreported = plan && name === 'afterRun' ? new host_plan/* RunPlan */.T().outsideTasks : undefined;
        const hostState = createLocalHostState(name, this.declarations.vars, this.settings, bus, unreported);
        const run = () => (0,run_task/* runTask */.Z)(hostState, { coordinator: (0,single_host_coordinator/* singleHostCoordinator */.X)(name), cancel }, async ({ local, log, vars }) => {
            await hook({
                local,
                log,
                vars: this.#sharing(vars),
                tasks: [...tasks],
                hosts: [...hosts],
                dryRun,
                plan,
            });
        });
        try {
            await this.#asyncContext.runInAsyncScope(() => insideHook.run(true, run));
            return undefined;
        }
        catch (error) {
            const failure = (0,events_failure/* toFailure */.w2)(error, 'recipe');
            if (!hostState.backend.hasSimulatedResults || cancel.aborted)
                return failure;
            bus.note('warning', `${name} is not previewable past this point: ${(0,failures/* failureText */.kY)(failure)}`);
            return undefined;
        }
    }
    /** Makes an assignment change the run's `var` setting, from which every host reads. */
    #sharing(vars) {
        const set = (_, name, value) => {
            (0,host_vars/* varNamesRead */.o)(this.settings.var).add(String(name));
            return Reflect.set(this.settings.var, name, value);
        };
        return new Proxy(vars, { set });
    }
}

;// CONCATENATED MODULE: ./.build/release/src/run/hooks/skipped-hosts.js
/** Returns the hosts' reports for a run that ended in `beforeRun`. `retry-failed` selects them again. */
function skippedHosts({ hosts, steps }) {
    const skipped = { status: 'skipped', durationMs: 0 };
    return hosts.map(({ name }) => ({
        name,
        ...skipped,
        rollback: 'none',
        tasks: steps
            .filter((step) => step.hosts.has(name))
            .map((step) => ({ name: step.name, ...skipped, reason: 'beforeRun did not pass' })),
    }));
}

// EXTERNAL MODULE: ./.build/release/src/run/project.js + 5 modules
var project = __webpack_require__(11005);
// EXTERNAL MODULE: ./.build/release/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(6991);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
;// CONCATENATED MODULE: ./.build/release/src/run/run-warnings.js
// Warnings about settings that are allowed, but are probably a slip.





const MAX_WARNINGS = 3;
/** Warns about hosts that log in to the same account at the same address, by the same route. */
function sameAccountWarnings(hosts) {
    const accountOf = ({ endpoint }) => (0,ssh_endpoint/* routeOf */.L)(endpoint)
        .map((hop) => `${hop.user}@${(0,ssh_endpoint/* formatEndpointAddress */.t)(hop).toLowerCase()} ${hop.config?.proxyCommand ?? ''}`)
        .join();
    return [...(0,maps/* groupBy */.$)(hosts, accountOf).values()]
        .filter((same) => same.length > 1)
        .slice(0, MAX_WARNINGS)
        .map((same) => `${(0,format/* formatList */.ki)(same.map(({ name }) => name))} are the same account on the same machine, so it runs their commands more than once. Unless that is meant, select only one.`);
}
/**
 * Warns about each entry of the `var` setting that no task read. A run that failed may have stopped before
 * the read, so it warns only if a similar name was read.
 */
function unreadVarWarnings(vars, hasPassed) {
    const read = (0,host_vars/* varNamesRead */.o)(vars);
    const otherNames = [...read].filter((name) => !Object.hasOwn(vars, name));
    return Object.keys(vars).flatMap((name) => {
        const suggestion = (0,matching/* didYouMean */.au)(name, otherNames);
        if (read.has(name) || !(hasPassed || suggestion))
            return [];
        const advice = suggestion || ` A task reads it as h.vars.${name}. To give a script a variable, use env.`;
        return [`Nothing read the var "${name}".${advice}`];
    });
}

// EXTERNAL MODULE: ./.build/release/src/host/create-context.js + 19 modules
var create_context = __webpack_require__(11102);
// EXTERNAL MODULE: ./.build/release/src/events/secrets/patterns.js
var patterns = __webpack_require__(45402);
// EXTERNAL MODULE: ./.build/release/src/fs/text-files.js
var text_files = __webpack_require__(23648);
// EXTERNAL MODULE: ./.build/release/src/host/command/output-capture.js
var output_capture = __webpack_require__(19034);
// EXTERNAL MODULE: ./.build/release/src/host/command/run-command.js
var run_command = __webpack_require__(39563);
// EXTERNAL MODULE: ./.build/release/src/shell/dialects.js
var dialects = __webpack_require__(95045);
// EXTERNAL MODULE: ./.build/release/src/shell/syntax/here-documents.js
var here_documents = __webpack_require__(91093);
;// CONCATENATED MODULE: ./.build/release/src/run/steps/exec-step.js










// Twice the total size that the Action's outputs can hold.
const MAX_EXEC_OUTPUT_BYTES = 1024 * 1024;
function maskExecOutput(capture, masker) {
    const [text, complete] = [capture.text(), !capture.overflowed];
    // Truncated output may end with the first part of a secret, which would not be masked. Drop that end.
    const safeText = complete
        ? text
        : text.slice(0, masker.safeCutIndex(text, text.length - patterns/* MAX_SECRET_MATCH_LENGTH */.xy));
    return { text: masker.mask(safeText), complete };
}
/** Creates the step for the `exec` or `exec-file` setting, if one is set. */
function execStep({ exec, execFile, shell, stopOnError }, outputs) {
    if (exec !== undefined && execFile !== undefined)
        throw new usage_error/* UsageError */.e('Both exec and exec-file are given. Leave one out.');
    const text = execFile === undefined ? exec : readScript(execFile);
    if (text === undefined)
        return undefined;
    const interpreter = (0,dialects/* parseShebang */.Ah)(text, stopOnError);
    if (interpreter === undefined ? (0,dialects/* isPosixShell */.mJ)(shell) : (0,dialects/* startsPosixShell */.Xq)(interpreter))
        refuseSwallowedScript(text, execFile);
    const file = execFile === undefined ? undefined : (0,local_paths/* displayPath */.Gt)((0,local_paths/* resolveLocalPath */.HR)(execFile));
    return {
        name: 'exec',
        run: (h) => (0,create_context/* scopeRunnerOf */.C)(h).runOperation(async (scope) => {
            const capture = outputs && new output_capture/* OutputCapture */.s(MAX_EXEC_OUTPUT_BYTES);
            if (capture)
                outputs.set(h.name, capture);
            const onBytes = (chunk) => {
                capture?.write(chunk);
            };
            await (0,run_command/* runCommand */.d)(scope, {
                text,
                options: { capture: false, stopOnError },
                interpreter,
                file,
                onBytes,
            });
        }),
    };
}
/** Each command is checked when it runs. Checking here too stops the run before anything is uploaded. */
function refuseSwallowedScript(text, path) {
    const problem = (0,here_documents/* findHereDocumentProblem */.A)(text);
    if (!problem?.swallowsScript)
        return;
    const location = path === undefined ? undefined : { file: (0,local_paths/* resolveLocalPath */.HR)(path), line: problem.line };
    throw new usage_error/* UsageError */.e(problem.message, location);
}
function readScript(path) {
    let text;
    try {
        text = (0,text_files/* readTextFileStrict */.vt)((0,local_paths/* resolveLocalPath */.HR)(path));
    }
    catch (error) {
        if (error instanceof usage_error/* UsageError */.e)
            throw error;
        throw new usage_error/* UsageError */.e(`Cannot read the exec-file ${path}: ${(0,system_error/* describeSystemError */.Z)(error)}. Check the path, and that the repository is checked out.`);
    }
    if (text.trim() === '')
        throw new usage_error/* UsageError */.e(`The exec-file ${path} is empty. Check the step that wrote it.`);
    if (!text.includes('\0'))
        return text;
    throw new usage_error/* UsageError */.e(`The exec-file ${path} is not text. To run a program, upload it with source.`);
}

// EXTERNAL MODULE: ./.build/release/src/run/steps/shipped-recipes.js
var shipped_recipes = __webpack_require__(28594);
// EXTERNAL MODULE: ./.build/release/src/run/steps/upload-step.js
var upload_step = __webpack_require__(75757);
;// CONCATENATED MODULE: ./.build/release/src/run/steps/built-in-steps.js





/** Returns the steps that the settings define (upload, `write-env`, then `exec`). They run before any task. */
async function createBuiltInSteps(settings, outputs) {
    if (!/^https?:\/\/\S+$/i.test(settings.health ?? 'http://host'))
        throw new usage_error/* UsageError */.e('The health setting is a URL as the host reaches it, such as http://127.0.0.1:3000/up.');
    const [upload, exec] = [await (0,upload_step/* uploadStep */.g)(settings), execStep(settings, outputs)];
    const steps = [upload, writeEnvStep(settings), exec].filter((step) => step !== undefined);
    if (settings.sudo && steps.length === 0)
        throw new usage_error/* UsageError */.e('The sudo setting applies only to source and exec. In a task, use h.sudo(() => …).');
    if (!settings.stopOnError && !exec)
        throw new usage_error/* UsageError */.e('The stop-on-error setting applies only to exec. In a task, give a command stopOnError: false.');
    return withHealthCheck(settings.sudo ? steps.map(asRoot) : steps, settings);
}
function asRoot(step) {
    return { ...step, run: (h) => h.sudo(() => step.run(h, (0,create_context/* scopeRunnerOf */.C)(h).scope)) };
}
function writeEnvStep({ writeEnv: path, env, secrets }) {
    if (path === undefined)
        return undefined;
    (0,upload_step/* checkHostPath */.u)('write-env', path);
    const values = { ...env, ...secrets };
    if (Object.keys(values).length === 0)
        throw new usage_error/* UsageError */.e(`The write-env setting would empty ${path}. Name its variables in env or secrets.`);
    return {
        name: 'write-env',
        run: async (h) => (await (0,shipped_recipes/* loadShippedRecipes */.p)()).writeEnv(h, path, values),
    };
}
/** The check is part of the last step, so that a rollout in batches stops at the first host that fails it. */
function withHealthCheck(steps, { health, compose, task }) {
    if (health === undefined || compose.length > 0)
        return steps;
    if (task.length > 0)
        throw new usage_error/* UsageError */.e('The health setting is for compose, source and exec, and would be checked before the tasks. In a task, use waitForHttp.');
    const last = steps.at(-1);
    const run = async (h, scope) => {
        await last?.run(h, scope);
        await (await (0,shipped_recipes/* loadShippedRecipes */.p)()).waitForHttp(h, health);
    };
    return [...steps.slice(0, -1), { name: last?.name ?? 'health', run }];
}

// EXTERNAL MODULE: ./.build/release/src/run/host-states.js + 5 modules
var host_states = __webpack_require__(2365);
;// CONCATENATED MODULE: ./.build/release/src/run/run.js

























/** One run: loads the project, builds the schedule, rolls it out and writes the reports. */
class Run {
    parsed;
    options;
    control = new run_control/* RunControl */.j();
    bus;
    /** Set in a dry run and in a plan. */
    dryRun;
    /** For what happens after `run-end`, when `bus` no longer passes on events. */
    #lateBus;
    #files;
    #github;
    #cleanUps = new cleanup_stack/* CleanupStack */.z();
    #execOutputs;
    #startedAt = performance.now();
    #hooks;
    constructor(parsed, options) {
        this.parsed = parsed;
        this.options = options;
        const [masker, log] = [new events_masker/* Masker */.G(options.onSecretLine), (0,create_log/* createLog */.h)(parsed.settings, options)];
        this.bus = new event_bus/* EventBus */.l(masker, log);
        this.#lateBus = new event_bus/* EventBus */.l(masker, log);
        const note = this.#lateBus.note.bind(this.#lateBus);
        this.dryRun = (0,dry_run_context/* createDryRun */.NP)(parsed.settings, note.bind(undefined, 'info'));
        this.#github = new GitHubPublisher(parsed.settings, { masker, note, control: this.control });
        this.#files = new ReportFiles(parsed.settings, options.jobSummary);
        this.#execOutputs = options.keepsExecOutput ? new Map() : undefined;
        (0,project/* maskSettings */.AR)(parsed.settings, this.bus.masker);
    }
    /** Executes the run. Never rejects: any failure is recorded in the report. */
    async execute() {
        const { bus } = this;
        const { masker } = bus;
        const unmasked = await (this.parsed.settings.merge.length > 0 ? this.#merge() : this.#rollOut());
        const { hiddenScript } = this.options;
        const report = (0,mask_report/* maskReport */.f4)(hiddenScript === undefined ? unmasked : (0,hide_exec/* hideExecInReport */.t)(unmasked, hiddenScript), masker);
        const shown = (0,mask_report/* maskNames */.n6)(report, masker);
        const forJobSummary = hiddenScript === undefined ? shown : (0,mask_report/* maskNames */.n6)((0,mask_report/* maskReport */.f4)(unmasked, masker), masker);
        for (const problem of await this.#files.write(report, shown, forJobSummary)) {
            if (problem !== unmasked.error?.message)
                bus.note('warning', problem);
        }
        bus.emit({ type: 'run-end', report: unmasked });
        const [deploymentId] = await Promise.all([
            this.#github.finish(shown),
            this.#hooks?.runAfter(report, this.#lateBus),
        ]);
        const captures = report.hosts.flatMap(({ name }) => this.#execOutputs?.get(name) ?? []);
        return { report, execOutputs: captures.map((capture) => maskExecOutput(capture, masker)), deploymentId };
    }
    async #merge() {
        const { mergeStep } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3382), __webpack_require__.e(4555)]).then(__webpack_require__.bind(__webpack_require__, 84555));
        return mergeStep(this.parsed, this.#files, this.#github);
    }
    async #rollOut() {
        const { bus, control } = this;
        const { masker } = bus;
        let result;
        let ownFailure;
        try {
            const deploy = () => (0,declarations/* withDeclarations */.mO)(masker.add.bind(masker), (declarations) => this.#deploy(declarations));
            result = await (this.dryRun ? (0,dry_run_context/* asDryRun */.Bd)(this.dryRun, deploy) : deploy());
            ownFailure = result?.failure;
        }
        catch (error) {
            ownFailure = (0,events_failure/* toFailure */.w2)(error, 'internal');
        }
        await this.#cleanUps.run();
        // Let our own GitHub requests finish first, or they would look like work that the recipe did not await.
        await this.options.waitForPendingWork?.(allPassed(result) && (await this.#github.waitUntilIdle()));
        return (0,withheld_secrets/* explainWithheldSecrets */.E)(this.#report(result, control.runError ?? ownFailure), this.parsed.settings);
    }
    async #deploy(declarations) {
        const { bus, control } = this;
        if (this.parsed.problem)
            throw this.parsed.problem;
        for (const warning of this.parsed.warnings ?? [])
            bus.note('warning', warning);
        this.#files.prepare();
        this.#github.check();
        if (this.parsed.settings.dryRun && this.parsed.settings.plan)
            throw new usage_error/* UsageError */.e('A plan connects to the hosts, and a dry run does not. Leave out either plan or dry-run.');
        const given = this.parsed.settings.demo ? await this.#startDemo() : this.parsed.settings;
        // `beforeRun` may assign variables.
        const settings = { ...given, var: { ...given.var } };
        this.#hooks = new RunHooks(declarations, settings, control);
        const retry = settings.retryFailed === undefined ? undefined : (0,read_report/* unfinishedHosts */.h)(settings.retryFailed);
        const { fleet, hasRecipe, tasks } = await (0,project/* loadProject */.gi)(declarations, settings, bus.masker, control.cancelled);
        if (control.runError)
            return undefined;
        settings.task = tasks;
        const schedule = await (0,inventory_schedule/* buildSchedule */.G)(fleet, settings, {
            hasRecipe,
            retry,
            builtInSteps: await createBuiltInSteps(settings, this.#execOutputs),
        });
        for (const note of [...schedule.notes, ...sameAccountWarnings(schedule.hosts)])
            bus.note('warning', note);
        const failure = await this.#hooks.runBefore(schedule, bus);
        if (failure)
            return { hosts: skippedHosts(schedule), batches: [], shard: schedule.shard, failure };
        if (schedule.hosts.length === 0)
            return { hosts: [], batches: [], shard: schedule.shard };
        const atEnd = this.#cleanUps.add;
        const plan = this.dryRun?.plan?.run;
        const planFor = plan && ((host) => new host_plan/* HostPlan */.u(plan, host));
        const hostStates = await (0,host_states/* createHostStates */.V)(schedule, { ...this.options, settings, bus, atEnd, planFor });
        this.#github.start();
        const context = { settings, bus, control, startedAt: this.#startedAt };
        const rollout = new Rollout(schedule.steps, hostStates, context);
        const result = { ...(await rollout.run()), shard: schedule.shard };
        // `afterRun` may still read a variable, so then only a likely typo is worth a warning.
        const hasReadAll = allPassed(result) && declarations.afterRun.length === 0;
        for (const warning of unreadVarWarnings(settings.var, hasReadAll))
            bus.note('warning', warning);
        return result;
    }
    async #startDemo() {
        const demo = await (await Promise.all(/* import() */[__webpack_require__.e(423), __webpack_require__.e(7923)]).then(__webpack_require__.bind(__webpack_require__, 37923))).startDemoHosts(this.parsed.settings.task);
        this.#cleanUps.add(demo.close);
        this.bus.note('info', demo.introduction);
        return { ...this.parsed.settings, ...demo.settings };
    }
    #report(result, failure) {
        const { cancelled } = this.control;
        const { hosts = [], batches = [], once = [], shard } = result ?? {};
        const passed = !failure && allPassed(result);
        // A cancellation between tasks fails no host's command, so report it as the error of the run.
        const unexplained = !passed && cancelled.aborted && !hosts.some(({ error }) => error);
        const error = failure ?? (unexplained ? (0,events_failure/* toFailure */.w2)(cancelled.reason, 'internal') : undefined);
        return {
            version: 1,
            status: passed ? 'passed' : this.control.cancelledByUser ? 'cancelled' : 'failed',
            dryRun: this.dryRun !== undefined,
            ...(this.dryRun?.plan && { plan: this.dryRun.plan.run.report(hosts, passed) }),
            durationMs: Math.round(performance.now() - this.#startedAt),
            ...(error && {
                error: hosts.length === 0 && !result?.failure && error.kind === 'recipe'
                    ? { ...error, kind: 'usage' }
                    : error,
            }),
            hosts,
            ...(batches.length > 0 && { batches }),
            ...(once.length > 0 && { once }),
            ...(shard && { shard }),
        };
    }
}
/** A result without hosts passes. That happens only when `limit`, `shard` or `retry-failed` left none. */
function allPassed(result) {
    return result?.hosts.every(({ status }) => status === 'passed') ?? false;
}


/***/ })

};
;