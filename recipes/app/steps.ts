// Works out the steps that take a host from what runs there to a given release. It does no I/O.
//
// The steps start from what was found, so the same code deploys, rolls back, restarts, and tidies up after a killed
// run. With a proxy, the port that gets requests has a healthy process that starts at boot after every single step.
import type { ProcessChange, ProcessSpec, ProcessState, ReleaseProcesses, WebSlot } from './runtime.js';
import type { Running } from './state.js';

export interface Goal extends ReleaseProcesses {
  /** The release's ID. */
  release: string;
  hasProxy: boolean;
  /** Replaces the processes even if they run the release already. */
  restart: boolean;
  /** Whether the release must prove itself after the switch. An undo has nothing better to go back to. */
  confirm: boolean;
  /** Whether `health.watch` is set. */
  watch: boolean;
}

/** A step about the web process on a port. */
export interface SlotStep {
  kind: 'start' | 'enable' | 'switch' | 'verify' | 'drain' | 'stop';
  port: number;
}

export type Step =
  | SlotStep
  | { kind: 'update'; changes: ProcessChange[] }
  /** A release without a web slot has no port. */
  | { kind: 'check' | 'watch'; port: number | undefined };

export function planSteps({ live, idle, processes }: Running, goal: Goal): Step[] {
  const changes = goal.processes.flatMap((spec) => changeFor(spec, processes, goal.restart) ?? []);
  const dependencies = update(changes.filter(({ spec }) => spec?.isDependency));
  const others = update(changes.filter(({ spec }) => !spec?.isDependency));
  const removals = removeAll(
    processes.filter(({ name }) => !goal.processes.some((spec) => spec.name === name)),
  );
  const runsRelease = (slot: WebSlot): boolean =>
    !goal.restart && slot.release === goal.release && slot.state === 'active';
  const watch = (port?: number): Step[] => (goal.confirm && goal.watch ? [{ kind: 'watch', port }] : []);
  const verify = (slot: WebSlot): Step[] => (goal.confirm ? [at('verify', slot)] : []);

  // In place, a process that goes away may hold a port or a name that its successor needs.
  if (!goal.hasWeb)
    return [
      ...[...retire(live), ...retire(idle), ...removals, ...dependencies, ...others],
      ...[{ kind: 'check', port: undefined } as const, ...watch()],
    ];
  if (!goal.hasProxy)
    return [
      ...[...removals, ...dependencies],
      ...(runsRelease(live) ? enable(live) : [at('start', live), at('enable', live)]),
      // It is checked even if it runs already, because it may have failed its check in an earlier run.
      ...[at('check', live), ...others, ...watch(live.port), ...retire(idle)],
    ];
  if (runsRelease(live))
    return [...dependencies, ...others, ...enable(live), ...verify(live), ...retire(idle), ...removals];
  return [
    ...dependencies,
    // After a cancel, the release to go back to may not have been stopped yet.
    ...(runsRelease(idle) ? [] : [...retire(idle), at('start', idle)]),
    ...[at('check', idle), ...others, at('enable', idle), at('switch', idle)],
    // The old process keeps running until the new one has proved itself, and may need what is removed.
    ...[...verify(idle), ...watch(idle.port), ...retire(live), ...removals],
  ];
}

/** The steps that leave nothing running. */
export function planShutdown({ live, idle, processes }: Running): Step[] {
  const slots = [live, idle].flatMap(retire).filter(({ kind }) => kind === 'stop');
  return [...slots, ...removeAll(processes)];
}

/** The step's title in the log. A plan shows it after "would". */
export function describeStep(step: Step, release: string): string {
  if (step.kind === 'update')
    return step.changes
      .map(({ action, name, reason }) => `${action} ${name}${reason ? ` (${reason})` : ''}`)
      .join(', ');
  const onPort = step.port === undefined ? '' : ` on port ${step.port}`;
  return {
    start: `start release ${release}${onPort}`,
    check: `check the health of release ${release}${onPort}`,
    enable: `make the service${onPort} start at boot`,
    switch: `switch the proxy to port ${step.port}`,
    verify: 'ask through the proxy, as a visitor does',
    watch: `watch release ${release}${onPort}`,
    drain: `wait for open requests${onPort}`,
    stop: `stop the service${onPort}`,
  }[step.kind];
}

/** Returns what must happen to a process that a release wants, or `undefined` if it is as it should be. */
export function changeFor(
  spec: ProcessSpec,
  running: ProcessState[],
  restart = false,
): ProcessChange | undefined {
  const { name } = spec;
  const found = running.find((process) => process.name === name);
  if (!found) return { name, spec, action: 'create' };
  const { fingerprint } = found;
  if (!fingerprint) return { name, spec, action: 'replace', reason: 'something else started it' };
  const parts = new Set([...Object.keys(spec.fingerprint), ...Object.keys(fingerprint)]);
  const changed = [...parts].filter((part) => spec.fingerprint[part] !== fingerprint[part]);
  if (changed.length > 0)
    return {
      name,
      spec,
      action: 'replace',
      reason: `its ${changed.join(', ').replace(/, (?!.*, )/, ' and ')} changed`,
    };
  if (restart && !spec.isDependency) return { name, spec, action: 'replace' };
  return found.state === 'active'
    ? undefined
    : { name, spec, action: 'start', reason: `it is ${found.state}` };
}

function at(kind: SlotStep['kind'] | 'check', { port }: WebSlot): Step {
  return { kind, port };
}

function update(changes: ProcessChange[]): Step[] {
  return changes.length > 0 ? [{ kind: 'update', changes }] : [];
}

function removeAll(processes: ProcessState[]): Step[] {
  return update(processes.map(({ name }) => ({ name, action: 'remove' })));
}

function enable(slot: WebSlot): Step[] {
  return slot.startsAtBoot ? [] : [at('enable', slot)];
}

/** Lets a slot that gets no new requests finish its open ones, and stops it. */
function retire(slot: WebSlot): Step[] {
  if (slot.state === 'active') return [at('drain', slot), at('stop', slot)];
  return slot.startsAtBoot || !['inactive', 'failed'].includes(slot.state) ? [at('stop', slot)] : [];
}
