import { UsageError } from '../errors/usage-error.js';
import { EventBus } from '../events/event-bus.js';
import { toFailure } from '../events/failure.js';
import { maskNames, maskReport } from '../events/mask-report.js';
import { Masker } from '../events/masker.js';
import type { Failure, Report } from '../events/report.js';
import { GitHubPublisher } from '../github/publisher.js';
import { explainWithheldSecrets } from '../github/withheld-secrets.js';
import { HostPlan } from '../host/plan/host-plan.js';
import { buildSchedule, type Schedule } from '../inventory/schedule.js';
import type { Prompter } from '../prompter.js';
import { withDeclarations, type Declarations } from '../recipe/declarations.js';
import { hideExecInReport } from '../report/hide-exec.js';
import { createLog, type LogStreams } from '../report/log/create-log.js';
import { unfinishedHosts } from '../report/read-report.js';
import { ReportFiles } from '../report/report-files.js';
import { Rollout, type RolloutResult } from '../rollout/rollout.js';
import { RunControl } from '../rollout/run-control.js';
import type { ParsedSettings, Settings } from '../settings/parse.js';
import type { OpenTerminalSession } from '../user-terminal.js';
import { CleanupStack } from './cleanup-stack.js';
import { asDryRun, createDryRun, type DryRun } from './dry-run-context.js';
import { RunHooks } from './hooks/run-hooks.js';
import { skippedHosts } from './hooks/skipped-hosts.js';
import { loadProject, maskSettings } from './project.js';
import { sameAccountWarnings, unreadVarWarnings } from './run-warnings.js';
import { createBuiltInSteps } from './steps/built-in-steps.js';
import { maskExecOutput, type ExecOutput, type ExecOutputs } from './steps/exec-step.js';
import { createHostStates } from './host-states.js';

/** What the caller of a run (the command line, the Action or the library) provides besides the settings. */
export interface RunOptions extends LogStreams {
  /** The file that the Actions runner shows as the job summary. */
  jobSummary?: string | undefined;
  /** Called after all connections are closed, before the run's status is decided. */
  waitForPendingWork?: (passing: boolean) => Promise<void>;
  onSecretLine?: ((line: string) => void) | undefined;
  /** Whether to collect the output of `exec` for `RunOutcome.execOutputs`. */
  keepsExecOutput?: boolean | undefined;
  prompter?: Prompter | undefined;
  openTerminalSession?: OpenTerminalSession | undefined;
}

export interface RunOutcome {
  report: Report;
  /** What `exec` printed on each host that it ran on, masked. */
  execOutputs: ExecOutput[];
  deploymentId?: number | undefined;
}

type DeployResult = RolloutResult & Pick<Schedule, 'shard'> & { failure?: Failure };

/** One run: loads the project, builds the schedule, rolls it out and writes the reports. */
export class Run {
  readonly control = new RunControl();
  readonly bus: EventBus;
  /** Set in a dry run and in a plan. */
  readonly dryRun: DryRun | undefined;
  /** For what happens after `run-end`, when `bus` no longer passes on events. */
  readonly #lateBus: EventBus;
  readonly #files: ReportFiles;
  readonly #github: GitHubPublisher;
  readonly #cleanUps = new CleanupStack();
  readonly #execOutputs: ExecOutputs | undefined;
  readonly #startedAt = performance.now();
  #hooks: RunHooks | undefined;

  constructor(
    private readonly parsed: ParsedSettings,
    private readonly options: RunOptions,
  ) {
    const [masker, log] = [new Masker(options.onSecretLine), createLog(parsed.settings, options)];
    this.bus = new EventBus(masker, log);
    this.#lateBus = new EventBus(masker, log);
    const note = this.#lateBus.note.bind(this.#lateBus);
    this.dryRun = createDryRun(parsed.settings, note.bind(undefined, 'info'));
    this.#github = new GitHubPublisher(parsed.settings, { masker, note, control: this.control });
    this.#files = new ReportFiles(parsed.settings, options.jobSummary);
    this.#execOutputs = options.keepsExecOutput ? new Map() : undefined;
    maskSettings(parsed.settings, this.bus.masker);
  }

