import { referencedName } from '../options/check-options.js';
import type { HostState } from './host-state.js';
import type { TaskFrame } from './scope-state.js';
import type { HostInfo } from './types/context.js';

/** Builds the members of `h` that need no connection. `taskVars` gives the variables of the running tasks. */
export function createHostInfo(
  { name, vars, recipe }: Pick<HostState, 'name' | 'vars' | 'recipe'>,
  taskVars: () => TaskFrame['vars'],
): HostInfo {
  return {
    name,
    vars: vars.view(taskVars) as HostInfo['vars'],
    environment: recipe.environment,
    hasRole: (role) => recipe.isMember('role', referencedName('role', role, 'h.hasRole')),
    inGroup: (group) => recipe.isMember('group', referencedName('group', group, 'h.inGroup')),
    hostsOf: recipe.hostsOf,
  };
}
