/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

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

/***/ 5335:
/***/ ((module) => {



/** @import { ControlOperator } from './parse' */

/** @type {ControlOperator['op'][]} */
var OPS = /** @type {const} */ ([
	'||',
	'&&',
	';;&',
	';;',
	';&',
	'|&',
	'<(',
	'>(',
	'<<<',
	'<<-',
	'<<',
	'>>',
	'>&',
	'>|',
	'&>>',
	'&>',
	'<&',
	'<>',
	'&',
	';',
	'(',
	')',
	'|',
	'<',
	'>'
]);
var LINE_TERMINATORS = /[\n\r\u2028\u2029]/;
var GLOB_SHELL_SPECIAL = /[\s#!"$&'():;<=>@\\^`|~]/g;

/** @type {typeof import('./quote')} */
module.exports = function quote(xs) {
	var sawComment = false;
	return xs.map(function (s) {
		if (sawComment && typeof s === 'string' && LINE_TERMINATORS.test(s)) {
			throw new TypeError('a token after a `comment` must not contain line terminators');
		}
		if (s === '') {
			return /** @type {const} */ ('\'\'');
		}
		if (s && typeof s === 'object') {
			if ('op' in s && s.op === 'glob') {
				if (typeof s.pattern !== 'string') {
					throw new TypeError('glob token requires a string `pattern`');
				}
				if (LINE_TERMINATORS.test(s.pattern)) {
					throw new TypeError('glob `pattern` must not contain line terminators');
				}
				if (s.pattern === '') {
					return /** @type {const} */ ('\'\'');
				}
				return s.pattern.replace(GLOB_SHELL_SPECIAL, '\\$&');
			}
			if ('op' in s && typeof s.op === 'string') {
				if (OPS.indexOf(s.op) < 0) {
					throw new TypeError('invalid `op` value: ' + JSON.stringify(s.op));
				}
				return s.op.replace(/[\s\S]/g, '\\$&');
			}
			if ('comment' in s && typeof s.comment === 'string') {
				if (LINE_TERMINATORS.test(s.comment)) {
					throw new TypeError('`comment` must not contain line terminators');
				}
				sawComment = true;
				return '#' + s.comment;
			}
			throw new TypeError('unrecognized object token shape');
		}
		if ((/'/).test(s) && (/!/).test(s)) {
			return "'" + s.replace(/'/g, "'\"'\"'") + "'";
		}
		if ((/["\s\\]/).test(s) && !(/'/).test(s)) {
			return "'" + s + "'";
		}
		if ((/["'\s]/).test(s)) {
			return '"' + s.replace(/(["\\$`])/g, '\\$1') + '"';
		}
		return String(s).replace(/([A-Za-z]:)?([#!"$&'()*,:;<=>?@[\\\]^`{|}~])/g, '$1\\$2');
	}).join(' ');
};


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = require("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = require("crypto");

/***/ }),

/***/ 2250:
/***/ ((module) => {

module.exports = require("dns");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = require("https");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = require("module");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = require("node:child_process");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = require("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = require("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 4651:
/***/ ((module) => {

module.exports = require("node:no-addon");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = require("node:stream/promises");

/***/ }),

/***/ 6193:
/***/ ((module) => {

module.exports = require("node:string_decoder");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 7066:
/***/ ((module) => {

module.exports = require("node:tty");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = require("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = require("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = require("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = require("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = require("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

module.exports = require("zlib");

/***/ }),

/***/ 892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Wh: () => (/* binding */ unlessAborted),
/* harmony export */   cc: () => (/* binding */ CancelledError),
/* harmony export */   u7: () => (/* binding */ onAbort)
/* harmony export */ });
/** Work was given up because the run was cancelled. */
class CancelledError extends Error {
    name = 'CancelledError';
    constructor(message = 'the run was cancelled.') {
        super(message);
    }
}
/** Calls `listener` once `signal` is aborted, at once if it already is. Returns a function that stops listening. */
function onAbort(signal, listener) {
    if (signal.aborted)
        listener();
    else
        signal.addEventListener('abort', listener, { once: true });
    return () => {
        signal.removeEventListener('abort', listener);
    };
}
/** Stops waiting for `work` once `signal` is aborted, and throws the signal's reason. The work itself goes on. */
function unlessAborted(work, signal) {
    return new Promise((resolve, reject) => {
        const stopListening = onAbort(signal, () => {
            reject(signal.reason);
        });
        void work.then(resolve, reject).finally(stopListening);
    });
}


/***/ }),

/***/ 8084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ SWITCH),
/* harmony export */   H3: () => (/* binding */ FUNCTION),
/* harmony export */   Hz: () => (/* binding */ PAUSE),
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   Pl: () => (/* binding */ oneOrMany),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   a$: () => (/* binding */ TEXT),
/* harmony export */   cc: () => (/* binding */ HOOK),
/* harmony export */   ft: () => (/* binding */ DURATION),
/* harmony export */   g: () => (/* binding */ MODE),
/* harmony export */   gv: () => (/* binding */ RECORD),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   ir: () => (/* binding */ reference),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   ut: () => (/* binding */ VARIABLES)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6811);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7256);
/* harmony import */ var _usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4619);



const isText = (value) => typeof value === 'string';
const TEXT = ['a string', isText];
const SWITCH = ['true or false', (value) => typeof value === 'boolean'];
const VARIABLES = [
    'an object whose values are all strings (is a local variable not set?)',
    (value) => isRecord(value) && Object.values(value).every(isText),
];
const RECORD = ['an object', isRecord];
const FUNCTION = ['a function', (value) => typeof value === 'function'];
const COUNT = [
    'a whole number of 1 or more',
    (value) => Number.isInteger(value) && Number(value) >= 1,
];
const DURATION = [
    _text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .DURATION_FORMS */ .nv,
    (value) => isScalar(value) && (0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)(value) !== undefined,
];
const PAUSE = [_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .PAUSE_FORMS */ .NU, (value) => isScalar(value) && (0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parsePause */ .k0)(value) !== undefined];
const MODE = [
    'a number such as 0o640',
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 0o7777,
];
const HOOK = [
    "a function, a task or a task's name",
    (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
];
function isScalar(value) {
    return typeof value === 'string' || typeof value === 'number';
}
/** What a declaration of one of these kinds returned, or a name. */
function reference(...kinds) {
    return [
        `a declared ${kinds.join(' or ')}, or a name`,
        (value) => typeof value === 'string'
            ? value.trim() !== ''
            : kinds.includes(String(value?.kind)),
    ];
}
function nameOf(kind, value, member) {
    const [expected, accepts] = reference(kind);
    if (accepts(value))
        return typeof value === 'string' ? value : value.name;
    throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${member} takes ${expected}.`);
}
function oneOrMany([expected, accepts]) {
    return [`${expected}, or an array of them`, (value) => [value].flat().every(accepts)];
}
/** Recipes are not type-checked when they load, and an option that is silently ignored could be a guard. */
function checkOptions(subject, options, rules) {
    if (!isRecord(options))
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The options of ${subject} must be an object.`);
    const names = Object.keys(rules);
    for (const [name, value] of Object.entries(options)) {
        const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
        if (!rule) {
            const advice = (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, names) || ` Use ${names.join(', ')}.`;
            throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`There is no option "${name}" for ${subject}.${advice}`);
        }
        if (value !== undefined && !rule[1](value))
            throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The ${name} option of ${subject} must be ${rule[0]}.`);
    }
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 2849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ CommandError)
/* harmony export */ });
/** A command exited with a code other than 0, was killed, or ran past its timeout. */
class CommandError extends Error {
    /** The name of the class. */
    name = 'CommandError';
    /** The name of the host it ran on. */
    host;
    exitCode;
    signal;
    ok = false;
    durationMs;
    // Private, so that printing the error shows none of the secrets that these may hold.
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
    /** The script as it was sent. Secrets are not masked here. */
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

/***/ 5056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ ConnectionError)
/* harmony export */ });
/** A host could not be reached, or the connection to it broke. */
class ConnectionError extends Error {
    /** The name of the class. */
    name = 'ConnectionError';
}


/***/ }),

/***/ 1592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ recipeLocation),
/* harmony export */   Sy: () => (/* binding */ blame),
/* harmony export */   ee: () => (/* binding */ callerFile),
/* harmony export */   hD: () => (/* binding */ locationOf),
/* harmony export */   sh: () => (/* binding */ RECIPE_QUERY)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3136);

/** Marks the URL of every recipe module, so that the loader and stack traces can tell them from other code. */
const RECIPE_QUERY = 'salticid-recipe';
const RECIPE_FRAME = new RegExp(`^(?: +at .*?)?(file://\\S+)\\?${RECIPE_QUERY}=\\d+:(\\d+)`, 'm');
/** The recipe line that is running now. */
function recipeLocation() {
    return locationOf(new Error());
}
/** The ES module that called `callee`, be it a recipe or a program. */
function callerFile(callee) {
    const trace = {};
    Error.captureStackTrace(trace, callee);
    const url = /^ +at .*?(file:\/\/[^\s?]+?)(?:\?\S*?)?:\d+:\d+/m.exec(trace.stack ?? '')?.[1];
    return url && (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(url);
}
/** The innermost recipe line in an error's stack. */
function locationOf(error) {
    // The message may hold remote output, which must not pass for a frame.
    const [, url, line] = RECIPE_FRAME.exec(String(error.stack).replace(error.message, '')) ?? [];
    return url === undefined ? undefined : { file: (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(url), line: Number(line) };
}
/** Gives an error that arose later, in some callback, the stack of the call that asked for the work. */
function blame(error, callSite) {
    error.stack = `${error.name}: ${error.message}${String(callSite.stack).replace(/^.*/, '')}`;
    return error;
}


/***/ }),

/***/ 9451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ LockError)
/* harmony export */ });
/** Another run holds a lock, or has taken it from this one. */
class LockError extends Error {
    name = 'LockError';
}


/***/ }),

/***/ 4619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ UsageError)
/* harmony export */ });
/* harmony import */ var _location_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1592);

/** A mistake in the settings or in a recipe. Its message says how to mend it. */
class UsageError extends Error {
    location;
    /** The name of the class. */
    name = 'UsageError';
    constructor(message, 
    /** The recipe line at fault, if there is one. */
    location = (0,_location_js__WEBPACK_IMPORTED_MODULE_0__/* .recipeLocation */ .O)()) {
        super(message);
        this.location = location;
    }
}


/***/ }),

/***/ 9627:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ withCommand),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   bj: () => (/* binding */ WHOLE_STRINGS),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   vp: () => (/* binding */ showValue)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(892);
/* harmony import */ var _errors_command_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2849);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5056);
/* harmony import */ var _errors_location_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1592);
/* harmony import */ var _errors_lock_error_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9451);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4619);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7096);








const commandDetails = new WeakMap();
/** Keeps, for the reports, the command that an error cut short. */
function withCommand(error, details) {
    commandDetails.set(error, details);
    return error;
}
/** Describes anything that can be thrown. `otherwise` is the kind of an error that is none of ours. */
function failureOf(thrown, otherwise) {
    const failure = { kind: otherwise, message: '', command: null, exitCode: null, signal: null };
    try {
        return describe(thrown, failure, otherwise);
    }
    catch {
        return { ...failure, message: 'the recipe threw something that cannot be read. Throw a plain Error.' };
    }
}
function describe(thrown, failure, otherwise) {
    if (!(thrown instanceof Error)) {
        return {
            ...failure,
            message: `the recipe threw ${showValue(thrown)}. Throw an Error, so that its line is known.`,
        };
    }
    const kind = kindOf(thrown, otherwise);
    const location = (thrown instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e ? thrown.location : undefined) ?? (0,_errors_location_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(thrown);
    return {
        ...failure,
        kind,
        message: kind === 'internal' ? bugReport(thrown) : messageOf(thrown),
        ...commandDetails.get(thrown),
        ...(thrown instanceof _errors_command_error_js__WEBPACK_IMPORTED_MODULE_2__/* .CommandError */ .Q && { exitCode: thrown.exitCode, signal: thrown.signal }),
        ...(location && { file: (0,_text_files_js__WEBPACK_IMPORTED_MODULE_5__/* .displayPath */ .Gt)(location.file), line: location.line }),
    };
}
/** By default Node cuts long strings, which could leave half a secret that the masker does not know. */
const WHOLE_STRINGS = { maxStringLength: null };
function showValue(value) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.inspect)(value, { ...WHOLE_STRINGS, customInspect: false });
}
function messageOf(error) {
    // Errors are often filled from an API's answer, whatever that holds.
    const given = error.message;
    const message = typeof given === 'string' ? given : showValue(given);
    const speaksForItself = kindOf(error, 'internal') !== 'internal' || (error.name === 'Error' && message !== '');
    const named = speaksForItself ? message : `${error.name}: ${message}`;
    return error.cause instanceof Error ? `${named}\nCaused by: ${error.cause.message}` : named;
}
function kindOf(error, otherwise) {
    if (error instanceof _errors_command_error_js__WEBPACK_IMPORTED_MODULE_2__/* .CommandError */ .Q)
        return 'command';
    if (error instanceof _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_6__/* .ConnectionError */ .R)
        return 'connection';
    if (error instanceof _errors_lock_error_js__WEBPACK_IMPORTED_MODULE_7__/* .LockError */ .K)
        return 'lock';
    if (error instanceof _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc)
        return 'cancelled';
    return error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e && otherwise === 'internal' ? 'usage' : otherwise;
}
function bugReport(error) {
    return `This is a bug in salticid-ci. Please report it with this trace:\n${error.stack ?? error.message}`;
}


/***/ }),

/***/ 8170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ LineBuffer)
/* harmony export */ });
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6193);
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7529);
/* harmony import */ var _secret_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6301);



const LONGEST_LINE = 64 * 1024;
/** Turns chunks of output into whole lines, so that no secret or character is split between two events. */
class LineBuffer {
    masker;
    onLines;
    #decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_0__.StringDecoder('utf8');
    #pending = '';
    #afterCarriageReturn = false;
    /** `onLines` gets one or more lines, without the last line end. */
    constructor(masker, onLines) {
        this.masker = masker;
        this.onLines = onLines;
    }
    write(chunk) {
        const decoded = this.#decoder.write(chunk);
        if (decoded === '')
            return;
        const text = this.#afterCarriageReturn ? decoded.replace(/^\n/, '') : decoded;
        this.#afterCarriageReturn = decoded.endsWith('\r');
        const lastEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        if (lastEnd >= 0) {
            this.onLines((this.#pending + text.slice(0, lastEnd)).replace(/\r$/, ''));
            this.#pending = '';
        }
        this.#pending += text.slice(lastEnd + 1);
        if (this.#pending.length > LONGEST_LINE)
            this.#breakLongLine();
    }
    end() {
        const rest = this.#pending + this.#decoder.end();
        this.#pending = '';
        if (rest !== '')
            this.onLines(rest);
    }
    /** Keeps back enough for a secret that has only begun. */
    #breakLongLine() {
        const escape = (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .unfinishedEscape */ .L)(this.#pending);
        const text = (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .w)(this.#pending.slice(0, this.#pending.length - escape.length));
        const limit = Math.max(0, text.length - _secret_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .LONGEST_MATCH */ .B$);
        const splitsCharacter = /[\udc00-\udfff]/.test(text.charAt(limit));
        const cut = this.masker.safeCut(text, splitsCharacter ? limit - 1 : limit);
        if (cut > 0)
            this.onLines(text.slice(0, cut));
        this.#pending = text.slice(cut) + escape;
    }
}


/***/ }),

/***/ 6301:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ LONGEST_MATCH),
/* harmony export */   _o: () => (/* binding */ secretLines),
/* harmony export */   cc: () => (/* binding */ secretPatterns)
/* harmony export */ });
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7529);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7256);


// A pattern is built for each piece, which keeps it within what the regular expression engine compiles.
const PIECE_LENGTH = 256;
const SHORTEST_BASE64 = 8;
/** The longest text that one pattern can match: every character as octal escapes, after quotes. */
const LONGEST_MATCH = PIECE_LENGTH * 32;
/** The lines of a secret that are worth masking by themselves. A lone brace of a JSON file is not. */
function secretLines(secret) {
    const lines = (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .w)(secret)
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
    const telling = lines.filter((line) => /[\p{L}\p{N}]/u.test(line));
    return telling.length > 0 ? telling : lines;
}
/** Regular expressions for the forms in which a secret commonly gets printed. */
function secretPatterns(secret) {
    const lines = secretLines(secret);
    if (lines.length === 0)
        return [];
    return [
        ...lines.flatMap(pieces).map(howeverEscaped),
        ...base64Forms(secret.trim()).flatMap(pieces).map(_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt),
    ];
}
/** The last piece overlaps the one before it, so that none is short enough to match by chance. */
function pieces(text) {
    const characters = Array.from(text);
    return Array.from({ length: Math.ceil(characters.length / PIECE_LENGTH) }, (_, index) => {
        const start = Math.max(0, Math.min(index * PIECE_LENGTH, characters.length - PIECE_LENGTH));
        return characters.slice(start, start + PIECE_LENGTH).join('');
    });
}
/**
 * Shells, JSON and URLs all leave letters and digits alone. They put backslashes and quotes around the
 * rest, or spell it out, and each encoder picks its own characters. One pattern allows for any mix.
 */
function howeverEscaped(text) {
    const quoting = `[\\\\'"]`;
    const ownQuoting = `(?:${quoting}|(?:%|u00)(?:22|27|5[cC]))`;
    return text.replace(/([\\'"]+)([^\\'"]?)|[^A-Za-z\d]/gu, (match, quotes, next) => quotes === undefined
        ? `${quoting}{0,16}${spellings(match)}`
        : `${ownQuoting}{${quotes.length},${quotes.length * 16 + 16}}${spellings(next ?? '')}`);
}
function spellings(character) {
    if (/^[A-Za-z\d]?$/.test(character))
        return character;
    const bytes = [...Buffer.from(character)];
    const units = character.split('').map((unit) => unit.charCodeAt(0));
    const forms = [
        (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(character),
        bytes.map((byte) => `%${hex(byte, 2)}`).join(''),
        units.map((unit) => `\\\\u${hex(unit, 4)}`).join(''),
        `\\\\${bytes.map((byte) => byte.toString(8).padStart(3, '0')).join('\\\\{1,4}')}`,
        ...(character === ' ' ? ['\\+'] : character === '\t' ? ['\\\\t'] : []),
    ];
    return `(?:${forms.join('|')})`;
}
function hex(value, digits) {
    return value
        .toString(16)
        .padStart(digits, '0')
        .replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
/** As a whole, and at each offset inside longer data, such as the `user:password` of an HTTP header. */
function base64Forms(secret) {
    const bytes = Buffer.from(secret);
    if (bytes.length < SHORTEST_BASE64)
        return [];
    const inner = [0, 1, 2].map((skip) => bytes.subarray(skip, bytes.length - ((bytes.length - skip) % 3)));
    return [bytes, ...inner].map((part) => part.toString('base64'));
}


/***/ }),

/***/ 7935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ claimStream)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7075);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4619);


const claimed = new WeakSet();
/** A stream can be read once. A second host or attempt would get nothing, and take that for the content. */
function claimStream(source) {
    const isReadOnce = source instanceof node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable || source instanceof ReadableStream || 'next' in Object(source);
    if (!isReadOnce)
        return;
    if (claimed.has(source) || (source instanceof node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable && source.readableEnded))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('This stream has already been read. Open one for each host and each attempt, or pass bytes.');
    claimed.add(source);
}


/***/ }),

/***/ 6098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Capture)
/* harmony export */ });
/** Keeps the start of a stream, up to a limit. */
class Capture {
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
    /** What was kept, less one final newline. Call it once the stream has ended. */
    text() {
        this.#text ??= Buffer.concat(this.#chunks).toString().replace(/\n$/, '');
        this.#chunks = [];
        return this.#text;
    }
}


/***/ }),

/***/ 4081:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ logLine)
/* harmony export */ });
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4606);

/** Says where and as whom a command runs: always in a dry run, and otherwise if that is not the login's. */
function logLine({ target, user, directory }, shown, { local, options = {} } = {}) {
    const isDryRun = target.remote instanceof _preview_js__WEBPACK_IMPORTED_MODULE_0__/* .Preview */ .lN;
    const [who, where] = isDryRun ? [user ?? target.user, directory ?? '~'] : [user, directory];
    const notes = [
        ...(local
            ? ['local']
            : [who && `as ${who}`, where && `in ${shortened(where, target.remote.whereabouts?.home)}`]),
        options.from && `from ${options.from}`,
        options.to && `to ${options.to}`,
        options.detach && 'detached',
    ].filter(Boolean);
    return notes.length > 0 ? `[${notes.join(' ')}] ${shown}` : shown;
}
function shortened(path, home = '/') {
    return home.length > 1 && `${path}/`.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}


/***/ }),

/***/ 7420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  P: () => (/* binding */ runBuiltIn),
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __nccwpck_require__(7075);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __nccwpck_require__(892);
// EXTERNAL MODULE: ./.build/src/text/duration.js
var duration = __nccwpck_require__(6811);
// EXTERNAL MODULE: ./.build/src/host/claim-stream.js
var claim_stream = __nccwpck_require__(7935);
// EXTERNAL MODULE: ./.build/src/host/handle.js
var handle = __nccwpck_require__(3014);
// EXTERNAL MODULE: ./.build/src/host/preview.js
var preview = __nccwpck_require__(4606);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __nccwpck_require__(4619);
// EXTERNAL MODULE: ./.build/src/events/line-buffer.js
var line_buffer = __nccwpck_require__(8170);
// EXTERNAL MODULE: ./.build/src/host/command/capture.js
var command_capture = __nccwpck_require__(6098);
;// CONCATENATED MODULE: ./.build/src/host/command/command-output.js



