type CleanUp = () => void | Promise<void>;

/** What is to be done when a run, a connection or a mode ends. */
export class CleanUps {
  readonly #steps: CleanUp[] = [];

  readonly add = (step: CleanUp): void => {
    this.#steps.push(step);
  };

  /** Last first, as a later step may need what an earlier one takes away. */
  async run(): Promise<void> {
    for (const step of this.#steps.reverse()) await step();
  }
}
