import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, inject, onTestFinished, TestRunner } from 'vitest';
import { killProcessTree } from './processes.js';
import { read, scratch } from './scratch.js';

export const dist = join(inject('root'), 'dist');
/** Whether the tests run the release build. Only that has type declarations, and is split into chunks. */
export const isReleaseBuild = Boolean(process.env.TEST_DIST);

const downloadedNode = resolve('node_modules/.cache/runner-node/node');
/** Node 24, which the Actions runner uses, once `.ci/install` has fetched it. It does that on Linux only. */
export const runnerNode = existsSync(downloadedNode) ? downloadedNode : process.execPath;

export interface ProjectFixture {
  /** The text of salticid.config.ts from line 2. Line 1 is added, and imports the library. */
  recipe?: string;
  files?: Record<string, string | Buffer>;
  env?: Record<string, string>;
  node?: string;
}

export function projectFolder({ recipe, files }: ProjectFixture) {
  const imports =
    "import { after, before, CommandError, ConnectionError, gateway, group, host, load, role, secret, sequence, set, task } from 'salticid-ci';";
  return scratch({
    ...(recipe !== undefined && { 'salticid.config.ts': `${imports}\n${recipe}` }),
    ...files,
  });
}

const startedInHooks: ChildProcess[] = [];
afterAll(() => Promise.all(startedInHooks.map(killProcessTree)));

/** Starts Node in a project's folder. Of this process's environment, it inherits only PATH. */
export function startNode(args: string[], cwd: string, { env, node = process.execPath }: ProjectFixture) {
  const child = spawn(node, args, { cwd, env: { PATH: process.env.PATH, HOME: cwd, TMPDIR: cwd, ...env } });
  if (TestRunner.getCurrentTest()) onTestFinished(() => killProcessTree(child));
  else startedInHooks.push(child);
  const printed = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (printed.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (printed.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({
    ...printed,
    status,
    cwd,
    log: printed.stdout + printed.stderr,
  }));
  return { child, cwd, printed, ended };
}

/** Starts the built CLI with the settings as SALTICID_* variables. `ended` includes the JSON report. */
export function startCli(
  settings: Record<string, string | undefined>,
  project: ProjectFixture & { args?: string[] } = {},
) {
  const variables = Object.entries({ json: 'report.json', ...settings }).map(([name, value]) => [
    `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`,
    value,
  ]);
  const env = { ...Object.fromEntries(variables), ...project.env };
  const started = startNode([join(dist, 'cli.js'), ...(project.args ?? [])], projectFolder(project), {
    ...project,
    env,
  });
  const ended = started.ended.then((result) => {
    const text = existsSync(join(result.cwd, 'report.json')) ? read(result.cwd, 'report.json') : '';
    const report = text === '' ? undefined : JSON.parse(text);
    return { ...result, report, host: report?.hosts[0] };
  });
  return { ...started, ended };
}

export function cli(...args: Parameters<typeof startCli>) {
  return startCli(...args).ended;
}

/** Starts a task named `test` with this body, which begins on line 2. `project.recipe` follows the task. */
export function startTask(
  settings: Record<string, string | undefined>,
  body: string,
  project: ProjectFixture = {},
) {
  return startCli(
    { task: 'test', ...settings },
    { ...project, recipe: `task('test', async (h) => { ${body}\n});\n${project.recipe ?? ''}` },
  );
}

export async function runTask(...args: Parameters<typeof startTask>) {
  const result = await startTask(...args).ended;
  return { ...result, value: result.host?.tasks[0].value };
}

/** Returns recipe code that waits until the test creates this file in the project's folder. */
export function recipeWaitForFile(name: string) {
  return `while (!(await import('node:fs')).existsSync('${name}')) await new Promise((wake) => setTimeout(wake, 10));`;
}

/**
 * Returns shell code that waits until a file exists. It fails after three minutes or more,
 * so that a failed test leaves nothing running.
 */
export function shellWaitForFile(path: string) {
  return `for i in $(seq 3600); do [ -e ${path} ] && break; sleep 0.05; done; [ -e ${path} ]`;
}

/** Returns one line of recipe code that declares these hosts, all with the same address. */
export function declareHosts({ address }: { address: string }, ...names: string[]) {
  return `for (const name of ${JSON.stringify(names)}) host(name, { address: '${address}' });`;
}

/** Describes each host of a report, as in "web1 passed" or "web2 failed, rollback done". */
export function hostStatuses(report) {
  return report.hosts.map(({ name, status, rollback }) =>
    rollback === 'none' ? `${name} ${status}` : `${name} ${status}, rollback ${rollback}`,
  );
}
