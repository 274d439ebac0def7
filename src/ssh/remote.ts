import { unlessAborted } from '../errors/cancellation.js';
import type { Connection } from './connection.js';
import type { Link } from './link.js';
import { runScript, type Ending, type ScriptRequest } from './run-script.js';
import { ShellPool, type PoolOptions } from './shell-pool.js';

/** A host on which scripts can be run. */
export class Remote {
  readonly #pools = new WeakMap<Link, ShellPool>();

  constructor(
    private readonly connection: Connection,
    private readonly options: PoolOptions,
  ) {}

  /** Logs in and sees a shell answer. */
  async connect(): Promise<void> {
    await (await this.#pool()).proven();
  }

  /** Sends the script at most once. Throws only before it was sent; what happens after is an `Ending`. */
  async run(request: ScriptRequest): Promise<Ending> {
    const pool = await unlessAborted(this.#pool(), request.stop);
    return runScript(await pool.take(request.stop), pool.link, request);
  }

  close(): void {
    this.connection.close();
  }

  async #pool(): Promise<ShellPool> {
    const link = await this.connection.link();
    const pool = this.#pools.get(link) ?? new ShellPool(link, this.options);
    this.#pools.set(link, pool);
    return pool;
  }
}
