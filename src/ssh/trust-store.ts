import { appendFileSync, existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../errors/usage-error.js';
import { localPath, readTextFile, systemReason } from '../text/files.js';
import { listOf } from '../text/phrases.js';
import { parseKnownHosts, type KnownKey } from './known-hosts.js';

const OWN_FILE = '~/.ssh/known_hosts';
const EXPECTED = 'lines like "web1 ssh-ed25519 AAAA…", as ssh-keyscan prints them';

/** The keys of the `known-hosts` setting and of the user's own file. */
export class TrustStore {
  readonly #keys: KnownKey[];
  /** A connection asks several times, and each hashed line costs an HMAC. */
  readonly #keysByName = new Map<string, readonly KnownKey[]>();
  readonly #fileForNewKeys: string = OWN_FILE;

  constructor(
    textOrPath: string | undefined,
    mayCreateFile: boolean,
    private readonly warn: (text: string) => void,
  ) {
    if (textOrPath === undefined) {
      this.#keys = [];
    } else if (/\n|\sAAAA/.test(textOrPath)) {
      this.#keys = this.#parseGiven(textOrPath, 'the known-hosts setting');
    } else {
      this.#keys = this.#parseGiven(readGivenFile(textOrPath, mayCreateFile), textOrPath);
      this.#fileForNewKeys = textOrPath;
    }
    this.#keys = this.#keys.concat(this.#readOwnFile());
  }

  keysFor(name: string): readonly KnownKey[] {
    const keys = this.#keysByName.get(name) ?? this.#keys.filter((key) => key.appliesTo(name));
    this.#keysByName.set(name, keys);
    return keys;
  }

  /** Trusts a known_hosts line for this run and, if the file can be written, for later ones. */
  add(line: string): void {
    this.#keys.push(...parseKnownHosts(line, 'the keys accepted in this run').keys);
    this.#keysByName.clear();
    const path = localPath(this.#fileForNewKeys);
    try {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      const lacksLineEnd = existsSync(path) && /[^\n]$/.test(readTextFile(path));
      appendFileSync(path, `${lacksLineEnd ? '\n' : ''}${line}\n`);
    } catch (error) {
      this.warn(
        `Cannot write ${this.#fileForNewKeys}: ${systemReason(error)}. Add this line yourself: ${line}`,
      );
    }
  }

  #parseGiven(text: string, source: string): KnownKey[] {
    const { keys, badLines } = parseKnownHosts(text, source);
    if (badLines.length === 0) return keys;
    const problem = `Line ${listOf(badLines.map(String))} of ${source} is not a host key. Use ${EXPECTED}.`;
    if (keys.length === 0) throw new UsageError(problem);
    this.warn(problem);
    return keys;
  }

  #readOwnFile(): KnownKey[] {
    const path = localPath(OWN_FILE);
    try {
      return statSync(path, { throwIfNoEntry: false })
        ? parseKnownHosts(readTextFile(path), OWN_FILE).keys
        : [];
    } catch (error) {
      this.warn(`Cannot read ${OWN_FILE}: ${systemReason(error)}. Mend it, or use the known-hosts setting.`);
      return [];
    }
  }
}

function readGivenFile(path: string, mayBeMissing: boolean): string {
  if (/\bSHA256:/i.test(path)) {
    throw new UsageError('The known-hosts setting holds a fingerprint. Move it to the fingerprint setting.');
  }
  if (mayBeMissing && !existsSync(localPath(path))) return '';
  try {
    return readTextFile(localPath(path));
  } catch (error) {
    throw new UsageError(
      `Cannot read the known-hosts file ${path}: ${systemReason(error)}. Give a path, or ${EXPECTED}.`,
    );
  }
}
