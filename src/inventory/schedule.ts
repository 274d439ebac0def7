// Turns the settings and the declarations into a schedule. It looks up the requested tasks, selects the
// hosts, gives each step the hosts that it may run on, and applies `limit`, `shard` and `retry-failed`.
// Then it resolves each remaining host's endpoint, environment and locks. It connects to nothing.
import { UsageError } from '../errors/usage-error.js';
import type { Report } from '../events/report.js';
import type { HostState, RecipeView } from '../host/host-state.js';
import type { HostOptions } from '../recipe/types.js';
import type { Settings } from '../settings/parse.js';
import { validateVariableName } from '../shell/variable-names.js';
import { routeOf, type Endpoint } from '../ssh/endpoint.js';
import { formatList } from '../text/format.js';
import { loadEndpointResolver } from './endpoint-resolver.js';
import { checkEnvironmentOfVisit, namedEnvironment, sharedEnvironment } from './environments.js';
import { toHostReferences } from './expand-hosts.js';
import type { Fleet } from './fleet.js';
import { applyLimit, selectShard } from './host-filters.js';
import { checkProtectedGroups, protectedGroupWarnings } from './protected-groups.js';
import { checkedHostToVisit, selectedHosts } from './selection.js';
import {
  nothingToRunError,
  resolveRolloutPolicy,
  resolveTaskRequests,
  type BuiltInStep,
  type ScheduledStep,
  type TaskRequest,
} from './steps.js';
import { TaskAssignments } from './task-assignments.js';
import { TaskLocks } from './task-locks.js';

export interface ScheduledHost {
  name: string;
  endpoint: Endpoint;
  /** Includes the options that it inherits from its groups and roles. */
  options: HostOptions;
  env: Record<string, string>;
  /** Returns the names of the locks that the run takes on this host. */
  resolveLocks: (host: HostState) => string[];
  recipe: RecipeView;
}

/** The steps of a run, in order, and the hosts that they run on. */
export interface Schedule {
  hosts: ScheduledHost[];
  steps: ScheduledStep[];
  shard: Report['shard'];
  /** Warnings about requested steps or hosts that are left out. */
  notes: string[];
  /** Whether any recipe task runs. If so, each host will probably run more than one command. */
  hasTasks: boolean;
  /** Looks up a host outside the schedule, for `h.on`. Throws unless it is declared, or is an address. */
  hostToVisit: (name: string) => ScheduledHost;
}

export interface ScheduleInputs {
  hasRecipe: boolean;
  builtInSteps: BuiltInStep[];
  /** The hosts that did not pass in the `retry-failed` report. */
  retry?: string[] | undefined;
  /** For work that is the same in all environments, and so needs none to be selected. */
  ignoresEnvironments?: boolean;
}

/**
 * Decides which steps run on which hosts. Throws a `UsageError` if there is nothing to run, or a step has no
 * hosts. The schedule can be empty only if `limit`, `shard` or `retry-failed` removed every host.
 */
