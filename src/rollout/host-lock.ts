// The client's side of a lock on one host. shell/lock.ts has the shell code, and describes the lock's files.
//
// To take the lock, we open a control shell on the host and make it the holder. The lock lasts as long as
// that shell, or any command that started under the lock. We send the holder heartbeats, and it exits if they
// stop for a whole lease, so a client that has crashed or lost its network does not keep the lock.
//
// The lock can therefore be lost during a run, for example when the host reboots. `guard()` takes it again
// before the next command, and fails if another run has held it in the meantime.
import { setTimeout as sleep } from 'node:timers/promises';
import { onAbort } from '../async/abort.js';
import { ConnectionError } from '../errors/connection-error.js';
import { LockError } from '../errors/lock-error.js';
import type { WaitingShell } from '../shell-protocol/waiting-shell.js';
import {
  LOCK_CONFIRM_LINE,
  LOCK_REPLY_END,
  NO_PROCESS_TABLE,
  lockGuardScript,
  lockHolderLine,
} from '../shell/lock.js';
import type { SshRemote } from '../ssh/ssh-remote.js';
import type { SshSession } from '../ssh/ssh-session.js';
import { tryParseJson } from '../text/encoding.js';
import { truncateStart } from '../text/truncate.js';

const RELEASE_TIMEOUT_MS = 1000;
const MAX_REACQUIRE_ATTEMPTS = 10;

/** Describes the run that holds a lock. It is stored on the host as JSON, where other runs read it. */
export interface LockHolderInfo {
  version: 1;
  run: string;
  who: string;
  since: string;
  url?: string | undefined;
}

/** Another run that has the lock. */
export interface LockConflict {
  /** False while the other run is still acquiring its locks, and so may yet release this one. */
  isConfirmed: boolean;
  description: string;
}

interface HeldLock {
  shell: WaitingShell;
  session: SshSession;
  guard: string;
  closed: Promise<unknown>;
  isAlive: boolean;
  /**
   * The time, by `performance.now()`, after which the lease may have expired. That can happen on a good
   * connection too: a recipe that blocks the event loop also blocks the heartbeats.
   */
  safeUntil: number;
}

/** One named lock on one host. */
export class HostLock {
  #held: HeldLock | undefined;
  #lastHolder: Partial<LockHolderInfo> = {};
  #reacquiring: Promise<void> | undefined;

  constructor(
    readonly name: string,
    private readonly remote: SshRemote,
    private readonly holder: LockHolderInfo,
    private readonly heartbeatMs: number,
  ) {}

  /** Tries once to take the lock. Returns undefined on success, and the conflict if another run has it. */
  async tryAcquire(): Promise<LockConflict | undefined> {
    const session = await this.remote.session();
    const shell = await this.remote.openControlShell();
    const closed = new Promise((resolve) => {
      shell.channel.once('close', resolve);
      onAbort(shell.connectionLost, resolve.bind(undefined, undefined));
    });
    const leaseSeconds = Math.max(3, Math.floor((this.heartbeatMs * 4.5) / 1000));
    const line = lockHolderLine(this.name, this.holder.run, JSON.stringify(this.holder), leaseSeconds);
    const [folder = '', entry = '', conflict = '', holderText = ''] = await this.#startHolder(
      shell,
      line,
      closed,
    );
    this.#lastHolder = { ...(tryParseJson(holderText) as Partial<LockHolderInfo> | undefined) };
    if (conflict !== '') {
      const [run, pid] = conflict.split('.');
      const isConfirmed = run === this.#lastHolder.run;
      const who = isConfirmed ? describeHolder(this.#lastHolder) : 'a run that is starting';
      return { isConfirmed, description: `${who} (process ${String(pid)} there)` };
    }
    const held: HeldLock = {
      shell,
      session,
      guard: lockGuardScript(folder, entry),
      closed,
      isAlive: true,
      safeUntil: 0,
    };
    this.#held = held;
    const renew = (): void => {
      // Rely on only 80% of the lease, as a safety margin.
      held.safeUntil = performance.now() + leaseSeconds * 800;
    };
    renew();
    const heartbeat = setInterval(() => {
      if (!shell.channel.writable || performance.now() > held.safeUntil) return;
      shell.channel.write('\n');
      renew();
    }, this.heartbeatMs).unref();
    void closed.then(() => {
      held.isAlive = false;
      clearInterval(heartbeat);
    });
    return undefined;
  }

