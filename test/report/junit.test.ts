import { expect, test } from 'vitest';
import { junitXml } from '../../src/report/junit.js';
import { requirePrograms } from '../support/installed.js';
import { failure, hostReport, hugeReport, reportOf, schemaErrors, xpath } from '../support/reports.js';

requirePrograms('xmllint');

test('each outcome has its element, with a message and a body', () => {
  const skipped = {
    ...hostReport('web4'),
    tasks: [{ name: 'deploy', status: 'skipped' as const, durationMs: 0, reason: 'halted' }],
  };
  const lost = failure({ kind: 'connection', message: 'lost', command: null, exitCode: null });
  const xml = junitXml(
    reportOf([
      hostReport('web1'),
      hostReport('web2', failure({ output: 'boom' })),
      hostReport('web3', lost),
      skipped,
    ]),
  );

  expect(schemaErrors(xml)).toBe('');
  const totals = ['tests', 'failures', 'errors'].map((name) => [name, xpath(xml, `string(/*/@${name})`)]);
  expect(Object.fromEntries(totals)).toEqual({ tests: '4', failures: '1', errors: '1' });
  expect(xpath(xml, 'string(//testcase[1]/@time)')).toBe('1.234');
  expect(xpath(xml, 'string(//testcase[@classname="web2"]/failure)')).toBe(
    '`false` exited with 1\nCommand: false\nExit code: 1\nLast output: boom',
  );
  expect(xpath(xml, 'string(//*[@classname="web3"]/error/@message)')).toBe('web3: lost');
  expect(xpath(xml, 'string(//error)')).toBe('lost');
  expect(xpath(xml, 'string(//*[@classname="web4"]/skipped/@message)')).toBe('halted');
  expect(xpath(xml, 'string(//skipped)')).toBe('halted');
});

test('a failure gives its file, line and host where the schema allows and readers look', () => {
  const xml = junitXml(
    reportOf([
      hostReport('web1.example.com'),
      hostReport('web2.example.com', failure({ file: 'deploy/shop.ts', line: 7 })),
      hostReport('web3.example.com', failure()),
    ]),
  );
  expect(schemaErrors(xml)).toBe('');
  const files = [1, 2, 3].map((index) => xpath(xml, `string(//testsuite[${index}]/@file)`));
  expect(files).toEqual(['', 'deploy/shop.ts', 'web3.example.com']);
  expect(xpath(xml, 'string(//failure)')).toMatch(/ \S*deploy\/shop\.ts:7\b/);
  expect(xpath(xml, 'string(//failure/@message)')).toBe('web2.example.com: `false` exited with 1');
  expect(xpath(xml, 'string(//testcase[failure]/@name)')).toBe('deploy');
});

test('a host that was rolled back has an error, so that its suite is not green', () => {
  const task = {
    name: 'deploy',
    status: 'rolled-back',
    durationMs: 1,
    reason: 'rolled back after web2',
  } as const;
  const xml = junitXml(
    reportOf([{ ...hostReport('web1'), status: 'rolled-back', rollback: 'done', tasks: [task] }]),
  );
  expect(schemaErrors(xml)).toBe('');
  expect(xpath(xml, 'string(//testcase[skipped]/@name)')).toBe('deploy');
  expect(xpath(xml, 'string(//error[@type="rolled-back"]/@message)')).toBe('web1: rolled back after web2');
  expect(xpath(xml, 'string(//testsuite/@errors)')).toBe('1');
});

test('markup in names and output stays text', () => {
  const output = ']]> ]]></failure><skipped/> &amp; &bogus; <!-- \u{1F577}';
  const xml = junitXml(reportOf([hostReport('<a&"b">', failure({ output }))]));
  expect(schemaErrors(xml)).toBe('');
  expect(xpath(xml, 'string(//failure)')).toContain(output);
  expect(xpath(xml, 'string(//testcase/@classname)')).toBe('<a&"b">');
});

test('a task that is requested twice gives two distinct cases', () => {
  const host = hostReport('web1');
  const xml = junitXml(reportOf([{ ...host, tasks: [...host.tasks, ...host.tasks] }]));
  expect(xpath(xml, 'string(//testcase[1]/@name)')).toBe('deploy');
  expect(xpath(xml, 'string(//testcase[2]/@name)')).toBe('deploy (2)');
});

test('the largest run stays under 30 MB, keeps every host and says what it cut', () => {
  const xml = junitXml(hugeReport());
  expect(Buffer.byteLength(xml)).toBeLessThan(30_000_000);
  expect(xml.match(/<testcase /g)).toHaveLength(10_000);
  expect(xml.includes('[cut to keep this file small')).toBe(true);
});
