import type { Declaration } from '../recipe/declarations.js';
import type { GatewayOptions } from '../recipe/types.js';
import type { Settings } from '../settings/parse.js';
import type { Endpoint, KeySource } from '../ssh/endpoint.js';

/** Works out which private keys and certificates are configured for each endpoint. Does not read them. */
export class KeySourceResolver {
  readonly #fromSettings: Record<Endpoint['role'], KeySource[]>;
  /** For each gateway without a key of its own, the hosts' private keys that it has been given. */
  readonly #sharedKeys = new Map<Endpoint, Set<string>>();
  /** The same for certificates. */
  readonly #sharedCertificates = new Map<Endpoint, Set<string>>();

  constructor(private readonly settings: Settings) {
    const { key, passphrase, gatewayKey, gatewayPassphrase } = settings;
    this.#fromSettings = {
      host: toKeySources(key, [passphrase], 'the key setting', passphraseSetting('')),
      gateway: toKeySources(
        gatewayKey,
        [gatewayPassphrase, passphrase],
        'the gateway-key setting',
        passphraseSetting('gateway-'),
      ),
    };
  }

  /** Returns the endpoint's own key and certificate, each followed by that of the settings. `label` names it in errors. */
  credentialsFor(
    role: Endpoint['role'],
    declared: Declaration<GatewayOptions> | undefined,
    label: string,
  ): Pick<Endpoint, 'keys' | 'certificates'> {
    const { options = {}, location } = declared ?? {};
    const passphrases = [
      options.passphrase,
      role === 'host' ? this.settings.passphrase : this.settings.gatewayPassphrase,
    ];
    const own = toKeySources(options.key?.trim(), passphrases, label, 'its passphrase option');
    const keys = [...own.map((source) => ({ ...source, location })), ...this.#fromSettings[role]];
    const { certificate, gatewayCertificate } = this.settings;
    const certificates = [
      { textOrPath: options.certificate?.trim(), origin: label, location },
      role === 'host'
        ? { textOrPath: certificate, origin: 'the certificate setting' }
        : { textOrPath: gatewayCertificate, origin: 'the gateway-certificate setting' },
    ].flatMap(({ textOrPath, ...source }) => (textOrPath === undefined ? [] : { textOrPath, ...source }));
    return { keys, certificates };
  }

  /**
   * Gives the host's private keys to a gateway, unless the gateway has keys of its own. It then gets the host's
   * certificates too, unless it has its own.
   */
  shareWithGateway(host: Endpoint, gateway: Endpoint): void {
    share(host.keys, gateway.keys, gateway, this.#sharedKeys);
    if (this.#sharedKeys.has(gateway))
      share(host.certificates, gateway.certificates, gateway, this.#sharedCertificates);
  }
}

/** Adds each of the host's sources to the gateway's once, if the gateway began with none. */
function share<Source extends { textOrPath: string }>(
  fromHost: Source[],
  ofGateway: Source[],
  gateway: Endpoint,
  sharedByGateway: Map<Endpoint, Set<string>>,
): void {
  if (ofGateway.length === 0) sharedByGateway.set(gateway, new Set());
  const shared = sharedByGateway.get(gateway);
  for (const source of fromHost) {
    if (!shared || shared.has(source.textOrPath)) continue;
    shared.add(source.textOrPath);
    ofGateway.push(source);
  }
}

function toKeySources(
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
