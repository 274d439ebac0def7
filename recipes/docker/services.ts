// Waits until containers are ready, and explains why one is not.
import type { HostContext } from 'salticid-ci';
import { LOG_LINES } from '../log-on-failure.js';
import { PROBE } from '../probe.js';
import { readContainers, type Container, type ContainerSelection } from './containers.js';

/** A service may crash once or twice while its database starts. */
const MAX_RESTARTS = 3;
const WATCH_SECONDS = 3;

export interface ServiceWaitOptions {
  /** How long a container without a health check must have been up. */
  watchSeconds?: number | undefined;
  /** By default there is no limit, because a health check has its own. */
  timeoutSeconds?: number | undefined;
}

export class ServiceError extends Error {}

export type Verdict = 'ready' | 'waiting' | { problem: string };

/**
 * Waits until each container is healthy, has stayed up if it has no health check, or has done its job and
 * exited with 0. Resolves to the containers.
 */
export async function waitForServices(
  h: HostContext,
  selection: ContainerSelection,
  { watchSeconds = WATCH_SECONDS, timeoutSeconds = Infinity }: ServiceWaitOptions = {},
): Promise<Container[]> {
  const deadline = performance.now() + timeoutSeconds * 1000;
  const first = await readContainers(h, selection);
  const restartsBefore = new Map(first.map(({ id, restarts }) => [id, restarts]));
  const expected = 'names' in selection ? selection.names : first.map(({ name }) => name);

  for (let containers = first; ; containers = await readContainers(h, selection)) {
    const gone = expected.find((name) => !containers.some((container) => container.name === name));
    if (gone !== undefined)
      throw new ServiceError(`The container ${gone} is gone. See what removed it: docker events --since 10m`);
    const verdicts = containers.map((container) => {
      const verdict = judge(container, restartsBefore.get(container.id) ?? 0, watchSeconds);
      const isLate = verdict === 'waiting' && performance.now() > deadline;
      return {
        container,
        verdict: isLate ? { problem: `was not ready within ${timeoutSeconds}s` } : verdict,
      };
    });
    const failure = await describeFailures(h, verdicts);
    if (failure !== undefined) throw new ServiceError(failure);
    if (verdicts.every(({ verdict }) => verdict === 'ready')) return containers;
    await h.sleep('500ms');
  }
}

/**
 * Describes the containers that have started and failed, if there are any. Use it after a failed `compose up`,
 * which says no more than that a dependency failed.
 */
export async function explainServices(
  h: HostContext,
  selection: ContainerSelection,
): Promise<string | undefined> {
  const started = (await readContainers(h, selection)).filter(({ state }) => state.Status !== 'created');
  return describeFailures(
    h,
    started.map((container) => ({ container, verdict: judge(container, container.restarts, 0) })),
  );
}

export function judge(container: Container, restartsBefore: number, watchSeconds: number): Verdict {
  const { Status, ExitCode, OOMKilled, Health, Error: startError } = container.state;
  if (container.restarts - restartsBefore >= MAX_RESTARTS) return { problem: 'keeps exiting and restarting' };
  if (Status === 'restarting') return 'waiting';
  if (Status === 'exited') {
    // A server that exits with 0 is down all the same.
    const isServer = container.publishesPorts || /^(always|unless-stopped)$/.test(container.restartPolicy);
    if (ExitCode === 0 && !isServer) return 'ready';
    return { problem: OOMKilled ? 'ran out of memory' : `exited with ${ExitCode}` };
  }
  if (Status !== 'running') return { problem: `is not running (${startError || Status})` };
  if (Health?.Status === 'unhealthy') return { problem: 'is unhealthy' };
  if (Health?.Status) return Health.Status === 'healthy' ? 'ready' : 'waiting';
  return container.uptimeSeconds >= watchSeconds ? 'ready' : 'waiting';
}

async function describeFailures(
  h: HostContext,
  verdicts: { container: Container; verdict: Verdict }[],
): Promise<string | undefined> {
  const descriptions = new Map<string, string>();
  for (const { container, verdict } of verdicts) {
    if (typeof verdict !== 'string' && !descriptions.has(container.service))
      descriptions.set(container.service, await describeFailure(h, container, verdict.problem));
  }
  return [...descriptions.values()].join('\n') || undefined;
}

async function describeFailure(h: HostContext, container: Container, problem: string): Promise<string> {
  const { stdout: log } = await h.$({
    ...PROBE,
    check: false,
  })`docker logs --tail ${LOG_LINES} ${container.id} 2>&1`;
  const check = container.state.Health?.Log?.at(-1);
  return [
    `The service ${container.service} ${problem}. Correct the cause, and deploy again.`,
    ...(check && check.ExitCode !== 0
      ? [`Its health check exited with ${check.ExitCode}: ${check.Output.trim() || '(no output)'}`]
      : []),
    log.trim() === '' ? 'Its log is empty.' : `Its log ends with:\n${log.trimEnd()}`,
  ].join('\n');
}
