import type { EventConsumer } from '../../events/events.js';
import type { Status } from '../../events/report.js';
import { formatDuration } from '../../text/format.js';
import { formatStateCounts } from '../verdict.js';
import { escapeCiCommands, type WriteOutput } from './ci-commands.js';

const STATUS_INTERVAL_MS = 20_000;

/** Prints the host counts at intervals, to show progress while most hosts' logs are still buffered. */
export function statusLine(write: WriteOutput): EventConsumer {
  let states: (Status | 'running' | 'waiting')[] = [];
  let timer: NodeJS.Timeout | undefined;
  return (event) => {
    if (event.type === 'run-start') {
      const startedAt = performance.now();
      states = event.hosts.map(() => 'waiting');
      timer = setInterval(() => {
        const elapsed = formatDuration(performance.now() - startedAt);
        write(escapeCiCommands(`[all hosts after ${elapsed}: ${formatStateCounts(states)}]`));
      }, STATUS_INTERVAL_MS).unref();
    } else if (event.type === 'task-start' || event.type === 'task-end') {
      states[event.host] = event.type === 'task-start' ? 'running' : 'waiting';
    } else if (event.type === 'rollback-start') {
      states[event.host] = 'running';
    } else if (event.type === 'host-end') {
      states[event.host] = event.status;
    } else if (event.type === 'run-end') {
      clearInterval(timer);
    }
  };
}
