"use strict";
exports.id = 888;
exports.ids = [888];
exports.modules = {

/***/ 4016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan)
});

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/shell/protocol.js
var protocol = __webpack_require__(6508);
// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
// EXTERNAL MODULE: ./.build/src/inventory/assignment.js + 1 modules
var assignment = __webpack_require__(6749);
// EXTERNAL MODULE: ./.build/src/inventory/endpoints.js + 1 modules
var inventory_endpoints = __webpack_require__(78);
// EXTERNAL MODULE: ./.build/src/inventory/expand.js
var expand = __webpack_require__(5914);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/src/text/matching.js
var matching = __webpack_require__(7256);
// EXTERNAL MODULE: ./.build/src/inventory/ranges.js
var ranges = __webpack_require__(1752);
;// CONCATENATED MODULE: ./.build/src/inventory/narrowing.js





/** The hosts that the `limit` setting keeps. */
function limited(hosts, limit, fleet) {
    const matcher = (entry) => {
        const members = fleet.hosts.has(entry) ? [] : [fleet.groups.get(entry), fleet.roles.get(entry)];
        const names = (0,ranges/* expandRanges */.h)(entry, { label: 'the limit setting' });
        const [exact, patterns] = [
            new Set([entry, ...names]),
            names.filter((name) => name.includes('*')).map(matching/* wildcard */.XQ),
        ];
        return (host) => exact.has(host) || patterns.some((form) => form.test(host)) || members.some((set) => set?.has(host));
    };
    const kept = limit.filter((entry) => !entry.startsWith('!')).map(matcher);
    const removed = limit
        .filter((entry) => entry.startsWith('!'))
        .map((entry) => {
        const matches = matcher(entry.slice(1));
        // A misspelt exception would deploy to the very host that was to be spared.
        if ([...hosts, ...fleet.hosts.keys()].some(matches))
            return matches;
        throw new usage_error/* UsageError */.e(`"${entry}" in the limit setting matches no host. Choose among ${(0,phrases/* listOf */.c3)(hosts)}.`);
    });
    const left = hosts.filter((host) => (kept.length === 0 || kept.some((matches) => matches(host))) &&
        !removed.some((matches) => matches(host)));
    if (left.length > 0 || hosts.length === 0)
        return left;
    throw new usage_error/* UsageError */.e(`The limit setting leaves no host of this run. Choose among ${(0,phrases/* listOf */.c3)(hosts)}.`);
}
/**
 * Deals the hosts out by their sorted names, so that neither their order nor the machine changes a slice.
 * The digest lets a merge tell the shards of this work from those of other hosts, tasks or commits.
 */
function sliced(hosts, { index, count }, tasks) {
    const sorted = hosts.toSorted();
    const own = new Set(sorted.filter((_, position) => position % count === index - 1));
    const commit = process.env.GITHUB_SHA ?? process.env.CI_COMMIT_SHA ?? process.env.GIT_COMMIT;
    const fleet = (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([sorted, tasks, commit]))
        .digest('hex')
        .slice(0, 16);
    return { hosts: hosts.filter((host) => own.has(host)), shard: { index, count, fleet } };
}

// EXTERNAL MODULE: ./.build/src/inventory/selection.js
var selection = __webpack_require__(8678);
// EXTERNAL MODULE: ./.build/src/text/amounts.js
var amounts = __webpack_require__(5530);
// EXTERNAL MODULE: ./.build/src/text/duration.js
var duration = __webpack_require__(6811);
;// CONCATENATED MODULE: ./.build/src/inventory/steps.js




const MOST_TASKS_LISTED = 30;
/** The tasks that these names stand for, in order. */
function requestsOf(names, declarations, hasRecipe, inSequence = false) {
    return names.flatMap((name) => {
        const sequence = declarations.sequences.get(name);
        if (sequence)
            return requestsOf(sequence.steps, declarations, hasRecipe, true);
        const variants = declarations.variantsOf(name);
        if (variants.length === 0)
            throw unknownTask(name, declarations, hasRecipe);
        return [{ name, variants, inSequence }];
    });
}
function policyOf(options, settings) {
    if (settings.serial && settings.batch)
        throw new usage_error/* UsageError */.e('serial is a batch of 1. Leave out either serial or batch.');
    return {
        batch: settings.batch ?? (0,amounts/* parseBatch */.Gc)(settings.serial ? 1 : options.batch),
        maxFailures: settings.maxFailures ?? (0,amounts/* parseAmount */.C_)(options.maxFailures) ?? { value: 0, isPercent: false },
        pauseMs: settings.pause ?? (0,duration/* parsePause */.k0)(options.pause ?? 0) ?? 0,
        rollback: settings.rollback ?? options.rollback,
    };
}
function nothingToRun(declarations) {
    return new usage_error/* UsageError */.e(`There is nothing to run. Name a task, or give a script with exec or files with source.${taskList(declarations)}`);
}
function unknownTask(name, declarations, hasRecipe) {
    if (!hasRecipe && declarations.tasks.size === 0) {
        return new usage_error/* UsageError */.e(`There is no task "${name}", because there is no salticid.config.ts in ${process.cwd()}. ` +
            'Check out the repository first, or point the recipes setting at your recipe.');
    }
    const tasks = taskList(declarations) || " The recipe declares none. Add one: task('name', async (h) => { … }).";
    const names = [...declarations.tasks.keys(), ...declarations.sequences.keys()];
    return new usage_error/* UsageError */.e(`There is no task "${name}".${(0,matching/* didYouMean */.au)(name, names)}${tasks}`);
}
function taskList({ tasks, sequences }) {
    const lines = [...tasks.values(), ...sequences.values()].map(({ name, options }) => [name, options.description].filter(Boolean).join(': '));
    const rest = lines.length - MOST_TASKS_LISTED;
    const shown = [...lines.slice(0, MOST_TASKS_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])];
    return lines.length > 0 ? `\nThe tasks are:\n  ${shown.join('\n  ')}` : '';
}

