import { UsageError } from '../../errors/usage-error.js';
import { getOrCreate } from '../../maps.js';
import { checkOptions, choiceRule } from '../../options/check-options.js';
import type { Scope } from '../scope.js';
import type { StoreOptions } from '../types/context.js';

/** The values of each run or requested task, by host name. The key for values that all hosts share is `undefined`. */
const stores = new WeakMap<object, Map<string | undefined, Map<symbol, unknown>>>();

/** Implements `h.store`. */
export function storedValue<T>(
  { hostState, coordinator }: Scope,
  key: symbol,
  create: () => T,
  options: StoreOptions,
): T {
  if (typeof key !== 'symbol' || typeof create !== 'function')
    throw new UsageError(
      'h.store takes a symbol and a function: h.store(KEY, () => []). Declare KEY = Symbol() outside the task.',
    );
  checkOptions('h.store', options, { scope: choiceRule('host', 'task', 'run') });
  const owner = options.scope === 'task' ? coordinator.requestedTask : hostState.run;
  const host = options.scope === 'run' ? undefined : hostState.name;
  const byHost = getOrCreate(stores, owner, () => new Map());
  const values = getOrCreate(byHost, host, () => new Map());
  if (!values.has(key)) values.set(key, create());
  return values.get(key) as T;
}
