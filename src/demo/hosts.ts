import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { distPath } from '../installation.js';
import type { Settings } from '../settings/parse.js';
import { generateDemoKey, startDemoServer, type DemoServer } from './server.js';
import { serveAsGateway, serveAsHost } from './services.js';

const HOSTS = ['web1', 'web2', 'web3'];
const COMMAND_EXIT_TIMEOUT_MS = 1000;

export interface DemoHosts {
  introduction: string;
  /** The settings that a user would give to deploy to these hosts. */
  settings: Partial<Settings>;
  close: () => Promise<void>;
}

/** Starts a gateway and three hosts in this process, with newly generated keys and temporary home folders. */
export async function startDemoHosts(tasks: string[]): Promise<DemoHosts> {
  const root = mkdtempSync(join(tmpdir(), 'salticid-demo-'));
  const [deployKey, gatewayKey] = [generateDemoKey(), generateDemoKey()];
  const running: Promise<void>[] = [];
  const hosts = new Map<string, DemoServer>();
  for (const name of HOSTS) {
    const home = join(root, name);
    mkdirSync(home);
    hosts.set(name, await startDemoServer(deployKey.parsed, serveAsHost.bind(undefined, home, running)));
  }
  const ports = new Map([...hosts].map(([name, { port }]) => [name, port]));
  const gateway = await startDemoServer(gatewayKey.parsed, serveAsGateway.bind(undefined, ports));
  const servers = new Map([...hosts, [`[127.0.0.1]:${gateway.port}`, gateway]]);

  return {
    introduction: `Demo: recipes/examples/demo.ts on ${HOSTS.length} temporary hosts behind a gateway, all on this machine.`,
    settings: {
      task: tasks.length > 0 ? tasks : ['setup', 'deploy'],
      recipes: [distPath('demo-recipe.ts')],
      hosts: HOSTS,
      user: 'demo',
      key: deployKey.private,
      gateway: [`127.0.0.1:${gateway.port}`],
      gatewayKey: gatewayKey.private,
      knownHosts: [...servers].map(([name, { publicKey }]) => `${name} ${publicKey}\n`).join(''),
    },
    close: async () => {
      for (const server of servers.values()) server.close();
      await Promise.race([Promise.all(running), sleep(COMMAND_EXIT_TIMEOUT_MS, undefined, { ref: false })]);
      rmSync(root, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
