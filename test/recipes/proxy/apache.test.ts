import { expect, test } from 'vitest';
import { canBootHosts } from '../../support/systemd-host.js';
import { bootProxyHost } from './support.js';

test.runIf(canBootHosts)(
  'beside Apache, a refused setup leaves nothing enabled, and another port works',
  { timeout: 400_000 },
  async () => {
    const host = await bootProxyHost();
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
      expect.stringContaining('Apache2 Debian Default Page'),
    ]);
  },
);
