// Locks on a host. docs/rollouts.md describes the files, which every later version must go on reading.
import { oneLineWord } from './protocol.js';

/** Ends the holder's answer, which is four lines: the folder, its entry, a rival's entry, the last holder. */
export const ANSWER_END = 'salticid-lock-answered';

/** Tells the holder that every host has given its lock. Any other line is a sign of life. */
export const CONFIRM = 'confirm\n';

// A process's start time tells it from a later one that has the same id. A dead one has none.
const STAMP =
  'salticid_stamp_of() { salticid_stamp=; if [ -r /proc/self/stat ]; then ' +
  '{ read -r salticid_stat </proc/$1/stat; } 2>/dev/null || return 0; set -- ${salticid_stat##*) }; ' +
  '[ "$1" = Z ] || salticid_stamp=${20}; ' +
  'else salticid_stamp=$(TZ=UTC LC_ALL=C ps -o lstart= -p $1 | tr -cd 0-9); fi; }';

// Entries are named run.pid.stamp. Those of dead processes are removed, and any other run's is a rival.
const SWEEP =
  'sweep() { rival=; for entry in *.*.*; do [ -e "$entry" ] || continue; rest=${entry#*.}; ' +
  'salticid_stamp_of "${rest%%.*}"; if [ "$salticid_stamp" != "${rest#*.}" ]; then rm -f "$entry"; ' +
  'elif [ "${entry%%.*}" != $run ]; then rival=$entry; fi; done; }';

/**
 * The line for a shell that is to hold a lock. It adds its entry and only then looks for others, so of two
 * that come together at least one sees the other. It lets go when its input ends or falls silent.
 */
export function holderLine(name: string, run: string, holder: string, leaseSeconds: number): string {
  const watchdog = `(trap 'kill $nap; exit' TERM; sleep ${leaseSeconds} & nap=$!; wait $nap && kill -KILL $$) >/dev/null 2>&1 &`;
  const steps = [
    `run=${run}; ${STAMP}; ${SWEEP}`,
    // Hosts may share a home, but not their process ids. A task may change a host's name.
    'machine=$(cat /proc/sys/kernel/random/boot_id 2>/dev/null || uname -n)',
    `folder=~/.salticid/locks/$machine/${name}; mkdir -p "$folder" && cd "$folder" || exit`,
    'salticid_stamp_of $$; [ -n "$salticid_stamp" ] || { echo "it has neither /proc nor ps" >&2; exit 1; }',
    'own=$run.$$.$salticid_stamp; true >$own || exit; sweep',
    `printf '%s\\n' "$PWD" $own "$rival" "$(cat holder 2>/dev/null)" ${ANSWER_END}`,
    `while [ -z "$rival" ]; do ${watchdog} dog=$!; read -r word; status=$?; kill $dog; [ $status = 0 ] || break`,
    `[ "$word" != ${CONFIRM.trim()} ] || { printf '%s\\n' ${oneLineWord(holder)} >holder$$ && mv -f holder$$ holder; }; done`,
    'rm -f $own; sweep',
  ];
  return `${steps.join('; ')}\n`;
}

/** Gives a command an entry of its own, so that the lock lasts as long as it does. Fails if the lock is gone. */
export function commandGuard(folder: string, holderEntry: string): string {
  const [run = '', pid = ''] = holderEntry.split('.');
  const place = oneLineWord(folder);
  return (
    `${STAMP}; salticid_stamp_of $$; true >${place}/${run}.$$.$salticid_stamp && [ -e ${place}/${holderEntry} ] && kill -0 ${pid} ` +
    '|| { echo "This run no longer holds its lock here. Run it again." >&2; false; }'
  );
}
