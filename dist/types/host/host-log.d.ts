import type { EventBus } from '../events/bus.js';
import type { HostEvent, LineKind } from '../events/events.js';
import { LineBuffer } from '../events/line-buffer.js';
import type { Masker } from '../events/masker.js';
import type { CommandTime } from '../events/report.js';
type WithoutHost<Event> = Event extends unknown ? Omit<Event, 'host'> : never;
/** One host's side of the event bus. */
export declare class HostLog {
    private readonly bus;
    private readonly host;
    readonly slowest: CommandTime[];
    constructor(bus: EventBus, host: number);
    get masker(): Masker;
    emit(event: WithoutHost<HostEvent>): void;
    write(kind: LineKind, text: string): void;
    /** For text that comes in chunks. */
    buffer(kind: LineKind): LineBuffer;
    timed(command: string, durationMs: number): void;
}
export {};
