// Sends a script together with its switch to another user, which saves a round trip. That is safe because
// `sudo -n` never reads its input, and starts our own shell, which runs no rc file.
import { onAbort } from '../async/abort.js';
import { printNote } from '../shell/preludes/notes.js';
import type { NoteListener, StreamName } from './output-filter.js';
import type { ScriptOutcome, ScriptRequest } from './script-runner.js';
import { ShellSwitchError } from './shell-switch.js';
import { waitForExit } from './wait-for-exit.js';
import type { WaitingShell } from './waiting-shell.js';

// How long a stop waits for the script's start, which may already be on its way to us.
const START_WAIT_ON_STOP_MS = 1000;
// How a lock's guard or sudo ends when it starts nothing. A sudo that was killed may have lost output instead.
const REFUSAL_EXIT_CODES: (number | null)[] = [1, 126, 127];
const MAX_KEPT_LENGTH = 32 * 1024;
const READY_LINE = /salticid-(?:in=.*|ready \d+)\n/g;

export interface AheadSwitch {
  line: string;
  describeFailure: (printed: string) => string;
}

interface AheadOptions {
  timeoutMs: number;
  onNote: NoteListener['onNote'];
  /** Called with the process id of the script's shell. Nothing else may be written to the channel before that. */
  onStart: (pid: number) => void;
  kill: () => Promise<unknown>;
}

/** Sends the script and waits for it to end. Throws a `ShellSwitchError` only if it has certainly not run. */
export async function sendAhead(
  { channel, connectionLost }: WaitingShell,
  { line, describeFailure }: AheadSwitch,
  request: ScriptRequest,
  { timeoutMs, onNote, onStart, kill }: AheadOptions,
): Promise<ScriptOutcome> {
  const [started, givenUp] = [new AbortController(), new AbortController()];
  const giveUpAfter = (ms: number, reason: () => string): void => {
    const timer = setTimeout(() => {
      channel.close();
      givenUp.abort(new Error(reason()));
    }, ms);
    for (const { signal } of [started, givenUp]) onAbort(signal, clearTimeout.bind(undefined, timer));
  };
  // Until a stream's start note has come, its output is from sudo. That is kept for error messages.
  const startedStreams = new Set<StreamName>();
  const fromSudo = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
  const receive = (stream: StreamName, chunk: Buffer): Promise<unknown> | undefined => {
    if (!startedStreams.has(stream))
      fromSudo[stream] = Buffer.concat([fromSudo[stream], chunk]).subarray(-MAX_KEPT_LENGTH);
    else if (stream === 'stderr') request.onStderr(chunk);
    else return request.onStdout(chunk);
    return undefined;
  };
  const printed = (): string => [fromSudo.stdout, fromSudo.stderr].join('').replace(READY_LINE, '').trim();
  const reason = (prefix = ''): string => describeFailure(`${prefix}${printed()}`.trim()).replace(/\.$/, '');
  const watchForStart: typeof onNote = (kind, value, stream) => {
    if (kind !== 'start') onNote(kind, value, stream);
    else if (startedStreams.add(stream).size === 1) request.onSent(channel);
    else {
      started.abort();
      onStart(Number(value));
    }
  };

  const { nonce, line: scriptLine } = request.script;
  const startNote = printNote(nonce, 'start', '$$');
  // If the client has closed the channel, printing fails and the script does not start.
  channel.write(`${line}\n${startNote} && ${startNote} >&2 || exit; ${scriptLine}`);
  giveUpAfter(timeoutMs, () => reason('no answer within the connect-timeout. '));
  const stopListening = onAbort(connectionLost, () => {
    givenUp.abort(connectionLost.reason);
  });
  const killOnceStarted = async (): Promise<unknown> => {
    giveUpAfter(START_WAIT_ON_STOP_MS, () => 'it was stopped while its shell was starting');
    await new Promise((resolve) => onAbort(started.signal, resolve.bind(undefined, undefined)));
    return kill();
  };
  const outcome = await waitForExit(
    { channel, connectionLost: givenUp.signal },
    {
      ...request,
      onSent: () => undefined,
      onStdout: (chunk) => receive('stdout', chunk),
      onStderr: (chunk) => void receive('stderr', chunk),
    },
    killOnceStarted,
    { nonce, onNote: watchForStart },
  );
  stopListening();
  givenUp.abort();
  if (started.signal.aborted) return outcome;
  if (startedStreams.size === 0) {
    if (outcome.kind !== 'unknown' && REFUSAL_EXIT_CODES.includes(outcome.exitCode))
      throw new ShellSwitchError(describeFailure(printed()), outcome.exitCode);
    request.onSent(channel);
  }
  return outcome.kind === 'unknown' ? outcome : { kind: 'unknown', reason: reason() };
}
