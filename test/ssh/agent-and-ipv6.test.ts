import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { agentIdentities } from '../../src/ssh/keys/agent.js';
import { cli } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { deployKey, reach, startSshd, user } from '../support/sshd.js';

const hasIPv6 = Object.values(networkInterfaces()).some((all) =>
  all?.some(({ address }) => address === '::1'),
);
const server = await startSshd({ config: hasIPv6 ? ['ListenAddress ::1'] : [] });

test.runIf(hasIPv6)('a host and its gateway are reached over IPv6', async () => {
  const place = `[::1]:${server.port}`;
  const { status, log } = await cli({
    hosts: `ssh://${place}`,
    gateway: place,
    user,
    key: deployKey.text,
    'known-hosts': `${place} ${server.hostKey.public}`,
    exec: 'echo "from ${SSH_CONNECTION%% *}"',
  });
  expect(status, log).toBe(0);
  expect(log).toContain('from ::1');
});

test('an ssh-config of one line names the agent that logs in and is forwarded', async () => {
  const socket = join(scratch(), 'my agent');
  const agent = spawn('ssh-agent', ['-D', '-a', socket]);
  onTestFinished(() => void agent.kill());
  await once(agent.stdout, 'data');
  execFileSync('ssh-add', ['-q', deployKey.path], { env: { ...process.env, SSH_AUTH_SOCK: socket } });
  const { status, log } = await cli({
    ...reach(server),
    key: undefined,
    'ssh-config': `IdentityAgent "${socket}"`,
    'forward-agent': 'true',
    exec: 'ssh-add -l',
  });
  expect(status, log).toBe(0);
  expect(log).toContain(deployKey.fingerprint);
});

test('an agent that stays silent is given up', async () => {
  const path = join(scratch(), 'agent');
  const silent = createServer().listen(path);
  await once(silent, 'listening');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const listing = agentIdentities(path);
  const [socket] = (await once(silent, 'connection')) as [Socket];
  onTestFinished(() => {
    vi.useRealTimers();
    socket.destroy();
    silent.close();
  });
  vi.advanceTimersByTime(10_000);
  await expect(listing).rejects.toThrow('no answer');
});
