import type { ServerKind } from '../server-kind.js';
import type { WebServer, WebServerOptions } from '../types.js';
/**
 * Returns Caddy as the `proxy` of an `app`, or to serve files. It owns the file
 * `/etc/caddy/salticid/NAME.caddy`, and adds an `import` to the Caddyfile. With a `domain` and no
 * `listen`, Caddy gets a certificate and serves HTTPS.
 * @example const proxy = caddy({ domain: 'shop.example.com' });
 */
export declare function caddy(options?: WebServerOptions): WebServer;
export declare const CADDY: ServerKind;
