import { UsageError } from '../errors/usage-error.js';
import { isFile, resolveLocalPath } from '../fs/local-paths.js';
import { getOrCreate } from '../maps.js';
import type { Declaration } from '../recipe/declarations.js';
import type { GatewayOptions } from '../recipe/types.js';
import type { Settings } from '../settings/parse.js';
import { routeOf, type Endpoint } from '../ssh/endpoint.js';
import { parseFingerprints } from '../ssh/public-key.js';
import { didYouMean } from '../text/matching.js';
import { looksLikeAddress, parseAddress } from './address.js';
import type { GatewayDetails, InventoryOnlyOptions, SshOverrides } from './files/types.js';
import { KeySourceResolver } from './key-sources.js';
import { localUser } from './local-user.js';
import type { SshConfigFiles } from './ssh-config/config-files.js';

const USER_SSH_CONFIG = '~/.ssh/config';
const MAX_GATEWAY_HOPS = 16;

type DeclaredEndpoint = Declaration<GatewayOptions & InventoryOnlyOptions>;
type FromInventory = Partial<Pick<GatewayDetails, 'ssh' | 'key'>>;

/** The declared hosts and gateways, by name. A host's options include those it inherits from its groups. */
export type DeclaredEndpoints = Record<'hosts' | 'gateways', ReadonlyMap<string, DeclaredEndpoint>>;

/**
 * Creates an `EndpointResolver`, and reads ssh_config if there is one. Does not load ssh2 or read any key.
 */
export async function loadEndpointResolver(
  declarations: DeclaredEndpoints,
  settings: Settings,
): Promise<EndpointResolver> {
  // The demo ignores ~/.ssh/config, which may describe real hosts with the same names as the demo's.
  const source =
    settings.sshConfig ??
    (!settings.demo && isFile(resolveLocalPath(USER_SSH_CONFIG)) ? USER_SSH_CONFIG : 'none');
  const hasArguments = [...declarations.hosts.values()].some(
    ({ options }) => options.ssh ?? options.gatewayDetails,
  );
  if (source === 'none' && !hasArguments) return new EndpointResolver(declarations, settings, undefined);
  const { SshConfigFiles } = await import('./ssh-config/config-files.js');
  return new EndpointResolver(
    declarations,
    settings,
    new SshConfigFiles(source, settings.sshConfig !== undefined, !settings.dryRun),
  );
}

/**
 * Works out how to reach each host: its address, port, user, keys and gateways. A value comes from the recipe
 * if it is set there, otherwise from the settings, otherwise from ssh_config.
 */
export class EndpointResolver {
  /**
   * Cached by previous hop and then by name, so that hosts behind the same gateways share the same objects.
   */
  readonly #gateways = new Map<Endpoint | undefined, Map<string, Endpoint>>();
  readonly #keys: KeySourceResolver;

  constructor(
    private readonly declarations: DeclaredEndpoints,
    private readonly settings: Settings,
    private readonly sshConfigs: SshConfigFiles | undefined,
  ) {
    this.#keys = new KeySourceResolver(settings);
    // Check unused routes too, so that a mistake is reported on the first run, not on the first that needs
    // it.
    for (const declared of [...declarations.gateways.values(), ...declarations.hosts.values()])
      this.#checkRoute(declared, []);
  }

  /**
   * Returns the endpoint for a declared name or an address. Throws a `UsageError` if its description cannot
   * be used to connect.
   */
  host(name: string): Endpoint {
    const declared = this.declarations.hosts.get(name);
    for (const { error, unless } of declared?.options.deferredErrors ?? []) {
      if (unless === undefined || [this.settings[unless] ?? []].flat().length === 0) throw error;
    }
    const { gateway: ownGateway, gatewayDetails, ssh } = declared?.options ?? {};
    const details = gatewayDetails?.gateway === ownGateway ? gatewayDetails : undefined;
    const usesSetting =
      ownGateway === undefined || (details?.yieldsToSetting === true && this.settings.gateway.length > 0);
    const lastGateway = usesSetting
      ? this.#resolveChain(this.settings.gateway, [])
      : this.#resolveChain(gatewayNamesOf(declared), [], details);
    const endpoint = this.#resolveEndpoint('host', name, lastGateway, [], { ssh });
    for (const gateway of routeOf(endpoint).slice(0, -1)) this.#keys.shareWithGateway(endpoint, gateway);
    return endpoint;
  }

