"use strict";
exports.id = 6413;
exports.ids = [6413];
exports.modules = {

/***/ 80256:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ EventBus)
/* harmony export */ });
/* harmony import */ var _mask_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85102);

/** Delivers all of a run's events to its consumers, after masking secrets and removing control codes. */
class EventBus {
    masker;
    consumer;
    #ended = false;
    constructor(masker, consumer) {
        this.masker = masker;
        this.consumer = consumer;
        // The warning is not masked: the gaps in a known text would show what the short secret is.
        masker.onWarning = (text) => {
            consumer({ type: 'note', kind: 'warning', text });
        };
    }
    emit(event) {
        // Work that was abandoned after a cancellation may still emit events after `run-end`. Drop them.
        if (this.#ended)
            return;
        this.#ended = event.type === 'run-end';
        this.consumer(this.#masked(event));
    }
    note(kind, text) {
        this.emit({ type: 'note', kind, text });
    }
    /** Returns a function that writes notes about a host which has no log of its own. */
    notesAbout(host) {
        return (kind, text) => {
            this.note(kind, `${host}: ${text}`);
        };
    }
    #masked(event) {
        const clean = (text) => this.masker.clean(text);
        const cleanFailure = (failure) => (0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskFailure */ .V0)(failure, this.masker);
        switch (event.type) {
            case 'run-start':
                return { ...event, hosts: event.hosts.map(clean), tasks: event.tasks.map(clean) };
            case 'note':
            case 'lines':
                return { ...event, text: clean(event.text) };
            case 'task-start':
            case 'batch-start':
                return { ...event, task: clean(event.task) };
            case 'task-end':
                return { ...event, task: clean(event.task), failure: event.failure && cleanFailure(event.failure) };
            case 'section-start':
            case 'progress':
                return { ...event, name: clean(event.name) };
            case 'section-end':
                return { ...event, name: clean(event.name), failure: event.failure && cleanFailure(event.failure) };
            case 'rollback-end':
                return { ...event, failures: event.failures.map(cleanFailure) };
            case 'rollback-start':
            case 'host-end':
                return event;
            case 'run-end':
                return { ...event, report: (0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskNames */ .n6)((0,_mask_report_js__WEBPACK_IMPORTED_MODULE_0__/* .maskReport */ .f4)(event.report, this.masker), this.masker) };
        }
    }
}


/***/ }),

/***/ 85102:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V0: () => (/* binding */ maskFailure),
/* harmony export */   f4: () => (/* binding */ maskReport),
/* harmony export */   n6: () => (/* binding */ maskNames)
/* harmony export */ });
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98219);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52121);
/* harmony import */ var _mask_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42219);



const MAX_REPORT_TEXT_LENGTH = 4000;
const MAX_FACT_LENGTH = 200;
const MAX_REPORT_OUTPUT_LINES = 30;
// JSON repeats a shared part wherever it is used, so a small value can be endless as text.
const MAX_VALUE_PARTS = 1_000_000;
const MAX_VALUE_LENGTH = 64 * 2 ** 20;
/**
 * Masks a report for programs to read. Host and task names are kept, so that a later step can select by them.
 */
function maskReport(report, masker) {
    return {
        ...withMaskedError(report, masker),
        ...(report.once && { once: report.once.map((block) => ({ ...block, name: masker.clean(block.name) })) }),
        ...(report.plan?.items && { plan: { ...report.plan, items: (0,_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .maskPlanItems */ .aP)(report.plan.items, masker) } }),
        hosts: report.hosts.map((host) => ({
            ...withMaskedError(host, masker),
            ...(host.plan && { plan: (0,_mask_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .maskPlanItems */ .aP)(host.plan, masker) }),
            ...(host.rollbackErrors && {
                rollbackErrors: host.rollbackErrors.map((failure) => maskFailure(failure, masker)),
            }),
            ...(host.facts && { facts: maskFacts(host.facts, masker) }),
            ...(host.slowest && {
                slowest: host.slowest.map((time) => ({
                    ...time,
                    command: (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLineSummary */ .RP)(masker.clean(time.command)),
                })),
            }),
            tasks: host.tasks.map((task) => maskTask(task, masker)),
        })),
    };
}
function maskFacts(facts, masker) {
    const clean = (text) => (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLineSummary */ .RP)(masker.clean(text), MAX_FACT_LENGTH);
    return Object.fromEntries(Object.entries(facts).map(([name, text]) => [clean(name), clean(text)]));
}
function maskTask(task, masker) {
    const { value, reason, checks } = task;
    return {
        ...task,
        ...(value !== undefined && { value: maskValue(value, masker) }),
        ...(reason !== undefined && { reason: (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateEnd */ .SO)(masker.clean(reason), MAX_REPORT_TEXT_LENGTH) }),
        ...(checks && {
            checks: checks.map((check) => ({ ...withMaskedError(check, masker), name: masker.clean(check.name) })),
        }),
    };
}
/** Also masks host and task names, for the reports that people read. */
function maskNames(report, masker) {
    const hosts = report.hosts.map((host) => ({
        ...host,
        name: masker.clean(host.name),
        tasks: host.tasks.map((task) => ({ ...task, name: masker.clean(task.name) })),
    }));
    const batches = report.batches?.map((batch) => ({
        ...batch,
        task: masker.clean(batch.task),
        hosts: batch.hosts.map((name) => masker.clean(name)),
    }));
    const once = report.once?.map((block) => ({
        ...block,
        task: masker.clean(block.task),
        host: masker.clean(block.host),
    }));
    return { ...report, hosts, ...(batches && { batches }), ...(once && { once }) };
}
function maskFailure(failure, masker) {
    const { message, command, signal, output, file } = failure;
    const maskAndClip = (text) => (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateEnd */ .SO)(masker.clean(text), MAX_REPORT_TEXT_LENGTH);
    return {
        ...failure,
        message: maskAndClip(message),
        command: command && maskAndClip(command),
        signal: signal && maskAndClip(signal),
        ...(output !== undefined && {
            output: (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .truncateStart */ .fl)((0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_2__/* .lastLines */ .w$)(masker.clean(output), MAX_REPORT_OUTPUT_LINES), MAX_REPORT_TEXT_LENGTH),
        }),
        ...(file !== undefined && { file: maskAndClip(file) }),
    };
}
function withMaskedError(subject, masker) {
    return subject.error ? { ...subject, error: maskFailure(subject.error, masker) } : subject;
}
function maskValue(value, masker) {
    let [parts, length] = [0, 0];
    const isTooLarge = () => parts > MAX_VALUE_PARTS || length > MAX_VALUE_LENGTH;
    function replacer(key, part) {
        const plain = asJsonPart(this[key], part);
        parts++;
        length += key.length + (typeof plain === 'string' ? plain.length : 0);
        if (isTooLarge())
            throw new RangeError('The value is too large.');
        return plain;
    }
    try {
        return JSON.parse(JSON.stringify(value, replacer), (_, part) => maskJsonNode(part, masker));
    }
    catch {
        if (isTooLarge())
            return '[left out: the value has over 1,000,000 parts or 64 MB. Return less.]';
        // Cycles and functions cannot be written as JSON. Use a text form, so that the report is not lost.
        return masker.mask((0,_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .inspectValue */ .gf)(value));
    }
}
/** Bytes are written as text. As an array of numbers, a secret would escape masking. */
function asJsonPart(original, converted) {
    if (original instanceof Uint8Array)
        return Buffer.from(original).toString();
    return typeof converted === 'bigint' ? String(converted) : converted;
}
function maskJsonNode(part, masker) {
    if (typeof part === 'string')
        return masker.mask(part);
    if (typeof part === 'number')
        return masker.mask(String(part)) === String(part) ? part : masker.mask(String(part));
    if (typeof part !== 'object' || part === null || Array.isArray(part))
        return part;
    return Object.fromEntries(Object.entries(part).map(([key, entry]) => [masker.mask(key), entry]));
}


/***/ }),

/***/ 55477:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ Masker)
});

// EXTERNAL MODULE: ./.build/release/src/text/control-codes.js
var control_codes = __webpack_require__(22603);
// EXTERNAL MODULE: ./.build/release/src/events/secrets/guess.js
var guess = __webpack_require__(73084);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
;// CONCATENATED MODULE: ./.build/release/src/events/secrets/inner-secrets.js


