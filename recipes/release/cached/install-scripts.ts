// A project's own install scripts often read its source, as `prisma generate` does. A snapshot would then be stale.

const MANIFESTS = [
  {
    file: 'package.json',
    scripts: ['preinstall', 'install', 'postinstall', 'prepare'],
    flag: '--ignore-scripts',
    lockfile:
      /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|\.npmrc)$/,
  },
  {
    file: 'composer.json',
    scripts: ['pre-install-cmd', 'post-install-cmd', 'pre-autoload-dump', 'post-autoload-dump'],
    flag: '--no-scripts',
    lockfile: /^composer\.(?:json|lock)$/,
  },
];

type Manifest = (typeof MANIFESTS)[number];

/**
 * Returns the manifest whose scripts matter. There is none if the install turns them off, or if `key` has more than
 * the package manager's files, since its author has then said what the scripts read.
 */
export function manifestToCheck(key: readonly string[], installCode: string): Manifest | undefined {
  return MANIFESTS.find(
    ({ flag, lockfile }) => key.every((file) => lockfile.test(file)) && !installCode.includes(flag),
  );
}

/** Returns why the install cannot be cached, if this text of the manifest has an install script. */
export function findInstallScript({ file, scripts, flag }: Manifest, text: string): string | undefined {
  const script = scripts.find((name) => name in declaredScripts(text));
  return (
    script &&
    `${file} has a ${script} script, which may read the source. Add what it reads to key, or install with ${flag} and run the scripts after cached.`
  );
}

function declaredScripts(text: string): object {
  try {
    return { ...(JSON.parse(text) as { scripts?: object }).scripts };
  } catch {
    return {};
  }
}
