import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { startNspawn } from './nspawn.js';
import { makeKey, scratch } from './scratch.js';
import { relayTo } from './socket-relay.js';
import { deployKey } from './sshd.js';
import { canBootHosts } from './systemd-host.js';

const CACHE = resolve('node_modules/.cache/docker-host');

/** Docker's two image stores. */
export const STORES = ['classic', 'containerd'] as const;

/** The image that `addBaseImage` makes. It has BusyBox's commands, with `sh`, `httpd` and `wget`. */
export const BASE_IMAGE = 'test-base:1';

/** Whether this machine can boot a Docker host. If not, the reason is printed, and in CI it is an error. */
export const canBootDockerHosts = canBootHosts && checkRoot();

export type DockerHost = Awaited<ReturnType<typeof bootDockerHost>>;

/**
 * Boots a throw-away host with real systemd, sshd and Docker, which runs until the test file ends. Its account,
 * `deployer`, is in the group `docker`. nginx and Caddy are installed but not enabled.
 *
 * The host has a network of its own, so all its ports are free, and it can pull no image.
 */
export async function bootDockerHost({ store = 'classic', sudo = false } = {}) {
  const hostKey = makeKey();
  const folder = scratch({ host_key: hostKey.text, authorized_keys: deployKey.public });
  const root = realpathSync(join(CACHE, 'root'));
  const { run, reboot } = await startNspawn(
    'test/support/docker-host.sh',
    folder,
    [root, store],
    'systemctl is-active docker',
  );
  if (sudo) await run("echo 'deployer ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/deployer");

  const ssh = await relayTo(join(folder, 'sockets/ssh'));
  const env = clientEnv(root, join(folder, 'sockets/docker'));
  return {
    address: `deployer@127.0.0.1:${ssh.port}`,
    knownHosts: `[127.0.0.1]:${ssh.port} ${hostKey.public}`,
    /** The bytes that have passed over SSH so far, in both directions. */
    sshBytes: ssh.bytes,
    run,
    reboot,
    /** The variables that make `docker` on this machine use this host's engine, as a runner's own. */
    env,
    /** Runs `docker` on this machine against this host's engine, and returns its output. */
    docker: async (...args: string[]) => {
      const { stdout } = await promisify(execFile)('docker', args, { env, maxBuffer: Infinity });
      return stdout.trimEnd();
    },
    /** Returns a port of this machine's loopback that leads to the host's 127.0.0.1:`port`, also after a reboot. */
    reach: async (port: number) => {
      await run(`systemctl enable --quiet --now test-port@${port}.socket`);
      return (await relayTo(join(folder, 'sockets', String(port)))).port;
    },
    /** Makes a one-layer image of BusyBox. Its layer is the same on every host. */
    addBaseImage: (name = BASE_IMAGE) =>
      run(`cd "$(mktemp -d)"; mkdir bin etc tmp; chmod 755 .; chmod 1777 tmp; cp /usr/bin/busybox bin/
        for name in $(busybox --list); do [ -e bin/$name ] || ln -s busybox bin/$name; done
        tar -c --sort=name --mtime=@0 . | docker import --change 'ENV PATH=/bin' --change 'CMD ["sh"]' - ${name}`),
  };
}

/** The client and its plugins are those of the hosts' root, since this machine has none of its own. */
function clientEnv(root: string, socket: string) {
  const config = scratch();
  mkdirSync(join(config, 'bin'));
  symlinkSync(join(root, 'usr/bin/docker'), join(config, 'bin/docker'));
  symlinkSync(join(root, 'usr/libexec/docker/cli-plugins'), join(config, 'cli-plugins'));
  return {
    PATH: `${config}/bin:${process.env.PATH}`,
    DOCKER_HOST: `unix://${socket}`,
    DOCKER_CONFIG: config,
  };
}

function checkRoot() {
  if (existsSync(join(CACHE, 'contents'))) return true;
  const reason = '.ci/install has not built their root';
  if (process.env.CI) throw new Error(`In CI the tests must boot Docker hosts, but ${reason}.`);
  console.warn(`The tests on real Docker are skipped, because ${reason}.`);
  return false;
}
