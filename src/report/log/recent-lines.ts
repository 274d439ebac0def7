/** The last lines of a text that may grow without end: from `length` characters to twice as many. */
export class RecentLines {
  #text = '';
  #dropped = 0;

  constructor(private readonly length: number) {}

  /** What is kept, with a line end after each line. */
  get text(): string {
    return this.#text;
  }

  /** How many characters came before `text`. */
  get dropped(): number {
    return this.#dropped;
  }

  /** Takes one or more lines, masked and without the last line end. */
  add(lines: string): void {
    this.#text += `${lines}\n`;
    if (this.#text.length <= 2 * this.length) return;
    const limit = this.#text.length - this.length;
    const nextLine = this.#text.indexOf('\n', limit) + 1;
    const start = nextLine < this.#text.length ? nextLine : limit;
    this.#dropped += start;
    // A copy, because a slice would keep the whole of its source in memory.
    this.#text = Buffer.from(this.#text.slice(start)).toString();
  }
}
