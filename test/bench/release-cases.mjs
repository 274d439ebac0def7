// The cases that deploy releases or change a large file. All hosts share one link of limited bandwidth.
import { Buffer } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allAtOnce, capistrano, emptyOut, ratio, salticid, sh } from './tools.mjs';

const OLD_IDS = ['20200101000000', '20200102000000'];

/** Copies this project's node_modules, without native addons and caches. */
function modulesTree(rig) {
  const [modules, tree] = [join(import.meta.dirname, '../../node_modules/'), rig.path('client/modules')];
  if (!existsSync(tree)) sh(`rsync -rlp --exclude '*.node' --exclude '/.*' ${modules} ${tree}`);
  return tree;
}

function describeTree(tree) {
  const sizes = sh(`find ${tree} -type f -printf '%s\\n'`).trim().split('\n');
  return `${sizes.length} files, ${(sizes.reduce((sum, size) => sum + Number(size), 0) / 1e6).toFixed(0)} MB`;
}

/** Changes a hundredth of the small scripts, and gives every file a new time, as a fresh build does. */
function rebuild(tree) {
  const scripts = sh(`find ${tree} -type f -name '*.js' -size -20k | sort | awk 'NR % 100 == 1'`);
  for (const path of scripts.trim().split('\n'))
    appendFileSync(path, `// ${randomBytes(8).toString('hex')}\n`);
  sh(`find ${tree} -type f -exec touch {} +`);
}

function releaseRecipe(rig, hosts, options) {
  return salticid(
    rig,
    ['-h', rig.hosts(hosts).join(), 'deploy'],
    `import { release } from 'salticid-ci/recipes';
    task('deploy', (h) => release(h, { path: '${rig.path('out')}/salticid/' + h.name.split(/[@:]/)[1], keep: 2, ${options} }));`,
  );
}

/** rsync sends to all hosts at once, and then switches and prunes with one command on the same connection. */
function rsyncRelease(rig, hosts, tree, tool) {
  const ssh = `${rig.ssh} -o ControlMaster=auto -o ControlPersist=60 -o ControlPath=%h.socket`;
  const root = `${rig.path('out')}/${tool}/$1`;
  const finish = `cd ${root} && ln -s releases/$id next && mv -T next current && ls -dr releases/* | tail -n +3 | xargs -r rm -rf`;
  const script = `id=$(date +%Y%m%d%H%M%S%N) && rsync -rlpzc --mkpath --${tool}=${root}/current/ -e '${ssh}' ${tree}/ $1:${root}/releases/$id && ${ssh} $1 "${finish}" && ${ssh} -q -O exit $1`;
  return allAtOnce(rig, hosts, script);
}

/** Each peer is named after its option of rsync. `copy-dest` copies unchanged files as we do, and `link-dest` links them. */
function releases(rig, hosts, tree, peers = ['copy-dest', 'link-dest']) {
  return {
    tools: {
      salticid: releaseRecipe(rig, hosts, `prepare: () => h.upload('${tree}', '.')`),
      ...Object.fromEntries(peers.map((tool) => [tool, rsyncRelease(rig, hosts, tree, tool)])),
    },
    check: (tool) => {
      for (const address of rig.addresses.slice(0, hosts))
        sh(`diff -r --no-dereference -x REVISION ${tree}/ ${rig.path('out')}/${tool}/${address}/current/`);
    },
  };
}

/** Starts each host with two releases of the tree, so that every run has one to reuse and one to remove. */
function laterReleases(rig, hosts, tree) {
  emptyOut(rig);
  for (const [tool, copy] of Object.entries({
    salticid: 'cp -a',
    'copy-dest': 'cp -a',
    'link-dest': 'cp -al',
  })) {
    for (const address of rig.addresses.slice(0, hosts)) {
      const [older, live] = OLD_IDS.map((id) => `releases/${id}`);
      sh(`root=${rig.path('out')}/${tool}/${address}; mkdir -p $root/releases; cd $root
        cp -a ${tree} ${older}; ${copy} ${older} ${live}; ln -s $root/${live} current`);
    }
  }
  sh(`chown -hR ${rig.user}: ${rig.path('out')}`);
  return {
    ...releases(rig, hosts, tree),
    nextRound: () => {
      rebuild(tree);
    },
    reset: () => sh('sync'),
  };
}

function secondRelease(rig, hosts, max) {
  const tree = modulesTree(rig);
  return {
    title: `A later release of ${describeTree(tree)}, ${hosts === 1 ? '1 host' : `${hosts} hosts`}`,
    ...laterReleases(rig, hosts, tree),
    targets: [ratio('wall', ['copy-dest'], max), ratio('wire', ['copy-dest'], 1)],
  };
}

