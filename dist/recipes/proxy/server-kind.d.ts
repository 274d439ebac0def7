import type { ServerSettings } from './options.js';
import type { SiteFiles } from './site-files.js';
import type { ProxiedApp, Site } from './types.js';
/** What differs between nginx and Caddy. */
export interface ServerKind {
    /** The name of its program, package and service. */
    name: string;
    /** Where a site's file can be. The first is the usual place. */
    configFiles: (siteName: string) => [string, ...string[]];
    /** The configuration that passes requests to an app. */
    proxyConfig: (input: ConfigInput, app: ProxiedApp) => string;
    /** The configuration that passes requests to whichever instance of an app has their domain. */
    wildcardConfig: (input: ConfigInput, app: ProxiedApp) => string;
    /** The configuration that serves a directory. */
    siteConfig: (input: ConfigInput, site: Site) => string;
    /** The statements of a site's file, each after the heads of the blocks around it, joined by line breaks. */
    statements: (text: string) => string[];
    /** Returns `wanted` with what other programs have added to `current`. `statements` leaves that out. */
    keepAdditions?: (wanted: string, current: string, warn: (message: string) => void) => string;
    /** Whether a site on all addresses has those of IPv6 in this text of ours. `undefined` for any other text. */
    listensOnIpv6?: (text: string) => boolean | undefined;
    /** Returns a warning for directives in the `extra` of an app that would have no effect. */
    findIgnored?: (extra: string) => string | undefined;
    /** The ports that the site needs on a host that does not have the server yet. */
    ports: (settings: ServerSettings) => number[];
    /** Whether the server gets certificates itself, so that a new site has none at first. */
    getsCertificates: boolean;
    findOtherSites: (survey: Survey) => OtherSites;
    /** Whether a reload by this version closes the WebSockets of all sites. */
    reloadClosesWebSockets?: (version: string) => boolean;
    scripts: ServerScripts;
}
/** Shell code that runs as root. `$file` is the site's file, and `$folder` has its state. */
export interface ServerScripts {
    /** Prints the server's version, if its configuration depends on that. */
    version?: string;
    /** Succeeds if the main configuration reads the sites' files. The default is that it does. */
    isPrepared?: string;
    /** Succeeds if the main configuration has chosen the ports of a site without `listen`. */
    hasOwnPorts?: string;
    /** Prints "SCHEME ADDRESS PORT" for each place where the site in the file `$1` listens. */
    endpoints: (settings: ServerSettings) => string;
    /** Prints the account that reads the files which are served. */
    workerUser: string;
    /** Prints the whole configuration, or fails and says why on stderr. */
    survey: string;
    /** Makes room for the site in the main configuration. */
    prepare: (settings: ServerSettings) => string;
    /** Takes back what `prepare` did. */
    unprepare: string;
    /** Writes or deletes the files that several of our sites share, to suit the sites' files as they are now. */
    updateShared?: string;
    /** Fails unless the whole configuration is valid. Its output is then in `$output`. */
    check: string;
    /** Runs after `check`, and fails if the server would pass over the site. */
    checkSite?: (settings: ServerSettings) => string;
    /** Starts or reloads the server, and fails unless the configuration took effect. */
    load: string;
}
export interface ConfigInput extends ServerSettings {
    files: SiteFiles;
    hasIpv6: boolean;
    version: string;
}
/** What is known before a site's file is written. */
export interface Survey {
    name: string;
    settings: ServerSettings;
    /** The output of the `survey` script. */
    output: string;
    /** The site's new text. */
    wanted: string;
    /** The site's file and its text, if it has one. */
    current: {
        file: string;
        text: string;
    } | undefined;
}
export interface OtherSites {
    /** The names that must lead to the same site afterwards. */
    names: {
        name: string;
        port: number;
    }[];
    /** Where a new file must be, if not in the usual place. */
    file?: string | undefined;
    /** Says whose visitors the site would take, and what to do. `isNew` is false if it does so already. */
    conflict?: {
        message: string;
        isNew: boolean;
    } | undefined;
}
export declare const CONFIG_HEADER = "# Written by salticid-ci. Put changes in the extra option of the recipe.";
/** A path that requests are rewritten to during maintenance. */
export declare const MAINTENANCE_PATH = "/.salticid-maintenance";
/** How long visitors are told to wait when they get a 503. */
export declare const RETRY_AFTER_SECONDS = 60;
/** Builds a block in braces, as both servers write it. Empty entries are left out. */
export declare function block(head: string, ...lines: (string | false | undefined)[]): string;
/** A regular expression for the paths that stay open during maintenance. It holds no quote or brace. */
export declare function openPaths({ healthPath }: ProxiedApp): string;
