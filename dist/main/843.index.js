"use strict";
exports.id = 843;
exports.ids = [843];
exports.modules = {

/***/ 843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readInventory: () => (/* binding */ readInventory)
});

// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
// EXTERNAL MODULE: ./.build/src/inventory/address.js
var address = __webpack_require__(4592);
// EXTERNAL MODULE: ./.build/src/inventory/ranges.js
var ranges = __webpack_require__(1752);
;// CONCATENATED MODULE: ./.build/src/inventory/files/draft.js



/** Stands for a value that Ansible Vault has encrypted. */
const ENCRYPTED = Symbol('encrypted');
const MOST_GROUPS = 20_000;
/** An inventory while it is being read, the same for every format. */
class Draft {
    file;
    hosts = new Map();
    groups = new Map();
    all;
    constructor(file) {
        this.file = file;
        this.all = this.group('all', () => ({ file, line: 1 }));
    }
    /** The group of that name, which is made on its first mention. */
    group(name, place) {
        let group = this.groups.get(name);
        if (group)
            return group;
        if (this.groups.size > MOST_GROUPS)
            throw new usage_error/* UsageError */.e('The inventory has over 20,000 groups. Split it into several files.', place());
        const members = { hosts: new Set(), children: new Set() };
        group = { name, place, vars: new Map(), fileVars: new Map(), parents: new Set(), ...members };
        this.groups.set(name, group);
        return group;
    }
    /** Makes `child` a part of `parent`. */
    nest(parent, child, place) {
        if (child === this.all || ancestry([parent]).has(child)) {
            throw new usage_error/* UsageError */.e(`The group "${child.name}" would contain itself. Remove it from the children of "${parent.name}".`, place());
        }
        if (parent === this.all)
            return;
        parent.children.add(child);
        child.parents.add(parent);
    }
    /** Adds the hosts of an Ansible pattern, whose port is a variable and no part of the name. */
    addPattern(pattern, group, place) {
        return this.expand(pattern, place).map((text) => {
            const hasPort = /^(?:\[.+\]|[^:]+):\d+$/.test(text) && !text.includes('@');
            if (!hasPort)
                return this.add(text, group, place);
            const { host: name, port } = (0,address/* parseAddress */.or)(text, originAt(place));
            const host = this.add(name, group, place);
            if ((host.vars.get('ansible_port')?.value ?? port) !== port) {
                throw new usage_error/* UsageError */.e(`The host "${name}" is listed with two ports. Give each a name of its own, and set ansible_host and ansible_port.`, place());
            }
            host.vars.set('ansible_port', { value: port, place });
            return host;
        });
    }
    /** The names that a pattern's ranges stand for. */
    expand(pattern, place) {
        (0,address/* refusePassword */.Av)(pattern, originAt(place));
        return (0,ranges/* expandRanges */.h)(pattern, originAt(place));
    }
    /** Puts the host of that name, which is made on its first mention, in a group. */
    add(name, group, place) {
        const host = this.hosts.get(name) ?? { name, place, vars: new Map(), groups: new Set() };
        this.hosts.set(name, host);
        if (host.groups.size === 0)
            (0,ranges/* checkHostCount */.w)(this.hosts.size, originAt(place));
        host.groups.add(group);
        group.hosts.add(host);
        return host;
    }
}
/** These groups and all that contain them. */
function ancestry(groups) {
    const found = new Set(groups);
    for (const { parents } of found)
        for (const parent of parents)
            found.add(parent);
    return found;
}
function originAt(place) {
    return { label: 'the inventory', location: place() };
}

;// CONCATENATED MODULE: ./.build/src/inventory/files/document.js


