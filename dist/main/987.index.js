"use strict";
exports.id = 987;
exports.ids = [987];
exports.modules = {

/***/ 7438:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ workflowCommand),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
// The runner compares text by culture, where invisible characters may count for nothing.
const INVISIBLE = '\\p{Cf}\\p{M}';
const COMMAND_START = new RegExp(`^[\\t\\p{Zs}${INVISIBLE}]*(?=:[${INVISIBLE}]*:)`, 'gmu');
const OLD_COMMAND_START = new RegExp(`#[${INVISIBLE}]*#[${INVISIBLE}]*(?=\\[)`, 'gu');
/** Lines of a log that the Actions runner cannot take for commands: `::` first on a line, or `##[` anywhere. */
function inert(text) {
    return `${withoutOldCommands(text.includes(':') ? text.replace(COMMAND_START, '$&\\') : text)}\n`;
}
/** A line that is a command to the Actions runner. */
function workflowCommand(name, data = '', properties = {}) {
    const pairs = Object.entries(properties)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${withoutOldCommands(String(value)).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
    const text = name === 'add-mask' ? data : withoutOldCommands(data);
    return `::${name}${pairs.length > 0 ? ` ${pairs.join(',')}` : ''}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
function withoutOldCommands(text) {
    return text.includes('#') ? text.replace(OLD_COMMAND_START, '$&\\') : text;
}


/***/ }),

/***/ 5987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Run: () => (/* binding */ Run)
});

// EXTERNAL MODULE: ./.build/errors/cancellation.js
var cancellation = __webpack_require__(7101);
// EXTERNAL MODULE: ./.build/text/clip.js
var clip = __webpack_require__(2048);
// EXTERNAL MODULE: ./.build/events/failure.js
var events_failure = __webpack_require__(3364);
;// CONCATENATED MODULE: ./.build/events/mask-report.js


const LONGEST_TEXT = 4000;
const LAST_LINES = 30;
/** The report for programs. Names stay whole, so that a later step can pick hosts by them. */
function maskReport(report, masker) {
    return {
        ...withMaskedError(report, masker),
        hosts: report.hosts.map((host) => ({
            ...withMaskedError(host, masker),
            tasks: host.tasks.map((task) => task.value === undefined ? task : { ...task, value: maskValue(task.value, masker) }),
        })),
    };
}
/** The report for people, in which names are masked too. */
function maskNames(report, masker) {
    const hosts = report.hosts.map((host) => ({
        ...host,
        name: masker.clean(host.name),
        tasks: host.tasks.map((task) => ({ ...task, name: masker.clean(task.name) })),
    }));
    return { ...report, hosts };
}
function maskFailure(failure, masker) {
    const { message, command, signal, output, file } = failure;
    const shown = (text) => (0,clip/* clipEnd */.Oq)(masker.clean(text), LONGEST_TEXT);
    return {
        ...failure,
        message: shown(message),
        command: command && shown(command),
        signal: signal && shown(signal),
        ...(output !== undefined && {
            output: (0,clip/* clipStart */.rh)((0,clip/* lastLines */.w$)(masker.clean(output), LAST_LINES), LONGEST_TEXT),
        }),
        ...(file !== undefined && { file: shown(file) }),
    };
}
function withMaskedError(subject, masker) {
    return subject.error ? { ...subject, error: maskFailure(subject.error, masker) } : subject;
}
function maskValue(value, masker) {
    try {
        return JSON.parse(JSON.stringify(value, withBytesAsText), (_, part) => maskPart(part, masker));
    }
    catch {
        // Cycles and functions have no JSON form, and that is no reason to lose the report.
        return masker.mask((0,events_failure/* showValue */.vp)(value));
    }
}
/** Bytes written as numbers would carry a secret past the masker. */
function withBytesAsText(key, value) {
    const original = this[key];
    if (original instanceof Uint8Array)
        return Buffer.from(original).toString();
    return typeof value === 'bigint' ? String(value) : value;
}
function maskPart(part, masker) {
    if (typeof part === 'string')
        return masker.mask(part);
    if (typeof part === 'number')
        return masker.mask(String(part)) === String(part) ? part : masker.mask(String(part));
    if (typeof part !== 'object' || part === null || Array.isArray(part))
        return part;
    return Object.fromEntries(Object.entries(part).map(([key, entry]) => [masker.mask(key), entry]));
}

;// CONCATENATED MODULE: ./.build/events/bus.js

/** The one way from a run to its consumers. Everything that passes is masked and rid of control codes. */
class EventBus {
    masker;
    consumer;
    #ended = false;
    constructor(masker, consumer) {
        this.masker = masker;
        this.consumer = consumer;
    }
    emit(event) {
        // Work that a cancel abandoned may still speak after the verdict.
        if (this.#ended)
            return;
        this.#ended = event.type === 'run-end';
        this.consumer(this.#masked(event));
    }
    note(kind, text) {
        this.emit({ type: 'note', kind, text });
    }
    #masked(event) {
        const clean = (text) => this.masker.clean(text);
        switch (event.type) {
            case 'run-start':
                return { ...event, hosts: event.hosts.map(clean), tasks: event.tasks.map(clean) };
            case 'note':
            case 'lines':
                return { ...event, text: clean(event.text) };
            case 'task-start':
                return { ...event, task: clean(event.task) };
            case 'task-end':
                return {
                    ...event,
                    task: clean(event.task),
                    failure: event.failure && maskFailure(event.failure, this.masker),
                };
            case 'host-end':
                return event;
            case 'run-end':
                return { ...event, report: maskNames(maskReport(event.report, this.masker), this.masker) };
        }
    }
}

// EXTERNAL MODULE: ./.build/text/control-codes.js
var control_codes = __webpack_require__(6010);
// EXTERNAL MODULE: ./.build/events/secret-patterns.js
var secret_patterns = __webpack_require__(9134);
;// CONCATENATED MODULE: ./.build/events/masker.js


const MASK = '***';
/** Knows a run's secrets, and hides them in text. */
class Masker {
    #secrets = new Set();
    #patterns = new Map();
    #onSecretLine;
    /** `onSecretLine` lets a CI system mask the same text in later steps. */
    constructor(onSecretLine) {
        this.#onSecretLine = onSecretLine;
    }
    add(secret) {
        if (secret === undefined || this.#secrets.has(secret))
            return;
        this.#secrets.add(secret);
        for (const source of (0,secret_patterns/* secretPatterns */.cc)(secret))
            this.#patterns.set(source, new RegExp(source, 'g'));
        for (const line of (0,secret_patterns/* secretLines */._o)(secret))
            this.#onSecretLine?.(line);
    }
    /** Masks variables whose names say that they are secret. */
    addSensitive(variables) {
        for (const [name, value] of Object.entries(variables)) {
            if (/token|passw(?:or)?d|passphrase|secret|key/i.test(name))
                this.add(value);
        }
    }
    /** Text that is fit to show: no control codes and no secrets. Codes go first, since one may split a secret. */
    clean(text) {
        return this.#hide((0,control_codes/* plainText */.w)(text));
    }
    /** Text for a program to read: unchanged unless it holds a secret. */
    mask(text) {
        const masked = this.#hide(text);
        const plain = (0,control_codes/* plainText */.w)(masked);
        if (plain === masked)
            return masked;
        const cleaned = this.clean(text);
        return cleaned === plain ? masked : cleaned;
    }
    /** The last place at or before `limit` where plain text can be cut without cutting a secret. */
    safeCut(text, limit) {
        const straddling = this.#spans(text).find(([start, end]) => start < limit && limit < end);
        if (straddling === undefined)
            return limit;
        return straddling[0] > 0 ? straddling[0] : straddling[1];
    }
    #hide(text) {
        let hidden = '';
        let shownFrom = 0;
        for (const [start, end] of this.#spans(text)) {
            hidden += text.slice(shownFrom, start) + MASK;
            shownFrom = end;
        }
        return hidden + text.slice(shownFrom);
    }
    /** Overlapping matches are merged: replacing one by one would leave the rest of the other showing. */
    #spans(text) {
        const matches = [];
        for (const pattern of this.#patterns.values()) {
            for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
                matches.push([match.index, pattern.lastIndex]);
                pattern.lastIndex = match.index + 1;
            }
        }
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

// EXTERNAL MODULE: ./.build/errors/usage-error.js
var usage_error = __webpack_require__(7360);
// EXTERNAL MODULE: ./.build/shell/protocol.js
var protocol = __webpack_require__(9031);
// EXTERNAL MODULE: ./.build/text/matching.js
var matching = __webpack_require__(4773);
// EXTERNAL MODULE: ./.build/text/phrases.js
var phrases = __webpack_require__(8242);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./.build/ssh/endpoint.js
function addressOf({ address, port }) {
    return `${address.includes(':') ? `[${address}]` : address}:${port}`;
}
/** The endpoint and the gateways before it. */
function routeOf(endpoint) {
    return endpoint.gateway ? [...routeOf(endpoint.gateway), endpoint] : [endpoint];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./.build/ssh/public-key.js


/** The type named at the start of a key in SSH's wire format, or nothing if `blob` is not one. */
function keyTypeOf(blob) {
    const type = blob.length > 4 ? blob.toString('latin1', 4, 4 + blob.readUInt32BE(0)) : '';
    return /^[\w@.-]{1,64}$/.test(type) ? type : undefined;
}
function fingerprintOf(blob) {
    return `SHA256:${(0,external_node_crypto_.createHash)('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}
function describeKey(blob) {
    return `${keyTypeOf(blob) ?? 'a key'} ${fingerprintOf(blob)}`;
}
function parseFingerprint(text, origin, location) {
    const digest = /^SHA256:([A-Za-z\d+/]{43})=?$/i.exec(text.trim())?.[1];
    if (digest !== undefined)
        return `SHA256:${digest}`;
    throw new usage_error/* UsageError */.e(`"${text}" in ${origin} is not a fingerprint. Give only the SHA256:… word that this prints on the host: ` +
        'ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub', location);
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./.build/text/port.js
var text_port = __webpack_require__(4057);
;// CONCATENATED MODULE: ./.build/inventory/address.js



const HOST_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,252}$/u;
const USER_NAME = /^[^\s:\p{Cc}-][^\s:\p{Cc}]*$/u;
/** Reads `host`, `user@host:port`, `[::1]:22`, `::1` and `ssh://…`. */
function parseAddress(text, { label, location }) {
    refusePassword(text, { label, location });
    const bare = text.trim().replace(/^ssh:\/\/(.*?)\/?$/, '$1');
    const at = bare.lastIndexOf('@');
    const user = at < 0 ? undefined : bare.slice(0, at);
    const place = bare.slice(at + 1);
    const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d{1,5}))?$/.exec(place) ?? [];
    const host = (0,external_node_net_.isIPv6)(place) ? place : (bracketed ?? plain ?? '');
    const isValid = (HOST_NAME.test(host) || (0,external_node_net_.isIPv6)(host)) &&
        (user === undefined || USER_NAME.test(user)) &&
        (port === undefined || (0,text_port/* isPort */.s)(Number(port)));
    if (isValid)
        return { host, user, port: port === undefined ? undefined : Number(port) };
    throw new usage_error/* UsageError */.e(`"${text}" in ${label} is not an address. Write it as host, user@host:port or [::1]:22.`, location);
}
/** Comes before any error that would repeat the text. */
function refusePassword(text, { label, location }) {
    if (!/:.*@/.test(text.replace(/^\s*\w+:\/\//, '')))
        return;
    throw new usage_error/* UsageError */.e(`An address in ${label} holds a password. Move it to the password setting or option.`, location);
}
/** In a recipe, a bare word must have been declared: a typo should not become a name to look up. */
function looksLikeAddress(text) {
    return /[@.:]/.test(text) || text === 'localhost';
}

;// CONCATENATED MODULE: ./.build/inventory/endpoints.js






function loadEndpoints(declarations, settings) {
    return Promise.resolve(new Endpoints(declarations, settings));
}
/** Joins what a recipe says of a host with the settings, which fill in what it leaves out. */
class Endpoints {
    declarations;
    settings;
    /** By route, so that hosts behind the same gateways get the same objects. */
    #gateways = new Map();
    #borrowingKeys = new Set();
    #settingKeys;
    constructor(declarations, settings) {
        this.declarations = declarations;
        this.settings = settings;
        const { key, passphrase, gatewayKey, gatewayPassphrase } = settings;
        this.#settingKeys = {
            host: keySources(key, [passphrase], 'the key setting', passphraseSetting('')),
            gateway: keySources(gatewayKey, [gatewayPassphrase, passphrase], 'the gateway-key setting', passphraseSetting('gateway-')),
        };
        // Also the unused ones, so that a mistake shows on the first run rather than on the one that needs it.
        for (const declared of [...declarations.gateways.values(), ...declarations.hosts.values()])
            this.#routeTo(declared);
    }
    host(name) {
        const declared = this.declarations.hosts.get(name);
        const own = declared ? this.#routeTo(declared) : [];
        const [first, ...later] = this.settings.gateway;
        const route = own.length > 0 || first === undefined ? own : [...this.#routeThrough(first), ...later];
        const endpoint = this.#endpoint('host', name, declared, this.#gateway(route));
        for (const hop of routeOf(endpoint)) {
            if (this.#borrowingKeys.has(hop))
                lendKeys(endpoint, hop);
        }
        return endpoint;
    }
    /** The names of the gateways in front of a host or gateway, in hop order. */
    #routeTo({ name, options, location }, behind = []) {
        if (options.gateway === undefined)
            return [];
        const next = typeof options.gateway === 'string' ? options.gateway : options.gateway.name;
        if (behind.includes(next)) {
            throw new usage_error/* UsageError */.e(`These gateways lead in a circle: ${[...behind, next].join(' → ')}. Remove one gateway option.`, location);
        }
        const { gateways } = this.declarations;
        if (!gateways.has(next)) {
            if (!looksLikeAddress(next)) {
                const advice = (0,matching/* didYouMean */.au)(next, gateways.keys()) || ` Declare it: gateway('${next}').`;
                throw new usage_error/* UsageError */.e(`The gateway "${next}" of "${name}" is not declared.${advice}`, location);
            }
            parseAddress(next, { label: `the gateway option of "${name}"`, location });
        }
        return this.#routeThrough(next, behind);
    }
    #routeThrough(name, behind = []) {
        const declared = this.declarations.gateways.get(name);
        return [...(declared ? this.#routeTo(declared, [...behind, name]) : []), name];
    }
    #gateway(route) {
        const name = route.at(-1);
        if (name === undefined)
            return undefined;
        const id = route.join(' ');
        let endpoint = this.#gateways.get(id);
        if (!endpoint) {
            endpoint = this.#endpoint('gateway', name, this.declarations.gateways.get(name), this.#gateway(route.slice(0, -1)));
            if (endpoint.keys.length === 0)
                this.#borrowingKeys.add(endpoint);
            this.#gateways.set(id, endpoint);
        }
        return endpoint;
    }
    #endpoint(role, name, declared, gateway) {
        const { settings } = this;
        const { options = {}, location } = declared ?? {};
        const isHost = role === 'host';
        const label = declared ? `the ${role} "${name}"` : `the ${isHost ? 'hosts' : 'gateway'} setting`;
        const address = parseAddress(options.address ?? name, { label, location });
        const passphrases = [options.passphrase, isHost ? settings.passphrase : settings.gatewayPassphrase];
        const ownKeys = keySources(options.key?.trim(), passphrases, label, 'its passphrase option');
        return {
            role,
            name,
            address: address.host,
            port: options.port ?? address.port ?? (isHost ? settings.port : 22),
            user: options.user ?? address.user ?? settings.user ?? localUser(),
            keys: [...ownKeys.map((source) => ({ ...source, location })), ...this.#settingKeys[role]],
            password: options.password ?? (isHost ? settings.password : settings.gatewayPassword),
            fingerprints: [options.fingerprint ?? []].flat().map((pin) => parseFingerprint(pin, label, location)),
            gateway,
        };
    }
}
function keySources(textOrPath, passphrases, origin, passphraseOrigin) {
    if (textOrPath === undefined)
        return [];
    return [
        { textOrPath, passphrases: passphrases.filter((text) => text !== undefined), origin, passphraseOrigin },
    ];
}
function passphraseSetting(prefix) {
    return `the ${prefix}passphrase input or SALTICID_${prefix.toUpperCase().replace('-', '_')}PASSPHRASE`;
}
function lendKeys(host, gateway) {
    gateway.keys.push(...host.keys.filter((key) => !gateway.keys.some(({ textOrPath }) => textOrPath === key.textOrPath)));
}
function localUser() {
    try {
        return (0,external_node_os_.userInfo)().username;
    }
    catch {
        throw new usage_error/* UsageError */.e('This process has no user name to log in with. Set the user setting.');
    }
}

;// CONCATENATED MODULE: ./.build/inventory/ranges.js


const MOST_HOSTS = 10_000;
/** `web[01-03]` is web01, web02 and web03. */
function expandRanges(text, origin) {
    const [, before, first, last, after] = /^(.*?)\[(\d{1,9})-(\d{1,9})\](.*)$/.exec(text) ?? [];
    if (before === undefined || first === undefined || after === undefined)
        return [text];
    const count = Number(last) - Number(first) + 1;
    if (count < 1)
        throw new usage_error/* UsageError */.e(`The range in "${text}" in ${origin.label} runs backwards. Put the lower number first.`, origin.location);
    const endings = expandRanges(after, origin);
    checkHostCount(count * endings.length, origin);
    const numbers = Array.from({ length: count }, (_, index) => String(Number(first) + index).padStart(first.length, '0'));
    return numbers.flatMap((number) => endings.map((ending) => before + number + ending));
}
function checkHostCount(count, { label, location }) {
    if (count <= MOST_HOSTS)
        return;
    throw new usage_error/* UsageError */.e(`There are over ${(0,phrases/* plural */.LS)(MOST_HOSTS, 'host')} in ${label}. Split them between several runs.`, location);
}

;// CONCATENATED MODULE: ./.build/inventory/selection.js





/** The host names that the `hosts` setting stands for, each once, in order. */
function selectedHosts(entries, { hosts }) {
    return [...expand(entries, hosts, { label: 'the hosts setting' }, () => true)];
}
/** A task's own hosts, or nothing if it may run on any. */
function ownHosts({ name, options, location }, { hosts }) {
    if (options.on === undefined)
        return undefined;
    const entries = [options.on].flat().map((entry) => (typeof entry === 'string' ? entry : entry.name));
    return expand(entries, hosts, { label: `the on option of the task "${name}"`, location }, looksLikeAddress);
}
function expand(entries, declared, origin, mayBeAddress) {
    const namesOf = (entry) => {
        if (declared.has(entry))
            return [entry];
        if (entry.includes('*'))
            return selection_matching(entry, [...declared.keys()], origin);
        if (!mayBeAddress(entry)) {
            const advice = (0,matching/* didYouMean */.au)(entry, declared.keys()) || ` Declare it: host('${entry}').`;
            throw new usage_error/* UsageError */.e(`The host "${entry}" in ${origin.label} is not declared.${advice}`, origin.location);
        }
        parseAddress(entry, origin);
        return [entry];
    };
    for (const entry of entries)
        if (!declared.has(entry))
            refusePassword(entry, origin);
    const names = new Set();
    for (const entry of entries) {
        for (const name of (declared.has(entry) ? [entry] : expandRanges(entry, origin)).flatMap(namesOf))
            names.add(name);
        checkHostCount(names.size, origin);
    }
    return names;
}
function selection_matching(pattern, declared, { label, location }) {
    const form = (0,matching/* wildcard */.XQ)(pattern);
    const matches = declared.filter((name) => form.test(name));
    if (matches.length > 0)
        return matches;
    const advice = declared.length > 0
        ? `Choose among ${(0,phrases/* listOf */.c3)(declared)}.`
        : 'Declare hosts in the recipe, or give addresses.';
    throw new usage_error/* UsageError */.e(`"${pattern}" in ${label} matches no declared host. ${advice}`, location);
}

;// CONCATENATED MODULE: ./.build/inventory/plan.js






const MOST_TASKS_LISTED = 30;
/** Decides what runs where, and closes the declarations. Throws a `UsageError` rather than plan nothing. */
async function makePlan(declarations, settings, hasRecipe) {
    const tasks = settings.task.map((name) => findTask(name, declarations, hasRecipe));
    if (tasks.length === 0 && settings.exec === undefined) {
        throw new usage_error/* UsageError */.e(`There is nothing to run. Name a task, or give a script with exec.${taskList(declarations)}`);
    }
    const selected = selectedHosts(settings.hosts, declarations);
    const own = new Map([...declarations.tasks].map(([name, task]) => [name, ownHosts(task, declarations)]));
    // An address that nobody declared was typed on purpose, so it counts as any task's own.
    const mayRun = (task, host) => !declarations.hosts.has(host) || (own.get(task.name)?.has(host) ?? true);
    const steps = tasks.map((task) => {
        const hosts = selected.length > 0 ? selected.filter((host) => mayRun(task, host)) : [...(own.get(task.name) ?? [])];
        if (hosts.length === 0)
            throw noHosts(task, selected, own.get(task.name));
        return { name: task.name, work: { task }, hosts: new Set(hosts) };
    });
    if (settings.exec !== undefined) {
        if (selected.length === 0)
            throw new usage_error/* UsageError */.e('The exec script has no hosts. Name them with the hosts setting (-h).');
        steps.unshift({ name: 'exec', work: { script: settings.exec }, hosts: new Set(selected) });
    }
    declarations.checkCall = (task, host) => {
        if (mayRun(task, host))
            return;
        throw new usage_error/* UsageError */.e(`The task "${task.name}" was called on ${host}, which its on option leaves out. Call it only on its own hosts.`);
    };
    const env = { ...settings.env, ...settings.secrets };
    Object.keys(env).forEach(protocol/* checkedName */.XT);
    const endpoints = await loadEndpoints(declarations, settings);
    const names = selected.length > 0 ? selected : [...new Set(steps.flatMap(({ hosts }) => [...hosts]))];
    const hosts = names
        .filter((name) => steps.some((step) => step.hosts.has(name)))
        .map((name) => ({
        name,
        endpoint: endpoints.host(name),
        env: { ...declarations.hosts.get(name)?.options.env, ...env },
    }));
    return { hosts, steps };
}
function findTask(name, declarations, hasRecipe) {
    const task = declarations.tasks.get(name);
    if (task)
        return task;
    if (!hasRecipe && declarations.tasks.size === 0) {
        throw new usage_error/* UsageError */.e(`There is no task "${name}", because there is no salticid.config.ts in ${process.cwd()}. ` +
            'Check out the repository first, or point the recipes setting at your recipe.');
    }
    const tasks = taskList(declarations) || " The recipe declares none. Add one: task('name', async (h) => { … }).";
    throw new usage_error/* UsageError */.e(`There is no task "${name}".${(0,matching/* didYouMean */.au)(name, declarations.tasks.keys())}${tasks}`);
}
function taskList({ tasks }) {
    const lines = [...tasks.values()].map(({ name, options }) => [name, options.description].filter(Boolean).join(': '));
    const rest = lines.length - MOST_TASKS_LISTED;
    const shown = [...lines.slice(0, MOST_TASKS_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])];
    return lines.length > 0 ? `\nThe tasks are:\n  ${shown.join('\n  ')}` : '';
}
function noHosts({ name, location }, selected, own) {
    const message = selected.length > 0 && own?.size
        ? `The task "${name}" runs on ${(0,phrases/* listOf */.c3)([...own])}, and the hosts setting selects none of them. Select one, or change its on option.`
        : `The task "${name}" has no hosts. Name them with the hosts setting (-h), or in its on option.`;
    return new usage_error/* UsageError */.e(message, location);
}

// EXTERNAL MODULE: ./.build/recipe/declarations.js
var declarations = __webpack_require__(2504);
// EXTERNAL MODULE: ./.build/text/files.js
var text_files = __webpack_require__(2167);
;// CONCATENATED MODULE: ./.build/recipe/find-files.js


const DEFAULT_RECIPES = ['ts', 'mts', 'js', 'mjs'].map((extension) => `salticid.config.${extension}`);
/** The recipe files to load, in order. With no patterns, the default file if there is one. */
async function findRecipes(patterns) {
    if (patterns.length === 0)
        return DEFAULT_RECIPES.map(text_files/* localPath */.$S).filter(text_files/* isFile */.fo).slice(0, 1);
    const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const files = [];
    for (const pattern of patterns.filter((candidate) => !candidate.startsWith('!'))) {
        const matches = (0,text_files/* isFile */.fo)((0,text_files/* localPath */.$S)(pattern)) ? [(0,text_files/* localPath */.$S)(pattern)] : await globFiles(pattern, ignore);
        if (matches.length === 0) {
            throw new usage_error/* UsageError */.e(`No recipe file matches "${pattern}" in ${process.cwd()}. Check the recipes setting, and that the repository is checked out.`);
        }
        const stranger = matches.find((file) => !/\.m?[jt]s$/i.test(file));
        if (stranger !== undefined)
            throw new usage_error/* UsageError */.e(`${stranger} is not a recipe. The recipes setting takes .ts, .mts, .js and .mjs files.`);
        files.push(...matches);
    }
    return [...new Set(files)];
}
async function globFiles(pattern, ignore) {
    const { glob } = await __webpack_require__.e(/* import() */ 382).then(__webpack_require__.bind(__webpack_require__, 3382));
    return (await glob(pattern, { ignore: [...ignore, '**/*.d.ts'], absolute: true, expandDirectories: false })).sort();
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./.build/errors/location.js
var errors_location = __webpack_require__(9333);
// EXTERNAL MODULE: ./.build/installation.js
var installation = __webpack_require__(9004);
;// CONCATENATED MODULE: ./.build/recipe/hooks/diagnosis-url.js
/** Importing this, with a load's query, throws the first syntax error in that load's files. */
const DIAGNOSIS = 'salticid-ci:diagnosis';

;// CONCATENATED MODULE: ./.build/recipe/load.js








let hooksInstalled;
// Node runs a module once for each URL, so every run loads its recipes under a number of its own.
let loads = 0;
/** Runs recipe files as ES modules, in order. Whatever goes wrong comes out as a `UsageError`. */
async function loadRecipes(files) {
    if (files.length === 0)
        return;
    await (hooksInstalled ??= installHooks());
    const query = `?${errors_location/* RECIPE_QUERY */.sh}=${++loads}`;
    for (const file of files) {
        try {
            await importNatively((0,external_node_url_.pathToFileURL)((0,external_node_fs_.realpathSync)(file)).href + query);
        }
        catch (error) {
            throw explain(await withPosition(error, query), file, query);
        }
    }
}
async function installHooks() {
    const url = (0,external_node_url_.pathToFileURL)((0,installation/* distPath */.e)('recipe-hooks.js')).href;
    // From Node 22.15, hooks can run on this thread, which saves starting another.
    const { registerHooks } = external_node_module_;
    if (registerHooks)
        registerHooks(await importNatively(url));
    else
        external_node_module_.register(url);
}
function importNatively(url) {
    return import(/* webpackIgnore: true */ url);
}
/** V8 gives no position for a syntax error in a module. The hooks, which have the sources, can find it. */
async function withPosition(error, query) {
    if (!(error instanceof SyntaxError) || (0,errors_location/* locationOf */.hD)(error))
        return error;
    return importNatively(DIAGNOSIS + query).then(() => error, (located) => located);
}
function explain(error, file, query) {
    if (error instanceof usage_error/* UsageError */.e)
        return error;
    const fileStart = { file, line: 1 };
    if (!(error instanceof Error))
        return new usage_error/* UsageError */.e(`The recipe threw ${(0,events_failure/* showValue */.vp)(error)} while it was loading.`, fileStart);
    // Errors from the hooks' thread keep their fields but not their class.
    const { location } = error;
    const message = location?.file === undefined ? (0,events_failure/* messageOf */.bD)(error) : error.message;
    return new usage_error/* UsageError */.e(`The recipe did not load: ${message.replaceAll(query, '')}`, location?.file === undefined ? ((0,errors_location/* locationOf */.hD)(error) ?? fileStart) : location);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/report/failures.js
var report_failures = __webpack_require__(6274);
;// CONCATENATED MODULE: ./.build/report/verdict.js

const ORDER = ['failed', 'unreachable', 'cancelled', 'running', 'waiting', 'skipped', 'passed'];
const VERDICTS = {
    passed: 'Passed',
    failed: 'Failed',
    cancelled: 'Cancelled',
};
/** Sorts what needs attention first. */
function urgency(state) {
    return ORDER.indexOf(state);
}
/** "1 failed, 2 passed" */
function tally(states) {
    return ORDER.map((state) => ({ state, count: states.filter((each) => each === state).length }))
        .filter(({ count }) => count > 0)
        .map(({ state, count }) => `${count} ${state}`)
        .join(', ');
}
function counts({ hosts, durationMs }) {
    if (hosts.length === 0)
        return 'nothing ran';
    return `${tally(hosts.map(({ status }) => status))} (${(0,phrases/* plural */.LS)(hosts.length, 'host')} in ${(0,phrases/* formatDuration */.a3)(durationMs)})`;
}
function verdictLine(report) {
    return `${VERDICTS[report.status]}: ${counts(report)}`;
}

;// CONCATENATED MODULE: ./.build/report/summary.js




// GitHub drops a summary of over 1 MiB whole. The rest is room for the heading and the notes of what was cut.
const BUDGET_BYTES = 1_000_000;
const ICONS = {
    passed: '✅',
    failed: '❌',
    unreachable: '🔌',
    cancelled: '🛑',
    skipped: '⏭️',
};
/**
 * The job summary. All text from outside stands escaped in HTML blocks without blank lines,
 * where Markdown is not read, so it cannot become markup.
 */
function summaryMarkdown(report) {
    const failures = fitting((0,report_failures/* groupFailures */.BR)(report), failureDetails, BUDGET_BYTES / 2);
    const blocks = [
        `## ${ICONS[report.status]} ${verdictLine(report)}`,
        ...(report.hosts.length > 0 ? hostTable(report.hosts, BUDGET_BYTES - failures.bytes) : []),
        ...failures.parts,
        ...cutNote(failures.left, 'more failure'),
    ];
    return `${blocks.join('\n\n')}\n`;
}
function hostTable(hosts, budget) {
    const columns = taskColumns(hosts);
    const header = `<tr><th>Host</th><th>Result</th>${columns.map((name) => `<th>${summary_escape(name)}</th>`).join('')}</tr>`;
    const row = (host) => {
        const names = taskNames(host);
        const cells = [
            code(host.name),
            `${ICONS[host.status]} ${host.status}`,
            ...columns.map((name) => taskCell(host.tasks[names.indexOf(name)])),
        ];
        return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
    };
    const urgentFirst = hosts.toSorted((a, b) => urgency(a.status) - urgency(b.status));
    const rows = fitting(urgentFirst, row, budget - Buffer.byteLength(header));
    return [['<table>', header, ...rows.parts, '</table>'].join('\n'), ...cutNote(rows.left, 'more host')];
}
/** Each host lists only its own tasks, so a new one goes in before the task that follows it there. */
function taskColumns(hosts) {
    const columns = [];
    for (const names of hosts.map(taskNames)) {
        for (const [index, name] of names.entries()) {
            if (columns.includes(name))
                continue;
            const next = names.slice(index).find((later) => columns.includes(later));
            columns.splice(next === undefined ? columns.length : columns.indexOf(next), 0, name);
        }
    }
    return columns;
}
function taskNames({ tasks }) {
    return (0,report_failures/* distinct */.dM)(tasks.map(({ name }) => name));
}
function taskCell(task) {
    if (!task)
        return '';
    return `${ICONS[task.status]} ${task.status === 'skipped' ? 'skipped' : (0,phrases/* formatDuration */.a3)(task.durationMs)}`;
}
function failureDetails({ hosts, failure }) {
    const subject = hosts.length > 0 ? code((0,phrases/* listOf */.c3)(hosts, 4)) : 'The run';
    const facts = hosts.length > 4 ? [['Hosts', (0,phrases/* listOf */.c3)(hosts, 200)]] : [];
    const body = [...facts, ...(0,report_failures/* commandFacts */.RK)(failure)].map(([label, text]) => label === 'Exit code' || label === 'Signal'
        ? `<p>${label}: ${code(text)}</p>`
        : `<p>${label}:</p>${pre(text)}`);
    const title = `${subject}: ${code((0,clip/* headline */.Pl)((0,clip/* firstLine */.TM)(failure.message), 160))}`;
    return `<details${hosts.length > 0 ? '' : ' open'}><summary>${title}</summary>${pre((0,report_failures/* failureText */.kY)(failure))}${body.join('')}</details>`;
}
function fitting(items, render, budget) {
    const parts = [];
    let bytes = 0;
    for (const item of items) {
        const part = render(item);
        const size = Buffer.byteLength(part) + 2;
        if (bytes + size > budget)
            break;
        parts.push(part);
        bytes += size;
    }
    return { parts, bytes, left: items.length - parts.length };
}
function cutNote(count, noun) {
    return count > 0
        ? [`_${(0,phrases/* plural */.LS)(count, noun)} cut to fit GitHub's limit. The log and the JUnit file have them all._`]
        : [];
}
// GitHub links neither mentions nor issue numbers inside these two.
function code(text) {
    return `<code>${summary_escape(text)}</code>`;
}
function pre(text) {
    return `<pre>${summary_escape(text)}</pre>`;
}
function summary_escape(text) {
    return text
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replaceAll('\n', '&#10;');
}

;// CONCATENATED MODULE: ./.build/report/files.js





/** The files that a run's reports go to. */
class ReportFiles {
    #targets;
    /** Paths are fixed now, since a recipe may change the working directory. */
    constructor(paths, jobSummary) {
        this.#targets = ['json', 'summary', 'junit'].flatMap((format) => {
            const path = paths[format];
            return path === undefined ? [] : [{ format, path: (0,text_files/* localPath */.$S)(path) }];
        });
        if (jobSummary !== undefined && !this.#targets.some(({ path }) => path === (0,text_files/* localPath */.$S)(jobSummary))) {
            this.#targets.unshift({ format: 'summary', path: jobSummary, append: true });
        }
    }
    /** Finds a bad path before the deploy, and empties old reports: a run that is killed must not leave a pass. */
    check() {
        for (const { format, path } of this.#targets.filter(({ append }) => !append)) {
            const twin = this.#targets.find((other) => other.path === path && other.format !== format);
            if (twin)
                throw new usage_error/* UsageError */.e(`The ${format} and ${twin.format} settings name the same file. Give each its own.`);
            try {
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
                (0,external_node_fs_.writeFileSync)(path, '');
            }
            catch (error) {
                throw new usage_error/* UsageError */.e(cannotWrite(format, path, error));
            }
        }
    }
    /** Writes all that it can, and returns what went wrong. `shown` is `report` with its names masked too. */
    async write(report, shown) {
        const problems = [];
        for (const { format, path, append } of this.#targets) {
            try {
                const text = await render(format, report, shown);
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
                (0,external_node_fs_.writeFileSync)(path, text, { flag: append ? 'a' : 'w' });
            }
            catch (error) {
                problems.push(cannotWrite(format, path, error));
            }
        }
        return problems;
    }
}
async function render(format, report, shown) {
    if (format === 'json')
        return `${JSON.stringify(report, undefined, 2)}\n`;
    // The XML builder is large, so only runs that want JUnit load it.
    return format === 'summary' ? summaryMarkdown(shown) : (await Promise.all(/* import() */[__webpack_require__.e(72), __webpack_require__.e(377)]).then(__webpack_require__.bind(__webpack_require__, 3377))).junitXml(shown);
}
function cannotWrite(format, path, error) {
    return `Cannot write the ${format} report to ${path}: ${(0,text_files/* systemReason */.uc)(error)}. Set ${format} to a file that can be written.`;
}

// EXTERNAL MODULE: ./.build/report/log/runner-syntax.js
var runner_syntax = __webpack_require__(7438);
;// CONCATENATED MODULE: ./.build/report/log/annotations.js






// The runner keeps 10 annotations of each level for a step, and 4,096 characters of each.
const MOST_ANNOTATIONS = 10;
const LONGEST_PART = 2000;
/** Commands that put each failure beside its line of the recipe. */
function errorAnnotations(report, workspace) {
    const groups = (0,report_failures/* groupFailures */.BR)(report);
    const shown = groups.length > MOST_ANNOTATIONS ? groups.slice(0, MOST_ANNOTATIONS - 1) : groups;
    const commands = shown.map(({ hosts, failure }) => annotation(hosts, failure, workspace));
    const rest = groups.length - shown.length;
    if (rest > 0)
        commands.push((0,runner_syntax/* workflowCommand */.N)('error', `${(0,phrases/* plural */.LS)(rest, 'more failure')} did not fit here. See the log or the summary.`));
    return commands.join('');
}
function warningAnnotation(text) {
    return (0,runner_syntax/* workflowCommand */.N)('warning', (0,clip/* clipEnd */.Oq)(text, 2 * LONGEST_PART));
}
function annotation(hosts, { message, output, file, line }, workspace) {
    const subject = (0,clip/* clipEnd */.Oq)((0,phrases/* listOf */.c3)(hosts, 4), 200);
    const text = (0,clip/* clipEnd */.Oq)(subject === '' ? message : `${subject}: ${message}`, LONGEST_PART);
    return (0,runner_syntax/* workflowCommand */.N)('error', output ? `${text}\n${(0,clip/* clipStart */.rh)(output, LONGEST_PART)}` : text, {
        title: subject || 'salticid',
        file: file && (0,text_files/* displayPath */.Gt)((0,external_node_path_.resolve)(file), workspace),
        line,
    });
}

;// CONCATENATED MODULE: ./.build/report/log/host-lines.js


const MARKS = {
    command: '$ ',
    stdout: '| ',
    stderr: '! ',
    info: '- ',
    warning: '- warning: ',
    debug: '. ',
};
/** An event as lines of a host's log. Each starts with a mark, so output cannot pass for our own words. */
function hostLines(event) {
    switch (event.type) {
        case 'task-start':
            return `> ${event.task}`;
        case 'lines':
            return (0,phrases/* indent */.pZ)(event.text, MARKS[event.kind]);
        case 'task-end': {
            const outcome = `${event.task} ${event.status} (${(0,phrases/* formatDuration */.a3)(event.durationMs)})`;
            return event.failure ? (0,phrases/* indent */.pZ)(`${outcome}: ${(0,report_failures/* failureText */.kY)(event.failure)}`, '✗ ') : `✓ ${outcome}`;
        }
    }
}

;// CONCATENATED MODULE: ./.build/report/log/spool.js





const BLOCK_SIZE = 64 * 1024;
/** Holds a host's log until its turn: in memory while it is short, and then in a temporary file. */
class Spool {
    #recent = '';
    #file;
    #loss;
    add(text) {
        this.#recent += text;
        if (this.#recent.length < BLOCK_SIZE)
            return;
        try {
            const flag = this.#file === undefined ? 'wx' : 'a';
            this.#file ??= (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `salticid-log-${(0,external_node_crypto_.randomUUID)()}`);
            if (this.#loss === undefined)
                (0,external_node_fs_.appendFileSync)(this.#file, this.#recent, { flag, mode: 0o600 });
        }
        catch (error) {
            // A full disk here is no reason to break off a deploy.
            this.#loss = (0,text_files/* systemReason */.uc)(error);
        }
        this.#recent = '';
    }
    /** Writes out all that it holds, and removes its file. */
    drain(write) {
        if (this.#file !== undefined)
            this.#replay(this.#file, write);
        if (this.#loss !== undefined)
            write(`\n- part of this log was lost (${this.#loss}). Make room in the temp folder, or set log to stream.\n`);
        write(this.#recent);
        this.#recent = '';
    }
    #replay(file, write) {
        let descriptor;
        try {
            descriptor = (0,external_node_fs_.openSync)(file, 'r');
            for (;;) {
                const block = Buffer.allocUnsafe(BLOCK_SIZE);
                const size = (0,external_node_fs_.readSync)(descriptor, block);
                if (size === 0)
                    break;
                write(block.subarray(0, size));
            }
        }
        catch (error) {
            this.#loss ??= (0,text_files/* systemReason */.uc)(error);
        }
        if (descriptor === undefined)
            return;
        (0,external_node_fs_.closeSync)(descriptor);
        (0,external_node_fs_.rmSync)(file, { force: true });
    }
}

;// CONCATENATED MODULE: ./.build/report/log/grouped-log.js



/** Prints one group for each host, in the order of the plan. The open one is live, and the rest wait. */
function groupedLog(write, inActions) {
    let hosts = [];
    let live = 0;
    const open = () => {
        const host = hosts[live];
        if (!host)
            return;
        write(inActions ? (0,runner_syntax/* workflowCommand */.N)('group', host.name) : (0,runner_syntax/* inert */.t)(`\n${host.name}`));
        host.spool.drain(write);
    };
    const advance = () => {
        while (hosts[live]?.ended) {
            if (inActions)
                write((0,runner_syntax/* workflowCommand */.N)('endgroup'));
            live++;
            open();
        }
    };
    return (event) => {
        if (event.type === 'run-start') {
            hosts = event.hosts.map((name) => ({ name, spool: new Spool(), ended: false }));
            open();
        }
        else if (event.type === 'host-end' || event.type === 'run-end') {
            for (const host of 'host' in event ? hosts.slice(event.host, event.host + 1) : hosts)
                host.ended = true;
            advance();
        }
        else if ('host' in event) {
            const text = (0,runner_syntax/* inert */.t)(hostLines(event));
            if (event.host === live)
                write(text);
            else
                hosts[event.host]?.spool.add(text);
        }
    };
}

;// CONCATENATED MODULE: ./.build/report/log/status-line.js



const INTERVAL_MS = 20_000;
/** Shows that a run is alive while most of its hosts wait for their turn in the log. */
function statusLine(write) {
    let states = [];
    let timer;
    return (event) => {
        if (event.type === 'run-start') {
            const startedAt = performance.now();
            states = event.hosts.map(() => 'waiting');
            timer = setInterval(() => {
                write((0,runner_syntax/* inert */.t)(`[all hosts after ${(0,phrases/* formatDuration */.a3)(performance.now() - startedAt)}: ${tally(states)}]`));
            }, INTERVAL_MS).unref();
        }
        else if (event.type === 'task-start' || event.type === 'task-end') {
            states[event.host] = event.type === 'task-start' ? 'running' : 'waiting';
        }
        else if (event.type === 'host-end') {
            states[event.host] = event.status;
        }
        else if (event.type === 'run-end') {
            clearInterval(timer);
        }
    };
}

;// CONCATENATED MODULE: ./.build/report/log/stream-log.js



const WIDEST_PREFIX = 32;
/** Prints every line as it comes, after its host's name. */
function streamLog(write) {
    let prefixes = [];
    return (event) => {
        if (event.type === 'run-start') {
            const width = Math.min(WIDEST_PREFIX, Math.max(...event.hosts.map((name) => name.length)));
            prefixes = event.hosts.map((name) => `${name.padEnd(width)} `);
        }
        else if ('host' in event && event.type !== 'host-end') {
            write((0,runner_syntax/* inert */.t)((0,phrases/* indent */.pZ)(hostLines(event), prefixes[event.host])));
        }
    };
}

;// CONCATENATED MODULE: ./.build/report/log/index.js








/** The consumer that prints a run, in the style that the settings and the surroundings ask for. */
function createLog({ log, quiet, verbose }, streams) {
    const { out } = streams;
    const inActions = process.env.GITHUB_ACTIONS === 'true';
    const grouped = !quiet && (log === 'grouped' || (log === 'auto' && inActions));
    const consumers = [
        runLines(streams, inActions, quiet),
        grouped ? groupedLog(out, inActions) : streamLog(out),
        ...(grouped || (inActions && !quiet) ? [statusLine(out)] : []),
        recap(streams, inActions),
    ];
    const isShown = (event) => {
        if ('kind' in event)
            return event.kind === 'debug' ? verbose && !quiet : event.kind === 'warning' || !quiet;
        return !quiet || !('host' in event);
    };
    return (event) => {
        if (isShown(event))
            for (const consume of consumers)
                consume(event);
    };
}
function runLines({ out }, inActions, quiet) {
    return (event) => {
        if (event.type === 'run-start' && !quiet) {
            out((0,runner_syntax/* inert */.t)(`Running ${(0,phrases/* listOf */.c3)(event.tasks)} on ${(0,phrases/* plural */.LS)(event.hosts.length, 'host')}`));
        }
        else if (event.type === 'note' && event.kind === 'warning') {
            out(inActions ? warningAnnotation(event.text) : (0,runner_syntax/* inert */.t)(`Warning: ${event.text}`));
        }
        else if (event.type === 'note') {
            out((0,runner_syntax/* inert */.t)(event.text));
        }
    };
}
/** Repeats the failures where no group hides them. */
function recap({ out, err }, inActions) {
    return (event) => {
        if (event.type !== 'run-end')
            return;
        const { report } = event;
        const started = report.hosts.length > 0;
        // The runner reads the two streams in no order.
        const write = started || inActions ? out : err;
        const paragraphs = [...failureParagraphs(report), ...(started ? [verdictLine(report)] : [])];
        write((0,runner_syntax/* inert */.t)(`${started ? '\n' : ''}${paragraphs.join('\n\n')}`));
        if (inActions)
            out(errorAnnotations(report, process.env.GITHUB_WORKSPACE));
    };
}
function failureParagraphs(report) {
    return (0,report_failures/* groupFailures */.BR)(report).map(({ hosts, failure }) => {
        const text = [(0,report_failures/* failureText */.kY)(failure), failure.output].filter(Boolean).join('\n');
        return `${hosts.length > 0 ? (0,phrases/* listOf */.c3)(hosts, 50) : 'salticid'}: ${(0,phrases/* indent */.pZ)(text).trimStart()}`;
    });
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
;// CONCATENATED MODULE: ./.build/rollout/control.js



/** The ways in which a run is ended from outside its tasks. */
class RunControl {
    #cancel = new AbortController();
    #abandon = new AbortController();
    #fault;
    #cancelledByUser = false;
    constructor() {
        (0,external_node_events_.setMaxListeners)(0, this.cancelled);
    }
    /** Commands are to be stopped, and no more started. */
    get cancelled() {
        return this.#cancel.signal;
    }
    /** The reports are to be written now, without waiting for anything. */
    get abandoned() {
        return this.#abandon.signal;
    }
    /** The first error that belongs to no host. It fails the run, and later tasks are skipped. */
    get fault() {
        return this.#fault;
    }
    /** False when it was a fault that stopped the run. */
    get cancelledByUser() {
        return this.#cancelledByUser;
    }
    cancel() {
        this.#cancelledByUser = true;
        this.#cancel.abort(new cancellation/* CancelledError */.cc());
    }
    abandon() {
        this.#cancel.abort(new cancellation/* CancelledError */.cc());
        this.#abandon.abort(new cancellation/* CancelledError */.cc());
    }
    fail(error, kind) {
        this.#fault ??= (0,events_failure/* failureOf */.g5)(error, kind);
    }
}

// EXTERNAL MODULE: ./.build/events/line-buffer.js + 1 modules
var line_buffer = __webpack_require__(5113);
;// CONCATENATED MODULE: ./.build/host/host-log.js

/** One host's side of the event bus. */
class HostLog {
    bus;
    host;
    constructor(bus, host) {
        this.bus = bus;
        this.host = host;
    }
    get masker() {
        return this.bus.masker;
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
}

;// CONCATENATED MODULE: ./.build/ssh/marked-stream.js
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

;// CONCATENATED MODULE: ./.build/ssh/run-script.js



// Past the KILL, and still inside the 7.5 s that the Actions runner allows a cancelled step.
const STOP_PATIENCE_MS = (protocol/* STOP_GRACE_SECONDS */.s9 + 2) * 1000;
// After the script's own output, a `tee` that it started may still be writing. A daemon would never finish.
const LINGER_QUIET_MS = 300;
const LINGER_MOST_MS = 3000;
/**
 * Hands a script to a waiting shell and follows it to its end: usually the close of the channel, as the
 * exit status can overtake output. If a background process holds the channel, the end marks stand in.
 */
function runScript(shell, link, request) {
    const mark = Buffer.from(request.script.endMark);
    const stdout = new MarkedStream(mark, request.onStdout);
    const stderr = new MarkedStream(mark, request.onStderr);
    const cleanUps = [];
    const timers = [];
    let quiet;
    let exit;
    let stopRequested = false;
    return new Promise((resolve) => {
        // A watcher that was told to stop prints no marks, so with them the script ended by itself.
        const isComplete = () => exit !== undefined && stdout.sawMark && stderr.sawMark;
        const end = (outputHeld, whyNoExit = '') => {
            if (!exit)
                resolve({ how: 'unknown', reason: whyNoExit });
            else if (stopRequested && !isComplete())
                resolve({ how: 'stopped', ...exit });
            else
                resolve({ how: 'exited', outputHeld, ...exit });
        };
        const lingerIfComplete = () => {
            if (quiet)
                quiet.refresh();
            else if (isComplete())
                timers.push((quiet = setTimeout(end, LINGER_QUIET_MS, true)), setTimeout(end, LINGER_MOST_MS, true));
        };
        let openEnds = 2;
        for (const [source, stream, lastEvent] of [
            [shell, stdout, 'close'],
            [shell.stderr, stderr, 'end'],
        ]) {
            const onData = (chunk) => {
                stream.write(chunk);
                lingerIfComplete();
            };
            source.on('data', onData);
            source.once(lastEvent, () => {
                if (--openEnds === 0)
                    end(false, 'the host closed the channel without an exit status');
            });
            cleanUps.push(() => {
                source.off('data', onData);
                stream.flush();
            });
        }
        shell.once('exit', (exitCode, signal) => {
            exit = { exitCode, signal: signal ?? null };
            // OpenSSH closes the watcher's stdin by itself. Other servers may not.
            shell.end();
            lingerIfComplete();
        });
        shell.write(request.script.line);
        request.onSent();
        cleanUps.push((0,cancellation/* onAbort */.u7)(link.ended, () => {
            // An exit status alone is not enough: a recipe must not go on with part of the output.
            if (isComplete())
                end(false);
            else
                resolve({ how: 'unknown', reason: link.ended.reason.message });
        }), (0,cancellation/* onAbort */.u7)(request.stop, () => {
            stopRequested = exit === undefined;
            if (stopRequested)
                shell.write(protocol/* STOP_REQUEST */.VN);
            timers.push(setTimeout(end, STOP_PATIENCE_MS, true, 'the host did not confirm that it had stopped'));
        }));
    }).finally(() => {
        timers.forEach(clearTimeout);
        for (const cleanUp of cleanUps)
            cleanUp();
        if (!link.ended.aborted)
            shell.close();
    });
}

// EXTERNAL MODULE: ./.build/errors/connection-error.js
var connection_error = __webpack_require__(3169);
;// CONCATENATED MODULE: ./.build/ssh/start-shell.js



const NOISE_LIMIT = 64 * 1024;
/** The server would not open one more channel. Nothing ran, so it is safe to ask again. */
class ChannelRefused extends connection_error/* ConnectionError */.R {
}
/**
 * Opens a channel with a shell that waits for a script. Whatever the login's rc files print comes
 * before the greeting, and is dropped with it.
 */
function startShell(link, timeoutMs) {
    let cleanUp = () => undefined;
    return new Promise((resolve, reject) => {
        const heard = [];
        let opened;
        let late = false;
        const timer = setTimeout(() => {
            late = true;
            reject(noShell('No shell answered within the connect-timeout.', heard));
            opened?.close();
        }, timeoutMs);
        const stopListening = (0,cancellation/* onAbort */.u7)(link.ended, () => {
            reject(link.ended.reason);
        });
        cleanUp = () => {
            clearTimeout(timer);
            stopListening();
        };
        if (link.ended.aborted)
            return;
        link.client.exec(protocol/* START_COMMAND */.TL, (error, channel) => {
            if (error) {
                reject('reason' in error ? refused() : noShell('The server refused to run a command.', heard));
                return;
            }
            opened = channel;
            channel.on('error', () => undefined);
            channel.on('close', () => {
                reject(noShell('The login ended before a shell answered.', heard));
            });
            void Promise.all([greeting(channel, heard, 0), greeting(channel.stderr, heard, 1)]).then(() => {
                resolve(channel);
            });
            if (late)
                channel.close();
        });
    }).finally(() => {
        cleanUp();
    });
}
function greeting(stream, heard, slot) {
    return new Promise((resolve) => {
        let recent = '';
        const listen = (chunk) => {
            // The start is kept for an error message.
            if ((heard[slot] ?? '').length < NOISE_LIMIT)
                heard[slot] = (heard[slot] ?? '') + chunk.toString();
            recent = recent.slice(-64) + chunk.toString('latin1');
            if (!protocol/* GREETING */.ev.test(recent))
                return;
            stream.off('data', listen);
            resolve();
        };
        stream.on('data', listen);
    });
}
function refused() {
    return new ChannelRefused('the server refused to open a session.\nCheck MaxSessions in its sshd_config.');
}
function noShell(cause, heard) {
    const printed = heard.join('').trim();
    return new connection_error/* ConnectionError */.R(`the login works, but it gives no POSIX shell. ${cause}\n` +
        'Use an account that has a shell and no forced command, and whose rc files neither wait for input nor redirect output.' +
        (printed === '' ? '' : `\nIt printed: ${printed}`));
}

;// CONCATENATED MODULE: ./.build/ssh/shell-pool.js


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
        return (this.#first ??= startShell(this.link, this.options.startTimeoutMs).then((shell) => {
            this.#adopt(shell);
            this.#fill();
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
        const wanted = this.#waiters.size + this.options.spareShells - this.#idle.size;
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
        startShell(this.link, this.options.startTimeoutMs).then((shell) => {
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
        shell.once('exit', discard);
        shell.once('close', () => {
            this.#started--;
            discard();
            // Spares are not replaced for their own sake, or a host that ends idle shells would get an endless series.
            if (!diedUnused || this.#waiters.size > 0)
                this.#fill();
        });
        this.#handOut();
    }
    #failedToStart(error) {
        const isFull = error instanceof ChannelRefused;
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

;// CONCATENATED MODULE: ./.build/ssh/remote.js



/** A host on which scripts can be run. */
class Remote {
    connection;
    options;
    #pools = new WeakMap();
    constructor(connection, options) {
        this.connection = connection;
        this.options = options;
    }
    /** Logs in and sees a shell answer. */
    async connect() {
        await (await this.#pool()).proven();
    }
    /** Sends the script at most once. Throws only before it was sent; what happens after is an `Ending`. */
    async run(request) {
        const pool = await (0,cancellation/* unlessAborted */.Wh)(this.#pool(), request.stop);
        return runScript(await pool.take(request.stop), pool.link, request);
    }
    close() {
        this.connection.close();
    }
    async #pool() {
        const link = await this.connection.link();
        const pool = this.#pools.get(link) ?? new ShellPool(link, this.options);
        this.#pools.set(link, pool);
        return pool;
    }
}

// EXTERNAL MODULE: ./.build/host/capture.js
var capture = __webpack_require__(1199);
// EXTERNAL MODULE: ./.build/host/perform.js + 6 modules
var perform = __webpack_require__(5840);
;// CONCATENATED MODULE: ./.build/rollout/host-run.js




// Twice what the Action's outputs can hold in all.
const EXEC_CAPTURE_BYTES = 1024 * 1024;
/** One host's way through the steps of a run. It ends with exactly one status. */
class HostRun {
    index;
    steps;
    target;
    bus;
    #done = [];
    #startedAt;
    #failure;
    #execStdout;
    constructor(index, steps, target, bus) {
        this.index = index;
        this.steps = steps;
        this.target = target;
        this.bus = bus;
    }
    get nextStep() {
        return this.steps[this.#done.length];
    }
    get hasFailed() {
        return this.#failure !== undefined;
    }
    get execOutput() {
        return this.#execStdout && { text: this.#execStdout.text(), complete: !this.#execStdout.overflowed };
    }
    /** Never throws: whatever goes wrong is this host's failure alone. */
    async run(step) {
        this.#startedAt = performance.now();
        this.bus.emit({ type: 'task-start', host: this.index, task: step.name });
        // Even for a task that sends no command, so that a host never passes unreached.
        let reached = this.#done.length > 0;
        try {
            if (!reached)
                await (0,cancellation/* unlessAborted */.Wh)(this.target.remote.connect(), this.target.cancel);
            reached = true;
            this.#endStep(step, 'passed', await this.#perform(step));
        }
        catch (error) {
            const failure = (0,events_failure/* failureOf */.g5)(error, reached ? 'recipe' : 'internal');
            const cancelled = failure.kind === 'cancelled' && this.target.cancel.aborted;
            this.#failStep(step, cancelled ? 'cancelled' : reached ? 'failed' : 'unreachable', failure);
        }
    }
    /** Gives every step that is left a status, and a step that is still running too. */
    finish(whySkipped) {
        const step = this.nextStep;
        if (!step)
            return;
        if (this.#startedAt === undefined) {
            this.#skipRest(whySkipped);
        }
        else {
            const message = 'the run ended before this task did, so its outcome is unknown.\nCheck the host before you retry.';
            this.#failStep(step, 'cancelled', (0,events_failure/* failureOf */.g5)(new cancellation/* CancelledError */.cc(message), 'internal'));
        }
    }
    report() {
        return {
            name: this.target.name,
            status: this.#status(),
            rollback: 'none',
            durationMs: this.#done.reduce((sum, { durationMs }) => sum + durationMs, 0),
            ...(this.#failure && { error: this.#failure }),
            tasks: this.#done,
        };
    }
    async #perform({ work }) {
        if ('task' in work)
            return (0,perform/* perform */.y9)(this.target, work.task.body);
        const stdout = (this.#execStdout = new capture/* Capture */.R(EXEC_CAPTURE_BYTES));
        const onStdout = (chunk) => {
            stdout.write(chunk);
        };
        await (0,perform/* perform */.y9)({ ...this.target, onStdout }, (h) => h.exec(work.script, { capture: false }));
        return undefined;
    }
    #failStep(step, status, failure) {
        if (step !== this.nextStep)
            return;
        this.#failure = failure;
        this.#endStep(step, status, undefined);
        if (this.#done.length < this.steps.length)
            this.#skipRest(`${step.name} did not pass on this host`);
    }
    #endStep(step, status, value) {
        // An abandoned step may still end after `finish` has spoken for it.
        if (step !== this.nextStep)
            return;
        const durationMs = Math.round(performance.now() - (this.#startedAt ?? 0));
        this.#startedAt = undefined;
        this.#done.push({ name: step.name, status, durationMs, ...(value !== undefined && { value }) });
        this.bus.emit({
            type: 'task-end',
            host: this.index,
            task: step.name,
            status,
            durationMs,
            failure: this.#failure,
        });
        if (this.#done.length === this.steps.length)
            this.#end();
    }
    #skipRest(reason) {
        for (const { name } of this.steps.slice(this.#done.length)) {
            this.#done.push({ name, status: 'skipped', durationMs: 0, reason });
            this.bus.emit({ type: 'lines', host: this.index, kind: 'info', text: `${name} skipped: ${reason}` });
        }
        this.#end();
    }
    #end() {
        this.target.remote.close();
        this.bus.emit({ type: 'host-end', host: this.index, status: this.#status() });
    }
    #status() {
        return this.#done.find(({ status }) => status !== 'passed')?.status ?? 'passed';
    }
}

;// CONCATENATED MODULE: ./.build/rollout/rollout.js




// A new shell takes two round trips and a command one, so three keep ahead of a series of commands.
const SPARE_SHELLS = 3;
/** Runs each step on all its hosts before the next. A failure lets the step's other hosts finish, then halts. */
async function rollOut(plan, context) {
    const { bus, control, settings } = context;
    bus.emit({
        type: 'run-start',
        hosts: plan.hosts.map(({ name }) => name),
        tasks: plan.steps.map(({ name }) => name),
    });
    const hosts = hostRuns(plan, context);
    let whySkipped = 'the run was cancelled';
    for (const step of plan.steps) {
        await (0,cancellation/* unlessAborted */.Wh)(runStep(step, hosts, settings.parallel, control), control.abandoned).catch((error) => {
            if (!control.abandoned.aborted)
                control.fail(error, 'internal');
        });
        if (control.cancelled.aborted)
            break;
        if (control.fault ?? hosts.some(({ hasFailed }) => hasFailed)) {
            whySkipped = `the run halted after a failure in ${step.name}`;
            break;
        }
    }
    for (const host of hosts)
        host.finish(whySkipped);
    return {
        hosts: hosts.map((host) => host.report()),
        execOutputs: hosts.flatMap((host) => host.execOutput ?? []),
    };
}
function hostRuns(plan, { network, bus, control, settings }) {
    return plan.hosts.map(({ name, endpoint, env }, index) => {
        const steps = plan.steps.filter(({ hosts }) => hosts.has(name));
        const log = new HostLog(bus, index);
        const spareShells = steps.some(({ work }) => 'task' in work) ? SPARE_SHELLS : 0;
        const remote = new Remote(network.connection(endpoint, log.write.bind(log)), { spareShells, startTimeoutMs: settings.connectTimeout });
        const target = {
            name,
            user: endpoint.user,
            remote,
            log,
            env,
            timeoutMs: settings.timeout,
            cancel: control.cancelled,
        };
        return new HostRun(index, steps, target, bus);
    });
}
async function runStep(step, hosts, parallel, control) {
    const due = hosts.filter(({ nextStep }) => nextStep === step);
    const queue = due.values();
    const worker = async () => {
        for (const host of queue) {
            if (control.cancelled.aborted || host.nextStep !== step)
                return;
            await host.run(step);
        }
    };
    await Promise.all(Array.from({ length: Math.min(parallel, due.length) }, worker));
}

// EXTERNAL MODULE: ./node_modules/ssh2/lib/index.js
var lib = __webpack_require__(5472);
;// CONCATENATED MODULE: ./.build/ssh/keyring.js



const DEFAULT_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
const KEY_BLOCK = /-----BEGIN ([A-Z ]*PRIVATE KEY)-----[^]*?-----END \1-----/g;
const PUBLIC_KEY = /^(?:ssh-|ecdsa-|sk-)\S+ AAAA|BEGIN [A-Z\d ]*PUBLIC KEY/;
const WHOLE_FILE = 'Give the whole private key file, from its BEGIN line to its END line, or the path to it.';
/** Reads each private key once: a passphrase costs a quarter of a second every time. */
class Keyring {
    onSecret;
    defaultPassphrase;
    #keys = new Map();
    #defaults;
    constructor(onSecret, defaultPassphrase) {
        this.onSecret = onSecret;
        this.defaultPassphrase = defaultPassphrase;
    }
    keysOf(source) {
        const id = JSON.stringify([source.textOrPath, source.passphrases]);
        const keys = this.#keys.get(id) ?? this.#load(source);
        this.#keys.set(id, keys);
        return keys;
    }
    /** The keys that `ssh` tries unasked. Nobody named them, so one that is absent or locked is no error. */
    defaultKeys() {
        const passphrases = this.defaultPassphrase === undefined ? [] : [this.defaultPassphrase];
        return (this.#defaults ??= DEFAULT_FILES.flatMap((textOrPath) => {
            try {
                return this.keysOf({ textOrPath, passphrases, origin: textOrPath, passphraseOrigin: '' });
            }
            catch (error) {
                if (error instanceof usage_error/* UsageError */.e)
                    return [];
                throw error;
            }
        }));
    }
    #load(source) {
        const text = isKeyText(source.textOrPath) ? (0,text_files/* withUnixLineEnds */.ry)(source.textOrPath) : readKeyFile(source);
        const blocks = text.match(KEY_BLOCK) ?? [];
        const begun = text.match(/-----BEGIN [A-Z ]*PRIVATE KEY/g)?.length ?? 0;
        if (blocks.length === 0 || blocks.length < begun)
            throw refusal(source, whyNoKey(text));
        return blocks.map((block) => {
            this.onSecret(keyMaterial(block));
            return parseBlock(block.replace(/^[ \t]+|[ \t]+$/gm, ''), source);
        });
    }
}
/** The part of a key setting to mask: nothing of a path, and not the BEGIN and END lines that every key has. */
function keyMaterial(textOrPath) {
    return isShowablePath(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}
function isKeyText(value) {
    return /\n|-----|^PuTTY/.test(value) || PUBLIC_KEY.test(value);
}
/** A mangled key can look like a path, but it is long, and has none of a file name's punctuation. */
function isShowablePath(value) {
    return !isKeyText(value) && value.length < 260 && (value.length < 20 || /[._\\-]|^[~/]/.test(value));
}
function readKeyFile(source) {
    try {
        return (0,text_files/* readTextFile */.Gu)((0,text_files/* localPath */.$S)(source.textOrPath));
    }
    catch (error) {
        const problem = isShowablePath(source.textOrPath)
            ? `names the file ${source.textOrPath}, which cannot be read: ${(0,text_files/* systemReason */.uc)(error)}.`
            : 'is neither a key nor a file.';
        throw refusal(source, `${problem} ${WHOLE_FILE}`);
    }
}
function whyNoKey(text) {
    if (PUBLIC_KEY.test(text))
        return 'is a public key. Give the private key: the file without .pub.';
    if (text.startsWith('PuTTY'))
        return "is in PuTTY's format. Convert it: puttygen key.ppk -O private-openssh -o key";
    return `${text.includes('-----BEGIN') ? 'is cut off before its END line' : 'holds no private key'}. ${WHOLE_FILE}`;
}
function parseBlock(block, source) {
    if (/BEGIN (?:ENCRYPTED )?PRIVATE/.test(block)) {
        throw refusal(source, 'is in PKCS#8 format. Rewrite a copy in OpenSSH format: ssh-keygen -p -f copy');
    }
    for (const passphrase of [undefined, ...source.passphrases]) {
        const key = lib.utils.parseKey(block, passphrase);
        if (key && !(key instanceof Error))
            return key;
    }
    if (!isEncrypted(block))
        throw refusal(source, `is damaged, or of a type other than Ed25519, ECDSA and RSA. ${WHOLE_FILE}`);
    const problem = source.passphrases.length > 0
        ? 'does not open with the passphrase. Check'
        : 'has a passphrase. Put it in';
    throw refusal(source, `${problem} ${source.passphraseOrigin}.`);
}
function isEncrypted(block) {
    const body = Buffer.from(block.split('\n')[1] ?? '', 'base64');
    return block.includes('ENCRYPTED') || body.includes('bcrypt');
}
function refusal({ origin, location }, problem) {
    return new usage_error/* UsageError */.e(`The key in ${origin} ${problem}`, location);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./.build/ssh/dial-error.js

/** Connecting failed. Nothing was sent that could have run. */
class DialError extends connection_error/* ConnectionError */.R {
    worthRetrying;
    constructor(message, 
    /** False for refused keys and credentials, where trying again only gets an account locked. */
    worthRetrying) {
        super(message);
        this.worthRetrying = worthRetrying;
    }
}

;// CONCATENATED MODULE: ./.build/ssh/link.js




/** One logged-in SSH connection, until it ends. */
class Link {
    name;
    client;
    socket;
    #ending = new AbortController();
    #leaveGateway;
    constructor(name, client, socket, gateway) {
        this.name = name;
        this.client = client;
        this.socket = socket;
        (0,external_node_events_.setMaxListeners)(0, this.ended);
        client.on('error', (error) => {
            const cause = 'errno' in error ? (0,text_files/* systemReason */.uc)(error) : error.message;
            this.#end(`the connection was lost (${error.level === 'client-timeout' ? 'it stopped answering' : cause})`);
        });
        for (const event of ['end', 'close']) {
            socket.on(event, () => {
                this.#end('the connection was lost (the other side closed it)');
            });
        }
        this.#leaveGateway =
            gateway &&
                (0,cancellation/* onAbort */.u7)(gateway.ended, () => {
                    this.#end(`the connection to the gateway ${gateway.name} was lost`);
                });
    }
    /** Aborted, with a `ConnectionError`, as soon as the link is of no more use. */
    get ended() {
        return this.#ending.signal;
    }
    close() {
        if (!this.ended.aborted)
            this.client.end();
        this.#end('the connection was closed');
    }
    #end(reason) {
        if (this.ended.aborted)
            return;
        this.#ending.abort(new connection_error/* ConnectionError */.R(reason));
        this.#leaveGateway?.();
        // A dead peer never answers a polite close, and an open socket would keep the process alive.
        this.socket.destroy();
    }
}

;// CONCATENATED MODULE: ./.build/ssh/login.js


/** One login: hands ssh2 each credential in turn, and explains a refusal. */
class Login {
    endpoint;
    #untried;
    #passedOver = [];
    #sent = [];
    #tried = new Set();
    #offered;
    #passwordSent = false;
    constructor(endpoint, keyring) {
        this.endpoint = endpoint;
        this.#untried = this.#attempts(keyring);
    }
    /** The next request that the server would consider. `offered` is unknown before its first answer. */
    next(offered, lastWasAccepted) {
        this.#offered = offered ?? undefined;
        // A server that wants a password first refuses even the right key until it has had it.
        if (lastWasAccepted)
            this.#passedOver.unshift(...this.#sent
                .splice(0)
                .slice(0, -1)
                .filter(({ method }) => method === 'publickey'));
        const attempt = this.#nextUsable();
        if (attempt)
            this.#sent.push(attempt);
        if (attempt?.label !== undefined)
            this.#tried.add(attempt.label);
        if (attempt?.method === 'password')
            this.#passwordSent = true;
        return attempt?.request ?? false;
    }
    refusal() {
        const { user, role } = this.endpoint;
        const prefix = role === 'gateway' ? 'gateway-' : '';
        const tried = this.#tried.size > 0 ? `Tried ${(0,phrases/* listOf */.c3)([...this.#tried])}.` : 'There was no credential for it.';
        const offered = this.#offered ? ` The server takes: ${this.#offered.join(', ')}.` : '';
        return (`the login as ${user} was refused. ${tried}${offered}\n` +
            `Check the user name and the ${prefix}key or ${prefix}password setting. ` +
            "A key's public half must be in that account's ~/.ssh/authorized_keys.");
    }
    /** A server that wants two credentials offers the second way only after the first, so nothing is dropped. */
    #nextUsable() {
        const isUsable = ({ method }) => (this.#offered?.includes(method) ?? true) && !(this.#passwordSent && method !== 'publickey');
        const index = this.#passedOver.findIndex(isUsable);
        if (index >= 0)
            return this.#passedOver.splice(index, 1)[0];
        for (let step = this.#untried.next(); step.done !== true; step = this.#untried.next()) {
            if (isUsable(step.value))
                return step.value;
            this.#passedOver.push(step.value);
        }
        return undefined;
    }
    /** What was given comes before what is merely at hand, which could use up the server's attempts. */
    *#attempts(keyring) {
        const { user: username, password } = this.endpoint;
        const withKey = (key) => ({
            method: 'publickey',
            label: `the key ${describeKey(key.getPublicSSH())}`,
            request: { type: 'publickey', username, key },
        });
        const keys = new Set(this.endpoint.keys.flatMap((source) => keyring.keysOf(source)));
        yield* [...keys].map(withKey);
        // Asks what the server takes, so that a password goes only where passwords are wanted.
        if (keys.size === 0)
            yield { method: 'none', label: undefined, request: { type: 'none', username } };
        if (password !== undefined) {
            yield { method: 'password', label: 'the password', request: { type: 'password', username, password } };
            const prompt = (_name, _help, _lang, asked, answer) => {
                answer(asked.map(({ echo }) => (echo ? '' : this.#passwordOnce(password))));
            };
            yield {
                method: 'keyboard-interactive',
                label: 'the password',
                request: { type: 'keyboard-interactive', username, prompt },
            };
        }
        const agent = process.env.SSH_AUTH_SOCK;
        if (agent)
            yield { method: 'publickey', label: "the agent's keys", request: { type: 'agent', username, agent } };
        yield* keyring
            .defaultKeys()
            .filter((key) => !keys.has(key))
            .map(withKey);
    }
    /** A second question wants something else, such as a one-time code or a new password. */
    #passwordOnce(password) {
        const answer = this.#passwordSent ? '' : password;
        this.#passwordSent = true;
        return answer;
    }
}

;// CONCATENATED MODULE: ./.build/ssh/open-socket.js






const ADMINISTRATIVELY_PROHIBITED = 1;
/** A byte stream to the endpoint's SSH port: over TCP, or forwarded by its gateway. */
function openSocket(endpoint, gateway, giveUp) {
    return gateway ? forwarded(endpoint, gateway, giveUp) : direct(endpoint, giveUp);
}
async function direct(endpoint, giveUp) {
    // Nagle's algorithm would add a round trip to every command.
    const socket = (0,external_node_net_.connect)({ host: endpoint.address, port: endpoint.port, noDelay: true });
    try {
        await (0,external_node_events_.once)(socket, 'connect', { signal: giveUp });
        return socket;
    }
    catch (error) {
        socket.on('error', () => undefined).destroy();
        const cause = (error instanceof AggregateError ? error.errors[0] : error);
        if (cause.syscall === 'getaddrinfo') {
            const advice = 'Check its spelling, declare it in the recipe, or set the gateway that knows it.';
            throw new DialError(`the name ${endpoint.address} could not be looked up.\n${advice}`, cause.code === 'EAI_AGAIN');
        }
        throw new DialError(`cannot connect to ${addressOf(endpoint)}: ${giveUp.aborted ? 'no answer' : (0,text_files/* systemReason */.uc)(cause)}.\n` +
            'Check the address and port, that sshd is running, and that no firewall is in the way.', true);
    }
}
async function forwarded(endpoint, gateway, giveUp) {
    const channel = new Promise((resolve, reject) => {
        gateway.client.forwardOut('127.0.0.1', 0, endpoint.address, endpoint.port, (error, stream) => {
            if (error)
                reject(error);
            else if (giveUp.aborted)
                stream.resume().close();
            else
                resolve(stream);
        });
    });
    try {
        return await (0,cancellation/* unlessAborted */.Wh)(channel, giveUp);
    }
    catch (error) {
        const { reason, message } = error;
        const subject = `the gateway ${gateway.name}`;
        if (reason === ADMINISTRATIVELY_PROHIBITED) {
            const advice = "Allow it with AllowTcpForwarding and PermitOpen in the gateway's sshd_config, and in the key's options.";
            throw new DialError(`${subject} refuses to forward to ${addressOf(endpoint)}.\n${advice}`, false);
        }
        const cause = giveUp.aborted ? 'no answer' : message.replace(/^\(SSH\) Channel open failure: /, '');
        throw new DialError(`${subject} cannot connect to ${addressOf(endpoint)}: ${cause}.\n` +
            'Check the address and port as the gateway sees them, that sshd is running, and that the gateway allows forwarding.', true);
    }
}

;// CONCATENATED MODULE: ./.build/ssh/dial.js








/** One attempt to reach an endpoint, check its key and log in. */
async function dial(endpoint, gateway, giveUp, { trust, keyring, keepaliveMs, note }) {
    note('debug', `connecting to ${endpoint.user}@${addressOf(endpoint)}${gateway ? ` through ${gateway.name}` : ''}`);
    const socket = await openSocket(endpoint, gateway, giveUp);
    const client = new lib.Client();
    const login = new Login(endpoint, keyring);
    let hostKey;
    let loggingIn = false;
    return new Promise((resolve, reject) => {
        let settled = false;
        const fail = (error) => {
            if (settled)
                return;
            settled = true;
            stopListening();
            socket.destroy();
            reject(error);
        };
        const brokeOff = (cause) => loggingIn ? new DialError(`${cause}, and ${login.refusal()}`, false) : noHandshake(endpoint, cause);
        let stopListening = () => undefined;
        stopListening = (0,cancellation/* onAbort */.u7)(giveUp, () => {
            fail(loggingIn ? slowLogin(endpoint) : noHandshake(endpoint, 'no answer'));
        });
        client.on('error', (error) => {
            // ssh2 goes on to the next credential after these.
            if (error.level === 'agent')
                note('debug', `the agent failed: ${error.message}`);
            else if (error.level === 'client-authentication')
                fail(new DialError(login.refusal(), false));
            else if (error.level === 'handshake')
                fail(noCommonGround(endpoint, error.message));
            else
                fail(brokeOff(loggingIn ? `the server hung up (${error.message})` : error.message));
        });
        client.on('close', () => {
            fail(brokeOff('the server hung up'));
        });
        client.on('change password', () => {
            fail(new DialError(`the password of ${endpoint.user} has expired.\nLog in with ssh and change it.`, false));
        });
        client.once('handshake', () => {
            loggingIn = true;
            if (hostKey && trust.remember(endpoint, hostKey))
                note('info', `recorded the new host key ${describeKey(hostKey)}`);
        });
        client.once('ready', () => {
            if (settled)
                return;
            settled = true;
            stopListening();
            note('debug', `logged in as ${endpoint.user}`);
            resolve(new Link(endpoint.name, client, socket, gateway));
        });
        client.connect({
            sock: socket,
            username: endpoint.user,
            readyTimeout: 0,
            keepaliveInterval: keepaliveMs,
            keepaliveCountMax: 3,
            algorithms: { serverHostKey: trust.algorithmsFor(endpoint) },
            hostVerifier: (key) => {
                // Keys are exchanged again during a long connection.
                if (hostKey)
                    return hostKey.equals(key);
                note('debug', `the host key is ${describeKey(key)}`);
                const objection = trust.objection(endpoint, key);
                if (objection === undefined)
                    hostKey = Buffer.from(key);
                else
                    fail(new DialError(objection, false));
                return objection === undefined;
            },
            authHandler: (offered, partly, send) => {
                // ssh2's types leave out the `false` that ends a login.
                send((!settled && login.next(offered, partly === true)));
            },
        });
    });
}
function noHandshake(endpoint, cause) {
    return new DialError(`the SSH handshake with ${addressOf(endpoint)} did not finish: ${cause}.\n` +
        'Check that this port is an SSH server, and that it is not overloaded or blocking this machine.', true);
}
function noCommonGround(endpoint, cause) {
    return new DialError(`the SSH handshake with ${addressOf(endpoint)} failed (${cause}).\n` +
        'Compare with ssh -v. A server that has only SHA-1 algorithms needs an upgrade.', false);
}
function slowLogin({ user }) {
    return new DialError(`the login as ${user} got no answer in time.\nRaise connect-timeout, or read the server's log.`, false);
}

;// CONCATENATED MODULE: ./.build/ssh/connection.js







const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 4000;
/** The one connection to a host or gateway: made on first use, and again after it is lost. */
class Connection {
    endpoint;
    gateway;
    options;
    #closing = new AbortController();
    #current;
    #wasUp = false;
    constructor(endpoint, gateway, options) {
        this.endpoint = endpoint;
        this.gateway = gateway;
        this.options = options;
    }
    link() {
        return (this.#current ??= this.#connect().then((link) => this.#adopt(link), (error) => {
            // A host that was up may be rebooting. Other failures are kept, so that the hosts behind a
            // gateway do not each try its login, or wait out its timeout, again.
            if (this.#wasUp && error instanceof DialError && error.worthRetrying)
                this.#current = undefined;
            throw error;
        }));
    }
    close() {
        this.#closing.abort(new connection_error/* ConnectionError */.R('the connection was closed'));
    }
    #adopt(link) {
        this.#wasUp = true;
        const stopListening = (0,cancellation/* onAbort */.u7)(this.#closing.signal, () => {
            link.close();
        });
        (0,cancellation/* onAbort */.u7)(link.ended, () => {
            stopListening();
            this.#current = undefined;
        });
        return link;
    }
    async #connect() {
        // The gateway has its own allowance of time, so this one starts after it.
        await this.gateway?.link();
        const { connectTimeoutMs, note } = this.options;
        const deadline = performance.now() + connectTimeoutMs;
        let earlier;
        for (let attempts = 1;; attempts++) {
            const outcome = await this.#attempt(deadline);
            if (!(outcome instanceof DialError))
                return outcome;
            if (!outcome.worthRetrying)
                throw this.#named(outcome.message, false);
            // The jitter keeps hosts that one sshd turned away from all coming back together.
            const pause = Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
            const left = deadline - performance.now();
            if (left < pause + FIRST_PAUSE_MS) {
                // An attempt that the deadline cut short says less than the one before it.
                const { message } = left <= 0 ? (earlier ?? outcome) : outcome;
                throw this.#named(`${message} The connect-timeout is ${(0,phrases/* formatDuration */.a3)(connectTimeoutMs)}.`, true);
            }
            note(earlier ? 'debug' : 'info', `${(0,clip/* firstLine */.TM)(outcome.message)} Trying again.`);
            earlier = outcome;
            await (0,promises_.setTimeout)(pause, undefined, { signal: this.#closing.signal });
        }
    }
    async #attempt(deadline) {
        this.#closing.signal.throwIfAborted();
        const gateway = await this.gateway?.link();
        const giveUp = new AbortController();
        const abort = () => {
            giveUp.abort();
        };
        const timer = setTimeout(abort, Math.ceil(deadline - performance.now()) + 1);
        const stopListening = (0,cancellation/* onAbort */.u7)(this.#closing.signal, abort);
        try {
            return await dial(this.endpoint, gateway, giveUp.signal, this.options);
        }
        catch (error) {
            this.#closing.signal.throwIfAborted();
            if (error instanceof DialError)
                return error;
            throw error;
        }
        finally {
            clearTimeout(timer);
            stopListening();
        }
    }
    #named(message, worthRetrying) {
        const { role, name } = this.endpoint;
        return new DialError(role === 'gateway' ? `at the gateway ${name}, ${message}` : message, worthRetrying);
    }
}

;// CONCATENATED MODULE: ./.build/ssh/known-hosts.js



const ENTRY = /^(?:(@revoked|@cert-authority)\s+)?([^@\s]\S*)\s+(\S+)\s+([A-Za-z\d+/]+=*)(?:\s|$)/;
/** Reads OpenSSH's known_hosts format: lists, patterns, negations, hashed names and `@revoked`. */
function parseKnownHosts(text, source) {
    const keys = [];
    const badLines = [];
    for (const [index, untrimmed] of text.split(/\r\n?|\n/).entries()) {
        const line = untrimmed.trim();
        if (line === '' || line.startsWith('#'))
            continue;
        const [, marker, names = '', type, base64 = ''] = ENTRY.exec(line) ?? [];
        const blob = Buffer.from(base64, 'base64');
        if (type === undefined || keyTypeOf(blob) !== type) {
            badLines.push(index + 1);
        }
        else if (marker !== '@cert-authority') {
            // An authority's key signs certificates, which ssh2 cannot check. It is not the host's own key.
            const place = `line ${index + 1} of ${source}`;
            keys.push({ blob, revoked: marker === '@revoked', place, appliesTo: nameMatcher(names) });
        }
    }
    return { keys, badLines };
}
function knownHostsName(address, port) {
    return (port === 22 ? address : `[${address}]:${port}`).toLowerCase();
}
function knownHostsLine(name, blob) {
    return `${name} ${keyTypeOf(blob) ?? ''} ${blob.toString('base64')}`;
}
function nameMatcher(names) {
    const [, salt, hash] = /^\|1\|([^|]+)\|([^|]+)$/.exec(names) ?? [];
    if (salt !== undefined) {
        return (name) => (0,external_node_crypto_.createHmac)('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
    }
    const patterns = names.toLowerCase().split(',');
    if (!/[*?!]/.test(names))
        return (name) => patterns.includes(name);
    const rules = patterns.map((pattern) => ({
        negated: pattern.startsWith('!'),
        form: (0,matching/* wildcard */.XQ)(pattern.replace(/^!/, '')),
    }));
    return (name) => {
        const matching = rules.filter(({ form }) => form.test(name));
        return matching.length > 0 && !matching.some(({ negated }) => negated);
    };
}

;// CONCATENATED MODULE: ./.build/ssh/trust-store.js






const OWN_FILE = '~/.ssh/known_hosts';
const EXPECTED = 'lines like "web1 ssh-ed25519 AAAA…", as ssh-keyscan prints them';
/** The keys of the `known-hosts` setting and of the user's own file. */
class TrustStore {
    warn;
    #keys;
    /** A connection asks several times, and each hashed line costs an HMAC. */
    #keysByName = new Map();
    #fileForNewKeys = OWN_FILE;
    constructor(textOrPath, mayCreateFile, warn) {
        this.warn = warn;
        if (textOrPath === undefined) {
            this.#keys = [];
        }
        else if (/\n|\sAAAA/.test(textOrPath)) {
            this.#keys = this.#parseGiven(textOrPath, 'the known-hosts setting');
        }
        else {
            this.#keys = this.#parseGiven(readGivenFile(textOrPath, mayCreateFile), textOrPath);
            this.#fileForNewKeys = textOrPath;
        }
        this.#keys = this.#keys.concat(this.#readOwnFile());
    }
    keysFor(name) {
        const keys = this.#keysByName.get(name) ?? this.#keys.filter((key) => key.appliesTo(name));
        this.#keysByName.set(name, keys);
        return keys;
    }
    /** Trusts a known_hosts line for this run and, if the file can be written, for later ones. */
    add(line) {
        this.#keys.push(...parseKnownHosts(line, 'the keys accepted in this run').keys);
        this.#keysByName.clear();
        const path = (0,text_files/* localPath */.$S)(this.#fileForNewKeys);
        try {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true, mode: 0o700 });
            const lacksLineEnd = (0,external_node_fs_.existsSync)(path) && /[^\n]$/.test((0,text_files/* readTextFile */.Gu)(path));
            (0,external_node_fs_.appendFileSync)(path, `${lacksLineEnd ? '\n' : ''}${line}\n`);
        }
        catch (error) {
            this.warn(`Cannot write ${this.#fileForNewKeys}: ${(0,text_files/* systemReason */.uc)(error)}. Add this line yourself: ${line}`);
        }
    }
    #parseGiven(text, source) {
        const { keys, badLines } = parseKnownHosts(text, source);
        if (badLines.length === 0)
            return keys;
        const problem = `Line ${(0,phrases/* listOf */.c3)(badLines.map(String))} of ${source} is not a host key. Use ${EXPECTED}.`;
        if (keys.length === 0)
            throw new usage_error/* UsageError */.e(problem);
        this.warn(problem);
        return keys;
    }
    #readOwnFile() {
        const path = (0,text_files/* localPath */.$S)(OWN_FILE);
        try {
            return (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })
                ? parseKnownHosts((0,text_files/* readTextFile */.Gu)(path), OWN_FILE).keys
                : [];
        }
        catch (error) {
            this.warn(`Cannot read ${OWN_FILE}: ${(0,text_files/* systemReason */.uc)(error)}. Mend it, or use the known-hosts setting.`);
            return [];
        }
    }
}
function readGivenFile(path, mayBeMissing) {
    if (/\bSHA256:/i.test(path)) {
        throw new usage_error/* UsageError */.e('The known-hosts setting holds a fingerprint. Move it to the fingerprint setting.');
    }
    if (mayBeMissing && !(0,external_node_fs_.existsSync)((0,text_files/* localPath */.$S)(path)))
        return '';
    try {
        return (0,text_files/* readTextFile */.Gu)((0,text_files/* localPath */.$S)(path));
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot read the known-hosts file ${path}: ${(0,text_files/* systemReason */.uc)(error)}. Give a path, or ${EXPECTED}.`);
    }
}

;// CONCATENATED MODULE: ./.build/ssh/trust.js


// `ssh-rsa` signatures use SHA-1 and are left out, as OpenSSH leaves them out. RSA keys sign with SHA-2.
const ALGORITHMS = [
    'ssh-ed25519',
    'ecdsa-sha2-nistp256',
    'ecdsa-sha2-nistp384',
    'ecdsa-sha2-nistp521',
    'rsa-sha2-512',
    'rsa-sha2-256',
];
/** Decides whether the key that a server offers is the right one. */
class Trust {
    store;
    pins;
    check;
    constructor(store, pins, check) {
        this.store = store;
        this.pins = pins;
        this.check = check;
    }
    /** Types of key that we hold come first, or a host with several would offer one that we cannot check. */
    algorithmsFor(endpoint) {
        const held = this.#vouching(endpoint).map(({ blob }) => keyTypeOf(blob));
        const isHeld = (algorithm) => held.includes(algorithm.replace(/^rsa-.*/, 'ssh-rsa'));
        return [...ALGORITHMS.filter(isHeld), ...ALGORITHMS.filter((algorithm) => !isHeld(algorithm))];
    }
    /** Why `key` is refused, or nothing if it is accepted. */
    objection(endpoint, key) {
        const offered = `It offered ${describeKey(key)}`;
        const revocation = this.#entries(endpoint).find(({ revoked, blob }) => revoked && blob.equals(key));
        if (revocation) {
            return `the host key is revoked by ${revocation.place}. ${offered}\nGive the host a new key, and trust that one.`;
        }
        if (this.#isTrusted(endpoint, key))
            return undefined;
        if (endpoint.fingerprints.length > 0) {
            return `the host key does not match its fingerprint option. ${offered}\nIf that is right, put it in the option.`;
        }
        if (this.check === 'off')
            return undefined;
        const line = knownHostsLine(nameOf(endpoint), key);
        const [previous] = this.#unrevoked(nameOf(endpoint));
        if (previous) {
            return (`the host key has changed, so someone may be posing as this host. ${offered}\n` +
                `Only if you know why it changed, replace ${previous.place} with: ${line}`);
        }
        if (this.check === 'accept-new' && this.pins.length === 0)
            return undefined;
        const problem = this.pins.length > 0 ? 'matches no fingerprint that was given' : 'is not known';
        return `the host key ${problem}. ${offered}\nIf that is right, add this line to known-hosts: ${line}`;
    }
    /** Call only once the server has proved that it holds `key`. True if the key was new and is now recorded. */
    remember(endpoint, key) {
        if (this.check !== 'accept-new' || this.#isTrusted(endpoint, key))
            return false;
        this.store.add(knownHostsLine(nameOf(endpoint), key));
        return true;
    }
    #isTrusted(endpoint, key) {
        if (endpoint.fingerprints.length > 0)
            return endpoint.fingerprints.includes(fingerprintOf(key));
        return (this.pins.includes(fingerprintOf(key)) || this.#vouching(endpoint).some(({ blob }) => blob.equals(key)));
    }
    /** As in OpenSSH, a line without a port vouches for any port that has no line of its own. */
    #vouching(endpoint) {
        const exact = this.#unrevoked(nameOf(endpoint));
        return exact.length > 0 ? exact : this.#unrevoked(knownHostsName(endpoint.address, 22));
    }
    #unrevoked(name) {
        return this.store.keysFor(name).filter(({ revoked }) => !revoked);
    }
    #entries(endpoint) {
        return [...new Set([nameOf(endpoint), knownHostsName(endpoint.address, 22)])].flatMap((name) => this.store.keysFor(name));
    }
}
function nameOf({ address, port }) {
    return knownHostsName(address, port);
}

;// CONCATENATED MODULE: ./.build/ssh/network.js






/** A run's connections: one to each host, and one to each gateway for all the hosts behind it. */
class Network {
    settings;
    listener;
    #connections = new Map();
    #keyring;
    #trust;
    /** Reads every key now, so that a bad one stops the run before anything connects. */
    static open(endpoints, settings, listener) {
        return Promise.resolve(new Network(endpoints, settings, listener));
    }
    constructor(endpoints, settings, listener) {
        this.settings = settings;
        this.listener = listener;
        const warn = (text) => {
            listener.note('warning', text);
        };
        const pins = settings.fingerprint.map((pin) => parseFingerprint(pin, 'the fingerprint setting'));
        const store = new TrustStore(settings.knownHosts, settings.hostKeyCheck === 'accept-new', warn);
        this.#trust = new Trust(store, pins, settings.hostKeyCheck);
        this.#keyring = new Keyring(listener.onSecret, settings.passphrase);
        for (const source of new Set(endpoints.flatMap(routeOf).flatMap(({ keys }) => keys))) {
            listener.onSecret(keyMaterial(source.textOrPath));
            this.#keyring.keysOf(source);
        }
        if (settings.hostKeyCheck === 'off') {
            warn('host-key-check is off, so anyone between here and a host can pose as it and take its secrets. Set known-hosts instead.');
        }
    }
    close() {
        // Hosts first: they were added after their gateways.
        for (const connection of [...this.#connections.values()].reverse())
            connection.close();
    }
    /** One for each endpoint object. */
    connection(endpoint, note) {
        const existing = this.#connections.get(endpoint);
        if (existing)
            return existing;
        const { gateway } = endpoint;
        const throughGateway = gateway &&
            this.connection(gateway, (kind, text) => {
                this.listener.note(kind, `gateway ${gateway.name}: ${text}`);
            });
        const connection = new Connection(endpoint, throughGateway, {
            trust: this.#trust,
            keyring: this.#keyring,
            keepaliveMs: this.settings.keepalive,
            connectTimeoutMs: this.settings.connectTimeout,
            note,
        });
        this.#connections.set(endpoint, connection);
        return connection;
    }
}

;// CONCATENATED MODULE: ./.build/run/run.js
















/** One run, from parsed settings to written reports. */
class Run {
    parsed;
    surroundings;
    control = new RunControl();
    bus;
    #files;
    #cleanUps = [];
    constructor(parsed, surroundings) {
        this.parsed = parsed;
        this.surroundings = surroundings;
        this.bus = new EventBus(new Masker(surroundings.onSecretLine), createLog(parsed.settings, surroundings));
        this.#files = new ReportFiles(parsed.settings, surroundings.jobSummary);
        maskSettings(parsed.settings, this.bus.masker);
    }
    /** Never rejects: every way of ending is in the report. */
    async execute() {
        const { bus, control } = this;
        const { masker } = bus;
        const startedAt = performance.now();
        let result = { hosts: [], execOutputs: [] };
        let ownFailure;
        try {
            result = await (0,declarations/* withDeclarations */.mO)(masker.add.bind(masker), (declarations) => this.#deploy(declarations));
        }
        catch (error) {
            ownFailure = (0,events_failure/* failureOf */.g5)(error, 'internal');
        }
        for (const cleanUp of this.#cleanUps.reverse())
            await cleanUp();
        await this.surroundings.windDown?.(allPassed(result.hosts));
        const unmasked = this.#report(result.hosts, control.fault ?? ownFailure, performance.now() - startedAt);
        const report = maskReport(unmasked, masker);
        for (const problem of await this.#files.write(report, maskNames(report, masker))) {
            if (problem !== ownFailure?.message)
                bus.note('warning', problem);
        }
        bus.emit({ type: 'run-end', report: unmasked });
        return { report, execOutputs: result.execOutputs.map((output) => maskOutput(output, masker)) };
    }
    async #deploy(declarations) {
        const { bus, control } = this;
        if (this.parsed.problem)
            throw this.parsed.problem;
        this.#files.check();
        const settings = this.parsed.settings.demo ? await this.#startDemo() : this.parsed.settings;
        const recipes = await findRecipes(settings.recipes);
        await (0,cancellation/* unlessAborted */.Wh)(loadRecipes(recipes), control.cancelled);
        // A rejection that the recipe left unhandled is noticed only after this turn.
        await new Promise(setImmediate);
        if (control.fault)
            return { hosts: [], execOutputs: [] };
        const plan = await makePlan(declarations, settings, recipes.length > 0);
        for (const { options } of declarations.hosts.values())
            bus.masker.addSensitive(options.env ?? {});
        const endpoints = plan.hosts.map(({ endpoint }) => endpoint);
        const network = await Network.open(endpoints, settings, {
            note: bus.note.bind(bus),
            onSecret: bus.masker.add.bind(bus.masker),
        });
        this.#cleanUps.push(network.close.bind(network));
        return rollOut(plan, { settings, network, bus, control });
    }
    async #startDemo() {
        const demo = await (await __webpack_require__.e(/* import() */ 104).then(__webpack_require__.bind(__webpack_require__, 7104))).startFleet();
        this.#cleanUps.push(demo.close);
        this.bus.note('info', demo.introduction);
        return { ...this.parsed.settings, ...demo.settings };
    }
    #report(hosts, failure, durationMs) {
        const { cancelled } = this.control;
        const passed = !failure && allPassed(hosts);
        // A cancel between tasks stops no host's command, and must still show as the reason.
        const unexplained = !passed && cancelled.aborted && !hosts.some(({ error }) => error);
        const error = failure ?? (unexplained ? (0,events_failure/* failureOf */.g5)(cancelled.reason, 'internal') : undefined);
        return {
            version: 1,
            status: passed ? 'passed' : this.control.cancelledByUser ? 'cancelled' : 'failed',
            dryRun: false,
            durationMs: Math.round(durationMs),
            ...(error && {
                error: hosts.length === 0 && error.kind === 'recipe' ? { ...error, kind: 'usage' } : error,
            }),
            hosts,
        };
    }
}
function allPassed(hosts) {
    return hosts.length > 0 && hosts.every(({ status }) => status === 'passed');
}
function maskSettings(settings, masker) {
    const { key, gatewayKey, passphrase, password, gatewayPassphrase, gatewayPassword, secrets, env } = settings;
    for (const text of [passphrase, password, gatewayPassphrase, gatewayPassword, ...Object.values(secrets)])
        masker.add(text);
    for (const text of [key, gatewayKey])
        masker.add(text && keyMaterial(text));
    masker.addSensitive(env);
}
function maskOutput({ text, complete }, masker) {
    // Output that was cut may end in the first half of a secret.
    const whole = complete ? text : text.slice(0, masker.safeCut(text, text.length - secret_patterns/* LONGEST_MATCH */.B$));
    return { text: masker.mask(whole), complete };
}


/***/ })

};
;