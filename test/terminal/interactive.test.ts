import { expect, test } from 'vitest';
import { declareHosts, runTask } from '../support/program.js';
import { startRelay } from '../support/relay.js';
import { testWithRemotePty } from '../support/remote-pty.js';
import { read } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';
import { openWindow } from './tmux.js';

const server = await startSshd();

testWithRemotePty(
  'an interactive command gets the keys, size and scope, and then the run goes on',
  async () => {
    const script = `trap "echo caught" INT; echo "$MODE $PWD $TERM $(stty size)"; until read line; do :; done
    until [ "$(stty size)" = "30 100" ]; do sleep 0.02; done; echo "got $line"; exit 7`;
    const window = openWindow({
      settings: { ...settingsFor(server), secrets: 'MODE=unmasked', lock: 'console', json: 'report.json' },
      recipe: `task('console', async (h) => {
      h.cd('/usr');
      const first = h.$({ interactive: true, check: false })\`sh -c \${${JSON.stringify(script)}}\`;
      const second = await h.$({ interactive: true })\`true\`.catch((error) => error.message);
      const { exitCode, stdout } = await first;
      await h.exec('printf "again: "; read line; [ "$line" = yes ]', { interactive: true });
      return { exitCode, stdout, second };
    });`,
    });
    window.run('salticid console');
    expect(await window.shows(/^unmasked \/usr (?:tmux|screen)\S* 24 80$/m)).not.toContain('q: cancel');
    window.press('C-z', 'C-c');
    await window.shows('caught');
    window.resize(100, 30);
    window.enter('q');
    await window.shows('again:');
    window.enter('yes');
    expect(await window.ended()).toBe(0);
    expect(window.history()).toMatch(/^q\ngot q$/m);
    expect(window.history()).not.toContain('salticid-ready');
    expect(JSON.parse(read(window.cwd, 'report.json')).hosts[0].tasks[0].value).toEqual({
      exitCode: 7,
      stdout: '',
      second: expect.stringContaining('Another interactive command'),
    });
  },
);

testWithRemotePty('an interactive command runs under sudo, after the question for its password', async () => {
  const account = addSudoer(server, { needsPassword: true, defaults: ['use_pty'] });
  const window = openWindow({
    settings: account.settings,
    recipe: `task('console', (h) => h.sudo(() => h.exec('echo "$(id -un) $(stty size)"; read line; echo "got $line"', { interactive: true })));`,
  });
  window.run('salticid console');
  await window.shows('The sudo password:');
  window.enter(account.password);
  await window.shows(/^root 24 80$/m);
  window.enter('typed');
  expect(await window.ended()).toBe(0);
  expect(window.history()).toMatch(/^typed\ngot typed$/m);
});

testWithRemotePty.for(['a cut', 'SIGTERM'])(
  'several hosts need h.once for an interactive command, and %s restores the terminal',
  async (fault) => {
    const relay = await startRelay(server);
    const window = openWindow({
      settings: { ...settingsFor(relay), hosts: 'a,b' },
      recipe: `${declareHosts(relay, 'a', 'b')} task('console', async (h) => {
        const open = () => h.exec("printf '\\\\033[?1049h\\\\033[?25l'; echo in''side; read line", { interactive: true });
        await open().catch((error) => h.log(error.message));
        await h.once('console', open);
      });`,
    });
    window.run('salticid console');
    await window.shows('inside');
    if (fault === 'a cut') relay.cut();
    else process.kill(Number(read(window.cwd, 'pid')), 'SIGTERM');
    expect(await window.ended()).toBe(fault === 'a cut' ? 1 : 130);
    expect(window.history()).toContain('needs one host, and this task runs on a, b');
  },
);

test('an interactive command is refused without a terminal or with other input, and a dry run only logs it', async () => {
  const body = `const refusal = (tag, options) => tag({ interactive: true, ...options })\`true\`.then(() => 'ran', (error) => error.message);
    return Promise.all([refusal(h.$), refusal(h.$, { stdin: '' }), refusal(h.$, { detach: true }), refusal(h.local)]);`;
  const [real, dry] = await Promise.all([
    runTask(settingsFor(server), body),
    runTask({ ...settingsFor(server), 'dry-run': 'true' }, body),
  ]);
  const conflicts = ['interactive and stdin', 'interactive and detach', 'Leave interactive out'];
  expect(real.value).toEqual(['needs a terminal', ...conflicts].map((text) => expect.stringContaining(text)));
  expect(dry.value).toEqual(['ran', ...real.value.slice(1)]);
});
