"use strict";
exports.id = 4008;
exports.ids = [4008];
exports.modules = {

/***/ 34008:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DiscoveredKeyFile: () => (/* binding */ DiscoveredKeyFile)
/* harmony export */ });
/* harmony import */ var _fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77423);
/* harmony import */ var _fs_text_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23648);
/* harmony import */ var _text_system_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25719);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76517);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61527);
/* harmony import */ var _key_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67280);
/* harmony import */ var _parse_key_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17420);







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
            text = (0,_fs_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextFile */ .Gu)((0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLocalPath */ .HR)(path), 'key');
        }
        catch (error) {
            this.problem = `cannot be read: ${(0,_text_system_error_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSystemError */ .Z)(error)}.`;
            this.publicKey = readPublicKeyFile(path);
            return;
        }
        const [block] = (0,_key_text_js__WEBPACK_IMPORTED_MODULE_5__/* .findKeyBlocks */ .JF)(text);
        if (block)
            onSecret((0,_key_text_js__WEBPACK_IMPORTED_MODULE_5__/* .base64BodyOf */ .Le)(block));
        else
            this.problem = (0,_key_text_js__WEBPACK_IMPORTED_MODULE_5__/* .explainMissingKey */ .fc)(text);
        this.publicKey =
            (block ? this.#load(block, passphrases) : (0,_parse_key_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePublicKey */ .e)(text)) ?? readPublicKeyFile(path);
    }
    /**
     * Returns the key if it is decrypted or the agent has it. Otherwise returns a `LockedKey` if it is
     * encrypted and the user can be prompted.
     */
    key(inAgent, prompts) {
        const { publicKey, path } = this;
        const name = publicKey ? (0,_public_key_js__WEBPACK_IMPORTED_MODULE_3__/* .describePublicKey */ .a)(publicKey) : path;
        const ready = this.#identity ?? inAgent.find((identity) => identity.name === name);
        if (ready || !this.#encryptedBlock || !prompts)
            return ready;
        const unlock = async () => {
            const passphrase = await prompts.secret(`key ${(0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLocalPath */ .HR)(path)}`, `Passphrase of ${path}: `);
            if (this.#encryptedBlock)
                this.#load(this.#encryptedBlock, [passphrase]);
            this.#encryptedBlock = undefined;
        };
        return { holder: 'locked', publicKey, name, unlock };
    }
    #load(block, passphrases) {
        const result = (0,_parse_key_js__WEBPACK_IMPORTED_MODULE_6__/* .parseKeyBlock */ .I)(block, passphrases);
        if ('key' in result) {
            this.#identity = (0,_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .identityFromPrivateKey */ .n)(result.key);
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
    const publicKeyPath = `${(0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLocalPath */ .HR)(path)}.pub`;
    try {
        return (0,_fs_local_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)(publicKeyPath) ? (0,_parse_key_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePublicKey */ .e)((0,_fs_text_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextFile */ .Gu)(publicKeyPath, 'key')) : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 61527:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ identityFromPrivateKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76517);


function identityFromPrivateKey(key) {
    // Decode the key once. ssh2 would decode it for every signature, which takes longer than the signing.
    const decoded = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)(key.getPrivatePEM());
    const publicKey = key.getPublicSSH();
    return {
        publicKey,
        name: (0,_public_key_js__WEBPACK_IMPORTED_MODULE_1__/* .describePublicKey */ .a)(publicKey),
        holder: 'memory',
        sign: (data, algorithm) => new Promise((resolve) => {
            resolve((0,_public_key_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeWireStrings */ .o7)(algorithm, signatureValue(decoded, data, algorithm)));
        }),
    };
}
function signatureValue(key, data, algorithm) {
    const value = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.sign)(_public_key_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_HASHES */ .yP.get(algorithm), data, { key, dsaEncoding: 'ieee-p1363' });
    if (key.asymmetricKeyType !== 'ec')
        return value;
    const half = value.length / 2;
    return (0,_public_key_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeWireStrings */ .o7)(toSignedNumber(value.subarray(0, half)), toSignedNumber(value.subarray(half)));
}
/** Returns a positive number as SSH writes it: with a leading zero only where the top bit is set. */
function toSignedNumber(unsigned) {
    const digits = unsigned.subarray(unsigned.findIndex((byte) => byte !== 0));
    return (digits[0] ?? 0) < 0x80 ? digits : Buffer.concat([Buffer.alloc(1), digits]);
}


/***/ }),

/***/ 17420:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ parseKeyBlock),
/* harmony export */   e: () => (/* binding */ parsePublicKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var ssh2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60423);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76517);
/* harmony import */ var _key_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67280);




