"use strict";
exports.id = 9532;
exports.ids = [9532,9111];
exports.modules = {

/***/ 39532:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 5 modules
var core = __webpack_require__(28524);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/run/process/run-as-main.js
var run_as_main = __webpack_require__(19111);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/settings/parse.js
var parse = __webpack_require__(70944);
// EXTERNAL MODULE: ./.build/release/src/settings/table.js + 1 modules
var table = __webpack_require__(71432);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
;// CONCATENATED MODULE: ./.build/release/src/action/foreign-inputs.js
const RENAMED = {
    host: 'hosts',
    username: 'user',
    key_path: 'key',
    script: 'exec',
    script_path: 'exec-file',
    script_file: 'exec-file',
    envs: 'env',
    command_timeout: 'timeout',
    request_pty: 'pty',
    debug: 'verbose',
    proxy_host: 'gateway',
    proxy_key: 'gateway-key',
    proxy_key_path: 'gateway-key',
    proxy_passphrase: 'gateway-passphrase',
    proxy_password: 'gateway-password',
    proxy_timeout: 'connect-timeout',
    proxy_fingerprint: 'fingerprint',
    path: 'source',
    remote_path: 'target',
    remote_host: 'hosts',
    remote_port: 'port',
    remote_user: 'user',
    remote_key: 'key',
    remote_key_pass: 'passphrase',
    ssh_private_key: 'key',
    script_after: 'exec',
};
const OTHERS = [
    ['proxy_username proxy_port', 'Put it in "gateway", as user@host:port.'],
    ['sync', 'For one host at a time, set "batch" to 1.'],
    ['script_stop', 'Use "stop-on-error", which is true by default.'],
    ['capture_stdout', 'Remove it: the stdout output is always set.'],
    ['allenvs envs_format', 'Name each variable in "env" or "secrets".'],
    [
        'cipher use_insecure_cipher proxy_cipher proxy_use_insecure_cipher',
        'Name the algorithms in "ssh-config", as with Ciphers +aes128-cbc.',
    ],
    ['protocol proxy_protocol', 'Remove it: IPv4 and IPv6 are both tried.'],
    ['strip_components', 'Point "source" at the folder whose contents should land in "target".'],
    ['overwrite', 'Remove it: files are always replaced.'],
    ['rm', 'Set "delete" to true, which removes what "source" lacks.'],
    ['tar_dereference tar_tmp_path tar_exec', 'Remove it: no archive is stored on the host.'],
    ['curl_insecure version', 'Remove it: nothing is downloaded.'],
    [
        'switches args',
        'For --delete set "delete" to true, and list each --exclude in "exclude". Flags such as -avz need nothing.',
    ],
    ['rsh ssh_cmd_args', 'Put SSH options in "ssh-config", and a jump host in "gateway".'],
    ['legacy_allow_rsa_hostkeys', 'Name the algorithm in "ssh-config", as with HostKeyAlgorithms +ssh-rsa.'],
    ['strict_hostkeys_checking', 'Host keys are checked by default: give "known-hosts" or "fingerprint".'],
    ['script_before', 'Run it with "exec" in an earlier step. The folders of "target" are made for you.'],
    ['script_before_required script_after_required', 'Remove it: a script that fails always fails the step.'],
    ['deploy_key_name', 'Remove it: the key is never written to a file.'],
];
/**
 * Advice for each input that we lack, from appleboy/ssh-action, appleboy/scp-action,
 * burnett01/rsync-deployments and easingthemes/ssh-deploy.
 */
const FOREIGN_INPUTS = new Map([
    ...Object.entries(RENAMED).map(([theirs, ours]) => [theirs, `Use "${ours}".`]),
    ...OTHERS.flatMap(([names, advice]) => names.split(' ').map((name) => [name, advice])),
]);

;// CONCATENATED MODULE: ./.build/release/src/action/inputs.js





const PREFIX = 'INPUT_';
/**
 * Reads the settings from the `INPUT_` variables. An unknown input is an error, because the runner only warns
 * about it, and a misspelled one must not go unnoticed.
 */
function settingsFromInputs(environment) {
    const raw = {};
    const otherVariables = [];
    for (const [variable, value] of Object.entries(environment)) {
        if (!variable.startsWith(PREFIX))
            continue;
        const setting = table/* SETTINGS */.yy.find(({ name }) => PREFIX + name.toUpperCase() === variable);
        if (!setting)
            otherVariables.push(variable);
        else if (value !== table/* NOT_GIVEN */.y8)
            raw[setting.key] = value;
    }
    const parsed = (0,parse/* parseSettings */.P)(raw, environment);
    const forwarded = { ...parsed.settings.env, ...parsed.settings.secrets };
    const unknown = otherVariables.filter((variable) => !(variable in forwarded));
    if (unknown.length === 0)
        return parsed;
    const names = unknown.map((variable) => variable.slice(PREFIX.length).toLowerCase());
    const isMigrating = names.some((name) => FOREIGN_INPUTS.has(name));
    const lines = names.map((name) => `There is no input "${name}".${adviceFor(name)}`);
    if (isMigrating && raw.timeout)
        lines.push('Here "timeout" limits each command. The time to connect is "connect-timeout".');
    lines.push(isMigrating ? 'See docs/from-appleboy.md.' : 'The inputs are listed in docs/settings.md.');
    return { ...parsed, problem: new usage_error/* UsageError */.e(lines.join(lines.length > 2 ? '\n' : ' ')) };
}
function adviceFor(name) {
    const foreign = FOREIGN_INPUTS.get(name);
    if (foreign !== undefined)
        return ` ${foreign}`;
    const names = table/* SETTINGS */.yy.map((setting) => setting.name);
    return ((0,matching/* didYouMean */.au)(name, names) ||
        ` Remove it. If ${PREFIX}${name.toUpperCase()} is a variable of your own, rename it.`);
}

// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
;// CONCATENATED MODULE: ./.build/release/src/action/outputs.js

// A job's outputs may take 1 MB in all, counted as UTF-16. These add up to 900 kB.
const MAX_LENGTH = { hosts: 50_000, results: 200_000, stdout: 150_000 };
// Linux's limit for one environment variable, with its name, the `=` and a final zero byte.
const MAX_VARIABLE_BYTES = 128 * 1024;
const VARIABLE_NAME_BYTES = 64;
/** Returns the values of the outputs, and the names of those that had to be cut to fit. */
function outputsOf({ report, execOutputs, deploymentId }, junit) {
    const cut = [];
    const hostList = (output, statuses) => {
        const names = report.hosts.filter(({ status }) => statuses.includes(status)).map(({ name }) => name);
        const kept = firstThatFit(names, MAX_LENGTH.hosts);
        if (kept.length < names.length)
            cut.push(output);
        return JSON.stringify(kept);
    };
    const note = '\n[cut to fit the limit on outputs]';
    const firstIncomplete = execOutputs.findIndex(({ complete }) => !complete);
    const printed = execOutputs
        .slice(0, firstIncomplete + 1 || undefined)
        .map(({ text }) => text)
        .join('\n');
    const stdout = (0,truncate/* truncateEnd */.SO)(firstIncomplete < 0 ? printed : printed + note, MAX_LENGTH.stdout, note);
    if (stdout !== printed)
        cut.push('stdout');
    const whole = JSON.stringify(report);
    if (whole.length > MAX_LENGTH.results)
        cut.push('results');
    const outputs = {
        status: report.status,
        'passed-hosts': hostList('passed-hosts', ['passed']),
        'failed-hosts': hostList('failed-hosts', ['failed', 'unreachable']),
        'has-changes': report.plan && report.status === 'passed' ? String(report.plan.hasChanges) : '',
        stdout,
        results: whole.length > MAX_LENGTH.results ? JSON.stringify(shortened(report)) : whole,
        junit,
        'deployment-id': deploymentId?.toString() ?? '',
    };
    return { outputs, cut };
}
/** Returns the names of the outputs that would keep a later step from starting if they were in its `env`. */
function tooLargeForVariable(outputs) {
    return Object.entries(outputs)
        .filter(([, value]) => Buffer.byteLength(value) + VARIABLE_NAME_BYTES > MAX_VARIABLE_BYTES)
        .map(([name]) => name);
}
/** Shortens a report, and keeps it valid. It drops the bulky fields, and then hosts, the passed ones first. */
function shortened(report) {
    const brief = report.hosts.map((host) => ({
        ...host,
        error: host.error && {
            ...host.error,
            output: undefined,
            message: (0,truncate/* truncateEnd */.SO)(host.error.message, 200),
            command: host.error.command && (0,truncate/* truncateEnd */.SO)(host.error.command, 200),
        },
        rollbackErrors: undefined,
        slowest: undefined,
        plan: undefined,
        tasks: host.tasks.map((task) => ({ ...task, value: undefined, checks: undefined })),
    }));
    const available = MAX_LENGTH.results - JSON.stringify({ ...report, hosts: [], batches: undefined }).length - 200;
    const passedLast = brief.toSorted((a, b) => Number(a.status === 'passed') - Number(b.status === 'passed'));
    const kept = new Set(firstThatFit(passedLast, available));
    const omitted = brief.length - kept.size;
    const cut = `task values, command output${omitted > 0 ? ` and ${omitted} hosts` : ''} were cut to fit the limit on outputs`;
    return { ...report, hosts: brief.filter((host) => kept.has(host)), batches: undefined, cut };
}
/** Returns the first items, as many as fit in a JSON array of `length` characters. */
function firstThatFit(items, length) {
    let used = 1;
    return items.filter((item) => (used += JSON.stringify(item).length + 1) <= length);
}

;// CONCATENATED MODULE: ./.build/release/src/action/main.js









async function main() {
    const parsed = settingsFromInputs(process.env);
    const { settings } = parsed;
    // The default name is random, so that several steps of one job do not overwrite the same file.
    const junit = (0,local_paths/* resolveLocalPath */.HR)(settings.junit ?? (0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), `salticid-${(0,external_node_crypto_.randomUUID)()}.xml`));
    const jobSummary = process.env.GITHUB_STEP_SUMMARY;
    const outcome = await (0,run_as_main.runAsMain)({ ...parsed, settings: { ...settings, junit } }, { jobSummary });
    const { outputs, cut } = outputsOf(outcome, junit);
    try {
        for (const [name, value] of Object.entries(outputs))
            (0,core/* setOutput */.uH)(name, value);
    }
    catch (error) {
        (0,core/* warning */.$e)(`Cannot write the outputs: ${(0,system_error/* describeSystemError */.Z)(error)}. Check the runner's disk.`);
    }
    if (cut.length > 0)
        (0,core/* warning */.$e)(`These outputs were cut to fit GitHub's limit: ${cut.join(', ')}. The log has all that was printed, and the json setting writes the whole report.`);
    const large = tooLargeForVariable(outputs);
    if (large.length > 0)
        (0,core/* warning */.$e)(`These outputs are too large for an environment variable: ${large.join(', ')}. Linux allows 128 KiB, so a step that has one in its env cannot start. Read the files of the json or log-dir setting there instead.`);
    process.exit((0,run_as_main.exitStatusOf)(outcome.report));
}


