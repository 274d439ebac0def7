import { createHash, randomBytes } from 'node:crypto';
import { ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { describe, expect, test, vi } from 'vitest';
import { addMlKem } from '../../src/ssh/transport/hybrid-exchange.js';
import { tryConnect } from '../support/network.js';
import { hasOpenSsh10, openSsh10 } from '../support/openssh.js';
import { runnerNode, runTask } from '../support/program.js';
import { deployKey, settingsFor, startSshd } from '../support/sshd.js';

const ML_KEM = 'mlkem768x25519-sha256';

describe.skipIf(!hasOpenSsh10)('with OpenSSH 10', () => {
  test.each([
    ["this Node's", process.execPath],
    ["Node 24's", runnerNode],
  ])('%s ML-KEM reaches a hardened host, and its data survives many new key exchanges', async (_, node) => {
    const config = [`KexAlgorithms ${ML_KEM},sntrup761x25519-sha512`, 'RekeyLimit 16K', 'LogLevel DEBUG1'];
    const server = await startSshd({ openSsh: openSsh10, config });
    const text = randomBytes(20_000).toString('hex');
    const { value, log } = await runTask(
      { ...settingsFor(server), gateway: server.address, quiet: 'true' },
      `const text = (await import('node:fs')).readFileSync('text', 'utf8');
      for (let round = 0; round < 8; round++) if ((await h.exec('cat', { stdin: text })).stdout !== text) return round;
      return 'intact';`,
      { node, files: { text } },
    );
    expect(value, log).toBe('intact');
    await expect.poll(() => server.count(`kex: algorithm: ${ML_KEM}`)).toBeGreaterThan(8);
  });

  test('ML-KEM is preferred, unless ssh_config rules it out', async () => {
    const server = await startSshd({ openSsh: openSsh10, config: ['LogLevel DEBUG1'] });
    for (const sshConfig of ['none', 'KexAlgorithms -mlkem*']) {
      const typed = { key: deployKey.text, knownHosts: server.knownHosts, sshConfig };
      expect(await tryConnect(server.address, typed)).toBe('connected');
    }
    await expect
      .poll(() => server.log().match(/(?<=kex: algorithm: )\S+/g))
      .toEqual([ML_KEM, 'curve25519-sha256']);
  });
});

// One exchange in 256 has a secret that starts with a zero, which a test against a server would seldom meet.
test.each([
  ['starts with a zero', Buffer.alloc(31, 1), Buffer.from([0, ...Buffer.alloc(31, 1)])],
  ['has its top bit set', Buffer.from([0, ...Buffer.alloc(32, 200)]), Buffer.alloc(32, 200)],
])('an X25519 secret that %s is hashed as 32 bytes', async (_, fromSsh2, hashed) => {
  const [start, onError] = [vi.fn(), vi.fn()];
  const x25519 = { start, getPublicKey: () => Buffer.alloc(32), computeSecret: () => fromSsh2 };
  const exchange = addMlKem({ ...x25519, convertPublicKey: (key) => key }, onError);
  exchange.start();
  expect(exchange.computeSecret(Buffer.alloc(1120))).toBeInstanceOf(Error);
  await expect.poll(() => start.mock.calls).toHaveLength(1);

  const { cipherText, sharedSecret } = ml_kem768.encapsulate(exchange.getPublicKey().subarray(0, -32));
  const reply = Buffer.concat([cipherText, Buffer.alloc(32)]);
  expect(exchange.computeSecret(reply)).toEqual(
    createHash('sha256').update(sharedSecret).update(hashed).digest(),
  );
  expect(exchange.computeSecret(reply.subarray(1))).toBeInstanceOf(Error);
  expect(onError).not.toHaveBeenCalled();
});
