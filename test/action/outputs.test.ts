import { expect, test } from 'vitest';
import { outputsOf } from '../../src/action/outputs.js';
import { hostReport, hugeReport, reportOf } from '../support/reports.js';

test('the largest run stays under 1 MB of UTF-16, stays JSON, and says what it cut', () => {
  const execOutputs = [{ text: 'x'.repeat(900_000), complete: true }];
  const { outputs, cut } = outputsOf({ report: hugeReport(), execOutputs }, 'junit.xml');
  expect(Object.values(outputs).join('').length * 2).toBeLessThan(1_000_000);
  expect(cut.toSorted()).toEqual(['failed-hosts', 'results', 'stdout']);
  expect(outputs.stdout.slice(-40)).toContain('[cut to fit');
  expect(JSON.parse(outputs['failed-hosts'])[0]).toBe('web100.example.com');
  const results = JSON.parse(outputs.results);
  expect(results.cut).toMatch(/and \d+ hosts were cut/);
  expect(results.hosts[0].status).toBe('failed');
});

test('a large value is cut before any host is', () => {
  const host = hostReport('web1');
  host.tasks[0].value = 'x'.repeat(500_000);
  const results = JSON.parse(outputsOf({ report: reportOf([host]), execOutputs: [] }, '').outputs.results);
  expect(results.hosts[0].tasks).toEqual([{ name: 'deploy', status: 'passed', durationMs: 1234 }]);
});
