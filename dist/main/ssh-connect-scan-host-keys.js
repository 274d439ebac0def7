"use strict";
exports.id = 8872;
exports.ids = [8872];
exports.modules = {

/***/ 58872:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanHostKeys: () => (/* binding */ scanHostKeys)
/* harmony export */ });
/* harmony import */ var _certificates_certificate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56602);
/* harmony import */ var _host_keys_known_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31755);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76517);
/* harmony import */ var _transport_algorithms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89922);
/* harmony import */ var _transport_connect_attempt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20269);
/* harmony import */ var _open_socket_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75647);
/* harmony import */ var _retry_connect_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68620);
/* harmony import */ var _server_penalties_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58358);








/**
 * Returns a known_hosts line for each of the endpoint's host keys, with `name` as the host name. It makes one
 * handshake for each key, and never logs in.
 */
async function scanHostKeys(context, name) {
    const lines = [];
    let wanted;
    do {
        const { key, commonAlgorithms } = await fetchHostKey(context, wanted);
        lines.push((0,_host_keys_known_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .knownHostsLine */ .TZ)(name, key));
        wanted = commonAlgorithms.filter((algorithm) => (0,_transport_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .plainKeyTypeFor */ .Pb)(algorithm) !== (0,_public_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyTypeOf */ .zj)(key));
    } while (wanted.length > 0);
    return lines;
}
function fetchHostKey(context, wanted) {
    const { endpoint } = context;
    return (0,_retry_connect_js__WEBPACK_IMPORTED_MODULE_6__/* .retryConnect */ .r)(context, async (gateway, signal) => {
        const algorithms = (0,_transport_algorithms_js__WEBPACK_IMPORTED_MODULE_3__/* .algorithmsFor */ .iJ)(endpoint);
        const requested = (algorithms.HostKeyAlgorithms = wanted ?? algorithms.HostKeyAlgorithms);
        const attempt = new _transport_connect_attempt_js__WEBPACK_IMPORTED_MODULE_4__/* .ConnectAttempt */ .K(endpoint, await (0,_open_socket_js__WEBPACK_IMPORTED_MODULE_5__/* .openSocket */ .k)(endpoint, gateway, signal), algorithms);
        let key = Buffer.alloc(0);
        // The server has proved that it owns the key only when the handshake is complete.
        attempt.client.once('handshake', () => {
            const offered = attempt.serverHello.algorithms?.HostKeyAlgorithms ?? [];
            attempt.succeed({
                key,
                commonAlgorithms: requested.filter((algorithm) => offered.includes(algorithm)),
            });
            attempt.closeSocket();
        });
        const hostVerifier = (offered) => {
            key = (0,_certificates_certificate_js__WEBPACK_IMPORTED_MODULE_0__/* .plainKeyOf */ .ZF)(Buffer.from(offered));
            return true;
        };
        attempt.start({ hostVerifier, authHandler: [] }, signal);
        return attempt.result.finally(() => {
            context.penalties.charge(attempt.serverHello.versionLine, _server_penalties_js__WEBPACK_IMPORTED_MODULE_7__/* .PENALTY_MS */ .z.noLogin);
        });
    }, 'scan');
}


/***/ })

};
;