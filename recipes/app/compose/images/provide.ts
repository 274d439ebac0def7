// Brings the image of each service to the host.
import type { HostContext } from 'salticid-ci';
import type { Container } from '../../../docker/containers.js';
import { mapValues, type Model } from '../model.js';
import { hasData } from '../project/services.js';
import { repositoryOf, type Images } from './image.js';
import { pullImage } from './pull.js';

export interface ImageRequest {
  model: Model;
  platform: string;
  /** The images of the live release. */
  live: Images;
  /** The containers that were started by hand. */
  byHand: Container[];
  /** Builds the services of a model. Without it, the live images are kept as long as their names are. */
  build: ((model: Model) => Promise<Images>) | undefined;
}

export async function provideImages(h: HostContext, request: ImageRequest): Promise<Images> {
  const { model, live, byHand, build } = request;
  const owners = findOwners(model);
  const distinct = Object.entries(model.services).filter(([name]) => owners[name] === name);
  const toBuild = distinct.filter(([, service]) => service.build);
  const images: Images =
    build && toBuild.length > 0
      ? { ...(await build({ ...model, services: Object.fromEntries(toBuild) })) }
      : {};

  for (const [service, settings] of distinct.filter(([name]) => !(name in images))) {
    const name = settings.build ? undefined : settings.image;
    const former = live[service]?.name === name ? live[service] : undefined;
    const kept = build ? undefined : former;
    if (kept) images[service] = kept;
    else if (name === undefined)
      throw new Error(
        `The live release has no image of ${service}, and this task builds none. Deploy instead.`,
      );
    else
      images[service] = await h.step(`get the image ${name}`, () =>
        pullImage(h, {
          name,
          repository: repositoryOf(model.name, service),
          service: settings,
          platform: request.platform,
          hasData: Object.entries(model.services).some(
            ([other, sharer]) => owners[other] === service && hasData(sharer),
          ),
          running:
            byHand.find((container) => container.service === service && container.image === name)?.imageId ??
            former?.tag,
        }),
      );
  }
  return Object.fromEntries(
    Object.entries(owners).flatMap(([name, owner]) => (images[owner] ? [[name, images[owner]]] : [])),
  );
}

function isSameName(a: string, b = ''): boolean {
  return a.replace(/:latest$/, '') === b.replace(/:latest$/, '');
}

/** Services with the same build or the same name share an image. Returns the one that gets it for each. */
export function findOwners({ name: project, services }: Model): Record<string, string> {
  const entries = Object.entries(services);
  const recipeOf = (service: Model['services'][string]): string =>
    JSON.stringify([service.build ?? service.image, service.platform]);
  return mapValues(services, (service, name) => {
    const builder = service.build
      ? undefined
      : entries.find(
          // Without an `image`, Compose names what it builds after the project and the service.
          ([key, { build, image = `${project}-${key}` }]) => build && isSameName(image, service.image),
        )?.[1];
    return entries.find(([, other]) => recipeOf(other) === recipeOf(builder ?? service))?.[0] ?? name;
  });
}