const MAX_DEPTH = 4;
const MIN_UNNAMED_LENGTH = 8;
const ASSIGNMENT_LINE = /^[ \t]*(?:export |- )?["']?([\w./:@-]+?)["']?[ \t]*(?:=|:(?!\/\/))[ \t]*(.+)$/gm;
const PARAMETER = /(?:^|[?&; ])([\w-]+)=([^\s&;]+)/gm;
/**
 * Returns the values that a program may take out of a secret and print alone: those of JSON, YAML, dotenv
 * and INI text, the credentials of a URL or a connection string, and text in base64. Ordinary values, such as
 * `production` or a host's name, are left out.
 */
function innerSecrets(secret, depth = 0) {
    if (depth === MAX_DEPTH)
        return [];
    const text = secret.trim();
    const fields = new Map();
    for (const [name, value] of jsonFields(text) ?? textFields(text))
        if (value !== text && !(0,guess/* isTrivial */.Cn)(value))
            fields.set(value, fields.get(value) === true || (0,guess/* namesSecret */.L4)(name));
    return [...fields].flatMap(([value, isNamed]) => [
        ...(isNamed || !isOrdinary(value) ? [{ value, isNamed }] : []),
        ...innerSecrets(value, depth + 1),
    ]);
}
function isOrdinary(value) {
    if (value.length < MIN_UNNAMED_LENGTH)
        return true;
    return (0,guess/* isPlain */.$i)(value) && (/[./]/.test(value) || (value.length < 16 && !/[a-z]\d|\d[a-z]/i.test(value)));
}
/** Returns the strings and numbers of a JSON object or array. An array's items take the array's name. */
function jsonFields(text) {
    if (!/^[{["]/.test(text))
        return undefined;
    const leaves = (name, value) => {
        if (typeof value === 'string' || typeof value === 'number')
            return [[name, String(value)]];
        return Object.entries(value ?? {}).flatMap(([key, entry]) => leaves(Array.isArray(value) ? name : key, entry));
    };
    try {
        return leaves('', JSON.parse(text));
    }
    catch {
        return undefined;
    }
}
function textFields(text) {
    const assignments = [...text.matchAll(ASSIGNMENT_LINE), ...text.matchAll(PARAMETER)];
    const passwords = [...text.matchAll(guess/* URL_PASSWORD */.mV)].map(([, password = '']) => password);
    return [
        ...assignments.map(([, name = '', value = '']) => [name, withoutQuotes(value)]),
        ...passwords.flatMap((password) => [
            ['password', password],
            ['password', (0,external_node_querystring_.unescape)(password)],
        ]),
        ['token', /^(?:Bearer|Basic|token) +(\S+)$/i.exec(text)?.[1] ?? ''],
        ['', decodeBase64Text(text)],
    ];
}
/** Removes the quotes around a value, and a comment after it. */
function withoutQuotes(value) {
    const [, quote, quoted = ''] = /^(["'])(.*?)\1\s*(?:[,;]|#.*)?$/.exec(value.trim()) ?? [];
    if (quote === undefined)
        return value.replace(/\s#.*/, '').trim();
    return quote === '"' ? quoted.replaceAll('\\n', '\n') : quoted;
}
/** Returns what `text` decodes to if that is printable text, and otherwise an empty string. */
function decodeBase64Text(text) {
    if (!/^[A-Za-z\d+/\r\n]{16,}[=\r\n]*$/.test(text))
        return '';
    const decoded = Buffer.from(text, 'base64').toString();
    return /^[^\p{Cc}\ufffd]*$/u.test(decoded.replace(/\s/g, '')) ? decoded : '';
}

;// CONCATENATED MODULE: ./.build/release/src/events/secrets/pattern-index.js
// Up to this many patterns, running each is faster than reading the text for their keys.
const MAX_UNINDEXED_PATTERNS = 192;
const MAX_KEY_LENGTH = 6;
/**
 * Finds the matches of many patterns. The time depends on the text's length, not on the number of patterns. Each
 * pattern is filed under a key: a few letters or digits that all its matches have. It runs only near the
 * places where the text has that key.
 */
class PatternIndex {
    #known = new Set();
    #unindexed = [];
    #byKey = new Map();
    /** Bit `n` is set if a key has `n` characters. */
    #keyLengths = 0;
    get size() {
        return this.#known.size;
    }
    add(pattern) {
        const id = `${String(pattern.isBase64)} ${pattern.text}`;
        if (this.#known.has(id))
            return;
        this.#known.add(id);
        if (this.size === MAX_UNINDEXED_PATTERNS)
            for (const each of this.#unindexed.splice(0))
                this.#file(each);
        if (this.size >= MAX_UNINDEXED_PATTERNS)
            this.#file(pattern);
        else
            this.#unindexed.push(pattern);
    }
    /** Returns every match, in no order. */
    find(text) {
        const spans = [];
        for (const pattern of this.#unindexed)
            pattern.collect(text, 0, spans);
        if (this.#byKey.size === 0)
            return spans;
        for (const [pattern, ranges] of this.#rangesToSearch(text))
            for (const [start, end] of ranges)
                pattern.collect(text.slice(start, end), start, spans);
        return spans;
    }
    /** Files a pattern under a long key that few others have, since passwords often share a prefix. */
    #file(pattern) {
        let best;
        for (const word of pattern.words) {
            const length = Math.min(word.length, MAX_KEY_LENGTH);
            const lowestCost = 1 / length ** 2;
            for (let start = 0; start + length <= word.length && lowestCost < (best?.cost ?? Infinity); start++) {
                let key = 0;
                for (let index = start; index < start + length; index++)
                    key = extendKey(key, word.charCodeAt(index));
                const cost = ((this.#byKey.get(key)?.length ?? 0) + 1) * lowestCost;
                if (cost < (best?.cost ?? Infinity))
                    best = { key, length, cost };
            }
        }
        if (!best) {
            this.#unindexed.push(pattern);
            return;
        }
        this.#keyLengths |= 1 << best.length;
        this.#byKey.set(best.key, [...(this.#byKey.get(best.key) ?? []), pattern]);
    }
    #rangesToSearch(text) {
        const ranges = new Map();
        for (let start = 0; start < text.length; start++) {
            for (let length = 1, key = 0; length <= MAX_KEY_LENGTH && start + length <= text.length; length++) {
                const code = text.charCodeAt(start + length - 1);
                // Only the characters from `0` to `z` can be part of a key.
                if (code < 48 || code > 122)
                    break;
                key = extendKey(key, code);
                const patterns = this.#keyLengths & (1 << length) ? this.#byKey.get(key) : undefined;
                if (patterns)
                    for (const pattern of patterns)
                        addRange(ranges, pattern, start);
            }
        }
        return ranges;
    }
}
/** Hashes one more character into a key. Two keys with the same hash only cost a needless search. */
function extendKey(key, code) {
    return (Math.imul(key, 131) + code) & 0x3fffffff;
}
/** Adds the text around `position` to a pattern's ranges, and joins ranges that overlap. */
function addRange(ranges, pattern, position) {
    const [start, end] = [Math.max(0, position - pattern.maxLength), position + pattern.maxLength];
    const own = ranges.get(pattern) ?? [];
    const last = own.at(-1);
    if (last && start <= last[1])
        last[1] = end;
    else
        own.push([start, end]);
    ranges.set(pattern, own);
}

// EXTERNAL MODULE: ./.build/release/src/events/secrets/patterns.js
var patterns = __webpack_require__(45402);
// EXTERNAL MODULE: ./.build/release/src/events/secrets/wrapped-base64.js
var wrapped_base64 = __webpack_require__(42942);
;// CONCATENATED MODULE: ./.build/release/src/events/masker.js






const MASK = '***';
const IS_EMPTY = 'is empty. If it should have a value, check its name: GitHub gives an empty one for a secret that does not exist, or that belongs to another environment.';
const IS_SHORT = 'is so short or common that masking it also hides ordinary output, and GitHub drops job outputs that contain it. Use a longer value, or pass it in env if it is no secret.';
/** Collects a run's secrets, and replaces them with `***` in text. */
class Masker {
    onSecretLine;
    /** Receives the warnings about empty and very short secrets. */
    onWarning;
    #secrets = new Set();
    #patterns = new PatternIndex();
    #warnings = new Set();
    /**
     * `onSecretLine` is called with each line of a new secret, so that a CI system can mask it in later steps.
     */
    constructor(onSecretLine) {
        this.onSecretLine = onSecretLine;
    }
    get hasSecrets() {
        return this.#patterns.size > 0;
    }
    /**
     * Masks a secret, and the secrets inside it, from now on. `name` is what a warning calls it. An empty secret
     * gets a warning only if it has a name.
     */
    add(secret, name) {
        if (secret === '' && name !== undefined)
            this.#warnOnce(`${name} ${IS_EMPTY}`);
        if (secret === undefined || this.#secrets.has(secret))
            return;
        this.#secrets.add(secret);
        const lines = (0,patterns/* secretLines */._o)(secret);
        this.#addLines(secret, lines, true);
        for (const { value, isNamed } of innerSecrets(secret)) {
            // The Actions runner drops an output that has masked text, so tell it only of values that are surely secret.
            const innerLines = (0,patterns/* secretLines */._o)(value).filter((line) => !(0,guess/* isTrivial */.Cn)(line));
            this.#addLines(value, innerLines, isNamed);
        }
        if (lines.length > 0 && (0,guess/* isTrivial */.Cn)(secret))
            this.#warnOnce(`${name ?? 'A password or secret'} ${IS_SHORT}`);
    }
    /** Adds the values of variables that are likely to be secrets, such as `API_TOKEN`. */
    addSensitiveVariables(variables) {
        for (const [name, value] of Object.entries(variables))
            if ((0,guess/* isLikelySecret */.V2)(name, value))
                this.add(value);
    }
    /**
     * Prepares text for display by removing control codes and masking secrets. Control codes are removed first,
     * because one in the middle of a secret would prevent a match.
     */
    clean(text) {
        return this.#replaceSecrets((0,control_codes/* stripControlCodes */.A)(text));
    }
    /** Masks text that a program will read. Text without a secret is unchanged, control codes included. */
    mask(text) {
        const masked = this.#replaceSecrets(text);
        const plain = (0,control_codes/* stripControlCodes */.A)(masked);
        if (plain === masked)
            return masked;
        const cleaned = this.clean(text);
        return cleaned === plain ? masked : cleaned;
    }
    /**
     * Returns the last index at or before `limit` where plain text can be cut without splitting a secret. If
     * that would be the very start of the text, it returns the end of the secret instead.
     */
    safeCutIndex(text, limit) {
        const straddling = this.#secretSpans(text).find(([start, end]) => start < limit && limit < end);
        if (straddling === undefined)
            return limit;
        return straddling[0] > 0 ? straddling[0] : straddling[1];
    }
    #addLines(secret, lines, tellsCi) {
        for (const pattern of (0,patterns/* secretPatterns */.cc)(secret, lines))
            this.#patterns.add(pattern);
        if (tellsCi)
            for (const line of lines)
                this.onSecretLine?.(line);
    }
    #warnOnce(text) {
        if (this.#warnings.has(text))
            return;
        this.#warnings.add(text);
        this.onWarning?.(text);
    }
    #replaceSecrets(text) {
        let hidden = '';
        let shownFrom = 0;
        for (const [start, end] of this.#secretSpans(text)) {
            hidden += text.slice(shownFrom, start) + MASK;
            shownFrom = end;
        }
        return hidden + text.slice(shownFrom);
    }
    /**
     * Returns the ranges of `text` that hold secrets. Overlapping matches are merged, because replacing one
     * match at a time would leave part of the other visible.
     */
    #secretSpans(text) {
        if (!this.hasSecrets)
            return [];
        const find = (part) => this.#patterns.find(part);
        const matches = find(text).concat((0,wrapped_base64/* spansAcrossWraps */.q)(text, find));
        const spans = [];
        for (const [start, end] of matches.sort(([a], [b]) => a - b)) {
            const last = spans.at(-1);
            if (last && start <= last[1])
                last[1] = Math.max(last[1], end);
            else
                spans.push([start, end]);
        }
        return spans;
    }
}


/***/ }),

/***/ 23648:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bf: () => (/* binding */ readLimitedFile),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   IM: () => (/* binding */ appendText),
/* harmony export */   vt: () => (/* binding */ readTextFileStrict),
/* harmony export */   yq: () => (/* binding */ FileTooLargeError)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54052);




/** The largest file of each kind that is read, in megabytes. */
const MAX_MEGABYTES = { key: 1, inventory: 32, other: 64, report: 256 };
const CHUNK_BYTES = 64 * 1024;
/** Callers add which file it is, as they do for a system error. */
class FileTooLargeError extends RangeError {
}
/** Reads a whole file, up to the limit for its kind. A pipe or a device has no size, so the bytes are counted. */
function readLimitedFile(path, kind = 'other') {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
    try {
        const [buffer, chunks] = [Buffer.allocUnsafe(CHUNK_BYTES), []];
        for (let total = 0; total <= MAX_MEGABYTES[kind] * 2 ** 20;) {
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, buffer);
            if (length === 0)
                return Buffer.concat(chunks);
            chunks.push(Buffer.from(buffer.subarray(0, length)));
            total += length;
        }
        throw new FileTooLargeError(`it is over ${MAX_MEGABYTES[kind]} MB`);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** Reads a UTF-8 or UTF-16 text file. Removes byte-order marks and converts line endings to `\n`. */
function readTextFile(path, kind) {
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(readLimitedFile(path, kind));
}
/**
 * Reads a text file like `readTextFile`, but throws if it is not valid UTF-8 or UTF-16. Use it for text that
 * is sent to hosts, where characters from a legacy code page would arrive corrupted. Lines that match
 * `ignoredLines`, such as comments, are not checked.
 */
function readTextFileStrict(path, kind, ignoredLines) {
    const bytes = readLimitedFile(path, kind);
    const text = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if ((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .detectEncoding */ .X0)(bytes) !== 'utf-8' || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return text;
    const index = text.split('\n').findIndex((line) => line.includes('\ufffd') && !ignoredLines?.test(line));
    if (index < 0)
        return text;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e('this line is not UTF-8. Save the file as UTF-8.', { file: path, line: index + 1 });
}
/**
 * Appends text to a file, and creates the file if it is missing. It keeps the file's existing encoding,
 * because `>` in Windows PowerShell writes UTF-16.
 */
function appendText(path, text) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'a+');
    try {
        const start = Buffer.alloc(2);
        const encoding = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, start, 0, 2, 0) === 2 ? (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .detectEncoding */ .X0)(start) : 'utf-8';
        const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync)(file, encoding === 'utf-16be' ? bytes.swap16() : bytes);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}


/***/ }),

/***/ 81325:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ readWorkflowEvent)
/* harmony export */ });
/* harmony import */ var _fs_text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23648);
/* harmony import */ var _options_check_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34095);


/** Reads the event from the runner's variables and payload file. Missing data is reported as unknown. */
function readWorkflowEvent(env = process.env) {
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const text = (path) => {
        const value = valueAt(payload, path);
        return typeof value === 'string' ? value : undefined;
    };
    const has = (path) => (0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(valueAt(payload, path));
    const isOwn = (name) => name !== undefined && name.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase();
    const isComment = has('issue.pull_request');
    const pullRequest = [
        valueAt(payload, isComment ? 'issue.number' : 'pull_request.number'),
        workflowRunPullRequest(payload),
    ].find((value) => typeof value === 'number');
    // A deleted fork has no name.
    const head = text('pull_request.head.repo.full_name') ?? text('workflow_run.head_repository.full_name');
    const hasHead = has('pull_request') || has('workflow_run');
    return {
        commit: isComment
            ? undefined
            : (text('pull_request.head.sha') ?? text('workflow_run.head_sha') ?? env.GITHUB_SHA),
        mergedCommit: valueAt(payload, 'pull_request.merged') === true ? env.GITHUB_SHA : undefined,
        pullRequest,
        isForPullRequest: isComment || has('pull_request') || (text('workflow_run.event')?.startsWith('pull_request') ?? false),
        origin: hasHead ? (isOwn(head) ? 'own' : 'fork') : 'unknown',
        ownCommits: [env.GITHUB_SHA, text('pull_request.base.sha')].filter((sha) => sha !== undefined),
    };
}
/**
 * Returns the number of the pull request behind a `workflow_run` event. The payload lists every open pull
 * request of the branch, even for a push, and even those into other repositories, so it must be filtered.
 */
function workflowRunPullRequest(payload) {
    const listed = valueAt(payload, 'workflow_run.pull_requests');
    if (!Array.isArray(listed) || !String(valueAt(payload, 'workflow_run.event')).startsWith('pull_request'))
        return undefined;
    const isOwn = (entry) => valueAt(entry, 'base.repo.id') === valueAt(payload, 'repository.id');
    return valueAt(listed.find(isOwn), 'number');
}
function readPayload(path) {
    try {
        return path && JSON.parse((0,_fs_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTextFile */ .Gu)(path));
    }
    catch {
        return undefined;
    }
}
function valueAt(value, path) {
    return path.split('.').reduce((parent, name) => ((0,_options_check_options_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(parent) ? parent[name] : undefined), value);
}


/***/ }),

/***/ 14363:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ currentTaskExecution),
/* harmony export */   Z: () => (/* binding */ runTask)
/* harmony export */ });
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12960);
/* harmony import */ var _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9657);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52121);
/* harmony import */ var _create_context_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11102);
/* harmony import */ var _mistakes_returned_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46417);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32304);
/* harmony import */ var _task_execution_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67335);







const WAIT_WARNING_DELAY_MS = 1000;
/**
 * Returns the running task that the calling code belongs to, for code that has no `h`. A host opened with
 * `connect()` does not count as a task.
 */
function currentTaskExecution() {
    const execution = (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .currentScope */ .Aq)((scope) => !scope.execution.isOpenEnded)?.execution;
    return execution?.ended ? undefined : execution;
}
/**
 * Runs a task or an undo step on one host: creates its `h`, calls `body`, and returns its value.
 *
 * It returns only when every command that `body` started has ended, awaited or not. If `body` throws or the
 * run is cancelled, it stops waiting for `body`, waits for the running commands, and throws the first error.
 * A command or block that failed without being awaited also fails the task.
 */
async function runTask(hostState, { coordinator, cancel, isOpenEnded = false, savedScope }, body) {
    const execution = new _task_execution_js__WEBPACK_IMPORTED_MODULE_5__/* .TaskExecution */ .A(hostState, isOpenEnded);
    const { commands, blocks, interrupted } = execution;
    const frame = { task: '', caller: undefined, vars: {}, hooks: [] };
    const scope = {
        env: {},
        frame,
        ...savedScope,
        started: undefined,
        hostState,
        log: hostState.log,
        execution,
        coordinator,
        cancel,
        isReadOnly: false,
        isUndoStep: savedScope !== undefined,
    };
    const stopListening = (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_6__/* .onAbort */ .u)(cancel, () => {
        execution.fail(cancel.reason);
    });
    const run = async () => {
        const returned = await body((0,_create_context_js__WEBPACK_IMPORTED_MODULE_2__/* .createHostContext */ .K)(scope), scope);
        await blocks.settled();
        commands.onHandledFailure = (error) => {
            // The loser of a `Promise.race` counts as handled, but nothing acts on its failure. So warn about it.
            hostState.log.write('warning', `after the task had returned, ${(0,_events_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .toFailure */ .w2)(error, 'recipe').message}`);
        };
        // A command that was not awaited may start a block, and that block another command.
        while (commands.isBusy || blocks.isBusy)
            await Promise.all([commands.settled(), blocks.settled()]);
        return returned;
    };
    let value;
    _task_execution_js__WEBPACK_IMPORTED_MODULE_5__/* .runningExecutions */ .Z.add(execution);
    try {
        if (!interrupted.aborted)
            value = await (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_6__/* .raceWithAbort */ .k)((0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .runInScope */ .Hy)(scope, run), interrupted);
    }
    catch (error) {
        // Stop the failed task from starting more work, even from a branch that is still running.
        execution.fail(error);
    }
    const warningTimer = setTimeout(() => {
        if (!interrupted.aborted || cancel.aborted)
            return;
        const { message } = (0,_events_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .toFailure */ .w2)(execution.error, 'recipe');
        hostState.log.write('warning', `the task has failed, and waits for its other commands to end: ${message}`);
    }, WAIT_WARNING_DELAY_MS);
    await commands.settled();
    clearTimeout(warningTimer);
    execution.ended = true;
    _task_execution_js__WEBPACK_IMPORTED_MODULE_5__/* .runningExecutions */ .Z.delete(execution);
    execution.console.end();
    stopListening();
    if (interrupted.aborted) {
        const { error } = execution;
        throw error instanceof _errors_cancelled_error_js__WEBPACK_IMPORTED_MODULE_0__/* .CancelledError */ .c ? (commands.cancellation ?? error) : error;
    }
    commands.throwIfUnhandled();
    blocks.throwIfUnhandled();
    if (execution.lateFailure)
        throw execution.lateFailure;
    execution.unreadCalls.check(hostState.log.warnOnce.bind(hostState.log));
    (0,_mistakes_returned_value_js__WEBPACK_IMPORTED_MODULE_3__/* .checkReturnedValue */ .p)(hostState, savedScope ? 'an undo or finalize step' : 'the task', value);
    return value;
}


