"use strict";
exports.id = 911;
exports.ids = [911];
exports.modules = {

/***/ 3911:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectTo: () => (/* binding */ connectTo)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(892);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4619);
/* harmony import */ var _events_bus_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3959);
/* harmony import */ var _events_masker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6602);
/* harmony import */ var _host_perform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2053);
/* harmony import */ var _host_preview_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4606);
/* harmony import */ var _inventory_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4016);
/* harmony import */ var _recipe_declarations_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1881);
/* harmony import */ var _recipe_declare_hosts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(196);
/* harmony import */ var _report_log_index_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1967);
/* harmony import */ var _settings_from_program_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8124);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3628);
/* harmony import */ var _clean_ups_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(8095);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8802);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(9311);
















const HOST_OPTIONS = [
    'address',
    'user',
    'port',
    'key',
    'passphrase',
    'password',
    'sudoPassword',
    'fingerprint',
    'shell',
    'roles',
    'vars',
];
// These choose hosts or work, or report on a run, and a connection is none of that.
const RUN_SECTIONS = ['What to run', 'Hosts', 'Rollouts', 'Logs and reports', 'GitHub'];
const OF_USE_ANYWAY = ['env', 'secrets', 'var', 'inventory', 'dryRun', 'quiet', 'verbose'];
function connectTo(address, options) {
    const isHostOption = ([name, value]) => HOST_OPTIONS.includes(name) ||
        ((name === 'env' || name === 'gateway') && typeof value === 'object' && !Array.isArray(value));
    const entries = Object.entries(options);
    const others = entries.filter((entry) => !isHostOption(entry));
    const { settings, problem } = (0,_settings_from_program_js__WEBPACK_IMPORTED_MODULE_11__/* .settingsFromProgram */ .a)(Object.fromEntries(others));
    if (problem)
        throw problem;
    const misplaced = _settings_table_js__WEBPACK_IMPORTED_MODULE_12__/* .SETTINGS */ .yy.find(({ key, section }) => key in options && RUN_SECTIONS.includes(section) && !OF_USE_ANYWAY.includes(key));
    if (misplaced)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`connect() does not take ${misplaced.key}. Use run() for that.`);
    const isSilent = options.quiet !== false && !settings.verbose;
    const out = (data) => void process.stdout.write(data);
    const log = (0,_report_log_index_js__WEBPACK_IMPORTED_MODULE_10__/* .createLog */ .h)({ ...settings, log: 'stream', quiet: isSilent }, { out, err: out });
    const bus = new _events_bus_js__WEBPACK_IMPORTED_MODULE_3__/* .EventBus */ .l(new _events_masker_js__WEBPACK_IMPORTED_MODULE_4__/* .Masker */ .G(), log);
    (0,_project_js__WEBPACK_IMPORTED_MODULE_13__/* .maskSettings */ .AR)(settings, bus.masker);
    const cleanUps = new _clean_ups_js__WEBPACK_IMPORTED_MODULE_15__/* .CleanUps */ .A();
    const cancel = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, cancel.signal);
    if (options.signal)
        cleanUps.add((0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .onAbort */ .u7)(options.signal, cancel.abort.bind(cancel, new _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc())));
    return new Promise((resolve, reject) => {
        const session = (0,_recipe_declarations_js__WEBPACK_IMPORTED_MODULE_8__/* .withDeclarations */ .mO)(bus.masker.add.bind(bus.masker), async (declarations) => {
            (0,_recipe_declare_hosts_js__WEBPACK_IMPORTED_MODULE_9__/* .host */ .Hc)(address, Object.fromEntries(entries.filter(isHostOption)));
            const fleet = await (0,_project_js__WEBPACK_IMPORTED_MODULE_13__/* .closeFleet */ .zH)(declarations, settings, bus.masker);
            const step = { name: 'connect', run: () => Promise.resolve() };
            const plan = await (0,_inventory_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .makePlan */ .C)(fleet, { ...settings, hosts: [address] }, { hasRecipe: false, plainSteps: [step] });
            bus.emit({ type: 'run-start', hosts: [address], tasks: ['commands'], dryRun: settings.dryRun });
            const atEnd = cleanUps.add;
            for (const { target } of await (0,_targets_js__WEBPACK_IMPORTED_MODULE_14__/* .targetsOf */ .Q)({ ...plan, hasTasks: true }, { settings, bus, atEnd })) {
                if (!(target.remote instanceof _host_preview_js__WEBPACK_IMPORTED_MODULE_6__/* .Preview */ .lN))
                    await (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessAborted */ .Wh)(target.remote.connect(), cancel.signal);
                await (0,_host_perform_js__WEBPACK_IMPORTED_MODULE_5__/* .perform */ .y)(target, { team: loneTeam(address), cancel: cancel.signal, isOpenEnded: true }, untilClosed);
            }
        }).finally(async () => {
            await cleanUps.run();
        });
        session.catch(reject);
        function untilClosed(h) {
            return new Promise((end) => {
                const close = async () => {
                    end();
                    await session.catch((error) => {
                        if (!cancel.signal.aborted)
                            throw error;
                    });
                };
                resolve(Object.assign(h, { close }));
            });
        }
    });
}
function loneTeam(name) {
    const onces = new Map();
    const refuse = (member) => () => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${member} belongs to a rollout, which connect() does not have. Use run().`);
    };
    return {
        hosts: [name],
        isSharded: false,
        once: (label, block) => {
            const outcome = onces.get(label) ?? block();
            onces.set(label, outcome);
            return outcome;
        },
        barrier: () => Promise.resolve(),
        addUndo: refuse('h.undo'),
        addCheck: refuse('h.check'),
    };
}


/***/ })

};
;