const CAPTURE_LIMIT_MIB = 64;
const TAIL_LENGTH = 16 * 1024;
/** Takes one command's output to the log, to its result, and to the last lines that a failure shows. */
class CommandOutput {
    #captures;
    #lines;
    #tail = [];
    #tailLength = 0;
    constructor(log, { echo, capture }) {
        const lines = (stream) => new line_buffer/* LineBuffer */.F(log.masker, (text) => {
            if (echo)
                log.write(stream, text);
            // Output is often hidden because it is a secret, which is not yet known as one when the command fails.
            if (echo || stream === 'stderr')
                this.#keep(text);
        });
        this.#lines = { stdout: lines('stdout'), stderr: lines('stderr') };
        const limit = CAPTURE_LIMIT_MIB * 1024 * 1024;
        this.#captures = capture ? { stdout: new command_capture/* Capture */.R(limit), stderr: new command_capture/* Capture */.R(limit) } : undefined;
    }
    write(stream, chunk) {
        this.#captures?.[stream].write(chunk);
        this.#lines[stream].write(chunk);
    }
    /** Ends both streams, and returns their last lines. */
    end() {
        this.#lines.stdout.end();
        this.#lines.stderr.end();
        return this.#tail.join('\n');
    }
    resultWith(ending) {
        const result = { stdout: '', stderr: '', ...ending };
        for (const [stream, capture] of Object.entries(this.#captures ?? {})) {
            // Much output is no fault of a command, but a recipe must never take a part of it for the whole.
            if (capture.overflowed)
                Object.defineProperty(result, stream, { enumerable: false, get: () => tooLarge(stream) });
            else
                result[stream] = capture.text();
        }
        return result;
    }
    /** Drops only whole pieces: cutting one could cut a secret, which would then not be masked. */
    #keep(text) {
        this.#tail.push(text);
        this.#tailLength += text.length + 1;
        while (this.#tailLength - (this.#tail[0]?.length ?? 0) > TAIL_LENGTH) {
            this.#tailLength -= (this.#tail.shift()?.length ?? 0) + 1;
        }
    }
}
function tooLarge(stream) {
    throw new usage_error/* UsageError */.e(`The command's ${stream} is over the ${CAPTURE_LIMIT_MIB} MiB that a result holds. Filter it on the host, or send it to a file there.`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./.build/src/shell/dialects.js
var dialects = __nccwpck_require__(847);
// EXTERNAL MODULE: ./.build/src/shell/paths.js
var paths = __nccwpck_require__(1302);
// EXTERNAL MODULE: ./.build/src/shell/protocol.js
var protocol = __nccwpck_require__(6508);
;// CONCATENATED MODULE: ./.build/src/shell/encode.js


// These are ordinary variables once they have been unset.
const COMPUTED_BY_BASH = /^(?:GROUPS|SECONDS|S?RANDOM|LINENO|BASHPID|FUNCNAME|HISTCMD|DIRSTACK|EPOCH(?:SECONDS|REALTIME))$/;
// What could take an EXIT trap away from the shell, or its output from the trap.
const MAY_LOSE_TRAP = /\b(?:trap|exec|eval|source|kill|enable)\b|(?:^|[\s;&|({])\.\s/;
const PIPEFAIL = 'if [ -n "${BASH_VERSION-}" ] || (set -o pipefail) 2>/dev/null; then set -o pipefail; fi';
const ERREXIT = 'if [ -n "${BASH_VERSION-}" ]; then shopt -s inherit_errexit 2>/dev/null; fi; set -e';
// When the connection goes, the first `cat` of a pair fails, and the second takes over in place of a SIGPIPE.
const RELAY_OUTPUT = 'if salticid_d=$(mktemp -d 2>/dev/null) && mkfifo "$salticid_d/1" "$salticid_d/2"; then ' +
    '({ cat; cat >/dev/null; } <"$salticid_d/1" 2>/dev/null &); ' +
    '({ cat >&2; cat; } <"$salticid_d/2" >/dev/null &); ' +
    'exec >"$salticid_d/1" 2>"$salticid_d/2"; rm -r "$salticid_d"; fi';
/** `nonce` is a word that the script's output cannot hold by chance. */
function encodeScript(job, nonce) {
    const mark = (kind) => `printf "\\036%s" ${kind}${nonce}`;
    const setUp = setUpSteps(job);
    const onTerminal = job.input === 'terminal' || job.input === 'answers';
    const markEnd = onTerminal ? mark('e') : `${mark('e')}; ${mark('e')} >&2`;
    // A watcher costs the host two processes, so a trap marks the end where that is sure to work.
    const needsWatcher = job.hasHops === true || job.to !== undefined || MAY_LOSE_TRAP.test(job.text);
    const watched = job.input === 'closed' && needsWatcher;
    const body = [
        ...(job.startedIn ? [`cd ${(0,paths/* pathWord */.Um)(job.startedIn, protocol/* oneLineWord */.xC)} 2>/dev/null`] : []),
        ...(setUp.length > 0 ? [`trap '${mark('f')} >&2' EXIT`, ...setUp, 'trap - EXIT'] : []),
        ...(job.input === 'closed' && !watched ? [`trap '{ set +evx; } 2>/dev/null; ${markEnd}' EXIT`] : []),
        ...(job.detach ? [] : strictness(job)),
        ...Object.entries(job.env).map(([name, value]) => exportOf(name, value)),
        job.detach ? detached(job) : `eval ${(0,protocol/* oneLineWord */.xC)(job.text)}`,
    ].join('; ');
    const steps = [
        'unset salticid_line',
        ...(job.outlastsUs ? [onTerminal ? "trap '' HUP" : RELAY_OUTPUT] : []),
        // With no line discipline, a read that finds nothing in time is the end of input.
        ...(onTerminal ? [`stty min 0 time ${job.input === 'answers' ? 10 : 0}`] : []),
        // The shell runs the script itself where it can, so that sshd reports the script's own exit code or signal.
        job.input === 'closed'
            ? `${watched ? `${watcher(markEnd)}; ` : ''}exec </dev/null; ${body}`
            : `(${body}); salticid_status=$?; ${markEnd}; exit $salticid_status`,
    ];
    return {
        line: `${steps.join('; ')}\n`,
        endMark: `\x1ee${nonce}`,
        faultMark: setUp.length > 0 ? `\x1ef${nonce}` : undefined,
        watched,
    };
}
function setUpSteps({ guard, directory, from, to }) {
    const word = (path) => (0,paths/* pathWord */.Um)(path, protocol/* oneLineWord */.xC);
    return [
        guard,
        directory && `cd ${word(directory)} >/dev/null`,
        from && `exec <${word(from)}`,
        to && `exec >${word(to)}`,
    ].flatMap((step) => (step ? [`{ ${step}; } || exit`] : []));
}
function exportOf(name, value) {
    return `${COMPUTED_BY_BASH.test(name) ? `unset ${name}; ` : ''}export ${(0,protocol/* checkedName */.XT)(name)}=${(0,protocol/* oneLineWord */.xC)(value)}`;
}
function strictness({ pipefail }) {
    return pipefail ? [PIPEFAIL, ERREXIT] : [ERREXIT];
}
/** The script travels in a variable, so that `ps` does not show it. */
function detached(job) {
    const script = ['unset salticid_script', ...strictness(job), job.text].join('; ');
    const start = `"\${BASH:-sh}" -c 'eval "$salticid_script"' ${job.from ? '<&8' : '</dev/null'} 8<&- ${job.to ? '' : '>/dev/null'} 2>&1`;
    return (`export salticid_script=${(0,protocol/* oneLineWord */.xC)(script)}; exec 8<&0; ` +
        `if command -v setsid >/dev/null; then (setsid ${start} &); else (trap '' HUP; ${start} &); fi`);
}
/**
 * A background process that keeps the channel's stdin, and runs a line that arrives there: the request to
 * stop. sshd closes the input when the script exits, and the watcher then marks the end of the output.
 * It is a grandchild, so that the script's own `wait` does not wait for it.
 */
function watcher(markEnd) {
    return `(trap '' HUP INT TERM; exec 3<&0; if IFS= read -r salticid_line <&3; then eval "$salticid_line"; else ${markEnd}; fi &)`;
}

// EXTERNAL MODULE: ./.build/src/shell/quote.js
var quote = __nccwpck_require__(7726);
;// CONCATENATED MODULE: ./.build/src/shell/hops.js
// Lines that make a waiting shell replace itself with another one, which greets and waits in turn.


/** Without a prompt sudo asks for nothing, so that no failed attempt is counted against the account. */
function sudoLine(user, prompt) {
    return `exec sudo ${prompt === undefined ? '-n' : `-S -p ${prompt}`} -H -u ${(0,quote/* quote */.h)(user)} -- ${protocol/* WAITING_SHELL */.RS}`;
}
/**
 * Keeps the environment of an interactive login, where nvm and rbenv put themselves on the PATH. Bash reads
 * ~/.bashrc only when it is not a login shell, and tcsh allows no other flag beside -l.
 */
function loginLine() {
    const start = (0,quote/* quote */.h)(protocol/* START_COMMAND */.TL);
    return ('case ${SHELL:=sh} in */nologin | */false) SHELL=$(command -v bash || echo sh);; esac; case $SHELL in ' +
        `*bash) exec "$SHELL" -l -c 'exec "$BASH" -i -c "$1"' bash ${start};; ` +
        `*csh) exec "$SHELL" -c 'eval "if (-f ~/.login) source ~/.login"; '${start};; ` +
        `*) exec "$SHELL" -l -i -c ${start};; esac`);
}
function namedShellLine(shell) {
    return `exec ${(0,quote/* quote */.h)(shell)} ${/(?:^|\/)bash$/.test(shell) ? '--norc ' : ''}-c ${(0,quote/* quote */.h)(protocol/* WAIT_FOR_SCRIPT */.WT)}`;
}

;// CONCATENATED MODULE: ./.build/src/host/command/compose.js






// Answers to a terminal's questions must arrive in one piece, as a pause there is the end of input.
const LONGEST_ANSWERS = 4000;
/** Whether the command gets a terminal. The setting leaves alone what a terminal would spoil. */
function wantsTerminal({ target }, { options, builtIn, local }) {
    const { stdin, detach } = options;
    return options.pty ?? (target.pty && !builtIn && !local && stdin === undefined && !detach);
}
function inputOf(scope, command) {
    const hasInput = command.options.stdin !== undefined;
    if (wantsTerminal(scope, command))
        return hasInput ? 'answers' : 'terminal';
    return hasInput ? 'stream' : 'closed';
}
function envOf(scope, { options, builtIn, local }) {
    // Our own scripts must not be led astray by a PATH or an IFS that is meant for the recipe's.
    if (builtIn)
        return { ...options.env };
    return { ...(!local && scope.target.env), ...scope.env, ...options.env };
}
function checkCombination(scope, command) {
    const { stdin, from, to, detach, pty } = command.options;
    const refuse = (one, other) => {
        throw new usage_error/* UsageError */.e(`A command cannot have both ${one} and ${other}. Leave one out.`);
    };
    if (stdin !== undefined && from !== undefined)
        refuse('stdin', 'from');
    if (detach && (pty || stdin !== undefined))
        refuse('detach', pty ? 'pty' : 'stdin');
    if (pty && command.local)
        throw new usage_error/* UsageError */.e('h.local has no terminal to give. Leave pty out.');
    const isShort = typeof stdin === 'string' && Buffer.byteLength(stdin) <= LONGEST_ANSWERS;
    if (pty && stdin !== undefined && !isShort)
        refuse('pty', `a stdin other than text of up to ${LONGEST_ANSWERS} bytes`);
    if (scope.target.shell !== 'none' || command.local)
        return;
    const hasEnv = Object.keys(envOf(scope, command)).length > 0;
    const needs = {
        sudo: scope.user,
        cd: scope.directory,
        env: hasEnv,
        to,
        from,
        detach,
        'login-shell': scope.target.loginShell,
        '#!': command.interpreter,
    };
    const need = command.builtIn?.title ?? Object.entries(needs).find(([, used]) => used)?.[0];
    if (need !== undefined)
        throw new usage_error/* UsageError */.e(`"${need}" needs a POSIX shell, and shell is none for this host. Leave one of them out.`);
}
/** The way to the shell that is to run a command, and the line that makes it do so. */
function compose(scope, command, lockGuard) {
    const { target } = scope;
    const { options, builtIn, local } = command;
    const nonce = (0,external_node_crypto_.randomUUID)().replaceAll('-', '');
    const [first, ...later] = local ? [] : hopsTo(scope, builtIn !== undefined, nonce);
    const foreign = !builtIn && !local && !(0,dialects/* isPosixShell */.mJ)(target.shell);
    const interpreter = command.interpreter ?? (foreign ? target.shell : undefined);
    const env = envOf(scope, command);
    if (!local)
        for (const name of Object.keys(env))
            (0,protocol/* checkedName */.XT)(name, target.shell);
    const script = encodeScript({
        text: interpreter === undefined ? command.text : (0,dialects/* throughInterpreter */.uG)(interpreter, command.text),
        env,
        input: inputOf(scope, command),
        pipefail: command.pipefail ?? true,
        hasHops: first !== undefined,
        guard: first ? undefined : lockGuard,
        directory: local ? undefined : scope.directory,
        startedIn: target.loginShell && !local ? target.remote.whereabouts?.directory : undefined,
        from: options.from,
        to: options.to,
        detach: options.detach,
        outlastsUs: scope.activity.assignment.undoing !== undefined,
    }, nonce);
    // The lock belongs to the login, so its guard comes before any change of user.
    const guarded = (hop) => lockGuard ? { ...hop, line: `{ ${lockGuard}; } || exit; ${hop.line}` } : hop;
    return { hops: first ? [guarded(first), ...later] : [], script };
}
function hopsTo({ target, user }, isBuiltIn, nonce) {
    const { shell, sudoPassword } = target;
    const hops = [];
    if (user !== undefined) {
        const prompt = sudoPassword.isAvailable ? `salticid-password-${nonce}` : undefined;
        hops.push({
            line: sudoLine(user, prompt),
            explain: (printed) => `sudo to ${user} failed: ${printed}\n${sudoPassword.advice}, which must allow sh. ` +
                'Where only some commands are allowed, write sudo in the command itself. For requiretty, set pty.',
            ...(prompt !== undefined && { password: { prompt, offer: sudoPassword.offer.bind(sudoPassword) } }),
        });
    }
    if (isBuiltIn)
        return hops;
    if (target.loginShell) {
        hops.push({
            line: loginLine(),
            explain: (printed) => `the login shell did not get through its profile: ${printed}\n` +
                'Its rc files must not wait for input, exit or start another shell. Mend them, or turn login-shell off.',
        });
    }
    if (shell !== 'auto' && (0,dialects/* isPosixShell */.mJ)(shell)) {
        hops.push({
            line: namedShellLine(shell),
            explain: (printed) => `the shell ${shell} did not start: ${printed}\nInstall it, or set shell to auto.`,
        });
    }
    return hops;
}

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __nccwpck_require__(6698);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __nccwpck_require__(6193);
;// CONCATENATED MODULE: ./.build/src/host/command/line-handler.js


const LONGEST_LINE = 1024 * 1024;
/** Gives a recipe's handler each line of a stream as it is: neither masked nor rid of control codes. */
class LineHandler {
    onError;
    #decoder = new external_node_string_decoder_.StringDecoder('utf8');
    #handle;
    #pending = '';
    #failed = false;
    constructor(handler, onError) {
        this.onError = onError;
        // Output arrives in the connection's context, and the handler may use `h`.
        this.#handle = external_node_async_hooks_.AsyncResource.bind(handler);
    }
    write(chunk) {
        const lines = this.#decoder.write(chunk).split('\n');
        lines[0] = this.#pending + (lines[0] ?? '');
        this.#pending = lines.pop() ?? '';
        for (const line of lines)
            this.#pass(line.replace(/\r$/, ''));
        if (this.#pending.length > LONGEST_LINE)
            this.#passPending();
    }
    end() {
        this.#pending += this.#decoder.end();
        if (this.#pending !== '')
            this.#passPending();
    }
    #passPending() {
        this.#pass(this.#pending);
        this.#pending = '';
    }
    #pass(line) {
        try {
            if (!this.#failed)
                this.#handle(line);
        }
        catch (error) {
            this.#failed = true;
            this.onError(error);
        }
    }
}

// EXTERNAL MODULE: ./.build/src/host/command/log-line.js
var log_line = __nccwpck_require__(4081);
// EXTERNAL MODULE: ./.build/src/errors/command-error.js
var command_error = __nccwpck_require__(2849);
// EXTERNAL MODULE: ./.build/src/errors/connection-error.js
var connection_error = __nccwpck_require__(5056);
// EXTERNAL MODULE: ./.build/src/events/failure.js
var failure = __nccwpck_require__(9627);
// EXTERNAL MODULE: ./.build/src/ssh/hop.js
var hop = __nccwpck_require__(4185);
// EXTERNAL MODULE: ./.build/src/ssh/start-shell.js
var start_shell = __nccwpck_require__(6201);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __nccwpck_require__(4317);
// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __nccwpck_require__(3225);
;// CONCATENATED MODULE: ./.build/src/host/command/outcome.js








const EXIT_HINTS = {
    126: 'A command is not executable. Check its permissions.',
    127: 'A command was not found. Check that it is installed. If a profile puts it on the PATH, as nvm and rbenv do, set login-shell.',
    137: 'That is SIGKILL, often from running out of memory. Check dmesg on the host.',
    141: 'That is SIGPIPE: a pipe was closed early, as head does. Start the script with set +o pipefail to allow it.',
};
const SIGNAL_HINTS = {
    SIGKILL: EXIT_HINTS[137],
    SIGPIPE: EXIT_HINTS[141],
};
/** Turns the way a command ended into its result, or throws. */
function judge(attempt, ending, durationMs, timeoutMs) {
    const { scope, options, output, cause } = attempt;
    const { log } = scope.target;
    const details = { command: attempt.shown, output: output.end() };
    if (ending.how === 'unknown') {
        const message = `the outcome of ${title(attempt)} is unknown: ${ending.reason}.\n` +
            'It was not run again, and may still be running. Check the host before you retry.';
        throw (0,failure/* withCommand */.UE)(cause?.why === 'cancel' ? new cancellation/* CancelledError */.cc(message) : new connection_error/* ConnectionError */.R(message), details);
    }
    if (cause?.why === 'error')
        throw cause.error;
    const stoppedBy = ending.how === 'stopped' ? cause?.why : undefined;
    if (stoppedBy === 'cancel')
        throw (0,failure/* withCommand */.UE)(new cancellation/* CancelledError */.cc(`the run was cancelled, and ${title(attempt)} was stopped.`), details);
    if (ending.how === 'exited' && ending.outputHeld) {
        log.write('info', 'a background process still holds the output, which is read no further. Redirect it to keep it.');
    }
    const { exitCode, signal } = ending;
    // A script that traps TERM can exit with 0 without having done its work.
    const result = output.resultWith({
        exitCode,
        signal,
        ok: exitCode === 0 && ending.how === 'exited',
        durationMs,
    });
    log.write('debug', `${describeExit(ending)} after ${(0,phrases/* formatDuration */.a3)(durationMs)}`);
    const mayBeIgnored = ending.how === 'exited' || stoppedBy === 'signal';
    if (result.ok || (options.check === false && mayBeIgnored))
        return result;
    let problem = [describeExit(ending), EXIT_HINTS[exitCode ?? 0] ?? SIGNAL_HINTS[signal ?? '']]
        .filter(Boolean)
        .join('\n');
    if (ending.how === 'not started')
        problem = setUpProblem(attempt);
    if (stoppedBy === 'signal')
        problem = STOPPED_BY_SIGNAL;
    if (stoppedBy === 'timeout')
        problem = `was stopped at its timeout of ${(0,phrases/* formatDuration */.a3)(timeoutMs ?? 0)}\nRaise the timeout if it needs longer.`;
    throw (0,failure/* withCommand */.UE)(commandError(attempt, problem, result), details);
}
/** The same for a command that never reached its shell. */
function notSent(attempt, error) {
    const { scope, options, output, cause, shown } = attempt;
    if (cause?.why === 'cancel')
        throw scope.activity.assignment.cancel.reason;
    if (cause?.why === 'error')
        throw cause.error;
    const details = { command: shown, output: '' };
    if (cause || error instanceof hop/* HopError */.q) {
        const exitCode = error instanceof hop/* HopError */.q ? error.exitCode : null;
        const result = output.resultWith({ exitCode, signal: null, ok: false, durationMs: 0 });
        if (cause && options.check === false)
            return result;
        const problem = error instanceof hop/* HopError */.q ? `did not run: ${error.message}` : STOPPED_BY_SIGNAL;
        throw (0,failure/* withCommand */.UE)(commandError(attempt, problem, result), details);
    }
    if (!(error instanceof connection_error/* ConnectionError */.R) || error instanceof start_shell/* NoShellError */.q1)
        throw error;
    throw (0,failure/* withCommand */.UE)(new connection_error/* ConnectionError */.R(`${title(attempt)} was not sent: ${error.message}`), details);
}
const STOPPED_BY_SIGNAL = 'was stopped by its signal\nIf that is how it is meant to end, pass check: false.';
function setUpProblem({ scope: { directory }, options: { from, to } }) {
    const needs = [
        directory && `the directory ${directory}`,
        from && `the file ${from}`,
        to && `the folder of ${to}`,
    ];
    const named = needs.filter(Boolean).join(' and ');
    return `did not run, as its set-up failed\n${named ? `Check that this user can reach ${named}.` : 'The reason follows.'}`;
}
function commandError(attempt, problem, result) {
    const source = { host: attempt.scope.target.name, command: attempt.shown, result };
    return new command_error/* CommandError */.Q(`${title(attempt)} ${problem}`, source);
}
/** Only for errors, as it masks the whole script. */
function title({ scope, shown }) {
    return `\`${(0,clip/* headline */.Pl)(scope.target.log.masker.clean(shown))}\``;
}
function describeExit({ exitCode, signal }) {
    return exitCode === null ? `was killed by ${signal ?? 'a signal'}` : `exited with ${exitCode}`;
}

;// CONCATENATED MODULE: ./.build/src/host/command/stopper.js

/** Gathers all that can stop one command, and keeps the first. */
class Stopper {
    #controller = new AbortController();
    #cleanUps;
    #cause;
    constructor(cancel, own) {
        this.#cleanUps = [(0,cancellation/* onAbort */.u7)(cancel, this.stop.bind(this, { why: 'cancel' }))];
        if (own)
            this.#cleanUps.push((0,cancellation/* onAbort */.u7)(own, this.stop.bind(this, { why: 'signal' })));
    }
    get signal() {
        return this.#controller.signal;
    }
    get cause() {
        return this.#cause;
    }
    stop(cause) {
        this.#cause ??= cause;
        this.#controller.abort();
    }
    stopAfter(ms) {
        this.#cleanUps.push(clearTimeout.bind(undefined, setTimeout(this.stop.bind(this, { why: 'timeout' }), ms)));
    }
    release() {
        for (const cleanUp of this.#cleanUps)
            cleanUp();
    }
}

;// CONCATENATED MODULE: ./.build/src/host/command/run-command.js












function runBuiltIn(scope, builtIn) {
    const { text, options, onBytes } = builtIn;
    return runCommand(scope, {
        text,
        builtIn,
        onBytes,
        options: { echo: false, capture: !onBytes, ...options },
    });
}
async function runCommand(scope, command) {
    const { target } = scope;
    const { log } = target;
    const { options, builtIn } = command;
    const { cancel } = scope.activity.assignment;
    cancel.throwIfAborted();
    log.masker.addSensitive(options.env ?? {});
    checkCombination(scope, command);
    (0,claim_stream/* claimStream */.l)(options.stdin);
    const shown = builtIn?.title ?? command.text;
    const line = (0,log_line/* logLine */.B)(scope, shown.trim(), command);
    if ((0,handle/* isPretended */.mV)(scope, line) || target.remote instanceof preview/* Preview */.lN) {
        compose(scope, command, undefined);
        log.write('command', line);
        return preview/* PRETENDED */.i9;
    }
    const timeoutMs = options.timeout === undefined ? target.timeoutMs : (0,duration/* parseDuration */.E9)(options.timeout);
    const output = new CommandOutput(log, { echo: options.echo ?? true, capture: options.capture ?? true });
    const stopper = new Stopper(cancel, options.signal);
    const stopFor = (error) => {
        stopper.stop({ why: 'error', error });
    };
    const [onStdout, onStderr] = [options.onStdout, options.onStderr].map((handler) => handler && new LineHandler(handler, stopFor));
    const stdin = streamOf(options.stdin);
    const stopWatching = stdin &&
        (0,external_node_stream_.finished)(stdin, { writable: false }, (error) => {
            if (error)
                stopFor(error);
        });
    let sentAt = 0;
    let ending;
    try {
        ending = await send(scope, target.remote, command, {
            onTerminal: wantsTerminal(scope, command),
            stdin,
            stop: stopper.signal,
            onSent: () => {
                sentAt = performance.now();
                log.write(builtIn && !builtIn.changes ? 'debug' : 'command', line);
                if (timeoutMs !== undefined)
                    stopper.stopAfter(timeoutMs);
            },
            onStdout: (chunk) => {
                if (!builtIn?.onBytes)
                    output.write('stdout', chunk);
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
        return notSent({ scope, shown, options, output, cause: stopper.cause }, error);
    }
    finally {
        stopper.release();
        stopWatching?.();
        stdin?.on('error', () => undefined).destroy();
    }
    onStdout?.end();
    onStderr?.end();
    const durationMs = Math.round(performance.now() - sentAt);
    log.timed(shown, durationMs);
    return judge({ scope, shown, options, output, cause: stopper.cause }, ending, durationMs, timeoutMs);
}
async function send(scope, remote, command, request) {
    request.stop.throwIfAborted();
    if (command.local) {
        const { localRunner } = await __nccwpck_require__.e(/* import() */ 62).then(__nccwpck_require__.bind(__nccwpck_require__, 2062));
        return localRunner.run({ ...request, ...compose(scope, command, undefined) });
    }
    const { shell, lockGuard } = scope.target;
    if (shell === 'none')
        return remote.runPlain(command.text, request);
    const guard = lockGuard && (await (0,cancellation/* unlessAborted */.Wh)(lockGuard(), request.stop));
    return remote.run({ ...request, ...compose(scope, command, guard) });
}
function streamOf(stdin) {
    if (stdin === undefined || stdin instanceof external_node_stream_.Readable)
        return stdin;
    const isWhole = typeof stdin === 'string' || stdin instanceof Uint8Array;
    return external_node_stream_.Readable.from(isWhole ? [Buffer.from(stdin)] : stdin, { objectMode: false });
}


/***/ }),

/***/ 3277:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ createContext),
  m: () => (/* binding */ handleOf)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./.build/src/errors/check-options.js
var check_options = __nccwpck_require__(8084);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __nccwpck_require__(4619);
// EXTERNAL MODULE: ./.build/src/events/failure.js
var events_failure = __nccwpck_require__(9627);
// EXTERNAL MODULE: ./.build/src/host/handle.js
var host_handle = __nccwpck_require__(3014);
// EXTERNAL MODULE: ./.build/src/shell/dialects.js
var dialects = __nccwpck_require__(847);
// EXTERNAL MODULE: ./.build/src/shell/quote.js
var quote = __nccwpck_require__(7726);
;// CONCATENATED MODULE: ./.build/src/shell/placement.js
const EXPANSIONS = [
    ['$((', { placement: 'arithmetic', closer: '))' }],
    ['$(', { placement: 'code', closer: ')' }],
    ['${', { placement: 'a parameter expansion', closer: '}' }],
    ['`', { placement: 'backticks', closer: '`' }],
];
const DOUBLE_QUOTES = ['"', { placement: 'double quotes', closer: '"' }];
const SINGLE_QUOTES = ["'", { placement: 'single quotes', closer: "'" }];
const OPENERS = {
    code: [
        ...EXPANSIONS,
        ["$'", { placement: 'single quotes', closer: "'", escapes: true }],
        SINGLE_QUOTES,
        DOUBLE_QUOTES,
        ['((', { placement: 'arithmetic', closer: '))' }],
        ['(', { placement: 'code', closer: ')' }],
    ],
    'double quotes': EXPANSIONS,
    'a parameter expansion': [...EXPANSIONS, DOUBLE_QUOTES],
    arithmetic: [...EXPANSIONS, ['(', { placement: 'arithmetic', closer: ')' }]],
};
const HERE_DOCUMENT = /<<(-?)[ \t]*((?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()'"\\])*)/y;
const CASE_KEYWORD = /(?<=(?:^|[\n;&|({)]|\b(?:do|then|else))[ \t]*)(?:case(?=\s)|esac\b)/y;
/** Follows a script's quoting up to its end, to tell where whatever comes next would stand. */
function placementAfter(script) {
    const outermost = { placement: 'code', closer: '' };
    const frames = [];
    const awaitingBody = [];
    let at = 0;
    while (at < script.length) {
        const frame = frames.at(-1) ?? outermost;
        const inCode = frame.placement === 'code';
        const char = script.charAt(at);
        if (char === '\\' && (frame.placement !== 'single quotes' || frame.escapes)) {
            at += 2;
            if (at > script.length && inCode)
                return 'an escape';
        }
        else if (frame !== outermost && !frame.openCases && script.startsWith(frame.closer, at)) {
            frames.pop();
            at += frame.closer.length;
        }
        else if (inCode && char === '#' && startsWord(script, at)) {
            at = script.indexOf('\n', at);
            if (at < 0)
                return 'a comment';
        }
        else if (inCode && script.startsWith('<<<', at)) {
            at += 3;
        }
        else if (inCode && script.startsWith('<<', at)) {
            const [operator = '', dash, word = ''] = matchAt(HERE_DOCUMENT, script, at) ?? [];
            awaitingBody.push({ delimiter: word.replace(/['"\\]/g, ''), stripsTabs: dash === '-' });
            at += operator.length;
            if (at === script.length)
                return 'a here-document';
        }
        else if (inCode && char === '\n') {
            at = afterBodies(script, at + 1, awaitingBody.splice(0));
            if (at < 0)
                return 'a here-document';
        }
        else {
            const keyword = inCode && (char === 'c' || char === 'e') ? matchAt(CASE_KEYWORD, script, at)?.[0] : undefined;
            if (keyword)
                frame.openCases = Math.max(0, (frame.openCases ?? 0) + (keyword === 'case' ? 1 : -1));
            const opened = OPENERS[frame.placement]?.find(([opener]) => script.startsWith(opener, at));
            if (opened)
                frames.push({ ...opened[1] });
            at += opened?.[0].length ?? 1;
        }
    }
    return (frames.at(-1) ?? outermost).placement;
}
function startsWord(script, at) {
    return /(?:^|(?<!\\)[\s;&|(]|\\\n)$/.test(script.slice(Math.max(0, at - 2), at));
}
function matchAt(sticky, script, at) {
    sticky.lastIndex = at;
    return sticky.exec(script);
}
/** Where the script goes on after these here-documents, or -1 if it ends inside one. */
function afterBodies(script, start, documents) {
    let at = start;
    for (const { delimiter, stripsTabs } of documents) {
        let line;
        do {
            const end = script.indexOf('\n', at);
            if (end < 0)
                return -1;
            line = script.slice(at, end);
            at = end + 1;
        } while ((stripsTabs ? line.replace(/^\t+/, '') : line) !== delimiter);
    }
    return at;
}

;// CONCATENATED MODULE: ./.build/src/shell/template.js



const OUTSIDE_QUOTES = 'Values are quoted for you: write echo ${value}, or echo "text "${value}, not echo "${value}".';
const THROUGH_VARIABLE = 'Assign it first (v=${value}) and use "$v" there.';
const RIGHT_FORM = {
    'single quotes': OUTSIDE_QUOTES,
    'double quotes': OUTSIDE_QUOTES,
    backticks: 'Write $(command ${value}) instead.',
    'a comment': 'Take it out of the comment.',
    'a here-document': 'Assign it before the here-document (v=${value}) and write $v inside.',
    'a parameter expansion': THROUGH_VARIABLE,
    arithmetic: 'Pass a whole number.',
    'an escape': 'Remove the \\ or $ before it.',
};
/** Joins a template's raw text and its values into a script in which every value stays data. */
function renderTemplate(raw, values, word = quote/* quote */.h) {
    const texts = raw.map((text) => text.replace(/\\(`|\$\{|[^])/g, unescapeTemplateSyntax));
    let script = texts[0] ?? '';
    // The author's text alone, so that large values are not scanned again for each later one.
    let outline = script;
    for (const [index, value] of values.entries()) {
        const following = texts[index + 1] ?? '';
        const words = wordsOf(value, index + 1).map((text) => word(text));
        const placement = placementOfValue(outline);
        if (placement === 'arithmetic' && Number.isInteger(value)) {
            script += words.join('') + following;
        }
        else if (placement === 'code') {
            script += (words.length > 0 && wouldFuse(outline, following) ? "''" : '') + words.join(' ') + following;
        }
        else {
            throw new usage_error/* UsageError */.e(`Value ${index + 1} of this command stands inside ${placement}, where quoting cannot protect it. ${RIGHT_FORM[placement]}`);
        }
        outline += (words.length > 0 ? '%' : '') + following;
    }
    return script;
}
function unescapeTemplateSyntax(escape, escaped) {
    return escaped === '`' || escaped === '${' ? escaped : escape;
}
function placementOfValue(before) {
    const placement = placementAfter(before);
    return placement === 'code' && /(?<![\\$])\$$/.test(before) ? 'an escape' : placement;
}
/** A plain word would lengthen the `$name` before it, or be the descriptor of the redirection after it. */
function wouldFuse(before, following) {
    return /\$[A-Za-z_]\w*$/.test(before) || /^[<>]/.test(following);
}
function wordsOf(value, position) {
    if (Array.isArray(value))
        return Array.from(value).flatMap((entry) => wordsOf(entry, position));
    if (typeof value === 'string')
        return [value];
    if (typeof value === 'boolean' || typeof value === 'bigint')
        return [String(value)];
    if (typeof value === 'number' && Number.isFinite(value))
        return [String(value)];
    if (isResult(value))
        return [value.stdout];
    throw new usage_error/* UsageError */.e(`Value ${position} of this command is ${whatIsWrong(value)}`);
}
function isResult(value) {
    return typeof value === 'object' && value !== null && 'exitCode' in value && 'stdout' in value
        ? typeof value.stdout === 'string'
        : false;
}
function whatIsWrong(value) {
    if (value instanceof Promise)
        return 'a promise. Put await before it.';
    const isMissing = value === undefined || value === null || typeof value === 'number';
    const kind = isMissing ? String(value) : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
    return `${kind}. Pass a string, a number, a command's result or an array of them.`;
}

;// CONCATENATED MODULE: ./.build/src/host/command/options.js

const PATH = ['a path', (value) => typeof value === 'string' && value !== ''];
const RULES = {
    check: check_options/* SWITCH */.Fo,
    echo: check_options/* SWITCH */.Fo,
    capture: check_options/* SWITCH */.Fo,
    env: check_options/* VARIABLES */.ut,
    timeout: check_options/* DURATION */.ft,
    stdin: [
        'text, bytes or a stream',
        (value) => typeof value === 'string' || value instanceof Uint8Array || Symbol.asyncIterator in Object(value),
    ],
    to: PATH,
    from: PATH,
    onStdout: check_options/* FUNCTION */.H3,
    onStderr: check_options/* FUNCTION */.H3,
    signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
    pty: check_options/* SWITCH */.Fo,
    detach: check_options/* SWITCH */.Fo,
};
/** Returns the options that have a value, so that `undefined` hides no default. */
function checkCommandOptions(options) {
    (0,check_options/* checkOptions */.Jr)('a command', options, RULES);
    return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

// EXTERNAL MODULE: ./.build/src/host/command/run-command.js + 7 modules
var run_command = __nccwpck_require__(7420);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __nccwpck_require__(892);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
;// CONCATENATED MODULE: ./.build/src/ssh/tunnel.js


/** Listens on a loopback port here, and leads each connection to `host:port` as the linked host sees it. */
async function openTunnel(link, { host, port }, onFault) {
    const sockets = new Set();
    const lead = async (socket) => {
        const { client, ended } = await link();
        client.forwardOut('127.0.0.1', socket.remotePort ?? 0, host, port, (error, channel) => {
            if (error) {
                socket.destroy(error);
                return;
            }
            const cut = () => void socket.destroy();
            ended.addEventListener('abort', cut);
            channel.on('error', cut).on('close', () => socket.end());
            const release = () => {
                ended.removeEventListener('abort', cut);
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
                onFault(error.message.replace(/^\(SSH\) Channel open failure: /, ''));
        });
        lead(socket).catch((error) => socket.destroy(error));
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

// EXTERNAL MODULE: ./.build/src/text/port.js
var text_port = __nccwpck_require__(5740);
// EXTERNAL MODULE: ./.build/src/host/preview.js
var preview = __nccwpck_require__(4606);
;// CONCATENATED MODULE: ./.build/src/host/members/forward.js






async function forward(scope, destination, block) {
    const { remote, log } = scope.target;
    const [, bracketed, plain, digits] = /^(?:\[(.+)\]|([^:\s]+)):(\d+)$/.exec(String(destination)) ?? [];
    const [host, port] = [bracketed ?? plain, Number(digits)];
    if (host === undefined || !(0,text_port/* isPort */.s)(port))
        throw new usage_error/* UsageError */.e("h.forward takes a host and a port, such as 'localhost:5432', and then a function.");
    (0,host_handle/* checkedBlock */.vE)(block);
    log.write('command', `forward a local port to ${String(destination)}`);
    if ((0,host_handle/* isPretended */.mV)(scope, 'forward') || remote instanceof preview/* Preview */.lN)
        return (0,host_handle/* enter */.Ve)(scope, () => block(0));
    const tunnel = await openTunnel(remote.link.bind(remote), { host, port }, (reason) => {
        log.write('warning', `cannot forward to ${String(destination)}: ${reason}. Check that it listens, and that sshd allows TCP forwarding.`);
    });
    // The block of an interrupted task never ends.
    const stopListening = (0,cancellation/* onAbort */.u7)(scope.activity.interrupted, tunnel.close);
    try {
        return await (0,host_handle/* enter */.Ve)(scope, () => block(tunnel.port));
    }
    finally {
        stopListening();
        tunnel.close();
    }
}

;// CONCATENATED MODULE: ./.build/src/host/members/commands.js








function commandMembers(handle) {
    const word = (0,dialects/* isPosixShell */.mJ)(handle.scope.target.shell) ? quote/* quote */.h : dialects/* portableQuote */.wc;
    const run = (text, options, manner, answer) => handle.act(async (scope) => answer(await (0,run_command/* runCommand */.d)(scope, { ...manner, options: options(), text: text() })));
    const whole = (result) => result;
    const tag = (member, options, manner, answer) => ((first, ...values) => {
        if (isTemplate(first)) {
            const text = () => renderTemplate(first.raw, values, manner.local ? quote/* quote */.h : word);
            return run(text, () => options, manner, answer);
        }
        if (typeof first === 'string') {
            const alternative = manner.local ? '' : ' For a string, use h.exec(script).';
            throw new usage_error/* UsageError */.e(`${member} takes a template, without parentheses: ${member}\`uptime\`.${alternative}`);
        }
        const { env, ...given } = checkCommandOptions(first);
        return tag(member, { ...options, ...given, env: { ...options.env, ...env } }, manner, answer);
    });
    const program = (name) => (...args) => {
        const options = isOptions(args.at(-1)) ? args.pop() : {};
        const text = () => [name, ...args.flatMap((value, index) => wordsOf(value, index + 1))].map(word).join(' ');
        return run(text, () => ({ echo: false, ...checkCommandOptions(options) }), {}, ({ stdout }) => stdout);
    };
    return {
        $: tag('h.$', {}, {}, whole),
        test: tag('h.test', { check: false, echo: false }, { pipefail: false }, ({ ok }) => ok),
        local: tag('h.local', {}, { local: true }, whole),
        exec: (script, options = {}) => run(() => checkedText(script, 'h.exec'), () => checkCommandOptions(options), {}, whole),
        quote: (text) => word(checkedText(text, 'h.quote')),
        // `await` and JSON look for these on any object, which must not run anything.
        sh: new Proxy({}, {
            get: (_, name) => typeof name === 'string' && name !== 'then' && name !== 'toJSON' ? program(name) : undefined,
        }),
        forward: (destination, block) => handle.block((scope) => forward(scope, destination, block)),
    };
}
function isTemplate(value) {
    return Array.isArray(value) && 'raw' in value;
}
function isOptions(value) {
    return (0,check_options/* isRecord */.u4)(value) && Object.getPrototypeOf(value) === Object.prototype && !('exitCode' in value);
}
function checkedText(value, member) {
    if (typeof value === 'string')
        return value;
    const advice = isTemplate(value)
        ? 'For a template, use h.$`…`.'
        : `It was given ${value === null ? 'null' : typeof value}.`;
    throw new usage_error/* UsageError */.e(`${member} takes a string. ${advice}`);
}

// EXTERNAL MODULE: ./.build/src/shell/file-scripts.js
var file_scripts = __nccwpck_require__(9943);
// EXTERNAL MODULE: ./.build/src/shell/paths.js
var shell_paths = __nccwpck_require__(1302);
// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __nccwpck_require__(3225);
// EXTERNAL MODULE: ./.build/src/host/paths.js
var host_paths = __nccwpck_require__(5862);
;// CONCATENATED MODULE: ./.build/src/host/members/files.js








function fileMembers(handle) {
    const isDryRun = handle.scope.target.remote instanceof preview/* Preview */.lN;
    const run = (member, path, plan, answer) => handle.act(async (scope) => {
        const { detail, ...command } = plan((0,shell_paths/* pathWord */.Um)((0,shell_paths/* checkedPath */.tU)(path, `h.${member}`)));
        const title = [member, path, detail].filter(Boolean).join(' ');
        return answer((await (0,run_command/* runBuiltIn */.P)(scope, { title, ...command })).stdout);
    });
    const is = (member, flag) => (path) => run(member, path, (word) => ({ text: `[ -${flag} ${word} ] || echo no` }), (stdout) => stdout === '');
    const nothing = () => undefined;
    return {
        exists: is('exists', 'e'),
        isFile: is('isFile', 'f'),
        isDir: is('isDir', 'd'),
        fileType: (path) => run('fileType', path, () => ({ text: (0,file_scripts/* fileTypeScript */.KO)(path) }), (type) => (isDryRun ? 'file' : type === '' ? null : type)),
        mode: (path) => run('mode', path, (word) => ({ text: (0,file_scripts/* statScript */.kX)(word) }), (stdout) => parseInt(stdout || '644', 8)),
        chmod: (path, mode, options = {}) => run('chmod', path, (word) => {
            (0,check_options/* checkOptions */.Jr)('h.chmod', options, { recursive: check_options/* SWITCH */.Fo });
            if (!check_options/* MODE */.g[1](mode))
                throw new usage_error/* UsageError */.e(`h.chmod takes a path, and then ${check_options/* MODE */.g[0]}.`);
            const text = `chmod ${options.recursive ? '-R ' : ''}${(0,file_scripts/* octal */.Wo)(mode)} ${word}`;
            return { text, changes: true, detail: `to ${mode.toString(8)}` };
        }, nothing),
        // The added line end is the one that a result drops.
        read: (path) => run('read', path, (word) => ({ text: `cat ${word}; echo` }), (stdout) => stdout),
        write: (path, content, options = {}) => run('write', path, () => {
            (0,check_options/* checkOptions */.Jr)('h.write', options, { mode: check_options/* MODE */.g });
            const stdin = bytesOf(content, 'h.write');
            const text = (0,file_scripts/* replaceFileScript */.Ac)(path, { size: stdin.length, mode: options.mode });
            return { text, changes: true, options: { stdin }, detail: `(${(0,phrases/* plural */.LS)(stdin.length, 'byte')})` };
        }, nothing),
        append: (path, text, options = {}) => run('append', path, () => {
            (0,check_options/* checkOptions */.Jr)('h.append', options, { unique: check_options/* SWITCH */.Fo });
            const stdin = bytesOf(text, 'h.append');
            return { text: (0,file_scripts/* appendScript */.ki)(path, options.unique ?? false), changes: true, options: { stdin } };
        }, nothing),
        homedir: (user) => handle.act((scope) => homeOf(scope, user ?? scope.user ?? scope.target.user)),
        expandPath: (path) => handle.act(async (scope) => {
            const { home } = (0,shell_paths/* splitHome */._Y)((0,host_paths/* resolvePath */.o)(scope, (0,shell_paths/* checkedPath */.tU)(path, 'h.expandPath')));
            if (home !== undefined && home !== '~')
                await homeOf(scope, home.slice(1));
            return (0,host_paths/* resolvePath */.o)(scope, path);
        }),
    };
}
async function homeOf(scope, user) {
    const home = user === scope.target.user || (0,shell_paths/* isUserName */.RO)(user) ? await (0,host_paths/* lookUpHome */.G)(scope, user) : undefined;
    if (home !== undefined)
        return home;
    throw new usage_error/* UsageError */.e(`There is no user "${user}" on ${scope.target.name}. Check the name.`);
}
function bytesOf(content, member) {
    if (typeof content === 'string')
        return Buffer.from(content);
    if (content instanceof Uint8Array)
        return content;
    const given = content instanceof Promise ? 'a promise. Put await before it' : typeof content;
    throw new usage_error/* UsageError */.e(`${member} takes a path, and then text or bytes. It was given ${given}.`);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./.build/src/errors/lock-error.js
var lock_error = __nccwpck_require__(9451);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __nccwpck_require__(4317);
// EXTERNAL MODULE: ./.build/src/text/duration.js
var text_duration = __nccwpck_require__(6811);
;// CONCATENATED MODULE: ./.build/src/host/members/flow.js










function flowMembers(handle, h) {
    const { recipe } = handle.scope.target;
    const addHook = (when) => (task, hook) => {
        if (!check_options/* HOOK */.cc[1](hook))
            throw new usage_error/* UsageError */.e(`h.${when} takes a task, and then ${check_options/* HOOK */.cc[0]}.`);
        if (typeof hook === 'string')
            recipe.checkExists(hook);
        const name = (0,check_options/* nameOf */.Vb)('task', task, `h.${when}`);
        recipe.checkExists(name);
        handle.scope.frame.hooks.push({ when, task: name, hook });
    };
    return {
        call: (task, ...args) => recipe.call(h(), (0,check_options/* nameOf */.Vb)('task', task, 'h.call'), args),
        before: addHook('before'),
        after: addHook('after'),
        sleep: (duration) => handle.block(async (scope) => {
            if (!check_options/* PAUSE */.Hz[1](duration))
                throw new usage_error/* UsageError */.e(`h.sleep takes ${check_options/* PAUSE */.Hz[0]}.`);
            await wait(scope, (0,text_duration/* parsePause */.k0)(duration) ?? 0);
        }),
        retry: (first, second) => handle.block((scope) => typeof first === 'function'
            ? retry(scope, first, (second ?? {}))
            : retry(scope, second, first)),
    };
}
async function wait(scope, ms) {
    if ((0,host_handle/* isPretended */.mV)(scope, 'sleep'))
        return;
    const { interrupted } = scope.activity;
    // An interrupted task goes no further, and its timer must not hold the process.
    await (0,cancellation/* unlessAborted */.Wh)((0,promises_.setTimeout)(ms, undefined, { signal: interrupted }), interrupted).catch(() => new Promise(() => undefined));
}
async function retry(scope, block, options) {
    (0,host_handle/* checkedBlock */.vE)(block);
    (0,check_options/* checkOptions */.Jr)('h.retry', options, { attempts: check_options/* COUNT */.i2, delay: check_options/* PAUSE */.Hz, timeout: check_options/* DURATION */.ft });
    const { timeout, attempts = timeout === undefined ? 3 : Infinity, delay = 1 } = options;
    const deadline = performance.now() + (timeout === undefined ? Infinity : ((0,text_duration/* parseDuration */.E9)(timeout) ?? 0));
    for (let attempt = 1;; attempt++) {
        try {
            return (await (0,host_handle/* finished */.xl)(scope, () => block(attempt)));
        }
        catch (error) {
            const left = deadline - performance.now();
            const isHopeless = [usage_error/* UsageError */.e, cancellation/* CancelledError */.cc, lock_error/* LockError */.K].some((kind) => error instanceof kind);
            if (isHopeless || attempt >= attempts || left <= 0 || scope.target.remote instanceof preview/* Preview */.lN)
                throw error;
            const reason = (0,clip/* firstLine */.TM)((0,events_failure/* failureOf */.g5)(error, 'recipe').message);
            scope.target.log.write('info', `attempt ${attempt} failed, so there will be another: ${reason}`);
            await wait(scope, Math.min((0,text_duration/* parsePause */.k0)(delay) ?? 0, left));
        }
    }
}

;// CONCATENATED MODULE: ./.build/src/host/members/scopes.js





function scopeMembers(handle) {
    return {
        cd: (directory) => {
            const { scope } = handle;
            scope.directory = (0,host_paths/* resolvePath */.o)(scope, (0,shell_paths/* checkedPath */.tU)(directory, 'h.cd'));
        },
        cwd: () => (0,host_paths/* resolvePath */.o)(handle.scope, '.'),
        within: (directory, block) => handle.block((scope) => (0,host_handle/* enter */.Ve)({ ...scope, directory: (0,host_paths/* resolvePath */.o)(scope, (0,shell_paths/* checkedPath */.tU)(directory, 'h.within')) }, block)),
        sudo: (...args) => args.length === 2 ? sudo(handle, ...args) : sudo(handle, 'root', args[0]),
        withExclude: (paths, block) => handle.block((scope) => {
            const added = [paths].flat().map((path) => (0,host_paths/* resolvePath */.o)(scope, (0,shell_paths/* checkedPath */.tU)(path, 'h.withExclude')));
            return (0,host_handle/* enter */.Ve)({ ...scope, excluded: [...(scope.excluded ?? []), ...added] }, block);
        }),
        withEnv: (env, block) => handle.block((scope) => {
            if (!check_options/* VARIABLES */.ut[1](env))
                throw new usage_error/* UsageError */.e(`h.withEnv takes ${check_options/* VARIABLES */.ut[0]}, and a function.`);
            scope.target.log.masker.addSensitive(env);
            return (0,host_handle/* enter */.Ve)({ ...scope, env: { ...scope.env, ...env } }, block);
        }),
    };
}
function sudo(handle, user, block) {
    return handle.block(async (scope) => {
        (0,host_handle/* checkedBlock */.vE)(block);
        if (typeof user !== 'string' || !(0,shell_paths/* isUserName */.RO)(user))
            throw new usage_error/* UsageError */.e("h.sudo takes a user's name and a function: h.sudo('app', () => h.$`…`).");
        // So that `cd` and `cwd` can expand `~` at once.
        await (0,host_paths/* lookUpHome */.G)(scope, user);
        return (0,host_handle/* enter */.Ve)({ ...scope, user: user === scope.target.user ? undefined : user }, block);
    });
}

// EXTERNAL MODULE: ./.build/src/errors/location.js
var errors_location = __nccwpck_require__(1592);
;// CONCATENATED MODULE: ./.build/src/host/members/teamwork.js







function teamworkMembers(handle) {
    return {
        once: (name, block, options = {}) => handle.block((scope) => once(scope, checkedLabel(name, 'h.once'), block, options)),
        barrier: (name) => handle.block(async ({ once: around, activity }) => {
            if (around !== undefined)
                throw new usage_error/* UsageError */.e(`No other host can reach a barrier inside once("${around}"). Move it out.`);
            await activity.assignment.team.barrier(checkedLabel(name, 'h.barrier'));
        }),
        undo: (run) => {
            const scope = { ...handle.scope };
            scope.activity.checkNotEnded();
            scope.activity.assignment.team.addUndo({ run: (0,host_handle/* checkedBlock */.vE)(run), scope });
        },
        check: (name, block) => {
            const callSite = new Error();
            return handle.block((scope) => check(scope, checkedLabel(name, 'h.check'), (0,host_handle/* checkedBlock */.vE)(block), callSite));
        },
    };
}
function once(scope, name, block, options) {
    const { assignment, interrupted } = scope.activity;
    (0,host_handle/* checkedBlock */.vE)(block);
    (0,check_options/* checkOptions */.Jr)('h.once', options, { perShard: check_options/* SWITCH */.Fo });
    if (scope.once === name)
        throw new usage_error/* UsageError */.e(`once("${name}") waits for itself. Rename the inner one.`);
    if (assignment.team.isSharded && !options.perShard) {
        throw new usage_error/* UsageError */.e(`Every shard would run once("${name}"). Run it in a job before the shards, or pass { perShard: true } if that is meant.`);
    }
    // In a dry run, what another host got is made up too.
    (0,host_handle/* isPretended */.mV)(scope, `once ${name}`);
    return assignment.team.once(name, () => {
        let stopListening = () => undefined;
        return new Promise((resolve, reject) => {
            // The block of an interrupted task never ends, and the other hosts must not wait for it.
            stopListening = (0,cancellation/* onAbort */.u7)(interrupted, () => {
                reject(interrupted.reason.error);
            });
            (0,host_handle/* finished */.xl)({ ...scope, once: name }, block).then(resolve, reject);
        }).finally(() => {
            stopListening();
        });
    });
}
async function check(scope, name, block, callSite) {
    const { target, activity } = scope;
    const startedAt = performance.now();
    let failure;
    try {
        const value = await (0,host_handle/* finished */.xl)(scope, block);
        if (value === false || ((0,check_options/* isRecord */.u4)(value) && value.ok === false))
            throw (0,errors_location/* blame */.Sy)(new Error(value === false ? 'it gave false.' : 'its result is not ok.'), callSite);
    }
    catch (error) {
        if (error instanceof cancellation/* CancelledError */.cc)
            throw error;
        if (target.remote instanceof preview/* Preview */.lN)
            target.log.write('info', `the check "${name}" needs real results`);
        else
            failure = (0,events_failure/* failureOf */.g5)(error, 'recipe');
    }
    if (failure)
        activity.failedChecks++;
    const durationMs = Math.round(performance.now() - startedAt);
    const result = { name, status: failure ? 'failed' : 'passed', durationMs };
    activity.assignment.team.addCheck({ ...result, ...(failure && { error: failure }) });
    target.log.emit({ type: 'section-end', ...result, name: `check ${name}`, depth: 1, failure });
    return !failure;
}
function checkedLabel(name, member) {
    if (typeof name === 'string' && name.trim() !== '')
        return name;
    throw new usage_error/* UsageError */.e(`${member} takes a name first: ${member}('name'${member === 'h.barrier' ? '' : ', () => …'}).`);
}

// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __nccwpck_require__(7096);
// EXTERNAL MODULE: ./.build/src/host/claim-stream.js
var claim_stream = __nccwpck_require__(7935);
;// CONCATENATED MODULE: ./.build/src/host/transfer/options.js

const TRANSPORTS = ['auto', 'shell', 'sftp', 'scp'];
const LARGEST_CHUNK = 16 * 1024 * 1024;
const COMMON = {
    preserve: check_options/* SWITCH */.Fo,
    mode: check_options/* MODE */.g,
    exclude: (0,check_options/* oneOrMany */.Pl)([
        'a glob that does not start with !',
        (value) => typeof value === 'string' && /[^/.]/.test(value) && !value.startsWith('!'),
    ]),
    onProgress: check_options/* FUNCTION */.H3,
    chunkSize: [
        `a number of bytes from 1 to ${LARGEST_CHUNK}`,
        (value) => check_options/* COUNT */.i2[1](value) && Number(value) <= LARGEST_CHUNK,
    ],
    via: [`one of ${TRANSPORTS.join(', ')}`, (value) => TRANSPORTS.includes(value)],
};
const options_RULES = {
    upload: { ...COMMON, recursive: check_options/* SWITCH */.Fo },
    sudoUpload: COMMON,
    download: { ...COMMON, recursive: check_options/* SWITCH */.Fo, maxBytes: check_options/* COUNT */.i2 },
    sync: { ...COMMON, delete: check_options/* SWITCH */.Fo, allowEmpty: check_options/* SWITCH */.Fo },
};
function checkedTransferOptions(member, options) {
    (0,check_options/* checkOptions */.Jr)(`h.${member}`, options, options_RULES[member]);
    return options;
}
/** The options that all transfers have, with their defaults. */
function planOf({ preserve = false, mode, exclude = [], via = 'auto' }) {
    return { preserve, mode, exclude: [exclude].flat(), via };
}

// EXTERNAL MODULE: ./.build/src/errors/command-error.js
var command_error = __nccwpck_require__(2849);
// EXTERNAL MODULE: ./.build/src/host/command/log-line.js
var log_line = __nccwpck_require__(4081);
;// CONCATENATED MODULE: ./.build/src/host/transfer/run-transfer.js






const CHUNK_SIZE = 256 * 1024;
const LONGEST_REASON = 2000;
/** Logs a transfer, does its work unless this is a dry run, and turns its failure into one of the public errors. */
async function runTransfer(scope, { title, options, sources }, work) {
    const { log, remote, run } = scope.target;
    scope.activity.assignment.cancel.throwIfAborted();
    const line = (0,log_line/* logLine */.B)(scope, title);
    const isDryRun = (0,host_handle/* isPretended */.mV)(scope, line);
    log.write('command', line);
    const [transfer, { accessTo }, { Meter }] = await Promise.all([
        Promise.all(/* import() | transfer */[__nccwpck_require__.e(933), __nccwpck_require__.e(234)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3933)),
        Promise.all(/* import() | transfer */[__nccwpck_require__.e(933), __nccwpck_require__.e(234)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9371)),
        Promise.all(/* import() | transfer */[__nccwpck_require__.e(933), __nccwpck_require__.e(234)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4925)),
    ]);
    if (isDryRun || remote instanceof preview/* Preview */.lN) {
        const missing = sources &&
            (await transfer.findSources(sources, []).then(() => false, (error) => error instanceof transfer.MissingSource));
        if (missing)
            log.write('info', 'the source does not exist yet. A real run fails here, unless an earlier step makes it.');
        return undefined;
    }
    const host = accessTo(scope, remote, title);
    const progress = new transfer.Progress(options.onProgress, options.chunkSize);
    const meter = new Meter(log, title, progress);
    const startedAt = performance.now();
    try {
        const chunkSize = options.chunkSize ?? CHUNK_SIZE;
        const value = await work(transfer, { host, progress, chunkSize, shared: transfer.SharedWork.of(run) });
        meter.summarize();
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
        const message = `\`${log.masker.clean(title)}\` failed: ${(0,clip/* clipEnd */.Oq)(log.masker.clean(error.message), LONGEST_REASON)}`;
        throw (0,events_failure/* withCommand */.UE)(new command_error/* CommandError */.Q(message, { host: host.name, command: title, result }), {
            command: title,
            output: '',
        });
    }
    finally {
        meter.stop();
    }
}

;// CONCATENATED MODULE: ./.build/src/host/members/transfers.js








const MOST_IN_MEMORY = 256 * 1024 * 1024;
function transferMembers(handle) {
    return {
        upload: (local, remote = '.', options = {}) => handle.act((scope) => upload(scope, 'upload', local, remote, options)),
        sudoUpload: (local, remote, options = {}) => handle.act((scope) => {
            // `~` is the caller's home, not root's.
            const path = (0,shell_paths/* checkedPath */.tU)(remote, 'h.sudoUpload').replace(/^~(?=\/|$)/, () => (0,host_paths/* resolvePath */.o)(scope, '~'));
            const user = scope.target.user === 'root' ? undefined : 'root';
            return upload({ ...scope, user }, 'sudoUpload', local, path, options);
        }),
        download: ((remote, local, options = {}) => handle.act((scope) => download(scope, remote, local, options))),
        sync: (local, remote, options = {}) => handle.act((scope) => sync(scope, local, remote, options)),
    };
}
async function upload(scope, member, local, remote, given) {
    const options = checkedTransferOptions(member, given);
    (0,shell_paths/* checkedPath */.tU)(remote, `h.${member}`);
    const isSudoUpload = member === 'sudoUpload';
    const onlyFile = options.recursive === false ? 'Leave recursive on to send a tree.' : undefined;
    const plan = {
        ...planOf(options),
        takesFolderOwner: isSudoUpload,
        whyOnlyFile: isSudoUpload ? 'For a tree, use h.sudo(() => h.upload(…)).' : onlyFile,
    };
    if (typeof local === 'string' || Array.isArray(local)) {
        const sources = [local].flat().map((path) => (0,shell_paths/* checkedPath */.tU)(path, `h.${member}`));
        // A single file is named on purpose.
        if (sources.length > 1 || !sources.every((path) => (0,files/* isFile */.fo)((0,files/* localPath */.$S)(path))))
            plan.exclude = [...plan.exclude, ...excludedBelow(scope, remote)];
        await runTransfer(scope, { title: `upload ${sources.join(', ')} to ${remote}`, options, sources }, (transfer, job) => transfer.uploadPaths(job, sources, remote, plan));
        return;
    }
    if (!(local instanceof Uint8Array) && !isStream(local)) {
        const what = local instanceof Promise ? 'a promise. Put await before it' : typeof local;
        throw new usage_error/* UsageError */.e(`h.${member} takes a path, a list of paths, bytes or a stream. It was given ${what}.`);
    }
    if (/(?:^|\/)\.{0,2}$|^~$/.test(remote))
        throw new usage_error/* UsageError */.e(`Bytes and streams have no name, and "${remote}" gives none. Pass the path of a file.`);
    const title = `upload ${local instanceof Uint8Array ? (0,phrases/* plural */.LS)(local.length, 'byte') : 'a stream'} to ${remote}`;
    (0,claim_stream/* claimStream */.l)(local);
    // A stream can fail before it is read, as one of a missing file does. Reading it then throws that error.
    local.on?.('error', () => undefined);
    await runTransfer(scope, { title, options }, (transfer, job) => local instanceof Uint8Array
        ? transfer.uploadBytes(job, local, remote, plan)
        : transfer.uploadStream(job, local, remote, plan));
}
async function download(scope, remote, local, given) {
    const options = checkedTransferOptions('download', given);
    const plan = { ...planOf(options), recursive: options.recursive ?? true };
    const title = `download ${(0,shell_paths/* checkedPath */.tU)(remote, 'h.download')}`;
    if (local === undefined) {
        const bytes = await runTransfer(scope, { title, options }, (transfer, job) => transfer.downloadToMemory(job, remote, plan.via, options.maxBytes ?? MOST_IN_MEMORY));
        return bytes ?? Buffer.alloc(0);
    }
    await runTransfer(scope, { title: `${title} to ${(0,shell_paths/* checkedPath */.tU)(local, 'h.download')}`, options }, (transfer, job) => transfer.downloadToDisk(job, remote, local, plan));
    return undefined;
}
async function sync(scope, local, remote, given) {
    const options = checkedTransferOptions('sync', given);
    const plan = {
        ...planOf(options),
        deletes: options.delete ?? false,
        allowEmpty: options.allowEmpty ?? false,
    };
    const title = `sync ${(0,shell_paths/* checkedPath */.tU)(local, 'h.sync')} to ${(0,shell_paths/* checkedPath */.tU)(remote, 'h.sync')}${plan.deletes ? ', with delete' : ''}`;
    plan.exclude = [...plan.exclude, ...excludedBelow(scope, remote)];
    if (plan.deletes) {
        // The host is asked too, as it knows its links. This much also shows in a dry run.
        const { refuseToEmpty } = await __nccwpck_require__.e(/* import() */ 933).then(__nccwpck_require__.bind(__nccwpck_require__, 3933));
        refuseToEmpty({ realPath: (0,host_paths/* resolvePath */.o)(scope, remote), homes: [(0,host_paths/* resolvePath */.o)(scope, '~')] });
    }
    const result = await runTransfer(scope, { title, options, sources: [local] }, (transfer, job) => transfer.sync(job, local, remote, plan));
    const { sent, deleted } = result ?? { sent: [], deleted: [] };
    if (deleted.length > 0)
        scope.target.log.write('info', `deleted ${(0,phrases/* plural */.LS)(deleted.length, 'path')}`);
    return { sent, deleted };
}
/** What `h.withExclude` names inside a destination, as patterns from its top. */
function excludedBelow(scope, destination) {
    const top = (0,host_paths/* resolvePath */.o)(scope, destination).replace(/\/?$/, '/');
    return (scope.excluded ?? [])
        .filter((path) => path.startsWith(top))
        .map((path) => path.slice(top.length - 1).replace(/[*?{}[\]]/g, '[$&]'));
}
function isStream(value) {
    return Symbol.asyncIterator in Object(value);
}

;// CONCATENATED MODULE: ./.build/src/host/create-context.js












const handles = new WeakMap();
function createContext(root) {
    const { target } = root;
    const handle = new host_handle/* Handle */.h7(root);
    const h = {
        name: target.name,
        get user() {
            return handle.scope.user ?? target.user;
        },
        vars: target.vars.view(() => handle.scope.frame.vars),
        hosts: root.activity.assignment.team.hosts,
        runId: target.run.id,
        dryRun: target.remote instanceof preview/* Preview */.lN,
        hasRole: (role) => target.recipe.isMember('role', (0,check_options/* nameOf */.Vb)('role', role, 'h.hasRole')),
        inGroup: (group) => target.recipe.isMember('group', (0,check_options/* nameOf */.Vb)('group', group, 'h.inGroup')),
        log: (...values) => {
            target.log.write('info', (0,external_node_util_.formatWithOptions)(events_failure/* WHOLE_STRINGS */.bj, ...values));
        },
        warn: (...values) => {
            target.log.write('warning', (0,external_node_util_.formatWithOptions)(events_failure/* WHOLE_STRINGS */.bj, ...values));
        },
        ...commandMembers(handle),
        ...scopeMembers(handle),
        ...fileMembers(handle),
        ...transferMembers(handle),
        ...flowMembers(handle, () => h),
        ...teamworkMembers(handle),
    };
    handles.set(h, handle);
    return h;
}
/** `caller` says who was given something else, for the error. */
function handleOf(h, caller = 'a task') {
    const handle = handles.get(h);
    if (handle)
        return handle;
    throw new usage_error/* UsageError */.e(`Call ${caller} from inside another, with that task's h as its first argument.`);
}


/***/ }),

/***/ 3014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ve: () => (/* binding */ enter),
/* harmony export */   h7: () => (/* binding */ Handle),
/* harmony export */   mV: () => (/* binding */ isPretended),
/* harmony export */   vE: () => (/* binding */ checkedBlock),
/* harmony export */   xl: () => (/* binding */ finished)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var _errors_location_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1592);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4619);
/* harmony import */ var _pending_work_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7015);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4606);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1658);






/** What the members of one `h` are built on. */
class Handle {
    root;
    /** `root` serves callbacks that have lost their scope. */
    constructor(root) {
        this.root = root;
    }
    get scope() {
        return (0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .currentScope */ .A)(({ target }) => target === this.root.target) ?? this.root;
    }
    /**
     * Starts work on the host, in the scope as it is now. The task waits for it even after a failure, and an
     * error points at the recipe's line. The work must end soon after the assignment's `cancel` is aborted.
     */
    act(work) {
        return this.#start('commands', work);
    }
    /** Runs recipe code, which gets a scope of its own through `enter`. */
    block(work) {
        return this.#start('blocks', work);
    }
    #start(kind, work) {
        const scope = { ...this.scope };
        const { activity } = scope;
        const callSite = new Error();
        const tracked = activity.start(kind, async () => {
            try {
                return await work(scope);
            }
            catch (error) {
                // The reason of a cancel is one object, shared by all hosts.
                if (error instanceof Error && error !== activity.assignment.cancel.reason)
                    locate(error, callSite);
                if (error instanceof _preview_js__WEBPACK_IMPORTED_MODULE_4__/* .LoopCutOff */ .aV)
                    activity.fail(error);
                // A loop that retries a command which fails without I/O must still let signals and other hosts in.
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
                throw error;
            }
        });
        return scope.started ? scope.started.track(tracked) : tracked;
    }
}
/** An error that names a line of the recipe keeps it. */
function locate(error, callSite) {
    try {
        if (!(0,_errors_location_js__WEBPACK_IMPORTED_MODULE_1__/* .locationOf */ .hD)(error))
            (0,_errors_location_js__WEBPACK_IMPORTED_MODULE_1__/* .blame */ .Sy)(error, callSite);
    }
    catch {
        // A recipe may throw an error that can be neither read nor changed.
    }
}
/** Runs a block of the recipe in a scope that ends with it. */
async function enter(scope, block) {
    return await (0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .inScope */ .S)(scope, checkedBlock(block));
}
/** The same where something hangs on the outcome, which then includes that of a command that was not awaited. */
async function finished(scope, block) {
    const started = new _pending_work_js__WEBPACK_IMPORTED_MODULE_3__/* .PendingWork */ .R();
    const value = await enter({ ...scope, started }, block);
    await started.settled();
    started.throwIfForgotten();
    return value;
}
function checkedBlock(block) {
    if (typeof block === 'function')
        return block;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(block instanceof Promise
        ? 'This takes a function, and was given a command that has already started. Put () => before it.'
        : 'This takes a function: () => h.$`…`.');
}
/** True in a dry run, where `step` is then to be skipped. */
function isPretended({ target }, step) {
    if (!(target.remote instanceof _preview_js__WEBPACK_IMPORTED_MODULE_4__/* .Preview */ .lN))
        return false;
    if (!target.remote.allows(step))
        throw new _preview_js__WEBPACK_IMPORTED_MODULE_4__/* .LoopCutOff */ .aV();
    return true;
}


/***/ }),

/***/ 5862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ lookUpHome),
/* harmony export */   o: () => (/* binding */ resolvePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _shell_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1302);
/* harmony import */ var _command_run_command_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7420);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4606);




/**
 * `path` from the root, without asking the host. Where a home or the login's directory is not known, as in a
 * dry run or without a shell, it starts with `~` or `~user` instead.
 */
function resolvePath({ target, directory, user }, path) {
    const { whereabouts } = target.remote;
    const { home, rest } = (0,_shell_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .splitHome */ ._Y)(path);
    let base = directory ?? whereabouts?.directory ?? '~';
    if (home !== undefined) {
        const owner = home === '~' ? (user ?? target.user) : home.slice(1);
        base = owner === target.user ? (whereabouts?.home ?? '~') : (target.homes.get(owner) ?? `~${owner}`);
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
/** Asks the host for a user's home, once. There is none for a user who does not exist yet. */
async function lookUpHome(scope, user) {
    const { target } = scope;
    if (user === target.user)
        return resolvePath(scope, `~${user}`);
    if (target.remote instanceof _preview_js__WEBPACK_IMPORTED_MODULE_3__/* .Preview */ .lN)
        return `~${user}`;
    if (!target.homes.has(user)) {
        const asLogin = { ...scope, user: undefined, directory: undefined };
        const { stdout } = await (0,_command_run_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runBuiltIn */ .P)(asLogin, { title: `look up ~${user}`, text: `printf %s ~${user}` });
        if (stdout.startsWith('/'))
            target.homes.set(user, stdout);
    }
    return target.homes.get(user);
}


/***/ }),

/***/ 7015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ PendingWork)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(892);


/** A promise that knows whether anyone has asked for its outcome. `await` calls `then` on a subclass. */
class WatchedPromise extends Promise {
    observed = false;
    static get [Symbol.species]() {
        return Promise;
    }
    then(onValue, onError) {
        this.observed = true;
        return super.then(onValue, onError);
    }
    /** Listens without counting as an observer. */
    watch(onValue, onError) {
        return super.then(onValue, onError);
    }
}
/** The commands and calls that a task has started, whether or not it awaits them. */
class PendingWork {
    #running = new Set();
    #failed = [];
    #cancellation;
    onHandledFailure;
    /** The first error with which a cancel ended some of the work. It names the command and its line. */
    get cancellation() {
        return this.#cancellation;
    }
    get isBusy() {
        return this.#running.size > 0;
    }
    track(work) {
        const promise = new WatchedPromise((resolve, reject) => {
            work.then(resolve, reject);
        });
        const running = promise
            .watch(() => undefined, (error) => {
            if (error instanceof _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc)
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
    /** Waits for all of it, and for any that it starts in turn. */
    async settled() {
        do {
            await Promise.all(this.#running);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        } while (this.#running.size > 0);
    }
    /** Throws the first failure that nobody looked at. */
    throwIfForgotten() {
        const forgotten = this.#failed.find(({ promise }) => !promise.observed);
        if (forgotten)
            throw forgotten.error;
    }
}


/***/ }),

/***/ 4606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   aV: () => (/* binding */ LoopCutOff),
/* harmony export */   i9: () => (/* binding */ PRETENDED),
/* harmony export */   lN: () => (/* binding */ Preview)
/* harmony export */ });
const MOST_REPEATS = 20;
const MOST_STEPS = 2000;
/** A dry run's made-up results kept a loop going. */
class LoopCutOff extends Error {
    constructor() {
        super('a loop was cut off');
    }
}
/** Stands in for a host's connection in a dry run. */
class Preview {
    whereabouts = { directory: '~', home: '~' };
    #repeats = new Map();
    #steps = 0;
    #hasPretended = false;
    /** Whether the recipe has been given a made-up result, which may explain an error that it throws. */
    get hasPretended() {
        return this.#hasPretended;
    }
    startTask() {
        this.#repeats.clear();
        this.#steps = 0;
    }
    /** Notes one more step. False once the task looks like a loop that waits for a real answer. */
    allows(step) {
        const repeats = (this.#repeats.get(step) ?? 0) + 1;
        this.#repeats.set(step, repeats);
        this.#hasPretended = true;
        return repeats <= MOST_REPEATS && ++this.#steps <= MOST_STEPS;
    }
}
const PRETENDED = Object.freeze({
    stdout: '',
    stderr: '',
    exitCode: 0,
    signal: null,
    ok: true,
    durationMs: 0,
});


/***/ }),

/***/ 1658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ currentScope),
/* harmony export */   S: () => (/* binding */ inScope)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6698);

const current = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
function currentScope(isWanted) {
    let link = current.getStore();
    while (link && !isWanted(link.scope))
        link = link.outer;
    return link?.scope;
}
function inScope(scope, block) {
    const outer = current.getStore();
    return current.run({ scope, outer: outer?.scope.target === scope.target ? outer.outer : outer }, block);
}


/***/ }),

/***/ 5211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ distPath),
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);


// The bundle is CommonJS, one folder below dist/. The spread keeps ncc from copying the file as an asset.
function distPath(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(...[__dirname, '..', name]);
}
function version() {
    return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(distPath('package.json'), 'utf8')).version;
}


/***/ }),

