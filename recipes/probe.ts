/** The options of a command that only looks at the host, and whose output is parsed instead of logged. */
export const PROBE = { echo: false, pty: false, readOnly: true };

/** The options of a command that changes the host, and whose output is parsed instead of logged. */
export const QUIET = { echo: false, pty: false };
