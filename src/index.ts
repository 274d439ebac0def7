export { CommandError, type CommandResult } from './errors/command-error.js';
export { ConnectionError } from './errors/connection-error.js';
export { UsageError } from './errors/usage-error.js';
export type { Failure, HostReport, Report, Status, TaskReport } from './events/report.js';
export type { CommandOptions, CommandTag, CommandValue, HostContext } from './host/context.js';
export { gateway, host, secret, task } from './recipe/declare.js';
export type { Gateway, GatewayOptions, Host, HostOptions, Task, TaskOptions } from './recipe/types.js';
export { run } from './run/library.js';
export type { RunSettings } from './settings/run-settings.js';
