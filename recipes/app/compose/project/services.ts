// Works out the part that each service plays in the app. It does no I/O.
import { toSeconds } from '../../../duration.js';
import type { HostApp } from '../../host-app.js';
import { withExec } from '../../systemd/start-files.js';
import { DEFAULT_STOP_SECONDS } from '../../systemd/unit-files.js';
import type { Images } from '../images/image.js';
import type { Model, Service } from '../model.js';
import { composeOptions } from '../options.js';

/** The service that answers requests, and whose image runs the app's commands. */
export interface Web {
  service: string;
  /** The port in its container. */
  port: number | undefined;
  /** `slots` if its containers take turns on the app's two ports. `nowhere` on a host outside `webOn`. */
  runs: 'slots' | 'in place' | 'nowhere';
}

/** Without a name in the options, it is the only service that fits. */
export function findWeb(app: HostApp, { services }: Model): Web | undefined {
  const options = composeOptions(app);
  const names = Object.keys(services);
  const only = (fits: (service: Service) => unknown): string | undefined => {
    const fitting = Object.entries(services).filter(([, service]) => fits(service));
    return fitting.length === 1 ? fitting[0]?.[0] : undefined;
  };
  const name =
    options.service ??
    only(() => true) ??
    only(({ build }) => build) ??
    only(({ build, ports }) => build && ports) ??
    only(({ ports }) => ports);
  const needsOne =
    app.proxy ??
    app.migrate ??
    app.webOn ??
    app.declaredProcesses[0] ??
    (app.health?.url === undefined ? app.health : undefined);
  if (name === undefined && needsOne === undefined) return undefined;
  const service = services[name ?? ''];
  if (name === undefined || !service) throw missingWebError(app, names, name);

  const ports = new Set([
    ...(service.ports ?? []).map(({ target }) => target),
    ...(service.expose ?? []).map((port) => parseInt(port)),
  ]);
  const port = options.port ?? (ports.size === 1 ? [...ports][0] : undefined);
  const isWorkersOnly =
    app.container &&
    app.start === undefined &&
    port === undefined &&
    !app.proxy &&
    app.declaredProcesses.length > 0;
  if (!app.runsWeb || isWorkersOnly) return { service: name, port, runs: 'nowhere' };
  const takesSlots = app.proxy ?? app.container ?? (port === undefined ? undefined : app.instance);
  return { service: name, port, runs: takesSlots === undefined ? 'in place' : 'slots' };
}

export function missingWebError({ role }: HostApp, names: string[], given?: string): Error {
  const problem =
    given === undefined
      ? `It is not clear which service is the app ${role}`
      : `The Compose project has no active service ${given}`;
  return new Error(`${problem}. Set service in the compose option to one of: ${names.join(', ')}.`);
}

/** Takes the port from the image if the files do not give it, and throws if the service cannot take slots. */
export function completeWeb(web: Web, { services }: Model, images: Images): Web {
  const exposed = images[web.service]?.exposedPorts ?? [];
  const port = web.port ?? (exposed.length === 1 ? exposed[0] : undefined);
  if (web.runs !== 'slots') return { ...web, port };
  // A plan does not know what an image that it has not pulled exposes.
  if (port === undefined && images[web.service]?.exposedPorts)
    throw new Error(
      `It is not clear which port ${web.service} listens on in its container. Set port in the compose or container option.`,
    );
  const sharer = Object.keys(services).find(
    (name) =>
      (name === web.service &&
        services[name]?.network_mode !== undefined &&
        services[name].network_mode !== 'bridge') ||
      sharedServicesOf(services[name] ?? {}).includes(web.service),
  );
  if (sharer !== undefined)
    throw new Error(
      `The network_mode or volumes_from of ${sharer} leaves no room for two containers of ${web.service} side by side. Use a network and named volumes, or leave out the proxy.`,
    );
  return { ...web, port };
}

