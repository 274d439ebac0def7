"use strict";
exports.id = 9043;
exports.ids = [9043];
exports.modules = {

/***/ 49043:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ml_kem768: () => (/* binding */ ml_kem768)
});

// UNUSED EXPORTS: PARAMS, __tests, ml_kem1024, ml_kem512

;// CONCATENATED MODULE: ./node_modules/@noble/hashes/utils.js
/**
 * Checks if something is Uint8Array. Be careful: nodejs Buffer will return true.
 * @param a - value to test
 * @returns `true` when the value is a Uint8Array-compatible view.
 * @example
 * Check whether a value is a Uint8Array-compatible view.
 * ```ts
 * isBytes(new Uint8Array([1, 2, 3]));
 * ```
 */
function utils_isBytes(a) {
    // Plain `instanceof Uint8Array` is too strict for some Buffer / proxy / cross-realm cases.
    // The fallback still requires a real ArrayBuffer view, so plain
    // JSON-deserialized `{ constructor: ... }` spoofing is rejected, and
    // `BYTES_PER_ELEMENT === 1` keeps the fallback on byte-oriented views.
    return (a instanceof Uint8Array ||
        (ArrayBuffer.isView(a) &&
            a.constructor.name === 'Uint8Array' &&
            'BYTES_PER_ELEMENT' in a &&
            a.BYTES_PER_ELEMENT === 1));
}
// Shared error-message prefix builder. Only called on throw paths, so assert
// success paths never pay for the string concatenation.
const atitle = (title) => (title ? `"${title}" ` : '');
const hasOwn = (o, k) => Object.prototype.hasOwnProperty.call(o, k);
/**
 * Asserts something is a non-negative integer.
 * @param n - number to validate
 * @param title - label included in thrown errors
 * @returns The validated number.
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Validate a non-negative integer option.
 * ```ts
 * anumber(32, 'length');
 * ```
 */
function utils_anumber(n, title = '') {
    if (typeof n !== 'number')
        throw new TypeError(atitle(title) + 'expected number, got ' + typeof n);
    if (!Number.isSafeInteger(n) || n < 0)
        throw new RangeError(atitle(title) + 'expected integer >= 0, got ' + n);
    return n;
}
/**
 * Validates an output length for APIs that allocate their own output.
 * @param length - Requested number of bytes.
 * @param title - Argument name used in errors.
 * @returns The validated length.
 * @throws If the length is not a number. {@link TypeError}
 * @throws If the length is invalid or reaches 512 MiB. {@link RangeError}
 * @example
 * ```ts
 * import { _checkOutputLength } from '@noble/hashes/utils.js';
 * const out = new Uint8Array(_checkOutputLength(32));
 * ```
 * @internal
 */
function _checkOutputLength(length, title = 'outputLen') {
    utils_anumber(length, title);
    if (length >= 2 ** 29)
        throw new RangeError(atitle(title) + 'expected fewer than 2^29 bytes');
    return length;
}
/**
 * Asserts something is a boolean.
 * @param value - value to validate
 * @param title - label included in thrown errors
 * @returns The validated boolean.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Validate a boolean option.
 * ```ts
 * abool(true, 'enableXOF');
 * ```
 */
function abool(value, title = '') {
    if (typeof value !== 'boolean')
        throw new TypeError(atitle(title) + 'expected boolean, got type=' + typeof value);
    return value;
}
/**
 * Asserts something is Uint8Array.
 * @param value - value to validate
 * @param length - optional exact length constraint
 * @param title - label included in thrown errors
 * @returns The validated byte array.
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Validate that a value is a byte array.
 * ```ts
 * abytes(new Uint8Array([1, 2, 3]));
 * ```
 */
function utils_abytes(value, length, title = '') {
    // Success path first: this runs at the start of every update() / digestInto(), and the
    // common `abytes(data)` form must not pay for length handling it does not use.
    if (utils_isBytes(value) && (length === undefined || value.length === length))
        return value;
    // Error path: recompute freely to build the exact message.
    if (length !== undefined)
        utils_anumber(length, 'length');
    const bytes = utils_isBytes(value);
    const ofLen = length !== undefined ? ` of length ${length}` : '';
    const got = bytes ? `length=${value.length}` : `type=${typeof value}`;
    const message = atitle(title) + 'expected Uint8Array' + ofLen + ', got ' + got;
    if (!bytes)
        throw new TypeError(message);
    throw new RangeError(message);
}
/**
 * Copies bytes into a fresh Uint8Array.
 * Buffer-style slices can alias the same backing store, so callers that need ownership should copy.
 * @param bytes - source bytes to clone
 * @returns Freshly allocated copy of `bytes`.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Clone a byte array before mutating it.
 * ```ts
 * const copy = copyBytes(new Uint8Array([1, 2, 3]));
 * ```
 */
function copyBytes(bytes) {
    // `Uint8Array.from(...)` would also accept arrays / other typed arrays. Keep this helper strict
    // because callers use it at byte-validation boundaries before mutating the detached copy.
    return Uint8Array.from(utils_abytes(bytes));
}
/**
 * Asserts something is a wrapped hash constructor.
 * @param h - hash constructor to validate
 * @throws On wrong argument types or invalid hash wrapper shape. {@link TypeError}
 * @throws On invalid hash metadata ranges or values. {@link RangeError}
 * @throws If the hash metadata allows empty outputs or block sizes. {@link Error}
 * @example
 * Validate a callable hash wrapper.
 * ```ts
 * import { ahash } from '@noble/hashes/utils.js';
 * import { sha256 } from '@noble/hashes/sha2.js';
 * ahash(sha256);
 * ```
 */
function ahash(h) {
    if (typeof h !== 'function' || typeof h.create !== 'function')
        throw new TypeError('expected hash wrapped by utils.createHasher');
    if (Object.prototype.hasOwnProperty.call(h, 'tupleMode') && h.tupleMode)
        throw new TypeError('expected a byte-stream hash');
    utils_anumber(h.outputLen);
    utils_anumber(h.blockLen);
    // HMAC and KDF callers treat these as real byte lengths; allowing zero lets fake wrappers pass
    // validation and can produce empty outputs instead of failing fast.
    if (h.outputLen < 1 || h.blockLen < 1)
        throw new Error('hash blockLen / outputLen must be >= 1');
}
// Brand check via the built-in tag: plain, null-prototype, class-instance, cross-realm and Proxy
// objects all report "[object Object]"; exotic built-ins (Date, Map, RegExp, Error, Promise, boxed
// primitives, ArrayBuffer, typed arrays, arguments...) report their own tag and are rejected
// instead of being silently treated as an empty options object.
const aobject = (value, label) => {
    if (value === null ||
        typeof value !== 'object' ||
        Array.isArray(value) ||
        Object.prototype.toString.call(value) !== '[object Object]')
        throw new TypeError(atitle(label === 'object' ? '' : label) + 'expected object, got type=' + typeof value);
};
const aopts = (value, label) => {
    aobject(value, label);
    // Prototype does not matter (class instances, null-prototype and cross-realm objects are
    // fine); known keys are checked one by one in checkOpts() instead.
    if (ArrayBuffer.isView(value))
        throw new TypeError(`"${label}" expected object, got ArrayBuffer view`);
    // Object.assign() treats an own "__proto__" source key as a write to the target's legacy
    // prototype setter. Reject it before merging so inherited option values cannot be injected.
    if (hasOwn(value, '__proto__'))
        throw new TypeError(`"${label}.__proto__" is not allowed`);
};
/**
 * Asserts a hash instance has not been destroyed or finished.
 * @param instance - hash instance to validate
 * @param checkFinished - whether to reject finalized instances
 * @throws If `checkFinished` is not a boolean. {@link TypeError}
 * @throws If the hash instance has already been destroyed or finalized. {@link Error}
 * @example
 * Validate that a hash instance is still usable.
 * ```ts
 * import { aexists } from '@noble/hashes/utils.js';
 * import { sha256 } from '@noble/hashes/sha2.js';
 * const hash = sha256.create();
 * aexists(hash);
 * ```
 */
function aexists(instance, checkFinished = true) {
    // Runs on every update()/digestInto(); the flags are library-owned booleans, so only their
    // truthiness is checked - re-validating their type per call was pure hot-path overhead.
    // `checkFinished` is caller-provided, so it must still be a real boolean.
    if (checkFinished !== true && checkFinished !== false)
        throw new TypeError('"checkFinished" expected boolean, got type=' + typeof checkFinished);
    if (instance.destroyed)
        throw new Error('hash was destroyed');
    if (checkFinished && instance.finished)
        throw new Error('digest() was already called');
}
/**
 * Asserts output is a sufficiently-sized byte array.
 * @param out - destination buffer
 * @param instance - hash instance providing output length
 * Oversized buffers are allowed; downstream code only promises to fill the first `outputLen` bytes.
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Validate a caller-provided digest buffer.
 * ```ts
 * import { aoutput } from '@noble/hashes/utils.js';
 * import { sha256 } from '@noble/hashes/sha2.js';
 * const hash = sha256.create();
 * aoutput(new Uint8Array(hash.outputLen), hash);
 * ```
 */
function aoutput(out, instance) {
    utils_abytes(out, undefined, 'output');
    // `outputLen` is a library-owned readonly number; the negated comparison keeps failing fast
    // when it is missing/NaN (comparisons with undefined/NaN are false) without an anumber() call.
    const min = instance.outputLen;
    if (!(out.length >= min)) {
        throw new RangeError('"output" expected length >= ' + min);
    }
}
/**
 * Casts a typed array view to Uint8Array.
 * @param arr - source typed array
 * @returns Uint8Array view over the same buffer.
 * @example
 * Reinterpret a typed array as bytes.
 * ```ts
 * u8(new Uint32Array([1, 2]));
 * ```
 */
function u8(arr) {
    return new Uint8Array(arr.buffer, arr.byteOffset, arr.byteLength);
}
/**
 * Casts a typed array view to Uint32Array.
 * `arr.byteOffset` must already be 4-byte aligned or the platform
 * Uint32Array constructor will throw.
 * @param arr - source typed array
 * @returns Uint32Array view over the same buffer.
 * @example
 * Reinterpret a byte array as 32-bit words.
 * ```ts
 * u32(new Uint8Array(8));
 * ```
 */
function u32(arr) {
    return new Uint32Array(arr.buffer, arr.byteOffset, Math.floor(arr.byteLength / 4));
}
/**
 * Signed word view for SHA-3 and scrypt. Keep byte lengths full-width for large inputs.
 * @param arr - source view with a four-byte-aligned offset
 * @returns Signed view over the complete words in the source.
 * @internal
 */
function _i32(arr) {
    return new Int32Array(arr.buffer, arr.byteOffset, Math.floor(arr.byteLength / 4));
}
/**
 * Zeroizes typed arrays in place. Warning: JS provides no guarantees.
 * @param arrays - arrays to overwrite with zeros
 * @example
 * Zeroize sensitive buffers in place.
 * ```ts
 * clean(new Uint8Array([1, 2, 3]));
 * ```
 */
function clean(...arrays) {
    for (let i = 0; i < arrays.length; i++) {
        arrays[i].fill(0);
    }
}
/**
 * Creates a DataView for byte-level manipulation.
 * @param arr - source typed array
 * @returns DataView over the same buffer region.
 * @example
 * Create a DataView over an existing buffer.
 * ```ts
 * createView(new Uint8Array(4));
 * ```
 */
function createView(arr) {
    return new DataView(arr.buffer, arr.byteOffset, arr.byteLength);
}
/**
 * Rotate-right operation for uint32 values.
 * @param word - source word
 * @param shift - shift amount in bits
 * @returns Rotated word.
 * @example
 * Rotate a 32-bit word to the right.
 * ```ts
 * rotr(0x12345678, 8);
 * ```
 */
function rotr(word, shift) {
    return (word << (32 - shift)) | (word >>> shift);
}
/**
 * Rotate-left operation for uint32 values.
 * @param word - source word
 * @param shift - shift amount in bits
 * @returns Rotated word.
 * @example
 * Rotate a 32-bit word to the left.
 * ```ts
 * rotl(0x12345678, 8);
 * ```
 */
function rotl(word, shift) {
    return (word << shift) | ((word >>> (32 - shift)) >>> 0);
}
/** Whether the current platform is little-endian. */
const utils_isLE = /* @__PURE__ */ (() => new Uint8Array(new Uint32Array([0x11223344]).buffer)[0] === 0x44)();
/**
 * Byte-swap operation for uint32 values.
 * @param word - source word
 * @returns Word with reversed byte order.
 * @example
 * Reverse the byte order of a 32-bit word.
 * ```ts
 * byteSwap(0x11223344);
 * ```
 */
function byteSwap(word) {
    return (((word << 24) & 0xff000000) |
        ((word << 8) & 0xff0000) |
        ((word >>> 8) & 0xff00) |
        ((word >>> 24) & 0xff));
}
/**
 * Conditionally byte-swaps one 32-bit word on big-endian platforms.
 * @param n - source word
 * @returns Original or byte-swapped word depending on platform endianness.
 * @example
 * Normalize a 32-bit word for host endianness.
 * ```ts
 * swap8IfBE(0x11223344);
 * ```
 */
const swap8IfBE = (/* unused pure expression or super */ null && (utils_isLE
    ? (n) => n
    : (n) => byteSwap(n) >>> 0));
/**
 * Byte-swaps every word of a Uint32Array in place.
 * @param arr - array to mutate
 * @returns The same array after mutation; callers pass live state arrays here.
 * @example
 * Reverse the byte order of every word in place.
 * ```ts
 * byteSwap32(new Uint32Array([0x11223344]));
 * ```
 */
function byteSwap32(arr) {
    for (let i = 0; i < arr.length; i++) {
        arr[i] = byteSwap(arr[i]);
    }
    return arr;
}
/**
 * Conditionally byte-swaps a Uint32Array on big-endian platforms.
 * @param u - array to normalize for host endianness
 * @returns Original or byte-swapped array depending on platform endianness.
 *   On big-endian runtimes this mutates `u` in place via `byteSwap32(...)`.
 * @example
 * Normalize a word array for host endianness.
 * ```ts
 * swap32IfBE(new Uint32Array([0x11223344]));
 * ```
 */
const swap32IfBE = utils_isLE
    ? (u) => u
    : byteSwap32;
// Built-in hex conversion https://caniuse.com/mdn-javascript_builtins_uint8array_fromhex
const hasHexBuiltin = /* @__PURE__ */ (/* unused pure expression or super */ null && ((() => 
// @ts-ignore
typeof Uint8Array.from([]).toHex === 'function' && typeof Uint8Array.fromHex === 'function')()));
// Array where index 0xf0 (240) is mapped to string 'f0'
const hexes = /* @__PURE__ */ Array.from({ length: 256 }, (_, i) => i.toString(16).padStart(2, '0'));
/**
 * Convert byte array to hex string.
 * Uses the built-in function when available and assumes it matches the tested
 * fallback semantics.
 * @param bytes - bytes to encode
 * @returns Lowercase hexadecimal string.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Convert bytes to lowercase hexadecimal.
 * ```ts
 * bytesToHex(Uint8Array.from([0xca, 0xfe, 0x01, 0x23])); // 'cafe0123'
 * ```
 */
function utils_bytesToHex(bytes) {
    utils_abytes(bytes);
    // @ts-ignore
    if (hasHexBuiltin)
        return bytes.toHex();
    // `hex += hexes[byte]` per byte would keep millions of tiny string pieces alive for large
    // inputs. Joining 4096 bytes at a time adds one flat string per batch instead.
    // for-of (not an index loop) throws TypeError on detached buffers instead of returning ''.
    const batch = [];
    let hex = '';
    for (const byte of bytes) {
        batch.push(hexes[byte]);
        if (batch.length === 4096) {
            hex += batch.join('');
            batch.length = 0;
        }
    }
    return hex + batch.join('');
}
// Strict ASCII nibble parser: non-ASCII hex lookalikes are rejected as undefined.
// ASCII codes: '0'..'9' = 48..57, 'A'..'F' = 65..70, 'a'..'f' = 97..102.
// prettier-ignore
function asciiToBase16(ch) {
    return ch >= 48 && ch <= 57 ? ch - 48 // '2' => 50-48
        : ch >= 65 && ch <= 70 ? ch - (65 - 10) // 'B' => 66-(65-10)
            : ch >= 97 && ch <= 102 ? ch - (97 - 10) // 'b' => 98-(97-10)
                : undefined;
}
/**
 * Convert hex string to byte array. Uses built-in function, when available.
 * @param hex - hexadecimal string to decode
 * @returns Decoded bytes.
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Decode lowercase hexadecimal into bytes.
 * ```ts
 * hexToBytes('cafe0123'); // Uint8Array.from([0xca, 0xfe, 0x01, 0x23])
 * ```
 */
function hexToBytes(hex) {
    if (typeof hex !== 'string')
        throw new TypeError('hex string expected, got ' + typeof hex);
    if (hasHexBuiltin) {
        try {
            return Uint8Array.fromHex(hex);
        }
        catch (error) {
            if (error instanceof SyntaxError)
                throw new RangeError(error.message);
            throw error;
        }
    }
    const hl = hex.length;
    const al = hl / 2;
    if (hl % 2)
        throw new RangeError('hex string expected, got unpadded hex of length ' + hl);
    const array = new Uint8Array(al);
    for (let ai = 0, hi = 0; ai < al; ai++, hi += 2) {
        const n1 = asciiToBase16(hex.charCodeAt(hi)); // parse first char, multiply it by 16
        const n2 = asciiToBase16(hex.charCodeAt(hi + 1)); // parse second char
        if (n1 === undefined || n2 === undefined) {
            const char = hex[hi] + hex[hi + 1];
            throw new RangeError('hex string expected, got non-hex character "' + char + '" at index ' + hi);
        }
        array[ai] = n1 * 16 + n2; // example: 'A9' => 10*16 + 9
    }
    return array;
}
/**
 * Yields to the host task scheduler so timers, I/O, and rendering can make progress.
 * Uses the Web Scheduling API when available or `setTimeout` as a cross-platform fallback.
 * Host-task yields are much slower than microtasks (roughly 1ms with the timer fallback), so
 * async loops should use `asyncTick >= 10` to amortize scheduling overhead to about 10% while
 * still allowing other event-loop work to proceed.
 * @param onReject - optional cleanup invoked only if the host yield fails
 * @example
 * Yield to the next scheduler tick.
 * ```ts
 * await nextTick();
 * ```
 */
function nextTick(onReject) {
    const host = globalThis;
    if (typeof host.scheduler?.yield === 'function') {
        const promise = host.scheduler.yield();
        // Keep the original scheduler rejection; this handler exists only for cleanup.
        if (onReject)
            promise.catch(onReject);
        return promise;
    }
    return new Promise((resolve) => host.setTimeout(resolve, 0));
}
/**
 * Returns control to the host event loop every `tick` milliseconds to avoid blocking long loops.
 * @param iters - number of loop iterations to run
 * @param tick - maximum time slice in milliseconds
 * @param cb - callback executed on each iteration
 * @param onReject - optional cleanup invoked only if a host yield fails
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Run a loop that periodically yields back to the event loop.
 * ```ts
 * await asyncLoop(2, 0, () => {});
 * ```
 */
async function asyncLoop(iters, tick, cb, onReject) {
    utils_anumber(iters, 'iters');
    utils_anumber(tick, 'tick');
    if (typeof cb !== 'function')
        throw new TypeError('callback must be a function');
    // Callback is synchronous by contract; asyncLoop only yields between sync work windows.
    let ts = Date.now();
    for (let i = 0; i < iters; i++) {
        cb(i);
        // Date.now() is not monotonic, so in case if clock goes backwards we return return control too
        const diff = Date.now() - ts;
        if (diff >= 0 && diff < tick)
            continue;
        await nextTick(onReject);
        // Track only synchronous work time; scheduler delay after yielding is outside our budget.
        ts = Date.now();
    }
}
/**
 * Converts string to bytes using UTF8 encoding.
 * Built-in doesn't validate input to be string: we do the check.
 * Non-ASCII details are delegated to the platform `TextEncoder`.
 * @param str - string to encode
 * @returns UTF-8 encoded bytes.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Encode a string as UTF-8 bytes.
 * ```ts
 * utf8ToBytes('abc'); // Uint8Array.from([97, 98, 99])
 * ```
 */
