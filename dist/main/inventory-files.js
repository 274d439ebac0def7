"use strict";
exports.id = 9232;
exports.ids = [9232];
exports.modules = {

/***/ 19232:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readInventory: () => (/* binding */ readInventory)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/inventory/address.js
var address = __webpack_require__(17886);
// EXTERNAL MODULE: ./.build/release/src/inventory/ranges.js
var ranges = __webpack_require__(5726);
;// CONCATENATED MODULE: ./.build/release/src/inventory/files/builder.js



/** Replaces a value that is encrypted with Ansible Vault. */
const ENCRYPTED = Symbol('encrypted');
const MAX_GROUPS = 20_000;
/** Collects hosts and groups while an inventory is being read. The readers of all formats use it. */
class InventoryBuilder {
    file;
    hosts = new Map();
    groups = new Map();
    all;
    /** `file` is the file that is being read. It changes while a folder is read. */
    constructor(file) {
        this.file = file;
        this.all = this.group('all', () => ({ file, line: 1 }));
    }
    /** Returns the group with this name, and creates it if it is new. */
    group(name, place) {
        let group = this.groups.get(name);
        if (group)
            return group;
        if (this.groups.size > MAX_GROUPS)
            throw new usage_error/* UsageError */.e('The inventory has over 20,000 groups. Split it into several files.', place());
        const members = { hosts: new Set(), children: new Set() };
        group = { name, place, vars: new Map(), fileVars: new Map(), parents: new Set(), ...members };
        this.groups.set(name, group);
        return group;
    }
    /** Makes `child` a subgroup of `parent`. */
    addSubgroup(parent, child, place) {
        if (child === this.all || contains(child, parent)) {
            throw new usage_error/* UsageError */.e(`The group "${child.name}" would contain itself. Remove it from the children of "${parent.name}".`, place());
        }
        if (parent === this.all)
            return;
        parent.children.add(child);
        child.parents.add(parent);
    }
    /**
     * Adds the hosts of an Ansible pattern. A port in it becomes `ansible_port`, and is not part of the name.
     */
    addPattern(pattern, group, place) {
        return this.#expand(pattern, place).map((text) => {
            const hasPort = /^(?:\[.+\]|[^:]+):\d+$/.test(text) && !text.includes('@');
            if (!hasPort)
                return this.addHost(text, group, place);
            const { host: name, port } = (0,address/* parseAddress */.or)(text, inventoryOrigin(place));
            const host = this.addHost(name, group, place);
            if ((host.vars.get('ansible_port')?.value ?? port) !== port) {
                throw new usage_error/* UsageError */.e(`The host "${name}" is listed with two ports. Give each a name of its own, and set ansible_host and ansible_port.`, place());
            }
            host.vars.set('ansible_port', { value: port, place });
            return host;
        });
    }
    /** Adds the hosts of a pattern in a plain list. Each is named by its address as written. */
    addAddresses(pattern, place) {
        for (const name of this.#expand(pattern, place)) {
            (0,address/* parseAddress */.or)(name, inventoryOrigin(place));
            this.addHost(name, this.all, place);
        }
    }
    /** Expands the ranges in a pattern to host names. */
    #expand(pattern, place) {
        (0,address/* assertNoPassword */.X$)(pattern, inventoryOrigin(place));
        return (0,ranges/* expandRanges */.hL)(pattern, inventoryOrigin(place));
    }
    /** Adds the host with this name to a group, and creates the host if it is new. */
    addHost(name, group, place) {
        const host = this.hosts.get(name) ?? { name, place, vars: new Map(), groups: new Set() };
        this.hosts.set(name, host);
        if (host.groups.size === 0)
            (0,ranges/* checkHostCount */.wB)(this.hosts.size, inventoryOrigin(place));
        host.groups.add(group);
        group.hosts.add(host);
        return host;
    }
}
/**
 * Whether `outer` is or contains `inner`. It searches from both ends and stops when either search ends, so a
 * long chain is quick to build in any order.
 */
function contains(outer, inner) {
    if (outer.children.size === 0 || inner.parents.size === 0)
        return outer === inner;
    const [below, above] = [new Set([outer]), new Set([inner])];
    const upwards = above.values();
    for (const descendant of below) {
        const ancestor = upwards.next().value;
        if (!ancestor)
            return false;
        if (descendant === inner || ancestor === outer)
            return true;
        for (const child of descendant.children)
            below.add(child);
        for (const parent of ancestor.parents)
            above.add(parent);
    }
    return false;
}
/** Returns these groups and all groups that contain them, directly or not. */
function withAncestors(groups) {
    const found = new Set(groups);
    for (const { parents } of found)
        for (const parent of parents)
            found.add(parent);
    return found;
}
function inventoryOrigin(place) {
    return { label: 'the inventory', location: place() };
}

// EXTERNAL MODULE: ./.build/release/src/options/check-options.js
var check_options = __webpack_require__(34095);
;// CONCATENATED MODULE: ./.build/release/src/inventory/files/document.js



const MAX_YAML_ALIASES = 100_000;
/**
 * Parses YAML or JSON. A syntax error gives only the line and the kind of problem, because the parsers' own
 * messages quote the text, which may contain a password.
 */
