import type { Gateway, GatewayOptions, Host, HostOptions, Task, TaskBody, TaskOptions } from './types.js';
/**
 * Declares a host. Declaring a name again adds to its options.
 * @example host('web1', { address: '10.0.0.11', user: 'deploy' });
 */
export declare function host(name: string, options?: HostOptions): Host;
/**
 * Declares a jump host. All the hosts behind it share one connection to it.
 * @example const bastion = gateway('bastion', { address: 'ci@bastion.example.com' });
 */
export declare function gateway(name: string, options?: GatewayOptions): Gateway;
/**
 * Declares a task, which a run names and which runs once on each host.
 * @example task('restart', (h) => h.$`systemctl --user restart app`);
 */
export declare function task<Args extends unknown[], Value>(name: string, body: TaskBody<Args, Value>): Task<Args, Value>;
/**
 * Declares a task with options. Declaring a name again adds to its options and replaces its body.
 * @example task('migrate', { on: 'db1' }, (h) => h.$`bin/migrate`);
 */
export declare function task<Args extends unknown[], Value>(name: string, options: TaskOptions, body: TaskBody<Args, Value>): Task<Args, Value>;
/**
 * Returns `text`, and masks it from then on in every log, report and output.
 * @example const token = secret(process.env.API_TOKEN);
 */
export declare function secret(text: string | undefined): string;
