/** The settings of `run()`. A duration given as a number is in seconds. */
export interface RunSettings {
    /** The tasks or sequences to run, in order. Each finishes on all its hosts before the next one starts. */
    task?: string | readonly string[] | undefined;
    /** A shell script to run on each host, before any task. It needs no recipe. */
    exec?: string | undefined;
    /** Like `exec`, but reads the script from a local file. A `#!` line chooses the interpreter. */
    execFile?: string | undefined;
    /** Local files, directories or globs to upload to `target` before `exec` runs. It needs no recipe. */
    source?: string | readonly string[] | undefined;
    /** The path on each host that `source` is uploaded to, or that `compose` runs in. The contents of a source directory go directly into it. */
    target?: string | undefined;
    /** Paths in `source` to leave out, which `delete` also spares. `*.map` matches at any depth, and `/uploads` from the top of `source`. */
    exclude?: string | readonly string[] | undefined;
    /** Make `target` a mirror of the `source` directory: send only what differs, copy modes, and delete what `source` lacks. */
    delete?: boolean | undefined;
    /** Compose files to deploy to `target`, with `env` and `secrets` as their variables. It needs no recipe. `task` can name `rollback`, `status`, `logs` or another task of an app instead. */
    compose?: string | readonly string[] | undefined;
    /** A URL that must give a 2xx status within 60 s after `compose`, or after the upload and `exec`. Each host requests it itself. */
    health?: string | undefined;
    /** A file on each host that is replaced with `env` and `secrets` before `exec` runs. It gets mode 600. */
    writeEnv?: string | undefined;
    /** Recipe files or globs to load. They replace the defaults, which are `salticid.config.ts` and, outside CI, `~/.salticidrc.ts`. */
    recipes?: string | readonly string[] | undefined;
    /** Environment variables for every command, one per line. `NAME` forwards a local variable, and `NAME=value` sets a value. */
    env?: string | readonly string[] | undefined;
    /** Like `env`, but the values are masked in logs and reports. */
    secrets?: string | readonly string[] | undefined;
    /** Values for `h.vars`, one `name=value` per line. They override the values in the recipe. */
    var?: string | readonly string[] | Readonly<Record<string, string | number | boolean>> | undefined;
    /** Deploy an example to three temporary hosts on this machine. It needs no set-up. */
    demo?: boolean | undefined;
    /** The hosts to run on. Give names of hosts, groups or roles, `*` patterns that match declared hosts, addresses such as `user@host:port`, or ranges such as `web[01-12]`. */
    hosts?: string | readonly string[] | undefined;
    /** Select the hosts of these groups, in addition to `hosts`. */
    group?: string | readonly string[] | undefined;
    /** Of the hosts that `hosts` and `group` select, keep only those with one of these roles. Used alone, it selects all hosts with these roles. */
    role?: string | readonly string[] | undefined;
    /** Keep only the selected hosts that match these names or patterns. `!name` excludes a host. */
    limit?: string | readonly string[] | undefined;
    /** A file that declares hosts: a plain list, or an Ansible inventory in INI, YAML or JSON. A folder of them is read as one. Its hosts form the group `all`. */
    inventory?: string | undefined;
    /** Run on one part of the hosts. `2/8` sorts the hosts by name, splits them evenly into eight parts, and runs on the second part. The same hosts always give the same parts. */
    shard?: string | undefined;
    /** Run only on the hosts that did not pass in this JSON report. */
    retryFailed?: string | undefined;
    /** The user to log in as, for hosts and gateways that do not set their own. By default, the user in ssh_config, or else the local user name. */
    user?: string | undefined;
    /** The SSH port, for hosts that do not set their own. By default, the port in ssh_config, or else 22. */
    port?: number | undefined;
    /** The private key to log in with. Give the key's text or the path of its file. */
    key?: string | undefined;
    /** The passphrase that decrypts `key`. */
    passphrase?: string | undefined;
    /** An OpenSSH user certificate for `key`, or for a key in the agent. Give the certificate's text or the path of its file. `KEY-cert.pub` beside a key file is found without this setting. */
    certificate?: string | undefined;
    /** The login password, for hosts that do not set their own. It is never sent to a gateway. */
    password?: string | undefined;
    /** The OpenSSH client configuration. Give its text, the path of its file, or `none`. By default, `~/.ssh/config` is read. */
    sshConfig?: string | undefined;
    /** Let commands on the hosts use the local SSH agent. The agent is never forwarded to a gateway. */
    forwardAgent?: boolean | undefined;
    /** The jump host, for hosts that do not set their own. Give a declared name or an address. For several hops, list them in order. */
    gateway?: string | readonly string[] | undefined;
    /** The private key for gateways. Give the key's text or the path of its file. By default, the hosts' keys are used. */
    gatewayKey?: string | undefined;
    /** The passphrase that decrypts the private key for gateways. */
    gatewayPassphrase?: string | undefined;
    /** An OpenSSH user certificate for gateways. Give its text or the path of its file. By default, a gateway that uses the hosts' keys uses their certificates too. */
    gatewayCertificate?: string | undefined;
    /** The login password for gateways. */
    gatewayPassword?: string | undefined;
    /** The trusted keys of hosts and gateways. Give known_hosts lines or the path of a file. Keys in `~/.ssh/known_hosts` are trusted too. */
    knownHosts?: string | undefined;
    /** The trusted keys of hosts and gateways, as `SHA256:…` fingerprints. */
    fingerprint?: string | readonly string[] | undefined;
    /** How host keys are checked. `strict` refuses unknown and changed keys. `accept-new` records unknown keys, but refuses changed ones. `off` accepts both. Default: `strict`. */
    hostKeyCheck?: 'strict' | 'accept-new' | 'off' | undefined;
    /** The shell for hosts that do not set their own. `auto` uses bash, or sh if there is no bash. A shell's name uses that shell. `none` sends a plain SSH exec request, for forced commands, Windows and appliances. Default: `auto`. */
    shell?: string | undefined;
    /** Load the shell's profile and rc files before each command, so that tools installed by nvm, rbenv and the like are found. */
    loginShell?: boolean | undefined;
    /** Run commands in a pseudo-terminal. */
    pty?: boolean | undefined;
    /** Stop `exec` at its first failing command. With `false` (`--stop-on-error=false`), it runs without `set -e` and `pipefail`, and only its final status counts. Default: `true`. */
    stopOnError?: boolean | undefined;
    /** Run the upload and `exec` as root. */
    sudo?: boolean | undefined;
    /** The sudo password, for hosts that do not set their own. It serves `sudo`, `h.sudo` and the sudo commands in a script. */
    sudoPassword?: string | undefined;
    /** How many hosts are in each batch: a count, a percentage, or a list such as `1,25%,100%`, whose last size repeats. By default, all hosts are in one batch. */
    batch?: string | number | readonly (string | number)[] | undefined;
    /** Run on one host at a time. This is the same as setting `batch` to 1. */
    serial?: boolean | undefined;
    /** How many hosts may fail before the run stops, as a count or a percentage. By default, the first failure stops it. */
    maxFailures?: string | number | undefined;
    /** How long to wait between batches. */
    pause?: string | number | undefined;
    /** Which hosts run their undo steps. `failed`, the default, rolls back failed and cancelled hosts. `all` rolls back every host when the run stops early or is cancelled. `none` rolls back no host. */
    rollback?: 'failed' | 'all' | 'none' | undefined;
    /** The name of a lock to acquire on all hosts before any task starts. */
    lock?: string | undefined;
    /** How long to wait for a lock that another run holds. By default, the run fails at once. */
    lockWait?: string | number | undefined;
    /** Print the schedule and each command, without connecting to any host or running anything. */
    dryRun?: boolean | undefined;
    /** Connect, look, and show what the run would change, with diffs. It changes nothing on any host, but `h.test` and `readOnly` commands really run. */
    plan?: boolean | undefined;
    /** The maximum number of hosts to work on at the same time. Default: `64`. */
    parallel?: number | undefined;
    /** Stop and fail any command that runs longer than this. */
    timeout?: string | number | undefined;
    /** How long to keep trying to connect to each host or gateway, including retries. Default: `30s`. */
    connectTimeout?: string | number | undefined;
    /** The interval between keepalive messages. A connection counts as lost after three go unanswered. Default: `10s`. */
    keepalive?: string | number | undefined;
    /** Write a JUnit XML report to this file. The Action always writes one, by default in the runner's temp folder. */
    junit?: string | undefined;
    /** Write the JSON report to this file. */
    json?: string | undefined;
    /** Write the Markdown summary to this file. The Action always writes the job summary as well. */
    summary?: string | undefined;
    /** Write each host's full log to its own file in this folder, even when `quiet` is set. */
    logDir?: string | undefined;
    /** The style of the log. `grouped` keeps each host's lines together. `stream` prints lines as they arrive, prefixed with the host's name. `auto` groups in GitHub Actions and GitLab CI and streams elsewhere, with a live status board on a terminal. Default: `auto`. */
    log?: 'auto' | 'grouped' | 'stream' | undefined;
    /** Print only warnings, failures and the final result. For `exec` on several hosts, also print each distinct output once. */
    quiet?: boolean | undefined;
    /** Also print each step of connecting, and how each command ended. */
    verbose?: boolean | undefined;
    /** Merge these JSON reports into one set of reports with one overall result. Give files, folders or globs. Nothing is run on any host. */
    merge?: string | readonly string[] | undefined;
    /** Record the run as a GitHub Deployment to this environment. It needs the `deployments: write` permission. */
    deployment?: string | undefined;
    /** The URL of the deployed site. The Deployment and the pull request comment link to it. The default is the `url` that an app with a domain records. */
    deploymentUrl?: string | undefined;
    /** Mark the Deployments of the `deployment` environment inactive if the run passes, instead of creating a new one. A name such as `pr-*` stands for the instances that an app's sweep removed. */
    teardown?: boolean | undefined;
    /** Post the result as a comment on the pull request. Later runs update the same comment. It needs the `pull-requests: write` permission. */
    comment?: boolean | undefined;
    /** Put a plan's diffs and commands in the pull request comment too. They may hold a secret that was not recognised. Without it, the comment names the files and counts their lines. */
    commentDiffs?: boolean | undefined;
    /** Tells this step's pull request comment from others. Steps with the same key share one comment. By default, each environment or task has one for each selection of hosts and each leg of a matrix. */
    commentKey?: string | undefined;
    /** The token for `deployment` and `comment`. By default, the Action uses the job's token, and the command line uses `GITHUB_TOKEN` or `GH_TOKEN`. */
    githubToken?: string | undefined;
    /** On `pull_request_target` and `workflow_run` events, load recipes and other files even if they may come from a fork. This gives the fork access to your keys. */
    allowForkCode?: boolean | undefined;
    /** Abort this signal to cancel the run. */
    signal?: AbortSignal | undefined;
}
