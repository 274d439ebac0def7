"use strict";
exports.id = 377;
exports.ids = [377];
exports.modules = {

/***/ 3377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   junitXml: () => (/* binding */ junitXml)
/* harmony export */ });
/* harmony import */ var junit_report_builder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1072);
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2048);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6274);



// GitLab takes files under 30 MB. A character can take five bytes once it is escaped.
const BODIES_BUDGET = 3_000_000;
// No host can have this name, as it holds a space.
const RUN_SUITE = 'salticid run';
/** A suite for each host, and a case for each of its tasks. */
function junitXml(report) {
    const builder = junit_report_builder__WEBPACK_IMPORTED_MODULE_0__.newBuilder().name('salticid');
    const suites = [...report.hosts, ...runSuite(report)];
    const longestBody = Math.floor(BODIES_BUDGET / Math.max(1, suites.filter(({ error }) => error).length));
    const suiteNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .distinct */ .dM)(suites.map(({ name }) => name));
    for (const [index, { tasks, error, durationMs }] of suites.entries()) {
        const className = suiteNames[index] ?? '';
        const suite = builder
            .testSuite()
            .name(className)
            .time(durationMs / 1000);
        const caseNames = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .distinct */ .dM)(tasks.map(({ name }) => name));
        for (const [position, task] of tasks.entries()) {
            const testCase = suite
                .testCase()
                .className(className)
                .name(caseNames[position] ?? '')
                .time(task.durationMs / 1000);
            if (task.status === 'skipped')
                explain(testCase.skipped(), task.reason ?? 'skipped', task.reason ?? 'skipped');
            else if (task.status !== 'passed' && error)
                addFailure(testCase, error, longestBody);
        }
    }
    // The schema that Jenkins checks has no `skipped` on the root.
    return `${builder.build().replace(/(<testsuites [^>]*) skipped="\d+"/, `$1 time="${report.durationMs / 1000}"`)}\n`;
}
/** A failure of the run itself needs a case too, or the file would read as green. */
function runSuite({ error }) {
    return error
        ? [{ name: RUN_SUITE, error, durationMs: 0, tasks: [{ name: 'run', status: 'failed', durationMs: 0 }] }]
        : [];
}
function addFailure(testCase, failure, longestBody) {
    const isFailure = failure.kind === 'command' || failure.kind === 'recipe';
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