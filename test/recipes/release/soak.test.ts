// Each round deploys to four hosts, with one fault after a random number of log lines. For a long run, set
// SOAK_ROUNDS, and SOAK_SEED for other choices.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startCli } from '../../support/program.js';
import { startRelay } from '../../support/relay.js';
import { settingsFor, startSshd } from '../../support/sshd.js';
import { RESTART, stateOf, writeHistory } from './support.js';

const hosts = await Promise.all(
  ['a', 'b', 'c', 'd'].map(async (name) => {
    const server = await startSshd();
    const disk = join(server.home, 'disk');
    mkdirSync(disk);
    const isMounted =
      spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m,mode=777', 'tmpfs', disk]).status === 0;
    writeHistory(join(disk, 'app'), [1, 2]);
    return {
      name,
      home: server.home,
      disk,
      isMounted,
      root: join(disk, 'app'),
      relay: await startRelay(server),
    };
  }),
);
afterAll(() => {
  for (const { disk, isMounted } of hosts) if (isMounted) execFileSync('umount', ['-l', disk]);
});

type Fault = (host: (typeof hosts)[number], run: ReturnType<typeof start>) => unknown;
const FAULTS: Record<string, Fault> = {
  'a cut': ({ relay }) => relay.cut(),
  'a freeze': ({ relay }) => [relay.toServer.hold(), relay.toClient.hold()],
  SIGINT: (_, { child }) => child.kill('SIGINT'),
  SIGKILL: (_, { child }) => child.kill('SIGKILL'),
  'a failing restart': ({ home }) => spawnSync('touch', [join(home, 'broken')]),
  // Only root can mount the small disks.
  ...(hosts.every(({ isMounted }) => isMounted) && {
    'a full disk': ({ disk }) => spawnSync('dd', ['if=/dev/zero', `of=${disk}/filler`, 'bs=4k', 'count=512']),
  }),
};

const recipe = `import { release, releaseStatus, rollbackRelease } from 'salticid-ci/recipes';
  ${hosts.map(({ name, relay }) => `host('${name}', { address: '${relay.address}' });`).join(' ')}
  const path = () => '~/disk/app'; ${RESTART}
  task('deploy', { batch: [1, '50%'], gated: process.env.GATED === 'true', rollback: 'all', lock: 'app' }, async (h) => {
    await release(h, { path: path(), keep: 3, shared: ['log'], revision: 'v' + h.vars.version, restart: () => restart(h),
      prepare: () => h.write('version', h.vars.version) });
    await h.check('health', () => h.test\`[ "$(cat ~/disk/app/served)" = \${h.vars.version} ]\`);
  });
  task('rollback', { batch: 2, lock: 'app' }, (h) => rollbackRelease(h, { path: path(), restart: () => restart(h) }));
  // The lock makes it wait for the commands of a killed run.
  task('status', { lock: 'app' }, (h) => releaseStatus(h, { path: path() }));`;

let newestVersion = 2;

function start(task: string, settings = {}, isGated = false) {
  const common = { ...settingsFor(...hosts.map(({ relay }) => relay)), hosts: '*', 'lock-wait': '2m' };
  return startCli(
    { ...common, task, var: `version=${++newestVersion}`, verbose: 'true', ...settings },
    { recipe, env: { GATED: String(isGated) } },
  );
}

const countLines = (text: string) => text.split('\n').length;
const states = () => hosts.map(({ root }) => stateOf(root));

const seed = Number(process.env.SOAK_SEED ?? 1);
let randomState = seed;
/** Returns a seeded whole number below `limit`. */
function random(limit: number) {
  randomState = (Math.imul(randomState, 1664525) + 1013904223) >>> 0;
  return Math.floor((randomState / 2 ** 32) * limit);
}

const faultNames = Object.keys(FAULTS);
const rounds = Array.from({ length: Number(process.env.SOAK_ROUNDS ?? faultNames.length) }, (_, index) => ({
  round: index + 1,
  fault: faultNames[index % faultNames.length],
  // Every other round is gated, and the next pass through the faults gates the others.
  kind: (index + Math.floor(index / faultNames.length) + seed) % 2 === 0 ? 'plain' : 'gated',
  victim: hosts[random(hosts.length)],
  percent: random(100),
  remedy: random(2) === 0 ? 'deploy' : 'rollback',
}));

let linesOfDeploy = 0;
let canGoBack = false;

test.for(rounds)(
  `seed ${seed}, round $round: $fault at $percent percent of a $kind deploy, then a $remedy`,
  async (round) => {
    if (!canGoBack) {
      const { status, stdout, log } = await start('deploy').ended;
      expect(status, log).toBe(0);
      linesOfDeploy = countLines(stdout.slice(0, stdout.lastIndexOf(' is live')));
    }
    canGoBack = false;
    const [before] = states();

    // A host that freezes during its login is waited for until the connect-timeout.
    const run = start(
      'deploy',
      round.fault === 'a freeze' ? { keepalive: '1s', 'connect-timeout': '20s' } : {},
      round.kind === 'gated',
    );
    const version = String(newestVersion);
    const strike = () => {
      if (countLines(run.printed.stdout) < (linesOfDeploy * round.percent) / 100) return;
      run.child.stdout.off('data', strike);
      FAULTS[round.fault](round.victim, run);
    };
    run.child.stdout.on('data', strike);
    const deploy = await run.ended;
    heal(round.victim);
    const status = await start('status').ended;
    const after = states();
    const evidence = `${deploy.log}\n${status.log}\n${JSON.stringify(after)}`;

    // The report agrees with the hosts.
    if (round.fault !== 'SIGKILL') {
      const allPassed = deploy.report.hosts.every((host) => host.status === 'passed');
      if (deploy.status === 0) expect(allPassed, evidence).toBe(true);
      for (const [index, { status, rollback, facts }] of deploy.report.hosts.entries()) {
        const { id, version: live, served } = after[index];
        const expected = status === 'passed' ? version : before.version;
        if (rollback !== 'failed') expect([live, served], evidence).toEqual([expected, expected]);
        if (facts === undefined) expect(id, evidence).toBe(before.id);
        else if (rollback !== 'failed' || facts.release !== 'unknown')
          expect(facts, evidence).toEqual({ release: id, revision: `v${live}` });
      }
    }

    // The status fails whenever the hosts differ, and otherwise only for an unfinished rollback.
    const isSound = after.every(
      (host) => host.id === after[0].id && host.served === host.version && host.isGood,
    );
    const isMarked = hosts.some(({ root }) => readdirSync(root).some((name) => name.startsWith('.rollback')));
    expect(status.status, evidence).toBe(isSound && !isMarked ? 0 : 1);
    expect(status.report.hosts.map(({ facts }) => facts.release)).toEqual(after.map(({ id }) => id));

    // One run puts all hosts on the same good release.
    const remedy = await start(round.remedy).ended;
    const [first, ...others] = states();
    expect(remedy.status, evidence + remedy.log).toBe(0);
    expect(others, evidence + remedy.log).toEqual(others.map(() => first));
    expect(first, evidence + remedy.log).toMatchObject({ served: first.version, isGood: true });
    if (round.remedy === 'deploy') expect(first.version).toBe(String(newestVersion));
    else if (isMarked || after.some((host) => host.version === version))
      expect(first.id, evidence + remedy.log).toBe(before.id);
    canGoBack = round.remedy === 'deploy' || first.id === before.id;
  },
);

function heal({ home, disk, relay }: (typeof hosts)[number]) {
  relay.toServer.release();
  relay.toClient.release();
  for (const path of [join(home, 'broken'), join(disk, 'filler')]) rmSync(path, { force: true });
}
