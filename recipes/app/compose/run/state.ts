// Reads what a project runs on the host.
import type { HostContext } from 'salticid-ci';
import { INSPECT_FORMAT, parseContainer, type Container } from '../../../docker/containers.js';
import type { HostApp } from '../../host-app.js';
import type { Condition, Fingerprint, Found, ProcessState, WebSlot } from '../../runtime.js';
import { LABELS } from '../project/pin.js';
import { parseRecord, projectRecordPath, type ProjectRecord } from '../records.js';
import { isByHand, isHalfMade, isRetired, isSlot } from './containers.js';

/** `project` is the name, if this run has worked it out. Otherwise the host's record gives it. */
export function containersScript(h: HostContext, { root }: HostApp, project: string | undefined): string {
  const record = h.quote(projectRecordPath(root));
  const recorded = `$(sed -n 's/^{"format":[0-9]*,"location":{"project":"\\([^"]*\\)".*/\\1/p' ${record} 2>/dev/null || true)`;
  return `[ ! -e ${record} ] || printf 'project=%s\\n' "$(cat ${record})"
project=${project === undefined ? recorded : h.quote(project)}
if ! command -v docker >/dev/null; then echo noDocker=yes
else
  ids=$(docker ps -aq --filter "label=com.docker.compose.project=$project" --filter label=com.docker.compose.oneoff=False)
  echo "now=$(date +%s)"
  [ -z "$ids" ] || { docker container inspect --format '${INSPECT_FORMAT}' $ids 2>/dev/null || true; } | awk '{ print "container" NR "=" $0 }'
fi`;
}

export function parseContainers({ root }: HostApp, found: Found, record: ProjectRecord | undefined) {
  const containers = Object.entries(found)
    .filter(([key]) => /^container\d+$/.test(key))
    .map(([, line = '']) => parseContainer(line, Number(found.now)));
  const stored = record ?? (parseRecord(projectRecordPath(root), found.project) as ProjectRecord | undefined);
  return describeContainers(containers, stored?.services ?? {});
}

/** A container that was started by hand counts only if we have deployed its service. Others are not ours to remove. */
export function describeContainers(
  all: Container[],
  deployed: ProjectRecord['services'],
): { slots: WebSlot[]; processes: ProcessState[] } {
  const containers = all.filter(
    (container) => !isRetired(container) && (!isByHand(container) || container.service in deployed),
  );
  const groups = [...new Set(containers.map(({ service }) => service))].map((name) =>
    containers.filter(({ service }) => service === name),
  );
  const fingerprintOf = ({ labels, service, id }: Container): Fingerprint | undefined => {
    const label = labels[LABELS.fingerprint];
    if (label !== undefined) return JSON.parse(label) as Fingerprint;
    return deployed[service]?.ids.includes(id) ? deployed[service].fingerprint : undefined;
  };
  const slots: WebSlot[] = [];
  const processes: ProcessState[] = [];
  for (const group of groups) {
    const first = group.find((container) => !isHalfMade(container)) ?? group[0];
    if (!first) continue;
    const condition = conditionOf(group, fingerprintOf);
    const { labels, restartPolicy, service: name } = first;
    const hasFinished = condition.state === 'active' && first.state.Status === 'exited';
    if (isSlot(first))
      slots.push({
        ...condition,
        port: Number(labels[LABELS.port]),
        release: labels[LABELS.release],
        startsAtBoot: restartPolicy !== 'no',
      });
    else
      processes.push({
        ...condition,
        name,
        fingerprint: fingerprintOf(first),
        detail: hasFinished ? 'and has finished its job' : undefined,
      });
  }
  return { slots, processes };
}

function conditionOf(group: Container[], fingerprintOf: (container: Container) => unknown): Condition {
  const isMixed =
    group.some(isHalfMade) ||
    new Set(group.map((container) => JSON.stringify(fingerprintOf(container)))).size > 1;
  return {
    state: isMixed ? 'half replaced' : (group.map(stateOf).find((state) => state !== 'active') ?? 'active'),
    restarts: Math.max(...group.map(({ restarts }) => restarts)),
    uptime: Math.min(...group.map(({ uptimeSeconds }) => uptimeSeconds)),
  };
}

function stateOf(container: Container): string {
  const { Status, ExitCode, Health } = container.state;
  // The app's own health check speaks for a slot, which has requests to finish whatever Docker thinks of it.
  if (Status === 'running')
    return Health?.Status === 'unhealthy' && !isSlot(container) ? 'unhealthy' : 'active';
  if (Status !== 'exited') return Status;
  if (ExitCode !== 0) return `stopped with exit code ${ExitCode}`;
  // A database that is stopped exits with 0 too. Of a container that was started by hand, we cannot tell.
  const mayBeServer =
    isByHand(container) ||
    container.labels[LABELS.kind] === 'server' ||
    /^(?:always|unless-stopped)$/.test(container.restartPolicy);
  return mayBeServer || container.publishesPorts ? 'stopped' : 'active';
}
