/** How a command ended, and what it printed. */
export interface CommandResult {
    /** Standard output as UTF-8 text, less one final newline. */
    readonly stdout: string;
    /** Standard error as UTF-8 text, less one final newline. */
    readonly stderr: string;
    /** The exit code, or `null` if a signal ended the command. */
    readonly exitCode: number | null;
    /** The signal that ended the command, such as `SIGKILL`, or `null`. */
    readonly signal: string | null;
    /** Whether the command ran to its end and exited with 0. */
    readonly ok: boolean;
    /** How long the command took. */
    readonly durationMs: number;
}
/** A command exited with a code other than 0, was killed, or ran past its timeout. */
export declare class CommandError extends Error implements CommandResult {
    #private;
    /** The name of the class. */
    readonly name = "CommandError";
    /** The name of the host it ran on. */
    readonly host: string;
    readonly exitCode: number | null;
    readonly signal: string | null;
    readonly ok = false;
    readonly durationMs: number;
    constructor(message: string, source: {
        host: string;
        command: string;
        result: CommandResult;
    });
    /** The script as it was sent. Secrets are not masked here. */
    get command(): string;
    get stdout(): string;
    get stderr(): string;
}
