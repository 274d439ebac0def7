import type { HostEvent, LineKind } from '../../events/events.js';
import type { Failure, Status } from '../../events/report.js';
import { formatDuration, indent } from '../../text/format.js';
import { failureText } from '../failures.js';

type Outcome = { durationMs: number; failure?: Failure | undefined; failures?: Failure[] };

const LINE_PREFIXES: Record<LineKind, string> = {
  command: '$ ',
  stdout: '| ',
  stderr: '! ',
  info: '- ',
  warning: '- warning: ',
  debug: '. ',
};

/**
 * Formats an event as lines of a host's log, or returns `undefined` if the event is not logged. Each line
 * starts with a prefix, so that a command's output cannot be mistaken for our own messages.
 */
export function formatHostEvent(event: HostEvent): string | undefined {
  switch (event.type) {
    case 'task-start':
      return `> ${event.task}${event.batch ? ` (batch ${event.batch.number} of ${event.batch.count})` : ''}`;
    case 'task-end':
      return formatOutcome(event.task, event.status, event);
    case 'section-start':
      return `> ${indentedSectionName(event)}`;
    case 'section-end':
      if (event.isStep && event.status === 'passed')
        return `✓ ${indentedSectionName(event)} (${formatDuration(event.durationMs)})`;
      return formatOutcome(indentedSectionName(event), event.status, event);
    case 'rollback-start':
      return '> rollback';
    case 'rollback-end':
      return formatOutcome('rollback', event.failures.length > 0 ? 'failed' : 'done', event);
    case 'lines':
      return indent(event.text, LINE_PREFIXES[event.kind]);
    case 'progress':
    case 'host-end':
      return undefined;
  }
}

function indentedSectionName({ name, depth }: { name: string; depth: number }): string {
  return '  '.repeat(Math.min(depth, 10)) + name;
}

function formatOutcome(
  subject: string,
  status: Status | 'done',
  { durationMs, failure, failures = failure ? [failure] : [] }: Outcome,
): string {
  const summary = `${subject} ${status} (${formatDuration(durationMs)})`;
  if (status === 'passed' || status === 'done') return `✓ ${summary}`;
  return indent(failures.length > 0 ? `${summary}: ${failures.map(failureText).join('\n')}` : summary, '✗ ');
}
