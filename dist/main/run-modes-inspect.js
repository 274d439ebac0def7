"use strict";
exports.id = 3511;
exports.ids = [3511];
exports.modules = {

/***/ 17886:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X$: () => (/* binding */ assertNoPassword),
/* harmony export */   is: () => (/* binding */ looksLikeAddress),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   tm: () => (/* binding */ isLoginName)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _options_port_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49337);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48332);



// Compiling the Unicode classes takes a millisecond, so ASCII names are tried first.
const ASCII_HOST_NAME = /^\w[\w.-]{0,252}$/;
const HOST_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,252}$/u;
const USER_NAME = /^[^\s:\p{Cc}-][^\s:\p{Cc}]*$/u;
/** Parses `host`, `user@host:port`, `[::1]:22`, `::1` and `ssh://…`. */
function parseAddress(text, { label, location }) {
    assertNoPassword(text, { label, location });
    const bare = text.trim().replace(/^ssh:\/\/(.*?)\/?$/i, '$1');
    const at = bare.lastIndexOf('@');
    const user = at < 0 ? undefined : bare.slice(0, at);
    const hostAndPort = bare.slice(at + 1);
    const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d{1,5}))?$/.exec(hostAndPort) ?? [];
    const host = (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(hostAndPort) ? hostAndPort : (bracketed ?? plain ?? '');
    const isValid = (ASCII_HOST_NAME.test(host) || HOST_NAME.test(host) || (0,_text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isIPv6 */ .w7)(host)) &&
        (user === undefined || USER_NAME.test(user)) &&
        (port === undefined || (0,_options_port_js__WEBPACK_IMPORTED_MODULE_2__/* .isPort */ .sW)(Number(port)));
    if (isValid)
        return { host, user, port: port === undefined ? undefined : Number(port) };
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${text}" in ${label} is not an address. Write it as host, user@host:port or [::1]:22.`, location);
}
/** Whether `text` may be sent to a server as the name of an account. */
function isLoginName(text) {
    return USER_NAME.test(text);
}
/** Throws if the address contains a password. Call this before any check whose error quotes the address. */
function assertNoPassword(text, { label, location }) {
    if (!/:.*@/.test(text.replace(/^\s*\w+:\/\//, '')))
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`An address in ${label} holds a password. Move it to the password setting or option.`, location);
}
/**
 * Whether `text` is clearly an address and not a bare word. In a recipe a bare word must be declared, so that
 * a typo is not looked up in DNS.
 */
function looksLikeAddress(text) {
    return /[@.:]/.test(text) || text === 'localhost';
}


/***/ }),

/***/ 91570:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* binding */ expandHosts),
/* harmony export */   UR: () => (/* binding */ toHostReferences),
/* harmony export */   wE: () => (/* binding */ undeclaredError)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14870);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81138);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17886);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5726);





function toHostReferences(given) {
    return [given ?? []].flat().map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
}
/**
 * Expands references to host names, in order and without duplicates. A name is tried as a host first, then as
 * a group or role, and last as an address.
 */
