// Removes what we made for a project: all of it, or what only pruned releases needed.
import type { HostContext } from 'salticid-ci';
import { readContainers } from '../../docker/containers.js';
import { PROBE, QUIET } from '../../probe.js';
import { changeStep } from '../../scripts.js';
import type { HostApp } from '../host-app.js';
import { STORE } from './files/mounts.js';
import { repositoryPrefix } from './images/image.js';
import { readProjectRecord, RELEASE_RECORD } from './records.js';
import { anonymousVolumesOf, isByHand, retire } from './run/containers.js';

/** An image goes with its last tag, so one that anything else has named or uses stays. */
export async function pruneUnused(h: HostContext, { root }: HostApp, project: string): Promise<void> {
  await h.$(QUIET)`cd ${root}
is_used() { grep -qsF -- "$1" releases/*/${RELEASE_RECORD}; }
for tag in $(docker images --format '{{.Repository}}:{{.Tag}}' --filter ${`reference=${repositoryPrefix(project)}*`}); do
  is_used "\"$tag\"" || docker rmi "$tag" >/dev/null 2>&1 || true
done
for folder in ${STORE}/*; do
  [ ! -d "$folder" ] || is_used "\"$(basename "$folder")\"" || { chmod -R u+w "$folder"; rm -rf "$folder"; } || true
done`;
}

/** Without our record, we have made nothing. With it, a service that we took over is ours too. */
export async function removeProject(
  h: HostContext,
  app: HostApp,
  { deleteData }: { deleteData: boolean },
): Promise<void> {
  const read = await h.step(
    'find the project',
    async () => ({ record: await readProjectRecord(h, app.root) }),
    { effect: 'read' },
  );
  if (read && !read.record) return;
  const { project } = read?.record?.location ?? { project: app.name };
  const label = `label=com.docker.compose.project=${project}`;
  await changeStep(
    h,
    `remove the containers, networks${deleteData ? ', volumes' : ''} and images of ${project}`,
    async () => {
      const all = await readContainers(h, { project });
      const own = all.filter(
        (container) => !isByHand(container) || container.service in (read?.record?.services ?? {}),
      );
      await h.$(
        QUIET,
      )`docker ps -aq --filter ${label} --filter label=com.docker.compose.oneoff=True | xargs -r docker rm -fv`;
      // Until the last step, a stopped container holds the names of its anonymous volumes for a run that is repeated.
      await retire(h, own, { keepVolumes: true });
      const holders = own.filter((container) => anonymousVolumesOf(container).length > 0);
      if (deleteData) {
        const { stdout: named } = await h.$(PROBE)`docker volume ls -q --filter ${label}`;
        const volumes = [
          ...new Set([
            ...holders.flatMap(anonymousVolumesOf).map(({ name }) => name),
            ...named.split('\n').filter(Boolean),
          ]),
        ];
        if (holders.length > 0) await h.$(QUIET)`docker rm -fv ${holders.map(({ id }) => id)}`;
        if (volumes.length > 0) await h.$(QUIET)`docker volume rm -f ${volumes}`;
      } else if (holders.length > 0)
        h.log(
          `the stopped containers of ${holders.map(({ service }) => service).join(', ')} stay, because their volumes have no name`,
        );
      // What another container still uses stays.
      await h.$(
        QUIET,
      )`${holders.length > 0 && !deleteData} || docker network ls -q --filter ${label} | xargs -r docker network rm || true
docker images --format '{{.Repository}}:{{.Tag}}' --filter ${`reference=${repositoryPrefix(project)}*`} | xargs -r docker rmi || true`;
    },
  );
}
