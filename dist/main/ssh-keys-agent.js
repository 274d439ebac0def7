"use strict";
exports.id = 5988;
exports.ids = [5988];
exports.modules = {

/***/ 55988:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listAgentIdentities: () => (/* binding */ listAgentIdentities)
/* harmony export */ });
/* harmony import */ var ssh2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60423);
/* harmony import */ var _certificates_certificate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56602);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76517);
// Talks to an SSH agent. ssh2 only opens the connection, because its own client drops certificates and
// hardware keys.



// Much shorter than the default connect-timeout, so that there is still time to try the key files.
const AGENT_TIMEOUT_MS = 10_000;
// The answer to each request has the next number.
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
    return (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .readWireStrings */ .Cb)(answer, 4, Infinity)
        .filter((blob, index) => index % 2 === 0 && SUPPORTED_TYPE.test((0,_certificates_certificate_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCertificate */ .eR)((0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyTypeOf */ .zj)(blob) ?? '')))
        .map((publicKey) => ({
        publicKey,
        name: (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .describePublicKey */ .a)(publicKey),
        holder: 'agent',
        sign: (data, algorithm) => signWithAgent(path, publicKey, data, algorithm),
    }));
}
async function signWithAgent(path, key, data, algorithm) {
    const flags = Buffer.from([0, 0, 0, SIGN_FLAGS[algorithm] ?? 0]);
    // No time limit, because the agent may wait for the user to confirm, or to touch a hardware key.
    const answer = await askAgent(path, SIGN_REQUEST, Buffer.concat([(0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeWireStrings */ .o7)(key, data), flags]));
    const [signature] = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .readWireStrings */ .Cb)(answer, 0, 1);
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
        ssh2__WEBPACK_IMPORTED_MODULE_0__.createAgent(path).getStream?.((error, stream) => {
            if (!stream) {
                reject(error ?? new Error('it cannot be reached'));
                return;
            }
            let received = Buffer.alloc(0);
            stream.on('error', reject).on('close', onNoAnswer);
            stream.on('data', (chunk) => {
                received = Buffer.concat([received, chunk]);
                const [answer] = (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .readWireStrings */ .Cb)(received, 0, 1);
                if (!answer)
                    return;
                clearTimeout(timer);
                if (answer[0] === type + 1)
                    resolve(answer.subarray(1));
                else
                    reject(new Error('it refused'));
                stream.destroy();
            });
            stream.write((0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeWireStrings */ .o7)(Buffer.concat([Buffer.from([type]), body])));
        });
    });
}


/***/ })

};
;