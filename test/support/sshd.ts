import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, inject } from 'vitest';
import { endTree } from './processes.js';
import { makeKey, scratch } from './scratch.js';

export const user = inject('user');
export const deployKey = makeKey();

const stops: (() => unknown)[] = [];
afterAll(() => Promise.all(stops.map((stop) => stop())));

export function stopAfterAll(stop: () => unknown) {
  stops.push(stop);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a server on a free port, trying another if something took that one first. */
export async function startDaemon(command: string, argsFor: (port: number) => string[], ready: string) {
  for (;;) {
    const port = await freePort();
    const child = spawn(command, argsFor(port), { stdio: ['ignore', 'ignore', 'pipe'] });
    stopAfterAll(() => endTree(child));
    let log = '';
    const started = await new Promise((resolve) => {
      child.on('close', () => {
        resolve(false);
      });
      child.stderr.on('data', (chunk: Buffer) => {
        log += chunk.toString();
        if (log.includes(ready)) resolve(true);
      });
    });
    if (started) return { port, log: () => log };
    if (!log.includes('already in use')) throw new Error(`${command} did not start: ${log}`);
  }
}

/** A real OpenSSH server on loopback, which lasts for the test file. Its sessions get a `~` of their own,
 * but start in the account's real home: write to no relative path.
 */
export async function startSshd({
  config = [] as string[],
  env = '',
  authorized = [deployKey.public],
  hostKeys = [makeKey()],
} = {}) {
  const home = scratch({ authorized_keys: authorized.join('\n') });
  // The first value of an option counts, so a test's own come first.
  const lines = [
    ...config,
    ...hostKeys.map(({ path }) => `HostKey ${path}`),
    `AuthorizedKeysFile ${home}/authorized_keys`,
    `SetEnv HOME=${home} ${env}`,
    'ListenAddress 127.0.0.1',
    'PidFile none',
    'StrictModes no',
    'PermitUserRC no',
    'PasswordAuthentication no',
    'KbdInteractiveAuthentication no',
    'LogLevel VERBOSE',
  ];
  writeFileSync(join(home, 'sshd_config'), lines.join('\n'));
  const args = (port: number) => ['-D', '-e', '-p', String(port), '-f', join(home, 'sshd_config')];
  const { port, log } = await startDaemon('/usr/sbin/sshd', args, 'Server listening');
  const knownAt = (otherPort: number) => `[127.0.0.1]:${otherPort} ${hostKeys[0].public}`;
  return {
    port,
    home,
    hostKey: hostKeys[0],
    address: `${user}@127.0.0.1:${port}`,
    knownHosts: knownAt(port),
    knownAt,
    log,
    count: (text: string) => log().split(text).length - 1,
  };
}

export type Sshd = Awaited<ReturnType<typeof startSshd>>;

/** The settings that reach these servers. */
export function reach(...servers: { address: string; knownHosts: string }[]) {
  return {
    hosts: servers.map(({ address }) => address).join(','),
    key: deployKey.text,
    'known-hosts': servers.map(({ knownHosts }) => knownHosts).join('\n'),
  };
}
