import { onAbort } from '../../async/abort.js';
import { UsageError } from '../../errors/usage-error.js';
import { isPort } from '../../options/port.js';
import { openTunnel } from '../../ssh/channels/tunnel.js';
import { remoteFor } from '../host-state.js';
import { checkedBlock, runBlock } from '../scope-runner.js';
import type { Scope } from '../scope.js';

export async function forwardPort<T>(
  scope: Scope,
  destination: unknown,
  block: (port: number) => T,
): Promise<Awaited<T>> {
  const { log } = scope;
  const { backend } = scope.hostState;
  const [, bracketed, plain, digits] = /^(?:\[(.+)\]|([^:\s]+)):(\d+)$/.exec(String(destination)) ?? [];
  const [host, port] = [bracketed ?? plain, Number(digits)];
  if (host === undefined || !isPort(port))
    throw new UsageError("h.forward takes a host and a port, such as 'localhost:5432', and then a function.");
  checkedBlock(block);
  log.write('command', `forward a local port to ${String(destination)}`);
  // The block can send anything through the tunnel, so it counts as a change.
  const remote = remoteFor(scope.hostState, 'change');
  if (!remote) {
    backend.recordStep('forward');
    backend.recordChange(scope, { action: 'run', subject: `forward a local port to ${String(destination)}` });
    return runBlock(scope, () => block(0));
  }

  const tunnel = await openTunnel(remote.session.bind(remote), { host, port }, (reason) => {
    log.write(
      'warning',
      `cannot forward to ${String(destination)}: ${reason}. Check that it listens, and that sshd allows TCP forwarding.`,
    );
  });
  // The block of an interrupted task never settles, so `finally` alone would leave the tunnel open.
  const stopListening = onAbort(scope.execution.interrupted, tunnel.close);
  try {
    return await runBlock(scope, () => block(tunnel.port));
  } finally {
    stopListening();
    tunnel.close();
  }
}
