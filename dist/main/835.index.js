"use strict";
exports.id = 835;
exports.ids = [835];
exports.modules = {

/***/ 337:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ identityOf),
/* harmony export */   m: () => (/* binding */ nameOfKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8639);


const CURVE_HASHES = { nistp256: 'sha256', nistp384: 'sha384', nistp521: 'sha512' };
function nameOfKey(key) {
    return (0,_public_key_js__WEBPACK_IMPORTED_MODULE_1__/* .describeKey */ .Rx)(key.getPublicSSH());
}
function identityOf(key) {
    // ssh2 would decode the key again for every signature, which costs more than the signing.
    const decoded = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)(key.getPrivatePEM());
    const ownHash = key.type === 'ssh-rsa' ? 'sha1' : CURVE_HASHES[key.type.slice(-8)];
    return {
        publicKey: key,
        name: nameOfKey(key),
        holder: 'memory',
        sign: (data, hash) => new Promise((resolve) => {
            resolve((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.sign)(hash ?? ownHash, data, decoded));
        }),
    };
}


/***/ }),

/***/ 3835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KeyFile: () => (/* binding */ KeyFile)
/* harmony export */ });
/* harmony import */ var _text_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7096);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(337);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4552);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6208);




/**
 * A key file that nobody named to us: one of ssh_config's, or a default one. Its faults are no error, since
 * another key may do, but a refused login mentions them.
 */
class KeyFile {
    path;
    /** Also known for a locked key, and for a `.pub` file that picks one of the agent's keys. */
    publicKey;
    /** Why it cannot be used, to follow its path in a sentence. */
    problem;
    #identity;
    #locked;
    constructor(path, passphrases, onSecret) {
        this.path = path;
        let text;
        try {
            text = (0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTextFile */ .Gu)((0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .localPath */ .$S)(path));
        }
        catch (error) {
            this.problem = `cannot be read: ${(0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .systemReason */ .uc)(error)}.`;
            this.publicKey = publicKeyBeside(path);
            return;
        }
        const [block] = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .keyBlocks */ .MO)(text);
        if (block)
            onSecret((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .bodyOf */ .EN)(block));
        else
            this.problem = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .whyNoKey */ .bn)(text);
        this.publicKey = (block ? this.#open(block, passphrases) : (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePublicKey */ .e)(text)) ?? publicKeyBeside(path);
    }
    /** The key, if it is open or the agent holds it; or else the means to open it, if someone can be asked. */
    key(inAgent, questions) {
        const { publicKey, path } = this;
        const name = publicKey ? (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOfKey */ .m)(publicKey) : path;
        const ready = this.#identity ?? inAgent.find((identity) => identity.name === name);
        if (ready || !this.#locked || !questions)
            return ready;
        const unlock = async () => {
            const passphrase = await questions.secret(`key ${(0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .localPath */ .$S)(path)}`, `Passphrase of ${path}: `);
            if (this.#locked)
                this.#open(this.#locked, [passphrase]);
            this.#locked = undefined;
        };
        return { holder: 'locked', publicKey, name, unlock };
    }
    #open(block, passphrases) {
        const opened = (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .openBlock */ .u)(block, passphrases);
        if ('key' in opened) {
            this.#identity = (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .c)(opened.key);
            return opened.key;
        }
        if ('problem' in opened) {
            this.problem = opened.problem;
            return undefined;
        }
        this.#locked = block;
        this.problem =
            passphrases.length > 0 ? 'does not open with the passphrase.' : 'has a passphrase, and none was given.';
        return opened.publicKey;
    }
}
function publicKeyBeside(path) {
    const beside = `${(0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .localPath */ .$S)(path)}.pub`;
    try {
        return (0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)(beside) ? (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePublicKey */ .e)((0,_text_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readTextFile */ .Gu)(beside)) : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 4552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ parsePublicKey),
/* harmony export */   u: () => (/* binding */ openBlock)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var ssh2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5472);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8639);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6208);




