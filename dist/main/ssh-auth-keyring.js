"use strict";
exports.id = 8614;
exports.ids = [8614];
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

/***/ 98664:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $9: () => (/* binding */ CertificateStore),
/* harmony export */   VH: () => (/* binding */ checkCertificateOf),
/* harmony export */   fN: () => (/* binding */ withCertificates),
/* harmony export */   l5: () => (/* binding */ canSignFor)
/* harmony export */ });
/* harmony import */ var _certificates_certificate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56602);
/* harmony import */ var _certificates_user_certificates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49111);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76517);



/** Reads user certificates, each file once in a run. */
class CertificateStore {
    #explicit = new Map();
    #files = new Map();
    /** Loads the certificates that a setting or a host option gives. Throws a `UsageError` if none is usable. */
    explicit(source) {
        const certificates = this.#explicit.get(source.textOrPath) ?? (0,_certificates_user_certificates_js__WEBPACK_IMPORTED_MODULE_1__/* .loadExplicitCertificates */ .DD)(source);
        this.#explicit.set(source.textOrPath, certificates);
        return certificates;
    }
    /** Returns the endpoint's certificates. `keyFiles` has the paths of the keys that it may use. */
    forLogin(endpoint, keyFiles) {
        const paths = [
            ...keyFiles.flatMap((path) => (0,_certificates_user_certificates_js__WEBPACK_IMPORTED_MODULE_1__/* .certificatePathBeside */ .F8)(path) ?? []),
            ...(endpoint.config?.certificateFiles ?? []),
        ];
        const problems = [];
        const discovered = paths.flatMap((path) => {
            const file = this.#files.get(path) ?? (0,_certificates_user_certificates_js__WEBPACK_IMPORTED_MODULE_1__/* .readCertificateFile */ .u1)(path);
            this.#files.set(path, file);
            if (file.problem !== undefined)
                problems.push(`The certificate ${path} ${file.problem}`);
            return file.certificates;
        });
        return {
            explicit: endpoint.certificates.flatMap((source) => this.explicit(source)),
            discovered,
            problems,
        };
    }
}
/**
 * Returns the keys, each with its certificates, in the order to try them. A certificate that the user gave goes
 * first. Any other follows its key, as in OpenSSH, so that a key that a server accepts alone keeps its rights.
 */
function withCertificates(keys, { explicit, discovered }) {
    const certified = (key, certificates) => certificates
        .filter((certificate) => canSignFor(key, certificate))
        .map(({ blob }) => ({ ...key, publicKey: blob, name: (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .describePublicKey */ .a)(blob) }));
    return [
        ...keys.flatMap((key) => certified(key, explicit)),
        ...keys.flatMap((key) => [key, ...certified(key, discovered)]),
    ];
}
/** Whether the certificate is for this key. An agent may list the certificate in the place of its key. */
function canSignFor({ publicKey }, certificate) {
    return publicKey !== undefined && (0,_certificates_certificate_js__WEBPACK_IMPORTED_MODULE_0__/* .plainKeyOf */ .ZF)(publicKey).equals(certificate.key);
}
/** Whether a key is worth sending. Calls `onProblem` if it is a certificate that a server may refuse. */
function checkCertificateOf({ publicKey }, onProblem) {
    const certificate = publicKey && (0,_certificates_certificate_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCertificate */ .hB)(publicKey);
    if (!certificate)
        return true;
    const problem = (0,_certificates_user_certificates_js__WEBPACK_IMPORTED_MODULE_1__/* .userCertificateProblem */ .m)(certificate);
    const notValid = (0,_certificates_certificate_js__WEBPACK_IMPORTED_MODULE_0__/* .validityProblem */ .Y0)(certificate);
    const remark = problem ?? (notValid && `${notValid}.`);
    if (remark)
        onProblem(`The certificate ${(0,_certificates_user_certificates_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCertificate */ .dF)(certificate)} ${remark}`);
    return problem === undefined;
}


/***/ }),

