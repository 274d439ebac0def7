import type { PlanItem } from '../../events/plan.js';
import type { HostReport, Report } from '../../events/report.js';
import { getOrCreate, groupBy } from '../../maps.js';
import { plural } from '../../text/format.js';

/** The items that exactly these hosts have. `hosts` is empty for code outside the tasks. */
export interface PlanGroup {
  hosts: string[];
  items: PlanItem[];
}

/** Groups the items by the hosts that have them, so that each is shown once. The largest group comes first. */
export function groupPlanItems({ hosts, plan }: Report): PlanGroup[] {
  const byItem = new Map<string, { item: PlanItem; owners: number[] }>();
  for (const [index, { plan: items = [] }] of hosts.entries()) {
    const repeats = new Map<string, number>();
    for (const item of items) {
      const text = JSON.stringify(item);
      const repeat = (repeats.get(text) ?? 0) + 1;
      repeats.set(text, repeat);
      getOrCreate(byItem, `${repeat}${text}`, () => ({ item, owners: [] })).owners.push(index);
    }
  }
  const groups = [...groupBy(byItem.values(), ({ owners }) => owners.join()).values()].map((same) => ({
    hosts: same[0].owners.map((index) => hosts[index]?.name ?? ''),
    items: same.map(({ item }) => item),
  }));
  const sorted = groups.sort((a, b) => b.hosts.length - a.hosts.length);
  return plan?.items ? [...sorted, { hosts: [], items: plan.items }] : sorted;
}

export function wouldChange({ plan = [] }: Pick<HostReport, 'plan'>): boolean {
  return plan.some(({ action }) => action !== 'unknown');
}

/** Sums up a plan that passed, as in "2 of 3 hosts would change". */
export function planVerdict({ hosts, plan }: Report): string {
  const [changing, all] = [hosts.filter(wouldChange).length, plural(hosts.length, 'host')];
  const verdict = plan?.hasChanges
    ? `${changing} of ${all} would change${plan.items ? ', with more changes outside the tasks' : ''}`
    : `no changes on ${all}`;
  return plan?.isComplete ? verdict : `${verdict}, and the plan is incomplete`;
}