const MAGIC = 'openssh-key-v1\0';
const USABLE_TYPE = /^(?:ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\d+)$/;
const MAKE_ANOTHER = 'Only Ed25519, ECDSA and RSA keys can be used. Make one: ssh-keygen -t ed25519';
/** Reads a key in OpenSSH, traditional PEM or PKCS#8 format. */
function openBlock(block, passphrases) {
    // White space around a passphrase more often comes from pasting it than belongs to it.
    const candidates = [...new Set(passphrases.flatMap((text) => [text, text.trim()]))];
    if (block.label === 'DSA')
        return { problem: `is a DSA key. ${MAKE_ANOTHER}` };
    const opened = block.label === 'OPENSSH' ? openOpenSsh(block, candidates) : openPem(block, candidates);
    if (opened)
        return opened;
    return {
        problem: `${block.ended ? 'is damaged: a part of it is missing or changed' : 'is cut off before its END line'}. ${_text_js__WEBPACK_IMPORTED_MODULE_3__/* .WHOLE_FILE */ .JZ}`,
    };
}
/** Reads a line of a `.pub` file, or a key in SSH's wire format. */
function parsePublicKey(data) {
    const key = parsed(data);
    return key?.isPrivateKey() ? undefined : key;
}
function openOpenSsh(block, passphrases) {
    const header = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)(block.bytes, MAGIC.length, 3);
    const keysAt = header.reduce((at, { length }) => at + 4 + length, MAGIC.length + 4);
    const [blob, secret] = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)(block.bytes, keysAt, 2);
    const type = blob && (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyTypeOf */ .zj)(blob);
    if (!secret || type === undefined)
        return undefined;
    if (!USABLE_TYPE.test(type))
        return {
            problem: `is ${type.startsWith('sk-') ? 'for a hardware security key' : `of the type ${type}`}. ${MAKE_ANOTHER}`,
        };
    const cipher = String(header[0]);
    if (!/^(?:none|aes|3des)/.test(cipher))
        return {
            problem: 'is encrypted with a cipher that cannot be read here. Change it: ssh-keygen -p -Z aes256-ctr -f key',
        };
    for (const passphrase of cipher === 'none' ? [undefined] : passphrases) {
        const key = parsed(armoured(block), passphrase);
        if (key)
            return { key };
    }
    return cipher === 'none' ? undefined : { locked: true, publicKey: blob && parsePublicKey(blob) };
}
function openPem(block, passphrases) {
    const isEncrypted = block.label === 'ENCRYPTED' || block.cipher !== undefined;
    for (const label of block.label === undefined ? ['', 'RSA', 'EC'] : [block.label]) {
        for (const passphrase of isEncrypted ? passphrases : ['']) {
            const key = decoded(armoured({ ...block, label }), passphrase);
            if (key)
                return forSsh2(key);
        }
    }
    return isEncrypted && looksWhole(block) ? { locked: true, publicKey: undefined } : undefined;
}
/** Keeps the passphrase from being blamed for a key that lost a part. Only PKCS#8 states its length. */
function looksWhole({ bytes, cipher, ended }) {
    if (cipher !== undefined)
        return ended && bytes.length % 8 === 0;
    const lengthBytes = (bytes[1] ?? 0) - 0x80;
    if (lengthBytes < 1 || lengthBytes > 2 || bytes.length < 4)
        return ended;
    return bytes.length === 2 + lengthBytes + bytes.readUIntBE(2, lengthBytes);
}
function decoded(key, passphrase) {
    try {
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)({ key, passphrase });
    }
    catch {
        return undefined;
    }
}
/** ssh2 reads no PKCS#8, so each type goes by way of a format that it does read. */
function forSsh2(key) {
    let text;
    const type = key.asymmetricKeyType;
    if (type === 'rsa')
        text = key.export({ type: 'pkcs1', format: 'pem' });
    else if (type === 'ed25519')
        text = ed25519AsOpenSsh(key);
    else if (type === 'ec' &&
        /^(?:prime256v1|secp384r1|secp521r1)$/.test(key.asymmetricKeyDetails?.namedCurve ?? '')) {
        // By way of JWK, which names the curve: macOS writes out its parameters instead.
        text = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)({ key: key.export({ format: 'jwk' }), format: 'jwk' }).export({
            type: 'sec1',
            format: 'pem',
        });
    }
    const converted = text && parsed(text);
    const name = key.asymmetricKeyDetails?.namedCurve ?? String(type);
    return converted ? { key: converted } : { problem: `is of the type ${name}. ${MAKE_ANOTHER}` };
}
function ed25519AsOpenSsh(key) {
    const { d = '', x = '' } = key.export({ format: 'jwk' });
    const [seed, point] = [Buffer.from(d, 'base64url'), Buffer.from(x, 'base64url')];
    const publicPart = wire('ssh-ed25519', point);
    const secret = Buffer.concat([Buffer.alloc(8), publicPart, wire(Buffer.concat([seed, point]), '')]);
    const padding = Buffer.from([1, 2, 3, 4, 5, 6, 7].slice(0, (8 - (secret.length % 8)) % 8));
    const oneKey = Buffer.from([0, 0, 0, 1]);
    const parts = [
        Buffer.from(MAGIC),
        wire('none', 'none', ''),
        oneKey,
        wire(publicPart, Buffer.concat([secret, padding])),
    ];
    return armoured({ label: 'OPENSSH', bytes: Buffer.concat(parts), cipher: undefined });
}
function wire(...strings) {
    return Buffer.concat(strings.flatMap((string) => {
        const length = Buffer.alloc(4);
        length.writeUInt32BE(string.length);
        return [length, Buffer.from(string)];
    }));
}
function armoured(block) {
    const title = `${block.label ?? ''} PRIVATE KEY`.trim();
    const headers = block.cipher === undefined ? '' : `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${block.cipher}\n\n`;
    return `-----BEGIN ${title}-----\n${headers}${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .bodyOf */ .EN)(block)}\n-----END ${title}-----\n`;
}
function parsed(data, passphrase) {
    try {
        const key = ssh2__WEBPACK_IMPORTED_MODULE_1__.utils.parseKey(data, passphrase);
        return key instanceof Error ? undefined : key;
    }
    catch {
        // ssh2 throws on some damaged keys, rather than return its error.
        return undefined;
    }
}