/***/ }),

/***/ 67335:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ TaskExecution),
  Z: () => (/* binding */ runningExecutions)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/events/line-buffer.js
var line_buffer = __webpack_require__(40868);
// EXTERNAL MODULE: ./.build/release/src/errors/source-location.js
var source_location = __webpack_require__(32542);
// EXTERNAL MODULE: ./.build/release/src/host/pending-work.js
var pending_work = __webpack_require__(45697);
// EXTERNAL MODULE: ./.build/release/src/host/waiting/call.js
var call = __webpack_require__(3586);
// EXTERNAL MODULE: ./.build/release/src/host/mistakes/source-checks.js
var source_checks = __webpack_require__(72633);
;// CONCATENATED MODULE: ./.build/release/src/host/mistakes/unread-calls.js





/** Finds the calls of one task that had no effect, because the recipe never used their result. */
class UnreadCalls {
    /** The results of `h.$(options)` and `h.sh.name` that have not been called. */
    unusedTags = new Set();
    #promises = new Map();
    add(call, promise) {
        this.#promises.set(call, promise);
        // Forget the usual call, which is awaited at once, so that a long task does not keep every result.
        queueMicrotask(() => {
            queueMicrotask(() => (0,pending_work/* isObserved */.XJ)(promise) && this.#promises.delete(call));
        });
    }
    /** Call this when the task has ended. Throws for a certain mistake, and warns about a likely one. */
    check(warn) {
        const unread = [...this.#promises].flatMap(([call, promise]) => ((0,pending_work/* isObserved */.XJ)(promise) ? [] : [call]));
        for (const { method, site } of unread.filter(({ traits }) => traits.isWait))
            warn(`h.${method}${(0,call/* describeSite */.xd)(site)} was not awaited, so the code after it did not wait. Put await before it.`);
        const question = unread.find(({ isQuestion }) => isQuestion);
        if (question) {
            throw new usage_error/* UsageError */.e(`Nothing read the answer of h.${question.method}. It is a promise, which always counts as true. Put await before it.`, (0,source_location/* recipeLocationOf */.VQ)(question.site));
        }
        for (const { call, wasAwaited } of this.unusedTags) {
            if (!wasAwaited && !(0,source_checks/* isDiscarded */.K)('tag', call.site))
                continue;
            throw new usage_error/* UsageError */.e(call.method.startsWith('sh.')
                ? `h.${call.method} was not called, so it ran nothing. Add the parentheses: h.${call.method}().`
                : `h.${call.method}({ … }) was given no command, so it ran nothing. Its options apply only to the template after it: h.${call.method}({ … })\`command\`.`, (0,source_location/* recipeLocationOf */.VQ)(call.site));
        }
    }
}

;// CONCATENATED MODULE: ./.build/release/src/host/task-execution.js






/** The tasks that are running now, in all runs of this process. */
const runningExecutions = new Set();
/**
 * The state of a requested task or an undo step while it runs on one host.
 *
 * It tracks the work that the task starts, awaited or not: `commands` are operations on the host, and
 * `blocks` are recipe callbacks, such as that of `h.within`. The first failure or a cancel interrupts the
 * task. From then on it can start no new work, but `runTask` still waits for the commands that are already
 * running.
 */
class TaskExecution {
    hostState;
    isOpenEnded;
    commands = new pending_work/* PendingWork */.Ri();
    blocks = new pending_work/* PendingWork */.Ri();
    /** Receives what the recipe writes to process.stdout and process.stderr. */
    console;
    /** Once this is set, console output and uncaught errors are no longer attributed to this task. */
    ended = false;
    failedChecks = 0;
    /** How many of each have started and not yet ended. */
    open = { blocks: 0, 'visits inside visits': 0 };
    /** The calls of `h` that have not ended, and the latest call. They say what the task is waiting for. */
    pendingCalls = new Set();
    lastCall;
    runningCommands = new Set();
    unreadCalls = new UnreadCalls();
    /** The names that the task has passed to `h.once`. */
    onceNames = new Set();
    /** What interrupted the task. It is not the signal's reason, because a recipe can throw `undefined`. */
    error;
    /** Set by `failAtEnd`. */
    lateFailure;
    /** The running operations, each with the signal that stops it. */
    #operations = new Map();
    #pendingCheck;
    #interrupt = new AbortController();
    /** Aborts at the first failure. */
    interrupted = this.#interrupt.signal;
    constructor(hostState, isOpenEnded) {
        this.hostState = hostState;
        this.isOpenEnded = isOpenEnded;
        (0,external_node_events_.setMaxListeners)(0, this.interrupted);
        this.console = new line_buffer/* LineBuffer */.F(hostState.log.masker, hostState.log.write.bind(hostState.log, 'info'));
    }
    /** Interrupts the task. Commands that it has already started keep running. */
    fail(error) {
        if (!this.interrupted.aborted)
            this.error = error;
        this.#interrupt.abort();
    }
    /** Lets the task continue, and fails it when it ends. As after a failed check, no after hook runs. */
    failAtEnd(error) {
        this.lateFailure ??= error;
        this.failedChecks++;
    }
    /** Holds back new work until the next turn of the event loop, and then calls `check`, which may fail the task. */
    checkBeforeMoreWork(check) {
        this.#pendingCheck = (0,promises_.setImmediate)().then(() => {
            this.#pendingCheck = undefined;
            check();
        });
    }
    /** Starts `work` and tracks it, so that the task waits for it. `cancel` is the signal that stops it. */
    start(kind, cancel, work) {
        if (this.isOpenEnded && (this.ended || this.interrupted.aborted))
            return Promise.reject(new usage_error/* UsageError */.e(`The connection to ${this.hostState.name} is closed. Connect again.`));
        // Never settle: nothing waits for an interrupted task, and an error could keep its retry loop running.
        if (this.interrupted.aborted)
            return new Promise(() => undefined);
        this.checkNotEnded();
        const afterCheck = this.#pendingCheck?.then(() => {
            if (this.interrupted.aborted)
                throw this.error;
            return work();
        });
        const running = afterCheck ?? work();
        if (kind === 'commands') {
            this.#operations.set(running, cancel);
            (0,pending_work/* watchPromise */.JO)(running, () => this.#operations.delete(running));
        }
        return this[kind].track(running);
    }
    /** Waits until the operations that were told to stop have ended. */
    async stoppedOperations() {
        await Promise.allSettled([...this.#operations].flatMap(([running, { aborted }]) => (aborted ? [running] : [])));
    }
    checkNotEnded() {
        if (!this.ended || this.interrupted.aborted)
            return;
        throw new usage_error/* UsageError */.e(`This ran after its task had ended on ${this.hostState.name}. Add the missing await.`);
    }
}


/***/ }),

/***/ 86002:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ dependencyOrder)
/* harmony export */ });
/**
 * Returns the nodes of a graph so that each comes after all the nodes that it leads to. It does not recurse,
 * so a long chain cannot overflow the stack. `onCycle` gets the nodes of a cycle, with the first one repeated
 * at the end.
 */
function dependencyOrder(nodes, edgesOf, onCycle) {
    const finished = new Set();
    const entered = new Set();
    const path = [];
    const roots = nodes[Symbol.iterator]();
    for (;;) {
        const current = path.at(-1);
        const next = (current?.edges ?? roots).next();
        if (next.done) {
            if (!current)
                return [...finished];
            finished.add(current.node);
            path.pop();
        }
        else if (!entered.has(next.value)) {
            entered.add(next.value);
            path.push({ node: next.value, edges: edgesOf(next.value)[Symbol.iterator]() });
        }
        else if (!finished.has(next.value)) {
            const visiting = path.map(({ node }) => node);
            onCycle?.([...visiting.slice(visiting.indexOf(next.value)), next.value]);
        }
    }
}


/***/ }),

/***/ 37639:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hO: () => (/* binding */ factNames),
/* harmony export */   yD: () => (/* binding */ factOf),
/* harmony export */   yK: () => (/* binding */ groupByFacts)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92634);

const MAX_FACT_COLUMNS = 10;
/** Returns the names of the recorded facts to show as columns. A dry run has none: its facts are not real. */
function factNames({ hosts, dryRun, plan }) {
    const names = new Set(dryRun && !plan ? [] : hosts.flatMap(({ facts = {} }) => Object.keys(facts)));
    return [...names].slice(0, MAX_FACT_COLUMNS);
}
function factOf({ facts = {} }, name) {
    return Object.hasOwn(facts, name) ? facts[name] : undefined;
}
/** Groups the hosts whose facts are all equal. Hosts that recorded nothing are left out. */
function groupByFacts(report) {
    const names = factNames(report);
    const valuesOf = (host) => names.map((name) => factOf(host, name) ?? '');
    const recorded = report.hosts.filter((host) => valuesOf(host).some(Boolean));
    const groups = (0,_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(recorded, (host) => JSON.stringify(valuesOf(host)));
    return [...groups.values()].map((same) => ({
        hosts: same.map(({ name }) => name),
        values: valuesOf(same[0]),
    }));
}


/***/ }),

/***/ 22446:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ hideExecInEvents),
/* harmony export */   t: () => (/* binding */ hideExecInReport)
/* harmony export */ });
/* harmony import */ var _events_secrets_guess_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73084);
/* harmony import */ var _text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22603);


const NAME = 'exec';
const SHELL_ERROR = /^(\S+: (?:eval: )?(?:line )?\d+: )(.+)/gm;
/** Returns the report without the text of the script. Call it before masking, which changes that text. */
function hideExecInReport(report, script) {
    const hideInHost = (host) => {
        const { error, slowest, tasks, plan } = host;
        const stoppedInExec = tasks.find(({ status }) => status !== 'passed')?.name === NAME;
        return {
            ...host,
            ...(error && stoppedInExec && { error: hideInFailure(error, script) }),
            ...(plan && { plan: plan.map((item) => (item.task === NAME ? { ...item, subject: NAME } : item)) }),
            ...(slowest && {
                slowest: slowest.map((time) => time.command.trim() === script.trim() ? { ...time, command: NAME } : time),
            }),
        };
    };
    const { error, hosts } = report;
    return { ...report, ...(error && { error: hideInFailure(error, script) }), hosts: hosts.map(hideInHost) };
}
/** Passes a run's events on to `consumer` without the text of the script. */
function hideExecInEvents(consumer, script) {
    const hostsInExec = new Set();
    return (event) => {
        if (event.type === 'task-start' && event.task === NAME)
            hostsInExec.add(event.host);
        if (event.type === 'lines' && hostsInExec.has(event.host))
            consumer({ ...event, text: hideInLines(event, script) });
        else if (event.type === 'task-end' && hostsInExec.delete(event.host) && event.failure)
            consumer({ ...event, failure: hideInFailure(event.failure, script) });
        else if (event.type === 'run-end')
            consumer({ ...event, report: hideExecInReport(event.report, script) });
        else
            consumer(event);
    };
}
function hideInLines({ kind, text }, script) {
    if (kind === 'command')
        return NAME;
    return kind === 'stdout' || kind === 'stderr' ? hideInShellErrors(text, script) : hideQuotes(text, script);
}
function hideInFailure(failure, script) {
    const { message, command, output } = failure;
    return {
        ...failure,
        message: hideQuotes(message, script),
        command: command && isFromScript(command, script) ? NAME : command,
        ...(output !== undefined && { output: hideInShellErrors(output, script) }),
    };
}
/** Replaces each quotation from the script in one of our messages. It may be masked or cut. */
function hideQuotes(message, script) {
    // The script may have backticks of its own, so take the longest run of parts that is from it.
    const parts = message.split('`');
    for (let start = 1; start < parts.length - 1; start++) {
        let end = start;
        while (end < parts.length - 1 && isFromScript(parts[end] ?? '', script))
            end++;
        if (end === start)
            continue;
        parts.splice(start, end - start, NAME);
        start++;
    }
    return parts.join('`');
}
/**
 * A shell's own errors quote the script: the line with bad syntax, or the word that is no command. Plain
 * words stay, so that "npm: command not found" is still of use.
 */
