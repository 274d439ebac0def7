import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { addAccount, isRoot } from '../support/accounts.js';
import { runTask } from '../support/program.js';
import { busyboxTools, read, scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';
import { login, modeOf, remoteFolder, timeOf, TRANSPORTS, treeOf } from './support.js';

const SFTP = 'Subsystem sftp internal-sftp';
const server = await startSshd({ config: [SFTP] });
const usual = await login(server);

/** Returns a folder with the programs that the scripts use, but not getfacl or setfacl. */
function toolsWithoutAcl() {
  const folder = scratch();
  for (const name of 'sh cat chmod chown chgrp cp find gzip ls mkdir mktemp mv readlink rm stat tar touch wc xargs sha256sum'.split(
    ' ',
  ))
    symlinkSync(
      ['/usr/bin', '/bin'].map((bin) => join(bin, name)).find(existsSync) ?? name,
      join(folder, name),
    );
  return folder;
}

const hosts = [
  ...TRANSPORTS.map((via) => ({ name: via, h: usual, via })),
  {
    name: 'shell without getfacl',
    h: await login(await startSshd({ env: `PATH=${toolsWithoutAcl()}` })),
    via: 'shell' as const,
  },
  {
    name: 'SFTP without copy-data',
    h: await login(await startSshd({ config: [`${SFTP} -P copy-data`] })),
    via: 'sftp' as const,
  },
];

const setfacl = (...args: string[]) => execFileSync('setfacl', args);
const aclOf = (...path: string[]) =>
  execFileSync('getfacl', ['-cnpE', join(...path)], { encoding: 'utf8' })
    .trim()
    .split('\n');
const accessOf = (...path: string[]) =>
  `${statSync(join(...path)).uid}:${statSync(join(...path)).gid} ${modeOf(...path).toString(8)}`;
const filesWith = (text: string, paths: string[]) => Object.fromEntries(paths.map((path) => [path, text]));

describe.each(hosts)('$name', ({ h, via }) => {
  test('a replaced file keeps its ACL, or its lack of one, and a new file inherits from its own folder', async () => {
    const replaced = ['secret', 'sub/se "cret"', 'sub/plain', 'sub/read-only', 'single', 'written'];
    const there = remoteFolder(filesWith('the old text', replaced));
    const here = scratch(filesWith('new', [...replaced.slice(0, 4), 'top', 'sub/added', 'sub/made/deep']));
    for (const path of replaced) {
      chmodSync(join(there, path), { 'sub/plain': 0o640, 'sub/read-only': 0o400 }[path] ?? 0o600);
      if (path !== 'sub/plain') setfacl('-m', 'u:4321:r', join(there, path));
    }
    setfacl('-dm', 'u:1234:rwx,g::rx,o::rx', join(there, 'sub'));
    const before = replaced.map((path) => aclOf(there, path));
    await h.upload(here, there, { via });
    await h.upload(join(here, 'top'), `${there}/single`, { via });
    await h.upload(join(here, 'top'), `${there}/sub/alone`, { via });
    await h.write(`${there}/written`, 'new');
    expect(treeOf(there)).toEqual({
      ...treeOf(here),
      ...filesWith('new', ['single', 'written', 'sub/alone']),
    });
    expect(replaced.map((path) => aclOf(there, path))).toEqual(before);
    for (const path of ['sub/added', 'sub/alone', 'sub/made/deep'])
      expect(aclOf(there, path), path).toEqual([
        'user::rw-',
        'user:1234:rwx',
        'group::r-x',
        'mask::r--',
        'other::r--',
      ]);
    expect(aclOf(there, 'sub/made')).toContain('default:user:1234:rwx');
    expect(aclOf(there, 'top')).toEqual(['user::rw-', 'group::r--', 'other::r--']);

    writeFileSync(join(here, 'sub/later'), 'new');
    writeFileSync(join(here, 'secret'), 'longer than the old text');
    utimesSync(join(here, 'sub/later'), 1e9, 1e9);
    await h.upload(here, there, { via, preserve: true });
    expect(read(there, 'secret')).toBe('longer than the old text');
    expect(aclOf(there, 'secret')).toEqual([
      'user::rw-',
      'user:4321:r--',
      'group::---',
      'mask::r--',
      'other::r--',
    ]);
    expect(aclOf(there, 'sub/later')).toContain('user:1234:rwx');
    expect(timeOf(there, 'sub/later')).toBe(1e9);
  });

  test('inPlace keeps the inode, and needs no writable folder', async () => {
    const there = remoteFolder({ 'shut/a': 'the old text', 'shut/b': 'o', 'shut/c': 'old', 'open/d': 'old' });
    const here = scratch(filesWith('new', ['shut/a', 'open/d', 'open/added']));
    const inodes = () =>
      ['shut/a', 'shut/b', 'shut/c', 'open/d'].map((path) => statSync(join(there, path)).ino);
    const before = inodes();
    chmodSync(join(here, 'open/d'), 0o755);
    chmodSync(join(there, 'shut'), 0o555);
    await h.upload(here, there, { via, inPlace: true });
    await h.upload(Buffer.from('new'), `${there}/shut/b`, { via, inPlace: true, mode: 0o600 });
    await h.write(`${there}/shut/c`, 'new', { inPlace: true });
    await expect(h.upload(Buffer.from(''), `${there}/shut/none`, { via, inPlace: true })).rejects.toThrow(
      'Permission denied',
    );
    chmodSync(join(there, 'shut'), 0o755);
    expect(treeOf(there)).toEqual({ ...treeOf(here), 'shut/b': 'new', 'shut/c': 'new' });
    expect(inodes()).toEqual(before);
    expect([modeOf(there, 'shut/b'), modeOf(there, 'open/d')]).toEqual([0o600, 0o755]);
  });
});

describe.each(TRANSPORTS)('%s', (via) => {
  test('a tree needs no right to write to a destination in which only a subfolder changes', async () => {
    const there = remoteFolder({ 'sub/file': 'old' });
    chmodSync(there, 0o555);
    await usual.upload(scratch({ 'sub/file': 'new', 'sub/made/file': 'new' }), there, { via });
    chmodSync(there, 0o755);
    expect(treeOf(there)).toEqual({ sub: '/', 'sub/file': 'new', 'sub/made': '/', 'sub/made/file': 'new' });
  });

  test("the destination's default ACL does not reach a subfolder that lacks it", async () => {
    const there = remoteFolder({ 'public/keep': '' });
    setfacl('-dm', 'u:1234:rx,o::-', there);
    await usual.upload(scratch({ 'public/page': '', top: '' }), there, { via });
    expect(aclOf(there, 'public/page')).toEqual(['user::rw-', 'group::r--', 'other::r--']);
    expect(aclOf(there, 'top')).toContain('user:1234:r-x');
    if (via !== 'sftp') expect(aclOf(there, 'top')).toContain('other::---');
  });

  test('inPlace leaves the old content if the new does not arrive whole', async () => {
    const [here, there] = [scratch({ file: Buffer.alloc(600_000) }), remoteFolder({ file: 'old' })];
    const onProgress = ({ sent }: { sent: number }) => {
      if (sent > 0) throw new Error('enough');
    };
    await expect(usual.upload(join(here, 'file'), there, { via, inPlace: true, onProgress })).rejects.toThrow(
      'enough',
    );
    await expect.poll(() => treeOf(there)).toEqual({ file: 'old' });
  });
});

test('each of many replaced files keeps its own mode, and its execute bits follow the source', async () => {
  const cases = [
    { old: 0o600, source: 0o644, result: 0o600 },
    { old: 0o660, source: 0o644, result: 0o660 },
    { old: 0o640, source: 0o755, result: 0o750 },
    { old: 0o755, source: 0o644, result: 0o644 },
    { old: 0o644, source: 0o600, result: 0o644 },
  ];
  const paths = Array.from({ length: 250 }, (_, index) =>
    index < 130 ? `flat/${index}` : `${index}/$(a) 'b'\t*`,
  );
  const here = scratch(filesWith('new', paths));
  const busybox = await login(await startSshd({ env: `PATH=${busyboxTools()}` }));
  for (const [h, via] of [
    [usual, 'shell'],
    [busybox, 'shell'],
    [usual, 'sftp'],
  ] as const) {
    const there = remoteFolder(filesWith('old', paths));
    for (const [index, path] of paths.entries()) {
      chmodSync(join(there, path), cases[index % 5].old);
      chmodSync(join(here, path), cases[index % 5].source);
    }
    await h.upload(here, there, { via });
    expect(treeOf(there)).toEqual(treeOf(here));
    expect(paths.map((path) => modeOf(there, path))).toEqual(
      paths.map((_, index) => cases[index % 5].result),
    );
  }
});

test('an ACL is kept even if the mode is already that of the source', async () => {
  for (const { h, via } of hosts.filter((host) => host.via === 'shell')) {
    const there = remoteFolder({ a: 'old', b: 'old' });
    setfacl('-m', 'u:4321:-', join(there, 'b'));
    await h.upload(scratch({ a: 'new', b: 'new' }), there, { via });
    expect(aclOf(there, 'b')).toContain('user:4321:---');
  }
});

test.each(['shell', 'scp'] as const)('over %s, an empty folder passes on its default ACL', async (via) => {
  const there = remoteFolder({});
  setfacl('-dm', 'u:1234:rx,o::-', there);
  await usual.upload(scratch({ top: '', 'made/deep': '' }), there, { via });
  for (const path of ['top', 'made', 'made/deep'])
    expect(aclOf(there, path), path).toEqual(expect.arrayContaining(['user:1234:r-x', 'other::---']));
});

test.each(TRANSPORTS)('over %s, the execute bits of a single file follow its source', async (via) => {
  const there = remoteFolder({
    loses: 'old',
    inPlace: 'old',
    gains: 'old',
    bytes: 'old',
    asked: 'old',
    some: 'old',
  });
  for (const name of ['loses', 'inPlace', 'bytes', 'asked', 'some']) chmodSync(join(there, name), 0o750);
  chmodSync(join(there, 'gains'), 0o640);
  const here = scratch({ plain: 'new', program: 'new', own: 'new' });
  chmodSync(join(here, 'own'), 0o744);
  chmodSync(join(here, 'program'), 0o755);
  const { log } = await runTask(
    settingsFor(server),
    `const via = '${via}';
    await h.upload('${here}/plain', '${there}/loses', { via });
    await h.upload('${here}/plain', '${there}/inPlace', { via, inPlace: true });
    await h.upload('${here}/program', '${there}/gains', { via });
    await h.upload(Buffer.from('new'), '${there}/bytes', { via });
    await h.upload('${here}/plain', '${there}/asked', { via, mode: 0o600 });
    await h.upload('${here}/own', '${there}/some', { via });`,
  );
  const modes = ['loses', 'inPlace', 'gains', 'bytes', 'asked', 'some'].map((name) => modeOf(there, name));
  expect(modes).toEqual([0o640, 0o640, 0o750, 0o750, 0o600, 0o740]);
  expect(log.match(/\w+(?= has lost execute bits)/g)).toEqual(['loses', 'inPlace', 'some']);
});

test('the log names a replaced symlink, and a private file that sync opens', async () => {
  const outside = remoteFolder({ env: 'shared' });
  chmodSync(join(outside, 'env'), 0o600);
  const folders = TRANSPORTS.map((via) => {
    const there = remoteFolder({ 'sub/same': 'new', 'sub/changed': 'old', 'sub/public': 'old' });
    for (const name of ['same', 'changed']) chmodSync(join(there, 'sub', name), 0o600);
    symlinkSync(join(outside, 'env'), join(there, 'sub/.env'));
    return [via, there];
  });
  const { log, status } = await runTask(
    settingsFor(server),
    `for (const [via, there] of ${JSON.stringify(folders)}) {
       await h.upload('site', there, { via, inPlace: true });
       await h.sync('synced', there, { via });
     }`,
    {
      files: filesWith('new', [
        'site/sub/.env',
        'synced/sub/same',
        'synced/sub/changed',
        'synced/sub/public',
      ]),
    },
  );
  expect(status, log).toBe(0);
  expect(log.match(/replaced a symlink on the host.*: sub\/\.env\. /g)).toHaveLength(3);
  expect(log.match(/more people: sub\/changed \(600 to 644\), sub\/same \(600 to 644\)\. /g)).toHaveLength(3);
  expect(treeOf(outside)).toEqual({ env: 'shared' });
  for (const [, there] of folders) expect(lstatSync(join(there, 'sub/.env')).mode).toBe(0o100600);
});

describe.runIf(isRoot)('owners', () => {
  /** Creates a folder that anyone may write to, with files of these owners and modes. */
  function sharedFolder(files: Record<string, [uid: number, gid: number, mode: number]>) {
    const folder = scratch(filesWith('old', Object.keys(files)));
    for (const [path, [uid, gid, mode]] of Object.entries(files)) {
      chownSync(join(folder, path), uid, gid);
      chmodSync(join(folder, path), mode);
      chmodSync(dirname(join(folder, path)), 0o777);
    }
    return folder;
  }

  test('root keeps the owner and group of each file in a tree', async () => {
    const admin = await login({ ...server, address: addSudoer(server, { needsPassword: false }).address });
    for (const method of ['upload', 'sync'] as const) {
      const there = sharedFolder({
        a: [33, 33, 0o660],
        'sub/b': [1234, 33, 0o600],
        'sub/c': [33, 33, 0o644],
      });
      await admin.sudo(() => admin[method](scratch(filesWith('new', ['a', 'sub/b', 'sub/c', 'd'])), there));
      expect(['a', 'sub/b', 'sub/c', 'd'].map((path) => accessOf(there, path))).toEqual(
        method === 'upload'
          ? ['33:33 660', '1234:33 600', '33:33 644', '0:0 644']
          : ['33:33 644', '1234:33 644', '33:33 644', '0:0 644'],
      );
    }
  });

  test('root follows the default ACL of an empty folder', async () => {
    const admin = await login({ ...server, address: addSudoer(server, { needsPassword: false }).address });
    const there = remoteFolder({});
    setfacl('-dm', 'o::-', there);
    await admin.sudo(() => admin.upload(scratch({ a: '', 'sub/b': '' }), there));
    expect(['a', 'sub', 'sub/b'].map((path) => modeOf(there, path) & 0o7)).toEqual([0, 0, 0]);
  });

  test("another user keeps what it may, never passes a group's rights to its own, and says so", async () => {
    const { name, home } = addAccount(inject('root'), '/bin/sh');
    execFileSync('/usr/sbin/usermod', ['-aG', '33', name]);
    const { uid, gid } = statSync(home);
    const folders = TRANSPORTS.map((via) => [
      via,
      sharedFolder({
        member: [33, 33, 0o660],
        reader: [33, 33, 0o640],
        stranger: [34, 34, 0o640],
        open: [34, 34, 0o644],
      }),
    ]);
    const withAcl = sharedFolder({ file: [34, 34, 0o640] });
    setfacl('-m', 'u:4321:r', join(withAcl, 'file'));
    const { log, status } = await runTask(
      { ...settingsFor(server), hosts: `${name}@127.0.0.1:${server.port}` },
      `for (const [via, there] of ${JSON.stringify(folders)}) await h.upload('site', there, { via });
       await h.write('${withAcl}/file', 'new');`,
      { files: filesWith('new', ['site/member', 'site/reader', 'site/stranger', 'site/open']) },
    );
    expect(status, log).toBe(0);
    for (const [via, there] of folders) {
      expect(
        ['member', 'stranger', 'open'].map((path) => accessOf(there, path)),
        via,
      ).toEqual([`${via === 'sftp' ? 33 : uid}:33 660`, `${uid}:${gid} 600`, `${uid}:${gid} 644`]);
    }
    expect(log.match(/may not keep the owner, group or ACL of stranger, so/g)).toHaveLength(3);
    expect(log.match(/so if reader had one, it is lost/g)).toHaveLength(1);
    expect(log).toContain(`group or ACL of ${withAcl}/file`);
    expect(aclOf(withAcl, 'file')).toEqual([
      'user::rw-',
      'user:4321:r--',
      'group::---',
      'mask::r--',
      'other::---',
    ]);
  });

  test("a setgid destination's group does not reach a subfolder that is not setgid", async () => {
    const there = remoteFolder({ 'plain/keep': '' });
    const { uid, gid } = statSync(there);
    chownSync(there, uid, 4322);
    chmodSync(there, 0o2755);
    await usual.upload(scratch({ top: '', 'plain/file': '' }), there);
    expect([statSync(join(there, 'top')).gid, statSync(join(there, 'plain/file')).gid]).toEqual([4322, gid]);
  });
});

test.runIf(isRoot)(
  'a rename that is refused fails the upload, whichever of many directories it is in',
  async () => {
    const paths = [...Array.from({ length: 9 }, (_, index) => `${index}/file`), 'index.html'];
    const here = scratch(filesWith('new', paths));
    for (const { name, h } of hosts.filter(({ via }) => via === 'shell')) {
      for (const refused of ['0', '8']) {
        // In a sticky directory, only its owner may replace a file.
        const there = remoteFolder(filesWith('old', paths));
        for (const path of [refused, `${refused}/file`]) chownSync(join(there, path), 0, 0);
        chmodSync(join(there, refused), 0o1777);
        await expect(h.upload(here, there), name).rejects.toThrow('Operation not permitted');
        // Subdirectories come first, so a page never goes live without its assets.
        expect(read(there, 'index.html')).toBe('old');
        expect(Object.keys(treeOf(there)).filter((path) => path.includes('.salticid'))).toEqual([]);
      }
    }
  },
);

test.runIf(isRoot)('a staged file that cannot be copied to its own directory fails the upload', async () => {
  const there = remoteFolder({ 'sub/old': 'old' });
  setfacl('-dm', 'u:1234:rx', join(there, 'sub'));
  const here = scratch({ 'sub/made/unreadable': 'new', 'sub/made/other': 'new' });
  chmodSync(join(here, 'sub/made/unreadable'), 0o200);
  await expect(usual.upload(here, there, { preserve: true })).rejects.toThrow('Permission denied');
  expect(treeOf(there)).toEqual({ sub: '/', 'sub/old': 'old' });
});
