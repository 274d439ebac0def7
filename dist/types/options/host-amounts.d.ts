/** A number of hosts, or a percentage of them. */
export interface HostAmount {
    value: number;
    isPercent: boolean;
}
export declare const EXPECTED_BATCH_SIZES = "a count, a percentage, or a list of them such as 1,25%,100%";
export declare const EXPECTED_MAX_FAILURES = "a count from 0 up, or a percentage";
/** Parses a count such as `3` or a percentage such as `25%`. Returns `undefined` if it is invalid. */
export declare function parseHostAmount(input: unknown): HostAmount | undefined;
/** Parses batch sizes such as `1,25%,100%`. Returns `undefined` if any size is invalid or zero. */
export declare function parseBatchSizes(input: unknown): HostAmount[] | undefined;
