"use strict";
exports.id = 124;
exports.ids = [124];
exports.modules = {

/***/ 42924:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Semaphore)
/* harmony export */ });
/** Limits how many callers work at the same time. Waiting callers are served in order. */
class Semaphore {
    available;
    #queue = new Set();
    constructor(available) {
        this.available = available;
    }
    /** Waits for a permit, and returns the function that releases it. Releasing it twice has no effect. */
    async acquire() {
        if (this.available > 0)
            this.available--;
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
                this.available++;
        };
    }
    async withPermit(work) {
        const release = await this.acquire();
        try {
            return await work();
        }
        finally {
            release();
        }
    }
}


/***/ }),

/***/ 83025:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ LostCommands)
/* harmony export */ });
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64662);
/* harmony import */ var _events_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52121);


/** The commands of one host's tasks whose outcome is unknown, and which may still be running. */
class LostCommands {
    log;
    #commands = [];
    constructor(log) {
        this.log = log;
    }
    add(command) {
        this.#commands.push(command);
    }
    /** Stops the commands, so that none runs beside an undo step. Returns a failure for each that may remain. */
    async stopAll() {
        return (await Promise.all(this.#commands.splice(0).map((command) => this.#stop(command)))).flat();
    }
    async #stop({ host, label, stop }) {
        const subject = this.log.headline(label);
        try {
            if (!stop)
                throw new Error('it was sent without a shell, so it cannot be found again.');
            await stop();
            this.log.write('info', `${subject}, whose outcome is unknown, is no longer running`);
            return [];
        }
        catch (cause) {
            const error = new _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionError */ .R(`${subject} may still be running on ${host}, and may reverse the undo steps: ${(0,_events_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .toFailure */ .w2)(cause, 'recipe').message}\n` +
                'Check that it has ended, and that the host is as it was before the run.');
            return [(0,_events_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .toFailure */ .w2)((0,_events_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .attachCommand */ .TN)(error, { command: label, output: '' }), 'internal')];
        }
    }
}


/***/ }),

/***/ 54379:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ SudoPassword)
/* harmony export */ });
/* harmony import */ var _shell_protocol_shell_switch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39086);
/* harmony import */ var _mistakes_sudo_advice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60676);


/**
 * A host's sudo password. Other commands wait for the result of the first attempt, so a wrong password is
 * sent only once and does not lock the account.
 */
class SudoPassword {
    given;
    ask;
    #firstTry;
    /** `ask` is for when no password is `given`. It is `undefined` if there is no terminal to ask on. */
    constructor(given, ask) {
        this.given = given;
        this.ask = ask;
    }
    get isAvailable() {
        return (this.given ?? this.ask) !== undefined;
    }
    /** Advice for the error message when a script's own sudo has had no password. */
    get scriptAdvice() {
        return this.isAvailable
            ? 'That sudo was not given the password. Call it as plain sudo, without -n, in the script itself. Or run the whole script as root, with the sudo setting or h.sudo.'
            : `Its sudo needs a password. Put that in ${_mistakes_sudo_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .PASSWORD_SOURCES */ .L}.`;
    }
    async verified(check) {
        const password = await this.#read();
        if (!this.#firstTry)
            await check(this.offer.bind(this));
        if ((await this.#firstTry) === false)
            throw wrongPasswordError();
        return password;
    }
    markWrong() {
        this.#firstTry = Promise.resolve(false);
    }
    async offer(send) {
        const password = await this.#read();
        while (this.#firstTry) {
            const accepted = await this.#firstTry.catch(() => undefined);
            if (accepted === false || (accepted && !(await send(password))))
                throw wrongPasswordError();
            if (accepted)
                return;
        }
        this.#firstTry = send(password).catch((error) => {
            this.#firstTry = undefined;
            throw error;
        });
        if (!(await this.#firstTry))
            throw wrongPasswordError();
    }
    async #read() {
        const password = this.given ?? (await this.ask?.()) ?? '';
        // The shell would run the text after a line end as its script.
        if (/[\r\n]/.test(password))
            throw new _shell_protocol_shell_switch_js__WEBPACK_IMPORTED_MODULE_0__/* .ShellSwitchError */ .z(`the sudo password holds a line end.\nCheck ${_mistakes_sudo_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .PASSWORD_SOURCES */ .L}.`);
        return password;
    }
}
function wrongPasswordError() {
    return new _shell_protocol_shell_switch_js__WEBPACK_IMPORTED_MODULE_0__/* .ShellSwitchError */ .z(`the sudo password is wrong. It was tried once.\nCheck ${_mistakes_sudo_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .PASSWORD_SOURCES */ .L}.`, 1);
}


/***/ }),

/***/ 15508:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ HostVars),
/* harmony export */   o: () => (/* binding */ varNamesRead)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92634);

const namesRead = new WeakMap();
/** Returns the names that tasks have read from `h.vars`, in the run that has this `var` setting. */
function varNamesRead(fromSettings) {
    return (0,_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .I)(namesRead, fromSettings, () => new Set());
}
/**
 * One host's variables. From lowest to highest priority, they come from the recipe's declarations, the
 * running tasks, the settings, and assignments to `h.vars`.
 */
