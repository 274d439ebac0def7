export { CommandError, type CommandResult } from './errors/command-error.js';
export { ConnectionError } from './errors/connection-error.js';
export { UsageError } from './errors/usage-error.js';
export type { PlanItem, PlanReport } from './events/plan.js';
export type {
  BatchReport,
  CheckReport,
  CommandTime,
  Failure,
  HostReport,
  OnceReport,
  Report,
  Status,
  TaskReport,
} from './events/report.js';
export type { CommandOptions, CommandTag, CommandValue, Duration } from './host/types/commands.js';
export type { Hook, HostContext, HostInfo, RetryOptions, StoreOptions, Vars } from './host/types/context.js';
export type { FileType } from './host/types/files.js';
export type {
  DownloadOptions,
  SyncOptions,
  SyncResult,
  TransferOptions,
  TransferProgress,
  UploadOptions,
} from './host/types/transfers.js';
export type { StepOptions } from './host/types/reporting.js';
export type { UntilOptions } from './host/types/until.js';
export { environment, gateway, group, host, role } from './recipe/declare/hosts.js';
export { load } from './recipe/declare/load.js';
export { afterRun, beforeRun } from './recipe/declare/run-hooks.js';
export type { RunContext } from './recipe/run-hook-types.js';
export { after, before, sequence, task } from './recipe/declare/tasks.js';
export { secret, set } from './recipe/declare/values.js';
export type {
  Gateway,
  GatewayOptions,
  Group,
  GroupOptions,
  Host,
  HostOptions,
  Role,
  RoleOptions,
  Sequence,
  Task,
  TaskOptions,
} from './recipe/types.js';
export { connect } from './library/connect.js';
export { run } from './library/run.js';
export type { ConnectedHost, ConnectOptions, ReadUrlOptions, ScpUrl } from './library/types.js';
export { parseScpUrl, readUrl } from './library/scp-url.js';
export type { RunSettings } from './settings/run-settings.js';
