// A PHP site, such as Laravel's, under PHP-FPM and Caddy, served from its public/ folder. If it uses Composer,
// run `composer install --no-dev` first. The hosts need Debian or Ubuntu, and sudo for `deploy`.
import { environment, task } from 'salticid-ci';
import {
  caddy,
  ensureDirectory,
  ensureFile,
  ensurePackages,
  release,
  releaseStatus,
  rollbackRelease,
  writeEnv,
} from 'salticid-ci/recipes';

const path = '/var/www/site';
// Caddy gets a certificate for this name, so point the name at the host. nginx() works too.
const server = caddy({ domain: 'www.example.com' });
const site = { name: 'site', root: `${path}/current/public`, php: '/run/php/php-fpm.sock' };
const rollout = { batch: [1, '50%'], lock: 'site' };
const storage = ['app/public', 'framework/cache/data', 'framework/sessions', 'framework/views', 'logs'];
const localOnly = ['.git', '.env*', '/{.github,node_modules,storage}', '/bootstrap/cache/*.php'];
const resetScript = `${path}/reset-opcache.php`;

environment('production', { hosts: ['web1.example.com'], user: 'deploy', protected: true });

const setup = task('setup', { description: 'Install and configure what is missing' }, async (h) => {
  const owner = h.user;
  await h.sudo(async () => {
    // Add the extensions that the site needs, such as php-mysql.
    await ensurePackages(h, ['php-fpm', 'libfcgi-bin', 'acl']);
    await ensureDirectory(h, path, { owner, mode: 0o755 });
  });
  await ensureFile(h, resetScript, '<?php opcache_reset(); echo "was reset";', { mode: 0o644 });
  // PHP runs as www-data, and can write only in storage/. Both accounts can change what the other makes there.
  await ensureDirectory(h, `${path}/shared/storage`);
  await h.within(`${path}/shared/storage`, async () => {
    await h.$`setfacl -m u:www-data:rwx,d:u:www-data:rwx,d:u:${owner}:rwx . && mkdir -p ${storage}`;
  });
  await server.serve(h, site);
});

task('deploy', { description: 'Release this checkout', ...rollout, rollback: 'all', before: setup }, (h) =>
  release(h, {
    path,
    shared: ['storage/'],
    prepare: async () => {
      await h.upload('.', '.', { exclude: localOnly });
      // For a secret, import secret from salticid-ci, and add APP_KEY: secret(process.env.APP_KEY).
      await writeEnv(h, '.env', { APP_ENV: 'production' });
      await h.$`setfacl -m u:www-data:r .env && php -l public/index.php`;
      // For Laravel. To migrate, add: await h.once('migrate', () => h.$`php artisan migrate --force`);
      await h.$`[ ! -f artisan ] || php artisan package:discover`;
    },
    // PHP needs no restart. But it would keep the code of old releases, until its opcache is full.
    restart: () =>
      h.sudo('www-data', async () => {
        const request = ['REQUEST_METHOD=GET', `SCRIPT_FILENAME=${resetScript}`];
        await h.$`env ${request} cgi-fcgi -bind -connect ${site.php} | grep 'was reset'`;
      }),
  }),
);

task('rollback', { description: 'Go back to the release before', ...rollout }, (h) =>
  rollbackRelease(h, { path }),
);

task('status', { description: 'Show what is live' }, async (h) => {
  await releaseStatus(h, { path });
  await server.verifySite(h, site);
});
