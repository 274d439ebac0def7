"use strict";
exports.id = 4553;
exports.ids = [4553];
exports.modules = {

/***/ 23648:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bf: () => (/* binding */ readLimitedFile),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   IM: () => (/* binding */ appendText),
/* harmony export */   vt: () => (/* binding */ readTextFileStrict),
/* harmony export */   yq: () => (/* binding */ FileTooLargeError)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54052);




/** The largest file of each kind that is read, in megabytes. */
const MAX_MEGABYTES = { key: 1, inventory: 32, other: 64, report: 256 };
const CHUNK_BYTES = 64 * 1024;
/** Callers add which file it is, as they do for a system error. */
class FileTooLargeError extends RangeError {
}
/** Reads a whole file, up to the limit for its kind. A pipe or a device has no size, so the bytes are counted. */
function readLimitedFile(path, kind = 'other') {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
    try {
        const [buffer, chunks] = [Buffer.allocUnsafe(CHUNK_BYTES), []];
        for (let total = 0; total <= MAX_MEGABYTES[kind] * 2 ** 20;) {
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, buffer);
            if (length === 0)
                return Buffer.concat(chunks);
            chunks.push(Buffer.from(buffer.subarray(0, length)));
            total += length;
        }
        throw new FileTooLargeError(`it is over ${MAX_MEGABYTES[kind]} MB`);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** Reads a UTF-8 or UTF-16 text file. Removes byte-order marks and converts line endings to `\n`. */
function readTextFile(path, kind) {
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(readLimitedFile(path, kind));
}
/**
 * Reads a text file like `readTextFile`, but throws if it is not valid UTF-8 or UTF-16. Use it for text that
 * is sent to hosts, where characters from a legacy code page would arrive corrupted. Lines that match
 * `ignoredLines`, such as comments, are not checked.
 */
function readTextFileStrict(path, kind, ignoredLines) {
    const bytes = readLimitedFile(path, kind);
    const text = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if ((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .detectEncoding */ .X0)(bytes) !== 'utf-8' || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return text;
    const index = text.split('\n').findIndex((line) => line.includes('\ufffd') && !ignoredLines?.test(line));
    if (index < 0)
        return text;
    throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e('this line is not UTF-8. Save the file as UTF-8.', { file: path, line: index + 1 });
}
/**
 * Appends text to a file, and creates the file if it is missing. It keeps the file's existing encoding,
 * because `>` in Windows PowerShell writes UTF-16.
 */
function appendText(path, text) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'a+');
    try {
        const start = Buffer.alloc(2);
        const encoding = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, start, 0, 2, 0) === 2 ? (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .detectEncoding */ .X0)(start) : 'utf-8';
        const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync)(file, encoding === 'utf-16be' ? bytes.swap16() : bytes);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}


/***/ }),

/***/ 14553:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SshConfigFiles: () => (/* binding */ SshConfigFiles)
});

// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/ssh/transport/proxy-socket.js
var proxy_socket = __webpack_require__(17394);
// EXTERNAL MODULE: ./.build/release/src/inventory/address.js
var address = __webpack_require__(17886);
// EXTERNAL MODULE: ./.build/release/src/options/port.js
var options_port = __webpack_require__(49337);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
// EXTERNAL MODULE: ./.build/release/src/inventory/local-user.js
var local_user = __webpack_require__(2081);
;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/directive.js


