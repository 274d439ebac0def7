import { expect } from 'vitest';
import { runTask, startTask } from '../../support/program.js';
import { read } from '../../support/scratch.js';
import { settingsFor } from '../../support/sshd.js';
import { bootIsolatedHost, PUBLIC_ADDRESS } from '../../support/systemd-host.js';

export type ProxyHost = Awaited<ReturnType<typeof bootProxyHost>>;

/** What the body of a task can use. `get` asks at the host's public address, and gives "BODY STATUS". */
const HELPERS = `import { caddy, nginx, release } from 'salticid-ci/recipes';
  const appOf = (name, more) => ({ name, ports: [3000, 3001], ...more });
  const failure = (promise) => promise.then(() => 'no error', (error) => error.message);
  const asRoot = async (h, script) => (await h.sudo(() => h.exec(script))).stdout;
  const get = (h, url, flags = '') =>
    asRoot(h, "curl -sk -m 20 --noproxy '*' --connect-to ::${PUBLIC_ADDRESS}: -w ' %{http_code}' " + flags + ' ' + url + ' || true');`;

/** Boots a host on which some program already answers on the ports 3000 and 3001. */
export async function bootProxyHost() {
  const host = await bootIsolatedHost();
  const write = (path: string, text: string) =>
    host.run(
      `mkdir -p "$(dirname ${path})"; echo ${Buffer.from(text).toString('base64')} | base64 -d > ${path}`,
    );
  await write('/srv/backend.cjs', read('test/recipes/proxy/backend.txt'));
  await write(
    '/etc/systemd/system/backend.service',
    '[Service]\nExecStart=/usr/local/bin/node /srv/backend.cjs 3000 3001\n[Install]\nWantedBy=multi-user.target\n',
  );
  await host.run('systemctl enable --quiet --now backend');

  const attempt = (body: string, settings = {}) =>
    runTask({ ...settingsFor(host), ...settings }, body, { recipe: HELPERS });
  return {
    ...host,
    write,
    attempt,
    start: (body: string) => startTask(settingsFor(host), body, { recipe: HELPERS }),
    install: (packages: string) =>
      host.run(`dpkg -s ${packages} >/dev/null 2>&1 ||
        { apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -qq -y ${packages} 2>&1; }`),
    /** Runs a task that must pass. */
    task: async (body: string, settings = {}) => {
      const result = await attempt(body, settings);
      expect(result.status, result.log).toBe(0);
      return result;
    },
  };
}
