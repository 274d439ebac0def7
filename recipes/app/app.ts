import { role, type Role, type TaskOptions } from 'salticid-ci';
import { checkAppOptions } from './check-options.js';
import { createAppContext, type AppContext } from './choose-runtime.js';
import { withInstance, type DeclaredApp } from './host-app.js';
import { instanceOf, resolveApp } from './resolve-app.js';
import { usesContainers, type AppOptions } from './options.js';
import { configureApp } from './tasks/configure.js';
import { deployApp } from './tasks/deploy.js';
import { showAppHistory } from './tasks/history.js';
import { listAndSweepInstances } from './tasks/instances.js';
import { showAppLogs } from './tasks/logs.js';
import { endMaintenance, startMaintenance } from './tasks/maintenance.js';
import { removeApp } from './tasks/remove.js';
import { restartApp, rollBackApp } from './tasks/rollback.js';
import { openConsole, runAppCommand } from './tasks/run.js';
import { setUpApp } from './tasks/setup.js';
import { showAppStatus } from './tasks/status.js';

type AppTask = (context: AppContext) => unknown;

interface AppTaskOptions extends TaskOptions {
  /** Whether the task refuses a host where `setup` has not reserved the name and the ports. The default is `true`. */
  needsClaims?: boolean;
}

/**
 * Declares the role `name` for an application, with tasks such as `setup`, `deploy`, `rollback` and `status`, and
 * returns the role. Its code runs as processes under systemd (`start`), as one image (`container`) or as a Compose
 * project (`compose`). With a `proxy` or a `balancer`, no task drops a request.
 * @example
 * app('shop', {
 *   path: '/srv/shop',
 *   source: 'dist',
 *   prepare: (h) => h.$`npm ci --omit=dev`,
 *   start: 'node server.js',
 *   health: { path: '/health' },
 *   proxy: caddy({ domain: 'shop.example.com' }),
 * });
 */
export function app(name: string, options: AppOptions): Role {
  checkAppOptions(name, options);
  const declared: DeclaredApp = { role: name, options };
  const owner = role(name);
  const declare = (task: string, description: string, body: AppTask, more: AppTaskOptions = {}): void => {
    const { needsClaims = true, ...policy } = more;
    owner.task(task, { description, ...policy }, async (h) => {
      const onHost = await resolveApp(h, declared, instanceOf(h, declared));
      const { claims } = onHost;
      if (needsClaims && claims?.wasRead && !(claims.hasName && claims.hasPorts))
        throw new Error(`${onHost.name} is not set up on this host. Run ${name}.setup first.`);
      return body(createAppContext(h, onHost));
    });
  };
  const locked: TaskOptions = { lock: (h) => withInstance(name, instanceOf(h, declared)) };
  const rolling = { ...locked, batch: options.batch ?? [1, '50%'] };
  const gated = options.prepareFirst ?? usesContainers(options);
  // Recipes that are older than these tasks may have their own under the same names.
  const fallback = { fallback: true };

  declare('setup', 'Install what the app needs, and its proxy', setUpApp, { ...locked, needsClaims: false });
  declare('deploy', 'Release a new version', deployApp, { ...rolling, rollback: 'all', gated });
  declare('rollback', 'Go back to the release before, or to --var to=ID', rollBackApp, rolling);
  declare('restart', 'Restart the live release', restartApp, rolling);
  declare('status', 'Show the release, processes and health', showAppStatus);
  declare('logs', 'Show the log. Takes --var process, since, lines and follow', showAppLogs);
  declare('run', 'Run --var command=… in the live release, on one host', runAppCommand, fallback);
  declare('console', 'Open a shell, or --var command=…, in the live release', openConsole, fallback);
  declare('configure', "Put the live code live again with today's env", configureApp, {
    ...rolling,
    ...fallback,
    rollback: 'all',
  });
  declare(
    'history',
    'List the last deploys, rollbacks and failures. Takes --var last',
    showAppHistory,
    fallback,
  );
  declare('maintenance', 'Show the maintenance page', startMaintenance, { ...locked, ...fallback });
  declare('live', 'End the maintenance', endMaintenance, { ...locked, ...fallback });
  declare('remove', 'Remove the app, or its instance', removeApp, {
    ...locked,
    ...fallback,
    needsClaims: false,
  });
  const description = 'List the instances. --var keep=a,b removes the others';
  owner.task('instances', { description, ...fallback }, (h) => listAndSweepInstances(h, declared));
  return owner;
}
