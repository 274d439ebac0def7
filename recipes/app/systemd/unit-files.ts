// The text of an app's systemd units.
//
// The web process has a template unit, with an instance for each port. `ports/PORT` in the deploy directory links to
// the release that this instance runs, whatever `current` points at. Each worker and job has a unit of its own.
import { ENV_FILE } from '../env.js';
import type { HostApp } from '../host-app.js';
import { START_FILE } from './start-files.js';

export const UNIT_DIR = '/etc/systemd/system';
export const DEFAULT_STOP_SECONDS = 30;

/** Starts the first line of the web unit, which goes on with the two ports. Later runs read it. */
export const PORTS_PREFIX = '# An app of salticid-ci on the ports ';

/**
 * When a unit's main process is a shell or `npm`, it dies at the first SIGTERM, and systemd then sends the
 * application a second one. This command holds that back until the application has ended, or its time is up.
 */
const WAIT_FOR_CHILDREN = `-/bin/sh -c 'while set -- /proc/[0-9]*/cgroup; [ "$$(grep -ls "/%n$$" "$$@" | wc -l)" -gt 1 ]; do sleep 0.1; done'`;

export function webUnit({ name }: Pick<HostApp, 'name'>, port: number | ''): string {
  return `${name}@${port}.service`;
}

export function webUnitText(app: HostApp, account: string): string {
  const { name, root, ports } = app;
  return `${PORTS_PREFIX}${ports.join(' ')}
[Unit]
Description=${name} on port %i
After=network.target
StartLimitIntervalSec=0

[Service]
${commandLines(app, account, `${escapePath(root)}/ports/%i`, START_FILE)}
Environment=PORT=%i
SyslogIdentifier=${name}@%i
Restart=always
RestartSec=1
TimeoutStopSec=${DEFAULT_STOP_SECONDS}

[Install]
WantedBy=multi-user.target
`;
}

/**
 * The lines of `[Service]` that run a start file in a release. `directory` is escaped already. `NoNewPrivileges`
 * keeps the application from using the deploy account's sudo.
 */
export function commandLines(app: HostApp, account: string, directory: string, startFile: string): string {
  return [
    `User=${account}`,
    `WorkingDirectory=${directory}`,
    `EnvironmentFile=${directory}/${ENV_FILE}`,
    `ExecStart=/bin/sh ${startFile}`,
    `ExecStopPost=${WAIT_FOR_CHILDREN}`,
    'NoNewPrivileges=yes',
    ...(app.user === undefined ? [] : isolationLines(app)),
  ].join('\n');
}

export function escapePath(path: string): string {
  return path.replaceAll('%', '%%');
}

/** Hides the home directories and the usual places of other sites, except for the app's own directory. */
function isolationLines({ root }: HostApp): string[] {
  return [
    'ProtectHome=tmpfs',
    'TemporaryFileSystem=/srv:ro /var/www:ro',
    `BindPaths="${escapePath(root).replace(/["\\:]/g, '\\$&')}"`,
    'PrivateTmp=yes',
  ];
}