;// CONCATENATED MODULE: ./.build/src/inventory/plan.js









/** Decides what runs where. Throws a `UsageError` rather than plan nothing, unless a narrowing left nothing. */
async function makePlan(fleet, settings, inputs) {
    const { declarations } = fleet;
    const { plainSteps, retry } = inputs;
    const requests = requestsOf(settings.task, declarations, inputs.hasRecipe);
    if (requests.length + plainSteps.length === 0)
        throw nothingToRun(declarations);
    const assignments = new assignment/* Assignments */.D(fleet);
    const chosen = (0,selection/* selectedHosts */.D)(settings, fleet);
    const selected = chosen ?? retry;
    if (!chosen && retry)
        fleet.expand((0,expand/* entriesOf */.Mc)(retry), { label: 'the retry-failed report' }, () => true);
    if (!selected && plainSteps[0]) {
        const subject = plainSteps[0].name === 'exec' ? 'exec script' : plainSteps[0].name;
        throw new usage_error/* UsageError */.e(`The ${subject} has no hosts. Name them with the hosts setting (-h).${assignments.hint()}`);
    }
    const wanted = [
        ...plainSteps.map((step) => ({ ...step, hosts: new Set(selected), policy: policyOf({}, settings) })),
        ...requests.map((request) => {
            const hosts = new Set(assignments.hostsFor(request, selected));
            if (hosts.size === 0 && (chosen ?? !retry))
                throw assignments.noHosts(request, selected);
            const run = (h, scope) => scope.target.recipe.start(h, scope, request.name);
            return {
                name: request.name,
                run,
                hosts,
                policy: policyOf(request.variants[0]?.options ?? {}, settings),
                request,
            };
        }),
    ];
    const involved = new Set(wanted.flatMap(({ hosts }) => [...hosts]));
    const { names, shard, notes } = narrow(selected?.filter((name) => involved.has(name)) ?? [...involved], wanted.map(({ name }) => name), fleet, settings, retry);
    const inRun = new Set(names);
    const steps = wanted.map((step) => ({
        ...step,
        hosts: new Set([...step.hosts].filter((name) => inRun.has(name))),
    }));
    for (const { name } of steps.filter(({ hosts }) => hosts.size === 0))
        notes.push(`${name} is skipped: ${narrowers(settings)} left it no host.`);
    const env = { ...settings.env, ...settings.secrets };
    for (const name of Object.keys(env))
        (0,protocol/* checkedName */.XT)(name);
    const endpoints = await (0,inventory_endpoints/* loadEndpoints */.Z)({ hosts: fleet.hosts, gateways: declarations.gateways }, settings);
    const hosts = names.map((name) => {
        const options = fleet.hosts.get(name)?.options ?? { vars: declarations.vars };
        const asked = steps.flatMap(({ hosts: own, request }) => own.has(name) && request
            ? [declarations.task(request.name), declarations.overrideOf(request.name, name)]
            : []);
        const locks = settings.lock === undefined ? asked.flatMap((task) => task?.options.lock ?? []) : [settings.lock];
        return {
            name,
            endpoint: endpoints.host(name),
            options,
            env: { ...options.env, ...env },
            locks: [...new Set(locks)],
            recipe: assignments.viewFor(name, (lock) => settings.lock !== undefined || locks.includes(lock)),
        };
    });
    return {
        hosts,
        steps: steps.filter((step) => step.hosts.size > 0),
        shard,
        notes,
        hasTasks: requests.length > 0,
    };
}
/** The shard is cut before `retry-failed` applies, so that a host stays in its shard. */
function narrow(all, tasks, fleet, settings, retry) {
    const kept = settings.limit.length > 0 ? limited(all, settings.limit, fleet) : all;
    const { hosts, shard } = settings.shard
        ? sliced(kept, settings.shard, tasks)
        : { hosts: kept, shard: undefined };
    if (!retry)
        return { names: hosts, shard, notes: [] };
    const [unfinished, known] = [new Set(retry), new Set(all)];
    const strangers = retry.filter((name) => !known.has(name));
    return {
        names: hosts.filter((name) => unfinished.has(name)),
        shard,
        notes: strangers.length > 0
            ? [`These hosts did not pass before, but are no part of this run: ${(0,phrases/* listOf */.c3)(strangers)}.`]
            : [],
    };
}
function narrowers({ limit, shard, retryFailed }) {
    return [limit.length > 0 && 'limit', shard && 'shard', retryFailed && 'retry-failed']
        .filter(Boolean)
        .join(' and ');
}


/***/ }),

