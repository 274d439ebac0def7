// Workers and scheduled jobs as systemd units. The worker `mail` of `shop` is shop.mail.service, and its second copy
// is shop.mail.2.service. The job `report` is shop.report.timer and shop.report.service. All of this runs as root.
import type { HostContext } from 'salticid-ci';
import { toSeconds } from '../../duration.js';
import { LOG_LINES } from '../../log-on-failure.js';
import { QUIET } from '../../probe.js';
import { runOrExplain } from '../../scripts.js';
import { toCalendarEvents } from '../calendar.js';
import type { HostApp } from '../host-app.js';
import type { Found, ProcessChange, ProcessSpec, ProcessState, ReleaseRef } from '../runtime.js';
import { DEFAULT_STOP_SECONDS, UNIT_DIR } from './unit-files.js';
import { conditionOf, hasCrashedScript, PRINT_TIME, unitsIn, unitStateScript } from './unit-state.js';

/** Has two small files for each unit, which outlast a reboot: its release, and a job's last result. */
const STATE_DIR = '/var/lib/salticid';
const HEADER = '# A process of an app of salticid-ci';
/** A new worker is watched until it has stopped using the CPU to start, within these limits. */
const WATCH_SECONDS = { min: 3, max: 20 };
const CALM_CPU_NANOSECONDS = 30_000_000;

/** Returns the lines of `[Service]` that run a process of a release. */
export type CommandLines = (release: ReleaseRef, process: string) => string;

export function workerSpecs({ workers }: HostApp, release: ReleaseRef): ProcessSpec[] {
  return Object.entries(workers).flatMap(([process, { count = 1, stopTimeout = DEFAULT_STOP_SECONDS }]) =>
    Array.from({ length: count }, (_, index) =>
      specOf(index === 0 ? process : `${process}.${index + 1}`, release, {
        stopSeconds: toSeconds(stopTimeout),
      }),
    ),
  );
}

export function jobSpecs({ schedule }: HostApp, release: ReleaseRef): ProcessSpec[] {
  return Object.entries(schedule).map(([process, { at, timeout }]) =>
    specOf(process, release, {
      at: toCalendarEvents(process, at),
      seconds: timeout === undefined ? 'infinity' : toSeconds(timeout),
    }),
  );
}

/** Shell code that prints what `parseProcessUnits` reads. */
export function processUnitsScript({ name }: HostApp): string {
  return `own=$(cd ${UNIT_DIR} && grep -lsxF '${HEADER}' ${name}.*.service ${name}.*.timer || true)
if [ -n "$own" ]; then
${unitStateScript('processes', '$own')}
  printf 'notes=%s\\n' "$(cd ${STATE_DIR} 2>/dev/null && grep -Hs '' ${name}.* | tr '\\n' '|' || true)"
fi`;
}

export function parseProcessUnits(app: HostApp, found: Found): ProcessState[] {
  const units = unitsIn(found, 'processes');
  const notes = new Map(
    [...(found.notes ?? '').matchAll(/([^|:]+):([^|]*)/g)].map(([, file, text]) => [file, text]),
  );
  const bases = new Set([...units.keys()].filter(Boolean).map((unit) => unit.replace(/\.\w+$/, '')));
  return [...bases].map((base) => {
    const name = base.slice(app.name.length + 1);
    const [service, timer] = [units.get(`${base}.service`), units.get(`${base}.timer`)];
    const fingerprint = { release: notes.get(`${base}.release`) ?? '' };
    if (!timer) return { name, fingerprint, ...conditionOf(found, service) };
    const [, result, time] = /^(\S+) (.*)/.exec(notes.get(`${base}.result`) ?? '') ?? [];
    const last =
      result === undefined
        ? 'has not run yet'
        : `last ${result === 'success' ? 'passed' : `failed (${result})`} at ${time}`;
    const next =
      service?.ActiveState === 'activating'
        ? 'running now'
        : `next at ${timer.NextElapseUSecRealtime || 'no time'}`;
    const warning = `The job ${name} ${last}. ${app.role}.logs with --var process=${name} shows why.`;
    return {
      ...{ name, fingerprint, ...conditionOf(found, timer), detail: `${last}, ${next}` },
      warning: result === undefined || result === 'success' ? undefined : warning,
    };
  });
}

