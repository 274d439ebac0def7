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

/***/ 8995:
/***/ ((module) => {

module.exports = require("node:module");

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

/***/ 8500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = require("node:tls");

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

/***/ 7101:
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

/***/ 9187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ SWITCH),
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   Pl: () => (/* binding */ oneOrMany),
/* harmony export */   a$: () => (/* binding */ TEXT),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   ut: () => (/* binding */ VARIABLES)
/* harmony export */ });
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4773);
/* harmony import */ var _usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7360);


const isText = (value) => typeof value === 'string';
const TEXT = ['a string', isText];
const SWITCH = ['true or false', (value) => typeof value === 'boolean'];
const VARIABLES = [
    'an object whose values are all strings (is a local variable not set?)',
    (value) => isRecord(value) && Object.values(value).every(isText),
];
function oneOrMany([expected, accepts]) {
    return [`${expected}, or an array of them`, (value) => [value].flat().every(accepts)];
}
/** Recipes are not type-checked when they load, and an option that is silently ignored could be a guard. */
function checkOptions(subject, options, rules) {
    if (!isRecord(options))
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The options of ${subject} must be an object.`);
    const names = Object.keys(rules);
    for (const [name, value] of Object.entries(options)) {
        const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
        if (!rule) {
            const advice = (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(name, names) || ` Use ${names.join(', ')}.`;
            throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`There is no option "${name}" for ${subject}.${advice}`);
        }
        if (value !== undefined && !rule[1](value))
            throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`The ${name} option of ${subject} must be ${rule[0]}.`);
    }
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ CommandError)
/* harmony export */ });
/** A command exited with a code other than 0, was killed, or ran past its timeout. */
class CommandError extends Error {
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

/***/ 3169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ ConnectionError)
/* harmony export */ });
/** A host could not be reached, or the connection to it broke. */
class ConnectionError extends Error {
    name = 'ConnectionError';
}


/***/ }),

/***/ 9333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ recipeLocation),
/* harmony export */   Sy: () => (/* binding */ blame),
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

/***/ 7360:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ UsageError)
/* harmony export */ });
/* harmony import */ var _location_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9333);

/** A mistake in the settings or in a recipe. Its message says how to mend it. */
class UsageError extends Error {
    location;
    name = 'UsageError';
    constructor(message, 
    /** The recipe line at fault, if there is one. */
    location = (0,_location_js__WEBPACK_IMPORTED_MODULE_0__/* .recipeLocation */ .O)()) {
        super(message);
        this.location = location;
    }
}


/***/ }),

/***/ 3364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ withCommand),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   bj: () => (/* binding */ WHOLE_STRINGS),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   vp: () => (/* binding */ showValue)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7101);
/* harmony import */ var _errors_command_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(742);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3169);
/* harmony import */ var _errors_location_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9333);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7360);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2167);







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
    if (error instanceof _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .CancelledError */ .cc)
        return 'cancelled';
    return error instanceof _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e && otherwise === 'internal' ? 'usage' : otherwise;
}
function bugReport(error) {
    return `This is a bug in salticid-ci. Please report it with this trace:\n${error.stack ?? error.message}`;
}


/***/ }),

/***/ 5113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F: () => (/* binding */ LineBuffer)
});

;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = require("node:string_decoder");
// EXTERNAL MODULE: ./.build/text/control-codes.js
var control_codes = __nccwpck_require__(6010);
// EXTERNAL MODULE: ./.build/events/secret-patterns.js
var secret_patterns = __nccwpck_require__(9134);
;// CONCATENATED MODULE: ./.build/events/line-buffer.js



const LONGEST_LINE = 64 * 1024;
/** Turns chunks of output into whole lines, so that no secret or character is split between two events. */
class LineBuffer {
    masker;
    onLines;
    #decoder = new external_node_string_decoder_namespaceObject.StringDecoder('utf8');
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
        const escape = (0,control_codes/* unfinishedEscape */.L)(this.#pending);
        const text = (0,control_codes/* plainText */.w)(this.#pending.slice(0, this.#pending.length - escape.length));
        const limit = Math.max(0, text.length - secret_patterns/* LONGEST_MATCH */.B$);
        const splitsCharacter = /[\udc00-\udfff]/.test(text.charAt(limit));
        const cut = this.masker.safeCut(text, splitsCharacter ? limit - 1 : limit);
        if (cut > 0)
            this.onLines(text.slice(0, cut));
        this.#pending = text.slice(cut) + escape;
    }
}


/***/ }),

/***/ 9134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ LONGEST_MATCH),
/* harmony export */   _o: () => (/* binding */ secretLines),
/* harmony export */   cc: () => (/* binding */ secretPatterns)
/* harmony export */ });
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6010);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4773);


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

/***/ 1199:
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

/***/ 5840:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  E5: () => (/* binding */ currentPerformance),
  y9: () => (/* binding */ perform),
  vl: () => (/* binding */ performNested)
});

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __nccwpck_require__(6698);
// EXTERNAL MODULE: ./.build/errors/cancellation.js
var cancellation = __nccwpck_require__(7101);
// EXTERNAL MODULE: ./.build/errors/usage-error.js
var usage_error = __nccwpck_require__(7360);
// EXTERNAL MODULE: ./.build/events/failure.js
var failure = __nccwpck_require__(3364);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./.build/errors/check-options.js
var check_options = __nccwpck_require__(9187);
// EXTERNAL MODULE: ./.build/errors/location.js
var errors_location = __nccwpck_require__(9333);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __nccwpck_require__(7);
;// CONCATENATED MODULE: ./.build/shell/placement.js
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

;// CONCATENATED MODULE: ./.build/shell/template.js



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
function renderTemplate(raw, values) {
    const texts = raw.map((text) => text.replace(/\\(`|\$\{|[^])/g, unescapeTemplateSyntax));
    let script = texts[0] ?? '';
    // The author's text alone, so that large values are not scanned again for each later one.
    let outline = script;
    for (const [index, value] of values.entries()) {
        const following = texts[index + 1] ?? '';
        const words = wordsOf(value, index + 1).map(quote/* quote */.h);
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

// EXTERNAL MODULE: ./.build/text/duration.js
var duration = __nccwpck_require__(8990);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./.build/errors/command-error.js
var command_error = __nccwpck_require__(742);
// EXTERNAL MODULE: ./.build/errors/connection-error.js
var connection_error = __nccwpck_require__(3169);
// EXTERNAL MODULE: ./.build/shell/protocol.js
var protocol = __nccwpck_require__(9031);
// EXTERNAL MODULE: ./.build/text/clip.js
var clip = __nccwpck_require__(2048);
// EXTERNAL MODULE: ./.build/text/phrases.js
var phrases = __nccwpck_require__(8242);
// EXTERNAL MODULE: ./.build/events/line-buffer.js + 1 modules
var line_buffer = __nccwpck_require__(5113);
// EXTERNAL MODULE: ./.build/host/capture.js
var host_capture = __nccwpck_require__(1199);
;// CONCATENATED MODULE: ./.build/host/command-output.js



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
        this.#captures = capture ? { stdout: new host_capture/* Capture */.R(limit), stderr: new host_capture/* Capture */.R(limit) } : undefined;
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

;// CONCATENATED MODULE: ./.build/host/command.js










const EXIT_HINTS = {
    126: 'A command is not executable. Check its permissions.',
    127: 'A command was not found. Check that it is installed, and on the PATH of a shell that is not a login shell.',
    137: 'That is SIGKILL, often from running out of memory. Check dmesg on the host.',
    141: 'That is SIGPIPE: a pipe was closed early, as head does. Start the script with set +o pipefail to allow it.',
};
async function runCommand(target, command, options) {
    const { log } = target;
    target.cancel.throwIfAborted();
    log.masker.addSensitive(options.env ?? {});
    const script = (0,protocol/* encodeScript */.Co)(command, { ...target.env, ...options.env }, (0,external_node_crypto_.randomBytes)(16).toString('hex'));
    const timeoutMs = options.timeout === undefined ? target.timeoutMs : (0,duration/* parseDuration */.E)(options.timeout);
    const output = new CommandOutput(log, { echo: options.echo ?? true, capture: options.capture ?? true });
    // Only for errors, as it masks the whole script.
    const title = () => `\`${(0,clip/* headline */.Pl)(log.masker.clean(command))}\``;
    const stop = new AbortController();
    const stopListening = (0,cancellation/* onAbort */.u7)(target.cancel, () => {
        stop.abort(target.cancel.reason);
    });
    let timer;
    let sentAt = 0;
    let ending;
    try {
        ending = await target.remote.run({
            script,
            stop: stop.signal,
            onSent: () => {
                sentAt = performance.now();
                log.write('command', command.trim());
                if (timeoutMs !== undefined)
                    timer = setTimeout(() => {
                        stop.abort();
                    }, timeoutMs);
            },
            onStdout: (chunk) => {
                target.onStdout?.(chunk);
                output.write('stdout', chunk);
            },
            onStderr: (chunk) => {
                output.write('stderr', chunk);
            },
        });
    }
    catch (error) {
        if (!(error instanceof connection_error/* ConnectionError */.R))
            throw error;
        const message = `${title()} was not sent: ${error.message}`;
        throw (0,failure/* withCommand */.UE)(new connection_error/* ConnectionError */.R(message), { command, output: '' });
    }
    finally {
        clearTimeout(timer);
        stopListening();
    }
    const durationMs = Math.round(performance.now() - sentAt);
    const details = { command, output: output.end() };
    if (ending.how === 'unknown') {
        const message = `the outcome of ${title()} is unknown: ${ending.reason}.\n` +
            'It was not run again, and may still be running. Check the host before you retry.';
        throw (0,failure/* withCommand */.UE)(target.cancel.aborted ? new cancellation/* CancelledError */.cc(message) : new connection_error/* ConnectionError */.R(message), details);
    }
    if (ending.how === 'stopped' && target.cancel.aborted) {
        throw (0,failure/* withCommand */.UE)(new cancellation/* CancelledError */.cc(`the run was cancelled, and ${title()} was stopped.`), details);
    }
    if (ending.how === 'exited' && ending.outputHeld) {
        log.write('info', 'a background process still holds the output, which is read no further. Redirect it to keep it.');
    }
    // A script that traps TERM can exit with 0 without having done its work.
    const timedOut = ending.how === 'stopped';
    const { exitCode, signal } = ending;
    const result = output.resultWith({ exitCode, signal, ok: exitCode === 0 && !timedOut, durationMs });
    log.write('debug', `${describeExit(ending)} after ${(0,phrases/* formatDuration */.a3)(durationMs)}`);
    if (result.ok || (options.check === false && !timedOut))
        return result;
    const message = timedOut
        ? `${title()} was stopped at its timeout of ${(0,phrases/* formatDuration */.a3)(timeoutMs ?? 0)}\nRaise the timeout if it needs longer.`
        : [`${title()} ${describeExit(ending)}`, EXIT_HINTS[exitCode ?? 0]].filter(Boolean).join('\n');
    throw (0,failure/* withCommand */.UE)(new command_error/* CommandError */.Q(message, { host: target.name, command, result }), details);
}
function describeExit({ exitCode, signal }) {
    return exitCode === null ? `was killed by ${signal ?? 'a signal'}` : `exited with ${exitCode}`;
}

;// CONCATENATED MODULE: ./.build/host/create-context.js










const COMMAND_OPTIONS = {
    check: check_options/* SWITCH */.Fo,
    echo: check_options/* SWITCH */.Fo,
    capture: check_options/* SWITCH */.Fo,
    env: check_options/* VARIABLES */.ut,
    timeout: [
        duration/* DURATION_FORMS */.n,
        (value) => (typeof value === 'string' || typeof value === 'number') && !!(0,duration/* parseDuration */.E)(value),
    ],
};
function createContext(target, start) {
    const run = (script, options) => {
        const callSite = new Error();
        return start(async () => {
            try {
                (0,check_options/* checkOptions */.Jr)('a command', options, COMMAND_OPTIONS);
                return await runCommand(target, script(), options);
            }
            catch (error) {
                // A loop that retries a command which fails without I/O must still let signals and other hosts in.
                await (0,promises_.setImmediate)();
                // The reason of a cancel is one object, shared by all hosts.
                throw error instanceof Error && error !== target.cancel.reason ? (0,errors_location/* blame */.Sy)(error, callSite) : error;
            }
        });
    };
    const tag = (options) => ((first, ...values) => {
        if (isTemplate(first))
            return run(() => renderTemplate(first.raw, values), options);
        if (typeof first === 'string') {
            throw new usage_error/* UsageError */.e('h.$ takes a template, without parentheses: h.$`uptime`. For a string, use h.exec(script).');
        }
        (0,check_options/* checkOptions */.Jr)('a command', first, COMMAND_OPTIONS);
        return tag({ ...options, ...first, env: { ...options.env, ...first.env } });
    });
    return {
        name: target.name,
        user: target.user,
        $: tag({}),
        exec: (script, options = {}) => run(() => checkedText(script, 'h.exec'), options),
        quote: (text) => (0,quote/* quote */.h)(checkedText(text, 'h.quote')),
        log: (...values) => {
            target.log.write('info', (0,external_node_util_.formatWithOptions)(failure/* WHOLE_STRINGS */.bj, ...values));
        },
        warn: (...values) => {
            target.log.write('warning', (0,external_node_util_.formatWithOptions)(failure/* WHOLE_STRINGS */.bj, ...values));
        },
    };
}
function isTemplate(value) {
    return Array.isArray(value) && 'raw' in value;
}
function checkedText(value, member) {
    if (typeof value === 'string')
        return value;
    const advice = isTemplate(value)
        ? 'For a template, use h.$`…`.'
        : `It was given ${value === null ? 'null' : typeof value}.`;
    throw new usage_error/* UsageError */.e(`${member} takes a string. ${advice}`);
}

;// CONCATENATED MODULE: ./.build/host/pending-work.js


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
    track(work) {
        const promise = new WatchedPromise((resolve, reject) => {
            work.then(resolve, reject);
        });
        const running = promise
            .watch(() => undefined, (error) => {
            if (error instanceof cancellation/* CancelledError */.cc)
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
            await (0,promises_.setImmediate)();
        } while (this.#running.size > 0);
    }
    /** Throws the first failure that nobody looked at. */
    throwIfForgotten() {
        const forgotten = this.#failed.find(({ promise }) => !promise.observed);
        if (forgotten)
            throw forgotten.error;
    }
}

;// CONCATENATED MODULE: ./.build/host/perform.js






const current = new external_node_async_hooks_.AsyncLocalStorage();
const starters = new WeakMap();
function currentPerformance() {
    const performance = current.getStore();
    return performance?.ended ? undefined : performance;
}
/** Runs one task from inside another, so that it is waited for like a command. */
function performNested(h, work) {
    return starters.get(h)?.(work);
}
/** Runs `body` on a host, and ends only when every command that it started has ended. */
async function perform(target, body) {
    const commands = new PendingWork();
    const calls = new PendingWork();
    // Ends the body early, though not the commands it has started.
    // The first error counts, boxed as it may be `undefined`.
    const interrupt = new AbortController();
    const performance = {
        console: target.log.buffer('info'),
        fail: (error) => {
            interrupt.abort({ error });
        },
        ended: false,
    };
    const stopListening = (0,cancellation/* onAbort */.u7)(target.cancel, () => {
        performance.fail(target.cancel.reason);
    });
    const startIn = (pending) => (work) => {
        // Nothing waits for an interrupted task. An error here would only feed a retry loop in it.
        if (interrupt.signal.aborted)
            return new Promise(() => undefined);
        if (performance.ended) {
            throw new usage_error/* UsageError */.e(`This ran after its task had ended on ${target.name}. Add the missing await.`);
        }
        return pending.track(work());
    };
    const h = createContext(target, startIn(commands));
    starters.set(h, startIn(calls));
    const run = async () => {
        const returned = await body(h);
        await calls.settled();
        return returned;
    };
    let value;
    try {
        value = await (0,cancellation/* unlessAborted */.Wh)(current.run(performance, run), interrupt.signal);
        commands.onHandledFailure = (error) => {
            warnOfLateFailure(target, error);
        };
    }
    catch (error) {
        // A task that has failed starts nothing more, not even from a branch of it that is still running.
        performance.fail(error);
    }
    await commands.settled();
    performance.ended = true;
    performance.console.end();
    stopListening();
    if (interrupt.signal.aborted) {
        const { error } = interrupt.signal.reason;
        throw error instanceof cancellation/* CancelledError */.cc ? (commands.cancellation ?? error) : error;
    }
    commands.throwIfForgotten();
    calls.throwIfForgotten();
    return value;
}
/** The loser of a `Promise.race` counts as handled, though nothing acts on its failure. */
function warnOfLateFailure({ log }, error) {
    log.write('warning', `after the task had returned, ${(0,failure/* failureOf */.g5)(error, 'recipe').message}`);
}


/***/ }),

