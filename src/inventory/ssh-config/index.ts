// Looks up hosts in an OpenSSH client configuration without running `ssh`. read.ts parses the files into
// blocks, lookup.ts applies the blocks that match one host, and tokens.ts expands `%h` and similar tokens.
import { spawnSync } from 'node:child_process';
import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { getOrCreate } from '../../maps.js';
import type { EndpointConfig } from '../../ssh/endpoint.js';
import { environmentWithoutSettings } from '../../ssh/transport/proxy-socket.js';
import { parseAddress } from '../address.js';
import type { SshOverrides } from '../files/types.js';
import type { SshConfigDirective } from './directive.js';
import { SshConfigLookup, type SshConfigQuery } from './lookup.js';
import { parseLine, readBlocks, readConfigFile, startsWithKeyword, type SshConfigBlock } from './read.js';
import { expandCommandTokens, expandPathTokens, type TokenValues } from './tokens.js';
import { unfollowedWarnings, type RunBehaviour } from './unfollowed.js';

/** The result of looking up a host in ssh_config. */
export interface ResolvedSshHost {
  address: string;
  port: number;
  user: string;
  /** Its ProxyJump, in hop order. */
  jumpHosts: string[];
  config: EndpointConfig;
}

/** What a lookup needs to know besides the host. */
export interface ResolveOptions extends RunBehaviour {
  /** Whether the host already has a gateway, so that ProxyJump and ProxyCommand are ignored. */
  hasRoute: boolean;
  overrides: SshOverrides | undefined;
}

const ADDRESS_FAMILIES: Partial<Record<string, 4 | 6>> = { inet: 4, inet6: 6 };
const NO_FILE = /^(?:none|\/dev\/null|nul)$/i;
const MATCH_EXEC_TIMEOUT_MS = 30_000;

/** An OpenSSH client configuration, resolved as `ssh -G` resolves it. */
export class SshConfig {
  /**
   * The indexes of the blocks for each literal `Host` name. A file may have a `Host` block for every host of
   * a large fleet, and this avoids scanning all of them for each host.
   */
  readonly #blocksByHostName = new Map<string, number[]>();
  /** The indexes of the blocks that may apply to any host. */
  readonly #generalBlocks: number[] = [];
  readonly #execResults = new Map<string, boolean>();

  /**
   * Reads a configuration from its text, a path or `none`. If `mayRunCommands` is false, `Match exec` never matches.
   */
  static load(textOrPath: string, mayRunCommands: boolean): SshConfig {
    if (textOrPath === 'none') return new SshConfig([], mayRunCommands);
    const isText =
      textOrPath.includes('\n') || (startsWithKeyword(textOrPath) && !isFile(resolveLocalPath(textOrPath)));
    const blocks = isText
      ? readBlocks(textOrPath, undefined)
      : readBlocks(readConfigFile(textOrPath), resolveLocalPath(textOrPath));
    return new SshConfig(blocks, mayRunCommands);
  }

