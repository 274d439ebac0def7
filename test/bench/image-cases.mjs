// The cases that send an image from one Docker engine to another. Each tool has a host of its own. The registry
// is on the runner, so only the pull crosses the limited link.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bootDockerHost } from './docker-hosts.mjs';
import { freePort, startRelay } from './rig.mjs';
import { ratio, salticid, sh } from './tools.mjs';

const MEGABITS = 50;
const IMAGE = '127.0.0.1:5000/shop:latest';
const PEERS = ['registry', 'save'];
const MODULES = join(import.meta.dirname, '../../node_modules');

/** Copies files of the given size from a folder, until they add up to `megabytes`. */
function copySome(from, size, megabytes, to) {
  let left = megabytes * 1e6;
  for (const line of sh(
    `cd ${from}; find . -path './.*' -prune -o -type f ${size} -printf '%p\\t%s\\n' | sort`,
  )
    .trim()
    .split('\n')) {
    const [path, bytes] = line.split('\t');
    if ((left -= bytes) < 0) return;
    cpSync(join(from, path), join(to, path));
  }
}

/** A base of system libraries, a layer of about 5,000 dependency files, and a layer with the app. */
function usualSources(folder) {
  copySome(
    join(MODULES, '.cache/docker-host/root/usr/lib/'),
    '-size +100k -size -4M',
    25,
    join(folder, 'base'),
  );
  copySome(MODULES, '-size +800c -size -60k', 37, join(folder, 'deps'));
  copySome(MODULES, '-size +60k -size -400k', 7, join(folder, 'app'));
}

function largeSources(folder) {
  usualSources(folder);
  sh(`cd ${folder}/deps; head -c 1000000000 /dev/urandom >model
    head -c 700000000 /dev/urandom | base64 | split -a 4 -b 9000 - part-`);
}

async function imageCase(
  rig,
  { store, tools = ['salticid', ...PEERS], sources = usualSources, megabits = MEGABITS },
) {
  const stops = [];
  const end = () => {
    for (const stop of stops.splice(0).reverse()) stop();
  };
  rig.stops.push(end);
  const runner = await bootDockerHost(rig, store, stops);
  const docker = `${runner.withEngine.join(' ')} docker`;
  const [hosts, commands, routes] = [{}, {}, []];
  for (const tool of tools) {
    hosts[tool] = await bootDockerHost(rig, store, stops);
    const port = await freePort();
    routes.push({
      from: { host: '127.0.0.1', port },
      to: { path: hosts[tool].socket('ssh') },
      limited: true,
    });
    appendFileSync(rig.path('known_hosts'), `[127.0.0.1]:${port} ${readFileSync(rig.path('host_key.pub'))}`);
    const ssh = `ssh -F ${rig.path('ssh_config')} -p ${port} deployer@127.0.0.1`;
    const recipe = `import { sendImage } from 'salticid-ci/recipes';\ntask('send', (h) => sendImage(h, '${IMAGE}'));`;
    const command = {
      salticid: salticid(rig, ['-h', `deployer@127.0.0.1:${port}`, 'send'], recipe),
      registry: ['sh', '-ec', `docker push -q ${IMAGE}; ${ssh} docker pull -q ${IMAGE}`],
      save: ['sh', '-ec', `docker save ${IMAGE} | gzip | ${ssh} docker load`],
    };
    commands[tool] = [...runner.withEngine, ...command[tool]];
  }
  if (hosts.registry) routes.push(startRegistry(runner, hosts.registry));
  const hostCgroups = Object.values(hosts).map(({ cgroup }) => cgroup);
  const network = await startRelay(stops, { routes, megabits, client: rig.client, hostCgroups });

  const folder = mkdtempSync(rig.path('client/image-'));
  sources(folder);
  writeFileSync(
    join(folder, 'Dockerfile'),
    'FROM base\nCOPY deps /deps\nCOPY app /app\nCMD ["/app/start"]\n',
  );
  sh(`tar -C ${folder}/base -c . | ${docker} import - base`);
  const layersOn = (host) => host.run(`docker image inspect --format '{{.RootFS.Layers}}' ${IMAGE}`);
  return {
    tools: commands,
    rig: { ...rig, ...network },
    end,
    countsRoundTrips: false,
    // A fresh runner has no build cache, and every file of its checkout has a new time.
    nextRound: () => {
      writeFileSync(join(folder, 'app/start'), randomBytes(1000).toString('hex'));
      sh(`find ${folder} -exec touch {} +; ${docker} build -q --no-cache -t ${IMAGE} ${folder}; sync`);
    },
    check: (tool, { tail, megabytes }) => {
      assert.equal(layersOn(hosts[tool]), layersOn(runner));
      assert.doesNotMatch(tail, /sending all layers/);
      // This also holds the first send, which is not among the figures of a later one.
      assert.ok(tool !== 'salticid' || megabytes < 250, `It took ${megabytes} MB.`);
    },
    emptyHost: (tool) => {
      hosts[tool].run('docker image prune -af; rm -rf /home/deployer/.cache; sync');
      if (tool === 'registry') runner.run('rm -rf /var/tmp/registry/*');
    },
  };
}

/** Starts a registry on the runner, and returns the route that leads the host's port 5000 to it. */
function startRegistry(runner, host) {
  runner.run(`echo '{ version: 0.1, storage: { filesystem: { rootdirectory: /var/tmp/registry } }, http: { addr: "127.0.0.1:5000" } }' >/etc/registry.yml
    systemd-run docker-registry serve /etc/registry.yml; systemctl start test-port@5000.socket
    curl -s --retry 30 --retry-delay 1 --retry-connrefused http://127.0.0.1:5000/v2/`);
  host.run(
    'systemd-run --socket-property=ListenStream=127.0.0.1:5000 --socket-property=NoDelay=yes /usr/lib/systemd/systemd-socket-proxyd /mnt/sockets/registry',
  );
  return { from: { path: host.socket('registry') }, to: { path: runner.socket('5000') }, limited: true };
}

const casesFor = (store, suffix) => ({
  [`image-first${suffix}`]: async (rig) => {
    const { emptyHost, ...rest } = await imageCase(rig, { store });
    const title = `A first image of 69 MB, ${store} store`;
    return { ...rest, title, reset: emptyHost, targets: [ratio('wall', PEERS, 0.8)] };
  },
  [`image-change${suffix}`]: async (rig) => ({
    ...(await imageCase(rig, { store })),
    title: `The same with no build cache and 1 changed file, ${store} store`,
    warmUps: 1,
    targets: [ratio('wire', PEERS, 0.05), ratio('wall', PEERS, 0.7)],
  }),
});

export const IMAGE_CASES = {
  ...casesFor('classic', ''),
  ...casesFor('containerd', '-containerd'),
};

export async function largeImage(rig) {
  return {
    ...(await imageCase(rig, {
      store: 'classic',
      tools: ['salticid'],
      sources: largeSources,
      megabits: 10_000,
    })),
    title: 'An image of 2 GB and 110,000 files, patched',
    warmUps: 1,
    roundsFactor: 0.2,
    targets: [{ measure: 'megabytes', max: 250 }],
  };
}
