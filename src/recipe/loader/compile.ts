import type * as ChildProcess from 'node:child_process';
import nodeModule from 'node:module';
import { transform } from 'sucrase';
import { UsageError } from '../../errors/usage-error.js';
import { FileTooLargeError, readTextFileStrict } from '../../fs/text-files.js';

/**
 * Compiles a recipe file to a JavaScript module. Line numbers are kept, so stack traces need no source map.
 */
export function compileRecipe(file: string): string {
  const source = readSource(file);
  if (/\.json$/i.test(file)) return jsonModule(source, file);
  if (!/\.m?ts$/i.test(file)) return source;
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw syntaxError(message.replace(/ \(\d+:\d+\)$/, ''), file, loc?.line ?? 1);
  }
}

/**
 * Finds the first syntax error in `files` with `node --check`, which parses a file without running it. This
 * is slow, so call it only after a load has failed.
 */
export function findSyntaxError(files: readonly string[]): UsageError | undefined {
  // Loaded only now, because it brings in a good part of Node's network code.
  const { spawnSync } = nodeModule.createRequire(process.execPath)(
    'node:child_process',
  ) as typeof ChildProcess;
  for (const file of files) {
    const { stderr } = spawnSync(process.execPath, ['--check', '--input-type=module'], {
      input: compileRecipe(file),
      encoding: 'utf8',
    });
    const [, line, message] = /^\[stdin\]:(\d+)$[^]*^SyntaxError: (.*)$/m.exec(stderr) ?? [];
    if (message !== undefined) return syntaxError(message, file, Number(line));
  }
  return undefined;
}

function readSource(file: string): string {
  try {
    return readTextFileStrict(file);
  } catch (error) {
    if (!(error instanceof FileTooLargeError)) throw error;
    throw new UsageError(`Cannot load ${file}: ${error.message}. Read its data with node:fs instead.`);
  }
}

function jsonModule(source: string, file: string): string {
  try {
    JSON.parse(source);
  } catch (error) {
    // Do not show the parser's message. It quotes the text around the error, which may be part of a secret.
    const position = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? 0);
    throw syntaxError('Not valid JSON', file, source.slice(0, position).split('\n').length);
  }
  return `export default JSON.parse(${JSON.stringify(source)});`;
}

function syntaxError(message: string, file: string, line: number): UsageError {
  return new UsageError(`there is a syntax error. ${message.replace(/\.?$/, '.')}`, { file, line });
}
