/** The members of `h` that set the directory, user and environment. Each lasts until its block or task ends. */
export interface Scopes {
    /** Moves to a directory, relative to the current one. If it is missing, the next command fails and runs nothing. */
    readonly cd: (directory: string) => void;
    /** The current directory, as an absolute path. */
    readonly cwd: () => string;
    /** Runs a block in a directory, and resolves to its value. */
    readonly within: <T>(directory: string, block: () => T) => Promise<Awaited<T>>;
    /**
     * Runs a block's commands, file helpers and transfers as root or another user, and resolves to its value.
     * @example await h.sudo('postgres', () => h.$`psql -c 'select 1'`);
     */
    readonly sudo: {
        <T>(block: () => T): Promise<Awaited<T>>;
        <T>(user: string, block: () => T): Promise<Awaited<T>>;
    };
    /** Runs a block with more variables for its commands, and resolves to its value. */
    readonly withEnv: <T>(env: Readonly<Record<string, string>>, block: () => T) => Promise<Awaited<T>>;
    /** Runs a block in which uploads and syncs of trees leave these paths on the host alone, and resolves to its value. */
    readonly withExclude: <T>(paths: readonly string[], block: () => T) => Promise<Awaited<T>>;
}
