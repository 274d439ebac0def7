import type { CommandResult, Duration, HostContext } from '../../types/index.js';
import type { EnsureResult } from '../ensure/result.js';
import { type LogsOptions } from './logs.js';
/** Options for `systemd`. */
export interface SystemdOptions {
    /**
     * Controls a service of the login user (`systemctl --user`) instead of a system service. Installing or starting
     * it lets that user linger, so that the service outlives the run.
     */
    user?: boolean | undefined;
    /** How long the service must stay up after `start`, `restart` or `reload`. The default is 1 second. */
    watch?: Duration | undefined;
}
/**
 * Controls a systemd service. If an action fails, the error shows the last lines of its journal.
 */
export interface SystemdService {
    /**
     * Writes the unit file if it differs, after systemd has verified it, and loads it. A unit with an `[Install]`
     * section is also enabled, unless it is a template. It does not start or restart the service.
     * @example if ((await systemd(h, 'app').install(unitText)).changed) await systemd(h, 'app').restart();
     */
    readonly install: (unitText: string) => Promise<EnsureResult>;
    /**
     * Shows the end of the service's journal in the log.
     * @example await h.sudo(() => systemd(h, 'app').logs({ lines: 20, follow: true }));
     */
    readonly logs: (options?: LogsOptions) => Promise<CommandResult>;
    /**
     * Starts the service, and throws unless it stays active for a moment afterwards. A oneshot must succeed.
     * @example await systemd(h, 'app', { user: true }).start();
     */
    readonly start: () => Promise<CommandResult>;
    /**
     * Restarts the service, and throws unless it stays active for a moment afterwards.
     * @example await systemd(h, 'app', { user: true }).restart();
     */
    readonly restart: () => Promise<CommandResult>;
    /**
     * Reloads the service, and throws unless it stays active for a moment afterwards.
     * @example await systemd(h, 'app', { user: true }).reload();
     */
    readonly reload: () => Promise<CommandResult>;
    /**
     * Stops the service.
     * @example await h.sudo(() => systemd(h, 'app').stop());
     */
    readonly stop: () => Promise<CommandResult>;
    /**
     * Checks whether the service is running.
     * @example if (!(await systemd(h, 'app').isActive())) h.warn('app is down');
     */
    readonly isActive: () => Promise<boolean>;
}
/**
 * Returns an object that controls the systemd service `name` on the host. For a system service, wrap the
 * calls in `h.sudo`. For a service of the login user (`systemctl --user`), pass `user: true`.
 * @example await h.sudo(() => systemd(h, 'app').restart());
 */
export declare function systemd(h: HostContext, name: string, options?: SystemdOptions): SystemdService;