/** Adds the app's `start`, variables and workers to the model. */
export function addCommands(
  model: Model,
  app: HostApp,
  web: Web | undefined,
  env: Record<string, string>,
): Model {
  let main = web && model.services[web.service];
  if (!web || !main) return model;
  const taken = app.declaredProcesses.find((name) => name in model.services);
  if (taken !== undefined)
    throw new Error(`${taken} names a service, and also a worker or job of ${app.role}. Rename one.`);
  if (app.container) {
    const environment = { ...(web.port !== undefined && { PORT: String(web.port) }), ...env };
    main = { ...main, environment, ...(app.start !== undefined && { command: shellCommand(app.start) }) };
  }
  const services = { ...model.services, [web.service]: main };
  for (const [name, { start, count = 1, stopTimeout = DEFAULT_STOP_SECONDS }] of Object.entries(
    app.workers,
  )) {
    services[name] = {
      ...main,
      ...{ ports: undefined, container_name: undefined, labels: undefined, scale: undefined },
      networks:
        main.networks && Object.fromEntries(Object.keys(main.networks).map((network) => [network, null])),
      command: shellCommand(start),
      restart: 'unless-stopped',
      // The image's own check is for the web process.
      healthcheck: { disable: true },
      stop_grace_period: `${toSeconds(stopTimeout)}s`,
      deploy: { ...main.deploy, replicas: count },
    };
  }
  return { ...model, services };
}

export function shellCommand(command: string): string[] {
  return ['sh', '-c', withExec(command)];
}

/** The services whose container this one is tied to, so that it must be replaced with them. */
export function sharedServicesOf({ network_mode, volumes_from = [] }: Service): string[] {
  return [
    ...(/^service:(.+)/.exec(network_mode ?? '')?.slice(1) ?? []),
    ...volumes_from.map((from) => from.replace(/:r[ow]$/, '')),
  ];
}

/** Returns all that these services need, directly or not. */
export function neededBy(names: string[], needsOf: (name: string) => string[]): Set<string> {
  const found = new Set(names.flatMap(needsOf));
  for (const name of found) for (const next of needsOf(name)) found.add(next);
  return found;
}

/** Groups services so that each group needs only the earlier ones. */
export function inStartOrder(names: string[], needsOf: (name: string) => string[]): string[][] {
  const first = names.filter(
    (name) => ![...neededBy([name], needsOf)].some((needed) => names.includes(needed)),
  );
  if (first.length === 0) return names.length === 0 ? [] : [names];
  return [
    first,
    ...inStartOrder(
      names.filter((name) => !first.includes(name)),
      needsOf,
    ),
  ];
}

export function hasData({ volumes = [] }: Service): boolean {
  return volumes.some(
    ({ type, source, read_only }) =>
      !read_only && (type === 'volume' || (type === 'bind' && !source?.endsWith('.sock'))),
  );
}

/** The services that the app's own code relies on, such as databases. They start first, and `restart` spares them. */
export function findDependencies({ services }: Model, images: Images, web: Web | undefined): Set<string> {
  const needsOf = (name: string): string[] => Object.keys(services[name]?.depends_on ?? {});
  const isOwnCode = (name: string): boolean =>
    images[name]?.name === undefined ||
    (web !== undefined && images[name].name === images[web.service]?.name);
  const standalone = Object.entries(services).flatMap(([name, service]) => {
    const reliesOnApp = [name, ...neededBy([name], needsOf)].some(isOwnCode);
    // A proxy in front of the app may fail to start without it, whatever `depends_on` says.
    const mayBeProxy = service.ports?.some(({ target }) => target === 80 || target === 443);
    return !reliesOnApp && !mayBeProxy && (web !== undefined || hasData(service)) ? name : [];
  });
  return new Set([...standalone, ...neededBy([...standalone, ...(web ? [web.service] : [])], needsOf)]);
}

/** Whether a service is plainly meant to stay up. */
export function isServer(service: Service, exposedPorts: number[] | undefined): boolean {
  const runsDefaultCommand = !service.command && !service.entrypoint;
  const hasCheck = service.healthcheck !== undefined && !service.healthcheck.disable;
  const listens =
    Boolean(service.ports?.length ?? service.expose?.length) ||
    (runsDefaultCommand && Boolean(exposedPorts?.length));
  return listens || hasCheck || /^(?:always|unless-stopped)$/.test(service.restart ?? '');
}
