import { beforeAll, describe, expect, test } from 'vitest';
import { shellWaitForFile } from '../../support/program.js';
import { canBootHosts, PUBLIC_ADDRESS } from '../../support/systemd-host.js';
import { testBothServers } from './both-servers.js';
import { bootProxyHost, type ProxyHost } from './support.js';

const BLOG = '/etc/nginx/sites-enabled/blog';
const blog = (listen: string) =>
  `server { listen ${listen}; server_name blog.test; return 200 'the blog'; }\n`;

describe.runIf(canBootHosts)('nginx on a server that has a site', { timeout: 400_000 }, () => {
  let host: ProxyHost;
  const serveBlog = async (listen: string) => {
    await host.write(BLOG, blog(listen));
    await host.run('systemctl restart nginx');
    expect(await host.run(`curl -s --connect-to ::${PUBLIC_ADDRESS}: http://blog.test`)).toBe('the blog');
  };

  beforeAll(async () => {
    host = await bootProxyHost();
    await host.install('nginx python3-certbot-nginx');
    await host.run('rm /etc/nginx/sites-enabled/default');
    await serveBlog('80 default_server');
  });

  testBothServers(() => host, {
    name: 'nginx',
    scheme: 'http',
    fileOf: (site) => `/etc/nginx/conf.d/salticid-${site}.conf`,
    denyAdmin: 'location /admin { return 403; }',
  });

  test("Certbot's HTTPS outlasts a setup and a change of the site, and carries events", async () => {
    const start = `const app = appOf('tls'), check = { port: 3000, path: '/' };
      const proxyWith = (options) => nginx({ domain: 'tls.test', ...options });`;
    await host.task(`${start} await proxyWith().setup(h, app);`);
    const certbot = `certbot install -n --nginx --redirect -d tls.test --cert-path /srv/tls.pem --fullchain-path /srv/tls.pem --key-path /srv/tls.key 2>&1`;
    await host.run(`openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=tls.test \\
      -keyout /srv/tls.key -out /srv/tls.pem 2>&1; ${certbot}`);

    const { value, log } = await host.task(`${start}
      const changed = proxyWith({ extra: 'location /small { client_max_body_size 1k; }' });
      return {
        changes: [await proxyWith().setup(h, app), await changed.setup(h, app), await changed.setup(h, app)],
        url: await changed.url(h, app),
        answer: await changed.verify(h, app, check),
        plain: await get(h, 'http://tls.test/', '-o /dev/null'),
        upload: await get(h, 'https://tls.test/', '--data-binary @' + await asRoot(h, 'truncate -s 2M /srv/big; echo /srv/big')),
        event: await asRoot(h, 'head -n 1 <(curl -skN -m 60 --connect-to ::127.0.0.1: https://tls.test/events 2>&1); kill $!'),
        huge: await failure(changed.verify(h, app, { ...check, path: '/huge' })),
      };`);
    expect(value).toEqual({
      changes: [{ changed: false }, { changed: true }, { changed: false }],
      url: 'https://tls.test',
      answer: { status: 200, body: 'port 3000' },
      plain: ' 301',
      upload: 'port 3000 200',
      event: 'data: 1',
      huge: expect.stringContaining('/huge gives HTTP 502 through nginx, and HTTP 200 on port 3000.'),
    });
    expect(log).not.toMatch(/warning/i);

    // Certbot must still understand the file, as it does for each renewal.
    await host.run(certbot);
    const again = await host.task(`${start} const proxy = proxyWith({ domain: ['tls.test', 'www.tls.test'] });
      await proxy.setup(h, app);
      return [await get(h, 'https://www.tls.test/'), await proxy.remove(h, app)];`);
    expect(again.value).toEqual(['port 3000 200', { changed: true }]);
    expect(again.log).toContain('sudo certbot --nginx --expand -d tls.test -d www.tls.test');
  });

  test('the default site keeps its visitors, also if it is only the first, and on IPv6', async () => {
    await host.run('mkdir /srv/aside; mv /etc/nginx/conf.d/* /srv/aside/ 2>/dev/null || true');
    await serveBlog('80');
    const { value } = await host.task(`return [
      await failure(nginx().setup(h, appOf('all'))),
      await failure(nginx({ domain: 'one.test', listen: '${PUBLIC_ADDRESS}:80' }).setup(h, appOf('one'))),
      await nginx({ domain: 'late.test' }).setup(h, appOf('late')),
      await get(h, 'http://late.test'),
      await get(h, 'http://unknown.test'),
      await asRoot(h, "ss -Hltn6 'sport = :80'"),
      await nginx({ domain: 'late.test' }).remove(h, appOf('late')),
    ];`);
    await serveBlog('80 default_server');
    expect(value).toEqual([
      expect.stringContaining(`takes the visitors of the default site in ${BLOG}`),
      expect.stringContaining(`takes all visitors of that address from the site in ${BLOG}`),
      { changed: true },
      'port 3000 200',
      'the blog 200',
      '',
      { changed: true },
    ]);
  });

  test("a change that turns out to take another site's visitors is put back, and closes no WebSocket", async () => {
    const { value } = await host.task(`
      const setup = (extra) => nginx({ domain: 'greedy.test', extra }).setup(h, appOf('greedy'));
      await setup();
      const echoed = asRoot(h, \`exec 3<>/dev/tcp/127.0.0.1/80
        printf 'GET / HTTP/1.1\\\\r\\\\nHost: greedy.test\\\\r\\\\nUpgrade: websocket\\\\r\\\\n\\\\r\\\\n' >&3
        read -r status <&3; touch /run/opened; ${shellWaitForFile('/run/reloaded')}
        echo ping >&3; grep -m 1 ping <&3\`);
      await asRoot(h, '${shellWaitForFile('/run/opened')}');
      const refusal = await failure(setup('server_name blog.test;'));
      await asRoot(h, 'touch /run/reloaded');
      return [refusal, await get(h, 'http://blog.test'), await setup(), await echoed];`);
    expect(value).toEqual([
      expect.stringMatching(/http:\/\/blog.test at \S+ led to greedy\nnginx was put back as it was/),
      'the blog 200',
      { changed: false },
      'ping',
    ]);
  });

  test('a change that is cancelled during its reload is undone, and so is one that was killed', async () => {
    const setup = (extra: string) =>
      `await nginx({ domain: 'slow.test', extra: '${extra}' }).setup(h, appOf('slow'));`;
    await host.task(setup(''));
    const pause = `touch /run/reloading; ${shellWaitForFile('/run/resumed')}`;
    await host.write('/srv/pause', pause);
    await host.write(
      '/run/systemd/system/nginx.service.d/pause.conf',
      '[Service]\nExecReload=sh /srv/pause\n',
    );
    await host.run('systemctl daemon-reload');
    const run = host.start(setup('return 418;'));
    await host.run(shellWaitForFile('/run/reloading'));
    run.child.kill('SIGINT');
    const file = '/etc/nginx/conf.d/salticid-slow.conf';
    await expect.poll(() => host.run(`cat ${file}`), { interval: 200 }).not.toContain('418');
    await host.run('touch /run/resumed');
    await run.ended;
    // On a busy machine, the cancel may end the script before its last reload.
    const { value } = await host.task(`${setup('')}
      await asRoot(h, 'cd /etc/salticid/slow; cp ${file} nginx-previous; echo "killed;" | tee nginx-staged > ${file}');
      return [
        await failure(nginx({ domain: 'slow.test', extra: 'wrong;' }).setup(h, appOf('slow'))),
        await asRoot(h, 'nginx -t 2>&1 || true'),
        await nginx({ domain: 'slow.test' }).setup(h, appOf('slow')),
      ];`);
    await host.run('rm /run/systemd/system/nginx.service.d/pause.conf; systemctl daemon-reload');
    expect(value).toEqual([
      expect.stringContaining('did not pass validation'),
      expect.stringContaining('test is successful'),
      { changed: true },
    ]);
    const curl = 'curl -s --connect-to ::127.0.0.1: http://slow.test';
    await expect.poll(() => host.run(curl), { interval: 200 }).toBe('port 3000');
  });

  test("a site that has the host's address, and so gets our visitors, fails setup and verify", async () => {
    const start = "const proxy = nginx({ domain: 'hidden.test' }), app = appOf('hidden');";
    await host.task(`${start} await proxy.setup(h, app);`);
    await serveBlog(`${PUBLIC_ADDRESS}:80`);
    const { value } = await host.task(`${start} return Promise.all([
      failure(proxy.setup(h, app)),
      failure(proxy.verify(h, app, { port: 3000, path: '/' })),
      failure(nginx({ domain: 'new.test' }).setup(h, appOf('new'))),
    ]);`);
    await serveBlog('80 default_server');
    expect(value).toEqual(
      Array(3).fill(expect.stringContaining(`the option listen: '${PUBLIC_ADDRESS}:80'`)),
    );
    expect(await host.run("find /etc/nginx /etc/salticid -name '*new*'")).toBe('');
  });
});
