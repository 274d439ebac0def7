import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, declareHosts, runTask } from '../../support/program.js';
import { busyboxTools, read, scratch } from '../../support/scratch.js';
import { settingsFor, startSshd } from '../../support/sshd.js';
import { openToAll } from './support.js';

const server = await startSshd();
const imports = "const { release } = await import('salticid-ci/recipes');";
const identity = { GIT_AUTHOR_NAME: 't', GIT_COMMITTER_NAME: 't', EMAIL: 't@example.com' };

function shell(cwd: string, script: string) {
  return execFileSync('sh', ['-ec', script], { cwd, env: { ...process.env, ...identity } })
    .toString()
    .trim();
}

/** Makes a repository with the commits "one" (tagged v1), "two" (main) and "pull" (on no branch). */
function repository() {
  const folder = scratch();
  const [one, two, pull] = shell(
    folder,
    `commit() { printf "$1" > version; git add .; git commit -qm "$1"; git rev-parse HEAD; }
    git init -q -b main; mkdir var; touch var/seed run; chmod +x run
    commit one; git tag -a v1 -m v1; commit two
    git checkout -q --detach; commit pull; git update-ref refs/pull/7/head HEAD; git checkout -q main`,
  ).split('\n');
  openToAll(folder);
  shell(server.home, `git config --file .gitconfig safe.directory '*'; chmod a+r .gitconfig`);
  return { folder, one, two, pull };
}

test('git fills a release from a branch, a tag, a commit or another ref', async () => {
  const [base, { folder, one, two, pull }] = [scratch(), repository()];
  const refs = [
    undefined,
    'v1',
    one,
    one.slice(0, 8),
    'refs/pull/7/head',
    'mian',
    'f'.repeat(40),
    '--all',
    'both',
    'refs/heads/both',
  ];
  shell(folder, `git tag both ${one}; git branch both ${two}`);
  const body = `${imports} const results = [];
    for (const [index, ref] of ${JSON.stringify(refs)}.entries())
      results.push(await release(h, { path: '${base}/' + index, shared: ['var'], git: { url: '${folder}', ref: ref ?? undefined },
        prepare: () => h.$\`[ -x run ]\` }).then(({ revision }) => revision, (error) => error.stderr ?? error.message));
    return results;`;
  const { value, log } = await runTask(settingsFor(server), body, { env: { GITHUB_SHA: 'other' } });
  expect(value, log).toEqual([
    ...[two, one, one, one, pull],
    expect.stringContaining('has no branch or tag "mian"'),
    expect.stringContaining('Check that it was pushed'),
    expect.stringContaining('The git ref of release'),
    expect.stringContaining('Set the ref to refs/tags/both or refs/heads/both'),
    two,
  ]);
  expect(readdirSync(join(base, '1/current'))).toEqual(['REVISION', 'run', 'var', 'version']);
  expect([read(base, '1/current/version'), read(base, '1/current/REVISION')]).toEqual(['one', `${one}\n`]);
  expect(read(base, '1/revisions.log')).toMatch(
    new RegExp(`^Branch v1 \\(at ${one}\\) deployed as release \\d{14} by .+\n$`),
  );
  expect(readdirSync(join(base, '1/shared/var'))).toEqual(['seed']);
  expect(log).toContain(`(${two.slice(0, 7)}) is live, was none`);
});

test('git fetches again if an interrupted fetch has left a commit without its files', async () => {
  const [path, { folder, two }] = [scratch(), repository()];
  shell(
    path,
    `git init -q --bare repo; git -C ${folder} cat-file commit ${two} | git --git-dir=repo hash-object -w -t commit --stdin`,
  );
  openToAll(path);
  const body = `${imports} await release(h, { path: '${path}', git: { url: '${folder}' } });`;
  const { status, log } = await runTask(settingsFor(server), body);
  expect(status, log).toBe(0);
  expect(read(path, 'current/version')).toBe('two');
});

