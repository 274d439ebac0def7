// Generated from src/settings/ by `npm run bundle`.

/** The settings of `run()`. A duration given as a number is in seconds. */
export interface RunSettings {
  /** Tasks or sequences to run, in order. Each ends on all its hosts before the next starts. */
  task?: string | readonly string[] | undefined;
  /** A shell script to run on each host, before any task. Needs no recipe. */
  exec?: string | undefined;
  /** The same, from a local file. A `#!` line is honoured. */
  execFile?: string | undefined;
  /** Local files, directories or globs to upload to `target`, before `exec`. Needs no recipe. */
  source?: string | readonly string[] | undefined;
  /** Where `source` lands on each host. A directory's contents go directly into it. */
  target?: string | undefined;
  /** Recipe files or globs to load instead of `salticid.config.ts` and, outside CI, `~/.salticidrc.ts`. */
  recipes?: string | readonly string[] | undefined;
  /** Variables for every command, one a line. `NAME` forwards a local one; `NAME=value` sets one. */
  env?: string | readonly string[] | undefined;
  /** Like `env`, with the values masked in logs and reports. */
  secrets?: string | readonly string[] | undefined;
  /** Values for `h.vars`, one a line. They override the recipe's. */
  var?: string | readonly string[] | Readonly<Record<string, string | number | boolean>> | undefined;
  /** Deploy an example to three temporary hosts on this machine. Needs no set-up. */
  demo?: boolean | undefined;
  /** Names of hosts, groups or roles, `*` patterns over declared hosts, addresses such as `user@host:port`, or ranges such as `web[01-12]`. */
  hosts?: string | readonly string[] | undefined;
  /** Groups whose hosts are added to `hosts`. */
  group?: string | readonly string[] | undefined;
  /** Narrows `hosts` and `group` to these roles, or alone selects them. */
  role?: string | readonly string[] | undefined;
  /** Keeps only the hosts that these names or patterns match. `!name` removes. */
  limit?: string | readonly string[] | undefined;
  /** Declares the hosts of a list, or of an Ansible INI, YAML or JSON inventory. They form the group `all`. */
  inventory?: string | undefined;
  /** Takes one of N stable, even slices of the hosts, such as `2/8`. */
  shard?: string | undefined;
  /** Takes only the hosts that did not pass in this JSON report. */
  retryFailed?: string | undefined;
  /** The account on hosts and gateways that name none. Without it, the one in ssh_config, or the local user name. */
  user?: string | undefined;
  /** The SSH port of hosts that name none. Without it, the one in ssh_config, or 22. */
  port?: number | undefined;
  /** A private key, as its text or a path. */
  key?: string | undefined;
  /** The passphrase of the key. */
  passphrase?: string | undefined;
  /** The login password of hosts that name none. Never sent to a gateway. */
  password?: string | undefined;
  /** An OpenSSH client configuration, as its text or a path, or `none`. Without it, `~/.ssh/config`. */
  sshConfig?: string | undefined;
  /** Let commands on the hosts use the local SSH agent. Never applies to a gateway. */
  forwardAgent?: boolean | undefined;
  /** A jump host for hosts that name none, or several in hop order: declared names or addresses. */
  gateway?: string | readonly string[] | undefined;
  /** The gateways' private key, as its text or a path. Without it, the hosts' keys. */
  gatewayKey?: string | undefined;
  /** The passphrase of the gateways' key. */
  gatewayPassphrase?: string | undefined;
  /** The gateways' login password. */
  gatewayPassword?: string | undefined;
  /** Trusted keys of hosts and gateways, as known_hosts lines or a path. `~/.ssh/known_hosts` counts too. */
  knownHosts?: string | undefined;
  /** Trusted keys of hosts and gateways, as `SHA256:…` fingerprints. */
  fingerprint?: string | readonly string[] | undefined;
  /** `strict` refuses unknown keys, `accept-new` records them but refuses changed ones, `off` takes both. Default: `strict`. */
  hostKeyCheck?: 'strict' | 'accept-new' | 'off' | undefined;
  /** For hosts that name none: `auto` is bash or else sh, a shell's name is that shell, and `none` is a plain SSH exec for forced commands, Windows and appliances. Default: `auto`. */
  shell?: string | undefined;
  /** Read the profile and rc files before each command, to find tools such as those of nvm and rbenv. */
  loginShell?: boolean | undefined;
  /** Run commands on a terminal. */
  pty?: boolean | undefined;
  /** The password that sudo asks for, on hosts that name none. */
  sudoPassword?: string | undefined;
  /** Hosts in each batch: a count, a percentage, or a list whose last repeats, such as `1,25%,100%`. Without it, one batch. */
  batch?: string | number | readonly (string | number)[] | undefined;
  /** Short for a `batch` of 1. */
  serial?: boolean | undefined;
  /** How many hosts, or what percentage, may fail before the run halts. Without it, none. */
  maxFailures?: string | number | undefined;
  /** A wait between batches. */
  pause?: string | number | undefined;
  /** Where undo steps run: on `failed` and cancelled hosts (the usual), on `all` hosts once the run halts or is cancelled, or on `none`. */
  rollback?: 'failed' | 'all' | 'none' | undefined;
  /** A lock to take on all the hosts before any task starts. */
  lock?: string | undefined;
  /** How long to wait for a lock that another run holds. Without it, the run fails at once. */
  lockWait?: string | number | undefined;
  /** Print the plan and each command. Connect to nothing and run nothing. */
  dryRun?: boolean | undefined;
  /** The most hosts at work at once. Default: `64`. */
  parallel?: number | undefined;
  /** Stop and fail any command that runs longer than this. */
  timeout?: string | number | undefined;
  /** How long to try to reach each host or gateway, retries included. Default: `30s`. */
  connectTimeout?: string | number | undefined;
  /** The time between probes of a connection. It is dead after three go unanswered. Default: `10s`. */
  keepalive?: string | number | undefined;
  /** Write JUnit XML here. The Action always writes it, by default under the runner's temp folder. */
  junit?: string | undefined;
  /** Write the JSON report here. */
  json?: string | undefined;
  /** Write the Markdown summary here. The Action always writes the job summary as well. */
  summary?: string | undefined;
  /** Write each host's whole log to a file in this folder, also under `quiet`. */
  logDir?: string | undefined;
  /** `grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions and GitLab CI, and on a terminal adds a live board. Default: `auto`. */
  log?: 'auto' | 'grouped' | 'stream' | undefined;
  /** Print only warnings, failures and the verdict, and for `exec` on several hosts each distinct output once. */
  quiet?: boolean | undefined;
  /** Also print each step of connecting, and how each command ended. */
  verbose?: boolean | undefined;
  /** JSON reports, as files, folders or globs, to join into one set of reports and one verdict. Runs nothing. */
  merge?: string | readonly string[] | undefined;
  /** Record the run as a GitHub Deployment to this environment. Needs `deployments: write`. */
  deployment?: string | undefined;
  /** Where the deployed site is, for the Deployment and the comment to link to. */
  deploymentUrl?: string | undefined;
  /** Create no Deployment, and on a pass mark those of the `deployment` environment inactive. */
  teardown?: boolean | undefined;
  /** Keep one comment with the result on the pull request. Needs `pull-requests: write`. */
  comment?: boolean | undefined;
  /** The token for `deployment` and `comment`. The Action uses the job's own, and the command line `GITHUB_TOKEN` or `GH_TOKEN`. */
  githubToken?: string | undefined;
  /** On `pull_request_target` and `workflow_run`, load recipes and other files that may be a fork's. That gives the fork your keys. */
  allowForkCode?: boolean | undefined;
  /** Cancels the run when it is aborted. */
  signal?: AbortSignal | undefined;
}