function hideInShellErrors(output, script) {
    const hideWord = (word) => (script.includes(word) && !(0,_events_secrets_guess_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlain */ .$i)(word) ? '…' : word);
    return output.replace(SHELL_ERROR, (_, prefix, text) => {
        // A line that we have edited is no longer found in the script.
        const isLine = /^`.+'$/.test(text) && (text.includes('salticid_') || isFromScript(text.slice(1, -1), script));
        return prefix + (isLine ? `\`${NAME}'` : text.replace(/[^\s:`']{4,}/g, hideWord));
    });
}
function isFromScript(text, script) {
    const plainScript = (0,_text_control_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .stripControlCodes */ .A)(script);
    return text.split(/\*\*\*|…|\s+/).every((part) => plainScript.includes(part));
}


/***/ }),

/***/ 68064:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ workflowCommand),
/* harmony export */   W: () => (/* binding */ escapeCiCommands)
/* harmony export */ });
/* harmony import */ var _text_environment_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71151);

// The Actions runner uses culture-sensitive string comparison, which may ignore invisible characters.
const INVISIBLE = '\\p{Cf}\\p{M}';
const COMMAND_START = new RegExp(`^[\\t\\p{Zs}${INVISIBLE}]*(?=:[${INVISIBLE}]*:)`, 'gmu');
// Azure Pipelines and TeamCity use `##vso[` and `##teamcity[`. Their commands can set the result of a job.
const BRACKET_COMMAND_START = new RegExp(`#[${INVISIBLE}]*#[${INVISIBLE}]*(?=(?:vso|teamcity)?\\[)`, 'giu');
/**
 * Escapes log text so that no CI runner treats it as a command, and adds a newline. The command syntaxes are
 * `::` at the start of a line, and `##[` or its variants anywhere in a line.
 */
function escapeCiCommands(text) {
    return `${escapeBracketCommands(text.includes(':') ? text.replace(COMMAND_START, '$&\\') : text)}\n`;
}
/** Formats a workflow command for the Actions runner. */
function workflowCommand(name, data = '', properties = {}) {
    const pairs = Object.entries(properties)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${escapeBracketCommands(String(value)).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
    const text = name === 'add-mask' ? data : escapeBracketCommands(data);
    return `::${name}${pairs.length > 0 ? ` ${pairs.join(',')}` : ''}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
/**
 * Puts a backslash into `##[`. If that is part of a value from the environment, the whole value is hidden
 * instead. It may be a secret, and the runner would not recognise it with a backslash inside.
 */
function escapeBracketCommands(text) {
    if (!text.includes('#') || text.search(BRACKET_COMMAND_START) < 0)
        return text;
    return (0,_text_environment_values_js__WEBPACK_IMPORTED_MODULE_0__/* .environmentLines */ .d)(/#/)
        .filter((value) => value.search(BRACKET_COMMAND_START) >= 0)
        .reduce((rest, value) => rest.replaceAll(value, '***'), text)
        .replace(BRACKET_COMMAND_START, '$&\\');
}


/***/ }),

/***/ 23552:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nu: () => (/* binding */ styleOfLine),
/* harmony export */   O9: () => (/* binding */ shouldUseColours),
/* harmony export */   XG: () => (/* binding */ createPaint),
/* harmony export */   aV: () => (/* binding */ paintLines)
/* harmony export */ });
const ANSI_STYLE_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const STYLE_BY_PREFIX = [
    ['$ ', 'bold'],
    ['> ', 'cyan'],
    ['✓ ', 'green'],
    ['✗ ', 'red'],
    ['- warning: ', 'yellow'],
    ['. ', 'dim'],
];
/** Decides whether to use colours. As in Node itself, FORCE_COLOR overrides NO_COLOR. */
function shouldUseColours(isInteractive) {
    const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
    if (FORCE_COLOR)
        return !/^(?:0|false)$/i.test(FORCE_COLOR);
    return isInteractive && !NO_COLOR && TERM !== 'dumb';
}
function createPaint(colours) {
    return (style, text) => colours && style && text !== '' ? `\x1b[${ANSI_STYLE_CODES[style]}m${text}\x1b[0m` : text;
}
/** Returns the style for a line of a host's log, chosen by the line's prefix. */
function styleOfLine(line) {
    return STYLE_BY_PREFIX.find(([prefix]) => line.startsWith(prefix))?.[1];
}
/** Colours lines of a host's log. The output of commands is left unchanged. */
function paintLines(text, paint) {
    if (text.startsWith('| ') || text.startsWith('! '))
        return text;
    return text.replace(/.+/g, (line) => paint(styleOfLine(line), line));
}


/***/ }),

/***/ 62008:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ createLog)
});

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var text_format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/report/hide-exec.js
var hide_exec = __webpack_require__(22446);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
// EXTERNAL MODULE: ./.build/release/src/report/failures.js
var report_failures = __webpack_require__(46573);
// EXTERNAL MODULE: ./.build/release/src/report/log/ci-commands.js
var ci_commands = __webpack_require__(68064);
;// CONCATENATED MODULE: ./.build/release/src/report/log/annotations.js






// The Actions runner keeps 10 annotations of each level for a step, and 4,096 characters of each.
const MAX_ANNOTATIONS = 10;
const MAX_ANNOTATION_PART_LENGTH = 2000;
/** Returns the workflow commands that show each failure beside the recipe line that caused it. */
function errorAnnotations(report, workspace) {
    const groups = (0,report_failures/* groupFailures */.BR)(report);
    const shown = groups.length > MAX_ANNOTATIONS ? groups.slice(0, MAX_ANNOTATIONS - 1) : groups;
    const commands = shown.map(({ hosts, failure }) => errorAnnotation(hosts, failure, workspace));
    const rest = groups.length - shown.length;
    const note = `${(0,text_format/* plural */.LS)(rest, 'more failure')} did not fit here. See the log or the summary.`;
    return commands.join('') + (rest > 0 ? (0,ci_commands/* workflowCommand */.N)('error', note) : '');
}
function warningAnnotation(text) {
    return (0,ci_commands/* workflowCommand */.N)('warning', (0,truncate/* truncateEnd */.SO)(text, 2 * MAX_ANNOTATION_PART_LENGTH));
}
function errorAnnotation(hosts, { message, output, file, line }, workspace) {
    const subject = (0,truncate/* truncateEnd */.SO)((0,text_format/* formatList */.ki)(hosts, 4), 200);
    const text = (0,truncate/* truncateEnd */.SO)(subject === '' ? message : `${subject}: ${message}`, MAX_ANNOTATION_PART_LENGTH);
    return (0,ci_commands/* workflowCommand */.N)('error', output ? `${text}\n${(0,truncate/* truncateStart */.fl)(output, MAX_ANNOTATION_PART_LENGTH)}` : text, {
        title: subject || 'salticid',
        file: file && (0,local_paths/* displayPath */.Gt)((0,external_node_path_.resolve)(file), workspace),
        line,
    });
}

// EXTERNAL MODULE: ./.build/release/src/report/log/colours.js
var colours = __webpack_require__(23552);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/report/log/host-lines.js
var host_lines = __webpack_require__(59677);
// EXTERNAL MODULE: ./.build/release/src/report/log/recent-lines.js
var recent_lines = __webpack_require__(36232);
;// CONCATENATED MODULE: ./.build/release/src/report/log/distinct-exec-output.js





const KEPT_OUTPUT_LENGTH = 16 * 1024;
const OUTPUT_TRUNCATED_NOTE = '[earlier output cut; log-dir keeps it all]\n';
/** Prints the output of `exec` for the hosts where it passed. Identical output is printed only once. */
function distinctExecOutput(write, paint) {
    let names = [];
    const running = new Map();
    const digests = [];
    const texts = new Map();
    return (event) => {
        if (event.type === 'run-start') {
            names = event.hosts;
        }
        else if (event.type === 'task-start' && event.task === 'exec' && names.length > 1) {
            const hashes = { stdout: (0,external_node_crypto_.createHash)('sha256'), stderr: (0,external_node_crypto_.createHash)('sha256') };
            if (!digests[event.host])
                running.set(event.host, { recent: new recent_lines/* RecentLines */.B(KEPT_OUTPUT_LENGTH), hashes });
        }
        else if (event.type === 'lines' && (event.kind === 'stdout' || event.kind === 'stderr')) {
            const output = running.get(event.host);
            output?.hashes[event.kind].update(`${event.text}\n`);
            output?.recent.add((0,host_lines/* formatHostEvent */.Q)(event) ?? '');
        }
        else if (event.type === 'task-end') {
            const output = running.get(event.host);
            running.delete(event.host);
            if (!output || event.status !== 'passed')
                return;
            const { hashes, recent } = output;
            const digest = (digests[event.host] = hashes.stdout.digest('hex') + hashes.stderr.digest('hex'));
            texts.set(digest, (recent.dropped > 0 ? OUTPUT_TRUNCATED_NOTE : '') + recent.text.slice(0, -1));
        }
        else if (event.type === 'run-end' && [...texts.values()].some(Boolean)) {
            for (const digest of new Set(digests.filter((each) => each !== undefined))) {
                const hosts = names.filter((_, host) => digests[host] === digest);
                const text = texts.get(digest);
                write((0,ci_commands/* escapeCiCommands */.W)(`${paint('cyan', `${(0,text_format/* formatList */.ki)(hosts, 50)}:`)}${text ? `\n${(0,text_format/* indent */.pZ)(text)}` : ' no output'}`));
            }
        }
    };
}

;// CONCATENATED MODULE: ./.build/release/src/report/log/group-syntax.js

const PLAIN_HEADINGS = {
    open: ({ title }) => (0,ci_commands/* escapeCiCommands */.W)(`\n${title}`),
    close: () => '',
};
const ACTIONS_GROUPS = {
    open: ({ title }) => (0,ci_commands/* workflowCommand */.N)('group', title),
    close: () => (0,ci_commands/* workflowCommand */.N)('endgroup'),
};
/**
 * GitLab needs to know at the start of a section whether to collapse it. A host that is still running has no
 * result yet, so its section stays expanded.
 */
