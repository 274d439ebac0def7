// Throw-away Docker hosts for the image cases, booted as the tests boot theirs.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cgroupPath } from './cgroup.mjs';
import { sh } from './tools.mjs';

const checkout = (path) => join(import.meta.dirname, '../..', path);

/** Adds the clean-up to `stops`. The account `deployer` takes the rig's key. */
export async function bootDockerHost(rig, store, stops) {
  const root = realpathSync(checkout('node_modules/.cache/docker-host/root'));
  const folder = mkdtempSync(rig.path('salticid-bench-'));
  copyFileSync(rig.path('host_key'), join(folder, 'host_key'));
  copyFileSync(rig.path('key.pub'), join(folder, 'authorized_keys'));
  const name = basename(folder).toLowerCase();
  const script = [
    checkout('test/support/docker-host.sh'),
    folder,
    basename(folder).toLowerCase(),
    root,
    store,
  ];
  const child = spawn('unshare', ['--mount', 'sh', ...script], { stdio: ['pipe', 'ignore', 'inherit'] });
  const nspawnId = () => readFileSync(join(folder, 'pid'), 'utf8').trim();
  stops.push(() => {
    // Its images are large, so they are removed as soon as it has ended.
    const stop = `kill $1 && while kill -0 $1; do sleep 0.1; done; rm -rf "$2"`;
    if (child.exitCode === null) spawnSync('sh', ['-c', stop, 'sh', nspawnId(), folder]);
    child.stdin.destroy();
  });

  const run = (command) => {
    const init = sh(`pgrep -P ${nspawnId()}`).trim();
    const enter = ['-t', init, '--mount', '--pid', '--uts', '--ipc', '--net', '--cgroup', '--root', '--wd'];
    return execFileSync('nsenter', [...enter, 'sh', '-ec', command], { encoding: 'utf8', stdio: 'pipe' });
  };
  while (!succeeds(() => run('systemctl is-active multi-user.target; systemctl is-active docker'))) {
    if (child.exitCode !== null) throw new Error('A Docker host did not boot.');
    await sleep(500);
  }

  const client = join(folder, 'client');
  mkdirSync(client);
  symlinkSync(join(root, 'usr/bin/docker'), join(client, 'docker'));
  symlinkSync(join(root, 'usr/libexec/docker/cli-plugins'), join(client, 'cli-plugins'));
  const socket = (file) => join(folder, 'sockets', file);
  const variables = [
    `PATH=${client}:/usr/bin:/bin`,
    `DOCKER_CONFIG=${client}`,
    `DOCKER_HOST=unix://${socket('docker')}`,
  ];
  return { run, socket, cgroup: cgroupPath(name), withEngine: ['env', ...variables] };
}

function succeeds(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