/***/ }),

/***/ 8639:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ describeKey),
/* harmony export */   Tr: () => (/* binding */ parseFingerprints),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   ev: () => (/* binding */ wireStrings),
/* harmony export */   hp: () => (/* binding */ keyTypeFor),
/* harmony export */   zj: () => (/* binding */ keyTypeOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4619);


/** The type named at the start of a key in SSH's wire format, or nothing if `blob` is not one. */
function keyTypeOf(blob) {
    const type = blob.length > 4 ? blob.toString('latin1', 4, 4 + blob.readUInt32BE(0)) : '';
    return /^[\w@.-]{1,64}$/.test(type) ? type : undefined;
}
function fingerprintOf(blob) {
    return `SHA256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}
function describeKey(blob) {
    return `${keyTypeOf(blob) ?? 'a key'} ${fingerprintOf(blob)}`;
}
/** The type of key that signs with a host key algorithm. */
function keyTypeFor(algorithm) {
    return algorithm.startsWith('rsa-') ? 'ssh-rsa' : algorithm;
}
/** Reads up to `count` of SSH's strings, each after its length. Gives fewer if `data` ends early. */
function wireStrings(data, start, count) {
    const strings = [];
    for (let at = start; strings.length < count && at + 4 <= data.length;) {
        const end = at + 4 + data.readUInt32BE(at);
        if (end > data.length)
            break;
        strings.push(data.subarray(at + 4, end));
        at = end;
    }
    return strings;
}
/** Reads `SHA256:…` words, also from the whole lines that `ssh-keygen -l` prints. */
function parseFingerprints(texts, origin, location) {
    const words = texts.join(' ').replace(/\b\d{3,5} (SHA256:\S+) (?:(?!SHA256:).)*?\([A-Z\d-]+\)/g, '$1');
    const pins = words.split(/[\s,]+/).filter(Boolean);
    // An empty option, as from a variable that is not set, must not read as no pin at all.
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