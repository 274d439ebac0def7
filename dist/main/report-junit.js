"use strict";
exports.id = 1368;
exports.ids = [1368];
exports.modules = {

/***/ 61368:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   junitXml: () => (/* binding */ junitXml)
/* harmony export */ });
/* harmony import */ var junit_report_builder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51072);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98219);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46573);



// GitLab accepts files under 30 MB. One character can take five bytes after escaping.
const MAX_TOTAL_BODY_LENGTH = 3_000_000;
// This cannot clash with a host's name, because it contains a space.
const RUN_SUITE_NAME = 'salticid run';
/** Renders the JUnit XML: a suite for each host, with a test case for each of its tasks and checks. */
function junitXml(report) {
    const builder = junit_report_builder__WEBPACK_IMPORTED_MODULE_0__.newBuilder().name('salticid');
    const suites = [
        ...report.hosts.map((host) => ({ host, cases: casesOf(host, report) })),
        ...runErrorSuite(report),
    ];
    const failures = suites.flatMap(({ cases }) => cases).filter(({ failure }) => failure).length;
    const maxBodyLength = Math.floor(MAX_TOTAL_BODY_LENGTH / Math.max(1, failures));
    const suiteNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .numberDuplicates */ .iF)(suites.map(({ host }) => host.name));
    for (const [index, { host, cases }] of suites.entries()) {
        const className = suiteNames[index] ?? '';
        const suite = builder
            .testSuite()
            .name(className)
            .time(host.durationMs / 1000);
        for (const [name, value] of propertiesOf(host))
            suite.property(name, value);
        setSuiteFile(suite, className, cases);
        const caseNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .numberDuplicates */ .iF)(cases.map(({ name }) => name));
        for (const [position, { durationMs, failure, skipped }] of cases.entries()) {
            const testCase = suite
                .testCase()
                .className(className)
                .name(caseNames[position] ?? '')
                .time(durationMs / 1000);
            if (skipped !== undefined)
                setResultText(testCase.skipped(), skipped, skipped);
            else if (failure)
                addFailure(testCase, className, failure, maxBodyLength);
        }
    }
    // The schema that Jenkins validates against does not allow `skipped` on the root element.
    return `${builder.build().replace(/(<testsuites [^>]*) skipped="\d+"/, `$1 time="${report.durationMs / 1000}"`)}\n`;
}
function casesOf(host, { dryRun, plan }) {
    const dryRunNote = plan ? 'this was a plan' : 'this was a dry run';
    const { tasks, error, rollbackErrors = [] } = host;
    const cases = tasks.flatMap(({ name, status, durationMs, reason, checks = [] }) => {
        const isSkipped = status === 'skipped' || status === 'rolled-back' || (dryRun && status === 'passed');
        // Each failed check is a case of its own, so the task must not count the same failure again.
        const failedByChecks = status === 'failed' && error?.kind === 'check' && !dryRun && checks.some((check) => check.error);
        const skipReason = reason ?? (dryRun ? dryRunNote : status);
        return [
            {
                name,
                durationMs,
                skipped: isSkipped ? skipReason : failedByChecks ? 'did not pass: see its failed checks' : undefined,
                failure: status === 'passed' || isSkipped || failedByChecks ? undefined : error,
            },
            ...checks.map((check) => ({
                name: check.name,
                durationMs: check.durationMs,
                failure: check.error,
                skipped: dryRun ? dryRunNote : undefined,
            })),
        ];
    });
    return [
        ...cases,
        ...rollbackErrors.map((failure) => ({ name: 'rollback', durationMs: 0, failure })),
        ...rolledBackCase(host),
    ];
}
/** Readers show a suite as green unless a case failed, and a host that was rolled back has not passed. */
function rolledBackCase({ status, tasks }) {
    if (status !== 'rolled-back')
        return [];
    const message = tasks.find((task) => task.status === 'rolled-back')?.reason ?? 'rolled back';
    const failure = { kind: 'rolled-back', message, command: null, exitCode: null, signal: null };
    return [{ name: 'rolled back', durationMs: 0, failure }];
}
function propertiesOf({ tasks, rollback, facts = {} }) {
    const batches = tasks.flatMap(({ name, batch }) => batch === undefined ? [] : [[`batch of ${name}`, String(batch)]]);
    const own = rollback === 'none' ? batches : [...batches, ['rollback', rollback]];
    return [...own, ...Object.entries(facts).filter(([fact]) => !own.some(([name]) => name === fact))];
}
/** Returns a suite for a failure that belongs to no host. Without it, the file would show a pass. */
function runErrorSuite({ error }) {
    const host = { name: RUN_SUITE_NAME, durationMs: 0, tasks: [], rollback: 'none' };
    return error ? [{ host, cases: [{ name: 'run', durationMs: 0, failure: error }] }] : [];
}
/**
 * Names the file of a suite's first failure. The schema allows `file` only on a suite, and `line` nowhere, so
 * readers take the line from the failure's body. If no file is known, the host's name stands in, because
 * mikepenz/action-junit-report would otherwise title the failure with the name's last part, such as "com".
 */
function setSuiteFile(suite, host, cases) {
    const failures = cases.flatMap(({ failure }) => failure ?? []);
    if (failures.length === 0)
        return;
    const file = failures.find((failure) => failure.file !== undefined)?.file ?? host;
    const build = suite.build.bind(suite);
    suite.build = (parent) => build(parent).att('file', file);
}
function addFailure(testCase, host, failure, maxBodyLength) {
    const isFailure = ['command', 'recipe', 'check'].includes(failure.kind);
    const facts = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failedCommandFields */ .eS)(failure).map(([label, text]) => `${label}:${text.includes('\n') ? '\n' : ' '}${text}`);
    setResultText(isFailure ? testCase.failure(undefined, failure.kind) : testCase.error(undefined, failure.kind), 
    // Some readers show neither the suite nor the class, so the message names the host.
    `${host}: ${(0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLineSummary */ .RP)((0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .firstLine */ .TM)(failure.message), 200)}`, (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateEnd */ .SO)([(0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failureText */ .kY)(failure), ...facts].join('\n'), maxBodyLength, '\n[cut to keep this file small; see the log]'));
}
/**
 * Sets the message and the body of a test case's result element. The builder supports neither for `skipped`.
 * It also writes bodies as CDATA, and a second `]]>` in a host's output would end the CDATA section early.
 */
function setResultText(testCase, message, body) {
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