import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** False for a shell's background job, which the system stops if it touches the keyboard. */
export function isInForeground(): boolean {
  if (process.platform === 'win32') return true;
  try {
    const [own, terminals = 0] = processGroups().map(Number);
    // Without a controlling terminal there are no jobs, as under `su -c`.
    return terminals <= 0 || own === terminals;
  } catch {
    return false;
  }
}

/** This process's group, and the one that has its terminal. */
function processGroups(): (string | undefined)[] {
  if (process.platform === 'linux') {
    const stat = readFileSync('/proc/self/stat', 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return [fields[2], fields[5]];
  }
  const args = ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)];
  return execFileSync('ps', args, { encoding: 'utf8', stdio: 'pipe' }).trim().split(/\s+/);
}
