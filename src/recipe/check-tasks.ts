import type { SourceLocation } from '../errors/source-location.js';
import { UsageError } from '../errors/usage-error.js';
import { didYouMean } from '../text/matching.js';
import { hookTaskName, shortNameOf, type Declarations } from './declarations.js';
import { dependencyOrder } from './dependency-order.js';

const MAX_CYCLE_SHOWN = 20;

interface ReferenceEdge {
  to: string;
  location: SourceLocation | undefined;
}

/**
 * Validates tasks, hooks and sequences after all recipes have loaded. Throws a `UsageError` for an undeclared
 * task, a cycle, a name that is both a task and a sequence, or a rollout option on a host's override.
 */
export function checkTasks(declarations: Declarations): void {
  const { tasks, sequences, hooks } = declarations;
  const assertDeclared = (name: string, usedIn: string, location: SourceLocation | undefined): void => {
    if (declarations.taskAndOverrides(name).length > 0) return;
    const advice = sequences.has(name)
      ? ' That is a sequence: name one of its tasks.'
      : didYouMean(name, [...tasks.keys(), ...sequences.keys()]) || ' Declare it.';
    throw new UsageError(`The task "${name}" in ${usedIn} is not declared.${advice}`, location);
  };

  const hookEdges = new Map<string, ReferenceEdge[]>();
  for (const { when, task, hook, location } of hooks) {
    assertDeclared(task, `${when}()`, location);
    const to = hookTaskName(hook);
    if (to === undefined) continue;
    assertDeclared(to, `a hook of "${task}"`, location);
    hookEdges.set(task, [...(hookEdges.get(task) ?? []), { to, location }]);
  }
  assertNoCycles('hooks', hookEdges);

  for (const task of tasks.values()) {
    const option = (['batch', 'gated', 'maxFailures', 'pause', 'rollback'] as const).find(
      (name) => name in task.options,
    );
    if (option && task.owner?.kind === 'host' && tasks.has(shortNameOf(task))) {
      throw new UsageError(
        `"${task.name}" overrides a task, whose ${option} holds for all its hosts. Move the option there.`,
        task.location,
      );
    }
  }

  for (const { name, steps, location } of sequences.values()) {
    if (declarations.taskAndOverrides(name).length > 0)
      throw new UsageError(`"${name}" names both a task and a sequence. Rename one.`, location);
    for (const step of steps)
      if (!sequences.has(step)) assertDeclared(step, `the sequence "${name}"`, location);
  }
  assertNoCycles(
    'sequences',
    new Map(
      [...sequences].map(([name, { steps, location }]) => [name, steps.map((to) => ({ to, location }))]),
    ),
  );
}

/**
 * Throws a `UsageError` if the graph has a cycle. `kinds` names its nodes in the message, such as "hooks".
 */
export function assertNoCycles(kinds: string, edges: ReadonlyMap<string, readonly ReferenceEdge[]>): void {
  const targetsOf = (name: string): string[] => (edges.get(name) ?? []).map(({ to }) => to);
  dependencyOrder(edges.keys(), targetsOf, (cycle) => {
    const lastEdge = edges.get(cycle.at(-2) ?? '')?.find(({ to }) => to === cycle[0]);
    const shown = cycle.length > MAX_CYCLE_SHOWN ? [...cycle.slice(0, 3), '…', ...cycle.slice(-3)] : cycle;
    throw new UsageError(
      `These ${kinds} lead in a circle: ${shown.join(' → ')}. Remove one link.`,
      lastEdge?.location,
    );
  });
}
