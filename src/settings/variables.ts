import { UsageError } from '../errors/usage-error.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const ASSIGNMENT = /^\s*([A-Za-z_]\w*)=(.*)$/s;
const BARE_NAMES = /^\s*[A-Za-z_]\w*(?:\s*,\s*[A-Za-z_]\w*)*[\s,]*$/;
const MULTI_LINE_ADVICE =
  'A value of several lines must be passed by name: set it in the environment and list only its name.';

/**
 * Parses lines of `NAME` or `NAME=value`. Errors give the line's number and not its text, because an invalid
 * line is often part of a multi-line secret.
 */
export function parseVariables(text: string, setting: string, localEnv: Environment): Record<string, string> {
  const variables = new Map<string, string>();
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const location = `Line ${index + 1} of the ${setting} setting`;
    const [, assigned, value = ''] = ASSIGNMENT.exec(line) ?? [];
    // A line of base64 that ends in `=` padding looks like an assignment, but is not one.
    const isBase64 =
      index > 0 && /^=?$/.test(value) && /^(?=.*[a-z])(?=.*[A-Z])(?:[A-Za-z\d=]{4})+$/.test(line.trim());
    if (assigned !== undefined && !isBase64) {
      variables.set(assigned, value);
    } else if (BARE_NAMES.test(line)) {
      for (const name of line.split(/[\s,]+/).filter(Boolean))
        variables.set(name, readForwardedVariable(name, location, localEnv));
    } else if (line.trim() !== '') {
      throw new UsageError(`${location} is neither NAME nor NAME=value. ${MULTI_LINE_ADVICE}`);
    }
  }
  return Object.fromEntries(variables);
}

export function parseAssignments(text: string, setting: string): Record<string, string> {
  const entries = text.split(/\r?\n/).flatMap((line, index) => {
    const [, name, value = ''] = /^\s*([A-Za-z_][\w.-]*)=(.*)$/s.exec(line) ?? [];
    if (name !== undefined) return [[name, value] as const];
    if (line.trim() === '') return [];
    throw new UsageError(
      `Line ${index + 1} of the ${setting} setting is not name=value. Write one such pair a line.`,
    );
  });
  return Object.fromEntries(entries);
}

function readForwardedVariable(name: string, location: string, localEnv: Environment): string {
  const value = localEnv[name];
  if (typeof value === 'string') return value;
  const subject = /^[A-Z_][A-Z_\d]{0,39}$/.test(name) ? name : 'a variable';
  throw new UsageError(
    `${location} forwards ${subject}, which is not set here. Set it, or write NAME=value. ${MULTI_LINE_ADVICE}`,
  );
}
