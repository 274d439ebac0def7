// Implements `h.on`. A visit runs as part of the caller's task, with a copy of the other host's state: the
// copy has that host's connection and settings, and the caller's backend and log.
import { raceWithAbort } from '../../async/abort.js';
import { CancelledError } from '../../errors/cancelled-error.js';
import { ConnectionError } from '../../errors/connection-error.js';
import { referencedName } from '../../options/check-options.js';
import { NoShellError } from '../../shell-protocol/wait-for-shell.js';
import { HostConnection } from '../host-connection.js';
import type { DeferredStep, RolloutCoordinator } from '../rollout-coordinator.js';
import {
  checkedBlock,
  failedHostOf,
  limitOpen,
  runBlockToCompletion,
  type ScopeRunner,
} from '../scope-runner.js';
import type { ScopeState } from '../scope-state.js';
import type { Scope } from '../scope.js';
import type { HostState } from '../host-state.js';
import type { HostContext } from '../types/context.js';

type VisitBlock = (h: HostContext) => unknown;

interface Visit {
  /** Runs the methods of the caller's `h`. */
  runner: ScopeRunner;
  hostState: HostState;
  createContext: (scope: Scope) => HostContext;
}

const namedErrors = new WeakSet<Error>();

export function visitMethod(runner: ScopeRunner, createContext: Visit['createContext']): HostContext['on'] {
  return <T>(host: Parameters<HostContext['on']>[0], block: (h: HostContext) => T) =>
    runner.runRecipeCode(async (scope) => {
      const name = referencedName('host', host, 'h.on');
      checkedBlock(block);
      const { hostState: caller, frame, once } = scope;
      const visited = caller.run.visit(name);
      const hostState: HostState = {
        ...visited,
        backend: caller.backend,
        connection: caller.backend.isOffline ? new HostConnection() : visited.connection,
        log: caller.log,
        lostCommands: caller.lostCommands,
        visitedFrom: caller.visitedFrom ?? caller.name,
      };
      const visit = (): Promise<unknown> =>
        runVisit({ runner, hostState, createContext }, scope, { env: {}, frame, once }, block);
      return caller.visitedFrom === undefined ? visit() : limitOpen(scope, 'visits inside visits', visit);
    }) as Promise<Awaited<T>>;
}

/** Connects, and runs `block` on the visited host with the directory, user and variables of `state`. */
async function runVisit(visit: Visit, caller: Scope, state: ScopeState, block: VisitBlock): Promise<unknown> {
  const { runner, hostState, createContext } = visit;
  const { log, execution, cancel, isUndoStep, isReadOnly } = caller;
  const coordinator = coordinatorOfVisit(visit, caller);
  const scope: Scope = {
    ...state,
    started: undefined,
    hostState,
    log,
    execution,
    coordinator,
    cancel,
    isUndoStep,
    isReadOnly,
  };
  const connecting = hostState.connection.check().then(() => hostState.connection.connect());
  await raceWithAbort(connecting, cancel).catch((error: unknown) => {
    // All callers share the error of a connection, so each gets a copy.
    throw withHostNames(
      error instanceof ConnectionError ? new ConnectionError(error.message) : error,
      hostState,
    );
  });
  // This starts nothing if the task has failed in the meantime.
  return runner.runRecipeCode(() =>
    runBlockToCompletion(scope, () => block(createContext(scope))).catch((error: unknown) => {
      throw withHostNames(
        error instanceof NoShellError ? new ConnectionError(error.message) : error,
        hostState,
      );
    }),
  );
}

/** Gives the undo and finalize steps of a visit to the caller, as steps that visit the host again. */
function coordinatorOfVisit(visit: Visit, caller: Scope): RolloutCoordinator {
  const { coordinator } = caller;
  const asCallersStep = ({ run, scope, ...rest }: DeferredStep): DeferredStep => ({
    ...rest,
    run: () => visit.runner.runRecipeCode((later) => runVisit(visit, later, scope, run)),
    scope: { ...caller, once: scope.once },
    coordinator,
  });
  return {
    ...coordinator,
    addUndo: (step) => {
      coordinator.addUndo(asCallersStep(step));
    },
    addFinalize: (step) => {
      coordinator.addFinalize(asCallersStep(step));
    },
  };
}

/** Starts the error's message with both hosts, unless it comes from a command on some other host. */
function withHostNames(error: unknown, hostState: HostState): unknown {
  if (!(error instanceof Error) || error instanceof CancelledError || namedErrors.has(error)) return error;
  if ((failedHostOf(error) ?? hostState) !== hostState) return error;
  namedErrors.add(error);
  const message = `on ${hostState.name} (from ${String(hostState.visitedFrom)}): ${error.message}`;
  // `Reflect.set` does not throw for an error that a recipe has frozen.
  Reflect.set(
    error,
    'stack',
    error.stack?.replace(error.message, () => message),
  );
  Reflect.set(error, 'message', message);
  return error;
}
