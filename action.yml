# Generated from src/settings/ by `npm run bundle`.
name: Salticid
description: Deploy to your own servers over SSH with TypeScript recipes, and get a pass or fail for every host.
branding:
  icon: server
  color: green
inputs:
  task:
    description: 'Tasks to run, in order. Each ends on all its hosts before the next starts.'
  exec:
    description: 'A shell script to run on each host, before any task. Needs no recipe.'
  recipes:
    description: 'Recipe files or globs to load instead of `salticid.config.ts`.'
  env:
    description: 'Variables for every command, one a line. `NAME` forwards a local one; `NAME=value` sets one.'
  secrets:
    description: 'Like `env`, with the values masked in logs and reports.'
  demo:
    description: 'Deploy an example to three temporary hosts on this machine. Needs no set-up.'
  hosts:
    description: 'Declared host names, `*` patterns over them, addresses such as `user@host:port`, or ranges such as `web[01-12]`.'
    default: (not given)
  user:
    description: 'The account on hosts and gateways that name none. Without it, the local user name.'
  port:
    description: 'The SSH port of hosts that name none. Default: `22`.'
  key:
    description: 'A private key, as its text or a path.'
  passphrase:
    description: 'The passphrase of the key.'
  password:
    description: 'The login password of hosts that name none. Never sent to a gateway.'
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
  log:
    description: '`grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions. Default: `auto`.'
  quiet:
    description: 'Print only warnings, failures and the verdict.'
  verbose:
    description: 'Also print each step of connecting, and how each command ended.'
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
runs:
  using: node24
  main: dist/action.js
