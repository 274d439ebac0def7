// The cases that deploy an application with `app`, to hosts with real systemd and nginx.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { smallTree } from './release-cases.mjs';
import { bootHosts } from './systemd-hosts.mjs';
import { capistrano, ratio, salticid, sh } from './tools.mjs';

const PREPARE_SECONDS = 15;
const DRAIN_SECONDS = 15;
const [PORT, CAPISTRANO_PORT] = [8080, 8081];
const SITE = `http://127.0.0.1:${PORT}`;

/** Boots hosts, and sets the app up on them with two releases, so that each later deploy also removes one. */
async function startShop(defaultRig, count, source) {
  const rig = await bootHosts(defaultRig, count);
  const [tree, repository] = [smallTree(rig, 'client/shop'), rig.path('client/shop.git')];
  copyFileSync(join(import.meta.dirname, 'shop/server.mjs'), `${tree}/server.mjs`);
  const git = `git --git-dir=${repository} -C ${tree} --work-tree=. -c user.name=bench -c user.email=bench@example.com`;
  sh(`rm -rf ${repository}; git init -q --bare -b main ${repository}; ${git} add .; ${git} commit -qm first`);
  for (const { root, run } of rig.machines) {
    sh(`cp -R ${repository} ${root}/srv/code`);
    run('chown -R deployer: /srv/code');
  }
  const code = source === 'git' ? "git: { url: 'file:///srv/code', ref: 'main' }" : `source: '${tree}'`;
  const command = (tasks, options = '') =>
    salticid(
      rig,
      tasks.map((task) => `shop.${task}`),
      `import { app, nginx } from 'salticid-ci/recipes';
      role('shop', { hosts: ${JSON.stringify(rig.hosts(count))} });
      app('shop', { path: '/srv/shop', ${code}, start: 'node server.mjs', keep: 2, health: { path: '/up' },
        proxy: nginx({ listen: '127.0.0.1:${PORT}' }), ${options} });`,
    );
  await runUntimed(rig, command(['setup', 'deploy']));
  await runUntimed(rig, command(['deploy']));
  return { rig, command };
}

function runUntimed(rig, [program, ...args]) {
  const env = { PATH: '/usr/bin:/bin', HOME: rig.path('client'), LANG: 'C.UTF-8' };
  return promisify(execFile)(program, args, { cwd: rig.path('client'), env });
}

/** Checks that each host answers from its newest release, and returns the last answer. */
function checkLive(rig, path = '/srv/shop', url = SITE) {
  const answers = rig.machines.map(({ run }) => {
    const answer = JSON.parse(run(`curl -fsS --retry 30 --retry-connrefused --retry-delay 1 ${url}`));
    assert.equal(answer.folder, run(`ls -d ${path}/releases/* | tail -n 1`).trim());
    return answer;
  });
  return answers.at(-1);
}

const SLOW_PREPARE = `prepareFirst: true, drainTimeout: '${DRAIN_SECONDS}s', prepare: (h) => h.exec('sleep ${PREPARE_SECONDS}')`;

/** Capistrano does the same on all hosts at once, and restarts one service. It has no canary or health check. */
async function withCapistrano(rig) {
  for (const { run } of rig.machines)
    run(`install -d -o deployer /srv/peer
      printf '[Service]\\nUser=deployer\\nWorkingDirectory=/srv/peer/current\\nEnvironment=PORT=${CAPISTRANO_PORT}\\n' > /etc/systemd/system/peer.service
      echo ExecStart=/usr/local/bin/node server.mjs >> /etc/systemd/system/peer.service; systemctl daemon-reload`);
  const settings = {
    HOSTS: rig.hosts(4).join(),
    REPOSITORY: 'file:///srv/code',
    PATH: '/srv/peer',
    SERVICE: 'peer',
  };
  for (let count = 0; count < 2; count++)
    await runUntimed(rig, capistrano(rig, { ...settings, PREPARE: 'true' }));
  return capistrano(rig, { ...settings, PREPARE: `sleep ${PREPARE_SECONDS}` });
}

/** Makes a project with this one's lockfile, and gives the host an npm cache with its packages. */
function offlineProject(rig) {
  const [tree, warm] = [rig.path('client/locked'), rig.path('client/warm')];
  mkdirSync(tree, { recursive: true });
  for (const name of ['package.json', 'package-lock.json'])
    copyFileSync(join(import.meta.dirname, '../..', name), `${tree}/${name}`);
  const [{ root, run }] = rig.machines;
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-update-notifier';
  // The cache files each package under its registry's address.
  sh(`cp -R ${tree} ${warm}; cd ${warm}; npm ci ${flags} --cache npm-cache
    cp -R npm-cache ${root}/home/deployer/.npm; echo "registry=$(npm config get registry)" > ${root}/home/deployer/.npmrc`);
  run('chown -R deployer: /home/deployer /srv');
  return { tree, install: `h.exec('npm ci --offline ${flags}')` };
}

