"use strict";
exports.id = 972;
exports.ids = [972];
exports.modules = {

/***/ 3972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanKeys: () => (/* binding */ scanKeys)
/* harmony export */ });
/* harmony import */ var _known_hosts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(507);
/* harmony import */ var _open_socket_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8228);
/* harmony import */ var _persist_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9098);
/* harmony import */ var _public_key_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8639);
/* harmony import */ var _transport_algorithms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3456);
/* harmony import */ var _transport_session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8447);






/** A known_hosts line under `name` for each of the endpoint's keys. Each takes a handshake, and none a login. */
async function scanKeys(approach, name) {
    const lines = [];
    let wanted;
    do {
        const { key, shared } = await handshake(approach, wanted);
        lines.push((0,_known_hosts_js__WEBPACK_IMPORTED_MODULE_0__/* .knownHostsLine */ .TZ)(name, key));
        wanted = shared.filter((algorithm) => (0,_public_key_js__WEBPACK_IMPORTED_MODULE_3__/* .keyTypeFor */ .hp)(algorithm) !== (0,_public_key_js__WEBPACK_IMPORTED_MODULE_3__/* .keyTypeOf */ .zj)(key));
    } while (wanted.length > 0);
    return lines;
}
function handshake(approach, wanted) {
    const { endpoint } = approach;
    return (0,_persist_js__WEBPACK_IMPORTED_MODULE_2__/* .persist */ .Z)(approach, async (gateway, giveUp) => {
        const algorithms = (0,_transport_algorithms_js__WEBPACK_IMPORTED_MODULE_4__/* .algorithmsFor */ .iJ)(endpoint);
        const asked = (algorithms.HostKeyAlgorithms = wanted ?? algorithms.HostKeyAlgorithms);
        const session = new _transport_session_js__WEBPACK_IMPORTED_MODULE_5__/* .Session */ .N(endpoint, await (0,_open_socket_js__WEBPACK_IMPORTED_MODULE_1__/* .openSocket */ .k)(endpoint, gateway, giveUp), algorithms);
        let key = Buffer.alloc(0);
        // Only now has the server proved that it holds the key.
        session.client.once('handshake', () => {
            const offered = session.opening.offer?.HostKeyAlgorithms ?? [];
            session.succeed({ key, shared: asked.filter((algorithm) => offered.includes(algorithm)) });
            session.hangUp();
        });
        const hostVerifier = (offered) => {
            key = Buffer.from(offered);
            return true;
        };
        session.start({ hostVerifier, authHandler: [] }, giveUp);
        return session.outcome;
    });
}


/***/ })

};
;