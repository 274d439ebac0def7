"use strict";
exports.id = 266;
exports.ids = [266];
exports.modules = {

/***/ 4592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Av: () => (/* binding */ refusePassword),
/* harmony export */   RO: () => (/* binding */ isUserName),
/* harmony export */   is: () => (/* binding */ looksLikeAddress),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8238);
/* harmony import */ var _text_port_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5740);



const HOST_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,252}$/u;
const USER_NAME = /^[^\s:\p{Cc}-][^\s:\p{Cc}]*$/u;
/** Reads `host`, `user@host:port`, `[::1]:22`, `::1` and `ssh://…`. */
function parseAddress(text, { label, location }) {
    refusePassword(text, { label, location });
    const bare = text.trim().replace(/^ssh:\/\/(.*?)\/?$/i, '$1');
    const at = bare.lastIndexOf('@');
    const user = at < 0 ? undefined : bare.slice(0, at);
    const place = bare.slice(at + 1);
    const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d{1,5}))?$/.exec(place) ?? [];
    const host = (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(place) ? place : (bracketed ?? plain ?? '');
    const isValid = (HOST_NAME.test(host) || (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(host)) &&
        (user === undefined || USER_NAME.test(user)) &&
        (port === undefined || (0,_text_port_js__WEBPACK_IMPORTED_MODULE_2__/* .isPort */ .s)(Number(port)));
    if (isValid)
        return { host, user, port: port === undefined ? undefined : Number(port) };
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${text}" in ${label} is not an address. Write it as host, user@host:port or [::1]:22.`, location);
}
/** Whether `text` may be sent to a server as the name of an account. */
function isUserName(text) {
    return USER_NAME.test(text);
}
/** Comes before any error that would repeat the text. */
function refusePassword(text, { label, location }) {
    if (!/:.*@/.test(text.replace(/^\s*\w+:\/\//, '')))
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`An address in ${label} holds a password. Move it to the password setting or option.`, location);
}
/** In a recipe, a bare word must have been declared: a typo should not become a name to look up. */
function looksLikeAddress(text) {
    return /[@.:]/.test(text) || text === 'localhost';
}


/***/ }),

/***/ 6749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ Assignments)
});

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/host/create-context.js + 13 modules
var create_context = __webpack_require__(3277);
// EXTERNAL MODULE: ./.build/src/host/handle.js
var handle = __webpack_require__(3014);
// EXTERNAL MODULE: ./.build/src/text/matching.js
var matching = __webpack_require__(7256);
// EXTERNAL MODULE: ./.build/src/recipe/declarations.js
var declarations = __webpack_require__(1881);
;// CONCATENATED MODULE: ./.build/src/recipe/invoke.js





