"use strict";
exports.id = 7923;
exports.ids = [7923];
exports.modules = {

/***/ 37923:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startDemoHosts: () => (/* binding */ startDemoHosts)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/release/src/installation.js
var installation = __webpack_require__(50345);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./.build/node_modules/ssh2/lib/index.js
var lib = __webpack_require__(60423);
;// CONCATENATED MODULE: ./.build/release/src/demo/server.js



function generateDemoKey() {
    for (;;) {
        const pair = lib.utils.generateKeyPairSync('ed25519');
        const parsed = lib.utils.parseKey(pair.private);
        // Retry if the key starts with a zero byte: ssh2 drops that byte, and then cannot parse its own output.
        if (!(parsed instanceof Error))
            return { ...pair, parsed };
    }
}
/** Starts an SSH server on loopback that accepts one key, and passes each logged-in client to `serve`. */
async function startDemoServer(allowed, serve) {
    const hostKey = generateDemoKey();
    const ssh = new lib.Server({ hostKeys: [hostKey.private] }, (client) => {
        client.on('error', () => undefined);
        client.on('authentication', (attempt) => {
            if (attempt.method === 'publickey' && isValidAttempt(attempt, allowed))
                attempt.accept();
            else
                attempt.reject(['publickey']);
        });
        client.on('ready', () => {
            serve(client);
        });
    });
    const sockets = new Set();
    const listener = (0,external_node_net_.createServer)({ noDelay: true }, (socket) => {
        sockets.add(socket);
        ssh.injectSocket(socket);
    }).listen(0, '127.0.0.1');
    await (0,external_node_events_.once)(listener, 'listening');
    return {
        port: listener.address().port,
        publicKey: hostKey.public,
        close: () => {
            listener.close();
            for (const socket of sockets)
                socket.destroy();
        },
    };
}
/**
 * Checks a public key login attempt. An attempt without a signature only asks whether the key is acceptable,
 * and ssh2 does not log the client in for it.
 */
function isValidAttempt({ key, signature, blob, hashAlgo }, allowed) {
    if (!key.data.equals(allowed.getPublicSSH()))
        return false;
    // `verify` returns an Error, which is truthy, when it cannot check at all.
    return (!signature || (blob !== undefined && allowed.verify(blob, signature, hashAlgo) === true));
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./.build/release/src/demo/services.js


/** Acts as a gateway. Only it can resolve the demo hosts' names, and it refuses any other destination. */
function serveAsGateway(ports, client) {
    client.on('tcpip', (accept, reject, { destIP }) => {
        const port = ports.get(destIP);
        if (port === undefined) {
            reject();
            return;
        }
        const channel = accept();
        const socket = (0,external_node_net_.connect)({ host: '127.0.0.1', port, noDelay: true });
        for (const side of [socket, channel])
            side.on('error', () => socket.destroy());
        channel.pipe(socket).pipe(channel);
    });
}
/** Acts as a host with `home` as its home folder. Adds a promise for each command's exit to `running`. */
function serveAsHost(home, running, client) {
    client.on('session', (acceptSession) => {
        acceptSession().on('exec', (accept, _reject, { command }) => {
            running.push(spawnCommand(command, home, accept()));
        });
    });
}
function spawnCommand(command, home, channel) {
    // `detached` gives the command its own process group, as sshd does. Stopping a command kills the group.
    const child = (0,external_node_child_process_.spawn)('sh', ['-c', command], {
        cwd: home,
        env: { HOME: home, PATH: process.env.PATH, SystemRoot: process.env.SystemRoot },
        detached: process.platform !== 'win32',
    });
    for (const stream of [channel, child.stdin])
        stream.on('error', () => undefined);
    channel.pipe(child.stdin);
    child.stdout.on('data', (chunk) => channel.writable && channel.write(chunk));
    child.stderr.on('data', (chunk) => channel.writable && channel.stderr.write(chunk));
    child.on('error', (error) => channel.stderr.write(`The demo needs sh on the PATH: ${error.message}\n`));
    child.on('exit', (code, signal) => {
        if (signal)
            channel.exit(signal);
        else
            channel.exit(code ?? 1);
    });
    child.on('close', () => channel.end());
    return new Promise((resolve) => {
        child.on('exit', resolve).on('error', resolve);
    }).then(() => undefined);
}

;// CONCATENATED MODULE: ./.build/release/src/demo/hosts.js







const HOSTS = ['web1', 'web2', 'web3'];
const COMMAND_EXIT_TIMEOUT_MS = 1000;
/** Starts a gateway and three hosts in this process, with newly generated keys and temporary home folders. */
async function startDemoHosts(tasks) {
    const root = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'salticid-demo-'));
    const [deployKey, gatewayKey] = [generateDemoKey(), generateDemoKey()];
    const running = [];
    const hosts = new Map();
    for (const name of HOSTS) {
        const home = (0,external_node_path_.join)(root, name);
        (0,external_node_fs_.mkdirSync)(home);
        hosts.set(name, await startDemoServer(deployKey.parsed, serveAsHost.bind(undefined, home, running)));
    }
    const ports = new Map([...hosts].map(([name, { port }]) => [name, port]));
    const gateway = await startDemoServer(gatewayKey.parsed, serveAsGateway.bind(undefined, ports));
    const servers = new Map([...hosts, [`[127.0.0.1]:${gateway.port}`, gateway]]);
    return {
        introduction: `Demo: recipes/examples/demo.ts on ${HOSTS.length} temporary hosts behind a gateway, all on this machine.`,
        settings: {
            task: tasks.length > 0 ? tasks : ['setup', 'deploy'],
            recipes: [(0,installation/* distPath */.eJ)('demo-recipe.ts')],
            hosts: HOSTS,
            user: 'demo',
            key: deployKey.private,
            gateway: [`127.0.0.1:${gateway.port}`],
            gatewayKey: gatewayKey.private,
            knownHosts: [...servers].map(([name, { publicKey }]) => `${name} ${publicKey}\n`).join(''),
        },
        close: async () => {
            for (const server of servers.values())
                server.close();
            await Promise.race([Promise.all(running), (0,promises_.setTimeout)(COMMAND_EXIT_TIMEOUT_MS, undefined, { ref: false })]);
            (0,external_node_fs_.rmSync)(root, { recursive: true, force: true, maxRetries: 3 });
        },
    };
}


/***/ })

};
;