const MOST_ALIASES = 100_000;
/** Syntax errors give only the line: the parsers' own messages quote the text, which may hold a password. */
async function parseDocument(text, file) {
    return parseJson(text, file) ?? parseYaml(text, file);
}
/** JSON is YAML too, but this is many times faster on the large inventories that programs write. */
function parseJson(text, file) {
    let root;
    try {
        root = JSON.parse(text, (_, value) => {
            if (!isMapping(value))
                return value;
            return '__ansible_vault' in value ? ENCRYPTED : (value.__ansible_unsafe ?? value);
        });
    }
    catch {
        return undefined;
    }
    const offsetOf = (path) => path.reduce((from, key) => Math.max(from, text.indexOf(JSON.stringify(key), from)), 0);
    return { root, placeOf: placesIn(text, file, offsetOf) };
}
async function parseYaml(text, file) {
    const yaml = await __webpack_require__.e(/* import() */ 815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19));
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
    const invalid = (problem, offset) => new usage_error/* UsageError */.e(`This is not valid YAML or JSON (${problem}). Check its indentation, quotes and commas.`, placesIn(text, file, () => offset)([])());
    const [error] = document.errors;
    if (error)
        throw invalid(error.code.toLowerCase().replaceAll('_', ' '), error.pos[0]);
    // The parser's own check for these takes time that grows with the square of the number of hosts.
    yaml.visit(document, {
        Map(_, { items }) {
            const seen = new Set();
            for (const { key } of items) {
                if (!yaml.isScalar(key) || key.value === '<<')
                    continue;
                if (seen.has(key.value))
                    throw invalid('a key is there twice', key.range?.[0] ?? 0);
                seen.add(key.value);
            }
        },
    });
    try {
        return { root: document.toJS({ maxAliasCount: MOST_ALIASES }), placeOf: placesIn(text, file, offsetOf) };
    }
    catch {
        throw invalid('an alias has no anchor, or expands too far', 0);
    }
}
/** As Ansible reads YAML: `y` and `n` are text. Dates stay text too. */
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
/** The line is found when it is read, so that the hosts that have no error cost nothing. */
function placesIn(text, file, offsetOf) {
    return (path) => () => ({
        file,
        get line() {
            return text.slice(0, offsetOf(path)).split('\n').length;
        },
    });
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}