  /** Executes the run. Never rejects: any failure is recorded in the report. */
  async execute(): Promise<RunOutcome> {
    const { bus } = this;
    const { masker } = bus;
    const unmasked = await (this.parsed.settings.merge.length > 0 ? this.#merge() : this.#rollOut());
    const { hiddenScript } = this.options;
    const report = maskReport(
      hiddenScript === undefined ? unmasked : hideExecInReport(unmasked, hiddenScript),
      masker,
    );
    const shown = maskNames(report, masker);
    const forJobSummary =
      hiddenScript === undefined ? shown : maskNames(maskReport(unmasked, masker), masker);
    for (const problem of await this.#files.write(report, shown, forJobSummary)) {
      if (problem !== unmasked.error?.message) bus.note('warning', problem);
    }
    bus.emit({ type: 'run-end', report: unmasked });
    const [deploymentId] = await Promise.all([
      this.#github.finish(shown),
      this.#hooks?.runAfter(report, this.#lateBus),
    ]);
    const captures = report.hosts.flatMap(({ name }) => this.#execOutputs?.get(name) ?? []);
    return { report, execOutputs: captures.map((capture) => maskExecOutput(capture, masker)), deploymentId };
  }

  async #merge(): Promise<Report> {
    const { mergeStep } = await import('./steps/merge-step.js');
    return mergeStep(this.parsed, this.#files, this.#github);
  }

  async #rollOut(): Promise<Report> {
    const { bus, control } = this;
    const { masker } = bus;
    let result: DeployResult | undefined;
    let ownFailure: Failure | undefined;
    try {
      const deploy = (): Promise<DeployResult | undefined> =>
        withDeclarations(masker.add.bind(masker), (declarations) => this.#deploy(declarations));
      result = await (this.dryRun ? asDryRun(this.dryRun, deploy) : deploy());
      ownFailure = result?.failure;
    } catch (error) {
      ownFailure = toFailure(error, 'internal');
    }
    await this.#cleanUps.run();
    // Let our own GitHub requests finish first, or they would look like work that the recipe did not await.
    await this.options.waitForPendingWork?.(allPassed(result) && (await this.#github.waitUntilIdle()));
    return explainWithheldSecrets(this.#report(result, control.runError ?? ownFailure), this.parsed.settings);
  }

  async #deploy(declarations: Declarations): Promise<DeployResult | undefined> {
    const { bus, control } = this;
    if (this.parsed.problem) throw this.parsed.problem;
    for (const warning of this.parsed.warnings ?? []) bus.note('warning', warning);
    this.#files.prepare();
    this.#github.check();
    if (this.parsed.settings.dryRun && this.parsed.settings.plan)
      throw new UsageError(
        'A plan connects to the hosts, and a dry run does not. Leave out either plan or dry-run.',
      );
    const given = this.parsed.settings.demo ? await this.#startDemo() : this.parsed.settings;
    // `beforeRun` may assign variables.
    const settings = { ...given, var: { ...given.var } };
    this.#hooks = new RunHooks(declarations, settings, control);
    const retry = settings.retryFailed === undefined ? undefined : unfinishedHosts(settings.retryFailed);

    const { fleet, hasRecipe, tasks } = await loadProject(
      declarations,
      settings,
      bus.masker,
      control.cancelled,
    );
    if (control.runError) return undefined;
    settings.task = tasks;
    const schedule = await buildSchedule(fleet, settings, {
      hasRecipe,
      retry,
      builtInSteps: await createBuiltInSteps(settings, this.#execOutputs),
    });
    for (const note of [...schedule.notes, ...sameAccountWarnings(schedule.hosts)]) bus.note('warning', note);
    const failure = await this.#hooks.runBefore(schedule, bus);
    if (failure) return { hosts: skippedHosts(schedule), batches: [], shard: schedule.shard, failure };
    if (schedule.hosts.length === 0) return { hosts: [], batches: [], shard: schedule.shard };

    const atEnd = this.#cleanUps.add;
    const plan = this.dryRun?.plan?.run;
    const planFor = plan && ((host: string): HostPlan => new HostPlan(plan, host));
    const hostStates = await createHostStates(schedule, { ...this.options, settings, bus, atEnd, planFor });
    this.#github.start();
    const context = { settings, bus, control, startedAt: this.#startedAt };
    const rollout = new Rollout(schedule.steps, hostStates, context);
    const result = { ...(await rollout.run()), shard: schedule.shard };
    // `afterRun` may still read a variable, so then only a likely typo is worth a warning.
    const hasReadAll = allPassed(result) && declarations.afterRun.length === 0;
    for (const warning of unreadVarWarnings(settings.var, hasReadAll)) bus.note('warning', warning);
    return result;
  }

  async #startDemo(): Promise<Settings> {
    const demo = await (await import('../demo/hosts.js')).startDemoHosts(this.parsed.settings.task);
    this.#cleanUps.add(demo.close);
    this.bus.note('info', demo.introduction);
    return { ...this.parsed.settings, ...demo.settings };
  }

  #report(result: DeployResult | undefined, failure: Failure | undefined): Report {
    const { cancelled } = this.control;
    const { hosts = [], batches = [], once = [], shard } = result ?? {};
    const passed = !failure && allPassed(result);
    // A cancellation between tasks fails no host's command, so report it as the error of the run.
    const unexplained = !passed && cancelled.aborted && !hosts.some(({ error }) => error);
    const error = failure ?? (unexplained ? toFailure(cancelled.reason, 'internal') : undefined);
    return {
      version: 1,
      status: passed ? 'passed' : this.control.cancelledByUser ? 'cancelled' : 'failed',
      dryRun: this.dryRun !== undefined,
      ...(this.dryRun?.plan && { plan: this.dryRun.plan.run.report(hosts, passed) }),
      durationMs: Math.round(performance.now() - this.#startedAt),
      ...(error && {
        error:
          hosts.length === 0 && !result?.failure && error.kind === 'recipe'
            ? { ...error, kind: 'usage' }
            : error,
      }),
      hosts,
      ...(batches.length > 0 && { batches }),
      ...(once.length > 0 && { once }),
      ...(shard && { shard }),
    };
  }
}

/** A result without hosts passes. That happens only when `limit`, `shard` or `retry-failed` left none. */
function allPassed(result: DeployResult | undefined): boolean {
  return result?.hosts.every(({ status }) => status === 'passed') ?? false;
}
