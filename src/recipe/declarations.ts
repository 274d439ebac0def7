import { AsyncLocalStorage } from 'node:async_hooks';
import type { SourceLocation } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';
import type { HostContext } from '../host/context.js';
import type { GatewayOptions, HostOptions, TaskOptions } from './types.js';

export interface Declared<Options> {
  name: string;
  options: Options;
  location: SourceLocation | undefined;
}

export interface DeclaredTask extends Declared<TaskOptions> {
  body: (h: HostContext, ...args: unknown[]) => unknown;
}

/** All that recipes have declared. */
export class Declarations {
  readonly hosts: Map<string, Declared<HostOptions>>;
  readonly gateways: Map<string, Declared<GatewayOptions>>;
  readonly tasks: Map<string, DeclaredTask>;
  /** Set once the run is planned. It throws if the task may not run on that host. */
  checkCall: ((task: DeclaredTask, host: string) => void) | undefined;

  constructor(inherited?: Declarations) {
    this.hosts = new Map(inherited?.hosts);
    this.gateways = new Map(inherited?.gateways);
    this.tasks = new Map(inherited?.tasks);
  }
}

interface Scope {
  declarations: Declarations;
  onSecret: (text: string) => void;
}

const runScope = new AsyncLocalStorage<Scope>();
const activeScopes = new Set<Scope>();

// What a program declares outside any run. Each run starts from a copy, and never adds to it.
const programDeclarations = new Declarations();
const programSecrets = new Set<string>();

/** Gives `work`, and every recipe that it loads, declarations of its own. */
export async function withDeclarations<T>(
  onSecret: (text: string) => void,
  work: (declarations: Declarations) => Promise<T>,
): Promise<T> {
  const scope = { declarations: new Declarations(programDeclarations), onSecret };
  programSecrets.forEach((text) => {
    onSecret(text);
  });
  activeScopes.add(scope);
  try {
    return await runScope.run(scope, work, scope.declarations);
  } finally {
    activeScopes.delete(scope);
  }
}

export function currentDeclarations(): Declarations {
  return runScope.getStore()?.declarations ?? programDeclarations;
}

/** The same, for adding to. */
export function openDeclarations(): Declarations {
  const declarations = currentDeclarations();
  if (declarations.checkCall) {
    throw new UsageError(
      'Nothing can be declared once tasks are running. Move this to the top level of the recipe.',
    );
  }
  return declarations;
}

export function declareSecret(text: string): void {
  const scope = runScope.getStore();
  if (!scope) programSecrets.add(text);
  // A callback can lose its run's scope. Masking in every run is then the safe side.
  for (const { onSecret } of scope ? [scope] : activeScopes) onSecret(text);
}
