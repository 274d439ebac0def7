// The benchmark's cases, by the table of the page that shows them. Each gives a command line for every tool, and
// any targets that we have set ourselves. Its `reset` is called before every run, and its `check` after it, which
// may return more figures. `nextRound` is called before each round. What it adds to `rig.stops` runs when it ends.
import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { APP_CASES } from './app-cases.mjs';
import { IMAGE_CASES, largeImage } from './image-cases.mjs';
import { RELEASE_CASES, tenfold } from './release-cases.mjs';
import { allAtOnce, emptyOut, ratio, salticid, SERIES, sh } from './tools.mjs';

const GIGABYTE = 1e9;

function series(rig, hosts, count, tools) {
  const command = `echo STEP >> ${rig.path('out')}/\${SSH_CLIENT%% *}`;
  const expected = Array.from({ length: count }, (_, index) => `${index + 1}\n`).join('');
  return {
    tools: Object.fromEntries(
      ['salticid', ...tools].map((name) => [name, SERIES[name](rig, hosts, count, command)]),
    ),
    reset: () => emptyOut(rig),
    check: () => {
      const logs = readdirSync(rig.path('out')).map((name) => readFileSync(rig.path(`out/${name}`), 'utf8'));
      assert.deepEqual(logs, Array(hosts).fill(expected));
    },
  };
}

/** Creates 2,000 files of 4 KB in 40 folders: random bytes, or hex text that compresses to about half. */
function makeTree(rig, kind) {
  const tree = rig.path(`client/${kind}`);
  for (let index = 0; index < 2000; index++) {
    mkdirSync(`${tree}/${index % 40}`, { recursive: true });
    const bytes = createHash('shake256', { outputLength: kind === 'text' ? 2048 : 4096 })
      .update(String(index))
      .digest();
    writeFileSync(`${tree}/${index % 40}/${index}`, kind === 'text' ? bytes.toString('hex') : bytes);
  }
  return tree;
}

function treeUpload(rig, hosts, kind) {
  const [tree, out] = [makeTree(rig, kind), rig.path('out')];
  const [first] = rig.addresses;
  return {
    tools: {
      salticid:
        hosts === 1
          ? salticid(rig, ['-h', rig.hosts(1).join(), '--source', tree, '--target', `${out}/${first}`])
          : salticid(
              rig,
              ['-h', rig.hosts(hosts).join(), 'up'],
              `task('up', (h) => h.upload('${tree}', '${out}/' + h.name.split(/[@:]/)[1]));`,
            ),
      rsync: allAtOnce(rig, hosts, `rsync -az -e 'ssh -F ${rig.path('ssh_config')}' ${tree}/ $1:${out}/$1`),
    },
    reset: () => emptyOut(rig),
    check: () => rig.addresses.slice(0, hosts).map((address) => sh(`diff -r ${tree} ${out}/${address}`)),
    targets: hosts === 1 ? [] : [ratio('wall', ['rsync'], 0.8)],
  };
}

function fileUpload(rig, bytes, host) {
  const [file, copy] = [rig.path('client/large'), rig.path('out/large')];
  sh(`head -c ${bytes} /dev/urandom > ${file}`);
  return {
    tools: { salticid: salticid(rig, ['-h', host, '--source', file, '--target', copy]) },
    reset: () => emptyOut(rig),
    check: () => sh(`cmp ${file} ${copy}`),
    scp: ['scp', '-F', rig.path('ssh_config'), file, `${rig.addresses[0]}:${copy}`],
  };
}

function behindGateway(rig, count) {
  const recipe = `for (let index = 0; index < ${count}; index++) host('host' + index, { address: '${rig.direct}' });`;
  return salticid(
    rig,
    ['-h', '*', '--gateway', rig.hosts(1)[0], '-e', `echo >> ${rig.path('out/ran')}`],
    recipe,
  );
}

