import { resolveLocalPath } from '../../fs/local-paths.js';
import { readLimitedFile } from '../../fs/text-files.js';
import { describeSystemError } from '../../text/system-error.js';
import type { Certificate } from '../certificates/certificate.js';
import type { Endpoint } from '../endpoint.js';
import { describePublicKey } from '../public-key.js';
import { RevocationList } from './revocation-list.js';

/** Checks host keys against the `RevokedHostKeys` of ssh_config. Each file is read once. */
export class RevokedHostKeys {
  /** By path: the list, or the reason why it cannot be read. */
  readonly #lists = new Map<string, RevocationList | string>();

  /** Returns why the host is refused, if it is. As in OpenSSH, a list that cannot be read refuses every key. */
  refusal({ config }: Endpoint, key: Buffer, certificate: Certificate | undefined): string | undefined {
    for (const path of config?.revokedHostKeyFiles ?? []) {
      const list = this.#lists.get(path) ?? readList(path);
      this.#lists.set(path, list);
      if (typeof list === 'string')
        return `the RevokedHostKeys file ${path} cannot be read: ${list}.\nNo host key is trusted without it. Give public keys, one a line, or a list from ssh-keygen -k.`;
      if (!list.revokes(key, certificate)) continue;
      const what = list.revokes(key, undefined) ? 'key' : 'certificate';
      return `the host ${what} is revoked by ${path}. It offered ${describePublicKey(key)}\nGive the host a new ${what}, and trust that one.`;
    }
    return undefined;
  }
}

function readList(path: string): RevocationList | string {
  try {
    return new RevocationList(readLimitedFile(resolveLocalPath(path)));
  } catch (error) {
    return describeSystemError(error);
  }
}
