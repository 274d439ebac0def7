import { isInForeground } from './foreground.js';

const CHECK_MS = 500;

/** Follows the process through Ctrl-Z, `bg` and `fg`. */
export class JobControl {
  #isAway = false;
  #watch: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {
    process.on('SIGCONT', this.#check);
  }

  /** Whether the terminal belongs to another job for now. */
  get isAway(): boolean {
    return this.#isAway;
  }

  /** Does what Ctrl-Z does when the terminal sees to it. */
  suspend(): void {
    if (process.platform === 'win32') return;
    this.#become(true);
    // The whole job, so that the shell gets its prompt back under npx too.
    process.kill(0, 'SIGTSTP');
  }

  /** Stops following. */
  close(): void {
    clearInterval(this.#watch);
    process.off('SIGCONT', this.#check);
  }

  readonly #check = (): void => {
    this.#become(!isInForeground());
  };

  #become(isAway: boolean): void {
    if (isAway === this.#isAway) return;
    this.#isAway = isAway;
    clearInterval(this.#watch);
    // No signal tells a job that is running that it is in the foreground again.
    if (isAway) this.#watch = setInterval(this.#check, CHECK_MS).unref();
    this.onChange();
  }
}
