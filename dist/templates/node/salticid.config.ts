// A Node service behind Caddy, released without dropping a request. `npm start` must listen on $PORT, and
// answer /health. Build it first, if it needs that. The hosts need Debian or Ubuntu, and sudo for `deploy`.
import { environment, sequence } from 'salticid-ci';
import { app, cached, caddy } from 'salticid-ci/recipes';

environment('production', { hosts: ['web1.example.com'], user: 'deploy', roles: 'app', protected: true });

app('app', {
  path: '/srv/app',
  source: '.',
  exclude: ['/node_modules', '/.github', '.env*'],
  // Keep this the same as node-version in the workflow.
  node: '24',
  // The service has an account of its own, which can write only in the shared folders.
  // For Next.js: shared: ['.next/cache/'], assets: '.next/static', and '/.next/cache' in exclude.
  user: 'app',
  shared: [],
  // For a secret, import secret from salticid-ci, and add DATABASE_URL: secret(process.env.DATABASE_URL).
  env: () => ({ NODE_ENV: 'production' }),
  prepareFirst: true,
  prepare: (h) =>
    cached(h, { paths: 'node_modules', key: ['package.json', 'package-lock.json'] }, async () => {
      await h.$`npm ci --omit=dev && mkdir -p node_modules`;
    }),
  start: 'npm start',
  health: { path: '/health' },
  // Caddy gets a certificate for this name, so point the name at the host. nginx() works too.
  proxy: caddy({ domain: 'app.example.com' }),
});

// Setup installs only what is missing. There are also app.logs, app.run and app.console.
sequence('deploy', ['app.setup', 'app.deploy']);
sequence('rollback', ['app.rollback']);
sequence('status', ['app.status']);
