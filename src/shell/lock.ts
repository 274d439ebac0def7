// Builds the shell code for locks on a host. rollout/host-lock.ts runs it.
//
// A lock is a directory under ~/.salticid/locks. Each process that uses the lock creates an empty entry file
// there, named RUN.PID.START. One such process is the holder, a shell that lives until the run releases the
// lock. Each command that runs under the lock adds an entry too. A run has the lock if no other run has an
// entry whose process is alive. Entries of dead processes are removed, so a crash leaves no stale lock.
//
// docs/rollouts.md describes these files. Every later version must be able to read them.
import { quoteOnOneLine } from './wait-for-script.js';

/**
 * The line that ends the holder's reply. Four lines come before it: the lock's directory, the holder's entry,
 * a live entry of another run (or an empty line), and the content of the `holder` file.
 */
export const LOCK_REPLY_END = 'salticid-lock-answered';

/** What the holder prints if it cannot tell which processes are alive. */
export const NO_PROCESS_TABLE = 'it has neither /proc nor ps';

/** Tells the holder that the run has its locks on all hosts. Any other line is a heartbeat. */
export const LOCK_CONFIRM_LINE = 'confirm\n';

/** What the guard of a command prints if the holder has gone. */
export const LOCK_LOST_MESSAGE = 'This run no longer holds its lock here. Run it again.';

// Defines `salticid_stamp_of PID`, which sets `$salticid_stamp` to the start time of the process, or to
// nothing if the process is dead or a zombie. The start time distinguishes it from a later process with the
// same id. It is field 22 of /proc/PID/stat (the 20th after the command name), or else comes from `ps`.
const START_TIME_FUNCTION =
  'salticid_stamp_of() { salticid_stamp=; if [ -r /proc/self/stat ]; then ' +
  '{ read -r salticid_stat </proc/$1/stat; } 2>/dev/null || return 0; set -- ${salticid_stat##*) }; ' +
  '[ "$1" = Z ] || salticid_stamp=${20}; ' +
  'else salticid_stamp=$(TZ=UTC LC_ALL=C ps -o lstart= -p $1 | tr -cd 0-9); fi; }';

// Defines `sweep`, which checks each entry in the current directory. It removes the entries of dead
// processes, and sets `$rival` to a live entry of another run, if there is one.
const SWEEP_FUNCTION =
  'sweep() { rival=; for entry in *.*.*; do [ -e "$entry" ] || continue; rest=${entry#*.}; ' +
  'salticid_stamp_of "${rest%%.*}"; if [ "$salticid_stamp" != "${rest#*.}" ]; then rm -f "$entry"; ' +
  'elif [ "${entry%%.*}" != $run ]; then rival=$entry; fi; done; }';

/**
 * Builds the line that turns a waiting shell into the holder of a lock. The holder creates its entry before
 * it looks for others, so if two runs arrive together, at least one sees the other. It releases the lock when
 * its input ends, or when no line arrives for `leaseSeconds`.
 */
export function lockHolderLine(
  name: string,
  runId: string,
  holderJson: string,
  leaseSeconds: number,
): string {
  // A background timer that kills the holder when the lease ends. SIGTERM cancels it.
  const watchdog = `(trap 'kill $nap; exit' TERM; sleep ${leaseSeconds} & nap=$!; wait $nap && kill -KILL $$) >/dev/null 2>&1 &`;
  const steps = [
    `run=${runId}; ${START_TIME_FUNCTION}; ${SWEEP_FUNCTION}`,
    // Each machine has its own directory, because hosts may share a home directory but not process ids. The
    // boot id is preferred to the host name, which a task may change.
    'machine=$(cat /proc/sys/kernel/random/boot_id 2>/dev/null || uname -n)',
    `folder=~/.salticid/locks/$machine/${name}; mkdir -p "$folder" && cd "$folder" || exit`,
    `salticid_stamp_of $$; [ -n "$salticid_stamp" ] || { echo "${NO_PROCESS_TABLE}" >&2; exit 1; }`,
    // Create our entry, look for other runs, and send the reply.
    'own=$run.$$.$salticid_stamp; true >$own || exit; sweep',
    `printf '%s\\n' "$PWD" $own "$rival" "$(cat holder 2>/dev/null)" ${LOCK_REPLY_END}`,
    // Unless another run has the lock, read lines until the input ends, with a new watchdog for each line. On
    // the confirm line, replace the `holder` file atomically.
    `while [ -z "$rival" ]; do ${watchdog} dog=$!; read -r word; status=$?; kill $dog; [ $status = 0 ] || break`,
    `[ "$word" != ${LOCK_CONFIRM_LINE.trim()} ] || { printf '%s\\n' ${quoteOnOneLine(holderJson)} >holder$$ && mv -f holder$$ holder; }; done`,
    'rm -f $own; sweep',
  ];
  return `${steps.join('; ')}\n`;
}

/**
 * Builds the shell code that runs before each command under a lock. It creates an entry for the command, so
 * that the lock lasts until the command ends. It fails if the holder's entry or process is gone.
 */
export function lockGuardScript(folder: string, holderEntry: string): string {
  const [runId = '', pid = ''] = holderEntry.split('.');
  const quotedFolder = quoteOnOneLine(folder);
  return (
    `${START_TIME_FUNCTION}; salticid_stamp_of $$; true >${quotedFolder}/${runId}.$$.$salticid_stamp && [ -e ${quotedFolder}/${holderEntry} ] && kill -0 ${pid} ` +
    `|| { echo "${LOCK_LOST_MESSAGE}" >&2; false; }`
  );
}
