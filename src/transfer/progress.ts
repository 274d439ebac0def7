type Listener = (progress: { name: string; sent: number; total: number }) => void;

export interface FileProgress {
  advance: (bytes: number) => void;
  /** For a file that may turn out shorter than it was said to be. */
  finish: () => void;
}

/** Counts one transfer's files and bytes, and tells the recipe of each file's. */
export class Progress {
  files = 0;
  sent = 0;
  #announced = 0;
  #expected = 0;

  constructor(
    private readonly listener: Listener | undefined,
    private readonly longestStep = Infinity,
  ) {}

  /** A download learns its total file by file. */
  get total(): number {
    return Math.max(this.#expected, this.#announced, this.sent);
  }

  /** Starts the count, or starts it again for another transport. */
  expect(bytes: number): void {
    this.files = this.sent = this.#announced = 0;
    this.#expected = bytes;
  }

  startFile(name: string, size: number): FileProgress {
    let sent = 0;
    this.files++;
    this.#announced += size;
    this.listener?.({ name, sent, total: size });
    return {
      advance: (bytes) => {
        this.sent += bytes;
        for (const end = sent + bytes; sent < end;) {
          sent = Math.min(end, sent + this.longestStep);
          this.listener?.({ name, sent, total: Math.max(size, sent) });
        }
      },
      finish: () => {
        if (sent < size) this.listener?.({ name, sent, total: sent });
      },
    };
  }
}
