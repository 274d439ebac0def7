"use strict";
exports.id = 37;
exports.ids = [37];
exports.modules = {

/***/ 3680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ explainWithheldSecrets),
/* harmony export */   R: () => (/* binding */ restrictedRun)
/* harmony export */ });
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2139);

/** Whose run this is, if GitHub gives it no secrets and a token that can only read. */
function restrictedRun() {
    const { GITHUB_EVENT_NAME: event = '', GITHUB_ACTOR: actor } = process.env;
    if (/^pull_request(?:_review|_review_comment)?$/.test(event) && (0,_event_js__WEBPACK_IMPORTED_MODULE_0__/* .readEvent */ .j)().origin === 'fork')
        return 'fork';
    return actor === 'dependabot[bot]' && event !== 'workflow_run' ? 'dependabot' : undefined;
}
const EXPLANATIONS = {
    fork: 'The key setting is empty because this pull request comes from a fork, and GitHub gives such a run no secrets. ' +
        'Skip the job with `if: github.event.pull_request.head.repo.full_name == github.repository`, or push the commits to a branch of this repository.',
    dependabot: "The key setting is empty because Dependabot started this run, and GitHub gives such a run only Dependabot's secrets. " +
        "Skip the job with `if: github.actor != 'dependabot[bot]'`, or add the key to Dependabot's secrets.",
};
/** Says why the key is empty, in a run that failed without logging in anywhere. Others had a key from elsewhere. */
function explainWithheldSecrets(report, { key, password, demo }) {
    const loggedIn = report.hosts.some(({ status }) => status !== 'unreachable' && status !== 'skipped');
    if (report.status !== 'failed' || report.dryRun || loggedIn || demo || (key ?? password))
        return report;
    const whose = restrictedRun();
    if (whose === undefined)
        return report;
    const message = [report.error?.message, EXPLANATIONS[whose]].filter(Boolean).join('\n');
    const error = {
        kind: 'connection',
        command: null,
        exitCode: null,
        signal: null,
        ...report.error,
        message,
    };
    return { ...report, error };
}


/***/ }),

/***/ 1105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   AS: () => (/* binding */ pre),
/* harmony export */   OD: () => (/* binding */ nameList),
/* harmony export */   Pf: () => (/* binding */ label),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   _Q: () => (/* binding */ fitting),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   ih: () => (/* binding */ escape),
/* harmony export */   nA: () => (/* binding */ cutNote),
/* harmony export */   nM: () => (/* binding */ row),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4317);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3225);


const ICONS = {
    passed: '✅',
    failed: '❌',
    unreachable: '🔌',
    cancelled: '🛑',
    skipped: '⏭️',
    'rolled-back': '↩️',
};
/** GitHub links neither mentions nor issue numbers inside this and `pre`. */
function code(text) {
    return `<code>${escape(text)}</code>`;
}
function pre(text) {
    return `<pre>${escape(text)}</pre>`;
}
/** A name in plain type. A space of no width keeps it from being a mention or a reference. */
function label(text) {
    return escape((0,_text_clip_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(text).replace(/[@#]/g, '$&\u200b'));
}
/** "a, b and 3 more" */
function nameList(names, most) {
    const rest = names.length - most;
    const shown = names.slice(0, most).map((name) => code((0,_text_clip_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(name, 80)));
    return shown.join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '');
}
function escape(text) {
    return text
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replace(/\r\n?|\n/g, '&#10;');
}
function row(cells, tag = 'td') {
    return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}
function table(header, rows) {
    return ['<table>', row(header, 'th'), ...rows, '</table>'].join('\n');
}
function folded(title, body, isOpen = false) {
    return `<details${isOpen ? ' open' : ''}><summary>${title}</summary>${body}</details>`;
}
function sizeOf(blocks) {
    return blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + 2, 0);
}
/** As many of the first items as fit in `budget` bytes. */
function fitting(items, render, budget) {
    const parts = [];
    let left = budget;
    for (const item of items) {
        const part = render(item);
        left -= sizeOf([part]);
        if (left < 0)
            break;
        parts.push(part);
    }
    return parts;
}
function cutNote(count, noun) {
    return count > 0
        ? [`_${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count, noun)} cut to fit GitHub's limit. The log and the JUnit file have them all._`]
        : [];
}


/***/ }),

/***/ 19:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ unfinishedHosts),
/* harmony export */   t: () => (/* binding */ readReport)
/* harmony export */ });
/* harmony import */ var _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8084);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4619);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7096);



/** Reads a JSON report that an earlier run wrote. `setting` names it in errors. */
function readReport(path, setting) {
    const refusal = (problem) => new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The ${setting} report ${path} ${problem}`);
    let text;
    try {
        text = (0,_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFile */ .Gu)((0,_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .localPath */ .$S)(path));
    }
    catch (error) {
        throw refusal(`cannot be read: ${(0,_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .systemReason */ .uc)(error)}. Check the path.`);
    }
    if (text.trim() === '')
        throw refusal('is empty, as that of a run which was killed is. Run that one again.');
    const report = parsed(text);
    if ((0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(report) && typeof report.version === 'number' && report.version > 1)
        throw refusal('was written by a later version of salticid-ci. Use that version.');
    if (!isReport(report))
        throw refusal('is not a JSON report. Give a file that the json setting wrote.');
    return report;
}
/** The hosts for `retry-failed`. */
function unfinishedHosts(path) {
    const { hosts, status, dryRun, error } = readReport(path, 'retry-failed');
    if (dryRun || (hosts.length === 0 && status !== 'passed'))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`Nothing ran in the run that wrote ${path}. Run again without retry-failed.`);
    const names = hosts.filter((host) => host.status !== 'passed').map(({ name }) => name);
    if (error?.kind !== 'merge' && (names.length > 0 || status === 'passed'))
        return names;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${path} does not say which hosts its failure concerns. Run again without retry-failed.`);
}
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function isReport(value) {
    const isNamed = (entry) => (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(entry) && typeof entry.name === 'string' && typeof entry.status === 'string';
    const isHost = (host) => isNamed(host) && Array.isArray(host.tasks) && host.tasks.every(isNamed);
    return (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) && value.version === 1 && Array.isArray(value.hosts) && value.hosts.every(isHost);
}


/***/ }),

/***/ 9609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R_: () => (/* binding */ heading),
  cc: () => (/* binding */ resultBlocks),
  eH: () => (/* binding */ summaryMarkdown)
});

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __webpack_require__(4317);
// EXTERNAL MODULE: ./.build/src/report/markdown/html.js
var html = __webpack_require__(1105);
;// CONCATENATED MODULE: ./.build/src/report/markdown/checks.js



const CHECKS_IN_VIEW = 15;
/** Each `h.check` once, with the hosts on which it failed. A dry run has checked nothing. */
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
    const rows = (0,html/* fitting */._Q)([...checks].sort(([, a], [, b]) => b.failed.size - a.failed.size), ([name, { passed, failed }]) => (0,html/* row */.nM)([
        `${failed.size > 0 ? html/* ICONS */.Ze.failed : html/* ICONS */.Ze.passed} ${(0,html/* code */.aY)((0,clip/* headline */.Pl)(name))}`,
        (0,phrases/* plural */.LS)(passed.size, 'host'),
        (0,html/* nameList */.OD)([...failed], 4),
    ]), budget);
    const header = ['Check', 'Passed on', 'Failed on'];
    const rest = rows.slice(CHECKS_IN_VIEW);
    return [
        (0,html/* table */.tp)(header, rows.slice(0, CHECKS_IN_VIEW)),
        ...(rest.length > 0 ? [(0,html/* folded */.TM)((0,phrases/* plural */.LS)(rest.length, 'more check'), (0,html/* table */.tp)(header, rest))] : []),
        ...(0,html/* cutNote */.nA)(checks.size - rows.length, 'more check'),
    ];
}

// EXTERNAL MODULE: ./.build/src/report/failures.js
var failures = __webpack_require__(2327);
;// CONCATENATED MODULE: ./.build/src/report/markdown/failure-details.js




