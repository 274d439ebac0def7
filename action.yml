# Generated from src/settings/ by `npm run bundle`.
name: Salticid
description: Deploy to your own servers over SSH with TypeScript recipes, and get a pass or fail for every host.
branding:
  icon: server
  color: green
inputs:
  task:
    description: 'The tasks or sequences to run, in order. Each finishes on all its hosts before the next one starts.'
  exec:
    description: 'A shell script to run on each host, before any task. It needs no recipe.'
  exec-file:
    description: 'Like `exec`, but reads the script from a local file. A `#!` line chooses the interpreter.'
  source:
    description: 'Local files, directories or globs to upload to `target` before `exec` runs. It needs no recipe.'
  target:
    description: 'The path on each host that `source` is uploaded to, or that `compose` runs in. The contents of a source directory go directly into it.'
  exclude:
    description: 'Paths in `source` to leave out, which `delete` also spares. `*.map` matches at any depth, and `/uploads` from the top of `source`.'
  delete:
    description: 'Make `target` a mirror of the `source` directory: send only what differs, copy modes, and delete what `source` lacks.'
  compose:
    description: 'Compose files to deploy to `target`, with `env` and `secrets` as their variables. It needs no recipe. `task` can name `rollback`, `status`, `logs` or another task of an app instead.'
  health:
    description: 'A URL that must give a 2xx status within 60 s after `compose`, or after the upload and `exec`. Each host requests it itself.'
  write-env:
    description: 'A file on each host that is replaced with `env` and `secrets` before `exec` runs. It gets mode 600.'
  recipes:
    description: 'Recipe files or globs to load. They replace the defaults, which are `salticid.config.ts` and, outside CI, `~/.salticidrc.ts`.'
  env:
    description: 'Environment variables for every command, one per line. `NAME` forwards a local variable, and `NAME=value` sets a value.'
  secrets:
    description: 'Like `env`, but the values are masked in logs and reports.'
  var:
    description: 'Values for `h.vars`, one `name=value` per line. They override the values in the recipe.'
  demo:
    description: 'Deploy an example to three temporary hosts on this machine. It needs no set-up.'
  hosts:
    description: 'The hosts to run on. Give names of hosts, groups or roles, `*` patterns that match declared hosts, addresses such as `user@host:port`, or ranges such as `web[01-12]`.'
    default: (not given)
  group:
    description: 'Select the hosts of these groups, in addition to `hosts`.'
    default: (not given)
  role:
    description: 'Of the hosts that `hosts` and `group` select, keep only those with one of these roles. Used alone, it selects all hosts with these roles.'
    default: (not given)
  limit:
    description: 'Keep only the selected hosts that match these names or patterns. `!name` excludes a host.'
    default: (not given)
  inventory:
    description: 'A file that declares hosts: a plain list, or an Ansible inventory in INI, YAML or JSON. A folder of them is read as one. Its hosts form the group `all`.'
  shard:
    description: 'Run on one part of the hosts. `2/8` sorts the hosts by name, splits them evenly into eight parts, and runs on the second part. The same hosts always give the same parts.'
  retry-failed:
    description: 'Run only on the hosts that did not pass in this JSON report.'
  user:
    description: 'The user to log in as, for hosts and gateways that do not set their own. By default, the user in ssh_config, or else the local user name.'
  port:
    description: 'The SSH port, for hosts that do not set their own. By default, the port in ssh_config, or else 22.'
  key:
    description: "The private key to log in with. Give the key's text or the path of its file."
  passphrase:
    description: 'The passphrase that decrypts `key`.'
  certificate:
    description: "An OpenSSH user certificate for `key`, or for a key in the agent. Give the certificate's text or the path of its file. `KEY-cert.pub` beside a key file is found without this setting."
  password:
    description: 'The login password, for hosts that do not set their own. It is never sent to a gateway.'
  ssh-config:
    description: 'The OpenSSH client configuration. Give its text, the path of its file, or `none`. By default, `~/.ssh/config` is read.'
  forward-agent:
    description: 'Let commands on the hosts use the local SSH agent. The agent is never forwarded to a gateway.'
  gateway:
    description: 'The jump host, for hosts that do not set their own. Give a declared name or an address. For several hops, list them in order.'
  gateway-key:
    description: "The private key for gateways. Give the key's text or the path of its file. By default, the hosts' keys are used."
  gateway-passphrase:
    description: 'The passphrase that decrypts the private key for gateways.'
  gateway-certificate:
    description: "An OpenSSH user certificate for gateways. Give its text or the path of its file. By default, a gateway that uses the hosts' keys uses their certificates too."
  gateway-password:
    description: 'The login password for gateways.'
  known-hosts:
    description: 'The trusted keys of hosts and gateways. Give known_hosts lines or the path of a file. Keys in `~/.ssh/known_hosts` are trusted too.'
  fingerprint:
    description: 'The trusted keys of hosts and gateways, as `SHA256:…` fingerprints.'
  host-key-check:
    description: 'How host keys are checked. `strict` refuses unknown and changed keys. `accept-new` records unknown keys, but refuses changed ones. `off` accepts both. Default: `strict`.'
  shell:
    description: "The shell for hosts that do not set their own. `auto` uses bash, or sh if there is no bash. A shell's name uses that shell. `none` sends a plain SSH exec request, for forced commands, Windows and appliances. Default: `auto`."
  login-shell:
    description: "Load the shell's profile and rc files before each command, so that tools installed by nvm, rbenv and the like are found."
  pty:
    description: 'Run commands in a pseudo-terminal.'
  stop-on-error:
    description: 'Stop `exec` at its first failing command. With `false` (`--stop-on-error=false`), it runs without `set -e` and `pipefail`, and only its final status counts. Default: `true`.'
  sudo:
    description: 'Run the upload and `exec` as root.'
  sudo-password:
    description: 'The sudo password, for hosts that do not set their own. It serves `sudo`, `h.sudo` and the sudo commands in a script.'
  batch:
    description: 'How many hosts are in each batch: a count, a percentage, or a list such as `1,25%,100%`, whose last size repeats. By default, all hosts are in one batch.'
  serial:
    description: 'Run on one host at a time. This is the same as setting `batch` to 1.'
  max-failures:
    description: 'How many hosts may fail before the run stops, as a count or a percentage. By default, the first failure stops it.'
  pause:
    description: 'How long to wait between batches.'
  rollback:
    description: 'Which hosts run their undo steps. `failed`, the default, rolls back failed and cancelled hosts. `all` rolls back every host when the run stops early or is cancelled. `none` rolls back no host.'
  lock:
    description: 'The name of a lock to acquire on all hosts before any task starts.'
  lock-wait:
    description: 'How long to wait for a lock that another run holds. By default, the run fails at once.'
  dry-run:
    description: 'Print the schedule and each command, without connecting to any host or running anything.'
  plan:
    description: 'Connect, look, and show what the run would change, with diffs. It changes nothing on any host, but `h.test` and `readOnly` commands really run.'
  parallel:
    description: 'The maximum number of hosts to work on at the same time. Default: `64`.'
  timeout:
    description: 'Stop and fail any command that runs longer than this.'
  connect-timeout:
    description: 'How long to keep trying to connect to each host or gateway, including retries. Default: `30s`.'
  keepalive:
    description: 'The interval between keepalive messages. A connection counts as lost after three go unanswered. Default: `10s`.'
  junit:
    description: "Write a JUnit XML report to this file. The Action always writes one, by default in the runner's temp folder."
  json:
    description: 'Write the JSON report to this file.'
  summary:
    description: 'Write the Markdown summary to this file. The Action always writes the job summary as well.'
  log-dir:
    description: "Write each host's full log to its own file in this folder, even when `quiet` is set."
  log:
    description: "The style of the log. `grouped` keeps each host's lines together. `stream` prints lines as they arrive, prefixed with the host's name. `auto` groups in GitHub Actions and GitLab CI and streams elsewhere, with a live status board on a terminal. Default: `auto`."
  quiet:
    description: 'Print only warnings, failures and the final result. For `exec` on several hosts, also print each distinct output once.'
  verbose:
    description: 'Also print each step of connecting, and how each command ended.'
  merge:
    description: 'Merge these JSON reports into one set of reports with one overall result. Give files, folders or globs. Nothing is run on any host.'
  deployment:
    description: 'Record the run as a GitHub Deployment to this environment. It needs the `deployments: write` permission.'
  deployment-url:
    description: 'The URL of the deployed site. The Deployment and the pull request comment link to it. The default is the `url` that an app with a domain records.'
  teardown:
    description: "Mark the Deployments of the `deployment` environment inactive if the run passes, instead of creating a new one. A name such as `pr-*` stands for the instances that an app's sweep removed."
  comment:
    description: 'Post the result as a comment on the pull request. Later runs update the same comment. It needs the `pull-requests: write` permission.'
  comment-diffs:
    description: "Put a plan's diffs and commands in the pull request comment too. They may hold a secret that was not recognised. Without it, the comment names the files and counts their lines."
  comment-key:
    description: "Tells this step's pull request comment from others. Steps with the same key share one comment. By default, each environment or task has one for each selection of hosts and each leg of a matrix."
    default: (matrix) ${{ toJSON(matrix) }}
  github-token:
    description: "The token for `deployment` and `comment`. By default, the Action uses the job's token, and the command line uses `GITHUB_TOKEN` or `GH_TOKEN`."
    default: ${{ github.token }}
  allow-fork-code:
    description: 'On `pull_request_target` and `workflow_run` events, load recipes and other files even if they may come from a fork. This gives the fork access to your keys.'
outputs:
  status:
    description: 'The result of the run: `passed`, `failed` or `cancelled`.'
  passed-hosts:
    description: 'The names of the hosts that passed, as a JSON array.'
  failed-hosts:
    description: 'The names of the hosts that failed or were unreachable, as a JSON array.'
  has-changes:
    description: 'After a `plan` that passed: `true` if the run would change a file or run a command, and otherwise `false`. It is empty after any other run.'
  stdout:
    description: "The standard output of `exec`. Each host's final newline is removed, and the hosts' outputs are joined in order with newlines."
  results:
    description: 'The JSON report.'
  junit:
    description: 'The path of the JUnit file.'
  deployment-id:
    description: 'The id of the GitHub Deployment, if one was created.'
runs:
  using: node24
  main: dist/action.js