/***/ 2504:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ openDeclarations),
/* harmony export */   mO: () => (/* binding */ withDeclarations),
/* harmony export */   rG: () => (/* binding */ currentDeclarations),
/* harmony export */   tG: () => (/* binding */ declareSecret)
/* harmony export */ });
/* unused harmony export Declarations */
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6698);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7360);


/** All that recipes have declared. */
class Declarations {
    hosts;
    gateways;
    tasks;
    /** Set once the run is planned. It throws if the task may not run on that host. */
    checkCall;
    constructor(inherited) {
        this.hosts = new Map(inherited?.hosts);
        this.gateways = new Map(inherited?.gateways);
        this.tasks = new Map(inherited?.tasks);
    }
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
    if (declarations.checkCall) {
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

/***/ 6274:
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
    for (const { name, error: failure } of hosts) {
        if (!failure)
            continue;
        const id = JSON.stringify(failure);
        const group = groups.get(id) ?? { hosts: [], failure };
        group.hosts.push(name);
        groups.set(id, group);
    }
    return [...(error ? [{ hosts: [], failure: error }] : []), ...groups.values()];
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

/***/ 1026:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G: () => (/* binding */ KINDS),
  S: () => (/* binding */ takesMany)
});

// EXTERNAL MODULE: ./.build/errors/usage-error.js
var usage_error = __nccwpck_require__(7360);
// EXTERNAL MODULE: ./.build/text/duration.js
var duration = __nccwpck_require__(8990);
// EXTERNAL MODULE: ./.build/text/files.js
var files = __nccwpck_require__(2167);
// EXTERNAL MODULE: ./.build/text/port.js
var text_port = __nccwpck_require__(4057);
;// CONCATENATED MODULE: ./.build/settings/variables.js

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
function forward(name, place, local) {
    const value = local[name];
    if (typeof value === 'string')
        return value;
    const subject = /^[A-Z_][A-Z_\d]{0,39}$/.test(name) ? name : 'a variable';
    throw new usage_error/* UsageError */.e(`${place} forwards ${subject}, which is not set here. Set it, or write NAME=value. ${BY_NAME}`);
}