const DEEPEST_CALL = 100;
/** Runs tasks on one host, with their hooks. */
class Invoker {
    declarations;
    host;
    checkCall;
    /** `checkCall` throws if the task may not run on this host. */
    constructor(declarations, host, checkCall) {
        this.declarations = declarations;
        this.host = host;
        this.checkCall = checkCall;
    }
    /** The task that a run asked for. */
    async start(h, scope, name) {
        return this.#run(h, scope, this.#find(name, scope.frame), []);
    }
    /** A task that another calls. It is a section of the log. */
    call(h, name, args) {
        return (0,create_context/* handleOf */.m)(h).block(async (scope) => {
            const { log } = scope.target;
            const task = this.#find(name, scope.frame);
            this.checkCall(task);
            const section = { name: task.name, depth: framesOf(scope.frame).length - 1 };
            if (section.depth > DEEPEST_CALL)
                throw new usage_error/* UsageError */.e(`Tasks call each other over ${DEEPEST_CALL} deep at "${name}". End the recursion.`);
            const startedAt = performance.now();
            let status = 'failed';
            log.emit({ type: 'section-start', ...section });
            try {
                const value = await this.#run(h, scope, task, args);
                status = 'passed';
                return value;
            }
            finally {
                log.emit({ type: 'section-end', ...section, status, durationMs: performance.now() - startedAt });
            }
        });
    }
    checkExists(name) {
        this.#find(name, undefined);
    }
    #find(name, caller) {
        const { declarations, host } = this;
        const override = declarations.overrideOf(name, host);
        // An override reaches the task that it overrides by calling it.
        const task = (override?.name === caller?.task ? undefined : override) ?? declarations.task(name) ?? override;
        if (task)
            return task;
        throw new usage_error/* UsageError */.e(declarations.sequences.has(name)
            ? `"${name}" is a sequence, whose tasks run on their own hosts. Call those tasks one by one.`
            : `There is no task "${name}" to call.${(0,matching/* didYouMean */.au)(name, declarations.tasks.keys()) || ' Declare it.'}`);
    }
    async #run(h, scope, task, args) {
        const caller = scope.frame;
        const hooks = this.#hooksOf(task, caller);
        const frame = {
            task: task.name,
            caller,
            vars: { ...caller.vars, ...task.options.vars },
            hooks: [],
        };
        const runHooks = async (when) => {
            for (const entry of hooks.filter((each) => each.when === when)) {
                const { hook } = entry;
                const name = (0,declarations/* hookName */.FE)(hook);
                // A hook is no part of an override's body, so what it calls is overridden as usual.
                await (0,handle/* finished */.xl)({ ...scope, frame: { ...frame, task: '', runningHook: entry } }, () => name === undefined ? hook(h, ...args) : this.call(h, name, []));
            }
        };
        // The body starts at once where it can, as that of a plain function would.
        if (hooks.length === 0)
            return (0,handle/* enter */.Ve)({ ...scope, frame }, () => task.body(h, ...args));
        const { failedChecks } = scope.activity;
        await runHooks('before');
        const value = await (0,handle/* finished */.xl)({ ...scope, frame }, () => task.body(h, ...args));
        if (scope.activity.failedChecks === failedChecks)
            await runHooks('after');
        return value;
    }
    /** In the order of running: callers' befores from the outermost in, the declared ones, callers' afters. */
    #hooksOf(task, caller) {
        const override = this.declarations.overrideOf(task.name, this.host);
        if (override?.name === caller.task)
            return [];
        const names = [task.name, task.owner?.kind === 'host' ? (0,declarations/* shortNameOf */.PI)(task) : undefined];
        const frames = framesOf(caller);
        const scoped = (when, order) => order.flatMap(({ hooks }) => hooks.filter((entry) => entry.when === when));
        const hooks = [
            ...scoped('before', frames.toReversed()),
            ...this.declarations.hooks,
            ...scoped('after', frames),
        ].filter((entry) => names.includes(entry.task));
        if (frames.some(({ runningHook }) => runningHook && hooks.includes(runningHook)))
            throw new usage_error/* UsageError */.e(`A hook of "${task.name}" calls that task again, which would never end. Remove the call.`);
        return hooks;
    }
}
/** From the innermost out. */
function framesOf(frame) {
    return frame ? [frame, ...framesOf(frame.caller)] : [];
}

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
// EXTERNAL MODULE: ./.build/src/inventory/selection.js
var selection = __webpack_require__(8678);
;// CONCATENATED MODULE: ./.build/src/inventory/assignment.js




