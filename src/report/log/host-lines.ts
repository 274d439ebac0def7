import type { LineKind, RunEvent } from '../../events/events.js';
import { formatDuration, indent } from '../../text/phrases.js';
import { failureText } from '../failures.js';

export type HostEvent = Extract<RunEvent, { type: 'task-start' | 'lines' | 'task-end' }>;

const MARKS: Record<LineKind, string> = {
  command: '$ ',
  stdout: '| ',
  stderr: '! ',
  info: '- ',
  warning: '- warning: ',
  debug: '. ',
};

/** An event as lines of a host's log. Each starts with a mark, so output cannot pass for our own words. */
export function hostLines(event: HostEvent): string {
  switch (event.type) {
    case 'task-start':
      return `> ${event.task}`;
    case 'lines':
      return indent(event.text, MARKS[event.kind]);
    case 'task-end': {
      const outcome = `${event.task} ${event.status} (${formatDuration(event.durationMs)})`;
      return event.failure ? indent(`${outcome}: ${failureText(event.failure)}`, '✗ ') : `✓ ${outcome}`;
    }
  }
}