function utf8ToBytes(str) {
    if (typeof str !== 'string')
        throw new TypeError('string expected');
    const encoded = new TextEncoder().encode(str);
    try {
        // Copy into the current realm for Firefox extension contexts. Callers that own the returned
        // buffer can then wipe it independently of TextEncoder's temporary result.
        return new Uint8Array(encoded); // https://bugzil.la/1681809
    }
    finally {
        clean(encoded);
    }
}
/**
 * Helper for KDFs: consumes Uint8Array or string.
 * String inputs are UTF-8 encoded; byte-array inputs stay aliased to the caller buffer.
 * @param data - user-provided KDF input
 * @param errorTitle - label included in thrown errors
 * @returns Byte representation of the input.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Normalize KDF input to bytes.
 * ```ts
 * kdfInputToBytes('password');
 * ```
 */
function kdfInputToBytes(data, errorTitle = '') {
    if (typeof data === 'string')
        return utf8ToBytes(data);
    return utils_abytes(data, undefined, errorTitle);
}
/**
 * Copies several Uint8Arrays into one.
 * @param arrays - arrays to concatenate
 * @returns Concatenated byte array.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Concatenate multiple byte arrays.
 * ```ts
 * concatBytes(new Uint8Array([1]), new Uint8Array([2]));
 * ```
 */
function utils_concatBytes(...arrays) {
    let sum = 0;
    for (let i = 0; i < arrays.length; i++) {
        const a = arrays[i];
        utils_abytes(a);
        sum += a.length;
    }
    const res = new Uint8Array(sum);
    for (let i = 0, pad = 0; i < arrays.length; i++) {
        const a = arrays[i];
        res.set(a, pad);
        pad += a.length;
    }
    return res;
}
/**
 * Validates declared required and optional field types on a plain object.
 * This walks field schemas and formats detailed errors, so avoid it on hot paths; use direct
 * one-line guards such as `abytes()`, `abool()`, or `anumber()` instead.
 * @param object - object to validate
 * @param fields - map of required field names to expected types
 * @param optFields - map of optional field names to expected types
 * @param title - label included in thrown errors
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Validate required and optional option fields.
 * ```ts
 * validateObject({ N: 1024, dkLen: 32 }, { N: 'number' }, { dkLen: 'number' });
 * ```
 */
const validateObject = (object, fields = {}, optFields = {}, title = 'object') => {
    aobject(object, title);
    aobject(fields, 'fields');
    aobject(optFields, 'optFields');
    function checkField(fieldName, expectedType, isOpt) {
        const label = title === 'object' ? `param "${String(fieldName)}"` : `"${title}.${String(fieldName)}"`;
        // Config fields must be explicit own properties. Optional inherited values are rejected too
        // because callers keep reading the same options object after validation.
        const val = object[fieldName];
        // Runtime objects such as Field instances intentionally satisfy required method slots
        // via their shared prototype.
        if (!hasOwn(object, fieldName) && (isOpt ? val !== undefined : expectedType !== 'function')) {
            throw new TypeError(`${label} is invalid: expected own property`);
        }
        if (isOpt && val === undefined)
            return;
        const current = typeof val;
        if (current !== expectedType || val === null)
            throw new TypeError(`${label} is invalid: expected ${expectedType}, got ${current}`);
    }
    const iter = (f, isOpt) => Object.entries(f).forEach(([k, v]) => checkField(k, v, isOpt));
    iter(fields, false);
    iter(optFields, true);
};
/**
 * Merges default options and passed options.
 * @param defaults - base option object
 * @param opts - user overrides
 * @param title - label included in thrown override errors
 * @param keys - extra option keys the caller reads (besides `defaults` keys). Each must be an own
 *   property of `opts` if present; values inherited from `Object.prototype` are ignored and other
 *   inherited values throw.
 * @returns Fresh merged option object with a null prototype.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Merge user overrides onto default options.
 * ```ts
 * checkOpts({ dkLen: 32 }, { asyncTick: 10 });
 * ```
 */
function checkOpts(defaults, opts, title = 'opts', keys = []) {
    aopts(defaults, 'defaults');
    if (opts !== undefined)
        aopts(opts, title);
    // Callers read optional fields directly, so omitted values must not fall through to ambient
    // Object.prototype pollution (for example a forged `dkLen` changing SHAKE's default output).
    const merged = Object.assign(Object.create(null), defaults, opts);
    if (opts === undefined)
        return merged;
    // Fast path: a plain / null-prototype object can only inherit from Object.prototype, whose
    // values Object.assign() already skipped (pollution ignored). Only own non-enumerable keys remain.
    const proto = Object.getPrototypeOf(opts);
    if ((proto === Object.prototype || proto === null) &&
        Object.getOwnPropertyNames(opts).length === Object.keys(opts).length)
        return merged;
    for (const k of keys.concat(Object.keys(defaults))) {
        // Object.assign() only copies own enumerable keys: pick up own non-enumerable ones too.
        if (hasOwn(opts, k)) {
            if (!Object.prototype.propertyIsEnumerable.call(opts, k))
                merged[k] = opts[k];
        }
        else if (k in opts) {
            // Reject inherited option keys unless they come from polluted Object.prototype.
            for (let p = proto; p !== null; p = Object.getPrototypeOf(p)) {
                if (!hasOwn(p, k))
                    continue;
                if (p === Object.prototype)
                    break; // pollution: ignore
                throw new TypeError(`"${k}" option must be an own property`);
            }
        }
    }
    return merged;
}
/**
 * Absorbs a message and digests it, destroying the owned instance if either step throws.
 * @param hash - Owned hash instance.
 * @param message - Message to absorb.
 * @returns Digest bytes.
 * @example
 * ```ts
 * import { sha256 } from '@noble/hashes/sha2.js';
 * import { _hashOnce } from '@noble/hashes/utils.js';
 * const digest = _hashOnce(sha256.create(), Uint8Array.of(1));
 * ```
 * @internal
 */
function _hashOnce(hash, message) {
    try {
        // Fail on an unusable output length (e.g. a huge XOF dkLen) before absorbing a possibly
        // large message, instead of hashing it all and only then rejecting the allocation.
        _checkOutputLength(hash.outputLen);
        return hash.update(message).digest();
    }
    catch (error) {
        hash.destroy();
        throw error;
    }
}
/**
 * Allocates and fills an owned digest buffer, wiping it and the hash on failure.
 * @param hash - Hash instance to finalize.
 * @returns Digest bytes.
 * @throws If the digest size has the wrong type. {@link TypeError}
 * @throws If the digest size is out of range. {@link RangeError}
 * @example
 * ```ts
 * import { shake128 } from '@noble/hashes/sha3.js';
 * import { _digestOutput } from '@noble/hashes/utils.js';
 * const digest = _digestOutput(shake128.create().update(Uint8Array.of(1)));
 * ```
 * @internal
 */
function _digestOutput(hash) {
    let out;
    try {
        out = new Uint8Array(_checkOutputLength(hash.outputLen));
        hash.digestInto(out);
        return out;
    }
    catch (error) {
        if (out)
            clean(out);
        hash.destroy();
        throw error;
    }
}
/**
 * Wraps a stateful hash with a bounded direct path for ordinary byte arrays.
 * Algorithm-specific padding, scratch leasing, reentry, and cleanup remain inside `direct`.
 * @param stateful - Existing createHasher-compatible fallback.
 * @param maxLen - Largest input length accepted by the direct path, inclusive.
 * @param direct - Closed short-input implementation.
 * @param onlyDefaultOpts - Whether any supplied options object must use the stateful path.
 * @returns Frozen callable hash with the stateful wrapper's public metadata.
 * @example
 * Wrap a one-block implementation whose padding accepts at most 55 input bytes.
 * ```ts
 * const hash = _wrapShortHash(stateful, 55, direct);
 * ```
 */
function _wrapShortHash(stateful, maxLen, direct, onlyDefaultOpts = false) {
    const U8_PROTOTYPE = Uint8Array.prototype;
    const GET_PROTOTYPE = Object.getPrototypeOf;
    const IS_VIEW = ArrayBuffer.isView;
    const HAS_OWN = Object.prototype.hasOwnProperty;
    const GET_TAG = Object.getOwnPropertyDescriptor(GET_PROTOTYPE(U8_PROTOTYPE), Symbol.toStringTag).get;
    const oneShot = (msg, opts) => 
    // These intrinsic checks cannot invoke input-controlled code: Proxies fail isView before
    // getPrototypeOf, while subclasses, Buffer, cross-realm views, and forged metadata stay on the
    // stateful path. Passing all checks guarantees a plain Uint8Array, so abytes(msg) is skipped.
    (onlyDefaultOpts && opts !== undefined) ||
        !IS_VIEW(msg) ||
        GET_PROTOTYPE(msg) !== U8_PROTOTYPE ||
        GET_TAG.call(msg) !== 'Uint8Array' ||
        HAS_OWN.call(msg, 'length') ||
        HAS_OWN.call(msg, 'buffer') ||
        HAS_OWN.call(msg, 'byteOffset') ||
        HAS_OWN.call(msg, 'byteLength') ||
        msg.length > maxLen
        ? stateful(msg, opts)
        : direct(msg, msg.length);
    return Object.freeze(Object.assign(oneShot, stateful));
}
function _initHasher(hashC, hashCons, info) {
    const tmp = hashCons(undefined);
    hashC.outputLen = tmp.outputLen;
    hashC.blockLen = tmp.blockLen;
    hashC.canXOF = tmp.canXOF;
    hashC.create = (opts) => hashCons(opts);
    if (info)
        Object.assign(hashC, info);
    return Object.freeze(hashC);
}
/**
 * Internal factory for library-owned fixed-output hashes with static metadata and `outputLen`.
 * Avoids pulling `checkOpts` and `_checkOutputLength` into tree-shaken bundles.
 * @param hashCons - hash constructor or factory
 * @param info - library-owned metadata such as DER OID
 * @returns Frozen callable hash wrapper with `.create()`.
 * @example
 * ```ts
 * import { _createHasher } from '@noble/hashes/utils.js';
 * import { sha256 } from '@noble/hashes/sha2.js';
 * const wrapped = _createHasher(sha256.create);
 * wrapped(new Uint8Array([1]));
 * ```
 * @internal
 */
function _createHasher(hashCons, info) {
    const hashC = (msg, opts) => {
        const h = hashCons(opts);
        try {
            return h.update(msg).digest();
        }
        catch (error) {
            h.destroy();
            throw error;
        }
    };
    return _initHasher(hashC, hashCons, info);
}
/**
 * Internal factory for library-owned XOF / variable-output hashes. Validates `outputLen` before
 * absorbing input via `_hashOnce`, without pulling public `createHasher`'s `info` checks.
 * @param hashCons - hash constructor or factory
 * @param info - library-owned metadata such as DER OID
 * @returns Frozen callable hash wrapper with `.create()`.
 * @example
 * ```ts
 * import { _createXOFHasher } from '@noble/hashes/utils.js';
 * import { shake128 } from '@noble/hashes/sha3.js';
 * const wrapped = _createXOFHasher(shake128.create);
 * wrapped(new Uint8Array([1]));
 * ```
 * @internal
 */
function _createXOFHasher(hashCons, info) {
    const hashC = (msg, opts) => _hashOnce(hashCons(opts), msg);
    return _initHasher(hashC, hashCons, info);
}
/**
 * Creates a callable hash function from a stateful class constructor.
 * @param hashCons - hash constructor or factory
 * @param info - optional metadata such as DER OID
 * @returns Frozen callable hash wrapper with `.create()`.
 *   Wrapper construction eagerly calls `hashCons(undefined)` once to read
 *   `outputLen` / `blockLen`, so constructor side effects happen at module
 *   init time.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Wrap a stateful hash constructor into a callable helper.
 * ```ts
 * import { createHasher } from '@noble/hashes/utils.js';
 * import { sha256 } from '@noble/hashes/sha2.js';
 * const wrapped = createHasher(sha256.create, { oid: sha256.oid });
 * wrapped(new Uint8Array([1]));
 * ```
 */
function createHasher(hashCons, info = {}) {
    if (typeof hashCons !== 'function')
        throw new TypeError('"hashCons" expected function, got type=' + typeof hashCons);
    info = checkOpts({}, info, 'info', ['oid']);
    return _createXOFHasher(hashCons, info);
}
/**
 * Cryptographically secure PRNG backed by `crypto.getRandomValues`.
 * @param bytesLength - number of random bytes to generate
 * @returns Random bytes.
 * The platform `getRandomValues()` implementation still defines any
 * single-call length cap, and this helper rejects oversize requests
 * with a stable library `RangeError` instead of host-specific errors.
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @throws If the current runtime does not provide `crypto.getRandomValues`. {@link Error}
 * @example
 * Generate a fresh random key or nonce.
 * ```ts
 * const key = randomBytes(16);
 * ```
 */
function randomBytes(bytesLength = 32) {
    // Match the repo's other length-taking helpers instead of relying on Uint8Array coercion.
    utils_anumber(bytesLength, 'bytesLength');
    const cr = typeof globalThis === 'object' ? globalThis.crypto : null;
    if (typeof cr?.getRandomValues !== 'function')
        throw new Error('crypto.getRandomValues must be defined');
    // Web Cryptography API Level 2 §10.1.1:
    // if `byteLength > 65536`, throw `QuotaExceededError`.
    // Keep the guard explicit so callers can see the quota in code
    // instead of discovering it by reading the spec or host errors.
    // This wrapper surfaces the same quota as a stable library RangeError.
    if (bytesLength > 65536)
        throw new RangeError(`"bytesLength" expected <= 65536, got ${bytesLength}`);
    return cr.getRandomValues(new Uint8Array(bytesLength));
}
/**
 * Creates OID metadata for NIST hashes with prefix `06 09 60 86 48 01 65 03 04 02`.
 * @param suffix - final OID byte for the selected hash.
 *   The helper accepts any byte even though only the documented NIST hash
 *   suffixes are meaningful downstream.
 * @returns Object containing the DER-encoded OID.
 * @example
 * Build OID metadata for a NIST hash.
 * ```ts
 * oidNist(0x01);
 * ```
 */
const utils_oidNist = (suffix) => ({
    // Current NIST hashAlgs suffixes used here fit in one DER subidentifier octet.
    // Larger suffix values would need base-128 OID encoding and a different length byte.
    oid: Uint8Array.from([0x06, 0x09, 0x60, 0x86, 0x48, 0x01, 0x65, 0x03, 0x04, 0x02, suffix]),
});

;// CONCATENATED MODULE: ./node_modules/@noble/hashes/sha3.js
/**
 * SHA3 (keccak) hash function, based on a new "Sponge function" design.
 * Different from older hashes, the internal state is bigger than output size.
 *
 * Check out
 * {@link https://nvlpubs.nist.gov/nistpubs/FIPS/NIST.FIPS.202.pdf | FIPS-202},
 * {@link https://keccak.team/keccak.html | Website}, and
 * {@link https://crypto.stackexchange.com/q/15727 | the differences between
 * SHA-3 and Keccak}.
 *
 * Check out `sha3-addons` module for cSHAKE, k12, and others.
 * @module
 */
// prettier-ignore

