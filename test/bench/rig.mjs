import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createCgroup } from './cgroup.mjs';

export const ROUND_TRIP_MS = 40;
const PACKAGES = [
  'openssh-server',
  'openssh-client',
  'ruby-sshkit',
  'ruby-ed25519',
  'ruby-bcrypt-pbkdf',
  'capistrano',
  'fabric',
  'ansible-core',
  'pssh',
  'rsync',
  'zstd',
  'git',
  'time',
];

/** Installs the other tools, and returns their versions. */
export function installPeers() {
  const installed = execFileSync('dpkg-query', ['-W', '-f', '${db:Status-Status} ${Package}\n'], {
    encoding: 'utf8',
  });
  const missing = PACKAGES.filter((name) => !installed.includes(`installed ${name}\n`));
  if (missing.length > 0) {
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], options);
  }
  return execFileSync('dpkg-query', ['-W', '-f', '${Package} ${Version}, ', ...PACKAGES.slice(1, -1)], {
    encoding: 'utf8',
  });
}

/**
 * Creates an account, and starts an sshd and a relay that makes it look like 100 hosts, all on loopback.
 * Adds the clean-up functions to `stops`. The rig's `limited` is the same rig behind a link of `megabits`.
 */
export async function startRig(stops, { cli, megabits }) {
  const root = mkdtempSync(join(tmpdir(), 'salticid-bench-'));
  stops.push(() => {
    rmSync(root, { recursive: true, force: true });
  });
  chmodSync(root, 0o755);
  const path = (name) => join(root, name);
  const user = `salticid${randomBytes(4).toString('hex')}`;
  execFileSync('/usr/sbin/useradd', [
    '-m',
    '-k',
    '/dev/null',
    '-l',
    '-p',
    '*',
    '-d',
    path('home'),
    '-s',
    '/bin/bash',
    user,
  ]);
  stops.push(() => execFileSync('/usr/sbin/userdel', ['--force', user], { stdio: 'pipe' }));
  for (const key of ['key', 'host_key'])
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', path(key)]);

  const [serverPort, port, limitedPort] = [await freePort(), await freePort(), await freePort()];
  const addresses = Array.from({ length: 100 }, (_, index) => `127.0.1.${index + 1}`);
  const hostKey = readFileSync(path('host_key.pub'), 'utf8');
  const names = [
    `[127.0.0.1]:${serverPort}`,
    ...addresses.flatMap((address) => [`[${address}]:${port}`, `[${address}]:${limitedPort}`]),
  ];
  writeFileSync(path('known_hosts'), names.map((name) => `${name} ${hostKey}`).join(''));
  // All tools use the same key exchange. It is not Curve25519, which Debian's SSHKit lacks.
  writeFileSync(
    path('sshd_config'),
    `ListenAddress 127.0.0.1:${serverPort}\nHostKey ${path('host_key')}\nAuthorizedKeysFile ${path('key.pub')}\nStrictModes no\nPidFile none
MaxStartups 2000\nKexAlgorithms ecdh-sha2-nistp256\nSubsystem sftp internal-sftp\n`,
  );
  writeFileSync(
    path('ssh_config'),
    `User ${user}\nPort ${port}\nIdentityFile ${path('key')}\nIdentitiesOnly yes\nUserKnownHostsFile ${path('known_hosts')}
PreferredAuthentications publickey\nCiphers aes128-gcm@openssh.com\nBatchMode yes\n`,
  );
  mkdirSync('/run/sshd', { recursive: true });
  mkdirSync(path('client'));
  const [client, hosts] = ['client', 'hosts'].map((side) => createCgroup(stops, `${user}-${side}`));
  await start(stops, hosts.enter(['/usr/sbin/sshd', '-D', '-e', '-f', path('sshd_config')]));
  const routes = addresses.flatMap((address) =>
    [port, limitedPort].map((relayPort) => ({
      from: { host: address, port: relayPort },
      // The server sees this address as the client's, which tells a command which host it is on.
      to: { host: '127.0.0.1', port: serverPort, localAddress: address },
      limited: relayPort === limitedPort,
    })),
  );
  const network = await startRelay(stops, { routes, megabits, client, hostCgroups: [hosts.path] });

  const behind = (relayPort) => ({
    ...network,
    stops,
    cli,
    path,
    user,
    addresses,
    direct: `${user}@127.0.0.1:${serverPort}`,
    hosts: (count) => addresses.slice(0, count).map((address) => `${user}@${address}:${relayPort}`),
    ssh: `ssh -F ${path('ssh_config')} -p ${relayPort}`,
  });
  return { ...behind(port), limited: behind(limitedPort) };
}

/** Starts relay.mjs, and returns the parts of a rig that `measure` needs. */
export async function startRelay(stops, { routes, megabits, client, hostCgroups }) {
  const options = { routes, roundTripMs: ROUND_TRIP_MS, megabits, cgroups: [client.path, ...hostCgroups] };
  const command = [process.execPath, join(import.meta.dirname, 'relay.mjs'), JSON.stringify(options)];
  const relay = await start(stops, command, 'ipc');
  return {
    client,
    hostCgroups,
    /** Gives the relay's counts so far, and sets its mode: `delay` or `lock-step`. */
    askRelay: async (mode) => {
      relay.send(mode);
      return (await once(relay, 'message'))[0];
    },
  };
}

async function start(stops, [command, ...args], ...moreStdio) {
  const child = spawn(command, args, { stdio: ['ignore', 'inherit', 'pipe', ...moreStdio] });
  stops.push(() => child.kill());
  const [said] = await once(child.stderr, 'data');
  if (!String(said).includes('listening')) throw new Error(`${command} did not start: ${said}`);
  child.stderr.resume();
  return child;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
