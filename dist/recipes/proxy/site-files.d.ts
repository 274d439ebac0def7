/** Under /etc, because SELinux lets a web server look there. */
export declare const STATE_DIRECTORY = "/etc/salticid";
/**
 * The names by which a wildcard site finds an instance's ports, as neither server can read a port from a file.
 * `first` and `second` are symlinks to empty files of the same name, followed by a dash and the port.
 * `usesSecond` is a symlink to the instance's `secondPort` marker, so it dangles while the first port is live.
 */
export declare const PORT_LINKS: {
    first: string;
    second: string;
    usesSecond: string;
};
/** Follows an app's name in that of its wildcard site. No other site's name has a dot. */
export declare const WILDCARD_SUFFIX = ".wildcard";
export interface SiteFiles {
    folder: string;
    /** Exists while the app's second port is live. */
    secondPort: (port: number | '*') => string;
    /** Exists until the app's first release is live. */
    noRelease: string;
    /** The page that visitors get while it exists. */
    maintenance: string;
    /** The recipe's text as the server last loaded it. Edits of the site's file are found by comparing with it. */
    loaded: string;
    /** The text that is about to be loaded, or was loaded last. */
    staged: string;
    /** The site's file before a change, or an empty file if it had none. It outlasts only a killed change. */
    previous: string;
    /** The site's file as it was when it kept the server from loading. */
    broken: string;
    /** The path of the URL at which the site names itself. */
    checkPath: string;
}
export declare function siteFiles(server: string, name: string): SiteFiles;
/** What the site answers at its `checkPath`: the port that gets its requests, `files`, or `none`. */
export declare function checkAnswer(destination: number | string): string;
