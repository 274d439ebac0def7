import { UsageError, type HostContext } from 'salticid-ci';
import { changeStep, readStep } from '../scripts.js';
import { PACKAGE_MANAGERS, type PackageManager } from './package-managers.js';
import type { EnsureResult } from './result.js';

/**
 * Installs those of the named packages that are missing, with apt, dnf or apk. If all are there, it fetches no
 * package list. It waits while another installation holds the lock, asks no questions, and keeps existing
 * configuration files. Wrap the call in `h.sudo`.
 * @example await h.sudo(() => ensurePackages(h, ['nginx', 'curl']));
 */
export async function ensurePackages(
  h: HostContext,
  names: string | readonly string[],
): Promise<EnsureResult> {
  const wanted = parsePackageNames('ensurePackages', names);
  if (wanted.length === 0) return { changed: false };
  const found = await readStep(h, 'check packages', probeScript(h, wanted));
  const missing = wanted.filter((name) => !found.installed?.split(' ').includes(name));
  if (missing.length === 0) return { changed: false };

  // A dry run cannot look, and shows what would happen on Debian.
  const manager = PACKAGE_MANAGERS[found.manager ?? (found.uid === undefined ? 'apt-get' : '')];
  const list = missing.join(', ');
  if (!manager) throw new Error(`This host has no apt-get, dnf or apk. Install ${list} in another way.`);
  if (found.uid !== undefined && found.uid !== '0')
    throw new UsageError(`Installing ${list} needs root. Write h.sudo(() => ensurePackages(h, […])).`);
  await changeStep(h, `install ${list}`, () => h.exec(installScript(h, manager, missing), { pty: false }));
  return { changed: true };
}

/** Accepts only plain names. To apt, a name that ends in `-` means "remove this package". */
export function parsePackageNames(caller: string, names: unknown): string[] {
  return [...new Set([names].flat())].map((name: unknown) => {
    if (typeof name === 'string' && /^\w[\w.+-]*(?<!-)(?::\w+)?$/.test(name)) return name;
    throw new UsageError(
      `"${String(name)}" is not a package name. Give ${caller} an array of names without versions: ['nginx', 'curl'].`,
    );
  });
}

/** A manager can succeed without the package: apt reads `name+` as `name`, and dnf may be set to skip unknown names. */
function installScript(h: HostContext, { install, isInstalled }: PackageManager, names: string[]): string {
  return `PATH=$PATH:/sbin; set -- ${names.map(h.quote).join(' ')}
${install}
for name; do
  { ${isInstalled}; } >/dev/null 2>&1 ||
    { echo "The package manager installed no package named $name. Check the name." >&2; exit 1; }
done`;
}

function probeScript(h: HostContext, names: string[]): string {
  const branches = Object.entries(PACKAGE_MANAGERS).map(
    ([program, { isInstalled }]) =>
      `if command -v ${program} >/dev/null; then echo manager=${program}; is_installed() { ${isInstalled}; }`,
  );
  return `PATH=$PATH:/sbin; uid=$(id -u); echo "uid=$uid"
${branches.join('\nel')}
else exit 0; fi
printf installed=
for name in ${names.map(h.quote).join(' ')}; do if is_installed >/dev/null 2>&1; then printf '%s ' "$name"; fi; done`;
}
