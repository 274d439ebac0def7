/** A host's sudo password. A wrong one is sent once, however many commands want it, so no account gets locked. */
export declare class SudoPassword {
    #private;
    private readonly obtain;
    /** `obtain` is absent when there is no password and nobody to ask. */
    constructor(obtain: (() => Promise<string>) | undefined);
    get isAvailable(): boolean;
    /** What to do when sudo fails. */
    get advice(): string;
    offer(send: (password: string) => Promise<boolean>): Promise<void>;
}