function sshConfigError({ keyword, location }, problem) {
    return new usage_error/* UsageError */.e(`In ssh_config, the ${keyword} line ${problem}`, location);
}
function sshConfigWarning({ keyword, location }, problem) {
    const place = location ? ` (${(0,local_paths/* displayPath */.Gt)(location.file)}:${location.line})` : '';
    return `In ssh_config, the ${keyword} line${place} ${problem}`;
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/local-network.js



/** Whether this machine has an address in one of the networks of `Match localnetwork`. */
function isOnLocalNetwork(list, head) {
    const networks = new external_node_net_.BlockList();
    for (const network of list.split(',')) {
        const [, address = '', length] = /^([^/]+)(?:\/(\d+))?$/.exec(network) ?? [];
        const [family, bits] = (0,external_node_net_.isIP)(address) === 6 ? ['ipv6', 128] : ['ipv4', 32];
        if ((0,external_node_net_.isIP)(address) === 0 || Number(length ?? bits) > bits)
            throw sshConfigError(head, `has "${network}", which is not a network. Write it as 10.0.0.0/8.`);
        networks.addSubnet(address, Number(length ?? bits), family);
    }
    return Object.values((0,external_node_os_.networkInterfaces)())
        .flatMap((addresses) => addresses ?? [])
        .some(({ address, family }) => networks.check(address, family === 'IPv6' ? 'ipv6' : 'ipv4'));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/ssh-config/lib/ssh-config.js + 1 modules
var ssh_config = __webpack_require__(90699);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./.build/release/src/fs/text-files.js
var text_files = __webpack_require__(23648);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/tokens.js




// These characters are not special in any shell on any system. The first cannot be `-`, so the value cannot
// be read as an option.
const SHELL_SAFE_VALUE = /^[\p{L}\p{N}_:][\p{L}\p{N}_.@:+-]*$/u;
const UNTRUSTED_TOKENS = 'hnrk';
const LOCAL_TOKENS = {
    '%': () => '%',
    d: external_node_os_.homedir,
    u: local_user/* localUser */.t,
    i: () => String(process.getuid?.() ?? 0),
    l: external_node_os_.hostname,
    L: () => (0,external_node_os_.hostname)().replace(/\..*/, ''),
};
const EXPANSION = /%(.?)|\$\{(\w+)\}/g;
/** Expands a directive's values. Returns `undefined` if one needs a host, or a variable that is not set. */
function expandWithoutHost({ values }) {
    const valueOf = (_, token, variable = '') => token === undefined ? process.env[variable] : LOCAL_TOKENS[token]?.();
    const uses = values.flatMap((value) => [...value.matchAll(EXPANSION)]);
    if (uses.some(([use, token, variable]) => valueOf(use, token, variable) === undefined))
        return undefined;
    return values.map((value) => value.replace(EXPANSION, (use, token, variable) => valueOf(use, token, variable) ?? ''));
}
/** Returns the name of the first variable in `text` that is not set. */
function unsetVariableIn(text) {
    return [...text.matchAll(EXPANSION)]
        .map(([, , name]) => name)
        .find((name) => name !== undefined && process.env[name] === undefined);
}
/** Expands the `%` tokens and `${VARIABLE}` references in a path. */
function expandPathTokens(path, directive, values) {
    return path.replace(EXPANSION, (_, token, variable) => {
        const value = token === undefined ? process.env[variable ?? ''] : tokenValue(token, directive, values);
        if (value !== undefined)
            return value;
        throw sshConfigError(directive, `uses the variable ${String(variable)}, which is not set. Set it.`);
    });
}
/**
 * Expands the `%` tokens in a command. Host and user names come from inventories and inputs, so this throws
 * if one could change what the command does.
 */
function expandCommandTokens(command, directive, values) {
    return command.replace(/%(.?)/g, (_, token) => {
        const value = tokenValue(token, directive, values);
        if (!UNTRUSTED_TOKENS.includes(token) || SHELL_SAFE_VALUE.test(value))
            return value;
        throw sshConfigError(directive, `would hand "${value}" to a shell as %${token}. Use a name of only letters, digits and . _ - @ + :`);
    });
}
function tokenValue(token, directive, { alias, host, port, user, keyAlias, jumpHost }) {
    const values = {
        ...LOCAL_TOKENS,
        h: () => host,
        n: () => alias,
        p: () => String(port),
        r: user,
        k: () => keyAlias ?? alias,
        j: () => jumpHost,
        C: () => (0,external_node_crypto_.createHash)('sha1').update(`${(0,external_node_os_.hostname)()}${host}${port}${user()}${jumpHost}`).digest('hex'),
    };
    const value = values[token];
    if (value)
        return value();
    throw sshConfigError(directive, `has the token %${token}, which is not known. Write %% for a percent sign.`);
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/unfollowed.js
// The keywords that decide where ssh connects, as whom or what it trusts, and that we do not follow.

const isOn = (value) => !['no', 'false', 'none'].includes(value);
const refusesPassword = {
    matters: (value, { hasPassword }) => hasPassword && !isOn(value),
    advice: 'The password that was given may be sent. Remove the password to prevent that.',
};
const TRUST_ADVICE = "Put the host's keys in the known-hosts setting.";
const LOGIN_ADVICE = 'Log in with a key, a certificate or a password.';
const AGENT_ADVICE = 'Add its keys to the SSH agent with ssh-add.';
const CHECK_BY_STRICTNESS = {
    no: 'off',
    false: 'off',
    off: 'off',
    'accept-new': 'accept-new',
};
const RULES = {
    bindinterface: { matters: isOn, advice: 'Use BindAddress with the address of that interface.' },
    canonicaldomains: {
        matters: isOn,
        advice: 'The name is looked up as it is. Write it in full, or set HostName.',
    },
    canonicalizepermittedcnames: {
        matters: isOn,
        advice: 'Set HostName to the name that the CNAME points to.',
    },
    proxyusefdpass: {
        matters: isOn,
        advice: 'Use a ProxyCommand that passes the data on its stdin and stdout.',
    },
    remotecommand: {
        matters: isOn,
        advice: "Commands run in the account's own shell. To run them as another user, use sudo.",
    },
    knownhostscommand: { matters: isOn, advice: TRUST_ADVICE },
    verifyhostkeydns: { matters: isOn, advice: TRUST_ADVICE },
    nohostauthenticationforlocalhost: { matters: isOn, advice: TRUST_ADVICE },
    checkhostip: {
        matters: isOn,
        advice: "A host key is checked under the host's name alone. Pin it with the fingerprint option.",
    },
    requiredrsasize: {
        matters: (value) => Number(value) > 1024,
        advice: 'Remove shorter keys from known_hosts, or list them in RevokedHostKeys.',
    },
    stricthostkeychecking: {
        matters: (value, { hostKeyCheck }) => (CHECK_BY_STRICTNESS[value] ?? 'strict') !== hostKeyCheck,
        advice: 'Only the host-key-check setting decides that.',
    },
    gssapiauthentication: { matters: isOn, advice: LOGIN_ADVICE },
    gssapikeyexchange: { matters: isOn, advice: TRUST_ADVICE },
    hostbasedauthentication: { matters: isOn, advice: LOGIN_ADVICE },
    pkcs11provider: { matters: isOn, advice: AGENT_ADVICE },
    securitykeyprovider: { matters: (value) => isOn(value) && value !== 'internal', advice: AGENT_ADVICE },
    passwordauthentication: refusesPassword,
    kbdinteractiveauthentication: refusesPassword,
    challengeresponseauthentication: refusesPassword,
    pubkeyauthentication: {
        matters: (value) => !isOn(value),
        advice: 'Keys may be offered. Limit them with IdentitiesOnly.',
    },
    preferredauthentications: {
        matters: (value, { hasPassword }) => !value.includes('publickey') || (hasPassword && !/password|keyboard/.test(value)),
        advice: 'Keys and the password are tried in their usual order. Give only the credential that the host needs.',
    },
    pubkeyacceptedalgorithms: {
        matters: (value) => !/^[+^]/.test(value),
        advice: 'Keys of any type may be offered. Limit them with IdentitiesOnly.',
    },
};
const UNFOLLOWED_KEYWORDS = Object.keys(RULES);
/** Returns a warning for each of a host's options that would make `ssh` act differently. */
function unfollowedWarnings(directives, run) {
    return [...directives].flatMap((directive) => {
        const rule = RULES[directive.keyword];
        return rule?.matters(directive.values[0]?.toLowerCase() ?? '', run)
            ? sshConfigWarning(directive, `is not followed. ${rule.advice}`)
            : [];
    });
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/read.js










// Lines with other keywords are not parsed, so that new or unusual syntax in them cannot fail a run.
const KEYWORDS = new Set(`host match include tag hostname user port identityfile identitiesonly identityagent userknownhostsfile
  globalknownhostsfile hostkeyalias proxyjump proxycommand kexalgorithms hostkeyalgorithms ciphers macs
  certificatefile casignaturealgorithms revokedhostkeys`.split(/\s+/));
// Only the first word of these lines is read, and no syntax in them is an error.
const ONE_WORD_KEYWORDS = new Set([
    'addressfamily',
    'bindaddress',
    'canonicalizehostname',
    ...UNFOLLOWED_KEYWORDS,
]);
const MATCH_WORD = /(?:[^\s"']|"(?:\\"|[^"])*"|'[^']*')+|["']/g;
const MAX_INCLUDE_DEPTH = 16;
const MAX_INCLUDED_BLOCKS = 100_000;
/**
 * Parses a configuration and the files it includes. `file` is `undefined` if it was given as text. An
 * `Include` that depends on the host stays among the directives.
 */
function readBlocks(text, file, outer, depth = 0) {
    let block = { section: outer, directives: [] };
    const blocks = [block];
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
        const directive = parseLine(line, file === undefined ? undefined : { file, line: index + 1 });
        if (!directive)
            continue;
        const { section } = block;
        if (directive.keyword === 'host' || directive.keyword === 'match') {
            blocks.push((block = { section: { head: directive, outer, isEmpty: true }, directives: [] }));
            continue;
        }
        if (section)
            section.isEmpty = false;
        const patterns = directive.keyword === 'include' ? expandWithoutHost(directive) : undefined;
        if (!patterns) {
            block.directives.push(directive);
            continue;
        }
        for (const inner of readIncluded(patterns, directive, section, depth))
            blocks.push(inner);
        blocks.push((block = { section, directives: [] }));
        if (blocks.length > MAX_INCLUDED_BLOCKS)
            throw sshConfigError(directive, 'brings in over 100,000 blocks. Include each file only once.');
    }
    return blocks;
}
/** Reads the files of an `Include` line that is `depth` files deep. `patterns` are its expanded arguments. */
function readIncluded(patterns, directive, section, depth) {
    if (depth >= MAX_INCLUDE_DEPTH)
        throw sshConfigError(directive, 'leads back to its own file. Remove it.');
    return patterns
        .flatMap(includedFiles)
        .flatMap((path) => readBlocks(readConfigFile(path), path, section, depth + 1));
}
/** Whether `text` starts with one of the keywords that we use. */
function startsWithKeyword(text) {
    const keyword = /^(\w+)[\s=]/.exec(text)?.[1]?.toLowerCase() ?? '';
    return KEYWORDS.has(keyword) || ONE_WORD_KEYWORDS.has(keyword);
}
function readConfigFile(path) {
    try {
        return (0,text_files/* readTextFile */.Gu)((0,local_paths/* resolveLocalPath */.HR)(path));
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot read the ssh_config file ${path}: ${(0,system_error/* describeSystemError */.Z)(error)}. Mend it, or set ssh-config to another file or to none.`);
    }
}
/**
 * Parses a single line, because the ssh-config package gives no line numbers and does not follow `Include`.
 */
function parseLine(line, location) {
    const [, word = '', rest = ''] = /^\s*(\w+)(?:\s*=\s*|\s+|$)(.*)/.exec(line) ?? [];
    const keyword = word.toLowerCase();
    if (ONE_WORD_KEYWORDS.has(keyword))
        return { keyword, values: [/[^\s"']+/.exec(rest)?.[0] ?? 'none'], location };
    if (!KEYWORDS.has(keyword))
        return undefined;
    // A ProxyCommand is passed to the shell unchanged, so it is not split into words.
    const values = keyword === 'proxycommand' ? [rest.trim()] : valuesOf(keyword, rest.trim());
    if (values?.[0])
        return { keyword, values, location };
    throw sshConfigError({ keyword, location }, 'lacks its value, or has a quote that is not closed. Mend it.');
}
function valuesOf(keyword, text) {
    if (keyword === 'match')
        return matchWords(text);
    try {
        const [parsed] = (0,ssh_config/* parse */.qg)(`${keyword} ${text}`);
        if (parsed?.type !== ssh_config/* LineType */.Vv.DIRECTIVE)
            return undefined;
        const values = typeof parsed.value === 'string' ? [parsed.value] : parsed.value.map(({ val }) => val);
        // The parser leaves single quotes and escaped spaces in.
        return values.map((value) => value.replace(/^'(.*)'$/, '$1').replaceAll('\\ ', ' '));
    }
    catch {
        return undefined;
    }
}
/** Splits a `Match` line. The ssh-config package drops an empty argument, as in `tagged ""`. */
function matchWords(text) {
    const all = text.match(MATCH_WORD) ?? [];
    const comment = all.findIndex((word) => word.startsWith('#'));
    const words = comment < 0 ? all : all.slice(0, comment);
    if (words.some((word) => word === '"' || word === "'"))
        return undefined;
    const unquote = (_, double, single) => single ?? double?.replaceAll('\\"', '"') ?? '';
    return words
        .flatMap((word) => /^(!?\w*)=(.*)/.exec(word)?.slice(1).filter(Boolean) ?? word)
        .map((word) => word.replace(/"((?:\\"|[^"])*)"|'([^']*)'/g, unquote));
}
/** Returns the files that one argument of `Include` names, in order. Its tokens are already expanded. */
function includedFiles(pattern) {
    const path = (0,local_paths/* resolveLocalPath */.HR)((0,external_node_path_.isAbsolute)(pattern) || pattern.startsWith('~') ? pattern : `~/.ssh/${pattern}`);
    if ((0,local_paths/* isFile */.fo)(path))
        return [path];
    const parts = path.split(external_node_path_.sep);
    const firstGlob = parts.findIndex((part) => /[*?[]/.test(part));
    if (firstGlob < 0)
        return [];
    const cwd = parts.slice(0, firstGlob).join(external_node_path_.sep) + external_node_path_.sep;
    return (0,dist/* globSync */.AZ)(parts.slice(firstGlob).join('/'), { cwd, absolute: true, expandDirectories: false }).sort();
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/lookup.js







// For `Match version`: the release whose reading of ssh_config we follow.
const OPENSSH_VERSION = 'OpenSSH_10.0';
// For `Match sessiontype` and `command`. We start a shell on a host, and only forward through a gateway.
const SESSIONS = { host: { type: 'exec', command: 'sh' }, gateway: { type: 'none', command: '' } };
/** Collects the options of one host while the file is scanned. The first value of each option wins. */
class SshConfigLookup {
    query;
    succeeds;
    identityFiles = new Set();
    certificateFiles = new Set();
    warnings = new Set();
    /** Whether a `Match final` has asked for a second pass. */
    wantsFinalPass = false;
    #found = new Map();
    #isFinalPass = false;
    constructor(query, succeeds) {
        this.query = query;
        this.succeeds = succeeds;
    }
    /** Applies the blocks that match `name`. In the final pass, `name` is the resolved HostName. */
    applyBlocks(name, blocks, isFinal, depth = 0) {
        this.#isFinalPass = isFinal;
        const sectionMatches = new Map();
        for (const { section, directives } of blocks) {
            if (section && !sectionMatches.has(section)) {
                const isReached = !section.outer || sectionMatches.get(section.outer) === true;
                sectionMatches.set(section, isReached && this.#applies(section, name));
            }
            if (section && !sectionMatches.get(section))
                continue;
            for (const directive of directives) {
                if (directive.keyword === 'include')
                    this.applyBlocks(name, this.#include(directive, depth), isFinal, depth + 1);
                else
                    this.#record(directive);
            }
        }
    }
    /** The lines that set the single-valued options. */
    get directives() {
        return this.#found.values();
    }
    /** Returns the line that sets an option. ProxyJump and ProxyCommand count as one option, `proxy`. */
    directive(keyword) {
        return this.#found.get(keyword);
    }
    /** Returns the value of a single-valued option. */
    value(keyword) {
        return this.#found.get(keyword)?.values[0];
    }
    /** Returns the values for `%` tokens, from the options collected so far. */
    tokens() {
        const { host: alias, user, port, fallbackUser } = this.query;
        const [proxy, userLine] = [this.directive('proxy'), this.directive('user')];
        const lastHop = proxy?.keyword === 'proxyjump' ? proxy.values[0]?.split(',').at(-1) : undefined;
        const values = {
            alias,
            host: alias,
            port: port ?? this.#port(),
            user: () => user ?? (userLine ? expandUser(userLine, values) : fallbackUser()),
            jumpHost: lastHop?.replace(/^none$|^(?:ssh:\/\/)?(?:.*@)?\[?|\]?(?::\d+)?$/g, '') ?? '',
            keyAlias: this.value('hostkeyalias'),
        };
        const hostName = this.directive('hostname');
        // An IPv6 address may have a zone after a percent sign.
        const written = hostName?.values[0]?.replace(/(?<=:[\da-f]*)%(?!%|h$)/i, '%%') ?? '';
        if (hostName)
            values.host = expandPathTokens(written, hostName, values);
        return values;
    }
    /** As in ssh, a path with a variable that is not set is skipped with a warning. */
    #include(directive, depth) {
        const patterns = directive.values.flatMap((pattern) => {
            const unset = unsetVariableIn(pattern);
            if (unset === undefined)
                return expandPathTokens(pattern, directive, this.tokens());
            this.warnings.add(sshConfigWarning(directive, `is skipped, because the variable ${unset} is not set. Set it.`));
            return [];
        });
        return readIncluded(patterns, directive, undefined, depth);
    }
    #port() {
        const directive = this.directive('port');
        const port = Number(directive?.values[0] ?? 22);
        if (directive && !(0,options_port/* isPort */.sW)(port))
            throw sshConfigError(directive, `is not a port. Make it ${options_port/* EXPECTED_PORT */.z9}.`);
        return port;
    }
    #record(directive) {
        const keyword = directive.keyword.replace(/^proxy(?:jump|command)$/, 'proxy');
        if (keyword === 'identityfile')
            this.identityFiles.add(directive);
        else if (keyword === 'certificatefile')
            this.certificateFiles.add(directive);
        // The final pass cannot set HostName, even if the first pass did not set it.
        else if (!this.#found.has(keyword) && !(this.#isFinalPass && keyword === 'hostname'))
            this.#found.set(keyword, directive);
    }
    #applies({ head, isEmpty }, name) {
        if (head.keyword === 'host')
            return !isEmpty && (0,matching/* patternListMatcher */.ZW)(head.values)(name);
        this.wantsFinalPass ||= head.values.some((word) => word.toLowerCase() === 'final');
        const words = [...head.values];
        let unknown;
        for (let word = words.shift(); word !== undefined && !isEmpty; word = words.shift()) {
            const criterion = word.toLowerCase().replace(/^!/, '');
            const argument = ['all', 'final', 'canonical'].includes(criterion) ? '' : (words.shift() ?? '');
            const matches = this.#matchesCriterion(criterion, argument, head);
            if (matches === undefined)
                unknown ??= criterion;
            else if (matches === word.startsWith('!'))
                return false;
        }
        if (unknown === undefined)
            return !isEmpty;
        throw sshConfigError(head, `asks for "${unknown}", which cannot be checked here. Set ssh-config to another file or to none.`);
    }
    /** Returns `undefined` for a criterion that is not known. */
    #matchesCriterion(criterion, argument, head) {
        const matchesArgument = (0,matching/* patternListMatcher */.ZW)(argument.split(','));
        const matchesHostArgument = (host) => (0,matching/* patternListMatcher */.ZW)(argument.toLowerCase().split(','))(host.toLowerCase());
        if (criterion === 'all')
            return true;
        if (criterion === 'final' || criterion === 'canonical')
            return this.#isFinalPass;
        if (criterion === 'host')
            return matchesHostArgument(this.tokens().host);
        if (criterion === 'originalhost')
            return matchesHostArgument(this.query.host);
        if (criterion === 'user')
            return matchesArgument(this.tokens().user());
        if (criterion === 'localuser')
            return matchesArgument((0,local_user/* localUser */.t)());
        if (criterion === 'tagged')
            return matchesArgument(this.value('tag') ?? '');
        if (criterion === 'exec')
            return this.succeeds(expandCommandTokens(argument, head, this.tokens()));
        if (criterion === 'localnetwork')
            return isOnLocalNetwork(argument, head);
        if (criterion === 'sessiontype')
            return matchesArgument(SESSIONS[this.query.role].type);
        if (criterion === 'command')
            return matchesArgument(SESSIONS[this.query.role].command);
        return criterion === 'version' ? matchesArgument(OPENSSH_VERSION) : undefined;
    }
}
/** Expands `User`. A percent sign that starts no token stays, as it did before OpenSSH 10. */
function expandUser(directive, values) {
    const written = directive.values[0]?.replace(/%([%dhijkLlnpu])?/g, (use, token) => (token ? use : '%%')) ?? '';
    return expandPathTokens(written, directive, values);
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/index.js
// Looks up hosts in an OpenSSH client configuration without running `ssh`. read.ts parses the files into
// blocks, lookup.ts applies the blocks that match one host, and tokens.ts expands `%h` and similar tokens.









const ADDRESS_FAMILIES = { inet: 4, inet6: 6 };
const NO_FILE = /^(?:none|\/dev\/null|nul)$/i;
const MATCH_EXEC_TIMEOUT_MS = 30_000;
/** An OpenSSH client configuration, resolved as `ssh -G` resolves it. */
class SshConfig {
    blocks;
    mayRunCommands;
    /**
     * The indexes of the blocks for each literal `Host` name. A file may have a `Host` block for every host of
     * a large fleet, and this avoids scanning all of them for each host.
     */
    #blocksByHostName = new Map();
    /** The indexes of the blocks that may apply to any host. */
    #generalBlocks = [];
    #execResults = new Map();
    /**
     * Reads a configuration from its text, a path or `none`. If `mayRunCommands` is false, `Match exec` never matches.
     */
    static load(textOrPath, mayRunCommands) {
        if (textOrPath === 'none')
            return new SshConfig([], mayRunCommands);
        const isText = textOrPath.includes('\n') || (startsWithKeyword(textOrPath) && !(0,local_paths/* isFile */.fo)((0,local_paths/* resolveLocalPath */.HR)(textOrPath)));
        const blocks = isText
            ? readBlocks(textOrPath, undefined)
            : readBlocks(readConfigFile(textOrPath), (0,local_paths/* resolveLocalPath */.HR)(textOrPath));
        return new SshConfig(blocks, mayRunCommands);
    }
    constructor(blocks, mayRunCommands) {
        this.blocks = blocks;
        this.mayRunCommands = mayRunCommands;
        for (const [position, { section }] of blocks.entries()) {
            const names = section?.head.keyword === 'host' ? section.head.values : ['*'];
            if (names.some((name) => /[*?!]/.test(name)))
                this.#generalBlocks.push(position);
            else
                for (const name of names)
                    (0,maps/* getOrCreate */.I)(this.#blocksByHostName, name, () => []).push(position);
        }
    }
    /** Whether a `Host` line has exactly this name. Patterns do not count. */
    declares(name) {
        return this.#blocksByHostName.has(name);
    }
    resolve(query, { hasRoute, overrides, ...run }) {
        const lookup = new SshConfigLookup(query, (command) => this.#commandSucceeds(command));
        const directives = overrides?.lines.flatMap((line) => parseLine(line, overrides.location) ?? []) ?? [];
        lookup.applyBlocks(query.host, [{ section: undefined, directives }, ...this.#blocksFor(query.host)], false);
        const canonicalizes = /^(?:yes|true|always)$/i.test(lookup.value('canonicalizehostname') ?? '');
        if (lookup.wantsFinalPass || canonicalizes) {
            const name = lookup.tokens().host.toLowerCase();
            lookup.applyBlocks(name, this.#blocksFor(name), true);
        }
        const tokens = lookup.tokens();
        const checked = (text, keyword) => (0,address/* parseAddress */.or)(text, { label: 'ssh_config', location: lookup.directive(keyword)?.location }).host;
        const found = hasRoute ? undefined : lookup.directive('proxy');
        const proxy = found?.values[0]?.toLowerCase() === 'none' ? undefined : found;
        const [route = ''] = proxy?.values ?? [];
        const jumpHosts = proxy?.keyword === 'proxyjump'
            ? route.split(',').map((hop) => expandPathTokens(hop.trim(), proxy, tokens))
            : [];
        for (const hop of jumpHosts)
            checked(hop, 'proxy');
        // The other Canonical… keywords have no effect without CanonicalizeHostname.
        const inEffect = [...lookup.directives].filter(({ keyword }) => canonicalizes || !keyword.startsWith('canonical'));
        return {
            address: checked(tokens.host, 'hostname'),
            port: tokens.port,
            user: tokens.user(),
            jumpHosts,
            config: {
                ...endpointConfig(lookup, tokens),
                warnings: [...lookup.warnings, ...unfollowedWarnings(inEffect, run)],
                proxyCommand: proxy?.keyword === 'proxycommand' ? expandCommandTokens(route, proxy, tokens) : undefined,
            },
        };
    }
    #blocksFor(name) {
        const positions = [...this.#generalBlocks, ...(this.#blocksByHostName.get(name) ?? [])].sort((a, b) => a - b);
        return positions.flatMap((position) => this.blocks[position] ?? []);
    }
    #commandSucceeds(command) {
        if (!this.mayRunCommands)
            return false;
        const options = {
            shell: true,
            stdio: 'ignore',
            windowsHide: true,
            timeout: MATCH_EXEC_TIMEOUT_MS,
        };
        const run = () => (0,external_node_child_process_.spawnSync)(command, { ...options, env: (0,proxy_socket/* environmentWithoutSettings */.n)() }).status === 0;
        return (0,maps/* getOrCreate */.I)(this.#execResults, command, run);
    }
}
function endpointConfig(lookup, tokens) {
    const paths = (directive) => directive.values
        .filter((path) => !NO_FILE.test(path))
        .map((path) => expandPathTokens(path, directive, tokens));
    const pathsOf = (keyword) => {
        const directive = lookup.directive(keyword);
        return directive && paths(directive);
    };
    const agent = pathsOf('identityagent');
    return {
        identityFiles: lookup.identityFiles.size > 0 ? [...new Set([...lookup.identityFiles].flatMap(paths))] : undefined,
        certificateFiles: [...new Set([...lookup.certificateFiles].flatMap(paths))],
        identitiesOnly: /^(?:yes|true)$/i.test(lookup.value('identitiesonly') ?? ''),
        identityAgent: agent && resolveAgentSocket(agent[0]),
        knownHostsFiles: pathsOf('userknownhostsfile'),
        globalKnownHostsFiles: pathsOf('globalknownhostsfile'),
        revokedHostKeyFiles: pathsOf('revokedhostkeys'),
        hostKeyAlias: tokens.keyAlias,
        addressFamily: ADDRESS_FAMILIES[lookup.value('addressfamily')?.toLowerCase() ?? ''],
        bindAddress: lookup.value('bindaddress'),
        algorithms: {
            KexAlgorithms: lookup.value('kexalgorithms'),
            HostKeyAlgorithms: lookup.value('hostkeyalgorithms'),
            Ciphers: lookup.value('ciphers'),
            MACs: lookup.value('macs'),
            CASignatureAlgorithms: lookup.value('casignaturealgorithms'),
        },
    };
}
function resolveAgentSocket(written = 'none') {
    const variable = /^(?:\$(\w+)|(SSH_AUTH_SOCK))$/.exec(written);
    if (variable)
        return process.env[variable[1] ?? written] ?? 'none';
    return written.startsWith('~') ? (0,local_paths/* resolveLocalPath */.HR)(written) : written;
}

;// CONCATENATED MODULE: ./.build/release/src/inventory/ssh-config/config-files.js



/** The ssh_config of a run, and the files that an inventory names with `-F`. Each is read once. */
class SshConfigFiles {
    isExplicit;
    mayRunCommands;
    main;
    #byPath = new Map();
    /** `source` is a text, a path or `none`. `isExplicit` says that the `ssh-config` setting gave it. */
    constructor(source, isExplicit, mayRunCommands) {
        this.isExplicit = isExplicit;
        this.mayRunCommands = mayRunCommands;
        this.main = SshConfig.load(source, mayRunCommands);
    }
    /** Returns the configuration for a host that has these arguments. */
    configFor(overrides) {
        if (overrides?.configFile === undefined)
            return this.main;
        const { configFile, location } = overrides;
        const path = /^(?:none|\/dev\/null)$/.test(configFile) ? 'none' : (0,local_paths/* resolveLocalPath */.HR)(configFile);
        const config = this.#byPath.get(path) ??
            (path === 'none' || (0,local_paths/* isFile */.fo)(path) ? SshConfig.load(path, this.mayRunCommands) : undefined);
        if (config)
            this.#byPath.set(path, config);
        if (config ?? this.isExplicit)
            return config ?? this.main;
        throw new usage_error/* UsageError */.e(`The inventory names the ssh_config file ${configFile} with -F, and there is no such file. A relative path starts at the working directory. Correct it, or give the ssh-config setting.`, location);
    }
}


/***/ }),

/***/ 17394:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ProxySocket),
/* harmony export */   n: () => (/* binding */ environmentWithoutSettings)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);



const MAX_STDERR_LENGTH = 64 * 1024;
const SETTING_VARIABLE = /^(?:INPUT|SALTICID)_/i;
/** Returns the local environment without our settings, which may contain keys and passwords. */
function environmentWithoutSettings() {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTING_VARIABLE.test(name)));
}
/** A socket-like stream over the stdin and stdout of a ProxyCommand. */
class ProxySocket extends node_stream__WEBPACK_IMPORTED_MODULE_2__.Duplex {
    /** What the command wrote to its standard error. */
    stderrText = '';
    /** The command's exit code or signal name, once it has ended. */
    exitStatus;
    #child;
    constructor(command) {
        super();
        const isWindows = process.platform === 'win32';
        // The command ignores Ctrl-C, so that the connection stays open to cancel work on the hosts. `exec`
        // replaces the shell, so that our own `kill()` reaches the command.
        this.#child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(isWindows ? command : `trap '' INT; exec ${command}`, {
            shell: true,
            windowsHide: true,
            env: environmentWithoutSettings(),
        });
        const { stdin, stdout, stderr } = this.#child;
        stdin.on('error', () => undefined);
        stdout.on('data', (chunk) => this.push(chunk) || stdout.pause());
        stderr.setEncoding('utf8').on('data', (text) => {
            if (this.stderrText.length < MAX_STDERR_LENGTH)
                this.stderrText += text;
        });
        this.#child.on('error', (error) => this.destroy(error));
        this.#child.on('close', (code, signal) => {
            this.exitStatus = code ?? signal ?? undefined;
            this.push(null);
        });
        this.once('end', () => this.destroy());
    }
    /** Lets the command keep this process alive, as `net.Socket` does. */
    ref() {
        for (const handle of this.#handles())
            handle.ref();
    }
    unref() {
        for (const handle of this.#handles())
            handle.unref();
    }
    #handles() {
        const { stdin, stdout, stderr } = this.#child;
        return [this.#child, ...[stdin, stdout, stderr].filter((stream) => stream instanceof node_net__WEBPACK_IMPORTED_MODULE_1__.Socket)];
    }
    _read() {
        this.#child.stdout.resume();
    }
    _write(chunk, _, done) {
        this.#child.stdin.write(chunk, () => {
            done();
        });
    }
    _destroy(error, done) {
        const { stdin, stdout, stderr } = this.#child;
        for (const stream of [stdin, stdout, stderr])
            stream.destroy();
        this.#child.kill();
        this.#child.unref();
        done(error);
    }
}


/***/ }),

/***/ 25719:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ describeSystemError)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Describes why a system call failed. Unlike Node's message, it omits the path, which may be a secret. */
function describeSystemError(error) {
    const { errno, code } = error;
    return ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(errno ?? 0)?.[1] ??
        code ??
        (error instanceof RangeError ? error.message : String(error)));
}


/***/ })

};
;