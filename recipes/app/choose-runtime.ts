import type { HostContext } from 'salticid-ci';
import type { HostApp } from './host-app.js';
import type { Runtime } from './runtime.js';
import { systemdRuntime } from './systemd/runtime.js';

/** What a task of an app works with on one host. */
export interface AppContext {
  h: HostContext;
  app: HostApp;
  runtime: Runtime;
}

export function createAppContext(h: HostContext, app: HostApp): AppContext {
  return { h, app, runtime: systemdRuntime(h, app) };
}
