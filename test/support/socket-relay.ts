import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { stopAfterAll } from './sshd.js';

/** Listens on a free port of loopback, and passes each connection on to a socket file. */
export async function relayTo(path: string) {
  const clients: Socket[] = [];
  const listener = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const upstream = connect({ path, allowHalfOpen: true });
    client.on('error', () => upstream.destroy()).pipe(upstream);
    upstream.on('error', () => client.destroy()).pipe(client);
    clients.push(client);
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  stopAfterAll(() => [clients.map((client) => client.destroy()), listener.close()]);
  return {
    port: (listener.address() as AddressInfo).port,
    bytes: () => clients.reduce((sum, { bytesRead, bytesWritten }) => sum + bytesRead + bytesWritten, 0),
  };
}
