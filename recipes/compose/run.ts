import type { HostContext } from 'salticid-ci';
import { composeWords, docker } from '../docker/docker.js';
import { runUp } from '../docker/interrupted.js';
import { waitForServices } from '../docker/services.js';
import { buildImages, type Project, type Service } from './project.js';

const COMPLETED = 'service_completed_successfully';

/**
 * Builds a service's image, and starts what it depends on. Unlike `compose run`, it replaces no running
 * container: if the command then failed, that one would stay on the new image.
 */
export async function prepareRun(h: HostContext, project: Project, service: string): Promise<void> {
  const { name, services } = project.config;
  await buildImages(h, project, Object.keys(services));
  // A dependency that is not required may be in a profile that is off.
  const needed = dependencies(services[service]).filter((other) => other in services);
  if (needed.length === 0) return;

  const compose = composeWords(project.selection);
  // A job that has ended would run again in its old container, with the old image.
  const jobs = Object.values(services).flatMap((other) => dependencies(other, COMPLETED));
  if (jobs.length > 0) await docker(h, [...compose, 'rm', '--force', ...new Set(jobs)]);
  await runUp(h, name, [...compose, 'up', '--detach', '--no-recreate', ...needed], {
    services: Object.keys(services).filter((other) => other !== service),
  });
  await waitForServices(h, { project: name, services: dependencies(services[service], 'service_healthy') });
  await waitForServices(
    h,
    { project: name, services: dependencies(services[service], COMPLETED) },
    { watchSeconds: Infinity },
  );
}

function dependencies(service: Service | undefined, wanted?: string): string[] {
  return Object.entries(service?.depends_on ?? {})
    .filter(([, { condition }]) => wanted === undefined || condition === wanted)
    .map(([name]) => name);
}
