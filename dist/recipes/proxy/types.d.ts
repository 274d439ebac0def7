import type { HostContext } from '../../types/index.js';
import type { EnsureResult } from '../ensure/result.js';
/** The application that a proxy is in front of, on one host. */
export interface ProxiedApp {
    /** The name that was passed to `app`, followed by that of the instance if it is one. */
    readonly name: string;
    /** The name that the app's tasks start with, for advice such as "Run shop.setup". The default is `name`. */
    readonly role?: string | undefined;
    /** The name of the instance, such as `pr-7`, if it is one. */
    readonly instance?: string | undefined;
    /** The two ports on 127.0.0.1 that take turns. */
    readonly ports: readonly [number, number];
    /**
     * `false` if the host has no release yet. `setup` then makes a new site answer 503 until the first `switchTo`,
     * so that it cannot publish another program that has the first port.
     */
    readonly hasRelease?: boolean | undefined;
    /** The path of the health check. Unless it is `/`, it stays open during maintenance, for a balancer's checks. */
    readonly healthPath?: string | undefined;
}
/** The request that `verify` makes. */
export interface ProxyCheck {
    /** The port that must get the request. */
    port: number;
    /** The path to ask for, which starts with a slash. */
    path: string;
    /** More request headers. */
    headers?: Readonly<Record<string, string>> | undefined;
}
/**
 * The proxy on each host in front of an `app`. `nginx` and `caddy` implement it, and so can you. It must not
 * keep idle connections to the application, because `app` counts open connections as open requests.
 */
export interface ReverseProxy {
    /**
     * Installs and configures the proxy. It must not change which port is live.
     * @example await proxy.setup(h, { name: 'shop', ports: [3000, 3001] });
     */
    readonly setup: (h: HostContext, app: ProxiedApp) => Promise<EnsureResult>;
    /**
     * Resolves to the port that gets the requests. Before the first switch, that is the first port.
     * @example const port = await proxy.livePort(h, { name: 'shop', ports: [3000, 3001] });
     */
    readonly livePort: (h: HostContext, app: ProxiedApp) => Promise<number>;
    /**
     * Sends all new requests to `port`, also after a reboot. Open requests must be left to finish. `check`
     * is what `verify` is called with next, so that one command can do both.
     * @example await proxy.switchTo(h, { name: 'shop', ports: [3000, 3001] }, 3001);
     */
    readonly switchTo: (h: HostContext, app: ProxiedApp, port: number, check?: ProxyCheck) => Promise<void>;
    /**
     * Resolves to the address that visitors use, such as `https://shop.example.com`, or to `undefined` without a
     * domain. The health check takes its host name and scheme from it. After `setup` or `livePort`, it runs no
     * command.
     * @example const url = await proxy.url?.(h, { name: 'shop', ports: [3000, 3001] });
     */
    readonly url?: ((h: HostContext, app: ProxiedApp) => Promise<string | undefined>) | undefined;
    /**
     * Makes a request as a visitor does: through the proxy, by the domain, at each address where visitors arrive.
     * It throws unless this app's site got the request and passed it to `port`. Resolves to the application's
     * answer, whatever its status. Resolves to `undefined` if that cannot be known, for example during
     * maintenance, while a certificate is being issued, or if a rule of the proxy answers for that path.
     * @example const answer = await proxy.verify?.(h, { name: 'shop', ports: [3000, 3001] }, { port: 3001, path: '/health' });
     */
    readonly verify?: ((h: HostContext, app: ProxiedApp, check: ProxyCheck) => Promise<{
        status: number;
        body: string;
    } | undefined>) | undefined;
    /**
     * Answers every request with the status 503 and the HTML of `page`, also after a deploy or a reboot. With
     * `undefined`, requests go to the application again.
     * @example await proxy.maintenance?.(h, { name: 'shop', ports: [3000, 3001] }, '<h1>Back soon</h1>');
     */
    readonly maintenance?: ((h: HostContext, app: ProxiedApp, page: string | undefined) => Promise<void>) | undefined;
    /**
     * Resolves to whether visitors get the maintenance page. After `setup` or `livePort`, it runs no command.
     * @example const isClosed = await proxy.isInMaintenance?.(h, { name: 'shop', ports: [3000, 3001] });
     */
    readonly isInMaintenance?: ((h: HostContext, app: ProxiedApp) => Promise<boolean>) | undefined;
    /**
     * Removes all that `setup` made for this app, and nothing else. It must be safe to repeat and to interrupt.
     * @example await proxy.remove?.(h, { name: 'shop-pr-7', ports: [3002, 3003] });
     */
    readonly remove?: ((h: HostContext, app: ProxiedApp) => Promise<EnsureResult>) | undefined;
}
/** A directory of files for a web server to serve. */
export interface Site {
    /** Names the configuration file. Use letters, digits, dashes and underscores. */
    name: string;
    /** The directory to serve, such as `/var/www/site/current`. It need not exist yet. */
    root: string;
    /** The path of PHP-FPM's socket. PHP files then run there, and `index.php` answers for missing paths. */
    php?: string | undefined;
}
/** What `nginx` and `caddy` return: a proxy for an `app`, which can also serve files by itself. */
export interface WebServer extends ReverseProxy {
    /**
     * Installs the server if it is missing, and makes it serve a directory. Hidden files, except `.well-known`,
     * are not served. It uses sudo.
     * @example await caddy({ domain: 'example.com' }).serve(h, { name: 'site', root: '/var/www/site/current' });
     */
    readonly serve: (h: HostContext, site: Site) => Promise<EnsureResult>;
    /**
     * Asks for the site as a visitor does, and throws unless the files in its `root` answer. After `serve`,
     * `release` does this by itself.
     * @example await caddy({ domain: 'example.com' }).verifySite(h, { name: 'site', root: '/var/www/site/current' });
     */
    readonly verifySite: (h: HostContext, site: Site) => Promise<void>;
}
/** Options for `nginx` and `caddy`. */
export interface WebServerOptions {
    /**
     * Where to listen for plain HTTP: a port or `'address:port'`, or a function that returns one for each host.
     * The default is port 80, except that Caddy serves a `domain` over HTTPS.
     */
    listen?: number | string | ((h: HostContext) => number | string) | undefined;
    /**
     * The domain names to answer for, or a function that returns them for each host. By default, it answers for
     * every name that no other site has.
     */
    domain?: string | readonly string[] | ((h: HostContext) => string | readonly string[]) | undefined;
    /**
     * The addresses or ranges, such as `'10.0.0.0/8'`, of a balancer or CDN in front that ends TLS. Their
     * `X-Forwarded-*` headers are passed on, and those of any other client are replaced.
     */
    trustedProxies?: string | readonly string[] | undefined;
    /** More directives for the site's block, in the server's own syntax. */
    extra?: string | undefined;
    /**
     * One site for all instances of an app, so that they come and go without a reload of the server. `domain` is
     * a wildcard such as `'*.preview.example.com'`, in which an instance's name takes the place of the star.
     * `extra` has that site's directives. It is required if the app's own site has an `extra`, and may be `''`.
     */
    instances?: {
        domain: string;
        extra?: string | undefined;
    } | undefined;
}
