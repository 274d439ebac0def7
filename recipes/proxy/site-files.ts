// The files that a site keeps on the host, beside its file in the server's configuration.
//
// A switch and maintenance do not reload the server, because no reload is free of loss. Both servers close their
// kept-alive connections, with any request that is being sent on one. Caddy also closes its listening sockets with
// connections in their queues, and drops requests that it has accepted but not read. So the configuration looks for
// marker files on each request.
//
// For the same reason, an app's instances can share one site with a wildcard domain. Its folder has a symlink for
// each instance, which is named after the instance's domain and leads to the instance's folder.

/** Under /etc, because SELinux lets a web server look there. */
export const STATE_DIRECTORY = '/etc/salticid';

/**
 * The names by which a wildcard site finds an instance's ports, as neither server can read a port from a file.
 * `first` and `second` are symlinks to empty files of the same name, followed by a dash and the port.
 * `usesSecond` is a symlink to the instance's `secondPort` marker, so it dangles while the first port is live.
 */
export const PORT_LINKS = { first: 'first-port', second: 'second-port', usesSecond: 'uses-second-port' };

/** Follows an app's name in that of its wildcard site. No other site's name has a dot. */
export const WILDCARD_SUFFIX = '.wildcard';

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

export function siteFiles(server: string, name: string): SiteFiles {
  const folder = `${STATE_DIRECTORY}/${name}`;
  return {
    folder,
    secondPort: (port) => `${folder}/use-port-${port}`,
    noRelease: `${folder}/no-release`,
    maintenance: `${folder}/maintenance.html`,
    loaded: `${folder}/${server}-loaded`,
    staged: `${folder}/${server}-staged`,
    previous: `${folder}/${server}-previous`,
    broken: `${folder}/${server}-broken`,
    checkPath: `/.well-known/salticid-ci/${name}`,
  };
}

/** What the site answers at its `checkPath`: the port that gets its requests, `files`, or `none`. */
export function checkAnswer(destination: number | string): string {
  return `salticid-ci=${destination}`;
}
