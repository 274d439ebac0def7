// What nginx and Caddy must do alike. The host serves blog.test already.
import { expect, test } from 'vitest';
import { stepsOf } from '../../plan/support.js';
import { openWebSocket } from '../../support/load.js';
import { recountAbove, startRoundTripCounter } from '../../support/round-trips.js';
import { read } from '../../support/scratch.js';
import { settingsFor } from '../../support/sshd.js';
import { PUBLIC_ADDRESS } from '../../support/systemd-host.js';
import type { ProxyHost } from './support.js';

interface Server {
  name: 'nginx' | 'caddy';
  scheme: 'http' | 'https';
  fileOf: (site: string) => string;
  /** Directives that answer /admin with 403. */
  denyAdmin: string;
}

export function testBothServers(hostOf: () => ProxyHost, { name, scheme, fileOf, denyAdmin }: Server) {
  test('a site is closed until its first release, and is then switched, checked, and put in maintenance', async () => {
    const { value } = await hostOf().task(`
      const proxy = ${name}({ domain: (h) => ['shop.test', 'www.shop.test'], extra: '${denyAdmin}' });
      const shop = appOf('shop', { role: 'store', healthPath: '/up' });
      const page = (path, flags) => get(h, '${scheme}://shop.test' + path, flags);
      const verify = (port, path = '/') => proxy.verify(h, shop, { port, path });
      await proxy.setup(h, { ...shop, hasRelease: false });
      const seen = { url: await proxy.url(h, shop), notLive: await failure(verify(3000)), closed: await page('/') };
      await proxy.switchTo(h, shop, 3001, { port: 3001, path: '/' });
      Object.assign(seen, {
        live: await verify(3001),
        broken: await verify(3001, '/broken'),
        wrongPort: await failure(verify(3000)),
        admin: [await page('/admin', '-o /dev/null'), await verify(3001, '/admin')],
        cookies: await page('/cookies', '-H "Cookie: a=' + 'x'.repeat(12000) + '"'),
      });

      await proxy.maintenance(h, shop, '<h1>Back soon</h1>');
      await proxy.switchTo(h, shop, 3000);
      seen.maintenance = {
        changed: (await proxy.setup(h, shop)).changed,
        isOn: await proxy.isInMaintenance(h, shop),
        post: await page('/cart', '-i -d x -H "If-None-Match: *"'),
        health: await page('/up'),
        verified: [await verify(3000), await failure(verify(3001))],
      };
      await proxy.maintenance(h, shop, undefined);
      await proxy.setup(h, { ...shop, hasRelease: false });
      return { ...seen, after: await page('/'), blog: await get(h, 'http://blog.test/') };`);
    expect(value).toEqual({
      url: `${scheme}://shop.test`,
      notLive: expect.stringContaining('no release has gone live. Run store.deploy.'),
      closed: expect.stringMatching(/ 503$/),
      live: { status: 200, body: 'port 3001' },
      broken: { status: 500, body: 'port 3001' },
      wrongPort: expect.stringContaining('to port 3001, and not to 3000. Run store.setup,'),
      admin: [' 403', null],
      cookies: 'port 3001 200',
      maintenance: {
        changed: false,
        isOn: true,
        post: expect.stringMatching(/^(?=[^]*text\/html)[^]*retry-after: 60[^]*<h1>Back soon<\/h1> 503$/i),
        health: 'port 3000 200',
        verified: [null, expect.stringContaining('and not to 3001')],
      },
      after: 'port 3000 200',
      blog: 'the blog 200',
    });
  });

  test('only trusted proxies can say who the visitor is', async () => {
    const { value } = await hostOf().task(`
      const proxy = ${name}({ domain: 'lb.test', listen: 80, trustedProxies: ['127.0.0.8/30', 'fd00::/8'] });
      const from = (address) => get(h, 'http://lb.test/forwarded',
        '--interface ' + address + ' -H "X-Forwarded-Proto: https" -H "X-Forwarded-For: 198.51.100.1"');
      await proxy.setup(h, appOf('lb'));
      return [await from('127.0.0.9'), await from('127.0.0.20'), await proxy.url(h, appOf('lb'))];`);
    expect(value).toEqual(['https 198.51.100.1, 127.0.0.9 200', 'http 127.0.0.20 200', 'https://lb.test']);
  });

  test('a setup that changes nothing takes the round trips of one command, and so does a switch with its check', async () => {
    const start = `const proxy = ${name}({ domain: 'trips.test', listen: 80 }), app = appOf('trips');
      await proxy.setup(h, app);`;
    const count = async (body: string) => {
      const counter = await startRoundTripCounter(hostOf());
      await hostOf().task(start + body, settingsFor(counter));
      return counter.roundTrips();
    };
    await hostOf().task(start);
    const plain = await count("await asRoot(h, 'true'); await asRoot(h, 'true');");
    const ours = `await proxy.setup(h, app);
      const check = { port: 3001, path: '/' };
      await proxy.switchTo(h, app, 3001, check);
      await proxy.verify(h, app, check);`;
    expect(await recountAbove(plain, () => count(ours))).toBeLessThanOrEqual(plain);
  });

  test('a file of the first version keeps working, and is then updated with its live port', async () => {
    const host = hostOf();
    const old = read(`test/recipes/proxy/written-by-0.1.0/${name}.txt`);
    await host.write(fileOf('old'), old);
    await host.write(`/etc/salticid/old/${name}-loaded`, old);
    await host.run(`systemctl reload ${name}`);
    const start = `const proxy = ${name}({ domain: 'old.test' }), old = appOf('old'), check = { port: 3001, path: '/' };`;
    const before = await host.task(`${start}
      const port = await proxy.livePort(h, old);
      await proxy.switchTo(h, old, 3001, check);
      return [port, await proxy.verify(h, old, check), await failure(proxy.maintenance(h, old, 'closed'))];`);
    expect(before.value).toEqual([3000, null, expect.stringContaining('Run old.setup first.')]);
    const curl = `curl -sk --connect-to ::${PUBLIC_ADDRESS}: ${scheme}://old.test`;
    await expect.poll(() => host.run(curl).catch(String), { interval: 200 }).toBe('port 3001');

    const plan = await host.task(`${start} await proxy.setup(h, old); await proxy.livePort(h, old);`, {
      plan: 'true',
    });
    expect(stepsOf(plan.host).join('\n') + plan.log).toContain(`would reload ${name} with ${fileOf('old')}`);
    const after = await host.task(`${start} await proxy.setup(h, old); return proxy.verify(h, old, check);`);
    expect(after.value).toEqual({ status: 200, body: 'port 3001' });
  });

  test('an edit on the host is kept, until the recipe has it', async () => {
    const { value, log } = await hostOf().task(`
      const setup = (options) => ${name}({ domain: 'edit.test', listen: 80, ...options }).setup(h, appOf('edit'));
      await setup();
      await asRoot(h, "sed -i '$i ${denyAdmin}' ${fileOf('edit')}");
      return [
        await setup(),
        await failure(setup({ domain: 'other.test' })),
        await asRoot(h, 'grep -c admin ${fileOf('edit')}'),
        await setup({ extra: '${denyAdmin}' }),
        await get(h, 'http://edit.test/admin', '-o /dev/null'),
      ];`);
    expect(value).toEqual([
      { changed: false },
      expect.stringMatching(/was edited on the host \((?:location|respond).*nothing was changed/),
      '1',
      { changed: true },
      ' 403',
    ]);
    expect(log).toContain('That stays, but the next change to the site will be refused.');
  });

  test('sites come and go at the same time, beside a refused one and a broken file, and leave nothing', async () => {
    const host = hostOf();
    const siteOf = (site: string, extra = '') =>
      `${name}({ domain: '${site}.test', listen: 80, extra: '${extra}' })`;
    const setup = (site: string, extra?: string) =>
      `await ${siteOf(site, extra)}.setup(h, appOf('${site}'));`;
    const remove = (site: string) => `(await ${siteOf(site)}.remove(h, appOf('${site}'))).changed`;
    await host.task(setup('pr-1'));
    await host.run(`echo 'not valid; }' >> ${fileOf('pr-1')}`);

    const runs = await Promise.all([
      host.attempt(setup('pr-2')),
      host.attempt(setup('pr-3', 'no_such_directive on;')),
      host.attempt(`${setup('pr-4')} return [${remove('pr-4')}, ${remove('pr-4')}];`),
    ]);
    const log = runs.map((run) => run.log).join('');
    expect(
      runs.map(({ status }) => status),
      log,
    ).toEqual([0, 1, 0]);
    expect(runs[1].host.error.message).toMatch(/did not pass validation[^]*no_such_directive/);
    expect(runs[2].value).toEqual([true, false]);
    expect(log).toContain(`The broken file is now /etc/salticid/pr-1/${name}-broken`);

    const { value } = await host.task(`
      const pages = [await get(h, 'http://pr-1.test'), await get(h, 'http://pr-2.test'), await get(h, 'http://blog.test')];
      return [...pages, ${remove('pr-1')}, ${remove('pr-2')}, await get(h, 'http://pr-2.test')];`);
    expect(value).toEqual([
      ...['port 3000 200', 'port 3000 200', 'the blog 200', true, true],
      expect.not.stringContaining('port 3000'),
    ]);
    expect(await host.run(`find /etc/salticid /etc/${name} -name '*pr-*'`)).toBe('');
  });

  test('instances share a wildcard site, come and go without a reload, and take it with them last', async () => {
    const host = hostOf();
    const start = `const options = { domain: 'wiki.test', instances: { domain: '*.wiki.test', extra: '${denyAdmin}' } };
      const proxy = ${name}(options), wiki = appOf('wiki');
      const instanceOf = (instance, ports) => appOf('wiki-' + instance, { role: 'wiki', instance, ports });
      const [one, two] = [instanceOf('pr-1', [3000, 3001]), instanceOf('pr-2', [3001, 3000])];
      const page = (label, path = '', flags = '') => get(h, '${scheme}://' + label + '.wiki.test/' + path, flags);
      const status = (label, path) => page(label, path, '-o /dev/null');`;
    await host.task(`${start} await proxy.setup(h, wiki);`);
    const webSocket = await openWebSocket(
      await host.reach(scheme === 'https' ? 443 : 80),
      `${scheme}://wiki.test`,
    );
    const lastReload = () => host.run(`systemctl show -p ExecReload ${name}`);
    const before = await lastReload();

    const { value, log } = await host.task(`${start}
      await Promise.all([proxy.setup(h, { ...one, hasRelease: false }), proxy.setup(h, two)]);
      const seen = { url: await proxy.url(h, one), opened: [await status('pr-1'), await page('pr-2'), await status('pr-2', 'admin')] };
      await proxy.switchTo(h, one, 3001);
      await proxy.switchTo(h, two, 3000);
      seen.switched = [await proxy.verify(h, one, { port: 3001, path: '/' }), await page('pr-2'), await proxy.livePort(h, two)];
      await proxy.maintenance(h, one, 'Back soon');
      seen.maintenance = [await page('pr-1'), await page('pr-2')];
      seen.otherBranch = await ${name}({ instances: { domain: '*.wiki.test' } }).setup(h, two);
      seen.removed = [await proxy.remove(h, one), await proxy.remove(h, one), await status('pr-1'), await failure(proxy.livePort(h, one))];
      return { ...seen, again: await proxy.setup(h, wiki) };`);
    expect(value).toEqual({
      url: `${scheme}://pr-1.wiki.test`,
      opened: [' 503', 'port 3001 200', ' 403'],
      switched: [{ status: 200, body: 'port 3001' }, 'port 3000 200', 3000],
      maintenance: ['Back soon 503', 'port 3000 200'],
      otherBranch: { changed: false },
      removed: [
        { changed: true },
        { changed: false },
        ' 404',
        expect.stringContaining('Run wiki.setup first'),
      ],
      again: { changed: false },
    });
    expect(log).toContain('shares with the other instances differs from this recipe');
    expect([await lastReload(), await webSocket()]).toEqual([before, 'open']);

    const last = await host.task(`${start}
      await proxy.remove(h, wiki);
      const three = instanceOf('pr-3', [3000, 3001]);
      await ${name}({ ...options, domain: () => 'own.test' }).setup(h, three);
      await proxy.switchTo(h, three, 3001);
      await proxy.setup(h, three);
      await proxy.remove(h, two);
      return [await page('pr-3'), await proxy.remove(h, three), await get(h, 'http://blog.test')];`);
    expect(await lastReload()).not.toBe(before);
    expect(last.value).toEqual(['port 3001 200', { changed: true }, 'the blog 200']);
    expect(last.log).toContain(
      `wiki-pr-3 needs a reload of ${name}, at which any of its sites can lose a request`,
    );
    expect(await host.run(`find /etc/salticid /etc/${name} -name '*wiki*' -o -name 'on-demand*'`)).toBe('');
  });

  test('a site is set up, checked and removed on a host whose shell is zsh', async () => {
    await hostOf().write('/srv/zsh/index.html', 'hello');
    const { value, log } = await hostOf().task(
      `const server = ${name}({ domain: 'zsh.test', listen: 80 }), site = { name: 'zsh', root: '/srv/zsh' };
      return [await server.serve(h, site), await get(h, 'http://zsh.test'), await server.remove(h, appOf('zsh'))];`,
      { shell: 'zsh' },
    );
    expect(value).toEqual([{ changed: true }, 'hello 200', { changed: true }]);
    expect(log).not.toMatch(/warning/i);
  });

  test('a release of files that visitors cannot get fails, and linked assets are served', async () => {
    const host = hostOf();
    await host.run('install -d -o deployer /srv/files');
    const start = `const server = ${name}({ domain: 'files.test' }), site = { name: 'files', root: '/srv/files/current' };`;
    const deploy = (script: string) =>
      host.attempt(`${start} await server.serve(h, site);
        await release(h, { path: '/srv/files', prepare: () => h.exec('${script}') });`);
    const good = await deploy(
      'echo one > index.html; echo a > ../../a.js; ln ../../a.js b.js; ln -s ../../a.js c.js',
    );
    expect(good.status, good.log).toBe(0);
    expect(good.log).not.toMatch(/warning/i);
    const unreadable = await deploy('echo two > index.html; chmod 750 .');
    expect(unreadable.host.error.message).toMatch(
      /because its user \S+ cannot read \/srv\/files\/current\/index.html/,
    );

    const { value } = await host.task(`${start} await server.verifySite(h, site);
      const pages = await Promise.all(['', 'b.js', 'c.js'].map((path) => get(h, '${scheme}://files.test/' + path)));
      return [...pages, await failure(server.verifySite(h, { ...site, root: '/srv/none' }))];`);
    expect(value).toEqual([
      'one\n 200',
      'a\n 200',
      'a\n 200',
      expect.stringContaining('/srv/none does not exist'),
    ]);
  });
}