class HostVars {
    declared;
    fromSettings;
    #written = new Map();
    #copies = new WeakMap();
    constructor(declared, fromSettings) {
        this.declared = declared;
        this.fromSettings = fromSettings;
    }
    /**
     * Returns `h.vars`: a proxy that reads the current values each time, so it can be destructured and kept.
     */
    view(taskVars) {
        const all = () => ({
            ...this.declared,
            ...taskVars(),
            ...this.fromSettings,
            ...Object.fromEntries(this.#written),
        });
        const read = (name) => {
            varNamesRead(this.fromSettings).add(name);
            if (this.#written.has(name))
                return this.#written.get(name);
            const layer = [this.fromSettings, taskVars()].find((each) => Object.hasOwn(each, name)) ?? this.declared;
            return this.#copyForHost(layer[name]);
        };
        const has = (name) => typeof name === 'string' && read(name) !== undefined && !Object.is(read(name), Reflect.get({}, name));
        const names = () => Object.keys(all()).filter(has);
        const write = (name, value) => Boolean(this.#written.set(String(name), value));
        // Node prints a proxy's target rather than the proxy, so the target needs a custom inspect function.
        const proxyTarget = Object.create({
            [Symbol.for('nodejs.util.inspect.custom')]: all,
        });
        return new Proxy(proxyTarget, {
            get: (target, name) => (typeof name === 'string' ? read(name) : Reflect.get(target, name)),
            set: (_, name, value) => write(name, value),
            deleteProperty: (_, name) => write(name, undefined),
            has: (_, name) => has(name),
            ownKeys: names,
            getOwnPropertyDescriptor: (_, name) => has(name)
                ? { value: read(String(name)), writable: true, enumerable: true, configurable: true }
                : undefined,
        });
    }
    /** Copies arrays and plain objects on first use, so that one host's change does not affect another host. */
    #copyForHost(value) {
        if (typeof value !== 'object' || value === null)
            return value;
        if (this.#copies.has(value))
            return this.#copies.get(value);
        if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype)
            return value;
        const copy = Array.isArray(value) ? [] : {};
        this.#copies.set(value, copy);
        const entries = Object.entries(value).map(([key, entry]) => [key, this.#copyForHost(entry)]);
        return Object.assign(copy, Object.fromEntries(entries));
    }
}


/***/ }),

/***/ 29122:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ buildSchedule),
  O: () => (/* binding */ scheduleHostsFor)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/shell/variable-names.js
var variable_names = __webpack_require__(3791);
// EXTERNAL MODULE: ./.build/release/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(6991);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/inventory/endpoint-resolver.js + 1 modules
var endpoint_resolver = __webpack_require__(94530);
// EXTERNAL MODULE: ./.build/release/src/inventory/environments.js
var environments = __webpack_require__(13154);
// EXTERNAL MODULE: ./.build/release/src/inventory/expand-hosts.js
var expand_hosts = __webpack_require__(91570);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/inventory/ranges.js
var ranges = __webpack_require__(5726);
;// CONCATENATED MODULE: ./.build/release/src/inventory/host-filters.js





/** Returns the hosts that the `limit` setting keeps. */
function applyLimit(hosts, limit, fleet) {
    const allHosts = [...hosts, ...fleet.hosts.keys()];
    const matcher = (entry) => {
        const members = fleet.hosts.has(entry) ? [] : [fleet.groups.get(entry), fleet.roles.get(entry)];
        const names = (0,ranges/* expandRanges */.hL)(entry, { label: 'the limit setting' });
        const [exact, patterns] = [
            new Set([entry, ...names]),
            names.filter((name) => name.includes('*')).map(matching/* wildcardToRegExp */.ny),
        ];
        const matchesName = (name) => exact.has(name) || patterns.some((regex) => regex.test(name));
        const matches = (host) => matchesName(host) || members.some((set) => set?.has(host));
        // `web1` stands for `deploy@web1:2222` only if it names nothing else.
        const namesOthers = members.some(Boolean) || allHosts.some(matches);
        return namesOthers ? matches : (host) => matchesName(withoutUserAndPort(host));
    };
    const kept = limit.filter((entry) => !entry.startsWith('!')).map(matcher);
    const removed = limit
        .filter((entry) => entry.startsWith('!'))
        .map((entry) => {
        const matches = matcher(entry.slice(1));
        // An exclusion must match a host. A misspelt one would deploy to the host that it was meant to skip.
        if (allHosts.some(matches))
            return matches;
        throw new usage_error/* UsageError */.e(`"${entry}" in the limit setting matches no host. Choose among ${(0,format/* formatList */.ki)(hosts)}.`);
    });
    const remaining = hosts.filter((host) => (kept.length === 0 || kept.some((matches) => matches(host))) &&
        !removed.some((matches) => matches(host)));
    if (remaining.length > 0 || hosts.length === 0)
        return remaining;
    throw new usage_error/* UsageError */.e(`The limit setting leaves no host of this run. Choose among ${(0,format/* formatList */.ki)(hosts)}.`);
}
function withoutUserAndPort(name) {
    return name.replace(/^(?:ssh:\/\/)?(?:.*@)?/, '').replace(/^(?:\[(.+)\]|([^:]+))(?::\d+)?$/, '$1$2');
}
/**
 * Returns the hosts of one shard. Hosts are sorted by name and assigned to the shards in turn, so the result
 * does not depend on their order or on the machine.
 *
 * The report gets a digest of the hosts, tasks and commit. `merge` uses it to detect shards that belong to a
 * different deploy.
 */
function selectShard(hosts, { index, count }, tasks) {
    const sorted = hosts.toSorted();
    const own = new Set(sorted.filter((_, position) => position % count === index - 1));
    const commit = process.env.GITHUB_SHA ?? process.env.CI_COMMIT_SHA ?? process.env.GIT_COMMIT;
    const fleet = (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([sorted, tasks, commit]))
        .digest('hex')
        .slice(0, 16);
    return { hosts: hosts.filter((host) => own.has(host)), shard: { index, count, fleet } };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.build/release/src/inventory/selection.js
var selection = __webpack_require__(73336);
// EXTERNAL MODULE: ./.build/release/src/inventory/task-assignments.js + 1 modules
var task_assignments = __webpack_require__(55487);
;// CONCATENATED MODULE: ./.build/release/src/inventory/protected-groups.js





const MAX_GROUPS_LISTED = 30;
/** Throws if one of `hosts` is in a protected group, and the run names neither hosts nor a group. */
function checkProtectedGroups(hosts, fleet, settings) {
    if (settings.hosts.length + settings.group.length > 0)
        return;
    const reached = [...fleet.declarations.groups.values()].find(({ name, options }) => options.protected && hosts.some((host) => fleet.groups.get(name)?.has(host)));
    if (!reached)
        return;
    throw new usage_error/* UsageError */.e(`This run would reach the protected group "${reached.name}", and names no hosts or group. ` +
        `Choose with the group setting (-g), or name hosts (-h). The groups are: ${(0,format/* formatList */.ki)([...fleet.groups.keys()], MAX_GROUPS_LISTED)}.`);
}
/**
 * Warns if the run selects a group, and a protected group that it does not select changes a value of those
 * hosts, or gives them a requested task. That is how staging gets production's settings on a shared host.
 */
function protectedGroupWarnings(hosts, requests, fleet, settings) {
    const named = (0,selection/* namedGroups */.Yu)(settings, fleet);
    const selected = new Set(named.flatMap((name) => fleet.withNested(name)));
    const isIn = (host, group) => fleet.groups.get(group)?.has(host) ?? false;
    return [...fleet.declarations.groups.values()].flatMap(({ name, options }) => {
        if (!options.protected || name === fleet.environment)
            return [];
        const groups = fleet.withNested(name);
        if (groups.some((group) => selected.has(group)))
            return [];
        const shared = hosts.filter((host) => isIn(host, name) && named.some((group) => isIn(host, group)));
        if (shared.length === 0)
            return [];
        const apart = fleet.without({ hosts: new Set(shared), groups: new Set(groups) });
        const gains = [...changedValues(shared, fleet, apart), ...gainedTasks(shared, requests, fleet, apart)];
        if (gains.length === 0)
            return [];
        return [
            `The protected group "${name}" is not selected, but gives ${(0,format/* formatList */.ki)(shared)} ${(0,format/* formatList */.ki)(gains)}. ` +
                `To keep it apart from ${(0,format/* formatList */.ki)(named)}, declare each with environment() instead of group(). ` +
                `If you mean a part of it, use -g ${name} --limit ${named.join()}.`,
        ];
    });
}
/** Names the options and variables that the hosts have in both fleets, but with different values. */
function changedValues(hosts, fleet, apart) {
    const valuesOf = ({ vars = {}, env = {}, ...rest } = {}) => new Map(Object.entries({ var: vars, 'env variable': env, option: { ...rest, roles: undefined } }).flatMap(([kind, values]) => Object.entries(values).map(([name, value]) => [`the ${kind} ${name}`, value])));
    return new Set(hosts.flatMap((host) => {
        const actual = valuesOf(fleet.hosts.get(host)?.options);
        return [...valuesOf(apart.hosts.get(host)?.options)].flatMap(([name, value]) => (0,external_node_util_.isDeepStrictEqual)(value, actual.get(name)) ? [] : [name]);
    }));
}
/** Names the requested tasks that run on more of the hosts in `fleet` than in `apart`. */
function gainedTasks(hosts, requests, fleet, apart) {
    const [actual, without] = [new task_assignments/* TaskAssignments */.S(fleet), new task_assignments/* TaskAssignments */.S(apart)];
    return new Set(requests
        .filter((request) => actual.hostsFor(request, hosts).length > without.hostsFor(request, hosts).length)
        .map(({ name }) => `the task ${name}`));
}

// EXTERNAL MODULE: ./.build/release/src/options/host-amounts.js
var host_amounts = __webpack_require__(66216);
// EXTERNAL MODULE: ./.build/release/src/text/duration.js
var duration = __webpack_require__(54085);
;// CONCATENATED MODULE: ./.build/release/src/inventory/steps.js





const MAX_TASKS_LISTED = 30;
const MAX_REQUESTED_TASKS = 100_000;
// Other tools have these as subcommands.
const FLAG_WORDS = [
    'help',
    'version',
    'list',
    'show',
    'init',
    'console',
    'keyscan',
    'completion',
    'demo',
    'plan',
    'dry-run',
    'exec',
];
/** Looks up the named tasks, in order. A sequence is replaced by the tasks in it. */
function resolveTaskRequests(names, declarations, hasRecipe) {
    const requests = [];
    const stack = names.map((name) => ({ name, inSequence: false })).reverse();
    for (let next = stack.pop(); next; next = stack.pop()) {
        const steps = declarations.sequences.get(next.name)?.steps;
        if (steps) {
            for (const name of steps.toReversed())
                stack.push({ name, inSequence: true });
            continue;
        }
        const variants = declarations.taskAndOverrides(next.name);
        if (variants.length === 0)
            throw unknownTaskError(next.name, declarations, hasRecipe);
        if (requests.push({ ...next, variants }) > MAX_REQUESTED_TASKS)
            throw new usage_error/* UsageError */.e(`The sequences expand to over ${(0,format/* plural */.LS)(MAX_REQUESTED_TASKS, 'task')}. Run fewer at a time.`);
    }
    return requests;
}
/** Combines a task's rollout options with the settings. The settings take precedence. */
function resolveRolloutPolicy(options, settings) {
    if (settings.serial && settings.batch)
        throw new usage_error/* UsageError */.e('serial is a batch of 1. Leave out either serial or batch.');
    return {
        batch: settings.batch ?? (0,host_amounts/* parseBatchSizes */.EG)(settings.serial ? 1 : options.batch),
        isGated: options.gated ?? false,
        maxFailures: settings.maxFailures ??
            (0,host_amounts/* parseHostAmount */.SF)(options.maxFailures) ?? { value: 0, isPercent: false },
        pauseMs: settings.pause ?? (0,duration/* parsePause */.k0)(options.pause ?? 0) ?? 0,
        rollback: settings.rollback ?? options.rollback,
    };
}
const START_HINT = 'To start a new recipe, run salticid-ci --init. For all flags, run salticid-ci --help.';
function nothingToRunError(declarations) {
    const next = taskList(declarations) || ` ${START_HINT}`;
    return new usage_error/* UsageError */.e(`There is nothing to run. Name a task, or give a script with exec or files with source.${next}`);
}
function unknownTaskError(name, declarations, hasRecipe) {
    const otherMeaning = otherMeaningOf(name, declarations);
    if (otherMeaning)
        return new usage_error/* UsageError */.e(`There is no task "${name}". ${otherMeaning}${taskList(declarations)}`);
    if (!hasRecipe && declarations.tasks.size === 0) {
        return new usage_error/* UsageError */.e(`There is no task "${name}", because there is no salticid.config.ts in ${process.cwd()}. ` +
            `Check out the repository first, or point the recipes setting at your recipe. ${START_HINT}`);
    }
    const tasks = taskList(declarations) || " The recipe declares none. Add one: task('name', async (h) => { … }).";
    const names = [...declarations.tasks.keys(), ...declarations.sequences.keys()];
    return new usage_error/* UsageError */.e(`There is no task "${name}".${(0,matching/* didYouMean */.au)(name, names)}${tasks}`);
}
/** Returns advice for a word that is not a task, but is a flag, group, role, host or variable. */
function otherMeaningOf(word, { groups, roles, hosts }) {
    if (groups.has(word))
        return `That is a group: select it with -g ${word}, or the group setting.`;
    if (roles.has(word))
        return `That is a role: select it with -r ${word}, or the role setting.`;
    if (hosts.has(word) || word.includes('@'))
        return 'That is a host: select it with -h, or the hosts setting.';
    if (FLAG_WORDS.includes(word))
        return `Did you mean the flag --${word}?`;
    if (word === 'run')
        return 'Name the task alone, without "run" before it.';
    return /^\w+=/.test(word) ? 'To set a variable, put --var before it, or use the var setting.' : undefined;
}
function taskList({ tasks, sequences }) {
    const lines = [...tasks.values(), ...sequences.values()].map(({ name, options }) => [name, options.description].filter(Boolean).join(': '));
    const rest = lines.length - MAX_TASKS_LISTED;
    const shown = [...lines.slice(0, MAX_TASKS_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])];
    return lines.length > 0 ? `\nThe tasks are:\n  ${shown.join('\n  ')}` : '';
}

// EXTERNAL MODULE: ./.build/release/src/events/failure.js
var failure = __webpack_require__(52121);
// EXTERNAL MODULE: ./.build/release/src/host/host-info.js
var host_info = __webpack_require__(51569);
// EXTERNAL MODULE: ./.build/release/src/options/names.js
var names = __webpack_require__(69044);
;// CONCATENATED MODULE: ./.build/release/src/inventory/task-locks.js




/** The names of the locks that a run takes on one host. */
class TaskLocks {
    tasks;
    setting;
    #names = [];
    /** `tasks` are those that the run starts on the host. The `lock` setting replaces their locks. */
    constructor(tasks, setting) {
        this.tasks = tasks;
        this.setting = setting;
    }
    /** Call it after `beforeRun`, which may assign the variables that a lock function reads. */
    resolve = (host) => {
        const { setting, tasks } = this;
        const names = setting === undefined ? tasks.flatMap((task) => lockNameOf(task, host) ?? []) : [setting];
        return (this.#names = [...new Set(names)]);
    };
    /** Throws if a task that is about to start needs another lock than those that the run has taken. */
    check = (task, { hostState, frame }) => {
        const lock = this.setting === undefined ? lockNameOf(task, hostState, frame.vars) : undefined;
        if (lock === undefined || this.#names.includes(lock))
            return;
        const advice = this.tasks.includes(task)
            ? 'Its name has changed since the run began. Assign the variables that it depends on in beforeRun.'
            : 'Give the requested task the same lock.';
        throw new usage_error/* UsageError */.e(`The task "${task.name}" needs the lock "${lock}", which this run does not hold. ${advice}`);
    };
}
/** Returns the name of a task's lock on one host, or `undefined` if the task has no lock. */
function lockNameOf({ name, options: { lock, vars }, location }, host, callerVars = {}) {
    if (typeof lock !== 'function')
        return lock;
    const subject = `The lock function of the task "${name}"`;
    let value;
    try {
        value = lock((0,host_info/* createHostInfo */.H)(host, () => ({ ...callerVars, ...vars })));
    }
    catch (error) {
        if (error instanceof usage_error/* UsageError */.e)
            throw error;
        throw new usage_error/* UsageError */.e(`${subject} failed for ${host.name}: ${error instanceof Error ? error.message : String(error)}\n` +
            'It runs before any connection, so its h has only name, vars, environment, hasRole, inGroup and hostsOf.', location);
    }
    if (typeof value === 'string' && (0,names/* isLockName */.HV)(value))
        return value;
    throw new usage_error/* UsageError */.e(`${subject} gave ${(0,failure/* inspectValue */.gf)(value)} for ${host.name}. It must give ${names/* EXPECTED_LOCK_NAME */.lM}.`, location);
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/schedule.js
// Turns the settings and the declarations into a schedule. It looks up the requested tasks, selects the
// hosts, gives each step the hosts that it may run on, and applies `limit`, `shard` and `retry-failed`.
// Then it resolves each remaining host's endpoint, environment and locks. It connects to nothing.













/**
 * Decides which steps run on which hosts. Throws a `UsageError` if there is nothing to run, or a step has no
 * hosts. The schedule can be empty only if `limit`, `shard` or `retry-failed` removed every host.
 */
async function buildSchedule(fleet, settings, inputs) {
    const named = (0,environments/* namedEnvironment */.fM)(settings, fleet);
    if (named !== undefined && fleet.environment === undefined)
        return buildSchedule(fleet.inEnvironment(named), settings, inputs);
    const { declarations } = fleet;
    const { builtInSteps, retry } = inputs;
    const requests = resolveTaskRequests(settings.task, declarations, inputs.hasRecipe);
    if (requests.length + builtInSteps.length === 0)
        throw nothingToRunError(declarations);
    const assignments = new task_assignments/* TaskAssignments */.S(fleet);
    const chosen = (0,selection/* selectedHosts */.D4)(settings, fleet);
    const selected = chosen ?? retry;
    if (!chosen && retry)
        fleet.expand((0,expand_hosts/* toHostReferences */.UR)(retry), { label: 'the retry-failed report' }, () => true);
    if (!selected && builtInSteps[0]) {
        const subject = builtInSteps[0].name === 'exec' ? 'exec script' : builtInSteps[0].name;
        throw new usage_error/* UsageError */.e(`The ${subject} has no hosts. Name them with the hosts setting (-h).${assignments.allHostsHint()}`);
    }
    const requestedSteps = [
        ...builtInSteps.map((step) => ({
            ...step,
            hosts: new Set(selected),
            policy: resolveRolloutPolicy({}, settings),
        })),
        ...requests.map((request) => {
            const hosts = new Set(assignments.hostsFor(request, selected));
            if (hosts.size === 0 && (chosen ?? !retry))
                throw assignments.noHostsError(request, selected);
            const run = (h, scope) => scope.hostState.recipe.start(h, scope, request.name);
            return {
                name: request.name,
                run,
                hosts,
                policy: resolveRolloutPolicy(request.variants[0]?.options ?? {}, settings),
                request,
            };
        }),
    ];
    const involved = new Set(requestedSteps.flatMap(({ hosts }) => [...hosts]));
    const environment = inputs.ignoresEnvironments ? undefined : (0,environments/* sharedEnvironment */.H1)(involved, fleet);
    if (environment !== undefined && fleet.environment === undefined)
        return buildSchedule(fleet.inEnvironment(environment), settings, inputs);
    const { names, shard, notes } = filterHosts(selected?.filter((name) => involved.has(name)) ?? [...involved], requestedSteps.map(({ name }) => name), fleet, settings, retry);
    checkProtectedGroups(names, fleet, settings);
    notes.push(...protectedGroupWarnings(names, requests, fleet, settings));
    const inRun = new Set(names);
    const steps = requestedSteps.map((step) => ({
        ...step,
        hosts: new Set([...step.hosts].filter((name) => inRun.has(name))),
    }));
    for (const { name } of steps.filter(({ hosts }) => hosts.size === 0))
        notes.push(`${name} is skipped: ${activeFilterNames(settings)} left it no host.`);
    const env = { ...settings.env, ...settings.secrets };
    for (const name of Object.keys(env))
        (0,variable_names/* validateVariableName */.c)(name);
    const endpoints = await (0,endpoint_resolver/* loadEndpointResolver */.c)({ hosts: fleet.hosts, gateways: declarations.gateways }, settings);
    const resolveHost = (name) => {
        const options = fleet.hosts.get(name)?.options ?? { vars: declarations.vars };
        const requestedTasks = steps.flatMap(({ hosts: own, request }) => own.has(name) && request
            ? [declarations.task(request.name), declarations.findOverride(request.name, name)]
            : []);
        const locks = new TaskLocks(requestedTasks.filter((task) => task !== undefined), settings.lock);
        return {
            name,
            endpoint: endpoints.host(name),
            options,
            env: { ...options.env, ...env },
            resolveLocks: locks.resolve,
            recipe: assignments.viewFor(name, locks.check),
        };
    };
    const hosts = names.map(resolveHost);
    // Any other run gives these warnings when it connects.
    if (settings.dryRun)
        notes.push(...new Set(hosts.flatMap(({ endpoint }) => (0,ssh_endpoint/* routeOf */.L)(endpoint)).flatMap(({ config }) => config?.warnings ?? [])));
    return {
        hosts,
        hostToVisit: (name) => {
            checkProtectedGroups([name], fleet, settings);
            (0,environments/* checkEnvironmentOfVisit */.uI)(name, fleet);
            return resolveHost((0,selection/* checkedHostToVisit */.Oi)(name, fleet));
        },
        steps: steps.filter((step) => step.hosts.size > 0),
        shard,
        notes,
        hasTasks: requests.length > 0,
    };
}
/** Schedules the selected hosts for work that is no task, such as `--console`. `name` says what it is in errors. */
function scheduleHostsFor(name, fleet, settings, ignoresEnvironments = false) {
    const builtInSteps = [{ name, run: () => Promise.resolve() }];
    return buildSchedule(fleet, { ...settings, task: [] }, { hasRecipe: false, builtInSteps, ignoresEnvironments });
}
/**
 * Applies `limit`, `shard` and `retry-failed`, in that order. The shard is chosen before `retry-failed`
 * applies, so that a host stays in the same shard when it is retried.
 */
function filterHosts(all, tasks, fleet, settings, retry) {
    const kept = settings.limit.length > 0 ? applyLimit(all, settings.limit, fleet) : all;
    const { hosts, shard } = settings.shard
        ? selectShard(kept, settings.shard, tasks)
        : { hosts: kept, shard: undefined };
    if (!retry)
        return { names: hosts, shard, notes: [] };
    const [unfinished, known] = [new Set(retry), new Set(all)];
    const notInRun = retry.filter((name) => !known.has(name));
    return {
        names: hosts.filter((name) => unfinished.has(name)),
        shard,
        notes: notInRun.length > 0
            ? [`These hosts did not pass before, but are no part of this run: ${(0,format/* formatList */.ki)(notInRun)}.`]
            : [],
    };
}
function activeFilterNames({ limit, shard, retryFailed }) {
    return [limit.length > 0 && 'limit', shard && 'shard', retryFailed && 'retry-failed']
        .filter(Boolean)
        .join(' and ');
}


/***/ }),

/***/ 2365:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ createHostStates),
  Q: () => (/* binding */ openConnectionManager)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/release/src/host/backend/real-backend.js
var real_backend = __webpack_require__(48418);
// EXTERNAL MODULE: ./.build/release/src/host/command/lost-commands.js
var lost_commands = __webpack_require__(83025);
// EXTERNAL MODULE: ./.build/release/src/host/command/sudo-password.js
var sudo_password = __webpack_require__(54379);
// EXTERNAL MODULE: ./.build/release/src/host/host-connection.js
var host_connection = __webpack_require__(71029);
// EXTERNAL MODULE: ./.build/release/src/host/host-log.js
var host_log = __webpack_require__(12459);
// EXTERNAL MODULE: ./.build/release/src/host/vars.js
var vars = __webpack_require__(15508);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/async/backoff.js
var backoff = __webpack_require__(46910);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/run-script.js + 3 modules
var run_script = __webpack_require__(21200);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/wait-for-shell.js
var wait_for_shell = __webpack_require__(49399);
// EXTERNAL MODULE: ./.build/release/src/async/semaphore.js
var semaphore = __webpack_require__(42924);
;// CONCATENATED MODULE: ./.build/release/src/ssh/channels/exclusive-connection-pool.js


const MAX_EXCLUSIVE_CONNECTIONS = 10;
/**
 * Gives each caller exclusive use of a connection, so that channels never overlap. Dropbear needs this: it
 * drops the whole connection if a command exits after another channel has opened, but before that channel's
 * command has started. With `isSingleUse`, each caller gets a new session too, for a server that allows one
 * channel in a session's life.
 */
class ExclusiveConnectionPool {
    createConnection;
    isSingleUse;
    #semaphore = new semaphore/* Semaphore */.j(MAX_EXCLUSIVE_CONNECTIONS);
    /** The connections that are not in use. `used` is a connection's last session, if sessions are single-use. */
    #idle;
    constructor(first, createConnection, isSingleUse) {
        this.createConnection = createConnection;
        this.isSingleUse = isSingleUse;
        this.#idle = first ? [{ connection: first }] : [];
    }
    withConnection(signal, work) {
        let onAcquired = () => undefined;
        const acquired = new Promise((resolve) => (onAcquired = resolve));
        const done = this.#semaphore.withPermit(async () => {
            onAcquired();
            signal.throwIfAborted();
            const connection = this.#takeIdle() ?? this.createConnection();
            let used;
            try {
                if (this.isSingleUse)
                    used = await (0,abort/* raceWithAbort */.k)(connection.session(), signal);
                return await work(connection);
            }
            finally {
                this.#idle.push({ connection, used });
            }
        });
        // The signal cancels only the wait for a connection. Work that has started reports its own outcome.
        done.catch(() => undefined);
        return (0,abort/* raceWithAbort */.k)(acquired, signal).then(() => done);
    }
    /** Skips a connection whose single-use session still has its channel open, for example to hold a lock. */
    #takeIdle() {
        const index = this.#idle.findLastIndex(({ used }) => !used || used.ended.aborted || used.channels.closed >= used.channels.opened);
        const [idle] = index < 0 ? [] : this.#idle.splice(index, 1);
        idle?.used?.close();
        return idle?.connection;
    }
}