/***/ 8614:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Keyring),
/* harmony export */   y: () => (/* binding */ secretPartOfKey)
/* harmony export */ });
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77423);
/* harmony import */ var _keys_agent_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91630);
/* harmony import */ var _keys_key_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67280);
/* harmony import */ var _certificate_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98664);




const DEFAULT_KEY_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
// Three agent keys and the three default files use up the six attempts that sshd allows by default. If the
// agent has more keys, the files are tried first.
const MAX_AGENT_KEYS_BEFORE_FILES = 3;
/**
 * Loads and caches private keys, because decrypting a key takes about a quarter of a second each time. It
 * imports ssh2 only when it has a key to load.
 */
class Keyring {
    options;
    certificates = new _certificate_store_js__WEBPACK_IMPORTED_MODULE_2__/* .CertificateStore */ .$9();
    #explicitKeys = new Map();
    #files = new Map();
    #agents = new Map();
    #defaultFiles;
    #lastAccepted;
    constructor(options) {
        this.options = options;
    }
    /** Loads the keys that a setting or a host option gives. Rejects with a `UsageError` if one is unusable. */
    explicitKeys(source, endpoint) {
        return getOrCreate(this.#explicitKeys, [source.textOrPath, ...source.passphrases].join('\0'), async () => {
            const { loadExplicitKeys } = await Promise.all(/* import() */[__webpack_require__.e(423), __webpack_require__.e(942)]).then(__webpack_require__.bind(__webpack_require__, 60942));
            return loadExplicitKeys(source, {
                ...this.options,
                inAgent: async () => (await this.agentKeys(endpoint)) ?? [],
            });
        });
    }
    /** Returns the keys in the endpoint's SSH agent, or undefined if no agent answers. */
    async agentKeys(endpoint) {
        const path = (0,_keys_agent_path_js__WEBPACK_IMPORTED_MODULE_3__/* .agentSocketPath */ .S)(endpoint);
        if (path === undefined)
            return undefined;
        return getOrCreate(this.#agents, path, async () => (await Promise.all(/* import() */[__webpack_require__.e(423), __webpack_require__.e(5988)]).then(__webpack_require__.bind(__webpack_require__, 55988))).listAgentIdentities(path).catch(() => undefined));
    }
    /**
     * Returns the keys that `ssh` would try, from the agent and from key files. Keys that need a passphrase
     * prompt come last. `problems` explains why any other key cannot be used.
     */
    async discoverKeys(endpoint) {
        const { identityFiles, identitiesOnly = false } = endpoint.config ?? {};
        const isConfigured = identityFiles !== undefined;
        const files = await Promise.all(this.#keyFiles(endpoint).map((path) => this.#file(path)));
        const agentKeys = await this.agentKeys(endpoint);
        const inAgent = agentKeys ?? [];
        const problems = [];
        const fromFiles = files.flatMap((file) => {
            const key = file.key(inAgent, this.options.prompts);
            if (!key)
                problems.push(`The key ${file.path} ${file.problem ?? ''}`);
            return key ?? [];
        });
        if (!agentKeys &&
            (endpoint.config?.identityAgent ?? process.env.SSH_AUTH_SOCK) &&
            (0,_keys_agent_path_js__WEBPACK_IMPORTED_MODULE_3__/* .agentSocketPath */ .S)(endpoint))
            problems.push('The SSH agent does not answer.');
        const fromAgent = identitiesOnly ? [] : inAgent;
        const filesFirst = isConfigured || fromAgent.length > MAX_AGENT_KEYS_BEFORE_FILES;
        const keys = filesFirst ? [...fromFiles, ...fromAgent] : [...fromAgent, ...fromFiles];
        const rank = (key) => {
            if (key.holder === 'locked')
                return 4;
            // A hardware key waits for a touch.
            if (key.name.startsWith('sk-') && !fromFiles.includes(key))
                return 3;
            if (isConfigured && fromFiles.includes(key))
                return 0;
            return key.name === this.#lastAccepted ? 1 : 2;
        };
        return { keys: keys.sort((a, b) => rank(a) - rank(b)), problems };
    }
    /** Returns the endpoint's certificates, with those beside its key files. */
    certificatesFor(endpoint) {
        const explicitFiles = endpoint.keys
            .map(({ textOrPath }) => textOrPath)
            .filter((value) => !(0,_keys_key_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isKeyText */ .lP)(value));
        return this.certificates.forLogin(endpoint, [...explicitFiles, ...this.#keyFiles(endpoint)]);
    }
    /**
     * Records the key that a host accepted. It is tried earlier on the next host, which probably accepts it
     * too.
     */
    recordAccepted(name) {
        this.#lastAccepted = name;
    }
    #keyFiles({ config }) {
        this.#defaultFiles ??= DEFAULT_KEY_FILES.filter((path) => (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLocalPath */ .HR)(path)));
        return config?.identityFiles ?? this.#defaultFiles;
    }
    #file(path) {
        return getOrCreate(this.#files, path, async () => {
            const { DiscoveredKeyFile } = await Promise.all(/* import() */[__webpack_require__.e(423), __webpack_require__.e(4008)]).then(__webpack_require__.bind(__webpack_require__, 34008));
            return new DiscoveredKeyFile(path, this.options.passphrases, this.options.onSecret);
        });
    }
}
/**
 * Returns the part of a key setting to mask in logs. A path is not masked, and neither are the BEGIN and END
 * lines, which every key has.
 */
