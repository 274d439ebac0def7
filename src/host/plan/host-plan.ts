import { ConnectionError } from '../../errors/connection-error.js';
import { withoutDiff } from '../../events/mask-plan.js';
import type { PlanItem, PlanReport } from '../../events/plan.js';
import type { HostReport, Report } from '../../events/report.js';
import { getOrCreate } from '../../maps.js';
import { stripControlCodes } from '../../text/control-codes.js';
import type {
  HostBackend,
  OperationEffect,
  StepEffect,
  ItemSource,
  NewItem,
} from '../backend/host-backend.js';
import { LoopGuard } from '../backend/loop-guard.js';
import type { DiffCache } from './line-diff.js';
import { localSecrets } from './local-secrets.js';
import { PlannedHost } from './planned-host.js';

/** What all hosts of one plan share. */
export class RunPlan {
  hasChanges = false;
  /** Whether a nested plan or a finalize step was not followed to its end. */
  hasGap = false;
  /** Whether a step that may write files on this machine was not run. */
  hasSkippedLocalStep = false;
  /** The names of the `h.once` blocks in which something was not run. */
  readonly simulatedOnceBlocks = new Set<string>();
  readonly diffs: DiffCache = new Map();
  readonly localSecrets = localSecrets();
  /** Takes the items of code that runs outside any task. */
  readonly outsideTasks: HostPlan = new HostPlan(this, undefined);
  readonly #hosts = new Map<string, PlannedHost>();

  /** Returns what would be different on a host by now, whichever host's task would have changed it. */
  stateOf(name: string): PlannedHost {
    return getOrCreate(this.#hosts, name, () => new PlannedHost());
  }

  report(hosts: readonly HostReport[], hasPassed: boolean): PlanReport {
    const { items } = this.outsideTasks;
    const isCutShort = hosts.some(({ tasks }) => tasks.some(({ reason }) => reason !== undefined));
    const isComplete = hasPassed && !isCutShort && !this.hasGap;
    return { hasChanges: this.hasChanges, isComplete, ...(items.length > 0 && { items: [...items] }) };
  }
}

/** The backend of a plan. It lets only reads run, and collects what the tasks of one host would do. */
export class HostPlan implements HostBackend {
  readonly isDryRun = true;
  readonly isOffline = false;
  readonly items: PlanItem[] = [];
  hasSimulatedResults = false;
  #task = '';
  /** The items that have a diff, by their index, with the real path of each file. */
  readonly #diffPaths = new Map<number, string>();
  readonly #unknowns = new Set<string>();
  readonly #certainErrors = new WeakSet<object>();
  readonly #loopGuard = new LoopGuard({ repeatsOfStep: 100, stepsPerTask: 20_000 });

  constructor(
    readonly run: RunPlan,
    private readonly host: string | undefined,
  ) {}

  /** A host may wait for another one, so any host's change counts. */
  get skipsWaits(): boolean {
    return this.run.hasChanges;
  }

  runs(effect: OperationEffect): boolean {
    return effect === 'read';
  }

  runsStep(effect: StepEffect, host: string): boolean {
    return effect === 'read' || (effect === 'check' && !this.run.stateOf(host).hasChanges);
  }

  hasSkippedCommandOn(host: string): boolean {
    return this.run.stateOf(host).hasSkippedCommand;
  }

  describeSkipped(line: string): string {
    return `would run: ${line}`;
  }

  startTask(name: string): void {
    this.#task = name;
    this.#unknowns.clear();
    this.#loopGuard.reset();
  }

  recordStep(description: string): void {
    this.hasSimulatedResults = true;
    this.#loopGuard.count(description);
  }

  recordGap(): void {
    this.run.hasGap = true;
  }

  watchOnce<T>(name: string, outcome: () => Promise<T>): Promise<T> {
    return outcome().finally(() => {
      if (this.run.simulatedOnceBlocks.has(name)) this.recordStep(`once ${name}`);
    });
  }

  /** The item is masked here too, because a host of `connect()` has secrets of its own. */
  recordChange({ log, hostState, once }: ItemSource, given: NewItem): void {
    const { action, subject, isStep, note, diff, lines, realPath = subject, affects } = given;
    if (affects === 'host') this.run.stateOf(hostState.name).hasSkippedCommand = true;
    if (affects === 'local') this.run.hasSkippedLocalStep = true;
    if (once !== undefined) this.run.simulatedOnceBlocks.add(once);
    if (action !== 'unknown') log.markAsPlanned?.(action === 'run' ? 'command' : 'file');
    const clean = (text: string): string =>
      this.run.localSecrets.reduce((rest, value) => rest.replaceAll(value, '***'), log.masker.clean(text));
    const steps = action === 'unknown' ? [] : log.stepTitles;
    const item: PlanItem = {
      action,
      subject: clean(subject),
      ...(isStep && { isStep }),
      task: this.#task,
      ...(steps.length > 0 && { steps: steps.map(clean) }),
      ...(hostState.name !== this.host && { on: hostState.name }),
      ...(note && { note: clean(note) }),
      ...(diff && { diff }),
      ...(lines && { lines }),
    };
    if (diff) this.#diffPaths.set(this.items.length, realPath);
    this.#push(diff && clean(diff) !== stripControlCodes(diff) ? withoutDiff(item) : item);
  }

  /** Adds the items of a plan that the recipe has started with `run()`. */
  addNested({ hosts, plan }: Report): void {
    this.run.hasGap ||= plan?.isComplete === false;
    for (const { name, plan: items = [] } of hosts)
      for (const item of items)
        this.#push({ ...(name !== this.host && { on: name }), ...item, task: this.#task });
    for (const item of plan?.items ?? []) this.#push({ ...item, task: this.#task });
  }

  /** Says, once in a task, that the plan cannot know `what` about `subject`. */
  recordUnknown(source: ItemSource, what: string, subject: string): void {
    const id = JSON.stringify([source.hostState.name, what, subject]);
    if (this.#unknowns.has(id)) return;
    this.#unknowns.add(id);
    this.recordChange(source, { action: 'unknown', subject, note: what });
  }

  /** Drops the diffs of the files whose paths match, because a later step would make them private. */
  hideContent(matches: (path: string) => boolean): void {
    for (const [index, realPath] of this.#diffPaths) {
      const item = this.items[index];
      if (item?.diff !== undefined && (matches(realPath) || matches(item.subject)))
        this.items[index] = withoutDiff(item);
    }
  }

  /** Returns the error, which now fails the host even after a step that was not run. */
  markAsCertain<E extends object>(error: E): E {
    this.#certainErrors.add(error);
    return error;
  }

  isCertain(error: unknown): boolean {
    return error instanceof ConnectionError || this.#certainErrors.has(Object(error) as object);
  }

  mayExplain(error: unknown): boolean {
    return this.hasSimulatedResults && !this.isCertain(error);
  }

  #push(item: PlanItem): void {
    this.hasSimulatedResults = true;
    this.run.hasChanges ||= item.action !== 'unknown';
    this.items.push(item);
  }
}
