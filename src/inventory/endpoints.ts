import { userInfo } from 'node:os';
import { UsageError } from '../errors/usage-error.js';
import type { Declared } from '../recipe/declarations.js';
import type { GatewayOptions } from '../recipe/types.js';
import type { Settings } from '../settings/parse.js';
import { routeOf, type Endpoint, type KeySource } from '../ssh/endpoint.js';
import { parseFingerprint } from '../ssh/public-key.js';
import { didYouMean } from '../text/matching.js';
import { looksLikeAddress, parseAddress } from './address.js';

type Role = Endpoint['role'];

/** The hosts and gateways that have names. A host's options include those of its groups. */
export type NamedEndpoints = Record<'hosts' | 'gateways', ReadonlyMap<string, Declared<GatewayOptions>>>;

export function loadEndpoints(declarations: NamedEndpoints, settings: Settings): Promise<Endpoints> {
  return Promise.resolve(new Endpoints(declarations, settings));
}

/** Joins what a recipe says of a host with the settings, which fill in what it leaves out. */
export class Endpoints {
  /** By route, so that hosts behind the same gateways get the same objects. */
  readonly #gateways = new Map<string, Endpoint>();
  readonly #borrowingKeys = new Set<Endpoint>();
  readonly #settingKeys: Record<Role, KeySource[]>;

  constructor(
    private readonly declarations: NamedEndpoints,
    private readonly settings: Settings,
  ) {
    const { key, passphrase, gatewayKey, gatewayPassphrase } = settings;
    this.#settingKeys = {
      host: keySources(key, [passphrase], 'the key setting', passphraseSetting('')),
      gateway: keySources(
        gatewayKey,
        [gatewayPassphrase, passphrase],
        'the gateway-key setting',
        passphraseSetting('gateway-'),
      ),
    };
    // Also the unused ones, so that a mistake shows on the first run rather than on the one that needs it.
    for (const declared of [...declarations.gateways.values(), ...declarations.hosts.values()])
      this.#routeTo(declared);
  }

  host(name: string): Endpoint {
    const declared = this.declarations.hosts.get(name);
    const own = declared ? this.#routeTo(declared) : [];
    const [first, ...later] = this.settings.gateway;
    const route = own.length > 0 || first === undefined ? own : [...this.#routeThrough(first), ...later];
    const endpoint = this.#endpoint('host', name, declared, this.#gateway(route));
    for (const hop of routeOf(endpoint)) {
      if (this.#borrowingKeys.has(hop)) lendKeys(endpoint, hop);
    }
    return endpoint;
  }

  /** The names of the gateways in front of a host or gateway, in hop order. */
  #routeTo({ name, options, location }: Declared<GatewayOptions>, behind: string[] = []): string[] {
    if (options.gateway === undefined) return [];
    const next = typeof options.gateway === 'string' ? options.gateway : options.gateway.name;
    if (behind.includes(next)) {
      throw new UsageError(
        `These gateways lead in a circle: ${[...behind, next].join(' → ')}. Remove one gateway option.`,
        location,
      );
    }
    const { gateways } = this.declarations;
    if (!gateways.has(next)) {
      if (!looksLikeAddress(next)) {
        const advice = didYouMean(next, gateways.keys()) || ` Declare it: gateway('${next}').`;
        throw new UsageError(`The gateway "${next}" of "${name}" is not declared.${advice}`, location);
      }
      parseAddress(next, { label: `the gateway option of "${name}"`, location });
    }
    return this.#routeThrough(next, behind);
  }

  #routeThrough(name: string, behind: string[] = []): string[] {
    const declared = this.declarations.gateways.get(name);
    return [...(declared ? this.#routeTo(declared, [...behind, name]) : []), name];
  }

  #gateway(route: string[]): Endpoint | undefined {
    const name = route.at(-1);
    if (name === undefined) return undefined;
    const id = route.join(' ');
    let endpoint = this.#gateways.get(id);
    if (!endpoint) {
      endpoint = this.#endpoint(
        'gateway',
        name,
        this.declarations.gateways.get(name),
        this.#gateway(route.slice(0, -1)),
      );
      if (endpoint.keys.length === 0) this.#borrowingKeys.add(endpoint);
      this.#gateways.set(id, endpoint);
    }
    return endpoint;
  }

  #endpoint(
    role: Role,
    name: string,
    declared: Declared<GatewayOptions> | undefined,
    gateway: Endpoint | undefined,
  ): Endpoint {
    const { settings } = this;
    const { options = {}, location } = declared ?? {};
    const isHost = role === 'host';
    const label = declared ? `the ${role} "${name}"` : `the ${isHost ? 'hosts' : 'gateway'} setting`;
    const address = parseAddress(options.address ?? name, { label, location });
    const passphrases = [options.passphrase, isHost ? settings.passphrase : settings.gatewayPassphrase];
    const ownKeys = keySources(options.key?.trim(), passphrases, label, 'its passphrase option');
    return {
      role,
      name,
      address: address.host,
      port: options.port ?? address.port ?? (isHost ? settings.port : 22),
      user: options.user ?? address.user ?? settings.user ?? localUser(),
      keys: [...ownKeys.map((source) => ({ ...source, location })), ...this.#settingKeys[role]],
      password: options.password ?? (isHost ? settings.password : settings.gatewayPassword),
      fingerprints: [options.fingerprint ?? []].flat().map((pin) => parseFingerprint(pin, label, location)),
      gateway,
    };
  }
}

function keySources(
  textOrPath: string | undefined,
  passphrases: (string | undefined)[],
  origin: string,
  passphraseOrigin: string,
): KeySource[] {
  if (textOrPath === undefined) return [];
  return [
    { textOrPath, passphrases: passphrases.filter((text) => text !== undefined), origin, passphraseOrigin },
  ];
}

function passphraseSetting(prefix: string): string {
  return `the ${prefix}passphrase input or SALTICID_${prefix.toUpperCase().replace('-', '_')}PASSPHRASE`;
}

function lendKeys(host: Endpoint, gateway: Endpoint): void {
  gateway.keys.push(
    ...host.keys.filter((key) => !gateway.keys.some(({ textOrPath }) => textOrPath === key.textOrPath)),
  );
}

function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    throw new UsageError('This process has no user name to log in with. Set the user setting.');
  }
}
