import { recordFacts } from '../../release/facts.js';
import { releaseStatus } from '../../release/status.js';
import { reportSite } from '../activate.js';
import type { AppContext } from '../choose-runtime.js';
import { liveRelease } from '../current.js';
import { maskSecrets } from '../env.js';
import { checkHealth, verifyThroughProxy, type Candidate } from '../health.js';
import { WEB_ONLY } from '../manifest.js';
import type { Condition } from '../runtime.js';
import { readAppState, type AppState } from '../state.js';
import { changeFor } from '../steps.js';

/** A process is in a crash loop if it has crashed this often, and the last time was this recent. */
const CRASH_LOOP = { restarts: 2, seconds: 60 };

/** Records the release, each process's state and the health. It looks at all of them before it fails for one. */
export async function showAppStatus(context: AppContext): Promise<void> {
  const { h, app } = context;
  const problems: string[] = [];
  const passes = (check: Promise<unknown>): Promise<boolean> =>
    check.then(
      () => true,
      (error: unknown) => problems.push((error as Error).message) < 0,
    );
  await maskSecrets(h, app);
  await passes(releaseStatus(h, { path: app.root }));
  const state = await readAppState(context);
  if (!state.isReal) return;
  const release = liveRelease(context, state);
  if (!release) throw new Error(problems.join('\n'));

  const candidate = { release, manifest: state.manifestOf(release) ?? WEB_ONLY };
  const { hasWeb } = candidate.manifest;
  const { live } = state;
  if (hasWeb) problems.push(...webProblems(context, state));
  const check = async (): Promise<void> => {
    await checkHealth(context, candidate, hasWeb ? live.port : undefined, '2s');
    if (hasWeb) await verifyThroughProxy(context, candidate, live.port);
  };
  const answers = (!hasWeb || live.state === 'active') && (await passes(h.step('check the health', check)));
  const otherProblems = processProblems(context, state, candidate);
  const health = answers && otherProblems.length === 0 ? 'healthy' : 'unhealthy';
  const service = hasWeb ? `${live.state} on port ${live.port}${restartsOf(live)}` : undefined;
  recordFacts(h, app.root, { service, health });
  h.log(service ? `the service is ${service}, and ${health}` : `${app.name} is ${health}`);
  showProcesses(context, state);
  await reportSite(context);
  problems.push(...otherProblems);
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

function showProcesses({ h, app }: AppContext, { processes }: AppState): void {
  for (const process of processes) {
    const text = [process.state + restartsOf(process), process.detail].filter(Boolean).join(', ');
    recordFacts(h, app.root, { [`process ${process.name}`]: text });
    h.log(`${process.name} is ${text}`);
    if (process.warning) h.warn(process.warning);
  }
}

function webProblems({ app }: AppContext, { live, current }: AppState): string[] {
  const trouble = troubleOf(live);
  if (trouble) return [`The service on port ${live.port} is ${trouble}. ${app.role}.logs shows why.`];
  if (live.release === current?.id) return [];
  return [
    `Requests go to release ${live.release ?? 'none'}, which current does not point at. Deploy again, or roll back.`,
  ];
}

function processProblems(
  { app }: AppContext,
  { processes, idle }: AppState,
  { release, manifest }: Candidate,
): string[] {
  const mend = `${app.role}.restart mends that.`;
  // What a release has dropped runs on until the old web process has finished its requests.
  const extra = processes
    .filter(({ name, fingerprint }) => fingerprint && !manifest.processes.some((spec) => spec.name === name))
    .flatMap(({ name }) =>
      idle.state === 'active' && idle.startsAtBoot ? [] : `${name} is not of release ${release.id}. ${mend}`,
    );
  const wanted = manifest.processes.flatMap((spec) => {
    const found = processes.find(({ name }) => name === spec.name);
    if (!found) return `${spec.name} of release ${release.id} is missing. ${mend}`;
    const trouble = troubleOf(found);
    if (trouble)
      return `${spec.name} is ${trouble}. ${app.role}.logs with --var process=${spec.name} shows why.`;
    const change = changeFor(spec, processes);
    return change ? `${spec.name} is not as release ${release.id} has it: ${change.reason}. ${mend}` : [];
  });
  return [...wanted, ...extra];
}

function troubleOf({ state, restarts, uptime = Infinity }: Condition): string | undefined {
  if (state !== 'active') return state;
  return restarts >= CRASH_LOOP.restarts && uptime < CRASH_LOOP.seconds
    ? `in a crash loop: it was restarted ${restarts} times, last ${Math.round(uptime)}s ago`
    : undefined;
}

function restartsOf({ restarts }: Condition): string {
  return restarts === 0 ? '' : ` after ${restarts} ${restarts === 1 ? 'restart' : 'restarts'}`;
}
