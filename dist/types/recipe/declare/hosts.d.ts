import type { Gateway, GatewayOptions, Group, GroupOptions, Host, HostOptions, Role, RoleOptions } from '../types.js';
/**
 * Declares a host. Declaring a name again adds to its options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy', roles: [web] });
 */
export declare function host(name: string, options?: HostOptions): Host;
/**
 * Declares a group of hosts. Groups nest, and their host options are their members' defaults.
 * @example group('staging', { hosts: ['web[1-4].example.com'], user: 'deploy', roles: [web] });
 */
export declare function group(name: string, options?: GroupOptions): Group;
/**
 * Declares a role, which has tasks of its own.
 * @example const web = role('web'); web.task('restart', (h) => h.$`systemctl --user restart app`);
 */
export declare function role(name: string, options?: RoleOptions): Role;
/**
 * Declares a jump host. All the hosts behind it share one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
export declare function gateway(name: string, options?: GatewayOptions): Gateway;
