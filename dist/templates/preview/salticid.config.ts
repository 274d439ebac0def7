// Production, and a site for each pull request, on one server. Point app.example.com and *.preview.example.com at
// the server. It needs Debian or Ubuntu, and sudo for `deploy`.
import { environment, sequence } from 'salticid-ci';
import { app, caddy } from 'salticid-ci/recipes';

const server = 'deploy@app.example.com';
environment('production', { hosts: server, roles: 'app', protected: true });
environment('preview', { hosts: server, roles: 'app' });

app('app', {
  path: '/srv/app',
  compose: { service: 'web', port: 3000 },
  // The workflow passes site=pr-7. That instance has its own folder, ports and data.
  instance: (h) => (h.environment === 'preview' ? String(h.vars.site) : undefined),
  ports: 'auto',
  health: { path: '/' },
  proxy: caddy({
    domain: 'app.example.com',
    // All previews share one site, so they come and go without a reload that would disturb production.
    instances: { domain: '*.preview.example.com' },
  }),
});

sequence('deploy', ['app.setup', 'app.deploy']);
sequence('rollback', ['app.rollback']);
sequence('status', ['app.status']);
