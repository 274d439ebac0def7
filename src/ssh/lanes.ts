import { unlessAborted } from '../errors/cancellation.js';
import type { Connection } from './connection.js';
import { Slots } from './slots.js';

const MOST_LANES = 10;

/**
 * Gives each user a connection to itself. Dropbear drops the whole connection if a command exits between the
 * opening of another channel and that one's command, so channels must not overlap there.
 */
export class Lanes {
  readonly #slots = new Slots(MOST_LANES);
  readonly #free: Connection[];

  constructor(
    first: Connection,
    private readonly connectAgain: () => Connection,
  ) {
    this.#free = [first];
  }

  use<T>(giveUp: AbortSignal, work: (connection: Connection) => Promise<T>): Promise<T> {
    let onTurn = (): void => undefined;
    const turn = new Promise<void>((resolve) => (onTurn = resolve));
    const done = this.#slots.use(async () => {
      onTurn();
      giveUp.throwIfAborted();
      const connection = this.#free.pop() ?? this.connectAgain();
      try {
        return await work(connection);
      } finally {
        this.#free.push(connection);
      }
    });
    // Only the wait for a turn is given up. Work that has begun reports its own end.
    done.catch(() => undefined);
    return unlessAborted(turn, giveUp).then(() => done);
  }
}
