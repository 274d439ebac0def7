import type { Failure, Report, Status } from './report.js';
export type NoteKind = 'info' | 'warning' | 'debug';
export type LineKind = NoteKind | 'command' | 'stdout' | 'stderr';
/** Which of a task's batches, counted from 1. */
export interface BatchNumber {
    number: number;
    count: number;
}
/** What happens on one host. `host` is an index into the `hosts` of `run-start`; `text` may be several lines. */
export type HostEvent = {
    host: number;
} & ({
    type: 'task-start';
    task: string;
    batch?: BatchNumber | undefined;
} | {
    type: 'task-end';
    task: string;
    status: Status;
    durationMs: number;
    failure?: Failure | undefined;
}
/** A task that another calls. A check has only the end. */
 | {
    type: 'section-start';
    name: string;
    depth: number;
} | {
    type: 'section-end';
    name: string;
    depth: number;
    status: Status;
    durationMs: number;
    failure?: Failure | undefined;
} | {
    type: 'lines';
    kind: LineKind;
    text: string;
}
/** A transfer's bytes so far, for a live display. It has ended when `sent` reaches `total`. */
 | {
    type: 'progress';
    name: string;
    sent: number;
    total: number;
}
/** It may come after `host-end`, which then comes again. */
 | {
    type: 'rollback-start';
} | {
    type: 'rollback-end';
    durationMs: number;
    failures: Failure[];
} | {
    type: 'host-end';
    status: Status;
});
/** What happens in a run. */
export type RunEvent = {
    type: 'run-start';
    hosts: string[];
    tasks: string[];
    dryRun?: boolean;
} | {
    type: 'note';
    kind: NoteKind;
    text: string;
} | {
    type: 'batch-start';
    task: string;
    batch: BatchNumber;
    hosts: number[];
} | HostEvent | {
    type: 'run-end';
    report: Report;
};
export type Consumer = (event: RunEvent) => void;