const OPENSSH_MAGIC = 'openssh-key-v1\0';
const SUPPORTED_KEY_TYPE = /^(?:ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\d+)$/;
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
        problem: `${block.hasEndLine ? 'is damaged: a part of it is missing or changed' : 'is cut off before its END line'}. ${_key_text_js__WEBPACK_IMPORTED_MODULE_3__/* .WHOLE_KEY_FILE_ADVICE */ .oZ}`,
    };
}
/** Reads a `.pub` file, and returns its key or certificate in SSH's wire format. */
function parsePublicKey(text) {
    const [, type, base64 = ''] = /^\s*(\S+)[ \t]+(AAAA\S+)/.exec(text) ?? [];
    const blob = Buffer.from(base64, 'base64');
    if (type !== undefined && (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyTypeOf */ .zj)(blob) === type)
        return blob;
    const key = tryParseKey(text);
    return key?.isPrivateKey() ? undefined : key?.getPublicSSH();
}
function parseOpenSshKey(block, passphrases) {
    const header = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .readWireStrings */ .Cb)(block.bytes, OPENSSH_MAGIC.length, 3);
    const keysOffset = header.reduce((offset, { length }) => offset + 4 + length, OPENSSH_MAGIC.length + 4);
    const [blob, secret] = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .readWireStrings */ .Cb)(block.bytes, keysOffset, 2);
    const type = blob && (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyTypeOf */ .zj)(blob);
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
            return { key };
    }
    return cipher === 'none' ? undefined : { locked: true, publicKey: blob };
}
function parsePemKey(block, passphrases) {
    const isEncrypted = block.label === 'ENCRYPTED' || block.cipher !== undefined;
    for (const label of block.label === undefined ? ['', 'RSA', 'EC'] : [block.label]) {
        for (const passphrase of isEncrypted ? passphrases : ['']) {
            const key = tryCreatePrivateKey(toPem({ ...block, label }), passphrase);
            if (key)
                return toSsh2Key(key);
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
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)({ key, passphrase });
    }
    catch {
        return undefined;
    }
}
/**
 * Converts a Node.js key to an ssh2 key. ssh2 cannot read PKCS#8, so each key type is exported in a format
 * that it can read.
 */
function toSsh2Key(key) {
    let text;
    const type = key.asymmetricKeyType;
    if (type === 'rsa')
        text = key.export({ type: 'pkcs1', format: 'pem' });
    else if (type === 'ed25519')
        text = ed25519AsOpenSsh(key);
    else if (type === 'ec' &&
        /^(?:prime256v1|secp384r1|secp521r1)$/.test(key.asymmetricKeyDetails?.namedCurve ?? '')) {
        // Convert through JWK to get a named curve. Keys made on macOS list the curve's parameters instead.
        text = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)({ key: key.export({ format: 'jwk' }), format: 'jwk' }).export({
            type: 'sec1',
            format: 'pem',
        });
    }
    const converted = text && tryParseKey(text);
    const name = key.asymmetricKeyDetails?.namedCurve ?? String(type);
    return converted ? { key: converted } : { problem: `is of the type ${name}. ${UNSUPPORTED_KEY_ADVICE}` };
}
function ed25519AsOpenSsh(key) {
    const { d = '', x = '' } = key.export({ format: 'jwk' });
    const [seed, point] = [Buffer.from(d, 'base64url'), Buffer.from(x, 'base64url')];
    const publicPart = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeWireStrings */ .o7)('ssh-ed25519', point);
    const secret = Buffer.concat([
        Buffer.alloc(8),
        publicPart,
        (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeWireStrings */ .o7)(Buffer.concat([seed, point]), ''),
    ]);
    const padding = Buffer.from([1, 2, 3, 4, 5, 6, 7].slice(0, (8 - (secret.length % 8)) % 8));
    const oneKey = Buffer.from([0, 0, 0, 1]);
    const parts = [
        Buffer.from(OPENSSH_MAGIC),
        (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeWireStrings */ .o7)('none', 'none', ''),
        oneKey,
        (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeWireStrings */ .o7)(publicPart, Buffer.concat([secret, padding])),
    ];
    return toPem({ label: 'OPENSSH', bytes: Buffer.concat(parts), cipher: undefined });
}
function toPem(block) {
    const title = `${block.label ?? ''} PRIVATE KEY`.trim();
    const headers = block.cipher === undefined ? '' : `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${block.cipher}\n\n`;
    return `-----BEGIN ${title}-----\n${headers}${(0,_key_text_js__WEBPACK_IMPORTED_MODULE_3__/* .base64BodyOf */ .Le)(block)}\n-----END ${title}-----\n`;
}
function tryParseKey(data, passphrase) {
    try {
        const key = ssh2__WEBPACK_IMPORTED_MODULE_1__.utils.parseKey(data, passphrase);
        return key instanceof Error ? undefined : key;
    }
    catch {
        // For some damaged keys, ssh2 throws the error instead of returning it.
        return undefined;
    }
}


/***/ })

};
;