// BEGIN generated SHA3 permutation
// Generated by test/misc/unrolled-sha3.js. Do not edit by hand.
// Every typed array read here is an Int32Array: JSC can speculate that Uint32Array loads fit
// in int32 and then keep deoptimizing on words with bit 31 set. XOR results are identical.
// FIPS 202 Algorithm 5 rc() directly in bit-interleaved form: bit 2^j - 1 is bit 0 of the
// even word for j = 0, and bit 2^(j-1) - 1 of the odd word for j = 1..6.
const SHA3_IOTA = /* @__PURE__ */ (() => {
    const t = new Int32Array(48);
    for (let round = 0, R = 1; round < 24; round++) {
        for (let j = 0; j < 7; j++) {
            R = ((R << 1) ^ ((R >> 7) * 0x71)) & 0xff;
            if (R & 2) {
                if (j === 0)
                    t[round] ^= 1;
                else
                    t[round + 24] ^= 1 << ((1 << (j - 1)) - 1);
            }
        }
    }
    return t;
})();
// Rounds alternate between the caller state and this buffer. The permutation never runs
// caller code, so sharing it is reentrancy-safe; callers zero it before returning.
const SHA3_SCRATCH = /* @__PURE__ */ new Int32Array(50);
// Bit-interleaved, lane-complemented (lanes 1, 7, 8, 14, 17, 22) Keccak-p[1600].
// Caller converts state to/from bit-interleaved form, flips the 6 complemented lanes,
// and wipes SHA3_SCRATCH before returning.
const sha3_rotl = (x, s) => (x << s) | (x >>> (32 - s));
// prettier-ignore
function keccakP1600BI(s, rounds) {
    const t = SHA3_SCRATCH;
    let v;
    let c0, c1, c2, c3, c4;
    let c5, c6, c7, c8, c9;
    let d0, d1, d2, d3, d4;
    let d5, d6, d7, d8, d9;
    let e0, e1, e2, e3, e4;
    c0 = s[0] ^ s[10] ^ s[20] ^ s[30] ^ s[40];
    c1 = s[1] ^ s[11] ^ s[21] ^ s[31] ^ s[41];
    c2 = s[2] ^ s[12] ^ s[22] ^ s[32] ^ s[42];
    c3 = s[3] ^ s[13] ^ s[23] ^ s[33] ^ s[43];
    c4 = s[4] ^ s[14] ^ s[24] ^ s[34] ^ s[44];
    c5 = s[5] ^ s[15] ^ s[25] ^ s[35] ^ s[45];
    c6 = s[6] ^ s[16] ^ s[26] ^ s[36] ^ s[46];
    c7 = s[7] ^ s[17] ^ s[27] ^ s[37] ^ s[47];
    c8 = s[8] ^ s[18] ^ s[28] ^ s[38] ^ s[48];
    c9 = s[9] ^ s[19] ^ s[29] ^ s[39] ^ s[49];
    // Rounds run in pairs s -> t -> s; an odd count replaces the first half with a copy.
    // Both halves read `a` and write `b`: identical text, so gzip stores the second half as a
    // back-reference. The aliases are block-scoped constants and cost nothing at run time.
    const start = 24 - rounds;
    for (let round = start & ~1; round < 24; round++) {
        if (round < start)
            t.set(s);
        else {
            const a = s, b = t;
            // Theta θ column effects in bit-interleaved form (odd half needs no shift)
            d0 = sha3_rotl(c3, 1) ^ c8;
            d1 = c2 ^ c9;
            d2 = sha3_rotl(c5, 1) ^ c0;
            d3 = c4 ^ c1;
            d4 = sha3_rotl(c7, 1) ^ c2;
            d5 = c6 ^ c3;
            d6 = sha3_rotl(c9, 1) ^ c4;
            d7 = c8 ^ c5;
            d8 = sha3_rotl(c1, 1) ^ c6;
            d9 = c0 ^ c7;
            // Even-bit half of all 5 planes: Rho ρ, Pi π, Chi χ
            e0 = a[0] ^ d0;
            e1 = sha3_rotl(a[12] ^ d2, 22);
            e2 = sha3_rotl(a[25] ^ d5, 22);
            e3 = sha3_rotl(a[37] ^ d7, 11);
            e4 = sha3_rotl(a[48] ^ d8, 7);
            v = e0 ^ (e1 & e2) ^ SHA3_IOTA[round];
            b[0] = v;
            c0 = v;
            v = e1 ^ (~e2 & e3);
            b[2] = v;
            c2 = v;
            v = ~e2 ^ (e3 | e4);
            b[4] = v;
            c4 = v;
            v = e3 ^ (e4 & e0);
            b[6] = v;
            c6 = v;
            v = e4 ^ (e0 | e1);
            b[8] = v;
            c8 = v;
            e0 = sha3_rotl(a[6] ^ d6, 14);
            e1 = sha3_rotl(a[18] ^ d8, 10);
            e2 = sha3_rotl(a[21] ^ d1, 2);
            e3 = sha3_rotl(a[33] ^ d3, 23);
            e4 = sha3_rotl(a[45] ^ d5, 31);
            v = e0 ^ (e1 & e2);
            b[10] = v;
            c0 ^= v;
            v = e1 ^ (e2 | e3);
            b[12] = v;
            c2 ^= v;
            v = e2 ^ (~e3 | e4);
            b[14] = v;
            c4 ^= v;
            v = e3 ^ (e4 & e0);
            b[16] = v;
            c6 ^= v;
            v = e4 ^ (e0 | e1);
            b[18] = v;
            c8 ^= v;
            e0 = sha3_rotl(a[3] ^ d3, 1);
            e1 = sha3_rotl(a[14] ^ d4, 3);
            e2 = sha3_rotl(a[27] ^ d7, 13);
            e3 = sha3_rotl(a[38] ^ d8, 4);
            e4 = sha3_rotl(a[40] ^ d0, 9);
            v = e0 ^ (e1 & e2);
            b[20] = v;
            c0 ^= v;
            v = e1 ^ (e2 | e3);
            b[22] = v;
            c2 ^= v;
            v = e2 ^ (e3 & e4);
            b[24] = v;
            c4 ^= v;
            v = e3 ^ (e4 | ~e0);
            b[26] = v;
            c6 ^= v;
            v = e4 ^ (e0 | e1);
            b[28] = v;
            c8 ^= v;
            e0 = sha3_rotl(a[9] ^ d9, 14);
            e1 = sha3_rotl(a[10] ^ d0, 18);
            e2 = sha3_rotl(a[22] ^ d2, 5);
            e3 = sha3_rotl(a[35] ^ d5, 8);
            e4 = sha3_rotl(a[46] ^ d6, 28);
            v = e0 ^ (e1 | e2);
            b[30] = v;
            c0 ^= v;
            v = e1 ^ (e2 & ~e3);
            b[32] = v;
            c2 ^= v;
            v = e2 ^ (e3 & e4);
            b[34] = v;
            c4 ^= v;
            v = e3 ^ (e4 | e0);
            b[36] = v;
            c6 ^= v;
            v = e4 ^ (e0 & e1);
            b[38] = v;
            c8 ^= v;
            e0 = sha3_rotl(a[4] ^ d4, 31);
            e1 = sha3_rotl(a[17] ^ d7, 28);
            e2 = sha3_rotl(a[29] ^ d9, 20);
            e3 = sha3_rotl(a[31] ^ d1, 21);
            e4 = sha3_rotl(a[42] ^ d2, 1);
            v = e0 ^ (e1 & e2);
            b[40] = v;
            c0 ^= v;
            v = e1 ^ (e2 | ~e3);
            b[42] = v;
            c2 ^= v;
            v = e2 ^ (e3 | e4);
            b[44] = v;
            c4 ^= v;
            v = e3 ^ (e4 & e0);
            b[46] = v;
            c6 ^= v;
            v = e4 ^ (e0 | e1);
            b[48] = v;
            c8 ^= v;
            // Odd-bit half of all 5 planes: Rho ρ, Pi π, Chi χ
            e0 = a[1] ^ d1;
            e1 = sha3_rotl(a[13] ^ d3, 22);
            e2 = sha3_rotl(a[24] ^ d4, 21);
            e3 = sha3_rotl(a[36] ^ d6, 10);
            e4 = sha3_rotl(a[49] ^ d9, 7);
            v = e0 ^ (e1 & e2) ^ SHA3_IOTA[round + 24];
            b[1] = v;
            c1 = v;
            v = e1 ^ (~e2 & e3);
            b[3] = v;
            c3 = v;
            v = ~e2 ^ (e3 | e4);
            b[5] = v;
            c5 = v;
            v = e3 ^ (e4 & e0);
            b[7] = v;
            c7 = v;
            v = e4 ^ (e0 | e1);
            b[9] = v;
            c9 = v;
            e0 = sha3_rotl(a[7] ^ d7, 14);
            e1 = sha3_rotl(a[19] ^ d9, 10);
            e2 = sha3_rotl(a[20] ^ d0, 1);
            e3 = sha3_rotl(a[32] ^ d2, 22);
            e4 = sha3_rotl(a[44] ^ d4, 30);
            v = e0 ^ (e1 & e2);
            b[11] = v;
            c1 ^= v;
            v = e1 ^ (e2 | e3);
            b[13] = v;
            c3 ^= v;
            v = e2 ^ (~e3 | e4);
            b[15] = v;
            c5 ^= v;
            v = e3 ^ (e4 & e0);
            b[17] = v;
            c7 ^= v;
            v = e4 ^ (e0 | e1);
            b[19] = v;
            c9 ^= v;
            e0 = a[2] ^ d2;
            e1 = sha3_rotl(a[15] ^ d5, 3);
            e2 = sha3_rotl(a[26] ^ d6, 12);
            e3 = sha3_rotl(a[39] ^ d9, 4);
            e4 = sha3_rotl(a[41] ^ d1, 9);
            v = e0 ^ (e1 & e2);
            b[21] = v;
            c1 ^= v;
            v = e1 ^ (e2 | e3);
            b[23] = v;
            c3 ^= v;
            v = e2 ^ (e3 & e4);
            b[25] = v;
            c5 ^= v;
            v = e3 ^ (e4 | ~e0);
            b[27] = v;
            c7 ^= v;
            v = e4 ^ (e0 | e1);
            b[29] = v;
            c9 ^= v;
            e0 = sha3_rotl(a[8] ^ d8, 13);
            e1 = sha3_rotl(a[11] ^ d1, 18);
            e2 = sha3_rotl(a[23] ^ d3, 5);
            e3 = sha3_rotl(a[34] ^ d4, 7);
            e4 = sha3_rotl(a[47] ^ d7, 28);
            v = e0 ^ (e1 | e2);
            b[31] = v;
            c1 ^= v;
            v = e1 ^ (e2 & ~e3);
            b[33] = v;
            c3 ^= v;
            v = e2 ^ (e3 & e4);
            b[35] = v;
            c5 ^= v;
            v = e3 ^ (e4 | e0);
            b[37] = v;
            c7 ^= v;
            v = e4 ^ (e0 & e1);
            b[39] = v;
            c9 ^= v;
            e0 = sha3_rotl(a[5] ^ d5, 31);
            e1 = sha3_rotl(a[16] ^ d6, 27);
            e2 = sha3_rotl(a[28] ^ d8, 19);
            e3 = sha3_rotl(a[30] ^ d0, 20);
            e4 = sha3_rotl(a[43] ^ d3, 1);
            v = e0 ^ (e1 & e2);
            b[41] = v;
            c1 ^= v;
            v = e1 ^ (e2 | ~e3);
            b[43] = v;
            c3 ^= v;
            v = e2 ^ (e3 | e4);
            b[45] = v;
            c5 ^= v;
            v = e3 ^ (e4 & e0);
            b[47] = v;
            c7 ^= v;
            v = e4 ^ (e0 | e1);
            b[49] = v;
            c9 ^= v;
        }
        round++;
        {
            const a = t, b = s;
            // Theta θ column effects in bit-interleaved form (odd half needs no shift)
            d0 = sha3_rotl(c3, 1) ^ c8;
            d1 = c2 ^ c9;
            d2 = sha3_rotl(c5, 1) ^ c0;
            d3 = c4 ^ c1;
            d4 = sha3_rotl(c7, 1) ^ c2;
            d5 = c6 ^ c3;
            d6 = sha3_rotl(c9, 1) ^ c4;
            d7 = c8 ^ c5;
            d8 = sha3_rotl(c1, 1) ^ c6;
            d9 = c0 ^ c7;
            // Even-bit half of all 5 planes: Rho ρ, Pi π, Chi χ
            e0 = a[0] ^ d0;
            e1 = sha3_rotl(a[12] ^ d2, 22);
            e2 = sha3_rotl(a[25] ^ d5, 22);
            e3 = sha3_rotl(a[37] ^ d7, 11);
            e4 = sha3_rotl(a[48] ^ d8, 7);
            v = e0 ^ (e1 & e2) ^ SHA3_IOTA[round];
            b[0] = v;
            c0 = v;
            v = e1 ^ (~e2 & e3);
            b[2] = v;
            c2 = v;
            v = ~e2 ^ (e3 | e4);
            b[4] = v;
            c4 = v;
            v = e3 ^ (e4 & e0);
            b[6] = v;
            c6 = v;
            v = e4 ^ (e0 | e1);
            b[8] = v;
            c8 = v;
            e0 = sha3_rotl(a[6] ^ d6, 14);
            e1 = sha3_rotl(a[18] ^ d8, 10);
            e2 = sha3_rotl(a[21] ^ d1, 2);
            e3 = sha3_rotl(a[33] ^ d3, 23);
            e4 = sha3_rotl(a[45] ^ d5, 31);
            v = e0 ^ (e1 & e2);
            b[10] = v;
            c0 ^= v;
            v = e1 ^ (e2 | e3);
            b[12] = v;
            c2 ^= v;
            v = e2 ^ (~e3 | e4);
            b[14] = v;
            c4 ^= v;
            v = e3 ^ (e4 & e0);
            b[16] = v;
            c6 ^= v;
            v = e4 ^ (e0 | e1);
            b[18] = v;
            c8 ^= v;
            e0 = sha3_rotl(a[3] ^ d3, 1);
            e1 = sha3_rotl(a[14] ^ d4, 3);
            e2 = sha3_rotl(a[27] ^ d7, 13);
            e3 = sha3_rotl(a[38] ^ d8, 4);
            e4 = sha3_rotl(a[40] ^ d0, 9);
            v = e0 ^ (e1 & e2);
            b[20] = v;
            c0 ^= v;
            v = e1 ^ (e2 | e3);
            b[22] = v;
            c2 ^= v;
            v = e2 ^ (e3 & e4);
            b[24] = v;
            c4 ^= v;
            v = e3 ^ (e4 | ~e0);
            b[26] = v;
            c6 ^= v;
            v = e4 ^ (e0 | e1);
            b[28] = v;
            c8 ^= v;
            e0 = sha3_rotl(a[9] ^ d9, 14);
            e1 = sha3_rotl(a[10] ^ d0, 18);
            e2 = sha3_rotl(a[22] ^ d2, 5);
            e3 = sha3_rotl(a[35] ^ d5, 8);
            e4 = sha3_rotl(a[46] ^ d6, 28);
            v = e0 ^ (e1 | e2);
            b[30] = v;
            c0 ^= v;
            v = e1 ^ (e2 & ~e3);
            b[32] = v;
            c2 ^= v;
            v = e2 ^ (e3 & e4);
            b[34] = v;
            c4 ^= v;
            v = e3 ^ (e4 | e0);
            b[36] = v;
            c6 ^= v;
            v = e4 ^ (e0 & e1);
            b[38] = v;
            c8 ^= v;
            e0 = sha3_rotl(a[4] ^ d4, 31);
            e1 = sha3_rotl(a[17] ^ d7, 28);
            e2 = sha3_rotl(a[29] ^ d9, 20);
            e3 = sha3_rotl(a[31] ^ d1, 21);
            e4 = sha3_rotl(a[42] ^ d2, 1);
            v = e0 ^ (e1 & e2);
            b[40] = v;
            c0 ^= v;
            v = e1 ^ (e2 | ~e3);
            b[42] = v;
            c2 ^= v;
            v = e2 ^ (e3 | e4);
            b[44] = v;
            c4 ^= v;
            v = e3 ^ (e4 & e0);
            b[46] = v;
            c6 ^= v;
            v = e4 ^ (e0 | e1);
            b[48] = v;
            c8 ^= v;
            // Odd-bit half of all 5 planes: Rho ρ, Pi π, Chi χ
            e0 = a[1] ^ d1;
            e1 = sha3_rotl(a[13] ^ d3, 22);
            e2 = sha3_rotl(a[24] ^ d4, 21);
            e3 = sha3_rotl(a[36] ^ d6, 10);
            e4 = sha3_rotl(a[49] ^ d9, 7);
            v = e0 ^ (e1 & e2) ^ SHA3_IOTA[round + 24];
            b[1] = v;
            c1 = v;
            v = e1 ^ (~e2 & e3);
            b[3] = v;
            c3 = v;
            v = ~e2 ^ (e3 | e4);
            b[5] = v;
            c5 = v;
            v = e3 ^ (e4 & e0);
            b[7] = v;
            c7 = v;
            v = e4 ^ (e0 | e1);
            b[9] = v;
            c9 = v;
            e0 = sha3_rotl(a[7] ^ d7, 14);
            e1 = sha3_rotl(a[19] ^ d9, 10);
            e2 = sha3_rotl(a[20] ^ d0, 1);
            e3 = sha3_rotl(a[32] ^ d2, 22);
            e4 = sha3_rotl(a[44] ^ d4, 30);
            v = e0 ^ (e1 & e2);
            b[11] = v;
            c1 ^= v;
            v = e1 ^ (e2 | e3);
            b[13] = v;
            c3 ^= v;
            v = e2 ^ (~e3 | e4);
            b[15] = v;
            c5 ^= v;
            v = e3 ^ (e4 & e0);
            b[17] = v;
            c7 ^= v;
            v = e4 ^ (e0 | e1);
            b[19] = v;
            c9 ^= v;
            e0 = a[2] ^ d2;
            e1 = sha3_rotl(a[15] ^ d5, 3);
            e2 = sha3_rotl(a[26] ^ d6, 12);
            e3 = sha3_rotl(a[39] ^ d9, 4);
            e4 = sha3_rotl(a[41] ^ d1, 9);
            v = e0 ^ (e1 & e2);
            b[21] = v;
            c1 ^= v;
            v = e1 ^ (e2 | e3);
            b[23] = v;
            c3 ^= v;
            v = e2 ^ (e3 & e4);
            b[25] = v;
            c5 ^= v;
            v = e3 ^ (e4 | ~e0);
            b[27] = v;
            c7 ^= v;
            v = e4 ^ (e0 | e1);
            b[29] = v;
            c9 ^= v;
            e0 = sha3_rotl(a[8] ^ d8, 13);
            e1 = sha3_rotl(a[11] ^ d1, 18);
            e2 = sha3_rotl(a[23] ^ d3, 5);
            e3 = sha3_rotl(a[34] ^ d4, 7);
            e4 = sha3_rotl(a[47] ^ d7, 28);
            v = e0 ^ (e1 | e2);
            b[31] = v;
            c1 ^= v;
            v = e1 ^ (e2 & ~e3);
            b[33] = v;
            c3 ^= v;
            v = e2 ^ (e3 & e4);
            b[35] = v;
            c5 ^= v;
            v = e3 ^ (e4 | e0);
            b[37] = v;
            c7 ^= v;
            v = e4 ^ (e0 & e1);
            b[39] = v;
            c9 ^= v;
            e0 = sha3_rotl(a[5] ^ d5, 31);
            e1 = sha3_rotl(a[16] ^ d6, 27);
            e2 = sha3_rotl(a[28] ^ d8, 19);
            e3 = sha3_rotl(a[30] ^ d0, 20);
            e4 = sha3_rotl(a[43] ^ d3, 1);
            v = e0 ^ (e1 & e2);
            b[41] = v;
            c1 ^= v;
            v = e1 ^ (e2 | ~e3);
            b[43] = v;
            c3 ^= v;
            v = e2 ^ (e3 | e4);
            b[45] = v;
            c5 ^= v;
            v = e3 ^ (e4 & e0);
            b[47] = v;
            c7 ^= v;
            v = e4 ^ (e0 | e1);
            b[49] = v;
            c9 ^= v;
        }
    }
}
// END generated SHA3 permutation
// Constant-time SWAR conversion between standard split-32 (lo, hi) and bit-interleaved (even, odd)
// lane words. Converts `words` (even, 2 per lane) in place.
function unshuffle32(x) {
    let t = (x ^ (x >>> 1)) & 0x22222222;
    x ^= t ^ (t << 1);
    t = (x ^ (x >>> 2)) & 0x0c0c0c0c;
    x ^= t ^ (t << 2);
    t = (x ^ (x >>> 4)) & 0x00f000f0;
    x ^= t ^ (t << 4);
    t = (x ^ (x >>> 8)) & 0x0000ff00;
    return x ^ t ^ (t << 8);
}
function shuffle32(x) {
    let t = (x ^ (x >>> 8)) & 0x0000ff00;
    x ^= t ^ (t << 8);
    t = (x ^ (x >>> 4)) & 0x00f000f0;
    x ^= t ^ (t << 4);
    t = (x ^ (x >>> 2)) & 0x0c0c0c0c;
    x ^= t ^ (t << 2);
    t = (x ^ (x >>> 1)) & 0x22222222;
    return x ^ t ^ (t << 1);
}
function toBI(s, words) {
    for (let i = 0; i < words; i += 2) {
        const lo = unshuffle32(s[i]);
        const hi = unshuffle32(s[i + 1]);
        s[i] = (lo & 0xffff) | (hi << 16);
        s[i + 1] = (lo >>> 16) | (hi & 0xffff0000);
    }
}
function fromBI(s, words) {
    for (let i = 0; i < words; i += 2) {
        const ev = s[i];
        const od = s[i + 1];
        s[i] = shuffle32((ev & 0xffff) | (od << 16));
        s[i + 1] = shuffle32((ev >>> 16) | (od & 0xffff0000));
    }
}
// Toggle the 6 lane-complemented lanes (1, 7, 8, 14, 17, 22) around keccakP1600BI.
function flipLC(s) {
    s[2] = ~s[2];
    s[3] = ~s[3];
    s[14] = ~s[14];
    s[15] = ~s[15];
    s[16] = ~s[16];
    s[17] = ~s[17];
    s[28] = ~s[28];
    s[29] = ~s[29];
    s[34] = ~s[34];
    s[35] = ~s[35];
    s[44] = ~s[44];
    s[45] = ~s[45];
}
function wipeScratch() {
    for (let i = 0; i < 50; i++)
        SHA3_SCRATCH[i] = 0;
}
function keccakP1600(s, rounds) {
    toBI(s, 50);
    flipLC(s);
    keccakP1600BI(s, rounds);
    flipLC(s);
    fromBI(s, 50);
    wipeScratch();
}
// Keep multi-block absorbs in bit-interleaved, lane-complemented form across blocks so the full
// 25-lane state converts only once per update() call and only rate lanes convert per block.
// XOR commutes with bitwise NOT, so lane complementation stays intact across XOR absorbs.
function absorbBlocksBI(s, data, offset, blocks, rateWords, rounds) {
    toBI(s, 50);
    flipLC(s);
    for (let b = 0; b < blocks; b++, offset += rateWords) {
        for (let i = 0; i < rateWords; i += 2) {
            const lo = unshuffle32(data[offset + i]);
            const hi = unshuffle32(data[offset + i + 1]);
            s[i] ^= (lo & 0xffff) | (hi << 16);
            s[i + 1] ^= (lo >>> 16) | (hi & 0xffff0000);
        }
        keccakP1600BI(s, rounds);
    }
    flipLC(s);
    fromBI(s, 50);
    wipeScratch();
}
// Never pass a view of the sponge state to a destination-defined set method.
const setBytes = Uint8Array.prototype.set;
const checkRounds = (rounds) => {
    utils_anumber(rounds, 'rounds');
    if (rounds < 1 || rounds > 24)
        throw new Error('"rounds" expected integer 1..24');
};
/**
 * `keccakf1600` internal permutation, additionally allows adjusting the round count.
 * @param s - 5x5 Keccak state encoded as 25 lanes split into 50 uint32 words
 *   in this file's local little-endian lane-word order
 * @param rounds - number of rounds to execute
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @throws If `rounds` is outside the supported `1..24` range. {@link Error}
 * @example
 * Permute a Keccak state with the default 24 rounds.
 * ```ts
 * keccakP(new Uint32Array(50));
 * ```
 */