/** Knows which tasks may run on which hosts. */
class Assignments {
    fleet;
    #own;
    #named;
    constructor(fleet) {
        this.fleet = fleet;
        this.#own = new Map([...fleet.declarations.tasks].map(([name, task]) => [name, (0,selection/* ownHosts */.u)(task, fleet)]));
        this.#named = new Set([...this.#own.values()].flatMap((hosts) => [...(hosts ?? [])]));
    }
    ownHosts(task) {
        return this.#own.get(task.name);
    }
    /** The selected hosts that are the task's own, or without a selection all of its own. */
    hostsFor({ name, variants, inSequence }, selected) {
        const own = this.#ownOf(variants);
        if (!selected)
            return [...(own ?? [])];
        const hasBodyForAny = variants[0]?.name === name;
        return selected.filter((host) => (own?.has(host) ?? true) || (this.#isStranger(host) && !inSequence && hasBodyForAny));
    }
    noHosts({ name, variants }, selected) {
        const own = this.#ownOf(variants);
        const message = selected && own?.size
            ? `The task "${name}" runs on ${(0,phrases/* listOf */.c3)([...own])}, and the hosts setting selects none of them. Select one, or change its on option.`
            : `The task "${name}" has no hosts. Name them with -h, -g or -r, in its on option, or by giving them its role.${this.hint()}`;
        return new usage_error/* UsageError */.e(message, variants[0]?.location);
    }
    hint() {
        return this.fleet.groups.has('all') ? ' For all the hosts of the inventory, set group to all.' : '';
    }
    /** `holdsLock` says whether the run holds, on this host, the lock that a task asks for. */
    viewFor(host, holdsLock) {
        const { fleet } = this;
        const invoker = new Invoker(fleet.declarations, host, (task) => {
            const { name, options, owner } = task;
            if (!this.#isStranger(host) && this.ownHosts(task)?.has(host) === false) {
                const reason = options.on === undefined && owner ? `${owner.kind} ${owner.name}` : 'on option';
                throw new usage_error/* UsageError */.e(`The task "${name}" was called on ${host}, which its ${reason} leaves out. Call it only on its own hosts.`);
            }
            if (options.lock !== undefined && !holdsLock(options.lock)) {
                throw new usage_error/* UsageError */.e(`The task "${name}" needs the lock "${options.lock}", which this run does not hold. Give the requested task the same lock.`);
            }
        });
        return {
            start: invoker.start.bind(invoker),
            call: invoker.call.bind(invoker),
            checkExists: invoker.checkExists.bind(invoker),
            isMember: (kind, name) => fleet.members(kind, name, { label: 'this call' }).has(host),
        };
    }
    /** An address that the recipe never names was typed on purpose, so it counts as any task's own. */
    #isStranger(host) {
        return !this.fleet.hosts.has(host) && !this.#named.has(host);
    }
    /** A global task that may run anywhere has no own hosts, whichever hosts override it. */
    #ownOf(variants) {
        const sets = variants.map((task) => this.ownHosts(task));
        return sets.includes(undefined) ? undefined : new Set(sets.flatMap((set) => [...(set ?? [])]));
    }
}


/***/ }),

/***/ 78:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ loadEndpoints)
});

// UNUSED EXPORTS: Endpoints

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(529);
// EXTERNAL MODULE: ./.build/src/ssh/public-key.js
var public_key = __webpack_require__(8639);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
// EXTERNAL MODULE: ./.build/src/text/matching.js
var matching = __webpack_require__(7256);
// EXTERNAL MODULE: ./.build/src/inventory/address.js
var inventory_address = __webpack_require__(4592);
;// CONCATENATED MODULE: ./.build/src/inventory/key-sources.js
/** Says which keys each endpoint was given, without reading any. */
class KeySources {
    settings;
    #fromSettings;
    /** For each gateway that has no key of its own, the keys that hosts have lent it. */
    #borrowed = new Map();
    constructor(settings) {
        this.settings = settings;
        const { key, passphrase, gatewayKey, gatewayPassphrase } = settings;
        this.#fromSettings = {
            host: sources(key, [passphrase], 'the key setting', passphraseSetting('')),
            gateway: sources(gatewayKey, [gatewayPassphrase, passphrase], 'the gateway-key setting', passphraseSetting('gateway-')),
        };
    }
    /** The endpoint's own key, and then the setting's. `label` names the endpoint in errors. */
    of(role, declared, label) {
        const { options = {}, location } = declared ?? {};
        const passphrases = [
            options.passphrase,
            role === 'host' ? this.settings.passphrase : this.settings.gatewayPassphrase,
        ];
        const own = sources(options.key?.trim(), passphrases, label, 'its passphrase option');
        return [...own.map((source) => ({ ...source, location })), ...this.#fromSettings[role]];
    }
    /** Gives the host's keys to a gateway that has none of its own. */
    lend(host, gateway) {
        if (gateway.keys.length === 0)
            this.#borrowed.set(gateway, new Set());
        const borrowed = this.#borrowed.get(gateway);
        for (const key of host.keys) {
            if (!borrowed || borrowed.has(key.textOrPath))
                continue;
            borrowed.add(key.textOrPath);
            gateway.keys.push(key);
        }
    }
}
function sources(textOrPath, passphrases, origin, passphraseOrigin) {
    if (textOrPath === undefined)
        return [];
    return [
        { textOrPath, passphrases: passphrases.filter((text) => text !== undefined), origin, passphraseOrigin },
    ];
}
function passphraseSetting(prefix) {
    return `the ${prefix}passphrase input or SALTICID_${prefix.toUpperCase().replace('-', '_')}PASSPHRASE`;
}

