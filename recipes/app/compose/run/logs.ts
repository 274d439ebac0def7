import type { HostContext } from 'salticid-ci';
import { readContainers } from '../../../docker/containers.js';
import { docker } from '../../../docker/docker.js';
import type { HostApp } from '../../host-app.js';
import type { LogsRequest } from '../../runtime.js';
import { showJournal } from '../../systemd/journal.js';
import { processUnitPatterns } from '../../systemd/process-units.js';
import { LABELS } from '../project/pin.js';
import { readProjectRecord, readReleaseRecord } from '../records.js';

/** A job's container is gone when the job ends, so its output is in the journal. */
export async function showLogs(h: HostContext, app: HostApp, request: LogsRequest): Promise<void> {
  const { process, lines, follow, since } = request;
  if (process !== undefined && process in app.schedule)
    return h.sudo(() => showJournal(h, processUnitPatterns(app, process), request));
  const read = () =>
    Promise.all([readProjectRecord(h, app.root), readReleaseRecord(h, { folder: `${app.root}/current` })]);
  const records = await h.step('find the project', read, { effect: 'read' });
  if (records && !records[0]) throw new Error(`${app.root} has no release, and so no log. Deploy first.`);
  const project = records?.[0]?.location.project ?? app.name;

  const containers =
    (await h.step('find the containers', () => readContainers(h, { project }), { effect: 'read' })) ?? [];
  const nameOf = ({ labels, service }: (typeof containers)[number]): string =>
    labels[LABELS.slotOf] ?? service;
  const names = [...new Set(containers.map(nameOf))];
  const wanted =
    process === 'web' && !names.includes('web') ? (records?.[1]?.web?.service ?? process) : process;
  if (records && wanted !== undefined && !names.includes(wanted))
    throw new Error(
      `${app.name} has no service ${wanted} on this host. Use ${[...names, ...Object.keys(app.schedule)].join(', ')}.`,
    );
  const services = new Set(
    containers.filter((container) => nameOf(container) === wanted).map(({ service }) => service),
  );
  const flags = [
    '--no-color',
    '--timestamps',
    '--tail',
    String(lines),
    ...(since === undefined ? [] : ['--since', toDockerTime(since)]),
  ];
  // Following is not read-only, because a plan would then never end. In `/`, Compose finds no file of its own.
  await h.within('/', () =>
    docker(
      h,
      ['compose', '-p', project, 'logs', ...flags, ...(follow ? ['--follow'] : []), ...services],
      follow ? { capture: false } : { readOnly: true },
    ),
  );
}

/** Docker knows no days, and wants a T between the date and the time. */
function toDockerTime(since: string): string {
  return since.replace(/^(\d+)d$/, (_, days: string) => `${Number(days) * 24}h`).replace(' ', 'T');
}