/***/ 9311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ openNetwork),
  Q: () => (/* binding */ targetsOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/src/ssh/hop.js
var hop = __webpack_require__(4185);
;// CONCATENATED MODULE: ./.build/src/host/command/sudo-password.js

const WHERE = "the sudo-password input, SALTICID_SUDO_PASSWORD or the host's sudoPassword option";
/** A host's sudo password. A wrong one is sent once, however many commands want it, so no account gets locked. */
class SudoPassword {
    obtain;
    #firstTry;
    /** `obtain` is absent when there is no password and nobody to ask. */
    constructor(obtain) {
        this.obtain = obtain;
    }
    get isAvailable() {
        return this.obtain !== undefined;
    }
    /** What to do when sudo fails. */
    get advice() {
        return `${this.isAvailable ? 'Check' : `If it needs a password, put that in ${WHERE}. Otherwise check`} the account's rule in sudoers`;
    }
    async offer(send) {
        const password = (await this.obtain?.()) ?? '';
        // The shell would take what follows for its script.
        if (/[\r\n]/.test(password))
            throw new hop/* HopError */.q(`the sudo password holds a line end.\nCheck ${WHERE}.`);
        while (this.#firstTry) {
            const verdict = await this.#firstTry.catch(() => undefined);
            if (verdict === false || (verdict && !(await send(password))))
                throw refused();
            if (verdict)
                return;
        }
        this.#firstTry = send(password).catch((error) => {
            this.#firstTry = undefined;
            throw error;
        });
        if (!(await this.#firstTry))
            throw refused();
    }
}
function refused() {
    return new hop/* HopError */.q(`the sudo password is wrong. It was tried once.\nCheck ${WHERE}.`, 1);
}

// EXTERNAL MODULE: ./.build/src/events/line-buffer.js
var line_buffer = __webpack_require__(8170);
;// CONCATENATED MODULE: ./.build/src/host/host-log.js

const SLOWEST_KEPT = 3;
/** One host's side of the event bus. */
class HostLog {
    bus;
    host;
    slowest = [];
    constructor(bus, host) {
        this.bus = bus;
        this.host = host;
    }
    get masker() {
        return this.bus.masker;
    }
    emit(event) {
        this.bus.emit({ ...event, host: this.host });
    }
    write(kind, text) {
        this.bus.emit({ type: 'lines', host: this.host, kind, text });
    }
    /** For text that comes in chunks. */
    buffer(kind) {
        return new line_buffer/* LineBuffer */.F(this.masker, (text) => {
            this.write(kind, text);
        });
    }
    timed(command, durationMs) {
        this.slowest.push({ command, durationMs });
        this.slowest.sort((a, b) => b.durationMs - a.durationMs).splice(SLOWEST_KEPT);
    }
}

// EXTERNAL MODULE: ./.build/src/host/preview.js
var preview = __webpack_require__(4606);
;// CONCATENATED MODULE: ./.build/src/host/vars.js
/** One host's variables: those of the recipe, of the tasks at work and of the settings, and what was written. */
class HostVars {
    fromSettings;
    #declared;
    #written = new Map();
    #copies = new WeakMap();
    constructor(declared, fromSettings) {
        this.fromSettings = fromSettings;
        this.#declared = declared;
    }
    /** An object that always shows the values for `taskVars()`, so it can be destructured from `h` and kept. */
    view(taskVars) {
        const all = () => ({
            ...this.#declared,
            ...taskVars(),
            ...this.fromSettings,
            ...Object.fromEntries(this.#written),
        });
        const read = (name) => this.#written.has(name) ? this.#written.get(name) : this.#own(all()[name]);
        const names = () => Object.keys(all()).filter((name) => read(name) !== undefined);
        const write = (name, value) => Boolean(this.#written.set(String(name), value));
        // Node prints a proxy's target, unless that says how it is to be shown.
        const shown = Object.create({
            [Symbol.for('nodejs.util.inspect.custom')]: all,
        });
        return new Proxy(shown, {
            get: (target, name) => (typeof name === 'string' ? read(name) : Reflect.get(target, name)),
            set: (_, name, value) => write(name, value),
            deleteProperty: (_, name) => write(name, undefined),
            has: (_, name) => names().includes(String(name)),
            ownKeys: names,
            getOwnPropertyDescriptor: (_, name) => names().includes(String(name))
                ? { value: read(String(name)), writable: true, enumerable: true, configurable: true }
                : undefined,
        });
    }
    /** Declared arrays and plain objects are copied, so that one host's change does not reach another. */
    #own(value) {
        if (typeof value !== 'object' || value === null)
            return value;
        if (this.#copies.has(value))
            return this.#copies.get(value);
        if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype)
            return value;
        const copy = Array.isArray(value) ? [] : {};
        this.#copies.set(value, copy);
        const entries = Object.entries(value).map(([key, entry]) => [key, this.#own(entry)]);
        return Object.assign(copy, Object.fromEntries(entries));
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/ssh/slots.js
var slots = __webpack_require__(763);
;// CONCATENATED MODULE: ./.build/src/ssh/lanes.js


const MOST_LANES = 10;
/**
 * Gives each user a connection to itself. Dropbear drops the whole connection if a command exits between the
 * opening of another channel and that one's command, so channels must not overlap there.
 */
class Lanes {
    connectAgain;
    #slots = new slots/* Slots */.W(MOST_LANES);
    #free;
    constructor(first, connectAgain) {
        this.connectAgain = connectAgain;
        this.#free = [first];
    }
    use(giveUp, work) {
        let onTurn = () => undefined;
        const turn = new Promise((resolve) => (onTurn = resolve));
        const done = this.#slots.use(async () => {
            onTurn();
            giveUp.throwIfAborted();
            const connection = this.#free.pop() ?? this.connectAgain();
            try {
                return await work(connection);
            }
            finally {
                this.#free.push(connection);
            }
        });
        // Only the wait for a turn is given up. Work that has begun reports its own end.
        done.catch(() => undefined);
        return (0,cancellation/* unlessAborted */.Wh)(turn, giveUp).then(() => done);
    }
}

// EXTERNAL MODULE: ./.build/src/ssh/open-channel.js
var open_channel = __webpack_require__(7562);
// EXTERNAL MODULE: ./.build/src/shell/stop.js
var stop = __webpack_require__(6096);
// EXTERNAL MODULE: ./.build/src/ssh/follow.js
var follow = __webpack_require__(6257);
// EXTERNAL MODULE: ./.build/src/ssh/output-marks.js + 1 modules
var output_marks = __webpack_require__(1781);
// EXTERNAL MODULE: ./.build/src/ssh/transport/internals.js
var internals = __webpack_require__(7626);
;// CONCATENATED MODULE: ./.build/src/ssh/run-plain.js





/** Runs a command line as a plain SSH exec. Only the server can stop it, and many do not. */
async function runPlain(link, command, request) {
    link.ended.throwIfAborted();
    try {
        return await (0,open_channel/* openChannel */.ay)(link, command, request.onTerminal, (channel) => {
            const signal = (name) => {
                if (!link.ended.aborted)
                    (0,internals/* signalChannel */.mg)(link.client, channel, name);
            };
            if (!request.stdin && !request.onTerminal)
                channel.end();
            return (0,follow/* follow */.e)({ channel, lost: link.ended }, request, new output_marks/* OutputMarks */.g(request), () => {
                signal('TERM');
                setTimeout(signal, stop/* STOP_GRACE_SECONDS */.s * 1000, 'KILL').unref();
                return Promise.resolve();
            });
        });
    }
    catch (error) {
        const refused = error instanceof open_channel/* ChannelRefused */.mu || error instanceof open_channel/* RequestRefused */.KN;
        if (refused && !link.ended.aborted)
            throw error;
        // The command line is part of the request, so it may have run though no answer came.
        return { how: 'unknown', reason: (link.ended.reason ?? error).message };
    }
}

// EXTERNAL MODULE: ./.build/src/ssh/run-script.js
var run_script = __webpack_require__(9539);
// EXTERNAL MODULE: ./.build/src/shell/protocol.js
var protocol = __webpack_require__(6508);
// EXTERNAL MODULE: ./.build/src/ssh/start-shell.js
var start_shell = __webpack_require__(6201);
;// CONCATENATED MODULE: ./.build/src/ssh/shell-pool.js




// sshd's default MaxSessions. A refusal lowers it, and a queue probes for more.
const USUAL_CAPACITY = 10;
const FIRST_PROBE_MS = 25;
const SLOWEST_PROBE_MS = 1600;
const MOST_FRUITLESS_PROBES = 6;
/** Keeps shells waiting on one link, so that a command costs one round trip rather than three. */
class ShellPool {
    link;
    options;
    #idle = new Set();
    #waiters = new Set();
    #first;
    #command;
    #taken = 0;
    #starting = 0;
    #started = 0;
    #capacity = USUAL_CAPACITY;
    #probes = 0;
    #probe;
    constructor(link, options) {
        this.link = link;
        this.options = options;
        (0,cancellation/* onAbort */.u7)(link.ended, () => {
            clearTimeout(this.#probe);
            this.#idle.clear();
            for (const waiter of this.#waiters)
                waiter.reject(link.ended.reason);
        });
    }
    /** Only one channel is opened until a shell has answered: a forced command would run once for each. */
    proven() {
        return (this.#first ??= (0,start_shell/* startShell */.PO)(this.link, this.options.startTimeoutMs).then((shell) => {
            this.#command = (0,protocol/* restartCommand */.Hf)(shell.whereabouts?.bash);
            this.#adopt(shell);
            this.#fill();
            return shell;
        }));
    }
    /** A shell for one script. Past the server's limit on channels, callers queue. */
    async take(giveUp) {
        await this.proven();
        this.link.ended.throwIfAborted();
        giveUp.throwIfAborted();
        const waiter = { resolve: () => undefined, reject: () => undefined };
        const shell = new Promise((resolve, reject) => Object.assign(waiter, { resolve, reject }));
        this.#waiters.add(waiter);
        this.#taken++;
        const stopListening = (0,cancellation/* onAbort */.u7)(giveUp, () => {
            this.#dismiss(waiter, giveUp.reason);
        });
        this.#handOut();
        // After the caller has sent its script, which should not wait behind the opening of a spare.
        setImmediate(() => {
            this.#fill();
        });
        return shell.finally(stopListening);
    }
    #handOut() {
        for (const waiter of this.#waiters) {
            const [shell] = this.#idle;
            if (!shell)
                return;
            this.#idle.delete(shell);
            this.#waiters.delete(waiter);
            waiter.resolve(shell);
        }
    }
    #fill() {
        if (this.link.ended.aborted)
            return;
        // One spare until there has been a second command, as many tasks have no more.
        const spares = this.#taken > 1 ? this.options.spareShells : Math.min(this.options.spareShells, 2 - this.#taken);
        const wanted = this.#waiters.size + spares - this.#idle.size;
        while (this.#starting < wanted && this.#starting + this.#started < this.#capacity)
            this.#start();
        if (this.#starting === 0 && this.#waiters.size > 0)
            this.#probeLater();
    }
    /** A refusal may only mean that the server has not yet let go of a channel that has just closed. */
    #probeLater() {
        this.#probe ??= setTimeout(() => {
            this.#probe = undefined;
            if (this.#starting > 0 || this.#waiters.size === 0)
                return;
            this.#probes++;
            this.#start();
        }, Math.min(FIRST_PROBE_MS * 2 ** this.#probes, SLOWEST_PROBE_MS));
    }
    #start() {
        this.#starting++;
        (0,start_shell/* startShell */.PO)(this.link, this.options.startTimeoutMs, { command: this.#command }).then((shell) => {
            this.#starting--;
            this.#probes = 0;
            this.#adopt(shell);
            this.#fill();
        }, (error) => {
            this.#starting--;
            this.#failedToStart(error);
        });
    }
    #adopt(shell) {
        this.#capacity = Math.max(this.#capacity, ++this.#started);
        this.#idle.add(shell);
        let diedUnused = false;
        const discard = () => {
            if (this.#idle.delete(shell))
                diedUnused = true;
        };
        shell.channel.once('exit', discard);
        shell.channel.once('close', () => {
            this.#started--;
            discard();
            // Spares are not replaced for their own sake, or a host that ends idle shells would get an endless series.
            if (!diedUnused || this.#waiters.size > 0)
                this.#fill();
        });
        this.#handOut();
    }
    #failedToStart(error) {
        const isFull = error instanceof open_channel/* ChannelRefused */.mu;
        if (isFull)
            this.#capacity = this.#started + this.#starting;
        const [waiter] = this.#waiters;
        if (!waiter)
            return;
        if (!isFull || (this.#capacity === 0 && this.#probes >= MOST_FRUITLESS_PROBES))
            this.#dismiss(waiter, error);
        this.#fill();
    }
    #dismiss(waiter, reason) {
        if (this.#waiters.delete(waiter))
            waiter.reject(reason);
    }
}

;// CONCATENATED MODULE: ./.build/src/ssh/remote.js









const FIRST_PAUSE_MS = 25;
const LONGEST_PAUSE_MS = 400;
const MOST_FRUITLESS_TRIES = 8;
/** A host on which commands can be run. */
class Remote {
    connection;
    connectAgain;
    options;
    #pools = new WeakMap();
    #extras = [];
    #lanes;
    #whereabouts;
    #noShell;
    #outsidePool = 0;
    /** `connectAgain` is for a server that allows too few channels on one connection. */
    constructor(connection, connectAgain, options) {
        this.connection = connection;
        this.connectAgain = connectAgain;
        this.options = options;
    }
    /** The login's directory and home, once a shell has answered. */
    get whereabouts() {
        return this.#whereabouts;
    }
    /** Why no shell answered, if none did. An account that has only SFTP can still take files. */
    get noShell() {
        return this.#noShell;
    }
    /** Logs in, and sees whether a shell answers. */
    async connect() {
        if ((0,internals/* isServer */.S$)((await this.link()).client, 'dropbear'))
            this.#lanes = new Lanes(this.connection, () => this.#extra(this.#extras.length));
        const pool = await this.#pool(this.connection);
        if (!this.options.wantsShell)
            return;
        try {
            this.#whereabouts = (await pool.proven()).whereabouts;
        }
        catch (error) {
            if (!(error instanceof start_shell/* NoShellError */.q1))
                throw error;
            this.#noShell = error;
        }
    }
    link() {
        return this.connection.link();
    }
    async run(request) {
        if (this.#noShell)
            throw this.#noShell;
        const { startTimeoutMs } = this.options;
        const run = (shell) => (0,run_script/* runScript */.j)(shell, request, startTimeoutMs, () => this.shellAside());
        const fromPool = async (connection) => run(await (await (0,cancellation/* unlessAborted */.Wh)(this.#pool(connection), request.stop)).take(request.stop));
        if (!request.onTerminal)
            return this.#lanes?.use(request.stop, fromPool) ?? fromPool(this.connection);
        return this.withRoom(request.stop, async (link) => run(await (0,start_shell/* startShell */.PO)(link, startTimeoutMs, { onTerminal: true })));
    }
    /** Like `run`, for a command line that the server's own shell reads. */
    runPlain(command, request) {
        return this.withRoom(request.stop, (link) => runPlain(link, command, request));
    }
    /** A shell that does not queue behind the commands, for what guards or stops them. */
    shellAside() {
        if (this.#noShell)
            return Promise.reject(this.#noShell);
        return this.withRoom(new AbortController().signal, (link) => (0,start_shell/* startShell */.PO)(link, this.options.startTimeoutMs));
    }
    /**
     * Finds room for a channel that `use` opens and is done with when it resolves. If it throws
     * `ChannelRefused` it gets a second connection, and then waits its turn.
     */
    async withRoom(giveUp, use) {
        if (this.#lanes)
            return this.#lanes.use(giveUp, async (lane) => use(await (0,cancellation/* unlessAborted */.Wh)(lane.link(), giveUp)));
        let fruitless = 0;
        for (let tries = 0;; tries++) {
            const connection = tries % 2 === 0 ? this.connection : this.#extra(0);
            const link = await (0,cancellation/* unlessAborted */.Wh)(connection.link(), giveUp);
            this.#outsidePool++;
            try {
                return await use(link);
            }
            catch (error) {
                fruitless = this.#outsidePool > 1 ? 0 : fruitless + 1;
                if (!(error instanceof open_channel/* ChannelRefused */.mu) || fruitless >= MOST_FRUITLESS_TRIES)
                    throw error;
            }
            finally {
                this.#outsidePool--;
            }
            if (tries > 0)
                await (0,cancellation/* unlessAborted */.Wh)((0,promises_.setTimeout)(Math.min(FIRST_PAUSE_MS * 2 ** tries, LONGEST_PAUSE_MS)), giveUp);
        }
    }
    close() {
        for (const connection of [this.connection, ...this.#extras])
            connection.close();
    }
    #extra(index) {
        return (this.#extras[index] ??= this.connectAgain());
    }
    async #pool(connection) {
        const link = await connection.link();
        const pool = this.#pools.get(link) ??
            new ShellPool(link, { ...this.options, ...(this.#lanes && { spareShells: 0 }) });
        this.#pools.set(link, pool);
        return pool;
    }
}

;// CONCATENATED MODULE: ./.build/src/run/targets.js






// A new shell takes two round trips and a command one, so three keep ahead of a series of commands.
const SPARE_SHELLS = 3;
/** Reads the keys, and connects to nothing yet. */
async function openNetwork(endpoints, { settings, bus, atEnd, prompter }) {
    const { Network } = await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(161)]).then(__webpack_require__.bind(__webpack_require__, 542));
    const listener = { note: bus.note.bind(bus), onSecret: bus.masker.add.bind(bus.masker), prompter };
    const network = await Network.open(endpoints, settings, listener);
    atEnd(network.close.bind(network));
    return network;
}
/** Gives each planned host its connection, log and variables. A dry run reads no key and has no network. */
async function targetsOf(plan, wiring) {
    const { settings, bus, atEnd, prompter } = wiring;
    const endpoints = plan.hosts.map(({ endpoint }) => endpoint);
    const network = settings.dryRun ? undefined : await openNetwork(endpoints, wiring);
    const run = { id: (0,external_node_crypto_.randomUUID)(), atEnd };
    let typedPassword;
    const askForPassword = prompter && (() => (typedPassword ??= prompter.secret('The sudo password: ')));
    return plan.hosts.map(({ name, endpoint, options, env, locks, recipe }, index) => {
        const log = new HostLog(bus, index);
        const shell = options.shell ?? settings.shell;
        const password = options.sudoPassword ?? settings.sudoPassword;
        const note = log.write.bind(log);
        const remote = network &&
            new Remote(network.connection(endpoint, note), () => network.connection({ ...endpoint }, note), {
                spareShells: plan.hasTasks ? SPARE_SHELLS : plan.steps.length - 1,
                startTimeoutMs: settings.connectTimeout,
                wantsShell: shell !== 'none',
            });
        const target = {
            name,
            user: endpoint.user,
            remote: remote ?? new preview/* Preview */.lN(),
            log,
            env,
            vars: new HostVars(options.vars ?? {}, settings.var),
            recipe,
            shell,
            loginShell: settings.loginShell,
            pty: settings.pty,
            timeoutMs: settings.timeout,
            sudoPassword: new SudoPassword(password === undefined ? askForPassword : () => Promise.resolve(password)),
            homes: new Map(),
            run,
        };
        return { target, locks };
    });
}


/***/ }),

/***/ 6096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ stopLine),
/* harmony export */   s: () => (/* binding */ STOP_GRACE_SECONDS)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7726);

/** How long a stopped command has between TERM and KILL. */
const STOP_GRACE_SECONDS = 2;
// Each line gives a process's id, state, parent and group.
const PROCESS_TABLE = 'if [ -r /proc/self/stat ]; then cat /proc/[0-9]*/stat; else ps -A -o pid= -o state= -o ppid= -o pgid=; fi';
// Prints the live processes that descend from the known ones or share their groups, or else "none".
const FIND_FAMILY = [
    '{ sub(/ [(].*[)]/, "") }',
    '(NF == 4 || NF > 20) && $2 !~ /^Z/ { parent[$1] = $3; group[$1] = $4 }',
    'END { split(known, ids, " "); for (i in ids) family[ids[i]] = 1; own[me] = 1;',
    'do { grew = 0; for (p in parent) {',
    'if (!(p in own) && (parent[p] in own)) { own[p] = 1; grew = 1 }',
    'if (!(p in family) && ((parent[p] in family) || (group[p] in family))) { family[p] = 1; grew = 1 }',
    '} } while (grew);',
    'for (p in family) if ((p in parent) && !(p in own)) found = found " " p;',
    'if (me in parent) print (found == "" ? "none" : found) }',
].join(' ');
/**
 * A line that ends these shells and all that they started, also what has left their process group. It runs
 * until they are gone. On a host without awk it reaches the group alone.
 */
function stopLine(pids, { fromAside = false } = {}) {
    const roots = pids.join(' ');
    const groups = pids.map((pid) => `-${pid}`).join(' ');
    const script = [
        "exec </dev/null 2>/dev/null; trap '' HUP INT TERM",
        `look() { left=$(${PROCESS_TABLE} | awk -v me=$$ -v known="${roots} $left" ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .h)(FIND_FAMILY)}); [ "$left" = none ]; }`,
        'send() { for p in $2; do kill -$1 $p; done; }',
        // Another connection may have led to another machine, where the id is a stranger's.
        ...(fromAside ? [`[ ! -r /proc/self/cmdline ] || { ${isOurs(pids.at(-1))}; }`] : []),
        'left=; look && exit',
        // The shells go first, so that none takes the end of a child for its cue to run the next line.
        `first=; rest=; for p in $left; do case " ${roots} " in *" $p "*) first="$first $p";; *) rest="$rest $p";; esac; done`,
        `send TERM "\${left:+$first $rest}"; [ -n "$left" ] || send TERM "${groups} ${roots}"`,
        `sleep ${STOP_GRACE_SECONDS} >/dev/null & timer=$!`,
        'while kill -0 $timer; do if look; then kill -KILL $timer; exit; fi; sleep 0.1 || sleep 1; done',
        `look && exit; send KILL "\${left:-${groups} ${roots}}"`,
        // What is left belongs to another user, through a sudo in the script itself.
        'sleep 0.2; look || sudo -n kill -KILL $left',
    ];
    return `exec sh -c ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .h)(script.join('; '))}\n`;
}
function isOurs(pid) {
    return `line=; read -r line </proc/${String(pid)}/cmdline; case $line in *salticid-ready*) ;; *) exit;; esac`;
}


/***/ }),

/***/ 6257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ follow)
/* harmony export */ });
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(892);
/* harmony import */ var _shell_stop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6096);


// Past the KILL, and still inside the 7.5 s that the Actions runner allows a cancelled step.
const STOP_PATIENCE_MS = (_shell_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .STOP_GRACE_SECONDS */ .s + 2) * 1000;
// After the script's own output, a `tee` that it started may still be writing. A daemon would never finish.
const LINGER_QUIET_MS = 300;
const LINGER_MOST_MS = 3000;
/**
 * Follows a command that was sent to its end: usually the close of the channel, as the exit status can
 * overtake output. If a background process holds the channel, the end marks stand in.
 * `kill` resolves when it has done what it can.
 */
function follow({ channel, lost }, request, output, kill) {
    const cleanUps = [];
    const timers = [];
    let quiet;
    let exit;
    let killing;
    return new Promise((resolve) => {
        const isComplete = () => exit !== undefined && output.sawEnd;
        const end = (outputHeld, whyNoExit = '') => {
            if (!exit)
                resolve({ how: 'unknown', reason: whyNoExit });
            else if (output.sawFault)
                resolve({ how: 'not started', ...exit });
            // With its marks and without a signal, a script ended by itself before the stop reached it.
            else if (killing && (!isComplete() || exit.signal !== null))
                resolve({ how: 'stopped', ...exit });
            else
                resolve({ how: 'exited', outputHeld, ...exit });
        };
        const lingerIfComplete = () => {
            if (quiet)
                quiet.refresh();
            else if (isComplete() && !killing)
                timers.push((quiet = setTimeout(end, LINGER_QUIET_MS, true)), setTimeout(end, LINGER_MOST_MS, true));
        };
        let openEnds = 2;
        for (const [source, write, lastEvent] of [
            [channel, output.stdout, 'close'],
            [channel.stderr, output.stderr, 'end'],
        ]) {
            const onData = (chunk) => {
                const busy = write(chunk);
                if (busy && !killing) {
                    source.pause();
                    void busy.catch(() => undefined).then(() => source.resume());
                }
                lingerIfComplete();
            };
            source.on('data', onData).once(lastEvent, () => {
                const close = end.bind(undefined, false, 'the host closed the channel without an exit status');
                if (--openEnds > 0)
                    return;
                if (killing)
                    void killing.then(close);
                else
                    close();
            });
            cleanUps.push(() => source.off('data', onData).resume());
        }
        channel.once('exit', (exitCode, signal) => {
            exit = { exitCode, signal: signal ?? null };
            request.stdin?.unpipe(channel);
            // OpenSSH closes the watcher's stdin by itself. Other servers may not.
            channel.end();
            lingerIfComplete();
        });
        request.onSent();
        // The end of a terminal's input would hang it up.
        request.stdin?.pipe(channel, { end: !request.onTerminal });
        cleanUps.push((0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(lost, () => {
            // An exit status alone is not enough: a recipe must not go on with part of the output.
            if (isComplete())
                end(false);
            else
                resolve({ how: 'unknown', reason: lost.reason.message });
        }), (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(request.stop, () => {
            request.stdin?.unpipe(channel);
            channel.resume();
            if (exit === undefined)
                killing = kill().catch(() => undefined);
            timers.push(setTimeout(end, STOP_PATIENCE_MS, true, 'the host did not confirm that it had stopped'));
        }));
    }).finally(() => {
        timers.forEach(clearTimeout);
        for (const cleanUp of cleanUps)
            cleanUp();
        request.stdin?.unpipe(channel);
        output.flush();
        if (!lost.aborted)
            channel.close();
    });
}


/***/ }),

/***/ 1781:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ OutputMarks)
});

;// CONCATENATED MODULE: ./.build/src/ssh/marked-stream.js
/** Passes on a stream's bytes without its end mark, which may come split between chunks. */
class MarkedStream {
    mark;
    onData;
    #held = Buffer.alloc(0);
    #sawMark = false;
    constructor(mark, onData) {
        this.mark = mark;
        this.onData = onData;
    }
    get sawMark() {
        return this.#sawMark;
    }
    write(chunk) {
        const data = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
        const found = data.indexOf(this.mark);
        this.#sawMark ||= found >= 0;
        const output = found < 0 ? data : Buffer.concat([data.subarray(0, found), data.subarray(found + this.mark.length)]);
        const end = this.#sawMark ? output.length : this.#startOfPartialMark(output);
        this.#held = output.subarray(end);
        if (end > 0)
            this.onData(output.subarray(0, end));
    }
    /** What looked like the start of the mark was output after all. */
    flush() {
        if (this.#held.length > 0)
            this.onData(this.#held);
        this.#held = Buffer.alloc(0);
    }
    #startOfPartialMark(data) {
        for (let start = Math.max(0, data.length - this.mark.length + 1); start < data.length; start++) {
            if (data.compare(this.mark, 0, data.length - start, start) === 0)
                return start;
        }
        return data.length;
    }
}

;// CONCATENATED MODULE: ./.build/src/ssh/output-marks.js

/** Passes a command's two streams on without our marks, and says which marks have come. */
class OutputMarks {
    stdout;
    stderr;
    #ends = [];
    #faults = [];
    /** A plain exec has no `script`, and so no marks. */
    constructor({ onStdout, onStderr, onTerminal }, script) {
        const strip = (mark, seen, next) => {
            if (mark === undefined)
                return next;
            const stream = new MarkedStream(Buffer.from(mark), next);
            seen.push(stream);
            return stream.write.bind(stream);
        };
        const stripBoth = (next) => strip(script?.endMark, this.#ends, strip(script?.faultMark, this.#faults, next));
        let busy;
        const passStdout = (chunk) => {
            busy = onStdout(chunk);
        };
        const writeStdout = onTerminal ? stripBoth(passStdout) : strip(script?.endMark, this.#ends, passStdout);
        const writeStderr = onTerminal ? onStderr : stripBoth(onStderr);
        this.stdout = (chunk) => {
            writeStdout(chunk);
            return busy;
        };
        this.stderr = (chunk) => {
            writeStderr(chunk);
        };
    }
    get sawEnd() {
        return this.#ends.length > 0 && this.#ends.every(({ sawMark }) => sawMark);
    }
    get sawFault() {
        return this.#faults.some(({ sawMark }) => sawMark);
    }
    flush() {
        for (const stream of [...this.#ends, ...this.#faults])
            stream.flush();
    }
}


/***/ }),

/***/ 9539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var _shell_stop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6096);
/* harmony import */ var _follow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6257);
/* harmony import */ var _hop_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4185);
/* harmony import */ var _output_marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1781);