  /** Records this run in the host's `holder` file. Call it when the run has all of its locks. */
  confirm(): void {
    this.#held?.shell.channel.write(LOCK_CONFIRM_LINE);
  }

  /**
   * Returns the shell code to run before a command under this lock. First retakes the lock if it was lost.
   */
  async guard(): Promise<string> {
    const session = await this.remote.session();
    // On a server that allows one channel for each connection, a new session does not mean a lost one.
    const hasReconnected = this.#held?.session !== session && !this.#held?.session.isUsedUp;
    if (!this.#held?.isAlive || hasReconnected || performance.now() > this.#held.safeUntil) {
      await (this.#reacquiring ??= this.#reacquire().then(
        () => (this.#reacquiring = undefined),
        (error: unknown) => {
          // After other errors, such as a host that is still rebooting, the next call tries again. A
          // `LockError` is final: the lock stays lost once another run has held it.
          if (!(error instanceof LockError)) this.#reacquiring = undefined;
          throw error;
        },
      ));
    }
    return this.#held?.guard ?? 'false';
  }

  async release(): Promise<void> {
    const held = this.#held;
    this.#held = undefined;
    if (!held?.isAlive) return;
    held.shell.channel.end();
    await Promise.race([held.closed, sleep(RELEASE_TIMEOUT_MS, undefined, { ref: false })]);
  }

  async #reacquire(): Promise<void> {
    // No other run has held the lock if the `holder` file names this run, is unchanged, or is missing.
    const expectedRuns = [this.holder.run, this.#lastHolder.run, undefined];
    await this.release();
    let conflict = await this.tryAcquire();
    for (let attempt = 1; conflict && !conflict.isConfirmed && attempt < MAX_REACQUIRE_ATTEMPTS; attempt++) {
      await sleep(Math.random() * 300);
      conflict = await this.tryAcquire();
    }
    if (!conflict && expectedRuns.includes(this.#lastHolder.run)) {
      this.confirm();
      return;
    }
    await this.release();
    throw new LockError(
      `while this run was cut off, the lock "${this.name}" was taken by ${conflict?.description ?? describeHolder(this.#lastHolder)}.\n` +
        'See what that run has changed, and then run this one again.',
    );
  }

  /** Sends the line that makes the shell a holder, and returns the lines of its reply. */
  async #startHolder(
    { channel, connectionLost }: WaitingShell,
    line: string,
    closed: Promise<unknown>,
  ): Promise<string[]> {
    let [reply, stderr] = ['', ''];
    const replied = new Promise<boolean>((resolve) => {
      channel.on('data', (chunk: Buffer) => {
        if ((reply += chunk.toString()).includes(LOCK_REPLY_END)) resolve(true);
      });
    });
    channel.stderr.on('data', (chunk: Buffer) => (stderr = truncateStart(stderr + chunk.toString(), 1000)));
    channel.write(line);
    await Promise.race([replied, closed]);
    if (reply.includes(LOCK_REPLY_END)) return reply.split('\n');
    if (connectionLost.aborted) throw new ConnectionError((connectionLost.reason as Error).message);
    const advice = stderr.includes(NO_PROCESS_TABLE)
      ? 'Mount /proc on the host, or install a ps that has -o lstart.'
      : 'Check that the account can write to ~/.salticid, and that the disk has room.';
    throw new LockError(`the lock "${this.name}" cannot be taken: ${stderr.trim()}\n${advice}`);
  }
}

function describeHolder({ who = 'another run', since, url }: Partial<LockHolderInfo>): string {
  return [who, since && `since ${since}`, url && `in ${url}`].filter(Boolean).join(' ');
}
