import { beforeAll, describe, expect, test } from 'vitest';
import { canBootHosts, PUBLIC_ADDRESS } from '../../support/systemd-host.js';
import { testBothServers } from './both-servers.js';
import { bootProxyHost, type ProxyHost } from './support.js';

// With local_certs, Caddy signs its own certificates and asks no certificate authority.
const CADDYFILE = `{
	local_certs
	skip_install_trust
}
http://blog.test {
	respond "the blog"
}
import /etc/caddy/salticid/*.caddy
`;

describe.runIf(canBootHosts)('Caddy on a server that has a site', { timeout: 400_000 }, () => {
  let host: ProxyHost;
  beforeAll(async () => {
    host = await bootProxyHost();
    await host.install('caddy');
    await host.write('/etc/caddy/Caddyfile', CADDYFILE);
    await host.run('systemctl restart caddy');
  });

  testBothServers(() => host, {
    name: 'caddy',
    scheme: 'https',
    fileOf: (site) => `/etc/caddy/salticid/${site}.caddy`,
    denyAdmin: 'respond /admin* 403',
  });

  test('a certificate that has not been issued is a warning, and maintenance outlasts a reboot', async () => {
    // Nothing listens where this authority is said to be.
    const { value, log } = await host.task(`
      const proxy = caddy({ domain: 'new.test', extra: 'tls {\\nissuer acme https://127.0.0.1:9/directory\\n}' });
      await proxy.setup(h, appOf('new'));
      const closed = caddy({ domain: 'closed.test', listen: 80 });
      await closed.setup(h, appOf('closed'));
      await closed.maintenance(h, appOf('closed'), 'Back soon');
      return [await proxy.verify(h, appOf('new'), { port: 3000, path: '/' }), await proxy.remove(h, appOf('new'))];`);
    expect(value).toEqual([null, { changed: true }]);
    expect(log).toContain('caddy has no certificate for new.test yet');

    await host.reboot();
    const curl = "curl -s -w ' %{http_code}' --connect-to ::127.0.0.1: http://closed.test";
    await expect.poll(() => host.run(curl).catch(String), { interval: 200 }).toBe('Back soon 503');
  });

  test('a site whose address would take the visitors of another is put back', async () => {
    const { value } = await host.task(`return [
      await failure(caddy({ listen: '${PUBLIC_ADDRESS}:80' }).setup(h, appOf('greedy'))),
      await get(h, 'http://blog.test'),
    ];`);
    expect(value).toEqual([
      expect.stringContaining('would take the visitors of another site'),
      'the blog 200',
    ]);
  });
});
