"use strict";
exports.id = 1457;
exports.ids = [1457];
exports.modules = {

/***/ 94530:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ loadEndpointResolver)
});

// UNUSED EXPORTS: EndpointResolver

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(6991);
// EXTERNAL MODULE: ./.build/release/src/ssh/public-key.js
var public_key = __webpack_require__(76517);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/inventory/address.js
var inventory_address = __webpack_require__(17886);
;// CONCATENATED MODULE: ./.build/release/src/inventory/key-sources.js
/** Works out which private keys and certificates are configured for each endpoint. Does not read them. */
class KeySourceResolver {
    settings;
    #fromSettings;
    /** For each gateway without a key of its own, the hosts' private keys that it has been given. */
    #sharedKeys = new Map();
    /** The same for certificates. */
    #sharedCertificates = new Map();
    constructor(settings) {
        this.settings = settings;
        const { key, passphrase, gatewayKey, gatewayPassphrase } = settings;
        this.#fromSettings = {
            host: toKeySources(key, [passphrase], 'the key setting', passphraseSetting('')),
            gateway: toKeySources(gatewayKey, [gatewayPassphrase, passphrase], 'the gateway-key setting', passphraseSetting('gateway-')),
        };
    }
    /** Returns the endpoint's own key and certificate, each followed by that of the settings. `label` names it in errors. */
    credentialsFor(role, declared, label) {
        const { options = {}, location } = declared ?? {};
        const passphrases = [
            options.passphrase,
            role === 'host' ? this.settings.passphrase : this.settings.gatewayPassphrase,
        ];
        const own = toKeySources(options.key?.trim(), passphrases, label, 'its passphrase option');
        const keys = [...own.map((source) => ({ ...source, location })), ...this.#fromSettings[role]];
        const { certificate, gatewayCertificate } = this.settings;
        const certificates = [
            { textOrPath: options.certificate?.trim(), origin: label, location },
            role === 'host'
                ? { textOrPath: certificate, origin: 'the certificate setting' }
                : { textOrPath: gatewayCertificate, origin: 'the gateway-certificate setting' },
        ].flatMap(({ textOrPath, ...source }) => (textOrPath === undefined ? [] : { textOrPath, ...source }));
        return { keys, certificates };
    }
    /**
     * Gives the host's private keys to a gateway, unless the gateway has keys of its own. It then gets the host's
     * certificates too, unless it has its own.
     */
    shareWithGateway(host, gateway) {
        share(host.keys, gateway.keys, gateway, this.#sharedKeys);
        if (this.#sharedKeys.has(gateway))
            share(host.certificates, gateway.certificates, gateway, this.#sharedCertificates);
    }
}
/** Adds each of the host's sources to the gateway's once, if the gateway began with none. */
function share(fromHost, ofGateway, gateway, sharedByGateway) {
    if (ofGateway.length === 0)
        sharedByGateway.set(gateway, new Set());
    const shared = sharedByGateway.get(gateway);
    for (const source of fromHost) {
        if (!shared || shared.has(source.textOrPath))
            continue;
        shared.add(source.textOrPath);
        ofGateway.push(source);
    }
}
function toKeySources(textOrPath, passphrases, origin, passphraseOrigin) {
    if (textOrPath === undefined)
        return [];
    return [
        { textOrPath, passphrases: passphrases.filter((text) => text !== undefined), origin, passphraseOrigin },
    ];
}
function passphraseSetting(prefix) {
    return `the ${prefix}passphrase input or SALTICID_${prefix.toUpperCase().replace('-', '_')}PASSPHRASE`;
}

// EXTERNAL MODULE: ./.build/release/src/inventory/local-user.js
var local_user = __webpack_require__(2081);
;// CONCATENATED MODULE: ./.build/release/src/inventory/endpoint-resolver.js









const USER_SSH_CONFIG = '~/.ssh/config';
const MAX_GATEWAY_HOPS = 16;
/**
 * Creates an `EndpointResolver`, and reads ssh_config if there is one. Does not load ssh2 or read any key.
 */
async function loadEndpointResolver(declarations, settings) {
    // The demo ignores ~/.ssh/config, which may describe real hosts with the same names as the demo's.
    const source = settings.sshConfig ??
        (!settings.demo && (0,local_paths/* isFile */.fo)((0,local_paths/* resolveLocalPath */.HR)(USER_SSH_CONFIG)) ? USER_SSH_CONFIG : 'none');
    const hasArguments = [...declarations.hosts.values()].some(({ options }) => options.ssh ?? options.gatewayDetails);
    if (source === 'none' && !hasArguments)
        return new EndpointResolver(declarations, settings, undefined);
    const { SshConfigFiles } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3382), __webpack_require__.e(699), __webpack_require__.e(4553)]).then(__webpack_require__.bind(__webpack_require__, 14553));
    return new EndpointResolver(declarations, settings, new SshConfigFiles(source, settings.sshConfig !== undefined, !settings.dryRun));
}
/**
 * Works out how to reach each host: its address, port, user, keys and gateways. A value comes from the recipe
 * if it is set there, otherwise from the settings, otherwise from ssh_config.
 */
