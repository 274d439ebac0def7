/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 21916:
/***/ (function (__unused_webpack_module, exports) {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 42613:
/***/ (function (module) {

module.exports = require("assert");

/***/ }),

/***/ 20181:
/***/ (function (module) {

module.exports = require("buffer");

/***/ }),

/***/ 35317:
/***/ (function (module) {

module.exports = require("child_process");

/***/ }),

/***/ 76982:
/***/ (function (module) {

module.exports = require("crypto");

/***/ }),

/***/ 72250:
/***/ (function (module) {

module.exports = require("dns");

/***/ }),

/***/ 24434:
/***/ (function (module) {

module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ (function (module) {

module.exports = require("fs");

/***/ }),

/***/ 58611:
/***/ (function (module) {

module.exports = require("http");

/***/ }),

/***/ 65692:
/***/ (function (module) {

module.exports = require("https");

/***/ }),

/***/ 73339:
/***/ (function (module) {

module.exports = require("module");

/***/ }),

/***/ 69278:
/***/ (function (module) {

module.exports = require("net");

/***/ }),

/***/ 34589:
/***/ (function (module) {

module.exports = require("node:assert");

/***/ }),

/***/ 16698:
/***/ (function (module) {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function (module) {

module.exports = require("node:buffer");

/***/ }),

/***/ 31421:
/***/ (function (module) {

module.exports = require("node:child_process");

/***/ }),

/***/ 37540:
/***/ (function (module) {

module.exports = require("node:console");

/***/ }),

/***/ 77598:
/***/ (function (module) {

module.exports = require("node:crypto");

/***/ }),

/***/ 53053:
/***/ (function (module) {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ (function (module) {

module.exports = require("node:dns");

/***/ }),

/***/ 78474:
/***/ (function (module) {

module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ (function (module) {

module.exports = require("node:fs");

/***/ }),

/***/ 37067:
/***/ (function (module) {

module.exports = require("node:http");

/***/ }),

/***/ 32467:
/***/ (function (module) {

module.exports = require("node:http2");

/***/ }),

/***/ 98995:
/***/ (function (module) {

module.exports = require("node:module");

/***/ }),

/***/ 77030:
/***/ (function (module) {

module.exports = require("node:net");

/***/ }),

/***/ 54651:
/***/ (function (module) {

module.exports = require("node:no-addon");

/***/ }),

/***/ 48161:
/***/ (function (module) {

module.exports = require("node:os");

/***/ }),

/***/ 76760:
/***/ (function (module) {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ (function (module) {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 41792:
/***/ (function (module) {

module.exports = require("node:querystring");

/***/ }),

/***/ 57075:
/***/ (function (module) {

module.exports = require("node:stream");

/***/ }),

/***/ 38321:
/***/ (function (module) {

module.exports = require("node:stream/consumers");

/***/ }),

/***/ 46466:
/***/ (function (module) {

module.exports = require("node:stream/promises");

/***/ }),

/***/ 46193:
/***/ (function (module) {

module.exports = require("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ (function (module) {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ (function (module) {

module.exports = require("node:tls");

/***/ }),

/***/ 7066:
/***/ (function (module) {

module.exports = require("node:tty");

/***/ }),

/***/ 73136:
/***/ (function (module) {

module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ (function (module) {

module.exports = require("node:util");

/***/ }),

/***/ 73429:
/***/ (function (module) {

module.exports = require("node:util/types");

/***/ }),

/***/ 75919:
/***/ (function (module) {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ (function (module) {

module.exports = require("node:zlib");

/***/ }),

/***/ 70857:
/***/ (function (module) {

module.exports = require("os");

/***/ }),

/***/ 16928:
/***/ (function (module) {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function (module) {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ (function (module) {

module.exports = require("stream");

/***/ }),

/***/ 13193:
/***/ (function (module) {

module.exports = require("string_decoder");

/***/ }),

/***/ 64756:
/***/ (function (module) {

module.exports = require("tls");

/***/ }),

/***/ 87016:
/***/ (function (module) {

module.exports = require("url");

/***/ }),

/***/ 39023:
/***/ (function (module) {

module.exports = require("util");

/***/ }),

/***/ 43106:
/***/ (function (module) {

module.exports = require("zlib");

/***/ }),

/***/ 12960:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ raceWithAbort),
/* harmony export */   u: () => (/* binding */ onAbort)
/* harmony export */ });
/**
 * Calls `listener` when `signal` is aborted, or immediately if it already is. Returns a function that removes
 * the listener.
 */
function onAbort(signal, listener) {
    if (signal.aborted)
        listener();
    else
        signal.addEventListener('abort', listener, { once: true });
    return () => {
        signal.removeEventListener('abort', listener);
    };
}
/**
 * Waits for `work`, but rejects with the signal's reason as soon as `signal` is aborted. This does not stop
 * the work itself.
 */
function raceWithAbort(work, signal) {
    return new Promise((resolve, reject) => {
        const stopListening = onAbort(signal, () => {
            reject(signal.reason);
        });
        void work.then(resolve, reject).finally(stopListening);
    });
}


/***/ }),

/***/ 8837:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ currentActor),
/* harmony export */   N2: () => (/* binding */ ciJobUrl),
/* harmony export */   Xt: () => (/* binding */ isCi)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(48161);

function isCi() {
    return ['CI', 'GITHUB_ACTIONS', 'GITLAB_CI', 'JENKINS_URL', 'TF_BUILD', 'TEAMCITY_VERSION'].some((name) => !/^(?:|0|false)$/i.test(process.env[name] ?? ''));
}
/** Returns the URL of the current CI job, if there is one. */
function ciJobUrl() {
    const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
    return GITHUB_REPOSITORY && GITHUB_RUN_ID
        ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`
        : (process.env.CI_JOB_URL ?? process.env.BUILD_URL);
}
/** Returns who started this run: the CI user, or else `user@hostname` of the local machine. */
function currentActor() {
    const actor = process.env.GITHUB_ACTOR ?? process.env.GITLAB_USER_LOGIN;
    try {
        return actor ?? `${(0,node_os__WEBPACK_IMPORTED_MODULE_0__.userInfo)().username}@${(0,node_os__WEBPACK_IMPORTED_MODULE_0__.hostname)()}`;
    }
    catch {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_0__.hostname)();
    }
}


/***/ }),

/***/ 9657:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ CancelledError)
/* harmony export */ });
/** Thrown when work stops because the run was cancelled. */
class CancelledError extends Error {
    name = 'CancelledError';
    constructor(message = 'the run was cancelled.') {
        super(message);
    }
}


/***/ }),

/***/ 88027:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ CommandError)
/* harmony export */ });
/**
 * Thrown when a command exits with a non-zero code, is killed, or exceeds its timeout. It has all the
 * properties of a `CommandResult`. To get a result instead for a non-zero exit code, pass `check: false`.
 * @example
 * try {
 *   await h.$`bin/migrate`;
 * } catch (error) {
 *   if (error instanceof CommandError) h.log(error.exitCode, error.stderr);
 *   throw error;
 * }
 */
class CommandError extends Error {
    /** Always `'CommandError'`. */
    name = 'CommandError';
    /** The name of the host that the command ran on. */
    host;
    exitCode;
    signal;
    /** Always `false`. */
    ok = false;
    durationMs;
    // These may contain secrets. They are private so that printing the error does not show them.
    #command;
    #result;
    constructor(message, source) {
        super(message);
        this.host = source.host;
        this.#command = source.command;
        this.exitCode = source.result.exitCode;
        this.signal = source.result.signal;
        this.durationMs = source.result.durationMs;
        this.#result = source.result;
    }
    /** The script that was run. Secrets in it are not masked. */
    get command() {
        return this.#command;
    }
    get stdout() {
        return this.#result.stdout;
    }
    get stderr() {
        return this.#result.stderr;
    }
}


/***/ }),

/***/ 64662:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ ConnectionError)
/* harmony export */ });
/**
 * Thrown when a host cannot be reached, or the connection to it is lost. If a command was running, its
 * outcome is unknown: it is not sent again, and may still be running on the host.
 */
class ConnectionError extends Error {
    /** Always `'ConnectionError'`. */
    name = 'ConnectionError';
}


/***/ }),

/***/ 59241:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ LockError)
/* harmony export */ });
/** Thrown when another run holds a lock that this run needs, or has acquired a lock that this run lost. */
class LockError extends Error {
    name = 'LockError';
}


/***/ }),

/***/ 32542:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   VQ: () => (/* binding */ recipeLocationOf),
/* harmony export */   Xs: () => (/* binding */ currentRecipeLocation),
/* harmony export */   ee: () => (/* binding */ callerFile),
/* harmony export */   fI: () => (/* binding */ SYNTAX_CHECK_URL),
/* harmony export */   sh: () => (/* binding */ RECIPE_QUERY),
/* harmony export */   tV: () => (/* binding */ attachCallSite)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73136);
// Reads and edits stack traces, so that an error can point at the line of the recipe that caused it.

/**
 * The query parameter on the URL of every recipe module. It identifies recipes in the loader and in stack
 * traces.
 */
const RECIPE_QUERY = 'salticid-recipe';
/**
 * A virtual module. Importing it with a run's `?salticid-recipe=N` query makes the loader throw the first
 * syntax error in the files that it loaded for that run.
 */
const SYNTAX_CHECK_URL = 'salticid-ci:diagnosis';
const RECIPE_FRAME = new RegExp(`^(?: +at .*?)?(file://\\S+)\\?${RECIPE_QUERY}=\\d+:(\\d+)`, 'm');
/** Returns the innermost recipe line in the current call stack, if there is one. */
function currentRecipeLocation() {
    return recipeLocationOf(new Error());
}
/** Returns the path of the ES module that called `callee`. That may be a recipe or any other program. */
function callerFile(callee) {
    const trace = {};
    Error.captureStackTrace(trace, callee);
    const url = /^ +at .*?(file:\/\/[^\s?]+?)(?:\?\S*?)?:\d+:\d+/m.exec(trace.stack ?? '')?.[1];
    return url && (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(url);
}
/** Returns the innermost recipe line in an error's stack trace, if there is one. */
function recipeLocationOf(error) {
    // Remove the message first. It may contain remote output that looks like a stack frame.
    const [, url, line] = RECIPE_FRAME.exec(String(error.stack).replace(error.message, '')) ?? [];
    return url === undefined ? undefined : { file: (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(url), line: Number(line) };
}
/**
 * Replaces the stack trace of `error` with that of `callSite`, and returns `error`. Use it for an error that
 * is created later in a callback, so that it points at the call that started the work.
 */
function attachCallSite(error, callSite) {
    error.stack = `${error.name}: ${error.message}${String(callSite.stack).replace(/^.*/, '')}`;
    return error;
}


/***/ }),

/***/ 92969:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ UsageError)
/* harmony export */ });
/* harmony import */ var _source_location_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(32542);

/**
 * Thrown for a mistake in the settings or in a recipe, such as an unknown option. The message says how to fix
 * it. `h.retry` does not retry after this error.
 * @example throw new UsageError('The revision is missing. Pass --var revision=v1.2.0.');
 */
class UsageError extends Error {
    location;
    /** Always `'UsageError'`. */
    name = 'UsageError';
    constructor(message, 
    /** The recipe file and line that caused the error, if known. */
    location = (0,_source_location_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRecipeLocation */ .Xs)()) {
        super(message);
        this.location = location;
    }
}


/***/ }),

/***/ 52121:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ formatValues),
/* harmony export */   NR: () => (/* binding */ formatErrorMessage),
/* harmony export */   TN: () => (/* binding */ attachCommand),
/* harmony export */   dN: () => (/* binding */ plainFailure),
/* harmony export */   gf: () => (/* binding */ inspectValue),
/* harmony export */   w2: () => (/* binding */ toFailure)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(57975);
/* harmony import */ var _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9657);
/* harmony import */ var _errors_command_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(88027);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(64662);
/* harmony import */ var _errors_lock_error_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(59241);
/* harmony import */ var _errors_source_location_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(32542);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(92969);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(77423);
/* harmony import */ var _text_environment_values_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(71151);









const commandDetails = new WeakMap();
/** Records which command an error interrupted, so that the reports can show it. */
function attachCommand(error, details) {
    commandDetails.set(error, details);
    return error;
}
/**
 * Converts any thrown value to a `Failure`. `fallbackKind` is used for errors that are not of our own types.
 */
function toFailure(thrown, fallbackKind) {
    try {
        return describeThrown(thrown, fallbackKind);
    }
    catch {
        return plainFailure(fallbackKind, 'the recipe threw something that cannot be read. Throw a plain Error.');
    }
}
/** Returns a failure that belongs to no command. */
function plainFailure(kind, message) {
    return { kind, message, command: null, exitCode: null, signal: null };
}
function describeThrown(thrown, fallbackKind) {
    if (!(thrown instanceof Error)) {
        const message = `the recipe threw ${inspectValue(thrown)}. Throw an Error, so that its line is known.`;
        return plainFailure(fallbackKind, message);
    }
    const kind = failureKindOf(thrown, fallbackKind);
    const location = (thrown instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e ? thrown.location : undefined) ?? (0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_3__/* .recipeLocationOf */ .VQ)(thrown);
    return {
        ...plainFailure(kind, kind === 'internal' ? bugReport(thrown) : formatErrorMessage(thrown)),
        ...commandDetails.get(thrown),
        ...(thrown instanceof _errors_command_error_js__WEBPACK_IMPORTED_MODULE_2__/* .CommandError */ .Q && { exitCode: thrown.exitCode, signal: thrown.signal }),
        ...(location && { file: (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .displayPath */ .Gt)(location.file), line: location.line }),
    };
}
// By default `inspect` cuts long strings, and the masker would not recognise half of a secret.
const FULL_STRINGS = { maxStringLength: null };
function inspectValue(value) {
    return unescapeValues((0,node_util__WEBPACK_IMPORTED_MODULE_0__.inspect)(value, { ...FULL_STRINGS, customInspect: false }));
}
/** Formats values as `console.log` does. */
function formatValues(values) {
    const text = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.formatWithOptions)(FULL_STRINGS, ...values);
    return values.every((value) => typeof value === 'string') ? text : unescapeValues(text);
}
/** Undoes the escapes of `inspect` in values from the environment. */
function unescapeValues(text) {
    if (!text.includes('\\'))
        return text;
    return (0,_text_environment_values_js__WEBPACK_IMPORTED_MODULE_6__/* .environmentLines */ .d)(/[\\'\t]/).reduce((result, value) => {
        const escaped = value.replaceAll('\\', '\\\\').replaceAll('\t', '\\t');
        return result.replaceAll(escaped.replaceAll("'", "\\'"), () => value).replaceAll(escaped, () => value);
    }, text);
}
function formatErrorMessage(error) {
    // Errors are often built from an API's response, so `message` may not be a string.
    const rawMessage = error.message;
    const message = typeof rawMessage === 'string' ? rawMessage : inspectValue(rawMessage);
    const omitsName = failureKindOf(error, 'internal') !== 'internal' || (error.name === 'Error' && message !== '');
    const named = omitsName ? message : `${error.name}: ${message}`;
    return error.cause instanceof Error ? `${named}\nCaused by: ${error.cause.message}` : named;
}
function failureKindOf(error, fallbackKind) {
    if (error instanceof _errors_command_error_js__WEBPACK_IMPORTED_MODULE_2__/* .CommandError */ .Q)
        return 'command';
    if (error instanceof _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_7__/* .ConnectionError */ .R)
        return 'connection';
    if (error instanceof _errors_lock_error_js__WEBPACK_IMPORTED_MODULE_8__/* .LockError */ .K)
        return 'lock';
    if (error instanceof _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c)
        return 'cancelled';
    return error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e && fallbackKind === 'internal' ? 'usage' : fallbackKind;
}
function bugReport(error) {
    return `This is a bug in salticid-ci. Please report it with this trace:\n${error.stack ?? error.message}`;
}


/***/ }),

/***/ 40868:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ LineBuffer)
/* harmony export */ });
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(46193);
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(22603);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(98219);
/* harmony import */ var _secrets_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(45402);
/* harmony import */ var _secrets_wrapped_base64_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(42942);





const MAX_BUFFERED_LENGTH = 64 * 1024;
const REDRAW_INTERVAL_MS = 10_000;
/**
 * Joins chunks of output into whole lines, so that no secret or character is split between two events. Of a
 * line that is redrawn with `\r`, such as a progress bar, it passes on the last state, and one every ten
 * seconds until then.
 */
class LineBuffer {
    masker;
    onLines;
    #decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_0__.StringDecoder('utf8');
    /** The line that has not ended yet. */
    #pending = '';
    /** Whole lines of base64, each with its newline. A secret in them may go on in the next line. */
    #base64 = '';
    #redrawShownAt;
    /** `onLines` receives one or more lines, without the final newline. */
    constructor(masker, onLines) {
        this.masker = masker;
        this.onLines = onLines;
    }
    write(chunk) {
        const text = this.#decoder.write(chunk);
        const afterLines = text.lastIndexOf('\n') + 1;
        if (afterLines > 0) {
            const lines = foldRedraws(this.#pending + text.slice(0, afterLines));
            [this.#pending, this.#redrawShownAt] = ['', undefined];
            this.#writeLines(lines);
        }
        this.#pending += text.slice(afterLines);
        if (text.includes('\r', afterLines))
            this.#dropOldRedraws();
        if (this.#pending.length > MAX_BUFFERED_LENGTH)
            this.#breakLongLine();
    }
    end() {
        const rest = this.#base64 + foldRedraws(this.#pending + this.#decoder.end());
        [this.#base64, this.#pending] = ['', ''];
        if (rest !== '')
            this.onLines(rest.replace(/\n$/, ''));
    }
    #writeLines(lines) {
        const text = this.#base64 + lines;
        let cut = this.masker.hasSecrets ? (0,_secrets_wrapped_base64_js__WEBPACK_IMPORTED_MODULE_3__/* .startOfOpenBase64 */ .N)(text) : text.length;
        if (text.length - cut > MAX_BUFFERED_LENGTH)
            cut = this.masker.safeCutIndex(text, text.lastIndexOf('\n', text.length - _secrets_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SECRET_MATCH_LENGTH */ .xy) + 1);
        this.#base64 = text.slice(cut);
        if (cut > 0)
            this.onLines(text.slice(0, text[cut - 1] === '\n' ? cut - 1 : cut));
    }
    #dropOldRedraws() {
        const afterRedraws = this.#pending.lastIndexOf('\r') + 1;
        const states = this.#pending.slice(0, afterRedraws).split('\r').filter(isVisible);
        this.#pending = `${states.pop() ?? ''}\r${this.#pending.slice(afterRedraws)}`;
        const [replaced, now] = [states.pop(), performance.now()];
        this.#redrawShownAt ??= now;
        if (replaced === undefined || now - this.#redrawShownAt < REDRAW_INTERVAL_MS)
            return;
        this.#redrawShownAt = now;
        this.#writeLines(`${replaced}\n`);
    }
    /** Emits the start of a very long line. The end stays buffered, because it may be the start of a secret. */
    #breakLongLine() {
        const escape = (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .trailingPartialEscape */ .b)(this.#pending);
        const text = this.#base64 + (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .stripControlCodes */ .A)(this.#pending.slice(0, this.#pending.length - escape.length));
        const limit = Math.max(0, text.length - _secrets_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SECRET_MATCH_LENGTH */ .xy);
        const splitsCharacter = /[\udc00-\udfff]/.test(text.charAt(limit));
        const cut = this.masker.safeCutIndex(text, (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_4__/* .cutBefore */ .m0)(text, limit) || (splitsCharacter ? limit - 1 : limit));
        if (cut > 0)
            this.onLines(text.slice(0, cut));
        [this.#base64, this.#pending] = ['', text.slice(cut) + escape];
    }
}
/** Reduces each line to the last text that was drawn on it. */
function foldRedraws(text) {
    if (!text.includes('\r'))
        return text;
    const lines = text.replaceAll('\r\n', '\n').split('\n');
    return lines.map((line) => line.split('\r').findLast(isVisible) ?? line.replaceAll('\r', '')).join('\n');
}
function isVisible(text) {
    return /\S/.test((0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .stripControlCodes */ .A)(text));
}


/***/ }),

/***/ 42219:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gi: () => (/* binding */ withoutDiff),
/* harmony export */   aP: () => (/* binding */ maskPlanItems),
/* harmony export */   w7: () => (/* binding */ HIDDEN_CONTENT_NOTE)
/* harmony export */ });
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(22603);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(14870);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(98219);
/* harmony import */ var _secrets_in_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(38132);




const MAX_TEXT_LENGTH = 4000;
const MAX_DIFF_LINES = 200;
const MAX_DIFF_LINE_LENGTH = 400;
const HIDDEN_REST = '[the rest may hold a secret]';
const HIDDEN_CONTENT_NOTE = 'the content is not shown, as it may hold a secret';
/**
 * Masks and shortens the items of a plan. A diff with a secret is dropped whole, because its other lines may
 * show the value that the secret replaces. A command is cut where something that looks like a secret starts.
 */
function maskPlanItems(items, masker) {
    const clean = (text) => (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateEnd */ .SO)(masker.clean(text), MAX_TEXT_LENGTH);
    return items.map((given) => {
        const hasSecret = given.diff !== undefined && masker.clean(given.diff) !== (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .stripControlCodes */ .A)(given.diff);
        const item = hasSecret ? withoutDiff(given) : given;
        const subject = masker.clean(item.subject);
        const secretAt = mayBeCommand(item) ? (0,_secrets_in_text_js__WEBPACK_IMPORTED_MODULE_1__/* .indexOfLikelySecret */ .g)(subject) : -1;
        return {
            ...item,
            subject: (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateEnd */ .SO)(secretAt < 0 ? subject : subject.slice(0, secretAt) + HIDDEN_REST, MAX_TEXT_LENGTH),
            task: clean(item.task),
            ...(item.steps && { steps: item.steps.map(clean) }),
            ...(item.on !== undefined && { on: clean(item.on) }),
            ...(item.note !== undefined && { note: clean(item.note) }),
            ...(item.diff !== undefined && { diff: shortenDiff((0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .stripControlCodes */ .A)(item.diff)) }),
        };
    });
}
function withoutDiff(item) {
    const hidden = { ...item, note: [item.note, HIDDEN_CONTENT_NOTE].filter(Boolean).join('; ') };
    delete hidden.diff;
    return hidden;
}
function mayBeCommand({ action, isStep }) {
    return action === 'unknown' || (action === 'run' && !isStep);
}
function shortenDiff(diff) {
    const lines = diff.split('\n');
    const rest = lines.length - MAX_DIFF_LINES;
    const shown = lines
        .slice(0, MAX_DIFF_LINES)
        .map((line) => line.slice(0, 1) + (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateEnd */ .SO)(line.slice(1), MAX_DIFF_LINE_LENGTH));
    return [...shown, ...(rest > 1 ? [`[${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(rest, 'more line')}]`] : lines.slice(MAX_DIFF_LINES))].join('\n');
}


/***/ }),

/***/ 73084:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   Cn: () => (/* binding */ isTrivial),
/* harmony export */   L4: () => (/* binding */ namesSecret),
/* harmony export */   V2: () => (/* binding */ isLikelySecret),
/* harmony export */   mV: () => (/* binding */ URL_PASSWORD)
/* harmony export */ });
// Guesses which variables hold secrets. When in doubt, a value is a secret.
const SUSPICIOUS_NAME = /token|passw(?:or)?d|passphrase|secret|key/i;
// The patterns below are for names in lower case, with `_` between the words.
const SECRET_WORD = /token|pass|pwd|secret|key|cred|private|salt|(?:^|_)(?:pw|psk|pin|otp|auth|authorization|sig|signature|code|seed)(?:_|$)/;
const HARMLESS_WORD = /key(?:cloak|board|word|space|map|stone|db|vault)|(?:mon|don|tur|hot|val|hoc)key|tokeni[sz]er|secretary|(?:cache|sort|partition|primary|foreign|routing|idempotency|object|project)_?key/g;
// A name with one of these endings only describes a secret, as TOKEN_TTL does. SECRET_URL is itself a secret.
const DESCRIPTION = /(?:_(?:ttl|timeout|expiry|expires|expires_in|expiration|lifetime|age|seconds|minutes|hours|days|length|size|bits|count|limit|file|dir|name|type|algorithm|alg|format|prefix|header|issuer|audience|enabled|required|version|provider|backend|region|host|port)|(?<!secret)_(?:url|uri|endpoint|path))$/;
// A word or a number, such as `master`, `v1`, `RS256`, `k8s` or `30s`.
const PLAIN_WORD = /^(?:[A-Z]?[a-z]{1,14}|[A-Z]{1,8})?(?:\d{1,8}(?:[a-z]{0,2}|min|sec))?$/;
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/]+)@/g;
/** Whether a variable that nobody named as a secret should be masked. */
function isLikelySecret(name, value) {
    if (value.search(URL_PASSWORD) >= 0)
        return true;
    return SUSPICIOUS_NAME.test(name) && !isTrivial(value) && (namesSecret(name) || !isPlain(value));
}
/** Whether a value is so short or common that it is all over ordinary output. */
function isTrivial(value) {
    return /^(?:.{0,3}|true|false|none|null)$/is.test(value.trim());
}
/** Whether a name says that its value is a secret: `API_KEY` does, and `CACHE_KEY` and `TOKEN_TTL` do not. */
function namesSecret(name) {
    const words = name.replace(/(?<=[a-z\d])(?=[A-Z])|[^A-Za-z\d]+/g, '_').toLowerCase();
    return SECRET_WORD.test(words.replace(HARMLESS_WORD, '_')) && !DESCRIPTION.test(words);
}
/** Whether a value has only words and numbers, as a version, a path or a URL without credentials does. */
function isPlain(value) {
    const words = value.trim().split(/[ ,./:_~-]+/);
    return words.every((word) => PLAIN_WORD.test(word));
}


/***/ }),

/***/ 38132:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ indexOfLikelySecret)
/* harmony export */ });
// Finds what looks like a secret in a plan's diffs and commands. No pattern finds them all, which is why the
// pull request's comment has neither by default.
const NAME = String.raw `(?:passw(?:or)?d|passphrase|secret|token|credential|authorization|requirepass|(?:api|access|private|auth|license)[_-]?key|(?:(?<![a-z])(?:pass|pwd|salt|psk|auth)|_key)(?=["'\]]*\s*[=:,]))[\w-]{0,40}`;
// Four characters or more, unless they are a path, a variable or already masked.
const VALUE = String.raw `(?:[a-z]?["'])?(?!true|false|null|none|/|\$[a-z_{(]|\*\*\*)[^\s"';]{4}`;
const LIKELY_SECRET = new RegExp([
    String.raw `${NAME}["'\]]{0,3}[ \t=:>,]+${VALUE}`,
    String.raw `://[^\s/:@]*:(?!\*\*\*@)[^\s/@]+@`,
    String.raw `(?:mysql|mariadb|sshpass).{0,200} -p ?${VALUE}`,
    'PRIVATE KEY',
].join('|'), 'i');
/** Returns -1 if nothing in the text looks like a secret. */
function indexOfLikelySecret(text) {
    return text.search(LIKELY_SECRET);
}


/***/ }),

/***/ 45402:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _o: () => (/* binding */ secretLines),
/* harmony export */   cc: () => (/* binding */ secretPatterns),
/* harmony export */   xy: () => (/* binding */ MAX_SECRET_MATCH_LENGTH)
/* harmony export */ });
/* unused harmony export SecretPattern */
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(22603);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(81138);


// A long secret is split into pieces with one pattern each, because the engine cannot compile very long
// patterns.
const PIECE_LENGTH = 256;
const MIN_BASE64_SECRET_BYTES = 8;
// A quote may become 32 escape sequences of five characters each.
const MAX_ESCAPED_CHARACTER_LENGTH = 160;
/** The longest text that one pattern can match: each character is written as octal escapes, after quotes. */
const MAX_SECRET_MATCH_LENGTH = PIECE_LENGTH * 32;
/**
 * Returns the lines of a secret to mask one by one. Lines without a letter or digit, such as a lone brace in
 * a JSON file, are left out unless the secret has no other lines.
 */
function secretLines(secret) {
    const lines = (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .stripControlCodes */ .A)(secret)
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
    const significant = lines.filter((line) => /[\p{L}\p{N}]/u.test(line));
    return significant.length > 0 ? significant : lines;
}
/** Matches one piece of a secret. */
class SecretPattern {
    text;
    isBase64;
    /** The runs of ASCII letters and digits in the piece. Every match has all of them, unchanged. */
    words;
    /** No match is longer than this. */
    maxLength;
    #regExp;
    constructor(text, isBase64) {
        this.text = text;
        this.isBase64 = isBase64;
        this.words = text.match(/[A-Za-z\d]+/g) ?? [];
        const unchanged = isBase64 ? text.length : this.words.join('').length;
        this.maxLength = unchanged + (text.length - unchanged) * MAX_ESCAPED_CHARACTER_LENGTH;
    }
    /** Adds all matches in `text` to `spans`, overlapping ones too. `offset` is added to their positions. */
    collect(text, offset, spans) {
        // Compiling is slow, and most secrets are never printed.
        if (!this.#regExp && !this.words.every((word) => text.includes(word)))
            return;
        const regExp = (this.#regExp ??= new RegExp(this.isBase64 ? (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(this.text) : anyEscapingPattern(this.text), 'g'));
        for (let match = regExp.exec(text); match; match = regExp.exec(text)) {
            spans.push([offset + match.index, offset + regExp.lastIndex]);
            regExp.lastIndex = match.index + 1;
        }
    }
}
/** Returns patterns for the forms in which a secret, and the given lines of it, are commonly printed. */
function secretPatterns(secret, lines) {
    if (lines.length === 0)
        return [];
    return [
        ...lines.flatMap(splitIntoPieces).map((piece) => new SecretPattern(piece, false)),
        ...base64Forms(secret.trim())
            .flatMap(splitIntoPieces)
            .map((piece) => new SecretPattern(piece, true)),
    ];
}
/**
 * Splits text into pieces. The last overlaps the one before, so that none is short enough to match by chance.
 */
function splitIntoPieces(text) {
    if (text.length <= PIECE_LENGTH)
        return [text];
    const characters = Array.from(text);
    return Array.from({ length: Math.ceil(characters.length / PIECE_LENGTH) }, (_, index) => {
        const start = Math.max(0, Math.min(index * PIECE_LENGTH, characters.length - PIECE_LENGTH));
        return characters.slice(start, start + PIECE_LENGTH).join('');
    });
}
/**
 * Returns a pattern that matches `text` however it was escaped. Shells, JSON and URLs all leave letters and
 * digits unchanged. They add backslashes and quotes around other characters, or replace them with escape
 * sequences, and each encoder escapes a different set. This one pattern accepts any mix of these.
 */
function anyEscapingPattern(text) {
    const quoting = `[\\\\'"]`;
    const ownQuoting = `(?:${quoting}|(?:%|u00)(?:22|27|5[cC]))`;
    return text.replace(/([\\'"]+)([^\\'"]?)|[^A-Za-z\d]/gu, (match, quotes, next) => quotes === undefined
        ? `${quoting}{0,16}${characterPattern(match)}`
        : `${ownQuoting}{${quotes.length},${quotes.length * 16 + 16}}${characterPattern(next ?? '')}`);
}
function characterPattern(character) {
    if (/^[A-Za-z\d]?$/.test(character))
        return character;
    const bytes = [...Buffer.from(character)];
    const units = character.split('').map((unit) => unit.charCodeAt(0));
    const forms = [
        (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(character),
        bytes.map((byte) => `%${hexPattern(byte, 2)}`).join(''),
        units.map((unit) => `\\\\u${hexPattern(unit, 4)}`).join(''),
        `\\\\${bytes.map((byte) => byte.toString(8).padStart(3, '0')).join('\\\\{1,4}')}`,
        ...(character === ' ' ? ['\\+'] : character === '\t' ? ['\\\\t'] : []),
    ];
    return `(?:${forms.join('|')})`;
}
function hexPattern(value, digits) {
    return value
        .toString(16)
        .padStart(digits, '0')
        .replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
/**
 * Returns the base64 of the whole secret, with and without the newline of `echo`, and of the secret at each
 * of the three possible offsets inside longer data, such as the `user:password` of an HTTP header.
 */
function base64Forms(secret) {
    const bytes = Buffer.from(secret);
    if (bytes.length < MIN_BASE64_SECRET_BYTES)
        return [];
    const inner = [0, 1, 2].map((skip) => bytes.subarray(skip, bytes.length - ((bytes.length - skip) % 3)));
    return [bytes, Buffer.from(`${secret}\n`), ...inner].map((part) => part.toString('base64'));
}


/***/ }),

/***/ 42942:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ startOfOpenBase64),
/* harmony export */   q: () => (/* binding */ spansAcrossWraps)
/* harmony export */ });
// A line break inside base64, also as JSON writes it, and the indentation after it.
const WRAP = /(?:\r?\n|\\n)(?<=[A-Za-z\d+/]{16}(?:\r?\n|\\n))[ \t]*(?=[A-Za-z\d+/=])/g;
// Hashes and container ids have such lengths too, but no capital letters.
const FULL_LINE = /(?:^|[^A-Za-z\d+/])(?=[a-z\d+/]*[A-Z])[A-Za-z\d+/]{60,76}$/;
/** Runs `find` on the text without its wraps, and returns the matches as ranges of the text itself. */
function spansAcrossWraps(text, find) {
    // For each wrap: where it was in the joined text, and how much had been removed up to its end.
    const wraps = [];
    let removed = 0;
    const joined = text.replace(WRAP, (wrap, index) => {
        wraps.push({ at: index - removed, removed: (removed += wrap.length) });
        return '';
    });
    if (wraps.length === 0)
        return [];
    const original = (index) => index + (wraps.findLast(({ at }) => at <= index)?.removed ?? 0);
    return find(joined).map(([start, end]) => [original(start), original(end - 1) + 1]);
}
/**
 * Returns where the full lines of base64 at the end of `text` start, or its length if there are none. The
 * next line may continue them. `text` must end with a newline.
 */
function startOfOpenBase64(text) {
    let start = text.length;
    while (start > 1) {
        const previous = text.lastIndexOf('\n', start - 2) + 1;
        if (!FULL_LINE.test(text.slice(Math.max(previous, start - 80), start - 1)))
            break;
        start = previous;
    }
    return start;
}


/***/ }),

/***/ 77423:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   HR: () => (/* binding */ resolveLocalPath),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   wu: () => (/* binding */ findCheckoutRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76760);



/**
 * Makes a local path absolute and expands `~`. Paths from inputs and recipes have not been expanded by a
 * shell.
 */
function resolveLocalPath(path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(/^~(?:[/\\]|$)/.test(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), path.slice(1)) : path);
}
/**
 * Formats a path for people and for GitHub: relative to `base` if it is inside it, and with forward slashes.
 */
function displayPath(path, base = process.cwd()) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(base, path);
    // On Windows, a path on another drive stays absolute.
    return (inside.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(inside) ? path : inside).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
}
function isFile(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function isFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch {
        return false;
    }
}
/**
 * Finds the nearest folder that contains `.git`. Git's own search is not safe: it would also accept a
 * bare repository that a fork has committed, and obey that repository's configuration.
 */
function findCheckoutRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.git')))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder) === folder ? undefined : findCheckoutRoot((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder));
}


/***/ }),

/***/ 60123:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ createDryRunBackend)
/* harmony export */ });
/* harmony import */ var _loop_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(58021);
/* harmony import */ var _real_backend_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(48418);


/** Creates the backend of a dry run. It runs nothing, and only counts the steps to detect endless loops. */
function createDryRunBackend() {
    const loopGuard = new _loop_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .LoopGuard */ .I({ repeatsOfStep: 20, stepsPerTask: 2000 });
    const backend = {
        ..._real_backend_js__WEBPACK_IMPORTED_MODULE_1__/* .REAL_BACKEND */ .S,
        isDryRun: true,
        isOffline: true,
        skipsWaits: true,
        runs: () => false,
        runsStep: () => false,
        startTask: loopGuard.reset.bind(loopGuard),
        recordStep: (description) => {
            backend.hasSimulatedResults = true;
            loopGuard.count(description);
        },
        mayExplain: () => backend.hasSimulatedResults,
        watchOnce: (name, outcome) => {
            backend.recordStep(`once ${name}`);
            return outcome();
        },
    };
    return backend;
}


/***/ }),

/***/ 58021:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ LoopGuard),
/* harmony export */   r: () => (/* binding */ DryRunLoopError)
/* harmony export */ });
/** Stops a loop that waits for a result which a dry run or a plan never gives. */
class DryRunLoopError extends Error {
    constructor() {
        super('a loop was cut off');
    }
}
/** Counts the simulated steps of one task, to detect an endless loop. */
class LoopGuard {
    limits;
    #repeats = new Map();
    #steps = 0;
    constructor(limits) {
        this.limits = limits;
    }
    reset() {
        this.#repeats.clear();
        this.#steps = 0;
    }
    /** Throws `DryRunLoopError` past a limit. */
    count(description) {
        const repeats = (this.#repeats.get(description) ?? 0) + 1;
        this.#repeats.set(description, repeats);
        if (repeats > this.limits.repeatsOfStep || ++this.#steps > this.limits.stepsPerTask)
            throw new DryRunLoopError();
    }
}


/***/ }),

/***/ 48418:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ REAL_BACKEND)
/* harmony export */ });
const ignore = () => undefined;
/** The backend of a real run: everything runs, so nothing is simulated or recorded. */
const REAL_BACKEND = {
    isDryRun: false,
    isOffline: false,
    skipsWaits: false,
    hasSimulatedResults: false,
    runs: () => true,
    runsStep: () => true,
    describeSkipped: (line) => line,
    hasSkippedCommandOn: () => false,
    mayExplain: () => false,
    watchOnce: (_, outcome) => outcome(),
    startTask: ignore,
    recordStep: ignore,
    recordChange: ignore,
    recordUnknown: ignore,
    recordGap: ignore,
    markAsCertain: ignore,
};


/***/ }),

/***/ 74713:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ claimStream),
/* harmony export */   r: () => (/* binding */ isStream)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(57075);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92969);


const claimed = new WeakSet();
/**
 * Throws if `source` is a stream that was already used. A stream can be read only once, so a second host or
 * attempt would silently get empty content.
 */
function claimStream(source) {
    // The first use of `ReadableStream` makes Node load its web streams.
    if (typeof source !== 'object' || source instanceof Uint8Array)
        return;
    const isReadOnce = source instanceof node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable || source instanceof ReadableStream || 'next' in Object(source);
    if (!isReadOnce)
        return;
    if (claimed.has(source) || (source instanceof node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable && source.readableEnded))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('This stream has already been read. Open one for each host and each attempt, or pass bytes.');
    claimed.add(source);
}
function isStream(value) {
    return Symbol.asyncIterator in Object(value);
}


/***/ }),

/***/ 24314:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  AJ: () => (/* binding */ buildScript),
  P3: () => (/* binding */ checkHereDocuments),
  Ju: () => (/* binding */ checkOptionConflicts),
  IM: () => (/* binding */ mayNeedSudoPassword),
  kd: () => (/* binding */ shellSwitchesFor),
  eC: () => (/* binding */ wantsTerminal)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __nccwpck_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/shell/dialects.js
var dialects = __nccwpck_require__(95045);
// EXTERNAL MODULE: ./.build/release/src/shell/paths.js
var paths = __nccwpck_require__(88140);
// EXTERNAL MODULE: ./.build/release/src/shell/quote.js
var quote = __nccwpck_require__(59468);
// EXTERNAL MODULE: ./.build/release/src/shell/preludes/notes.js
var notes = __nccwpck_require__(21398);
;// CONCATENATED MODULE: ./.build/release/src/shell/preludes/exit-status.js
// Shell code that notes a script's exit code. Some servers hold back their own report of it for as long as a
// background process has the output open. A wrong 0 would pass a failed script, so in doubt nothing is noted.


/**
 * The start of our EXIT trap. It sets `$salticid_status`, and turns off `set -e`, `-v` and `-x`, so that tracing
 * does not print the trap's own text. Bash also runs the trap when a signal kills it, and `$?` may then be 0. So a
 * 0 counts only if the script has reached its end, or an `exit` whose line was noted.
 */
const READ_EXIT_CODE = '{ salticid_status=$?; set +evx; ' +
    '[ "$salticid_status${salticid_ended-}${salticid_failed-}" != 0 ] || salticid_status=; } 2>/dev/null';
/** The command that follows the script. It leaves `$?` as it is, and sets off no ERR trap. */
const AFTER_SCRIPT = '{ salticid_end && :; } 2>/dev/null';
/**
 * Defines the function that `AFTER_SCRIPT` calls. If a script passes that `mayReplaceTrap`, bash adds the note to
 * the end of the script's own EXIT trap. That is reached only if the trap does not exit with another code.
 */
function defineAfterScript(nonce, mayReplaceTrap) {
    const note = (0,quote/* quote */.hD)((0,notes/* untraced */.r3)(`salticid_send ${(0,notes/* printNote */.cN)(nonce, 'status', '0')}`));
    const extendTrap = 'if [ "$1" = 0 ] && [ -n "${BASH_VERSION-}" ]; then salticid_trap=$(trap -p EXIT); ' +
        `eval "set -- 0 \${salticid_trap#trap -- }"; trap -- "\${2-}$salticid_nl"${note} EXIT; fi; `;
    return `salticid_end() { set -- "$?"; salticid_ended=1; ${mayReplaceTrap ? extendTrap : ''}return "$1"; }`;
}

;// CONCATENATED MODULE: ./.build/release/src/shell/preludes/failed-line.js
// Shell code that finds out which line ended a script. It needs bash, and does nothing in other shells.


// The ERR trap. It takes the innermost call that is in the script itself, and not in a file that it sourced.
// When the `eval` around the script fails, the script has run to its end.
const DEFINE_ON_ERROR = 'salticid_on_error() { [[ $- = *e* ]] || return; local i=0; ' +
    'while (( i + 1 < ${#BASH_LINENO[@]} )) && [[ ${BASH_SOURCE[i+1]} != "${BASH_SOURCE[0]}" ]]; do i=$((i + 1)); done; ' +
    'if [[ ${BASH_LINENO[i]} = 1 && $BASH_COMMAND = "eval "* ]]; then salticid_at 0; else salticid_at "${BASH_LINENO[i]}"; fi; }';
// A file that the script sources may set a trap too.
const MAY_TRAP_ERRORS = /\b(?:ERR|eval|source)\b|(?:^|[\s;&|({])\.\s/;
/**
 * Builds the code that runs before the script. It puts the line in `$salticid_failed`, for our EXIT trap to
 * send. If the script could remove that trap, set `sendsAtOnce`, and define `salticid_send` first. The script
 * must then pass through `withErrorTrap`.
 */
function trackLines(script, nonce, sendsAtOnce) {
    const send = sendsAtOnce ? `salticid_send ${(0,notes/* printNote */.cN)(nonce, 'line', '$2')}; ` : '';
    // Only the first line counts, because the script's own EXIT trap may fail too. `$?` stays as it was.
    const defineAt = 'salticid_at() { set -- "$?" "$1"; if [ "${BASH_SUBSHELL-none}${salticid_failed-}" = "${salticid_depth-}" ]; ' +
        `then salticid_failed=$2; ${send}fi; return "$1"; }`;
    // The argument keeps `$_` as it was.
    const trap = `trap ${(0,quote/* quote */.hD)((0,notes/* untraced */.r3)('salticid_on_error "$_"'))} ERR`;
    // `set -E` makes the trap work in functions. It would do the same to an ERR trap of the script's own.
    const setTrap = MAY_TRAP_ERRORS.test(script)
        ? `salticid_track() { ${trap}; }`
        : `${trap}${definesFunction(script) ? '; set -E' : ''}`;
    const inBash = `salticid_depth=$BASH_SUBSHELL; ${DEFINE_ON_ERROR}; ${setTrap}`;
    return `${defineAt}; salticid_track() { :; }; if [ -n "\${BASH_VERSION-}" ]; then eval ${(0,quote/* quote */.hD)(inBash)}; fi`;
}
/**
 * If an ERR trap is set when a command starts, bash runs the trap of the moment when it fails. So the `eval`
 * around a script would run the script's own trap once more. Such a script sets our trap from the inside.
 */
function withErrorTrap(script) {
    return MAY_TRAP_ERRORS.test(script) ? `salticid_track; ${script}` : script;
}
/** Adds line tracking to a script that a shell reads from a file. The code goes in front of its `#!` line. */
function trackLinesInFile(script, nonce) {
    const prelude = `salticid_stderr=/proc/$PPID/fd/2; ${notes/* DEFINE_SEND */.vL}; ${trackLines(script, nonce, true)}`;
    return `{ ${prelude}; } 2>/dev/null; ${withErrorTrap(script)}`;
}
/** Builds a command that notes this line as the one that ended the script. It leaves `$?` as it is. */
function noteLineCommand(line) {
    return (0,notes/* untraced */.r3)(`salticid_at ${line}`);
}
function definesFunction(script) {
    return /\(\s*\)|\bfunction\s/.test(script);
}

// EXTERNAL MODULE: ./.build/release/src/shell/preludes/sudo-askpass.js
var sudo_askpass = __nccwpck_require__(58683);
;// CONCATENATED MODULE: ./.build/release/src/shell/preludes/survive.js
// Shell code that lets a script, and the background processes that it starts, outlive the connection.
// Sends stdout and stderr through named pipes, each read by two `cat` commands in sequence. The first copies
// to the channel, and fails when the connection is lost. The second then discards the rest, so the script
// never gets SIGPIPE.
//
// A stop kills the `cat` commands too. So the watcher gets the channel's own stdout as descriptor 6, which keeps
// the channel open until the stop has finished. The script does not get that descriptor.
const RELAY_OUTPUT = 'if salticid_d=$(mktemp -d 2>/dev/null) && mkfifo "$salticid_d/1" "$salticid_d/2"; then ' +
    '({ cat; cat >/dev/null; } <"$salticid_d/1" 2>/dev/null &); ' +
    '({ cat >&2; cat; } <"$salticid_d/2" >/dev/null &); ' +
    'exec 6>&1 >"$salticid_d/1" 2>"$salticid_d/2"; rm -r "$salticid_d"; fi';
// nohup redirects its output only if that is a terminal, and a terminal that has hung up no longer counts as one.
// So this keeps the terminal open, for at most 2 s, while a process on it is nohup or an unfinished fork of ours.
const WAIT_FOR_NOHUP = 'for salticid_i in 1 2 3 4 5 6 7 8 9 10; do salticid_found=; for salticid_p in /proc/[0-9]*; do ' +
    '[ $salticid_p != /proc/$$ ] && [ $salticid_p/fd/2 -ef /proc/$$/fd/7 ] || continue; ' +
    'salticid_c=; read -r salticid_c <$salticid_p/cmdline; ' +
    'case $salticid_c in (sudo*) ;; (nohup* | */nohup* | *salticid-ready*) salticid_found=1;; esac; done; ' +
    '[ -n "$salticid_found" ] || break; sleep 0.2; done 7>&2 2>/dev/null';

;// CONCATENATED MODULE: ./.build/release/src/shell/preludes/unattended.js
// Programs start a pager only on a terminal. An account's profile or git config may name its own.
const NO_PAGERS = ['PAGER', 'GIT_PAGER', 'MANPAGER', 'SYSTEMD_PAGER', 'PSQL_PAGER', 'GH_PAGER', 'AWS_PAGER']
    .map((name) => `${name}=cat`)
    .join(' ');
/**
 * Builds the commands that tell programs that nobody is there to page, edit or answer. They run before the
 * user's variables are set, so those win. A command that was given input may mean it as answers.
 */
function unattendedSteps(input) {
    const noQuestions = 'export DEBIAN_FRONTEND="${DEBIAN_FRONTEND:-noninteractive}"';
    return {
        stream: [],
        user: [],
        answers: [`export ${NO_PAGERS}`],
        closed: [`${noQuestions} EDITOR="\${EDITOR:-false}"`],
        terminal: [
            'unset VISUAL',
            `${noQuestions} ${NO_PAGERS} EDITOR=false GIT_MERGE_AUTOEDIT=no GIT_TERMINAL_PROMPT=0`,
        ],
    }[input];
}

// EXTERNAL MODULE: ./.build/release/src/shell/preludes/watcher.js
var watcher = __nccwpck_require__(84647);
// EXTERNAL MODULE: ./.build/release/src/shell/variable-names.js
var variable_names = __nccwpck_require__(3791);
// EXTERNAL MODULE: ./.build/release/src/shell/wait-for-script.js
var wait_for_script = __nccwpck_require__(38885);
;// CONCATENATED MODULE: ./.build/release/src/shell/encode.js
// The script encoder. A waiting shell reads exactly one line and evaluates it (see wait-for-script.ts), so
// this file turns a script and its options into one line. In order, that line:
//
// 1. prepares the streams: output relay, terminal mode, the helper for sudo, watcher;
// 2. runs the setup steps: lock guard, `cd`, redirections;
// 3. turns on strict mode and line tracking, and exports the variables;
// 4. evaluates the script.
//
// The line also prints notes (preludes/notes.ts), which the client removes from the output. The end note shows
// that all of the script's output has arrived, even if a background process keeps the channel open.











// Below this, a script without input is read quickly enough byte by byte.
const LONG_SCRIPT_LENGTH = 16_384;
// Bash computes these variables itself. After `unset`, they hold a value like any other variable.
const COMPUTED_BY_BASH = /^(?:GROUPS|SECONDS|S?RANDOM|LINENO|BASHPID|FUNCNAME|HISTCMD|DIRSTACK|EPOCH(?:SECONDS|REALTIME))$/;
// Matches commands that could remove or skip our EXIT trap, or redirect the streams that it prints to.
const MAY_LOSE_TRAP = /\b(?:trap|exec|eval|source|kill|enable)\b|(?:^|[\s;&|({])\.\s/;
// When the waiting shell ends, sshd closes its input, and a script that is being stopped would take that for
// the real end of its input. With this trap, the shell dies of SIGTERM only after the script has ended.
const DEFER_TERM = "trap 'trap - TERM; kill -TERM $$' TERM";
// The waiting shell has put the terminal in raw mode, where a read that times out means end of input. `time`
// is in tenths of a second.
const TERMINAL_SETUP = {
    terminal: ['stty min 0 time 0'],
    answers: ['stty min 0 time 10'],
    user: ['stty sane'],
};
// Ctrl-C and Ctrl-\ reach our shells too, which must not end while the script's program handles the key.
const SURVIVE_KEYS = 'trap : INT QUIT';
// Some shells have no pipefail and exit on an unknown option, so all but bash try it in a subshell first.
const ENABLE_PIPEFAIL = 'if [ -n "${BASH_VERSION-}" ] || (set -o pipefail) 2>/dev/null; then set -o pipefail; fi';
// `set -e`. In bash, inherit_errexit makes it apply inside `$(…)` too.
const ENABLE_ERREXIT = 'if [ -n "${BASH_VERSION-}" ]; then shopt -s inherit_errexit 2>/dev/null; fi; set -e';
/** Encodes a script as one line. `nonce` is a random word that makes its notes differ from any output. */
function encodeScript(spec, nonce) {
    const setup = setupSteps(spec);
    const onTerminal = spec.input !== 'closed' && spec.input !== 'stream';
    const endNote = (0,notes/* printNote */.cN)(nonce, 'end');
    const printEnd = onTerminal ? endNote : `${endNote}; ${endNote} >&2`;
    const printStatus = (0,notes/* printNote */.cN)(nonce, 'status', '$salticid_status');
    const sudo = spec.answersSudo ? (0,sudo_askpass/* sudoAskpassSteps */.B)(nonce) : undefined;
    const onScriptEnd = sudo ? `${sudo.end}; ${printEnd}` : printEnd;
    const hasWatcher = spec.input === 'closed' && needsWatcher(spec);
    const reliesOnTrap = spec.input === 'closed' && !hasWatcher;
    const mayReplaceTrap = hasWatcher && /\btrap\b/.test(spec.text);
    const printLine = spec.tracksLines ? `${(0,notes/* printNote */.cN)(nonce, 'line', '${salticid_failed-}')} >&2; ` : '';
    const exitTrap = `${READ_EXIT_CODE}; ${hasWatcher ? (0,notes/* untraced */.r3)(`salticid_send ${printStatus}`) : `${printLine}${printStatus} >&2; ${printEnd}`}`;
    const relaysOutput = spec.survivesDisconnect === true && !onTerminal;
    const waitForNohup = onTerminal && /\bnohup\b/.test(spec.text) ? `${WAIT_FOR_NOHUP}; ` : '';
    const body = [
        ...(spec.loginDirectory ? [`cd ${(0,paths/* quotePath */.WG)(spec.loginDirectory, wait_for_script/* quoteOnOneLine */.Wu)} 2>/dev/null`] : []),
        // A setup step that fails exits the shell, and this trap then tells the client.
        ...(setup.length > 0
            ? [`trap '${(0,notes/* printNote */.cN)(nonce, 'setup-failed')} >&2' EXIT`, ...setup, 'trap - EXIT']
            : []),
        ...(hasWatcher || (spec.tracksLines && !reliesOnTrap) ? [notes/* DEFINE_SEND */.vL] : []),
        ...(spec.input === 'closed'
            ? [defineAfterScript(nonce, mayReplaceTrap), `trap ${(0,quote/* quote */.hD)(exitTrap)} EXIT`]
            : []),
        ...(spec.tracksLines ? [trackLines(spec.text, nonce, !reliesOnTrap)] : []),
        ...(spec.isUnattended ? unattendedSteps(spec.input) : []),
        ...(spec.detach ? [] : strictModeSteps(spec)),
        ...Object.entries(spec.env).map(([name, value]) => exportStatement(name, value)),
        ...(sudo ? [sudo.enable] : []),
        spec.detach
            ? detachedCommand(spec)
            : evalCommand(spec.tracksLines ? withErrorTrap(spec.text) : spec.text),
        ...(spec.input === 'closed' ? [AFTER_SCRIPT] : []),
    ].join('; ');
    const steps = [
        'unset salticid_line',
        ...(spec.survivesDisconnect ? [onTerminal ? "trap '' HUP" : RELAY_OUTPUT] : []),
        ...(TERMINAL_SETUP[spec.input] ?? []),
        ...(sudo ? [sudo.start] : []),
        ...(hasWatcher ? [(0,watcher/* watcherCommand */.G)(onScriptEnd)] : []),
        ...(relaysOutput ? ['exec 6>&-'] : []),
        // Without input, the script runs in the waiting shell itself, so sshd reports the script's own exit code
        // or signal. With input, it runs in a subshell, and the waiting shell prints the end note after it.
        spec.input === 'closed'
            ? `exec </dev/null; ${body}`
            : `${inSubshell(body, onTerminal, spec)}; salticid_status=$?; ${waitForNohup}${printStatus} >&2; ${onScriptEnd}; exit $salticid_status`,
    ];
    const line = `${steps.join('; ')}\n`;
    const wantsFastRead = spec.input === 'stream' || (spec.input === 'closed' && spec.text.length > LONG_SCRIPT_LENGTH);
    return { line: wantsFastRead ? (0,wait_for_script/* withFastRead */.LG)(line) : line, nonce, hasWatcher };
}
function evalCommand(text) {
    const pieces = (0,quote/* splitLongText */.IG)(text).map(wait_for_script/* quoteOnOneLine */.Wu);
    if (pieces.length === 1)
        return `eval ${pieces.join('')}`;
    const assignments = pieces.map((piece, index) => `salticid_text${index}=${piece}; `);
    return `${assignments.join('')}eval "${pieces.map((_, index) => `$salticid_text${index}`).join('')}"`;
}
/** A watcher costs the host two extra processes, so an EXIT trap is used whenever that is certain to work. */
function needsWatcher({ text, hasShellSwitches, stdoutFile, answersSudo }) {
    if (hasShellSwitches || answersSudo || stdoutFile !== undefined || MAY_LOSE_TRAP.test(text))
        return true;
    // After an `exit` in a function, the trap runs with the redirections of the function's call.
    return /\bexit\b/.test(text) && definesFunction(text);
}
/**
 * When a terminal's first process exits, its foreground process group gets SIGHUP. With `set -m`, the script has
 * a group of its own, which is in the foreground only while the script runs. So its background processes survive.
 */
function inSubshell(body, onTerminal, { input, stopClosesInput }) {
    const deferTerm = stopClosesInput ? '' : `${DEFER_TERM}; `;
    let run = onTerminal ? `set -m; (set +m; ${body})` : `${deferTerm}(${body})`;
    // With `set -m`, Ctrl-Z would suspend the script, and nothing could resume it.
    if (input === 'user')
        run = `${SURVIVE_KEYS}; (${SURVIVE_KEYS}; ${body})`;
    return `salticid_stderr=/proc/$$/fd/2; ${run}`;
}
function setupSteps({ guard, directory, stdinFile, stdoutFile }) {
    const quoteRemotePath = (path) => (0,paths/* quotePath */.WG)(path, wait_for_script/* quoteOnOneLine */.Wu);
    return [
        guard,
        directory && `cd ${quoteRemotePath(directory)} >/dev/null`,
        stdinFile && `exec <${quoteRemotePath(stdinFile)}`,
        stdoutFile && `exec >${quoteRemotePath(stdoutFile)}`,
    ].flatMap((step) => (step ? [`{ ${step}; } || exit`] : []));
}
function exportStatement(name, value) {
    return `${COMPUTED_BY_BASH.test(name) ? `unset ${name}; ` : ''}export ${(0,variable_names/* validateVariableName */.c)(name)}=${(0,wait_for_script/* quoteOnOneLine */.Wu)(value)}`;
}
function strictModeSteps({ errexit, pipefail }) {
    return [...(pipefail ? [ENABLE_PIPEFAIL] : []), ...(errexit ? [ENABLE_ERREXIT] : [])];
}
/**
 * Builds the command that starts a script in the background: in a new session if the host has setsid, and
 * otherwise with SIGHUP ignored. The script is passed in a variable, so that `ps` does not show it.
 * Descriptor 8 carries stdin to it, because a shell gives background commands /dev/null as their stdin.
 */
function detachedCommand(spec) {
    const script = ['unset salticid_script', ...strictModeSteps(spec), spec.text].join('; ');
    const start = `"\${BASH:-sh}" -c 'eval "$salticid_script"' ${spec.stdinFile ? '<&8' : '</dev/null'} 8<&- ${spec.stdoutFile ? '' : '>/dev/null'} 2>&1`;
    return (`export salticid_script=${(0,wait_for_script/* quoteOnOneLine */.Wu)(script)}; exec 8<&0; ` +
        `if command -v setsid >/dev/null; then (setsid ${start} &); else (trap '' HUP; ${start} &); fi`);
}

// EXTERNAL MODULE: ./.build/release/src/shell/lock.js
var lock = __nccwpck_require__(60357);
// EXTERNAL MODULE: ./.build/release/src/shell/switch-lines.js
var switch_lines = __nccwpck_require__(70508);
// EXTERNAL MODULE: ./.build/release/src/shell/syntax/here-documents.js
var here_documents = __nccwpck_require__(91093);
// EXTERNAL MODULE: ./.build/release/src/shell/syntax/parse.js
var parse = __nccwpck_require__(60109);
;// CONCATENATED MODULE: ./.build/release/src/shell/syntax/early-close.js
// A reader such as `grep -q` stops as soon as it has its answer. The writer is then cut off, and under our pipefail
// that would turn a true condition into a false one. A writer that fails for its own reasons must still count.

// A name only narrows where we look. Before any other reader, a cut-off writer may mean lost data, as in
// `cat dump.sql | docker exec db psql` without `-i`.
const FILTERS = '[efz]?grep|rg|head|sed|[gm]?awk|cmp';
const MAY_STOP_READING = new RegExp(`(?<![\\w.=$-])(?:${FILTERS}|read)(?![\\w./=-])`);
const IS_FILTER = new RegExp(`^(?:(?:\\w+=\\S*|sudo|command) +)*(?:[\\w./]*/)?(?:${FILTERS})(?!\\S)`);
// Such a script has chosen for itself what a failure in a pipeline means.
const HAS_OWN_RULES = /\b(?:pipefail|errtrace)\b|\bset(?: +[-+]\w+)* +-[a-z]*E/;
// These show the state of the shell, or time the whole pipeline, so a subshell would change what they print.
const READS_SHELL_STATE = /^(?:jobs|trap|times?|coproc)\b|pipestatus|\$\{?(?:_|BASH_SUBSHELL)\b/i;
// 141 is SIGPIPE, which may come from another pipe. From bash 4, `read -t 0` shows if ours has lost its reader.
const FORGIVE_CUT_OFF = '{ if [ $? = 141 ] && { [ ${BASH_VERSINFO-0} -lt 4 ] || read -t 0 <&1; }; then exit 0; fi; } 2>/dev/null';
// Only an EXIT trap can see the writer's status without turning `set -e` off for it. The writer starts with the `$?`
// that it would have had. The code uses no function of ours, since `declare -f` may pass it to another shell.
const BEFORE_WRITER = ` ( { salticid_was=$?; trap '${FORGIVE_CUT_OFF}' EXIT; command trap - ERR; (exit $salticid_was); } 2>/dev/null && { :; } 2>/dev/null; ( `;
// Many programs report a closed pipe with an ordinary code. So the pipe stays open until the writer has ended,
// and its status is then its own. The limits are for a writer that never ends.
const AFTER_FILTER = ' && { command timeout 2 head -c 67108864 || :; } >/dev/null 2>&1 )';
/**
 * Returns the edits that keep a closed pipe from failing the script's pipelines. If a pipeline ends in parentheses,
 * bash runs an ERR trap twice. If it ends in braces, zsh ignores `set -e`. So the edits depend on `mayBeBash`.
 */
function allowEarlyClose(script, mayBeBash) {
    if (!script.includes('|') || !MAY_STOP_READING.test(script))
        return [];
    const { code, backticks, pipelines } = (0,parse/* parseScript */.t)(script);
    if (pipelines.length === 0 || HAS_OWN_RULES.test(code))
        return [];
    const readsStatuses = /pipestatus/i.test(script);
    if (readsStatuses && /\b141\b/.test(script))
        return [];
    return [
        ...pipelines.flatMap((pipeline) => editPipeline(script, code, pipeline, { mayBeBash, readsStatuses })),
        ...backticks.flatMap(([start, end]) => {
            const inner = script.slice(start, end);
            // The shell removes these backslashes before it reads the text, which may change its structure.
            if (/\\[`"$\\]/.test(inner))
                return [];
            return allowEarlyClose(inner, mayBeBash).map(([index, text]) => [start + index, text]);
        }),
    ];
}
function editPipeline(script, code, { stages, isBackground }, { mayBeBash, readsStatuses }) {
    // `$!` must stay the id of the last command.
    if (isBackground || stages.length < 2)
        return [];
    const readers = stages.filter(({ start, end }) => MAY_STOP_READING.test(code.slice(start, end)));
    return stages.flatMap(({ start, end }, position) => {
        const text = script.slice(start, end);
        if (READS_SHELL_STATE.test(text))
            return [];
        let [before, after] = position > 0 && IS_FILTER.test(text) ? [' ( ', AFTER_FILTER] : ['', ''];
        if (before && mayBeBash)
            [before, after] = [` {${before}`, `${after}; }`];
        const reader = readers.find((stage) => stage.start > start);
        // A writer's subshell takes in the stages up to the reader, so that it checks the reader's pipe and not that
        // of a stage between them. That would change PIPESTATUS, and what `|&` redirects.
        const last = stages.findLast((stage) => reader && stage.start < reader.start)?.end ?? end;
        const canNest = !readsStatuses && !code.slice(last, reader?.start ?? last).includes('|&');
        return [
            [start, reader ? BEFORE_WRITER + before : before],
            [end, after],
            [canNest ? last : end, reader ? ' ) )' : ''],
        ];
    });
}

;// CONCATENATED MODULE: ./.build/release/src/shell/syntax/rewrite.js
// The two edits that are made to a user's script. Both only add text within a line, so line numbers stay.



const SHARES_FUNCTIONS = /\b(?:declare|typeset|export)\s+-\w*f|\bset\s+-\w*a|\ballexport\b/;
// A function named exit, or an exit that reads a variable which any command before it would change.
const UNSAFE_TO_NOTE = /^exit\s*\(|pipestatus|\$\{?_\b/i;
function rewriteScript(script, wanted) {
    const insertions = [
        ...(wanted.pipefail ? allowEarlyClose(script, wanted.mayBeBash) : []),
        ...(wanted.tracksLines ? noteExits(script) : []),
    ];
    let [result, copied] = ['', 0];
    for (const [index, text] of insertions.sort(([a], [b]) => a - b)) {
        result += script.slice(copied, index) + text;
        copied = index;
    }
    return result + script.slice(copied);
}
/** Bash tells no trap on which line an `exit` stood, so the line is noted before it. */
function noteExits(script) {
    // Our helper needs an open stderr, and is missing in another shell that is given the script's functions.
    const canNote = !script.includes('2>&-') && !(definesFunction(script) && SHARES_FUNCTIONS.test(script));
    if (!canNote || !/\bexit\b/.test(script))
        return [];
    const { pipelines, lineAt } = (0,parse/* parseScript */.t)(script);
    return pipelines.flatMap(({ stages: [stage, ...others] }) => {
        if (stage?.name !== 'exit' || others.length > 0)
            return [];
        if (UNSAFE_TO_NOTE.test(script.slice(stage.start, stage.end)))
            return [];
        return [
            [stage.start, `{ ${noteLineCommand(lineAt(stage.start))}; `],
            [stage.end, '; }'],
        ];
    });
}

// EXTERNAL MODULE: ./.build/release/src/host/mistakes/sudo-advice.js
var sudo_advice = __nccwpck_require__(60676);
;// CONCATENATED MODULE: ./.build/release/src/host/command/build-script.js











// Input for a terminal must arrive in one piece, because a pause there counts as the end of input.
const MAX_TERMINAL_INPUT_BYTES = 4000;
// These commands start a process that outlives the script, so the script's output must stay writable.
const STARTS_SURVIVOR = /\b(?:nohup|setsid|disown)\b/;
/** Whether the command gets a terminal. The `pty` setting skips commands that a terminal would break. */
function wantsTerminal({ hostState }, { options, builtIn, local }) {
    const { stdin, detach, interactive } = options;
    if (interactive)
        return true;
    return options.pty ?? (hostState.pty && !builtIn && !local && stdin === undefined && !detach);
}
function inputModeOf(scope, command) {
    if (command.options.interactive)
        return 'user';
    const hasInput = command.options.stdin !== undefined;
    if (wantsTerminal(scope, command))
        return hasInput ? 'answers' : 'terminal';
    return hasInput ? 'stream' : 'closed';
}
function envOf(scope, { options, builtIn, local }) {
    // The recipe's variables, such as PATH or IFS, must not affect our own scripts.
    if (builtIn)
        return { ...options.env };
    return { ...(!local && scope.hostState.env), ...scope.env, ...options.env };
}
/** Throws if the command's options conflict with each other, or need a shell that the host lacks. */
function checkOptionConflicts(scope, command) {
    const { stdin, from, to, detach, pty, interactive } = command.options;
    const throwConflict = (one, other) => {
        throw new usage_error/* UsageError */.e(`A command cannot have both ${one} and ${other}. Leave one out.`);
    };
    if (stdin !== undefined && from !== undefined)
        throwConflict('stdin', 'from');
    if (detach && (pty || stdin !== undefined))
        throwConflict('detach', pty ? 'pty' : 'stdin');
    if (interactive && (detach || stdin !== undefined))
        throwConflict('interactive', detach ? 'detach' : 'stdin');
    if ((pty || interactive) && command.local)
        throw new usage_error/* UsageError */.e(`h.local has no terminal to give. Leave ${pty ? 'pty' : 'interactive'} out.`);
    const isShort = typeof stdin === 'string' && Buffer.byteLength(stdin) <= MAX_TERMINAL_INPUT_BYTES;
    if (pty && stdin !== undefined && !isShort)
        throwConflict('pty', `a stdin other than text of up to ${MAX_TERMINAL_INPUT_BYTES} bytes`);
    if (scope.hostState.shell !== 'none' || command.local)
        return;
    const hasEnv = Object.keys(envOf(scope, command)).length > 0;
    const needs = {
        sudo: scope.user,
        cd: scope.directory,
        env: hasEnv,
        to,
        from,
        detach,
        'login-shell': scope.hostState.loginShell,
        '#!': command.interpreter,
    };
    const need = command.builtIn?.title ?? Object.entries(needs).find(([, used]) => used)?.[0];
    if (need !== undefined)
        throw new usage_error/* UsageError */.e(`"${need}" needs a POSIX shell, and shell is none for this host. Leave one of them out.`);
}
/** Throws if a here-document would swallow the rest of the script, and warns if one only looks wrong. */
function checkHereDocuments(scope, command) {
    const problem = isPosixScript(scope, command) ? (0,here_documents/* findHereDocumentProblem */.A)(command.text) : undefined;
    if (problem?.swallowsScript)
        throw new usage_error/* UsageError */.e(problem.message);
    if (problem)
        scope.log.write('warning', problem.message);
}
/** Builds the shell switches (sudo, login shell, named shell) and the encoded script for a command. */
function buildScript(scope, command, lockGuard) {
    const { hostState } = scope;
    const { options, builtIn, local } = command;
    const nonce = (0,external_node_crypto_.randomUUID)().replaceAll('-', '');
    const input = inputModeOf(scope, command);
    const couldHaveTerminal = input === 'closed' && !builtIn && !options.detach && options.pty === undefined;
    const [first, ...later] = local
        ? []
        : shellSwitchesFor(scope, builtIn !== undefined, nonce, couldHaveTerminal);
    // With typed input, the script's own sudo reads the password from the terminal.
    const hasTypedInput = input === 'answers' || input === 'user';
    const isUsersOnHost = !builtIn && !local;
    // The helpers for sudo and for a lost connection need files on the host, and a plan leaves none.
    const mayUseFiles = !hostState.backend.isDryRun;
    const env = envOf(scope, command);
    if (!local)
        for (const name of Object.keys(env))
            (0,variable_names/* validateVariableName */.c)(name, hostState.shell);
    const script = encodeScript({
        ...scriptTextOf(scope, command, nonce),
        env,
        input,
        isUnattended: isUsersOnHost,
        answersSudo: mayUseFiles && isUsersOnHost && !hasTypedInput && mayNeedSudoPassword(scope, command),
        hasShellSwitches: first !== undefined,
        guard: first ? undefined : lockGuard,
        directory: local ? undefined : scope.directory,
        loginDirectory: hostState.loginShell && !local ? hostState.connection.shellInfo?.directory : undefined,
        stdinFile: options.from,
        stdoutFile: options.to,
        detach: options.detach,
        stopClosesInput: builtIn !== undefined,
        survivesDisconnect: mayUseFiles &&
            (scope.isUndoStep || (!builtIn && !options.detach && STARTS_SURVIVOR.test(command.text))),
    }, nonce);
    return { shellSwitches: first ? [withLockGuard(first, lockGuard), ...later] : [], script };
}
/** The login user owns the lock, so the guard must run before any switch of user. */
function withLockGuard(first, lockGuard) {
    if (!lockGuard)
        return first;
    const describeFailure = (printed) => printed.includes(lock/* LOCK_LOST_MESSAGE */.dA) ? lock/* LOCK_LOST_MESSAGE */.dA : first.describeFailure(printed);
    return { ...first, guard: `{ ${lockGuard}; } || exit; `, describeFailure };
}
/** Whether the command is a user's script that a POSIX shell reads, so that we understand its syntax. */
function isPosixScript({ hostState }, { builtIn, local, interpreter }) {
    if (builtIn)
        return false;
    return interpreter === undefined
        ? local === true || (0,dialects/* isPosixShell */.mJ)(hostState.shell)
        : (0,dialects/* startsPosixShell */.Xq)(interpreter);
}
function scriptTextOf(scope, command, nonce) {
    const { options, builtIn, interpreter } = command;
    const errexit = options.stopOnError ?? true;
    const modes = { errexit, pipefail: errexit && (command.pipefail ?? true) };
    if (builtIn)
        return { ...modes, text: command.text };
    if (!isPosixScript(scope, command))
        return { ...modes, text: (0,dialects/* interpreterScript */.IU)(interpreter ?? scope.hostState.shell, command.text) };
    // Tracking also reports each `exit`, which tells an exit code from a kill. See preludes/exit-status.ts.
    const tracksLines = !options.detach && /\n|\bexit\b/.test(command.text.trim());
    const shell = interpreter ?? (command.local ? 'auto' : scope.hostState.shell);
    const mayBeBash = /\b(?:auto|bash|sh)\b/.test(shell);
    const text = rewriteScript(command.text, { pipefail: modes.pipefail, tracksLines, mayBeBash });
    const inFile = (program, script) => (0,dialects/* interpreterScript */.IU)(program, tracksLines ? trackLinesInFile(script, nonce) : script);
    if (interpreter !== undefined)
        return { ...modes, text: inFile(interpreter, text) };
    if (!mayBeBash || !(0,dialects/* needsOwnFile */.uu)(command.text))
        return { ...modes, text, tracksLines };
    return { ...modes, text: inFile('"${BASH:-sh}"', [...strictModeSteps(modes), text].join('; ')) };
}
/** We have only the login user's password, which is of no use to a script that runs as another user. */
function mayNeedSudoPassword({ hostState, user }, { text, options }) {
    const isOrdinaryLogin = user === undefined && hostState.user !== 'root';
    return isOrdinaryLogin && hostState.sudoPassword.isAvailable && !options.detach && /\bsudo\b/.test(text);
}
/** Returns the switches for sudo, `login-shell` and a named shell, in that order. */
function shellSwitchesFor({ hostState, user, }, isBuiltIn, nonce, couldHaveTerminal = false) {
    const { shell, sudoPassword } = hostState;
    const switches = [];
    if (user !== undefined) {
        const prompt = sudoPassword.isAvailable ? `salticid-password-${nonce}` : undefined;
        switches.push({
            line: (0,switch_lines/* sudoLine */.OF)(user, prompt),
            aheadLine: (0,switch_lines/* sudoLine */.OF)(user, undefined),
            describeFailure: (printed) => `sudo to ${user} failed: ${printed}\n${(0,sudo_advice/* sudoAdvice */.s)(printed, { user, hasPassword: prompt !== undefined, couldHaveTerminal })}`,
            ...(prompt !== undefined && { password: { prompt, offer: sudoPassword.offer.bind(sudoPassword) } }),
        });
    }
    if (isBuiltIn)
        return switches;
    if (hostState.loginShell) {
        switches.push({
            line: (0,switch_lines/* loginShellLine */.G7)(),
            describeFailure: (printed) => `the login shell did not get through its profile: ${printed}\n` +
                'Its rc files must not wait for input, exit or start another shell. Mend them, or turn login-shell off.',
        });
    }
    if (shell !== 'auto' && (0,dialects/* isPosixShell */.mJ)(shell)) {
        switches.push({
            line: (0,switch_lines/* namedShellLine */.uZ)(shell),
            describeFailure: (printed) => `the shell ${shell} did not start: ${printed}\nInstall it, or set shell to auto.`,
        });
    }
    return switches;
}


/***/ }),

/***/ 91698:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  g: () => (/* binding */ execute)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __nccwpck_require__(57075);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __nccwpck_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/shell/quote.js
var quote = __nccwpck_require__(59468);
// EXTERNAL MODULE: ./.build/release/src/text/duration.js
var duration = __nccwpck_require__(54085);
// EXTERNAL MODULE: ./.build/release/src/host/claim-stream.js
var claim_stream = __nccwpck_require__(74713);
// EXTERNAL MODULE: ./.build/release/src/host/host-state.js
var host_state = __nccwpck_require__(86488);
// EXTERNAL MODULE: ./.build/release/src/host/command/build-script.js + 7 modules
var build_script = __nccwpck_require__(24314);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __nccwpck_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/events/line-buffer.js
var line_buffer = __nccwpck_require__(40868);
// EXTERNAL MODULE: ./.build/release/src/host/command/output-capture.js
var output_capture = __nccwpck_require__(19034);
;// CONCATENATED MODULE: ./.build/release/src/host/command/command-output.js



const CAPTURE_LIMIT_MIB = 64;
const MAX_TAIL_LENGTH = 16 * 1024;
/** Sends one command's output to the log, captures it for the result, and keeps its last lines for errors. */
class CommandOutput {
    #captures;
    #lines;
    #tail = [];
    #tailLength = 0;
    constructor(log, { echo, capture }) {
        const lines = (stream) => new line_buffer/* LineBuffer */.F(log.masker, (text) => {
            if (echo)
                log.write(stream, text);
            this.#appendToTail(text);
        });
        // Keep hidden stdout out of errors: it is often a secret that the masker does not know yet.
        this.#lines = { stdout: echo ? lines('stdout') : undefined, stderr: lines('stderr') };
        const limit = CAPTURE_LIMIT_MIB * 1024 * 1024;
        this.#captures = capture
            ? { stdout: new output_capture/* OutputCapture */.s(limit), stderr: new output_capture/* OutputCapture */.s(limit) }
            : undefined;
    }
    write(stream, chunk) {
        this.#captures?.[stream].write(chunk);
        this.#lines[stream]?.write(chunk);
    }
    /** Ends both streams, and returns their last lines. */
    end() {
        this.#lines.stdout?.end();
        this.#lines.stderr.end();
        return this.#tail.join('\n');
    }
    toResult(exit) {
        const result = { stdout: '', stderr: '', ...exit };
        for (const stream of ['stdout', 'stderr']) {
            const capture = this.#captures?.[stream];
            // Large output does not fail the command. Reading it throws, so a recipe never uses truncated text.
            if (capture?.overflowed)
                Object.defineProperty(result, stream, { enumerable: false, get: () => throwTooLarge(stream) });
            else if (capture)
                result[stream] = capture.text();
        }
        return result;
    }
    /**
     * Trims the tail by whole entries. A cut inside an entry could split a secret, which then escapes masking.
     */
    #appendToTail(text) {
        this.#tail.push(text);
        this.#tailLength += text.length + 1;
        while (this.#tailLength - (this.#tail[0]?.length ?? 0) > MAX_TAIL_LENGTH) {
            this.#tailLength -= (this.#tail.shift()?.length ?? 0) + 1;
        }
    }
}
function throwTooLarge(stream) {
    throw new usage_error/* UsageError */.e(`The command's ${stream} is over the ${CAPTURE_LIMIT_MIB} MiB that a result holds. Filter it on the host, or send it to a file there.`);
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __nccwpck_require__(14870);
;// CONCATENATED MODULE: ./.build/release/src/host/command/interactive.js


/** Reserves the user's terminal for an `interactive` command, or throws if the command cannot have it. */
function reserveTerminal({ hostState, coordinator, once }) {
    const { openTerminalSession } = hostState.run;
    if (!openTerminalSession)
        throw new usage_error/* UsageError */.e('An interactive command needs a terminal, and this run has none. Run the salticid-ci command on one, in the foreground and outside CI.');
    if (coordinator.hosts.length > 1 && once === undefined)
        throw new usage_error/* UsageError */.e(`An interactive command needs one host, and this task runs on ${(0,format/* formatList */.ki)(coordinator.hosts)}. Choose one with --limit.`);
    return openTerminalSession();
}

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __nccwpck_require__(16698);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __nccwpck_require__(46193);
;// CONCATENATED MODULE: ./.build/release/src/host/command/line-handler.js


const MAX_LINE_LENGTH = 1024 * 1024;
/** Calls a recipe's handler with each raw line of a stream. Secrets and control codes are not removed. */
class LineHandler {
    onError;
    #decoder = new external_node_string_decoder_.StringDecoder('utf8');
    #handler;
    #pending = '';
    #failed = false;
    constructor(handler, onError) {
        this.onError = onError;
        // Output arrives in the connection's async context. The handler may use `h`, so it needs the caller's.
        this.#handler = external_node_async_hooks_.AsyncResource.bind(handler);
    }
    write(chunk) {
        const lines = this.#decoder.write(chunk).split('\n');
        lines[0] = this.#pending + (lines[0] ?? '');
        this.#pending = lines.pop() ?? '';
        for (const line of lines)
            this.#emit(line.replace(/\r$/, ''));
        if (this.#pending.length > MAX_LINE_LENGTH)
            this.#flush();
    }
    end() {
        this.#pending += this.#decoder.end();
        if (this.#pending !== '')
            this.#flush();
    }
    #flush() {
        this.#emit(this.#pending);
        this.#pending = '';
    }
    #emit(line) {
        try {
            if (!this.#failed)
                this.#handler(line);
        }
        catch (error) {
            this.#failed = true;
            this.onError(error);
        }
    }
}

// EXTERNAL MODULE: ./.build/release/src/host/command/log-line.js
var log_line = __nccwpck_require__(66267);
// EXTERNAL MODULE: ./.build/release/src/text/control-codes.js
var control_codes = __nccwpck_require__(22603);
;// CONCATENATED MODULE: ./.build/release/src/host/command/prompt-guard.js


// What less, more and vim print on our terminal before they wait for a key.
const PAGER_OR_EDITOR = /(?:not fully functional\s[^\n]*\n?[^\n]*RETURN[^\n]*|--More--(?:\(\d+%\))?|Press ENTER or type command to continue|\n~ *\r?\n[^\n]*)$/;
// A question, or the prompt of a shell, which ends in a symbol such as `$` and a space.
const QUESTION = /[?:>\])] *$|[^\w\s.] +$|[$#]$|any key[^\n]*$/;
const PROBLEM = 'was stopped, because it waits for a key in a pager or an editor\n' +
    'Add | cat or an option such as --no-pager, or turn pty off.';
const END_OF_INPUT = '\x04';
const SILENCE_MS = 1500;
const TAIL_BYTES = 400;
/**
 * Watches a command that has a terminal and no input. Reading that terminal gives the end of input at once,
 * unless a program changes its mode to wait for keys. So when the output pauses on a question, this types Ctrl-D.
 * A pager or an editor would ignore that, so the command is then stopped. Variables such as PAGER keep most of
 * those from starting, but sudo drops them, and a script can name one itself.
 */
class PromptGuard {
    stopper;
    /** The keys to send to the terminal. */
    keys = new external_node_stream_.PassThrough();
    #tail = '';
    #timer;
    constructor(stopper) {
        this.stopper = stopper;
    }
    write(chunk) {
        this.#tail = (this.#tail + chunk.subarray(-TAIL_BYTES).toString('latin1')).slice(-TAIL_BYTES);
        this.dispose();
        if (!this.#tail.endsWith('\n'))
            this.#timer = setTimeout(this.#onSilence.bind(this), SILENCE_MS);
    }
    dispose() {
        clearTimeout(this.#timer);
    }
    #onSilence() {
        if (PAGER_OR_EDITOR.test(this.#tail))
            this.stopper.stop({ kind: 'stuck', problem: PROBLEM });
        else if (QUESTION.test((0,control_codes/* stripControlCodes */.A)(this.#tail)))
            this.keys.write(END_OF_INPUT);
    }
}

// EXTERNAL MODULE: ./.build/release/src/host/command/result.js + 2 modules
var result = __nccwpck_require__(8477);
;// CONCATENATED MODULE: ./.build/release/src/host/command/stop-controller.js

/** Combines everything that can stop one command into one signal, and remembers the first cause. */
class StopController {
    #controller = new AbortController();
    signal = this.#controller.signal;
    #cleanUps;
    #cause;
    constructor(cancel, userSignal) {
        this.#cleanUps = [(0,abort/* onAbort */.u)(cancel, this.stop.bind(this, { kind: 'cancel' }))];
        if (userSignal)
            this.#cleanUps.push((0,abort/* onAbort */.u)(userSignal, this.stop.bind(this, { kind: 'signal' })));
    }
    get cause() {
        return this.#cause;
    }
    stop(cause) {
        this.#cause ??= cause;
        this.#controller.abort();
    }
    stopAfter(ms) {
        this.#cleanUps.push(clearTimeout.bind(undefined, setTimeout(this.stop.bind(this, { kind: 'timeout' }), ms)));
    }
    dispose() {
        for (const cleanUp of this.#cleanUps)
            cleanUp();
    }
}

;// CONCATENATED MODULE: ./.build/release/src/host/command/execute.js














/** Checks, logs, sends and waits for one command. If the backend does not let it run, it is only logged. */
async function execute(scope, command) {
    const { hostState, log, cancel } = scope;
    const { backend } = hostState;
    const { options, builtIn } = command;
    cancel.throwIfAborted();
    log.masker.addSensitiveVariables(options.env ?? {});
    (0,build_script/* checkOptionConflicts */.Ju)(scope, command);
    (0,build_script/* checkHereDocuments */.P3)(scope, command);
    (0,claim_stream/* claimStream */.l)(options.stdin);
    const label = builtIn?.title ?? (0,quote/* displayScript */.uF)(command.text);
    const line = (0,log_line/* formatCommandLine */.z)(scope, label.trim(), command);
    const effect = (options.readOnly ?? command.readOnly) ? 'read' : 'change';
    if (effect === 'change')
        scope.coordinator.noteChange?.(scope.once);
    const remote = command.local ? undefined : (0,host_state/* remoteFor */.K)(hostState, effect);
    if (command.local ? !backend.runs(effect) : !remote) {
        backend.recordStep(line);
        // The script is built and dropped, so that a dry run reports the same usage errors as a real run.
        (0,build_script/* buildScript */.AJ)(scope, command, undefined);
        log.write('command', backend.describeSkipped(line));
        return { stdout: '', stderr: '', exitCode: 0, signal: null, ok: true, durationMs: 0 };
    }
    const terminal = options.interactive ? reserveTerminal(scope) : undefined;
    const defaultTimeoutMs = terminal ? undefined : hostState.timeoutMs;
    const timeoutMs = options.timeout === undefined ? defaultTimeoutMs : (0,duration/* parseDuration */.E9)(options.timeout);
    const output = new CommandOutput(log, { echo: options.echo ?? true, capture: options.capture ?? true });
    const stopper = new StopController(cancel, options.signal);
    const stopWithError = (error) => {
        stopper.stop({ kind: 'error', error });
    };
    const [onStdout, onStderr] = [options.onStdout, options.onStderr].map((handler) => handler && new LineHandler(handler, stopWithError));
    const stdin = toReadable(options.stdin);
    const stopWatching = stdin &&
        (0,external_node_stream_.finished)(stdin, { writable: false }, (error) => {
            if (error)
                stopWithError(error);
        });
    const onTerminal = (0,build_script/* wantsTerminal */.eC)(scope, command);
    const promptGuard = onTerminal && !stdin && !terminal ? new PromptGuard(stopper) : undefined;
    const onSudoFailure = (error) => {
        const reason = error instanceof Error ? error.message : String(error);
        stopper.stop({ kind: 'stuck', problem: `was stopped at its sudo: ${reason}` });
    };
    const running = { label, isInteractive: terminal !== undefined };
    scope.execution.runningCommands.add(running);
    // When a step fails, a long script whose output is hidden would only bury the error.
    const isHiddenScript = options.echo === false && log.stepTitles.length > 0 && label.trim().includes('\n');
    const isDetail = builtIn ? !builtIn.changes : isHiddenScript;
    let sentAt = 0;
    let outcome;
    try {
        outcome = await send(scope, remote, command, {
            onTerminal,
            pty: terminal?.pty,
            sudo: { password: hostState.sudoPassword, onFailure: onSudoFailure },
            stdin: stdin ?? (terminal ?? promptGuard)?.keys,
            stopSignal: stopper.signal,
            onSent: (channel) => {
                sentAt = performance.now();
                log.write(isDetail ? 'debug' : 'command', line);
                if (timeoutMs !== undefined)
                    stopper.stopAfter(timeoutMs);
                terminal?.start(({ rows, columns }) => channel.setWindow?.(rows, columns, 0, 0));
            },
            onStdout: (chunk) => {
                if (terminal)
                    terminal.write(chunk);
                else if (!builtIn?.onBytes)
                    output.write('stdout', chunk);
                promptGuard?.write(chunk);
                onStdout?.write(chunk);
                return command.onBytes?.(chunk);
            },
            onStderr: (chunk) => {
                output.write('stderr', chunk);
                onStderr?.write(chunk);
            },
        });
    }
    catch (error) {
        return (0,result/* unsentResultOrThrow */.od)({ scope, command, label, output, cause: stopper.cause }, error);
    }
    finally {
        scope.execution.runningCommands.delete(running);
        terminal?.close();
        stopper.dispose();
        promptGuard?.dispose();
        stopWatching?.();
        stdin?.on('error', () => undefined).destroy();
    }
    onStdout?.end();
    onStderr?.end();
    const durationMs = Math.round(performance.now() - sentAt);
    log.recordDuration(label, durationMs);
    // The command of an undo step is left to finish, even if its connection is lost.
    if (outcome.kind === 'unknown' && !scope.isUndoStep) {
        const { stop } = outcome;
        const checkAndStop = stop && (() => hostState.connection.check().then(stop));
        hostState.lostCommands.add({
            host: command.local ? 'this machine' : hostState.name,
            label,
            stop: checkAndStop,
        });
    }
    const attempt = { scope, command, label, output, cause: stopper.cause };
    return (0,result/* toResultOrThrow */.YF)(attempt, outcome, durationMs, timeoutMs);
}
/** Without `remote`, the command runs on this machine. */
async function send(scope, remote, command, request) {
    request.stopSignal.throwIfAborted();
    if (!remote) {
        const { runLocally } = await Promise.all(/* import() */[__nccwpck_require__.e(1200), __nccwpck_require__.e(5436)]).then(__nccwpck_require__.bind(__nccwpck_require__, 25436));
        return runLocally({ ...request, ...(0,build_script/* buildScript */.AJ)(scope, command, undefined) });
    }
    const { shell, lockGuard } = scope.hostState;
    if (shell === 'none')
        return remote.runPlain(command.text, request);
    const guard = lockGuard && (await (0,abort/* raceWithAbort */.k)(lockGuard(), request.stopSignal));
    return remote.run({ ...request, ...(0,build_script/* buildScript */.AJ)(scope, command, guard) });
}
function toReadable(stdin) {
    if (stdin === undefined || stdin instanceof external_node_stream_.Readable)
        return stdin;
    const isInMemory = typeof stdin === 'string' || stdin instanceof Uint8Array;
    return external_node_stream_.Readable.from(isInMemory ? [Buffer.from(stdin)] : stdin, { objectMode: false });
}


/***/ }),

/***/ 66267:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ describePlace),
/* harmony export */   z: () => (/* binding */ formatCommandLine)
/* harmony export */ });
/* harmony import */ var _text_environment_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(71151);

/**
 * Formats a command for the log. The prefix names a host that `h.on` visits. It shows the user and directory
 * if `sudo` or `cd` set them, and always in a dry run.
 */
function formatCommandLine(scope, label, command = {}) {
    const { name, visitedFrom } = scope.hostState;
    const visited = !command.local && visitedFrom !== undefined && `on ${name}`;
    const prefix = [visited, describePlace(scope, command)].filter(Boolean).join(' ');
    return prefix === '' ? label : `[${prefix}] ${label}`;
}
/** Says where and how a command runs on its host, as in "as root in /srv". It may be empty. */
function describePlace({ hostState, user, directory }, { local, options = {} }) {
    const { backend, connection } = hostState;
    const [who, where] = backend.isOffline ? [user ?? hostState.user, directory ?? '~'] : [user, directory];
    return [
        ...(local
            ? ['local']
            : [who && `as ${who}`, where && `in ${abbreviateHome(where, connection.shellInfo?.home)}`]),
        options.from && `from ${options.from}`,
        options.to && `to ${options.to}`,
        options.detach && 'detached',
    ]
        .filter(Boolean)
        .join(' ');
}
/** Writes the home as `~`, except in a path from the environment. That may be a secret, which CI masks only whole. */
function abbreviateHome(path, home = '/') {
    if ((0,_text_environment_values_js__WEBPACK_IMPORTED_MODULE_0__/* .environmentLines */ .d)(/^\//).some((value) => value.length > home.length && path.startsWith(value)))
        return path;
    return home.length > 1 && `${path}/`.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}


/***/ }),

/***/ 19034:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ OutputCapture)
/* harmony export */ });
/** Keeps the start of a stream, up to a limit. */
class OutputCapture {
    limit;
    #chunks = [];
    #size = 0;
    #text;
    constructor(limit) {
        this.limit = limit;
    }
    get overflowed() {
        return this.#size > this.limit;
    }
    write(chunk) {
        if (this.#size < this.limit)
            this.#chunks.push(chunk.subarray(0, this.limit - this.#size));
        this.#size += chunk.length;
    }
    /** Returns the captured text without its last newline. Call it after the stream has ended. */
    text() {
        this.#text ??= Buffer.concat(this.#chunks).toString().replace(/\n$/, '');
        this.#chunks = [];
        return this.#text;
    }
}


/***/ }),

/***/ 8477:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  vO: () => (/* binding */ SUDO_LACKS_PASSWORD),
  YF: () => (/* binding */ toResultOrThrow),
  od: () => (/* binding */ unsentResultOrThrow)
});

// EXTERNAL MODULE: ./.build/release/src/errors/cancelled-error.js
var cancelled_error = __nccwpck_require__(9657);
// EXTERNAL MODULE: ./.build/release/src/errors/command-error.js
var command_error = __nccwpck_require__(88027);
// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __nccwpck_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/events/failure.js
var events_failure = __nccwpck_require__(52121);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/script-runner.js
var script_runner = __nccwpck_require__(93559);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/shell-switch.js
var shell_switch = __nccwpck_require__(39086);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/wait-for-shell.js
var wait_for_shell = __nccwpck_require__(49399);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __nccwpck_require__(14870);
;// CONCATENATED MODULE: ./.build/release/src/host/mistakes/exit-hints.js
const BROKEN_PIPE = 'That is SIGPIPE: a command stopped reading before its input had ended. If it is meant to, put set +o pipefail before that pipeline.';
const DOCKER_HINTS = [
    [
        /the input device is not a TTY|cannot attach stdin to a TTY-enabled container/,
        'Docker was asked for a terminal, and a deploy has none. Remove -t (as in -it), or give docker compose -T.',
    ],
    [
        /permission denied while trying to connect to the docker/i,
        'This user may not use Docker. As root, run usermod -aG docker USER, which counts from the next login. Or use sudo.',
    ],
    [
        /Cannot connect to the Docker daemon|failed to connect to the docker API/,
        'The Docker engine does not answer. Start it with systemctl enable --now docker, or correct DOCKER_HOST.',
    ],
];
/** Returns advice for an exit status that has a usual cause. It never names a setting that cannot help. */
function exitHint({ exitCode, signal }, output, hostState, command) {
    // Docker's own failures come first, because it exits with 126 for some of them.
    const lastLines = output.split('\n').slice(-4).join('\n');
    const dockerHint = DOCKER_HINTS.find(([pattern]) => pattern.test(lastLines));
    if (dockerHint)
        return dockerHint[1];
    if (exitCode === 126)
        return 'A command is not executable. Check its permissions.';
    if (exitCode === 127)
        return `A command was not found. ${notFoundAdvice(hostState, command)}`;
    if (exitCode === 137 || signal === 'SIGKILL')
        return `That is SIGKILL, often from running out of memory. Check dmesg on ${command.local ? 'this machine' : 'the host'}.`;
    const hasPipefail = !command.builtIn && command.options.stopOnError !== false && hostState.shell !== 'none';
    return exitCode === 141 && hasPipefail ? BROKEN_PIPE : undefined;
}
function notFoundAdvice({ loginShell, shell }, { local, builtIn }) {
    if (local)
        return 'Check that it is installed on this machine, and on the PATH.';
    // Our own scripts never run in a login shell.
    if (builtIn)
        return 'Install it on the host, in a folder such as /usr/bin.';
    if (shell === 'none')
        return 'Check that it is installed, or give its full path.';
    if (!loginShell)
        return 'Check that it is installed. If a profile puts it on the PATH, as nvm and rbenv do, set login-shell.';
    return ('Check that it is installed. The profile was read, but only its variables reach the script, and not its aliases or functions such as nvm. ' +
        'Load the tool in the script, as in . ~/.nvm/nvm.sh, or give its full path.');
}

// EXTERNAL MODULE: ./.build/release/src/shell/syntax/parse.js
var parse = __nccwpck_require__(60109);
// EXTERNAL MODULE: ./.build/release/src/shell/syntax/pipelines.js
var syntax_pipelines = __nccwpck_require__(32521);
;// CONCATENATED MODULE: ./.build/release/src/host/command/failed-line.js


// How bash starts an error of its own, such as bad syntax or an unset variable. It runs no ERR trap for those.
const SHELL_ERROR = /^(?:\S*bash|\S*\/tmp\.\w+|environment): (?:eval: )?line (\d+): .*$(?![^])/m;
/**
 * Returns the number of the line on which the command that ended a script starts, if that is known and the
 * script has several. `noted` is the line that the shell reported, where 0 means that the script ran to its end.
 */
function findFailedLine(script, noted, output, { stopOnError = true }) {
    if (!script.trim().includes('\n'))
        return undefined;
    const ranToItsEnd = !stopOnError && !/\b(?:exec|source|set)\b/.test(script);
    const reported = noted ?? Number(SHELL_ERROR.exec(output)?.[1] ?? (ranToItsEnd ? 0 : NaN));
    const { pipelines, lineAt } = (0,parse/* parseScript */.t)(script);
    if (!(reported <= lineAt(script.length)))
        return undefined;
    const commands = pipelines.map(({ stages }) => ({
        start: stages[0]?.start ?? 0,
        end: stages.at(-1)?.end ?? 0,
        isPlain: !stages.some((stage) => (0,syntax_pipelines/* isCompound */.c)(stage, script)),
    }));
    if (reported === 0) {
        const last = commands.at(-1);
        return last?.isPlain ? lineAt(last.start) : undefined;
    }
    // For a command of several lines, bash reports one of the later ones.
    const lineStart = script.split('\n', reported - 1).reduce((index, line) => index + line.length + 1, 0);
    const around = commands.findLast(({ start, end, isPlain }) => isPlain && start < lineStart && end > lineStart);
    return around ? lineAt(around.start) : reported;
}

;// CONCATENATED MODULE: ./.build/release/src/host/command/result.js










// What sudo and sudo-rs print when they need a password. It must be in the last four lines of the output.
const SUDO_LACKS_PASSWORD = /^sudo(?:-rs)?: (?:a password is required|a terminal is required|interactive authentication is required).*(?:\n.*){0,3}$(?![^])/im;
/** Returns the result of a command that was sent, or throws the error that explains its failure. */
function toResultOrThrow(attempt, outcome, durationMs, timeoutMs) {
    const { scope, command, label, output, cause } = attempt;
    const { options, file } = command;
    const { log } = scope;
    const details = { command: label, output: output.end() };
    if (outcome.kind === 'unknown') {
        const message = `the outcome of ${log.headline(label)} is unknown: ${outcome.reason}.\n` +
            'It was not run again, and may still be running. Check the host before you retry.';
        throw (0,events_failure/* attachCommand */.TN)(cause?.kind === 'cancel' ? new cancelled_error/* CancelledError */.c(message) : new connection_error/* ConnectionError */.R(message), details);
    }
    if (cause?.kind === 'error')
        throw cause.error;
    const stoppedBy = outcome.kind === 'stopped' ? cause?.kind : undefined;
    if (stoppedBy === 'cancel')
        throw (0,events_failure/* attachCommand */.TN)(new cancelled_error/* CancelledError */.c(`the run was cancelled, and ${log.headline(label)} was stopped.`), details);
    if (outcome.kind === 'exited' && outcome.outputLeftOpen) {
        log.write('info', 'a background process still holds the output, which is read no further. Redirect it to keep it.');
    }
    const { exitCode, signal } = outcome;
    // A script that traps TERM can exit with 0 without having done its work.
    const result = output.toResult({
        exitCode,
        signal,
        ok: exitCode === 0 && outcome.kind === 'exited',
        durationMs,
    });
    log.write('debug', `${(0,script_runner/* describeExit */.K)(outcome)} after ${(0,format/* formatDuration */.a3)(durationMs)}`);
    const mayBeIgnored = outcome.kind === 'exited' || stoppedBy === 'signal';
    if (result.ok || (options.check === false && mayBeIgnored))
        return result;
    // Our sudo password belongs to the login user on the host, so the advice fits only that user's commands.
    const sudoHint = !command.local && scope.user === undefined && SUDO_LACKS_PASSWORD.test(details.output)
        ? scope.hostState.sudoPassword.scriptAdvice
        : undefined;
    let problem = [
        (0,script_runner/* describeExit */.K)(outcome),
        sudoHint ?? exitHint(outcome, details.output, scope.hostState, command),
    ]
        .filter(Boolean)
        .join('\n');
    if (outcome.kind === 'not started')
        problem = describeSetupFailure(scope, options);
    if (stoppedBy === 'signal')
        problem = STOPPED_BY_SIGNAL;
    if (stoppedBy === 'timeout')
        problem = `was stopped at its timeout of ${(0,format/* formatDuration */.a3)(timeoutMs ?? 0)}\nRaise the timeout if it needs longer.`;
    if (outcome.kind === 'stopped' && cause?.kind === 'stuck')
        problem = cause.problem;
    const scriptLine = outcome.kind === 'exited'
        ? findFailedLine(label, outcome.failedLine, details.output, options)
        : undefined;
    throw (0,events_failure/* attachCommand */.TN)(commandError(attempt, problem, result, scriptLine), {
        ...details,
        ...(scriptLine !== undefined && { scriptLine }),
        ...(scriptLine !== undefined && file !== undefined && { file: file, line: scriptLine }),
    });
}
/** Handles a command that never reached its shell. Throws, unless it was stopped and has `check: false`. */
function unsentResultOrThrow(attempt, error) {
    const { scope, command, label, output, cause } = attempt;
    if (cause?.kind === 'cancel')
        throw scope.cancel.reason;
    if (cause?.kind === 'error')
        throw cause.error;
    const details = { command: label, output: '' };
    if (cause || error instanceof shell_switch/* ShellSwitchError */.z) {
        const exitCode = error instanceof shell_switch/* ShellSwitchError */.z ? error.exitCode : null;
        const result = output.toResult({ exitCode, signal: null, ok: false, durationMs: 0 });
        if (cause && command.options.check === false)
            return result;
        const problem = error instanceof shell_switch/* ShellSwitchError */.z ? `did not run: ${error.message}` : STOPPED_BY_SIGNAL;
        const failure = (0,events_failure/* attachCommand */.TN)(commandError(attempt, problem, result), details);
        // A real run would fail here too: sudo's refusal does not come from a step that a plan has skipped.
        if (!cause && scope.user === 'root')
            scope.hostState.backend.markAsCertain(failure);
        throw failure;
    }
    if (!(error instanceof connection_error/* ConnectionError */.R) || error instanceof wait_for_shell/* NoShellError */.q1)
        throw error;
    throw (0,events_failure/* attachCommand */.TN)(new connection_error/* ConnectionError */.R(`${scope.log.headline(label)} was not sent: ${error.message}`), details);
}
const STOPPED_BY_SIGNAL = 'was stopped by its signal\nIf that is how it is meant to end, pass check: false.';
function describeSetupFailure({ directory }, { from, to }) {
    const needs = [
        directory && `the directory ${directory}`,
        from && `the file ${from}`,
        to && `the folder of ${to}`,
    ];
    const named = needs.filter(Boolean).join(' and ');
    return `did not run, as its set-up failed\n${named ? `Check that this user can reach ${named}.` : 'The reason follows.'}`;
}
function commandError({ scope, label }, problem, result, scriptLine) {
    const source = { host: scope.hostState.name, command: label, result };
    if (scriptLine === undefined)
        return new command_error/* CommandError */.Q(`${scope.log.headline(label)} ${problem}`, source);
    const failedLine = label.split('\n')[scriptLine - 1] ?? '';
    return new command_error/* CommandError */.Q(`${scope.log.headline(failedLine)} on line ${scriptLine} of the script ${problem}`, source);
}


/***/ }),

/***/ 39563:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ runBuiltIn),
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var _plan_host_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76045);
/* harmony import */ var _execute_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(91698);


function runBuiltIn(scope, builtIn) {
    const { text, readOnly, options, onBytes } = builtIn;
    return runCommand(scope, {
        text,
        readOnly,
        builtIn,
        onBytes,
        options: { echo: false, capture: !onBytes, ...options },
    });
}
/** Runs one command. A plan first looks at what the command would do, and at what its answer is worth. */
function runCommand(scope, given) {
    // A read-only step does not make `h.write` read-only: a built-in script keeps its own flag.
    const command = scope.isReadOnly && !given.builtIn ? { ...given, readOnly: true } : given;
    const { backend } = scope.hostState;
    if (!(backend instanceof _plan_host_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .HostPlan */ .u))
        return (0,_execute_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g)(scope, command);
    return __nccwpck_require__.e(/* import() */ 2742).then(__nccwpck_require__.bind(__nccwpck_require__, 12742)).then(({ planCommand }) => planCommand(backend, scope, command));
}


/***/ }),

/***/ 11102:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  K: () => (/* binding */ createHostContext),
  C: () => (/* binding */ scopeRunnerOf)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __nccwpck_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/events/failure.js
var events_failure = __nccwpck_require__(52121);
// EXTERNAL MODULE: ./.build/release/src/host/host-info.js
var host_info = __nccwpck_require__(51569);
// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __nccwpck_require__(34095);
// EXTERNAL MODULE: ./.build/release/src/shell/dialects.js
var dialects = __nccwpck_require__(95045);
// EXTERNAL MODULE: ./.build/release/src/shell/quote.js
var quote = __nccwpck_require__(59468);
// EXTERNAL MODULE: ./.build/release/src/shell/syntax/parse.js
var parse = __nccwpck_require__(60109);
// EXTERNAL MODULE: ./.build/release/src/shell/syntax/scanner.js
var scanner = __nccwpck_require__(26388);
;// CONCATENATED MODULE: ./.build/release/src/shell/template.js




const ADVICE_FOR_QUOTES = 'Values are quoted for you: write echo ${value}, or echo "text "${value}, not echo "${value}".';
const ADVICE_TO_USE_VARIABLE = 'Assign it first (v=${value}) and use "$v" there.';
const ADVICE_BY_CONTEXT = {
    'single quotes': ADVICE_FOR_QUOTES,
    'double quotes': ADVICE_FOR_QUOTES,
    backticks: 'Write $(command ${value}) instead.',
    'a comment': 'Take it out of the comment.',
    'a here-document': 'Assign it before the here-document (v=${value}) and write $v inside.',
    'a parameter expansion': ADVICE_TO_USE_VARIABLE,
    arithmetic: 'Pass a whole number.',
    'an array index': ADVICE_TO_USE_VARIABLE,
    'an escape': 'Remove the \\ or $ before it.',
};
/**
 * Builds a script from a tagged template. Each value is quoted, so that the shell never reads it as code.
 * Throws if a value is in a position where quoting cannot protect it.
 */
function renderTemplate(raw, values, quoteWord = quote/* quote */.hD) {
    const texts = raw.map((text) => text.replace(/\\(`|\$\{|[^])/g, unescapeTemplateSyntax));
    const words = values.map((value, index) => valueToWords(value, index + 1).map((text) => quoteWord(text)));
    checkPositions(texts, values, words);
    return words.reduce((script, own, index) => {
        const [before = '', following = ''] = [texts[index], texts[index + 1]];
        const separator = own.length > 0 && wouldMergeWithNeighbour(before, following) ? "''" : '';
        return script + separator + own.join(' ') + following;
    }, texts[0] ?? '');
}
/** Scans the script without its values, so that their size costs nothing. */
function checkPositions(texts, values, words) {
    const present = words.flatMap((own, index) => (own.length > 0 ? [index] : []));
    if (present.length === 0)
        return;
    const script = texts.map((text, index) => text + (words[index]?.length ? scanner/* PLACEHOLDER */.K : '')).join('');
    const { contexts, unsureAt, lineAt } = (0,parse/* parseScript */.t)(script);
    for (const [position, index] of present.entries()) {
        const context = contexts[position] ?? 'code';
        const takesNumber = context === 'arithmetic' || context === 'an array index';
        if (context === 'code' || (takesNumber && Number.isInteger(values[index])))
            continue;
        throw new usage_error/* UsageError */.e(`Value ${index + 1} of this command stands inside ${context}, where quoting cannot protect it. ${ADVICE_BY_CONTEXT[context]}`);
    }
    if (unsureAt !== undefined && script.includes(scanner/* PLACEHOLDER */.K, unsureAt)) {
        throw new usage_error/* UsageError */.e(`Line ${lineAt(unsureAt)} of this command has a quote or bracket that is not closed, or syntax that shells read differently, so the values after it cannot be quoted safely. ` +
            'Mend that line, or assign the values at the start (v=${value}) and use "$v".');
    }
}
function unescapeTemplateSyntax(escape, escaped) {
    return escaped === '`' || escaped === '${' ? escaped : escape;
}
/**
 * Whether an unquoted word here would merge with its neighbour: it would extend a `$name` before it, or
 * become the file descriptor of a redirection after it.
 */
function wouldMergeWithNeighbour(before, following) {
    return /\$[A-Za-z_]\w*$/.test(before) || /^[<>]/.test(following);
}
/** Converts a template value to unquoted words. `position` counts from 1, and is for the error message. */
function valueToWords(value, position) {
    if (Array.isArray(value))
        return Array.from(value).flatMap((entry) => valueToWords(entry, position));
    if (typeof value === 'string')
        return [value];
    if (typeof value === 'boolean' || typeof value === 'bigint')
        return [String(value)];
    if (typeof value === 'number' && Number.isFinite(value))
        return [String(value)];
    if (isCommandResult(value))
        return [value.stdout];
    throw new usage_error/* UsageError */.e(`Value ${position} of this command is ${describeInvalidValue(value)}`);
}
function isCommandResult(value) {
    return typeof value === 'object' && value !== null && 'exitCode' in value && 'stdout' in value
        ? typeof value.stdout === 'string'
        : false;
}
function describeInvalidValue(value) {
    if (value instanceof Promise)
        return 'a promise. Put await before it.';
    const isMissing = value === undefined || value === null || typeof value === 'number';
    const kind = isMissing ? String(value) : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
    return `${kind}. Pass a string, a number, a command's result or an array of them.`;
}

// EXTERNAL MODULE: ./.build/release/src/host/claim-stream.js
var claim_stream = __nccwpck_require__(74713);
;// CONCATENATED MODULE: ./.build/release/src/host/command/options.js


const PATH = ['a path', (value) => typeof value === 'string' && value !== ''];
const RULES = {
    check: check_options/* BOOLEAN_RULE */.gw,
    echo: check_options/* BOOLEAN_RULE */.gw,
    capture: check_options/* BOOLEAN_RULE */.gw,
    env: check_options/* ENV_RULE */.$G,
    timeout: check_options/* DURATION_RULE */.Qb,
    stdin: [
        'text, bytes or a stream',
        (value) => typeof value === 'string' || value instanceof Uint8Array || (0,claim_stream/* isStream */.r)(value),
    ],
    to: PATH,
    from: PATH,
    onStdout: check_options/* FUNCTION_RULE */.yg,
    onStderr: check_options/* FUNCTION_RULE */.yg,
    signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
    pty: check_options/* BOOLEAN_RULE */.gw,
    interactive: check_options/* BOOLEAN_RULE */.gw,
    detach: check_options/* BOOLEAN_RULE */.gw,
    stopOnError: check_options/* BOOLEAN_RULE */.gw,
    readOnly: check_options/* BOOLEAN_RULE */.gw,
};
/** Validates the options, and drops those that are `undefined` so that they do not override defaults. */
function checkCommandOptions(options) {
    (0,check_options/* checkOptions */.Jr)('a command', options, RULES);
    return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

// EXTERNAL MODULE: ./.build/release/src/host/command/run-command.js
var run_command = __nccwpck_require__(39563);
// EXTERNAL MODULE: ./.build/release/src/host/mistakes/source-checks.js
var source_checks = __nccwpck_require__(72633);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __nccwpck_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/options/port.js
var options_port = __nccwpck_require__(49337);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(77030);
;// CONCATENATED MODULE: ./.build/release/src/ssh/channels/tunnel.js


/**
 * Listens on a local loopback port, and forwards each connection through the SSH session to `host:port`, like
 * `ssh -L`. The remote host resolves the address.
 */
async function openTunnel(getSession, { host, port }, onError) {
    const sockets = new Set();
    const forward = async (socket) => {
        const { client, ended } = await getSession();
        client.forwardOut('127.0.0.1', socket.remotePort ?? 0, host, port, (error, channel) => {
            if (error) {
                socket.destroy(error);
                return;
            }
            const destroySocket = () => void socket.destroy();
            ended.addEventListener('abort', destroySocket);
            channel.on('error', destroySocket).on('close', () => socket.end());
            const release = () => {
                ended.removeEventListener('abort', destroySocket);
                if (!ended.aborted)
                    channel.resume().close();
            };
            if (socket.destroyed)
                release();
            else
                socket.on('close', release).pipe(channel).pipe(socket);
        });
    };
    const server = (0,external_node_net_.createServer)({ noDelay: true, allowHalfOpen: true }, (socket) => {
        sockets.add(socket);
        socket.on('close', () => sockets.delete(socket));
        socket.on('error', (error) => {
            if (!('errno' in error))
                onError(error.message.replace(/^\(SSH\) Channel open failure: /, ''));
        });
        forward(socket).catch((error) => socket.destroy(error));
    }).listen(0, '127.0.0.1');
    await (0,external_node_events_.once)(server, 'listening');
    return {
        port: server.address().port,
        close: () => {
            server.close();
            for (const socket of sockets)
                socket.destroy();
        },
    };
}

// EXTERNAL MODULE: ./.build/release/src/host/host-state.js
var host_state = __nccwpck_require__(86488);
// EXTERNAL MODULE: ./.build/release/src/host/scope-runner.js
var scope_runner = __nccwpck_require__(20595);
;// CONCATENATED MODULE: ./.build/release/src/host/methods/forward.js






async function forwardPort(scope, destination, block) {
    const { log } = scope;
    const { backend } = scope.hostState;
    const [, bracketed, plain, digits] = /^(?:\[(.+)\]|([^:\s]+)):(\d+)$/.exec(String(destination)) ?? [];
    const [host, port] = [bracketed ?? plain, Number(digits)];
    if (host === undefined || !(0,options_port/* isPort */.sW)(port))
        throw new usage_error/* UsageError */.e("h.forward takes a host and a port, such as 'localhost:5432', and then a function.");
    (0,scope_runner/* checkedBlock */.vE)(block);
    log.write('command', `forward a local port to ${String(destination)}`);
    // The block can send anything through the tunnel, so it counts as a change.
    const remote = (0,host_state/* remoteFor */.K)(scope.hostState, 'change');
    if (!remote) {
        backend.recordStep('forward');
        backend.recordChange(scope, { action: 'run', subject: `forward a local port to ${String(destination)}` });
        return (0,scope_runner/* runBlock */.rA)(scope, () => block(0));
    }
    const tunnel = await openTunnel(remote.session.bind(remote), { host, port }, (reason) => {
        log.write('warning', `cannot forward to ${String(destination)}: ${reason}. Check that it listens, and that sshd allows TCP forwarding.`);
    });
    // The block of an interrupted task never settles, so `finally` alone would leave the tunnel open.
    const stopListening = (0,abort/* onAbort */.u)(scope.execution.interrupted, tunnel.close);
    try {
        return await (0,scope_runner/* runBlock */.rA)(scope, () => block(tunnel.port));
    }
    finally {
        stopListening();
        tunnel.close();
    }
}

;// CONCATENATED MODULE: ./.build/release/src/host/methods/commands.js









function commandMethods(runner) {
    const quoteWord = (0,dialects/* isPosixShell */.mJ)(runner.scope.hostState.shell) ? quote/* quote */.hD : dialects/* portableQuote */.wc;
    const run = (text, options, flags, mapResult) => runner.runOperation(async (scope) => mapResult(await (0,run_command/* runCommand */.d)(scope, { ...flags, options: options(), text: text() })));
    const identity = (result) => result;
    const tag = (method, options, flags, mapResult) => ((first, ...values) => {
        if (isTemplate(first)) {
            const text = () => renderTemplate(first.raw, values, flags.local ? quote/* quote */.hD : quoteWord);
            return run(text, () => options, flags, mapResult);
        }
        if (typeof first === 'string') {
            const alternative = flags.local ? '' : ' For a string, use h.exec(script).';
            throw new usage_error/* UsageError */.e(`${method} takes a template, without parentheses: ${method}\`uptime\`.${alternative}`);
        }
        const { env, ...given } = checkCommandOptions(first);
        return tag(method, { ...options, ...given, env: { ...options.env, ...env } }, flags, mapResult);
    });
    const program = (name) => (...args) => {
        const options = isOptions(args.at(-1)) ? args.pop() : {};
        const text = () => [name, ...args.flatMap((value, index) => valueToWords(value, index + 1))].map(quoteWord).join(' ');
        const site = new Error();
        return run(text, () => ({ echo: false, ...checkCommandOptions(options) }), { isResultUnused: () => (0,source_checks/* isDiscarded */.K)('output', site) }, ({ stdout }) => stdout);
    };
    return {
        $: tag('h.$', {}, {}, identity),
        test: tag('h.test', { check: false, echo: false }, { pipefail: false, readOnly: true }, ({ ok }) => ok),
        local: tag('h.local', {}, { local: true }, identity),
        exec: (script, options = {}) => run(() => checkedText(script, 'h.exec'), () => checkCommandOptions(options), {}, identity),
        quote: (text) => quoteWord(checkedText(text, 'h.quote')),
        // `await` and JSON.stringify look up `then` and `toJSON` on any object. That must not run a program.
        sh: new Proxy({}, {
            get: (_, name) => typeof name === 'string' && name !== 'then' && name !== 'toJSON' ? program(name) : undefined,
        }),
        forward: (destination, block) => runner.runRecipeCode((scope) => forwardPort(scope, destination, block)),
    };
}
function isTemplate(value) {
    return Array.isArray(value) && 'raw' in value;
}
function isOptions(value) {
    return (0,check_options/* isRecord */.u4)(value) && Object.getPrototypeOf(value) === Object.prototype && !('exitCode' in value);
}
function checkedText(value, method) {
    if (typeof value === 'string')
        return value;
    const advice = isTemplate(value)
        ? 'For a template, use h.$`…`.'
        : `It was given ${value === null ? 'null' : typeof value}.`;
    throw new usage_error/* UsageError */.e(`${method} takes a string. ${advice}`);
}

// EXTERNAL MODULE: ./.build/release/src/shell/files/file-warnings.js
var file_warnings = __nccwpck_require__(31628);
// EXTERNAL MODULE: ./.build/release/src/shell/files/file-scripts.js
var file_scripts = __nccwpck_require__(18545);
// EXTERNAL MODULE: ./.build/release/src/shell/files/keep-access.js
var keep_access = __nccwpck_require__(7886);
// EXTERNAL MODULE: ./.build/release/src/shell/paths.js
var shell_paths = __nccwpck_require__(88140);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __nccwpck_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/host/paths.js
var host_paths = __nccwpck_require__(52612);
// EXTERNAL MODULE: ./.build/release/src/host/plan/host-plan.js + 2 modules
var host_plan = __nccwpck_require__(76045);
;// CONCATENATED MODULE: ./.build/release/src/host/methods/files.js










function fileMethods(runner) {
    const canRead = !runner.scope.hostState.backend.isOffline;
    const run = (method, path, build, parse) => runner.runOperation(async (scope) => {
        const scriptFor = (file) => {
            const script = build((0,shell_paths/* quotePath */.WG)((0,shell_paths/* validatePath */.iQ)(file, `h.${method}`)), file);
            const title = [method, path, script.detail].filter(Boolean).join(' ');
            return { title, readOnly: !script.changes, ...script };
        };
        const script = scriptFor(path);
        const { backend } = scope.hostState;
        if (backend instanceof host_plan/* HostPlan */.u) {
            const { planFileMethod } = await Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(164), __nccwpck_require__.e(734), __nccwpck_require__.e(8085)]).then(__nccwpck_require__.bind(__nccwpck_require__, 98085));
            return parse(await planFileMethod(backend, scope, { method, path, scriptFor, given: script.given ?? {} }));
        }
        const { stdout, stderr } = await (0,run_command/* runBuiltIn */.P)(scope, script);
        if (stderr !== '')
            (0,file_warnings/* logScriptWarnings */.tP)(stderr, scope.hostState.log.write.bind(scope.hostState.log));
        return parse(stdout);
    });
    const fileTest = (method, flag) => (path) => run(method, path, (quotedPath) => ({ text: `[ -${flag} ${quotedPath} ] || echo no` }), (stdout) => stdout === '');
    const change = (method, path, build) => run(method, path, (...paths) => ({ ...build(...paths), changes: true }), () => undefined);
    return {
        exists: fileTest('exists', 'e'),
        isFile: fileTest('isFile', 'f'),
        isDir: fileTest('isDir', 'd'),
        fileType: (path) => run('fileType', path, (_, file) => ({ text: (0,file_scripts/* fileTypeScript */.KO)(file) }), (type) => (!canRead ? 'file' : type === '' ? null : type)),
        mode: (path) => run('mode', path, (quotedPath) => ({ text: `${keep_access/* ABOUT_FUNCTION */.Rv}\nabout ${quotedPath}` }), (stdout) => parseInt(stdout || '644', 8)),
        chmod: (path, mode, options = {}) => change('chmod', path, (quotedPath) => {
            (0,check_options/* checkOptions */.Jr)('h.chmod', options, { recursive: check_options/* BOOLEAN_RULE */.gw });
            if (!check_options/* FILE_MODE_RULE */.Eg[1](mode))
                throw new usage_error/* UsageError */.e(`h.chmod takes a path, and then ${check_options/* FILE_MODE_RULE */.Eg[0]}.`);
            const text = `chmod ${options.recursive ? '-R ' : ''}${(0,file_scripts/* octalMode */.j_)(mode)} ${quotedPath}`;
            return { text, detail: `to ${mode.toString(8)}`, given: { mode, recursive: options.recursive } };
        }),
        // A result drops its last newline, so `echo` adds one to keep the file's own.
        read: (path) => run('read', path, (quotedPath) => ({ text: `cat ${quotedPath}; echo` }), (stdout) => stdout),
        write: (path, content, options = {}) => change('write', path, (_, file) => {
            (0,check_options/* checkOptions */.Jr)('h.write', options, { mode: check_options/* FILE_MODE_RULE */.Eg, inPlace: check_options/* BOOLEAN_RULE */.gw });
            const stdin = toBytes(content, 'h.write');
            const text = (0,file_scripts/* replaceFileScript */.Ac)(file, { ...options, size: stdin.length });
            const [detail, given] = [`(${(0,format/* plural */.LS)(stdin.length, 'byte')})`, { ...options, content: stdin }];
            return { text, options: { stdin }, detail, given };
        }),
        append: (path, text, options = {}) => change('append', path, (_, file) => {
            (0,check_options/* checkOptions */.Jr)('h.append', options, { unique: check_options/* BOOLEAN_RULE */.gw });
            const stdin = toBytes(text, 'h.append');
            const given = { content: stdin, unique: options.unique ?? false };
            return { text: (0,file_scripts/* appendScript */.ki)(file, given.unique), options: { stdin }, given };
        }),
        homedir: (user) => runner.runOperation((scope) => homeOf(scope, user ?? scope.user ?? scope.hostState.user)),
        expandPath: (path) => runner.runOperation(async (scope) => {
            const { home } = (0,shell_paths/* splitHome */._Y)((0,host_paths/* resolveRemotePath */.g)(scope, (0,shell_paths/* validatePath */.iQ)(path, 'h.expandPath')));
            if (home !== undefined && home !== '~')
                await homeOf(scope, home.slice(1));
            return (0,host_paths/* resolveRemotePath */.g)(scope, path);
        }),
    };
}
async function homeOf(scope, user) {
    const home = user === scope.hostState.user || (0,shell_paths/* isUserName */.RO)(user) ? await (0,host_paths/* lookUpHome */.G)(scope, user) : undefined;
    if (home !== undefined)
        return home;
    const { backend, name } = scope.hostState;
    if (backend.hasSkippedCommandOn(name) && (0,shell_paths/* isUserName */.RO)(user)) {
        backend.recordUnknown(scope, 'the home of a user who does not exist yet', user);
        return `~${user}`;
    }
    throw new usage_error/* UsageError */.e(`There is no user "${user}" on ${name}. Check the name.`);
}
function toBytes(content, method) {
    if (typeof content === 'string')
        return Buffer.from(content);
    if (content instanceof Uint8Array)
        return content;
    const given = content instanceof Promise ? 'a promise. Put await before it' : typeof content;
    throw new usage_error/* UsageError */.e(`${method} takes a path, and then text or bytes. It was given ${given}.`);
}

// EXTERNAL MODULE: ./.build/release/src/text/duration.js
var text_duration = __nccwpck_require__(54085);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/errors/cancelled-error.js
var cancelled_error = __nccwpck_require__(9657);
// EXTERNAL MODULE: ./.build/release/src/errors/lock-error.js
var lock_error = __nccwpck_require__(59241);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __nccwpck_require__(98219);
// EXTERNAL MODULE: ./.build/release/src/host/mistakes/returned-value.js
var returned_value = __nccwpck_require__(46417);
// EXTERNAL MODULE: ./.build/release/src/host/mistakes/warn.js
var warn = __nccwpck_require__(90978);
;// CONCATENATED MODULE: ./.build/release/src/host/methods/retry.js











const onceNamesByError = new WeakMap();
/** Implements `h.retry`. */
async function retry(scope, block, options) {
    (0,scope_runner/* checkedBlock */.vE)(block);
    (0,check_options/* checkOptions */.Jr)('h.retry', options, { attempts: check_options/* COUNT_RULE */.V5, delay: check_options/* PAUSE_RULE */.eA, timeout: check_options/* DURATION_RULE */.Qb });
    const { timeout, attempts = timeout === undefined ? 3 : Infinity, delay = 1 } = options;
    const deadline = performance.now() + (timeout === undefined ? Infinity : ((0,text_duration/* parseDuration */.E9)(timeout) ?? 0));
    const site = new Error();
    const isPermanent = permanentErrorTest(scope);
    for (let attempt = 1;; attempt++) {
        try {
            const value = await (0,scope_runner/* runBlockToCompletion */.qW)(scope, () => block(attempt));
            const problem = value === null ? 'gave null' : (0,returned_value/* describeFailedValue */.G)(value);
            if (problem !== undefined && !scope.hostState.backend.hasSimulatedResults)
                (0,warn/* warnAt */.e)(scope, site, `the function of h.retry ${problem}, and only a throw causes another attempt. To wait for a condition, use h.until.`);
            return value;
        }
        catch (error) {
            const remainingMs = deadline - performance.now();
            if (isPermanent(error) || attempt >= attempts || remainingMs <= 0)
                throw error;
            const { backend } = scope.hostState;
            if (backend.skipsWaits) {
                backend.recordStep('retry');
                throw error;
            }
            const reason = (0,truncate/* firstLine */.TM)(scope.hostState.log.masker.clean((0,events_failure/* toFailure */.w2)(error, 'recipe').message));
            // The next attempt runs a `once` again only if it uses another name.
            const next = onceNamesByError.has(Object(error)) ? '' : ', so there will be another';
            scope.log.write('info', `attempt ${attempt} failed${next}: ${reason}`);
            await wait(scope, Math.min((0,text_duration/* parsePause */.k0)(delay) ?? 0, remainingMs));
        }
    }
}
/** Returns a function that says whether an error should end a retry loop at once. Make one for each loop. */
function permanentErrorTest({ hostState }) {
    let previous;
    return (error) => {
        const once = error === previous ? onceNamesByError.get(Object(error)) : undefined;
        previous = error;
        if (once === undefined)
            return [usage_error/* UsageError */.e, cancelled_error/* CancelledError */.c, lock_error/* LockError */.K].some((kind) => error instanceof kind);
        hostState.log.warnOnce(`once("${once}") failed and is not tried again, because it would only give the same failure. Put the h.retry or h.until inside the h.once.`);
        return true;
    };
}
/** Records that every later call of this `once` throws the same error, and returns the error. */
function markAsReplayed(error, onceName) {
    onceNamesByError.set(Object(error), onceName);
    return error;
}
/** Sleeps for `ms`, unless the backend skips waits. */
async function wait(scope, ms) {
    const { backend } = scope.hostState;
    if (backend.skipsWaits) {
        backend.recordStep('sleep');
        return;
    }
    const { interrupted } = scope.execution;
    // Both signals clear the timer, so that the process can exit.
    await (0,promises_.setTimeout)(ms, undefined, { signal: AbortSignal.any([interrupted, scope.cancel]) }).catch(() => {
        // An interrupted task never resumes. Otherwise, an enclosing `h.until` has timed out.
        if (interrupted.aborted)
            return new Promise(() => undefined);
        throw scope.cancel.reason;
    });
}

;// CONCATENATED MODULE: ./.build/release/src/host/methods/until.js











// An attempt that starts just before the timeout still gets this long to finish.
const MIN_ATTEMPT_MS = 5000;
/** Implements `h.until`: calls `block` until it returns a truthy value that is not a failed result. */
async function until(scope, block, options) {
    (0,scope_runner/* checkedBlock */.vE)(block);
    (0,check_options/* checkOptions */.Jr)('h.until', options, { timeout: check_options/* DURATION_RULE */.Qb, interval: check_options/* PAUSE_RULE */.eA });
    const { backend, log } = scope.hostState;
    const timeoutMs = (0,text_duration/* parseDuration */.E9)(options.timeout ?? '60s') ?? 0;
    const deadline = performance.now() + timeoutMs;
    const isPermanent = permanentErrorTest(scope);
    let lastReason;
    for (;;) {
        const attempt = await attemptWithin(Math.max(deadline - performance.now(), MIN_ATTEMPT_MS), scope, block);
        if (attempt.isDone)
            return attempt.value;
        if (isPermanent(attempt.error))
            throw attempt.error;
        if (backend.skipsWaits) {
            backend.recordStep('until');
            backend.recordUnknown(scope, 'whether a wait would end', scope.log.stepTitles.at(-1) ?? 'h.until');
            log.write('info', 'a real run would wait here, in h.until');
            return attempt.value;
        }
        const remainingMs = deadline - performance.now();
        if (remainingMs <= 0)
            throw new Error(`h.until gave up after ${(0,format/* formatDuration */.a3)(timeoutMs)}: ${attempt.reason}\nFind out why, or raise the timeout.`);
        if (attempt.reason !== lastReason)
            log.write('info', `not yet: ${(0,truncate/* firstLine */.TM)(attempt.reason)}`);
        lastReason = attempt.reason;
        await wait(scope, Math.min((0,text_duration/* parsePause */.k0)(options.interval ?? '1s') ?? 0, remainingMs));
    }
}
/** Calls `block` once. If it takes longer than `limitMs`, it stops its commands and waits for their end. */
async function attemptWithin(limitMs, scope, block) {
    const overdue = new AbortController();
    const cancel = AbortSignal.any([scope.cancel, overdue.signal]);
    (0,external_node_events_.setMaxListeners)(0, cancel);
    const timer = setTimeout(() => {
        overdue.abort(new cancelled_error/* CancelledError */.c('h.until has timed out.'));
    }, limitMs);
    const stopListening = (0,abort/* onAbort */.u)(scope.execution.interrupted, clearTimeout.bind(undefined, timer));
    try {
        const value = await (0,abort/* raceWithAbort */.k)((0,scope_runner/* runBlockToCompletion */.qW)({ ...scope, cancel }, block), overdue.signal);
        const problem = (0,returned_value/* describeFailedValue */.G)(value) ?? (value ? undefined : `gave ${(0,events_failure/* inspectValue */.gf)(value)}`);
        return problem === undefined
            ? { isDone: true, value }
            : { isDone: false, value, reason: `it ${problem}.` };
    }
    catch (error) {
        if (error === overdue.signal.reason && overdue.signal.aborted) {
            await scope.execution.stoppedOperations();
            return { isDone: false, reason: 'the last attempt did not finish.' };
        }
        const { message, output } = (0,events_failure/* toFailure */.w2)(error, 'recipe');
        // Mask the reason now, because the log shows only its first line.
        const reason = scope.hostState.log.masker.clean([message, output].filter(Boolean).join('\n'));
        return { isDone: false, error, reason };
    }
    finally {
        clearTimeout(timer);
        stopListening();
    }
}

;// CONCATENATED MODULE: ./.build/release/src/host/methods/flow.js






function flowMethods(runner, h) {
    const { recipe } = runner.scope.hostState;
    const addHook = (when) => (task, hook) => {
        if (!check_options/* HOOK_RULE */.V2[1](hook))
            throw new usage_error/* UsageError */.e(`h.${when} takes a task, and then ${check_options/* HOOK_RULE */.V2[0]}.`);
        if (typeof hook === 'string')
            recipe.checkExists(hook);
        const name = (0,check_options/* referencedName */.rR)('task', task, `h.${when}`);
        recipe.checkExists(name);
        runner.scope.frame.hooks.push({ when, task: name, hook });
    };
    return {
        call: (task, ...args) => recipe.call(h(), (0,check_options/* referencedName */.rR)('task', task, 'h.call'), args),
        before: addHook('before'),
        after: addHook('after'),
        complete: (block) => runner.runRecipeCode((scope) => (0,scope_runner/* runBlockToCompletion */.qW)(scope, block)),
        sleep: (duration) => runner.runRecipeCode(async (scope) => {
            if (!check_options/* PAUSE_RULE */.eA[1](duration))
                throw new usage_error/* UsageError */.e(`h.sleep takes ${check_options/* PAUSE_RULE */.eA[0]}.`);
            await wait(scope, (0,text_duration/* parsePause */.k0)(duration) ?? 0);
        }),
        retry: (first, second) => runner.runRecipeCode((scope) => typeof first === 'function'
            ? retry(scope, first, (second ?? {}))
            : retry(scope, second, first)),
        until: (block, options = {}) => runner.runRecipeCode((scope) => until(scope, block, options)),
    };
}

// EXTERNAL MODULE: ./.build/release/src/host/scope-state.js
var scope_state = __nccwpck_require__(48740);
// EXTERNAL MODULE: ./.build/release/src/host/host-log.js
var host_log = __nccwpck_require__(12459);
;// CONCATENATED MODULE: ./.build/release/src/host/step-log.js

const MAX_HELD_LENGTH = 256 * 1024;
const FOLDED_KINDS = ['command', 'stdout', 'stderr', 'info'];
/**
 * The log inside an `h.step`. It marks commands and their output as folded, so that only `verbose` and
 * `log-dir` show them. It also keeps the latest of them, to show if the step fails.
 */
class StepLog extends host_log/* ScopeLog */.y {
    outer;
    stepTitles;
    /** The kinds of change that a plan has recorded in this step, instead of making them. */
    planned = new Set();
    /** Undefined once the step is unfolded. */
    #held = [];
    #heldLength = 0;
    #hasDropped = false;
    constructor(outer, title) {
        super(outer.masker);
        this.outer = outer;
        this.stepTitles = [...outer.stepTitles, title];
    }
    markAsPlanned(change) {
        this.planned.add(change);
        this.outer.markAsPlanned?.(change);
    }
    emit(event) {
        const isShown = event.type === 'progress' || (event.type === 'lines' && !FOLDED_KINDS.includes(event.kind));
        // An inner step has marked its own events. They are kept here only when it unfolds them.
        if (!this.#held || isShown || event.fold === 'folded') {
            this.outer.emit(event);
            return;
        }
        if (!event.fold)
            this.outer.emit({ ...event, fold: 'folded' });
        this.#hold(this.#held, event);
    }
    recordDuration() {
        // The step counts as one entry among the slowest commands.
    }
    /** Shows the events that were kept, and stops folding. */
    unfold() {
        const held = this.#held ?? [];
        this.#held = undefined;
        const text = 'the start of this step is cut. verbose and log-dir show it all';
        if (this.#hasDropped)
            held.unshift({ type: 'lines', kind: 'info', text });
        this.#hasDropped = false;
        for (const event of held)
            this.outer.emit({ ...event, fold: 'unfolded' });
    }
    /** Drops whole events only. They are not masked yet, and half a secret would escape the masker. */
    #hold(held, event) {
        held.push(event);
        this.#heldLength += lengthOf(event);
        if (this.#heldLength <= 2 * MAX_HELD_LENGTH)
            return;
        let count = 0;
        for (const oldest of held.slice(0, -1)) {
            if (this.#heldLength <= MAX_HELD_LENGTH)
                break;
            this.#heldLength -= lengthOf(oldest);
            count++;
        }
        this.#hasDropped ||= held.splice(0, count).length > 0;
    }
}
function lengthOf(event) {
    return event.type === 'lines' ? event.text.length + 1 : 1;
}

;// CONCATENATED MODULE: ./.build/release/src/host/methods/reporting.js







function reportingMethods(runner) {
    return {
        step: (title, block, options = {}) => runner.runRecipeCode((scope) => step(scope, (0,scope_runner/* checkedLabel */.k$)(title, 'h.step'), (0,scope_runner/* checkedBlock */.vE)(block), options)),
        mask: (env) => {
            if (!check_options/* ENV_RULE */.$G[1](env))
                throw new usage_error/* UsageError */.e(`h.mask takes ${check_options/* ENV_RULE */.$G[0]}.`);
            runner.scope.log.masker.addSensitiveVariables(env);
        },
        redact: (text) => {
            if (typeof text !== 'string')
                throw new usage_error/* UsageError */.e('h.redact takes text: h.redact(error.message).');
            return runner.scope.log.masker.clean(text);
        },
        record: (facts) => {
            const { hostState, execution } = runner.scope;
            execution.checkNotEnded();
            for (const [name, text] of checkedFacts(facts)) {
                if (text === undefined)
                    hostState.facts.delete(name);
                else
                    hostState.facts.set(name, text);
            }
        },
    };
}
async function step(scope, title, block, options) {
    (0,check_options/* checkOptions */.Jr)('h.step', options, { effect: (0,check_options/* choiceRule */.o7)('change', 'read', 'check') });
    const { effect } = options;
    if (effect === undefined)
        return runStep(scope, title, block);
    const { backend, name, visitedFrom } = scope.hostState;
    if (backend.runsStep(effect, name))
        return runStep({ ...scope, isReadOnly: effect !== 'change' }, title, block);
    backend.recordStep(`step ${title} on ${name}`);
    if (effect !== 'change')
        return undefined;
    scope.log.write('command', `${visitedFrom === undefined ? '' : `[on ${name}] `}would ${title}`);
    backend.recordChange(scope, { action: 'run', subject: title, isStep: true, affects: 'host' });
    return undefined;
}
async function runStep(scope, title, block) {
    const { log, hostState, execution, cancel } = scope;
    const section = { name: title, depth: Math.max(1, (0,scope_state/* callDepthOf */.l)(scope.frame)), isStep: true };
    const stepLog = new StepLog(log, title);
    // A dry run has only its commands to show. A plan lists them at its end.
    const isFolded = !hostState.backend.isOffline;
    const startedAt = performance.now();
    log.emit({ type: 'section-start', ...section, ...(isFolded && { fold: 'folded' }) });
    if (!isFolded)
        stepLog.unfold();
    let hasEnded = false;
    const end = (status) => {
        if (hasEnded)
            return;
        hasEnded = true;
        if (status !== 'passed')
            stepLog.unfold();
        const durationMs = Math.round(performance.now() - startedAt);
        log.recordDuration(title, durationMs);
        const name = finalTitle(title, stepLog);
        log.emit({ type: 'section-end', ...section, name, status, durationMs });
    };
    // The block of an interrupted task may never settle, so the step ends here.
    const stopListening = (0,abort/* onAbort */.u)(execution.interrupted, () => {
        end(cancel.aborted ? 'cancelled' : 'failed');
    });
    try {
        const value = await (0,scope_runner/* runBlockToCompletion */.qW)({ ...scope, log: stepLog }, block);
        end('passed');
        return value;
    }
    catch (error) {
        end(error instanceof cancelled_error/* CancelledError */.c ? 'cancelled' : 'failed');
        throw error;
    }
    finally {
        stopListening();
    }
}
/** The title of a step that has ended. In a plan, it says what was left out. */
function finalTitle(title, { planned }) {
    if (planned.has('command'))
        return `would run: ${title}`;
    if (!planned.has('file'))
        return title;
    return title.startsWith('write ') ? `would ${title}` : `would change files: ${title}`;
}
/** Returns each fact's name and text. The text is `undefined` for a fact to remove. */
function checkedFacts(facts) {
    if (!(0,check_options/* isRecord */.u4)(facts) || facts instanceof Promise || facts instanceof Map)
        throw new usage_error/* UsageError */.e("h.record takes an object: h.record({ release: 'v42' }).");
    return Object.entries(facts).map(([name, value]) => {
        if (name.trim() === '')
            throw new usage_error/* UsageError */.e('A fact of h.record has an empty name. Give it one.');
        if (value === undefined || value === null)
            return [name, undefined];
        if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
            return [name, String(value)];
        const advice = value instanceof Promise ? 'Add the missing await.' : 'For a command, pass its stdout.';
        throw new usage_error/* UsageError */.e(`The fact "${name}" of h.record must be text, a number or a boolean. ${advice}`);
    });
}

// EXTERNAL MODULE: ./.build/release/src/errors/source-location.js
var source_location = __nccwpck_require__(32542);
// EXTERNAL MODULE: ./.build/release/src/host/pending-work.js
var pending_work = __nccwpck_require__(45697);
// EXTERNAL MODULE: ./.build/release/src/host/rollout-coordinator.js
var rollout_coordinator = __nccwpck_require__(75306);
;// CONCATENATED MODULE: ./.build/release/src/host/methods/rollout.js












function rolloutMethods(runner) {
    return {
        once: (name, block, options = {}) => runner.runRecipeCode((scope) => once(scope, (0,scope_runner/* checkedLabel */.k$)(name, 'h.once'), block, options)),
        barrier: (name) => runner.runRecipeCode(async ({ once: enclosingOnce, coordinator }) => {
            if (enclosingOnce !== undefined)
                throw new usage_error/* UsageError */.e(`No other host can reach a barrier inside once("${enclosingOnce}"). Move it out.`);
            await coordinator.barrier((0,scope_runner/* checkedLabel */.k$)(name, 'h.barrier'));
        }),
        gate: (...args) => {
            if (args.length > 0)
                throw new usage_error/* UsageError */.e('h.gate takes no arguments. Await it, and put the code after it.');
            const { coordinator, execution } = runner.scope;
            if (coordinator.gate?.isAhead()) {
                const error = new usage_error/* UsageError */.e('h.gate() was not awaited, so all hosts would go on at once. Put await before it.');
                execution.checkBeforeMoreWork(() => {
                    if (!(0,pending_work/* isObserved */.XJ)(passing))
                        execution.fail(error);
                });
            }
            const passing = runner.runRecipeCode(passGate);
            return passing;
        },
        undo: (run) => {
            runner.scope.coordinator.addUndo(deferredStep(runner.scope, run));
        },
        aroundRollback: (steps) => {
            (0,check_options/* checkOptions */.Jr)('h.aroundRollback', steps, { before: check_options/* FUNCTION_RULE */.yg, after: check_options/* FUNCTION_RULE */.yg });
            if (steps.after && runner.scope.coordinator.gate?.isAhead())
                throw new usage_error/* UsageError */.e('An after step of h.aroundRollback is for a host that leaves service, and before the gate all hosts would do so at once. Put await h.gate() before it.');
            for (const when of ['before', 'after']) {
                const run = steps[when];
                if (run)
                    runner.scope.coordinator.addUndo({ ...deferredStep(runner.scope, run), when });
            }
        },
        finalize: (run) => {
            runner.scope.coordinator.addFinalize(deferredStep(runner.scope, run));
        },
        check: (name, block) => {
            const callSite = new Error();
            return runner.runRecipeCode((scope) => check(scope, (0,scope_runner/* checkedLabel */.k$)(name, 'h.check'), (0,scope_runner/* checkedBlock */.vE)(block), callSite));
        },
    };
}
async function passGate({ coordinator: { gate }, execution, once: enclosingOnce }) {
    if (!gate)
        return;
    if (gate.isAhead() && enclosingOnce !== undefined)
        throw new usage_error/* UsageError */.e(`No other host can reach the gate inside once("${enclosingOnce}"). Put await h.gate() before the h.once.`);
    try {
        // A failure that would only count at the end of the task must halt the run before any host has passed.
        if (gate.isAhead() && execution.failedChecks > 0)
            throw execution.lateFailure ?? new rollout_coordinator/* GateClosedError */.U('a check failed');
        await gate.pass();
    }
    catch (error) {
        // Interrupt the task, so that a `catch` in the recipe cannot take it past the gate.
        execution.fail(error);
        throw error;
    }
}
function deferredStep(scope, run) {
    scope.execution.checkNotEnded();
    return { run: (0,scope_runner/* checkedBlock */.vE)(run), scope: { ...scope }, coordinator: scope.coordinator };
}
function once(scope, name, block, options) {
    const { coordinator, hostState, execution } = scope;
    const { interrupted, onceNames } = execution;
    (0,scope_runner/* checkedBlock */.vE)(block);
    (0,check_options/* checkOptions */.Jr)('h.once', options, { perShard: check_options/* BOOLEAN_RULE */.gw });
    if (scope.once === name)
        throw new usage_error/* UsageError */.e(`once("${name}") waits for itself. Rename the inner one.`);
    if (coordinator.isSharded && !options.perShard) {
        throw new usage_error/* UsageError */.e(`Every shard would run once("${name}"). Run it in a job before the shards, or pass { perShard: true } if that is meant.`);
    }
    if (onceNames.has(name))
        (0,warn/* warnAt */.e)(scope, new Error(), `one host reached once("${name}") again, and got the first result. If the block should run again, give each call its own name.`);
    onceNames.add(name);
    // The block of an interrupted task never settles, and the other hosts must not wait for it.
    const runHere = () => (0,abort/* raceWithAbort */.k)((0,scope_runner/* runBlockToCompletion */.qW)({ ...scope, once: name }, block), interrupted).catch((error) => {
        throw interrupted.aborted && error === interrupted.reason ? execution.error : error;
    });
    return hostState.backend
        .watchOnce(name, () => coordinator.once(name, runHere))
        .catch((error) => {
        throw markAsReplayed(error, name);
    });
}
async function check(scope, name, block, callSite) {
    const { hostState, execution, coordinator } = scope;
    const startedAt = performance.now();
    let failure;
    try {
        const value = await (0,scope_runner/* runBlockToCompletion */.qW)(scope, block);
        const problem = describeCheckValue(value);
        if (problem !== undefined)
            throw (0,source_location/* attachCallSite */.tV)(new Error(problem), callSite);
    }
    catch (error) {
        if (error instanceof cancelled_error/* CancelledError */.c)
            throw error;
        const { backend } = hostState;
        if (backend.isOffline || backend.mayExplain(error)) {
            hostState.log.write('info', `the check "${name}" needs real results`);
            backend.recordUnknown(scope, 'whether a check would pass', name);
        }
        else
            failure = (0,events_failure/* toFailure */.w2)(error, 'recipe');
    }
    if (failure)
        execution.failedChecks++;
    const durationMs = Math.round(performance.now() - startedAt);
    const result = { name, status: failure ? 'failed' : 'passed', durationMs };
    coordinator.addCheck({ ...result, ...(failure && { error: failure }) });
    hostState.log.emit({ type: 'section-end', ...result, name: `check ${name}`, depth: 1, failure });
    return !failure;
}
/** Returns why a check with this value fails, or `undefined` if it passes. */
function describeCheckValue(value) {
    if (value === null)
        return 'it gave null.';
    if (typeof value === 'function')
        return 'it gave a function, and did not call it.';
    const problem = (0,returned_value/* describeFailedValue */.G)(value);
    if (problem === undefined)
        return undefined;
    return value === false || value instanceof Error ? `it ${problem}.` : 'its result is not ok.';
}

;// CONCATENATED MODULE: ./.build/release/src/host/methods/scopes.js





function scopeMethods(runner) {
    return {
        cd: (directory) => {
            const { scope } = runner;
            scope.directory = (0,host_paths/* resolveRemotePath */.g)(scope, (0,shell_paths/* validatePath */.iQ)(directory, 'h.cd'));
        },
        cwd: () => (0,host_paths/* resolveRemotePath */.g)(runner.scope, '.'),
        within: (directory, block) => runner.runRecipeCode((scope) => (0,scope_runner/* runBlock */.rA)({ ...scope, directory: (0,host_paths/* resolveRemotePath */.g)(scope, (0,shell_paths/* validatePath */.iQ)(directory, 'h.within')) }, block)),
        sudo: (...args) => args.length === 2 ? sudo(runner, ...args) : sudo(runner, 'root', args[0]),
        withExclude: (paths, block) => runner.runRecipeCode((scope) => {
            const added = [paths]
                .flat()
                .map((path) => (0,host_paths/* resolveRemotePath */.g)(scope, (0,shell_paths/* validatePath */.iQ)(path, 'h.withExclude')));
            return (0,scope_runner/* runBlock */.rA)({ ...scope, excluded: [...(scope.excluded ?? []), ...added] }, block);
        }),
        withReuse: (directory, block) => runner.runRecipeCode((scope) => {
            const from = (0,host_paths/* resolveRemotePath */.g)(scope, (0,shell_paths/* validatePath */.iQ)(directory, 'h.withReuse'));
            const added = { from, to: (0,host_paths/* resolveRemotePath */.g)(scope, '.') };
            return (0,scope_runner/* runBlock */.rA)({ ...scope, reusable: [added, ...(scope.reusable ?? [])] }, block);
        }),
        withEnv: (env, block) => runner.runRecipeCode((scope) => {
            if (!check_options/* ENV_RULE */.$G[1](env))
                throw new usage_error/* UsageError */.e(`h.withEnv takes ${check_options/* ENV_RULE */.$G[0]}, and a function.`);
            scope.hostState.log.masker.addSensitiveVariables(env);
            return (0,scope_runner/* runBlock */.rA)({ ...scope, env: { ...scope.env, ...env } }, block);
        }),
    };
}
function sudo(runner, user, block) {
    return runner.runRecipeCode(async (scope) => {
        (0,scope_runner/* checkedBlock */.vE)(block);
        if (typeof user !== 'string' || !(0,shell_paths/* isUserName */.RO)(user))
            throw new usage_error/* UsageError */.e("h.sudo takes a user's name and a function: h.sudo('app', () => h.$`…`).");
        // Look up the home now, because `cd` and `cwd` must expand `~` synchronously.
        await (0,host_paths/* lookUpHome */.G)(scope, user);
        return (0,scope_runner/* runBlock */.rA)({ ...scope, user: user === scope.hostState.user ? undefined : user }, block);
    });
}

// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __nccwpck_require__(92634);
;// CONCATENATED MODULE: ./.build/release/src/host/methods/store.js



/** The values of each run or requested task, by host name. The key for values that all hosts share is `undefined`. */
const stores = new WeakMap();
/** Implements `h.store`. */
function storedValue({ hostState, coordinator }, key, create, options) {
    if (typeof key !== 'symbol' || typeof create !== 'function')
        throw new usage_error/* UsageError */.e('h.store takes a symbol and a function: h.store(KEY, () => []). Declare KEY = Symbol() outside the task.');
    (0,check_options/* checkOptions */.Jr)('h.store', options, { scope: (0,check_options/* choiceRule */.o7)('host', 'task', 'run') });
    const owner = options.scope === 'task' ? coordinator.requestedTask : hostState.run;
    const host = options.scope === 'run' ? undefined : hostState.name;
    const byHost = (0,maps/* getOrCreate */.I)(stores, owner, () => new Map());
    const values = (0,maps/* getOrCreate */.I)(byHost, host, () => new Map());
    if (!values.has(key))
        values.set(key, create());
    return values.get(key);
}

// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __nccwpck_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/host/transfer/options.js
var transfer_options = __nccwpck_require__(15788);
// EXTERNAL MODULE: ./.build/release/src/host/transfer/run-transfer.js
var run_transfer = __nccwpck_require__(61495);
;// CONCATENATED MODULE: ./.build/release/src/host/methods/transfers.js








const MAX_IN_MEMORY_BYTES = 256 * 1024 * 1024;
function transferMethods(runner) {
    return {
        upload: (local, remote = '.', options = {}) => runner.runOperation((scope) => upload(scope, 'upload', local, remote, options)),
        sudoUpload: (local, remote, options = {}) => runner.runOperation((scope) => {
            // `~` is the caller's home, not root's.
            const path = (0,shell_paths/* validatePath */.iQ)(remote, 'h.sudoUpload').replace(/^~(?=\/|$)/, () => (0,host_paths/* resolveRemotePath */.g)(scope, '~'));
            const user = scope.hostState.user === 'root' ? undefined : 'root';
            return upload({ ...scope, user }, 'sudoUpload', local, path, options);
        }),
        download: ((remote, local, options = {}) => runner.runOperation((scope) => download(scope, remote, local, options))),
        sync: (local, remote, options = {}) => runner.runOperation((scope) => sync(scope, local, remote, options)),
    };
}
async function upload(scope, method, local, remote, options) {
    (0,transfer_options/* checkTransferOptions */.Io)(method, options);
    (0,shell_paths/* validatePath */.iQ)(remote, `h.${method}`);
    const isSudoUpload = method === 'sudoUpload';
    const onlyFile = options.recursive === false ? 'Leave recursive on to send a tree.' : undefined;
    const params = {
        ...(0,transfer_options/* withTransferDefaults */.gL)(options),
        inheritsDirectoryOwner: isSudoUpload,
        whyOnlyFile: isSudoUpload ? 'For a tree, use h.sudo(() => h.upload(…)).' : onlyFile,
    };
    if (typeof local === 'string' || Array.isArray(local)) {
        const sources = [local].flat().map((path) => (0,shell_paths/* validatePath */.iQ)(path, `h.${method}`));
        // `h.withExclude` does not apply to a single file, because the caller chose it explicitly.
        if (sources.length > 1 || !sources.every((path) => (0,local_paths/* isFile */.fo)((0,local_paths/* resolveLocalPath */.HR)(path))))
            params.exclude = [...params.exclude, ...excludePatternsFor(scope, remote)];
        await (0,run_transfer/* runTransfer */.v)(scope, { title: `upload ${sources.join(', ')} to ${remote}`, options, sources }, (transfer, context) => transfer.uploadPaths(context, sources, remote, params));
        return;
    }
    if (!(local instanceof Uint8Array) && !(0,claim_stream/* isStream */.r)(local)) {
        const what = local instanceof Promise ? 'a promise. Put await before it' : typeof local;
        throw new usage_error/* UsageError */.e(`h.${method} takes a path, a list of paths, bytes or a stream. It was given ${what}.`);
    }
    if (/(?:^|\/)\.{0,2}$|^~$/.test(remote))
        throw new usage_error/* UsageError */.e(`Bytes and streams have no name, and "${remote}" gives none. Pass the path of a file.`);
    const title = `upload ${local instanceof Uint8Array ? (0,format/* plural */.LS)(local.length, 'byte') : 'a stream'} to ${remote}`;
    (0,claim_stream/* claimStream */.l)(local);
    // A stream can fail before it is read, for example if its file is missing. Reading it then throws the
    // error.
    local.on?.('error', () => undefined);
    await (0,run_transfer/* runTransfer */.v)(scope, { title, options }, (transfer, context) => local instanceof Uint8Array
        ? transfer.uploadBytes(context, local, remote, params)
        : transfer.uploadStream(context, local, remote, params));
}
async function download(scope, remote, local, options) {
    (0,transfer_options/* checkTransferOptions */.Io)('download', options);
    const params = { ...(0,transfer_options/* withTransferDefaults */.gL)(options), recursive: options.recursive ?? true };
    const title = `download ${(0,shell_paths/* validatePath */.iQ)(remote, 'h.download')}`;
    if (local === undefined) {
        const bytes = await (0,run_transfer/* runTransfer */.v)(scope, { title, options }, (transfer, context) => transfer.downloadToMemory(context, remote, params.via, options.maxBytes ?? MAX_IN_MEMORY_BYTES));
        return bytes ?? Buffer.alloc(0);
    }
    await (0,run_transfer/* runTransfer */.v)(scope, { title: `${title} to ${(0,shell_paths/* validatePath */.iQ)(local, 'h.download')}`, options, writesLocally: true }, (transfer, context) => transfer.downloadToDisk(context, remote, local, params));
    return undefined;
}
async function sync(scope, local, remote, options) {
    (0,transfer_options/* checkTransferOptions */.Io)('sync', options);
    const params = {
        ...(0,transfer_options/* withTransferDefaults */.gL)(options),
        deletes: options.delete ?? false,
        allowEmpty: options.allowEmpty ?? false,
    };
    const title = `sync ${(0,shell_paths/* validatePath */.iQ)(local, 'h.sync')} to ${(0,shell_paths/* validatePath */.iQ)(remote, 'h.sync')}${params.deletes ? ', with delete' : ''}`;
    params.exclude = [...params.exclude, ...excludePatternsFor(scope, remote)];
    if (params.deletes) {
        // Check early, so that a dry run fails too. The transfer checks again with symlinks resolved on the host.
        const { assertSafeToDeleteIn } = await Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(164), __nccwpck_require__.e(9537)]).then(__nccwpck_require__.bind(__nccwpck_require__, 19537));
        assertSafeToDeleteIn({
            realPath: (0,host_paths/* resolveRemotePath */.g)(scope, remote),
            homes: [(0,host_paths/* resolveRemotePath */.g)(scope, '~')],
        });
    }
    const result = await (0,run_transfer/* runTransfer */.v)(scope, { title, options, sources: [local] }, (transfer, context) => transfer.sync(context, local, remote, params));
    const { sent, deleted } = result ?? { sent: [], deleted: [] };
    if (deleted.length > 0 && !scope.hostState.backend.isDryRun)
        scope.log.write('info', `deleted ${(0,format/* plural */.LS)(deleted.length, 'path')}`);
    return { sent, deleted };
}
/** Returns the `h.withExclude` paths inside `destination`, as glob patterns anchored at its root. */
function excludePatternsFor(scope, destination) {
    const root = (0,host_paths/* resolveRemotePath */.g)(scope, destination).replace(/\/?$/, '/');
    return (scope.excluded ?? [])
        .filter((path) => path.startsWith(root))
        .map((path) => path.slice(root.length - 1).replace(/[*?{}[\]]/g, '[$&]'));
}

// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __nccwpck_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/wait-for-shell.js
var wait_for_shell = __nccwpck_require__(49399);
// EXTERNAL MODULE: ./.build/release/src/host/host-connection.js
var host_connection = __nccwpck_require__(71029);
;// CONCATENATED MODULE: ./.build/release/src/host/methods/visit.js
// Implements `h.on`. A visit runs as part of the caller's task, with a copy of the other host's state: the
// copy has that host's connection and settings, and the caller's backend and log.







const namedErrors = new WeakSet();
function visitMethod(runner, createContext) {
    return (host, block) => runner.runRecipeCode(async (scope) => {
        const name = (0,check_options/* referencedName */.rR)('host', host, 'h.on');
        (0,scope_runner/* checkedBlock */.vE)(block);
        const { hostState: caller, frame, once } = scope;
        const visited = caller.run.visit(name);
        const hostState = {
            ...visited,
            backend: caller.backend,
            connection: caller.backend.isOffline ? new host_connection/* HostConnection */.F() : visited.connection,
            log: caller.log,
            lostCommands: caller.lostCommands,
            visitedFrom: caller.visitedFrom ?? caller.name,
        };
        const visit = () => runVisit({ runner, hostState, createContext }, scope, { env: {}, frame, once }, block);
        return caller.visitedFrom === undefined ? visit() : (0,scope_runner/* limitOpen */.Ip)(scope, 'visits inside visits', visit);
    });
}
/** Connects, and runs `block` on the visited host with the directory, user and variables of `state`. */
async function runVisit(visit, caller, state, block) {
    const { runner, hostState, createContext } = visit;
    const { log, execution, cancel, isUndoStep, isReadOnly } = caller;
    const coordinator = coordinatorOfVisit(visit, caller);
    const scope = {
        ...state,
        started: undefined,
        hostState,
        log,
        execution,
        coordinator,
        cancel,
        isUndoStep,
        isReadOnly,
    };
    const connecting = hostState.connection.check().then(() => hostState.connection.connect());
    await (0,abort/* raceWithAbort */.k)(connecting, cancel).catch((error) => {
        // All callers share the error of a connection, so each gets a copy.
        throw withHostNames(error instanceof connection_error/* ConnectionError */.R ? new connection_error/* ConnectionError */.R(error.message) : error, hostState);
    });
    // This starts nothing if the task has failed in the meantime.
    return runner.runRecipeCode(() => (0,scope_runner/* runBlockToCompletion */.qW)(scope, () => block(createContext(scope))).catch((error) => {
        throw withHostNames(error instanceof wait_for_shell/* NoShellError */.q1 ? new connection_error/* ConnectionError */.R(error.message) : error, hostState);
    }));
}
/** Gives the undo and finalize steps of a visit to the caller, as steps that visit the host again. */
function coordinatorOfVisit(visit, caller) {
    const { coordinator } = caller;
    const asCallersStep = ({ run, scope, ...rest }) => ({
        ...rest,
        run: () => visit.runner.runRecipeCode((later) => runVisit(visit, later, scope, run)),
        scope: { ...caller, once: scope.once },
        coordinator,
    });
    return {
        ...coordinator,
        addUndo: (step) => {
            coordinator.addUndo(asCallersStep(step));
        },
        addFinalize: (step) => {
            coordinator.addFinalize(asCallersStep(step));
        },
    };
}
/** Starts the error's message with both hosts, unless it comes from a command on some other host. */
function withHostNames(error, hostState) {
    if (!(error instanceof Error) || error instanceof cancelled_error/* CancelledError */.c || namedErrors.has(error))
        return error;
    if (((0,scope_runner/* failedHostOf */.lx)(error) ?? hostState) !== hostState)
        return error;
    namedErrors.add(error);
    const message = `on ${hostState.name} (from ${String(hostState.visitedFrom)}): ${error.message}`;
    // `Reflect.set` does not throw for an error that a recipe has frozen.
    Reflect.set(error, 'stack', error.stack?.replace(error.message, () => message));
    Reflect.set(error, 'message', message);
    return error;
}

;// CONCATENATED MODULE: ./.build/release/src/host/method-table.js
const always = () => true;
const AWAIT_FIRST = { callbackAdvice: 'Await it, and put the code after it.' };
const ONE_STEP_A_CALL = { callbackAdvice: 'Call it once for each step.' };
const FILE_QUESTION = { ...AWAIT_FIRST, isQuestion: always };
const MODE_OPTION = {
    modeOf: ([, , options]) => options?.mode,
};
const METHODS = {
    $: { isCommand: true, isTag: true },
    local: { isCommand: true, isTag: true },
    exec: { isCommand: true },
    test: { isQuestion: always, isTag: true },
    quote: { isUnwatched: true },
    forward: { block: 'wraps' },
    cd: { callbackAdvice: 'To run a block in a directory, use h.within(directory, () => …).' },
    cwd: {},
    within: { block: 'wraps' },
    sudo: { block: 'wraps' },
    withEnv: { block: 'wraps' },
    withExclude: { block: 'wraps' },
    withReuse: { block: 'wraps' },
    on: { block: 'wraps' },
    exists: FILE_QUESTION,
    isFile: FILE_QUESTION,
    isDir: FILE_QUESTION,
    fileType: FILE_QUESTION,
    mode: FILE_QUESTION,
    read: FILE_QUESTION,
    homedir: FILE_QUESTION,
    expandPath: FILE_QUESTION,
    chmod: { modeOf: ([, mode]) => mode },
    write: MODE_OPTION,
    append: {},
    upload: MODE_OPTION,
    sudoUpload: MODE_OPTION,
    sync: MODE_OPTION,
    download: { ...MODE_OPTION, isQuestion: ([, local]) => local === undefined },
    call: { block: 'task' },
    before: {},
    after: {},
    complete: { block: 'wraps' },
    sleep: { ...AWAIT_FIRST, isWait: true },
    retry: { block: 'wraps' },
    until: { block: 'judges', isWait: true },
    once: { block: 'wraps', isLabelled: true, waitsForHosts: true },
    barrier: { ...AWAIT_FIRST, isLabelled: true, isWait: true, waitsForHosts: true },
    gate: { isWait: true, waitsForHosts: true },
    undo: ONE_STEP_A_CALL,
    aroundRollback: {},
    finalize: ONE_STEP_A_CALL,
    check: { block: 'judges', isLabelled: true },
    step: { block: 'wraps', isLabelled: true },
    record: {},
    mask: { callbackAdvice: 'To run a block with these variables, use h.withEnv(env, () => …).' },
    redact: { isUnwatched: true },
    log: { isUnwatched: true },
    warn: { isUnwatched: true },
    hasRole: {},
    inGroup: {},
    hostsOf: {},
    store: { isUnwatched: true },
};

;// CONCATENATED MODULE: ./.build/release/src/host/mistakes/arguments.js


const LONE_SHELL_STATE = /^\s*(cd|export)[ \t][^;&|\n]*\s*$/;
/** Throws for an argument that would be ignored, and warns about one that is probably a slip. */
function checkArguments(scope, { method, traits, site }, args) {
    const [first, second] = args;
    const advice = traits.callbackAdvice;
    if (advice && typeof second === 'function')
        throw new usage_error/* UsageError */.e(`h.${method} would never call the function after its first argument. ${advice}`);
    const mode = traits.modeOf?.(args);
    if (typeof mode === 'number' && isUsualMode(String(mode)) && !isUsualMode(mode.toString(8)))
        (0,warn/* warnAt */.e)(scope, site, `the mode ${mode} is a decimal number, and means ${mode.toString(8)} to chmod. Write 0o${mode}.`);
    const script = method === '$' && Array.isArray(first) ? first.join('value') : method === 'exec' && first;
    const builtin = typeof script === 'string' ? LONE_SHELL_STATE.exec(script)?.[1] : undefined;
    if (builtin) {
        const instead = builtin === 'cd' ? 'h.cd or h.within' : 'h.withEnv';
        (0,warn/* warnAt */.e)(scope, site, `${builtin} has no effect on later commands, because each has its own shell. Use ${instead}.`);
    }
}
/** Whether these octal digits are a common mode: the owner may read, and each later digit is no higher. */
function isUsualMode(digits) {
    const [, owner = '', group = '', others = ''] = /^[124]?([4-7])([014-7])([014-7])$/.exec(digits) ?? [];
    return owner !== '' && owner >= group && group >= others;
}

;// CONCATENATED MODULE: ./.build/release/src/host/mistakes/watch-calls.js






// Reading one of these from a command's promise throws. Otherwise a missing `await` would give `undefined`.
const RESULT_PROPERTIES = Object.fromEntries(['stdout', 'stderr', 'exitCode', 'ok'].map((name) => {
    const get = () => {
        throw new usage_error/* UsageError */.e(`This reads ${name} from a promise. Put await before it: (await h.$\`…\`).${name}.`);
    };
    return [name, { get }];
}));
const callsByPromise = new WeakMap();
/**
 * Wraps the methods of `h`, so that the task knows of each call. That lets it find calls that are mistakes,
 * and say what it is waiting for.
 */
function watchCalls(h, runner) {
    const members = h;
    for (const [method, traits] of Object.entries(METHODS)) {
        if (!traits.isUnwatched)
            members[method] = watchMethod({ method, traits }, members[method], runner);
    }
    members.sh = new Proxy(members.sh, {
        get: (programs, name) => {
            const program = programs[name];
            if (!program)
                return undefined;
            const method = `sh.${String(name)}`;
            return watchTag({ method, traits: {}, site: new Error() }, program, runner);
        },
    });
}
function watchMethod({ method, traits }, run, runner) {
    return (...args) => {
        const { scope } = runner;
        const call = {
            method,
            traits,
            label: traits.isLabelled && typeof args[0] === 'string' ? args[0] : undefined,
            site: new Error(),
            hasEnteredBlock: traits.block === 'task',
            isQuestion: traits.isQuestion?.(args) ?? false,
        };
        checkArguments(scope, call, args);
        // A method that is given a promise throws its own error about the missing await.
        for (const given of args.map((value) => callsByPromise.get(value)))
            if (given)
                given.isQuestion = false;
        const result = run(...(traits.block && traits.block !== 'task' ? args.map((value) => watchBlock(call, value)) : args));
        if (traits.isTag && typeof result === 'function')
            return watchTag(call, result, runner);
        if (!(result instanceof Promise))
            return result;
        const { execution } = scope;
        callsByPromise.set(result, call);
        execution.pendingCalls.add(call);
        execution.lastCall = call;
        execution.unreadCalls.add(call, result);
        (0,pending_work/* watchPromise */.JO)(result, (value) => {
            execution.pendingCalls.delete(call);
            if (traits.isCommand && Object.isExtensible(value))
                (0,warn/* warnIfUsedAsText */.C)(scope, value, "a command's result is an object. Use its stdout.");
            if (value === false && traits.isQuestion && (0,source_checks/* isDiscarded */.K)('answer', call.site))
                (0,warn/* warnAt */.e)(scope, call.site, `h.${method} gave false, and nothing uses its answer. Use it in an if, or run a command that must succeed with h.$.`);
        });
        if (traits.isCommand)
            void Object.defineProperties(result, RESULT_PROPERTIES);
        return (0,warn/* warnIfUsedAsText */.C)(scope, result, `the result of h.${method} is a promise. Put await before it.`);
    };
}
/** Notes when a block starts, and whether it only passes on the answer to a question. */
function watchBlock(call, block) {
    if (typeof block !== 'function')
        return block;
    return (...args) => {
        call.hasEnteredBlock = true;
        const result = block(...args);
        if (call.traits.block === 'wraps' && result instanceof Promise)
            call.isQuestion = callsByPromise.get(result)?.isQuestion ?? false;
        return result;
    };
}
/** Watches a function that runs nothing until it is called: the result of `h.$(options)`, or `h.sh.name`. */
function watchTag(call, tag, runner) {
    const watched = watchMethod(call, tag, runner);
    const { unusedTags } = runner.scope.execution.unreadCalls;
    const use = { call, wasAwaited: false };
    unusedTags.add(use);
    const used = (...args) => {
        unusedTags.delete(use);
        return watched(...args);
    };
    // `await` looks up `then`, and so does returning the tag from a task or a block.
    return Object.defineProperty(used, 'then', { get: () => void (use.wasAwaited = true) });
}

;// CONCATENATED MODULE: ./.build/release/src/host/create-context.js















const runners = new WeakMap();
/** Builds the `h` that a task receives. */
function createHostContext(root) {
    const { hostState } = root;
    const runner = new scope_runner/* ScopeRunner */.L1(root);
    const h = {
        ...(0,host_info/* createHostInfo */.H)(hostState, () => runner.scope.frame.vars),
        get user() {
            return runner.scope.user ?? hostState.user;
        },
        hosts: root.coordinator.hosts,
        runId: hostState.run.id,
        dryRun: hostState.backend.isDryRun,
        plan: hostState.backend instanceof host_plan/* HostPlan */.u,
        store: (key, create, options = {}) => storedValue(runner.scope, key, create, options),
        log: (...values) => {
            hostState.log.write('info', (0,events_failure/* formatValues */.KU)(values));
        },
        warn: (...values) => {
            hostState.log.write('warning', (0,events_failure/* formatValues */.KU)(values));
        },
        on: visitMethod(runner, createHostContext),
        ...commandMethods(runner),
        ...scopeMethods(runner),
        ...fileMethods(runner),
        ...transferMethods(runner),
        ...flowMethods(runner, () => h),
        ...rolloutMethods(runner),
        ...reportingMethods(runner),
    };
    watchCalls(h, runner);
    runners.set(h, runner);
    return h;
}
/** Returns the `ScopeRunner` behind `h`. If `h` is something else, it throws an error that names `caller`. */
function scopeRunnerOf(h, caller = 'a task') {
    const runner = runners.get(h);
    if (runner)
        return runner;
    throw new usage_error/* UsageError */.e(`Call ${caller} from inside another, with that task's h as its first argument.`);
}


/***/ }),

/***/ 71029:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ HostConnection)
/* harmony export */ });
/* harmony import */ var _ssh_connect_attempt_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4789);

/** A host's connection during a run. It has no `remote` in a dry run, nor in `beforeRun` and `afterRun`. */
class HostConnection {
    remote;
    /** Whether it was closed, or could not reach the host. A later visit then needs a new connection. */
    isSpent = false;
    #connecting;
    /** To run something on `remote`, get it through `remoteFor`, which asks the backend first. */
    constructor(remote) {
        this.remote = remote;
    }
    /** The login's start directory and home, once they are known. */
    get shellInfo() {
        return this.remote?.shellInfo;
    }
    /** Connects to the host. Later calls share the first attempt. */
    async connect() {
        await (this.#connecting ??= this.remote?.connect().catch((error) => {
            // A login that was refused is not tried again, because that could get the account locked.
            this.isSpent ||= error instanceof _ssh_connect_attempt_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ConnectAttemptError */ .s && error.retryable;
            throw error;
        }));
    }
    /**
     * Drops a connection that has died without notice, as an idle one can behind a NAT, so that the next
     * command reconnects. Never rejects.
     */
    async check() {
        await this.remote?.checkConnections();
    }
    close() {
        this.isSpent = true;
        this.remote?.close();
    }
}


/***/ }),

/***/ 51569:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ createHostInfo)
/* harmony export */ });
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(34095);

/** Builds the members of `h` that need no connection. `taskVars` gives the variables of the running tasks. */
function createHostInfo({ name, vars, recipe }, taskVars) {
    return {
        name,
        vars: vars.view(taskVars),
        environment: recipe.environment,
        hasRole: (role) => recipe.isMember('role', (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .referencedName */ .rR)('role', role, 'h.hasRole')),
        inGroup: (group) => recipe.isMember('group', (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .referencedName */ .rR)('group', group, 'h.inGroup')),
        hostsOf: recipe.hostsOf,
    };
}


/***/ }),

/***/ 12459:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ HostLog),
/* harmony export */   y: () => (/* binding */ ScopeLog)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92634);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(98219);


const MAX_SLOWEST_COMMANDS = 3;
const warningsByRun = new WeakMap();
/** Where the commands of a scope are logged: the host's own log, or that of an `h.step`. */
class ScopeLog {
    masker;
    constructor(masker) {
        this.masker = masker;
    }
    /** The titles of the enclosing `h.step` blocks, the outermost first. */
    stepTitles = [];
    write(kind, text) {
        this.emit({ type: 'lines', kind, text });
    }
    /** Names a script in a message: its start, in backticks. It masks the whole script first, which takes time. */
    headline(script) {
        return `\`${(0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLineSummary */ .RP)(this.masker.clean(script))}\``;
    }
}
/** Sends one host's log lines and events to the event bus, and remembers its slowest commands. */
class HostLog extends ScopeLog {
    bus;
    host;
    slowest = [];
    /** When the log last showed something of this host without `verbose`, by `performance.now()`. */
    lastShownAt = performance.now();
    constructor(bus, host) {
        super(bus.masker);
        this.bus = bus;
        this.host = host;
    }
    emit(event) {
        const isHidden = event.fold === 'folded' || (event.type === 'lines' && event.kind === 'debug');
        if (!isHidden)
            this.lastShownAt = performance.now();
        this.bus.emit({ ...event, host: this.host });
    }
    /** Writes a warning for the whole run, unless another host or an earlier call has written the same. */
    warnOnce(text) {
        const written = (0,_maps_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .I)(warningsByRun, this.bus, () => new Set());
        if (written.has(text))
            return;
        written.add(text);
        this.bus.note('warning', text);
    }
    recordDuration(command, durationMs) {
        this.slowest.push({ command, durationMs });
        this.slowest.sort((a, b) => b.durationMs - a.durationMs).splice(MAX_SLOWEST_COMMANDS);
    }
}


/***/ }),

/***/ 86488:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ remoteFor)
/* harmony export */ });
/** Returns the connection for an operation, or `undefined` if the operation must not run. */
function remoteFor({ backend, connection }, effect) {
    return backend.runs(effect) ? connection.remote : undefined;
}


/***/ }),

/***/ 46417:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ describeFailedValue),
/* harmony export */   p: () => (/* binding */ checkReturnedValue)
/* harmony export */ });
/* harmony import */ var _errors_command_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(88027);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(64662);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92969);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(52121);
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(34095);





/**
 * Checks the value of a requested task, a hook or an undo step, which no recipe code receives. A returned
 * `Error` is thrown. Other values that look like a failure get a warning, because the recipe may mean them.
 */
function checkReturnedValue({ log, backend }, subject, value) {
    // `.catch((error) => error)` is a way to ignore a failed command.
    if (value instanceof Error && !(value instanceof _errors_command_error_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandError */ .Q || value instanceof _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_4__/* .ConnectionError */ .R))
        throw value;
    if (/^\[object (?:Async)?Generator\]$/.test(Object.prototype.toString.call(value)))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The function of ${subject} is a generator, so its code never ran. Remove the * and use await.`);
    if (typeof value === 'function')
        log.write('warning', `${subject} returned a function, which was not called. Call it if it should run.`);
    const problem = describeFailedValue(value);
    if (problem !== undefined && !backend.hasSimulatedResults)
        log.write('warning', `${subject} ${problem}, which does not fail the host. To fail it, throw an Error or use h.check.`);
}
/**
 * Describes a returned value that stands for a failure: `false`, an `Error`, or a result that is not `ok`.
 * The text follows a subject, as in "it gave false". Returns `undefined` for any other value.
 */
function describeFailedValue(value) {
    if (value === false)
        return 'gave false';
    if (value instanceof Error)
        return `gave an error (${(0,_events_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .formatErrorMessage */ .NR)(value)})`;
    if (!(0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) || value.ok !== false)
        return undefined;
    return `gave a result that is not ok${typeof value.exitCode === 'number' ? ` (exit code ${value.exitCode})` : ''}`;
}


/***/ }),

/***/ 72633:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isDiscarded)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var _errors_source_location_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(32542);
// A running program cannot see that a boolean or a function was thrown away. So these checks read the
// recipe's text at the line of the call. They recognise only the plainest forms.


const STATEMENT_START = String.raw `(?<=[;{}]\s*(?://.*\s*)*)`;
const STATEMENT_END = String.raw `(?=\s*[;}]|[ \t]*(?://.*)?\n\s*[\w/])`;
const TEMPLATE = '`[^`]*`';
const DISCARDING_STATEMENTS = {
    /** As in ``await h.test`…`;`` */
    answer: statement(String.raw `await\s+(?:\w+\.)?(?:test${TEMPLATE}|(?:exists|isFile|isDir)\([^()]*\))`),
    /** As in `h.$({ … });` */
    tag: statement(String.raw `(?:\w+\.)?(?:\$|test|local)\(\{[^()]*\}\)`),
    /** As in `await h.sh.mkdir('x');` */
    output: statement(String.raw `await\s+(?:\w+\.)?sh\.\w+\((?:[^()]|\([^()]*\))*\)`),
};
function statement(pattern) {
    // The first lookahead is cheap, and saves trying the lookbehind at every space.
    return new RegExp(`(?=[\\w$])${STATEMENT_START}${pattern}${STATEMENT_END}`, 'g');
}
/** Whether the call at `site` is a whole statement, so that nothing uses its result. */
function isDiscarded(result, site) {
    const location = (0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_1__/* .recipeLocationOf */ .VQ)(site);
    if (!location)
        return false;
    try {
        const source = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location.file, 'utf8');
        return [...source.matchAll(DISCARDING_STATEMENTS[result])].some(({ index }) => source.slice(0, index).split('\n').length === location.line);
    }
    catch {
        // The task may have moved or deleted the recipe.
        return false;
    }
}


/***/ }),

/***/ 60676:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ PASSWORD_SOURCES),
/* harmony export */   s: () => (/* binding */ sudoAdvice)
/* harmony export */ });
const PASSWORD_SOURCES = "the sudo-password input, SALTICID_SUDO_PASSWORD or the host's sudoPassword option";
/** Chooses the advice for a failed switch of user, from what sudo or the shell printed. */
function sudoAdvice(printed, { user, hasPassword, couldHaveTerminal }) {
    if (/\bsudo: (?:command )?not found|not found: sudo/.test(printed))
        return `The host has no sudo. Install it, or log in as ${user}. To use doas, write it in the command itself.`;
    if (/unknown user|user \S+ not found/.test(printed))
        return 'Check the name, or make that user first.';
    if (/no new privileges|setuid|effective uid/.test(printed))
        return `sudo cannot work in this session. Log in as ${user}.`;
    if (/\btty\b/.test(printed))
        return couldHaveTerminal
            ? 'For requiretty, set pty.'
            : 'This step cannot have a terminal. Turn requiretty off for the account in sudoers.';
    const wantsPassword = !hasPassword && /password|authentication/.test(printed);
    return (`${wantsPassword ? `If it needs a password, put that in ${PASSWORD_SOURCES}. Otherwise check` : 'Check'} the account's rule in sudoers, which must allow sh. ` +
        'Where only some commands are allowed, write sudo in the command itself.');
}


/***/ }),

/***/ 90978:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ warnIfUsedAsText),
/* harmony export */   e: () => (/* binding */ warnAt)
/* harmony export */ });
/* harmony import */ var _waiting_call_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3586);

/** Warns about a likely mistake at a line of the recipe. It is shown once, however many hosts reach it. */
function warnAt({ hostState }, site, text) {
    const place = (0,_waiting_call_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSite */ .xd)(site).replace(' at ', '');
    hostState.log.warnOnce(place === '' ? text : `${place}: ${text}`);
}
/** Makes `value` warn when it is converted to a string, which gives `[object Object]`. */
function warnIfUsedAsText(scope, value, advice) {
    const toText = () => {
        const text = Object.prototype.toString.call(value);
        warnAt(scope, new Error(), `${advice} As text it is "${text}".`);
        return text;
    };
    return Object.defineProperty(value, Symbol.toPrimitive, { value: toText, configurable: true });
}


/***/ }),

/***/ 52612:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ lookUpHome),
/* harmony export */   g: () => (/* binding */ resolveRemotePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(88140);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39563);
/* harmony import */ var _host_state_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(86488);




/**
 * Makes `path` absolute, without asking the host. If the home or start directory is not known, as in a dry
 * run or on a host without a shell, the result starts with `~` or `~user` instead.
 */
function resolveRemotePath({ hostState, directory, user }, path) {
    const { shellInfo } = hostState.connection;
    const { home, rest } = (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .splitHome */ ._Y)(path);
    let base = directory ?? shellInfo?.directory ?? '~';
    if (home !== undefined) {
        const owner = home === '~' ? (user ?? hostState.user) : home.slice(1);
        base = owner === hostState.user ? (shellInfo?.home ?? '~') : (hostState.homes.get(owner) ?? `~${owner}`);
    }
    else if (path.startsWith('/')) {
        base = '/';
    }
    const start = (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .splitHome */ ._Y)(base);
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(start.home === undefined ? '/' : '.', start.rest, rest).replace(/(?<=.)\/$/, '');
    if (start.home === undefined)
        return joined;
    return joined === '.' ? start.home : `${start.home}/${joined}`;
}
/** Asks the host for a user's home, and caches it. Returns `undefined` if the user does not exist yet. */
async function lookUpHome(scope, user) {
    const { hostState } = scope;
    if (user === hostState.user)
        return resolveRemotePath(scope, `~${user}`);
    if (!(0,_host_state_js__WEBPACK_IMPORTED_MODULE_3__/* .remoteFor */ .K)(hostState, 'read'))
        return `~${user}`;
    if (!hostState.homes.has(user)) {
        const asLogin = { ...scope, user: undefined, directory: undefined };
        const { stdout } = await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)(asLogin, {
            title: `look up ~${user}`,
            text: `printf %s ~${user}`,
            readOnly: true,
        });
        if (stdout.startsWith('/'))
            hostState.homes.set(user, stdout);
    }
    return hostState.homes.get(user);
}


/***/ }),

/***/ 45697:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JO: () => (/* binding */ watchPromise),
/* harmony export */   Ri: () => (/* binding */ PendingWork),
/* harmony export */   XJ: () => (/* binding */ isObserved)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(58500);
/* harmony import */ var _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9657);


/** A promise that records whether it was awaited or given a handler. For a subclass, `await` calls `then`. */
class ObservedPromise extends Promise {
    observed = false;
    static get [Symbol.species]() {
        return Promise;
    }
    then(onValue, onError) {
        this.observed = true;
        return super.then(onValue, onError);
    }
    /** Adds handlers without setting `observed`. */
    watch(onValue, onError) {
        return super.then(onValue, onError);
    }
}
/** Whether recipe code has awaited this result of `PendingWork.track`, or given it a handler. */
function isObserved(promise) {
    return !(promise instanceof ObservedPromise) || promise.observed;
}
/** Calls `onEnd` when `promise` settles, with its value if it has one. That does not count as observing it. */
function watchPromise(promise, onEnd) {
    const onError = () => {
        onEnd();
    };
    if (promise instanceof ObservedPromise)
        void promise.watch(onEnd, onError);
    else
        promise.then(onEnd, onError);
}
/** Tracks the commands and calls that a task has started, whether or not it awaits them. */
class PendingWork {
    #running = new Set();
    #failed = [];
    #cancellation;
    onHandledFailure;
    /** The first `CancelledError` from the tracked work. It names the stopped command and its line. */
    get cancellation() {
        return this.#cancellation;
    }
    get isBusy() {
        return this.#running.size > 0;
    }
    track(work) {
        const promise = new ObservedPromise((resolve, reject) => {
            work.then(resolve, reject);
        });
        const running = promise
            .watch(() => undefined, (error) => {
            if (error instanceof _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .c)
                this.#cancellation ??= error;
            if (promise.observed)
                this.onHandledFailure?.(error);
            else
                this.#failed.push({ promise, error });
        })
            .finally(() => this.#running.delete(running));
        this.#running.add(running);
        return promise;
    }
    /** Waits for all tracked work, including work that is added in the meantime. */
    async settled() {
        do {
            await Promise.all(this.#running);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        } while (this.#running.size > 0);
    }
    /** Throws the first failure that was neither awaited nor handled. */
    throwIfUnhandled() {
        const unhandled = this.#failed.find(({ promise }) => !promise.observed);
        if (unhandled)
            throw unhandled.error;
    }
}


/***/ }),

/***/ 76045:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u: () => (/* binding */ HostPlan),
  T: () => (/* binding */ RunPlan)
});

// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __nccwpck_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/events/mask-plan.js
var mask_plan = __nccwpck_require__(42219);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __nccwpck_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/text/control-codes.js
var control_codes = __nccwpck_require__(22603);
// EXTERNAL MODULE: ./.build/release/src/host/backend/loop-guard.js
var loop_guard = __nccwpck_require__(58021);
// EXTERNAL MODULE: ./.build/release/src/events/secrets/guess.js
var guess = __nccwpck_require__(73084);
;// CONCATENATED MODULE: ./.build/release/src/host/plan/local-secrets.js

const MIN_LENGTH = 8;
/**
 * Returns the values of this process's variables that are named like secrets. A recipe may use one without
 * `secret()`, and a plan would then put it in a comment, where no CI system masks it. Our own settings are
 * masked already.
 */
function localSecrets() {
    return Object.entries(process.env).flatMap(([name, value = '']) => !/^(?:INPUT|SALTICID)_/.test(name) && value.length >= MIN_LENGTH && (0,guess/* isLikelySecret */.V2)(name, value)
        ? value
        : []);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
;// CONCATENATED MODULE: ./.build/release/src/host/plan/planned-host.js

/** What the steps of a plan so far would have changed on one host. Paths are absolute, with no symlink in them. */
class PlannedHost {
    /** Whether a command was not run. It could have changed anything. */
    hasSkippedCommand = false;
    /** Whether each directory exists on the real host, by user and path. */
    realDirectories = new Map();
    #paths = new Map();
    get hasChanges() {
        return this.hasSkippedCommand || this.hasPlannedPaths;
    }
    get hasPlannedPaths() {
        return this.#paths.size > 0;
    }
    get(path) {
        return this.#paths.get(path);
    }
    /** Returns the planned paths inside a directory, relative to it. */
    below(directory) {
        const start = external_node_path_.posix.join(directory, '/');
        return [...this.#paths.keys()].flatMap((path) => path.startsWith(start) ? path.slice(start.length) : []);
    }
    setMode(path, kind, mode) {
        this.set(path, { ...this.get(path), kind, mode });
    }
    /** Writing a file also creates the directories above it. */
    set(path, planned) {
        this.#paths.set(path, planned);
        if (planned.kind === 'deleted')
            return;
        for (let parent = external_node_path_.posix.dirname(path); parent.length > 1; parent = external_node_path_.posix.dirname(parent)) {
            if (this.#paths.get(parent)?.kind === 'directory')
                break;
            this.#paths.set(parent, { kind: 'directory' });
        }
    }
}

;// CONCATENATED MODULE: ./.build/release/src/host/plan/host-plan.js







/** What all hosts of one plan share. */
class RunPlan {
    hasChanges = false;
    /** Whether a nested plan or a finalize step was not followed to its end. */
    hasGap = false;
    /** Whether a step that may write files on this machine was not run. */
    hasSkippedLocalStep = false;
    /** The names of the `h.once` blocks in which something was not run. */
    simulatedOnceBlocks = new Set();
    diffs = new Map();
    localSecrets = localSecrets();
    /** Takes the items of code that runs outside any task. */
    outsideTasks = new HostPlan(this, undefined);
    #hosts = new Map();
    /** Returns what would be different on a host by now, whichever host's task would have changed it. */
    stateOf(name) {
        return (0,maps/* getOrCreate */.I)(this.#hosts, name, () => new PlannedHost());
    }
    report(hosts, hasPassed) {
        const { items } = this.outsideTasks;
        const isCutShort = hosts.some(({ tasks }) => tasks.some(({ reason }) => reason !== undefined));
        const isComplete = hasPassed && !isCutShort && !this.hasGap;
        return { hasChanges: this.hasChanges, isComplete, ...(items.length > 0 && { items: [...items] }) };
    }
}
/** The backend of a plan. It lets only reads run, and collects what the tasks of one host would do. */
class HostPlan {
    run;
    host;
    isDryRun = true;
    isOffline = false;
    items = [];
    hasSimulatedResults = false;
    #task = '';
    /** The items that have a diff, by their index, with the real path of each file. */
    #diffPaths = new Map();
    #unknowns = new Set();
    #certainErrors = new WeakSet();
    #loopGuard = new loop_guard/* LoopGuard */.I({ repeatsOfStep: 100, stepsPerTask: 20_000 });
    constructor(run, host) {
        this.run = run;
        this.host = host;
    }
    /** A host may wait for another one, so any host's change counts. */
    get skipsWaits() {
        return this.run.hasChanges;
    }
    runs(effect) {
        return effect === 'read';
    }
    runsStep(effect, host) {
        return effect === 'read' || (effect === 'check' && !this.run.stateOf(host).hasChanges);
    }
    hasSkippedCommandOn(host) {
        return this.run.stateOf(host).hasSkippedCommand;
    }
    describeSkipped(line) {
        return `would run: ${line}`;
    }
    startTask(name) {
        this.#task = name;
        this.#unknowns.clear();
        this.#loopGuard.reset();
    }
    recordStep(description) {
        this.hasSimulatedResults = true;
        this.#loopGuard.count(description);
    }
    recordGap() {
        this.run.hasGap = true;
    }
    watchOnce(name, outcome) {
        return outcome().finally(() => {
            if (this.run.simulatedOnceBlocks.has(name))
                this.recordStep(`once ${name}`);
        });
    }
    /** The item is masked here too, because a host of `connect()` has secrets of its own. */
    recordChange({ log, hostState, once }, given) {
        const { action, subject, isStep, note, diff, lines, realPath = subject, affects } = given;
        if (affects === 'host')
            this.run.stateOf(hostState.name).hasSkippedCommand = true;
        if (affects === 'local')
            this.run.hasSkippedLocalStep = true;
        if (once !== undefined)
            this.run.simulatedOnceBlocks.add(once);
        if (action !== 'unknown')
            log.markAsPlanned?.(action === 'run' ? 'command' : 'file');
        const clean = (text) => this.run.localSecrets.reduce((rest, value) => rest.replaceAll(value, '***'), log.masker.clean(text));
        const steps = action === 'unknown' ? [] : log.stepTitles;
        const item = {
            action,
            subject: clean(subject),
            ...(isStep && { isStep }),
            task: this.#task,
            ...(steps.length > 0 && { steps: steps.map(clean) }),
            ...(hostState.name !== this.host && { on: hostState.name }),
            ...(note && { note: clean(note) }),
            ...(diff && { diff }),
            ...(lines && { lines }),
        };
        if (diff)
            this.#diffPaths.set(this.items.length, realPath);
        this.#push(diff && clean(diff) !== (0,control_codes/* stripControlCodes */.A)(diff) ? (0,mask_plan/* withoutDiff */.Gi)(item) : item);
    }
    /** Adds the items of a plan that the recipe has started with `run()`. */
    addNested({ hosts, plan }) {
        this.run.hasGap ||= plan?.isComplete === false;
        for (const { name, plan: items = [] } of hosts)
            for (const item of items)
                this.#push({ ...(name !== this.host && { on: name }), ...item, task: this.#task });
        for (const item of plan?.items ?? [])
            this.#push({ ...item, task: this.#task });
    }
    /** Says, once in a task, that the plan cannot know `what` about `subject`. */
    recordUnknown(source, what, subject) {
        const id = JSON.stringify([source.hostState.name, what, subject]);
        if (this.#unknowns.has(id))
            return;
        this.#unknowns.add(id);
        this.recordChange(source, { action: 'unknown', subject, note: what });
    }
    /** Drops the diffs of the files whose paths match, because a later step would make them private. */
    hideContent(matches) {
        for (const [index, realPath] of this.#diffPaths) {
            const item = this.items[index];
            if (item?.diff !== undefined && (matches(realPath) || matches(item.subject)))
                this.items[index] = (0,mask_plan/* withoutDiff */.Gi)(item);
        }
    }
    /** Returns the error, which now fails the host even after a step that was not run. */
    markAsCertain(error) {
        this.#certainErrors.add(error);
        return error;
    }
    isCertain(error) {
        return error instanceof connection_error/* ConnectionError */.R || this.#certainErrors.has(Object(error));
    }
    mayExplain(error) {
        return this.hasSimulatedResults && !this.isCertain(error);
    }
    #push(item) {
        this.hasSimulatedResults = true;
        this.run.hasChanges ||= item.action !== 'unknown';
        this.items.push(item);
    }
}


/***/ }),

/***/ 75306:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ GateClosedError)
/* harmony export */ });
/** Ends the task of a host that may not pass the gate. Its message is the reason. */
class GateClosedError extends Error {
}


/***/ }),

/***/ 20595:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ip: () => (/* binding */ limitOpen),
/* harmony export */   L1: () => (/* binding */ ScopeRunner),
/* harmony export */   k$: () => (/* binding */ checkedLabel),
/* harmony export */   lx: () => (/* binding */ failedHostOf),
/* harmony export */   qW: () => (/* binding */ runBlockToCompletion),
/* harmony export */   rA: () => (/* binding */ runBlock),
/* harmony export */   vE: () => (/* binding */ checkedBlock)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(58500);
/* harmony import */ var _errors_source_location_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(32542);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(92969);
/* harmony import */ var _backend_loop_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(58021);
/* harmony import */ var _pending_work_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(45697);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(32304);






// A function that calls itself through a block would otherwise run until the memory is full.
const MAX_BLOCK_DEPTH = 500;
const MAX_OPEN = { blocks: 20_000, 'visits inside visits': 1000 };
const failedHosts = new WeakMap();
/**
 * Runs the methods of one `h` in the right scope.
 *
 * A task has a single `h`, but its directory, user and environment differ from block to block, and blocks can
 * run concurrently. So that state is not stored on `h`. It is in a `Scope`, which AsyncLocalStorage carries
 * across `await`. Each call copies the current scope, so a later `h.cd` does not affect it. The call is also
 * registered with the `TaskExecution`, which notices a failure that nobody awaited. Its errors get the
 * recipe's file and line.
 */
class ScopeRunner {
    root;
    /** `root` is the fallback for callbacks that run outside any scope of this host. */
    constructor(root) {
        this.root = root;
    }
    get scope() {
        return (0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .currentScope */ .Aq)(({ hostState }) => hostState === this.root.hostState) ?? this.root;
    }
    /**
     * Starts an operation on the host, such as a command or a transfer. The task waits for it even after a
     * failure, so `work` must end soon after `scope.cancel` aborts.
     */
    runOperation(work) {
        return this.#start('commands', work);
    }
    /** Starts work that runs recipe code, usually with `runBlock`. A failed task does not wait for it. */
    runRecipeCode(work) {
        return this.#start('blocks', work);
    }
    #start(kind, work) {
        const scope = { ...this.scope };
        const { execution, cancel } = scope;
        const callSite = new Error();
        const tracked = execution.start(kind, cancel, async () => {
            try {
                return await work(scope);
            }
            catch (error) {
                // All hosts share the one error object of a cancel, so it must not get a call site.
                if (error instanceof Error && error !== cancel.reason)
                    attachCallSiteIfMissing(error, callSite);
                if (error instanceof Error && kind === 'commands')
                    failedHosts.set(error, scope.hostState);
                if (error instanceof _backend_loop_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .DryRunLoopError */ .r)
                    execution.fail(error);
                // Yield to the event loop, or retrying a command that fails without I/O would block signals and other
                // hosts.
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
                throw error;
            }
        });
        return scope.started ? scope.started.track(tracked) : tracked;
    }
}
/** Returns the host on which an operation threw this error. An error of recipe code has none. */
function failedHostOf(error) {
    return failedHosts.get(error);
}
/** Attaches `callSite` to the error, unless the error already points at a line of the recipe. */
function attachCallSiteIfMissing(error, callSite) {
    try {
        if (!(0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_1__/* .recipeLocationOf */ .VQ)(error))
            (0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_1__/* .attachCallSite */ .tV)(error, callSite);
    }
    catch {
        // A recipe may throw an object that cannot be read or changed.
    }
}
/** Runs a recipe callback with `scope` as the current scope. */
async function runBlock(scope, block) {
    if ((0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .scopeDepth */ .Ev)() >= MAX_BLOCK_DEPTH)
        stopRecursion(scope, `Blocks are over ${MAX_BLOCK_DEPTH} deep`);
    return await limitOpen(scope, 'blocks', () => (0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .runInScope */ .Hy)(scope, checkedBlock(block)));
}
/** Runs `work`, unless the task has too many of its kind that have not ended. */
async function limitOpen(scope, kind, work) {
    const { open } = scope.execution;
    if (open[kind] >= MAX_OPEN[kind])
        stopRecursion(scope, `Over ${MAX_OPEN[kind]} ${kind} run at once`);
    open[kind]++;
    try {
        return await work();
    }
    finally {
        open[kind]--;
    }
}
/** Fails the whole task, because other branches of the recursion would take the place of this one. */
function stopRecursion({ execution }, problem) {
    const error = new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${problem}. Look for a function that calls itself, and use a loop instead.`);
    execution.fail(error);
    throw error;
}
/** Like `runBlock`, but also waits for work that `block` did not await, and throws if any of it failed. */
async function runBlockToCompletion(scope, block) {
    const started = new _pending_work_js__WEBPACK_IMPORTED_MODULE_4__/* .PendingWork */ .Ri();
    const value = await runBlock({ ...scope, started }, block);
    await started.settled();
    started.throwIfUnhandled();
    return value;
}
function checkedBlock(block) {
    if (typeof block === 'function')
        return block;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(block instanceof Promise
        ? 'This takes a function, and was given a command that has already started. Put () => before it.'
        : 'This takes a function: () => h.$`…`.');
}
function checkedLabel(name, method) {
    if (typeof name === 'string' && name.trim() !== '')
        return name;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${method} takes a name first: ${method}('name'${method === 'h.barrier' ? '' : ', () => …'}).`);
}


/***/ }),

/***/ 48740:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ callDepthOf)
/* harmony export */ });
/** Returns how many task calls are running in this frame: 1 in a requested task, and 0 outside any. */
function callDepthOf({ caller }) {
    return caller ? callDepthOf(caller) + 1 : 0;
}


/***/ }),

/***/ 32304:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Aq: () => (/* binding */ currentScope),
/* harmony export */   Ev: () => (/* binding */ scopeDepth),
/* harmony export */   Hy: () => (/* binding */ runInScope)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(16698);

const scopeStorage = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
function currentScope(matches) {
    let entry = scopeStorage.getStore();
    while (entry && !matches(entry.scope))
        entry = entry.outer;
    return entry?.scope;
}
/** Returns how many blocks enclose the running code, on all hosts together. */
function scopeDepth() {
    return scopeStorage.getStore()?.depth ?? 0;
}
function runInScope(scope, block) {
    const outer = scopeStorage.getStore();
    return scopeStorage.run({
        scope,
        outer: outer?.scope.hostState === scope.hostState ? outer.outer : outer,
        depth: scopeDepth() + 1,
    }, block);
}


/***/ }),

/***/ 15788:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Io: () => (/* binding */ checkTransferOptions),
/* harmony export */   ak: () => (/* binding */ EXCLUDE_RULE),
/* harmony export */   gL: () => (/* binding */ withTransferDefaults)
/* harmony export */ });
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(34095);

const TRANSPORTS = ['auto', 'shell', 'sftp', 'scp'];
const MAX_CHUNK_SIZE = 16 * 1024 * 1024;
const EXCLUDE_RULE = [
    'a glob that does not start with !',
    (value) => typeof value === 'string' && /[^/.]/.test(value) && !value.startsWith('!'),
];
const COMMON_RULES = {
    preserve: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw,
    mode: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .FILE_MODE_RULE */ .Eg,
    exclude: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(EXCLUDE_RULE),
    onProgress: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .FUNCTION_RULE */ .yg,
    chunkSize: [
        `a number of bytes from 1 to ${MAX_CHUNK_SIZE}`,
        (value) => _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .COUNT_RULE */ .V5[1](value) && Number(value) <= MAX_CHUNK_SIZE,
    ],
    via: [`one of ${TRANSPORTS.join(', ')}`, (value) => TRANSPORTS.includes(value)],
};
const RULES = {
    upload: { ...COMMON_RULES, inPlace: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw, recursive: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw },
    sudoUpload: { ...COMMON_RULES, inPlace: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw },
    download: { ...COMMON_RULES, recursive: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw, maxBytes: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .COUNT_RULE */ .V5 },
    sync: { ...COMMON_RULES, inPlace: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw, delete: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw, allowEmpty: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw },
};
function checkTransferOptions(method, options) {
    (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOptions */ .Jr)(`h.${method}`, options, RULES[method]);
}
/** Returns the options that all transfers share, with their defaults filled in. */
function withTransferDefaults({ preserve = false, mode, exclude = [], via = 'auto', inPlace = false, }) {
    return { preserve, mode, exclude: [exclude].flat(), via, inPlace };
}


/***/ }),

/***/ 61495:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ runTransfer)
/* harmony export */ });
/* harmony import */ var _errors_command_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(88027);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(52121);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(98219);
/* harmony import */ var _command_log_line_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(66267);
/* harmony import */ var _host_state_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(86488);
/* harmony import */ var _plan_host_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76045);






const DEFAULT_CHUNK_SIZE = 256 * 1024;
const MAX_REASON_LENGTH = 2000;
/** Logs a transfer and runs it, or compares with the host in a plan. Turns a `TransferError` into a `CommandError`. */
async function runTransfer(scope, { title, options, sources, writesLocally }, work) {
    const { log } = scope;
    const { backend, run } = scope.hostState;
    scope.cancel.throwIfAborted();
    const line = (0,_command_log_line_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCommandLine */ .z)(scope, title);
    // In a plan, a transfer runs with a transport that only reads.
    const plan = backend instanceof _plan_host_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .HostPlan */ .u && !writesLocally ? backend : undefined;
    const remote = (0,_host_state_js__WEBPACK_IMPORTED_MODULE_4__/* .remoteFor */ .K)(scope.hostState, plan ? 'read' : 'change');
    if (remote) {
        scope.coordinator.noteChange?.(scope.once);
        log.write('command', plan ? `look only: ${line}` : line);
    }
    else {
        backend.recordChange(scope, {
            action: 'run',
            subject: title,
            note: (0,_command_log_line_js__WEBPACK_IMPORTED_MODULE_3__/* .describePlace */ .d)(scope, {}),
            affects: 'local',
        });
        backend.recordStep(line);
        log.write('command', backend.describeSkipped(line));
    }
    // This code is kept out of the main bundle, because many runs do not need it.
    const [transfer, { createHostAccess }, { ProgressReporter }] = await Promise.all([
        Promise.all(/* import() | transfer */[__nccwpck_require__.e(4006), __nccwpck_require__.e(164), __nccwpck_require__.e(7234)]).then(__nccwpck_require__.bind(__nccwpck_require__, 19537)),
        Promise.all(/* import() | transfer */[__nccwpck_require__.e(4006), __nccwpck_require__.e(164), __nccwpck_require__.e(7234)]).then(__nccwpck_require__.bind(__nccwpck_require__, 46346)),
        Promise.all(/* import() | transfer */[__nccwpck_require__.e(4006), __nccwpck_require__.e(164), __nccwpck_require__.e(7234)]).then(__nccwpck_require__.bind(__nccwpck_require__, 85473)),
    ]);
    if (!remote) {
        const missing = sources &&
            (await transfer.findSources(sources, []).then(() => false, (error) => error instanceof transfer.MissingSourceError));
        if (missing)
            log.write('info', 'the source does not exist yet. A real run fails here, unless an earlier step makes it.');
        return undefined;
    }
    const host = createHostAccess(scope, remote, title);
    const progress = new transfer.ProgressTracker(options.onProgress, options.chunkSize);
    const reporter = new ProgressReporter(log, title, progress);
    const startedAt = performance.now();
    try {
        const chunkSize = options.chunkSize ?? DEFAULT_CHUNK_SIZE;
        const context = { host, progress, chunkSize, shared: transfer.SharedTransferState.of(run) };
        if (plan) {
            const { planTransfer } = await Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(164), __nccwpck_require__.e(734), __nccwpck_require__.e(3369)]).then(__nccwpck_require__.bind(__nccwpck_require__, 73369));
            const { PlannedFiles } = await Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(164), __nccwpck_require__.e(734)]).then(__nccwpck_require__.bind(__nccwpck_require__, 40734));
            const files = new PlannedFiles(plan, scope, remote, title, options.via);
            return await planTransfer(files, context, work.bind(undefined, transfer));
        }
        const value = await work(transfer, context);
        reporter.summarize();
        return value;
    }
    catch (error) {
        if (!(error instanceof transfer.TransferError))
            throw error;
        const { exitCode = null, signal = null, stderr = '' } = error.result ?? {};
        const result = {
            exitCode,
            signal,
            stderr,
            stdout: '',
            ok: false,
            durationMs: Math.round(performance.now() - startedAt),
        };
        const message = `\`${log.masker.clean(title)}\` failed: ${(0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_5__/* .truncateEnd */ .SO)(log.masker.clean(error.message), MAX_REASON_LENGTH)}`;
        const failure = new _errors_command_error_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandError */ .Q(message, { host: host.name, command: title, result });
        if (plan?.isCertain(error))
            plan.markAsCertain(failure);
        throw (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .attachCommand */ .TN)(failure, { command: title, output: '' });
    }
    finally {
        reporter.stop();
    }
}


/***/ }),

/***/ 3586:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ waitsForOtherHosts),
/* harmony export */   GC: () => (/* binding */ describeCall),
/* harmony export */   xd: () => (/* binding */ describeSite)
/* harmony export */ });
/* harmony import */ var _errors_source_location_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(32542);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77423);


/** Formats a call as in `h.once("migrate") at deploy.ts:12`. */
function describeCall({ method, label, site }) {
    return `h.${method}${label === undefined ? '' : `("${label}")`}${describeSite(site)}`;
}
/** Returns ` at file:line` for the recipe's line in the stack trace, or an empty string if there is none. */
function describeSite(site) {
    const location = (0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_0__/* .recipeLocationOf */ .VQ)(site);
    return location ? ` at ${(0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(location.file)}:${location.line}` : '';
}
/** Whether the call waits for other hosts: at a barrier, or for a `once` block that another host runs. */
function waitsForOtherHosts({ traits, hasEnteredBlock }) {
    return traits.waitsForHosts === true && !hasEnteredBlock;
}


/***/ }),

/***/ 50345:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WW: () => (/* binding */ importNatively),
/* harmony export */   eJ: () => (/* binding */ distPath),
/* harmony export */   k3: () => (/* binding */ importFromDist),
/* harmony export */   rE: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(73136);



// The bundle is CommonJS, one folder below dist/. The spread keeps ncc from copying the file as an asset.
function distPath(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(...[__dirname, '..', name]);
}
/** Calls Node's own `import()`, which the bundler must leave as it is. */
function importNatively(url) {
    return import(/* webpackIgnore: true */ url);
}
/** Loads an ES module of the build that is not part of this bundle. */
function importFromDist(name) {
    return importNatively((0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(distPath(name)).href);
}
function version() {
    return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(distPath('package.json'), 'utf8')).version;
}


/***/ }),

/***/ 92634:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   I: () => (/* binding */ getOrCreate)
/* harmony export */ });
/** Like `Map.groupBy`, which Node 20 does not have. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrCreate(groups, keyOf(item), () => []).push(item);
    return groups;
}
/** Returns the value under `key`. If there is none, it stores what `create` gives. */
function getOrCreate(map, key, create) {
    const value = map.get(key) ?? create();
    map.set(key, value);
    return value;
}


/***/ }),

/***/ 34095:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ ENV_RULE),
/* harmony export */   Eg: () => (/* binding */ FILE_MODE_RULE),
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   N6: () => (/* binding */ OBJECT_RULE),
/* harmony export */   Pl: () => (/* binding */ oneOrMany),
/* harmony export */   Qb: () => (/* binding */ DURATION_RULE),
/* harmony export */   V2: () => (/* binding */ HOOK_RULE),
/* harmony export */   V5: () => (/* binding */ COUNT_RULE),
/* harmony export */   aU: () => (/* binding */ referenceRule),
/* harmony export */   eA: () => (/* binding */ PAUSE_RULE),
/* harmony export */   gw: () => (/* binding */ BOOLEAN_RULE),
/* harmony export */   o7: () => (/* binding */ choiceRule),
/* harmony export */   rC: () => (/* binding */ STRING_RULE),
/* harmony export */   rR: () => (/* binding */ referencedName),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   w$: () => (/* binding */ isStringOrNumber),
/* harmony export */   yg: () => (/* binding */ FUNCTION_RULE)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92969);
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(54085);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(81138);
// Runtime validation of the options that users pass to declarations and to the methods of `h`.



const isString = (value) => typeof value === 'string';
const STRING_RULE = ['a string', isString];
const BOOLEAN_RULE = ['true or false', (value) => typeof value === 'boolean'];
const ENV_RULE = [
    'an object whose values are all strings (is a local variable not set?)',
    (value) => isRecord(value) && Object.values(value).every(isString),
];
const OBJECT_RULE = ['an object', isRecord];
const FUNCTION_RULE = ['a function', (value) => typeof value === 'function'];
const COUNT_RULE = [
    'a whole number of 1 or more',
    (value) => Number.isInteger(value) && Number(value) >= 1,
];
const DURATION_RULE = [
    _text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .EXPECTED_DURATION */ .gE,
    (value) => isStringOrNumber(value) && (0,_text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)(value) !== undefined,
];
const PAUSE_RULE = [
    _text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .EXPECTED_PAUSE */ .qk,
    (value) => isStringOrNumber(value) && (0,_text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePause */ .k0)(value) !== undefined,
];
const FILE_MODE_RULE = [
    'a number such as 0o640',
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 0o7777,
];
const HOOK_RULE = [
    "a function, a task or a task's name",
    (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
];
function isStringOrNumber(value) {
    return typeof value === 'string' || typeof value === 'number';
}
/**
 * Returns a rule that accepts a name, or a declared object of one of these kinds, such as the result of
 * `role()`.
 */
function referenceRule(...kinds) {
    return [
        `a declared ${kinds.join(' or ')}, or a name`,
        (value) => typeof value === 'string'
            ? value.trim() !== ''
            : kinds.includes(String(value?.kind)),
    ];
}
/**
 * Returns the name from a declared object or a string. Otherwise throws an error that names the caller,
 * `member`.
 */
function referencedName(kind, value, member) {
    const [expected, accepts] = referenceRule(kind);
    if (accepts(value))
        return typeof value === 'string' ? value : value.name;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`${member} takes ${expected}.`);
}
/** Returns a rule that accepts exactly these words. */
function choiceRule(...choices) {
    const quoted = choices.map((choice) => `'${choice}'`);
    return [quoted.join(', ').replace(/, (?!.*,)/, ' or '), (value) => choices.includes(value)];
}
function oneOrMany([expected, accepts]) {
    return [`${expected}, or an array of them`, (value) => [value].flat().every(accepts)];
}
/**
 * Throws a `UsageError` if an option is unknown or breaks its rule. Recipes are not type-checked when they
 * load, and silently ignoring a misspelled option could turn off a safety check.
 */
function checkOptions(subject, options, rules) {
    if (!isRecord(options))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The options of ${subject} must be an object.`);
    const names = Object.keys(rules);
    for (const [name, value] of Object.entries(options)) {
        const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
        if (!rule) {
            const advice = (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, names) || ` Use ${names.join(', ')}.`;
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`There is no option "${name}" for ${subject}.${advice}`);
        }
        if (value !== undefined && !rule[1](value))
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${name} option of ${subject} must be ${rule[0]}.`);
    }
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 66216:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EG: () => (/* binding */ parseBatchSizes),
/* harmony export */   KR: () => (/* binding */ EXPECTED_MAX_FAILURES),
/* harmony export */   SF: () => (/* binding */ parseHostAmount),
/* harmony export */   vw: () => (/* binding */ EXPECTED_BATCH_SIZES)
/* harmony export */ });
const EXPECTED_BATCH_SIZES = 'a count, a percentage, or a list of them such as 1,25%,100%';
const EXPECTED_MAX_FAILURES = 'a count from 0 up, or a percentage';
/** Parses a count such as `3` or a percentage such as `25%`. Returns `undefined` if it is invalid. */
function parseHostAmount(input) {
    const [, count, percent] = /^\s*(?:(\d{1,9})|(\d+(?:\.\d+)?)\s*%)\s*$/.exec(String(input)) ?? [];
    if (count !== undefined)
        return { value: Number(count), isPercent: false };
    return Number(percent) <= 100 ? { value: Number(percent), isPercent: true } : undefined;
}
/** Parses batch sizes such as `1,25%,100%`. Returns `undefined` if any size is invalid or zero. */
function parseBatchSizes(input) {
    const words = String(input)
        .replace(/^\s*\[|\]\s*$|["']/g, '')
        .replace(/\s+%/g, '%')
        .split(/[\s,]+/);
    const sizes = words.filter(Boolean).map(parseHostAmount);
    return sizes.length > 0 && sizes.every((size) => Boolean(size?.value))
        ? sizes
        : undefined;
}


/***/ }),

/***/ 69044:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ isLockName),
/* harmony export */   Mb: () => (/* binding */ EXPECTED_SHELL),
/* harmony export */   Uq: () => (/* binding */ isShellName),
/* harmony export */   lM: () => (/* binding */ EXPECTED_LOCK_NAME)
/* harmony export */ });
const EXPECTED_SHELL = "auto, none, or a shell's name or path";
const EXPECTED_LOCK_NAME = 'a name of letters, digits, dots, dashes and underscores';
function isShellName(value) {
    return typeof value === 'string' && /^[\w/][\w./+-]*$/.test(value);
}
/** A lock name is used as a directory name on the hosts, so only safe characters are allowed. */
function isLockName(value) {
    return typeof value === 'string' && /^\w[\w.-]{0,99}$/.test(value);
}


/***/ }),

/***/ 49337:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   pz: () => (/* binding */ parsePort),
/* harmony export */   sW: () => (/* binding */ isPort),
/* harmony export */   z9: () => (/* binding */ EXPECTED_PORT)
/* harmony export */ });
const EXPECTED_PORT = 'a number from 1 to 65535';
function isPort(value) {
    return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= 65_535;
}
function parsePort(text) {
    return /^\s*\d+\s*$/.test(text) && isPort(Number(text)) ? Number(text) : undefined;
}


/***/ }),

/***/ 13107:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PI: () => (/* binding */ shortNameOf),
/* harmony export */   YF: () => (/* binding */ hookTaskName),
/* harmony export */   mO: () => (/* binding */ withDeclarations),
/* harmony export */   tG: () => (/* binding */ declareSecret),
/* harmony export */   wn: () => (/* binding */ writableDeclarations)
/* harmony export */ });
/* unused harmony export Declarations */
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(16698);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92969);
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(92634);
// Stores what `host()`, `task()` and the other declaration functions declare. Each run has its own store,
// which those functions find through AsyncLocalStorage, so several runs can share one process.



/** Everything that the recipes of one run have declared. */
class Declarations {
    inherited;
    hosts;
    gateways;
    groups;
    /** The names of the groups that are environments. */
    environments;
    roles;
    tasks;
    sequences;
    hooks;
    beforeRun;
    afterRun;
    vars;
    /** Real paths of the files that are loaded or being loaded. */
    loadedFiles = new Set();
    /** The promises of all `load()` calls, so that the run can wait for those that a recipe did not await. */
    loads = [];
    /** Set before tasks start to run. After that, a new declaration is an error. */
    isClosed = false;
    #overridesByName;
    constructor(inherited) {
        this.inherited = inherited;
        this.hosts = new Map(inherited?.hosts);
        this.gateways = new Map(inherited?.gateways);
        this.groups = new Map(inherited?.groups);
        this.environments = new Set(inherited?.environments);
        this.roles = new Map(inherited?.roles);
        this.tasks = new Map(inherited?.tasks);
        this.sequences = new Map(inherited?.sequences);
        this.hooks = [...(inherited?.hooks ?? [])];
        this.beforeRun = [...(inherited?.beforeRun ?? [])];
        this.afterRun = [...(inherited?.afterRun ?? [])];
        this.vars = { ...inherited?.vars };
    }
    /** Finds a task by its full name. Also finds a task that a program declared after it called `connect()`. */
    task(name) {
        return this.tasks.get(name) ?? this.inherited?.task(name);
    }
    /** Finds the task that `host` declares to override the global task `name`. */
    findOverride(name, host) {
        const task = this.task(`${host}.${name}`);
        return task?.owner?.kind === 'host' && task.owner.name === host ? task : undefined;
    }
    /**
     * Returns the task called `name`, if there is one, followed by every host's override of it. Call it only
     * after the declarations are closed.
     */
    taskAndOverrides(name) {
        if (!this.#overridesByName) {
            const overrides = [...this.tasks.values()].filter(({ owner }) => owner?.kind === 'host');
            this.#overridesByName = (0,_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(overrides, shortNameOf);
        }
        return [this.tasks.get(name) ?? [], this.#overridesByName.get(name) ?? []].flat();
    }
}
/** Returns a task's name without its owner: `deploy` for `web.deploy`. */
function shortNameOf({ name, owner }) {
    return owner ? name.slice(owner.name.length + 1) : name;
}
/** Returns the name of the task that a hook refers to, or `undefined` if the hook is a plain function. */
function hookTaskName(hook) {
    if (typeof hook === 'string')
        return hook;
    return 'kind' in hook ? hook.name : undefined;
}
const contextStorage = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
const activeContexts = new Set();
// Declarations that a program makes outside any run. Each run starts with a copy and never changes these.
const programDeclarations = new Declarations();
const programSecrets = new Set();
/** Runs `work` with a new store of declarations, which every recipe that it loads adds to. */
async function withDeclarations(onSecret, work) {
    const context = { declarations: new Declarations(programDeclarations), onSecret };
    for (const text of programSecrets)
        onSecret(text);
    activeContexts.add(context);
    try {
        return await contextStorage.run(context, work, context.declarations);
    }
    finally {
        activeContexts.delete(context);
    }
}
function currentDeclarations() {
    return contextStorage.getStore()?.declarations ?? programDeclarations;
}
/**
 * Returns the current declarations so that the caller can add to them. Throws if tasks are already running.
 */
function writableDeclarations() {
    const declarations = currentDeclarations();
    if (declarations.isClosed) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('Nothing can be declared once tasks are running. Move this to the top level of the recipe.');
    }
    return declarations;
}
/**
 * Registers text to be masked in the current run. Outside a run, it is masked in all active and later runs.
 * `name` is what a warning calls it.
 */
function declareSecret(text, name) {
    const context = contextStorage.getStore();
    if (!context)
        programSecrets.add(text);
    // A callback can lose its run's async context. To be safe, mask the text in every active run.
    for (const { onSecret } of context ? [context] : activeContexts)
        onSecret(text, name);
}


/***/ }),

/***/ 32942:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hc: () => (/* binding */ host),
/* harmony export */   Ie: () => (/* binding */ HOST_OPTION_NAMES),
/* harmony export */   JC: () => (/* binding */ role),
/* harmony export */   JS: () => (/* binding */ gateway),
/* harmony export */   Os: () => (/* binding */ group),
/* harmony export */   cA: () => (/* binding */ environment)
/* harmony export */ });
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(34095);
/* harmony import */ var _options_names_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(69044);
/* harmony import */ var _options_port_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(49337);
/* harmony import */ var _shell_variable_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3791);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(13107);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(40189);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(31971);







const LOGIN_RULES = {
    user: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC,
    port: [_options_port_js__WEBPACK_IMPORTED_MODULE_5__/* .EXPECTED_PORT */ .z9, _options_port_js__WEBPACK_IMPORTED_MODULE_5__/* .isPort */ .sW],
    key: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC,
    passphrase: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC,
    certificate: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC,
    password: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC,
    fingerprint: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC),
    gateway: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .referenceRule */ .aU)('gateway'),
};
const GATEWAY_RULES = { address: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC, ...LOGIN_RULES };
const HOST_RULES = {
    env: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .ENV_RULE */ .$G,
    sudoPassword: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING_RULE */ .rC,
    shell: [_options_names_js__WEBPACK_IMPORTED_MODULE_6__/* .EXPECTED_SHELL */ .Mb, _options_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isShellName */ .Uq],
    roles: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .referenceRule */ .aU)('role')),
    vars: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .OBJECT_RULE */ .N6,
};
const HOST_OPTION_NAMES = Object.keys({ ...GATEWAY_RULES, ...HOST_RULES });
const MEMBERS_RULE = (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .referenceRule */ .aU)('host', 'group'));
/**
 * Declares a host that tasks can run on. Without an `address` option, `name` is also its address. Declaring
 * the same name again merges the options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy', roles: [web] });
 */
function host(name, options = {}) {
    declare('host', (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .writableDeclarations */ .wn)().hosts, name, options, { ...GATEWAY_RULES, ...HOST_RULES });
    return createTaskOwner('host', name);
}
/**
 * Declares a group of hosts. Groups can be nested. Host options that are set on a
 * group are defaults for its members. Declaring the same name again merges the options.
 * @example group('europe', { hosts: ['web[1-4].example.com'], user: 'deploy', roles: [web] });
 */
function group(name, options = {}) {
    return declareGroup('group', name, options);
}
/**
 * Declares an environment, such as staging or production: a group that excludes the other environments. A run
 * works in one. A host that is in several gets the roles, variables and options of that one, and nothing of
 * the others. If the run does not say which, as with `-g staging`, it exits with 2.
 * @example environment('production', { hosts: 'deploy@example.com', roles: [web], protected: true });
 */
function environment(name, options = {}) {
    const declared = declareGroup('environment', name, options);
    (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .writableDeclarations */ .wn)().environments.add(name);
    return declared;
}
function declareGroup(kind, name, options) {
    const rules = {
        hosts: MEMBERS_RULE,
        groups: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .referenceRule */ .aU)('group')),
        protected: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN_RULE */ .gw,
        ...LOGIN_RULES,
        ...HOST_RULES,
    };
    declare(kind, (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .writableDeclarations */ .wn)().groups, name, options, rules);
    return createTaskOwner('group', name);
}
/**
 * Declares a role: a purpose that hosts serve, such as `web` or `db`. Tasks that are declared on a role run
 * by default on the hosts that have it. Declaring the same name again merges the options.
 * @example
 * const web = role('web', { hosts: 'web[1-4].example.com' });
 * web.task('restart', (h) => h.$`systemctl --user restart app`);
 */
function role(name, options = {}) {
    declare('role', (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .writableDeclarations */ .wn)().roles, name, options, { hosts: MEMBERS_RULE, vars: _options_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .OBJECT_RULE */ .N6 });
    return createTaskOwner('role', name);
}
/**
 * Declares a jump host (a bastion), for the `gateway` option of hosts and groups. All hosts that use it share
 * one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
function gateway(name, options = {}) {
    declare('gateway', (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .writableDeclarations */ .wn)().gateways, name, options, GATEWAY_RULES);
    return { kind: 'gateway', name };
}
function createTaskOwner(kind, name) {
    return { kind, name, task: (0,_tasks_js__WEBPACK_IMPORTED_MODULE_4__/* .createTaskDeclarer */ .ox)({ kind, name }) };
}
/** Checks a declaration, and merges it into those of its kind. Its passwords become secrets. */
function declare(kind, declared, name, options, rules) {
    declared.set(name, (0,_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeDeclaration */ .Z4)(kind, declared.get(name), name, options, rules));
    const { password, passphrase, sudoPassword, env = {} } = options;
    for (const text of [password, passphrase, sudoPassword])
        if (text !== undefined)
            (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .declareSecret */ .tG)(text);
    for (const name of Object.keys(env))
        (0,_shell_variable_names_js__WEBPACK_IMPORTED_MODULE_1__/* .validateVariableName */ .c)(name);
}


/***/ }),

/***/ 40189:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QU: () => (/* binding */ checkDeclarationName),
/* harmony export */   Z4: () => (/* binding */ mergeDeclaration),
/* harmony export */   lL: () => (/* binding */ mergeOptions)
/* harmony export */ });
/* harmony import */ var _errors_source_location_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(32542);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92969);
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(34095);



const LIST_OPTIONS = ['hosts', 'groups', 'roles'];
const MAP_OPTIONS = ['env', 'vars'];
function checkDeclarationName(kind, name) {
    if (typeof name === 'string' && /^[^\s,\p{Cc}]{1,255}$/u.test(name))
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The ${kind}'s name must be a string of 1 to 255 characters, with no spaces or commas. Rename it.`);
}
/** Validates a name and its options, and merges the options into those of an earlier declaration, if any. */
function mergeDeclaration(kind, earlier, name, options, rules) {
    checkDeclarationName(kind, name);
    (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_2__/* .checkOptions */ .Jr)(`the ${kind} "${name}"`, options, rules);
    return { name, options: mergeOptions(earlier?.options, [options]), location: (0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRecipeLocation */ .Xs)() };
}
/**
 * Merges layers of options, in linear time. Lists are concatenated, `env` and `vars`
 * are merged, and the rest is replaced.
 */
function mergeOptions(earlier, layers) {
    const merged = { ...earlier };
    const parts = {};
    for (const layer of layers) {
        for (const [name, value] of Object.entries(layer)) {
            // In a GitHub workflow, an unset variable becomes an empty string.
            if (value === undefined || value === '')
                continue;
            if (LIST_OPTIONS.includes(name) || MAP_OPTIONS.includes(name))
                (parts[name] ??= [merged[name] ?? []]).push(value);
            else
                merged[name] = value;
        }
    }
    for (const [name, values] of Object.entries(parts)) {
        merged[name] = LIST_OPTIONS.includes(name)
            ? [].concat(...values)
            : Object.fromEntries(values.flatMap((value) => Object.entries(value)));
    }
    return merged;
}


/***/ }),

/***/ 31971:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K2: () => (/* binding */ sequence),
/* harmony export */   Pl: () => (/* binding */ after),
/* harmony export */   _W: () => (/* binding */ task),
/* harmony export */   gM: () => (/* binding */ before),
/* harmony export */   ox: () => (/* binding */ createTaskDeclarer)
/* harmony export */ });
/* harmony import */ var _errors_source_location_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(32542);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92969);
/* harmony import */ var _host_create_context_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(11102);
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(34095);
/* harmony import */ var _options_host_amounts_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(66216);
/* harmony import */ var _options_names_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(69044);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(13107);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(40189);








const TASK_OPTION_RULES = {
    description: _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .STRING_RULE */ .rC,
    on: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)((0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceRule */ .aU)('host', 'group', 'role')),
    before: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .HOOK_RULE */ .V2),
    after: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .HOOK_RULE */ .V2),
    vars: _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .OBJECT_RULE */ .N6,
    batch: [_options_host_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .EXPECTED_BATCH_SIZES */ .vw, (value) => (0,_options_host_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .parseBatchSizes */ .EG)(value) !== undefined],
    gated: _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .BOOLEAN_RULE */ .gw,
    maxFailures: [
        _options_host_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .EXPECTED_MAX_FAILURES */ .KR,
        (value) => (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .isStringOrNumber */ .w$)(value) && (0,_options_host_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .parseHostAmount */ .SF)(value) !== undefined,
    ],
    pause: _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .PAUSE_RULE */ .eA,
    fallback: _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .BOOLEAN_RULE */ .gw,
    rollback: (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .choiceRule */ .o7)('failed', 'all', 'none'),
    lock: [
        `${_options_names_js__WEBPACK_IMPORTED_MODULE_7__/* .EXPECTED_LOCK_NAME */ .lM}, or a function that gives one`,
        (value) => typeof value === 'function' || (0,_options_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isLockName */ .HV)(value),
    ],
};
/**
 * Declares a task. When you run it by name, `body` is called once for each host, and the host fails if it
 * throws. Returns a function that other tasks can call. Declaring the same name again merges the options and
 * replaces the body.
 * @example task('migrate', { on: 'db1' }, (h) => h.$`bin/migrate`);
 */
const task = createTaskDeclarer(undefined);
/** Creates the `.task()` method of a host, group or role. Without an owner, creates the global `task()`. */
function createTaskDeclarer(owner) {
    return (name, optionsOrBody, body) => typeof optionsOrBody === 'function' && body === undefined
        ? declareTask(owner, name, {}, optionsOrBody)
        : declareTask(owner, name, optionsOrBody, body);
}
function declareTask(owner, shortName, options, body) {
    const { tasks } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .writableDeclarations */ .wn)();
    if (typeof body !== 'function') {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e("A task's last argument must be its function: task('name', { …options }, async (h) => { … }).");
    }
    (0,_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .checkDeclarationName */ .QU)('task', shortName);
    const name = owner ? `${owner.name}.${shortName}` : shortName;
    const earlier = tasks.get(name)?.options.fallback ? undefined : tasks.get(name);
    const declared = (0,_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeDeclaration */ .Z4)('task', earlier, name, options, TASK_OPTION_RULES);
    if (earlier && options.fallback)
        return callerOf(name);
    if ('on' in options && options.on === undefined) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The on option of the task "${name}" is undefined, which would let it run anywhere. Name its hosts.`);
    }
    if (owner && earlier?.owner && earlier.owner.kind !== owner.kind)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`A ${earlier.owner.kind} and a ${owner.kind} both declare "${name}". Rename one.`);
    tasks.set(name, { ...declared, body, owner: owner ?? earlier?.owner });
    for (const when of ['before', 'after'])
        for (const hook of [options[when] ?? []].flat())
            addHook(when, name, hook);
    return callerOf(name);
}
function callerOf(name) {
    const call = (h, ...args) => {
        // Throws if the first argument is not the `h` of a task.
        (0,_host_create_context_js__WEBPACK_IMPORTED_MODULE_2__/* .scopeRunnerOf */ .C)(h, `the task "${name}"`);
        return h.call(name, ...args);
    };
    return Object.assign(Object.defineProperty(call, 'name', { value: name }), { kind: 'task' });
}
/**
 * Adds a hook that runs before every call of a task. The hook is another task, the name of one, or a function
 * that receives `h` and the task's arguments. If the hook fails, the task does not run.
 * @example before(deploy, (h) => h.$`bin/backup`);
 */
const before = (task, hook) => {
    addHook('before', (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .referencedName */ .rR)('task', task, 'before()'), hook);
};
/**
 * Adds a hook that runs after every successful call of a task. The hook is another task, the name of one, or
 * a function that receives `h` and the task's arguments.
 * @example after(deploy, 'warm-cache');
 */
const after = (task, hook) => {
    addHook('after', (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .referencedName */ .rR)('task', task, 'after()'), hook);
};
function addHook(when, name, hook) {
    if (!_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .HOOK_RULE */ .V2[1](hook))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${when}() takes a task, and then ${_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .HOOK_RULE */ .V2[0]}.`);
    const { hooks } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .writableDeclarations */ .wn)();
    const isDuplicate = hooks.some((other) => other.when === when && other.task === name && other.hook === hook);
    if (!isDuplicate)
        hooks.push({ when, task: name, hook, location: (0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRecipeLocation */ .Xs)() });
}
/**
 * Declares a name for a list of tasks or other sequences. Running it runs them in order, each on the hosts
 * that it is declared for. Declaring the same name again appends to the list.
 * @example sequence('release', [migrate, 'web.deploy']);
 */
function sequence(name, tasks, options = {}) {
    const { sequences } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .writableDeclarations */ .wn)();
    const earlier = sequences.get(name);
    const declared = (0,_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeDeclaration */ .Z4)('sequence', earlier, name, options, { description: _options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .STRING_RULE */ .rC });
    const [expected, accepts] = (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceRule */ .aU)('task', 'sequence');
    const given = tasks;
    if (!Array.isArray(given) || tasks.length === 0 || !tasks.every(accepts))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The sequence "${name}" takes an array that is not empty, each entry ${expected}.`);
    const names = tasks.map((step) => (typeof step === 'string' ? step : step.name));
    sequences.set(name, { ...declared, steps: [...(earlier?.steps ?? []), ...names] });
    return { kind: 'sequence', name };
}


/***/ }),

/***/ 79651:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ matchRecipes),
/* harmony export */   r: () => (/* binding */ findRecipes)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var _ci_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8837);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(92969);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(77423);





const EXTENSIONS = ['ts', 'mts', 'js', 'mjs'];
/** Returns the recipe files to load, in order. Without patterns, returns the default files that exist. */
async function findRecipes(patterns) {
    if (patterns.length > 0)
        return matchRecipes(patterns, process.cwd(), 'the recipes setting', undefined);
    // Skip ~/.salticidrc in CI: a file in a shared runner's home must not change what a workflow deploys.
    return [...((0,_ci_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .isCi */ .Xt)() ? [] : ['~/.salticidrc']), 'salticid.config'].flatMap((stem) => EXTENSIONS.map((extension) => (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveLocalPath */ .HR)(`${stem}.${extension}`))
        .filter(_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)
        .slice(0, 1));
}
/**
 * Expands paths and globs, relative to `folder`, into recipe files. `origin` tells the user in an error where
 * the patterns came from.
 */
async function matchRecipes(patterns, folder, origin, location) {
    const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const files = [];
    for (const pattern of patterns.filter((candidate) => !candidate.startsWith('!'))) {
        const path = pattern.startsWith('~') ? (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveLocalPath */ .HR)(pattern) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, pattern);
        const matches = (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(path) ? [path] : await globFiles(pattern, folder, ignore);
        if (matches.length === 0) {
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`No recipe file matches "${pattern}" in ${folder}. Check ${origin}, and that the repository is checked out.`, location);
        }
        const nonRecipe = matches.find((file) => !/\.m?[jt]s$/i.test(file));
        if (nonRecipe !== undefined)
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${nonRecipe} is not a recipe. Give ${origin} .ts, .mts, .js and .mjs files.`, location);
        files.push(...matches);
    }
    return [...new Set(files)];
}
async function globFiles(pattern, cwd, ignore) {
    const { glob, convertPathToPattern } = await Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(3382)]).then(__nccwpck_require__.bind(__nccwpck_require__, 73382));
    // On Windows a backslash is a separator rather than an escape.
    const asGlob = (text) => text.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/').replace(/^~(?=\/)/, () => convertPathToPattern((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)()));
    return (await glob(asGlob(pattern), {
        cwd,
        ignore: [...ignore.map(asGlob), '**/*.d.ts'],
        absolute: true,
        expandDirectories: false,
    })).sort();
}


/***/ }),

/***/ 58566:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ loadRecipes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(98995);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(73136);
/* harmony import */ var _errors_source_location_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(32542);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(92969);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(52121);
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(50345);
// Imports recipe files, through the module hooks in loader/, which compile TypeScript and resolve imports.







// From Node 22.15, hooks can run on the main thread, which avoids starting a worker thread.
const { registerHooks } = node_module__WEBPACK_IMPORTED_MODULE_1__;
let hooksInstalled;
// Node evaluates each module URL only once, so each run adds its own number to the URLs of its recipes.
let runCount = 0;
const queries = new WeakMap();
/** Imports recipe files as ES modules, in order. Every failure is thrown as a `UsageError`. */
async function loadRecipes(files, declarations) {
    if (files.length === 0)
        return;
    const query = queries.get(declarations) ?? `?${_errors_source_location_js__WEBPACK_IMPORTED_MODULE_3__/* .RECIPE_QUERY */ .sh}=${++runCount}`;
    queries.set(declarations, query);
    for (const file of files) {
        try {
            const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file);
            if (declarations.loadedFiles.has(path))
                continue;
            declarations.loadedFiles.add(path);
            await (hooksInstalled ??= installHooks());
            await (0,_installation_js__WEBPACK_IMPORTED_MODULE_6__/* .importNatively */ .WW)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(path).href + query);
        }
        catch (error) {
            throw toLoadError(await locateSyntaxError(error, query), file, query);
        }
    }
}
async function installHooks() {
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,_installation_js__WEBPACK_IMPORTED_MODULE_6__/* .distPath */ .eJ)('recipe-hooks.js')).href;
    if (registerHooks)
        registerHooks(await (0,_installation_js__WEBPACK_IMPORTED_MODULE_6__/* .importNatively */ .WW)(url));
    else
        node_module__WEBPACK_IMPORTED_MODULE_1__.register(url);
}
/**
 * Adds the file and line to a syntax error. V8 gives none for a module, so this asks the loader to find them.
 */
async function locateSyntaxError(error, query) {
    if (!hooksInstalled || !(error instanceof SyntaxError) || (0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_3__/* .recipeLocationOf */ .VQ)(error))
        return error;
    return (0,_installation_js__WEBPACK_IMPORTED_MODULE_6__/* .importNatively */ .WW)(_errors_source_location_js__WEBPACK_IMPORTED_MODULE_3__/* .SYNTAX_CHECK_URL */ .fI + query).then(() => error, (located) => located);
}
function toLoadError(error, file, query) {
    if (error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e)
        return error;
    const fileStart = { file, line: 1 };
    if (!(error instanceof Error))
        return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`The recipe threw ${(0,_events_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .inspectValue */ .gf)(error)} while it was loading.`, fileStart);
    // An error that comes from the hooks thread keeps its properties but loses its class.
    const { location } = error;
    const message = location?.file === undefined ? (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .formatErrorMessage */ .NR)(error) : error.message;
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`The recipe did not load: ${message.replaceAll(query, '')}`, location?.file === undefined ? ((0,_errors_source_location_js__WEBPACK_IMPORTED_MODULE_3__/* .recipeLocationOf */ .VQ)(error) ?? fileStart) : location);
}


/***/ }),

/***/ 46573:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ groupFailures),
/* harmony export */   eS: () => (/* binding */ failedCommandFields),
/* harmony export */   iF: () => (/* binding */ numberDuplicates),
/* harmony export */   kY: () => (/* binding */ failureText)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92634);

/** Returns every failure of a run, the first cause first. Hosts with identical failures share one group. */
function groupFailures(report) {
    const { error } = report;
    const groups = new Map();
    for (const host of hostsByFailureTime(report)) {
        for (const failure of hostFailures(host)) {
            const group = (0,_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .I)(groups, JSON.stringify(failure), () => ({ hosts: [], failure }));
            if (group.hosts.at(-1) !== host.name)
                group.hosts.push(host.name);
        }
    }
    // Within a group, list the hosts in the same order as everywhere else.
    const positions = new Map(report.hosts.map(({ name }, index) => [name, index]));
    for (const { hosts } of groups.values())
        hosts.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
    return [...(error ? [{ hosts: [], failure: error }] : []), ...groups.values()];
}
/**
 * Sorts hosts by the batch in which they failed. Those that were cancelled, or failed only in their rollback,
 * come last, because they are effects of another failure.
 */
function hostsByFailureTime({ hosts, batches = [] }) {
    const starts = new Map(batches.flatMap(({ task, hosts: names, startMs }) => names.map((name) => [`${name}\n${task}`, startMs])));
    const timeOf = ({ name, tasks }) => {
        const task = tasks.find(({ status }) => status === 'failed' || status === 'unreachable');
        return task ? (starts.get(`${name}\n${task.name}`) ?? 0) : Number.MAX_SAFE_INTEGER;
    };
    return hosts.toSorted((a, b) => timeOf(a) - timeOf(b));
}
/** Returns the failure that stopped a host, followed by the failures of its rollback. */
function hostFailures({ error, tasks, rollbackErrors = [] }) {
    // If no task failed, `error` is a copy of the first rollback failure, so do not list it twice.
    const hasTaskFailure = tasks.some(({ status }) => ['failed', 'unreachable', 'cancelled'].includes(status));
    return [
        ...(error && (hasTaskFailure || rollbackErrors.length === 0) ? [error] : []),
        ...rollbackErrors.map((failure) => ({ ...failure, message: `in the rollback, ${failure.message}` })),
    ];
}
/** Returns the message, with the recipe's file and line added to the end of its first line. */
function failureText({ message, file, line }) {
    return file === undefined ? message : message.replace(/$/m, () => ` (${file}:${line ?? 1})`);
}
/** Returns a failed command's text, exit code, signal and last output, where known, each with a label. */
function failedCommandFields({ command, exitCode, signal, output, }) {
    const facts = [
        ['Command', command?.trim()],
        ['Exit code', exitCode?.toString()],
        ['Signal', signal],
        ['Last output', output],
    ];
    return facts.filter((fact) => Boolean(fact[1]));
}
/**
 * Adds "(2)", "(3)" and so on to repeated names. Names repeat when a task is requested twice, or when masking
 * makes two host names the same.
 */
function numberDuplicates(names) {
    const seen = new Map();
    return names.map((name) => {
        const count = (seen.get(name) ?? 0) + 1;
        seen.set(name, count);
        return count === 1 ? name : `${name} (${count})`;
    });
}


/***/ }),

/***/ 56876:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ hostStateOfConnection),
/* harmony export */   Bd: () => (/* binding */ asDryRun),
/* harmony export */   I2: () => (/* binding */ treatProcessAsDryRun),
/* harmony export */   IB: () => (/* binding */ logInDryRun),
/* harmony export */   N3: () => (/* binding */ enclosingDryRun),
/* harmony export */   NP: () => (/* binding */ createDryRun),
/* harmony export */   o: () => (/* binding */ dryRunSettings)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(16698);
/* harmony import */ var _host_host_connection_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(71029);
/* harmony import */ var _host_plan_host_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76045);
/* harmony import */ var _host_scope_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(32304);
/* harmony import */ var _host_backend_dry_run_backend_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(60123);
// A recipe can call `connect()`, `readUrl()` and `run()`, which have settings of their own. During a dry run
// or a plan they must change no host either, so they look up here whether their caller belongs to one.





const storage = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
const dryRunHosts = new WeakSet();
let ofWholeProcess;
/** Returns `undefined` for a real run. */
function createDryRun({ dryRun, plan }, writeLine) {
    if (dryRun)
        return { writeLine };
    return plan ? { writeLine, plan: new _host_plan_host_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .RunPlan */ .T().outsideTasks } : undefined;
}
/** Runs `work`, and all that it starts, as part of the dry run. */
function asDryRun(dryRun, work) {
    return storage.run(dryRun, work);
}
/** For a process that has only one run. It also covers callbacks that have lost their async context. */
function treatProcessAsDryRun(dryRun) {
    ofWholeProcess = dryRun;
}
function enclosingDryRun() {
    const connection = (0,_host_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .currentScope */ .Aq)(({ hostState }) => dryRunHosts.has(hostState));
    const dryRun = storage.getStore() ?? ofWholeProcess ?? (connection && {});
    const backend = callingTaskScope()?.hostState.backend;
    return dryRun?.plan && backend instanceof _host_plan_host_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .HostPlan */ .u ? { ...dryRun, plan: backend } : dryRun;
}
/** Returns the settings that override those of a nested call. A dry run inside a plan stays a dry run. */
function dryRunSettings(own) {
    const dryRun = enclosingDryRun();
    if (!dryRun)
        return {};
    const isPlan = dryRun.plan !== undefined && own.dryRun !== true;
    return { dryRun: !isPlan, plan: isPlan };
}
/** Logs a command of `connect()` for the dry run that the caller belongs to, if there is one. */
function logInDryRun(host, command) {
    const [scope, dryRun] = [callingTaskScope(), enclosingDryRun()];
    if (scope && dryRun)
        scope.log.write('command', `[on ${host}] ${command}`);
    else
        dryRun?.writeLine?.(`$ [on ${host}] ${command}`);
}
/**
 * Returns the state to use for a host of `connect()`. A program may connect first, and later use that host
 * in a task of a dry run or a plan, so the backend depends on who calls.
 */
function hostStateOfConnection(own) {
    const hostState = {
        ...own,
        get backend() {
            const dryRun = enclosingDryRun();
            if (!dryRun)
                return own.backend;
            const caller = callingTaskScope()?.hostState.backend;
            // A host that was opened in a dry run has no connection, which a plan would need.
            if (own.backend.isOffline && !caller?.isOffline)
                return own.backend;
            return caller ?? dryRun.plan ?? (0,_host_backend_dry_run_backend_js__WEBPACK_IMPORTED_MODULE_4__/* .createDryRunBackend */ .H)();
        },
        get connection() {
            return this.backend.isOffline ? new _host_host_connection_js__WEBPACK_IMPORTED_MODULE_1__/* .HostConnection */ .F() : own.connection;
        },
    };
    if (own.backend.isOffline)
        dryRunHosts.add(hostState);
    return hostState;
}
function callingTaskScope() {
    return (0,_host_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .currentScope */ .Aq)(({ execution, hostState }) => !execution.isOpenEnded && hostState.backend.isDryRun);
}


/***/ }),

/***/ 63377:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ settingsFromLibrary)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92969);
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(34095);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(81138);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(58843);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(70944);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(71432);






/** Parses the argument of `run()` by the same rules as flags. `SALTICID_*` variables are ignored. */
function settingsFromLibrary(given) {
    const raw = {};
    let problem;
    for (const [key, value] of Object.entries(given)) {
        if (key === 'signal' || value === undefined)
            continue;
        const setting = _table_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .yy.find((candidate) => candidate.key === key);
        const text = setting && toRawSetting(setting, value);
        if (setting && text !== undefined)
            raw[setting.key] = text;
        else
            problem ??= invalidSettingError(key, setting);
    }
    // Treat `hosts: process.env.MISSPELT` as empty, so that the run does not fall back to the task's own hosts.
    for (const { key, selector } of _table_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .yy)
        if ((selector === true || key === 'limit') && key in given)
            raw[key] ??= '';
    const parsed = (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSettings */ .P)(raw, {}, process.env);
    return { ...parsed, problem: problem ?? parsed.problem };
}
function toRawSetting({ kind }, value) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
        return String(value);
    if (kind === 'batch' && Array.isArray(value))
        return value.join(',');
    if (kind === 'assignments' && (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value)) {
        const lines = Object.entries(value).map(([name, entry]) => (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .isStringOrNumber */ .w$)(entry) || typeof entry === 'boolean' ? `${name}=${String(entry)}` : '\n');
        return lines.some((line) => line.includes('\n')) ? undefined : lines.join('\n');
    }
    const isList = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isListKind */ .B)(kind) && Array.isArray(value) && value.every((entry) => typeof entry === 'string');
    return isList ? value.join('\n') : undefined;
}
function invalidSettingError(key, setting) {
    if (setting) {
        return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`Give the ${key} setting as a string${(0,_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isListKind */ .B)(setting.kind) ? ' or an array of them' : ''}.`);
    }
    const keys = _table_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .yy.map((known) => known.key);
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`There is no setting "${key}".${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(key, keys) || ' See docs/settings.md.'}`);
}


/***/ }),

/***/ 58843:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U: () => (/* binding */ SETTING_PARSERS),
  B: () => (/* binding */ isListKind)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __nccwpck_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/options/host-amounts.js
var host_amounts = __nccwpck_require__(66216);
// EXTERNAL MODULE: ./.build/release/src/options/names.js
var names = __nccwpck_require__(69044);
// EXTERNAL MODULE: ./.build/release/src/options/port.js
var port = __nccwpck_require__(49337);
// EXTERNAL MODULE: ./.build/release/src/text/duration.js
var duration = __nccwpck_require__(54085);
// EXTERNAL MODULE: ./.build/release/src/text/encoding.js
var encoding = __nccwpck_require__(54052);
// EXTERNAL MODULE: ./.build/release/src/text/host-list.js
var host_list = __nccwpck_require__(48332);
;// CONCATENATED MODULE: ./.build/release/src/settings/variables.js

const ASSIGNMENT = /^\s*([A-Za-z_]\w*)=(.*)$/s;
const BARE_NAMES = /^\s*[A-Za-z_]\w*(?:\s*,\s*[A-Za-z_]\w*)*[\s,]*$/;
const MULTI_LINE_ADVICE = 'A value of several lines must be passed by name: set it in the environment and list only its name.';
/**
 * Parses lines of `NAME` or `NAME=value`. Errors give the line's number and not its text, because an invalid
 * line is often part of a multi-line secret.
 */
function parseVariables(text, setting, localEnv) {
    const variables = new Map();
    for (const [index, line] of text.split(/\r?\n/).entries()) {
        const location = `Line ${index + 1} of the ${setting} setting`;
        const [, assigned, value = ''] = ASSIGNMENT.exec(line) ?? [];
        // A line of base64 that ends in `=` padding looks like an assignment, but is not one.
        const isBase64 = index > 0 && /^=?$/.test(value) && /^(?=.*[a-z])(?=.*[A-Z])(?:[A-Za-z\d=]{4})+$/.test(line.trim());
        if (assigned !== undefined && !isBase64) {
            variables.set(assigned, value);
        }
        else if (BARE_NAMES.test(line)) {
            for (const name of line.split(/[\s,]+/).filter(Boolean))
                variables.set(name, readForwardedVariable(name, location, localEnv));
        }
        else if (line.trim() !== '') {
            throw new usage_error/* UsageError */.e(`${location} is neither NAME nor NAME=value. ${MULTI_LINE_ADVICE}`);
        }
    }
    return Object.fromEntries(variables);
}
function parseAssignments(text, setting) {
    const entries = text.split(/\r?\n/).flatMap((line, index) => {
        const [, name, value = ''] = /^\s*([A-Za-z_][\w.-]*)=(.*)$/s.exec(line) ?? [];
        if (name !== undefined)
            return [[name, value]];
        if (line.trim() === '')
            return [];
        throw new usage_error/* UsageError */.e(`Line ${index + 1} of the ${setting} setting is not name=value. Write one such pair a line.`);
    });
    return Object.fromEntries(entries);
}
function readForwardedVariable(name, location, localEnv) {
    const value = localEnv[name];
    if (typeof value === 'string')
        return value;
    const subject = /^[A-Z_][A-Z_\d]{0,39}$/.test(name) ? name : 'a variable';
    throw new usage_error/* UsageError */.e(`${location} forwards ${subject}, which is not set here. Set it, or write NAME=value. ${MULTI_LINE_ADVICE}`);
}

;// CONCATENATED MODULE: ./.build/release/src/settings/kinds.js








/** The parser for each kind of setting. Each takes the text that the user gave. */
const SETTING_PARSERS = {
    text: (text) => text.trim(),
    script: (text) => (0,encoding/* toUnixLineEndings */.qI)(text),
    // Spaces may be part of a password, but a final newline comes from pasting it.
    password: (text) => text.replace(/[\r\n]+$/, ''),
    names: (text) => text.split(/[\s,]+/).filter(Boolean),
    hosts: host_list/* splitHostList */.n1,
    // Do not split on a comma inside braces, which is part of a glob.
    list: (text) => text
        .split(/[\r\n]|,(?![^{}\r\n]*\})/)
        .map((entry) => entry.trim())
        .filter(Boolean),
    variables: (text, { name }, localEnv) => parseVariables(text, name, localEnv),
    assignments: (text, { name }) => parseAssignments(text, name),
    switch: expecting('true or false', parseSwitch),
    count: expecting('a whole number of 1 or more', parsePositiveInteger),
    port: expecting(port/* EXPECTED_PORT */.z9, port/* parsePort */.pz),
    duration: expecting(duration/* EXPECTED_DURATION */.gE, duration/* parseDuration */.E9),
    pause: expecting(duration/* EXPECTED_PAUSE */.qk, duration/* parsePause */.k0),
    batch: expecting(host_amounts/* EXPECTED_BATCH_SIZES */.vw, host_amounts/* parseBatchSizes */.EG),
    allowance: expecting(host_amounts/* EXPECTED_MAX_FAILURES */.KR, host_amounts/* parseHostAmount */.SF),
    shard: expecting('a slice from 1/N to N/N, such as 2/8', parseShard),
    shell: expecting(names/* EXPECTED_SHELL */.Mb, (text) => ((0,names/* isShellName */.Uq)(text) ? text : undefined)),
    lock: expecting(names/* EXPECTED_LOCK_NAME */.lM, (text) => ((0,names/* isLockName */.HV)(text) ? text : undefined)),
    choice: (text, setting) => setting.choices?.find((choice) => choice === text.trim().toLowerCase()) ??
        throwInvalidSetting(setting, text, `one of ${String(setting.choices?.join(', '))}`),
};
const LIST_KINDS = ['names', 'hosts', 'list', 'variables', 'assignments'];
function isListKind(kind) {
    return LIST_KINDS.includes(kind);
}
/** Returns a parser that trims the text, and throws if `parse` gives `undefined` for it. */
function expecting(expected, parse) {
    return (text, setting) => parse(text.trim()) ?? throwInvalidSetting(setting, text, expected);
}
function parseSwitch(text) {
    if (/^(?:true|yes|on|1)$/i.test(text))
        return true;
    return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}
function parseShard(text) {
    const [index, count, ...rest] = text.split('/').map(parsePositiveInteger);
    return index && count && index <= count && rest.length === 0 ? { index, count } : undefined;
}
function parsePositiveInteger(text) {
    const value = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
    return value >= 1 && Number.isSafeInteger(value) ? value : undefined;
}
function throwInvalidSetting({ name }, text, expected) {
    throw new usage_error/* UsageError */.e(`The ${name} setting is "${text.trim()}". Make it ${expected}.`);
}


/***/ }),

/***/ 70944:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSettings)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92969);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(58843);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(71432);



const EMPTY_LIMIT_WARNING = 'The limit setting is given but empty, so the run is on all the selected hosts. Check for a misspelled variable. To mean all hosts, set it to "*".';
/** Parses every setting. An input or flag overrides a `SALTICID_*` variable, which overrides the default. */
function parseSettings(raw, variables, localEnv = variables) {
    const problems = [];
    const read = (setting, text) => {
        try {
            return parseSettingValue(setting, text, localEnv);
        }
        catch (error) {
            if (!(error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e))
                throw error;
            problems.push(error);
            return parseSettingValue(setting, undefined, localEnv);
        }
    };
    const hasExplicitSelector = _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.some(({ selector, key }) => selector && raw[key] !== undefined);
    const hasExplicitDemo = _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.some((setting) => setting.key === 'demo' && read(setting, raw.demo) === true);
    const textOf = (setting) => {
        const discarded = (hasExplicitSelector && setting.selector === true) || (hasExplicitDemo && isForRealHosts(setting));
        const explicit = raw[setting.key];
        return isBlank(explicit) && !discarded ? (variables[setting.variable] ?? explicit) : explicit;
    };
    const settings = Object.fromEntries(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.map((setting) => [setting.key, read(setting, textOf(setting))]));
    // An empty group is an error even if a role is given: the role alone would select hosts in every
    // environment.
    const empty = settings.hosts.length + settings.group.length > 0
        ? undefined
        : _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.find((setting) => setting.selector &&
            textOf(setting) !== undefined &&
            settings[setting.key].length === 0);
    const isDemoVariant = ({ key }) => key === 'task' && settings.task.join() === 'bad-release';
    const conflict = settings.demo
        ? _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.find((setting) => isForRealHosts(setting) && !isBlank(textOf(setting)) && !isDemoVariant(setting))
        : undefined;
    const hasEmptyLimit = settings.limit.length === 0 && (raw.limit ?? variables.SALTICID_LIMIT) !== undefined;
    return {
        settings,
        warnings: hasEmptyLimit ? [EMPTY_LIMIT_WARNING] : [],
        problem: problems[0] ?? (empty && emptySelectorError(empty)) ?? (conflict && demoConflictError(conflict)),
    };
}
function parseSettingValue(setting, text, localEnv) {
    const chosen = isBlank(text) ? setting.default : text;
    if (chosen !== undefined)
        return _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .SETTING_PARSERS */ .U[setting.kind](chosen, setting, localEnv);
    if (setting.kind === 'switch')
        return false;
    return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isListKind */ .B)(setting.kind) ? _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .SETTING_PARSERS */ .U[setting.kind]('', setting, localEnv) : undefined;
}
function emptySelectorError({ name }) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${name} setting is given but empty, as happens when a variable is misspelt. ` +
        "Name the hosts, or leave the setting out to use each task's own.");
}
function isForRealHosts({ key, section }) {
    // The Action is always given a token and a comment key.
    if (key === 'demo' || key === 'githubToken' || key === 'commentKey')
        return false;
    return !['Rollouts', 'Limits', 'Logs and reports'].includes(section);
}
/** This is an error because a deploy job that ran the demo instead would pass without deploying anything. */
function demoConflictError({ name }) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The demo brings its own hosts and recipe. Leave out either demo or ${name}.`);
}
function isBlank(text) {
    return text === undefined || text.trim() === '';
}


/***/ }),

/***/ 71432:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ MATRIX_KEY_PREFIX),
  y8: () => (/* binding */ NOT_GIVEN),
  yy: () => (/* binding */ SETTINGS),
  i4: () => (/* binding */ SETTING_SECTIONS)
});

;// CONCATENATED MODULE: ./.build/release/src/settings/sections.js
/** Every setting, under its heading in `--help` and in the reference. */
const SECTIONS = {
    'What to run': {
        /** The tasks or sequences to run, in order. Each finishes on all its hosts before the next one starts. */
        task: { kind: 'names', placeholder: 'NAME' },
        /** A shell script to run on each host, before any task. It needs no recipe. */
        exec: { kind: 'script', short: 'e', placeholder: 'SCRIPT' },
        /** Like `exec`, but reads the script from a local file. A `#!` line chooses the interpreter. */
        execFile: { kind: 'text', placeholder: 'FILE' },
        /** Local files, directories or globs to upload to `target` before `exec` runs. It needs no recipe. */
        source: { kind: 'list', placeholder: 'PATH' },
        /**
         * The path on each host that `source` is uploaded to, or that `compose` runs in. The contents of a source
         * directory go directly into it.
         */
        target: { kind: 'text', placeholder: 'PATH' },
        /**
         * Paths in `source` to leave out, which `delete` also spares. `*.map` matches at any depth, and
         * `/uploads` from the top of `source`.
         */
        exclude: { kind: 'list', placeholder: 'GLOB' },
        /**
         * Make `target` a mirror of the `source` directory: send only what differs, copy modes, and delete what
         * `source` lacks.
         */
        delete: { kind: 'switch' },
        /**
         * Compose files to deploy to `target`, with `env` and `secrets` as their variables. It needs no recipe.
         * `task` can name `rollback`, `status`, `logs` or another task of an app instead.
         */
        compose: { kind: 'list', placeholder: 'FILE' },
        /**
         * A URL that must give a 2xx status within 60 s after `compose`, or after the upload and `exec`. Each
         * host requests it itself.
         */
        health: { kind: 'text', placeholder: 'URL' },
        /** A file on each host that is replaced with `env` and `secrets` before `exec` runs. It gets mode 600. */
        writeEnv: { kind: 'text', placeholder: 'PATH' },
        /**
         * Recipe files or globs to load. They replace the defaults, which are `salticid.config.ts` and, outside
         * CI, `~/.salticidrc.ts`.
         */
        recipes: { kind: 'list', short: 'l', alias: 'load', placeholder: 'FILE' },
        /**
         * Environment variables for every command, one per line. `NAME` forwards a local variable, and
         * `NAME=value` sets a value.
         */
        env: { kind: 'variables', placeholder: 'NAME[=VALUE]' },
        /** Like `env`, but the values are masked in logs and reports. */
        secrets: { kind: 'variables', placeholder: 'NAME[=VALUE]' },
        /** Values for `h.vars`, one `name=value` per line. They override the values in the recipe. */
        var: { kind: 'assignments', placeholder: 'NAME=VALUE' },
        /** Deploy an example to three temporary hosts on this machine. It needs no set-up. */
        demo: { kind: 'switch' },
    },
    Hosts: {
        /**
         * The hosts to run on. Give names of hosts, groups or roles, `*` patterns that match declared hosts,
         * addresses such as `user@host:port`, or ranges such as `web[01-12]`.
         */
        hosts: { kind: 'hosts', short: 'h', alias: 'host', selector: true, placeholder: 'HOST' },
        /** Select the hosts of these groups, in addition to `hosts`. */
        group: { kind: 'hosts', short: 'g', selector: true, placeholder: 'NAME' },
        /**
         * Of the hosts that `hosts` and `group` select, keep only those with one of these roles. Used alone, it
         * selects all hosts with these roles.
         */
        role: { kind: 'hosts', short: 'r', selector: true, placeholder: 'NAME' },
        /** Keep only the selected hosts that match these names or patterns. `!name` excludes a host. */
        limit: { kind: 'hosts', placeholder: 'HOST' },
        /**
         * A file that declares hosts: a plain list, or an Ansible inventory in INI, YAML or JSON. A folder of
         * them is read as one. Its hosts form the group `all`.
         */
        inventory: { kind: 'text', short: 'i', placeholder: 'FILE' },
        /**
         * Run on one part of the hosts. `2/8` sorts the hosts by name, splits them evenly into eight parts, and
         * runs on the second part. The same hosts always give the same parts.
         */
        shard: { kind: 'shard', placeholder: 'I/N' },
        /** Run only on the hosts that did not pass in this JSON report. */
        retryFailed: { kind: 'text', placeholder: 'REPORT' },
    },
    Login: {
        /**
         * The user to log in as, for hosts and gateways that do not set their own. By default, the user in
         * ssh_config, or else the local user name.
         */
        user: { kind: 'text', placeholder: 'NAME' },
        /** The SSH port, for hosts that do not set their own. By default, the port in ssh_config, or else 22. */
        port: { kind: 'port', placeholder: 'PORT' },
        /** The private key to log in with. Give the key's text or the path of its file. */
        key: { kind: 'text', placeholder: 'PATH' },
        /** The passphrase that decrypts `key`. */
        passphrase: { kind: 'password' },
        /**
         * An OpenSSH user certificate for `key`, or for a key in the agent. Give the certificate's text or the
         * path of its file. `KEY-cert.pub` beside a key file is found without this setting.
         */
        certificate: { kind: 'text', placeholder: 'PATH' },
        /** The login password, for hosts that do not set their own. It is never sent to a gateway. */
        password: { kind: 'password' },
        /**
         * The OpenSSH client configuration. Give its text, the path of its file, or `none`. By default,
         * `~/.ssh/config` is read.
         */
        sshConfig: { kind: 'text', placeholder: 'PATH' },
        /** Let commands on the hosts use the local SSH agent. The agent is never forwarded to a gateway. */
        forwardAgent: { kind: 'switch' },
    },
    Gateways: {
        /**
         * The jump host, for hosts that do not set their own. Give a declared name or an address. For several
         * hops, list them in order.
         */
        gateway: { kind: 'names', placeholder: 'HOST' },
        /**
         * The private key for gateways. Give the key's text or the path of its file. By default, the hosts' keys
         * are used.
         */
        gatewayKey: { kind: 'text', placeholder: 'PATH' },
        /** The passphrase that decrypts the private key for gateways. */
        gatewayPassphrase: { kind: 'password' },
        /**
         * An OpenSSH user certificate for gateways. Give its text or the path of its file. By default, a gateway
         * that uses the hosts' keys uses their certificates too.
         */
        gatewayCertificate: { kind: 'text', placeholder: 'PATH' },
        /** The login password for gateways. */
        gatewayPassword: { kind: 'password' },
    },
    'Host keys': {
        /**
         * The trusted keys of hosts and gateways. Give known_hosts lines or the path of a file. Keys in
         * `~/.ssh/known_hosts` are trusted too.
         */
        knownHosts: { kind: 'text', placeholder: 'PATH' },
        /** The trusted keys of hosts and gateways, as `SHA256:…` fingerprints. */
        fingerprint: { kind: 'names', placeholder: 'SHA256:…' },
        /**
         * How host keys are checked. `strict` refuses unknown and changed keys. `accept-new` records unknown
         * keys, but refuses changed ones. `off` accepts both. Default: `strict`.
         */
        hostKeyCheck: { kind: 'choice', choices: ['strict', 'accept-new', 'off'], default: 'strict' },
    },
    'Remote shell': {
        /**
         * The shell for hosts that do not set their own. `auto` uses bash, or sh if there is no bash. A shell's
         * name uses that shell. `none` sends a plain SSH exec request, for forced commands, Windows and
         * appliances. Default: `auto`.
         */
        shell: { kind: 'shell', default: 'auto', placeholder: 'NAME' },
        /**
         * Load the shell's profile and rc files before each command, so that tools installed by nvm, rbenv and
         * the like are found.
         */
        loginShell: { kind: 'switch' },
        /** Run commands in a pseudo-terminal. */
        pty: { kind: 'switch' },
        /**
         * Stop `exec` at its first failing command. With `false` (`--stop-on-error=false`), it runs without
         * `set -e` and `pipefail`, and only its final status counts. Default: `true`.
         */
        stopOnError: { kind: 'switch', default: 'true' },
        /** Run the upload and `exec` as root. */
        sudo: { kind: 'switch' },
        /**
         * The sudo password, for hosts that do not set their own. It serves `sudo`, `h.sudo` and the sudo
         * commands in a script.
         */
        sudoPassword: { kind: 'password' },
    },
    // These settings have no defaults here, because a default would override a task's own options.
    Rollouts: {
        /**
         * How many hosts are in each batch: a count, a percentage, or a list such as `1,25%,100%`, whose last
         * size repeats. By default, all hosts are in one batch.
         */
        batch: { kind: 'batch', placeholder: 'SIZES' },
        /** Run on one host at a time. This is the same as setting `batch` to 1. */
        serial: { kind: 'switch' },
        /**
         * How many hosts may fail before the run stops, as a count or a percentage. By default, the first failure
         * stops it.
         */
        maxFailures: { kind: 'allowance', placeholder: 'COUNT' },
        /** How long to wait between batches. */
        pause: { kind: 'pause', placeholder: 'TIME' },
        /**
         * Which hosts run their undo steps. `failed`, the default, rolls back failed and cancelled hosts. `all`
         * rolls back every host when the run stops early or is cancelled. `none` rolls back no host.
         */
        rollback: { kind: 'choice', choices: ['failed', 'all', 'none'] },
        /** The name of a lock to acquire on all hosts before any task starts. */
        lock: { kind: 'lock', placeholder: 'NAME' },
        /** How long to wait for a lock that another run holds. By default, the run fails at once. */
        lockWait: { kind: 'pause', placeholder: 'TIME' },
        /** Print the schedule and each command, without connecting to any host or running anything. */
        dryRun: { kind: 'switch', short: 'n' },
        /**
         * Connect, look, and show what the run would change, with diffs. It changes nothing on any host, but
         * `h.test` and `readOnly` commands really run.
         */
        plan: { kind: 'switch' },
    },
    Limits: {
        /** The maximum number of hosts to work on at the same time. Default: `64`. */
        parallel: { kind: 'count', default: '64', placeholder: 'COUNT' },
        /** Stop and fail any command that runs longer than this. */
        timeout: { kind: 'duration', placeholder: 'TIME' },
        /** How long to keep trying to connect to each host or gateway, including retries. Default: `30s`. */
        connectTimeout: { kind: 'duration', default: '30s', placeholder: 'TIME' },
        /**
         * The interval between keepalive messages. A connection counts as lost after three go unanswered.
         * Default: `10s`.
         */
        keepalive: { kind: 'duration', default: '10s', placeholder: 'TIME' },
    },
    'Logs and reports': {
        /**
         * Write a JUnit XML report to this file. The Action always writes one, by default in the runner's temp
         * folder.
         */
        junit: { kind: 'text', placeholder: 'PATH' },
        /** Write the JSON report to this file. */
        json: { kind: 'text', placeholder: 'PATH' },
        /** Write the Markdown summary to this file. The Action always writes the job summary as well. */
        summary: { kind: 'text', placeholder: 'PATH' },
        /** Write each host's full log to its own file in this folder, even when `quiet` is set. */
        logDir: { kind: 'text', placeholder: 'FOLDER' },
        /**
         * The style of the log. `grouped` keeps each host's lines together. `stream` prints lines as they arrive,
         * prefixed with the host's name. `auto` groups in GitHub Actions and GitLab CI and streams elsewhere,
         * with a live status board on a terminal. Default: `auto`.
         */
        log: { kind: 'choice', choices: ['auto', 'grouped', 'stream'], default: 'auto' },
        /**
         * Print only warnings, failures and the final result. For `exec` on several hosts, also print each
         * distinct output once.
         */
        quiet: { kind: 'switch', short: 'q' },
        /** Also print each step of connecting, and how each command ended. */
        verbose: { kind: 'switch', short: 'v' },
        /**
         * Merge these JSON reports into one set of reports with one overall result. Give files, folders or globs.
         * Nothing is run on any host.
         */
        merge: { kind: 'list', placeholder: 'REPORT' },
    },
    GitHub: {
        /**
         * Record the run as a GitHub Deployment to this environment. It needs the `deployments: write`
         * permission.
         */
        deployment: { kind: 'text', placeholder: 'NAME' },
        /**
         * The URL of the deployed site. The Deployment and the pull request comment link to it. The default is
         * the `url` that an app with a domain records.
         */
        deploymentUrl: { kind: 'text', placeholder: 'URL' },
        /**
         * Mark the Deployments of the `deployment` environment inactive if the run passes, instead of creating a
         * new one. A name such as `pr-*` stands for the instances that an app's sweep removed.
         */
        teardown: { kind: 'switch' },
        /**
         * Post the result as a comment on the pull request. Later runs update the same comment. It needs the
         * `pull-requests: write` permission.
         */
        comment: { kind: 'switch' },
        /**
         * Put a plan's diffs and commands in the pull request comment too. They may hold a secret that was not
         * recognised. Without it, the comment names the files and counts their lines.
         */
        commentDiffs: { kind: 'switch' },
        /**
         * Tells this step's pull request comment from others. Steps with the same key share one comment. By
         * default, each environment or task has one for each selection of hosts and each leg of a matrix.
         */
        commentKey: { kind: 'text', placeholder: 'NAME' },
        /**
         * The token for `deployment` and `comment`. By default, the Action uses the job's token, and the command
         * line uses `GITHUB_TOKEN` or `GH_TOKEN`.
         */
        githubToken: { kind: 'password' },
        /**
         * On `pull_request_target` and `workflow_run` events, load recipes and other files even if they may come
         * from a fork. This gives the fork access to your keys.
         */
        allowForkCode: { kind: 'switch' },
    },
};

;// CONCATENATED MODULE: ./.build/release/src/settings/table.js

const SETTINGS = Object.entries(SECTIONS).flatMap(([section, specs]) => Object.entries(specs).map(([key, spec]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const variable = `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`;
    return { ...spec, section, key: key, name, variable, hasFlag: spec.kind !== 'password' };
}));
const SETTING_SECTIONS = Object.keys(SECTIONS);
/**
 * The default in `action.yml` for the settings that select hosts. Without a default, the runner passes a
 * missing input as an empty string, and the two could not be told apart.
 */
const NOT_GIVEN = '(not given)';
/** Starts the default of `comment-key` in `action.yml`. That default is the only way to learn the job's matrix. */
const MATRIX_KEY_PREFIX = '(matrix) ';


/***/ }),

/***/ 86065:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ ReadyListener)
/* harmony export */ });
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(12960);
/* harmony import */ var _shell_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(38885);


const MAX_KEPT_LENGTH = 32 * 1024;
/**
 * Waits for a shell's ready marker, or for a password prompt. Anything that rc files print comes before the
 * marker, so it never becomes part of a command's output.
 */
class ReadyListener {
    previous;
    prompt;
    /** Stops listening. The channel stays open. */
    close;
    #streams = [new StreamHeadAndTail(), new StreamHeadAndTail()];
    #promptsReported = 0;
    #exitCode = null;
    #closed = false;
    #onChange = () => undefined;
    /**
     * `previous` is the shell that the new one replaces. For the first shell on a channel, it has no process
     * ids. `prompt` is the text of the password prompt, if one may appear.
     */
    constructor(previous, prompt) {
        this.previous = previous;
        this.prompt = prompt;
        const { channel } = previous;
        const record = (index) => (chunk) => {
            this.#streams[index].add(chunk);
            this.#onChange();
        };
        const [onStdout, onStderr] = [record(0), record(1)];
        const onExit = (code) => {
            this.#exitCode = code;
        };
        const onClose = () => {
            this.#closed = true;
            // The last data on stderr may arrive just after the close event.
            setImmediate(this.#onChange);
        };
        channel.on('data', onStdout).on('exit', onExit).on('close', onClose).stderr.on('data', onStderr);
        this.close = () => {
            channel.off('data', onStdout).off('exit', onExit).off('close', onClose).stderr.off('data', onStderr);
        };
    }
    /**
     * Waits for the ready marker, a new prompt, the close of the channel or the timeout. Rejects if the
     * connection is lost or `stopSignal` is aborted.
     */
    next({ timeoutMs, stopSignal }) {
        let timer;
        const waiting = new Promise((resolve) => {
            timer = setTimeout(() => {
                resolve(this.#failure('timeout'));
            }, timeoutMs);
            this.#onChange = () => {
                const result = this.#currentResult();
                if (!result)
                    return;
                this.#onChange = () => undefined;
                resolve(result);
            };
            this.#onChange();
        });
        const untilLost = (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_1__/* .raceWithAbort */ .k)(waiting, this.previous.connectionLost);
        return (stopSignal ? (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_1__/* .raceWithAbort */ .k)(untilLost, stopSignal) : untilLost).finally(() => {
            clearTimeout(timer);
        });
    }
    /** The start of the output on both streams, without password prompts, for error messages. */
    get printed() {
        const text = this.#streams.map(({ head }) => head).join('');
        return (this.prompt === undefined ? text : text.replaceAll(this.prompt, '')).trim();
    }
    #currentResult() {
        if (this.#closed)
            return this.#failure('closed');
        const [stdout, stderr] = [this.#streams[0].tail, this.#streams[1].tail];
        const markers = [...stdout.matchAll(_shell_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__/* .READY_MARKER_PATTERN */ .Ae)];
        // The marker must arrive on both streams. On a terminal, both copies arrive on stdout.
        if (this.previous.onTerminal ? markers.length > 1 : markers[0] && stderr.match(_shell_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__/* .READY_MARKER_PATTERN */ .Ae)) {
            const [, directory, home = ''] = _shell_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_INFO_PATTERN */ .f4.exec(stdout) ?? [];
            const pids = [...new Set([...this.previous.pids, Number(markers.at(-1)?.[1])])];
            const info = directory === undefined ? undefined : { directory, home };
            return { kind: 'ready', shell: { ...this.previous, pids, info } };
        }
        const prompts = this.prompt === undefined ? 0 : (stdout + stderr).split(this.prompt).length - 1;
        if (prompts <= this.#promptsReported)
            return undefined;
        this.#promptsReported++;
        return { kind: 'prompt' };
    }
    #failure(kind) {
        return { kind, printed: this.printed, exitCode: this.#exitCode };
    }
}
/** Keeps the start of a stream for error messages, and its end for finding the ready marker. */
class StreamHeadAndTail {
    head = '';
    #tail = Buffer.alloc(0);
    get tail() {
        return this.#tail.toString();
    }
    add(chunk) {
        if (this.head.length < MAX_KEPT_LENGTH)
            this.head += chunk.toString();
        this.#tail = Buffer.concat([this.#tail, chunk]).subarray(-MAX_KEPT_LENGTH);
    }
}


/***/ }),

/***/ 93559:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ describeExit)
/* harmony export */ });
function describeExit({ exitCode, signal }) {
    return exitCode === null ? `was killed by ${signal ?? 'a signal'}` : `exited with ${exitCode}`;
}


/***/ }),

/***/ 39086:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ switchShell),
/* harmony export */   z: () => (/* binding */ ShellSwitchError)
/* harmony export */ });
/* harmony import */ var _ready_listener_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86065);

/** A shell switch failed. The script has not run. */
class ShellSwitchError extends Error {
    exitCode;
    constructor(message, exitCode = null) {
        super(message);
        this.exitCode = exitCode;
    }
}
/**
 * Performs a shell switch, and returns the new waiting shell. Closes the channel if the switch fails.
 *
 * Until the new shell is ready, only a requested password is sent. So a script is never read as a password,
 * and a password is never run as a script.
 */
async function switchShell(shell, shellSwitch, waitOptions) {
    const listener = new _ready_listener_js__WEBPACK_IMPORTED_MODULE_0__/* .ReadyListener */ .w(shell, shellSwitch.password?.prompt);
    const send = async (line) => {
        shell.channel.write(`${line}\n`);
        const result = await listener.next(waitOptions);
        if (result.kind === 'closed')
            throw new ShellSwitchError(shellSwitch.describeFailure(result.printed), result.exitCode);
        if (result.kind === 'timeout')
            throw new ShellSwitchError(shellSwitch.describeFailure(`no answer within the connect-timeout. ${result.printed}`.trim()));
        return result;
    };
    try {
        let result = await send(shellSwitch.line);
        if (result.kind === 'prompt') {
            waitOptions.onPrompt?.();
            await shellSwitch.password?.offer(async (password) => (result = await send(password)).kind === 'ready');
        }
        if (result.kind === 'ready')
            return result.shell;
        throw new ShellSwitchError(shellSwitch.describeFailure(listener.printed));
    }
    catch (error) {
        if (!shell.connectionLost.aborted)
            shell.channel.close();
        throw error;
    }
    finally {
        listener.close();
    }
}


/***/ }),

/***/ 49399:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PI: () => (/* binding */ toNoShellError),
/* harmony export */   nk: () => (/* binding */ waitForShell),
/* harmony export */   q1: () => (/* binding */ NoShellError)
/* harmony export */ });
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(64662);
/* harmony import */ var _ready_listener_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86065);


const EXPIRED_PASSWORD = /password has expired|password change required|required to change your password/i;
/** The login works, but no POSIX shell answers. */
class NoShellError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionError */ .R {
    /** Whether SFTP and SCP would fail too, or would run a forced command again. */
    rulesOutTransfers;
    constructor(cause, printed, 
    /**
     * True if another command ran and succeeded. That is a forced command, which each new channel would run
     * again.
     */
    ranForcedCommand) {
        const isExpired = EXPIRED_PASSWORD.test(printed);
        super((isExpired
            ? "the login works, but the account's password has expired, so the server runs nothing.\nLog in with ssh and change it. For an account that uses only keys, turn expiry off with chage."
            : `the login works, but it gives no POSIX shell. ${cause}\n` +
                'Use an account that has a shell, and whose rc files neither wait for input nor redirect output. ' +
                'For a forced command, Windows or an appliance, set shell to none.') +
            (printed === '' ? '' : `\nIt printed: ${printed}`));
        this.rulesOutTransfers = ranForcedCommand || isExpired;
    }
}
/**
 * Waits until the first shell on a new channel is ready. If none answers, closes the channel and throws a
 * `NoShellError`.
 */
async function waitForShell(channel, connectionLost, onTerminal, timeoutMs) {
    const listener = new _ready_listener_js__WEBPACK_IMPORTED_MODULE_0__/* .ReadyListener */ .w({ channel, connectionLost, onTerminal, pids: [], info: undefined });
    const result = await listener.next({ timeoutMs }).finally(listener.close);
    if (result.kind === 'ready')
        return result.shell;
    channel.close();
    throw toNoShellError(result);
}
function toNoShellError({ kind, printed, exitCode }) {
    const cause = kind === 'closed'
        ? 'The login ended before a shell answered.'
        : 'No shell answered within the connect-timeout.';
    return new NoShellError(cause, printed, exitCode === 0);
}


/***/ }),

/***/ 95045:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ parseShebang),
/* harmony export */   IU: () => (/* binding */ interpreterScript),
/* harmony export */   Xq: () => (/* binding */ startsPosixShell),
/* harmony export */   mJ: () => (/* binding */ isPosixShell),
/* harmony export */   uu: () => (/* binding */ needsOwnFile),
/* harmony export */   wc: () => (/* binding */ portableQuote)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92969);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(59468);


function isPosixShell(shell) {
    return /^auto$|(?:^|\/)(?:ba|da|a|z|m?k|ya)?sh$/.test(shell);
}
/** Whether a command line from `parseShebang` starts a POSIX shell. */
function startsPosixShell(interpreter) {
    return interpreter.split(' ').some(isPosixShell);
}
/**
 * Whether a script asks bash how it was started, as `[[ ${BASH_SOURCE[0]} == "$0" ]] && main` does. That works only
 * in a file. A script that only looks for its own folder gets the current one, which serves it better than /tmp.
 */
function needsOwnFile(script) {
    return script.includes('BASH_SOURCE') && /^(?!.*(?:dirname|%\/)).*BASH_SOURCE/m.test(script);
}
/** Quotes text for a shell whose quoting rules are unknown. Throws unless the text is safe in every shell. */
function portableQuote(text) {
    if (!/[\\'"`$!&|<>^%;()\p{Cc}]/u.test(text))
        return /^[\w./:=@+,-]+$/.test(text) ? text : `"${text}"`;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('A value of this command holds punctuation that can be quoted only for a POSIX shell. ' +
        'Quote it yourself for the shell in use, and run the text with h.exec.');
}
/**
 * Builds a script that writes `text` to a private temporary file, runs `interpreter` on the file, and removes
 * it afterwards. Using a file keeps the text out of the output of `ps`.
 */
function interpreterScript(interpreter, text) {
    return [
        'salticid_file=$(mktemp) || exit',
        `trap 'rm -f "$salticid_file"' EXIT; trap 'exit 143' HUP INT TERM`,
        `printf %s ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLongText */ .IG)(text).map(_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD).join(' ')} >"$salticid_file" || exit`,
        `${interpreter} "$salticid_file"`,
    ].join('\n');
}
/**
 * Returns the command in a script's `#!` line, or undefined if there is none. Its arguments are split into
 * words, so `env perl -w` works on every system. With `stopOnError`, a POSIX shell also gets `-e`, and
 * `pipefail` where it has that option. Without them, a failing line would go unnoticed.
 */
function parseShebang(script, stopOnError) {
    const words = /^#![ \t]*(\S.*)/.exec(script)?.[1]?.trim().split(/\s+/);
    if (!words)
        return undefined;
    const shell = words.findIndex(isPosixShell);
    const strictFlags = shell < 0 || !stopOnError
        ? []
        : /(?:ba|z|k)sh$/.test(words[shell] ?? '')
            ? ['-e', '-o', 'pipefail']
            : ['-e'];
    // Our flags go last, because bash needs its long options first. A lone `-` or `--` is removed, because it
    // would end the options before our flags.
    return [...words.filter((word) => shell < 0 || !/^--?$/.test(word)), ...strictFlags].map(_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD).join(' ');
}


/***/ }),

/***/ 18545:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ replaceFileScript),
/* harmony export */   IU: () => (/* binding */ stageScript),
/* harmony export */   KO: () => (/* binding */ fileTypeScript),
/* harmony export */   W8: () => (/* binding */ fileVariableScript),
/* harmony export */   ZE: () => (/* binding */ targetFileScript),
/* harmony export */   j_: () => (/* binding */ octalMode),
/* harmony export */   ki: () => (/* binding */ appendScript),
/* harmony export */   mA: () => (/* binding */ touchTimestamp),
/* harmony export */   mm: () => (/* binding */ EXIT_ON_SIGNAL),
/* harmony export */   ws: () => (/* binding */ followLinksScript)
/* harmony export */ });
/* harmony import */ var _file_warnings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(31628);
/* harmony import */ var _keep_access_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7886);
/* harmony import */ var _replacement_mode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(88926);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(88140);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(59468);
// Builds the scripts for the file helpers, such as `h.write`. They use only options that the GNU, BusyBox and
// BSD tools share, or they detect which form the host supports.





function octalMode(mode) {
    // GNU chmod keeps a directory's setuid and setgid bits unless the mode has five digits.
    return mode.toString(8).padStart(5, '0');
}
/** Prints the type of the file, without following a link. Prints nothing if the path does not exist. */
function fileTypeScript(path) {
    const tests = { L: 'symlink', f: 'file', d: 'directory', S: 'socket', p: 'fifo', e: 'device' };
    const branches = Object.entries(tests).map(([flag, type]) => `[ -${flag} "$file" ]; then echo ${type}`);
    return `file=${(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .quotePath */ .WG)(path)}\nif ${branches.join('\nelif ')}\nfi`;
}
/**
 * Sets `$file` to the path. A relative path gets `./` in front, so that it always contains a slash and no
 * command mistakes it for an option.
 */
function fileVariableScript(path) {
    return `file=${(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .quotePath */ .WG)(path)}\ncase $file in /*) ;; *) file=./$file;; esac`;
}
/**
 * Sets `$file` to the path, and follows it for as long as it is a symbolic link, up to 40 times. The final
 * target need not exist. Also defines the shell function `follow`, which does the same for a new `$file`.
 */
function followLinksScript(path) {
    return `follow() {
  links=0
  while [ -L "$file" ] && [ $((links += 1)) -le 40 ]; do
    link=$(readlink "$file")
    case $link in /*) file=$link;; *) file=\${file%/*}/$link;; esac
  done
}
${fileVariableScript(path.replace(/(?<=.)\/+$/s, ''))}
follow`;
}
/**
 * Sets `$file` to the regular file to write, and creates its parent directories. If the path is a directory,
 * the file is `name` inside it. Exits with an error if the result is not a regular file or a free name.
 */
function targetFileScript(path, name) {
    const isDirectory = path.endsWith('/') ? 'true' : '[ -d "$file" ]';
    const enter = name === undefined ? 'file=$file/.' : `file=\${file%/}/${(0,_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)}; follow`;
    return `${followLinksScript(path)}
if ${isDirectory}; then ${enter}; fi
if [ "\${file##*/}" = . ] || [ -L "$file" ] || { [ -e "$file" ] && [ ! -f "$file" ]; }; then
  printf '%s\\n' "\${file%/.} is not a regular file" >&2; exit 1
fi
mkdir -p "\${file%/*}/"`;
}
/**
 * Turns signals into a normal exit, so that an EXIT trap still runs when the script is stopped or prints to a
 * closed connection.
 */
const EXIT_ON_SIGNAL = "trap 'exit 143' HUP INT TERM PIPE";
/** Formats seconds since 1970 as `YYYYMMDDhhmm.ss`, for `TZ=UTC0 touch -t`. */
function touchTimestamp(seconds) {
    return new Date(seconds * 1000)
        .toISOString()
        .replace(/[-T]|:(?=\d\d:)|\..*/g, '')
        .replace(':', '.');
}
/**
 * Sets `$stage` to a new private directory in `parent`. If this user may not write there and `mayUseTmp` holds,
 * it is made in the host's temporary directory instead. Both arguments are shell code.
 */
function stageScript(parent, mayUseTmp) {
    const make = (directory) => `stage=$(mktemp -d ${directory}/.salticid-XXXXXX)`;
    const elsewhere = `if [ ! -w ${parent}/ ] && ${mayUseTmp ?? ''}; then ${make(parent)} || ${make('"${TMPDIR:-/tmp}"')}; fi 2>/dev/null`;
    return `stage=
${mayUseTmp === undefined ? '' : `${elsewhere} || :\n`}[ -n "$stage" ] || ${make(parent)}
[ -x "$stage" ] || chmod u+rwx "$stage"`;
}
/**
 * Replaces a file atomically: writes it in a private directory beside its place, and then renames it. That
 * directory passes on the group, default ACL and SELinux label of its parent. The new file keeps the old one's
 * ACL, its mode unless `mode` is given, and its owner and group where the user may set them.
 *
 * The script fails unless exactly `size` bytes arrive, because a lost connection looks like a normal end of
 * input.
 */
function replaceFileScript(path, options) {
    const { size, name, times, inPlace, receive = 'cat >"$new"' } = options;
    const touch = (flag, seconds) => `TZ=UTC0 touch ${flag} -t ${touchTimestamp(seconds)} "$new"\n`;
    const rule = (0,_replacement_mode_js__WEBPACK_IMPORTED_MODULE_1__/* .replacementModeRule */ .a$)(options);
    const replace = inPlace
        ? `${(0,_keep_access_js__WEBPACK_IMPORTED_MODULE_4__/* .overwriteFunction */ .Ox)(rule, times !== undefined)}\noverwrite "$file" "$new"`
        : `${(0,_keep_access_js__WEBPACK_IMPORTED_MODULE_4__/* .keepAccessFunctions */ .dR)(rule)}\nkeep_access "$file" "$new"
if ${_keep_access_js__WEBPACK_IMPORTED_MODULE_4__/* .HAS_LOST_ACCESS */ .bT}; then ${(0,_file_warnings_js__WEBPACK_IMPORTED_MODULE_0__/* .warningScript */ .Oi)('owner', '"$file"')}; fi
mv -f "$new" "$file"`;
    return `${targetFileScript(path, name)}
${stageScript('"${file%/*}"', inPlace ? '[ -e "$file" ]' : undefined)}
new=$stage/new; trap 'rm -rf "$stage"' EXIT; ${EXIT_ON_SIGNAL}
: >"$new"
${receive}
size=$(wc -c <"$new")
if [ $((size)) -ne ${size} ]; then echo "only a part of the content arrived" >&2; exit 1; fi
${times ? touch('', times.atime) + touch('-m', times.mtime) : ''}${_keep_access_js__WEBPACK_IMPORTED_MODULE_4__/* .ABOUT_FUNCTION */ .Rv}
if [ -e "$file" ]; then
${(0,_replacement_mode_js__WEBPACK_IMPORTED_MODULE_1__/* .mayDropExecuteBits */ .ah)(options) ? warningOfLostExecuteBits(replace) : replace}
else
${newFileScript(options)}
mv -f "$new" "$file"
fi
${_file_warnings_js__WEBPACK_IMPORTED_MODULE_0__/* .PRINT_WARNINGS */ .Mb}`;
}
/** Wraps the code that replaces `$file`. Only a file that was executable costs any processes. */
function warningOfLostExecuteBits(replace) {
    return `before=; [ ! -x "$file" ] || before=$(about "$file")
${replace}
if [ -n "$before" ]; then after=$(about "$file")
  [ $((0\${before%% *} & ~0\${after%% *} & 0111)) = 0 ] || ${(0,_file_warnings_js__WEBPACK_IMPORTED_MODULE_0__/* .warningScript */ .Oi)('execute', '"$file"')}
fi`;
}
/**
 * Sets the owner and mode of a file that replaces none. An empty probe shows which bits the umask or the
 * directory's default ACL allow. The umask does not limit the bits of a source file.
 */
function newFileScript({ mode, sourceMode, inheritsDirectoryOwner }) {
    const owner = inheritsDirectoryOwner
        ? 'facts=$(about "${file%/*}/"); set -- $facts; chown "$2:$3" "$new"\n'
        : '';
    if (mode !== undefined)
        return `${owner}chmod ${octalMode(mode)} "$new"`;
    const probe = sourceMode === undefined ? ': >"$stage/probe"' : '(umask 0; mkdir "$stage/probe")';
    return `${owner}${probe}; facts=$(about "$stage/probe"); mode=$((0\${facts%% *} & ${sourceMode ?? 0o666}))
chmod ${(0,_keep_access_js__WEBPACK_IMPORTED_MODULE_4__/* .octalScript */ .r2)('mode')} "$new"`;
}
/**
 * Appends stdin to the file. With `unique`, awk appends only the lines that the file does not have yet, after
 * adding a newline if the file's last line has none.
 */
function appendScript(path, unique) {
    const start = `${fileVariableScript(path)}\nmkdir -p "\${file%/*}/"`;
    if (!unique)
        return `${start}\ncat >>"$file"`;
    return `${start}
: >>"$file"
last=$(tail -c 1 "$file")
file=$file unfinished=\${last:+yes} awk '
  BEGIN { while ((getline line < ENVIRON["file"]) > 0) present[line] = 1 }
  !($0 in present) { if (ENVIRON["unfinished"] != "" && !added++) print ""; print }
' >>"$file"`;
}


/***/ }),

/***/ 31628:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mb: () => (/* binding */ PRINT_WARNINGS),
/* harmony export */   Oi: () => (/* binding */ warningScript),
/* harmony export */   P$: () => (/* binding */ logFileWarning),
/* harmony export */   tP: () => (/* binding */ logScriptWarnings)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(14870);
// The warnings of an upload or `h.write` about files that it replaced. A script collects them in its staging
// directory, and prints them on stderr once it has succeeded. SCP needs stdout for its protocol.

const MARKER = 'salticid-warning';
const MESSAGES = {
    link: (paths) => `replaced a symlink on the host, and left what it pointed to unchanged: ${paths}. To keep such a link, exclude it, or upload that one file by itself.`,
    owner: (paths) => `this user may not keep the owner, group or ACL of ${paths}, so others may have lost access. Write as root, or pass inPlace: true.`,
    execute: (paths) => `${paths} has lost execute bits, because its source lacks them. To keep them, run chmod a+x on the source, or pass mode: 0o755. A CI artifact loses its execute bits.`,
    acl: (paths) => `SFTP cannot see or copy an ACL, so if ${paths} had one, it is lost. To keep it, pass inPlace: true.`,
};
/** Records a warning about a path. The caller quotes the path. */
function warningScript(kind, quotedPath) {
    return `printf '${MARKER} ${kind} %s\\n' ${quotedPath} >>"$stage/warnings"`;
}
const PRINT_WARNINGS = '[ ! -f "$stage/warnings" ] || cat "$stage/warnings" >&2';
/** Logs the warnings that a script printed. */
function logScriptWarnings(stderr, log) {
    for (const kind of Object.keys(MESSAGES)) {
        const lines = stderr.matchAll(new RegExp(`^${MARKER} ${kind} (?:\\./)?(.+)`, 'gm'));
        const paths = Array.from(lines, ([, path = '']) => path);
        logFileWarning(kind, paths, log);
    }
}
/** Logs one warning for all of `paths`, if there are any. */
function logFileWarning(kind, paths, log) {
    if (paths.length > 0)
        log('warning', MESSAGES[kind]((0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatList */ .ki)(paths)));
}


/***/ }),

/***/ 7886:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ox: () => (/* binding */ overwriteFunction),
/* harmony export */   Rv: () => (/* binding */ ABOUT_FUNCTION),
/* harmony export */   bT: () => (/* binding */ HAS_LOST_ACCESS),
/* harmony export */   dR: () => (/* binding */ keepAccessFunctions),
/* harmony export */   r2: () => (/* binding */ octalScript)
/* harmony export */ });
/** Defines `about PATH...`, which prints the octal mode, uid and gid of each path. It follows symlinks. */
const ABOUT_FUNCTION = `if stat -c %a / >/dev/null 2>&1; then about() { stat -L -c '%a %u %g' "$@"; }
else about() { stat -L -f '%Mp%Lp %u %g' "$@"; }; fi`;
// `compare OLD NEW` reads the mode, owner and group of both files.
const COMPARE = `compare() { facts=$(about "$1" "$2"); set -- $facts; old=0$1 uid=$2 gid=$3 now=0$4 new_uid=$5 new_gid=$6; }`;
// For a host without getfacl. `ls` marks a file that has an ACL with "+".
const HAS_ACL = `has_acl() { listing=$(echo .; ls -ldL "$@") || exit; case $listing in *'
'??????????+*) return 0;; esac; return 1; }`;
// Only root may give a file away, but any member of a group may give a file to that group.
const COPY_OWNER = `if [ $uid:$gid != $new_uid:$new_gid ]; then
    stale=1; chown $uid:$gid "$@" 2>/dev/null || chgrp $gid "$@" 2>/dev/null || :
  fi`;
// Sets `$acl` to the old file's ACL, or to "lost" if it cannot be copied. An ACL that the new file inherited from
// its directory is replaced too, because it could let more people in. Without getfacl, `cp -p` copies an ACL.
const COPY_ACL = `if acl=$(getfacl --skip-base -ap "$original" "$1" 2>/dev/null); then
    if [ -n "$acl" ]; then stale=1; acl=$(getfacl -acnpE "$original"); echo "$acl" | setfacl --set-file=- "$@"; fi
  elif has_acl "$original" "$1"; then
    stale=1 acl=
    for staged; do
      cp -p "$original" "$stage/acl" 2>/dev/null || { acl=lost; break; }
      chmod u+w "$stage/acl"; cat "$staged" >"$stage/acl"; touch -r "$staged" "$stage/acl"; mv -f "$stage/acl" "$staged"
    done
  fi`;
// The group's bits must not pass to another group, nor the bits of a lost ACL's mask to the group. In those
// cases the group and the others get only what both had before.
const NARROW_MODE = `[ $uid:$gid = $new_uid:$new_gid ] || mode=$((mode & 0777))
  if [ $gid != $new_gid ] || [ "$acl" = lost ]; then
    case $acl in
      *mask*) setfacl -n -m group::--- "$@";;
      *) both=$((mode >> 3 & mode & 7)); mode=$((mode & 0700 | both << 3 | both));;
    esac
  fi`;
/**
 * A condition for after `keep_access`. Someone has lost access if a class that had more rights than the others
 * now has different members.
 */
const HAS_LOST_ACCESS = `[ "$acl" = lost ] || { [ $gid != $new_gid ] && [ $((old >> 3 & ~old & 6)) != 0 ]; } || { [ $uid != $new_uid ] && [ $((old & 044)) = 0 ]; }`;
/**
 * Defines `keep_access OLD NEW...`, which gives the access of OLD to new files that are all alike in theirs. Also
 * defines `has_acl PATH...`. They need `about`, and a private directory in `$stage`.
 */
function keepAccessFunctions({ expression, isExact }) {
    return `${COMPARE}
${HAS_ACL}
keep_access() {
  original=$1 stale=; shift
  compare "$original" "$1"; mode=$((${expression}))
  ${COPY_OWNER}
  ${COPY_ACL}
  [ -z "$stale" ] || compare "$original" "$1"
  ${isExact ? '' : NARROW_MODE}
  [ $mode = $((now)) ] || chmod ${octalScript('mode')} "$@"
}`;
}
/**
 * Defines `overwrite OLD NEW`, which copies the staged file's content into the old file, so that it keeps its
 * inode. Signals are ignored meanwhile, so that a cancel cannot leave half a file. Only a file's owner may
 * change its mode, so that is an error only if the user asked for the mode.
 */
function overwriteFunction({ expression, isExact }, copiesTimes) {
    return `overwrite() {
  facts=$(about "$1" "$2"); set -- "$1" "$2" $facts; old=0$3 now=0$6; mode=$((${expression}))
  ${isExact ? `[ $((old & ~mode & 077)) = 0 ] || chmod ${octalScript('(old & (mode | 0700))')} "$1"` : ''}
  (trap '' HUP INT TERM PIPE; cat "$2" >"$1")
  [ $mode = $((old)) ] && [ $mode -le 511 ] || chmod ${octalScript('mode')} "$1"${isExact ? '' : ' 2>/dev/null || :'}
  ${copiesTimes ? 'touch -r "$2" "$1"' : ''}
}`;
}
/** Returns shell text that expands to the four octal digits of an arithmetic value. It starts no process. */
function octalScript(value) {
    return [9, 6, 3, 0].map((shift) => `$((${value} >> ${shift} & 7))`).join('');
}


/***/ }),

/***/ 88926:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J$: () => (/* binding */ treeModeRequest),
/* harmony export */   a$: () => (/* binding */ replacementModeRule),
/* harmony export */   ah: () => (/* binding */ mayDropExecuteBits),
/* harmony export */   i5: () => (/* binding */ KEPT_BITS),
/* harmony export */   qG: () => (/* binding */ replacementMode)
/* harmony export */ });
// Decides the mode of a file that replaces another. The scripts, SFTP and plans all ask here.
/** The bits that stay when a source decides the execute bits. A tree also drops setuid, setgid and sticky. */
const KEPT_BITS = { file: 0o7666, tree: 0o666 };
/** The source's execute bits go only to those who could read or run the old file. */
function replacementMode(old, { mode, sourceMode = 0, keptBits = 0o7777 }) {
    return mode ?? (old & keptBits) | (sourceMode & 0o111 & (old | (old >> 2)));
}
/** Returns `replacementMode` as shell arithmetic. In place of a mode, `now` stands for the staged file's. */
function replacementModeRule({ mode, sourceMode = 0, keptBits = 0o7777, }) {
    const expression = String(mode ?? `old & ${keptBits} | ${sourceMode} & 0111 & (old | old >> 2)`);
    return { expression, isExact: mode !== undefined };
}
/** Returns the request for a file in a tree. */
function treeModeRequest({ setsModes }, sourceMode) {
    return { mode: setsModes ? sourceMode : undefined, sourceMode, keptBits: KEPT_BITS.tree };
}
/** Whether the request can take an execute bit from a file, without the user having asked for a mode. */
function mayDropExecuteBits(request, old = 0o777) {
    return request.mode === undefined && (old & 0o111 & ~replacementMode(old, request)) !== 0;
}


/***/ }),

/***/ 60357:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Te: () => (/* binding */ LOCK_REPLY_END),
/* harmony export */   ZH: () => (/* binding */ NO_PROCESS_TABLE),
/* harmony export */   dA: () => (/* binding */ LOCK_LOST_MESSAGE),
/* harmony export */   s2: () => (/* binding */ lockHolderLine),
/* harmony export */   sB: () => (/* binding */ lockGuardScript),
/* harmony export */   wd: () => (/* binding */ LOCK_CONFIRM_LINE)
/* harmony export */ });
/* harmony import */ var _wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(38885);
// Builds the shell code for locks on a host. rollout/host-lock.ts runs it.
//
// A lock is a directory under ~/.salticid/locks. Each process that uses the lock creates an empty entry file
// there, named RUN.PID.START. One such process is the holder, a shell that lives until the run releases the
// lock. Each command that runs under the lock adds an entry too. A run has the lock if no other run has an
// entry whose process is alive. Entries of dead processes are removed, so a crash leaves no stale lock.
//
// docs/rollouts.md describes these files. Every later version must be able to read them.

/**
 * The line that ends the holder's reply. Four lines come before it: the lock's directory, the holder's entry,
 * a live entry of another run (or an empty line), and the content of the `holder` file.
 */
const LOCK_REPLY_END = 'salticid-lock-answered';
/** What the holder prints if it cannot tell which processes are alive. */
const NO_PROCESS_TABLE = 'it has neither /proc nor ps';
/** Tells the holder that the run has its locks on all hosts. Any other line is a heartbeat. */
const LOCK_CONFIRM_LINE = 'confirm\n';
/** What the guard of a command prints if the holder has gone. */
const LOCK_LOST_MESSAGE = 'This run no longer holds its lock here. Run it again.';
// Defines `salticid_stamp_of PID`, which sets `$salticid_stamp` to the start time of the process, or to
// nothing if the process is dead or a zombie. The start time distinguishes it from a later process with the
// same id. It is field 22 of /proc/PID/stat (the 20th after the command name), or else comes from `ps`.
const START_TIME_FUNCTION = 'salticid_stamp_of() { salticid_stamp=; if [ -r /proc/self/stat ]; then ' +
    '{ read -r salticid_stat </proc/$1/stat; } 2>/dev/null || return 0; set -- ${salticid_stat##*) }; ' +
    '[ "$1" = Z ] || salticid_stamp=${20}; ' +
    'else salticid_stamp=$(TZ=UTC LC_ALL=C ps -o lstart= -p $1 | tr -cd 0-9); fi; }';
// Defines `sweep`, which checks each entry in the current directory. It removes the entries of dead
// processes, and sets `$rival` to a live entry of another run, if there is one.
const SWEEP_FUNCTION = 'sweep() { rival=; for entry in *.*.*; do [ -e "$entry" ] || continue; rest=${entry#*.}; ' +
    'salticid_stamp_of "${rest%%.*}"; if [ "$salticid_stamp" != "${rest#*.}" ]; then rm -f "$entry"; ' +
    'elif [ "${entry%%.*}" != $run ]; then rival=$entry; fi; done; }';
/**
 * Builds the line that turns a waiting shell into the holder of a lock. The holder creates its entry before
 * it looks for others, so if two runs arrive together, at least one sees the other. It releases the lock when
 * its input ends, or when no line arrives for `leaseSeconds`.
 */
function lockHolderLine(name, runId, holderJson, leaseSeconds) {
    // A background timer that kills the holder when the lease ends. SIGTERM cancels it.
    const watchdog = `(trap 'kill $nap; exit' TERM; sleep ${leaseSeconds} & nap=$!; wait $nap && kill -KILL $$) >/dev/null 2>&1 &`;
    const steps = [
        `run=${runId}; ${START_TIME_FUNCTION}; ${SWEEP_FUNCTION}`,
        // Each machine has its own directory, because hosts may share a home directory but not process ids. The
        // boot id is preferred to the host name, which a task may change.
        'machine=$(cat /proc/sys/kernel/random/boot_id 2>/dev/null || uname -n)',
        `folder=~/.salticid/locks/$machine/${name}; mkdir -p "$folder" && cd "$folder" || exit`,
        `salticid_stamp_of $$; [ -n "$salticid_stamp" ] || { echo "${NO_PROCESS_TABLE}" >&2; exit 1; }`,
        // Create our entry, look for other runs, and send the reply.
        'own=$run.$$.$salticid_stamp; true >$own || exit; sweep',
        `printf '%s\\n' "$PWD" $own "$rival" "$(cat holder 2>/dev/null)" ${LOCK_REPLY_END}`,
        // Unless another run has the lock, read lines until the input ends, with a new watchdog for each line. On
        // the confirm line, replace the `holder` file atomically.
        `while [ -z "$rival" ]; do ${watchdog} dog=$!; read -r word; status=$?; kill $dog; [ $status = 0 ] || break`,
        `[ "$word" != ${LOCK_CONFIRM_LINE.trim()} ] || { printf '%s\\n' ${(0,_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteOnOneLine */ .Wu)(holderJson)} >holder$$ && mv -f holder$$ holder; }; done`,
        'rm -f $own; sweep',
    ];
    return `${steps.join('; ')}\n`;
}
/**
 * Builds the shell code that runs before each command under a lock. It creates an entry for the command, so
 * that the lock lasts until the command ends. It fails if the holder's entry or process is gone.
 */
function lockGuardScript(folder, holderEntry) {
    const [runId = '', pid = ''] = holderEntry.split('.');
    const quotedFolder = (0,_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteOnOneLine */ .Wu)(folder);
    return (`${START_TIME_FUNCTION}; salticid_stamp_of $$; true >${quotedFolder}/${runId}.$$.$salticid_stamp && [ -e ${quotedFolder}/${holderEntry} ] && kill -0 ${pid} ` +
        `|| { echo "${LOCK_LOST_MESSAGE}" >&2; false; }`);
}


/***/ }),

/***/ 88140:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ isUserName),
/* harmony export */   WG: () => (/* binding */ quotePath),
/* harmony export */   _Y: () => (/* binding */ splitHome),
/* harmony export */   iQ: () => (/* binding */ validatePath)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92969);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(59468);


const USER_NAME = /^[A-Za-z\d_][\w.@-]*\$?$/;
function isUserName(text) {
    return USER_NAME.test(text);
}
/** Splits `~/a` or `~user/a` into the home prefix and the rest. For other paths, `home` is undefined. */
function splitHome(path) {
    const [, user, rest = ''] = /^~([^/]*)(.*)$/s.exec(path) ?? [];
    return user === '' || (user !== undefined && isUserName(user))
        ? { home: `~${user}`, rest }
        : { home: undefined, rest: path };
}
/**
 * Quotes a remote path as one shell word. A leading `~` stays unquoted, so that the host expands it. A
 * leading `-` gets `./` in front, so that no command mistakes the path for an option.
 */
function quotePath(path, quoteWord = _quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD) {
    const { home, rest } = splitHome(path);
    if (home === undefined)
        return quoteWord(path.startsWith('-') ? `./${path}` : path);
    return rest.length > 1 ? `${home}/${quoteWord(rest.slice(1))}` : home + rest;
}
function validatePath(path, methodName) {
    if (typeof path === 'string' && path !== '' && !path.includes('\0'))
        return path;
    const given = path === '' ? 'an empty string' : typeof path === 'string' ? 'a NUL character' : typeof path;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`${methodName} takes a path, and was given ${given}. Check the value.`);
}


/***/ }),

/***/ 21398:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   cN: () => (/* binding */ printNote),
/* harmony export */   j3: () => (/* binding */ notePrefix),
/* harmony export */   nA: () => (/* binding */ NOTE_END),
/* harmony export */   r3: () => (/* binding */ untraced),
/* harmony export */   vL: () => (/* binding */ DEFINE_SEND)
/* harmony export */ });
// A note is a short message from a script's shell to the client, which removes it from the output. It is a
// prefix, and then `KIND=VALUE;`. The notes `start` and `end` travel on both streams, and all others on stderr.
const NOTE_END = ';';
/** The first byte is rare in text, so real output is seldom held back as a possible start of a note. */
function notePrefix(nonce) {
    return `\x1en${nonce}`;
}
/** Builds a command that prints a note on stdout. `value` is expanded by the shell. */
function printNote(nonce, kind, value = '') {
    return `printf "\\036%s" "n${nonce}${kind}=${value}${NOTE_END}"`;
}
/**
 * Defines `salticid_send COMMAND…`, which sends a command's output to the channel's stderr, and never to a file
 * that the script has redirected its own stderr to. Call it through `untraced`.
 *
 * `$salticid_stderr` is the path in /proc of a copy of the channel's stderr, in another process. A copy in the
 * script's own shell would be inherited by its background processes, and they would keep the channel open.
 */
const DEFINE_SEND = 'salticid_send() { if [ -e "$salticid_stderr" ] && [ ! "$salticid_stderr" -ef /dev/fd/3 ]; ' +
    'then "$@" >>"$salticid_stderr"; elif [ ! -f /dev/fd/3 ]; then "$@" >&3; fi; }';
/** Hides a command from `set -x` and `set -e`. Its stderr is then on descriptor 3. */
function untraced(command) {
    return `{ ${command}; } 3>&2 2>/dev/null && { :; } 2>/dev/null`;
}


/***/ }),

/***/ 58683:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ sudoAskpassSteps),
/* harmony export */   h: () => (/* binding */ answerAskpassLine)
/* harmony export */ });
/* harmony import */ var _wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(38885);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21398);
// Lets a script's own `sudo` get the password. A private folder at the front of the PATH holds a `sudo` that
// adds `-A`, which makes the real sudo run our askpass program when it needs a password. That program sends a
// note to the client, and reads the answer from a named pipe. So the password is sent only if sudo asks for
// it, and it is never in a command line, a variable, a file or the input of a command.


// It leaves a call alone that has its own source for the password, or that must not ask.
const SUDO_WRAPPER = `#!/bin/sh
folder=\${0%/*}
read -r sudo <"$folder/real"
skip=
for word do
  [ -z "$skip" ] || { skip=; continue; }
  case $word in
    -[CDghpRrTtUu] | -[!-]*[gu] | --user | --group | --prompt) skip=1 ;;
    --stdin | --askpass | --non-interactive) exec "$sudo" "$@" ;;
    --) break ;;
    --* | -[CDghpRrTtUu]*) ;;
    -*[ASn]*) exec "$sudo" "$@" ;;
    -*) ;;
    *) break ;;
  esac
done
SUDO_ASKPASS=$folder/askpass exec "$sudo" -A "$@"
`;
// It gives its own process id, which names its pipe, and that of the sudo that asks.
const ASKPASS = `#!/bin/sh
folder=\${0%/*}
mkfifo "$folder/answer$$" && echo $$ $PPID 1<>"$folder/requests" && exec cat "$folder/answer$$"
`;
/** It is in the home, because others could make a folder of the same name in /tmp after we have removed it. */
function folderOf(nonce) {
    return `~/.salticid/sudo-${nonce}`;
}
/**
 * Builds the commands that make the folder (`start`), put it on the PATH (`enable`) and remove it (`end`).
 * If the host has no sudo or the home cannot be written, the script runs without it.
 */
function sudoAskpassSteps(nonce) {
    const folder = folderOf(nonce);
    // A background process turns requests into notes, because the script may redirect the stderr of its sudo.
    // At its end, it lets go of any askpass that still waits.
    const cleanUp = `trap "" HUP TERM; for f in ${folder}/answer*; do true <>"$f"; done; rm -rf ${folder}`;
    const relay = `finish() { ${cleanUp}; exit; } 2>/dev/null; trap finish HUP TERM PIPE; ` +
        `while read -r request <&3 && [ -n "$request" ]; do ${(0,_notes_js__WEBPACK_IMPORTED_MODULE_1__/* .printNote */ .cN)(nonce, 'sudo', '$request')} >&2; done; finish`;
    const create = [
        'command -v sudo >/dev/null',
        `mkdir -p ~/.salticid && umask 077 && mkdir ${folder} && cd ${folder} && mkfifo requests`,
        'command -v sudo >real',
        `printf %s ${(0,_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteOnOneLine */ .Wu)(SUDO_WRAPPER)} >sudo && printf %s ${(0,_wait_for_script_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteOnOneLine */ .Wu)(ASKPASS)} >askpass`,
        'chmod +x sudo askpass',
    ].join(' && ');
    return {
        start: `(if { ${create}; } 2>/dev/null; then exec 3<>requests >/dev/null; (${relay}) & fi)`,
        // With checkhash, a background job of bash finds the real sudo once the folder is gone.
        enable: `if [ -x ${folder}/askpass ]; then PATH=${folder}:$PATH; [ -z "\${BASH_VERSION-}" ] || shopt -s checkhash; fi`,
        end: `{ echo 4<>${folder}/requests >&4; } 2>/dev/null`,
    };
}
/** Builds the line that makes a waiting shell pass the rest of its input to the askpass with this id. */
function answerAskpassLine(nonce, pid) {
    const pipe = `${folderOf(nonce)}/answer${pid}`;
    return `[ -p ${pipe} ] && exec cat >${pipe}; exit 1\n`;
}


/***/ }),

/***/ 84647:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ WATCHER_PROBE),
/* harmony export */   G: () => (/* binding */ watcherCommand)
/* harmony export */ });
// The watcher is a background process that reads the channel's input while a script runs. It runs a stop line
// that is sent there, and it prints the end note when the script has ended.
//
// It learns of that end in one of two ways. OpenSSH closes the input. Other servers, such as Tailscale SSH,
// leave the input open and send no exit status while the watcher holds the output. For them, the client sends
// an empty line now and then, and the watcher looks whether the script's shell is still there.
/** The line that asks the watcher to look whether the script has ended. */
const WATCHER_PROBE = '\n';
// A zombie has ended. A shell that may not be signalled has not: it has replaced itself, as with `exec sudo`.
const SHELL_IS_RUNNING = 'if kill -0 $$; then salticid_stat=; read -r salticid_stat </proc/$$/stat; case ${salticid_stat##*") "} in (Z*) false;; esac; ' +
    'else case $(LC_ALL=C; kill -0 $$ 2>&1) in (*ermitted*) ;; (*) false;; esac; fi 2>/dev/null';
/**
 * Builds the command that starts the watcher, and sets `$salticid_stderr` for `salticid_send`. The watcher is a
 * grandchild of the shell, so that a `wait` in the script does not wait for it.
 */
function watcherCommand(onScriptEnd) {
    const readLines = `while { IFS= read -r salticid_line <&3 || ! salticid_line=; } && [ -z "$salticid_line" ] && ${SHELL_IS_RUNNING}; do :; done`;
    const finish = `if [ -n "$salticid_line" ]; then eval "$salticid_line"; else ${onScriptEnd}; fi`;
    const start = `trap '' HUP INT TERM; exec 3<&0 5>&2; { exec >&4 4>&-; ${readLines}; ${finish}; } & echo $!`;
    return `{ salticid_stderr=/proc/$(${start})/fd/5; } 4>&1`;
}


/***/ }),

/***/ 59468:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IG: () => (/* binding */ splitLongText),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   uF: () => (/* binding */ displayScript)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92969);
// A CI system masks a secret only where it stands whole, and commands are logged. So quoting goes around a
// value, and never puts a backslash inside it. The one exception is undone for the log.

// An apostrophe inside single quotes. The empty string in the middle tells it from one that a person wrote.
const ESCAPED_APOSTROPHE = `'\\'""'`;
const CHANGED_VALUE = /'((?:[^']*'\\'""')+[^']*)'/g;
/** Quotes `text` as one word, which a POSIX shell reads back unchanged. */
function quote(text) {
    if (text.includes('\0')) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('A shell cannot carry a NUL character. Encode the value first, for example as base64.');
    }
    if (/^[\w%+./:@-]+$/.test(text))
        return text;
    if (text.includes("'") && !/["$`\\!]/.test(text))
        return `"${text}"`;
    return `'${text.replaceAll("'", ESCAPED_APOSTROPHE)}'`;
}
/** Returns a script for people to read. A value that quoting has changed stands as it was given, between « and ». */
function displayScript(script) {
    if (!script.includes(ESCAPED_APOSTROPHE))
        return script;
    const shown = script.replace(CHANGED_VALUE, (_, text) => `«${text.replaceAll(ESCAPED_APOSTROPHE, "'")}»`);
    // A quoted command may have been quoted again, as for `sh -c`.
    return shown === script ? shown : displayScript(shown);
}
/** Splits a script, to be quoted piece by piece. The time that bash takes for a word grows with its square. */
function splitLongText(text) {
    return text.match(/[^]{1,8192}/gu) ?? [''];
}


/***/ }),

/***/ 70508:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G7: () => (/* binding */ loginShellLine),
/* harmony export */   OF: () => (/* binding */ sudoLine),
/* harmony export */   Us: () => (/* binding */ sudoCheckLine),
/* harmony export */   uZ: () => (/* binding */ namedShellLine)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(59468);
/* harmony import */ var _wait_for_script_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(38885);
// Builds the lines for shell switches. Each line makes a waiting shell replace itself with another shell,
// which prints the ready marker and waits for a line of its own.


/**
 * Switches to another user. With a `prompt`, sudo reads a password from stdin if it needs one. Without it,
 * sudo never asks (`-n`), so no failed attempt is counted against the account.
 */
function sudoLine(user, prompt) {
    return `exec sudo ${prompt === undefined ? '-n' : `-S -p ${prompt}`} -H -u ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(user)} -- ${_wait_for_script_js__WEBPACK_IMPORTED_MODULE_1__/* .WAITING_SHELL_COMMAND */ .D_}`;
}
/** Tries a password on sudo without running anything as another user, and starts a new shell if it is right. */
function sudoCheckLine(prompt) {
    return `sudo -k -S -p ${prompt} -v || exit; ${_wait_for_script_js__WEBPACK_IMPORTED_MODULE_1__/* .EXEC_WAITING_SHELL */ .vl}`;
}
/**
 * Switches to a shell with the environment of an interactive login, in which tools such as nvm and rbenv are
 * on the PATH. An account whose shell is nologin or false gets bash or sh.
 *
 * Two shells need special handling. Bash reads ~/.bashrc only when it is not a login shell, so a login bash
 * starts an interactive one. Tcsh allows no other flag together with -l, so it sources ~/.login instead.
 */
function loginShellLine() {
    const start = (0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(_wait_for_script_js__WEBPACK_IMPORTED_MODULE_1__/* .EXEC_WAITING_SHELL */ .vl);
    return ('case ${SHELL:=sh} in */nologin | */false) SHELL=$(command -v bash || echo sh);; esac; case $SHELL in ' +
        `*bash) exec "$SHELL" -l -c 'exec "$BASH" -i -c "$1"' bash ${start};; ` +
        `*csh) exec "$SHELL" -c 'eval "if (-f ~/.login) source ~/.login"; '${start};; ` +
        `*) exec "$SHELL" -l -i -c ${start};; esac`);
}
/** Switches to the POSIX shell that the `shell` setting names. */
function namedShellLine(shell) {
    return `exec ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(shell)} ${/(?:^|\/)bash$/.test(shell) ? '--norc ' : ''}-c ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(_wait_for_script_js__WEBPACK_IMPORTED_MODULE_1__/* .WAIT_FOR_SCRIPT */ .WT)}`;
}


/***/ }),

/***/ 91093:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ findHereDocumentProblem)
/* harmony export */ });
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(60109);

/** Finds the first here-document that does not end where its author seems to have meant it to. */
function findHereDocumentProblem(script) {
    if (!script.includes('<<'))
        return undefined;
    const { hereDocuments, unsureAt = Infinity, lineAt } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseScript */ .t)(script);
    return hereDocuments
        .filter(({ end }) => end <= unsureAt)
        .map((body) => problemOf(script, body, lineAt(body.start)))
        .find((problem) => problem !== undefined);
}
function problemOf(script, body, firstLine) {
    const { delimiter, start, end, isClosed } = body;
    if (!/^[^\d\s]/.test(delimiter))
        return undefined;
    const lines = script.slice(start, end).split('\n');
    const meant = lines.findIndex((line) => line.trim() === delimiter);
    if (meant < 0) {
        if (isClosed)
            return undefined;
        const message = `The here-document on line ${firstLine - 1} of the script has no end, so all that follows it is text. End it with a line that holds only its end word.`;
        return { message, line: firstLine - 1, swallowsScript: false };
    }
    const rest = lines.slice(meant + 1).join('\n');
    // A closed body may hold the text of another script, with a here-document of its own.
    if (isClosed && (rest === '' || lines.slice(0, meant).some((line) => line.includes('<<'))))
        return undefined;
    const line = firstLine + meant;
    const message = `Line ${line} of the script does not end its here-document, because the end word has white space around it. ` +
        'The shell takes that line, and those after it, for text. Put the end word alone at the very start of its line.';
    return { message, line, swallowsScript: !isClosed && /^\s*[^\s#]/m.test(rest) };
}


/***/ }),

/***/ 60109:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ parseScript)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(92634);
/* harmony import */ var _pipelines_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(32521);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(26388);



const MAX_REMEMBERED_SCRIPTS = 64;
const remembered = new Map();
/** Remembers recent results, because all hosts of a run usually get the same scripts. */
function parseScript(script) {
    if (remembered.size > MAX_REMEMBERED_SCRIPTS)
        remembered.clear();
    return (0,_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .I)(remembered, script, () => parse(script));
}
function parse(script) {
    const outline = (0,_scanner_js__WEBPACK_IMPORTED_MODULE_1__/* .scanScript */ .n)(script);
    const pipelines = outline.unsureAt === undefined ? (0,_pipelines_js__WEBPACK_IMPORTED_MODULE_0__/* .findPipelines */ .F)(outline.code) : [];
    const lineStarts = [0, ...Array.from(script.matchAll(/\n/g), ({ index }) => index + 1)];
    const lineAt = (index) => lineStarts.findLastIndex((start) => start <= index) + 1;
    return { ...outline, pipelines, lineAt };
}


/***/ }),

/***/ 32521:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ findPipelines),
/* harmony export */   c: () => (/* binding */ isCompound)
/* harmony export */ });
// Finds the pipelines of a script. This is no full shell parser: it knows only where commands start and end.
const TOKEN = /;;&?|;&|&&|\|\||\|&|[\n;|()]|&(?!>)|(?:[<>]&|&>|>\||[^ \t\n;&|()])+/g;
const CLOSERS = new Map(Object.entries({
    if: 'fi',
    while: 'done',
    until: 'done',
    for: 'done',
    select: 'done',
    case: 'esac',
    '{': '}',
}));
/** Takes the code of a script's outline. Returns no pipelines if the script is not understood. */
function findPipelines(code) {
    const pipelines = [];
    const outer = [];
    let block = { closer: '', stages: [] };
    const endPipeline = (isBackground = false) => {
        if (!block.stage)
            return;
        pipelines.push({ stages: [...block.stages, block.stage], isBackground });
        [block.stages, block.stage] = [[], undefined];
    };
    const extendStage = (name, start) => {
        (block.stage ??= { name, start, end: start }).end = start + name.length;
    };
    const open = (closer, skipsUntil) => {
        outer.push(block);
        block = { closer, stages: [], skipsUntil };
    };
    const close = (token, index) => {
        endPipeline();
        block = outer.pop() ?? block;
        extendStage(token, index);
    };
    for (const { 0: token, index } of code.matchAll(TOKEN)) {
        const startsCommand = !block.stage || (token === '{' && isFunctionHeader(code, block.stage));
        if (token === block.closer && (startsCommand || token === ')')) {
            close(token, index);
        }
        else if (block.skipsUntil !== undefined) {
            // A pattern of `case` may start with a parenthesis of its own.
            const startsPattern = block.closer === 'esac' && /[\s;]/.test(code.charAt(index - 1));
            if (token === '(' && !startsPattern)
                open(')', ')');
            else if (token === block.skipsUntil)
                block.skipsUntil = undefined;
        }
        else if (token === '(') {
            extendStage(token, index);
            open(')', /[=@?*+!]/.test(code.charAt(index - 1)) ? ')' : undefined);
        }
        else if (token === ')' || (startsCommand && ['fi', 'done', 'esac', '}'].includes(token))) {
            return [];
        }
        else if (token === '|' || token === '|&') {
            if (block.stage)
                block.stages.push(block.stage);
            block.stage = undefined;
        }
        else if (/^(?:[\n;&]+|\|\|)$/.test(token)) {
            endPipeline(token === '&');
            if (/^;./.test(token))
                block.skipsUntil = ')';
        }
        else if (!startsCommand || !['then', 'do', 'else', 'elif', '!'].includes(token)) {
            extendStage(token, index);
            const closer = token === '[[' ? ']]' : CLOSERS.get(token);
            const skipsUntil = { '[[': ']]', case: ')', for: 'do', select: 'do' }[closer ? token : ''];
            if (startsCommand && closer)
                open(closer, skipsUntil);
        }
    }
    endPipeline();
    return outer.length === 0 ? pipelines : [];
}
/** Whether the command is made of other commands by keywords or braces, or defines a function. */
function isCompound({ name, end }, script) {
    return CLOSERS.has(name) || name === 'function' || /\s\}$/.test(script.slice(end - 2, end));
}
function isFunctionHeader(code, stage) {
    return stage !== undefined && /^function\s|^[^\s=(]+\s*\(\s*\)/.test(code.slice(stage.start, stage.end));
}


/***/ }),

/***/ 26388:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ PLACEHOLDER),
/* harmony export */   n: () => (/* binding */ scanScript)
/* harmony export */ });
// Tells the code of a script from its quoted text, comments and here-documents. Where shells disagree on what
// some text means, or only a full parser could tell, the scanner gives up instead of guessing.
/** Stands for a value in the text that is scanned. No script can hold this character. */
const PLACEHOLDER = '\0';
const EXPANSIONS = [
    ['$((', 'arithmetic', '))'],
    ['$(', 'code', ')'],
    ['$[', 'arithmetic', ']'],
    ['${', 'a parameter expansion', '}'],
    ['`', 'backticks', '`'],
];
const QUOTES = [
    ["$'", 'single quotes', "'"],
    ["'", 'single quotes', "'"],
    ['"', 'double quotes', '"'],
];
/** The constructs that can open inside each context. Longer openers come before their prefixes. */
const OPENERS = {
    code: [...EXPANSIONS, ...QUOTES, ['((', 'arithmetic', '))'], ['(', 'code', ')']],
    'double quotes': EXPANSIONS,
    'a parameter expansion': [...EXPANSIONS, ...QUOTES],
    arithmetic: [...EXPANSIONS, ...QUOTES, ['(', 'arithmetic', ')'], ['[', 'arithmetic', ']']],
    'an array index': [...EXPANSIONS, ...QUOTES, ['[', 'an array index', ']']],
};
const PLAIN_TEXT = /[\w./:=,+@%*?~^-]+|[^]/y;
const HERE_DOCUMENT = /<<(-?)[ \t]*((?:'[^'\n]*'|"[^"\n]*"|\\.|[^ \t\n;&|<>()'"\\])*)/y;
const KEYWORD = /(?:case|esac|if|then|elif|else|while|until|do|done|fi|time|[!{}])(?![^ \t\n;&|()<>])/y;
const ARRAY_ASSIGNMENT = /\w+\[(?=[^\n;&|]{0,200}\]\+?=)/y;
// A `$` or `<` that the next line continues, bash 5.3's `${ command; }`, and a `#` that may be part of a pattern.
const AMBIGUOUS = /[$<]\\\n|\$\{[\s|]|(?<=[@?*+!]\(|\|)#/y;
// Inside "${…}", shells agree on single quotes only in a pattern, or if they hold nothing special.
const PATTERN_OPERATOR = /\$\{[\w@*]+(?:\[[\w@*]+\])?[#%/]/y;
const HARMLESS_QUOTES = /'[^'"`$\\}]*'/y;
function scanScript(script) {
    return new Scanner(script).scan();
}
class Scanner {
    script;
    #outline = { hereDocuments: [], backticks: [], contexts: [] };
    #code = [];
    #outer = [];
    #pending = [];
    #frame = {
        context: 'code',
        opener: '',
        closer: '',
        start: 0,
        firstPiece: 0,
        openCases: 0,
        depth: 0,
    };
    #index = 0;
    #startsWord = true;
    #startsCommand = true;
    constructor(script) {
        this.script = script;
    }
    scan() {
        while (this.#index < this.script.length && this.#outline.unsureAt === undefined)
            this.#step();
        if (this.#outer.length > 0 || this.#frame.openCases > 0)
            this.#outline.unsureAt ??= (this.#outer[1] ?? this.#frame).start;
        return { ...this.#outline, code: this.#code.join('') };
    }
    #step() {
        const { context, opener, closer, openCases } = this.#frame;
        const expands = OPENERS[context] !== undefined;
        if (this.#isAt('\\') && opener !== "'") {
            if (context === 'code' && this.#isAt('\\\n'))
                this.#take(2, ' ');
            else
                this.#takeWordPart(2, context === 'code' ? 'an escape' : context);
        }
        else if (closer !== '' && openCases === 0 && this.#isAt(closer))
            this.#close();
        else if (expands && this.#isAt('$$'))
            this.#takeWordPart(2);
        else if (context === 'code' && this.#isAt(`$${PLACEHOLDER}`))
            this.#takeWordPart(2, 'an escape');
        else if (expands && this.#isAmbiguous())
            this.#giveUp();
        else {
            const opened = OPENERS[context]?.find(([text]) => this.#isAt(text));
            if (opened)
                this.#open(opened);
            else if (context === 'code')
                this.#stepInCode();
            else
                this.#take(this.#match(PLAIN_TEXT).length, '_');
        }
    }
    #isAmbiguous() {
        const { context, start } = this.#frame;
        if (this.#match(AMBIGUOUS))
            return context === 'code' || this.#isAt('$');
        // `((cd a; ls) | wc)` starts like arithmetic.
        if (context === 'arithmetic')
            return this.#isAt(')') || this.#isAt("'");
        if (context !== 'a parameter expansion' || !(this.#isAt("'") || this.#isAt("$'")))
            return false;
        const around = this.#outer.findLast((frame) => frame.context !== context);
        return (around?.context !== 'code' && !this.#match(PATTERN_OPERATOR, start) && !this.#match(HARMLESS_QUOTES));
    }
    #stepInCode() {
        const char = this.script.charAt(this.#index);
        const array = this.#startsWord && this.#startsCommand && this.#match(ARRAY_ASSIGNMENT);
        if (array)
            this.#open([array, 'an array index', ']']);
        else if (char === '#' && this.#startsWord)
            this.#take(this.#line(this.#index).length, ' ', 'a comment');
        else if (this.#isAt('<<') && !this.#isAt('<<<'))
            this.#startHereDocument();
        else if (char === ')' && this.#frame.openCases === 0)
            this.#giveUp();
        else if (' \t\n;&|)<>'.includes(char)) {
            this.#take(this.#isAt('<<<') ? 3 : 1);
            this.#startsWord = true;
            if (char !== ' ' && char !== '\t')
                this.#startsCommand = char !== '<' && char !== '>';
            if (char === '\n')
                this.#skipHereDocuments();
        }
        else {
            const keyword = this.#startsWord && (this.#startsCommand || char === '{') ? this.#match(KEYWORD) : '';
            if (keyword === 'case')
                this.#frame.openCases++;
            if (keyword === 'esac' && --this.#frame.openCases < 0)
                this.#giveUp();
            this.#take((keyword || this.#match(PLAIN_TEXT)).length);
            [this.#startsWord, this.#startsCommand] = [false, keyword !== '' && keyword !== 'case'];
        }
    }
    #open([opener, context, closer]) {
        const [start, firstPiece] = [this.#index, this.#code.length];
        // `<(…)` is part of a word, as `$(…)` is.
        const isSubstitution = context === 'code' && (opener === '$(' || /[<>]/.test(this.script.charAt(start - 1)));
        this.#take(opener.length - 1, '_');
        this.#take(1, context === 'code' ? undefined : '_');
        this.#outer.push(this.#frame);
        const depth = this.#frame.depth + Number(isSubstitution);
        this.#frame = { context, opener, closer, start, firstPiece, openCases: 0, depth };
        this.#startsWord = this.#startsCommand = true;
    }
    #close() {
        const { context, opener, closer, start, firstPiece, depth } = this.#frame;
        if (context === 'backticks')
            this.#outline.backticks.push([start + 1, this.#index]);
        this.#take(closer.length, context === 'code' ? undefined : '_');
        this.#frame = this.#outer.pop() ?? this.#frame;
        const isSubstitution = depth > this.#frame.depth;
        // Bash 5.2 loses a `;` after a here-document in `$(…)`, so an edit there would not be safe.
        if (isSubstitution && (this.#outline.hereDocuments.at(-1)?.start ?? 0) > start)
            this.#code.fill('', firstPiece).push('_'.repeat(this.#index - start));
        const mayEndCommand = opener.startsWith('(') && !isSubstitution;
        // After an array or a pattern in parentheses, a `#` would be part of the word.
        if (mayEndCommand && this.#isAt('#'))
            this.#giveUp();
        this.#startsWord = this.#startsCommand = mayEndCommand;
    }
    #startHereDocument() {
        HERE_DOCUMENT.lastIndex = this.#index;
        const [operator = '', dash, word = ''] = HERE_DOCUMENT.exec(this.script) ?? [];
        // Its end word is known only if that is the word without its quotes and backslashes.
        if (!/^(?:[^'"\\$`]|\\[^'"\\]|'[^'"\\]*'|"[^'"\\$`]*")+$/.test(word))
            this.#giveUp();
        this.#pending.push({ word, stripsTabs: dash === '-', depth: this.#frame.depth });
        this.#takeWordPart(operator.length, 'a here-document');
        if (this.#isAt('\\'))
            this.#giveUp();
    }
    #skipHereDocuments() {
        for (const { word, stripsTabs, depth } of this.#pending.splice(0)) {
            if (depth !== this.#frame.depth)
                this.#giveUp();
            const [delimiter, start] = [word.replace(/['"\\]/g, ''), this.#index];
            let [isClosed, continued] = [false, ''];
            while (!isClosed && this.#index < this.script.length) {
                const line = this.#line(this.#index);
                const text = stripsTabs ? (continued + line).replace(/^\t+/, '') : continued + line;
                // Unless the end word is quoted, a backslash joins a line with the next.
                continued = word === delimiter && /(?<!\\)(?:\\\\)*\\$/.test(line) ? text.slice(0, -1) : '';
                isClosed = text === delimiter;
                // Only bash takes `EOF)` for the end of a here-document inside `$(…)`.
                if (depth > 0 && text.startsWith(delimiter) && text.includes(')'))
                    this.#giveUp();
                this.#take(line.length + 1, ' ', 'a here-document');
            }
            this.#outline.hereDocuments.push({ delimiter, start, end: this.#index, isClosed });
        }
    }
    /** Moves past some text. The outline gets `filler` for each character, or else the text itself. */
    #take(length, filler, context = this.#frame.context) {
        const text = this.script.slice(this.#index, this.#index + length);
        for (let at = text.indexOf(PLACEHOLDER); at >= 0; at = text.indexOf(PLACEHOLDER, at + 1))
            this.#outline.contexts.push(context);
        this.#code.push(filler?.repeat(text.length) ?? text);
        this.#index += text.length;
    }
    #takeWordPart(length, context) {
        this.#take(length, '_', context);
        this.#startsWord = this.#startsCommand = false;
    }
    #giveUp() {
        this.#outline.unsureAt ??= this.#index;
    }
    #isAt(text) {
        return this.script.startsWith(text, this.#index);
    }
    #match(sticky, index = this.#index) {
        sticky.lastIndex = index;
        return sticky.exec(this.script)?.[0] ?? '';
    }
    #line(start) {
        const end = this.script.indexOf('\n', start);
        return this.script.slice(start, end < 0 ? undefined : end);
    }
}


/***/ }),

/***/ 3791:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ validateVariableName)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92969);

// Bash does not allow these to be set, except for salticid_nl, which the waiting shell needs.
const RESERVED_NAMES = [
    'UID',
    'EUID',
    'PPID',
    'BASHOPTS',
    'SHELLOPTS',
    'BASH_VERSINFO',
    'PIPESTATUS',
    'salticid_nl',
];
// Zsh gives these a special meaning. Setting USERNAME, GID or EGID even changes its user or group.
const RESERVED_BY_ZSH = /^(?:USERNAME|E?GID|ARGC|argv|status|path|cdpath|fpath|manpath|options|commands|watch)$/;
/** Returns `name` if it can be an environment variable in this shell, and throws a `UsageError` if not. */
function validateVariableName(name, shell = 'auto') {
    if (RESERVED_NAMES.includes(name) || (shell.endsWith('zsh') && RESERVED_BY_ZSH.test(name))) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The shell keeps the variable ${name} for itself. Use another name, such as APP_${name}.`);
    }
    if (/^[A-Za-z_]\w*$/.test(name))
        return name;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${name}" cannot name a variable. Use letters, digits and _, with no digit first.`);
}


/***/ }),

/***/ 38885:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ READY_MARKER_PATTERN),
/* harmony export */   D_: () => (/* binding */ WAITING_SHELL_COMMAND),
/* harmony export */   LG: () => (/* binding */ withFastRead),
/* harmony export */   WT: () => (/* binding */ WAIT_FOR_SCRIPT),
/* harmony export */   Wu: () => (/* binding */ quoteOnOneLine),
/* harmony export */   f4: () => (/* binding */ SHELL_INFO_PATTERN),
/* harmony export */   vl: () => (/* binding */ EXEC_WAITING_SHELL)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(59468);
// The command lines that start a waiting shell: a shell that prints a ready marker, reads one line from its
// input, and evaluates it. Sending the script as input keeps it out of `ps` and away from the account's login
// shell. shell-protocol/ has the client's side, and docs/architecture.md explains the whole exchange.

/**
 * Matches the ready marker, which a waiting shell prints on stdout and stderr. The number is the shell's
 * process id. A host that only echoes our command prints `$$` there, and so does not match.
 */
const READY_MARKER_PATTERN = /salticid-ready (\d+)\r?\n/g;
/** Matches the directory and home that a waiting shell prints on stdout before the ready marker. */
const SHELL_INFO_PATTERN = /salticid-in=(\/[^]*?) salticid-home=([^]*?) salticid-ready \d/;
// The script of a waiting shell. `read` fails on a line without a newline, so a script that was cut off in
// transit never runs in part.
const WAIT_FOR_SCRIPT = [
    // Hardened hosts export TMOUT, which would make `read` time out.
    'unset TMOUT',
    // Put a newline in $salticid_nl without starting a process: it is the third character of the default IFS in
    // every shell. The first line drops the characters before it, and the second drops any after it.
    'salticid_nl=${IFS#??}',
    'salticid_nl=${salticid_nl%"${salticid_nl#?}"}',
    // In its normal mode, a terminal would echo the script and cut it off at 4 kB.
    '[ -t 0 ] && stty raw -echo',
    'printf %s "salticid-in=$PWD salticid-home=$HOME salticid-ready $$$salticid_nl"',
    'echo salticid-ready $$ >&2',
    'IFS= read -r salticid_line || exit',
    'eval "$salticid_line"',
].join('; ');
// Runs the script in `$1` with bash if the host has it, and otherwise with sh.
const CHOOSE_SHELL = [
    // Without --norc, bash sees that sshd started it and reads ~/.bashrc a second time.
    'command -v bash >/dev/null 2>&1 && exec bash --norc -c "$1"',
    'exec sh -c "$1"',
].join('; ');
/**
 * The command that starts a waiting shell. The account's login shell parses it, so it must contain no
 * backslash, `!` or newline: fish and tcsh treat those differently from POSIX shells.
 */
const WAITING_SHELL_COMMAND = `sh -c '${CHOOSE_SHELL}' sh '${WAIT_FOR_SCRIPT}'`;
/** The command line of a channel. The waiting shell replaces the login shell. */
const EXEC_WAITING_SHELL = `exec ${WAITING_SHELL_COMMAND}`;
const MIN_FAST_READ_LENGTH = 2048;
/**
 * A shell reads a line one byte at a time, which takes a millisecond or more for each kilobyte. So a long line gets
 * a short one in front, which makes bash read it by its length. Any other shell, and a bash without `read -N`, reads
 * it in the usual way. Both fail if the line is cut off. `-N` counts characters, so the line must be plain ASCII.
 */
function withFastRead(line) {
    if (line.length < MIN_FAST_READ_LENGTH || !/^[ -~]*\n$/.test(line))
        return line;
    const byLength = `[ -n "\${BASH_VERSION-}" ] && IFS= read -r -N ${line.length} salticid_line 2>/dev/null`;
    return `${byLength} || IFS= read -r salticid_line || exit; eval "$salticid_line"\n${line}`;
}
/** Quotes `text` as one word on one line, for a waiting shell. Each newline becomes `$salticid_nl`. */
function quoteOnOneLine(text) {
    return text.split('\n').map(_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD).join('"$salticid_nl"');
}


/***/ }),

/***/ 4789:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ ConnectAttemptError)
/* harmony export */ });
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(64662);

/** An attempt to connect failed. No command was sent, so nothing can have run on the host. */
class ConnectAttemptError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ConnectionError */ .R {
    retryable;
    retryHint;
    constructor(message, 
    /** False for rejected host keys and credentials, where a retry could only get the account locked. */
    retryable, retryHint = {}) {
        super(message);
        this.retryable = retryable;
        this.retryHint = retryHint;
    }
}


/***/ }),

/***/ 22603:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ stripControlCodes),
/* harmony export */   b: () => (/* binding */ trailingPartialEscape)
/* harmony export */ });
/* eslint-disable no-control-regex -- control codes are this file's subject */
const CONTROL_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]/;
const TERMINAL_STRING = /\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)/;
const SHORT_ESCAPE = /\x1b[ -/]*[0-~]/;
const LONE_CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]/;
const ANY_CONTROL = new RegExp([CONTROL_SEQUENCE, TERMINAL_STRING, SHORT_ESCAPE, LONE_CONTROL].map(({ source }) => source).join('|'), 'g');
const UNFINISHED_ESCAPE = /\x1b(?:\[[0-?]{0,32})?$/;
/**
 * Removes escape sequences and control characters, except tabs and `\n`. The result cannot move the cursor or
 * change a window title, and is valid in XML.
 */
function stripControlCodes(text) {
    return text.replace(/\r+\n?/g, '\n').replace(ANY_CONTROL, '');
}
/** Returns the incomplete escape sequence at the end of `text`, if any. The next chunk may complete it. */
function trailingPartialEscape(text) {
    return UNFINISHED_ESCAPE.exec(text.slice(-40))?.[0] ?? '';
}


/***/ }),

/***/ 54085:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   gE: () => (/* binding */ EXPECTED_DURATION),
/* harmony export */   k0: () => (/* binding */ parsePause),
/* harmony export */   qk: () => (/* binding */ EXPECTED_PAUSE)
/* harmony export */ });
const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// 24 days. Node fires a timer immediately if its delay does not fit in 31 bits.
const MAX_DURATION_MS = 24 * 24 * 3_600_000;
const EXPECTED_DURATION = 'a duration such as 500ms, 30s, 10m or 1h, above zero and at most 576h';
/**
 * Parses a positive duration to milliseconds, or returns `undefined`. A number without a unit means seconds.
 */
function parseDuration(value) {
    const [, amount, unit = 's'] = /^(\d+(?:\.\d+)?)\s*(ms|s|m|h)?$/.exec(String(value).trim()) ?? [];
    const ms = Math.round(Number(amount) * (UNIT_MS[unit] ?? NaN));
    return ms > 0 && ms <= MAX_DURATION_MS ? ms : undefined;
}
const EXPECTED_PAUSE = 'a duration such as 500ms, 30s, 10m or 1h, from zero to 576h';
/** Like `parseDuration`, but also accepts zero. */
function parsePause(value) {
    return /^0+(?:\.0+)?\s*(?:ms|s|m|h)?$/.test(String(value).trim()) ? 0 : parseDuration(value);
}


/***/ }),

/***/ 54052:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bl: () => (/* binding */ tryParseJson),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   qI: () => (/* binding */ toUnixLineEndings)
/* harmony export */ });
/** Decodes UTF-8 or UTF-16 text. Removes byte-order marks and converts line endings to `\n`. */
function decodeText(bytes) {
    // Concatenated files have a byte-order mark at the start of each part.
    return toUnixLineEndings(new TextDecoder(detectEncoding(bytes)).decode(bytes)).replace(/^\ufeff+/gm, '');
}
/** Detects the encoding from the first two bytes: a byte-order mark, or the zero byte of ASCII in UTF-16. */
function detectEncoding([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
function toUnixLineEndings(text) {
    return text.replace(/\r\n?/g, '\n');
}
/** Returns `undefined` if the text is not JSON. The parser's error is dropped, because it quotes the text. */
function tryParseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 71151:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ environmentLines)
/* harmony export */ });
/**
 * Returns each line of each environment variable that matches `pattern`. A CI system hands its secrets to a recipe
 * that way, and masks them only where a line stands whole, so our own text must not cut or escape one.
 */
function environmentLines(pattern) {
    return Object.entries(process.env)
        .flatMap(([name, value = '']) => (name === 'INPUT_EXEC' ? [] : value.split('\n')))
        .map((line) => line.trim())
        .filter((line) => pattern.test(line));
}


/***/ }),

/***/ 14870:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   Xq: () => (/* binding */ formatSize),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   ki: () => (/* binding */ formatList),
/* harmony export */   pZ: () => (/* binding */ indent)
/* harmony export */ });
function plural(count, noun) {
    // Add thousands separators by hand, because toLocaleString takes milliseconds to load its locale data.
    return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
function formatDuration(ms) {
    if (ms < 1000)
        return `${Math.round(ms)}ms`;
    if (ms < 59_950)
        return `${Number((ms / 1000).toFixed(1))}s`;
    const seconds = Math.round(ms / 1000);
    const minutes = Math.floor(seconds / 60);
    return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
/** Joins names with commas, and shortens a long list: "a, b and 3 more". */
function formatList(names, maxShown = 8) {
    const rest = names.length - maxShown;
    return names.slice(0, maxShown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
function indent(text, prefix = '  ') {
    return prefix + text.split('\n').join(`\n${prefix}`);
}
function formatSize(bytes) {
    const units = ['kB', 'MB', 'GB', 'TB'];
    const power = Math.min(units.length, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
    return power === 0
        ? plural(bytes, 'byte')
        : `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power - 1] ?? ''}`;
}


/***/ }),

/***/ 48332:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n1: () => (/* binding */ splitHostList),
/* harmony export */   tk: () => (/* binding */ HOST_RANGE),
/* harmony export */   w7: () => (/* binding */ isIPv6)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77030);

const RANGE_ITEM = String.raw `(?:\d+(?:[-:]\d+(?::\d+)?)?|[a-zA-Z](?:[-:][a-zA-Z](?::\d+)?)?)`;
/**
 * Matches the bracketed part of a host range, such as `[1-4]` or `[a,c]`. It never matches an IPv6 address.
 */
const HOST_RANGE = new RegExp(String.raw `\[ *${RANGE_ITEM}(?: *, *${RANGE_ITEM})* *\]`);
const LIST_ENTRY = new RegExp(String.raw `(?:${HOST_RANGE.source}|[^\s,;])+`, 'g');
// The syntax that YAML, `ansible --list-hosts` and `terraform output` print around the items of a list.
const LIST_SYNTAX = /^[ \t]*(?:-+(?=\s|$)|hosts \(\d+\):|to(?:list|set)\((?=\[))/gm;
/**
 * Splits a list of hosts that a person typed or an earlier workflow step printed. Entries may be separated by
 * commas, semicolons, spaces or newlines, or be in a JSON, YAML or Terraform list. Quotes and `#` comments
 * are removed. Ranges such as `web[1,3]` are not split.
 */
function splitHostList(text) {
    const bare = text
        .replace(/\r\n?|(?:\\r)?\\n(?![^\s,;\\]*@)/g, '\n')
        .replace(/(?:^|\s)#.*/g, '')
        .replace(LIST_SYNTAX, '');
    return (bare.match(LIST_ENTRY) ?? []).map(stripQuotesAndBrackets).filter(Boolean);
}
/**
 * Like `net.isIPv6`, but skips it for ordinary names, because its regular expression takes milliseconds to
 * compile.
 */
function isIPv6(text) {
    return /:.*:/.test(text) && node_net__WEBPACK_IMPORTED_MODULE_0__.isIPv6(text);
}
/** Removes quotes and list brackets from an entry. Keeps the brackets of a range or an IPv6 address. */
function stripQuotesAndBrackets(entry) {
    let text = entry.replace(/^(?:\[*\\?["'`‘“])+|\\?["'`’”][\])"']*$|(?<=\])\)$/g, '');
    const unclosedBrackets = text.split('[').length - text.split(']').length;
    if (unclosedBrackets > 0 && text.startsWith('['))
        text = text.slice(1);
    if (unclosedBrackets < 0 && text.endsWith(']'))
        text = text.slice(0, -1);
    const inside = /^\[(.*)\]$/.exec(text)?.[1];
    const isList = inside !== undefined && !isIPv6(inside) && HOST_RANGE.exec(text)?.index !== 0;
    return isList ? inside : text;
}


/***/ }),

/***/ 81138:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   ZW: () => (/* binding */ patternListMatcher),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   ny: () => (/* binding */ wildcardToRegExp)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21916);

function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
/**
 * Converts a wildcard pattern to a regular expression. `*` matches any text, and `?` matches one character.
 */
function wildcardToRegExp(pattern) {
    return new RegExp(`^${escapeRegExp(pattern.replace(/\*+/g, '*')).replaceAll('\\*', '.*').replaceAll('\\?', '.')}$`);
}
/** Matches as OpenSSH's lists do: some wildcard pattern must match, and none that starts with `!`. */
function patternListMatcher(patterns) {
    const rules = patterns.map((pattern) => ({ pattern, regex: wildcardToRegExp(pattern.replace(/^!/, '')) }));
    return (text) => {
        const matching = rules.filter(({ regex }) => regex.test(text));
        return matching.length > 0 && !matching.some(({ pattern }) => pattern.startsWith('!'));
    };
}
/**
 * Returns ` Did you mean "name"?`, with a leading space, for the closest name. Returns an empty string if no
 * name is close.
 */
function didYouMean(typed, names) {
    let nearest;
    let fewestEdits = Math.max(2, Math.floor(typed.length / 3)) + 1;
    for (const name of names) {
        const [lowerTyped, lowerName] = [typed.toLowerCase(), name.toLowerCase()];
        // An abbreviation, such as "prod" for "production", ranks below a single typo and above two.
        const isPrefix = typed.length >= 3 && lowerName.startsWith(lowerTyped);
        const edits = name.endsWith(`.${typed}`)
            ? 1
            : Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lowerTyped, lowerName), isPrefix ? 1.5 : Infinity);
        if (edits < fewestEdits)
            [nearest, fewestEdits] = [name, edits];
    }
    return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}


/***/ }),

/***/ 98219:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RP: () => (/* binding */ oneLineSummary),
/* harmony export */   SO: () => (/* binding */ truncateEnd),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   bG: () => (/* binding */ cutAfter),
/* harmony export */   fl: () => (/* binding */ truncateStart),
/* harmony export */   m0: () => (/* binding */ cutBefore),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var _environment_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(71151);
// Always mask secrets before truncating text. A secret that is cut in half no longer matches, so it would
// leak. The CI system masks secrets that we do not know, also only whole, so no cut falls inside a word
// or a value from the environment.

const TRUNCATION_NOTE = '[earlier output cut]\n';
// A longer run without white space is data such as minified JSON, and may be cut at a comma.
const MAX_WORD_LENGTH = 1000;
// Text in quotes, which may have no end. An apostrophe as in "can't" starts none.
const QUOTED = /«(?:.*»|.*)|"(?:\\.|[^"\\])*"?|'(?!(?<=\w')(?:s|t|d|re|ve|ll)\s)[^']*'?/g;
/**
 * Keeps the first words of `text`, and adds `note` if it was cut. The result has at most `length` UTF-16 code
 * units.
 */
function truncateEnd(text, length, note = ' [cut]') {
    if (text.length <= length)
        return text;
    return text.slice(0, cutBefore(text, Math.max(0, length - note.length))) + note;
}
/** Keeps the last words of `text`, after a note if it was cut. The result has at most `length` code units. */
function truncateStart(text, length) {
    if (text.length <= length)
        return text;
    const limit = text.length - Math.max(0, length - TRUNCATION_NOTE.length);
    return TRUNCATION_NOTE + text.slice(cutAfter(text, limit));
}
function firstLine(text) {
    return text.replace(/\n.*/s, '');
}
function lastLines(text, count) {
    const lines = text.split('\n');
    return lines.length <= count ? text : TRUNCATION_NOTE + lines.slice(-count).join('\n');
}
/**
 * Shortens a script or message to its first line, with `…` if anything was left out. Text in quotes counts as
 * one word, as it does for a shell.
 */
function oneLineSummary(text, length = 100) {
    const [first = '', ...rest] = text.trim().split('\n', 2);
    const line = rest.length > 0 ? `${first} …` : first;
    if (line.length <= length)
        return line;
    const words = joinValues(line).slice(0, length).replace(QUOTED, asOneWord);
    return `${line.slice(0, cutBefore(words, length - 2))} …`.trimStart();
}
/** Returns the last index at or before `limit` at which a word ends, or 0. */
function cutBefore(given, limit) {
    const text = joinValues(given);
    let index = limit;
    while (index > 0 && !/\s/.test(text.charAt(index)))
        index--;
    return limit - index > MAX_WORD_LENGTH ? Math.max(index, text.lastIndexOf(',', limit)) : index;
}
/** Returns the first index at or after `limit` at which a word starts, or the length of the text. */
function cutAfter(given, limit) {
    const text = joinValues(given);
    let index = limit;
    while (index < text.length && !/\s/.test(text.charAt(index - 1)))
        index++;
    const afterComma = text.indexOf(',', limit) + 1;
    return index - limit > MAX_WORD_LENGTH && afterComma > 0 ? Math.min(index, afterComma) : index;
}
/** Returns a text of the same length, in which each value from the environment has no place to cut. */
function joinValues(text) {
    const values = (0,_environment_values_js__WEBPACK_IMPORTED_MODULE_0__/* .environmentLines */ .d)(/[\s,]/).sort((a, b) => b.length - a.length);
    return values.reduce((joined, value) => joined.replaceAll(value, asOneWord), text);
}
function asOneWord(text) {
    return 'x'.repeat(text.length);
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return {"2":"library-open-connection.js","26":"host-waiting-describe-wait.js","124":"run-host-states.js","164":"transfer-transports-shell-shell-transport.js","423":"ssh2.js","429":"cli-completion-scripts.js","699":"ssh-config.js","734":"host-plan-planned-files.js","848":"cli-init.js","1200":"shell-protocol-run-script.js","1221":"ssh-transport-internals.js","1281":"transfer-transports-scp-plain-transport.js","1368":"report-junit.js","1440":"ssh-connection-manager.js","1457":"inventory-endpoint-resolver.js","1742":"run-modes-keyscan.js","2379":"run-modes-console.js","2413":"actions-github.js","2655":"cli-main.js","2742":"host-plan-commands.js","3076":"github-reporter.js","3309":"github-checkout.js","3369":"host-plan-transfers.js","3382":"tinyglobby.js","3511":"run-modes-inspect.js","3921":"cli-complete.js","4006":"picomatch.js","4553":"inventory-ssh-config-config-files.js","4555":"run-steps-merge-step.js","4964":"run-run.js","5436":"host-command-local-runner.js","6413":"report-log-create-log.js","6644":"run-process-recipe-guard.js","6777":"terminal-terminal.js","6875":"transfer-transports-scp-staged-transport.js","7234":"transfer.js","7622":"diff.js","7923":"demo-hosts.js","8004":"xmlbuilder.js","8085":"host-plan-file-methods.js","8524":"actions-core.js","8608":"transfer-tar-unpack.js","8794":"transfer-transports-sftp-sftp-transport.js","8815":"yaml.js","9043":"noble-post-quantum.js","9111":"run-process-run-as-main.js","9232":"inventory-files.js","9397":"run-modes-run-mode.js","9532":"action-main.js","9537":"transfer-2.js"}[chunkId];
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  library: () => (/* reexport */ src_namespaceObject),
  startAction: () => (/* binding */ startAction),
  startCli: () => (/* binding */ startCli)
});

// NAMESPACE OBJECT: ./.build/release/src/index.js
var src_namespaceObject = {};
__nccwpck_require__.r(src_namespaceObject);
__nccwpck_require__.d(src_namespaceObject, {
  CommandError: () => (command_error/* CommandError */.Q),
  ConnectionError: () => (connection_error/* ConnectionError */.R),
  UsageError: () => (usage_error/* UsageError */.e),
  after: () => (tasks/* after */.Pl),
  afterRun: () => (afterRun),
  before: () => (tasks/* before */.gM),
  beforeRun: () => (beforeRun),
  connect: () => (connect),
  environment: () => (hosts/* environment */.cA),
  gateway: () => (hosts/* gateway */.JS),
  group: () => (hosts/* group */.Os),
  host: () => (hosts/* host */.Hc),
  load: () => (load_load),
  parseScpUrl: () => (parseScpUrl),
  readUrl: () => (readUrl),
  role: () => (hosts/* role */.JC),
  run: () => (run),
  secret: () => (secret),
  sequence: () => (tasks/* sequence */.K2),
  set: () => (set),
  task: () => (tasks/* task */._W)
});

// EXTERNAL MODULE: ./.build/release/src/errors/command-error.js
var command_error = __nccwpck_require__(88027);
// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __nccwpck_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __nccwpck_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/recipe/declare/hosts.js
var hosts = __nccwpck_require__(32942);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/errors/source-location.js
var source_location = __nccwpck_require__(32542);
// EXTERNAL MODULE: ./.build/release/src/recipe/declarations.js
var recipe_declarations = __nccwpck_require__(13107);
// EXTERNAL MODULE: ./.build/release/src/recipe/find-files.js
var find_files = __nccwpck_require__(79651);
// EXTERNAL MODULE: ./.build/release/src/recipe/load.js
var load = __nccwpck_require__(58566);
;// CONCATENATED MODULE: ./.build/release/src/recipe/declare/load.js






/**
 * Loads more recipe files. Paths and globs are relative to the calling file, and a glob that starts with `!`
 * excludes files. The matches of each glob load in sorted order, and no file loads twice. Rejects if a path
 * or glob matches nothing.
 * @example await load('roles/*.ts', '!roles/draft-*.ts');
 */
function load_load(...globs) {
    const declarations = (0,recipe_declarations/* writableDeclarations */.wn)();
    if (globs.length === 0 || globs.some((glob) => typeof glob !== 'string'))
        throw new usage_error/* UsageError */.e("load() takes paths or globs: await load('roles/*.ts').");
    const caller = (0,source_location/* callerFile */.ee)(load_load);
    const callSite = (0,source_location/* currentRecipeLocation */.Xs)();
    // Mark the calling file as loaded. If a glob matched it, it would wait for itself and never finish.
    if (caller !== undefined)
        declarations.loadedFiles.add(caller);
    const folder = caller === undefined ? process.cwd() : (0,external_node_path_.dirname)(caller);
    const loading = (0,find_files/* matchRecipes */.l)(globs, folder, 'load()', callSite).then((files) => (0,load/* loadRecipes */.Q)(files, declarations));
    declarations.loads.push(loading);
    return loading;
}

;// CONCATENATED MODULE: ./.build/release/src/recipe/declare/run-hooks.js


/**
 * Adds a function that runs once on this machine, before any host is connected. If it fails, nothing connects
 * and the run fails. Several such functions run in the order in which they were added.
 * @example beforeRun(({ local, tasks }) => tasks.includes('deploy') && local`npm run build`);
 */
function beforeRun(hook) {
    (0,recipe_declarations/* writableDeclarations */.wn)().beforeRun.push(checkedHook(hook, 'beforeRun(({ local }) => local`make`)'));
}
/**
 * Adds a function that runs once on this machine, however the run ends. It receives the JSON report, with
 * secrets masked. If it fails, that is a warning. After a cancel it has only a few seconds.
 * @example afterRun((report, { local }) => local`bin/notify ${report.status}`);
 */
function afterRun(hook) {
    (0,recipe_declarations/* writableDeclarations */.wn)().afterRun.push(checkedHook(hook, 'afterRun((report, { log }) => log(report.status))'));
}
function checkedHook(hook, example) {
    if (typeof hook === 'function')
        return hook;
    throw new usage_error/* UsageError */.e(`This takes a function: ${example}.`);
}

// EXTERNAL MODULE: ./.build/release/src/recipe/declare/tasks.js
var tasks = __nccwpck_require__(31971);
// EXTERNAL MODULE: ./.build/release/src/host/scope.js
var scope = __nccwpck_require__(32304);
// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __nccwpck_require__(34095);
;// CONCATENATED MODULE: ./.build/release/src/recipe/declare/values.js




/**
 * Sets default variables, which tasks on every host read from `h.vars`. The `vars` options of roles, groups,
 * hosts and tasks override them, and so does the `var` setting.
 * @example set({ path: '/srv/app', workers: 4 });
 */
function set(values) {
    if (!(0,check_options/* isRecord */.u4)(values))
        throw new usage_error/* UsageError */.e('set() takes an object: set({ name: value }).');
    Object.assign((0,recipe_declarations/* writableDeclarations */.wn)().vars, values);
}
/**
 * Marks `text` as a secret and returns it unchanged. From then on it is masked in every log, report and
 * output. Throws if `text` is `undefined`, for example because an environment variable is not set. Warns if it is
 * empty, as a GitHub secret is when its name is misspelt.
 * @example const token = secret(process.env.API_TOKEN);
 */
function secret(text) {
    if (typeof text !== 'string') {
        throw new usage_error/* UsageError */.e(`secret() was given ${typeof text} rather than a string. If that is a variable, check that it is set.`);
    }
    // In a dry run or a plan, a command that was not run gives empty text.
    const mayBeMadeUp = text === '' && (0,scope/* currentScope */.Aq)(({ hostState }) => hostState.backend.hasSimulatedResults) !== undefined;
    if (!mayBeMadeUp)
        (0,recipe_declarations/* declareSecret */.tG)(text, text === '' ? 'A value that was passed to secret()' : undefined);
    return text;
}

;// CONCATENATED MODULE: ./.build/release/src/library/connect.js
/**
 * Logs in to one host, so that your own program can run commands and transfer files without a recipe.
 * Call `close()` when you are done. Rejects with a `ConnectionError` if it cannot connect or log in.
 *
 * @example
 * const h = await connect('deploy@web1');
 * try {
 *   await h.$`uptime`;
 * } finally {
 *   await h.close();
 * }
 */
async function connect(address, options = {}) {
    // Loaded on first use, because every recipe imports this file and most never call `connect()`.
    return (await Promise.all(/* import() */[__nccwpck_require__.e(1221), __nccwpck_require__.e(1200), __nccwpck_require__.e(1457), __nccwpck_require__.e(6413), __nccwpck_require__.e(124), __nccwpck_require__.e(2)]).then(__nccwpck_require__.bind(__nccwpck_require__, 90002))).connectTo(address, options);
}

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __nccwpck_require__(16698);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __nccwpck_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/report/failures.js
var failures = __nccwpck_require__(46573);
// EXTERNAL MODULE: ./.build/release/src/run/dry-run-context.js
var dry_run_context = __nccwpck_require__(56876);
// EXTERNAL MODULE: ./.build/release/src/settings/from-library.js
var from_library = __nccwpck_require__(63377);
;// CONCATENATED MODULE: ./.build/release/src/library/run.js






/**
 * Runs tasks, a script or an upload from your own program, with the same settings as the command line.
 *
 * Resolves to the JSON report even if hosts failed, so check `report.status`. Rejects with a `UsageError`
 * if nothing ran because the settings or a recipe are invalid. Never exits the process.
 *
 * @example
 * const report = await run({ hosts: ['deploy@web1'], exec: 'uptime' });
 * if (report.status !== 'passed') process.exitCode = 1;
 */
async function run(settings = {}) {
    const { Run } = await Promise.all(/* import() */[__nccwpck_require__.e(1221), __nccwpck_require__.e(1200), __nccwpck_require__.e(1457), __nccwpck_require__.e(6413), __nccwpck_require__.e(124), __nccwpck_require__.e(4964), __nccwpck_require__.e(26)]).then(__nccwpck_require__.bind(__nccwpck_require__, 54964));
    const outerPlan = (0,dry_run_context/* enclosingDryRun */.N3)()?.plan;
    const started = new Run((0,from_library/* settingsFromLibrary */.J)({ ...settings, ...(0,dry_run_context/* dryRunSettings */.o)(settings) }), {
        // Write as the caller. If that is a recipe, stdout leads to the log of the task that writes, so a write
        // as one of this run's own tasks would come back here.
        out: external_node_async_hooks_.AsyncResource.bind((data) => void process.stdout.write(data)),
        // Print nothing to stderr: the `UsageError` below has the same message.
        err: () => undefined,
    });
    const stopListening = settings.signal && (0,abort/* onAbort */.u)(settings.signal, started.control.cancel.bind(started.control));
    const { report } = await started.execute();
    stopListening?.();
    outerPlan?.addNested(report);
    if (report.error?.kind === 'usage')
        throw new usage_error/* UsageError */.e((0,failures/* failureText */.kY)(report.error));
    return report;
}

// EXTERNAL MODULE: ./.build/release/src/options/port.js
var options_port = __nccwpck_require__(49337);
;// CONCATENATED MODULE: ./.build/release/src/library/scp-url.js




const SCP_URL = /^scp:\/\/(?:([^:/]*)(?::([^/]*))?@)?(?:\[([\da-f:.]+)\]|([^\s:/@[\]]+))(?::(\d+))?(\/[^?#]+)$/i;
/**
 * Splits a URL of the form `scp://user:password@host:port/path` into its parts. Only the host and the path
 * are required. A password in the URL is masked in logs from then on. Throws a `UsageError` if the URL is
 * not valid.
 *
 * @example
 * const { host, path } = parseScpUrl('scp://deploy@web1/etc/motd'); // 'web1' and '/etc/motd'
 */
function parseScpUrl(url) {
    const [, user, password, bracketed, plain, digits, path] = SCP_URL.exec(String(url).trim()) ?? [];
    const host = bracketed ?? plain;
    const port = digits === undefined ? undefined : Number(digits);
    if (password)
        (0,recipe_declarations/* declareSecret */.tG)(password);
    if (host === undefined || path === undefined || (port !== undefined && !(0,options_port/* isPort */.sW)(port)))
        throw invalidUrlError();
    const parts = {
        host,
        port,
        user: user ? decodeUrlPart(user) : undefined,
        password: password ? decodeUrlPart(password) : undefined,
    };
    if (parts.password)
        (0,recipe_declarations/* declareSecret */.tG)(parts.password);
    return { ...parts, path: decodeUrlPart(path).replace(/^\/~/, '~') };
}
/**
 * Downloads the file at an `scp://` URL into memory: logs in, reads the file, and disconnects. A user,
 * password or port in the URL overrides the one in `options`. Uses SCP unless you set `via`.
 *
 * @example
 * const bytes = await readUrl('scp://deploy@web1/etc/motd', { knownHosts });
 */
async function readUrl(url, options = {}) {
    const { host, path, user = options.user, port = options.port, password = options.password, } = parseScpUrl(url);
    const { via = 'scp', onProgress, chunkSize, maxBytes, ...connection } = options;
    const h = await connect(host, { ...connection, user, port, password });
    try {
        return await h.download(path, undefined, { via, onProgress, chunkSize, maxBytes });
    }
    finally {
        await h.close();
    }
}
function decodeUrlPart(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        throw invalidUrlError();
    }
}
/** The message does not quote the URL, because a malformed URL can have its password anywhere. */
function invalidUrlError() {
    return new usage_error/* UsageError */.e('That is not an scp:// URL. Write it as scp://user:password@host:port/path, where only the host and the path ' +
        'are needed. Write %, ? and # as %25, %3F and %23, and a / in a password as %2F.');
}

;// CONCATENATED MODULE: ./.build/release/src/index.js












;// CONCATENATED MODULE: ./.build/release/src/bundle.js
// The entry of the one bundle behind the library, the command line and the Action. They share it so that a
// recipe's `salticid-ci` is the very copy that is running. Each dynamic import becomes a file of its own.

async function startCli() {
    await (await __nccwpck_require__.e(/* import() */ 2655).then(__nccwpck_require__.bind(__nccwpck_require__, 2655))).main(process.argv.slice(2));
}
async function startAction() {
    await (await Promise.all(/* import() */[__nccwpck_require__.e(8524), __nccwpck_require__.e(1221), __nccwpck_require__.e(1200), __nccwpck_require__.e(1457), __nccwpck_require__.e(6413), __nccwpck_require__.e(124), __nccwpck_require__.e(6644), __nccwpck_require__.e(4964), __nccwpck_require__.e(9532)]).then(__nccwpck_require__.bind(__nccwpck_require__, 39532))).main();
}

module.exports = __webpack_exports__;
/******/ })()
;