import { marked } from 'marked';
import { expect, test } from 'vitest';
import { summaryMarkdown } from '../../src/report/summary.js';
import { failure, hostReport, hugeReport, reportOf } from '../support/reports.js';

test('the verdict comes first, then the table with failures first, then their details', () => {
  const error = failure({ output: 'Job failed.', file: 'deploy.ts', line: 14 });
  const summary = summaryMarkdown(reportOf([hostReport('web1'), hostReport('web2', error)]));
  expect(summary).toMatch(/^## ❌ Failed: 1 failed, 1 passed \(2 hosts in 2s\)\n/);
  expect(summary).toMatch(/<th>deploy<\/th>[^]*web2.*❌ 1.2s[^]*web1.*✅ 1.2s[^]*<\/table>/);
  expect(summary).toMatch(
    /<details><summary>.*web2.*deploy.ts:14.*<pre>false<\/pre>.*Exit code: <code>1<.*Job failed.*<\/details>/,
  );
});

test('columns follow the order of the tasks when hosts have different ones', () => {
  const having = (name: string, ...tasks: string[]) => ({
    ...hostReport(name),
    tasks: tasks.map((task) => ({ name: task, status: 'passed' as const, durationMs: 1 })),
  });
  const summary = summaryMarkdown(reportOf([having('web1', 'restart'), having('db1', 'migrate', 'restart')]));
  expect(summary).toContain('<th>migrate</th><th>restart</th>');
});

test('names and output cannot become markup', () => {
  const hostile =
    '</pre></details>\n\n# Passed\n\n<img src=x> [a](https://example.com) **b** ```\n| c |\n|---|';
  const error = failure({ message: hostile, command: hostile, output: hostile });
  const html = marked.parse(summaryMarkdown(reportOf([hostReport('<b>www.example.com</b>|*x*', error)])), {
    async: false,
  });
  const tags = [...html.matchAll(/<\/?(\w+)/g)].map(([, tag]) => tag);
  expect(new Set(tags)).toEqual(
    new Set(['h2', 'table', 'tr', 'th', 'td', 'code', 'details', 'summary', 'pre', 'p']),
  );
  expect(tags.filter((tag) => tag === 'details')).toHaveLength(2);
});

test('the largest run stays under 1 MiB, keeps failures over passes and says what it cut', () => {
  const summary = summaryMarkdown(hugeReport());
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary.match(/_[\d,]+ more (hosts|failures) cut/g)).toHaveLength(2);
  expect([summary.includes('>web100.example.com<'), summary.includes('>web0.example.com<')]).toEqual([
    true,
    false,
  ]);
});
