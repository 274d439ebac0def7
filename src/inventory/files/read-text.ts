import { UsageError } from '../../errors/usage-error.js';
import { displayPath } from '../../fs/local-paths.js';
import { FileTooLargeError, readTextFileStrict } from '../../fs/text-files.js';
import { describeSystemError } from '../../text/system-error.js';

const COMMENT = /^\s*[#;]/;

export const VAULT_HEADER = '$ANSIBLE_VAULT;';

/** Reads the text of an inventory file, or of a file in `group_vars/` or `host_vars/`. */
export function readInventoryText(file: string): string {
  try {
    return readTextFileStrict(file, 'inventory', COMMENT);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const advice =
      error instanceof FileTooLargeError
        ? 'Check the path. Split it into several files if it is right.'
        : 'Check the path, and that the repository is checked out.';
    throw new UsageError(
      `Cannot read the inventory ${displayPath(file)}: ${describeSystemError(error)}. ${advice}`,
    );
  }
}