// EXTERNAL MODULE: ./.build/src/inventory/local-user.js
var local_user = __webpack_require__(8027);
;// CONCATENATED MODULE: ./.build/src/inventory/endpoints.js








const OWN_CONFIG = '~/.ssh/config';
const MOST_HOPS = 16;
/** Reads ssh_config, if there is one. It loads neither ssh2 nor any key. */
async function loadEndpoints(declarations, settings) {
    // The demo's hosts must not be taken for real ones of the same names.
    const source = settings.sshConfig ?? (!settings.demo && (0,files/* isFile */.fo)((0,files/* localPath */.$S)(OWN_CONFIG)) ? OWN_CONFIG : 'none');
    if (source === 'none')
        return new Endpoints(declarations, settings, undefined);
    const { SshConfig } = await __webpack_require__.e(/* import() */ 670).then(__webpack_require__.bind(__webpack_require__, 7670));
    return new Endpoints(declarations, settings, await SshConfig.load(source, !settings.dryRun));
}
/** Joins what a recipe says of a host with the settings, and then ssh_config, which fill in what it leaves out. */
class Endpoints {
    declarations;
    settings;
    sshConfig;
    /** By the hop before them and their name, so that hosts behind the same gateways get the same objects. */
    #gateways = new Map();
    #keys;
    constructor(declarations, settings, sshConfig) {
        this.declarations = declarations;
        this.settings = settings;
        this.sshConfig = sshConfig;
        this.#keys = new KeySources(settings);
        // Also the unused ones, so that a mistake shows on the first run rather than on the one that needs it.
        for (const declared of [...declarations.gateways.values(), ...declarations.hosts.values()])
            this.#checkRoute(declared, []);
    }
    /** The endpoint of a declared name or an address. Throws a `UsageError` if it cannot be reached as described. */
    host(name) {
        const declared = this.declarations.hosts.get(name);
        for (const { error, unless } of declared?.options.refusals ?? []) {
            if (unless === undefined || [this.settings[unless] ?? []].flat().length === 0)
                throw error;
        }
        const own = hopsOf(declared);
        const endpoint = this.#endpoint('host', name, this.#chain(own.length > 0 ? own : this.settings.gateway, []), []);
        for (const gateway of (0,ssh_endpoint/* routeOf */.L)(endpoint).slice(0, -1))
            this.#keys.lend(endpoint, gateway);
        return endpoint;
    }
    #checkRoute(declared, behind) {
        const { name, location } = declared;
        const { gateways } = this.declarations;
        for (const next of hopsOf(declared)) {
            if (behind.includes(next))
                throw circle([...behind, next], 'gateway option', location);
            const gateway = gateways.get(next);
            if (gateway)
                this.#checkRoute(gateway, [...behind, next]);
            else if ((0,inventory_address/* looksLikeAddress */.is)(next) || this.sshConfig?.declares(next)) {
                (0,inventory_address/* parseAddress */.or)(next, { label: `the gateway option of "${name}"`, location });
            }
            else {
                const advice = (0,matching/* didYouMean */.au)(next, gateways.keys()) || ` Declare it: gateway('${next}').`;
                throw new usage_error/* UsageError */.e(`The gateway "${next}" of "${name}" is not declared.${advice}`, location);
            }
        }
    }
    /** The last of these hops. As with `ssh -J`, only the first is reached by a route of its own. */
    #chain(hops, behind) {
        let previous;
        for (const name of hops) {
            const siblings = this.#gateways.get(previous) ?? new Map();
            this.#gateways.set(previous, siblings);
            previous = siblings.get(name) ?? this.#gateway(name, previous, behind);
            siblings.set(name, previous);
        }
        return previous;
    }
    #gateway(name, previous, behind) {
        const path = [...behind, name];
        if (behind.includes(name) || behind.length >= MOST_HOPS)
            throw circle(path, 'ProxyJump in ssh_config');
        const before = previous ?? this.#chain(hopsOf(this.declarations.gateways.get(name)), path);
        return this.#endpoint('gateway', name, before, path);
    }
    #endpoint(role, name, gateway, behind) {
        const { settings } = this;
        const isHost = role === 'host';
        const declared = this.declarations[isHost ? 'hosts' : 'gateways'].get(name);
        const { options = {}, location } = declared ?? {};
        const label = declared ? `the ${role} "${name}"` : `the ${isHost ? 'hosts' : 'gateway'} setting`;
        const address = (0,inventory_address/* parseAddress */.or)(options.address ?? name, { label, location });
        // As with `ssh -l` and `-p`, the settings beat ssh_config for the host, but not for its jump hosts.
        const user = options.user ?? address.user ?? (isHost ? settings.user : undefined);
        const port = options.port ?? address.port ?? (isHost ? settings.port : undefined);
        const fallbackUser = () => settings.user ?? (0,local_user/* localUser */.t)();
        const resolved = this.sshConfig?.resolve({ host: address.host, user, port, fallbackUser }, gateway !== undefined);
        // `Host *` with a ProxyJump also covers the jump host, which is then reached by the hops before it.
        const jumpHosts = resolved?.jumpHosts ?? [];
        const itself = isHost ? -1 : jumpHosts.indexOf(name);
        return {
            role,
            name,
            address: resolved?.address ?? address.host,
            port: resolved?.port ?? port ?? 22,
            user: resolved?.user ?? user ?? fallbackUser(),
            keys: this.#keys.of(role, declared, label),
            password: options.password ?? (isHost ? settings.password : settings.gatewayPassword),
            fingerprints: (0,public_key/* parseFingerprints */.Tr)([options.fingerprint ?? []].flat(), label, location),
            gateway: gateway ?? this.#chain(itself < 0 ? jumpHosts : jumpHosts.slice(0, itself), behind),
            config: resolved?.config,
        };
    }
}
/** The names in a `gateway` option, in hop order. */
function hopsOf(declared) {
    const gateway = declared?.options.gateway;
    if (gateway === undefined)
        return [];
    return typeof gateway === 'string' ? gateway.split(',').map((hop) => hop.trim()) : [gateway.name];
}
function circle(path, culprit, location) {
    return new usage_error/* UsageError */.e(`These gateways lead in a circle: ${path.join(' → ')}. Remove one ${culprit}.`, location);
}