const COMMAND_CASES = {
  series: (rig) => ({
    title: '100 dependent commands, 1 host',
    ...series(rig, 1, 100, ['SSHKit']),
    targets: [ratio('wall', ['SSHKit'], 0.6)],
  }),
  five: (rig) => ({
    title: '30 dependent commands, 5 hosts',
    // Counting needs tools that sleep while they wait, and some of these poll.
    countsRoundTrips: false,
    roundsFactor: 0.2,
    ...series(rig, 5, 30, ['SSHKit', 'Fabric', 'OpenSSH', 'Ansible']),
    targets: [ratio('wall', ['SSHKit', 'Fabric', 'OpenSSH', 'Ansible'], 0.85)],
  }),
  hundred: (rig) => ({
    title: '1 command, 100 hosts',
    // Counting stalls with so many processes, which are hardly ever all idle.
    countsRoundTrips: false,
    ...series(rig, 100, 1, ['pssh', 'SSHKit']),
    targets: [ratio('cpu', ['pssh'], 0.3), ratio('wall', ['pssh', 'SSHKit'], 1)],
  }),
  tree: (rig) => ({ title: '2,000 text files of 4 KB, 1 host', ...treeUpload(rig, 1, 'text') }),
  noise: (rig) => ({ title: '2,000 random files of 4 KB, 1 host', ...treeUpload(rig, 1, 'random') }),
  trees: (rig) => ({ title: '2,000 text files of 4 KB, 10 hosts', ...treeUpload(rig, 10, 'text') }),
  replace: (rig) => {
    const [tree, out] = [makeTree(rig, 'text'), rig.path('out')];
    const { tools, check } = treeUpload(rig, 1, 'text');
    return {
      title: 'The text files, over an older version of each',
      tools,
      check,
      reset: () => {
        emptyOut(rig);
        const copy = `${out}/${rig.addresses[0]}`;
        sh(
          `cp -R ${tree} ${copy}; find ${copy} -type f -exec truncate -s 4000 {} +; chown -R ${rig.user}: ${copy}; sync`,
        );
      },
    };
  },
  sync: (rig) => {
    const [tree, copy] = [makeTree(rig, 'text'), rig.path('out/copy')];
    emptyOut(rig);
    sh(`cp -a ${tree} ${copy}; chown -R ${rig.user}: ${copy}`);
    return {
      title: 'Sync of the text files, 1 changed',
      tools: {
        salticid: salticid(
          rig,
          ['-h', rig.hosts(1).join(), 'sync'],
          `task('sync', (h) => h.sync('${tree}', '${copy}'));`,
        ),
        rsync: [
          'rsync',
          '-azc',
          '-e',
          `ssh -F ${rig.path('ssh_config')}`,
          `${tree}/`,
          `${rig.addresses[0]}:${copy}`,
        ],
      },
      reset: () => {
        writeFileSync(`${tree}/7/7`, randomBytes(2048).toString('hex'));
      },
      check: () => sh(`diff -r ${tree} ${copy}`),
    };
  },
  large: (rig) => {
    const { tools, scp, ...rest } = fileUpload(rig, 64 * 2 ** 20, rig.hosts(1)[0]);
    return {
      title: '64 MiB of random bytes',
      tools: { ...tools, scp },
      ...rest,
      targets: [ratio('wall', ['scp'], 0.9)],
    };
  },
  start: (rig) => ({
    title: 'Start-up: a dry run of a small recipe',
    roundsFactor: 4,
    countsRoundTrips: false,
    tools: {
      salticid: salticid(
        rig,
        ['-n', 'web.deploy'],
        "const web = role('web'); group('live', { hosts: 'web[1-3].example.com', roles: web });\nweb.task('deploy', async (h) => { const name: string = h.name; await h.$`echo ${name}`; });",
      ),
      'node -e 0': [process.execPath, '-e', '0'],
    },
    check: (tool, { tail }) => {
      if (tool === 'salticid') assert.match(tail, /Dry run passed: 3 passed/);
    },
  }),
};

const MEMORY_CASES = {
  tenfold,
  thousand: (rig) => ({
    title: '1 command, 1,000 hosts behind one gateway',
    countsRoundTrips: false,
    roundsFactor: 0.2,
    tools: { salticid: behindGateway(rig, 1000), '100 hosts': behindGateway(rig, 100) },
    reset: () => emptyOut(rig),
    check: (tool) => {
      assert.equal(readFileSync(rig.path('out/ran')).length, tool === 'salticid' ? 1000 : 100);
    },
    targets: [ratio('cpu', ['100 hosts'], 11), { measure: 'megabytes', max: 300 }],
  }),
  // These cases bypass the relay, because a fast network needs the most memory.
  ...Object.fromEntries(
    ['stream', 'grouped'].map((log) => [
      log,
      (rig) => ({
        title: `1 GB of output, ${log === 'stream' ? 'streamed' : 'waiting for its log group'}`,
        countsRoundTrips: false,
        roundsFactor: 0.2,
        tools: {
          salticid: salticid(
            rig,
            ['-h', '*', '--log', log, 'print'],
            `for (const name of ['first', 'second']) host(name, { address: '${rig.direct}' });
            task('print', async (h) => {
              if (h.name === 'second') await h.$\`head -c ${GIGABYTE} <(yes $(printf %099d 0))\`;
              await h.barrier('printed');
            });`,
          ),
        },
        check: (_, { printed }) => {
          assert.ok(printed > GIGABYTE);
        },
        targets: [{ measure: 'megabytes', max: 250 }],
      }),
    ]),
  ),
  'image-large': largeImage,
  gigabyte: (rig) => ({
    title: 'A 1 GB upload',
    countsRoundTrips: false,
    roundsFactor: 0.2,
    ...fileUpload(rig, GIGABYTE, rig.direct),
    targets: [{ measure: 'megabytes', max: 250 }],
  }),
};

export const TABLES = {
  apps: APP_CASES,
  releases: RELEASE_CASES,
  images: IMAGE_CASES,
  commands: COMMAND_CASES,
  memory: MEMORY_CASES,
};
export const CASES = Object.assign({}, ...Object.values(TABLES));
