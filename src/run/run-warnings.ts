// Warnings about settings that are allowed, but are probably a slip.
import { varNamesRead } from '../host/vars.js';
import type { ScheduledHost } from '../inventory/schedule.js';
import { groupBy } from '../maps.js';
import type { Settings } from '../settings/parse.js';
import { formatEndpointAddress, routeOf } from '../ssh/endpoint.js';
import { formatList } from '../text/format.js';
import { didYouMean } from '../text/matching.js';

const MAX_WARNINGS = 3;

/** Warns about hosts that log in to the same account at the same address, by the same route. */
export function sameAccountWarnings(hosts: readonly ScheduledHost[]): string[] {
  const accountOf = ({ endpoint }: ScheduledHost): string =>
    routeOf(endpoint)
      .map(
        (hop) => `${hop.user}@${formatEndpointAddress(hop).toLowerCase()} ${hop.config?.proxyCommand ?? ''}`,
      )
      .join();
  return [...groupBy(hosts, accountOf).values()]
    .filter((same) => same.length > 1)
    .slice(0, MAX_WARNINGS)
    .map(
      (same) =>
        `${formatList(same.map(({ name }) => name))} are the same account on the same machine, so it runs their commands more than once. Unless that is meant, select only one.`,
    );
}

/**
 * Warns about each entry of the `var` setting that no task read. A run that failed may have stopped before
 * the read, so it warns only if a similar name was read.
 */
export function unreadVarWarnings(vars: Settings['var'], hasPassed: boolean): string[] {
  const read = varNamesRead(vars);
  const otherNames = [...read].filter((name) => !Object.hasOwn(vars, name));
  return Object.keys(vars).flatMap((name) => {
    const suggestion = didYouMean(name, otherNames);
    if (read.has(name) || !(hasPassed || suggestion)) return [];
    const advice = suggestion || ` A task reads it as h.vars.${name}. To give a script a variable, use env.`;
    return [`Nothing read the var "${name}".${advice}`];
  });
}
