import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConnectionError } from '../../src/errors/connection-error.js';
import { EventBus } from '../../src/events/event-bus.js';
import type { RunEvent } from '../../src/events/events.js';
import { Masker } from '../../src/events/masker.js';
import { REAL_BACKEND } from '../../src/host/backend/real-backend.js';
import { HostConnection } from '../../src/host/host-connection.js';
import { host, task, type HostContext } from '../../src/index.js';
import { Rollout } from '../../src/rollout/rollout.js';
import { RunControl } from '../../src/rollout/run-control.js';
import { createHostStates } from '../../src/run/host-states.js';
import { parseSettings } from '../../src/settings/parse.js';
import type { SshRemote } from '../../src/ssh/ssh-remote.js';
import { noop, schedule } from '../support/scheduling.js';

const scenarios = fc.record({
  hosts: fc.integer({ min: 1, max: 7 }),
  parallel: fc.integer({ min: 1, max: 4 }),
  tasks: fc.array(
    fc.record({
      options: fc.record({
        batch: fc.constantFrom(undefined, 1, 2, [1, '50%']),
        gated: fc.boolean(),
        maxFailures: fc.constantFrom(0, 0, 1, '100%'),
        rollback: fc.constantFrom(undefined, 'failed', 'all', 'all', 'none'),
      }),
      moves: fc.array(fc.constantFrom('undo', 'undo', 'barrier', 'once', 'check', 'work', 'gate'), {
        maxLength: 6,
      }),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  // Each piece of work takes the next number, which decides how long it lasts. It fails if that is 29.
  dice: fc.array(fc.nat(29), { minLength: 40, maxLength: 40 }),
  cancelAt: fc.option(fc.nat(40), { freq: 2 }),
  abandonAfter: fc.option(fc.nat(5), { freq: 2 }),
});

async function simulate({ hosts, parallel, tasks, dice, cancelAt, abandonAfter }) {
  const control = new RunControl();
  const events: RunEvent[] = [];
  const registered: Record<string, number[]> = {};
  const undone: Record<string, number[]> = {};
  const onceRuns: string[] = [];
  /** For each gated task: who reached its gate and who passed it, in order. */
  const gates: { name: string; hasPassed: boolean }[][] = tasks.map(() => []);
  let [workCount, ids] = [0, 0];
  const work = async (failure: Error = new Error('bad luck')) => {
    const roll = dice[workCount % dice.length];
    if (workCount === cancelAt) control.cancel();
    if (cancelAt !== null && abandonAfter !== null && workCount === cancelAt + abandonAfter)
      control.abandon();
    workCount++;
    for (let turn = 0; turn < roll % 3; turn++) await nextTurn();
    if (roll === 29) throw failure;
  };
  const addUndo = (h: HostContext, owner: string, counts: boolean) => {
    const id = ++ids;
    if (counts && !control.cancelled.aborted) (registered[owner] ??= []).push(id);
    h.undo(() => ((undone[owner] ??= []).push(id), work()));
  };

  const names = tasks.map((_, index) => `task${index}`);
  const planned = await schedule({ hosts: '*', task: names.join() }, () => {
    for (let index = 0; index < hosts; index++) host(`host${index}`);
    for (const [index, { options, moves }] of tasks.entries()) {
      task(names[index], options, async (h) => {
        for (const [position, move] of moves.entries()) {
          await work();
          if (move === 'undo') addUndo(h, h.name, options.rollback !== 'none');
          if (move === 'barrier') await h.barrier(`b${position}`);
          if (move === 'gate' && options.gated && position === moves.indexOf('gate')) {
            gates[index].push({ name: h.name, hasPassed: false });
            await h.gate();
            gates[index].push({ name: h.name, hasPassed: true });
          } else if (move === 'gate') await h.gate();
          if (move === 'check') await h.check('c', () => work());
          if (move === 'once')
            await h.once(
              `o${position}`,
              () => (onceRuns.push(`${index} ${position}`), addUndo(h, 'run', false), work()),
            );
        }
      });
    }
  });
  const bus = new EventBus(new Masker(), (event) => events.push(event));
  const { settings } = parseSettings({ parallel: String(parallel) }, {});
  const hostStates = await createHostStates(planned, {
    settings: { ...settings, dryRun: true },
    bus,
    atEnd: noop,
  });
  // The tasks send no commands, so a fake host only needs to connect, or fail to.
  const remote: Pick<SshRemote, 'connect' | 'checkConnections' | 'close'> = {
    connect: () => work(new ConnectionError('down')),
    checkConnections: () => Promise.resolve(),
    close: noop,
  };
  for (const { hostState } of hostStates) {
    hostState.backend = REAL_BACKEND;
    hostState.connection = new HostConnection(remote as SshRemote);
  }
  const result = await new Rollout(planned.steps, hostStates, { settings, bus, control, startedAt: 0 }).run();
  return {
    ...structuredClone({
      reports: result.hosts,
      batches: result.batches,
      gates,
      registered,
      undone,
      onceRuns,
      events,
    }),
    control,
  };
}

test('with random failures and cancels the scheduler ends, gives each host one status, and undoes in reverse', async () => {
  const statuses = new Set<string>();
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    const { reports, batches, gates, registered, undone, onceRuns, events, control } =
      await simulate(scenario);
    expect(reports).toHaveLength(scenario.hosts);
    expect(new Set(onceRuns).size).toBe(onceRuns.length);
    for (const ids of Object.values(undone)) expect(ids).toEqual([...new Set(ids)].sort((a, b) => b - a));
    for (const [index, gate] of gates.entries()) {
      const passed = gate.filter(({ hasPassed }) => hasPassed);
      expect(gate.slice(gate.length - passed.length), 'all arrive before any passes').toEqual(passed);
      const own = batches.filter(({ task }) => task === `task${index}`);
      const numbers = passed.map(({ name }) => own.findIndex(({ hosts }) => hosts.includes(name)));
      expect(numbers, 'they pass batch by batch').toEqual(numbers.filter((number) => number >= 0).sort());
      if (passed.length > 0 && scenario.tasks.every(({ options }) => options.maxFailures === 0))
        expect(gate.length - passed.length, 'none passes after a failure').toBe(scenario.hosts);
    }

    for (const [index, { name, status, rollback, tasks, error }] of reports.entries()) {
      statuses.add(status);
      expect(tasks).toHaveLength(scenario.tasks.length);
      expect(events.findLast((event) => event.type === 'host-end' && event.host === index)).toMatchObject({
        status,
      });
      expect(status === 'passed').toBe(tasks.every((each) => each.status === 'passed'));
      expect(error !== undefined).toBe(['failed', 'unreachable', 'cancelled'].includes(status));
      if (rollback === 'none') expect(undone[name]).toBeUndefined();
      else if (!control.abandoned.aborted)
        expect(undone[name] ?? []).toEqual(expect.arrayContaining(registered[name] ?? []));
      const modes = scenario.tasks.map(({ options }) => options.rollback);
      if (error && name in registered && !modes.includes('none')) expect(rollback).not.toBe('none');
      if (
        !modes.includes('all') &&
        !('run' in undone) &&
        !tasks.some(({ reason }) => reason?.includes('at the gate'))
      )
        expect(status).not.toBe('rolled-back');
    }
    if ('run' in undone)
      for (const { name, rollback } of reports) if (name in registered) expect(rollback).not.toBe('none');
  });
  await fc.assert(property, { seed: 11, numRuns: 600 });
  expect([...statuses].sort()).toEqual([
    'cancelled',
    'failed',
    'passed',
    'rolled-back',
    'skipped',
    'unreachable',
  ]);
});