// EXTERNAL MODULE: ./.build/src/text/port.js
var text_port = __webpack_require__(5740);
;// CONCATENATED MODULE: ./.build/src/inventory/files/words.js
const WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/y;
const QUOTED = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/g;
/** Splits a line as a shell would, up to a `#` comment. Gives nothing if a quote is left open. */
function shellWords(line) {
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

;// CONCATENATED MODULE: ./.build/src/inventory/files/ssh-args.js


/**
 * The jump hosts in Ansible's extra arguments for ssh, in hop order. Gives nothing for a proxy that is more
 * than a jump host.
 */
function jumpHostsIn(args) {
    const words = shellWords(args);
    if (!words)
        return undefined;
    for (const [index, word] of words.entries()) {
        const [, flag, attached] = /^-([Jo])(.*)/.exec(word) ?? [];
        if (flag === undefined)
            continue;
        const value = attached === '' ? (words[index + 1] ?? '') : attached;
        const option = flag === 'J' ? `ProxyJump=${String(value)}` : String(value);
        const [, kind, target = ''] = /^Proxy(Jump|Command)[\s=]+(.*)/i.exec(option) ?? [];
        if (kind === undefined)
            continue;
        if (target === 'none')
            return [];
        const hops = kind.toLowerCase() === 'jump' ? target.split(',') : forwardingHost(target);
        // A bare word would pass for the name of a declared gateway.
        return hops?.map((hop) => ((0,address/* looksLikeAddress */.is)(hop) ? hop : `ssh://${hop}`));
    }
    return [];
}
/** `ssh -W %h:%p bastion` is how a jump host was written before ProxyJump. */
function forwardingHost(command) {
    const [program, ...words] = shellWords(command) ?? [];
    const flags = new Map();
    const hosts = [];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        if (/^-[Wplo]$/.test(word))
            flags.set(word, words.shift());
        else if (!/^-[qAaCTx]+$/.test(word))
            hosts.push(word);
    }
    const [host] = hosts;
    const forwards = /^\[?%h\]?:%p$/.test(flags.get('-W') ?? '') && !/-o\s*["']?(?:Proxy|Port|User\b|Hostname)/i.test(command);
    if (program !== 'ssh' || !forwards || host === undefined || hosts.length > 1)
        return undefined;
    const [user, port] = [flags.get('-l'), flags.get('-p')];
    return [`${user === undefined ? '' : `${user}@`}${host}${port === undefined ? '' : `:${port}`}`];
}

;// CONCATENATED MODULE: ./.build/src/inventory/files/connection-vars.js





/** Ansible's names for each option. As in Ansible, a later one beats an earlier one at any level. */
const NAMES = {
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
    gateway: ['ansible_ssh_args', 'ansible_ssh_extra_args', 'ansible_ssh_common_args'],
};
const CONNECTION_VARIABLES = new Set(Object.values(NAMES).flat());
const OVER_SSH = /^(?:\w+\.\w+\.)?(?:ssh|smart|paramiko|paramiko_ssh|libssh)$/;
const PLACEHOLDER = /\{\{\s*(?:(\w+)|lookup\(\s*['"](?:ansible\.builtin\.)?env['"]\s*,\s*['"](\w+)['"]\s*\))\s*\}\}/g;
const DEEPEST_REFERENCE = 5;
/** `levels` hold the variables that apply to the host, strongest first. */
function connectionOptions(host, levels) {
    const lookUp = (name) => levels.find((vars) => vars.has(name))?.get(name);
    const refusals = [];
    const about = (name) => `The ${name} of "${host.name}"`;
    const render = (value, depth) => {
        if (typeof value === 'number' || typeof value === 'boolean')
            return String(value);
        if (typeof value !== 'string' || depth > DEEPEST_REFERENCE)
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
    const read = (option) => NAMES[option].toReversed().flatMap((name) => {
        const { value = null, place = host.place } = lookUp(name) ?? {};
        if (value === null || value === '')
            return [];
        const text = render(value, 0);
        if (text !== undefined)
            return [{ name, text, place }];
        // Most runs need no sudo password, and sudo says so itself when it does.
        if (option !== 'sudoPassword')
            refusals.push(unreadable(about(name), value, option, place));
        return [];
    });
    const options = {};
    const [connection] = read('connection');
    if (connection && !OVER_SSH.test(connection.text)) {
        const message = `${about(connection.name)} is "${connection.text}", and only SSH is spoken here. Leave the host out, as with the limit setting "!${host.name}".`;
        return { refusals: [{ error: new usage_error/* UsageError */.e(message, connection.place()) }] };
    }
    for (const option of ['address', 'user', 'key', 'password', 'sudoPassword']) {
        const [found] = read(option);
        if (!found)
            continue;
        if (option === 'address')
            (0,address/* parseAddress */.or)(found.text, originAt(found.place));
        if (option === 'user' && !(0,address/* isUserName */.RO)(found.text))
            throw new usage_error/* UsageError */.e(`${about(found.name)} is not a user name. Give the name alone, with no comment after it.`, found.place());
        options[option] = found.text;
    }
    if (options.address === undefined && refusals.length === 0)
        (0,address/* parseAddress */.or)(host.name, originAt(host.place));
    const [port] = read('port');
    if (port) {
        options.port = /^\s*\d+\s*$/.test(port.text) ? Number(port.text) : NaN;
        if (!(0,text_port/* isPort */.s)(options.port))
            throw new usage_error/* UsageError */.e(`${about(port.name)} is not a port. Make it ${text_port/* PORT_FORMS */.E}.`, port.place());
    }
    for (const { name, text, place } of read('gateway')) {
        const hops = jumpHostsIn(text);
        for (const hop of hops ?? [])
            (0,address/* parseAddress */.or)(hop, originAt(place));
        if (hops?.length)
            options.gateway ??= hops.join(',');
        if (hops)
            continue;
        const message = `${about(name)} has a ProxyCommand that is more than a jump host. Move it to ssh_config, or give the gateway setting.`;
        refusals.push({ error: new usage_error/* UsageError */.e(message, place()), unless: 'gateway' });
    }
    return refusals.length > 0 ? { ...options, refusals } : options;
}
function unreadable(subject, value, option, place) {
    const unless = option === 'address' || option === 'connection' ? undefined : option;
    const problem = value === ENCRYPTED
        ? 'is encrypted with Ansible Vault'
        : typeof value === 'string'
            ? 'is a Jinja template that only Ansible can fill in'
            : 'is a list or a mapping';
    const advice = unless ? `Give the ${unless} setting, or write a plain value.` : 'Write a plain value.';
    return { error: new usage_error/* UsageError */.e(`${subject} ${problem}. ${advice}`, place()), unless };
}

;// CONCATENATED MODULE: ./.build/src/inventory/files/finish.js


/** Applies Ansible's rules of precedence, and fills the groups that Ansible makes by itself. */
function finish(draft) {
    const { all } = draft;
    const hosts = [...draft.hosts.values()];
    if (draft.groups.size > 1)
        gatherUngrouped(draft);
    const groups = [...draft.groups.values()];
    all.hosts = new Set(hosts);
    all.children = new Set(groups.filter((group) => group !== all && group.parents.size === 0));
    const strongestFirst = precedence(all);
    const levelsOf = (host) => {
        const own = [...ancestry([...host.groups, all])].sort(strongestFirst);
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
function gatherUngrouped(draft) {
    const ungrouped = draft.groups.get('ungrouped');
    for (const host of draft.hosts.values()) {
        if ([...host.groups].every((group) => group === draft.all || group === ungrouped)) {
            draft.add(host.name, draft.group('ungrouped', host.place), host.place);
        }
        else if (ungrouped) {
            ungrouped.hosts.delete(host);
            host.groups.delete(ungrouped);
        }
    }
}
/** The deeper group wins, then the one of higher `ansible_group_priority`, then the later in the alphabet. */
function precedence(all) {
    const depths = new Map([[all, 0]]);
    const depthOf = (group) => {
        const depth = depths.get(group) ?? 1 + Math.max(0, ...[...group.parents].map(depthOf));
        depths.set(group, depth);
        return depth;
    };
    const priorityOf = ({ vars }) => Number(vars.get('ansible_group_priority')?.value ?? 1);
    return (a, b) => depthOf(b) - depthOf(a) || priorityOf(b) - priorityOf(a) || (a.name < b.name ? 1 : -1);
}
function plainVariables(vars) {
    const entries = [...vars].filter(([name, { value }]) => !CONNECTION_VARIABLES.has(name) && value !== ENCRYPTED);
    return Object.fromEntries(entries.map(([name, { value }]) => [name, withoutEncrypted(value, new Set())]));
}
/** YAML's aliases can make a value contain itself, hence `seen`. */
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

// EXTERNAL MODULE: ./.build/src/text/host-list.js
var host_list = __webpack_require__(8238);
;// CONCATENATED MODULE: ./.build/src/inventory/files/host-list.js




/** Reads addresses, one a line or with commas, and pssh's `host[:port] user`. Each is named as it is written. */
function readHostList(text, draft) {
    for (const [index, line] of text.split('\n').entries()) {
        const place = () => ({ file: draft.file, line: index + 1 });
        for (const name of entriesOf(line, place).flatMap((entry) => draft.expand(entry, place))) {
            (0,address/* parseAddress */.or)(name, originAt(place));
            draft.add(name, draft.all, place);
        }
    }
}
function entriesOf(line, place) {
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

// EXTERNAL MODULE: ./.build/src/text/matching.js
var matching = __webpack_require__(7256);
;// CONCATENATED MODULE: ./.build/src/inventory/files/ini.js



/** A group's header. `[::1]` and `[1-3].example.com` are hosts. */
const SECTION = /^[ \t]*\[[ \t]*([^\s:[\]"',]+)(?::(\w+))?[ \t]*\][ \t]*(?:[#;].*)?$/m;
const CONSTANTS = new Map([
    ['True', true],
    ['False', false],
    ['None', null],
]);
/** Reads Ansible's INI format. No message quotes a line, since it may hold a password. */
function readIni(text, draft) {
    const defined = new Set(['all', 'ungrouped']);
    let group = draft.all;
    let kind = 'hosts';
    for (const [index, untrimmed] of text.split('\n').entries()) {
        const line = untrimmed.trim();
        if (line === '' || /^[#;]/.test(line))
            continue;
        const place = () => ({ file: draft.file, line: index + 1 });
        const [, name, suffix = 'hosts'] = SECTION.exec(line) ?? [];
        if (name !== undefined) {
            [group, kind] = [draft.group(name, place), suffix];
            if (!['hosts', 'vars', 'children'].includes(kind)) {
                throw new usage_error/* UsageError */.e(`"${kind}" is not a kind of section. Write [${name}], [${name}:vars] or [${name}:children].`, place());
            }
            if (kind !== 'vars')
                defined.add(name);
        }
        else if (kind === 'hosts')
            readHosts(line, group, draft, place);
        else if (kind === 'vars')
            group.vars.set(...assignment(line, place));
        else
            draft.nest(group, draft.group(childName(line, place), place), place);
    }
    for (const { name, place } of draft.groups.values()) {
        if (defined.has(name))
            continue;
        const advice = (0,matching/* didYouMean */.au)(name, defined) || ` Add a [${name}] section.`;
        throw new usage_error/* UsageError */.e(`The group "${name}" has no section in the inventory.${advice}`, place());
    }
}
function readHosts(line, group, draft, place) {
    const [pattern, ...words] = shellWords(line.replace(/\s;[^"']*$/, '')) ?? [];
    if (pattern === undefined)
        throw new usage_error/* UsageError */.e('A quote on this line is not closed. Close it.', place());
    if (pattern.includes('=')) {
        throw new usage_error/* UsageError */.e(`This line sets a variable where a host belongs. Move it to a [${group.name}:vars] section.`, place());
    }
    const vars = words.map((word) => assignment(word, place));
    for (const host of draft.addPattern(pattern, group, place))
        for (const entry of vars)
            host.vars.set(...entry);
}
function childName(line, place) {
    const name = /^([^\s:[\]=]+)\s*(?:[#;].*)?$/.exec(line)?.[1];
    if (name !== undefined)
        return name;
    throw new usage_error/* UsageError */.e('This line is not the name of a group. Put one name on each line.', place());
}
function assignment(text, place) {
    const [, name, value = ''] = /^([^\s=]+)\s*=\s*(.*)$/.exec(text) ?? [];
    if (name !== undefined)
        return [name, { value: literal(value), place }];
    throw new usage_error/* UsageError */.e('A variable on this line is not name=value. Quote a value that has spaces, and put each host on a line of its own.', place());
}
/** Ansible reads a value as a Python literal where it can, and so drops a comment after one. */
function literal(text) {
    const [, single, double] = /^(?:'([^']*)'|"((?:[^"\\]|\\.)*)")\s*(?:#.*)?$/.exec(text) ?? [];
    const quoted = single ?? double?.replace(/\\(["\\])/g, '$1');
    if (quoted !== undefined)
        return quoted;
    const bare = text.replace(/\s+#.*/, '');
    if (CONSTANTS.has(bare))
        return CONSTANTS.get(bare);
    // `1.10` and `007` stay as they are written: they are versions and passwords more often than numbers.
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
    return token.startsWith('"') ? token : JSON.stringify(singleQuoted ?? CONSTANTS.get(token));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./.build/src/inventory/files/source.js



const MOST_MEGABYTES = 32;
const COMMENT = /^\s*[#;]/;
const VAULT_HEADER = '$ANSIBLE_VAULT;';
/** The text of an inventory, or of a file of variables beside it. */
function readSource(file) {
    const refusal = (problem) => new usage_error/* UsageError */.e(`Cannot read the inventory ${(0,files/* displayPath */.Gt)(file)}: ${problem}`);
    try {
        const stats = (0,external_node_fs_.statSync)(file);
        if (stats.isDirectory())
            throw refusal('it is a folder. Name the file in it that lists the hosts.');
        if (stats.size > MOST_MEGABYTES * 2 ** 20)
            throw refusal(`it is over ${MOST_MEGABYTES} MB. Split it into several files.`);
        return (0,files/* readExactText */.pp)(file, COMMENT);
    }
    catch (error) {
        if (error instanceof usage_error/* UsageError */.e)
            throw error;
        throw refusal(`${(0,files/* systemReason */.uc)(error)}. Check the path, and that the repository is checked out.`);
    }
}

;// CONCATENATED MODULE: ./.build/src/inventory/files/tree.js




/** Reads Ansible's YAML format and what `ansible-inventory --list` prints, which has lists for its mappings. */
function readTree(document, draft) {
    const { root, placeOf } = document;
    if (Array.isArray(root)) {
        for (const [entry] of members(root, [], document)) {
            const place = placeOf([entry]);
            for (const name of draft.expand(entry, place)) {
                (0,address/* parseAddress */.or)(name, originAt(place));
                draft.add(name, draft.all, place);
            }
        }
        return;
    }
    const { _meta: meta, ...groups } = mapping(root, [], document);
    if (typeof groups.plugin === 'string') {
        throw new usage_error/* UsageError */.e('This file sets up an inventory plugin, which only Ansible can run. Give what this prints: ansible-inventory -i FILE --list', placeOf(['plugin'])());
    }
    for (const [name, body] of Object.entries(groups))
        readGroup(body, [name], draft.group(name, placeOf([name])));
    const metaPath = ['_meta', 'hostvars'];
    for (const [name, vars] of Object.entries(mapping(mapping(meta, ['_meta'], document).hostvars, metaPath, document))) {
        const host = draft.hosts.get(name);
        if (host)
            readVariables(vars, [...metaPath, name], document, host.vars);
    }
    function readGroup(body, path, group) {
        const parts = Array.isArray(body) ? { hosts: body } : mapping(body, path, document);
        for (const [part, content] of Object.entries(parts)) {
            const here = [...path, part];
            if (part === 'vars')
                readVariables(content, here, document, group.vars);
            else if (part === 'hosts')
                readHosts(content, here, group);
            else if (part === 'children')
                readChildren(content, here, group);
            else {
                throw new usage_error/* UsageError */.e(`The group "${group.name}" has an entry "${part}". A group has only hosts, children and vars: move it under one of them.`, placeOf(here)());
            }
        }
    }
    function readHosts(content, path, group) {
        for (const [pattern, vars] of members(content, path, document)) {
            for (const host of draft.addPattern(pattern, group, placeOf([...path, pattern])))
                readVariables(vars, [...path, pattern], document, host.vars);
        }
    }
    function readChildren(content, path, group) {
        for (const [name, body] of members(content, path, document)) {
            const place = placeOf([...path, name]);
            const child = draft.group(name, place);
            draft.nest(group, child, place);
            readGroup(body, [...path, name], child);
        }
    }
}
function readVariables(content, path, document, into) {
    for (const [name, value] of Object.entries(mapping(content, path, document)))
        into.set(name, { value, place: document.placeOf([...path, name]) });
}
function members(content, path, document) {
    if (typeof content === 'string')
        return [[content, null]];
    if (!Array.isArray(content))
        return Object.entries(mapping(content, path, document));
    return content.map((name) => {
        if (typeof name === 'string')
            return [name, null];
        throw new usage_error/* UsageError */.e('This list holds something other than names. To give a host variables, write "name:" without the dash, and indent them below it.', document.placeOf(path)());
    });
}
function mapping(content, path, { placeOf }) {
    if (content === null || content === undefined)
        return {};
    if (isMapping(content))
        return content;
    throw new usage_error/* UsageError */.e(`${path.length > 0 ? `"${path.join('.')}"` : 'This file'} is not a mapping. Give it "name: value" entries, each indented on a line of its own.`, placeOf(path)());
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./.build/src/inventory/files/vars-folders.js






const EXTENSION = /\.(?:ya?ml|json)$/;
/** Adds `group_vars/` and `host_vars/` from beside the inventory, less the files that are encrypted whole. */
async function readVarsFolders({ file, groups, hosts }) {
    await readFolder((0,external_node_path_.join)((0,external_node_path_.dirname)(file), 'group_vars'), (name) => groups.get(name)?.fileVars);
    await readFolder((0,external_node_path_.join)((0,external_node_path_.dirname)(file), 'host_vars'), (name) => hosts.get(name)?.vars);
}
async function readFolder(folder, varsOf) {
    for (const entry of vars_folders_entriesOf(folder)) {
        const vars = varsOf(entry) ?? varsOf(entry.replace(EXTENSION, ''));
        if (!vars)
            continue;
        for (const file of filesAt((0,external_node_path_.join)(folder, entry))) {
            const text = readSource(file);
            if (text.startsWith(VAULT_HEADER))
                continue;
            const document = await parseDocument(text, file);
            readVariables(document.root, [], document, vars);
        }
    }
}
function filesAt(path) {
    if ((0,files/* isFile */.fo)(path))
        return [path];
    return vars_folders_entriesOf(path)
        .filter((name) => EXTENSION.test(name) || !name.includes('.'))
        .flatMap((name) => filesAt((0,external_node_path_.join)(path, name)));
}
function vars_folders_entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder)
            .filter((name) => !/^\.|~$/.test(name))
            .sort();
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./.build/src/inventory/files/index.js










// A mapping or a JSON array, by its first line. `web1:22` and `fe80::` are hosts.
const TREE_START = /^(?:---|%YAML|\{|\[\s*(?:["'\]]|$)|[^\s:=]+ *:(?:\s|$))/;
/** Reads a list of hosts, or an Ansible inventory in INI, YAML or JSON. The content says which it is. */
async function readInventory(path) {
    const file = (0,files/* localPath */.$S)(path);
    const text = readSource(file);
    const refusal = (message) => new usage_error/* UsageError */.e(message, { file, line: 1 });
    if (text.startsWith(VAULT_HEADER) || /^#!.*\b(?:python[\d.]*|\w*sh|ruby|perl|node)\b/.test(text)) {
        throw refusal('This inventory is encrypted or is a program, so only Ansible can read it. Give what this prints: ansible-inventory -i FILE --list');
    }
    const draft = new Draft(file);
    const content = text.replace(/(?:^|[ \t])[#;].*/gm, '').trim();
    if (TREE_START.test(content.split('\n', 1)[0] ?? ''))
        readTree(await parseDocument(text, file), draft);
    else if (SECTION.test(content) || content.includes('='))
        readIni(text, draft);
    else
        readHostList(text, draft);
    if (draft.hosts.size === 0)
        throw refusal('The inventory has no hosts. List some, or check the step that wrote it.');
    await readVarsFolders(draft);
    return finish(draft);
}


/***/ })

};
;