;// CONCATENATED MODULE: ./.build/settings/kinds.js





/** How each kind of setting is read from the text that a user typed. */
const KINDS = {
    text: (text) => text.trim(),
    script: (text) => (0,files/* withUnixLineEnds */.ry)(text),
    // Spaces may be part of a password, but a final line end comes from pasting it.
    password: (text) => text.replace(/[\r\n]+$/, ''),
    names: (text) => text.split(/[\s,]+/).filter(Boolean),
    // A comma inside braces belongs to a glob.
    list: (text) => text
        .split(/[\r\n]|,(?![^{}\r\n]*\})/)
        .map((entry) => entry.trim())
        .filter(Boolean),
    variables: (text, { name }, local) => parseVariables(text, name, local),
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
    duration: (text, setting) => (0,duration/* parseDuration */.E)(text) ?? refuse(setting, text, duration/* DURATION_FORMS */.n),
    choice: (text, setting) => setting.choices?.find((choice) => choice === text.trim().toLowerCase()) ??
        refuse(setting, text, `one of ${String(setting.choices?.join(', '))}`),
};
function takesMany(kind) {
    return kind === 'names' || kind === 'list' || kind === 'variables';
}
function wholeNumber(text) {
    const value = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
    return value >= 1 && Number.isSafeInteger(value) ? value : undefined;
}
function refuse({ name }, text, expected) {
    throw new usage_error/* UsageError */.e(`The ${name} setting is "${text.trim()}". Make it ${expected}.`);
}