class EndpointResolver {
    declarations;
    settings;
    sshConfigs;
    /**
     * Cached by previous hop and then by name, so that hosts behind the same gateways share the same objects.
     */
    #gateways = new Map();
    #keys;
    constructor(declarations, settings, sshConfigs) {
        this.declarations = declarations;
        this.settings = settings;
        this.sshConfigs = sshConfigs;
        this.#keys = new KeySourceResolver(settings);
        // Check unused routes too, so that a mistake is reported on the first run, not on the first that needs
        // it.
        for (const declared of [...declarations.gateways.values(), ...declarations.hosts.values()])
            this.#checkRoute(declared, []);
    }
    /**
     * Returns the endpoint for a declared name or an address. Throws a `UsageError` if its description cannot
     * be used to connect.
     */
    host(name) {
        const declared = this.declarations.hosts.get(name);
        for (const { error, unless } of declared?.options.deferredErrors ?? []) {
            if (unless === undefined || [this.settings[unless] ?? []].flat().length === 0)
                throw error;
        }
        const { gateway: ownGateway, gatewayDetails, ssh } = declared?.options ?? {};
        const details = gatewayDetails?.gateway === ownGateway ? gatewayDetails : undefined;
        const usesSetting = ownGateway === undefined || (details?.yieldsToSetting === true && this.settings.gateway.length > 0);
        const lastGateway = usesSetting
            ? this.#resolveChain(this.settings.gateway, [])
            : this.#resolveChain(gatewayNamesOf(declared), [], details);
        const endpoint = this.#resolveEndpoint('host', name, lastGateway, [], { ssh });
        for (const gateway of (0,ssh_endpoint/* routeOf */.L)(endpoint).slice(0, -1))
            this.#keys.shareWithGateway(endpoint, gateway);
        return endpoint;
    }
    #checkRoute(declared, visited) {
        const { name, location } = declared;
        const { gateways } = this.declarations;
        for (const next of gatewayNamesOf(declared)) {
            if (visited.includes(next))
                throw gatewayCycleError([...visited, next], 'gateway option', location);
            if (visited.length >= MAX_GATEWAY_HOPS) {
                throw new usage_error/* UsageError */.e(`The gateway "${next}" is over ${MAX_GATEWAY_HOPS} gateways away from its host. Use a shorter route.`, location);
            }
            const gateway = gateways.get(next);
            if (gateway)
                this.#checkRoute(gateway, [...visited, next]);
            else if ((0,inventory_address/* looksLikeAddress */.is)(next) || this.sshConfigs?.main.declares(next)) {
                (0,inventory_address/* parseAddress */.or)(next, { label: `the gateway option of "${name}"`, location });
            }
            else {
                const advice = (0,matching/* didYouMean */.au)(next, gateways.keys()) || ` Declare it: gateway('${next}').`;
                throw new usage_error/* UsageError */.e(`The gateway "${next}" of "${name}" is not declared.${advice}`, location);
            }
        }
    }
    /**
     * Links the hops into a chain and returns the last one. As with `ssh -J`, only the first hop uses its own
     * gateway option or ProxyJump.
     */
    #resolveChain(hops, visited, inventory = {}) {
        let previous;
        for (const name of hops) {
            const siblings = (0,maps/* getOrCreate */.I)(this.#gateways, previous, () => new Map());
            const id = [name, inventory.ssh?.configFile, inventory.ssh?.lines].join('\n');
            previous = (0,maps/* getOrCreate */.I)(siblings, id, () => this.#resolveGateway(name, previous, visited, inventory));
        }
        return previous;
    }
    #resolveGateway(name, previous, visited, inventory) {
        const path = [...visited, name];
        if (visited.includes(name) || visited.length >= MAX_GATEWAY_HOPS)
            throw gatewayCycleError(path, 'ProxyJump in ssh_config');
        const before = previous ?? this.#resolveChain(gatewayNamesOf(this.declarations.gateways.get(name)), path);
        return this.#resolveEndpoint('gateway', name, before, path, inventory);
    }
    #resolveEndpoint(role, name, gateway, visited, { ssh, key }) {
        const { settings } = this;
        const isHost = role === 'host';
        const declared = this.declarations[isHost ? 'hosts' : 'gateways'].get(name) ?? declareWithKey(name, key, ssh);
        const { options = {}, location } = declared ?? {};
        const label = declared ? `the ${role} "${name}"` : `the ${isHost ? 'hosts' : 'gateway'} setting`;
        const address = (0,inventory_address/* parseAddress */.or)(options.address ?? name, { label, location });
        if (!declared && address.port === undefined)
            this.#assertNotLocal(address.host);
        // As with `ssh -l` and `-p`, the settings override ssh_config for the host, but not for its jump hosts.
        const user = options.user ?? address.user ?? (isHost ? settings.user : undefined);
        const port = options.port ?? address.port ?? (isHost ? settings.port : undefined);
        const fallbackUser = () => settings.user ?? (0,local_user/* localUser */.t)();
        const password = options.password ?? (isHost ? settings.password : settings.gatewayPassword);
        const resolved = this.sshConfigs?.configFor(ssh).resolve({ host: address.host, role, user, port, fallbackUser }, {
            hasRoute: gateway !== undefined,
            overrides: ssh,
            hostKeyCheck: settings.hostKeyCheck,
            hasPassword: password !== undefined,
        });
        // A ProxyJump under `Host *` also matches the jump host itself. Reach it through the earlier hops only.
        const jumpHosts = resolved?.jumpHosts ?? [];
        const ownIndex = isHost ? -1 : jumpHosts.indexOf(name);
        return {
            role,
            name,
            address: resolved?.address ?? address.host,
            port: resolved?.port ?? port ?? 22,
            user: resolved?.user ?? user ?? fallbackUser(),
            ...this.#keys.credentialsFor(role, declared, label),
            password,
            fingerprints: (0,public_key/* parseFingerprints */.Tr)([options.fingerprint ?? []].flat(), label, location),
            gateway: gateway ??
                this.#resolveChain(ownIndex < 0 ? jumpHosts : jumpHosts.slice(0, ownIndex), visited, {
                    ssh: ssh?.configFile === undefined ? undefined : { ...ssh, lines: [] },
                }),
            config: resolved?.config,
        };
    }
    /** Throws if an address such as `deploy@controller` names an inventory's host that is this machine. */
    #assertNotLocal(name) {
        const local = this.declarations.hosts.get(name)?.options.deferredErrors?.find(({ isLocal }) => isLocal);
        if (local)
            throw local.error;
    }
}
/** Declares a gateway with the key of its ProxyCommand. A key file that is missing stays a mere IdentityFile. */
function declareWithKey(name, key, ssh) {
    if (key === undefined || key.endsWith('.pub') || !(0,local_paths/* isFile */.fo)((0,local_paths/* resolveLocalPath */.HR)(key)))
        return undefined;
    return { name, options: { key }, location: ssh?.location };
}
/** Returns the names in a `gateway` option, in hop order. */
function gatewayNamesOf(declared) {
    const gateway = declared?.options.gateway;
    if (gateway === undefined)
        return [];
    return typeof gateway === 'string' ? gateway.split(',').map((hop) => hop.trim()) : [gateway.name];
}
function gatewayCycleError(path, culprit, location) {
    return new usage_error/* UsageError */.e(`These gateways lead in a circle: ${path.join(' → ')}. Remove one ${culprit}.`, location);
}