function secretPartOfKey(textOrPath) {
    return (0,_keys_key_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrintablePath */ .LW)(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}
function getOrCreate(cache, id, create) {
    const value = cache.get(id) ?? create();
    cache.set(id, value);
    return value;
}


/***/ }),

/***/ 49111:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ loadExplicitCertificates),
/* harmony export */   F8: () => (/* binding */ certificatePathBeside),
/* harmony export */   dF: () => (/* binding */ describeCertificate),
/* harmony export */   m: () => (/* binding */ userCertificateProblem),
/* harmony export */   u1: () => (/* binding */ readCertificateFile)
/* harmony export */ });
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92969);
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77423);
/* harmony import */ var _fs_text_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23648);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14870);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25719);
/* harmony import */ var _keys_key_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67280);
/* harmony import */ var _certificate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56602);







const CERTIFICATE_LINE = /-cert-v01@openssh\.com\s+(AAAA[A-Za-z\d+/]+=*)/g;
const FILE_ADVICE = 'Give the -cert.pub file that the authority made, as its text or its path.';
/**
 * Reads the certificates that a setting or a host option gives. Throws a `UsageError` if none can be used. The
 * message never contains the text, which may be a private key by mistake.
 */
function loadExplicitCertificates({ textOrPath, origin, location }) {
    const unusable = (problem) => new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e(`The certificate in ${origin} ${problem}`, location);
    const isText = (0,_keys_key_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isKeyText */ .lP)(textOrPath);
    const { certificates, problem } = isText ? parseText(textOrPath) : readCertificateFile(textOrPath);
    if (problem !== undefined) {
        if (isText)
            throw unusable(problem);
        if ((0,_keys_key_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrintablePath */ .LW)(textOrPath))
            throw unusable(`names the file ${textOrPath}, which ${problem}`);
        throw unusable(`is neither a certificate nor a file with one. ${FILE_ADVICE}`);
    }
    const [firstProblem, ...otherProblems] = certificates.map(userCertificateProblem);
    if (firstProblem !== undefined && !otherProblems.includes(undefined))
        throw unusable(firstProblem);
    return certificates;
}
function readCertificateFile(path) {
    try {
        return parseText((0,_fs_text_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFile */ .Gu)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveLocalPath */ .HR)(path), 'key'));
    }
    catch (error) {
        return { certificates: [], problem: `cannot be read: ${(0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSystemError */ .Z)(error)}. ${FILE_ADVICE}` };
    }
}
/** Returns the path of the certificate beside a key file, if there is one. */
function certificatePathBeside(keyPath) {
    const path = `${keyPath.replace(/\.pub$/, '')}-cert.pub`;
    return (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveLocalPath */ .HR)(path)) ? path : undefined;
}
/**
 * Says why no server would accept this certificate for a login. One that is not valid yet is still worth
 * trying, because this machine's clock may be behind the authority's.
 */
