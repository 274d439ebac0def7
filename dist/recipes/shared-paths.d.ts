import { type HostContext } from '../types/index.js';
export interface SharedPath {
    path: string;
    /** Whether to make it as a folder if it is missing. */
    isFolder: boolean;
}
export declare function sharedPaths(given: readonly string[]): SharedPath[];
/** Lines that link each shared path into a release, in place of whatever is there. */
export declare function linkLines(h: HostContext, root: string, folder: string, shared: SharedPath[]): string[];
/** Lines that fail if a shared file is missing. */
export declare function checkLines(h: HostContext, root: string, shared: SharedPath[]): string[];