function keccakP(s, rounds = 24) {
    if (!(s instanceof Uint32Array))
        throw new TypeError('"s" expected Uint32Array(50), got type=' + typeof s);
    if (s.length !== 50)
        throw new RangeError('"s" expected Uint32Array(50), got length=' + s.length);
    checkRounds(rounds);
    keccakP1600(_i32(s), rounds);
}
/**
 * Keccak sponge function.
 * @param blockLen - absorb/squeeze rate in bytes
 * @param suffix - domain separation suffix byte
 * @param outputLen - default digest length in bytes. This base sponge only
 *   requires a non-negative integer; wrappers that need positive output
 *   lengths must enforce that themselves.
 * @param enableXOF - whether XOF output is allowed
 * @param rounds - number of Keccak-f rounds
 * @example
 * Build a sponge state, absorb bytes, then finalize a digest.
 * ```ts
 * const hash = new Keccak(136, 0x06, 32);
 * hash.update(new Uint8Array([1, 2, 3]));
 * hash.digest();
 * ```
 */
class Keccak {
    state;
    pos = 0;
    posOut = 0;
    finished = false;
    state32;
    // Int32Array view of `stateI32Src` (normally `state32`) that the permutation runs on.
    stateI32;
    stateI32Src;
    destroyed = false;
    blockLen;
    suffix;
    outputLen;
    canXOF;
    enableXOF = false;
    rounds;
    // NOTE: we accept arguments in bytes instead of bits here.
    constructor(blockLen, suffix, outputLen, enableXOF = false, rounds = 24) {
        utils_anumber(blockLen, 'blockLen');
        utils_anumber(suffix, 'suffix');
        utils_anumber(rounds, 'rounds');
        abool(enableXOF, 'enableXOF');
        this.blockLen = blockLen;
        this.suffix = suffix;
        this.outputLen = outputLen;
        this.enableXOF = enableXOF;
        this.canXOF = enableXOF;
        this.rounds = rounds;
        // Can be passed from user as dkLen
        utils_anumber(outputLen, 'outputLen');
        // Only keccak-f1600 is supported: 1600 bits (5x5 matrix of 64bit) === 200 bytes of state.
        if (!(0 < blockLen && blockLen < 200))
            throw new Error('"blockLen" must be 1..199');
        // One buffer with three views is cheaper than deriving views from a Uint8Array.
        const buffer = new ArrayBuffer(200);
        this.state = new Uint8Array(buffer);
        this.state32 = this.stateI32Src = new Uint32Array(buffer);
        this.stateI32 = new Int32Array(buffer);
    }
    clone() {
        return this._cloneInto();
    }
    keccak() {
        const { state32, rounds } = this;
        // Subclasses can replace `state` / `state32` (as `_KMAC` clone does); follow them.
        if (this.stateI32Src !== state32) {
            this.stateI32 = _i32(state32);
            this.stateI32Src = state32;
        }
        checkRounds(rounds);
        swap32IfBE(state32);
        keccakP1600(this.stateI32, rounds);
        swap32IfBE(state32);
        this.posOut = 0;
        this.pos = 0;
    }
    update(data) {
        aexists(this);
        utils_abytes(data);
        const { blockLen, state, state32 } = this;
        const len = data.length;
        // Absorb full blocks with Int32Array views when both sides are 4-byte aligned.
        // XOR of same-position words equals XOR of same-position bytes, so this is endianness-safe.
        const canUseI32 = blockLen % 4 === 0 && data.byteOffset % 4 === 0;
        const blockLen32 = blockLen >>> 2;
        const dataI32 = canUseI32 && len >= blockLen ? _i32(data) : undefined;
        const canBatchBI = utils_isLE && blockLen % 8 === 0 && this.keccak === Keccak.prototype.keccak;
        for (let pos = 0; pos < len;) {
            if (dataI32 !== undefined && this.pos === 0 && pos % 4 === 0 && len - pos >= blockLen) {
                if (this.stateI32Src !== state32) {
                    this.stateI32 = _i32(state32);
                    this.stateI32Src = state32;
                }
                const stateI32 = this.stateI32;
                const blocks = Math.floor((len - pos) / blockLen);
                if (canBatchBI && blocks >= 2) {
                    checkRounds(this.rounds);
                    absorbBlocksBI(stateI32, dataI32, pos / 4, blocks, blockLen32, this.rounds);
                    pos += blocks * blockLen;
                    this.posOut = 0;
                    continue;
                }
                for (let i = 0, o = pos / 4; i < blockLen32; i++)
                    stateI32[i] ^= dataI32[o + i];
                pos += blockLen;
                // Subclasses (_KeccakPRG) read `this.pos` inside their `keccak()` override,
                // so it must reflect the fully-absorbed block before the permutation fires.
                this.pos = blockLen;
                this.keccak();
                continue;
            }
            const take = Math.min(blockLen - this.pos, len - pos);
            for (let i = 0; i < take; i++)
                state[this.pos++] ^= data[pos++];
            if (this.pos === blockLen)
                this.keccak();
        }
        return this;
    }
    finish() {
        if (this.finished)
            return;
        this.finished = true;
        const { state, suffix, pos, blockLen } = this;
        // FIPS 202 appends the SHA3/SHAKE domain-separation suffix before pad10*1.
        // These byte values already include the first padding bit, while the
        // final `0x80` below supplies the closing `1` bit in the last rate byte.
        state[pos] ^= suffix;
        // If that combined suffix lands in the last rate byte and already sets
        // bit 7, absorb it first so the final pad10*1 bit can be xored into a
        // fresh block.
        if ((suffix & 0x80) !== 0 && pos === blockLen - 1)
            this.keccak();
        state[blockLen - 1] ^= 0x80;
        this.keccak();
    }
    writeInto(out, length) {
        aexists(this, false);
        utils_abytes(out);
        this.finish();
        const bufferOut = this.state;
        const { blockLen } = this;
        for (let pos = 0, len = length ?? out.length; pos < len;) {
            if (this.posOut >= blockLen)
                this.keccak();
            const take = Math.min(blockLen - this.posOut, len - pos);
            setBytes.call(out, bufferOut.subarray(this.posOut, this.posOut + take), pos);
            this.posOut += take;
            pos += take;
        }
        return out;
    }
    xofInto(out) {
        // Plain SHA3/Keccak usage with XOF is probably a mistake, but this base
        // class is also reused by SHAKE/cSHAKE/KMAC/TupleHash/ParallelHash/
        // TurboSHAKE/KangarooTwelve wrappers that intentionally enable XOF.
        if (!this.enableXOF)
            throw new Error('XOF is not enabled');
        return this.writeInto(out);
    }
    xof(bytes) {
        return this.xofInto(new Uint8Array(_checkOutputLength(bytes, 'bytes')));
    }
    digestInto(out) {
        aoutput(out, this);
        if (this.finished)
            throw new Error('digest() was already called');
        // `aoutput(...)` allows oversized buffers; digestInto() must fill only the advertised digest.
        this.writeInto(out, this.outputLen);
        this.destroy();
    }
    digest() {
        aexists(this);
        return _digestOutput(this);
    }
    destroy() {
        this.destroyed = true;
        this.state.fill(0);
    }
    _cloneInto(to) {
        const { blockLen, suffix, outputLen, rounds, enableXOF } = this;
        to ||= new Keccak(blockLen, suffix, outputLen, enableXOF, rounds);
        // Reused destinations can come from a different rate/capacity variant, so clone must rewrite
        // the sponge geometry as well as the state words.
        to.blockLen = blockLen;
        to.state32.set(this.state32);
        // Sponge padding and XOF output are positional, so both offsets are part of the clone state.
        to.pos = this.pos;
        to.posOut = this.posOut;
        to.finished = this.finished;
        to.rounds = rounds;
        // Suffix can change in cSHAKE
        to.suffix = suffix;
        to.outputLen = outputLen;
        to.enableXOF = enableXOF;
        // Clones must preserve the public capability bit too; `_KMAC` reuses this path and deep clone
        // tests compare instance fields directly, so leaving `canXOF` behind makes the clone lie.
        to.canXOF = this.canXOF;
        to.destroyed = this.destroyed;
        return to;
    }
}
function keccakOneShotCore(input, len, suffix, blockLen, outputLen, state, state32, stateI32) {
    for (let i = 0; i < len; i++)
        state[i] = input[i];
    state[len] ^= suffix;
    // Only lanes covering 0..len (plus the closing 0x80 at bit 63 of the last rate lane) are
    // non-zero. Bit 63 maps to bit 31 of the odd BI word, so when len < blockLen - 8 we inject
    // it directly in BI space without converting the last rate lane.
    const inWords = ((len >>> 3) + 1) << 1;
    const lastInTail = len >= blockLen - 8;
    if (lastInTail)
        state[blockLen - 1] ^= 0x80;
    swap32IfBE(state32);
    toBI(stateI32, inWords);
    if (!lastInTail)
        stateI32[(blockLen >>> 2) - 1] = -0x80000000;
    flipLC(stateI32);
    keccakP1600BI(stateI32, 24);
    flipLC(stateI32);
    fromBI(stateI32, ((outputLen + 7) >>> 3) << 1);
    swap32IfBE(state32);
    wipeScratch();
    const out = new Uint8Array(outputLen);
    for (let i = 0; i < outputLen; i++)
        out[i] = state[i];
    return out;
}
// Fixed-output 24-round sponge for built-in SHA3 / Keccak hashes. Keeps XOF, custom round counts,
// and public constructor validation on `Keccak` so tree-shaken SHA3 bundles skip them.
class KeccakFixed {
    state;
    pos = 0;
    posOut = 0;
    finished = false;
    state32;
    stateI32;
    destroyed = false;
    blockLen;
    suffix;
    outputLen;
    canXOF = false;
    constructor(blockLen, suffix, outputLen) {
        this.blockLen = blockLen;
        this.suffix = suffix;
        this.outputLen = outputLen;
        const buffer = new ArrayBuffer(200);
        this.state = new Uint8Array(buffer);
        this.state32 = new Uint32Array(buffer);
        this.stateI32 = new Int32Array(buffer);
    }
    clone() {
        return this._cloneInto();
    }
    keccak() {
        const { state32 } = this;
        swap32IfBE(state32);
        keccakP1600(this.stateI32, 24);
        swap32IfBE(state32);
        this.posOut = 0;
        this.pos = 0;
    }
    update(data) {
        aexists(this);
        utils_abytes(data);
        const { blockLen, state, stateI32 } = this;
        const len = data.length;
        const blockLen32 = blockLen >>> 2;
        const dataI32 = data.byteOffset % 4 === 0 && len >= blockLen ? _i32(data) : undefined;
        for (let pos = 0; pos < len;) {
            if (dataI32 !== undefined && this.pos === 0 && pos % 4 === 0 && len - pos >= blockLen) {
                const blocks = Math.floor((len - pos) / blockLen);
                if (utils_isLE && blocks >= 2) {
                    absorbBlocksBI(stateI32, dataI32, pos / 4, blocks, blockLen32, 24);
                    pos += blocks * blockLen;
                    this.posOut = 0;
                    continue;
                }
                for (let i = 0, o = pos / 4; i < blockLen32; i++)
                    stateI32[i] ^= dataI32[o + i];
                pos += blockLen;
                this.keccak();
                continue;
            }
            const take = Math.min(blockLen - this.pos, len - pos);
            for (let i = 0; i < take; i++)
                state[this.pos++] ^= data[pos++];
            if (this.pos === blockLen)
                this.keccak();
        }
        return this;
    }
    digestInto(out) {
        aexists(this);
        aoutput(out, this);
        this.finished = true;
        const { state, suffix, pos, blockLen, outputLen } = this;
        state[pos] ^= suffix;
        state[blockLen - 1] ^= 0x80;
        this.keccak();
        for (let i = 0; i < outputLen; i++)
            out[i] = state[i];
        this.destroy();
    }
    digest() {
        aexists(this);
        const out = new Uint8Array(this.outputLen);
        this.digestInto(out);
        return out;
    }
    destroy() {
        this.destroyed = true;
        this.state.fill(0);
    }
    _cloneInto(to) {
        const { blockLen, suffix, outputLen } = this;
        to ||= new KeccakFixed(blockLen, suffix, outputLen);
        to.blockLen = blockLen;
        to.state32.set(this.state32);
        to.pos = this.pos;
        to.posOut = this.posOut;
        to.finished = this.finished;
        to.suffix = suffix;
        to.outputLen = outputLen;
        to.destroyed = this.destroyed;
        return to;
    }
}
const genKeccak = (suffix, blockLen, outputLen, info) => {
    const stateful = _createHasher(() => new KeccakFixed(blockLen, suffix, outputLen), info);
    // Fixed-output calls that fit in one rate block skip stateful sponge setup. Keep all scratch
    // inside this factory so SHAKE-only and raw-permutation bundles do not retain the path.
    const buf = new ArrayBuffer(200);
    const sharedState = new Uint8Array(buf);
    const sharedState32 = new Uint32Array(buf);
    const sharedStateI32 = new Int32Array(buf);
    let busy = false;
    const hashOneShot = (input, len) => {
        const shared = !busy;
        const b = shared ? buf : new ArrayBuffer(200);
        const state = shared ? sharedState : new Uint8Array(b);
        const state32 = shared ? sharedState32 : new Uint32Array(b);
        const stateI32 = shared ? sharedStateI32 : new Int32Array(b);
        if (shared)
            busy = true;
        try {
            return keccakOneShotCore(input, len, suffix, blockLen, outputLen, state, state32, stateI32);
        }
        finally {
            for (let i = 0; i < 50; i++)
                stateI32[i] = 0;
            if (shared)
                busy = false;
        }
    };
    return _wrapShortHash(stateful, blockLen - 1, hashOneShot);
};
/**
 * SHA3-224 hash function.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHA3-224.
 * ```ts
 * sha3_224(new Uint8Array([97, 98, 99]));
 * ```
 */
const sha3_224 = /* @__PURE__ */ (/* unused pure expression or super */ null && (genKeccak(0x06, 144, 28, 
/* @__PURE__ */ oidNist(0x07))));
/**
 * SHA3-256 hash function. Different from keccak-256.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHA3-256.
 * ```ts
 * sha3_256(new Uint8Array([97, 98, 99]));
 * ```
 */
const sha3_256 = /* @__PURE__ */ genKeccak(0x06, 136, 32, 
/* @__PURE__ */ utils_oidNist(0x08));
/**
 * SHA3-384 hash function.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHA3-384.
 * ```ts
 * sha3_384(new Uint8Array([97, 98, 99]));
 * ```
 */
const sha3_384 = /* @__PURE__ */ (/* unused pure expression or super */ null && (genKeccak(0x06, 104, 48, 
/* @__PURE__ */ oidNist(0x09))));
/**
 * SHA3-512 hash function.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHA3-512.
 * ```ts
 * sha3_512(new Uint8Array([97, 98, 99]));
 * ```
 */
const sha3_512 = /* @__PURE__ */ (/* unused pure expression or super */ null && (genKeccak(0x06, 72, 64, 
/* @__PURE__ */ oidNist(0x0a))));
/**
 * Keccak-224 hash function.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with Keccak-224.
 * ```ts
 * keccak_224(new Uint8Array([97, 98, 99]));
 * ```
 */
const keccak_224 = /* @__PURE__ */ (/* unused pure expression or super */ null && (genKeccak(0x01, 144, 28)));
/**
 * Keccak-256 hash function. Different from SHA3-256.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with Keccak-256.
 * ```ts
 * keccak_256(new Uint8Array([97, 98, 99]));
 * ```
 */
const keccak_256 = /* @__PURE__ */ (/* unused pure expression or super */ null && (genKeccak(0x01, 136, 32)));
/**
 * Keccak-384 hash function.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with Keccak-384.
 * ```ts
 * keccak_384(new Uint8Array([97, 98, 99]));
 * ```
 */
const keccak_384 = /* @__PURE__ */ (/* unused pure expression or super */ null && (genKeccak(0x01, 104, 48)));
/**
 * Keccak-512 hash function.
 * @param msg - message bytes to hash
 * @param opts - Reserved hash options.
 * @returns Digest bytes.
 * @example
 * Hash a message with Keccak-512.
 * ```ts
 * keccak_512(new Uint8Array([97, 98, 99]));
 * ```
 */
const keccak_512 = /* @__PURE__ */ (/* unused pure expression or super */ null && (genKeccak(0x01, 72, 64)));
const genShake = (suffix, blockLen, outputLen, info = {}) => _createXOFHasher((opts = {}) => {
    opts = checkOpts({}, opts, 'opts', ['dkLen']);
    return new Keccak(blockLen, suffix, opts.dkLen === undefined ? outputLen : opts.dkLen, true);
}, info);
/**
 * SHAKE128 XOF with 128-bit security and a 16-byte default output.
 * @param msg - message bytes to hash
 * @param opts - Optional output-length override. See {@link ShakeOpts}.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHAKE128.
 * ```ts
 * shake128(new Uint8Array([97, 98, 99]), { dkLen: 32 });
 * ```
 */
const shake128 = 
/* @__PURE__ */
(/* unused pure expression or super */ null && (genShake(0x1f, 168, 16, /* @__PURE__ */ oidNist(0x0b))));
/**
 * SHAKE256 XOF with 256-bit security and a 32-byte default output.
 * @param msg - message bytes to hash
 * @param opts - Optional output-length override. See {@link ShakeOpts}.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHAKE256.
 * ```ts
 * shake256(new Uint8Array([97, 98, 99]), { dkLen: 64 });
 * ```
 */
const shake256 = 
/* @__PURE__ */
genShake(0x1f, 136, 32, /* @__PURE__ */ utils_oidNist(0x0c));
/**
 * SHAKE128 XOF with 256-bit output (NIST version).
 * @param msg - message bytes to hash
 * @param opts - Optional output-length override. See {@link ShakeOpts}.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHAKE128 using a 32-byte default output.
 * ```ts
 * shake128_32(new Uint8Array([97, 98, 99]), { dkLen: 32 });
 * ```
 */
const shake128_32 = 
/* @__PURE__ */
(/* unused pure expression or super */ null && (genShake(0x1f, 168, 32, /* @__PURE__ */ oidNist(0x0b))));
/**
 * SHAKE256 XOF with 512-bit output (NIST version).
 * @param msg - message bytes to hash
 * @param opts - Optional output-length override. See {@link ShakeOpts}.
 * @returns Digest bytes.
 * @example
 * Hash a message with SHAKE256 using a 64-byte default output.
 * ```ts
 * shake256_64(new Uint8Array([97, 98, 99]), { dkLen: 64 });
 * ```
 */
const shake256_64 = 
/* @__PURE__ */
(/* unused pure expression or super */ null && (genShake(0x1f, 136, 64, /* @__PURE__ */ oidNist(0x0c))));

;// CONCATENATED MODULE: ./node_modules/@noble/post-quantum/utils.js
/**
 * Utilities for hex, bytearray and number handling.
 * @module
 */
/*! noble-post-quantum - MIT License (c) 2024 Paul Miller (paulmillr.com) */

