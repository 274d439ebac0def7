"use strict";
exports.id = 2;
exports.ids = [2];
exports.modules = {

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

/***/ 90002:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectTo: () => (/* binding */ connectTo)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(12960);
/* harmony import */ var _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9657);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _events_event_bus_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80256);
/* harmony import */ var _events_masker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55477);
/* harmony import */ var _host_run_task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14363);
/* harmony import */ var _host_single_host_coordinator_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86046);
/* harmony import */ var _inventory_schedule_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29122);
/* harmony import */ var _recipe_declarations_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13107);
/* harmony import */ var _recipe_declare_hosts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32942);
/* harmony import */ var _report_log_create_log_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(62008);
/* harmony import */ var _run_cleanup_stack_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(16374);
/* harmony import */ var _run_dry_run_context_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(56876);
/* harmony import */ var _run_project_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(11005);
/* harmony import */ var _run_host_states_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2365);
/* harmony import */ var _settings_from_library_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(63377);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(71432);


















// Settings in these sections select hosts or tasks, or report on a run. Most do not apply to `connect()`.
const RUN_SECTIONS = ['What to run', 'Hosts', 'Rollouts', 'Logs and reports', 'GitHub'];
const ALLOWED_RUN_SETTINGS = ['env', 'secrets', 'var', 'inventory', 'dryRun', 'quiet', 'verbose'];
/** Implements `connect()` as one task that stays running until the caller calls `close()`. */
function connectTo(address, options) {
    // `env` and `gateway` are settings too, which take text or a list.
    const isHostOption = ([name, value]) => name === 'env' || name === 'gateway'
        ? typeof value === 'object' && !Array.isArray(value)
        : _recipe_declare_hosts_js__WEBPACK_IMPORTED_MODULE_9__/* .HOST_OPTION_NAMES */ .Ie.includes(name);
    const entries = Object.entries(options);
    const others = entries.filter((entry) => !isHostOption(entry));
    const { settings, problem } = (0,_settings_from_library_js__WEBPACK_IMPORTED_MODULE_14__/* .settingsFromLibrary */ .J)({
        ...Object.fromEntries(others),
        ...(0,_run_dry_run_context_js__WEBPACK_IMPORTED_MODULE_11__/* .dryRunSettings */ .o)(options),
    });
    const outerPlan = settings.plan ? (0,_run_dry_run_context_js__WEBPACK_IMPORTED_MODULE_11__/* .enclosingDryRun */ .N3)()?.plan : undefined;
    const planFor = outerPlan && (() => outerPlan);
    if (problem)
        throw problem;
    const misplaced = _settings_table_js__WEBPACK_IMPORTED_MODULE_15__/* .SETTINGS */ .yy.find(({ key, section }) => key in options && RUN_SECTIONS.includes(section) && !ALLOWED_RUN_SETTINGS.includes(key));
    if (misplaced)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`connect() does not take ${misplaced.key}. Use run() for that.`);
    const isSilent = options.quiet !== false && !settings.verbose;
    const out = (data) => void process.stdout.write(data);
    const log = (0,_report_log_create_log_js__WEBPACK_IMPORTED_MODULE_10__/* .createLog */ .h)({ ...settings, log: 'stream', quiet: isSilent }, { out, err: out });
    const bus = new _events_event_bus_js__WEBPACK_IMPORTED_MODULE_3__/* .EventBus */ .l(new _events_masker_js__WEBPACK_IMPORTED_MODULE_4__/* .Masker */ .G(), (event) => {
        if (isSilent && event.type === 'lines' && event.kind === 'command')
            (0,_run_dry_run_context_js__WEBPACK_IMPORTED_MODULE_11__/* .logInDryRun */ .IB)(address, event.text);
        log(event);
    });
    (0,_run_project_js__WEBPACK_IMPORTED_MODULE_12__/* .maskSettings */ .AR)(settings, bus.masker);
    const cleanUps = new _run_cleanup_stack_js__WEBPACK_IMPORTED_MODULE_16__/* .CleanupStack */ .z();
    const cancel = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, cancel.signal);
    if (options.signal)
        cleanUps.add((0,_async_abort_js__WEBPACK_IMPORTED_MODULE_17__/* .onAbort */ .u)(options.signal, cancel.abort.bind(cancel, new _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c())));
    return new Promise((resolve, reject) => {
        const running = (0,_recipe_declarations_js__WEBPACK_IMPORTED_MODULE_8__/* .withDeclarations */ .mO)(bus.masker.add.bind(bus.masker), async (declarations) => {
            (0,_recipe_declare_hosts_js__WEBPACK_IMPORTED_MODULE_9__/* .host */ .Hc)(address, Object.fromEntries(entries.filter(isHostOption)));
            const fleet = await (0,_run_project_js__WEBPACK_IMPORTED_MODULE_12__/* .finalizeFleet */ .HJ)(declarations, settings, bus.masker);
            const schedule = await (0,_inventory_schedule_js__WEBPACK_IMPORTED_MODULE_7__/* .scheduleHostsFor */ .O)('connect', fleet, { ...settings, hosts: [address] });
            bus.emit({ type: 'run-start', hosts: [address], tasks: ['commands'], dryRun: settings.dryRun });
            const atEnd = cleanUps.add;
            const hosts = await (0,_run_host_states_js__WEBPACK_IMPORTED_MODULE_13__/* .createHostStates */ .V)({ ...schedule, hasTasks: true }, { settings, bus, atEnd, planFor });
            for (const { hostState } of hosts) {
                await (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_17__/* .raceWithAbort */ .k)(hostState.connection.connect(), cancel.signal);
                await (0,_host_run_task_js__WEBPACK_IMPORTED_MODULE_5__/* .runTask */ .Z)((0,_run_dry_run_context_js__WEBPACK_IMPORTED_MODULE_11__/* .hostStateOfConnection */ .$t)(hostState), { coordinator: (0,_host_single_host_coordinator_js__WEBPACK_IMPORTED_MODULE_6__/* .singleHostCoordinator */ .X)(address), cancel: cancel.signal, isOpenEnded: true }, untilClosed);
            }
        }).finally(() => cleanUps.run());
        running.catch(reject);
        function untilClosed(h) {
            return new Promise((end) => {
                const close = async () => {
                    end();
                    await running.catch((error) => {
                        if (!cancel.signal.aborted)
                            throw error;
                    });
                };
                resolve(Object.assign(h, { close }));
            });
        }
    });
}


/***/ })

};
;