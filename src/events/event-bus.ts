import type { EventConsumer, NoteKind, RunEvent } from './events.js';
import { maskFailure, maskNames, maskReport } from './mask-report.js';
import type { Masker } from './masker.js';
import type { Failure } from './report.js';

/** Delivers all of a run's events to its consumers, after masking secrets and removing control codes. */
export class EventBus {
  #ended = false;

  constructor(
    readonly masker: Masker,
    private readonly consumer: EventConsumer,
  ) {
    // The warning is not masked: the gaps in a known text would show what the short secret is.
    masker.onWarning = (text) => {
      consumer({ type: 'note', kind: 'warning', text });
    };
  }

  emit(event: RunEvent): void {
    // Work that was abandoned after a cancellation may still emit events after `run-end`. Drop them.
    if (this.#ended) return;
    this.#ended = event.type === 'run-end';
    this.consumer(this.#masked(event));
  }

  note(kind: NoteKind, text: string): void {
    this.emit({ type: 'note', kind, text });
  }

  /** Returns a function that writes notes about a host which has no log of its own. */
  notesAbout(host: string): (kind: NoteKind, text: string) => void {
    return (kind, text) => {
      this.note(kind, `${host}: ${text}`);
    };
  }

  #masked(event: RunEvent): RunEvent {
    const clean = (text: string): string => this.masker.clean(text);
    const cleanFailure = (failure: Failure): Failure => maskFailure(failure, this.masker);
    switch (event.type) {
      case 'run-start':
        return { ...event, hosts: event.hosts.map(clean), tasks: event.tasks.map(clean) };
      case 'note':
      case 'lines':
        return { ...event, text: clean(event.text) };
      case 'task-start':
      case 'batch-start':
        return { ...event, task: clean(event.task) };
      case 'task-end':
        return { ...event, task: clean(event.task), failure: event.failure && cleanFailure(event.failure) };
      case 'section-start':
      case 'progress':
        return { ...event, name: clean(event.name) };
      case 'section-end':
        return { ...event, name: clean(event.name), failure: event.failure && cleanFailure(event.failure) };
      case 'rollback-end':
        return { ...event, failures: event.failures.map(cleanFailure) };
      case 'rollback-start':
      case 'host-end':
        return event;
      case 'run-end':
        return { ...event, report: maskNames(maskReport(event.report, this.masker), this.masker) };
    }
  }
}
