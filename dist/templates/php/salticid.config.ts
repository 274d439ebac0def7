// A PHP site under PHP-FPM and Caddy, served from its public/ folder. If it uses Composer, run
// `composer install --no-dev` first. The hosts need Debian or Ubuntu, and sudo for `deploy`.
import { group, task } from 'salticid-ci';
import {
  caddy,
  ensureDirectory,
  ensurePackages,
  release,
  releaseStatus,
  rollbackRelease,
} from 'salticid-ci/recipes';

const path = '/var/www/site';
// Caddy gets a certificate for this name, so point the name at the host. nginx() works too.
const server = caddy({ domain: 'www.example.com' });
const site = { name: 'site', root: `${path}/current/public`, php: '/run/php/php-fpm.sock' };
const rollout = { batch: [1, '50%'], lock: 'site' };

group('production', { hosts: ['web1.example.com'], user: 'deploy', protected: true });

const setup = task('setup', { description: 'Install and configure what is missing' }, async (h) => {
  const owner = h.user;
  await h.sudo(async () => {
    // Add the extensions that the site needs, such as php-mysql.
    await ensurePackages(h, ['php-fpm']);
    await ensureDirectory(h, path, { owner, mode: 0o755 });
    await ensureDirectory(h, `${path}/shared`, { owner, mode: 0o755 });
    // PHP runs as www-data. It can write only to storage/, which stays from release to release.
    await ensureDirectory(h, `${path}/shared/storage`, { owner, group: 'www-data', mode: 0o2775 });
  });
  await server.serve(h, site);
});

// PHP needs no restart: each request runs in the release that `current` pointed at when it came.
task('deploy', { description: 'Release this checkout', ...rollout, rollback: 'all', before: setup }, (h) =>
  release(h, {
    path,
    shared: ['storage/'],
    prepare: async () => {
      await h.upload('.', '.', { exclude: ['.git', '/.github', '/node_modules', '/storage', '.env*'] });
      await h.$`php -l public/index.php`;
    },
  }),
);

task('rollback', { description: 'Go back to the release before', ...rollout }, (h) =>
  rollbackRelease(h, { path }),
);

task('status', { description: 'Show what is live' }, async (h) => {
  await releaseStatus(h, { path });
  await server.verifySite(h, site);
});
