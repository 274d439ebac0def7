import { expect, test } from 'vitest';
import { cli } from '../support/program.js';
import { openWindow } from '../terminal/tmux.js';

const recipe = `console.log('noise');
  group('staging', { hosts: ['alpha.invalid', 'bravo.invalid'] });
  task('db:migrate', { description: 'Change the schema' }, () => {});`;

test.each([
  ['bash', 'bash --norc --noprofile', 'eval "$(salticid --completion bash)"'],
  ['zsh', 'zsh -f', 'autoload -U compinit; compinit -uD; eval "$(salticid --completion zsh)"'],
  ['fish', 'fish --no-config', 'set fish_autosuggestion_enabled 0; salticid --completion fish | source'],
])('%s completes flags, groups, hosts, tasks and files', async (_, shell, setUp) => {
  const window = openWindow({ shell, recipe, files: { 'script-file.sh': '' } });
  window.enter(`${setUp}; clear; echo loa''ded`);
  await window.shows(/^loaded/m);
  window.press('-l', 'salticid --gro\tst\t--hosts=bravo.invalid,al\tdb:m\t--exec-file scr\t');
  await window.shows(/salticid --group staging --hosts=bravo.invalid,alpha.invalid/);
  await expect
    .poll(() => window.screen('-J').replace(/\s*\n\s*/g, ''))
    .toMatch(/alpha.invalid ?db:migrate ?--exec-file ?script-file.sh/);
});

test('completion uses the recipes and the inventory that the line names', async () => {
  const files = {
    'other.ts': "import { role } from 'salticid-ci'; role('worker');",
    hosts: 'web1.invalid\n',
  };
  const args = ['--complete', '-l', 'other.ts', '-i', 'hosts', '--limit', "'!w"];
  expect((await cli({}, { args, files })).stdout).toBe('!web1.invalid\thost\n!worker\trole\n');
});

test('an unknown shell is refused', async () => {
  expect(await cli({}, { args: ['--completion', 'tcsh'] })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('bash, zsh or fish'),
  });
});
