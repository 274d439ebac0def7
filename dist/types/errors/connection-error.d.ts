/** A host could not be reached, or the connection to it broke. */
export declare class ConnectionError extends Error {
    /** The name of the class. */
    readonly name = "ConnectionError";
}
