import { UsageError } from '../../errors/usage-error.js';
import { scopeRunnerOf } from '../../host/create-context.js';
import type { BuiltInStep } from '../../inventory/steps.js';
import type { Settings } from '../../settings/parse.js';
import { execStep, type ExecOutputs } from './exec-step.js';
import { loadShippedRecipes } from './shipped-recipes.js';
import { checkHostPath, uploadStep } from './upload-step.js';

/** Returns the steps that the settings define (upload, `write-env`, then `exec`). They run before any task. */
export async function createBuiltInSteps(
  settings: Settings,
  outputs: ExecOutputs | undefined,
): Promise<BuiltInStep[]> {
  if (!/^https?:\/\/\S+$/i.test(settings.health ?? 'http://host'))
    throw new UsageError(
      'The health setting is a URL as the host reaches it, such as http://127.0.0.1:3000/up.',
    );
  const [upload, exec] = [await uploadStep(settings), execStep(settings, outputs)];
  const steps = [upload, writeEnvStep(settings), exec].filter((step) => step !== undefined);
  if (settings.sudo && steps.length === 0)
    throw new UsageError('The sudo setting applies only to source and exec. In a task, use h.sudo(() => …).');
  if (!settings.stopOnError && !exec)
    throw new UsageError(
      'The stop-on-error setting applies only to exec. In a task, give a command stopOnError: false.',
    );
  return withHealthCheck(settings.sudo ? steps.map(asRoot) : steps, settings);
}

function asRoot(step: BuiltInStep): BuiltInStep {
  return { ...step, run: (h) => h.sudo(() => step.run(h, scopeRunnerOf(h).scope)) };
}

function writeEnvStep({ writeEnv: path, env, secrets }: Settings): BuiltInStep | undefined {
  if (path === undefined) return undefined;
  checkHostPath('write-env', path);
  const values = { ...env, ...secrets };
  if (Object.keys(values).length === 0)
    throw new UsageError(`The write-env setting would empty ${path}. Name its variables in env or secrets.`);
  return {
    name: 'write-env',
    run: async (h) => (await loadShippedRecipes()).writeEnv(h, path, values),
  };
}

/** The check is part of the last step, so that a rollout in batches stops at the first host that fails it. */
function withHealthCheck(steps: BuiltInStep[], { health, compose, task }: Settings): BuiltInStep[] {
  if (health === undefined || compose.length > 0) return steps;
  if (task.length > 0)
    throw new UsageError(
      'The health setting is for compose, source and exec, and would be checked before the tasks. In a task, use waitForHttp.',
    );
  const last = steps.at(-1);
  const run: BuiltInStep['run'] = async (h, scope) => {
    await last?.run(h, scope);
    await (await loadShippedRecipes()).waitForHttp(h, health);
  };
  return [...steps.slice(0, -1), { name: last?.name ?? 'health', run }];
}
