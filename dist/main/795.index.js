"use strict";
exports.id = 795;
exports.ids = [795];
exports.modules = {

/***/ 2795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   keyscan: () => (/* binding */ keyscan)
/* harmony export */ });
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3225);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9311);
/* harmony import */ var _tool_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2653);



/** `--keyscan`: prints the known_hosts lines of the selected hosts and their gateways, each once and in order. */
async function keyscan(context) {
    const { settings, bus, print, unmasked } = context;
    const hosts = await (0,_tool_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .hostsFor */ .z)('keyscan', context);
    const network = await (0,_targets_js__WEBPACK_IMPORTED_MODULE_0__/* .openNetwork */ .X)(hosts.map(({ endpoint }) => endpoint), context);
    const scans = [];
    const waiting = hosts.entries();
    const work = async () => {
        for (const [index, { name, endpoint }] of waiting) {
            const scan = await network.keyscan(endpoint, (kind, text) => {
                bus.note(kind, `${name}: ${text}`);
            });
            scans[index] = { name, ...scan };
        }
    };
    await Promise.all(hosts.slice(0, settings.parallel).map(work));
    for (const line of new Set(scans.flatMap(({ lines }) => lines)))
        print(`${line}\n`);
    const problems = new Set(scans.flatMap(({ error }) => error?.message ?? []));
    for (const problem of problems) {
        const names = scans.filter(({ error }) => error?.message === problem).map(({ name }) => name);
        unmasked.err(`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(names.map(bus.masker.clean.bind(bus.masker)), 50)}: ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(bus.masker.clean(problem)).trimStart()}\n`);
    }
    return problems.size > 0 ? 1 : 0;
}


/***/ }),

/***/ 2653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ hostsFor)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _inventory_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4016);


/** The hosts that the settings select, for a mode that connects to them. Never none. */
async function hostsFor(mode, { fleet, settings }) {
    const conflict = (settings.dryRun && 'dry-run') || (settings.demo && 'demo') || (settings.retryFailed && 'retry-failed');
    if (conflict)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`--${mode} does not go with ${conflict}. Leave one out.`);
    const step = { name: `--${mode} flag`, run: () => Promise.resolve() };
    const { hosts } = await (0,_inventory_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .makePlan */ .C)(fleet, { ...settings, task: [] }, { hasRecipe: false, plainSteps: [step] });
    if (hosts.length === 0)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`No host is left for --${mode}. Check limit and shard.`);
    return hosts;
}


/***/ })

};
;