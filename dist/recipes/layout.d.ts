import type { HostContext } from '../types/index.js';
/** What is under a deploy's path on one host. */
export interface Layout {
    /** Absolute. */
    root: string;
    /** Where `current` leads, as the link has it. */
    live: string | undefined;
    /** The ids in `releases/`, oldest first. */
    releases: string[];
    /** Those that never went live, or were taken back. */
    rejected: string[];
}
/** A file in here names each rejected release. It is outside the release, where `prepare` cannot remove it. */
export declare const REJECTED = ".rejected";
export declare const QUIETLY: {
    echo: boolean;
    pty: boolean;
};
export declare function readLayout(h: HostContext, path: string): Promise<Layout>;
export declare function idOf(folder: string): string;
/** Points `current` at a folder in one step, and rejects the release that `rejecting` names. */
export declare function switchTo(h: HostContext, root: string, folder: string, rejecting?: string): Promise<void>;
