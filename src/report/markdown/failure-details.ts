import type { Report } from '../../events/report.js';
import { groupBy } from '../../maps.js';
import { formatList, plural } from '../../text/format.js';
import { firstLine, oneLineSummary } from '../../text/truncate.js';
import { failedCommandFields, failureText, groupFailures, type FailureGroup } from '../failures.js';
import {
  blocksByteLength,
  htmlCode,
  htmlDetails,
  htmlNameList,
  htmlPre,
  renderWithinBudget,
  truncationNote,
} from './html.js';

const MAX_VISIBLE_ERRORS = 10;
const MAX_HOSTS_IN_TITLE = 4;
// The bytes to reserve for the `<details>` markup around the other hosts' output for one error.
const DETAILS_MARKUP_BYTES = 120;

/** Failures with the same cause. They differ only in their output, or in the host that the message names. */
interface CauseGroup {
  hosts: string[];
  first: FailureGroup;
  others: FailureGroup[];
}

/**
 * Renders each distinct error once, with its hosts. The first is unfolded. The byte budget first goes to one
 * example of every error. What is left goes to the output of the other hosts.
 */
export function failureDetails(report: Report, budget: number): string[] {
  const groups = groupFailures(report);
  const all = groupByCause(groups);
  const render = (error: CauseGroup, others: string[]): string =>
    error === all[0] ? unfoldedError(error, others) : foldedError(error, others);
  const firstExamples = renderWithinBudget(all, (error) => render(error, []), budget);
  let remainingBytes = budget - blocksByteLength(firstExamples);
  let shown = firstExamples.length;
  const blocks = all.slice(0, firstExamples.length).map((error) => {
    const others = renderWithinBudget(
      error.others,
      (group) => htmlDetails(failureTitle(group), failureBody(group)),
      remainingBytes - DETAILS_MARKUP_BYTES,
    );
    if (others.length > 0) remainingBytes -= blocksByteLength(others) + DETAILS_MARKUP_BYTES;
    shown += others.length;
    return render(error, others);
  });
  const rest = blocks.splice(MAX_VISIBLE_ERRORS);
  return [
    ...blocks,
    ...(rest.length > 0 ? [htmlDetails(plural(rest.length, 'more error'), rest.join('\n'))] : []),
    ...truncationNote(groups.length - shown, 'more failure'),
  ];
}

function groupByCause(groups: FailureGroup[]): CauseGroup[] {
  return [...groupBy(groups, causeKey).values()].map(([first, ...others]) => {
    const hosts = [...new Set([first, ...others].flatMap((group) => group.hosts))];
    return { hosts, first, others };
  });
}

function causeKey({ hosts: [host], failure: { kind, message, exitCode, file, line } }: FailureGroup): string {
  if (host === undefined) return '';
  const text = firstLine(message).replaceAll(host, '*');
  // Ignore addresses, fingerprints and times, which differ from host to host.
  return JSON.stringify([
    kind,
    kind === 'connection' ? text.replace(/\S*[\d*]\S*|\S+\.\w\S*/g, '*') : text,
    exitCode,
    file,
    line,
  ]);
}

/** Renders the message and the output in full view. The command is folded, unless the message has all of it. */
function unfoldedError({ hosts, first }: CauseGroup, others: string[]): string {
  const { failure } = first;
  const command = failure.command?.trim() ?? '';
  const subject = hosts.length > 0 ? `on ${htmlNameList(hosts, MAX_HOSTS_IN_TITLE)}` : 'in the run';
  const example = hosts.length > first.hosts.length ? ` on ${htmlNameList(first.hosts, 1)}` : '';
  // Unlike `<pre>`, this wraps, so that the end of a long message stays in view.
  const message = failureText(failure).split('\n').map(htmlCode).join('<br>');
  const output = failure.output ? `<p>Last output${example}:</p>${htmlPre(failure.output)}` : '';
  const blocks = [
    `<h3>First cause, ${subject}</h3><p>${message}</p>${output}`,
    !failure.message.includes(command) && htmlDetails('The whole command', htmlPre(command)),
    hosts.length > MAX_HOSTS_IN_TITLE && htmlDetails('Its hosts', htmlPre(formatList(hosts, 200))),
    others.length > 0 && htmlDetails('On the other hosts', others.join('\n')),
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function foldedError({ hosts, first }: CauseGroup, others: string[]): string {
  const parts = [
    hosts.length > MAX_HOSTS_IN_TITLE && `<p>Hosts:</p>${htmlPre(formatList(hosts, 200))}`,
    hosts.length > first.hosts.length && `<p>On ${htmlNameList(first.hosts, MAX_HOSTS_IN_TITLE)}:</p>`,
    failureBody(first),
    others.length > 0 && htmlDetails('On the other hosts', others.join('\n')),
  ];
  return htmlDetails(failureTitle({ hosts, failure: first.failure }), parts.filter(Boolean).join(''));
}

function failureTitle({ hosts, failure }: FailureGroup): string {
  const subject = hosts.length > 0 ? htmlNameList(hosts, MAX_HOSTS_IN_TITLE) : 'The run';
  return `${subject}: ${htmlCode(oneLineSummary(firstLine(failure.message), 160))}`;
}

function failureBody({ failure }: FailureGroup): string {
  const facts = failedCommandFields(failure).map(([name, text]) =>
    name === 'Exit code' || name === 'Signal'
      ? `<p>${name}: ${htmlCode(text)}</p>`
      : `<p>${name}:</p>${htmlPre(text)}`,
  );
  return htmlPre(failureText(failure)) + facts.join('');
}
