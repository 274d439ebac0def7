import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getOrCreate } from '../maps.js';
import { LocalHashes } from './local/hashes.js';
import { SharedWalks } from './local/shared-walks.js';
import { findLocalZstd, type Codec } from './tar/codecs.js';
import { Spool, type StreamBlock } from './tar/spool.js';
import { withLocalFileErrors } from './transfer-error.js';

interface RunWithCleanup {
  atEnd: (cleanUp: () => void | Promise<void>) => void;
}

const stateByRun = new WeakMap<RunWithCleanup, SharedTransferState>();

/**
 * State shared by all transfers of one run. It caches work that is the same for every host (directory walks,
 * hashes, archives), and records downloads so that conflicts between them are detected.
 */
export class SharedTransferState {
  readonly walks = new SharedWalks();
  /** The hashes of local files, for each algorithm that a host may use. */
  readonly hashes = { sha256: new LocalHashes('sha256'), blake2b512: new LocalHashes('blake2b512') };
  /** Maps a local path to the host that downloaded to it. */
  readonly downloaders = new Map<string, string>();
  /** The local symlinks that downloads have created. */
  readonly downloadedLinks = new Set<string>();
  readonly #spools = new Map<string, Spool>();
  #temporaryDirectory: string | undefined;
  #fileCount = 0;
  #zstd: Promise<Codec | undefined> | undefined;

  static of(run: RunWithCleanup): SharedTransferState {
    return getOrCreate(stateByRun, run, () => new SharedTransferState(run));
  }

  private constructor(run: RunWithCleanup) {
    run.atEnd(async () => {
      for (const spool of this.#spools.values()) await spool.close();
      if (this.#temporaryDirectory) rmSync(this.#temporaryDirectory, { recursive: true, force: true });
    });
  }

  /**
   * Returns the blocks from `make`. They are produced once for each key, and cached on disk for later
   * callers.
   */
  spooled(key: string, make: () => AsyncGenerator<StreamBlock>): AsyncGenerator<StreamBlock> {
    return getOrCreate(this.#spools, key, () => new Spool(make(), this.temporaryPath())).read();
  }

  /** Returns zstd, if this machine has it. */
  zstd(): Promise<Codec | undefined> {
    return (this.#zstd ??= findLocalZstd());
  }

  /** Returns a new path in a private directory, which is removed when the run ends. */
  temporaryPath(): string {
    this.#temporaryDirectory ??= withLocalFileErrors('write', tmpdir(), () =>
      mkdtempSync(join(tmpdir(), 'salticid-transfer-')),
    );
    return join(this.#temporaryDirectory, String(this.#fileCount++));
  }
}
