// Asks systemd about units.
import type { Condition, Found } from '../runtime.js';

const PROPERTIES =
  'Id,ActiveState,SubState,NRestarts,ActiveEnterTimestampMonotonic,UnitFileState,NextElapseUSecRealtime';

export type UnitProperties = Partial<Record<string, string>>;

/** Shell code that prints the state of the units that `words` expands to, for `unitsIn`. */
export function unitStateScript(key: string, words: string): string {
  return `echo "uptime=$(cut -d ' ' -f 1 /proc/uptime)"
units=$(systemctl show -p ${PROPERTIES} -- ${words}); printf '${key}=%s\\n' "$(printf '%s\\n' "$units" | tr '\\n' '|')"`;
}

/** Returns the properties of each unit, by its name. */
export function unitsIn(found: Found, key: string): Map<string, UnitProperties> {
  const units = (found[key] ?? '')
    .split('||')
    .map((unit): UnitProperties =>
      Object.fromEntries([...unit.matchAll(/(\w+)=([^|]*)/g)].map(([, name = '', value]) => [name, value])),
    );
  return new Map(units.map((unit) => [unit.Id ?? '', unit]));
}

export function conditionOf(found: Found, unit: UnitProperties = {}): Condition {
  const {
    ActiveState = 'inactive',
    SubState,
    NRestarts = 0,
    ActiveEnterTimestampMonotonic: started = 0,
  } = unit;
  const uptime = Number(found.uptime) - Number(started) / 1e6;
  return {
    state: SubState === 'auto-restart' ? 'restarting after a crash' : ActiveState,
    restarts: Number(NRestarts),
    // A container may show its own uptime, which is not systemd's clock.
    uptime: ActiveState === 'active' && uptime > -1 ? Math.max(0, uptime) : undefined,
  };
}

/** Shell code that succeeds if the unit has exited since it had this many restarts. */
export function hasCrashedScript(unit: string, restarts = 0): string {
  return `[ "$(systemctl show -p SubState -p NRestarts ${unit} | grep -cxE 'SubState=(running|start.*)|NRestarts=${restarts}' || true)" != 2 ]`;
}

/** Shell code that prints the time in a form that `journalctl --since` reads. */
export const PRINT_TIME = 'date +@%s';
