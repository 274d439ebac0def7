"use strict";
exports.id = 2742;
exports.ids = [2742];
exports.modules = {

/***/ 12742:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addStaleAnswer: () => (/* binding */ addStaleAnswer),
/* harmony export */   planCommand: () => (/* binding */ planCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92969);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59468);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98219);
/* harmony import */ var _command_build_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24314);
/* harmony import */ var _command_execute_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91698);
/* harmony import */ var _command_log_line_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66267);
/* harmony import */ var _command_result_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8477);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96370);
// Commands in a plan: one that is marked as read-only runs, and any other is only recorded.









const RESTRICTS_MODE = /\b(?:chmod|install)\b.*\s(?:-m)?(?:0?[0-7]{2}0|[ug]*o[ug]*[-=]\w*)\s/;
async function planCommand(plan, scope, command) {
    const { options, builtIn, local } = command;
    const label = builtIn?.title ?? (0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .displayScript */ .uF)(command.text).trim();
    const state = plan.run.stateOf(scope.hostState.name);
    const writesFile = options.to !== undefined && options.to !== '/dev/null';
    if (!(options.readOnly ?? command.readOnly) || writesFile || options.detach) {
        const result = await (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, { ...command, options: { ...options, readOnly: false } });
        if (!builtIn && RESTRICTS_MODE.test(label))
            plan.hideContent((file) => label.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file)));
        const note = (0,_command_log_line_js__WEBPACK_IMPORTED_MODULE_7__/* .describePlace */ .d)(scope, command);
        plan.recordChange(scope, { action: 'run', subject: label, note, affects: local ? 'local' : 'host' });
        return watchedResult(plan, scope, command, result);
    }
    if (builtIn)
        return (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command);
    if (local ? plan.run.hasSkippedLocalStep : state.hasChanges)
        addStaleAnswer(plan, scope, label);
    if (local)
        return (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command);
    if ((0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .isMissingUser */ .Uv)(plan, scope) || (await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .isMissingDirectory */ .EQ)(plan, scope, scope.directory))) {
        // Nothing exists yet in that directory, so a test there is false.
        const ok = options.check !== false;
        return { stdout: '', stderr: '', exitCode: ok ? 0 : 1, signal: null, ok, durationMs: 0 };
    }
    if (!(0,_command_build_script_js__WEBPACK_IMPORTED_MODULE_3__/* .mayNeedSudoPassword */ .IM)(scope, command))
        return (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command);
    return askWithOwnSudo(plan, scope, command);
}
/**
 * Notes that a question was answered by the host as it is, and not as the earlier steps would leave it. A step
 * that declares itself a read is written for plans, so its questions are not listed.
 */
function addStaleAnswer(plan, scope, question) {
    plan.recordStep(question);
    if (scope.isReadOnly)
        return;
    const subject = scope.log.stepTitles.at(-1) ?? (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLineSummary */ .RP)(scope.log.masker.clean(question));
    plan.recordUnknown(scope, 'whether steps that were not run would change the answer', subject);
}
/** Watches a simulated result. If the recipe reads it, the plan records that the real result is unknown. */
function watchedResult(plan, scope, { text, options, isResultUnused }, result) {
    const names = options.check === false ? ['stdout', 'ok', 'exitCode'] : ['stdout'];
    for (const name of isResultUnused?.() ? [] : names) {
        const value = result[name];
        const get = () => {
            const subject = (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLineSummary */ .RP)(scope.log.masker.clean((0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .displayScript */ .uF)(text)));
            if (!scope.execution.ended)
                plan.recordUnknown(scope, 'the result, and takes it as empty and ok', subject);
            return value;
        };
        Object.defineProperty(result, name, { get });
    }
    return result;
}
/**
 * In a real run, a script's own sudo gets the password from files in the home. A plan writes none, so it must
 * not take sudo's refusal for the answer.
 */
async function askWithOwnSudo(plan, scope, command) {
    const refuse = () => {
        throw plan.markAsCertain(new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('A plan cannot give the password to a sudo inside a command, because that needs files on the host. ' +
            'Take sudo out of the command, and put the command in h.sudo(() => …).'));
    };
    const hidesErrors = /[2&]>/.test(command.text);
    if (hidesErrors && !(await (0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .probe */ .dy)((0,_inspect_js__WEBPACK_IMPORTED_MODULE_6__/* .inspectionScope */ .PB)(plan, scope), 'sudo -n true')))
        refuse();
    const result = await (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g)(scope, command).catch((error) => {
        const { stderr = '' } = error;
        if (_command_result_js__WEBPACK_IMPORTED_MODULE_5__/* .SUDO_LACKS_PASSWORD */ .vO.test(stderr))
            refuse();
        throw error;
    });
    return _command_result_js__WEBPACK_IMPORTED_MODULE_5__/* .SUDO_LACKS_PASSWORD */ .vO.test(result.stderr) ? refuse() : result;
}


/***/ }),

/***/ 96370:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ isMissingDirectory),
/* harmony export */   PB: () => (/* binding */ inspectionScope),
/* harmony export */   Uv: () => (/* binding */ isMissingUser),
/* harmony export */   dy: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88140);
/* harmony import */ var _command_execute_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91698);
// A plan may be in a directory, or act as a user, that only a step which was not run would create.


/** Returns a scope in which the plan can look at absolute paths. */
function inspectionScope(plan, scope) {
    return { ...scope, directory: undefined, user: isMissingUser(plan, scope) ? undefined : scope.user };
}
/** Whether the user of `h.sudo` does not exist yet, and an earlier step could have created it. Such a user has no home. */
function isMissingUser(plan, { user, hostState }) {
    const mayBeCreated = user !== undefined && user !== 'root' && plan.run.stateOf(hostState.name).hasChanges;
    return mayBeCreated && !hostState.homes.has(user);
}
/** Whether the directory is missing, and an earlier step could have created it. */
async function isMissingDirectory(plan, scope, directory) {
    const { hasChanges, realDirectories } = plan.run.stateOf(scope.hostState.name);
    if (directory === undefined || !hasChanges || scope.hostState.shell === 'none')
        return false;
    const key = `${scope.user ?? ''} ${directory}`;
    const exists = realDirectories.get(key) ?? probe(inspectionScope(plan, scope), `[ -d ${(0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .quotePath */ .WG)(directory)} ]`);
    realDirectories.set(key, exists);
    return !(await exists);
}
/** Runs one of our own tests, and returns whether it passed. */
async function probe(scope, text) {
    const options = { check: false, echo: false };
    return (await (0,_command_execute_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g)(scope, { text, options, readOnly: true, builtIn: { title: text, text } })).ok;
}


/***/ })

};
;