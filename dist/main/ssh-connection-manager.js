"use strict";
exports.id = 1440;
exports.ids = [1440];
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

/***/ 11440:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ConnectionManager: () => (/* binding */ ConnectionManager)
});

// EXTERNAL MODULE: ./.build/release/src/errors/connection-error.js
var connection_error = __webpack_require__(64662);
// EXTERNAL MODULE: ./.build/release/src/errors/usage-error.js
var usage_error = __webpack_require__(92969);
// EXTERNAL MODULE: ./.build/release/src/maps.js
var maps = __webpack_require__(92634);
// EXTERNAL MODULE: ./.build/release/src/fs/local-paths.js
var local_paths = __webpack_require__(77423);
// EXTERNAL MODULE: ./.build/release/src/fs/text-files.js
var text_files = __webpack_require__(23648);
// EXTERNAL MODULE: ./.build/release/src/text/format.js
var format = __webpack_require__(14870);
// EXTERNAL MODULE: ./.build/release/src/text/system-error.js
var system_error = __webpack_require__(25719);
// EXTERNAL MODULE: ./.build/release/src/ssh/keys/key-text.js
var key_text = __webpack_require__(67280);
// EXTERNAL MODULE: ./.build/release/src/ssh/certificates/certificate.js
var certificates_certificate = __webpack_require__(56602);
;// CONCATENATED MODULE: ./.build/release/src/ssh/certificates/user-certificates.js







const CERTIFICATE_LINE = /-cert-v01@openssh\.com\s+(AAAA[A-Za-z\d+/]+=*)/g;
const FILE_ADVICE = 'Give the -cert.pub file that the authority made, as its text or its path.';
/**
 * Reads the certificates that a setting or a host option gives. Throws a `UsageError` if none can be used. The
 * message never contains the text, which may be a private key by mistake.
 */
function loadExplicitCertificates({ textOrPath, origin, location }) {
    const unusable = (problem) => new usage_error/* UsageError */.e(`The certificate in ${origin} ${problem}`, location);
    const isText = (0,key_text/* isKeyText */.lP)(textOrPath);
    const { certificates, problem } = isText ? parseText(textOrPath) : readCertificateFile(textOrPath);
    if (problem !== undefined) {
        if (isText)
            throw unusable(problem);
        if ((0,key_text/* isPrintablePath */.LW)(textOrPath))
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
        return parseText((0,text_files/* readTextFile */.Gu)((0,local_paths/* resolveLocalPath */.HR)(path), 'key'));
    }
    catch (error) {
        return { certificates: [], problem: `cannot be read: ${(0,system_error/* describeSystemError */.Z)(error)}. ${FILE_ADVICE}` };
    }
}
/** Returns the path of the certificate beside a key file, if there is one. */
function certificatePathBeside(keyPath) {
    const path = `${keyPath.replace(/\.pub$/, '')}-cert.pub`;
    return (0,local_paths/* isFile */.fo)((0,local_paths/* resolveLocalPath */.HR)(path)) ? path : undefined;
}
/**
 * Says why no server would accept this certificate for a login. One that is not valid yet is still worth
 * trying, because this machine's clock may be behind the authority's.
 */
function userCertificateProblem(certificate) {
    if (certificate.role !== 'user')
        return 'is a host certificate. Have the key signed without -h.';
    return (0,certificates_certificate/* hasExpired */.oN)(certificate) ? `${(0,certificates_certificate/* validityProblem */.Y0)(certificate) ?? ''}. Get a new one.` : undefined;
}
/** Names a certificate for a message, as in `"ci-42" (for deploy)`. */
function describeCertificate({ keyId, principals }) {
    return `${JSON.stringify(keyId)} (for ${principals.length > 0 ? (0,format/* formatList */.ki)(principals) : 'no name'})`;
}
function parseText(text) {
    const certificates = [...text.matchAll(CERTIFICATE_LINE)].flatMap(([, base64 = '']) => (0,certificates_certificate/* parseCertificate */.hB)(Buffer.from(base64, 'base64')) ?? []);
    return certificates.length > 0
        ? { certificates }
        : { certificates, problem: `${describeOtherText(text)} ${FILE_ADVICE}` };
}
function describeOtherText(text) {
    if (text.includes('-cert-v01@'))
        return 'is damaged or cut off.';
    if ((0,key_text/* findKeyBlocks */.JF)(text).length > 0)
        return 'is a private key, which belongs in the key setting or option.';
    if (text.includes('BEGIN CERTIFICATE'))
        return 'is an X.509 certificate, not an OpenSSH one.';
    return /\sAAAA/.test(text) ? 'is a public key that no authority has signed.' : 'holds no certificate.';
}

// EXTERNAL MODULE: ./.build/node_modules/ssh2/lib/index.js
var lib = __webpack_require__(60423);
// EXTERNAL MODULE: ./.build/release/src/ssh/public-key.js
var public_key = __webpack_require__(76517);
;// CONCATENATED MODULE: ./.build/release/src/ssh/keys/agent.js
// Talks to an SSH agent. ssh2 only opens the connection, because its own client drops certificates and
// hardware keys.



const WINDOWS_AGENT_PIPE = String.raw `\\.\pipe\openssh-ssh-agent`;
// Much shorter than the default connect-timeout, so that there is still time to try the key files.
const AGENT_TIMEOUT_MS = 10_000;
// The numbers of the agent's requests. The number of a successful answer is one higher.
const REQUEST_IDENTITIES = 11;
const SIGN_REQUEST = 13;
const SIGN_FLAGS = { 'rsa-sha2-256': 2, 'rsa-sha2-512': 4 };
const SUPPORTED_TYPE = /^(?:sk-)?(?:ssh-ed25519|ssh-rsa|ssh-dss|ecdsa-sha2-nistp\d+)(?:@openssh\.com)?$/;
/**
 * Lists the keys and certificates in the agent at `path`. Rejects if the agent is unreachable or does not
 * answer, which happens with a stale forwarded agent.
 */
async function listAgentIdentities(path) {
    const answer = await askAgent(path, REQUEST_IDENTITIES, Buffer.alloc(0), AGENT_TIMEOUT_MS);
    // After the count, each key is followed by its comment.
    return (0,public_key/* readWireStrings */.Cb)(answer, 4, Infinity)
        .filter((blob, index) => index % 2 === 0 && SUPPORTED_TYPE.test((0,certificates_certificate/* withoutCertificate */.eR)((0,public_key/* keyTypeOf */.zj)(blob) ?? '')))
        .map((publicKey) => ({
        publicKey,
        name: (0,public_key/* describePublicKey */.a)(publicKey),
        holder: 'agent',
        sign: (data, algorithm) => signWithAgent(path, publicKey, data, algorithm),
    }));
}
async function signWithAgent(path, key, data, algorithm) {
    const flags = Buffer.from([0, 0, 0, SIGN_FLAGS[algorithm] ?? 0]);
    // No time limit, because the agent may wait for the user to confirm, or to touch a hardware key.
    const answer = await askAgent(path, SIGN_REQUEST, Buffer.concat([(0,public_key/* encodeWireStrings */.o7)(key, data), flags]));
    const [signature] = (0,public_key/* readWireStrings */.Cb)(answer, 0, 1);
    if (!signature)
        throw new Error('it gave no signature');
    return signature;
}
/** Sends one request on a new connection, and returns the body of the answer. */
function askAgent(path, type, body, timeoutMs) {
    return new Promise((resolve, reject) => {
        const onNoAnswer = () => {
            reject(new Error('it gave no answer'));
        };
        const timer = timeoutMs === undefined ? undefined : setTimeout(onNoAnswer, timeoutMs).unref();
        lib.createAgent(path).getStream?.((error, stream) => {
            if (!stream) {
                reject(error ?? new Error('it cannot be reached'));
                return;
            }
            let received = Buffer.alloc(0);
            stream.on('error', reject).on('close', onNoAnswer);
            stream.on('data', (chunk) => {
                received = Buffer.concat([received, chunk]);
                const [answer] = (0,public_key/* readWireStrings */.Cb)(received, 0, 1);
                if (!answer)
                    return;
                clearTimeout(timer);
                if (answer[0] === type + 1)
                    resolve(answer.subarray(1));
                else
                    reject(new Error('it refused'));
                stream.destroy();
            });
            stream.write((0,public_key/* encodeWireStrings */.o7)(Buffer.concat([Buffer.from([type]), body])));
        });
    });
}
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

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.build/release/src/ssh/keys/identity.js


