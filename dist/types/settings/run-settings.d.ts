/** The settings of `run()`. A duration given as a number is in seconds. */
export interface RunSettings {
    /** Tasks to run, in order. Each ends on all its hosts before the next starts. */
    task?: string | readonly string[] | undefined;
    /** A shell script to run on each host, before any task. Needs no recipe. */
    exec?: string | undefined;
    /** Recipe files or globs to load instead of `salticid.config.ts`. */
    recipes?: string | readonly string[] | undefined;
    /** Variables for every command, one a line. `NAME` forwards a local one; `NAME=value` sets one. */
    env?: string | readonly string[] | undefined;
    /** Like `env`, with the values masked in logs and reports. */
    secrets?: string | readonly string[] | undefined;
    /** Deploy an example to three temporary hosts on this machine. Needs no set-up. */
    demo?: boolean | undefined;
    /** Declared host names, `*` patterns over them, addresses such as `user@host:port`, or ranges such as `web[01-12]`. */
    hosts?: string | readonly string[] | undefined;
    /** The account on hosts and gateways that name none. Without it, the local user name. */
    user?: string | undefined;
    /** The SSH port of hosts that name none. Default: `22`. */
    port?: number | undefined;
    /** A private key, as its text or a path. */
    key?: string | undefined;
    /** The passphrase of the key. */
    passphrase?: string | undefined;
    /** The login password of hosts that name none. Never sent to a gateway. */
    password?: string | undefined;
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
    /** `grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions. Default: `auto`. */
    log?: 'auto' | 'grouped' | 'stream' | undefined;
    /** Print only warnings, failures and the verdict. */
    quiet?: boolean | undefined;
    /** Also print each step of connecting, and how each command ended. */
    verbose?: boolean | undefined;
    /** Cancels the run when it is aborted. */
    signal?: AbortSignal | undefined;
}
