import type { ServerKind } from '../server-kind.js';
import type { WebServer, WebServerOptions } from '../types.js';
/**
 * Returns nginx as the `proxy` of an `app`, or to serve files. It owns the file
 * `/etc/nginx/conf.d/salticid-NAME.conf`, and leaves the others alone. It serves plain HTTP, and keeps the
 * HTTPS that `certbot --nginx` adds.
 * @example app('shop', { path: '/srv/shop', source: 'dist', start: 'node server.js', proxy: nginx() });
 */
export declare function nginx(options?: WebServerOptions): WebServer;
export declare const NGINX: ServerKind;
