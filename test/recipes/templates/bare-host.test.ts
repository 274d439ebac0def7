// The templates and the manual's examples that need no framework. Setup installs all that they use.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { serveFiles } from '../../support/file-server.js';
import { runnerNode } from '../../support/program.js';
import { scratch } from '../../support/scratch.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { serverSource } from '../services/shop.js';
import { edit, exampleOf, siteOf, template } from './site.js';

const nodeProject = (scripts: object, server = serverSource('node', 'good')) => ({
  'package.json': JSON.stringify({ name: 'shop', scripts }),
  'package-lock.json': '{ "name": "shop", "lockfileVersion": 3, "packages": { "": { "name": "shop" } } }',
  // Without these, npm would ask the registry.
  '.npmrc': 'offline=true\naudit=false\nupdate-notifier=false\n',
  'server.js': server,
});

/** Offers the real Node 24 as nodejs.org would, but without npm. */
async function mirrorNode24() {
  const version = execFileSync(runnerNode, ['--version'], { encoding: 'utf8' }).trim();
  const name = `node-${version}-linux-${process.arch}`;
  const folder = scratch({ [`${name}/bin/.keep`]: '' });
  symlinkSync(runnerNode, join(folder, name, 'bin/node'));
  execFileSync('tar', ['-chf', 'archive', '-I', 'gzip -1', name], { cwd: folder });
  const archive = readFileSync(join(folder, 'archive'));
  const sum = createHash('sha256').update(archive).digest('hex');
  const files = new Map<string, string | Buffer>([
    ['/index.tab', `${version}\tdate\n`],
    [`/${version}/SHASUMS256.txt`, `${sum}  ${name}.tar.gz\n`],
    [`/${version}/${name}.tar.gz`, archive],
  ]);
  return { NODEJS_ORG_MIRROR: (await serveFiles(files)).url };
}

describe.runIf(canBootHosts)('a first deploy to a bare host', { timeout: 600_000 }, () => {
  let host: SystemdHost;
  beforeAll(async () => void (host = await bootHost()));

  test('the example of the manual works, and its secret stays out of the journal that logs shows', async () => {
    const site = await siteOf('shop', exampleOf('apps.md'), host);
    const files = nodeProject({ build: 'mkdir dist && cp .npmrc *.json server.js dist' });
    const env = { DATABASE_URL: 'postgres://shop:correct-horse@db/shop' };
    const { log } = await site.run('shop.setup shop.deploy shop.status', { files, env });
    // This run is not given the secret.
    const logs = await site.run('shop.logs', { files });
    expect(logs.log).toContain('starting node ***');
    expect(log + logs.log).not.toContain('correct-horse');
    await site.expectPage().toBe('node got  200');
    expect(await host.run('stat -c %a /srv/shop/current/.salticid-env')).toBe('600');
  });

  test('the database guide installs PostgreSQL, migrates, and makes a backup that has the data', async () => {
    // The host starts with this machine's packages. It shares its network, so the database gets only a socket.
    await host.run(`! dpkg -s postgresql-common || DEBIAN_FRONTEND=noninteractive apt-get purge -y postgresql-common
      rm -rf /etc/postgresql /var/lib/postgresql; mkdir -p /etc/postgresql-common
      echo "listen_addresses = ''" >/etc/postgresql-common/createcluster.conf`);
    const recipe = edit(exampleOf('guides/database.md'), [/shop/g, 'store'], ["node: '24',", '']);
    const site = await siteOf('store', recipe, host);
    const migrate = `psql "$DATABASE_URL" -c 'create table orders as select current_user'`;
    await site.run('store.setup store.deploy', { files: nodeProject({ migrate }) });
    await site.expectPage().toBe('node got  200');
    const again = await site.run('store.setup store.run', {
      args: [
        '--var',
        `command=psql -Atc "select 'made by ' || min(orders::text) || getdatabaseencoding() from orders"`,
      ],
    });
    expect(again.log).toContain('made by (store)UTF8');
    expect(
      await host.run('systemctl start store.backup; pg_restore -f - /srv/store/shared/backups/*.dump'),
    ).toMatch(/COPY public.orders .*\nstore\n/);
  });

  test('the node template runs Node 24 as its own user, and installs once for each lockfile', async () => {
    const site = await siteOf('node', template('node'), host);
    const server = `require('node:http').createServer((_, response) =>
      response.end(process.version + ' as ' + require('node:os').userInfo().username)).listen(process.env.PORT, '127.0.0.1');`;
    const files = nodeProject({ start: 'node server.js' }, server);
    await site.run('deploy status', { files, env: await mirrorNode24() });
    await site.expectPage().toMatch(/^v24\.[\d.]+ as node 200$/);
    expect((await site.run('deploy', { files })).log).toContain('node_modules is a copy');
  });

  test('the static template', async () => {
    const site = await siteOf('static', template('static'), host);
    await site.run('deploy status', { files: { 'dist/index.html': 'a page' } });
    await site.expectPage().toBe('a page 200');
  });
});
