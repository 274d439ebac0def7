export type Environment = Readonly<Record<string, string | undefined>>;
/**
 * Parses lines of `NAME` or `NAME=value`. Errors give the line's number and not its text, because an invalid
 * line is often part of a multi-line secret.
 */
export declare function parseVariables(text: string, setting: string, localEnv: Environment): Record<string, string>;
export declare function parseAssignments(text: string, setting: string): Record<string, string>;
