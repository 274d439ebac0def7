export const CADDYFILE = '/etc/caddy/Caddyfile';

/** The folder of all our files. */
export const SITES = '/etc/caddy/salticid';

/** The command that prints the whole configuration as JSON. */
export const ADAPT = `caddy adapt --adapter caddyfile --config ${CADDYFILE}`;