async function parseInventoryDocument(text, file) {
    return parseJson(text, file) ?? parseYaml(text, file);
}
/** The YAML parser also reads JSON, but `JSON.parse` is many times faster on large generated inventories. */
function parseJson(text, file) {
    let root;
    try {
        root = JSON.parse(text, (_, value) => {
            if (!(0,check_options/* isRecord */.u4)(value))
                return value;
            return '__ansible_vault' in value ? ENCRYPTED : (value.__ansible_unsafe ?? value);
        });
    }
    catch {
        return undefined;
    }
    const offsetOf = (path) => path.reduce((from, key) => Math.max(from, text.indexOf(JSON.stringify(key), from)), 0);
    return { root, locationOf: createLocator(text, file, offsetOf) };
}
async function parseYaml(text, file) {
    const yaml = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    const document = yaml.parseDocument(text, {
        version: '1.1',
        stringKeys: true,
        uniqueKeys: false,
        prettyErrors: false,
        customTags: ansibleTags,
    });
    const offsetOf = (path) => {
        let [node, offset] = [document.contents, 0];
        for (const step of path) {
            if (!yaml.isMap(node))
                break;
            const pair = node.items.find(({ key }) => yaml.isScalar(key) && key.value === step);
            if (yaml.isScalar(pair?.key))
                offset = pair.key.range?.[0] ?? offset;
            node = pair?.value;
        }
        return offset;
    };
    const syntaxError = (problem, offset) => new usage_error/* UsageError */.e(`This is not valid YAML or JSON (${problem}). Check its indentation, quotes and commas.`, createLocator(text, file, () => offset)([])());
    const [error] = document.errors;
    if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) {
        throw new usage_error/* UsageError */.e('This file is nested too deeply. Write groups at the top level, and list only their names under children.', { file, line: 1 });
    }
    if (error)
        throw syntaxError(error.code.toLowerCase().replaceAll('_', ' '), error.pos[0]);
    // Check for duplicate keys here. The parser's own check takes quadratic time in the number of hosts.
    yaml.visit(document, {
        Map(_, { items }) {
            const seen = new Set();
            for (const { key } of items) {
                if (!yaml.isScalar(key) || key.value === '<<')
                    continue;
                if (seen.has(key.value))
                    throw syntaxError('a key is there twice', key.range?.[0] ?? 0);
                seen.add(key.value);
            }
        },
    });
    try {
        return {
            root: document.toJS({ maxAliasCount: MAX_YAML_ALIASES }),
            locationOf: createLocator(text, file, offsetOf),
        };
    }
    catch {
        throw syntaxError('an alias has no anchor, or expands too far', 0);
    }
}
/** Adjusts the YAML tags to match Ansible: `y` and `n` are strings, not booleans. Dates also stay strings. */
function ansibleTags(standard) {
    const bool = 'tag:yaml.org,2002:bool';
    return [
        ...standard.filter((tag) => typeof tag === 'string' || !/:(?:bool|timestamp)$/.test(tag.tag)),
        { tag: bool, default: true, test: /^(?:yes|true|on)$/i, resolve: () => true },
        { tag: bool, default: true, test: /^(?:no|false|off)$/i, resolve: () => false },
        { tag: '!vault', resolve: () => ENCRYPTED },
        { tag: '!unsafe', resolve: (text) => text },
    ];
}
/** Computes a line number only when it is read, so that hosts without errors cost nothing. */
function createLocator(text, file, offsetOf) {
    return (path) => () => ({
        file,
        get line() {
            return text.slice(0, offsetOf(path)).split('\n').length;
        },
    });
}

// EXTERNAL MODULE: ./.build/release/src/recipe/dependency-order.js
var dependency_order = __webpack_require__(86002);
// EXTERNAL MODULE: ./.build/release/src/options/port.js
var options_port = __webpack_require__(49337);
;// CONCATENATED MODULE: ./.build/release/src/inventory/files/ssh-args/route-options.js



/**
 * Returns the gateway and the ssh_config overrides that a host's extra `ssh` arguments give. The variables
 * come in the order of Ansible's command line. As in `ssh`, the first value wins, but the last `-F`.
 */
