// Works out a release: what the files mean on this host, its images and its mounted files. It starts no container.
import { posix, resolve } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { readContainers, type Container } from '../../docker/containers.js';
import { checkDocker } from '../../docker/docker.js';
import { changeStep } from '../../scripts.js';
import type { HostApp } from '../host-app.js';
import type { ReleaseRef } from '../runtime.js';
import { checkData, checkReservedPaths, describeUnused } from './checks.js';
import { describeUpgrades } from './data.js';
import { checkCopies, type Copies } from './files/copy.js';
import { provideMounts, type MountedFiles } from './files/mounts.js';
import { buildHere, buildOnHost } from './images/build.js';
import { provideImages } from './images/provide.js';
import { isInside, type Model } from './model.js';
import { composeOptions } from './options.js';
import { readLocalFile, type Checkout } from './project/definition.js';
import { isolate } from './project/isolate.js';
import {
  checkLocation,
  describeLookalike,
  lookAround,
  proposeLocation,
  type Location,
} from './project/location.js';
import { describeServices, pinModel } from './project/pin.js';
import { resolveProject, type Resolved } from './project/resolve.js';
import { addCommands, completeWeb, findDependencies, findWeb } from './project/services.js';
import {
  maskModel,
  projectRecordPath,
  readProjectRecord,
  writeRecord,
  readReleaseRecord,
  type ProjectRecord,
  type ReleaseRecord,
} from './records.js';
import { isByHand, isRetired } from './run/containers.js';
import { adoptContainers, checkHostOverrides, describeLeftOut } from './takeover.js';

export interface Prepared {
  record: ReleaseRecord;
  project: ProjectRecord;
  dependencies: Set<string>;
  /** The record of the live release. */
  live: ReleaseRecord | undefined;
  /** The containers of the release's services that were started by hand. */
  byHand: Container[];
  copies: Copies[];
}

/** Without a checkout, the live release's files, images and mounts get the new variables. */
export async function prepareRelease(
  h: HostContext,
  app: HostApp,
  release: ReleaseRef,
  env: Record<string, string>,
  checkout: Checkout | undefined,
): Promise<Prepared> {
  const { root } = app;
  const read = await h.step('read the Compose project', () => readProject(h, app, env, checkout));
  const { platform, live, stored, location, resolved, containers } = read;
  const { composeEnv, definition } = resolved;
  const byHand = containers.filter((container) => isByHand(container) && !isRetired(container));
  const deployed = stored?.services ?? {};

  const found = findWeb(app, resolved.model);
  const model = addCommands(
    app.instance === undefined ? resolved.model : isolateInstance(h, app, resolved.model),
    app,
    found,
    env,
  );
  maskModel(h, model, composeEnv);
  checkReservedPaths(root, model);
  const ours = containers.filter(
    (container) => !isByHand(container) || container.service in { ...deployed, ...model.services },
  );
  const hasMoved = stored !== undefined && stored.location.directory !== location.directory;
  checkData(h, model, ours, { isFirst: !live, hasMoved });
  if (checkout && !live) await checkHostOverrides(h, checkout, location, byHand);
  for (const warning of describeUnused(app, env, resolved, found)) h.warn(warning);
  // From here on the host gets images, which `remove` must be able to find.
  if (!stored)
    await changeStep(h, `record the project ${location.project} in ${location.directory}`, () =>
      writeRecord(h, projectRecordPath(root), { location, services: {} }),
    );

  const toLocal = (path: string): string | undefined =>
    checkout && resolved.relativePaths.has(path)
      ? resolve(checkout.directory, posix.relative(location.directory, path))
      : undefined;
  const build = (subset: Model) => {
    const request = { model: subset, platform, composeEnv, toLocal };
    return composeOptions(app).build === 'host'
      ? buildOnHost(h, request, release.folder)
      : buildHere(h, request);
  };
  const images = await provideImages(h, {
    model,
    platform,
    live: live?.images ?? {},
    byHand,
    build: checkout && build,
  });
  const web = found && completeWeb(found, model, images);
  const isInCheckout = (path: string): boolean => isInside(root, path) || isInside(location.directory, path);
  const { mounts, copies } = await h.step('get the mounted files', async () => {
    const provided = checkout
      ? await provideMounts(h, {
          ...{ model, root, hostEnvFiles: resolved.hostEnvFiles, live: live?.mounts ?? [] },
          toLocal: (path) => (isInCheckout(path) ? toLocal(path) : undefined),
        })
      : (live?.mounts ?? []);
    const checked = await checkCopies(h, root, provided);
    const blockedIn = (mount: MountedFiles) => checked.find((found) => found.mount === mount)?.blocked;
    return { mounts: provided.map((mount) => ({ ...mount, blocked: blockedIn(mount) })), copies: checked };
  });

  const pins = { images, mounts, composeEnv };
  const services = describeServices(model, pins);
  const record: ReleaseRecord = {
    ...{ id: release.id, location, definition, services, web, ...pins },
    model: pinModel(model, pins, services, { id: release.id, root }),
    health: app.health && { url: app.health.url },
  };
  const project = { location, services: await adoptContainers(h, model, record, byHand, deployed) };
  const dependencies = findDependencies(model, images, web);
  const getsAnotherImage = (name: string): boolean => {
    const running = project.services[name]?.fingerprint.image ?? live?.images[name]?.identity;
    return services[name]?.kind !== 'job' && running !== undefined && running !== images[name]?.identity;
  };
  for (const warning of [
    ...describeLeftOut(record, byHand, deployed),
    ...describeUpgrades({ model, images }, dependencies, getsAnotherImage),
  ])
    h.warn(warning);
  const takenOver = byHand.filter(({ service }) => service in services);
  return { record, project, dependencies, live, byHand: takenOver, copies };
}

async function readProject(
  h: HostContext,
  app: HostApp,
  env: Record<string, string>,
  checkout: Checkout | undefined,
) {
  const [engine, live, stored] = await Promise.all([
    checkDocker(h, { compose: true }),
    readReleaseRecord(h, { folder: `${app.root}/current` }),
    readProjectRecord(h, app.root),
  ]);
  let location: Location;
  let resolved: Resolved;
  if (checkout) {
    const surroundings = await lookAround(h, app, checkout);
    const proposal = proposeLocation(app, checkout, env, surroundings, stored?.location);
    const readLocal = (file: string) => readLocalFile(checkout.directory, file);
    resolved = await resolveProject(h, app, { ...proposal, definition: checkout.definition, env, readLocal });
    location = { project: resolved.model.name, directory: proposal.directory, subfolder: checkout.subfolder };
    checkLocation(app, location, surroundings, stored?.location);
    const lookalike = live
      ? undefined
      : describeLookalike(app, Object.keys(resolved.model.services), surroundings);
    if (lookalike !== undefined) h.warn(lookalike);
  } else if (live) {
    const { definition } = live;
    location = live.location;
    resolved = await resolveProject(h, app, {
      ...location,
      definition,
      env,
      readLocal: (file) => definition.texts[file],
    });
  } else
    throw new Error(
      `The live release in ${app.root} was not made by the app ${app.role}, which cannot run it. Deploy instead.`,
    );
  const containers = await readContainers(h, { project: location.project });
  return { platform: engine.platform, live, stored, location, resolved, containers };
}

function isolateInstance(h: HostContext, app: HostApp, model: Model): Model {
  const { model: isolated, moved } = isolate(model, app);
  for (const path of moved) h.log(`${app.name} gets an empty folder of its own in place of ${path}`);
  return isolated;
}
