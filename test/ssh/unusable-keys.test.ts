import { expect, test } from 'vitest';
import { UsageError } from '../../src/index.js';
import { openConnectionManager } from '../support/network.js';
import { cli } from '../support/program.js';
import { makeKey } from '../support/scratch.js';
import { deployKey, settingsFor, startSshd } from '../support/sshd.js';

const server = await startSshd();
const locked = makeKey({ passphrase: 'open sesame' }).text;
const KEY_TEXT = /[\w+/]{40}/;

test.each([
  ['a missing file', { key: 'keys/none' }, 'names the file keys/none, which cannot be read: no such file'],
  ['a public key', { key: deployKey.public }, 'is a public key'],
  ['a cut key', { key: deployKey.text.slice(0, 250) }, 'is cut off'],
  ['a damaged key', { key: deployKey.text.replace(/\n.*\n/, '\n') }, 'is damaged'],
  [
    'the middle of a body',
    { key: deployKey.text.split('\n').slice(2, -2).join('') },
    'is neither a key nor a file',
  ],
  [
    'no passphrase',
    { key: locked },
    'has a passphrase. Put it in the passphrase input or SALTICID_PASSPHRASE.',
  ],
  ['a wrong passphrase', { key: locked, passphrase: 'wr0ng' }, 'does not open with the passphrase'],
  ['a bad gateway key', { gateway: server.address, gatewayKey: 'none' }, 'in the gateway-key setting'],
])('%s is refused before any connection, and is not shown', async (_, settings, message) => {
  const typed = { key: deployKey.text, knownHosts: server.knownHosts, ...settings };
  const error = await openConnectionManager([server.address], typed).catch((cause: unknown) => cause);
  expect(error).toBeInstanceOf(UsageError);
  expect(String(error)).toContain(message);
  expect(String(error)).not.toMatch(KEY_TEXT);
  expect(server.count('Connection from')).toBe(0);
});

test('the program then exits with 2, and does not show the key', async () => {
  const { status, log } = await cli({
    ...settingsFor(server),
    exec: 'true',
    key: deployKey.text.slice(0, 250),
  });
  expect(status).toBe(2);
  expect(log).toContain('is cut off');
  expect(log).not.toMatch(KEY_TEXT);
  expect(server.count('Connection from')).toBe(0);
});