/***/ 1881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ openDeclarations),
/* harmony export */   FE: () => (/* binding */ hookName),
/* harmony export */   PI: () => (/* binding */ shortNameOf),
/* harmony export */   mO: () => (/* binding */ withDeclarations),
/* harmony export */   tG: () => (/* binding */ declareSecret)
/* harmony export */ });
/* unused harmony export Declarations */
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6698);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4619);


/** All that recipes have declared. */
class Declarations {
    inherited;
    hosts;
    gateways;
    groups;
    roles;
    tasks;
    sequences;
    hooks;
    vars;
    /** Real paths of the files that are loaded or being loaded. */
    loadedFiles = new Set();
    loads = [];
    isClosed = false;
    constructor(inherited) {
        this.inherited = inherited;
        this.hosts = new Map(inherited?.hosts);
        this.gateways = new Map(inherited?.gateways);
        this.groups = new Map(inherited?.groups);
        this.roles = new Map(inherited?.roles);
        this.tasks = new Map(inherited?.tasks);
        this.sequences = new Map(inherited?.sequences);
        this.hooks = [...(inherited?.hooks ?? [])];
        this.vars = { ...inherited?.vars };
    }
    /** Also one that a program declared after it had connected. */
    task(name) {
        return this.tasks.get(name) ?? this.inherited?.task(name);
    }
    overrideOf(name, host) {
        const task = this.task(`${host}.${name}`);
        return task?.owner?.kind === 'host' && task.owner.name === host ? task : undefined;
    }
    /** The task of that name, if there is one, and then the hosts' own. */
    variantsOf(name) {
        const overrides = [...this.tasks.values()].filter((task) => task.owner?.kind === 'host' && shortNameOf(task) === name);
        return [this.tasks.get(name) ?? [], overrides].flat();
    }
}
function shortNameOf({ name, owner }) {
    return owner ? name.slice(owner.name.length + 1) : name;
}
/** The task that a hook is, unless it is a plain function. */
function hookName(hook) {
    if (typeof hook === 'string')
        return hook;
    return 'kind' in hook ? hook.name : undefined;
}
const runScope = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
const activeScopes = new Set();
// What a program declares outside any run. Each run starts from a copy, and never adds to it.
const programDeclarations = new Declarations();
const programSecrets = new Set();
/** Gives `work`, and every recipe that it loads, declarations of its own. */
async function withDeclarations(onSecret, work) {
    const scope = { declarations: new Declarations(programDeclarations), onSecret };
    programSecrets.forEach((text) => {
        onSecret(text);
    });
    activeScopes.add(scope);
    try {
        return await runScope.run(scope, work, scope.declarations);
    }
    finally {
        activeScopes.delete(scope);
    }
}
function currentDeclarations() {
    return runScope.getStore()?.declarations ?? programDeclarations;
}
/** The same, for adding to. */
function openDeclarations() {
    const declarations = currentDeclarations();
    if (declarations.isClosed) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('Nothing can be declared once tasks are running. Move this to the top level of the recipe.');
    }
    return declarations;
}
function declareSecret(text) {
    const scope = runScope.getStore();
    if (!scope)
        programSecrets.add(text);
    // A callback can lose its run's scope. Masking in every run is then the safe side.
    for (const { onSecret } of scope ? [scope] : activeScopes)
        onSecret(text);
}


