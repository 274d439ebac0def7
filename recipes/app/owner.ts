// A file in the deploy directory says that an app has made it, and for which environment. Without it, a preview whose
// recipe names no instance would deploy over production on the same server, or remove it.
import type { HostContext } from 'salticid-ci';
import { changeStep } from '../scripts.js';
import type { HostApp } from './host-app.js';
import type { Found } from './runtime.js';

export const OWNER_FILE = '.salticid-owner';

/** Shell code that prints what the other functions need to know. */
export function ownerProbe(h: HostContext, { root }: HostApp): string {
  const file = h.quote(`${root}/${OWNER_FILE}`);
  return `if [ -f ${file} ]; then echo hasOwner=yes; sed -n '/^environment=/p' ${file}; fi`;
}

export function isOtherEnvironment(h: HostContext, recorded: string | undefined): boolean {
  return Boolean(recorded) && h.environment !== undefined && recorded !== h.environment;
}

export function checkOwner(h: HostContext, { role, root }: HostApp, { environment }: Found): void {
  if (isOtherEnvironment(h, environment))
    throw new Error(
      `${root} is the app of the environment ${environment}, and this run is for ${h.environment}, so nothing was changed. ` +
        `Give ${role} an instance for ${h.environment}. If you have renamed the environment, delete ${root}/${OWNER_FILE}.`,
    );
}

/** Writes the file if it is missing or names no environment yet. The deploy directory must exist. */
export async function recordOwner(h: HostContext, { name, root }: HostApp, found: Found): Promise<boolean> {
  if (found.hasOwner && (found.environment ?? h.environment) === found.environment) return false;
  const write = () => h.write(`${root}/${OWNER_FILE}`, `environment=${h.environment ?? ''}\n`);
  await changeStep(h, `mark ${root} as the directory of ${name}`, write);
  return true;
}
