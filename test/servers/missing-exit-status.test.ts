import type { ServerChannel } from 'ssh2';
import { expect, test } from 'vitest';
import { generateDemoKey, startDemoServer } from '../../src/demo/server.js';
import { cli } from '../support/program.js';
import { stopAfterAll } from '../support/sshd.js';

// These tests use a fake server, because OpenSSH always sends an exit status.
async function runAgainst(onScript: (channel: ServerChannel) => void, settings = {}) {
  const key = generateDemoKey();
  const { port, publicKey, close } = await startDemoServer(key.parsed, (client) => {
    client.on('session', (accept) => {
      accept().on('exec', (start) => {
        const channel = start();
        for (const stream of [channel, channel.stderr]) stream.write('salticid-ready 1\n');
        channel.once('data', () => {
          onScript(channel);
        });
      });
    });
  });
  stopAfterAll(close);
  return cli({
    hosts: `127.0.0.1:${port}`,
    key: key.private,
    'known-hosts': `[127.0.0.1]:${port} ${publicKey}`,
    exec: 'true',
    ...settings,
  });
}

test('a missing exit status is never success', async () => {
  const { status, host } = await runAgainst((channel) => channel.end('done\n'));
  expect(status).toBe(1);
  expect(host.error).toMatchObject({
    message: expect.stringContaining('without an exit status'),
    output: 'done',
  });
});

test('a stop that the host ignores does not hang the run', async () => {
  const { status, host } = await runAgainst(() => undefined, { timeout: '100ms' });
  expect(status).toBe(1);
  expect(host.error.message).toContain('did not confirm that it had stopped');
});
