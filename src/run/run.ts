import { unlessAborted } from '../errors/cancellation.js';
import { EventBus } from '../events/bus.js';
import { failureOf } from '../events/failure.js';
import { maskNames, maskReport } from '../events/mask-report.js';
import { Masker } from '../events/masker.js';
import type { Failure, HostReport, Report } from '../events/report.js';
import { LONGEST_MATCH } from '../events/secret-patterns.js';
import { makePlan } from '../inventory/plan.js';
import { withDeclarations, type Declarations } from '../recipe/declarations.js';
import { findRecipes } from '../recipe/find-files.js';
import { loadRecipes } from '../recipe/load.js';
import { ReportFiles } from '../report/files.js';
import { createLog, type LogStreams } from '../report/log/index.js';
import { RunControl } from '../rollout/control.js';
import type { ExecOutput } from '../rollout/host-run.js';
import { rollOut, type RolloutResult } from '../rollout/rollout.js';
import type { ParsedSettings, Settings } from '../settings/parse.js';
import { keyMaterial } from '../ssh/keyring.js';
import { Network } from '../ssh/network.js';

export interface Surroundings extends LogStreams {
  /** The file that the Actions runner shows as the job summary. */
  jobSummary?: string | undefined;
  /** Called when all connections are closed, before the verdict. */
  windDown?: (passing: boolean) => Promise<void>;
  onSecretLine?: ((line: string) => void) | undefined;
}

export interface Outcome {
  report: Report;
  /** What `exec` printed on each host that it ran on, masked. */
  execOutputs: ExecOutput[];
}

/** One run, from parsed settings to written reports. */
export class Run {
  readonly control = new RunControl();
  readonly bus: EventBus;
  readonly #files: ReportFiles;
  readonly #cleanUps: (() => void | Promise<void>)[] = [];

  constructor(
    private readonly parsed: ParsedSettings,
    private readonly surroundings: Surroundings,
  ) {
    this.bus = new EventBus(new Masker(surroundings.onSecretLine), createLog(parsed.settings, surroundings));
    this.#files = new ReportFiles(parsed.settings, surroundings.jobSummary);
    maskSettings(parsed.settings, this.bus.masker);
  }

  /** Never rejects: every way of ending is in the report. */
  async execute(): Promise<Outcome> {
    const { bus, control } = this;
    const { masker } = bus;
    const startedAt = performance.now();
    let result: RolloutResult = { hosts: [], execOutputs: [] };
    let ownFailure: Failure | undefined;
    try {
      result = await withDeclarations(masker.add.bind(masker), (declarations) => this.#deploy(declarations));
    } catch (error) {
      ownFailure = failureOf(error, 'internal');
    }
    for (const cleanUp of this.#cleanUps.reverse()) await cleanUp();
    await this.surroundings.windDown?.(allPassed(result.hosts));

    const unmasked = this.#report(result.hosts, control.fault ?? ownFailure, performance.now() - startedAt);
    const report = maskReport(unmasked, masker);
    for (const problem of await this.#files.write(report, maskNames(report, masker))) {
      if (problem !== ownFailure?.message) bus.note('warning', problem);
    }
    bus.emit({ type: 'run-end', report: unmasked });
    return { report, execOutputs: result.execOutputs.map((output) => maskOutput(output, masker)) };
  }

  async #deploy(declarations: Declarations): Promise<RolloutResult> {
    const { bus, control } = this;
    if (this.parsed.problem) throw this.parsed.problem;
    this.#files.check();
    const settings = this.parsed.settings.demo ? await this.#startDemo() : this.parsed.settings;

    const recipes = await findRecipes(settings.recipes);
    await unlessAborted(loadRecipes(recipes), control.cancelled);
    // A rejection that the recipe left unhandled is noticed only after this turn.
    await new Promise(setImmediate);
    if (control.fault) return { hosts: [], execOutputs: [] };

    const plan = await makePlan(declarations, settings, recipes.length > 0);
    for (const { options } of declarations.hosts.values()) bus.masker.addSensitive(options.env ?? {});
    const endpoints = plan.hosts.map(({ endpoint }) => endpoint);
    const network = await Network.open(endpoints, settings, {
      note: bus.note.bind(bus),
      onSecret: bus.masker.add.bind(bus.masker),
    });
    this.#cleanUps.push(network.close.bind(network));
    return rollOut(plan, { settings, network, bus, control });
  }

  async #startDemo(): Promise<Settings> {
    const demo = await (await import('../demo/fleet.js')).startFleet();
    this.#cleanUps.push(demo.close);
    this.bus.note('info', demo.introduction);
    return { ...this.parsed.settings, ...demo.settings };
  }

  #report(hosts: HostReport[], failure: Failure | undefined, durationMs: number): Report {
    const { cancelled } = this.control;
    const passed = !failure && allPassed(hosts);
    // A cancel between tasks stops no host's command, and must still show as the reason.
    const unexplained = !passed && cancelled.aborted && !hosts.some(({ error }) => error);
    const error = failure ?? (unexplained ? failureOf(cancelled.reason, 'internal') : undefined);
    return {
      version: 1,
      status: passed ? 'passed' : this.control.cancelledByUser ? 'cancelled' : 'failed',
      dryRun: false,
      durationMs: Math.round(durationMs),
      ...(error && {
        error: hosts.length === 0 && error.kind === 'recipe' ? { ...error, kind: 'usage' } : error,
      }),
      hosts,
    };
  }
}

function allPassed(hosts: HostReport[]): boolean {
  return hosts.length > 0 && hosts.every(({ status }) => status === 'passed');
}

function maskSettings(settings: Settings, masker: Masker): void {
  const { key, gatewayKey, passphrase, password, gatewayPassphrase, gatewayPassword, secrets, env } =
    settings;
  for (const text of [passphrase, password, gatewayPassphrase, gatewayPassword, ...Object.values(secrets)])
    masker.add(text);
  for (const text of [key, gatewayKey]) masker.add(text && keyMaterial(text));
  masker.addSensitive(env);
}

function maskOutput({ text, complete }: ExecOutput, masker: Masker): ExecOutput {
  // Output that was cut may end in the first half of a secret.
  const whole = complete ? text : text.slice(0, masker.safeCut(text, text.length - LONGEST_MATCH));
  return { text: masker.mask(whole), complete };
}
