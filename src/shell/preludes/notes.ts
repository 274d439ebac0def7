// A note is a short message from a script's shell to the client, which removes it from the output. It is a
// prefix, and then `KIND=VALUE;`. The notes `start` and `end` travel on both streams, and all others on stderr.

export type NoteKind =
  /** A script that was sent ahead of its sudo starts. The value is the process id of its shell. */
  | 'start'
  /** A setup step failed, so the script did not run. */
  | 'setup-failed'
  /** The script's own sudo asks for the password. */
  | 'sudo'
  /** The number of the line that ended the script. It is 0 if the script ran to its end. */
  | 'line'
  /** The script's exit code, for a server that holds back its own report of it. */
  | 'status'
  /** All of the script's own output on this stream has come. */
  | 'end';

export const NOTE_END = ';';

/** The first byte is rare in text, so real output is seldom held back as a possible start of a note. */
export function notePrefix(nonce: string): string {
  return `\x1en${nonce}`;
}

/** Builds a command that prints a note on stdout. `value` is expanded by the shell. */
export function printNote(nonce: string, kind: NoteKind, value = ''): string {
  return `printf "\\036%s" "n${nonce}${kind}=${value}${NOTE_END}"`;
}

/**
 * Defines `salticid_send COMMAND…`, which sends a command's output to the channel's stderr, and never to a file
 * that the script has redirected its own stderr to. Call it through `untraced`.
 *
 * `$salticid_stderr` is the path in /proc of a copy of the channel's stderr, in another process. A copy in the
 * script's own shell would be inherited by its background processes, and they would keep the channel open.
 */
export const DEFINE_SEND =
  'salticid_send() { if [ -e "$salticid_stderr" ] && [ ! "$salticid_stderr" -ef /dev/fd/3 ]; ' +
  'then "$@" >>"$salticid_stderr"; elif [ ! -f /dev/fd/3 ]; then "$@" >&3; fi; }';

/** Hides a command from `set -x` and `set -e`. Its stderr is then on descriptor 3. */
export function untraced(command: string): string {
  return `{ ${command}; } 3>&2 2>/dev/null && { :; } 2>/dev/null`;
}
