// A run takes its locks before it connects, but a sweep learns the names of the instances from the host. So it takes
// each one's lock itself, in the format that docs/rollouts.md describes.
import { randomBytes } from 'node:crypto';
import type { HostContext } from 'salticid-ci';
import { QUIET } from '../../probe.js';

/** The lock of a sweep that was killed is free after this time. */
const LEASE_SECONDS = 600;

/** Runs `block` under the lock. Resolves to `false`, and runs nothing, if another run has the lock. */
export async function withInstanceLock(
  h: HostContext,
  lock: string,
  block: () => Promise<void>,
): Promise<boolean> {
  if (h.dryRun) return block().then(() => true);
  const run = randomBytes(12).toString('hex');
  const folder = `~/.salticid/locks/"$(cat /proc/sys/kernel/random/boot_id)"/${lock}`;
  const holder = JSON.stringify({
    version: 1,
    run,
    who: 'a sweep',
    since: new Date().toISOString().replace(/\.\d+/, ''),
  });
  const take = `mkdir -p ${folder}; cd ${folder}
start_of() { sed 's/.*) //' /proc/$1/stat 2>/dev/null | awk '$1 != "Z" { print $20 }' || true; }
nohup sleep ${LEASE_SECONDS} </dev/null >/dev/null 2>&1 &
touch ${run}.$!.$(start_of $!)
for entry in *.*.*; do
  process=\${entry#*.}
  if [ "\${entry%%.*}" != ${run} ] && [ "$(start_of "\${process%.*}")" = "\${process#*.}" ]; then echo held; exit; fi
done
echo ${h.quote(holder)} >holder$$; mv -f holder$$ holder`;
  // After the lease, the process ID may be another process's.
  const release = `cd ${folder}
for entry in $(find . -name '${run}.*' -mmin -${LEASE_SECONDS / 60 - 1}); do kill "$(echo "$entry" | cut -d. -f3)" || true; done
rm -f ${run}.*`;
  const { stdout } = await h.step(`lock ${lock}`, () => h.exec(take, QUIET));
  try {
    if (stdout !== 'held') await block();
    return stdout !== 'held';
  } finally {
    await h.step(`unlock ${lock}`, () => h.exec(release, QUIET));
  }
}