const GITLAB_SECTIONS = {
    open: (group) => gitlabSectionMarker('start', group.firstEventAt, group, group.hasPassed ? '[collapsed=true]' : '') +
        (0,ci_commands/* escapeCiCommands */.W)(group.title),
    close: (group) => `${gitlabSectionMarker('end', group.lastEventAt, group, '')}\n`,
};
function gitlabSectionMarker(edge, at, { number }, options) {
    // The process id keeps section names unique when one job has two runs.
    const name = `salticid_${process.pid}_${number}`;
    return `\x1b[0Ksection_${edge}:${Math.floor((at ?? Date.now()) / 1000)}:${name}${options}\r\x1b[0K`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
;// CONCATENATED MODULE: ./.build/release/src/report/log/log-spool.js





const SPOOL_BLOCK_SIZE = 64 * 1024;
/** Buffers a host's log until it can be printed: in memory while it is short, then in a temporary file. */
class LogSpool {
    #buffer = '';
    #file;
    #lossReason;
    add(text) {
        this.#buffer += text;
        if (this.#buffer.length < SPOOL_BLOCK_SIZE)
            return;
        try {
            const flag = this.#file === undefined ? 'wx' : 'a';
            this.#file ??= (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `salticid-log-${(0,external_node_crypto_.randomUUID)()}`);
            if (this.#lossReason === undefined)
                (0,external_node_fs_.appendFileSync)(this.#file, this.#buffer, { flag, mode: 0o600 });
        }
        catch (error) {
            // A full local disk must not stop a deploy.
            this.#lossReason = (0,system_error/* describeSystemError */.Z)(error);
        }
        this.#buffer = '';
    }
    /** Writes everything that is buffered, and deletes the temporary file. */
    flush(write) {
        if (this.#file !== undefined)
            this.#replay(this.#file, write);
        if (this.#lossReason !== undefined)
            write(`\n- part of this log was lost (${this.#lossReason}). Make room in the temp folder, or set log to stream.\n`);
        write(this.#buffer);
        this.#buffer = '';
    }
    #replay(file, write) {
        let descriptor;
        try {
            descriptor = (0,external_node_fs_.openSync)(file, 'r');
            for (;;) {
                const block = Buffer.allocUnsafe(SPOOL_BLOCK_SIZE);
                const size = (0,external_node_fs_.readSync)(descriptor, block);
                if (size === 0)
                    break;
                write(block.subarray(0, size));
            }
        }
        catch (error) {
            this.#lossReason ??= (0,system_error/* describeSystemError */.Z)(error);
        }
        if (descriptor === undefined)
            return;
        (0,external_node_fs_.closeSync)(descriptor);
        (0,external_node_fs_.rmSync)(file, { force: true });
    }
}

;// CONCATENATED MODULE: ./.build/release/src/report/log/grouped-log.js




/**
 * Prints one group for each host, in the order of the schedule. Only one group is open at a time. Its lines are
 * printed as they arrive, and the lines of later groups are buffered. A host that is rolled back or
 * finalized after its group has closed gets a second group.
 */
function groupedLog(write, syntax, paint) {
    let names = [];
    const groups = [];
    const groupIndexByHost = [];
    let currentIndex = 0;
    let isOpen = false;
    const addGroup = (host, title) => {
        const group = { number: groups.length, title, hasPassed: false, spool: new LogSpool(), ended: false };
        groupIndexByHost[host] = groups.push(group) - 1;
        return group;
    };
    const advance = () => {
        for (let group = groups[currentIndex]; group; group = groups[++currentIndex]) {
            if (!isOpen)
                write(syntax.open(group));
            if (!isOpen)
                group.spool.flush(write);
            isOpen = !group.ended;
            if (isOpen)
                return;
            write(syntax.close(group));
        }
    };
    return (event) => {
        if (event.type === 'run-start') {
            names = event.hosts;
            names.forEach((name, host) => addGroup(host, name));
        }
        else if (event.type === 'run-end') {
            for (const group of groups)
                group.ended = true;
        }
        else if ('host' in event) {
            const lines = (0,host_lines/* formatHostEvent */.Q)(event);
            const text = lines && (0,colours/* paintLines */.aV)(lines, paint);
            const position = groupIndexByHost[event.host] ?? -1;
            let group = groups[position];
            const phase = event.type === 'rollback-start' ? 'rollback' : 'finalize';
            if (text !== undefined && position < currentIndex)
                group = addGroup(event.host, `${names[event.host] ?? ''} (${phase})`);
            if (!group)
                return;
            group.lastEventAt = Date.now();
            group.firstEventAt ??= group.lastEventAt;
            if (event.type === 'host-end')
                group.hasPassed = event.status === 'passed';
            if (text !== undefined && isOpen && group === groups[currentIndex])
                write((0,ci_commands/* escapeCiCommands */.W)(text));
            else if (text !== undefined)
                group.spool.add((0,ci_commands/* escapeCiCommands */.W)(text));
            if (event.type !== 'progress')
                group.ended = event.type === 'host-end';
        }
        advance();
    };
}

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
;// CONCATENATED MODULE: ./.build/release/src/report/log/log-dir.js







const MAX_LOG_NAME_LENGTH = 100;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
/**
 * Writes each host's full log to its own file, without keeping files open. If the folder cannot be written,
 * it throws a `UsageError` at `run-start`, before anything has run.
 */
function logDirWriter(folderSetting, warn) {
    // Resolve the path now, because a recipe may change the working directory.
    const folder = (0,local_paths/* resolveLocalPath */.HR)(folderSetting);
    let paths = [];
    let hasWarned = false;
    const append = (host, text) => {
        const path = paths[host];
        if (path === undefined || text === undefined)
            return;
        try {
            (0,external_node_fs_.appendFileSync)(path, `${text}\n`);
        }
        catch (error) {
            // A full local disk must not stop a deploy. Stop writing this file, because a log that ends early is
            // less misleading than a log with a gap.
            paths[host] = undefined;
            if (!hasWarned)
                warn(`Logs in the log-dir are cut short: ${(0,system_error/* describeSystemError */.Z)(error)}. Check the folder and its disk.`);
            hasWarned = true;
        }
    };
    return (event) => {
        if (event.type === 'run-start')
            paths = createEmptyFiles(folder, logFileNames(event.hosts));
        else if ('host' in event)
            append(event.host, (0,host_lines/* formatHostEvent */.Q)(event));
        else if (event.type === 'run-end')
            for (const [host, report] of event.report.hosts.entries())
                append(host, logFooter(report));
    };
}
function createEmptyFiles(folder, names) {
    const paths = names.map((name) => (0,external_node_path_.join)(folder, name));
    try {
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        for (const path of paths)
            (0,external_node_fs_.writeFileSync)(path, '');
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot write logs to ${folder}: ${(0,system_error/* describeSystemError */.Z)(error)}. Set log-dir to a folder that can be written.`);
    }
    return paths;
}
/** Returns file names that are valid on every file system, and unique even if it ignores case. */
function logFileNames(hosts) {
    const taken = new Set();
    return hosts.map((host) => {
        const safe = host.replace(/^[.-]|[^\w.@-]/g, '_').slice(0, MAX_LOG_NAME_LENGTH);
        const stem = WINDOWS_DEVICE.test(safe) ? `_${safe}` : safe;
        let name = stem;
        for (let count = 2; taken.has(name.toLowerCase()); count++)
            name = `${stem}~${count}`;
        taken.add(name.toLowerCase());
        return `${name}.log`;
    });
}
function logFooter({ name, status, error }) {
    return `\n${name}: ${status}${error?.output ? `, with this last output:\n${(0,text_format/* indent */.pZ)(error.output)}` : ''}`;
}

// EXTERNAL MODULE: ./.build/release/src/report/plan/plan-groups.js
var plan_groups = __webpack_require__(91504);
// EXTERNAL MODULE: ./.build/release/src/report/plan/plan-lines.js
var plan_lines = __webpack_require__(87041);
;// CONCATENATED MODULE: ./.build/release/src/report/plan/plan-text.js



const STYLES = { '+': 'green', '-': 'red', '?': 'yellow' };
/** Formats a plan for the end of the log, with a paragraph for each group of hosts. */
function planParagraphs(report, paint) {
    return (0,plan_groups/* groupPlanItems */.$n)(report).map(({ hosts, items }) => {
        const lines = (0,plan_lines/* planLines */.H)(items).map((line) => {
            const style = STYLES[line.charAt(0)];
            return style ? paint(style, line) : line;
        });
        const title = hosts.length > 0 ? `On ${(0,text_format/* formatList */.ki)(hosts, 50)}:` : 'Outside the tasks:';
        return [paint('bold', title), ...lines].join('\n');
    });
}

// EXTERNAL MODULE: ./.build/release/src/report/verdict.js
var verdict = __webpack_require__(65213);
// EXTERNAL MODULE: ./.build/release/src/report/facts.js
var facts = __webpack_require__(37639);
;// CONCATENATED MODULE: ./.build/release/src/report/log/fact-table.js


const MAX_ROWS = 50;
/** Formats the recorded facts as columns. Hosts with equal facts share a row. Empty if there are none. */
function factTable(report, paint) {
    const groups = (0,facts/* groupByFacts */.yK)(report);
    if (groups.length === 0)
        return '';
    const header = ['host', ...(0,facts/* factNames */.hO)(report)];
    const rows = groups
        .slice(0, MAX_ROWS)
        .map(({ hosts, values }) => [(0,text_format/* formatList */.ki)(hosts, 4), ...values.map((value) => value || '-')]);
    const widths = header.map((name, column) => Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)));
    const format = (cells) => cells
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd();
    const rest = groups.slice(MAX_ROWS).flatMap(({ hosts }) => hosts).length;
    const note = rest > 0 ? [`and ${(0,text_format/* plural */.LS)(rest, 'more host')}, which the JSON report has`] : [];
    return [paint('bold', format(header)), ...rows.map(format), ...note].join('\n');
}

;// CONCATENATED MODULE: ./.build/release/src/report/log/recap.js





const VERDICT_STYLES = {
    passed: 'green',
    failed: 'red',
    cancelled: 'yellow',
};
/** Returns false if bad input or a cancellation stopped the run before any hosts were selected. */
function hasRunStarted({ hosts, status }) {
    return hosts.length > 0 || status === 'passed';
}
/**
 * Formats the end of the log: the host counts, the failures, what is on the hosts now, and the verdict.
 * Failures are repeated here because a collapsed group may hide them. The counts are left out after a status
 * board, which shows them.
 */
function recapText(report, paint, isAfterBoard) {
    const failures = (0,report_failures/* groupFailures */.BR)(report).map(({ hosts, failure }) => {
        const text = [(0,report_failures/* failureText */.kY)(failure), failure.output].filter(Boolean).join('\n');
        const subject = hosts.length > 0 ? (0,text_format/* formatList */.ki)(hosts, 50) : 'salticid';
        return `${paint('red', `${subject}:`)} ${(0,text_format/* indent */.pZ)(text).trimStart()}`;
    });
    const showsCounts = failures.length > 0 && report.hosts.length > 1 && !isAfterBoard;
    const paragraphs = [
        ...planParagraphs(report, paint),
        showsCounts ? paint('bold', `Recap: ${(0,verdict/* formatStateCounts */.XM)(report.hosts.map(({ status }) => status))}`) : '',
        ...failures,
        (0,verdict/* rolledBackAndSkippedHosts */.gO)(report)
            .map(([label, names]) => `${label}: ${(0,text_format/* formatList */.ki)(names, 50)}`)
            .join('\n'),
        factTable(report, paint),
        report.status === 'passed' ? '' : onceLines(report),
        hasRunStarted(report) ? paint(VERDICT_STYLES[report.status], (0,verdict/* verdictLine */.MT)(report)) : '',
    ];
    return (hasRunStarted(report) ? '\n' : '') + paragraphs.filter(Boolean).join('\n\n');
}
function onceLines(report) {
    const describe = ({ name, host }) => `${name} on ${host}`;
    return (0,verdict/* onceBlocksByOutcome */.Dz)(report)
        .map(([label, blocks]) => `${label}: ${(0,text_format/* formatList */.ki)(blocks.map(describe), 20)}`)
        .join('\n');
}

;// CONCATENATED MODULE: ./.build/release/src/report/log/status-line.js



const STATUS_INTERVAL_MS = 20_000;
/** Prints the host counts at intervals, to show progress while most hosts' logs are still buffered. */
function statusLine(write) {
    let states = [];
    let timer;
    return (event) => {
        if (event.type === 'run-start') {
            const startedAt = performance.now();
            states = event.hosts.map(() => 'waiting');
            timer = setInterval(() => {
                const elapsed = (0,text_format/* formatDuration */.a3)(performance.now() - startedAt);
                write((0,ci_commands/* escapeCiCommands */.W)(`[all hosts after ${elapsed}: ${(0,verdict/* formatStateCounts */.XM)(states)}]`));
            }, STATUS_INTERVAL_MS).unref();
        }
        else if (event.type === 'task-start' || event.type === 'task-end') {
            states[event.host] = event.type === 'task-start' ? 'running' : 'waiting';
        }
        else if (event.type === 'rollback-start') {
            states[event.host] = 'running';
        }
        else if (event.type === 'host-end') {
            states[event.host] = event.status;
        }
        else if (event.type === 'run-end') {
            clearInterval(timer);
        }
    };
}

;// CONCATENATED MODULE: ./.build/release/src/report/log/stream-log.js




const MAX_PREFIX_WIDTH = 32;
/** Prints each line as it arrives, prefixed with its host's name. */
function streamLog(write, paint) {
    let prefixes = [];
    return (event) => {
        if (event.type === 'run-start') {
            const width = Math.min(MAX_PREFIX_WIDTH, Math.max(...event.hosts.map((name) => name.length)));
            prefixes = event.hosts.map((name) => `${paint('dim', name.padEnd(width))} `);
        }
        else if ('host' in event) {
            const text = (0,host_lines/* formatHostEvent */.Q)(event);
            if (text !== undefined)
                write((0,ci_commands/* escapeCiCommands */.W)((0,text_format/* indent */.pZ)((0,colours/* paintLines */.aV)(text, paint), prefixes[event.host])));
        }
    };
}

;// CONCATENATED MODULE: ./.build/release/src/report/log/create-log.js












/** Returns the consumer that prints a run. The settings and the CI environment choose the log's style. */
function createLog(settings, streams) {
    const { log, quiet, verbose } = settings;
    const { out, board, hiddenScript } = streams;
    const paint = (0,colours/* createPaint */.XG)(streams.colours ?? false);
    const inActions = process.env.GITHUB_ACTIONS === 'true';
    const groupSyntax = inActions
        ? ACTIONS_GROUPS
        : process.env.GITLAB_CI === 'true'
            ? GITLAB_SECTIONS
            : undefined;
    const grouped = !quiet && (log === 'grouped' || (log === 'auto' && groupSyntax !== undefined));
    const printRunLines = runLinesConsumer(streams, inActions, quiet, paint);
    const warn = (text) => {
        printRunLines({ type: 'note', kind: 'warning', text });
    };
    const forFiles = (consumer) => hiddenScript === undefined ? consumer : (0,hide_exec/* hideExecInEvents */.s)(consumer, hiddenScript);
    const unfilteredConsumers = [
        ...(settings.logDir === undefined ? [] : [forFiles(logDirWriter(settings.logDir, warn))]),
        ...(quiet && (settings.exec ?? settings.execFile) !== undefined ? [distinctExecOutput(out, paint)] : []),
    ];
    const filteredConsumers = [
        ...(board ? [board] : []),
        printRunLines,
        grouped ? groupedLog(out, groupSyntax ?? PLAIN_HEADINGS, paint) : streamLog(out, paint),
        ...(grouped || (inActions && !quiet) ? [statusLine(out)] : []),
        recapConsumer(streams, inActions, paint),
    ];
    const isShown = (event) => {
        if ('fold' in event && (event.fold === 'folded') !== verbose)
            return false;
        if ('kind' in event)
            return event.kind === 'debug'
                ? verbose && !quiet
                : ['warning', 'waiting'].includes(event.kind) || !quiet;
        return !quiet || !('host' in event);
    };
    return (event) => {
        const isRepeat = 'fold' in event && event.fold === 'unfolded';
        if (!isRepeat)
            for (const consume of unfilteredConsumers)
                consume(event);
        if (isShown(event))
            for (const consume of filteredConsumers)
                consume(event);
        // The board names the step that is running, also when the log does not.
        else if (event.type === 'section-start' && event.isStep && !isRepeat)
            board?.(event);
    };
}
/** Prints the lines that belong to no host: the start of the run and of each batch, notes and warnings. */
function runLinesConsumer({ out }, inActions, quiet, paint) {
    let names = [];
    const print = (text) => {
        out((0,ci_commands/* escapeCiCommands */.W)(text));
    };
    return (event) => {
        if (event.type === 'run-start' && !quiet) {
            names = event.hosts;
            const verb = event.plan ? 'Planning' : event.dryRun ? 'Dry run of' : 'Running';
            print(`${verb} ${(0,text_format/* formatList */.ki)(event.tasks)} on ${(0,text_format/* plural */.LS)(names.length, 'host')}`);
        }
        else if (event.type === 'batch-start' && !quiet) {
            const { task, batch } = event;
            const hosts = (0,text_format/* formatList */.ki)(event.hosts.map((host) => names[host] ?? ''));
            print(`Batch ${batch.number} of ${batch.count} of ${task}: ${hosts}`);
        }
        else if (event.type === 'note' && event.kind === 'warning') {
            if (inActions)
                out(warningAnnotation(event.text));
            else
                print(`${paint('yellow', 'Warning:')} ${event.text}`);
        }
        else if (event.type === 'note') {
            print(event.text);
        }
    };
}
function recapConsumer({ out, err, board }, inActions, paint) {
    return (event) => {
        if (event.type !== 'run-end')
            return;
        const { report } = event;
        // The Actions runner does not keep stdout and stderr in order, so in Actions everything goes to stdout.
        if (hasRunStarted(report) || inActions)
            out((0,ci_commands/* escapeCiCommands */.W)(recapText(report, paint, board !== undefined)));
        else
            err((0,ci_commands/* escapeCiCommands */.W)(recapText(report, (0,colours/* createPaint */.XG)(false), false)));
        if (inActions)
            out(errorAnnotations(report, process.env.GITHUB_WORKSPACE));
    };
}


/***/ }),

/***/ 59677:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ formatHostEvent)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14870);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46573);


const LINE_PREFIXES = {
    command: '$ ',
    stdout: '| ',
    stderr: '! ',
    info: '- ',
    warning: '- warning: ',
    debug: '. ',
};
/**
 * Formats an event as lines of a host's log, or returns `undefined` if the event is not logged. Each line
 * starts with a prefix, so that a command's output cannot be mistaken for our own messages.
 */
function formatHostEvent(event) {
    switch (event.type) {
        case 'task-start':
            return `> ${event.task}${event.batch ? ` (batch ${event.batch.number} of ${event.batch.count})` : ''}`;
        case 'task-end':
            return formatOutcome(event.task, event.status, event);
        case 'section-start':
            return `> ${indentedSectionName(event)}`;
        case 'section-end':
            if (event.isStep && event.status === 'passed')
                return `✓ ${indentedSectionName(event)} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(event.durationMs)})`;
            return formatOutcome(indentedSectionName(event), event.status, event);
        case 'rollback-start':
            return '> rollback';
        case 'rollback-end':
            return formatOutcome('rollback', event.failures.length > 0 ? 'failed' : 'done', event);
        case 'lines':
            return (0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(event.text, LINE_PREFIXES[event.kind]);
        case 'progress':
        case 'host-end':
            return undefined;
    }
}
function indentedSectionName({ name, depth }) {
    return '  '.repeat(Math.min(depth, 10)) + name;
}
function formatOutcome(subject, status, { durationMs, failure, failures = failure ? [failure] : [] }) {
    const summary = `${subject} ${status} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(durationMs)})`;
    if (status === 'passed' || status === 'done')
        return `✓ ${summary}`;
    return (0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(failures.length > 0 ? `${summary}: ${failures.map(_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failureText */ .kY).join('\n')}` : summary, '✗ ');
}


/***/ }),

/***/ 36232:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ RecentLines)
/* harmony export */ });
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98219);

/**
 * Keeps the last lines of a text that may grow without limit. When it holds more than twice `length`
 * characters, it drops the oldest lines until about `length` are left.
 */
class RecentLines {
    length;
    #text = '';
    #dropped = 0;
    constructor(length) {
        this.length = length;
    }
    /** The lines that are kept. Each ends with a newline. */
    get text() {
        return this.#text;
    }
    /** How many characters have been dropped from the start. */
    get dropped() {
        return this.#dropped;
    }
    /** Appends one or more lines. They must already be masked, and have no final newline. */
    add(lines) {
        this.#text += `${lines}\n`;
        if (this.#text.length <= 2 * this.length)
            return;
        const limit = this.#text.length - this.length;
        const nextLine = this.#text.indexOf('\n', limit) + 1;
        const start = nextLine < this.#text.length ? nextLine : (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_0__/* .cutAfter */ .bG)(this.#text, limit);
        this.#dropped += start;
        // Copy the text, because V8 keeps the whole original string in memory for a slice.
        this.#text = Buffer.from(this.#text.slice(start)).toString();
    }
}


/***/ }),

/***/ 91504:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ groupPlanItems),
/* harmony export */   Ft: () => (/* binding */ planVerdict),
/* harmony export */   ev: () => (/* binding */ wouldChange)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92634);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14870);


/** Groups the items by the hosts that have them, so that each is shown once. The largest group comes first. */
function groupPlanItems({ hosts, plan }) {
    const byItem = new Map();
    for (const [index, { plan: items = [] }] of hosts.entries()) {
        const repeats = new Map();
        for (const item of items) {
            const text = JSON.stringify(item);
            const repeat = (repeats.get(text) ?? 0) + 1;
            repeats.set(text, repeat);
            (0,_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .I)(byItem, `${repeat}${text}`, () => ({ item, owners: [] })).owners.push(index);
        }
    }
    const groups = [...(0,_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(byItem.values(), ({ owners }) => owners.join()).values()].map((same) => ({
        hosts: same[0].owners.map((index) => hosts[index]?.name ?? ''),
        items: same.map(({ item }) => item),
    }));
    const sorted = groups.sort((a, b) => b.hosts.length - a.hosts.length);
    return plan?.items ? [...sorted, { hosts: [], items: plan.items }] : sorted;
}
function wouldChange({ plan = [] }) {
    return plan.some(({ action }) => action !== 'unknown');
}
/** Sums up a plan that passed, as in "2 of 3 hosts would change". */
function planVerdict({ hosts, plan }) {
    const [changing, all] = [hosts.filter(wouldChange).length, (0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(hosts.length, 'host')];
    const verdict = plan?.hasChanges
        ? `${changing} of ${all} would change${plan.items ? ', with more changes outside the tasks' : ''}`
        : `no changes on ${all}`;
    return plan?.isComplete ? verdict : `${verdict}, and the plan is incomplete`;
}


/***/ }),

/***/ 87041:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ planLines)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92634);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14870);
/* harmony import */ var _text_truncate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98219);



const MAX_FILES_IN_A_ROW = 50;
const MAX_SCRIPT_LINES = 20;
const MARKS = { add: '+', change: '!', delete: '-', run: '!', unknown: '?' };
/**
 * Formats a plan's items. The first column is a mark as in a diff, so that GitHub colours the lines, and no
 * text from a host starts a line. Without `showsContent`, diffs and commands are only counted.
 */
function planLines(items, showsContent = true) {
    return splitWhere(items, ({ task }) => task).flatMap((ofTask) => {
        const changes = ofTask.filter(({ action }) => action !== 'unknown');
        const task = ofTask[0]?.task;
        return [
            ...(task ? [`# ${oneLine(task)}`] : []),
            ...changeLines(changes, showsContent),
            ...unknownLines(ofTask, showsContent),
        ];
    });
}
function changeLines(items, showsContent) {
    let open = [];
    return splitWhere(items, ({ action, steps }) => JSON.stringify([action, steps])).flatMap((run) => {
        const { action = 'run', steps = [] } = run[0] ?? {};
        const titles = steps.flatMap((title, depth) => steps.slice(0, depth + 1).every((outer, index) => outer === open[index])
            ? []
            : [`  ${'  '.repeat(depth)}${oneLine(title)}`]);
        open = steps;
        const padding = ' '.repeat(1 + 2 * steps.length);
        const shown = action === 'run' ? run : run.slice(0, MAX_FILES_IN_A_ROW);
        const rest = run.length - shown.length;
        return [
            ...titles,
            ...shown.flatMap((item) => (action === 'run' ? commandLines : fileLines)(item, padding, showsContent)),
            ...(rest > 0
                ? [`${MARKS[action]}${padding}and ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(rest, 'more file')}, which the JSON report has`]
                : []),
        ];
    });
}
/** Inside a step, the title says what a script does, so only its first line is shown. */
function commandLines(item, padding, showsContent) {
    const { subject, steps } = item;
    if (item.isStep)
        return [`${MARKS.run}${padding}would ${oneLine(subject)}${details(item)}`];
    if (!showsContent) {
        const count = subject.split('\n').length;
        return [
            `${MARKS.run}${padding}would run ${count > 1 ? `a script of ${count} lines` : 'a command'}${details(item)}`,
        ];
    }
    const [first = '', ...others] = steps ? [(0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLineSummary */ .RP)(subject, 120)] : subject.split('\n');
    const isTitle = first === (0,_text_truncate_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLineSummary */ .RP)(`# ${steps?.at(-1) ?? ''}\n…`, 120);
    const rest = others.length - MAX_SCRIPT_LINES;
    return [
        `${MARKS.run}${padding}would run${details(item)}${isTitle ? ' a script' : `: ${oneLine(first)}`}`,
        ...others.slice(0, MAX_SCRIPT_LINES).map((line) => `${MARKS.run}${padding}    ${line}`),
        ...(rest > 0 ? [`${MARKS.run}${padding}    [${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(rest, 'more line')}]`] : []),
    ];
}
function fileLines(item, padding, showsContent) {
    const { action, subject, diff, lines } = item;
    const counts = lines ? `: +${lines.added} -${lines.removed}` : '';
    const body = (diff && showsContent ? diff.split('\n') : []).map((line) => /^[ +-]/.test(line) ? `${line.charAt(0)}${padding}  | ${line.slice(1)}` : ` ${padding}  ${line}`);
    return [`${MARKS[action]}${padding}would ${action} ${oneLine(subject)}${counts}${details(item)}`, ...body];
}
/** Lists what the plan cannot know, with one line for each reason. */
function unknownLines(items, showsContent) {
    const unknowns = items.filter(({ action }) => action === 'unknown');
    const describe = ({ subject, on }) => `"${oneLine(subject)}"${on === undefined ? '' : ` on ${oneLine(on)}`}`;
    return [...(0,_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(unknowns, ({ note = '' }) => note)].map(([note, same]) => `${MARKS.unknown} can't know ${oneLine(note)}: ${showsContent ? (0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatList */ .ki)(same.map(describe), 10) : (0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(same.length, 'case')}`);
}
function details({ on, note }) {
    const text = [on !== undefined && `on ${on}`, note].filter(Boolean).join('; ');
    return text === '' ? '' : ` (${oneLine(text)})`;
}
/** A file's name may have a line break, which must not look like another item. */
function oneLine(text) {
    return text.replaceAll('\n', '\\n');
}
/** Splits the items into runs of neighbours with the same key. */
function splitWhere(items, keyOf) {
    const runs = [];
    let lastKey;
    for (const item of items) {
        if (keyOf(item) !== lastKey)
            runs.push([]);
        runs.at(-1)?.push(item);
        lastKey = keyOf(item);
    }
    return runs;
}


/***/ }),

