import type { HostContext } from '../../types/index.js';
/** A release on one host, as returned by `release` and `rollbackRelease`. */
export interface Release {
    /**
     * The release's ID: its creation time in UTC, such as `20260131235959`. All hosts in a run get the same ID.
     */
    readonly id: string;
    /** The absolute path of the release's directory. */
    readonly folder: string;
    /** The ID of the release that was live before this one, or `undefined` if there was none. */
    readonly previous: string | undefined;
    /** The version of the code, usually a commit, or `undefined` if it is not known. */
    readonly revision: string | undefined;
}
/** Options for `release`. */
export interface ReleaseOptions {
    /**
     * The deploy directory on the host. It contains `releases/`, `shared/` and the `current` symlink. If it
     * differs from host to host, pass a function, so that `rollbackRelease` and `releaseStatus` can find it on
     * the other hosts too.
     */
    path: string | ((h: HostContext) => string);
    /**
     * Fills the release from a git repository before `prepare` runs. The host fetches the repository into a
     * mirror in `repo/`, so it needs git and access to the URL. All hosts get the same commit.
     */
    git?: GitSource | undefined;
    /**
     * The version of the code. It is written to the release's `REVISION` file, unless the release has its own.
     * The default is the commit from `git`, or else the commit of the CI job, or else that of the local checkout.
     * The last two end in `-dirty` if the checkout has uncommitted changes.
     */
    revision?: string | undefined;
    /**
     * Puts the code into the new release, for example by uploading and building it. It runs with the release as
     * the current directory, after the shared paths are linked and before the release goes live.
     */
    prepare?: ((release: Release) => unknown) | undefined;
    /**
     * Restarts the application. It is called after `current` is switched, and again if a rollback switches it
     * back.
     */
    restart?: (() => unknown) | undefined;
    /**
     * Paths that persist across releases, such as `['.env', 'log/']`. Each is stored in `shared/` and symlinked
     * into every release. A missing path is a directory if it ends in `/` or has no dot in its name, and starts
     * with the files that the release has there. Any other path must exist by the time `prepare` ends.
     */
    shared?: readonly string[] | undefined;
    /**
     * How many releases to keep. The default is 5. The live release, the one before it and a good one to go
     * back to are always kept.
     */
    keep?: number | undefined;
}
/** The `git` option of `release`. */
export interface GitSource {
    /** The repository's URL, as the host reaches it. */
    url: string;
    /** A branch, a tag, a full ref such as `refs/pull/7/head`, or a commit. The default is the default branch. */
    ref?: string | undefined;
    /** Whether to fetch submodules, and theirs. The default is `true`. */
    submodules?: boolean | undefined;
    /** Whether to fetch the files of Git LFS, which needs git-lfs on the host. The default is `true`. */
    lfs?: boolean | undefined;
    /**
     * Whether to leave out the files that `.gitattributes` marks with `export-ignore`. By default they are left
     * out, with a warning.
     */
    exportIgnore?: boolean | undefined;
}
/** The git checkout in the working directory of the run. */
export interface Checkout {
    commit: string;
    hasChangedFiles: boolean;
    /** Whether it has files that git neither tracks nor ignores. */
    hasNewFiles: boolean;
}