/***/ }),

/***/ 6613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSettings)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7360);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1026);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9661);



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
    const conflict = settings.demo
        ? _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.find((setting) => isForRealHosts(setting) && !isBlank(textOf(setting)))
        : undefined;
    return { settings, problem: problems[0] ?? (conflict && demoConflict(conflict)) };
}
function parseValue(setting, text, local) {
    if (setting.selector && text !== undefined && _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .KINDS */ .G.names(text).length === 0) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${setting.name} setting is given but empty, as happens when a variable is misspelt. ` +
            "Name the hosts, or leave the setting out to use each task's own.");
    }
    const chosen = isBlank(text) ? setting.default : text;
    if (chosen !== undefined)
        return _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .KINDS */ .G[setting.kind](chosen, setting, local);
    if (setting.kind === 'switch')
        return false;
    return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .takesMany */ .S)(setting.kind) ? _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .KINDS */ .G[setting.kind]('', setting, local) : undefined;
}
function isForRealHosts({ key, section }) {
    return key !== 'demo' && section !== 'Limits' && section !== 'Logs and reports';
}
/** A deploy that ran the demo instead would be green without having happened. */
function demoConflict({ name }) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The demo brings its own hosts and recipe. Leave out either demo or ${name}.`);
}
function isBlank(text) {
    return text === undefined || text.trim() === '';
}