function routeOptions(variables, deferredErrors) {
    const options = {};
    const overrides = variables.flatMap((variable) => variable.overrides ?? []);
    const withFile = overrides.findLast(({ configFile }) => configFile !== undefined);
    const routed = variables.find(({ route }) => route !== undefined);
    if (routed?.route === 'unsupported') {
        const message = `${routed.subject} has a ProxyCommand that is more than a jump host. Move it to ssh_config, or give the gateway setting.`;
        deferredErrors.push({ error: new usage_error/* UsageError */.e(message, routed.place()), unless: 'gateway' });
    }
    else if (routed?.route) {
        const { hops, command } = routed.route;
        for (const hop of hops)
            (0,address/* parseAddress */.or)(hop, inventoryOrigin(routed.place));
        if (hops.length === 0)
            overrides.push({ lines: ['proxyjump none'], location: routed.place() });
        else
            options.gateway = hops.join(',');
        // ssh passes its `-F` on to the hosts of `-J`, but not to a ProxyCommand.
        const ssh = command ? command.overrides : withFile && { ...withFile, lines: [] };
        const yieldsToSetting = command?.isPlain === false;
        if (ssh || yieldsToSetting)
            options.gatewayDetails = { gateway: hops.join(','), ssh, key: command?.key, yieldsToSetting };
    }
    const main = withFile ?? overrides[0];
    if (main)
        options.ssh = { ...main, lines: overrides.flatMap(({ lines }) => lines) };
    return options;
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/shell-words.js
const WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/y;
const QUOTED = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/g;
/**
 * Splits a line into words as a shell does, up to a `#` comment. Returns `undefined` if a quote is not
 * closed.
 */
function splitShellWords(line) {
    const words = [];
    for (let rest = line.trim(); rest !== '' && !rest.startsWith('#');) {
        WORD.lastIndex = 0;
        const word = WORD.exec(rest)?.[0];
        if (word === undefined)
            return undefined;
        words.push(word.replace(QUOTED, unquote));
        rest = rest.slice(word.length).trimStart();
    }
    return words;
}
function unquote(_, escaped, double, single) {
    return escaped ?? double?.replace(/\\(["\\])/g, '$1') ?? single ?? '';
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/ssh-args/command-line.js
const FLAG = /^-([46AaCfGgKkMNnqsTtVvXxYy]*)(?:([BbcDEeFIiJLlmOoPpQRSWw])(.*))?$/s;
const KEYWORDS_BY_FLAG = {
    B: 'bindinterface',
    b: 'bindaddress',
    c: 'ciphers',
    I: 'pkcs11provider',
    i: 'identityfile',
    J: 'proxyjump',
    l: 'user',
    m: 'macs',
    P: 'tag',
    p: 'port',
};
/** Parses the arguments of `ssh`. Returns `undefined` if a flag is unknown or lacks its value. */
function parseSshCommandLine(args) {
    const line = { options: [], configFile: undefined, forwardTo: undefined, operands: [] };
    const words = [...args];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        if (word === '--')
            line.operands.push(...words.splice(0));
        else if (!word.startsWith('-'))
            line.operands.push(word);
        else {
            const [, switches, flag, attached] = FLAG.exec(word) ?? [];
            if (switches === undefined)
                return undefined;
            if (/[46]/.test(switches))
                line.options.push({ keyword: 'addressfamily', value: switches.includes('4') ? 'inet' : 'inet6' });
            if (flag === undefined)
                continue;
            const value = attached === '' ? words.shift() : attached;
            if (value === undefined || !addFlag(line, flag, value))
                return undefined;
        }
    }
    return line;
}
/** Returns false if the value is not valid for the flag. */
function addFlag(line, flag, argument) {
    const keyword = KEYWORDS_BY_FLAG[flag];
    if (keyword)
        line.options.push({ keyword, value: /\s/.test(argument) ? `"${argument}"` : argument });
    else if (flag === 'F')
        line.configFile = argument;
    else if (flag === 'W')
        line.forwardTo = argument;
    else if (flag === 'o') {
        const [, name, value] = /^\s*(\w+)[\s=]+(\S.*)$/.exec(argument) ?? [];
        // As in ssh, these keywords are for files only.
        if (name === undefined || value === undefined || /^(?:host|match|include)$/i.test(name))
            return false;
        line.options.push({ keyword: name.toLowerCase(), value: value.trim() });
    }
    return true;
}
/** Returns the value that `ssh` would use for an option, which is the first, without its quotes. */
function optionValue({ options }, keyword) {
    return options.find((option) => option.keyword === keyword)?.value.replace(/^(["'])(.*)\1$/, '$2');
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/ssh-args/parse.js



// Inventories often use these to turn off host key checks, which only the host-key-check setting may do.
const IGNORED_OPTION = /^(?:stricthostkeychecking |(?:user|global)knownhostsfile "?(?:\/dev\/null|none)"?$)/;
// A plain ProxyCommand names its jump host with `-W`, `-p` and `-l` alone.
const PLAIN_WORD = /^(?:[^-]|-(?:[Wplo]|[qAaCTx]+)$)/;
const ROUTING_OPTION = /-o\s*["']?(?:Proxy|Port|User\b|Hostname)/i;
/** Parses Ansible's extra `ssh` arguments. Returns `undefined` if they are not all valid flags. */
function parseSshArguments(text, location) {
    const words = splitShellWords(text);
    const line = words && parseSshCommandLine(words);
    if (!line || line.operands.length > 0)
        return undefined;
    return {
        user: optionValue(line, 'user'),
        port: optionValue(line, 'port'),
        route: parseRoute(line, location),
        overrides: toOverrides(line, ['user', 'port', 'proxyjump', 'proxycommand'], location),
    };
}
function parseRoute(line, location) {
    const keyword = line.options.find((option) => /^proxy(?:jump|command)$/.test(option.keyword))?.keyword;
    const target = keyword && optionValue(line, keyword);
    if (target === undefined)
        return undefined;
    if (target === 'none')
        return { hops: [] };
    if (keyword === 'proxyjump')
        return { hops: target.split(',').map(asAddress) };
    return parseProxyCommand(target, location) ?? 'unsupported';
}
/** Reads `ssh -W %h:%p bastion`, and the older `ssh bastion nc %h %p`, as a jump host. */
function parseProxyCommand(command, location) {
    const simplified = command.replace(/^exec\s+/, '').replace(/\$(?:HOME|\{HOME\})\//g, '~/');
    const [program = '', ...words] = splitShellWords(simplified) ?? [];
    const line = parseSshCommandLine(words);
    const [destination, ...remoteCommand] = line?.operands ?? [];
    if (!line || destination === undefined || !/^(?:\/usr\/bin\/)?ssh$/.test(program))
        return undefined;
    const forwards = line.forwardTo
        ? /^\[?%h\]?:%p$/.test(line.forwardTo) && remoteCommand.length === 0
        : /^(?:nc|ncat|netcat) %h %p$/.test(remoteCommand.join(' '));
    const overrides = toOverrides(line, ['user', 'port'], location);
    const [user, port] = [optionValue(line, 'user'), optionValue(line, 'port')];
    const routing = [
        destination,
        user,
        port,
        line.configFile,
        optionValue(line, 'hostname'),
        optionValue(line, 'proxyjump'),
    ];
    // Only a shell, or the outer ssh, could fill these in.
    const needsExpansion = /[$`%]/.test(routing.join());
    if (!forwards || needsExpansion || optionValue(line, 'proxycommand') !== undefined)
        return undefined;
    const host = destination.replace(/^ssh:\/\//, '');
    const login = user === undefined ? host : `${user}@${host.replace(/^.*@/, '')}`;
    const key = words.some((word) => word.startsWith('-i')) ? optionValue(line, 'identityfile') : undefined;
    const isPlain = line.forwardTo !== undefined &&
        !ROUTING_OPTION.test(command) &&
        words.every((word) => PLAIN_WORD.test(word));
    return {
        hops: [asAddress(port === undefined ? login : `${login}:${port}`)],
        command: { overrides, key, isPlain },
    };
}
function toOverrides({ options, configFile }, except, location) {
    const lines = options
        .filter(({ keyword }) => !except.includes(keyword) && !keyword.startsWith('control'))
        .map(({ keyword, value }) => `${keyword} ${value}`)
        .filter((line) => !IGNORED_OPTION.test(line));
    return lines.length > 0 || configFile !== undefined ? { lines, configFile, location } : undefined;
}
/** Adds `ssh://` to a bare word, or it would be read as the name of a declared gateway. */
function asAddress(hop) {
    return (0,address/* looksLikeAddress */.is)(hop) ? hop : `ssh://${hop}`;
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/connection-vars.js






/**
 * The Ansible variables that set each option. As in Ansible, a later name overrides an earlier one, whether
 * it is set on the host or on a group.
 */
const VARIABLES_BY_OPTION = {
    connection: ['ansible_connection'],
    address: ['ansible_host', 'ansible_ssh_host'],
    user: ['ansible_user', 'ansible_ssh_user'],
    port: ['ansible_port', 'ansible_ssh_port'],
    key: ['ansible_private_key_file', 'ansible_ssh_private_key_file'],
    password: ['ansible_password', 'ansible_ssh_pass', 'ansible_ssh_password'],
    sudoPassword: [
        'ansible_become_password',
        'ansible_become_pass',
        'ansible_sudo_pass',
        'ansible_sudo_password',
    ],
    // All three count. Ansible passes them to ssh from last to first, and ssh takes the first value.
    gateway: ['ansible_ssh_extra_args', 'ansible_ssh_common_args', 'ansible_ssh_args'],
};
const CONNECTION_VARIABLES = new Set(Object.values(VARIABLES_BY_OPTION).flat());
const SSH_CONNECTION_TYPES = /^(?:\w+\.\w+\.)?(?:ssh|smart|paramiko|paramiko_ssh|libssh)$/;
const PLACEHOLDER = /\{\{\s*(?:(\w+)|lookup\(\s*['"](?:ansible\.builtin\.)?env['"]\s*,\s*['"](\w+)['"]\s*\))\s*\}\}/g;
const MAX_REFERENCE_DEPTH = 5;
/**
 * Converts a host's `ansible_*` variables to connection options. `levels` holds the variables that apply to
 * the host, highest precedence first.
 */
function connectionOptions(host, levels) {
    const lookUp = (name) => levels.find((vars) => vars.has(name))?.get(name);
    const deferredErrors = [];
    const describeVariable = (name) => `The ${name} of "${host.name}"`;
    const render = (value, depth) => {
        if (typeof value === 'number' || typeof value === 'boolean')
            return String(value);
        if (typeof value !== 'string' || depth > MAX_REFERENCE_DEPTH)
            return undefined;
        if (/\{[{%]/.test(value.replace(PLACEHOLDER, '')))
            return undefined;
        const parts = [...value.matchAll(PLACEHOLDER)].map(([, name, variable = '']) => {
            if (name === undefined)
                return process.env[variable];
            return name === 'inventory_hostname' ? host.name : render(lookUp(name)?.value, depth + 1);
        });
        return parts.includes(undefined) ? undefined : value.replace(PLACEHOLDER, () => parts.shift() ?? '');
    };
    const read = (option) => VARIABLES_BY_OPTION[option].toReversed().flatMap((name) => {
        const { value = null, place = host.place } = lookUp(name) ?? {};
        if (value === null || value === '')
            return [];
        const text = render(value, 0);
        if (text !== undefined)
            return [{ name, text, place }];
        // Ignore an unreadable sudo password. Most runs need none, and sudo reports it when one is needed.
        if (option !== 'sudoPassword')
            deferredErrors.push(unreadableValueError(describeVariable(name), value, option, place));
        return [];
    });
    const options = {};
    const [connection] = read('connection');
    if (connection && !SSH_CONNECTION_TYPES.test(connection.text)) {
        const message = `${describeVariable(connection.name)} is "${connection.text}", and only SSH is supported. Leave the host out, as with the limit setting "!${host.name}".`;
        const isLocal = /(?:^|\.)local$/.test(connection.text);
        return { deferredErrors: [{ error: new usage_error/* UsageError */.e(message, connection.place()), isLocal }] };
    }
    const sshArguments = read('gateway').flatMap(({ name, text, place }) => {
        const [parsed, subject] = [parseSshArguments(text, place()), describeVariable(name)];
        if (parsed)
            return [{ ...parsed, name, subject, place }];
        const message = `${subject} is not a list of ssh options. Check its quotes, and that each flag has its value.`;
        deferredErrors.push({ error: new usage_error/* UsageError */.e(message, place()), unless: 'gateway' });
        return [];
    });
    // Ansible puts its own user and port after ansible_ssh_args, and before the other arguments.
    const readWithArguments = (option) => {
        const given = sshArguments.flatMap(({ name, place, [option]: text }) => text === undefined ? [] : [{ name, text, place }]);
        return [...given.filter(({ name }) => name === 'ansible_ssh_args'), ...read(option), ...given];
    };
    for (const option of ['address', 'user', 'key', 'password', 'sudoPassword']) {
        const [found] = option === 'user' ? readWithArguments(option) : read(option);
        if (!found)
            continue;
        if (option === 'address')
            (0,address/* parseAddress */.or)(found.text, inventoryOrigin(found.place));
        if (option === 'user' && !(0,address/* isLoginName */.tm)(found.text))
            throw new usage_error/* UsageError */.e(`${describeVariable(found.name)} is not a user name. Give the name alone, with no comment after it.`, found.place());
        options[option] = found.text;
    }
    if (options.address === undefined && deferredErrors.length === 0)
        (0,address/* parseAddress */.or)(host.name, inventoryOrigin(host.place));
    const [port] = readWithArguments('port');
    if (port) {
        options.port = (0,options_port/* parsePort */.pz)(port.text);
        if (options.port === undefined)
            throw new usage_error/* UsageError */.e(`${describeVariable(port.name)} is not a port. Make it ${options_port/* EXPECTED_PORT */.z9}.`, port.place());
    }
    Object.assign(options, routeOptions(sshArguments, deferredErrors));
    return deferredErrors.length > 0 ? { ...options, deferredErrors } : options;
}
function unreadableValueError(subject, value, option, place) {
    const unless = option === 'address' || option === 'connection' ? undefined : option;
    const problem = value === ENCRYPTED
        ? 'is encrypted with Ansible Vault'
        : typeof value === 'string'
            ? 'is a Jinja template that only Ansible can fill in'
            : 'is a list or a mapping';
    const advice = unless ? `Give the ${unless} setting, or write a plain value.` : 'Write a plain value.';
    return { error: new usage_error/* UsageError */.e(`${subject} ${problem}. ${advice}`, place()), unless };
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/finalize.js





/**
 * Builds the final inventory: applies Ansible's variable precedence, and fills its implicit groups, `all` and
 * `ungrouped`.
 */
function finalizeInventory(builder) {
    const { all } = builder;
    const hosts = [...builder.hosts.values()];
    if (builder.groups.size > 1)
        fillUngrouped(builder);
    const groups = [...builder.groups.values()];
    all.hosts = new Set(hosts);
    all.children = new Set(groups.filter((group) => group !== all && group.parents.size === 0));
    let memberships = 0;
    for (const host of hosts)
        (0,ranges/* checkMembershipCount */.Mk)((memberships += withAncestors(host.groups).size), host.place());
    const byPrecedence = precedenceComparator(all, groups);
    const levelsOf = (host) => {
        const own = [...withAncestors([...host.groups, all])].sort(byPrecedence);
        return [host.vars, ...own.map(({ fileVars }) => fileVars), ...own.map(({ vars }) => vars)];
    };
    const names = (members) => [...members].map(({ name }) => name);
    return {
        hosts: hosts.map((host) => ({
            name: host.name,
            options: connectionOptions(host, levelsOf(host)),
            vars: plainVariables(host.vars),
        })),
        groups: groups.map((group) => ({
            name: group.name,
            hosts: names(group.hosts),
            groups: names(group.children),
            vars: { ...plainVariables(group.vars), ...plainVariables(group.fileVars) },
        })),
    };
}
function fillUngrouped(builder) {
    const ungrouped = builder.groups.get('ungrouped');
    for (const host of builder.hosts.values()) {
        if ([...host.groups].every((group) => group === builder.all || group === ungrouped)) {
            builder.addHost(host.name, builder.group('ungrouped', host.place), host.place);
        }
        else if (ungrouped) {
            ungrouped.hosts.delete(host);
            host.groups.delete(ungrouped);
        }
    }
}
/**
 * Returns a comparator that sorts groups by precedence, highest first. The deeper group wins, then the one
 * with the higher `ansible_group_priority`, then the one whose name sorts later.
 */
function precedenceComparator(all, groups) {
    const depths = new Map([[all, 0]]);
    const depthOf = (group) => depths.get(group) ?? 0;
    for (const group of (0,dependency_order/* dependencyOrder */.g)(groups, ({ parents }) => parents))
        if (group !== all)
            depths.set(group, 1 + Math.max(0, ...[...group.parents].map(depthOf)));
    const priorityOf = ({ vars }) => Number(vars.get('ansible_group_priority')?.value ?? 1);
    return (a, b) => depthOf(b) - depthOf(a) || priorityOf(b) - priorityOf(a) || (a.name < b.name ? 1 : -1);
}
function plainVariables(vars) {
    for (const [name, { place }] of vars) {
        // As a plain variable, it would silently leave the login to the defaults.
        const meant = name.toLowerCase();
        if (CONNECTION_VARIABLES.has(meant) && !vars.has(meant))
            throw new usage_error/* UsageError */.e(`${name} has no effect on the connection. Write it as ${meant}.`, place());
    }
    const entries = [...vars].filter(([name, { value }]) => !CONNECTION_VARIABLES.has(name) && value !== ENCRYPTED);
    return Object.fromEntries(entries.map(([name, { value }]) => [name, withoutEncrypted(value, new Set())]));
}
/** Deletes encrypted values at any depth. `seen` is needed because YAML aliases can create cycles. */
function withoutEncrypted(value, seen) {
    if (typeof value !== 'object' || value === null || seen.has(value))
        return value;
    seen.add(value);
    for (const [name, inner] of Object.entries(value)) {
        if (withoutEncrypted(inner, seen) === ENCRYPTED)
            Reflect.deleteProperty(value, name);
    }
    return value;
}

// EXTERNAL MODULE: ./.build/release/src/text/host-list.js
var host_list = __webpack_require__(48332);
;// CONCATENATED MODULE: ./.build/release/src/inventory/files/host-list.js


/**
 * Reads addresses that are separated by newlines or commas, and pssh's `host[:port] user` lines. Each host's
 * name is its address as written.
 */
function readHostList(text, builder) {
    const { file } = builder;
    for (const [index, line] of text.split('\n').entries()) {
        const place = () => ({ file, line: index + 1 });
        for (const entry of parseHostLine(line, place))
            builder.addAddresses(entry, place);
    }
}
function parseHostLine(line, place) {
    const entries = line.trimStart().startsWith(';') ? [] : (0,host_list/* splitHostList */.n1)(line);
    const [, host, second] = /^\s*([^\s,;#]+)\s+([^\s,;#]+)\s*(?:#.*)?$/.exec(line) ?? [];
    if (host === undefined || second === undefined || entries.length !== 2)
        return entries;
    if (/[@:[]|^[\d.]+$|\..*\./.test(second))
        return entries;
    if (/^[a-z_][\w-]*$/i.test(second) && !/\d$/.test(second) && !host.includes('@'))
        return [`${second}@${host}`];
    throw new usage_error/* UsageError */.e('The second word of this line could be a user or a host. Write user@host, or put each host on a line of its own.', place());
}

// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
;// CONCATENATED MODULE: ./.build/release/src/inventory/files/ini.js



/** Matches a section header. It must not match hosts such as `[::1]` and `[1-3].example.com`. */
const INI_SECTION_HEADER = /^[ \t]*\[[ \t]*([^\s:[\]"',]+)(?::(\w+))?[ \t]*\][ \t]*(?:[#;].*)?$/m;
const PYTHON_CONSTANTS = new Map([
    ['True', true],
    ['False', false],
    ['None', null],
]);
/** Reads Ansible's INI format. Errors never quote a line, because it may contain a password. */
function readIni(text, builder) {
    const defined = new Set(['ungrouped', ...builder.groups.keys()]);
    const { file } = builder;
    let group = builder.all;
    let kind = 'hosts';
    for (const [index, untrimmed] of text.split('\n').entries()) {
        const line = untrimmed.trim();
        if (line === '' || /^[#;]/.test(line))
            continue;
        const place = () => ({ file, line: index + 1 });
        const [, name, suffix = 'hosts'] = INI_SECTION_HEADER.exec(line) ?? [];
        if (name !== undefined) {
            [group, kind] = [builder.group(name, place), suffix];
            if (!['hosts', 'vars', 'children'].includes(kind)) {
                throw new usage_error/* UsageError */.e(`"${kind}" is not a kind of section. Write [${name}], [${name}:vars] or [${name}:children].`, place());
            }
            if (kind !== 'vars')
                defined.add(name);
        }
        else if (kind === 'hosts')
            readHosts(line, group, builder, place);
        else if (kind === 'vars')
            group.vars.set(...parseAssignment(line, place));
        else
            builder.addSubgroup(group, builder.group(parseChildName(line, place), place), place);
    }
    for (const { name, place } of builder.groups.values()) {
        if (defined.has(name))
            continue;
        const advice = (0,matching/* didYouMean */.au)(name, defined) || ` Add a [${name}] section.`;
        throw new usage_error/* UsageError */.e(`The group "${name}" has no section in the inventory.${advice}`, place());
    }
}
function readHosts(line, group, builder, place) {
    const [pattern, ...words] = splitShellWords(line.replace(/\s;[^"']*$/, '')) ?? [];
    if (pattern === undefined)
        throw new usage_error/* UsageError */.e('A quote on this line is not closed. Close it.', place());
    if (pattern.includes('=')) {
        throw new usage_error/* UsageError */.e(`This line sets a variable where a host belongs. Move it to a [${group.name}:vars] section.`, place());
    }
    const vars = words.map((word) => parseAssignment(word, place));
    for (const host of builder.addPattern(pattern, group, place))
        for (const entry of vars)
            host.vars.set(...entry);
}
function parseChildName(line, place) {
    const name = /^([^\s:[\]=]+)\s*(?:[#;].*)?$/.exec(line)?.[1];
    if (name !== undefined)
        return name;
    throw new usage_error/* UsageError */.e('This line is not the name of a group. Put one name on each line.', place());
}
function parseAssignment(text, place) {
    const [, name, value = ''] = /^([^\s=]+)\s*=\s*(.*)$/.exec(text) ?? [];
    if (name !== undefined)
        return [name, { value: parseLiteral(value), place }];
    throw new usage_error/* UsageError */.e('A variable on this line is not name=value. Quote a value that has spaces, and put each host on a line of its own.', place());
}
/** Parses a value as Ansible does: as a Python literal if possible, which drops a comment that follows it. */
function parseLiteral(text) {
    const [, single, double] = /^(?:'([^']*)'|"((?:[^"\\]|\\.)*)")\s*(?:#.*)?$/.exec(text) ?? [];
    const quoted = single ?? double?.replace(/\\(["\\])/g, '$1');
    if (quoted !== undefined)
        return quoted;
    const bare = text.replace(/\s+#.*/, '');
    if (PYTHON_CONSTANTS.has(bare))
        return PYTHON_CONSTANTS.get(bare);
    // Keep `1.10` and `007` as strings. They are more often versions or passwords than numbers.
    if (/^-?\d/.test(bare) && String(Number(bare)) === bare)
        return Number(bare);
    if (!/^[[{]/.test(text))
        return text;
    try {
        return JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|'([^']*)'|\b(?:True|False|None)\b/g, asJson));
    }
    catch {
        return text;
    }
}
function asJson(token, singleQuoted) {
    return token.startsWith('"') ? token : JSON.stringify(singleQuoted ?? PYTHON_CONSTANTS.get(token));
}

// EXTERNAL MODULE: ./.build/release/src/fs/text-files.js
var text_files = __webpack_require__(23648);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
;// CONCATENATED MODULE: ./.build/release/src/inventory/files/read-text.js




const COMMENT = /^\s*[#;]/;
const VAULT_HEADER = '$ANSIBLE_VAULT;';
/** Reads the text of an inventory file, or of a file in `group_vars/` or `host_vars/`. */
function readInventoryText(file) {
    try {
        return (0,text_files/* readTextFileStrict */.vt)(file, 'inventory', COMMENT);
    }
    catch (error) {
        if (error instanceof usage_error/* UsageError */.e)
            throw error;
        const advice = error instanceof text_files/* FileTooLargeError */.yq
            ? 'Check the path. Split it into several files if it is right.'
            : 'Check the path, and that the repository is checked out.';
        throw new usage_error/* UsageError */.e(`Cannot read the inventory ${(0,local_paths/* displayPath */.Gt)(file)}: ${(0,system_error/* describeSystemError */.Z)(error)}. ${advice}`);
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./.build/release/src/inventory/files/source-files.js





// The names that Ansible skips in a folder. It has read `.ini` files there since version 2.19.
const IGNORED_NAME = /^\.|^(?:host_vars|group_vars|vars_plugins)$|~$|\.(?:pyc|pyo|swp|bak|rpm|md|txt|rst|orig|cfg|retry)$/;
/** Returns the inventory files at a path: the file itself, or those in a folder and its subfolders, by name. */
function inventoryFilesAt(path, visited = new Set()) {
    if (!(0,local_paths/* isFolder */.lQ)(path))
        return [path];
    const real = (0,external_node_fs_.realpathSync)(path);
    if (visited.has(real))
        return [];
    visited.add(real);
    return namesIn(path)
        .filter((name) => !IGNORED_NAME.test(name))
        .sort()
        .flatMap((name) => inventoryFilesAt((0,external_node_path_.join)(path, name), visited));
}
function namesIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder);
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot read the inventory ${(0,local_paths/* displayPath */.Gt)(folder)}: ${(0,system_error/* describeSystemError */.Z)(error)}. Check its permissions.`);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/yaml-inventory.js


const MAX_INDENTED_GROUPS = 500;
/**
 * Reads Ansible's YAML format, and the output of `ansible-inventory --list`, which uses lists where the YAML
 * format uses mappings.
 */
function readYamlInventory(document, builder) {
    const { root, locationOf } = document;
    if (Array.isArray(root)) {
        for (const [entry] of memberEntries(root, [], document))
            builder.addAddresses(entry, locationOf([entry]));
        return;
    }
    const { _meta: meta, ...groups } = expectMapping(root, [], document);
    if (typeof groups.plugin === 'string') {
        throw new usage_error/* UsageError */.e('This file sets up an inventory plugin, which only Ansible can run. Give what this prints: ansible-inventory -i FILE --list', locationOf(['plugin'])());
    }
    for (const [name, body] of Object.entries(groups))
        readGroup(body, [name], builder.group(name, locationOf([name])));
    const metaPath = ['_meta', 'hostvars'];
    for (const [name, vars] of Object.entries(expectMapping(expectMapping(meta, ['_meta'], document).hostvars, metaPath, document))) {
        const host = builder.hosts.get(name);
        if (host)
            readVariables(vars, [...metaPath, name], document, host.vars);
    }
    function readGroup(body, path, group) {
        const parts = Array.isArray(body) ? { hosts: body } : expectMapping(body, path, document);
        for (const [part, content] of Object.entries(parts)) {
            const here = [...path, part];
            if (part === 'vars')
                readVariables(content, here, document, group.vars);
            else if (part === 'hosts')
                readHosts(content, here, group);
            else if (part === 'children')
                readChildren(content, here, group);
            else {
                throw new usage_error/* UsageError */.e(`The group "${group.name}" has an entry "${part}". A group has only hosts, children and vars: move it under one of them.`, locationOf(here)());
            }
        }
    }
    function readHosts(content, path, group) {
        for (const [pattern, vars] of memberEntries(content, path, document)) {
            for (const host of builder.addPattern(pattern, group, locationOf([...path, pattern])))
                readVariables(vars, [...path, pattern], document, host.vars);
        }
    }
    function readChildren(content, path, group) {
        for (const [name, body] of memberEntries(content, path, document)) {
            const place = locationOf([...path, name]);
            if (path.length > 2 * MAX_INDENTED_GROUPS) {
                throw new usage_error/* UsageError */.e(`Groups are written over ${MAX_INDENTED_GROUPS} deep inside each other. Write them at the top level, and list only their names under children.`, locationOf(path.slice(0, 1))());
            }
            const child = builder.group(name, place);
            builder.addSubgroup(group, child, place);
            readGroup(body, [...path, name], child);
        }
    }
}
function readVariables(content, path, document, into) {
    for (const [name, value] of Object.entries(expectMapping(content, path, document)))
        into.set(name, { value, place: document.locationOf([...path, name]) });
}
function memberEntries(content, path, document) {
    if (typeof content === 'string')
        return [[content, null]];
    if (!Array.isArray(content))
        return Object.entries(expectMapping(content, path, document));
    return content.map((name) => {
        if (typeof name === 'string')
            return [name, null];
        throw new usage_error/* UsageError */.e('This list holds something other than names. To give a host variables, write "name:" without the dash, and indent them below it.', document.locationOf(path)());
    });
}
function expectMapping(content, path, { locationOf }) {
    if (content === null || content === undefined)
        return {};
    if ((0,check_options/* isRecord */.u4)(content))
        return content;
    throw new usage_error/* UsageError */.e(`${path.length > 0 ? `"${path.join('.')}"` : 'This file'} is not a mapping. Give it "name: value" entries, each indented on a line of its own.`, locationOf(path)());
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/vars-folders.js






const EXTENSION = /\.(?:ya?ml|json)$/;
/** Reads the `group_vars/` and `host_vars/` folders in `base`. Skips fully encrypted files. */
async function readVarsFolders(base, { groups, hosts }) {
    await readFolder((0,external_node_path_.join)(base, 'group_vars'), (name) => groups.get(name)?.fileVars);
    await readFolder((0,external_node_path_.join)(base, 'host_vars'), (name) => hosts.get(name)?.vars);
}
async function readFolder(folder, varsOf) {
    for (const entry of listFolder(folder)) {
        const vars = varsOf(entry) ?? varsOf(entry.replace(EXTENSION, ''));
        if (!vars)
            continue;
        for (const file of filesAt((0,external_node_path_.join)(folder, entry))) {
            const text = readInventoryText(file);
            if (text.startsWith(VAULT_HEADER))
                continue;
            const document = await parseInventoryDocument(text, file);
            readVariables(document.root, [], document, vars);
        }
    }
}
function filesAt(path) {
    if ((0,local_paths/* isFile */.fo)(path))
        return [path];
    return listFolder(path)
        .filter((name) => EXTENSION.test(name) || !name.includes('.'))
        .flatMap((name) => filesAt((0,external_node_path_.join)(path, name)));
}
function listFolder(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder)
            .filter((name) => !/^\.|~$/.test(name))
            .sort();
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/files/index.js












// Matches the first line of a YAML or JSON mapping, or of a JSON array. It must not match hosts such as
// `web1:22` and `fe80::`.
const YAML_OR_JSON_START = /^(?:---|%YAML|\{|\[\s*(?:["'\]]|$)|[^\s:=]+ *:(?:\s|$))/;
/** Reads an inventory file, or all those in a folder. A later file overrides the variables of an earlier one. */
async function readInventory(path) {
    const source = (0,local_paths/* resolveLocalPath */.HR)(path);
    const builder = new InventoryBuilder(source);
    for (const file of inventoryFilesAt(source))
        await readInventoryFile(file, builder);
    if (builder.hosts.size === 0) {
        const skipped = (0,local_paths/* isFolder */.lQ)(source)
            ? ' As in Ansible, files such as *.txt and *.cfg in a folder are not read.'
            : '';
        throw new usage_error/* UsageError */.e(`The inventory has no hosts. List some, or check the step that wrote it.${skipped}`, {
            file: source,
            line: 1,
        });
    }
    await readVarsFolders((0,local_paths/* isFolder */.lQ)(source) ? source : (0,external_node_path_.dirname)(source), builder);
    return finalizeInventory(builder);
}
/**
 * Reads a list of hosts, or an Ansible inventory in INI, YAML or JSON. Detects the format from the content.
 */
async function readInventoryFile(file, builder) {
    const text = readInventoryText(file);
    if (text.startsWith(VAULT_HEADER) || /^#!.*\b(?:python[\d.]*|\w*sh|ruby|perl|node)\b/.test(text)) {
        throw new usage_error/* UsageError */.e('This inventory is encrypted or is a program, so only Ansible can read it. Give what this prints: ansible-inventory -i FILE --list', { file, line: 1 });
    }
    builder.file = file;
    const content = text.replace(/(?:^|[ \t])[#;].*/gm, '').trim();
    if (/^(?:```|\/\/)/.test(content)) {
        const line = text.split('\n').findIndex((one) => /^\s*(?:```|\/\/)/.test(one)) + 1;
        throw new usage_error/* UsageError */.e('An inventory cannot have a Markdown fence or a // comment. Remove it.', {
            file,
            line,
        });
    }
    if (YAML_OR_JSON_START.test(content.split('\n', 1)[0] ?? ''))
        readYamlInventory(await parseInventoryDocument(text, file), builder);
    else if (INI_SECTION_HEADER.test(content) || content.includes('='))
        readIni(text, builder);
    else
        readHostList(text, builder);
}


/***/ })

};
;