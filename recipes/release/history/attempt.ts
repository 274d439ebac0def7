// Writes the history. Its lines travel with scripts that run anyway, so only a failure costs a round trip.
import { randomUUID } from 'node:crypto';
import { CommandError, ConnectionError, type HostContext } from 'salticid-ci';
import { runState } from '../run-state.js';
import { appendScript, runStep } from '../run-step.js';
import { deployer, runUrl } from '../source/ci.js';
import { formatEntry, HISTORY_FILE, type HistoryEntry } from './entry.js';

const MAX_REASON_LENGTH = 400;

/** A deploy or rollback that this run has begun on one host. */
export class Attempt {
  readonly entry: HistoryEntry;
  /** Whether the host has the entry's outcome. */
  isRecorded = false;
  readonly #failures: string[] = [];

  constructor(
    private readonly h: HostContext,
    private readonly root: string,
    details: Pick<HistoryEntry, 'action' | 'release' | 'previous' | 'reason'>,
  ) {
    const at = new Date().toISOString().replace(/\.\d+/, '');
    this.entry = { id: randomUUID(), at, outcome: 'unfinished', by: deployer(), url: runUrl(), ...details };
  }

  /** Returns shell code that records this outcome. It runs in the deploy directory, and cannot fail. */
  script(outcome: HistoryEntry['outcome']): string {
    const { h, entry } = this;
    const hasFailed = outcome === 'failed' || outcome === 'rolled back';
    const reasons = [entry.reason && h.redact(entry.reason), hasFailed && this.#whyFailed()];
    const reason = reasons.filter(Boolean).join('; ') || undefined;
    return appendScript(h, HISTORY_FILE, formatEntry({ ...entry, outcome, reason }));
  }

  /** Records an error at once, if the host can still take a command. `commands` run in the same script. */
  async fail(error: unknown, commands: string[] = []): Promise<void> {
    const reason = describeError(this.h, error);
    this.#failures.push(reason);
    this.isRecorded = false;
    runState(this.h).firstFailure ??= `${this.h.name} failed: ${reason}`;
    const isCancel = error instanceof Error && error.name === 'CancelledError';
    if (!isCancel && !(error instanceof ConnectionError)) await this.recordFailure(commands);
  }

  /** Records that undoing it has failed too. */
  failInRollback(error: unknown): Promise<void> {
    if (this.#failures.length === 0) this.#failures.push(this.#whyFailed());
    return this.fail(error);
  }

  /** Never throws, because that would hide the failure itself. */
  async recordFailure(commands: string[]): Promise<void> {
    const { h, root } = this;
    if (this.isRecorded || h.dryRun) return;
    try {
      await runStep(h, 'record the failure', root, [...commands, this.script('failed')], 'skip');
      this.isRecorded = true;
    } catch {
      h.warn(`The failure could not be recorded in ${root}/${HISTORY_FILE}.`);
    }
  }

  #whyFailed(): string {
    if (this.#failures.length > 0) return this.#failures.join('; then, in the rollback: ');
    return runState(this.h).firstFailure ?? 'a later step or another host failed, or the run was cancelled';
  }
}

/** Returns the first line of the message, and a command's last line of output. Secrets are masked before any cut. */
function describeError(h: HostContext, error: unknown): string {
  const message = h.redact(error instanceof Error ? error.message : String(error));
  const output = error instanceof CommandError ? h.redact(error.stderr || error.stdout) : '';
  const lines = [message.split('\n')[0], output.trim().split('\n').at(-1)];
  return lines
    .filter(Boolean)
    .join(': ')
    .slice(0, MAX_REASON_LENGTH)
    .replace(/\p{Surrogate}$/u, '');
}
