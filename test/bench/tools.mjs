// The command line of each tool, with its best ordinary settings.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const peer = (name) => join(import.meta.dirname, 'peers', name);

export const sh = (script) => execFileSync('sh', ['-ec', script], { encoding: 'utf8', maxBuffer: Infinity });
export const emptyOut = (rig) =>
  sh(`rm -rf ${rig.path('out')}; install -d -o ${rig.user} ${rig.path('out')}; sync`);
export const ratio = (measure, peers, max) => ({ measure, peers, max });

/** `recipe` is the body of a recipe file, if the work needs one. */
export function salticid(rig, args, recipe) {
  const file = rig.path(`client/recipe-${++recipes}.ts`);
  if (recipe) writeFileSync(file, `import { group, host, role, task } from 'salticid-ci';\n${recipe}`);
  return [
    process.execPath,
    rig.cli,
    '--key',
    rig.path('key'),
    '--known-hosts',
    rig.path('known_hosts'),
    ...(recipe ? ['-l', file] : []),
    ...args,
  ];
}
let recipes = 0;

/** `settings` are the variables that peers/capistrano reads, without their prefix. */
export function capistrano(rig, settings) {
  sh(`cp -R ${peer('capistrano')} ${rig.path('client/')}`);
  const all = { KEY: rig.path('key'), KNOWN_HOSTS: rig.path('known_hosts'), ...settings };
  const variables = Object.entries(all).map(([name, value]) => `BENCH_${name}=${value}`);
  return ['env', '-C', 'capistrano', ...variables, 'cap', 'production', 'deploy'];
}

/** Command lines that run `command` `count` times on each host. STEP in it becomes 1, 2, 3 and so on. */
export const SERIES = {
  salticid: (rig, hosts, count, command) =>
    count === 1
      ? salticid(rig, ['-h', rig.hosts(hosts).join(), '-e', command.replace('STEP', '1')])
      : salticid(
          rig,
          ['-h', rig.hosts(hosts).join(), 'series'],
          `task('series', async (h) => { for (let step = 1; step <= ${count}; step++) await h.exec(${JSON.stringify(command)}.replace('STEP', String(step))); });`,
        ),
  SSHKit: (rig, hosts, count, command) => [
    'ruby',
    peer('sshkit.rb'),
    rig.path('key'),
    rig.path('known_hosts'),
    String(count),
    command,
    ...rig.hosts(hosts),
  ],
  Fabric: (rig, hosts, count, command) => [
    'python3',
    peer('with_fabric.py'),
    rig.path('key'),
    String(count),
    command,
    ...rig.hosts(hosts),
  ],
  OpenSSH: (rig, hosts, count, command) => {
    const ssh = `ssh -F ${rig.path('ssh_config')} -o ControlMaster=auto -o ControlPersist=60 -o ControlPath=%h.socket`;
    const steps = Array.from(
      { length: count },
      (_, index) => `${ssh} $1 '${command.replace('STEP', index + 1)}'`,
    );
    return allAtOnce(rig, hosts, [...steps, `${ssh} -q -O exit $1`].join(' && '));
  },
  Ansible: (rig, hosts, count, command) => {
    const tasks = Array.from({ length: count }, (_, index) => ({
      shell: command.replace('STEP', index + 1),
    }));
    writeFileSync(
      rig.path('client/play.yml'),
      JSON.stringify([{ hosts: 'all', gather_facts: false, strategy: 'free', tasks }]),
    );
    const settings = [
      'ANSIBLE_PIPELINING=1',
      'ANSIBLE_PYTHON_INTERPRETER=/usr/bin/python3',
      `ANSIBLE_SSH_ARGS=-F ${rig.path('ssh_config')} -o ControlMaster=auto -o ControlPersist=3`,
    ];
    return [
      'env',
      ...settings,
      'ansible-playbook',
      '-i',
      `${rig.addresses.slice(0, hosts).join()},`,
      'play.yml',
    ];
  },
  pssh: (rig, hosts, _count, command) => [
    'parallel-ssh',
    ...[
      '-p',
      '64',
      '-t',
      '0',
      '-x',
      `-F ${rig.path('ssh_config')}`,
      '-H',
      rig.addresses.slice(0, hosts).join(' '),
    ],
    command.replace('STEP', '1'),
  ],
};

/** Runs a script for each host at once, with the host as $1. It fails if any does. */
export function allAtOnce(rig, hosts, script) {
  const loop = `work() { ${script}; }; for host; do work $host & jobs="$jobs $!"; done; for job in $jobs; do wait $job || exit; done`;
  return ['sh', '-c', loop, 'sh', ...rig.addresses.slice(0, hosts)];
}
