import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isRoot } from '../support/accounts.js';
import { runTask, shellWaitForFile } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';

// Like Tailscale SSH and Teleport, this leaves the input open, and gives no status until the output has ended.
const server = await startSshd({
  config: [`ForceCommand bash -o pipefail -c 'sh -c "$SSH_ORIGINAL_COMMAND" | cat'`],
});

test.each(['auto', 'dash'])('under the shell %s, a command with a watcher ends', async (shell) => {
  const body = `return Promise.all(['echo docker exec app', 'exec sh -c "sleep 0.2; echo late; exit 3"', 'trap "echo bye" EXIT']
    .map((script) => h.exec(script, { check: false }).then(({ stdout, exitCode }) => [stdout, exitCode])));`;
  expect((await runTask({ ...settingsFor(server), shell }, body)).value).toEqual([
    ['docker exec app', 0],
    ['late', 3],
    ['bye', 0],
  ]);
});

test.runIf(isRoot)('every kind of sudo ends, and none ends early', async () => {
  const account = addSudoer(server, { needsPassword: true });
  const body = `return [await h.sudo(() => h.sh.id('-un')), await h.sh.sudo('id', '-un'),
    (await h.$\`exec sudo sh -c 'sleep 0.3; id -un'\`).stdout];`;
  const { value, log } = await runTask({ ...account.settings, 'sudo-password': account.password }, body);
  expect(value, log).toEqual(['root', 'root', 'root']);
});

test('while a background process holds the status back, a script passes only if it is known to have', async () => {
  const gate = `${scratch()}/open`;
  const body = `return Promise.all(['true', 'exit 3', 'echo exec; exit 0', 'kill $$', 'trap "exit 4" EXIT'].map((end) =>
    h.exec('(${shellWaitForFile(gate)}) & ' + end, { check: false }).then(({ exitCode }) => exitCode, ({ message }) => message)));`;
  const { value } = await runTask(settingsFor(server), body);
  writeFileSync(gate, '');
  const unknown = expect.stringContaining('this server sends no exit status while a background process');
  expect(value).toEqual([0, 3, 0, unknown, unknown]);
});
