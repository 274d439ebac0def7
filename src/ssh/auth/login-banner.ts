import { stripVTControlCharacters } from 'node:util';

// If a login has not ended this long after a banner, the server is probably waiting for a person.
const WAITING_MS = 2000;
const MAX_LINES = 30;

/**
 * Collects the banners of one login. Some servers use a banner to say why they refuse a login, or to show a
 * link that a person must visit. If the login succeeds at once, no banner is logged: most are legal notices.
 */
export class LoginBanner {
  #lines: string[] = [];
  #unlogged: string[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly log: (text: string) => void) {}

  add(banner: string): void {
    const lines = stripVTControlCharacters(banner)
      .split(/[\r\n]+/)
      .map((line) => line.replace(/(?!\t)\p{Cc}/gu, '').trimEnd())
      .filter((line) => line !== '');
    this.#lines = [...this.#lines, ...lines].slice(-MAX_LINES);
    this.#unlogged = [...this.#unlogged, ...lines].slice(-MAX_LINES);
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#unlogged.length > 0)
        this.log(`the login is waiting. ${quoteBanner(this.#unlogged.splice(0))}`);
    }, WAITING_MS);
  }

  /** Call this when the login has ended. */
  close(): void {
    clearTimeout(this.#timer);
  }

  /** Returns an error message with the banners after it. */
  appendTo(message: string): string {
    return this.#lines.length > 0 ? `${message}\n${quoteBanner(this.#lines)}` : message;
  }
}

function quoteBanner(lines: string[]): string {
  return ['The server says:', ...lines.map((line) => `> ${line}`)].join('\n');
}