/***/ 65213:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dz: () => (/* binding */ onceBlocksByOutcome),
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   XM: () => (/* binding */ formatStateCounts),
/* harmony export */   _3: () => (/* binding */ urgencyRank),
/* harmony export */   gO: () => (/* binding */ rolledBackAndSkippedHosts)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14870);
/* harmony import */ var _plan_plan_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91504);


const STATES_BY_URGENCY = [
    'failed',
    'unreachable',
    'cancelled',
    'running',
    'waiting',
    'rolled-back',
    'skipped',
    'passed',
];
const VERDICTS = {
    passed: 'Passed',
    failed: 'Failed',
    cancelled: 'Cancelled',
};
/** Returns a sort key that puts the states that need attention first, or -1 for an unknown state. */
function urgencyRank(state) {
    return STATES_BY_URGENCY.indexOf(state);
}
/** Counts the hosts in each state, such as "1 failed, 2 passed". */
function formatStateCounts(states) {
    return STATES_BY_URGENCY.map((state) => ({ state, count: states.filter((each) => each === state).length }))
        .filter(({ count }) => count > 0)
        .map(({ state, count }) => `${count} ${state}`)
        .join(', ');
}
function formatRunCounts({ hosts, durationMs }) {
    if (hosts.length === 0)
        return 'nothing ran';
    return `${formatStateCounts(hosts.map(({ status }) => status))} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(hosts.length, 'host')} in ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(durationMs)})`;
}
function verdictLine(report) {
    const verdict = VERDICTS[report.status];
    if (report.plan && report.status === 'passed')
        return `Plan: ${(0,_plan_plan_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .planVerdict */ .Ft)(report)}`;
    if (report.plan)
        return `Plan ${verdict.toLowerCase()}: ${formatRunCounts(report)}`;
    return `${report.dryRun ? `Dry run ${verdict.toLowerCase()}` : verdict}: ${formatRunCounts(report)}`;
}
/**
 * Lists the hosts that failed to roll back, were rolled back or were skipped. A host that had stopped before
 * its rollback is listed under its own status, as the verdict counts it. Empty lists are left out.
 */
function rolledBackAndSkippedHosts({ hosts }) {
    const wasUndoneAs = (own) => (host) => host.status === own && host.rollback === 'done';
    const categories = [
        ['Failed to roll back', ({ rollback }) => rollback === 'failed'],
        ['Failed, and rolled back', wasUndoneAs('failed')],
        ['Unreachable, and rolled back', wasUndoneAs('unreachable')],
        ['Cancelled, and rolled back', wasUndoneAs('cancelled')],
        ['Rolled back', ({ status }) => status === 'rolled-back'],
        ['Skipped', ({ status }) => status === 'skipped'],
    ];
    return sortInto(categories, hosts).map(([label, own]) => [label, own.map(({ name }) => name)]);
}
/** Groups the `h.once` blocks by what is left of them, with those that need attention first. */
function onceBlocksByOutcome({ once = [], status }) {
    const categories = [
        ['Ran once, and its undo may have failed', ({ rollback }) => rollback === 'failed'],
        ['Did not finish, and was not undone', (block) => block.rollback === 'none' && block.status !== 'passed'],
        [
            status === 'passed' ? 'Ran once' : 'Ran once, and stays',
            (block) => block.rollback === 'none' && block.status === 'passed',
        ],
        ['Ran once, and was undone', ({ rollback }) => rollback === 'done'],
    ];
    return sortInto(categories, once);
}
/** Gives each category's label with the items that it applies to. Empty categories are left out. */
function sortInto(categories, items) {
    return categories
        .map(([label, applies]) => [label, items.filter(applies)])
        .filter(([, own]) => own.length > 0);
}


/***/ }),

/***/ 16374:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ CleanupStack)
/* harmony export */ });
/** Functions to call when a run, a library connection or a command-line mode ends. */
class CleanupStack {
    #callbacks = [];
    add = (callback) => {
        this.#callbacks.push(callback);
    };
    /** Calls them in reverse order, because one that was added later may need what an earlier one releases. */
    async run() {
        for (const callback of this.#callbacks.reverse())
            await callback();
    }
}


/***/ }),

/***/ 11005:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HJ: () => (/* binding */ finalizeFleet),
  gi: () => (/* binding */ loadProject),
  AR: () => (/* binding */ maskSettings)
});

// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/recipe/declare/merge.js
var merge = __webpack_require__(40189);
;// CONCATENATED MODULE: ./.build/release/src/inventory/declare-inventory.js

/** Adds an inventory's hosts and groups to the declarations. If both set an option, the recipe wins. */
function declareInventory(inventory, declarations) {
    const add = (all, name, options) => {
        const own = all.get(name);
        all.set(name, {
            name,
            options: own ? (0,merge/* mergeOptions */.lL)(options, [own.options]) : options,
            location: own?.location,
        });
    };
    for (const { name, options, vars } of inventory.hosts)
        add(declarations.hosts, name, { ...options, vars });
    for (const { name, hosts, groups, vars } of inventory.groups)
        add(declarations.groups, name, { hosts, groups, vars });
}

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/recipe/declarations.js
var recipe_declarations = __webpack_require__(13107);
// EXTERNAL MODULE: ./.build/release/src/recipe/dependency-order.js
var dependency_order = __webpack_require__(86002);
;// CONCATENATED MODULE: ./.build/release/src/recipe/check-tasks.js




const MAX_CYCLE_SHOWN = 20;
/**
 * Validates tasks, hooks and sequences after all recipes have loaded. Throws a `UsageError` for an undeclared
 * task, a cycle, a name that is both a task and a sequence, or a rollout option on a host's override.
 */
function checkTasks(declarations) {
    const { tasks, sequences, hooks } = declarations;
    const assertDeclared = (name, usedIn, location) => {
        if (declarations.taskAndOverrides(name).length > 0)
            return;
        const advice = sequences.has(name)
            ? ' That is a sequence: name one of its tasks.'
            : (0,matching/* didYouMean */.au)(name, [...tasks.keys(), ...sequences.keys()]) || ' Declare it.';
        throw new usage_error/* UsageError */.e(`The task "${name}" in ${usedIn} is not declared.${advice}`, location);
    };
    const hookEdges = new Map();
    for (const { when, task, hook, location } of hooks) {
        assertDeclared(task, `${when}()`, location);
        const to = (0,recipe_declarations/* hookTaskName */.YF)(hook);
        if (to === undefined)
            continue;
        assertDeclared(to, `a hook of "${task}"`, location);
        hookEdges.set(task, [...(hookEdges.get(task) ?? []), { to, location }]);
    }
    assertNoCycles('hooks', hookEdges);
    for (const task of tasks.values()) {
        const option = ['batch', 'gated', 'maxFailures', 'pause', 'rollback'].find((name) => name in task.options);
        if (option && task.owner?.kind === 'host' && tasks.has((0,recipe_declarations/* shortNameOf */.PI)(task))) {
            throw new usage_error/* UsageError */.e(`"${task.name}" overrides a task, whose ${option} holds for all its hosts. Move the option there.`, task.location);
        }
    }
    for (const { name, steps, location } of sequences.values()) {
        if (declarations.taskAndOverrides(name).length > 0)
            throw new usage_error/* UsageError */.e(`"${name}" names both a task and a sequence. Rename one.`, location);
        for (const step of steps)
            if (!sequences.has(step))
                assertDeclared(step, `the sequence "${name}"`, location);
    }
    assertNoCycles('sequences', new Map([...sequences].map(([name, { steps, location }]) => [name, steps.map((to) => ({ to, location }))])));
}
/**
 * Throws a `UsageError` if the graph has a cycle. `kinds` names its nodes in the message, such as "hooks".
 */