  private constructor(
    private readonly blocks: SshConfigBlock[],
    private readonly mayRunCommands: boolean,
  ) {
    for (const [position, { section }] of blocks.entries()) {
      const names = section?.head.keyword === 'host' ? section.head.values : ['*'];
      if (names.some((name) => /[*?!]/.test(name))) this.#generalBlocks.push(position);
      else for (const name of names) getOrCreate(this.#blocksByHostName, name, () => []).push(position);
    }
  }

  /** Whether a `Host` line has exactly this name. Patterns do not count. */
  declares(name: string): boolean {
    return this.#blocksByHostName.has(name);
  }

  resolve(query: SshConfigQuery, { hasRoute, overrides, ...run }: ResolveOptions): ResolvedSshHost {
    const lookup = new SshConfigLookup(query, (command) => this.#commandSucceeds(command));
    const directives = overrides?.lines.flatMap((line) => parseLine(line, overrides.location) ?? []) ?? [];
    lookup.applyBlocks(
      query.host,
      [{ section: undefined, directives }, ...this.#blocksFor(query.host)],
      false,
    );
    const canonicalizes = /^(?:yes|true|always)$/i.test(lookup.value('canonicalizehostname') ?? '');
    if (lookup.wantsFinalPass || canonicalizes) {
      const name = lookup.tokens().host.toLowerCase();
      lookup.applyBlocks(name, this.#blocksFor(name), true);
    }
    const tokens = lookup.tokens();
    const checked = (text: string, keyword: string): string =>
      parseAddress(text, { label: 'ssh_config', location: lookup.directive(keyword)?.location }).host;
    const found = hasRoute ? undefined : lookup.directive('proxy');
    const proxy = found?.values[0]?.toLowerCase() === 'none' ? undefined : found;
    const [route = ''] = proxy?.values ?? [];
    const jumpHosts =
      proxy?.keyword === 'proxyjump'
        ? route.split(',').map((hop) => expandPathTokens(hop.trim(), proxy, tokens))
        : [];
    for (const hop of jumpHosts) checked(hop, 'proxy');
    // The other Canonical… keywords have no effect without CanonicalizeHostname.
    const inEffect = [...lookup.directives].filter(
      ({ keyword }) => canonicalizes || !keyword.startsWith('canonical'),
    );
    return {
      address: checked(tokens.host, 'hostname'),
      port: tokens.port,
      user: tokens.user(),
      jumpHosts,
      config: {
        ...endpointConfig(lookup, tokens),
        warnings: [...lookup.warnings, ...unfollowedWarnings(inEffect, run)],
        proxyCommand:
          proxy?.keyword === 'proxycommand' ? expandCommandTokens(route, proxy, tokens) : undefined,
      },
    };
  }

  #blocksFor(name: string): SshConfigBlock[] {
    const positions = [...this.#generalBlocks, ...(this.#blocksByHostName.get(name) ?? [])].sort(
      (a, b) => a - b,
    );
    return positions.flatMap((position) => this.blocks[position] ?? []);
  }

  #commandSucceeds(command: string): boolean {
    if (!this.mayRunCommands) return false;
    const options = {
      shell: true,
      stdio: 'ignore',
      windowsHide: true,
      timeout: MATCH_EXEC_TIMEOUT_MS,
    } as const;
    const run = (): boolean =>
      spawnSync(command, { ...options, env: environmentWithoutSettings() }).status === 0;
    return getOrCreate(this.#execResults, command, run);
  }
}

function endpointConfig(lookup: SshConfigLookup, tokens: TokenValues): EndpointConfig {
  const paths = (directive: SshConfigDirective): string[] =>
    directive.values
      .filter((path) => !NO_FILE.test(path))
      .map((path) => expandPathTokens(path, directive, tokens));
  const pathsOf = (keyword: string): string[] | undefined => {
    const directive = lookup.directive(keyword);
    return directive && paths(directive);
  };
  const agent = pathsOf('identityagent');
  return {
    identityFiles:
      lookup.identityFiles.size > 0 ? [...new Set([...lookup.identityFiles].flatMap(paths))] : undefined,
    certificateFiles: [...new Set([...lookup.certificateFiles].flatMap(paths))],
    identitiesOnly: /^(?:yes|true)$/i.test(lookup.value('identitiesonly') ?? ''),
    identityAgent: agent && resolveAgentSocket(agent[0]),
    knownHostsFiles: pathsOf('userknownhostsfile'),
    globalKnownHostsFiles: pathsOf('globalknownhostsfile'),
    revokedHostKeyFiles: pathsOf('revokedhostkeys'),
    hostKeyAlias: tokens.keyAlias,
    addressFamily: ADDRESS_FAMILIES[lookup.value('addressfamily')?.toLowerCase() ?? ''],
    bindAddress: lookup.value('bindaddress'),
    algorithms: {
      KexAlgorithms: lookup.value('kexalgorithms'),
      HostKeyAlgorithms: lookup.value('hostkeyalgorithms'),
      Ciphers: lookup.value('ciphers'),
      MACs: lookup.value('macs'),
      CASignatureAlgorithms: lookup.value('casignaturealgorithms'),
    },
  };
}

function resolveAgentSocket(written = 'none'): string {
  const variable = /^(?:\$(\w+)|(SSH_AUTH_SOCK))$/.exec(written);
  if (variable) return process.env[variable[1] ?? written] ?? 'none';
  return written.startsWith('~') ? resolveLocalPath(written) : written;
}
