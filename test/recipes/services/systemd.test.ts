import { beforeAll, describe, expect, test } from 'vitest';
import { runTask } from '../../support/program.js';
import { freePort, settingsFor } from '../../support/sshd.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { get, serverSource, shop, twoPorts } from './shop.js';

const recipe = `import { caddy, ensureDirectory, ensureFile, ensurePackages, ensureUser, nginx, systemd, waitForHttp } from 'salticid-ci/recipes';
const why = (error) => error.message;
const twice = async (ensure) => [(await ensure()).changed, (await ensure()).changed];`;

describe.runIf(canBootHosts)('on a host with real systemd', () => {
  let host: SystemdHost;
  beforeAll(async () => void (host = await bootHost()));
  const valueOf = async (body: string) => {
    const { value, status, log } = await runTask(settingsFor(host), body, { recipe });
    expect(status, log).toBe(0);
    return value;
  };

  test('a unit is verified, installed once and enabled', async () => {
    const value =
      await valueOf(`const unit = (line) => '[Service]\\n' + line + '\\n[Install]\\nWantedBy=multi-user.target\\n';
      const service = systemd(h, 'worker');
      return h.sudo(async () => ({
        notDeployedYet: await twice(() => service.install(unit('ExecStart=/srv/worker/current/run'))),
        changed: await twice(() => service.install(unit('ExecStart=/bin/sh -c "echo hello; exec sleep 999"'))),
        misspelled: await service.install(unit('ExecStart=/bin/true\\nRestat=always')).catch(why),
        ignored: await service.install(unit('ExecStart=/bin/true\\nEnvironmentFile="/x"')).catch(why),
        relative: await service.install(unit('ExecStart=/bin/true\\nReadWritePaths=data')).catch(why),
        noCommand: await service.install(unit('Restart=always')).catch(why),
        started: (await service.start()).stdout,
        logs: (await service.logs({ lines: 2 })).stdout,
        active: [await service.isActive(), (await service.stop()).ok, await service.isActive()],
      }));`);
    expect(value).toEqual({
      notDeployedYet: [true, false],
      changed: [true, false],
      misspelled: expect.stringMatching(/did not pass validation[^]*worker.service:3: Unknown key.*Restat/),
      ignored: expect.stringMatching(/did not pass validation[^]*EnvironmentFile.*not absolute/),
      relative: expect.stringMatching(/did not pass validation[^]*ReadWritePaths.*not absolute/),
      noCommand: expect.stringContaining('no ExecStart'),
      started: 'active',
      // The service's first line and systemd's own can come in either order.
      logs: expect.stringMatching(/^(?:.*Started.*\n.*hello|.*hello\n.*Started.*)$/),
      active: [true, true, false],
    });
    expect(await host.run('systemctl is-enabled worker')).toBe('enabled');
  });

  test('a oneshot passes if it succeeds, and fails with its journal if not', async () => {
    const value = await valueOf(`const job = systemd(h, 'job');
      const run = (script) => h.sudo(async () => {
        await job.install('[Service]\\nType=oneshot\\nExecStart=/bin/sh -c "' + script + '"\\n');
        return job.start().then(({ ok }) => ok, (error) => error.stdout);
      });
      return [await run('touch /srv/job-ran'), await h.exists('/srv/job-ran'), await run('echo no disk; sleep 0.2; exit 1')];`);
    expect(value).toEqual([true, true, expect.stringContaining('no disk')]);
  });

  test("a user's service makes that user linger, so it outlives the login", async () => {
    const own = await bootHost();
    await own.run(`printf '\\nUsePAM yes\\n' >> /etc/ssh/test_config; systemctl restart test-sshd
      rm -f /run/nologin; systemctl start systemd-logind`);
    const body = `const service = systemd(h, 'mine', { user: true, watch: 0 });
      const changed = await twice(() => service.install('[Service]\\nExecStart=/bin/sleep 999\\n'));
      await h.sudo(() => h.$\`loginctl disable-linger deployer\`);
      await h.sudo(() => systemd(h, 'system').install('[Service]\\nUser=deployer\\nExecStart=/bin/true\\n'));
      changed.push(await h.exists('/var/lib/systemd/linger/deployer'));
      await h.sudo(() => h.$\`loginctl disable-linger deployer\`);
      await service.start();
      return changed;`;
    const { value, log } = await runTask(settingsFor(own), body, { recipe });
    expect(value, log).toEqual([true, false, true]);
    await expect.poll(() => own.run('loginctl show-user -p State deployer')).toBe('State=lingering');
    expect(await own.run('pgrep -u deployer -xf "/bin/sleep 999"')).toMatch(/^\d+$/);
  });

  test('a crash fails the restart or the health check with the journal, and the start limit stops no rollback', async () => {
    const body = `const service = systemd(h, 'app', { watch: '2s' });
      const use = (script) => h.sudo(() => h.write('/srv/app.sh', script));
      const restart = () => h.sudo(() => service.restart());
      await h.sudo(() => service.install('[Unit]\\nStartLimitIntervalSec=1h\\n[Service]\\nExecStart=/bin/sh /srv/app.sh\\nRestart=always\\n'));
      await use('until [ -e /tmp/crash ]; do sleep 0.05; done; echo late exception; sleep 0.2; exit 1');
      await restart();
      await h.$\`touch /tmp/crash\`;
      h.log(await waitForHttp(h, 'http://127.0.0.1:${await freePort()}', { timeout: '1h' }).catch(why));

      h.undo(async () => {
        await h.until(() => h.sudo(() => h.test\`systemctl is-failed app\`));
        await use('exec sleep 999');
        await restart();
      });
      await use('echo early exception; sleep 0.2; exit 1');
      await restart();`;
    const { host: report, log } = await runTask(settingsFor(host), body, { recipe });
    expect(log).toMatch(/did not become healthy. The service app exited[^]*late exception/);
    expect(report, log).toMatchObject({ status: 'failed', rollback: 'done' });
    expect(report.error.message).toMatch(/The service app exited[^]*early exception/);
    expect(await host.run('systemctl is-active app')).toBe('active');
  });

  test('an app from git, with no proxy: a rollback to an unhealthy release fails each time', async () => {
    await host.run(`git init -q /srv/code; cd /srv/code; cat > server.js <<'END'
      ${serverSource('git', 'good').replace('process.env.KIND', "(require('node:fs').existsSync('sick') && 'answers 500')")}\nEND
      git add .; git -c user.name=test -c user.email=test@example.com commit -qm first; chown -R deployer .`);
    const ports = await twoPorts();
    const options = `ports: [${ports}], source: undefined, git: { url: '/srv/code' },
      health: { timeout: process.env.LIMIT ?? '2m' }`;
    const { run } = shop('from-git', [host], options);
    const first = await run('setup deploy');
    expect(first.host.facts.revision, first.log).toBe(await host.run('cat /srv/code/.git/refs/heads/*'));
    expect(await get(ports[0])).toBe('200 git got ');
    const second = await run('deploy');
    expect(second.status, second.log).toBe(0);

    await host.run(`touch /srv/from-git/releases/${first.host.facts.release}/sick`);
    for (const attempt of ['first', 'second']) {
      const back = await run('rollback', { env: { LIMIT: '1s' } });
      expect(back.host.error?.message, attempt + back.log).toContain('did not become healthy');
    }
    expect(await host.run('tail -n 1 /srv/from-git/history.log')).toMatch(
      /"failed".*"rollback".*did not become healthy/,
    );
  });

  test('files, directories and users are changed only where they differ', async () => {
    const value = await valueOf(`return h.sudo(async () => ({
      newUser: await twice(() => ensureUser(h, 'shop', { system: true, home: '/srv/shop home' })),
      otherUser: await twice(() => ensureUser(h, 'shop', { shell: '/bin/bash', groups: ['www-data'] })),
      newDirectory: await twice(() => ensureDirectory(h, '/srv/a b/c', { owner: 'shop', mode: 0o2750 })),
      otherMode: await twice(() => ensureDirectory(h, '/srv/a b/c', { group: 33, mode: 0o750 })),
      newFile: await twice(() => ensureFile(h, '/srv/new/file', 'one\\n', { owner: 'shop', mode: 0o640 })),
      otherContent: await twice(() => ensureFile(h, '/srv/new/file', 'one', { validate: 'grep -q one' })),
      otherGroup: await twice(() => ensureFile(h, '/srv/new/file', 'one', { group: 'www-data' })),
      bytes: await twice(() => ensureFile(h, '/srv/bytes', new Uint8Array(300_000))),
      empty: await twice(() => ensureFile(h, '/srv/bytes', '')),
      invalid: await ensureFile(h, '/etc/sudoers.d/deployer', 'oops', { validate: 'visudo -cf %s' }).catch(why),
      notAFile: await ensureFile(h, '/srv/new', '').catch(why),
      notADirectory: await ensureDirectory(h, '/srv/new/file').catch(why),
    }));`);
    const { invalid, notAFile, notADirectory, ...changes } = value;
    expect(changes).toEqual(Object.fromEntries(Object.keys(changes).map((name) => [name, [true, false]])));
    expect(invalid).toMatch(/did not pass validation, so nothing was changed[^]*syntax error/);
    expect([notAFile, notADirectory].join()).toMatch(/not a regular file.*not a directory/);
    const state = `stat -c '%a %U %G' '/srv/a b/c' /srv/new/file; id -Gn shop; ls -A /srv/new; ls -A /etc/sudoers.d | grep -F .salticid- || cat /etc/sudoers.d/deployer`;
    expect(await host.run(state)).toMatch(
      /^750 shop www-data\n640 shop www-data\nshop www-data\nfile\nDefaults/,
    );
  });

  test('packages wait for held locks, and fetch no list when all are there', async () => {
    // These are the locks that apt takes for its lists, and for dpkg. Each is held until apt has run into it.
    const hold = `import fcntl, subprocess, time
locks = [open(path, "w") for path in ("/var/lib/apt/lists/lock", "/var/lib/dpkg/lock-frontend")]
for lock in locks: fcntl.lockf(lock, fcntl.LOCK_EX)
open("/tmp/locked", "w")
for lock, waiter in zip(locks, ("^sleep 2$", "^apt-get .* install")):
    while subprocess.run(["pgrep", "-f", waiter]).returncode: time.sleep(0.05)
    time.sleep(1); lock.close()`;
    await host.run(`mkdir /tmp/tiny /tmp/tiny/DEBIAN /tmp/repository; cd /tmp/repository
      printf 'Package: tiny\\nVersion: 1\\nArchitecture: all\\nProvides: tiny-virtual\\nMaintainer: none\\nDescription: none\\n' > /tmp/tiny/DEBIAN/control
      dpkg-deb --build /tmp/tiny tiny.deb
      { cat /tmp/tiny/DEBIAN/control; echo Filename: ./tiny.deb; echo Size: $(wc -c < tiny.deb); echo SHA256: $(sha256sum < tiny.deb | cut -c-64); } > Packages
      echo 'deb [trusted=yes] file:/tmp/repository ./' >> /etc/apt/sources.list
      cat > /tmp/hold.py <<'END'\n${hold}\nEND
      systemd-run python3 /tmp/hold.py; until [ -e /tmp/locked ]; do sleep 0.05; done`);
    const value = await valueOf(`const ensure = (names) => h.sudo(() => ensurePackages(h, names));
      const withoutRoot = await ensurePackages(h, ['tiny']).catch(why);
      const first = await ensure(['tiny', 'curl']);
      await h.sudo(() => h.$\`rm -r /var/lib/apt/lists/*\`);
      const second = await ensure(['tiny', 'tiny-virtual', 'curl']);
      return { withoutRoot, first, second, lists: await h.sh.ls('/var/lib/apt/lists'),
        pattern: await ensure(['tin.']).catch((error) => error.stdout),
        plus: await ensure(['tiny+']).catch((error) => error.stderr),
        unknown: await ensure(['no-such-package']).catch((error) => error.stdout) };`);
    expect(value).toEqual({
      withoutRoot: expect.stringContaining('Installing tiny needs root.'),
      first: { changed: true },
      second: { changed: false },
      lists: '',
      pattern: expect.stringContaining('Unable to locate package tin.'),
      plus: expect.stringContaining('installed no package named tiny+'),
      unknown: expect.stringContaining('Unable to locate package no-such-package'),
    });
  });

  test.each(['nginx', 'caddy'])(
    '%s serves a folder, and keeps doing so after a configuration that it refuses',
    async (server) => {
      const port = await freePort();
      const takenPort = host.address.split(':')[1];
      await host.run(
        `mkdir -p /srv/www/.well-known; cd /srv/www; for file in index.html .env .well-known/x; do printf $file > $file; done`,
      );
      const value = await valueOf(`const serve = (options, name = 'www') =>
        ${server}({ listen: '127.0.0.1:${port}', ...options }).serve(h, { name, root: '/srv/www' });
      return { good: await twice(serve), invalid: await serve({ extra: 'nonsense on;' }).catch(why),
        portTaken: await serve({ listen: '127.0.0.1:${takenPort}' }).catch(why),
        sameAddress: await serve({}, 'other').catch(why), after: await serve() };`);
      expect(value).toEqual({
        good: [true, false],
        invalid: expect.stringMatching(/did not pass validation[^]*nonsense/),
        portTaken: expect.stringContaining('already in use'),
        sameAddress: expect.stringMatching(/conflicting server name|ambiguous site/),
        after: { changed: false },
      });
      const answers = await Promise.all(
        ['/', '/.well-known/x', '/.env', '/none'].map((path) => get(port, path)),
      );
      expect(answers.slice(0, 2)).toEqual(['200 index.html', '200 .well-known/x']);
      expect(answers.slice(2).map((answer) => answer.slice(0, 3))).toEqual(['404', '404']);
    },
  );

  test('a reload that Caddy never ends does not hang the run', async () => {
    const missingCertificate = `caddy({ domain: 'a.example.com', extra: 'tls /none.pem /none.key' }).serve(h, { name: 'tls', root: '/srv/www' }).catch(why)`;
    await host.run('mkdir -p /srv/www');
    // With variables in its unit, the configuration cannot be validated beforehand.
    const value =
      await valueOf(`await caddy({ listen: '127.0.0.1:${await freePort()}' }).serve(h, { name: 'www', root: '/srv/www' });
      const validated = await ${missingCertificate};
      await h.sudo(() => h.$\`mkdir /etc/systemd/system/caddy.service.d; cd /etc/systemd/system/caddy.service.d
        printf '[Service]\\nEnvironment=A=1\\n' > a.conf; systemctl daemon-reload\`);
      return [validated, await ${missingCertificate}];`);
    expect(value).toEqual([
      expect.stringMatching(/did not pass validation[^]*none.pem/),
      expect.stringMatching(/was put back as it was[^]*none.pem/),
    ]);
    expect(await host.run('ls -A /etc/caddy/salticid')).toBe('www.caddy');
  });
});