function assertNoCycles(kinds, edges) {
    const targetsOf = (name) => (edges.get(name) ?? []).map(({ to }) => to);
    (0,dependency_order/* dependencyOrder */.g)(edges.keys(), targetsOf, (cycle) => {
        const lastEdge = edges.get(cycle.at(-2) ?? '')?.find(({ to }) => to === cycle[0]);
        const shown = cycle.length > MAX_CYCLE_SHOWN ? [...cycle.slice(0, 3), '…', ...cycle.slice(-3)] : cycle;
        throw new usage_error/* UsageError */.e(`These ${kinds} lead in a circle: ${shown.join(' → ')}. Remove one link.`, lastEdge?.location);
    });
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/inventory/address.js
var address = __webpack_require__(17886);
// EXTERNAL MODULE: ./.build/release/src/inventory/expand-hosts.js
var expand_hosts = __webpack_require__(91570);
// EXTERNAL MODULE: ./.build/release/src/inventory/ranges.js
var ranges = __webpack_require__(5726);
;// CONCATENATED MODULE: ./.build/release/src/inventory/fleet.js









/** All declared hosts, with the members of each group and role resolved. */
class Fleet {
    declarations;
    environment;
    exclusions;
    hosts = new Map();
    groups = new Map();
    roles = new Map();
    /** The groups directly inside each group. */
    children = new Map();
    /** `environment` is the one that the run has selected. */
    constructor(declarations, environment, exclusions = []) {
        this.declarations = declarations;
        this.environment = environment;
        this.exclusions = exclusions;
        for (const declared of declarations.hosts.values())
            this.#add(declared);
        this.#resolveGroups();
        this.#resolveRoles();
        for (const host of this.hosts.values())
            host.options = this.#optionsOf(host);
        this.#checkEnvironments();
    }
    /** Returns the fleet in which the hosts of this environment are in no other, nor in the groups of another. */
    inEnvironment(name) {
        const groups = new Set([...this.declarations.environments].flatMap((each) => this.withNested(each)));
        for (const own of this.withNested(name))
            groups.delete(own);
        return new Fleet(this.declarations, name, [{ hosts: this.groups.get(name) ?? new Set(), groups }]);
    }
    /** Returns the fleet as it would be if these hosts were not in these groups. */
    without(exclusion) {
        return new Fleet(this.declarations, this.environment, [...this.exclusions, exclusion]);
    }
    /** Returns a group's name, and the names of all groups inside it. */
    withNested(group) {
        return (0,dependency_order/* dependencyOrder */.g)([group], (name) => this.children.get(name) ?? []);
    }
    environmentsOfHost(name) {
        return this.hosts.get(name)?.groups.filter((group) => this.declarations.environments.has(group)) ?? [];
    }
    /** Returns the environments that contain a group, or are that group. */
    environmentsOfGroup(group) {
        return [...this.declarations.environments].filter((name) => this.withNested(name).includes(group));
    }
    /** Expands names, patterns, ranges and addresses to host names, in order and without duplicates. */
    expand(entries, origin, mayBeAddress) {
        const { groups, roles } = this;
        return (0,expand_hosts/* expandHosts */.GK)(entries, origin, {
            declared: this.hosts,
            membersOf: (entry) => this.#membersOf(entry, origin),
            mayBeAddress,
            get otherNames() {
                return [...groups.keys(), ...roles.keys()];
            },
        });
    }
    members(kind, name, origin) {
        const sets = kind === 'group' ? this.groups : this.roles;
        const members = sets.get(name);
        if (members)
            return members;
        const [otherKind, others] = kind === 'group' ? ['role', this.roles] : ['group', this.groups];
        const choices = sets.size > 0
            ? ` Choose among ${(0,format/* formatList */.ki)([...sets.keys()])}, or declare it: ${kind}('${name}').`
            : '';
        const advice = others.has(name)
            ? ` That is a ${otherKind}: use it as one.`
            : (0,matching/* didYouMean */.au)(name, sets.keys()) || choices;
        throw (0,expand_hosts/* undeclaredError */.wE)(kind, name, origin, advice);
    }
    #membersOf({ kind, name }, origin) {
        if (kind === 'group' || kind === 'role')
            return this.members(kind, name, origin);
        const [group, role] = [this.groups.get(name), this.roles.get(name)];
        if (!group || !role || (group.size === role.size && [...group].every((host) => role.has(host))))
            return group ?? role;
        throw new usage_error/* UsageError */.e(`"${name}" in ${origin.label} names both a group and a role. Use the group or role setting, or in a recipe the declared object.`, origin.location);
    }
    #checkEnvironments() {
        const { environments, groups } = this.declarations;
        for (const outer of environments) {
            const inner = this.withNested(outer).find((name) => name !== outer && environments.has(name));
            if (inner !== undefined)
                throw new usage_error/* UsageError */.e(`The environment "${outer}" contains the environment "${inner}", and environments exclude each other. Declare one of them with group().`, groups.get(outer)?.location);
        }
    }
    #add({ name, options, location }) {
        if (!this.hosts.has(name))
            this.hosts.set(name, { name, options, location, groups: [], roles: [] });
    }
    /**
     * Expands the host list of a group or role, and declares the hosts in it that are new. If any host is
     * declared on its own, an unknown bare word is an error instead, because it is probably a typo.
     */
    #expandAndDeclare(entries, origin, declaredHosts, membersOf) {
        const hosts = (0,expand_hosts/* expandHosts */.GK)(entries, origin, {
            declared: declaredHosts,
            membersOf,
            mayBeAddress: (text) => this.declarations.hosts.size === 0 || (0,address/* looksLikeAddress */.is)(text) || text.includes('['),
            otherNames: [],
        });
        for (const name of hosts)
            this.#add({ name, options: {}, location: origin.location });
        return hosts;
    }
    #resolveGroups() {
        const { groups, hosts } = this.declarations;
        const isGroup = (owner, { kind, name }) => kind === 'group' || (kind === undefined && name !== owner && groups.has(name) && !hosts.has(name));
        const originOf = ({ name, location }) => ({
            label: `the group "${name}"`,
            location,
        });
        for (const group of groups.values()) {
            const listed = (0,expand_hosts/* toHostReferences */.UR)(group.options.hosts).filter((entry) => isGroup(group.name, entry));
            const children = [...listed, ...(0,expand_hosts/* toHostReferences */.UR)(group.options.groups)].map(({ name }) => name);
            const unknownChild = children.find((child) => !groups.has(child));
            if (unknownChild !== undefined)
                throw (0,expand_hosts/* undeclaredError */.wE)('group', unknownChild, originOf(group), (0,matching/* didYouMean */.au)(unknownChild, groups.keys()));
            this.children.set(group.name, children);
        }
        const edges = [...this.children].map(([name, children]) => [name, children.map((to) => ({ to, location: groups.get(name)?.location }))]);
        assertNoCycles('groups', new Map(edges));
        // Keep the members in the order in which they are listed, because the first host is the canary.
        const resolved = new Map();
        const innermostFirst = (0,dependency_order/* dependencyOrder */.g)(groups.keys(), (name) => this.children.get(name) ?? []);
        let memberships = 0;
        for (const group of innermostFirst.flatMap((name) => groups.get(name) ?? [])) {
            const { name } = group;
            const entries = [
                ...(0,expand_hosts/* toHostReferences */.UR)(group.options.hosts).map((entry) => isGroup(name, entry) ? { ...entry, kind: 'group' } : entry),
                ...(0,expand_hosts/* toHostReferences */.UR)(group.options.groups).map((entry) => ({ ...entry, kind: 'group' })),
            ];
            const members = this.#expandAndDeclare(entries, originOf(group), hosts, (entry) => entry.kind === 'group' ? resolved.get(entry.name) : undefined);
            for (const exclusion of this.exclusions.filter((each) => each.groups.has(name)))
                for (const member of members)
                    if (exclusion.hosts.has(member))
                        members.delete(member);
            resolved.set(name, members);
            (0,ranges/* checkMembershipCount */.Mk)((memberships += members.size), group.location);
        }
        for (const name of groups.keys())
            this.groups.set(name, resolved.get(name) ?? new Set());
        for (const name of this.#sortByDepth(innermostFirst))
            for (const member of this.groups.get(name) ?? [])
                this.hosts.get(member)?.groups.push(name);
    }
    /** Returns the groups, outermost first. Groups at the same depth keep the order of their declaration. */
    #sortByDepth(innermostFirst) {
        const depths = new Map();
        for (const name of innermostFirst.toReversed()) {
            for (const child of this.children.get(name) ?? [])
                depths.set(child, Math.max(depths.get(child) ?? 0, (depths.get(name) ?? 0) + 1));
        }
        return [...this.groups.keys()].sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
    }
    #resolveRoles() {
        const { roles, groups, hosts } = this.declarations;
        for (const { name, options, location } of roles.values())
            this.roles.set(name, this.#expandAndDeclare((0,expand_hosts/* toHostReferences */.UR)(options.hosts), { label: `the role "${name}"`, location }, this.hosts, (entry) => this.groups.get(entry.name)));
        const assignRoles = ({ name, options, location }, members) => {
            for (const role of (0,expand_hosts/* toHostReferences */.UR)(options.roles)) {
                this.members('role', role.name, { label: `the roles of "${name}"`, location });
                for (const member of members)
                    this.roles.get(role.name)?.add(member);
            }
        };
        for (const host of hosts.values())
            assignRoles(host, [host.name]);
        for (const group of groups.values())
            assignRoles(group, this.groups.get(group.name) ?? []);
        for (const [name, members] of this.roles)
            for (const member of members)
                this.hosts.get(member)?.roles.push(name);
    }
    /**
     * Merges a host's options. From lowest to highest precedence: global variables, role variables, outer
     * groups, inner groups, the host itself.
     */
    #optionsOf({ name, options, location, groups, roles }) {
        const { declarations } = this;
        let inherited = (0,merge/* mergeOptions */.lL)({ vars: declarations.vars }, [
            ...roles.map((role) => ({ vars: declarations.roles.get(role)?.options.vars })),
            ...groups.map((group) => ({
                ...declarations.groups.get(group)?.options,
                hosts: undefined,
                groups: undefined,
            })),
        ]);
        if (inherited.user !== undefined || inherited.port !== undefined) {
            // A user or port in the host's address overrides the inherited one.
            const { user, port } = (0,address/* parseAddress */.or)(options.address ?? name, { label: `the host "${name}"`, location });
            inherited = (0,merge/* mergeOptions */.lL)(inherited, [{ user, port }]);
        }
        return (0,merge/* mergeOptions */.lL)(inherited, [options]);
    }
}

// EXTERNAL MODULE: ./.build/release/src/recipe/find-files.js
var find_files = __webpack_require__(79651);
// EXTERNAL MODULE: ./.build/release/src/recipe/load.js
var load = __webpack_require__(58566);
// EXTERNAL MODULE: ./.build/release/src/settings/table.js + 1 modules
var table = __webpack_require__(71432);
// EXTERNAL MODULE: ./.build/release/src/ssh/keys/key-text.js
var key_text = __webpack_require__(67280);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/github/workflow-event.js
var workflow_event = __webpack_require__(81325);
;// CONCATENATED MODULE: ./.build/release/src/run/fork-guard.js






/**
 * Throws if the run would load files that may come from a fork. `pull_request_target` and `workflow_run` jobs
 * have the repository's secrets even when a fork triggers them. Call this before loading anything, and
 * again with `files` for those that a loaded file names.
 */
async function assertNoForkCode(settings, files) {
    const event = process.env.GITHUB_EVENT_NAME;
    if (event !== 'pull_request_target' && event !== 'workflow_run')
        return;
    const { origin, ownCommits } = (0,workflow_event/* readWorkflowEvent */.m)();
    if (origin === 'own' || settings.allowForkCode || settings.demo)
        return;
    const { untrustedReason } = await __webpack_require__.e(/* import() */ 3309).then(__webpack_require__.bind(__webpack_require__, 13309));
    for (const path of files
        ? outsideSshFolder(files.map(local_paths/* resolveLocalPath */.HR)).filter((file) => (0,external_node_fs_.existsSync)(file))
        : await sensitiveFiles(settings)) {
        const doubt = untrustedReason(path, ownCommits);
        if (doubt === undefined)
            continue;
        throw new usage_error/* UsageError */.e(`Refusing to load ${(0,local_paths/* displayPath */.Gt)(path)}: ${doubt}. This ${event} run has your secrets, and ${origin === 'fork' ? 'is' : 'may be'} for a fork, whose files could take them.\n` +
            'Use the files of actions/checkout without a ref. If a maintainer approves each commit before this job runs, you can set allow-fork-code.');
    }
}
/** Returns the existing files that control what runs, or which servers receive the credentials. */
async function sensitiveFiles(settings) {
    const { recipes, execFile, compose, inventory, sshConfig, knownHosts } = settings;
    const pathsOf = (...named) => named.flatMap((path) => (path === undefined ? [] : (0,local_paths/* resolveLocalPath */.HR)(path)));
    const variables = pathsOf(inventory)
        .filter((path) => !(0,local_paths/* isFolder */.lQ)(path))
        .flatMap((path) => ['group_vars', 'host_vars'].map((folder) => (0,external_node_path_.join)((0,external_node_path_.dirname)(path), folder)));
    const forSsh = outsideSshFolder(pathsOf(sshConfig, knownHosts));
    const all = [
        ...(await (0,find_files/* findRecipes */.r)(recipes)),
        ...pathsOf(execFile, inventory, ...compose),
        ...variables,
        ...forSsh,
    ];
    return all.filter((path) => (0,external_node_fs_.existsSync)(path));
}
/** Files in ~/.ssh are trusted: no checkout goes there, and workflows often write them. */
function outsideSshFolder(paths) {
    return paths.filter((path) => !path.startsWith((0,local_paths/* resolveLocalPath */.HR)('~/.ssh') + external_node_path_.sep));
}

// EXTERNAL MODULE: ./.build/release/src/run/steps/shipped-recipes.js
var shipped_recipes = __webpack_require__(28594);
// EXTERNAL MODULE: ./.build/release/src/run/steps/upload-step.js
var upload_step = __webpack_require__(75757);
;// CONCATENATED MODULE: ./.build/release/src/run/steps/compose-app.js





/** Declares the app of the `compose` setting, and returns the names of the tasks to run. */
async function declareComposeApp(settings, declarations) {
    const { compose, target = '', health, env, secrets, task } = settings;
    const files = compose.map(local_paths/* resolveLocalPath */.HR);
    const missing = compose.find((file) => !(0,local_paths/* isFile */.fo)((0,local_paths/* resolveLocalPath */.HR)(file)));
    const requested = task.length > 0 ? task : ['deploy'];
    if (missing !== undefined && requested.includes('deploy'))
        throw new usage_error/* UsageError */.e(`The Compose file ${missing} does not exist. Check the path, and that the repository is checked out.`);
    // Compose names a project after its directory in the same way.
    const name = external_node_path_.posix
        .basename(target)
        .toLowerCase()
        .replace(/[^\w-]/g, '')
        .replace(/^[_-]+/, '');
    if (name === '')
        throw new usage_error/* UsageError */.e("The compose setting needs a target: the project's directory on the hosts, such as /srv/shop.");
    (0,upload_step/* checkHostPath */.u)('target', target);
    const isOwn = (taskName) => taskName.startsWith(`${name}.`);
    if ([...declarations.tasks.keys()].some(isOwn))
        throw new usage_error/* UsageError */.e(`The recipe has tasks for ${name} already. Run those, and leave out the compose setting.`);
    const { app } = await (0,shipped_recipes/* loadShippedRecipes */.p)();
    app(name, {
        path: target,
        compose: { files },
        env: { ...env, ...secrets },
        health: health === undefined ? undefined : { url: health },
    });
    // No recipe gives hosts this role, so its tasks run on whichever hosts are selected.
    for (const [taskName, declared] of declarations.tasks)
        if (isOwn(taskName))
            declarations.tasks.set(taskName, { ...declared, owner: undefined });
    return requested.map((given) => (declarations.tasks.has(`${name}.${given}`) ? `${name}.${given}` : given));
}

