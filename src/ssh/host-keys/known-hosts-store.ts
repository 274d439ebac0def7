import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../../errors/usage-error.js';
import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { appendText, FileTooLargeError, readTextFile } from '../../fs/text-files.js';
import { getOrCreate } from '../../maps.js';
import { formatList } from '../../text/format.js';
import { describeSystemError } from '../../text/system-error.js';
import type { Endpoint } from '../endpoint.js';
import { KnownHostsIndex } from './known-hosts-index.js';
import { parseKnownHosts, restoreLineBreaks, type KnownHostsEntry } from './known-hosts.js';

const USER_KNOWN_HOSTS_FILES = ['~/.ssh/known_hosts', '~/.ssh/known_hosts2'];
// No system file is read on Windows, because any user could create a file at this path there.
const SYSTEM_KNOWN_HOSTS_FILES =
  process.platform === 'win32' ? [] : ['/etc/ssh/ssh_known_hosts', '/etc/ssh/ssh_known_hosts2'];
const EXPECTED_FORMAT = 'lines like "web1 ssh-ed25519 AAAA…", as --keyscan prints them';

/**
 * Holds the known host keys: those from the `known-hosts` setting, those from the user's and the system's
 * known_hosts files, and those accepted during this run.
 */
export class KnownHostsStore {
  readonly #explicit: KnownHostsIndex;
  readonly #explicitPath: string | undefined;
  readonly #files = new Map<string, KnownHostsIndex>();
  readonly #writtenTo = new Set<string>();

  constructor(
    textOrPath: string | undefined,
    mayCreateFile: boolean,
    private readonly warn: (text: string) => void,
  ) {
    let keys: KnownHostsEntry[] = [];
    if (textOrPath !== undefined && /\n|\sAAAA/.test(textOrPath)) {
      keys = this.#parseExplicit(restoreLineBreaks(textOrPath), 'the known-hosts setting');
    } else if (textOrPath !== undefined) {
      keys = this.#parseExplicit(readExplicitFile(textOrPath, mayCreateFile), textOrPath);
      this.#explicitPath = textOrPath;
    }
    this.#explicit = new KnownHostsIndex(keys);
  }

  /** Returns every source of known keys that applies to an endpoint. Each file is read on first use. */
  sourcesFor({ config }: Endpoint): KnownHostsIndex[] {
    const paths = [
      ...(config?.knownHostsFiles ?? USER_KNOWN_HOSTS_FILES),
      ...(config?.globalKnownHostsFiles ?? SYSTEM_KNOWN_HOSTS_FILES),
    ];
    const indexOf = (path: string): KnownHostsIndex =>
      getOrCreate(this.#files, path, () => new KnownHostsIndex(this.#read(path)));
    return [this.#explicit, ...paths.map(indexOf)];
  }

  /**
   * Trusts a known_hosts line for this run. Also appends it to the endpoint's known_hosts file for later
   * runs, or warns if the file cannot be written.
   */
  add({ config }: Endpoint, line: string): void {
    for (const key of parseKnownHosts(line, 'the keys accepted in this run').keys) this.#explicit.add(key);
    const file = this.#explicitPath ?? (config?.knownHostsFiles ?? USER_KNOWN_HOSTS_FILES)[0];
    if (file === undefined) return;
    const path = resolveLocalPath(file);
    try {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      const lacksLineEnd = !this.#writtenTo.has(path) && isFile(path) && /[^\n]$/.test(readTextFile(path));
      appendText(path, `${lacksLineEnd ? '\n' : ''}${line}\n`);
      this.#writtenTo.add(path);
    } catch (error) {
      this.warn(`Cannot write ${file}: ${describeSystemError(error)}. Add this line yourself: ${line}`);
    }
  }

  #parseExplicit(text: string, source: string): KnownHostsEntry[] {
    const { keys, badLines } = parseKnownHosts(text, source);
    if (badLines.length === 0) return keys;
    const problem = `Line ${formatList(badLines.map(String))} of ${source} is not a host key. Use ${EXPECTED_FORMAT}.`;
    if (keys.length === 0) throw new UsageError(problem);
    this.warn(problem);
    return keys;
  }

  #read(path: string): KnownHostsEntry[] {
    try {
      return existsSync(resolveLocalPath(path))
        ? parseKnownHosts(readTextFile(resolveLocalPath(path)), path).keys
        : [];
    } catch (error) {
      const problem = `Cannot read ${path}: ${describeSystemError(error)}. Mend it, or name another file in ssh_config.`;
      // OpenSSH would read a large file, and refuse the keys that it revokes.
      if (error instanceof FileTooLargeError) throw new UsageError(problem);
      this.warn(problem);
      return [];
    }
  }
}

function readExplicitFile(path: string, mayBeMissing: boolean): string {
  if (/\bSHA256:/i.test(path)) {
    throw new UsageError('The known-hosts setting holds a fingerprint. Move it to the fingerprint setting.');
  }
  if (mayBeMissing && !existsSync(resolveLocalPath(path))) return '';
  try {
    return readTextFile(resolveLocalPath(path));
  } catch (error) {
    throw new UsageError(
      `Cannot read the known-hosts file ${path}: ${describeSystemError(error)}. Give a path, or ${EXPECTED_FORMAT}.`,
    );
  }
}