/***/ }),

/***/ 9661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y8: () => (/* binding */ NOT_GIVEN),
  bP: () => (/* binding */ SECTIONS),
  yy: () => (/* binding */ SETTINGS)
});

// UNUSED EXPORTS: TABLE

;// CONCATENATED MODULE: ./.build/settings/sections/connecting.js
const CONNECTING = {
    user: {
        section: 'Login',
        kind: 'text',
        placeholder: 'NAME',
        description: 'The account on hosts and gateways that name none. Without it, the local user name.',
    },
    port: {
        section: 'Login',
        kind: 'port',
        default: '22',
        placeholder: 'PORT',
        description: 'The SSH port of hosts that name none.',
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

;// CONCATENATED MODULE: ./.build/settings/sections/limits.js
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

;// CONCATENATED MODULE: ./.build/settings/sections/reports.js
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
    log: {
        section: 'Logs and reports',
        kind: 'choice',
        choices: ['auto', 'grouped', 'stream'],
        default: 'auto',
        description: '`grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions.',
    },
    quiet: {
        section: 'Logs and reports',
        kind: 'switch',
        short: 'q',
        description: 'Print only warnings, failures and the verdict.',
    },
    verbose: {
        section: 'Logs and reports',
        kind: 'switch',
        short: 'v',
        description: 'Also print each step of connecting, and how each command ended.',
    },
};

;// CONCATENATED MODULE: ./.build/settings/sections/selection.js
const SELECTION = {
    hosts: {
        section: 'Hosts',
        kind: 'names',
        short: 'h',
        alias: 'host',
        selector: true,
        placeholder: 'HOST',
        description: 'Declared host names, `*` patterns over them, addresses such as `user@host:port`, or ranges such as `web[01-12]`.',
    },
};

;// CONCATENATED MODULE: ./.build/settings/sections/work.js
const WORK = {
    task: {
        section: 'What to run',
        kind: 'names',
        placeholder: 'NAME',
        description: 'Tasks to run, in order. Each ends on all its hosts before the next starts.',
    },
    exec: {
        section: 'What to run',
        kind: 'script',
        short: 'e',
        placeholder: 'SCRIPT',
        description: 'A shell script to run on each host, before any task. Needs no recipe.',
    },
    recipes: {
        section: 'What to run',
        kind: 'list',
        short: 'l',
        alias: 'load',
        placeholder: 'FILE',
        description: 'Recipe files or globs to load instead of `salticid.config.ts`.',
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
    demo: {
        section: 'What to run',
        kind: 'switch',
        description: 'Deploy an example to three temporary hosts on this machine. Needs no set-up.',
    },
};

;// CONCATENATED MODULE: ./.build/settings/table.js





/** Every setting. The Action's inputs, the flags, the variables, `--help` and the reference page come from here. */
const TABLE = {
    ...WORK,
    ...SELECTION,
    ...CONNECTING,
    ...LIMITS,
    ...REPORTS,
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

/***/ 9031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Co: () => (/* binding */ encodeScript),
/* harmony export */   TL: () => (/* binding */ START_COMMAND),
/* harmony export */   VN: () => (/* binding */ STOP_REQUEST),
/* harmony export */   XT: () => (/* binding */ checkedName),
/* harmony export */   ev: () => (/* binding */ GREETING),
/* harmony export */   s9: () => (/* binding */ STOP_GRACE_SECONDS)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7360);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7);
// The shell side of running a command. docs/commands.md explains the exchange.


/** What the waiting shell prints on both streams. The number tells it from a host that echoes our command. */
const GREETING = /salticid-ready \d+\n/;
/** The line that tells a running command's watcher to kill it. */
const STOP_REQUEST = 'stop\n';
/** How long a stopped command has between TERM and KILL. */
const STOP_GRACE_SECONDS = 2;
// `read` fails on a line without its end, so a script that is cut off on the way never runs in part.
const WAIT_FOR_SCRIPT = [
    'salticid_nl=$(echo; echo .)',
    'salticid_nl=${salticid_nl%.}',
    'echo salticid-ready $$',
    'echo salticid-ready $$ >&2',
    'IFS= read -r salticid_line || exit',
    'eval "$salticid_line"',
].join('; ');
const CHOOSE_SHELL = [
    // Hardened hosts export it, and it makes `read` give up.
    'unset TMOUT',
    // Without --norc, bash sees that sshd started it and reads ~/.bashrc a second time.
    'command -v bash >/dev/null 2>&1 && exec bash --norc -c "$1"',
    'exec sh -c "$1"',
].join('; ');
// Bash refuses to set all but the last, which is ours.
const RESERVED_NAMES = ['UID', 'EUID', 'PPID', 'BASHOPTS', 'SHELLOPTS', 'BASH_VERSINFO', 'salticid_nl'];
/**
 * The only command line that a host ever gets. The login shell parses it, so it holds no backslash, `!`
 * or line end, which fish and tcsh read differently.
 */
const START_COMMAND = `exec sh -c '${CHOOSE_SHELL}' sh '${WAIT_FOR_SCRIPT}'`;
/**
 * The waiting shell runs the script itself, rather than in a child, so that sshd reports the script's
 * own exit code or signal. `nonce` is a word that the script's output cannot hold by chance.
 */
function encodeScript(text, env, nonce) {
    const steps = [
        'unset salticid_line',
        watcher(nonce),
        'exec </dev/null',
        'if [ -n "${BASH_VERSION-}" ]; then set -o pipefail; shopt -s inherit_errexit 2>/dev/null',
        'elif (set -o pipefail) 2>/dev/null; then set -o pipefail; fi',
        'set -e',
        ...Object.entries(env).map(([name, value]) => `export ${checkedName(name)}=${oneLineWord(value)}`),
        `eval ${oneLineWord(text)}`,
    ];
    return { line: `${steps.join('; ')}\n`, endMark: `\x1e${nonce}` };
}
function checkedName(name) {
    if (RESERVED_NAMES.includes(name)) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The shell keeps the variable ${name} for itself. Use another name, such as APP_${name}.`);
    }
    if (/^[A-Za-z_]\w*$/.test(name))
        return name;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${name}" cannot name a variable. Use letters, digits and _, with no digit first.`);
}
/**
 * A background process that keeps the channel's stdin. A line there stops the script's process group.
 * sshd closes it when the script exits, and the watcher then marks the end of the output.
 * It is a grandchild, so that the script's own `wait` does not wait for it.
 */