/***/ }),

/***/ 196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hc: () => (/* binding */ host),
/* harmony export */   JC: () => (/* binding */ role),
/* harmony export */   JS: () => (/* binding */ gateway),
/* harmony export */   Os: () => (/* binding */ group)
/* harmony export */ });
/* harmony import */ var _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8084);
/* harmony import */ var _shell_protocol_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6508);
/* harmony import */ var _text_names_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(283);
/* harmony import */ var _text_port_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5740);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1881);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7826);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5345);







const LOGIN = {
    user: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$,
    port: [_text_port_js__WEBPACK_IMPORTED_MODULE_5__/* .PORT_FORMS */ .E, _text_port_js__WEBPACK_IMPORTED_MODULE_5__/* .isPort */ .s],
    key: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$,
    passphrase: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$,
    password: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$,
    fingerprint: (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$),
    gateway: (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .reference */ .ir)('gateway'),
};
const WORK = {
    env: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .VARIABLES */ .ut,
    sudoPassword: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$,
    shell: [_text_names_js__WEBPACK_IMPORTED_MODULE_6__/* .SHELL_FORMS */ .lQ, _text_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isShellName */ .Uq],
    roles: (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .reference */ .ir)('role')),
    vars: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORD */ .gv,
};
const MEMBERS = (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .reference */ .ir)('host', 'group'));
/**
 * Declares a host. Declaring a name again adds to its options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy', roles: [web] });
 */
