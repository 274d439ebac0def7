/**
 * The handshakes under way along one route. They start freely, since most lead to servers of their own.
 * Those that a server turned away queue here, and come back as the others finish.
 */
export declare class Crowd {
    #private;
    /** Whether any handshake is under way or queued. If none is, a server's hang-up was not our doing. */
    get isBusy(): boolean;
    /** Counts `handshake` for as long as it lasts. */
    during<T>(handshake: () => Promise<T>): Promise<T>;
    /** Resolves when there is room, or after `mostMs`: the others may be waiting for hosts that never answer. */
    room(mostMs: number, signal: AbortSignal): Promise<void>;
}