export async function updateProcessUnits(
  h: HostContext,
  app: HostApp,
  release: ReleaseRef | undefined,
  changes: ProcessChange[],
  commandLines: CommandLines,
): Promise<void> {
  const removed = changes.filter(({ spec }) => !spec).map(({ name }) => `${app.name}.${name}`);
  const specs = changes.flatMap(({ spec }) => spec ?? []);
  if (removed.length > 0)
    await runOrExplain(h, removeScript(removed), `${removed.join(', ')} could not be removed.`);
  if (!release || specs.length === 0) return;
  const script = installScript(h, app, release, specs, commandLines);
  const { ok, stdout, stderr } = await h.exec(script, { ...QUIET, check: false });
  if (!ok) throw new Error([stdout, stderr].filter(Boolean).join('\n'));
}

/** Shell code that stops and removes all of an app's workers and jobs, also a job that is running. */
export function removeProcessUnitsScript({ name }: HostApp): string {
  return `for unit in $(cd ${UNIT_DIR} && grep -lsxF '${HEADER}' ${name}.*.timer ${name}.*.service || true); do
  systemctl disable --quiet --no-reload $unit; systemctl stop $unit; systemctl reset-failed $unit 2>/dev/null || true
  rm -f /var/lib/systemd/timers/stamp-$unit ${UNIT_DIR}/$unit
done
rm -f ${STATE_DIR}/${name}.*; rmdir ${STATE_DIR} 2>/dev/null || true`;
}

/** The units of one process, or of all, as patterns for `journalctl -u`. */
export function processUnitPatterns({ name }: HostApp, process = '*'): string[] {
  return [`${name}.${process}.service`, ...(process === '*' ? [] : [`${name}.${process}.*.service`])];
}

function specOf(name: string, { id }: ReleaseRef, settings: ProcessSpec['settings']): ProcessSpec {
  return { name, fingerprint: { release: id }, isDependency: false, settings };
}

function timesOf({ settings }: ProcessSpec): readonly string[] | undefined {
  return typeof settings?.at === 'object' ? settings.at : undefined;
}

/** A job that is running is left to finish. */
function removeScript(bases: string[]): string {
  return `workers=; for base in ${bases.join(' ')}; do
  rm -f ${STATE_DIR}/$base.*
  if [ -f ${UNIT_DIR}/$base.timer ]; then ${removeTimer('$base')}
  else systemctl disable --quiet --no-reload $base.service; workers="$workers $base.service"; fi
done
[ -z "$workers" ] || { systemctl stop $workers; systemctl reset-failed $workers 2>/dev/null || true; }
rm -f ${bases.map((base) => `${UNIT_DIR}/${base}.service`).join(' ')}; systemctl daemon-reload`;
}

function removeTimer(base: string): string {
  return `systemctl disable --quiet --no-reload --now ${base}.timer; rm -f /var/lib/systemd/timers/stamp-${base}.timer ${UNIT_DIR}/${base}.timer`;
}

