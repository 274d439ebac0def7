"use strict";
exports.id = 161;
exports.ids = [161];
exports.modules = {

/***/ 7701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ DialError)
/* harmony export */ });
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5056);

/** Connecting failed. Nothing was sent that could have run. */
class DialError extends _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ConnectionError */ .R {
    worthRetrying;
    recourse;
    constructor(message, 
    /** False for refused keys and credentials, where trying again only gets an account locked. */
    worthRetrying, recourse = {}) {
        super(message);
        this.worthRetrying = worthRetrying;
        this.recourse = recourse;
    }
}


/***/ }),

/***/ 4751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Keyring),
/* harmony export */   v: () => (/* binding */ keyMaterial)
/* harmony export */ });
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7096);
/* harmony import */ var _keys_agent_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2820);
/* harmony import */ var _keys_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6208);



const DEFAULT_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
// With the default files, these fill the six attempts that a stock sshd allows.
const FEW_AGENT_KEYS = 3;
/** Reads each private key once: a passphrase costs a quarter of a second every time. Loads ssh2 only to do so. */
class Keyring {
    options;
    #named = new Map();
    #files = new Map();
    #agents = new Map();
    #defaultFiles;
    #lastAccepted;
    constructor(options) {
        this.options = options;
    }
    /** The keys of a setting or an option of `endpoint`. Rejects with a `UsageError` if one cannot be used. */
    keysOf(source, endpoint) {
        return remembered(this.#named, [source.textOrPath, ...source.passphrases].join('\0'), async () => {
            const { openNamedKeys } = await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(735)]).then(__webpack_require__.bind(__webpack_require__, 4735));
            return openNamedKeys(source, {
                ...this.options,
                inAgent: async () => (await this.agentKeys(endpoint)) ?? [],
            });
        });
    }
    /** The keys of the endpoint's agent, or nothing if there is no agent that answers. */
    async agentKeys(endpoint) {
        const path = (0,_keys_agent_path_js__WEBPACK_IMPORTED_MODULE_2__/* .agentPath */ .f)(endpoint);
        if (path === undefined)
            return undefined;
        return remembered(this.#agents, path, async () => (await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(254)]).then(__webpack_require__.bind(__webpack_require__, 3254))).agentIdentities(path).catch(() => undefined));
    }
    /** The keys that `ssh` would try, with those that need a question last, and why others cannot be tried. */
    async keysAtHand(endpoint) {
        const { identityFiles, identitiesOnly = false } = endpoint.config ?? {};
        const isConfigured = identityFiles !== undefined;
        this.#defaultFiles ??= DEFAULT_FILES.filter((path) => (0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)((0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .localPath */ .$S)(path)));
        const files = await Promise.all((identityFiles ?? this.#defaultFiles).map((path) => this.#file(path)));
        const agentKeys = await this.agentKeys(endpoint);
        const inAgent = agentKeys ?? [];
        const problems = [];
        const fromFiles = files.flatMap((file) => {
            const key = file.key(inAgent, this.options.questions);
            if (!key)
                problems.push(`The key ${file.path} ${file.problem ?? ''}`);
            return key ?? [];
        });
        if (!agentKeys && (endpoint.config?.identityAgent ?? process.env.SSH_AUTH_SOCK) && (0,_keys_agent_path_js__WEBPACK_IMPORTED_MODULE_2__/* .agentPath */ .f)(endpoint))
            problems.push('The SSH agent does not answer.');
        const fromAgent = identitiesOnly ? [] : inAgent;
        const filesFirst = isConfigured || fromAgent.length > FEW_AGENT_KEYS;
        const keys = filesFirst ? [...fromFiles, ...fromAgent] : [...fromAgent, ...fromFiles];
        const rank = (key) => {
            if (key.holder === 'locked')
                return 3;
            if (isConfigured && fromFiles.includes(key))
                return 0;
            return key.name === this.#lastAccepted ? 1 : 2;
        };
        return { keys: keys.sort((a, b) => rank(a) - rank(b)), problems };
    }
    /** The key that one host took is likely to be the one that the next host takes. */
    accepted(name) {
        this.#lastAccepted = name;
    }
    #file(path) {
        return remembered(this.#files, path, async () => {
            const { KeyFile } = await Promise.all(/* import() */[__webpack_require__.e(472), __webpack_require__.e(835)]).then(__webpack_require__.bind(__webpack_require__, 3835));
            return new KeyFile(path, this.options.passphrases, this.options.onSecret);
        });
    }
}
/** The part of a key setting to mask: nothing of a path, and not the BEGIN and END lines that every key has. */
function keyMaterial(textOrPath) {
    return (0,_keys_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isShowablePath */ .Tk)(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}
function remembered(cache, id, make) {
    const value = cache.get(id) ?? make();
    cache.set(id, value);
    return value;
}


/***/ }),

/***/ 2820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ agentPath)
/* harmony export */ });
const WINDOWS_AGENT = String.raw `\\.\pipe\openssh-ssh-agent`;
/** Where the endpoint's agent listens, if it has one. Windows' own agent sets no variable. */
function agentPath({ config }) {
    const path = config?.identityAgent ?? process.env.SSH_AUTH_SOCK;
    if (path === 'none')
        return undefined;
    if (path)
        return path;
    return process.platform === 'win32' ? WINDOWS_AGENT : undefined;
}


/***/ }),

/***/ 6208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   JZ: () => (/* binding */ WHOLE_FILE),
/* harmony export */   MO: () => (/* binding */ keyBlocks),
/* harmony export */   Tk: () => (/* binding */ isShowablePath),
/* harmony export */   bn: () => (/* binding */ whyNoKey),
/* harmony export */   lP: () => (/* binding */ isKeyText)
/* harmony export */ });
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7096);

