import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { isRoot, sudoersFile } from '../support/accounts.js';
import { isAlive } from '../support/processes.js';
import { recipeWaitForFile, runTask } from '../support/program.js';
import { fakeCommands, read, scratch, which } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';

const AWKWARD = `it's "a" \\ $b !c\n\`d\` é`;

describe.skipIf(!isRoot)('a script after shell switches', async () => {
  if (!isRoot) return;
  const server = await startSshd();
  const sudoer = addSudoer(server);
  const other = addSudoer(server);

  test.for([
    ['sudo under a lock', 'root', { lock: 'deploy', 'sudo-password': 'unused' }],
    ['login-shell', sudoer.name, { 'login-shell': 'true' }],
    ['sudo, login-shell and a named shell', other.name, { 'login-shell': 'true', shell: 'dash' }],
  ] as const)('arrives intact, and runs once: %s', async ([, user, settings]) => {
    const ran = join(scratch(), 'ran');
    const body = `const TEXT = ${JSON.stringify(AWKWARD)}.repeat(200);
      const run = (script) => h.sudo('${user}', () => h.exec(script, { env: { TEXT }, echo: false }));
      await run('true');
      const { stdout, stderr } = await run('id -un >>${ran}; printf %s "$TEXT"; printf err >&2');
      return [stdout === TEXT, stderr];`;
    const { host, log } = await runTask({ ...sudoer.settings, ...settings }, body);
    expect(host.tasks[0].value, log).toEqual([true, 'err']);
    expect(read(ran)).toBe(`${user}\n`);
  });

  test('is logged before its output, and does not run once the lock is gone', async () => {
    const body = `const say = (word) => h.sudo(() => h.$\`echo \${word}\`);
      await say('one'); await say('two'); await h.exec('rm -r ~/.salticid/locks/*/gone'); await say('three');`;
    const { host, log } = await runTask({ ...sudoer.settings, lock: 'gone' }, body);
    expect(log).toMatch(/echo two\n.* two\n/);
    expect(host.error.message).toMatch(/`echo three` did not run: .*no longer holds its lock/s);
  });

  test('sees a new group and sudoers rule, and is never read as a password', async () => {
    const account = addSudoer(server);
    const folder = scratch();
    const rule = `Defaults:${account.name} !fqdn, timestamp_timeout=0, logfile=${folder}/log\n${account.name} ALL=(ALL) ALL`;
    const body = `await h.sudo(() => h.$\`usermod -aG users ${other.name}\`);
      const groups = () => h.sudo('${other.name}', () => h.sh.id('-Gn'));
      const before = await groups();
      await h.sudo(() => h.$\`gpasswd -d ${other.name} users\`);
      const after = await groups();
      await h.sudo(() => h.$\`echo \${${JSON.stringify(rule)}} >${sudoersFile(account.name)}\`);
      for (const word of ['one', 'two']) await h.sudo(() => h.$\`echo \${word} >>${folder}/ran\`);
      return [before, after];`;
    const { value, log } = await runTask({ ...account.settings, 'sudo-password': account.password }, body);
    expect(value, log).toEqual([`${other.name} users`, other.name]);
    expect(read(folder, 'ran')).toBe('one\ntwo\n');
    expect(read(folder, 'log')).not.toContain('incorrect password');
  });

  test('sees a changed profile, which cannot read it, and a profile that ends the shell fails it', async () => {
    const own = await startSshd();
    const profiles = [
      'export SEEN=first',
      `read -r -t 0.2 line; echo "[$line]" >~/read; echo noise; export SEEN=second`,
      'exec 7<&-; export SEEN=third',
      'echo goodbye; exit',
    ];
    const body = `const seen = [];
      for (const profile of ${JSON.stringify(profiles)}) {
        await h.exec('printf %s "$P" >~/.bash_profile', { env: { P: profile } });
        seen.push(await h.exec('echo $SEEN | tee -a ~/ran').then(({ stdout }) => stdout, ({ message }) => message));
      }
      return seen;`;
    const hosts = `${sudoer.name}@127.0.0.1:${own.port}`;
    const { value, log } = await runTask({ ...settingsFor(own), hosts, 'login-shell': 'true' }, body);
    expect(value, log).toEqual([
      'first',
      'second',
      'third',
      expect.stringMatching(/did not get through its profile: .*goodbye/s),
    ]);
    expect([read(own.home, 'read'), read(own.home, 'ran')]).toEqual(['[]\n', 'first\nsecond\nthird\n']);
  });

  test('does not start after a stop that comes during a slow sudo, although it was sent ahead', async () => {
    const folder = scratch();
    const wait = `echo $$ >${folder}/pid; until [ -e ${folder}/go ]; do sleep 0.02; done`;
    const sudo = `if rm ${folder}/slow 2>/dev/null; then ${wait}; fi; exec ${which('sudo')} "$@"`;
    const own = await startSshd({ env: `PATH=${fakeCommands({ sudo })}:/usr/bin:/bin` });
    const body = `await h.sudo(() => h.exec('true')); await h.exec('touch ${folder}/slow');
      const stop = new AbortController();
      const result = h.sudo(() => h.exec('touch ${folder}/ran', { signal: stop.signal })).catch(({ message }) => message);
      ${recipeWaitForFile(`${folder}/pid`)} stop.abort(); return result;`;
    const hosts = `${sudoer.name}@127.0.0.1:${own.port}`;
    const { value, log } = await runTask({ ...settingsFor(own), hosts }, body);
    expect(value, log).toContain('stopped while its shell was starting');
    writeFileSync(join(folder, 'go'), '');
    await expect.poll(() => isAlive(Number(read(folder, 'pid')))).toBe(false);
    expect(existsSync(join(folder, 'ran'))).toBe(false);
  });

  test('does not start after a stop that comes during a slow profile', async () => {
    const own = await startSshd();
    const profile = `echo $$ >~/pid; until [ -e ~/go ]; do sleep 0.02; done`;
    const body = `await h.exec('printf %s "$P" >~/.bash_profile', { env: { P: ${JSON.stringify(profile)} } });
      const stop = new AbortController();
      const result = h.exec('touch ~/ran', { signal: stop.signal }).catch(({ message }) => message);
      ${recipeWaitForFile(`${own.home}/pid`)} stop.abort(); return result;`;
    const hosts = `${sudoer.name}@127.0.0.1:${own.port}`;
    const { value, log } = await runTask({ ...settingsFor(own), hosts, 'login-shell': 'true' }, body);
    expect(value, log).toContain('was stopped');
    writeFileSync(join(own.home, 'go'), '');
    await vi.waitUntil(() => !isAlive(Number(read(own.home, 'pid'))), { timeout: 60_000 });
    expect(existsSync(join(own.home, 'ran'))).toBe(false);
  });
});
