import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { endTree } from './processes.js';
import { read, scratch } from './scratch.js';

export const dist = join(inject('root'), 'dist');

const downloadedNode = resolve('node_modules/.cache/runner-node/node');
/** Node 24, which the Actions runner uses. `.ci/install` fetches it on Linux. */
export const runnerNode = process.platform === 'linux' ? downloadedNode : process.execPath;

export interface Project {
  /** The body of salticid.config.ts, from its second line. The first imports the library. */
  recipe?: string;
  files?: Record<string, string | Buffer>;
  env?: Record<string, string>;
  node?: string;
}

export function projectFolder({ recipe, files }: Project) {
  const imports =
    "import { after, before, CommandError, ConnectionError, gateway, group, host, load, role, secret, sequence, set, task } from 'salticid-ci';";
  return scratch({
    ...(recipe !== undefined && { 'salticid.config.ts': `${imports}\n${recipe}` }),
    ...files,
  });
}

/** Starts Node in a project's folder, with nothing of this machine's environment but its PATH. */
export function startNode(args: string[], cwd: string, { env, node = process.execPath }: Project) {
  const child = spawn(node, args, { cwd, env: { PATH: process.env.PATH, HOME: cwd, TMPDIR: cwd, ...env } });
  onTestFinished(() => endTree(child));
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

/** Starts the built command line with settings as variables, and asks it for the JSON report. */
export function startCli(
  settings: Record<string, string | undefined>,
  project: Project & { args?: string[] } = {},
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

/** Starts a task with this body, whose first line is line 2 of the recipe. */
export function startTask(settings: Record<string, string | undefined>, body: string, project: Project = {}) {
  return startCli(
    { task: 'test', ...settings },
    { ...project, recipe: `task('test', async (h) => { ${body}\n});` },
  );
}

export async function runTask(...args: Parameters<typeof startTask>) {
  const result = await startTask(...args).ended;
  return { ...result, value: result.host?.tasks[0].value };
}

/** Recipe code that waits until the test makes a file in the project's folder. */
export function untilFile(name: string) {
  return `while (!(await import('node:fs')).existsSync('${name}')) await new Promise((wake) => setTimeout(wake, 10));`;
}

/** The same for a script on a host. It gives up in the end, so that a failed test leaves nothing running. */
export function shellUntil(path: string) {
  return `for i in $(seq 1500); do [ -e ${path} ] && break; sleep 0.02; done; [ -e ${path} ]`;
}

/** The first line of a recipe that declares these hosts, all at one address. */
export function hostsAt({ address }: { address: string }, ...names: string[]) {
  return `for (const name of ${JSON.stringify(names)}) host(name, { address: '${address}' });`;
}

/** Each host of a report as "name status rollback", without a rollback of none. */
export function fates(report) {
  return report.hosts.map(({ name, status, rollback }) =>
    `${name} ${status} ${rollback}`.replace(/ none$/, ''),
  );
}