const WHOLE_FILE = 'Give the whole private key file, from its BEGIN line to its END line, or the path to it.';
// Word processors and chat programs turn hyphens into dashes.
const DASHES = String.raw `[-\u2010-\u2015\u2212]`;
const BEGIN = new RegExp(String.raw `BEGIN\s*(OPENSSH|RSA|EC|DSA|ENCRYPTED|)\s*PRIVATE\s*KEY\s*${DASHES}*`);
const END = new RegExp(String.raw `${DASHES}\s*END\s*[A-Z]*\s*PRIVATE\s*KEY`);
const CIPHER = /Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*(DES[\w-]*,[\dA-F]{16}|[\w-]+,[\dA-F]{32})/i;
const PUBLIC_KEY = /^["']?(?:ssh-|ecdsa-|sk-)\S+ AAAA|BEGIN [A-Z\d ]*PUBLIC KEY|^AAAA[\w+/]{60}/;
// How the base64 of an OpenSSH key, and of the DER sequence of any other, begins.
const BARE_BODY = /^(?:b3BlbnNzaC1rZXktdjE|M[C-I])[A-Za-z\d+/]{60,}=*$/;
const OTHER_FORMATS = [
    [/PuTTY-User-Key/, "is in PuTTY's format. Convert it: puttygen key.ppk -O private-openssh -o key"],
    [
        /BEGIN SSH2 ENCRYPTED/,
        "is in ssh.com's format. Take off its passphrase, and convert it: ssh-keygen -i -f key > new_key",
    ],
    [/BEGIN PGP/, 'is a PGP key. Make an SSH key: ssh-keygen -t ed25519'],
    [
        /BEGIN CERTIFICATE|-cert-v01@/,
        'is a certificate, and logging in with one is not supported. Give a private key.',
    ],
    [PUBLIC_KEY, 'is a public key. Give the private key: the file without .pub.'],
    [/END [A-Z ]*PRIVATE KEY/, `is cut off: it has no BEGIN line. ${WHOLE_FILE}`],
];
/** Finds the private keys in text that may be quoted, escaped, indented, on one line or in base64. */
function keyBlocks(given) {
    const text = unwrapped(given);
    const [, ...parts] = text.split(BEGIN);
    const blocks = [];
    for (let index = 0; index < parts.length; index += 2) {
        const [content = '', after] = (parts[index + 1] ?? '').split(END);
        const bytes = Buffer.from(content.replace(CIPHER, '').replace(/[^A-Za-z\d+/]/g, ''), 'base64');
        blocks.push({
            label: parts[index],
            bytes,
            cipher: CIPHER.exec(content)?.[1],
            ended: after !== undefined,
        });
    }
    const bare = text.replace(/[\s"']/g, '');
    if (blocks.length > 0 || !BARE_BODY.test(bare))
        return blocks;
    const label = bare.startsWith('M') ? undefined : 'OPENSSH';
    return [{ label, bytes: Buffer.from(bare, 'base64'), cipher: undefined, ended: false }];
}
/** The base64 lines of a key, as its file has them. */
function bodyOf({ label, bytes }) {
    return bytes.toString('base64').replace(label === 'OPENSSH' ? /.{70}(?!$)/g : /.{64}(?!$)/g, '$&\n');
}
/** Ends the sentence "The key in … " for text in which `keyBlocks` found nothing. */
function whyNoKey(given) {
    const text = unwrapped(given).trim();
    return OTHER_FORMATS.find(([form]) => form.test(text))?.[1] ?? `holds no private key. ${WHOLE_FILE}`;
}
/** Whether a key setting holds the key itself rather than a path. */
function isKeyText(value) {
    if (/\n|-----/.test(value) || keyBlocks(value).length > 0)
        return true;
    const text = unwrapped(value);
    return OTHER_FORMATS.some(([form]) => form.test(text));
}
/** A mangled key can look like a path, but it is long, and has none of a file name's punctuation. */
function isShowablePath(value) {
    if (value.length >= 260 || /[A-Za-z\d+]{48}/.test(value) || isKeyText(value))
        return false;
    return value.length < 20 || /[._\\-]|^[~/]/.test(value);
}
function unwrapped(given) {
    const text = given
        .replace(/\\+[nrt]|`[nr]|<br\s*\/?>|&#(?:1[03]|x[ad]);/gi, '\n')
        .replace(/%([\da-f]{2})|\\u00([\da-f]{2})/gi, (_, url, json) => String.fromCharCode(parseInt(url ?? json ?? '', 16)));
    if (!/^[\s"']*[\w+/-][\w\s+/=-]{60,}["']?\s*$/.test(text) || /BEGIN\s/.test(text))
        return text;
    const decoded = (0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(Buffer.from(text.replace(/[\s"']/g, ''), 'base64'));
    return /BEGIN |^PuTTY|^\S+ AAAA/.test(decoded) ? unwrapped(decoded) : text;
}


/***/ }),

/***/ 507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jf: () => (/* binding */ withLineEndsRestored),
/* harmony export */   TZ: () => (/* binding */ knownHostsLine),
/* harmony export */   on: () => (/* binding */ knownHostsName),
/* harmony export */   uJ: () => (/* binding */ parseKnownHosts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7256);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8639);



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
        if (type === undefined || (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyTypeOf */ .zj)(blob) !== type) {
            badLines.push(index + 1);
        }
        else if (marker !== '@cert-authority') {
            // An authority's key signs certificates, which ssh2 cannot check. It is not the host's own key.
            const place = `line ${index + 1} of ${source}`;
            const plainNames = /[|*?!]/.test(names) ? undefined : names.toLowerCase().split(',');
            keys.push({ blob, revoked: marker === '@revoked', place, plainNames, appliesTo: nameMatcher(names) });
        }
    }
    return { keys, badLines };
}
/** Gives back their line ends to entries that a form has quoted, joined with spaces, or joined with `\n`. */
function withLineEndsRestored(pasted) {
    const text = pasted.replace(/^(["'])([^]*)\1$/, '$2').replace(/(?:\\r)?\\n/g, '\n');
    if (text.trim().includes('\n'))
        return text;
    const entry = String.raw `(?:@\S+ +)?[^\s@#]\S* +\S+ +AAAA\S+`;
    const scanned = text.replace(new RegExp(String.raw `# \S+:\d+ SSH-[^#]*?(?=#|$| ${entry})`, 'g'), '');
    // After any other `#`, there is no telling where the comment ended.
    return scanned.replace(new RegExp(`#.*|(?<=^| )${entry}`, 'g'), '\n$&').trim();
}
function knownHostsName(address, port) {
    return (port === 22 ? address : `[${address}]:${port}`).toLowerCase();
}
function knownHostsLine(name, blob) {
    return `${name} ${(0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyTypeOf */ .zj)(blob) ?? ''} ${blob.toString('base64')}`;
}
function nameMatcher(names) {
    const [, salt, hash] = /^\|1\|([^|]+)\|([^|]+)$/.exec(names) ?? [];
    if (salt !== undefined) {
        return (name) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
    }
    const patterns = names.toLowerCase().split(',');
    if (!/[*?!]/.test(names))
        return (name) => patterns.includes(name);
    const rules = patterns.map((pattern) => ({
        negated: pattern.startsWith('!'),
        form: (0,_text_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .wildcard */ .XQ)(pattern.replace(/^!/, '')),
    }));
    return (name) => {
        const matching = rules.filter(({ form }) => form.test(name));
        return matching.length > 0 && !matching.some(({ negated }) => negated);
    };
}


/***/ }),

/***/ 542:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Network: () => (/* binding */ Network)
});

// EXTERNAL MODULE: ./.build/src/errors/connection-error.js
var connection_error = __webpack_require__(5056);
// EXTERNAL MODULE: ./.build/src/errors/usage-error.js
var usage_error = __webpack_require__(4619);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/ssh/dial-error.js
var dial_error = __webpack_require__(7701);
// EXTERNAL MODULE: ./.build/src/ssh/transport/internals.js
var internals = __webpack_require__(7626);
;// CONCATENATED MODULE: ./.build/src/ssh/authenticate.js


const RSA_HASHES = {
    'rsa-sha2-256': 'sha256',
    'rsa-sha2-512': 'sha512',
};
/**
 * Sends a login's steps over one connection. A question ends the connection and is put afterwards, so that
 * no server waits for a person.
 */
class Authentication {
    session;
    login;
    username;
    #send = () => undefined;
    #key;
    #awaitsAnswer = false;
    constructor(session, login, username) {
        this.session = session;
        this.login = login;
        this.username = username;
        login.restart();
    }
    /** For ssh2's `authHandler`. */
    handler = (offered, partly, send) => {
        this.#send = send;
        // ssh2 also calls this, with the last answer again, when it skips an RSA key that the server has no use for.
        if (offered && this.#awaitsAnswer)
            this.login.answered(offered, partly === true);
        this.#advance();
    };
    /** Call once the client has started. A key in memory signs at once, which saves a round trip. */
    takeOverSigning() {
        (0,internals/* signWith */.Ez)(this.session.client, (algorithm, keyWouldDo) => {
            const key = this.#key;
            this.#awaitsAnswer = true;
            if (!key || (key.holder !== 'memory' && !keyWouldDo))
                return undefined;
            return (data, send) => {
                if (key.holder === 'locked')
                    this.#pauseFor(key.unlock);
                else
                    this.#whilePending(key.sign(data, RSA_HASHES[algorithm ?? '']).catch(() => undefined), (signature) => {
                        if (signature)
                            send(signature);
                        else
                            this.#skip(`The key ${key.name} would not sign.`);
                    });
            };
        });
    }
    #advance() {
        this.#awaitsAnswer = false;
        this.#whilePending(this.login.next(), (step) => {
            const request = this.#requestFor(step);
            this.#awaitsAnswer = request?.type !== 'publickey';
            if (request)
                this.#send(request);
        });
    }
    #skip(reason) {
        this.login.remark(reason);
        this.#advance();
    }
    #requestFor(step) {
        const { username, login } = this;
        if (step === 'none')
            return { type: 'none', username };
        if (step === undefined)
            this.session.fail(new dial_error/* DialError */.z(login.refusal(), false));
        else if ('ask' in step)
            this.#pauseFor(step.ask);
        else if ('password' in step) {
            if (login.offered?.includes('password'))
                return { type: 'password', username, password: step.password };
            return { type: 'keyboard-interactive', username, prompt: this.#answerer(step.password) };
        }
        else {
            const key = (this.#key = step.key);
            if (key.publicKey)
                return { type: 'publickey', username, key: (0,internals/* asIfPrivate */.$t)(key.publicKey) };
            if (key.holder === 'locked')
                this.#pauseFor(key.unlock);
        }
        return undefined;
    }
    /** Gives the password once. A second question wants something else, such as a one-time code or a new password. */
    #answerer(password) {
        let isSent = false;
        const answerTo = ({ prompt, echo }) => {
            if (!isSent && (!echo || /password/i.test(prompt))) {
                isSent = true;
                return password;
            }
            this.login.remark(`The server also asked "${prompt.trim().slice(0, 100)}", which cannot be answered here.`);
            return '';
        };
        return (_name, _help, _lang, asked, answer) => {
            answer(asked.map(answerTo));
        };
    }
    #pauseFor(question) {
        this.session.fail(new dial_error/* DialError */.z(this.login.refusal(), false, { remedy: () => question().then(() => true) }));
    }
    #whilePending(work, use) {
        work
            .then((value) => {
            if (this.session.isPending)
                use(value);
        })
            .catch((error) => {
            this.session.fail(error);
        });
    }
}

// EXTERNAL MODULE: ./.build/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(529);
// EXTERNAL MODULE: ./.build/src/ssh/public-key.js
var public_key = __webpack_require__(8639);
;// CONCATENATED MODULE: ./.build/src/ssh/host-key-search.js