/***/ }),

/***/ 13154:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ sharedEnvironment),
/* harmony export */   fM: () => (/* binding */ namedEnvironment),
/* harmony export */   uI: () => (/* binding */ checkEnvironmentOfVisit)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14870);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73336);
// A run works in at most one environment. Either a setting names it, or all the run's hosts are in only that one.



/** Returns the environment that the settings name, directly or through a group that is nested only in it. */
function namedEnvironment(settings, fleet) {
    const named = new Set((0,_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .namedGroups */ .Yu)(settings, fleet).flatMap((group) => {
        const environments = fleet.environmentsOfGroup(group);
        return environments.length === 1 ? environments : [];
    }));
    if (named.size <= 1)
        return [...named][0];
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`A run works in one environment, and this one selects ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)([...named])}. Run it once for each.`);
}
/** Returns the environment that `hosts` are in, if any. Throws if they are in several, or not in the selected one. */
function sharedEnvironment(hosts, fleet) {
    const selected = fleet.environment;
    const found = new Set(selected === undefined ? [] : [selected]);
    for (const host of hosts) {
        const own = fleet.environmentsOfHost(host);
        if (selected !== undefined && own.length > 0 && !own.includes(selected))
            throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`This run selects the environment "${selected}", and ${host} is only in ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(own)}. Leave that host out. To narrow an environment, use limit or role.`);
        for (const name of own)
            found.add(name);
    }
    if (found.size <= 1)
        return [...found][0];
    const names = [...found];
    const example = names.findLast((name) => !fleet.declarations.groups.get(name)?.options.protected) ?? names[0];
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The hosts of this run are in the environments ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(names)}, and the run does not say which it means. ` +
        `Select one with the group setting, as in -g ${String(example)}. To narrow it to some hosts, use limit instead of hosts.`);
}
/** Throws if `h.on` cannot know which options a host has. */
function checkEnvironmentOfVisit(host, fleet) {
    const own = fleet.environmentsOfHost(host);
    if (own.length > 1)
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`h.on cannot visit ${host}: it is in the environments ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(own)}, and this run selects none of them. Declare it under another name for this visit.`);
}


/***/ }),

/***/ 2081:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ localUser)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92969);


/** Returns the name of the account that this process runs as. */
function localUser() {
    try {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_0__.userInfo)().username;
    }
    catch {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e('This process has no user name to log in with. Set the user setting.');
    }
}


/***/ }),

/***/ 73336:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ selectedHosts),
/* harmony export */   Oi: () => (/* binding */ checkedHostToVisit),
/* harmony export */   Yu: () => (/* binding */ namedGroups),
/* harmony export */   y_: () => (/* binding */ resolveOwnHosts)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14870);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17886);
/* harmony import */ var _expand_hosts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91570);




/** Returns the hosts that the `hosts`, `group` and `role` settings select, or `undefined` if none is set. */
function selectedHosts({ hosts, group, role }, fleet) {
    if (hosts.length + group.length + role.length === 0)
        return undefined;
    const membersOf = (kind, names) => names.flatMap((name) => [...fleet.members(kind, name, { label: `the ${kind} setting` })]);
    const named = fleet.expand((0,_expand_hosts_js__WEBPACK_IMPORTED_MODULE_2__/* .toHostReferences */ .UR)(hosts), { label: 'the hosts setting' }, () => true);
    const candidates = new Set([...named, ...membersOf('group', group)]);
    const inRoles = new Set(membersOf('role', role));
    const isNarrowed = hosts.length + group.length > 0 && role.length > 0;
    const selected = isNarrowed
        ? [...candidates].filter((host) => inRoles.has(host))
        : [...candidates, ...inRoles];
    if (selected.length > 0)
        return selected;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(isNarrowed && candidates.size > 0
        ? `None of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatList */ .ki)([...candidates])} has the role ${role.join(' or ')}. Check the role setting, or give them the role.`
        : `There are no hosts in ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatList */ .ki)([...hosts, ...group, ...role])}. Add some in the recipe or the inventory.`);
}
/** Returns the declared groups that the `group` and `hosts` settings name. */
function namedGroups({ hosts, group }, fleet) {
    return [...group, ...hosts.filter((name) => !fleet.hosts.has(name))].filter((name) => fleet.groups.has(name));
}
/** Returns `name` if it is one declared host or one address, as `h.on` needs. Otherwise it throws. */
function checkedHostToVisit(name, fleet) {
    const hosts = [...fleet.expand([{ name }], { label: 'h.on' }, _address_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeAddress */ .is)];
    if (hosts.length === 1 && hosts[0] === name)
        return name;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`h.on takes one host, and "${name}" is a group, role or pattern. Name each of its hosts: ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatList */ .ki)(hosts) || 'it has none'}.`);
}
/** Returns the hosts that a task is restricted to, or `undefined` if it may run on any host. */
function resolveOwnHosts({ name, options, owner, location }, fleet) {
    const on = options.on ?? owner;
    if (on === undefined)
        return undefined;
    return fleet.expand((0,_expand_hosts_js__WEBPACK_IMPORTED_MODULE_2__/* .toHostReferences */ .UR)(on), { label: `the on option of the task "${name}"`, location }, _address_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeAddress */ .is);
}


/***/ }),

/***/ 55487:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ TaskAssignments)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __webpack_require__(34095);
// EXTERNAL MODULE: ./.build/release/src/host/create-context.js + 19 modules
var create_context = __webpack_require__(11102);
// EXTERNAL MODULE: ./.build/release/src/host/mistakes/returned-value.js
var returned_value = __webpack_require__(46417);
// EXTERNAL MODULE: ./.build/release/src/host/scope-runner.js
var scope_runner = __webpack_require__(20595);
// EXTERNAL MODULE: ./.build/release/src/host/scope-state.js
var scope_state = __webpack_require__(48740);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/recipe/declarations.js
var declarations = __webpack_require__(13107);
;// CONCATENATED MODULE: ./.build/release/src/recipe/task-invoker.js







const MAX_CALL_DEPTH = 100;
/** Runs tasks on one host, with their hooks. */
class TaskInvoker {
    declarations;
    host;
    checkCall;
    checkLock;
    /** `checkCall` throws if the task may not be called on this host, and `checkLock` if its lock is not held. */
    constructor(declarations, host, checkCall, checkLock) {
        this.declarations = declarations;
        this.host = host;
        this.checkCall = checkCall;
        this.checkLock = checkLock;
    }
    /** Runs a top-level task: one that the run was asked to start. */
    async start(h, scope, name) {
        return this.#run(h, scope, this.#find(name, scope.frame), []);
    }
    /** Runs a task that another task calls. The call gets its own section in the log. */
    call(h, name, args) {
        return (0,create_context/* scopeRunnerOf */.C)(h).runRecipeCode(async (scope) => {
            const { log } = scope;
            const task = this.#find(name, scope.frame);
            this.checkCall(task);
            const section = { name: task.name, depth: (0,scope_state/* callDepthOf */.l)(scope.frame) };
            if (section.depth > MAX_CALL_DEPTH)
                throw new usage_error/* UsageError */.e(`Tasks call each other over ${MAX_CALL_DEPTH} deep at "${name}". End the recursion.`);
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
        const override = declarations.findOverride(name, host);
        // When a host's override calls the task that it overrides, it gets the original task and not itself.
        const task = (override?.name === caller?.task ? undefined : override) ?? declarations.task(name) ?? override;
        if (task)
            return task;
        throw new usage_error/* UsageError */.e(declarations.sequences.has(name)
            ? `"${name}" is a sequence, whose tasks run on their own hosts. Call those tasks one by one.`
            : `There is no task "${name}" to call.${(0,matching/* didYouMean */.au)(name, declarations.tasks.keys()) || ' Declare it.'}`);
    }
    async #run(h, scope, task, args) {
        this.checkLock(task, scope);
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
                const name = (0,declarations/* hookTaskName */.YF)(hook);
                // Clear the task name. A hook is not part of an override's body, so overrides apply to its calls.
                const value = await (0,scope_runner/* runBlockToCompletion */.qW)({ ...scope, frame: { ...frame, task: '', runningHook: entry } }, () => (name === undefined ? hook(h, ...args) : this.call(h, name, [])));
                (0,returned_value/* checkReturnedValue */.p)(scope.hostState, `a hook of "${task.name}"`, value);
            }
        };
        // Without hooks, start the body synchronously, as a plain function call would.
        if (hooks.length === 0)
            return (0,scope_runner/* runBlock */.rA)({ ...scope, frame }, () => task.body(h, ...args));
        const { failedChecks } = scope.execution;
        await runHooks('before');
        const value = await (0,scope_runner/* runBlockToCompletion */.qW)({ ...scope, frame }, () => task.body(h, ...args));
        if (scope.execution.failedChecks === failedChecks)
            await runHooks('after');
        return value;
    }
    /**
     * Returns the hooks for one call of a task, in the order that they run: the callers' `h.before` hooks
     * (outermost caller first), the declared hooks, and the callers' `h.after` hooks (innermost caller first).
     */
    #hooksOf(task, caller) {
        const override = this.declarations.findOverride(task.name, this.host);
        if (override?.name === caller.task)
            return [];
        const names = [task.name, task.owner?.kind === 'host' ? (0,declarations/* shortNameOf */.PI)(task) : undefined];
        const frames = callStackOf(caller);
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
/** Returns the call stack, innermost frame first. */
function callStackOf(frame) {
    return frame ? [frame, ...callStackOf(frame.caller)] : [];
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/inventory/address.js
var address = __webpack_require__(17886);
// EXTERNAL MODULE: ./.build/release/src/inventory/expand-hosts.js
var expand_hosts = __webpack_require__(91570);
// EXTERNAL MODULE: ./.build/release/src/inventory/selection.js
var selection = __webpack_require__(73336);
;// CONCATENATED MODULE: ./.build/release/src/inventory/task-assignments.js







/**
 * Decides which tasks may run on which hosts. A task's "own hosts" are those in its `on` option, or else
 * those of the host, group or role that it was declared on. A task that has neither may run on any host.
 */
class TaskAssignments {
    fleet;
    #ownHostsByTask;
    #hostsNamedByTasks;
    constructor(fleet) {
        this.fleet = fleet;
        this.#ownHostsByTask = new Map([...fleet.declarations.tasks].map(([name, task]) => [name, (0,selection/* resolveOwnHosts */.y_)(task, fleet)]));
        this.#hostsNamedByTasks = new Set([...this.#ownHostsByTask.values()].flatMap((hosts) => [...(hosts ?? [])]));
    }
    ownHosts(task) {
        return this.#ownHostsByTask.get(task.name);
    }
    /**
     * Returns the selected hosts that the task may run on. If nothing is selected, returns the task's own
     * hosts.
     */
    hostsFor({ name, variants, inSequence }, selected) {
        const own = this.#ownHostsOfVariants(variants);
        if (!selected)
            return [...(own ?? [])];
        const hasGlobalVariant = variants[0]?.name === name;
        return selected.filter((host) => (own?.has(host) ?? true) || (this.#isAdHocHost(host) && !inSequence && hasGlobalVariant));
    }
    noHostsError({ name, variants }, selected) {
        const own = this.#ownHostsOfVariants(variants);
        const message = selected && own?.size
            ? `The task "${name}" runs on ${(0,format/* formatList */.ki)([...own])}, and this run selects none of them. Select one, or change its on option.`
            : `The task "${name}" has no hosts. Name them with -h, -g or -r, in its on option, or by giving them its role.${this.allHostsHint()}`;
        return new usage_error/* UsageError */.e(message, variants[0]?.location);
    }
    allHostsHint() {
        return this.fleet.groups.has('all') ? ' For all the hosts of the inventory, set group to all.' : '';
    }
    /** Creates the interface through which code on `host` uses the recipe. */
    viewFor(host, checkLock) {
        const { fleet } = this;
        const checkCall = (task) => {
            const { name, options, owner } = task;
            if (this.#isAdHocHost(host) || this.ownHosts(task)?.has(host) !== false)
                return;
            const reason = options.on === undefined && owner ? `${owner.kind} ${owner.name}` : 'on option';
            throw new usage_error/* UsageError */.e(`The task "${name}" was called on ${host}, which its ${reason} leaves out. Call it only on its own hosts.`);
        };
        const invoker = new TaskInvoker(fleet.declarations, host, checkCall, checkLock);
        const [environment] = fleet.environmentsOfHost(host);
        return {
            start: invoker.start.bind(invoker),
            call: invoker.call.bind(invoker),
            checkExists: invoker.checkExists.bind(invoker),
            environment,
            isMember: (kind, name) => fleet.members(kind, name, { label: 'this call' }).has(host),
            hostsOf: (hosts) => {
                const [expected, accepts] = (0,check_options/* oneOrMany */.Pl)((0,check_options/* referenceRule */.aU)('host', 'group', 'role'));
                if (!accepts(hosts))
                    throw new usage_error/* UsageError */.e(`h.hostsOf takes ${expected}.`);
                const all = fleet.expand((0,expand_hosts/* toHostReferences */.UR)(hosts), { label: 'h.hostsOf' }, address/* looksLikeAddress */.is);
                return [...all].filter((name) => fleet.environmentsOfHost(name)[0] === environment);
            },
        };
    }
    /**
     * Whether the recipe never mentions this host. The user typed such an address on purpose, so every task may
     * run on it.
     */
    #isAdHocHost(host) {
        return !this.fleet.hosts.has(host) && !this.#hostsNamedByTasks.has(host);
    }
    /**
     * Returns the own hosts of all variants of a task together. Returns `undefined` if the global variant may
     * run on any host, even if some hosts override it.
     */
    #ownHostsOfVariants(variants) {
        const sets = variants.map((task) => this.ownHosts(task));
        return sets.includes(undefined) ? undefined : new Set(sets.flatMap((set) => [...(set ?? [])]));
    }
}


/***/ }),

/***/ 6991:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ routeOf),
/* harmony export */   t: () => (/* binding */ formatEndpointAddress)
/* harmony export */ });
function formatEndpointAddress({ address, port }) {
    return `${address.includes(':') ? `[${address}]` : address}:${port}`;
}
/** Returns the gateways that lead to the endpoint, in connection order, followed by the endpoint itself. */
function routeOf(endpoint) {
    return endpoint.gateway ? [...routeOf(endpoint.gateway), endpoint] : [endpoint];
}


/***/ })

};
;