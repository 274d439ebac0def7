// Applies the steps that `planSteps` has worked out.
import { changeStep } from '../scripts.js';
import type { AppContext } from './choose-runtime.js';
import { cutConnections, drainDeadline } from './drain.js';
import { checkHealth, proxyCheck, verifyThroughProxy, watchRelease, type Candidate } from './health.js';
import { describeStep, type Step } from './steps.js';

/** With several hosts, a drain that takes longer than this goes on while the next batch switches. */
const QUICK_DRAIN_MS = 1000;
const LAST_STEPS = Symbol('the last steps that were applied to each app');

interface Application {
  /** `undefined` when everything is shut down. */
  candidate: Candidate | undefined;
  /** An undo cannot leave steps for the end of the run, and does not verify its switch. */
  isUndo: boolean;
}

export async function applySteps(
  context: AppContext,
  steps: Step[],
  application: Application,
): Promise<void> {
  const { h, app, runtime } = context;
  const lastSteps = h.store(LAST_STEPS, () => new Map<string, Step[]>()).set(app.name, steps);
  // The port of a release that is about to be switched to, and gets no requests yet.
  let untried: number | undefined;
  try {
    for (const [index, step] of steps.entries()) {
      if (step.kind === 'start' && app.proxy) untried = step.port;
      if (step.kind === 'switch') untried = undefined;
      const rest = steps.slice(index);
      const deadline = drainDeadline(app);
      if (step.kind === 'drain' && !application.isUndo && h.hosts.length > 1 && rest.every(isCleanUp)) {
        if (await isDrainedQuickly(context, step.port, deadline)) continue;
        // Any later steps for this app, such as a rollback's, start from what they find and replace these.
        h.finalize(async () => {
          if (lastSteps.get(app.name) !== steps) return;
          for (const later of rest) await applyStep(context, later, application, deadline);
        });
        return;
      }
      await applyStep(context, step, application, deadline);
    }
  } catch (error) {
    // The first error is the one to report. The next run stops the process if this cannot.
    const port = untried;
    if (port !== undefined)
      await changeStep(h, describeStep({ kind: 'stop', port }, ''), () => runtime.stopWeb(port)).catch(
        () => undefined,
      );
    throw error;
  }
}

function isCleanUp(step: Step): boolean {
  if (step.kind === 'update') return step.changes.every(({ action }) => action === 'remove');
  return step.kind === 'drain' || step.kind === 'stop';
}

async function isDrainedQuickly(
  { h, runtime }: AppContext,
  port: number,
  deadline: number,
): Promise<boolean> {
  const wait = () => runtime.drainWeb(port, Math.min(deadline, performance.now() + QUICK_DRAIN_MS));
  if ((await changeStep(h, describeStep({ kind: 'drain', port }, ''), wait)) !== false) return true;
  h.log(`port ${port} still has open connections, so its old process is stopped at the end of the run`);
  return false;
}

async function applyStep(
  context: AppContext,
  step: Step,
  { candidate, isUndo }: Application,
  deadline: number,
): Promise<unknown> {
  const { h, app, runtime } = context;
  const title = describeStep(step, candidate?.release.id ?? '');
  const change = (block: () => unknown): Promise<unknown> => changeStep(h, title, block);
  const check = (block: (subject: Candidate) => unknown): Promise<unknown> =>
    h.step(title, () => candidate && block(candidate), { effect: 'check' });
  switch (step.kind) {
    case 'update':
      return change(() => runtime.update(candidate?.release, step.changes));
    case 'start':
      return change(() => candidate && runtime.startWeb(candidate.release, step.port));
    case 'check':
      return check((subject) => checkHealth(context, subject, step.port));
    case 'enable':
      return change(() => runtime.enableWeb(step.port));
    case 'switch': {
      const next = candidate && !isUndo ? proxyCheck(app, candidate, step.port) : undefined;
      return change(() => app.proxy?.switchTo(h, app, step.port, next));
    }
    case 'verify':
      return app.proxy?.verify && check((subject) => verifyThroughProxy(context, subject, step.port));
    case 'watch':
      return check((subject) => watchRelease(context, subject, step.port));
    case 'drain':
      return change(
        async () => (await runtime.drainWeb(step.port, deadline)) || cutConnections(h, step.port),
      );
    case 'stop':
      return change(() => runtime.stopWeb(step.port));
  }
}
