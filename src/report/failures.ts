import type { Failure, HostReport, Report } from '../events/report.js';

export interface FailureGroup {
  /** None, for a failure of the run itself. */
  hosts: string[];
  failure: Failure;
}

/** Every failure of a run, with the hosts that failed in the same way together. */
export function groupFailures({ error, hosts }: Report): FailureGroup[] {
  const groups = new Map<string, FailureGroup>();
  for (const host of hosts) {
    for (const failure of failuresOf(host)) {
      const id = JSON.stringify(failure);
      const group = groups.get(id) ?? { hosts: [], failure };
      if (group.hosts.at(-1) !== host.name) group.hosts.push(host.name);
      groups.set(id, group);
    }
  }
  return [...(error ? [{ hosts: [], failure: error }] : []), ...groups.values()];
}

/** What ended a host's work, and then what went wrong in its rollback. */
function failuresOf({ error, tasks, rollbackErrors = [] }: HostReport): Failure[] {
  // A host whose tasks all passed has the first of its rollback's failures as its error.
  const hasOwn = tasks.some(({ status }) => ['failed', 'unreachable', 'cancelled'].includes(status));
  return [
    ...(error && (hasOwn || rollbackErrors.length === 0) ? [error] : []),
    ...rollbackErrors.map((failure) => ({ ...failure, message: `in the rollback, ${failure.message}` })),
  ];
}

/** The message, with the recipe's file and line at the end of its first line. */
export function failureText({ message, file, line }: Failure): string {
  return file === undefined ? message : message.replace(/$/m, () => ` (${file}:${line ?? 1})`);
}

/** What is known of a failed command besides its message, as labelled parts. */
export function commandFacts({
  command,
  exitCode,
  signal,
  output,
}: Failure): [label: string, text: string][] {
  const facts: [string, string | null | undefined][] = [
    ['Command', command?.trim()],
    ['Exit code', exitCode?.toString()],
    ['Signal', signal],
    ['Last output', output],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** Names made distinct by a count, for a task that is requested twice or hosts that are masked alike. */
export function distinct(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}
