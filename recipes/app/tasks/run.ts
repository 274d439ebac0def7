// The tasks that run a command in the live release, as the app would.
import { UsageError, type CommandOptions } from 'salticid-ci';
import type { AppContext } from '../choose-runtime.js';
import { demandLiveRelease } from '../current.js';
import { maskSecrets } from '../env.js';
import { readAppState } from '../state.js';
import { textVar } from './vars.js';

export async function runAppCommand(context: AppContext): Promise<void> {
  const { h, app } = context;
  const command = textVar(h, 'command');
  if (command === undefined)
    throw new UsageError(`${app.role}.run needs a command: --var command='bin/report'.`);
  await h.once(`run a command of ${app.name}`, () => runInLiveRelease(context, command, {}));
}

export function openConsole(context: AppContext): Promise<void> {
  const { h, app } = context;
  const open = () => runInLiveRelease(context, textVar(h, 'command'), { interactive: true });
  return h.once(`open a console of ${app.name}`, open);
}

async function runInLiveRelease(
  context: AppContext,
  command: string | undefined,
  options: CommandOptions,
): Promise<void> {
  const [state] = await Promise.all([readAppState(context), maskSecrets(context.h, context.app)]);
  await context.runtime.run(demandLiveRelease(context, state), command, options);
}