/***/ }),

/***/ 5914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* binding */ expandHosts),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   cr: () => (/* binding */ undeclared)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7256);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3225);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4592);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1752);





function entriesOf(given) {
    return [given ?? []].flat().map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
}
/** A host's name counts before a group's or a role's, and those before an address. */
function expandHosts(entries, origin, names) {
    const { declared } = names;
    const hostsOf = (entry) => {
        const isHost = declared.has(entry.name) && (entry.kind ?? 'host') === 'host';
        const members = isHost ? [entry.name] : names.membersOf(entry);
        if (members)
            return members;
        return (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .expandRanges */ .h)(entry.name, origin).flatMap((name) => {
            if (declared.has(name))
                return [name];
            if (name.includes('*'))
                return matching(name, [...declared.keys()], origin);
            if (!names.mayBeAddress(entry.name))
                throw undeclared('host', name, origin, (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, [...declared.keys(), ...names.otherNames]));
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(name, origin);
            return [name];
        });
    };
    // Before any error that would repeat a part of the list.
    for (const { name } of entries)
        if (!declared.has(name))
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .refusePassword */ .Av)(name, origin);
    const hosts = new Set();
    for (const entry of entries) {
        for (const name of hostsOf(entry))
            hosts.add(name);
        (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .checkHostCount */ .w)(hosts.size, origin);
    }
    return hosts;
}
function undeclared(kind, name, { label, location }, guess) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${kind} "${name}" in ${label} is not declared.${guess || ` Declare it: ${kind}('${name}').`}`, location);
}
function matching(pattern, declared, { label, location }) {
    const form = (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .wildcard */ .XQ)(pattern);
    const matches = declared.filter((name) => form.test(name));
    if (matches.length > 0)
        return matches;
    const advice = declared.length > 0
        ? `Choose among ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(declared)}.`
        : 'Declare hosts in the recipe, or give addresses.';
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${pattern}" in ${label} matches no declared host. ${advice}`, location);
}


