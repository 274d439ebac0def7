import { ConnectionError } from '../../errors/connection-error.js';
import { withoutDiff } from '../../events/mask-plan.js';
import type { PlanItem, PlanReport } from '../../events/plan.js';
import type { HostReport, Report } from '../../events/report.js';
import { getOrCreate } from '../../maps.js';
import { stripControlCodes } from '../../text/control-codes.js';
import { LoopGuard } from '../backend/loop-guard.js';
import type { ScopeLog } from '../host-log.js';
import type { DiffCache } from './line-diff.js';
import { localSecrets } from './local-secrets.js';
import { PlannedHost } from './planned-host.js';

/** The part of a `Scope` that says where an item comes from. */
export interface ItemSource {
  log: ScopeLog;
  hostState: { name: string };
  once?: string | undefined;
}

export type NewItem = Pick<PlanItem, 'action' | 'subject' | 'isStep' | 'lines'> & {
  note?: string | undefined;
  diff?: string | undefined;
  /** For a file with a diff, its path with symlinks resolved. */
  realPath?: string;
};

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

/** Collects what the tasks of one host would do. */
export class HostPlan {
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

  startTask(name: string): void {
    this.#task = name;
    this.#unknowns.clear();
    this.#loopGuard.reset();
  }

  recordStep(description: string): void {
    this.hasSimulatedResults = true;
    this.#loopGuard.count(description);
  }

  /** Adds an item. It is masked here too, because a host of `connect()` has secrets of its own. */
  add({ log, hostState, once }: ItemSource, given: NewItem): void {
    const { action, subject, isStep, note, diff, lines, realPath = subject } = given;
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
  addUnknown(source: ItemSource, what: string, subject: string): void {
    const id = JSON.stringify([source.hostState.name, what, subject]);
    if (this.#unknowns.has(id)) return;
    this.#unknowns.add(id);
    this.add(source, { action: 'unknown', subject, note: what });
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

  #push(item: PlanItem): void {
    this.hasSimulatedResults = true;
    this.run.hasChanges ||= item.action !== 'unknown';
    this.items.push(item);
  }
}
