/** Defines the shell function `sha256`, which prints the checksum of its input and nothing else. */
export const SHA256_FUNCTION = `sha256() {
  if command -v sha256sum >/dev/null; then sum=$(sha256sum) || return; else sum=$(shasum -a 256) || return; fi
  echo "\${sum%% *}"
}`;