/** A unit's release is noted only when systemd has been told to restart it, so a killed run leaves none in doubt. */
function installScript(
  h: HostContext,
  app: HostApp,
  release: ReleaseRef,
  specs: ProcessSpec[],
  lines: CommandLines,
): string {
  const baseOf = ({ name }: ProcessSpec): string => `${app.name}.${name}`;
  const workers = specs.filter((spec) => !timesOf(spec)).map((spec) => `${baseOf(spec)}.service`);
  const timers = specs.filter(timesOf).map((spec) => `${baseOf(spec)}.timer`);
  const write = specs.flatMap((spec) => {
    const base = baseOf(spec);
    const command = lines(release, spec.name.replace(/\.\d+$/, ''));
    const times = timesOf(spec);
    const put = (unit: string, text: string): string => `put ${unit} ${h.quote(`${HEADER}\n${text}`)}`;
    // A name can change from a job's to a worker's, or back.
    if (!times)
      return [
        `[ ! -f ${UNIT_DIR}/${base}.timer ] || { ${removeTimer(base)}; }`,
        put(`${base}.service`, workerText(base, spec, command)),
      ];
    return [
      ...times.map((time) => `systemd-analyze calendar ${h.quote(time)} >/dev/null`),
      `[ ! -L ${UNIT_DIR}/multi-user.target.wants/${base}.service ] || systemctl disable --quiet --no-reload --now ${base}.service`,
      // With its old stamp, a timer would make up for a run that only the new times have missed.
      `[ ! -f ${UNIT_DIR}/${base}.timer ] || [ "$(grep ^OnCalendar= ${UNIT_DIR}/${base}.timer)" = ${h.quote(calendarLines(times))} ] || { ${removeTimer(base)}; }`,
      put(`${base}.timer`, timerText(base, times)),
      put(`${base}.service`, jobText(base, spec, command)),
    ];
  });
  const notes = specs.map((spec) => `${STATE_DIR}/${baseOf(spec)}.release`).join(' ');
  const units = [...workers, ...timers].join(' ');
  return `umask 022; mkdir -p ${STATE_DIR}; rm -f ${notes}
put() {
  [ ! -e ${UNIT_DIR}/$1 ] || grep -qxF '${HEADER}' ${UNIT_DIR}/$1 ||
    { echo "The unit ${UNIT_DIR}/$1 belongs to something else. Give the process another name."; exit 1; }
  printf %s "$2" >${UNIT_DIR}/.$1.new; mv -f ${UNIT_DIR}/.$1.new ${UNIT_DIR}/$1
}
${write.join('\n')}
systemctl enable --quiet --no-reload ${units}; systemctl daemon-reload; systemctl reset-failed ${units} 2>/dev/null || true
since=$(${PRINT_TIME})
${workers.length > 0 ? `systemctl restart --no-block ${workers.join(' ')}` : ''}
${timers.length > 0 ? `systemctl start ${timers.join(' ')}` : ''}
for note in ${notes}; do echo ${release.id} >$note; done
${workers.length > 0 ? watchScript(workers) : ''}`;
}

/** `start` returns when the old processes have finished their work, and the new ones run. */
function watchScript(units: string[]): string {
  return `systemctl start ${units.join(' ')} 2>/dev/null || true
seconds=0 used=0
while sleep 1; do
  for unit in ${units.join(' ')}; do
    if ${hasCrashedScript('$unit')}; then
      echo "The worker $unit exited after it was started. Correct what its journal shows."
      journalctl --no-pager -n ${LOG_LINES} -u $unit --since "$since"; exit 1
    fi
  done
  before=$used; used=$(systemctl show -p CPUUsageNSec --value ${units.join(' ')} | awk '$1 + 0 < 1e18 { sum += $1 } END { printf "%.0f", sum }')
  [ $((seconds += 1)) -ge ${WATCH_SECONDS.min} ] || continue
  [ $seconds -lt ${WATCH_SECONDS.max} ] && [ $((used - before)) -gt ${CALM_CPU_NANOSECONDS * units.length} ] || break
done`;
}

function workerText(base: string, { settings }: ProcessSpec, command: string): string {
  return `[Unit]
Description=The worker ${base}
After=network.target
StartLimitIntervalSec=0

[Service]
${command}
SyslogIdentifier=${base}
Restart=always
RestartSec=1
TimeoutStopSec=${Number(settings?.stopSeconds)}

[Install]
WantedBy=multi-user.target
`;
}

function jobText(base: string, { settings }: ProcessSpec, command: string): string {
  return `[Unit]
Description=The job ${base}
After=network.target

[Service]
Type=oneshot
ExecStopPost=-+/bin/sh -c 'echo "$$SERVICE_RESULT $$(date "+%%a %%F %%T %%Z")" >${STATE_DIR}/${base}.result'
${command}
SyslogIdentifier=${base}
TimeoutStartSec=${Number(settings?.seconds) || 'infinity'}
TimeoutStopSec=${DEFAULT_STOP_SECONDS}
`;
}

/** `Persistent` makes up for a run that was due while the host was down. */
function timerText(base: string, times: readonly string[]): string {
  return `[Unit]
Description=The schedule of ${base}

[Timer]
${calendarLines(times)}
AccuracySec=1s
Persistent=yes

[Install]
WantedBy=timers.target
`;
}

function calendarLines(times: readonly string[]): string {
  return times.map((time) => `OnCalendar=${time.replace(/\s/g, ' ')}`).join('\n');
}
