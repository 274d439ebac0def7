import { spawnSync } from 'node:child_process';
import { terminalStream, windowSize, type Size } from './window.js';

const ENDING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

/**
 * Lets every key and every byte through unchanged, for a terminal on a host. Returns what undoes that,
 * which also calls `onTakenBack`. A signal that ends the process undoes it too.
 */
export function handOverTerminal(onResize: (size: Size) => void, onTakenBack: () => void): () => void {
  const resized = (): void => {
    onResize(windowSize());
  };
  terminalStream().on('resize', resized);
  process.stdin.on('error', () => undefined).setRawMode(true);
  // Node's raw mode still turns a line feed into a new line, which misplaces the text of full-screen programs.
  if (process.platform !== 'win32') spawnSync('stty', ['-opost'], { stdio: ['inherit', 'ignore', 'ignore'] });
  const takeBack = (): void => {
    for (const signal of ENDING_SIGNALS) process.off(signal, leave);
    terminalStream().off('resize', resized);
    onTakenBack();
    process.stdin.setRawMode(false);
  };
  const leave = (signal: NodeJS.Signals): void => {
    takeBack();
    // Windows cannot raise a SIGHUP.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, leave);
  return takeBack;
}
