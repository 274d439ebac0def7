// Guesses which variables hold secrets. When in doubt, a value is a secret.

const SUSPICIOUS_NAME = /token|passw(?:or)?d|passphrase|secret|key/i;
// The patterns below are for names in lower case, with `_` between the words.
const SECRET_WORD =
  /token|pass|pwd|secret|key|cred|private|salt|(?:^|_)(?:pw|psk|pin|otp|auth|authorization|sig|signature|code|seed)(?:_|$)/;
const HARMLESS_WORD =
  /key(?:cloak|board|word|space|map|stone|db|vault)|(?:mon|don|tur|hot|val|hoc)key|tokeni[sz]er|secretary|(?:cache|sort|partition|primary|foreign|routing|idempotency|object|project)_?key/g;
// A name with one of these endings only describes a secret, as TOKEN_TTL does. SECRET_URL is itself a secret.
const DESCRIPTION =
  /(?:_(?:ttl|timeout|expiry|expires|expires_in|expiration|lifetime|age|seconds|minutes|hours|days|length|size|bits|count|limit|file|dir|name|type|algorithm|alg|format|prefix|header|issuer|audience|enabled|required|version|provider|backend|region|host|port)|(?<!secret)_(?:url|uri|endpoint|path))$/;
// A word or a number, such as `master`, `v1`, `RS256`, `k8s` or `30s`.
const PLAIN_WORD = /^(?:[A-Z]?[a-z]{1,14}|[A-Z]{1,8})?(?:\d{1,8}(?:[a-z]{0,2}|min|sec))?$/;

export const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/]+)@/g;

/** Whether a variable that nobody named as a secret should be masked. */
export function isLikelySecret(name: string, value: string): boolean {
  if (value.search(URL_PASSWORD) >= 0) return true;
  return SUSPICIOUS_NAME.test(name) && !isTrivial(value) && (namesSecret(name) || !isPlain(value));
}

/** Whether a value is so short or common that it is all over ordinary output. */
export function isTrivial(value: string): boolean {
  return /^(?:.{0,3}|true|false|none|null)$/is.test(value.trim());
}

/** Whether a name says that its value is a secret: `API_KEY` does, and `CACHE_KEY` and `TOKEN_TTL` do not. */
export function namesSecret(name: string): boolean {
  const words = name.replace(/(?<=[a-z\d])(?=[A-Z])|[^A-Za-z\d]+/g, '_').toLowerCase();
  return SECRET_WORD.test(words.replace(HARMLESS_WORD, '_')) && !DESCRIPTION.test(words);
}

/** Whether a value has only words and numbers, as a version, a path or a URL without credentials does. */
export function isPlain(value: string): boolean {
  const words = value.trim().split(/[ ,./:_~-]+/);
  return words.every((word) => PLAIN_WORD.test(word));
}
