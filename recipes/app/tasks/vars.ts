import { UsageError, type HostContext } from 'salticid-ci';

/** Returns a variable of the run as text, or `undefined` if it is not set or is empty. */
export function textVar(h: HostContext, name: string): string | undefined {
  const value: unknown = name in h.vars ? h.vars[name] : undefined;
  const isText = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isText && value !== '' ? String(value) : undefined;
}

/** Returns one of `choices`. The first is the default. */
export function choiceVar<T extends string>(h: HostContext, name: string, choices: readonly [T, ...T[]]): T {
  const value = textVar(h, name) ?? choices[0];
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new UsageError(`The variable ${name} is ${choices.join(' or ')}.`);
  return choice;
}
