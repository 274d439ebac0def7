import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../errors/usage-error.js';
import { displayPath, isFolder } from '../../fs/local-paths.js';
import { describeSystemError } from '../../text/system-error.js';

// The names that Ansible skips in a folder. It has read `.ini` files there since version 2.19.
const IGNORED_NAME =
  /^\.|^(?:host_vars|group_vars|vars_plugins)$|~$|\.(?:pyc|pyo|swp|bak|rpm|md|txt|rst|orig|cfg|retry)$/;

/** Returns the inventory files at a path: the file itself, or those in a folder and its subfolders, by name. */
export function inventoryFilesAt(path: string, visited = new Set<string>()): string[] {
  if (!isFolder(path)) return [path];
  const real = realpathSync(path);
  if (visited.has(real)) return [];
  visited.add(real);
  return namesIn(path)
    .filter((name) => !IGNORED_NAME.test(name))
    .sort()
    .flatMap((name) => inventoryFilesAt(join(path, name), visited));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    throw new UsageError(
      `Cannot read the inventory ${displayPath(folder)}: ${describeSystemError(error)}. Check its permissions.`,
    );
  }
}
