// OpenSSH 9.8 and later give the client's address a penalty, in seconds, for each connection that does not
// log in (PerSourcePenalties). Penalties add up, and the total shrinks as time passes. Above a limit, sshd
// refuses the address, which a gateway or a whole office may share. The numbers here are sshd's defaults.
import { setTimeout as sleep } from 'node:timers/promises';
import { Semaphore } from '../../async/semaphore.js';
import { formatDuration } from '../../text/format.js';

export const PENALTY_MS = { failedLogin: 5000, noLogin: 1000 };
// The limit is 15 s, and sshd counts in whole seconds.
const MAX_PENALTY_MS = 14_000;

/** `another login` is an attempt after the server has refused a login. */
export type AttemptPurpose = 'login' | 'another login' | 'scan';

/** Our own count of the penalties that one server has given this run. */
export class ServerPenalties {
  readonly #turns = new Semaphore(1);
  /** When the total penalty will be zero, by `performance.now()`. */
  #clearAt = 0;

  /** Counts a connection that did not log in. Only the server's version shows whether it gives penalties. */
  charge(versionLine: string, penaltyMs: number): void {
    if (hasPenalties(versionLine)) this.#clearAt = Math.max(this.#clearAt, performance.now()) + penaltyMs;
  }

  /**
   * Waits until one more penalty would stay under the limit. Returns the function to call when the attempt
   * has ended. Attempts that will probably get a penalty run one at a time, so that each knows the current
   * total.
   */
  async admit(
    purpose: AttemptPurpose,
    signal: AbortSignal,
    log: (text: string) => void,
  ): Promise<() => void> {
    const penaltyMs = purpose === 'scan' ? PENALTY_MS.noLogin : PENALTY_MS.failedLogin;
    const takesTurns = purpose === 'scan' || (purpose === 'another login' && this.#clearAt > 0);
    if (!takesTurns && this.#waitMs(penaltyMs) <= 0) return () => undefined;
    const release = await this.#turns.acquire();
    const waitMs = this.#waitMs(penaltyMs);
    if (waitMs > 0 && !signal.aborted) {
      log(
        `waiting ${formatDuration(waitMs)}, so that the server does not shut this address out (PerSourcePenalties)`,
      );
      await sleep(waitMs, undefined, { signal }).catch(() => undefined);
    }
    if (signal.aborted) release();
    return release;
  }

  #waitMs(penaltyMs: number): number {
    return Math.ceil(this.#clearAt - performance.now() + penaltyMs - MAX_PENALTY_MS);
  }
}

function hasPenalties(versionLine: string): boolean {
  const [, major = 0, minor = 0] = /^SSH-2\.0-OpenSSH_(\d+)\.(\d+)/.exec(versionLine)?.map(Number) ?? [];
  return major > 9 || (major === 9 && minor >= 8);
}
