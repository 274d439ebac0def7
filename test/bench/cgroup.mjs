// A cgroup holds a process and all that it starts, also what detaches itself, such as ssh's ControlMaster.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const ROOT = existsSync('/sys/fs/cgroup/cgroup.threads') ? '/sys/fs/cgroup' : '/sys/fs/cgroup/unified';
const REMOVE_TIMEOUT_MS = 10_000;

export const cgroupPath = (name) => `${ROOT}/${name}`;

/** Creates a cgroup, and adds to `stops` a function that kills its processes and removes it. */
export function createCgroup(stops, name) {
  const path = cgroupPath(name);
  mkdirSync(path);
  const isEmpty = () => threadsIn(path).length === 0;
  const kill = () => {
    writeFileSync(`${path}/cgroup.kill`, '1');
  };
  stops.push(() => {
    kill();
    // An exit handler cannot await.
    for (const deadline = Date.now() + REMOVE_TIMEOUT_MS; !isEmpty() && Date.now() < deadline;);
    rmdirSync(path);
  });
  return {
    path,
    /** Returns a command line that runs `command` in this cgroup. */
    enter: (command) => ['sh', '-c', 'echo 0 >"$0" && exec "$@"', `${path}/cgroup.procs`, ...command],
    empty: async () => {
      kill();
      while (!isEmpty()) await sleep(5);
    },
  };
}

/** The CPU time that all processes in and below a cgroup have used. */
export function cpuSecondsIn(path) {
  return Number(/usage_usec (\d+)/.exec(readFileSync(`${path}/cpu.stat`, 'utf8'))[1]) / 1e6;
}

/** The ids of the threads in and below a cgroup. */
export function threadsIn(path) {
  try {
    const below = readdirSync(path, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    const own = readFileSync(`${path}/cgroup.threads`, 'utf8').match(/\d+/g) ?? [];
    return [...own, ...below.flatMap(({ name }) => threadsIn(`${path}/${name}`))];
  } catch (error) {
    // systemd removes the cgroup of a unit that has stopped.
    if (['ENOENT', 'ENODEV'].includes(error.code)) return [];
    throw error;
  }
}
