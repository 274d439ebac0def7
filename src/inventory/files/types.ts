import type { UsageError } from '../../errors/usage-error.js';

/** Why a host cannot be reached as its inventory describes it. */
export interface Refusal {
  error: UsageError;
  /** The setting that, if it is given, stands in for the value that cannot be read. */
  unless?: 'user' | 'port' | 'key' | 'password' | 'gateway' | undefined;
}

/** How to reach a host, with the variables of its groups applied. */
export interface InventoryOptions {
  address?: string;
  user?: string;
  port?: number;
  key?: string;
  password?: string;
  sudoPassword?: string;
  /** An address, or several joined by commas in hop order. */
  gateway?: string;
  /**
   * Keep these with the other options. `Endpoints.host()` throws them, so that a Windows host or
   * `localhost ansible_connection=local` stops only a run that selects it.
   */
  refusals?: Refusal[];
}

export interface InventoryHost {
  name: string;
  options: InventoryOptions;
  /** Its own variables, less those that say how to connect. */
  vars: Record<string, unknown>;
}

export interface InventoryGroup {
  name: string;
  /** Its direct members. Those of `all` are all the hosts. */
  hosts: string[];
  /** Its direct children. Those of `all` are the groups that have no other parent. */
  groups: string[];
  /** Its own variables, less those that say how to connect. */
  vars: Record<string, unknown>;
}

/** Hosts and groups in the order of the file, with the group `all` first. */
export interface Inventory {
  hosts: InventoryHost[];
  groups: InventoryGroup[];
}