test('git brings LFS files and nested submodules, and says what export-ignore leaves out', async () => {
  const [base, origin] = [scratch(), scratch()];
  shell(
    origin,
    `git() { command git -c protocol.file.allow=always -c filter.lfs.clean='git-lfs clean -- %f' "$@"; }
    save() { git add .; git commit -qm "$1"; cd ..; }
    for name in inner lib site; do git init -q -b main $name; done
    cd inner; echo '*.bin filter=lfs' > .gitattributes; printf small > icon.bin; save inner
    cd lib; printf pinned > code; git submodule -q add ../inner; save lib
    cd site; printf '*.bin filter=lfs\\n/tests export-ignore\\n' > .gitattributes; printf large > video.bin
    mkdir tests; printf kept > 'tests/é 1'; git submodule -q add ../lib 'vendor/a lib'; save site
    cd lib; printf later > code; save later`,
  );
  openToAll(origin);
  shell(server.home, `git config --file .gitconfig safe.directory '*'; chmod a+r .gitconfig`);
  const body = `${imports} const deploy = (name, options) => release(h, { path: '${base}/' + name, git: { url: '${origin}/site', ...options } });
    await deploy('default'); await deploy('other', { exportIgnore: false, lfs: false, submodules: false });
    await h.$\`mv ${origin}/inner ${origin}/gone\`;
    return deploy('broken', { exportIgnore: true }).catch((error) => error.stderr);`;
  const { value, log } = await runTask(settingsFor(server), body);
  expect(value, log).toContain('could not fetch the submodule vendor/a lib/inner');
  const files = ['video.bin', 'vendor/a lib/code', 'vendor/a lib/inner/icon.bin'];
  expect(files.map((file) => read(base, 'default/current', file))).toEqual(['large', 'pinned', 'small']);
  expect(readdirSync(join(base, 'default/current')).join(' ')).toBe(
    '.gitattributes .gitmodules REVISION vendor video.bin',
  );
  expect(log.match(/- warning: The release lacks .* export-ignore: "?tests.*/g)).toHaveLength(1);
  expect(read(base, 'other/current/tests/é 1')).toBe('kept');
  expect(read(base, 'other/current/video.bin')).toContain('oid sha256');
  expect(readdirSync(join(base, 'other/current/vendor/a lib'))).toEqual([]);
  expect(read(base, 'default/repo/config')).not.toContain(origin);
});

test('a push during a rollout reaches no host, and the next deploy updates the mirror', async () => {
  const [base, { folder, pull }] = [scratch(), repository()];
  const recipe = `${imports} ${declareHosts(server, 'a', 'b')}
    task('deploy', { batch: 1 }, (h) => release(h, { path: '${base}/' + h.name, git: { url: '${folder}', ref: 'main' },
      prepare: () => h.$\`git -C ${folder} update-ref refs/heads/main ${pull}\` }));`;
  for (const version of ['two', 'pull']) {
    const { log } = await cli({ ...settingsFor(server), hosts: '*', task: 'deploy' }, { recipe });
    expect([read(base, 'a/current/version'), read(base, 'b/current/version')], log).toEqual([
      version,
      version,
    ]);
  }
});

test('a password in the git URL is masked, and is not saved on the host', async () => {
  const base = scratch();
  const url = `http://bot:s3cr3t-value@127.0.0.1:${server.port}/shop.git`;
  const body = `${imports} await release(h, { path: '${base}', git: { url: '${url}', ref: '${'f'.repeat(40)}' } });`;
  const { status, log, report } = await runTask({ ...settingsFor(server), verbose: 'true' }, body);
  expect([status, log + JSON.stringify(report)]).toEqual([1, expect.not.stringContaining('s3cr3t')]);
  expect(log).toMatch(/bot.?:\*\*\*/);
  expect(read(base, 'repo/config')).not.toContain('s3cr3t');
});

test("the revision is the release's own, or the option, or the CI's, or the checkout's", async () => {
  const [base, { folder, two }] = [scratch(), repository()];
  const body = `${imports} process.chdir('${folder}'); let count = 0;
    const revisionOf = async (options) => (await release(h, { path: '${base}/' + count++, ...options })).revision;
    const found = [await revisionOf({})];
    process.env.CI_COMMIT_SHA = 'of the job';
    for (const options of [{}, { revision: "it's 1.0" }, { revision: 'x', prepare: () => h.write('REVISION', Buffer.from('\\ufeffown\\r\\nmore', 'utf16le')) }])
      found.push(await revisionOf(options));
    process.chdir(process.env.HOME);
    return found;`;
  const { value, log } = await runTask(settingsFor(server), body);
  expect(value, log).toEqual([two, 'of the job', "it's 1.0", 'own']);
  expect([
    read(base, '2/current/REVISION'),
    readFileSync(join(base, '3/current/REVISION'), 'utf16le'),
  ]).toEqual(["it's 1.0\n", '\ufeffown\r\nmore']);
});

test('uncommitted changes show in the revision, but not the new files of a CI job', async () => {
  const [base, { folder, two }] = [scratch(), repository()];
  const body = `${imports} const home = process.cwd(); process.chdir('${folder}');
    const own = await release(h, { path: '${base}/' + process.env.NAME + 'own' });
    process.env.GITHUB_SHA = '${two}';
    const ofJob = await release(h, { path: '${base}/' + process.env.NAME + 'job' });
    process.chdir(home);
    return [own.revision, ofJob.revision];`;
  shell(folder, 'git config core.fileMode false; touch new');
  const withNewFile = await runTask(settingsFor(server), body, { env: { NAME: 'new' } });
  expect(withNewFile.value, withNewFile.log).toEqual([`${two}-dirty`, two]);
  expect(withNewFile.log).toContain(`(${two.slice(0, 7)}-dirty) is live`);
  shell(folder, 'echo edited > version');
  const edited = await runTask(settingsFor(server), body, { env: { NAME: 'edited' } });
  expect(edited.value).toEqual([`${two}-dirty`, `${two}-dirty`]);
});

test.each([
  ['GNU tools', () => '/usr/bin:/bin'],
  ['BusyBox', busyboxTools],
])('with %s, a new shared folder starts with what the release brought', async (_, tools) => {
  const root = scratch();
  const settings = settingsFor(await startSshd({ env: `PATH=${tools()}` }));
  const deploy = (view: string, script: string) =>
    runTask(
      settings,
      `${imports} await release(h, { path: '${root}', shared: ['var', 'tmp/pids', 'mounted'],
        prepare: async () => { await h.upload('dist', '.'); await h.exec(${JSON.stringify(script)}); } });`,
      { files: { [`dist/var/views/${view}`]: '', 'dist/var/.hidden': '', [`dist/mounted/${view}`]: '' } },
    );
  const volume = scratch();
  shell(root, `mkdir -m 777 shared; ln -s ${volume} shared/mounted`);

  const failed = await deploy('failed', 'false');
  expect(failed.host.facts).toEqual({ release: 'none' });
  const first = await deploy('first', `chmod 770 tmp/pids; touch ${root}/shared/var/direct`);
  expect(first.status, first.log).toBe(0);
  await deploy('second', '');
  expect(lstatSync(join(root, 'current/var')).isSymbolicLink()).toBe(true);
  expect(readdirSync(join(root, 'shared/var'))).toEqual(['.hidden', 'direct', 'views']);
  expect([readdirSync(join(root, 'shared/var/views')), readdirSync(volume)]).toEqual([['first'], ['first']]);
  expect(statSync(join(root, 'shared/tmp/pids')).mode & 0o777).toBe(0o770);
  expect(existsSync(join(root, 'current/tmp/pids'))).toBe(true);
});
