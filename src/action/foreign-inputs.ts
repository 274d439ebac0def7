const RENAMED = {
  host: 'hosts',
  username: 'user',
  key_path: 'key',
  script: 'exec',
  script_path: 'exec-file',
  script_file: 'exec-file',
  envs: 'env',
  command_timeout: 'timeout',
  request_pty: 'pty',
  debug: 'verbose',
  proxy_host: 'gateway',
  proxy_key: 'gateway-key',
  proxy_key_path: 'gateway-key',
  proxy_passphrase: 'gateway-passphrase',
  proxy_password: 'gateway-password',
  proxy_timeout: 'connect-timeout',
  proxy_fingerprint: 'fingerprint',
  path: 'source',
  remote_path: 'target',
  remote_host: 'hosts',
  remote_port: 'port',
  remote_user: 'user',
  remote_key: 'key',
  remote_key_pass: 'passphrase',
  ssh_private_key: 'key',
  script_after: 'exec',
};

const OTHERS: [string, string][] = [
  ['proxy_username proxy_port', 'Put it in "gateway", as user@host:port.'],
  ['sync', 'For one host at a time, set "batch" to 1.'],
  ['script_stop', 'Use "stop-on-error", which is true by default.'],
  ['capture_stdout', 'Remove it: the stdout output is always set.'],
  ['allenvs envs_format', 'Name each variable in "env" or "secrets".'],
  [
    'cipher use_insecure_cipher proxy_cipher proxy_use_insecure_cipher',
    'Name the algorithms in "ssh-config", as with Ciphers +aes128-cbc.',
  ],
  ['protocol proxy_protocol', 'Remove it: IPv4 and IPv6 are both tried.'],
  ['strip_components', 'Point "source" at the folder whose contents should land in "target".'],
  ['overwrite', 'Remove it: files are always replaced.'],
  ['rm', 'Set "delete" to true, which removes what "source" lacks.'],
  ['tar_dereference tar_tmp_path tar_exec', 'Remove it: no archive is stored on the host.'],
  ['curl_insecure version', 'Remove it: nothing is downloaded.'],
  [
    'switches args',
    'For --delete set "delete" to true, and list each --exclude in "exclude". Flags such as -avz need nothing.',
  ],
  ['rsh ssh_cmd_args', 'Put SSH options in "ssh-config", and a jump host in "gateway".'],
  ['legacy_allow_rsa_hostkeys', 'Name the algorithm in "ssh-config", as with HostKeyAlgorithms +ssh-rsa.'],
  ['strict_hostkeys_checking', 'Host keys are checked by default: give "known-hosts" or "fingerprint".'],
  ['script_before', 'Run it with "exec" in an earlier step. The folders of "target" are made for you.'],
  ['script_before_required script_after_required', 'Remove it: a script that fails always fails the step.'],
  ['deploy_key_name', 'Remove it: the key is never written to a file.'],
];

/**
 * Advice for each input that we lack, from appleboy/ssh-action, appleboy/scp-action,
 * burnett01/rsync-deployments and easingthemes/ssh-deploy.
 */
export const FOREIGN_INPUTS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(RENAMED).map(([theirs, ours]) => [theirs, `Use "${ours}".`] as const),
  ...OTHERS.flatMap(([names, advice]) => names.split(' ').map((name) => [name, advice] as const)),
]);
