// Replaces containers with `compose up`, in a way that leaves no service down if the run ends in the middle.
//
// Compose stops the old container before it starts the new one, and a cancel in CI leaves a rollback only seconds.
// So a guard on the host waits for the script's lock, and starts the services again if the script did not finish.
import type { HostContext } from 'salticid-ci';
import { projectFilter, readContainers } from '../../../docker/containers.js';
import { dockerCommand } from '../../../docker/docker.js';
import { finishReplacements } from '../../../docker/interrupted.js';
import { QUIET } from '../../../probe.js';
import { formatModel, type Model } from '../model.js';
import type { ReleaseRecord } from '../records.js';
import { composeFor, forContainers, isRetired } from './containers.js';

/** Replaces the containers of these services, and of no other. Compose hands their anonymous volumes on. */
export async function recreate(
  h: HostContext,
  root: string,
  record: ReleaseRecord,
  model: Model,
  services: string[],
): Promise<void> {
  const { project } = record.location;
  const present = await readContainers(h, { project, services });
  const running = present.filter(
    (container) => container.state.Status === 'running' && !isRetired(container),
  );
  const { words, env } = composeFor(record, '-');
  const up = dockerCommand(h, [
    ...words,
    'up',
    '--detach',
    '--no-deps',
    '--force-recreate',
    '--no-build',
    ...services,
  ]);
  const images = [...new Set(services.map((name) => model.services[name]?.image ?? ''))];
  const lock = h.quote(lockPath(root));
  const guard = guardScript(h, project, lock, new Set(running.map(({ service }) => service)));
  // Compose's output is held back, because writing to a closed connection would kill it.
  const script = [
    `# docker compose up ${services.join(' ')}`,
    `model=$(cat); docker image inspect ${images.map(h.quote).join(' ')} >/dev/null`,
    `exec 9>>${lock}; flock 9; : >${lock}`,
    `($(command -v setsid) flock ${lock} sh -c ${h.quote(guard)} </dev/null >/dev/null 2>&1 9>&- &)`,
    finishReplacements(h, project),
    ...forContainers('docker stop', present.filter(isRetired)),
    `status=0; output=$(printf %s "$model" | ${up} 2>&1) || status=$?`,
    `[ $status -gt 128 ] || echo finished >&9`,
    `[ $status = 0 ] || { printf '%s\\n' "$output" >&2; exit 1; }`,
  ];
  const { ok, stderr } = await h.exec(script.join('\n'), {
    ...QUIET,
    check: false,
    env,
    stdin: formatModel(model),
  });
  if (ok) return;
  // The other lines only show Compose's progress.
  const reason = stderr
    .split('\n')
    .filter((line) => !/^\s*(?:Container|Network|Volume) /.test(line))
    .join('\n');
  throw new Error(
    `${services.join(', ')} could not be started. ${adviceFor(reason, record)}\n${reason.trim()}`,
  );
}

export async function waitForGuard(h: HostContext, root: string): Promise<void> {
  await h.$(QUIET)`flock ${lockPath(root)} true`;
}

function lockPath(root: string): string {
  return `${root}/.salticid-up`;
}

/** The old container is kept if it is still there. `services` are those that were running. */
function guardScript(h: HostContext, project: string, lock: string, services: Set<string>): string {
  const starts = [...services].map(
    (name) =>
      `docker ps -aq ${projectFilter(h, project)} --filter ${h.quote(`label=com.docker.compose.service=${name}`)} | xargs -r docker start`,
  );
  return [`[ ! -s ${lock} ] || exit 0`, finishReplacements(h, project), ...starts].join('\n');
}

function adviceFor(reason: string, { id }: ReleaseRecord): string {
  if (/no such image/i.test(reason))
    return `An image of release ${id} was removed from the host, as by docker system prune. Deploy that version again.`;
  if (/port is already allocated|address already in use/.test(reason))
    return 'Something else has one of its ports. Stop that, or choose another port.';
  if (/is already in use by container/.test(reason))
    return 'Another container has its container_name. Remove that one, or choose another name.';
  return 'Correct what Compose says:';
}
