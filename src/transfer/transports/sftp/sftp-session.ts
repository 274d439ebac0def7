import type { InputAttributes, SFTPWrapper, Stats } from 'ssh2';
import { onAbort, raceWithAbort } from '../../../async/abort.js';
import { ConnectionError } from '../../../errors/connection-error.js';
import { requestChannel } from '../../../ssh/channels/open-channel.js';
import type { SshSession } from '../../../ssh/ssh-session.js';
import { TransferError } from '../../transfer-error.js';

export const SFTP_STATUS = { endOfFile: 1, noSuchFile: 2, permissionDenied: 3, failure: 4, unsupported: 8 };

// How long the host has after a cancellation to answer the requests that remove temporary files.
const CLEANUP_GRACE_MS = 3000;

/** The methods of ssh2's SFTP client, with one form chosen for those that have several. */
type Methods = Omit<SFTPWrapper, 'open' | 'mkdir'> & {
  open(path: string, flags: number | 'r', attributes: InputAttributes, done: Callback<Buffer>): void;
  mkdir(path: string, attributes: InputAttributes, done: Callback<void>): void;
};
type Callback<T> = (error: Error | undefined, value: T, ...rest: never[]) => void;
type Method = keyof Methods;
type Arguments<M extends Method> = Request<Methods[M]>['args'];
type Result<M extends Method> = Request<Methods[M]>['result'];
type Request<Call> = Call extends (...args: [...infer Args, infer Done]) => void
  ? { args: Args; result: Done extends Callback<infer Value> ? Value : never }
  : never;

/** The server answered a request with an error. */
export class SftpError extends TransferError {
  constructor(
    readonly path: string,
    reason: string,
    readonly status: number | undefined,
    advice: string,
  ) {
    super(`${path}: ${reason}\n${advice}`);
  }
}

export function hasSftpStatus(error: unknown, status: number): error is SftpError {
  return error instanceof SftpError && error.status === status;
}

/**
 * A promise-based wrapper of one SFTP channel. When the channel closes, all pending requests are rejected.
 */
export class SftpSession {
  readonly #pending = new Set<(reason: Error) => void>();
  #closeReason: Error | undefined;

  /** Opens an SFTP channel, calls `work` with it, and closes it afterwards. */
  static async use<T>(
    sshSession: SshSession,
    signal: AbortSignal,
    advice: string,
    work: (session: SftpSession) => Promise<T>,
  ): Promise<T> {
    const opening = requestChannel(
      sshSession,
      (done) => sshSession.client.sftp(done),
      noSftpError,
      (channel: SFTPWrapper) => {
        // After a cancellation, nobody waits for this channel.
        if (signal.aborted) channel.end();
        return channel;
      },
    );
    const sftp = await raceWithAbort(opening, signal);
    const session = new SftpSession(sftp, signal, advice);
    let graceTimer: NodeJS.Timeout | undefined;
    const endFor = ({ reason }: AbortSignal): void => {
      session.#end(reason as Error);
    };
    const cleanUps = [
      onAbort(sshSession.ended, endFor.bind(undefined, sshSession.ended)),
      onAbort(signal, () => (graceTimer = setTimeout(endFor, CLEANUP_GRACE_MS, signal))),
    ];
    try {
      return await work(session);
    } finally {
      clearTimeout(graceTimer);
      for (const cleanUp of cleanUps) cleanUp();
      if (!sshSession.ended.aborted) sftp.end();
    }
  }

  private constructor(
    private readonly sftp: SFTPWrapper,
    private readonly signal: AbortSignal,
    readonly advice: string,
  ) {
    sftp.on('error', (error: Error) => {
      this.#end(new ConnectionError(`the SFTP session broke (${error.message})`));
    });
    for (const event of ['end', 'close']) {
      sftp.on(event, () => {
        this.#end(new ConnectionError('the host ended the SFTP session'));
      });
    }
  }

  supportsExtension(extension: string): boolean {
    return extension in (this.sftp as unknown as { _extensions: object })._extensions;
  }

  /** Sends a request. An error names `shownPath`, which by default is the first argument. */
  async request<M extends Method>(method: M, args: Arguments<M>, shownPath?: string): Promise<Result<M>> {
    this.signal.throwIfAborted();
    return this.#send(method, args, shownPath ?? String(args[0]));
  }

  /** Sends a clean-up request. It is sent even after a cancellation, and its errors are ignored. */
  async requestCleanup<M extends Method>(method: M, args: Arguments<M>): Promise<void> {
    await this.#send(method, args, '').catch(() => undefined);
  }

  /** Returns the stats of a path, or undefined if it does not exist. */
  async statIfExists(path: string, method: 'stat' | 'lstat'): Promise<Stats | undefined> {
    try {
      return await this.request(method, [path]);
    } catch (error) {
      if (hasSftpStatus(error, SFTP_STATUS.noSuchFile)) return undefined;
      throw error;
    }
  }

  #send<T>(method: Method, args: unknown[], path: string): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#closeReason) throw this.#closeReason;
      const done: Callback<T> = (error, value) => {
        const status = (error as { code?: number } | undefined)?.code;
        const fail = (): void => {
          this.#pending.delete(reject);
          reject(new SftpError(path, error?.message ?? '', status, this.advice));
        };
        // ssh2 fails pending requests just before it reports that the channel closed. Wait one turn of the
        // event loop, so that the more useful "closed" error is the one thrown.
        if (error && status === undefined) setImmediate(fail);
        else if (error) fail();
        else if (this.#pending.delete(reject)) resolve(value);
      };
      (this.sftp[method] as (...args: unknown[]) => void)(...args, done);
      this.#pending.add(reject);
    });
  }

  #end(reason: Error): void {
    this.#closeReason ??= reason;
    for (const reject of this.#pending) reject(this.#closeReason);
  }
}

function noSftpError({ message }: Error): TransferError {
  const advice = message.startsWith('Unable to start subsystem')
    ? "Turn on its sftp subsystem. A recipe can also pass via: 'scp'."
    : 'SFTP is turned on, but it ended at once. Log in with ssh to see why: the password may have expired. An account without a shell needs internal-sftp as the subsystem.';
  return new TransferError(`the host gives no SFTP (${message}).\n${advice}`);
}
