import type { Consumer, NoteKind, RunEvent } from './events.js';
import type { Masker } from './masker.js';
/** The one way from a run to its consumers. Everything that passes is masked and rid of control codes. */
export declare class EventBus {
    #private;
    readonly masker: Masker;
    private readonly consumer;
    constructor(masker: Masker, consumer: Consumer);
    emit(event: RunEvent): void;
    note(kind: NoteKind, text: string): void;
}