function identityFromPrivateKey(key, publicKey) {
    return {
        publicKey,
        name: (0,public_key/* describePublicKey */.a)(publicKey),
        holder: 'memory',
        sign: (data, algorithm) => new Promise((resolve) => {
            resolve((0,public_key/* encodeWireStrings */.o7)(algorithm, signatureValue(key, data, algorithm)));
        }),
    };
}
function signatureValue(key, data, algorithm) {
    const value = (0,external_node_crypto_.sign)(public_key/* SIGNATURE_HASHES */.yP.get(algorithm), data, { key, dsaEncoding: 'ieee-p1363' });
    if (key.asymmetricKeyType !== 'ec')
        return value;
    const half = value.length / 2;
    return (0,public_key/* encodeWireStrings */.o7)(toSignedNumber(value.subarray(0, half)), toSignedNumber(value.subarray(half)));
}
/** Returns a positive number as SSH writes it: with a leading zero only where the top bit is set. */
function toSignedNumber(unsigned) {
    const digits = unsigned.subarray(unsigned.findIndex((byte) => byte !== 0));
    return (digits[0] ?? 0) < 0x80 ? digits : Buffer.concat([Buffer.alloc(1), digits]);
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/keys/parse-key.js





const OPENSSH_MAGIC = 'openssh-key-v1\0';
const SUPPORTED_KEY_TYPE = /^(?:ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\d+)$/;
/** SSH's name for each curve, by Node's name. */
const CURVES = new Map([
    ['prime256v1', 'nistp256'],
    ['secp384r1', 'nistp384'],
    ['secp521r1', 'nistp521'],
]);
const UNSUPPORTED_KEY_ADVICE = 'Only Ed25519, ECDSA and RSA keys can be used. Make one: ssh-keygen -t ed25519';
/** Reads a key in OpenSSH, traditional PEM or PKCS#8 format. */
function parseKeyBlock(block, passphrases) {
    // Also try each passphrase trimmed: white space around it usually comes from pasting.
    const candidates = [...new Set(passphrases.flatMap((text) => [text, text.trim()]))];
    if (block.label === 'DSA')
        return { problem: `is a DSA key. ${UNSUPPORTED_KEY_ADVICE}` };
    const result = block.label === 'OPENSSH' ? parseOpenSshKey(block, candidates) : parsePemKey(block, candidates);
    if (result)
        return result;
    return {
        problem: `${block.hasEndLine ? 'is damaged: a part of it is missing or changed' : 'is cut off before its END line'}. ${key_text/* WHOLE_KEY_FILE_ADVICE */.oZ}`,
    };
}
/** Reads a `.pub` file, and returns its key or certificate in SSH's wire format. */
function parsePublicKey(text) {
    const [, type, base64 = ''] = /^\s*(\S+)[ \t]+(AAAA\S+)/.exec(text) ?? [];
    const blob = Buffer.from(base64, 'base64');
    if (type !== undefined && (0,public_key/* keyTypeOf */.zj)(blob) === type)
        return blob;
    const key = tryParseKey(text);
    return key?.isPrivateKey() ? undefined : key?.getPublicSSH();
}
function parseOpenSshKey(block, passphrases) {
    const header = (0,public_key/* readWireStrings */.Cb)(block.bytes, OPENSSH_MAGIC.length, 3);
    const keysOffset = header.reduce((offset, { length }) => offset + 4 + length, OPENSSH_MAGIC.length + 4);
    const [blob, secret] = (0,public_key/* readWireStrings */.Cb)(block.bytes, keysOffset, 2);
    const type = blob && (0,public_key/* keyTypeOf */.zj)(blob);
    if (!secret || type === undefined)
        return undefined;
    if (type.startsWith('sk-')) {
        const problem = 'is for a hardware security key, which only an SSH agent can use. Add it with ssh-add.';
        return { problem, publicKey: blob };
    }
    if (!SUPPORTED_KEY_TYPE.test(type))
        return { problem: `is of the type ${type}. ${UNSUPPORTED_KEY_ADVICE}` };
    const cipher = String(header[0]);
    if (!/^(?:none|aes|3des)/.test(cipher))
        return {
            problem: 'is encrypted with a cipher that cannot be read here. Change it: ssh-keygen -p -Z aes256-ctr -f key',
        };
    for (const passphrase of cipher === 'none' ? [undefined] : passphrases) {
        const key = tryParseKey(toPem(block), passphrase);
        if (key)
            return { key: identityFromPrivateKey((0,external_node_crypto_.createPrivateKey)(key.getPrivatePEM()), key.getPublicSSH()) };
    }
    return cipher === 'none' ? undefined : { locked: true, publicKey: blob };
}
function parsePemKey(block, passphrases) {
    const isEncrypted = block.label === 'ENCRYPTED' || block.cipher !== undefined;
    for (const label of block.label === undefined ? ['', 'RSA', 'EC'] : [block.label]) {
        for (const passphrase of isEncrypted ? passphrases : ['']) {
            const key = tryCreatePrivateKey(toPem({ ...block, label }), passphrase);
            if (key)
                return identityOf(key);
        }
    }
    return isEncrypted && looksComplete(block) ? { locked: true, publicKey: undefined } : undefined;
}
/**
 * Whether an encrypted key seems complete, so that a truncated key is not reported as a wrong passphrase.
 * Only PKCS#8 states its length.
 */
function looksComplete({ bytes, cipher, hasEndLine }) {
    if (cipher !== undefined)
        return hasEndLine && bytes.length % 8 === 0;
    const lengthBytes = (bytes[1] ?? 0) - 0x80;
    if (lengthBytes < 1 || lengthBytes > 2 || bytes.length < 4)
        return hasEndLine;
    return bytes.length === 2 + lengthBytes + bytes.readUIntBE(2, lengthBytes);
}
function tryCreatePrivateKey(key, passphrase) {
    try {
        return (0,external_node_crypto_.createPrivateKey)({ key, passphrase });
    }
    catch {
        return undefined;
    }
}
/** Builds the public key in SSH wire format, which a PEM key does not contain. */
function identityOf(key) {
    const type = key.asymmetricKeyDetails?.namedCurve ?? String(key.asymmetricKeyType);
    const curve = CURVES.get(type);
    const field = (name) => Buffer.from(key.export({ format: 'jwk' })[name] ?? '', 'base64url');
    let fields;
    if (type === 'ed25519')
        fields = ['ssh-ed25519', field('x')];
    else if (type === 'rsa')
        fields = ['ssh-rsa', toSignedNumber(field('e')), toSignedNumber(field('n'))];
    // A point is the byte 4, and then both coordinates.
    else if (curve)
        fields = [`ecdsa-sha2-${curve}`, curve, Buffer.concat([Buffer.of(4), field('x'), field('y')])];
    else
        return { problem: `is of the type ${type}. ${UNSUPPORTED_KEY_ADVICE}` };
    return { key: identityFromPrivateKey(key, (0,public_key/* encodeWireStrings */.o7)(...fields)) };
}
function toPem(block) {
    const title = `${block.label ?? ''} PRIVATE KEY`.trim();
    const headers = block.cipher === undefined ? '' : `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${block.cipher}\n\n`;
    return `-----BEGIN ${title}-----\n${headers}${(0,key_text/* base64BodyOf */.Le)(block)}\n-----END ${title}-----\n`;
}
function tryParseKey(data, passphrase) {
    try {
        const key = lib.utils.parseKey(data, passphrase);
        return key instanceof Error ? undefined : key;
    }
    catch {
        // For some damaged keys, ssh2 throws the error instead of returning it.
        return undefined;
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/keys/discovered-key-file.js






/**
 * A key file from ssh_config or a default location, as opposed to one in our settings or options. A problem
 * with it is not an error, because another key may work. It is reported only if the login fails.
 */
class DiscoveredKeyFile {
    path;
    /**
     * May be set without a usable private key: for an encrypted key, a hardware key, and a `.pub` file that
     * selects one of the agent's keys.
     */
    publicKey;
    /** Why the key cannot be used, worded to complete the sentence "The key <path> …". */
    problem;
    #identity;
    #encryptedBlock;
    constructor(path, passphrases, onSecret) {
        this.path = path;
        let text;
        try {
            text = (0,text_files/* readTextFile */.Gu)((0,local_paths/* resolveLocalPath */.HR)(path), 'key');
        }
        catch (error) {
            this.problem = `cannot be read: ${(0,system_error/* describeSystemError */.Z)(error)}.`;
            this.publicKey = readPublicKeyFile(path);
            return;
        }
        const [block] = (0,key_text/* findKeyBlocks */.JF)(text);
        if (block)
            onSecret((0,key_text/* base64BodyOf */.Le)(block));
        else
            this.problem = (0,key_text/* explainMissingKey */.fc)(text);
        this.publicKey =
            (block ? this.#load(block, passphrases) : parsePublicKey(text)) ?? readPublicKeyFile(path);
    }
    /**
     * Returns the key if it is decrypted or the agent has it. Otherwise returns a `LockedKey` if it is
     * encrypted and the user can be prompted.
     */
    key(inAgent, prompts) {
        const { publicKey, path } = this;
        const name = publicKey ? (0,public_key/* describePublicKey */.a)(publicKey) : path;
        const ready = this.#identity ?? inAgent.find((identity) => identity.name === name);
        if (ready || !this.#encryptedBlock || !prompts)
            return ready;
        const unlock = async () => {
            const passphrase = await prompts.secret(`key ${(0,local_paths/* resolveLocalPath */.HR)(path)}`, `Passphrase of ${path}: `);
            if (this.#encryptedBlock)
                this.#load(this.#encryptedBlock, [passphrase]);
            this.#encryptedBlock = undefined;
        };
        return { holder: 'locked', publicKey, name, unlock };
    }
    #load(block, passphrases) {
        const result = parseKeyBlock(block, passphrases);
        if ('key' in result) {
            this.#identity = result.key;
            return this.#identity.publicKey;
        }
        if ('problem' in result) {
            this.problem = result.problem;
            return result.publicKey;
        }
        this.#encryptedBlock = block;
        this.problem =
            passphrases.length > 0 ? 'does not open with the passphrase.' : 'has a passphrase, and none was given.';
        return result.publicKey;
    }
}
function readPublicKeyFile(path) {
    const publicKeyPath = `${(0,local_paths/* resolveLocalPath */.HR)(path)}.pub`;
    try {
        return (0,local_paths/* isFile */.fo)(publicKeyPath) ? parsePublicKey((0,text_files/* readTextFile */.Gu)(publicKeyPath, 'key')) : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/keys/explicit-keys.js






/**
 * Reads and decrypts the keys that a setting or a host option gives. Throws a `UsageError` if one is
 * unusable. The message never contains the key.
 */
async function loadExplicitKeys(source, { onSecret, prompts, inAgent }) {
    const { textOrPath, passphrases, origin, passphraseOrigin } = source;
    const isText = (0,key_text/* isKeyText */.lP)(textOrPath);
    const text = isText ? textOrPath : readKeyFile(source);
    const blocks = (0,key_text/* findKeyBlocks */.JF)(text);
    if (blocks.length === 0)
        throw unusableKeyError(source, (0,key_text/* explainMissingKey */.fc)(text));
    for (const block of blocks)
        onSecret((0,key_text/* base64BodyOf */.Le)(block));
    const identities = [];
    for (const [index, block] of blocks.entries()) {
        let result = parseKeyBlock(block, passphrases);
        const needsPassphrase = 'locked' in result && passphrases.length === 0;
        const publicKey = 'key' in result ? undefined : result.publicKey;
        if (publicKey && (needsPassphrase || 'problem' in result)) {
            const agentKey = (await inAgent()).find((identity) => identity.publicKey.equals(publicKey));
            if (agentKey) {
                identities.push(agentKey);
                continue;
            }
        }
        if (needsPassphrase) {
            if (!prompts)
                throw unusableKeyError(source, `has a passphrase. Put it in ${passphraseOrigin}.`);
            const keyLabel = `${blocks.length > 1 ? `key ${index + 1} in ` : ''}${isText ? origin : textOrPath}`;
            const topic = `key ${isText ? text : (0,local_paths/* resolveLocalPath */.HR)(textOrPath)}${index > 0 ? ` ${index}` : ''}`;
            result = parseKeyBlock(block, [await prompts.secret(topic, `Passphrase of ${keyLabel}: `)]);
            if ('locked' in result)
                throw unusableKeyError(source, 'does not open with the passphrase that was typed. Try again.');
        }
        if ('locked' in result)
            throw unusableKeyError(source, `does not open with the passphrase. Check ${passphraseOrigin}.`);
        if ('problem' in result)
            throw unusableKeyError(source, result.problem);
        identities.push(result.key);
    }
    return identities;
}
function readKeyFile(source) {
    const path = source.textOrPath;
    try {
        return (0,text_files/* readTextFile */.Gu)((0,local_paths/* resolveLocalPath */.HR)(path), 'key');
    }
    catch (error) {
        if (/^\$[{\w]|^secrets\.|^\*+$/.test(path))
            throw unusableKeyError(source, 'is a placeholder that nothing filled in. In a workflow, write it as ${{ secrets.NAME }}.');
        const problem = (0,key_text/* isPrintablePath */.LW)(path)
            ? `names the file ${path}, which cannot be read: ${(0,system_error/* describeSystemError */.Z)(error)}.`
            : 'is neither a key nor a file.';
        throw unusableKeyError(source, `${problem} ${key_text/* WHOLE_KEY_FILE_ADVICE */.oZ}`);
    }
}
function unusableKeyError({ origin, location }, problem) {
    return new usage_error/* UsageError */.e(`The key in ${origin} ${problem}`, location);
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/auth/keyring.js







const DEFAULT_KEY_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
// Three agent keys and the three default files use up the six attempts that sshd allows by default. If the
// agent has more keys, the files are tried first.
const MAX_AGENT_KEYS_BEFORE_FILES = 3;
/** Loads private keys and certificates, each once in a run. Decrypting a key takes about a quarter of a second. */
class Keyring {
    options;
    #explicitKeys = new Map();
    #files = new Map();
    #explicitCertificates = new Map();
    #certificateFiles = new Map();
    #agents = new Map();
    #defaultFiles;
    #lastAccepted;
    constructor(options) {
        this.options = options;
    }
    /** Loads the keys that a setting or a host option gives. Rejects with a `UsageError` if one is unusable. */
    explicitKeys(source, endpoint) {
        const inAgent = async () => (await this.agentKeys(endpoint)) ?? [];
        const id = [source.textOrPath, ...source.passphrases].join('\0');
        return (0,maps/* getOrCreate */.I)(this.#explicitKeys, id, () => loadExplicitKeys(source, { ...this.options, inAgent }));
    }
    /** Returns the keys in the endpoint's SSH agent, or undefined if no agent answers. */
    async agentKeys(endpoint) {
        const path = agentSocketPath(endpoint);
        if (path === undefined)
            return undefined;
        return (0,maps/* getOrCreate */.I)(this.#agents, path, () => listAgentIdentities(path).catch(() => undefined));
    }
    /**
     * Returns the keys that `ssh` would try, from the agent and from key files. Keys that need a passphrase
     * prompt come last. `problems` explains why any other key cannot be used.
     */
    async discoverKeys(endpoint) {
        const { identityFiles, identitiesOnly = false } = endpoint.config ?? {};
        const { passphrases, onSecret } = this.options;
        const isConfigured = identityFiles !== undefined;
        const files = this.#keyFiles(endpoint).map((path) => (0,maps/* getOrCreate */.I)(this.#files, path, () => new DiscoveredKeyFile(path, passphrases, onSecret)));
        const agentKeys = await this.agentKeys(endpoint);
        const inAgent = agentKeys ?? [];
        const problems = [];
        const fromFiles = files.flatMap((file) => {
            const key = file.key(inAgent, this.options.prompts);
            if (!key)
                problems.push(`The key ${file.path} ${file.problem ?? ''}`);
            return key ?? [];
        });
        const isAgentNamed = (endpoint.config?.identityAgent ?? process.env.SSH_AUTH_SOCK) && agentSocketPath(endpoint);
        if (isAgentNamed && !agentKeys)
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
    /** Loads the certificates that a setting or a host option gives. Throws a `UsageError` if none is usable. */
    explicitCertificates(source) {
        return (0,maps/* getOrCreate */.I)(this.#explicitCertificates, source.textOrPath, () => loadExplicitCertificates(source));
    }
    /** Returns the endpoint's certificates, with those beside its key files. */
    certificatesFor(endpoint) {
        const explicitFiles = endpoint.keys.flatMap(({ textOrPath }) => (0,key_text/* isKeyText */.lP)(textOrPath) ? [] : textOrPath);
        const paths = [
            ...[...explicitFiles, ...this.#keyFiles(endpoint)].flatMap((path) => certificatePathBeside(path) ?? []),
            ...(endpoint.config?.certificateFiles ?? []),
        ];
        const problems = [];
        const discovered = paths.flatMap((path) => {
            const file = (0,maps/* getOrCreate */.I)(this.#certificateFiles, path, () => readCertificateFile(path));
            if (file.problem !== undefined)
                problems.push(`The certificate ${path} ${file.problem}`);
            return file.certificates;
        });
        const explicit = endpoint.certificates.flatMap((source) => this.explicitCertificates(source));
        return { explicit, discovered, problems };
    }
    /** Records the key that a host accepted. The next host probably accepts it too, so it is tried earlier. */
    recordAccepted(name) {
        this.#lastAccepted = name;
    }
    #keyFiles({ config }) {
        this.#defaultFiles ??= DEFAULT_KEY_FILES.filter((path) => (0,local_paths/* isFile */.fo)((0,local_paths/* resolveLocalPath */.HR)(path)));
        return config?.identityFiles ?? this.#defaultFiles;
    }
}

// EXTERNAL MODULE: ./.build/release/src/async/abort.js
var async_abort = __webpack_require__(12960);
// EXTERNAL MODULE: ./.build/release/src/ssh/connect-attempt-error.js
var connect_attempt_error = __webpack_require__(4789);
;// CONCATENATED MODULE: ./.build/release/src/ssh/auth/login-certificates.js



/**
 * Returns the keys and their certificates, in the order to try them. A certificate that the user gave goes
 * first. A discovered one goes after its key, as in OpenSSH, because it may allow less than the plain key
 * does.
 */
function withCertificates(keys, { explicit, discovered }) {
    const certified = (key, certificates) => certificates
        .filter((certificate) => canSignFor(key, certificate))
        .map(({ blob }) => ({ ...key, publicKey: blob, name: (0,public_key/* describePublicKey */.a)(blob) }));
    return [
        ...keys.flatMap((key) => certified(key, explicit)),
        ...keys.flatMap((key) => [key, ...certified(key, discovered)]),
    ];
}
/** Whether the certificate is for this key. An agent may list the certificate in the place of its key. */
function canSignFor({ publicKey }, certificate) {
    return publicKey !== undefined && (0,certificates_certificate/* plainKeyOf */.ZF)(publicKey).equals(certificate.key);
}
/** Returns false for a certificate that no server accepts. Reports any problem of one to `onProblem`. */
function isWorthSending({ publicKey }, onProblem) {
    const certificate = publicKey && (0,certificates_certificate/* parseCertificate */.hB)(publicKey);
    if (!certificate)
        return true;
    const problem = userCertificateProblem(certificate);
    const notValid = (0,certificates_certificate/* validityProblem */.Y0)(certificate);
    const remark = problem ?? (notValid && `${notValid}.`);
    if (remark)
        onProblem(`The certificate ${describeCertificate(certificate)} ${remark}`);
    return problem === undefined;
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/auth/credentials.js



/**
 * Yields the endpoint's credentials in the order to try them, and loads each only when it is needed. Explicit
 * keys and passwords come before discovered keys (from the agent or from key files), because those could use
 * up the attempts that the server allows.
 */
async function* credentialsFor(endpoint, { keyring, prompts }, onProblem) {
    const { role, name, user, password } = endpoint;
    const certificates = keyring.certificatesFor(endpoint);
    certificates.problems.forEach(onProblem);
    const toCredentials = (keys) => withCertificates(keys, certificates)
        .filter((key) => isWorthSending(key, onProblem))
        .map((key) => ({ id: key.name, key }));
    const explicitKeys = [];
    for (const source of endpoint.keys)
        explicitKeys.push(...(await keyring.explicitKeys(source, endpoint)));
    yield* toCredentials(explicitKeys);
    if (password !== undefined)
        yield { id: 'password', password };
    const { keys, problems } = await keyring.discoverKeys(endpoint);
    problems.forEach(onProblem);
    yield* toCredentials(keys);
    // If only the agent has a certificate's key, the agent signs. IdentitiesOnly does not forbid that.
    const inAgent = (await keyring.agentKeys(endpoint)) ?? [];
    for (const certificate of [...certificates.explicit, ...certificates.discovered]) {
        if ([...explicitKeys, ...keys].some((key) => canSignFor(key, certificate)))
            continue;
        const signer = inAgent.find((key) => canSignFor(key, certificate));
        if (signer)
            yield* toCredentials([signer]).filter(({ id }) => id === (0,public_key/* describePublicKey */.a)(certificate.blob));
        else {
            onProblem(`The certificate ${describeCertificate(certificate)} is for the key ${(0,public_key/* describePublicKey */.a)(certificate.key)}, which was not given and is not in the agent.`);
        }
    }
    if (password !== undefined || !prompts)
        return;
    // All hosts share one typed password, as they share the password setting. It is never sent to a gateway.
    const [topic, place] = role === 'host' ? [user, 'the hosts'] : [`${user} ${name}`, `the gateway ${name}`];
    const typed = prompts.cachedSecret(`password ${topic}`);
    const ask = () => prompts.secret(`password ${topic}`, `Password of ${user} on ${place}: `);
    if (typed === undefined)
        yield { id: 'password', ask };
    else if (typed !== '')
        yield { id: 'password', password: typed };
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/auth/auth-sequence.js




const MAX_AUTH_CONNECTIONS = 8;
const PASSWORD_METHODS = ['password', 'keyboard-interactive'];
const CERTIFICATE_ADVICE = 'A certificate must name this user, and the server must trust its authority (TrustedUserCAKeys).';
/**
 * Chooses which credential to try next for one endpoint, and builds the error message if all fail.
 *
 * One login can need several connections: a server disconnects after a few rejected credentials, and we
 * disconnect before we prompt the user. This object outlives those connections, so that a rejected credential
 * is not sent again. `Authenticator` does the sending.
 */
class AuthSequence {
    endpoint;
    sources;
    /** The authentication methods that the server listed in its last reply. */
    allowedMethods;
    #rejected = new Set();
    #tried = new Set();
    #details = new Set();
    #accepted = new Set();
    #untried;
    #deferred = [];
    #lastStep;
    #probed = false;
    #disconnects = 0;
    constructor(endpoint, sources) {
        this.endpoint = endpoint;
        this.sources = sources;
    }
    /** Resets the state for a new connection. Credentials that were rejected stay excluded. */
    restart() {
        this.#untried = credentialsFor(this.endpoint, this.sources, (problem) => this.#details.add(problem));
        this.#accepted.clear();
        [this.#deferred, this.#lastStep, this.allowedMethods, this.#probed] = [[], undefined, undefined, false];
    }
    /**
     * Records the server's reply to the last step. `partialSuccess` means that the server accepted the
     * credential but requires another one.
     */
    recordReply(allowedMethods, partialSuccess) {
        this.allowedMethods = allowedMethods;
        if (typeof this.#lastStep !== 'object')
            return;
        if (partialSuccess)
            this.#accepted.add(this.#lastStep.id);
        // A server that requires a password first rejects even the right key until then, so keep the key.
        else if ('key' in this.#lastStep && !allowedMethods.includes('publickey'))
            this.#deferred.push(this.#lastStep);
        else
            this.#rejected.add(this.#lastStep.id);
    }
    /** Returns the next step, and skips credentials whose method the server does not allow at this point. */
    async next() {
        const credential = await this.#nextUsable();
        // Send a password only after the server has said that it allows passwords. A key can be sent without that
        // extra round trip.
        const needsMethodList = this.allowedMethods === undefined && !(credential && 'key' in credential);
        const mayAllowNoAuth = !credential && this.endpoint.keys.length === 0;
        if (!this.#probed && (needsMethodList || mayAllowNoAuth)) {
            this.#probed = true;
            if (credential)
                this.#deferred.unshift(credential);
            return (this.#lastStep = 'none');
        }
        if (credential && !('ask' in credential))
            this.#tried.add(describeCredential(credential));
        if (credential?.id.includes(certificates_certificate/* CERTIFICATE_SUFFIX */.sF))
            this.#details.add(CERTIFICATE_ADVICE);
        return (this.#lastStep = credential);
    }
    /** Records that the last step completed the login. */
    recordSuccess() {
        if (typeof this.#lastStep === 'object' && 'key' in this.#lastStep)
            this.sources.keyring.recordAccepted(this.#lastStep.id);
    }
    /**
     * Handles a disconnect, which a server does after a few rejected credentials. Returns true if there is
     * another credential to try on a new connection.
     */
    async recoverFromDisconnect() {
        if (typeof this.#lastStep !== 'object' || ++this.#disconnects >= MAX_AUTH_CONNECTIONS)
            return false;
        this.#rejected.add(this.#lastStep.id);
        return (await this.#nextUsable()) !== undefined;
    }
    /** Adds a sentence to the message that `failureMessage()` returns. */
    addDetail(sentence) {
        this.#details.add(sentence);
    }
    /** Returns a message that says what was tried, which methods the server allows, and what to check. */
    failureMessage() {
        const { user, role } = this.endpoint;
        const prefix = role === 'gateway' ? 'gateway-' : '';
        const tried = this.#tried.size > 0 ? `Tried ${(0,format/* formatList */.ki)([...this.#tried])}.` : 'There was no credential for it.';
        const verb = this.#accepted.size > 0 ? 'accepted one, and then also wants' : 'takes';
        const methods = this.allowedMethods ? ` The server ${verb}: ${this.allowedMethods.join(', ')}.` : '';
        const takes = (method) => this.allowedMethods?.some((name) => method.test(name)) ?? true;
        const takesKey = takes(/publickey/);
        const settings = [
            ...(takesKey ? [`${prefix}key`] : []),
            ...(takes(/password|keyboard/) ? [`${prefix}password`] : []),
        ];
        return [
            `the login as ${user} was refused. ${tried}${methods}`,
            ...this.#details,
            `Check the user name${settings.length > 0 ? ` and the ${settings.join(' or ')} setting` : ''}.` +
                (takesKey ? " A key's public half must be in that account's ~/.ssh/authorized_keys." : ''),
        ].join('\n');
    }
    /**
     * Returns the next credential that the server allows now. Others are deferred, not dropped: a server that
     * requires two credentials lists the second method only after the first has succeeded.
     */
    async #nextUsable() {
        const isUsable = (credential) => !this.#rejected.has(credential.id) &&
            !this.#accepted.has(credential.id) &&
            ('key' in credential ? ['publickey'] : PASSWORD_METHODS).some((method) => this.allowedMethods?.includes(method) ?? true);
        const index = this.#deferred.findIndex(isUsable);
        if (index >= 0)
            return this.#deferred.splice(index, 1)[0];
        for (;;) {
            const credential = (await this.#untried?.next())?.value;
            if (!credential || isUsable(credential))
                return credential;
            this.#deferred.push(credential);
        }
    }
}
function describeCredential(credential) {
    if (!('key' in credential))
        return 'the password';
    const { holder, publicKey } = credential.key;
    const certificate = publicKey && (0,certificates_certificate/* parseCertificate */.hB)(publicKey);
    const what = certificate ? `certificate ${describeCertificate(certificate)}` : `key ${credential.id}`;
    return `the ${holder === 'agent' ? "agent's " : ''}${what}`;
}

// EXTERNAL MODULE: ./.build/release/src/ssh/transport/internals.js + 2 modules
var internals = __webpack_require__(71224);
;// CONCATENATED MODULE: ./.build/release/src/ssh/auth/authenticator.js


/**
 * Sends the steps of an `AuthSequence` over one connection. If the user must be prompted, it closes the
 * connection first and the retry loop prompts afterwards, so that no server waits for a person.
 */
class Authenticator {
    attempt;
    sequence;
    username;
    #send = () => undefined;
    #key;
    #awaitsReply = false;
    constructor(attempt, sequence, username) {
        this.attempt = attempt;
        this.sequence = sequence;
        this.username = username;
        sequence.restart();
    }
    /** The function to pass to ssh2 as `authHandler`. */
    handler = (allowedMethods, partialSuccess, send) => {
        this.#send = send;
        // ssh2 also calls this when it skips an RSA key that the server does not support. It then repeats the
        // previous reply, which must not be recorded twice.
        if (allowedMethods && this.#awaitsReply)
            this.sequence.recordReply(allowedMethods, partialSuccess === true);
        this.#advance();
    };
    /**
     * Replaces ssh2's signing. Call it after the client has started. A key in memory signs immediately, without
     * first asking whether the server accepts it, which saves a round trip.
     */
    installSigner() {
        (0,internals/* overrideSigning */.gD)(this.attempt.client, (algorithm, serverAcceptsKey) => {
            const key = this.#key;
            this.#awaitsReply = true;
            if (!key || (key.holder !== 'memory' && !serverAcceptsKey))
                return undefined;
            return (data, send) => {
                if (key.holder === 'locked')
                    this.#disconnectToPrompt(key.unlock);
                else
                    this.#thenIfPending(key.sign(data, algorithm).catch(() => undefined), (signature) => {
                        if (signature)
                            send(signature);
                        else
                            this.#skip(`The key ${key.name} would not sign.`);
                    });
            };
        });
    }
    #advance() {
        this.#awaitsReply = false;
        this.#thenIfPending(this.sequence.next(), (step) => {
            const request = this.#requestFor(step);
            this.#awaitsReply = request?.type !== 'publickey';
            if (request)
                this.#send(request);
        });
    }
    #skip(reason) {
        this.sequence.addDetail(reason);
        this.#advance();
    }
    #requestFor(step) {
        const { username, sequence } = this;
        if (step === 'none')
            return { type: 'none', username };
        if (step === undefined)
            this.attempt.fail(new connect_attempt_error/* ConnectAttemptError */.s(sequence.failureMessage(), false));
        else if ('ask' in step)
            this.#disconnectToPrompt(step.ask);
        else if ('password' in step) {
            if (sequence.allowedMethods?.includes('password'))
                return { type: 'password', username, password: step.password };
            return {
                type: 'keyboard-interactive',
                username,
                prompt: this.#keyboardInteractiveHandler(step.password),
            };
        }
        else {
            const key = (this.#key = step.key);
            if (key.publicKey)
                return { type: 'publickey', username, key: (0,internals/* asPrivateKey */.Fh)(key.publicKey) };
            if (key.holder === 'locked')
                this.#disconnectToPrompt(key.unlock);
        }
        return undefined;
    }
    /**
     * Returns a keyboard-interactive handler that sends the password only once. A second prompt asks for
     * something else, such as a one-time code or a new password.
     */
    #keyboardInteractiveHandler(password) {
        let isSent = false;
        const answerTo = ({ prompt, echo }) => {
            if (!isSent && (!echo || /password/i.test(prompt))) {
                isSent = true;
                return password;
            }
            this.sequence.addDetail(`The server also asked "${prompt.trim().slice(0, 100)}", which cannot be answered here.`);
            return '';
        };
        return (_name, _help, _lang, prompts, respond) => {
            respond(prompts.map(answerTo));
        };
    }
    /** Ends this attempt with an error that tells the retry loop to run `prompt` and then reconnect. */
    #disconnectToPrompt(prompt) {
        this.attempt.fail(new connect_attempt_error/* ConnectAttemptError */.s(this.sequence.failureMessage(), false, {
            recover: () => prompt().then(() => true),
        }));
    }
    /** Calls `onValue` with the result, unless the attempt has ended by then. An error fails the attempt. */
    #thenIfPending(promise, onValue) {
        promise
            .then((value) => {
            if (this.attempt.isPending)
                onValue(value);
        })
            .catch((error) => {
            this.attempt.fail(error);
        });
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.build/release/src/ssh/auth/login-banner.js

// If a login has not ended this long after a banner, the server is probably waiting for a person.
const WAITING_MS = 2000;
const MAX_LINES = 30;
/**
 * Collects the banners of one login. Some servers use a banner to say why they refuse a login, or to show a
 * link that a person must visit. If the login succeeds at once, no banner is logged: most are legal notices.
 */
class LoginBanner {
    log;
    #lines = [];
    #unlogged = [];
    #timer;
    constructor(log) {
        this.log = log;
    }
    add(banner) {
        const lines = (0,external_node_util_.stripVTControlCharacters)(banner)
            .split(/[\r\n]+/)
            .map((line) => line.replace(/(?!\t)\p{Cc}/gu, '').trimEnd())
            .filter((line) => line !== '');
        this.#lines = [...this.#lines, ...lines].slice(-MAX_LINES);
        this.#unlogged = [...this.#unlogged, ...lines].slice(-MAX_LINES);
        this.#timer ??= setTimeout(() => {
            this.#timer = undefined;
            if (this.#unlogged.length > 0)
                this.log(`the login is waiting. ${quoteBanner(this.#unlogged.splice(0))}`);
        }, WAITING_MS);
    }
    /** Call this when the login has ended. */
    close() {
        clearTimeout(this.#timer);
    }
    /** Returns an error message with the banners after it. */
    appendTo(message) {
        return this.#lines.length > 0 ? `${message}\n${quoteBanner(this.#lines)}` : message;
    }
}
function quoteBanner(lines) {
    return ['The server says:', ...lines.map((line) => `> ${line}`)].join('\n');
}

// EXTERNAL MODULE: ./.build/release/src/ssh/endpoint.js
var ssh_endpoint = __webpack_require__(6991);
// EXTERNAL MODULE: ./.build/release/src/text/matching.js
var matching = __webpack_require__(81138);
;// CONCATENATED MODULE: ./.build/release/src/ssh/transport/algorithms.js




const SIGNATURE_ALGORITHMS = [
    'ssh-ed25519',
    ...[256, 384, 521].map((bits) => `ecdsa-sha2-nistp${bits}`),
    'rsa-sha2-512',
    'rsa-sha2-256',
];
const AUTHORITY_ALGORITHMS = [
    ...SIGNATURE_ALGORITHMS,
    'sk-ssh-ed25519@openssh.com',
    'sk-ecdsa-sha2-nistp256@openssh.com',
];
// The post-quantum key exchange is first, as in OpenSSH 10. Otherwise the fastest is first: ssh2 runs AES-GCM
// in OpenSSL, but the Poly1305 part of ChaCha20 in WebAssembly.
const DEFAULT_ALGORITHMS = {
    KexAlgorithms: [
        'mlkem768x25519-sha256',
        'curve25519-sha256',
        'curve25519-sha256@libssh.org',
        ...[256, 384, 521].map((bits) => `ecdh-sha2-nistp${bits}`),
        'diffie-hellman-group14-sha256',
        ...[15, 16, 17, 18].map((group) => `diffie-hellman-group${group}-sha512`),
        'diffie-hellman-group-exchange-sha256',
    ],
    HostKeyAlgorithms: [
        ...SIGNATURE_ALGORITHMS,
        ...SIGNATURE_ALGORITHMS.map((name) => name + certificates_certificate/* CERTIFICATE_SUFFIX */.sF),
    ],
    Ciphers: [
        'aes128-gcm@openssh.com',
        'aes256-gcm@openssh.com',
        ...[128, 192, 256].map((bits) => `aes${bits}-ctr`),
        'chacha20-poly1305@openssh.com',
    ],
    MACs: ['-etm@openssh.com', ''].flatMap((mode) => ['sha2-256', 'sha2-512', 'sha1'].map((hash) => `hmac-${hash}${mode}`)),
};
/** Weak algorithms. As in OpenSSH, they are offered only if ssh_config names them. */
const WEAK_ALGORITHMS = {
    KexAlgorithms: ['group14', 'group-exchange', 'group1'].map((group) => `diffie-hellman-${group}-sha1`),
    HostKeyAlgorithms: ['ssh-rsa', 'ssh-dss', `ssh-rsa${certificates_certificate/* CERTIFICATE_SUFFIX */.sF}`],
    Ciphers: ['aes128-cbc', 'aes192-cbc', 'aes256-cbc', '3des-cbc'],
    MACs: ['hmac-sha1-96', 'hmac-md5', 'hmac-md5-96'],
};
const ALGORITHM_KINDS = Object.keys(DEFAULT_ALGORITHMS);
/** Returns the algorithms to offer to the endpoint: the defaults, with the changes from its ssh_config. */
function algorithmsFor({ config }) {
    const lists = { ...DEFAULT_ALGORITHMS };
    for (const kind of ALGORITHM_KINDS) {
        const configured = config?.algorithms?.[kind];
        if (configured !== undefined)
            lists[kind] = applyConfigList(configured, DEFAULT_ALGORITHMS[kind], WEAK_ALGORITHMS[kind]);
        if (lists[kind].length > 0)
            continue;
        throw new connect_attempt_error/* ConnectAttemptError */.s(`the SSH handshake cannot start: ${kind} in ssh_config leaves nothing that is supported here.\nAdd one of: ${DEFAULT_ALGORITHMS[kind].join(', ')}`, false);
    }
    // In a group exchange, Node tests the server's prime, which can take half a minute. So we ignore
    // ssh_config's order here: group exchange goes after all other methods, except those that use SHA-1.
    const rank = (name) => name.endsWith('-sha1') ? 2 : Number(name.includes('group-exchange'));
    return { ...lists, KexAlgorithms: lists.KexAlgorithms.toSorted((a, b) => rank(a) - rank(b)) };
}
/** Whether ssh_config fixes the order of host key types. If so, OpenSSH does not prefer the known keys. */
function hasFixedKeyOrder({ config }) {
    return /^[^+-]/.test(config?.algorithms?.HostKeyAlgorithms ?? '');
}
/** Whether the host may show this key without a certificate. */
function allowsPlainKey({ HostKeyAlgorithms }, key) {
    return HostKeyAlgorithms.some((algorithm) => (0,public_key/* keyTypeForAlgorithm */.Yj)(algorithm) === (0,public_key/* keyTypeOf */.zj)(key));
}
/** Returns the type of the key that a host key algorithm uses, with or without a certificate. */
function plainKeyTypeFor(algorithm) {
    return (0,public_key/* keyTypeForAlgorithm */.Yj)((0,certificates_certificate/* withoutCertificate */.eR)(algorithm));
}
/** Returns the algorithms with which an authority may have signed the endpoint's host certificate. */
function authorityAlgorithmsFor({ config }) {
    const configured = config?.algorithms?.CASignatureAlgorithms;
    if (configured === undefined)
        return AUTHORITY_ALGORITHMS;
    return applyConfigList(configured, AUTHORITY_ALGORITHMS, ['ssh-rsa']);
}
/**
 * Applies an ssh_config list to the defaults: `+` appends, `-` removes, `^` prepends, and a plain list
 * replaces them. Names that ssh2 does not support are ignored, because `ssh` reads the same file.
 */
function applyConfigList(configured, defaults, weak) {
    const supported = [...defaults, ...weak];
    const patterns = configured
        .replace(/^[-+^]/, '')
        .split(',')
        .map(matching/* wildcardToRegExp */.ny);
    const named = patterns.flatMap((pattern) => supported.filter((name) => pattern.test(name)));
    if (configured.startsWith('-'))
        return defaults.filter((name) => !named.includes(name));
    const [before, after] = [
        configured.startsWith('+') ? defaults : [],
        configured.startsWith('^') ? defaults : [],
    ];
    return [...new Set([...before, ...named, ...after])];
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/host-keys/host-key-search.js




/**
 * Finds a trusted key among a host's keys. A server shows only one key in each handshake, and a pinned
 * fingerprint does not reveal its key type. So after an untrusted key, the search may reconnect and ask for
 * another type.
 */
class HostKeySearch {
    endpoint;
    verifier;
    prompts;
    #rejected = [];
    constructor(endpoint, verifier, prompts) {
        this.endpoint = endpoint;
        this.verifier = verifier;
        this.prompts = prompts;
    }
    /**
     * Removes the algorithms whose key was already rejected, and sorts the rest, unless ssh_config fixes their
     * order. Types with a known key go first, or a host with several keys could show one that we cannot verify.
     * Certificates go before plain keys if we trust an authority for the host, or if any key is revoked. With a
     * trusted authority, known keys do not change the order of certificates, as in OpenSSH.
     */
    orderAlgorithms(algorithms) {
        const { endpoint, verifier } = this;
        const likely = verifier.likelyTypes(endpoint);
        const remaining = algorithms.filter((algorithm) => !this.#wasRejected(algorithm));
        if (hasFixedKeyOrder(endpoint))
            return remaining;
        const hasAuthority = verifier.hasAuthority(endpoint);
        const wantsCertificate = hasAuthority || verifier.hasRevocations(endpoint);
        const rank = (algorithm) => {
            const isCertificate = algorithm.endsWith(certificates_certificate/* CERTIFICATE_SUFFIX */.sF);
            if (isCertificate && hasAuthority)
                return 0;
            return ((isCertificate === wantsCertificate ? 0 : 2) + (likely.includes(plainKeyTypeFor(algorithm)) ? 0 : 1));
        };
        return remaining.sort((a, b) => rank(a) - rank(b));
    }
    /**
     * Returns the error that rejects `key`, or undefined if it is accepted. `commonAlgorithms` has the host
     * key algorithms that both sides support.
     */
    check(key, commonAlgorithms) {
        const { endpoint, verifier, prompts } = this;
        const rejection = verifier.rejectionFor(endpoint, key);
        if (!rejection)
            return undefined;
        if (rejection.kind === 'final')
            return new connect_attempt_error/* ConnectAttemptError */.s(rejection.message, false);
        const [first = { key, rejection }] = this.#rejected;
        this.#rejected.push({ key, rejection });
        const [, ...others] = new Set(this.#rejected.map((rejected) => (0,public_key/* describePublicKey */.a)((0,certificates_certificate/* plainKeyOf */.ZF)(rejected.key))));
        const message = first.rejection.message.replace('\n', others.length > 0 ? `\nIt also has ${others.join(' and ')}\n` : '\n');
        const otherTypes = commonAlgorithms.filter((name) => !this.#wasRejected(name)).map(plainKeyTypeFor);
        if (otherTypes.some((type) => verifier.mayTrustInstead(endpoint, key, type)))
            return new connect_attempt_error/* ConnectAttemptError */.s(message, false, { recover: () => Promise.resolve(true) });
        if (!prompts || rejection.kind !== 'unknown')
            return new connect_attempt_error/* ConnectAttemptError */.s(message, false);
        const recover = async () => {
            const question = `The host key of ${verifier.knownHostsNameOf(endpoint)} is not known. It offered ${(0,public_key/* describePublicKey */.a)((0,certificates_certificate/* plainKeyOf */.ZF)(key))}. Trust it from now on?`;
            if (!(await prompts.confirm(question)))
                return false;
            verifier.recordConfirmed(endpoint, key);
            this.#rejected = [];
            return true;
        };
        return new connect_attempt_error/* ConnectAttemptError */.s(message, false, { recover });
    }
    #wasRejected(algorithm) {
        return this.#rejected.some(({ key }) => (0,public_key/* keyTypeOf */.zj)(key) === (0,public_key/* keyTypeForAlgorithm */.Yj)(algorithm));
    }
}

// EXTERNAL MODULE: ./.build/release/src/ssh/ssh-session.js
var ssh_session = __webpack_require__(37963);
// EXTERNAL MODULE: ./.build/release/src/ssh/transport/proxy-socket.js
var proxy_socket = __webpack_require__(17394);
;// CONCATENATED MODULE: ./.build/release/src/ssh/transport/handshake-errors.js




// A shell exits with these codes if the command is not executable or not found.
const CANNOT_RUN_EXIT_CODES = [126, 127];
/** Builds the error for a server that disconnected or stopped answering before the key exchange finished. */
function unfinishedHandshakeError(endpoint, socket, serverHello, disconnectReason) {
    const { versionLine, firstLine } = serverHello;
    const serverText = firstLine === '' ? '' : ` It said "${firstLine}".`;
    const retryHint = { droppedBeforeHello: disconnectReason !== undefined && versionLine === '' };
    const summary = `${describeHandshake(endpoint)} did not finish:`;
    if (firstLine.startsWith('Not allowed at this time')) {
        return new connect_attempt_error/* ConnectAttemptError */.s(`${summary} the server turns this address away.${serverText}\n` +
            'OpenSSH does that for up to ten minutes after failed logins from an address (PerSourcePenalties), and while it is overloaded (MaxStartups). ' +
            `Wait, stop what fails to log in from ${endpoint.gateway ? 'the gateway' : 'this network'}, or list the address in PerSourcePenaltyExemptList.`, true, retryHint);
    }
    if (socket instanceof proxy_socket/* ProxySocket */.k && (socket.exitStatus !== undefined || socket.stderrText !== '')) {
        const cause = socket.exitStatus === undefined ? 'gave no answer' : `ended with ${socket.exitStatus}`;
        const stderrTail = socket.stderrText.trim().split('\n').slice(-5).join('\n');
        return new connect_attempt_error/* ConnectAttemptError */.s(`${summary} its ProxyCommand ${cause}.${serverText}${stderrTail && `\n${stderrTail}`}\nCheck the ProxyCommand in ssh_config by running it yourself.`, !CANNOT_RUN_EXIT_CODES.includes(socket.exitStatus), retryHint);
    }
    return new connect_attempt_error/* ConnectAttemptError */.s(`${summary} ${disconnectReason ?? 'no answer'}.${serverText}\n` +
        'Check that this port is an SSH server, and that it is not overloaded (MaxStartups) or blocking this machine.', true, retryHint);
}
/**
 * Builds the error for a failed key exchange. The usual cause is that the two sides have no algorithm of some
 * kind in common.
 */
function failedHandshakeError(endpoint, ours, { algorithms }, cause) {
    const unmatched = ALGORITHM_KINDS.filter((kind) => algorithms?.[kind].every((name) => !ours[kind].includes(name)));
    if (!algorithms || unmatched.length === 0)
        return new connect_attempt_error/* ConnectAttemptError */.s(`${describeHandshake(endpoint)} failed (${cause}).\nCompare with ssh -v.`, false);
    const lines = unmatched.flatMap((kind) => {
        const theirs = algorithms[kind].filter((name) => !/^(?:kex-strict|ext-info)-/.test(name));
        const weak = WEAK_ALGORITHMS[kind].find((name) => theirs.includes(name));
        const advice = weak
            ? `Upgrade the server, or allow it for this host in ssh_config: ${kind} +${weak}`
            : `Have the server and ssh_config both allow one of: ${ours[kind].join(', ')}`;
        return [`For ${kind} the server offers: ${theirs.join(', ')}.`, advice];
    });
    return new connect_attempt_error/* ConnectAttemptError */.s([`${describeHandshake(endpoint)} failed: the two sides share no algorithm.`, ...lines].join('\n'), false);
}
function describeHandshake(endpoint) {
    const through = endpoint.gateway ? ` through the gateway ${endpoint.gateway.name}` : '';
    return `the SSH handshake with ${(0,ssh_endpoint/* formatEndpointAddress */.t)(endpoint)}${through}`;
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/transport/server-hello.js

const MAX_RECORDED_BYTES = 32 * 1024;
const VERSION_LINE = /^SSH-[^\r\n]*\r?\n/m;
// The bytes before the algorithm lists in a KEXINIT packet: length, padding length, type and cookie.
const KEXINIT_HEADER_BYTES = 4 + 1 + 1 + 16;
/**
 * Records the unencrypted data that a server sends first: its version line and its algorithm lists. ssh2 does
 * not expose them. The data is parsed only on demand.
 */
class ServerHello {
    socket;
    #data = Buffer.alloc(0);
    #record = (chunk) => {
        // This must be a copy, because ssh2 decrypts in place.
        if (this.#data.length < MAX_RECORDED_BYTES)
            this.#data = Buffer.concat([this.#data, chunk]);
    };
    constructor(socket) {
        this.socket = socket;
        socket.prependListener('data', this.#record);
    }
    /** Stops recording. */
    close() {
        this.socket.off('data', this.#record);
    }
    /** The server's SSH version line, or an empty string if it has not sent one. */
    get versionLine() {
        return VERSION_LINE.exec(this.#text())?.[0] ?? '';
    }
    /** The first line that the server sent, shortened and made safe to print. */
    get firstLine() {
        return (/[^\r\n]+/.exec(this.#text())?.[0] ?? '').replace(/[^ -~]/g, '?').slice(0, 100);
    }
    /** The algorithms that the server offers, or undefined if it has not sent them yet. */
    get algorithms() {
        const versionLine = VERSION_LINE.exec(this.#text());
        if (!versionLine)
            return undefined;
        const start = versionLine.index + versionLine[0].length + KEXINIT_HEADER_BYTES;
        const lists = (0,public_key/* readWireStrings */.Cb)(this.#data, start, 5).map((list) => list.toString().split(','));
        const [KexAlgorithms = [], HostKeyAlgorithms = [], Ciphers = [], , MACs] = lists;
        return MACs && { KexAlgorithms, HostKeyAlgorithms, Ciphers, MACs };
    }
    #text() {
        return this.#data.toString('latin1');
    }
}
/**
 * Whether a channel may open while another command runs. Dropbear may then drop the connection and all
 * its commands, so we must not try. An extension that only Dropbear offers identifies it, even if its version
 * line was changed.
 */
function toleratesOverlappingChannels({ versionLine, algorithms }) {
    return (!algorithms?.KexAlgorithms.includes('kexguess2@matt.ucc.asn.au') &&
        !versionLine.startsWith('SSH-2.0-dropbear'));
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/transport/connect-attempt.js






/**
 * Runs an ssh2 client on a socket, from the first byte until the caller calls `succeed` or `fail`. Both
 * logging in and scanning host keys use it.
 */
class ConnectAttempt {
    endpoint;
    socket;
    algorithms;
    client = new lib.Client();
    serverHello;
    /** Settled by `succeed`, by `fail`, or by a connection error. */
    result;
    /**
     * Builds the error for a disconnect, or for a timeout if no reason is given. The caller may replace it
     * after the key exchange.
     */
    interruptionError;
    #settle;
    #stopListening = () => undefined;
    constructor(endpoint, socket, algorithms) {
        this.endpoint = endpoint;
        this.socket = socket;
        this.algorithms = algorithms;
        this.serverHello = new ServerHello(socket.pause());
        this.result = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
        this.interruptionError = (disconnectReason) => unfinishedHandshakeError(endpoint, socket, this.serverHello, disconnectReason);
    }
    /** Whether `result` is not yet settled. */
    get isPending() {
        return this.#settle !== undefined;
    }
    /** The host key algorithms that both sides offer, in our order. */
    get commonHostKeyAlgorithms() {
        const theirs = this.serverHello.algorithms?.HostKeyAlgorithms ?? [];
        return this.algorithms.HostKeyAlgorithms.filter((name) => theirs.includes(name));
    }
    /** Starts the handshake. Never pass ssh2 a `debug` function: its messages contain secrets. */
    start(config, signal) {
        const { client, endpoint, algorithms, serverHello } = this;
        client.on('error', (error) => {
            if (!this.isPending)
                return;
            const cause = `the server hung up (${'errno' in error ? (0,system_error/* describeSystemError */.Z)(error) : error.message})`;
            if (error.level === 'handshake')
                this.fail(failedHandshakeError(endpoint, algorithms, serverHello, error.message));
            else
                this.fail(this.interruptionError(error.level === 'protocol' ? 'the server hung up' : cause));
        });
        for (const event of ['end', 'close']) {
            this.socket.on(event, () => {
                if (this.isPending)
                    this.fail(this.interruptionError('the server hung up'));
            });
        }
        client.once('handshake', () => {
            serverHello.close();
        });
        const { KexAlgorithms: kex, HostKeyAlgorithms: serverHostKey, Ciphers: cipher, MACs: hmac } = algorithms;
        client.connect({
            ...config,
            sock: this.socket,
            username: endpoint.user,
            readyTimeout: 0,
            algorithms: { kex, serverHostKey, cipher, hmac },
        });
        (0,internals/* extendKeyExchange */.Tp)(client);
        this.#stopListening = (0,async_abort/* onAbort */.u)(signal, () => {
            this.fail(this.interruptionError(undefined));
        });
    }
    /** Resolves `result` and leaves the socket open. */
    succeed(value) {
        this.#stopListening();
        this.#settle?.resolve(value);
        this.#settle = undefined;
    }
    /** Rejects `result` and closes the socket. Does nothing if `result` is already settled. */
    fail(error) {
        if (!this.#settle)
            return;
        this.#stopListening();
        this.#settle.reject(error);
        this.#settle = undefined;
        this.closeSocket();
    }
    /**
     * Closes the socket. It also drains it, because a gateway's channel is freed only after all its buffered
     * data has been read.
     */
    closeSocket() {
        this.socket.removeAllListeners('data').resume().destroy();
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
;// CONCATENATED MODULE: ./.build/release/src/ssh/connect/open-socket.js







const ADMINISTRATIVELY_PROHIBITED = 1;
/**
 * Opens a byte stream to the endpoint's SSH port: through its gateway, through its ProxyCommand, or directly
 * over TCP.
 */
function openSocket(endpoint, gateway, signal) {
    if (gateway)
        return openForwardedSocket(endpoint, gateway, signal);
    const command = endpoint.config?.proxyCommand;
    return command === undefined ? openTcpSocket(endpoint, signal) : Promise.resolve(new proxy_socket/* ProxySocket */.k(command));
}
async function openTcpSocket(endpoint, signal) {
    const { addressFamily, bindAddress: localAddress } = endpoint.config ?? {};
    const localFamily = localAddress === undefined ? undefined : (0,external_node_net_.isIP)(localAddress);
    if (localFamily === 0)
        throw new connect_attempt_error/* ConnectAttemptError */.s(`the BindAddress ${String(localAddress)} in ssh_config is not an IP address.\nWrite one of this machine's addresses.`, false);
    const family = localFamily ?? addressFamily;
    // Nagle's algorithm would add a round trip to every command.
    const socket = (0,external_node_net_.connect)({
        host: endpoint.address,
        port: endpoint.port,
        noDelay: true,
        family,
        localAddress,
    });
    try {
        await (0,external_node_events_.once)(socket, 'connect', { signal });
        return socket;
    }
    catch (error) {
        socket.on('error', () => undefined).destroy();
        const causes = (error instanceof AggregateError ? error.errors : [error]);
        const cause = causes[0] ?? error;
        if (cause.syscall === 'getaddrinfo') {
            const advice = endpoint.role === 'gateway'
                ? 'Check its spelling.'
                : 'Check its spelling, declare it in the recipe, or set the gateway that knows it.';
            throw new connect_attempt_error/* ConnectAttemptError */.s(`the name ${endpoint.address} could not be looked up.\n${advice}`, cause.code === 'EAI_AGAIN');
        }
        const tried = causes.flatMap(({ address }) => (address && address !== endpoint.address ? [address] : []));
        throw new connect_attempt_error/* ConnectAttemptError */.s(`cannot connect to ${(0,ssh_endpoint/* formatEndpointAddress */.t)(endpoint)}: ${signal.aborted ? 'no answer' : (0,system_error/* describeSystemError */.Z)(cause)}.\n` +
            `No TCP connection was made${tried.length > 0 ? ` to ${tried.join(' or ')}` : ''}. ` +
            'Check the address and port, that sshd is running, and that no firewall is in the way.', true);
    }
}
async function openForwardedSocket(endpoint, gateway, signal) {
    const channel = new Promise((resolve, reject) => {
        gateway.client.forwardOut('127.0.0.1', 0, endpoint.address, endpoint.port, (error, stream) => {
            if (error)
                reject(error);
            else if (signal.aborted)
                stream.resume().close();
            else
                resolve(stream);
        });
    });
    try {
        return await (0,async_abort/* raceWithAbort */.k)(channel, signal);
    }
    catch (error) {
        const { reason, message } = error;
        const subject = `the gateway ${gateway.name}`;
        if (reason === ADMINISTRATIVELY_PROHIBITED) {
            const advice = "Allow it with AllowTcpForwarding and PermitOpen in the gateway's sshd_config, and in the key's options.";
            throw new connect_attempt_error/* ConnectAttemptError */.s(`${subject} refuses to forward to ${(0,ssh_endpoint/* formatEndpointAddress */.t)(endpoint)}.\n${advice}`, false);
        }
        const cause = signal.aborted ? 'no answer' : message.replace(/^\(SSH\) Channel open failure: /, '');
        throw new connect_attempt_error/* ConnectAttemptError */.s(`${subject} cannot connect to ${(0,ssh_endpoint/* formatEndpointAddress */.t)(endpoint)}: ${cause}.\n` +
            'The forward failed. Check the address and port as the gateway sees them, that sshd is running, and that the gateway allows forwarding.', true);
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/async/semaphore.js
var semaphore = __webpack_require__(42924);
;// CONCATENATED MODULE: ./.build/release/src/ssh/connect/server-penalties.js
// OpenSSH 9.8 and later give the client's address a penalty, in seconds, for each connection that does not
// log in (PerSourcePenalties). Penalties add up, and the total shrinks as time passes. Above a limit, sshd
// refuses the address, which a gateway or a whole office may share. The numbers here are sshd's defaults.



const PENALTY_MS = { failedLogin: 5000, noLogin: 1000 };
// The limit is 15 s, and sshd counts in whole seconds.
const MAX_PENALTY_MS = 14_000;
/** Our own count of the penalties that one server has given this run. */
class ServerPenalties {
    #turns = new semaphore/* Semaphore */.j(1);
    /** When the total penalty will be zero, by `performance.now()`. */
    #clearAt = 0;
    /** Counts a connection that did not log in. Only the server's version shows whether it gives penalties. */
    charge(versionLine, penaltyMs) {
        if (hasPenalties(versionLine))
            this.#clearAt = Math.max(this.#clearAt, performance.now()) + penaltyMs;
    }
    /**
     * Waits until one more penalty would stay under the limit. Returns the function to call when the attempt
     * has ended. Attempts that will probably get a penalty run one at a time, so that each knows the current
     * total.
     */
    async admit(purpose, signal, log) {
        const penaltyMs = purpose === 'scan' ? PENALTY_MS.noLogin : PENALTY_MS.failedLogin;
        const takesTurns = purpose === 'scan' || (purpose === 'another login' && this.#clearAt > 0);
        if (!takesTurns && this.#waitMs(penaltyMs) <= 0)
            return () => undefined;
        const release = await this.#turns.acquire();
        const waitMs = this.#waitMs(penaltyMs);
        if (waitMs > 0 && !signal.aborted) {
            log(`waiting ${(0,format/* formatDuration */.a3)(waitMs)}, so that the server does not shut this address out (PerSourcePenalties)`);
            await (0,promises_.setTimeout)(waitMs, undefined, { signal }).catch(() => undefined);
        }
        if (signal.aborted)
            release();
        return release;
    }
    #waitMs(penaltyMs) {
        return Math.ceil(this.#clearAt - performance.now() + penaltyMs - MAX_PENALTY_MS);
    }
}
function hasPenalties(versionLine) {
    const [, major = 0, minor = 0] = /^SSH-2\.0-OpenSSH_(\d+)\.(\d+)/.exec(versionLine)?.map(Number) ?? [];
    return major > 9 || (major === 9 && minor >= 8);
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/connect/connector.js
















/**
 * Opens a socket to an endpoint, verifies its host key and logs in. It remembers the host keys and
 * credentials that were rejected, so each attempt continues where the previous one stopped.
 */
class SshConnector {
    context;
    #authSequence;
    #hostKeySearch;
    constructor(context) {
        this.context = context;
        const { endpoint, verifier, prompts } = context;
        this.#authSequence = new AuthSequence(endpoint, context);
        this.#hostKeySearch = new HostKeySearch(endpoint, verifier, prompts);
    }
    /** Makes one connection attempt, on a new socket. */
    async connect(gateway, signal) {
        const { endpoint, verifier, penalties, keepaliveMs, forwardAgent, log } = this.context;
        const route = gateway?.name ?? (endpoint.config?.proxyCommand && 'its ProxyCommand');
        log('debug', `connecting to ${endpoint.user}@${(0,ssh_endpoint/* formatEndpointAddress */.t)(endpoint)}${route ? ` through ${route}` : ''}`);
        const algorithms = algorithmsFor(endpoint);
        algorithms.HostKeyAlgorithms = this.#hostKeySearch.orderAlgorithms(algorithms.HostKeyAlgorithms);
        const attempt = new ConnectAttempt(endpoint, await openSocket(endpoint, gateway, signal), algorithms);
        const { client } = attempt;
        const authenticator = new Authenticator(attempt, this.#authSequence, endpoint.user);
        const agent = forwardAgent && endpoint.role === 'host' ? agentSocketPath(endpoint) : undefined;
        const banner = new LoginBanner(log.bind(undefined, 'info'));
        let hostKey;
        const hostVerifier = (key) => {
            // A long connection repeats the key exchange. The host key must stay the same.
            if (hostKey)
                return hostKey.equals(key);
            const offered = Buffer.from(key);
            const plainKey = (0,certificates_certificate/* plainKeyOf */.ZF)(offered);
            log('debug', `the host key is ${(0,public_key/* describePublicKey */.a)(plainKey)}${plainKey === offered ? '' : ', with a certificate'}`);
            const rejection = this.#hostKeySearch.check(offered, attempt.commonHostKeyAlgorithms);
            if (rejection)
                attempt.fail(rejection);
            else
                hostKey = offered;
            return !rejection;
        };
        client.once('handshake', () => {
            attempt.interruptionError = (disconnectReason) => this.#authInterruptedError(disconnectReason);
            if (hostKey && verifier.recordIfNew(endpoint, hostKey))
                log('info', `recorded the new host key ${(0,public_key/* describePublicKey */.a)((0,certificates_certificate/* plainKeyOf */.ZF)(hostKey))}`);
        });
        client.on('banner', (text) => {
            if (attempt.isPending)
                banner.add(text);
        });
        client.on('change password', () => {
            attempt.fail(new connect_attempt_error/* ConnectAttemptError */.s(`the password of ${endpoint.user} has expired.\nLog in with ssh and change it.`, false));
        });
        client.once('ready', () => {
            if (!attempt.isPending)
                return;
            this.#authSequence.recordSuccess();
            log('debug', `logged in as ${endpoint.user}`);
            const mayOverlap = toleratesOverlappingChannels(attempt.serverHello);
            attempt.succeed(new ssh_session/* SshSession */.v(endpoint.name, client, attempt.socket, gateway, keepaliveMs, mayOverlap));
        });
        attempt.start({ ...(agent && { agent }), hostVerifier, authHandler: authenticator.handler }, signal);
        authenticator.installSigner();
        (0,internals/* pipelineFirstAuthRequest */.ev)(client);
        if (agent)
            (0,internals/* forwardAgentToSessions */.Du)(client);
        try {
            return await attempt.result;
        }
        catch (error) {
            penalties.charge(attempt.serverHello.versionLine, hostKey ? PENALTY_MS.failedLogin : PENALTY_MS.noLogin);
            if (!(error instanceof connect_attempt_error/* ConnectAttemptError */.s))
                throw error;
            throw new connect_attempt_error/* ConnectAttemptError */.s(banner.appendTo(error.message), error.retryable, error.retryHint);
        }
        finally {
            banner.close();
        }
    }
    /** Builds the error for a disconnect during authentication, or for a timeout if no reason is given. */
    #authInterruptedError(disconnectReason) {
        if (disconnectReason !== undefined)
            return new connect_attempt_error/* ConnectAttemptError */.s(`${disconnectReason}, and ${this.#authSequence.failureMessage()}`, false, {
                recover: () => this.#authSequence.recoverFromDisconnect(),
            });
        return new connect_attempt_error/* ConnectAttemptError */.s(`the login as ${this.context.endpoint.user} got no answer in time.\nRaise connect-timeout, or read the server's log.`, false);
    }
}

// EXTERNAL MODULE: ./.build/release/src/async/backoff.js
var backoff = __webpack_require__(46910);
// EXTERNAL MODULE: ./.build/release/src/text/truncate.js
var truncate = __webpack_require__(98219);
;// CONCATENATED MODULE: ./.build/release/src/ssh/connect/retry-connect.js






const FIRST_RETRY_DELAY_MS = 200;
const MAX_RETRY_DELAY_MS = 4000;
const MAX_TIMES_QUEUED = 5;
/**
 * Repeats `attempt` until it succeeds, fails with an error that is not retryable, or the connect-timeout
 * expires.
 *
 * The error's `RetryHint` decides when the next attempt starts: immediately if `recover` succeeds, after
 * other handshakes finish if the server seems overloaded by them, and otherwise after an exponential backoff.
 */
async function retryConnect(context, attempt, purpose = 'login') {
    const { endpoint, gateway, throttle, penalties, connectTimeoutMs, closeSignal, log } = context;
    const withGatewayPrefix = (message) => endpoint.role === 'gateway' ? `at the gateway ${endpoint.name}, ${message}` : message;
    let deadline = performance.now() + connectTimeoutMs;
    // Extends the deadline by the time that `wait` takes. A gateway has its own timeout, and a prompt to the
    // user has none.
    const withDeadlinePaused = async (wait) => {
        const start = performance.now();
        const value = await (0,async_abort/* raceWithAbort */.k)(wait, closeSignal);
        deadline += performance.now() - start;
        return value;
    };
    let previousError;
    for (let retries = 0, timesQueued = 0;;) {
        closeSignal.throwIfAborted();
        const session = gateway && (await withDeadlinePaused(gateway.session()));
        const endTurn = await withDeadlinePaused(penalties.admit(purpose, closeSignal, log.bind(undefined, 'info')));
        const outcome = await throttle
            .track(() => attemptWithDeadline(deadline, closeSignal, (signal) => attempt(session, signal)))
            .finally(endTurn);
        if (!(outcome instanceof connect_attempt_error/* ConnectAttemptError */.s))
            return outcome;
        const { recover, droppedBeforeHello } = outcome.retryHint;
        if (recover && (await withDeadlinePaused(recover()))) {
            purpose = 'another login';
            continue;
        }
        if (!outcome.retryable)
            throw new connect_attempt_error/* ConnectAttemptError */.s(withGatewayPrefix(outcome.message), false);
        // The jitter stops the hosts that one sshd dropped from all retrying at the same moment.
        const jitter = 0.5 + Math.random() / 2;
        const remainingMs = deadline - performance.now();
        if (droppedBeforeHello && remainingMs > 0 && throttle.isBusy && timesQueued++ < MAX_TIMES_QUEUED) {
            log('debug', `${(0,truncate/* firstLine */.TM)(outcome.message)} Waiting for other handshakes to finish.`);
            await withDeadlinePaused(throttle.waitForSlot(Math.min(MAX_RETRY_DELAY_MS * jitter, remainingMs), closeSignal));
            continue;
        }
        const delayMs = (0,backoff/* backoffMs */.j)(retries++, { firstMs: FIRST_RETRY_DELAY_MS, maxMs: MAX_RETRY_DELAY_MS }) * jitter;
        if (remainingMs < delayMs + FIRST_RETRY_DELAY_MS) {
            // If the deadline interrupted this attempt, the previous attempt's error is more informative.
            const { message } = remainingMs <= 0 ? (previousError ?? outcome) : outcome;
            throw new connect_attempt_error/* ConnectAttemptError */.s(withGatewayPrefix(`${message} The connect-timeout is ${(0,format/* formatDuration */.a3)(connectTimeoutMs)}.`), true);
        }
        log(previousError ? 'debug' : 'info', `${(0,truncate/* firstLine */.TM)(outcome.message)} Trying again.`);
        previousError = outcome;
        await (0,promises_.setTimeout)(delayMs, undefined, { signal: closeSignal }).catch(() => undefined);
    }
}
/**
 * Runs `attempt` with a signal that aborts at the deadline or on close. Returns a `ConnectAttemptError`
 * instead of throwing it.
 */
async function attemptWithDeadline(deadline, closeSignal, attempt) {
    const controller = new AbortController();
    const abort = () => {
        controller.abort();
    };
    const timer = setTimeout(abort, Math.max(0, Math.ceil(deadline - performance.now())) + 1);
    const stopListening = (0,async_abort/* onAbort */.u)(closeSignal, abort);
    try {
        return await attempt(controller.signal);
    }
    catch (error) {
        closeSignal.throwIfAborted();
        if (error instanceof connect_attempt_error/* ConnectAttemptError */.s)
            return error;
        throw error;
    }
    finally {
        clearTimeout(timer);
        stopListening();
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/host-keys/known-hosts.js




const ENTRY_PATTERN = /^(?:(@revoked|@cert-authority)\s+)?([^@\s]\S*)\s+(\S+)\s+([A-Za-z\d+/]+=*)(?:\s|$)/;
/** Reads OpenSSH's known_hosts format: lists, patterns, negations, hashed names and both markers. */
function parseKnownHosts(text, source) {
    const keys = [];
    const badLines = [];
    for (const [index, untrimmed] of text.split(/\r\n?|\n/).entries()) {
        const line = untrimmed.trim();
        if (line === '' || line.startsWith('#'))
            continue;
        const [, marker, names = '', type, base64 = ''] = ENTRY_PATTERN.exec(line) ?? [];
        const blob = Buffer.from(base64, 'base64');
        if (type === undefined || (0,public_key/* keyTypeOf */.zj)(blob) !== (0,public_key/* keyTypeForAlgorithm */.Yj)(type)) {
            badLines.push(index + 1);
        }
        else {
            const revoked = marker === '@revoked';
            const origin = `line ${index + 1} of ${source}`;
            const plainNames = /[|*?!]/.test(names) ? undefined : names.toLowerCase().split(',');
            keys.push({
                // As in OpenSSH, revoking a certificate revokes its key.
                blob: revoked ? (0,certificates_certificate/* plainKeyOf */.ZF)(blob) : blob,
                revoked,
                isAuthority: marker === '@cert-authority',
                origin,
                plainNames,
                appliesTo: nameMatcher(names),
            });
        }
    }
    return { keys, badLines };
}
/**
 * Restores the line breaks in pasted known_hosts text. A web form may have quoted the text, joined its lines
 * with spaces, or replaced the line breaks with a literal `\n`.
 */
function restoreLineBreaks(pasted) {
    const text = pasted.replace(/^(["'])([^]*)\1$/, '$2').replace(/(?:\\r)?\\n/g, '\n');
    if (text.trim().includes('\n'))
        return text;
    const entry = String.raw `(?:@\S+ +)?[^\s@#]\S* +\S+ +AAAA\S+`;
    const scanned = text.replace(new RegExp(String.raw `# \S+:\d+ SSH-[^#]*?(?=#|$| ${entry})`, 'g'), '');
    // The comments of ssh-keyscan are now removed. The end of any other comment cannot be found, so all the
    // text after its `#` stays a comment.
    return scanned.replace(new RegExp(`#.*|(?<=^| )${entry}`, 'g'), '\n$&').trim();
}
function knownHostsName(address, port) {
    return (port === 22 ? address : `[${address}]:${port}`).toLowerCase();
}
function knownHostsLine(name, blob) {
    return `${name} ${(0,public_key/* keyTypeOf */.zj)(blob) ?? ''} ${blob.toString('base64')}`;
}
function nameMatcher(names) {
    const [, salt, hash] = /^\|1\|([^|]+)\|([^|]+)$/.exec(names) ?? [];
    if (salt !== undefined) {
        return (name) => (0,external_node_crypto_.createHmac)('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
    }
    const patterns = names.toLowerCase().split(',');
    return /[*?!]/.test(names) ? (0,matching/* patternListMatcher */.ZW)(patterns) : (name) => patterns.includes(name);
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/connect/scan-host-keys.js








/**
 * Returns a known_hosts line for each of the endpoint's host keys. It makes one handshake for each key, and
 * never logs in.
 */
async function scanHostKeys(context) {
    const name = context.verifier.knownHostsNameOf(context.endpoint);
    const lines = [];
    let wanted;
    do {
        const { key, commonAlgorithms } = await fetchHostKey(context, wanted);
        lines.push(knownHostsLine(name, key));
        wanted = commonAlgorithms.filter((algorithm) => plainKeyTypeFor(algorithm) !== (0,public_key/* keyTypeOf */.zj)(key));
    } while (wanted.length > 0);
    return lines;
}
function fetchHostKey(context, wanted) {
    const { endpoint } = context;
    return retryConnect(context, async (gateway, signal) => {
        const algorithms = algorithmsFor(endpoint);
        if (wanted)
            algorithms.HostKeyAlgorithms = wanted;
        const attempt = new ConnectAttempt(endpoint, await openSocket(endpoint, gateway, signal), algorithms);
        let key = Buffer.alloc(0);
        // The server has proved that it owns the key only when the handshake is complete.
        attempt.client.once('handshake', () => {
            attempt.succeed({ key, commonAlgorithms: attempt.commonHostKeyAlgorithms });
            attempt.closeSocket();
        });
        const hostVerifier = (offered) => {
            key = (0,certificates_certificate/* plainKeyOf */.ZF)(Buffer.from(offered));
            return true;
        };
        attempt.start({ hostVerifier, authHandler: [] }, signal);
        return attempt.result.finally(() => {
            context.penalties.charge(attempt.serverHello.versionLine, PENALTY_MS.noLogin);
        });
    }, 'scan');
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/connect/connection.js






/**
 * The connection to one host or gateway. It connects on first use, and reconnects if it is used after the
 * session was lost.
 */
class SshConnection {
    #closeController = new AbortController();
    #context;
    #currentSession;
    #openSession;
    #scan;
    #wasConnected = false;
    constructor(options) {
        this.#context = { ...options, closeSignal: this.#closeController.signal };
    }
    /** Returns the current session, and connects if there is none. Rejects with a `ConnectionError`. */
    session() {
        return (this.#currentSession ??= this.#connect().then((session) => this.#watchSession(session), (error) => {
            // A host that was connected before may be rebooting, so the next call tries again. Other failures are
            // cached, so that the hosts behind a failed gateway do not each repeat its login or wait for its
            // timeout.
            if (this.#wasConnected && error instanceof connect_attempt_error/* ConnectAttemptError */.s && error.retryable)
                this.#currentSession = undefined;
            throw error;
        }));
    }
    /** Ends the session, or that of a gateway, if it no longer answers. It does not connect. */
    async check() {
        await this.#context.gateway?.check();
        await this.#openSession?.endIfSilent();
    }
    /** Returns a known_hosts line for each of the endpoint's host keys. Scans once, and does not log in. */
    scanHostKeys() {
        return (this.#scan ??= scanHostKeys(this.#context));
    }
    /** Closes the connection permanently, even if it is still connecting. */
    close() {
        this.#closeController.abort(new connection_error/* ConnectionError */.R('the connection was closed'));
    }
    /** Closes the session when `close()` is called, and forgets it when it ends. */
    #watchSession(session) {
        this.#wasConnected = true;
        this.#openSession = session;
        const stopListening = (0,async_abort/* onAbort */.u)(this.#closeController.signal, () => {
            session.close();
        });
        (0,async_abort/* onAbort */.u)(session.ended, () => {
            stopListening();
            this.#currentSession = undefined;
        });
        return session;
    }
    #connect() {
        const connector = new SshConnector(this.#context);
        return retryConnect(this.#context, (gateway, signal) => connector.connect(gateway, signal));
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/connect/handshake-throttle.js

// By default, sshd starts to drop new connections when 10 are not yet authenticated (MaxStartups).
const MAX_CONCURRENT_HANDSHAKES = 8;
/**
 * Tracks the handshakes in progress through one gateway, or through none. A first attempt is never delayed,
 * because most hosts are separate servers. An attempt that a server dropped waits here, and continues when
 * other handshakes finish.
 */
class HandshakeThrottle {
    #waiting = new Set();
    #active = 0;
    /** Whether any handshake is in progress or queued. If none is, our own load did not cause a disconnect. */
    get isBusy() {
        return this.#active + this.#waiting.size > 0;
    }
    /**
     * Runs `handshake` and counts it as active. When it ends, wakes as many waiters as there are free slots.
     */
    async track(handshake) {
        this.#active++;
        try {
            return await handshake();
        }
        finally {
            this.#active--;
            let freeSlots = MAX_CONCURRENT_HANDSHAKES - this.#active;
            for (const wake of this.#waiting) {
                if (freeSlots-- <= 0)
                    break;
                wake();
            }
        }
    }
    /**
     * Resolves when a slot is free or `signal` aborts. It waits at most `maxWaitMs`, because the active
     * handshakes may be waiting for hosts that never answer.
     */
    waitForSlot(maxWaitMs, signal) {
        if (this.#active < MAX_CONCURRENT_HANDSHAKES && this.#waiting.size === 0)
            return Promise.resolve();
        return new Promise((resolve) => {
            let stopListening = () => undefined;
            const wake = () => {
                this.#waiting.delete(wake);
                clearTimeout(timer);
                stopListening();
                resolve();
            };
            const timer = setTimeout(wake, maxWaitMs);
            this.#waiting.add(wake);
            stopListening = (0,async_abort/* onAbort */.u)(signal, wake);
        });
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/certificates/verify-signature.js


// OpenSSH reads no smaller key.
const MIN_RSA_BITS = 1024;
// A hardware key's signature ends with one byte of flags and a counter of four.
const FLAGS_AND_COUNTER_BYTES = 5;
/** Whether the owner of `publicKey` has signed `data`. The key and the signature are in SSH wire format. */
function verifySignature(publicKey, data, signature) {
    const [type, ...fields] = (0,public_key/* readWireStrings */.Cb)(publicKey, 0, 4);
    const [name, value] = (0,public_key/* readWireStrings */.Cb)(signature, 0, 2);
    if (!name || !value || (0,public_key/* keyTypeForAlgorithm */.Yj)(String(name)) !== String(type))
        return false;
    const isHardwareKey = String(type).startsWith('sk-');
    const trailer = signature.subarray(8 + name.length + value.length);
    if (trailer.length !== (isHardwareKey ? FLAGS_AND_COUNTER_BYTES : 0))
        return false;
    const application = isHardwareKey ? fields.pop() : undefined;
    const signed = application ? Buffer.concat([sha256(application), trailer, sha256(data)]) : data;
    const algorithm = String(name).replace(/^sk-(.*)@openssh\.com$/, '$1');
    try {
        return verifyPlain(algorithm, fields, signed, value);
    }
    catch {
        // Node throws for a key that is not valid, such as a point that is not on its curve.
        return false;
    }
}
function verifyPlain(algorithm, keyFields, data, signature) {
    const [first = Buffer.alloc(0), second = Buffer.alloc(0)] = keyFields;
    if (algorithm === 'ssh-ed25519')
        return (0,external_node_crypto_.verify)(null, data, importKey({ kty: 'OKP', crv: 'Ed25519', x: first }), signature);
    const hash = public_key/* SIGNATURE_HASHES */.yP.get(algorithm);
    if (hash === undefined)
        return false;
    if (algorithm.startsWith('ecdsa-')) {
        // The point is the byte 4, and then both coordinates.
        const size = (second.length - 1) / 2;
        const [x, y] = [second.subarray(1, 1 + size), second.subarray(1 + size)];
        const key = importKey({ kty: 'EC', crv: `P-${algorithm.slice(-3)}`, x, y });
        const numbers = (0,public_key/* readWireStrings */.Cb)(signature, 0, 2).map((number) => toFixedSize(number, size));
        return (0,external_node_crypto_.verify)(hash, data, { key, dsaEncoding: 'ieee-p1363' }, Buffer.concat(numbers));
    }
    const key = importKey({ kty: 'RSA', e: first, n: second });
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
    return bits >= MIN_RSA_BITS && (0,external_node_crypto_.verify)(hash, data, key, toFixedSize(signature, Math.ceil(bits / 8)));
}
/** Makes a key from the fields of a JSON Web Key. */
function importKey(fields) {
    const entries = Object.entries(fields).map(([name, value]) => [
        name,
        typeof value === 'string' ? value : value.toString('base64url'),
    ]);
    return (0,external_node_crypto_.createPublicKey)({ key: Object.fromEntries(entries), format: 'jwk' });
}
/** Adds or removes leading zeros. A number that is too large stays longer than `size`, and so does not verify. */
function toFixedSize(number, size) {
    const digits = number.length > size && number[0] === 0 ? number.subarray(1) : number;
    return Buffer.concat([Buffer.alloc(Math.max(0, size - digits.length)), digits]);
}
function sha256(data) {
    return (0,external_node_crypto_.createHash)('sha256').update(data).digest();
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/certificates/host-certificate.js






/** Reported when we trust an authority for a host, but the host shows no certificate. */
const NO_CERTIFICATE = {
    reason: 'is missing',
    advice: "For the @cert-authority line to count, set HostCertificate in the host's sshd_config.",
};
/**
 * Says why a certificate does not vouch for the endpoint, or returns undefined if it does. These are the rules
 * of OpenSSH's client. `authorities` has the keys that may sign for this endpoint. The caller checks
 * revocation.
 */
function hostCertificateProblem(certificate, endpoint, authorities) {
    const { authority, signedPart, signature, principals } = certificate;
    const name = (endpoint.config?.hostKeyAlias ?? endpoint.address).toLowerCase();
    const signAgain = `Sign the host's key again: ssh-keygen -s AUTHORITY -h -I ${name} -n ${name} HOST_KEY.pub`;
    // The signature comes first, so that no other field is used or shown unless a trusted authority wrote it.
    if (!authorities.some((trusted) => trusted.equals(authority))) {
        return {
            reason: `is from an authority that is not trusted for this host (${(0,public_key/* describePublicKey */.a)(authority)})`,
            advice: 'If that authority is yours, add a @cert-authority line for it to known-hosts.',
        };
    }
    if ((0,public_key/* isShortRsaKey */.aO)(authority))
        return { reason: 'is from an RSA key of under 1024 bits', advice: 'Use another authority.' };
    if (!verifySignature(authority, signedPart, signature))
        return { reason: 'has a signature that is not valid', advice: 'Someone may be posing as this host.' };
    const algorithm = (0,public_key/* keyTypeOf */.zj)(signature) ?? '';
    if (!authorityAlgorithmsFor(endpoint).includes(algorithm)) {
        return {
            reason: `is signed with ${algorithm}, which is not allowed`,
            advice: `Sign it with another algorithm, or add ${algorithm} to CASignatureAlgorithms in ssh_config.`,
        };
    }
    if (certificate.role !== 'host')
        return { reason: 'is a user certificate', advice: signAgain };
    const notValid = (0,certificates_certificate/* validityProblem */.Y0)(certificate);
    if (notValid)
        return { reason: notValid, advice: "Renew it, or check this machine's clock." };
    // Before 10.3, OpenSSH took a certificate without names as valid for every host.
    if (principals.length === 0)
        return { reason: 'names no host', advice: signAgain };
    if (!principals.some((principal) => (0,matching/* wildcardToRegExp */.ny)(principal).test(name))) {
        return {
            reason: `is for ${(0,format/* formatList */.ki)(principals)}, not for ${name}`,
            advice: 'Connect by one of those names, or give one as the HostKeyAlias in ssh_config.',
        };
    }
    if (certificate.hasCriticalOptions)
        return { reason: 'has a critical option, which no host certificate may have', advice: signAgain };
    return undefined;
}

// EXTERNAL MODULE: ./.build/release/src/text/encoding.js
var encoding = __webpack_require__(54052);
// EXTERNAL MODULE: ./.build/release/src/ssh/wire-reader.js
var wire_reader = __webpack_require__(13931);
;// CONCATENATED MODULE: ./.build/release/src/ssh/host-keys/revocation-list.js
// Reads the file of `RevokedHostKeys`: public keys as text, or a key revocation list from `ssh-keygen -k`.
// PROTOCOL.krl in OpenSSH's source describes the second format.





const KRL_MAGIC = Buffer.from('SSHKRL\n\0');
const SECTION = { certificates: 1, keys: 2, sha1: 3, signature: 4, sha256: 5, extension: 255 };
const CERTIFICATE_SECTION = { serials: 0x20, range: 0x21, bitmap: 0x22, keyIds: 0x23, extension: 0x39 };
/** Revoked keys and certificates. */
class RevocationList {
    /** Keys, and their SHA-1 and SHA-256 hashes, in base64. */
    #keys = new Set();
    #certificateRules = [];
    /** Throws a `RangeError` that says what is wrong, if any part of `data` cannot be read. */
    constructor(data) {
        if (data.subarray(0, KRL_MAGIC.length).equals(KRL_MAGIC))
            this.#readKrl(data.subarray(KRL_MAGIC.length));
        else
            this.#readText((0,encoding/* decodeText */.g7)(data));
    }
    /** A certificate also counts as revoked if its key is revoked, or the key that signed it. */
    revokes(key, certificate) {
        if (this.#hasKey(key))
            return true;
        if (!certificate)
            return false;
        return this.#hasKey(certificate.authority) || this.#certificateRules.some((rule) => rule(certificate));
    }
    #hasKey(key) {
        const hashes = ['sha1', 'sha256'].map((name) => (0,external_node_crypto_.createHash)(name).update(key).digest());
        return [key, ...hashes].some((form) => this.#keys.has(form.toString('base64')));
    }
    #readText(text) {
        for (const [index, line] of text.split('\n').entries()) {
            const [type = '', base64 = ''] = line.trim().split(/\s+/);
            if (type === '' || type.startsWith('#'))
                continue;
            const blob = Buffer.from(base64, 'base64');
            if ((0,public_key/* keyTypeOf */.zj)(blob) !== (0,public_key/* keyTypeForAlgorithm */.Yj)(type) || !isWholeKey((0,certificates_certificate/* plainKeyOf */.ZF)(blob)))
                throw new RangeError(`line ${index + 1} is not a public key`);
            this.#keys.add((0,certificates_certificate/* plainKeyOf */.ZF)(blob).toString('base64'));
        }
    }
    #readKrl(data) {
        const reader = new wire_reader/* WireReader */.Z(data);
        if (reader.uint32() !== 1)
            throw new RangeError('its format is not known');
        reader.bytes(24); // The list's version, date and flags.
        reader.strings(2); // A reserved field and a comment.
        while (!reader.isAtEnd) {
            const [type, section] = [reader.byte(), new wire_reader/* WireReader */.Z(reader.string())];
            if (type === SECTION.certificates)
                this.#readCertificates(section);
            else if ([SECTION.keys, SECTION.sha1, SECTION.sha256].includes(type))
                for (const entry of section.untilEnd(() => section.string()))
                    this.#keys.add(entry.toString('base64'));
            // As in OpenSSH, a signature is not checked.
            else if (type === SECTION.signature)
                reader.string();
            else
                skipExtension(type === SECTION.extension, section);
        }
    }
    #readCertificates(reader) {
        const authority = reader.string();
        reader.string(); // Reserved.
        while (!reader.isAtEnd) {
            const rule = readCertificateRule(reader.byte(), new wire_reader/* WireReader */.Z(reader.string()));
            // An empty authority stands for all of them.
            this.#certificateRules.push((certificate) => (authority.length === 0 || authority.equals(certificate.authority)) && rule(certificate));
        }
    }
}
function readCertificateRule(type, reader) {
    if (type === CERTIFICATE_SECTION.serials) {
        const serials = new Set(reader.untilEnd(() => reader.uint64()));
        return ({ serial }) => serials.has(serial);
    }
    if (type === CERTIFICATE_SECTION.range) {
        const [first, last] = [reader.uint64(), reader.uint64()];
        return ({ serial }) => first <= serial && serial <= last;
    }
    if (type === CERTIFICATE_SECTION.bitmap) {
        const [first, bits] = [reader.uint64(), BigInt(`0x0${reader.string().toString('hex')}`)];
        return ({ serial }) => serial >= first && ((bits >> (serial - first)) & 1n) === 1n;
    }
    if (type === CERTIFICATE_SECTION.keyIds) {
        const ids = new Set(reader.untilEnd(() => reader.string().toString()));
        return ({ keyId }) => ids.has(keyId);
    }
    skipExtension(type === CERTIFICATE_SECTION.extension, reader);
    return () => false;
}
/** Throws unless the section is an extension that may be ignored. */
function skipExtension(isExtension, reader) {
    if (isExtension)
        reader.string();
    if (!isExtension || reader.byte() !== 0)
        throw new RangeError('it has a section that is not known');
}
/** A key that was cut off would match nothing, and so revoke nothing. */
function isWholeKey(key) {
    const reader = new wire_reader/* WireReader */.Z(key);
    return reader.untilEnd(() => reader.string()).length > 1;
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/host-keys/revoked-host-keys.js





/** Checks host keys against the `RevokedHostKeys` of ssh_config. Each file is read once. */
class RevokedHostKeys {
    /** By path: the list, or the reason why it cannot be read. */
    #lists = new Map();
    /** Returns why the host is refused, if it is. As in OpenSSH, a list that cannot be read refuses every key. */
    refusal({ config }, key, certificate) {
        for (const path of config?.revokedHostKeyFiles ?? []) {
            const list = this.#lists.get(path) ?? readList(path);
            this.#lists.set(path, list);
            if (typeof list === 'string')
                return `the RevokedHostKeys file ${path} cannot be read: ${list}.\nNo host key is trusted without it. Give public keys, one a line, or a list from ssh-keygen -k.`;
            if (!list.revokes(key, certificate))
                continue;
            const what = list.revokes(key, undefined) ? 'key' : 'certificate';
            return `the host ${what} is revoked by ${path}. It offered ${(0,public_key/* describePublicKey */.a)(key)}\nGive the host a new ${what}, and trust that one.`;
        }
        return undefined;
    }
}
function readList(path) {
    try {
        return new RevocationList((0,text_files/* readLimitedFile */.Bf)((0,local_paths/* resolveLocalPath */.HR)(path)));
    }
    catch (error) {
        return (0,system_error/* describeSystemError */.Z)(error);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/host-keys/host-key-verifier.js






/**
 * Decides whether to trust the host key that a server offers.
 *
 * A revoked key is always rejected. If the endpoint has its own fingerprints, the key must match one of them.
 * Otherwise it must match the `fingerprint` setting or a known_hosts entry, unless `host-key-check` allows
 * other keys. A certificate is trusted if a known authority vouches for the host with it. If not, the key inside
 * it is checked as any other key, if `HostKeyAlgorithms` allows that key, as OpenSSH does.
 */
class HostKeyVerifier {
    store;
    pins;
    mode;
    /**
     * The type of the last key that matched a pinned fingerprint. Pins are usually all of one type, so trying
     * this type first saves the other hosts extra handshakes.
     */
    #lastPinnedType;
    #revokedHostKeys = new RevokedHostKeys();
    constructor(store, pins, mode) {
        this.store = store;
        this.pins = pins;
        this.mode = mode;
    }
    /** Returns the name under which known_hosts lists the endpoint. */
    knownHostsNameOf({ address, port, config }) {
        return config?.hostKeyAlias?.toLowerCase() ?? knownHostsName(address, port);
    }
    /** Returns a quick guess at the key types that can be verified for this endpoint. */
    likelyTypes(endpoint) {
        const known = endpoint.fingerprints.length > 0 ? [] : this.#trustedEntries(endpoint, 'quick');
        return known.length > 0 ? known.map(({ blob }) => (0,public_key/* keyTypeOf */.zj)(blob)) : [this.#lastPinnedType];
    }
    /** Whether a `@cert-authority` line applies to the endpoint. */
    hasAuthority(endpoint) {
        return this.#authorities(endpoint).length > 0;
    }
    /** Whether any key is revoked. It may be this host's authority, which only the host's certificate can show. */
    hasRevocations(endpoint) {
        const hasList = (endpoint.config?.revokedHostKeyFiles ?? []).length > 0;
        return hasList || this.store.sourcesFor(endpoint).some((source) => source.hasRevocations);
    }
    /**
     * Whether to ask the host for a key of this `type`, after its key `rejected` was not trusted. With pinned
     * fingerprints the answer is yes, because they do not show their type. Otherwise, as in OpenSSH, it is no
     * after a bad certificate, or if ssh_config fixes the order of types.
     */
    mayTrustInstead(endpoint, rejected, type) {
        if (endpoint.fingerprints.length + this.pins.size > 0)
            return true;
        if (hasFixedKeyOrder(endpoint) || ((0,certificates_certificate/* parseCertificate */.hB)(rejected) && this.hasAuthority(endpoint)))
            return false;
        return this.#trustedEntries(endpoint, 'full').some(({ blob }) => (0,public_key/* keyTypeOf */.zj)(blob) === type);
    }
    /** Returns why a key or a certificate is rejected, or undefined if it is accepted. */
    rejectionFor(endpoint, offered) {
        const certificate = (0,certificates_certificate/* parseCertificate */.hB)(offered);
        const key = certificate?.key ?? offered;
        const revocation = this.#revocation(endpoint, key, certificate);
        if (revocation)
            return revocation;
        if ((0,public_key/* isShortRsaKey */.aO)(key))
            return {
                kind: 'final',
                message: 'the host key is an RSA key of under 1024 bits.\nGive the host a new key.',
            };
        const authorities = this.#authorities(endpoint);
        const problem = certificate ? hostCertificateProblem(certificate, endpoint, authorities) : NO_CERTIFICATE;
        if (!problem)
            return undefined;
        if (endpoint.fingerprints.length === 0 && !allowsPlainKey(algorithmsFor(endpoint), key)) {
            const message = `the host certificate ${problem.reason}, and HostKeyAlgorithms in ssh_config does not allow its key alone.\n${problem.advice}`;
            return { kind: 'final', message };
        }
        const rejection = this.#plainKeyRejection(endpoint, key);
        if (!rejection || authorities.length === 0)
            return rejection;
        const [summary = '', ...advice] = rejection.message.split('\n');
        const lines = [`the host certificate ${problem.reason}, and ${summary}`, problem.advice, ...advice];
        return { kind: rejection.kind, message: lines.join('\n') };
    }
    /**
     * Records a new key if `host-key-check` is `accept-new`, and returns true if it did. Call it only after the
     * server has proved that it owns the key.
     */
    recordIfNew(endpoint, offered) {
        if (this.mode !== 'accept-new')
            return false;
        const certificate = (0,certificates_certificate/* parseCertificate */.hB)(offered);
        if (certificate && !hostCertificateProblem(certificate, endpoint, this.#authorities(endpoint)))
            return false;
        if (this.#isTrusted(endpoint, (0,certificates_certificate/* plainKeyOf */.ZF)(offered)))
            return false;
        this.#record(endpoint, offered);
        return true;
    }
    /** Records a key that the user confirmed, unless a key has been recorded for the host in the meantime. */
    recordConfirmed(endpoint, offered) {
        if (this.rejectionFor(endpoint, offered)?.kind === 'unknown')
            this.#record(endpoint, offered);
    }
    #record(endpoint, offered) {
        this.store.add(endpoint, knownHostsLine(this.knownHostsNameOf(endpoint), (0,certificates_certificate/* plainKeyOf */.ZF)(offered)));
    }
    #revocation(endpoint, key, certificate) {
        const refusal = this.#revokedHostKeys.refusal(endpoint, key, certificate);
        if (refusal !== undefined)
            return { kind: 'final', message: refusal };
        const revocationOf = (blob) => this.#namesOf(endpoint)
            .flatMap((name) => this.#entriesWithKey(endpoint, name, blob))
            .find(({ revoked }) => revoked);
        const ofKey = revocationOf(key);
        if (ofKey) {
            const message = `the host key is revoked by ${ofKey.origin}. It offered ${(0,public_key/* describePublicKey */.a)(key)}\nGive the host a new key, and trust that one.`;
            return { kind: 'final', message };
        }
        const ofAuthority = certificate && revocationOf(certificate.authority);
        if (!ofAuthority)
            return undefined;
        const message = `the authority of the host certificate is revoked by ${ofAuthority.origin}.\nGive the host a certificate from another authority.`;
        return { kind: 'final', message };
    }
    #plainKeyRejection(endpoint, key) {
        const offered = `It offered ${(0,public_key/* describePublicKey */.a)(key)}`;
        if (this.#isTrusted(endpoint, key))
            return undefined;
        if (endpoint.fingerprints.length > 0) {
            const message = `the host key does not match its fingerprint option. ${offered}\nIf that is right, put it in the option.`;
            return { kind: 'mismatch', message };
        }
        if (this.mode === 'off')
            return undefined;
        const line = knownHostsLine(this.knownHostsNameOf(endpoint), key);
        const known = this.#unrevokedEntries(endpoint, this.knownHostsNameOf(endpoint), 'full');
        const sameType = known.find(({ blob }) => (0,public_key/* keyTypeOf */.zj)(blob) === (0,public_key/* keyTypeOf */.zj)(key));
        const previous = sameType ?? known[0];
        if (previous && !sameType && hasFixedKeyOrder(endpoint)) {
            const message = `the host key is not of the type that is known. ${offered}\nPut the type of ${previous.origin} first in HostKeyAlgorithms in ssh_config. Or, if this key is right, add to known-hosts: ${line}`;
            return { kind: 'mismatch', message };
        }
        if (previous) {
            const message = `the host key has changed, so someone may be posing as this host. ${offered}\n` +
                `Only if you know why it changed, replace ${previous.origin} with: ${line}`;
            return { kind: sameType ? 'final' : 'mismatch', message };
        }
        const isPinned = this.pins.size > 0;
        if (this.mode === 'accept-new' && !isPinned)
            return undefined;
        const problem = isPinned ? 'matches no fingerprint that was given' : 'is not known';
        const message = `the host key ${problem}. ${offered}\nIf that is right, add this line to known-hosts: ${line}`;
        return { kind: isPinned ? 'mismatch' : 'unknown', message };
    }
    #isTrusted(endpoint, key) {
        const { fingerprints } = endpoint;
        const isPinned = fingerprints.length > 0 ? fingerprints.includes((0,public_key/* fingerprintOf */.ax)(key)) : this.pins.has((0,public_key/* fingerprintOf */.ax)(key));
        if (isPinned)
            this.#lastPinnedType = (0,public_key/* keyTypeOf */.zj)(key);
        if (isPinned || fingerprints.length > 0)
            return isPinned;
        return (this.#entriesWithKey(endpoint, this.knownHostsNameOf(endpoint), key).some(({ revoked }) => !revoked) ||
            this.#trustedEntries(endpoint, 'full').some(({ blob }) => blob.equals(key)));
    }
    /**
     * Returns the trusted known_hosts entries for the endpoint. As in OpenSSH, an entry without a port applies
     * to any port that has no entry of its own.
     */
    #trustedEntries(endpoint, search) {
        for (const name of this.#namesOf(endpoint)) {
            const keys = this.#unrevokedEntries(endpoint, name, search);
            if (keys.length > 0)
                return keys;
        }
        return [];
    }
    #unrevokedEntries(endpoint, name, search) {
        return this.store
            .sourcesFor(endpoint)
            .flatMap((source) => (search === 'quick' ? source.quickLookup(name) : source.lookup(name)))
            .filter(({ revoked }) => !revoked);
    }
    #entriesWithKey(endpoint, name, key) {
        return this.store.sourcesFor(endpoint).flatMap((source) => source.lookupKey(name, key));
    }
    /** Returns the keys that may sign the endpoint's certificate. An endpoint with pinned fingerprints has none. */
    #authorities(endpoint) {
        if (endpoint.fingerprints.length > 0)
            return [];
        return this.#namesOf(endpoint)
            .flatMap((name) => this.store.sourcesFor(endpoint).flatMap((source) => source.lookupAuthorities(name)))
            .map(({ blob }) => blob);
    }
    #namesOf(endpoint) {
        return [...new Set([this.knownHostsNameOf(endpoint), this.knownHostsNameOf({ ...endpoint, port: 22 })])];
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.build/release/src/ssh/host-keys/known-hosts-index.js

// Matching a name costs one HMAC for each hashed entry, so `quickLookup` skips them above this count.
const MAX_QUICK_LOOKUP_ENTRIES = 64;
/**
 * The entries of one known_hosts file, indexed so that verifying a host is as fast for a large file as for a
 * small one. Without the index, 1,000 hosts with three hashed lines each take millions of HMACs.
 */
class KnownHostsIndex {
    hasRevocations = false;
    #byName = new Map();
    #byKey = new Map();
    /** Entries with hashed names or patterns, which cannot be indexed by name. */
    #unindexed = [];
    #unindexedMatches = new Map();
    /** The `@cert-authority` entries. No lookup of a host's keys returns them. */
    #authorities = [];
    constructor(keys) {
        for (const key of keys)
            this.add(key);
    }
    add(key) {
        this.hasRevocations ||= key.revoked;
        if (key.isAuthority) {
            this.#authorities.push(key);
            return;
        }
        for (const name of key.plainNames ?? [])
            (0,maps/* getOrCreate */.I)(this.#byName, name, () => []).push(key);
        if (key.plainNames)
            return;
        this.#unindexed.push(key);
        (0,maps/* getOrCreate */.I)(this.#byKey, key.blob.toString('base64'), () => []).push(key);
    }
    /** Returns the authorities that may sign a certificate for a host name. */
    lookupAuthorities(name) {
        return this.#authorities.filter((key) => key.appliesTo(name));
    }
    /** Returns all entries for a host name. */
    lookup(name) {
        const unindexed = this.#unindexedMatches.get(name) ?? this.#unindexed.filter((key) => key.appliesTo(name));
        this.#unindexedMatches.set(name, unindexed);
        return [...(this.#byName.get(name) ?? []), ...unindexed];
    }
    /** Like `lookup`, but leaves out the hashed and pattern entries if there are too many to check quickly. */
    quickLookup(name) {
        return this.#unindexed.length <= MAX_QUICK_LOOKUP_ENTRIES
            ? this.lookup(name)
            : (this.#byName.get(name) ?? []);
    }
    /** Returns the entries that match both this host name and this key. */
    lookupKey(name, blob) {
        const named = this.#byName.get(name)?.filter((key) => key.blob.equals(blob)) ?? [];
        return [
            ...named,
            ...(this.#byKey.get(blob.toString('base64'))?.filter((key) => key.appliesTo(name)) ?? []),
        ];
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/host-keys/known-hosts-store.js










const USER_KNOWN_HOSTS_FILES = ['~/.ssh/known_hosts', '~/.ssh/known_hosts2'];
// No system file is read on Windows, because any user could create a file at this path there.
const SYSTEM_KNOWN_HOSTS_FILES = process.platform === 'win32' ? [] : ['/etc/ssh/ssh_known_hosts', '/etc/ssh/ssh_known_hosts2'];
const EXPECTED_FORMAT = 'lines like "web1 ssh-ed25519 AAAA…", as --keyscan prints them';
/**
 * Holds the known host keys: those from the `known-hosts` setting, those from the user's and the system's
 * known_hosts files, and those accepted during this run.
 */
class KnownHostsStore {
    warn;
    #explicit;
    #explicitPath;
    #files = new Map();
    #writtenTo = new Set();
    constructor(textOrPath, mayCreateFile, warn) {
        this.warn = warn;
        let keys = [];
        if (textOrPath !== undefined && /\n|\sAAAA/.test(textOrPath)) {
            keys = this.#parseExplicit(restoreLineBreaks(textOrPath), 'the known-hosts setting');
        }
        else if (textOrPath !== undefined) {
            keys = this.#parseExplicit(readExplicitFile(textOrPath, mayCreateFile), textOrPath);
            this.#explicitPath = textOrPath;
        }
        this.#explicit = new KnownHostsIndex(keys);
    }
    /** Returns every source of known keys that applies to an endpoint. Each file is read on first use. */
    sourcesFor({ config }) {
        const paths = [
            ...(config?.knownHostsFiles ?? USER_KNOWN_HOSTS_FILES),
            ...(config?.globalKnownHostsFiles ?? SYSTEM_KNOWN_HOSTS_FILES),
        ];
        const indexOf = (path) => (0,maps/* getOrCreate */.I)(this.#files, path, () => new KnownHostsIndex(this.#read(path)));
        return [this.#explicit, ...paths.map(indexOf)];
    }
    /**
     * Trusts a known_hosts line for this run. Also appends it to the endpoint's known_hosts file for later
     * runs, or warns if the file cannot be written.
     */
    add({ config }, line) {
        for (const key of parseKnownHosts(line, 'the keys accepted in this run').keys)
            this.#explicit.add(key);
        const file = this.#explicitPath ?? (config?.knownHostsFiles ?? USER_KNOWN_HOSTS_FILES)[0];
        if (file === undefined)
            return;
        const path = (0,local_paths/* resolveLocalPath */.HR)(file);
        try {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true, mode: 0o700 });
            const lacksLineEnd = !this.#writtenTo.has(path) && (0,local_paths/* isFile */.fo)(path) && /[^\n]$/.test((0,text_files/* readTextFile */.Gu)(path));
            (0,text_files/* appendText */.IM)(path, `${lacksLineEnd ? '\n' : ''}${line}\n`);
            this.#writtenTo.add(path);
        }
        catch (error) {
            this.warn(`Cannot write ${file}: ${(0,system_error/* describeSystemError */.Z)(error)}. Add this line yourself: ${line}`);
        }
    }
    #parseExplicit(text, source) {
        const { keys, badLines } = parseKnownHosts(text, source);
        if (badLines.length === 0)
            return keys;
        const problem = `Line ${(0,format/* formatList */.ki)(badLines.map(String))} of ${source} is not a host key. Use ${EXPECTED_FORMAT}.`;
        if (keys.length === 0)
            throw new usage_error/* UsageError */.e(problem);
        this.warn(problem);
        return keys;
    }
    #read(path) {
        try {
            return (0,external_node_fs_.existsSync)((0,local_paths/* resolveLocalPath */.HR)(path))
                ? parseKnownHosts((0,text_files/* readTextFile */.Gu)((0,local_paths/* resolveLocalPath */.HR)(path)), path).keys
                : [];
        }
        catch (error) {
            const problem = `Cannot read ${path}: ${(0,system_error/* describeSystemError */.Z)(error)}. Mend it, or name another file in ssh_config.`;
            // OpenSSH would read a large file, and refuse the keys that it revokes.
            if (error instanceof text_files/* FileTooLargeError */.yq)
                throw new usage_error/* UsageError */.e(problem);
            this.warn(problem);
            return [];
        }
    }
}
function readExplicitFile(path, mayBeMissing) {
    if (/\bSHA256:/i.test(path)) {
        throw new usage_error/* UsageError */.e('The known-hosts setting holds a fingerprint. Move it to the fingerprint setting.');
    }
    if (mayBeMissing && !(0,external_node_fs_.existsSync)((0,local_paths/* resolveLocalPath */.HR)(path)))
        return '';
    try {
        return (0,text_files/* readTextFile */.Gu)((0,local_paths/* resolveLocalPath */.HR)(path));
    }
    catch (error) {
        throw new usage_error/* UsageError */.e(`Cannot read the known-hosts file ${path}: ${(0,system_error/* describeSystemError */.Z)(error)}. Give a path, or ${EXPECTED_FORMAT}.`);
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/prompt-cache.js
/**
 * Shows prompts on the terminal one at a time. Each prompt is shown once, even if many hosts need the answer.
 */
class PromptCache {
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
    /** Prompts for a secret. Later calls with the same `topic` get the same answer without a prompt. */
    secret(topic, question) {
        return this.#askOnce(this.#secrets, topic, async () => {
            const answer = await this.prompter.secret(question);
            if (answer !== '')
                this.onSecret(answer);
            this.#answers.set(topic, answer);
            return answer;
        });
    }
    /** Returns the secret for `topic` if the user has already typed it. */
    cachedSecret(topic) {
        return this.#answers.get(topic);
    }
    /** Asks a yes-or-no question. */
    confirm(question) {
        return this.#askOnce(this.#confirmations, question, () => this.prompter.confirm(question));
    }
    #askOnce(asked, topic, ask) {
        let answer = asked.get(topic);
        // If a prompt is interrupted, the later ones in the chain reject too and are never shown.
        if (!answer)
            this.#previous = answer = this.#previous.then(ask);
        asked.set(topic, answer);
        return answer;
    }
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/connection-manager.js













/**
 * Owns the connections of a run: one to each host, and one to each gateway, which all the hosts behind it
 * share.
 */
class ConnectionManager {
    settings;
    listener;
    #connections = new Map();
    /** One throttle for each gateway. The key `undefined` is for direct connections. */
    #throttles = new Map();
    /** The key is the route to a server. So two accounts on one server share their penalties. */
    #penalties = new Map();
    #warnings = new Set();
    #prompts;
    #keyring;
    #verifier;
    /**
     * Creates the manager and loads every explicit key, so that a bad key stops the run before anything
     * connects.
     */
    static async open(endpoints, settings, listener) {
        const manager = new ConnectionManager(settings, listener);
        await manager.#loadCredentials(new Set(endpoints.flatMap(ssh_endpoint/* routeOf */.L)));
        return manager;
    }
    constructor(settings, listener) {
        this.settings = settings;
        this.listener = listener;
        const { onSecret, prompter } = listener;
        const warn = (text) => {
            listener.log('warning', text);
        };
        const pins = (0,public_key/* parseFingerprints */.Tr)(settings.fingerprint, 'the fingerprint setting');
        const store = new KnownHostsStore(settings.knownHosts, settings.hostKeyCheck === 'accept-new', warn);
        this.#verifier = new HostKeyVerifier(store, new Set(pins), settings.hostKeyCheck);
        this.#prompts = prompter && new PromptCache(prompter, onSecret);
        const passphrases = [settings.passphrase, settings.gatewayPassphrase].filter((text) => text !== undefined);
        this.#keyring = new Keyring({ onSecret, passphrases, prompts: this.#prompts });
        if (settings.hostKeyCheck === 'off') {
            warn('host-key-check is off, so anyone between here and a host can pose as it and take its secrets. Turn it on again, so that hosts are checked against known-hosts.');
        }
    }
    /** Closes every connection. */
    close() {
        // Reverse order closes each host before its gateway, because gateways were added first.
        for (const connection of [...this.#connections.values()].reverse())
            connection.close();
    }
    /** Returns the connection for this endpoint object, and creates it on the first call. */
    connection(endpoint, log) {
        const existing = this.#connections.get(endpoint);
        if (existing)
            return existing;
        const { gateway } = endpoint;
        this.#warnOnce(endpoint.config?.warnings ?? []);
        const route = [...(0,ssh_endpoint/* routeOf */.L)(endpoint).map(ssh_endpoint/* formatEndpointAddress */.t), endpoint.config?.proxyCommand].join(' ');
        const connection = new SshConnection({
            endpoint,
            gateway: gateway && this.#gatewayConnection(gateway),
            verifier: this.#verifier,
            keyring: this.#keyring,
            prompts: this.#prompts,
            throttle: (0,maps/* getOrCreate */.I)(this.#throttles, gateway, () => new HandshakeThrottle()),
            penalties: (0,maps/* getOrCreate */.I)(this.#penalties, route, () => new ServerPenalties()),
            forwardAgent: this.settings.forwardAgent ?? false,
            keepaliveMs: this.settings.keepalive,
            connectTimeoutMs: this.settings.connectTimeout,
            log,
        });
        this.#connections.set(endpoint, connection);
        return connection;
    }
    /**
     * Fetches the host keys of an endpoint and its gateways. Passing through a gateway requires a login, so the
     * scan stops at the first gateway that is not yet trusted. The result includes that gateway's lines.
     */
    async keyscan(endpoint, log = () => undefined) {
        const lines = [];
        try {
            for (const current of (0,ssh_endpoint/* routeOf */.L)(endpoint)) {
                const connection = current === endpoint ? this.connection(current, log) : this.#gatewayConnection(current);
                lines.push(...(await connection.scanHostKeys()));
            }
            return { lines, error: undefined };
        }
        catch (error) {
            if (error instanceof connection_error/* ConnectionError */.R)
                return { lines, error };
            throw error;
        }
    }
    #warnOnce(warnings) {
        for (const text of warnings) {
            if (!this.#warnings.has(text))
                this.listener.log('warning', text);
            this.#warnings.add(text);
        }
    }
    #gatewayConnection(gateway) {
        return this.connection(gateway, (kind, text) => {
            this.listener.log(kind, `gateway ${gateway.name}: ${text}`);
        });
    }
    /** Registers passwords and keys for masking, loads the keys and certificates, and checks that an agent to forward exists. */
    async #loadCredentials(endpoints) {
        const sources = new Map();
        for (const endpoint of endpoints) {
            if (endpoint.password !== undefined)
                this.listener.onSecret(endpoint.password);
            for (const source of endpoint.keys)
                sources.set(source, endpoint);
        }
        for (const { textOrPath } of sources.keys())
            this.listener.onSecret((0,key_text/* secretPartOfKey */.yC)(textOrPath));
        for (const [source, endpoint] of sources)
            await this.#keyring.explicitKeys(source, endpoint);
        for (const { certificates } of endpoints)
            for (const source of certificates)
                this.#keyring.explicitCertificates(source);
        for (const endpoint of this.settings.forwardAgent ? endpoints : []) {
            if (endpoint.role === 'gateway' || (await this.#keyring.agentKeys(endpoint)))
                continue;
            throw new usage_error/* UsageError */.e('The forward-agent setting is on, but no SSH agent answers. Start ssh-agent, add a key with ssh-add, and export SSH_AUTH_SOCK.');
        }
    }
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
/* harmony export */   oZ: () => (/* binding */ WHOLE_KEY_FILE_ADVICE),
/* harmony export */   yC: () => (/* binding */ secretPartOfKey)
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
/**
 * Returns the part of a key setting to mask in logs. A path is not masked, and neither are the BEGIN and END
 * lines, which every key has.
 */
function secretPartOfKey(textOrPath) {
    return isPrintablePath(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}


/***/ }),

/***/ 37963:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ setSessionsKeepProcessAlive),
/* harmony export */   v: () => (/* binding */ SshSession)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _async_abort_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12960);
/* harmony import */ var _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64662);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25719);
/* harmony import */ var _transport_internals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71224);





// Longer than a few lost packets take, and short enough to leave time for a rollback after a cancel.
const ANSWER_TIMEOUT_MS = 2500;
const MAX_UNANSWERED_KEEPALIVES = 3;
// A socket through a gateway has no `ref` or `unref`. The gateway's own socket keeps the process alive.
const openSockets = new Set();
/** Sets whether the open sessions keep the process from exiting, as they do by default. */
function setSessionsKeepProcessAlive(keepAlive) {
    for (const socket of openSockets)
        socket[keepAlive ? 'ref' : 'unref']?.();
}
/** One authenticated SSH connection, from login until it ends. Reconnecting creates a new session. */
class SshSession {
    name;
    client;
    socket;
    mayOverlapChannels;
    channels;
    #endController = new AbortController();
    #interruptController = new AbortController();
    /** Aborted with a `ConnectionError` as soon as the session is lost or closed. */
    ended = this.#endController.signal;
    /** Like `ended`, but not aborted if `isUsedUp`. All output has then arrived, and can still be read. */
    interrupted = this.#interruptController.signal;
    #stopWatchingGateway;
    #checking;
    constructor(name, client, socket, gateway, keepaliveMs, 
    /** Whether a channel may open while another command runs. */
    mayOverlapChannels) {
        this.name = name;
        this.client = client;
        this.socket = socket;
        this.mayOverlapChannels = mayOverlapChannels;
        this.channels = (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .countChannels */ .kN)(client);
        openSockets.add(socket);
        this.#sendKeepalives(keepaliveMs);
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.ended, this.interrupted);
        client.on('error', (error) => {
            const cause = 'errno' in error ? (0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_1__/* .describeSystemError */ .Z)(error) : error.message;
            this.#end(`the connection was lost (${cause})`);
        });
        for (const event of ['end', 'close']) {
            socket.on(event, () => {
                this.#end('the connection was lost (the other side closed it)');
            });
        }
        this.#stopWatchingGateway =
            gateway &&
                (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_3__/* .onAbort */ .u)(gateway.ended, () => {
                    this.#end(`the connection to the gateway ${gateway.name} was lost`);
                });
    }
    /** Whether the session has ended because its only channel closed. tinysshd ends every session that way. */
    get isUsedUp() {
        return this.ended.aborted && this.channels.opened === 1 && this.channels.closed === 1;
    }
    /** Asks the server for a reply, and ends the session if no data arrives in time. */
    endIfSilent() {
        if (this.ended.aborted)
            return Promise.resolve();
        return (this.#checking ??= this.#receivesData().then((isAlive) => {
            this.#checking = undefined;
            if (!isAlive)
                this.#end('the connection was lost (it stopped answering)');
        }));
    }
    close() {
        if (!this.ended.aborted)
            this.client.end();
        this.#end('the connection was closed');
    }
    /** Replaces ssh2's keepalives, whose timer would keep the process alive. */
    #sendKeepalives(intervalMs) {
        let unanswered = 0;
        const timer = setInterval(() => {
            if (++unanswered > MAX_UNANSWERED_KEEPALIVES)
                this.#end('the connection was lost (it stopped answering)');
            else
                (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .sendKeepalive */ .r2)(this.client);
        }, intervalMs).unref();
        (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .onServerAnswer */ .DV)(this.client, () => {
            unanswered = 0;
            if (!this.ended.aborted)
                timer.refresh();
        });
        (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_3__/* .onAbort */ .u)(this.ended, clearInterval.bind(undefined, timer));
    }
    #receivesData() {
        return new Promise((resolve) => {
            const finish = (isAlive) => {
                clearTimeout(timer);
                stopListening();
                this.socket.off('data', onData);
                resolve(isAlive);
            };
            const onData = finish.bind(undefined, true);
            // Wait one more turn, because a busy event loop runs timers before it reads the reply.
            const timer = setTimeout(() => setImmediate(finish, false), ANSWER_TIMEOUT_MS);
            const stopListening = (0,_async_abort_js__WEBPACK_IMPORTED_MODULE_3__/* .onAbort */ .u)(this.ended, finish.bind(undefined, false));
            this.socket.on('data', onData);
            (0,_transport_internals_js__WEBPACK_IMPORTED_MODULE_2__/* .sendKeepalive */ .r2)(this.client);
        });
    }
    #end(reason) {
        if (this.ended.aborted)
            return;
        this.#endController.abort(new _errors_connection_error_js__WEBPACK_IMPORTED_MODULE_4__/* .ConnectionError */ .R(reason));
        if (!this.isUsedUp)
            this.#interruptController.abort(this.ended.reason);
        this.#stopWatchingGateway?.();
        openSockets.delete(this.socket);
        // A dead peer never answers a graceful close, and an open socket would keep the process alive.
        this.socket.destroy();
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