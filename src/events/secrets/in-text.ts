// Finds what looks like a secret in a plan's diffs and commands. No pattern finds them all, which is why the
// pull request's comment has neither by default.

const NAME = String.raw`(?:passw(?:or)?d|passphrase|secret|token|credential|authorization|requirepass|(?:api|access|private|auth|license)[_-]?key|(?:(?<![a-z])(?:pass|pwd|salt|psk|auth)|_key)(?=["'\]]*\s*[=:,]))[\w-]{0,40}`;
// Four characters or more, unless they are a path, a variable or already masked.
const VALUE = String.raw`(?:[a-z]?["'])?(?!true|false|null|none|/|\$[a-z_{(]|\*\*\*)[^\s"';]{4}`;
const LIKELY_SECRET = new RegExp(
  [
    String.raw`${NAME}["'\]]{0,3}[ \t=:>,]+${VALUE}`,
    String.raw`://[^\s/:@]*:(?!\*\*\*@)[^\s/@]+@`,
    String.raw`(?:mysql|mariadb|sshpass).{0,200} -p ?${VALUE}`,
    'PRIVATE KEY',
  ].join('|'),
  'i',
);

/** Returns -1 if nothing in the text looks like a secret. */
export function indexOfLikelySecret(text: string): number {
  return text.search(LIKELY_SECRET);
}
