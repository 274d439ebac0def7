/** A script, and all that must be set up around it. */
export interface Job {
    text: string;
    env: Readonly<Record<string, string>>;
    /** `answers` is a terminal with some text waiting. */
    input: 'closed' | 'stream' | 'terminal' | 'answers';
    pipefail: boolean;
    /** Runs first, and keeps the script from running if it fails. */
    guard?: string | undefined;
    directory?: string | undefined;
    /** Where to go back to if that is allowed, as a profile may have changed the directory. */
    startedIn?: string | undefined;
    from?: string | undefined;
    to?: string | undefined;
    /** Set where another shell, which could stop the script, takes sudo or a login to come by. */
    hasHops?: boolean | undefined;
    /** Starts the script in the background, in a session of its own. */
    detach?: boolean | undefined;
    /** Lets the script go on printing when nobody reads any more. */
    outlastsUs?: boolean | undefined;
}
export interface EncodedScript {
    /** What makes a waiting shell run the script. */
    line: string;
    /** Printed on both streams when the script has ended. It starts with a byte that text seldom ends with. */
    endMark: string;
    /** Printed on stderr if the set-up failed, so that the script did not run. */
    faultMark: string | undefined;
    /** Whether a line on the channel's input is run, by the watcher. */
    watched: boolean;
}
/** `nonce` is a word that the script's output cannot hold by chance. */
export declare function encodeScript(job: Job, nonce: string): EncodedScript;
