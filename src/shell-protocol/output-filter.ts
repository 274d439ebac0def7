import { notePrefix, type NoteKind } from '../shell/preludes/notes.js';
import { NoteFilter } from './note-filter.js';
import type { CommandRequest } from './script-runner.js';

export type StreamName = 'stdout' | 'stderr';

/** How to recognize a script's notes, and whom to tell of each. */
export interface NoteListener {
  nonce: string;
  onNote: (kind: NoteKind, value: string, stream: StreamName) => void;
}

/** Forwards a command's stdout and stderr without our notes, and records the notes. */
export class ScriptOutputFilter {
  readonly #filters = new Map<StreamName, NoteFilter>();
  readonly #values = new Map<NoteKind, number>();
  readonly #endedStreams = new Set<StreamName>();
  #backpressure: Promise<unknown> | undefined;
  sawSetupFailure = false;

  /** `listener` is undefined for a plain SSH exec, which prints no notes. */
  constructor(
    private readonly request: CommandRequest,
    listener: NoteListener | undefined,
  ) {
    if (!listener) return;
    const prefix = Buffer.from(notePrefix(listener.nonce));
    // On a terminal, both streams arrive as stdout.
    const streams: StreamName[] = request.onTerminal ? ['stdout'] : ['stdout', 'stderr'];
    for (const stream of streams) {
      const onNote = (note: string): void => {
        const [kind, value = ''] = note.split('=') as [NoteKind, string?];
        if (kind === 'end') this.#endedStreams.add(stream);
        else if (kind === 'setup-failed') this.sawSetupFailure = true;
        else if (/^\d+$/.test(value)) this.#values.set(kind, Number(value));
        listener.onNote(kind, value, stream);
      };
      this.#filters.set(stream, new NoteFilter(prefix, onNote, this.#forward.bind(this, stream)));
    }
  }

  /** Takes a chunk from the channel. If it returns a promise, the caller should pause until that settles. */
  write(stream: StreamName, chunk: Buffer): Promise<unknown> | undefined {
    const filter = this.#filters.get(stream);
    if (filter) filter.write(chunk);
    else this.#forward(stream, chunk);
    return stream === 'stdout' ? this.#backpressure : undefined;
  }

  /** Whether the end note has come on every stream. */
  get sawEnd(): boolean {
    return this.#filters.size > 0 && this.#endedStreams.size === this.#filters.size;
  }

  /** Returns the exit code or the failing line that the script's shell has reported, if it has. */
  noted(kind: 'status' | 'line'): number | undefined {
    return this.#values.get(kind);
  }

  flush(): void {
    for (const filter of this.#filters.values()) filter.flush();
  }

  #forward(stream: StreamName, chunk: Buffer): void {
    if (stream === 'stdout') this.#backpressure = this.request.onStdout(chunk);
    else this.request.onStderr(chunk);
  }
}
