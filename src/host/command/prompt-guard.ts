import { PassThrough } from 'node:stream';
import { stripControlCodes } from '../../text/control-codes.js';
import type { StopController } from './stop-controller.js';

// What less, more and vim print on our terminal before they wait for a key.
const PAGER_OR_EDITOR =
  /(?:not fully functional\s[^\n]*\n?[^\n]*RETURN[^\n]*|--More--(?:\(\d+%\))?|Press ENTER or type command to continue|\n~ *\r?\n[^\n]*)$/;
// A question, or the prompt of a shell, which ends in a symbol such as `$` and a space.
const QUESTION = /[?:>\])] *$|[^\w\s.] +$|[$#]$|any key[^\n]*$/;
const PROBLEM =
  'was stopped, because it waits for a key in a pager or an editor\n' +
  'Add | cat or an option such as --no-pager, or turn pty off.';
const END_OF_INPUT = '\x04';
const SILENCE_MS = 1500;
const TAIL_BYTES = 400;

/**
 * Watches a command that has a terminal and no input. Reading that terminal gives the end of input at once,
 * unless a program changes its mode to wait for keys. So when the output pauses on a question, this types Ctrl-D.
 * A pager or an editor would ignore that, so the command is then stopped. Variables such as PAGER keep most of
 * those from starting, but sudo drops them, and a script can name one itself.
 */
export class PromptGuard {
  /** The keys to send to the terminal. */
  readonly keys = new PassThrough();
  #tail = '';
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly stopper: StopController) {}

  write(chunk: Buffer): void {
    this.#tail = (this.#tail + chunk.subarray(-TAIL_BYTES).toString('latin1')).slice(-TAIL_BYTES);
    this.dispose();
    if (!this.#tail.endsWith('\n')) this.#timer = setTimeout(this.#onSilence.bind(this), SILENCE_MS);
  }

  dispose(): void {
    clearTimeout(this.#timer);
  }

  #onSilence(): void {
    if (PAGER_OR_EDITOR.test(this.#tail)) this.stopper.stop({ kind: 'stuck', problem: PROBLEM });
    else if (QUESTION.test(stripControlCodes(this.#tail))) this.keys.write(END_OF_INPUT);
  }
}
