import { UsageError } from '../errors/usage-error.js';
import { getOrCreate } from '../maps.js';
import type { RolloutCoordinator } from './rollout-coordinator.js';

/** The coordinator for code that runs outside a rollout. */
export function singleHostCoordinator(name: string): RolloutCoordinator {
  const onceResults = new Map<string, Promise<unknown>>();
  const unsupported = (method: string) => (): never => {
    throw new UsageError(`${method} belongs to a rollout, which connect() does not have. Use run().`);
  };
  return {
    hosts: [name],
    requestedTask: {},
    isSharded: false,
    once: (label, block) => getOrCreate(onceResults, label, block),
    barrier: () => Promise.resolve(),
    addUndo: unsupported('h.undo'),
    addFinalize: unsupported('h.finalize'),
    addCheck: unsupported('h.check'),
  };
}
