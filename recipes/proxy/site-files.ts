// The files that a site keeps on the host, beside its file in the server's configuration.
//
// A switch and maintenance do not reload the server, because a reload closes kept-alive connections, and a
// request that is being sent on one at that moment is lost. Instead the configuration looks for marker files on
// each request.

/** Under /etc, because SELinux lets a web server look there. */
export const STATE_DIRECTORY = '/etc/salticid';

export interface SiteFiles {
  folder: string;
  /** Exists while the app's second port is live. */
  secondPort: (port: number) => string;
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

/** What the site answers at its `checkPath`: the port that gets its requests, or `files`. */
export function checkAnswer(destination: number | string): string {
  return `salticid-ci=${destination}`;
}
