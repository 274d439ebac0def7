import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createLog } from '../../src/report/log/index.js';
import { inert } from '../../src/report/log/runner-syntax.js';
import { failure, hostReport, reportOf } from '../support/reports.js';
import { readLog } from '../support/runner.js';
import { scratch } from '../support/scratch.js';

function actionsLog(...hosts: string[]) {
  const chunks: Buffer[] = [];
  const out = (data: string | Uint8Array) => chunks.push(Buffer.from(data));
  const emit = createLog({ log: 'auto', quiet: false, verbose: false }, { out, err: out });
  emit({ type: 'run-start', hosts, tasks: ['deploy'] });
  return { emit, text: () => Buffer.concat(chunks).toString() };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('GITHUB_ACTIONS', 'true');
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test('a status line comes at least every 30 s, until the run ends', () => {
  const { emit, text } = actionsLog('web1', 'web2', 'web3');
  emit({ type: 'task-start', host: 0, task: 'deploy' });
  emit({ type: 'host-end', host: 2, status: 'failed' });
  for (let halfMinutes = 0; halfMinutes < 4; halfMinutes++) {
    const before = text().length;
    vi.advanceTimersByTime(30_000);
    expect(text().slice(before)).toContain('1 failed, 1 running, 1 waiting');
  }
  emit({ type: 'run-end', report: reportOf([hostReport('web1')]) });
  expect(vi.getTimerCount()).toBe(0);
});

test('a waiting log that cannot be spooled says what it lost', () => {
  vi.stubEnv('TMPDIR', `${scratch()}/missing`);
  const { emit, text } = actionsLog('web1', 'web2');
  emit({ type: 'lines', host: 1, kind: 'stdout', text: 'x'.repeat(100_000) });
  emit({ type: 'lines', host: 1, kind: 'stdout', text: 'the end' });
  emit({ type: 'host-end', host: 0, status: 'passed' });
  expect(text()).toMatch(/part of this log was lost \(no such file or directory\).*\n\| the end/);
});

test('annotations stay within the limits, and say what they leave out', () => {
  const hosts = Array.from({ length: 25 }, (_, index) =>
    hostReport(`web${index}`, failure({ message: 'm'.repeat(4000), output: `${'o'.repeat(3990)}${index}` })),
  );
  const { emit, text } = actionsLog(...hosts.map(({ name }) => name));
  emit({ type: 'run-end', report: reportOf(hosts) });
  const { errors } = readLog(text());
  expect(errors).toHaveLength(10);
  expect(errors[9].data).toContain('16 more failures');
  expect(Math.max(...errors.map(({ data }) => data.length))).toBeLessThanOrEqual(4096);
});

test('a long run of invisible characters is printed as it is', () => {
  const text = `${'\ufeff'.repeat(10_000)}a: b`;
  expect(inert(text)).toBe(`${text}\n`);
});

test.each([
  ['::error::x', '\\::error::x'],
  ['a\n \u00a0::1', 'a\n \u00a0\\::1'],
  ['\u200b:\u200b:error::x', '\u200b\\:\u200b:error::x'],
  ['a ###[error]x', 'a ###\\[error]x'],
  ['a #\u00ad#[error]x', 'a #\u00ad#\\[error]x'],
  ['std::vector ## [ok]', 'std::vector ## [ok]'],
])('%j is printed as %j', (text, printed) => {
  expect(inert(text)).toBe(`${printed}\n`);
});
