import type { CommandResult } from '../../errors/command-error.js';
/**
 * A value that can be used as `${value}` in a command. A string, number or boolean becomes one quoted shell
 * word. An array becomes one word for each item. The result of an earlier command becomes its `stdout`.
 */
export type CommandValue = string | number | bigint | boolean | CommandResult | readonly CommandValue[];
/** A length of time: `'500ms'`, `'30s'`, `'10m'`, `'1h'`, or a number of seconds. */
export type Duration = string | number;
/** Options for one command. */
export interface CommandOptions {
    /**
     * Set to `false` to get a result instead of a `CommandError` when the command exits with a non-zero code or
     * is killed by a signal. A timeout, a lost connection, a failed sudo or a missing directory still throws.
     */
    check?: boolean | undefined;
    /**
     * Whether to write the command's output to the log. The default is `true` for `h.$`, `h.exec` and
     * `h.local`, and `false` for `h.sh` and `h.test`. Inside `h.step`, `false` also leaves a script of several
     * lines out of the log, unless it is `verbose`.
     */
    echo?: boolean | undefined;
    /**
     * Set to `false` to avoid keeping the output in memory. The result's `stdout` and `stderr` are then empty.
     */
    capture?: boolean | undefined;
    /**
     * Environment variables for this command. They are sent through the shell's standard input, so they never
     * appear in a command line that `ps` could show.
     */
    env?: Readonly<Record<string, string>> | undefined;
    /**
     * The time limit, such as `'5m'`. When it is reached, the command and its child processes are stopped, and
     * a `CommandError` is thrown.
     */
    timeout?: Duration | undefined;
    /** The command's standard input: text, bytes or a stream. By default, standard input is closed. */
    stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined;
    /** The path of a file on the host to redirect stdout to, like `> file`. Its old content is replaced. */
    to?: string | undefined;
    /** The path of a file on the host to use as standard input, like `< file`. */
    from?: string | undefined;
    /**
     * Called with each line of stdout as it arrives, without the line ending. Secrets are not masked. If the
     * function throws, the command is stopped.
     */
    onStdout?: ((line: string) => unknown) | undefined;
    /**
     * Called with each line of stderr as it arrives, without the line ending. Secrets are not masked. If the
     * function throws, the command is stopped.
     */
    onStderr?: ((line: string) => unknown) | undefined;
    /** Aborting this signal stops the command. The command then throws, unless `check` is `false`. */
    signal?: AbortSignal | undefined;
    /** Runs the command in a pseudo-terminal. Its stderr is then merged into stdout. */
    pty?: boolean | undefined;
    /**
     * Gives the command the user's terminal, as `--console` does. What it prints is not masked, logged or
     * captured, and the `timeout` setting does not apply. The run needs a terminal, and the task one host,
     * unless the command is inside `h.once`.
     */
    interactive?: boolean | undefined;
    /**
     * Starts the command in the background and returns at once. The command keeps running after the run ends.
     * Its output goes to the file in `to`, or is discarded.
     */
    detach?: boolean | undefined;
    /**
     * Set to `false` to run the script without `set -e` and `pipefail`, so that only its final status counts. Use
     * it for a script that tests `$?` itself.
     */
    stopOnError?: boolean | undefined;
    /** Declares that the command changes nothing on the host. */
    readOnly?: boolean | undefined;
}
/** A template tag that runs a command, such as `h.$`. Call it with options to get a tag that uses them. */
export interface CommandTag<Result = CommandResult> {
    /**
     * Runs the template as a shell script. The text is used as written, including backslashes. Each `${value}`
     * is quoted for you, so do not put quotes around it.
     * @example await h.$`systemctl restart ${service}`;
     */
    (script: TemplateStringsArray, ...values: CommandValue[]): Promise<Result>;
    /**
     * Returns a template tag that runs commands with these options.
     * @example const result = await h.$({ check: false, timeout: '5m' })`bin/migrate`;
     */
    (options: CommandOptions): CommandTag<Result>;
}
/**
 * Runs one program on the host, and resolves to its stdout. Each argument is quoted. The last argument may be
 * an object of command options.
 */
export type RemoteProgram = (...args: CommandValue[] | [...CommandValue[], CommandOptions]) => Promise<string>;
type CommonProgramName = ('awk' | 'cat' | 'chmod' | 'chown' | 'cp' | 'curl' | 'date' | 'df' | 'docker' | 'du' | 'echo' | 'find') | ('git' | 'grep' | 'head' | 'hostname' | 'id' | 'kill' | 'ln' | 'ls' | 'mkdir' | 'mv' | 'printf' | 'ps') | ('pwd' | 'readlink' | 'rm' | 'sed' | 'service' | 'systemctl' | 'tail' | 'tar' | 'touch' | 'uname') | ('uptime' | 'wc' | 'whoami');
/** The methods of `h` that run commands. */
export interface CommandMethods {
    /**
     * Runs a shell script on the host, and resolves to its output and exit code. Each `${value}` is quoted for
     * you. Throws a `CommandError` if the script fails.
     * @example
     * await h.$`systemctl restart ${service}`;
     * const { ok } = await h.$({ check: false })`systemctl is-active app`;
     */
    readonly $: CommandTag;
    /**
     * Runs a string as a shell script on the host, and throws a `CommandError` if it fails. Unlike `h.$`, it
     * quotes nothing, so pass any values through `h.quote`.
     * @example await h.exec(`tail -n 20 ${h.quote(logFile)}`);
     */
    readonly exec: (script: string, options?: CommandOptions) => Promise<CommandResult>;
    /**
     * Quotes text so that the host's shell reads it as one literal word. Use it to build a script for `h.exec`.
     * @example await h.exec(`rm -f ${h.quote('old log.txt')}`);
     */
    readonly quote: (text: string) => string;
    /**
     * Runs any program on the host as a method call. The arguments are quoted, and the call resolves to the
     * program's stdout, which is not logged by default. Throws a `CommandError` if the program fails.
     * @example const listing = await h.sh.ls('-la', '/');
     */
    readonly sh: Readonly<Record<CommonProgramName, RemoteProgram> & Record<string, RemoteProgram>>;
    /**
     * Runs a shell script on the host, and resolves to `true` if it exits with 0 and to `false` otherwise. A
     * timeout, a lost connection, a failed sudo or a missing directory still throws.
     * @example const hasDocker = await h.test`command -v docker`;
     */
    readonly test: CommandTag<boolean>;
    /**
     * Runs a shell script on the local machine, with the same quoting and errors as `h.$`. It ignores `h.cd`
     * and `h.sudo`. It runs once for each host, so wrap a build in `h.once`.
     * @example await h.once('build', () => h.local`npm run build`);
     */
    readonly local: CommandTag;
    /**
     * Forwards a local port to `destination` while `block` runs, like `ssh -L`, and resolves to the block's
     * result. `destination` is `'host:port'` as seen from the remote host. `block` receives the local port,
     * which listens on the loopback address only.
     * @example await h.forward('localhost:9200', (port) => fetch(`http://127.0.0.1:${port}/`));
     */
    readonly forward: <T>(destination: string, block: (port: number) => T) => Promise<Awaited<T>>;
}
export {};
