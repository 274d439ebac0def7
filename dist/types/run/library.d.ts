import type { Report } from '../events/report.js';
import type { HostContext } from '../host/types/context.js';
import type { HostOptions } from '../recipe/types.js';
import type { RunSettings } from '../settings/run-settings.js';
/**
 * Does what the command line does, and resolves to the JSON report whether hosts passed or failed.
 * Rejects with a `UsageError` if the settings or a recipe are bad, and nothing ran. Never exits the process.
 * @example const report = await run({ hosts: ['deploy@web1'], exec: 'uptime' });
 */
export declare function run(settings?: RunSettings): Promise<Report>;
type ConnectSettings = ('secrets' | 'var' | 'inventory' | 'dryRun' | 'quiet' | 'verbose' | 'signal') | ('gatewayKey' | 'gatewayPassphrase' | 'gatewayPassword' | 'knownHosts' | 'hostKeyCheck') | ('sshConfig' | 'forwardAgent') | ('loginShell' | 'pty' | 'timeout' | 'connectTimeout' | 'keepalive');
/** The options of a host, and the settings that concern one connection. It logs only with `quiet: false`. */
export interface ConnectOptions extends HostOptions, Pick<RunSettings, ConnectSettings> {
}
/** An `h` outside any task. */
export interface ConnectedHost extends HostContext {
    /** Waits for the commands that are running, and disconnects. It throws the failure of one that nobody awaited. */
    readonly close: () => Promise<void>;
}
/**
 * Logs in to one host, for a plain program. Rejects with a `ConnectionError` if it cannot.
 * @example const h = await connect('deploy@web1'); try { await h.$`uptime`; } finally { await h.close(); }
 */
export declare function connect(address: string, options?: ConnectOptions): Promise<ConnectedHost>;
export {};
