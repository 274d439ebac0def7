import type { Hook, TaskName } from '../../host/types/flow.js';
import { type Owner } from '../declarations.js';
import type { DeclareTask, Sequence, Task } from '../types.js';
/**
 * Declares a task, which a run names and which runs once on each host.
 * @example task('migrate', { on: 'db1' }, (h) => h.$`bin/migrate`);
 */
export declare const task: DeclareTask;
export declare function taskDeclarer(owner: Owner | undefined): DeclareTask;
/** Adds a hook to a task. A function gets the task's arguments, and another task gets none. */
export interface DeclareHook {
    /** For a task that is given as its function, so that the hook's arguments are typed. */
    <Args extends unknown[]>(task: Task<Args>, hook: Hook<NoInfer<Args>>): void;
    /** For a task that is given by name. */
    (task: TaskName, hook: Hook): void;
}
/**
 * Runs a hook before every call of a task.
 * @example before(deploy, (h) => h.$`bin/backup`);
 */
export declare const before: DeclareHook;
/**
 * Runs a hook after every call of a task that succeeds.
 * @example after(deploy, 'warm-cache');
 */
export declare const after: DeclareHook;
/**
 * Names tasks that run in order, each on its own hosts. Declaring a name again adds to it.
 * @example sequence('release', [migrate, 'web.deploy']);
 */
export declare function sequence(name: string, tasks: readonly (TaskName | Sequence)[], options?: {
    description?: string | undefined;
}): Sequence;
