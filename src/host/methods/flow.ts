import { UsageError } from '../../errors/usage-error.js';
import { HOOK_RULE, PAUSE_RULE, referencedName } from '../../options/check-options.js';
import { parsePause } from '../../text/duration.js';
import { runBlockToCompletion, type ScopeRunner } from '../scope-runner.js';
import type { FlowMethods, Hook, HostContext, RetryOptions } from '../types/context.js';
import type { TaskReference } from '../types/task-reference.js';
import type { Truthy } from '../types/until.js';
import { retry, wait, type RetryBlock } from './retry.js';
import { until } from './until.js';

export function flowMethods(runner: ScopeRunner, h: () => HostContext): FlowMethods {
  const { recipe } = runner.scope.hostState;
  const addHook = (when: 'before' | 'after') => (task: TaskReference, hook: Hook) => {
    if (!HOOK_RULE[1](hook)) throw new UsageError(`h.${when} takes a task, and then ${HOOK_RULE[0]}.`);
    if (typeof hook === 'string') recipe.checkExists(hook);
    const name = referencedName('task', task, `h.${when}`);
    recipe.checkExists(name);
    runner.scope.frame.hooks.push({ when, task: name, hook });
  };
  return {
    call: (task, ...args) => recipe.call(h(), referencedName('task', task, 'h.call'), args),
    before: addHook('before'),
    after: addHook('after'),
    complete: (block) => runner.runRecipeCode((scope) => runBlockToCompletion(scope, block)),
    sleep: (duration) =>
      runner.runRecipeCode(async (scope) => {
        if (!PAUSE_RULE[1](duration)) throw new UsageError(`h.sleep takes ${PAUSE_RULE[0]}.`);
        await wait(scope, parsePause(duration) ?? 0);
      }),
    retry: <T>(first: RetryBlock<T> | RetryOptions, second?: RetryBlock<T> | RetryOptions) =>
      runner.runRecipeCode((scope) =>
        typeof first === 'function'
          ? retry(scope, first, (second ?? {}) as RetryOptions)
          : retry(scope, second as RetryBlock<T>, first),
      ),
    until: <T>(block: () => T, options = {}) =>
      runner.runRecipeCode((scope) => until(scope, block, options)) as Promise<Truthy<Awaited<T>>>,
  };
}
