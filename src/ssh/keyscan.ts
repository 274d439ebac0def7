import { knownHostsLine } from './known-hosts.js';
import { openSocket } from './open-socket.js';
import { persist, type Approach } from './persist.js';
import { keyTypeFor, keyTypeOf } from './public-key.js';
import { algorithmsFor } from './transport/algorithms.js';
import { Session } from './transport/session.js';

/** A known_hosts line under `name` for each of the endpoint's keys. Each takes a handshake, and none a login. */
export async function scanKeys(approach: Approach, name: string): Promise<string[]> {
  const lines: string[] = [];
  let wanted: string[] | undefined;
  do {
    const { key, shared } = await handshake(approach, wanted);
    lines.push(knownHostsLine(name, key));
    wanted = shared.filter((algorithm) => keyTypeFor(algorithm) !== keyTypeOf(key));
  } while (wanted.length > 0);
  return lines;
}

interface Sighting {
  key: Buffer;
  /** The host key algorithms that were asked for and that the server has. */
  shared: string[];
}

function handshake(approach: Approach, wanted: string[] | undefined): Promise<Sighting> {
  const { endpoint } = approach;
  return persist(approach, async (gateway, giveUp) => {
    const algorithms = algorithmsFor(endpoint);
    const asked = (algorithms.HostKeyAlgorithms = wanted ?? algorithms.HostKeyAlgorithms);
    const session = new Session<Sighting>(endpoint, await openSocket(endpoint, gateway, giveUp), algorithms);
    let key = Buffer.alloc(0);
    // Only now has the server proved that it holds the key.
    session.client.once('handshake', () => {
      const offered = session.opening.offer?.HostKeyAlgorithms ?? [];
      session.succeed({ key, shared: asked.filter((algorithm) => offered.includes(algorithm)) });
      session.hangUp();
    });
    const hostVerifier = (offered: Buffer): boolean => {
      key = Buffer.from(offered);
      return true;
    };
    session.start({ hostVerifier, authHandler: [] }, giveUp);
    return session.outcome;
  });
}