/**
 * Hands a script to a waiting shell, and follows it to its end. A script without a
 * watcher is stopped from `anotherShell`, which takes the same hops so that it may signal the same processes.
 */
async function runScript(first, request, timeoutMs, anotherShell) {
    const hopFrom = async (start, stop) => {
        let shell = start;
        for (const hop of request.hops)
            shell = await (0,_hop_js__WEBPACK_IMPORTED_MODULE_3__/* .takeHop */ .X)(shell, hop, { timeoutMs, stop });
        return shell;
    };
    const shell = request.hops.length > 0 ? await hopFrom(first, request.stop) : first;
    shell.channel.write(request.script.line);
    return (0,_follow_js__WEBPACK_IMPORTED_MODULE_2__/* .follow */ .e)(shell, request, new _output_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .OutputMarks */ .g(request, request.script), async () => {
        if (request.script.watched)
            return shell.channel.write((0,_shell_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .stopLine */ .R)(shell.pids));
        const { channel } = await hopFrom(await anotherShell());
        return (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(channel.end((0,_shell_stop_js__WEBPACK_IMPORTED_MODULE_1__/* .stopLine */ .R)(shell.pids, { fromAside: true })), 'close');
    });
}


/***/ }),

/***/ 763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ Slots)
/* harmony export */ });
/** Lets a limited number of callers work at once, in the order in which they ask. */
class Slots {
    free;
    #queue = new Set();
    constructor(free) {
        this.free = free;
    }
    /** Resolves to a function that gives the slot back. Calling that again does nothing. */
    async take() {
        if (this.free > 0)
            this.free--;
        else
            await new Promise((resolve) => this.#queue.add(resolve));
        let held = true;
        return () => {
            if (!held)
                return;
            held = false;
            const [next] = this.#queue;
            if (next && this.#queue.delete(next))
                next();
            else
                this.free++;
        };
    }
    async use(work) {
        const release = await this.take();
        try {
            return await work();
        }
        finally {
            release();
        }
    }
}


/***/ }),

