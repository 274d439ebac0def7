import { rewriteScript } from './rewrite.js';

const SAMPLE = `# a sample
if ! printf '%s\\n' "$(pwd)" \${HOME} | grep -q x; then exit 1; fi
for word in a b; do { echo "$word" || :; } | head -n 1 >/dev/null; done`;

/** Makes V8 compile the script parser. Otherwise that delays the first script by some tens of milliseconds. */
export function warmUpParser(): void {
  rewriteScript(SAMPLE, { pipefail: true, tracksLines: true });
}