const ERRORS_IN_VIEW = 10;
const HOSTS_IN_TITLE = 4;
// The markup round the other outputs of one error.
const FOLD_BYTES = 120;
/** Each error once, with its hosts. Every error gets its room before any gets a second host's output. */
function failureDetails(report, budget) {
    const groups = (0,failures/* groupFailures */.BR)(report);
    const all = sameErrors(groups);
    const alone = (0,html/* fitting */._Q)(all, (error) => errorBlock(error, []), budget);
    let room = budget - (0,html/* sizeOf */.$d)(alone);
    let shown = alone.length;
    const blocks = all.slice(0, alone.length).map((error) => {
        const others = (0,html/* fitting */._Q)(error.others, (group) => (0,html/* folded */.TM)(titleOf(group), bodyOf(group)), room - FOLD_BYTES);
        if (others.length > 0)
            room -= (0,html/* sizeOf */.$d)(others) + FOLD_BYTES;
        shown += others.length;
        return errorBlock(error, others);
    });
    const rest = blocks.splice(ERRORS_IN_VIEW);
    return [
        ...blocks,
        ...(rest.length > 0 ? [(0,html/* folded */.TM)((0,phrases/* plural */.LS)(rest.length, 'more error'), rest.join('\n'))] : []),
        ...(0,html/* cutNote */.nA)(groups.length - shown, 'more failure'),
    ];
}
function sameErrors(groups) {
    const errors = new Map();
    for (const group of groups) {
        const cause = causeOf(group);
        const known = errors.get(cause);
        if (known)
            known.others.push(group);
        else
            errors.set(cause, { hosts: [], first: group, others: [] });
    }
    return [...errors.values()].map(({ first, others }) => {
        const hosts = [...new Set([first, ...others].flatMap((group) => group.hosts))];
        return { hosts, first, others };
    });
}
function causeOf({ hosts: [host], failure: { kind, message, exitCode, file, line } }) {
    if (host === undefined)
        return '';
    const text = (0,clip/* firstLine */.TM)(message).replaceAll(host, '*');
    // Addresses, fingerprints and times are each host's own.
    return JSON.stringify([
        kind,
        kind === 'connection' ? text.replace(/\S*[\d*]\S*|\S+\.\w\S*/g, '*') : text,
        exitCode,
        file,
        line,
    ]);
}
function errorBlock({ hosts, first }, others) {
    const parts = [
        hosts.length > HOSTS_IN_TITLE && `<p>Hosts:</p>${(0,html/* pre */.AS)((0,phrases/* listOf */.c3)(hosts, 200))}`,
        hosts.length > first.hosts.length && `<p>On ${(0,html/* nameList */.OD)(first.hosts, HOSTS_IN_TITLE)}:</p>`,
        bodyOf(first),
        others.length > 0 && (0,html/* folded */.TM)('On the other hosts', others.join('\n')),
    ];
    return (0,html/* folded */.TM)(titleOf({ hosts, failure: first.failure }), parts.filter(Boolean).join(''), hosts.length === 0);
}
function titleOf({ hosts, failure }) {
    const subject = hosts.length > 0 ? (0,html/* nameList */.OD)(hosts, HOSTS_IN_TITLE) : 'The run';
    return `${subject}: ${(0,html/* code */.aY)((0,clip/* headline */.Pl)((0,clip/* firstLine */.TM)(failure.message), 160))}`;
}
function bodyOf({ failure }) {
    const facts = (0,failures/* commandFacts */.RK)(failure).map(([name, text]) => name === 'Exit code' || name === 'Signal'
        ? `<p>${name}: ${(0,html/* code */.aY)(text)}</p>`
        : `<p>${name}:</p>${(0,html/* pre */.AS)(text)}`);
    return (0,html/* pre */.AS)((0,failures/* failureText */.kY)(failure)) + facts.join('');
}

// EXTERNAL MODULE: ./.build/src/report/verdict.js
var verdict = __webpack_require__(2747);
;// CONCATENATED MODULE: ./.build/src/report/markdown/host-table.js




// A longer table would push all else off the screen, so only its first rows stay in view.
const LONGEST_TABLE = 25;
const ROWS_IN_VIEW = 10;
/** Hosts by tasks, with those that need attention first. */
function hostTable({ hosts, dryRun }, budget) {
    if (hosts.length === 0)
        return [];
    const columns = taskColumns(hosts);
    const header = ['Host', 'Result', ...columns.map(html/* label */.Pf)];
    const hostRow = (host) => {
        const names = taskNames(host);
        const cells = columns.map((name) => taskCell(host.tasks[names.indexOf(name)], dryRun));
        return (0,html/* row */.nM)([(0,html/* code */.aY)(host.name), resultCell(host, dryRun), ...cells]);
    };
    const urgentFirst = hosts.toSorted((a, b) => (0,verdict/* urgency */.cF)(a.status) - (0,verdict/* urgency */.cF)(b.status));
    const rows = (0,html/* fitting */._Q)(urgentFirst, hostRow, budget - 2 * (0,html/* sizeOf */.$d)([(0,html/* table */.tp)(header, [])]));
    const inView = rows.length > LONGEST_TABLE ? ROWS_IN_VIEW : rows.length;
    const rest = urgentFirst.slice(inView, rows.length).map(({ status }) => status);
    const title = (0,phrases/* plural */.LS)(rest.length, 'more host') + (dryRun ? '' : `: ${(0,verdict/* tally */.N4)(rest)}`);
    return [
        ...(inView > 0 ? [(0,html/* table */.tp)(header, rows.slice(0, inView))] : []),
        ...(rest.length > 0 ? [(0,html/* folded */.TM)(title, (0,html/* table */.tp)(header, rows.slice(inView)))] : []),
        ...(0,html/* cutNote */.nA)(hosts.length - rows.length, 'more host'),
    ];
}
/** Each host lists only its own tasks, so a new one goes in before the task that follows it there. */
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
    return (0,failures/* distinct */.dM)(tasks.map(({ name }) => name));
}
function resultCell({ status, rollback }, dryRun) {
    if (dryRun && status === 'passed')
        return 'not changed';
    if (rollback === 'failed')
        return `${html/* ICONS */.Ze[status]} ${status}, ⚠️ rollback failed`;
    if (status === 'rolled-back')
        return `${html/* ICONS */.Ze[status]} rolled back`;
    return `${html/* ICONS */.Ze[status]} ${status}${rollback === 'done' ? ', rolled back' : ''}`;
}
function taskCell(task, dryRun) {
    if (!task)
        return '';
    const { status, durationMs, reason, batch } = task;
    const place = batch === undefined ? '' : ` · batch ${batch}`;
    if (dryRun && status === 'passed')
        return `${reason === undefined ? 'previewed' : 'partly previewed'}${place}`;
    return `${html/* ICONS */.Ze[status]} ${status === 'skipped' ? 'skipped' : (0,phrases/* formatDuration */.a3)(durationMs)}${place}`;
}

;// CONCATENATED MODULE: ./.build/src/report/markdown/timeline.js


// Past this, neighbouring batches share a bar.
const MOST_BARS = 24;
const DAY_ONE = Date.UTC(2001, 0, 1);
/** A Mermaid chart of the batches, by task, or by shard for a merged report. One batch needs no chart. */
function timeline({ batches = [], hosts }) {
    if (batches.length < 2)
        return [];
    const hostsByName = new Map(hosts.map((host) => [host.name, host]));
    const statusesOf = ({ hosts: names, task }) => names.flatMap((name) => hostsByName.get(name)?.tasks.find((own) => own.name === task)?.status ?? []);
    const sections = sectionsOf(batches);
    const perSection = Math.max(1, Math.floor(MOST_BARS / sections.length));
    const lines = sections.flatMap(([title, own]) => [
        `section ${title}`,
        ...inParts(own, batches.length > MOST_BARS ? perSection : own.length).map((part) => bar(part, part.flatMap(statusesOf))),
    ]);
    const endMs = batches.reduce((latest, batch) => Math.max(latest, endOf(batch)), 0);
    const axis = endMs < 10_000 ? '%-S.%Ls' : endMs < 3_600_000 ? '%-M:%S' : '%-Hh%M';
    const settings = ['dateFormat YYYY-MM-DD HH:mm:ss.SSS', `axisFormat ${axis}`, 'todayMarker off'];
    return [['```mermaid', 'gantt', ...settings, ...lines, '```'].join('\n')];
}
function sectionsOf(batches) {
    const titleOf = ({ shard, task }) => safe(shard === undefined ? task : `shard ${shard}`);
    const sections = new Map();
    for (const batch of batches) {
        const own = sections.get(titleOf(batch)) ?? [];
        own.push(batch);
        sections.set(titleOf(batch), own);
    }
    return inParts([...sections], MOST_BARS).map((part) => [
        range(part.map(([title]) => title)),
        part.flatMap(([, own]) => own),
    ]);
}
/** Each label starts with a word of ours, since Mermaid reads a line that starts with `title` or `click` as an order. */
function bar(batches, statuses) {
    const start = Math.min(...batches.map(({ startMs }) => startMs));
    const end = Math.max(start + 1, ...batches.map(endOf));
    const count = new Set(batches.flatMap(({ hosts }) => hosts)).size;
    const failed = statuses.filter((status) => status === 'failed' || status === 'unreachable').length;
    const [first] = batches;
    const isOneTask = batches.every(({ task, shard }) => task === first?.task && shard === first.shard);
    const task = first?.shard === undefined ? '' : ` of ${safe(first.task)}`;
    const numbers = range(batches.map(({ number }) => String(number)));
    const name = isOneTask ? `batch ${numbers}${task}` : `all ${batches.length} batches`;
    const facts = [name, (0,phrases/* plural */.LS)(count, 'host'), failed > 0 && `${failed} failed`, (0,phrases/* formatDuration */.a3)(end - start)];
    const style = failed > 0 ? 'crit, ' : statuses.every((status) => status === 'passed') ? 'active, ' : 'done, ';
    return `${facts.filter(Boolean).join(' · ')} :${style}${moment(start)}, ${moment(end)}`;
}
function endOf({ startMs, durationMs }) {
    return startMs + durationMs;
}
/** Without a zone, so that the axis starts at zero wherever the reader is. */
function moment(ms) {
    return new Date(DAY_ONE + ms).toISOString().replace('T', ' ').replace('Z', '');
}
function range(names) {
    return names.length === 1 ? names.join() : `${names[0] ?? ''} to ${names.at(-1) ?? ''}`;
}
/** Mermaid has no escape that holds everywhere in this kind of chart. */
function safe(name) {
    return (0,clip/* headline */.Pl)(name.replace(/[^\p{L}\p{N}_.*-]+/gu, ' '), 30) || 'task';
}
function inParts(items, most) {
    const size = Math.ceil(items.length / most);
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}

;// CONCATENATED MODULE: ./.build/src/report/markdown/timing.js




