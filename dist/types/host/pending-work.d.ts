import { CancelledError } from '../errors/cancellation.js';
/** The commands and calls that a task has started, whether or not it awaits them. */
export declare class PendingWork {
    #private;
    onHandledFailure: ((error: unknown) => void) | undefined;
    /** The first error with which a cancel ended some of the work. It names the command and its line. */
    get cancellation(): CancelledError | undefined;
    get isBusy(): boolean;
    track<T>(work: Promise<T>): Promise<T>;
    /** Waits for all of it, and for any that it starts in turn. */
    settled(): Promise<void>;
    /** Throws the first failure that nobody looked at. */
    throwIfForgotten(): void;
}
