import type { CommandResult } from '../errors/command-error.js';
/** What may stand in a command's `${…}`. Each value is one quoted word, an array several, a result its stdout. */
export type CommandValue = string | number | bigint | boolean | CommandResult | readonly CommandValue[];
/** Options for one command. */
export interface CommandOptions {
    /** With `false`, a failing exit code or a signal is returned rather than thrown. A timeout still throws. */
    check?: boolean | undefined;
    /** With `false`, the command's output stays out of the log. */
    echo?: boolean | undefined;
    /** With `false`, output is not kept in memory, and the result's `stdout` and `stderr` are empty. */
    capture?: boolean | undefined;
    /** Variables for this command. They travel on the shell's input, never in a command line. */
    env?: Readonly<Record<string, string>> | undefined;
    /** Stops the command and its children after this long: `'500ms'`, `'30s'`, `'10m'`, `'1h'`, or seconds. */
    timeout?: string | number | undefined;
}
/** Runs a command that is written as a template. */
export interface CommandTag {
    /** Runs the script. The text is raw, as in a shell script, and each `${value}` is quoted. */
    (script: TemplateStringsArray, ...values: CommandValue[]): Promise<CommandResult>;
    /** The same tag with these options. */
    (options: CommandOptions): CommandTag;
}
/** A task's handle on its host, usually named `h`. Its members are bound, so it can be destructured. */
export interface HostContext {
    /** The host's name, as it was declared or typed. */
    readonly name: string;
    /** The account that commands run as. */
    readonly user: string;
    /**
     * Runs a command, and throws a `CommandError` if it fails.
     * @example await h.$`systemctl restart ${service}`;
     */
    readonly $: CommandTag;
    /** Runs text as a script, with nothing escaped. Pass values through `quote`. */
    readonly exec: (script: string, options?: CommandOptions) => Promise<CommandResult>;
    /** Makes one shell word of any text. */
    readonly quote: (text: string) => string;
    /** Writes to this host's log, like `console.log`. */
    readonly log: (...values: unknown[]) => void;
    /** Writes a warning to this host's log. It shows under `quiet` too. */
    readonly warn: (...values: unknown[]) => void;
}
