"use strict";
exports.id = 9397;
exports.ids = [9397];
exports.modules = {

/***/ 9397:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runMode: () => (/* binding */ runMode)
/* harmony export */ });
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12960);
/* harmony import */ var _events_event_bus_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80256);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52121);
/* harmony import */ var _events_masker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55477);
/* harmony import */ var _recipe_declarations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13107);
/* harmony import */ var _report_failures_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(46573);
/* harmony import */ var _report_log_create_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62008);
/* harmony import */ var _rollout_run_control_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5394);
/* harmony import */ var _cleanup_stack_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(16374);
/* harmony import */ var _process_process_io_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41869);
/* harmony import */ var _process_recipe_guard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63845);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(11005);












/** Loads the project and calls a mode that runs no tasks, such as `--list`. Resolves to the exit status. */
async function runMode({ settings, problem }, mode) {
    const [masker, control] = [new _events_masker_js__WEBPACK_IMPORTED_MODULE_2__/* .Masker */ .G(), new _rollout_run_control_js__WEBPACK_IMPORTED_MODULE_5__/* .RunControl */ .j()];
    const { out, err, prompter, dismissQuestions, close } = await (0,_process_process_io_js__WEBPACK_IMPORTED_MODULE_6__/* .openProcessIO */ .u)({
        showBoard: false,
        onSecret: masker.add.bind(masker),
        onCancelKey: control.cancel.bind(control),
    });
    (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_9__/* .onAbort */ .u)(control.cancelled, dismissQuestions);
    const bus = new _events_event_bus_js__WEBPACK_IMPORTED_MODULE_0__/* .EventBus */ .l(masker, (0,_report_log_create_log_js__WEBPACK_IMPORTED_MODULE_4__/* .createLog */ .h)({ ...settings, log: 'stream' }, { out: err, err }));
    (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .maskSettings */ .AR)(settings, masker);
    const guard = new _process_recipe_guard_js__WEBPACK_IMPORTED_MODULE_7__/* .RecipeGuard */ .y(control, bus);
    const cleanUps = new _cleanup_stack_js__WEBPACK_IMPORTED_MODULE_10__/* .CleanupStack */ .z();
    try {
        if (problem)
            throw problem;
        return await (0,_recipe_declarations_js__WEBPACK_IMPORTED_MODULE_3__/* .withDeclarations */ .mO)(masker.add.bind(masker), async (declarations) => {
            const { fleet } = await (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .loadProject */ .gi)(declarations, settings, masker, control.cancelled);
            if (control.runError)
                throw new Error();
            const print = (text) => {
                out(masker.clean(text));
            };
            const atEnd = cleanUps.add;
            const status = mode({ settings, bus, fleet, print, unmasked: { out, err }, prompter, atEnd });
            return (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_9__/* .raceWithAbort */ .k)(Promise.resolve(status), control.cancelled);
        });
    }
    catch (error) {
        if (control.cancelledByUser)
            return 130;
        const failure = control.runError ?? (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .toFailure */ .w2)(error, 'internal');
        err(`salticid: ${masker.clean((0,_report_failures_js__WEBPACK_IMPORTED_MODULE_11__/* .failureText */ .kY)(failure))}\n`);
        return failure.kind === 'usage' || failure.kind === 'recipe' ? 2 : 1;
    }
    finally {
        await cleanUps.run();
        guard.release();
        close();
    }
}


/***/ })

};
;