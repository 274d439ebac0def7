import type { SettingKind } from './kinds.js';
/**
 * One entry of the table of settings. The doc comment above an entry is the setting's description. Editors show
 * it for `run()`, and the build copies it to `--help`, `action.yml` and `docs/settings.md`.
 */
export interface SettingSpec {
    kind: SettingKind;
    /** The placeholder for the value in `--help`, such as `FILE`. */
    placeholder?: string;
    /** The default value, written as a user would type it. */
    default?: string;
    choices?: readonly string[];
    short?: string;
    alias?: string;
    /** Set for settings that select hosts. For these, an empty value must not be treated as "not set". */
    selector?: true;
}
/** Every setting, under its heading in `--help` and in the reference. */
export declare const SECTIONS: {
    readonly 'What to run': {
        /** The tasks or sequences to run, in order. Each finishes on all its hosts before the next one starts. */
        readonly task: {
            readonly kind: "names";
            readonly placeholder: "NAME";
        };
        /** A shell script to run on each host, before any task. It needs no recipe. */
        readonly exec: {
            readonly kind: "script";
            readonly short: "e";
            readonly placeholder: "SCRIPT";
        };
        /** Like `exec`, but reads the script from a local file. A `#!` line chooses the interpreter. */
        readonly execFile: {
            readonly kind: "text";
            readonly placeholder: "FILE";
        };
        /** Local files, directories or globs to upload to `target` before `exec` runs. It needs no recipe. */
        readonly source: {
            readonly kind: "list";
            readonly placeholder: "PATH";
        };
        /**
         * The path on each host that `source` is uploaded to, or that `compose` runs in. The contents of a source
         * directory go directly into it.
         */
        readonly target: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /**
         * Paths in `source` to leave out, which `delete` also spares. `*.map` matches at any depth, and
         * `/uploads` from the top of `source`.
         */
        readonly exclude: {
            readonly kind: "list";
            readonly placeholder: "GLOB";
        };
        /**
         * Make `target` a mirror of the `source` directory: send only what differs, copy modes, and delete what
         * `source` lacks.
         */
        readonly delete: {
            readonly kind: "switch";
        };
        /**
         * Compose files to deploy to `target`, with `env` and `secrets` as their variables. It needs no recipe.
         * `task` can name `rollback`, `status`, `logs` or another task of an app instead.
         */
        readonly compose: {
            readonly kind: "list";
            readonly placeholder: "FILE";
        };
        /**
         * A URL that must give a 2xx status within 60 s after `compose`, or after the upload and `exec`. Each
         * host requests it itself.
         */
        readonly health: {
            readonly kind: "text";
            readonly placeholder: "URL";
        };
        /** A file on each host that is replaced with `env` and `secrets` before `exec` runs. It gets mode 600. */
        readonly writeEnv: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /**
         * Recipe files or globs to load. They replace the defaults, which are `salticid.config.ts` and, outside
         * CI, `~/.salticidrc.ts`.
         */
        readonly recipes: {
            readonly kind: "list";
            readonly short: "l";
            readonly alias: "load";
            readonly placeholder: "FILE";
        };
        /**
         * Environment variables for every command, one per line. `NAME` forwards a local variable, and
         * `NAME=value` sets a value.
         */
        readonly env: {
            readonly kind: "variables";
            readonly placeholder: "NAME[=VALUE]";
        };
        /** Like `env`, but the values are masked in logs and reports. */
        readonly secrets: {
            readonly kind: "variables";
            readonly placeholder: "NAME[=VALUE]";
        };
        /** Values for `h.vars`, one `name=value` per line. They override the values in the recipe. */
        readonly var: {
            readonly kind: "assignments";
            readonly placeholder: "NAME=VALUE";
        };
        /** Deploy an example to three temporary hosts on this machine. It needs no set-up. */
        readonly demo: {
            readonly kind: "switch";
        };
    };
    readonly Hosts: {
        /**
         * The hosts to run on. Give names of hosts, groups or roles, `*` patterns that match declared hosts,
         * addresses such as `user@host:port`, or ranges such as `web[01-12]`.
         */
        readonly hosts: {
            readonly kind: "hosts";
            readonly short: "h";
            readonly alias: "host";
            readonly selector: true;
            readonly placeholder: "HOST";
        };
        /** Select the hosts of these groups, in addition to `hosts`. */
        readonly group: {
            readonly kind: "hosts";
            readonly short: "g";
            readonly selector: true;
            readonly placeholder: "NAME";
        };
        /**
         * Of the hosts that `hosts` and `group` select, keep only those with one of these roles. Used alone, it
         * selects all hosts with these roles.
         */
        readonly role: {
            readonly kind: "hosts";
            readonly short: "r";
            readonly selector: true;
            readonly placeholder: "NAME";
        };
        /** Keep only the selected hosts that match these names or patterns. `!name` excludes a host. */
        readonly limit: {
            readonly kind: "hosts";
            readonly placeholder: "HOST";
        };
        /**
         * A file that declares hosts: a plain list, or an Ansible inventory in INI, YAML or JSON. A folder of
         * them is read as one. Its hosts form the group `all`.
         */
        readonly inventory: {
            readonly kind: "text";
            readonly short: "i";
            readonly placeholder: "FILE";
        };
        /**
         * Run on one part of the hosts. `2/8` sorts the hosts by name, splits them evenly into eight parts, and
         * runs on the second part. The same hosts always give the same parts.
         */
        readonly shard: {
            readonly kind: "shard";
            readonly placeholder: "I/N";
        };
        /** Run only on the hosts that did not pass in this JSON report. */
        readonly retryFailed: {
            readonly kind: "text";
            readonly placeholder: "REPORT";
        };
    };
    readonly Login: {
        /**
         * The user to log in as, for hosts and gateways that do not set their own. By default, the user in
         * ssh_config, or else the local user name.
         */
        readonly user: {
            readonly kind: "text";
            readonly placeholder: "NAME";
        };
        /** The SSH port, for hosts that do not set their own. By default, the port in ssh_config, or else 22. */
        readonly port: {
            readonly kind: "port";
            readonly placeholder: "PORT";
        };
        /** The private key to log in with. Give the key's text or the path of its file. */
        readonly key: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** The passphrase that decrypts `key`. */
        readonly passphrase: {
            readonly kind: "password";
        };
        /**
         * An OpenSSH user certificate for `key`, or for a key in the agent. Give the certificate's text or the
         * path of its file. `KEY-cert.pub` beside a key file is found without this setting.
         */
        readonly certificate: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** The login password, for hosts that do not set their own. It is never sent to a gateway. */
        readonly password: {
            readonly kind: "password";
        };
        /**
         * The OpenSSH client configuration. Give its text, the path of its file, or `none`. By default,
         * `~/.ssh/config` is read.
         */
        readonly sshConfig: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** Let commands on the hosts use the local SSH agent. The agent is never forwarded to a gateway. */
        readonly forwardAgent: {
            readonly kind: "switch";
        };
    };
    readonly Gateways: {
        /**
         * The jump host, for hosts that do not set their own. Give a declared name or an address. For several
         * hops, list them in order.
         */
        readonly gateway: {
            readonly kind: "names";
            readonly placeholder: "HOST";
        };
        /**
         * The private key for gateways. Give the key's text or the path of its file. By default, the hosts' keys
         * are used.
         */
        readonly gatewayKey: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** The passphrase that decrypts the private key for gateways. */
        readonly gatewayPassphrase: {
            readonly kind: "password";
        };
        /**
         * An OpenSSH user certificate for gateways. Give its text or the path of its file. By default, a gateway
         * that uses the hosts' keys uses their certificates too.
         */
        readonly gatewayCertificate: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** The login password for gateways. */
        readonly gatewayPassword: {
            readonly kind: "password";
        };
    };
    readonly 'Host keys': {
        /**
         * The trusted keys of hosts and gateways. Give known_hosts lines or the path of a file. Keys in
         * `~/.ssh/known_hosts` are trusted too.
         */
        readonly knownHosts: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** The trusted keys of hosts and gateways, as `SHA256:…` fingerprints. */
        readonly fingerprint: {
            readonly kind: "names";
            readonly placeholder: "SHA256:…";
        };
        /**
         * How host keys are checked. `strict` refuses unknown and changed keys. `accept-new` records unknown
         * keys, but refuses changed ones. `off` accepts both. Default: `strict`.
         */
        readonly hostKeyCheck: {
            readonly kind: "choice";
            readonly choices: readonly ["strict", "accept-new", "off"];
            readonly default: "strict";
        };
    };
    readonly 'Remote shell': {
        /**
         * The shell for hosts that do not set their own. `auto` uses bash, or sh if there is no bash. A shell's
         * name uses that shell. `none` sends a plain SSH exec request, for forced commands, Windows and
         * appliances. Default: `auto`.
         */
        readonly shell: {
            readonly kind: "shell";
            readonly default: "auto";
            readonly placeholder: "NAME";
        };
        /**
         * Load the shell's profile and rc files before each command, so that tools installed by nvm, rbenv and
         * the like are found.
         */
        readonly loginShell: {
            readonly kind: "switch";
        };
        /** Run commands in a pseudo-terminal. */
        readonly pty: {
            readonly kind: "switch";
        };
        /**
         * Stop `exec` at its first failing command. With `false` (`--stop-on-error=false`), it runs without
         * `set -e` and `pipefail`, and only its final status counts. Default: `true`.
         */
        readonly stopOnError: {
            readonly kind: "switch";
            readonly default: "true";
        };
        /** Run the upload and `exec` as root. */
        readonly sudo: {
            readonly kind: "switch";
        };
        /**
         * The sudo password, for hosts that do not set their own. It serves `sudo`, `h.sudo` and the sudo
         * commands in a script.
         */
        readonly sudoPassword: {
            readonly kind: "password";
        };
    };
    readonly Rollouts: {
        /**
         * How many hosts are in each batch: a count, a percentage, or a list such as `1,25%,100%`, whose last
         * size repeats. By default, all hosts are in one batch.
         */
        readonly batch: {
            readonly kind: "batch";
            readonly placeholder: "SIZES";
        };
        /** Run on one host at a time. This is the same as setting `batch` to 1. */
        readonly serial: {
            readonly kind: "switch";
        };
        /**
         * How many hosts may fail before the run stops, as a count or a percentage. By default, the first failure
         * stops it.
         */
        readonly maxFailures: {
            readonly kind: "allowance";
            readonly placeholder: "COUNT";
        };
        /** How long to wait between batches. */
        readonly pause: {
            readonly kind: "pause";
            readonly placeholder: "TIME";
        };
        /**
         * Which hosts run their undo steps. `failed`, the default, rolls back failed and cancelled hosts. `all`
         * rolls back every host when the run stops early or is cancelled. `none` rolls back no host.
         */
        readonly rollback: {
            readonly kind: "choice";
            readonly choices: readonly ["failed", "all", "none"];
        };
        /** The name of a lock to acquire on all hosts before any task starts. */
        readonly lock: {
            readonly kind: "lock";
            readonly placeholder: "NAME";
        };
        /** How long to wait for a lock that another run holds. By default, the run fails at once. */
        readonly lockWait: {
            readonly kind: "pause";
            readonly placeholder: "TIME";
        };
        /** Print the schedule and each command, without connecting to any host or running anything. */
        readonly dryRun: {
            readonly kind: "switch";
            readonly short: "n";
        };
        /**
         * Connect, look, and show what the run would change, with diffs. It changes nothing on any host, but
         * `h.test` and `readOnly` commands really run.
         */
        readonly plan: {
            readonly kind: "switch";
        };
    };
    readonly Limits: {
        /** The maximum number of hosts to work on at the same time. Default: `64`. */
        readonly parallel: {
            readonly kind: "count";
            readonly default: "64";
            readonly placeholder: "COUNT";
        };
        /** Stop and fail any command that runs longer than this. */
        readonly timeout: {
            readonly kind: "duration";
            readonly placeholder: "TIME";
        };
        /** How long to keep trying to connect to each host or gateway, including retries. Default: `30s`. */
        readonly connectTimeout: {
            readonly kind: "duration";
            readonly default: "30s";
            readonly placeholder: "TIME";
        };
        /**
         * The interval between keepalive messages. A connection counts as lost after three go unanswered.
         * Default: `10s`.
         */
        readonly keepalive: {
            readonly kind: "duration";
            readonly default: "10s";
            readonly placeholder: "TIME";
        };
    };
    readonly 'Logs and reports': {
        /**
         * Write a JUnit XML report to this file. The Action always writes one, by default in the runner's temp
         * folder.
         */
        readonly junit: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** Write the JSON report to this file. */
        readonly json: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** Write the Markdown summary to this file. The Action always writes the job summary as well. */
        readonly summary: {
            readonly kind: "text";
            readonly placeholder: "PATH";
        };
        /** Write each host's full log to its own file in this folder, even when `quiet` is set. */
        readonly logDir: {
            readonly kind: "text";
            readonly placeholder: "FOLDER";
        };
        /**
         * The style of the log. `grouped` keeps each host's lines together. `stream` prints lines as they arrive,
         * prefixed with the host's name. `auto` groups in GitHub Actions and GitLab CI and streams elsewhere,
         * with a live status board on a terminal. Default: `auto`.
         */
        readonly log: {
            readonly kind: "choice";
            readonly choices: readonly ["auto", "grouped", "stream"];
            readonly default: "auto";
        };
        /**
         * Print only warnings, failures and the final result. For `exec` on several hosts, also print each
         * distinct output once.
         */
        readonly quiet: {
            readonly kind: "switch";
            readonly short: "q";
        };
        /** Also print each step of connecting, and how each command ended. */
        readonly verbose: {
            readonly kind: "switch";
            readonly short: "v";
        };
        /**
         * Merge these JSON reports into one set of reports with one overall result. Give files, folders or globs.
         * Nothing is run on any host.
         */
        readonly merge: {
            readonly kind: "list";
            readonly placeholder: "REPORT";
        };
    };
    readonly GitHub: {
        /**
         * Record the run as a GitHub Deployment to this environment. It needs the `deployments: write`
         * permission.
         */
        readonly deployment: {
            readonly kind: "text";
            readonly placeholder: "NAME";
        };
        /**
         * The URL of the deployed site. The Deployment and the pull request comment link to it. The default is
         * the `url` that an app with a domain records.
         */
        readonly deploymentUrl: {
            readonly kind: "text";
            readonly placeholder: "URL";
        };
        /**
         * Mark the Deployments of the `deployment` environment inactive if the run passes, instead of creating a
         * new one. A name such as `pr-*` stands for the instances that an app's sweep removed.
         */
        readonly teardown: {
            readonly kind: "switch";
        };
        /**
         * Post the result as a comment on the pull request. Later runs update the same comment. It needs the
         * `pull-requests: write` permission.
         */
        readonly comment: {
            readonly kind: "switch";
        };
        /**
         * Put a plan's diffs and commands in the pull request comment too. They may hold a secret that was not
         * recognised. Without it, the comment names the files and counts their lines.
         */
        readonly commentDiffs: {
            readonly kind: "switch";
        };
        /**
         * Tells this step's pull request comment from others. Steps with the same key share one comment. By
         * default, each environment or task has one for each selection of hosts and each leg of a matrix.
         */
        readonly commentKey: {
            readonly kind: "text";
            readonly placeholder: "NAME";
        };
        /**
         * The token for `deployment` and `comment`. By default, the Action uses the job's token, and the command
         * line uses `GITHUB_TOKEN` or `GH_TOKEN`.
         */
        readonly githubToken: {
            readonly kind: "password";
        };
        /**
         * On `pull_request_target` and `workflow_run` events, load recipes and other files even if they may come
         * from a fork. This gives the fork access to your keys.
         */
        readonly allowForkCode: {
            readonly kind: "switch";
        };
    };
};