function expandHosts(entries, origin, names) {
    const { declared } = names;
    const hostsOf = (entry) => {
        const isHost = declared.has(entry.name) && (entry.kind ?? 'host') === 'host';
        const members = isHost ? [entry.name] : names.membersOf(entry);
        if (members)
            return members;
        return (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .expandRanges */ .hL)(entry.name, origin).flatMap((name) => {
            if (declared.has(name))
                return [name];
            if (name.includes('*'))
                return matchDeclaredHosts(name, [...declared.keys()], origin);
            if (!names.mayBeAddress(entry.name))
                throw undeclaredError('host', name, origin, (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, [...declared.keys(), ...names.otherNames]));
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(name, origin);
            return [name];
        });
    };
    // Check for passwords first, because later errors quote parts of the list.
    for (const { name } of entries)
        if (!declared.has(name))
            (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .assertNoPassword */ .X$)(name, origin);
    const hosts = new Set();
    for (const entry of entries) {
        for (const name of hostsOf(entry))
            hosts.add(name);
        (0,_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .checkHostCount */ .wB)(hosts.size, origin);
    }
    return hosts;
}
function undeclaredError(kind, name, { label, location }, suggestion) {
    return new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The ${kind} "${name}" in ${label} is not declared.${suggestion || ` Declare it: ${kind}('${name}').`}`, location);
}
function matchDeclaredHosts(pattern, declared, { label, location }) {
    const regex = (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .wildcardToRegExp */ .ny)(pattern);
    const matches = declared.filter((name) => regex.test(name));
    if (matches.length > 0)
        return matches;
    const advice = declared.length > 0
        ? `Choose among ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatList */ .ki)(declared)}.`
        : 'Declare hosts in the recipe, or give addresses.';
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`"${pattern}" in ${label} matches no declared host. ${advice}`, location);
}


/***/ }),

/***/ 5726:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ checkMembershipCount),
/* harmony export */   hL: () => (/* binding */ expandRanges),
/* harmony export */   wB: () => (/* binding */ checkHostCount)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14870);
/* harmony import */ var _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48332);



const MAX_HOSTS = 10_000;
const MAX_MEMBERSHIPS = 5_000_000;
const MAX_HOST_PATTERN_LENGTH = 1000;
/**
 * Expands `web[01-03]` to web01, web02 and web03. Also accepts `web[1,4-6]`, `db-[a-c]` and Ansible's
 * `web[01:09:2]`.
 */
function expandRanges(text, origin) {
    const range = text.length > MAX_HOST_PATTERN_LENGTH ? null : _text_host_list_js__WEBPACK_IMPORTED_MODULE_1__/* .HOST_RANGE */ .tk.exec(text);
    if (!range)
        return [text];
    const before = text.slice(0, range.index);
    const suffixes = expandRanges(text.slice(range.index + range[0].length), origin);
    const values = [];
    for (const span of range[0].slice(1, -1).split(',')) {
        values.push(...spanValues(span.trim(), text, origin));
        checkHostCount(values.length * suffixes.length, origin);
    }
    return values.flatMap((value) => suffixes.map((suffix) => before + value + suffix));
}
function checkHostCount(count, { label, location }) {
    if (count <= MAX_HOSTS)
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`There are over ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(MAX_HOSTS, 'host')} in ${label}. Split them between several runs.`, location);
}
/** `count` counts each host once for every group that contains it, directly or through other groups. */
function checkMembershipCount(count, location) {
    if (count <= MAX_MEMBERSHIPS)
        return;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The groups have over ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(MAX_MEMBERSHIPS, 'member')} in all, counting the hosts of nested groups. Nest them less deeply, or use fewer groups.`, location);
}
function spanValues(span, text, origin) {
    const fail = (problem) => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The range in "${text}" in ${origin.label} ${problem}`, origin.location);
    };
    const [first = '', last = first, stride = '1'] = span.split(/[-:]/);
    const isNumber = /^\d/.test(first);
    const ordinal = (end) => (isNumber ? Number(end) : end.charCodeAt(0));
    const [start, step] = [ordinal(first), Number(stride)];
    if (ordinal(last) < start)
        fail('runs backwards. Put the lower end first.');
    if (step === 0)
        fail('has a step of 0. Make it 1 or more.');
    if (!isNumber && first < 'a' !== last < 'a')
        fail('mixes capitals and small letters. Use one kind.');
    if (!Number.isSafeInteger(start))
        fail('has too large a number. Put its fixed digits before the bracket.');
    const length = Math.floor((ordinal(last) - start) / step) + 1;
    checkHostCount(length, origin);
    return Array.from({ length }, (_, index) => start + index * step).map((value) => isNumber ? String(value).padStart(first.length, '0') : String.fromCharCode(value));
}


/***/ }),

/***/ 52018:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  listTasks: () => (/* binding */ listTasks),
  showProject: () => (/* binding */ showProject)
});

// EXTERNAL MODULE: ./.build/release/src/inventory/environments.js
var environments = __webpack_require__(13154);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/recipe/declarations.js
var declarations = __webpack_require__(13107);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(6991);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/inventory/endpoint-resolver.js + 1 modules
var endpoint_resolver = __webpack_require__(94530);
// EXTERNAL MODULE: ./.build/release/src/inventory/task-assignments.js + 1 modules
var task_assignments = __webpack_require__(55487);
;// CONCATENATED MODULE: ./.build/release/src/inventory/overview.js







function taskOverview(fleet) {
    const { tasks, sequences, hooks } = fleet.declarations;
    const assignments = new task_assignments/* TaskAssignments */.S(fleet);
    const hooksByTask = (0,maps/* groupBy */.$)(hooks, ({ task, when }) => `${when} ${task}`);
    const hooksOf = (name, when) => (hooksByTask.get(`${when} ${name}`) ?? []).flatMap(({ hook }) => (0,declarations/* hookTaskName */.YF)(hook) ?? []);
    return {
        tasks: [...tasks.values()].map((task) => {
            const own = assignments.ownHosts(task);
            const { name, options } = task;
            const hosts = own ? [...own] : null;
            return {
                name,
                description: options.description ?? null,
                hosts,
                before: hooksOf(name, 'before'),
                after: hooksOf(name, 'after'),
            };
        }),
        sequences: [...sequences.values()].map(({ name, options, steps }) => ({
            name,
            description: options.description ?? null,
            tasks: steps,
        })),
    };
}
/** Describes the whole project or, if `only` is given, the hosts, groups, roles and tasks with that name. */
async function projectOverview(fleet, settings, only) {
    const { declarations } = fleet;
    const { tasks, sequences } = taskOverview(fleet);
    const endpoints = await (0,endpoint_resolver/* loadEndpointResolver */.c)({ hosts: fleet.hosts, gateways: declarations.gateways }, settings);
    const isWanted = ({ name }) => only === undefined || name === only;
    const tasksByOwner = (0,maps/* groupBy */.$)(declarations.tasks.values(), ({ owner }) => owner ? `${owner.kind} ${owner.name}` : '');
    const ownedBy = (kind, name) => (tasksByOwner.get(`${kind} ${name}`) ?? []).map((task) => task.name);
    const tasksByHost = (0,maps/* groupBy */.$)(tasks.flatMap(({ name, hosts }) => (hosts ?? []).map((host) => ({ name, host }))), ({ host }) => host);
    const route = (name) => {
        try {
            const endpoint = endpoints.host(name);
            const gateways = (0,ssh_endpoint/* routeOf */.L)(endpoint)
                .slice(0, -1)
                .map((hop) => hop.name);
            return { address: `${endpoint.user}@${(0,ssh_endpoint/* formatEndpointAddress */.t)(endpoint)}`, gateways };
        }
        catch (error) {
            // Still list the other hosts if one has no usable SSH address.
            if (only === undefined && error instanceof usage_error/* UsageError */.e)
                return { address: 'unknown', gateways: [] };
            throw error;
        }
    };
    const overview = {
        hosts: [...fleet.hosts.values()].filter(isWanted).map(({ name, groups, roles, options }) => ({
            name,
            ...route(name),
            groups,
            roles,
            vars: Object.keys(options.vars ?? {}),
            tasks: (tasksByHost.get(name) ?? []).map((task) => task.name),
        })),
        groups: [...fleet.groups]
            .map(([name, hosts]) => ({
            name,
            hosts: [...hosts],
            groups: fleet.children.get(name) ?? [],
            tasks: ownedBy('group', name),
        }))
            .filter(isWanted),
        roles: [...fleet.roles]
            .map(([name, hosts]) => ({ name, hosts: [...hosts], tasks: ownedBy('role', name) }))
            .filter(isWanted),
        tasks: tasks.filter(isWanted),
        sequences: sequences.filter(isWanted),
    };
    if (only === undefined || Object.values(overview).some((entries) => entries.length > 0))
        return overview;
    const names = [
        ...fleet.hosts.keys(),
        ...fleet.groups.keys(),
        ...fleet.roles.keys(),
        ...declarations.tasks.keys(),
    ];
    throw new usage_error/* UsageError */.e(`There is no host, group, role or task "${only}".${(0,matching/* didYouMean */.au)(only, names) || ' --show alone lists them all.'}`);
}

// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
;// CONCATENATED MODULE: ./.build/release/src/run/modes/inspect.js



const NOTHING_DECLARED = 'Nothing is declared here. Start a recipe with salticid-ci --init.\n';
/** `--list`: prints the tasks and sequences. */
function listTasks(context, format) {
    const overview = taskOverview(context.fleet);
    const rows = [
        ...overview.tasks.map(({ name, description }) => [name, description ?? '']),
        ...overview.sequences.map(({ name, description, tasks }) => [
            name,
            [description, `(${tasks.join(', then ')})`].join(' ').trim(),
        ]),
    ];
    const width = Math.max(0, ...rows.map(([name = '']) => name.length));
    const lines = rows.map(([name = '', text = '']) => `${`${name.padEnd(width)}  ${text}`.trimEnd()}\n`);
    if (format === 'json')
        printJson(context, overview);
    else
        context.print(lines.join('') || NOTHING_DECLARED);
    return 0;
}
/** `--show`: prints the project's declarations, or only those with the given name. */
async function showProject(context, only, format) {
    const { fleet, settings } = context;
    const environment = (0,environments/* namedEnvironment */.fM)(settings, fleet);
    const shown = environment === undefined ? fleet : fleet.inEnvironment(environment);
    const overview = await projectOverview(shown, settings, only);
    if (format === 'json')
        printJson(context, overview);
    else
        context.print(asText(overview, only === undefined ? 12 : Infinity) || NOTHING_DECLARED);
    return 0;
}
/** Masks each string separately. Masking the finished text could remove a part of the JSON syntax. */
function printJson({ bus, unmasked }, overview) {
    const masked = (_, value) => typeof value === 'string' ? bus.masker.clean(value) : value;
    unmasked.out(`${JSON.stringify(overview, masked, 2)}\n`);
}
function asText(overview, maxListLength) {
    const sections = Object.entries(overview);
    const entryText = ({ name, address, description, ...lists }) => {
        const details = Object.entries(lists).flatMap(([label, names]) => Array.isArray(names) && names.length > 0 ? [`    ${label}: ${(0,format/* formatList */.ki)(names, maxListLength)}\n`] : []);
        return `  ${[name, address ?? description].filter(Boolean).join('  ')}\n${details.join('')}`;
    };
    return sections
        .filter(([, entries]) => entries.length > 0)
        .map(([title, entries]) => `${title.charAt(0).toUpperCase()}${title.slice(1)}\n${entries.map(entryText).join('')}`)
        .join('\n');
}


/***/ }),

/***/ 76517:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ readWireStrings),
/* harmony export */   Tr: () => (/* binding */ parseFingerprints),
/* harmony export */   Yj: () => (/* binding */ keyTypeForAlgorithm),
/* harmony export */   a: () => (/* binding */ describePublicKey),
/* harmony export */   aO: () => (/* binding */ isShortRsaKey),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   o7: () => (/* binding */ encodeWireStrings),
/* harmony export */   yP: () => (/* binding */ SIGNATURE_HASHES),
/* harmony export */   zj: () => (/* binding */ keyTypeOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92969);


/** The hash that each signature algorithm uses. Ed25519 takes none. */
const SIGNATURE_HASHES = new Map([
    ['ssh-rsa', 'sha1'],
    ['rsa-sha2-256', 'sha256'],
    ['rsa-sha2-512', 'sha512'],
    ['ecdsa-sha2-nistp256', 'sha256'],
    ['ecdsa-sha2-nistp384', 'sha384'],
    ['ecdsa-sha2-nistp521', 'sha512'],
]);
/**
 * Returns the type name at the start of a key in SSH wire format, or undefined if `blob` is not such a key.
 */
function keyTypeOf(blob) {
    const type = blob.length > 4 ? blob.toString('latin1', 4, 4 + blob.readUInt32BE(0)) : '';
    return /^[\w@.-]{1,64}$/.test(type) ? type : undefined;
}
/** OpenSSH refuses an RSA key of under 1024 bits, whoever vouches for it. */
function isShortRsaKey(blob) {
    const [type, , modulus] = readWireStrings(blob, 0, 3);
    return String(type) === 'ssh-rsa' && BigInt(`0x0${modulus?.toString('hex') ?? ''}`) < 2n ** 1023n;
}
function fingerprintOf(blob) {
    return `SHA256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}
