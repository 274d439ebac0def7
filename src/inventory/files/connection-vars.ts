import { UsageError } from '../../errors/usage-error.js';
import { EXPECTED_PORT, parsePort } from '../../options/port.js';
import { isLoginName, parseAddress } from '../address.js';
import {
  ENCRYPTED,
  inventoryOrigin,
  type InventoryVariables,
  type LazyLocation,
  type ParsedHost,
} from './builder.js';
import { routeOptions, type ArgumentsVariable } from './ssh-args/route-options.js';
import { parseSshArguments } from './ssh-args/parse.js';
import type { DeferredHostError, InventoryOptions } from './types.js';

/**
 * The Ansible variables that set each option. As in Ansible, a later name overrides an earlier one, whether
 * it is set on the host or on a group.
 */
const VARIABLES_BY_OPTION = {
  connection: ['ansible_connection'],
  address: ['ansible_host', 'ansible_ssh_host'],
  user: ['ansible_user', 'ansible_ssh_user'],
  port: ['ansible_port', 'ansible_ssh_port'],
  key: ['ansible_private_key_file', 'ansible_ssh_private_key_file'],
  password: ['ansible_password', 'ansible_ssh_pass', 'ansible_ssh_password'],
  sudoPassword: [
    'ansible_become_password',
    'ansible_become_pass',
    'ansible_sudo_pass',
    'ansible_sudo_password',
  ],
  // All three count. Ansible passes them to ssh from last to first, and ssh takes the first value.
  gateway: ['ansible_ssh_extra_args', 'ansible_ssh_common_args', 'ansible_ssh_args'],
};
export const CONNECTION_VARIABLES: ReadonlySet<string> = new Set(Object.values(VARIABLES_BY_OPTION).flat());

const SSH_CONNECTION_TYPES = /^(?:\w+\.\w+\.)?(?:ssh|smart|paramiko|paramiko_ssh|libssh)$/;
const PLACEHOLDER =
  /\{\{\s*(?:(\w+)|lookup\(\s*['"](?:ansible\.builtin\.)?env['"]\s*,\s*['"](\w+)['"]\s*\))\s*\}\}/g;
const MAX_REFERENCE_DEPTH = 5;

type ConnectionOptionName = keyof typeof VARIABLES_BY_OPTION;
type ResolvedVariable = { name: string; text: string; place: LazyLocation };

/**
 * Converts a host's `ansible_*` variables to connection options. `levels` holds the variables that apply to
 * the host, highest precedence first.
 */
export function connectionOptions(host: ParsedHost, levels: InventoryVariables[]): InventoryOptions {
  const lookUp = (name: string): ReturnType<InventoryVariables['get']> =>
    levels.find((vars) => vars.has(name))?.get(name);
  const deferredErrors: DeferredHostError[] = [];
  const describeVariable = (name: string): string => `The ${name} of "${host.name}"`;

  const render = (value: unknown, depth: number): string | undefined => {
    if (typeof value === 'number' || typeof value === 'boolean') return String(value);
    if (typeof value !== 'string' || depth > MAX_REFERENCE_DEPTH) return undefined;
    if (/\{[{%]/.test(value.replace(PLACEHOLDER, ''))) return undefined;
    const parts = [...value.matchAll(PLACEHOLDER)].map(([, name, variable = '']) => {
      if (name === undefined) return process.env[variable];
      return name === 'inventory_hostname' ? host.name : render(lookUp(name)?.value, depth + 1);
    });
    return parts.includes(undefined) ? undefined : value.replace(PLACEHOLDER, () => parts.shift() ?? '');
  };
  const read = (option: ConnectionOptionName): ResolvedVariable[] =>
    VARIABLES_BY_OPTION[option].toReversed().flatMap((name) => {
      const { value = null, place = host.place } = lookUp(name) ?? {};
      if (value === null || value === '') return [];
      const text = render(value, 0);
      if (text !== undefined) return [{ name, text, place }];
      // Ignore an unreadable sudo password. Most runs need none, and sudo reports it when one is needed.
      if (option !== 'sudoPassword')
        deferredErrors.push(unreadableValueError(describeVariable(name), value, option, place));
      return [];
    });

  const options: InventoryOptions = {};
  const [connection] = read('connection');
  if (connection && !SSH_CONNECTION_TYPES.test(connection.text)) {
    const message = `${describeVariable(connection.name)} is "${connection.text}", and only SSH is supported. Leave the host out, as with the limit setting "!${host.name}".`;
    const isLocal = /(?:^|\.)local$/.test(connection.text);
    return { deferredErrors: [{ error: new UsageError(message, connection.place()), isLocal }] };
  }
  const sshArguments = read('gateway').flatMap(({ name, text, place }): ArgumentsVariable[] => {
    const [parsed, subject] = [parseSshArguments(text, place()), describeVariable(name)];
    if (parsed) return [{ ...parsed, name, subject, place }];
    const message = `${subject} is not a list of ssh options. Check its quotes, and that each flag has its value.`;
    deferredErrors.push({ error: new UsageError(message, place()), unless: 'gateway' });
    return [];
  });
  // Ansible puts its own user and port after ansible_ssh_args, and before the other arguments.
  const readWithArguments = (option: 'user' | 'port'): ResolvedVariable[] => {
    const given = sshArguments.flatMap(({ name, place, [option]: text }) =>
      text === undefined ? [] : [{ name, text, place }],
    );
    return [...given.filter(({ name }) => name === 'ansible_ssh_args'), ...read(option), ...given];
  };
  for (const option of ['address', 'user', 'key', 'password', 'sudoPassword'] as const) {
    const [found] = option === 'user' ? readWithArguments(option) : read(option);
    if (!found) continue;
    if (option === 'address') parseAddress(found.text, inventoryOrigin(found.place));
    if (option === 'user' && !isLoginName(found.text))
      throw new UsageError(
        `${describeVariable(found.name)} is not a user name. Give the name alone, with no comment after it.`,
        found.place(),
      );
    options[option] = found.text;
  }
  if (options.address === undefined && deferredErrors.length === 0)
    parseAddress(host.name, inventoryOrigin(host.place));
  const [port] = readWithArguments('port');
  if (port) {
    options.port = parsePort(port.text);
    if (options.port === undefined)
      throw new UsageError(
        `${describeVariable(port.name)} is not a port. Make it ${EXPECTED_PORT}.`,
        port.place(),
      );
  }
  Object.assign(options, routeOptions(sshArguments, deferredErrors));
  return deferredErrors.length > 0 ? { ...options, deferredErrors } : options;
}

function unreadableValueError(
  subject: string,
  value: unknown,
  option: Exclude<ConnectionOptionName, 'sudoPassword'>,
  place: LazyLocation,
): DeferredHostError {
  const unless = option === 'address' || option === 'connection' ? undefined : option;
  const problem =
    value === ENCRYPTED
      ? 'is encrypted with Ansible Vault'
      : typeof value === 'string'
        ? 'is a Jinja template that only Ansible can fill in'
        : 'is a list or a mapping';
  const advice = unless ? `Give the ${unless} setting, or write a plain value.` : 'Write a plain value.';
  return { error: new UsageError(`${subject} ${problem}. ${advice}`, place()), unless };
}
