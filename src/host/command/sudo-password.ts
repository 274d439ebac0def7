import type { ScriptSudoPassword } from '../../shell-protocol/script-runner.js';
import { ShellSwitchError } from '../../shell-protocol/shell-switch.js';
import { PASSWORD_SOURCES } from '../mistakes/sudo-advice.js';

/**
 * A host's sudo password. Other commands wait for the result of the first attempt, so a wrong password is
 * sent only once and does not lock the account.
 */
export class SudoPassword implements ScriptSudoPassword {
  #firstTry: Promise<boolean> | undefined;

  /** `ask` is for when no password is `given`. It is `undefined` if there is no terminal to ask on. */
  constructor(
    private readonly given?: string,
    private readonly ask?: () => Promise<string>,
  ) {}

  get isAvailable(): boolean {
    return (this.given ?? this.ask) !== undefined;
  }

  /** Advice for the error message when a script's own sudo has had no password. */
  get scriptAdvice(): string {
    return this.isAvailable
      ? 'That sudo was not given the password. Call it as plain sudo, without -n, in the script itself. Or run the whole script as root, with the sudo setting or h.sudo.'
      : `Its sudo needs a password. Put that in ${PASSWORD_SOURCES}.`;
  }

  async verified(check: Parameters<ScriptSudoPassword['verified']>[0]): Promise<string> {
    const password = await this.#read();
    if (!this.#firstTry) await check(this.offer.bind(this));
    if ((await this.#firstTry) === false) throw wrongPasswordError();
    return password;
  }

  markWrong(): void {
    this.#firstTry = Promise.resolve(false);
  }

  async offer(send: (password: string) => Promise<boolean>): Promise<void> {
    const password = await this.#read();
    while (this.#firstTry) {
      const accepted = await this.#firstTry.catch(() => undefined);
      if (accepted === false || (accepted && !(await send(password)))) throw wrongPasswordError();
      if (accepted) return;
    }
    this.#firstTry = send(password).catch((error: unknown) => {
      this.#firstTry = undefined;
      throw error;
    });
    if (!(await this.#firstTry)) throw wrongPasswordError();
  }

  async #read(): Promise<string> {
    const password = this.given ?? (await this.ask?.()) ?? '';
    // The shell would run the text after a line end as its script.
    if (/[\r\n]/.test(password))
      throw new ShellSwitchError(`the sudo password holds a line end.\nCheck ${PASSWORD_SOURCES}.`);
    return password;
  }
}

function wrongPasswordError(): ShellSwitchError {
  return new ShellSwitchError(
    `the sudo password is wrong. It was tried once.\nCheck ${PASSWORD_SOURCES}.`,
    1,
  );
}