// EXTERNAL MODULE: ./.build/release/src/ssh/channels/open-channel.js
var open_channel = __webpack_require__(3883);
// EXTERNAL MODULE: ./.build/release/src/shell-protocol/wait-for-exit.js + 2 modules
var wait_for_exit = __webpack_require__(15711);
// EXTERNAL MODULE: ./.build/release/src/shell/stop.js
var stop = __webpack_require__(93350);
// EXTERNAL MODULE: ./.build/release/src/ssh/transport/internals.js + 2 modules
var internals = __webpack_require__(71224);
;// CONCATENATED MODULE: ./.build/release/src/ssh/channels/run-plain.js




/**
 * Runs a command line as a plain SSH exec. The only way to stop it is to ask the server to send a signal, and
 * many servers ignore that request.
 */
async function runPlain(session, command, request) {
    session.ended.throwIfAborted();
    try {
        return await (0,open_channel/* openChannel */.ay)(session, command, request, (channel) => {
            const sendSignal = (name) => {
                if (!session.ended.aborted)
                    (0,internals/* signalChannel */.mg)(session.client, channel, name);
            };
            if (!request.stdin && !request.onTerminal)
                channel.end();
            return (0,wait_for_exit/* waitForExit */.z)({ channel, connectionLost: session.interrupted }, request, () => {
                sendSignal('TERM');
                setTimeout(sendSignal, stop/* STOP_GRACE_SECONDS */.s9 * 1000, 'KILL').unref();
                return Promise.resolve();
            });
        });
    }
    catch (error) {
        const refused = error instanceof open_channel/* ChannelRefusedError */.cY || error instanceof open_channel/* RequestRefusedError */.M9;
        if (refused && !session.ended.aborted)
            throw error;
        // The exec request contains the command line, so the command may have run even though no reply arrived.
        return { kind: 'unknown', reason: (session.ended.reason ?? error).message };
    }
}

