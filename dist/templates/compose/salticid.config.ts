// The Compose project of this folder. Its images are built on this machine and sent over SSH, with no registry.
// Volumes, data folders and the .env on the host stay as they are, also if the project already runs there.
import { environment, sequence } from 'salticid-ci';
import { app } from 'salticid-ci/recipes';

environment('production', { hosts: ['docker1.example.com'], user: 'deploy', roles: 'app', protected: true });

app('app', {
  // If the project already runs on the host, this must be its directory.
  path: '/srv/app',
  // The files that Compose would find. To choose, write { files: 'compose.prod.yaml', service: 'web', port: 3000 }.
  compose: {},
  // For a secret, import secret from salticid-ci, and add DATABASE_URL: secret(process.env.DATABASE_URL).
  env: () => ({}),
  // To lose no request, import caddy beside app, and add these lines. Caddy needs sudo, and ports 80 and 443.
  // proxy: caddy({ domain: 'app.example.com' }),
  // ports: 'auto',
  // health: { path: '/health' },
});

// Setup uses sudo only if Docker or the folder is missing. There are also app.logs, app.run and app.console.
sequence('deploy', ['app.setup', 'app.deploy']);
sequence('rollback', ['app.rollback']);
sequence('status', ['app.status']);
