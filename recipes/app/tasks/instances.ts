// Lists an app's instances on a host, and removes those that are no longer wanted.
import { UsageError, type HostContext } from 'salticid-ci';
import { PROBE } from '../../probe.js';
import { describe, recordFacts } from '../../release/facts.js';
import { cleanRevision, timeOfRelease } from '../../release/layout.js';
import { createAppContext } from '../choose-runtime.js';
import { INSTANCE_FILE, markerOf } from '../claims.js';
import { withInstance, type DeclaredApp } from '../host-app.js';
import { isOtherEnvironment, OWNER_FILE } from '../owner.js';
import { isInstanceName, resolveApp } from '../resolve-app.js';
import { withInstanceLock } from './instances-lock.js';
import { removeFromHost } from './remove.js';
import { textVar } from './vars.js';

/** One instance, as the `instances` task returns it. */
interface InstanceSummary {
  name: string;
  url: string | undefined;
  release: string | undefined;
  revision: string | undefined;
  deployedAt: string | undefined;
  isRemoved: boolean;
}

export async function listAndSweepInstances(
  h: HostContext,
  declared: DeclaredApp,
): Promise<InstanceSummary[]> {
  const keep = namesToKeep(h);
  const base = await h.expandPath(declared.options.path);
  const found = await h.step('find the instances', () => findInstances(h, declared.role, base), {
    effect: 'read',
  });
  // A number is more likely a pull request's, or a count of releases, than a name.
  const number = keep?.find((name) => /^\d+$/.test(name));
  if (number !== undefined && found?.some(({ name }) => !/^\d+$/.test(name)))
    throw new UsageError(
      `The variable keep has ${number}, which is not like the instances' names, so nothing was removed. Write keep=pr-7,pr-9.`,
    );
  const instances = (found ?? []).map((one) => ({
    ...one,
    isRemoved: keep !== undefined && !keep.includes(one.name),
  }));
  // A `ports` function may read the variable that names an instance, which a sweep does not have.
  const automatic: DeclaredApp = { ...declared, options: { ...declared.options, ports: 'auto' } };
  const problems: string[] = [];
  for (const instance of instances) {
    h.log(describeInstance(instance));
    if (!instance.isRemoved) continue;
    const remove = async (): Promise<void> => {
      try {
        await removeFromHost(createAppContext(h, await resolveApp(h, automatic, instance.name)), true);
      } catch (error) {
        // The sweep goes on with the others.
        problems.push(`${instance.name} was not removed: ${(error as Error).message}`);
      }
    };
    instance.isRemoved = await withInstanceLock(h, withInstance(declared.role, instance.name), remove);
    if (!instance.isRemoved)
      h.warn(
        `${instance.name} was kept, because another run is working on it. Run this again when that has ended.`,
      );
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));
  if (found?.length === 0) h.log(`${declared.role} has no instances on this host`);
  const removed = h.dryRun ? [] : instances.filter(({ isRemoved }) => isRemoved);
  const left = instances.filter((instance) => !removed.includes(instance));
  const namesOf = (some: InstanceSummary[]): string => some.map(({ name }) => name).join(', ') || 'none';
  recordFacts(h, base, { instances: namesOf(left), removed: keep && namesOf(removed) });
  return instances;
}

/** Without the variable, all instances stay. */
function namesToKeep(h: HostContext): string[] | undefined {
  if (!('keep' in h.vars)) return undefined;
  const value: unknown = h.vars.keep;
  const names = Array.isArray(value)
    ? value.map(String)
    : (textVar(h, 'keep') ?? '').split(/[\s,]+/).filter(Boolean);
  // A workflow gets empty text for an output that does not exist.
  if (names.length === 0 && !Array.isArray(value))
    throw new UsageError(
      'The variable keep is empty, so nothing was removed. To remove all instances, write keep=none.',
    );
  const bad = names.find((name) => !isInstanceName(name));
  if (bad !== undefined)
    throw new UsageError(
      `"${bad}" in the variable keep cannot name an instance, so nothing was removed. Write keep=pr-7,pr-9.`,
    );
  return names;
}

async function findInstances(
  h: HostContext,
  role: string,
  base: string,
): Promise<Omit<InstanceSummary, 'isRemoved'>[]> {
  const prefix = withInstance(base, '');
  const script = `for file in ${h.quote(prefix)}*/${INSTANCE_FILE}; do
  [ -f "$file" ] || continue; folder=\${file%/*}; release=; revision=
  [ ! -L "$folder/current" ] || release=$(readlink "$folder/current")
  [ ! -f "$folder/current/REVISION" ] || revision=$(sed -n 1p "$folder/current/REVISION")
  printf '%s\\t' "$folder" "$(sed -n 1p "$file")" "$(sed -n 2p "$file")" "\${release##*/}" "$revision" "$(sed -n 's/^environment=//p' "$folder/${OWNER_FILE}" 2>/dev/null || true)"; echo
done`;
  const { stdout } = await h.exec(script, PROBE);
  return stdout.split('\n').flatMap((line) => {
    const [folder = '', marker, url, release, revision = '', environment] = line.split('\t');
    const name = folder.slice(prefix.length);
    if (!isInstanceName(name) || marker !== markerOf({ role, instance: name })) return [];
    if (isOtherEnvironment(h, environment)) return [];
    const deployedAt = timeOfRelease(release ?? '');
    return {
      name,
      url: url || undefined,
      release: release || undefined,
      revision: cleanRevision(revision) || undefined,
      deployedAt,
    };
  });
}

function describeInstance({ name, url, release, revision, deployedAt, isRemoved }: InstanceSummary): string {
  const hours = Math.max(0, Math.floor((Date.now() - Date.parse(deployedAt ?? '')) / 3_600_000));
  const age = deployedAt && (hours < 48 ? `${hours}h old` : `${Math.floor(hours / 24)} days old`);
  const version = release === undefined ? 'no release' : `release ${describe({ id: release, revision })}`;
  return `${name}: ${[url, version, age, isRemoved && 'not kept'].filter(Boolean).join(', ')}`;
}