export async function buildSchedule(
  fleet: Fleet,
  settings: Settings,
  inputs: ScheduleInputs,
): Promise<Schedule> {
  const named = namedEnvironment(settings, fleet);
  if (named !== undefined && fleet.environment === undefined)
    return buildSchedule(fleet.inEnvironment(named), settings, inputs);
  const { declarations } = fleet;
  const { builtInSteps, retry } = inputs;
  const requests = resolveTaskRequests(settings.task, declarations, inputs.hasRecipe);
  if (requests.length + builtInSteps.length === 0) throw nothingToRunError(declarations);
  const assignments = new TaskAssignments(fleet);
  const chosen = selectedHosts(settings, fleet);
  const selected = chosen ?? retry;
  if (!chosen && retry)
    fleet.expand(toHostReferences(retry), { label: 'the retry-failed report' }, () => true);
  if (!selected && builtInSteps[0]) {
    const subject = builtInSteps[0].name === 'exec' ? 'exec script' : builtInSteps[0].name;
    throw new UsageError(
      `The ${subject} has no hosts. Name them with the hosts setting (-h).${assignments.allHostsHint()}`,
    );
  }

  const requestedSteps: (ScheduledStep & { request?: TaskRequest })[] = [
    ...builtInSteps.map((step) => ({
      ...step,
      hosts: new Set(selected),
      policy: resolveRolloutPolicy({}, settings),
    })),
    ...requests.map((request) => {
      const hosts = new Set(assignments.hostsFor(request, selected));
      if (hosts.size === 0 && (chosen ?? !retry)) throw assignments.noHostsError(request, selected);
      const run: ScheduledStep['run'] = (h, scope) => scope.hostState.recipe.start(h, scope, request.name);
      return {
        name: request.name,
        run,
        hosts,
        policy: resolveRolloutPolicy(request.variants[0]?.options ?? {}, settings),
        request,
      };
    }),
  ];
  const involved = new Set(requestedSteps.flatMap(({ hosts }) => [...hosts]));
  const environment = inputs.ignoresEnvironments ? undefined : sharedEnvironment(involved, fleet);
  if (environment !== undefined && fleet.environment === undefined)
    return buildSchedule(fleet.inEnvironment(environment), settings, inputs);
  const { names, shard, notes } = filterHosts(
    selected?.filter((name) => involved.has(name)) ?? [...involved],
    requestedSteps.map(({ name }) => name),
    fleet,
    settings,
    retry,
  );
  checkProtectedGroups(names, fleet, settings);
  notes.push(...protectedGroupWarnings(names, requests, fleet, settings));
  const inRun = new Set(names);
  const steps = requestedSteps.map((step) => ({
    ...step,
    hosts: new Set([...step.hosts].filter((name) => inRun.has(name))),
  }));
  for (const { name } of steps.filter(({ hosts }) => hosts.size === 0))
    notes.push(`${name} is skipped: ${activeFilterNames(settings)} left it no host.`);

  const env = { ...settings.env, ...settings.secrets };
  for (const name of Object.keys(env)) validateVariableName(name);
  const endpoints = await loadEndpointResolver(
    { hosts: fleet.hosts, gateways: declarations.gateways },
    settings,
  );
  const resolveHost = (name: string): ScheduledHost => {
    const options: HostOptions = fleet.hosts.get(name)?.options ?? { vars: declarations.vars };
    const requestedTasks = steps.flatMap(({ hosts: own, request }) =>
      own.has(name) && request
        ? [declarations.task(request.name), declarations.findOverride(request.name, name)]
        : [],
    );
    const locks = new TaskLocks(
      requestedTasks.filter((task) => task !== undefined),
      settings.lock,
    );
    return {
      name,
      endpoint: endpoints.host(name),
      options,
      env: { ...options.env, ...env },
      resolveLocks: locks.resolve,
      recipe: assignments.viewFor(name, locks.check),
    };
  };
  const hosts = names.map(resolveHost);
  // Any other run gives these warnings when it connects.
  if (settings.dryRun)
    notes.push(
      ...new Set(
        hosts.flatMap(({ endpoint }) => routeOf(endpoint)).flatMap(({ config }) => config?.warnings ?? []),
      ),
    );
  return {
    hosts,
    hostToVisit: (name) => {
      checkProtectedGroups([name], fleet, settings);
      checkEnvironmentOfVisit(name, fleet);
      return resolveHost(checkedHostToVisit(name, fleet));
    },
    steps: steps.filter((step) => step.hosts.size > 0),
    shard,
    notes,
    hasTasks: requests.length > 0,
  };
}

/** Schedules the selected hosts for work that is no task, such as `--console`. `name` says what it is in errors. */
export function scheduleHostsFor(
  name: string,
  fleet: Fleet,
  settings: Settings,
  ignoresEnvironments = false,
): Promise<Schedule> {
  const builtInSteps = [{ name, run: () => Promise.resolve() }];
  return buildSchedule(
    fleet,
    { ...settings, task: [] },
    { hasRecipe: false, builtInSteps, ignoresEnvironments },
  );
}

/**
 * Applies `limit`, `shard` and `retry-failed`, in that order. The shard is chosen before `retry-failed`
 * applies, so that a host stays in the same shard when it is retried.
 */
function filterHosts(
  all: string[],
  tasks: string[],
  fleet: Fleet,
  settings: Settings,
  retry: string[] | undefined,
): { names: string[]; shard: Report['shard']; notes: string[] } {
  const kept = settings.limit.length > 0 ? applyLimit(all, settings.limit, fleet) : all;
  const { hosts, shard } = settings.shard
    ? selectShard(kept, settings.shard, tasks)
    : { hosts: kept, shard: undefined };
  if (!retry) return { names: hosts, shard, notes: [] };
  const [unfinished, known] = [new Set(retry), new Set(all)];
  const notInRun = retry.filter((name) => !known.has(name));
  return {
    names: hosts.filter((name) => unfinished.has(name)),
    shard,
    notes:
      notInRun.length > 0
        ? [`These hosts did not pass before, but are no part of this run: ${formatList(notInRun)}.`]
        : [],
  };
}

function activeFilterNames({ limit, shard, retryFailed }: Settings): string {
  return [limit.length > 0 && 'limit', shard && 'shard', retryFailed && 'retry-failed']
    .filter(Boolean)
    .join(' and ');
}
