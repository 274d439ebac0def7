// A static site, served by Caddy. Build it into dist/ first. The hosts need Debian or Ubuntu, and sudo for
// `deploy`. If their web server already serves /var/www/site/current, remove the setup task and its `before`.
import { environment, task } from 'salticid-ci';
import { caddy, ensureDirectory, release, releaseStatus, rollbackRelease } from 'salticid-ci/recipes';

const path = '/var/www/site';
// Caddy gets a certificate for this name, so point the name at the host. nginx() works too.
const server = caddy({ domain: 'www.example.com' });
const site = { name: 'site', root: `${path}/current` };
const rollout = { batch: [1, '50%'], lock: 'site' };

environment('production', { hosts: ['web1.example.com'], user: 'deploy', protected: true });

const setup = task('setup', { description: 'Install and configure what is missing' }, async (h) => {
  const owner = h.user;
  await h.sudo(() => ensureDirectory(h, path, { owner, mode: 0o755 }));
  await server.serve(h, site);
});

task('deploy', { description: 'Publish dist/', ...rollout, rollback: 'all', before: setup }, async (h) => {
  await release(h, { path, prepare: () => h.upload('dist', '.') });
  await h.step('check the site', () => h.$`test -f ${path}/current/index.html`);
});

task('rollback', { description: 'Go back to the release before', ...rollout }, (h) =>
  rollbackRelease(h, { path }),
);

task('status', { description: 'Show what is live' }, async (h) => {
  await releaseStatus(h, { path });
  await server.verifySite(h, site);
});
