// Runs an app as a Compose project. The `container` option is such a project too, with one service.
import type { CommandResult, HostContext } from 'salticid-ci';
import { readContainers } from '../../docker/containers.js';
import { QUIET } from '../../probe.js';
import { changeStep, runOrExplain } from '../../scripts.js';
import { deployDirectoryProbe } from '../deploy-directory.js';
import { drainDeadline, cutConnections, waitUntilIdle } from '../drain.js';
import type { HostApp } from '../host-app.js';
import type { Found, ProcessChange, ProcessSpec, ReleaseProcesses, ReleaseRef, Runtime } from '../runtime.js';
import {
  jobSpecs,
  parseProcessUnits,
  processUnitsScript,
  removeProcessUnitsScript,
  updateProcessUnits,
} from '../systemd/process-units.js';
import { pruneUnused, removeProject } from './cleanup.js';
import { copyFiles, undoCopies } from './files/copy.js';
import { formatModel, replicasOf } from './model.js';
import { prepareRelease, type Prepared } from './prepare.js';
import { readCheckout, type Checkout } from './project/definition.js';
import { neededBy } from './project/services.js';
import {
  PINNED_FILE,
  projectRecordPath,
  readProjectRecord,
  readReleaseRecord,
  RELEASE_RECORD,
  writeRecord,
  type ReleaseRecord,
} from './records.js';
import { restoreContainers, takeSnapshots, type Snapshot } from './restore.js';
import { jobLines, runInImage, writeJobFiles } from './run/commands.js';
import { isRetired, retire } from './run/containers.js';
import { followSlot } from './run/fronts.js';
import { findHealthTarget } from './run/health.js';
import { showLogs } from './run/logs.js';
import { waitForGuard } from './run/recreate.js';
import { copyFilesOf, enableAtBoot, startServices, waitUntilReady } from './run/services.js';
import { startSlot, stopSlot } from './run/slots.js';
import { containersScript, parseContainers } from './run/state.js';
import { isDockerOnlyPlanned, setUpDocker } from './setup.js';

export function composeRuntime(h: HostContext, app: HostApp): Runtime {
  const project = new ComposeProject(h, app);
  // In a plan, the current directory may be a release that was never created.
  const onHost = <T>(block: () => Promise<T>): Promise<T> => h.within('/', block);
  return {
    asManager: onHost,
    setup: () => setUpDocker(h, app),
    stateScript: () => project.stateScript(),
    parseState: (found, wasRead) => project.parseState(found, wasRead),
    upload: () => project.readCheckout(),
    configure: (release, env) => onHost(() => project.configure(release, env)),
    run: (...args) => onHost(() => project.run(...args)),
    startWeb: (release, port) => onHost(async () => startSlot(h, app, await project.recordOf(release), port)),
    // A slot has its restart policy from the start.
    enableWeb: () => Promise.resolve(),
    drainWeb: (port, deadline) => waitUntilIdle(h, port, deadline),
    stopWeb: (port) => onHost(() => project.stopWeb(port)),
    update: (release, changes) => onHost(() => project.update(release, changes)),
    undoFirstRelease: () => onHost(() => project.undoFirstRelease()),
    healthTarget: (release, port) =>
      onHost(async () => findHealthTarget(h, await project.recordOf(release), port)),
    logs: (request) => onHost(() => showLogs(h, app, request)),
    prune: () => onHost(() => project.finish()),
    remove: (options) => onHost(() => project.remove(options)),
  };
}

/** What one task knows of the project on one host. */
class ComposeProject {
  /** Whether the host's state could be read. A task reads it before it configures or runs anything. */
  #wasRead = false;
  #checkout: Checkout | undefined;
  /** The release that this task makes. */
  #prepared: Prepared | undefined;
  #snapshots: Snapshot[] = [];
  /** The services that were created for a migration. */
  readonly #startedEarly: string[] = [];
  /** The services of the new release that have been ready once. */
  readonly #started: string[] = [];
  /** The scheduled jobs that are on the host, or that this task has put there. */
  readonly #jobs = new Set<string>();
  readonly #records = new Map<string, ReleaseRecord>();

