// Asks a release as a visitor would: on its own port, and through the proxy.
import type { Duration } from 'salticid-ci';
import { formatDuration, toMilliseconds } from '../duration.js';
import { findProblem } from '../http/expectation.js';
import { pollHttp } from '../http/poll.js';
import { requestFromHost } from '../http/request.js';
import type { ProxyCheck } from '../proxy/types.js';
import type { AppContext } from './choose-runtime.js';
import type { HealthRequest, Manifest } from './manifest.js';
import type { ReleaseRef } from './runtime.js';
import { readAppState } from './state.js';

/** A release that is live, or is about to be. */
export interface Candidate {
  release: ReleaseRef;
  manifest: Manifest;
}

export async function checkHealth(
  context: AppContext,
  candidate: Candidate,
  port: number | undefined,
  timeout: Duration = context.app.health?.timeout ?? '60s',
): Promise<void> {
  const request = await directRequest(context, candidate, port);
  if (request)
    await context.runtime.asManager(() => pollHttp(context.h, { ...request, timeout, interval: '150ms' }));
}

/** Throws unless visitors reach the port, and get a healthy answer. */
export async function verifyThroughProxy(
  { h, app }: AppContext,
  candidate: Candidate,
  port: number,
): Promise<void> {
  const check = proxyCheck(app, candidate, port);
  const answer = await app.proxy?.verify?.(h, app, check);
  const problem = answer && findProblem(answer, healthOf(app, candidate));
  if (problem !== undefined)
    throw new Error(
      `Visitors of ${check.path} do not get a healthy answer through the proxy from release ${candidate.release.id} on port ${port}. ` +
        `Read the proxy's error log, and ${app.role}.logs.\nThe answer was: ${problem}`,
    );
}

export function proxyCheck(app: AppContext['app'], candidate: Candidate, port: number): ProxyCheck {
  const { path = '/', headers } = healthOf(app, candidate);
  return { port, path, headers };
}

/** Throws at the first sign of trouble during `health.watch`. */
export async function watchRelease(
  context: AppContext,
  candidate: Candidate,
  port: number | undefined,
): Promise<void> {
  const { h, app, runtime } = context;
  const duration = app.health?.watch ?? 0;
  const end = performance.now() + toMilliseconds(duration);
  const failure = `Release ${candidate.release.id} did not stay healthy for ${formatDuration(duration)}.`;
  const request = await directRequest(context, candidate, port);
  const before = candidate.manifest.processes.length > 0 ? (await readAppState(context)).processes : [];
  do {
    await h.sleep(Math.max(0, Math.min(1, Math.round(end - performance.now()) / 1000)));
    if (!request) continue;
    const once = { ...request, untilStatus: undefined, seconds: 0, intervalSeconds: 0 };
    const answer = await runtime.asManager(() => requestFromHost(h, request, once));
    const problem = answer.fault || findProblem(answer, request);
    if (problem !== undefined)
      throw new Error(`${failure} ${request.url} gave: ${problem}\n${await request.explain()}`);
  } while (performance.now() < end);

  const after = before.length > 0 ? (await readAppState(context)).processes : [];
  for (const { name } of candidate.manifest.processes) {
    const [was, is] = [before, after].map((all) => all.find((process) => process.name === name));
    if (is?.state !== 'active' || is.restarts > (was?.restarts ?? 0))
      throw new Error(
        `${failure} ${name} has crashed. ${app.role}.logs with --var process=${name} shows why.`,
      );
  }
}

function healthOf({ health = {} }: AppContext['app'], { manifest }: Candidate): HealthRequest {
  const { path, status, body, headers } = manifest.health ?? health;
  return { path, status, body, headers };
}

/** The request that the proxy would make for a visitor. Frameworks refuse or redirect one without the domain. */
async function directRequest(
  { h, app, runtime }: AppContext,
  candidate: Candidate,
  port: number | undefined,
) {
  const target = await runtime.healthTarget(candidate.release, port);
  if (!target) return undefined;
  const { path = '/', headers = {}, ...expected } = healthOf(app, candidate);
  const site = await app.proxy?.url?.(h, app);
  const { host, protocol } = site === undefined ? { host: undefined, protocol: '' } : new URL(site);
  const given = Object.keys(headers).map((name) => name.toLowerCase());
  const forwarded = Object.entries(host ? { Host: host, 'X-Forwarded-Proto': protocol.slice(0, -1) } : {});
  const defaults = Object.fromEntries(forwarded.filter(([name]) => !given.includes(name.toLowerCase())));
  return {
    ...expected,
    ...target,
    url: target.url ?? target.origin + path,
    headers: { ...defaults, ...headers },
  };
}
