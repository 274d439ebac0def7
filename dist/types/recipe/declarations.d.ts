import type { SourceLocation } from '../errors/location.js';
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
export interface DeclaredSequence extends Declared<{
    description?: string | undefined;
}> {
    steps: string[];
}
/** All that recipes have declared. */
export declare class Declarations {
    private readonly inherited?;
    readonly hosts: Map<string, Declared<HostOptions>>;
    readonly gateways: Map<string, Declared<GatewayOptions>>;
    readonly groups: Map<string, Declared<GroupOptions>>;
    readonly roles: Map<string, Declared<RoleOptions>>;
    readonly tasks: Map<string, DeclaredTask>;
    readonly sequences: Map<string, DeclaredSequence>;
    readonly hooks: (HookEntry & {
        location: SourceLocation | undefined;
    })[];
    readonly vars: Record<string, unknown>;
    /** Real paths of the files that are loaded or being loaded. */
    readonly loadedFiles: Set<string>;
    readonly loads: Promise<void>[];
    isClosed: boolean;
    constructor(inherited?: Declarations | undefined);
    /** Also one that a program declared after it had connected. */
    task(name: string): DeclaredTask | undefined;
    overrideOf(name: string, host: string): DeclaredTask | undefined;
    /** The task of that name, if there is one, and then the hosts' own. */
    variantsOf(name: string): DeclaredTask[];
}
export declare function shortNameOf({ name, owner }: DeclaredTask): string;
/** The task that a hook is, unless it is a plain function. */
export declare function hookName(hook: Hook): string | undefined;
/** Gives `work`, and every recipe that it loads, declarations of its own. */
export declare function withDeclarations<T>(onSecret: (text: string) => void, work: (declarations: Declarations) => Promise<T>): Promise<T>;
/** The same, for adding to. */
export declare function openDeclarations(): Declarations;
export declare function declareSecret(text: string): void;
