import { UsageError, type HostContext } from 'salticid-ci';
import { ensureFile } from '../ensure/file.js';
import type { EnsureResult } from '../ensure/result.js';
import { changeStep, readStep } from '../scripts.js';
import { ensureLinger, ensureOwnLinger, lingerProbe } from './linger.js';
import { systemctl, type Unit } from './unit.js';

const UNIT_TYPES = /\.(?:service|socket|timer|path|mount|automount|swap|target|slice)$/;

/** systemd's words for a line that has no effect, and for a unit that cannot be loaded. */
const PROBLEMS =
  '[ (][Ii]gnor(ing|ed)|Unknown (key|lvalue|section)|Failed to parse|Invalid|Missing|outside of section|Refusing|bad unit file|fatal';

/** The backslash of an unknown escape is passed on to the program, so the line works. */
const HARMLESS = 'unknown escape sequences';

export async function installUnit(h: HostContext, unit: Unit, text: string): Promise<EnsureResult> {
  if (typeof text !== 'string' || !/^\s*\[\w+\]/m.test(text))
    throw new UsageError("install takes the text of a unit file, such as '[Service]\\nExecStart=…'.");
  if (!/^\w[\w:.@\\-]*$/.test(unit.name))
    throw new UsageError(`"${unit.name}" cannot name a unit file. Use letters, digits, dots and dashes.`);
  const file = UNIT_TYPES.test(unit.name) ? unit.name : `${unit.name}.service`;
  const folder = unit.isUserUnit ? '~/.config/systemd/user' : '/etc/systemd/system';
  const [control, quoted] = [systemctl(unit), h.quote(file)];
  const isTemplate = file.includes('@.');

  const account = unit.isUserUnit ? undefined : /^\s*User\s*=\s*(\S+)/m.exec(text)?.[1];
  // An earlier run may have been killed between writing the file and loading it.
  const readState = () =>
    readStep(
      h,
      `check ${file}`,
      `${control} show -p NeedDaemonReload ${h.quote(file.replace('@.', '@*.'))} | sed -n 's/^NeedDaemonReload=yes$/stale=yes/p'
echo "enabled=$(${control} is-enabled ${quoted} 2>/dev/null)"; echo "login=\${SUDO_USER:-}"
${account === undefined ? '' : lingerProbe(h, account)}`,
    );
  const [{ changed }, stateBefore] = await Promise.all([
    ensureFile(h, `${folder}/${file}`, text, { validate: verifyScript(h, unit, file) }),
    readState(),
  ]);
  const state = changed ? await readState() : stateBefore;
  const needsReload = changed || state.stale !== undefined;
  const needsEnabling =
    !isTemplate && /^\s*\[Install\]/m.test(text) && (state.enabled ?? 'disabled') === 'disabled';
  if (needsReload) await changeStep(h, `load ${file}`, () => h.exec(`${control} daemon-reload`));
  if (needsEnabling) await changeStep(h, `enable ${file}`, () => h.exec(`${control} enable ${quoted}`));
  // The end of this run is a logout, after which logind would delete the service's shared memory.
  const isAtRisk = account !== undefined && account === state.login && !state.isFine;
  const linger = unit.isUserUnit ? await ensureOwnLinger(h) : isAtRisk && (await ensureLinger(h, account));
  return { changed: needsReload || needsEnabling || (linger && linger.changed) };
}

/**
 * `systemd-analyze verify` only warns of a setting that it ignores, and fails for a program that the first deploy
 * has yet to bring. So its messages about this unit decide, and not its exit status.
 */
function verifyScript(h: HostContext, { isUserUnit }: Unit, file: string): string {
  // A template can be verified only as an instance.
  const name = h.quote(file.replace('@.', '@1.'));
  return `scratch=$(mktemp -d); trap 'rm -rf "$scratch"' EXIT; cp %s "$scratch"/${name}
output=$(XDG_RUNTIME_DIR=\${XDG_RUNTIME_DIR:-$scratch} LC_ALL=C systemd-analyze ${isUserUnit ? '--user ' : ''}--man=no verify "$scratch"/${name} 2>&1) ||
  case $?:$output in 12[67]:* | *'Failed to initialize manager'*) echo "$output"; exit 1;; esac
problems=$(echo "$output" | grep -F ${name} | grep -E '${PROBLEMS}' | grep -v '${HARMLESS}') || [ $? = 1 ]
[ -z "$problems" ] || { echo "$problems" | sed "s|$scratch/||"; exit 1; }`;
}
