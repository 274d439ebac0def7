import type { CommandResult } from '../../errors/command-error.js';
import { HostPlan } from '../plan/host-plan.js';
import type { Scope } from '../scope.js';
import type { BuiltInScript, CommandSpec } from './command.js';
import { execute } from './execute.js';

export function runBuiltIn(scope: Scope, builtIn: BuiltInScript): Promise<CommandResult> {
  const { text, readOnly, options, onBytes } = builtIn;
  return runCommand(scope, {
    text,
    readOnly,
    builtIn,
    onBytes,
    options: { echo: false, capture: !onBytes, ...options },
  });
}

/** Runs one command. A plan first looks at what the command would do, and at what its answer is worth. */
export function runCommand(scope: Scope, given: CommandSpec): Promise<CommandResult> {
  // A read-only step does not make `h.write` read-only: a built-in script keeps its own flag.
  const command = scope.isReadOnly && !given.builtIn ? { ...given, readOnly: true } : given;
  const { backend } = scope.hostState;
  if (!(backend instanceof HostPlan)) return execute(scope, command);
  return import('../plan/commands.js').then(({ planCommand }) => planCommand(backend, scope, command));
}
