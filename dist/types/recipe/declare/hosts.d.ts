import type { Gateway, GatewayOptions, Group, GroupOptions, Host, HostOptions, Role, RoleOptions } from '../types.js';
export declare const HOST_OPTION_NAMES: string[];
/**
 * Declares a host that tasks can run on. Without an `address` option, `name` is also its address. Declaring
 * the same name again merges the options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy', roles: [web] });
 */
export declare function host(name: string, options?: HostOptions): Host;
/**
 * Declares a group of hosts. Groups can be nested. Host options that are set on a
 * group are defaults for its members. Declaring the same name again merges the options.
 * @example group('europe', { hosts: ['web[1-4].example.com'], user: 'deploy', roles: [web] });
 */
export declare function group(name: string, options?: GroupOptions): Group;
/**
 * Declares an environment, such as staging or production: a group that excludes the other environments. A run
 * works in one. A host that is in several gets the roles, variables and options of that one, and nothing of
 * the others. If the run does not say which, as with `-g staging`, it exits with 2.
 * @example environment('production', { hosts: 'deploy@example.com', roles: [web], protected: true });
 */
export declare function environment(name: string, options?: GroupOptions): Group;
/**
 * Declares a role: a purpose that hosts serve, such as `web` or `db`. Tasks that are declared on a role run
 * by default on the hosts that have it. Declaring the same name again merges the options.
 * @example
 * const web = role('web', { hosts: 'web[1-4].example.com' });
 * web.task('restart', (h) => h.$`systemctl --user restart app`);
 */
export declare function role(name: string, options?: RoleOptions): Role;
/**
 * Declares a jump host (a bastion), for the `gateway` option of hosts and groups. All hosts that use it share
 * one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
export declare function gateway(name: string, options?: GatewayOptions): Gateway;
