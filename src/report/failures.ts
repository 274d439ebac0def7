import type { Failure, Report } from '../events/report.js';

export interface FailureGroup {
  /** None, for a failure of the run itself. */
  hosts: string[];
  failure: Failure;
}

/** Every failure of a run, with the hosts that failed in the same way together. */
export function groupFailures({ error, hosts }: Report): FailureGroup[] {
  const groups = new Map<string, FailureGroup>();
  for (const { name, error: failure } of hosts) {
    if (!failure) continue;
    const id = JSON.stringify(failure);
    const group = groups.get(id) ?? { hosts: [], failure };
    group.hosts.push(name);
    groups.set(id, group);
  }
  return [...(error ? [{ hosts: [], failure: error }] : []), ...groups.values()];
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
