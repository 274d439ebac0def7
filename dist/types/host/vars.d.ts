type Values = Readonly<Record<string, unknown>>;
/** One host's variables: those of the recipe, of the tasks at work and of the settings, and what was written. */
export declare class HostVars {
    #private;
    private readonly fromSettings;
    constructor(declared: Values, fromSettings: Values);
    /** An object that always shows the values for `taskVars()`, so it can be destructured from `h` and kept. */
    view(taskVars: () => Values): Record<string, unknown>;
}
export {};
