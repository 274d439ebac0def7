import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ListenOptions } from 'node:net';

// The kernel gives outgoing connections the ports above these.
const [FIRST_PORT, LAST_PORT] = [12_000, 32_767];

/** Returns a free port of 127.0.0.1. On Linux, no other test gets it until this test file ends. */
export async function freePort() {
  for (;;) {
    const port = randomInt(FIRST_PORT, LAST_PORT);
    // An abstract socket is a lock that all processes see, and that ends with its process.
    if (process.platform === 'linux' && !(await tryListen({ path: `\0salticid-test-port-${port}` })))
      continue;
    const server = await tryListen({ host: '127.0.0.1', port });
    if (!server) continue;
    await once(server.close(), 'close');
    return port;
  }
}

async function tryListen(options: ListenOptions) {
  const server = createServer().listen(options);
  try {
    await once(server, 'listening');
    return server.unref();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined;
    throw error;
  }
}
