// A Rails application under Puma and behind Caddy, released without dropping a request. The hosts need Debian
// or Ubuntu with a Ruby that the Gemfile accepts, sudo for `deploy`, and the database of config/database.yml.
// Run the first deploy on a machine that has config/master.key, which it copies to the hosts.
import { environment, sequence } from 'salticid-ci';
import { app, cached, caddy } from 'salticid-ci/recipes';

const key = 'config/master.key';

environment('production', { hosts: ['web1.example.com'], user: 'deploy', roles: 'app', protected: true });

app('app', {
  path: '/srv/app',
  source: '.',
  exclude: ['/{.bundle,.github,log,node_modules,storage,tmp}', '/vendor/bundle', '.env*', '*.key'],
  packages: ['ruby-dev', 'ruby-bundler', 'build-essential', 'git', 'pkg-config', 'libyaml-dev', 'libpq-dev'],
  // The processes have an account of their own, which can write only in the shared paths.
  user: 'app',
  shared: [key, 'log/', 'storage/', 'tmp/'],
  // For a secret, import secret from salticid-ci, and add DATABASE_URL: secret(process.env.DATABASE_URL).
  env: () => ({ RAILS_ENV: 'production', RAILS_LOG_TO_STDOUT: 1, RAILS_SERVE_STATIC_FILES: 1 }),
  prepareFirst: true,
  prepare: async (h) => {
    if (!(await h.exists(key))) await h.upload(key, `../../shared/${key}`, { mode: 0o600 });
    // The build gets a tmp/ of its own, so that it loads no cached code that the app's account could change.
    await h.$`rm -rf tmp && mkdir -p tmp/pids`;
    await h.$`bundle config set --local deployment true`;
    await h.$`bundle config set --local without development:test`;
    await cached(h, { paths: 'vendor/bundle', key: ['Gemfile', 'Gemfile.lock'] }, () => h.$`bundle install`);
    await h.$`bundle exec rails assets:precompile`;
  },
  assets: 'public/assets',
  // A rollback does not revert migrations, so the release before must be able to run with them.
  migrate: (_, release) => release.run('bundle exec rails db:migrate'),
  start: 'bundle exec puma --bind tcp://127.0.0.1:$PORT',
  // For Solid Queue, start bin/jobs. Remove this if you have no jobs. Sidekiq gives a running job -t seconds.
  workers: { jobs: { start: 'bundle exec sidekiq -t 55', stopTimeout: '1m' } },
  // Rails has /up since 7.1. With an older one, name a page of your own.
  health: { path: '/up' },
  // Caddy gets a certificate for this name, so point the name at the host. nginx() works too.
  proxy: caddy({ domain: 'app.example.com' }),
});

// Setup installs only what is missing. There are also app.logs, app.run and app.console.
sequence('deploy', ['app.setup', 'app.deploy']);
sequence('rollback', ['app.rollback']);
sequence('status', ['app.status']);
