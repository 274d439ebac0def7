# Generated from src/settings/ by `npm run bundle`.
name: Salticid
description: Deploy to your own servers over SSH with TypeScript recipes, and get a pass or fail for every host.
branding:
  icon: server
  color: green
inputs:
  task:
    description: 'Tasks or sequences to run, in order. Each ends on all its hosts before the next starts.'
  exec:
    description: 'A shell script to run on each host, before any task. Needs no recipe.'
  exec-file:
    description: 'The same, from a local file. A `#!` line is honoured.'
  source:
    description: 'Local files, directories or globs to upload to `target`, before `exec`. Needs no recipe.'
  target:
    description: "Where `source` lands on each host. A directory's contents go directly into it."
  recipes:
    description: 'Recipe files or globs to load instead of `salticid.config.ts` and, outside CI, `~/.salticidrc.ts`.'
  env:
    description: 'Variables for every command, one a line. `NAME` forwards a local one; `NAME=value` sets one.'
  secrets:
    description: 'Like `env`, with the values masked in logs and reports.'
  var:
    description: "Values for `h.vars`, one a line. They override the recipe's."
  demo:
    description: 'Deploy an example to three temporary hosts on this machine. Needs no set-up.'
  hosts:
    description: 'Names of hosts, groups or roles, `*` patterns over declared hosts, addresses such as `user@host:port`, or ranges such as `web[01-12]`.'
    default: (not given)
  group:
    description: 'Groups whose hosts are added to `hosts`.'
    default: (not given)
  role:
    description: 'Narrows `hosts` and `group` to these roles, or alone selects them.'
    default: (not given)
  limit:
    description: 'Keeps only the hosts that these names or patterns match. `!name` removes.'
  inventory:
    description: 'Declares the hosts of a list, or of an Ansible INI, YAML or JSON inventory. They form the group `all`.'
  shard:
    description: 'Takes one of N stable, even slices of the hosts, such as `2/8`.'
  retry-failed:
    description: 'Takes only the hosts that did not pass in this JSON report.'
  user:
    description: 'The account on hosts and gateways that name none. Without it, the one in ssh_config, or the local user name.'
  port:
    description: 'The SSH port of hosts that name none. Without it, the one in ssh_config, or 22.'
  key:
    description: 'A private key, as its text or a path.'
  passphrase:
    description: 'The passphrase of the key.'
  password:
    description: 'The login password of hosts that name none. Never sent to a gateway.'
  ssh-config:
    description: 'An OpenSSH client configuration, as its text or a path, or `none`. Without it, `~/.ssh/config`.'
  forward-agent:
    description: 'Let commands on the hosts use the local SSH agent. Never applies to a gateway.'
  gateway:
    description: 'A jump host for hosts that name none, or several in hop order: declared names or addresses.'
  gateway-key:
    description: "The gateways' private key, as its text or a path. Without it, the hosts' keys."
  gateway-passphrase:
    description: "The passphrase of the gateways' key."
  gateway-password:
    description: "The gateways' login password."
  known-hosts:
    description: 'Trusted keys of hosts and gateways, as known_hosts lines or a path. `~/.ssh/known_hosts` counts too.'
  fingerprint:
    description: 'Trusted keys of hosts and gateways, as `SHA256:…` fingerprints.'
  host-key-check:
    description: '`strict` refuses unknown keys, `accept-new` records them but refuses changed ones, `off` takes both. Default: `strict`.'
  shell:
    description: "For hosts that name none: `auto` is bash or else sh, a shell's name is that shell, and `none` is a plain SSH exec for forced commands, Windows and appliances. Default: `auto`."
  login-shell:
    description: 'Read the profile and rc files before each command, to find tools such as those of nvm and rbenv.'
  pty:
    description: 'Run commands on a terminal.'
  sudo-password:
    description: 'The password that sudo asks for, on hosts that name none.'
  batch:
    description: 'Hosts in each batch: a count, a percentage, or a list whose last repeats, such as `1,25%,100%`. Without it, one batch.'
  serial:
    description: 'Short for a `batch` of 1.'
  max-failures:
    description: 'How many hosts, or what percentage, may fail before the run halts. Without it, none.'
  pause:
    description: 'A wait between batches.'
  rollback:
    description: 'Where undo steps run: on `failed` and cancelled hosts (the usual), on `all` hosts once the run halts or is cancelled, or on `none`.'
  lock:
    description: 'A lock to take on all the hosts before any task starts.'
  lock-wait:
    description: 'How long to wait for a lock that another run holds. Without it, the run fails at once.'
  dry-run:
    description: 'Print the plan and each command. Connect to nothing and run nothing.'
  parallel:
    description: 'The most hosts at work at once. Default: `64`.'
  timeout:
    description: 'Stop and fail any command that runs longer than this.'
  connect-timeout:
    description: 'How long to try to reach each host or gateway, retries included. Default: `30s`.'
  keepalive:
    description: 'The time between probes of a connection. It is dead after three go unanswered. Default: `10s`.'
  junit:
    description: "Write JUnit XML here. The Action always writes it, by default under the runner's temp folder."
  json:
    description: 'Write the JSON report here.'
  summary:
    description: 'Write the Markdown summary here. The Action always writes the job summary as well.'
  log-dir:
    description: "Write each host's whole log to a file in this folder, also under `quiet`."
  log:
    description: '`grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions and GitLab CI, and on a terminal adds a live board. Default: `auto`.'
  quiet:
    description: 'Print only warnings, failures and the verdict, and for `exec` on several hosts each distinct output once.'
  verbose:
    description: 'Also print each step of connecting, and how each command ended.'
  merge:
    description: 'JSON reports, as files, folders or globs, to join into one set of reports and one verdict. Runs nothing.'
  deployment:
    description: 'Record the run as a GitHub Deployment to this environment. Needs `deployments: write`.'
  deployment-url:
    description: 'Where the deployed site is, for the Deployment and the comment to link to.'
  teardown:
    description: 'Create no Deployment, and on a pass mark those of the `deployment` environment inactive.'
  comment:
    description: 'Keep one comment with the result on the pull request. Needs `pull-requests: write`.'
  github-token:
    description: "The token for `deployment` and `comment`. The Action uses the job's own, and the command line `GITHUB_TOKEN` or `GH_TOKEN`."
    default: ${{ github.token }}
  allow-fork-code:
    description: "On `pull_request_target` and `workflow_run`, load recipes and other files that may be a fork's. That gives the fork your keys."
outputs:
  status:
    description: '`passed`, `failed` or `cancelled`.'
  passed-hosts:
    description: 'The names of the hosts that passed, as a JSON array.'
  failed-hosts:
    description: 'The names of the hosts that failed or were unreachable, as a JSON array.'
  stdout:
    description: "What `exec` printed, less each host's final newline, with hosts in order joined by newlines."
  results:
    description: 'The JSON report.'
  junit:
    description: 'The path of the JUnit file.'
  deployment-id:
    description: 'The id of the GitHub Deployment, if one was created.'
runs:
  using: node24
  main: dist/action.js
