import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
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

let host: ProxyHost;
beforeAll(async () => {
  if (canBootHosts) host = await bootProxyHost();
});

// This needs a host that has neither server yet, so it comes first.
describe.runIf(canBootHosts)('beside Apache', { timeout: 400_000 }, () => {
  test('a refused setup leaves nothing enabled, another port works, and the last site can be removed', async () => {
    await host.install('apache2');
    const { value } = await host.task(`
      const states = () => asRoot(h, 'systemctl is-enabled nginx caddy 2>/dev/null || true; systemctl is-active nginx caddy || true');
      return [
        await failure(nginx().setup(h, appOf('a'))),
        await failure(caddy({ domain: 'b.localhost' }).setup(h, appOf('b'))),
        await asRoot(h, 'command -v nginx caddy || ls /etc/salticid || true'),
        await failure(nginx({ listen: 8080, extra: 'no_such_directive on;' }).setup(h, appOf('a'))),
        await failure(nginx().setup(h, appOf('a'))),
        await states(),
        await nginx({ listen: 8080 }).setup(h, appOf('a')),
        await caddy({ listen: 8081 }).setup(h, appOf('b')),
        await states(),
        await get(h, 'http://any.test:8080'),
        await get(h, 'http://any.test:8081'),
        await caddy().remove(h, appOf('b')),
        await get(h, 'http://any.test:8081'),
        await get(h, 'http://any.test'),
      ];`);
    const refusal = expect.stringMatching(/^apache2 already listens on \S+:80, .* Nothing was changed/);
    expect(value).toEqual([
      refusal,
      refusal,
      '',
      expect.stringContaining('did not pass validation'),
      refusal,
      'disabled\ninactive\ninactive',
      { changed: true },
      { changed: true },
      'enabled\nenabled\nactive\nactive',
      'port 3000 200',
      'port 3000 200',
      { changed: true },
      ' 000',
      expect.stringContaining('Apache2 Debian Default Page'),
    ]);
  });
});

describe.runIf(canBootHosts)('Caddy on a server that has a site', { timeout: 400_000 }, () => {
  beforeAll(async () => {
    await host.run('for unit in apache2 nginx; do systemctl disable --now $unit 2>&1 || true; done');
    await host.install('caddy');
    await host.write('/etc/caddy/Caddyfile', CADDYFILE);
    await host.run('systemctl enable --quiet caddy; systemctl restart caddy');
  });

  testBothServers(() => host, {
    name: 'caddy',
    scheme: 'https',
    fileOf: (site) => `/etc/caddy/salticid/${site}.caddy`,
    denyAdmin: 'respond /admin* 403',
  });

  test('a certificate that has not been issued is a warning, and maintenance covers the blocks in extra and outlasts a reboot', async () => {
    // Nothing listens where this authority is said to be.
    const { value, log } = await host.task(`
      const proxy = caddy({ domain: 'new.test', extra: 'tls {\\nissuer acme https://127.0.0.1:9/directory\\n}' });
      await proxy.setup(h, appOf('new'));
      await asRoot(h, 'touch -d yesterday /etc/salticid/new/caddy-loaded');
      const closed = caddy({ domain: 'closed.test', listen: 80, extra: 
        'handle /a/* {\\nrespond a\\n}\\nhandle_path /b/* {\\nrespond b\\n}\\nroute /c {\\nrespond c\\n}\\nhandle {\\nrespond d\\n}' });
      await closed.setup(h, appOf('closed'));
      await closed.maintenance(h, appOf('closed'), 'Back soon');
      const pages = await Promise.all(['a/1', 'b/1', 'c', 'd'].map((path) => get(h, 'http://closed.test/' + path)));
      return [await proxy.verify(h, appOf('new'), { port: 3000, path: '/' }), await proxy.remove(h, appOf('new')), pages];`);
    expect(value).toEqual([null, { changed: true }, Array(4).fill('Back soon 503')]);
    expect(log).toContain('caddy has no certificate for new.test yet');

    await host.reboot();
    const curl = "curl -s -w ' %{http_code}' --connect-to ::127.0.0.1: http://closed.test";
    await expect.poll(() => host.run(curl).catch(String), { interval: 200 }).toBe('Back soon 503');
  });

  test('a wildcard site that cannot work is refused, and leaves a linked Caddyfile as it was', async () => {
    // The line that looks like the start of the global options is in a page.
    const page = 'http://page.test {\n\trespond `\n}\n{\n`\n}\n';
    const [options, sites] = CADDYFILE.split(/(?=http:)/);
    await host.write('/etc/caddy/options', options);
    await host.write('/etc/caddy/linked', `import options\n${page}${sites}`);
    await host.run('ln -sf linked /etc/caddy/Caddyfile');
    onTestFinished(async () => {
      await host.run('rm /etc/caddy/Caddyfile; systemctl stop other-program || true');
      await host.write('/etc/caddy/Caddyfile', CADDYFILE);
    });
    const { value } = await host.task(`
      const proxy = caddy({ instances: { domain: '*.refused.test' } });
      const app = appOf('refused-pr-1', { role: 'refused', instance: 'pr-1' });
      const seen = [await failure(proxy.setup(h, app)), await asRoot(h, 'readlink /etc/caddy/Caddyfile; cat /etc/caddy/linked')];
      await asRoot(h, \`sed -i '1a import /etc/caddy/salticid/*.options' /etc/caddy/options
        systemd-run --quiet -u other-program /usr/local/bin/node /srv/backend.cjs 2029
        until ss -Hltn 'sport = :2029' | grep -q .; do sleep 0.05; done\`);
      seen.push(await failure(proxy.setup(h, app)));
      await proxy.remove(h, app);
      return [...seen, await asRoot(h, "find /etc/salticid /etc/caddy -name '*refused*' -o -name 'on-demand*'")];`);
    expect(value).toEqual([
      expect.stringContaining('Add this line to their block: import /etc/caddy/salticid/*.options'),
      `linked\nimport options\n${page}${sites}`.trim(),
      expect.stringContaining('Caddy needs port 2029'),
      '',
    ]);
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
