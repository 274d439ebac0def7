import { existsSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isRoot } from '../support/accounts.js';
import { isAlive } from '../support/processes.js';
import { runTask } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';
import { startSshd, user } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';
import { withGrowingTimeout } from '../support/time-limits.js';

describe.skipIf(!isRoot)('sudo', async () => {
  if (!isRoot) return;
  const server = await startSshd();
  const passwordless = addSudoer(server);
  const needingPassword = addSudoer(server, { needsPassword: true, defaults: ['use_pty'] });
  const withPassword = { ...needingPassword.settings, 'sudo-password': needingPassword.password };

  test('blocks nest, give their value, keep the directory, and end on a throw', async () => {
    const body = `const me = async () => ({ reported: h.user, actual: await h.sh.id('-un') }); h.cd('/usr');
      const nested = await h.sudo(async () => [await me(), await h.sudo('${user}', me), await h.sudo('${passwordless.name}', me), await me()]);
      await h.sudo(() => h.$\`false\`).catch(() => {});
      const [inside, beside] = await Promise.all([h.sudo(me), me()]);
      const asRoot = await h.sudo(async () => ({ pwd: await h.sh.pwd(), home: await h.homedir(), tilde: await h.within('~', h.cwd) }));
      return { nested, inside, beside, asRoot };`;
    const { value, log } = await runTask(passwordless.settings, body);
    const [root, other, login] = ['root', user, passwordless.name].map((name) => ({
      reported: name,
      actual: name,
    }));
    expect(value, log).toEqual({
      nested: [root, other, login, root],
      inside: root,
      beside: login,
      asRoot: { pwd: '/usr', home: '/root', tilde: '/root' },
    });
    expect(log).toContain('$ [as root in /usr] id -un');
  });

  test('to, from and the file helpers act as that user', async () => {
    const folder = scratch();
    const body = `h.cd('${folder}');
      await h.sudo(async () => {
        await h.write('private/a', 'one', { mode: 0o600 }); await h.append('private/a', '+two');
        await h.$({ from: 'private/a', to: 'private/b' })\`tr a-z A-Z\`;
      });
      return [await h.sh.stat('-c', '%U', 'private/a', 'private/b'), await h.read('private/a').catch((error) => error.stderr), await h.read('private/b')];`;
    expect((await runTask(passwordless.settings, body)).value).toEqual([
      'root\nroot',
      expect.stringContaining('Permission denied'),
      'ONE+TWO',
    ]);
  });

  test('any text arrives byte for byte through quoting, nested sudo, env and stdin', async () => {
    const unit = fc.oneof(
      fc.constantFrom(...Array.from('\'"\\$`!*~#;| \t\n\r\x01\x1e')),
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    );
    const texts = ['', "* ; | '", ...fc.sample(fc.string({ unit, maxLength: 20 }), { seed: 3, numRuns: 25 })];
    const body = `const { default: texts } = await import('./texts.json'); const seen = [];
      for (const text of texts) seen.push(await h.sudo(() => h.withEnv({ Mixed_case: text }, () => h.sudo('${user}', async () =>
        (await h.$({ stdin: text })\`printf '%s\\0' \${text} "$Mixed_case" "$forwarded"; cat; echo\`).stdout))));
      return seen;`;
    const project = { files: { 'texts.json': JSON.stringify(texts) }, env: { forwarded: 'two\nlines "é"' } };
    const { value } = await runTask({ ...withPassword, env: 'forwarded', quiet: 'true' }, body, project);
    expect(value).toEqual(texts.map((text) => `${text}\0${text}\0two\nlines "é"\0${text}`));
  });

  test.each([
    ['asks', withPassword],
    ['does not ask', { ...passwordless.settings, 'sudo-password': needingPassword.password }],
  ])('where sudo %s, the password reaches no input, command line or log', async (_, settings) => {
    const body = `return h.sudo(async () => [(await h.$\`cat\`).stdout, (await h.$({ stdin: 'own' })\`cat\`).stdout,
      (await h.$({ pty: true })\`cat; id -un\`).stdout, (await h.sh.ps('-A', '-ww', '-o', 'args')).includes('${needingPassword.password.slice(-24)}')]);`;
    const { value, log } = await runTask({ ...settings, verbose: 'true' }, body);
    expect(value, log).toEqual(['', 'own', 'root', false]);
    expect(log).not.toContain('***');
  });

  test('a missing password fails and says where it belongs, also in h.test', async () => {
    const { host } = await runTask(needingPassword.settings, 'await h.sudo(() => h.test`true`);');
    expect(host.error).toMatchObject({
      message: expect.stringMatching(/a password is required\n.*SALTICID_SUDO_PASSWORD/),
      line: 2,
    });
  });

  test('a wrong password is sent once, however many commands want it', async () => {
    const attempts = scratch();
    const account = addSudoer(server, { needsPassword: true, defaults: [`logfile=${attempts}/log`] });
    const body = `const attempt = () => h.sudo(() => h.$({ check: false })\`true\`).catch((error) => error.message);
      return [...await Promise.all([attempt(), attempt(), attempt()]), await attempt()];`;
    const { value } = await runTask({ ...account.settings, 'sudo-password': 'not-it' }, body);
    expect(value).toEqual(Array(4).fill(expect.stringContaining('the sudo password is wrong')));
    await expect
      .poll(() => read(attempts, 'log').match(/\d+ incorrect\s+password/g))
      .toEqual([expect.stringMatching(/^1 /)]);
  });

  test("login-shell reads that user's profile, and keeps the directory", async () => {
    const other = addSudoer(server);
    writeFileSync(`${other.home}/.profile`, 'export WHO=other; cd /usr');
    const body = `return h.sudo('${other.name}', async () => (await h.$\`echo $WHO $PWD\`).stdout);`;
    expect((await runTask({ ...passwordless.settings, 'login-shell': 'true' }, body)).value).toBe(
      `other ${passwordless.home}`,
    );
  });

  test('an unknown user, and sudo that wants a terminal, are explained', async () => {
    const account = addSudoer(server, { defaults: ['requiretty'] });
    const body = `const id = (options) => h.sh.id('-un', options).catch((error) => error.message);
      return [await h.sudo('nobody-here', () => id({ pty: true })), await h.sudo(() => id({})), await h.sudo(() => id({ pty: true })),
        await h.sudo(() => h.exists('/')).catch((error) => error.message)];`;
    expect((await runTask(account.settings, body)).value).toEqual([
      expect.stringContaining('unknown user nobody-here'),
      expect.stringContaining('For requiretty, set pty'),
      'root',
      expect.stringContaining('Turn requiretty off'),
    ]);
  });

  test('a timeout kills what ignores TERM, as root, as another user, with input and through a sudo of its own', async () => {
    const folder = scratch();
    const body = (seconds: number) => `const stopped = (script, options) => {
        const stop = new AbortController();
        return h.exec(script, { ...options, signal: stop.signal, check: false, onStdout: () => stop.abort() });
      };
      const script = (name) => "trap '' TERM; setsid sleep 200 & echo $$ $! > ${folder}/" + name + '; echo go; wait';
      await Promise.all([
        h.sudo(() => stopped(script('root'))), h.sudo('${user}', () => stopped(script('other'))),
        h.sudo(() => stopped(script('input'), { stdin: 'x' })), h.sudo(() => stopped(script('pty'), { pty: true })),
        stopped('sudo sh -c ' + h.quote(script('inline'))),
      ]);
      await h.sudo(() => h.exec(script('timed'), { timeout: ${seconds} }));`;
    const { host, log } = await withGrowingTimeout(
      (seconds) => runTask(passwordless.settings, body(seconds)),
      () => existsSync(`${folder}/timed`),
    );
    expect(host.error.message, log).toContain('was stopped at its timeout');
    for (const name of ['root', 'other', 'input', 'pty', 'inline', 'timed'])
      expect(read(folder, name).trim().split(' ').filter(isAlive), name).toEqual([]);
  });
});
