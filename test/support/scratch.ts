import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';

/** Creates a temporary folder with these files. The account that the tests log in to can write there too. */
export function scratch(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(inject('root'), 'scratch-'));
  chmodSync(folder, 0o777);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function read(...path: string[]) {
  return readFileSync(join(...path), 'utf8');
}

export function makeKey({
  type = 'ed25519',
  passphrase = '',
  format = 'RFC4716',
  bits = type === 'rsa' ? 2048 : 256,
} = {}) {
  const path = join(scratch(), 'key');
  const size = ['-b', String(bits)];
  execFileSync('ssh-keygen', [
    '-q',
    '-t',
    type,
    ...size,
    '-m',
    format,
    '-a',
    '1',
    '-N',
    passphrase,
    '-C',
    '',
    '-f',
    path,
  ]);
  const fingerprint = execFileSync('ssh-keygen', ['-lf', `${path}.pub`], { encoding: 'utf8' }).split(' ')[1];
  return { path, text: read(path), public: read(`${path}.pub`).trim(), fingerprint };
}

export function which(command: string) {
  return execFileSync('sh', ['-c', `command -v ${command}`], { encoding: 'utf8' }).trim();
}

/** Creates a folder of fake commands, from their shell scripts, to put on a host's PATH. */
export function fakeCommands(scripts: Record<string, string>) {
  const folder = scratch();
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

/** Creates a folder of BusyBox's commands, to be the whole PATH of a host. */
export function busyboxTools() {
  const folder = scratch();
  execFileSync(which('busybox'), ['--install', '-s', folder]);
  return folder;
}
