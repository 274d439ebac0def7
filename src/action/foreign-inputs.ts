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
};

const OTHERS: [string, string][] = [
  ['proxy_username proxy_port', 'Put it in "gateway", as user@host:port.'],
  ['sync', 'For one host at a time, set "batch" to 1.'],
  ['script_stop', 'Remove it: a script always stops at its first failing line.'],
  ['capture_stdout', 'Remove it: the stdout output is always set.'],
  ['allenvs envs_format', 'Name each variable in "env" or "secrets".'],
  [
    'cipher use_insecure_cipher proxy_cipher proxy_use_insecure_cipher',
    'Name the algorithms in "ssh-config", as with Ciphers +aes128-cbc.',
  ],
  ['protocol proxy_protocol', 'Remove it: IPv4 and IPv6 are both tried.'],
  ['strip_components', 'Point "source" at the folder whose contents should land in "target".'],
  ['overwrite', 'Remove it: files are always replaced.'],
  ['rm', 'Empty the folder with "exec" in an earlier step, or use h.sync with delete in a recipe.'],
  ['tar_dereference tar_tmp_path tar_exec', 'Remove it: no archive is stored on the host.'],
  ['curl_insecure version', 'Remove it: nothing is downloaded.'],
];

/** What to do about each input of appleboy/ssh-action and appleboy/scp-action that we lack. */
export const FROM_APPLEBOY: ReadonlyMap<string, string> = new Map([
  ...Object.entries(RENAMED).map(([theirs, ours]) => [theirs, `Use "${ours}".`] as const),
  ...OTHERS.flatMap(([names, advice]) => names.split(' ').map((name) => [name, advice] as const)),
]);
