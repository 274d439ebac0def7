// The watcher is a background process that reads the channel's input while a script runs. It runs a stop line
// that is sent there, and it prints the end note when the script has ended.
//
// It learns of that end in one of two ways. OpenSSH closes the input. Other servers, such as Tailscale SSH,
// leave the input open and send no exit status while the watcher holds the output. For them, the client sends
// an empty line now and then, and the watcher looks whether the script's shell is still there.

/** The line that asks the watcher to look whether the script has ended. */
export const WATCHER_PROBE = '\n';

// A zombie has ended. A shell that may not be signalled has not: it has replaced itself, as with `exec sudo`.
const SHELL_IS_RUNNING =
  'if kill -0 $$; then salticid_stat=; read -r salticid_stat </proc/$$/stat; case ${salticid_stat##*") "} in (Z*) false;; esac; ' +
  'else case $(LC_ALL=C; kill -0 $$ 2>&1) in (*ermitted*) ;; (*) false;; esac; fi 2>/dev/null';

/**
 * Builds the command that starts the watcher, and sets `$salticid_stderr` for `salticid_send`. The watcher is a
 * grandchild of the shell, so that a `wait` in the script does not wait for it.
 */
export function watcherCommand(onScriptEnd: string): string {
  const readLines = `while { IFS= read -r salticid_line <&3 || ! salticid_line=; } && [ -z "$salticid_line" ] && ${SHELL_IS_RUNNING}; do :; done`;
  const finish = `if [ -n "$salticid_line" ]; then eval "$salticid_line"; else ${onScriptEnd}; fi`;
  const start = `trap '' HUP INT TERM; exec 3<&0 5>&2; { exec >&4 4>&-; ${readLines}; ${finish}; } & echo $!`;
  return `{ salticid_stderr=/proc/$(${start})/fd/5; } 4>&1`;
}
