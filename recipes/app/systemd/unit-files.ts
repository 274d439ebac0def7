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
 * With `KillMode=mixed`, only the main process gets SIGTERM, so that it can let its children finish. But a shell or
 * `npm` dies at once, and systemd would then kill the application. This runs in between: it sends one SIGTERM to each
 * process that has lost its parent, and waits for all to end. systemd reads `$$` as `$`.
 */
const STOP_ORPHANS = [
  'told=; while set -- /proc/[0-9]*/cgroup; left=$(grep -ls "/UNIT$" "$@" | cut -d/ -f3 | grep -vx $$); do',
  'for pid in $left; do case "$told " in *" $pid "*) ;;',
  '*) grep -qsx "PPid:.1" /proc/$pid/status && kill $pid && told="$told $pid";; esac; done; sleep 0.1; done',
]
  .join(' ')
  .replaceAll('$', () => '$$')
  .replace('UNIT', '%n');

const webDirectory = ({ root }: HostApp): string => `${escapePath(root)}/ports/%i`;

/** The line of the web unit that ties it to a deploy directory. */
export function webDirectoryLine(app: HostApp): string {
  return `WorkingDirectory=${webDirectory(app)}`;
}

export function webUnit({ name }: Pick<HostApp, 'name'>, port: number | ''): string {
  return `${name}@${port}.service`;
}

export function webUnitText(app: HostApp, account: string): string {
  const { name, ports } = app;
  return `${PORTS_PREFIX}${ports.join(' ')}
[Unit]
Description=${name} on port %i
After=network.target
StartLimitIntervalSec=0

[Service]
${commandLines(app, account, webDirectory(app), START_FILE)}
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
    'KillMode=mixed',
    `ExecStopPost=-/bin/sh -c '${STOP_ORPHANS}'`,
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
