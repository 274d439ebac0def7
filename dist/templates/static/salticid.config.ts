// A static site. Build it into dist/ first, and point the web server at /var/www/site/current.
import { group, task } from 'salticid-ci';
import { release, rollbackRelease } from 'salticid-ci/recipes';

const path = '/var/www/site';

group('production', { hosts: ['web1.example.com'], user: 'deploy' });

task('deploy', { description: 'Publish dist/', rollback: 'all', lock: 'site' }, async (h) => {
  await release(h, { path, prepare: () => h.upload('dist', '.') });
  await h.$`test -f ${path}/current/index.html`;
});

task('rollback', { description: 'Go back to the release before', lock: 'site' }, (h) =>
  rollbackRelease(h, { path }),
);
