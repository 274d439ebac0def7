"use strict";
exports.id = 5436;
exports.ids = [5436];
exports.modules = {

/***/ 25436:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runLocally: () => (/* binding */ runLocally)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92969);
/* harmony import */ var _shell_protocol_run_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21200);
/* harmony import */ var _shell_protocol_wait_for_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49399);
/* harmony import */ var _shell_wait_for_script_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38885);






const START_TIMEOUT_MS = 30_000;
const CREDENTIAL_VARIABLE = /^(?:INPUT|SALTICID)_(?:.*[-_])?(?:KEY|PASSPHRASE|PASSWORD|TOKEN|SECRETS)$/;
/** Runs scripts on this machine with the protocol used for hosts, so they end, fail and stop the same way. */
async function runLocally(request) {
    return (0,_shell_protocol_run_script_js__WEBPACK_IMPORTED_MODULE_3__/* .runScript */ .j)(await startLocalShell(), request, START_TIMEOUT_MS, startLocalShell);
}
async function startLocalShell() {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('sh', ['-c', _shell_wait_for_script_js__WEBPACK_IMPORTED_MODULE_5__/* .EXEC_WAITING_SHELL */ .vl], {
        // Local commands, such as a build, must not see the deploy key or our other credentials.
        env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !CREDENTIAL_VARIABLE.test(name))),
        // Start a new process group, as sshd does.
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const channel = new node_stream__WEBPACK_IMPORTED_MODULE_1__.Duplex({
        emitClose: false,
        read: () => child.stdout.resume(),
        write: (chunk, _, done) => child.stdin.write(chunk, () => {
            done();
        }),
        final: (done) => {
            child.stdin.end();
            done();
        },
    });
    for (const stream of [child.stdin, channel])
        stream.on('error', () => undefined);
    child.stdout.on('data', (chunk) => channel.push(chunk) || child.stdout.pause());
    child.stdout.on('close', () => channel.push(null));
    const exited = new Promise((resolve) => {
        child.on('error', resolve).on('exit', (code, signal) => {
            resolve(channel.emit('exit', code, signal));
        });
    });
    channel.on('end', () => void exited.then(() => channel.emit('close')));
    const close = () => {
        for (const stream of [child.stdin, child.stdout, child.stderr])
            stream.destroy();
    };
    const shell = Object.assign(channel, { stderr: child.stderr, close });
    return (0,_shell_protocol_wait_for_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .waitForShell */ .nk)(shell, new AbortController().signal, false, START_TIMEOUT_MS).catch(() => {
        throw new _errors_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e("h.local needs sh on this machine's PATH. On Windows, add the bin folder of Git.");
    });
}


/***/ })

};
;