import { quote } from './quote.js';

/** How long a stopped command has between TERM and KILL. */
export const STOP_GRACE_SECONDS = 2;

// Each line gives a process's id, state, parent and group.
const PROCESS_TABLE =
  'if [ -r /proc/self/stat ]; then cat /proc/[0-9]*/stat; else ps -A -o pid= -o state= -o ppid= -o pgid=; fi';

// Prints the live processes that descend from the known ones or share their groups, or else "none".
const FIND_FAMILY = [
  '{ sub(/ [(].*[)]/, "") }',
  '(NF == 4 || NF > 20) && $2 !~ /^Z/ { parent[$1] = $3; group[$1] = $4 }',
  'END { split(known, ids, " "); for (i in ids) family[ids[i]] = 1; own[me] = 1;',
  'do { grew = 0; for (p in parent) {',
  'if (!(p in own) && (parent[p] in own)) { own[p] = 1; grew = 1 }',
  'if (!(p in family) && ((parent[p] in family) || (group[p] in family))) { family[p] = 1; grew = 1 }',
  '} } while (grew);',
  'for (p in family) if ((p in parent) && !(p in own)) found = found " " p;',
  'if (me in parent) print (found == "" ? "none" : found) }',
].join(' ');

/**
 * A line that ends these shells and all that they started, also what has left their process group. It runs
 * until they are gone. On a host without awk it reaches the group alone.
 */
export function stopLine(pids: readonly number[], { fromAside = false } = {}): string {
  const roots = pids.join(' ');
  const groups = pids.map((pid) => `-${pid}`).join(' ');
  const script = [
    "exec </dev/null 2>/dev/null; trap '' HUP INT TERM",
    `look() { left=$(${PROCESS_TABLE} | awk -v me=$$ -v known="${roots} $left" ${quote(FIND_FAMILY)}); [ "$left" = none ]; }`,
    'send() { for p in $2; do kill -$1 $p; done; }',
    // Another connection may have led to another machine, where the id is a stranger's.
    ...(fromAside ? [`[ ! -r /proc/self/cmdline ] || { ${isOurs(pids.at(-1))}; }`] : []),
    'left=; look && exit',
    // The shells go first, so that none takes the end of a child for its cue to run the next line.
    `first=; rest=; for p in $left; do case " ${roots} " in *" $p "*) first="$first $p";; *) rest="$rest $p";; esac; done`,
    `send TERM "\${left:+$first $rest}"; [ -n "$left" ] || send TERM "${groups} ${roots}"`,
    `sleep ${STOP_GRACE_SECONDS} >/dev/null & timer=$!`,
    'while kill -0 $timer; do if look; then kill -KILL $timer; exit; fi; sleep 0.1 || sleep 1; done',
    `look && exit; send KILL "\${left:-${groups} ${roots}}"`,
    // What is left belongs to another user, through a sudo in the script itself.
    'sleep 0.2; look || sudo -n kill -KILL $left',
  ];
  return `exec sh -c ${quote(script.join('; '))}\n`;
}

function isOurs(pid: number | undefined): string {
  return `line=; read -r line </proc/${String(pid)}/cmdline; case $line in *salticid-ready*) ;; *) exit;; esac`;
}
