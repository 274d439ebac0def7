import { onAbort } from '../errors/cancellation.js';
import { STOP_GRACE_SECONDS } from '../shell/stop.js';
import type { OutputMarks } from './output-marks.js';
import type { CommandRequest, Ending, Exit } from './script.js';
import type { WaitingShell } from './waiting-shell.js';

// Past the KILL, and still inside the 7.5 s that the Actions runner allows a cancelled step.
const STOP_PATIENCE_MS = (STOP_GRACE_SECONDS + 2) * 1000;

// After the script's own output, a `tee` that it started may still be writing. A daemon would never finish.
const LINGER_QUIET_MS = 300;
const LINGER_MOST_MS = 3000;

/**
 * Follows a command that was sent to its end: usually the close of the channel, as the exit status can
 * overtake output. If a background process holds the channel, the end marks stand in.
 * `kill` resolves when it has done what it can.
 */
export function follow(
  { channel, lost }: Pick<WaitingShell, 'channel' | 'lost'>,
  request: CommandRequest,
  output: OutputMarks,
  kill: () => Promise<unknown>,
): Promise<Ending> {
  const cleanUps: (() => void)[] = [];
  const timers: NodeJS.Timeout[] = [];
  let quiet: NodeJS.Timeout | undefined;
  let exit: Exit | undefined;
  let killing: Promise<unknown> | undefined;

  return new Promise<Ending>((resolve) => {
    const isComplete = (): boolean => exit !== undefined && output.sawEnd;
    const end = (outputHeld: boolean, whyNoExit = ''): void => {
      if (!exit) resolve({ how: 'unknown', reason: whyNoExit });
      else if (output.sawFault) resolve({ how: 'not started', ...exit });
      // With its marks and without a signal, a script ended by itself before the stop reached it.
      else if (killing && (!isComplete() || exit.signal !== null)) resolve({ how: 'stopped', ...exit });
      else resolve({ how: 'exited', outputHeld, ...exit });
    };
    const lingerIfComplete = (): void => {
      if (quiet) quiet.refresh();
      else if (isComplete() && !killing)
        timers.push((quiet = setTimeout(end, LINGER_QUIET_MS, true)), setTimeout(end, LINGER_MOST_MS, true));
    };

    let openEnds = 2;
    for (const [source, write, lastEvent] of [
      [channel, output.stdout, 'close'],
      [channel.stderr, output.stderr, 'end'],
    ] as const) {
      const onData = (chunk: Buffer): void => {
        const busy = write(chunk);
        if (busy && !killing) {
          source.pause();
          void busy.catch(() => undefined).then(() => source.resume());
        }
        lingerIfComplete();
      };
      source.on('data', onData).once(lastEvent, () => {
        const close = end.bind(undefined, false, 'the host closed the channel without an exit status');
        if (--openEnds > 0) return;
        if (killing) void killing.then(close);
        else close();
      });
      cleanUps.push(() => source.off('data', onData).resume());
    }
    channel.once('exit', (exitCode: number | null, signal?: string) => {
      exit = { exitCode, signal: signal ?? null };
      request.stdin?.unpipe(channel);
      // OpenSSH closes the watcher's stdin by itself. Other servers may not.
      channel.end();
      lingerIfComplete();
    });
    request.onSent();
    // The end of a terminal's input would hang it up.
    request.stdin?.pipe(channel, { end: !request.onTerminal });

    cleanUps.push(
      onAbort(lost, () => {
        // An exit status alone is not enough: a recipe must not go on with part of the output.
        if (isComplete()) end(false);
        else resolve({ how: 'unknown', reason: (lost.reason as Error).message });
      }),
      onAbort(request.stop, () => {
        request.stdin?.unpipe(channel);
        channel.resume();
        if (exit === undefined) killing = kill().catch(() => undefined);
        timers.push(setTimeout(end, STOP_PATIENCE_MS, true, 'the host did not confirm that it had stopped'));
      }),
    );
  }).finally(() => {
    timers.forEach(clearTimeout);
    for (const cleanUp of cleanUps) cleanUp();
    request.stdin?.unpipe(channel);
    output.flush();
    if (!lost.aborted) channel.close();
  });
}
