import type { PlainStep } from '../inventory/steps.js';
import type { Settings } from '../settings/parse.js';
import { execStep, type ExecOutputs } from './exec-step.js';
import { uploadStep } from './upload-step.js';

/** The steps that come from the settings and need no recipe, in order. They run before the tasks. */
export async function plainSteps(settings: Settings, outputs: ExecOutputs | undefined): Promise<PlainStep[]> {
  return [await uploadStep(settings), execStep(settings, outputs)].filter((step) => step !== undefined);
}
