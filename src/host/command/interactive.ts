import { UsageError } from '../../errors/usage-error.js';
import { formatList } from '../../text/format.js';
import type { TerminalSession } from '../../user-terminal.js';
import type { Scope } from '../scope.js';

/** Reserves the user's terminal for an `interactive` command, or throws if the command cannot have it. */
export function reserveTerminal({ hostState, coordinator, once }: Scope): TerminalSession {
  const { openTerminalSession } = hostState.run;
  if (!openTerminalSession)
    throw new UsageError(
      'An interactive command needs a terminal, and this run has none. Run the salticid-ci command on one, in the foreground and outside CI.',
    );
  if (coordinator.hosts.length > 1 && once === undefined)
    throw new UsageError(
      `An interactive command needs one host, and this task runs on ${formatList(coordinator.hosts)}. Choose one with --limit.`,
    );
  return openTerminalSession();
}
