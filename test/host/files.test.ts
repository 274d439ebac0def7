import { execFileSync } from 'node:child_process';
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTask } from '../support/program.js';
import { busyboxTools, fakeCommands, read, scratch, which } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

// BSD's stat has no -c, and its -f takes a format.
const bsdStat = `[ "$1" = -c ] || [ "$2" = -c ] && exit 1
[ "$1 $2 $3" = '-L -f %Mp%Lp %u %g' ] && shift 3 && exec ${which('stat')} -L -c '%04a %u %g' "$@"`;

test.each([
  ['GNU', () => '/usr/bin:/bin'],
  ['BusyBox', busyboxTools],
  ["an imitation of BSD's stat", () => `${fakeCommands({ stat: bsdStat })}:/usr/bin:/bin`],
])('the file helpers work with %s', async (_, path) => {
  const server = await startSshd({ env: `PATH=${path()}` });
  const folder = scratch();
  symlinkSync('real/target', join(folder, 'link'));
  symlinkSync('nowhere', join(folder, 'dangling'));
  execFileSync('mkfifo', [join(folder, 'pipe')]);
  const body = `h.cd('${folder}'); const odd = "-it's a/$x *\\né", seen = {};
    await h.write(odd, 'one\\n\\n'); seen.read = await h.read(odd);
    await h.chmod(odd, 0o4750); await h.write(odd, Buffer.from('two')); seen.kept = [await h.mode(odd), await h.read(odd)];
    await h.write('link', 'through', { mode: 0o600 }); seen.link = [await h.read('real/target'), await h.mode('link')];
    await h.write('~/empty', ''); seen.home = await h.read('${server.home}/empty');
    await h.append('new/list', 'a.c\\nfoobar');
    for (const text of ['abc', 'foo', 'foobar', 'abc\\n-x\\n', 'foo']) await h.append('new/list', text, { unique: true });
    const paths = ['link', 'real', 'dangling', 'missing', 'pipe', '/dev/null', odd];
    for (const member of ['exists', 'isFile', 'isDir', 'fileType']) seen[member] = await Promise.all(paths.map(async (path) => (await h[member](path)) ?? null));
    const refused = await Promise.allSettled([h.read('missing'), h.mode('missing'), h.write('real', ''), h.chmod('missing', 0), h.homedir('nobody-here')]);
    return { ...seen, refused: refused.map(({ status }) => status) };`;
  const { value, log } = await runTask(settingsFor(server), body);
  expect(value, log).toEqual({
    read: 'one\n\n',
    kept: [0o4750, 'two'],
    link: ['through', 0o600],
    home: '',
    // For: a link to a file, a directory, a dangling link, a missing path, a FIFO, a device, a file.
    exists: [true, true, false, false, true, true, true],
    isFile: [true, false, false, false, false, false, true],
    isDir: [false, true, false, false, false, false, false],
    fileType: ['symlink', 'directory', 'symlink', null, 'fifo', 'device', 'file'],
    refused: Array(5).fill('rejected'),
  });
  expect(read(folder, 'new/list')).toBe('a.c\nfoobar\nabc\nfoo\n-x\n');
  expect(readdirSync(join(folder, 'real'))).toEqual(['target']);
  expect(log).not.toContain('through');
});

test.each(['ls', 'stat', 'wc', 'readlink'])(
  'without %s, a write fails and changes nothing',
  async (program) => {
    const missing = `echo "sh: $(basename "$0"): not found" >&2; exit 127`;
    const server = await startSshd({
      env: `PATH=${fakeCommands({ [program]: missing, getfacl: missing })}:/usr/bin:/bin`,
    });
    const folder = scratch();
    writeFileSync(join(folder, 'file'), 'old');
    symlinkSync('file', join(folder, 'link'));
    const { status, log } = await runTask(settingsFor(server), `await h.write('${folder}/link', '');`);
    expect({ status, content: read(folder, 'file') }).toEqual({ status: 1, content: 'old' });
    expect(log).toContain(`${program}: not found`);
    expect(log).not.toContain('login-shell');
  },
);
