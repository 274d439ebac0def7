import type { SourceLocation } from '../../errors/source-location.js';
import type { UsageError } from '../../errors/usage-error.js';
import type { HostOptions } from '../../recipe/types.js';

/** A reason why a host's inventory entry cannot be used to connect. Thrown only if a run selects the host. */
export interface DeferredHostError {
  error: UsageError;
  /** A setting that can replace the unreadable value. If the user gives it, the error is not thrown. */
  unless?: 'user' | 'port' | 'key' | 'password' | 'gateway' | undefined;
  /** Whether the host is this machine, by `ansible_connection=local`. */
  isLocal?: boolean;
}

/** Arguments of `ssh` from an inventory. As on its command line, they go before ssh_config. */
export interface SshOverrides {
  /** Lines of ssh_config. */
  lines: string[];
  /** The file to read in place of the run's ssh_config, as with `-F`. */
  configFile?: string | undefined;
  location: SourceLocation;
}

/** What an inventory's `ssh` arguments say about a host's gateways, besides their addresses. */
export interface GatewayDetails {
  /** The `gateway` option that this is about. A recipe may replace that option. */
  gateway: string;
  ssh: SshOverrides | undefined;
  /** The path of the gateway's private key. */
  key?: string | undefined;
  /** Whether the `gateway` setting replaces this gateway, as it does any ProxyCommand that is not plain. */
  yieldsToSetting?: boolean;
}

/** The options of a host that only an inventory can set. */
export interface InventoryOnlyOptions {
  ssh?: SshOverrides;
  gatewayDetails?: GatewayDetails;
  /**
   * Keep these when copying the options. `EndpointResolver.host()` throws them, so that a Windows host or
   * `localhost ansible_connection=local` fails only a run that selects it.
   */
  deferredErrors?: DeferredHostError[];
}

type LoginOption = 'address' | 'user' | 'port' | 'key' | 'password' | 'sudoPassword';

/** How to connect to a host, with the variables of its groups applied. */
export interface InventoryOptions extends InventoryOnlyOptions, Pick<HostOptions, LoginOption> {
  /** An address, or several joined by commas in hop order. */
  gateway?: string;
}

export interface InventoryHost {
  name: string;
  options: InventoryOptions;
  /** Its own variables, without the connection variables. */
  vars: Record<string, unknown>;
}

export interface InventoryGroup {
  name: string;
  /** Its direct members. The group `all` lists every host. */
  hosts: string[];
  /** Its direct subgroups. The group `all` lists the groups that have no other parent. */
  groups: string[];
  /** Its own variables, without the connection variables. */
  vars: Record<string, unknown>;
}

/** Hosts and groups in the order of the file, with the group `all` first. */
export interface Inventory {
  hosts: InventoryHost[];
  groups: InventoryGroup[];
}