function host(name, options = {}) {
    const { hosts } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .openDeclarations */ .At)();
    hosts.set(name, (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1)('host', hosts.get(name), name, options, { address: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$, ...LOGIN, ...WORK }));
    noteHostOptions(options);
    return owner('host', name);
}
/**
 * Declares a group of hosts. Groups nest, and their host options are their members' defaults.
 * @example group('staging', { hosts: ['web[1-4].example.com'], user: 'deploy', roles: [web] });
 */
function group(name, options = {}) {
    const { groups } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .openDeclarations */ .At)();
    const rules = { hosts: MEMBERS, groups: (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .reference */ .ir)('group')), ...LOGIN, ...WORK };
    groups.set(name, (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1)('group', groups.get(name), name, options, rules));
    noteHostOptions(options);
    return owner('group', name);
}
/**
 * Declares a role, which has tasks of its own.
 * @example const web = role('web'); web.task('restart', (h) => h.$`systemctl --user restart app`);
 */
function role(name, options = {}) {
    const { roles } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .openDeclarations */ .At)();
    roles.set(name, (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1)('role', roles.get(name), name, options, { hosts: MEMBERS, vars: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORD */ .gv }));
    return owner('role', name);
}
/**
 * Declares a jump host. All the hosts behind it share one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
function gateway(name, options = {}) {
    const { gateways } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .openDeclarations */ .At)();
    gateways.set(name, (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1)('gateway', gateways.get(name), name, options, { address: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$, ...LOGIN }));
    noteHostOptions(options);
    return { kind: 'gateway', name };
}
function owner(kind, name) {
    return { kind, name, task: (0,_tasks_js__WEBPACK_IMPORTED_MODULE_4__/* .taskDeclarer */ .iu)({ kind, name }) };
}
function noteHostOptions({ password, passphrase, sudoPassword, env = {} }) {
    for (const text of [password, passphrase, sudoPassword])
        if (text !== undefined)
            (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .declareSecret */ .tG)(text);
    for (const name of Object.keys(env))
        (0,_shell_protocol_js__WEBPACK_IMPORTED_MODULE_1__/* .checkedName */ .XT)(name);
}


/***/ }),

/***/ 7826:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   g1: () => (/* binding */ record),
/* harmony export */   s6: () => (/* binding */ addOptions)
/* harmony export */ });
/* harmony import */ var _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8084);
/* harmony import */ var _errors_location_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1592);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4619);



const LISTS = ['hosts', 'groups', 'roles'];
const MAPS = ['env', 'vars'];
function checkName(kind, name) {
    if (typeof name === 'string' && /^[^\s,\p{Cc}]{1,255}$/u.test(name))
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`A ${kind}'s name must be a string of 1 to 255 characters, with no spaces or commas. Rename it.`);
}
/** A declaration with its options checked, and added to those of an earlier one. */
function record(kind, earlier, name, options, rules) {
    checkName(kind, name);
    (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOptions */ .Jr)(`the ${kind} "${name}"`, options, rules);
    return { name, options: addOptions(earlier?.options, options), location: (0,_errors_location_js__WEBPACK_IMPORTED_MODULE_1__/* .recipeLocation */ .O)() };
}
/** Lists grow, variables are merged, and other options are replaced. */
function addOptions(earlier, later) {
    const joined = { ...earlier };
    for (const [name, value] of Object.entries(later)) {
        // An empty string is what an unset variable of a workflow looks like.
        if (value === undefined || value === '')
            continue;
        if (LISTS.includes(name))
            joined[name] = [joined[name] ?? [], value].flat();
        else if (MAPS.includes(name))
            joined[name] = { ...joined[name], ...value };
        else
            joined[name] = value;
    }
    return joined;
}


/***/ }),

/***/ 5345:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K2: () => (/* binding */ sequence),
/* harmony export */   Pl: () => (/* binding */ after),
/* harmony export */   _W: () => (/* binding */ task),
/* harmony export */   gM: () => (/* binding */ before),
/* harmony export */   iu: () => (/* binding */ taskDeclarer)
/* harmony export */ });
/* harmony import */ var _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8084);
/* harmony import */ var _errors_location_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1592);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4619);
/* harmony import */ var _host_create_context_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3277);
/* harmony import */ var _text_amounts_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5530);
/* harmony import */ var _text_names_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(283);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1881);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7826);








const TASK_OPTIONS = {
    description: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$,
    on: (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)((0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .reference */ .ir)('host', 'group', 'role')),
    before: (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HOOK */ .cc),
    after: (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HOOK */ .cc),
    vars: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORD */ .gv,
    batch: [_text_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .BATCH_FORMS */ .dL, (value) => (0,_text_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .parseBatch */ .Gc)(value) !== undefined],
    maxFailures: [_text_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .ALLOWANCE_FORMS */ .ti, (value) => (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value) && (0,_text_amounts_js__WEBPACK_IMPORTED_MODULE_6__/* .parseAmount */ .C_)(value) !== undefined],
    pause: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .PAUSE */ .Hz,
    rollback: [
        "'failed', 'all' or 'none'",
        (value) => value === 'failed' || value === 'all' || value === 'none',
    ],
    lock: [_text_names_js__WEBPACK_IMPORTED_MODULE_7__/* .LOCK_FORMS */ ._F, _text_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isLockName */ .HV],
};
/**
 * Declares a task, which a run names and which runs once on each host.
 * @example task('migrate', { on: 'db1' }, (h) => h.$`bin/migrate`);
 */
const task = taskDeclarer(undefined);
function taskDeclarer(owner) {
    return (name, second, third) => typeof second === 'function' && third === undefined
        ? declareTask(owner, name, {}, second)
        : declareTask(owner, name, second, third);
}
function declareTask(owner, shortName, options, body) {
    const { tasks } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .openDeclarations */ .At)();
    if (typeof body !== 'function') {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e("A task's last argument must be its function: task('name', { …options }, async (h) => { … }).");
    }
    (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .checkName */ .I3)('task', shortName);
    const name = owner ? `${owner.name}.${shortName}` : shortName;
    const earlier = tasks.get(name);
    const declared = (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1)('task', earlier, name, options, TASK_OPTIONS);
    if ('on' in options && options.on === undefined) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The on option of the task "${name}" is undefined, which would let it run anywhere. Name its hosts.`);
    }
    if (owner && earlier?.owner && earlier.owner.kind !== owner.kind)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`A ${earlier.owner.kind} and a ${owner.kind} both declare "${name}". Rename one.`);
    tasks.set(name, { ...declared, body, owner: owner ?? earlier?.owner });
    for (const when of ['before', 'after'])
        for (const hook of [options[when] ?? []].flat())
            addHook(when, name, hook);
    const call = (h, ...args) => {
        (0,_host_create_context_js__WEBPACK_IMPORTED_MODULE_3__/* .handleOf */ .m)(h, `the task "${name}"`);
        return h.call(name, ...args);
    };
    return Object.assign(Object.defineProperty(call, 'name', { value: name }), { kind: 'task' });
}
/**
 * Runs a hook before every call of a task.
 * @example before(deploy, (h) => h.$`bin/backup`);
 */
const before = (task, hook) => {
    addHook('before', (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)('task', task, 'before()'), hook);
};
/**
 * Runs a hook after every call of a task that succeeds.
 * @example after(deploy, 'warm-cache');
 */
const after = (task, hook) => {
    addHook('after', (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)('task', task, 'after()'), hook);
};
function addHook(when, name, hook) {
    if (!_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HOOK */ .cc[1](hook))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${when}() takes a task, and then ${_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HOOK */ .cc[0]}.`);
    const { hooks } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .openDeclarations */ .At)();
    const isKnown = hooks.some((other) => other.when === when && other.task === name && other.hook === hook);
    if (!isKnown)
        hooks.push({ when, task: name, hook, location: (0,_errors_location_js__WEBPACK_IMPORTED_MODULE_1__/* .recipeLocation */ .O)() });
}
/**
 * Names tasks that run in order, each on its own hosts. Declaring a name again adds to it.
 * @example sequence('release', [migrate, 'web.deploy']);
 */
function sequence(name, tasks, options = {}) {
    const { sequences } = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_4__/* .openDeclarations */ .At)();
    const earlier = sequences.get(name);
    const declared = (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1)('sequence', earlier, name, options, { description: _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$ });
    const [expected, accepts] = (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .reference */ .ir)('task', 'sequence');
    const given = tasks;
    if (!Array.isArray(given) || tasks.length === 0 || !tasks.every(accepts))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The sequence "${name}" takes an array that is not empty, each entry ${expected}.`);
    const names = tasks.map((step) => (typeof step === 'string' ? step : step.name));
    sequences.set(name, { ...declared, steps: [...(earlier?.steps ?? []), ...names] });
    return { kind: 'sequence', name };
}


/***/ }),

/***/ 9437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ matchRecipes),
/* harmony export */   r: () => (/* binding */ findRecipes)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4619);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7096);
/* harmony import */ var _text_surroundings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7088);





const EXTENSIONS = ['ts', 'mts', 'js', 'mjs'];
/** The recipe files to load, in order. With no patterns, the default files that there are. */
async function findRecipes(patterns) {
    if (patterns.length > 0)
        return matchRecipes(patterns, process.cwd(), 'the recipes setting', undefined);
    // A file in a shared runner's home must not change what a workflow deploys.
    return [...((0,_text_surroundings_js__WEBPACK_IMPORTED_MODULE_4__/* .isCi */ .Xt)() ? [] : ['~/.salticidrc']), 'salticid.config'].flatMap((stem) => EXTENSIONS.map((extension) => (0,_text_files_js__WEBPACK_IMPORTED_MODULE_3__/* .localPath */ .$S)(`${stem}.${extension}`))
        .filter(_text_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)
        .slice(0, 1));
}
async function matchRecipes(patterns, folder, origin, location) {
    const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const files = [];
    for (const pattern of patterns.filter((candidate) => !candidate.startsWith('!'))) {
        const path = pattern.startsWith('~') ? (0,_text_files_js__WEBPACK_IMPORTED_MODULE_3__/* .localPath */ .$S)(pattern) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, pattern);
        const matches = (0,_text_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(path) ? [path] : await globFiles(pattern, folder, ignore);
        if (matches.length === 0) {
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`No recipe file matches "${pattern}" in ${folder}. Check ${origin}, and that the repository is checked out.`, location);
        }
        const stranger = matches.find((file) => !/\.m?[jt]s$/i.test(file));
        if (stranger !== undefined)
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${stranger} is not a recipe. Give ${origin} .ts, .mts, .js and .mjs files.`, location);
        files.push(...matches);
    }
    return [...new Set(files)];
}
async function globFiles(pattern, cwd, ignore) {
    const { glob, convertPathToPattern } = await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(382)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3382));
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

/***/ 951:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ loadRecipes)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
// EXTERNAL MODULE: ./.build/src/errors/location.js
var errors_location = __nccwpck_require__(1592);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __nccwpck_require__(4619);
// EXTERNAL MODULE: ./.build/src/events/failure.js
var failure = __nccwpck_require__(9627);
// EXTERNAL MODULE: ./.build/src/installation.js
var installation = __nccwpck_require__(5211);
;// CONCATENATED MODULE: ./.build/src/recipe/hooks/diagnosis-url.js
/** Importing this, with a load's query, throws the first syntax error in that load's files. */
const DIAGNOSIS = 'salticid-ci:diagnosis';

;// CONCATENATED MODULE: ./.build/src/recipe/load.js








// From Node 22.15, hooks can run on this thread, which saves starting another.
const { registerHooks } = external_node_module_namespaceObject;
let hooksInstalled;
// Node runs a module once for each URL, so every run loads its recipes under a number of its own.
let loads = 0;
const queries = new WeakMap();
/** Runs recipe files as ES modules, in order. Whatever goes wrong comes out as a `UsageError`. */
async function loadRecipes(files, declarations) {
    if (files.length === 0)
        return;
    const isOnlyFile = files.length === 1 && !queries.has(declarations);
    const query = queries.get(declarations) ?? `?${errors_location/* RECIPE_QUERY */.sh}=${++loads}`;
    queries.set(declarations, query);
    for (const file of files) {
        try {
            const path = (0,external_node_fs_.realpathSync)(file);
            if (declarations.loadedFiles.has(path))
                continue;
            declarations.loadedFiles.add(path);
            const url = (0,external_node_url_.pathToFileURL)(path).href + query;
            if (isOnlyFile && (await loadedWithoutHooks(path, url)))
                continue;
            await (hooksInstalled ??= installHooks());
            await importNatively(url);
        }
        catch (error) {
            throw explain(await withPosition(error, query), file, query);
        }
    }
}
function hooksUrl() {
    return (0,external_node_url_.pathToFileURL)((0,installation/* distPath */.e)('recipe-hooks.js')).href;
}
async function installHooks() {
    if (registerHooks)
        registerHooks(await importNatively(hooksUrl()));
    else
        external_node_module_namespaceObject.register(hooksUrl());
}
/** False if the file needs the hooks, or does not parse or link, which they explain better. Nothing has then run. */
async function loadedWithoutHooks(path, url) {
    if (registerHooks ?? hooksInstalled)
        return false;
    const standalone = (await importNatively(hooksUrl())).standalone(path, url);
    if (standalone === undefined)
        return false;
    const seen = { started: false };
    const onStart = () => (seen.started = true);
    process.once(url, onStart);
    try {
        await importNatively(standalone);
    }
    catch (error) {
        if (seen.started)
            throw error;
    }
    finally {
        process.off(url, onStart);
    }
    return seen.started;
}
function importNatively(url) {
    return import(/* webpackIgnore: true */ url);
}
/** V8 gives no position for a syntax error in a module. The hooks, which have the sources, can find it. */
async function withPosition(error, query) {
    if (!hooksInstalled || !(error instanceof SyntaxError) || (0,errors_location/* locationOf */.hD)(error))
        return error;
    return importNatively(DIAGNOSIS + query).then(() => error, (located) => located);
}
function explain(error, file, query) {
    if (error instanceof usage_error/* UsageError */.e)
        return error;
    const fileStart = { file, line: 1 };
    if (!(error instanceof Error))
        return new usage_error/* UsageError */.e(`The recipe threw ${(0,failure/* showValue */.vp)(error)} while it was loading.`, fileStart);
    // Errors from the hooks' thread keep their fields but not their class.
    const { location } = error;
    const message = location?.file === undefined ? (0,failure/* messageOf */.bD)(error) : error.message;
    return new usage_error/* UsageError */.e(`The recipe did not load: ${message.replaceAll(query, '')}`, location?.file === undefined ? ((0,errors_location/* locationOf */.hD)(error) ?? fileStart) : location);
}


