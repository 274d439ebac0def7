import type { EventBus } from '../events/bus.js';
import type { LineKind } from '../events/events.js';
import { LineBuffer } from '../events/line-buffer.js';
import type { Masker } from '../events/masker.js';

/** One host's side of the event bus. */
export class HostLog {
  constructor(
    private readonly bus: EventBus,
    private readonly host: number,
  ) {}

  get masker(): Masker {
    return this.bus.masker;
  }

  write(kind: LineKind, text: string): void {
    this.bus.emit({ type: 'lines', host: this.host, kind, text });
  }

  /** For text that comes in chunks. */
  buffer(kind: LineKind): LineBuffer {
    return new LineBuffer(this.masker, (text) => {
      this.write(kind, text);
    });
  }
}
