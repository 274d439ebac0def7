import { type HostContext } from '../../../types/index.js';
/** Options for `cached`. All paths start at the current directory, and must be inside it. */
export interface CachedOptions {
    /** The files or folders that the install makes, such as `node_modules`. */
    paths: string | readonly string[];
    /** The files or folders that decide what it makes, such as `package.json` and its lockfile. */
    key: string | readonly string[];
}
/**
 * Inside `prepare`, runs `install` only if the `key` files, the host's tools or the code of `install` have
 * changed. Otherwise it copies `paths` from a snapshot, which was made right after an earlier `install`. If it
 * sees that a snapshot would be wrong, it makes none, and warns.
 * @example
 * await cached(h, { paths: 'node_modules', key: ['package.json', 'package-lock.json'] }, () => h.$`npm ci`);
 */
export declare function cached(h: HostContext, options: CachedOptions, install: () => unknown): Promise<{
    reused: boolean;
}>;