function watcher(nonce) {
    const kill = (signal) => `kill -${signal} -$$ || kill -${signal} $$`;
    const stop = `exec >/dev/null 2>&1; ${kill('TERM')}; sleep ${STOP_GRACE_SECONDS}; ${kill('KILL')}`;
    const mark = `printf '\\036%s' ${nonce}`;
    return `(trap '' HUP INT TERM; exec 3<&0; if read -r salticid_line <&3; then ${stop}; else ${mark}; ${mark} >&2; fi &)`;
}
function oneLineWord(text) {
    return text.split('\n').map(_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h).join('"$salticid_nl"');
}


/***/ }),

/***/ 7:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ quote)
/* harmony export */ });
/* harmony import */ var shell_quote_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5335);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7360);


/** One word that a POSIX shell reads back as exactly `text`. */
function quote(text) {
    if (text.includes('\0')) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('A shell cannot carry a NUL character. Encode the value first, for example as base64.');
    }
    return shell_quote_quote_js__WEBPACK_IMPORTED_MODULE_0__([text]);
}


/***/ }),

/***/ 2048:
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

/***/ 6010:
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

/***/ 8990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   n: () => (/* binding */ DURATION_FORMS)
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


/***/ }),

/***/ 2167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ localPath),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   ry: () => (/* binding */ withUnixLineEnds),
/* harmony export */   uc: () => (/* binding */ systemReason)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7975);




/** Reads a file the same whichever editor saved it: UTF-8 or UTF-16, a byte-order mark or none, any line ends. */
function readTextFile(path) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    return withUnixLineEnds(new TextDecoder(encodingOf(bytes)).decode(bytes));
}
function isFile(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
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
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(/^~(?:[/\\]|$)/.test(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), path.slice(1)) : path);
}
/** A path as people and GitHub expect it: relative where it can be, with forward slashes. */
function displayPath(path, base = process.cwd()) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(base, path);
    return (inside.startsWith('..') ? path : inside).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
}
/** Why a system call failed, without the path that Node's own message repeats: it may be a secret. */
function systemReason(error) {
    const { errno, code } = error;
    return (0,node_util__WEBPACK_IMPORTED_MODULE_3__.getSystemErrorMap)().get(errno ?? 0)?.[1] ?? code ?? String(error);
}
function encodingOf([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}


/***/ }),