// EXTERNAL MODULE: ./.build/release/src/shell/wait-for-script.js
var wait_for_script = __webpack_require__(38885);
;// CONCATENATED MODULE: ./.build/release/src/ssh/channels/start-shell.js




/**
 * Opens a channel and starts a waiting shell on it. `timeoutMs` limits the wait for the channel, and then
 * separately the wait for the shell.
 */
async function startShell(session, timeoutMs, { onTerminal = false, pty } = {}) {
    const timeout = new AbortController();
    const timer = setTimeout(() => {
        timeout.abort((0,wait_for_shell/* toNoShellError */.PI)({ kind: 'timeout', printed: '', exitCode: null }));
    }, timeoutMs);
    try {
        const opening = (0,open_channel/* openChannel */.ay)(session, wait_for_script/* EXEC_WAITING_SHELL */.vl, { onTerminal, pty }, (channel) => {
            clearTimeout(timer);
            if (timeout.signal.aborted)
                channel.close();
            return (0,wait_for_shell/* waitForShell */.nk)(channel, session.interrupted, onTerminal, timeoutMs);
        });
        return await (0,abort/* raceWithAbort */.k)(opening, timeout.signal);
    }
    catch (error) {
        throw error instanceof open_channel/* RequestRefusedError */.M9 && !onTerminal
            ? new wait_for_shell/* NoShellError */.q1('The server refused to run a command.', '', false)
            : error;
    }
    finally {
        clearTimeout(timer);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/channels/shell-pool.js
// Starting a shell on a host takes two round trips, and running a script in it takes one more. The pool
// starts spare shells in advance, so that a command needs only the last of the three. A shell runs one script
// and then exits, so shells are never returned to the pool.
//
// A server limits the channels on one connection, and does not announce the limit. The pool assumes sshd's
// default, and lowers its estimate when the server refuses a channel. Callers beyond the limit wait in a
// queue. While any wait, the pool probes: it tries one more channel after a growing delay, and raises the
// estimate if that works.




// The default value of MaxSessions in sshd.
const DEFAULT_CAPACITY = 10;
const PROBE_BACKOFF = { firstMs: 25, maxMs: 1600 };
const MAX_FAILED_PROBES = 6;
/** The waiting shells of one SSH session. */
class ShellPool {
    session;
    options;
    #idle = new Set();
    #waiters = new Set();
    #firstShell;
    #requestCount = 0;
    #startingCount = 0;
    #openCount = 0;
    /** The estimated number of channels that the server allows. */
    #capacity = DEFAULT_CAPACITY;
    #probeCount = 0;
    #probeTimer;
    constructor(session, options) {
        this.session = session;
        this.options = options;
        (0,abort/* onAbort */.u)(session.ended, () => {
            clearTimeout(this.#probeTimer);
            this.#idle.clear();
            for (const waiter of this.#waiters)
                waiter.reject(session.ended.reason);
        });
    }
    /**
     * Starts the first shell, once, which shows that the host has a working shell. No other channel is opened
     * until it is ready, because a forced command would run once for each channel.
     */
    firstShell() {
        return (this.#firstShell ??= startShell(this.session, this.options.startTimeoutMs).then((shell) => {
            this.#addShell(shell);
            this.#refill();
            return shell;
        }));
    }
    /** Returns a shell for one script. At the server's limit on channels, callers wait in order. */
    async acquire(signal) {
        await this.firstShell();
        this.session.ended.throwIfAborted();
        signal.throwIfAborted();
        const waiter = { resolve: () => undefined, reject: () => undefined };
        const shell = new Promise((resolve, reject) => Object.assign(waiter, { resolve, reject }));
        this.#waiters.add(waiter);
        this.#requestCount++;
        const stopListening = (0,abort/* onAbort */.u)(signal, () => {
            this.#rejectWaiter(waiter, signal.reason);
        });
        this.#serveWaiters();
        // Refill later, so that the caller's script is sent before the request for a new spare shell.
        setImmediate(() => {
            this.#refill();
        });
        return shell.finally(stopListening);
    }
    #serveWaiters() {
        for (const waiter of this.#waiters) {
            const [shell] = this.#idle;
            if (!shell)
                return;
            this.#idle.delete(shell);
            this.#waiters.delete(waiter);
            waiter.resolve(shell);
        }
    }
    /** Starts shells for the waiting callers and as spares, as far as the capacity allows. */
    #refill() {
        if (this.session.ended.aborted)
            return;
        // Many tasks run only one command, so start at most three shells until a second command is requested.
        const spares = this.#requestCount > 1
            ? this.options.spareShells
            : Math.min(this.options.spareShells, 3 - this.#requestCount);
        const wanted = this.#waiters.size + spares - this.#idle.size;
        while (this.#startingCount < wanted && this.#startingCount + this.#openCount < this.#capacity)
            this.#start();
        if (this.#startingCount === 0 && this.#waiters.size > 0)
            this.#scheduleProbe();
    }
    /**
     * Tries one more channel after a delay. An earlier refusal may only mean that the server had not yet freed
     * a channel that had just closed.
     */
    #scheduleProbe() {
        this.#probeTimer ??= setTimeout(() => {
            this.#probeTimer = undefined;
            if (this.#startingCount > 0 || this.#waiters.size === 0)
                return;
            this.#probeCount++;
            this.#start();
        }, (0,backoff/* backoffMs */.j)(this.#probeCount, PROBE_BACKOFF));
    }
    #start() {
        this.#startingCount++;
        startShell(this.session, this.options.startTimeoutMs).then((shell) => {
            this.#startingCount--;
            this.#probeCount = 0;
            this.#addShell(shell);
            this.#refill();
        }, (error) => {
            this.#startingCount--;
            this.#onStartFailure(error);
        });
    }
    #addShell(shell) {
        this.#capacity = Math.max(this.#capacity, ++this.#openCount);
        this.#idle.add(shell);
        let diedUnused = false;
        const discard = () => {
            if (this.#idle.delete(shell))
                diedUnused = true;
        };
        shell.channel.once('exit', discard);
        shell.channel.once('close', () => {
            this.#openCount--;
            discard();
            // Replace a spare that died unused only if a caller is waiting. Otherwise the pool would start shells
            // forever on a host that ends idle ones.
            if (!diedUnused || this.#waiters.size > 0)
                this.#refill();
        });
        this.#serveWaiters();
    }
    #onStartFailure(error) {
        const isFull = error instanceof open_channel/* ChannelRefusedError */.cY;
        if (isFull)
            this.#capacity = this.#openCount + this.#startingCount;
        const [waiter] = this.#waiters;
        if (!waiter)
            return;
        // After a refusal the caller keeps waiting, unless the pool has no channel at all and the probes keep
        // failing.
        if (!isFull || (this.#capacity === 0 && this.#probeCount >= MAX_FAILED_PROBES))
            this.#rejectWaiter(waiter, error);
        this.#refill();
    }
    #rejectWaiter(waiter, reason) {
        if (this.#waiters.delete(waiter))
            waiter.reject(reason);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/ssh-remote.js










const CHANNEL_RETRY_BACKOFF = { firstMs: 25, maxMs: 400 };
const MAX_CHANNEL_REFUSALS = 8;
/**
 * Runs commands on one host over SSH. It manages the host's connections and their pools of waiting shells.
 */
class SshRemote {
    connection;
    createConnection;
    options;
    #shellPools = new WeakMap();
    #extraConnections = [];
    /** Set only for a server on which channels cannot share a connection. */
    #exclusivePool;
    /** Whether the server has ended a session together with its first channel. */
    #isSingleUse = false;
    #shellInfo;
    #noShellError;
    /** The number of `withChannel` callbacks that are running. */
    #channelsOutsidePool = 0;
    /** `createConnection` makes an extra connection, for a server that allows too few channels on one. */
    constructor(connection, createConnection, options) {
        this.connection = connection;
        this.createConnection = createConnection;
        this.options = options;
    }
    /** The login directory and home directory. Undefined until a shell has answered. */
    get shellInfo() {
        return this.#shellInfo;
    }
    /** The reason why no shell answered, if none did. An SFTP-only account can still transfer files. */
    get noShellError() {
        return this.#noShellError;
    }
    /** Logs in, and checks whether the account has a working shell. */
    async connect() {
        const session = await this.session();
        if (!session.mayOverlapChannels)
            this.#exclusivePool = this.#createExclusivePool(this.connection);
        (0,abort/* onAbort */.u)(session.ended, () => void this.#noticeSingleUse(session));
        const pool = await this.#shellPool(this.connection);
        if (!this.options.wantsShell)
            return;
        try {
            this.#shellInfo = (await pool.firstShell()).info;
        }
        catch (error) {
            if (!(error instanceof wait_for_shell/* NoShellError */.q1))
                throw error;
            this.#noShellError = error;
        }
    }
    session() {
        return this.connection.session();
    }
    /** Runs the script at most once. Rejects only if it has not run: a later failure is part of the outcome. */
    async run(request) {
        if (this.#noShellError)
            throw this.#noShellError;
        const { startTimeoutMs } = this.options;
        const run = (shell) => (0,run_script/* runScript */.j)(shell, request, startTimeoutMs, () => this.openControlShell());
        const { onTerminal, pty, stopSignal } = request;
        const onOwnChannel = () => this.withChannel(stopSignal, async (session) => run(await startShell(session, startTimeoutMs, { onTerminal, pty })));
        const fromPool = async (connection) => {
            const pool = await (0,abort/* raceWithAbort */.k)(this.#shellPool(connection), stopSignal);
            const shell = await pool.acquire(stopSignal).catch((error) => {
                if (error instanceof wait_for_shell/* NoShellError */.q1 || !this.#noticeSingleUse(pool.session))
                    throw error;
            });
            // Without a shell, nothing of the script was sent.
            return shell ? run(shell) : onOwnChannel();
        };
        if (onTerminal || this.#isSingleUse)
            return onOwnChannel();
        return this.#exclusivePool?.withConnection(stopSignal, fromPool) ?? fromPool(this.connection);
    }
    /** Runs a command line as a plain SSH exec, without a waiting shell. The account's own shell parses it. */
    runPlain(command, request) {
        return this.withChannel(request.stopSignal, (session) => runPlain(session, command, request));
    }
    /**
     * Opens a shell outside the pool, to hold a lock or to stop a command. It does not queue behind commands.
     */
    openControlShell() {
        if (this.#noShellError)
            return Promise.reject(this.#noShellError);
        return this.withChannel(new AbortController().signal, (session) => startShell(session, this.options.startTimeoutMs));
    }
    /**
     * Calls `use` with a session on which to open one channel. `use` must be done with the channel when it
     * resolves.
     *
     * If `use` throws `ChannelRefusedError`, it is called again with a second connection, and then with each of
     * the two in turn, after a growing delay. Refusals count towards the retry limit only while no other call
     * is running, because that call will free a channel when it ends.
     */
    async withChannel(signal, use) {
        if (this.#exclusivePool)
            return this.#exclusivePool.withConnection(signal, async (connection) => use(await (0,abort/* raceWithAbort */.k)(connection.session(), signal)));
        let refusals = 0;
        for (let attempt = 0;; attempt++) {
            // A lock and a command may fill the first two connections, and then stopping the command needs a third.
            const extraIndex = refusals < MAX_CHANNEL_REFUSALS / 2 ? 0 : 1;
            const connection = attempt % 2 === 0 ? this.connection : this.#extraConnection(extraIndex);
            const session = await (0,abort/* raceWithAbort */.k)(connection.session(), signal);
            // Some servers end a session with its first channel. If that was an earlier one, `use` got no channel
            // and sent nothing, so it is safe to call it again.
            const hadChannel = session.channels.opened > 0;
            const gotNoChannel = () => hadChannel && this.#noticeSingleUse(session);
            this.#channelsOutsidePool++;
            try {
                const value = await use(session);
                if (gotNoChannel())
                    break;
                return value;
            }
            catch (error) {
                if (gotNoChannel())
                    break;
                refusals = this.#channelsOutsidePool > 1 ? 0 : refusals + 1;
                if (!(error instanceof open_channel/* ChannelRefusedError */.cY) || refusals >= MAX_CHANNEL_REFUSALS)
                    throw error;
            }
            finally {
                this.#channelsOutsidePool--;
            }
            if (attempt > 0)
                await (0,abort/* raceWithAbort */.k)((0,promises_.setTimeout)((0,backoff/* backoffMs */.j)(attempt, CHANNEL_RETRY_BACKOFF)), signal);
        }
        return this.withChannel(signal, use);
    }
    /** Ends each session that no longer answers, so that its next use reconnects. */
    async checkConnections() {
        await Promise.all([this.connection, ...this.#extraConnections].map((connection) => connection.check()));
    }
    close() {
        for (const connection of [this.connection, ...this.#extraConnections])
            connection.close();
    }
    /**
     * Returns whether `session` has ended with its only channel. If so, each later channel gets a new session.
     */
    #noticeSingleUse(session) {
        if (session.isUsedUp && !this.#isSingleUse) {
            this.#isSingleUse = true;
            this.#exclusivePool = this.#createExclusivePool(undefined);
        }
        return session.isUsedUp;
    }
    #createExclusivePool(first) {
        return new ExclusiveConnectionPool(first, () => this.#extraConnection(this.#extraConnections.length), this.#isSingleUse);
    }
    #extraConnection(index) {
        return (this.#extraConnections[index] ??= this.createConnection());
    }
    async #shellPool(connection) {
        const session = await connection.session();
        const pool = this.#shellPools.get(session) ??
            new ShellPool(session, { ...this.options, ...(this.#exclusivePool && { spareShells: 0 }) });
        this.#shellPools.set(session, pool);
        return pool;
    }
}

// EXTERNAL MODULE: ./.build/release/src/host/backend/dry-run-backend.js
var dry_run_backend = __webpack_require__(60123);
;// CONCATENATED MODULE: ./.build/release/src/run/host-states.js









// Starting a shell takes two round trips and a command takes one, so with three spares a series of commands
// never waits.
const SPARE_SHELLS = 3;
/** Loads the keys and prepares the connection manager. It opens no connection yet. */
async function openConnectionManager(endpoints, { settings, bus, atEnd, prompter }) {
    const { ConnectionManager } = await Promise.all(/* import() */[__webpack_require__.e(423), __webpack_require__.e(1440)]).then(__webpack_require__.bind(__webpack_require__, 11440));
    const listener = { log: bus.note.bind(bus), onSecret: bus.masker.add.bind(bus.masker), prompter };
    const connections = await ConnectionManager.open(endpoints, settings, listener);
    atEnd(connections.close.bind(connections));
    return connections;
}
/**
 * Creates the backend, log and variables of each scheduled host. A dry run reads no keys and opens no connection.
 */
async function createHostStates(schedule, dependencies) {
    const endpoints = schedule.hosts.map(({ endpoint }) => endpoint);
    const connections = dependencies.settings.dryRun
        ? undefined
        : await openConnectionManager(endpoints, dependencies);
    const hostStates = new RunHostStates(schedule, dependencies, connections);
    return schedule.hosts.map((host, index) => {
        const hostState = hostStates.add(host, index);
        return { hostState, locks: host.resolveLocks(hostState) };
    });
}
/** The state of each host that a run uses: the scheduled hosts, and those that `h.on` visits. */
class RunHostStates {
    schedule;
    dependencies;
    connections;
    #run;
    #hosts = new Map();
    #typedPassword;
    constructor(schedule, dependencies, connections) {
        this.schedule = schedule;
        this.dependencies = dependencies;
        this.connections = connections;
        const { atEnd, openTerminalSession } = dependencies;
        this.#run = { id: (0,external_node_crypto_.randomUUID)(), atEnd, openTerminalSession, visit: (name) => this.#visit(name) };
    }
    add(host, index) {
        const log = new host_log/* HostLog */.f(this.dependencies.bus, index);
        const hostState = {
            ...this.#createState(host, log.write.bind(log)),
            log,
            lostCommands: new lost_commands/* LostCommands */.D(log),
        };
        this.#hosts.set(host.name, { host, state: hostState });
        return hostState;
    }
    #visit(name) {
        const note = this.dependencies.bus.notesAbout(name);
        let entry = this.#hosts.get(name);
        if (!entry) {
            const host = this.schedule.hostToVisit(name);
            entry = { host, state: this.#createState(host, note) };
        }
        else if (entry.state.connection.isSpent) {
            // Each endpoint object has one connection, so a new connection needs a copy.
            const host = { ...entry.host, endpoint: { ...entry.host.endpoint } };
            entry = { host, state: { ...entry.state, connection: this.#createConnection(host, note) } };
        }
        this.#hosts.set(name, entry);
        entry.state.isVisited = true;
        return entry.state;
    }
    #createState(host, note) {
        const { settings, prompter, planFor } = this.dependencies;
        const { name, endpoint, options, env, recipe } = host;
        const askForPassword = prompter && (() => (this.#typedPassword ??= prompter.secret('The sudo password: ')));
        return {
            name,
            user: endpoint.user,
            backend: settings.dryRun ? (0,dry_run_backend/* createDryRunBackend */.H)() : (planFor?.(name) ?? real_backend/* REAL_BACKEND */.S),
            connection: this.#createConnection(host, note),
            env,
            vars: new vars/* HostVars */.P(options.vars ?? {}, settings.var),
            recipe,
            shell: options.shell ?? settings.shell,
            loginShell: settings.loginShell,
            pty: settings.pty,
            timeoutMs: settings.timeout,
            sudoPassword: new sudo_password/* SudoPassword */.r(options.sudoPassword ?? settings.sudoPassword, askForPassword),
            facts: new Map(),
            homes: new Map(),
            run: this.#run,
        };
    }
    #createConnection({ endpoint, options }, note) {
        const { connections, schedule } = this;
        const { settings } = this.dependencies;
        if (!connections)
            return new host_connection/* HostConnection */.F();
        const remote = new SshRemote(connections.connection(endpoint, note), () => connections.connection({ ...endpoint }, note), {
            spareShells: schedule.hasTasks ? SPARE_SHELLS : schedule.steps.length - 1,
            startTimeoutMs: settings.connectTimeout,
            wantsShell: (options.shell ?? settings.shell) !== 'none',
        });
        return new host_connection/* HostConnection */.F(remote);
    }
}


/***/ }),

/***/ 3883:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M9: () => (/* binding */ RequestRefusedError),
/* harmony export */   Xv: () => (/* binding */ requestChannel),
/* harmony export */   ay: () => (/* binding */ openChannel),
/* harmony export */   cY: () => (/* binding */ ChannelRefusedError)
/* harmony export */ });
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12960);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64662);


const PTY_OPTIONS = { term: 'dumb', cols: 200, rows: 50 };
/** The server refused to open another channel. Nothing ran, so it is safe to retry. */
class ChannelRefusedError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ConnectionError */ .R {
    constructor() {
        super('the server refused to open a session.\nCheck MaxSessions in its sshd_config.');
    }
}
/** The server opened a channel, but refused to give it a terminal or to run a command on it. */
class RequestRefusedError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ConnectionError */ .R {
}
/**
 * Asks for a channel with one of ssh2's methods. `onOpen` is called before the channel emits any event.
 * `refusedError` builds the error for a server that opened the channel, but refused to start anything on it.
 */
function requestChannel(session, request, refusedError, onOpen) {
    session.ended.throwIfAborted();
    const opening = new Promise((resolve, reject) => {
        request((error, channel) => {
            // A lost connection also fails the request. Reject one tick later, so that the caller gets the
            // connection's error, which explains more.
            if (error)
                setImmediate(reject, 'reason' in error ? new ChannelRefusedError() : refusedError(error));
            else
                resolve(onOpen(channel.on('error', () => undefined)));
        });
    });
    return (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_1__/* .raceWithAbort */ .k)(opening, session.ended);
}
/** Opens a channel that runs a command line. */
function openChannel(session, command, { onTerminal, pty = PTY_OPTIONS }, onOpen) {
    return requestChannel(session, (done) => session.client.exec(command, onTerminal ? { pty } : {}, done), () => requestRefusedError(onTerminal), onOpen);
}
function requestRefusedError(onTerminal) {
    return new RequestRefusedError(onTerminal
        ? "the server refused a terminal.\nAllow it with PermitTTY and in the key's options. If the command needs none, leave pty off."
        : 'the server refused to run a command.\nUse an account that may run commands.');
}


/***/ })

};
;