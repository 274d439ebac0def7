// Stores what `host()`, `task()` and the other declaration functions declare. Each run has its own store,
// which those functions find through AsyncLocalStorage, so several runs can share one process.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { SourceLocation } from '../errors/source-location.js';
import { UsageError } from '../errors/usage-error.js';
import type { HookEntry } from '../host/scope-state.js';
import type { Hook, HostContext } from '../host/types/context.js';
import { groupBy } from '../maps.js';
import type { AfterRunHook, BeforeRunHook } from './run-hook-types.js';
import type {
  GatewayOptions,
  GroupOptions,
  HostOptions,
  RoleOptions,
  TaskOptions,
  TaskOwnerIdentity,
} from './types.js';

export interface Declaration<Options> {
  name: string;
  options: Options;
  location: SourceLocation | undefined;
}

/** A task that belongs to a host, group or role has the name `<owner>.<task>`. */
export interface DeclaredTask extends Declaration<TaskOptions> {
  body: (h: HostContext, ...args: unknown[]) => unknown;
  owner: TaskOwnerIdentity | undefined;
}

export interface DeclaredSequence extends Declaration<{ description?: string | undefined }> {
  steps: string[];
}

/** Everything that the recipes of one run have declared. */
export class Declarations {
  readonly hosts: Map<string, Declaration<HostOptions>>;
  readonly gateways: Map<string, Declaration<GatewayOptions>>;
  readonly groups: Map<string, Declaration<GroupOptions>>;
  /** The names of the groups that are environments. */
  readonly environments: Set<string>;
  readonly roles: Map<string, Declaration<RoleOptions>>;
  readonly tasks: Map<string, DeclaredTask>;
  readonly sequences: Map<string, DeclaredSequence>;
  readonly hooks: (HookEntry & { location: SourceLocation | undefined })[];
  readonly beforeRun: BeforeRunHook[];
  readonly afterRun: AfterRunHook[];
  readonly vars: Record<string, unknown>;
  /** Real paths of the files that are loaded or being loaded. */
  readonly loadedFiles = new Set<string>();
  /** The promises of all `load()` calls, so that the run can wait for those that a recipe did not await. */
  readonly loads: Promise<void>[] = [];
  /** Set before tasks start to run. After that, a new declaration is an error. */
  isClosed = false;
  #overridesByName: Map<string, DeclaredTask[]> | undefined;

  constructor(private readonly inherited?: Declarations) {
    this.hosts = new Map(inherited?.hosts);
    this.gateways = new Map(inherited?.gateways);
    this.groups = new Map(inherited?.groups);
    this.environments = new Set(inherited?.environments);
    this.roles = new Map(inherited?.roles);
    this.tasks = new Map(inherited?.tasks);
    this.sequences = new Map(inherited?.sequences);
    this.hooks = [...(inherited?.hooks ?? [])];
    this.beforeRun = [...(inherited?.beforeRun ?? [])];
    this.afterRun = [...(inherited?.afterRun ?? [])];
    this.vars = { ...inherited?.vars };
  }

  /** Finds a task by its full name. Also finds a task that a program declared after it called `connect()`. */
  task(name: string): DeclaredTask | undefined {
    return this.tasks.get(name) ?? this.inherited?.task(name);
  }

  /** Finds the task that `host` declares to override the global task `name`. */
  findOverride(name: string, host: string): DeclaredTask | undefined {
    const task = this.task(`${host}.${name}`);
    return task?.owner?.kind === 'host' && task.owner.name === host ? task : undefined;
  }

  /**
   * Returns the task called `name`, if there is one, followed by every host's override of it. Call it only
   * after the declarations are closed.
   */
  taskAndOverrides(name: string): DeclaredTask[] {
    if (!this.#overridesByName) {
      const overrides = [...this.tasks.values()].filter(({ owner }) => owner?.kind === 'host');
      this.#overridesByName = groupBy(overrides, shortNameOf);
    }
    return [this.tasks.get(name) ?? [], this.#overridesByName.get(name) ?? []].flat();
  }
}

/** Returns a task's name without its owner: `deploy` for `web.deploy`. */
export function shortNameOf({ name, owner }: DeclaredTask): string {
  return owner ? name.slice(owner.name.length + 1) : name;
}

/** Returns the name of the task that a hook refers to, or `undefined` if the hook is a plain function. */
export function hookTaskName(hook: Hook): string | undefined {
  if (typeof hook === 'string') return hook;
  return 'kind' in hook ? hook.name : undefined;
}

interface DeclarationContext {
  declarations: Declarations;
  onSecret: (text: string, name?: string) => void;
}

const contextStorage = new AsyncLocalStorage<DeclarationContext>();
const activeContexts = new Set<DeclarationContext>();

// Declarations that a program makes outside any run. Each run starts with a copy and never changes these.
const programDeclarations = new Declarations();
const programSecrets = new Set<string>();

/** Runs `work` with a new store of declarations, which every recipe that it loads adds to. */
export async function withDeclarations<T>(
  onSecret: DeclarationContext['onSecret'],
  work: (declarations: Declarations) => Promise<T>,
): Promise<T> {
  const context = { declarations: new Declarations(programDeclarations), onSecret };
  for (const text of programSecrets) onSecret(text);
  activeContexts.add(context);
  try {
    return await contextStorage.run(context, work, context.declarations);
  } finally {
    activeContexts.delete(context);
  }
}

function currentDeclarations(): Declarations {
  return contextStorage.getStore()?.declarations ?? programDeclarations;
}

/**
 * Returns the current declarations so that the caller can add to them. Throws if tasks are already running.
 */
export function writableDeclarations(): Declarations {
  const declarations = currentDeclarations();
  if (declarations.isClosed) {
    throw new UsageError(
      'Nothing can be declared once tasks are running. Move this to the top level of the recipe.',
    );
  }
  return declarations;
}

/**
 * Registers text to be masked in the current run. Outside a run, it is masked in all active and later runs.
 * `name` is what a warning calls it.
 */
export function declareSecret(text: string, name?: string): void {
  const context = contextStorage.getStore();
  if (!context) programSecrets.add(text);
  // A callback can lose its run's async context. To be safe, mask the text in every active run.
  for (const { onSecret } of context ? [context] : activeContexts) onSecret(text, name);
}
