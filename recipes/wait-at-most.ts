import type { Duration, HostContext } from 'salticid-ci';
import { toMilliseconds } from './duration.js';

/**
 * Waits until `condition` holds, and returns whether it did in time. Unlike `h.until`, it logs no attempts, and
 * an error of `condition` ends the wait.
 */
export async function waitAtMost(
  h: HostContext,
  timeout: Duration,
  condition: () => Promise<boolean>,
): Promise<boolean> {
  const deadline = performance.now() + toMilliseconds(timeout);
  while (!(await condition()) && !h.dryRun) {
    if (performance.now() > deadline) return false;
    await h.sleep('250ms');
  }
  return true;
}
