import { CommandError, type HostContext } from 'salticid-ci';
import { PROBE } from './probe.js';

// A line of our own script tells the reader less than the step's title does.
const FAILED_LINE = /^`.*(?:` on line \d+ of the script| …`(?= exited))/;

/**
 * Runs a script that changes nothing and prints `name=value` lines, and returns those values. A dry run gives
 * none, so a missing value should mean that there is work to do.
 */
export async function probeValues(
  h: HostContext,
  script: string,
  stdin?: string | Uint8Array,
): Promise<Partial<Record<string, string>>> {
  const probe = () => h.exec(script, { ...PROBE, stdin });
  // In a plan, the current directory may be one that was never created.
  const { stdout } = await (h.plan ? h.within('/', probe) : probe());
  return parseValues(stdout);
}

/** Reads `name=value` lines. An empty value counts as missing. */
export function parseValues(stdout: string): Partial<Record<string, string>> {
  const pairs = [...stdout.matchAll(/^([\w-]+)=(.+)$/gm)];
  return Object.fromEntries(pairs.map(([, name = '', value]) => [name, value]));
}

/** Runs `probeValues` as a named step, which a dry run does not show. */
export async function readStep(
  h: HostContext,
  title: string,
  script: string,
  stdin?: string | Uint8Array,
): ReturnType<typeof probeValues> {
  return (await h.step(title, () => probeValues(h, script, stdin), { effect: 'read' })) ?? {};
}

/** Runs a step that changes the host. A dry run or a plan only says "would" and the title. */
export function changeStep<T>(
  h: HostContext,
  title: string,
  block: () => T,
): Promise<Awaited<T> | undefined> {
  return h.step(title, block, { effect: 'change' }).catch((error: unknown) => {
    if (error instanceof CommandError)
      error.message = error.message.replace(FAILED_LINE, () => `the step "${title}"`);
    throw error;
  });
}

/** Runs a script, and throws `problem` followed by the script's output if it fails. */
export async function runOrExplain(
  h: HostContext,
  script: string,
  problem: string,
  stdin?: string | Uint8Array,
): Promise<void> {
  const options = { check: false, echo: false, pty: false, stdin };
  const result = await h.exec(script, options);
  if (!h.dryRun && !result.ok)
    throw new Error([problem, result.stdout, result.stderr].filter(Boolean).join('\n'));
}