const SLOWEST = 5;
const BAR_LENGTH = 12;
/** Where the time went. The times of a dry run mean nothing. */
function timing(report) {
    if (report.dryRun)
        return [];
    const worked = report.hosts.filter(({ durationMs }) => durationMs > 0);
    const hosts = worked.map(({ name, durationMs }) => ({ cells: [(0,html/* code */.aY)((0,clip/* headline */.Pl)(name))], durationMs }));
    const blocks = [
        ...timeline(report),
        ...ranking(['Slowest commands', 'On'], commandTimes(worked)),
        ...(hosts.length > 1 ? ranking(['Slowest hosts'], hosts) : []),
    ];
    return blocks.length > 0 ? ['### Where the time went', ...blocks] : [];
}
/** Each command once, with the host on which it took longest. */
function commandTimes(hosts) {
    const times = new Map();
    for (const { name, slowest = [] } of hosts) {
        for (const { command, durationMs } of slowest) {
            if (durationMs > (times.get(command)?.durationMs ?? -1))
                times.set(command, { cells: [(0,html/* code */.aY)((0,clip/* headline */.Pl)(command, 60)), (0,html/* code */.aY)((0,clip/* headline */.Pl)(name))], durationMs });
        }
    }
    return [...times.values()];
}
function ranking(header, times) {
    const slowest = times.toSorted((a, b) => b.durationMs - a.durationMs).slice(0, SLOWEST);
    const longest = Math.max(1, slowest[0]?.durationMs ?? 0);
    const rows = slowest.map(({ cells, durationMs }) => {
        const bar = '█'.repeat(Math.round((BAR_LENGTH * durationMs) / longest)) || '▏';
        return (0,html/* row */.nM)([...cells, `${bar} ${(0,phrases/* formatDuration */.a3)(durationMs)}`]);
    });
    return rows.length > 0 ? [(0,html/* table */.tp)([...header, 'Time'], rows)] : [];
}

;// CONCATENATED MODULE: ./.build/src/report/summary.js







// GitHub drops a summary of over 1 MiB whole. The rest is room for the heading, the timing and the notes of what was cut.
const BUDGET_BYTES = 1_000_000;
/** The job summary. */
function summaryMarkdown(report) {
    return `${[heading(report), ...resultBlocks(report, BUDGET_BYTES), ...timing(report)].join('\n\n')}\n`;
}
function heading(report) {
    const { status, dryRun, hosts, durationMs } = report;
    return dryRun && status === 'passed'
        ? `## 🔍 Dry run: ${(0,phrases/* plural */.LS)(hosts.length, 'host')} previewed in ${(0,phrases/* formatDuration */.a3)(durationMs)}`
        : `## ${html/* ICONS */.Ze[status]} ${(0,verdict/* verdictLine */.MT)(report)}`;
}
/** What became of the hosts, in about `budget` bytes. Failures get their room first. */
function resultBlocks(report, budget) {
    const notes = [...scope(report), ...fates(report)];
    const failures = failureDetails(report, budget / 2);
    const checks = checkTable(report, budget / 10);
    const hosts = hostTable(report, budget - (0,html/* sizeOf */.$d)([...notes, ...failures, ...checks]));
    return [...notes, ...hosts, ...failures, ...checks];
}
function scope({ dryRun, shard }) {
    return [
        ...(dryRun
            ? ['**Nothing was deployed.** No host was contacted. The log has the commands that would run.']
            : []),
        ...(shard
            ? [`This is shard ${shard.index} of ${shard.count}. The other hosts are in the other shards.`]
            : []),
    ];
}
function fates(report) {
    const lines = (0,verdict/* fatesOf */.vD)(report).map(([fate, names]) => `<b>${fate}:</b> ${(0,html/* nameList */.OD)(names, 8)}`);
    return lines.length > 0 ? [`<p>${lines.join('<br>')}</p>`] : [];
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

/***/ 37:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Run: () => (/* binding */ Run)
});

// EXTERNAL MODULE: ./.build/src/events/bus.js
var bus = __webpack_require__(3959);
// EXTERNAL MODULE: ./.build/src/events/failure.js
var events_failure = __webpack_require__(9627);
// EXTERNAL MODULE: ./.build/src/events/mask-report.js
var mask_report = __webpack_require__(8412);
// EXTERNAL MODULE: ./.build/src/events/masker.js
var events_masker = __webpack_require__(6602);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
;// CONCATENATED MODULE: ./.build/src/github/deadline.js

const AFTER_VERDICT_MS = 15_000;
// The runner allows a cancelled step 7.5 s, of which the rollout may take 5.5, and the outputs come after us.
const AFTER_CANCEL_MS = 6800;
const AFTER_ABANDON_MS = 1300;
/** The moment after which GitHub is waited for no longer. */
class Deadline {
    #abort = new AbortController();
    constructor(ending) {
        const hurry = (ms) => () => {
            if (ending.cancelledByUser)
                this.#within(ms);
        };
        (0,cancellation/* onAbort */.u7)(ending.cancelled, hurry(AFTER_CANCEL_MS));
        (0,cancellation/* onAbort */.u7)(ending.abandoned, hurry(AFTER_ABANDON_MS));
    }
    get signal() {
        return this.#abort.signal;
    }
    /** The run has its verdict. */
    approach() {
        this.#within(AFTER_VERDICT_MS);
    }
    #within(ms) {
        setTimeout(this.#abort.abort.bind(this.#abort), ms).unref();
    }
}

;// CONCATENATED MODULE: ./.build/src/github/publisher.js



