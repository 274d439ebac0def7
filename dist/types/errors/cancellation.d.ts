/** Work was given up because the run was cancelled. */
export declare class CancelledError extends Error {
    readonly name = "CancelledError";
    constructor(message?: string);
}
/** Calls `listener` once `signal` is aborted, at once if it already is. Returns a function that stops listening. */
export declare function onAbort(signal: AbortSignal, listener: () => void): () => void;
/** Stops waiting for `work` once `signal` is aborted, and throws the signal's reason. The work itself goes on. */
export declare function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T>;
