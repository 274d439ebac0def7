import type { HostReport, Report } from '../events/report.js';
import { groupBy } from '../maps.js';

const MAX_FACT_COLUMNS = 10;

/** Returns the names of the recorded facts to show as columns. A dry run has none: its facts are not real. */
export function factNames({ hosts, dryRun, plan }: Report): string[] {
  const names = new Set(dryRun && !plan ? [] : hosts.flatMap(({ facts = {} }) => Object.keys(facts)));
  return [...names].slice(0, MAX_FACT_COLUMNS);
}

export function factOf({ facts = {} }: HostReport, name: string): string | undefined {
  return Object.hasOwn(facts, name) ? facts[name] : undefined;
}

/** Groups the hosts whose facts are all equal. Hosts that recorded nothing are left out. */
export function groupByFacts(report: Report): { hosts: string[]; values: string[] }[] {
  const names = factNames(report);
  const valuesOf = (host: HostReport): string[] => names.map((name) => factOf(host, name) ?? '');
  const recorded = report.hosts.filter((host) => valuesOf(host).some(Boolean));
  const groups = groupBy(recorded, (host) => JSON.stringify(valuesOf(host)));
  return [...groups.values()].map((same) => ({
    hosts: same.map(({ name }) => name),
    values: valuesOf(same[0]),
  }));
}