/***/ }),

/***/ 2327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ groupFailures),
/* harmony export */   RK: () => (/* binding */ commandFacts),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   kY: () => (/* binding */ failureText)
/* harmony export */ });
/** Every failure of a run, with the hosts that failed in the same way together. */
function groupFailures({ error, hosts }) {
    const groups = new Map();
    for (const host of hosts) {
        for (const failure of failuresOf(host)) {
            const id = JSON.stringify(failure);
            const group = groups.get(id) ?? { hosts: [], failure };
            if (group.hosts.at(-1) !== host.name)
                group.hosts.push(host.name);
            groups.set(id, group);
        }
    }
    return [...(error ? [{ hosts: [], failure: error }] : []), ...groups.values()];
}
/** What ended a host's work, and then what went wrong in its rollback. */
function failuresOf({ error, tasks, rollbackErrors = [] }) {
    // A host whose tasks all passed has the first of its rollback's failures as its error.
    const hasOwn = tasks.some(({ status }) => ['failed', 'unreachable', 'cancelled'].includes(status));
    return [
        ...(error && (hasOwn || rollbackErrors.length === 0) ? [error] : []),
        ...rollbackErrors.map((failure) => ({ ...failure, message: `in the rollback, ${failure.message}` })),
    ];
}
/** The message, with the recipe's file and line at the end of its first line. */
function failureText({ message, file, line }) {
    return file === undefined ? message : message.replace(/$/m, () => ` (${file}:${line ?? 1})`);
}
/** What is known of a failed command besides its message, as labelled parts. */
function commandFacts({ command, exitCode, signal, output, }) {
    const facts = [
        ['Command', command?.trim()],
        ['Exit code', exitCode?.toString()],
        ['Signal', signal],
        ['Last output', output],
    ];
    return facts.filter((fact) => Boolean(fact[1]));
}
/** Names made distinct by a count, for a task that is requested twice or hosts that are masked alike. */
function distinct(names) {
    const seen = new Map();
    return names.map((name) => {
        const count = (seen.get(name) ?? 0) + 1;
        seen.set(name, count);
        return count === 1 ? name : `${name} (${count})`;
    });
}


/***/ }),

/***/ 8124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ settingsFromProgram)
/* harmony export */ });
/* harmony import */ var _errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8084);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4619);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7256);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5823);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8614);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3628);






/** Reads the argument of `run()` by the same rules as flags. `SALTICID_*` variables play no part. */
function settingsFromProgram(given) {
    const typed = {};
    let problem;
    for (const [key, value] of Object.entries(given)) {
        if (key === 'signal' || value === undefined)
            continue;
        const setting = _table_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .yy.find((candidate) => candidate.key === key);
        const text = setting && asTyped(setting, value);
        if (setting && text !== undefined)
            typed[setting.key] = text;
        else
            problem ??= refusal(key, setting);
    }
    // `hosts: process.env.MISSPELT` must not widen to a task's own hosts.
    for (const { key, selector } of _table_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .yy)
        if (selector && key in given)
            typed[key] ??= '';
    const parsed = (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSettings */ .P)(typed, {}, process.env);
    return { ...parsed, problem: problem ?? parsed.problem };
}
function asTyped({ kind }, value) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
        return String(value);
    if (kind === 'batch' && Array.isArray(value))
        return value.join(',');
    if (kind === 'assignments' && (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value)) {
        const lines = Object.entries(value).map(([name, entry]) => (0,_errors_check_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(entry) || typeof entry === 'boolean' ? `${name}=${String(entry)}` : '\n');
        return lines.some((line) => line.includes('\n')) ? undefined : lines.join('\n');
    }
    const isList = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .takesMany */ .S)(kind) && Array.isArray(value) && value.every((entry) => typeof entry === 'string');
    return isList ? value.join('\n') : undefined;
}
function refusal(key, setting) {
    if (setting) {
        return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`Give the ${key} setting as a string${(0,_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .takesMany */ .S)(setting.kind) ? ' or an array of them' : ''}.`);
    }
    const keys = _table_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .yy.map((known) => known.key);
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`There is no setting "${key}".${(0,_text_matching_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(key, keys) || ' See docs/settings.md.'}`);
}


/***/ }),

/***/ 5823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G: () => (/* binding */ KINDS),
  S: () => (/* binding */ takesMany)
});

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __nccwpck_require__(4619);
// EXTERNAL MODULE: ./.build/src/text/host-list.js
var host_list = __nccwpck_require__(8238);
// EXTERNAL MODULE: ./.build/src/text/amounts.js
var amounts = __nccwpck_require__(5530);
// EXTERNAL MODULE: ./.build/src/text/duration.js
var duration = __nccwpck_require__(6811);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __nccwpck_require__(7096);
// EXTERNAL MODULE: ./.build/src/text/names.js
var names = __nccwpck_require__(283);
// EXTERNAL MODULE: ./.build/src/text/port.js
var text_port = __nccwpck_require__(5740);
;// CONCATENATED MODULE: ./.build/src/settings/variables.js

const ASSIGNMENT = /^\s*([A-Za-z_]\w*)=(.*)$/s;
const BARE_NAMES = /^\s*[A-Za-z_]\w*(?:\s*,\s*[A-Za-z_]\w*)*[\s,]*$/;
const BY_NAME = 'A value of several lines must travel by name: set it in the environment and list only its name.';
/** Errors give line numbers rather than text, because a bad line is often the rest of a secret. */
function parseVariables(text, setting, local) {
    const variables = new Map();
    for (const [index, line] of text.split(/\r?\n/).entries()) {
        const place = `Line ${index + 1} of the ${setting} setting`;
        const [, assigned, value = ''] = ASSIGNMENT.exec(line) ?? [];
        // The padding of a line of base64 makes it look like an assignment.
        const isBase64 = index > 0 && /^=?$/.test(value) && /^(?=.*[a-z])(?=.*[A-Z])(?:[A-Za-z\d=]{4})+$/.test(line.trim());
        if (assigned !== undefined && !isBase64) {
            variables.set(assigned, value);
        }
        else if (BARE_NAMES.test(line)) {
            for (const name of line.split(/[\s,]+/).filter(Boolean))
                variables.set(name, forward(name, place, local));
        }
        else if (line.trim() !== '') {
            throw new usage_error/* UsageError */.e(`${place} is neither NAME nor NAME=value. ${BY_NAME}`);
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
function forward(name, place, local) {
    const value = local[name];
    if (typeof value === 'string')
        return value;
    const subject = /^[A-Z_][A-Z_\d]{0,39}$/.test(name) ? name : 'a variable';
    throw new usage_error/* UsageError */.e(`${place} forwards ${subject}, which is not set here. Set it, or write NAME=value. ${BY_NAME}`);
}

;// CONCATENATED MODULE: ./.build/src/settings/kinds.js








/** How each kind of setting is read from the text that a user typed. */
const KINDS = {
    text: (text) => text.trim(),
    script: (text) => (0,files/* withUnixLineEnds */.ry)(text),
    // Spaces may be part of a password, but a final line end comes from pasting it.
    password: (text) => text.replace(/[\r\n]+$/, ''),
    names: (text) => text.split(/[\s,]+/).filter(Boolean),
    hosts: host_list/* splitHostList */.n1,
    // A comma inside braces belongs to a glob.
    list: (text) => text
        .split(/[\r\n]|,(?![^{}\r\n]*\})/)
        .map((entry) => entry.trim())
        .filter(Boolean),
    variables: (text, { name }, local) => parseVariables(text, name, local),
    assignments: (text, { name }) => parseAssignments(text, name),
    switch: (text, setting) => {
        if (/^\s*(true|yes|on|1)\s*$/i.test(text))
            return true;
        return /^\s*(false|no|off|0)\s*$/i.test(text) ? false : refuse(setting, text, 'true or false');
    },
    count: (text, setting) => wholeNumber(text) ?? refuse(setting, text, 'a whole number of 1 or more'),
    port: (text, setting) => {
        const port = wholeNumber(text);
        return (0,text_port/* isPort */.s)(port) ? port : refuse(setting, text, text_port/* PORT_FORMS */.E);
    },
    duration: (text, setting) => (0,duration/* parseDuration */.E9)(text) ?? refuse(setting, text, duration/* DURATION_FORMS */.nv),
    pause: (text, setting) => (0,duration/* parsePause */.k0)(text) ?? refuse(setting, text, duration/* PAUSE_FORMS */.NU),
    batch: (text, setting) => (0,amounts/* parseBatch */.Gc)(text) ?? refuse(setting, text, amounts/* BATCH_FORMS */.dL),
    allowance: (text, setting) => (0,amounts/* parseAmount */.C_)(text) ?? refuse(setting, text, amounts/* ALLOWANCE_FORMS */.ti),
    shard: (text, setting) => {
        const [index, count, ...rest] = text.split('/').map(wholeNumber);
        const isShard = index !== undefined && count !== undefined && index <= count && rest.length === 0;
        return isShard ? { index, count } : refuse(setting, text, 'a slice from 1/N to N/N, such as 2/8');
    },
    shell: (text, setting) => (0,names/* isShellName */.Uq)(text.trim()) ? text.trim() : refuse(setting, text, names/* SHELL_FORMS */.lQ),
    lock: (text, setting) => (0,names/* isLockName */.HV)(text.trim()) ? text.trim() : refuse(setting, text, names/* LOCK_FORMS */._F),
    choice: (text, setting) => setting.choices?.find((choice) => choice === text.trim().toLowerCase()) ??
        refuse(setting, text, `one of ${String(setting.choices?.join(', '))}`),
};
function takesMany(kind) {
    return ['names', 'hosts', 'list', 'variables', 'assignments'].includes(kind);
}
function wholeNumber(text) {
    const value = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
    return value >= 1 && Number.isSafeInteger(value) ? value : undefined;
}
function refuse({ name }, text, expected) {
    throw new usage_error/* UsageError */.e(`The ${name} setting is "${text.trim()}". Make it ${expected}.`);
}


/***/ }),

/***/ 8614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSettings)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4619);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5823);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3628);



/** What was typed beats a `SALTICID_*` variable, which beats the default. */
function parseSettings(typed, variables, local = variables) {
    const problems = [];
    const read = (setting, text) => {
        try {
            return parseValue(setting, text, local);
        }
        catch (error) {
            if (!(error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e))
                throw error;
            problems.push(error);
            return parseValue(setting, undefined, local);
        }
    };
    const selectorTyped = _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.some(({ selector, key }) => selector && typed[key] !== undefined);
    const demoTyped = _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.some((setting) => setting.key === 'demo' && read(setting, typed.demo) === true);
    const textOf = (setting) => {
        const discarded = (selectorTyped && setting.selector === true) || (demoTyped && isForRealHosts(setting));
        const own = typed[setting.key];
        return isBlank(own) && !discarded ? (variables[setting.variable] ?? own) : own;
    };
    const settings = Object.fromEntries(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.map((setting) => [setting.key, read(setting, textOf(setting))]));
    // A role does not stand in for an empty group: it would widen the run to every environment.
    const empty = settings.hosts.length + settings.group.length > 0
        ? undefined
        : _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.find((setting) => setting.selector &&
            textOf(setting) !== undefined &&
            settings[setting.key].length === 0);
    const isDemoVariant = ({ key }) => key === 'task' && settings.task.join() === 'bad-release';
    const conflict = settings.demo
        ? _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.find((setting) => isForRealHosts(setting) && !isBlank(textOf(setting)) && !isDemoVariant(setting))
        : undefined;
    return {
        settings,
        problem: problems[0] ?? (empty && emptySelector(empty)) ?? (conflict && demoConflict(conflict)),
    };
}
function parseValue(setting, text, local) {
    const chosen = isBlank(text) ? setting.default : text;
    if (chosen !== undefined)
        return _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .KINDS */ .G[setting.kind](chosen, setting, local);
    if (setting.kind === 'switch')
        return false;
    return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .takesMany */ .S)(setting.kind) ? _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .KINDS */ .G[setting.kind]('', setting, local) : undefined;
}
function emptySelector({ name }) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${name} setting is given but empty, as happens when a variable is misspelt. ` +
        "Name the hosts, or leave the setting out to use each task's own.");
}
function isForRealHosts({ key, section }) {
    // The Action is always given a token.
    if (key === 'demo' || key === 'githubToken')
        return false;
    return !['Rollouts', 'Limits', 'Logs and reports'].includes(section);
}
/** A deploy that ran the demo instead would be green without having happened. */
function demoConflict({ name }) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The demo brings its own hosts and recipe. Leave out either demo or ${name}.`);
}
function isBlank(text) {
    return text === undefined || text.trim() === '';
}


/***/ }),

/***/ 3628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y8: () => (/* binding */ NOT_GIVEN),
  bP: () => (/* binding */ SECTIONS),
  yy: () => (/* binding */ SETTINGS)
});

// UNUSED EXPORTS: TABLE

