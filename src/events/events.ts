import type { Failure, Report, Status } from './report.js';

export type NoteKind = 'info' | 'warning' | 'debug';
export type LineKind = NoteKind | 'command' | 'stdout' | 'stderr';

/** What happens in a run. `host` is an index into the `hosts` of `run-start`; `text` may be several lines. */
export type RunEvent =
  | { type: 'run-start'; hosts: string[]; tasks: string[] }
  | { type: 'note'; kind: NoteKind; text: string }
  | { type: 'task-start'; host: number; task: string }
  | { type: 'lines'; host: number; kind: LineKind; text: string }
  | { type: 'task-end'; host: number; task: string; status: Status; durationMs: number; failure?: Failure }
  | { type: 'host-end'; host: number; status: Status }
  | { type: 'run-end'; report: Report };

export type Consumer = (event: RunEvent) => void;
