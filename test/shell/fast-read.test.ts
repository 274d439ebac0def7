import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { WAIT_FOR_SCRIPT, withFastRead } from '../../src/shell/wait-for-script.js';
import { requirePrograms } from '../support/installed.js';

requirePrograms('busybox');

describe.each([['bash', '--norc'], ['bash', '--posix', '--norc'], ['dash'], ['busybox', 'sh']])(
  'in %s (%#)',
  (shell, ...flags) => {
    const run = (input: string) => {
      const env = { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' };
      const { status, stdout } = spawnSync(shell, [...flags, '-c', WAIT_FOR_SCRIPT], {
        input,
        env,
        encoding: 'utf8',
      });
      return { status, printed: stdout.replace(/^.*\n/, '') };
    };
    const lineWith = (text: string) => withFastRead(`printf '%s|' '${text}'; cat\n`);

    test.each([String.raw` a\b  $c\\ `, 'é\x01'])(
      'a long line with %j runs, and leaves the input after it',
      (piece) => {
        const text = piece.repeat(2000);
        expect(run(`${lineWith(text)}the\ninput`)).toEqual({ status: 0, printed: `${text}|the\ninput` });
      },
    );

    test.each([1, 5, 3000])('a long line that lacks its last %i bytes does not run', (missing) => {
      const line = lineWith('a'.repeat(9000));
      expect(line).toContain('read -r -N');
      expect(run(line.slice(0, -missing))).toEqual({ status: 1, printed: '' });
    });
  },
);
