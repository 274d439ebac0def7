import type { CommandResult } from '../../errors/command-error.js';
/** What may stand in a command's `${…}`. Each value is one quoted word, an array several, a result its stdout. */
export type CommandValue = string | number | bigint | boolean | CommandResult | readonly CommandValue[];
/** A length of time: `'500ms'`, `'30s'`, `'10m'`, `'1h'`, or a number of seconds. */
export type Duration = string | number;
/** Options for one command. */
export interface CommandOptions {
    /** With `false`, a failing exit code or a signal is returned rather than thrown. A timeout still throws. */
    check?: boolean | undefined;
    /** Whether the command's output goes to the log. It is on for `$`, `exec` and `local`, and off for `sh` and `test`. */
    echo?: boolean | undefined;
    /** With `false`, output is not kept in memory, and the result's `stdout` and `stderr` are empty. */
    capture?: boolean | undefined;
    /** Variables for this command. They travel on the shell's input, never in a command line. */
    env?: Readonly<Record<string, string>> | undefined;
    /** Stops the command and its children after this long. */
    timeout?: Duration | undefined;
    /** The command's input: text, bytes or a stream. Without it, the input is closed. */
    stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined;
    /** A file on the host that takes the command's stdout, and is replaced by it. */
    to?: string | undefined;
    /** A file on the host that is the command's input. */
    from?: string | undefined;
    /** Gets each line of stdout as it comes, without its line end. If it throws, the command is stopped. */
    onStdout?: ((line: string) => unknown) | undefined;
    /** The same for stderr. */
    onStderr?: ((line: string) => unknown) | undefined;
    /** Stops the command when it is aborted. That counts as a failure, unless `check` is `false`. */
    signal?: AbortSignal | undefined;
    /** Runs the command on a terminal, where stderr arrives as stdout. */
    pty?: boolean | undefined;
    /** Starts the command and returns at once. It outlives the run, and its output goes to `to` or nowhere. */
    detach?: boolean | undefined;
}
/** Runs a command that is written as a template. */
export interface CommandTag<Result = CommandResult> {
    /** Runs the script. The text is raw, as in a shell script, and each `${value}` is quoted. */
    (script: TemplateStringsArray, ...values: CommandValue[]): Promise<Result>;
    /** The same tag with these options. */
    (options: CommandOptions): CommandTag<Result>;
}
/** A program on the host, as a function of its arguments. It resolves to its stdout. */
export type Program = (...args: CommandValue[] | [...CommandValue[], CommandOptions]) => Promise<string>;
type Everyday = ('awk' | 'cat' | 'chmod' | 'chown' | 'cp' | 'curl' | 'date' | 'df' | 'docker' | 'du' | 'echo' | 'find') | ('git' | 'grep' | 'head' | 'hostname' | 'id' | 'kill' | 'ln' | 'ls' | 'mkdir' | 'mv' | 'printf' | 'ps') | ('pwd' | 'readlink' | 'rm' | 'sed' | 'service' | 'systemctl' | 'tail' | 'tar' | 'touch' | 'uname') | ('uptime' | 'wc' | 'whoami');
/** The members of `h` that run commands. */
export interface Commands {
    /**
     * Runs a command, and throws a `CommandError` if it fails.
     * @example await h.$`systemctl restart ${service}`;
     */
    readonly $: CommandTag;
    /** Runs text as a script, with nothing escaped. Pass values through `quote`. */
    readonly exec: (script: string, options?: CommandOptions) => Promise<CommandResult>;
    /** Makes one shell word of any text. */
    readonly quote: (text: string) => string;
    /**
     * Any program as a method. Its arguments are quoted, and it resolves to its stdout.
     * @example const listing = await h.sh.ls('-la', '/');
     */
    readonly sh: Readonly<Record<Everyday, Program> & Record<string, Program>>;
    /**
     * Whether a command exits with 0. A lost connection, a failed sudo or a missing directory still throws.
     * @example if (await h.test`command -v docker`) …
     */
    readonly test: CommandTag<boolean>;
    /** Like `$`, on the machine that runs the recipe. It does not follow `cd` or `sudo`. */
    readonly local: CommandTag;
    /**
     * For the length of the block, a local loopback port that leads to `host:port` as the host sees it.
     * @example await h.forward('localhost:9200', (port) => fetch(`http://127.0.0.1:${port}/`));
     */
    readonly forward: <T>(destination: string, block: (port: number) => T) => Promise<Awaited<T>>;
}
export {};
