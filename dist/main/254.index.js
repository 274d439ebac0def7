"use strict";
exports.id = 254;
exports.ids = [254];
exports.modules = {

/***/ 3254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   agentIdentities: () => (/* binding */ agentIdentities)
/* harmony export */ });
/* harmony import */ var ssh2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5472);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(337);


// Well within the default connect-timeout, which leaves time for the key files.
const LONGEST_SILENCE_MS = 10_000;
/** The keys of the agent at `path`. Rejects if it cannot be reached or stays silent, as a stale forwarded one does. */
function agentIdentities(path) {
    const agent = ssh2__WEBPACK_IMPORTED_MODULE_0__.createAgent(path);
    const identity = (publicKey) => ({
        publicKey,
        name: (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOfKey */ .m)(publicKey),
        holder: 'agent',
        sign: (data, hash) => new Promise((resolve, reject) => {
            agent.sign(publicKey, data, hash ? { hash } : {}, (error, signature) => {
                if (signature)
                    resolve(signature);
                else
                    reject(error ?? new Error('it gave no signature'));
            });
        }),
    });
    return new Promise((resolve, reject) => {
        const timer = setTimeout(reject, LONGEST_SILENCE_MS, new Error('it gave no answer')).unref();
        agent.getIdentities((error, keys = []) => {
            clearTimeout(timer);
            if (error)
                reject(error);
            // ssh2 parses a certificate as if it were the key in it, and cannot log in with it.
            else
                resolve(keys.filter(({ type }) => !type.includes('-cert-')).map(identity));
        });
    });
}


/***/ }),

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