/**
 * Asserts that a value is a byte array and optionally checks its length.
 * Returns the original reference unchanged on success, and currently also accepts Node `Buffer`
 * values through the upstream validator.
 * This helper throws on malformed input, so APIs that must return `false` need to guard lengths
 * before decoding or before calling it.
 * @example
 * Validate that a value is a byte array with the expected length.
 * ```ts
 * abytes(new Uint8Array([1]), 1);
 * ```
 */
const abytesDoc = utils_abytes;

/**
 * Concatenates byte arrays into a new `Uint8Array`.
 * Zero arguments return an empty `Uint8Array`.
 * Invalid segments throw before allocation because each argument is validated first.
 * @example
 * Concatenate two byte arrays into one result.
 * ```ts
 * concatBytes(new Uint8Array([1]), new Uint8Array([2]));
 * ```
 */
const concatBytesDoc = (/* unused pure expression or super */ null && (concatBytes));

/**
 * Returns cryptographically secure random bytes.
 * Requires `globalThis.crypto.getRandomValues` and throws if that API is unavailable.
 * `bytesLength` is validated by the upstream helper as a non-negative integer before allocation,
 * so negative and fractional values both throw instead of truncating through JS `ToIndex`.
 * @param bytesLength - Number of random bytes to generate.
 * @returns Fresh random bytes.
 * @example
 * Generate a fresh random seed.
 * ```ts
 * const seed = randomBytes(4);
 * ```
 */
const utils_randomBytes = randomBytes;
function aarray(item, title, inner = () => { }) {
    if (!Array.isArray(item))
        throw new TypeError(`"${title}" expected array, got type=${typeof item}`);
    for (let i = 0; i < item.length; i++)
        inner(item[i], `${title}[${i}]`);
    return item;
}
// Brand check via the built-in tag: plain, null-prototype, class-instance, cross-realm and Proxy
// objects all report "[object Object]"; exotic built-ins (Date, Map, RegExp, Error, Promise, boxed
// primitives, ArrayBuffer, typed arrays, arguments...) report their own tag and are rejected
// instead of being silently treated as an empty options object.
function utils_aobject(value, title = 'object') {
    if (value === null ||
        typeof value !== 'object' ||
        Array.isArray(value) ||
        Object.prototype.toString.call(value) !== '[object Object]')
        throw new TypeError(title === 'object'
            ? 'expected valid options object'
            : `"${title}" expected object, got type=${typeof value}`);
    return value;
}
/**
 * Compares two byte arrays in a length-constant way for equal lengths.
 * Inputs are validated as byte arrays; unequal lengths return `false` immediately.
 * @param a - First byte array.
 * @param b - Second byte array.
 * @returns Whether both arrays contain the same bytes.
 * @example
 * Compare two byte arrays for equality.
 * ```ts
 * equalBytes(new Uint8Array([1]), new Uint8Array([1]));
 * ```
 */
function equalBytes(a, b) {
    a = utils_abytes(a);
    b = utils_abytes(b);
    if (a.length !== b.length)
        return false;
    let diff = 0;
    for (let i = 0; i < a.length; i++)
        diff |= a[i] ^ b[i];
    return diff === 0;
}
/**
 * Copies bytes into a fresh `Uint8Array`.
 * Returns a detached plain `Uint8Array` after validating that the input is real bytes.
 * @param bytes - Source bytes.
 * @returns Copy of the input bytes.
 * @example
 * Copy bytes into a fresh array.
 * ```ts
 * copyBytes(new Uint8Array([1, 2]));
 * ```
 */
function utils_copyBytes(bytes) {
    // The typed-array constructor copies a typed-array source through its internal byte storage.
    // Unlike `Uint8Array.from`, it does not invoke a subclass-overridden iterator. Keep the explicit
    // validation because the constructor itself would also accept arrays and other typed arrays.
    return new Uint8Array(utils_abytes(bytes));
}
/**
 * Byte-swaps each 64-bit lane in place.
 * Falcon's exact binary64 tables are stored as little-endian byte payloads, so BE runtimes need
 * this boundary helper before aliasing them as host `Float64Array` lanes.
 * @param arr - Byte buffer whose length is a multiple of 8.
 * @returns The same buffer after in-place 64-bit lane byte swaps.
 * @example
 * Byte-swap one 64-bit lane in place.
 * ```ts
 * byteSwap64(new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8]));
 * ```
 */
function byteSwap64(arr) {
    const bytes = new Uint8Array(arr.buffer, arr.byteOffset, arr.byteLength);
    for (let i = 0; i < bytes.length; i += 8) {
        const a0 = bytes[i + 0];
        const a1 = bytes[i + 1];
        const a2 = bytes[i + 2];
        const a3 = bytes[i + 3];
        bytes[i + 0] = bytes[i + 7];
        bytes[i + 1] = bytes[i + 6];
        bytes[i + 2] = bytes[i + 5];
        bytes[i + 3] = bytes[i + 4];
        bytes[i + 4] = a3;
        bytes[i + 5] = a2;
        bytes[i + 6] = a1;
        bytes[i + 7] = a0;
    }
    return arr;
}
/**
 * Byte-swaps 64-bit lanes on big-endian runtimes and returns the input unchanged on little-endian.
 * This keeps Falcon's binary64 tables in canonical little-endian order before aliasing them as
 * `Float64Array` lanes on the current host.
 * @param arr - Buffer to pass through or swap in place.
 * @returns The same buffer, normalized for Falcon's little-endian table layout.
 * @example
 * Normalize one host-endian buffer for Falcon's float tables.
 * ```ts
 * baswap64If(new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8]));
 * ```
 */
const baswap64If = (/* unused pure expression or super */ null && (isLE
    ? (arr) => arr
    : byteSwap64));
/**
 * Validates that an options bag is an object.
 * Any non-null, non-array object that is not an ArrayBuffer view is accepted, whatever its
 * prototype: class instances, null-prototype records and objects from other realms all work.
 * Individual option keys are read with own-property semantics by {@link checkOptKeys}.
 * @param opts - Options object to validate.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Validate that an options bag is an object.
 * ```ts
 * validateOpts({});
 * ```
 */
function validateOpts(opts) {
    // Arrays silently passed here before, but these call sites expect named option-bag fields.
    if (isBytes(opts))
        throw new TypeError('"opts" expected object, got Uint8Array');
    if (ArrayBuffer.isView(opts))
        throw new TypeError('"opts" expected object, got ArrayBuffer view');
    utils_aobject(opts, 'opts');
}
const utils_hasOwn = (o, k) => Object.prototype.hasOwnProperty.call(o, k);
/**
 * Reads one known option with own-property semantics. Own data properties and own getters are
 * used; a key inherited from this realm's `Object.prototype` is prototype pollution and is
 * treated as absent; a key inherited from any other prototype (e.g. `Object.create(defaults)` or
 * a class getter) is rejected so it is never silently consumed.
 */
function getOwnOption(opts, key) {
    if (utils_hasOwn(opts, key))
        return opts[key];
    if (!(key in opts))
        return undefined;
    for (let p = Object.getPrototypeOf(opts); p !== null; p = Object.getPrototypeOf(p)) {
        if (!utils_hasOwn(p, key))
            continue;
        if (p === Object.prototype)
            return undefined; // pollution: ignore
        throw new TypeError(`"${key}" option must be an own property`);
    }
    return undefined;
}
// Frozen because they are exported: an unfrozen array export lets anything in the
// process push a key onto the accepted set and silently re-open exactly the hole this
// validation closes.
/** Keys accepted by `verify`. */
const VER_OPT_KEYS = /* @__PURE__ */ (/* unused pure expression or super */ null && (Object.freeze([
    'context',
])));
/** Keys accepted by `sign`. */
const SIG_OPT_KEYS = /* @__PURE__ */ (/* unused pure expression or super */ null && (Object.freeze([
    'context',
    'extraEntropy',
])));
/**
 * Rejects option keys the caller did not mean to set.
 *
 * Validating the types of known keys while ignoring unknown ones makes a typo
 * indistinguishable from an omission, and for these options an omission is a
 * security downgrade rather than a no-op: `{ ctx }` instead of `{ context }` signs
 * with no domain separation, succeeds, and verifies for anyone who also supplies
 * none. Nothing at any layer reports it. TypeScript catches this through excess
 * property checks, so the exposure is JavaScript callers specifically.
 *
 * @param opts - Options object to check.
 * @param allowed - The keys this call site accepts.
 * Returns a frozen null-prototype snapshot built from own-property reads of the allowed keys, so
 * later reads cannot fall through to a polluted prototype. Keys inherited from `Object.prototype`
 * are ignored; known keys inherited from any other prototype throw.
 * @throws If an unknown enumerable own key is present, or a known key is inherited from a
 * prototype other than `Object.prototype`. {@link TypeError}
 * @returns Sanitized snapshot of the known options.
 * @example
 * Accept a known option key. A key the list does not name, such as `ctx`, throws instead.
 * ```ts
 * import { checkOptKeys } from '@noble/post-quantum/utils.js';
 * checkOptKeys({ context: new Uint8Array() }, ['context']);
 * ```
 */
function checkOptKeys(opts, allowed) {
    validateOpts(opts);
    for (const k of Object.keys(opts)) {
        if (allowed.includes(k))
            continue;
        // `undefined` means unset everywhere else in these validators, and building an options bag by
        // spread is a normal way to reach these calls, so present-but-undefined stays equivalent to
        // omission. An own `__proto__` key (e.g. from JSON.parse) is unknown and rejected here.
        if (opts[k] === undefined)
            continue;
        throw new TypeError('unexpected option "' + String(k) + '"; expected one of: ' + allowed.join(', '));
    }
    const normalized = Object.create(null);
    for (const k of allowed) {
        const v = getOwnOption(opts, k);
        if (v !== undefined)
            normalized[k] = v;
    }
    return Object.freeze(normalized);
}
/**
 * Validates common verification options.
 * `context` itself is validated with `abytes(...)`, and individual algorithms may narrow support
 * further after this shared options-object gate.
 * @param opts - Verification options. See {@link VerOpts}.
 * @param allowed - Keys this call site accepts. Defaults to {@link VER_OPT_KEYS}; surfaces that
 * take extra keys, or take fewer, pass their own list.
 * @throws On wrong argument types. {@link TypeError}
 * @returns Frozen null-prototype snapshot of the validated options.
 * @example
 * Validate common verification options.
 * ```ts
 * validateVerOpts({ context: new Uint8Array([1]) });
 * ```
 */
function validateVerOpts(opts, allowed = VER_OPT_KEYS) {
    const normalized = checkOptKeys(opts, allowed);
    if (normalized.context !== undefined)
        abytes(normalized.context, undefined, 'opts.context');
    return normalized;
}
/**
 * Validates common signing options.
 * `extraEntropy` is validated with `abytes(...)`; exact lengths and extra algorithm-specific
 * restrictions are enforced later by callers.
 * @param opts - Signing options. See {@link SigOpts}.
 * @param allowed - Keys this call site accepts. Defaults to {@link SIG_OPT_KEYS}; surfaces that
 * take extra keys, or take fewer, pass their own list.
 * @throws On wrong argument types. {@link TypeError}
 * @returns Frozen null-prototype snapshot of the validated options.
 * @example
 * Validate common signing options.
 * ```ts
 * validateSigOpts({ extraEntropy: new Uint8Array([1]) });
 * ```
 */
function validateSigOpts(opts, allowed = SIG_OPT_KEYS) {
    const normalized = checkOptKeys(opts, allowed);
    if (normalized.context !== undefined)
        abytes(normalized.context, undefined, 'opts.context');
    if (normalized.extraEntropy !== false && normalized.extraEntropy !== undefined)
        abytes(normalized.extraEntropy, undefined, 'opts.extraEntropy');
    return normalized;
}
/**
 * Builds a fixed-layout coder from byte lengths and nested coders.
 * Raw-length fields decode as zero-copy `subarray(...)` views, and nested coders may preserve that
 * aliasing too. Nested coder `encode(...)` results are treated as owned scratch: `splitCoder`
 * copies them into the output and then zeroizes them with `fill(0)`. If a nested encoder forwards
 * caller-owned bytes, it must do so only after detaching them into a disposable copy.
 * @param label - Label used in validation errors.
 * @param lengths - Field lengths or nested coders.
 * @returns Composite fixed-length coder.
 * @example
 * Build a fixed-layout coder from byte lengths and nested coders.
 * ```ts
 * splitCoder('demo', 1, 2).encode([new Uint8Array([1]), new Uint8Array([2, 3])]);
 * ```
 */
function splitCoder(label, ...lengths) {
    const getLength = (c) => typeof c === 'number' ? c : c.bytesLen;
    for (let i = 0; i < lengths.length; i++)
        anumber(getLength(lengths[i]), `lengths[${i}]`);
    const bytesLen = lengths.reduce((sum, a) => sum + getLength(a), 0);
    return {
        bytesLen,
        encode: (bufs) => {
            const res = new Uint8Array(bytesLen);
            for (let i = 0, pos = 0; i < lengths.length; i++) {
                const c = lengths[i];
                const l = getLength(c);
                const b = typeof c === 'number' ? bufs[i] : c.encode(bufs[i]);
                abytes_(b, l, label);
                res.set(b, pos);
                if (typeof c !== 'number')
                    b.fill(0); // clean
                pos += l;
            }
            return res;
        },
        decode: (buf) => {
            abytes_(buf, bytesLen, label);
            const res = [];
            for (const c of lengths) {
                const l = getLength(c);
                const b = buf.subarray(0, l);
                res.push(typeof c === 'number' ? b : c.decode(b));
                buf = buf.subarray(l);
            }
            return res;
        },
    };
}
// nano-packed.array (fixed size)
/**
 * Builds a fixed-length vector coder from another fixed-length coder.
 * Element decoding receives `subarray(...)` views, so aliasing depends on the element coder.
 * Element coder `encode(...)` results are treated as owned scratch: `vecCoder` copies them into
 * the output and then zeroizes them with `fill(0)`. If an element encoder forwards caller-owned
 * bytes, it must do so only after detaching them into a disposable copy. `vecCoder` also trusts
 * the `BytesCoderLen` contract: each encoded element must already be exactly `c.bytesLen` bytes.
 * @param c - Element coder.
 * @param vecLen - Number of elements in the vector.
 * @returns Fixed-length vector coder.
 * @example
 * Build a fixed-length vector coder from another fixed-length coder.
 * ```ts
 * vecCoder(
 *   { bytesLen: 1, encode: (n: number) => Uint8Array.of(n), decode: (b: Uint8Array) => b[0] || 0 },
 *   2
 * ).encode([1, 2]);
 * ```
 */
function vecCoder(c, vecLen) {
    const coder = c;
    anumber(vecLen, 'vecLen');
    anumber(coder.bytesLen, 'c.bytesLen');
    const bytesLen = vecLen * coder.bytesLen;
    return {
        bytesLen,
        encode: (u) => {
            const uArr = aarray(u, 'u');
            if (uArr.length !== vecLen)
                throw new RangeError(`vecCoder.encode: wrong length=${uArr.length}. Expected: ${vecLen}`);
            const res = new Uint8Array(bytesLen);
            for (let i = 0, pos = 0; i < uArr.length; i++) {
                const b = coder.encode(uArr[i]);
                res.set(b, pos);
                b.fill(0); // clean
                pos += b.length;
            }
            return res;
        },
        decode: (a) => {
            abytes_(a, bytesLen);
            const r = [];
            for (let i = 0; i < a.length; i += coder.bytesLen)
                r.push(coder.decode(a.subarray(i, i + coder.bytesLen)));
            return r;
        },
    };
}
/**
 * Overwrites supported typed-array inputs with zeroes in place.
 * Accepts direct typed arrays and one-level arrays of them.
 * @param list - Typed arrays or one-level lists of typed arrays to clear.
 * @example
 * Overwrite typed arrays with zeroes.
 * ```ts
 * const buf = Uint8Array.of(1, 2, 3);
 * cleanBytes(buf);
 * ```
 */
function cleanBytes(...list) {
    for (const t of list) {
        if (Array.isArray(t))
            for (const b of t)
                b.fill(0);
        else
            t.fill(0);
    }
}
/**
 * Creates a 32-bit mask with the lowest `bits` bits set.
 * @param bits - Number of low bits to keep.
 * @returns Bit mask with `bits` ones.
 * @throws On wrong argument types. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Create a low-bit mask for packed-field operations.
 * ```ts
 * const mask = getMask(4);
 * ```
 */
function utils_getMask(bits) {
    anumber(bits, 'bits');
    if (bits > 32)
        throw new RangeError('"bits" expected <= 32, got ' + bits);
    // JS shifts are modulo 32, so bit 32 needs an explicit full-width mask.
    return bits === 32 ? 0xffffffff : ~(-1 << bits) >>> 0;
}
/** Shared empty byte array used as the default context. */
const EMPTY = /* @__PURE__ */ (/* unused pure expression or super */ null && (Uint8Array.of()));
/**
 * Builds the domain-separated message payload for the pure sign/verify paths.
 * Context length `255` is valid; only `ctx.length > 255` is rejected.
 * @param msg - Message bytes.
 * @param ctx - Optional context bytes.
 * @returns Domain-separated message payload.
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Build the domain-separated payload before direct signing.
 * ```ts
 * const payload = getMessage(new Uint8Array([1, 2]));
 * ```
 */
function getMessage(msg, ctx = EMPTY) {
    abytes_(msg, undefined, 'msg');
    abytes_(ctx, undefined, 'ctx');
    if (ctx.length > 255)
        throw new RangeError('context should be 255 bytes or less');
    return concatBytes(new Uint8Array([0, ctx.length]), ctx, msg);
}
// DER tag+length plus the shared NIST hash OID arc 2.16.840.1.101.3.4.2.* used by the
// FIPS 204 / FIPS 205 pre-hash wrappers; the final byte selects SHA-256, SHA-512, SHAKE128,
// SHAKE256, or another approved hash/XOF under that subtree.
// 06 09 60 86 48 01 65 03 04 02
const oidNistP = /* @__PURE__ */ (/* unused pure expression or super */ null && (Uint8Array.from([6, 9, 0x60, 0x86, 0x48, 1, 0x65, 3, 4, 2])));
/**
 * Output length, in bytes, that each XOF OID under this arc denotes.
 *
 * Unlike a fixed hash, an XOF's OID is a promise about the digest length: RFC 8702
 * defines id-shake128 as SHAKE128 with 256-bit output and id-shake256 as SHAKE256 with
 * 512-bit output, and FIPS 204 / FIPS 205 use exactly those pairings for pre-hash. Both
 * bare noble-hashes defaults are half these values, so neither can be signed under its
 * own OID.
 */
const XOF_OID_OUTPUT_LEN = /* @__PURE__ */ (/* unused pure expression or super */ null && ((() => ({
    '060960864801650304020b': 32, // id-shake128, SHAKE128(M, 256)
    '060960864801650304020c': 64, // id-shake256, SHAKE256(M, 512)
}))()));
/**
 * Validates that a hash exposes a NIST hash OID and enough collision resistance.
 * Current accepted surface is broader than the FIPS algorithm tables: any hash/XOF under the NIST
 * `2.16.840.1.101.3.4.2.*` subtree is accepted if its effective `outputLen` is strong enough.
 * XOF callers must pass a callable whose `outputLen` matches the digest length they actually intend
 * to sign; bare `shake128` / `shake256` defaults are too short for the stronger prehash modes.
 * @param hash - Hash function to validate.
 * @param requiredStrength - Minimum required collision-resistance strength in bits.
 * @throws If the hash metadata or collision resistance is insufficient. {@link Error}
 * @example
 * Validate that a hash exposes a NIST hash OID and enough collision resistance.
 * ```ts
 * import { sha256 } from '@noble/hashes/sha2.js';
 * import { checkHash } from '@noble/post-quantum/utils.js';
 * checkHash(sha256, 128);
 * ```
 */
