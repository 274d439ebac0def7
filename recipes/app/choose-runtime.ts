import type { HostContext } from 'salticid-ci';
import { composeRuntime } from './compose/runtime.js';
import type { HostApp } from './host-app.js';
import { usesContainers } from './options.js';
import type { Runtime } from './runtime.js';
import { systemdRuntime } from './systemd/runtime.js';

/** What a task of an app works with on one host. */
export interface AppContext {
  h: HostContext;
  app: HostApp;
  runtime: Runtime;
}

export function createAppContext(h: HostContext, app: HostApp): AppContext {
  return { h, app, runtime: (usesContainers(app) ? composeRuntime : systemdRuntime)(h, app) };
}
