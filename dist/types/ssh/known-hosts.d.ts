export interface KnownKey {
    blob: Buffer;
    revoked: boolean;
    /** For errors: "line 3 of ~/.ssh/known_hosts". */
    place: string;
    /** Its names, unless they are hashed or are patterns. */
    plainNames: string[] | undefined;
    appliesTo(name: string): boolean;
}
/** Reads OpenSSH's known_hosts format: lists, patterns, negations, hashed names and `@revoked`. */
export declare function parseKnownHosts(text: string, source: string): {
    keys: KnownKey[];
    badLines: number[];
};
/** Gives back their line ends to entries that a form has quoted, joined with spaces, or joined with `\n`. */
export declare function withLineEndsRestored(pasted: string): string;
export declare function knownHostsName(address: string, port: number): string;
export declare function knownHostsLine(name: string, blob: Buffer): string;
