import { createHmac, randomBytes } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import type { Endpoint } from '../../src/ssh/endpoint.js';
import { HostKeySearch } from '../../src/ssh/host-keys/host-key-search.js';
import { HostKeyVerifier } from '../../src/ssh/host-keys/host-key-verifier.js';
import { KnownHostsStore } from '../../src/ssh/host-keys/known-hosts-store.js';
import { knownHostsLine } from '../../src/ssh/host-keys/known-hosts.js';
import { encodeWireStrings } from '../../src/ssh/public-key.js';

vi.mock('node:crypto', async (original) => {
  const crypto = await original<typeof import('node:crypto')>();
  return { ...crypto, createHmac: vi.fn(crypto.createHmac) };
});

test('verifying many hosts does not match each one against every hashed line', () => {
  const hosts = Array.from({ length: 200 }, (_, index) => {
    const [address, salt] = [`web${index}`, randomBytes(20)];
    const key = encodeWireStrings('ssh-ed25519', randomBytes(32));
    const name = `|1|${salt.toString('base64')}|${createHmac('sha1', salt).update(address).digest('base64')}`;
    return { address, key, line: knownHostsLine(name, key) };
  });
  const store = new KnownHostsStore(hosts.map(({ line }) => line).join('\n'), false, () => undefined);
  const verifier = new HostKeyVerifier(store, new Set(), 'strict');
  const config = { knownHostsFiles: [], globalKnownHostsFiles: [] };

  vi.mocked(createHmac).mockClear();
  for (const { address, key } of hosts) {
    const endpoint = { address, port: 22, fingerprints: [], config } as unknown as Endpoint;
    const search = new HostKeySearch(endpoint, verifier, undefined);
    expect(search.orderAlgorithms(['ssh-ed25519'])).toEqual(['ssh-ed25519']);
    expect(search.check(key, ['ssh-ed25519'])).toBeUndefined();
  }
  expect(vi.mocked(createHmac).mock.calls.length).toBeGreaterThanOrEqual(hosts.length);
  expect(vi.mocked(createHmac).mock.calls.length).toBeLessThan(5 * hosts.length);
});
