import { runningExecutions } from '../../host/task-execution.js';
import { allTasksWaitForRecipe, failStuckTasks } from '../../host/waiting/stuck-tasks.js';
import { setSessionsKeepProcessAlive } from '../../ssh/ssh-session.js';
import { BackgroundWaits } from './background-waits.js';

const PROBE_INTERVAL_MS = 1000;
// A promise may wait for a socket or a process that does not keep Node alive, so give those some time.
const MIN_IDLE_MS = 30_000;

/**
 * Finds tasks that await a promise which can never settle.
 *
 * Node emits `beforeExit` when nothing is left that could settle a promise, but open SSH connections always
 * prevent that. So while every task waits for the recipe's own code, the connections are briefly set not to
 * keep the process alive. If `beforeExit` follows, the tasks are stuck.
 */
export class StuckTaskProbe {
  readonly #timer = setInterval(this.#probe.bind(this), PROBE_INTERVAL_MS).unref();
  readonly #backgroundWaits = new BackgroundWaits();
  #isProbing = false;

  /** Call this before any recipe is loaded. */
  watchTimers(): void {
    this.#backgroundWaits.hook.enable();
  }

  /** Call this on `beforeExit`. Returns whether the probe caused it, in which case the run continues. */
  handleIdle(): boolean {
    if (!this.#isProbing) return false;
    this.#endProbe();
    if (isIdle()) failStuckTasks();
    // Keep the event loop alive for one more turn, so that `beforeExit` is emitted again if nothing follows.
    setImmediate(() => undefined);
    return true;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#backgroundWaits.hook.disable();
    this.#endProbe();
  }

  #probe(): void {
    this.#backgroundWaits.forgetEndedTimers();
    if (!isIdle() || this.#backgroundWaits.exist) return;
    this.#isProbing = true;
    setSessionsKeepProcessAlive(false);
    setTimeout(this.#endProbe.bind(this), PROBE_INTERVAL_MS / 10).unref();
  }

  #endProbe(): void {
    if (this.#isProbing) setSessionsKeepProcessAlive(true);
    this.#isProbing = false;
  }
}

function isIdle(): boolean {
  const since = performance.now() - MIN_IDLE_MS;
  return (
    [...runningExecutions].every(({ hostState }) => hostState.log.lastShownAt < since) &&
    allTasksWaitForRecipe()
  );
}
