// A plan may be in a directory, or act as a user, that only a step which was not run would create.
import { quotePath } from '../../shell/paths.js';
import { execute } from '../command/execute.js';
import type { Scope } from '../scope.js';
import type { HostPlan } from './host-plan.js';

/** Returns a scope in which the plan can look at absolute paths. */
export function inspectionScope(plan: HostPlan, scope: Scope): Scope {
  return { ...scope, directory: undefined, user: isMissingUser(plan, scope) ? undefined : scope.user };
}

/** Whether the user of `h.sudo` does not exist yet, and an earlier step could have created it. Such a user has no home. */
export function isMissingUser(plan: HostPlan, { user, hostState }: Scope): boolean {
  const mayBeCreated = user !== undefined && user !== 'root' && plan.run.stateOf(hostState.name).hasChanges;
  return mayBeCreated && !hostState.homes.has(user);
}

/** Whether the directory is missing, and an earlier step could have created it. */
export async function isMissingDirectory(
  plan: HostPlan,
  scope: Scope,
  directory: string | undefined,
): Promise<boolean> {
  const { hasChanges, realDirectories } = plan.run.stateOf(scope.hostState.name);
  if (directory === undefined || !hasChanges || scope.hostState.shell === 'none') return false;
  const key = `${scope.user ?? ''} ${directory}`;
  const exists =
    realDirectories.get(key) ?? probe(inspectionScope(plan, scope), `[ -d ${quotePath(directory)} ]`);
  realDirectories.set(key, exists);
  return !(await exists);
}

/** Runs one of our own tests, and returns whether it passed. */
export async function probe(scope: Scope, text: string): Promise<boolean> {
  const options = { check: false, echo: false };
  return (await execute(scope, { text, options, readOnly: true, builtIn: { title: text, text } })).ok;
}
