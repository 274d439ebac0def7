import { UsageError } from '../errors/usage-error.js';
import type { EventConsumer } from '../events/events.js';
import type { Prompter } from '../prompter.js';
import type { WriteOutput } from '../report/log/ci-commands.js';
import { createPaint } from '../report/log/colours.js';
import type { LogStreams } from '../report/log/create-log.js';
import type { OpenTerminalSession, TerminalSession } from '../user-terminal.js';
import { JobControl } from './job-control.js';
import { Keyboard } from './keyboard.js';
import { PromptQueue } from './prompt-queue.js';
import { Screen, type ScreenView } from './screen.js';
import { createTerminalSession } from './session.js';
import { StatusBoard } from './status-board.js';
import { wrapWords } from './text-width.js';
import { terminalStream, windowSize } from './window.js';

const FRAME_MS = 100;

export interface TerminalOptions {
  out: WriteOutput;
  err: WriteOutput;
  colours: boolean;
  showBoard: boolean;
  /** True if stdin is the terminal too, so that questions can be asked. */
  canPrompt: boolean;
  onSecret: (text: string) => void;
  /** Called for the keys that cancel a run. In raw mode, Ctrl-C arrives as a key and sends no signal. */
  onCancelKey: (key: 'q' | 'Ctrl-C') => void;
}

/** stdout, stderr and the prompter. */
export interface ProcessIO extends LogStreams {
  prompter?: Prompter | undefined;
  openTerminalSession?: OpenTerminalSession | undefined;
  /** Rejects the waiting questions. Call it when the run is cancelled, whether by a key or in another way. */
  dismissQuestions: () => void;
  /** Restores the terminal to its original state. */
  close: () => void;
}

/** Sets up the terminal so that the log, the status board and questions share one screen and one keyboard. */
export function openTerminal(options: TerminalOptions): ProcessIO {
  const { out, err, colours, canPrompt, onSecret, onCancelKey } = options;
  const write = process.stdout.isTTY ? out : err;
  const screen = process.env.TERM === 'dumb' ? undefined : new Screen(write);
  const job = new JobControl(refresh);
  const keyboard = canPrompt ? new Keyboard(onKeys, yieldToRecipe) : undefined;
  const prompts = new PromptQueue({ onChange: refresh, onDone: logQuestion, onSecret });
  let board: StatusBoard | undefined;
  let frameTimer: NodeJS.Timeout | undefined;
  let [isCancelled, hasYielded, isClosed] = [false, false, false];
  /** The question that has already been printed. Only used on a terminal that cannot redraw. */
  let printedQuestion: string | undefined;

  let session: TerminalSession | undefined;
  /** Set while an interactive command has the screen: what the log prints when that has ended. */
  let heldLog: (string | Uint8Array)[] | undefined;

  function print(data: string | Uint8Array): void {
    if (heldLog) heldLog.push(data);
    else (screen?.print ?? write)(data);
  }

  function openSession(): TerminalSession {
    if (session)
      throw new UsageError(
        'Another interactive command has the terminal. Await it before you start this one.',
      );
    return (session = createTerminalSession(write, {
      onStart: () => {
        heldLog = [];
        refresh();
      },
      onClose: () => {
        const held = heldLog ?? [];
        [session, heldLog] = [undefined, undefined];
        for (const data of held) print(data);
        refresh();
      },
    }));
  }

  function refresh(): void {
    const isShown = !job.isInBackground && !isClosed && !heldLog;
    const question = isShown ? prompts.line : undefined;
    const visibleBoard = isShown && !hasYielded ? board : undefined;
    keyboard?.setCapturing(question !== undefined || visibleBoard !== undefined);
    const cancelHint = isCancelled ? 'Ctrl-C: leave at once' : 'q: cancel';
    screen?.show(
      question === undefined
        ? visibleBoard?.view(windowSize(), keyboard && cancelHint)
        : questionView(question, visibleBoard),
    );
    if (!screen && question !== undefined && printedQuestion === undefined)
      write((printedQuestion = question));
  }

  function logQuestion(line: string): void {
    screen?.show(undefined);
    print(`${line.slice(printedQuestion?.length ?? 0)}\n`);
    printedQuestion = undefined;
    refresh();
  }

  function onKeys(keys: string[]): void {
    const interrupts = keys.filter((key) => key === 'Ctrl-C');
    if (interrupts.length > 0) for (const key of interrupts) onCancelKey(key);
    else if (keys.includes('Ctrl-Z')) job.suspend();
    else if (prompts.line !== undefined) prompts.onKeys(keys);
    // Ignore a q inside pasted text, such as a password that was pasted too early.
    else if (keys.length === 1 && keys[0] === 'q') onCancelKey('q');
    else {
      for (const key of keys) {
        board?.onKey(key);
        refresh();
      }
    }
  }

  /** Leaves the keyboard and the screen, for the rest of the run, to a recipe that reads stdin itself. */
  function yieldToRecipe(): void {
    hasYielded = true;
    refresh();
  }

  function close(): void {
    if (isClosed) return;
    prompts.dismiss();
    isClosed = true;
    session?.close();
    clearInterval(frameTimer);
    refresh();
    job.close();
    terminalStream().off('resize', refresh);
  }

  const onEvent: EventConsumer = (event) => {
    if (event.type === 'run-start') {
      board = new StatusBoard(event.hosts, createPaint(colours));
      hasYielded ||= keyboard?.hasOtherReader ?? false;
      frameTimer = setInterval(refresh, FRAME_MS).unref();
      refresh();
    }
    board?.onEvent(event);
    if (event.type !== 'run-end') return;
    close();
    if (board) print(`${board.table(windowSize(), 0, false).join('\n')}\n`);
  };

  terminalStream().on('resize', refresh);
  process.once('exit', close);
  return {
    out: process.stdout.isTTY ? print : out,
    err: process.stderr.isTTY ? print : err,
    colours,
    board: options.showBoard ? onEvent : undefined,
    prompter: keyboard && prompts,
    openTerminalSession: keyboard && openSession,
    dismissQuestions: () => {
      isCancelled = true;
      prompts.dismiss();
    },
    close,
  };
}

function questionView(question: string, board: StatusBoard | undefined): ScreenView {
  const size = windowSize();
  const lines = wrapWords(question, Math.max(1, size.columns - 1));
  const above = board ? [...board.table(size, 1), ''] : [];
  return { place: 'question', lines: [...above, ...lines].slice(-size.rows) };
}
