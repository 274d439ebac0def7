import { execFileSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

export function processes() {
  const table = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' });
  return [...table.matchAll(/^ *(\d+) +(\d+) +(\S+) +(.*)$/gm)]
    .filter(([, , , state]) => !state.startsWith('Z'))
    .map(([, pid, parent, , args]) => ({ pid: Number(pid), parent: Number(parent), args }));
}

export function isAlive(pid: number | string) {
  if (process.platform !== 'linux') return processes().some((each) => each.pid === Number(pid));
  // Tests poll this, and `ps` reads every process.
  try {
    return !/\) Z [^)]*$/.test(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The ids of a process's threads, or none if it has ended. It needs Linux. */
export function threadsOf(pid: number | string) {
  return unlessEnded(() => readdirSync(`/proc/${pid}/task`));
}

/** The ids of a process's children. It needs Linux, and is much cheaper than `processes`. */
export function childrenOf(pid: number | string) {
  return threadsOf(pid).flatMap((thread) =>
    unlessEnded(() => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? []),
  );
}

function unlessEnded(list: () => string[]) {
  try {
    return list();
  } catch {
    return [];
  }
}

/** Kills a process that a test started, and all its descendants. */
export async function killProcessTree(child: ChildProcess) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const all = processes();
  const tree = [Number(child.pid)];
  for (const pid of tree) tree.push(...all.filter(({ parent }) => parent === pid).map((each) => each.pid));
  const ended = once(child, 'exit');
  for (const pid of tree) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // The process has already exited.
    }
  }
  await ended;
}
