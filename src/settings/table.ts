import type { Kind } from './kinds.js';

export interface SettingSpec {
  section: string;
  kind: Kind;
  description: string;
  /** What stands after the flag in `--help`. */
  placeholder?: string;
  /** As a user would type it. */
  default?: string;
  choices?: readonly string[];
  short?: string;
  alias?: string;
  /** Picks hosts, so that an empty value must not read as "no selection". */
  selector?: true;
}

/** Every setting. The Action's inputs, the flags, the variables, `--help` and the reference page come from here. */
export const TABLE = {
  task: {
    section: 'What to run',
    kind: 'names',
    placeholder: 'NAME',
    description: 'Tasks to run, in order. Each ends on all its hosts before the next starts.',
  },
  exec: {
    section: 'What to run',
    kind: 'script',
    short: 'e',
    placeholder: 'SCRIPT',
    description: 'A shell script to run on each host, before any task. Needs no recipe.',
  },
  recipes: {
    section: 'What to run',
    kind: 'list',
    short: 'l',
    alias: 'load',
    placeholder: 'FILE',
    description: 'Recipe files or globs to load instead of `salticid.config.ts`.',
  },
  env: {
    section: 'What to run',
    kind: 'variables',
    placeholder: 'NAME[=VALUE]',
    description:
      'Variables for every command, one a line. `NAME` forwards a local one; `NAME=value` sets one.',
  },
  secrets: {
    section: 'What to run',
    kind: 'variables',
    placeholder: 'NAME[=VALUE]',
    description: 'Like `env`, with the values masked in logs and reports.',
  },
  demo: {
    section: 'What to run',
    kind: 'switch',
    description: 'Deploy an example to three temporary hosts on this machine. Needs no set-up.',
  },
  hosts: {
    section: 'Hosts and login',
    kind: 'names',
    short: 'h',
    alias: 'host',
    selector: true,
    placeholder: 'HOST',
    description:
      'Declared host names, `*` patterns over them, addresses such as `user@host:port`, or ranges such as `web[01-12]`.',
  },
  user: {
    section: 'Hosts and login',
    kind: 'text',
    placeholder: 'NAME',
    description: 'The account on hosts and gateways that name none. Without it, the local user name.',
  },
  port: {
    section: 'Hosts and login',
    kind: 'port',
    default: '22',
    placeholder: 'PORT',
    description: 'The SSH port of hosts that name none.',
  },
  key: {
    section: 'Hosts and login',
    kind: 'text',
    placeholder: 'PATH',
    description: 'A private key, as its text or a path.',
  },
  passphrase: { section: 'Hosts and login', kind: 'password', description: 'The passphrase of the key.' },
  password: {
    section: 'Hosts and login',
    kind: 'password',
    description: 'The login password of hosts that name none. Never sent to a gateway.',
  },
  gateway: {
    section: 'Gateways',
    kind: 'names',
    placeholder: 'HOST',
    description:
      'A jump host for hosts that name none, or several in hop order: declared names or addresses.',
  },
  gatewayKey: {
    section: 'Gateways',
    kind: 'text',
    placeholder: 'PATH',
    description: "The gateways' private key, as its text or a path. Without it, the hosts' keys.",
  },
  gatewayPassphrase: {
    section: 'Gateways',
    kind: 'password',
    description: "The passphrase of the gateways' key.",
  },
  gatewayPassword: { section: 'Gateways', kind: 'password', description: "The gateways' login password." },
  knownHosts: {
    section: 'Host keys',
    kind: 'text',
    placeholder: 'PATH',
    description:
      'Trusted keys of hosts and gateways, as known_hosts lines or a path. `~/.ssh/known_hosts` counts too.',
  },
  fingerprint: {
    section: 'Host keys',
    kind: 'names',
    placeholder: 'SHA256:…',
    description: 'Trusted keys of hosts and gateways, as `SHA256:…` fingerprints.',
  },
  hostKeyCheck: {
    section: 'Host keys',
    kind: 'choice',
    choices: ['strict', 'accept-new', 'off'],
    default: 'strict',
    description:
      '`strict` refuses unknown keys, `accept-new` records them but refuses changed ones, `off` takes both.',
  },
  parallel: {
    section: 'Limits',
    kind: 'count',
    default: '64',
    placeholder: 'COUNT',
    description: 'The most hosts at work at once.',
  },
  timeout: {
    section: 'Limits',
    kind: 'duration',
    placeholder: 'TIME',
    description: 'Stop and fail any command that runs longer than this.',
  },
  connectTimeout: {
    section: 'Limits',
    kind: 'duration',
    default: '30s',
    placeholder: 'TIME',
    description: 'How long to try to reach each host or gateway, retries included.',
  },
  keepalive: {
    section: 'Limits',
    kind: 'duration',
    default: '10s',
    placeholder: 'TIME',
    description: 'The time between probes of a connection. It is dead after three go unanswered.',
  },
  junit: {
    section: 'Logs and reports',
    kind: 'text',
    placeholder: 'PATH',
    description:
      "Write JUnit XML here. The Action always writes it, by default under the runner's temp folder.",
  },
  json: {
    section: 'Logs and reports',
    kind: 'text',
    placeholder: 'PATH',
    description: 'Write the JSON report here.',
  },
  summary: {
    section: 'Logs and reports',
    kind: 'text',
    placeholder: 'PATH',
    description: 'Write the Markdown summary here. The Action always writes the job summary as well.',
  },
  log: {
    section: 'Logs and reports',
    kind: 'choice',
    choices: ['auto', 'grouped', 'stream'],
    default: 'auto',
    description:
      '`grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions.',
  },
  quiet: {
    section: 'Logs and reports',
    kind: 'switch',
    short: 'q',
    description: 'Print only warnings, failures and the verdict.',
  },
  verbose: {
    section: 'Logs and reports',
    kind: 'switch',
    short: 'v',
    description: 'Also print each step of connecting, and how each command ended.',
  },
} as const satisfies Record<string, SettingSpec>;

export type SettingKey = keyof typeof TABLE;

export interface Setting extends SettingSpec {
  /** The name in `run()`: `gatewayKey`. */
  key: SettingKey;
  /** The input's and the flag's name: `gateway-key`. */
  name: string;
  variable: string;
  /** Passwords have none, because other users of a machine can read a command line. */
  hasFlag: boolean;
}

export const SETTINGS: readonly Setting[] = Object.entries<SettingSpec>(TABLE).map(([key, spec]) => {
  const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const variable = `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`;
  return { ...spec, key: key as SettingKey, name, variable, hasFlag: spec.kind !== 'password' };
});

export const SECTIONS: readonly string[] = [...new Set(SETTINGS.map(({ section }) => section))];

/** A selector's default in `action.yml`. The runner passes an absent input as empty, unless it has a default. */
export const NOT_GIVEN = '(not given)';