function checkHash(hash, requiredStrength = 0) {
    if (typeof hash !== 'function' || typeof hash.create !== 'function')
        throw new TypeError('"hash" expected hash function, got type=' + typeof hash);
    ahash_(hash);
    anumber(requiredStrength, 'requiredStrength');
    const oid = hash.oid;
    abytes_(oid, undefined, 'hash.oid');
    if (!equalBytes(oid.subarray(0, 10), oidNistP))
        throw new Error('"hash.oid" is invalid: expected NIST hash');
    // FIPS 204 / FIPS 205 require both collision and second-preimage strength; for approved NIST
    // hashes/XOFs under this OID subtree, the collision bound from the configured digest length is
    // the tighter runtime check, so enforce that lower bound here.
    // XOFs under this arc are identified by an OID that fixes their output length:
    // FIPS 204 §5.4.1 (SHAKE128) and FIPS 205 §10.2.2 (both SHAKEs), matching RFC 8702, pair
    // id-shake128 with SHAKE128(M, 256) and id-shake256 with SHAKE256(M, 512). getMessagePrehash embeds
    // hash.oid beside hash(msg), so a shorter digest signs an M' that claims a length
    // it does not have: noble-hashes' bare shake256 defaults to 32 bytes and cleared
    // the collision bound at the 128-bit level, producing signatures a conformant
    // verifier rejects because it recomputes 512 bits. Check the length the OID
    // denotes rather than the generic bound.
    const xofLen = XOF_OID_OUTPUT_LEN[bytesToHex(oid)];
    if (xofLen !== undefined && hash.outputLen !== xofLen) {
        throw new Error('Pre-hash XOF output length must be ' + xofLen + ' bytes for this OID, got: ' + hash.outputLen);
    }
    const collisionResistance = (hash.outputLen * 8) / 2;
    if (requiredStrength > collisionResistance) {
        throw new Error('Pre-hash security strength too low: ' +
            collisionResistance +
            ', required: ' +
            requiredStrength);
    }
}
/**
 * Builds the domain-separated prehash payload for the prehash sign/verify paths.
 * Validates the hash descriptor and requires the digest to match its declared output length.
 * Context length `255` is valid; only `ctx.length > 255` is rejected.
 * @param hash - Prehash function.
 * @param msg - Message bytes.
 * @param ctx - Optional context bytes.
 * @returns Domain-separated prehash payload.
 * @throws If the hash returns a value other than a byte array. {@link TypeError}
 * @throws On wrong argument ranges or values. {@link RangeError}
 * @example
 * Build the domain-separated prehash payload for external hashing.
 * ```ts
 * import { sha256 } from '@noble/hashes/sha2.js';
 * import { getMessagePrehash } from '@noble/post-quantum/utils.js';
 * getMessagePrehash(sha256, new Uint8Array([1, 2]));
 * ```
 */
function getMessagePrehash(hash, msg, ctx = EMPTY) {
    checkHash(hash);
    abytes_(msg, undefined, 'msg');
    abytes_(ctx, undefined, 'ctx');
    if (ctx.length > 255)
        throw new RangeError('context should be 255 bytes or less');
    const { outputLen, oid } = hash;
    const hashed = abytes_(hash(msg), outputLen, 'hash(msg)');
    return concatBytes(new Uint8Array([1, ctx.length]), ctx, oid, hashed);
}
/**
 * Asserts something is a string.
 * @param value - Value to validate.
 * @param title - Label included in thrown errors.
 * @returns The validated string.
 * @throws On wrong argument types. {@link TypeError}
 * @example
 * Validate a label string.
 *
 * ```ts
 * astring('example', 'label');
 * ```
 */
function astring(value, title = '') {
    if (typeof value !== 'string') {
        const prefix = title && `"${title}" `;
        throw new TypeError(prefix + 'expected string, got type=' + typeof value);
    }
    return value;
}

;// CONCATENATED MODULE: ./node_modules/@noble/post-quantum/ml-kem.js
/**
 * ML-KEM: Module Lattice-based Key Encapsulation Mechanism from
 * [FIPS-203](https://csrc.nist.gov/pubs/fips/203/ipd). A.k.a. CRYSTALS-Kyber.
 *
 * Key encapsulation is similar to DH / ECDH (think X25519), with important differences:
 * * Unlike in ECDH, we can't verify if it was "Bob" who've sent the shared secret
 * * Unlike ECDH, it is probabalistic and relies on quality of randomness (CSPRNG).
 * * Decapsulation never throws an error, even when shared secret was
 *   encrypted by a different public key. It will just return a different shared secret.
 *
 * There are some concerns with regards to security: see
 * [djb blog](https://blog.cr.yp.to/20231003-countcorrectly.html) and
 * [mailing list](https://groups.google.com/a/list.nist.gov/g/pqc-forum/c/W2VOzy0wz_E).
 *
 * Has similar internals to ML-DSA, but their keys and params are different.
 *
 * Check out [official site](https://www.pq-crystals.org/kyber/resources.shtml),
 * [repo](https://github.com/pq-crystals/kyber),
 * [spec](https://datatracker.ietf.org/doc/draft-cfrg-schwabe-kyber/).
 * @module
 */
/*! noble-post-quantum - MIT License (c) 2024 Paul Miller (paulmillr.com) */



/** Key encapsulation mechanism interface */
const N = 256; // Kyber (not FIPS-203) supports different lengths, but all std modes were using 256
const Q = 3329; // 13*(2**8)+1, modulo prime
const Q_HALF = 1664; // (Q - 1) / 2
const F = 3303; // 3303 ≡ 128**(−1) mod q (FIPS-203)
const ROOT_OF_UNITY = 17; // ζ = 17 ∈ Zq is a primitive 256-th root of unity modulo Q. ζ**128 ≡−1
const QINV = -3327; // Q * QINV ≡ 1 (mod 2^16) for 16-bit Montgomery reduction
const F_MONT = 512; // F * 2^16 mod± Q = 3303 * 65536 mod 3329 = 512
/** Internal params of ML-KEM versions */
// prettier-ignore
/** Built-in ML-KEM parameter presets keyed by the public export names
 * `ml_kem512` / `ml_kem768` / `ml_kem1024`.
 * `RBGstrength` is Table 2's required randomness-source strength in bits,
 * not a generic security label.
 */
