import { type HostContext } from '../../types/index.js';
import type { ProxiedApp, Site, WebServerOptions } from './types.js';
export interface ListenAddress {
    /** An IPv6 address is in brackets. `undefined` stands for all addresses. */
    address: string | undefined;
    port: number;
}
/** The options of a web server, checked and resolved for one host. */
export interface ServerSettings {
    listen: ListenAddress | undefined;
    domains: string[];
    trustedProxies: string[];
    extra: string;
}
export declare function checkServerOptions(caller: string, options: WebServerOptions): void;
export declare function resolveSettings(h: HostContext, caller: string, { listen, domain, trustedProxies, extra }: WebServerOptions): ServerSettings;
export declare function isPort(port: unknown): boolean;
export declare function checkAppNames(caller: string, { name, role, instance }: ProxiedApp): void;
/** The name becomes part of file and unit names. */
export declare function checkSiteName(caller: string, name: unknown): void;
export declare function checkSite(site: Site): void;
