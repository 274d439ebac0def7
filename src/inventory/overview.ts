import { UsageError } from '../errors/usage-error.js';
import { hookTaskName } from '../recipe/declarations.js';
import { groupBy } from '../maps.js';
import type { Settings } from '../settings/parse.js';
import { formatEndpointAddress, routeOf } from '../ssh/endpoint.js';
import { didYouMean } from '../text/matching.js';
import { loadEndpointResolver } from './endpoint-resolver.js';
import type { Fleet } from './fleet.js';
import { TaskAssignments } from './task-assignments.js';

export interface TaskOverview {
  name: string;
  description: string | null;
  /** The hosts that the task is restricted to, or `null` if it may run on any host. */
  hosts: string[] | null;
  /** The names of the tasks that run as its hooks. Hooks that are plain functions are not listed. */
  before: string[];
  after: string[];
}

/** What a project declares, as `--show` prints it. It has no credentials, and only the names of variables. */
export interface ProjectOverview {
  hosts: {
    name: string;
    address: string;
    gateways: string[];
    groups: string[];
    roles: string[];
    vars: string[];
    tasks: string[];
  }[];
  groups: { name: string; hosts: string[]; groups: string[]; tasks: string[] }[];
  roles: { name: string; hosts: string[]; tasks: string[] }[];
  tasks: TaskOverview[];
  sequences: { name: string; description: string | null; tasks: string[] }[];
}

export function taskOverview(fleet: Fleet): Pick<ProjectOverview, 'tasks' | 'sequences'> {
  const { tasks, sequences, hooks } = fleet.declarations;
  const assignments = new TaskAssignments(fleet);
  const hooksByTask = groupBy(hooks, ({ task, when }) => `${when} ${task}`);
  const hooksOf = (name: string, when: string): string[] =>
    (hooksByTask.get(`${when} ${name}`) ?? []).flatMap(({ hook }) => hookTaskName(hook) ?? []);
  return {
    tasks: [...tasks.values()].map((task) => {
      const own = assignments.ownHosts(task);
      const { name, options } = task;
      const hosts = own ? [...own] : null;
      return {
        name,
        description: options.description ?? null,
        hosts,
        before: hooksOf(name, 'before'),
        after: hooksOf(name, 'after'),
      };
    }),
    sequences: [...sequences.values()].map(({ name, options, steps }) => ({
      name,
      description: options.description ?? null,
      tasks: steps,
    })),
  };
}

/** Describes the whole project or, if `only` is given, the hosts, groups, roles and tasks with that name. */
export async function projectOverview(
  fleet: Fleet,
  settings: Settings,
  only: string | undefined,
): Promise<ProjectOverview> {
  const { declarations } = fleet;
  const { tasks, sequences } = taskOverview(fleet);
  const endpoints = await loadEndpointResolver(
    { hosts: fleet.hosts, gateways: declarations.gateways },
    settings,
  );
  const isWanted = ({ name }: { name: string }): boolean => only === undefined || name === only;
  const tasksByOwner = groupBy(declarations.tasks.values(), ({ owner }) =>
    owner ? `${owner.kind} ${owner.name}` : '',
  );
  const ownedBy = (kind: string, name: string): string[] =>
    (tasksByOwner.get(`${kind} ${name}`) ?? []).map((task) => task.name);
  const tasksByHost = groupBy(
    tasks.flatMap(({ name, hosts }) => (hosts ?? []).map((host) => ({ name, host }))),
    ({ host }) => host,
  );
  const route = (name: string): { address: string; gateways: string[] } => {
    try {
      const endpoint = endpoints.host(name);
      const gateways = routeOf(endpoint)
        .slice(0, -1)
        .map((hop) => hop.name);
      return { address: `${endpoint.user}@${formatEndpointAddress(endpoint)}`, gateways };
    } catch (error) {
      // Still list the other hosts if one has no usable SSH address.
      if (only === undefined && error instanceof UsageError) return { address: 'unknown', gateways: [] };
      throw error;
    }
  };

  const overview: ProjectOverview = {
    hosts: [...fleet.hosts.values()].filter(isWanted).map(({ name, groups, roles, options }) => ({
      name,
      ...route(name),
      groups,
      roles,
      vars: Object.keys(options.vars ?? {}),
      tasks: (tasksByHost.get(name) ?? []).map((task) => task.name),
    })),
    groups: [...fleet.groups]
      .map(([name, hosts]) => ({
        name,
        hosts: [...hosts],
        groups: fleet.children.get(name) ?? [],
        tasks: ownedBy('group', name),
      }))
      .filter(isWanted),
    roles: [...fleet.roles]
      .map(([name, hosts]) => ({ name, hosts: [...hosts], tasks: ownedBy('role', name) }))
      .filter(isWanted),
    tasks: tasks.filter(isWanted),
    sequences: sequences.filter(isWanted),
  };
  if (only === undefined || Object.values(overview).some((entries: unknown[]) => entries.length > 0))
    return overview;
  const names = [
    ...fleet.hosts.keys(),
    ...fleet.groups.keys(),
    ...fleet.roles.keys(),
    ...declarations.tasks.keys(),
  ];
  throw new UsageError(
    `There is no host, group, role or task "${only}".${didYouMean(only, names) || ' --show alone lists them all.'}`,
  );
}
