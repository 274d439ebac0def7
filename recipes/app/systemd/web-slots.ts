// Starts, inspects and stops the web process on a port. All of this runs as root.
import type { HostContext } from 'salticid-ci';
import { LOG_LINES } from '../../log-on-failure.js';
import { PROBE, QUIET } from '../../probe.js';
import { runOrExplain } from '../../scripts.js';
import { runWhenIdle } from '../drain.js';
import type { HostApp } from '../host-app.js';
import type { Found, HealthTarget, ReleaseRef, WebSlot } from '../runtime.js';
import { demandFreePort, listListeners, parseListeners } from '../sockets.js';
import { webUnit } from './unit-files.js';
import { conditionOf, hasCrashedScript, PRINT_TIME, unitsIn, unitStateScript } from './unit-state.js';

const QUICK_STOP_SECONDS = 2;

/** What is known of a slot's process, to tell a new crash from an old one. */
export interface Start {
  restarts: number;
  /** For `journalctl --since`. It is known only if this run started the process. */
  since?: string;
}

export function slotsScript(h: HostContext, app: HostApp): string {
  const links = app.ports.map((port) => {
    const link = h.quote(`${app.root}/ports/${port}`);
    return `if [ -d ${link} ]; then link=$(readlink ${link}); echo "release${port}=\${link##*/}"; fi`;
  });
  return [...links, unitStateScript('slots', app.ports.map((port) => webUnit(app, port)).join(' '))].join(
    '\n',
  );
}

export function parseSlots(app: HostApp, found: Found): WebSlot[] {
  const units = unitsIn(found, 'slots');
  return app.ports.map((port) => {
    const unit = units.get(webUnit(app, port));
    return {
      port,
      release: found[`release${port}`],
      startsAtBoot: unit?.UnitFileState === 'enabled',
      ...conditionOf(found, unit),
    };
  });
}

export async function startSlot(
  h: HostContext,
  app: HostApp,
  { folder }: ReleaseRef,
  port: number,
): Promise<Start> {
  const unit = webUnit(app, port);
  const ports = h.quote(`${app.root}/ports`);
  // One command, so that a killed run cannot leave the service stopped. Another program on the port would
  // answer the health check in the release's place.
  const script = `systemctl stop ${unit}; systemctl reset-failed ${unit} 2>/dev/null || true
${demandFreePort(app, port)}
[ -d ${ports} ] || { mkdir -m 755 ${ports}; chown --reference=${h.quote(app.root)} ${ports}; }
ln -sfn ${h.quote(folder)} ${ports}/${port}
since=$(${PRINT_TIME})
systemctl start ${unit} || { journalctl --no-pager -n ${LOG_LINES} -u ${unit} --since "$since"; exit 1; }
echo "$since"`;
  const { ok, stdout, stderr } = await h.exec(script, { ...QUIET, check: false });
  if (!ok) throw new Error([`${unit} was not started.`, stdout, stderr].filter(Boolean).join('\n'));
  return { restarts: 0, since: stdout };
}

/** Links need no reload of systemd, which reads them at boot. */
export async function enableSlot(h: HostContext, app: HostApp, port: number): Promise<void> {
  const { stdout } = await h.exec(
    `systemctl enable --quiet --no-reload ${webUnit(app, port)}\n${listListeners(port)}`,
    QUIET,
  );
  const open = parseListeners(stdout).find(({ isLoopback }) => !isLoopback);
  if (open && app.proxy)
    h.warn(
      `${app.name} listens on ${open.address}:${port}, so it can be reached past its proxy unless a firewall stops that. Make it listen on 127.0.0.1.`,
    );
}

/**
 * Waits for the slot's open requests, and then tries to stop it in the same command, which saves a round trip. A stop
 * that is slow or fails is left to `stopSlot`, so that the log shows its time or its error under the right step.
 */
export async function drainSlot(
  h: HostContext,
  app: HostApp,
  port: number,
  deadline: number,
): Promise<'busy' | 'idle' | 'stopped'> {
  const stop = stopScript(webUnit(app, port), `timeout --foreground ${QUICK_STOP_SECONDS} `);
  const tryToStop = `if { ${stop}; } >/dev/null 2>&1; then echo stopped; fi`;
  const output = await runWhenIdle(h, port, deadline, tryToStop);
  return output === undefined ? 'busy' : output === '' ? 'idle' : 'stopped';
}

export function stopSlot(h: HostContext, app: HostApp, port: number): Promise<void> {
  const unit = webUnit(app, port);
  return runOrExplain(h, stopScript(unit), `${unit} was not stopped.`);
}

function stopScript(unit: string, limit = ''): string {
  return `systemctl disable --quiet --no-reload ${unit} && ${limit}systemctl stop ${unit} && { systemctl reset-failed ${unit} 2>/dev/null || true; }`;
}

export function slotHealthTarget(
  h: HostContext,
  app: HostApp,
  port: number,
  { restarts, since }: Start,
): HealthTarget {
  const unit = webUnit(app, port);
  const sockets = `$(for file in $(grep -ls '/${unit}$' /proc/[0-9]*/cgroup); do ls -l "\${file%cgroup}fd" 2>/dev/null; done | sed -n 's/.*socket:\\[\\([0-9]*\\)]$/ \\1 /p')`;
  // A container engine listens on behalf of the `docker run` or `podman run` that the unit has started.
  const faultScript = `listeners=$(${listListeners(port)} | awk '{ print $10 }'); own=; [ -z "$listeners" ] || own=${sockets}
other=; for inode in $listeners; do case $own in (*" $inode "*) other=; break;; (*) other=$inode;; esac; done
if ${hasCrashedScript(unit, restarts)}; then echo 'The service ${unit} exited after it was started. Correct what its journal shows.'
elif [ -n "$other" ] && ! find /proc/[0-9]*/fd -lname "socket:\\[$other]" 2>/dev/null | sed 's|fd/.*|cgroup|' | xargs -r cat | grep -E 'docker|libpod|podman' >/dev/null &&
  ${listListeners(port)} | grep " $other " >/dev/null; then
  echo 'Another program listens on port ${port}. Stop it, or give the app ${app.name} other ports.'
fi`;
  const explain = async (): Promise<string> => {
    const script = `own=${sockets}
${listListeners()} | while read -r line; do set -- $line; case $own in *" \${10} "*) echo "$line";; esac; done; echo ---
journalctl --no-pager -n ${LOG_LINES} -u ${unit}${since ? ` --since ${h.quote(since)}` : ''} 2>&1`;
    const { stdout } = await h.exec(script, { ...PROBE, check: false, stopOnError: false });
    const [, table = '', journal = ''] = /^([^]*?)---\n?([^]*)$/.exec(stdout) ?? [];
    const places = parseListeners(table).map((listener) => `${listener.address}:${listener.port}`);
    const isReachable = ['127.0.0.1', '0.0.0.0', '[::]'].some((address) =>
      places.includes(`${address}:${port}`),
    );
    const where = `The service listens on ${places.join(' and ')}. Make it listen on 127.0.0.1, on the port in $PORT.\n`;
    return `${places.length > 0 && !isReachable ? where : ''}The journal of ${unit}:\n${journal}`;
  };
  return { origin: `http://127.0.0.1:${port}`, faultScript, explain };
}
