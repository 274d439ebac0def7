import type { Consumer, RunEvent } from '../../events/events.js';
import type { Report } from '../../events/report.js';
import type { Settings } from '../../settings/parse.js';
import { indent, listOf, plural } from '../../text/phrases.js';
import { failureText, groupFailures } from '../failures.js';
import { fatesOf, verdictLine } from '../verdict.js';
import { errorAnnotations, warningAnnotation } from './annotations.js';
import { groupedLog } from './grouped-log.js';
import { inert, type Write } from './runner-syntax.js';
import { statusLine } from './status-line.js';
import { streamLog } from './stream-log.js';

export interface LogStreams {
  out: Write;
  /** For a run that did not start. */
  err: Write;
}

/** The consumer that prints a run, in the style that the settings and the surroundings ask for. */
export function createLog(
  { log, quiet, verbose }: Pick<Settings, 'log' | 'quiet' | 'verbose'>,
  streams: LogStreams,
): Consumer {
  const { out } = streams;
  const inActions = process.env.GITHUB_ACTIONS === 'true';
  const grouped = !quiet && (log === 'grouped' || (log === 'auto' && inActions));
  const consumers = [
    runLines(streams, inActions, quiet),
    grouped ? groupedLog(out, inActions) : streamLog(out),
    ...(grouped || (inActions && !quiet) ? [statusLine(out)] : []),
    recap(streams, inActions),
  ];
  const isShown = (event: RunEvent): boolean => {
    if ('kind' in event)
      return event.kind === 'debug' ? verbose && !quiet : event.kind === 'warning' || !quiet;
    return !quiet || !('host' in event);
  };
  return (event) => {
    if (isShown(event)) for (const consume of consumers) consume(event);
  };
}

function runLines({ out }: LogStreams, inActions: boolean, quiet: boolean): Consumer {
  let names: string[] = [];
  return (event) => {
    if (event.type === 'run-start' && !quiet) {
      names = event.hosts;
      out(
        inert(
          `${event.dryRun ? 'Dry run of' : 'Running'} ${listOf(event.tasks)} on ${plural(names.length, 'host')}`,
        ),
      );
    } else if (event.type === 'batch-start' && !quiet) {
      const { task, batch, hosts } = event;
      out(
        inert(
          `Batch ${batch.number} of ${batch.count} of ${task}: ${listOf(hosts.map((host) => names[host] ?? ''))}`,
        ),
      );
    } else if (event.type === 'note' && event.kind === 'warning') {
      out(inActions ? warningAnnotation(event.text) : inert(`Warning: ${event.text}`));
    } else if (event.type === 'note') {
      out(inert(event.text));
    }
  };
}

/** Repeats the failures where no group hides them. */
function recap({ out, err }: LogStreams, inActions: boolean): Consumer {
  return (event) => {
    if (event.type !== 'run-end') return;
    const { report } = event;
    const started = report.hosts.length > 0 || report.status === 'passed';
    // The runner reads the two streams in no order.
    const write = started || inActions ? out : err;
    const paragraphs = [
      ...failureParagraphs(report),
      ...aftermath(report),
      ...(started ? [verdictLine(report)] : []),
    ];
    write(inert(`${started ? '\n' : ''}${paragraphs.join('\n\n')}`));
    if (inActions) out(errorAnnotations(report, process.env.GITHUB_WORKSPACE));
  };
}

function failureParagraphs(report: Report): string[] {
  return groupFailures(report).map(({ hosts, failure }) => {
    const text = [failureText(failure), failure.output].filter(Boolean).join('\n');
    return `${hosts.length > 0 ? listOf(hosts, 50) : 'salticid'}: ${indent(text).trimStart()}`;
  });
}

function aftermath(report: Report): string[] {
  const lines = fatesOf(report).map(([label, names]) => `${label}: ${listOf(names, 50)}`);
  return lines.length > 0 ? [lines.join('\n')] : [];
}
