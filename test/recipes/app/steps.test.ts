import { expect, test } from 'vitest';
import { describeStep, planShutdown, planSteps } from '../../../recipes/app/steps.js';

const STOPPED = {
  state: 'inactive',
  restarts: 0,
  uptime: undefined,
  release: undefined,
  startsAtBoot: false,
};
const runs = (release: string, more = {}) => ({ release, state: 'active', startsAtBoot: true, ...more });
const spec = (name: string, fingerprint, isDependency = false) => ({ name, fingerprint, isDependency });
const running = (name: string, fingerprint, state = 'active') => ({ ...STOPPED, name, fingerprint, state });

const stateOf = ({ live = {}, idle = {}, processes = [] }) => ({
  live: { ...STOPPED, port: 1, ...live },
  idle: { ...STOPPED, port: 2, ...idle },
  processes,
});
const GOAL = {
  release: 'B',
  hasWeb: true,
  hasProxy: true,
  processes: [],
  restart: false,
  confirm: true,
  watch: false,
};
const short = (step) =>
  step.changes?.map(({ action, name }) => `${action} ${name}`).join(' + ') ??
  `${step.kind} ${step.port ?? ''}`.trim();

const SWITCH = 'start 2, check 2, enable 2, switch 2, verify 2';
const [mailA, mailB] = [running('mail', { release: 'A' }), spec('mail', { release: 'B' })];

test.each([
  ['a first deploy', {}, {}, SWITCH],
  ['a later deploy', { live: runs('A') }, {}, `${SWITCH}, drain 1, stop 1`],
  ['a watch', { live: runs('A') }, { watch: true }, `${SWITCH}, watch 2, drain 1, stop 1`],
  ['a restart', { live: runs('B') }, { restart: true }, `${SWITCH}, drain 1, stop 1`],
  ['a crashed live process', { live: runs('B', { state: 'failed' }) }, {}, `${SWITCH}, stop 1`],
  ['nothing to do', { live: runs('B') }, {}, 'verify 1'],
  ['a leftover', { live: runs('A'), idle: runs('X') }, {}, `drain 2, stop 2, ${SWITCH}, drain 1, stop 1`],
  ['killed after the switch', { live: runs('B'), idle: runs('A') }, {}, 'verify 1, drain 2, stop 2'],
  [
    'a live process that is not enabled',
    { live: runs('B', { startsAtBoot: false }) },
    {},
    'enable 1, verify 1',
  ],
  [
    'an undo to a release that still runs',
    { live: runs('C'), idle: runs('B') },
    { confirm: false, watch: true },
    'check 2, enable 2, switch 2, drain 1, stop 1',
  ],
  [
    "the live release gets its workers back from a killed deploy's",
    {
      live: runs('B'),
      idle: runs('X'),
      processes: [running('mail', { release: 'X' }), running('new', { release: 'X' })],
    },
    { confirm: false, processes: [mailB, spec('dropped', { release: 'B' })] },
    'replace mail + create dropped, drain 2, stop 2, remove new',
  ],
  ['no proxy', { live: runs('A') }, { hasProxy: false }, 'start 1, enable 1, check 1'],
  ['no proxy, running already', { live: runs('B') }, { hasProxy: false }, 'check 1'],
  [
    'workers follow a healthy web process, and removals come last',
    { live: runs('A'), processes: [mailA, running('old', {})] },
    { processes: [mailB, spec('db', { image: '1' }, true)] },
    'create db, start 2, check 2, replace mail, enable 2, switch 2, verify 2, drain 1, stop 1, remove old',
  ],
  [
    'a restart leaves dependencies alone',
    { processes: [running('db', { image: '1' }), running('mail', { release: 'B' })] },
    { hasWeb: false, restart: true, processes: [spec('db', { image: '1' }, true), mailB] },
    'replace mail, check',
  ],
  [
    'a host that no longer runs the web process',
    { live: runs('A'), processes: [running('old', {}), running('mail', { release: 'B' }, 'failed')] },
    { hasWeb: false, hasProxy: false, processes: [mailB] },
    'drain 1, stop 1, remove old, start mail, check',
  ],
])('the steps for %s', (_, state, goal, expected) => {
  expect(
    planSteps(stateOf(state), { ...GOAL, ...goal })
      .map(short)
      .join(', '),
  ).toBe(expected);
});

test('behind a proxy, the port with the requests is healthy and starts at boot after every step', () => {
  const slots = [
    {},
    runs('A'),
    runs('B'),
    runs('B', { startsAtBoot: false }),
    runs('B', { state: 'failed' }),
  ];
  for (const [idle, live, restart] of slots.flatMap((slot) =>
    [runs('A'), runs('B')].flatMap((served) => [true, false].map((flag) => [slot, served, flag] as const)),
  )) {
    const state = stateOf({ live, idle });
    const ports = { 1: { ...state.live, isChecked: true }, 2: { ...state.idle, isChecked: false } };
    let served = 1;
    for (const { kind, port } of planSteps(state, { ...GOAL, restart })) {
      if (kind === 'switch') served = port;
      const effects = {
        start: { release: 'B', state: 'active', isChecked: false },
        check: { isChecked: true },
        enable: { startsAtBoot: true },
        stop: STOPPED,
      };
      Object.assign(ports[port], effects[kind]);
      expect(ports[served]).toMatchObject({ state: 'active', startsAtBoot: true, isChecked: true });
    }
    expect(ports[served].release).toBe('B');
    expect(ports[3 - served]).toMatchObject({
      state: expect.not.stringMatching(/^active/),
      startsAtBoot: false,
    });
  }
});

test('a shutdown stops everything, and waits for no request', () => {
  const steps = planShutdown(stateOf({ live: runs('A'), processes: [mailA] }));
  expect(steps.map(short)).toEqual(['stop 1', 'remove mail']);
});

test('a step says what it does, and why', () => {
  const state = stateOf({
    processes: [running('db', { image: '1', files: '1' }), running('cache', undefined)],
  });
  const processes = [spec('db', { image: '2', files: '2' }, true), spec('cache', {}, true)];
  const titles = planSteps(state, { ...GOAL, processes }).map((step) => describeStep(step, '20260131093000'));
  expect(titles.slice(0, 2)).toEqual([
    'replace db (its image and files changed), replace cache (something else started it)',
    'start release 20260131093000 on port 2',
  ]);
});