/***/ }),

/***/ 8027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ localUser)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4619);


/** The name of the account that this process runs as. */
function localUser() {
    try {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_0__.userInfo)().username;
    }
    catch {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('This process has no user name to log in with. Set the user setting.');
    }
}


/***/ }),

/***/ 1752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ expandRanges),
/* harmony export */   w: () => (/* binding */ checkHostCount)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8238);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3225);



const MOST_HOSTS = 10_000;
const LONGEST_PATTERN = 1000;
/** `web[01-03]` is web01, web02 and web03. Also `web[1,4-6]`, `db-[a-c]`, and Ansible's `web[01:09:2]`. */
function expandRanges(text, origin) {
    const range = text.length > LONGEST_PATTERN ? null : _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .RANGE */ .AY.exec(text);
    if (!range)
        return [text];
    const before = text.slice(0, range.index);
    const endings = expandRanges(text.slice(range.index + range[0].length), origin);
    const values = [];
    for (const span of range[0].slice(1, -1).split(',')) {
        values.push(...spanValues(span.trim(), text, origin));
        checkHostCount(values.length * endings.length, origin);
    }
    return values.flatMap((value) => endings.map((ending) => before + value + ending));
}
function checkHostCount(count, { label, location }) {
    if (count <= MOST_HOSTS)
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`There are over ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(MOST_HOSTS, 'host')} in ${label}. Split them between several runs.`, location);
}
function spanValues(span, text, origin) {
    const refuse = (problem) => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The range in "${text}" in ${origin.label} ${problem}`, origin.location);
    };
    const [first = '', last = first, stride = '1'] = span.split(/[-:]/);
    const isNumber = /^\d/.test(first);
    const rank = (end) => (isNumber ? Number(end) : end.charCodeAt(0));
    const [start, step] = [rank(first), Number(stride)];
    if (rank(last) < start)
        refuse('runs backwards. Put the lower end first.');
    if (step === 0)
        refuse('has a step of 0. Make it 1 or more.');
    if (!isNumber && first < 'a' !== last < 'a')
        refuse('mixes capitals and small letters. Use one kind.');
    if (!Number.isSafeInteger(start))
        refuse('has too large a number. Put its fixed digits before the bracket.');
    const length = Math.floor((rank(last) - start) / step) + 1;
    checkHostCount(length, origin);
    return Array.from({ length }, (_, index) => start + index * step).map((value) => isNumber ? String(value).padStart(first.length, '0') : String.fromCharCode(value));
}


/***/ }),

/***/ 8678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ selectedHosts),
/* harmony export */   u: () => (/* binding */ ownHosts)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4619);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3225);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4592);
/* harmony import */ var _expand_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5914);




/** The hosts that the `hosts`, `group` and `role` settings select, or nothing if none of them is given. */
function selectedHosts({ hosts, group, role }, fleet) {
    if (hosts.length + group.length + role.length === 0)
        return undefined;
    const membersOf = (kind, names) => names.flatMap((name) => [...fleet.members(kind, name, { label: `the ${kind} setting` })]);
    const named = fleet.expand((0,_expand_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(hosts), { label: 'the hosts setting' }, () => true);
    const places = new Set([...named, ...membersOf('group', group)]);
    const inRoles = new Set(membersOf('role', role));
    const isNarrowed = hosts.length + group.length > 0 && role.length > 0;
    const selected = isNarrowed ? [...places].filter((host) => inRoles.has(host)) : [...places, ...inRoles];
    if (selected.length > 0)
        return selected;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(isNarrowed && places.size > 0
        ? `None of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)([...places])} has the role ${role.join(' or ')}. Check the role setting, or give them the role.`
        : `There are no hosts in ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)([...hosts, ...group, ...role])}. Add some in the recipe or the inventory.`);
}
/** A task's own hosts, or nothing if it may run on any. */
function ownHosts({ name, options, owner, location }, fleet) {
    const on = options.on ?? owner;
    if (on === undefined)
        return undefined;
    return fleet.expand((0,_expand_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(on), { label: `the on option of the task "${name}"`, location }, _address_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeAddress */ .is);
}


/***/ }),

/***/ 529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ routeOf),
/* harmony export */   c: () => (/* binding */ addressOf)
/* harmony export */ });
function addressOf({ address, port }) {
    return `${address.includes(':') ? `[${address}]` : address}:${port}`;
}
/** The endpoint and the gateways before it. */
function routeOf(endpoint) {
    return endpoint.gateway ? [...routeOf(endpoint.gateway), endpoint] : [endpoint];
}


/***/ }),

/***/ 8639:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ describeKey),
/* harmony export */   Tr: () => (/* binding */ parseFingerprints),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   ev: () => (/* binding */ wireStrings),
/* harmony export */   hp: () => (/* binding */ keyTypeFor),
/* harmony export */   zj: () => (/* binding */ keyTypeOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4619);


/** The type named at the start of a key in SSH's wire format, or nothing if `blob` is not one. */
function keyTypeOf(blob) {
    const type = blob.length > 4 ? blob.toString('latin1', 4, 4 + blob.readUInt32BE(0)) : '';
    return /^[\w@.-]{1,64}$/.test(type) ? type : undefined;
}
function fingerprintOf(blob) {
    return `SHA256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}