/***/ 4773:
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

/***/ 8242:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   pZ: () => (/* binding */ indent)
/* harmony export */ });
function plural(count, noun) {
    return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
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


/***/ }),

/***/ 4057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ PORT_FORMS),
/* harmony export */   s: () => (/* binding */ isPort)
/* harmony export */ });
const PORT_FORMS = 'a number from 1 to 65535';
function isPort(value) {
    return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= 65_535;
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
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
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
  library: () => (/* reexport */ _build_namespaceObject),
  startAction: () => (/* binding */ startAction),
  startCli: () => (/* binding */ startCli)
});

// NAMESPACE OBJECT: ./.build/index.js
var _build_namespaceObject = {};
__nccwpck_require__.r(_build_namespaceObject);
__nccwpck_require__.d(_build_namespaceObject, {
  CommandError: () => (command_error/* CommandError */.Q),
  ConnectionError: () => (connection_error/* ConnectionError */.R),
  UsageError: () => (usage_error/* UsageError */.e),
  gateway: () => (gateway),
  host: () => (host),
  run: () => (run),
  secret: () => (secret),
  task: () => (task)
});

// EXTERNAL MODULE: ./.build/errors/command-error.js
var command_error = __nccwpck_require__(742);
// EXTERNAL MODULE: ./.build/errors/connection-error.js
var connection_error = __nccwpck_require__(3169);
// EXTERNAL MODULE: ./.build/errors/usage-error.js
var usage_error = __nccwpck_require__(7360);
// EXTERNAL MODULE: ./.build/errors/check-options.js
var check_options = __nccwpck_require__(9187);
// EXTERNAL MODULE: ./.build/errors/location.js
var errors_location = __nccwpck_require__(9333);
// EXTERNAL MODULE: ./.build/host/perform.js + 6 modules
var perform = __nccwpck_require__(5840);
// EXTERNAL MODULE: ./.build/shell/protocol.js
var protocol = __nccwpck_require__(9031);
// EXTERNAL MODULE: ./.build/text/port.js
var port = __nccwpck_require__(4057);
// EXTERNAL MODULE: ./.build/recipe/declarations.js
var recipe_declarations = __nccwpck_require__(2504);
;// CONCATENATED MODULE: ./.build/recipe/declare.js







const nameOr = (kind) => [
    `a declared ${kind} or a name`,
    (value) => (typeof value === 'string' && value.trim() !== '') || ((0,check_options/* isRecord */.u4)(value) && value.kind === kind),
];
const GATEWAY_OPTIONS = {
    address: check_options/* TEXT */.a$,
    user: check_options/* TEXT */.a$,
    port: [port/* PORT_FORMS */.E, port/* isPort */.s],
    key: check_options/* TEXT */.a$,
    passphrase: check_options/* TEXT */.a$,
    password: check_options/* TEXT */.a$,
    fingerprint: (0,check_options/* oneOrMany */.Pl)(check_options/* TEXT */.a$),
    gateway: nameOr('gateway'),
};
const HOST_OPTIONS = { ...GATEWAY_OPTIONS, env: check_options/* VARIABLES */.ut };
const TASK_OPTIONS = { description: check_options/* TEXT */.a$, on: (0,check_options/* oneOrMany */.Pl)(nameOr('host')) };
/**
 * Declares a host. Declaring a name again adds to its options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy' });
 */
function host(name, options = {}) {
    const { hosts } = (0,recipe_declarations/* openDeclarations */.At)();
    const declared = merged('host', hosts.get(name), name, options, HOST_OPTIONS);
    Object.keys(options.env ?? {}).forEach(protocol/* checkedName */.XT);
    const env = { ...hosts.get(name)?.options.env, ...options.env };
    hosts.set(name, { ...declared, options: { ...declared.options, env } });
    maskCredentials(options);
    return { kind: 'host', name };
}
/**
 * Declares a jump host. All the hosts behind it share one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
function gateway(name, options = {}) {
    const { gateways } = (0,recipe_declarations/* openDeclarations */.At)();
    gateways.set(name, merged('gateway', gateways.get(name), name, options, GATEWAY_OPTIONS));
    maskCredentials(options);
    return { kind: 'gateway', name };
}
function task(name, second, third) {
    const [options, body] = typeof second === 'function' && third === undefined ? [{}, second] : [second, third];
    const { tasks } = (0,recipe_declarations/* openDeclarations */.At)();
    if (typeof body !== 'function') {
        throw new usage_error/* UsageError */.e("A task's last argument must be its function: task('name', { …options }, async (h) => { … }).");
    }
    const declared = { ...merged('task', tasks.get(name), name, options, TASK_OPTIONS), body };
    if ('on' in options && options.on === undefined) {
        throw new usage_error/* UsageError */.e(`The on option of the task "${name}" is undefined, which would let it run anywhere. Name its hosts.`);
    }
    tasks.set(name, declared);
    return (h, ...args) => {
        const call = (0,perform/* performNested */.vl)(h, async () => {
            const declarations = (0,recipe_declarations/* currentDeclarations */.rG)();
            const latest = declarations.tasks.get(name) ?? declared;
            declarations.checkCall?.(latest, h.name);
            return await latest.body(h, ...args);
        });
        if (call)
            return call;
        throw new usage_error/* UsageError */.e(`Call the task "${name}" from inside another, with that task's h as its first argument.`);
    };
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
function merged(kind, earlier, name, options, rules) {
    if (typeof name !== 'string' || !/^[^\s,\p{Cc}]{1,255}$/u.test(name)) {
        throw new usage_error/* UsageError */.e(`A ${kind}'s name must be a string of 1 to 255 characters, with no spaces or commas. Rename it.`);
    }
    (0,check_options/* checkOptions */.Jr)(`the ${kind} "${name}"`, options, rules);
    // An empty string is what an unset variable of a workflow looks like.
    const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== '');
    return {
        name,
        options: { ...earlier?.options, ...Object.fromEntries(given) },
        location: (0,errors_location/* recipeLocation */.O)(),
    };
}
function maskCredentials({ password, passphrase }) {
    for (const text of [password, passphrase])
        if (text !== undefined)
            (0,recipe_declarations/* declareSecret */.tG)(text);
}

