import { UsageError } from '../../errors/usage-error.js';
import { checkOptions, type OptionRule } from '../../options/check-options.js';
import type { Scope } from '../scope.js';
import type { StoreOptions } from '../types/context.js';

const SCOPE_RULE: OptionRule = [
  "'host', 'task' or 'run'",
  (value) => value === 'host' || value === 'task' || value === 'run',
];

/** The values of each run or requested task, by host name. Those for all hosts have no name. */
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
  checkOptions('h.store', options, { scope: SCOPE_RULE });
  const owner = options.scope === 'task' ? coordinator.requestedTask : hostState.run;
  const host = options.scope === 'run' ? undefined : hostState.name;
  const byHost = stores.get(owner) ?? new Map<string | undefined, Map<symbol, unknown>>();
  const values = byHost.get(host) ?? new Map<symbol, unknown>();
  stores.set(owner, byHost.set(host, values));
  if (!values.has(key)) values.set(key, create());
  return values.get(key) as T;
}
