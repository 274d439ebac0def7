// Says where a release's health check asks, and how it learns that the container has crashed.
import type { HostContext } from 'salticid-ci';
import { readContainers } from '../../../docker/containers.js';
import { PROBE } from '../../../probe.js';
import type { HealthTarget } from '../../runtime.js';
import type { ReleaseRecord } from '../records.js';
import { isRetired, listenersOf } from './containers.js';
import { logOf } from './services.js';
import { slotName } from './slots.js';

/** A service may crash once or twice while its database starts. */
const MAX_RESTARTS = 3;

export async function findHealthTarget(
  h: HostContext,
  record: ReleaseRecord,
  slot: number | undefined,
): Promise<HealthTarget | undefined> {
  const { web, health, location } = record;
  if (slot === undefined && (!health || web?.runs === 'nowhere')) return undefined;
  const url = slot === undefined ? health?.url : undefined;
  const name = web?.service ?? '';
  const services = [slot === undefined ? name : slotName(name, slot)];
  const container = (await readContainers(h, { project: location.project, services })).find(
    (found) => !isRetired(found),
  );
  // A whole URL may lead to any of the services.
  if (url !== undefined && (!container || record.services[name]?.kind !== 'server'))
    return {
      origin: '',
      url,
      faultScript: '',
      explain: () => Promise.resolve('The logs task shows what the services have printed.'),
    };
  if (!container)
    throw new Error(`The service ${name} has no container. Deploy again, or run the restart task.`);

  const address =
    url ?? (slot === undefined ? await findAddress(h, record, container.id) : `127.0.0.1:${slot}`);
  const format = '{{.State.Status}} {{.State.ExitCode}} {{.RestartCount}}';
  return {
    origin: `http://${address}`,
    url,
    faultScript: `docker container inspect --format '${format}' ${container.id} | { read -r status code restarts
if [ "$restarts" -ge ${container.restarts + MAX_RESTARTS} ]; then echo 'The service ${name} keeps exiting and restarting.'
elif [ "$status" = exited ]; then echo "The service ${name} exited with $code."; fi; }`,
    explain: async () =>
      `${await describeListeners(h, name, web?.port, container.id)} ${await logOf(h, container.id)}`,
  };
}

/** The usual mistakes are another port, and a server that listens only on the container's own loopback. */
async function describeListeners(
  h: HostContext,
  name: string,
  port: number | undefined,
  id: string,
): Promise<string> {
  const listeners = await listenersOf(h, id);
  if (
    port === undefined ||
    listeners.length === 0 ||
    listeners.some((found) => found.port === port && !found.isLoopback)
  )
    return `The service is ${name}.`;
  const places = listeners.map((found) => `${found.address}:${found.port}`).join(', ');
  return `The service ${name} listens on ${places} in its container, and must listen on 0.0.0.0:${port}.`;
}

/** A visitor comes through the published port. Without one, the host can still reach the container. */
async function findAddress(h: HostContext, { web }: ReleaseRecord, id: string): Promise<string> {
  const port = web?.port;
  if (port === undefined)
    throw new Error(
      `It is not clear which port ${web?.service} listens on in its container. Set port in the compose option.`,
    );
  const format = `{{range .NetworkSettings.Networks}}{{if .IPAddress}}{{println .IPAddress}}{{end}}{{end}}`;
  const { stdout } = await h.$(
    PROBE,
  )`docker port ${id} ${port} 2>/dev/null || docker container inspect --format ${format} ${id}`;
  const address = (stdout.split('\n')[0] || '127.0.0.1')
    .replace(/^0\.0\.0\.0/, '127.0.0.1')
    .replace(/^\[?::\]?(?=:)/, '[::1]');
  return address.includes(':') ? address : `${address}:${port}`;
}
