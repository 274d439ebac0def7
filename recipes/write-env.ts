import { UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames, isObject } from './options.js';
import { readStep } from './scripts.js';

/** Options for `writeEnv`. */
export interface WriteEnvOptions {
  /** `'docker'` writes no quotes, because `docker run --env-file` takes them as text. Compose needs the default. */
  format?: 'dotenv' | 'docker' | undefined;
}

/** Docker refuses a longer line. */
const MAX_DOCKER_LINE_BYTES = 65_535;

/**
 * Writes a dotenv file with mode 600, unless the file already has that content and mode. A POSIX shell,
 * systemd's `EnvironmentFile` and dotenv all read the same values from it. A value that one of them would read
 * differently is an error, and the file is then left as it was.
 * @example await writeEnv(h, '/srv/app/shared/.env', { PORT: 3000, API_KEY: secret(process.env.API_KEY) });
 */
export async function writeEnv(
  h: HostContext,
  path: string,
  values: Readonly<Record<string, string | number | boolean>>,
  options: WriteEnvOptions = {},
): Promise<{ changed: boolean }> {
  if (typeof path !== 'string' || !isObject(values))
    throw new UsageError(
      "writeEnv takes h, a path, and then an object: writeEnv(h, '.env', { PORT: 3000 }).",
    );
  checkOptionNames('writeEnv', options, ['format']);
  const { format = 'dotenv' } = options;
  if (!['dotenv', 'docker'].includes(format))
    throw new UsageError(`writeEnv has no format "${format}". Use 'dotenv' or 'docker'.`);
  const content = formatAndMask(h, values, format === 'docker' ? plainValue : quoteValue);
  const file = await h.expandPath(path);
  // The dot keeps the final newlines, which `$(…)` would remove.
  const compare = `file=${h.quote(file)}; wanted=$(cat; echo .)
[ -f "$file" ] && [ -n "$(find -L "$file" -perm 600)" ] && [ "$(cat "$file"; echo .)" = "$wanted" ] && echo isSame=yes || true`;
  const { isSame } = await readStep(h, `check ${path}`, compare, content);
  if (!isSame) await writePrivate(h, path, content);
  return { changed: !isSame };
}

/** Like `writeEnv`, for a new release. It saves a round trip, because it does not first compare the file. */
export async function writeNewEnv(
  h: HostContext,
  path: string,
  values: Record<string, string>,
): Promise<void> {
  await writePrivate(h, path, formatAndMask(h, values, quoteValue));
}

function formatAndMask(h: HostContext, values: object, encode: typeof quoteValue): string {
  const entries = Object.entries(values).map(([name, value]) => [name, checkedText(name, value)] as const);
  const content = entries.map(([name, value]) => `${name}=${encode(name, value)}\n`).join('');
  h.mask(Object.fromEntries(entries));
  return content;
}

async function writePrivate(h: HostContext, path: string, content: string): Promise<void> {
  const file = await h.expandPath(path);
  await h.step(`write ${path}`, () => h.write(file, content, { mode: 0o600 }));
}

function checkedText(name: string, value: unknown): string {
  if (!/^[A-Za-z_]\w*$/.test(name))
    throw new UsageError(`writeEnv cannot write "${name}". Use letters, digits and _, and no digit first.`);
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  const given =
    value instanceof Promise ? 'a promise' : typeof value === 'number' ? 'not finite' : typeof value;
  throw new UsageError(
    `The value of ${name} for writeEnv is ${value === null ? 'null' : given}. Pass text, a number or a boolean. If it comes from a variable, check that it is set.`,
  );
}

/** Docker takes the rest of a line as it is, and has no way to continue on the next. */
function plainValue(name: string, value: string): string {
  const refuse = (problem: string): never => {
    throw new UsageError(
      `The value of ${name} ${problem}, which docker run --env-file cannot read. Set it with h.withEnv, and pass -e ${name} instead.`,
    );
  };
  if (/[\r\n]/.test(value)) refuse('has a line break');
  if (/[\0\p{Surrogate}]/u.test(value)) refuse('has a NUL or invalid Unicode');
  if (Buffer.byteLength(`${name}=${value}`) > MAX_DOCKER_LINE_BYTES) refuse('is longer than 64 KB');
  return value;
}

/**
 * Quotes a value without any escapes, because the three readers do not agree on those. An error never shows
 * the value, which may be a secret.
 */
function quoteValue(name: string, value: string): string {
  const refuse = (problem: string, advice = 'Encode it, for example in base64.'): never => {
    throw new UsageError(
      `The value of ${name} ${problem}, so a shell, systemd and dotenv would not all read it alike. ${advice}`,
    );
  };
  if (/^[\w@%+:,./-]*$/.test(value)) return value;
  // dotenv turns a carriage return into a newline.
  if (value.includes('\r')) refuse('has a carriage return', 'Remove it, or encode the value in base64.');
  // systemd rejects the whole file for these.
  if (/[\0\uFEFF\p{Surrogate}\p{Noncharacter_Code_Point}]/u.test(value))
    refuse('has a NUL, a byte order mark or invalid Unicode');
  // dotenv can take `\'` for an escaped quote, and read on into the next line.
  if (value.endsWith('\\')) refuse('ends in a backslash');
  if (!value.includes("'")) return `'${value}'`;
  if (/["$`\\]/.test(value)) refuse('has a single quote together with ", $, ` or \\');
  return `"${value}"`;
}
