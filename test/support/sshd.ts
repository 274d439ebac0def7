import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, inject } from 'vitest';
import { freePort } from './free-port.js';
import { openSsh10, systemOpenSsh } from './openssh.js';
import { killProcessTree } from './processes.js';
import { makeKey, scratch } from './scratch.js';

export { freePort };
export const user = inject('user');
export const deployKey = makeKey();

/** More lines of sshd_config, for a test file that runs the tests of another on a different kind of server. */
export const configOfEveryServer: string[] = [];

const cleanUps: (() => unknown)[] = [];
afterAll(() => Promise.all(cleanUps.map((stop) => stop())));

export function stopAfterAll(stop: () => unknown) {
  cleanUps.push(stop);
}

/** Starts a server on a free port, and waits until it logs `ready`. Tries again if the port was taken. */
export async function startDaemon(command: string, argsFor: (port: number) => string[], ready: string) {
  for (;;) {
    const port = await freePort();
    const child = spawn(command, argsFor(port), { stdio: ['ignore', 'ignore', 'pipe'] });
    stopAfterAll(() => killProcessTree(child));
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

/**
 * Starts a real OpenSSH server on loopback, which runs until the test file ends. Its sessions get a temporary
 * `~`, but start in the account's real home, so a test must not write to a relative path.
 */
export async function startSshd({
  config = [] as string[],
  env = '',
  authorized = [deployKey.public],
  hostKeys = [makeKey()],
  openSsh = process.env.TEST_OPENSSH_10 ? openSsh10 : systemOpenSsh,
} = {}) {
  const home = scratch({ authorized_keys: authorized.join('\n') });
  // sshd uses the first value of an option, so the test's own options come first.
  const lines = [
    ...config,
    ...configOfEveryServer,
    ...openSsh.config,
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
  const { port, log } = await startDaemon(openSsh.sshd, args, 'Server listening');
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

/** Returns the settings that select these servers, trust their keys and log in to them. */
export function settingsFor(...servers: { address: string; knownHosts: string }[]) {
  return {
    hosts: servers.map(({ address }) => address).join(','),
    key: deployKey.text,
    'known-hosts': servers.map(({ knownHosts }) => knownHosts).join('\n'),
    // The default of 30 s can be too short on a busy machine.
    'connect-timeout': '2m',
  };
}
