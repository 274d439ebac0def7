/** Work was given up because the run was cancelled. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError';

  constructor(message = 'the run was cancelled.') {
    super(message);
  }
}

/** Calls `listener` once `signal` is aborted, at once if it already is. Returns a function that stops listening. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  if (signal.aborted) listener();
  else signal.addEventListener('abort', listener, { once: true });
  return () => {
    signal.removeEventListener('abort', listener);
  };
}

/** Stops waiting for `work` once `signal` is aborted, and throws the signal's reason. The work itself goes on. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signal, () => {
      reject(signal.reason as Error);
    });
    void work.then(resolve, reject).finally(stopListening);
  });
}