function describePublicKey(blob) {
    return `${keyTypeOf(blob) ?? 'a key'} ${fingerprintOf(blob)}`;
}
/** Returns the key type that a host key algorithm uses. For example, `rsa-sha2-512` uses `ssh-rsa`. */
function keyTypeForAlgorithm(algorithm) {
    return algorithm.replace(/^rsa-sha2-\d+/, 'ssh-rsa');
}
/** Reads up to `count` length-prefixed SSH strings. Returns fewer if `data` ends early. */
function readWireStrings(data, start, count) {
    const strings = [];
    for (let offset = start; strings.length < count && offset + 4 <= data.length;) {
        const end = offset + 4 + data.readUInt32BE(offset);
        if (end > data.length)
            break;
        strings.push(data.subarray(offset + 4, end));
        offset = end;
    }
    return strings;
}
/** Encodes each value as a length-prefixed SSH string. */
function encodeWireStrings(...strings) {
    return Buffer.concat(strings.flatMap((string) => {
        const length = Buffer.alloc(4);
        length.writeUInt32BE(string.length);
        return [length, Buffer.from(string)];
    }));
}
/** Parses `SHA256:…` fingerprints. It also accepts whole lines as `ssh-keygen -l` prints them. */
function parseFingerprints(texts, origin, location) {
    const words = texts.join(' ').replace(/\b\d{3,5} (SHA256:\S+) (?:(?!SHA256:).)*?\([A-Z\d-]+\)/g, '$1');
    const pins = words.split(/[\s,]+/).filter(Boolean);
    // An empty value, such as an unset variable, must be an error. It must not silently turn pinning off.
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