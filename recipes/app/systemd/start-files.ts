// The files in each release that say how its processes start. A rollback gets them back with the code.
import type { CommandOptions, CommandResult, HostContext } from 'salticid-ci';
import { PROBE } from '../../probe.js';
import { ensureNode } from '../../runtimes/node.js';
import { changeStep, readStep } from '../../scripts.js';
import { writeNewEnv } from '../../write-env.js';
import { ENV_FILE, parseEnvFile } from '../env.js';
import type { HostApp } from '../host-app.js';
import type { ReleaseRef } from '../runtime.js';

/** The web process's start file. It is in every release, because its first line sets the `PATH`. */
export const START_FILE = '.salticid-start';

export function startFileOf(process: string): string {
  return `${START_FILE}.${process}`;
}

/** Resolves to the `PATH` that the processes get. A dry run does not know it. */
export async function writeStartFiles(
  h: HostContext,
  app: HostApp,
  { id, folder }: ReleaseRef,
  env: Record<string, string>,
): Promise<string | undefined> {
  const commands = [
    [START_FILE, app.start ?? ''],
    ...Object.entries(app.workers).map(([name, { start }]) => [startFileOf(name), start]),
    ...Object.entries(app.schedule).map(([name, { run }]) => [startFileOf(name), run]),
  ];
  // systemd has its own PATH. The application must find the same programs as `prepare`, such as nvm's Node.
  const [found, node] = await Promise.all([
    h.withEnv(env, () => readStep(h, 'find the PATH', 'echo "path=$PATH"')),
    app.node === undefined ? undefined : ensureNode(h, app.root, app.node),
    writeNewEnv(h, `${folder}/${ENV_FILE}`, env),
  ]);
  const path = node && found.path ? `${node.bin}:${found.path}` : found.path;
  const setPath = path === undefined ? '' : `export PATH=${h.quote(path)}\n`;
  await changeStep(h, `write the start commands of release ${id}`, () =>
    Promise.all(
      commands.map(([file, command = '']) =>
        h.write(`${folder}/${file}`, `${setPath}${withExec(command)}\n`, { mode: 0o600 }),
      ),
    ),
  );
  return path;
}

/** Lets a single command replace the shell, so that it is the unit's main process. */
export function withExec(command: string): string {
  const isSingle = /^[\w./~"$-][^\s=]*(?: [^\n;&|()`]*)?$/.test(command.trim()) && !/[;&|()`]/.test(command);
  const isBuiltIn = /^\s*(?:exec|command|eval|time|source|\.|exit)(?:\s|$)/.test(command);
  return isSingle && !isBuiltIn ? `exec ${command.trim()}` : command;
}

/** Runs a command with a release's directory, variables, `PATH` and user. Without one, it opens a shell. */
export async function runInRelease(
  h: HostContext,
  { user }: HostApp,
  { id, folder }: ReleaseRef,
  command: string | undefined,
  options: CommandOptions,
): Promise<CommandResult> {
  const script = `cd ${h.quote(folder)} 2>/dev/null || exit 0
cat ${ENV_FILE}; eval "$(sed -n '1{/^export PATH=/p;}' ${START_FILE})"; echo "PATH=$PATH"`;
  const read = () => h.within('/', () => h.exec(script, PROBE));
  const stored = await h.step(`read the variables of release ${id}`, read, { effect: 'read' });
  const env = Object.fromEntries(parseEnvFile(stored?.stdout ?? ''));
  const shell = 'exec "$(command -v bash || echo sh)"';
  const run = () => h.within(folder, () => h.withEnv(env, () => h.exec(command ?? shell, options)));
  return user === undefined ? run() : h.sudo(user, run);
}