;// CONCATENATED MODULE: ./.build/src/settings/sections/connecting.js
const CONNECTING = {
    user: {
        section: 'Login',
        kind: 'text',
        placeholder: 'NAME',
        description: 'The account on hosts and gateways that name none. Without it, the one in ssh_config, or the local user name.',
    },
    port: {
        section: 'Login',
        kind: 'port',
        placeholder: 'PORT',
        description: 'The SSH port of hosts that name none. Without it, the one in ssh_config, or 22.',
    },
    key: {
        section: 'Login',
        kind: 'text',
        placeholder: 'PATH',
        description: 'A private key, as its text or a path.',
    },
    passphrase: { section: 'Login', kind: 'password', description: 'The passphrase of the key.' },
    password: {
        section: 'Login',
        kind: 'password',
        description: 'The login password of hosts that name none. Never sent to a gateway.',
    },
    sshConfig: {
        section: 'Login',
        kind: 'text',
        placeholder: 'PATH',
        description: 'An OpenSSH client configuration, as its text or a path, or `none`. Without it, `~/.ssh/config`.',
    },
    forwardAgent: {
        section: 'Login',
        kind: 'switch',
        description: 'Let commands on the hosts use the local SSH agent. Never applies to a gateway.',
    },
    gateway: {
        section: 'Gateways',
        kind: 'names',
        placeholder: 'HOST',
        description: 'A jump host for hosts that name none, or several in hop order: declared names or addresses.',
    },
    gatewayKey: {
        section: 'Gateways',
        kind: 'text',
        placeholder: 'PATH',
        description: "The gateways' private key, as its text or a path. Without it, the hosts' keys.",
    },
    gatewayPassphrase: {
        section: 'Gateways',
        kind: 'password',
        description: "The passphrase of the gateways' key.",
    },
    gatewayPassword: { section: 'Gateways', kind: 'password', description: "The gateways' login password." },
    knownHosts: {
        section: 'Host keys',
        kind: 'text',
        placeholder: 'PATH',
        description: 'Trusted keys of hosts and gateways, as known_hosts lines or a path. `~/.ssh/known_hosts` counts too.',
    },
    fingerprint: {
        section: 'Host keys',
        kind: 'names',
        placeholder: 'SHA256:…',
        description: 'Trusted keys of hosts and gateways, as `SHA256:…` fingerprints.',
    },
    hostKeyCheck: {
        section: 'Host keys',
        kind: 'choice',
        choices: ['strict', 'accept-new', 'off'],
        default: 'strict',
        description: '`strict` refuses unknown keys, `accept-new` records them but refuses changed ones, `off` takes both.',
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/sections/github.js
const GITHUB = {
    merge: {
        section: 'Logs and reports',
        kind: 'list',
        placeholder: 'REPORT',
        description: 'JSON reports, as files, folders or globs, to join into one set of reports and one verdict. Runs nothing.',
    },
    deployment: {
        section: 'GitHub',
        kind: 'text',
        placeholder: 'NAME',
        description: 'Record the run as a GitHub Deployment to this environment. Needs `deployments: write`.',
    },
    deploymentUrl: {
        section: 'GitHub',
        kind: 'text',
        placeholder: 'URL',
        description: 'Where the deployed site is, for the Deployment and the comment to link to.',
    },
    teardown: {
        section: 'GitHub',
        kind: 'switch',
        description: 'Create no Deployment, and on a pass mark those of the `deployment` environment inactive.',
    },
    comment: {
        section: 'GitHub',
        kind: 'switch',
        description: 'Keep one comment with the result on the pull request. Needs `pull-requests: write`.',
    },
    githubToken: {
        section: 'GitHub',
        kind: 'password',
        description: "The token for `deployment` and `comment`. The Action uses the job's own, and the command line `GITHUB_TOKEN` or `GH_TOKEN`.",
    },
    allowForkCode: {
        section: 'GitHub',
        kind: 'switch',
        description: "On `pull_request_target` and `workflow_run`, load recipes and other files that may be a fork's. That gives the fork your keys.",
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/sections/limits.js
const LIMITS = {
    parallel: {
        section: 'Limits',
        kind: 'count',
        default: '64',
        placeholder: 'COUNT',
        description: 'The most hosts at work at once.',
    },
    timeout: {
        section: 'Limits',
        kind: 'duration',
        placeholder: 'TIME',
        description: 'Stop and fail any command that runs longer than this.',
    },
    connectTimeout: {
        section: 'Limits',
        kind: 'duration',
        default: '30s',
        placeholder: 'TIME',
        description: 'How long to try to reach each host or gateway, retries included.',
    },
    keepalive: {
        section: 'Limits',
        kind: 'duration',
        default: '10s',
        placeholder: 'TIME',
        description: 'The time between probes of a connection. It is dead after three go unanswered.',
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/sections/reports.js
const REPORTS = {
    junit: {
        section: 'Logs and reports',
        kind: 'text',
        placeholder: 'PATH',
        description: "Write JUnit XML here. The Action always writes it, by default under the runner's temp folder.",
    },
    json: {
        section: 'Logs and reports',
        kind: 'text',
        placeholder: 'PATH',
        description: 'Write the JSON report here.',
    },
    summary: {
        section: 'Logs and reports',
        kind: 'text',
        placeholder: 'PATH',
        description: 'Write the Markdown summary here. The Action always writes the job summary as well.',
    },
    logDir: {
        section: 'Logs and reports',
        kind: 'text',
        placeholder: 'FOLDER',
        description: "Write each host's whole log to a file in this folder, also under `quiet`.",
    },
    log: {
        section: 'Logs and reports',
        kind: 'choice',
        choices: ['auto', 'grouped', 'stream'],
        default: 'auto',
        description: '`grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions and GitLab CI, and on a terminal adds a live board.',
    },
    quiet: {
        section: 'Logs and reports',
        kind: 'switch',
        short: 'q',
        description: 'Print only warnings, failures and the verdict, and for `exec` on several hosts each distinct output once.',
    },
    verbose: {
        section: 'Logs and reports',
        kind: 'switch',
        short: 'v',
        description: 'Also print each step of connecting, and how each command ended.',
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/sections/rollout.js
// None has a default here, where it would beat the options of a task.
const ROLLOUT = {
    batch: {
        section: 'Rollouts',
        kind: 'batch',
        placeholder: 'SIZES',
        description: 'Hosts in each batch: a count, a percentage, or a list whose last repeats, such as `1,25%,100%`. Without it, one batch.',
    },
    serial: { section: 'Rollouts', kind: 'switch', description: 'Short for a `batch` of 1.' },
    maxFailures: {
        section: 'Rollouts',
        kind: 'allowance',
        placeholder: 'COUNT',
        description: 'How many hosts, or what percentage, may fail before the run halts. Without it, none.',
    },
    pause: { section: 'Rollouts', kind: 'pause', placeholder: 'TIME', description: 'A wait between batches.' },
    rollback: {
        section: 'Rollouts',
        kind: 'choice',
        choices: ['failed', 'all', 'none'],
        description: 'Where undo steps run: on `failed` and cancelled hosts (the usual), on `all` hosts once the run halts or is cancelled, or on `none`.',
    },
    lock: {
        section: 'Rollouts',
        kind: 'lock',
        placeholder: 'NAME',
        description: 'A lock to take on all the hosts before any task starts.',
    },
    lockWait: {
        section: 'Rollouts',
        kind: 'pause',
        placeholder: 'TIME',
        description: 'How long to wait for a lock that another run holds. Without it, the run fails at once.',
    },
    dryRun: {
        section: 'Rollouts',
        kind: 'switch',
        short: 'n',
        description: 'Print the plan and each command. Connect to nothing and run nothing.',
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/sections/selection.js
const SELECTION = {
    hosts: {
        section: 'Hosts',
        kind: 'hosts',
        short: 'h',
        alias: 'host',
        selector: true,
        placeholder: 'HOST',
        description: 'Names of hosts, groups or roles, `*` patterns over declared hosts, addresses such as `user@host:port`, or ranges such as `web[01-12]`.',
    },
    group: {
        section: 'Hosts',
        kind: 'hosts',
        short: 'g',
        selector: true,
        placeholder: 'NAME',
        description: 'Groups whose hosts are added to `hosts`.',
    },
    role: {
        section: 'Hosts',
        kind: 'hosts',
        short: 'r',
        selector: true,
        placeholder: 'NAME',
        description: 'Narrows `hosts` and `group` to these roles, or alone selects them.',
    },
    limit: {
        section: 'Hosts',
        kind: 'hosts',
        placeholder: 'HOST',
        description: 'Keeps only the hosts that these names or patterns match. `!name` removes.',
    },
    inventory: {
        section: 'Hosts',
        kind: 'text',
        short: 'i',
        placeholder: 'FILE',
        description: 'Declares the hosts of a list, or of an Ansible INI, YAML or JSON inventory. They form the group `all`.',
    },
    shard: {
        section: 'Hosts',
        kind: 'shard',
        placeholder: 'I/N',
        description: 'Takes one of N stable, even slices of the hosts, such as `2/8`.',
    },
    retryFailed: {
        section: 'Hosts',
        kind: 'text',
        placeholder: 'REPORT',
        description: 'Takes only the hosts that did not pass in this JSON report.',
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/sections/shell.js
const SHELL = {
    shell: {
        section: 'Remote shell',
        kind: 'shell',
        default: 'auto',
        placeholder: 'NAME',
        description: "For hosts that name none: `auto` is bash or else sh, a shell's name is that shell, and `none` is a plain SSH exec for forced commands, Windows and appliances.",
    },
    loginShell: {
        section: 'Remote shell',
        kind: 'switch',
        description: 'Read the profile and rc files before each command, to find tools such as those of nvm and rbenv.',
    },
    pty: { section: 'Remote shell', kind: 'switch', description: 'Run commands on a terminal.' },
    sudoPassword: {
        section: 'Remote shell',
        kind: 'password',
        description: 'The password that sudo asks for, on hosts that name none.',
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/sections/work.js
const WORK = {
    task: {
        section: 'What to run',
        kind: 'names',
        placeholder: 'NAME',
        description: 'Tasks or sequences to run, in order. Each ends on all its hosts before the next starts.',
    },
    exec: {
        section: 'What to run',
        kind: 'script',
        short: 'e',
        placeholder: 'SCRIPT',
        description: 'A shell script to run on each host, before any task. Needs no recipe.',
    },
    execFile: {
        section: 'What to run',
        kind: 'text',
        placeholder: 'FILE',
        description: 'The same, from a local file. A `#!` line is honoured.',
    },
    source: {
        section: 'What to run',
        kind: 'list',
        placeholder: 'PATH',
        description: 'Local files, directories or globs to upload to `target`, before `exec`. Needs no recipe.',
    },
    target: {
        section: 'What to run',
        kind: 'text',
        placeholder: 'PATH',
        description: "Where `source` lands on each host. A directory's contents go directly into it.",
    },
    recipes: {
        section: 'What to run',
        kind: 'list',
        short: 'l',
        alias: 'load',
        placeholder: 'FILE',
        description: 'Recipe files or globs to load instead of `salticid.config.ts` and, outside CI, `~/.salticidrc.ts`.',
    },
    env: {
        section: 'What to run',
        kind: 'variables',
        placeholder: 'NAME[=VALUE]',
        description: 'Variables for every command, one a line. `NAME` forwards a local one; `NAME=value` sets one.',
    },
    secrets: {
        section: 'What to run',
        kind: 'variables',
        placeholder: 'NAME[=VALUE]',
        description: 'Like `env`, with the values masked in logs and reports.',
    },
    var: {
        section: 'What to run',
        kind: 'assignments',
        placeholder: 'NAME=VALUE',
        description: "Values for `h.vars`, one a line. They override the recipe's.",
    },
    demo: {
        section: 'What to run',
        kind: 'switch',
        description: 'Deploy an example to three temporary hosts on this machine. Needs no set-up.',
    },
};

;// CONCATENATED MODULE: ./.build/src/settings/table.js








/** Every setting. The Action's inputs, the flags, the variables, `--help` and the reference page come from here. */
const TABLE = {
    ...WORK,
    ...SELECTION,
    ...CONNECTING,
    ...SHELL,
    ...ROLLOUT,
    ...LIMITS,
    ...REPORTS,
    ...GITHUB,
};
const SETTINGS = Object.entries(TABLE).map(([key, spec]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const variable = `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`;
    return { ...spec, key: key, name, variable, hasFlag: spec.kind !== 'password' };
});
const SECTIONS = [...new Set(SETTINGS.map(({ section }) => section))];
/** A selector's default in `action.yml`. The runner passes an absent input as empty, unless it has a default. */
const NOT_GIVEN = '(not given)';


/***/ }),

/***/ 847:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OS: () => (/* binding */ interpreterOf),
/* harmony export */   mJ: () => (/* binding */ isPosixShell),
/* harmony export */   uG: () => (/* binding */ throughInterpreter),
/* harmony export */   wc: () => (/* binding */ portableQuote)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4619);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7726);


function isPosixShell(shell) {
    return /^auto$|(?:^|\/)(?:ba|da|a|z|m?k|ya)?sh$/.test(shell);
}
/** Quoting for a shell whose rules are not known. It takes only text that is harmless under any of them. */
function portableQuote(text) {
    if (!/[\\'"`$!&|<>^%;()\p{Cc}]/u.test(text))
        return /^[\w./:=@+,-]+$/.test(text) ? text : `"${text}"`;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e('A value of this command holds punctuation that can be quoted only for a POSIX shell. ' +
        'Quote it yourself for the shell in use, and run the text with h.exec.');
}
/** A script that has `interpreter` run `text` from a private file, so that `ps` does not show it. */
function throughInterpreter(interpreter, text) {
    return [
        'salticid_file=$(mktemp)',
        `trap 'rm -f "$salticid_file"' EXIT; trap 'exit 143' HUP INT TERM`,
        `printf %s ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(text)} >"$salticid_file"`,
        `${interpreter} "$salticid_file"`,
    ].join('\n');
}
/**
 * The command of a script's `#!` line, if it has one. Arguments are split, so `env perl -w` works anywhere.
 * A POSIX shell is made as strict as ours, or a failing line would go unnoticed.
 */
function interpreterOf(script) {
    const words = /^#![ \t]*(\S.*)/.exec(script)?.[1]?.trim().split(/\s+/);
    if (!words)
        return undefined;
    const shell = words.findIndex(isPosixShell);
    const strictness = shell < 0 ? [] : /(?:ba|z|k)sh$/.test(words[shell] ?? '') ? ['-e', '-o', 'pipefail'] : ['-e'];
    // Bash wants its long options first, and a lone dash ends the options.
    return [...words.filter((word) => shell < 0 || !/^--?$/.test(word)), ...strictness].map(_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h).join(' ');
}


/***/ }),

/***/ 9943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ replaceFileScript),
/* harmony export */   KO: () => (/* binding */ fileTypeScript),
/* harmony export */   Wo: () => (/* binding */ octal),
/* harmony export */   eB: () => (/* binding */ ON_SIGNAL_EXIT),
/* harmony export */   hH: () => (/* binding */ touchStamp),
/* harmony export */   kX: () => (/* binding */ statScript),
/* harmony export */   ki: () => (/* binding */ appendScript),
/* harmony export */   n1: () => (/* binding */ followLinks),
/* harmony export */   pM: () => (/* binding */ locateFile),
/* harmony export */   pT: () => (/* binding */ fileVariable)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1302);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7726);
// Scripts for the file helpers. They use only what GNU, BusyBox and BSD share, or try one and then the other.


function octal(mode) {
    // GNU chmod keeps a directory's setuid and setgid bits unless the mode has five digits.
    return mode.toString(8).padStart(5, '0');
}
function fileTypeScript(path) {
    const tests = { L: 'symlink', f: 'file', d: 'directory', S: 'socket', p: 'fifo', e: 'device' };
    const branches = Object.entries(tests).map(([flag, type]) => `[ -${flag} "$file" ]; then echo ${type}`);
    return `file=${(0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWord */ .Um)(path)}\nif ${branches.join('\nelif ')}\nfi`;
}
/** Prints the octal mode, and then the owner and group as `uid:gid`. `word` is already quoted. */
function statScript(word) {
    return `if stat -c %a / >/dev/null 2>&1; then stat -L -c '%a %u:%g' ${word}; else stat -L -f '%Mp%Lp %u:%g' ${word}; fi`;
}
/** Sets `$file` to the path, in a form that holds a slash and that no command takes for an option. */
function fileVariable(path) {
    return `file=${(0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWord */ .Um)(path)}\ncase $file in /*) ;; *) file=./$file;; esac`;
}
/** Sets `$file` to where the path's own links lead, whether or not anything is there. */
function followLinks(path) {
    return `follow() {
  links=0
  while [ -L "$file" ] && [ $((links += 1)) -le 40 ]; do
    link=$(readlink "$file")
    case $link in /*) file=$link;; *) file=\${file%/*}/$link;; esac
  done
}
${fileVariable(path.replace(/(?<=.)\/+$/s, ''))}
follow`;
}
/** Sets `$file` to the regular file that is to be written, and makes its parents. A directory gets `name` inside it. */
function locateFile(path, name) {
    const isDirectory = path.endsWith('/') ? 'true' : '[ -d "$file" ]';
    const enter = name === undefined ? 'file=$file/.' : `file=\${file%/}/${(0,_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(name)}; follow`;
    return `${followLinks(path)}
if ${isDirectory}; then ${enter}; fi
if [ "\${file##*/}" = . ] || [ -L "$file" ] || { [ -e "$file" ] && [ ! -f "$file" ]; }; then
  printf '%s\\n' "\${file%/.} is not a regular file" >&2; exit 1
fi
mkdir -p "\${file%/*}/"`;
}
/** Lets an EXIT trap run when the script is stopped, or prints to a connection that has gone. */
const ON_SIGNAL_EXIT = "trap 'exit 143' HUP INT TERM PIPE";
/** A time in seconds since 1970, for `TZ=UTC0 touch -t`. */
function touchStamp(seconds) {
    return new Date(seconds * 1000)
        .toISOString()
        .replace(/[-T]|:(?=\d\d:)|\..*/g, '')
        .replace(':', '.');
}
/** Swaps the content in as the file, if exactly `size` bytes come: a cut connection also ends the input. */
function replaceFileScript(path, replacement) {
    const { size, mode, modeIfNew, name, times, takesFolderOwner, receive = 'cat >"$new"' } = replacement;
    const touch = (flag, seconds) => `TZ=UTC0 touch ${flag} -t ${touchStamp(seconds)} "$new"\n`;
    return `${locateFile(path, name)}
new=$(mktemp "\${file%/*}/.salticid-XXXXXX")
trap 'rm -f "$new"' EXIT; ${ON_SIGNAL_EXIT}
${receive}
if [ $(($(wc -c <"$new"))) -ne ${size} ]; then echo "only a part of the content arrived" >&2; exit 1; fi
${times ? touch('', times.atime) + touch('-m', times.mtime) : ''}mode=${modeIfNew === undefined ? '=rw' : octal(modeIfNew)}
if [ -e "$file" ]; then
  old=$(${statScript('"$file"')})
  mode=\${old% *}
  chown "\${old#* }" "$new" 2>/dev/null || chgrp "\${old#*:}" "$new" 2>/dev/null || true
${takesFolderOwner ? `else old=$(${statScript('"${file%/*}/"')}); chown "\${old#* }" "$new"\n` : ''}fi
chmod ${mode === undefined ? '"$mode"' : octal(mode)} "$new"
mv -f "$new" "$file"`;
}
/** Adds the script's input to the file. With `unique`, only the lines that it lacks, each on a line of its own. */
function appendScript(path, unique) {
    const start = `${fileVariable(path)}\nmkdir -p "\${file%/*}/"`;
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

/***/ 1302:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ isUserName),
/* harmony export */   Um: () => (/* binding */ pathWord),
/* harmony export */   _Y: () => (/* binding */ splitHome),
/* harmony export */   tU: () => (/* binding */ checkedPath)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4619);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7726);


const USER_NAME = /^[A-Za-z\d_][\w.@-]*\$?$/;
function isUserName(text) {
    return USER_NAME.test(text);
}
/** Splits `~/a` or `~user/a` into its home and the rest. Other paths have no home. */
function splitHome(path) {
    const [, user, rest = ''] = /^~([^/]*)(.*)$/s.exec(path) ?? [];
    return user === '' || (user !== undefined && isUserName(user))
        ? { home: `~${user}`, rest }
        : { home: undefined, rest: path };
}
/** One word for a path on a host. A `~` at its start is expanded there, and no command takes it for an option. */
function pathWord(path, word = _quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h) {
    const { home, rest } = splitHome(path);
    if (home === undefined)
        return word(path.startsWith('-') ? `./${path}` : path);
    return rest.length > 1 ? `${home}/${word(rest.slice(1))}` : home + rest;
}
function checkedPath(path, member) {
    if (typeof path === 'string' && path !== '' && !path.includes('\0'))
        return path;
    const given = path === '' ? 'an empty string' : typeof path === 'string' ? 'a NUL character' : typeof path;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`${member} takes a path, and was given ${given}. Check the value.`);
}


/***/ }),

/***/ 6508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ restartCommand),
/* harmony export */   RS: () => (/* binding */ WAITING_SHELL),
/* harmony export */   TL: () => (/* binding */ START_COMMAND),
/* harmony export */   WT: () => (/* binding */ WAIT_FOR_SCRIPT),
/* harmony export */   XT: () => (/* binding */ checkedName),
/* harmony export */   ev: () => (/* binding */ GREETING),
/* harmony export */   ge: () => (/* binding */ WHEREABOUTS),
/* harmony export */   xC: () => (/* binding */ oneLineWord)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4619);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7726);
// How a shell is started and made to wait for a script. docs/commands.md explains the exchange.


/** What the waiting shell prints on both streams. The number tells it from a host that echoes our command. */
const GREETING = /salticid-ready (\d+)\r?\n/g;
/** What comes before the greeting on stdout. */
const WHEREABOUTS = /salticid-in=(\/[^]*?) salticid-home=([^]*?) salticid-bash=(.*?) salticid-ready \d/;
// `read` fails on a line without its end, so a script that is cut off on the way never runs in part.
const WAIT_FOR_SCRIPT = [
    // Hardened hosts export it, and it makes `read` give up.
    'unset TMOUT',
    // A line end is the third character of every shell's IFS, and this takes no process.
    'salticid_nl=${IFS#??}',
    'salticid_nl=${salticid_nl%"${salticid_nl#?}"}',
    // A terminal would echo the script, and cut it at 4 kB.
    '[ -t 0 ] && stty raw -echo',
    'printf %s "salticid-in=$PWD salticid-home=$HOME salticid-bash=$BASH salticid-ready $$$salticid_nl"',
    'echo salticid-ready $$ >&2',
    'IFS= read -r salticid_line || exit',
    'eval "$salticid_line"',
].join('; ');
const CHOOSE_SHELL = [
    // Without --norc, bash sees that sshd started it and reads ~/.bashrc a second time.
    'command -v bash >/dev/null 2>&1 && exec bash --norc -c "$1"',
    'exec sh -c "$1"',
].join('; ');
// Bash does not let us set all but the last, which is ours.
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
/** A login shell parses this, so it holds no backslash, `!` or line end, which fish and tcsh read differently. */
const WAITING_SHELL = `sh -c '${CHOOSE_SHELL}' sh '${WAIT_FOR_SCRIPT}'`;
/** The first command line that a host with a shell gets. */
const START_COMMAND = `exec ${WAITING_SHELL}`;
/** The later ones, which save a process once it is known where bash is. */
function restartCommand(bash) {
    return bash && /^\/[\w/.-]+\/bash$/.test(bash)
        ? `exec ${bash} --norc -c '${WAIT_FOR_SCRIPT}'`
        : START_COMMAND;
}
// Setting the first three makes zsh change its user.
const RESERVED_BY_ZSH = /^(?:USERNAME|E?GID|ARGC|argv|status|path|cdpath|fpath|manpath|options|commands|watch)$/;
function checkedName(name, shell = 'auto') {
    if (RESERVED_NAMES.includes(name) || (shell.endsWith('zsh') && RESERVED_BY_ZSH.test(name))) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The shell keeps the variable ${name} for itself. Use another name, such as APP_${name}.`);
    }
    if (/^[A-Za-z_]\w*$/.test(name))
        return name;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${name}" cannot name a variable. Use letters, digits and _, with no digit first.`);
}
/** One word, on one line, that a waiting shell reads back as `text`. */
function oneLineWord(text) {
    return text.split('\n').map(_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h).join('"$salticid_nl"');
}


/***/ }),

/***/ 7726:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ quote)
/* harmony export */ });
/* harmony import */ var shell_quote_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5335);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4619);


/** One word that a POSIX shell reads back as exactly `text`. */
function quote(text) {
    if (text.includes('\0')) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('A shell cannot carry a NUL character. Encode the value first, for example as base64.');
    }
    return shell_quote_quote_js__WEBPACK_IMPORTED_MODULE_0__([text]);
}


/***/ }),

/***/ 6363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ GreetingListener)
/* harmony export */ });
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(892);
/* harmony import */ var _shell_protocol_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6508);


const KEPT_LENGTH = 32 * 1024;
/** Listens for a shell's greeting. Whatever rc files print comes before it, and is dropped with it. */
class GreetingListener {
    before;
    prompt;
    #streams = [new Recording(), new Recording()];
    #stopListening;
    #promptsAnswered = 0;
    #exitCode = null;
    #closed = false;
    #onChange = () => undefined;
    /** `before` is the shell that the awaited one replaces, or only its channel. */
    constructor(before, prompt) {
        this.before = before;
        this.prompt = prompt;
        const { channel } = before;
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
            // The last of stderr may come a moment after the close.
            setImmediate(this.#onChange);
        };
        channel.on('data', onStdout).on('exit', onExit).on('close', onClose).stderr.on('data', onStderr);
        this.#stopListening = () => {
            channel.off('data', onStdout).off('exit', onExit).off('close', onClose).stderr.off('data', onStderr);
        };
    }
    /** The next thing that happens. Rejects if the connection is lost or `stop` is aborted. */
    next({ timeoutMs, stop }) {
        const cleanUps = [];
        return new Promise((resolve, reject) => {
            const timer = setTimeout(() => {
                resolve(this.#without('silence'));
            }, timeoutMs);
            cleanUps.push(clearTimeout.bind(undefined, timer));
            for (const signal of [this.before.lost, ...(stop ? [stop] : [])]) {
                cleanUps.push((0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(signal, () => {
                    reject(signal.reason);
                }));
            }
            this.#onChange = () => {
                const heard = this.#heard();
                if (!heard)
                    return;
                this.#onChange = () => undefined;
                resolve(heard);
            };
            this.#onChange();
        }).finally(() => {
            for (const cleanUp of cleanUps)
                cleanUp();
        });
    }
    /** What has been printed, for an error message. */
    get printed() {
        const text = this.#streams.map(({ start }) => start).join('');
        return (this.prompt === undefined ? text : text.replaceAll(this.prompt, '')).trim();
    }
    close() {
        this.#stopListening();
    }
    #heard() {
        if (this.#closed)
            return this.#without('end');
        const [stdout, stderr] = [this.#streams[0].end, this.#streams[1].end];
        const greetings = [...stdout.matchAll(_shell_protocol_js__WEBPACK_IMPORTED_MODULE_1__/* .GREETING */ .ev)];
        if (this.before.onTerminal ? greetings.length > 1 : greetings[0] && stderr.match(_shell_protocol_js__WEBPACK_IMPORTED_MODULE_1__/* .GREETING */ .ev)) {
            const [, directory, home = '', bash] = _shell_protocol_js__WEBPACK_IMPORTED_MODULE_1__/* .WHEREABOUTS */ .ge.exec(stdout) ?? [];
            const pids = [...new Set([...this.before.pids, Number(greetings.at(-1)?.[1])])];
            const whereabouts = directory === undefined ? undefined : { directory, home, bash };
            return { what: 'greeting', shell: { ...this.before, pids, whereabouts } };
        }
        const prompts = this.prompt === undefined ? 0 : (stdout + stderr).split(this.prompt).length - 1;
        if (prompts <= this.#promptsAnswered)
            return undefined;
        this.#promptsAnswered++;
        return { what: 'prompt' };
    }
    #without(what) {
        return { what, printed: this.printed, exitCode: this.#exitCode };
    }
}
/** The start of a stream, for errors, and its end, where the greeting is. */
class Recording {
    start = '';
    #end = Buffer.alloc(0);
    get end() {
        return this.#end.toString();
    }
    add(chunk) {
        if (this.start.length < KEPT_LENGTH)
            this.start += chunk.toString();
        this.#end = Buffer.concat([this.#end, chunk]).subarray(-KEPT_LENGTH);
    }
}


/***/ }),

/***/ 4185:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ takeHop),
/* harmony export */   q: () => (/* binding */ HopError)
/* harmony export */ });
/* harmony import */ var _greeting_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6363);

/** A hop failed. The script had not been sent. */
class HopError extends Error {
    exitCode;
    constructor(message, exitCode = null) {
        super(message);
        this.exitCode = exitCode;
    }
}
/** Nothing but a password is sent before the next shell greets, so neither can be taken for the other. */
async function takeHop(shell, hop, patience) {
    const listener = new _greeting_js__WEBPACK_IMPORTED_MODULE_0__/* .GreetingListener */ .y(shell, hop.password?.prompt);
    const send = async (line) => {
        shell.channel.write(`${line}\n`);
        const heard = await listener.next(patience);
        if (heard.what === 'end')
            throw new HopError(hop.explain(heard.printed), heard.exitCode);
        if (heard.what === 'silence')
            throw new HopError(hop.explain(`no answer within the connect-timeout. ${heard.printed}`.trim()));
        return heard;
    };
    try {
        let heard = await send(hop.line);
        if (heard.what === 'prompt') {
            await hop.password?.offer(async (password) => (heard = await send(password)).what === 'greeting');
        }
        if (heard.what === 'greeting')
            return heard.shell;
        throw new HopError(hop.explain(listener.printed));
    }
    catch (error) {
        if (!shell.lost.aborted)
            shell.channel.close();
        throw error;
    }
    finally {
        listener.close();
    }
}


/***/ }),

/***/ 7562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ RequestRefused),
/* harmony export */   ay: () => (/* binding */ openChannel),
/* harmony export */   mu: () => (/* binding */ ChannelRefused)
/* harmony export */ });
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(892);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5056);


const TERMINAL = { term: 'dumb', cols: 200, rows: 50 };
/** The server would not open one more channel. Nothing ran, so it is safe to ask again. */
class ChannelRefused extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionError */ .R {
    constructor() {
        super('the server refused to open a session.\nCheck MaxSessions in its sshd_config.');
    }
}
/** The server opened a channel, but would not give it a terminal or run a command on it. */
class RequestRefused extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionError */ .R {
}
/** Asks the server to run a command line. `adopt` gets the channel before any of its events. */
function openChannel(link, command, onTerminal, adopt) {
    link.ended.throwIfAborted();
    const opening = new Promise((resolve, reject) => {
        link.client.exec(command, onTerminal ? { pty: TERMINAL } : {}, (error, channel) => {
            // A lost connection fails the request too, and is the better explanation.
            if (error)
                setImmediate(reject, 'reason' in error ? new ChannelRefused() : refusal(onTerminal));
            else
                resolve(adopt(channel.on('error', () => undefined)));
        });
    });
    return (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(opening, link.ended);
}
function refusal(onTerminal) {
    return new RequestRefused(onTerminal
        ? "the server refused a terminal.\nTurn pty off, or allow it with PermitTTY and in the key's options."
        : 'the server refused to run a command.\nUse an account that may run commands.');
}


/***/ }),

/***/ 6201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PO: () => (/* binding */ startShell),
/* harmony export */   q1: () => (/* binding */ NoShellError),
/* harmony export */   yn: () => (/* binding */ firstGreeting)
/* harmony export */ });
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5056);
/* harmony import */ var _shell_protocol_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6508);
/* harmony import */ var _greeting_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6363);
/* harmony import */ var _open_channel_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7562);




