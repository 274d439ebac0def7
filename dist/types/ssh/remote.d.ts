import type { Connection } from './connection.js';
import type { Link } from './link.js';
import type { CommandRequest, Ending, ScriptRequest, ScriptRunner } from './script.js';
import { type PoolOptions } from './shell-pool.js';
import { NoShellError } from './start-shell.js';
import type { WaitingShell, Whereabouts } from './waiting-shell.js';
export interface RemoteOptions extends PoolOptions {
    /** False for a host on which no shell is to be started. */
    wantsShell: boolean;
}
/** A host on which commands can be run. */
export declare class Remote implements ScriptRunner {
    #private;
    private readonly connection;
    private readonly connectAgain;
    private readonly options;
    /** `connectAgain` is for a server that allows too few channels on one connection. */
    constructor(connection: Connection, connectAgain: () => Connection, options: RemoteOptions);
    /** The login's directory and home, once a shell has answered. */
    get whereabouts(): Whereabouts | undefined;
    /** Why no shell answered, if none did. An account that has only SFTP can still take files. */
    get noShell(): NoShellError | undefined;
    /** Logs in, and sees whether a shell answers. */
    connect(): Promise<void>;
    link(): Promise<Link>;
    run(request: ScriptRequest): Promise<Ending>;
    /** Like `run`, for a command line that the server's own shell reads. */
    runPlain(command: string, request: CommandRequest): Promise<Ending>;
    /** A shell that does not queue behind the commands, for what guards or stops them. */
    shellAside(): Promise<WaitingShell>;
    /**
     * Finds room for a channel that `use` opens and is done with when it resolves. If it throws
     * `ChannelRefused` it gets a second connection, and then waits its turn.
     */
    withRoom<T>(giveUp: AbortSignal, use: (link: Link) => Promise<T>): Promise<T>;
    close(): void;
}
