import { AsyncLocalStorage } from 'node:async_hooks';
import type { SourceLocation } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';
import type { HookEntry } from '../host/scope.js';
import type { HostContext } from '../host/types/context.js';
import type { Hook } from '../host/types/flow.js';
import type { GatewayOptions, GroupOptions, HostOptions, RoleOptions, TaskOptions } from './types.js';

export interface Declared<Options> {
  name: string;
  options: Options;
  location: SourceLocation | undefined;
}

export interface Owner {
  kind: 'host' | 'group' | 'role';
  name: string;
}

/** An owner's task is named `owner.task`. */
export interface DeclaredTask extends Declared<TaskOptions> {
  body: (h: HostContext, ...args: unknown[]) => unknown;
  owner: Owner | undefined;
}

export interface DeclaredSequence extends Declared<{ description?: string | undefined }> {
  steps: string[];
}

/** All that recipes have declared. */
export class Declarations {
  readonly hosts: Map<string, Declared<HostOptions>>;
  readonly gateways: Map<string, Declared<GatewayOptions>>;
  readonly groups: Map<string, Declared<GroupOptions>>;
  readonly roles: Map<string, Declared<RoleOptions>>;
  readonly tasks: Map<string, DeclaredTask>;
  readonly sequences: Map<string, DeclaredSequence>;
  readonly hooks: (HookEntry & { location: SourceLocation | undefined })[];
  readonly vars: Record<string, unknown>;
  /** Real paths of the files that are loaded or being loaded. */
  readonly loadedFiles = new Set<string>();
  readonly loads: Promise<void>[] = [];
  isClosed = false;

  constructor(private readonly inherited?: Declarations) {
    this.hosts = new Map(inherited?.hosts);
    this.gateways = new Map(inherited?.gateways);
    this.groups = new Map(inherited?.groups);
    this.roles = new Map(inherited?.roles);
    this.tasks = new Map(inherited?.tasks);
    this.sequences = new Map(inherited?.sequences);
    this.hooks = [...(inherited?.hooks ?? [])];
    this.vars = { ...inherited?.vars };
  }

  /** Also one that a program declared after it had connected. */
  task(name: string): DeclaredTask | undefined {
    return this.tasks.get(name) ?? this.inherited?.task(name);
  }

  overrideOf(name: string, host: string): DeclaredTask | undefined {
    const task = this.task(`${host}.${name}`);
    return task?.owner?.kind === 'host' && task.owner.name === host ? task : undefined;
  }

  /** The task of that name, if there is one, and then the hosts' own. */
  variantsOf(name: string): DeclaredTask[] {
    const overrides = [...this.tasks.values()].filter(
      (task) => task.owner?.kind === 'host' && shortNameOf(task) === name,
    );
    return [this.tasks.get(name) ?? [], overrides].flat();
  }
}

export function shortNameOf({ name, owner }: DeclaredTask): string {
  return owner ? name.slice(owner.name.length + 1) : name;
}

/** The task that a hook is, unless it is a plain function. */
export function hookName(hook: Hook): string | undefined {
  if (typeof hook === 'string') return hook;
  return 'kind' in hook ? hook.name : undefined;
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

function currentDeclarations(): Declarations {
  return runScope.getStore()?.declarations ?? programDeclarations;
}

/** The same, for adding to. */
export function openDeclarations(): Declarations {
  const declarations = currentDeclarations();
  if (declarations.isClosed) {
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