  constructor(
    private readonly h: HostContext,
    private readonly app: HostApp,
  ) {}

  stateScript(): string {
    const { h, app } = this;
    if (isDockerOnlyPlanned(h)) return '';
    return `${deployDirectoryProbe(h, app.root)}
${containersScript(h, app, this.#prepared?.project.location.project)}
if [ -d /run/systemd/system ]; then\n${processUnitsScript(app)}\nfi`;
  }

  parseState(found: Found, wasRead: boolean): ReturnType<Runtime['parseState']> {
    const { app } = this;
    this.#wasRead = wasRead;
    const { slots, processes } = parseContainers(app, found, this.#prepared?.project);
    const jobs = parseProcessUnits(app, found);
    for (const { name } of jobs) this.#jobs.add(name);
    return { notSetUp: findMissingSetup(app, this.h.user, found), slots, processes: [...processes, ...jobs] };
  }

  async readCheckout(): Promise<void> {
    this.#checkout = await readCheckout(this.app);
  }

  async configure(release: ReleaseRef, env: Record<string, string>): Promise<ReleaseProcesses> {
    const { h, app } = this;
    if (this.#cannotAsk()) return this.#describeBlindly(release);
    const prepared = await prepareRelease(h, app, release, env, this.#checkout);
    const { record, live, byHand } = prepared;
    this.#prepared = prepared;
    this.#records.set(release.id, record);
    await changeStep(h, `pin the images, variables and files of release ${release.id}`, async () => {
      await writeRecord(h, projectRecordPath(app.root), prepared.project);
      await writeRecord(h, `${release.folder}/${RELEASE_RECORD}`, record);
      await h.write(`${release.folder}/${PINNED_FILE}`, formatModel(record.model), { mode: 0o600 });
      await writeJobFiles(h, app, { ...release, record });
      if (!live)
        this.#snapshots = await takeSnapshots(
          h,
          byHand.map(({ id }) => id),
        );
    });
    // Inside the migration's `h.once`, this step would make the report say that the migration was undone.
    h.undo(async () => {
      const names = this.#startedEarly.filter((name) => !live?.services[name]);
      if (names.length > 0)
        await changeStep(h, `remove ${names.join(', ')}`, () => this.#removeServices(names));
    });
    // A rollback may find the old containers still running, and so have nothing to start.
    if (live && record.mounts.some(({ mode }) => mode === 'copied'))
      h.undo(() => changeStep(h, 'put back the copied files', () => copyFiles(h, app.root, live.mounts)));
    if (!live && prepared.copies.some(({ copy }) => copy.length > 0))
      h.undo(() => changeStep(h, 'put back the copied files', () => undoCopies(h, prepared.copies)));
    return {
      hasWeb: record.web?.runs === 'slots',
      processes: [...serviceSpecs(app, prepared), ...jobSpecs(app, release)],
    };
  }

  async run(
    release: ReleaseRef,
    command: string | undefined,
    options: Parameters<Runtime['run']>[2],
  ): Promise<CommandResult> {
    const { h, app } = this;
    if (this.#cannotAsk())
      return h.exec(`docker compose run --rm ${h.quote(command ?? 'sh')}`, { ...options, readOnly: false });
    const prepared = this.#prepared;
    const record =
      prepared?.record ?? (await h.step(`read release ${release.id}`, () => this.recordOf(release)));
    if (prepared)
      await h.step('get the services ready for a command', () => this.#startWhatIsNeeded(prepared));
    return runInImage(h, app, { ...release, record }, command, options);
  }

  async update(release: ReleaseRef | undefined, changes: ProcessChange[]): Promise<void> {
    const { h, app } = this;
    const jobs = changes.filter(({ name, spec }) =>
      spec ? spec.settings?.at !== undefined : this.#jobs.has(name),
    );
    const services = changes.filter((change) => !jobs.includes(change));
    await this.#removeServices(services.filter(({ spec }) => !spec).map(({ name }) => name));
    const started = services.filter(({ spec }) => spec).map(({ name }) => name);
    if (release && started.length > 0) await this.#start(await this.recordOf(release), started);
    for (const { name, spec } of jobs) if (spec) this.#jobs.add(name);
    const lines = jobLines(app, h.user);
    if (jobs.length > 0) await h.sudo(() => updateProcessUnits(h, app, release, jobs, lines));
  }

  async stopWeb(port: number): Promise<void> {
    const { h, app } = this;
    await stopSlot(h, await this.name(), port);
    await followSlot(
      h,
      this.#prepared?.record ?? (await readReleaseRecord(h, { folder: `${app.root}/current` })),
    );
  }

  async undoFirstRelease(): Promise<void> {
    const { h } = this;
    await this.#removeJobs();
    const title =
      this.#snapshots.length > 0 ? 'put back the containers that ran before' : 'remove the new containers';
    await changeStep(h, title, async () => {
      await waitForGuard(h, this.app.root);
      await restoreContainers(h, await this.name(), this.#snapshots);
    });
  }

  /** Runs when a deploy has passed. */
  async finish(): Promise<void> {
    const { h, app } = this;
    const record = this.#prepared?.record;
    if (!record) return;
    await changeStep(h, 'remove the images and files that no release needs', async () => {
      const containers = await readContainers(h, { project: record.location.project });
      for (const name of await enableAtBoot(h, record, containers))
        h.warn(
          `The service ${name} is still running, and has no restart policy. If it is a job, its result is not known: let a service depend on it with service_completed_successfully. If it should be back after a reboot, give it restart: unless-stopped.`,
        );
      await pruneUnused(h, app, record.location.project);
    });
  }

  async remove(options: { deleteData: boolean }): Promise<void> {
    const { h, app } = this;
    const units = await h.step(
      'find the jobs',
      () => h.exec(`[ ! -d /run/systemd/system ] || { ${processUnitsScript(app)}\n}`, QUIET),
      { effect: 'read' },
    );
    await this.#removeJobs(Boolean(units?.stdout));
    await removeProject(h, app, options);
  }

  async recordOf(release: ReleaseRef): Promise<ReleaseRecord> {
    const record = this.#records.get(release.id) ?? (await readReleaseRecord(this.h, release));
    if (!record)
      throw new Error(
        `Release ${release.id} was not made from a Compose project, so ${this.app.role} cannot run it. Deploy instead.`,
      );
    this.#records.set(release.id, record);
    return record;
  }

  async name(): Promise<string> {
    const record = this.#prepared?.project ?? (await readProjectRecord(this.h, this.app.root));
    return record?.location.project ?? this.app.name;
  }

  /** Whether there is no Compose to ask: in a dry run, or in a plan that would first install it. */
  #cannotAsk(): boolean {
    return !this.#wasRead || isDockerOnlyPlanned(this.h);
  }

  async #describeBlindly(release: ReleaseRef): Promise<ReleaseProcesses> {
    const { h, app } = this;
    const files = this.#checkout?.definition.files.join(', ') ?? 'the live release';
    await changeStep(
      h,
      `get the images and files of ${app.container ? 'the container' : files}`,
      () => undefined,
    );
    const services = app.container ? Object.keys(app.workers) : ['the services that have changed'];
    return {
      hasWeb: app.runsWeb && (app.proxy ?? app.container) !== undefined,
      processes: [
        ...services.map((name) => ({ name, fingerprint: {}, isDependency: false })),
        ...jobSpecs(app, release),
      ],
    };
  }

  /** A migration needs its database. One that is running is left as it is, until the release goes live. */
  async #startWhatIsNeeded({ record, dependencies }: Prepared): Promise<void> {
    const { h, app } = this;
    const { project } = record.location;
    const containers = (await readContainers(h, { project })).filter((container) => !isRetired(container));
    const isUp = (name: string): boolean =>
      containers.some(
        ({ service, state }) =>
          service === name && (state.Status === 'running' || record.services[name]?.kind === 'job'),
      );
    const wanted = [
      ...dependencies,
      ...neededBy([...dependencies], (name) => record.services[name]?.needs ?? []),
    ];
    const missing = [...new Set(wanted)].filter(
      (name) => app.runsWeb && name in record.services && !isUp(name),
    );
    if (missing.length > 0) {
      this.#startedEarly.push(
        ...missing.filter((name) => !containers.some(({ service }) => service === name)),
      );
      await changeStep(h, `start ${missing.join(', ')}`, () => startServices(h, app.root, record, missing));
    }
    if (record.web && !h.dryRun) await copyFilesOf(h, app.root, record, [record.web.service]);
  }

  /** A service that was ready may crash while later ones start, so the new release's are looked at again. */
  async #start(record: ReleaseRecord, names: string[]): Promise<void> {
    await startServices(this.h, this.app.root, record, names);
    if (record !== this.#prepared?.record) return;
    this.#started.push(...names.filter((name) => record.services[name]?.kind !== 'job'));
    if (this.#started.length > 1) await waitUntilReady(this.h, record, this.#started);
  }

  async #removeServices(services: string[]): Promise<void> {
    const { h, app } = this;
    if (services.length === 0) return;
    const containers = await readContainers(h, { project: await this.name(), services });
    // The web service of a project that ran without slots may have had the proxy's requests until now.
    const web =
      app.proxy && containers.find(({ service }) => service === this.#prepared?.record.web?.service);
    const { stdout = '' } = web ? await h.$({ ...QUIET, check: false })`docker port ${web.id}` : {};
    const deadline = drainDeadline(app);
    for (const port of new Set([...stdout.matchAll(/:(\d+)$/gm)].map(([, digits]) => Number(digits))))
      if (!(await waitUntilIdle(h, port, deadline))) await cutConnections(h, port);
    await retire(h, containers, { keepVolumes: true });
    if (web) await followSlot(h, this.#prepared?.record);
  }

  async #removeJobs(hasJobs = this.#jobs.size > 0): Promise<void> {
    const { h, app } = this;
    const script = `${removeProcessUnitsScript(app)}\nsystemctl daemon-reload`;
    if (hasJobs)
      await changeStep(h, `remove the jobs of ${app.name}`, () =>
        h.sudo(() => runOrExplain(h, script, `The jobs of ${app.name} could not be removed.`)),
      );
  }
}

/** A host outside `webOn` runs only the app's workers. */
function serviceSpecs(app: HostApp, { record, dependencies }: Prepared): ProcessSpec[] {
  const { services, model, web } = record;
  return Object.entries(services)
    .filter(
      ([name]) => (app.runsWeb || name in app.workers) && (name !== web?.service || web.runs === 'in place'),
    )
    .filter(([name]) => replicasOf(model.services[name] ?? {}) > 0)
    .map(([name, { fingerprint }]) => ({ name, fingerprint, isDependency: dependencies.has(name) }));
}

function findMissingSetup({ root }: HostApp, login: string, found: Found): string | undefined {
  if (found.noDocker)
    return 'Docker is not installed on this host. Run the setup task first, which needs sudo, or see https://docs.docker.com/engine/install/';
  if (found.canWrite || found.hasDirectory) return undefined;
  return `${login} cannot write in ${root}. If the project already runs, deploy to the directory that docker compose ls shows. Otherwise run the setup task first, which needs sudo, or on the host: sudo install -d -o ${login} ${root}`;
}