// EXTERNAL MODULE: ./.build/errors/cancellation.js
var cancellation = __nccwpck_require__(7101);
// EXTERNAL MODULE: ./.build/report/failures.js
var failures = __nccwpck_require__(6274);
// EXTERNAL MODULE: ./.build/text/matching.js
var matching = __nccwpck_require__(4773);
// EXTERNAL MODULE: ./.build/settings/kinds.js + 1 modules
var kinds = __nccwpck_require__(1026);
// EXTERNAL MODULE: ./.build/settings/parse.js
var parse = __nccwpck_require__(6613);
// EXTERNAL MODULE: ./.build/settings/table.js + 5 modules
var table = __nccwpck_require__(9661);
;// CONCATENATED MODULE: ./.build/settings/from-program.js





/** Reads the argument of `run()` by the same rules as flags. `SALTICID_*` variables play no part. */
function settingsFromProgram(given) {
    const typed = {};
    let problem;
    for (const [key, value] of Object.entries(given)) {
        if (key === 'signal' || value === undefined)
            continue;
        const setting = table/* SETTINGS */.yy.find((candidate) => candidate.key === key);
        const text = setting && asTyped(setting, value);
        if (setting && text !== undefined)
            typed[setting.key] = text;
        else
            problem ??= refusal(key, setting);
    }
    // `hosts: process.env.MISSPELT` must not widen to a task's own hosts.
    if ('hosts' in given)
        typed.hosts ??= '';
    const parsed = (0,parse/* parseSettings */.P)(typed, {}, process.env);
    return { ...parsed, problem: problem ?? parsed.problem };
}
function asTyped({ kind }, value) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
        return String(value);
    const isList = (0,kinds/* takesMany */.S)(kind) && Array.isArray(value) && value.every((entry) => typeof entry === 'string');
    return isList ? value.join('\n') : undefined;
}
function refusal(key, setting) {
    if (setting) {
        return new usage_error/* UsageError */.e(`Give the ${key} setting as a string${(0,kinds/* takesMany */.S)(setting.kind) ? ' or an array of them' : ''}.`);
    }
    const keys = table/* SETTINGS */.yy.map((known) => known.key);
    return new usage_error/* UsageError */.e(`There is no setting "${key}".${(0,matching/* didYouMean */.au)(key, keys) || ' See docs/settings.md.'}`);
}

;// CONCATENATED MODULE: ./.build/run/library.js




/**
 * Does what the command line does, and resolves to the JSON report whether hosts passed or failed.
 * Rejects with a `UsageError` if the settings or a recipe are bad, and nothing ran. Never exits the process.
 * @example const report = await run({ hosts: ['deploy@web1'], exec: 'uptime' });
 */
async function run(settings = {}) {
    const { Run } = await Promise.all(/* import() */[__nccwpck_require__.e(472), __nccwpck_require__.e(987), __nccwpck_require__.e(4)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5987));
    const started = new Run(settingsFromProgram(settings), {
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

;// CONCATENATED MODULE: ./.build/index.js






;// CONCATENATED MODULE: ./.build/bundle.js
// The entry of the one bundle behind the library, the command line and the Action. They share it so that a
// recipe's `salticid-ci` is the very copy that is running. Each dynamic import becomes a file of its own.

async function startCli() {
    await (await __nccwpck_require__.e(/* import() */ 67).then(__nccwpck_require__.bind(__nccwpck_require__, 1067))).main(process.argv.slice(2));
}
async function startAction() {
    await (await Promise.all(/* import() */[__nccwpck_require__.e(472), __nccwpck_require__.e(421), __nccwpck_require__.e(987), __nccwpck_require__.e(713)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2066))).main();
}

module.exports = __webpack_exports__;
/******/ })()
;