/***/ 7626:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ asIfPrivate),
/* harmony export */   Du: () => (/* binding */ forwardAgentToSessions),
/* harmony export */   Ez: () => (/* binding */ signWith),
/* harmony export */   Lv: () => (/* binding */ logInEarly),
/* harmony export */   S$: () => (/* binding */ isServer),
/* harmony export */   XF: () => (/* binding */ ignoreOtherHostKeys),
/* harmony export */   mg: () => (/* binding */ signalChannel)
/* harmony export */ });
/**
 * Takes over signing, which ssh2 does only after it has asked whether the key would do, and only at once.
 * `signerFor` gives the signer for a request, or nothing to only ask.
 */
function signWith(client, signerFor) {
    const protocol = client._protocol;
    const request = protocol.authPK.bind(protocol);
    protocol.authPK = (user, key, algorithm, ownSigner) => {
        request(user, key, algorithm, signerFor(algorithm, ownSigner !== undefined));
    };
}
/** Makes ssh2 take a public key where it wants a private one. `signWith` does the signing. */
function asIfPrivate(key) {
    return Object.assign(Object.create(key), { isPrivateKey: () => true });
}
/** After each login ssh2 has the server sign with all its other host keys, and checks them. Nothing uses that. */
function ignoreOtherHostKeys(client) {
    const handlers = client._protocol._handlers;
    const handle = handlers.GLOBAL_REQUEST;
    handlers.GLOBAL_REQUEST = (protocol, name, wantReply, data) => {
        if (wantReply || name !== 'hostkeys-00@openssh.com')
            handle(protocol, name, wantReply, data);
    };
}
/**
 * Offers the agent to every session without waiting for the answer, as `ssh -A` does. ssh2 offers it to the
 * first alone, which is not enough for Dropbear, and fails the command if the server declines.
 */
