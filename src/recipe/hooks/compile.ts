import { spawnSync } from 'node:child_process';
import { transform } from 'sucrase';
import { UsageError } from '../../errors/usage-error.js';
import { readExactText } from '../../text/files.js';

/** A recipe file as a JavaScript module. Every line keeps its number, so stack traces need no source map. */
export function compile(file: string): string {
  const source = readExactText(file);
  if (/\.json$/i.test(file)) return jsonModule(source, file);
  if (!/\.m?ts$/i.test(file)) return source;
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw syntaxError(message.replace(/ \(\d+:\d+\)$/, ''), file, loc?.line ?? 1);
  }
}

/** Asks Node itself, which parses each file without running it. Slow, so only for a load that has failed. */
export function firstSyntaxError(files: readonly string[]): UsageError | undefined {
  for (const file of files) {
    const { stderr } = spawnSync(process.execPath, ['--check', '--input-type=module'], {
      input: compile(file),
      encoding: 'utf8',
    });
    const [, line, message] = /^\[stdin\]:(\d+)$[^]*^SyntaxError: (.*)$/m.exec(stderr) ?? [];
    if (message !== undefined) return syntaxError(message, file, Number(line));
  }
  return undefined;
}

function jsonModule(source: string, file: string): string {
  try {
    JSON.parse(source);
  } catch (error) {
    // The parser's message quotes the text around the fault, which may be part of a secret.
    const position = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? 0);
    throw syntaxError('Not valid JSON', file, source.slice(0, position).split('\n').length);
  }
  return `export default JSON.parse(${JSON.stringify(source)});`;
}

function syntaxError(message: string, file: string, line: number): UsageError {
  return new UsageError(`there is a syntax error. ${message.replace(/\.?$/, '.')}`, { file, line });
}
