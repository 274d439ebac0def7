import type { CommandResult } from '../errors/command-error.js';
import type { Whereabouts } from '../ssh/waiting-shell.js';

const MOST_REPEATS = 20;
const MOST_STEPS = 2000;

/** A dry run's made-up results kept a loop going. */
export class LoopCutOff extends Error {
  constructor() {
    super('a loop was cut off');
  }
}

/** Stands in for a host's connection in a dry run. */
export class Preview {
  readonly whereabouts: Whereabouts = { directory: '~', home: '~' };
  readonly #repeats = new Map<string, number>();
  #steps = 0;
  #hasPretended = false;

  /** Whether the recipe has been given a made-up result, which may explain an error that it throws. */
  get hasPretended(): boolean {
    return this.#hasPretended;
  }

  startTask(): void {
    this.#repeats.clear();
    this.#steps = 0;
  }

  /** Notes one more step. False once the task looks like a loop that waits for a real answer. */
  allows(step: string): boolean {
    const repeats = (this.#repeats.get(step) ?? 0) + 1;
    this.#repeats.set(step, repeats);
    this.#hasPretended = true;
    return repeats <= MOST_REPEATS && ++this.#steps <= MOST_STEPS;
  }
}

export const PRETENDED: CommandResult = Object.freeze({
  stdout: '',
  stderr: '',
  exitCode: 0,
  signal: null,
  ok: true,
  durationMs: 0,
});
