import type { ClientChannel } from 'ssh2';
import { onAbort } from '../errors/cancellation.js';
import { STOP_GRACE_SECONDS, STOP_REQUEST, type EncodedScript } from '../shell/protocol.js';
import type { Link } from './link.js';
import { MarkedStream } from './marked-stream.js';

export interface ScriptRequest {
  script: EncodedScript;
  /** Kills the script's process group. */
  stop: AbortSignal;
  onSent: () => void;
  onStdout: (chunk: Buffer) => void;
  onStderr: (chunk: Buffer) => void;
}

export interface Exit {
  exitCode: number | null;
  signal: string | null;
}

export type Ending =
  /** `outputHeld`: a background process kept the output open, and is no longer listened to. */
  | ({ how: 'exited'; outputHeld: boolean } & Exit)
  | ({ how: 'stopped' } & Exit)
  /** The script may have run in full, in part or not at all. */
  | { how: 'unknown'; reason: string };

// Past the KILL, and still inside the 7.5 s that the Actions runner allows a cancelled step.
const STOP_PATIENCE_MS = (STOP_GRACE_SECONDS + 2) * 1000;

// After the script's own output, a `tee` that it started may still be writing. A daemon would never finish.
const LINGER_QUIET_MS = 300;
const LINGER_MOST_MS = 3000;

/**
 * Hands a script to a waiting shell and follows it to its end: usually the close of the channel, as the
 * exit status can overtake output. If a background process holds the channel, the end marks stand in.
 */
export function runScript(shell: ClientChannel, link: Link, request: ScriptRequest): Promise<Ending> {
  const mark = Buffer.from(request.script.endMark);
  const stdout = new MarkedStream(mark, request.onStdout);
  const stderr = new MarkedStream(mark, request.onStderr);
  const cleanUps: (() => void)[] = [];
  const timers: NodeJS.Timeout[] = [];
  let quiet: NodeJS.Timeout | undefined;
  let exit: Exit | undefined;
  let stopRequested = false;

  return new Promise<Ending>((resolve) => {
    // A watcher that was told to stop prints no marks, so with them the script ended by itself.
    const isComplete = (): boolean => exit !== undefined && stdout.sawMark && stderr.sawMark;
    const end = (outputHeld: boolean, whyNoExit = ''): void => {
      if (!exit) resolve({ how: 'unknown', reason: whyNoExit });
      else if (stopRequested && !isComplete()) resolve({ how: 'stopped', ...exit });
      else resolve({ how: 'exited', outputHeld, ...exit });
    };
    const lingerIfComplete = (): void => {
      if (quiet) quiet.refresh();
      else if (isComplete())
        timers.push((quiet = setTimeout(end, LINGER_QUIET_MS, true)), setTimeout(end, LINGER_MOST_MS, true));
    };

    let openEnds = 2;
    for (const [source, stream, lastEvent] of [
      [shell, stdout, 'close'],
      [shell.stderr, stderr, 'end'],
    ] as const) {
      const onData = (chunk: Buffer): void => {
        stream.write(chunk);
        lingerIfComplete();
      };
      source.on('data', onData);
      source.once(lastEvent, () => {
        if (--openEnds === 0) end(false, 'the host closed the channel without an exit status');
      });
      cleanUps.push(() => {
        source.off('data', onData);
        stream.flush();
      });
    }
    shell.once('exit', (exitCode: number | null, signal?: string) => {
      exit = { exitCode, signal: signal ?? null };
      // OpenSSH closes the watcher's stdin by itself. Other servers may not.
      shell.end();
      lingerIfComplete();
    });

    shell.write(request.script.line);
    request.onSent();

    cleanUps.push(
      onAbort(link.ended, () => {
        // An exit status alone is not enough: a recipe must not go on with part of the output.
        if (isComplete()) end(false);
        else resolve({ how: 'unknown', reason: (link.ended.reason as Error).message });
      }),
      onAbort(request.stop, () => {
        stopRequested = exit === undefined;
        if (stopRequested) shell.write(STOP_REQUEST);
        timers.push(setTimeout(end, STOP_PATIENCE_MS, true, 'the host did not confirm that it had stopped'));
      }),
    );
  }).finally(() => {
    timers.forEach(clearTimeout);
    for (const cleanUp of cleanUps) cleanUp();
    if (!link.ended.aborted) shell.close();
  });
}
