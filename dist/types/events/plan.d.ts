/** What a plan found, for the run as a whole. Each host's items are in its own `plan`. */
export interface PlanReport {
    /** Whether the run would change a file or run a command. A host that failed or was skipped may add more. */
    hasChanges: boolean;
    /** Whether every task was followed to its end on every host. */
    isComplete: boolean;
    /** What code outside the tasks would do through `connect()` or `run()`. */
    items?: PlanItem[];
}
/** One thing that a run would do, or that its plan cannot know. */
export interface PlanItem {
    /** `add`, `change` and `delete` are for a file, and `run` is for a command. `unknown` is no change. */
    action: 'add' | 'change' | 'delete' | 'run' | 'unknown';
    /** The file's path, the command, or what the plan cannot know. */
    subject: string;
    /** Set if `run` is for a whole `h.step` with the effect `change`. The subject is then its title. */
    isStep?: true;
    /** The requested task, or `finalize` for a step of `h.finalize`. It is empty outside a task. */
    task: string;
    /** The titles of the enclosing `h.step` blocks, the outermost first. */
    steps?: string[];
    /** The host, if it is another one than the task's own, as with `h.on`. */
    on?: string;
    /** More about it, such as a command's user, a new mode, or the keys that differ in a private file. */
    note?: string;
    /** The changed lines of a text file, as the hunks of a unified diff without context lines. */
    diff?: string;
    /** How many lines the whole diff adds and removes. */
    lines?: {
        added: number;
        removed: number;
    };
}