function forwardAgentToSessions(client) {
    const internals = client;
    const protocol = internals._protocol;
    internals._agentFwdEnabled = true;
    for (const kind of ['exec', 'shell']) {
        const start = protocol[kind].bind(protocol);
        protocol[kind] = (channel, ...rest) => {
            protocol.openssh_agentForward(channel, false);
            start(channel, ...rest);
        };
    }
}
/** Sends a signal to a channel's command. ssh2 sends none once the input has ended, though the protocol allows it. */
function signalChannel(client, channel, name) {
    const { id, state } = channel.outgoing;
    if (state === 'open' || state === 'eof')
        client._protocol.signal(id, name);
}
/**
 * Saves a round trip: the first credential follows the request for the login service without waiting for the
 * answer. OpenSSH reads them in order, and its extensions, which come with its new keys, say how to sign.
 */
function logInEarly(client) {
    const protocol = client._protocol;
    const handlers = protocol._handlers;
    const { EXT_INFO, SERVICE_ACCEPT } = handlers;
    let stage = 'unverified';
    // No message from a server that has not proved its key may draw a credential.
    client.once('handshake', () => (stage = 'verified'));
    handlers.SERVICE_ACCEPT = (_, name) => {
        if (stage !== 'verified')
            return;
        stage = 'started';
        SERVICE_ACCEPT(protocol, name);
    };
    handlers.EXT_INFO = (_, extensions) => {
        EXT_INFO(protocol, extensions);
        if (isServer(client, 'OpenSSH_'))
            handlers.SERVICE_ACCEPT(protocol, 'ssh-userauth');
    };
}
/** Whether the server's version line names this software. */
function isServer(client, software) {
    return client._protocol._remoteIdentRaw?.includes(`SSH-2.0-${software}`) ?? false;
}


/***/ })

};
;