function describeKey(blob) {
    return `${keyTypeOf(blob) ?? 'a key'} ${fingerprintOf(blob)}`;
}
/** The type of key that signs with a host key algorithm. */
function keyTypeFor(algorithm) {
    return algorithm.startsWith('rsa-') ? 'ssh-rsa' : algorithm;
}
/** Reads up to `count` of SSH's strings, each after its length. Gives fewer if `data` ends early. */
function wireStrings(data, start, count) {
    const strings = [];
    for (let at = start; strings.length < count && at + 4 <= data.length;) {
        const end = at + 4 + data.readUInt32BE(at);
        if (end > data.length)
            break;
        strings.push(data.subarray(at + 4, end));
        at = end;
    }
    return strings;
}
/** Reads `SHA256:…` words, also from the whole lines that `ssh-keygen -l` prints. */
function parseFingerprints(texts, origin, location) {
    const words = texts.join(' ').replace(/\b\d{3,5} (SHA256:\S+) (?:(?!SHA256:).)*?\([A-Z\d-]+\)/g, '$1');
    const pins = words.split(/[\s,]+/).filter(Boolean);
    // An empty option, as from a variable that is not set, must not read as no pin at all.
    return (pins.length === 0 ? texts : pins).map((text) => {
        const digest = /^["']?(?:SHA256:)?([A-Za-z\d+/]{43})=?["']?$/i.exec(text)?.[1];
        if (digest !== undefined)
            return `SHA256:${digest}`;
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`"${text}" in ${origin} is not a fingerprint. Give the SHA256:… word that this prints on the host: ` +
            'ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub', location);
    });
}


/***/ })

};
;