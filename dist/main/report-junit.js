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
/* harmony import */ var xmlbuilder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98004);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98219);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46573);



// GitLab accepts files under 30 MB. One character can take five bytes after escaping.
const MAX_TOTAL_BODY_LENGTH = 3_000_000;
// This cannot clash with a host's name, because it contains a space.
const RUN_SUITE_NAME = 'salticid run';
/** Renders the JUnit XML: a suite for each host, with a test case for each of its tasks and checks. */
function junitXml(report) {
    const suites = [
        ...report.hosts.map((host) => ({ host, cases: casesOf(host, report) })),
        ...runErrorSuite(report),
    ];
    const allCases = suites.flatMap(({ cases }) => cases);
    const failures = allCases.filter(({ failure }) => failure).length;
    const maxBodyLength = Math.floor(MAX_TOTAL_BODY_LENGTH / Math.max(1, failures));
    const root = xmlbuilder__WEBPACK_IMPORTED_MODULE_0__.create('testsuites', { encoding: 'UTF-8', invalidCharReplacement: '' });
    // The schema that Jenkins validates against does not allow `skipped` on the root element.
    root.att({ name: 'salticid', ...countsOf(allCases), time: report.durationMs / 1000 });
    const suiteNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .numberDuplicates */ .iF)(suites.map(({ host }) => host.name));
    for (const [index, { host, cases }] of suites.entries()) {
        const classname = suiteNames[index] ?? '';
        const suite = root.ele('testsuite', {
            name: classname,
            time: host.durationMs / 1000,
            ...countsOf(cases),
            skipped: cases.filter(({ skipped }) => skipped !== undefined).length,
            file: fileOfSuite(classname, cases),
        });
        const property = propertiesOf(host).map(([name, value]) => ({ '@name': name, '@value': value }));
        if (property.length > 0)
            suite.ele({ properties: { property } });
        const caseNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .numberDuplicates */ .iF)(cases.map(({ name }) => name));
        for (const [position, { durationMs, failure, skipped }] of cases.entries()) {
            const testCase = suite.ele('testcase', {
                classname,
                name: caseNames[position],
                time: durationMs / 1000,
            });
            if (skipped !== undefined)
                testCase.ele('skipped', { message: skipped }, skipped);
            else if (failure)
                addFailure(testCase, classname, failure, maxBodyLength);
        }
    }
    return `${root.end({ pretty: true })}\n`;
}
function countsOf(cases) {
    const tags = cases.map(({ failure, skipped }) => failure && skipped === undefined && tagOf(failure));
    const count = (tag) => tags.filter((each) => each === tag).length;
    return { tests: cases.length, failures: count('failure'), errors: count('error') };
}
function tagOf({ kind }) {
    return ['command', 'recipe', 'check'].includes(kind) ? 'failure' : 'error';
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
function fileOfSuite(host, cases) {
    const failures = cases.flatMap(({ failure }) => failure ?? []);
    return failures.length > 0 ? (failures.find(({ file }) => file !== undefined)?.file ?? host) : undefined;
}
function addFailure(testCase, host, failure, maxBodyLength) {
    const facts = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failedCommandFields */ .eS)(failure).map(([label, text]) => `${label}:${text.includes('\n') ? '\n' : ' '}${text}`);
    // Some readers show neither the suite nor the class, so the message names the host.
    const message = `${host}: ${(0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLineSummary */ .RP)((0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .firstLine */ .TM)(failure.message), 200)}`;
    const note = '\n[cut to keep this file small; see the log]';
    const body = (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateEnd */ .SO)([(0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failureText */ .kY)(failure), ...facts].join('\n'), maxBodyLength, note);
    testCase.ele(tagOf(failure), { type: failure.kind, message }, body);
}


/***/ })

};
;