/** Looks, a handshake at a time, for one of a host's keys that we trust. A fingerprint does not say its type. */
class HostKeySearch {
    endpoint;
    trust;
    questions;
    #refused = [];
    constructor(endpoint, trust, questions) {
        this.endpoint = endpoint;
        this.trust = trust;
        this.questions = questions;
    }
    /** Types of key that we hold come first, or a host with several would offer one that we cannot check. */
    inOrder(algorithms) {
        const likely = this.trust.likelyTypes(this.endpoint);
        const left = algorithms.filter((algorithm) => !this.#wasRefused(algorithm));
        const isLikely = (algorithm) => likely.includes((0,public_key/* keyTypeFor */.hp)(algorithm));
        return [...left.filter(isLikely), ...left.filter((algorithm) => !isLikely(algorithm))];
    }
    /** Why `key` is refused, or nothing if it is accepted. `shared` gives the algorithms that both sides have. */
    check(key, shared) {
        const { endpoint, trust, questions } = this;
        const objection = trust.objection(endpoint, key);
        if (!objection)
            return undefined;
        if (objection.kind === 'final')
            return new dial_error/* DialError */.z(objection.message, false);
        const [first = { key, objection }] = this.#refused;
        this.#refused.push({ key, objection });
        const others = this.#refused.slice(1).map((refused) => (0,public_key/* describeKey */.Rx)(refused.key));
        const message = first.objection.message.replace('\n', others.length > 0 ? `\nIt also has ${others.join(' and ')}\n` : '\n');
        if (shared().some((algorithm) => !this.#wasRefused(algorithm) && trust.mayVouchFor(endpoint, (0,public_key/* keyTypeFor */.hp)(algorithm))))
            return new dial_error/* DialError */.z(message, false, { remedy: () => Promise.resolve(true) });
        if (!questions || objection.kind !== 'unknown')
            return new dial_error/* DialError */.z(message, false);
        const remedy = async () => {
            const question = `The host key of ${trust.nameOf(endpoint)} is not known. It offered ${(0,public_key/* describeKey */.Rx)(key)}. Trust it from now on?`;
            if (!(await questions.confirm(question)))
                return false;
            trust.accept(endpoint, key);
            this.#refused = [];
            return true;
        };
        return new dial_error/* DialError */.z(message, false, { remedy });
    }
    #wasRefused(algorithm) {
        return this.#refused.some(({ key }) => (0,public_key/* keyTypeOf */.zj)(key) === (0,public_key/* keyTypeFor */.hp)(algorithm));
    }
}

// EXTERNAL MODULE: ./.build/src/ssh/keys/agent-path.js
var agent_path = __webpack_require__(2820);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
;// CONCATENATED MODULE: ./.build/src/ssh/link.js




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
            const cause = 'errno' in error ? (0,files/* systemReason */.uc)(error) : error.message;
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

// EXTERNAL MODULE: ./.build/src/text/phrases.js
var phrases = __webpack_require__(3225);
;// CONCATENATED MODULE: ./.build/src/ssh/credentials.js
/**
 * The endpoint's credentials in the order to try them, each read only when its turn comes. What was given
 * comes before what is merely at hand, which could use up the server's attempts.
 */
async function* credentialsOf(endpoint, { keyring, questions }, onProblem) {
    const { role, name, user, password } = endpoint;
    for (const source of endpoint.keys)
        for (const key of await keyring.keysOf(source, endpoint))
            yield { id: key.name, key };
    if (password !== undefined)
        yield { id: 'password', password };
    const { keys, problems } = await keyring.keysAtHand(endpoint);
    problems.forEach(onProblem);
    for (const key of keys)
        yield { id: key.name, key };
    if (password !== undefined || !questions)
        return;
    // The hosts share an answer, as they share the password setting. A gateway never gets it.
    const [topic, place] = role === 'host' ? [user, 'the hosts'] : [`${user} ${name}`, `the gateway ${name}`];
    const typed = questions.answerTo(`password ${topic}`);
    const ask = () => questions.secret(`password ${topic}`, `Password of ${user} on ${place}: `);
    if (typed === undefined)
        yield { id: 'password', ask };
    else if (typed !== '')
        yield { id: 'password', password: typed };
}

;// CONCATENATED MODULE: ./.build/src/ssh/login.js


const MOST_CONNECTIONS = 8;
const PASSWORD_METHODS = ['password', 'keyboard-interactive'];
/** One login, over as many connections as it takes: picks each credential in turn, and explains a refusal. */
class Login {
    endpoint;
    sources;
    /** The ways in that the server named in its last answer. */
    offered;
    #refused = new Set();
    #tried = new Set();
    #remarks = new Set();
    #accepted = new Set();
    #untried;
    #passedOver = [];
    #sent;
    #probed = false;
    #hangUps = 0;
    constructor(endpoint, sources) {
        this.endpoint = endpoint;
        this.sources = sources;
    }
    /** Starts over on a new connection, less the credentials that were refused. */
    restart() {
        this.#untried = credentialsOf(this.endpoint, this.sources, (problem) => this.#remarks.add(problem));
        this.#accepted.clear();
        [this.#passedOver, this.#sent, this.offered, this.#probed] = [[], undefined, undefined, false];
    }
    /** Takes the server's answer to the last step. */
    answered(offered, wasAccepted) {
        this.offered = offered;
        if (typeof this.#sent !== 'object')
            return;
        if (wasAccepted)
            this.#accepted.add(this.#sent.id);
        // A server that wants a password first refuses even the right key until it has had it.
        else if ('key' in this.#sent && !offered.includes('publickey'))
            this.#passedOver.push(this.#sent);
        else
            this.#refused.add(this.#sent.id);
    }
    /** The next thing that the server would consider. */
    async next() {
        const credential = await this.#nextUsable();
        // A password goes only where passwords are wanted. A key needs no such round trip.
        const isBlind = this.offered === undefined && !(credential && 'key' in credential);
        const mayNeedNothing = !credential && this.endpoint.keys.length === 0;
        if (!this.#probed && (isBlind || mayNeedNothing)) {
            this.#probed = true;
            if (credential)
                this.#passedOver.unshift(credential);
            return (this.#sent = 'none');
        }
        if (credential && !('ask' in credential))
            this.#tried.add(labelOf(credential));
        return (this.#sent = credential);
    }
    /** Notes that the last step let us in. */
    succeeded() {
        if (typeof this.#sent === 'object' && 'key' in this.#sent)
            this.sources.keyring.accepted(this.#sent.id);
    }
    /** The server hung up, as it does after a few refusals. True if a new connection has something else to try. */
    async mayGoOn() {
        if (typeof this.#sent !== 'object' || ++this.#hangUps >= MOST_CONNECTIONS)
            return false;
        this.#refused.add(this.#sent.id);
        return (await this.#nextUsable()) !== undefined;
    }
    /** Keeps a sentence for the refusal. */
    remark(sentence) {
        this.#remarks.add(sentence);
    }
    /** What was tried, what the server takes, and what to do. */
    refusal() {
        const { user, role } = this.endpoint;
        const prefix = role === 'gateway' ? 'gateway-' : '';
        const tried = this.#tried.size > 0 ? `Tried ${(0,phrases/* listOf */.c3)([...this.#tried])}.` : 'There was no credential for it.';
        const takes = this.#accepted.size > 0 ? 'accepted one, and then also wants' : 'takes';
        const offered = this.offered ? ` The server ${takes}: ${this.offered.join(', ')}.` : '';
        return [
            `the login as ${user} was refused. ${tried}${offered}`,
            ...this.#remarks,
            `Check the user name and the ${prefix}key or ${prefix}password setting. ` +
                "A key's public half must be in that account's ~/.ssh/authorized_keys.",
        ].join('\n');
    }
    /** A server that wants two credentials offers the second way only after the first, so nothing is dropped. */
    async #nextUsable() {
        const isUsable = (credential) => !this.#refused.has(credential.id) &&
            !this.#accepted.has(credential.id) &&
            ('key' in credential ? ['publickey'] : PASSWORD_METHODS).some((method) => this.offered?.includes(method) ?? true);
        const index = this.#passedOver.findIndex(isUsable);
        if (index >= 0)
            return this.#passedOver.splice(index, 1)[0];
        for (;;) {
            const credential = (await this.#untried?.next())?.value;
            if (!credential || isUsable(credential))
                return credential;
            this.#passedOver.push(credential);
        }
    }
}
function labelOf(credential) {
    if (!('key' in credential))
        return 'the password';
    return `the ${credential.key.holder === 'agent' ? "agent's " : ''}key ${credential.id}`;
}

// EXTERNAL MODULE: ./.build/src/ssh/open-socket.js
var open_socket = __webpack_require__(8228);
// EXTERNAL MODULE: ./.build/src/ssh/transport/algorithms.js
var transport_algorithms = __webpack_require__(3456);
// EXTERNAL MODULE: ./.build/src/ssh/transport/session.js + 2 modules
var transport_session = __webpack_require__(8447);
;// CONCATENATED MODULE: ./.build/src/ssh/dial.js












/** Reaches an endpoint, checks its key and logs in. Each attempt goes on from what the earlier ones learnt. */
class Dialler {
    endpoint;
    options;
    #login;
    #search;
    constructor(endpoint, options) {
        this.endpoint = endpoint;
        this.options = options;
        this.#login = new Login(endpoint, options);
        this.#search = new HostKeySearch(endpoint, options.trust, options.questions);
    }
    /** One attempt, over one socket. */
    async dial(gateway, giveUp) {
        const { endpoint } = this;
        const { trust, keepaliveMs, forwardAgent, note } = this.options;
        const route = gateway?.name ?? (endpoint.config?.proxyCommand && 'its ProxyCommand');
        note('debug', `connecting to ${endpoint.user}@${(0,ssh_endpoint/* addressOf */.c)(endpoint)}${route ? ` through ${route}` : ''}`);
        const algorithms = (0,transport_algorithms/* algorithmsFor */.iJ)(endpoint);
        algorithms.HostKeyAlgorithms = this.#search.inOrder(algorithms.HostKeyAlgorithms);
        const session = new transport_session/* Session */.N(endpoint, await (0,open_socket/* openSocket */.k)(endpoint, gateway, giveUp), algorithms);
        const { client } = session;
        const authentication = new Authentication(session, this.#login, endpoint.user);
        const agent = forwardAgent && endpoint.role === 'host' ? (0,agent_path/* agentPath */.f)(endpoint) : undefined;
        let hostKey;
        const hostVerifier = (key) => {
            // Keys are exchanged again during a long connection.
            if (hostKey)
                return hostKey.equals(key);
            note('debug', `the host key is ${(0,public_key/* describeKey */.Rx)(key)}`);
            const offered = Buffer.from(key);
            const refusal = this.#search.check(offered, () => algorithms.HostKeyAlgorithms.filter((name) => session.opening.offer?.HostKeyAlgorithms.includes(name)));
            if (refusal)
                session.fail(refusal);
            else
                hostKey = offered;
            return !refusal;
        };
        client.once('handshake', () => {
            session.describeFault = (hangUp) => this.#loginFault(hangUp);
            if (hostKey && trust.remember(endpoint, hostKey))
                note('info', `recorded the new host key ${(0,public_key/* describeKey */.Rx)(hostKey)}`);
        });
        client.on('change password', () => {
            session.fail(new dial_error/* DialError */.z(`the password of ${endpoint.user} has expired.\nLog in with ssh and change it.`, false));
        });
        client.once('ready', () => {
            if (!session.isPending)
                return;
            this.#login.succeeded();
            note('debug', `logged in as ${endpoint.user}`);
            session.succeed(new Link(endpoint.name, client, session.socket, gateway));
        });
        const keepalive = { keepaliveInterval: keepaliveMs, keepaliveCountMax: 3 };
        session.start({ ...keepalive, ...(agent && { agent }), hostVerifier, authHandler: authentication.handler }, giveUp);
        authentication.takeOverSigning();
        (0,internals/* ignoreOtherHostKeys */.XF)(client);
        (0,internals/* logInEarly */.Lv)(client);
        if (agent)
            (0,internals/* forwardAgentToSessions */.Du)(client);
        return session.outcome;
    }
    #loginFault(hangUp) {
        if (hangUp !== undefined)
            return new dial_error/* DialError */.z(`${hangUp}, and ${this.#login.refusal()}`, false, {
                remedy: () => this.#login.mayGoOn(),
            });
        return new dial_error/* DialError */.z(`the login as ${this.endpoint.user} got no answer in time.\nRaise connect-timeout, or read the server's log.`, false);
    }
}

// EXTERNAL MODULE: ./.build/src/ssh/persist.js
var persist = __webpack_require__(9098);
;// CONCATENATED MODULE: ./.build/src/ssh/connection.js





/** The one connection to a host or gateway: made on first use, and again after it is lost. */
class Connection {
    endpoint;
    options;
    #closing = new AbortController();
    #approach;
    #current;
    #scan;
    #wasUp = false;
    constructor(endpoint, gateway, options) {
        this.endpoint = endpoint;
        this.options = options;
        this.#approach = { ...options, endpoint, gateway, closing: this.#closing.signal };
    }
    /** Connects, unless it is connected. Rejects with a `ConnectionError`. */
    link() {
        return (this.#current ??= this.#connect().then((link) => this.#adopt(link), (error) => {
            // A host that was up may be rebooting. Other failures are kept, so that the hosts behind a
            // gateway do not each try its login, or wait out its timeout, again.
            if (this.#wasUp && error instanceof dial_error/* DialError */.z && error.worthRetrying)
                this.#current = undefined;
            throw error;
        }));
    }
    /** The known_hosts lines of all the endpoint's keys, fetched once and without logging in to it. */
    hostKeys() {
        return (this.#scan ??= __webpack_require__.e(/* import() */ 972).then(__webpack_require__.bind(__webpack_require__, 3972)).then(({ scanKeys }) => scanKeys(this.#approach, this.options.trust.nameOf(this.endpoint))));
    }
    /** Ends it for good, also if it is still connecting. */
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
    #connect() {
        const dialler = new Dialler(this.endpoint, this.options);
        return (0,persist/* persist */.Z)(this.#approach, (gateway, giveUp) => dialler.dial(gateway, giveUp));
    }
}

;// CONCATENATED MODULE: ./.build/src/ssh/crowd.js

// A stock sshd starts to turn connections away when 10 have yet to log in.
const CALM = 8;
/**
 * The handshakes under way along one route. They start freely, since most lead to servers of their own.
 * Those that a server turned away queue here, and come back as the others finish.
 */
class Crowd {
    #waiting = new Set();
    #underWay = 0;
    /** Whether any handshake is under way or queued. If none is, a server's hang-up was not our doing. */
    get isBusy() {
        return this.#underWay + this.#waiting.size > 0;
    }
    /** Counts `handshake` for as long as it lasts. */
    async during(handshake) {
        this.#underWay++;
        try {
            return await handshake();
        }
        finally {
            this.#underWay--;
            let room = CALM - this.#underWay;
            for (const wake of this.#waiting) {
                if (room-- <= 0)
                    break;
                wake();
            }
        }
    }
    /** Resolves when there is room, or after `mostMs`: the others may be waiting for hosts that never answer. */
    room(mostMs, signal) {
        if (this.#underWay < CALM && this.#waiting.size === 0)
            return Promise.resolve();
        return new Promise((resolve) => {
            let stopListening = () => undefined;
            const wake = () => {
                this.#waiting.delete(wake);
                clearTimeout(timer);
                stopListening();
                resolve();
            };
            const timer = setTimeout(wake, mostMs);
            this.#waiting.add(wake);
            stopListening = (0,cancellation/* onAbort */.u7)(signal, wake);
        });
    }
}

// EXTERNAL MODULE: ./.build/src/ssh/keyring.js
var keyring = __webpack_require__(4751);
;// CONCATENATED MODULE: ./.build/src/ssh/questions.js
/** Puts each question to the person at the terminal once, however many hosts raise it, and one at a time. */
class Questions {
    prompter;
    onSecret;
    #secrets = new Map();
    #confirmations = new Map();
    #answers = new Map();
    #previous = Promise.resolve();
    constructor(prompter, onSecret) {
        this.prompter = prompter;
        this.onSecret = onSecret;
    }
    /** Asks for the secret that `topic` names, unless that has been asked for. */
    secret(topic, question) {
        return this.#once(this.#secrets, topic, async () => {
            const answer = await this.prompter.secret(question);
            if (answer !== '')
                this.onSecret(answer);
            this.#answers.set(topic, answer);
            return answer;
        });
    }
    /** The secret, if it has been typed by now. */
    answerTo(topic) {
        return this.#answers.get(topic);
    }
    /** Asks for a yes or a no. */
    confirm(question) {
        return this.#once(this.#confirmations, question, () => this.prompter.confirm(question));
    }
    #once(asked, topic, ask) {
        let answer = asked.get(topic);
        // A question that was interrupted rejects the later ones too, so that they are not put.
        if (!answer)
            this.#previous = answer = this.#previous.then(ask);
        asked.set(topic, answer);
        return answer;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/ssh/known-hosts.js
var known_hosts = __webpack_require__(507);
;// CONCATENATED MODULE: ./.build/src/ssh/known-keys.js
// Each hashed line costs an HMAC for every name that it is held against.
const FEW_UNNAMED = 64;
/** The entries of one known_hosts file, indexed so that a host's check does not grow with the file. */
class KnownKeys {
    #byName = new Map();
    #byKey = new Map();
    /** Hashed names and patterns. */
    #unnamed = [];
    #unnamedByName = new Map();
    constructor(keys) {
        for (const key of keys)
            this.add(key);
    }
    /** Adds one entry. */
    add(key) {
        for (const name of key.plainNames ?? [])
            append(this.#byName, name, key);
        if (key.plainNames)
            return;
        this.#unnamed.push(key);
        append(this.#byKey, key.blob.toString('base64'), key);
    }
    /** All the entries for a name. */
    of(name) {
        const unnamed = this.#unnamedByName.get(name) ?? this.#unnamed.filter((key) => key.appliesTo(name));
        this.#unnamedByName.set(name, unnamed);
        return [...(this.#byName.get(name) ?? []), ...unnamed];
    }
    /** Those of the entries for a name that are quick to find. */
    readilyOf(name) {
        return this.#unnamed.length <= FEW_UNNAMED ? this.of(name) : (this.#byName.get(name) ?? []);
    }
    /** All the entries that have this name and this key. */
    matching(name, blob) {
        const named = this.#byName.get(name)?.filter((key) => key.blob.equals(blob)) ?? [];
        return [
            ...named,
            ...(this.#byKey.get(blob.toString('base64'))?.filter((key) => key.appliesTo(name)) ?? []),
        ];
    }
}
function append(index, id, key) {
    const keys = index.get(id);
    if (keys)
        keys.push(key);
    else
        index.set(id, [key]);
}

;// CONCATENATED MODULE: ./.build/src/ssh/trust-store.js







const OWN_FILES = ['~/.ssh/known_hosts', '~/.ssh/known_hosts2'];
// On Windows, any user could make a file at this path.
const SYSTEM_FILES = process.platform === 'win32' ? [] : ['/etc/ssh/ssh_known_hosts'];
const EXPECTED = 'lines like "web1 ssh-ed25519 AAAA…", as --keyscan prints them';
/** The keys of the `known-hosts` setting, of the user's and the system's files, and those accepted in this run. */
class TrustStore {
    warn;
    #given;
    #givenPath;
    #files = new Map();
    #writtenTo = new Set();
    constructor(textOrPath, mayCreateFile, warn) {
        this.warn = warn;
        let keys = [];
        if (textOrPath !== undefined && /\n|\sAAAA/.test(textOrPath)) {
            keys = this.#parseGiven((0,known_hosts/* withLineEndsRestored */.Jf)(textOrPath), 'the known-hosts setting');
        }
        else if (textOrPath !== undefined) {
            keys = this.#parseGiven(readGivenFile(textOrPath, mayCreateFile), textOrPath);
            this.#givenPath = textOrPath;
        }
        this.#given = new KnownKeys(keys);
    }
    /** All that may vouch for an endpoint. A file is read when it is first needed. */
    sourcesFor({ config }) {
        const paths = [
            ...(config?.knownHostsFiles ?? OWN_FILES),
            ...(config?.globalKnownHostsFiles ?? SYSTEM_FILES),
        ];
        return [this.#given, ...paths.map((path) => this.#file(path))];
    }
    /** Trusts a known_hosts line for this run and, if the endpoint's file can be written, for later ones. */
    add({ config }, line) {
        for (const key of (0,known_hosts/* parseKnownHosts */.uJ)(line, 'the keys accepted in this run').keys)
            this.#given.add(key);
        const file = this.#givenPath ?? (config?.knownHostsFiles ?? OWN_FILES)[0];
        if (file === undefined)
            return;
        const path = (0,files/* localPath */.$S)(file);
        try {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true, mode: 0o700 });
            const lacksLineEnd = !this.#writtenTo.has(path) && (0,files/* isFile */.fo)(path) && /[^\n]$/.test((0,files/* readTextFile */.Gu)(path));
            (0,files/* appendText */.IM)(path, `${lacksLineEnd ? '\n' : ''}${line}\n`);
            this.#writtenTo.add(path);
        }
        catch (error) {
            this.warn(`Cannot write ${file}: ${(0,files/* systemReason */.uc)(error)}. Add this line yourself: ${line}`);
        }
    }
    #parseGiven(text, source) {
        const { keys, badLines } = (0,known_hosts/* parseKnownHosts */.uJ)(text, source);
        if (badLines.length === 0)
            return keys;
        const problem = `Line ${(0,phrases/* listOf */.c3)(badLines.map(String))} of ${source} is not a host key. Use ${EXPECTED}.`;
        if (keys.length === 0)
            throw new usage_error/* UsageError */.e(problem);
        this.warn(problem);
        return keys;
    }
    #file(path) {
        const keys = this.#files.get(path) ?? new KnownKeys(this.#read(path));
        this.#files.set(path, keys);
        return keys;
    }
    #read(path) {
        try {
            return (0,external_node_fs_.existsSync)((0,files/* localPath */.$S)(path)) ? (0,known_hosts/* parseKnownHosts */.uJ)((0,files/* readTextFile */.Gu)((0,files/* localPath */.$S)(path)), path).keys : [];
        }
        catch (error) {
            this.warn(`Cannot read ${path}: ${(0,files/* systemReason */.uc)(error)}. Mend it, or use the known-hosts setting.`);
            return [];
        }
    }
}
function readGivenFile(path, mayBeMissing) {
    if (/\bSHA256:/i.test(path)) {
        throw new usage_error/* UsageError */.e('The known-hosts setting holds a fingerprint. Move it to the fingerprint setting.');
    }
    if (mayBeMissing && !(0,external_node_fs_.existsSync)((0,files/* localPath */.$S)(path)))
        return '';
    try {
        return (0,files/* readTextFile */.Gu)((0,files/* localPath */.$S)(path));
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot read the known-hosts file ${path}: ${(0,files/* systemReason */.uc)(error)}. Give a path, or ${EXPECTED}.`);
    }
}

;// CONCATENATED MODULE: ./.build/src/ssh/trust.js


/** Decides whether the key that a server offers is the right one. */
class Trust {
    store;
    pins;
    check;
    /** A fleet's pins tend to be of one type, so finding it once spares the other hosts the search. */
    #lastPinnedType;
    constructor(store, pins, check) {
        this.store = store;
        this.pins = pins;
        this.check = check;
    }
    /** The endpoint's name in known_hosts. */
    nameOf({ address, port, config }) {
        return config?.hostKeyAlias?.toLowerCase() ?? (0,known_hosts/* knownHostsName */.on)(address, port);
    }
    /** A quick guess at the types of key that we can check. */
    likelyTypes(endpoint) {
        const held = endpoint.fingerprints.length > 0 ? [] : this.#vouching(endpoint, 'readilyOf');
        return held.length > 0 ? held.map(({ blob }) => (0,public_key/* keyTypeOf */.zj)(blob)) : [this.#lastPinnedType];
    }
    /** Whether a key of this type could be one that we trust. */
    mayVouchFor(endpoint, type) {
        const hasPins = endpoint.fingerprints.length + this.pins.size > 0;
        return hasPins || this.#vouching(endpoint, 'of').some(({ blob }) => (0,public_key/* keyTypeOf */.zj)(blob) === type);
    }
    /** Why `key` is refused, or nothing if it is accepted. */
    objection(endpoint, key) {
        const offered = `It offered ${(0,public_key/* describeKey */.Rx)(key)}`;
        const revocation = this.#namesOf(endpoint)
            .flatMap((name) => this.#matching(endpoint, name, key))
            .find(({ revoked }) => revoked);
        if (revocation) {
            const message = `the host key is revoked by ${revocation.place}. ${offered}\nGive the host a new key, and trust that one.`;
            return { kind: 'final', message };
        }
        if (this.#isTrusted(endpoint, key))
            return undefined;
        if (endpoint.fingerprints.length > 0) {
            const message = `the host key does not match its fingerprint option. ${offered}\nIf that is right, put it in the option.`;
            return { kind: 'mismatch', message };
        }
        if (this.check === 'off')
            return undefined;
        const line = (0,known_hosts/* knownHostsLine */.TZ)(this.nameOf(endpoint), key);
        const held = this.#unrevoked(endpoint, this.nameOf(endpoint), 'of');
        const sameType = held.find(({ blob }) => (0,public_key/* keyTypeOf */.zj)(blob) === (0,public_key/* keyTypeOf */.zj)(key));
        const previous = sameType ?? held[0];
        if (previous) {
            const message = `the host key has changed, so someone may be posing as this host. ${offered}\n` +
                `Only if you know why it changed, replace ${previous.place} with: ${line}`;
            return { kind: sameType ? 'final' : 'mismatch', message };
        }
        const isPinned = this.pins.size > 0;
        if (this.check === 'accept-new' && !isPinned)
            return undefined;
        const problem = isPinned ? 'matches no fingerprint that was given' : 'is not known';
        const message = `the host key ${problem}. ${offered}\nIf that is right, add this line to known-hosts: ${line}`;
        return { kind: isPinned ? 'mismatch' : 'unknown', message };
    }
    /** Call only once the server has proved that it holds `key`. True if the key was new and is now recorded. */
    remember(endpoint, key) {
        if (this.check !== 'accept-new' || this.#isTrusted(endpoint, key))
            return false;
        this.store.add(endpoint, (0,known_hosts/* knownHostsLine */.TZ)(this.nameOf(endpoint), key));
        return true;
    }
    /** Records a key that a person has said yes to, unless the host has come to have one meanwhile. */
    accept(endpoint, key) {
        if (this.objection(endpoint, key)?.kind === 'unknown')
            this.store.add(endpoint, (0,known_hosts/* knownHostsLine */.TZ)(this.nameOf(endpoint), key));
    }
    #isTrusted(endpoint, key) {
        const { fingerprints } = endpoint;
        const isPinned = fingerprints.length > 0 ? fingerprints.includes((0,public_key/* fingerprintOf */.ax)(key)) : this.pins.has((0,public_key/* fingerprintOf */.ax)(key));
        if (isPinned)
            this.#lastPinnedType = (0,public_key/* keyTypeOf */.zj)(key);
        if (isPinned || fingerprints.length > 0)
            return isPinned;
        return (this.#matching(endpoint, this.nameOf(endpoint), key).some(({ revoked }) => !revoked) ||
            this.#vouching(endpoint, 'of').some(({ blob }) => blob.equals(key)));
    }
    /** As in OpenSSH, a line without a port vouches for any port that has no line of its own. */
    #vouching(endpoint, search) {
        for (const name of this.#namesOf(endpoint)) {
            const keys = this.#unrevoked(endpoint, name, search);
            if (keys.length > 0)
                return keys;
        }
        return [];
    }
    #unrevoked(endpoint, name, search) {
        return this.store
            .sourcesFor(endpoint)
            .flatMap((source) => source[search](name).filter(({ revoked }) => !revoked));
    }
    #matching(endpoint, name, key) {
        return this.store.sourcesFor(endpoint).flatMap((source) => source.matching(name, key));
    }
    #namesOf(endpoint) {
        return [...new Set([this.nameOf(endpoint), this.nameOf({ ...endpoint, port: 22 })])];
    }
}

;// CONCATENATED MODULE: ./.build/src/ssh/network.js










/** A run's connections: one to each host, and one to each gateway for all the hosts behind it. */
class Network {
    settings;
    listener;
    #connections = new Map();
    /** By the gateway that their handshakes go through. */
    #crowds = new Map();
    #questions;
    #keyring;
    #trust;
    /** Reads every key now, so that a bad one stops the run before anything connects. */
    static async open(endpoints, settings, listener) {
        const network = new Network(settings, listener);
        await network.#prepare(new Set(endpoints.flatMap(ssh_endpoint/* routeOf */.L)));
        return network;
    }
    constructor(settings, listener) {
        this.settings = settings;
        this.listener = listener;
        const { onSecret, prompter } = listener;
        const warn = (text) => {
            listener.note('warning', text);
        };
        const pins = (0,public_key/* parseFingerprints */.Tr)(settings.fingerprint, 'the fingerprint setting');
        const store = new TrustStore(settings.knownHosts, settings.hostKeyCheck === 'accept-new', warn);
        this.#trust = new Trust(store, new Set(pins), settings.hostKeyCheck);
        this.#questions = prompter && new Questions(prompter, onSecret);
        const passphrases = [settings.passphrase, settings.gatewayPassphrase].filter((text) => text !== undefined);
        this.#keyring = new keyring/* Keyring */.S({ onSecret, passphrases, questions: this.#questions });
        if (settings.hostKeyCheck === 'off') {
            warn('host-key-check is off, so anyone between here and a host can pose as it and take its secrets. Set known-hosts instead.');
        }
    }
    /** Ends every connection. */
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
        const throughGateway = gateway && this.#gatewayConnection(gateway);
        const crowd = this.#crowds.get(gateway) ?? new Crowd();
        this.#crowds.set(gateway, crowd);
        const connection = new Connection(endpoint, throughGateway, {
            trust: this.#trust,
            keyring: this.#keyring,
            questions: this.#questions,
            crowd,
            forwardAgent: this.settings.forwardAgent ?? false,
            keepaliveMs: this.settings.keepalive,
            connectTimeoutMs: this.settings.connectTimeout,
            note,
        });
        this.#connections.set(endpoint, connection);
        return connection;
    }
    /**
     * Fetches the host keys of an endpoint and its gateways. To get past a gateway takes a login, so the scan
     * stops, with that gateway's lines, at one that is not trusted yet.
     */
    async keyscan(endpoint, note = () => undefined) {
        const lines = [];
        try {
            for (const hop of (0,ssh_endpoint/* routeOf */.L)(endpoint))
                lines.push(...(await (hop === endpoint ? this.connection(hop, note) : this.#gatewayConnection(hop)).hostKeys()));
            return { lines, error: undefined };
        }
        catch (error) {
            if (error instanceof connection_error/* ConnectionError */.R)
                return { lines, error };
            throw error;
        }
    }
    #gatewayConnection(gateway) {
        return this.connection(gateway, (kind, text) => {
            this.listener.note(kind, `gateway ${gateway.name}: ${text}`);
        });
    }
    async #prepare(endpoints) {
        const sources = new Map();
        for (const endpoint of endpoints) {
            if (endpoint.password !== undefined)
                this.listener.onSecret(endpoint.password);
            for (const source of endpoint.keys)
                sources.set(source, endpoint);
        }
        for (const { textOrPath } of sources.keys())
            this.listener.onSecret((0,keyring/* keyMaterial */.v)(textOrPath));
        for (const [source, endpoint] of sources)
            await this.#keyring.keysOf(source, endpoint);
        for (const endpoint of this.settings.forwardAgent ? endpoints : []) {
            if (endpoint.role === 'gateway' || (await this.#keyring.agentKeys(endpoint)))
                continue;
            throw new usage_error/* UsageError */.e('The forward-agent setting is on, but no SSH agent answers. Start ssh-agent, add a key with ssh-add, and export SSH_AUTH_SOCK.');
        }
    }
}


/***/ }),

/***/ 8228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ openSocket)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(892);
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7096);
/* harmony import */ var _dial_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7701);
/* harmony import */ var _endpoint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(529);
/* harmony import */ var _transport_proxy_socket_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4720);







const ADMINISTRATIVELY_PROHIBITED = 1;
/** A byte stream to the endpoint's SSH port: forwarded by its gateway, through its ProxyCommand, or over TCP. */
function openSocket(endpoint, gateway, giveUp) {
    if (gateway)
        return forwarded(endpoint, gateway, giveUp);
    const command = endpoint.config?.proxyCommand;
    return command === undefined ? direct(endpoint, giveUp) : Promise.resolve(new _transport_proxy_socket_js__WEBPACK_IMPORTED_MODULE_5__/* .ProxySocket */ .k(command));
}
async function direct(endpoint, giveUp) {
    // Nagle's algorithm would add a round trip to every command.
    const socket = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.connect)({ host: endpoint.address, port: endpoint.port, noDelay: true });
    try {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'connect', { signal: giveUp });
        return socket;
    }
    catch (error) {
        socket.on('error', () => undefined).destroy();
        const causes = (error instanceof AggregateError ? error.errors : [error]);
        const cause = causes[0] ?? error;
        if (cause.syscall === 'getaddrinfo') {
            const advice = 'Check its spelling, declare it in the recipe, or set the gateway that knows it.';
            throw new _dial_error_js__WEBPACK_IMPORTED_MODULE_4__/* .DialError */ .z(`the name ${endpoint.address} could not be looked up.\n${advice}`, cause.code === 'EAI_AGAIN');
        }
        const tried = causes.flatMap(({ address }) => (address && address !== endpoint.address ? [address] : []));
        throw new _dial_error_js__WEBPACK_IMPORTED_MODULE_4__/* .DialError */ .z(`cannot connect to ${(0,_endpoint_js__WEBPACK_IMPORTED_MODULE_6__/* .addressOf */ .c)(endpoint)}: ${giveUp.aborted ? 'no answer' : (0,_text_files_js__WEBPACK_IMPORTED_MODULE_3__/* .systemReason */ .uc)(cause)}.\n` +
            `No TCP connection was made${tried.length > 0 ? ` to ${tried.join(' or ')}` : ''}. ` +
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
        return await (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessAborted */ .Wh)(channel, giveUp);
    }
    catch (error) {
        const { reason, message } = error;
        const subject = `the gateway ${gateway.name}`;
        if (reason === ADMINISTRATIVELY_PROHIBITED) {
            const advice = "Allow it with AllowTcpForwarding and PermitOpen in the gateway's sshd_config, and in the key's options.";
            throw new _dial_error_js__WEBPACK_IMPORTED_MODULE_4__/* .DialError */ .z(`${subject} refuses to forward to ${(0,_endpoint_js__WEBPACK_IMPORTED_MODULE_6__/* .addressOf */ .c)(endpoint)}.\n${advice}`, false);
        }
        const cause = giveUp.aborted ? 'no answer' : message.replace(/^\(SSH\) Channel open failure: /, '');
        throw new _dial_error_js__WEBPACK_IMPORTED_MODULE_4__/* .DialError */ .z(`${subject} cannot connect to ${(0,_endpoint_js__WEBPACK_IMPORTED_MODULE_6__/* .addressOf */ .c)(endpoint)}: ${cause}.\n` +
            'The forward failed. Check the address and port as the gateway sees them, that sshd is running, and that the gateway allows forwarding.', true);
    }
}


/***/ }),

/***/ 9098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ persist)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(892);
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4317);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3225);
/* harmony import */ var _dial_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7701);





const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 4000;
const MOST_TIMES_QUEUED = 5;
/** Repeats an attempt until it passes, is refused for good, or the connect-timeout is up. */
async function persist(approach, attempt) {
    const { endpoint, gateway, crowd, connectTimeoutMs, closing, note } = approach;
    const atHop = (message) => endpoint.role === 'gateway' ? `at the gateway ${endpoint.name}, ${message}` : message;
    let deadline = performance.now() + connectTimeoutMs;
    // A gateway has its own allowance of time, and a person has no limit.
    const offTheClock = async (wait) => {
        const start = performance.now();
        const value = await (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessAborted */ .Wh)(wait, closing);
        deadline += performance.now() - start;
        return value;
    };
    let earlier;
    for (let pauses = 0, timesQueued = 0;;) {
        closing.throwIfAborted();
        const link = gateway && (await offTheClock(gateway.link()));
        const outcome = await crowd.during(() => until(deadline, closing, (giveUp) => attempt(link, giveUp)));
        if (!(outcome instanceof _dial_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DialError */ .z))
            return outcome;
        const { remedy, turnedAway } = outcome.recourse;
        if (remedy && (await offTheClock(remedy())))
            continue;
        if (!outcome.worthRetrying)
            throw new _dial_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DialError */ .z(atHop(outcome.message), false);
        // The jitter keeps hosts that one sshd turned away from all coming back together.
        const jitter = 0.5 + Math.random() / 2;
        const left = deadline - performance.now();
        if (turnedAway && left > 0 && crowd.isBusy && timesQueued++ < MOST_TIMES_QUEUED) {
            note('debug', `${(0,_text_clip_js__WEBPACK_IMPORTED_MODULE_3__/* .firstLine */ .TM)(outcome.message)} Waiting for other handshakes to finish.`);
            await offTheClock(crowd.room(Math.min(LONGEST_PAUSE_MS * jitter, left), closing));
            continue;
        }
        const pause = Math.min(FIRST_PAUSE_MS * 2 ** pauses++, LONGEST_PAUSE_MS) * jitter;
        if (left < pause + FIRST_PAUSE_MS) {
            // An attempt that the deadline cut short says less than the one before it.
            const { message } = left <= 0 ? (earlier ?? outcome) : outcome;
            throw new _dial_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DialError */ .z(atHop(`${message} The connect-timeout is ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(connectTimeoutMs)}.`), true);
        }
        note(earlier ? 'debug' : 'info', `${(0,_text_clip_js__WEBPACK_IMPORTED_MODULE_3__/* .firstLine */ .TM)(outcome.message)} Trying again.`);
        earlier = outcome;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause, undefined, { signal: closing }).catch(() => undefined);
    }
}
async function until(deadline, closing, attempt) {
    const giveUp = new AbortController();
    const abort = () => {
        giveUp.abort();
    };
    const timer = setTimeout(abort, Math.max(0, Math.ceil(deadline - performance.now())) + 1);
    const stopListening = (0,_errors_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .onAbort */ .u7)(closing, abort);
    try {
        return await attempt(giveUp.signal);
    }
    catch (error) {
        closing.throwIfAborted();
        if (error instanceof _dial_error_js__WEBPACK_IMPORTED_MODULE_2__/* .DialError */ .z)
            return error;
        throw error;
    }
    finally {
        clearTimeout(timer);
        stopListening();
    }
}


/***/ }),

/***/ 3456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Df: () => (/* binding */ inSsh2Terms),
/* harmony export */   gy: () => (/* binding */ ALGORITHM_KINDS),
/* harmony export */   iJ: () => (/* binding */ algorithmsFor),
/* harmony export */   oO: () => (/* binding */ ON_REQUEST)
/* harmony export */ });
/* harmony import */ var _text_matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7256);
/* harmony import */ var _dial_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7701);


// Cheapest first. ssh2 does ChaCha20's Poly1305 in WebAssembly, and AES-GCM in OpenSSL.
const STANDARD = {
    KexAlgorithms: [
        'curve25519-sha256',
        'curve25519-sha256@libssh.org',
        ...[256, 384, 521].map((bits) => `ecdh-sha2-nistp${bits}`),
        'diffie-hellman-group14-sha256',
        'diffie-hellman-group-exchange-sha256',
        ...[15, 16, 17, 18].map((group) => `diffie-hellman-group${group}-sha512`),
    ],
    HostKeyAlgorithms: [
        'ssh-ed25519',
        ...[256, 384, 521].map((bits) => `ecdsa-sha2-nistp${bits}`),
        'rsa-sha2-512',
        'rsa-sha2-256',
    ],
    Ciphers: [
        'aes128-gcm@openssh.com',
        'aes256-gcm@openssh.com',
        ...[128, 192, 256].map((bits) => `aes${bits}-ctr`),
        'chacha20-poly1305@openssh.com',
    ],
    MACs: ['-etm@openssh.com', ''].flatMap((mode) => ['sha2-256', 'sha2-512', 'sha1'].map((hash) => `hmac-${hash}${mode}`)),
};
/** Weak ones, which OpenSSH too offers only when ssh_config names them. */
const ON_REQUEST = {
    KexAlgorithms: ['group14', 'group-exchange', 'group1'].map((group) => `diffie-hellman-${group}-sha1`),
    HostKeyAlgorithms: ['ssh-rsa', 'ssh-dss'],
    Ciphers: ['aes128-cbc', 'aes192-cbc', 'aes256-cbc', '3des-cbc'],
    MACs: ['hmac-sha1-96', 'hmac-md5', 'hmac-md5-96'],
};
const ALGORITHM_KINDS = Object.keys(STANDARD);
/** What to offer the endpoint: the standard lists, as its ssh_config changes them. */
function algorithmsFor({ config }) {
    const lists = { ...STANDARD };
    for (const kind of ALGORITHM_KINDS) {
        const written = config?.algorithms?.[kind];
        if (written !== undefined)
            lists[kind] = changed(kind, written);
        if (lists[kind].length > 0)
            continue;
        throw new _dial_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DialError */ .z(`the SSH handshake cannot start: ${kind} in ssh_config leaves nothing that is supported here.\nAdd one of: ${STANDARD[kind].join(', ')}`, false);
    }
    return lists;
}
function inSsh2Terms({ KexAlgorithms, HostKeyAlgorithms, Ciphers, MACs }) {
    return { kex: KexAlgorithms, serverHostKey: HostKeyAlgorithms, cipher: Ciphers, hmac: MACs };
}
/** Names that ssh2 lacks are passed over, since the same file serves `ssh`. */
function changed(kind, written) {
    const standard = STANDARD[kind];
    const supported = [...standard, ...ON_REQUEST[kind]];
    const patterns = written
        .replace(/^[-+^]/, '')
        .split(',')
        .map(_text_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .wildcard */ .XQ);
    const named = patterns.flatMap((pattern) => supported.filter((name) => pattern.test(name)));
    if (written.startsWith('-'))
        return standard.filter((name) => !named.includes(name));
    const [before, after] = [written.startsWith('+') ? standard : [], written.startsWith('^') ? standard : []];
    return [...new Set([...before, ...named, ...after])];
}


/***/ }),

/***/ 4720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ environmentLessSettings),
/* harmony export */   k: () => (/* binding */ ProxySocket)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);


const MOST_PRINTED = 64 * 1024;
const OUR_SETTINGS = /^(?:INPUT|SALTICID)_/i;
/** The local environment less our settings, which may be keys and passwords. */
function environmentLessSettings() {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name)));
}
/** A connection that a ProxyCommand carries on its standard input and output. */
class ProxySocket extends node_stream__WEBPACK_IMPORTED_MODULE_1__.Duplex {
    command;
    /** What the command wrote to its standard error. */
    printed = '';
    /** Its exit status or signal, once it has ended. */
    ending;
    #child;
    constructor(command) {
        super();
        this.command = command;
        const isWindows = process.platform === 'win32';
        // It ignores Ctrl-C, so that a cancel can still reach the hosts. With `exec`, our own signal does end it.
        this.#child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(isWindows ? command : `trap '' INT; exec ${command}`, {
            shell: true,
            windowsHide: true,
            env: environmentLessSettings(),
        });
        const { stdin, stdout, stderr } = this.#child;
        stdin.on('error', () => undefined);
        stdout.on('data', (chunk) => this.push(chunk) || stdout.pause());
        stderr.setEncoding('utf8').on('data', (text) => {
            if (this.printed.length < MOST_PRINTED)
                this.printed += text;
        });
        this.#child.on('error', (error) => this.destroy(error));
        this.#child.on('close', (code, signal) => {
            this.ending = code ?? signal ?? undefined;
            this.push(null);
        });
        this.once('end', () => this.destroy());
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

/***/ 8447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: ./node_modules/ssh2/lib/index.js
var lib = __webpack_require__(5472);
// EXTERNAL MODULE: ./.build/src/errors/cancellation.js
var cancellation = __webpack_require__(892);
// EXTERNAL MODULE: ./.build/src/text/files.js
var files = __webpack_require__(7096);
// EXTERNAL MODULE: ./.build/src/ssh/transport/algorithms.js
var transport_algorithms = __webpack_require__(3456);
// EXTERNAL MODULE: ./.build/src/ssh/dial-error.js
var dial_error = __webpack_require__(7701);
// EXTERNAL MODULE: ./.build/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(529);
// EXTERNAL MODULE: ./.build/src/ssh/transport/proxy-socket.js
var proxy_socket = __webpack_require__(4720);
;// CONCATENATED MODULE: ./.build/src/ssh/transport/handshake-errors.js




const CANNOT_RUN = [126, 127];
/** The server hung up or fell silent before keys were exchanged. */
function unfinishedHandshake(endpoint, socket, opening, hangUp) {
    const { greeted, firstLine } = opening;
    const said = firstLine === '' ? '' : ` It said "${firstLine}".`;
    const recourse = { turnedAway: hangUp !== undefined && !greeted };
    const summary = `${subject(endpoint)} did not finish:`;
    if (socket instanceof proxy_socket/* ProxySocket */.k && (socket.ending !== undefined || socket.printed !== '')) {
        const cause = socket.ending === undefined ? 'gave no answer' : `ended with ${socket.ending}`;
        const printed = socket.printed.trim().split('\n').slice(-5).join('\n');
        return new dial_error/* DialError */.z(`${summary} its ProxyCommand ${cause}.${said}${printed && `\n${printed}`}\nCheck the ProxyCommand in ssh_config by running it yourself.`, !CANNOT_RUN.includes(socket.ending), recourse);
    }
    return new dial_error/* DialError */.z(`${summary} ${hangUp ?? 'no answer'}.${said}\n` +
        'Check that this port is an SSH server, and that it is not overloaded (MaxStartups) or blocking this machine.', true, recourse);
}
/** The key exchange itself failed, most often because the two sides share no algorithm of some kind. */
function failedHandshake(endpoint, ours, { offer }, cause) {
    const unmatched = transport_algorithms/* ALGORITHM_KINDS */.gy.filter((kind) => offer?.[kind].every((name) => !ours[kind].includes(name)));
    if (!offer || unmatched.length === 0)
        return new dial_error/* DialError */.z(`${subject(endpoint)} failed (${cause}).\nCompare with ssh -v.`, false);
    const lines = unmatched.flatMap((kind) => {
        const theirs = offer[kind].filter((name) => !/^(?:kex-strict|ext-info)-/.test(name));
        const weak = transport_algorithms/* ON_REQUEST */.oO[kind].find((name) => theirs.includes(name));
        const advice = weak
            ? `Upgrade the server, or allow it for this host in ssh_config: ${kind} +${weak}`
            : `Have the server and ssh_config both allow one of: ${ours[kind].join(', ')}`;
        return [`For ${kind} the server offers: ${theirs.join(', ')}.`, advice];
    });
    return new dial_error/* DialError */.z([`${subject(endpoint)} failed: the two sides share no algorithm.`, ...lines].join('\n'), false);
}
function subject(endpoint) {
    const through = endpoint.gateway ? ` through the gateway ${endpoint.gateway.name}` : '';
    return `the SSH handshake with ${(0,ssh_endpoint/* addressOf */.c)(endpoint)}${through}`;
}

// EXTERNAL MODULE: ./.build/src/ssh/public-key.js
var public_key = __webpack_require__(8639);
;// CONCATENATED MODULE: ./.build/src/ssh/transport/opening.js

const MOST_BYTES = 32 * 1024;
const GREETING = /^SSH-[^\r\n]*\r?\n/m;
// A packet's length, its padding's length, its type and a cookie.
const BEFORE_THE_LISTS = 4 + 1 + 1 + 16;
/** What a server says in the clear at the start, which ssh2 keeps to itself. It is parsed only when asked for. */
class Opening {
    socket;
    #chunks = [];
    #length = 0;
    #keep = (chunk) => {
        // A copy, because ssh2 decrypts in place.
        if (this.#length < MOST_BYTES)
            this.#chunks.push(Buffer.from(chunk));
        this.#length += chunk.length;
    };
    constructor(socket) {
        this.socket = socket;
        socket.prependListener('data', this.#keep);
    }
    /** Stops listening. */
    close() {
        this.socket.off('data', this.#keep);
    }
    /** Whether it has named itself as an SSH server. */
    get greeted() {
        return GREETING.test(this.#text());
    }
    /** The first line that it sent, fit to show. */
    get firstLine() {
        return (/[^\r\n]+/.exec(this.#text())?.[0] ?? '').replace(/[^ -~]/g, '?').slice(0, 100);
    }
    /** The algorithms that it offers, once it has sent them. */
    get offer() {
        const greeting = GREETING.exec(this.#text());
        if (!greeting)
            return undefined;
        const start = greeting.index + greeting[0].length + BEFORE_THE_LISTS;
        const lists = (0,public_key/* wireStrings */.ev)(Buffer.concat(this.#chunks), start, 5).map((list) => list.toString().split(','));
        const [KexAlgorithms = [], HostKeyAlgorithms = [], Ciphers = [], , MACs] = lists;
        return MACs && { KexAlgorithms, HostKeyAlgorithms, Ciphers, MACs };
    }
    #text() {
        return Buffer.concat(this.#chunks).toString('latin1');
    }
}

;// CONCATENATED MODULE: ./.build/src/ssh/transport/session.js






/** An SSH client on a socket, from its first byte until its user says that it has succeeded or failed. */
class Session {
    endpoint;
    socket;
    algorithms;
    client = new lib.Client();
    opening;
    /** Settled by `succeed`, by `fail`, or by a fault of the connection. */
    outcome;
    /** Describes a hang-up, or with no cause a timeout. Its user replaces it once keys are exchanged. */
    describeFault;
    #settle;
    #stopListening = () => undefined;
    constructor(endpoint, socket, algorithms) {
        this.endpoint = endpoint;
        this.socket = socket;
        this.algorithms = algorithms;
        this.opening = new Opening(socket.pause());
        this.outcome = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
        this.describeFault = (hangUp) => unfinishedHandshake(endpoint, socket, this.opening, hangUp);
    }
    /** Whether the outcome is still open. */
    get isPending() {
        return this.#settle !== undefined;
    }
    /** Starts the handshake. Never pass ssh2 a `debug` function: its messages hold secrets. */
    start(config, giveUp) {
        const { client, endpoint, algorithms, opening } = this;
        client.on('error', (error) => {
            if (!this.isPending)
                return;
            const cause = `the server hung up (${'errno' in error ? (0,files/* systemReason */.uc)(error) : error.message})`;
            if (error.level === 'handshake')
                this.fail(failedHandshake(endpoint, algorithms, opening, error.message));
            else
                this.fail(this.describeFault(error.level === 'protocol' ? 'the server hung up' : cause));
        });
        for (const event of ['end', 'close']) {
            this.socket.on(event, () => {
                if (this.isPending)
                    this.fail(this.describeFault('the server hung up'));
            });
        }
        client.once('handshake', () => {
            opening.close();
        });
        client.connect({
            ...config,
            sock: this.socket,
            username: endpoint.user,
            readyTimeout: 0,
            algorithms: (0,transport_algorithms/* inSsh2Terms */.Df)(algorithms),
        });
        this.#stopListening = (0,cancellation/* onAbort */.u7)(giveUp, () => {
            this.fail(this.describeFault(undefined));
        });
    }
    /** Leaves the socket open. */
    succeed(value) {
        this.#stopListening();
        this.#settle?.resolve(value);
        this.#settle = undefined;
    }
    /** Closes the socket. Does nothing once the outcome is settled. */
    fail(error) {
        if (!this.#settle)
            return;
        this.#stopListening();
        this.#settle.reject(error);
        this.#settle = undefined;
        this.hangUp();
    }
    /** Closes the socket. A gateway's channel is freed only when all that it holds has been read. */
    hangUp() {
        this.socket.removeAllListeners('data').resume().destroy();
    }
}


/***/ })

};
;