function userCertificateProblem(certificate) {
    if (certificate.role !== 'user')
        return 'is a host certificate. Have the key signed without -h.';
    return (0,_certificate_js__WEBPACK_IMPORTED_MODULE_5__/* .hasExpired */ .oN)(certificate) ? `${(0,_certificate_js__WEBPACK_IMPORTED_MODULE_5__/* .validityProblem */ .Y0)(certificate) ?? ''}. Get a new one.` : undefined;
}
/** Names a certificate for a message, as in `"ci-42" (for deploy)`. */
function describeCertificate({ keyId, principals }) {
    return `${JSON.stringify(keyId)} (for ${principals.length > 0 ? (0,_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatList */ .ki)(principals) : 'no name'})`;
}
function parseText(text) {
    const certificates = [...text.matchAll(CERTIFICATE_LINE)].flatMap(([, base64 = '']) => (0,_certificate_js__WEBPACK_IMPORTED_MODULE_5__/* .parseCertificate */ .hB)(Buffer.from(base64, 'base64')) ?? []);
    return certificates.length > 0
        ? { certificates }
        : { certificates, problem: `${describeOtherText(text)} ${FILE_ADVICE}` };
}
function describeOtherText(text) {
    if (text.includes('-cert-v01@'))
        return 'is damaged or cut off.';
    if ((0,_keys_key_text_js__WEBPACK_IMPORTED_MODULE_4__/* .findKeyBlocks */ .JF)(text).length > 0)
        return 'is a private key, which belongs in the key setting or option.';
    if (text.includes('BEGIN CERTIFICATE'))
        return 'is an X.509 certificate, not an OpenSSH one.';
    return /\sAAAA/.test(text) ? 'is a public key that no authority has signed.' : 'holds no certificate.';
}


/***/ }),

/***/ 91630:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ agentSocketPath)
/* harmony export */ });
const WINDOWS_AGENT_PIPE = String.raw `\\.\pipe\openssh-ssh-agent`;
/**
 * Returns the socket path of the endpoint's SSH agent, if it has one. The agent built into Windows sets no
 * environment variable, so its fixed pipe is the default there.
 */
function agentSocketPath({ config }) {
    const path = config?.identityAgent ?? process.env.SSH_AUTH_SOCK;
    if (path === 'none')
        return undefined;
    if (path)
        return path;
    return process.platform === 'win32' ? WINDOWS_AGENT_PIPE : undefined;
}


/***/ }),

/***/ 67280:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ findKeyBlocks),
/* harmony export */   LW: () => (/* binding */ isPrintablePath),
/* harmony export */   Le: () => (/* binding */ base64BodyOf),
/* harmony export */   fc: () => (/* binding */ explainMissingKey),
/* harmony export */   lP: () => (/* binding */ isKeyText),
/* harmony export */   oZ: () => (/* binding */ WHOLE_KEY_FILE_ADVICE)
/* harmony export */ });
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54052);

