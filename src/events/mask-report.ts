import { lastLines, oneLineSummary, truncateEnd, truncateStart } from '../text/truncate.js';
import { inspectValue } from './failure.js';
import { maskPlanItems } from './mask-plan.js';
import type { Masker } from './masker.js';
import type { Failure, Report, TaskReport } from './report.js';

const MAX_REPORT_TEXT_LENGTH = 4000;
const MAX_FACT_LENGTH = 200;
const MAX_REPORT_OUTPUT_LINES = 30;
// JSON repeats a shared part wherever it is used, so a small value can be endless as text.
const MAX_VALUE_PARTS = 1_000_000;
const MAX_VALUE_LENGTH = 64 * 2 ** 20;

/**
 * Masks a report for programs to read. Host and task names are kept, so that a later step can select by them.
 */
export function maskReport(report: Report, masker: Masker): Report {
  return {
    ...withMaskedError(report, masker),
    ...(report.once && { once: report.once.map((block) => ({ ...block, name: masker.clean(block.name) })) }),
    ...(report.plan?.items && { plan: { ...report.plan, items: maskPlanItems(report.plan.items, masker) } }),
    hosts: report.hosts.map((host) => ({
      ...withMaskedError(host, masker),
      ...(host.plan && { plan: maskPlanItems(host.plan, masker) }),
      ...(host.rollbackErrors && {
        rollbackErrors: host.rollbackErrors.map((failure) => maskFailure(failure, masker)),
      }),
      ...(host.facts && { facts: maskFacts(host.facts, masker) }),
      ...(host.slowest && {
        slowest: host.slowest.map((time) => ({
          ...time,
          command: oneLineSummary(masker.clean(time.command)),
        })),
      }),
      tasks: host.tasks.map((task) => maskTask(task, masker)),
    })),
  };
}

function maskFacts(facts: Record<string, string>, masker: Masker): Record<string, string> {
  const clean = (text: string): string => oneLineSummary(masker.clean(text), MAX_FACT_LENGTH);
  return Object.fromEntries(Object.entries(facts).map(([name, text]) => [clean(name), clean(text)]));
}

function maskTask(task: TaskReport, masker: Masker): TaskReport {
  const { value, reason, checks } = task;
  return {
    ...task,
    ...(value !== undefined && { value: maskValue(value, masker) }),
    ...(reason !== undefined && { reason: truncateEnd(masker.clean(reason), MAX_REPORT_TEXT_LENGTH) }),
    ...(checks && {
      checks: checks.map((check) => ({ ...withMaskedError(check, masker), name: masker.clean(check.name) })),
    }),
  };
}

/** Also masks host and task names, for the reports that people read. */
export function maskNames(report: Report, masker: Masker): Report {
  const hosts = report.hosts.map((host) => ({
    ...host,
    name: masker.clean(host.name),
    tasks: host.tasks.map((task) => ({ ...task, name: masker.clean(task.name) })),
  }));
  const batches = report.batches?.map((batch) => ({
    ...batch,
    task: masker.clean(batch.task),
    hosts: batch.hosts.map((name) => masker.clean(name)),
  }));
  const once = report.once?.map((block) => ({
    ...block,
    task: masker.clean(block.task),
    host: masker.clean(block.host),
  }));
  return { ...report, hosts, ...(batches && { batches }), ...(once && { once }) };
}

export function maskFailure(failure: Failure, masker: Masker): Failure {
  const { message, command, signal, output, file } = failure;
  const maskAndClip = (text: string): string => truncateEnd(masker.clean(text), MAX_REPORT_TEXT_LENGTH);
  return {
    ...failure,
    message: maskAndClip(message),
    command: command && maskAndClip(command),
    signal: signal && maskAndClip(signal),
    ...(output !== undefined && {
      output: truncateStart(lastLines(masker.clean(output), MAX_REPORT_OUTPUT_LINES), MAX_REPORT_TEXT_LENGTH),
    }),
    ...(file !== undefined && { file: maskAndClip(file) }),
  };
}

function withMaskedError<T extends { error?: Failure }>(subject: T, masker: Masker): T {
  return subject.error ? { ...subject, error: maskFailure(subject.error, masker) } : subject;
}

function maskValue(value: unknown, masker: Masker): unknown {
  let [parts, length] = [0, 0];
  const isTooLarge = (): boolean => parts > MAX_VALUE_PARTS || length > MAX_VALUE_LENGTH;
  function replacer(this: Record<string, unknown>, key: string, part: unknown): unknown {
    const plain = asJsonPart(this[key], part);
    parts++;
    length += key.length + (typeof plain === 'string' ? plain.length : 0);
    if (isTooLarge()) throw new RangeError('The value is too large.');
    return plain;
  }
  try {
    return JSON.parse(JSON.stringify(value, replacer), (_, part: unknown) => maskJsonNode(part, masker));
  } catch {
    if (isTooLarge()) return '[left out: the value has over 1,000,000 parts or 64 MB. Return less.]';
    // Cycles and functions cannot be written as JSON. Use a text form, so that the report is not lost.
    return masker.mask(inspectValue(value));
  }
}

/** Bytes are written as text. As an array of numbers, a secret would escape masking. */
function asJsonPart(original: unknown, converted: unknown): unknown {
  if (original instanceof Uint8Array) return Buffer.from(original).toString();
  return typeof converted === 'bigint' ? String(converted) : converted;
}

function maskJsonNode(part: unknown, masker: Masker): unknown {
  if (typeof part === 'string') return masker.mask(part);
  if (typeof part === 'number')
    return masker.mask(String(part)) === String(part) ? part : masker.mask(String(part));
  if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
  return Object.fromEntries(Object.entries(part).map(([key, entry]) => [masker.mask(key), entry]));
}