/** The login works, but no POSIX shell answers. */
class NoShellError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ConnectionError */ .R {
    ranForcedCommand;
    constructor(cause, printed, 
    /** Something else ran and succeeded: a forced command, which one more channel would run again. */
    ranForcedCommand) {
        super(`the login works, but it gives no POSIX shell. ${cause}\n` +
            'Use an account that has a shell, and whose rc files neither wait for input nor redirect output. ' +
            'For a forced command, Windows or an appliance, set shell to none.' +
            (printed === '' ? '' : `\nIt printed: ${printed}`));
        this.ranForcedCommand = ranForcedCommand;
    }
}
/** Opens a channel with a shell that waits for a script. */
async function startShell(link, timeoutMs, { onTerminal = false, command = _shell_protocol_js__WEBPACK_IMPORTED_MODULE_0__/* .START_COMMAND */ .TL } = {}) {
    let timer;
    const silence = new Promise((_, reject) => {
        timer = setTimeout(() => {
            reject(noShell({ what: 'silence', printed: '', exitCode: null }));
        }, timeoutMs);
    });
    let late = false;
    try {
        const opening = (0,_open_channel_js__WEBPACK_IMPORTED_MODULE_2__/* .openChannel */ .ay)(link, command, onTerminal, (channel) => {
            clearTimeout(timer);
            if (late)
                channel.close();
            return firstGreeting(channel, link.ended, onTerminal, timeoutMs);
        });
        return await Promise.race([opening, silence]);
    }
    catch (error) {
        late = true;
        throw error instanceof _open_channel_js__WEBPACK_IMPORTED_MODULE_2__/* .RequestRefused */ .KN && !onTerminal
            ? new NoShellError('The server refused to run a command.', '', false)
            : error;
    }
    finally {
        clearTimeout(timer);
    }
}
/** Waits for the shell that `START_COMMAND` starts on this channel. */
async function firstGreeting(channel, lost, onTerminal, timeoutMs) {
    const listener = new _greeting_js__WEBPACK_IMPORTED_MODULE_1__/* .GreetingListener */ .y({ channel, lost, onTerminal, pids: [], whereabouts: undefined });
    const heard = await listener.next({ timeoutMs }).finally(listener.close.bind(listener));
    if (heard.what === 'greeting')
        return heard.shell;
    channel.close();
    throw noShell(heard);
}
function noShell({ what, printed, exitCode }) {
    const cause = what === 'end'
        ? 'The login ended before a shell answered.'
        : 'No shell answered within the connect-timeout.';
    return new NoShellError(cause, printed, exitCode === 0);
}


/***/ }),

/***/ 5530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ parseAmount),
/* harmony export */   Gc: () => (/* binding */ parseBatch),
/* harmony export */   dL: () => (/* binding */ BATCH_FORMS),
/* harmony export */   oq: () => (/* binding */ inBatches),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   ti: () => (/* binding */ ALLOWANCE_FORMS)
/* harmony export */ });
const BATCH_FORMS = 'a count, a percentage, or a list of them such as 1,25%,100%';
const ALLOWANCE_FORMS = 'a count from 0 up, or a percentage';
function parseAmount(given) {
    const [, count, percent] = /^\s*(?:(\d{1,9})|(\d+(?:\.\d+)?)\s*%)\s*$/.exec(String(given)) ?? [];
    if (count !== undefined)
        return { value: Number(count), isPercent: false };
    return Number(percent) <= 100 ? { value: Number(percent), isPercent: true } : undefined;
}
function parseBatch(given) {
    const words = String(given)
        .replace(/^\s*\[|\]\s*$|["']/g, '')
        .replace(/\s+%/g, '%')
        .split(/[\s,]+/);
    const sizes = words.filter(Boolean).map(parseAmount);
    return sizes.length > 0 && sizes.every((size) => Boolean(size?.value)) ? sizes : undefined;
}
/** Rounds down, so that a share is never exceeded. */
function countOf({ value, isPercent }, total) {
    return isPercent ? Math.floor((total * value) / 100) : value;
}
/** The last size repeats, and no batch is empty. */
function inBatches(items, sizes) {
    const batches = [];
    for (let start = 0; start < items.length;) {
        const size = sizes?.[batches.length] ?? sizes?.at(-1);
        const end = start + Math.max(1, size ? countOf(size, items.length) : items.length);
        batches.push(items.slice(start, end));
        start = end;
    }
    return batches;
}


/***/ }),

/***/ 4317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Oq: () => (/* binding */ clipEnd),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   rh: () => (/* binding */ clipStart),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
// Mask before clipping: half a secret no longer matches.
const EARLIER_CUT = '[earlier output cut]\n';
/** The start of `text`, in at most `length` UTF-16 units with the note that says it was cut. */
function clipEnd(text, length, note = ' [cut]') {
    if (text.length <= length)
        return text;
    return text.slice(0, Math.max(0, length - note.length)).replace(/[\ud800-\udbff]$/, '') + note;
}
/** The end of `text`, likewise. */
function clipStart(text, length) {
    if (text.length <= length)
        return text;
    return (EARLIER_CUT +
        text.slice(text.length - Math.max(0, length - EARLIER_CUT.length)).replace(/^[\udc00-\udfff]/, ''));
}
function firstLine(text) {
    return text.replace(/\n.*/s, '');
}
function lastLines(text, count) {
    const lines = text.split('\n');
    return lines.length <= count ? text : EARLIER_CUT + lines.slice(-count).join('\n');
}
/** One short line that stands for a script or a message. */
function headline(text, length = 100) {
    const [first = '', ...rest] = text.trim().split('\n', 2);
    return clipEnd(rest.length > 0 ? `${first} …` : first, length, '…');
}


/***/ }),

/***/ 7529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ unfinishedEscape),
/* harmony export */   w: () => (/* binding */ plainText)
/* harmony export */ });
/* eslint-disable no-control-regex -- control codes are this file's subject */
const CONTROL_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]/;
const TERMINAL_STRING = /\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)/;
const SHORT_ESCAPE = /\x1b[ -/]*[0-~]/;
const LONE_CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]/;
const ANY_CONTROL = new RegExp([CONTROL_SEQUENCE, TERMINAL_STRING, SHORT_ESCAPE, LONE_CONTROL].map(({ source }) => source).join('|'), 'g');
const UNFINISHED_ESCAPE = /\x1b(?:\[[0-?]{0,32})?$/;
/** Leaves text, tabs and `\n`: nothing that moves a cursor, retitles a window or is forbidden in XML. */
function plainText(text) {
    return text.replace(/\r+\n?/g, '\n').replace(ANY_CONTROL, '');
}
/** The start of an escape sequence that the next chunk may finish. */
function unfinishedEscape(text) {
    return UNFINISHED_ESCAPE.exec(text.slice(-40))?.[0] ?? '';
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   NU: () => (/* binding */ PAUSE_FORMS),
/* harmony export */   k0: () => (/* binding */ parsePause),
/* harmony export */   nv: () => (/* binding */ DURATION_FORMS)
/* harmony export */ });
const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// Node fires a timer at once when its delay does not fit in 31 bits.
const LONGEST_MS = 24 * 24 * 3_600_000;
const DURATION_FORMS = 'a duration such as 500ms, 30s, 10m or 1h, above zero and at most 576h';
/** Milliseconds, or nothing when `value` is not a duration. A bare number is seconds. */
function parseDuration(value) {
    const [, amount, unit = 's'] = /^(\d+(?:\.\d+)?)\s*(ms|s|m|h)?$/.exec(String(value).trim()) ?? [];
    const ms = Math.round(Number(amount) * (UNIT_MS[unit] ?? NaN));
    return ms > 0 && ms <= LONGEST_MS ? ms : undefined;
}
const PAUSE_FORMS = 'a duration such as 500ms, 30s, 10m or 1h, from zero to 576h';
/** A duration that may be zero. */
function parsePause(value) {
    return /^0+(?:\.0+)?\s*(?:ms|s|m|h)?$/.test(String(value).trim()) ? 0 : parseDuration(value);
}


/***/ }),

/***/ 7096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ localPath),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   IM: () => (/* binding */ appendText),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   pp: () => (/* binding */ readExactText),
/* harmony export */   ry: () => (/* binding */ withUnixLineEnds),
/* harmony export */   uc: () => (/* binding */ systemReason)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7975);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4619);






/** Reads a file the same whichever editor saved it: UTF-8 or UTF-16, a byte-order mark or none, any line ends. */
function readTextFile(path) {
    return decodeText((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
}
/**
 * Like `readTextFile`, for text that reaches the hosts: a file in a legacy code page would arrive with its
 * letters replaced, so it is refused. Lines that match `harmless`, such as comments, may hold anything.
 */
function readExactText(path, harmless) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    const text = decodeText(bytes);
    if (encodingOf(bytes) !== 'utf-8' || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return text;
    const index = text.split('\n').findIndex((line) => line.includes('\ufffd') && !harmless?.test(line));
    if (index < 0)
        return text;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e('this line is not UTF-8. Save the file as UTF-8.', { file: path, line: index + 1 });
}
/** Adds to a file, or makes it, in the encoding that it has: Windows PowerShell's `>` writes UTF-16. */
function appendText(path, text) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'a+');
    try {
        const start = Buffer.alloc(2);
        const encoding = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, start, 0, 2, 0) === 2 ? encodingOf(start) : 'utf-8';
        const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync)(file, encoding === 'utf-16be' ? bytes.swap16() : bytes);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
function isFile(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function withUnixLineEnds(text) {
    return text.replace(/\r\n?/g, '\n');
}
/** Expands `~` too, since no shell has seen a path that comes from an input or a recipe. */
function localPath(path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(/^~(?:[/\\]|$)/.test(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.homedir)(), path.slice(1)) : path);
}
/** A path as people and GitHub expect it: relative where it can be, with forward slashes. */
function displayPath(path, base = process.cwd()) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.relative)(base, path);
    // On Windows, a path on another drive stays absolute.
    return (inside.split(node_path__WEBPACK_IMPORTED_MODULE_3__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(inside) ? path : inside).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_3__.sep, '/');
}
/** Why a system call failed, without the path that Node's own message repeats: it may be a secret. */
function systemReason(error) {
    const { errno, code } = error;
    return (0,node_util__WEBPACK_IMPORTED_MODULE_4__.getSystemErrorMap)().get(errno ?? 0)?.[1] ?? code ?? String(error);
}
/** As `readTextFile` does. */
function decodeText(bytes) {
    // Files that were joined keep a mark at the start of each part.
    return withUnixLineEnds(new TextDecoder(encodingOf(bytes)).decode(bytes)).replace(/^\ufeff+/gm, '');
}
function encodingOf([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}


/***/ }),

/***/ 8238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ RANGE),
/* harmony export */   n1: () => (/* binding */ splitHostList),
/* harmony export */   w7: () => (/* binding */ isIPv6)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7030);

const SPAN = String.raw `(?:\d+(?:[-:]\d+(?::\d+)?)?|[a-zA-Z](?:[-:][a-zA-Z](?::\d+)?)?)`;
/** The brackets of a range, with all that is in them. No IPv6 address has this form. */
const RANGE = new RegExp(String.raw `\[ *${SPAN}(?: *, *${SPAN})* *\]`);
const LIST_ENTRY = new RegExp(String.raw `(?:${RANGE.source}|[^\s,;])+`, 'g');
// What YAML, `ansible --list-hosts` and `terraform output` print around a list.
const LIST_DRESSING = /^[ \t]*(?:-+(?=\s|$)|hosts \(\d+\):|to(?:list|set)\((?=\[))/gm;
/**
 * Splits hosts as people type them or as an earlier step prints them: by commas, semicolons, spaces or
 * lines, or as a JSON, YAML or Terraform list, with quotes and `#` comments. Ranges stay whole.
 */
function splitHostList(text) {
    const bare = text
        .replace(/\r\n?|(?:\\r)?\\n(?![^\s,;\\]*@)/g, '\n')
        .replace(/(?:^|\s)#.*/g, '')
        .replace(LIST_DRESSING, '');
    return (bare.match(LIST_ENTRY) ?? []).map(unwrapped).filter(Boolean);
}
/** Node's test takes milliseconds to compile, so plain names are spared it. */
function isIPv6(text) {
    return /:.*:/.test(text) && node_net__WEBPACK_IMPORTED_MODULE_0__.isIPv6(text);
}
/** Takes off quotes, and the brackets of a list but not those of a range or an IPv6 address. */
function unwrapped(entry) {
    let text = entry.replace(/^(?:\[*\\?["'`‘“])+|\\?["'`’”][\])"']*$|(?<=\])\)$/g, '');
    const excess = text.split('[').length - text.split(']').length;
    if (excess > 0 && text.startsWith('['))
        text = text.slice(1);
    if (excess < 0 && text.endsWith(']'))
        text = text.slice(0, -1);
    const inside = /^\[(.*)\]$/.exec(text)?.[1];
    const isList = inside !== undefined && !isIPv6(inside) && RANGE.exec(text)?.index !== 0;
    return isList ? inside : text;
}


/***/ }),

/***/ 7256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   XQ: () => (/* binding */ wildcard),
/* harmony export */   au: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
/** `*` stands for any run of characters and `?` for one. */
function wildcard(pattern) {
    return new RegExp(`^${escapeRegExp(pattern).replaceAll('\\*', '.*').replaceAll('\\?', '.')}$`);
}
/** A sentence, with a space before it, that offers the nearest name; or nothing when none is near. */
function didYouMean(typed, names) {
    let nearest;
    let fewestEdits = Math.max(2, Math.floor(typed.length / 3)) + 1;
    for (const name of names) {
        const edits = name.endsWith(`.${typed}`) ? 1 : (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed.toLowerCase(), name.toLowerCase());
        if (edits < fewestEdits)
            [nearest, fewestEdits] = [name, edits];
    }
    return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}


/***/ }),

/***/ 283:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ isLockName),
/* harmony export */   Uq: () => (/* binding */ isShellName),
/* harmony export */   _F: () => (/* binding */ LOCK_FORMS),
/* harmony export */   lQ: () => (/* binding */ SHELL_FORMS)
/* harmony export */ });
const SHELL_FORMS = "auto, none, or a shell's name or path";
const LOCK_FORMS = 'a name of letters, digits, dots, dashes and underscores';
function isShellName(value) {
    return typeof value === 'string' && /^[\w/][\w./+-]*$/.test(value);
}
/** It names a folder on the hosts. */
function isLockName(value) {
    return typeof value === 'string' && /^\w[\w.-]{0,99}$/.test(value);
}


/***/ }),

/***/ 3225:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   Xq: () => (/* binding */ formatSize),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   pZ: () => (/* binding */ indent)
/* harmony export */ });
function plural(count, noun) {
    // toLocaleString takes milliseconds to load its data.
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
function listOf(names, most = 8) {
    const rest = names.length - most;
    return names.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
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

/***/ 5740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ PORT_FORMS),
/* harmony export */   s: () => (/* binding */ isPort)
/* harmony export */ });
const PORT_FORMS = 'a number from 1 to 65535';
function isPort(value) {
    return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= 65_535;
}


/***/ }),

/***/ 7088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Xt: () => (/* binding */ isCi),
/* harmony export */   bJ: () => (/* binding */ whoRuns)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);

function isCi() {
    return ['CI', 'GITHUB_ACTIONS', 'GITLAB_CI', 'JENKINS_URL', 'TF_BUILD', 'TEAMCITY_VERSION'].some((name) => !/^(?:|0|false)$/i.test(process.env[name] ?? ''));
}
/** The page of the CI job that this is. */
function runUrl() {
    const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
    return GITHUB_REPOSITORY && GITHUB_RUN_ID
        ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`
        : (process.env.CI_JOB_URL ?? process.env.BUILD_URL);
}
function whoRuns() {
    const actor = process.env.GITHUB_ACTOR ?? process.env.GITLAB_USER_LOGIN;
    try {
        return actor ?? `${(0,node_os__WEBPACK_IMPORTED_MODULE_0__.userInfo)().username}@${(0,node_os__WEBPACK_IMPORTED_MODULE_0__.hostname)()}`;
    }
    catch {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_0__.hostname)();
    }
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
/******/ 			return "" + chunkId + ".index.js";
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
/******/ 			792: 1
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

// NAMESPACE OBJECT: ./.build/src/index.js
var src_namespaceObject = {};
__nccwpck_require__.r(src_namespaceObject);
__nccwpck_require__.d(src_namespaceObject, {
  CommandError: () => (command_error/* CommandError */.Q),
  ConnectionError: () => (connection_error/* ConnectionError */.R),
  UsageError: () => (usage_error/* UsageError */.e),
  after: () => (tasks/* after */.Pl),
  before: () => (tasks/* before */.gM),
  connect: () => (connect),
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

// EXTERNAL MODULE: ./.build/src/errors/command-error.js
var command_error = __nccwpck_require__(2849);
// EXTERNAL MODULE: ./.build/src/errors/connection-error.js
var connection_error = __nccwpck_require__(5056);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __nccwpck_require__(4619);
// EXTERNAL MODULE: ./.build/src/recipe/declare/hosts.js
var hosts = __nccwpck_require__(196);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./.build/src/errors/location.js
var errors_location = __nccwpck_require__(1592);
// EXTERNAL MODULE: ./.build/src/recipe/declarations.js
var recipe_declarations = __nccwpck_require__(1881);
// EXTERNAL MODULE: ./.build/src/recipe/find-files.js
var find_files = __nccwpck_require__(9437);
// EXTERNAL MODULE: ./.build/src/recipe/load.js + 2 modules
var load = __nccwpck_require__(951);
;// CONCATENATED MODULE: ./.build/src/recipe/declare/load.js






/**
 * Loads more recipe files, each once. Globs are relative to the calling file, their matches are sorted, and
 * `!glob` leaves some out.
 * @example await load('roles/*.ts', '!roles/draft-*.ts');
 */
function load_load(...globs) {
    const declarations = (0,recipe_declarations/* openDeclarations */.At)();
    if (globs.length === 0 || globs.some((glob) => typeof glob !== 'string'))
        throw new usage_error/* UsageError */.e("load() takes paths or globs: await load('roles/*.ts').");
    const caller = (0,errors_location/* callerFile */.ee)(load_load);
    const site = (0,errors_location/* recipeLocation */.O)();
    // A file that waited for itself would never finish.
    if (caller !== undefined)
        declarations.loadedFiles.add(caller);
    const folder = caller === undefined ? process.cwd() : (0,external_node_path_.dirname)(caller);
    const loading = (0,find_files/* matchRecipes */.l)(globs, folder, 'load()', site).then((files) => (0,load/* loadRecipes */.Q)(files, declarations));
    declarations.loads.push(loading);
    return loading;
}

// EXTERNAL MODULE: ./.build/src/recipe/declare/tasks.js
var tasks = __nccwpck_require__(5345);
// EXTERNAL MODULE: ./.build/src/errors/check-options.js
var check_options = __nccwpck_require__(8084);
;// CONCATENATED MODULE: ./.build/src/recipe/declare/values.js



/**
 * Gives every host these values in `h.vars`. Roles, groups, hosts, tasks and the `var` setting override them.
 * @example set({ path: '/srv/app', workers: 4 });
 */
function set(values) {
    if (!(0,check_options/* isRecord */.u4)(values))
        throw new usage_error/* UsageError */.e('set() takes an object: set({ name: value }).');
    Object.assign((0,recipe_declarations/* openDeclarations */.At)().vars, values);
}
/**
 * Returns `text`, and masks it from then on in every log, report and output.
 * @example const token = secret(process.env.API_TOKEN);
 */
function secret(text) {
    if (typeof text !== 'string') {
        throw new usage_error/* UsageError */.e(`secret() was given ${typeof text} rather than a string. If that is a variable, check that it is set.`);
    }
    (0,recipe_declarations/* declareSecret */.tG)(text);
    return text;
}

// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __nccwpck_require__(892);
// EXTERNAL MODULE: ./.build/src/report/failures.js
var failures = __nccwpck_require__(2327);
// EXTERNAL MODULE: ./.build/src/settings/from-program.js
var from_program = __nccwpck_require__(8124);
;// CONCATENATED MODULE: ./.build/src/run/library.js




/**
 * Does what the command line does, and resolves to the JSON report whether hosts passed or failed.
 * Rejects with a `UsageError` if the settings or a recipe are bad, and nothing ran. Never exits the process.
 * @example const report = await run({ hosts: ['deploy@web1'], exec: 'uptime' });
 */
async function run(settings = {}) {
    const { Run } = await Promise.all(/* import() */[__nccwpck_require__.e(266), __nccwpck_require__.e(783), __nccwpck_require__.e(888), __nccwpck_require__.e(37)]).then(__nccwpck_require__.bind(__nccwpck_require__, 37));
    const started = new Run((0,from_program/* settingsFromProgram */.a)(settings), {
        out: (data) => process.stdout.write(data),
        // The rejection says the same.
        err: () => undefined,
    });
    const stopListening = settings.signal && (0,cancellation/* onAbort */.u7)(settings.signal, started.control.cancel.bind(started.control));
    const { report } = await started.execute();
    stopListening?.();
    if (report.error?.kind === 'usage')
        throw new usage_error/* UsageError */.e((0,failures/* failureText */.kY)(report.error));
    return report;
}
/**
 * Logs in to one host, for a plain program. Rejects with a `ConnectionError` if it cannot.
 * @example const h = await connect('deploy@web1'); try { await h.$`uptime`; } finally { await h.close(); }
 */
async function connect(address, options = {}) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(266), __nccwpck_require__.e(783), __nccwpck_require__.e(888), __nccwpck_require__.e(911)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3911))).connectTo(address, options);
}

// EXTERNAL MODULE: ./.build/src/text/port.js
var text_port = __nccwpck_require__(5740);
;// CONCATENATED MODULE: ./.build/src/run/scp-url.js




const SCP_URL = /^scp:\/\/(?:([^:/]*)(?::([^/]*))?@)?(?:\[([\da-f:.]+)\]|([^\s:/@[\]]+))(?::(\d+))?(\/[^?#]+)$/i;
/**
 * Reads `scp://user:password@host:port/path`. A password in it is masked from then on.
 * @example const { host, path } = parseScpUrl('scp://deploy@web1/etc/motd');
 */
function parseScpUrl(url) {
    const [, user, password, bracketed, plain, digits, path] = SCP_URL.exec(String(url).trim()) ?? [];
    const host = bracketed ?? plain;
    const port = digits === undefined ? undefined : Number(digits);
    if (password)
        (0,recipe_declarations/* declareSecret */.tG)(password);
    if (host === undefined || path === undefined || (port !== undefined && !(0,text_port/* isPort */.s)(port)))
        throw badUrl();
    const parts = {
        host,
        port,
        user: user ? decoded(user) : undefined,
        password: password ? decoded(password) : undefined,
    };
    if (parts.password)
        (0,recipe_declarations/* declareSecret */.tG)(parts.password);
    return { ...parts, path: decoded(path).replace(/^\/~/, '~') };
}
/**
 * Logs in, reads one file over SCP, and disconnects. What the URL says beats the options.
 * @example const bytes = await readUrl('scp://deploy@web1/etc/motd', { knownHosts });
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
function decoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        throw badUrl();
    }
}
/** It does not repeat the URL, whose password may be anywhere in it. */
function badUrl() {
    return new usage_error/* UsageError */.e('That is not an scp:// URL. Write it as scp://user:password@host:port/path, where only the host and the path ' +
        'are needed. Write %, ? and # as %25, %3F and %23, and a / in a password as %2F.');
}

;// CONCATENATED MODULE: ./.build/src/index.js










;// CONCATENATED MODULE: ./.build/src/bundle.js
// The entry of the one bundle behind the library, the command line and the Action. They share it so that a
// recipe's `salticid-ci` is the very copy that is running. Each dynamic import becomes a file of its own.

async function startCli() {
    await (await __nccwpck_require__.e(/* import() */ 613).then(__nccwpck_require__.bind(__nccwpck_require__, 8613))).main(process.argv.slice(2));
}
async function startAction() {
    await (await Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(421), __nccwpck_require__.e(266), __nccwpck_require__.e(783), __nccwpck_require__.e(888), __nccwpck_require__.e(37), __nccwpck_require__.e(292)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1292))).main();
}

module.exports = __webpack_exports__;
/******/ })()
;