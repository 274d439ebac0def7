// Runs commands in the image of the web service: those of `run` and `migrate`, and the scheduled jobs.
import type { CommandOptions, CommandResult, HostContext } from 'salticid-ci';
import { dockerCommand } from '../../../docker/docker.js';
import { runOneOff } from '../../../docker/one-off.js';
import type { HostApp } from '../../host-app.js';
import type { ReleaseRef } from '../../runtime.js';
import type { CommandLines } from '../../systemd/process-units.js';
import { startFileOf } from '../../systemd/start-files.js';
import { escapePath } from '../../systemd/unit-files.js';
import { missingWebError, shellCommand } from '../project/services.js';
import { PINNED_FILE, type ReleaseRecord } from '../records.js';
import { composeFor } from './containers.js';

export function runInImage(
  h: HostContext,
  app: HostApp,
  release: ReleaseRef & { record: ReleaseRecord },
  command: string | undefined,
  options: CommandOptions,
): Promise<CommandResult> {
  const { env } = composeFor(release.record, '');
  const flags = [
    ...(options.interactive ? [] : ['-T']),
    ...Object.keys(options.env ?? {}).flatMap((name) => ['-e', name]),
  ];
  const words = (name: string): string[] =>
    runWords(
      app,
      release,
      ['--name', name, ...flags],
      command ?? 'command -v bash >/dev/null && exec bash; exec sh',
    );
  return runOneOff(h, words, { ...options, env: { ...env, ...options.env } });
}

/** Writes the file that each job's unit starts. */
export async function writeJobFiles(
  h: HostContext,
  app: HostApp,
  release: ReleaseRef & { record: ReleaseRecord },
): Promise<void> {
  const variables = Object.entries(composeFor(release.record, '').env).map(
    ([name, value]) => `export ${name}=${h.quote(value)}\n`,
  );
  for (const [job, { run }] of Object.entries(app.schedule)) {
    const command = dockerCommand(h, runWords(app, release, ['--name', jobContainer(app, job), '-T'], run));
    await h.write(`${release.folder}/${startFileOf(job)}`, `${variables.join('')}exec ${command}\n`, {
      mode: 0o600,
    });
  }
}

/** The container belongs to the engine, so it would outlive a unit that is stopped or runs out of time. */
export function jobLines(app: HostApp, account: string): CommandLines {
  return ({ folder }, job) => {
    const remove = `-/bin/sh -c 'exec >/dev/null 2>&1; docker stop ${jobContainer(app, job)}; docker rm -f ${jobContainer(app, job)}; true'`;
    return [
      `User=${account}`,
      `WorkingDirectory=${escapePath(folder)}`,
      `ExecStartPre=${remove}`,
      `ExecStart=/bin/sh ${startFileOf(job)}`,
      `ExecStopPost=${remove}`,
    ].join('\n');
  };
}

function jobContainer({ name }: HostApp, job: string): string {
  return `salticid-job.${name}.${job}`;
}

function runWords(
  app: HostApp,
  { folder, record }: ReleaseRef & { record: ReleaseRecord },
  flags: string[],
  command: string,
): string[] {
  if (!record.web) throw missingWebError(app, Object.keys(record.services));
  const { words } = composeFor(record, `${folder}/${PINNED_FILE}`);
  return [...words, 'run', '--rm', '--no-deps', ...flags, record.web.service, ...shellCommand(command)];
}
