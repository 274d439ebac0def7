import { once } from 'node:events';
import { backoffMs } from '../async/backoff.js';
import { WATCHER_PROBE } from '../shell/preludes/watcher.js';
import { stopLine } from '../shell/stop.js';
import { ScriptOutputFilter } from './output-filter.js';
import type { ScriptOutcome, ScriptRequest } from './script-runner.js';
import { switchShell } from './shell-switch.js';
import { stopLostScript } from './stop-lost-script.js';
import { answerSudoRequests } from './sudo-requests.js';
import { waitForExit } from './wait-for-exit.js';
import type { ShellChannel, WaitingShell } from './waiting-shell.js';

const PROBE_BACKOFF = { firstMs: 20, maxMs: 1000 };

/**
 * Performs the request's shell switches, sends the script, and waits for it to end.
 *
 * To stop the script, a stop line is sent to its watcher. If it has no watcher, the line runs in a second
 * shell from `openControlShell`. That shell makes the same switches, so it is allowed to signal the same
 * processes.
 */
export async function runScript(
  first: WaitingShell,
  request: ScriptRequest,
  timeoutMs: number,
  openControlShell: () => Promise<WaitingShell>,
): Promise<ScriptOutcome> {
  const { script, shellSwitches, sudo, stopSignal } = request;
  const openSwitchedShell = async (): Promise<WaitingShell> => {
    let control = await openControlShell();
    for (const each of shellSwitches) control = await switchShell(control, each, { timeoutMs });
    return control;
  };
  let shell = first;
  for (const { guard = '', line, ...rest } of shellSwitches)
    shell = await switchShell(shell, { ...rest, line: guard + line }, { timeoutMs, stopSignal });
  const { channel, pids } = shell;
  const answerSudo =
    sudo && answerSudoRequests(sudo.password, script.nonce, openControlShell, { timeoutMs, stopSignal });
  const output = new ScriptOutputFilter(
    request,
    script,
    (asker) => void answerSudo?.(asker).catch(sudo?.onFailure),
  );
  const kill = async (): Promise<unknown> => {
    if (script.hasWatcher) return channel.write(stopLine(pids));
    const control = await openSwitchedShell();
    return once(control.channel.end(stopLine(pids, { fromControlShell: true })), 'close');
  };

  const sentAt = performance.now();
  channel.write(script.line);
  const stopProbing = script.hasWatcher ? probeWatcher(channel, stopSignal) : undefined;
  const outcome = await waitForExit(shell, request, output, kill).finally(stopProbing);
  if (outcome.kind !== 'unknown') return outcome;
  return { ...outcome, stop: () => stopLostScript(pids, sentAt, openSwitchedShell) };
}

/** Asks the watcher, less and less often, whether the script has ended. Returns a function that stops asking. */
function probeWatcher(channel: ShellChannel, stopSignal: AbortSignal): () => void {
  let count = 0;
  const probe = (): void => {
    if (stopSignal.aborted || !channel.writable) return;
    channel.write(WATCHER_PROBE);
    timer = setTimeout(probe, backoffMs(++count, PROBE_BACKOFF));
  };
  let timer = setTimeout(probe, PROBE_BACKOFF.firstMs);
  return () => {
    clearTimeout(timer);
  };
}
