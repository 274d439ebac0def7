// Decides when a command that was sent has ended, and how. The exit status is not enough for that, because it
// can arrive before the last output. The cases are:
//
// - Normally, the command has ended when the channel has closed and stderr has ended.
// - If a background process keeps the channel open, the exit status and the end notes together show that
//   the script is done. Output is then read for a short time longer.
// - Some servers, such as Tailscale SSH, send no exit status while a background process holds the output. The
//   status that the script's shell has noted is then used. Without such a note, the outcome is unknown.
// - If a stop is requested, the command is killed, and the host has a limited time to confirm that.
// - If the connection is lost, the outcome is unknown, unless the status and the end notes had both arrived.
import { onAbort } from '../async/abort.js';
import { STOP_GRACE_SECONDS } from '../shell/stop.js';
import { ScriptOutputFilter, type NoteListener } from './output-filter.js';
import type { CommandRequest, ExitStatus, ScriptOutcome } from './script-runner.js';
import type { WaitingShell } from './waiting-shell.js';

// Long enough for SIGKILL to be sent, but within the 7.5 s that the Actions runner gives a cancelled step.
const STOP_TIMEOUT_MS = (STOP_GRACE_SECONDS + 2) * 1000;

// A process that the script started, such as `tee`, may still be writing after the script ends. Its output is
// read until it pauses, but only up to a limit, because a daemon would never finish.
const DRAIN_IDLE_MS = 300;
const MAX_DRAIN_MS = 3000;

// How long the server's exit status may follow the end notes, with and without a noted one to fall back on.
const STATUS_WAIT_MS = { noted: 2000, missing: 10_000 };
const STATUS_HELD_BACK =
  'the script has ended, but this server sends no exit status while a background process holds the output. ' +
  'Redirect the output of that process';

/**
 * Streams the input and output of a command that was sent, and resolves to its outcome. `kill` is called if
 * the request is stopped, and must resolve when it has done all it can to end the command.
 */
export function waitForExit(
  { channel, connectionLost }: Pick<WaitingShell, 'channel' | 'connectionLost'>,
  request: CommandRequest,
  kill: () => Promise<unknown>,
  listener?: NoteListener,
): Promise<ScriptOutcome> {
  const output = new ScriptOutputFilter(request, listener);
  const cleanUps: (() => void)[] = [];
  const timers: NodeJS.Timeout[] = [];
  let idleTimer: NodeJS.Timeout | undefined;
  let statusTimer: NodeJS.Timeout | undefined;
  let exit: ExitStatus | undefined;
  let killing: Promise<unknown> | undefined;

  return new Promise<ScriptOutcome>((resolve) => {
    const isComplete = (): boolean => exit !== undefined && output.sawEnd;
    const finish = (outputLeftOpen: boolean, unknownReason = ''): void => {
      if (!exit) resolve({ kind: 'unknown', reason: unknownReason });
      else if (output.sawSetupFailure) resolve({ kind: 'not started', ...exit });
      // If the end notes arrived and there was no signal, the script ended before the stop reached it.
      else if (killing && (!isComplete() || exit.signal !== null)) resolve({ kind: 'stopped', ...exit });
      else resolve({ kind: 'exited', outputLeftOpen, failedLine: output.noted('line'), ...exit });
    };
    const finishWithoutStatus = (): void => {
      // With both streams at their end, nothing holds the status back.
      if (exit || killing || (channel.readableEnded && channel.stderr.readableEnded)) return;
      const exitCode = output.noted('status');
      if (exitCode !== undefined) exit = { exitCode, signal: null };
      finish(true, STATUS_HELD_BACK);
    };
    const drainIfComplete = (): void => {
      if (!exit && !statusTimer && output.sawEnd) {
        const waitMs = STATUS_WAIT_MS[output.noted('status') === undefined ? 'missing' : 'noted'];
        timers.push((statusTimer = setTimeout(finishWithoutStatus, waitMs)));
      }
      if (idleTimer) idleTimer.refresh();
      else if (isComplete() && !killing)
        timers.push(
          (idleTimer = setTimeout(finish, DRAIN_IDLE_MS, true)),
          setTimeout(finish, MAX_DRAIN_MS, true),
        );
    };

    let openStreams = 2;
    for (const [source, stream, lastEvent] of [
      [channel, 'stdout', 'close'],
      [channel.stderr, 'stderr', 'end'],
    ] as const) {
      const onData = (chunk: Buffer): void => {
        const backpressure = output.write(stream, chunk);
        if (backpressure && !killing) {
          source.pause();
          void backpressure.catch(() => undefined).then(() => source.resume());
        }
        drainIfComplete();
      };
      source.on('data', onData).once(lastEvent, () => {
        const close = finish.bind(undefined, false, 'the host closed the channel without an exit status');
        if (--openStreams > 0) return;
        if (killing) void killing.then(close);
        else close();
      });
      cleanUps.push(() => source.off('data', onData).resume());
    }
    channel.once('exit', (exitCode: number | null, signal?: string) => {
      exit = { exitCode, signal: signal ?? null };
      request.stdin?.unpipe(channel);
      // The watcher prints the end note when its input closes. OpenSSH closes it, but other servers may
      // not.
      channel.end();
      drainIfComplete();
    });
    request.onSent(channel);
    // Closing the input of a terminal would hang it up.
    request.stdin?.pipe(channel, { end: !request.onTerminal });

    cleanUps.push(
      onAbort(connectionLost, () => {
        // The exit status alone is not enough: a recipe must not continue with incomplete output.
        if (isComplete()) finish(false);
        else resolve({ kind: 'unknown', reason: (connectionLost.reason as Error).message });
      }),
      onAbort(request.stopSignal, () => {
        request.stdin?.unpipe(channel);
        channel.resume();
        if (exit === undefined) killing = kill().catch(() => undefined);
        timers.push(
          setTimeout(finish, STOP_TIMEOUT_MS, true, 'the host did not confirm that it had stopped'),
        );
      }),
    );
  }).finally(() => {
    timers.forEach(clearTimeout);
    for (const cleanUp of cleanUps) cleanUp();
    request.stdin?.unpipe(channel);
    output.flush();
    if (!connectionLost.aborted) channel.close();
  });
}