;// CONCATENATED MODULE: ./.build/release/src/run/project.js










/** Loads the recipes and the inventory, and says which tasks to run. After this, nothing more can be declared. */
async function loadProject(declarations, settings, masker, cancel) {
    await assertNoForkCode(settings);
    const recipes = await (0,find_files/* findRecipes */.r)(settings.recipes);
    await (0,abort/* raceWithAbort */.k)((0,load/* loadRecipes */.Q)(recipes, declarations), cancel);
    // Wait for `load()` calls that a recipe did not await, and for any that those files start.
    for (const loading of declarations.loads)
        await (0,abort/* raceWithAbort */.k)(loading, cancel);
    // Node reports a rejection that the recipe did not handle only after this turn of the event loop.
    await new Promise(setImmediate);
    const tasks = settings.compose.length > 0 ? await declareComposeApp(settings, declarations) : settings.task;
    return { fleet: await finalizeFleet(declarations, settings, masker), hasRecipe: recipes.length > 0, tasks };
}
/** Closes the declarations, adds the inventory, checks the tasks, and masks the hosts' secrets. */
async function finalizeFleet(declarations, settings, masker) {
    declarations.isClosed = true;
    if (settings.inventory !== undefined) {
        const { readInventory } = await __webpack_require__.e(/* import() */ 9232).then(__webpack_require__.bind(__webpack_require__, 19232));
        const inventory = await readInventory(settings.inventory);
        const sshConfigs = inventory.hosts.flatMap(({ options }) => [options.ssh?.configFile ?? [], options.gatewayDetails?.ssh?.configFile ?? []].flat());
        await assertNoForkCode(settings, [...new Set(sshConfigs)]);
        declareInventory(inventory, declarations);
    }
    checkTasks(declarations);
    const fleet = new Fleet(declarations);
    // A host that is in several environments may get a group's value that another group overrides here.
    for (const { options } of [...fleet.hosts.values(), ...declarations.groups.values()]) {
        masker.addSensitiveVariables(options.env ?? {});
        for (const text of [options.password, options.sudoPassword, options.key && (0,key_text/* secretPartOfKey */.yC)(options.key)])
            masker.add(text);
    }
    return fleet;
}
/** Registers the passwords, keys and other secrets in the settings with the masker. */
function maskSettings(settings, masker) {
    for (const { key } of table/* SETTINGS */.yy.filter(({ kind }) => kind === 'password'))
        masker.add(settings[key]);
    for (const [name, text] of Object.entries(settings.secrets))
        masker.add(text, `The secret ${name}`);
    for (const text of [settings.key, settings.gatewayKey])
        masker.add(text && (0,key_text/* secretPartOfKey */.yC)(text));
    masker.addSensitiveVariables(settings.env);
}


/***/ }),

/***/ 28594:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ loadShippedRecipes)
/* harmony export */ });
/* harmony import */ var _installation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50345);

async function loadShippedRecipes() {
    return (await (0,_installation_js__WEBPACK_IMPORTED_MODULE_0__/* .importFromDist */ .k3)('recipes/index.js'));
}


/***/ }),

/***/ 75757:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ uploadStep),
/* harmony export */   u: () => (/* binding */ checkHostPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77423);
/* harmony import */ var _host_transfer_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15788);





/**
 * Creates the step for the `source`, `target`, `exclude` and `delete` settings. Checks the sources now, so that a
 * mistake is found before connecting to any host.
 */
async function uploadStep(settings) {
    const { source, target, exclude, delete: deletes } = settings;
    if (source.length === 0 && (deletes || exclude.length > 0)) {
        const name = deletes ? 'delete' : 'exclude';
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The ${name} setting is for source and target, and there is no source. Name what to upload, or leave ${name} out.`);
    }
    if (source.length === 0 && (target === undefined || settings.compose.length > 0))
        return undefined;
    if (source.length === 0)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e('There is a target, and no source. Name what to upload, or leave target out.');
    if (target === undefined)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e('There is a source, and no target. Name the path on the hosts, or "." for the home.');
    checkHostPath('target', target);
    for (const pattern of exclude)
        checkExclude(pattern, source, target);
    if (deletes) {
        const directory = await checkMirrorSource(source, exclude, target);
        return {
            name: 'upload',
            run: async (h) => {
                await h.sync(directory, target, { delete: true, exclude });
            },
        };
    }
    // Skip the check for a single existing path: it cannot conflict with another source, and walking a large
    // tree twice is slow.
    if (source.length > 1 || !source.every((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveLocalPath */ .HR)(path))))
        await checkSources(source, exclude);
    return {
        name: 'upload',
        run: async (h) => {
            // On a host without a shell, `h.exists` fails. The warning is then left out.
            const isNew = mayMeanDirectory(source, target) && !(await h.exists(target).catch(() => true));
            await h.upload(source, target, { exclude });
            if (isNew) {
                h.warn(`${target} did not exist, so ${source.join()} becomes a file of that name. If you meant a directory, write the target as ${target}/ and remove that file.`);
            }
        },
    };
}
function checkHostPath(setting, path) {
    const variable = /(?<=^|\/)\$(?:[A-Z_][A-Z\d_]*(?=\/|$)|\{\w+\})/.exec(path)?.[0];
    if (variable) {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`No shell reads the ${setting}, so ${variable} would become a name on the hosts. Write the path out, with ~ for the home.`);
    }
}
/** Whether one file with an extension goes to a name without it, as `app.jar` to `/srv/app`. */
function mayMeanDirectory([file = '', ...others], target) {
    const isNamedLikeFile = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.extname(target) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(file) || node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(target).startsWith('.');
    const isOneFile = others.length === 0 && (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveLocalPath */ .HR)(file));
    return isOneFile && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(file) !== '' && !isNamedLikeFile && !target.endsWith('/');
}
/** Refuses a pattern that starts with the source or the target. It would match nothing, and so protect nothing. */
function checkExclude(pattern, source, target) {
    const [expected, isValid] = _host_transfer_options_js__WEBPACK_IMPORTED_MODULE_4__/* .EXCLUDE_RULE */ .ak;
    if (!isValid(pattern))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The exclude setting has "${pattern}". Make each entry ${expected}.`);
    const trim = (path) => path.replace(/^\.?\/+|\/+$/g, '');
    const withoutGlob = (path) => path.replace(/(?:^|\/)[^/]*\*.*/, '');
    const roots = source.map(withoutGlob);
    for (const prefix of [...roots, ...(/^[/~]/.test(target) ? [target] : [])].map(trim)) {
        const isAlsoInside = roots.some((root) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveLocalPath */ .HR)(`${root || '.'}/${prefix}`)));
        if (!trim(pattern).startsWith(`${prefix}/`) || isAlsoInside)
            continue;
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The exclude setting starts inside source and target, so "${pattern}" would match nothing. Write "${pattern.slice(pattern.indexOf(prefix) + prefix.length)}".`);
    }
}
/** Returns the one directory that `delete` mirrors. Throws if it is anything else, or holds no files. */
async function checkMirrorSource(source, exclude, target) {
    const { top, entries } = await checkSources(source, exclude);
    const [directory, ...others] = source;
    if (directory === undefined || others.length > 0 || top?.kind !== 'directory') {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`With delete, source must be one directory, and it is "${source.join(', ')}". Name the directory with no glob, and list what to leave out in exclude.`);
    }
    if (entries.every(({ kind }) => kind === 'directory'))
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`"${directory}" holds no files, so delete would empty ${target}. Check the build, and what exclude leaves out.`);
    return directory;
}
async function checkSources(source, exclude) {
    const { findSources, TransferError } = await Promise.all(/* import() | transfer */[__webpack_require__.e(4006), __webpack_require__.e(164), __webpack_require__.e(7234)]).then(__webpack_require__.bind(__webpack_require__, 19537));
    try {
        return await findSources(source, exclude);
    }
    catch (error) {
        throw error instanceof TransferError
            ? new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The source cannot be uploaded: ${error.message}`)
            : error;
    }
}


/***/ }),

/***/ 67280:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ findKeyBlocks),
/* harmony export */   LW: () => (/* binding */ isPrintablePath),
/* harmony export */   Le: () => (/* binding */ base64BodyOf),
/* harmony export */   fc: () => (/* binding */ explainMissingKey),
/* harmony export */   lP: () => (/* binding */ isKeyText),
/* harmony export */   oZ: () => (/* binding */ WHOLE_KEY_FILE_ADVICE),
/* harmony export */   yC: () => (/* binding */ secretPartOfKey)
/* harmony export */ });
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54052);

const WHOLE_KEY_FILE_ADVICE = 'Give the whole private key file, from its BEGIN line to its END line, or the path to it.';
// Word processors and chat programs turn hyphens into dashes.
const DASHES = String.raw `[-\u2010-\u2015\u2212]`;
const BEGIN = new RegExp(String.raw `BEGIN\s*(OPENSSH|RSA|EC|DSA|ENCRYPTED|)\s*PRIVATE\s*KEY\s*${DASHES}*`);
const END = new RegExp(String.raw `${DASHES}\s*END\s*[A-Z]*\s*PRIVATE\s*KEY`);
const CIPHER = /Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*(DES[\w-]*,[\dA-F]{16}|[\w-]+,[\dA-F]{32})/i;
const PUBLIC_KEY = /^["']?(?:ssh-|ecdsa-|sk-)\S+ AAAA|BEGIN [A-Z\d ]*PUBLIC KEY|^AAAA[\w+/]{60}/;
// Matches a key without BEGIN and END lines, by the start of its base64: the OpenSSH magic string, or the DER
// sequence that starts every other format.
const BARE_BODY = /^(?:b3BlbnNzaC1rZXktdjE|M[C-I])[A-Za-z\d+/]{60,}=*$/;
const OTHER_FORMATS = [
    [/PuTTY-User-Key/, "is in PuTTY's format. Convert it: puttygen key.ppk -O private-openssh -o key"],
    [
        /BEGIN SSH2 ENCRYPTED/,
        "is in ssh.com's format. Take off its passphrase, and convert it: ssh-keygen -i -f key > new_key",
    ],
    [/BEGIN PGP/, 'is a PGP key. Make an SSH key: ssh-keygen -t ed25519'],
    [
        /BEGIN CERTIFICATE|-cert-v01@/,
        'is a certificate. Give its private key here, and an OpenSSH certificate in the certificate setting.',
    ],
    [PUBLIC_KEY, 'is a public key. Give the private key: the file without .pub.'],
    [/END [A-Z ]*PRIVATE KEY/, `is cut off: it has no BEGIN line. ${WHOLE_KEY_FILE_ADVICE}`],
];
/** Finds the private keys in text that may be quoted, escaped, indented, on one line or in base64. */
function findKeyBlocks(input) {
    const text = decodePastedText(input);
    const [, ...parts] = text.split(BEGIN);
    const blocks = [];
    for (let index = 0; index < parts.length; index += 2) {
        const [content = '', after] = (parts[index + 1] ?? '').split(END);
        const bytes = Buffer.from(content.replace(CIPHER, '').replace(/[^A-Za-z\d+/]/g, ''), 'base64');
        blocks.push({
            label: parts[index],
            bytes,
            cipher: CIPHER.exec(content)?.[1],
            hasEndLine: after !== undefined,
        });
    }
    const bare = text.replace(/[\s"']/g, '');
    if (blocks.length > 0 || !BARE_BODY.test(bare))
        return blocks;
    const label = bare.startsWith('M') ? undefined : 'OPENSSH';
    return [{ label, bytes: Buffer.from(bare, 'base64'), cipher: undefined, hasEndLine: false }];
}
/** Returns the key's base64 body, wrapped at the same width as in a key file. */
function base64BodyOf({ label, bytes }) {
    return bytes.toString('base64').replace(label === 'OPENSSH' ? /.{70}(?!$)/g : /.{64}(?!$)/g, '$&\n');
}
/**
 * Explains why `findKeyBlocks` found no key in the text. The result completes the sentence "The key in
 * <origin> …".
 */
function explainMissingKey(input) {
    const text = decodePastedText(input).trim();
    return (OTHER_FORMATS.find(([pattern]) => pattern.test(text))?.[1] ??
        `holds no private key. ${WHOLE_KEY_FILE_ADVICE}`);
}
/** Whether a key setting holds the key itself rather than a path. */
function isKeyText(value) {
    if (/\n|-----/.test(value) || findKeyBlocks(value).length > 0)
        return true;
    const text = decodePastedText(value);
    return OTHER_FORMATS.some(([pattern]) => pattern.test(text));
}
/**
 * Whether the value is a path that is safe to print. A damaged key can look like a path, but it is long and
 * lacks the punctuation of a file name.
 */
function isPrintablePath(value) {
    if (value.length >= 260 || /[A-Za-z\d+]{48}/.test(value) || isKeyText(value))
        return false;
    return value.length < 20 || /[._\\-]|^[~/]/.test(value);
}
/** Undoes the encodings that a pasted key may have: escaped line breaks, URL or JSON escapes, and base64. */
function decodePastedText(input) {
    const text = input
        .replace(/\\+[nrt]|`[nr]|<br\s*\/?>|&#(?:1[03]|x[ad]);/gi, '\n')
        .replace(/%([\da-f]{2})|\\u00([\da-f]{2})/gi, (_, url, json) => String.fromCharCode(parseInt(url ?? json ?? '', 16)));
    if (!/^[\s"']*[\w+/-][\w\s+/=-]{60,}["']?\s*$/.test(text) || /BEGIN\s/.test(text))
        return text;
    const decoded = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(Buffer.from(text.replace(/[\s"']/g, ''), 'base64'));
    return /BEGIN |^PuTTY|^\S+ AAAA/.test(decoded) ? decodePastedText(decoded) : text;
}
/**
 * Returns the part of a key setting to mask in logs. A path is not masked, and neither are the BEGIN and END
 * lines, which every key has.
 */
function secretPartOfKey(textOrPath) {
    return isPrintablePath(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}


/***/ }),

/***/ 25719:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ describeSystemError)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Describes why a system call failed. Unlike Node's message, it omits the path, which may be a secret. */
function describeSystemError(error) {
    const { errno, code } = error;
    return ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(errno ?? 0)?.[1] ??
        code ??
        (error instanceof RangeError ? error.message : String(error)));
}


/***/ })

};
;