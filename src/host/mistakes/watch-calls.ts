import { UsageError } from '../../errors/usage-error.js';
import { METHODS, type MethodTraits } from '../method-table.js';
import { watchPromise } from '../pending-work.js';
import type { ScopeRunner } from '../scope-runner.js';
import type { Call } from '../waiting/call.js';
import { checkArguments } from './arguments.js';
import { isDiscarded } from './source-checks.js';
import { warnAt, warnIfUsedAsText } from './warn.js';

type Method = (...args: unknown[]) => unknown;

// Reading one of these from a command's promise throws. Otherwise a missing `await` would give `undefined`.
const RESULT_PROPERTIES = Object.fromEntries(
  ['stdout', 'stderr', 'exitCode', 'ok'].map((name) => {
    const get = (): never => {
      throw new UsageError(
        `This reads ${name} from a promise. Put await before it: (await h.$\`…\`).${name}.`,
      );
    };
    return [name, { get }];
  }),
);

const callsByPromise = new WeakMap<object, Call>();

/**
 * Wraps the methods of `h`, so that the task knows of each call. That lets it find calls that are mistakes,
 * and say what it is waiting for.
 */
export function watchCalls(h: object, runner: ScopeRunner): void {
  const members = h as Record<string, unknown>;
  for (const [method, traits] of Object.entries<MethodTraits>(METHODS)) {
    if (!traits.isUnwatched)
      members[method] = watchMethod({ method, traits }, members[method] as Method, runner);
  }
  members.sh = new Proxy(members.sh as Record<string | symbol, Method | undefined>, {
    get: (programs, name) => {
      const program = programs[name];
      if (!program) return undefined;
      const method = `sh.${String(name)}`;
      return watchTag({ method, traits: {}, site: new Error() }, program, runner);
    },
  });
}

function watchMethod(
  { method, traits }: Pick<Call, 'method' | 'traits'>,
  run: Method,
  runner: ScopeRunner,
): Method {
  return (...args) => {
    const { scope } = runner;
    const call: Call = {
      method,
      traits,
      label: traits.isLabelled && typeof args[0] === 'string' ? args[0] : undefined,
      site: new Error(),
      hasEnteredBlock: traits.block === 'task',
      isQuestion: traits.isQuestion?.(args) ?? false,
    };
    checkArguments(scope, call, args);
    // A method that is given a promise throws its own error about the missing await.
    for (const given of args.map((value) => callsByPromise.get(value as object)))
      if (given) given.isQuestion = false;
    const result = run(
      ...(traits.block && traits.block !== 'task' ? args.map((value) => watchBlock(call, value)) : args),
    );
    if (traits.isTag && typeof result === 'function') return watchTag(call, result as Method, runner);
    if (!(result instanceof Promise)) return result;

    const { execution } = scope;
    callsByPromise.set(result, call);
    execution.pendingCalls.add(call);
    execution.lastCall = call;
    execution.unreadCalls.add(call, result);
    watchPromise(result, (value) => {
      execution.pendingCalls.delete(call);
      if (traits.isCommand && Object.isExtensible(value))
        warnIfUsedAsText(scope, value as object, "a command's result is an object. Use its stdout.");
      if (value === false && traits.isQuestion && isDiscarded('answer', call.site))
        warnAt(
          scope,
          call.site,
          `h.${method} gave false, and nothing uses its answer. Use it in an if, or run a command that must succeed with h.$.`,
        );
    });
    if (traits.isCommand) void Object.defineProperties(result, RESULT_PROPERTIES);
    return warnIfUsedAsText(scope, result, `the result of h.${method} is a promise. Put await before it.`);
  };
}

/** Notes when a block starts, and whether it only passes on the answer to a question. */
function watchBlock(call: Call, block: unknown): unknown {
  if (typeof block !== 'function') return block;
  return (...args: unknown[]): unknown => {
    call.hasEnteredBlock = true;
    const result = (block as Method)(...args);
    if (call.traits.block === 'wraps' && result instanceof Promise)
      call.isQuestion = callsByPromise.get(result)?.isQuestion ?? false;
    return result;
  };
}

/** Watches a function that runs nothing until it is called: the result of `h.$(options)`, or `h.sh.name`. */
function watchTag(call: Pick<Call, 'method' | 'traits' | 'site'>, tag: Method, runner: ScopeRunner): Method {
  const watched = watchMethod(call, tag, runner);
  const { unusedTags } = runner.scope.execution.unreadCalls;
  const use = { call, wasAwaited: false };
  unusedTags.add(use);
  const used: Method = (...args) => {
    unusedTags.delete(use);
    return watched(...args);
  };
  // `await` looks up `then`, and so does returning the tag from a task or a block.
  return Object.defineProperty(used, 'then', { get: () => void (use.wasAwaited = true) });
}
