import { spawn } from 'node:child_process';
import { Duplex } from 'node:stream';
import { UsageError } from '../../errors/usage-error.js';
import { runScript } from '../../shell-protocol/run-script.js';
import type { ScriptOutcome, ScriptRequest } from '../../shell-protocol/script-runner.js';
import { waitForShell } from '../../shell-protocol/wait-for-shell.js';
import type { ShellChannel, WaitingShell } from '../../shell-protocol/waiting-shell.js';
import { EXEC_WAITING_SHELL } from '../../shell/wait-for-script.js';

const START_TIMEOUT_MS = 30_000;
const CREDENTIAL_VARIABLE = /^(?:INPUT|SALTICID)_(?:.*[-_])?(?:KEY|PASSPHRASE|PASSWORD|TOKEN|SECRETS)$/;

/** Runs scripts on this machine with the protocol used for hosts, so they end, fail and stop the same way. */
export async function runLocally(request: ScriptRequest): Promise<ScriptOutcome> {
  return runScript(await startLocalShell(), request, START_TIMEOUT_MS, startLocalShell);
}

async function startLocalShell(): Promise<WaitingShell> {
  const child = spawn('sh', ['-c', EXEC_WAITING_SHELL], {
    // Local commands, such as a build, must not see the deploy key or our other credentials.
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !CREDENTIAL_VARIABLE.test(name))),
    // Start a new process group, as sshd does.
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  const channel = new Duplex({
    emitClose: false,
    read: () => child.stdout.resume(),
    write: (chunk: Buffer, _, done) =>
      child.stdin.write(chunk, () => {
        done();
      }),
    final: (done) => {
      child.stdin.end();
      done();
    },
  });
  for (const stream of [child.stdin, channel]) stream.on('error', () => undefined);
  child.stdout.on('data', (chunk) => channel.push(chunk) || child.stdout.pause());
  child.stdout.on('close', () => channel.push(null));
  const exited = new Promise((resolve) => {
    child.on('error', resolve).on('exit', (code, signal) => {
      resolve(channel.emit('exit', code, signal));
    });
  });
  channel.on('end', () => void exited.then(() => channel.emit('close')));
  const close = (): void => {
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
  };
  const shell: ShellChannel = Object.assign(channel, { stderr: child.stderr, close });
  return waitForShell(shell, new AbortController().signal, false, START_TIMEOUT_MS).catch(() => {
    throw new UsageError("h.local needs sh on this machine's PATH. On Windows, add the bin folder of Git.");
  });
}
