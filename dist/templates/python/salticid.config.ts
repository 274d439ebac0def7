// A Django project under Gunicorn and behind Caddy, released without dropping a request. It needs a
// requirements.txt, and must answer /health. The hosts need Debian or Ubuntu, and sudo for `deploy`.
// For Flask and the like, remove `migrate`, and put app:app in place of mysite.wsgi.
import { environment, sequence } from 'salticid-ci';
import { app, caddy } from 'salticid-ci/recipes';

const python = '.venv/bin/python';

environment('production', { hosts: ['web1.example.com'], user: 'deploy', roles: 'app', protected: true });

app('app', {
  path: '/srv/app',
  source: '.',
  exclude: ['/.venv', '/venv', '/media', '/node_modules', '/.github', '.env*', '*.sqlite3', '__pycache__'],
  packages: ['python3-venv', 'gunicorn'],
  // The processes have an account of their own, which can write only in the shared folders.
  // If you use SQLite, add a folder for its file. Do not use media/, which visitors may read.
  user: 'app',
  shared: ['media/'],
  // For a secret, import secret from salticid-ci, and add DATABASE_URL: secret(process.env.DATABASE_URL).
  env: () => ({ PYTHONUNBUFFERED: 1 }),
  prepareFirst: true,
  prepare: async (h) => {
    // The system's Gunicorn is used, unless requirements.txt asks for another.
    await h.$`python3 -m venv --system-site-packages .venv`;
    await h.$`${python} -m pip install --disable-pip-version-check -r requirements.txt`;
    // With WhiteNoise's manifest storage, add this line, and the option assets: 'staticfiles'.
    // await h.$`${python} manage.py collectstatic --noinput`;
  },
  // A rollback does not revert migrations, so the release before must be able to run with them.
  migrate: (_, release) => release.run(`${python} manage.py migrate --noinput`),
  start: `${python} -m gunicorn --bind 127.0.0.1:$PORT --workers 2 --threads 4 mysite.wsgi`,
  // Remove this if you have no Celery. A deploy gives a running task stopTimeout to finish.
  workers: { celery: { start: `${python} -m celery -A mysite worker`, stopTimeout: '1m' } },
  health: { path: '/health' },
  // Caddy gets a certificate for this name, so point the name at the host. nginx() works too.
  proxy: caddy({ domain: 'app.example.com' }),
});

// Setup installs only what is missing. There are also app.logs, app.run and app.console.
sequence('deploy', ['app.setup', 'app.deploy']);
sequence('rollback', ['app.rollback']);
sequence('status', ['app.status']);
