import { setTimeout as sleep } from 'node:timers/promises';
import { onAbort, raceWithAbort } from '../../async/abort.js';
import { backoffMs } from '../../async/backoff.js';
import { formatDuration } from '../../text/format.js';
import { firstLine } from '../../text/truncate.js';
import type { CredentialSources } from '../auth/credentials.js';
import { ConnectAttemptError } from '../connect-attempt-error.js';
import type { Endpoint } from '../endpoint.js';
import type { HostKeyVerifier } from '../host-keys/host-key-verifier.js';
import type { SshSession } from '../ssh-session.js';
import type { HandshakeThrottle } from './handshake-throttle.js';
import type { AttemptPurpose, ServerPenalties } from './server-penalties.js';

const FIRST_RETRY_DELAY_MS = 200;
const MAX_RETRY_DELAY_MS = 4000;
const MAX_TIMES_QUEUED = 5;

/** How to reach an endpoint and log in, and how long to keep trying. */
export interface ConnectContext extends CredentialSources {
  endpoint: Endpoint;
  gateway: { session(): Promise<SshSession>; check(): Promise<void> } | undefined;
  verifier: HostKeyVerifier;
  throttle: HandshakeThrottle;
  penalties: ServerPenalties;
  connectTimeoutMs: number;
  keepaliveMs: number;
  forwardAgent: boolean;
  closeSignal: AbortSignal;
  log: (kind: 'info' | 'debug', text: string) => void;
}

type AttemptFunction<T> = (gateway: SshSession | undefined, signal: AbortSignal) => Promise<T>;

/**
 * Repeats `attempt` until it succeeds, fails with an error that is not retryable, or the connect-timeout
 * expires.
 *
 * The error's `RetryHint` decides when the next attempt starts: immediately if `recover` succeeds, after
 * other handshakes finish if the server seems overloaded by them, and otherwise after an exponential backoff.
 */
export async function retryConnect<T>(
  context: ConnectContext,
  attempt: AttemptFunction<T>,
  purpose: AttemptPurpose = 'login',
): Promise<T> {
  const { endpoint, gateway, throttle, penalties, connectTimeoutMs, closeSignal, log } = context;
  const withGatewayPrefix = (message: string): string =>
    endpoint.role === 'gateway' ? `at the gateway ${endpoint.name}, ${message}` : message;
  let deadline = performance.now() + connectTimeoutMs;
  // Extends the deadline by the time that `wait` takes. A gateway has its own timeout, and a prompt to the
  // user has none.
  const withDeadlinePaused = async <V>(wait: Promise<V>): Promise<V> => {
    const start = performance.now();
    const value = await raceWithAbort(wait, closeSignal);
    deadline += performance.now() - start;
    return value;
  };
  let previousError: ConnectAttemptError | undefined;

  for (let retries = 0, timesQueued = 0; ;) {
    closeSignal.throwIfAborted();
    const session = gateway && (await withDeadlinePaused(gateway.session()));
    const endTurn = await withDeadlinePaused(
      penalties.admit(purpose, closeSignal, log.bind(undefined, 'info')),
    );
    const outcome = await throttle
      .track(() => attemptWithDeadline(deadline, closeSignal, (signal) => attempt(session, signal)))
      .finally(endTurn);
    if (!(outcome instanceof ConnectAttemptError)) return outcome;
    const { recover, droppedBeforeHello } = outcome.retryHint;
    if (recover && (await withDeadlinePaused(recover()))) {
      purpose = 'another login';
      continue;
    }
    if (!outcome.retryable) throw new ConnectAttemptError(withGatewayPrefix(outcome.message), false);

    // The jitter stops the hosts that one sshd dropped from all retrying at the same moment.
    const jitter = 0.5 + Math.random() / 2;
    const remainingMs = deadline - performance.now();
    if (droppedBeforeHello && remainingMs > 0 && throttle.isBusy && timesQueued++ < MAX_TIMES_QUEUED) {
      log('debug', `${firstLine(outcome.message)} Waiting for other handshakes to finish.`);
      await withDeadlinePaused(
        throttle.waitForSlot(Math.min(MAX_RETRY_DELAY_MS * jitter, remainingMs), closeSignal),
      );
      continue;
    }
    const delayMs =
      backoffMs(retries++, { firstMs: FIRST_RETRY_DELAY_MS, maxMs: MAX_RETRY_DELAY_MS }) * jitter;
    if (remainingMs < delayMs + FIRST_RETRY_DELAY_MS) {
      // If the deadline interrupted this attempt, the previous attempt's error is more informative.
      const { message } = remainingMs <= 0 ? (previousError ?? outcome) : outcome;
      throw new ConnectAttemptError(
        withGatewayPrefix(`${message} The connect-timeout is ${formatDuration(connectTimeoutMs)}.`),
        true,
      );
    }
    log(previousError ? 'debug' : 'info', `${firstLine(outcome.message)} Trying again.`);
    previousError = outcome;
    await sleep(delayMs, undefined, { signal: closeSignal }).catch(() => undefined);
  }
}

/**
 * Runs `attempt` with a signal that aborts at the deadline or on close. Returns a `ConnectAttemptError`
 * instead of throwing it.
 */
async function attemptWithDeadline<T>(
  deadline: number,
  closeSignal: AbortSignal,
  attempt: (controller: AbortSignal) => Promise<T>,
): Promise<T | ConnectAttemptError> {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  const timer = setTimeout(abort, Math.max(0, Math.ceil(deadline - performance.now())) + 1);
  const stopListening = onAbort(closeSignal, abort);
  try {
    return await attempt(controller.signal);
  } catch (error) {
    closeSignal.throwIfAborted();
    if (error instanceof ConnectAttemptError) return error;
    throw error;
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
