import {
  BOOLEAN_RULE,
  ENV_RULE,
  OBJECT_RULE,
  oneOrMany,
  referenceRule,
  STRING_RULE,
  type OptionRule,
} from '../../options/check-options.js';
import { EXPECTED_SHELL, isShellName } from '../../options/names.js';
import { EXPECTED_PORT, isPort } from '../../options/port.js';
import { validateVariableName } from '../../shell/variable-names.js';
import { declareSecret, writableDeclarations, type Declaration } from '../declarations.js';
import type {
  Gateway,
  GatewayOptions,
  Group,
  GroupOptions,
  Host,
  HostOptions,
  Role,
  RoleOptions,
  TaskOwner,
} from '../types.js';
import { mergeDeclaration } from './merge.js';
import { createTaskDeclarer } from './tasks.js';

const LOGIN_RULES: Record<Exclude<keyof GatewayOptions, 'address'>, OptionRule> = {
  user: STRING_RULE,
  port: [EXPECTED_PORT, isPort],
  key: STRING_RULE,
  passphrase: STRING_RULE,
  certificate: STRING_RULE,
  password: STRING_RULE,
  fingerprint: oneOrMany(STRING_RULE),
  gateway: referenceRule('gateway'),
};
const GATEWAY_RULES = { address: STRING_RULE, ...LOGIN_RULES };

const HOST_RULES: Record<Exclude<keyof HostOptions, keyof GatewayOptions>, OptionRule> = {
  env: ENV_RULE,
  sudoPassword: STRING_RULE,
  shell: [EXPECTED_SHELL, isShellName],
  roles: oneOrMany(referenceRule('role')),
  vars: OBJECT_RULE,
};
export const HOST_OPTION_NAMES = Object.keys({ ...GATEWAY_RULES, ...HOST_RULES });

const MEMBERS_RULE = oneOrMany(referenceRule('host', 'group'));

/**
 * Declares a host that tasks can run on. Without an `address` option, `name` is also its address. Declaring
 * the same name again merges the options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy', roles: [web] });
 */
export function host(name: string, options: HostOptions = {}): Host {
  declare('host', writableDeclarations().hosts, name, options, { ...GATEWAY_RULES, ...HOST_RULES });
  return createTaskOwner('host', name);
}

/**
 * Declares a group of hosts. Groups can be nested. Host options that are set on a
 * group are defaults for its members. Declaring the same name again merges the options.
 * @example group('europe', { hosts: ['web[1-4].example.com'], user: 'deploy', roles: [web] });
 */
export function group(name: string, options: GroupOptions = {}): Group {
  return declareGroup('group', name, options);
}

/**
 * Declares an environment, such as staging or production: a group that excludes the other environments. A run
 * works in one. A host that is in several gets the roles, variables and options of that one, and nothing of
 * the others. If the run does not say which, as with `-g staging`, it exits with 2.
 * @example environment('production', { hosts: 'deploy@example.com', roles: [web], protected: true });
 */
export function environment(name: string, options: GroupOptions = {}): Group {
  const declared = declareGroup('environment', name, options);
  writableDeclarations().environments.add(name);
  return declared;
}

function declareGroup(kind: 'group' | 'environment', name: string, options: GroupOptions): Group {
  const rules = {
    hosts: MEMBERS_RULE,
    groups: oneOrMany(referenceRule('group')),
    protected: BOOLEAN_RULE,
    ...LOGIN_RULES,
    ...HOST_RULES,
  };
  declare(kind, writableDeclarations().groups, name, options, rules);
  return createTaskOwner('group', name);
}

/**
 * Declares a role: a purpose that hosts serve, such as `web` or `db`. Tasks that are declared on a role run
 * by default on the hosts that have it. Declaring the same name again merges the options.
 * @example
 * const web = role('web', { hosts: 'web[1-4].example.com' });
 * web.task('restart', (h) => h.$`systemctl --user restart app`);
 */
export function role(name: string, options: RoleOptions = {}): Role {
  declare('role', writableDeclarations().roles, name, options, { hosts: MEMBERS_RULE, vars: OBJECT_RULE });
  return createTaskOwner('role', name);
}

/**
 * Declares a jump host (a bastion), for the `gateway` option of hosts and groups. All hosts that use it share
 * one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
export function gateway(name: string, options: GatewayOptions = {}): Gateway {
  declare('gateway', writableDeclarations().gateways, name, options, GATEWAY_RULES);
  return { kind: 'gateway', name };
}

function createTaskOwner<Kind extends 'host' | 'group' | 'role'>(kind: Kind, name: string): TaskOwner<Kind> {
  return { kind, name, task: createTaskDeclarer({ kind, name }) };
}

/** Checks a declaration, and merges it into those of its kind. Its passwords become secrets. */
function declare<Options extends HostOptions>(
  kind: string,
  declared: Map<string, Declaration<Options>>,
  name: string,
  options: Options,
  rules: Record<string, OptionRule>,
): void {
  declared.set(name, mergeDeclaration(kind, declared.get(name), name, options, rules));
  const { password, passphrase, sudoPassword, env = {} } = options;
  for (const text of [password, passphrase, sudoPassword]) if (text !== undefined) declareSecret(text);
  for (const name of Object.keys(env)) validateVariableName(name);
}
