"use strict";
exports.id = 26;
exports.ids = [26];
exports.modules = {

/***/ 4665:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ describeWait),
/* harmony export */   j: () => (/* binding */ describePosition)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14870);
/* harmony import */ var _call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3586);


const MAX_WAITS_SHOWN = 3;
/** Says what a running task is waiting for, as the object of "waits for". */
function describeWait(execution) {
    const { runningCommands, pendingCalls, hostState } = execution;
    const calls = [...pendingCalls].filter(({ hasEnteredBlock }) => !hasEnteredBlock);
    const commands = [...runningCommands].map(({ label }) => hostState.log.headline(label));
    if (commands.length > 0) {
        const site = calls.length === 1 && calls[0] ? (0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSite */ .xd)(calls[0].site) : '';
        return (0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(commands, MAX_WAITS_SHOWN) + site;
    }
    const waits = calls.map((call) => `${(0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .waitsForOtherHosts */ .Bm)(call) ? 'other hosts in ' : ''}${(0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCall */ .GC)(call)}`);
    if (waits.length > 0)
        return (0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(waits, MAX_WAITS_SHOWN);
    if (execution.commands.isBusy)
        return 'a command or a transfer';
    return `a promise in the recipe's own code${describePosition(execution)}`;
}
/** Says where in the recipe a task is, going by its calls of `h`. */
function describePosition({ pendingCalls, lastCall }) {
    if (!lastCall)
        return '';
    return `, ${pendingCalls.has(lastCall) ? 'inside' : 'after'} ${(0,_call_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCall */ .GC)(lastCall)}`;
}


/***/ }),

/***/ 5394:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ RunControl)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9657);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52121);



/** Lets code outside the tasks cancel, abandon or fail a run. */
class RunControl {
    #cancel = new AbortController();
    #abandon = new AbortController();
    /** Aborted when running commands must stop, and no new ones may start. */
    cancelled = this.#cancel.signal;
    /** Aborted when the run must write its reports now, without waiting for anything. */
    abandoned = this.#abandon.signal;
    #runError;
    #cancelledByUser = false;
    constructor() {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.cancelled);
    }
    /** The first error that does not belong to a host. It fails the run, and later tasks are skipped. */
    get runError() {
        return this.#runError;
    }
    /** True only if the user cancelled the run, and false if an error stopped it. */
    get cancelledByUser() {
        return this.#cancelledByUser;
    }
    cancel() {
        this.#cancelledByUser = true;
        this.#cancel.abort(new _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c());
    }
    abandon() {
        this.#cancel.abort(new _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c());
        this.#abandon.abort(new _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c());
    }
    fail(error, kind) {
        this.#runError ??= (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .toFailure */ .w2)(error, kind);
    }
}


/***/ })

};
;