// Commands in a plan: one that is marked as read-only runs, and any other is only recorded.
import { posix } from 'node:path';
import type { CommandResult } from '../../errors/command-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { displayScript } from '../../shell/quote.js';
import { oneLineSummary } from '../../text/truncate.js';
import { mayNeedSudoPassword } from '../command/build-script.js';
import type { CommandSpec } from '../command/command.js';
import { execute } from '../command/execute.js';
import { describePlace } from '../command/log-line.js';
import { SUDO_LACKS_PASSWORD } from '../command/result.js';
import type { Scope } from '../scope.js';
import type { HostPlan } from './host-plan.js';
import { inspectionScope, isMissingDirectory, isMissingUser, probe } from './inspect.js';

const RESTRICTS_MODE = /\b(?:chmod|install)\b.*\s(?:-m)?(?:0?[0-7]{2}0|[ug]*o[ug]*[-=]\w*)\s/;

export async function planCommand(
  plan: HostPlan,
  scope: Scope,
  command: CommandSpec,
): Promise<CommandResult> {
  const { options, builtIn, local } = command;
  const label = builtIn?.title ?? displayScript(command.text).trim();
  const state = plan.run.stateOf(scope.hostState.name);
  const writesFile = options.to !== undefined && options.to !== '/dev/null';
  if (!(options.readOnly ?? command.readOnly) || writesFile || options.detach) {
    const result = await execute(scope, { ...command, options: { ...options, readOnly: false } });
    if (!builtIn && RESTRICTS_MODE.test(label))
      plan.hideContent((file) => label.includes(posix.basename(file)));
    const note = describePlace(scope, command);
    plan.recordChange(scope, { action: 'run', subject: label, note, affects: local ? 'local' : 'host' });
    return watchedResult(plan, scope, command, result);
  }
  if (builtIn) return execute(scope, command);

  if (local ? plan.run.hasSkippedLocalStep : state.hasChanges) addStaleAnswer(plan, scope, label);
  if (local) return execute(scope, command);
  if (isMissingUser(plan, scope) || (await isMissingDirectory(plan, scope, scope.directory))) {
    // Nothing exists yet in that directory, so a test there is false.
    const ok = options.check !== false;
    return { stdout: '', stderr: '', exitCode: ok ? 0 : 1, signal: null, ok, durationMs: 0 };
  }
  if (!mayNeedSudoPassword(scope, command)) return execute(scope, command);
  return askWithOwnSudo(plan, scope, command);
}

/**
 * Notes that a question was answered by the host as it is, and not as the earlier steps would leave it. A step
 * that declares itself a read is written for plans, so its questions are not listed.
 */
export function addStaleAnswer(plan: HostPlan, scope: Scope, question: string): void {
  plan.recordStep(question);
  if (scope.isReadOnly) return;
  const subject = scope.log.stepTitles.at(-1) ?? oneLineSummary(scope.log.masker.clean(question));
  plan.recordUnknown(scope, 'whether steps that were not run would change the answer', subject);
}

/** Watches a simulated result. If the recipe reads it, the plan records that the real result is unknown. */
function watchedResult(
  plan: HostPlan,
  scope: Scope,
  { text, options, isResultUnused }: CommandSpec,
  result: CommandResult,
): CommandResult {
  const names = options.check === false ? (['stdout', 'ok', 'exitCode'] as const) : (['stdout'] as const);
  for (const name of isResultUnused?.() ? [] : names) {
    const value = result[name];
    const get = (): unknown => {
      const subject = oneLineSummary(scope.log.masker.clean(displayScript(text)));
      if (!scope.execution.ended)
        plan.recordUnknown(scope, 'the result, and takes it as empty and ok', subject);
      return value;
    };
    Object.defineProperty(result, name, { get });
  }
  return result;
}

/**
 * In a real run, a script's own sudo gets the password from files in the home. A plan writes none, so it must
 * not take sudo's refusal for the answer.
 */
async function askWithOwnSudo(plan: HostPlan, scope: Scope, command: CommandSpec): Promise<CommandResult> {
  const refuse = (): never => {
    throw plan.markAsCertain(
      new UsageError(
        'A plan cannot give the password to a sudo inside a command, because that needs files on the host. ' +
          'Take sudo out of the command, and put the command in h.sudo(() => …).',
      ),
    );
  };
  const hidesErrors = /[2&]>/.test(command.text);
  if (hidesErrors && !(await probe(inspectionScope(plan, scope), 'sudo -n true'))) refuse();
  const result = await execute(scope, command).catch((error: unknown) => {
    const { stderr = '' } = error as Partial<CommandResult>;
    if (SUDO_LACKS_PASSWORD.test(stderr)) refuse();
    throw error;
  });
  return SUDO_LACKS_PASSWORD.test(result.stderr) ? refuse() : result;
}