/***/ }),

/***/ 19111:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exitStatusOf: () => (/* binding */ exitStatusOf),
/* harmony export */   runAsMain: () => (/* binding */ runAsMain)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12960);
/* harmony import */ var _ci_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8837);
/* harmony import */ var _report_log_ci_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68064);
/* harmony import */ var _dry_run_context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56876);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54964);
/* harmony import */ var _process_io_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41869);
/* harmony import */ var _recipe_guard_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63845);








// npx forwards a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const DUPLICATE_SIGNAL_WINDOW_MS = 500;
// How long a cancelled run may take to stop when nobody can press Ctrl-C again. The Actions runner gives a
// cancelled step 7.5 s, and writing the reports needs part of that.
const UNATTENDED_CANCEL_TIMEOUT_MS = 5500;
/**
 * Executes a run as the main job of this process, for the command line and the Action. Takes over the
 * signals, stdout, stderr and `process.exit`, so that nothing a recipe does can prevent the reports.
 */
async function runAsMain(parsed, action) {
    // Fail by default, in case the process ends in an unexpected way.
    process.exitCode = 1;
    const { log, quiet, dryRun } = parsed.settings;
    const io = await (0,_process_io_js__WEBPACK_IMPORTED_MODULE_5__/* .openProcessIO */ .u)({
        showBoard: log === 'auto' && !quiet && !dryRun,
        onSecret: (text) => {
            run.bus.masker.add(text);
        },
        onCancelKey: (key) => {
            if (!run.control.cancelledByUser)
                cancel(run, key);
            else if (key === 'Ctrl-C')
                run.control.abandon();
        },
    });
    const run = new _run_js__WEBPACK_IMPORTED_MODULE_4__.Run(parsed, {
        ...io,
        jobSummary: action?.jobSummary,
        hiddenScript: action && parsed.settings.exec,
        keepsExecOutput: action !== undefined,
        waitForPendingWork: (passing) => guard.waitForPendingWork(passing),
        // Only the Action prints `add-mask` commands. They contain the secret, and the command line's output may
        // go to a file instead of the runner.
        onSecretLine: action &&
            ((line) => {
                io.out((0,_report_log_ci_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .workflowCommand */ .N)('add-mask', line));
            }),
    });
    if (run.dryRun)
        (0,_dry_run_context_js__WEBPACK_IMPORTED_MODULE_3__/* .treatProcessAsDryRun */ .I2)(run.dryRun);
    cancelOnSignals(run);
    (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_7__/* .onAbort */ .u)(run.control.cancelled, io.dismissQuestions);
    const guard = new _recipe_guard_js__WEBPACK_IMPORTED_MODULE_6__/* .RecipeGuard */ .y(run.control, run.bus);
    if (parsed.settings.task.length > 0)
        guard.watchExitCode();
    try {
        return await run.execute();
    }
    finally {
        guard.release();
        io.close();
    }
}
function exitStatusOf({ status, error }) {
    if (status === 'failed')
        return error?.kind === 'usage' ? 2 : 1;
    return status === 'passed' ? 0 : 130;
}
function cancelOnSignals(run) {
    let firstAt = -Infinity;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => {
            if (!run.control.cancelledByUser) {
                firstAt = performance.now();
                cancel(run, signal);
            }
            else if (performance.now() - firstAt > DUPLICATE_SIGNAL_WINDOW_MS) {
                run.control.abandon();
            }
        });
    }
}
function cancel({ control, bus }, cause) {
    bus.note('info', `Cancelling on ${cause}: stopping the commands that are running.`);
    control.cancel();
    if ((0,_ci_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .isCi */ .Xt)() || !((0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(0) || (0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)))
        setTimeout(control.abandon.bind(control), UNATTENDED_CANCEL_TIMEOUT_MS).unref();
}


/***/ })

};
;