const WHOLE_KEY_FILE_ADVICE = 'Give the whole private key file, from its BEGIN line to its END line, or the path to it.';
// Word processors and chat programs turn hyphens into dashes.
const DASHES = String.raw `[-\u2010-\u2015\u2212]`;
const BEGIN = new RegExp(String.raw `BEGIN\s*(OPENSSH|RSA|EC|DSA|ENCRYPTED|)\s*PRIVATE\s*KEY\s*${DASHES}*`);
const END = new RegExp(String.raw `${DASHES}\s*END\s*[A-Z]*\s*PRIVATE\s*KEY`);
const CIPHER = /Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*(DES[\w-]*,[\dA-F]{16}|[\w-]+,[\dA-F]{32})/i;
const PUBLIC_KEY = /^["']?(?:ssh-|ecdsa-|sk-)\S+ AAAA|BEGIN [A-Z\d ]*PUBLIC KEY|^AAAA[\w+/]{60}/;
// Matches a key without BEGIN and END lines, by the start of its base64: the OpenSSH magic string, or the DER
// sequence that starts every other format.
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
        'is a certificate. Give its private key here, and an OpenSSH certificate in the certificate setting.',
    ],
    [PUBLIC_KEY, 'is a public key. Give the private key: the file without .pub.'],
    [/END [A-Z ]*PRIVATE KEY/, `is cut off: it has no BEGIN line. ${WHOLE_KEY_FILE_ADVICE}`],
];
/** Finds the private keys in text that may be quoted, escaped, indented, on one line or in base64. */
function findKeyBlocks(input) {
    const text = decodePastedText(input);
    const [, ...parts] = text.split(BEGIN);
    const blocks = [];
    for (let index = 0; index < parts.length; index += 2) {
        const [content = '', after] = (parts[index + 1] ?? '').split(END);
        const bytes = Buffer.from(content.replace(CIPHER, '').replace(/[^A-Za-z\d+/]/g, ''), 'base64');
        blocks.push({
            label: parts[index],
            bytes,
            cipher: CIPHER.exec(content)?.[1],
            hasEndLine: after !== undefined,
        });
    }
    const bare = text.replace(/[\s"']/g, '');
    if (blocks.length > 0 || !BARE_BODY.test(bare))
        return blocks;
    const label = bare.startsWith('M') ? undefined : 'OPENSSH';
    return [{ label, bytes: Buffer.from(bare, 'base64'), cipher: undefined, hasEndLine: false }];
}
/** Returns the key's base64 body, wrapped at the same width as in a key file. */
function base64BodyOf({ label, bytes }) {
    return bytes.toString('base64').replace(label === 'OPENSSH' ? /.{70}(?!$)/g : /.{64}(?!$)/g, '$&\n');
}
/**
 * Explains why `findKeyBlocks` found no key in the text. The result completes the sentence "The key in
 * <origin> …".
 */
function explainMissingKey(input) {
    const text = decodePastedText(input).trim();
    return (OTHER_FORMATS.find(([pattern]) => pattern.test(text))?.[1] ??
        `holds no private key. ${WHOLE_KEY_FILE_ADVICE}`);
}
/** Whether a key setting holds the key itself rather than a path. */
function isKeyText(value) {
    if (/\n|-----/.test(value) || findKeyBlocks(value).length > 0)
        return true;
    const text = decodePastedText(value);
    return OTHER_FORMATS.some(([pattern]) => pattern.test(text));
}
/**
 * Whether the value is a path that is safe to print. A damaged key can look like a path, but it is long and
 * lacks the punctuation of a file name.
 */
function isPrintablePath(value) {
    if (value.length >= 260 || /[A-Za-z\d+]{48}/.test(value) || isKeyText(value))
        return false;
    return value.length < 20 || /[._\\-]|^[~/]/.test(value);
}
/** Undoes the encodings that a pasted key may have: escaped line breaks, URL or JSON escapes, and base64. */
function decodePastedText(input) {
    const text = input
        .replace(/\\+[nrt]|`[nr]|<br\s*\/?>|&#(?:1[03]|x[ad]);/gi, '\n')
        .replace(/%([\da-f]{2})|\\u00([\da-f]{2})/gi, (_, url, json) => String.fromCharCode(parseInt(url ?? json ?? '', 16)));
    if (!/^[\s"']*[\w+/-][\w\s+/=-]{60,}["']?\s*$/.test(text) || /BEGIN\s/.test(text))
        return text;
    const decoded = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(Buffer.from(text.replace(/[\s"']/g, ''), 'base64'));
    return /BEGIN |^PuTTY|^\S+ AAAA/.test(decoded) ? decodePastedText(decoded) : text;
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