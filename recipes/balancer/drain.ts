import { UsageError, type HostContext } from 'salticid-ci';

/**
 * A load balancer in front of the hosts. `haproxy` implements it, and so can you. Both methods get the `h` of
 * the host in question, and must be safe to call when the host is already out, or already in.
 */
export interface Balancer {
  /**
   * Stops new requests to this host, and waits for its open ones.
   * @example await balancer.takeOut(h);
   */
  readonly takeOut: (h: HostContext) => Promise<unknown>;
  /**
   * Lets this host get requests again, and waits until it does.
   * @example await balancer.putBack(h);
   */
  readonly putBack: (h: HostContext) => Promise<unknown>;
}

/**
 * Takes this host out of a load balancer, waits for its open requests, runs `block`, and puts the host back.
 * Resolves to the block's result.
 *
 * If `block` fails, the host stays out until its rollback has succeeded. A host that is rolled back later is
 * taken out for that too.
 * @example await drain(h, balancer, () => h.sudo(() => systemd(h, 'app').restart()));
 */
export async function drain<T>(h: HostContext, balancer: Balancer, block: () => T): Promise<Awaited<T>> {
  if (!isBalancer(balancer) || typeof block !== 'function')
    throw new UsageError(
      'drain takes h, a balancer, and then a function: drain(h, haproxy({ … }), () => …).',
    );
  const takeOut = (): Promise<unknown> => h.step('take out of the balancer', () => balancer.takeOut(h));
  const putBack = (): Promise<unknown> => h.step('put back into the balancer', () => balancer.putBack(h));

  // Before the gate of a gated task, all hosts would leave the balancer at once.
  await h.gate();
  let hasStarted = false;
  const warnOfUnknownState = (): void => {
    h.warn(`${h.name} may be out of the balancer. Check it there, or run this again.`);
  };
  // If the balancer could not be reached, the block has changed nothing, and the rollback does not need it.
  aroundRollback(h, {
    before: () => hasStarted && takeOut(),
    after: () => (hasStarted ? putBack() : putBack().catch(warnOfUnknownState)),
  });
  await takeOut();
  hasStarted = true;
  const result = await h.complete(block).catch((error: unknown) => {
    h.warn(`${h.name} stays out of the balancer until it is rolled back, or a later run passes.`);
    throw error;
  });
  await putBack();
  return result;
}

function aroundRollback(h: HostContext, steps: Parameters<HostContext['aroundRollback']>[0]): void {
  try {
    h.aroundRollback(steps);
  } catch (error) {
    // After `connect()` there is no run, and so no rollback.
    if (!(error instanceof UsageError)) throw error;
  }
}

export function isBalancer(value: unknown): boolean {
  const { takeOut, putBack } = (value ?? {}) as Partial<Balancer>;
  return typeof takeOut === 'function' && typeof putBack === 'function';
}
