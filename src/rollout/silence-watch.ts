import type { EventBus } from '../events/event-bus.js';
import { runningExecutions } from '../host/task-execution.js';
import { describeWait } from '../host/waiting/describe-wait.js';
import { groupBy } from '../maps.js';
import { formatDuration, formatList, plural } from '../text/format.js';
import type { HostRun } from './host-run.js';

const CHECK_INTERVAL_MS = 1000;
const MIN_SILENCE_MS = 30_000;
const MAX_REPORT_INTERVAL_MS = 300_000;
const MAX_LINES = 10;

/**
 * Logs what each host is waiting for once it has been silent for 30 seconds, and again at growing intervals.
 * Returns the function that stops this.
 */
export function watchForSilence(hosts: readonly HostRun[], bus: EventBus): () => void {
  let reportedAt = -Infinity;
  const timer = setInterval(() => {
    const now = performance.now();
    const commands = [...runningExecutions].flatMap(({ runningCommands }) => [...runningCommands]);
    // The run waits for the user, who knows that.
    if (commands.some(({ isInteractive }) => isInteractive)) reportedAt = now;
    const executions = new Map([...runningExecutions].map((execution) => [execution.hostState, execution]));
    const silent = hosts
      .filter(({ isRunning, hostState }) => isRunning || executions.has(hostState))
      .map(({ hostState }) => ({ hostState, silentMs: now - hostState.log.lastShownAt }))
      .filter(({ silentMs }) => silentMs >= MIN_SILENCE_MS);
    const intervalMs = silent.reduce(
      (ms, { silentMs }) => Math.min(ms, silentMs / 2),
      MAX_REPORT_INTERVAL_MS,
    );
    if (silent.length === 0 || now - reportedAt < Math.max(MIN_SILENCE_MS, intervalMs)) return;
    reportedAt = now;

    const waitOf = ({ hostState }: Pick<HostRun, 'hostState'>): string => {
      const execution = executions.get(hostState);
      return execution ? describeWait(execution) : 'the connection';
    };
    const lines = [...groupBy(silent, waitOf)].map(([wait, same]) => {
      const names = formatList(same.map(({ hostState }) => hostState.name));
      const seconds = Math.floor(Math.min(...same.map(({ silentMs }) => silentMs)) / 1000);
      return `[${names}: no output for ${formatDuration(seconds * 1000)}, waiting for ${wait}]`;
    });
    const rest = lines.splice(MAX_LINES).length;
    if (rest > 0) lines.push(`[and ${plural(rest, 'other wait')}]`);
    bus.emit({ type: 'note', kind: 'waiting', text: lines.join('\n') });
  }, CHECK_INTERVAL_MS).unref();
  return clearInterval.bind(undefined, timer);
}