// As long as a recipe's forgotten work is given to show itself.
const LONGEST_QUIETING_MS = 1000;
const LONGEST_URL = 2000;
/** Tells GitHub of a run, if the settings ask for that. No fault in doing so changes the run's result. */
class Publisher {
    settings;
    listener;
    #deadline;
    #session;
    #started;
    constructor(settings, listener) {
        this.settings = settings;
        this.listener = listener;
        this.#deadline = new Deadline(listener.control);
        // Now, since a recipe can print them before GitHub is first spoken to.
        for (const token of [process.env.GITHUB_TOKEN, process.env.GH_TOKEN])
            listener.masker.add(token);
    }
    /** Throws a `UsageError` for settings that cannot be meant. */
    check() {
        const { deployment, deploymentUrl, teardown } = this.settings;
        if (teardown && deployment === undefined)
            throw new usage_error/* UsageError */.e('The teardown setting needs an environment. Name it in the deployment setting.');
        if (deploymentUrl !== undefined && !isWebAddress(deploymentUrl))
            throw new usage_error/* UsageError */.e('The deployment-url setting is not a web address. Make it one such as https://example.com.');
    }
    /** Hosts are about to be changed, or were by the shards. The Deployment is created meanwhile. */
    start() {
        this.#started = this.#open()?.then((session) => session?.start());
    }
    /** Whether no request is open, after a short wait for those that are. */
    async fallsQuiet() {
        if (!this.#started)
            return true;
        return Promise.race([this.#started.then(() => true), (0,promises_.setTimeout)(LONGEST_QUIETING_MS, false, { ref: false })]);
    }
    /** `report` has its names masked. Resolves to the id of the Deployment, if there is one. */
    async finish(report) {
        const session = report.dryRun ? undefined : await this.#open();
        if (!session)
            return undefined;
        this.#deadline.approach();
        return session.finish(report);
    }
    #open() {
        const { deployment, comment, dryRun, demo, deploymentUrl } = this.settings;
        if ((deployment === undefined && !comment) || dryRun || demo)
            return undefined;
        // The comment is also written for a run that `check` stopped.
        const settings = {
            ...this.settings,
            deploymentUrl: isWebAddress(deploymentUrl ?? '') ? deploymentUrl : undefined,
        };
        return (this.#session ??= Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(413), __webpack_require__.e(282)]).then(__webpack_require__.bind(__webpack_require__, 8282))
            .then(({ openSession }) => openSession(settings, this.listener, this.#deadline.signal))
            .catch((error) => {
            this.listener.note('warning', `GitHub is not told of this run: ${String(error)}. Check the GITHUB_ variables and the file of GITHUB_EVENT_PATH.`);
            return undefined;
        }));
    }
}
function isWebAddress(text) {
    return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) && text.length <= LONGEST_URL;
}

// EXTERNAL MODULE: ./.build/src/github/withheld-secrets.js
var withheld_secrets = __webpack_require__(3680);
// EXTERNAL MODULE: ./.build/src/inventory/plan.js + 2 modules
var inventory_plan = __webpack_require__(4016);
// EXTERNAL MODULE: ./.build/src/recipe/declarations.js
var declarations = __webpack_require__(1881);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
// EXTERNAL MODULE: ./.build/src/report/summary.js + 5 modules
var summary = __webpack_require__(9609);
;// CONCATENATED MODULE: ./.build/src/report/files.js





/** The files that a run's reports go to. */
class ReportFiles {
    #targets;
    /** The report that `retry-failed` reads, which only a run that gets to its hosts may replace. */
    #input;
    /** Paths are fixed now, since a recipe may change the working directory. */
    constructor(paths, jobSummary) {
        this.#input = paths.retryFailed && (0,files/* localPath */.$S)(paths.retryFailed);
        this.#targets = ['json', 'summary', 'junit'].flatMap((format) => {
            const path = paths[format];
            return path === undefined ? [] : [{ format, path: (0,files/* localPath */.$S)(path) }];
        });
        if (jobSummary !== undefined && !this.#targets.some(({ path }) => path === (0,files/* localPath */.$S)(jobSummary))) {
            this.#targets.unshift({ format: 'summary', path: jobSummary, append: true });
        }
    }
    /** The files that will be written. */
    get paths() {
        return this.#targets.map(({ path }) => path);
    }
    /** Leaves a file as it is, since it turned out to hold the only record of another run. */
    spare(path) {
        this.#targets = this.#targets.filter((target) => target.path !== path);
    }
    /** Finds a bad path before the deploy, and empties old reports: a run that is killed must not leave a pass. */
    check() {
        for (const { format, path } of this.#targets.filter(({ append }) => !append)) {
            const twin = this.#targets.find((other) => other.path === path && other.format !== format);
            if (twin)
                throw new usage_error/* UsageError */.e(`The ${format} and ${twin.format} settings name the same file. Give each its own.`);
            try {
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
                (0,external_node_fs_.writeFileSync)(path, '', { flag: path === this.#input ? 'a' : 'w' });
            }
            catch (error) {
                throw new usage_error/* UsageError */.e(cannotWrite(format, path, error));
            }
        }
    }
    /** Writes all that it can, and returns what went wrong. `shown` is `report` with its names masked too. */
    async write(report, shown) {
        const problems = [];
        for (const { format, path, append } of this.#targets) {
            if (path === this.#input && (report.dryRun || report.hosts.length === 0))
                continue;
            try {
                const text = await render(format, report, shown);
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
                (0,external_node_fs_.writeFileSync)(path, text, { flag: append ? 'a' : 'w' });
            }
            catch (error) {
                problems.push(cannotWrite(format, path, error));
            }
        }
        return problems;
    }
}
async function render(format, report, shown) {
    if (format === 'json')
        return `${JSON.stringify(report, undefined, 2)}\n`;
    // The XML builder is large, so only runs that want JUnit load it.
    return format === 'summary' ? (0,summary/* summaryMarkdown */.eH)(shown) : (await Promise.all(/* import() */[__webpack_require__.e(72), __webpack_require__.e(954)]).then(__webpack_require__.bind(__webpack_require__, 7954))).junitXml(shown);
}
function cannotWrite(format, path, error) {
    return `Cannot write the ${format} report to ${path}: ${(0,files/* systemReason */.uc)(error)}. Set ${format} to a file that can be written.`;
}

// EXTERNAL MODULE: ./.build/src/report/log/index.js + 9 modules
var report_log = __webpack_require__(1967);
// EXTERNAL MODULE: ./.build/src/report/read-report.js
var read_report = __webpack_require__(19);
// EXTERNAL MODULE: ./.build/src/rollout/control.js
var control = __webpack_require__(2580);
// EXTERNAL MODULE: ./.build/src/text/amounts.js
var amounts = __webpack_require__(5530);
// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
;// CONCATENATED MODULE: ./.build/src/rollout/barriers.js


/** The barriers of one batch. */
class Barriers {
    #live;
    #closed = new Map();
    constructor(hosts) {
        this.#live = new Set(hosts);
    }
    /** Resolves when every live host has arrived. The name can then be used again. */
    arrive(host, name) {
        const barrier = this.#closed.get(name) ?? newBarrier();
        this.#closed.set(name, barrier);
        if (this.#live.has(host))
            barrier.arrived.add(host);
        this.#review();
        return barrier.opened;
    }
    leave(host) {
        this.#live.delete(host);
        for (const { arrived } of this.#closed.values())
            arrived.delete(host);
        this.#review();
    }
    #review() {
        for (const [name, barrier] of this.#closed) {
            if (barrier.arrived.size < this.#live.size)
                continue;
            this.#closed.delete(name);
            barrier.open();
        }
        if (this.#closed.size < 2)
            return;
        const waiting = new Set([...this.#closed.values()].flatMap(({ arrived }) => [...arrived]));
        if (waiting.size < this.#live.size)
            return;
        const message = `The hosts wait for each other at different barriers: ${(0,phrases/* listOf */.c3)([...this.#closed.keys()])}. Have all of them pass the same barriers in the same order.`;
        for (const barrier of this.#closed.values())
            barrier.fail(new usage_error/* UsageError */.e(message));
        this.#closed.clear();
    }
}
function newBarrier() {
    let open = () => undefined;
    let fail = open;
    const opened = new Promise((resolve, reject) => ([open, fail] = [resolve, reject]));
    return { arrived: new Set(), opened, open, fail };
}

// EXTERNAL MODULE: ./.build/src/ssh/slots.js
var ssh_slots = __webpack_require__(763);
;// CONCATENATED MODULE: ./.build/src/rollout/batch.js


/** Takes every host of a batch through the step, and through its rollback if it fails. */
async function runBatch(hosts, batch, { step, hostNames, onces }, rollback, { settings, control }) {
    const slots = new ssh_slots/* Slots */.W(settings.parallel);
    const barriers = new Barriers(hosts);
    const runHost = async (host) => {
        let giveSlotBack = await slots.take();
        const team = {
            hosts: hostNames,
            isSharded: settings.shard !== undefined && settings.shard.count > 1,
            addUndo: rollback.add.bind(rollback, host),
            once: (name, block) => {
                const first = onces.get(name);
                if (first)
                    host.target.log.write('info', `once("${name}") is left to ${first.host.target.name}`);
                // The block starts only when it is on record, as it may come back here before it first waits.
                const entry = first ?? { host, outcome: Promise.resolve().then(block) };
                onces.set(name, entry);
                return entry.outcome;
            },
            barrier: async (name) => {
                giveSlotBack();
                await barriers.arrive(host, name);
                const regained = await slots.take();
                giveSlotBack();
                giveSlotBack = regained;
                if (!host.isWorking)
                    regained();
            },
        };
        if (!control.cancelled.aborted && host.nextStep === step)
            await host.run({ step, batch, team });
        barriers.leave(host);
        await rollback.review(host);
        host.settle();
        giveSlotBack();
    };
    await Promise.all(hosts.map(runHost));
}

// EXTERNAL MODULE: ./.build/src/errors/lock-error.js
var lock_error = __webpack_require__(9451);
// EXTERNAL MODULE: ./.build/src/host/perform.js + 1 modules
var perform = __webpack_require__(2053);
// EXTERNAL MODULE: ./.build/src/host/preview.js
var preview = __webpack_require__(4606);
// EXTERNAL MODULE: ./.build/src/ssh/start-shell.js
var start_shell = __webpack_require__(6201);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __webpack_require__(4317);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
;// CONCATENATED MODULE: ./.build/src/rollout/undo.js





/** Runs one host's undo steps, last first. A failing step does not stop the others. */
class Undoing {
    target;
    failures = [];
    #left = 0;
    #abandoned = false;
    #startedAt = 0;
    #hasRun = false;
    constructor(target) {
        this.target = target;
    }
    get outcome() {
        return this.failures.length > 0 ? 'failed' : this.#hasRun ? 'done' : 'none';
    }
    async run(steps) {
        if (steps.length === 0 || this.#abandoned)
            return;
        const { target } = this;
        const earlier = this.failures.length;
        [this.#hasRun, this.#left, this.#startedAt] = [true, steps.length, performance.now()];
        target.log.emit({ type: 'rollback-start' });
        for (const { run, scope } of steps.toReversed()) {
            const assignment = {
                team: soloTeam(scope.activity.assignment.team),
                cancel: neverAborted(),
                undoing: scope,
            };
            const failure = await (0,perform/* perform */.y)(target, assignment, (h) => run(h)).then(() => undefined, (error) => (0,events_failure/* failureOf */.g5)(error, 'recipe'));
            if (this.#left === 0)
                return;
            if (failure)
                this.failures.push(failure);
            this.#left--;
        }
        this.#end(earlier);
    }
    /** The run ends now. `waiting` more steps were due and had not begun. */
    abandon(waiting) {
        this.#abandoned = true;
        if (this.#left === 0 && waiting === 0)
            return;
        const unstarted = Math.max(0, this.#left - 1) + waiting;
        const message = [
            this.#left > 0
                ? 'the run ended during an undo step, whose outcome is unknown. Its command was not stopped.'
                : 'the run ended before the rollback of this host began.',
            `${unstarted > 0 ? `Undo steps that did not run: ${unstarted}. ` : ''}Check the host, and finish the rollback by hand.`,
        ];
        this.failures.push((0,events_failure/* failureOf */.g5)(new cancellation/* CancelledError */.cc(message.join('\n')), 'internal'));
        if (this.#left === 0)
            this.#startedAt = performance.now();
        this.#left = 0;
        this.#end(this.failures.length - 1);
    }
    #end(firstFailure) {
        const durationMs = performance.now() - this.#startedAt;
        this.target.log.emit({ type: 'rollback-end', durationMs, failures: this.failures.slice(firstFailure) });
    }
}
/** Nothing kills an undo command: half an undo is worse than none. */
function neverAborted() {
    const { signal } = new AbortController();
    (0,external_node_events_.setMaxListeners)(0, signal);
    return signal;
}
/** Hosts are rolled back at different times, so they cannot wait for each other. */
function soloTeam(team) {
    return {
        ...team,
        once: (name, block) => team.once(`${name}, in the rollback`, block),
        barrier: () => Promise.resolve(),
        // An undo step may call the very task that registered it.
        addUndo: () => undefined,
        addCheck: ({ name, error }) => {
            if (error)
                throw new usage_error/* UsageError */.e(`The check "${name}" of an undo step failed: ${error.message}`);
        },
    };
}

;// CONCATENATED MODULE: ./.build/src/rollout/host-run.js








/** One host's way through the steps of a run. It ends with exactly one status. */
class HostRun {
    index;
    target;
    steps;
    locks;
    cancel;
    /** The steps that would undo its work, oldest first. */
    undoSteps = [];
    /** Set when the rollout wants its connection even after its last step. */
    isNeededLater = false;
    #done = [];
    #undoing;
    #current;
    #failure;
    #reaching;
    #announced;
    constructor(index, target, steps, locks, cancel) {
        this.index = index;
        this.target = target;
        this.steps = steps;
        this.locks = locks;
        this.cancel = cancel;
        this.#undoing = new Undoing(target);
    }
    get nextStep() {
        return this.steps[this.#done.length];
    }
    get hasFailed() {
        return this.#failure !== undefined;
    }
    get isWorking() {
        return this.#current !== undefined;
    }
    /** Whether any task has run on it. */
    get wasTouched() {
        return this.#done.some(({ status }) => status !== 'skipped' && status !== 'unreachable');
    }
    get rollback() {
        return this.#undoing.outcome;
    }
    /** Connects, once. */
    reach() {
        const { remote } = this.target;
        this.cancel.throwIfAborted();
        return remote instanceof preview/* Preview */.lN
            ? Promise.resolve()
            : (0,cancellation/* unlessAborted */.Wh)((this.#reaching ??= remote.connect()), this.cancel);
    }
    /** Never throws: whatever goes wrong is this host's failure alone. */
    async run({ step, batch, team }) {
        const { target, cancel } = this;
        const checks = [];
        this.#current = { startedAt: performance.now(), batch: batch?.number, checks };
        target.log.emit({ type: 'task-start', task: step.name, batch });
        if (target.remote instanceof preview/* Preview */.lN)
            target.remote.startTask();
        let reached = false;
        try {
            // Even for a task that sends no command, so that a host never passes unreached.
            await this.reach();
            reached = true;
            const addCheck = (check) => void checks.push(check);
            const value = await (0,perform/* perform */.y)(target, { team: { ...team, addCheck }, cancel }, step.run);
            const failure = failedChecks(checks);
            this.#endStep(step, failure ? 'failed' : 'passed', { value }, failure);
        }
        catch (error) {
            const failure = (0,events_failure/* failureOf */.g5)(error, reached ? 'recipe' : 'internal');
            if (failure.kind === 'cancelled' && cancel.aborted)
                this.#endStep(step, 'cancelled', {}, failure);
            else if (target.remote instanceof preview/* Preview */.lN && target.remote.hasPretended)
                this.#endPreview(step, error, failure);
            else
                this.#endStep(step, reached && !(error instanceof start_shell/* NoShellError */.q1) ? 'failed' : 'unreachable', {}, failure);
        }
    }
    /** For a host that could not be reached or locked. */
    failBeforeStart(error) {
        const step = this.nextStep;
        if (!step || this.hasFailed)
            return;
        this.#endStep(step, error instanceof lock_error/* LockError */.K ? 'failed' : 'unreachable', {}, (0,events_failure/* failureOf */.g5)(error, 'internal'));
        this.settle();
    }
    /** Runs these undo steps, or else its own, which then count as done. */
    async rollBack(steps = this.undoSteps.splice(0)) {
        if (steps.length === 0 || this.target.remote instanceof preview/* Preview */.lN)
            return;
        this.#announced = undefined;
        await this.#undoing.run(steps);
    }
    /** After a step, and its rollback if it failed: says so if the host has nothing more to do. */
    settle() {
        const failed = this.#done.find(({ status }) => status !== 'passed');
        if (failed)
            this.#skipRest(`${failed.name} did not pass on this host`);
        if (this.nextStep || this.#announced === this.#status())
            return;
        const isNeeded = this.isNeededLater || this.locks.length > 0 || this.undoSteps.length > 0;
        if (!isNeeded && !(this.target.remote instanceof preview/* Preview */.lN))
            this.target.remote.close();
        this.target.log.emit({ type: 'host-end', status: (this.#announced = this.#status()) });
    }
    /** Gives every step that is left a status, and a step or a rollback that is still running too. */
    finish(whySkipped, isRollbackDue) {
        const step = this.nextStep;
        if (step && this.#current) {
            const message = 'the run ended before this task did, so its outcome is unknown.\nCheck the host before you retry.';
            this.#endStep(step, 'cancelled', {}, (0,events_failure/* failureOf */.g5)(new cancellation/* CancelledError */.cc(message), 'internal'));
        }
        this.#undoing.abandon(isRollbackDue ? this.undoSteps.splice(0).length : 0);
        if (!this.hasFailed)
            this.#skipRest(whySkipped);
        this.settle();
    }
    /** `whyRolledBack` is the reason for tasks that passed and were undone. */
    report(whyRolledBack) {
        const { failures } = this.#undoing;
        const error = this.#failure ?? failures[0];
        const { slowest } = this.target.log;
        const undone = (task) => {
            if (task.status !== 'passed' || this.rollback === 'none' || this.hasFailed)
                return task;
            return { ...task, status: 'rolled-back', reason: `rolled back, as ${whyRolledBack}` };
        };
        return {
            name: this.target.name,
            status: this.#status(),
            rollback: this.rollback,
            durationMs: this.#done.reduce((sum, { durationMs }) => sum + durationMs, 0),
            ...(error && { error }),
            ...(failures.length > 0 && { rollbackErrors: failures }),
            ...(slowest.length > 0 && { slowest }),
            tasks: this.#done.map(undone),
        };
    }
    #endPreview(step, error, { message, file, line }) {
        const cause = error instanceof preview/* LoopCutOff */.aV ? message : `it needs real results (${(0,clip/* firstLine */.TM)(message)})`;
        const reason = `not previewable past ${file === undefined ? 'this point' : `${file}:${line ?? 1}`}: ${cause}`;
        this.target.log.write('warning', `${step.name} is ${reason}`);
        this.#endStep(step, 'passed', { reason }, undefined);
    }
    #endStep(step, status, { value, reason }, failure) {
        // An abandoned step may still end after `finish` has spoken for it.
        if (step !== this.nextStep)
            return;
        const { startedAt = performance.now(), batch, checks = [] } = this.#current ?? {};
        const durationMs = Math.round(performance.now() - startedAt);
        [this.#current, this.#failure] = [undefined, failure];
        this.#done.push({
            name: step.name,
            status,
            durationMs,
            ...(value !== undefined && { value }),
            ...(reason !== undefined && { reason }),
            ...(batch !== undefined && { batch }),
            ...(checks.length > 0 && { checks }),
        });
        this.target.log.emit({ type: 'task-end', task: step.name, status, durationMs, failure });
    }
    #skipRest(reason) {
        for (const { name } of this.steps.slice(this.#done.length)) {
            this.#done.push({ name, status: 'skipped', durationMs: 0, reason });
            this.target.log.write('info', `${name} skipped: ${reason}`);
            this.#announced = undefined;
        }
    }
    #status() {
        if (!this.hasFailed && this.rollback !== 'none')
            return this.rollback === 'done' ? 'rolled-back' : 'failed';
        return this.#done.find(({ status }) => status !== 'passed')?.status ?? 'passed';
    }
}
function failedChecks(checks) {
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
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/src/text/surroundings.js
var surroundings = __webpack_require__(7088);
// EXTERNAL MODULE: ./.build/src/errors/connection-error.js
var connection_error = __webpack_require__(5056);
// EXTERNAL MODULE: ./.build/src/shell/protocol.js
var protocol = __webpack_require__(6508);
;// CONCATENATED MODULE: ./.build/src/shell/lock.js
// Locks on a host. docs/rollouts.md describes the files, which every later version must go on reading.

/** Ends the holder's answer, which is four lines: the folder, its entry, a rival's entry, the last holder. */
const ANSWER_END = 'salticid-lock-answered';
/** Tells the holder that every host has given its lock. Any other line is a sign of life. */
const CONFIRM = 'confirm\n';
// A process's start time tells it from a later one that has the same id. A dead one has none.
const STAMP = 'salticid_stamp_of() { salticid_stamp=; if [ -r /proc/self/stat ]; then ' +
    '{ read -r salticid_stat </proc/$1/stat; } 2>/dev/null || return 0; set -- ${salticid_stat##*) }; ' +
    '[ "$1" = Z ] || salticid_stamp=${20}; ' +
    'else salticid_stamp=$(TZ=UTC LC_ALL=C ps -o lstart= -p $1 | tr -cd 0-9); fi; }';
// Entries are named run.pid.stamp. Those of dead processes are removed, and any other run's is a rival.
const SWEEP = 'sweep() { rival=; for entry in *.*.*; do [ -e "$entry" ] || continue; rest=${entry#*.}; ' +
    'salticid_stamp_of "${rest%%.*}"; if [ "$salticid_stamp" != "${rest#*.}" ]; then rm -f "$entry"; ' +
    'elif [ "${entry%%.*}" != $run ]; then rival=$entry; fi; done; }';
/**
 * The line for a shell that is to hold a lock. It adds its entry and only then looks for others, so of two
 * that come together at least one sees the other. It lets go when its input ends or falls silent.
 */
function holderLine(name, run, holder, leaseSeconds) {
    const watchdog = `(trap 'kill $nap; exit' TERM; sleep ${leaseSeconds} & nap=$!; wait $nap && kill -KILL $$) >/dev/null 2>&1 &`;
    const steps = [
        `run=${run}; ${STAMP}; ${SWEEP}`,
        // Hosts may share a home, but not their process ids. A task may change a host's name.
        'machine=$(cat /proc/sys/kernel/random/boot_id 2>/dev/null || uname -n)',
        `folder=~/.salticid/locks/$machine/${name}; mkdir -p "$folder" && cd "$folder" || exit`,
        'salticid_stamp_of $$; [ -n "$salticid_stamp" ] || { echo "it has neither /proc nor ps" >&2; exit 1; }',
        'own=$run.$$.$salticid_stamp; true >$own || exit; sweep',
        `printf '%s\\n' "$PWD" $own "$rival" "$(cat holder 2>/dev/null)" ${ANSWER_END}`,
        `while [ -z "$rival" ]; do ${watchdog} dog=$!; read -r word; status=$?; kill $dog; [ $status = 0 ] || break`,
        `[ "$word" != ${CONFIRM.trim()} ] || { printf '%s\\n' ${(0,protocol/* oneLineWord */.xC)(holder)} >holder$$ && mv -f holder$$ holder; }; done`,
        'rm -f $own; sweep',
    ];
    return `${steps.join('; ')}\n`;
}
/** Gives a command an entry of its own, so that the lock lasts as long as it does. Fails if the lock is gone. */
function commandGuard(folder, holderEntry) {
    const [run = '', pid = ''] = holderEntry.split('.');
    const place = (0,protocol/* oneLineWord */.xC)(folder);
    return (`${STAMP}; salticid_stamp_of $$; true >${place}/${run}.$$.$salticid_stamp && [ -e ${place}/${holderEntry} ] && kill -0 ${pid} ` +
        '|| { echo "This run no longer holds its lock here. Run it again." >&2; false; }');
}

;// CONCATENATED MODULE: ./.build/src/rollout/host-lock.js





const RELEASE_PATIENCE_MS = 1000;
const RETAKE_TRIES = 10;
/** One named lock on one host. */
class HostLock {
    name;
    remote;
    holder;
    beatMs;
    #grip;
    #lastHolder = {};
    #retaking;
    constructor(name, remote, holder, beatMs) {
        this.name = name;
        this.remote = remote;
        this.holder = holder;
        this.beatMs = beatMs;
    }
    /** Takes the lock, or says who is in the way. */
    async take() {
        const link = await this.remote.link();
        const shell = await this.remote.shellAside();
        const ended = new Promise((resolve) => {
            shell.channel.once('close', resolve);
            (0,cancellation/* onAbort */.u7)(shell.lost, resolve.bind(undefined, undefined));
        });
        const leaseSeconds = Math.max(3, Math.floor((this.beatMs * 4.5) / 1000));
        const line = holderLine(this.name, this.holder.run, JSON.stringify(this.holder), leaseSeconds);
        const [folder = '', entry = '', rival = '', holderText = ''] = await this.#ask(shell, line, ended);
        this.#lastHolder = parseHolder(holderText);
        if (rival !== '') {
            const [run, pid] = rival.split('.');
            const isConfirmed = run === this.#lastHolder.run;
            const who = isConfirmed ? describe(this.#lastHolder) : 'a run that is starting';
            return { isConfirmed, description: `${who} (process ${String(pid)} there)` };
        }
        const grip = {
            shell,
            link,
            guard: commandGuard(folder, entry),
            ended,
            isAlive: true,
            safeUntil: 0,
        };
        this.#grip = grip;
        const renew = () => {
            grip.safeUntil = performance.now() + leaseSeconds * 800;
        };
        renew();
        const beat = setInterval(() => {
            if (!shell.channel.writable || performance.now() > grip.safeUntil)
                return;
            shell.channel.write('\n');
            renew();
        }, this.beatMs).unref();
        void ended.then(() => {
            grip.isAlive = false;
            clearInterval(beat);
        });
        return undefined;
    }
    confirm() {
        this.#grip?.shell.channel.write(CONFIRM);
    }
    /** The shell code that ties a command to the lock, which is first taken again if it was lost. */
    async guard() {
        const link = await this.remote.link();
        if (!this.#grip?.isAlive || this.#grip.link !== link || performance.now() > this.#grip.safeUntil) {
            await (this.#retaking ??= this.#retake().then(() => (this.#retaking = undefined), (error) => {
                // A host that is still rebooting may be asked again. A lock that another has had stays lost.
                if (!(error instanceof lock_error/* LockError */.K))
                    this.#retaking = undefined;
                throw error;
            }));
        }
        return this.#grip?.guard ?? 'false';
    }
    async release() {
        const grip = this.#grip;
        this.#grip = undefined;
        if (!grip?.isAlive)
            return;
        grip.shell.channel.end();
        await Promise.race([grip.ended, (0,promises_.setTimeout)(RELEASE_PATIENCE_MS, undefined, { ref: false })]);
    }
    async #retake() {
        const ours = [this.holder.run, this.#lastHolder.run, undefined];
        await this.release();
        let rival = await this.take();
        for (let tries = 1; rival && !rival.isConfirmed && tries < RETAKE_TRIES; tries++) {
            await (0,promises_.setTimeout)(Math.random() * 300);
            rival = await this.take();
        }
        if (!rival && ours.includes(this.#lastHolder.run)) {
            this.confirm();
            return;
        }
        await this.release();
        throw new lock_error/* LockError */.K(`while this run was cut off, the lock "${this.name}" was taken by ${rival?.description ?? describe(this.#lastHolder)}.\n` +
            'See what that run has changed, and then run this one again.');
    }
    async #ask({ channel, lost }, line, ended) {
        let [answer, complaint] = ['', ''];
        const answered = new Promise((resolve) => {
            channel.on('data', (chunk) => {
                if ((answer += chunk.toString()).includes(ANSWER_END))
                    resolve(true);
            });
        });
        channel.stderr.on('data', (chunk) => (complaint = (complaint + chunk.toString()).slice(-1000)));
        channel.write(line);
        await Promise.race([answered, ended]);
        if (answer.includes(ANSWER_END))
            return answer.split('\n');
        if (lost.aborted)
            throw new connection_error/* ConnectionError */.R(lost.reason.message);
        throw new lock_error/* LockError */.K(`the lock "${this.name}" cannot be taken: ${complaint.trim()}\nCheck that the account can write to ~/.salticid.`);
    }
}
function parseHolder(text) {
    try {
        return { ...JSON.parse(text) };
    }
    catch {
        return {};
    }
}
function describe({ who = 'another run', since, url }) {
    return [who, since && `since ${since}`, url && `in ${url}`].filter(Boolean).join(' ');
}

;// CONCATENATED MODULE: ./.build/src/rollout/locks.js










const SLOWEST_BEAT_MS = 10_000;
const MOST_TIES = 12;
const LONGEST_PAUSE_MS = 2000;
/** A run's locks. It holds all of them or none, so two runs never wait for each other. */
class Locks {
    context;
    #claims = [];
    #holder = {
        version: 1,
        run: (0,external_node_crypto_.randomBytes)(12).toString('hex'),
        who: (0,surroundings/* whoRuns */.bJ)(),
        since: '',
        url: (0,surroundings/* runUrl */.Vp)(),
    };
    constructor(hosts, context) {
        this.context = context;
        const beatMs = Math.min(context.settings.keepalive, SLOWEST_BEAT_MS);
        for (const host of hosts) {
            const { target } = host;
            const { remote } = target;
            if (host.locks.length > 0 && target.shell === 'none')
                throw new usage_error/* UsageError */.e(`A lock needs a POSIX shell, and shell is none for ${target.name}. Leave one out.`);
            if (host.locks.length === 0 || remote instanceof preview/* Preview */.lN)
                continue;
            const locks = host.locks.map((name) => new HostLock(name, remote, this.#holder, beatMs));
            this.#claims.push(...locks.map((lock) => ({ host, lock })));
            target.lockGuard = () => this.#guard(locks);
        }
    }
    /** False if a lock is held by another. A host that cannot be reached or locked fails, and drops out. */
    async take() {
        const { settings, control, bus } = this.context;
        const deadline = performance.now() + (settings.lockWait ?? 0);
        let ties = 0;
        let awaited;
        for (let round = 0; this.#claims.length > 0; round++) {
            this.#holder.since = new Date().toISOString().replace(/\.\d+Z/, 'Z');
            // While it waits, a run asks only where it was refused, and so keeps out of the way of others.
            let refusals = awaited ? await this.#attempt([awaited]) : [];
            if (refusals.length === 0)
                refusals = await this.#attempt(this.#claims.filter((claim) => claim !== awaited));
            if (control.cancelled.aborted)
                return false;
            const [first] = refusals;
            if (!first)
                break;
            await this.release();
            const isHeld = refusals.some(({ rival }) => rival.isConfirmed);
            const left = deadline - performance.now();
            if (left <= 0 && (isHeld || ++ties > MOST_TIES)) {
                for (const { claim, rival } of refusals)
                    claim.host.failBeforeStart(this.#refusal(claim, rival));
                return false;
            }
            if (isHeld && !awaited)
                bus.note('info', `Waiting for the lock "${first.claim.lock.name}" on ${first.claim.host.target.name}, held by ${first.rival.description}.`);
            awaited = isHeld ? first.claim : undefined;
            const pause = Math.min(100 * 1.5 ** round, LONGEST_PAUSE_MS) * (isHeld ? 0.5 + Math.random() : Math.random());
            await (0,promises_.setTimeout)(isHeld ? Math.min(pause, left) : pause, undefined, { signal: control.cancelled }).catch(() => undefined);
        }
        for (const { lock } of this.#claims)
            lock.confirm();
        return true;
    }
    async release() {
        await Promise.all(this.#claims.map(({ lock }) => lock.release()));
    }
    async #attempt(claims) {
        const { settings, control } = this.context;
        const slots = new ssh_slots/* Slots */.W(settings.parallel);
        const attempts = claims.map((claim) => slots.use(async () => {
            try {
                await claim.host.reach();
                const rival = await (0,cancellation/* unlessAborted */.Wh)(claim.lock.take(), control.cancelled);
                return rival ? [{ claim, rival }] : [];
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
            // Whatever the recipe makes of the error, the run must not go on.
            if (error instanceof lock_error/* LockError */.K)
                this.context.control.fail(error, 'recipe');
            throw error;
        }
    }
    #refusal({ lock }, { description }) {
        const { lockWait } = this.context.settings;
        return new lock_error/* LockError */.K(`the lock "${lock.name}" is held by ${description}.\n` +
            `It frees itself when that run and its commands have ended. Try again then, or ${lockWait ? `raise lock-wait from ${(0,phrases/* formatDuration */.a3)(lockWait)}` : 'set lock-wait'}.`);
    }
}

;// CONCATENATED MODULE: ./.build/src/rollout/rollback.js

/** Decides whose undo steps run, and when. */
class Rollback {
    hosts;
    context;
    #ofTheRun = [];
    #running = new Map();
    /** The hosts of each batch that has started. */
    #waves = [];
    #mode = 'failed';
    #wasEverAll = false;
    #isHalted = false;
    constructor(hosts, context) {
        this.hosts = hosts;
        this.context = context;
    }
    /** A task that says nothing goes on with an earlier `all`, so that a failing `verify` undoes its `deploy`. */
    startStep({ policy }) {
        this.#wasEverAll ||= policy.rollback === 'all';
        this.#mode = policy.rollback ?? (this.#wasEverAll ? 'all' : 'failed');
    }
    startBatch(hosts) {
        this.#waves.push(hosts);
    }
    add(host, step) {
        if (this.#mode === 'none')
            return;
        if (step.scope.once === undefined) {
            host.undoSteps.push(step);
        }
        else {
            this.#ofTheRun.push({ host, step });
            host.isNeededLater = true;
        }
    }
    /** Whether a host's steps are to run, as things stand. */
    isDue(host) {
        return (this.#mode !== 'none' && (host.hasFailed || host.isWorking || (this.#isHalted && this.#mode === 'all')));
    }
    /** Rolls a host back if that is due, once. */
    review(host) {
        if (!this.#running.has(host) && !host.isWorking && this.isDue(host) && host.undoSteps.length > 0)
            this.#running.set(host, host.rollBack());
        return this.#running.get(host) ?? Promise.resolve();
    }
    /** A cancel leaves seconds, so hosts that are idle do not wait for the others or for a slot. */
    hurry() {
        this.#isHalted = true;
        for (const host of this.hosts)
            void this.review(host);
    }
    /** After a halt, goes back through the batches, so that the fleet is not restarted all at once. */
    async conclude(isHalted) {
        this.#isHalted ||= isHalted;
        const slots = new ssh_slots/* Slots */.W(this.context.settings.parallel);
        for (const wave of this.#isHalted ? this.#waves.toReversed() : [])
            await Promise.all(wave.map((host) => slots.use(() => this.review(host))));
        if (this.#ofTheRun.length === 0)
            return;
        const isUndone = (host) => !host.wasTouched || (this.isDue(host) && host.undoSteps.length === 0 && host.rollback !== 'failed');
        if (this.hosts.every(isUndone)) {
            for (let last = this.#ofTheRun.pop(); last; last = this.#ofTheRun.pop())
                await last.host.rollBack([last.step]);
        }
        else if (this.hosts.some((host) => host.rollback !== 'none')) {
            this.context.bus.note('warning', 'The undo steps of once blocks were not run, because not every host was rolled back.');
        }
        this.#ofTheRun.length = 0;
    }
    /** The run ends now. */
    abandon() {
        if (this.#ofTheRun.length === 0 || !this.hosts.every((host) => !host.wasTouched || this.isDue(host)))
            return;
        for (const { host, step } of this.#ofTheRun.splice(0))
            host.undoSteps.unshift(step);
    }
}

;// CONCATENATED MODULE: ./.build/src/rollout/rollout.js








const CANCELLED = 'the run was cancelled';
/** Runs each step on all its hosts before the next, batch by batch, until too many hosts have failed. */
class Rollout {
    steps;
    context;
    #hosts;
    #byName;
    #rollback;
    #locks;
    #batches = [];
    #whyHalted;
    constructor(steps, targets, context) {
        this.steps = steps;
        this.context = context;
        this.#hosts = targets.map(({ target, locks }, index) => {
            const own = steps.filter(({ hosts }) => hosts.has(target.name));
            return new HostRun(index, target, own, locks, context.control.cancelled);
        });
        this.#byName = new Map(this.#hosts.map((host) => [host.target.name, host]));
        this.#rollback = new Rollback(this.#hosts, context);
        this.#locks = new Locks(this.#hosts, context);
    }
    async run() {
        const { bus, control, settings } = this.context;
        const hosts = this.#hosts;
        const tasks = this.steps.map(({ name }) => name);
        bus.emit({ type: 'run-start', hosts: [...this.#byName.keys()], tasks, dryRun: settings.dryRun });
        if (settings.dryRun)
            for (const step of this.steps)
                bus.note('info', this.#describe(step));
        await (0,cancellation/* unlessAborted */.Wh)(this.#work(), control.abandoned).catch((error) => {
            if (!control.abandoned.aborted)
                control.fail(error, 'internal');
        });
        const reason = this.#whyHalted ?? CANCELLED;
        this.#rollback.abandon();
        for (const host of hosts)
            host.finish(reason, !settings.dryRun && this.#rollback.isDue(host));
        const released = this.#locks.release();
        if (!control.abandoned.aborted)
            await released;
        return { hosts: hosts.map((host) => host.report(reason)), batches: this.#batches };
    }
    async #work() {
        const { cancelled } = this.context.control;
        const stopListening = (0,cancellation/* onAbort */.u7)(cancelled, this.#rollback.hurry.bind(this.#rollback));
        const [first] = this.steps;
        if (!(await this.#locks.take()))
            this.#whyHalted = cancelled.aborted ? CANCELLED : 'another run holds the lock';
        else if (first)
            this.#review(first, 0);
        for (const step of this.steps)
            if (this.#whyHalted === undefined)
                await this.#runStep(step);
        // A cancel that comes when all has passed undoes nothing.
        if (this.#whyHalted === undefined)
            stopListening();
        await this.#rollback.conclude(this.#whyHalted !== undefined);
        stopListening();
    }
    async #runStep(step) {
        const { bus, startedAt } = this.context;
        const due = [...step.hosts]
            .flatMap((name) => this.#byName.get(name) ?? [])
            .filter((host) => !host.hasFailed);
        const batches = (0,amounts/* inBatches */.oq)(due, step.policy.batch);
        const shared = { step, hostNames: Object.freeze([...step.hosts]), onces: new Map() };
        this.#rollback.startStep(step);
        for (const [index, hosts] of batches.entries()) {
            if (index > 0)
                await this.#pause(step);
            if (this.#whyHalted !== undefined)
                return;
            const number = { number: index + 1, count: batches.length };
            const batch = batches.length > 1 ? number : undefined;
            const failedBefore = this.#failures();
            const start = performance.now();
            const names = hosts.map(({ target }) => target.name);
            const report = {
                task: step.name,
                ...number,
                hosts: names,
                startMs: Math.round(start - startedAt),
                durationMs: 0,
            };
            this.#batches.push(report);
            if (batch)
                bus.emit({ type: 'batch-start', task: step.name, batch, hosts: hosts.map((host) => host.index) });
            this.#rollback.startBatch(hosts);
            await runBatch(hosts, batch, shared, this.#rollback, this.context);
            report.durationMs = Math.round(performance.now() - start);
            this.#review(step, failedBefore);
        }
    }
    async #pause(step) {
        const { bus, control, settings } = this.context;
        const { pauseMs } = step.policy;
        if (pauseMs === 0 || settings.dryRun || this.#whyHalted !== undefined)
            return;
        bus.note('info', `Pausing for ${(0,phrases/* formatDuration */.a3)(pauseMs)} before the next batch.`);
        await (0,promises_.setTimeout)(pauseMs, undefined, { signal: control.cancelled }).catch(() => undefined);
        this.#review(step, this.#failures());
    }
    /** Only a new failure halts the run: one that an earlier task allowed stays allowed. */
    #review({ name, policy, hosts }, failedBefore) {
        const { cancelled, fault } = this.context.control;
        const failed = this.#failures();
        if (cancelled.aborted)
            this.#whyHalted = CANCELLED;
        else if (fault ?? (failed > failedBefore && failed > (0,amounts/* countOf */.pq)(policy.maxFailures, hosts.size)))
            this.#whyHalted = `the run halted after a failure in ${name}`;
    }
    #failures() {
        return this.#hosts.filter(({ hasFailed }) => hasFailed).length;
    }
    #describe({ name, hosts, policy }) {
        const batches = (0,amounts/* inBatches */.oq)([...hosts], policy.batch);
        const locks = new Set([...hosts].flatMap((host) => this.#byName.get(host)?.locks ?? []));
        const allowed = (0,amounts/* countOf */.pq)(policy.maxFailures, hosts.size);
        const terms = [
            allowed > 0 && `${(0,phrases/* plural */.LS)(allowed, 'failure')} allowed`,
            policy.pauseMs > 0 && `pause ${(0,phrases/* formatDuration */.a3)(policy.pauseMs)}`,
            policy.rollback && `rollback ${policy.rollback}`,
            locks.size > 0 && `lock ${(0,phrases/* listOf */.c3)([...locks])}`,
        ].filter(Boolean);
        const where = batches.map((batch) => (0,phrases/* listOf */.c3)(batch, 20)).join('; then ');
        return `Plan: ${name} on ${where}${terms.length > 0 ? ` (${terms.join(', ')})` : ''}`;
    }
}

// EXTERNAL MODULE: ./.build/src/run/clean-ups.js
var clean_ups = __webpack_require__(8095);
// EXTERNAL MODULE: ./.build/src/events/secret-patterns.js
var secret_patterns = __webpack_require__(6301);
// EXTERNAL MODULE: ./.build/src/host/command/capture.js
var command_capture = __webpack_require__(6098);
// EXTERNAL MODULE: ./.build/src/host/command/run-command.js + 7 modules
var run_command = __webpack_require__(7420);
// EXTERNAL MODULE: ./.build/src/host/create-context.js + 13 modules
var create_context = __webpack_require__(3277);
// EXTERNAL MODULE: ./.build/src/shell/dialects.js
var dialects = __webpack_require__(847);
;// CONCATENATED MODULE: ./.build/src/run/exec-step.js







// Twice what the Action's outputs can hold in all.
const CAPTURE_BYTES = 1024 * 1024;
/** What the `exec` script printed on each host. */
class ExecOutputs {
    #captures = new Map();
    open(host) {
        const capture = new command_capture/* Capture */.R(CAPTURE_BYTES);
        this.#captures.set(host, capture);
        return capture;
    }
    masked(host, masker) {
        const capture = this.#captures.get(host);
        if (!capture)
            return undefined;
        const [text, complete] = [capture.text(), !capture.overflowed];
        // Output that was cut may end in the first half of a secret.
        const whole = complete ? text : text.slice(0, masker.safeCut(text, text.length - secret_patterns/* LONGEST_MATCH */.B$));
        return { text: masker.mask(whole), complete };
    }
}
function execStep({ exec, execFile }, outputs) {
    if (exec !== undefined && execFile !== undefined)
        throw new usage_error/* UsageError */.e('Both exec and exec-file are given. Leave one out.');
    const text = execFile === undefined ? exec : readScript(execFile);
    if (text === undefined)
        return undefined;
    return {
        name: 'exec',
        run: (h) => (0,create_context/* handleOf */.m)(h).act(async (scope) => {
            const capture = outputs?.open(h.name);
            const onBytes = (chunk) => {
                capture?.write(chunk);
            };
            await (0,run_command/* runCommand */.d)(scope, {
                text,
                options: { capture: false },
                interpreter: (0,dialects/* interpreterOf */.OS)(text),
                onBytes,
            });
        }),
    };
}
function readScript(path) {
    let text;
    try {
        text = (0,files/* readExactText */.pp)((0,files/* localPath */.$S)(path));
    }
    catch (error) {
        if (error instanceof usage_error/* UsageError */.e)
            throw error;
        throw new usage_error/* UsageError */.e(`Cannot read the exec-file ${path}: ${(0,files/* systemReason */.uc)(error)}. Check the path, and that the repository is checked out.`);
    }
    if (text.trim() === '')
        throw new usage_error/* UsageError */.e(`The exec-file ${path} is empty. Check the step that wrote it.`);
    if (!text.includes('\0'))
        return text;
    throw new usage_error/* UsageError */.e(`The exec-file ${path} is not text. To run a program, upload it with source.`);
}

;// CONCATENATED MODULE: ./.build/src/run/upload-step.js



/** Looks at the sources now, so that a mistake in them is found before any host is touched. */
async function uploadStep({ source, target }) {
    if (source.length === 0 && target === undefined)
        return undefined;
    if (source.length === 0)
        throw new usage_error/* UsageError */.e('There is a target, and no source. Name what to upload, or leave target out.');
    if (target === undefined)
        throw new usage_error/* UsageError */.e('There is a source, and no target. Name the path on the hosts, or "." for the home.');
    const variable = /(?<=^|\/)\$(?:[A-Z_][A-Z\d_]*(?=\/|$)|\{\w+\})/.exec(target)?.[0];
    if (variable) {
        throw new usage_error/* UsageError */.e(`No shell reads the target, so ${variable} would become a name on the hosts. Write the path out, with ~ for the home.`);
    }
    // One path that exists has nothing to clash with, and a large tree is slow to walk twice.
    if (source.length > 1 || !source.every((path) => (0,external_node_fs_.existsSync)((0,files/* localPath */.$S)(path))))
        await checkSources(source);
    return { name: 'upload', run: (h) => h.upload(source, target) };
}
async function checkSources(source) {
    const { findSources, TransferError } = await Promise.all(/* import() | transfer */[__webpack_require__.e(933), __webpack_require__.e(234)]).then(__webpack_require__.bind(__webpack_require__, 3933));
    try {
        await findSources(source, []);
    }
    catch (error) {
        throw error instanceof TransferError
            ? new usage_error/* UsageError */.e(`The source cannot be uploaded: ${error.message}`)
            : error;
    }
}

;// CONCATENATED MODULE: ./.build/src/run/plain-steps.js


/** The steps that come from the settings and need no recipe, in order. They run before the tasks. */
async function plainSteps(settings, outputs) {
    return [await uploadStep(settings), execStep(settings, outputs)].filter((step) => step !== undefined);
}

// EXTERNAL MODULE: ./.build/src/run/project.js + 4 modules
var project = __webpack_require__(8802);
// EXTERNAL MODULE: ./.build/src/run/targets.js + 7 modules
var run_targets = __webpack_require__(9311);
;// CONCATENATED MODULE: ./.build/src/run/run.js


















/** One run, from parsed settings to written reports. */
class Run {
    parsed;
    surroundings;
    control = new control/* RunControl */.j();
    bus;
    #files;
    #github;
    #cleanUps = new clean_ups/* CleanUps */.A();
    #execOutputs;
    #startedAt = performance.now();
    constructor(parsed, surroundings) {
        this.parsed = parsed;
        this.surroundings = surroundings;
        const [masker, log] = [new events_masker/* Masker */.G(surroundings.onSecretLine), (0,report_log/* createLog */.h)(parsed.settings, surroundings)];
        this.bus = new bus/* EventBus */.l(masker, log);
        // GitHub is told after the verdict, when the bus passes nothing more.
        const note = (kind, text) => {
            log({ type: 'note', kind, text: masker.clean(text) });
        };
        this.#github = new Publisher(parsed.settings, { masker, note, control: this.control });
        this.#files = new ReportFiles(parsed.settings, surroundings.jobSummary);
        this.#execOutputs = surroundings.keepsExecOutput ? new ExecOutputs() : undefined;
        (0,project/* maskSettings */.AR)(parsed.settings, this.bus.masker);
    }
    /** Never rejects: every way of ending is in the report. */
    async execute() {
        const { bus } = this;
        const { masker } = bus;
        const unmasked = await (this.parsed.settings.merge.length > 0 ? this.#merge() : this.#rollOut());
        const report = (0,mask_report/* maskReport */.f4)(unmasked, masker);
        const shown = (0,mask_report/* maskNames */.n6)(report, masker);
        for (const problem of await this.#files.write(report, shown)) {
            if (problem !== unmasked.error?.message)
                bus.note('warning', problem);
        }
        bus.emit({ type: 'run-end', report: unmasked });
        return {
            report,
            execOutputs: report.hosts.flatMap(({ name }) => this.#execOutputs?.masked(name, masker) ?? []),
            deploymentId: await this.#github.finish(shown),
        };
    }
    async #merge() {
        const { mergeStep } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(788)]).then(__webpack_require__.bind(__webpack_require__, 3788));
        return mergeStep(this.parsed, this.#files, this.#github);
    }
    async #rollOut() {
        const { bus, control } = this;
        const { masker } = bus;
        let result;
        let ownFailure;
        try {
            result = await (0,declarations/* withDeclarations */.mO)(masker.add.bind(masker), (declarations) => this.#deploy(declarations));
        }
        catch (error) {
            ownFailure = (0,events_failure/* failureOf */.g5)(error, 'internal');
        }
        await this.#cleanUps.run();
        // A request of ours that is still open must not be taken for work that the recipe forgot.
        await this.surroundings.windDown?.(allPassed(result) && (await this.#github.fallsQuiet()));
        return (0,withheld_secrets/* explainWithheldSecrets */.E)(this.#report(result, control.fault ?? ownFailure), this.parsed.settings);
    }
    async #deploy(declarations) {
        const { bus, control } = this;
        if (this.parsed.problem)
            throw this.parsed.problem;
        this.#files.check();
        this.#github.check();
        const settings = this.parsed.settings.demo ? await this.#startDemo() : this.parsed.settings;
        const retry = settings.retryFailed === undefined ? undefined : (0,read_report/* unfinishedHosts */.h)(settings.retryFailed);
        const { fleet, hasRecipe } = await (0,project/* loadProject */.gi)(declarations, settings, bus.masker, control.cancelled);
        if (control.fault)
            return undefined;
        const plan = await (0,inventory_plan/* makePlan */.C)(fleet, settings, {
            hasRecipe,
            retry,
            plainSteps: await plainSteps(settings, this.#execOutputs),
        });
        for (const note of plan.notes)
            bus.note('warning', note);
        if (plan.hosts.length === 0)
            return { hosts: [], batches: [], shard: plan.shard };
        const atEnd = this.#cleanUps.add;
        const targets = await (0,run_targets/* targetsOf */.Q)(plan, { settings, bus, atEnd, prompter: this.surroundings.prompter });
        this.#github.start();
        const rollout = new Rollout(plan.steps, targets, { settings, bus, control, startedAt: this.#startedAt });
        return { ...(await rollout.run()), shard: plan.shard };
    }
    async #startDemo() {
        const demo = await (await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(710)]).then(__webpack_require__.bind(__webpack_require__, 7710))).startFleet(this.parsed.settings.task);
        this.#cleanUps.add(demo.close);
        this.bus.note('info', demo.introduction);
        return { ...this.parsed.settings, ...demo.settings };
    }
    #report(result, failure) {
        const { cancelled } = this.control;
        const { hosts = [], batches = [], shard } = result ?? {};
        const passed = !failure && allPassed(result);
        // A cancel between tasks stops no host's command, and must still show as the reason.
        const unexplained = !passed && cancelled.aborted && !hosts.some(({ error }) => error);
        const error = failure ?? (unexplained ? (0,events_failure/* failureOf */.g5)(cancelled.reason, 'internal') : undefined);
        return {
            version: 1,
            status: passed ? 'passed' : this.control.cancelledByUser ? 'cancelled' : 'failed',
            dryRun: this.parsed.settings.dryRun,
            durationMs: Math.round(performance.now() - this.#startedAt),
            ...(error && {
                error: hosts.length === 0 && error.kind === 'recipe' ? { ...error, kind: 'usage' } : error,
            }),
            hosts,
            ...(batches.length > 0 && { batches }),
            ...(shard && { shard }),
        };
    }
}
/** A result has no hosts only when `limit`, `shard` or `retry-failed` left none. */
function allPassed(result) {
    return result?.hosts.every(({ status }) => status === 'passed') ?? false;
}


/***/ })

};
;