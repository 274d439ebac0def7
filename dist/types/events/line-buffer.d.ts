import type { Masker } from './masker.js';
/** Turns chunks of output into whole lines, so that no secret or character is split between two events. */
export declare class LineBuffer {
    #private;
    private readonly masker;
    private readonly onLines;
    /** `onLines` gets one or more lines, without the last line end. */
    constructor(masker: Masker, onLines: (text: string) => void);
    write(chunk: Buffer): void;
    end(): void;
}
