import type { EventConsumer, RunEvent } from '../../events/events.js';
import type { Settings } from '../../settings/parse.js';
import { formatList, plural } from '../../text/format.js';
import { hideExecInEvents } from '../hide-exec.js';
import { errorAnnotations, warningAnnotation } from './annotations.js';
import { escapeCiCommands, type WriteOutput } from './ci-commands.js';
import { createPaint, type Paint } from './colours.js';
import { distinctExecOutput } from './distinct-exec-output.js';
import { ACTIONS_GROUPS, GITLAB_SECTIONS, PLAIN_HEADINGS } from './group-syntax.js';
import { groupedLog } from './grouped-log.js';
import { logDirWriter } from './log-dir.js';
import { hasRunStarted, recapText } from './recap.js';
import { statusLine } from './status-line.js';
import { streamLog } from './stream-log.js';

export interface LogStreams {
  out: WriteOutput;
  /** Receives the error of a run that did not start. */
  err: WriteOutput;
  colours?: boolean | undefined;
  /** The live status board. It receives each event before the log does. */
  board?: EventConsumer | undefined;
  /** The Action's `exec` script. Its text is shown only where the Actions runner masks secrets. */
  hiddenScript?: string | undefined;
}

type LogSettings = Pick<Settings, 'log' | 'quiet' | 'verbose'> &
  Partial<Pick<Settings, 'logDir' | 'exec' | 'execFile'>>;

/** Returns the consumer that prints a run. The settings and the CI environment choose the log's style. */
export function createLog(settings: LogSettings, streams: LogStreams): EventConsumer {
  const { log, quiet, verbose } = settings;
  const { out, board, hiddenScript } = streams;
  const paint = createPaint(streams.colours ?? false);
  const inActions = process.env.GITHUB_ACTIONS === 'true';
  const groupSyntax = inActions
    ? ACTIONS_GROUPS
    : process.env.GITLAB_CI === 'true'
      ? GITLAB_SECTIONS
      : undefined;
  const grouped = !quiet && (log === 'grouped' || (log === 'auto' && groupSyntax !== undefined));
  const printRunLines = runLinesConsumer(streams, inActions, quiet, paint);
  const warn = (text: string): void => {
    printRunLines({ type: 'note', kind: 'warning', text });
  };
  const forFiles = (consumer: EventConsumer): EventConsumer =>
    hiddenScript === undefined ? consumer : hideExecInEvents(consumer, hiddenScript);
  const unfilteredConsumers = [
    ...(settings.logDir === undefined ? [] : [forFiles(logDirWriter(settings.logDir, warn))]),
    ...(quiet && (settings.exec ?? settings.execFile) !== undefined ? [distinctExecOutput(out, paint)] : []),
  ];
  const filteredConsumers = [
    ...(board ? [board] : []),
    printRunLines,
    grouped ? groupedLog(out, groupSyntax ?? PLAIN_HEADINGS, paint) : streamLog(out, paint),
    ...(grouped || (inActions && !quiet) ? [statusLine(out)] : []),
    recapConsumer(streams, inActions, paint),
  ];
  const isShown = (event: RunEvent): boolean => {
    if ('fold' in event && (event.fold === 'folded') !== verbose) return false;
    if ('kind' in event)
      return event.kind === 'debug'
        ? verbose && !quiet
        : ['warning', 'waiting'].includes(event.kind) || !quiet;
    return !quiet || !('host' in event);
  };
  return (event) => {
    const isRepeat = 'fold' in event && event.fold === 'unfolded';
    if (!isRepeat) for (const consume of unfilteredConsumers) consume(event);
    if (isShown(event)) for (const consume of filteredConsumers) consume(event);
    // The board names the step that is running, also when the log does not.
    else if (event.type === 'section-start' && event.isStep && !isRepeat) board?.(event);
  };
}

/** Prints the lines that belong to no host: the start of the run and of each batch, notes and warnings. */
function runLinesConsumer(
  { out }: LogStreams,
  inActions: boolean,
  quiet: boolean,
  paint: Paint,
): EventConsumer {
  let names: string[] = [];
  const print = (text: string): void => {
    out(escapeCiCommands(text));
  };
  return (event) => {
    if (event.type === 'run-start' && !quiet) {
      names = event.hosts;
      const verb = event.plan ? 'Planning' : event.dryRun ? 'Dry run of' : 'Running';
      print(`${verb} ${formatList(event.tasks)} on ${plural(names.length, 'host')}`);
    } else if (event.type === 'batch-start' && !quiet) {
      const { task, batch } = event;
      const hosts = formatList(event.hosts.map((host) => names[host] ?? ''));
      print(`Batch ${batch.number} of ${batch.count} of ${task}: ${hosts}`);
    } else if (event.type === 'note' && event.kind === 'warning') {
      if (inActions) out(warningAnnotation(event.text));
      else print(`${paint('yellow', 'Warning:')} ${event.text}`);
    } else if (event.type === 'note') {
      print(event.text);
    }
  };
}

function recapConsumer({ out, err, board }: LogStreams, inActions: boolean, paint: Paint): EventConsumer {
  return (event) => {
    if (event.type !== 'run-end') return;
    const { report } = event;
    // The Actions runner does not keep stdout and stderr in order, so in Actions everything goes to stdout.
    if (hasRunStarted(report) || inActions)
      out(escapeCiCommands(recapText(report, paint, board !== undefined)));
    else err(escapeCiCommands(recapText(report, createPaint(false), false)));
    if (inActions) out(errorAnnotations(report, process.env.GITHUB_WORKSPACE));
  };
}
