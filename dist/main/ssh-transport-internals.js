"use strict";
exports.id = 1221;
exports.ids = [1221];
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

/***/ 56602:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y0: () => (/* binding */ validityProblem),
/* harmony export */   ZF: () => (/* binding */ plainKeyOf),
/* harmony export */   eR: () => (/* binding */ withoutCertificate),
/* harmony export */   hB: () => (/* binding */ parseCertificate),
/* harmony export */   oN: () => (/* binding */ hasExpired),
/* harmony export */   sF: () => (/* binding */ CERTIFICATE_SUFFIX)
/* harmony export */ });
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76517);
/* harmony import */ var _wire_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13931);
// Reads OpenSSH certificates. PROTOCOL.certkeys in OpenSSH's source describes the format.


/** The suffix in the name of every certificate type and certificate algorithm. */
const CERTIFICATE_SUFFIX = '-cert-v01@openssh.com';
/** How many strings follow the type's name in a public key. */
const KEY_FIELD_COUNTS = new Map([
    ['ssh-ed25519', 1],
    ['ssh-rsa', 2],
    ['ecdsa-sha2-nistp256', 2],
    ['ecdsa-sha2-nistp384', 2],
    ['ecdsa-sha2-nistp521', 2],
    ['sk-ssh-ed25519@openssh.com', 2],
    ['sk-ecdsa-sha2-nistp256@openssh.com', 3],
]);
const ROLES = new Map([
    [1, 'user'],
    [2, 'host'],
]);
/** Returns undefined if `blob` is not a whole certificate of a known type. */
function parseCertificate(blob) {
    const type = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_0__/* .keyTypeOf */ .zj)(blob) ?? '';
    const keyType = withoutCertificate(type);
    const fieldCount = KEY_FIELD_COUNTS.get(keyType);
    if (!type.endsWith(CERTIFICATE_SUFFIX) || fieldCount === undefined)
        return undefined;
    try {
        return readFields(blob, keyType, fieldCount);
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}
/** Returns the key inside a certificate. Any other key is returned as it is. */
function plainKeyOf(blob) {
    return parseCertificate(blob)?.key ?? blob;
}
/** Turns the name of a certificate type or algorithm into that of the plain key. */
function withoutCertificate(name) {
    return name.replace(CERTIFICATE_SUFFIX, name.startsWith('sk-') ? '@openssh.com' : '');
}
/** Says why the certificate is not valid at this moment, to complete the sentence "The certificate …". */
function validityProblem({ validAfter, validBefore }) {
    if (nowInSeconds() >= validBefore)
        return `expired at ${formatTime(validBefore)}`;
    return nowInSeconds() < validAfter ? `is not valid until ${formatTime(validAfter)}` : undefined;
}
function hasExpired({ validBefore }) {
    return nowInSeconds() >= validBefore;
}
/** Throws a `RangeError` if the certificate is cut off. */
function readFields(blob, keyType, keyFieldCount) {
    const reader = new _wire_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .WireReader */ .Z(blob);
    reader.strings(2); // The type and the nonce.
    const key = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeWireStrings */ .o7)(keyType, ...reader.strings(keyFieldCount));
    const serial = reader.uint64();
    const role = ROLES.get(reader.uint32());
    const keyId = reader.string().toString();
    const principals = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_0__/* .readWireStrings */ .Cb)(reader.string(), 0, Infinity).map(String);
    const validAfter = reader.uint64();
    const validBefore = reader.uint64();
    const hasCriticalOptions = reader.string().length > 0;
    reader.strings(2); // The extensions and a reserved field.
    const authority = reader.string();
    const signedPart = blob.subarray(0, reader.offset);
    const signature = reader.string();
    if (role === undefined || !reader.isAtEnd)
        return undefined;
    const limits = { role, principals, validAfter, validBefore, hasCriticalOptions };
    return { blob, key, serial, keyId, ...limits, authority, signedPart, signature };
}
function nowInSeconds() {
    return BigInt(Math.floor(Date.now() / 1000));
}
function formatTime(seconds) {
    // `toJSON` gives null for a time that is too large for a Date.
    const text = new Date(Number(seconds) * 1000).toJSON();
    return text?.replace('T', ' ').replace('.000Z', ' UTC') ?? 'the far future';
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


/***/ }),

/***/ 71224:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fh: () => (/* binding */ asPrivateKey),
  kN: () => (/* binding */ countChannels),
  Tp: () => (/* binding */ extendKeyExchange),
  Du: () => (/* binding */ forwardAgentToSessions),
  DV: () => (/* binding */ onServerAnswer),
  gD: () => (/* binding */ overrideSigning),
  ev: () => (/* binding */ pipelineFirstAuthRequest),
  r2: () => (/* binding */ sendKeepalive),
  mg: () => (/* binding */ signalChannel)
});

