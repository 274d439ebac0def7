"use strict";
exports.id = 954;
exports.ids = [954];
exports.modules = {

/***/ 7954:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   junitXml: () => (/* binding */ junitXml)
/* harmony export */ });
/* harmony import */ var junit_report_builder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1072);
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4317);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2327);



// GitLab takes files under 30 MB. A character can take five bytes once it is escaped.
const BODIES_BUDGET = 3_000_000;
// No host can have this name, as it holds a space.
const RUN_SUITE = 'salticid run';
/** A suite for each host, and a case for each of its tasks and checks. */
function junitXml(report) {
    const builder = junit_report_builder__WEBPACK_IMPORTED_MODULE_0__.newBuilder().name('salticid');
    const suites = [
        ...report.hosts.map((host) => ({ host, cases: casesOf(host, report) })),
        ...runSuite(report),
    ];
    const failures = suites.flatMap(({ cases }) => cases).filter(({ failure }) => failure).length;
    const longestBody = Math.floor(BODIES_BUDGET / Math.max(1, failures));
    const suiteNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .distinct */ .dM)(suites.map(({ host }) => host.name));
    for (const [index, { host, cases }] of suites.entries()) {
        const className = suiteNames[index] ?? '';
        const suite = builder
            .testSuite()
            .name(className)
            .time(host.durationMs / 1000);
        for (const [name, value] of propertiesOf(host))
            suite.property(name, value);
        const caseNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .distinct */ .dM)(cases.map(({ name }) => name));
        for (const [position, { durationMs, failure, skipped }] of cases.entries()) {
            const testCase = suite
                .testCase()
                .className(className)
                .name(caseNames[position] ?? '')
                .time(durationMs / 1000);
            if (skipped !== undefined)
                explain(testCase.skipped(), skipped, skipped);
            else if (failure)
                addFailure(testCase, failure, longestBody);
        }
    }
    // The schema that Jenkins checks has no `skipped` on the root.
    return `${builder.build().replace(/(<testsuites [^>]*) skipped="\d+"/, `$1 time="${report.durationMs / 1000}"`)}\n`;
}
function casesOf({ tasks, error, rollbackErrors = [] }, { dryRun }) {
    const cases = tasks.flatMap(({ name, status, durationMs, reason, checks = [] }) => {
        const isSkipped = status === 'skipped' || status === 'rolled-back' || (dryRun && status === 'passed');
        return [
            {
                name,
                durationMs,
                skipped: isSkipped ? (reason ?? (dryRun ? 'this was a dry run' : status)) : undefined,
                failure: status === 'passed' ? undefined : error,
            },
            ...checks.map((check) => ({
                name: check.name,
                durationMs: check.durationMs,
                failure: check.error,
                skipped: dryRun ? 'this was a dry run' : undefined,
            })),
        ];
    });
    return [...cases, ...rollbackErrors.map((failure) => ({ name: 'rollback', durationMs: 0, failure }))];
}
function propertiesOf({ tasks, rollback }) {
    const batches = tasks.flatMap(({ name, batch }) => batch === undefined ? [] : [[`batch of ${name}`, String(batch)]]);
    return rollback === 'none' ? batches : [...batches, ['rollback', rollback]];
}
/** A failure of the run itself needs a case too, or the file would read as green. */
function runSuite({ error }) {
    const host = { name: RUN_SUITE, durationMs: 0, tasks: [], rollback: 'none' };
    return error ? [{ host, cases: [{ name: 'run', durationMs: 0, failure: error }] }] : [];
}
function addFailure(testCase, failure, longestBody) {
    const isFailure = ['command', 'recipe', 'check'].includes(failure.kind);
    const facts = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .commandFacts */ .RK)(failure).map(([label, text]) => `${label}:${text.includes('\n') ? '\n' : ' '}${text}`);
    explain(isFailure ? testCase.failure(undefined, failure.kind) : testCase.error(undefined, failure.kind), (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)((0,_text_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .firstLine */ .TM)(failure.message), 200), (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .clipEnd */ .Oq)([(0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failureText */ .kY)(failure), ...facts].join('\n'), longestBody, '\n[cut to keep this file small; see the log]'));
}
/**
 * Gives the case's outcome a message and a body. The builder has neither for `skipped`, and it writes
 * bodies as CDATA, which a second `]]>` in a host's output would break out of.
 */
function explain(testCase, message, body) {
    const build = testCase.build.bind(testCase);
    testCase.build = (parent) => {
        const element = build(parent);
        element.children[0].att('message', message).txt(body);
        return element;
    };
}


/***/ })

};
;