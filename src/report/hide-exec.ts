// A workflow may splice a secret into `exec` that only the Actions runner knows. The runner masks the log,
// the annotations and the job summary. Everything else gets the word `exec` in place of the script's text.
import type { EventConsumer, LineKind } from '../events/events.js';
import type { Failure, HostReport, Report } from '../events/report.js';
import { isPlain } from '../events/secrets/guess.js';
import { stripControlCodes } from '../text/control-codes.js';

const NAME = 'exec';
const SHELL_ERROR = /^(\S+: (?:eval: )?(?:line )?\d+: )(.+)/gm;

/** Returns the report without the text of the script. Call it before masking, which changes that text. */
export function hideExecInReport(report: Report, script: string): Report {
  const hideInHost = (host: HostReport): HostReport => {
    const { error, slowest, tasks, plan } = host;
    const stoppedInExec = tasks.find(({ status }) => status !== 'passed')?.name === NAME;
    return {
      ...host,
      ...(error && stoppedInExec && { error: hideInFailure(error, script) }),
      ...(plan && { plan: plan.map((item) => (item.task === NAME ? { ...item, subject: NAME } : item)) }),
      ...(slowest && {
        slowest: slowest.map((time) =>
          time.command.trim() === script.trim() ? { ...time, command: NAME } : time,
        ),
      }),
    };
  };
  const { error, hosts } = report;
  return { ...report, ...(error && { error: hideInFailure(error, script) }), hosts: hosts.map(hideInHost) };
}

/** Passes a run's events on to `consumer` without the text of the script. */
export function hideExecInEvents(consumer: EventConsumer, script: string): EventConsumer {
  const hostsInExec = new Set<number>();
  return (event) => {
    if (event.type === 'task-start' && event.task === NAME) hostsInExec.add(event.host);
    if (event.type === 'lines' && hostsInExec.has(event.host))
      consumer({ ...event, text: hideInLines(event, script) });
    else if (event.type === 'task-end' && hostsInExec.delete(event.host) && event.failure)
      consumer({ ...event, failure: hideInFailure(event.failure, script) });
    else if (event.type === 'run-end') consumer({ ...event, report: hideExecInReport(event.report, script) });
    else consumer(event);
  };
}

function hideInLines({ kind, text }: { kind: LineKind; text: string }, script: string): string {
  if (kind === 'command') return NAME;
  return kind === 'stdout' || kind === 'stderr' ? hideInShellErrors(text, script) : hideQuotes(text, script);
}

function hideInFailure(failure: Failure, script: string): Failure {
  const { message, command, output } = failure;
  return {
    ...failure,
    message: hideQuotes(message, script),
    command: command && isFromScript(command, script) ? NAME : command,
    ...(output !== undefined && { output: hideInShellErrors(output, script) }),
  };
}

/** Replaces each quotation from the script in one of our messages. It may be masked or cut. */
function hideQuotes(message: string, script: string): string {
  // The script may have backticks of its own, so take the longest run of parts that is from it.
  const parts = message.split('`');
  for (let start = 1; start < parts.length - 1; start++) {
    let end = start;
    while (end < parts.length - 1 && isFromScript(parts[end] ?? '', script)) end++;
    if (end === start) continue;
    parts.splice(start, end - start, NAME);
    start++;
  }
  return parts.join('`');
}

/**
 * A shell's own errors quote the script: the line with bad syntax, or the word that is no command. Plain
 * words stay, so that "npm: command not found" is still of use.
 */
function hideInShellErrors(output: string, script: string): string {
  const hideWord = (word: string): string => (script.includes(word) && !isPlain(word) ? '…' : word);
  return output.replace(SHELL_ERROR, (_, prefix: string, text: string) => {
    // A line that we have edited is no longer found in the script.
    const isLine =
      /^`.+'$/.test(text) && (text.includes('salticid_') || isFromScript(text.slice(1, -1), script));
    return prefix + (isLine ? `\`${NAME}'` : text.replace(/[^\s:`']{4,}/g, hideWord));
  });
}

function isFromScript(text: string, script: string): boolean {
  const plainScript = stripControlCodes(script);
  return text.split(/\*\*\*|…|\s+/).every((part) => plainScript.includes(part));
}
