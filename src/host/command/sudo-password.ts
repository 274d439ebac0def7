import { HopError } from '../../ssh/hop.js';

const WHERE = "the sudo-password input, SALTICID_SUDO_PASSWORD or the host's sudoPassword option";

/** A host's sudo password. A wrong one is sent once, however many commands want it, so no account gets locked. */
export class SudoPassword {
  #firstTry: Promise<boolean> | undefined;

  /** `obtain` is absent when there is no password and nobody to ask. */
  constructor(private readonly obtain: (() => Promise<string>) | undefined) {}

  get isAvailable(): boolean {
    return this.obtain !== undefined;
  }

  /** What to do when sudo fails. */
  get advice(): string {
    return `${this.isAvailable ? 'Check' : `If it needs a password, put that in ${WHERE}. Otherwise check`} the account's rule in sudoers`;
  }

  async offer(send: (password: string) => Promise<boolean>): Promise<void> {
    const password = (await this.obtain?.()) ?? '';
    // The shell would take what follows for its script.
    if (/[\r\n]/.test(password)) throw new HopError(`the sudo password holds a line end.\nCheck ${WHERE}.`);
    while (this.#firstTry) {
      const verdict = await this.#firstTry.catch(() => undefined);
      if (verdict === false || (verdict && !(await send(password)))) throw refused();
      if (verdict) return;
    }
    this.#firstTry = send(password).catch((error: unknown) => {
      this.#firstTry = undefined;
      throw error;
    });
    if (!(await this.#firstTry)) throw refused();
  }
}

function refused(): HopError {
  return new HopError(`the sudo password is wrong. It was tried once.\nCheck ${WHERE}.`, 1);
}
