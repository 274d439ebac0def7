import { UsageError } from '../../errors/usage-error.js';
import { ENV_RULE } from '../../options/check-options.js';
import { isUserName, validatePath } from '../../shell/paths.js';
import { lookUpHome, resolveRemotePath } from '../paths.js';
import { checkedBlock, runBlock, type ScopeRunner } from '../scope-runner.js';
import type { ScopeMethods } from '../types/scopes.js';

export function scopeMethods(runner: ScopeRunner): ScopeMethods {
  return {
    cd: (directory) => {
      const { scope } = runner;
      scope.directory = resolveRemotePath(scope, validatePath(directory, 'h.cd'));
    },
    cwd: () => resolveRemotePath(runner.scope, '.'),
    within: (directory, block) =>
      runner.runRecipeCode((scope) =>
        runBlock(
          { ...scope, directory: resolveRemotePath(scope, validatePath(directory, 'h.within')) },
          block,
        ),
      ),
    sudo: (...args: [block: () => unknown] | [user: string, block: () => unknown]) =>
      args.length === 2 ? sudo(runner, ...args) : sudo(runner, 'root', args[0]),
    withExclude: (paths, block) =>
      runner.runRecipeCode((scope) => {
        const added = [paths]
          .flat()
          .map((path) => resolveRemotePath(scope, validatePath(path, 'h.withExclude')));
        return runBlock({ ...scope, excluded: [...(scope.excluded ?? []), ...added] }, block);
      }),
    withReuse: (directory, block) =>
      runner.runRecipeCode((scope) => {
        const from = resolveRemotePath(scope, validatePath(directory, 'h.withReuse'));
        const added = { from, to: resolveRemotePath(scope, '.') };
        return runBlock({ ...scope, reusable: [added, ...(scope.reusable ?? [])] }, block);
      }),
    withEnv: (env, block) =>
      runner.runRecipeCode((scope) => {
        if (!ENV_RULE[1](env)) throw new UsageError(`h.withEnv takes ${ENV_RULE[0]}, and a function.`);
        scope.hostState.log.masker.addSensitiveVariables(env);
        return runBlock({ ...scope, env: { ...scope.env, ...env } }, block);
      }),
  };
}

function sudo(runner: ScopeRunner, user: string, block: () => unknown): Promise<unknown> {
  return runner.runRecipeCode(async (scope) => {
    checkedBlock(block);
    if (typeof user !== 'string' || !isUserName(user))
      throw new UsageError("h.sudo takes a user's name and a function: h.sudo('app', () => h.$`…`).");
    // Look up the home now, because `cd` and `cwd` must expand `~` synchronously.
    await lookUpHome(scope, user);
    return runBlock({ ...scope, user: user === scope.hostState.user ? undefined : user }, block);
  });
}
