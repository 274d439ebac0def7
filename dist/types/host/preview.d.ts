import type { CommandResult } from '../errors/command-error.js';
import type { Whereabouts } from '../ssh/waiting-shell.js';
/** A dry run's made-up results kept a loop going. */
export declare class LoopCutOff extends Error {
    constructor();
}
/** Stands in for a host's connection in a dry run. */
export declare class Preview {
    #private;
    readonly whereabouts: Whereabouts;
    /** Whether the recipe has been given a made-up result, which may explain an error that it throws. */
    get hasPretended(): boolean;
    startTask(): void;
    /** Notes one more step. False once the task looks like a loop that waits for a real answer. */
    allows(step: string): boolean;
}
export declare const PRETENDED: CommandResult;
