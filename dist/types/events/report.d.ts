/** The outcome of a run, as the JSON report holds it. Secrets are masked everywhere but in names. */
export interface Report {
    /** The version of this format. */
    version: 1;
    /** `passed` only when every host passed. */
    status: 'passed' | 'failed' | 'cancelled';
    /** Whether the run was only a preview. */
    dryRun: boolean;
    /** How long the whole run took. */
    durationMs: number;
    /** A fault that belongs to no host, such as a bad setting. */
    error?: Failure;
    /** In the order of the plan. */
    hosts: HostReport[];
    /** Each batch of each task, in the order in which they ran. */
    batches?: BatchReport[];
    /** Which slice of the hosts this run took. `fleet` is the same in all the shards of one run. */
    shard?: {
        index: number;
        count: number;
        fleet: string;
    };
    /** How many reports were joined, in one that `merge` made. */
    merged?: number;
}
/** One batch of a requested task. A task without `batch` has one. */
export interface BatchReport {
    /** The task's name. */
    task: string;
    /** Counted from 1. */
    number: number;
    /** How many were planned for the task. */
    count: number;
    /** The names of the batch's hosts. */
    hosts: string[];
    /** In a merged report, the index of the shard that ran it. */
    shard?: number;
    /** When it started, after the start of the run. */
    startMs: number;
    /** How long it took. */
    durationMs: number;
}
/** How a host, or one task on it, ended. */
export type Status = 'passed' | 'failed' | 'unreachable' | 'skipped' | 'cancelled' | 'rolled-back';
/** One host's part in a run. */
export interface HostReport {
    /** As it was declared or typed. */
    name: string;
    /** `passed` only if all its tasks passed, and none was undone. */
    status: Status;
    /** Whether the host's changes were undone. It is `failed` if a step failed, or its outcome is unknown. */
    rollback: 'none' | 'done' | 'failed';
    /** The time that its tasks took. */
    durationMs: number;
    /** What ended its work early. */
    error?: Failure;
    /** The undo steps that failed. */
    rollbackErrors?: Failure[];
    /** Its three slowest commands. */
    slowest?: CommandTime[];
    /** The requested tasks that were meant for this host, in order. The `exec` script is named `exec`. */
    tasks: TaskReport[];
}
/** One requested task on one host. */
export interface TaskReport {
    /** The task's name. */
    name: string;
    /** How it ended. */
    status: Status;
    /** How long it took. */
    durationMs: number;
    /** What the task returned, as JSON. */
    value?: unknown;
    /** Why it was skipped or rolled back, or why a dry run could not follow it to its end. */
    reason?: string;
    /** The number of its batch, if the task had several. */
    batch?: number;
    /** Each `h.check` that it made. */
    checks?: CheckReport[];
}
/** One `h.check`. */
export interface CheckReport {
    /** The check's name. */
    name: string;
    /** How it ended. */
    status: 'passed' | 'failed';
    /** How long it took. */
    durationMs: number;
    /** Why it failed. */
    error?: Failure;
}
/** How long a command took. */
export interface CommandTime {
    /** Its first line. */
    command: string;
    /** From sending it to its end. */
    durationMs: number;
}
/** What went wrong. */
export interface Failure {
    /** What sort of fault it is. */
    kind: 'command' | 'connection' | 'recipe' | 'check' | 'lock' | 'merge' | 'usage' | 'cancelled' | 'internal';
    /** What failed, and what to do next. */
    message: string;
    /** The script that was running, if one was. */
    command: string | null;
    /** The script's exit code, if it had one. */
    exitCode: number | null;
    /** The signal that killed the script, if one did. */
    signal: string | null;
    /** The last lines that the script printed. */
    output?: string;
    /** The recipe, relative to the working directory if it is inside it. */
    file?: string;
    /** The line of that file. */
    line?: number;
}
