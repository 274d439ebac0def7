"use strict";
exports.id = 6777;
exports.ids = [6777];
exports.modules = {

/***/ 19390:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ TerminalModeTracker)
/* harmony export */ });
// eslint-disable-next-line no-control-regex -- modes are set by control codes
const MODE_CHANGE = /\x1b\[\?([\d;]{1,40})([hl])/g;
const MAX_MODE_CHANGE_LENGTH = 44;
/** The modes that are normally on: line wrapping and the visible cursor. */
const MODES_ON_BY_DEFAULT = [7, 25];
/**
 * The modes that are normally off: cursor keys, alternate screen, mouse and focus reports, bracketed paste.
 */
const MODES_OFF_BY_DEFAULT = [1, 47, 1047, 1049, 1000, 1002, 1003, 1004, 1005, 1006, 1015, 2004];
/**
 * Tracks the modes that remote programs set on the local terminal, so that they can be reset. A program that
 * is disconnected cannot reset them itself.
 */
class TerminalModeTracker {
    #isOn = new Map();
    #tail = '';
    /** Records the mode changes in data that is being written to the terminal. */
    watch(data) {
        // An escape sequence may be split between chunks, so keep the previous tail. Seeing one twice is
        // harmless.
        const text = this.#tail + Buffer.from(data).toString('latin1');
        this.#tail = text.slice(-MAX_MODE_CHANGE_LENGTH);
        for (const [, modes = '', letter] of text.matchAll(MODE_CHANGE))
            for (const mode of modes.split(';'))
                this.#isOn.set(Number(mode), letter === 'h');
    }
    /**
     * Returns the escape sequences that undo the recorded changes, and clears the record. It resets no other
     * modes, because leaving the alternate screen when it is not active moves the cursor.
     */
    takeResetSequence() {
        const codes = [
            ...MODES_OFF_BY_DEFAULT.filter((mode) => this.#isOn.get(mode) === true).map((mode) => `\x1b[?${mode}l`),
            ...MODES_ON_BY_DEFAULT.filter((mode) => this.#isOn.get(mode) === false).map((mode) => `\x1b[?${mode}h`),
        ];
        this.#isOn.clear();
        return codes.join('');
    }
}


/***/ }),

/***/ 28970:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ enterRawMode)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31480);


const TERMINATING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'];
/**
 * Puts the terminal in raw mode, so that all keys and output pass unchanged to and from a remote terminal.
 * Returns a function that restores the terminal and calls `onRestore`. A signal that ends the process also
 * restores it.
 */
function enterRawMode(onResize, onRestore) {
    const reportSize = () => {
        onResize((0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .windowSize */ .o)());
    };
    (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalStream */ .d)().on('resize', reportSize);
    process.stdin.on('error', () => undefined).setRawMode(true);
    // Node's raw mode still translates LF to CRLF, which misplaces the text of full-screen programs.
    if (process.platform !== 'win32')
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('stty', ['-opost'], { stdio: ['inherit', 'ignore', 'ignore'] });
    const restore = () => {
        for (const signal of TERMINATING_SIGNALS)
            process.off(signal, restoreAndExit);
        (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalStream */ .d)().off('resize', reportSize);
        onRestore();
        process.stdin.setRawMode(false);
    };
    const restoreAndExit = (signal) => {
        restore();
        // Windows cannot send SIGHUP.
        process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
    };
    for (const signal of TERMINATING_SIGNALS)
        process.on(signal, restoreAndExit);
    return restore;
}


/***/ }),

/***/ 96777:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openTerminal: () => (/* binding */ openTerminal)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/report/log/colours.js
var log_colours = __webpack_require__(23552);
// EXTERNAL MODULE: ./.build/release/src/terminal/foreground.js
var foreground = __webpack_require__(47293);
;// CONCATENATED MODULE: ./.build/release/src/terminal/job-control.js