const PARAMS = /* @__PURE__ */ (() => Object.freeze({
    512: Object.freeze({ N, Q, K: 2, ETA1: 3, ETA2: 2, du: 10, dv: 4, RBGstrength: 128 }),
    768: Object.freeze({ N, Q, K: 3, ETA1: 2, ETA2: 2, du: 10, dv: 4, RBGstrength: 192 }),
    1024: Object.freeze({ N, Q, K: 4, ETA1: 2, ETA2: 2, du: 11, dv: 5, RBGstrength: 256 }),
}))();
// Treeshake: keep NTT/Montgomery tables inside a pure IIFE so PARAMS-only bundles drop them.
const NTT_TABLES = /* @__PURE__ */ (() => {
    const cmodQ = (x) => {
        const r = ((x % Q) + Q) % Q;
        return r > Q_HALF ? r - Q : r;
    };
    const pows = new Uint16Array(128);
    let p = 1;
    for (let i = 0; i < 128; i++) {
        pows[i] = p;
        p = (p * ROOT_OF_UNITY) % Q;
    }
    const zetasMont = new Int16Array(128);
    let z1 = 0;
    for (let i = 0; i < 128; i++) {
        let brv = 0;
        for (let b = 0, x = i; b < 7; b++, x >>= 1)
            brv = (brv << 1) | (x & 1);
        const z = pows[brv];
        if (i === 1)
            z1 = z;
        zetasMont[i] = cmodQ(z * 65536);
    }
    // Precompute signed Montgomery base-case gammas: ±zetas[64 + (i >> 1)] * 2^16 mod± Q.
    const gammasMont = new Int16Array(128);
    for (let i = 0; i < 128; i++) {
        const zm = zetasMont[64 + (i >> 1)];
        gammasMont[i] = i & 1 ? -zm : zm;
    }
    const z1fMont = cmodQ(z1 * F * 65536);
    return { zetasMont, gammasMont, z1fMont };
})();
// BEGIN generated ML-KEM NTT
// Generated by test/misc/unrolled-mlkem.js from FIPS 203 Algorithms 9 & 10. Do not edit by hand.
// prettier-ignore
function nttForward(a, off) {
    const { zetasMont } = NTT_TABLES;
    let k = 0;
    for (let len = 128; len >= 8; len >>= 2) {
        const half = len >> 1, step = len << 1;
        for (let start = 0; start < N; start += step) {
            const z0 = zetasMont[++k], k1 = k << 1;
            const z1 = zetasMont[k1], z2 = zetasMont[k1 + 1];
            for (let j = off + start, end = off + start + half; j < end; j++) {
                const j1 = j + half, j2 = j + len, j3 = j2 + half;
                const x0 = a[j], x1 = a[j1], x2 = a[j2], x3 = a[j3];
                const p2 = Math.imul(x2, z0);
                const t2 = (p2 - Math.imul((Math.imul(p2, QINV) << 16) >> 16, Q)) >> 16;
                const p3 = Math.imul(x3, z0);
                const t3 = (p3 - Math.imul((Math.imul(p3, QINV) << 16) >> 16, Q)) >> 16;
                const y0 = (x0 + t2) | 0, y2 = (x0 - t2) | 0, y1 = (x1 + t3) | 0, y3 = (x1 - t3) | 0;
                const q1 = Math.imul(y1, z1);
                const u1 = (q1 - Math.imul((Math.imul(q1, QINV) << 16) >> 16, Q)) >> 16;
                const q3 = Math.imul(y3, z2);
                const u3 = (q3 - Math.imul((Math.imul(q3, QINV) << 16) >> 16, Q)) >> 16;
                a[j] = (y0 + u1) | 0;
                a[j1] = (y0 - u1) | 0;
                a[j2] = (y2 + u3) | 0;
                a[j3] = (y2 - u3) | 0;
            }
        }
        k += N / len;
    }
    // Final Radix-2 stage (len = 2, k = 64..127).
    for (let start = 0; start < N; start += 4) {
        const z = zetasMont[++k], j = off + start;
        const x0 = a[j], x2 = a[j + 2], p0 = Math.imul(x2, z);
        const t0 = (p0 - Math.imul((Math.imul(p0, QINV) << 16) >> 16, Q)) >> 16;
        a[j] = (x0 + t0) | 0;
        a[j + 2] = (x0 - t0) | 0;
        const x1 = a[j + 1], x3 = a[j + 3], p1 = Math.imul(x3, z);
        const t1 = (p1 - Math.imul((Math.imul(p1, QINV) << 16) >> 16, Q)) >> 16;
        a[j + 1] = (x1 + t1) | 0;
        a[j + 3] = (x1 - t1) | 0;
    }
}
// prettier-ignore
function nttInverse(a, off) {
    const { zetasMont, z1fMont } = NTT_TABLES;
    // First Radix-2 stage (len = 2, k = 127..64).
    let k = 127;
    for (let start = 0; start < N; start += 4) {
        const z = zetasMont[k--], j = off + start;
        const x0 = a[j], x2 = a[j + 2], d0 = (x2 - x0) | 0, p0 = Math.imul(d0, z);
        a[j] = (x0 + x2) | 0;
        a[j + 2] = (p0 - Math.imul((Math.imul(p0, QINV) << 16) >> 16, Q)) >> 16;
        const x1 = a[j + 1], x3 = a[j + 3], d1 = (x3 - x1) | 0, p1 = Math.imul(d1, z);
        a[j + 1] = (x1 + x3) | 0;
        a[j + 3] = (p1 - Math.imul((Math.imul(p1, QINV) << 16) >> 16, Q)) >> 16;
    }
    // Middle Radix-4 pairs: (len = 4, 8) and (len = 16, 32).
    for (let len = 4; len <= 16; len <<= 2) {
        const dbl = len << 1, step = len << 2;
        for (let start = 0, kp = 128 / len - 1; start < N; start += step, kp--) {
            const kR = kp << 1, kL = kR + 1;
            const zL = zetasMont[kL], zR = zetasMont[kR], zP = zetasMont[kp];
            for (let j = off + start, end = off + start + len; j < end; j++) {
                const j1 = j + len, j2 = j + dbl, j3 = j2 + len;
                const x0 = a[j], x1 = a[j1], x2 = a[j2], x3 = a[j3];
                const y0 = (x0 + x1) | 0, d0 = (x1 - x0) | 0, p0 = Math.imul(d0, zL);
                const y1 = (p0 - Math.imul((Math.imul(p0, QINV) << 16) >> 16, Q)) >> 16;
                const y2 = (x2 + x3) | 0, d1 = (x3 - x2) | 0, p1 = Math.imul(d1, zR);
                const y3 = (p1 - Math.imul((Math.imul(p1, QINV) << 16) >> 16, Q)) >> 16;
                a[j] = (y0 + y2) | 0;
                const d2 = (y2 - y0) | 0, p2 = Math.imul(d2, zP);
                a[j2] = (p2 - Math.imul((Math.imul(p2, QINV) << 16) >> 16, Q)) >> 16;
                a[j1] = (y1 + y3) | 0;
                const d3 = (y3 - y1) | 0, p3 = Math.imul(d3, zP);
                a[j3] = (p3 - Math.imul((Math.imul(p3, QINV) << 16) >> 16, Q)) >> 16;
            }
        }
    }
    // Final fused pair (len = 64, 128) with normalization factor F_MONT = 512 folded in.
    const zL = zetasMont[3], zR = zetasMont[2];
    for (let j = off, end = off + 64; j < end; j++) {
        const j1 = j + 64, j2 = j + 128, j3 = j + 192;
        const x0 = a[j], x1 = a[j1], x2 = a[j2], x3 = a[j3];
        const y0 = (x0 + x1) | 0, d0 = (x1 - x0) | 0, p0 = Math.imul(d0, zL);
        const y1 = (p0 - Math.imul((Math.imul(p0, QINV) << 16) >> 16, Q)) >> 16;
        const y2 = (x2 + x3) | 0, d1 = (x3 - x2) | 0, p1 = Math.imul(d1, zR);
        const y3 = (p1 - Math.imul((Math.imul(p1, QINV) << 16) >> 16, Q)) >> 16;
        const s0 = (y0 + y2) | 0, pS0 = Math.imul(s0, F_MONT);
        a[j] = (pS0 - Math.imul((Math.imul(pS0, QINV) << 16) >> 16, Q)) >> 16;
        const d2 = (y2 - y0) | 0, pD2 = Math.imul(d2, z1fMont);
        a[j2] = (pD2 - Math.imul((Math.imul(pD2, QINV) << 16) >> 16, Q)) >> 16;
        const s1 = (y1 + y3) | 0, pS1 = Math.imul(s1, F_MONT);
        a[j1] = (pS1 - Math.imul((Math.imul(pS1, QINV) << 16) >> 16, Q)) >> 16;
        const d3 = (y3 - y1) | 0, pD3 = Math.imul(d3, z1fMont);
        a[j3] = (pD3 - Math.imul((Math.imul(pD3, QINV) << 16) >> 16, Q)) >> 16;
    }
}
// END generated ML-KEM NTT
// BEGIN generated ML-KEM bit-packers
// Generated by test/misc/unrolled-mlkem.js from FIPS 203 ByteEncode/Compress. Do not edit.
// prettier-ignore
function pack12(out, outOff, p, pOff) {
    for (let i = 0; i < 128; i++) {
        const j = pOff + (i << 1), o = outOff + i * 3;
        const t0 = p[j], t1 = p[j + 1];
        out[o] = t0;
        out[o + 1] = (t0 >> 8) | (t1 << 4);
        out[o + 2] = t1 >> 4;
    }
}
// prettier-ignore
function unpack12(out, outOff, src, srcOff) {
    for (let i = 0; i < 128; i++) {
        const j = outOff + (i << 1), o = srcOff + i * 3;
        const b0 = src[o], b1 = src[o + 1], b2 = src[o + 2];
        const d0 = ((b0 | ((b1 & 0xf) << 8))) - Q, d1 = (((b1 >> 4) | (b2 << 4))) - Q;
        out[j] = d0 + ((d0 >> 31) & Q);
        out[j + 1] = d1 + ((d1 >> 31) & Q);
    }
}
// prettier-ignore
function unpack12Checked(out, outOff, src, srcOff, fn) {
    for (let i = 0; i < 128; i++) {
        const j = outOff + (i << 1), o = srcOff + i * 3;
        const b0 = src[o], b1 = src[o + 1], b2 = src[o + 2];
        const t0 = (b0 | ((b1 & 0xf) << 8)), t1 = ((b1 >> 4) | (b2 << 4));
        if (t0 >= Q || t1 >= Q)
            throw new Error(`ML-KEM.${fn}: wrong publicKey modulus`);
        out[j] = t0;
        out[j + 1] = t1;
    }
}
// prettier-ignore
function compressPack1(out, outOff, p) {
    for (let i = 0; i < 32; i++) {
        const j = i << 3, o = outOff + i;
        const t0 = (((p[j] - 833) ^ (p[j] - 2497)) >>> 31), t1 = (((p[j + 1] - 833) ^ (p[j + 1] - 2497)) >>> 31), t2 = (((p[j + 2] - 833) ^ (p[j + 2] - 2497)) >>> 31), t3 = (((p[j + 3] - 833) ^ (p[j + 3] - 2497)) >>> 31), t4 = (((p[j + 4] - 833) ^ (p[j + 4] - 2497)) >>> 31), t5 = (((p[j + 5] - 833) ^ (p[j + 5] - 2497)) >>> 31), t6 = (((p[j + 6] - 833) ^ (p[j + 6] - 2497)) >>> 31), t7 = (((p[j + 7] - 833) ^ (p[j + 7] - 2497)) >>> 31);
        out[o] = t0 | (t1 << 1) | (t2 << 2) | (t3 << 3) | (t4 << 4) | (t5 << 5) | (t6 << 6) | (t7 << 7);
    }
}
// prettier-ignore
function unpackDecompress1(out, src, srcOff) {
    for (let i = 0; i < 32; i++) {
        const j = i << 3, o = srcOff + i;
        const b0 = src[o];
        out[j] = -(b0 & 0x1) & 1665;
        out[j + 1] = -(((b0 >> 1)) & 0x1) & 1665;
        out[j + 2] = -(((b0 >> 2)) & 0x1) & 1665;
        out[j + 3] = -(((b0 >> 3)) & 0x1) & 1665;
        out[j + 4] = -(((b0 >> 4)) & 0x1) & 1665;
        out[j + 5] = -(((b0 >> 5)) & 0x1) & 1665;
        out[j + 6] = -(((b0 >> 6)) & 0x1) & 1665;
        out[j + 7] = -(b0 >> 7) & 1665;
    }
}
// prettier-ignore
function compressPack4(out, outOff, p) {
    for (let i = 0; i < 128; i++) {
        const j = i << 1, o = outOff + i;
        const t0 = (((Math.imul(p[j], 1260) + 131068) >>> 18) & 0xf), t1 = (((Math.imul(p[j + 1], 1260) + 131068) >>> 18) & 0xf);
        out[o] = t0 | (t1 << 4);
    }
}
// prettier-ignore
function unpackDecompress4(out, src, srcOff) {
    for (let i = 0; i < 128; i++) {
        const j = i << 1, o = srcOff + i;
        const b0 = src[o];
        out[j] = (Math.imul(b0 & 0xf, Q) + 8) >>> 4;
        out[j + 1] = (Math.imul(b0 >> 4, Q) + 8) >>> 4;
    }
}
// prettier-ignore
function compressPack5(out, outOff, p) {
    for (let i = 0; i < 32; i++) {
        const j = i << 3, o = outOff + i * 5;
        const t0 = (((Math.imul(p[j], 2520) + 131068) >>> 18) & 0x1f), t1 = (((Math.imul(p[j + 1], 2520) + 131068) >>> 18) & 0x1f), t2 = (((Math.imul(p[j + 2], 2520) + 131068) >>> 18) & 0x1f), t3 = (((Math.imul(p[j + 3], 2520) + 131068) >>> 18) & 0x1f), t4 = (((Math.imul(p[j + 4], 2520) + 131068) >>> 18) & 0x1f), t5 = (((Math.imul(p[j + 5], 2520) + 131068) >>> 18) & 0x1f), t6 = (((Math.imul(p[j + 6], 2520) + 131068) >>> 18) & 0x1f), t7 = (((Math.imul(p[j + 7], 2520) + 131068) >>> 18) & 0x1f);
        out[o] = t0 | (t1 << 5);
        out[o + 1] = (t1 >> 3) | (t2 << 2) | (t3 << 7);
        out[o + 2] = (t3 >> 1) | (t4 << 4);
        out[o + 3] = (t4 >> 4) | (t5 << 1) | (t6 << 6);
        out[o + 4] = (t6 >> 2) | (t7 << 3);
    }
}
// prettier-ignore
function unpackDecompress5(out, src, srcOff) {
    for (let i = 0; i < 32; i++) {
        const j = i << 3, o = srcOff + i * 5;
        const b0 = src[o], b1 = src[o + 1], b2 = src[o + 2], b3 = src[o + 3], b4 = src[o + 4];
        out[j] = (Math.imul(b0 & 0x1f, Q) + 16) >>> 5;
        out[j + 1] = (Math.imul(((b0 >> 5) | ((b1 & 0x3) << 3)), Q) + 16) >>> 5;
        out[j + 2] = (Math.imul(((b1 >> 2)) & 0x1f, Q) + 16) >>> 5;
        out[j + 3] = (Math.imul(((b1 >> 7) | ((b2 & 0xf) << 1)), Q) + 16) >>> 5;
        out[j + 4] = (Math.imul(((b2 >> 4) | ((b3 & 0x1) << 4)), Q) + 16) >>> 5;
        out[j + 5] = (Math.imul(((b3 >> 1)) & 0x1f, Q) + 16) >>> 5;
        out[j + 6] = (Math.imul(((b3 >> 6) | ((b4 & 0x7) << 2)), Q) + 16) >>> 5;
        out[j + 7] = (Math.imul(b4 >> 3, Q) + 16) >>> 5;
    }
}
// prettier-ignore
function compress10(x) {
    const u = (x << 10) + 1664, q = Math.imul(u >> 7, 20158) >> 19;
    return (q + ((3328 - (u - Math.imul(q, Q))) >>> 31)) & 0x3ff;
}
// prettier-ignore
function compressPack10(out, outOff, p) {
    for (let i = 0; i < 64; i++) {
        const j = i << 2, o = outOff + i * 5;
        const t0 = compress10(p[j]), t1 = compress10(p[j + 1]), t2 = compress10(p[j + 2]), t3 = compress10(p[j + 3]);
        out[o] = t0;
        out[o + 1] = (t0 >> 8) | (t1 << 2);
        out[o + 2] = (t1 >> 6) | (t2 << 4);
        out[o + 3] = (t2 >> 4) | (t3 << 6);
        out[o + 4] = t3 >> 2;
    }
}
// prettier-ignore
function unpackDecompress10(out, src, srcOff) {
    for (let i = 0; i < 64; i++) {
        const j = i << 2, o = srcOff + i * 5;
        const b0 = src[o], b1 = src[o + 1], b2 = src[o + 2], b3 = src[o + 3], b4 = src[o + 4];
        out[j] = (Math.imul((b0 | ((b1 & 0x3) << 8)), Q) + 512) >>> 10;
        out[j + 1] = (Math.imul(((b1 >> 2) | ((b2 & 0xf) << 6)), Q) + 512) >>> 10;
        out[j + 2] = (Math.imul(((b2 >> 4) | ((b3 & 0x3f) << 4)), Q) + 512) >>> 10;
        out[j + 3] = (Math.imul(((b3 >> 6) | (b4 << 2)), Q) + 512) >>> 10;
    }
}
// prettier-ignore
function compress11(x) {
    const u = (x << 11) + 1664, q = Math.imul(u >> 8, 20158) >> 18;
    return (q + ((3328 - (u - Math.imul(q, Q))) >>> 31)) & 0x7ff;
}
// prettier-ignore
function compressPack11(out, outOff, p) {
    for (let i = 0; i < 32; i++) {
        const j = i << 3, o = outOff + i * 11;
        const t0 = compress11(p[j]), t1 = compress11(p[j + 1]), t2 = compress11(p[j + 2]), t3 = compress11(p[j + 3]), t4 = compress11(p[j + 4]), t5 = compress11(p[j + 5]), t6 = compress11(p[j + 6]), t7 = compress11(p[j + 7]);
        out[o] = t0;
        out[o + 1] = (t0 >> 8) | (t1 << 3);
        out[o + 2] = (t1 >> 5) | (t2 << 6);
        out[o + 3] = t2 >> 2;
        out[o + 4] = (t2 >> 10) | (t3 << 1);
        out[o + 5] = (t3 >> 7) | (t4 << 4);
        out[o + 6] = (t4 >> 4) | (t5 << 7);
        out[o + 7] = t5 >> 1;
        out[o + 8] = (t5 >> 9) | (t6 << 2);
        out[o + 9] = (t6 >> 6) | (t7 << 5);
        out[o + 10] = t7 >> 3;
    }
}
// prettier-ignore
function unpackDecompress11(out, src, srcOff) {
    for (let i = 0; i < 32; i++) {
        const j = i << 3, o = srcOff + i * 11;
        const b0 = src[o], b1 = src[o + 1], b2 = src[o + 2], b3 = src[o + 3], b4 = src[o + 4], b5 = src[o + 5], b6 = src[o + 6], b7 = src[o + 7], b8 = src[o + 8], b9 = src[o + 9], b10 = src[o + 10];
        out[j] = (Math.imul((b0 | ((b1 & 0x7) << 8)), Q) + 1024) >>> 11;
        out[j + 1] = (Math.imul(((b1 >> 3) | ((b2 & 0x3f) << 5)), Q) + 1024) >>> 11;
        out[j + 2] = (Math.imul(((b2 >> 6) | (b3 << 2) | ((b4 & 0x1) << 10)), Q) + 1024) >>> 11;
        out[j + 3] = (Math.imul(((b4 >> 1) | ((b5 & 0xf) << 7)), Q) + 1024) >>> 11;
        out[j + 4] = (Math.imul(((b5 >> 4) | ((b6 & 0x7f) << 4)), Q) + 1024) >>> 11;
        out[j + 5] = (Math.imul(((b6 >> 7) | (b7 << 1) | ((b8 & 0x3) << 9)), Q) + 1024) >>> 11;
        out[j + 6] = (Math.imul(((b8 >> 2) | ((b9 & 0x1f) << 6)), Q) + 1024) >>> 11;
        out[j + 7] = (Math.imul(((b9 >> 5) | (b10 << 3)), Q) + 1024) >>> 11;
    }
}
// END generated ML-KEM bit-packers
// Branchless Barrett canonicalizer: maps any |v| <= 50,000 strictly to [0, Q - 1].
// Verified exhaustively over [-50000, 50000] by test/misc/unrolled-mlkem.js.
function barrettCanon(v) {
    const q = (Math.imul(v, 20159) + 33554432) >> 26;
    const r = (v - Math.imul(q, Q)) | 0;
    return (r + ((r >> 31) & Q)) | 0;
}
// Pure-int32 branchless 2-step Barrett reducer for accumulated base-mul values (|v| <= 6e8).
// Maps strictly to [-1664, 1664] with zero floating-point arithmetic.
function barrettLarge(v) {
    const q1 = (Math.imul(v >> 14, 20159) + 2048) >> 12;
    const r1 = (v - Math.imul(q1, Q)) | 0;
    const q2 = (Math.imul(r1, 20159) + 33554432) >> 26;
    return (r1 - Math.imul(q2, Q)) | 0;
}
// Pure-int32 branchless canonicalizer for large accumulated values (|v| <= 6e8) -> [0, Q - 1].
function canonModQ(v) {
    const r = barrettLarge(v);
    return (r + ((r >> 31) & Q)) | 0;
}
// Read-only base-case NTT multiply-accumulate: acc += a ◦ b (mod Q), deferred reduction.
// Requires |a| < Q and |b| < 6.3*Q; up to K <= 4 terms accumulate safely within int32.
function baseMulAccum(acc, a, aOff, b, bOff) {
    const { gammasMont } = NTT_TABLES;
    for (let i = 0; i < 128; i++) {
        const i2 = i << 1;
        const a0 = a[aOff + i2];
        const a1 = a[aOff + i2 + 1];
        const b0 = b[bOff + i2];
        const b1 = b[bOff + i2 + 1];
        const p1 = Math.imul(a1, b1);
        const t1 = (p1 - Math.imul((Math.imul(p1, QINV) << 16) >> 16, Q)) >> 16;
        acc[i2] = (acc[i2] + Math.imul(a0, b0) + Math.imul(t1, gammasMont[i])) | 0;
        acc[i2 + 1] = (acc[i2 + 1] + Math.imul(a0, b1) + Math.imul(a1, b0)) | 0;
    }
}
// Precompute b1 * gamma * 2^-16 (Montgomery) once per vector poly so matrix-vector products
// avoid all Montgomery reductions in the K^2 inner loop.
function precomputeBaseMulG(vec, outG, K) {
    const { gammasMont } = NTT_TABLES;
    for (let j = 0; j < K; j++) {
        const vOff = j * N;
        const gOff = j * 128;
        for (let i = 0; i < 128; i++) {
            const p = Math.imul(vec[vOff + (i << 1) + 1], gammasMont[i]);
            outG[gOff + i] = (p - Math.imul((Math.imul(p, QINV) << 16) >> 16, Q)) >> 16;
        }
    }
}
// Zero-Montgomery multiply-accumulate using precomputed bG = mont(b1 * gamma).
function baseMulAccumG(acc, a, b, bOff, bG, bGOff) {
    for (let i = 0; i < 128; i++) {
        const i2 = i << 1;
        const a0 = a[i2];
        const a1 = a[i2 + 1];
        const b0 = b[bOff + i2];
        const b1 = b[bOff + i2 + 1];
        acc[i2] = (acc[i2] + Math.imul(a0, b0) + Math.imul(a1, bG[bGOff + i])) | 0;
        acc[i2 + 1] = (acc[i2 + 1] + Math.imul(a0, b1) + Math.imul(a1, b0)) | 0;
    }
}
// Fused dot product of K contiguous NTT polynomials with precomputed bG, reduced to [-Q/2, Q/2].
function baseMulDotG(out, a, aBase, b, bG, K) {
    for (let i = 0; i < 128; i++) {
        const i2 = i << 1;
        let c0 = 0;
        let c1 = 0;
        for (let j = 0; j < K; j++) {
            const aj = aBase + j * N + i2;
            const bj = j * N + i2;
            const a0 = a[aj];
            const a1 = a[aj + 1];
            const b0 = b[bj];
            const b1 = b[bj + 1];
            c0 = (c0 + Math.imul(a0, b0) + Math.imul(a1, bG[j * 128 + i])) | 0;
            c1 = (c1 + Math.imul(a0, b1) + Math.imul(a1, b0)) | 0;
        }
        out[i2] = barrettLarge(c0);
        out[i2 + 1] = barrettLarge(c1);
    }
}
// Reduce accumulated base-mul polynomial into [-Q/2, Q/2] for nttInverse().
function reducePolyForINTT(acc) {
    for (let i = 0; i < N; i++)
        acc[i] = barrettLarge(acc[i]);
}
function newSponge() {
    const b = new Uint8Array(200);
    return { b, w: new Uint32Array(b.buffer) };
}
function permute(s) {
    swap32IfBE(s.w);
    keccakP(s.w);
    swap32IfBE(s.w);
}
// G(seed || k) = SHA3-512(33 bytes) -> 64 bytes (rate = 72).
function hashG33(s, seed, k, out) {
    const { b } = s;
    b.fill(0);
    b.set(seed, 0);
    b[32] = k;
    b[33] = 0x06;
    b[71] = 0x80;
    permute(s);
    out.set(b.subarray(0, 64));
}
// G(m || h) = SHA3-512(64 bytes) -> 64 bytes (rate = 72).
function hashG64(s, m, h, out) {
    const { b } = s;
    b.fill(0);
    b.set(m, 0);
    b.set(h, 32);
    b[64] = 0x06;
    b[71] = 0x80;
    permute(s);
    out.set(b.subarray(0, 64));
}
// FIPS 203 Algorithm 7: SampleNTT(SHAKE128(rho || x || y)), rate = 168 (divisible by 3).
// Branchless rejection sampling for j < 255 avoids ~18.7% mispredicted branches per coeff.
function sampleNTT(s, out, off, rho, x, y) {
    const { b } = s;
    b.fill(0);
    b.set(rho, 0);
    b[32] = x;
    b[33] = y;
    b[34] = 0x1f;
    b[167] = 0x80;
    let j = 0;
    while (j < N) {
        permute(s);
        let i = 0;
        for (; i < 168 && j < N - 1; i += 3) {
            const b0 = b[i];
            const b1 = b[i + 1];
            const b2 = b[i + 2];
            const d1 = b0 | ((b1 & 0x0f) << 8);
            const d2 = (b1 >> 4) | (b2 << 4);
            out[off + j] = d1;
            j += (d1 - Q) >>> 31;
            out[off + j] = d2;
            j += (d2 - Q) >>> 31;
        }
        for (; i < 168 && j < N; i += 3) {
            const b0 = b[i];
            const b1 = b[i + 1];
            const b2 = b[i + 2];
            const d1 = b0 | ((b1 & 0x0f) << 8);
            if (d1 < Q) {
                out[off + j++] = d1;
                break;
            }
            const d2 = (b1 >> 4) | (b2 << 4);
            if (d2 < Q)
                out[off + j++] = d2;
        }
    }
}
// FIPS 203 Algorithm 8: SWAR SamplePolyCBD_2 (128 bytes -> 256 signed coeffs in [-2, 2]).
// prettier-ignore
function cbd2(out, off, buf) {
    for (let i = 0; i < 32; i++) {
        const o = i << 2, j = off + (i << 3);
        const t = buf[o] | (buf[o + 1] << 8) | (buf[o + 2] << 16) | (buf[o + 3] << 24);
        const d = (t & 0x55555555) + ((t >>> 1) & 0x55555555);
        out[j] = (d & 3) - ((d >>> 2) & 3);
        out[j + 1] = ((d >>> 4) & 3) - ((d >>> 6) & 3);
        out[j + 2] = ((d >>> 8) & 3) - ((d >>> 10) & 3);
        out[j + 3] = ((d >>> 12) & 3) - ((d >>> 14) & 3);
        out[j + 4] = ((d >>> 16) & 3) - ((d >>> 18) & 3);
        out[j + 5] = ((d >>> 20) & 3) - ((d >>> 22) & 3);
        out[j + 6] = ((d >>> 24) & 3) - ((d >>> 26) & 3);
        out[j + 7] = ((d >>> 28) & 3) - ((d >>> 30) & 3);
    }
}
// FIPS 203 Algorithm 8: SWAR SamplePolyCBD_3 (192 bytes -> 256 signed coeffs in [-3, 3]).
// prettier-ignore
function cbd3(out, off, buf) {
    for (let i = 0; i < 64; i++) {
        const o = i * 3, j = off + (i << 2);
        const t = buf[o] | (buf[o + 1] << 8) | (buf[o + 2] << 16);
        const d = (t & 0x00249249) + ((t >>> 1) & 0x00249249) + ((t >>> 2) & 0x00249249);
        out[j] = (d & 7) - ((d >>> 3) & 7);
        out[j + 1] = ((d >>> 6) & 7) - ((d >>> 9) & 7);
        out[j + 2] = ((d >>> 12) & 7) - ((d >>> 15) & 7);
        out[j + 3] = ((d >>> 18) & 7) - ((d >>> 21) & 7);
    }
}
function sampleCBD2(s, out, off, seed, nonce) {
    const { b } = s;
    b.fill(0);
    b.set(seed, 0);
    b[32] = nonce;
    b[33] = 0x1f;
    b[135] = 0x80;
    permute(s);
    cbd2(out, off, b);
}
function sampleCBD3(s, out, off, seed, nonce, buf192) {
    const { b } = s;
    b.fill(0);
    b.set(seed, 0);
    b[32] = nonce;
    b[33] = 0x1f;
    b[135] = 0x80;
    permute(s);
    const prf = buf192;
    prf.set(b.subarray(0, 136), 0);
    permute(s);
    prf.set(b.subarray(0, 56), 136);
    cbd3(out, off, prf);
}
// Constant-time select between Khat (when cipherText == cipherText2) and Kbar (otherwise).
function selectKey(cipherText, cipherText2, Khat, Kbar) {
    let diff = 0;
    for (let i = 0; i < cipherText.length; i++)
        diff |= cipherText[i] ^ cipherText2[i];
    const mask = ((diff - 1) >> 31) & 0xff;
    const out = new Uint8Array(32);
    for (let i = 0; i < 32; i++)
        out[i] = Kbar[i] ^ (mask & (Khat[i] ^ Kbar[i]));
    return out;
}
function createKyber(params, coders) {
    const { K, ETA1, du, dv } = params;
    const { cPackU, uDecompU, cPackV, uDecompV, cbd1 } = coders;
    const dkPkeLen = 384 * K;
    const pkLen = dkPkeLen + 32;
    const skLen = 2 * dkPkeLen + 96;
    const duBytes = 32 * du;
    const dvBytes = 32 * dv;
    const ctLen = K * duBytes + dvBytes;
    const msgLen = 32;
    const seedLen = 64;
    // Algorithm 14 (K-PKE.Encrypt) core with read-only tHat and optional cached A.
    // Neither tHat nor A is mutated, allowing prepared keys to reuse them without copying.
    const encryptCore = (tHat, A, rho, msg, seed, sponge) => {
        const rHat = new Int32Array(K * N);
        const rHatG = new Int32Array(K * 128);
        const tmp = new Int32Array(N);
        const polyE = new Int32Array(N);
        const polyA = A === null ? new Int32Array(N) : null;
        const buf192 = ETA1 === 3 ? new Uint8Array(192) : undefined;
        try {
            for (let i = 0; i < K; i++) {
                cbd1(sponge, rHat, i * N, seed, i, buf192);
                nttForward(rHat, i * N);
            }
            precomputeBaseMulG(rHat, rHatG, K);
            const cipherText = new Uint8Array(ctLen);
            // u = NTT^-1(A^T ◦ rHat) + e1
            for (let i = 0; i < K; i++) {
                if (A !== null) {
                    baseMulDotG(tmp, A, i * K * N, rHat, rHatG, K);
                }
                else {
                    tmp.fill(0);
                    for (let j = 0; j < K; j++) {
                        sampleNTT(sponge, polyA, 0, rho, i, j);
                        baseMulAccumG(tmp, polyA, rHat, j * N, rHatG, j * 128);
                    }
                    reducePolyForINTT(tmp);
                }
                nttInverse(tmp, 0);
                sampleCBD2(sponge, polyE, 0, seed, K + i);
                for (let m = 0; m < N; m++)
                    tmp[m] = barrettCanon((tmp[m] + polyE[m]) | 0);
                cPackU(cipherText, i * duBytes, tmp);
            }
            // v = NTT^-1(tHat^T ◦ rHat) + e2 + Decompress_1(msg)
            baseMulDotG(tmp, tHat, 0, rHat, rHatG, K);
            nttInverse(tmp, 0);
            sampleCBD2(sponge, polyE, 0, seed, 2 * K);
            for (let m = 0; m < N; m++)
                tmp[m] = (tmp[m] + polyE[m]) | 0;
            unpackDecompress1(polyE, msg, 0);
            for (let m = 0; m < N; m++)
                tmp[m] = barrettCanon((tmp[m] + polyE[m]) | 0);
            cPackV(cipherText, K * duBytes, tmp);
            return cipherText;
        }
        finally {
            rHat.fill(0);
            rHatG.fill(0);
            tmp.fill(0);
            polyE.fill(0);
            if (polyA !== null)
                polyA.fill(0);
            if (buf192 !== undefined)
                buf192.fill(0);
        }
    };
    // Algorithm 15 (K-PKE.Decrypt) core.
    const decryptCore = (cipherText, privateKey) => {
        const tmp = new Int32Array(N);
        const polyU = new Int32Array(N);
        const polyS = new Int32Array(N);
        try {
            for (let i = 0; i < K; i++) {
                uDecompU(polyU, cipherText, i * duBytes);
                nttForward(polyU, 0);
                unpack12(polyS, 0, privateKey, i * 384);
                baseMulAccum(tmp, polyS, 0, polyU, 0);
            }
            reducePolyForINTT(tmp);
            nttInverse(tmp, 0);
            uDecompV(polyU, cipherText, K * duBytes);
            for (let m = 0; m < N; m++)
                polyU[m] = barrettCanon((polyU[m] - tmp[m]) | 0);
            const msg = new Uint8Array(msgLen);
            compressPack1(msg, 0, polyU);
            return msg;
        }
        finally {
            tmp.fill(0);
            polyU.fill(0);
            polyS.fill(0);
        }
    };
    const kemLengths = Object.freeze({
        secretKey: skLen,
        publicKey: pkLen,
        cipherText: ctLen,
        seed: seedLen,
        msg: msgLen,
        msgRand: msgLen,
    });
    return Object.freeze({
        info: Object.freeze({ type: 'ml-kem' }),
        lengths: kemLengths,
        keygen: (seed) => {
            // A generated seed carries z (the implicit-rejection secret) and must be wiped once the
            // secret key holds a copy, matching ml-dsa / slh-dsa / falcon keygen. A caller-supplied
            // seed is the caller's to manage (and the immutability test requires it stay untouched).
            const ownSeed = seed === undefined;
            const s = ownSeed ? utils_randomBytes(seedLen) : seed;
            const sponge = newSponge();
            const seedHash = new Uint8Array(64);
            const sHat = new Int32Array(K * N);
            const sHatG = new Int32Array(K * 128);
            const polyE = new Int32Array(N);
            const polyA = new Int32Array(N);
            const acc = new Int32Array(N);
            const buf192 = ETA1 === 3 ? new Uint8Array(192) : undefined;
            let publicKeyHash;
            try {
                abytesDoc(s, seedLen, 'seed');
                // FIPS 203 Algorithm 13 appends parameter-set byte `k` before `G(d || k)`.
                hashG33(sponge, s.subarray(0, 32), K, seedHash);
                const rho = seedHash.subarray(0, 32);
                const sigma = seedHash.subarray(32, 64);
                const publicKey = new Uint8Array(pkLen);
                const secretKey = new Uint8Array(skLen);
                for (let i = 0; i < K; i++) {
                    cbd1(sponge, sHat, i * N, sigma, i, buf192);
                    nttForward(sHat, i * N);
                    // Canonicalize sHat[i] into [0, Q - 1] for ByteEncode_12(dkPKE) and reuse as sHat.
                    const base = i * N;
                    for (let m = 0; m < N; m++)
                        sHat[base + m] = barrettCanon(sHat[base + m]);
                    pack12(secretKey, i * 384, sHat, base);
                }
                precomputeBaseMulG(sHat, sHatG, K);
                for (let i = 0; i < K; i++) {
                    cbd1(sponge, polyE, 0, sigma, K + i, buf192);
                    nttForward(polyE, 0);
                    acc.fill(0);
                    for (let j = 0; j < K; j++) {
                        sampleNTT(sponge, polyA, 0, rho, j, i);
                        baseMulAccumG(acc, polyA, sHat, j * N, sHatG, j * 128);
                    }
                    for (let m = 0; m < N; m++)
                        acc[m] = canonModQ((acc[m] + polyE[m]) | 0);
                    pack12(publicKey, i * 384, acc, 0);
                }
                publicKey.set(rho, dkPkeLen);
                publicKeyHash = sha3_256(publicKey);
                // secretKey = dkPKE || ek || H(ek) || z
                secretKey.set(publicKey, dkPkeLen);
                secretKey.set(publicKeyHash, dkPkeLen + pkLen);
                secretKey.set(s.subarray(32, 64), skLen - 32);
                return { publicKey, secretKey };
            }
            finally {
                sponge.b.fill(0);
                seedHash.fill(0);
                sHat.fill(0);
                sHatG.fill(0);
                polyE.fill(0);
                polyA.fill(0);
                acc.fill(0);
                if (buf192 !== undefined)
                    buf192.fill(0);
                if (publicKeyHash !== undefined)
                    publicKeyHash.fill(0);
                if (ownSeed)
                    s.fill(0);
            }
        },
        getPublicKey: (secretKey) => {
            abytesDoc(secretKey, skLen, 'secretKey');
            return Uint8Array.from(secretKey.subarray(dkPkeLen, dkPkeLen + pkLen));
        },
        encapsulate: (publicKey, msg) => {
            // A generated message is the preimage of the shared secret (K = G(m || H(ek))[0:32]) and
            // must be wiped. A caller-supplied message is the deterministic-randomness hook and the
            // caller's to manage (the immutability test requires it stay untouched).
            const ownMsg = msg === undefined;
            const m = ownMsg ? utils_randomBytes(msgLen) : msg;
            const sponge = newSponge();
            const kr = new Uint8Array(64);
            const tHat = new Int32Array(K * N);
            try {
                // Validate, hash and encrypt with the same public key bytes.
                publicKey = utils_copyBytes(abytesDoc(publicKey, pkLen, 'publicKey'));
                abytesDoc(m, msgLen, 'message');
                // FIPS 203 §7.2 modulus check fused with ByteDecode_12(ek[0 : 384*k]).
                for (let i = 0; i < K; i++)
                    unpack12Checked(tHat, i * N, publicKey, i * 384, 'encapsulate');
                hashG64(sponge, m, sha3_256(publicKey), kr);
                const cipherText = encryptCore(tHat, null, publicKey.subarray(dkPkeLen), m, kr.subarray(32, 64), sponge);
                return {
                    cipherText,
                    sharedSecret: utils_copyBytes(kr.subarray(0, 32)),
                };
            }
            finally {
                sponge.b.fill(0);
                kr.fill(0);
                tHat.fill(0);
                if (ownMsg)
                    m.fill(0);
            }
        },
        decapsulate: (cipherText, secretKey) => {
            abytesDoc(secretKey, skLen, 'secretKey'); // 768*k + 96
            // Decrypt, compare and derive the implicit-rejection key from one snapshot.
            cipherText = utils_copyBytes(abytesDoc(cipherText, ctLen, 'cipherText'));
            const ek = secretKey.subarray(dkPkeLen, dkPkeLen + pkLen);
            const storedHash = secretKey.subarray(dkPkeLen + pkLen, skLen - 32);
            // If H(dk[384k : 768k+32]) != dk[768k+32 : 768k+64], input checking fails.
            if (!equalBytes(sha3_256(ek), storedHash))
                throw new Error('invalid secretKey: hash check failed');
            const z = secretKey.subarray(skLen - 32, skLen);
            const sponge = newSponge();
            const kr = new Uint8Array(64);
            const tHat = new Int32Array(K * N);
            let msg;
            let cipherText2;
            let Kbar;
            try {
                msg = decryptCore(cipherText, secretKey);
                hashG64(sponge, msg, storedHash, kr);
                for (let i = 0; i < K; i++)
                    unpack12(tHat, i * N, ek, i * 384);
                cipherText2 = encryptCore(tHat, null, ek.subarray(dkPkeLen), msg, kr.subarray(32, 64), sponge);
                Kbar = shake256.create({ dkLen: 32 }).update(z).update(cipherText).digest();
                return selectKey(cipherText, cipherText2, kr.subarray(0, 32), Kbar);
            }
            finally {
                sponge.b.fill(0);
                kr.fill(0);
                tHat.fill(0);
                if (msg !== undefined)
                    msg.fill(0);
                if (cipherText2 !== undefined)
                    cipherText2.fill(0);
                if (Kbar !== undefined)
                    Kbar.fill(0);
            }
        },
        /**
         * Experimental prototype: pre-expand a public key so repeated encapsulate/decapsulate
         * against the same key skip re-validation, H(ek), t̂ decoding and the K² SampleNTT
         * XOF expansions of Â. Only public data is cached; see {@link KEMPrepared}.
         */
        prepare: (publicKey) => {
            abytesDoc(publicKey, pkLen, 'publicKey');
            const ek = utils_copyBytes(publicKey); // detach from the caller before caching
            const tHat = new Int32Array(K * N);
            for (let i = 0; i < K; i++)
                unpack12Checked(tHat, i * N, ek, i * 384, 'prepare');
            const publicKeyHash = sha3_256(ek);
            const A = new Int32Array(K * K * N);
            const rho = ek.subarray(dkPkeLen);
            const prepSponge = newSponge();
            try {
                for (let i = 0; i < K; i++)
                    for (let j = 0; j < K; j++)
                        sampleNTT(prepSponge, A, (i * K + j) * N, rho, i, j);
            }
            finally {
                prepSponge.b.fill(0);
            }
            let cleaned = false;
            return Object.freeze({
                publicKey: ek,
                encapsulate: (msg) => {
                    if (cleaned)
                        throw new Error('ML-KEM.encapsulate: prepared key used after clean()');
                    const ownMsg = msg === undefined;
                    const m = ownMsg ? utils_randomBytes(msgLen) : msg;
                    const sponge = newSponge();
                    const kr = new Uint8Array(64);
                    try {
                        abytesDoc(m, msgLen, 'message');
                        hashG64(sponge, m, publicKeyHash, kr);
                        const cipherText = encryptCore(tHat, A, null, m, kr.subarray(32, 64), sponge);
                        return {
                            cipherText,
                            sharedSecret: utils_copyBytes(kr.subarray(0, 32)),
                        };
                    }
                    finally {
                        sponge.b.fill(0);
                        kr.fill(0);
                        if (ownMsg)
                            m.fill(0);
                    }
                },
                decapsulate: (cipherText, secretKey) => {
                    if (cleaned)
                        throw new Error('ML-KEM.decapsulate: prepared key used after clean()');
                    abytesDoc(secretKey, skLen, 'secretKey');
                    cipherText = utils_copyBytes(abytesDoc(cipherText, ctLen, 'cipherText'));
                    const ekEmbedded = secretKey.subarray(dkPkeLen, dkPkeLen + pkLen);
                    const storedHash = secretKey.subarray(dkPkeLen + pkLen, skLen - 32);
                    // Under KEMPrepared's read-only publicKey contract, bind dk to the prepared key.
                    // Together with publicKeyHash = H(ek) computed in prepare(), this is equivalent to (and
                    // stronger than) FIPS 203 §7.3's `H(dk[384k : 768k+32]) == dk[768k+32 : 768k+64]`.
                    if (!equalBytes(ekEmbedded, ek) || !equalBytes(storedHash, publicKeyHash))
                        throw new Error('ML-KEM.decapsulate: secretKey does not match prepared publicKey');
                    const z = secretKey.subarray(skLen - 32, skLen);
                    const sponge = newSponge();
                    const kr = new Uint8Array(64);
                    let msg;
                    let cipherText2;
                    let Kbar;
                    try {
                        msg = decryptCore(cipherText, secretKey);
                        hashG64(sponge, msg, publicKeyHash, kr);
                        cipherText2 = encryptCore(tHat, A, null, msg, kr.subarray(32, 64), sponge);
                        Kbar = shake256.create({ dkLen: 32 }).update(z).update(cipherText).digest();
                        return selectKey(cipherText, cipherText2, kr.subarray(0, 32), Kbar);
                    }
                    finally {
                        sponge.b.fill(0);
                        kr.fill(0);
                        if (msg !== undefined)
                            msg.fill(0);
                        if (cipherText2 !== undefined)
                            cipherText2.fill(0);
                        if (Kbar !== undefined)
                            Kbar.fill(0);
                    }
                },
                clean: () => {
                    if (!cleaned) {
                        tHat.fill(0);
                        A.fill(0);
                        cleaned = true;
                    }
                },
            });
        },
    });
}
/**
 * ML-KEM-512: Table 2 row `k=2, η1=3, η2=2, du=10, dv=4`; Table 3 sizes `800/1632/768/32`.
 * The ASD lifecycle note here is external policy guidance, not a FIPS 203 requirement.
 * @example
 * Generate deterministic ML-KEM-512 keys, encapsulate a shared secret, and decapsulate it.
 * ```ts
 * import { ml_kem512 } from '@noble/post-quantum/ml-kem.js';
 * const seed = new Uint8Array(ml_kem512.lengths.seed!);
 * const { secretKey, publicKey } = ml_kem512.keygen(seed);
 * const msg = new Uint8Array(ml_kem512.lengths.msgRand!);
 * const { cipherText, sharedSecret } = ml_kem512.encapsulate(publicKey, msg);
 * const recovered = ml_kem512.decapsulate(cipherText, secretKey);
 * const publicKey2 = ml_kem512.getPublicKey(secretKey);
 * ```
 */
