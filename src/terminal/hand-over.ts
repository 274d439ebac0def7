import { spawnSync } from 'node:child_process';
import { terminalStream, windowSize, type Size } from './window.js';

/** Lets every key and every byte through unchanged, for a terminal on a host. Returns what undoes that. */
export function handOverTerminal(onResize: (size: Size) => void): () => void {
  const resized = (): void => {
    onResize(windowSize());
  };
  terminalStream().on('resize', resized);
  process.stdin.on('error', () => undefined).setRawMode(true);
  // Node's raw mode still turns a line feed into a new line, which misplaces the text of full-screen programs.
  if (process.platform !== 'win32') spawnSync('stty', ['-opost'], { stdio: ['inherit', 'ignore', 'ignore'] });
  return () => {
    terminalStream().off('resize', resized);
    process.stdin.setRawMode(false);
  };
}
