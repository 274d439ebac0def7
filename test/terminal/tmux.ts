import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { quote } from '../../src/shell/quote.js';
import { requirePrograms } from '../support/installed.js';
import { dist, projectFolder, type ProjectFixture } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';

requirePrograms('tmux');

interface WindowOptions extends ProjectFixture {
  settings?: Record<string, string | undefined>;
  shell?: string;
}

/** Opens an 80x24 tmux window with a shell in a project's folder. There, `salticid` runs the built CLI. */
export function openWindow({ settings = {}, shell = 'bash --norc --noprofile', ...project }: WindowOptions) {
  const cwd = projectFolder(project);
  const bin = scratch();
  const socket = join(bin, 'tmux');
  const launcher = `#!/bin/sh\necho $$ > pid\nexec ${quote(process.execPath)} ${quote(join(dist, 'cli.js'))} "$@"\n`;
  writeFileSync(join(bin, 'salticid'), launcher, { mode: 0o755 });
  const variables = Object.entries(settings).map(([name, value]) => [
    `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`,
    value,
  ]);
  const env = {
    PATH: `${bin}:${process.env.PATH}`,
    HOME: cwd,
    TMPDIR: cwd,
    LC_ALL: 'C.UTF-8',
    SHELL: '/bin/sh',
    ...Object.fromEntries(variables),
    ...project.env,
  };
  const tmux = (...args: string[]) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...args], {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  tmux('new-session', '-d', '-x', '80', '-y', '24', `PS1='ready> ' exec ${shell}`);
  let isOpen = true;
  const close = () => {
    if (isOpen) tmux('kill-server');
    isOpen = false;
  };
  onTestFinished(close);

  const screen = (...flags: string[]) => tmux('capture-pane', '-p', ...flags);
  const history = () => screen('-J', '-S', '-');
  const press = (...keys: string[]) => tmux('send-keys', ...keys);
  const enter = (text: string) => tmux('send-keys', '-l', '--', `${text}\r`);
  const shows = async (wanted: string | RegExp) => {
    let seen = '';
    await expect.poll(() => (seen = screen()), { interval: 100 }).toMatch(wanted);
    return seen;
  };
  return {
    cwd,
    close,
    screen,
    history,
    press,
    enter,
    shows,
    ask: (format: string) => tmux('display-message', '-p', format).trim(),
    resize: (columns: number, rows: number) =>
      tmux('resize-window', '-x', String(columns), '-y', String(rows)),
    touch: (name: string) => {
      writeFileSync(join(cwd, name), '');
    },
    /** Runs a command line, and records its exit status and the terminal's modes before and after it. */
    run: (line: string) => {
      writeFileSync(
        join(cwd, 'line.sh'),
        `stty -g > modes-before\n${line}\necho $? > status\nstty -g > modes-after\n: > ended\n`,
      );
      enter('clear; sh line.sh');
    },
    /** Waits for what `run` started, checks that the terminal is restored, and returns the exit status. */
    ended: async () => {
      await expect
        .poll(() => existsSync(join(cwd, 'ended')))
        .toBe(true)
        .catch((error: unknown) => {
          throw new Error(`It did not end:\n${screen()}`, { cause: error });
        });
      await shows(/ready>\s*$/);
      expect(read(cwd, 'modes-after')).toBe(read(cwd, 'modes-before'));
      const flagOf = (flag: string) => tmux('display-message', '-p', `#{${flag}}`).trim();
      expect({
        alternateScreen: flagOf('alternate_on'),
        cursor: flagOf('cursor_flag'),
        wrap: flagOf('wrap_flag'),
      }).toEqual({ alternateScreen: '0', cursor: '1', wrap: '1' });
      return Number(read(cwd, 'status'));
    },
  };
}
