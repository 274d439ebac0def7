// eslint-disable-next-line no-control-regex -- modes are set by control codes
const MODE_CHANGE = /\x1b\[\?([\d;]{1,40})([hl])/g;
const LONGEST_CHANGE = 44;

/** Line wrapping and the cursor. */
const USUALLY_ON = [7, 25];
/** Cursor keys, the second screen, mouse and focus reports, and bracketed paste. */
const USUALLY_OFF = [1, 47, 1047, 1049, 1000, 1002, 1003, 1004, 1005, 1006, 1015, 2004];

/** The modes that a host's programs have changed on our terminal. One that is cut off cannot put them back. */
export class Modes {
  readonly #isOn = new Map<number, boolean>();
  #tail = '';

  /** Takes note of bytes on their way to the terminal. */
  watch(data: string | Uint8Array): void {
    // A code may be split between chunks. To see a whole one twice does no harm.
    const text = this.#tail + Buffer.from(data).toString('latin1');
    this.#tail = text.slice(-LONGEST_CHANGE);
    for (const [, modes = '', letter] of text.matchAll(MODE_CHANGE))
      for (const mode of modes.split(';')) this.#isOn.set(Number(mode), letter === 'h');
  }

  /** The codes that undo the changes, and no others: to leave a second screen that is not shown moves the cursor. */
  takeUndoing(): string {
    const codes = [
      ...USUALLY_OFF.filter((mode) => this.#isOn.get(mode) === true).map((mode) => `\x1b[?${mode}l`),
      ...USUALLY_ON.filter((mode) => this.#isOn.get(mode) === false).map((mode) => `\x1b[?${mode}h`),
    ];
    this.#isOn.clear();
    return codes.join('');
  }
}
