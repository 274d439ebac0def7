"use strict";
exports.id = 1742;
exports.ids = [1742];
exports.modules = {

/***/ 51123:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel)
/* harmony export */ });
/**
 * Calls `work` for each item, at most `concurrency` at a time. After a failure it starts no more calls,
 * aborts the signal of the running ones, waits for them, and throws the first error.
 */
async function inParallel(items, concurrency, work) {
    const failure = new AbortController();
    const queue = items.values();
    const worker = async () => {
        for (const item of queue) {
            if (failure.signal.aborted)
                return;
            await work(item, failure.signal).catch((error) => {
                failure.abort(error);
            });
        }
    };
    await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, worker));
    failure.signal.throwIfAborted();
}


/***/ }),

/***/ 91742:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   keyscan: () => (/* binding */ keyscan)
/* harmony export */ });
/* harmony import */ var _async_in_parallel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51123);
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92634);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14870);
/* harmony import */ var _host_states_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2365);
/* harmony import */ var _mode_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53155);





/**
 * `--keyscan`: prints the known_hosts lines of the selected hosts and their gateways, in order and without
 * duplicates.
 */
async function keyscan(context) {
    const { settings, bus, print, unmasked } = context;
    const hosts = await (0,_mode_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .hostsForMode */ .E)('keyscan', context);
    const network = await (0,_host_states_js__WEBPACK_IMPORTED_MODULE_0__/* .openConnectionManager */ .Q)(hosts.map(({ endpoint }) => endpoint), context);
    const scans = [];
    await (0,_async_in_parallel_js__WEBPACK_IMPORTED_MODULE_2__/* .inParallel */ .H)([...hosts.entries()], settings.parallel, async ([index, { name, endpoint }]) => {
        scans[index] = { name, ...(await network.keyscan(endpoint, bus.notesAbout(name))) };
    });
    for (const line of new Set(scans.flatMap(({ lines }) => lines)))
        print(`${line}\n`);
    const failed = scans.filter(({ error }) => error);
    for (const [problem, same] of (0,_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(failed, ({ error }) => error?.message ?? '')) {
        const names = (0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatList */ .ki)(same.map(({ name }) => bus.masker.clean(name)), 50);
        unmasked.err(`${names}: ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .indent */ .pZ)(bus.masker.clean(problem)).trimStart()}\n`);
    }
    return failed.length > 0 ? 1 : 0;
}


/***/ }),

/***/ 53155:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ hostsForMode)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _inventory_schedule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29122);


/** Returns the selected hosts for a mode that connects to them. Throws if there are none. */
async function hostsForMode(mode, { fleet, settings }) {
    const conflict = (settings.dryRun && 'dry-run') ||
        (settings.plan && 'plan') ||
        (settings.demo && 'demo') ||
        (settings.retryFailed && 'retry-failed');
    if (conflict)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`--${mode} does not go with ${conflict}. Leave one out.`);
    const { hosts } = await (0,_inventory_schedule_js__WEBPACK_IMPORTED_MODULE_1__/* .scheduleHostsFor */ .O)(`--${mode} flag`, fleet, settings, mode === 'keyscan');
    if (hosts.length === 0)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`No host is left for --${mode}. Check limit and shard.`);
    return hosts;
}


/***/ })

};
;