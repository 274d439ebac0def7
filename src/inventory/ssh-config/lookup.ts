import { EXPECTED_PORT, isPort } from '../../options/port.js';
import { patternListMatcher } from '../../text/matching.js';
import { localUser } from '../local-user.js';
import { sshConfigError, sshConfigWarning, type SshConfigDirective } from './directive.js';
import { isOnLocalNetwork } from './local-network.js';
import { readIncluded, type SshConfigBlock, type SshConfigSection } from './read.js';
import { expandCommandTokens, expandPathTokens, unsetVariableIn, type TokenValues } from './tokens.js';

// For `Match version`: the release whose reading of ssh_config we follow.
const OPENSSH_VERSION = 'OpenSSH_10.0';
// For `Match sessiontype` and `command`. We start a shell on a host, and only forward through a gateway.
const SESSIONS = { host: { type: 'exec', command: 'sh' }, gateway: { type: 'none', command: '' } };

/** A host as given on the `ssh` command line. As there, a user or port overrides the one in the file. */
export interface SshConfigQuery {
  host: string;
  role: keyof typeof SESSIONS;
  user: string | undefined;
  port: number | undefined;
  /** Returns the user for when neither the query nor the file names one. */
  fallbackUser: () => string;
}

/** Collects the options of one host while the file is scanned. The first value of each option wins. */
export class SshConfigLookup {
  readonly identityFiles = new Set<SshConfigDirective>();
  readonly certificateFiles = new Set<SshConfigDirective>();
  readonly warnings = new Set<string>();
  /** Whether a `Match final` has asked for a second pass. */
  wantsFinalPass = false;
  readonly #found = new Map<string, SshConfigDirective>();
  #isFinalPass = false;

  constructor(
    private readonly query: SshConfigQuery,
    private readonly succeeds: (command: string) => boolean,
  ) {}

  /** Applies the blocks that match `name`. In the final pass, `name` is the resolved HostName. */
  applyBlocks(name: string, blocks: Iterable<SshConfigBlock>, isFinal: boolean, depth = 0): void {
    this.#isFinalPass = isFinal;
    const sectionMatches = new Map<SshConfigSection, boolean>();
    for (const { section, directives } of blocks) {
      if (section && !sectionMatches.has(section)) {
        const isReached = !section.outer || sectionMatches.get(section.outer) === true;
        sectionMatches.set(section, isReached && this.#applies(section, name));
      }
      if (section && !sectionMatches.get(section)) continue;
      for (const directive of directives) {
        if (directive.keyword === 'include')
          this.applyBlocks(name, this.#include(directive, depth), isFinal, depth + 1);
        else this.#record(directive);
      }
    }
  }

  /** The lines that set the single-valued options. */
  get directives(): Iterable<SshConfigDirective> {
    return this.#found.values();
  }

  /** Returns the line that sets an option. ProxyJump and ProxyCommand count as one option, `proxy`. */
  directive(keyword: string): SshConfigDirective | undefined {
    return this.#found.get(keyword);
  }

  /** Returns the value of a single-valued option. */
  value(keyword: string): string | undefined {
    return this.#found.get(keyword)?.values[0];
  }

  /** Returns the values for `%` tokens, from the options collected so far. */
  tokens(): TokenValues {
    const { host: alias, user, port, fallbackUser } = this.query;
    const [proxy, userLine] = [this.directive('proxy'), this.directive('user')];
    const lastHop = proxy?.keyword === 'proxyjump' ? proxy.values[0]?.split(',').at(-1) : undefined;
    const values: TokenValues = {
      alias,
      host: alias,
      port: port ?? this.#port(),
      user: () => user ?? (userLine ? expandUser(userLine, values) : fallbackUser()),
      jumpHost: lastHop?.replace(/^none$|^(?:ssh:\/\/)?(?:.*@)?\[?|\]?(?::\d+)?$/g, '') ?? '',
      keyAlias: this.value('hostkeyalias'),
    };
    const hostName = this.directive('hostname');
    // An IPv6 address may have a zone after a percent sign.
    const written = hostName?.values[0]?.replace(/(?<=:[\da-f]*)%(?!%|h$)/i, '%%') ?? '';
    if (hostName) values.host = expandPathTokens(written, hostName, values);
    return values;
  }

  /** As in ssh, a path with a variable that is not set is skipped with a warning. */
  #include(directive: SshConfigDirective, depth: number): SshConfigBlock[] {
    const patterns = directive.values.flatMap((pattern) => {
      const unset = unsetVariableIn(pattern);
      if (unset === undefined) return expandPathTokens(pattern, directive, this.tokens());
      this.warnings.add(
        sshConfigWarning(directive, `is skipped, because the variable ${unset} is not set. Set it.`),
      );
      return [];
    });
    return readIncluded(patterns, directive, undefined, depth);
  }

  #port(): number {
    const directive = this.directive('port');
    const port = Number(directive?.values[0] ?? 22);
    if (directive && !isPort(port))
      throw sshConfigError(directive, `is not a port. Make it ${EXPECTED_PORT}.`);
    return port;
  }

