import { PassThrough } from 'node:stream';
import type { WriteOutput } from '../report/log/ci-commands.js';
import type { TerminalSession } from '../user-terminal.js';
import { TerminalModeTracker } from './mode-tracker.js';
import { enterRawMode } from './raw-mode.js';
import { windowSize } from './window.js';

/** Connects the keyboard and the screen to an interactive command. The caller clears the screen in `onStart`. */
export function createTerminalSession(
  write: WriteOutput,
  { onStart, onClose }: { onStart: () => void; onClose: () => void },
): TerminalSession {
  const { columns, rows } = windowSize();
  const keys = new PassThrough();
  const modes = new TerminalModeTracker();
  let endsMidLine = false;
  let restore: (() => void) | undefined;
  return {
    pty: { term: process.env.TERM ?? 'xterm', cols: columns, rows },
    keys,
    start: (onResize) => {
      onStart();
      restore = enterRawMode(onResize, () => {
        write(modes.takeResetSequence());
      });
      process.stdin.pipe(keys);
    },
    write: (data) => {
      modes.watch(data);
      endsMidLine = data.at(-1) !== 0x0a;
      write(data);
    },
    close: () => {
      if (restore) {
        process.stdin.unpipe(keys).pause();
        restore();
        restore = undefined;
        if (endsMidLine) write('\n');
      }
      onClose();
    },
  };
}
