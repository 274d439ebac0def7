// Sends a script together with its switch to another user, which saves a round trip. That is safe because
// `sudo -n` never reads its input, and starts our own shell, which runs no rc file.
import { onAbort } from '../async/abort.js';
import type { ScriptOutputFilter } from './output-filter.js';
import type { ScriptOutcome, ScriptRequest } from './script-runner.js';
import { ShellSwitchError } from './shell-switch.js';
import { waitForExit, type OutputStreams } from './wait-for-exit.js';
import type { WaitingShell } from './waiting-shell.js';

// How long a stop waits for the script's start, which may already be on its way to us.
const START_WAIT_ON_STOP_MS = 1000;
// How a lock's guard or sudo ends when it starts nothing. A sudo that was killed may have lost output instead.
const REFUSAL_EXIT_CODES: (number | null)[] = [1, 126, 127];
const MAX_KEPT_LENGTH = 32 * 1024;

export interface AheadSwitch {
  line: string;
  describeFailure: (printed: string) => string;
}

interface AheadOptions {
  timeoutMs: number;
  output: ScriptOutputFilter;
  /** Called with the process id of the script's shell. Nothing else may be written to the channel before that. */
  onStart: (pid: number) => void;
  kill: () => Promise<unknown>;
}

/** Sends the script and waits for it to end. Throws a `ShellSwitchError` only if it has certainly not run. */
export async function sendAhead(
  { channel, connectionLost }: WaitingShell,
  { line, describeFailure }: AheadSwitch,
  request: ScriptRequest,
  { timeoutMs, output, onStart, kill }: AheadOptions,
): Promise<ScriptOutcome> {
  const [started, givenUp] = [new AbortController(), new AbortController()];
  const giveUpAfter = (ms: number, reason: () => string): void => {
    const timer = setTimeout(() => {
      channel.close();
      givenUp.abort(new Error(reason()));
    }, ms);
    for (const { signal } of [started, givenUp]) onAbort(signal, clearTimeout.bind(undefined, timer));
  };
  const marker = `salticid-start-${request.script.nonce}`;
  const filter = new StartFilter(marker, output, (pid, streamCount) => {
    if (streamCount === 1) request.onSent(channel);
    else {
      started.abort();
      onStart(pid);
    }
  });
  const reason = (prefix = ''): string =>
    describeFailure(`${prefix}${filter.printed}`.trim()).replace(/\.$/, '');

  // If the client has closed the channel, printing fails and the script does not start.
  channel.write(`${line}\necho ${marker} $$ && echo ${marker} $$ >&2 || exit; ${request.script.line}`);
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
    { ...request, onSent: () => undefined },
    output,
    killOnceStarted,
    filter,
  );
  stopListening();
  givenUp.abort();
  if (started.signal.aborted) return outcome;
  if (!filter.sawMarker) {
    if (outcome.kind !== 'unknown' && REFUSAL_EXIT_CODES.includes(outcome.exitCode))
      throw new ShellSwitchError(describeFailure(filter.printed), outcome.exitCode);
    request.onSent(channel);
  }
  return outcome.kind === 'unknown' ? outcome : { kind: 'unknown', reason: reason() };
}

/** Removes from each stream all that comes before the script's start marker, and passes the rest on. */
class StartFilter implements OutputStreams {
  /** What each stream has printed so far. A stream is removed when its marker has come. */
  readonly #waiting = new Map([
    ['stdout', ''],
    ['stderr', ''],
  ]);

  constructor(
    private readonly marker: string,
    private readonly output: OutputStreams,
    private readonly onMarker: (pid: number, streamCount: number) => void,
  ) {}

  readonly stdout: OutputStreams['stdout'] = (chunk) => {
    const own = this.#afterMarker('stdout', chunk);
    return own && this.output.stdout(own);
  };
  readonly stderr: OutputStreams['stderr'] = (chunk) => {
    const own = this.#afterMarker('stderr', chunk);
    if (own) this.output.stderr(own);
  };
  get sawMarker(): boolean {
    return this.#waiting.size < 2;
  }

  /** What sudo printed, for error messages. */
  get printed(): string {
    const text = Buffer.from([...this.#waiting.values()].join(''), 'latin1').toString();
    return text.replace(/salticid-(?:in=.*|ready \d+)\n/g, '').trim();
  }

  #afterMarker(stream: string, chunk: Buffer): Buffer | undefined {
    const before = this.#waiting.get(stream);
    if (before === undefined) return chunk;
    const text = before + chunk.toString('latin1');
    const match = new RegExp(`${this.marker} (\\d+)\\n`).exec(text);
    if (!match) return void this.#waiting.set(stream, text.slice(-MAX_KEPT_LENGTH));
    this.#waiting.delete(stream);
    this.onMarker(Number(match[1]), 2 - this.#waiting.size);
    const ownLength = text.length - match.index - match[0].length;
    return ownLength > 0 ? chunk.subarray(-ownLength) : undefined;
  }
}
