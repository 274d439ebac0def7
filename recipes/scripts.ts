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
  // In a plan, the current directory may be one that was never created.
  const { stdout } = await h.within('/', () => h.exec(script, { ...PROBE, stdin }));
  return parseValues(stdout);
}

/** Reads `name=value` lines. An empty value counts as missing. */
export function parseValues(stdout: string): Partial<Record<string, string>> {
  const pairs = [...stdout.matchAll(/^([\w-]+)=(.+)$/gm)];
  return Object.fromEntries(pairs.map(([, name = '', value]) => [name, value]));
}

/** Runs `probeValues` as a named step. A dry run skips it, and gets `undefined`. */
export function tryReadStep(
  h: HostContext,
  title: string,
  script: string,
  stdin?: string | Uint8Array,
): Promise<Awaited<ReturnType<typeof probeValues>> | undefined> {
  return h.step(title, () => probeValues(h, script, stdin), { effect: 'read' });
}

/** Like `tryReadStep`, but a dry run gets no values. */
export async function readStep(...args: Parameters<typeof tryReadStep>): ReturnType<typeof probeValues> {
  return (await tryReadStep(...args)) ?? {};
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

/** Runs a script, and throws `problem` followed by the script's output if it fails. Call it in a `changeStep`. */
export async function runOrExplain(
  h: HostContext,
  script: string,
  problem: string,
  stdin?: string | Uint8Array,
): Promise<void> {
  const options = { check: false, echo: false, pty: false, stdin };
  const result = await h.exec(script, options);
  if (!result.ok) throw new Error([problem, result.stdout, result.stderr].filter(Boolean).join('\n'));
}
