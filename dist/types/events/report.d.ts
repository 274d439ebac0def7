/** The outcome of a run, as the JSON report holds it. Secrets are masked everywhere but in names. */
export interface Report {
    /** The version of this format. */
    version: 1;
    /** `passed` only when every host passed. */
    status: 'passed' | 'failed' | 'cancelled';
    /** Whether the run was only a preview. */
    dryRun: boolean;
    durationMs: number;
    /** A fault that belongs to no host, such as a bad setting. */
    error?: Failure;
    /** In the order of the plan. */
    hosts: HostReport[];
}
/** How a host, or one task on it, ended. */
export type Status = 'passed' | 'failed' | 'unreachable' | 'skipped' | 'cancelled';
/** One host's part in a run. */
export interface HostReport {
    /** As it was declared or typed. */
    name: string;
    status: Status;
    /** Whether the host's changes were undone. */
    rollback: 'none' | 'done' | 'failed';
    /** The time that its tasks took. */
    durationMs: number;
    /** What ended its work early. */
    error?: Failure;
    /** The requested tasks that were meant for this host, in order. The `exec` script is named `exec`. */
    tasks: TaskReport[];
}
/** One requested task on one host. */
export interface TaskReport {
    name: string;
    status: Status;
    durationMs: number;
    /** What the task returned, as JSON. */
    value?: unknown;
    /** Why it was skipped. */
    reason?: string;
}
/** What went wrong. */
export interface Failure {
    kind: 'command' | 'connection' | 'recipe' | 'usage' | 'cancelled' | 'internal';
    message: string;
    /** The script that was running, if one was. */
    command: string | null;
    exitCode: number | null;
    signal: string | null;
    /** The last lines that the script printed. */
    output?: string;
    /** The recipe, relative to the working directory if it is inside it. */
    file?: string;
    line?: number;
}
