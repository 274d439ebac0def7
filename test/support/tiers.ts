import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

export const TIERS = ['quick', 'core', 'servers', 'services'] as const;
type Tier = (typeof TIERS)[number];

/** Returns the tiers that a text such as `quick core` names. No text means all of them. */
export function parseTiers(text = '') {
  const names = text.match(/[^\s,]+/g) ?? [...TIERS];
  const unknown = names.find((name) => !TIERS.some((tier) => tier === name));
  if (unknown) throw new Error(`TEST_TIERS names "${unknown}". The tiers are ${TIERS.join(', ')}.`);
  return names as Tier[];
}

export function testFilesOf(tiers: Tier[]) {
  return readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((path) => `test/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.test.ts') && tiers.includes(tierOf(path)));
}

/** A file's tier follows from the helpers that it uses, because they show what it needs from the machine. */
export function tierOf(path: string): Tier {
  const helpers = filesImportedBy(path);
  if (helpers.has('test/support/nspawn.ts')) return 'services';
  if (path.startsWith('test/servers/')) return 'servers';
  return helpers.has('test/support/sshd.ts') || helpers.has('test/support/installed.ts') ? 'core' : 'quick';
}

/** The files under test/ that `path` imports, directly or through others. */
function filesImportedBy(path: string, found = new Set<string>()) {
  const imports = /^import (?!type )[^;']*'(\.[^']*)\.js';$/gm;
  for (const [, name] of readFileSync(path, 'utf8').matchAll(imports)) {
    const imported = posix.join(posix.dirname(path), `${name}.ts`);
    if (imported.startsWith('test/') && existsSync(imported) && !found.has(imported))
      filesImportedBy(imported, found.add(imported));
  }
  return found;
}