const ml_kem512 = /* @__PURE__ */ (/* unused pure expression or super */ null && ((() => createKyber(PARAMS[512], {
    cPackU: compressPack10,
    uDecompU: unpackDecompress10,
    cPackV: compressPack4,
    uDecompV: unpackDecompress4,
    cbd1: sampleCBD3,
}))()));
/**
 * ML-KEM-768: Table 2 row `k=3, η1=2, η2=2, du=10, dv=4`; Table 3 sizes `1184/2400/1088/32`.
 * The ASD lifecycle note here is external policy guidance, not a FIPS 203 requirement.
 */
const ml_kem768 = /* @__PURE__ */ (() => createKyber(PARAMS[768], {
    cPackU: compressPack10,
    uDecompU: unpackDecompress10,
    cPackV: compressPack4,
    uDecompV: unpackDecompress4,
    cbd1: sampleCBD2,
}))();
/**
 * ML-KEM-1024: Table 2 row `k=4, η1=2, η2=2, du=11, dv=5`; Table 3 sizes `1568/3168/1568/32`.
 * The ASD lifecycle note here is external policy guidance, not a FIPS 203 requirement.
 */
const ml_kem1024 = /* @__PURE__ */ (/* unused pure expression or super */ null && ((() => createKyber(PARAMS[1024], {
    cPackU: compressPack11,
    uDecompU: unpackDecompress11,
    cPackV: compressPack5,
    uDecompV: unpackDecompress5,
    cbd1: sampleCBD2,
}))()));
// NOTE: for tests only, don't use. This keeps the exact internal ML-KEM math surfaces available
// without re-implementing them in separate test code.
const __tests = /* @__PURE__ */ (/* unused pure expression or super */ null && ((() => Object.freeze({
    Compress_d: (x, d) => {
        if (d < 1 || d > 11)
            throw new Error(`Compress_d: expected d in [1..11], got ${d}`);
        return ((((x << d) + Q_HALF) / Q) | 0) & getMask(d);
    },
    Decompress_d: (y, d) => {
        if (d < 1 || d > 11)
            throw new Error(`Decompress_d: expected d in [1..11], got ${d}`);
        return (Math.imul(y, Q) + (1 << (d - 1))) >>> d;
    },
    ByteEncode_d: (F_, d) => {
        if (d < 1 || d > 12)
            throw new Error(`ByteEncode_d: expected d in [1..12], got ${d}`);
        if (F_.length !== N)
            throw new Error(`ByteEncode_d: expected ${N} coeffs, got ${F_.length}`);
        const out = new Uint8Array((N * d) / 8);
        let bitPos = 0;
        for (let i = 0; i < N; i++) {
            const v = F_[i];
            for (let b = 0; b < d; b++, bitPos++) {
                if ((v >>> b) & 1)
                    out[bitPos >> 3] |= 1 << (bitPos & 7);
            }
        }
        return out;
    },
    ByteDecode_d: (B, d) => {
        if (d < 1 || d > 12)
            throw new Error(`ByteDecode_d: expected d in [1..12], got ${d}`);
        abytes(B, (N * d) / 8, 'B');
        const out = new Uint16Array(N);
        let bitPos = 0;
        for (let i = 0; i < N; i++) {
            let v = 0;
            for (let b = 0; b < d; b++, bitPos++) {
                if ((B[bitPos >> 3] >>> (bitPos & 7)) & 1)
                    v |= 1 << b;
            }
            out[i] = d === 12 && v >= Q ? v - Q : v;
        }
        return out;
    },
    NTT: (f) => {
        const p = Int32Array.from(f);
        nttForward(p, 0);
        const out = new Uint16Array(N);
        for (let i = 0; i < N; i++)
            out[i] = barrettCanon(p[i]);
        return out;
    },
    NTT_inv: (fHat) => {
        const p = Int32Array.from(fHat);
        nttInverse(p, 0);
        const out = new Uint16Array(N);
        for (let i = 0; i < N; i++)
            out[i] = barrettCanon(p[i]);
        return out;
    },
    MultiplyNTTs: (fHat, gHat) => {
        const a = Int32Array.from(fHat);
        const b = Int32Array.from(gHat);
        const acc = new Int32Array(N);
        baseMulAccum(acc, a, 0, b, 0);
        const out = new Uint16Array(N);
        for (let i = 0; i < N; i++)
            out[i] = canonModQ(acc[i]);
        return out;
    },
    SamplePolyCBD: (B, eta) => {
        abytes(B, 64 * eta, 'B');
        const p = new Int32Array(N);
        if (eta === 2)
            cbd2(p, 0, B);
        else if (eta === 3)
            cbd3(p, 0, B);
        else {
            let bitPos = 0;
            for (let i = 0; i < N; i++) {
                let x = 0;
                let y = 0;
                for (let j = 0; j < eta; j++, bitPos++)
                    x += (B[bitPos >> 3] >>> (bitPos & 7)) & 1;
                for (let j = 0; j < eta; j++, bitPos++)
                    y += (B[bitPos >> 3] >>> (bitPos & 7)) & 1;
                p[i] = x - y;
            }
        }
        const out = new Uint16Array(N);
        for (let i = 0; i < N; i++)
            out[i] = p[i] + ((p[i] >> 31) & Q);
        return out;
    },
    SampleNTT: (B) => {
        abytes(B, 34, 'B');
        const s = newSponge();
        const out = new Int32Array(N);
        try {
            sampleNTT(s, out, 0, B.subarray(0, 32), B[32], B[33]);
            return Uint16Array.from(out);
        }
        finally {
            s.b.fill(0);
        }
    },
    // Raw lazy-arithmetic kernels and packers for seam / contract tests.
    nttForward,
    nttInverse,
    baseMulAccum,
    precomputeBaseMulG,
    baseMulAccumG,
    baseMulDotG,
    reducePolyForINTT,
    barrettCanon,
    barrettLarge,
    canonModQ,
    pack12,
    unpack12,
    unpack12Checked,
    compressPack1,
    unpackDecompress1,
    compressPack4,
    unpackDecompress4,
    compressPack5,
    unpackDecompress5,
    compressPack10,
    unpackDecompress10,
    compressPack11,
    unpackDecompress11,
    newSponge,
    sampleNTT,
    cbd2,
    cbd3,
    selectKey,
}))()));


/***/ })

};
;