import type { Failure, HostReport, Report } from '../events/report.js';
import { getOrCreate } from '../maps.js';

export interface FailureGroup {
  /** Empty for a failure of the run itself. */
  hosts: string[];
  failure: Failure;
}

/** Returns every failure of a run, the first cause first. Hosts with identical failures share one group. */
export function groupFailures(report: Report): FailureGroup[] {
  const { error } = report;
  const groups = new Map<string, FailureGroup>();
  for (const host of hostsByFailureTime(report)) {
    for (const failure of hostFailures(host)) {
      const group = getOrCreate(groups, JSON.stringify(failure), () => ({ hosts: [], failure }));
      if (group.hosts.at(-1) !== host.name) group.hosts.push(host.name);
    }
  }
  // Within a group, list the hosts in the same order as everywhere else.
  const positions = new Map(report.hosts.map(({ name }, index) => [name, index]));
  for (const { hosts } of groups.values())
    hosts.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
  return [...(error ? [{ hosts: [], failure: error }] : []), ...groups.values()];
}

/**
 * Sorts hosts by the batch in which they failed. Those that were cancelled, or failed only in their rollback,
 * come last, because they are effects of another failure.
 */
function hostsByFailureTime({ hosts, batches = [] }: Report): HostReport[] {
  const starts = new Map(
    batches.flatMap(({ task, hosts: names, startMs }) => names.map((name) => [`${name}\n${task}`, startMs])),
  );
  const timeOf = ({ name, tasks }: HostReport): number => {
    const task = tasks.find(({ status }) => status === 'failed' || status === 'unreachable');
    return task ? (starts.get(`${name}\n${task.name}`) ?? 0) : Number.MAX_SAFE_INTEGER;
  };
  return hosts.toSorted((a, b) => timeOf(a) - timeOf(b));
}

/** Returns the failure that stopped a host, followed by the failures of its rollback. */
function hostFailures({ error, tasks, rollbackErrors = [] }: HostReport): Failure[] {
  // If no task failed, `error` is a copy of the first rollback failure, so do not list it twice.
  const hasTaskFailure = tasks.some(({ status }) => ['failed', 'unreachable', 'cancelled'].includes(status));
  return [
    ...(error && (hasTaskFailure || rollbackErrors.length === 0) ? [error] : []),
    ...rollbackErrors.map((failure) => ({ ...failure, message: `in the rollback, ${failure.message}` })),
  ];
}

/** Returns the message, with the recipe's file and line added to the end of its first line. */
export function failureText({ message, file, line }: Omit<Failure, 'kind'>): string {
  return file === undefined ? message : message.replace(/$/m, () => ` (${file}:${line ?? 1})`);
}

/** Returns a failed command's text, exit code, signal and last output, where known, each with a label. */
export function failedCommandFields({
  command,
  exitCode,
  signal,
  output,
}: Omit<Failure, 'kind'>): [label: string, text: string][] {
  const facts: [string, string | null | undefined][] = [
    ['Command', command?.trim()],
    ['Exit code', exitCode?.toString()],
    ['Signal', signal],
    ['Last output', output],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/**
 * Adds "(2)", "(3)" and so on to repeated names. Names repeat when a task is requested twice, or when masking
 * makes two host names the same.
 */
export function numberDuplicates(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}
