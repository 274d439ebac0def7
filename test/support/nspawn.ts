import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { vi } from 'vitest';
import { childrenOf } from './processes.js';
import { read } from './scratch.js';
import { stopAfterAll } from './sshd.js';

const BOOT_WAIT = { timeout: 120_000, interval: 100 };

/**
 * Boots a host with a script that ends in run-nspawn.sh, and waits until the command `ready` succeeds on it.
 * The host runs until the test file ends.
 */
export async function startNspawn(script: string, folder: string, args: string[], ready: string) {
  const name = `salticid-test-${randomBytes(4).toString('hex')}`;
  const child = spawn('unshare', ['--mount', 'sh', script, folder, name, ...args], {
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (chunk: Buffer) => (errors += chunk.toString()));
  const ended = once(child, 'exit');
  stopAfterAll(() => {
    child.stdin.end();
    return ended;
  });

  const initProcess = () => childrenOf(read(folder, 'pid').trim()).at(0);
  /** Runs a script as root on the host, and returns its output. */
  const run = async (command: string) => {
    const namespaces = ['--mount', '--pid', '--uts', '--ipc', '--net', '--cgroup'];
    const enter = ['--target', String(initProcess()), ...namespaces, '--root', '--wd'];
    const env = { PATH: '/usr/local/bin:/usr/sbin:/usr/bin' };
    const { stdout } = await promisify(execFile)('nsenter', [...enter, 'sh', '-ec', command], {
      env,
      maxBuffer: Infinity,
    });
    return stdout.trimEnd();
  };
  const booted = () =>
    Promise.race([
      vi.waitFor(() => run(`systemctl is-active multi-user.target; ${ready}`), BOOT_WAIT),
      ended.then(() => Promise.reject(new Error(`The host did not boot: ${errors}`))),
    ]);
  await booted();

  const reboot = async () => {
    const before = initProcess();
    await run('kill -s RTMIN+5 1').catch(() => undefined);
    await vi.waitUntil(() => ![before, undefined].includes(initProcess()), BOOT_WAIT);
    await booted();
  };
  return { run, reboot };
}
