import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Source } from './local/sources.js';
import { Spool, type Block } from './tar/spool.js';
import { locally } from './transfer-error.js';

interface Run {
  atEnd: (cleanUp: () => void | Promise<void>) => void;
}

const ofRuns = new WeakMap<Run, SharedWork>();

/** What the transfers of one run do once for all hosts, or must know of each other. */
export class SharedWork {
  /** By an entry's stamp. */
  readonly hashes = new Map<string, Promise<string>>();
  /** Which host has downloaded to a local path. */
  readonly downloaders = new Map<string, string>();
  /** The local links that downloads have made. */
  readonly downloadedLinks = new Set<string>();
  readonly #spools = new Map<string, Spool>();
  readonly #walks = new Map<string, { waiting?: Promise<Source> | undefined; last?: Promise<unknown> }>();
  #folder: string | undefined;
  #files = 0;

  static of(run: Run): SharedWork {
    const shared = ofRuns.get(run) ?? new SharedWork(run);
    ofRuns.set(run, shared);
    return shared;
  }

  private constructor(run: Run) {
    run.atEnd(async () => {
      for (const spool of this.#spools.values()) await spool.close();
      if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    });
  }

  /** Callers share a walk that has not begun yet. One that has could miss what they have just built. */
  walk(key: string, start: () => Promise<Source>): Promise<Source> {
    const walks = this.#walks.get(key) ?? {};
    this.#walks.set(key, walks);
    if (!walks.waiting) {
      walks.waiting = Promise.all([walks.last, nextTurn()]).then(() => {
        walks.waiting = undefined;
        return start();
      });
      walks.last = Promise.allSettled([walks.waiting]).then(() => undefined);
    }
    return walks.waiting;
  }

  /** The blocks that `make` gives, made for the first caller with this key and kept on disk for the others. */
  spooled(key: string, make: () => AsyncGenerator<Block>): AsyncIterable<Block> {
    const spool = this.#spools.get(key) ?? new Spool(make(), this.temporaryPath());
    this.#spools.set(key, spool);
    return spool.read();
  }

  /** A new path in a private folder that ends with the run. */
  temporaryPath(): string {
    this.#folder ??= locally('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'salticid-transfer-')));
    return join(this.#folder, String(this.#files++));
  }
}