  #record(directive: SshConfigDirective): void {
    const keyword = directive.keyword.replace(/^proxy(?:jump|command)$/, 'proxy');
    if (keyword === 'identityfile') this.identityFiles.add(directive);
    else if (keyword === 'certificatefile') this.certificateFiles.add(directive);
    // The final pass cannot set HostName, even if the first pass did not set it.
    else if (!this.#found.has(keyword) && !(this.#isFinalPass && keyword === 'hostname'))
      this.#found.set(keyword, directive);
  }

  #applies({ head, isEmpty }: SshConfigSection, name: string): boolean {
    if (head.keyword === 'host') return !isEmpty && patternListMatcher(head.values)(name);
    this.wantsFinalPass ||= head.values.some((word) => word.toLowerCase() === 'final');
    const words = [...head.values];
    let unknown: string | undefined;
    for (let word = words.shift(); word !== undefined && !isEmpty; word = words.shift()) {
      const criterion = word.toLowerCase().replace(/^!/, '');
      const argument = ['all', 'final', 'canonical'].includes(criterion) ? '' : (words.shift() ?? '');
      const matches = this.#matchesCriterion(criterion, argument, head);
      if (matches === undefined) unknown ??= criterion;
      else if (matches === word.startsWith('!')) return false;
    }
    if (unknown === undefined) return !isEmpty;
    throw sshConfigError(
      head,
      `asks for "${unknown}", which cannot be checked here. Set ssh-config to another file or to none.`,
    );
  }

  /** Returns `undefined` for a criterion that is not known. */
  #matchesCriterion(criterion: string, argument: string, head: SshConfigDirective): boolean | undefined {
    const matchesArgument = patternListMatcher(argument.split(','));
    const matchesHostArgument = (host: string): boolean =>
      patternListMatcher(argument.toLowerCase().split(','))(host.toLowerCase());
    if (criterion === 'all') return true;
    if (criterion === 'final' || criterion === 'canonical') return this.#isFinalPass;
    if (criterion === 'host') return matchesHostArgument(this.tokens().host);
    if (criterion === 'originalhost') return matchesHostArgument(this.query.host);
    if (criterion === 'user') return matchesArgument(this.tokens().user());
    if (criterion === 'localuser') return matchesArgument(localUser());
    if (criterion === 'tagged') return matchesArgument(this.value('tag') ?? '');
    if (criterion === 'exec') return this.succeeds(expandCommandTokens(argument, head, this.tokens()));
    if (criterion === 'localnetwork') return isOnLocalNetwork(argument, head);
    if (criterion === 'sessiontype') return matchesArgument(SESSIONS[this.query.role].type);
    if (criterion === 'command') return matchesArgument(SESSIONS[this.query.role].command);
    return criterion === 'version' ? matchesArgument(OPENSSH_VERSION) : undefined;
  }
}

/** Expands `User`. A percent sign that starts no token stays, as it did before OpenSSH 10. */
function expandUser(directive: SshConfigDirective, values: TokenValues): string {
  const written =
    directive.values[0]?.replace(/%([%dhijkLlnpu])?/g, (use, token?: string) => (token ? use : '%%')) ?? '';
  return expandPathTokens(written, directive, values);
}
