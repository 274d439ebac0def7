import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isRoot } from './accounts.js';
import { startNspawn } from './nspawn.js';
import { makeKey, scratch } from './scratch.js';
import { relayTo } from './socket-relay.js';
import { deployKey, freePort } from './sshd.js';

const PACKAGES = resolve('node_modules/.cache/host-packages');

const APT_FILES = {
  '/etc/apt/sources.list': 'deb [trusted=yes] file:/opt/packages ./\n',
  '/etc/apt/apt.conf.d/no-recommends': 'APT::Install-Recommends "false";\n',
};

const SSH_SOCKET_FILES = {
  '/etc/systemd/system/test-ssh.socket': '[Socket]\nListenStream=/mnt/sockets/ssh\n',
  '/etc/systemd/system/test-ssh.service':
    '[Service]\nExecStart=/lib/systemd/systemd-socket-proxyd 127.0.0.1:22\n',
};

/** An address that is reserved for documentation. It exists only inside an isolated host. */
export const PUBLIC_ADDRESS = '203.0.113.7';

/** Whether this machine can boot a systemd host. If not, the reason is printed, and in CI it is an error. */
export const canBootHosts = checkMachine();

export type SystemdHost = Awaited<ReturnType<typeof bootHost>>;

/**
 * Boots a throw-away host with real systemd and sshd, which runs until the test file ends. Its account,
 * `deployer`, has sudo. Its apt offers only what .ci/install-for-hosts fetched.
 *
 * The host shares this machine's network, so everything in it must listen on a free port of 127.0.0.1. With
 * `frameworks`, it starts with Rails, Django, Laravel, PostgreSQL and Redis installed, and none of them running.
 */
export async function bootHost({ frameworks = false } = {}) {
  const [port, httpsPort, hostKey] = [await freePort(), await freePort(), makeKey()];
  const files = Object.entries({ ...sshFiles(port, hostKey.text), ...(await packageFiles(httpsPort)) });
  const folder = scratch(Object.fromEntries(files.map(([path, text]) => [`files${path}`, text])));
  if (frameworks) symlinkSync(realpathSync(join(PACKAGES, 'frameworks')), join(folder, 'installed'));
  const nodePrefix = dirname(dirname(process.execPath));
  const { run, reboot } = await startNspawn(
    'test/support/boot-host.sh',
    folder,
    [nodePrefix, realpathSync(PACKAGES)],
    'systemctl is-active test-sshd',
  );
  const knownHosts = `[127.0.0.1]:${port} ${hostKey.public}`;
  return { address: `deployer@127.0.0.1:${port}`, knownHosts, httpsPort, run, reboot };
}

/**
 * Boots such a host with a network of its own, which has no way out. All its ports are free, so its packages
 * keep their own settings. Beside loopback it has the address `PUBLIC_ADDRESS`.
 */
export async function bootIsolatedHost() {
  const hostKey = makeKey();
  const files = Object.entries({ ...sshFiles(22, hostKey.text), ...APT_FILES, ...SSH_SOCKET_FILES });
  const folder = scratch(Object.fromEntries(files.map(([path, text]) => [`files${path}`, text])));
  mkdirSync(join(folder, 'sockets'));
  const { run, reboot } = await startNspawn(
    'test/support/boot-host.sh',
    folder,
    [
      dirname(dirname(process.execPath)),
      realpathSync(PACKAGES),
      '--private-network',
      `--bind=${folder}/sockets:/mnt/sockets`,
    ],
    `systemctl is-active test-sshd; systemctl start test-ssh.socket
    ip address replace ${PUBLIC_ADDRESS}/32 dev lo scope global`,
  );
  const { port } = await relayTo(join(folder, 'sockets/ssh'));
  const knownHosts = `[127.0.0.1]:${port} ${hostKey.public}`;
  /** Resolves to a port of this machine that leads to a port of the host. */
  const reach = async (hostPort: number) => {
    await run(`systemd-run --quiet --socket-property=ListenStream=/mnt/sockets/${hostPort} \\
      /lib/systemd/systemd-socket-proxyd ${PUBLIC_ADDRESS}:${hostPort}`);
    return (await relayTo(join(folder, `sockets/${hostPort}`))).port;
  };
  return { address: `deployer@127.0.0.1:${port}`, knownHosts, run, reboot, reach };
}

function sshFiles(port: number, hostKey: string) {
  return {
    '/etc/ssh/test_host_key': hostKey,
    '/etc/ssh/test_authorized_keys': deployKey.public,
    '/etc/ssh/test_config': `ListenAddress 127.0.0.1:${port}
HostKey /etc/ssh/test_host_key
AuthorizedKeysFile /etc/ssh/test_authorized_keys
AllowUsers deployer
StrictModes no
PasswordAuthentication no
KbdInteractiveAuthentication no`,
    '/etc/systemd/system/test-sshd.service': `[Service]
Type=notify
RuntimeDirectory=sshd
ExecStartPre=chmod 600 /etc/ssh/test_host_key
ExecStart=/usr/sbin/sshd -D -f /etc/ssh/test_config
[Install]
WantedBy=multi-user.target`,
    '/etc/sudoers.d/deployer': 'Defaults:deployer !fqdn\ndeployer ALL=(ALL) NOPASSWD: ALL\n',
  };
}

/** The packages' own settings would listen on every address, so these are in place before they are installed. */
async function packageFiles(httpsPort: number) {
  return {
    ...APT_FILES,
    '/etc/nginx/sites-available/default': `server { listen 127.0.0.1:${await freePort()} default_server; }\n`,
    // With local_certs, Caddy signs its own certificates and asks no certificate authority.
    '/etc/caddy/Caddyfile': `{
	admin 127.0.0.1:${await freePort()}
	default_bind 127.0.0.1
	http_port ${await freePort()}
	https_port ${httpsPort}
	auto_https disable_redirects
	local_certs
	skip_install_trust
}
`,
  };
}

function checkMachine() {
  const reason = whyHostsCannotBoot();
  if (reason && process.env.CI) throw new Error(`In CI the tests must boot systemd hosts, but ${reason}.`);
  if (reason) console.warn(`The tests on real systemd are skipped, because ${reason}.`);
  return reason === undefined;
}

function whyHostsCannotBoot() {
  if (process.platform !== 'linux' || !isRoot) return 'they need root on Linux';
  if (!existsSync(join(PACKAGES, 'contents')))
    return '.ci/install has not downloaded their packages with apt';
  const probe = `systemd-nspawn --version; mount -t tmpfs tmpfs "$0"; cd "$0"; mkdir upper work merged
    mount -t overlay -o lowerdir=/etc,upperdir=upper,workdir=work overlay merged
    [ -w /sys/fs/cgroup/cgroup.procs ] || [ -w /sys/fs/cgroup/unified/cgroup.procs ] || { echo no writable cgroups >&2; exit 1; }`;
  const { status, stderr } = spawnSync('unshare', [
    '--mount',
    '--pid',
    '--fork',
    'sh',
    '-ec',
    probe,
    scratch(),
  ]);
  return status === 0 ? undefined : `this machine does not allow a container: ${String(stderr).trim()}`;
}
