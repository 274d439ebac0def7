import { UsageError } from '../errors/usage-error.js';
import type { Declarations, DeclaredTask } from '../recipe/declarations.js';
import type { Settings } from '../settings/parse.js';
import { checkedName } from '../shell/protocol.js';
import type { Endpoint } from '../ssh/endpoint.js';
import { didYouMean } from '../text/matching.js';
import { listOf } from '../text/phrases.js';
import { loadEndpoints } from './endpoints.js';
import { ownHosts, selectedHosts } from './selection.js';

export interface PlannedHost {
  name: string;
  endpoint: Endpoint;
  env: Record<string, string>;
}

export type Work = { script: string } | { task: DeclaredTask };

/** The `exec` script or a requested task, and the hosts it runs on. */
export interface Step {
  name: string;
  work: Work;
  hosts: ReadonlySet<string>;
}

export interface Plan {
  hosts: PlannedHost[];
  steps: Step[];
}

const MOST_TASKS_LISTED = 30;

/** Decides what runs where, and closes the declarations. Throws a `UsageError` rather than plan nothing. */
export async function makePlan(
  declarations: Declarations,
  settings: Settings,
  hasRecipe: boolean,
): Promise<Plan> {
  const tasks = settings.task.map((name) => findTask(name, declarations, hasRecipe));
  if (tasks.length === 0 && settings.exec === undefined) {
    throw new UsageError(
      `There is nothing to run. Name a task, or give a script with exec.${taskList(declarations)}`,
    );
  }
  const selected = selectedHosts(settings.hosts, declarations);
  const own = new Map([...declarations.tasks].map(([name, task]) => [name, ownHosts(task, declarations)]));
  // An address that nobody declared was typed on purpose, so it counts as any task's own.
  const mayRun = (task: DeclaredTask, host: string): boolean =>
    !declarations.hosts.has(host) || (own.get(task.name)?.has(host) ?? true);

  const steps = tasks.map((task): Step => {
    const hosts =
      selected.length > 0 ? selected.filter((host) => mayRun(task, host)) : [...(own.get(task.name) ?? [])];
    if (hosts.length === 0) throw noHosts(task, selected, own.get(task.name));
    return { name: task.name, work: { task }, hosts: new Set(hosts) };
  });
  if (settings.exec !== undefined) {
    if (selected.length === 0)
      throw new UsageError('The exec script has no hosts. Name them with the hosts setting (-h).');
    steps.unshift({ name: 'exec', work: { script: settings.exec }, hosts: new Set(selected) });
  }

  declarations.checkCall = (task, host) => {
    if (mayRun(task, host)) return;
    throw new UsageError(
      `The task "${task.name}" was called on ${host}, which its on option leaves out. Call it only on its own hosts.`,
    );
  };
  const env = { ...settings.env, ...settings.secrets };
  Object.keys(env).forEach(checkedName);
  const endpoints = await loadEndpoints(declarations, settings);
  const names = selected.length > 0 ? selected : [...new Set(steps.flatMap(({ hosts }) => [...hosts]))];
  const hosts = names
    .filter((name) => steps.some((step) => step.hosts.has(name)))
    .map((name) => ({
      name,
      endpoint: endpoints.host(name),
      env: { ...declarations.hosts.get(name)?.options.env, ...env },
    }));
  return { hosts, steps };
}

function findTask(name: string, declarations: Declarations, hasRecipe: boolean): DeclaredTask {
  const task = declarations.tasks.get(name);
  if (task) return task;
  if (!hasRecipe && declarations.tasks.size === 0) {
    throw new UsageError(
      `There is no task "${name}", because there is no salticid.config.ts in ${process.cwd()}. ` +
        'Check out the repository first, or point the recipes setting at your recipe.',
    );
  }
  const tasks =
    taskList(declarations) || " The recipe declares none. Add one: task('name', async (h) => { … }).";
  throw new UsageError(`There is no task "${name}".${didYouMean(name, declarations.tasks.keys())}${tasks}`);
}

function taskList({ tasks }: Declarations): string {
  const lines = [...tasks.values()].map(({ name, options }) =>
    [name, options.description].filter(Boolean).join(': '),
  );
  const rest = lines.length - MOST_TASKS_LISTED;
  const shown = [...lines.slice(0, MOST_TASKS_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])];
  return lines.length > 0 ? `\nThe tasks are:\n  ${shown.join('\n  ')}` : '';
}

function noHosts(
  { name, location }: DeclaredTask,
  selected: string[],
  own: ReadonlySet<string> | undefined,
): UsageError {
  const message =
    selected.length > 0 && own?.size
      ? `The task "${name}" runs on ${listOf([...own])}, and the hosts setting selects none of them. Select one, or change its on option.`
      : `The task "${name}" has no hosts. Name them with the hosts setting (-h), or in its on option.`;
  return new UsageError(message, location);
}
