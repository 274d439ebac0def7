// A plan's probes see the host as it is. These functions remember what the plan's earlier steps would have done.
import type { HostContext } from 'salticid-ci';

type Kind = 'app' | 'package' | 'current';

const PLANNED = Symbol('planned changes');

const plannedOn = (h: HostContext): Map<string, string> => h.store(PLANNED, () => new Map<string, string>());

/** Whether probes give no answers, as in a dry run. In a plan they do. */
export function cannotLook(h: HostContext): boolean {
  return h.dryRun && !h.plan;
}

/** Does nothing outside a plan. */
export function notePlanned(h: HostContext, kind: Kind, name: string, value = 'yes'): void {
  if (h.plan) plannedOn(h).set(`${kind} ${name}`, value);
}

/** Returns `undefined` unless an earlier step of this plan would have changed that thing. */
export function getPlanned(h: HostContext, kind: Kind, name: string): string | undefined {
  return plannedOn(h).get(`${kind} ${name}`);
}