export const APP_CASES = {
  prepare: async (defaultRig) => {
    const { rig, command } = await startShop(defaultRig, 4, 'git');
    return {
      title: `4 hosts, a \`prepare\` of ${PREPARE_SECONDS} s`,
      rig,
      roundsFactor: 0.6,
      countsRoundTrips: false,
      tools: { salticid: command(['deploy'], SLOW_PREPARE), Capistrano: await withCapistrano(rig) },
      check: (tool) =>
        tool === 'salticid' ? checkLive(rig) : checkLive(rig, '/srv/peer', `127.0.0.1:${CAPISTRANO_PORT}`),
      targets: [{ measure: 'wall', floor: PREPARE_SECONDS, max: 1.5 }, ratio('wall', ['Capistrano'], 1.2)],
    };
  },
  streams: async (defaultRig) => {
    const { rig, command } = await startShop(defaultRig, 4, 'git');
    let closed;
    return {
      title: `The same, with open streams and a drain of ${DRAIN_SECONDS} s`,
      rig,
      roundsFactor: 0.6,
      countsRoundTrips: false,
      tools: { salticid: command(['deploy'], SLOW_PREPARE) },
      reset: async () => {
        const streams = rig.machines.map(({ visit }) => visit('curl', '-sN', `${SITE}/stream`));
        closed = Promise.all(streams.map((stream) => once(stream, 'exit')));
        await Promise.all(streams.map(({ stdout }) => once(stdout, 'data')));
      },
      check: async () => {
        checkLive(rig);
        // A stream ends only when its old process has been stopped.
        await closed;
      },
      targets: [{ measure: 'wall', floor: PREPARE_SECONDS + DRAIN_SECONDS, max: 1.3 }],
    };
  },
  app: async (defaultRig) => {
    const { rig, command } = await startShop(defaultRig, 1, 'upload');
    return {
      title: 'A later deploy of 200 small files, 1 host',
      rig,
      tools: { salticid: command(['deploy']), 'with setup': command(['setup', 'deploy']) },
      check: () => checkLive(rig),
      targets: [
        { measure: 'roundTrips', max: 27 },
        { measure: 'roundTrips', tool: 'with setup', over: 'salticid', max: 4 },
      ],
    };
  },
  switch: async (defaultRig) => {
    const { rig, command } = await startShop(defaultRig, 1, 'upload');
    const visits = `setInterval(() => fetch('${SITE}/visit').then((reply) => reply.text(), () => {}), 40)`;
    const visitor = rig.machines[0].visit(process.execPath, '-e', visits);
    rig.stops.push(() => visitor.kill());
    return {
      title: 'The same, with a visitor every 40 ms',
      rig,
      countsRoundTrips: false,
      tools: { salticid: command(['deploy']) },
      check: () => ({ figures: { firstRequest: checkLive(rig).firstRequest } }),
      targets: [{ measure: 'firstRequest', max: 0.6 }],
    };
  },
  lockfile: async (defaultRig) => {
    const rig = await bootHosts(defaultRig, 1);
    const { tree, install } = offlineProject(rig);
    const paths = { cached: '/srv/cached', 'npm ci': '/srv/plain' };
    const command = (tool, step) =>
      salticid(
        rig,
        ['-h', rig.hosts(1).join(), 'deploy'],
        `import { cached, release } from 'salticid-ci/recipes';
        task('deploy', (h) => release(h, { path: '${paths[tool]}', keep: 2,
          prepare: async () => { await h.upload('${tree}', '.'); await ${step}; } }));`,
      );
    const options = "{ paths: 'node_modules', key: ['package.json', 'package-lock.json'] }";
    return {
      title: "A release with this project's lockfile, unchanged",
      rig,
      roundsFactor: 0.6,
      warmUps: 2,
      tools: {
        cached: command('cached', `cached(h, ${options}, () => ${install})`),
        'npm ci': command('npm ci', install),
      },
      check: (tool) => rig.machines[0].run(`cd ${paths[tool]}/current; node_modules/.bin/tsc --version`),
      targets: [{ ...ratio('hostCpu', ['npm ci'], 0.15), tool: 'cached' }],
    };
  },
};
