"use strict";
exports.id = 825;
exports.ids = [825];
exports.modules = {

/***/ 825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openTerminal: () => (/* binding */ openTerminal)
});

// EXTERNAL MODULE: ./.build/src/report/log/colours.js
var log_colours = __webpack_require__(330);
// EXTERNAL MODULE: ./.build/src/report/verdict.js
var verdict = __webpack_require__(2747);
;// CONCATENATED MODULE: ./.build/src/terminal/cells.js
// An estimate of what terminals do. The screen turns wrapping off, so a wrong guess cannot shift a line.
const NARROW_ONLY = /^[ -~]*$/;
const NO_WIDTH = /[\p{M}\p{Cf}]/u;
const WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
/** How many of a terminal's cells a text takes. */
function widthOf(text) {
    if (NARROW_ONLY.test(text))
        return text.length;
    let width = 0;
    for (const character of text)
        width += cellsOf(character);
    return width;
}
/** One line of exactly `width` cells: padded, or cut with an ellipsis. */
function fit(text, width) {
    if (width <= 0)
        return '';
    const line = text.slice(0, 4 * width).replace(/[\t\n]/g, ' ');
    const shown = widthOf(line) <= width ? line : `${width > 1 ? (wrap(line, width - 1)[0] ?? '') : ''}…`;
    return shown + ' '.repeat(Math.max(0, width - widthOf(shown)));
}
/** Likewise, cut in the middle: names differ at their start (`web2.example.com`) or at their end (`me@10.0.0.2`). */
function fitName(name, width) {
    const end = Math.floor(width / 3);
    if (name.length <= width || end === 0 || !NARROW_ONLY.test(name))
        return fit(name, width);
    return fit(name, width - end) + name.slice(-end);
}
/** A line in pieces of at most `width` cells. There is always one. */
function wrap(line, width) {
    if (line.length <= width && NARROW_ONLY.test(line))
        return [line];
    const pieces = [];
    let [start, end, used] = [0, 0, 0];
    for (const character of line) {
        const cells = cellsOf(character);
        if (used + cells > width && used > 0) {
            pieces.push(line.slice(start, end));
            [start, used] = [end, 0];
        }
        end += character.length;
        used += cells;
    }
    return [...pieces, line.slice(start)];
}
/** Likewise, broken between words where that can be. */
function wrapWords(text, width) {
    const lines = [];
    let line = '';
    for (const word of text.split(/(?<= )/)) {
        if (line !== '' && widthOf(line + word) > width) {
            lines.push(line);
            line = '';
        }
        line += word;
    }
    return [...lines, line].flatMap((each) => wrap(each, width));
}
function cellsOf(character) {
    if (character < '\u0300')
        return 1;
    if (NO_WIDTH.test(character))
        return 0;
    return WIDE.test(character) ? 2 : 1;
}

;// CONCATENATED MODULE: ./.build/src/terminal/host-pane.js


