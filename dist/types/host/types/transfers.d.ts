/** How far one file has come. */
export interface TransferProgress {
    /** The file's path inside the tree, or the name of a single file. */
    readonly name: string;
    /** Bytes so far. It starts at 0 and ends at `total`. */
    readonly sent: number;
    /** The file's size in bytes. */
    readonly total: number;
}
/** What every transfer takes. */
export interface TransferOptions {
    /** Keeps the modes and times of files and directories. */
    preserve?: boolean | undefined;
    /** The permission bits of every file, such as `0o640`. */
    mode?: number | undefined;
    /** Globs to leave out. A bare name counts at any depth, a path from the top, and a final `/` means a directory. */
    exclude?: string | readonly string[] | undefined;
    /** Hears of each file at 0 bytes, on the way, and at its end. If it throws, the transfer fails. */
    onProgress?: ((progress: TransferProgress) => void) | undefined;
    /** How many bytes are read at a time, and the longest step of `onProgress`. */
    chunkSize?: number | undefined;
    /** The transport. `auto`, the default, is the shell where there is one, and otherwise SFTP. */
    via?: 'auto' | 'shell' | 'sftp' | 'scp' | undefined;
}
/** The options of `h.upload`. */
export interface UploadOptions extends TransferOptions {
    /** With `false`, anything but one file is an error. */
    recursive?: boolean | undefined;
}
/** The options of `h.download`. */
export interface DownloadOptions extends TransferOptions {
    /** With `false`, a directory is an error, so that a host cannot send a tree in place of a file. */
    recursive?: boolean | undefined;
    /** The most that a download to memory takes. The default is 256 MiB. */
    maxBytes?: number | undefined;
}
/** The options of `h.sync`. */
export interface SyncOptions extends TransferOptions {
    /** Removes from the host what the source does not have, unless it is excluded. */
    delete?: boolean | undefined;
    /** Takes a source that is missing, or holds no files, as meant. With `delete` that empties the destination. */
    allowEmpty?: boolean | undefined;
}
/** What a sync changed, as sorted paths from the top of the tree. */
export interface SyncResult {
    /** Files and symlinks. */
    readonly sent: string[];
    /** Files, symlinks and directories. */
    readonly deleted: string[];
}
/** Bytes, or a stream of them, to be uploaded as one file. */
export type UploadContent = Uint8Array | AsyncIterable<Uint8Array | string>;
/** The members of `h` that copy files. They follow `cd` and `sudo`, and never leave half a file. */
export interface Transfers {
    /**
     * Copies local paths or globs, or bytes, to the host. A directory's contents land directly in `remote`, which
     * is the current directory unless given. A file goes into a `remote` that is a directory or ends in `/`.
     * @example await h.upload('dist', '/srv/app', { exclude: '*.map' });
     */
    readonly upload: (local: string | readonly string[] | UploadContent, remote?: string, options?: UploadOptions) => Promise<void>;
    /**
     * Copies a file or a directory from the host, by the same rules. Without `local` it resolves to a file's bytes.
     * @example await h.download('/var/log/app', `logs/${h.name}`);
     */
    readonly download: {
        (remote: string, local?: undefined, options?: DownloadOptions): Promise<Buffer>;
        (remote: string, local: string, options?: DownloadOptions): Promise<void>;
    };
    /**
     * Makes a directory on the host match a local one, and sends only what differs in content.
     * @example const { sent } = await h.sync('public', '/srv/www', { delete: true });
     */
    readonly sync: (local: string, remote: string, options?: SyncOptions) => Promise<SyncResult>;
    /**
     * Replaces one file as root, and keeps its owner, group and mode. A new file takes its directory's owner.
     * @example await h.sudoUpload('nginx.conf', '/etc/nginx/');
     */
    readonly sudoUpload: (local: string | UploadContent, remote: string, options?: TransferOptions) => Promise<void>;
}
