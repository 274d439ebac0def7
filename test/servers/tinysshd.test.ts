import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { addAccount, isRoot } from '../support/accounts.js';
import { killProcessTree } from '../support/processes.js';
import { runTask } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';
import { deployKey } from '../support/sshd.js';

const tinysshd = resolve('node_modules/.cache/tinysshd/usr/sbin/tinysshd');
// In CI, a missing tinysshd fails the tests.
const canRun = isRoot && (existsSync(tinysshd) || Boolean(process.env.CI));

async function startTinysshd() {
  const { name, home } = addAccount(inject('root'), '/bin/sh');
  // tinysshd reads no authorized_keys below a folder that others can write to, such as /tmp.
  const safeFolder = mkdtempSync('/run/salticid-test-');
  chmodSync(safeFolder, 0o755);
  writeFileSync(join(safeFolder, 'authorized_keys'), `${deployKey.public}\n`);
  symlinkSync(safeFolder, join(home, '.ssh'));
  const keys = join(scratch(), 'keys');
  execFileSync(`${tinysshd}-makekey`, [keys]);
  const hostKey = execFileSync(`${tinysshd}-printkey`, [keys], { encoding: 'utf8' }).trim();
  const server = createServer({ pauseOnConnect: true, noDelay: true }, (socket) => {
    const args = ['-q', '-x', 'sftp=/usr/lib/openssh/sftp-server', keys];
    children.push(spawn(tinysshd, args, { stdio: [socket, socket, 'ignore'] }));
    socket.destroy();
  }).listen(0, '127.0.0.1');
  const children: ReturnType<typeof spawn>[] = [];
  onTestFinished(async () => {
    server.close();
    rmSync(safeFolder, { recursive: true });
    await Promise.all(children.map((child) => killProcessTree(child)));
  });
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const settings = {
    hosts: `${name}@127.0.0.1:${port}`,
    key: deployKey.text,
    'known-hosts': `[127.0.0.1]:${port} ${hostKey}`,
  };
  return { home, settings };
}

describe.skipIf(!canRun)('on tinysshd, which allows one channel for each connection', () => {
  test.each([undefined, 'app'])('each command runs once, with the lock %s', async (lock) => {
    const { home, settings } = await startTinysshd();
    const body = `const stopped = await h.$({ timeout: '500ms' })\`sleep 200\`.catch((error) => error.signal);
      for (const n of [1, 2]) await h.$\`echo \${n} >> ~/ran\`;
      await Promise.all([3, 4, 5].map((n) => h.$\`echo \${n} >> ~/ran\`));
      await h.write('~/note', 'text');
      await h.$\`head -c 3000000 /dev/urandom > ~/large\`;
      await h.download('~/large', 'large');
      const { size } = (await import('node:fs')).statSync('large');
      return [stopped, size, (await h.$({ check: false })\`exit 3\`).exitCode];`;
    const { value, log } = await runTask({ ...settings, lock }, body);
    expect(value, log).toEqual(['SIGTERM', 3_000_000, 3]);
    expect(read(home, 'ran').trim().split('\n').sort()).toEqual(['1', '2', '3', '4', '5']);
    expect(read(home, 'note')).toBe('text');
  });

  test('so does each command without a shell, and SFTP works', async () => {
    const { home, settings } = await startTinysshd();
    const body = `await h.$\`echo 1 >> ran\`; await h.$\`echo 2 >> ran\`; await h.upload('note', 'note');
      await Promise.all([h.$\`echo 3 >> ran\`, h.$\`echo 3 >> ran\`]);`;
    const { host, log } = await runTask({ ...settings, shell: 'none' }, body, { files: { note: 'text' } });
    expect(host.status, log).toBe('passed');
    expect([read(home, 'ran'), read(home, 'note')]).toEqual(['1\n2\n3\n3\n', 'text']);
  });
});