  #checkRoute(declared: DeclaredEndpoint, visited: string[]): void {
    const { name, location } = declared;
    const { gateways } = this.declarations;
    for (const next of gatewayNamesOf(declared)) {
      if (visited.includes(next)) throw gatewayCycleError([...visited, next], 'gateway option', location);
      if (visited.length >= MAX_GATEWAY_HOPS) {
        throw new UsageError(
          `The gateway "${next}" is over ${MAX_GATEWAY_HOPS} gateways away from its host. Use a shorter route.`,
          location,
        );
      }
      const gateway = gateways.get(next);
      if (gateway) this.#checkRoute(gateway, [...visited, next]);
      else if (looksLikeAddress(next) || this.sshConfigs?.main.declares(next)) {
        parseAddress(next, { label: `the gateway option of "${name}"`, location });
      } else {
        const advice = didYouMean(next, gateways.keys()) || ` Declare it: gateway('${next}').`;
        throw new UsageError(`The gateway "${next}" of "${name}" is not declared.${advice}`, location);
      }
    }
  }

  /**
   * Links the hops into a chain and returns the last one. As with `ssh -J`, only the first hop uses its own
   * gateway option or ProxyJump.
   */
  #resolveChain(
    hops: readonly string[],
    visited: string[],
    inventory: FromInventory = {},
  ): Endpoint | undefined {
    let previous: Endpoint | undefined;
    for (const name of hops) {
      const siblings = getOrCreate(this.#gateways, previous, () => new Map());
      const id = [name, inventory.ssh?.configFile, inventory.ssh?.lines].join('\n');
      previous = getOrCreate(siblings, id, () => this.#resolveGateway(name, previous, visited, inventory));
    }
    return previous;
  }

  #resolveGateway(
    name: string,
    previous: Endpoint | undefined,
    visited: string[],
    inventory: FromInventory,
  ): Endpoint {
    const path = [...visited, name];
    if (visited.includes(name) || visited.length >= MAX_GATEWAY_HOPS)
      throw gatewayCycleError(path, 'ProxyJump in ssh_config');
    const before = previous ?? this.#resolveChain(gatewayNamesOf(this.declarations.gateways.get(name)), path);
    return this.#resolveEndpoint('gateway', name, before, path, inventory);
  }

  #resolveEndpoint(
    role: Endpoint['role'],
    name: string,
    gateway: Endpoint | undefined,
    visited: string[],
    { ssh, key }: FromInventory,
  ): Endpoint {
    const { settings } = this;
    const isHost = role === 'host';
    const declared =
      this.declarations[isHost ? 'hosts' : 'gateways'].get(name) ?? declareWithKey(name, key, ssh);
    const { options = {}, location } = declared ?? {};
    const label = declared ? `the ${role} "${name}"` : `the ${isHost ? 'hosts' : 'gateway'} setting`;
    const address = parseAddress(options.address ?? name, { label, location });
    if (!declared && address.port === undefined) this.#assertNotLocal(address.host);
    // As with `ssh -l` and `-p`, the settings override ssh_config for the host, but not for its jump hosts.
    const user = options.user ?? address.user ?? (isHost ? settings.user : undefined);
    const port = options.port ?? address.port ?? (isHost ? settings.port : undefined);
    const fallbackUser = (): string => settings.user ?? localUser();
    const password = options.password ?? (isHost ? settings.password : settings.gatewayPassword);
    const resolved = this.sshConfigs?.configFor(ssh).resolve(
      { host: address.host, role, user, port, fallbackUser },
      {
        hasRoute: gateway !== undefined,
        overrides: ssh,
        hostKeyCheck: settings.hostKeyCheck,
        hasPassword: password !== undefined,
      },
    );
    // A ProxyJump under `Host *` also matches the jump host itself. Reach it through the earlier hops only.
    const jumpHosts = resolved?.jumpHosts ?? [];
    const ownIndex = isHost ? -1 : jumpHosts.indexOf(name);
    return {
      role,
      name,
      address: resolved?.address ?? address.host,
      port: resolved?.port ?? port ?? 22,
      user: resolved?.user ?? user ?? fallbackUser(),
      ...this.#keys.credentialsFor(role, declared, label),
      password,
      fingerprints: parseFingerprints([options.fingerprint ?? []].flat(), label, location),
      gateway:
        gateway ??
        this.#resolveChain(ownIndex < 0 ? jumpHosts : jumpHosts.slice(0, ownIndex), visited, {
          ssh: ssh?.configFile === undefined ? undefined : { ...ssh, lines: [] },
        }),
      config: resolved?.config,
    };
  }

  /** Throws if an address such as `deploy@controller` names an inventory's host that is this machine. */
  #assertNotLocal(name: string): void {
    const local = this.declarations.hosts.get(name)?.options.deferredErrors?.find(({ isLocal }) => isLocal);
    if (local) throw local.error;
  }
}

/** Declares a gateway with the key of its ProxyCommand. A key file that is missing stays a mere IdentityFile. */
function declareWithKey(
  name: string,
  key: string | undefined,
  ssh: SshOverrides | undefined,
): DeclaredEndpoint | undefined {
  if (key === undefined || key.endsWith('.pub') || !isFile(resolveLocalPath(key))) return undefined;
  return { name, options: { key }, location: ssh?.location };
}

/** Returns the names in a `gateway` option, in hop order. */
function gatewayNamesOf(declared: DeclaredEndpoint | undefined): string[] {
  const gateway = declared?.options.gateway;
  if (gateway === undefined) return [];
  return typeof gateway === 'string' ? gateway.split(',').map((hop) => hop.trim()) : [gateway.name];
}

function gatewayCycleError(
  path: string[],
  culprit: string,
  location?: DeclaredEndpoint['location'],
): UsageError {
  return new UsageError(
    `These gateways lead in a circle: ${path.join(' → ')}. Remove one ${culprit}.`,
    location,
  );
}
