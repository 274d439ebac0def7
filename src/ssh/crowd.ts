import { onAbort } from '../errors/cancellation.js';

// A stock sshd starts to turn connections away when 10 have yet to log in.
const CALM = 8;

/**
 * The handshakes under way along one route. They start freely, since most lead to servers of their own.
 * Those that a server turned away queue here, and come back as the others finish.
 */
export class Crowd {
  readonly #waiting = new Set<() => void>();
  #underWay = 0;

  /** Whether any handshake is under way or queued. If none is, a server's hang-up was not our doing. */
  get isBusy(): boolean {
    return this.#underWay + this.#waiting.size > 0;
  }

  /** Counts `handshake` for as long as it lasts. */
  async during<T>(handshake: () => Promise<T>): Promise<T> {
    this.#underWay++;
    try {
      return await handshake();
    } finally {
      this.#underWay--;
      let room = CALM - this.#underWay;
      for (const wake of this.#waiting) {
        if (room-- <= 0) break;
        wake();
      }
    }
  }

  /** Resolves when there is room, or after `mostMs`: the others may be waiting for hosts that never answer. */
  room(mostMs: number, signal: AbortSignal): Promise<void> {
    if (this.#underWay < CALM && this.#waiting.size === 0) return Promise.resolve();
    return new Promise((resolve) => {
      let stopListening = (): void => undefined;
      const wake = (): void => {
        this.#waiting.delete(wake);
        clearTimeout(timer);
        stopListening();
        resolve();
      };
      const timer = setTimeout(wake, mostMs);
      this.#waiting.add(wake);
      stopListening = onAbort(signal, wake);
    });
  }
}