const CUT_NOTE = '[earlier lines are in the log of all hosts]';
/** One host's log, which follows its end until it is scrolled. */
class HostPane {
    host;
    #topAt;
    #rows = [];
    #wrappedFor = '';
    #height = 1;
    constructor(host) {
        this.host = host;
    }
    /** Whether it shows the latest lines. */
    get isFollowing() {
        return this.#topAt === undefined;
    }
    /** Exactly as many lines as the space is high. */
    lines({ width, height, paint }) {
        const { text, dropped } = this.host.log;
        const version = `${width} ${dropped + text.length}`;
        if (version !== this.#wrappedFor)
            [this.#rows, this.#wrappedFor] = [this.#wrapped(width), version];
        this.#height = height;
        const top = this.#top();
        return Array.from({ length: height }, (_, index) => {
            const row = this.#rows[top + index];
            return row ? paint(row.style, row.text) : '';
        });
    }
    /** Moves by a number of pages, back if it is negative. */
    scroll(pages) {
        const top = Math.max(0, this.#top() + pages * Math.max(1, this.#height - 1));
        this.#topAt = top < this.#rows.length - this.#height ? this.#rows[top]?.at : undefined;
    }
    #top() {
        const last = Math.max(0, this.#rows.length - this.#height);
        const topAt = this.#topAt;
        if (topAt === undefined)
            return last;
        return Math.min(last, Math.max(0, this.#rows.findLastIndex(({ at }) => at <= topAt)));
    }
    #wrapped(width) {
        const { text, dropped } = this.host.log;
        const rows = dropped > 0 ? [{ text: wrap(CUT_NOTE, width)[0] ?? '', style: 'dim', at: -1 }] : [];
        let at = dropped;
        for (const line of text.split('\n').slice(0, -1)) {
            const style = (0,log_colours/* styleOfLine */.Nu)(line);
            // A tab counts as one character of the log, and pieces must not pass the start of the next line.
            const pieces = wrap(line.replaceAll('\t', '    '), width);
            for (const [index, piece] of pieces.entries())
                rows.push({ text: piece, style, at: at + Math.floor((line.length * index) / pieces.length) });
            at += line.length + 1;
        }
        return rows;
    }
}

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
;// CONCATENATED MODULE: ./.build/src/terminal/host-rows.js



const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const TIME_WIDTH = 8;
const LOOKS = {
    waiting: ['·', 'dim'],
    running: ['', 'cyan'],
    passed: ['✓', 'green'],
    failed: ['✗', 'red'],
    unreachable: ['✗', 'red'],
    cancelled: ['!', 'yellow'],
    'rolled-back': ['↺', 'yellow'],
    skipped: ['-', 'dim'],
};
/** A row for each host, or if they do not fit, rows for those that matter most and a count of the rest. */
function hostRows(hosts, chosen, space) {
    const { width, height, paint } = space;
    if (height <= 0)
        return [];
    const shown = hosts.length <= height ? hosts : mostUrgent(hosts, chosen, height - 1);
    const widest = (texts, most) => Math.min(Math.floor(most), Math.max(0, ...texts.map(widthOf)));
    const nameWidth = widest(shown.map(({ name }) => name), width / 3);
    const stateWidth = widest(shown.map(({ state }) => state), width / 5);
    const taskWidth = widest(shown.map(({ task }) => task), width / 5);
    const spinner = SPINNER.charAt(Math.floor(performance.now() / 100) % SPINNER.length);
    const rows = shown.map((host) => {
        const [sign, style] = LOOKS[host.state];
        const start = `${host === chosen ? '>' : ' '} ${sign || spinner} ${fitName(host.name, nameWidth)}  ${fit(host.state, stateWidth)}`;
        const room = width - widthOf(start) - TIME_WIDTH;
        if (room < 0)
            return paint(style, fit(start, width));
        const task = taskWidth > 0 ? `  ${fit(host.task, taskWidth)}  ` : '  ';
        const detail = host.transfer ? bar(host.transfer, room - widthOf(task)) : host.detail;
        const time = host.elapsedMs > 0 ? clock(host.elapsedMs, host.state === 'running') : '';
        return paint(style, start) + fit(task + detail, room) + paint('dim', time.padStart(TIME_WIDTH));
    });
    const rest = hosts.filter((host) => !shown.includes(host)).map(({ state }) => state);
    return rest.length === 0
        ? rows
        : [...rows, fit(`  … ${rest.length} more: ${(0,verdict/* tally */.N4)(rest)}`, width).trimEnd()];
}
/** A time that is still running shows whole seconds, which is easier on the eye. */
function clock(ms, isRunning) {
    if (!isRunning)
        return (0,phrases/* formatDuration */.a3)(ms);
    return ms < 1000 ? '0s' : (0,phrases/* formatDuration */.a3)(ms - (ms % 1000));
}
/** Failures come first, but leave half the rows to the hosts at work. They are shown in the order of the plan. */
function mostUrgent(hosts, chosen, count) {
    const running = hosts.filter(({ state }) => state === 'running').slice(0, Math.floor(count / 2));
    const byUrgency = hosts.toSorted((a, b) => (0,verdict/* urgency */.cF)(a.state) - (0,verdict/* urgency */.cF)(b.state));
    const picked = new Set([...new Set([...(chosen ? [chosen] : []), ...running, ...byUrgency])].slice(0, count));
    return hosts.filter((host) => picked.has(host));
}
function bar({ name, sent, total }, width) {
    const cells = Math.max(4, Math.min(20, Math.floor(width / 3)));
    const full = Math.floor((cells * sent) / total);
    const percent = String(Math.floor((100 * sent) / total)).padStart(2);
    return `${'█'.repeat(full)}${'░'.repeat(cells - full)} ${percent}% of ${(0,phrases/* formatSize */.Xq)(total)} ${name}`;
}

// EXTERNAL MODULE: ./.build/src/report/log/host-lines.js
var host_lines = __webpack_require__(2431);
// EXTERNAL MODULE: ./.build/src/report/log/recent-lines.js
var recent_lines = __webpack_require__(6470);
// EXTERNAL MODULE: ./.build/src/text/clip.js
var clip = __webpack_require__(4317);
;// CONCATENATED MODULE: ./.build/src/terminal/host-state.js



const LONGEST_DETAIL = 300;
/** What the board knows of one host. */
class HostState {
    name;
    log;
    state = 'waiting';
    /** Its latest command, or why it failed. */
    detail = '';
    transfer;
    /** The requested task, and those that it has called. */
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
    /** Whether it failed or could not be reached. */
    get hasFailed() {
        return this.state === 'failed' || this.state === 'unreachable';
    }
    /** The time that it has been at work, without the waits for other hosts between its tasks. */
    get elapsedMs() {
        return this.#workedMs + (this.#workingSince === undefined ? 0 : performance.now() - this.#workingSince);
    }
    /** Takes in one of its events. */
    hear(event) {
        const lines = (0,host_lines/* hostLines */.g)(event);
        if (lines !== undefined)
            this.log.add(lines);
        if (event.type === 'task-start' || event.type === 'rollback-start') {
            this.#enter('running', [event.type === 'task-start' ? event.task : 'rollback']);
        }
        else if (event.type === 'task-end') {
            if (event.failure)
                this.#failure = (0,clip/* headline */.Pl)(event.failure.message, LONGEST_DETAIL);
            if (event.status === 'passed')
                this.#enter('waiting', []);
            else
                this.#enter(event.status, [event.task]);
        }
        else if (event.type === 'rollback-end') {
            if (event.failures[0])
                this.#failure ||= (0,clip/* headline */.Pl)(event.failures[0].message, LONGEST_DETAIL);
            this.#enter('waiting', []);
        }
        else if (event.type === 'host-end') {
            this.#enter(event.status, this.#tasks);
        }
        else if (event.type === 'section-start') {
            this.#tasks.push(event.name);
        }
        else if (event.type === 'section-end') {
            // A check has only an end, and calls that run side by side end in any order.
            const index = this.#tasks.lastIndexOf(event.name);
            if (index > 0)
                this.#tasks.splice(index, 1);
        }
        else if (event.type === 'progress') {
            this.transfer = event.sent < event.total ? event : undefined;
        }
        else if (this.state === 'running') {
            if (event.kind === 'command')
                [this.detail, this.transfer] = [`$ ${(0,clip/* headline */.Pl)(event.text, LONGEST_DETAIL)}`, undefined];
            // Before the first command, this is where "Trying again" shows.
            else if (event.kind === 'info' && !this.detail.startsWith('$ '))
                this.detail = (0,clip/* headline */.Pl)(event.text, LONGEST_DETAIL);
        }
    }
    #enter(state, tasks) {
        this.#workedMs = this.elapsedMs;
        this.#workingSince = state === 'running' ? performance.now() : undefined;
        [this.state, this.#tasks, this.transfer] = [state, tasks, undefined];
        this.detail = state === 'running' ? '' : this.#failure;
    }
}

;// CONCATENATED MODULE: ./.build/src/terminal/board.js





// Characters of earlier lines: for the whole fleet, and the least and the most for one host.
const [KEPT_IN_ALL, KEPT_AT_LEAST, KEPT_AT_MOST] = [8_000_000, 4000, 128_000];
const STEPS = {
    Tab: 1,
    Down: 1,
    Right: 1,
    'Shift-Tab': -1,
    Up: -1,
    Left: -1,
};
const PAGES = { PgUp: -1, PgDn: 1, Home: -Infinity, End: Infinity };
/** The state of every host, and whose log the person wants to see. It turns events and keys into views. */
class Board {
    paint;
    #startedAt = performance.now();
    #hosts;
    #stage = { task: '', batch: '' };
    #pane;
    constructor(names, paint) {
        this.paint = paint;
        const kept = Math.max(KEPT_AT_LEAST, Math.min(KEPT_AT_MOST, Math.floor(KEPT_IN_ALL / names.length)));
        this.#hosts = names.map((name) => new HostState(name, kept));
    }
    /** Takes in an event. */
    hear(event) {
        if ('host' in event)
            this.#hosts[event.host]?.hear(event);
        if (event.type !== 'task-start')
            return;
        const { task, batch } = event;
        this.#stage = { task, batch: batch ? `batch ${batch.number} of ${batch.count}` : '' };
    }
    /** Acts on a key, if it is one of the board's. */
    press(key) {
        const hosts = this.#hosts;
        const current = this.#pane ? hosts.indexOf(this.#pane.host) : -1;
        const [step, pages] = [STEPS[key], PAGES[key]];
        const open = (host) => void (this.#pane = host && new HostPane(host));
        // "All hosts" has a place in the ring, between the last host and the first.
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
    /** The board while the run goes on. `cancelHint` says how to stop it; without one there are no keys. */
    view(size, cancelHint) {
        const width = size.columns - 1;
        const pane = this.#pane;
        const hints = cancelHint === undefined
            ? []
            : [this.paint('dim', fit(`  ${this.#hints(cancelHint)}`, width).trimEnd())];
        if (!pane)
            return { place: 'below', lines: [...this.table(size, hints.length), ...hints].slice(0, size.rows) };
        const height = Math.max(2, Math.floor(size.rows / 4));
        const rows = hostRows(this.#hosts, pane.host, { width, height, paint: this.paint });
        const below = [this.#heading(width, true), ...rows, ...hints];
        const log = pane.lines({ width, height: Math.max(0, size.rows - below.length - 1), paint: this.paint });
        const title = this.#rule(`Log of ${pane.host.name}`, pane.isFollowing ? '' : 'more below', width);
        return { place: 'instead', lines: [title, ...log, ...below].slice(0, size.rows) };
    }
    /** The heading and the hosts, in half the window less the rows that are `reserved`. */
    table({ columns, rows }, reserved, isRunning = true) {
        const space = { width: columns - 1, height: Math.floor(rows / 2) - 2 - reserved, paint: this.paint };
        return ['', this.#heading(space.width, isRunning), ...hostRows(this.#hosts, undefined, space)];
    }
    #heading(width, isRunning) {
        const { task, batch } = this.#stage;
        const parts = [...(isRunning ? [task, batch] : []), (0,verdict/* tally */.N4)(this.#hosts.map(({ state }) => state))];
        const time = isRunning ? clock(performance.now() - this.#startedAt, true) : '';
        return this.#rule(parts.filter(Boolean).join(' · '), time, width);
    }
    #rule(title, note, width) {
        const end = note === '' ? '' : ` ${note} ──`;
        const shown = fit(title, width - widthOf(end) - 4).trimEnd();
        if (shown === '')
            return fit(title, width);
        const line = '─'.repeat(Math.max(0, width - widthOf(shown + end) - 4));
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

// EXTERNAL MODULE: ./.build/src/terminal/foreground.js
var foreground = __webpack_require__(5155);
;// CONCATENATED MODULE: ./.build/src/terminal/job-control.js

const CHECK_MS = 500;
/** Follows the process through Ctrl-Z, `bg` and `fg`. */
class JobControl {
    onChange;
    #isAway = false;
    #watch;
    constructor(onChange) {
        this.onChange = onChange;
        process.on('SIGCONT', this.#check);
    }
    /** Whether the terminal belongs to another job for now. */
    get isAway() {
        return this.#isAway;
    }
    /** Does what Ctrl-Z does when the terminal sees to it. */
    suspend() {
        if (process.platform === 'win32')
            return;
        this.#become(true);
        // The whole job, so that the shell gets its prompt back under npx too.
        process.kill(0, 'SIGTSTP');
    }
    /** Stops following. */
    close() {
        clearInterval(this.#watch);
        process.off('SIGCONT', this.#check);
    }
    #check = () => {
        this.#become(!(0,foreground/* isInForeground */.f)());
    };
    #become(isAway) {
        if (isAway === this.#isAway)
            return;
        this.#isAway = isAway;
        clearInterval(this.#watch);
        // No signal tells a job that is running that it is in the foreground again.
        if (isAway)
            this.#watch = setInterval(this.#check, CHECK_MS).unref();
        this.onChange();
    }
}

// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
;// CONCATENATED MODULE: ./.build/src/terminal/keyboard.js

// eslint-disable-next-line no-control-regex -- keys are control codes
const KEY = /\x1b\[[0-?]*[ -/]*[@-~]|\x1bO.|\x1b?[^\x1b]|\x1b/gu;
const NAMES = {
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
/** Reads keys one by one and unechoed, while it is held. It never keeps the process alive. */
class Keyboard {
    onKeys;
    onRival;
    #decoder = new external_node_string_decoder_.StringDecoder('utf8');
    #isHeld = false;
    /**
     * `onKeys` gets the keys that came together, each as its name or its character.
     * `onRival` hears that something else, such as a recipe, wants to read stdin.
     */
    constructor(onKeys, onRival) {
        this.onKeys = onKeys;
        this.onRival = onRival;
        // A terminal that has been closed fails every call.
        process.stdin.on('error', () => undefined);
    }
    /** Whether something else is reading stdin now. */
    get hasRival() {
        return (!this.#isHeld && (process.stdin.readableFlowing === true || process.stdin.listenerCount('readable') > 0));
    }
    /** Takes the keyboard, or gives it back. */
    hold(isWanted) {
        if (isWanted === this.#isHeld)
            return;
        if (isWanted) {
            this.#isHeld = true;
            process.stdin
                .setRawMode(true)
                .on('data', this.#read)
                .on('newListener', this.#noticeRival)
                .resume()
                .unref();
        }
        else {
            this.#letGo();
            process.stdin.pause();
        }
    }
    #letGo() {
        this.#isHeld = false;
        process.stdin.off('data', this.#read).off('newListener', this.#noticeRival).setRawMode(false).ref();
    }
    #read = (chunk) => {
        const keys = this.#decoder.write(Buffer.from(chunk)).match(KEY) ?? [];
        this.onKeys(keys.map((key) => NAMES[key.replace('\x1bO', '\x1b[')] ?? key));
    };
    #noticeRival = (event) => {
        if (event !== 'data' && event !== 'readable' && event !== 'keypress')
            return;
        this.#letGo();
        this.onRival();
    };
}

// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/text/control-codes.js
var control_codes = __webpack_require__(7529);
;// CONCATENATED MODULE: ./.build/src/terminal/prompts.js


const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** The questions for the person at the terminal, and what has been typed for the first of them. */
class Prompts {
    listener;
    #queue = [];
    constructor(listener) {
        this.listener = listener;
    }
    /** The open question, as it is to be shown. */
    get line() {
        const [first] = this.#queue;
        return first && lineOf(first);
    }
    /** Reads a line without echoing it, and has it masked. */
    async secret(question) {
        const answer = await this.#ask(question, true);
        if (answer !== '')
            this.listener.onSecret(answer);
        return answer;
    }
    /** Only a yes is one. */
    async confirm(question) {
        return /^y(?:es)?$/i.test((await this.#ask(`${question} [y/N] `, false)).trim());
    }
    /** Keys that come with an Enter, after it, are dropped: the rest of a paste must not answer the next question. */
    press(keys) {
        const [question] = this.#queue;
        if (!question)
            return;
        for (const key of keys) {
            if (key === 'Enter' || (key === 'Ctrl-D' && question.typed.length === 0)) {
                this.#queue.shift();
                this.listener.onDone(lineOf(question));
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
    /** Rejects every question that waits. Later ones, such as an undo step's, are still put. */
    dismiss() {
        const questions = this.#queue.splice(0);
        if (questions[0])
            this.listener.onDone(lineOf(questions[0]));
        for (const question of questions)
            question.dismiss(new cancellation/* CancelledError */.cc());
    }
    #ask(text, isSecret) {
        // Nothing else may be pending, and an idle process is taken for a recipe that is stuck.
        const keepAlive = setInterval(() => undefined, LONGEST_TIMER_MS);
        return new Promise((answer, dismiss) => {
            this.#queue.push({ text: (0,control_codes/* plainText */.w)(text).replace(/\s/g, ' '), isSecret, typed: [], answer, dismiss });
            this.listener.onChange();
        }).finally(() => {
            clearInterval(keepAlive);
        });
    }
}
function lineOf({ text, isSecret, typed }) {
    return isSecret ? text : text + typed.join('');
}

;// CONCATENATED MODULE: ./.build/src/terminal/screen.js

// Every mode that one of these sets is unset in the same write, so even a killed run leaves none behind.
const [BEGIN_UPDATE, END_UPDATE] = ['\x1b[?2026h\x1b[?25l', '\x1b[?25h\x1b[?2026l'];
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];
const [TO_SECOND_SCREEN, TO_FIRST_SCREEN] = ['\x1b[?1049h', '\x1b[?1049l'];
const [HOME, ERASE_LINE, ERASE_BELOW] = ['\x1b[H', '\x1b[2K', '\x1b[J'];
const MOST_HELD = 256 * 1024;
// A flood of short lines is gathered, as each write repeats the whole view.
const [WRITES_PER_SPELL, SPELL_MS] = [10, 50];
/** A scrolling log with a view that is redrawn in place. No line of the log is lost to the view. */
class Screen {
    write;
    #decoder = new external_node_string_decoder_.StringDecoder('utf8');
    #view;
    #drawn;
    #held = '';
    #endsInLine = false;
    #writes = 0;
    constructor(write) {
        this.write = write;
    }
    /** Adds to the log. */
    print = (data) => {
        if (!this.#view) {
            this.write(data);
            return;
        }
        this.#held += typeof data === 'string' ? data : this.#decoder.write(Buffer.from(data));
        if (this.#writes++ === 0) {
            setTimeout(() => {
                this.#writes = 0;
                this.#paint();
            }, SPELL_MS).unref();
        }
        if (this.#writes <= WRITES_PER_SPELL || this.#held.length > MOST_HELD)
            this.#paint();
    };
    /** Replaces the view. Without one, the terminal is as it was found. */
    show(view) {
        this.#view = view;
        this.#paint();
    }
    #paint() {
        const [before, view] = [this.#drawn, this.#view];
        const staysAway = before?.place === 'instead' && view?.place === 'instead' && this.#held.length <= MOST_HELD;
        const log = staysAway ? '' : this.#held;
        const isSame = before?.place === view?.place && before?.lines.join('\n') === view?.lines.join('\n');
        if (log === '' && isSame)
            return;
        if (log !== '')
            [this.#held, this.#endsInLine] = ['', !log.endsWith('\n')];
        // Erasing a view would take the start of an unfinished line with it.
        const next = (this.#drawn = this.#endsInLine && view?.place !== 'instead' ? undefined : view);
        const change = staysAway
            ? ''
            : erasing(before) + log + (next?.place === 'instead' ? TO_SECOND_SCREEN : '');
        this.write(BEGIN_UPDATE + change + (next ? NO_WRAP + drawing(next) + WRAP : '') + END_UPDATE);
    }
}
function erasing(view) {
    if (!view)
        return '';
    if (view.place === 'instead')
        return TO_FIRST_SCREEN;
    // From the second column, because some terminals save the screen to their history if all of it is erased.
    return `${view.place === 'question' ? up(view.lines.length - 1) : ''}\r ${ERASE_BELOW}\r`;
}
function drawing({ lines, place }) {
    if (place === 'instead')
        return HOME + lines.map((line) => ERASE_LINE + line).join('\r\n') + ERASE_BELOW;
    // With the cursor above the view, erasing it works however a resize has folded its lines.
    return lines.join('\r\n') + (place === 'below' ? `${up(lines.length - 1)}\r` : '');
}
function up(count) {
    return count > 0 ? `\x1b[${count}A` : '';
}

// EXTERNAL MODULE: ./.build/src/terminal/window.js
var terminal_window = __webpack_require__(1138);
;// CONCATENATED MODULE: ./.build/src/terminal/terminal.js








const FRAME_MS = 100;
/** Shares one screen and one keyboard between the log, the board and questions. */
function openTerminal(options) {
    const { out, err, colours, mayAsk, onSecret, onCancelKey } = options;
    const write = process.stdout.isTTY ? out : err;
    const screen = process.env.TERM === 'dumb' ? undefined : new Screen(write);
    const print = screen?.print ?? write;
    const job = new JobControl(refresh);
    const keyboard = mayAsk ? new Keyboard(press, giveWay) : undefined;
    const prompts = new Prompts({ onChange: refresh, onDone: keepQuestion, onSecret });
    let board;
    let frames;
    let [isCancelled, hasGivenWay, isClosed] = [false, false, false];
    /** On a terminal that cannot redraw, the question that has been printed. */
    let printed;
    function refresh() {
        const isShown = !job.isAway && !isClosed;
        const question = isShown ? prompts.line : undefined;
        const live = isShown && !hasGivenWay ? board : undefined;
        keyboard?.hold(question !== undefined || live !== undefined);
        const cancelHint = isCancelled ? 'Ctrl-C: leave at once' : 'q: cancel';
        screen?.show(question === undefined
            ? live?.view((0,terminal_window/* windowSize */.o)(), keyboard && cancelHint)
            : questionView(question, live));
        if (!screen && question !== undefined && printed === undefined)
            write((printed = question));
    }
    function keepQuestion(line) {
        screen?.show(undefined);
        print(`${line.slice(printed?.length ?? 0)}\n`);
        printed = undefined;
        refresh();
    }
    function press(keys) {
        if (keys.includes('Ctrl-C'))
            keys
                .filter((key) => key === 'Ctrl-C')
                .forEach(() => {
                onCancelKey('Ctrl-C');
            });
        else if (keys.includes('Ctrl-Z'))
            job.suspend();
        else if (prompts.line !== undefined)
            prompts.press(keys);
        // Not a q in pasted text, such as a password that came too early.
        else if (keys.length === 1 && keys[0] === 'q')
            onCancelKey('q');
        else {
            for (const key of keys) {
                board?.press(key);
                refresh();
            }
        }
    }
    /** A recipe that reads the keyboard itself gets it, and the screen, for the rest of the run. */
    function giveWay() {
        hasGivenWay = true;
        refresh();
    }
    function close() {
        if (isClosed)
            return;
        prompts.dismiss();
        isClosed = true;
        clearInterval(frames);
        refresh();
        job.close();
        (0,terminal_window/* terminalStream */.d)().off('resize', refresh);
    }
    const hear = (event) => {
        if (event.type === 'run-start') {
            board = new Board(event.hosts, (0,log_colours/* painter */.C2)(colours));
            hasGivenWay ||= keyboard?.hasRival ?? false;
            frames = setInterval(refresh, FRAME_MS).unref();
            refresh();
        }
        board?.hear(event);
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
        board: options.wantsBoard ? hear : undefined,
        prompter: keyboard && prompts,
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

/***/ 1138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ terminalStream),
/* harmony export */   o: () => (/* binding */ windowSize)
/* harmony export */ });
/** The stream that leads to the terminal. */
function terminalStream() {
    return process.stdout.isTTY ? process.stdout : process.stderr;
}
/** A terminal that nobody has given a size says that it has none. */
function windowSize() {
    const { columns, rows } = terminalStream();
    return { columns: columns || 80, rows: rows || 24 };
}


/***/ })

};
;