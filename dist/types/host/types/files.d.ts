/** What a path names. A link is not followed. */
export type FileType = 'file' | 'directory' | 'symlink' | 'socket' | 'fifo' | 'device';
/** The members of `h` for files on the host. They follow `cd` and `sudo`, and `~` is the current user's home. */
export interface Files {
    /** Whether anything is at the path. A link counts as what it leads to. */
    readonly exists: (path: string) => Promise<boolean>;
    /** Whether the path leads to a regular file. */
    readonly isFile: (path: string) => Promise<boolean>;
    /** Whether the path leads to a directory. */
    readonly isDir: (path: string) => Promise<boolean>;
    /** What is at the path, or `null` if nothing is. */
    readonly fileType: (path: string) => Promise<FileType | null>;
    /** The permission bits of what the path leads to, such as `0o640`. */
    readonly mode: (path: string) => Promise<number>;
    /** Sets the permission bits, given as a number such as `0o640`. */
    readonly chmod: (path: string, mode: number, options?: {
        recursive?: boolean | undefined;
    }) => Promise<void>;
    /** The home of the current user, or of another one. */
    readonly homedir: (user?: string) => Promise<string>;
    /** The path made absolute, with `~` expanded. Nothing need be there. */
    readonly expandPath: (path: string) => Promise<string>;
    /** A file's whole content, as UTF-8 text. */
    readonly read: (path: string) => Promise<string>;
    /** Replaces a file whole or not at all, and makes missing parents. It keeps its owner, and its mode unless one is given. */
    readonly write: (path: string, content: string | Uint8Array, options?: {
        mode?: number | undefined;
    }) => Promise<void>;
    /** Adds text to the end of a file. With `unique`, it adds only the lines that the file does not have. */
    readonly append: (path: string, text: string, options?: {
        unique?: boolean | undefined;
    }) => Promise<void>;
}