// EXTERNAL MODULE: ./.build/release/src/ssh/certificates/certificate.js
var certificates_certificate = __webpack_require__(56602);
// EXTERNAL MODULE: ./.build/release/src/ssh/public-key.js
var public_key = __webpack_require__(76517);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.build/release/src/ssh/transport/ml-kem.js

const PUBLIC_KEY_BYTES = 1184;
/** Makes a key with Node's own ML-KEM if it has one, and otherwise with a library in JavaScript. */
async function generateMlKemKey() {
    try {
        const node = external_node_crypto_;
        const { decapsulate } = node;
        if (typeof decapsulate === 'function') {
            const { publicKey, privateKey } = node.generateKeyPairSync('ml-kem-768');
            return {
                publicKey: publicKey.export({ type: 'spki', format: 'der' }).subarray(-PUBLIC_KEY_BYTES),
                decapsulate: (ciphertext) => decapsulate(privateKey, ciphertext),
            };
        }
    }
    catch {
        // A Node that was built with an OpenSSL before 3.5 has the functions, but not the algorithm.
    }
    const { ml_kem768: library } = await __webpack_require__.e(/* import() */ 9043).then(__webpack_require__.bind(__webpack_require__, 49043));
    const { publicKey, secretKey } = library.keygen();
    return { publicKey, decapsulate: (ciphertext) => library.decapsulate(ciphertext, secretKey) };
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/transport/hybrid-exchange.js


const X25519_BYTES = 32;
const CIPHERTEXT_BYTES = 1088;
/**
 * Turns one X25519 exchange into `mlkem768x25519-sha256`. Each side's message is its ML-KEM part followed by its
 * X25519 key, and the secret is the hash of both secrets. So it is safe as long as either one is.
 */
function addMlKem(exchange, onError) {
    const start = exchange.start.bind(exchange);
    const x25519Key = exchange.getPublicKey();
    const x25519Secret = exchange.computeSecret.bind(exchange);
    exchange.convertPublicKey = (reply) => reply;
    exchange.computeSecret = () => new Error('the server answered before it was asked');
    exchange.start = () => {
        generateMlKemKey()
            .then(({ publicKey, decapsulate }) => {
            exchange.getPublicKey = () => Buffer.concat([publicKey, x25519Key]);
            exchange.computeSecret = (reply) => {
                if (reply.length !== CIPHERTEXT_BYTES + X25519_BYTES)
                    return new Error('the reply has the wrong length');
                const number = x25519Secret(reply.subarray(CIPHERTEXT_BYTES));
                if (number instanceof Error)
                    return number;
                // ssh2 gives this secret as a signed number of any length, but the hash takes exactly 32 bytes.
                const classical = Buffer.concat([Buffer.alloc(X25519_BYTES), number]).subarray(-X25519_BYTES);
                const postQuantum = decapsulate(reply.subarray(0, CIPHERTEXT_BYTES));
                return (0,external_node_crypto_.createHash)('sha256').update(postQuantum).update(classical).digest();
            };
            start();
        })
            .catch(onError);
    };
    return exchange;
}

;// CONCATENATED MODULE: ./.build/release/src/ssh/transport/internals.js



/** Adds host certificates and the post-quantum key exchange. Call it after the client has started. */
function extendKeyExchange(client) {
    const protocol = client._protocol;
    // ssh2 refuses an empty key as malformed.
    protocol.keyInCertificate = (certificate) => (0,certificates_certificate/* parseCertificate */.hB)(certificate)?.key ?? Buffer.alloc(0);
    protocol.addMlKem = (exchange) => addMlKem(exchange, (error) => {
        client.emit('error', Object.assign(error, { level: 'handshake' }));
        client.destroy();
    });
}
/**
 * Replaces ssh2's signing, which is always synchronous, knows only plain keys, and happens only after ssh2 has
 * asked whether the server accepts the key. `signerFor` returns the signer for a request, or undefined to send
 * only that query. The signer gives a whole signature in SSH wire format.
 */
function overrideSigning(client, signerFor) {
    const protocol = client._protocol;
    const request = protocol.authPK.bind(protocol);
    protocol.authPK = (user, key, rsaAlgorithm, ownSigner) => {
        const type = (0,public_key/* keyTypeOf */.zj)(key.getPublicSSH()) ?? '';
        const suffix = type.endsWith(certificates_certificate/* CERTIFICATE_SUFFIX */.sF) ? certificates_certificate/* CERTIFICATE_SUFFIX */.sF : '';
        const algorithm = rsaAlgorithm === undefined ? type : rsaAlgorithm + suffix;
        const sign = signerFor((0,certificates_certificate/* withoutCertificate */.eR)(algorithm), ownSigner !== undefined);
        const signAndSend = (data) => {
            sign?.(data, (signature) => {
                // What is signed is the session's ID, followed by the request.
                const unsigned = data.subarray(4 + data.readUInt32BE());
                protocol.sendSignedAuthRequest(Buffer.concat([unsigned, (0,public_key/* encodeWireStrings */.o7)(signature)]));
            });
        };
        request(user, key, algorithm, sign && signAndSend);
    };
}
/**
 * Makes ssh2 accept any public key or certificate where it expects a private key. `overrideSigning` does the
 * signing.
 */
function asPrivateKey(publicKey) {
    // For the type `ssh-rsa`, ssh2 chooses a hash that the server supports.
    const type = (0,certificates_certificate/* withoutCertificate */.eR)((0,public_key/* keyTypeOf */.zj)(publicKey) ?? '');
    const key = { isOpaque: true, type, isPrivateKey: () => true, getPublicSSH: () => publicKey };
    return key;
}
/**
 * Requests agent forwarding on every session channel without waiting for a reply, as `ssh -A` does. ssh2
 * requests it only on the first channel, which is not enough for Dropbear, and fails the command if the
 * server declines.
 */
function forwardAgentToSessions(client) {
    const internals = client;
    const protocol = internals._protocol;
    internals._agentFwdEnabled = true;
    for (const kind of ['exec', 'shell']) {
        const start = protocol[kind].bind(protocol);
        protocol[kind] = (channel, ...rest) => {
            protocol.openssh_agentForward(channel, false);
            start(channel, ...rest);
        };
    }
}
/**
 * Sends a signal to a channel's command. ssh2 sends no signal after stdin is closed, although the protocol
 * allows it.
 */
function signalChannel(client, channel, name) {
    const { id, state } = channel.outgoing;
    if (state === 'open' || state === 'eof')
        client._protocol.signal(id, name);
}
/** Counts the channels that the server has opened for us, and those that it has closed. */
function countChannels(client) {
    const handlers = client._protocol._handlers;
    const counts = { opened: 0, closed: 0 };
    for (const [message, count] of [
        ['CHANNEL_OPEN_CONFIRMATION', 'opened'],
        ['CHANNEL_CLOSE', 'closed'],
    ]) {
        const handle = handlers[message];
        handlers[message] = (...args) => {
            counts[count]++;
            handle(...args);
        };
    }
    return counts;
}
/** Sends a request that every server answers. ssh2 sends one only on its own timer. */
function sendKeepalive(client) {
    const internals = client;
    internals._callbacks.push(internals._resetKA);
    internals._protocol.ping();
}
/** Calls `listener` whenever the server answers a keepalive or a request on a channel. */
function onServerAnswer(client, listener) {
    client._resetKA = listener;
}
/**
 * Saves a round trip with OpenSSH: sends the first credential right after the `ssh-userauth` service request,
 * without waiting for the reply. This works because OpenSSH reads messages in order, and its EXT_INFO
 * message, which lists the signature algorithms, arrives at the end of the key exchange.
 */
function pipelineFirstAuthRequest(client) {
    const protocol = client._protocol;
    const handlers = protocol._handlers;
    const { EXT_INFO, SERVICE_ACCEPT } = handlers;
    let stage = 'unverified';
    // Never send a credential before the server has proved its host key, whatever message it sends.
    client.once('handshake', () => (stage = 'verified'));
    handlers.SERVICE_ACCEPT = (_, name) => {
        if (stage !== 'verified')
            return;
        stage = 'started';
        SERVICE_ACCEPT(protocol, name);
    };
    handlers.EXT_INFO = (_, extensions) => {
        EXT_INFO(protocol, extensions);
        if (protocol._remoteIdentRaw?.includes('SSH-2.0-OpenSSH_'))
            handlers.SERVICE_ACCEPT(protocol, 'ssh-userauth');
    };
}


/***/ }),

/***/ 13931:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ WireReader)
/* harmony export */ });
/** Reads the fields of SSH's wire format in turn. Throws a `RangeError` if the data ends too early. */
class WireReader {
    data;
    /** How many bytes have been read. */
    offset = 0;
    constructor(data) {
        this.data = data;
    }
    get isAtEnd() {
        return this.offset === this.data.length;
    }
    bytes(length) {
        if (this.offset + length > this.data.length)
            throw new RangeError('it is cut off');
        return this.data.subarray(this.offset, (this.offset += length));
    }
    byte() {
        return this.bytes(1).readUInt8();
    }
    uint32() {
        return this.bytes(4).readUInt32BE();
    }
    uint64() {
        return this.bytes(8).readBigUInt64BE();
    }
    string() {
        return this.bytes(this.uint32());
    }
    strings(count) {
        return Array.from({ length: count }, () => this.string());
    }
    /** Calls `read` until no data is left, and returns its results. */
    untilEnd(read) {
        const values = [];
        while (!this.isAtEnd)
            values.push(read());
        return values;
    }
}


/***/ })

};
;