const FOREGROUND_POLL_MS = 500;
/** Tracks whether the process is in the foreground, through Ctrl-Z, `bg` and `fg`. */
class JobControl {
    onChange;
    #isInBackground = false;
    #pollTimer;
    constructor(onChange) {
        this.onChange = onChange;
        process.on('SIGCONT', this.#check);
    }
    /** True while the process is suspended or in the background, so that another job has the terminal. */
    get isInBackground() {
        return this.#isInBackground;
    }
    /** Suspends the process, as the terminal does for Ctrl-Z when it is not in raw mode. */
    suspend() {
        if (process.platform === 'win32')
            return;
        this.#setInBackground(true);
        // Signal the whole process group, so that the shell also gets its prompt back under npx.
        process.kill(0, 'SIGTSTP');
    }
    /** Stops tracking. */
    close() {
        clearInterval(this.#pollTimer);
        process.off('SIGCONT', this.#check);
    }
    #check = () => {
        this.#setInBackground(!(0,foreground/* isInForeground */.f)());
    };
    #setInBackground(isInBackground) {
        if (isInBackground === this.#isInBackground)
            return;
        this.#isInBackground = isInBackground;
        clearInterval(this.#pollTimer);
        // Poll, because a running job gets no signal when it returns to the foreground.
        if (isInBackground)
            this.#pollTimer = setInterval(this.#check, FOREGROUND_POLL_MS).unref();
        this.onChange();
    }
}

// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(46193);
;// CONCATENATED MODULE: ./.build/release/src/terminal/keyboard.js

// eslint-disable-next-line no-control-regex -- keys are control codes
const KEY_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1bO.|\x1b?[^\x1b]|\x1b/gu;
const KEY_NAMES = {
    '\x03': 'Ctrl-C',
    '\x04': 'Ctrl-D',
    '\x15': 'Ctrl-U',
    '\x1a': 'Ctrl-Z',
    '\r': 'Enter',
    '\n': 'Enter',
    '\b': 'Backspace',
    '\x7f': 'Backspace',
    '\t': 'Tab',
    '\x1b': 'Escape',
    '\x1b[Z': 'Shift-Tab',
    '\x1b[A': 'Up',
    '\x1b[B': 'Down',
    '\x1b[C': 'Right',
    '\x1b[D': 'Left',
    '\x1b[5~': 'PgUp',
    '\x1b[6~': 'PgDn',
    '\x1b[H': 'Home',
    '\x1b[1~': 'Home',
    '\x1b[F': 'End',
    '\x1b[4~': 'End',
};
/** Reads single keys without echo while it is capturing. It never keeps the process alive. */
class Keyboard {
    onKeys;
    onOtherReader;
    #decoder = new external_node_string_decoder_.StringDecoder('utf8');
    #isCapturing = false;
    /**
     * `onKeys` receives the keys that arrived together, each as its name or its character. `onOtherReader` is
     * called when other code, such as a recipe, starts to read stdin.
     */
    constructor(onKeys, onOtherReader) {
        this.onKeys = onKeys;
        this.onOtherReader = onOtherReader;
        // After the terminal has been closed, every call on stdin fails.
        process.stdin.on('error', () => undefined);
    }
    /** True if other code is reading stdin now. */
    get hasOtherReader() {
        return (!this.#isCapturing &&
            (process.stdin.readableFlowing === true || process.stdin.listenerCount('readable') > 0));
    }
    /** Starts or stops capturing keys. */
    setCapturing(shouldCapture) {
        if (shouldCapture === this.#isCapturing)
            return;
        if (shouldCapture) {
            this.#isCapturing = true;
            process.stdin
                .setRawMode(true)
                .on('data', this.#read)
                .on('newListener', this.#detectOtherReader)
                .resume()
                .unref();
        }
        else {
            this.#release();
            process.stdin.pause();
        }
    }
    #release() {
        this.#isCapturing = false;
        process.stdin.off('data', this.#read).off('newListener', this.#detectOtherReader).setRawMode(false).ref();
    }
    #read = (chunk) => {
        const keys = this.#decoder.write(Buffer.from(chunk)).match(KEY_SEQUENCE) ?? [];
        this.onKeys(keys.map((key) => KEY_NAMES[key.replace('\x1bO', '\x1b[')] ?? key));
    };
    #detectOtherReader = (event) => {
        if (event !== 'data' && event !== 'readable' && event !== 'keypress')
            return;
        this.#release();
        this.onOtherReader();
    };
}

// EXTERNAL MODULE: ./.build/release/src/errors/cancelled-error.js
var cancelled_error = __webpack_require__(9657);
// EXTERNAL MODULE: ./.build/release/src/text/control-codes.js
var control_codes = __webpack_require__(22603);
;// CONCATENATED MODULE: ./.build/release/src/terminal/prompt-queue.js


const MAX_TIMER_MS = 2 ** 31 - 1;
/** Queues questions for the user at the terminal, and collects the keys typed for the first one. */
class PromptQueue {
    listener;
    #queue = [];
    constructor(listener) {
        this.listener = listener;
    }
    /** The current question and the visible part of its answer, ready to display. */
    get line() {
        const [first] = this.#queue;
        return first && questionLine(first);
    }
    /** Reads a line without echoing it, and registers it as a secret. */
    async secret(question) {
        const answer = await this.#ask(question, true);
        if (answer !== '')
            this.listener.onSecret(answer);
        return answer;
    }
    /** Asks a yes or no question. Any answer other than "y" or "yes" means no. */
    async confirm(question) {
        return /^y(?:es)?$/i.test((await this.#ask(`${question} [y/N] `, false)).trim());
    }
    /**
     * Applies keys to the current question. Keys after an Enter in the same chunk are dropped, so that the rest
     * of a paste cannot answer the next question.
     */
    onKeys(keys) {
        const [question] = this.#queue;
        if (!question)
            return;
        for (const key of keys) {
            if (key === 'Enter' || (key === 'Ctrl-D' && question.typed.length === 0)) {
                this.#queue.shift();
                this.listener.onDone(questionLine(question));
                question.answer(question.typed.join(''));
                return;
            }
            if (key === 'Backspace')
                question.typed.pop();
            else if (key === 'Ctrl-U')
                question.typed = [];
            else if (key === 'Tab' && question.isSecret)
                question.typed.push('\t');
            else if (/^\P{Cc}$/u.test(key))
                question.typed.push(key);
        }
        this.listener.onChange();
    }
    /** Rejects every waiting question. Later questions, such as one from an undo step, are still asked. */
    dismiss() {
        const questions = this.#queue.splice(0);
        if (questions[0])
            this.listener.onDone(questionLine(questions[0]));
        for (const question of questions)
            question.dismiss(new cancelled_error/* CancelledError */.c());
    }
    #ask(text, isSecret) {
        // Keep the event loop busy. Nothing else may be pending, and an idle process is reported as a stuck
        // recipe.
        const keepAlive = setInterval(() => undefined, MAX_TIMER_MS);
        return new Promise((answer, dismiss) => {
            this.#queue.push({
                text: (0,control_codes/* stripControlCodes */.A)(text).replace(/\s/g, ' '),
                isSecret,
                typed: [],
                answer,
                dismiss,
            });
            this.listener.onChange();
        }).finally(() => {
            clearInterval(keepAlive);
        });
    }
}
function questionLine({ text, isSecret, typed }) {
    return isSecret ? text : text + typed.join('');
}

;// CONCATENATED MODULE: ./.build/release/src/terminal/screen.js

// Every mode that these sequences set is reset in the same write, so even a killed run leaves none set.
const [BEGIN_UPDATE, END_UPDATE] = ['\x1b[?2026h\x1b[?25l', '\x1b[?25h\x1b[?2026l'];
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];
const [ENTER_ALTERNATE_SCREEN, LEAVE_ALTERNATE_SCREEN] = ['\x1b[?1049h', '\x1b[?1049l'];
const [HOME, ERASE_LINE, ERASE_BELOW] = ['\x1b[H', '\x1b[2K', '\x1b[J'];
const MAX_PENDING_LOG_LENGTH = 256 * 1024;
// Each write redraws the whole view, so after this many writes in one interval the lines are batched.
const [MAX_WRITES_PER_INTERVAL, WRITE_INTERVAL_MS] = [10, 50];
/**
 * Prints a scrolling log together with a view that is redrawn in place. Each update erases the view, prints
 * the new log lines and draws the view again, so the view never overwrites a line of the log.
 */
class Screen {
    write;
    #decoder = new external_node_string_decoder_.StringDecoder('utf8');
    #view;
    #drawn;
    #pendingLog = '';
    #endsMidLine = false;
    #writes = 0;
    constructor(write) {
        this.write = write;
    }
    /** Appends to the log. */
    print = (data) => {
        if (!this.#view) {
            this.write(data);
            return;
        }
        this.#pendingLog += typeof data === 'string' ? data : this.#decoder.write(Buffer.from(data));
        if (this.#writes++ === 0) {
            setTimeout(() => {
                this.#writes = 0;
                this.#redraw();
            }, WRITE_INTERVAL_MS).unref();
        }
        if (this.#writes <= MAX_WRITES_PER_INTERVAL || this.#pendingLog.length > MAX_PENDING_LOG_LENGTH)
            this.#redraw();
    };
    /** Replaces the view. Passing `undefined` removes it, and restores the terminal. */
    show(view) {
        this.#view = view;
        this.#redraw();
    }
    #redraw() {
        const [before, view] = [this.#drawn, this.#view];
        const staysOnAlternateScreen = before?.place === 'instead' &&
            view?.place === 'instead' &&
            this.#pendingLog.length <= MAX_PENDING_LOG_LENGTH;
        const log = staysOnAlternateScreen ? '' : this.#pendingLog;
        const isSame = before?.place === view?.place && before?.lines.join('\n') === view?.lines.join('\n');
        if (log === '' && isSame)
            return;
        if (log !== '')
            [this.#pendingLog, this.#endsMidLine] = ['', !log.endsWith('\n')];
        // Draw no view after an unfinished log line, because erasing the view would also erase that line.
        const next = (this.#drawn = this.#endsMidLine && view?.place !== 'instead' ? undefined : view);
        const change = staysOnAlternateScreen
            ? ''
            : eraseSequence(before) + log + (next?.place === 'instead' ? ENTER_ALTERNATE_SCREEN : '');
        this.write(BEGIN_UPDATE + change + (next ? NO_WRAP + drawSequence(next) + WRAP : '') + END_UPDATE);
    }
}
function eraseSequence(view) {
    if (!view)
        return '';
    if (view.place === 'instead')
        return LEAVE_ALTERNATE_SCREEN;
    // Erase from the second column, because some terminals copy the screen to scrollback when all of it is
    // erased.
    return `${view.place === 'question' ? cursorUp(view.lines.length - 1) : ''}\r ${ERASE_BELOW}\r`;
}
function drawSequence({ lines, place }) {
    if (place === 'instead')
        return HOME + lines.map((line) => ERASE_LINE + line).join('\r\n') + ERASE_BELOW;
    // Leave the cursor at the top of the view, so that erasing still works after a resize has wrapped its
    // lines.
    return lines.join('\r\n') + (place === 'below' ? `${cursorUp(lines.length - 1)}\r` : '');
}
function cursorUp(count) {
    return count > 0 ? `\x1b[${count}A` : '';
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./.build/release/src/terminal/mode-tracker.js
var mode_tracker = __webpack_require__(19390);
// EXTERNAL MODULE: ./.build/release/src/terminal/raw-mode.js
var raw_mode = __webpack_require__(28970);
// EXTERNAL MODULE: ./.build/release/src/terminal/window.js
var terminal_window = __webpack_require__(31480);
;// CONCATENATED MODULE: ./.build/release/src/terminal/session.js




/** Connects the keyboard and the screen to an interactive command. The caller clears the screen in `onStart`. */
function createTerminalSession(write, { onStart, onClose }) {
    const { columns, rows } = (0,terminal_window/* windowSize */.o)();
    const keys = new external_node_stream_.PassThrough();
    const modes = new mode_tracker/* TerminalModeTracker */.s();
    let endsMidLine = false;
    let restore;
    return {
        pty: { term: process.env.TERM ?? 'xterm', cols: columns, rows },
        keys,
        start: (onResize) => {
            onStart();
            restore = (0,raw_mode/* enterRawMode */.y)(onResize, () => {
                write(modes.takeResetSequence());
            });
            process.stdin.pipe(keys);
        },
        write: (data) => {
            modes.watch(data);
            endsMidLine = data.at(-1) !== 0x0a;
            write(data);
        },
        close: () => {
            if (restore) {
                process.stdin.unpipe(keys).pause();
                restore();
                restore = undefined;
                if (endsMidLine)
                    write('\n');
            }
            onClose();
        },
    };
}

// EXTERNAL MODULE: ./.build/release/src/report/verdict.js
var verdict = __webpack_require__(65213);
;// CONCATENATED MODULE: ./node_modules/ansi-regex/index.js
// Valid string terminator sequences are ESC\ and 0x9c; OSC also accepts BEL.
const ST = String.raw`(?:\u001B\u005C|\u009C)`;

// OSC sequences only: ESC ] ... BEL/ST (or the C1 introducer 0x9d ... BEL/ST).
// Payloads stop at terminators, cancellations, and C1 controls. An unterminated string cannot swallow the next sequence or repeatedly scan its payload from later introducers. Terminals likewise abort a control string on an unexpected ESC.
const stringControls = String.raw`\u0018\u001A\u001B\u0080-\u009F`;
const osc = String.raw`(?:\u001B\]|\u009D)[^\u0007${stringControls}]*(?:\u0007|${ST})`;

// DCS, SOS, PM, APC, and screen window titles have opaque payloads terminated by ST. Nested ESC payloads, such as tmux passthrough, require a parser.
const controlString = String.raw`(?:\u001B[PX^_k]|[\u0090\u0098\u009E\u009F])[^${stringControls}]*${ST}`;

// Linux console palette controls have fixed lengths and no string terminator; iTerm2 terminates its palette assignments. Consume an immediately adjacent OSC terminator, but match these controls before OSC so a later BEL cannot consume visible text.
const linuxPalette = String.raw`\u001B\](?:P[\dA-Fa-f]{7}|R)(?:\u0007|${ST})?`;

// CSI: ESC [ or C1 CSI, parameter bytes (0x30–0x3f), intermediate bytes (0x20–0x2f), then a final byte (0x40–0x7e).
// `= < >` are final bytes in two-byte VT52 escapes (`ESC >`) but parameter bytes in a CSI (`ESC [ > 0 ; 276 ; 0 c`, the device attributes reply). Match CSI first to consume the whole sequence, where its introducer makes the two unambiguous.
const csi = String.raw`(?:\u001B\[|\u009B)[\u0030-\u003F]*[\u0020-\u002F]*[\u0040-\u007E]`;

// Related escapes: ESC, intermediate bytes (0x20–0x2f), then a final byte (0x30–0x7e), or a supported two-byte escape.
// The two-byte final class stays narrow so that ESC followed by an arbitrary character is not read as a sequence. CSI parameters belong only to the CSI form, preventing partial matches and avoiding a second scan with nested repetition.
// Escapes whose final byte is a digit include `ESC 7` and `ESC 8` (save and restore cursor), `ESC ( 0` (line drawing character set), and `ESC # 8` (screen alignment).
// A digit is never a CSI final byte. These escapes end immediately at their final byte, so `ESC 7 l` is read as the escape followed by text rather than a sequence with parameter 7 and final byte `l`.
const ansi_regex_escape = String.raw`\u001B(?:[\u0020-\u002F]+[\u0030-\u007E]|[\dA-PR-TZcf-oq-uy=><~|}])`;

const pattern = `${linuxPalette}|${osc}|${controlString}|${csi}|${ansi_regex_escape}`;

function ansiRegex({onlyFirst = false} = {}) {
	return new RegExp(pattern, onlyFirst ? undefined : 'g');
}

;// CONCATENATED MODULE: ./node_modules/strip-ansi/index.js


const regex = ansiRegex();

function stripAnsi(string) {
	if (typeof string !== 'string') {
		throw new TypeError(`Expected a \`string\`, got \`${typeof string}\``);
	}

	// Fast path: ANSI codes require ESC (7-bit) or CSI (8-bit) introducer
	if (!string.includes('\u001B') && !string.includes('\u009B')) {
		return string;
	}

	// Even though the regex is global, we don't need to reset the `.lastIndex`
	// because unlike `.exec()` and `.test()`, `.replace()` does it automatically
	// and doing it manually has a performance penalty.
	return string.replace(regex, '');
}

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup-data.js
// Generated by scripts/build.js

const ambiguousMinimalCodePoint = 161;
const ambiguousMaximumCodePoint = 1114109;
const ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];

const fullwidthMinimalCodePoint = 12288;
const fullwidthMaximumCodePoint = 65510;
const fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];

const lookup_data_halfwidthMinimalCodePoint = 8361;
const lookup_data_halfwidthMaximumCodePoint = 65518;
const lookup_data_halfwidthRanges = (/* unused pure expression or super */ null && ([8361, 8361, 65377, 65470, 65474, 65479, 65482, 65487, 65490, 65495, 65498, 65500, 65512, 65518]));

const lookup_data_narrowMinimalCodePoint = 32;
const lookup_data_narrowMaximumCodePoint = 10630;
const lookup_data_narrowRanges = (/* unused pure expression or super */ null && ([32, 126, 162, 163, 165, 166, 172, 172, 175, 175, 10214, 10221, 10629, 10630]));

const wideMinimalCodePoint = 4352;
const wideMaximumCodePoint = 262141;
const wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/utilities.js
/**
Binary search on a sorted flat array of [start, end] pairs.

@param {number[]} ranges - Flat array of inclusive [start, end] range pairs, e.g. [0, 5, 10, 20].
@param {number} codePoint - The value to search for.
@returns {boolean} Whether the value falls within any of the ranges.
*/
const utilities_isInRange = (ranges, codePoint) => {
	let low = 0;
	let high = Math.floor(ranges.length / 2) - 1;
	while (low <= high) {
		const mid = Math.floor((low + high) / 2);
		const i = mid * 2;
		if (codePoint < ranges[i]) {
			high = mid - 1;
		} else if (codePoint > ranges[i + 1]) {
			low = mid + 1;
		} else {
			return true;
		}
	}

	return false;
};

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup.js



const commonCjkCodePoint = 0x4E_00;
const [wideFastPathStart, wideFastPathEnd] = /* #__PURE__ */ findWideFastPathRange(wideRanges);

// Use a hot-path range so common `isWide` calls can skip binary search.
// The range containing U+4E00 covers common CJK ideographs;
// fallback to the largest range for resilience to Unicode table changes.
function findWideFastPathRange(ranges) {
	let fastPathStart = ranges[0];
	let fastPathEnd = ranges[1];

	for (let index = 0; index < ranges.length; index += 2) {
		const start = ranges[index];
		const end = ranges[index + 1];

		if (
			commonCjkCodePoint >= start
			&& commonCjkCodePoint <= end
		) {
			return [start, end];
		}

		if ((end - start) > (fastPathEnd - fastPathStart)) {
			fastPathStart = start;
			fastPathEnd = end;
		}
	}

	return [fastPathStart, fastPathEnd];
}

const isAmbiguous = codePoint => {
	if (
		codePoint < ambiguousMinimalCodePoint
		|| codePoint > ambiguousMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(ambiguousRanges, codePoint);
};

const isFullwidth = codePoint => {
	if (
		codePoint < fullwidthMinimalCodePoint
		|| codePoint > fullwidthMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(fullwidthRanges, codePoint);
};

const isHalfwidth = codePoint => {
	if (
		codePoint < halfwidthMinimalCodePoint
		|| codePoint > halfwidthMaximumCodePoint
	) {
		return false;
	}

	return isInRange(halfwidthRanges, codePoint);
};

const isNarrow = codePoint => {
	if (
		codePoint < narrowMinimalCodePoint
		|| codePoint > narrowMaximumCodePoint
	) {
		return false;
	}

	return isInRange(narrowRanges, codePoint);
};

const isWide = codePoint => {
	if (
		codePoint >= wideFastPathStart
		&& codePoint <= wideFastPathEnd
	) {
		return true;
	}

	if (
		codePoint < wideMinimalCodePoint
		|| codePoint > wideMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(wideRanges, codePoint);
};

function lookup_getCategory(codePoint) {
	if (isAmbiguous(codePoint)) {
		return 'ambiguous';
	}

	if (isFullwidth(codePoint)) {
		return 'fullwidth';
	}

	if (isHalfwidth(codePoint)) {
		return 'halfwidth';
	}

	if (isNarrow(codePoint)) {
		return 'narrow';
	}

	if (isWide(codePoint)) {
		return 'wide';
	}

	return 'neutral';
}

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/index.js


function validate(codePoint) {
	if (!Number.isSafeInteger(codePoint)) {
		throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
	}
}

function eastAsianWidthType(codePoint) {
	validate(codePoint);

	return getCategory(codePoint);
}

function eastAsianWidth(codePoint, {ambiguousAsWide = false} = {}) {
	validate(codePoint);

	if (
		isFullwidth(codePoint)
		|| isWide(codePoint)
		|| (ambiguousAsWide && isAmbiguous(codePoint))
	) {
		return 2;
	}

	return 1;
}

// Private exports for https://github.com/sindresorhus/is-fullwidth-code-point


;// CONCATENATED MODULE: ./node_modules/string-width/index.js



/**
Logic:
- Segment graphemes to match how terminals render clusters.
- Width rules:
	1. Skip non-printing clusters (Default_Ignorable, Control, pure nonspacing/enclosing Mark, lone Surrogates). Tabs are ignored by design.
	2. RGI emoji clusters (\p{RGI_Emoji}) are double-width.
	3. Minimally-qualified/unqualified emoji clusters (ZWJ sequences with 2+ Extended_Pictographic, or keycap sequences) are double-width.
	4. Hangul jamo collapse each standard modern Hangul L+V or L+V+T syllable piece to width 2.
	   Unmatched repeated leading/vowel/trailing jamo stay additive because that matches how the terminals we target render them.
	5. Otherwise use East Asian Width of the cluster's first visible code point, and add widths for trailing spacing marks and Halfwidth/Fullwidth Forms within the same cluster (e.g., dakuten/handakuten/prolonged sound mark).
*/

const segmenter = new Intl.Segmenter();

// Matches a visible (printing) character. Used to find the base scalar of a cluster (skipping leading Prepend/Format/Marks) and to detect whole-cluster zero-width.
// Intentionally a single negated class without a quantifier: a repeated pattern like `^(?:…|…)+$` backtracks exponentially on overlapping properties, and even `^[…]+$` overflows V8's backtrack stack (RangeError) on clusters with millions of marks.
const visibleCharacterRegex = /[^\p{Default_Ignorable_Code_Point}\p{Control}\p{Format}\p{Nonspacing_Mark}\p{Enclosing_Mark}\p{Surrogate}]/v;
const spacingMarkRegex = /\p{Spacing_Mark}/v;

// RGI emoji sequences
const rgiEmojiRegex = /^\p{RGI_Emoji}$/v;

// Detect minimally-qualified/unqualified emoji sequences (missing VS16 but still render as double-width)
const unqualifiedKeycapRegex = /^[\d#*]\u20E3$/;
const extendedPictographicRegex = /\p{Extended_Pictographic}/gu;

function isDoubleWidthNonRgiEmojiSequence(segment) {
	// Real emoji clusters are < 30 chars; guard against pathological input
	if (segment.length > 50) {
		return false;
	}

	if (unqualifiedKeycapRegex.test(segment)) {
		return true;
	}

	// ZWJ sequences with 2+ Extended_Pictographic
	if (segment.includes('\u200D')) {
		const pictographics = segment.match(extendedPictographicRegex);
		return pictographics !== null && pictographics.length >= 2;
	}

	return false;
}

// Returns the cluster starting at its first visible character, or `undefined` if the whole cluster is zero-width.
function baseVisible(segment) {
	const index = segment.search(visibleCharacterRegex);
	return index === -1 ? undefined : segment.slice(index);
}

function isHangulLeadingJamo(codePoint) {
	return (codePoint >= 0x11_00 && codePoint <= 0x11_5F)
		|| (codePoint >= 0xA9_60 && codePoint <= 0xA9_7C);
}

function isHangulVowelJamo(codePoint) {
	return (codePoint >= 0x11_60 && codePoint <= 0x11_A7)
		|| (codePoint >= 0xD7_B0 && codePoint <= 0xD7_C6);
}

function isHangulTrailingJamo(codePoint) {
	return (codePoint >= 0x11_A8 && codePoint <= 0x11_FF)
		|| (codePoint >= 0xD7_CB && codePoint <= 0xD7_FB);
}

function isHangulJamo(codePoint) {
	return isHangulLeadingJamo(codePoint)
		|| isHangulVowelJamo(codePoint)
		|| isHangulTrailingJamo(codePoint);
}

function hangulClusterWidth(visibleSegment, eastAsianWidthOptions) {
	const codePoints = [];

	for (const character of visibleSegment) {
		if (!visibleCharacterRegex.test(character)) {
			continue;
		}

		codePoints.push(character.codePointAt(0));
	}

	if (codePoints.length === 0) {
		return undefined;
	}

	let width = 0;

	for (let index = 0; index < codePoints.length; index++) {
		const codePoint = codePoints[index];
		if (!isHangulJamo(codePoint)) {
			if (width === 0) {
				return undefined;
			}

			// Mixed cluster (e.g., L + precomposed syllable): use EAW for non-jamo remainder
			for (let remaining = index; remaining < codePoints.length; remaining++) {
				width += eastAsianWidth(codePoints[remaining], eastAsianWidthOptions);
			}

			return width;
		}

		// Modern Hangul L+V(+T) shapes as one syllable block. Unmatched jamo stay additive:
		// U+1100 U+1100 U+1161 => U+1100 + (U+1100 U+1161) => 2 + 2.
		if (
			isHangulLeadingJamo(codePoint)
			&& isHangulVowelJamo(codePoints[index + 1])
		) {
			width += 2;
			index += isHangulTrailingJamo(codePoints[index + 2]) ? 2 : 1;
			continue;
		}

		width += eastAsianWidth(codePoint, eastAsianWidthOptions);
	}

	return width;
}

function trailingWidth(visibleSegment, eastAsianWidthOptions) {
	let extra = 0;
	let first = true;

	for (const character of visibleSegment) {
		if (first) {
			first = false;
			continue;
		}

		if (
			spacingMarkRegex.test(character)
			|| (character >= '\uFF00' && character <= '\uFFEF')
		) {
			extra += eastAsianWidth(character.codePointAt(0), eastAsianWidthOptions);
		}
	}

	return extra;
}

function stringWidth(input, options = {}) {
	if (typeof input !== 'string' || input.length === 0) {
		return 0;
	}

	const {
		ambiguousIsNarrow = true,
		countAnsiEscapeCodes = false,
	} = options;

	let string = input;

	// Avoid calling stripAnsi when there are no ANSI escape sequences (ESC = 0x1B, CSI = 0x9B)
	if (!countAnsiEscapeCodes && (string.includes('\u001B') || string.includes('\u009B'))) {
		string = stripAnsi(string);
	}

	if (string.length === 0) {
		return 0;
	}

	// Fast path: printable ASCII (0x20–0x7E) needs no segmenter, regex, or EAW lookup — width equals length.
	if (/^[\u0020-\u007E]*$/.test(string)) {
		return string.length;
	}

	let width = 0;
	const eastAsianWidthOptions = {ambiguousAsWide: !ambiguousIsNarrow};

	for (const {segment} of segmenter.segment(string)) {
		// Zero-width / non-printing clusters
		const visibleSegment = baseVisible(segment);
		if (visibleSegment === undefined) {
			continue;
		}

		// Emoji width logic
		if (rgiEmojiRegex.test(segment) || isDoubleWidthNonRgiEmojiSequence(segment)) {
			width += 2;
			continue;
		}

		const hangulWidth = hangulClusterWidth(visibleSegment, eastAsianWidthOptions);
		if (hangulWidth !== undefined) {
			width += hangulWidth;
			continue;
		}

		// Everything else: EAW of the cluster’s first visible scalar
		const codePoint = visibleSegment.codePointAt(0);
		width += eastAsianWidth(codePoint, eastAsianWidthOptions);

		// Add width for trailing spacing marks and Halfwidth/Fullwidth Forms (e.g., ﾞ, ﾟ, ｰ)
		width += trailingWidth(visibleSegment, eastAsianWidthOptions);
	}

	return width;
}

;// CONCATENATED MODULE: ./.build/release/src/terminal/text-width.js
// Measures, cuts and wraps text in terminal cells. Terminals disagree about some characters, so widths are
// estimates. `Screen` turns line wrapping off while it draws, so a wrong estimate cannot shift a line.

const PRINTABLE_ASCII = /^[ -~]*$/;
const characterWidths = new Map();
/** Returns how many terminal cells `text` takes. */
function displayWidth(text) {
    if (PRINTABLE_ASCII.test(text))
        return text.length;
    let width = 0;
    for (const character of text)
        width += characterWidth(character);
    return width;
}
/** Returns one line of exactly `width` cells, padded with spaces or cut with an ellipsis. */
function fitToWidth(text, width) {
    if (width <= 0)
        return '';
    const line = text.slice(0, 4 * width).replace(/[\t\n]/g, ' ');
    const shown = displayWidth(line) <= width ? line : `${width > 1 ? (wrapLine(line, width - 1)[0] ?? '') : ''}…`;
    return shown + ' '.repeat(Math.max(0, width - displayWidth(shown)));
}
/**
 * Like `fitToWidth`, but cuts in the middle, because host names differ either at the start
 * (`web2.example.com`) or at the end (`me@10.0.0.2`).
 */
function fitNameToWidth(name, width) {
    const end = Math.floor(width / 3);
    if (name.length <= width || end === 0 || !PRINTABLE_ASCII.test(name))
        return fitToWidth(name, width);
    return fitToWidth(name, width - end) + name.slice(-end);
}
/** Splits a line into pieces of at most `width` cells. It always returns at least one piece. */
function wrapLine(line, width) {
    if (line.length <= width && PRINTABLE_ASCII.test(line))
        return [line];
    const pieces = [];
    let [start, end, used] = [0, 0, 0];
    for (const character of line) {
        const cells = characterWidth(character);
        if (used + cells > width && used > 0) {
            pieces.push(line.slice(start, end));
            [start, used] = [end, 0];
        }
        end += character.length;
        used += cells;
    }
    return [...pieces, line.slice(start)];
}
/** Like `wrapLine`, but breaks between words where possible. */
function wrapWords(text, width) {
    const lines = [];
    let line = '';
    for (const word of text.split(/(?<= )/)) {
        if (line !== '' && displayWidth(line + word) > width) {
            lines.push(line);
            line = '';
        }
        line += word;
    }
    return [...lines, line].flatMap((each) => wrapLine(each, width));
}
/**
 * Returns the width of one code point. It is cached, because `stringWidth` is too slow to call for every
 * character of a host's log on every frame.
 */
function characterWidth(character) {
    if (character < '\u0300')
        return 1;
    const width = characterWidths.get(character) ?? stringWidth(character);
    characterWidths.set(character, width);
    return width;
}

;// CONCATENATED MODULE: ./.build/release/src/terminal/host-pane.js


const LOG_TRUNCATED_NOTE = '[earlier lines are in the log of all hosts]';
/** A scrollable view of one host's log. It follows new lines until the user scrolls up. */
class HostPane {
    host;
    #topOffset;
    #rows = [];
    #rowsCacheKey = '';
    #height = 1;
    constructor(host) {
        this.host = host;
    }
    /** True while the pane shows the latest lines. */
    get isFollowing() {
        return this.#topOffset === undefined;
    }
    /** Renders exactly `height` lines. */
    lines({ width, height, paint }) {
        const { text, dropped } = this.host.log;
        const cacheKey = `${width} ${dropped + text.length}`;
        if (cacheKey !== this.#rowsCacheKey)
            [this.#rows, this.#rowsCacheKey] = [this.#wrapRows(width), cacheKey];
        this.#height = height;
        const top = this.#topIndex();
        return Array.from({ length: height }, (_, index) => {
            const row = this.#rows[top + index];
            return row ? paint(row.style, row.text) : '';
        });
    }
    /** Scrolls down by a number of pages, or up if the number is negative. */
    scroll(pages) {
        const top = Math.max(0, this.#topIndex() + pages * Math.max(1, this.#height - 1));
        this.#topOffset = top < this.#rows.length - this.#height ? this.#rows[top]?.offset : undefined;
    }
    #topIndex() {
        const last = Math.max(0, this.#rows.length - this.#height);
        const topOffset = this.#topOffset;
        if (topOffset === undefined)
            return last;
        const index = this.#rows.findLastIndex(({ offset }) => offset <= topOffset);
        return Math.min(last, Math.max(0, index));
    }
    #wrapRows(width) {
        const { text, dropped } = this.host.log;
        const rows = dropped > 0 ? [{ text: wrapLine(LOG_TRUNCATED_NOTE, width)[0] ?? '', style: 'dim', offset: -1 }] : [];
        let offset = dropped;
        for (const line of text.split('\n').slice(0, -1)) {
            const style = (0,log_colours/* styleOfLine */.Nu)(line);
            // Spread the offsets over the line's original length. Expanded tabs make the text longer, and an offset
            // must not pass the start of the next line.
            const pieces = wrapLine(line.replaceAll('\t', '    '), width);
            for (const [index, piece] of pieces.entries())
                rows.push({ text: piece, style, offset: offset + Math.floor((line.length * index) / pieces.length) });
            offset += line.length + 1;
        }
        return rows;
    }
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
;// CONCATENATED MODULE: ./.build/release/src/terminal/host-rows.js



const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const TIME_WIDTH = 8;
const STATE_APPEARANCE = {
    waiting: ['·', 'dim'],
    running: ['', 'cyan'],
    passed: ['✓', 'green'],
    failed: ['✗', 'red'],
    unreachable: ['✗', 'red'],
    cancelled: ['!', 'yellow'],
    'rolled-back': ['↺', 'yellow'],
    skipped: ['-', 'dim'],
};
/**
 * Renders a row for each host. If they do not all fit, it renders the most urgent ones and counts the rest.
 */
function hostRows(hosts, selected, area) {
    const { width, height, paint } = area;
    if (height <= 0)
        return [];
    const shown = hosts.length <= height ? hosts : mostUrgent(hosts, selected, height - 1);
    const widest = (column, max) => Math.min(Math.floor(max), Math.max(0, ...shown.map((host) => displayWidth(host[column]))));
    const nameWidth = widest('name', width / 3);
    const stateWidth = widest('state', width / 5);
    const taskWidth = widest('task', width / 5);
    const spinner = SPINNER.charAt(Math.floor(performance.now() / 100) % SPINNER.length);
    const rows = shown.map((host) => {
        const [symbol, style] = STATE_APPEARANCE[host.state];
        const start = `${host === selected ? '>' : ' '} ${symbol || spinner} ${fitNameToWidth(host.name, nameWidth)}  ${fitToWidth(host.state, stateWidth)}`;
        const remainingWidth = width - displayWidth(start) - TIME_WIDTH;
        if (remainingWidth < 0)
            return paint(style, fitToWidth(start, width));
        const task = taskWidth > 0 ? `  ${fitToWidth(host.task, taskWidth)}  ` : '  ';
        const detail = host.transfer
            ? progressBar(host.transfer, remainingWidth - displayWidth(task))
            : host.detail;
        const time = host.elapsedMs > 0 ? formatElapsed(host.elapsedMs, host.state === 'running') : '';
        return (paint(style, start) +
            fitToWidth(task + detail, remainingWidth) +
            paint('dim', time.padStart(TIME_WIDTH)));
    });
    const rest = hosts.filter((host) => !shown.includes(host)).map(({ state }) => state);
    return rest.length === 0
        ? rows
        : [...rows, fitToWidth(`  … ${rest.length} more: ${(0,verdict/* formatStateCounts */.XM)(rest)}`, width).trimEnd()];
}
/** Formats an elapsed time. While the time is still running it shows whole seconds, which flicker less. */
function formatElapsed(ms, isRunning) {
    if (!isRunning)
        return (0,format/* formatDuration */.a3)(ms);
    return ms < 1000 ? '0s' : (0,format/* formatDuration */.a3)(ms - (ms % 1000));
}
/**
 * Picks `count` hosts to show, in the order of the schedule. Failed hosts have priority, but up to half of the
 * rows are reserved for running hosts.
 */
function mostUrgent(hosts, selected, count) {
    const running = hosts.filter(({ state }) => state === 'running').slice(0, Math.floor(count / 2));
    const byUrgency = hosts.toSorted((a, b) => (0,verdict/* urgencyRank */._3)(a.state) - (0,verdict/* urgencyRank */._3)(b.state));
    const picked = new Set([...new Set([...(selected ? [selected] : []), ...running, ...byUrgency])].slice(0, count));
    return hosts.filter((host) => picked.has(host));
}
function progressBar({ name, sent, total }, width) {
    const cells = Math.max(4, Math.min(20, Math.floor(width / 3)));
    const full = Math.floor((cells * sent) / total);
    const percent = String(Math.floor((100 * sent) / total)).padStart(2);
    return `${'█'.repeat(full)}${'░'.repeat(cells - full)} ${percent}% of ${(0,format/* formatSize */.Xq)(total)} ${name}`;
}

// EXTERNAL MODULE: ./.build/release/src/report/log/host-lines.js
var host_lines = __webpack_require__(59677);
// EXTERNAL MODULE: ./.build/release/src/report/log/recent-lines.js
var recent_lines = __webpack_require__(36232);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
;// CONCATENATED MODULE: ./.build/release/src/terminal/host-state.js



const MAX_DETAIL_LENGTH = 300;
/** The state of one host, as the status board shows it. */
class HostState {
    name;
    log;
    state = 'waiting';
    /** The host's latest command, or the reason why it failed. */
    detail = '';
    transfer;
    /** The stack of running tasks: the requested task first, then the tasks that it has called. */
    #tasks = [];
    #failure = '';
    #workedMs = 0;
    #workingSince;
    constructor(name, keptLength) {
        this.name = name;
        this.log = new recent_lines/* RecentLines */.B(keptLength);
    }
    /** The innermost task that is running, or the one that failed. */
    get task() {
        return this.#tasks.at(-1) ?? '';
    }
    /** True if the host failed or was unreachable. */
    get hasFailed() {
        return this.state === 'failed' || this.state === 'unreachable';
    }
    /** How long the host has been working. Time spent waiting for other hosts between tasks is not counted. */
    get elapsedMs() {
        return this.#workedMs + (this.#workingSince === undefined ? 0 : performance.now() - this.#workingSince);
    }
    /** Updates the state from one of this host's events. */
    onEvent(event) {
        const lines = (0,host_lines/* formatHostEvent */.Q)(event);
        if (lines !== undefined)
            this.log.add(lines);
        if (event.type === 'task-start' || event.type === 'rollback-start') {
            this.#setState('running', [event.type === 'task-start' ? event.task : 'rollback']);
        }
        else if (event.type === 'task-end') {
            if (event.failure)
                this.#failure = (0,truncate/* oneLineSummary */.RP)(event.failure.message, MAX_DETAIL_LENGTH);
            if (event.status === 'passed')
                this.#setState('waiting', []);
            else
                this.#setState(event.status, [event.task]);
        }
        else if (event.type === 'rollback-end') {
            if (event.failures[0])
                this.#failure ||= (0,truncate/* oneLineSummary */.RP)(event.failures[0].message, MAX_DETAIL_LENGTH);
            this.#setState('waiting', []);
        }
        else if (event.type === 'host-end') {
            this.#setState(event.status, this.#tasks);
        }
        else if (event.type === 'section-start') {
            if (event.fold !== 'unfolded')
                this.#tasks.push(event.name);
            if (event.isStep)
                this.detail = '';
        }
        else if (event.type === 'section-end') {
            // A check emits no `section-start`, and concurrent calls can end in any order, so search by name.
            const index = this.#tasks.lastIndexOf(event.name);
            if (index > 0)
                this.#tasks.splice(index, 1);
        }
        else if (event.type === 'progress') {
            this.transfer = event.sent < event.total ? event : undefined;
        }
        else if (this.state === 'running') {
            if (event.kind === 'command')
                [this.detail, this.transfer] = [`$ ${(0,truncate/* oneLineSummary */.RP)(event.text, MAX_DETAIL_LENGTH)}`, undefined];
            // Before the first command, show notes such as "Trying again".
            else if (event.kind === 'info' && !this.detail.startsWith('$ '))
                this.detail = (0,truncate/* oneLineSummary */.RP)(event.text, MAX_DETAIL_LENGTH);
        }
    }
    #setState(state, tasks) {
        this.#workedMs = this.elapsedMs;
        this.#workingSince = state === 'running' ? performance.now() : undefined;
        [this.state, this.#tasks, this.transfer] = [state, tasks, undefined];
        this.detail = state === 'running' ? '' : this.#failure;
    }
}

;// CONCATENATED MODULE: ./.build/release/src/terminal/status-board.js





// How many characters of log to keep: for all hosts together, and the minimum and maximum for one host.
const [TOTAL_LOG_LENGTH, MIN_HOST_LOG_LENGTH, MAX_HOST_LOG_LENGTH] = [8_000_000, 4000, 128_000];
const HOST_STEP_BY_KEY = {
    Tab: 1,
    Down: 1,
    Right: 1,
    'Shift-Tab': -1,
    Up: -1,
    Left: -1,
};
const SCROLL_PAGES_BY_KEY = {
    PgUp: -1,
    PgDn: 1,
    Home: -Infinity,
    End: Infinity,
};
/**
 * The live display of every host's state. It receives events and keys, tracks which host's log the user has
 * opened, and renders a `ScreenView`.
 */
class StatusBoard {
    paint;
    #startedAt = performance.now();
    #hosts;
    #stage = { task: '', batch: '' };
    #pane;
    constructor(names, paint) {
        this.paint = paint;
        const kept = Math.max(MIN_HOST_LOG_LENGTH, Math.min(MAX_HOST_LOG_LENGTH, Math.floor(TOTAL_LOG_LENGTH / names.length)));
        this.#hosts = names.map((name) => new HostState(name, kept));
    }
    /** Updates the hosts' states from an event. */
    onEvent(event) {
        if ('host' in event)
            this.#hosts[event.host]?.onEvent(event);
        if (event.type !== 'task-start' && event.type !== 'batch-start')
            return;
        const { task, batch } = event;
        this.#stage = { task, batch: batch ? `batch ${batch.number} of ${batch.count}` : '' };
    }
    /** Handles a navigation key, and ignores other keys. */
    onKey(key) {
        const hosts = this.#hosts;
        const current = this.#pane ? hosts.indexOf(this.#pane.host) : -1;
        const [step, pages] = [HOST_STEP_BY_KEY[key], SCROLL_PAGES_BY_KEY[key]];
        const open = (host) => void (this.#pane = host && new HostPane(host));
        // The selection wraps around, with the "all hosts" view between the last host and the first.
        if (step)
            open(hosts[(current + step + hosts.length + 1) % (hosts.length + 1)]);
        else if (pages)
            this.#pane?.scroll(pages);
        else if (key === 'Escape')
            open(undefined);
        else if (key === 'f') {
            const failed = hosts.filter(({ hasFailed }) => hasFailed);
            open(failed.find((host) => hosts.indexOf(host) > current) ?? failed[0] ?? this.#pane?.host);
        }
    }
    /**
     * Renders the board during the run. `cancelHint` says how to cancel. Without it, no key hints are shown.
     */
    view(size, cancelHint) {
        const width = size.columns - 1;
        const pane = this.#pane;
        const hints = cancelHint === undefined
            ? []
            : [this.paint('dim', fitToWidth(`  ${this.#hints(cancelHint)}`, width).trimEnd())];
        if (!pane)
            return { place: 'below', lines: [...this.table(size, hints.length), ...hints].slice(0, size.rows) };
        const height = Math.max(2, Math.floor(size.rows / 4));
        const rows = hostRows(this.#hosts, pane.host, { width, height, paint: this.paint });
        const below = [this.#heading(width, true), ...rows, ...hints];
        const log = pane.lines({ width, height: Math.max(0, size.rows - below.length - 1), paint: this.paint });
        const title = this.#titleBar(`Log of ${pane.host.name}`, pane.isFollowing ? '' : 'more below', width);
        return { place: 'instead', lines: [title, ...log, ...below].slice(0, size.rows) };
    }
    /** Renders the heading and the host rows, in half the window's height minus `reserved` rows. */
    table({ columns, rows }, reserved, isRunning = true) {
        const space = { width: columns - 1, height: Math.floor(rows / 2) - 2 - reserved, paint: this.paint };
        return ['', this.#heading(space.width, isRunning), ...hostRows(this.#hosts, undefined, space)];
    }
    #heading(width, isRunning) {
        const { task, batch } = this.#stage;
        const parts = [
            ...(isRunning ? [task, batch] : []),
            (0,verdict/* formatStateCounts */.XM)(this.#hosts.map(({ state }) => state)),
        ];
        const time = isRunning ? formatElapsed(performance.now() - this.#startedAt, true) : '';
        return this.#titleBar(parts.filter(Boolean).join(' · '), time, width);
    }
    #titleBar(title, note, width) {
        const end = note === '' ? '' : ` ${note} ──`;
        const shown = fitToWidth(title, width - displayWidth(end) - 4).trimEnd();
        if (shown === '')
            return fitToWidth(title, width);
        const line = '─'.repeat(Math.max(0, width - displayWidth(shown + end) - 4));
        return `${this.paint('dim', '──')} ${this.paint('bold', shown)} ${this.paint('dim', line + end)}`;
    }
    #hints(cancelHint) {
        const moves = this.#pane
            ? ['Tab: next', 'PgUp/PgDn: scroll', 'Esc: all hosts']
            : ["Tab/arrows: one host's log"];
        const failed = this.#hosts.some(({ hasFailed }) => hasFailed) ? ['f: failed'] : [];
        return [cancelHint, ...moves, ...failed].join('   ');
    }
}

;// CONCATENATED MODULE: ./.build/release/src/terminal/terminal.js










const FRAME_MS = 100;
/** Sets up the terminal so that the log, the status board and questions share one screen and one keyboard. */
function openTerminal(options) {
    const { out, err, colours, canPrompt, onSecret, onCancelKey } = options;
    const write = process.stdout.isTTY ? out : err;
    const screen = process.env.TERM === 'dumb' ? undefined : new Screen(write);
    const job = new JobControl(refresh);
    const keyboard = canPrompt ? new Keyboard(onKeys, yieldToRecipe) : undefined;
    const prompts = new PromptQueue({ onChange: refresh, onDone: logQuestion, onSecret });
    let board;
    let frameTimer;
    let [isCancelled, hasYielded, isClosed] = [false, false, false];
    /** The question that has already been printed. Only used on a terminal that cannot redraw. */
    let printedQuestion;
    let session;
    /** Set while an interactive command has the screen: what the log prints when that has ended. */
    let heldLog;
    function print(data) {
        if (heldLog)
            heldLog.push(data);
        else
            (screen?.print ?? write)(data);
    }
    function openSession() {
        if (session)
            throw new usage_error/* UsageError */.e('Another interactive command has the terminal. Await it before you start this one.');
        return (session = createTerminalSession(write, {
            onStart: () => {
                heldLog = [];
                refresh();
            },
            onClose: () => {
                const held = heldLog ?? [];
                [session, heldLog] = [undefined, undefined];
                for (const data of held)
                    print(data);
                refresh();
            },
        }));
    }
    function refresh() {
        const isShown = !job.isInBackground && !isClosed && !heldLog;
        const question = isShown ? prompts.line : undefined;
        const visibleBoard = isShown && !hasYielded ? board : undefined;
        keyboard?.setCapturing(question !== undefined || visibleBoard !== undefined);
        const cancelHint = isCancelled ? 'Ctrl-C: leave at once' : 'q: cancel';
        screen?.show(question === undefined
            ? visibleBoard?.view((0,terminal_window/* windowSize */.o)(), keyboard && cancelHint)
            : questionView(question, visibleBoard));
        if (!screen && question !== undefined && printedQuestion === undefined)
            write((printedQuestion = question));
    }
    function logQuestion(line) {
        screen?.show(undefined);
        print(`${line.slice(printedQuestion?.length ?? 0)}\n`);
        printedQuestion = undefined;
        refresh();
    }
    function onKeys(keys) {
        const interrupts = keys.filter((key) => key === 'Ctrl-C');
        if (interrupts.length > 0)
            for (const key of interrupts)
                onCancelKey(key);
        else if (keys.includes('Ctrl-Z'))
            job.suspend();
        else if (prompts.line !== undefined)
            prompts.onKeys(keys);
        // Ignore a q inside pasted text, such as a password that was pasted too early.
        else if (keys.length === 1 && keys[0] === 'q')
            onCancelKey('q');
        else {
            for (const key of keys) {
                board?.onKey(key);
                refresh();
            }
        }
    }
    /** Leaves the keyboard and the screen, for the rest of the run, to a recipe that reads stdin itself. */
    function yieldToRecipe() {
        hasYielded = true;
        refresh();
    }
    function close() {
        if (isClosed)
            return;
        prompts.dismiss();
        isClosed = true;
        session?.close();
        clearInterval(frameTimer);
        refresh();
        job.close();
        (0,terminal_window/* terminalStream */.d)().off('resize', refresh);
    }
    const onEvent = (event) => {
        if (event.type === 'run-start') {
            board = new StatusBoard(event.hosts, (0,log_colours/* createPaint */.XG)(colours));
            hasYielded ||= keyboard?.hasOtherReader ?? false;
            frameTimer = setInterval(refresh, FRAME_MS).unref();
            refresh();
        }
        board?.onEvent(event);
        if (event.type !== 'run-end')
            return;
        close();
        if (board)
            print(`${board.table((0,terminal_window/* windowSize */.o)(), 0, false).join('\n')}\n`);
    };
    (0,terminal_window/* terminalStream */.d)().on('resize', refresh);
    process.once('exit', close);
    return {
        out: process.stdout.isTTY ? print : out,
        err: process.stderr.isTTY ? print : err,
        colours,
        board: options.showBoard ? onEvent : undefined,
        prompter: keyboard && prompts,
        openTerminalSession: keyboard && openSession,
        dismissQuestions: () => {
            isCancelled = true;
            prompts.dismiss();
        },
        close,
    };
}
function questionView(question, board) {
    const size = (0,terminal_window/* windowSize */.o)();
    const lines = wrapWords(question, Math.max(1, size.columns - 1));
    const above = board ? [...board.table(size, 1), ''] : [];
    return { place: 'question', lines: [...above, ...lines].slice(-size.rows) };
}


/***/ }),

/***/ 31480:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ terminalStream),
/* harmony export */   o: () => (/* binding */ windowSize)
/* harmony export */ });
/** Returns stdout if it is a terminal, and otherwise stderr. */
function terminalStream() {
    return process.stdout.isTTY ? process.stdout : process.stderr;
}
/** Returns the terminal's size. A terminal whose size was never set reports zero, and counts as 80 by 24. */
function windowSize() {
    const { columns, rows } = terminalStream();
    return { columns: columns || 80, rows: rows || 24 };
}


/***/ })

};
;