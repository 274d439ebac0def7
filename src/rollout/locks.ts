import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { raceWithAbort } from '../async/abort.js';
import { backoffMs } from '../async/backoff.js';
import { Semaphore } from '../async/semaphore.js';
import { ciJobUrl, currentActor } from '../ci-environment.js';
import { LockError } from '../errors/lock-error.js';
import { UsageError } from '../errors/usage-error.js';
import { remoteFor } from '../host/host-state.js';
import { formatDuration } from '../text/format.js';
import type { RolloutContext } from './context.js';
import { HostLock, type LockConflict, type LockHolderInfo } from './host-lock.js';
import type { HostRun } from './host-run.js';

const MAX_HEARTBEAT_INTERVAL_MS = 10_000;
const MAX_TIES = 12;
const RETRY_BACKOFF = { firstMs: 100, factor: 1.5, maxMs: 2000 };

interface LockClaim {
  host: HostRun;
  lock: HostLock;
}

/**
 * Acquires and releases all the locks of a run, on all its hosts.
 *
 * A run holds all of its locks or none, so two runs cannot deadlock. It tries to acquire them in parallel. If
 * one is refused, it releases the others, pauses for a random time, and tries again. When it has them all, it
 * marks them as confirmed.
 *
 * A refusal by a confirmed holder means that another run is deploying: this run waits until `lock-wait` is
 * over. A refusal by an unconfirmed holder is a tie between two runs that are both still acquiring: this run
 * retries up to `MAX_TIES` more times, even without `lock-wait`.
 *
 * Each locked host gets a `lockGuard`, which commands and transfers call first to make sure that the locks
 * are still held. `HostLock` implements one lock on one host.
 */
export class RunLocks {
  #claims: LockClaim[] = [];
  readonly #holder: LockHolderInfo = {
    version: 1,
    run: randomBytes(12).toString('hex'),
    who: currentActor(),
    since: '',
    url: ciJobUrl(),
  };

  constructor(
    hosts: readonly HostRun[],
    private readonly context: RolloutContext,
  ) {
    const heartbeatMs = Math.min(context.settings.keepalive, MAX_HEARTBEAT_INTERVAL_MS);
    for (const host of hosts) {
      const { hostState } = host;
      const remote = remoteFor(hostState, 'change');
      if (host.locks.length > 0 && hostState.shell === 'none')
        throw new UsageError(
          `A lock needs a POSIX shell, and shell is none for ${hostState.name}. Leave one out.`,
        );
      if (host.locks.length === 0 || !remote) continue;
      const locks = host.locks.map((name) => new HostLock(name, remote, this.#holder, heartbeatMs));
      this.#claims.push(...locks.map((lock) => ({ host, lock })));
      hostState.lockGuard = () => this.#guard(locks);
    }
  }

  /**
   * Returns false if another run holds a lock, or on a cancel. A host that cannot be reached or locked is
   * marked as failed, and the others continue.
   */
  async acquire(): Promise<boolean> {
    const { settings, control, bus } = this.context;
    const deadline = performance.now() + (settings.lockWait ?? 0);
    let ties = 0;
    let blockedOn: LockClaim | undefined;
    for (let round = 0; this.#claims.length > 0; round++) {
      this.#holder.since = new Date().toISOString().replace(/\.\d+Z/, 'Z');
      // While waiting, try the refused lock first, so that this run does not block others on the rest.
      let refusals = blockedOn ? await this.#tryAcquire([blockedOn]) : [];
      if (refusals.length === 0)
        refusals = await this.#tryAcquire(this.#claims.filter((claim) => claim !== blockedOn));
      if (control.cancelled.aborted) return false;
      const [first] = refusals;
      if (!first) break;
      await this.release();
      const isHeld = refusals.some(({ conflict }) => conflict.isConfirmed);
      const remainingMs = deadline - performance.now();
      if (remainingMs <= 0 && (isHeld || ++ties > MAX_TIES)) {
        for (const { claim, conflict } of refusals)
          claim.host.failBeforeStart(this.#lockHeldError(claim, conflict));
        return false;
      }
      if (isHeld && !blockedOn)
        bus.note(
          'info',
          `Waiting for the lock "${first.claim.lock.name}" on ${first.claim.host.hostState.name}, held by ${first.conflict.description}.`,
        );
      blockedOn = isHeld ? first.claim : undefined;
      const pause = backoffMs(round, RETRY_BACKOFF) * (isHeld ? 0.5 + Math.random() : Math.random());
      await sleep(isHeld ? Math.min(pause, remainingMs) : pause, undefined, {
        signal: control.cancelled,
      }).catch(() => undefined);
    }
    for (const { lock } of this.#claims) lock.confirm();
    return true;
  }

  async release(): Promise<void> {
    await Promise.all(this.#claims.map(({ lock }) => lock.release()));
  }

  async #tryAcquire(claims: LockClaim[]): Promise<{ claim: LockClaim; conflict: LockConflict }[]> {
    const { settings, control } = this.context;
    const semaphore = new Semaphore(settings.parallel);
    const attempts = claims.map((claim) =>
      semaphore.withPermit(async () => {
        try {
          await claim.host.connect();
          const conflict = await raceWithAbort(claim.lock.tryAcquire(), control.cancelled);
          return conflict ? [{ claim, conflict }] : [];
        } catch (error) {
          if (!control.cancelled.aborted) claim.host.failBeforeStart(error);
          return [];
        }
      }),
    );
    const refusals = (await Promise.all(attempts)).flat();
    this.#claims = this.#claims.filter(({ host }) => !host.hasFailed);
    return refusals;
  }

  async #guard(locks: HostLock[]): Promise<string> {
    try {
      const guards = await Promise.all(locks.map((lock) => lock.guard()));
      return guards.map((guard) => `{ ${guard}; }`).join(' && ');
    } catch (error) {
      // A lost lock must fail the run, even if the recipe catches the error.
      if (error instanceof LockError) this.context.control.fail(error, 'recipe');
      throw error;
    }
  }

  #lockHeldError({ lock }: LockClaim, { description }: LockConflict): LockError {
    const { lockWait } = this.context.settings;
    return new LockError(
      `the lock "${lock.name}" is held by ${description}.\n` +
        `It frees itself when that run and its commands have ended. Try again then, or ${lockWait ? `raise lock-wait from ${formatDuration(lockWait)}` : 'set lock-wait'}.`,
    );
  }
}
