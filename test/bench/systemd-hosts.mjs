// Throw-away hosts with real systemd. Each has a network of its own, so all can use the same ports. SSH comes
// in through a socket file.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync, openSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cgroupPath } from './cgroup.mjs';
import { freePort, startRelay } from './rig.mjs';

const PROJECT = join(import.meta.dirname, '../..');
const BOOT_TIMEOUT_MS = 300_000;

/**
 * Boots the hosts behind a relay of their own, and returns a rig for them. Its `machines` can run commands on each
 * host.
 */
export async function bootHosts(rig, count) {
  execFileSync('sh', [join(PROJECT, '.ci/install-for-hosts')], { stdio: 'inherit' });
  const machines = await Promise.all(Array.from({ length: count }, () => bootHost(rig)));
  const port = await freePort();
  const addresses = rig.addresses.slice(0, count);
  const hostKey = readFileSync(rig.path('host_key.pub'), 'utf8');
  for (const address of addresses) appendFileSync(rig.path('known_hosts'), `[${address}]:${port} ${hostKey}`);
  const network = await startRelay(rig.stops, {
    routes: machines.map(({ root }, index) => ({
      from: { host: addresses[index], port },
      to: { path: `${root}/run/bench-ssh` },
    })),
    client: rig.client,
    hostCgroups: machines.map(({ name }) => cgroupPath(name)),
  });
  const hosts = (most) => addresses.slice(0, most).map((address) => `deployer@${address}:${port}`);
  return { ...rig, ...network, machines, hosts };
}

async function bootHost(rig) {
  const name = `salticid-bench-${randomBytes(4).toString('hex')}`;
  const folder = rig.path(name);
  for (const [path, text] of Object.entries(hostFiles(rig))) {
    mkdirSync(dirname(`${folder}/files${path}`), { recursive: true });
    writeFileSync(`${folder}/files${path}`, text, { mode: path.endsWith('host_key') ? 0o600 : 0o644 });
  }
  const packages = realpathSync(join(PROJECT, 'node_modules/.cache/host-packages'));
  const boot = [join(PROJECT, 'test/support/boot-host.sh'), folder, name, dirname(dirname(process.execPath))];
  const child = spawn(
    'unshare',
    ['--mount', '--net', 'sh', '-ec', 'ip link set lo up; exec sh "$@"', 'sh', ...boot, packages],
    { stdio: ['pipe', 'ignore', openSync(`${folder}/errors`, 'w')] },
  );
  const nspawnId = () => readFileSync(`${folder}/pid`, 'utf8').trim();
  rig.stops.push(() => {
    // The script also stops the host when its input closes, but by then an exit may have removed its folder.
    if (child.exitCode === null) spawnSync('kill', [nspawnId()]);
    child.stdin.destroy();
  });

  const deadline = Date.now() + BOOT_TIMEOUT_MS;
  for (;;) {
    try {
      const nspawn = nspawnId();
      const machine = enter(readFileSync(`/proc/${nspawn}/task/${nspawn}/children`, 'utf8').trim());
      machine.run('systemctl is-active multi-user.target; test -S /run/bench-ssh');
      return { name, ...machine };
    } catch (cause) {
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`A host did not boot: ${readFileSync(`${folder}/errors`, 'utf8')}`, { cause });
      await sleep(200);
    }
  }
}

function enter(init) {
  const all = ['--target', init, '--mount', '--pid', '--uts', '--ipc', '--net', '--cgroup', '--root', '--wd'];
  const env = { PATH: '/usr/local/bin:/usr/sbin:/usr/bin' };
  return {
    /** The host's `/`, as this machine sees it. */
    root: `/proc/${init}/root`,
    /** Runs a script as root on the host, and returns its output. */
    run: (script) =>
      execFileSync('nsenter', [...all, 'sh', '-ec', script], { env, stdio: 'pipe' }).toString(),
    /** Starts a program of this machine in the host's network. Its CPU time does not count as the host's. */
    visit: (...command) =>
      spawn('nsenter', ['--target', init, '--net', ...command], {
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
      }),
  };
}

function hostFiles(rig) {
  return {
    '/etc/ssh/test_host_key': readFileSync(rig.path('host_key')),
    '/etc/ssh/test_authorized_keys': readFileSync(rig.path('key.pub')),
    '/etc/ssh/test_config': `HostKey /etc/ssh/test_host_key
AuthorizedKeysFile /etc/ssh/test_authorized_keys
KexAlgorithms ecdh-sha2-nistp256
Subsystem sftp internal-sftp\n`,
    // boot-host.sh enables this unit.
    '/etc/systemd/system/test-sshd.service': `[Unit]\nWants=bench-ssh.socket
[Service]\nType=oneshot\nExecStart=mkdir -p /run/sshd
[Install]\nWantedBy=multi-user.target\n`,
    '/etc/systemd/system/bench-ssh.socket': '[Socket]\nListenStream=/run/bench-ssh\nAccept=yes\n',
    // As under a listening sshd, what a session started may outlive it.
    '/etc/systemd/system/bench-ssh@.service': `[Service]
ExecStart=-/usr/sbin/sshd -i -f /etc/ssh/test_config
StandardInput=socket\nStandardError=journal\nKillMode=process\n`,
    '/etc/sudoers.d/deployer': 'Defaults:deployer !fqdn\ndeployer ALL=(ALL) NOPASSWD: ALL\n',
    '/etc/apt/sources.list': 'deb [trusted=yes] file:/opt/packages ./\n',
    '/etc/apt/apt.conf.d/no-recommends': 'APT::Install-Recommends "false";\n',
  };
}
