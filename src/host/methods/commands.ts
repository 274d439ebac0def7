import type { CommandResult } from '../../errors/command-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { isRecord } from '../../options/check-options.js';
import { isPosixShell, portableQuote } from '../../shell/dialects.js';
import { quote } from '../../shell/quote.js';
import { renderTemplate, valueToWords } from '../../shell/template.js';
import type { CommandSpec } from '../command/command.js';
import { checkCommandOptions } from '../command/options.js';
import { runCommand } from '../command/run-command.js';
import { isDiscarded } from '../mistakes/source-checks.js';
import type { ScopeRunner } from '../scope-runner.js';
import type { CommandMethods, CommandOptions, CommandTag, RemoteProgram } from '../types/commands.js';
import { forwardPort } from './forward.js';

type CommandFlags = Pick<CommandSpec, 'local' | 'pipefail' | 'readOnly' | 'isResultUnused'>;

export function commandMethods(runner: ScopeRunner): CommandMethods {
  const quoteWord = isPosixShell(runner.scope.hostState.shell) ? quote : portableQuote;
  const run = <T>(
    text: () => string,
    options: () => CommandOptions,
    flags: CommandFlags,
    mapResult: (result: CommandResult) => T,
  ): Promise<T> =>
    runner.runOperation(async (scope) =>
      mapResult(await runCommand(scope, { ...flags, options: options(), text: text() })),
    );
  const identity = (result: CommandResult): CommandResult => result;

  const tag = <T>(
    method: string,
    options: CommandOptions,
    flags: CommandFlags,
    mapResult: (result: CommandResult) => T,
  ): CommandTag<T> =>
    ((first: TemplateStringsArray | CommandOptions, ...values: unknown[]) => {
      if (isTemplate(first)) {
        const text = (): string => renderTemplate(first.raw, values, flags.local ? quote : quoteWord);
        return run(text, () => options, flags, mapResult);
      }
      if (typeof first === 'string') {
        const alternative = flags.local ? '' : ' For a string, use h.exec(script).';
        throw new UsageError(
          `${method} takes a template, without parentheses: ${method}\`uptime\`.${alternative}`,
        );
      }
      const { env, ...given } = checkCommandOptions(first);
      return tag(method, { ...options, ...given, env: { ...options.env, ...env } }, flags, mapResult);
    }) as CommandTag<T>;

  const program =
    (name: string): RemoteProgram =>
    (...args) => {
      const options = isOptions(args.at(-1)) ? args.pop() : {};
      const text = (): string =>
        [name, ...args.flatMap((value, index) => valueToWords(value, index + 1))].map(quoteWord).join(' ');
      const site = new Error();
      return run(
        text,
        () => ({ echo: false, ...checkCommandOptions(options) }),
        { isResultUnused: () => isDiscarded('output', site) },
        ({ stdout }) => stdout,
      );
    };

  return {
    $: tag('h.$', {}, {}, identity),
    test: tag('h.test', { check: false, echo: false }, { pipefail: false, readOnly: true }, ({ ok }) => ok),
    local: tag('h.local', {}, { local: true }, identity),
    exec: (script, options = {}) =>
      run(
        () => checkedText(script, 'h.exec'),
        () => checkCommandOptions(options),
        {},
        identity,
      ),
    quote: (text) => quoteWord(checkedText(text, 'h.quote')),
    // `await` and JSON.stringify look up `then` and `toJSON` on any object. That must not run a program.
    sh: new Proxy({} as CommandMethods['sh'], {
      get: (_, name) =>
        typeof name === 'string' && name !== 'then' && name !== 'toJSON' ? program(name) : undefined,
    }),
    forward: (destination, block) => runner.runRecipeCode((scope) => forwardPort(scope, destination, block)),
  };
}

function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && 'raw' in value;
}

function isOptions(value: unknown): boolean {
  return isRecord(value) && Object.getPrototypeOf(value) === Object.prototype && !('exitCode' in value);
}

function checkedText(value: unknown, method: string): string {
  if (typeof value === 'string') return value;
  const advice = isTemplate(value)
    ? 'For a template, use h.$`…`.'
    : `It was given ${value === null ? 'null' : typeof value}.`;
  throw new UsageError(`${method} takes a string. ${advice}`);
}
