import { once } from 'node:events';
import { backoffMs } from '../async/backoff.js';
import { WATCHER_PROBE } from '../shell/preludes/watcher.js';
import { stopLine } from '../shell/stop.js';
import type { NoteListener } from './output-filter.js';
import type { ScriptOutcome, ScriptRequest } from './script-runner.js';
import { sendAhead, type AheadSwitch } from './send-ahead.js';
import { ShellSwitchError, switchShell } from './shell-switch.js';
import { stopLostScript } from './stop-lost-script.js';
import { answerSudoRequests } from './sudo-requests.js';
import { waitForExit } from './wait-for-exit.js';
import type { ShellChannel, WaitingShell } from './waiting-shell.js';

const PROBE_BACKOFF = { firstMs: 20, maxMs: 1000 };
// The new shell may read the script one byte at a time. For a longer one, that takes more than a round trip.
const MAX_AHEAD_LENGTH = 32 * 1024;

/** For each connection, whether a sudo that has worked asked for a password. The key is its `aheadLine`. */
const passwordNeeds = new WeakMap<AbortSignal, Map<string, boolean>>();

/**
 * Performs the request's shell switches, sends the script, and waits for it to end. Each switch takes a round
 * trip, except for a lone sudo that has worked without a password: that is sent together with the script.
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
  const { script, shellSwitches, stopSignal } = request;
  const context = { timeoutMs, openControlShell };
  const needsPassword = passwordNeeds.get(first.connectionLost) ?? new Map<string, boolean>();
  passwordNeeds.set(first.connectionLost, needsPassword);
  let shell = first;

  const [only, another] = shellSwitches;
  // A script without a watcher has input or a terminal. Those must wait for its shell in any case.
  const mayGoAhead = !another && script.hasWatcher && script.line.length <= MAX_AHEAD_LENGTH;
  if (mayGoAhead && only?.aheadLine !== undefined && needsPassword.get(only.aheadLine) === false) {
    const { guard = '', aheadLine, describeFailure, password } = only;
    try {
      const outcome = await sendScript(shell, request, context, { line: guard + aheadLine, describeFailure });
      if (outcome.kind === 'unknown') needsPassword.delete(aheadLine);
      return outcome;
    } catch (error) {
      needsPassword.delete(aheadLine);
      if (!password || !(error instanceof ShellSwitchError) || stopSignal.aborted) throw error;
      // The script has not run. Sudo may have begun to want the password, so go on in the way that can give it.
      shell = await openControlShell();
    }
  }

  for (const shellSwitch of shellSwitches) {
    const { guard = '', line, aheadLine } = shellSwitch;
    const onPrompt = (): void => {
      if (aheadLine !== undefined) needsPassword.set(aheadLine, true);
    };
    shell = await switchShell(
      shell,
      { ...shellSwitch, line: guard + line },
      { timeoutMs, stopSignal, onPrompt },
    );
    // A sudo that has asked once will ask again when its time stamp expires.
    if (aheadLine !== undefined && !needsPassword.has(aheadLine)) needsPassword.set(aheadLine, false);
  }
  return sendScript(shell, request, context);
}

/** Sends the script to a shell, after the switch `ahead` if that is still to be made, and waits for it to end. */
async function sendScript(
  shell: WaitingShell,
  request: ScriptRequest,
  { timeoutMs, openControlShell }: { timeoutMs: number; openControlShell: () => Promise<WaitingShell> },
  ahead?: AheadSwitch,
): Promise<ScriptOutcome> {
  const { script, shellSwitches, sudo, stopSignal } = request;
  const openSwitchedShell = async (): Promise<WaitingShell> => {
    let control = await openControlShell();
    for (const each of shellSwitches) control = await switchShell(control, each, { timeoutMs });
    return control;
  };
  const { channel } = shell;
  let { pids } = shell;
  const answerSudo =
    sudo && answerSudoRequests(sudo.password, script.nonce, openControlShell, { timeoutMs, stopSignal });
  const onNote: NoteListener['onNote'] = (kind, value) => {
    if (kind === 'sudo') void answerSudo?.(value).catch(sudo?.onFailure);
  };
  const kill = async (): Promise<unknown> => {
    if (script.hasWatcher) return channel.write(stopLine(pids));
    const control = await openSwitchedShell();
    return once(control.channel.end(stopLine(pids, { fromControlShell: true })), 'close');
  };

  let sentAt = performance.now();
  let stopProbing: (() => void) | undefined;
  const onStart = (pid?: number): void => {
    if (pid !== undefined) [pids, sentAt] = [[...new Set([...pids, pid])], performance.now()];
    if (script.hasWatcher) stopProbing = probeWatcher(channel, stopSignal);
  };
  if (!ahead) {
    channel.write(script.line);
    onStart();
  }
  const ended = ahead
    ? sendAhead(shell, ahead, request, { timeoutMs, onNote, onStart, kill })
    : waitForExit(shell, request, kill, { nonce: script.nonce, onNote });
  const outcome = await ended.finally(() => stopProbing?.());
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
