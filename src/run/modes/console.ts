import { isatty } from 'node:tty';
import { ConnectionError } from '../../errors/connection-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { openLoginShell } from '../../ssh/channels/login-shell.js';
import { TerminalModeTracker } from '../../terminal/mode-tracker.js';
import { enterRawMode } from '../../terminal/raw-mode.js';
import { windowSize } from '../../terminal/window.js';
import { formatList, indent } from '../../text/format.js';
import { openConnectionManager } from '../host-states.js';
import { consoleScript } from './console-script.js';
import { hostsForMode } from './mode-hosts.js';
import type { ModeContext } from './run-mode.js';

/** `--console`: opens an interactive shell on one host, or runs `exec` there. Resolves to its exit status. */
export async function openConsole(context: ModeContext): Promise<number> {
  const { bus, unmasked, atEnd } = context;
  const hosts = await hostsForMode('console', context);
  const [host] = hosts;
  if (!host || hosts.length > 1) {
    const names = formatList(hosts.map(({ name }) => name));
    throw new UsageError(
      `--console opens one host, but ${hosts.length} are selected: ${names}. Name one with -h.`,
    );
  }
  const { exec } = context.settings;
  const program = exec === undefined ? undefined : consoleScript(exec, host, context);
  const network = await openConnectionManager([host.endpoint], context);
  const connection = network.connection(host.endpoint, bus.notesAbout(host.name));
  const terminal = isatty(0) ? { term: process.env.TERM ?? 'xterm', ...windowSize() } : undefined;
  const modes = new TerminalModeTracker();
  const out = (data: Uint8Array): void => {
    if (terminal && isatty(1)) modes.watch(data);
    unmasked.out(data);
  };
  const resetModes = (): void => {
    unmasked.out(modes.takeResetSequence());
  };
  let restoreTerminal: (() => void) | undefined;
  atEnd(() => restoreTerminal?.());
  try {
    const shell = await openLoginShell(
      await connection.session(),
      terminal,
      { out, err: unmasked.err },
      program,
    );
    restoreTerminal = terminal && enterRawMode(shell.resize, resetModes);
    process.stdin.on('error', () => shell.input.end()).pipe(shell.input);
    return await shell.exitStatus;
  } catch (error) {
    restoreTerminal?.();
    if (!(error instanceof ConnectionError)) throw error;
    throw new ConnectionError(`${host.name}: ${indent(error.message).trimStart()}`);
  }
}