/** Creates a folder with one file of 40 MB. Each round inserts 5 KB at another place. */
function largeFile(rig) {
  const tree = rig.path('client/inserted');
  mkdirSync(tree, { recursive: true });
  writeFileSync(`${tree}/file`, randomBytes(40e6));
  let offset = 10e6;
  const nextRound = () => {
    const bytes = readFileSync(`${tree}/file`);
    offset += 1_234_567;
    writeFileSync(
      `${tree}/file`,
      Buffer.concat([bytes.subarray(0, offset), randomBytes(5000), bytes.subarray(offset)]),
    );
  };
  return { tree, nextRound, targets: [{ measure: 'wire', max: 1 }] };
}

/** Creates 200 scripts of 2 KB in 10 folders. */
export function smallTree(rig, name) {
  const tree = rig.path(name);
  for (let index = 0; index < 200; index++) {
    mkdirSync(`${tree}/${index % 10}`, { recursive: true });
    writeFileSync(`${tree}/${index % 10}/${index}.js`, randomBytes(1024).toString('hex'));
  }
  return tree;
}

export const RELEASE_CASES = {
  second: ({ limited }) => secondRelease(limited, 1, 0.85),
  second3: ({ limited }) => secondRelease(limited, 3, 1),
  first3: ({ limited: rig }) => ({
    title: `A first release of ${describeTree(modulesTree(rig))}, 3 hosts`,
    ...releases(rig, 3, modulesTree(rig), ['copy-dest']),
    reset: () => emptyOut(rig),
    targets: [ratio('wall', ['copy-dest'], 1.1)],
  }),
  insert: ({ limited: rig }) => {
    const [{ tree, ...rest }, out] = [largeFile(rig), rig.path('out')];
    emptyOut(rig);
    sh(`cp -a ${tree} ${out}/salticid; cp -a ${tree} ${out}/rsync; chown -R ${rig.user}: ${out}`);
    return {
      title: 'Sync of a 40 MB file with 5 KB inserted',
      tools: {
        salticid: salticid(
          rig,
          ['-h', rig.hosts(1).join(), 'sync'],
          `task('sync', (h) => h.sync('${tree}', '${out}/salticid'));`,
        ),
        rsync: ['rsync', '-rlpzc', '-e', rig.ssh, `${tree}/`, `${rig.addresses[0]}:${out}/rsync`],
      },
      check: (tool) => sh(`diff -r ${tree} ${out}/${tool}`),
      ...rest,
    };
  },
  'insert-release': ({ limited: rig }) => {
    const { tree, ...rest } = largeFile(rig);
    return { title: 'A release of a 40 MB file with 5 KB inserted', ...laterReleases(rig, 1, tree), ...rest };
  },
  small: ({ limited: rig }) => ({
    title: 'A later release of 200 small files',
    ...laterReleases(rig, 1, smallTree(rig, 'client/small')),
  }),
  capistrano: ({ limited: rig }) => {
    const [tree, repository, [host]] = [
      smallTree(rig, 'client/checkout'),
      rig.path('out/app.git'),
      rig.hosts(1),
    ];
    const git = `git -C ${tree} -c user.name=bench -c user.email=bench@example.com`;
    emptyOut(rig);
    sh(`${git} init -q -b main`);
    return {
      title: 'A git deploy of 200 small files',
      tools: {
        salticid: releaseRecipe(rig, 1, `git: { url: 'file://${repository}', ref: 'main' }`),
        Capistrano: capistrano(rig, {
          HOSTS: host,
          REPOSITORY: `file://${repository}`,
          PATH: rig.path(`out/Capistrano/${rig.addresses[0]}`),
        }),
      },
      // The first rounds make the mirror, and the releases that later rounds remove.
      warmUps: 2,
      nextRound: () => {
        rebuild(tree);
        sh(`${git} add .; ${git} commit -qm change; rm -rf ${repository}
          git clone -q --bare --no-hardlinks ${tree} ${repository}; chown -R ${rig.user}: ${repository}`);
      },
      check: (tool) =>
        sh(`diff -r -x .git -x 'REVISION*' ${tree}/ ${rig.path('out')}/${tool}/${rig.addresses[0]}/current/`),
    };
  },
};

/** Without the bandwidth limit, because a fast network needs the most memory. */
export function tenfold(rig) {
  const tree = rig.path('client/tenfold');
  sh(`mkdir ${tree}; for copy in $(seq 10); do cp -al ${modulesTree(rig)} ${tree}/$copy; done`);
  const { tools, check } = releases(rig, 1, tree);
  return {
    title: `A first and a second release of ${describeTree(tree)}`,
    roundsFactor: 0.2,
    countsRoundTrips: false,
    tools: { first: tools.salticid, second: tools.salticid },
    reset: (tool) => {
      if (tool === 'first') emptyOut(rig);
      else rebuild(tree);
    },
    check: () => {
      check('salticid');
    },
    targets: ['first', 'second'].map((tool) => ({ measure: 'megabytes', max: 250, tool })),
  };
}
