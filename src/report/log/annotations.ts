import { resolve } from 'node:path';
import type { Failure, Report } from '../../events/report.js';
import { displayPath } from '../../fs/local-paths.js';
import { formatList, plural } from '../../text/format.js';
import { truncateEnd, truncateStart } from '../../text/truncate.js';
import { groupFailures } from '../failures.js';
import { workflowCommand } from './ci-commands.js';

// The Actions runner keeps 10 annotations of each level for a step, and 4,096 characters of each.
const MAX_ANNOTATIONS = 10;
const MAX_ANNOTATION_PART_LENGTH = 2000;

/** Returns the workflow commands that show each failure beside the recipe line that caused it. */
export function errorAnnotations(report: Report, workspace: string | undefined): string {
  const groups = groupFailures(report);
  const shown = groups.length > MAX_ANNOTATIONS ? groups.slice(0, MAX_ANNOTATIONS - 1) : groups;
  const commands = shown.map(({ hosts, failure }) => errorAnnotation(hosts, failure, workspace));
  const rest = groups.length - shown.length;
  const note = `${plural(rest, 'more failure')} did not fit here. See the log or the summary.`;
  return commands.join('') + (rest > 0 ? workflowCommand('error', note) : '');
}

export function warningAnnotation(text: string): string {
  return workflowCommand('warning', truncateEnd(text, 2 * MAX_ANNOTATION_PART_LENGTH));
}

function errorAnnotation(
  hosts: string[],
  { message, output, file, line }: Failure,
  workspace: string | undefined,
): string {
  const subject = truncateEnd(formatList(hosts, 4), 200);
  const text = truncateEnd(subject === '' ? message : `${subject}: ${message}`, MAX_ANNOTATION_PART_LENGTH);
  return workflowCommand(
    'error',
    output ? `${text}\n${truncateStart(output, MAX_ANNOTATION_PART_LENGTH)}` : text,
    {
      title: subject || 'salticid',
      file: file && displayPath(resolve(file), workspace),
      line,
    },
  );
}
