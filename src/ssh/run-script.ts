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
  | ({ how: 'exited' } & Exit)
  | ({ how: 'stopped' } & Exit)
  /** The script may have run in full, in part or not at all. */
  | { how: 'unknown'; reason: string };

// Past the KILL, and still inside the 7.5 s that the Actions runner allows a cancelled step.
const STOP_PATIENCE_MS = (STOP_GRACE_SECONDS + 2) * 1000;

/**
 * Hands a script to a waiting shell and follows it to its end. That takes both the exit status, which can
 * overtake output, and the end marks, since a background process can hold the channel open.
 */
export function runScript(shell: ClientChannel, link: Link, request: ScriptRequest): Promise<Ending> {
  const mark = Buffer.from(request.script.endMark);
  const stdout = new MarkedStream(mark, request.onStdout);
  const stderr = new MarkedStream(mark, request.onStderr);
  const cleanUps: (() => void)[] = [];
  let exit: Exit | undefined;
  let stopRequested = false;

  return new Promise<Ending>((resolve) => {
    const endWithoutMarks = (reason: string): void => {
      resolve(exit ? { how: stopRequested ? 'stopped' : 'exited', ...exit } : { how: 'unknown', reason });
    };
    const endIfComplete = (): void => {
      if (exit && stdout.sawMark && stderr.sawMark) resolve({ how: 'exited', ...exit });
    };

    let openEnds = 2;
    for (const [source, stream, end] of [
      [shell, stdout, 'close'],
      [shell.stderr, stderr, 'end'],
    ] as const) {
      const onData = (chunk: Buffer): void => {
        stream.write(chunk);
        endIfComplete();
      };
      source.on('data', onData);
      source.once(end, () => {
        if (--openEnds === 0) endWithoutMarks('the host closed the channel without an exit status');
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
      endIfComplete();
    });

    shell.write(request.script.line);
    request.onSent();

    cleanUps.push(
      onAbort(link.ended, () => {
        // Even with an exit status, output may be missing, and a recipe must not go on with part of it.
        resolve({ how: 'unknown', reason: (link.ended.reason as Error).message });
      }),
      onAbort(request.stop, () => {
        stopRequested = exit === undefined;
        if (stopRequested) shell.write(STOP_REQUEST);
        const timer = setTimeout(
          endWithoutMarks,
          STOP_PATIENCE_MS,
          'the host did not confirm that it had stopped',
        );
        cleanUps.push(() => {
          clearTimeout(timer);
        });
      }),
    );
  }).finally(() => {
    for (const cleanUp of cleanUps) cleanUp();
    if (!link.ended.aborted) shell.close();
  });
}
