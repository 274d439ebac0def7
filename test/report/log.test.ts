import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { escapeCiCommands } from '../../src/report/log/ci-commands.js';
import { createLog } from '../../src/report/log/create-log.js';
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

test('a buffered log that cannot be written to a temporary file says that part was lost', () => {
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
  expect(escapeCiCommands(text)).toBe(`${text}\n`);
});

test.each([
  ['::error::x', '\\::error::x'],
  ['a\n \u00a0::1', 'a\n \u00a0\\::1'],
  ['\u200b:\u200b:error::x', '\u200b\\:\u200b:error::x'],
  ['a ###[error]x', 'a ###\\[error]x'],
  ['a #\u00ad#[error]x', 'a #\u00ad#\\[error]x'],
  ['| ##vso[task.complete]', '| ##\\vso[task.complete]'],
  ['| ##teamcity[buildStatus]', '| ##\\teamcity[buildStatus]'],
  ['std::vector ## [ok]', 'std::vector ## [ok]'],
])('%j is printed as %j', (text, printed) => {
  expect(escapeCiCommands(text)).toBe(`${printed}\n`);
});

test('a value from the environment is hidden if it would need an escape', () => {
  vi.stubEnv('DATABASE_PASS', 'k9##[x2');
  expect(escapeCiCommands('psql k9##[x2 ##[error]')).toBe('psql *** ##\\[error]\n');
});

test('GitLab gets a section for each host, with its own times, collapsed if it is known to have passed', () => {
  vi.stubEnv('GITHUB_ACTIONS', '');
  vi.stubEnv('GITLAB_CI', 'true');
  vi.setSystemTime(1_000_000);
  const { emit, text } = actionsLog('me@web1:22', 'web2', 'web3');
  for (const host of [0, 1, 2]) emit({ type: 'task-start', host, task: 'deploy' });
  for (const host of [2, 1, 0]) {
    vi.advanceTimersByTime(1000);
    emit({ type: 'host-end', host, status: host === 2 ? 'failed' : 'passed' });
  }
  const section = (number: number, title: string, end: number, options = '') =>
    `\x1b[0Ksection_start:1000:salticid_${process.pid}_${number}${options}\r\x1b[0K${title}\n> deploy\n` +
    `\x1b[0Ksection_end:${end}:salticid_${process.pid}_${number}\r\x1b[0K\n`;
  expect(text()).toBe(
    `Running deploy on 3 hosts\n${section(0, 'me@web1:22', 1003)}${section(1, 'web2', 1002, '[collapsed=true]')}${section(2, 'web3', 1001)}`,
  );
});

test('long output is compared whole, though only its end is kept', () => {
  let text = '';
  const out = (data: unknown) => (text += String(data));
  const emit = createLog({ log: 'auto', quiet: true, verbose: false, exec: 'cat' }, { out, err: out });
  const hosts = ['web1', 'web2', 'web3'];
  emit({ type: 'run-start', hosts, tasks: ['exec'] });
  for (const [host, start] of ['same', 'other', 'same'].entries()) {
    emit({ type: 'task-start', host, task: 'exec' });
    // Each host sends its output in chunks of a different size.
    const lines = [start, ...Array.from({ length: 10_000 }, (_, index) => `line ${index}`)];
    while (lines.length > 0)
      emit({ type: 'lines', host, kind: 'stdout', text: lines.splice(0, 900 + host).join('\n') });
    emit({ type: 'task-end', host, task: 'exec', status: 'passed', durationMs: 1 });
  }
  emit({ type: 'run-end', report: reportOf(hosts.map((name) => hostReport(name))) });
  expect(text).toMatch(/^web1, web3:\n {2}\[earlier output cut[^]*line 9999\nweb2:\n/);
  expect(text.length).toBeLessThan(100_000);
});
